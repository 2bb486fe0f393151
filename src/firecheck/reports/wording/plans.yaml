# What the plans say of failures, and the captions of the small figures beside them.

plan.floors: {en: ["floor {floors}", "floors {floors}"], es: ["piso {floors}", "pisos {floors}"]}
plan.levels: {en: ["level {levels}", "levels {levels}"], es: ["nivel {levels}", "niveles {levels}"]}
plan.through: {en: "{first} to {last}", es: "{first} a {last}"}
plan.design-area: {en: Design area, es: Área de diseño}
plan.hose-set: {en: Hoses in use, es: Mangueras en uso}
plan.alike:
  en: "Plan of {floors}, which look alike. The names are those of {first}"
  es: "Planta tipo: {floors}. Los nombres son los del {first}"
plan.left-out:
  en: "Past {most} plans, only floors with a failure are drawn. Left out, with none marked on them: {floors}."
  es: "Después de {most} plantas solo se dibujan las que tienen incumplimientos. Se omiten, sin ninguno marcado: {floors}."
plan.failing-hoses: {en: "Hose of a set that fails {numbers}", es: "Gabinete de un conjunto que no cumple {numbers}"}
plan.failing-sprinklers:
  en: "Sprinkler of a design area that fails {numbers}"
  es: "Rociador de un área de diseño que no cumple {numbers}"
plan.condition: {en: condition, es: condición}
plan.would-fail: {en: Would fail a condition of approval, es: No cumpliría una condición de aprobación}
plan.unlabelled:
  en: "With a cross and no room for a label, {kind} {numbers}: {names}"
  es: "Con cruz y sin espacio para su rótulo, {kind} {numbers}: {names}"
plan.no-room: {en: No room for a label, es: Sin espacio para su rótulo}
plan.too-many-nodes:
  en: The nodes and sprinklers are too many to name, except where they fail.
  es: Los nodos y rociadores son demasiados para rotularlos, salvo los que no cumplen.

marks.condition:
  en: "Condition of approval that would fail"
  es: "Condición de aprobación que no se cumpliría"

place.plan: {en: "Plan, {floor}.", es: "Planta, {floor}."}
place.part: {en: "Part of the plan, {floor}.", es: "Parte de la planta, {floor}."}
place.also: {en: "Also on {floors}.", es: "También en: {floors}."}
place.demand: {en: "The demand is on {floors}.", es: "La demanda está en: {floors}."}
place.on: {en: "On {floors}.", es: "Ubicación: {floors}."}
place.unnamed: {en: "Also {names}.", es: "Además: {names}."}
place.undrawn: {en: "Not in plan: {names}.", es: "Sin posición en planta: {names}."}
place.diagram: {en: "Schematic by elevation, not to scale.", es: "Esquema por cotas, sin escala."}
place.diagram-part:
  en: Schematic of the way from the supply, not to scale.
  es: Esquema del recorrido desde el suministro, sin escala.
