# The figures of a printed calculation, set against each other. They join the rules of audit.yaml.

rules:
  row-length:
    for: pipes
    level: requirement
    title: {en: Length and fittings add up to the row's total, es: La longitud y los accesorios suman el total del renglón}
    fix: &look
      en: Correct the row and those that follow from it, or show how its figures were reached.
      es: Corrija el renglón y los que dependen de él, o muestre cómo se obtuvieron sus cifras.
  row-velocity:
    for: pipes
    level: requirement
    title: {en: The row's velocity follows from its flow and bore, es: La velocidad del renglón corresponde a su caudal y diámetro}
    fix: *look
  row-friction-factor:
    for: pipes
    level: requirement
    title: {en: "The row's friction factor follows from its flow, bore and roughness", es: "El factor de fricción del renglón corresponde a su caudal, diámetro y rugosidad"}
    fix: *look
  row-gradient:
    for: pipes
    level: requirement
    title: {en: The row's loss per length follows from its flow and pipe, es: La pérdida unitaria del renglón corresponde a su caudal y su tubo}
    fix: *look
  row-friction:
    for: pipes
    level: requirement
    title: {en: The row's friction follows from its pipe and length, es: La pérdida por fricción del renglón corresponde a su tubo y longitud}
    fix: *look
  row-elevation:
    for: pipes
    level: requirement
    title: {en: The row's climb follows from its elevations, es: El desnivel del renglón corresponde a sus cotas}
    fix: *look
  row-pressure:
    for: pipes
    level: requirement
    title: {en: The pressures at the two ends differ by the friction and the climb, es: Las presiones de los extremos difieren en la fricción y el desnivel}
    fix: *look
  row-node:
    for: nodes
    level: requirement
    title: {en: A node has the same figures wherever it is printed, es: Un nodo tiene las mismas cifras dondequiera que aparece}
    fix: *look
  row-flow:
    for: nodes
    level: requirement
    title: {en: The flows at a node add up, es: Los caudales de un nodo cuadran}
    fix: *look
  row-discharge:
    for: nodes
    level: requirement
    title: {en: An outlet's flow follows from its K and its pressure, es: El caudal de una salida corresponde a su K y su presión}
    fix: *look
  row-minimum:
    for: nodes
    level: requirement
    title: {en: An outlet has the flow or pressure that the calculation requires of it, es: Una salida tiene el caudal o la presión que la propia memoria le exige}
    fix: *look
  row-total:
    for: nodes
    level: requirement
    title: {en: The total pressure is no less than the rows come to, es: La presión total no es menor que la que dan los renglones}
    fix: *look
