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
section.leading: {en: The failures that matter most, es: Incumplimientos principales}
section.unchecked: {en: What was not checked, es: Lo que no se revisó}
section.findings: {en: Findings, es: Hallazgos}
section.drawings: {en: Drawings, es: Planos}
section.record: {en: Record and signature, es: Constancia y firma}
sheet-rows:
  en: "Every failure is listed, and up to {n} other findings of each rule, those nearest their limit first."
  es: "Se listan todos los incumplimientos y hasta {n} hallazgos más de cada regla, primero los más cercanos a su límite."
more-failures:
  en: ["{n} more failure follows.", "{n} more failures follow."]
  es: ["Sigue {n} incumplimiento más.", "Siguen {n} incumplimientos más."]
unchecked.missing:
  en: ["{n} requirement waits for data: {keys}.", "{n} requirements wait for data: {keys}."]
  es: ["{n} requisito espera datos: {keys}.", "{n} requisitos esperan datos: {keys}."]
unchecked.review:
  en: ["{n} requirement needs a person's judgement.", "{n} requirements need a person's judgement."]
  es: ["{n} requisito exige el criterio de una persona.", "{n} requisitos exigen el criterio de una persona."]
unchecked.declared:
  en: ["{n} requirement rests on the designer's word.", "{n} requirements rest on the designer's word."]
  es: ["{n} requisito se apoya en el dicho del proyectista.", "{n} requisitos se apoyan en el dicho del proyectista."]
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
letter.to: {en: To, es: Para}
letter.opening.some:
  en: ['The fire protection design of "{project}" has been reviewed against {codes}. One point must be answered before the review can go on.',
       'The fire protection design of "{project}" has been reviewed against {codes}. The {n} points below must be answered before the review can go on.']
  es: ['Se revisó el proyecto de protección contra incendio de "{project}" conforme a {codes}. Para continuar el trámite debe atenderse una observación.',
       'Se revisó el proyecto de protección contra incendio de "{project}" conforme a {codes}. Para continuar el trámite deben atenderse las {n} observaciones siguientes.']
letter.audit-alone: {en: the figures of its own calculation, es: las cifras de su propia memoria de cálculo}
letter.opening.none:
  en: The fire protection design of "{project}" has been reviewed against {codes}. No deficiency was found in the points checked.
  es: Se revisó el proyecto de protección contra incendio de "{project}" conforme a {codes}. No hay observaciones en los puntos revisados.
letter.opening.unchecked:
  en: No requirement could be checked in the design of "{project}", so this letter says nothing of its compliance.
  es: No se pudo revisar ningún requisito del proyecto de "{project}", por lo que este oficio nada dice de su cumplimiento.
letter.fail: {en: Requirements not met, es: Requisitos que no se cumplen}
letter.review: {en: Points to justify, es: Puntos por justificar}
letter.missing: {en: Information to supply, es: Información por entregar}
letter.confirm: {en: Points to confirm in the drawings, es: Puntos por confirmar en los planos}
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
