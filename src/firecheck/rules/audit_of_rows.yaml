# The figures of a printed calculation, set against each other. They join the rules of audit.yaml.

rules:
  row-length:
    for: pipes
    level: requirement
    title: {en: The row's total against its length and fittings, es: Total del renglón frente a su longitud y accesorios}
    fix: &look
      en: Correct the row and those that follow from it, or show how its figures were reached.
      es: Corrija el renglón y los que dependen de él, o muestre cómo se obtuvieron sus cifras.
  row-velocity:
    for: pipes
    level: requirement
    title: {en: The row's velocity against its flow and bore, es: Velocidad del renglón frente a su caudal y diámetro}
    fix: *look
  row-friction-factor:
    for: pipes
    level: requirement
    title: {en: "The row's friction factor against its flow, bore and roughness", es: "Factor de fricción del renglón frente a su caudal, diámetro y rugosidad"}
    fix: *look
  row-gradient:
    for: pipes
    level: requirement
    title: {en: The row's loss per length against its flow and pipe, es: Pérdida unitaria del renglón frente a su caudal y su tubo}
    fix: *look
  row-friction:
    for: pipes
    level: requirement
    title: {en: The row's friction against its pipe and length, es: Pérdida por fricción del renglón frente a su tubo y longitud}
    fix: *look
  row-elevation:
    for: pipes
    level: requirement
    title: {en: The row's climb against its elevations, es: Desnivel del renglón frente a sus cotas}
    fix: *look
  row-pressure:
    for: pipes
    level: requirement
    title: {en: Pressures at the two ends against the friction and the climb, es: Presiones de los extremos frente a la fricción y el desnivel}
    fix: *look
  row-node:
    for: nodes
    level: requirement
    title: {en: Agreement of a node's figures between rows, es: Concordancia de las cifras de un nodo entre renglones}
    fix: *look
  row-flow:
    for: nodes
    level: requirement
    title: {en: Balance of the flows at a node, es: Balance de caudales en un nodo}
    fix: *look
  row-discharge:
    for: nodes
    level: requirement
    title: {en: An outlet's flow against its K and its pressure, es: Caudal de una salida frente a su K y su presión}
    fix: *look
  row-minimum:
    for: nodes
    level: requirement
    title: {en: An outlet's flow or pressure against the calculation's own minimum, es: Caudal o presión de una salida frente al mínimo de la propia memoria}
    fix: *look
  row-total:
    for: nodes
    level: requirement
    title: {en: Total pressure against what the rows come to, es: Presión total frente a la que dan los renglones}
    fix: *look
