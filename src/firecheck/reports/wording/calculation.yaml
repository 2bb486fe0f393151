# The calculation sheets and the drawings.

section.calculations: {en: Hydraulic calculations, es: Memoria de cálculo}
section.pumps: {en: Pump curves, es: Curvas de las bombas}
calc.short: {en: Calculation, es: Cálculo}
calc.method:
  en: Velocity pressure is ignored. Each sheet is at the least pressure that serves every flowing outlet.
  es: No se cuenta la presión de velocidad. Cada hoja está a la menor presión que abastece todas las salidas abiertas.
calc.friction: {en: Friction, es: Fricción}
calc.fluid: {en: Fluid, es: Fluido}
friction.hazen-williams: {en: "Hazen-Williams, with exponent 1.85", es: "Hazen-Williams, con exponente 1.85"}
friction.darcy-weisbach:
  en: Darcy-Weisbach, with the friction factor f of Swamee and Jain, or 64 / Re in laminar flow
  es: Darcy-Weisbach, con el factor de fricción f de Swamee y Jain, o 64 / Re en flujo laminar
friction.prescribed:
  en: "{packs} prescribes Hazen-Williams, so its rules and its load cases are solved by that, with each pipe's C."
  es: "{packs} prescribe Hazen-Williams, así que sus reglas y sus casos se calculan con esa fórmula y el C de cada tramo."
friction.on-water:
  en: They take water in place of the lighter fluid.
  es: En ellos se toma agua en lugar del fluido más ligero.
calc.left-out:
  en: "Not laid out here: {cases}. The workbook lays out every case, up to {most} rows in all."
  es: "No se desarrollan aquí: {cases}. El libro de Excel desarrolla todos los casos, hasta {most} renglones en total."
calc.no-room:
  en: "Solved and judged, but with no room for a sheet: {cases}."
  es: "Resueltos y evaluados, pero sin espacio para su hoja: {cases}."
calc.hazard: {en: Hazard and system, es: Riesgo y sistema}
calc.density: {en: Density, es: Densidad}
calc.area: {en: Coverage of the flowing sprinklers, es: Cobertura de los rociadores abiertos}
calc.coverage: {en: Largest area of one sprinkler, es: Mayor área por rociador}
calc.sprinklers: {en: Sprinklers flowing, es: Rociadores abiertos}
calc.hoses: {en: Hoses flowing, es: Mangueras en uso}
calc.governing: {en: Governing outlet, es: Salida que rige}
calc.outlet-flow: {en: Flow of the outlets, es: Caudal de las salidas}
calc.allowance: {en: Hose allowance, es: Caudal adicional de mangueras}
calc.draws: {en: Other draws, es: Otras extracciones}
calc.total: {en: Total demand, es: Demanda total}
calc.demand: {en: "{flow}, with {pressure} at {node}", es: "{flow}, con {pressure} en {node}"}
calc.supplies: {en: Supply analysis, es: Análisis del suministro}
calc.nodes: {en: Node analysis, es: Análisis de nodos}
calc.worksheet: {en: Worksheet, es: Hoja de cálculo}
calc.key:
  en: "Each row runs against the flow. q: discharge at its first node; Q: flow; L + F = T: pipe, fittings and total length; Pt + Pe + Pf: pressure at the first node, elevation and friction, which give that at the second."
  es: "Cada renglón va contra el flujo. q: descarga en su primer nodo; Q: caudal; L + F = T: longitud de tubo, de accesorios y total; Pt + Pe + Pf: presión en el primer nodo, desnivel y fricción, que dan la del segundo."
calc.runs:
  en: Pipes in series with the same size, C and flow share a row, which has their sums. The workbook has a row for each.
  es: Los tramos en serie con igual diámetro, C y caudal van sumados en un renglón. El libro de Excel tiene uno por tramo.
calc.minor-loss:
  en: "ζ: minor loss, which adds ζ v² / 2g to Pf."
  es: "ζ: pérdida menor, que suma ζ v² / 2g a Pf."
calc.route: {en: "route {n}", es: "ruta {n}"}
calc.head: {en: Pump head by its terms, es: Carga de bombeo por términos}
calc.rings: {en: Balance of the rings, es: Balance de los circuitos}
calc.rings-key:
  en: Flows and losses are positive the way that the ring is walked. As in a Hardy Cross check, the losses round each ring sum to zero.
  es: Caudales y pérdidas son positivos en el sentido del recorrido. Como en el método de Hardy Cross, las pérdidas de cada circuito suman cero.
calc.rings-summed:
  en: The rings have too many pipes to list, so only their sums are here. The workbook lists them.
  es: Los circuitos tienen demasiados tramos para listarlos, así que aquí van solo sus sumas. El libro de Excel los lista.
calc.ring: {en: Ring, es: Circuito}
calc.way: {en: Way, es: Sentido}
calc.loss: {en: Loss, es: Pérdida}
calc.sum: {en: "Sum of {n}", es: "Suma de {n}"}
elevation: {en: Elevation, es: Cota}
K: {en: K, es: K}
least-pressure: {en: Least allowed, es: Mínima exigida}
residual: {en: Residual, es: Residual}
test-flow: {en: Test flow, es: Caudal de prueba}
reserve: {en: Reserve, es: Reserva}
total-flow: {en: Total flow, es: Caudal total}
required-pressure: {en: Required, es: Requerida}

sheet.start: {en: Node, es: Nodo}
sheet.end: {en: Fed from, es: Viene de}
sheet.link: {en: Pipe, es: Tramo}
sheet.route: {en: Route, es: Ruta}
sheet.q: {en: q, es: q}
sheet.Q: {en: Q, es: Q}
sheet.size: {en: Size, es: Nominal}
sheet.bore: {en: Bore, es: Interior}
sheet.fittings: {en: Fittings, es: Accesorios}
sheet.C: {en: C, es: C}
sheet.roughness: {en: ε, es: ε}
sheet.Re: {en: Re, es: Re}
sheet.f: {en: f, es: f}
sheet.L: {en: L, es: L}
sheet.F: {en: F, es: F}
sheet.T: {en: T, es: T}
sheet.gradient: {en: Friction, es: Fricción}
sheet.velocity: {en: Velocity, es: Velocidad}
sheet.Pt: {en: Pt, es: Pt}
sheet.Pe: {en: Pe, es: Pe}
sheet.Pf: {en: Pf, es: Pf}
sheet.end-pressure: {en: Sum, es: Suma}

head.outlet: {en: Pressure at the governing outlet, es: Presión en la salida que rige}
head.elevation: {en: Its height above the water, es: Su altura sobre el agua}
head.discharge_friction: {en: Friction after the pump, es: Fricción en la descarga}
head.suction_friction: {en: Friction before the pump, es: Fricción en la succión}
head.devices: {en: Valves and devices, es: Válvulas y dispositivos}
head.source: {en: Pressure of the supply, es: Presión del suministro}
head.total: {en: Total head, es: Carga dinámica total}
head.of-water: {en: Head, es: Carga}

graph.caption: {en: "Supply and demand at node {node}", es: "Suministro y demanda en el nodo {node}"}
graph.scale: {en: "to the power {power}", es: "a la potencia {power}"}
graph.main: {en: "Main {name}, at its own node", es: "Red {name}, en su propio nodo"}
graph.pump: {en: "Pump {name}, net", es: "Bomba {name}, neta"}
graph.combined: {en: Combined supply, es: Suministro combinado}
graph.with-hoses: {en: With the hose allowance, es: Con el caudal de mangueras}
graph.short: {en: Short by, es: Faltan}
graph.most: {en: "Highest churn: {share} %", es: "Máximo sin caudal: {share} %"}
graph.least: {en: "At least {share} % up to {flow} % of the flow", es: "Mínimo {share} % hasta el {flow} % del caudal"}
graph.published: {en: Published curve, es: Curva publicada}
graph.rated: {en: Rated point, es: Punto nominal}
graph.envelope: {en: "Pump {name}, within the limits of a listed pump", es: "Bomba {name}, frente a los límites de una bomba listada"}
graph.no-curve: {en: "Pump {name}: its curve was not given", es: "Bomba {name}: no se dio su curva"}

plan.key:
  en: >-
    Red marks a failure, with its number in this report: a cross on an element, an outline round a design area, a ring on
    each outlet of a set that flows together. No failure was found in a design area that is blue or green, though it may be undecided.
  es: >-
    El rojo marca un incumplimiento, con su número en este informe: una cruz en un elemento, un contorno en un área de diseño,
    un anillo en cada salida de un conjunto que opera a la vez. En un área de diseño azul o verde no se halló incumplimiento,
    aunque puede estar sin decidir.
plan.floor: {en: "Plan of floor {floor}", es: "Planta del piso {floor}"}
plan.level: {en: "Plan at {level}", es: "Planta a {level}"}
plan.isometric: {en: "Isometric, not to scale", es: "Isométrico, sin escala"}
plan.schematic:
  en: Schematic. The project gives too few coordinates for a true view.
  es: Esquema. El proyecto no da coordenadas suficientes para una vista real.
plan.stairs: {en: Stairs, es: Escalera}
plan.voids: {en: Void, es: Vacío}
plan.door: {en: Door, es: Puerta}
plan.area: {en: "Submitted area: {name}", es: "Área presentada: {name}"}
plan.worst: {en: "Worst area: {name}", es: "Área más desfavorable: {name}"}
plan.flowing: {en: Flowing as submitted, es: Abierto en el cálculo presentado}
plan.unsized: {en: Pipe with no size, es: Tubo sin diámetro}
plan.failing: {en: Fails, es: No cumple}
