# The brief text of a check, and what is said of its stage and of the keys that it asks for ahead.

asking.or: {en: " or ", es: " o "}
asking.only-if: {en: "only if {key} is {answers}", es: "solo si «{key}» es {answers}"}
asking.unless: {en: "unless {key} is {answers}", es: "salvo que «{key}» sea {answers}"}

because.defects:
  en: ["They come down to {n} defect.", "They come down to {n} defects."]
  es: ["Se reducen a {n} defecto.", "Se reducen a {n} defectos."]
because.waived-doubts:
  en: ["{n} point to review has a variance.", "{n} points to review have variances."]
  es: ["{n} punto por revisar tiene dispensa.", "{n} puntos por revisar tienen dispensa."]

stage.design: {en: Only the design stage was judged., es: Solo se revisó la etapa de diseño.}
stage.installation: {en: "Design and installation were judged, and not operation.", es: "Se revisaron el diseño y la instalación, no la operación."}
stage.conditions:
  en: ["{n} later requirement is a condition of approval.", "{n} later requirements are conditions of approval."]
  es: ["{n} requisito posterior queda como condición de la aprobación.", "{n} requisitos posteriores quedan como condiciones de la aprobación."]
stage.failing:
  en: ["As the project states it, {n} condition would fail.", "As the project states them, {n} conditions would fail."]
  es: ["Con lo que indica el proyecto, {n} condición no se cumpliría.", "Con lo que indica el proyecto, {n} condiciones no se cumplirían."]

brief.failing-conditions: {en: Conditions that would fail, es: Condiciones que no se cumplirían}
brief.how-to-review:
  en: Each is closed by a change to the design, or by a variance from the authority.
  es: Cada uno se cierra con un cambio al proyecto, o con una dispensa de la autoridad.
brief.corrections:
  en: ["{n} stated value was overruled by the rest of the project.", "{n} stated values were overruled by the rest of the project."]
  es: ["El resto del proyecto desmiente {n} valor indicado.", "El resto del proyecto desmiente {n} valores indicados."]
brief.how-to-check-rows:
  en: Compare each row with the original. Correct how it was read, or have the designer correct it.
  es: Coteje cada renglón con el original. Corrija su lectura, o pida al proyectista que lo corrija.
brief.awaited: {en: "Signatures, conditions and advice", es: "Firmas, condiciones y recomendaciones"}
brief.checklist: {en: "For the {party} to sign", es: "Firma pendiente, {party}"}
brief.also: {en: "also {names}", es: "también {names}"}
brief.conditions: {en: Conditions of approval, es: Condiciones de la aprobación}
brief.least-margin:
  en: "Least margin, {spare}. {case}: {flow} at {pressure} at {at}."
  es: "Menor margen, {spare}. {case}: {flow} a {pressure} en {at}."
brief.notice:
  en: An AI model wrote firecheck's packs, and no specialist reviewed them. --detail full gives the rest.
  es: Una IA elaboró los paquetes de firecheck; ningún especialista los revisó. --detail full da el resto.

next: {en: Next, es: Siguiente paso}
next.mend: {en: "mend failure 1. {remedy}", es: "corrija el incumplimiento 1. {remedy}"}
next.doubt: {en: settle the first warning., es: resuelva la primera advertencia.}
next.codes: {en: "name the jurisdiction or the codes, in the project or with --code.", es: "indique la jurisdicción o las normas, en el proyecto o con --code."}
next.data:
  en: "add the missing data, from {first} on. --marked COPY.xlsx marks where they go."
  es: "complete los datos, empezando por {first}. --marked COPIA.xlsx marca dónde van."
next.stage:
  en: "if this is a plan review, add --stage design. All that is missing belongs to later stages."
  es: "si revisa el proyecto y no la obra, añada --stage design. Todo lo que falta es posterior."
next.rows: {en: compare the rows under review with the original., es: coteje con el original los renglones por revisar.}
next.review: {en: take the points to review to the authority., es: lleve a la autoridad los puntos por revisar.}
next.sign:
  en: "have the checklist ticked and signed by: {parties}. --marked COPY.xlsx lays it out."
  es: "que marque y firme su lista: {parties}. --marked COPIA.xlsx la prepara."
next.condition: {en: correct the conditions that would fail., es: corrija las condiciones que no se cumplirían.}
next.issue: {en: "write the report to sign, with -o report.pdf.", es: "emita el dictamen para firma, con -o dictamen.pdf."}

import.hint.stage:
  en: the rules of installation and operation are conditions of approval; delete it to judge them too
  es: las reglas de instalación y operación quedan como condiciones; bórrela para revisarlas también
web.stage: {en: Stage, es: Etapa}
web.stage.design: {en: "Design: a plan review", es: "Diseño: revisión del proyecto"}
web.stage.installation: {en: Design and installation, es: Diseño e instalación}
web.stage.operation: {en: "Everything, with operation", es: "Todo, con la operación"}
