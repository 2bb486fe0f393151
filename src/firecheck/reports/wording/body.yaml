# The body of a check's report, its annexes, and the conditions of approval.

body.and: {en: and, es: "y"}
body.range: {en: "{lowest} to {highest}", es: "{lowest} a {highest}"}
body.stages: {en: Stages judged, es: Etapas revisadas}
body.full-report: {en: the full report, es: el dictamen completo}
body.sheet: {en: "the sheet “{title}”", es: "la hoja «{title}»"}
body.more: {en: "and {n} more, in {where}", es: "y {n} más, en {where}"}
body.more-in-json: {en: "and {n} more, in the JSON report", es: "y {n} más, en el informe JSON"}
body.lists-cut:
  en: Where a list ends in “and so many more”, the JSON report has it whole (--format json).
  es: Las listas que terminan en «y tantos más» están completas en el informe JSON (--format json).
body.doubts:
  en: ["The design cannot comply while {n} doubt on its input stands.", "The design cannot comply while {n} doubts on its input stand."]
  es: ["No puede declararse que cumple mientras quede {n} duda sobre los datos.", "No puede declararse que cumple mientras queden {n} dudas sobre los datos."]
body.warning: {en: "Warning: ", es: "Advertencia: "}
body.more-warnings:
  en: ["{n} more warning is in {where}.", "{n} more warnings are in {where}."]
  es: ["Hay {n} advertencia más en {where}.", "Hay {n} advertencias más en {where}."]
body.corrections:
  en: ["{n} stated value was replaced by what the project itself shows: see {where}.", "{n} stated values were replaced by what the project itself shows: see {where}."]
  es: ["Se sustituyó {n} valor declarado por el que muestra el propio proyecto: véase {where}.", "Se sustituyeron {n} valores declarados por los que muestra el propio proyecto: véase {where}."]
body.variances:
  en: ["{n} variance is in force, and is listed below.", "{n} variances are in force, and are listed below."]
  es: ["Hay {n} dispensa vigente, que se detalla más adelante.", "Hay {n} dispensas vigentes, que se detallan más adelante."]
body.idle:
  en: ["{n} declaration closed nothing: see {where}.", "{n} declarations closed nothing: see {where}."]
  es: ["{n} declaración no tuvo efecto: véase {where}.", "{n} declaraciones no tuvieron efecto: véase {where}."]

body.section.doubts: {en: Doubts on the input, es: Dudas sobre los datos}
body.section.data: {en: Documents awaited, es: Documentos por entregar}
body.section.checklists: {en: Checklists to sign, es: Listas por firmar}
body.section.conditions: {en: Conditions of approval, es: Condiciones de aprobación}
body.section.signature: {en: Signature, es: Firma}
body.close.review:
  en: >-
    These lie between two readings, or call for judgement, and no declaration closes them. Each is closed
    when the designer changes the design, or when the authority grants a variance.
  es: >-
    Estos puntos admiten dos interpretaciones o exigen criterio, y no basta una declaración. Cada uno se cierra cuando el
    proyectista modifica el proyecto o cuando la autoridad concede una dispensa.
body.close.audit:
  en: A point on the calculation is closed by checking its row in the document, and correcting the row or how it was read.
  es: Un punto sobre la memoria de cálculo se cierra al cotejar su renglón en el documento y corregir el renglón o la forma en que se leyó.
body.close.other-reviews:
  en: Each of the others is closed when the designer changes the design, or when the authority grants a variance.
  es: Cada uno de los demás se cierra cuando el proyectista modifica el proyecto o cuando la autoridad concede una dispensa.
body.close.doubts:
  en: The designer closes each by correcting the input, or by confirming it as the doubt says.
  es: El proyectista cierra cada una al corregir el dato, o al confirmarlo como ahí se indica.
body.close.data:
  en: "Each is closed when the party named supplies these data. For where each is entered, and what waits for it, see {where}."
  es: "Cada uno se cierra cuando su responsable entrega estos datos. Dónde se captura cada dato y qué requisitos lo esperan se indica en {where}."
body.close.checklists:
  en: These points cannot be computed. Each party ticks those that are true and closes them with one signature; they then count as declared, not verified.
  es: Estos puntos no se pueden calcular. Cada responsable marca los que se cumplen y los cierra con una sola firma; quedan entonces como declarados, sin verificar.
body.close.conditions:
  en: These requirements belong to later stages and have no say in this result. Any approval is subject to them.
  es: Estos requisitos corresponden a etapas posteriores y no influyen en este resultado. Toda aprobación queda sujeta a su cumplimiento.
body.question: {en: "whether {words}", es: "si {words}"}
body.asked-ahead: {en: if other answers call for it, es: en su caso}
body.with-columns: {en: "{list} (for each: {columns})", es: "{list} (por elemento: {columns})"}
body.columns: {en: "Each row needs: {keys}", es: "Cada renglón lleva: {keys}"}
body.checklist:
  en: ["Checklist ({party}): {n} point", "Checklist ({party}): {n} points"]
  es: ["Lista de verificación ({party}): {n} punto", "Lista de verificación ({party}): {n} puntos"]
body.checklist-signature: {en: "Name, signature and date ({party}):", es: "Nombre, firma y fecha ({party}):"}

body.conditions.installation:
  en: "Before the system is put into service, the following shall be shown (responsible: {party}):"
  es: "Antes de la puesta en servicio deberá acreditarse lo siguiente (responsable: {party}):"
body.conditions.operation:
  en: "While the building is in use, the following shall be shown (responsible: {party}):"
  es: "Durante la operación del inmueble deberá acreditarse lo siguiente (responsable: {party}):"
body.conditions-fail:
  en: ["Condition of approval that would NOT be met: {titles}.", "Conditions of approval that would NOT be met: {titles}."]
  es: ["Condición de aprobación que NO se cumpliría: {titles}.", "Condiciones de aprobación que NO se cumplirían: {titles}."]
body.confirm-that: {en: "Confirm that ", es: "Confirme que "}
body.number-words:
  en: half twice two three four five six seven eight nine ten twelve
  es: media medio dos tres cuatro cinco seis siete ocho nueve diez doce
body.would-fail: {en: "As the project stands, it would NOT be met.", es: "Tal como está el proyecto, NO se cumpliría."}
body.would-be-reviewed:
  en: As the project stands, it would need a change of design or a variance.
  es: Tal como está el proyecto, requeriría un cambio o una dispensa.
body.if-it-applies: {en: if it applies, es: si aplica}
body.limit-unknown: {en: the figure depends on data still to be supplied, es: la cifra depende de datos aún no entregados}
body.stage: {en: Stage, es: Etapa}
body.party: {en: Responsible, es: Responsable}
body.document: {en: Document, es: Documento}

body.result: {en: "Result of this review: {result}.", es: "Resultado de esta revisión: {result}."}
body.annexes: {en: "These annexes follow the signature:", es: "Siguen a la firma estos anexos:"}
body.no-annexes:
  en: >-
    This is the brief report. It leaves out the annexes: the traces, calculations, full plans, advice, rules that are met,
    and the record of the files. For the full report, repeat the check with --detail full.
  es: >-
    Este es el dictamen breve. Omite los anexos: el detalle de cada hallazgo, los cálculos, los planos completos, las
    recomendaciones, las reglas que se cumplen y la constancia de los archivos. Para obtener el dictamen completo, repita
    la revisión con --detail full.
body.no-sheets:
  en: >-
    This is the brief workbook. It leaves out the passes, declarations, advice, audit and calculations. For the full
    report, repeat the check with --detail full.
  es: >-
    Este es el libro breve. Omite lo que se cumple, las declaraciones, las recomendaciones, la auditoría y los cálculos.
    Para obtener el dictamen completo, repita la revisión con --detail full.
body.rows-left-out:
  en: ["{n} finding is left out; the JSON report has it.", "{n} findings are left out; the JSON report has them."]
  es: ["Se omite {n} hallazgo, que está en el informe JSON.", "Se omiten {n} hallazgos, que están en el informe JSON."]
body.more-rows:
  en: ["{n} more row is in the Excel report.", "{n} more rows are in the Excel report."]
  es: ["Hay {n} renglón más en el informe de Excel.", "Hay {n} renglones más en el informe de Excel."]
body.inputs-left-out:
  en: ["The inputs of {n} more finding are in the JSON report.", "The inputs of {n} more findings are in the JSON report."]
  es: ["Los datos de {n} hallazgo más están en el informe JSON.", "Los datos de {n} hallazgos más están en el informe JSON."]

annex: {en: Annex, es: Anexo}
annex.name: {en: "Annex {letter}", es: "el Anexo {letter}"}
annex.fail: {en: Failures in detail, es: Detalle de los incumplimientos}
annex.review: {en: Points to review in detail, es: Detalle de los puntos por revisar}
annex.conditions: {en: Rules of later stages, es: Reglas de etapas posteriores}
