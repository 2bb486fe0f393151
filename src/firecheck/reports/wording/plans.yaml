# What the plans say of failures, and the captions of the small figures beside them.

plan.floors: {en: ["floor {floors}", "floors {floors}"], es: ["piso {floors}", "pisos {floors}"]}
plan.levels: {en: ["level {levels}", "levels {levels}"], es: ["nivel {levels}", "niveles {levels}"]}
plan.through: {en: "{first} to {last}", es: "{first} a {last}"}
plan.design-area: {en: Design area, es: Área de diseño}
plan.hose-set: {en: Hoses in use, es: Mangueras en uso}

place.plan: {en: "Plan, {floor}.", es: "Planta, {floor}."}
place.part: {en: "Part of the plan, {floor}.", es: "Parte de la planta, {floor}."}
place.also: {en: "Also on {floors}.", es: "También en: {floors}."}
place.on: {en: "On {floors}.", es: "Ubicación: {floors}."}
place.unnamed: {en: "Also {names}.", es: "Además: {names}."}
place.undrawn: {en: "Not in plan: {names}.", es: "Sin posición en planta: {names}."}
place.diagram: {en: "Schematic by elevation, not to scale.", es: "Esquema por cotas, sin escala."}
place.diagram-part:
  en: Schematic of the way from the supply, not to scale.
  es: Esquema del recorrido desde el suministro, sin escala.
