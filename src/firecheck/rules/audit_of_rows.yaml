# The figures of a printed calculation, set against each other. They join the rules of audit.yaml.

rules:
  row-length:
    for: pipes
    level: requirement
    title: {en: Length and fittings add up to the row's total, es: La longitud y los accesorios suman el total del renglón}
    fix: &look
      en: Look at the row in the document. If it says what was read, the calculation is wrong there; if not, say how to read its columns.
      es: Vea el renglón en el documento. Si dice lo que se leyó, el cálculo está mal ahí; si no, indique cómo leer sus columnas.
