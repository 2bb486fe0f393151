pack: ntc-pa-2004
family: ntc-pa
title: NTC para el Proyecto Arquitectónico (2004)
edition: "2004"
superseded:
  en: the editions of 2011 and 2024; the one in force since June 2025 is ntc-pa-2024
  es: las ediciones de 2011 y 2024; la vigente desde junio de 2025 es ntc-pa-2024
note:
  en: >-
    Mexico City's architectural standard of 2004. Its text was not available: the hoses, pressures and reserve are from
    E. Zenón Olvera's thesis (UNAM), and the rest is not confirmed. Checks the risk grade, fire resistance,
    extinguishers, detectors, alarms and any hose network, whether or not the grade requires one. It is not known to
    give a flow for a hose, so none is solved at less than 35 gpm (132 L/min), the least that Zenón Olvera gives under
    any code.
  es: >-
    Norma Técnica Complementaria arquitectónica de 2004. No se tuvo su texto: las mangueras, presiones y reserva vienen
    de E. Zenón Olvera (tesis, UNAM), y lo demás está sin confirmar. Revisa el grado de riesgo, la resistencia al
    fuego, los extintores, detectores y alarmas, y toda red de hidrantes, la exija o no el grado. No consta que fije el
    gasto de una manguera, así que ninguna se calcula con menos de 35 gpm (132 L/min), el menor que da Zenón Olvera para
    cualquier norma.
omits:
  en: fire compartments, refuge areas, signs, the design of sprinklers, and means of escape.
  es: el confinamiento del fuego, las áreas de resguardo, la señalización, el diseño de rociadores ni las vías de escape.
uses: [rcdf-1993]

classifications:
  # It has the name of the 1993 regulation's class so as to hide it: reports would otherwise show both.
  - id: risk
    title: {en: Risk grade under the NTC of 2004, es: Grado de riesgo según la NTC de 2004}
    clause: 4.5.1
    labels: {high: {en: high, es: alto}, medium: {en: medium, es: medio}, low: {en: low, es: bajo}}
    cases:
      - {value: high, when: reaches_high}
      - {value: medium, when: reaches_medium}
    otherwise: low
    examples:
      - {sample: small, vary: [building.height], rows: [[25, low], [25.1, high], [~, unknown]]}
      - {sample: small, vary: [building.occupants], rows: [[14, low], [15, medium], [250, medium], [251, high]]}
      - {sample: small, vary: [building.built_area], rows: [[299, low], [300, medium], [3000, medium], [3001, high]]}
      - {sample: small, vary: [building.flammable_gas], rows: [[499, low], [500, medium], [3000, medium], [3001, high]]}
      - {sample: small, vary: [building.flammable_liquid], rows: [[249, low], [250, medium], [1000, medium], [1001, high]]}
      - {sample: small, vary: [building.combustible_liquid], rows: [[499, low], [500, medium], [2000, medium], [2001, high]]}
      - {sample: small, vary: [building.combustible_solids], rows: [[999, low], [1000, medium], [5000, medium], [5001, high]]}
      - {sample: small, vary: [building.explosives], rows: [[true, high], [~, unknown]]}
      - given: {building: {built_area: 5000}}
        vary: [building.use, building.floors]
        rows: [[housing, 6, low], [housing, 7, medium], [housing, 10, medium], [housing, 11, high], [~, 11, high], [~, 6, unknown], [mixed, 6, high]]
      - {value: high, given: {building.use: housing, occupancies: [{id: shop, use: retail}]}}

tables:
  - {id: structure_time, clause: 4.5.2, rows: {low: 60 min, medium: 120 min, high: 180 min}}
  - {id: wall_time, clause: 4.5.2, rows: {low: 60 min, medium: 60 min, high: 120 min}}
  - {id: area_per_extinguisher, clause: 4.5.5, rows: {medium: 300 m2, high: 200 m2}}

values:
  - {id: detector_area, title: {en: floor for each detector, es: superficie por detector}, clause: 4.5.5, value: 80 m2}
  # Housing has a table of its own, by floors alone.
  - id: reaches_high
    title: {en: reaches the high grade, es: alcanza el grado alto}
    value: >-
      floors > 10 if housing_only else
      height > 25 m or occupants > 250 or built_area > 3000 m2 or flammable_gas > 3000 L or flammable_liquid > 1000 L
      or combustible_liquid > 2000 L or combustible_solids > 5000 kg or explosives
  - id: reaches_medium
    title: {en: reaches the medium grade, es: alcanza el grado medio}
    value: >-
      floors > 6 if housing_only else
      occupants >= 15 or built_area >= 300 m2 or flammable_gas >= 500 L or flammable_liquid >= 250 L
      or combustible_liquid >= 500 L or combustible_solids >= 1000 kg
  - id: has_network
    title: {en: has a hose network, es: tiene red de hidrantes}
    value: count(hoses) > 0
  - id: network_required
    title: {en: the rules for hose networks apply, es: aplican las reglas de redes de hidrantes}
    value: has_network or reaches_high
  - id: needs_extinguishers
    title: {en: needs extinguishers, es: requiere extintores}
    value: any(use != 'house' for occupancies) or reaches_medium
  # Where the class is D or K, general units serve the rest of the building beside the special ones.
  - id: agent_serves
    title: {en: its agent serves the class of fire, es: su agente sirve para la clase de fuego}
    for: extinguishers
    value: >-
      not known(agent) or not known(building.fire_class) or building.fire_class in ['D', 'K']
      or agent in ['dry-chemical', 'halon-1211', 'clean-agent']
      or (agent == 'water' and building.fire_class == 'A')
      or (agent == 'foam' and building.fire_class != 'C')
      or (agent in ['co2', 'halon-1301'] and building.fire_class != 'A')
  - id: extinguishers_placed
    title: {en: each extinguisher's floor is known, es: se conoce el piso de cada extintor}
    value: known(count(extinguishers)) and all(known(floor) for extinguishers)
  - id: started_by_hand
    title: {en: no fire pump starts by itself, es: ninguna bomba contra incendio arranca por sí sola}
    value: >-
      known(count(pumps)) and any(role != 'jockey' for pumps)
      and all(known(automatic) and not automatic for pumps where role != 'jockey')
  - id: needs_detectors
    title: {en: needs smoke detectors by floor or area, es: requiere detectores de humo por nivel o superficie}
    value: not housing_only or reaches_high or (reaches_medium and not alarm.room_sounders)
  # What each grade needs of detectors and alarms is recalled with less confidence than the rest.
  - id: fewest_devices
    title: {en: fewest devices on any reading, es: mínimo de dispositivos en cualquier interpretación}
    value: 1 if reaches_high and not housing_only else 0
  - id: alarm_systems
    title: {en: independent alarm systems, es: sistemas de alarma independientes}
    value: 2 if alarm.audible and alarm.visual and alarm.independent else 1 if alarm.audible or alarm.visual else 0
  - {id: hoses_in_use, title: {en: hoses in use at once, es: gabinetes en uso simultáneo}, basis: secondary, value: "2"}
  - id: hoses_for_floor
    title: {en: hoses in use on the largest floor, es: gabinetes en uso en el nivel más extenso}
    value: hoses_in_use * ceil(largest_floor_area / 3000 m2)
  # The same figures as in 1993, but this standard answers for them.
  - {id: least_reserve, title: {en: least reserve, es: reserva mínima}, basis: secondary, value: "max(5 L/m2 * built_area, 20000 L)"}
  - {id: least_pressure, title: {en: least pressure, es: presión mínima}, basis: secondary, value: 2.5 kg/cm2}
  - {id: most_pressure, title: {en: highest pressure, es: presión máxima}, basis: secondary, value: 4.2 kg/cm2}
  - {id: hose_bore, title: {en: size of hose, es: diámetro de manguera}, basis: secondary, value: 38 mm}
  - {id: least_hose_flow, title: {en: least flow of a hose, es: gasto mínimo de una manguera}, basis: secondary, value: 35 gpm}
  - {id: hose_reach, title: {en: reach of a hose, es: alcance de una manguera}, basis: secondary, value: 30 m}

load_cases:
  - id: hoses-in-use
    title: {en: "NTC architectural: hoses in use", es: "NTC arquitectónicas: mangueras en uso"}
    when: has_network
    hoses: {pick: most-demanding, count: hoses_in_use, where: not spare_outlet, flow: "max(flow, least_hose_flow)", min_pressure: least_pressure}
  - id: design
    title: {en: "NTC architectural: submitted scenario", es: "NTC arquitectónicas: escenario presentado"}
    when: has_network
    hose_pressure: least_pressure

criteria:
  - {topic: reserve, rule: fire-reserve}
  - {topic: hoses-in-use, rule: simultaneous-hoses, when: network_required, at_least: hoses_in_use}
  - {topic: hose-pressure, rule: hose-min-pressure, for: building, when: network_required, at_least: least_pressure, at_most: most_pressure}
  - {topic: hose-size, rule: hose-size, for: building, when: network_required, at_least: hose_bore, at_most: hose_bore}

samples:
  # A rule that is like one of rcdf-1993 brings its examples, which expect this plant.
  plant:
    units: {base: metric, pressure: kg/cm2}
    building: {use: offices, built_area: 5000, floors: 1, basements: 0}
    nodes: [{id: t, elevation: 0}, {id: e, elevation: 0}, {id: d, elevation: 0}, {id: out, elevation: 0}, {id: h, elevation: 0}]
    pipes:
      - {id: e, from: t, to: e, size: 75, length: 0}
      - {id: d, from: t, to: d, size: 75, length: 0}
      - {id: main, from: out, to: h, size: 2 1/2 in, length: 0}
    supplies: [{id: t, node: t, kind: tank, fire_reserve: 25}]
    pumps:
      - {id: e, from: e, to: out, role: duty, driver: electric, rated_flow: 400, curve: [[0, 4.2], [400, 3.5], [600, 2.5]]}
      - {id: d, from: d, to: out, role: standby, driver: diesel, rated_flow: 400, curve: [[0, 4.2], [400, 3.5], [600, 2.5]]}
    hoses: [{node: h, hose_size: 38, flow: 600, min_pressure: 2.5}]
    scenarios: [{id: s, hoses: [h]}]
    facades: [{id: f}]
    connections: [{id: c}]
  small:
    units: metric
    building:
      {use: offices, built_area: 200, height: 8, occupants: 10, floors: 2, basements: 0, explosives: false,
       flammable_gas: 0, flammable_liquid: 0, combustible_liquid: 0, combustible_solids: 0}
  # This main holds 2.5 kg/cm2 up to 400 L/min.
  three-hoses:
    units: {base: metric, pressure: kg/cm2}
    building: {built_area: 9000}
    nodes: [{id: m, elevation: 0}, {id: a, elevation: 0}, {id: b, elevation: 0}, {id: c, elevation: 0}]
    pipes:
      - {id: a, from: m, to: a, size: 75, length: 0}
      - {id: b, from: a, to: b, size: 75, length: 0}
      - {id: c, from: b, to: c, size: 50, length: 0}
    supplies: [{id: m, node: m, kind: main, static: 4, residual: 2.5, flow: 400}]
    hoses: [{node: a, flow: 200}, {node: b, flow: 200}, {node: c, flow: 200}]
    scenarios: [{id: s, hoses: [b, c]}]

rules:
  - id: structure-resistance
    clause: 4.5.2
    party: architect
    title: {en: Fire resistance of the structure, es: Resistencia al fuego de la estructura}
    check: structure_resistance
    at_least: structure_time(risk)
    fix: {en: Protect the structure for longer., es: Aumente la protección de la estructura contra el fuego.}
    examples:
      - sample: small
        vary: [building.occupants, building.structure_resistance]
        rows: [[10, 60, pass], [10, 59, fail], [15, 120, pass], [15, 119, fail], [251, 180, pass], [251, 179, fail], [10, ~, missing]]

  - id: stair-resistance
    clause: 4.5.2
    party: architect
    title: {en: "Fire resistance of stairs, ramps and fire doors", es: "Resistencia al fuego de escaleras, rampas y puertas cortafuego"}
    when: has_stairs
    check: stair_resistance
    at_least: structure_time(risk)
    fix: {en: Use stairs and doors with a higher rating., es: Use escaleras y puertas de mayor resistencia.}
    examples:
      - {sample: small, vary: [building.stair_resistance], rows: [[60, pass], [59, fail], [~, missing]]}
      - {verdict: not_applicable}

  - id: partition-resistance
    like: rcdf.partition-resistance
    clause: 4.5.2
    review:
      en: >-
        The walls or their doors have less than 2 h at the high grade or 1 h at the others. Those figures are not
        confirmed against the text of the standard.
      es: >-
        Los muros o sus puertas resisten menos de 2 h en grado alto o de 1 h en los demás. Esas cifras no se han
        confirmado con el texto de la norma.
    declarable: false
    examples:
      - sample: small
        vary: [building.occupants, building.partition_resistance]
        rows:
          - [10, 60, not_applicable]
          - [10, 59, review]
          - [15, 60, not_applicable]
          - [15, 59, review]
          - [251, 120, not_applicable]
          - [251, 119, review]
          - [10, ~, missing]

  - id: extinguishers-each-floor
    demands: [extinguishers]
    like: rcdf.extinguishers-each-floor
    clause: 4.5.5
    examples:
      - {verdict: pass, sample: small, given: {extinguishers: [{id: a, floor: 1}, {id: b, floor: 2}]}}
      - {verdict: missing, sample: small}
      - {sample: small, given: {extinguishers: [{id: a, floor: 1}]}, vary: [building.use], rows: [[housing, fail], [house, not_applicable]]}

  - id: extinguisher-count
    demands: [extinguishers]
    clause: 4.5.5
    title: {en: Extinguishers for the built area, es: Extintores según la superficie construida}
    when: reaches_high or reaches_medium
    check: sum(quantity for extinguishers where agent_serves)
    at_least: ceil(built_area / area_per_extinguisher(risk))
    fix: {en: Add extinguishers that suit the class of fire., es: Agregue extintores acordes con la clase de fuego.}
    examples:
      - sample: small
        given: {extinguishers: [{id: a, quantity: 3}]}
        vary: [building.occupants, building.built_area]
        rows: [[15, 900, pass], [15, 901, fail], [251, 600, pass], [251, 601, fail], [251, ~, missing], [10, 200, not_applicable]]
      - sample: small
        given: {building.built_area: 900, building.fire_class: A, extinguishers: [{id: a, quantity: 2}, {id: b}]}
        vary: [extinguishers.b.agent]
        rows: [[water, pass], [co2, fail]]

  - id: extinguishers-for-floor
    basis: unverified
    title: {en: Extinguishers for the area of each floor, es: Extintores según la superficie de cada nivel}
    for: floors
    when: >-
      (reaches_high or reaches_medium) and (drawn or known(area)) and all(known(floor) for building.extinguishers)
      and (known(floor) and floor <= building.floors)
    check: sum(quantity for extinguishers where agent_serves)
    at_least: ceil(area / area_per_extinguisher(risk))
    fix: {en: Add extinguishers on this floor., es: Agregue extintores en este piso.}
    examples:
      - sample: small
        given: {building.built_area: 900, building.occupants: 15, floors: [{floor: 1}], extinguishers: [{id: a, floor: 1, quantity: 2}]}
        vary: [floors.1.area]
        rows: [[600, pass], [601, fail], [~, not_applicable]]
      - {verdict: missing, given: {extinguishers: ~}}

  - id: extinguisher-agent
    clause: 4.5.5
    title: {en: Extinguishers for the class of fire, es: Extintores acordes con la clase de fuego}
    note:
      en: Which agent suits which class follows trade practice.
      es: El agente que corresponde a cada clase se toma de la práctica usual.
    for: floors
    when: >-
      needs_extinguishers and known(building.fire_class) and extinguishers_placed and count(extinguishers) > 0
      and all(known(agent) for building.extinguishers)
    check: >-
      any(agent == 'metal' for building.extinguishers) if building.fire_class == 'D' else
      any(agent == 'wet-chemical' for building.extinguishers) if building.fire_class == 'K' else
      any(agent_serves for extinguishers)
    fix: {en: Use an agent that puts out that class of fire., es: Use un agente que extinga esa clase de fuego.}
    examples:
      - given: {extinguishers: [{id: e}]}
        vary: [building.fire_class, extinguishers.e.agent]
        rows:
          - [A, water, pass]
          - [A, co2, fail]
          - [A, wet-chemical, fail]
          - [B, foam, pass]
          - [B, water, fail]
          - [C, co2, pass]
          - [C, foam, fail]
          - [~, water, not_applicable]
          - [D, metal, pass]
          - [D, dry-chemical, fail]
          - [K, wet-chemical, pass]
          - [K, dry-chemical, fail]
      - {verdict: missing, given: {building: {floors: 1, basements: 0, fire_class: A}, extinguishers: [{id: e, agent: water}]}}

  - id: extinguisher-for-fuels
    like: rcdf.extinguisher-for-fuels
    examples:
      - given: {extinguishers: [{id: a}]}
        vary: [building.flammable_liquid, extinguishers.a.agent]
        rows: [[250, dry-chemical, pass], [250, water, fail], [249, water, not_applicable]]
      - {verdict: missing, given: {building.flammable_liquid: 250, extinguishers: ~}}

  - {id: liquids-extinguisher-floor, like: rcdf.liquids-extinguisher-floor}

  - id: extinguisher-travel
    like: rcdf.extinguisher-travel
    clause: 4.5.5
    at_most: 15 m
    examples:
      - {vary: [building.extinguisher_travel], rows: [[15, pass], [15.1, fail], [~, missing]]}

  - id: extinguisher-top
    clause: 4.5.5
    stage: installation
    title: {en: Height of an extinguisher's top, es: Altura de la parte superior del extintor}
    for: extinguishers
    when: needs_extinguishers
    check: top_height
    at_most: 1.5 m
    fix: {en: Mount it lower., es: Colóquelo más abajo.}
    examples:
      - {given: {extinguishers: [{id: a}]}, vary: [extinguishers.a.top_height], rows: [[1.5, pass], [1.51, fail], [~, missing]]}

  - id: extinguisher-base
    clause: 4.5.5
    stage: installation
    title: {en: Clearance under an extinguisher, es: Altura libre bajo el extintor}
    for: extinguishers
    when: needs_extinguishers and not wheeled
    check: base_height
    at_least: 0.1 m
    fix: {en: Mount it clear of the floor., es: Sepárelo del piso.}
    examples:
      - given: {extinguishers: [{id: a}]}
        vary: [extinguishers.a.base_height, extinguishers.a.wheeled]
        rows: [[0.1, false, pass], [0.099, false, fail], [~, false, missing], [0, true, not_applicable]]

  - id: detector-count
    demands: [detection]
    clause: 4.5.5
    title: {en: Number of smoke detectors, es: Número de detectores de humo}
    note:
      en: >-
        The number is not confirmed against the text of the standard, so too few is left to review. The laxer reading
        asks only that a high-risk building that is not housing have some detector.
      es: >-
        El número no se ha confirmado con el texto de la norma, así que un faltante queda por revisar. La interpretación menos
        exigente solo pide que la edificación no habitacional de riesgo alto tenga algún detector.
    when: needs_detectors
    check: alarm.detectors
    at_least: >-
      max(ceil(built_area / detector_area), sum(ceil(area / detector_area) for floors where known(area)))
      if reaches_high or reaches_medium else floors + basements
    other_reading: fewest_devices
    fix:
      en: Add smoke detectors, or submit to the authority the clause that allows fewer.
      es: Agregue detectores de humo, o presente a la autoridad el numeral que admite menos.
    examples:
      - vary: [building.built_area, alarm.detectors]
        rows: [[4000, 50, pass], [4001, 50, review], [4000, 1, review], [4000, 0, fail], [4000, ~, missing]]
      - {limit: 51, given: {building.built_area: 4000, building.floors: 2, floors: [{floor: 1, area: 2010}, {floor: 2, area: 1990}]}}
      - {sample: small, vary: [alarm.detectors], rows: [[2, pass], [1, review], [0, review]]}
      - given: {building.use: housing, alarm.detectors: 0}
        vary: [building.floors, alarm.room_sounders]
        rows: [[6, ~, not_applicable], [7, true, not_applicable], [7, false, review], [11, true, review]]

  - id: detector-spacing
    clause: 4.5.5
    title: {en: Distance between smoke detectors, es: Separación entre detectores de humo}
    when: needs_detectors and (reaches_high or reaches_medium) and alarm.detectors > 1
    check: alarm.detector_spacing
    at_most: 9 m
    fix: {en: Bring the detectors closer together., es: Acerque los detectores entre sí.}
    examples:
      - vary: [alarm.detectors, alarm.detector_spacing]
        rows: [[2, 9, pass], [2, 9.1, fail], [2, ~, missing], [1, ~, not_applicable]]

  - id: alarm-sounders
    demands: [alarm]
    clause: 4.5.5
    title: {en: Audible alarm at the low and medium grades, es: Alarma sonora en los grados bajo y medio}
    when: >-
      not reaches_high
      and (not (alarm.audible and alarm.automatic) if reaches_medium else not (alarm.audible or housing_only))
    review:
      en: >-
        It lacks a sounder with each detector (low grade) or an automatic audible alarm (medium grade). That requirement
        is not confirmed against the text of the standard.
      es: >-
        Falta una alarma sonora con cada detector (grado bajo) o un sistema sonoro automático (grado medio). Ese
        requisito no se ha confirmado con el texto de la norma.
    declarable: false
    fix:
      en: Provide the alarm, or submit to the authority the clause that excuses it.
      es: Instale la alarma, o presente a la autoridad el numeral que la exime.
    examples:
      - sample: small
        vary: [building.occupants, alarm.audible, alarm.automatic]
        rows:
          - [10, false, ~, review]
          - [10, true, ~, not_applicable]
          - [15, true, false, review]
          - [15, true, true, not_applicable]
          - [15, true, ~, missing]
      - {verdict: not_applicable, given: {building.use: housing}}

  - id: alarm-systems
    demands: [alarm]
    critical: true
    clause: 4.5.5
    title: {en: Independent audible and visual alarms, es: Alarmas sonora y visual independientes}
    note:
      en: >-
        Two independent alarms are not confirmed against the text of the standard, so a shortfall is left to review. The
        laxer reading asks for one alarm, and for none in housing.
      es: >-
        Las dos alarmas independientes no se han confirmado con el texto de la norma, así que un faltante queda por
        revisar. La interpretación menos exigente pide una sola alarma, y ninguna en vivienda.
    when: reaches_high
    check: alarm_systems
    at_least: 2
    other_reading: fewest_devices
    fix: {en: Provide both alarms so that each works without the other., es: Instale ambas alarmas de modo que cada una funcione sin la otra.}
    examples:
      - vary: [alarm.audible, alarm.visual, alarm.independent]
        rows: [[true, true, true, pass], [true, true, false, review], [true, false, ~, review], [false, false, ~, fail], [true, true, ~, missing]]
      - {verdict: review, given: {building.use: housing, building.floors: 11, alarm: {audible: false, visual: false}}}

  - id: alarm-panel
    clause: 4.5.5
    title: {en: Central panel for the detectors, es: Tablero central de los detectores}
    when: reaches_high and not alarm.panel
    review:
      en: At the high grade the detectors should report to a central panel. That requirement is not confirmed against the text of the standard.
      es: En el grado alto los detectores deberían conectarse a un tablero central. Ese requisito no se ha confirmado con el texto de la norma.
    declarable: false
    fix:
      en: Connect the detectors to a central panel, or submit to the authority the clause that excuses it.
      es: Conecte los detectores a un tablero central, o presente a la autoridad el numeral que lo exime.
    examples:
      - {vary: [alarm.panel], rows: [[false, review], [true, not_applicable], [~, missing]]}

  - id: automatic-detection
    basis: unverified
    title: {en: Automatic detection at the high grade, es: Detección automática en el grado alto}
    when: known(alarm.automatic) and not alarm.automatic and reaches_high
    review:
      en: >-
        The project is of the high grade and has no system of smoke detection. That it needs one is not confirmed
        against the text of the standard.
      es: El proyecto es de grado alto y no tiene sistema de detección de humo. No se ha confirmado con el texto de la norma que lo requiera.
    declarable: false
    fix:
      en: Provide automatic detection, or submit to the authority the clause that excuses it.
      es: Instale detección automática, o presente a la autoridad el numeral que la exime.
    examples:
      - {vary: [alarm.automatic, building.built_area], rows: [[false, 5000, review], [true, 5000, not_applicable], [false, ~, missing]]}

  - id: stock-in-housing
    basis: unverified
    party: owner
    title: {en: Hazardous stock in housing, es: Materiales peligrosos en una edificación habitacional}
    when: >-
      ((known(explosives) and explosives) or (known(flammable_liquid) and flammable_liquid > 1000 L) or
      (known(combustible_liquid) and combustible_liquid > 2000 L)) and not reaches_high
    review:
      en: Housing is graded by its storeys alone, but this stock would put any other building in the high grade.
      es: La vivienda se clasifica solo por sus niveles, pero este inventario pondría cualquier otra edificación en el grado alto.
    declarable: false
    fix:
      en: List the store as an occupancy or correct the quantities.
      es: Liste el depósito como una ocupación o corrija las cantidades.
    examples:
      - given: {building.use: housing}
        vary: [building.flammable_liquid, building.combustible_liquid, building.floors]
        rows: [[1000, 2000, 3, not_applicable], [1001, ~, 3, review], [~, 2001, 3, review], [1001, ~, ~, missing]]

  - id: hoses-required
    demands: [hoses]
    critical: true
    like: rcdf.hoses-required
    clause: 4.5.5
    title: {en: Hose network in a high-risk building, es: Red de hidrantes en edificación de riesgo alto}
    note: {en: Sprinklers do not take its place., es: Los rociadores no la sustituyen.}
    when: reaches_high

  - {id: fire-reserve, like: rcdf.fire-reserve, clause: 4.5.5, basis: secondary}
  - {id: two-pumps, like: rcdf.two-pumps, clause: 4.5.5}
  - {id: automatic-pumps, like: rcdf.automatic-pumps, clause: 4.5.5}
  - {id: self-priming-pumps, like: rcdf.self-priming-pumps, clause: 4.5.5}
  - {id: separate-suctions, like: rcdf.separate-suctions, clause: 4.5.5}
  - {id: pump-head, like: rcdf.pump-head, clause: 4.5.5, cases: [design, hoses-in-use]}

  - id: simultaneous-hoses
    clause: 4.5.5
    basis: secondary
    title: {en: Hoses in use at once, es: Gabinetes en uso simultáneo}
    when: has_network
    check: max(count(hoses) for scenarios)
    at_least: min(hoses_in_use, count(hoses))
    fix:
      en: Design the network and its pumps for that many hoses, and add the scenario.
      es: Diseñe la red y sus bombas para ese número de gabinetes, y agregue el escenario.
    examples:
      - {sample: three-hoses, vary: [scenarios.s.hoses], rows: [[[b, c], pass], [[c], fail]]}
      - {verdict: pass, sample: three-hoses, given: {scenarios: ~}}  # the pack flows them itself
      - {verdict: missing, sample: three-hoses, given: {scenarios: []}}
      - {verdict: pass}

  - id: hoses-on-large-floors
    clause: 4.5.5
    title: {en: Hoses in use on a large floor, es: Gabinetes en uso en un nivel extenso}
    when: has_network and hoses_for_floor > hoses_in_use and max(count(hoses) for scenarios) < hoses_for_floor
    review:
      en: >-
        Zenón Olvera gives two hoses in use. The standard may ask for two for each 3000 m² of a floor or zone, which is
        not confirmed against its text. Confirm which holds here.
      es: >-
        Zenón Olvera da dos gabinetes en uso. La norma podría pedir dos por cada 3000 m² de nivel o zona, lo que no se
        ha confirmado con su texto. Confirme qué aplica aquí.
    fix: {en: "Add a scenario with that many hoses, or show the zones on the plans.", es: Agregue un escenario con esos gabinetes o indique las zonas en las plantas.}
    examples:
      - {sample: three-hoses, vary: [building.largest_floor_area], rows: [[3000, not_applicable], [3001, review], [~, missing]]}
      - sample: three-hoses
        given: {hoses: [{node: m}, {node: a}, {node: b}, {node: c}], scenarios.s.hoses: [m, a, b, c]}
        vary: [building.largest_floor_area]
        rows: [[6000, not_applicable], [6001, review]]

  - id: hose-min-pressure
    critical: true
    like: rcdf.hose-min-pressure
    clause: 4.5.5
    basis: secondary
    cases: [scenarios, hoses-in-use]
    examples:
      - {sample: three-hoses, vary: [hoses.a.flow], rows: [[200, pass], [201, fail], [~, missing]]}
      # Hoses stated at a trickle are solved at 35 gpm, so two draw 265 L/min.
      - sample: three-hoses
        given: {hoses: [{node: b, flow: 35}, {node: c, flow: 35}]}
        vary: [supplies.m.flow]
        rows: [[266, pass], [264, fail]]

  - {id: hose-max-pressure, like: rcdf.hose-max-pressure, clause: 4.5.5, basis: secondary}
  - id: start-pressure
    like: rcdf.start-pressure
    clause: 4.5.5
    note:
      en: Each pump must start at no less than the least pressure, and the first to start must keep it at the highest hose.
      es: Cada bomba debe arrancar a no menos de la presión mínima, y la primera en arrancar debe conservarla en el gabinete más alto.
    examples:
      - {subject: e, vary: [nodes.h.elevation, pumps.e.start_pressure, pumps.d.start_pressure], rows: [[0, 2.5, ~, pass], [0, 2.49, ~, fail], [10, 3.51, 3, pass], [10, 3.49, 3, fail], [-10, 1.51, 2, pass], [-10, 1.49, 2, fail]]}
      - {verdict: missing, given: {hoses: ~, scenarios: ~, pumps.e.start_pressure: 3}}

  - id: pump-check-valve
    like: rcdf.pump-check-valve
    clause: 4.5.5
    examples:
      - {subject: e, vary: [pumps.e.discharge_valves], rows: [[true, pass], [false, fail], [~, not_applicable]]}
      - {verdict: missing, given: {hoses: ~, scenarios: ~, pumps.e.discharge_valves: false}}

  - {id: dedicated-network, like: rcdf.dedicated-network, clause: 4.5.5}
  - {id: connections-required, like: rcdf.connections-required, clause: 4.5.5}

  - id: connections-each-facade
    like: rcdf.connections-each-facade
    clause: 4.5.5
    note: {en: A part of the length counts as a whole., es: La fracción de longitud cuenta como entero.}
    at_least: max(ceil(length / 90 m), 1)
    examples:
      - {vary: [facades.f.length], rows: [[90, pass], [90.1, fail], [~, missing]]}
      - {verdict: fail, subject: g, given: {facades: [{id: f}, {id: g}], connections.c.facade: f}}

  - {id: no-street-facade, like: rcdf.no-street-facade, clause: 4.5.5}
  - {id: connection-size, like: rcdf.connection-size, clause: 4.5.5}
  - {id: connection-check-valves, like: rcdf.connection-check-valves, clause: 4.5.5}

  - id: connection-height
    like: rcdf.connection-height
    clause: 4.5.5
    note: {en: No tolerance is known; this review allows 5 %., es: No se conoce una tolerancia; esta revisión admite el 5 %.}

  - {id: connection-fittings, like: rcdf.connection-fittings, clause: 4.5.5}
  - {id: connection-backflow, like: rcdf.connection-backflow, clause: 4.5.5}
  - {id: pipe-material, like: rcdf.pipe-material, clause: 4.5.5}

  - id: other-pipe-material
    like: rcdf.other-pipe-material
    clause: 4.5.5
    review:
      en: >-
        This pipe is copper, thin-walled steel, a suction or buried. The standard is taken to name weldable steel and
        schedule 40 galvanised pipe, which is not confirmed against its text. Confirm that it accepts this pipe.
      es: >-
        Este tramo es de cobre, de acero de pared delgada, de succión o enterrado. La norma pediría acero soldable o
        fierro galvanizado C-40, lo que no se ha confirmado con su texto. Confirme que lo acepta.

  - id: thin-wall-pipe
    basis: unverified
    title: {en: Threaded thin-wall steel, es: Acero de pared delgada roscado}
    for: pipes
    when: has_network and material in ['steel-sch10', 'galvanized-sch10'] and known(joint) and joint in ['threaded', 'cut-groove']
    review:
      en: A thread or a cut groove leaves little wall in schedule 10. That the standard asks for schedule 40 is not confirmed against its text.
      es: Una rosca o una ranura cortada deja muy poca pared en cédula 10. No se ha confirmado con su texto que la norma pida cédula 40.
    declarable: false
    fix: {en: Use schedule 40., es: Use cédula 40.}
    examples:
      - {given: {pipes.main.material: steel-sch10}, vary: [pipes.main.joint], rows: [[threaded, review], [welded, not_applicable]]}
      - {verdict: missing, given: {hoses: ~, scenarios: ~, pipes.main.material: steel-sch10, pipes.main.joint: threaded}}

  - {id: pipe-paint, like: rcdf.pipe-paint, clause: 4.5.5}

  - id: least-pipe-size
    clause: 4.5.5
    title: {en: Least size of a pipe that feeds hoses, es: Diámetro mínimo de un tramo que alimenta gabinetes}
    note:
      en: No pipe is narrower than the hose, and one that feeds several cabinets is at least a branch.
      es: Ningún tramo es más delgado que la manguera, y el que alimenta varios gabinetes es cuando menos un ramal.
    for: pipes
    when: has_network and count(hoses) > 0 and not suction and (known(size) or not known(inside_diameter))
    check: size
    at_least: 50 mm if count(hoses) > 1 else hose_bore
    fix: {en: Enlarge the pipe., es: Aumente el diámetro del tramo.}
    examples:
      - {sample: three-hoses, vary: [pipes.b.size, pipes.c.size], rows: [[50, 38, pass], [38, 38, fail], [50, 32, fail]]}
      - {verdict: missing, sample: three-hoses, given: {supplies: ~, pipes.b.size: 38}}

  - id: pipe-size
    clause: 4.5.5
    title: {en: Size of the hose network's mains and branches, es: Diámetro de troncales y ramales de la red de hidrantes}
    for: pipes
    when: has_network and count(hoses) > 0 and not suction and size < (75 mm if count(hoses) > 1 else 50 mm)
    review:
      en: >-
        Confirm whether this pipe is a main (at least 75 mm), a branch (51 mm) or the drop to a cabinet (38 mm). Those
        sizes are not confirmed against the text of the standard.
      es: >-
        Confirme si este tramo es troncal (al menos 75 mm), ramal (51 mm) o derivación al gabinete (38 mm). Esos
        diámetros no se han confirmado con el texto de la norma.
    fix: {en: "Enlarge the pipe, or name its role on the isometric drawing.", es: Aumente el diámetro o indique la función del tramo en el isométrico.}
    examples:
      - sample: three-hoses
        vary: [pipes.b.size, pipes.c.size]
        rows: [[75, 50, not_applicable], [64, 50, review], [75, 38, review]]
      - {verdict: missing, sample: three-hoses, given: {supplies: ~, pipes.b.size: 64}}

  - {id: cabinets-each-floor, like: rcdf.cabinets-each-floor, clause: 4.5.5}
  - {id: cabinet-radius, like: rcdf.cabinet-radius, clause: 4.5.5}
  - {id: cabinet-count, like: rcdf.cabinet-count, clause: 4.5.5}
  - {id: cabinet-spacing, like: rcdf.cabinet-spacing, clause: 4.5.5}
  - {id: cabinet-near-stair, like: rcdf.cabinet-near-stair, clause: 4.5.5}
  - {id: hose-length, like: rcdf.hose-length, clause: 4.5.5, basis: secondary}
  - {id: hose-size, like: rcdf.hose-size, clause: 4.5.5, basis: secondary}
  - {id: hose-material, like: rcdf.hose-material, clause: 4.5.5}
  - {id: hose-connected, like: rcdf.hose-connected, clause: 4.5.5}
  - {id: hose-nozzle, like: rcdf.hose-nozzle, clause: 4.5.5}
  - {id: hose-stowage, like: rcdf.hose-stowage, clause: 4.5.5}

  - {id: hose-rating, like: rcdf.hose-rating}
  - {id: pipe-rating, like: rcdf.pipe-rating}
  - {id: valve-rating, like: rcdf.valve-rating}
  - {id: test-pressure, like: rcdf.test-pressure}
  - {id: engine-runs, like: rcdf.engine-runs}
  - {id: own-supply, like: rcdf.own-supply}
  - {id: connection-pipe, like: rcdf.connection-pipe}

  - id: valve-height
    basis: unverified
    stage: installation
    title: {en: Height of a hose valve, es: Altura de la válvula del hidrante}
    for: hoses
    when: known(valve_height) and valve_height > 1.85 m and reaches_high
    review:
      en: The valve is over 1.85 m above the floor. That height is not confirmed against the text of the standard.
      es: La válvula queda a más de 1.85 m del piso. Esa altura no se ha confirmado con el texto de la norma.
    declarable: false
    fix: {en: Mount it lower., es: Colóquela a menor altura.}
    examples:
      - {vary: [hoses.h.valve_height], rows: [[1.85, not_applicable], [1.86, review]]}
      - {verdict: missing, given: {hoses.h.valve_height: 2, building.built_area: ~}}

  - id: sprinklers-without-hoses
    clause: 4.5.5
    party: authority
    title: {en: Acceptance of sprinklers with no hose network, es: Aceptación de rociadores sin red de hidrantes}
    when: count(sprinklers) > 0 and not network_required
    review:
      en: Sprinklers are admitted only as an addition to a hose network, though this grade needs none. Confirm that they are accepted alone.
      es: Los rociadores solo se admiten como complemento de una red de hidrantes, aunque este grado no la exige. Confirme que se aceptan solos.
    fix: {en: "Add a hose network, or attach the approval.", es: Agregue una red de hidrantes o anexe la aprobación.}
    examples:
      - sample: small
        vary: [sprinklers, hoses]
        rows: [[[{node: s}], [], review], [[{node: s}], [{node: h}], not_applicable], [[], [], not_applicable], [~, [], missing]]

  - id: sprinkler-reserve-added
    clause: 4.5.5
    title: {en: No water added for the sprinklers, es: Sin agua adicional para los rociadores}
    when: >-
      count(sprinklers) > 0 and has_network
      and sum(fire_reserve for supplies where kind == 'tank' and not cut_off) <= least_reserve
    review:
      en: The reserve holds no more than the hoses need. That sprinklers call for more water is not confirmed against the text of the standard.
      es: La reserva no pasa de la que requieren los hidrantes. No se ha confirmado con el texto de la norma que los rociadores exijan más agua.
    declarable: false
    fix: {en: Add the sprinklers' water to the reserve., es: Sume a la reserva el agua de los rociadores.}
    examples:
      - {given: {sprinklers: [{node: out}]}, vary: [supplies.t.fire_reserve], rows: [[25, review], [26, not_applicable], [~, missing]]}

  - id: sprinkler-reserve
    clause: 4.5.5
    title: {en: Further reserve for sprinklers, es: Reserva adicional para rociadores}
    when: count(sprinklers) > 0
    review:
      en: >-
        The standard may ask for more water where there are sprinklers; neither that nor its figure is confirmed against
        its text. Confirm that the reserve meets it.
      es: >-
        La norma podría pedir más agua donde hay rociadores; ni el requisito ni su cifra se han confirmado con su texto.
        Confirme que la reserva lo cumple.
    fix: {en: Show the sprinklers' share of the reserve in the calculations., es: Indique en la memoria de cálculo la parte de la reserva para rociadores.}
    examples:
      - {vary: [sprinklers], rows: [[[{node: out}], review], [[], not_applicable], [~, missing]]}

  - id: sprinkler-pump-start
    critical: true
    title: {en: Automatic start of the sprinklers' pump, es: Arranque automático de la bomba de los rociadores}
    when: count(sprinklers) > 0 and not network_required and known(count(pumps)) and any(known(automatic) for pumps where role != 'jockey')
    check: not started_by_hand
    fix: {en: Fit a controller that starts it on a fall in pressure., es: Instale un controlador que la arranque al caer la presión.}
    examples:
      - sample: small
        given: {sprinklers: [{node: s}], hoses: [], pumps: [{id: p, from: a, to: b}]}
        vary: [pumps.p.automatic]
        rows: [[true, pass], [false, fail], [~, not_applicable]]
      - {verdict: missing, sample: small, given: {hoses: [], pumps: [{id: p, from: a, to: b, automatic: false}]}}

  - id: sprinkler-pumps
    clause: 4.5.5
    title: {en: Pumps for sprinklers, es: Bombas para los rociadores}
    when: >-
      count(sprinklers) > 0 and not (any(role == 'jockey' for pumps)
      and any(driver == 'electric' for pumps where role != 'jockey')
      and any(driver == 'diesel' for pumps where role != 'jockey'))
    review:
      en: >-
        The sprinklers lack an electric pump, an engine-driven one or a jockey; the first two may be those of the hoses.
        That requirement is not confirmed against the text of the standard.
      es: >-
        A los rociadores les falta la bomba eléctrica, la de combustión o la jockey; las dos primeras pueden ser las de
        los hidrantes. Ese requisito no se ha confirmado con el texto de la norma.
    declarable: false
    fix:
      en: Add the pump that is lacking, or submit to the authority the clause that excuses it.
      es: Agregue la bomba que falta, o presente a la autoridad el numeral que la exime.
    examples:
      - {verdict: review, given: {sprinklers: [{node: out}]}}
      - sample: small
        given:
          sprinklers: [{node: s}]
          pumps: [&pump {id: e, from: a, to: b, role: duty, driver: electric}, {<<: *pump, id: d, role: standby}, {<<: *pump, id: j, role: jockey}]
        vary: [pumps.d.driver]
        rows: [[diesel, not_applicable], [electric, review], [~, missing]]
