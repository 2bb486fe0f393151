# The first page, the record, variances, the letter and the diff.

page: {en: Page, es: Página}
page-of: {en: of, es: de}
summary: {en: Summary, es: Resumen}
address: {en: Site, es: Predio}
owner: {en: Owner, es: Propietario}
designer: {en: Designer, es: Proyectista}
authority: {en: Authority, es: Autoridad}
file: {en: File, es: Archivo}
submittal-date: {en: Submitted on, es: Fecha de entrega}
review-date: {en: Reviewed on, es: Fecha de revisión}
codes: {en: Codes, es: Normas}
is-superseded: {en: superseded edition, es: edición ya sustituida}
rule: {en: Rule, es: Regla}
title: {en: Title, es: Título}
level: {en: Level, es: Nivel}
verdict: {en: Verdict, es: Resultado}
clause: {en: Clause, es: Cláusula}
basis: {en: Basis, es: Fuente}
unit: {en: Unit, es: Unidad}
to-confirm: {en: To confirm, es: Por confirmar}
declaration: {en: Declaration, es: Declaración}
nearest-limit: {en: The element nearest its limit, es: Elemento más cercano a su límite}
section.unchecked: {en: What was not checked, es: Lo que no se revisó}
section.findings: {en: Findings, es: Hallazgos}
section.drawings: {en: Drawings, es: Planos}
section.record: {en: Record, es: Constancia}
sheet-rows:
  en: >-
    Every failure is listed, and up to {n} other findings of each rule, those nearest their limit first. The first {traced}
    of those have their inputs; the JSON report has them all.
  es: >-
    Se listan todos los incumplimientos y hasta {n} hallazgos más de cada regla, primero los más cercanos a su límite. Los
    primeros {traced} llevan sus datos; el informe JSON los tiene todos.
unchecked.missing:
  en: ["{n} requirement waits for data.", "{n} requirements wait for data."]
  es: ["{n} requisito espera datos.", "{n} requisitos esperan datos."]
unchecked.review:
  en: ["{n} requirement needs a person's judgement or signature.", "{n} requirements need a person's judgement or signature."]
  es: ["{n} requisito exige el criterio o la firma de una persona.", "{n} requisitos exigen el criterio o la firma de una persona."]
unchecked.declared:
  en: ["{n} requirement passes only on the word of {by}: see {where}.", "{n} requirements pass only on the word of {by}: see {where}."]
  es: ["{n} requisito se da por cumplido solo por declaración de {by}: véase {where}.", "{n} requisitos se dan por cumplidos solo por declaración de {by}: véase {where}."]
filter.verdict: {en: "Show:", es: "Mostrar:"}
filter.pack: {en: "Code:", es: "Norma:"}
filter.all: {en: All, es: Todo}
record.input: {en: Input, es: Entrada}
record.pack: {en: Pack, es: Paquete}
record.made:
  en: Reviewed on {date} with firecheck {version}, from the files below. The same files and date give the same report.
  es: Revisado el {date} con firecheck {version}, a partir de estos archivos. Los mismos archivos y fecha dan el mismo dictamen.
sign.reviewer: {en: Reviewer, es: Revisó}
sign.position: {en: Position, es: Cargo}
sign.licence: {en: Licence number, es: Cédula o matrícula profesional}
sign.signature: {en: Signature and date, es: Firma y fecha}

variance.state: {en: State, es: Estado}
variance.reason: {en: Reason and terms, es: Motivo y términos}
variance.terms: {en: "Granted by {by}, until {expires}.", es: "Concedida por {by}, hasta el {expires}."}
variance.value: {en: "It covers {value}.", es: "Ampara {value}."}
variance.limit: {en: "The limit was {value}.", es: "El límite era {value}."}
variance.applied: {en: In force, es: Vigente}
variance.expired: {en: Expired, es: Vencida}
variance.not-yet: {en: Not yet granted at this date, es: Aún no concedida a esta fecha}
variance.worsened: {en: "Lapsed: the value has worsened, or the limit has moved", es: "Sin efecto: el valor empeoró o el límite cambió"}
variance.no-value: {en: "Not applied: it must state the value that it covers", es: "No aplicada: debe indicar el valor que ampara"}
variance.unused: {en: "Not used: nothing that it covers fails or awaits review", es: "Sin uso: nada de lo que ampara incumple ni está por revisar"}
variance.no-rule: {en: "Not used: the chosen packs have no such rule", es: "Sin uso: las normas elegidas no tienen esa regla"}

title.letter: {en: Letter of deficiencies, es: Oficio de observaciones}
long-date: {en: "{day} {month} {year}", es: "{day} de {month} de {year}"}
month-names:
  en: January February March April May June July August September October November December
  es: enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre
letter.reference: {en: Reference, es: Oficio núm.}
letter.date: {en: Date, es: Fecha}
letter.to-designer: {en: To the designer, es: Al proyectista responsable}
letter.by-hand: {en: "", es: Presente}
letter.subject-label: {en: Subject, es: Asunto}
letter.subject: {en: Review of the fire protection design., es: Revisión del proyecto de protección contra incendio.}
letter.stage: {en: "The review goes as far as the {stage} stage.", es: "La revisión abarca hasta la etapa de {stage}."}
letter.conditions:
  en: Any approval is subject to the conditions set out below.
  es: Toda aprobación queda sujeta a las condiciones que se indican más adelante.
letter.opening.some:
  en: ['The fire protection design of "{project}" has been reviewed against {codes}. One point must be answered before the review can go on.',
       'The fire protection design of "{project}" has been reviewed against {codes}. The {n} points below must be answered before the review can go on.']
  es: ['Se revisó el proyecto de protección contra incendio de "{project}" conforme a {codes}. Para continuar el trámite debe atenderse una observación.',
       'Se revisó el proyecto de protección contra incendio de "{project}" conforme a {codes}. Para continuar el trámite deben atenderse las {n} observaciones siguientes.']
letter.audit-alone: {en: the figures of its own calculation, es: las cifras de su propia memoria de cálculo}
letter.opening.none:
  en: The fire protection design of "{project}" has been reviewed against {codes}. No deficiency was found in the points checked.
  es: Se revisó el proyecto de protección contra incendio de "{project}" conforme a {codes}. No hay observaciones en los puntos revisados.
letter.opening.conditions-fail:
  en: ['The fire protection design of "{project}" has been reviewed against {codes}. As it stands, it would NOT meet one condition of approval, though no point is raised at the stage reviewed.',
       'The fire protection design of "{project}" has been reviewed against {codes}. As it stands, it would NOT meet {n} conditions of approval, though no point is raised at the stage reviewed.']
  es: ['Se revisó el proyecto de protección contra incendio de "{project}" conforme a {codes}. Tal como está, NO cumpliría una condición de aprobación, aunque de la etapa revisada no resultan observaciones.',
       'Se revisó el proyecto de protección contra incendio de "{project}" conforme a {codes}. Tal como está, NO cumpliría {n} condiciones de aprobación, aunque de la etapa revisada no resultan observaciones.']
letter.omits:
  en: The report says which parts of these codes were not checked.
  es: El dictamen indica qué partes de estas normas no se revisaron.
letter.corrections: {en: Stated values that the review replaced, es: Valores declarados que se sustituyeron en la revisión}
letter.opening.unchecked:
  en: No requirement could be checked in the design of "{project}", so this letter says nothing of its compliance.
  es: No se pudo revisar ningún requisito del proyecto de "{project}", por lo que este oficio nada dice de su cumplimiento.
letter.fail: {en: Requirements not met, es: Requisitos que no se cumplen}
letter.review: {en: Points to justify, es: Puntos por justificar}
letter.missing: {en: Information to supply, es: Información por entregar}
letter.confirm: {en: Points to confirm by signature, es: Puntos por confirmar con firma}
letter.close.review:
  en: The designer shall change the design, or give reasons and ask this office for a variance.
  es: El proyectista deberá modificar el proyecto, o justificar el punto y solicitar la dispensa a esta autoridad.
letter.close.audit:
  en: For each point on the calculation, the designer shall check the row and correct it, or show that it was misread.
  es: En cada punto sobre la memoria de cálculo, el proyectista deberá cotejar el renglón y corregirlo, o mostrar que se leyó mal.
letter.close.other-reviews:
  en: For the others, the designer shall change the design, or give reasons and ask this office for a variance.
  es: En los demás, deberá modificar el proyecto, o justificar el punto y solicitar la dispensa a esta autoridad.
letter.close.missing:
  en: The party named shall supply each document, with these data.
  es: El responsable que se indica deberá entregar cada documento con los datos siguientes.
letter.close.confirm:
  en: Each party shall return its list, ticked and signed once.
  es: Cada responsable deberá devolver su lista marcada y con una sola firma.
letter.worded-in-report:
  en: Each checklist point and each condition holds as it is worded in full in the report of the review.
  es: Cada punto por confirmar y cada condición se entienden en los términos completos del dictamen.
letter.lists-cut:
  en: What a list leaves out is in the full report of the review.
  es: Lo que una lista omite consta en el dictamen completo.
letter.regards: {en: "Yours faithfully,", es: "Atentamente,"}
letter.basis: {en: Basis, es: Fundamento}
letter.asked: {en: Action, es: Se solicita}
letter.for: {en: Needed for, es: Se requiere para}
letter.closing: {en: Next step, es: Siguiente paso}
letter.closing.some:
  en: Please send the corrected design, with an answer to each point by its number. The review covers only the codes named, and does not relieve the designer of responsibility.
  es: Se solicita presentar el proyecto corregido, con la respuesta a cada observación por su número. La revisión abarca solo las normas citadas y no releva de responsabilidad al proyectista.
letter.closing.none:
  en: The review covers only the codes named, and does not relieve the designer of responsibility.
  es: La revisión abarca solo las normas citadas y no releva de responsabilidad al proyectista.

title.diff: {en: Changes since the last submittal, es: Cambios desde la entrega anterior}
diff.before: {en: "Before: {result}.", es: "Antes: {result}."}
diff.rules: {en: Rules, es: Reglas}
diff.old: {en: Before, es: Antes}
diff.now: {en: Now, es: Ahora}
diff.new: {en: New, es: Nuevas}
diff.open: {en: Still open, es: Siguen abiertas}
diff.fixed: {en: Fixed, es: Corregidas}
diff.waived: {en: Now under a variance, es: Ahora con dispensa}
diff.dropped: {en: No longer checked, es: Ya no se revisan}
diff.absent: {en: Not checked, es: No se revisa}
diff.undecided: {en: "Undecided, as before ({n})", es: "Sin decidir, como antes ({n})"}
diff.input: {en: Input, es: Dato}
diff.inputs: {en: Inputs that changed, es: Datos que cambiaron}
diff.partial:
  en: A saved result holds only the inputs that its findings used, so other changes are not seen.
  es: Un resultado guardado solo contiene los datos que usaron sus hallazgos, así que no se ven otros cambios.
