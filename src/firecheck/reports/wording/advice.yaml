# The score, the portfolio, the fixes and the quantities.

title.score: {en: Fire risk score (MESERI), es: Calificación del riesgo de incendio (MESERI)}
score.working:
  en: "Counting only protection that passes its hydraulic check: {band}."
  es: "Contando solo la protección que cumple su cálculo hidráulico: {band}."
score.installed: {en: "As installed: {score}, {band}.", es: "Según lo instalado: {score}, {band}."}
score.formula:
  en: "Formula {name}: {written} ({basis}). Higher is safer."
  es: "Fórmula {name}: {written} ({basis}). A mayor valor, más seguro."
score.systems: {en: Hydraulic check of the protection, es: Revisión hidráulica de la protección}
score.sprinklers: {en: Sprinklers, es: Rociadores}
score.hydrants: {en: Hydrants, es: Hidrantes}
score.hoses: {en: Hoses, es: Gabinetes}
score.system.pass: {en: "they pass, and count.", es: "cumplen y se cuentan."}
score.system.fail: {en: "they fail, and do not count.", es: "no cumplen y no se cuentan."}
score.system.missing: {en: "undecided, so they count only at the top of the range.", es: "sin decidir; solo cuentan en el extremo alto del intervalo."}
score.no-calculation: {en: No calculation shows that they work., es: Ningún cálculo demuestra que funcionen.}
score.unjudged:
  en: No calculation that a chosen code judges shows that they work.
  es: Ningún cálculo revisado con una de las normas elegidas demuestra que funcionen.
score.own-only:
  en: On the designer's own scenarios only, since no chosen code sets their demand.
  es: Solo con los escenarios del proyectista, pues ninguna norma elegida fija su demanda.
score.improvements: {en: Improvements, es: Mejoras}
score.improvement: {en: Improvement, es: Mejora}
score.gain: {en: Points gained, es: Puntos que suma}
score.gains-key:
  en: Each on its own. Where a gain is a range, it depends on a question still open.
  es: Cada una por separado. Si la ganancia es un intervalo, depende de una pregunta sin responder.
score.questions: {en: Answers that would narrow the range, es: Respuestas que acotarían el intervalo}
score.factors: {en: Factors, es: Factores}
score.factor: {en: Factor, es: Factor}
score.as-installed: {en: Installed, es: Instalado}
score.as-working: {en: Working, es: Operante}
score.most: {en: Most, es: Máximo}
score.insurer: {en: The AMIS view, es: Criterio AMIS}
score.flow: {en: Design flow, es: Caudal de diseño}
score.hours: {en: Hours of reserve, es: Horas de reserva}
score.reserve-for: {en: "A reserve for {time}: {volume}", es: "Reserva para {time}: {volume}"}
score.course:
  en: A reference time from "Reglamentación y principios de instalaciones contra incendio" (UNAM, 1997-98), not a clause of AMIS
  es: Tiempo de referencia de «Reglamentación y principios de instalaciones contra incendio» (UNAM, 1997-98); no es un numeral de la AMIS
score.condition: {en: Condition, es: Condición}
met.pass: {en: Met, es: Se cumple}
met.fail: {en: Not met, es: No se cumple}
met.missing: {en: Missing data, es: Faltan datos}
met.review: {en: To review, es: Por revisar}
met.declared: {en: Declared, es: Declarada}
score.no-table:
  en: No percentage is given, because no published table was found. The insurer's own table can be named with --discounts.
  es: No se da un porcentaje, porque no se halló una tabla publicada. La tabla de la aseguradora se indica con --discounts.
score.discount: {en: "By the insurer's table, the discount is {percent} %.", es: "Según la tabla de la aseguradora, el descuento es {percent} %."}
score.no-discount: {en: No row of the insurer's table is shown to be met., es: No se demuestra ningún renglón de la tabla de la aseguradora.}
score.notice:
  en: MESERI is a scoring method, not a code. Its tables here come from texts that report it, not from Fundación MAPFRE's own, and are model-labelled. The score supports an underwriter's judgement and does not replace it.
  es: MESERI es un método de evaluación, no una norma. Sus tablas proceden aquí de textos que lo citan, no del original de Fundación MAPFRE, y fueron transcritas por un modelo de IA. La calificación apoya el criterio del suscriptor y no lo sustituye.

title.batch: {en: Portfolio, es: Cartera}
result.error: {en: ERROR, es: ERROR}
batch.count:
  en: ["{n} site", "{n} sites"]
  es: ["{n} predio", "{n} predios"]
batch.reused: {en: "Unchanged since the last run: {n}.", es: "Sin cambios desde la última ejecución: {n}."}
batch.key:
  en: "Sites are ranked by the low end of their working MESERI score ({formula}), which counts only protection that passes its hydraulic check. Higher is safer, and unanswered factors widen the range."
  es: "Los predios se ordenan por el extremo bajo de su calificación MESERI operante ({formula}), que solo cuenta la protección que cumple su cálculo hidráulico. A mayor valor, más seguro; los factores sin responder amplían el intervalo."
batch.site: {en: Site, es: Predio}
batch.warnings: {en: ["{n} warning on its input", "{n} warnings on its input"], es: ["{n} advertencia en la entrada", "{n} advertencias en la entrada"]}
batch.sites: {en: Sites, es: Predios}
batch.low: {en: low, es: mínimo}
batch.high: {en: high, es: máximo}
batch.band: {en: Band, es: Nivel}
batch.no-band: {en: not settled, es: sin definir}
batch.failures: {en: Fails, es: Incumple}
batch.critical: {en: Critical, es: Críticos}
batch.undecided: {en: Open, es: Pendientes}
batch.value: {en: Insured value, es: Valor asegurado}
batch.errors: {en: Could not be checked, es: No se pudieron revisar}
batch.by-band: {en: Insured value by band, es: Valor asegurado por nivel}
batch.commonest: {en: Commonest failures, es: Incumplimientos más comunes}
batch.ranking: {en: Sites by risk, es: Predios por riesgo}
batch.died: {en: The worker that was checking it died., es: El proceso que lo revisaba terminó de forma anormal.}

title.fix: {en: Suggested changes, es: Cambios propuestos}
fix.proved: {en: The whole check was run again on the changed project., es: Se repitió toda la revisión con el proyecto modificado.}
fix.nothing: {en: Nothing was changed., es: No se cambió nada.}
fix.no-comments: {en: Its comments could not be kept., es: No se pudieron conservar sus comentarios.}
fix.only-read: {en: It holds only what was read; see the warnings., es: Contiene solo lo que se leyó; vea las advertencias.}
fix.changes: {en: Changes, es: Cambios}
fix.added: {en: "New, before hose {hose}", es: "Nueva, antes del gabinete {hose}"}
fix.prv: {en: "Reducing valve set to {setting}", es: "Válvula reductora ajustada a {setting}"}
fix.orifice: {en: "Orifice plate with a bore of {bore}", es: "Placa de orificio de {bore}"}
fix.pump:
  en: "Pump {name}: {flow} at {head}. It takes {power} at that point (efficiency {efficiency}); motor: {motor}. The motor must also cover the peak of the maker's curve."
  es: "Bomba {name}: {flow} a {head}. Absorbe {power} en ese punto (eficiencia {efficiency}); motor: {motor}. El motor debe cubrir además el máximo de la curva del fabricante."
fix.assumed: {en: assumed, es: supuesta}
fix.curve:
  en: The new curve is the old one scaled. Choose a pump that meets it, and put in its own curve and powers.
  es: La curva nueva es la anterior a escala. Elija una bomba que la cumpla y capture su propia curva y potencias.
fix.weight: {en: "Pipe added: {weight}.", es: "Tubería añadida: {weight}."}
fix.cost: {en: "Its added cost: {cost}.", es: "Su costo adicional: {cost}."}
fix.least: {en: No cheaper enlargement was found to pass., es: No se halló una ampliación más barata que cumpla.}
fix.not-least: {en: "There were too many choices to try, so a cheaper one may exist.", es: "Había demasiadas opciones para probarlas todas; puede existir una más barata."}
fix.mended: {en: Mended, es: Corregido}
fix.undecided: {en: Now undecided, es: Ahora sin decidir}
fix.unmended: {en: What could not be mended, es: Lo que no se pudo corregir}
fix.why.layout: {en: "It takes moving, adding or changing outlets, which is the designer's work.", es: "Exige mover, añadir o cambiar salidas, lo que corresponde al proyectista."}
fix.why.building: {en: It is not a matter of a size or a setting., es: No se resuelve con un diámetro ni con un ajuste.}
fix.why.calculation: {en: The calculation itself must be redone., es: Hay que rehacer el propio cálculo.}
fix.why.kept: {en: No change that was allowed mends it., es: Ningún cambio de los permitidos lo corrige.}
fix.why.side-effect: {en: "The change that mends it would break: {broken}.", es: "El cambio que lo corrige haría incumplir: {broken}."}
fix.why.no-change-found: {en: "No change of pipes, pump, tank or valves was found to mend it.", es: "No se halló un cambio de tubería, bomba, tanque o válvulas que lo corrija."}
fix.notice:
  en: These are suggestions for the designer, who must confirm that they can be built and redo the submitted calculation.
  es: Son propuestas para el proyectista, quien debe confirmar que pueden construirse y rehacer la memoria de cálculo.

title.takeoff: {en: Quantities, es: Cuantificación}
takeoff.totals: {en: Totals, es: Totales}
takeoff.floors: {en: By floor, es: Por piso}
takeoff.between: {en: Between floors, es: Entre pisos}
takeoff.no-floor: {en: On no stated floor, es: Sin piso indicado}
takeoff.item: {en: Item, es: Concepto}
takeoff.material: {en: Material, es: Material}
takeoff.quantity: {en: Quantity, es: Cantidad}
takeoff.piece: {en: each, es: pza}
takeoff.price: {en: Price, es: Precio}
takeoff.cost: {en: Cost, es: Importe}
takeoff.whole: {en: "Every item counted has a price. Waste and labour are not included.", es: "Todo lo contado tiene precio. No incluye desperdicio ni mano de obra."}
takeoff.partial:
  en: ["This leaves out {n} item that has no price.", "This leaves out {n} items that have no price."]
  es: ["No incluye {n} concepto sin precio.", "No incluye {n} conceptos sin precio."]
takeoff.unpriced: {en: With no price, es: Sin precio}
takeoff.estimated: {en: "* Worked out from a spacing or a table, not counted on a drawing.", es: "* Estimado con una separación o una tabla, no contado en un plano."}
takeoff.nothing: {en: The project has nothing to count., es: El proyecto no tiene nada que contar.}
takeoff.gaps: {en: Not counted, es: No se contó}
takeoff.gap.fittings:
  en: "Fittings given only as a length or a coefficient: {names}."
  es: "Accesorios dados solo como longitud o coeficiente: {names}."
takeoff.gap.sizes:
  en: "Pipes with no size, which are listed by length alone and have no supports counted: {names}."
  es: "Tubos sin diámetro, que se listan solo por su longitud y sin contar sus soportes: {names}."
takeoff.gap.elevations:
  en: Hangers, braces and vertical pipe, for want of the elevations.
  es: Soportes, soportes sísmicos y tubería vertical, por falta de las cotas.
takeoff.gap.hangers: {en: "Hangers, for want of a spacing: {names}.", es: "Soportes, por falta de separación: {names}."}
takeoff.gap.brace-spacing: {en: "Braces with no spacing: {names}.", es: "Soportes sísmicos sin separación: {names}."}
takeoff.gap.braces: {en: "Seismic braces: the project lists none.", es: "Soportes sísmicos: el proyecto no los indica."}
