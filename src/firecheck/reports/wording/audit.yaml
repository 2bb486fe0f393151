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
  es: "El primer renglón equivocado es {element} ({place})."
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
  es: Solo se auditó la memoria, sin norma alguna. Indique "jurisdiction" en el archivo, o los paquetes en "codes" o con --code.
