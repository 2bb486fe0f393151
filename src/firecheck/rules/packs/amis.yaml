pack: amis
title: AMIS, Manual del Ramo de Incendio
edition: n/d
note:
  en: >-
    The Mexican insurers' manual, known through E. Zenón Olvera's thesis on hose-cabinet design (UNAM), which does not
    name the edition. That author credits AMIS only with the class of fire, the sizes of cabinet, flows, pressures,
    reserve, pumps and test valves. The other rules are from the author's chapter 2, which blends several codes and
    never names AMIS: they are cited to Zenón Olvera, and those that seem to come from another code are only advice.
    Checks the cabinets, piping, siamese connections, water and pumps of a hose network.
  es: >-
    Manual de las aseguradoras, conocido por el trabajo de E. Zenón Olvera sobre gabinetes contra incendio (tesis, UNAM), que no
    indica la edición. Ese autor solo atribuye a la AMIS la clase de incendio, los tamaños de gabinete, los gastos, las
    presiones, la reserva, las bombas y las válvulas de prueba. Las demás reglas vienen de su capítulo 2, que mezcla
    varias normas sin nombrar a la AMIS: se citan a Zenón Olvera, y las que parecen de otra norma son solo
    recomendación. Revisa gabinetes, tuberías, tomas siamesas, agua y bombas de una red de hidrantes.
omits:
  en: >-
    the discount on the premium, the manual's rules for sprinklers and extinguishers, pressure tanks, and what Zenón
    Olvera takes from the RCDF (reserve by area, pressure range) or NFPA 20 (pump ratings and pipe sizes, positive
    suction, relief valves, flow meters).
  es: >-
    el descuento en la prima, las reglas del manual para rociadores y extintores, los depósitos a presión, ni lo que
    Zenón Olvera toma del RCDF (reserva por superficie, rango de presiones) o de NFPA 20 (capacidades y diámetros de las
    bombas, succión positiva, válvulas de alivio, medidores de gasto).

tables:
  - id: cabinet_flow
    <<: &source {clause: {en: ch. 5.3, es: cap. 5.3}, basis: secondary, clause_basis: unverified}
    rows: {small: 140 L/min, medium: 240 L/min, large: 650 L/min}

  # The same thesis gives these lower flows in its summary table.
  - id: cabinet_flow_in_summary
    <<: *source
    rows: {small: 35 gpm, medium: 60 gpm, large: 160 gpm}

  - id: cabinet_pressure
    <<: *source
    rows:
      A: {small: 1.75 kg/cm2, medium: 2.1 kg/cm2, large: 2.1 kg/cm2}
      B: 3.5 kg/cm2
      C: 3.5 kg/cm2

  - id: main_size
    <<: &distribution {clause: {en: "after Zenón Olvera (UNAM), 2.2", es: "según Zenón Olvera (UNAM), 2.2"}, basis: secondary}
    rows: {small: 64 mm, medium: 75 mm, large: 100 mm}

  - id: branch_size
    <<: *distribution
    rows: {small: 50 mm, medium: 64 mm, large: 75 mm}

  - id: cabinet_valve
    <<: &components {clause: {en: "after Zenón Olvera (UNAM), 2.1", es: "según Zenón Olvera (UNAM), 2.1"}, basis: secondary}
    rows: {small: 50 mm, medium: 50 mm, large: 64 mm}

  # Also the size of a spray or fog nozzle. DN makes that comparison one of nominal sizes.
  - id: cabinet_hose
    <<: *components
    rows: {small: DN40, medium: DN50, large: DN65}

  - id: smallest_tip
    <<: *components
    rows: {small: 7/16 in, medium: 9/16 in, large: 1 in}

  - id: largest_tip
    <<: *components
    rows: {small: 1/2 in, medium: 11/16 in, large: 1 1/8 in}

  # How far from the nozzle a protected point may be.
  - id: stream_throw
    <<: *components
    rows:
      A: {small: 6 m, medium: 6 m, large: 10 m}
      B: 3 m
      C: 3 m

values:
  - id: largest_pipe
    title: {en: largest pipe of the hose network, es: mayor tubo de la red de hidrantes}
    value: max(size for pipes where count(hoses where is_cabinet) > 0 and not suction)
  - id: hose_network
    title: {en: has a hose network, es: tiene red de hidrantes}
    value: count(hoses) > 0

  - id: bare_outlet
    title: {en: is a large indoor outlet with no hose, es: es una salida interior grande sin manguera}
    for: hoses
    value: standpipe_class == 'I' and not connected and not known(hose_length) and not (known(outdoor) and outdoor)

  # A measured walk may end at such an outlet, so on a drawn floor the cabinets must be shown to do without it.
  - id: cabinets_suffice
    title: {en: its cabinets alone serve every floor, es: sus gabinetes bastan para todos los niveles}
    value: >-
      all(any(known(hose_length) for hoses)
      and (not drawn or station_travel <= min(reach for hoses where known(hose_length))) for floors)

  - id: is_cabinet
    title: {en: is not a further outlet for the fire service, es: no es una salida adicional para bomberos}
    for: hoses
    value: not (known(bare_outlet) and bare_outlet and known(cabinets_suffice) and cabinets_suffice)

  - id: fire_pumps
    title: {en: fire pumps, es: bombas principales}
    value: count(pumps where role != 'jockey')

  - id: pumped_network
    title: {en: has a pumped hose network, es: tiene red de hidrantes con bombeo}
    value: hose_network and fire_pumps > 0

  - id: engine_driven
    title: {en: has an engine-driven pump, es: tiene bomba de combustión interna}
    value: any(driver == 'diesel' for pumps where role != 'jockey')

  - id: electric_pumps
    title: {en: electric fire pumps, es: bombas principales eléctricas}
    value: count(pumps where role != 'jockey' and driver == 'electric')

  - id: third_pump
    title: {en: stands by a larger pump of each kind, es: respalda a una bomba mayor de cada tipo}
    for: pumps
    value: >-
      role == 'standby' and any(role != 'jockey' and driver == 'electric' for pumps)
      and any(role != 'jockey' and driver == 'diesel' for pumps)
      and rated_flow < min(rated_flow for pumps where role != 'jockey')

  - id: needed_pump
    title: {en: is a fire pump and not a spare, es: es bomba principal y no adicional}
    for: pumps
    value: role != 'jockey' and not (known(third_pump) and third_pump)

  - id: kinds_of_driver
    title: {en: kinds of driver, es: tipos de motor}
    value: min(electric_pumps, 1) + (1 if engine_driven else 0)

  - id: one_station
    title: {en: all pumps discharge into the same pipework, es: todas las bombas descargan a la misma tubería}
    value: all(count(pumps where role != 'jockey') + 1 == fire_pumps for pumps where role != 'jockey')

  - id: unpumped_supply
    title: {en: has a supply that may need no pump, es: tiene un suministro que podría no requerir bombeo}
    value: >-
      count(supplies where not cut_off)
      > (max(count(supplies) for pumps where role != 'jockey') if fire_pumps > 0 else 0)

  - id: cabinets_in_use
    title: {en: cabinets in use at once, es: gabinetes en uso simultáneo}
    <<: *source
    value: 2

  - id: cabinets_flow
    title: {en: flow of the cabinets in use, es: gasto de los gabinetes en uso}
    value: min(count(hoses where is_cabinet), cabinets_in_use) * max(cabinet_flow(cabinet) for hoses where is_cabinet) if hose_network else 0

  - id: sprinkler_flow
    title: {en: largest sprinkler demand, es: mayor gasto de rociadores}
    value: >-
      max(sum(discharge for sprinklers) if stands_in else total_flow - hose_flow for scenarios where count(sprinklers) > 0)
      if count(sprinklers) > 0 else 0

  - id: cabinets_to_add
    title: {en: cabinet flow that the scenario lacks, es: gasto de gabinetes que falta en el escenario}
    for: scenarios
    value: max(cabinets_flow - hose_flow, 0)

  - id: reserve_time
    title: {en: duration of the reserve, es: duración de la reserva}
    <<: *source
    value: 2 h

  - id: stored_water
    title: {en: water stored for fire, es: agua almacenada contra incendio}
    value: sum(fire_reserve for supplies where kind == 'tank' and not cut_off)

  - id: doubling
    title: {en: factor for two pumps, es: factor por dos bombas}
    value: 2 if fire_pumps >= 2 else 1

  - id: size_needed
    title: {en: size for the cabinets fed, es: diámetro según los gabinetes alimentados}
    for: pipes
    value: max(main_size(cabinet) for hoses where is_cabinet) if count(hoses where is_cabinet) >= 2 else max(branch_size(cabinet) for hoses where is_cabinet)

  - id: exposed_pipe
    title: {en: has pipe above ground, es: tiene tubería no enterrada}
    value: hose_network and any(not buried for pipes)

  - id: ordinary_hose
    title: {en: longest hose of a wall cabinet, es: manguera más larga de un gabinete de pared}
    <<: *components
    value: 30 m

  - id: longest_hose
    title: {en: longest hose allowed, es: longitud máxima de manguera}
    <<: *components
    for: hoses
    value: 45 m if floor_mounted else ordinary_hose

  - id: longest_hose_sold
    title: {en: "longest hose allowed, if made in feet", es: "longitud máxima de una manguera fabricada en pies"}
    for: hoses
    value: longest_hose * (100 ft / 30 m)

  - id: reach
    title: {en: reach of hose and stream, es: alcance de la manguera y el chorro}
    for: hoses
    value: min(hose_length, longest_hose) + stream_throw(building.fire_class, cabinet)

  - id: cabinets_at_stairs
    title: {en: cabinets needed near the stairs, es: gabinetes requeridos cerca de las escaleras}
    <<: *components
    value: 1

  - id: tip_rounding
    title: {en: allowance for whole millimetres, es: margen por redondeo a milímetros}
    value: 0.5 mm

  - id: served_by_town
    title: {en: is within reach of a town's fire service, es: está al alcance de un servicio municipal de bomberos}
    value: fire_service_distance <= 25 km

  - id: floor_size
    title: {en: its area or else the mean of the floors, es: su superficie o en su defecto la media de los niveles}
    for: floors
    value: area if known(area) else building.built_area / (building.floors + building.basements)

  - id: frontage
    title: {en: length of the street facades, es: longitud de las fachadas a la calle}
    value: sum(length for facades)

load_cases:
  - id: two-highest
    title: {en: "AMIS: the two highest cabinets", es: "AMIS: los dos gabinetes más altos"}
    hoses: &two
      pick: highest
      where: is_cabinet
      count: cabinets_in_use
      flow: cabinet_flow(cabinet)
      min_pressure: cabinet_pressure(building.fire_class, cabinet)
  - id: two-farthest
    title: {en: "AMIS: the two farthest cabinets", es: "AMIS: los dos gabinetes más lejanos"}
    hoses: {<<: *two, pick: farthest}
  # The pressure is owed at every cabinet, and one on a thin pipe may be neither high nor far.
  - id: two-most-demanding
    title: {en: "AMIS: the two most demanding cabinets", es: "AMIS: los dos gabinetes más desfavorables"}
    hoses: &worst {<<: *two, pick: most-demanding}
  # Either system may set the head, so each is solved with the other's flow added at the pumps.
  - id: cabinets-with-sprinklers
    title: {en: "AMIS: cabinets with the sprinkler flow", es: "AMIS: gabinetes con el gasto de rociadores"}
    when: pumped_network and count(sprinklers) > 0 and one_station
    hoses: *worst
    hose_allowance: sprinkler_flow
  - id: sprinklers-with-cabinets
    title: {en: "AMIS: sprinklers with the cabinet flow", es: "AMIS: rociadores con el gasto de gabinetes"}
    when: pumped_network and count(sprinklers) > 0 and one_station
    hose_allowance: cabinets_to_add
    inside_hose: cabinets_to_add

criteria:
  - {topic: hose-flow, rule: hose-flow, at_least: cabinet_flow(cabinet)}
  - {topic: hoses-in-use, rule: hose-pressure, for: building, at_least: cabinets_in_use}
  - topic: hose-pressure
    rule: hose-pressure
    for: building
    when: hose_network
    at_least: max(cabinet_pressure(building.fire_class, cabinet) for hoses where is_cabinet)
  - {topic: hose-size, rule: hose-size}
  - {topic: total-flow, rule: hose-pressure, for: building, when: hose_network, at_least: cabinets_flow}
  - {topic: duration, rule: fire-reserve, at_least: reserve_time}
  - {topic: reserve, rule: fire-reserve}

samples:
  # No friction and no rise. Two small cabinets draw 280 L/min, at which the pumps give 1.75 kg/cm2.
  plant:
    units: {base: metric, pressure: kg/cm2}
    building: {fire_class: A, floors: 1, basements: 0}
    nodes: [{id: t, elevation: 0}, {id: out, elevation: 0}, {id: n, elevation: 0}, {id: a, elevation: 0}, {id: b, elevation: 0}]
    pipes:
      - {id: discharge, from: out, to: n, size: 64, length: 0}
      - {id: main, from: n, to: a, size: 64, length: 0}
      - {id: branch, from: a, to: b, size: 50, length: 0}
    supplies: [{id: t, node: t, kind: tank, fire_reserve: 67.2}]
    pumps:
      - &pump {id: e, from: t, to: out, role: duty, driver: electric, type: end-suction, rated_flow: 280,
               rated_pressure: 1.75, curve: [[0, 2], [280, 1.75], [420, 1.1375]]}
      - {<<: *pump, id: d, role: standby, driver: diesel}
      - {id: j, from: t, to: out, role: jockey, rated_flow: 11.2}
    hoses: [&hose {node: a, cabinet: small, flow: 140, min_pressure: 1.75, hose_length: 30}, {<<: *hose, node: b}]
    sprinklers: []
    connections: [{id: c}]
    scenarios: [{id: s, hoses: [a, b]}]

rules:
  # Scope

  - id: no-hose-network
    basis: secondary
    title: {en: A project with no hose network, es: Proyecto sin red de hidrantes}
    when: not hose_network
    declarable: false
    review:
      en: Only the AMIS rules for hose networks are known, so they cannot judge this project.
      es: De la AMIS solo se conocen las reglas para redes de hidrantes, que no permiten juzgar este proyecto.
    fix:
      en: Design a hose network, or hand in the insurer's written requirements.
      es: Proyecte una red de hidrantes, o entregue por escrito los requisitos de la aseguradora.
    examples:
      - {verdict: review, given: &no-hoses {hoses: [], scenarios: []}}
      - {verdict: not_applicable, given: &one-hose {hoses: [*hose], scenarios: []}}
      - {verdict: missing, given: &unlisted {hoses: ~, scenarios: ~}}

  - id: other-fire-class
    basis: secondary
    party: authority
    title: {en: Fires of metals or cooking oils, es: Fuegos de metales o aceites de cocina}
    when: hose_network and fire_class in ['D', 'K']
    declarable: false
    review:
      en: The AMIS figures are known only for fires of classes A, B and C.
      es: Solo se conocen cifras de la AMIS para incendios de las clases A, B y C.
    fix:
      en: Hand in the insurer's written acceptance of the protection.
      es: Entregue la aceptación escrita de la protección por la aseguradora.
    examples:
      - {vary: [building.fire_class], rows: [[D, review], [K, review], [C, not_applicable], [~, missing]]}

  - id: fire-class
    <<: *source
    title: {en: Class of fire for the liquids kept, es: Clase de incendio según los líquidos almacenados}
    note:
      en: >-
        Class A is for solids. No AMIS limit on liquids is known, so the amounts of a high risk under NOM-002-STPS are
        taken. Combustible liquid counts only in a store or factory.
      es: >-
        La clase A es para sólidos. No se conoce un límite de la AMIS para líquidos, así que se toman las cantidades de
        riesgo alto de la NOM-002-STPS. El líquido combustible solo cuenta en una bodega o industria.
    when: >-
      hose_network and ((known(flammable_liquid) and flammable_liquid >= 1400 L)
      or (known(combustible_liquid) and combustible_liquid >= 2000 L and known(use) and use in ['storage', 'industry']))
    check: fire_class != 'A'
    fix: {en: Design the cabinets for a class B fire., es: Diseñe los gabinetes para un incendio clase B.}
    examples:
      - vary: [building.fire_class, building.flammable_liquid, building.combustible_liquid, building.use]
        rows: [[B, 1400, ~, ~, pass], [A, 1400, ~, ~, fail], [A, ~, 2000, storage, fail], [A, 1399, 1999, storage, not_applicable],
               [A, ~, 2000, offices, not_applicable], [~, 1400, ~, ~, missing]]

  # Flow and pressure

  - id: hose-flow
    critical: true
    <<: *source
    title: {en: Design flow of each cabinet, es: Gasto de diseño por gabinete}
    note:
      en: Zenón Olvera gives a figure in L/min and a lower one in gpm. Either will do here; the network is solved at the higher.
      es: Zenón Olvera da una cifra en L/min y otra menor en gpm. Aquí basta cualquiera; la red se calcula con la mayor.
    for: hoses
    when: is_cabinet
    check: flow
    at_least: min(cabinet_flow(cabinet), cabinet_flow_in_summary(cabinet))
    fix: {en: Design each cabinet for the full flow., es: Diseñe cada gabinete con el gasto completo.}
    examples:  # 35, 60 and 160 gpm are 132.5, 227.1 and 605.7 L/min
      - vary: [hoses.a.cabinet, hoses.a.flow]
        rows: [[small, 35 gpm, pass], [small, 132, fail], [medium, 60 gpm, pass], [medium, 227, fail],
               [large, 160 gpm, pass], [large, 605, fail], [~, 240, missing]]

  - id: hose-pressure
    critical: true
    <<: *source
    title: {en: Pressure at the valve with two cabinets in use, es: Presión en la válvula con dos gabinetes en uso}
    for: hoses
    cases: [two-highest, two-farthest, two-most-demanding]
    when: flowing
    check: operating_pressure
    at_least: cabinet_pressure(building.fire_class, cabinet)
    fix:
      en: "See in the calculation where the pressure is lost: a weak or starved pump or supply, the height, or pipe friction. Mend that."
      es: "Vea en el cálculo dónde se pierde la presión: bomba o suministro insuficiente, falta de agua en la succión, altura o fricción. Corrija esa causa."
    examples:
      - {verdict: pass}
      - {verdict: fail, subject: b, given: {nodes.b.elevation: 0.1}}
      - {verdict: pass, given: {hoses: [*hose, {<<: *hose, node: b}, {<<: *hose, node: n}]}}
      - {verdict: pass, given: {building.fire_class: B, pumps.e.curve: [[0, 4], [280, 3.5]]}}
      - {verdict: fail, given: {building.fire_class: C, pumps.e.curve: [[0, 4], [280, 3.49]]}}
      - {verdict: fail, subject: a, given: {hoses.a.cabinet: medium, pumps.e.curve: [[0, 3], [380, 2.09]]}}
      - subject: a
        vary: [building.fire_class, hoses.a.cabinet]
        rows: [[A, medium, 2.1], [A, large, 2.1], [B, large, 3.5], [C, medium, 3.5], [~, small, missing], [D, small, missing]]

  - id: pressure-test
    <<: *distribution
    stage: installation
    title: {en: Pressure test at the highest and farthest cabinets, es: Prueba de presión en los gabinetes más altos y más lejanos}
    when: hose_network
    review:
      en: >-
        Confirm that the pressure is tested at the nozzles of the two highest cabinets flowing together, and again at
        the two farthest, with their valves fully open.
      es: >-
        Confirme que la presión se prueba en los chiflones de los dos gabinetes más altos a la vez, y aparte en los
        dos más lejanos, con las válvulas totalmente abiertas.
    fix: {en: Name those cabinets in the test procedure., es: Señale esos gabinetes en el protocolo de pruebas.}
    examples:
      - &shown {verdict: review}
      - &not-shown {verdict: not_applicable, given: *no-hoses}
      - &untold {verdict: missing, given: *unlisted}

  # Cabinets

  - id: cabinet-choice
    <<: *components
    title: {en: Size of cabinet for the risk and its people, es: Tamaño de gabinete según el riesgo y el personal}
    when: hose_network
    review:
      en: >-
        Confirm that the size suits the water that a fire would take and those who will hold the hose: small for
        anyone, medium for people strong enough, and large only for a trained crew.
      es: >-
        Confirme que el tamaño corresponde al agua que exigiría un incendio y a quien usará la manguera: chico para
        cualquier persona, mediano para quien tenga la fuerza necesaria y grande solo para personal entrenado.
    fix: {en: Justify the size in the design report., es: Justifique el tamaño en la memoria descriptiva.}
    examples: [*shown, *not-shown, *untold]

  - id: large-cabinet-crew
    <<: *components
    party: owner
    title: {en: A trained crew for large cabinets, es: Personal entrenado para los gabinetes grandes}
    when: known(fire_brigade) and all(cabinet == 'large' for hoses where is_cabinet) and hose_network
    check: fire_brigade or (known(insurance.second_response_team) and insurance.second_response_team)
    fix: {en: "Form a brigade, or use smaller cabinets.", es: Forme una brigada o use gabinetes más chicos.}
    examples:
      - given: {hoses.b.cabinet: large}
        vary: [hoses.a.cabinet, building.fire_brigade, insurance.second_response_team]
        rows: [[large, true, ~, pass], [large, false, ~, fail], [large, false, true, pass], [large, ~, ~, not_applicable],
               [small, false, ~, not_applicable], [~, false, ~, missing]]

  - id: valve-size
    <<: *components
    title: {en: Size of the angle valve, es: Diámetro de la válvula angular}
    for: hoses
    when: is_cabinet
    check: valve_size
    at_least: cabinet_valve(cabinet)
    fix: {en: Fit a larger valve., es: Instale una válvula de mayor diámetro.}
    examples:
      - subject: a
        vary: [hoses.a.cabinet, hoses.a.valve_size]
        rows: [[small, 2 in, pass], [small, 38, fail], [medium, 51, pass], [medium, 38, fail],
               [large, 2 1/2 in, pass], [large, 50, fail], [small, ~, missing]]

  - id: valve-height
    <<: *components
    stage: installation
    title: {en: Height of a cabinet's angle valve, es: Altura de la válvula angular del gabinete}
    for: hoses
    when: is_cabinet
    check: valve_height
    at_most: 1.6 m
    fix: {en: Set the valve lower., es: Coloque la válvula más abajo.}
    examples:
      - {subject: a, vary: [hoses.a.valve_height], rows: [[1.6, pass], [1.61, fail], [~, missing]]}

  - id: hose-size
    <<: *components
    title: {en: Hose size, es: Diámetro de la manguera}
    for: hoses
    when: is_cabinet
    check: hose_size
    equals: cabinet_hose(cabinet)
    fix:
      en: Use the hose that goes with the cabinet's size.
      es: Use la manguera que corresponde al tamaño del gabinete.
    examples:
      - subject: a
        vary: [hoses.a.cabinet, hoses.a.hose_size]
        rows: [[small, 38, pass], [small, 64, fail], [medium, 2 in, pass], [medium, 38, fail],
               [large, 64, pass], [large, 50, fail], [small, ~, missing]]

  - id: hose-length
    <<: *components
    title: {en: Hose length, es: Longitud de la manguera}
    note:
      en: A hose of 100 or 150 ft, which is sold as 30 or 45 m, passes.
      es: Cumple la manguera de 100 o 150 pies, que se vende como de 30 o 45 m.
    for: hoses
    when: is_cabinet
    check: hose_length
    at_most: longest_hose_sold
    fix:
      en: Use a shorter hose, and add cabinets to keep the coverage.
      es: Use una manguera más corta, y agregue gabinetes para conservar la cobertura.
    examples:
      - vary: [hoses.a.floor_mounted, hoses.a.hose_length]
        rows: [[false, 30, pass], [false, 100 ft, pass], [false, 30.5, fail],
               [true, 45, pass], [true, 150 ft, pass], [true, 45.8, fail], [false, ~, missing]]

  - id: floor-hydrant-pipe
    <<: *components
    title: {en: Pipe to a floor-standing hydrant, es: Tubería de un hidrante de piso}
    note:
      en: Zenón Olvera can be read as asking this size of every floor-standing hydrant, or only where the hose is longer than a wall cabinet's.
      es: >-
        El texto de Zenón Olvera admite dos interpretaciones: este diámetro para todo hidrante de piso, o solo si la manguera es más larga
        que la de un gabinete de pared.
    for: hoses
    when: is_cabinet and floor_mounted
    check: feed_size
    at_least: 4 in
    other_reading: 4 in if hose_length > ordinary_hose else branch_size(cabinet)
    fix: {en: Connect it to a larger pipe., es: Conéctelo a una tubería de mayor diámetro.}
    examples:
      - subject: b
        given: {hoses.b.floor_mounted: true}
        vary: [hoses.b.hose_length, pipes.branch.size]
        rows: [[45, 100, pass], [45, 3 1/2 in, fail], [30, 75, review], [30, 38, fail], [~, 75, missing]]
      - {verdict: not_applicable}

  - id: hose-coupled
    <<: *components
    title: {en: Hose kept coupled to its valve, es: Manguera siempre acoplada a su válvula}
    note:
      en: An outdoor hose kept uncoupled is judged with the outdoor housings.
      es: Una manguera exterior sin acoplar se revisa con las casetas exteriores.
    for: hoses
    when: is_cabinet and (connected or not outdoor)
    check: connected
    fix: {en: Keep a hose coupled in each cabinet., es: Mantenga una manguera acoplada en cada gabinete.}
    examples:
      - subject: a
        vary: [hoses.a.connected, hoses.a.outdoor]
        rows: [[true, ~, pass], [false, false, fail], [false, true, not_applicable], [~, false, missing]]
      - subject: b
        given: {hoses.b.hose_size: 64, hoses.b.connected: false, hoses.b.outdoor: false, hoses.a.floor: 1}
        vary: [hoses.b.hose_length, hoses.b.floor, building.floors]
        rows: [[~, 1, 1, not_applicable], [30, 1, 1, fail], [~, 2, 2, fail]]

  - id: hose-rack
    <<: *components
    stage: installation
    title: {en: "Hose racks within reach, and cabinets that open without a key", es: Soportes de manguera al alcance y gabinetes que abren sin llave}
    when: hose_network
    review:
      en: >-
        Confirm that each hose lies on a rack no more than 1.6 m high, from which one person can run it out, and that
        a locked door opens without a key once its glass is broken.
      es: >-
        Confirme que cada manguera está en un soporte a no más de 1.6 m de altura, del que una sola persona puede
        tenderla, y que toda puerta con chapa abre sin llave al romper el vidrio.
    fix:
      en: Show the rack and the lock in the cabinet detail.
      es: Muestre el soporte y la chapa en el detalle del gabinete.
    examples: [*shown, *not-shown, *untold]

  - id: fog-nozzle
    <<: *components
    title: {en: Fog nozzle for liquid and electrical fires, es: Chiflón de neblina para incendios clase B o C}
    for: hoses
    when: is_cabinet and building.fire_class in ['B', 'C']
    check: nozzle
    equals: fog
    fix: {en: Fit a fog nozzle., es: Instale un chiflón de neblina.}
    examples:
      - subject: a
        vary: [building.fire_class, hoses.a.nozzle]
        rows: [[B, fog, pass], [B, spray, fail], [C, solid, fail], [A, solid, not_applicable], [C, ~, missing]]

  - id: nozzle-for-contents
    <<: *components
    title: {en: Nozzle for a fire of solids, es: Chiflón para incendios clase A}
    when: fire_class == 'A' and any(nozzle != 'spray' for hoses where is_cabinet)
    review:
      en: >-
        Confirm that a solid stream is used only where it would not scatter or damage the contents, and that any fog
        nozzle can be set to a stream or a spray.
      es: >-
        Confirme que solo se usa chorro sólido donde no esparza ni dañe los contenidos, y que todo chiflón de neblina
        puede ajustarse a chorro o regadera.
    fix:
      en: List the contents and the nozzle of each area in the design report.
      es: Indique en la memoria los contenidos y el chiflón de cada área.
    examples:
      - given: {hoses.b.nozzle: spray}
        vary: [hoses.a.nozzle]
        rows: [[solid, review], [fog, review], [spray, not_applicable], [~, missing]]

  - id: nozzle-tip
    <<: *components
    title: {en: Bore of a solid-stream nozzle, es: Diámetro de descarga del chiflón de chorro sólido}
    note:
      en: The limits are Zenón Olvera's in inches, widened to take in their names in whole millimetres.
      es: Los límites son los de Zenón Olvera en pulgadas, ampliados para admitir su redondeo a milímetros.
    for: hoses
    when: is_cabinet and nozzle == 'solid'
    check: nozzle_size
    between: [smallest_tip(cabinet) - tip_rounding, largest_tip(cabinet) + tip_rounding]
    fix: {en: Fit a tip within the range., es: Instale una boquilla dentro del rango.}
    examples:  # 11.11 to 12.70, 14.29 to 17.46 and 25.40 to 28.58 mm, each half a millimetre wider
      - subject: a
        given: {hoses.a.nozzle: solid}
        vary: [hoses.a.cabinet, hoses.a.nozzle_size]
        rows: [[small, 10.6, fail], [small, 10.62, pass], [small, 13.2, pass], [small, 13.21, fail],
               [medium, 13.7, fail], [medium, 14, pass], [medium, 17.9, pass], [medium, 18, fail],
               [large, 24.8, fail], [large, 25, pass], [large, 29, pass], [large, 29.1, fail], [small, ~, missing]]

  - id: nozzle-size
    <<: *components
    title: {en: Size of a spray or fog nozzle, es: Diámetro del chiflón de regadera o de neblina}
    for: hoses
    when: is_cabinet and nozzle != 'solid'
    check: nozzle_size
    equals: cabinet_hose(cabinet)
    fix:
      en: Use the nozzle that goes with the cabinet's size.
      es: Use el chiflón que corresponde al tamaño del gabinete.
    examples:
      - subject: a
        vary: [hoses.a.nozzle, hoses.a.cabinet, hoses.a.nozzle_size]
        rows: [[fog, small, 38, pass], [spray, small, 1 1/2 in, pass], [fog, medium, 38, fail], [spray, large, 64, pass],
               [solid, small, 12, not_applicable], [fog, small, ~, missing]]

  - id: live-equipment
    <<: *components
    title: {en: Nozzles clear of live equipment, es: Chiflones alejados del equipo energizado}
    when: hose_network and fire_class == 'C'
    review:
      en: Confirm that the nozzles are kept away from live conductors.
      es: Confirme que los chiflones se mantienen lejos de los conductores energizados.
    fix:
      en: Show the electrical equipment on the cabinet plans.
      es: Muestre el equipo eléctrico en las plantas de gabinetes.
    examples:
      - {vary: [building.fire_class], rows: [[C, review], [B, not_applicable], [~, missing]]}

  - id: hose-rating
    <<: &doubtful
      clause: {en: "after Zenón Olvera (UNAM), ch. 2", es: "según Zenón Olvera (UNAM), cap. 2"}
      basis: secondary
      level: advice
      note:
        en: It is not confirmed as an AMIS rule.
        es: No consta que sea regla de la AMIS.
    title: {en: Working pressure of the hose, es: Presión de trabajo de la manguera}
    for: hoses
    when: is_cabinet
    check: hose_rating
    at_least: 14 kg/cm2
    fix: {en: Specify a stronger hose., es: Especifique una manguera más resistente.}
    examples:
      - {subject: a, vary: [hoses.a.hose_rating], rows: [[14, pass], [13.9, fail], [~, missing]]}

  - id: hose-synthetic
    <<: *doubtful
    stage: installation
    title: {en: Synthetic hose, es: Manguera sintética}
    for: hoses
    when: is_cabinet
    check: synthetic
    fix: {en: Specify a wholly synthetic hose., es: Especifique una manguera totalmente sintética.}
    examples:
      - {subject: a, vary: [hoses.a.synthetic], rows: [[true, pass], [false, fail], [~, missing]]}

  - id: hose-construction
    <<: *doubtful
    stage: installation
    title: {en: Construction of the hose, es: Fabricación de la manguera}
    when: hose_network
    review:
      en: >-
        Confirm a tubular polyester jacket and a neoprene lining that resist kinks, chemicals and mould, a test
        pressure of 28 kg/cm² and a burst pressure of 50 kg/cm².
      es: >-
        Confirme tejido tubular de poliéster e interior de neopreno, resistentes a torceduras, químicos y hongos, con
        presión de prueba de 28 kg/cm² y de ruptura de 50 kg/cm².
    fix: {en: Attach the hose's data sheet., es: Anexe la ficha técnica de la manguera.}
    examples: [*shown, *not-shown, *untold]

  - id: valve-construction
    <<: *doubtful
    stage: installation
    title: {en: Construction of the angle valve, es: Fabricación de la válvula angular}
    when: hose_network
    review:
      en: >-
        Confirm a bronze angle globe valve with a renewable neoprene seat, tested to at least twice the system's
        working pressure.
      es: >-
        Confirme que es de globo angular, de bronce, con asiento de neopreno reemplazable, y que su presión de prueba
        duplica por lo menos la de operación.
    fix: {en: Attach the valve's data sheet., es: Anexe la ficha técnica de la válvula.}
    examples: [*shown, *not-shown, *untold]

  - id: cabinet-construction
    <<: *doubtful
    stage: installation
    title: {en: Construction and contents of the cabinet, es: Fabricación y equipo del gabinete}
    when: hose_network
    review:
      en: >-
        Confirm a rustproofed box of 22-gauge galvanized sheet with a red frame, 3 mm glass and a latch, holding
        spanners and an extinguisher as well as the hose.
      es: >-
        Confirme lámina galvanizada calibre 22 con anticorrosivo, marco rojo, vidrio de 3 mm y cierre, y que además de
        la manguera contiene llaves de ajuste y un extintor.
    fix: {en: Draw a detail of the cabinet., es: Dibuje un detalle del gabinete.}
    examples: [*shown, *not-shown, *untold]

  # Layout

  - id: hose-reach
    <<: *components
    title: {en: Reach of the hoses, es: Alcance de las mangueras}
    note:
      en: Where the cabinets differ in reach, a walk that only some of them cover is left to review.
      es: Si los gabinetes tienen distinto alcance, un recorrido que solo algunos cubren queda por revisar.
    for: floors
    when: hose_network
    check: hose_travel
    at_most: min(reach for hoses where is_cabinet) if count(hoses where is_cabinet) > 0 else min(reach for building.hoses where is_cabinet)
    other_reading: max(reach for hoses where is_cabinet) if count(hoses where is_cabinet) > 0 else max(reach for building.hoses where is_cabinet)
    fix:
      en: Add or move cabinets, or give them all the longer reach.
      es: Agregue o reubique gabinetes, o dé a todos el alcance mayor.
    examples:
      - vary: [building.fire_class, hoses.a.cabinet, hoses.b.cabinet, building.hose_travel]
        rows: [[A, small, small, 36, pass], [A, small, small, 36.1, fail], [A, medium, medium, 36, 36 m],
               [A, large, large, 40, 40 m], [A, small, large, 38, review], [B, large, small, 33, 33 m],
               [C, small, medium, 33, 33 m], [A, small, small, ~, missing]]
      - {verdict: fail, given: {building.hose_travel: 37, hoses.a.hose_length: 40, hoses.b.hose_length: 40}}
      - given: {building.floors: 3, building.hose_travel: 30, hoses.a.floor: 1, hoses.b.floor: 2, hoses.b.hose_length: 15}
        subject: 2
        verdict: fail
      - *not-shown

  - id: floor-without-cabinet
    <<: *components
    title: {en: A floor with no cabinet, es: Nivel sin gabinete}
    for: floors
    when: hose_network and count(hoses where is_cabinet) == 0
    review:
      en: Confirm that hoses from another floor reach all of this one.
      es: Confirme que las mangueras de otro nivel cubren todo este.
    fix:
      en: Add a cabinet, or draw the hose runs on a plan to scale.
      es: Agregue un gabinete, o trace los recorridos de manguera en un plano a escala.
    examples:
      - given: {building.floors: 2, hoses.a.floor: 1}
        vary: [hoses.b.floor]
        rows: [[1, review], [2, not_applicable], [~, missing]]

  - id: large-floor-without-cabinet
    <<: *components
    title: {en: A large floor with no cabinet, es: Nivel extenso sin gabinete}
    for: floors
    when: hose_network and count(hoses where is_cabinet) == 0 and known(floor_size) and floor_size > 500 m2
    declarable: false
    review:
      en: >-
        A hose that must first take the stairs cannot be assumed to cover over 500 m², a criterion of this review and
        not of AMIS. A floor that states no area is given the mean.
      es: >-
        No puede suponerse que una manguera que antes recorre la escalera cubra más de 500 m², criterio de esta revisión
        y no de la AMIS. Al nivel que no indica superficie se le asigna la media.
    fix: {en: "Add a cabinet, or state the floor's area if it is smaller.", es: "Agregue un gabinete, o indique la superficie del nivel si es menor."}
    examples:
      - given: {building.floors: 2, hoses.a.floor: 1}
        vary: [hoses.b.floor, building.built_area]
        rows: [[1, 1001, review], [1, 1000, not_applicable], [2, 1001, not_applicable], [~, 1001, missing]]
      - verdict: not_applicable
        given: {building.floors: 2, building.built_area: 3000, hoses.a.floor: 1, hoses.b.floor: 1, floors: [{floor: 1}, {floor: 2, area: 200}]}

  - id: near-stairs
    <<: *components
    title: {en: A cabinet near the stairs, es: Un gabinete cerca de las escaleras}
    note:
      en: Zenón Olvera can be read as asking for one on each floor, or for one in the whole building.
      es: "El texto de Zenón Olvera admite dos interpretaciones: uno en cada nivel, o uno en todo el edificio."
    for: floors
    when: (building.floors > 1 or building.basements > 0) and any(near_stair or not outdoor for hoses where is_cabinet)
    check: count(hoses where near_stair)
    at_least: cabinets_at_stairs
    other_reading: 0 if any(near_stair for building.hoses where is_cabinet) else cabinets_at_stairs
    fix: {en: Place a cabinet beside the stairs on this floor., es: Coloque un gabinete junto a las escaleras en este nivel.}
    examples:
      - given: {building.floors: 2, hoses.a.floor: 1, hoses.b.floor: 2, hoses.a.outdoor: false, hoses.b.outdoor: false}
        vary: [hoses.a.near_stair, hoses.b.near_stair]
        rows: [[true, true, pass], [true, false, review], [false, false, fail], [true, ~, missing]]
      - {verdict: not_applicable}

  - id: cabinet-location
    <<: *components
    title: {en: "Indoor cabinets in view, within reach and near the exits", es: "Gabinetes interiores a la vista, accesibles y cerca de las salidas"}
    when: any(not outdoor for hoses where is_cabinet)
    review:
      en: Confirm that the cabinets are easy to see and to get to, and that there is one near the exit doors.
      es: Confirme que los gabinetes están a la vista, son de fácil acceso y hay uno cerca de las puertas de salida.
    fix:
      en: Show the cabinets and the exits on the floor plans.
      es: Muestre los gabinetes y las salidas en las plantas.
    examples:
      - {given: {hoses.b.outdoor: true}, vary: [hoses.a.outdoor], rows: [[false, review], [true, not_applicable], [~, missing]]}

  - id: outdoor-distance
    <<: *components
    title:
      en: Distance of an outdoor cabinet from the building
      es: Separación entre un gabinete exterior y el edificio
    note:
      en: Zenón Olvera asks this of cabinets within the property, and is silent on those in the street.
      es: Zenón Olvera lo pide a los gabinetes dentro del predio, y no trata los de la vía pública.
    for: hoses
    when: is_cabinet and outdoor
    check: building_distance
    at_least: 5 m
    fix: {en: Move the cabinet away from the wall., es: Aleje el gabinete del paramento.}
    examples:
      - subject: a
        vary: [hoses.a.outdoor, hoses.a.building_distance]
        rows: [[true, 5, pass], [true, 4.9, fail], [false, ~, not_applicable], [true, ~, missing]]

  - id: outdoor-housing
    <<: *components
    title: {en: Housing of outdoor hoses, es: Casetas de las mangueras exteriores}
    when: any(outdoor for hoses where is_cabinet)
    review:
      en: >-
        Confirm weatherproof housings with a rack and a valve, and that each hose stays coupled. Only a hydrant in the
        street may have its hose kept apart, close by and within the property.
      es: >-
        Confirme casetas a prueba de intemperie con soporte y válvula, y que cada manguera queda acoplada. Solo la de
        un hidrante en la vía pública puede guardarse aparte, cerca de él y dentro del predio.
    fix: {en: Draw a detail of the housing., es: Dibuje un detalle de la caseta.}
    examples:
      - {given: {hoses.b.outdoor: false}, vary: [hoses.a.outdoor], rows: [[true, review], [false, not_applicable], [~, missing]]}

  # Siamese connections

  - id: siamese-required
    <<: *components
    title: {en: Siamese connection for the fire service, es: Toma siamesa para los bomberos}
    note:
      en: >-
        Zenón Olvera asks for it in a town with a fire service, and up to 25 km by road beyond the town's limits. A site
        within 25 km of the fire station is within that distance.
      es: >-
        Zenón Olvera la exige en las poblaciones con bomberos y hasta 25 km por carretera fuera de sus límites. Un
        predio a 25 km o menos de la estación queda dentro de esa distancia.
    when: hose_network and (count(connections) > 0 or served_by_town)
    check: count(connections)
    at_least: 1
    fix:
      en: Add a siamese connection on the street boundary.
      es: Agregue una toma siamesa en el lindero con la vía pública.
    examples:
      - {verdict: pass}
      - {given: {connections: []}, vary: [building.fire_service_distance], rows: [[25 km, fail], [25.1 km, not_applicable], [~, missing]]}
      - *not-shown

  - id: siamese-usable
    basis: unverified
    title: {en: A siamese connection that can be used, es: Toma siamesa utilizable}
    when: >-
      hose_network and known(count(connections)) and count(connections) > 0 and all((known(check_valves) and not
      check_valves) or (known(size) and known(inlet_size) and size < inlet_size) for connections)
    review:
      en: Each one lacks check valves, or has a pipe that is smaller than its inlets.
      es: Todas carecen de válvulas de no retorno o tienen una tubería menor que sus entradas.
    declarable: false
    fix:
      en: Fit check valves and a pipe no smaller than an inlet.
      es: Instale válvulas de no retorno y una tubería no menor que una entrada.
    examples:
      - given: {connections.c.inlet_size: 64}
        vary: [connections.c.check_valves, connections.c.size]
        rows: [[true, 64, not_applicable], [false, 64, review], [true, 50, review]]
      - {verdict: missing, given: {hoses: ~, scenarios: ~, connections.c.check_valves: false}}

  - id: siamese-exemption
    <<: *components
    title: {en: No siamese connection on a remote site, es: Predio alejado sin toma siamesa}
    when: hose_network and count(connections) == 0 and not served_by_town
    review:
      en: Confirm that the site is over 25 km by road from the limits of any town with a fire service, and not only from its station.
      es: Confirme que el predio queda a más de 25 km por carretera de los límites de toda población con bomberos, y no solo de su estación.
    fix: {en: "Show the distance on a location map, or add a connection.", es: Indique la distancia en el croquis de localización o agregue una toma.}
    examples:
      - {verdict: not_applicable}
      - {given: {connections: []}, vary: [building.fire_service_distance], rows: [[25 km, not_applicable], [25.1 km, review], [~, missing]]}

  - id: siamese-location
    <<: *components
    title: {en: Position and marking of siamese connections, es: Ubicación y señalización de las tomas siamesas}
    when: hose_network and count(connections) > 0
    review:
      en: >-
        Confirm that they are on the street boundary, easy to get to, marked, and of a type that the local
        regulations accept.
      es: >-
        Confirme que están en el lindero con la vía pública, son de fácil acceso, están señalizadas y son de un tipo
        aceptado por el reglamento local.
    fix: {en: Show them and their signs on the site plan., es: Muéstrelas con sus letreros en la planta de conjunto.}
    examples: [*shown, &no-siamese {verdict: not_applicable, given: {connections: []}}, *untold]

  - id: siamese-spacing
    <<: *doubtful
    title: {en: Siamese connections for the frontage, es: Tomas siamesas según la longitud de fachada}
    note:
      en: >-
        It is not confirmed as an AMIS rule, and seems to come from the RCDF. Zenón Olvera gives one for each 90 m of
        facade, and the RCDF as UNAM reproduced it in 1997-98 one for each 50 m. The street facades are added together.
      es: >-
        No consta que sea regla de la AMIS, y parece venir del RCDF. Zenón Olvera da una por cada 90 m de fachada, y el
        RCDF reproducido por la UNAM en 1997-98, una por cada 50 m. Se suman las fachadas a la calle.
    when: hose_network and count(connections) > 0 and count(facades) > 0
    check: count(connections)
    at_least: ceil(frontage / 90 m)
    other_reading: ceil(frontage / 50 m)
    fix: {en: Add connections along the frontage., es: Agregue tomas a lo largo de las fachadas.}
    examples:
      - {vary: [facades], rows: [[[{id: f, length: 50}], pass], [[{id: f, length: 51}], review],
          [[{id: f, length: 90}], review], [[{id: f, length: 45}, {id: g, length: 46}], fail], [~, missing]]}

  - id: siamese-inlets
    <<: *doubtful
    title: {en: Size of a siamese connection's inlets, es: Diámetro de las entradas de la toma siamesa}
    for: connections
    when: hose_network
    check: inlet_size
    equals: 64 mm
    fix: {en: Use inlets of the size required., es: Use entradas del diámetro requerido.}
    examples:
      - {vary: [connections.c.inlet_size], rows: [[2 1/2 in, pass], [50, fail], [~, missing]]}

  - id: siamese-check-valves
    <<: *doubtful
    title: {en: Check valves in a siamese connection, es: Válvulas de no retorno en la toma siamesa}
    for: connections
    when: hose_network
    check: check_valves
    fix: {en: Fit a check valve in each inlet., es: Instale una válvula de retención en cada entrada.}
    examples:
      - {vary: [connections.c.check_valves], rows: [[true, pass], [false, fail], [~, missing]]}

  - id: siamese-height
    <<: *doubtful
    stage: installation
    title: {en: Height of a siamese connection, es: Altura de la toma siamesa}
    note:
      en: It is not confirmed as an AMIS rule. The tolerance is a criterion of this review.
      es: No consta que sea regla de la AMIS. La tolerancia es criterio de esta revisión.
    for: connections
    when: hose_network
    check: height
    equals: 1 m
    tolerance: 5 %
    fix: {en: Set it at the height required above the pavement., es: Colóquela a la altura requerida sobre la banqueta.}
    examples:
      - {vary: [connections.c.height], rows: [[0.95, pass], [1.05, pass], [0.94, fail], [1.06, fail], [~, missing]]}

  - id: siamese-pipe
    <<: *doubtful
    title:
      en: Siamese pipe as large as the network's largest
      es: Tubería de la toma siamesa del mayor diámetro de la red
    for: connections
    when: hose_network and not (size < largest_pipe and any(known(size) and size >= largest_pipe for building.connections))
    check: size
    at_least: largest_pipe
    fix: {en: Enlarge the connection's pipe., es: Aumente el diámetro del tubo de la toma.}
    examples:
      - {vary: [connections.c.size, pipes.main.size], rows: [[64, 64, pass], [75, 100, fail], [~, 64, missing]]}
      - {verdict: not_applicable, subject: spare, given: {connections: [{id: c, size: 100}, {id: spare, size: 38}]}}

  - id: siamese-couplings
    <<: *doubtful
    stage: installation
    title: {en: Couplings of siamese connections, es: Coples de las tomas siamesas}
    when: hose_network and count(connections) > 0
    review:
      en: >-
        Confirm swivel couplings with caps and 7.5 threads in 25 mm, that they fit the local fire service's hose, and
        that its water can be drained from the network.
      es: >-
        Confirme coples móviles con tapón y 7.5 cuerdas por cada 25 mm, que embonan con las mangueras de los bomberos
        locales y que el agua que inyecten puede purgarse de la red.
    fix:
      en: State the thread in the connection's detail, and show the drain valves.
      es: Indique la cuerda en el detalle de la toma, y muestre las válvulas de purga.
    examples: [*shown, *no-siamese, *untold]

  # Piping

  - id: pipe-size
    <<: *distribution
    title: {en: Size of the hose network's mains and branches, es: Diámetro de matrices y ramales de la red de hidrantes}
    note:
      en: A pump's own discharge may be sized by the cabinets that it feeds or by the pump's rating, so a smaller pipe there is left to review.
      es: >-
        La descarga de una bomba puede dimensionarse por los gabinetes que alimenta o por la capacidad de la bomba, así
        que un tubo menor ahí queda por revisar.
    for: pipes
    when: count(hoses where is_cabinet) > 0 and not suction
    check: size
    at_least: size_needed
    other_reading: max(branch_size(cabinet) for hoses where is_cabinet) if at_pump else size_needed
    fix: {en: Enlarge the pipe., es: Aumente el diámetro del tramo.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {pipes.main.size: 50}}
      - {verdict: fail, given: {pipes.branch.size: 38}}
      - {verdict: review, given: {pipes.discharge.size: 50}}
      - {subject: branch, vary: [hoses.b.cabinet], rows: [[medium, 64 mm], [large, 75 mm], [~, missing]]}
      - {subject: main, vary: [hoses.b.cabinet], rows: [[medium, 75 mm], [large, 100 mm]]}

  - id: pipe-material
    <<: *doubtful
    title: {en: Pipe of an accepted material, es: Tubería de un material admitido}
    for: pipes
    when: count(hoses where is_cabinet) > 0
    check: material not in ['cpvc', 'ductile-iron', 'ductile-iron-unlined']
    fix:
      en: Use steel or copper, or have the insurer accept the material.
      es: Use acero o cobre, o pida a la aseguradora que acepte el material.
    examples:
      - {vary: [pipes.main.material], rows: [[copper-l, pass], [cpvc, fail]]}
      - *untold

  - id: plastic-buried
    <<: *doubtful
    title: {en: PVC and polyethylene only underground, es: PVC y polietileno solo enterrados}
    for: pipes
    when: count(hoses where is_cabinet) > 0 and material in ['pvc-sch40', 'pvc-sdr21', 'pvc-c900-dr18', 'hdpe-dr11']
    check: buried
    fix: {en: Change to metal pipe above ground., es: Cambie a tubería metálica en los tramos visibles.}
    examples:
      - given: {pipes.main.material: hdpe-dr11, pipes.main.size: 3 in}
        vary: [pipes.main.buried]
        rows: [[true, pass], [false, fail], [~, missing]]
      - {verdict: not_applicable}

  - id: wall-thickness
    <<: *doubtful
    title: {en: Wall of steel pipe for its joints, es: Espesor del tubo de acero según su unión}
    note:
      en: >-
        It is not confirmed as an AMIS rule. Zenón Olvera allows the wall of schedule 10 only from 6 to 10 in, welded or
        roll grooved, and gives no wall for pressures over 300 psi.
      es: >-
        No consta que sea regla de la AMIS. Zenón Olvera solo admite el espesor de la cédula 10 de 6 a 10 pulg, soldada
        o con ranura rolada, y no da espesores para más de 21.1 kg/cm².
    for: pipes
    when: count(hoses where is_cabinet) > 0 and material in ['steel-sch40', 'galvanized-sch40', 'steel-sch10', 'galvanized-sch10']
    check: >-
      material in ['steel-sch40', 'galvanized-sch40']
      or (joint in ['welded', 'roll-groove'] and size >= 6 in and size <= 10 in)
    fix: {en: Use schedule 40 pipe., es: Use tubería cédula 40.}
    examples:
      - {verdict: pass}
      - given: {pipes.main.material: steel-sch10}
        vary: [pipes.main.size, pipes.main.joint]
        rows: [[5 in, welded, fail], [6 in, roll-groove, pass], [10 in, welded, pass], [12 in, welded, fail],
               [6 in, cut-groove, fail], [8 in, threaded, fail], [6 in, ~, missing]]

  - id: component-rating
    <<: *doubtful
    title: {en: Pressure class of valves and flanges, es: Clase de presión de válvulas y bridas}
    when: hose_network
    check: pressure_rating
    at_least: 10.5 kg/cm2
    fix: {en: Specify a higher class., es: Especifique una clase mayor.}
    examples:
      - {vary: [building.pressure_rating], rows: [[10.5, pass], [10.4, fail], [~, missing]]}

  - id: working-pressure
    <<: {clause: {en: "after Zenón Olvera (UNAM), 2.5", es: "según Zenón Olvera (UNAM), 2.5"}, basis: secondary}
    title: {en: Pressure on a pipe against its rating, es: Presión en la tubería frente a la de trabajo}
    note:
      en: Zenón Olvera asks for a relief valve where the pumps can exceed the rating, so a system that has one is not judged.
      es: Zenón Olvera pide válvula de alivio si las bombas pueden exceder la presión de trabajo, así que no se juzga el sistema que la tiene.
    for: pipes
    when: >-
      hose_network and known(pressure_rating)
      and (known(static_pressure) or any(known(x) and not known(elevation) for building.nodes))
      and not any(known(relief_valve) and relief_valve for building.pumps)
    check: static_pressure
    at_most: pressure_rating
    fix: {en: "Specify a higher class, or lower the pressure.", es: Especifique una clase mayor o baje la presión.}
    examples:
      - subject: main
        given: {pumps.j.stop_pressure: 2}
        vary: [pipes.main.pressure_rating, pumps.e.relief_valve]
        rows: [[2, ~, pass], [1.9, ~, fail], [1.9, true, not_applicable], [~, ~, not_applicable]]
      - {verdict: missing, given: {<<: *unlisted, pumps.j.stop_pressure: 2, pipes.main.pressure_rating: 1.9}}

  - id: hose-holds-pressure
    basis: unverified
    title: {en: Pressure on a hose against its rating, es: Presión en la manguera frente a la de trabajo}
    for: hoses
    when: is_cabinet and known(hose_rating)
    check: static_pressure
    at_most: hose_rating
    fix: {en: Specify a stronger hose or lower the pressure., es: Especifique una manguera más resistente o baje la presión.}
    examples:
      - {subject: a, given: {pumps.j.stop_pressure: 2}, vary: [hoses.a.hose_rating], rows: [[2, pass], [1.9, fail], [~, not_applicable]]}
      - {verdict: missing, given: {hoses.a.hose_rating: 14, pumps.e.curve: ~, pumps.e.rated_pressure: ~}}

  - id: fittings-and-joints
    <<: *doubtful
    stage: installation
    title: {en: Fittings and joints of the piping, es: Conexiones y uniones de la tubería}
    when: hose_network
    review:
      en: >-
        Confirm pipe and fittings made to ASTM or ANSI standards: threaded malleable iron, sealed with PTFE, on
        galvanized pipe; seamless schedule 40, welded with E6010 and E7018, on black steel; forged flanges with steel
        bolts and rubber gaskets; and valves threaded up to 50 mm and flanged above that.
      es: >-
        Confirme tubos y conexiones según normas ASTM o ANSI: de hierro maleable roscado, con teflón, en tubo
        galvanizado; sin costura cédula 40, soldadas con E6010 y E7018, en acero negro; bridas forjadas con tornillos
        de acero y empaque de hule; y válvulas roscadas hasta 50 mm y bridadas en diámetros mayores.
    fix: {en: State them in the piping specification., es: Indíquelo en las especificaciones de la tubería.}
    examples: [*shown, *not-shown, *untold]

  - id: pipe-supports
    <<: *doubtful
    title: {en: Supports and seismic bracing, es: Soportes y contraventeo sísmico}
    when: exposed_pipe
    review:
      en: >-
        Confirm that all pipe above ground is supported, and braced against sway across it, along it and upward.
      es: >-
        Confirme que toda la tubería no enterrada tiene soportes y está contraventeada contra movimientos laterales,
        longitudinales y verticales.
    fix:
      en: Show the supports and braces on the piping plans.
      es: Muestre los soportes y los contraventeos en los planos de tubería.
    examples:
      - *shown
      - &underground {verdict: not_applicable, given: {pipes.discharge.buried: true, pipes.main.buried: true, pipes.branch.buried: true}}
      - *untold

  - id: flexible-joints
    <<: *doubtful
    title: {en: Flexible pipe across building joints, es: Tubería flexible al cruzar juntas constructivas}
    when: hose_network
    review:
      en: >-
        In a seismic zone or on weak soil, confirm corrugated metal hose wherever a pipe crosses a building joint.
      es: >-
        En zona sísmica o terreno de baja capacidad de carga, confirme que hay manguera metálica corrugada donde la
        tubería cruza una junta constructiva.
    fix: {en: Mark each crossing on the piping plans., es: Señale cada cruce en los planos de tubería.}
    examples: [*shown, *not-shown, *untold]

  - id: pipe-paint
    <<: *doubtful
    stage: installation
    title: {en: Red paint on the piping, es: Pintura roja en la tubería}
    when: exposed_pipe
    review:
      en: >-
        Confirm that the pipe, or its jacket, is painted vermilion, and that insulated steel pipe outdoors has a
        rustproof coat underneath.
      es: >-
        Confirme que el tubo, o su forro, se pinta de rojo bermellón, y que el tubo de acero forrado a la intemperie
        lleva anticorrosivo por debajo.
    fix:
      en: State the paint in a note on the drawings.
      es: Indique la pintura en una nota de los planos.
    examples: [*shown, *underground, *untold]

  - id: pipe-insulation
    <<: *doubtful
    stage: installation
    title: {en: Insulation of outdoor pipe, es: Aislamiento de la tubería a la intemperie}
    when: exposed_pipe
    review:
      en: >-
        In an extreme climate, confirm that outdoor pipe has 25 mm of glass fibre or 13 mm of closed-cell foam, under
        a riveted aluminium jacket.
      es: >-
        En clima extremoso, confirme que la tubería a la intemperie lleva 25 mm de fibra de vidrio o 13 mm de espuma
        de celda cerrada, con forro de aluminio remachado.
    fix:
      en: Draw a detail of the insulation, or state why none is needed.
      es: Dibuje un detalle del aislamiento, o indique por qué no se requiere.
    examples: [*shown, *underground, *untold]

  # Water

  - id: fire-reserve
    critical: true
    <<: *source
    title: {en: Water reserved for the cabinets, es: Reserva de agua para los gabinetes}
    note:
      en: >-
        Zenón Olvera can be read as asking for two hours of two cabinets, or of one. Either is doubled where two pumps
        draw from one cistern, which may have several cells. With a town main, the laxer reading asks for no reserve.
      es: >-
        El texto de Zenón Olvera admite dos interpretaciones: dos horas de dos gabinetes, o de uno. Ambas se duplican si dos bombas toman de
        una misma cisterna, que puede tener varias celdas. Con red municipal, la interpretación menos exigente no pide reserva.
    when: hose_network
    check: stored_water
    at_least: cabinets_flow * reserve_time * doubling
    other_reading: >-
      0 if any(kind == 'main' and not cut_off for supplies)
      else max(cabinet_flow_in_summary(cabinet) for hoses where is_cabinet) * reserve_time * (doubling if count(supplies) == 1 else 1)
    fix:
      en: Enlarge the fire reserve to the stricter figure, or hand in the insurer's written acceptance of the present one.
      es: Aumente la reserva contra incendio a la cifra más exigente, o entregue un escrito en que la aseguradora acepte la actual.
    examples:  # 2 x 140 x 120 x 2 = 67 200 L. 35 x 120 x 2 = 8400 gal, or 31 797 L
      - {vary: [supplies.t.fire_reserve], rows: [[67.2, pass], [500, pass], [67, review], [31.8, review], [31.7, fail], [~, missing]]}
      - {verdict: review, given: {supplies: [&cell {id: t, node: t, kind: tank, fire_reserve: 8}, {<<: *cell, id: u}]}}
      - {verdict: fail, given: {supplies: [{<<: *cell, fire_reserve: 7.8}, {<<: *cell, id: u}]}}  # under 4200 gal
      - {limit: 33.6, given: {pumps.d.role: jockey}}
      - {limit: 33.6, given: *one-hose}
      - {vary: [hoses.a.cabinet], rows: [[medium, 115.2], [large, 312]]}

  - id: reserve-hours
    basis: secondary
    level: advice
    title: {en: Reserve for the insurer's top discount, es: Reserva para el descuento máximo del seguro}
    note:
      en: >-
        "Reglamentación y principios de instalaciones contra incendio" (UNAM, 1997-98) gives this duration for Mexican
        insurers, without naming AMIS. The flow is that of the largest scenario or, if greater, of the cabinets in use
        plus the largest sprinkler demand.
      es: >-
        «Reglamentación y principios de instalaciones contra incendio» (UNAM, 1997-98) da esta duración para los seguros
        en México, sin nombrar a la AMIS. El gasto es el del mayor escenario o, si lo supera, el de los gabinetes en uso
        más el mayor gasto de rociadores.
    when: hose_network or count(sprinklers) > 0
    check: stored_water
    at_least: 120 min * max(max(total_flow for scenarios), cabinets_flow + sprinkler_flow)
    fix: {en: Enlarge the fire reserve., es: Aumente la reserva contra incendio.}
    examples:
      - {vary: [supplies.t.fire_reserve], rows: [[33.6, pass], [33.5, fail], [~, missing]]}  # 280 x 120
      - {limit: 45.6, given: {hoses.a.flow: 190, hoses.b.flow: 190}}
      - limit: 45.6  # (280 + 100) x 120
        given: &sprinklered
          sprinklers: [{node: n, k: 100 L/min/bar^0.5, min_flow: 100}]
          scenarios: [{id: s, sprinklers: [n], density: 0}]
      - {limit: 12, given: {<<: *sprinklered, hoses: []}}
      - {verdict: missing, given: {sprinklers: [{node: n}]}}
      - *not-shown

  - id: automatic-source
    critical: true
    <<: &water {clause: {en: "after Zenón Olvera (UNAM), 2.6", es: "según Zenón Olvera (UNAM), 2.6"}, basis: secondary}
    title: {en: At least one automatic source of water, es: Al menos una fuente de agua automática}
    note:
      en: >-
        A gravity tank counts, and so does a pump that starts when a hydrant is opened. A town main alone, or a tank
        beside pumps that start by hand, counts on one reading and not on the other, so it is left to review.
      es: >-
        Cuentan un depósito por gravedad y una bomba que arranque al abrir un hidrante. La red municipal sola, o un
        depósito junto a bombas de arranque manual, cuentan en una interpretación y no en la otra, así que quedan por revisar.
    when: hose_network
    check: >-
      count(pumps where needed_pump and automatic) if fire_pumps > 0
      else count(supplies where kind == 'tank' and not cut_off)
    at_least: 1
    other_reading: 0 if unpumped_supply else 1
    fix:
      en: Have a fire pump start on a fall in pressure, or hand in the insurer's written acceptance of the supply.
      es: Haga que una bomba principal arranque al caer la presión, o entregue la aceptación escrita del suministro por la aseguradora.
    examples:
      - given: {pumps.d.automatic: false, pumps.j.automatic: true}
        vary: [pumps.e.automatic]
        rows: [[true, pass], [false, fail], [~, missing]]
      - {verdict: pass, given: &gravity {pumps: [], supplies.t.node: out}}
      - {verdict: review, given: {pumps: [], supplies: [{id: m, node: out, kind: main}]}}
      - {verdict: review, given: {pumps.e.automatic: false, pumps.d.automatic: false, supplies: [*cell, {<<: *cell, id: u, node: n}], pipes.discharge.length: 10}}

  - id: own-supply
    basis: unverified
    title: {en: A hose network fed by its own supply, es: Red de hidrantes con abastecimiento propio}
    note:
      en: A manual standpipe waits for the fire service to pump into it.
      es: Una columna manual depende de que los bomberos le inyecten agua.
    when: hose_network
    check: installation.standpipe_type not in ['manual-wet', 'manual-dry']
    fix:
      en: Feed the hoses from the reserve and state that type of system.
      es: Alimente los hidrantes desde la reserva e indique ese tipo de sistema.
    examples:
      - {vary: [installation.standpipe_type], rows: [[automatic-wet, pass], [manual-wet, fail], [manual-dry, fail]]}
      - {verdict: missing, given: {hoses: ~, scenarios: ~}}

  - id: engine-runs
    basis: unverified
    title: {en: An engine that can start and keep running, es: Motor de combustión capaz de arrancar y seguir en marcha}
    for: pumps
    when: >-
      hose_network and known(driver) and driver == 'diesel' and needed_pump and ((known(battery_banks) and battery_banks ==
      0) or (known(fuel_tank) and (fuel_tank == 0 or (known(fuel_consumption) and fuel_tank < 30 min * fuel_consumption))))
    review:
      en: It has no starting battery, or fuel for under 30 minutes. That time is an estimate, and no code's figure.
      es: >-
        No tiene batería de arranque, o su combustible dura menos de 30 minutos. Ese tiempo es una estimación y no procede de
        una norma.
    declarable: false
    fix:
      en: Give it batteries and enough fuel. If it starts by other means, leave its banks of batteries blank.
      es: Dótelo de baterías y combustible suficiente. Si arranca por otro medio, deje en blanco «Bombas › Bancos de baterías de arranque».
    examples:
      - subject: d
        vary: [pumps.d.battery_banks, pumps.d.fuel_tank, pumps.d.fuel_consumption]
        rows: [[1, 5, 10, not_applicable], [0, ~, ~, review], [1, 4.9, 10, review], [~, ~, ~, not_applicable]]
      - {verdict: missing, given: {hoses: ~, scenarios: ~, pumps.d.battery_banks: 0}}

  - id: independent-sources
    <<: *water
    title: {en: Pumps independent of each other, es: Equipos de bombeo independientes entre sí}
    when: hose_network and fire_pumps >= 2
    review:
      en: >-
        Confirm that each pump has its own power supply and controls, so that losing those of one leaves another
        working.
      es: >-
        Confirme que cada bomba tiene su propia alimentación de energía y su control, de modo que al faltar los de
        una quede otra en servicio.
    fix:
      en: Show each set in the pump isometric and the single-line diagram.
      es: Muestre cada equipo en el isométrico de bombas y en el diagrama unifilar.
    examples: [*shown, {verdict: not_applicable, given: {pumps.d.role: jockey}}, *untold]

  - id: primary-source
    <<: *water
    title: {en: Water enough for all the pumps and tanks at once, es: Abastecimiento suficiente para todas las bombas y depósitos a la vez}
    when: hose_network
    review:
      en: Confirm that the well, cistern, river or town main can feed all the pumps and tanks at once.
      es: Confirme que el pozo, la cisterna, el río o la red municipal alcanza para surtir a la vez a todas las bombas y depósitos.
    fix:
      en: State where the water comes from, and its yield, in the design report.
      es: Indique en la memoria el origen del agua y su capacidad.
    examples: [*shown, *not-shown, *untold]

  - id: water-quality
    <<: *water
    title: {en: Water that neither harms nor clogs the equipment, es: Agua que no daña ni obstruye el equipo}
    when: hose_network
    review:
      en: Confirm that nothing in the water can harm or clog the equipment, or be dangerous on what is burning.
      es: Confirme que el agua no contiene nada que dañe u obstruya el equipo, ni que sea peligroso al contacto con lo que arde.
    fix:
      en: State where the water comes from, with an analysis if it is not drinking water.
      es: Indique el origen del agua, con un análisis si no es potable.
    examples: [*shown, *not-shown, *untold]

  - id: with-sprinklers
    <<: *water
    title: {en: Cabinets and sprinklers on the same supply, es: Gabinetes y rociadores con el mismo suministro}
    when: hose_network and count(sprinklers) > 0
    review:
      en: >-
        Confirm that the reserve, and any pipe that they share, can serve the cabinets and the sprinklers at once.
        Confirm it of the supply too if it has no pumps, or pumps that discharge into separate pipework.
      es: >-
        Confirme que la reserva, y toda tubería que compartan, pueden surtir a la vez a gabinetes y rociadores.
        Confírmelo también del suministro si no tiene bombas, o si estas descargan a tuberías separadas.
    fix: {en: Add a calculation with both flowing., es: Agregue un cálculo con ambos en operación.}
    examples:
      - {verdict: review, given: {sprinklers: [{node: a}]}}
      - {verdict: not_applicable}
      - {verdict: missing, given: {sprinklers: ~}}

  - id: reserve-with-sprinklers
    basis: secondary
    title: {en: Least reserve for cabinets and sprinklers together, es: Reserva mínima para gabinetes y rociadores juntos}
    note:
      en: >-
        "Reglamentación y principios de instalaciones contra incendio" (UNAM, 1997-98) gives 30 minutes of both flows as
        the least, after NFPA 13 and without naming AMIS.
      es: >-
        «Reglamentación y principios de instalaciones contra incendio» (UNAM, 1997-98) da como mínimo 30 minutos de
        ambos gastos, según NFPA 13 y sin nombrar a la AMIS.
    when: >-
      hose_network and known(sprinkler_flow) and sprinkler_flow > 0
      and not any(kind == 'main' and not cut_off for supplies)
    check: stored_water
    at_least: 30 min * (cabinets_flow + sprinkler_flow)
    fix: {en: Enlarge the fire reserve., es: Aumente la reserva contra incendio.}
    examples:  # (280 + 100) x 30
      - {given: *sprinklered, vary: [supplies.t.fire_reserve], rows: [[11.41, pass], [11.39, fail], [~, missing]]}
      - {verdict: not_applicable}

  # Pumps

  - id: two-pumps
    critical: true
    <<: *source
    title: {en: One electric and one engine-driven pump, es: Una bomba eléctrica y otra de combustión interna}
    note:
      en: >-
        Two electric pumps are left to review: elsewhere Zenón Olvera accepts them if they are wired apart and one runs
        on power that the owner controls.
      es: >-
        Dos bombas eléctricas quedan por revisar: en otro pasaje Zenón Olvera las acepta si tienen instalaciones
        separadas y una recibe energía de un sistema bajo control del usuario.
    when: pumped_network
    check: kinds_of_driver
    at_least: 2
    other_reading: kinds_of_driver if electric_pumps >= 2 and not engine_driven else 2
    fix:
      en: >-
        Add the pump that is lacking; a jockey does not count. For two electric pumps, hand in the single-line diagram
        and the insurer's acceptance.
      es: >-
        Agregue la bomba que falta; la jockey no cuenta. Para dos bombas eléctricas, entregue el diagrama unifilar y la
        aceptación de la aseguradora.
    examples:
      - {vary: [pumps.e.driver, pumps.d.driver], rows: [[electric, diesel, pass], [electric, electric, review],
          [diesel, diesel, fail], [electric, ~, missing]]}
      - {verdict: fail, given: {pumps.d.role: jockey}}
      - {verdict: fail, given: {pumps.e.role: jockey}}
      - {verdict: not_applicable, given: *gravity}

  - id: pump-backup
    <<: *source
    title: {en: Backup for each pump, es: Respaldo de cada bomba}
    note:
      en: Pumps in series, or on separate networks, do not stand in for each other.
      es: Las bombas en serie, o en redes separadas, no se sustituyen entre sí.
    for: pumps
    cases: [two-highest, two-farthest, two-most-demanding]
    when: needed_pump and fire_pumps >= 2 and feeding
    check: any(role != 'jockey' for pumps)
    fix: {en: Add a pump in parallel with it., es: Agregue una bomba en paralelo con ella.}
    examples:
      - {verdict: pass}
      - verdict: fail
        given:
          pumps: [*pump, {<<: *pump, id: d, from: out, to: n, driver: diesel}]
          pipes: [{id: main, from: n, to: a, size: 64, length: 0}, {id: branch, from: a, to: b, size: 50, length: 0}]
      - {verdict: not_applicable, given: {pumps.d.role: jockey}}
      - *untold

  - id: pump-head
    critical: true
    <<: *source
    title: {en: Head of each pump alone, es: Carga de cada bomba por sí sola}
    for: pumps
    cases: [scenarios, two-highest, two-farthest, two-most-demanding]
    when: needed_pump and hose_network and feeding
    check: delivered_head_alone
    at_least: required_head_alone
    fix: {en: "Choose a pump of a higher head, or cut the losses in its suction and in the network.", es: "Elija una bomba de mayor carga, o reduzca las pérdidas en su succión y en la red."}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {hoses.b.min_pressure: 1.76}}
      - {verdict: fail, subject: d, given: {pumps.d.curve: [[0, 2], [280, 1.74]]}}
      - {verdict: fail, given: {pumps.d.role: duty, hoses.b.flow: 150}}
      - {verdict: pass, subject: e, given: {pumps.d.curve: [[0, 2], [280, 1.74]]}}
      - {verdict: missing, given: {building.fire_class: ~}}
      - subject: x
        given: {pumps: [*pump, {<<: *pump, id: d, role: standby, driver: diesel}, {id: x, from: t, to: out, role: standby, curve: [[0, 1.5], [280, 1]]}]}
        vary: [pumps.x.rated_flow, pumps.d.driver]
        rows: [[279, diesel, not_applicable], [280, diesel, fail], [279, electric, fail]]

  - id: pump-with-sprinklers
    critical: true
    <<: *water
    title: {en: Capacity of each pump alone for cabinets and sprinklers, es: Capacidad de cada bomba por sí sola para gabinetes y rociadores}
    note:
      en: Each system is solved with the other's flow drawn at the pumps. It needs a scenario in which sprinklers flow.
      es: Cada sistema se calcula con el gasto del otro tomado en las bombas. Requiere un escenario con rociadores abiertos.
    for: pumps
    cases: [cabinets-with-sprinklers, sprinklers-with-cabinets]
    when: needed_pump and hose_network and feeding
    check: delivered_head_alone
    at_least: required_head_alone
    fix: {en: Choose a pump for both flows together., es: Elija una bomba para la suma de ambos gastos.}
    examples:  # 280 + 100 L/min at the cabinets' 1.75 kg/cm2; then 280 + 200 L/min at a sprinkler's 4 bar
      - subject: e
        given: *sprinklered
        vary: [pumps.e.curve]
        rows: [[[[0, 4], [380, 1.75]], pass], [[[0, 4], [379, 1.75], [500, 1]], fail]]
      - subject: e
        given: {<<: *sprinklered, sprinklers: [{node: n, k: 100 L/min/bar^0.5, min_pressure: 4 bar}]}
        vary: [pumps.e.curve]
        rows: [[[[0, 5], [480, 4 bar]], pass], [[[0, 5], [479, 4 bar], [600, 2]], fail]]
      - {verdict: missing, given: {sprinklers: [{node: n}]}}
      - {verdict: not_applicable}

  - id: pump-overload
    <<: *source
    title: {en: 65 % of the rated pressure at 150 % flow, es: 65 % de la presión nominal al 150 % del gasto}
    for: pumps
    when: needed_pump
    check: head_at(1.5 * rated_flow)
    at_least: 0.65 * rated_pressure
    fix: {en: Choose a pump with a flatter curve., es: Elija una bomba de curva más plana.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {pumps.e.curve: [[280, 1.75], [420, 1.13]]}}
      - {verdict: missing, given: {pumps.e.curve: ~}}

  - id: exclusive-use
    <<: *source
    title: {en: Pumps for fire protection alone, es: Bombas de uso exclusivo contra incendio}
    when: pumped_network
    check: installation.dedicated
    fix: {en: Feed other services from other pumps., es: Alimente los demás servicios con otras bombas.}
    examples:
      - {vary: [installation.dedicated], rows: [[true, pass], [false, fail], [~, missing]]}

  - id: in-line-pump
    <<: *source
    party: authority
    title: {en: The insurer accepts an in-line pump, es: Aceptación de la bomba en línea por la aseguradora}
    for: pumps
    when: hose_network and needed_pump and type == 'in-line'
    review:
      en: Zenón Olvera names only horizontal and vertical turbine pumps. Confirm that the insurer accepts this one.
      es: Zenón Olvera solo menciona bombas horizontales y verticales de turbina. Confirme que la aseguradora acepta esta.
    fix: {en: Attach the insurer's acceptance., es: Anexe la aceptación de la aseguradora.}
    examples:
      - {vary: [pumps.e.type], rows: [[in-line, review], [split-case, not_applicable], [~, missing]]}

  - id: suction-lift
    <<: *source
    title: {en: Suction lift of a pump, es: Altura de succión de la bomba}
    for: pumps
    when: needed_pump and type != 'vertical-turbine'
    check: suction_lift
    at_most: 4.5 m
    fix:
      en: Set the pump lower, or use a vertical turbine pump.
      es: Coloque la bomba más abajo, o use una bomba de turbina vertical.
    examples:
      - given: &header
          nodes: [{id: w, elevation: 0}, {id: t, elevation: 0}, {id: out, elevation: 0}, {id: a, elevation: 0}]
          pipes: [{id: suction, from: w, to: t, size: 150, length: 5}, {id: main, from: out, to: a, size: 64, length: 0}]
          supplies.t.node: w
          hoses: [*hose]
          scenarios: []
        vary: [nodes.w.elevation]
        rows: [[-4.5, pass], [-4.55, fail]]
      - {verdict: missing, given: {pumps.e.type: ~}}

  - id: pump-primed
    <<: *source
    title: {en: Pump kept primed, es: Bomba cebada o autocebante}
    note:
      en: A pump at or below the lowest water level is primed by the water itself.
      es: Una bomba al nivel mínimo del agua, o más abajo, queda cebada por gravedad.
    for: pumps
    when: hose_network and needed_pump and type != 'vertical-turbine'
    check: self_priming or suction_lift <= 0
    fix:
      en: Add a priming line, or choose a self-priming pump.
      es: Agregue una línea de cebado, o elija una bomba autocebante.
    examples:
      - subject: e
        given: *header
        vary: [nodes.w.elevation, pumps.e.self_priming]
        rows: [[0, ~, pass], [-1, true, pass], [-1, false, fail], [-1, ~, missing]]

  - id: shared-suction
    <<: *doubtful
    title: {en: Size of pumps that share a suction, es: Capacidad de bombas con succión común}
    for: pumps
    when: role != 'jockey' and shares_suction
    check: rated_flow
    at_least: 450 gpm
    fix: {en: Give each pump its own suction pipe., es: Dé a cada bomba su propio tubo de succión.}
    examples:
      - {verdict: not_applicable}
      - {subject: e, given: *header, vary: [pumps.e.rated_flow], rows: [[450 gpm, pass], [449 gpm, fail], [~, missing]]}

  - id: independent-suctions
    <<: *water
    title: {en: A suction of its own for each pump, es: Succión propia para cada bomba}
    note:
      en: Each set must be complete from the water onward. Only pumps of 450 gpm or more may share a header.
      es: Cada equipo debe ser completo desde la toma de agua. Solo las bombas de 450 gpm o más pueden compartir un cabezal.
    for: pumps
    when: hose_network and needed_pump and fire_pumps >= 2
    check: not shares_suction or rated_flow >= 450 gpm
    fix: {en: Give each pump its own suction pipe., es: Dé a cada bomba su propio tubo de succión.}
    examples:
      - {verdict: pass}
      - {subject: e, given: *header, vary: [pumps.e.rated_flow], rows: [[450 gpm, pass], [449 gpm, fail], [~, missing]]}
      - {verdict: not_applicable, given: {pumps.d.role: jockey}}

  - id: suction-header
    <<: *doubtful
    title: {en: Common suction header, es: Cabezal de succión común}
    when: hose_network and any(shares_suction for pumps where role != 'jockey')
    review:
      en: >-
        Confirm that the header serves only fire pumps, and is one size larger than their suctions.
      es: >-
        Confirme que el cabezal solo sirve a bombas contra incendio y es del diámetro siguiente al de sus succiones.
    fix: {en: Give both sizes in the pump isometric., es: Indique ambos diámetros en el isométrico de bombas.}
    examples: [{verdict: review, given: *header}, {verdict: not_applicable}, {verdict: missing, given: {supplies: ~}}]

  - id: test-valves
    <<: *source
    title: {en: Hose valves for testing the pump, es: Válvulas de prueba de la bomba}
    note:
      en: Zenón Olvera credits AMIS with the valves. Their number and size are those of NFPA 20.
      es: Zenón Olvera atribuye las válvulas a la AMIS. Su número y diámetro son los de NFPA 20.
    for: pumps
    when: hose_network and needed_pump
    check: test_device
    one_of: [header, both]
    fix: {en: Fit angle valves on the discharge header., es: Instale válvulas angulares en el cabezal de descarga.}
    examples:
      - {subject: e, vary: [pumps.e.test_device], rows: [[header, pass], [both, pass], [meter, fail], [none, fail], [~, missing]]}

  - id: test-valve-count
    <<: *source
    title: {en: A test header with valves, es: Cabezal de pruebas con válvulas}
    for: pumps
    when: hose_network and needed_pump and known(hose_valves)
    check: hose_valves > 0
    fix: {en: Fit angle valves on the header., es: Instale válvulas angulares en el cabezal.}
    examples:
      - {subject: e, vary: [pumps.e.hose_valves], rows: [[1, pass], [0, fail], [~, not_applicable]]}
      - {verdict: missing, given: {hoses: ~, scenarios: ~, pumps.e.hose_valves: 0}}

  - id: backflow-through-pump
    basis: unverified
    title: {en: Water that returns through an idle pump, es: Retorno de agua por una bomba parada}
    for: pumps
    when: >-
      hose_network and known(discharge_valves) and not discharge_valves and count(pumps) > 0 and not any(kind == 'check' for
      building.valves)
    review:
      en: No check valve is shown, so what the other pumps deliver would run back to the tank through this one.
      es: No se indica válvula de retención, así que el agua de las otras bombas regresaría a la cisterna por esta.
    declarable: false
    fix:
      en: Fit a check valve on its discharge or list the one that it has.
      es: Instale una válvula de retención en su descarga o liste la que tiene.
    examples:
      - {vary: [pumps.e.discharge_valves], rows: [[false, review], [true, not_applicable]]}
      - {verdict: missing, given: {hoses: ~, scenarios: ~, pumps.e.discharge_valves: false}}

  - id: discharge-valves
    <<: *doubtful
    title: {en: Check and shut-off valves on the discharge, es: Válvulas de retención y de corte en la descarga}
    for: pumps
    when: hose_network and role != 'jockey'
    check: discharge_valves
    fix:
      en: Fit both, so that the pump and its check valve can be isolated for repair.
      es: Instale ambas, de modo que la bomba y su válvula de retención puedan aislarse para repararlas.
    examples:
      - {subject: e, vary: [pumps.e.discharge_valves], rows: [[true, pass], [false, fail], [~, missing]]}

  - id: pump-listed
    <<: *doubtful
    title: {en: Pump approved for fire service, es: Bomba aprobada para servicio contra incendio}
    for: pumps
    when: hose_network and role != 'jockey'
    check: listed
    fix:
      en: Choose an approved pump, or ask whether the insurer requires one.
      es: Elija una bomba aprobada, o pregunte a la aseguradora si la exige.
    examples:
      - {subject: e, vary: [pumps.e.listed], rows: [[true, pass], [false, fail], [~, missing]]}

  - id: pump-coupling
    <<: *doubtful
    title: {en: Coupling of the engine, es: Acoplamiento del motor de combustión}
    when: hose_network and engine_driven
    review:
      en: >-
        Confirm a direct flexible coupling on a horizontal pump, or a right-angle drive with universal joints on a
        vertical turbine.
      es: >-
        Confirme acoplamiento directo con cople flexible en una bomba horizontal, o transmisión en ángulo recto con
        juntas universales en una vertical de turbina.
    fix: {en: Attach the pump set's data sheet., es: Anexe la ficha técnica del equipo.}
    examples: [*shown, &no-engine {verdict: not_applicable, given: {pumps.d.driver: electric}}, *untold]

  - id: starting-batteries
    <<: *doubtful
    title: {en: Banks of starting batteries, es: Bancos de baterías de arranque}
    for: pumps
    when: hose_network and role != 'jockey' and driver == 'diesel'
    check: battery_banks
    at_least: 1 if battery_charger else 2
    fix:
      en: Fit two banks, or one with an automatic charger.
      es: Instale dos bancos, o uno con cargador automático.
    examples:
      - vary: [pumps.d.battery_banks, pumps.d.battery_charger]
        rows: [[2, ~, pass], [1, true, pass], [1, false, fail], [0, true, fail], [1, ~, missing]]

  - id: fuel-reserve
    <<: *doubtful
    title: {en: Size of the fuel tank, es: Capacidad del tanque de combustible}
    for: pumps
    when: hose_network and role != 'jockey' and driver == 'diesel'
    check: fuel_tank
    at_least: 2 h * fuel_consumption
    fix: {en: Enlarge the fuel tank., es: Aumente la capacidad del tanque de combustible.}
    examples:
      - {vary: [pumps.d.fuel_tank, pumps.d.fuel_consumption], rows: [[20, 10, pass], [19.9, 10, fail], [20, ~, missing]]}

  - id: fuel-system
    <<: *doubtful
    title: {en: Fuel tank and lines, es: Tanque y líneas de combustible}
    when: hose_network and engine_driven
    review:
      en: >-
        Confirm that the tank is outdoors or vented, can be filled safely, is shielded from damage and has a dike;
        that exposed lines are guarded; and that they join the engine through a flexible connection.
      es: >-
        Confirme que el tanque está al exterior o tiene venteo, se llena sin riesgo, está protegido de golpes y tiene
        dique; que las líneas expuestas llevan guardas; y que llegan al motor con una conexión flexible.
    fix:
      en: Show the fuel system on the pump room plan.
      es: Muestre el sistema de combustible en el plano del cuarto de bombas.
    examples: [*shown, *no-engine, *untold]

  - id: monthly-test
    <<: *doubtful
    stage: operation
    title: {en: Routine test of the pumps, es: Prueba periódica de las bombas}
    when: pumped_network
    review:
      en: >-
        Confirm that each pump is run at its normal flow and pressure for 3 minutes or more, at least every 30 days.
      es: >-
        Confirme que cada bomba se prueba a su gasto y presión normales durante 3 minutos o más, al menos cada 30
        días.
    fix:
      en: Put the test in the maintenance plan and the logbook.
      es: Incluya la prueba en el programa de mantenimiento y en la bitácora.
    examples: [*shown, &no-pumps {verdict: not_applicable, given: *gravity}, *untold]

  - id: jockey-required
    <<: *source
    title: {en: Jockey pump to hold the pressure, es: Bomba jockey para mantener la presión}
    when: pumped_network
    check: count(pumps where role == 'jockey')
    at_least: 1
    fix: {en: Add a jockey pump., es: Agregue una bomba jockey.}
    examples: [{verdict: pass}, {verdict: fail, given: {pumps.j.role: standby}}, *untold]

  - id: jockey-flow
    <<: *doubtful
    title: {en: Flow of the jockey pump, es: Gasto de la bomba jockey}
    note:
      en: It is not confirmed as an AMIS rule. The system's flow is taken as the rating of its duty pumps.
      es: No consta que sea regla de la AMIS. Como gasto del sistema se toma el nominal de las bombas en servicio.
    for: pumps
    when: role == 'jockey'
    check: rated_flow
    at_most: 4 % * sum(rated_flow for building.pumps where role == 'duty')
    fix: {en: Choose a smaller jockey pump., es: Elija una bomba jockey más pequeña.}
    examples:
      - {vary: [pumps.j.rated_flow], rows: [[11.2, pass], [11.3, fail], [~, missing]]}
      - {verdict: not_applicable, subject: e}

  - id: jockey-settings
    <<: *doubtful
    stage: installation
    title: {en: Gap between the jockey's start and stop, es: Diferencia entre el arranque y el paro de la jockey}
    note:
      en: >-
        It is not confirmed as an AMIS rule. Zenón Olvera sets both about a design pressure that is not defined, so only
        the gap is checked, with a tolerance that is a criterion of this review.
      es: >-
        No consta que sea regla de la AMIS. Zenón Olvera fija ambos ajustes respecto de una presión de diseño que no
        define, así que solo se revisa la diferencia, con una tolerancia que es criterio de esta revisión.
    for: pumps
    when: hose_network and role == 'jockey'
    check: stop_pressure - start_pressure
    equals: 2.1 kg/cm2
    tolerance: 5 %
    fix:
      en: Start it 0.7 kg/cm² below the design pressure, and stop it 1.4 kg/cm² above.
      es: Ajuste el arranque 0.7 kg/cm² por debajo de la presión de diseño, y el paro 1.4 kg/cm² por encima.
    examples:
      - given: {pumps.j.start_pressure: 4.9}
        vary: [pumps.j.stop_pressure]
        rows: [[7, pass], [6.9, pass], [7.1, pass], [6.85, fail], [7.15, fail], [~, missing]]

  - id: pump-controls
    <<: *doubtful
    title: {en: A panel and pressure switch for each pump, es: Tablero e interruptor de presión para cada bomba}
    note:
      en: Zenón Olvera credits AMIS with this arrangement, but elsewhere asks for only one automatic supply.
      es: Zenón Olvera atribuye este arreglo a la AMIS, pero en otro pasaje solo pide un suministro automático.
    when: pumped_network
    review:
      en: >-
        Confirm that each pump has its own panel and pressure switch, that the jockey holds the design pressure, and
        that the second fire pump starts if the first fails.
      es: >-
        Confirme que cada bomba tiene su tablero y su interruptor de presión, que la jockey mantiene la presión de
        diseño y que la segunda bomba principal arranca si falla la primera.
    fix: {en: Give the starting sequence in the design report., es: Describa la secuencia de arranque en la memoria.}
    examples: [*shown, *no-pumps, *untold]

  # Pump room

  - id: pump-room
    <<: *doubtful
    party: architect
    title:
      en: Pumps apart or in a non-combustible room of their own
      es: Bombas aparte o en un local incombustible y exclusivo
    when: pumped_network
    check: (pump_room.noncombustible and pump_room.dedicated) or pump_room.building_distance > 0
    fix:
      en: House the pumps in a non-combustible room that holds nothing else, or away from the building.
      es: Aloje las bombas en un local incombustible que no tenga otro uso, o fuera del edificio.
    examples:
      - vary: [pump_room.noncombustible, pump_room.dedicated, pump_room.building_distance]
        rows: [[true, true, ~, pass], [true, false, 0, fail], [false, true, 0, fail], [false, false, 10, pass], [~, true, 0, missing]]

  - id: pump-room-temperature
    <<: *doubtful
    title: {en: Lowest temperature of the pump room, es: Temperatura mínima del cuarto de bombas}
    when: pumped_network
    check: pump_room.lowest_temperature
    at_least: 10 °C if engine_driven else 4 °C
    fix: {en: Heat or insulate the room., es: Dé calefacción o aislamiento al cuarto.}
    examples:
      - vary: [pumps.d.driver, pump_room.lowest_temperature]
        rows: [[diesel, 10, pass], [diesel, 9.5, fail], [electric, 4, pass], [electric, 3.5, fail], [diesel, ~, missing]]

  - id: pump-room-layout
    <<: *doubtful
    title: {en: Access to the pumps, es: Acceso a las bombas}
    when: pumped_network
    review:
      en: >-
        Confirm that the pumps are easy to get to, shielded from blows and well lit, with room to work and repair
        them.
      es: >-
        Confirme que las bombas son de fácil acceso, están protegidas de golpes y bien iluminadas, y hay espacio para
        operarlas y repararlas.
    fix:
      en: Show the clearances and lights on the pump room plan.
      es: Muestre los espacios libres y el alumbrado en el plano del cuarto de bombas.
    examples: [*shown, *no-pumps, *untold]
