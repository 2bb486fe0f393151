# An office's confirmations: in reports, and in the workbook in which they are made.

marked.figure-confirmed: {en: "figure confirmed by {by}, {date}", es: "cifra confirmada por {by}, {date}"}
marked.clause-confirmed: {en: "clause confirmed by {by}, {date}", es: "numeral confirmado por {by}, {date}"}
marked.clause-corrected: {en: "clause corrected by {by}, {date}", es: "numeral corregido por {by}, {date}"}
marked.clause-wrong: {en: "clause rejected by {by}, {date}", es: "numeral rechazado por {by}, {date}"}
marked.figure-and-clause-confirmed: {en: "confirmed by {by}, {date}", es: "confirmado por {by}, {date}"}
marked.figure-and-clause-corrected:
  en: "figure confirmed, clause corrected by {by}, {date}"
  es: "cifra confirmada y numeral corregido por {by}, {date}"
marked.figure-and-clause-wrong:
  en: "figure confirmed, clause rejected by {by}, {date}"
  es: "cifra confirmada y numeral rechazado por {by}, {date}"
marked.differs:
  en: "FIGURE DIFFERS from the code, per {by}, {date}"
  es: "LA CIFRA DIFIERE de la norma según {by}, {date}"
marked.support-differs:
  en: "rests on a FIGURE THAT DIFFERS from the code, per {by}, {date}"
  es: "se apoya en una CIFRA QUE DIFIERE de la norma según {by}, {date}"
marked.lapsed: {en: confirmation lapsed, es: confirmación caducada}
figure_basis.unverified: {en: figure unverified, es: cifra sin verificar}
figure_basis.secondary: {en: figure from a secondary source, es: cifra de fuente secundaria}

section.confirmations: {en: The office's marks on the citations, es: Marcas de la oficina sobre las citas}
confirmations.count:
  en: ["The figure or clause of {n} citation was confirmed by {by}.", "The figure or clause of {n} citations was confirmed by {by}."]
  es: ["Cifra o numeral confirmados en {n} cita por {by}.", "Cifra o numeral confirmados en {n} citas por {by}."]
confirmations.differ:
  en:
    - "WARNING: this office found that {n} figure DIFFERS from the code: {titles}. The review used the uncorrected one."
    - "WARNING: this office found that {n} figures DIFFER from the code: {titles}. The review used the uncorrected ones."
  es:
    - "ATENCIÓN: esta oficina halló que {n} cifra DIFIERE de la norma: {titles}. La revisión usó la cifra sin corregir."
    - "ATENCIÓN: esta oficina halló que {n} cifras DIFIEREN de la norma: {titles}. La revisión usó las cifras sin corregir."
confirmations.amend:
  en: To judge by the code's figure where the pack's differs, write a local amendment and give it with --pack.
  es: Para revisar con la cifra de la norma donde difiere la del paquete, escriba una enmienda local e indíquela con --pack.
confirmations.lapsed:
  en: ["{n} confirmation has lapsed, since its rule changed: {titles}.", "{n} confirmations have lapsed, since their rules changed: {titles}."]
  es: ["{n} confirmación caducó porque cambió su regla: {titles}.", "{n} confirmaciones caducaron porque cambiaron sus reglas: {titles}."]
confirmations.faults:
  en: ["The office's confirmations have a fault: {first}", "The office's confirmations have {n} faults. The first: {first}"]
  es: ["Las confirmaciones de la oficina tienen un problema: {first}", "Las confirmaciones de la oficina tienen {n} problemas. El primero: {first}"]
confirmations.mark: {en: Mark, es: Marca}
confirmations.by: {en: Who and when, es: Quién y cuándo}
mark.figure-confirmed: {en: figure confirmed, es: cifra confirmada}
mark.figure-differs: {en: FIGURE DIFFERS from the code, es: LA CIFRA DIFIERE de la norma}
mark.clause-confirmed: {en: clause confirmed, es: numeral confirmado}
mark.clause-corrected: {en: "clause corrected to {clause}", es: "numeral corregido a {clause}"}
mark.clause-wrong: {en: clause rejected, es: numeral rechazado}
mark.ours: {en: "In the pack: {clause}", es: "En el paquete: {clause}"}
mark.earlier: {en: "It said: {what}", es: "Decía: {what}"}
lapse.logic: {en: "Lapsed: its conditions or figures changed.", es: "Caducó: cambiaron sus condiciones o sus cifras."}
lapse.citation: {en: "Lapsed: its clause or edition changed.", es: "Caducó: cambió su numeral o su edición."}
lapse.supports:
  en: "Lapsed: a table, value or load case that it rests on changed."
  es: "Caducó: cambió una tabla, un valor o un caso de carga en que se apoya."
lapse.amended: {en: "Lapsed here: an amendment changes it.", es: "Caducó aquí: una enmienda la modifica."}
lapse.removed: {en: "Lapsed: the pack no longer has it.", es: "Caducó: el paquete ya no la tiene."}

# The workbook

kept.not-exported:
  en: It is not among the rules of this export. It still holds unless its rule has changed.
  es: No está entre las reglas de esta exportación. Sigue vigente si su regla no ha cambiado.
kept.changed: {en: "Its rule has changed since, or it shows none.", es: "Su regla cambió después, o no muestra ninguna."}
export.counts:
  en: "{rules} rules, and {supports} tables and values."
  es: "{rules} reglas y {supports} tablas y valores."
export.carried:
  en: "Rows carried over: {carried}. Lapsed: {lapsed}. Kept for another reason: {kept}."
  es: "Filas conservadas: {carried}. Caducadas: {lapsed}. Apartadas por otra causa: {kept}."
export.copy: {en: "The earlier workbook is kept as {file}.", es: "El libro anterior se guardó como {file}."}
export.next:
  en: Once it is filled in, keep it as confirmations.xlsx in the folder that you give to --office.
  es: Cuando lo llene, guárdelo como confirmaciones.xlsx en la carpeta que indique en --office.
guide.title: {en: Confirm the rules against the codes, es: Coteje las reglas con las normas}
guide.steps:
  en: |-
    Most of these rules were written without the code itself. With the code and its edition in hand, check a row and fill in its yellow cells. Leave empty whatever you have not checked.
    Figure confirmed: "yes" if the conditions and all the figures of the row are those of the code. Otherwise choose "no: it differs", and write the right figure in the note. Reports then warn of it, but go on using our figure until you write a local amendment.
    Clause confirmed: "yes" if the clause is right. If it is wrong or missing, write the right one under "Corrected clause", and reports will cite that. Confirming the clause does not confirm the figure, nor the reverse.
    Who and When: a mark counts only with a name and a date. Reports print both.
    The sheet "Tables and values" has the tables, values, classifications and load cases that rules rest on. Confirm or correct their own clauses there.
    You may sort, filter, move and add columns, and delete rows that you do not need. Do not edit the white cells: a row that no longer shows the rule that it was exported with is not used.
    Keep this file as confirmations.xlsx in your office's folder, and give that folder to --office.
    A mark lapses when its rule changes. "firecheck rules export" with --office keeps the marks that hold, and moves the others to the sheet "Earlier marks" with the reason. Reports tell of a lapsed mark until you mark its rule again or delete its row.
  es: |-
    La mayoría de estas reglas se escribió sin tener la norma. Con la norma y su edición a la vista, coteje una fila y llene sus celdas amarillas. Deje vacío lo que no haya cotejado.
    Cifra confirmada: "sí" cuando las condiciones y todas las cifras de la fila son las de la norma. Si no, elija "no: difiere" y escriba la cifra correcta en la nota. Los informes lo advertirán, pero seguirán usando nuestra cifra hasta que escriba una enmienda local.
    Numeral confirmado: "sí" cuando el numeral es correcto. Si es erróneo o falta, escriba el correcto en "Numeral corregido" y los informes citarán ese. Confirmar el numeral no confirma la cifra, ni al revés.
    Quién y Cuándo: una marca solo cuenta con nombre y fecha. Los informes imprimen ambos.
    La hoja "Tablas y valores" tiene las tablas, los valores, las clasificaciones y los casos de carga en que se apoyan las reglas. Confirme o corrija ahí sus propios numerales.
    Puede ordenar, filtrar, mover y agregar columnas, y borrar las filas que no necesite. No edite las celdas blancas: no se usa una fila que ya no muestre la regla con que se exportó.
    Guarde este archivo como confirmaciones.xlsx en la carpeta de su oficina, e indique esa carpeta en --office.
    Una marca caduca cuando cambia su regla. "firecheck rules export" con --office conserva las marcas vigentes y pasa las demás a la hoja "Marcas anteriores", con la causa. Los informes avisan de una marca caducada hasta que marque de nuevo su regla o borre su fila.
guide.order.projects:
  en: ["The most used come first. \"Projects\" tells whether a row applied to the project that was named: {names}.", "The most used come first. \"Projects\" is how many of your {n} projects a row applied to: {names}."]
  es: ["Las más usadas van primero. \"Proyectos\" indica si la fila aplicó al proyecto indicado: {names}.", "Las más usadas van primero. \"Proyectos\" indica a cuántos de sus {n} proyectos aplicó la fila: {names}."]
guide.order.examples:
  en: "The most used come first. \"Projects\" is how many of the {n} examples that come with firecheck a row applied to. To count your own projects instead, export with --projects."
  es: "Las más usadas van primero. \"Proyectos\" indica a cuántos de los {n} ejemplos incluidos en firecheck aplicó la fila. Para contar sus propios proyectos, exporte con --projects."
guide.made: {en: "Exported by firecheck {version} on {date}.", es: "Exportado por firecheck {version} el {date}."}
guide.choose: {en: Choose from the list., es: Elija de la lista.}
guide.date: {en: "Write a date, as in 2026-03-04.", es: "Escriba una fecha, como 2026-03-04."}

row.building: {en: the building, es: el edificio}
row.when: {en: "{subjects}, when {condition}", es: "{subjects}, cuando {condition}"}
row.cases: {en: "Calculated for: {names}.", es: "Se calcula para: {names}."}
row.cases.all: {en: every load case, es: todos los casos de carga}
row.cases.scenarios: {en: the designer's scenarios, es: los escenarios del proyectista}
row.clause-from:
  en: A finding cites the deciding item of “{name}”, whose clause is confirmed in "Tables and values".
  es: Un hallazgo cita el inciso de «{name}» que decide, cuyo numeral se confirma en "Tablas y valores".
row.judged: {en: "A person judges it. {what}", es: "Lo juzga una persona. {what}"}
row.advice: {en: "Advice only. {what}", es: "Solo es una recomendación. {what}"}
row.holds: {en: "Required: {condition}", es: "Se exige: {condition}"}
row.at_least: {en: "{value} is at least:\n{limit}", es: "{value} es como mínimo:\n{limit}"}
row.at_most: {en: "{value} is at most:\n{limit}", es: "{value} es como máximo:\n{limit}"}
row.between: {en: "{value} is between {limit} and {upper}", es: "{value} está entre {limit} y {upper}"}
row.equals: {en: "{value} is:\n{limit}", es: "{value} es:\n{limit}"}
row.one_of: {en: "{value} is one of:\n{limit}", es: "{value} es uno de:\n{limit}"}
row.other-reading:
  en: "The limit may also be read as {limit}. A value between the two is left to the reviewer."
  es: "El límite también puede entenderse como {limit}. Un valor entre ambos queda a juicio del revisor."
row.see-supports:
  en: ["See also its row in \"Tables and values\": {names}.", "See also their rows in \"Tables and values\": {names}."]
  es: ["Vea también su fila en \"Tablas y valores\": {names}.", "Vea también sus filas en \"Tablas y valores\": {names}."]
row.interpolated: {en: a straight line between these points, es: en línea recta entre estos puntos}
row.first-holds: {en: "The first that holds decides:", es: "Decide el primero que se cumpla:"}
row.items:
  en: ["{n} item with its own clause, in \"Tables and values\"", "{n} items with their own clauses, in \"Tables and values\""]
  es: ["{n} inciso con numeral propio, en \"Tablas y valores\"", "{n} incisos con numeral propio, en \"Tablas y valores\""]
row.pick.highest: {en: The highest hoses flow, es: Descargan los gabinetes más altos}
row.pick.farthest: {en: The farthest hoses flow, es: Descargan los gabinetes más lejanos}
row.pick.most-demanding: {en: The most demanding hoses flow, es: Descargan los gabinetes más desfavorables}
row.pick.risers: {en: The top outlets of each standpipe flow, es: Descargan las salidas superiores de cada columna}
row.case.count: {en: How many, es: Cuántos}
row.case.flow: {en: Flow of each, es: Caudal de cada uno}
row.case.min_pressure: {en: Least pressure, es: Presión mínima}
row.case.where: {en: Among those for which, es: Entre los que cumplen}
row.case.second: {en: On the second standpipe, es: En la segunda columna}
row.case.most: {en: At most in all, es: Máximo en total}
row.case.density: {en: Density, es: Densidad}
row.case.coverage: {en: Coverage of each sprinkler, es: Cobertura de cada rociador}
row.case.hose_allowance: {en: Added flow, es: Caudal adicional}
row.case.inside_hose: {en: Flow of inside hoses, es: Caudal de mangueras interiores}
row.case.hose_pressure: {en: Least pressure of the hoses, es: Presión mínima de los gabinetes}
row.case.area: {en: Design area, es: Área de diseño}
row.case.side: {en: Least side along the branch lines, es: Lado mínimo paralelo a los ramales}
row.case.least: {en: Fewest sprinklers, es: Mínimo de rociadores}
row.case.whole: {en: The whole zone flows if, es: Descarga toda la zona si}
row.case.by_room: {en: By rooms if, es: Por cuartos si}
row.case.corridor: {en: Sprinklers in a corridor, es: Rociadores en un pasillo}
row.case.beyond_opening: {en: Sprinklers beyond each open doorway, es: Rociadores más allá de cada vano abierto}
