# Checklists, and the copy of a project that shows what is wanted.

idle.denied: {en: 'the checklist answers "no" to this point.', es: 'la lista de verificación responde "no" a este punto.'}

marked.written:
  en: "Wrote {file}. Fill in what is marked there, and check that file."
  es: "Se escribió {file}. Llene ahí lo marcado y revise ese archivo."
marked.sheet: {en: _Wanted, es: _Pendientes}
marked.title: {en: "what {name} still needs", es: "lo que le falta a {name}"}
marked.guide:
  en: Fill in the yellow cells, save, and check this file again. A blank stays unknown. This sheet is not read.
  es: Llene las celdas amarillas, guarde y vuelva a revisar este archivo. Una celda vacía sigue siendo un dato desconocido. Esta hoja no se lee.
marked.nothing:
  en: No value and no signature is wanted. The report gives the result.
  es: No falta ningún dato ni firma. El informe da el resultado.
marked.new-workbook:
  en: "This workbook has the values of {file}, without its comments or formats."
  es: "Este libro tiene los datos de {file}, sin sus comentarios ni formatos."
marked.drawings-stay:
  en: "The choices for the drawings are still read from {file}, so keep it beside this workbook. All else is read from here."
  es: "Las opciones de los planos se siguen leyendo de {file}, así que consérvelo junto a este libro. Todo lo demás se lee de aquí."
marked.column.where: {en: Where, es: Dónde}
marked.column.how: {en: How to answer, es: Cómo responder}
marked.column.rules: {en: Rules that wait for it, es: Reglas que lo esperan}
marked.how: {en: "Answer: {how}", es: "Respuesta: {how}"}
marked.from: {en: "From: {paper}", es: "Documento: {paper}"}
marked.rules: {en: "Waiting for it: {rules}", es: "Lo esperan: {rules}"}
marked.one-of: {en: "One of: {choices}", es: "Una de: {choices}"}
marked.number: {en: A number, es: Un número}
marked.unit: {en: "in {unit}", es: "en {unit}"}
marked.size: {en: "As 2 1/2 in or DN65", es: "Como 2 1/2 pulg o DN65"}
marked.as: {en: "As {sample}", es: "Como {sample}"}
marked.list:
  en: 'A row for each. If there are none, write "{none}" in the first cell'
  es: 'Un renglón por cada uno. Si no hay, escriba "{none}" en la primera celda'
marked.yaml-list: {en: "Write [] if there are none, or for each a row like the one below", es: "Escriba [] si no hay, o por cada uno un renglón como el de abajo"}
marked.no-cell: {en: No one value answers this, es: No se responde con un solo dato}
marked.elsewhere:
  en: These elements are typed elsewhere. Answer in the row that they repeat, or in the file that they come from
  es: Estos elementos se capturan en otra parte. Responda en el renglón que repiten o en el archivo del que vienen
marked.in-file: {en: "Add it in {file}", es: "Agréguelo en {file}"}
marked.in-drawings:
  en: Its blank is under drawings, in {section}
  es: Su espacio está en «Planos» (`drawings`), dentro de {section}
marked.drawn:
  en: These are drawn. Answer in the drawing or among its choices, or in a row with the element's id
  es: Están dibujados. Responda en el plano o en sus opciones, o en un renglón con el identificador del elemento
marked.drawn.symbol:
  en: These are drawn, so you may instead answer once for their symbol, among the drawing's choices
  es: Están dibujados, así que también puede responder una sola vez para su símbolo, en las opciones del plano
marked.to-sign: {en: To confirm and sign, es: Por confirmar y firmar}
marked.points:
  en: ["{n} point of the {party}", "{n} points of the {party}"]
  es: ["{n} punto a cargo de: {party}", "{n} puntos a cargo de: {party}"]
marked.signature: {en: "Signature of the {party}", es: "Firma de: {party}"}
marked.tick:
  en: Answer "yes" to each point that is met. It counts once its party has signed
  es: Responda "sí" en cada punto que se cumple. Cuenta cuando su responsable firma
marked.sign:
  en: A name, a date, and the drawing or document that shows it. One signature covers the party's points that say "yes"
  es: Nombre, fecha y el plano o documento que lo muestra. Una firma ampara los puntos de ese responsable que dicen "sí"
marked.by-variance: {en: The authority closes these with a variance, es: La autoridad los cierra con una dispensa}
