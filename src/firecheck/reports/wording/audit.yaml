# The audit of the submitted figures.

audit.figure: {en: Figure, es: Cifra}
audit.submitted: {en: Submitted, es: Presentada}
audit.recomputed: {en: Recomputed, es: Recalculada}
audit.difference: {en: Difference, es: Diferencia}
audit.departs: {en: departs, es: difiere}
audit.first:
  en: "The first row that departs is {element}: {what} {theirs}, against {ours} ({place})."
  es: "El primer renglón que difiere es {element}: {what} {theirs}, contra {ours} ({place})."
audit.count: {en: "{n} of its {total} figures depart.", es: "Difieren {n} de sus {total} cifras."}
audit.agrees: {en: "Figures compared: {n}. None departs.", es: "Cifras comparadas: {n}. Ninguna difiere."}

audit.read:
  en: "Read from {place}. Pipes: {pipes}. Outlets that flow: {outlets}."
  es: "Leída de {place}. Tramos: {pipes}. Salidas que descargan: {outlets}."
audit.checks:
  en: "Checks of its rows against each other: {held} of {total} hold."
  es: "Comprobaciones de sus renglones entre sí: se cumplen {held} de {total}."
audit.no-checks:
  en: Its rows give no results to check against each other, so nothing proves that it was read right.
  es: Sus renglones no traen resultados que comprobar entre sí, así que nada prueba que se haya leído bien.
audit.first-check:
  en: "The first row that is wrong is {element} ({place})."
  es: "El primer renglón que no cuadra es {element} ({place})."
audit.failed-check:
  en: "It fails the check “{check}”: it says {theirs}, where the figures beside it give {ours}."
  es: "No pasa la comprobación «{check}»: dice {theirs}, y las cifras que lo acompañan dan {ours}."
audit.misreading:
  en: A check that fails is a misreading or an error. Look at the row in the document to decide which.
  es: Una comprobación que falla es una mala lectura o un error. Vea el renglón en el documento para decidir cuál.
audit.basis.demand:
  en: "Set against the demand: the least that the outlets need."
  es: "Se coteja con la demanda: lo mínimo que piden las salidas."
audit.basis.supply:
  en: "Set against the operating point: what the supply delivers."
  es: "Se coteja con el punto de operación: lo que entrega el suministro."
audit.basis.feed:
  en: Set against what flows at its own pressure at the feed. That the supply gives this pressure is not checked.
  es: Se coteja con lo que fluye a su propia presión en la alimentación. No se revisa que el suministro dé esa presión.
audit.basis-fitted:
  en: Its figures fit that better than the demand.
  es: Sus cifras se ajustan mejor a él que a la demanda.
audit.hose.with: {en: Its flow is taken to include the hose allowance., es: Se entiende que su caudal incluye el de mangueras.}
audit.hose.part:
  en: Its flow is taken to include only the hose streams that are drawn past the feed.
  es: Se entiende que su caudal incluye solo las mangueras que se toman después de la alimentación.
audit.hose.without:
  en: Its flow is taken to leave out the hose allowance, which the supply must give as well.
  es: Se entiende que su caudal no incluye el de mangueras, que el suministro también debe dar.
audit.operating.flow: {en: Operating flow, es: Caudal de operación}
audit.operating.pressure: {en: Operating pressure, es: Presión de operación}
because.audit-only:
  en: Only the calculation was audited, by no code. State the file's "jurisdiction", or name the packs in its "codes" or with --code.
  es: >-
    Solo se auditó la memoria, sin norma alguna. Indique «Proyecto › Jurisdicción», o las normas en «Proyecto › Normas»
    o con --code.

plan-audit.heading: {en: Against the plan., es: Contra el plano.}
plan-audit.first: {en: "It departs from the plan ({what}).", es: "Difiere del plano ({what})."}
plan-audit.nowhere:
  en: No part of the project's pipes has the shape of this calculation, so nothing was compared.
  es: Ninguna parte de la tubería del proyecto tiene la forma de esta memoria, así que no se cotejó nada.
plan-audit.ask:
  en: Say in the calculation's "tags" which node of the plan one of its outlets is, or write its node tags on the drawing.
  es: Indique en «Etiquetas» (`tags`) de la memoria qué nodo del plano es una de sus salidas, o rotule sus nodos en el plano.
plan-audit.by-tags:
  en: "Matched by node tags, at the outlets {outlets}. Rows: {rows}, for {pipes} of the plan's pipes."
  es: "Se ubicó por las etiquetas de sus nodos, en las salidas {outlets}. Renglones: {rows}, para {pipes} de los tramos del plano."
plan-audit.by-shape:
  en: "Matched by the shape of the network, at the outlets {outlets}; lines that are alike in every figure are not told apart. Rows: {rows}, for {pipes} of the plan's pipes."
  es: "Se ubicó por la forma de la red, en las salidas {outlets}; no se distinguen ramales iguales en todas sus cifras. Renglones: {rows}, para {pipes} de los tramos del plano."
plan-audit.agrees: {en: None of them departs on the unsafe side., es: Ninguno difiere hacia el lado inseguro.}
plan-audit.departures:
  en: ["It departs on the unsafe side in {n} point.", "It departs on the unsafe side in {n} points."]
  es: ["Difiere hacia el lado inseguro en {n} punto.", "Difiere hacia el lado inseguro en {n} puntos."]
plan-audit.in-calculation: {en: In the calculation, es: En la memoria}
plan-audit.on-plan: {en: On the plan, es: En el plano}
plan-audit.what: {en: What departs, es: Qué difiere}
plan-audit.figures: {en: "{what}: {theirs}, against {ours}", es: "{what}: {theirs}, contra {ours}"}
plan-audit.plan-length: {en: shorter, es: más corto}
plan-audit.plan-bore: {en: wider, es: mayor diámetro}
plan-audit.plan-fittings: {en: fewer fittings, es: menos accesorios}
plan-audit.plan-c-factor: {en: higher C, es: mayor C}
plan-audit.plan-rise: {en: smaller rise, es: menor desnivel}
plan-audit.plan-loss: {en: smaller loss, es: menor pérdida}
plan-audit.plan-k: {en: another K, es: otro K}
plan-audit.plan-drop: {en: no drop, es: sin bajante}
plan-audit.plan-not-calculated: {en: pipe between the feed and this row, es: tubería entre la alimentación y este renglón}
plan-audit.plan-skipped: {en: a sprinkler is skipped, es: se salta un rociador}
plan-audit.plan-extra-pipe: {en: a loop that is not drawn, es: un anillo que no está dibujado}
plan-audit.several: {en: Other places fit too., es: También se ajusta a otros lugares.}
plan-audit.fits-too: {en: "It fits as well at {outlets}.", es: "Se ajusta igual de bien en {outlets}."}
plan-audit.would-fit:
  en: "If it is of {outlets}, then {row} departs ({what})."
  es: "Si es la de {outlets}, entonces difiere {row} ({what})."
plan-audit.unmatched: {en: "Not found on the plan: {elements}.", es: "No se halló en el plano: {elements}."}
plan-audit.unsized:
  en: "With no size on the plan, so compared by length alone: {elements}."
  es: "Sin diámetro en el plano, por lo que solo se cotejó su longitud: {elements}."
plan-audit.beyond:
  en: "Not compared, being before the plan's feed or on the way to no outlet that flows: {elements}."
  es: "Sin cotejar, por estar antes de la alimentación del plano o no llevar a una salida que descargue: {elements}."
plan-audit.need:
  en: "On the plan's pipes, those outlets need {flow} at {pressure} at node {plan_node}. The calculation has {theirs} there, at its node {node}."
  es: "Con la tubería del plano, esas salidas piden {flow} a {pressure} en el nodo {plan_node}. La memoria da ahí {theirs}, en su nodo {node}."
