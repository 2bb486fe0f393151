# The audit of a designer's own figures. It runs wherever a scenario has `submitted`, whatever the codes chosen.
# No code gives these tolerances: they allow for rounding and for the small differences between calculation programs.

title: {en: Audit of the submitted calculation, es: Auditoría de la memoria de cálculo}
note:
  en: >-
    Not a code. A submitted figure may be on the unsafe side of the recomputed one by {share}, or by {pressure} or {flow}
    if that is more.
  es: >-
    No es una norma. Una cifra presentada puede apartarse {share} de la recalculada hacia el lado inseguro, o {pressure} o
    {flow} si es más.

share: 2 %
least: {pressure: 0.5 psi, flow: 0.5 gpm, length: 0.5 ft, bore: 0.01 in, number: "0.5"}
bore_share: 0.5 %  # friction goes with nearly the fifth power of the bore

rules:
  flow:
    for: scenarios
    level: requirement
    title: {en: Submitted demand flow, es: Caudal de demanda presentado}
    fix: &redo
      en: Redo the calculation from the first row that departs, and size the supply for the result.
      es: Rehaga el cálculo desde el primer renglón que difiere y dimensione el suministro con el resultado.
  pressure:
    for: scenarios
    level: requirement
    title: {en: Submitted demand pressure, es: Presión de demanda presentada}
    fix: *redo
  pump-head:
    for: scenarios
    level: requirement
    title: {en: Submitted pump head, es: Carga de bombeo presentada}
    fix: *redo
  rows:
    for: scenarios
    level: requirement
    title: {en: Submitted pressures and flows by row, es: Presiones y caudales presentados por renglón}
    note:
      en: A row is under the recomputed figure, and no total of the calculation shows that it is made up for.
      es: Un renglón queda por debajo de la cifra recalculada, y ningún total de la memoria muestra que se compense.
    fix: *redo

  # Of what the supply delivers, the unsafe figure is the one that is too high.
  operating-flow:
    for: scenarios
    level: requirement
    title: {en: Submitted operating flow, es: Caudal de operación presentado}
    fix: &deliver
      en: Redo the calculation from the first row that departs, and see that every outlet still gets its minimum.
      es: Rehaga el cálculo desde el primer renglón que difiere y compruebe que cada salida aún reciba su mínimo.
  operating-pressure:
    for: scenarios
    level: requirement
    title: {en: Submitted operating pressure, es: Presión de operación presentada}
    fix: *deliver
  operating-pump-head:
    for: scenarios
    level: requirement
    title: {en: Submitted operating head of the pump, es: Carga de operación presentada de la bomba}
    fix: *deliver
  outlet-pressure:
    for: nodes
    level: requirement
    title: {en: Submitted pressure at an outlet, es: Presión presentada en una salida}
    note:
      en: The outlet gets less than the calculation claims, from its supply or from the pressure that it gives at the feed.
      es: La salida recibe menos de lo que dice la memoria, con su suministro o con la presión que ella da en la alimentación.
    fix: *deliver
  outlet-flow:
    for: nodes
    level: requirement
    title: {en: Submitted flow at an outlet, es: Caudal presentado en una salida}
    fix: *deliver

  # Slips in the project itself. The recomputed figures share them, so nothing else would show their effect.
  bore:
    for: pipes
    level: requirement
    title: {en: Nominal size given as the bore, es: Diámetro nominal dado como diámetro interior}
    fix: &bore
      en: Use the real inside diameter of the pipe.
      es: Use el diámetro interior real del tubo.
  c-factor:
    for: pipes
    level: requirement
    title: {en: C factor too high for the material, es: Coeficiente C demasiado alto para el material}
    fix: &c
      en: Use the C of the material, or state the material that the pipe is made of.
      es: Use el coeficiente C del material, o indique el material del tubo.
  elevation:
    for: scenarios
    level: requirement
    title: {en: The nodes have elevations, es: Los nodos tienen cotas}
    note:
      en: Outlets on an upper floor flow, yet every node is at one height.
      es: Descargan salidas de un piso alto, pero todos los nodos tienen la misma cota.
    fix: {en: Give each node its real elevation., es: Dé a cada nodo su cota real.}

  # Slips in the designer's sheet. They explain a departure, whose effect the first rules judge.
  sheet-bore:
    for: pipes
    level: advice
    title: {en: The calculation takes the nominal size as the bore, es: El cálculo toma el diámetro nominal como interior}
    fix: *bore
  sheet-c-factor:
    for: pipes
    level: advice
    title: {en: The calculation takes too high a C factor, es: El cálculo toma un coeficiente C demasiado alto}
    fix: *c
  sheet-fittings:
    for: pipes
    level: advice
    title: {en: The calculation takes fitting lengths under the table's, es: El cálculo toma longitudes equivalentes menores que las de la tabla}
    fix:
      en: Count every fitting, and correct its length for the pipe's C and bore.
      es: Cuente todos los accesorios y corrija su longitud por el coeficiente C y el diámetro interior.
  sheet-elevation:
    for: scenarios
    level: advice
    title: {en: The calculation seems to leave out the elevation, es: El cálculo parece omitir el desnivel}
    note:
      en: Its pressure is short by about the head of the climb to the outlets.
      es: A su presión le falta casi lo mismo que la carga del desnivel hasta las salidas.
    fix: {en: Add the head of each rise., es: Sume la carga de cada desnivel.}
