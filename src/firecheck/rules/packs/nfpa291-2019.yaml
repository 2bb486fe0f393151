pack: nfpa291-2019
family: nfpa291
title: NFPA 291 (2019)
edition: "2019"
superseded: {en: the 2022 edition, es: la edición de 2022}
note:
  en: >-
    A recommended practice, so all of it is advice. Known from public texts that report it. Checks the flow test of a
    main against its readings and the demand, and classes mains and hydrants.
  es: >-
    Es una práctica recomendada, así que todo son recomendaciones. Se conoce por textos públicos que la citan. Revisa la
    prueba de caudal de la red contra sus lecturas y la demanda, y clasifica redes e hidrantes.
omits:
  en: the gauges and their calibration, tests made without a pitot tube, and the marking of private hydrants.
  es: los manómetros y su calibración, las pruebas sin tubo de Pitot, ni el marcado de hidrantes privados.

tables:
  - id: edge_coefficient
    clause: {en: Figure 4.7.1, es: Figura 4.7.1}
    basis: secondary
    clause_basis: unverified
    rows: {rounded: 0.90, square: 0.80, projecting: 0.70}

  - id: low_pitot_factor
    clause: Table 4.8.2
    basis: unverified
    match: interpolate
    rows: {2 psi: 0.97, 3 psi: 0.92, 4 psi: 0.89, 5 psi: 0.86, 6 psi: 0.84, 7 psi: 0.83}

  - id: class_color
    clause: 5.2.1.2
    basis: secondary
    clause_basis: unverified
    rows: {AA: light-blue, A: green, B: orange, C: red}

values:
  - id: rating_pressure
    title: {en: residual pressure at which a main is rated, es: presión residual a la que se califica la red}
    clause: "4.1"
    basis: secondary
    clause_basis: unverified
    value: 20 psi
  - {id: class_aa_flow, title: {en: least flow of class AA, es: caudal mínimo de la clase AA}, basis: secondary, value: 1500 gpm}
  - {id: class_a_flow, title: {en: least flow of class A, es: caudal mínimo de la clase A}, basis: secondary, value: 'min(1000 gpm, 3785 L/min)'}
  - {id: class_b_flow, title: {en: least flow of class B, es: caudal mínimo de la clase B}, basis: secondary, value: 500 gpm}
  - {id: test_interval, title: {en: time between flow tests, es: tiempo entre pruebas de caudal}, basis: secondary, value: 60 months}

  - id: outlet_flow
    title: {en: flow from the pitot reading, es: caudal según la lectura de Pitot}
    for: readings
    clause: 4.7.3
    basis: secondary
    clause_basis: unverified
    value: 29.84 gpm * coefficient * (diameter / 1 in) * (diameter / 1 in) * sqrt(pitot / 1 psi)
  - id: measured_flow
    title: {en: flow of all the readings, es: caudal de todas las lecturas}
    for: supplies
    basis: secondary
    value: sum(outlet_flow * (0.83 if pumper else 1) for readings)
  - id: measured_flow_at_most
    title: {en: flow with the pumper factors for low readings, es: caudal con los factores de la boca mayor para lecturas bajas}
    for: supplies
    basis: unverified
    value: sum(outlet_flow * (low_pitot_factor(pitot) if pumper else 1) for readings)
  - id: rounding
    title: {en: allowance for rounding, es: tolerancia por redondeo}
    value: 1.01

  - id: has_main
    title: {en: has a main among its supplies, es: tiene una red entre sus suministros}
    value: any(kind == 'main' for supplies)
  - id: on_main
    title: {en: a main can feed it, es: puede alimentarse de la red}
    for: scenarios
    value: any(kind == 'main' for supplies)
  - id: flowed_the_demand
    title: {en: the test flowed the whole demand, es: la prueba descargó toda la demanda}
    for: supplies
    value: any(on_main for building.scenarios) and flow >= max(total_flow for building.scenarios where on_main)

classifications:
  - id: main_class
    title: {en: Class of the main, es: Clase de la red}
    for: supplies
    clause: "5.1"
    basis: secondary
    clause_basis: unverified
    labels:
      AA: &aa {en: AA (light blue), es: AA (azul claro)}
      A: &a {en: A (green), es: A (verde)}
      B: &b {en: B (orange), es: B (naranja)}
      C: &c {en: C (red), es: C (rojo)}
      none: {en: none (it is a tank), es: ninguna (es un tanque)}
    cases:
      - {value: none, when: kind == 'tank'}
      - {value: AA, when: flow_at(rating_pressure) >= class_aa_flow}
      - {value: A, when: flow_at(rating_pressure) >= class_a_flow}
      - {value: B, when: flow_at(rating_pressure) >= class_b_flow}
    otherwise: C
    examples:
      # 789 x (60 / 20)^0.54 is 1428 gpm, and 789 x (60 / 18)^0.54 is 1512.
      - vary: [supplies.m.residual, supplies.m.flow]
        rows: [[60, 789, A], [62, 789, AA], [20, 999, B], [20, 499, C], [~, 789, unknown]]
      - {value: none, given: &tank {supplies: [{id: m, node: m, kind: tank}], readings: []}}

  - id: hydrant_class
    title: {en: Class of the hydrant, es: Clase del hidrante}
    for: hydrants
    clause: "5.1"
    basis: secondary
    clause_basis: unverified
    labels: {AA: *aa, A: *a, B: *b, C: *c}
    cases:
      - {value: AA, when: flow >= class_aa_flow}
      - {value: A, when: flow >= class_a_flow}
      - {value: B, when: flow >= class_b_flow}
    otherwise: C
    examples:
      - {vary: [hydrants.y.flow], rows: [[1500, AA], [1499, A], [3785 L/min, A], [999, B], [500, B], [499, C], [~, unknown]]}

samples:
  street:
    units: us
    date: 2026-03-04
    nodes: [{id: m, elevation: 0}, {id: h, elevation: 0}]
    pipes: [{id: p, from: m, to: h, size: 6, length: 0}]
    supplies: [{id: m, node: m, kind: main, static: 80, residual: 60, flow: 789}]
    readings: [{id: r, supply: m, pitot: 28, diameter: 2.5, coefficient: 0.8, edge: square}]
    hoses: [{node: h, flow: 1000, min_pressure: 10}]
    scenarios: [{id: s, hoses: [h]}]
    hydrants: [{id: y, public: true, flow: 1200}]

rules:
  - id: pressure-drop
    clause: 4.3.6
    basis: secondary
    clause_basis: unverified
    level: advice
    title: {en: Fall in pressure during the flow test, es: Caída de presión en la prueba de caudal}
    note:
      en: A smaller fall will do if the test flowed the whole demand.
      es: Basta una caída menor si la prueba descargó toda la demanda.
    for: supplies
    cases: [all]
    when: kind == 'main'
    check: static - residual
    at_least: 0 if flowed_the_demand else 25 % * static
    fix: {en: Repeat the test with more outlets open., es: Repita la prueba con más bocas abiertas.}
    examples:
      - vary: [supplies.m.residual, hoses.h.flow]
        rows: [[60, 1000, pass], [60.1, 1000, fail], [75, 789, pass], [75, 790, fail], [60, ~, pass], [75, ~, missing]]
      - {verdict: missing, given: {supplies.m.residual: 75, scenarios: ~}}
      - {verdict: not_applicable, given: *tank}

  - id: residual-at-demand
    clause: "4.1"
    basis: secondary
    clause_basis: unverified
    level: advice
    title: {en: Flow of the main at 20 psi against the demand, es: Caudal de la red a 20 psi frente a la demanda}
    note:
      en: >-
        Where several supplies share the demand, there are two readings: each main carries it alone, or the other supplies
        make up what it lacks. A main that cannot carry it alone is then left to review.
      es: >-
        Si varios suministros comparten la demanda, caben dos interpretaciones: cada red la cubre por sí sola, o los demás aportan lo
        que le falta. La red que no puede cubrirla sola queda entonces por revisar.
    for: scenarios
    cases: [all]
    when: on_main
    check: min(flow_at(rating_pressure) for supplies where kind == 'main')
    at_least: total_flow
    other_reading: 0 if count(supplies) > 1 else total_flow
    fix:
      en: Lower the demand or add a tank. A booster pump adds pressure, but no flow to the main.
      es: Reduzca la demanda o agregue un tanque. Una bomba reforzadora aumenta la presión, pero no el caudal de la red.
    examples:
      - {vary: [hoses.h.flow], rows: [[1425, pass], [1432, fail], [~, missing]]}
      - verdict: review
        given:
          nodes: [{id: m, elevation: 0}, {id: h, elevation: 0}, {id: t, elevation: 100}]
          pipes: [{id: p, from: m, to: h, size: 6, length: 10}, {id: q, from: t, to: h, size: 6, length: 10}]
          supplies: [{id: m, node: m, kind: main, static: 80, residual: 20, flow: 789}, {id: t, node: t, kind: tank}]
      - {verdict: not_applicable, given: *tank}

  - id: test-flow
    clause: 4.7.3
    basis: secondary
    clause_basis: unverified
    level: advice
    title: {en: Stated test flow against the pitot readings, es: Caudal declarado frente a las lecturas de Pitot}
    note:
      en: >-
        The 1 % allowed for rounding is not the standard's. A pumper outlet takes a further factor, so leave that out of its
        coefficient; below 7 psi the factor is not confirmed against the text of the standard.
      es: >-
        El 1 % de tolerancia por redondeo no es de la norma. A la boca mayor se le aplica un factor adicional, así que no lo
        incluya en su coeficiente; por debajo de 7 psi el factor no está confirmado con el texto de la norma.
    for: supplies
    when: kind == 'main' and count(readings) > 0
    check: flow
    at_most: rounding * measured_flow
    other_reading: rounding * measured_flow_at_most
    fix: {en: State the flow that the readings give and calculate again., es: Declare el caudal que dan las lecturas y repita el cálculo.}
    examples:
      # 29.84 x 0.8 x 2.5^2 x sqrt(28) is 789.5 gpm.
      - {vary: [supplies.m.flow], rows: [[789, pass], [790, pass], [797, pass], [798, fail], [~, pass]]}  # with none stated, it is theirs
      - {verdict: missing, given: {readings: ~}}
      - verdict: pass
        limit: 1594.8 gpm
        given: {readings: [&reading {id: r, supply: m, pitot: 28, diameter: 2.5, coefficient: 0.8}, {<<: *reading, id: q}]}
      # With the 1 %, a rounded 4.5 in outlet gives 549.27 x sqrt(pitot) x the factor.
      - given: {readings.r.pumper: true, readings.r.diameter: 4.5, readings.r.coefficient: 0.9}
        vary: [readings.r.pitot, supplies.m.flow]
        rows:
          - [2, 753, review]
          - [2, 754, fail]
          - [3, 875, review]
          - [3, 876, fail]
          - [4, 977, review]
          - [4, 978, fail]
          - [5, 1056, review]
          - [5, 1057, fail]
          - [6, 1130, review]
          - [6, 1131, fail]
          - [7, 1206, pass]
          - [7, 1207, fail]
      - {verdict: not_applicable, given: {readings: []}}

  - id: no-readings
    basis: secondary
    level: advice
    title: {en: A test flow with no readings, es: Caudal de prueba sin lecturas}
    for: supplies
    when: kind == 'main' and count(readings) == 0
    review: {en: Confirm how the test flow was measured., es: Confirme cómo se midió el caudal de la prueba.}
    fix: {en: Attach the test report or list its readings., es: Anexe el informe de la prueba o indique sus lecturas.}
    examples:
      - {vary: [readings], rows: [[[], review], [[*reading], not_applicable], [~, missing]]}

  - id: pitot-range
    clause: "4.6"
    basis: unverified
    level: advice
    title: {en: Pitot reading in the preferred range, es: Lectura de Pitot en el intervalo recomendado}
    for: readings
    when: has_main and not pumper
    check: pitot
    between: [10 psi, 'max(30 psi, 2.1 bar)']
    fix:
      en: Repeat the test with more outlets open to lower the reading, or fewer to raise it.
      es: Repita la prueba con más bocas abiertas para bajar la lectura, o con menos para subirla.
    examples:
      - {vary: [readings.r.pitot], rows: [[9.9, fail], [10, pass], [2.1 bar, pass], [30.5, fail]]}
      - {verdict: missing, given: {readings: ~}}
      - {verdict: not_applicable, given: {<<: *tank, readings: ~}}

  - id: outlet-coefficient
    clause: {en: Figure 4.7.1, es: Figura 4.7.1}
    basis: secondary
    clause_basis: unverified
    level: advice
    title: {en: Discharge coefficient for the outlet's shape, es: Coeficiente de descarga según la forma de la boca}
    for: readings
    when: has_main and edge != 'nozzle'
    check: coefficient
    at_most: edge_coefficient(edge)
    fix: {en: Work out the flow again with the coefficient for that shape., es: Calcule de nuevo el caudal con el coeficiente de esa forma.}
    examples:
      - vary: [readings.r.edge, readings.r.coefficient]
        rows:
          - [rounded, 0.9, pass]
          - [rounded, 0.91, fail]
          - [square, 0.8, pass]
          - [square, 0.81, fail]
          - [projecting, 0.7, pass]
          - [projecting, 0.71, fail]
          - [~, 0.9, missing]

  - id: nozzle-coefficient
    basis: unverified
    level: advice
    title: {en: Discharge coefficient of a test nozzle, es: Coeficiente de descarga de una boquilla de prueba}
    for: readings
    when: has_main and edge == 'nozzle'
    review: {en: Confirm that the coefficient is the maker's., es: Confirme que el coeficiente es el del fabricante.}
    fix: {en: Attach the nozzle's data sheet., es: Anexe la ficha técnica de la boquilla.}
    examples:
      - {vary: [readings.r.edge], rows: [[nozzle, review], [square, not_applicable], [~, missing]]}

  - id: test-layout
    clause: {en: Figure 4.3.4, es: Figura 4.3.4}
    basis: secondary
    clause_basis: unverified
    level: advice
    title: {en: Layout of the flow test, es: Disposición de la prueba de caudal}
    for: supplies
    when: kind == 'main'
    review:
      en: Confirm that both pressures were read at the hydrant nearest the building, and the flow at others on the same main.
      es: Confirme que ambas presiones se midieron en el hidrante más cercano al edificio, y el caudal en otros de la misma red.
    fix: {en: Attach a sketch of the mains and the hydrants used., es: Anexe un croquis de la red y de los hidrantes usados.}
    examples:
      - {verdict: review}
      - {verdict: not_applicable, given: *tank}
      - {verdict: missing, given: {supplies: ~, readings: ~}}

  - id: test-age
    clause: 4.13.1
    basis: secondary
    clause_basis: unverified
    level: advice
    title: {en: Age of the main's flow test, es: Antigüedad de la prueba de caudal de la red}
    note:
      en: This is the interval for routine tests. A design standard or the authority may ask for a newer one.
      es: Es el intervalo de las pruebas periódicas. La norma de diseño o la autoridad pueden pedir una más reciente.
    for: supplies
    when: kind == 'main'
    check: test_age
    at_most: test_interval
    fix: {en: Test the main again., es: Repita la prueba de caudal de la red.}
    examples:
      - {vary: [supplies.m.test_date], rows: [[2021-03-04, pass], [2021-03-03, fail], [~, missing]]}

  - id: hydrant-test-age
    stage: operation
    clause: 4.13.1
    basis: secondary
    clause_basis: unverified
    level: advice
    title: {en: Age of a public hydrant's flow test, es: Antigüedad de la prueba de un hidrante público}
    for: hydrants
    when: public
    check: test_age
    at_most: test_interval
    fix: {en: Ask the water utility for a new test., es: Solicite una nueva prueba a la empresa de acueducto.}
    examples:
      - {vary: [hydrants.y.test_date], rows: [[2021-03-04, pass], [2021-03-03, fail], [~, missing]]}
      - {verdict: not_applicable, given: {hydrants: []}}

  - id: top-color
    stage: installation
    clause: 5.2.1.2
    basis: secondary
    clause_basis: unverified
    level: advice
    title: {en: Colour of a public hydrant's top and caps, es: Color de la cabeza y las tapas de un hidrante público}
    note: {en: A local code may set other colours., es: Una norma local puede fijar otros colores.}
    for: hydrants
    when: public
    check: top_color
    equals: class_color(hydrant_class)
    fix: {en: Have them painted in the colour of its class., es: Solicite que se pinten del color de su clase.}
    examples:
      - vary: [hydrants.y.flow, hydrants.y.top_color]
        rows: [[1500, light-blue, pass], [1000, green, pass], [500, orange, pass], [499, red, pass], [999, green, fail], [~, red, missing]]

  - id: barrel-color
    stage: installation
    clause: 5.2.1.1
    basis: secondary
    clause_basis: unverified
    level: advice
    title: {en: Colour of public hydrants' barrels, es: Color del cuerpo de los hidrantes públicos}
    when: any(public for hydrants)
    review:
      en: Confirm that the barrels are chrome yellow, unless the locality has adopted another colour.
      es: Confirme que el cuerpo es amarillo cromo, salvo que la localidad haya adoptado otro color.
    fix: {en: State the colour on the hydrant's detail., es: Indique el color en el detalle del hidrante.}
    examples:
      - {vary: [hydrants.y.public], rows: [[true, review], [false, not_applicable], [~, missing]]}
