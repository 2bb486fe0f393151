# The audit of a designer's own figures. It runs wherever a scenario has `submitted`, whatever the codes chosen.
# No code gives these tolerances: they allow for rounding and for the small differences between calculation programs.

title: {en: Audit of the submitted calculation, es: Auditoría de la memoria de cálculo}
note:
  en: >-
    Not a code. A submitted figure may be on the unsafe side of the recomputed one by {share}, or by {pressure} or {flow}
    if that is more. A printed row that fails a check is a misreading or an error, and the reviewer decides which.
  es: >-
    No es una norma. Una cifra presentada puede apartarse {share} de la recalculada hacia el lado inseguro, o {pressure} o
    {flow} si es más. Un renglón impreso que no pasa una comprobación es una mala lectura o un error, y el revisor decide cuál.

share: 2 %
least: {pressure: 0.5 psi, flow: 0.5 gpm, length: 0.5 ft, bore: 0.01 in, number: "0.5"}
bore_share: 0.5 %  # friction goes with nearly the fifth power of the bore

# How far a calculation may be kinder than the plan: the first figure, plus the share of the plan's.
against_plan:
  length: {kind: length, least: 0.25 m, share: 2 %}
  fittings: {kind: length, least: 0.25 m, share: 10 %}  # tables of equivalent lengths differ
  rise: {kind: length, least: 0.35 m, share: 0 %}
  bore: {kind: bore, least: 0.1 mm, share: 2 %}  # so do the standards for one size of pipe
  k: {kind: k, least: 0.01 gpm/psi^0.5, share: 2 %}
  need: {kind: pressure, least: 0.5 psi, share: 3 %}
  other_place: {kind: pressure, least: 0.1 psi, share: 0.5 %}  # a place that needs no more than this hides nothing
  likeness: {kind: length, least: 0.3 m, share: 25 %}  # where most rows are further off, it is of other pipes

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
    title: {en: Elevations of the nodes, es: Cotas de los nodos}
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

  # A printed calculation against the project's own pipes, which are called the plan.
  plan-match:
    for: scenarios
    level: requirement
    title: {en: Place of the calculation on the plan, es: Ubicación de la memoria en el plano}
    note:
      en: No part of the plan fits all of it, or several do. The audit's chapter says which.
      es: Ninguna parte del plano se ajusta a toda ella, o se ajustan varias. El capítulo de la auditoría dice cuáles.
    fix: &tags
      en: Say which node of the plan one of its outlets is, in the calculation's "tags", or write its node tags on the drawing.
      es: Indique en "tags" de la memoria qué nodo del plano es una de sus salidas, o rotule sus nodos en el plano.
  plan-length:
    for: pipes
    level: requirement
    title: {en: A pipe is shorter in the calculation than on the plan, es: Un tramo es más corto en la memoria que en el plano}
    fix: &as-drawn
      en: Redo the calculation with the pipes as they are drawn, or mend the drawing.
      es: Rehaga el cálculo con la tubería tal como está dibujada, o corrija el plano.
  plan-bore:
    for: pipes
    level: requirement
    title: {en: A pipe is wider in the calculation than on the plan, es: Un tramo tiene mayor diámetro en la memoria que en el plano}
    fix: *as-drawn
  plan-fittings:
    for: pipes
    level: requirement
    title: {en: A pipe has fewer fittings in the calculation than on the plan, es: Un tramo tiene menos accesorios en la memoria que en el plano}
    note: {en: The figures are equivalent lengths., es: Las cifras son longitudes equivalentes.}
    fix: *as-drawn
  plan-c-factor:
    for: pipes
    level: requirement
    title: {en: A pipe has a higher C in the calculation than on the plan, es: Un tramo tiene mayor coeficiente C en la memoria que en el plano}
    fix: *c
  plan-rise:
    for: pipes
    level: requirement
    title: {en: A pipe rises less in the calculation than on the plan, es: Un tramo sube menos en la memoria que en el plano}
    fix: *as-drawn
  plan-loss:
    for: valves
    level: requirement
    title: {en: A device loses less in the calculation than on the plan, es: Un dispositivo pierde menos en la memoria que en el plano}
    note: {en: See whether the calculation has it as a length., es: Vea si la memoria lo incluye como longitud equivalente.}
    fix: *as-drawn
  plan-k:
    for: nodes
    level: requirement
    title: {en: An outlet has another K in the calculation than on the plan, es: Una salida tiene otro factor K en la memoria que en el plano}
    fix: *as-drawn
  plan-drop:
    for: pipes
    level: requirement
    title: {en: The calculation leaves out an outlet's drop, es: La memoria omite la bajante de una salida}
    note: {en: See whether the outlet's K or pressure allows for it., es: Vea si el factor K o la presión de la salida la toman en cuenta.}
    fix: *as-drawn
  plan-skipped:
    for: nodes
    level: requirement
    title: {en: The calculation skips a sprinkler between two that flow, es: La memoria se salta un rociador entre dos que descargan}
    fix: {en: Let every sprinkler of the design area flow., es: Haga descargar todos los rociadores del área de diseño.}
  plan-extra-pipe:
    for: pipes
    level: requirement
    title: {en: The calculation closes a loop that the plan does not, es: La memoria cierra un anillo que el plano no tiene}
    fix: *as-drawn
  plan-unmatched:
    for: pipes
    level: requirement
    title: {en: A pipe of the calculation was not found on the plan, es: Un tramo de la memoria no se halló en el plano}
    fix: *tags
  plan-no-outlet:
    for: nodes
    level: requirement
    title: {en: An outlet of the calculation was not found on the plan, es: Una salida de la memoria no se halló en el plano}
    fix: *tags
  plan-not-calculated:
    for: pipes
    level: requirement
    title: {en: The calculation stops short of the plan's feed, es: La memoria no llega hasta la alimentación del plano}
    fix:
      en: See that the loss in these pipes is allowed for in the pressure that the supply is taken to give.
      es: Compruebe que la pérdida en estos tramos se descuente de la presión que se atribuye al suministro.
  plan-need:
    for: scenarios
    level: requirement
    title: {en: The calculation's outlets need more on the plan, es: Las salidas de la memoria piden más en el plano}
    fix: *as-drawn
  plan-beyond:
    for: pipes
    level: advice
    title: {en: Rows of the calculation that were not compared, es: Renglones de la memoria que no se cotejaron}
    note:
      en: They come before the plan's feed, or lead to no outlet that flows.
      es: Están antes de la alimentación del plano, o no llevan a ninguna salida que descargue.
    fix: {en: Check them against the site plan., es: Cotéjelos con el plano de conjunto.}
