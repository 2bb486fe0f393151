# Every sentence of the reports that does not come from a pack. Where a count decides the form, [one, many].

title.check: {en: Fire protection review, es: Dictamen de protección contra incendio}
title.solve: {en: Hydraulic calculation, es: Cálculo hidráulico}
title.compare: {en: Codes side by side, es: Comparación de normas}
disclaimer:
  en: >-
    This report supports an engineer's judgement and does not replace it. It covers only the rules of the packs named.
    The packs that ship with firecheck are model-labelled, and no fire engineer has reviewed them.
  es: >-
    Este informe apoya el criterio de un ingeniero y no lo sustituye. Solo cubre las reglas de los paquetes indicados.
    Los paquetes que incluye firecheck fueron elaborados por un modelo de IA y ningún especialista los ha revisado.

result.complies: {en: COMPLIES, es: CUMPLE}
result.fails: {en: FAILS, es: NO CUMPLE}
result.incomplete: {en: INCOMPLETE, es: INCOMPLETO}
because.complies: {en: Every requirement that was checked is met., es: Se cumplen todos los requisitos revisados.}
because.declared:
  en: ["{n} rests on a declaration, which was not verified.", "{n} rest on declarations, which were not verified."]
  es: ["{n} se apoya en una declaración, que no se verificó.", "{n} se apoyan en declaraciones, que no se verificaron."]
because.waived:
  en: ["{n} requirement is not met, but has a variance.", "{n} requirements are not met, but have variances."]
  es: ["{n} requisito no se cumple, pero tiene dispensa.", "{n} requisitos no se cumplen, pero tienen dispensa."]
because.but-waived: {en: The others that were checked are met., es: Los demás que se revisaron se cumplen.}
because.fails:
  en: ["{n} requirement is not met.", "{n} requirements are not met."]
  es: ["No se cumple {n} requisito.", "No se cumplen {n} requisitos."]
because.incomplete:
  en: ["Nothing fails, but {n} requirement is undecided.", "Nothing fails, but {n} requirements are undecided."]
  es: ["Nada incumple, pero queda {n} requisito sin decidir.", "Nada incumple, pero quedan {n} requisitos sin decidir."]
because.unjudged: {en: "Not judged by these codes: the hydraulics of {systems}.", es: "Estas normas no revisan la hidráulica de: {systems}."}
unjudged.sprinklers: {en: the sprinklers, es: rociadores}
unjudged.hoses: {en: the hoses, es: gabinetes}
unjudged.pumps: {en: the pumps, es: bombas}
because.superseded:
  en: ["Judged by a superseded edition: {packs}.", "Judged by superseded editions: {packs}."]
  es: ["Se revisó con una edición ya sustituida: {packs}.", "Se revisó con ediciones ya sustituidas: {packs}."]
marginal: {en: "marginal, within 1 %", es: "por muy poco, menos de 1 %"}
because.slips: {en: "Nothing fails, but the input may have been misread: see the warnings.", es: "Nada incumple, pero la entrada pudo leerse mal: vea las advertencias."}
because.drawing-doubts:
  en: "Nothing fails, but what was read from the drawing is not all confirmed: see the warnings."
  es: "Nada incumple, pero falta confirmar parte de lo que se leyó del plano: vea las advertencias."
because.nothing: {en: No requirement of these packs applies; nothing was checked., es: No aplica ningún requisito de estos paquetes; no se revisó nada.}
because.no-codes:
  en: Nothing was checked. State the file's "jurisdiction", or name the packs in its "codes" or with --code.
  es: No se revisó nada. Indique «Proyecto › Jurisdicción», o las normas en «Proyecto › Normas» o con --code.
requirements: {en: Requirements, es: Requisitos}
unverified-count:
  en: ["{n} of the {total} rules decided rests on an unverified source.", "{n} of the {total} rules decided rest on unverified sources."]
  es: ["{n} de las {total} reglas decididas se apoya en una fuente sin verificar.", "{n} de las {total} reglas decididas se apoyan en fuentes sin verificar."]

verdict.fail: {en: Fails, es: No cumple}
verdict.missing: {en: Missing data, es: Faltan datos}
verdict.review: {en: To review, es: Por revisar}
verdict.waived: {en: Under a variance, es: Con dispensa}
verdict.declared: {en: "Declared, not verified", es: "Declarado, sin verificar"}
verdict.pass: {en: Passes, es: Cumple}
verdict.not_applicable: {en: Does not apply, es: No aplica}
level.requirement: {en: requirement, es: requisito}
level.advice: {en: advice, es: recomendación}

section.fail: {en: Failures, es: Incumplimientos}
section.variances: {en: Variances, es: Dispensas}
section.waived: {en: "Not met, but under a variance", es: "No cumple, pero tiene dispensa"}
section.audit: {en: Audit of the submitted figures, es: Auditoría de las cifras presentadas}
section.warnings: {en: Warnings on the input, es: Advertencias sobre los datos}
section.notice: {en: Notice, es: Aviso}
section.missing: {en: Data to add, es: Datos que faltan}
section.demands: {en: What the codes demand, es: Lo que exigen las normas}
section.review: {en: For a person to review, es: Puntos que debe revisar una persona}
section.to-declare: {en: Points to confirm, es: Puntos por confirmar}
section.declared: {en: "Declared, not verified", es: "Declarado, sin verificar"}
section.idle: {en: Declarations that closed nothing, es: Declaraciones sin efecto}
section.advice: {en: Advice, es: Recomendaciones}
section.undecided: {en: Rules that wait for data, es: Reglas en espera de datos}
section.pass: {en: Passed, es: Reglas que se cumplen}
section.not_applicable: {en: Not applicable, es: Reglas que no aplican}
section.classifications: {en: Classification, es: Clasificación}
section.hydraulics: {en: Hydraulics, es: Hidráulica}
section.defaults: {en: Defaults taken, es: Valores supuestos}
section.packs: {en: Codes and scope, es: Normas y alcance}

basis.primary: {en: primary source, es: fuente primaria}
basis.secondary: {en: secondary source, es: fuente secundaria}
basis.unverified: {en: unverified, es: sin verificar}
clause_basis.secondary: {en: clause number from a secondary source, es: numeral de fuente secundaria}
clause_basis.unverified: {en: clause number unverified, es: numeral sin verificar}
no-clause: {en: no clause number, es: sin numeral}
basis-key:
  en: "Primary source: the official text was read. Secondary: a text that reports it. Unverified: check it against the code before citing it."
  es: "Fuente primaria: se leyó el texto oficial. Secundaria: un texto que lo reproduce o resume. Sin verificar: cotéjelo con la norma antes de citarlo."
edition: {en: "Edition: {edition}.", es: "Edición: {edition}."}
superseded: {en: "Superseded by {by}.", es: "Sustituida por {by}."}
omits: {en: "Not checked: {what}", es: "No se revisa: {what}"}
referenced-by: {en: "applied as the reference of {pack}", es: "se aplica como referencia de {pack}"}

subject: {en: Element, es: Elemento}
found: {en: Found, es: Encontrado}
required: {en: Required, es: Requerido}
margin: {en: Margin, es: Margen}
limit: {en: Limit, es: Límite}
fix: {en: How to mend it, es: Cómo corregirlo}
inputs: {en: Inputs, es: Datos usados}
needs: {en: Needs, es: Falta}
source.default: {en: default, es: valor supuesto}
source.measured: {en: measured on the drawing, es: medido en el dibujo}
source.computed: {en: computed, es: calculado}
more:
  en: ["and {n} more", "and {n} more"]
  es: ["y {n} más", "y {n} más"]
unlocks:
  en: ["needed by {n} rule", "needed by {n} rules"]
  es: ["lo necesita {n} regla", "lo necesitan {n} reglas"]
checks:
  en: ["{n} element", "{n} elements"]
  es: ["{n} elemento", "{n} elementos"]
least-margin: {en: least margin, es: margen mínimo}
applies-by: {en: It applies by, es: Aplica por}
in-case: {en: "in {case}", es: "en {case}"}

one.building: {en: Building, es: Edificio}
one.zones: {en: Zone, es: Zona}
one.nodes: {en: Node, es: Nodo}
one.pipes: {en: Pipe, es: Tramo}
one.valves: {en: Valve, es: Válvula}
one.sprinklers: {en: Sprinkler, es: Rociador}
one.hoses: {en: Hose, es: Gabinete}
one.pumps: {en: Pump, es: Bomba}
one.supplies: {en: Supply, es: Suministro}
one.occupancies: {en: Occupancy, es: Ocupación}
one.floors: {en: Floor, es: Piso}
one.rooms: {en: Room, es: Cuarto}
one.facades: {en: Facade, es: Fachada}
one.readings: {en: Reading, es: Lectura}
one.extinguishers: {en: Extinguisher, es: Extintor}
one.connections: {en: Connection, es: Toma siamesa}
one.hydrants: {en: Hydrant, es: Hidrante}
one.hangers: {en: Hanger, es: Soporte}
one.braces: {en: Brace, es: Soporte sísmico}
one.scenarios: {en: Scenario, es: Escenario}

"yes": {en: "yes", es: sí}
"no": {en: "no", es: "no"}
months: {en: months, es: meses}
unknown: {en: unknown, es: se desconoce}
or-more: {en: "{value} or more", es: "{value} o más"}
or-less: {en: "{value} or less", es: "{value} o menos"}
not-delivered: {en: the supply cannot give this flow, es: el suministro no da este caudal}
none-there: {en: there is none on this floor, es: no hay en este piso}
unbounded: {en: more than any pressure can give, es: más de lo que cualquier presión puede dar}
comparison.at_least: {en: "at least {limit}", es: "mínimo {limit}"}
comparison.at_most: {en: "at most {limit}", es: "máximo {limit}"}
comparison.between: {en: "between {limit} and {upper}", es: "entre {limit} y {upper}"}
comparison.equals: {en: "{limit}", es: "{limit}"}
comparison.one_of: {en: "one of {limit}", es: "uno de {limit}"}
found-required: {en: "found {found}; required {required}", es: "encontrado {found}; requerido {required}"}

need.list: {en: "{section} (write [] if there are none)", es: "{section} (escriba [] si no hay)"}
need.sheet: {en: '{section} (write "none" in its first row if there are none)', es: "{section} (escriba «ninguno» en su primera fila si no hay)"}
default.none: {en: none, es: ninguno}
need.short-curve: {en: "{key}, from churn to 150 % of the rated flow", es: "{key}, desde caudal cero hasta el 150 % del nominal"}
need.not-drawn.from: {en: the suction pipe of the pump, es: el tubo de succión de la bomba}
need.not-drawn.to: {en: the discharge pipe of the pump, es: el tubo de descarga de la bomba}
need.no-row: {en: "a value of {key} that the code's table covers", es: "un valor de {key} que esté en la tabla de la norma"}
need.none-match: {en: "an entry of {section} that the rule can use", es: "un elemento de {section} que la regla pueda usar"}
need.left-out:
  en: "{key}: it passes as typed, but not with the tees and elbows that the layout shows in these pipes"
  es: "{key}: cumple tal como se capturó, pero no con las tes y codos que el trazo muestra en estos tramos"
need.too-kind:
  en: "{key}: it passes as typed, but not with the value that the material or the elevations give these pipes"
  es: "{key}: cumple tal como se capturó, pero no con el valor que el material o las cotas dan a estos tramos"
need.not-water:
  en: "{key}: it passes with this fluid, but not with water"
  es: "{key}: cumple con este fluido, pero no con agua"
need.not-steel:
  en: "{key}: none is given, and these pipes are stated smoother than steel"
  es: "{key}: no se indica, y estos tramos se declaran más lisos que el acero"
need.shut-off: {en: a door into a space that has no way in, es: una puerta para un espacio sin acceso}
need.on-wall:
  en: each hose and extinguisher drawn off its wall, on the side that it serves
  es: cada gabinete y extintor dibujado fuera del eje del muro, del lado al que sirve
need.undefined:
  en: "a value that this design does not yield; see the hydraulic notes"
  es: "un valor que este diseño no permite obtener; vea las notas hidráulicas"
one-of: {en: One of, es: Uno de}
unsized:
  en: ["{n} drawn pipe has no size ({length})", "{n} drawn pipes have no size ({length})"]
  es: ["{n} tubo dibujado no tiene diámetro ({length})", "{n} tubos dibujados no tienen diámetro ({length})"]
unsized.place: {en: Where it is drawn, es: Dónde está dibujado}
unsized.length: {en: Length, es: Longitud}
how-to-declare:
  en: 'These cannot be computed. Close each with an entry in "declarations": rule, by, date and reference.'
  es: >-
    No se pueden calcular. Cierre cada uno con un renglón en «Declaraciones»: la regla, quién lo declara, la fecha y el
    plano o documento.
to-close: {en: To close it, es: Para cerrarlo}
declared-by: {en: "{by}, on {date}, in {reference}", es: "{by}, el {date}, en {reference}"}
idle.no-rule: {en: the chosen packs have no such rule., es: las normas elegidas no tienen esa regla.}
idle.not-declarable: {en: a declaration cannot settle this rule., es: esta regla no se resuelve con una declaración.}
idle.not-open: {en: "it does not apply there, or waits for data.", es: "no aplica ahí, o espera datos."}
warning-count:
  en: ["The input has {n} warning.", "The input has {n} warnings."]
  es: ["Los datos tienen {n} advertencia.", "Los datos tienen {n} advertencias."]
cross-checked:
  en: "Cross-check: durable-rules gave the same answer for all {n} decided verdicts and classes."
  es: "Verificación cruzada: durable-rules dio la misma respuesta en los {n} resultados y clasificaciones decididos."
disagreement:
  en: "CROSS-CHECK FAILED. The two rule engines disagree, so nothing was decided. Please report this:"
  es: "FALLÓ LA VERIFICACIÓN CRUZADA. Los dos motores de reglas difieren, así que no se decidió nada. Por favor, repórtelo:"
difference: {en: "{rule} ({subject}): firecheck {first}, durable-rules {second}", es: "{rule} ({subject}): firecheck {first}, durable-rules {second}"}

title.search: {en: Search for the most demanding outlets, es: Búsqueda de las salidas más desfavorables}
section.searches: {en: Most demanding areas and hoses, es: Áreas y gabinetes más desfavorables}
searching: {en: "Working on {task}", es: "Procesando {task}"}
search.zone:
  en: ["Zone {name}: {n} position", "Zone {name}: {n} positions"]
  es: ["Zona {name}: {n} posición", "Zona {name}: {n} posiciones"]
search.hoses:
  en: ["{name}: {n} set of hoses", "{name}: {n} sets of hoses"]
  es: ["{name}: {n} grupo de gabinetes", "{name}: {n} grupos de gabinetes"]
search.worst: {en: "Worst by {by}", es: "Peor por {by}"}
search.pressure: {en: pressure, es: presión}
search.margin: {en: margin, es: margen}
search.flow: {en: flow, es: caudal}
search.submitted: {en: "Submitted ({case})", es: "Presentada ({case})"}
search.outlets: {en: Outlets, es: Salidas}
search.estimated:
  en: >-
    With no outline, these areas rest on coverages estimated from the sprinklers alone: no wall between neighbours, and
    each sprinkler at an edge half a spacing from its wall. The real walls may raise or lower the demand. Give the outline.
  es: >-
    Sin contorno, estas áreas parten de coberturas estimadas solo con los rociadores: sin muros entre vecinos, y cada
    rociador de orilla a media separación de su muro. Los muros reales pueden subir o bajar la demanda. Indique el contorno.
search.pruned:
  en: There were too many to solve them all, so the search was pruned and may have missed a worse one.
  es: Eran demasiadas combinaciones para calcularlas todas; la búsqueda se acotó y pudo omitir una peor.
search.lower-bound: {en: "The demand could be greater: it lacks {needs}.", es: "La demanda podría ser mayor: falta {needs}."}
search.not-made: {en: "Not searched; it needs {needs}.", es: "Sin búsqueda; falta {needs}."}
search.key:
  en: Flows leave out the hose allowance, and the pressure to spare takes it in.
  es: Los caudales no incluyen el de mangueras; el margen de presión sí lo considera.
section.corrections: {en: Stated values that the project itself refutes, es: Valores declarados que el propio proyecto desmiente}
corrected-by: {en: "{element}: stated {stated}, taken as {measured} from {against}", es: "{element}: declarado {stated}; se toma {measured} según {against}"}
one.installation: {en: Installation, es: Instalación}
one.pump_room: {en: Pump room, es: Cuarto de bombas}
one.insurance: {en: Insurance, es: Seguro}
corrected: {en: "{element}: stated {stated}, measured {measured}", es: "{element}: declarado {stated}, medido {measured}"}
region:
  en: ["{area} of floor beyond it, at x {x}, y {y}", "{area} of floor beyond it in {n} pieces, the largest at x {x}, y {y}"]
  es: ["{area} de piso fuera de alcance, en x {x}, y {y}", "{area} de piso fuera de alcance en {n} partes; la mayor en x {x}, y {y}"]

compare.contradictions: {en: Contradictions, es: Contradicciones}
compare.none: {en: None was found among the figures below., es: No se encontró ninguna entre las cifras siguientes.}
compare.contradiction:
  en: "{topic}: {first} asks for at least {floor}, but {second} allows at most {ceiling}. No design meets both"
  es: "{topic}: {first} pide mínimo {floor}, pero {second} admite máximo {ceiling}. Ningún diseño cumple ambas"
compare.contradiction-if:
  en: "{topic}: {first} asks for at least {floor}, but {second} allows at most {ceiling}. If both apply, no design meets them"
  es: "{topic}: {first} pide mínimo {floor}, pero {second} admite máximo {ceiling}. Si aplican ambas, ningún diseño las cumple"
compare.design: {en: This project, es: Este proyecto}
compare.governs: {en: governs, es: rige}
compare.if-applies: {en: if it applies, es: si aplica}
compare.unknown.at_least: {en: a minimum that needs more data, es: un mínimo que requiere más datos}
compare.unknown.at_most: {en: a maximum that needs more data, es: un máximo que requiere más datos}
compare.alone: {en: Result under each code alone, es: Resultado con cada norma por separado}
compare.key:
  en: >-
    Where a limit differs between elements, the strictest is shown. The strictest requirement that is known to apply
    governs. A code that is not shown under a topic sets no figure for it here.
  es: >-
    Si un límite varía entre elementos, se muestra el más estricto. Rige el requisito más estricto que se sabe aplicable.
    Una norma que no aparece en un tema no fija aquí una cifra para él.

case: {en: Case, es: Caso}
at: {en: At, es: En}
demand: {en: Demand, es: Demanda}
operating: {en: Operating, es: Operación}
flow: {en: Flow, es: Caudal}
pressure: {en: Pressure, es: Presión}
discharge: {en: Discharge, es: Descarga}
velocity: {en: Velocity, es: Velocidad}
friction: {en: Friction, es: Fricción}
available: {en: Available, es: Disponible}
spare: {en: To spare, es: Margen}
pump-head: {en: Pump head, es: Carga de bombeo}
governing: {en: Governs, es: Rige}
static: {en: Static, es: Estática}
highest-static: {en: Highest static pressure, es: Presión estática máxima}
suction: {en: Suction, es: Succión}
water-power: {en: Water power, es: Potencia hidráulica}
power: {en: Shaft power, es: Potencia al freno}
npsh: {en: NPSH available, es: NPSH disponible}
no-scenarios: {en: The project has no scenarios to solve., es: El proyecto no tiene escenarios que calcular.}
lower-bound:
  en: "A demand marked ≥ is a lower bound: the data that is missing could only raise it."
  es: "Una demanda con ≥ es una cota inferior: los datos que faltan solo pueden aumentarla."
not-solved: {en: "Not solved; it needs {needs}.", es: "Sin calcular; falta {needs}."}
lacks: {en: "It lacks {needs}.", es: "Falta {needs}."}
remark.assumed-curve:
  en: The curve of pump "{element}" is not given at this flow, so the weakest that a listed pump may have is taken.
  es: No se conoce la curva de la bomba "{element}" a este caudal, así que se toma la más débil que admite una bomba listada.
remark.beyond-pump:
  en: The duty pumps cannot be shown to deliver this flow, so no pressure is credited.
  es: No se demuestra que las bombas en servicio entreguen este caudal, así que no se acredita presión.
remark.unreachable:
  en: No pressure at the source serves every outlet. Look at the reducing valves and pumps on the way.
  es: Ninguna presión en el suministro satisface todas las salidas. Revise las válvulas reductoras y las bombas del trayecto.
remark.starved:
  en: "The supply cannot give node {element} its stated flow: its operating pressure comes out negative."
  es: "El suministro no puede dar al nodo {element} el caudal indicado: su presión de operación resulta negativa."
remark.starved-pump:
  en: 'Pump "{element}" cannot draw this flow: the water would boil at its inlet, or the main would fall below zero.'
  es: 'La bomba "{element}" no puede succionar este caudal: cavitaría, o la presión de la red pública bajaría de cero.'
remark.several-feeds:
  en: >-
    Water reaches the outlets by more than one way. The demand is fed from one node alone, and the pressure to spare is
    how far all the supplies could fall together.
  es: >-
    El agua llega a las salidas por más de un camino. La demanda se alimenta desde un solo nodo, y el margen es lo que
    podrían bajar todos los suministros a la vez.
remark.beyond-loss-curve:
  en: Device {element} carries more than its curve covers; its loss is extended with the square of the flow.
  es: El dispositivo {element} lleva más caudal del que cubre su curva; su pérdida se extiende con el cuadrado del caudal.

written: {en: "Written to {file}.", es: "Se escribió {file}."}
problems:
  en: ["The input cannot be used: {n} problem.", "The input cannot be used: {n} problems."]
  es: ["No se puede usar la entrada: {n} problema.", "No se puede usar la entrada: {n} problemas."]
crash:
  en: firecheck failed through a fault of its own, and nothing was decided. Set FIRECHECK_DEBUG=1 for the traceback.
  es: firecheck falló por un error propio y no se decidió nada. Defina FIRECHECK_DEBUG=1 para ver el detalle.
example-differs: {en: "expected {expected}, found {found}", es: "se esperaba {expected} y resultó {found}"}
no-finding: {en: no finding on that subject, es: ningún hallazgo sobre ese elemento}
no-examples: {en: "{rule} has no examples.", es: "{rule} no tiene ejemplos."}
examples: {en: "Examples: {passed} passed, {failed} failed.", es: "Ejemplos: {passed} correctos, {failed} con error."}
