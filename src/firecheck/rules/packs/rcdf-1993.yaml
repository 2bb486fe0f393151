pack: rcdf-1993
family: rcdf
title: RCDF (1993)
edition: "1993"
superseded: {en: the regulation of 2004 (rcdf-2004), es: la edición de 2004 del reglamento (rcdf-2004)}
note:
  en: >-
    Mexico City's building regulation, as reproduced in "Reglamentación y principios de instalaciones contra incendio"
    (UNAM, 1997-98), which names no edition: 1993 is inferred. Checks the risk class, extinguishers, hose network,
    alarms, drills and the building's own precautions. The regulation gives no flow for a hose, so the most demanding
    one is solved at no less than 35 gpm (132 L/min), the least in the table of codes in E. Zenón Olvera's thesis
    (UNAM). That reproduction numbers the article on maintenance 236 in its text and 286 in its commentary.
  es: >-
    Reglamento de Construcciones para el Distrito Federal, según se reproduce en «Reglamentación y principios de
    instalaciones contra incendio» (UNAM, 1997-98), que no indica la edición: el año 1993 se infiere. Revisa el riesgo,
    los extintores, la red de hidrantes, las alarmas, los simulacros y las previsiones del edificio. El reglamento no
    fija el gasto de una manguera, por lo que la más desfavorable se calcula con no menos de 35 gpm (132 L/min), el
    menor de la tabla de normas de E. Zenón Olvera (tesis, UNAM). Esa reproducción da al artículo de mantenimiento
    el número 236 en el texto y el 286 en sus comentarios.
omits:
  en: >-
    articles 118 to 120, whose wording was not available, and means of escape. The NTC's risk code and trade count where
    they are stated; the NTC's own rules ask for them.
  es: >-
    los artículos 118 a 120, cuyo texto no estuvo disponible, ni las vías de escape. La clave de riesgo y el giro de las
    NTC cuentan si se indican; los piden las reglas de las NTC.

classifications:
  - id: risk
    title: {en: Risk under the RCDF, es: Riesgo según el RCDF}
    clause: art. 117
    basis: secondary
    labels: {major: {en: major, es: mayor}, minor: {en: minor, es: menor}}
    cases:
      - value: major
        clause: art. 117 II
        when: height > 25 m or occupants > 250 or built_area > 3000 m2 or hazardous_stock or stock_shown
      - value: major
        clause: {en: "art. 117, with NTC 3.2", es: "art. 117, con NTC 3.2"}
        when: major_by_ntc
    otherwise: minor
    examples:
      - sample: small
        vary: [building.height, building.occupants, building.built_area, building.hazardous_stock]
        rows:
          - [25, 250, 3000, false, minor]
          - [25.1, ~, ~, ~, major]
          - [~, 251, ~, ~, major]
          - [~, ~, 3001, ~, major]
          - [~, ~, ~, true, major]
          - [25, 250, 3000, ~, unknown]
      - sample: small
        vary: [building.ntc_risk_code, building.ntc_trade, building.explosives]
        rows: [[2232, otro, false, minor], [2233, ~, ~, major], [1111, textiles, ~, major], [~, talleres, ~, minor], [~, ~, true, major]]
      - sample: small
        vary: [building.use, building.flammable_gas, building.flammable_liquid, building.combustible_liquid, building.combustible_solids]
        rows:
          - [industry, 499, 249, 499, 14999, minor]
          - [industry, 500, ~, ~, ~, major]
          - [storage, ~, 250, ~, ~, major]
          - [storage, ~, ~, 500, ~, major]
          - [storage, ~, ~, ~, 15000, major]
          - [offices, 500, 250, 500, 15000, minor]
      - sample: small
        given: {building.use: industry}
        vary: [building.fire_class, rooms]
        rows: [[A, [{id: r, use: workshop}], minor], [A, [{id: r, use: woodworking}], major], [B, [], major]]
      - {sample: small, given: {building.use: storage}, vary: [building.tyre_volume], rows: [[149, minor], [150, major]]}
      - {value: major, sample: small, given: {building.use: mixed, building.flammable_liquid: 250, occupancies: [{id: o, use: storage}]}}

tables:
  # The course gives no figure for articles 118 to 120. These are recalled, so falling short of one fails nothing.
  - {id: structure_time, basis: unverified, rows: {major: 180 min, minor: 60 min}}
  - {id: wall_time, basis: unverified, rows: {major: 120 min, minor: 60 min}}

  # Each comment is the group's number in its list in the NTC.
  # Abarrotes, dulcerías, embotelladoras, laboratorios, química and talleres are in both lists, so those
  # bare names have no row and decide nothing.
  - id: ntc_trades
    clause: {en: "art. 117, with NTC 3.2.5 and 3.2.6", es: "art. 117, con NTC 3.2.5 y 3.2.6"}
    basis: secondary
    rows:
      aceites: major  # 1, 32
      agropecuarias: major  # 2
      alcoholeras: major  # 3
      artes-graficas: major  # 4
      azucareras: major  # 5
      cartoneras: major  # 6
      cigarreras: major  # 7
      distribuidoras: major  # 8
      harineras: major  # 9
      huleras: major  # 10
      jaboneras: major  # 11, factories; stores of soap are in quimica-baja
      laboratorios-industriales: major  # 12, with copying and photographic ones
      lijas: major  # 13
      madereras: major  # 14
      panificadoras: major  # 15
      papeleras: major  # 16
      peleteras: major  # 17
      pinturas: major  # 18
      fondas-y-cafes: major  # 19
      quimica-alta: major  # 20, with pharmaceutical laboratories
      talleres-mecanicos: major  # 21, with bodywork and upholstery
      materias-primas-animales: major  # 22
      abarrotes-y-vinos: major  # 23
      textiles: major  # 24, 39
      alimentos: major  # 25
      medicinas: major  # 26
      materias-primas-vegetales: major  # 27
      quimica-media: major  # 28
      vinicolas: major  # 29, 31
      tortillerias: major  # 30
      barnices-y-lacas: major  # 33
      colchoneras: major  # 34
      explosivos: major  # 35
      gases-inflamables: major  # 36
      centros-de-reunion: by-occupants  # 37, over 250 people, which article 117 already makes major
      combustibles: major  # 38
      solventes: major  # 40
      plasticos: major  # 41
      puros-y-cigarros: major  # 42
      abrasivos: minor  # 1
      artefactos-domesticos: minor  # 2
      asbesto-cemento: minor  # 3
      ceramica: minor  # 4
      conductores-electricos: minor  # 5
      dulcerias-sin-fabricacion: minor  # 6, with pastry shops that do not bake
      equipo-electrico: minor  # 7, 14
      ladrilleras: minor  # 8
      metales: minor  # 9
      miscelaneas: minor  # 10
      mineria: minor  # 11
      quimica-baja: minor  # 12
      laboratorios-clinicos: minor  # 12.1, 12.9
      armadoras: minor  # 13
      expendios-de-cerveza: minor  # 15, whose heading is garbled in the scan
      embotelladoras-sin-proceso: minor  # 16; bottlers of wine and spirits are in vinicolas
      empacadoras: minor  # 17
      carnes-y-verduras: minor  # 18
      oficinas: minor  # 19
      talleres-menores: minor  # 20: alignment, tyres, shoes, plating, bicycles
      estacionamientos: minor  # 20.1, in the open air
      vidrierias: minor  # 21
      otro: unlisted

  # False only where no maker rates the agent for that class. The NTC's own, shorter list is in ntc-pci.
  - id: may_put_out
    basis: unverified
    rows:
      A: {co2: false, metal: false, otherwise: true}
      B: {water: false, wet-chemical: false, metal: false, otherwise: true}
      C: {water: false, foam: false, wet-chemical: false, metal: false, otherwise: true}
      D: {metal: true, otherwise: false}
      K: {water: false, metal: false, otherwise: true}

# ntc-pci, ntc-pa-2004 and rcdf-2004 borrow rules from this pack, and restate the values that rest on `risk`.
values:
  - id: major_by_ntc
    title: {en: "is major by its risk code, trade or explosives", es: "es de riesgo mayor por su clave, su giro o sus explosivos"}
    value: >-
      (known(ntc_risk_code) and ntc_risk_code >= 2233)
      or (known(ntc_trades(ntc_trade)) and ntc_trades(ntc_trade) == 'major')
      or (known(explosives) and explosives)
  - id: store_or_factory
    title: {en: is a store or factory, es: es bodega o industria}
    value: >-
      known(use) and (use in ['storage', 'industry']
      or (use == 'mixed' and any(use in ['storage', 'industry'] for occupancies)))
  # Article 117 sets no least amount. Less than these, the recalled limits of the NTC of 2004 for its low grade, may be
  # the building's own supplies, and is left to `hazardous_stock`.
  - id: holds_fuels
    title: {en: holds flammable gas or liquid in quantity, es: tiene gases o líquidos inflamables en cantidad}
    value: >-
      (known(flammable_gas) and flammable_gas >= 500 L) or (known(flammable_liquid) and flammable_liquid >= 250 L)
      or (known(combustible_liquid) and combustible_liquid >= 500 L)
  - id: hazardous_rooms
    title: {en: has areas for woodworking or flammable liquids, es: tiene áreas de carpintería o de líquidos inflamables}
    value: >-
      any(known(use) and use in ['woodworking', 'flammable-liquids'] for rooms)
      or any(known(use) and use in ['woodworking', 'flammable-liquids'] for zones)
  # The weight of solids is the one that makes a workplace a high risk under NOM-002-STPS. That volume of tyres weighs about as much.
  - id: stock_shown
    title: {en: is a store or factory whose data show hazardous stock, es: es bodega o industria cuyos datos muestran materiales peligrosos}
    value: >-
      store_or_factory and (holds_fuels or (known(hazardous_rooms) and hazardous_rooms)
      or (known(combustible_solids) and combustible_solids >= 15000 kg) or (known(fire_class) and fire_class == 'B')
      or (known(tyre_volume) and tyre_volume >= 150 m3))
  - id: network_required
    title: {en: the rules for hose networks apply, es: aplican las reglas de redes de hidrantes}
    value: risk == 'major'
  - id: has_network
    title: {en: has a hose network under these rules, es: tiene red de hidrantes sujeta a estas reglas}
    value: network_required and count(hoses) > 0
  - id: voluntary_network
    title: {en: has a drawn hose network that is not required, es: tiene trazada una red de hidrantes que no se le exige}
    value: not network_required and count(hoses) > 0 and known(count(pipes)) and known(count(supplies))
  - id: has_ceilings
    title: {en: has false ceilings, es: tiene falsos plafones}
    value: >-
      suspended_ceilings or (known(insurance.false_ceilings) and insurance.false_ceilings != 'none')
      or (known(installation.pendents_below_ceiling) and installation.pendents_below_ceiling)
  - id: elevations_open
    title: {en: the drawing lacks elevations, es: al plano le faltan cotas}
    value: any(known(x) and not known(elevation) for building.nodes)
  - id: has_piping
    title: {en: has fire piping, es: tiene tubería contra incendio}
    value: count(hoses) > 0 or count(sprinklers) > 0
  - id: housing_only
    title: {en: is only housing, es: es solo vivienda}
    value: all(use in ['house', 'housing'] for occupancies)
  - id: has_stairs
    title: {en: has more than one level, es: tiene más de un nivel}
    value: floors + basements > 1
  - id: has_parking
    title: {en: has indoor parking, es: tiene estacionamiento cubierto}
    value: any(use == 'parking' for occupancies) or parking_spaces > 0
  - id: low_housing
    title: {en: is low-rise housing, es: es vivienda de pocos niveles}
    value: housing_only and floors <= 5
  - id: needs_extinguishers
    title: {en: needs extinguishers, es: requiere extintores}
    value: risk == 'major' or not low_housing
  - id: needs_alarm
    title: {en: needs alarm systems, es: requiere sistemas de alarma}
    value: floors > 10
  - {id: least_reserve, title: {en: least reserve, es: reserva mínima}, basis: secondary, value: "max(5 L/m2 * built_area, 20000 L)"}
  - {id: least_pressure, title: {en: least pressure, es: presión mínima}, basis: secondary, value: 2.5 kg/cm2}
  - {id: most_pressure, title: {en: highest pressure, es: presión máxima}, basis: secondary, value: 4.2 kg/cm2}
  - {id: hose_bore, title: {en: size of hose, es: diámetro de manguera}, basis: secondary, value: 38 mm}
  - {id: hose_reach, title: {en: reach of a hose, es: alcance de una manguera}, basis: secondary, value: 30 m}
  # The least that the thesis's table gives a hose under any code. Both are those of AMIS for a small cabinet.
  - id: lowest_hose_flow
    title: {en: least flow of a hose under any code, es: menor gasto de una manguera en cualquier norma}
    <<: &thesis {clause: {en: "after Zenón Olvera (UNAM), 6.1", es: "según Zenón Olvera (UNAM), 6.1"}, basis: secondary}
    value: 35 gpm
  - id: lowest_hose_pressure
    title: {en: least pressure of a hose under any code, es: menor presión de una manguera en cualquier norma}
    <<: *thesis
    value: 1.75 kg/cm2
  - id: judged_flow
    title: {en: flow at which it is judged, es: gasto con el que se revisa}
    for: hoses
    value: max(flow, lowest_hose_flow)
  - id: bare_outlet
    title: {en: is a large outlet with no hose, es: es una salida grande sin manguera}
    for: hoses
    value: known(standpipe_class) and standpipe_class == 'I' and known(connected) and not connected
  - id: cabinets_suffice
    title: {en: its cabinets alone serve every floor, es: sus gabinetes bastan para todos los niveles}
    value: all(any(not bare_outlet for hoses) and (not drawn or station_travel <= hose_reach) for floors)
  - id: spare_outlet
    title: {en: is a further outlet for the fire service, es: es una salida adicional para bomberos}
    for: hoses
    value: bare_outlet and known(cabinets_suffice) and cabinets_suffice
  - id: pump_as_required
    title: {en: "is automatic and primed, with its own suction", es: "es automática y autocebante, con succión propia"}
    for: pumps
    value: role != 'jockey' and automatic and self_priming and not shares_suction
  - id: counted_pump
    title: {en: is shown to be as required, es: consta que es como se exige}
    for: pumps
    value: known(pump_as_required) and pump_as_required
  # Of several that are as required only the smallest is let off, so that a pair is always judged in full.
  - id: third_pump
    title: {en: stands by a complete pair of pumps, es: respalda a un par completo de bombas}
    for: pumps
    value: >-
      role == 'standby' and any(counted_pump and driver == 'electric' for pumps)
      and any(counted_pump and driver == 'diesel' for pumps)
      and (not counted_pump or rated_flow < min(rated_flow for pumps where counted_pump))
  - id: needed_pump
    title: {en: is a fire pump and not a spare, es: es bomba principal y no adicional}
    for: pumps
    value: role != 'jockey' and not (known(third_pump) and third_pump)
  - id: head_to_top
    title: {en: head between it and the highest hose, es: carga entre ella y el gabinete más alto}
    for: pumps
    value: static_pressure - min(static_pressure for building.hoses where not regulated)
  - id: lift_to_hoses
    title: {en: head that it must overcome at rest, es: carga que debe vencer en reposo}
    for: pumps
    value: head_to_top if known(head_to_top) and count(pumps) + 1 == count(building.pumps) else 0
  - id: starts_first
    title: {en: starts before the pumps beside it, es: arranca antes que las bombas contiguas}
    for: pumps
    value: count(pumps) == 0 or start_pressure >= max(start_pressure for pumps)
  - {id: inlet_bore, title: {en: size of a siamese inlet, es: diámetro de entrada de la toma siamesa}, basis: secondary, value: 64 mm}
  - id: connection_as_required
    title: {en: has the inlets and height required, es: tiene las entradas y la altura exigidas}
    for: connections
    value: inlet_size == inlet_bore and inlets >= 2 and check_valves and abs(height - 1 m) <= 5 cm and (not known(size) or size >= inlet_size)
  - id: connections_suffice
    title: {en: has enough connections as required, es: tiene suficientes tomas como se exigen}
    value: >-
      any(connection_as_required for connections)
      and all(count(connections where connection_as_required) >= max(ceil(length / 50 m), 1) for facades)
  - id: spare_connection
    title: {en: is a further connection, es: es una toma adicional}
    for: connections
    value: known(connections_suffice) and connections_suffice and not (known(connection_as_required) and connection_as_required)
  - id: in_hose_network
    title: {en: is part of the hose network, es: es parte de la red de hidrantes}
    for: pipes
    value: count(building.sprinklers) == 0 or count(hoses) > 0 or sprinklers_fed == 0
  - id: is_steel
    title: {en: is schedule 40 steel, es: es de acero cédula 40}
    for: pipes
    value: material in ['steel-sch40', 'galvanized-sch40']
  - id: is_copper
    title: {en: is copper, es: es de cobre}
    for: pipes
    value: material in ['copper-k', 'copper-l', 'copper-m']
  # "C-40" may qualify the galvanised pipe alone, and the text does not speak of suctions or buried pipe.
  - id: material_in_doubt
    title: {en: its material may be admitted, es: su material podría admitirse}
    for: pipes
    value: not is_steel and (is_copper or material == 'steel-sch10' or suction or buried)

load_cases:
  # The regulation names no flow, so each hose gives its own, but never a trickle.
  - id: worst-hose
    title: {en: "RCDF: most demanding hose", es: "RCDF: manguera más desfavorable"}
    when: network_required
    hoses: {pick: most-demanding, count: 1, where: not spare_outlet, flow: judged_flow, min_pressure: least_pressure}
  - id: voluntary-hose
    title: {en: "RCDF: most demanding hose of a voluntary network", es: "RCDF: manguera más desfavorable de una red voluntaria"}
    when: voluntary_network
    hoses: {pick: most-demanding, count: 1, where: not bare_outlet, flow: lowest_hose_flow, min_pressure: lowest_hose_pressure}
  - id: design
    title: {en: "RCDF: submitted scenario", es: "RCDF: escenario presentado"}
    when: has_network
    hose_pressure: least_pressure

criteria:
  - {topic: reserve, rule: fire-reserve}
  - {topic: hose-pressure, rule: hose-min-pressure, for: building, when: network_required, at_least: least_pressure, at_most: most_pressure}
  - {topic: hose-size, rule: hose-size, for: building, when: network_required, at_least: hose_bore, at_most: hose_bore}

samples:
  # No friction and no rise, so the hose sees what the pump gives.
  plant:
    units: {base: metric, pressure: kg/cm2}
    building: {built_area: 5000, height: 10, occupants: 100, hazardous_stock: false, floors: 1, basements: 0}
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
    building: {use: offices, built_area: 500, height: 8, occupants: 40, hazardous_stock: false, floors: 2, basements: 0}

rules:
  - id: test-logbook
    clause: art. 116
    basis: secondary
    stage: operation
    title: {en: "Periodic tests of the fire equipment, with a logbook", es: "Pruebas periódicas del equipo contra incendio, con bitácora"}
    review:
      en: Confirm that the fire equipment will be tested regularly, and that the owner or the responsible director logs the results.
      es: Confirme que el equipo contra incendio se probará periódicamente y que el propietario o el Director Responsable de Obra registra los resultados.
    fix: {en: Put the test schedule and the logbook in the operating manual., es: Incluya el programa de pruebas y la bitácora en el manual de operación.}
    examples:
      - {verdict: review}

  - id: voluntary-hose-pressure
    clause: art. 116
    basis: secondary
    title: {en: Pressure in a hose network that is not required, es: Presión en una red de hidrantes no exigida}
    note:
      en: >-
        The article asks that every fire system be fit to work, and gives no figures. One hose is solved at 35 gpm and
        1.75 kg/cm², the least that Zenón Olvera gives under any code.
      es: >-
        El artículo pide que todo sistema contra incendio esté en condiciones de funcionar, sin dar cifras. Se calcula una
        manguera con 35 gpm y 1.75 kg/cm², lo menos que da Zenón Olvera para cualquier norma.
    for: hoses
    cases: [voluntary-hose]
    when: voluntary_network and flowing
    check: operating_pressure
    at_least: lowest_hose_pressure
    fix: &more_pressure
      en: "See in the calculation where the pressure is lost: a weak or starved pump or supply, the height, or pipe friction. Mend that."
      es: "Vea en el cálculo dónde se pierde la presión: bomba o suministro insuficiente, falta de agua en la succión, altura o fricción. Corrija esa causa."
    examples:
      - given: {building.built_area: 500, pumps: [], supplies: [{id: m, node: out, kind: main, static: 4, residual: 1.75}],
                hoses: [{node: h}, {node: out}], scenarios: []}
        vary: [supplies.m.flow]
        rows: [[35 gpm, pass], [34.9 gpm, fail], [~, missing]]
      - {verdict: not_applicable}
      - {verdict: not_applicable, sample: small, given: {hoses: [{node: h}]}}

  - id: structure-resistance
    clause: arts. 118-120
    party: architect
    title: {en: Fire resistance of the structure, es: Resistencia al fuego de la estructura}
    when: structure_resistance < structure_time(risk)
    declarable: false
    review:
      en: It is less than 3 h for a major risk or 1 h for a minor one. Those figures are not confirmed against the text of the regulation.
      es: Es menor que 3 h en riesgo mayor o 1 h en riesgo menor. Esas cifras no se han confirmado con el texto del reglamento.
    fix:
      en: Protect the structure for longer, or submit to the authority the article that allows this rating.
      es: Aumente la protección de la estructura, o presente a la autoridad el artículo que admite esta resistencia.
    examples:
      - vary: [building.built_area, building.structure_resistance]
        rows: [[5000, 180, not_applicable], [5000, 179, review], [500, 60, not_applicable], [500, 59, review], [500, ~, missing]]

  - id: stair-resistance
    clause: arts. 118-120
    party: architect
    title: {en: "Fire resistance of stairs, ramps and their doors", es: "Resistencia al fuego de escaleras, rampas y sus puertas"}
    when: has_stairs and stair_resistance < wall_time(risk)
    declarable: false
    review: &short_wall
      en: It is less than 2 h for a major risk or 1 h for a minor one. Those figures are not confirmed against the text of the regulation.
      es: Es menor que 2 h en riesgo mayor o 1 h en riesgo menor. Esas cifras no se han confirmado con el texto del reglamento.
    fix:
      en: Raise the rating of the stairs and their doors, or submit to the authority the article that allows it.
      es: Aumente la resistencia de las escaleras y sus puertas, o presente a la autoridad el artículo que la admite.
    examples:
      - vary: [building.floors, building.stair_resistance]
        rows: [[2, 120, not_applicable], [2, 119, review], [2, ~, missing], [1, ~, not_applicable]]

  - id: partition-resistance
    clause: arts. 118-120
    party: architect
    title: {en: Fire resistance of dividing walls, es: Resistencia al fuego de los muros divisorios}
    when: partition_resistance < wall_time(risk)
    declarable: false
    review: *short_wall
    fix:
      en: >-
        Raise the rating of the walls, or submit to the authority the clause that allows it. Screens within one dwelling
        or premises do not count as dividing walls.
      es: >-
        Aumente la resistencia de los muros, o presente a la autoridad la disposición que la admite. Los canceles de un
        mismo departamento o local no cuentan como muros divisorios.
    examples:
      - vary: [building.built_area, building.partition_resistance]
        rows: [[5000, 119, review], [500, 60, not_applicable], [500, 59, review], [500, ~, missing]]

  - id: other-resistance
    clause: arts. 118-120, 130
    party: architect
    title: {en: "Fire resistance of party walls, escape routes and screens", es: "Resistencia al fuego de colindancias, vías de escape y canceles"}
    review:
      en: >-
        Confirm that party walls and the walls of access and escape routes meet articles 118 to 120 (1 h, not confirmed
        against their text). Screens within one dwelling or premises may resist less than a dividing wall (article 130):
        confirm that any such screen gives off no toxic or explosive gas in a fire.
      es: >-
        Confirme que los muros de colindancia y los de las vías de acceso y escape cumplen los artículos 118 a 120 (1 h,
        cifra no confirmada con su texto). Los canceles de un mismo departamento o local pueden resistir menos que un
        muro divisorio (artículo 130): confirme que esos canceles no desprenden gases tóxicos ni explosivos con el
        fuego.
    fix:
      en: Show the rating of those walls on the plans, and attach the screens' data sheets.
      es: Indique en las plantas la resistencia de esos muros y anexe las fichas técnicas de los canceles.
    examples:
      - {verdict: review}

  - id: extinguishers-each-floor
    demands: [extinguishers]
    clause: art. 121
    basis: secondary
    title: {en: Extinguishers on each floor, es: Extintores en cada piso}
    for: floors
    when: needs_extinguishers
    check: count(extinguishers) > 0
    fix: {en: Add extinguishers on this floor., es: Agregue extintores en este piso.}
    examples:
      - {verdict: pass, sample: small, given: {extinguishers: [{id: a, floor: 1}, {id: b, floor: 2}]}}
      - {verdict: fail, sample: small, given: {extinguishers: [{id: a, floor: 1, quantity: 2}]}}
      - {verdict: missing, sample: small, given: {extinguishers: [{id: a, floor: 1}, {id: b}]}}
      - sample: small
        given: {extinguishers: [], building.use: housing}
        vary: [building.floors, building.built_area, occupancies]
        rows: [[5, 500, [], not_applicable], [6, 500, [], fail], [5, 3001, [], fail], [5, 500, [{id: shop, use: retail}], fail]]

  - id: extinguisher-travel
    clause: art. 121
    basis: secondary
    title: {en: Walk to an extinguisher, es: Recorrido hasta un extintor}
    for: floors
    when: needs_extinguishers
    check: extinguisher_travel
    at_most: 30 m
    fix: {en: Add extinguishers or move them., es: Agregue extintores o reubíquelos.}
    examples:
      - {vary: [building.extinguisher_travel], rows: [[30, pass], [30.1, fail], [~, missing]]}

  - id: suitable-extinguisher-travel
    clause: art. 121
    basis: secondary
    title: {en: Walk to a suitable extinguisher, es: Recorrido hasta un extintor adecuado}
    note:
      en: It is measured without the units whose agent does not suit the class of fire.
      es: Se mide sin las unidades cuyo agente no sirve para la clase de fuego.
    for: floors
    when: >-
      needs_extinguishers and known(building.fire_class) and building.fire_class in ['A', 'B', 'C']
      and all(known(agent) for extinguishers) and drawn and all(known(x) and known(y) for extinguishers)
      and any(not (may_put_out(building.fire_class, agent)) for extinguishers)
    check: extinguisher_travel_to(not known(agent) or may_put_out(building.fire_class, agent))
    at_most: 30 m
    fix: {en: Add suitable extinguishers or move them., es: Agregue extintores adecuados o reubíquelos.}
    examples:
      - given:
          {building.fire_class: A, building.floors: 1, building.outline: [[0, 0], [40, 0], [40, 1], [0, 1]],
           extinguishers: [{id: a, agent: dry-chemical, charge: 6, x: 20, y: 0.5}, {id: b, agent: co2, charge: 6, x: 5, y: 0.5}]}
        vary: [extinguishers.a.x, extinguishers.b.agent]
        rows: [[29.9, co2, pass], [30.1, co2, fail], [30.1, dry-chemical, not_applicable]]
      - {verdict: missing, given: {building.floors: 2, building.outline: [[0, 0], [9, 0], [9, 9]], building.fire_class: A,
                                   extinguishers: [{id: a, agent: co2, x: 6, y: 3}]}}

  - id: extinguisher-agent
    clause: art. 121
    basis: secondary
    title: {en: An extinguisher that suits the fire expected, es: Extintor adecuado al fuego previsible}
    for: floors
    when: >-
      needs_extinguishers and known(building.fire_class) and count(extinguishers) > 0
      and all(known(agent) for extinguishers)
    check: any(may_put_out(building.fire_class, agent) for extinguishers)
    fix: {en: Give this floor an extinguisher rated for the fire expected., es: Ponga en este piso un extintor para la clase de fuego prevista.}
    examples:
      - given: {extinguishers: [{id: a}]}
        vary: [building.fire_class, extinguishers.a.agent]
        rows: [[A, water, pass], [A, co2, fail], [B, foam, pass], [B, water, fail], [C, clean-agent, pass], [C, foam, fail],
               [D, metal, pass], [D, clean-agent, fail], [K, wet-chemical, pass], [K, water, fail], [~, water, not_applicable], [A, ~, not_applicable]]
      - {verdict: pass, given: {building.fire_class: A, extinguishers: [{id: a, agent: water}, {id: b, agent: co2}]}}
      - {verdict: missing, given: {building.fire_class: A, building.floors: 2, extinguishers: [{id: a, agent: water}]}}

  - id: extinguisher-for-fuels
    clause: art. 121
    basis: secondary
    title: {en: An extinguisher for the flammable gas or liquid, es: Extintor para los gases o líquidos inflamables}
    note:
      en: The quantities stated make a class B fire possible, whatever class is expected elsewhere.
      es: Las cantidades indicadas hacen posible un fuego clase B, sea cual sea la clase prevista en el resto.
    when: needs_extinguishers and holds_fuels and count(extinguishers) > 0 and all(known(agent) for extinguishers)
    check: any(may_put_out('B', agent) for extinguishers)
    fix: {en: Place a class B extinguisher where they are kept., es: Coloque un extintor clase B donde se guardan.}
    examples:
      - given: {extinguishers: [{id: a}]}
        vary: [building.flammable_liquid, extinguishers.a.agent]
        rows: [[250, dry-chemical, pass], [250, water, fail], [249, water, not_applicable]]
      - {verdict: missing, given: {building.flammable_liquid: 250, building.built_area: ~, extinguishers: [{id: a, agent: water}]}}

  - id: liquids-extinguisher-floor
    clause: art. 121
    basis: secondary
    title: {en: A class B extinguisher on the floor of the liquids, es: Extintor clase B en el piso de los líquidos inflamables}
    note:
      en: It fails where all such extinguishers are above the room, or all below it.
      es: Incumple si todos esos extintores están arriba del local, o todos abajo.
    for: rooms
    when: >-
      known(use) and use == 'flammable-liquids' and known(floor) and needs_extinguishers and
      known(count(building.extinguishers)) and all(known(floor) and known(agent) for building.extinguishers) and
      any(may_put_out('B', agent) for building.extinguishers)
    check: >-
      floor >= min(floor for building.extinguishers where may_put_out('B', agent)) and floor <= max(floor for
      building.extinguishers where may_put_out('B', agent))
    fix: {en: Put a class B extinguisher at this room., es: Coloque un extintor clase B junto a este local.}
    examples:
      - given: {building.floors: 3, rooms: [{id: r, floor: 2, use: flammable-liquids}], extinguishers: [{id: a}, {id: b, floor: 2, agent: water}]}
        vary: [extinguishers.a.floor, extinguishers.a.agent]
        rows: [[2, foam, pass], [1, foam, fail], [3, foam, fail], [1, ~, not_applicable]]
      - verdict: missing
        given: {building.built_area: ~, building.use: ~, rooms: [{id: r, floor: 1, use: flammable-liquids}], extinguishers: [{id: a, floor: 1, agent: foam}]}

  - id: extinguisher-height
    clause: art. 121
    basis: secondary
    stage: installation
    title: {en: Extinguishers mounted within reach, es: Extintores montados a una altura accesible}
    for: extinguishers
    when: needs_extinguishers and ((known(top_height) and top_height > 2 m) or (known(base_height) and base_height > 2 m))
    review:
      en: The article asks that it be easy to reach. It gives no height, but over 2 m it is not.
      es: El artículo pide que sea de fácil acceso. No da una altura, pero a más de 2 m no lo es.
    declarable: false
    fix: {en: Mount it lower., es: Colóquelo más abajo.}
    examples:
      - given: {extinguishers: [{id: a}]}
        vary: [extinguishers.a.top_height, extinguishers.a.base_height]
        rows: [[2, ~, not_applicable], [2.01, ~, review], [~, 2, not_applicable], [~, 2.01, review]]
      - {verdict: missing, given: {building.built_area: ~, extinguishers: [{id: a, top_height: 3}]}}

  - id: extinguisher-placement
    clause: art. 121
    basis: secondary
    title: {en: Choice and siting of extinguishers, es: Selección y ubicación de los extintores}
    when: needs_extinguishers and count(extinguishers) > 0
    review:
      en: Confirm that each stands where its agent is needed, is easy to reach and has a sign.
      es: Confirme que cada uno está donde se necesita su agente, es de fácil acceso y está señalizado.
    fix: {en: Show each extinguisher's type and sign on the plans., es: Indique en las plantas el tipo y la señal de cada extintor.}
    examples:
      - &with_extinguishers {vary: [extinguishers], rows: [[[{id: a}], review], [[], not_applicable], [~, missing]]}

  - id: hoses-required
    demands: [hoses]
    critical: true
    clause: art. 122 I
    basis: secondary
    title: {en: Hose network in a major-risk building, es: Red de hidrantes en edificación de riesgo mayor}
    when: risk == 'major'
    check: count(hoses)
    at_least: 1
    fix: {en: Design a hose network., es: Proyecte una red de hidrantes.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {hoses: [], scenarios: []}}
      - {verdict: missing, given: {hoses: ~, scenarios: ~}}
      - {verdict: not_applicable, sample: small}

  - id: hazardous-area
    clause: art. 117 II
    basis: secondary
    party: owner
    title: {en: A woodshop or store of fuels in a minor risk, es: Carpintería o depósito de combustibles en un riesgo menor}
    when: >-
      sum(area for rooms where known(use) and known(area) and use in ['woodworking', 'flammable-liquids']) > 100 m2 and risk
      == 'minor'
    review:
      en: >-
        A store or factory of any size with wood or fuels is a major risk. Over 100 m², an estimate, such rooms are taken to
        be more than the building's own upkeep.
      es: >-
        Un depósito o industria de cualquier tamaño con madera o combustibles es de riesgo mayor. Con más de 100 m², cifra
        estimada, esos locales exceden el mantenimiento propio del edificio.
    declarable: false
    fix:
      en: State that it is a store or factory with hazardous stock and protect it as a major risk, or correct the use of the rooms.
      es: Indique que es una bodega o industria con materiales peligrosos y protéjala como riesgo mayor, o corrija «Cuartos › Uso».
    examples:
      - sample: small
        given: {rooms: [{id: r, use: woodworking}]}
        vary: [rooms.r.area, building.hazardous_stock]
        rows: [[100, false, not_applicable], [101, false, review], [101, true, not_applicable], [101, ~, missing]]

  - id: fire-reserve
    critical: true
    clause: art. 122 I a)
    basis: secondary
    title: {en: Water reserved for fire, es: Reserva de agua contra incendio}
    when: network_required
    check: sum(fire_reserve for supplies where kind == 'tank' and not cut_off)
    at_least: least_reserve
    fix: {en: Enlarge the fire reserve., es: Aumente la reserva contra incendio.}
    examples:
      - vary: [building.built_area, supplies.t.fire_reserve]
        rows: [[5000, 25, pass], [5000, 24.99, fail], [3100, 20, pass], [3100, 19.99, fail], [5000, 500, pass]]
      - {given: {supplies.t.fire_reserve: ~}, vary: [supplies.t.volume], rows: [[100, missing], [24, fail]]}

  - id: two-pumps
    critical: true
    clause: art. 122 I b)
    basis: secondary
    title: {en: One electric and one engine-driven pump, es: Una bomba eléctrica y otra de combustión interna}
    when: network_required
    check: >-
      any(driver == 'electric' for pumps where role != 'jockey')
      and any(driver == 'diesel' for pumps where role != 'jockey')
    fix: {en: Add the pump that is lacking; a jockey does not count., es: Agregue la bomba que falta; la jockey no cuenta.}
    examples:
      - {vary: [pumps.d.driver], rows: [[diesel, pass], [electric, fail], [~, missing]]}
      - {verdict: fail, given: {pumps.e.role: jockey}}

  - id: automatic-pumps
    clause: art. 122 I b)
    basis: secondary
    title: {en: Pumps start by themselves, es: Arranque automático de las bombas}
    for: pumps
    when: network_required and needed_pump
    check: automatic
    fix: {en: Fit a controller that starts it on a fall in pressure., es: Instale un controlador que la arranque al caer la presión.}
    examples:
      - {subject: e, vary: [pumps.e.automatic], rows: [[true, pass], [false, fail], [~, missing]]}
      - subject: x
        given:
          pumps:
            - &as_required {id: e, from: t, to: out, role: duty, driver: electric, rated_flow: 400, automatic: true, self_priming: true}
            - {<<: *as_required, id: d, role: standby, driver: diesel}
            - {<<: *as_required, id: x, role: standby}
        vary: [pumps.x.automatic, pumps.x.rated_flow, pumps.x.role, pumps.d.automatic]
        rows:
          - [false, 400, standby, true, not_applicable]
          - [true, 399, standby, true, not_applicable]
          - [true, 400, standby, true, pass]
          - [false, 400, duty, true, fail]
          - [false, 400, standby, false, fail]

  - id: self-priming-pumps
    clause: art. 122 I b)
    basis: secondary
    title: {en: Self-priming pumps, es: Bombas autocebantes}
    for: pumps
    when: network_required and needed_pump
    check: self_priming
    fix: {en: "Choose a self-priming pump, or keep it primed and state so.", es: "Elija una bomba autocebante, o manténgala cebada e indíquelo."}
    examples:
      - {subject: e, vary: [pumps.e.self_priming], rows: [[true, pass], [false, fail], [~, missing]]}

  - id: separate-suctions
    clause: art. 122 I b)
    basis: secondary
    title: {en: A suction of its own for each pump, es: Succión independiente para cada bomba}
    for: pumps
    when: network_required and needed_pump
    check: not shares_suction
    fix: {en: Give each pump its own suction pipe from the tank., es: Dé a cada bomba su propio tubo de succión desde la cisterna.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {pumps.d.from: e}}
      - {verdict: missing, given: {pipes: ~}}

  - id: engine-runs
    basis: unverified
    title: {en: An engine that can start and keep running, es: Motor de combustión capaz de arrancar y seguir en marcha}
    for: pumps
    when: >-
      has_network and known(driver) and driver == 'diesel' and needed_pump and ((known(battery_banks) and battery_banks == 0)
      or (known(fuel_tank) and (fuel_tank == 0 or (known(fuel_consumption) and fuel_tank < 30 min * fuel_consumption))))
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

  - id: own-supply
    clause: art. 122 I b)
    basis: secondary
    title: {en: A hose network fed by its own supply, es: Red de hidrantes con abastecimiento propio}
    note:
      en: A manual standpipe waits for the fire service to pump into it.
      es: Una columna manual depende de que los bomberos le inyecten agua.
    when: has_network
    check: installation.standpipe_type not in ['manual-wet', 'manual-dry']
    fix:
      en: Feed the hoses from the reserve and state that type of system.
      es: Alimente los hidrantes desde la reserva e indique ese tipo de sistema.
    examples:
      - {vary: [installation.standpipe_type], rows: [[automatic-wet, pass], [manual-wet, fail], [manual-dry, fail]]}
      - {verdict: missing, given: {hoses: ~, scenarios: ~}}

  - id: hose-min-pressure
    critical: true
    clause: art. 122 I b)
    basis: secondary
    title: {en: Least pressure at a flowing hose, es: Presión mínima en un gabinete en uso}
    for: hoses
    cases: [scenarios, worst-hose]
    when: network_required and flowing
    check: operating_pressure
    at_least: least_pressure
    fix: *more_pressure
    examples:
      - {vary: [hoses.h.flow], rows: [[600, pass], [601, fail], [~, missing]]}
      - {verdict: fail, given: {nodes.h.elevation: 0.1}}
      - {verdict: fail, given: {nodes.h.elevation: 0.1, scenarios: []}}
      # A hose typed at a trickle is solved at 35 gpm.
      - given: {hoses.h.flow: 35, pumps: [], supplies: [{id: m, node: out, kind: main, static: 4, residual: 2.5}]}
        vary: [supplies.m.flow]
        rows: [[35 gpm, pass], [34.9 gpm, fail]]
      # This main holds the pressure for one hose but not for two, and the regulation asks for no more than one.
      - verdict: pass
        given:
          supplies: [{id: m, node: out, kind: main, static: 4, residual: 2.5, flow: 200}]
          pumps: []
          hoses: [{node: h, flow: 200}, {node: out, flow: 200}]

  - id: pump-head
    critical: true
    clause: art. 122 I b)
    basis: secondary
    title: {en: Pressure of each pump alone, es: Presión de cada bomba por sí sola}
    for: pumps
    cases: [design, worst-hose]
    when: network_required and needed_pump and feeding
    check: delivered_head_alone
    at_least: required_head_alone
    fix: {en: "Choose a larger pump, or cut the losses in its suction and in the network.", es: "Elija una bomba de mayor gasto o carga, o reduzca las pérdidas en su succión y en la red."}
    examples:
      - {verdict: pass, given: {hoses.h.min_pressure: 4}}
      - {subject: d, vary: [pumps.d.curve], rows: [[[[0, 4], [600, 2.49]], fail], [~, missing]]}
      - {verdict: fail, given: {pumps.d.role: duty, hoses.h.flow: 700}}

  - id: start-pressure
    clause: art. 122 I b)
    basis: secondary
    title: {en: Start pressure of the pumps, es: Presión de arranque de las bombas}
    note:
      en: >-
        The article asks for a constant pressure. Each pump must start at no less than 2.5 kg/cm², and the first to
        start, usually the jockey, must keep that pressure at the highest hose.
      es: >-
        El artículo pide una presión constante. Cada bomba debe arrancar a no menos de 2.5 kg/cm², y la primera en
        arrancar, por lo común la jockey, debe conservar esa presión en el gabinete más alto.
    for: pumps
    when: has_network and known(start_pressure) and (needed_pump or role == 'jockey')
    check: start_pressure
    at_least: least_pressure + (lift_to_hoses if known(starts_first) and starts_first else min(lift_to_hoses, 0))
    fix: {en: Raise the setting of its pressure switch., es: Suba el ajuste de arranque de su interruptor de presión.}
    examples:  # 10 m of water is 1 kg/cm2
      - subject: e
        vary: [nodes.h.elevation, pumps.e.start_pressure, pumps.d.start_pressure]
        rows:
          - [0, 2.5, ~, pass]
          - [0, 2.49, ~, fail]
          - [10, 3.51, 3, pass]
          - [10, 3.49, 3, fail]
          - [10, 2.5, 3.6, pass]
          - [-10, 1.51, 2, pass]
          - [-10, 1.49, 2, fail]
          - [0, ~, 3, not_applicable]
      - verdict: fail
        given: {nodes.h.elevation: 10, pumps: [{id: e, from: e, to: out, start_pressure: 3.4, curve: [[0, 4.2], [600, 2.5]]}]}
      - {verdict: missing, given: {building.built_area: ~, pumps.e.start_pressure: 3}}

  - id: dedicated-network
    clause: art. 122 I c)
    basis: secondary
    title: {en: A network for fire alone, es: Red exclusiva contra incendio}
    when: has_network
    check: installation.dedicated
    fix: {en: Separate the fire network from the other water services., es: Separe la red contra incendio de los demás servicios de agua.}
    examples:
      - {vary: [installation.dedicated], rows: [[true, pass], [false, fail], [~, missing]]}

  - id: connections-required
    demands: [connections]
    clause: art. 122 I c)
    basis: secondary
    title: {en: Siamese connection for the hose network, es: Toma siamesa en la red de hidrantes}
    when: network_required
    check: count(connections)
    at_least: 1
    fix: {en: Add a siamese connection on each facade., es: Agregue una toma siamesa en cada fachada.}
    examples:
      - {vary: [connections], rows: [[[{id: c}], pass], [[], fail], [~, missing]]}

  - id: connections-each-facade
    clause: art. 122 I c)
    basis: secondary
    title: {en: Siamese connections on each facade, es: Tomas siamesas en cada fachada}
    note:
      en: >-
        The RCDF as UNAM reproduced it in 1997-98 asks for one for each 50 m of facade, and Zenón Olvera gives one for
        each 90 m. A part counts as a whole.
      es: >-
        El RCDF reproducido por la UNAM en 1997-98 pide una por cada 50 m de fachada, y Zenón Olvera da una por cada 90
        m. La fracción cuenta como entero.
    for: facades
    when: has_network
    check: count(connections)
    at_least: max(ceil(length / 50 m), 1)
    other_reading: max(ceil(length / 90 m), 1)
    fix: {en: Add siamese connections along this facade., es: Agregue tomas siamesas a lo largo de esta fachada.}
    examples:
      - {vary: [facades.f.length], rows: [[50, pass], [50.1, review], [90, review], [90.1, fail], [~, missing]]}
      - {verdict: fail, subject: g, given: {facades: [{id: f}, {id: g}], connections.c.facade: f}}

  - id: no-street-facade
    clause: art. 122 I c)
    basis: secondary
    title: {en: Access to the siamese connections with no facade on a street, es: Acceso a las tomas siamesas sin fachada a la calle}
    when: has_network and count(facades) == 0
    review:
      en: No facade is listed. Confirm that there is none, and that the fire service can reach the siamese connections.
      es: No se lista ninguna fachada. Confirme que no la hay y que los bomberos pueden llegar a las tomas siamesas.
    fix: {en: "List the facades, or show the access on the site plan.", es: Liste las fachadas o indique el acceso en la planta de conjunto.}
    examples:
      - {vary: [facades], rows: [[[], review], [[{id: f}], not_applicable], [~, missing]]}

  - id: connection-size
    clause: art. 122 I c)
    basis: secondary
    title: {en: Size of a siamese connection's inlets, es: Diámetro de las entradas de la toma siamesa}
    for: connections
    when: has_network and not spare_connection
    check: inlet_size
    equals: inlet_bore
    fix: {en: Use inlets of the size required., es: Use entradas del diámetro requerido.}
    examples:
      - {vary: [connections.c.inlet_size], rows: [[2 1/2 in, pass], [50, fail], [75, fail], [~, missing]]}
      - subject: x
        given: &spare_connection
          connections: [{id: c, inlet_size: 64, inlets: 2, check_valves: true, height: 1}, {id: x, inlet_size: 100, inlets: 1, height: 0.6}]
          facades.f.length: 50
        vary: [facades.f.length, connections.c.height, connections.c.inlets]
        rows: [[50, 1.05, 2, not_applicable], [50, 0.95, 2, not_applicable], [50.1, 1, 2, fail], [50, 1.051, 2, fail], [50, 1, 1, fail]]

  - id: connection-pipe
    clause: art. 122 I c)
    basis: secondary
    title: {en: Pipe of a siamese connection, es: Tubería de la toma siamesa}
    for: connections
    when: has_network and known(size) and not spare_connection and known(inlet_size)
    check: size
    at_least: inlet_size
    fix: {en: Enlarge the pipe to at least the size of an inlet., es: Amplíe la tubería al menos al diámetro de una entrada.}
    examples:
      - {given: {connections.c.inlet_size: 64}, vary: [connections.c.size], rows: [[64, pass], [50, fail], [~, not_applicable]]}
      - {verdict: missing, given: {hoses: ~, scenarios: ~, connections.c.inlet_size: 64, connections.c.size: 50}}

  - id: connection-check-valves
    clause: art. 122 I c)
    basis: secondary
    title: {en: A siamese connection with two inlets and their check valves, es: Toma siamesa con dos entradas y sus válvulas de no retorno}
    for: connections
    when: has_network and (not spare_connection or (known(check_valves) and not check_valves))
    check: inlets >= 2 and check_valves
    fix: {en: Use a siamese connection with a check valve in each inlet., es: Use una toma siamesa con válvula de no retorno en cada entrada.}
    examples:
      - vary: [connections.c.inlets, connections.c.check_valves]
        rows: [[2, true, pass], [1, true, fail], [2, false, fail], [2, ~, missing]]
      - {subject: x, given: *spare_connection, vary: [connections.x.check_valves], rows: [[true, not_applicable], [false, fail]]}

  - id: connection-height
    clause: art. 122 I c)
    basis: secondary
    stage: installation
    title: {en: Height of a siamese connection, es: Altura de la toma siamesa}
    note:
      en: The article gives no tolerance; this review allows 5 %.
      es: El artículo no da tolerancia; esta revisión admite el 5 %.
    for: connections
    when: has_network and not spare_connection
    check: height
    equals: 1 m
    tolerance: 5 %
    fix: {en: Set it at the height required above the pavement., es: Colóquela a la altura requerida sobre la banqueta.}
    examples:
      - {vary: [connections.c.height], rows: [[0.94, fail], [0.96, pass], [1.04, pass], [1.06, fail], [~, missing]]}
      - {verdict: not_applicable, subject: x, given: *spare_connection}

  - id: connection-fittings
    clause: art. 122 I c)
    basis: secondary
    title: {en: Fittings and position of siamese connections, es: Accesorios y posición de las tomas siamesas}
    when: has_network
    review:
      en: Confirm that each has 7.5 threads in 25 mm, a swivel coupling and a male plug, and stands on the building line.
      es: Confirme que cada una tiene 7.5 cuerdas por cada 25 mm, cople movible y tapón macho, y que queda al paño del alineamiento.
    fix: {en: Show them in a detail of the connection., es: Indíquelo en un detalle de la toma.}
    examples:
      - {verdict: review}
      - &no_hoses {vary: [hoses, scenarios], rows: [[[], [], not_applicable], [~, ~, missing]]}

  - id: connection-backflow
    clause: art. 122 I c)
    basis: secondary
    title: {en: Prevention of flow from a siamese connection to the tank, es: Bloqueo del flujo de la toma siamesa a la cisterna}
    when: has_network
    review:
      en: Confirm that a check valve keeps water pumped in by the fire service out of the tank.
      es: Confirme que una válvula de no retorno impide que el agua inyectada por los bomberos llegue a la cisterna.
    fix: {en: Show the valve on the isometric drawing., es: Indique la válvula en el isométrico.}
    examples:
      - {verdict: review}
      - *no_hoses

  - id: pump-check-valve
    clause: art. 122 I c)
    basis: secondary
    title: {en: Prevention of flow back to the tank through a pump, es: Bloqueo del retorno a la cisterna a través de una bomba}
    for: pumps
    when: has_network and known(discharge_valves) and not any(kind == 'check' for building.valves)
    check: discharge_valves
    fix:
      en: Fit a check valve on its discharge, or list the one that keeps the fire service's water out of the tank.
      es: Instale una válvula de no retorno en su descarga, o liste la que impide que el agua de los bomberos llegue a la cisterna.
    examples:
      - {subject: e, vary: [pumps.e.discharge_valves], rows: [[true, pass], [false, fail], [~, not_applicable]]}
      - {verdict: not_applicable, given: {pumps.e.discharge_valves: false, valves: [{id: v, from: out, to: h, kind: check}]}}
      - {verdict: missing, given: {pumps.e.discharge_valves: false, building.built_area: ~}}

  - id: pipe-material
    clause: art. 122 I c)
    basis: secondary
    title: {en: Material of the hose network, es: Material de la red de hidrantes}
    note:
      en: A pipe that states no material is taken as schedule 40 steel.
      es: El tramo que no indica material se toma como acero cédula 40.
    for: pipes
    when: has_network and (is_steel or (in_hose_network and not material_in_doubt))
    check: material
    one_of: [steel-sch40, galvanized-sch40]
    fix: {en: Use weldable or galvanised steel pipe., es: Use tubería de acero soldable o de fierro galvanizado.}
    examples:
      - subject: main
        vary: [pipes.main.material, pipes.main.buried]
        rows:
          - [galvanized-sch40, ~, pass]
          - [galvanized-sch10, ~, fail]
          - [cpvc, ~, fail]
          - [pvc-sch40, false, fail]
          - [pvc-sch40, ~, missing]
          - [pvc-sch40, true, not_applicable]
          - [copper-m, ~, not_applicable]
      - subject: stub
        given:
          nodes: [{id: t, elevation: 0}, {id: h, elevation: 0}, {id: x, elevation: 0}]
          pipes: [{id: main, from: t, to: h, size: 2 1/2 in, length: 0}, {id: stub, from: h, to: x, size: 25, length: 0, material: cpvc}]
          pumps: []
        vary: [sprinklers]
        rows: [[[], fail], [[{node: h}], fail], [[{node: x}], not_applicable]]

  - id: other-pipe-material
    clause: art. 122 I c)
    basis: secondary
    title: {en: Pipe of a material that the code does not name, es: Tubería de un material que la norma no menciona}
    for: pipes
    when: has_network and in_hose_network and material_in_doubt
    review:
      en: >-
        The article names weldable steel and schedule 40 galvanised pipe, and NTC 6.4 adds soldered copper. Neither
        speaks of thin-walled steel, suctions or buried pipe. Confirm that this pipe is accepted.
      es: >-
        El artículo menciona acero soldable y fierro galvanizado C-40, y las NTC (6.4) añaden el cobre soldado. Ninguno
        trata el acero de pared delgada, las succiones ni la tubería enterrada. Confirme que se acepta este tramo.
    fix: {en: "Specify the pipe and its joints, or use schedule 40 steel.", es: "Especifique el tubo y sus uniones, o use acero cédula 40."}
    examples:
      - {vary: [pipes.main.material], rows: [[copper-m, review], [steel-sch10, review], [cpvc, not_applicable], [pvc-sch40, missing]]}
      - {verdict: review, given: {pipes.main.material: hdpe-dr11, pipes.main.size: 3 in, pipes.main.buried: true}}
      - {verdict: review, given: {pipes.e.material: cpvc}}

  - id: thin-wall-pipe
    clause: art. 122 I c)
    basis: secondary
    title: {en: Threaded thin-wall steel, es: Acero de pared delgada roscado}
    for: pipes
    when: has_network and in_hose_network and material == 'steel-sch10' and known(joint) and joint in ['threaded', 'cut-groove']
    review:
      en: It is neither welded nor schedule 40, and a thread or a cut groove leaves little of its wall.
      es: No es soldado ni de cédula 40, y una rosca o una ranura cortada le deja muy poca pared.
    declarable: false
    fix: {en: Use schedule 40 or weld the joints., es: Use cédula 40 o suelde las uniones.}
    examples:
      - {given: {pipes.main.material: steel-sch10}, vary: [pipes.main.joint], rows: [[threaded, review], [welded, not_applicable]]}
      - {verdict: missing, given: {building.built_area: ~, pipes.main.material: steel-sch10, pipes.main.joint: threaded}}

  - id: pipe-paint
    clause: art. 122 I c)
    basis: secondary
    stage: installation
    title: {en: Red enamel on the fire piping, es: Esmalte rojo en la tubería contra incendio}
    when: has_network
    review: {en: Confirm that the pipes are painted with red enamel., es: Confirme que la tubería va pintada con esmalte rojo.}
    fix: {en: State the paint in a note on the drawings., es: Indique la pintura en una nota de los planos.}
    examples:
      - {verdict: review}
      - *no_hoses

  - id: cabinets-each-floor
    critical: true
    clause: art. 122 I d)
    basis: secondary
    title: {en: Hose cabinets on each floor, es: Gabinetes en cada piso}
    for: floors
    when: has_network
    check: count(hoses)
    at_least: 1
    fix: {en: Add a cabinet on this floor., es: Agregue un gabinete en este piso.}
    examples:
      - vary: [building.floors, building.basements, hoses.h.floor]
        rows: [[1, 0, ~, pass], [2, 0, 1, fail], [1, 1, 1, fail], [2, 0, ~, missing], [1, ~, 1, missing]]

  - id: cabinet-radius
    clause: art. 122 I d)
    basis: secondary
    title: {en: Radius that each hose covers, es: Radio que cubre cada manguera}
    for: floors
    when: has_network
    check: hose_radius
    at_most: hose_reach
    fix: {en: Add cabinets or move them., es: Agregue gabinetes o reubíquelos.}
    examples:
      - {given: {building.built_area: 2000, building.height: 26}, vary: [building.hose_radius], rows: [[30, pass], [30.1, fail], [~, missing]]}

  - id: cabinet-count
    clause: art. 122 I d)
    basis: secondary
    title: {en: Number of cabinets for the built area, es: Número de gabinetes según la superficie construida}
    note:
      en: Whatever radius is stated, one hose covers no more than a circle of 30 m radius.
      es: Sea cual sea el radio indicado, una manguera no cubre más que un círculo de 30 m de radio.
    when: has_network and all(known(hose_radius) for floors)
    check: count(hoses where not spare_outlet)
    at_least: ceil(built_area / (3.1416 * hose_reach * hose_reach))
    fix: {en: "Add cabinets, or list those that are left out.", es: Agregue gabinetes o liste los que faltan.}
    examples:  # each circle is 2827.4 m2
      - given: {building.hose_radius: 30, building.occupants: 300}
        vary: [building.built_area]
        rows: [[2827, pass], [2828, fail], [~, missing]]
      - {verdict: not_applicable}

  - id: cabinet-spacing
    clause: art. 122 I d)
    basis: secondary
    title: {en: Distance between cabinets, es: Separación entre gabinetes}
    note: {en: State 0 where a floor has one cabinet., es: Indique 0 si el piso tiene un solo gabinete.}
    for: floors
    when: has_network
    check: hose_spacing
    at_most: 60 m
    fix: {en: Add a cabinet between those farthest apart., es: Agregue un gabinete entre los más separados.}
    examples:
      - {vary: [building.hose_spacing], rows: [[0, pass], [60, pass], [60.1, fail], [~, missing]]}

  - id: cabinet-near-stair
    clause: art. 122 I d)
    basis: secondary
    title: {en: A cabinet beside the stairs, es: Un gabinete junto a las escaleras}
    for: floors
    when: has_network and has_stairs and count(hoses) > 0
    check: any(near_stair for hoses where not spare_outlet)
    fix: {en: Put one of this floor's cabinets as near the stairs as it can be., es: Acerque lo más posible al cubo de escaleras un gabinete de este piso.}
    examples:
      - given: {hoses.h.floor: 1}
        vary: [building.floors, hoses.h.near_stair]
        rows: [[2, true, pass], [2, false, fail], [2, ~, missing], [1, false, not_applicable]]

  - id: hose-length
    <<: *thesis
    title: {en: Hose length, es: Longitud de la manguera}
    note:
      en: >-
        The length is Zenón Olvera's, and can be read as a least length or as the radius that a hose must cover. A
        shorter hose that spans the building's radius is left to review.
      es: >-
        La longitud es de Zenón Olvera, y puede leerse como un mínimo o como el radio que debe cubrir la manguera. Una
        más corta que cubra el radio del edificio queda por revisar.
    for: hoses
    when: network_required and not spare_outlet
    check: hose_length
    at_least: hose_reach
    other_reading: min(hose_reach, max(hose_radius for building.floors))
    fix: {en: Use a longer hose., es: Use una manguera más larga.}
    examples:
      - given: {building.built_area: 700, building.height: 26}
        vary: [hoses.h.hose_length, building.hose_radius]
        rows: [[30, ~, pass], [15, 15, review], [15, 16, fail], [~, 15, missing]]

  # The scan has lost the letter of the paragraph on hoses.
  - id: hose-size
    clause: art. 122 I
    basis: secondary
    title: {en: Hose size, es: Diámetro de la manguera}
    for: hoses
    when: network_required and not spare_outlet
    check: hose_size
    equals: hose_bore
    fix: {en: Use hose of the size required., es: Use manguera del diámetro requerido.}
    examples:
      - {vary: [hoses.h.hose_size], rows: [[1 1/2 in, pass], [50, fail], [~, missing]]}
      - subject: out
        given: {hoses: [{node: h, hose_size: 38, floor: 1}, {node: out, hose_size: 64}]}
        vary: [hoses.out.connected, hoses.out.floor, building.floors]
        rows: [[false, 1, 1, not_applicable], [true, 1, 1, fail], [false, 2, 2, fail]]

  - id: hose-material
    clause: art. 122 I
    basis: secondary
    stage: installation
    title: {en: Synthetic hose, es: Manguera de material sintético}
    for: hoses
    when: network_required and not spare_outlet
    check: synthetic
    fix: {en: Specify synthetic hose., es: Especifique manguera de material sintético.}
    examples:
      - {vary: [hoses.h.synthetic], rows: [[true, pass], [false, fail], [~, missing]]}

  - id: hose-connected
    clause: art. 122 I
    basis: secondary
    title: {en: Hose kept coupled to its valve, es: Manguera siempre conectada a su válvula}
    for: hoses
    when: network_required and not spare_outlet
    check: connected
    fix: {en: Keep a hose coupled in each cabinet., es: Mantenga una manguera acoplada en cada gabinete.}
    examples:
      - {vary: [hoses.h.connected], rows: [[true, pass], [false, fail], [~, missing]]}

  - id: hose-nozzle
    clause: art. 122 I
    basis: secondary
    title: {en: Fog nozzle, es: Chiflón de neblina}
    for: hoses
    when: network_required and not spare_outlet
    check: nozzle
    equals: fog
    fix: {en: Fit a fog nozzle., es: Instale un chiflón de neblina.}
    examples:
      - {vary: [hoses.h.nozzle], rows: [[fog, pass], [solid, fail], [spray, fail], [~, missing]]}

  - id: hose-stowage
    clause: art. 122 I
    basis: secondary
    stage: installation
    title: {en: Hoses folded ready for use, es: Mangueras plegadas y listas para usarse}
    when: has_network
    review: {en: Confirm that the hoses are folded so that they run out easily., es: Confirme que las mangueras quedan plegadas de modo que sea fácil usarlas.}
    fix: {en: Show it in a detail of the cabinet., es: Indíquelo en un detalle del gabinete.}
    examples:
      - {verdict: review}
      - *no_hoses

  - id: valve-height
    basis: unverified
    stage: installation
    title: {en: A hose valve within reach, es: Válvula del hidrante al alcance}
    for: hoses
    when: has_network and known(valve_height) and valve_height > 2 m
    review:
      en: The regulation gives no height, but over 2 m it cannot be opened from the floor.
      es: El reglamento no da una altura, pero a más de 2 m no puede abrirse desde el piso.
    declarable: false
    fix: {en: Mount it lower., es: Colóquela a menor altura.}
    examples:
      - {vary: [hoses.h.valve_height], rows: [[2, not_applicable], [2.01, review]]}
      - {verdict: missing, given: {hoses.h.valve_height: 3, building.built_area: ~}}

  - id: hose-max-pressure
    clause: art. 122 I f)
    basis: secondary
    title: {en: Highest pressure at a 38 mm hose outlet, es: Presión máxima en una salida para manguera de 38 mm}
    for: hoses
    when: network_required and not spare_outlet and (hose_size <= hose_bore or cabinet == 'small')
    check: static_pressure
    at_most: most_pressure
    fix:
      en: Fit a pressure-reducing valve, or lower the pumps' churn and the jockey's stop pressure.
      es: Instale un reductor de presión, o baje la presión a gasto cero de las bombas y la de paro de la jockey.
    examples:
      - {vary: [nodes.h.elevation], rows: [[0, pass], [-0.1, fail]]}
      - {verdict: fail, given: {pumps.d.role: jockey, pumps.d.stop_pressure: 4.3}}
      - {verdict: missing, given: {pumps.d.curve: ~}}
      - {verdict: not_applicable, given: {hoses.h.hose_size: 64, hoses.h.cabinet: large}}

  - id: hose-rating
    basis: unverified
    title: {en: Pressure on a hose against its rating, es: Presión en la manguera frente a la de trabajo}
    for: hoses
    when: known(hose_rating) and (has_network or known(static_pressure))
    check: static_pressure
    at_most: hose_rating
    fix: {en: Specify a stronger hose or lower the pressure., es: Especifique una manguera más resistente o baje la presión.}
    examples:
      - {subject: h, vary: [hoses.h.hose_rating], rows: [[4.2, pass], [4.1, fail], [~, not_applicable]]}
      - {verdict: missing, given: {hoses.h.hose_rating: 14, pumps.e.curve: ~}}

  - id: drills
    clause: art. 122 II
    basis: secondary
    stage: operation
    title: {en: Fire drills each year, es: Simulacros de incendio al año}
    when: risk == 'major'
    check: drills_per_year
    at_least: 2
    fix: {en: Schedule a drill every six months., es: Programe un simulacro cada seis meses.}
    examples:
      - {vary: [building.drills_per_year], rows: [[2, pass], [1, fail], [~, missing]]}

  - id: drill-content
    clause: art. 122 II
    basis: secondary
    stage: operation
    title: {en: "Drills of evacuation, equipment and brigades", es: "Simulacros de salida, uso del equipo y brigadas"}
    when: risk == 'major'
    review:
      en: Confirm that they are at most six months apart, and that the staff practise leaving, using the equipment and forming fire brigades.
      es: Confirme que no pasan más de seis meses entre ellos y que el personal practica la salida, el uso del equipo y la formación de brigadas.
    fix: {en: Describe the drills in the emergency plan., es: Describa los simulacros en el plan de emergencia.}
    examples:
      - &when_major {vary: [building.built_area], rows: [[5000, review], [500, not_applicable], [~, missing]]}

  - id: sprinkler-approval
    clause: art. 122
    basis: secondary
    party: authority
    title: {en: The Department's authorisation of the sprinklers, es: Autorización de los rociadores por el Departamento}
    when: risk == 'major' and count(sprinklers) > 0
    review:
      en: Confirm that the Department has authorised the sprinklers, and any pipework that they share with the hoses.
      es: Confirme que el Departamento autorizó los rociadores y la tubería que compartan con los hidrantes.
    fix: {en: Attach the authorisation., es: Anexe la autorización.}
    examples:
      - {vary: [sprinklers], rows: [[[{node: out}], review], [[], not_applicable], [~, missing]]}

  - id: linings
    clause: art. 123
    basis: secondary
    party: architect
    title: {en: Flame spread of linings, es: Propagación del fuego en los recubrimientos}
    review:
      en: Confirm that wall linings, curtains, panelling and false ceilings meet the NTC's limits on the spread of fire.
      es: Confirme que los recubrimientos de muros, cortinas, lambrines y falsos plafones cumplen los índices de propagación de las NTC.
    fix: {en: Attach their data sheets to the schedule of finishes., es: Anexe sus fichas técnicas a la tabla de acabados.}
    examples:
      - {verdict: review}

  - id: alarm-systems
    demands: [alarm]
    critical: true
    clause: art. 124
    basis: secondary
    title: {en: Independent audible and visual alarms, es: Alarmas sonora y visual independientes}
    note: {en: Only levels above ground are counted., es: Solo se cuentan los niveles sobre el terreno.}
    when: needs_alarm
    check: alarm.audible and alarm.visual and alarm.independent
    fix: {en: Provide both alarms so that each works without the other., es: Instale ambas alarmas de modo que cada una funcione sin la otra.}
    examples:
      - vary: [building.floors, alarm.audible, alarm.visual, alarm.independent]
        rows:
          - [11, true, true, true, pass]
          - [11, false, true, true, fail]
          - [11, true, false, true, fail]
          - [11, true, true, false, fail]
          - [11, true, true, ~, missing]
          - [10, false, false, false, not_applicable]

  - id: alarm-panels
    clause: art. 124
    basis: secondary
    title: {en: Number and position of alarm panels and devices, es: Número y ubicación de los tableros y dispositivos de alarma}
    when: needs_alarm
    review:
      en: Confirm that the panels can be seen from the work areas, and that there are as many panels and devices as the Department has set.
      es: Confirme que los tableros se ven desde las áreas de trabajo y que hay tantos tableros y dispositivos como fijó el Departamento.
    fix: {en: Show them on the alarm drawings., es: Indíquelos en los planos de alarma.}
    examples:
      - &when_tall {vary: [building.floors], rows: [[11, review], [10, not_applicable], [~, missing]]}

  - id: alarm-tests
    clause: art. 124
    basis: secondary
    stage: operation
    title: {en: Periodic tests of the fire alarms, es: Pruebas periódicas de las alarmas contra incendio}
    when: needs_alarm
    review: {en: Confirm that the alarms will be tested at least every 60 days., es: Confirme que las alarmas se probarán por lo menos cada 60 días naturales.}
    fix: &schedule {en: Put it in the maintenance schedule., es: Inclúyalo en el programa de mantenimiento.}
    examples:
      - *when_tall

  - id: site-precautions
    clause: art. 125
    basis: secondary
    stage: installation
    title: {en: Fire precautions during the works, es: Precauciones contra incendio durante la obra}
    review:
      en: Confirm that the works, their stores and offices and the adjoining property are protected, with equipment that is marked and easy to reach.
      es: Confirme que se protegen la obra, sus bodegas y oficinas y las colindancias, con equipo señalizado y de fácil acceso.
    fix: {en: Show the equipment in the site safety plan., es: Indique el equipo en el plan de seguridad de la obra.}
    examples:
      - {verdict: review}

  - id: lift-signs
    clause: art. 126
    basis: secondary
    stage: installation
    title: {en: Signs at lifts to use the stairs in a fire, es: Letreros en los elevadores para usar la escalera en un incendio}
    when: lifts
    review:
      en: Confirm that a sign seen from each public lift's lobby reads "En caso de incendio, utilice la escalera".
      es: Confirme que desde el vestíbulo de cada elevador para público se ve el letrero "En caso de incendio, utilice la escalera".
    fix: &signage {en: Show the signs on the signage drawing., es: Indique las señales en el plano de señalización.}
    examples:
      - {vary: [building.lifts], rows: [[true, review], [false, not_applicable], [~, missing]]}

  - id: stair-door-signs
    clause: art. 126
    basis: secondary
    stage: installation
    title: {en: Signs to keep stair doors shut, es: Letreros para mantener cerradas las puertas de escaleras}
    when: has_stairs
    review:
      en: Confirm that both sides of each stairwell door read "Esta puerta debe permanecer cerrada".
      es: Confirme que cada puerta de los cubos de escaleras dice por ambos lados "Esta puerta debe permanecer cerrada".
    fix: *signage
    examples:
      - {vary: [building.basements], rows: [[1, review], [0, not_applicable], [~, missing]]}

  - id: service-ducts
    clause: art. 127
    basis: secondary
    party: architect
    title: {en: "Service shafts vented, with fireproof doors", es: Ductos de instalaciones ventilados y con puertas a prueba de fuego}
    when: service_ducts
    review:
      en: Confirm that they vent above the highest roof that they reach, and that their doors and hatches are fireproof and self-closing.
      es: Confirme que ventilan sobre la azotea más alta a la que llegan y que sus puertas y registros son a prueba de fuego y cierran solos.
    fix: &sections {en: Show it on the sections., es: Indíquelo en los cortes.}
    examples:
      - {vary: [building.service_ducts], rows: [[true, review], [false, not_applicable], [~, missing]]}

  - id: return-air-dampers
    clause: art. 127
    basis: secondary
    title: {en: Fire dampers in return-air ducts, es: Compuertas cortafuego en los ductos de retorno de aire}
    when: central_air
    review:
      en: Confirm that where a return duct opens into a ceiling plenum, a damper with a fusible link shuts above 60 °C.
      es: Confirme que donde un ducto de retorno se comunica con una cámara plena hay una compuerta con fusible que cierra a más de 60 °C.
    fix: {en: Show the dampers on the air-conditioning drawings., es: Indique las compuertas en los planos de aire acondicionado.}
    examples:
      - {vary: [building.central_air], rows: [[true, review], [false, not_applicable], [~, missing]]}

  - id: chutes
    clause: art. 128
    basis: secondary
    party: architect
    title:
      en: Chutes that rise above the roof, with fireproof hatches
      es: Tiros y tolvas que sobresalen de la azotea, con compuertas a prueba de fuego
    when: chutes
    review:
      en: Confirm that they rise above the roof, and that their hatches are fireproof and stop fire and smoke between floors.
      es: Confirme que sobresalen de la azotea y que sus compuertas son a prueba de fuego y no dejan pasar fuego ni humo entre pisos.
    fix: *sections
    examples:
      - {vary: [building.chutes], rows: [[true, review], [false, not_applicable], [~, missing]]}

  - id: flammable-finishes
    clause: art. 129
    basis: secondary
    party: architect
    title:
      en: No unapproved flammable finishes where people pass or gather
      es: Sin acabados inflamables no autorizados en circulaciones y zonas de reunión
    when: risk == 'major'
    review:
      en: Confirm that main corridors and gathering places have no flammable lining or decoration, or that the Department has approved it.
      es: Confirme que las circulaciones generales y zonas de concentración no llevan recubrimientos ni decorados inflamables, o que el Departamento dio su visto bueno.
    fix: &finishes {en: State the materials in the schedule of finishes., es: Indique los materiales en la tabla de acabados.}
    examples:
      - *when_major

  - id: parking-materials
    clause: arts. 129, 134
    basis: secondary
    party: architect
    title: {en: Nothing combustible built or stored in car parks, es: Estacionamientos sin materiales combustibles ni inflamables almacenados}
    when: has_parking
    review:
      en: Confirm that no part of the car park's construction, services or finishes is combustible, and that nothing flammable or explosive is stored there.
      es: Confirme que el estacionamiento no tiene construcción, instalaciones ni acabados combustibles, y que no almacena nada inflamable ni explosivo.
    fix: *finishes
    examples:
      - &with_parking
        vary: [building.use, building.parking_spaces]
        rows: [[parking, ~, review], [offices, 1, review], [offices, 0, not_applicable], [offices, ~, missing]]

  - id: parking-structure
    clause: art. 134
    basis: secondary
    party: architect
    title: {en: Non-combustible structure of a car park, es: Estructura incombustible del estacionamiento}
    when: known(noncombustible_structure) and use == 'parking'
    check: noncombustible_structure
    fix: {en: Build it of non-combustible material., es: Constrúyalo con materiales incombustibles.}
    examples:
      - vary: [building.use, building.noncombustible_structure]
        rows: [[parking, true, pass], [parking, false, fail], [parking, ~, not_applicable], [offices, false, not_applicable], [~, false, missing]]

  - id: parking-construction
    clause: art. 134
    basis: secondary
    party: architect
    title: {en: No combustible construction in a car park, es: Estacionamiento sin construcción combustible}
    when: (known(insurance.structure) or known(insurance.false_ceilings)) and use == 'parking'
    check: >-
      not (known(insurance.structure) and insurance.structure == 'combustible') and not (known(insurance.false_ceilings) and
      insurance.false_ceilings == 'combustible')
    fix: {en: Use non-combustible materials., es: Use materiales incombustibles.}
    examples:
      - vary: [building.use, insurance.structure, insurance.false_ceilings]
        rows: [[parking, noncombustible, ~, pass], [parking, combustible, ~, fail], [parking, ~, combustible, fail], [~, combustible, ~, missing]]

  - id: parking-stock
    clause: art. 129
    basis: secondary
    party: owner
    title: {en: Ban on storing flammables in a car park, es: Prohibición de almacenar inflamables en el estacionamiento}
    when: (known(flammable_liquid) or known(flammable_gas) or known(explosives)) and use == 'parking'
    check: >-
      not ((known(flammable_liquid) and flammable_liquid > 0) or (known(flammable_gas) and flammable_gas > 0)
      or (known(explosives) and explosives))
    fix:
      en: Store it elsewhere. The fuel in the vehicles is not stock.
      es: Almacénelos en otro sitio. El combustible de los vehículos no cuenta como almacenado.
    examples:
      - vary: [building.use, building.flammable_liquid, building.flammable_gas, building.explosives]
        rows: [[parking, 0, 0, false, pass], [parking, 0.5, ~, ~, fail], [parking, ~, 0.5, ~, fail], [parking, ~, ~, true, fail],
               [parking, ~, ~, ~, not_applicable], [offices, 20, ~, ~, not_applicable], [~, 20, ~, ~, missing]]

  - id: ceiling-resistance
    clause: art. 130
    basis: secondary
    party: architect
    title: {en: Fire resistance of ceilings and their hangers, es: Resistencia al fuego de los plafones y su suspensión}
    when: has_ceilings
    check: ceiling_resistance
    at_least: 60 min
    fix: {en: Choose a ceiling system with a higher rating., es: Elija un sistema de plafón de mayor resistencia.}
    examples:
      - vary: [building.suspended_ceilings, building.ceiling_resistance]
        rows: [[true, 60, pass], [true, 59, fail], [true, ~, missing], [false, ~, not_applicable]]
      - given: {building.suspended_ceilings: false, building.ceiling_resistance: 30}
        vary: [insurance.false_ceilings, installation.pendents_below_ceiling]
        rows: [[combustible, ~, fail], [~, true, fail], [none, false, not_applicable]]

  - id: ceiling-voids
    clause: art. 130
    basis: secondary
    party: architect
    title: {en: Ceiling voids closed off from stairs and lifts, es: Espacios sobre plafones sin comunicación con escaleras ni elevadores}
    when: has_ceilings
    review:
      en: Confirm that no void above a ceiling opens into a stairwell or lift shaft.
      es: Confirme que ningún espacio entre plafón y losa se comunica con cubos de escaleras o de elevadores.
    fix: *sections
    examples:
      - {vary: [building.suspended_ceilings], rows: [[true, review], [false, not_applicable], [~, missing]]}

  - id: chimneys
    clause: art. 131
    basis: secondary
    party: architect
    title: {en: Chimneys led outside and clear of flammable material, es: Chimeneas con salida directa y separadas de materiales inflamables}
    when: chimneys
    review:
      en: Confirm that each flue runs straight out at the top of the building and can be swept, and that flammable material is insulated and at least 60 cm away.
      es: Confirme que cada tiro sale directo por lo alto del edificio y se puede deshollinar, y que el material inflamable queda aislado y a 60 cm o más.
    fix: *sections
    examples:
      - {vary: [building.chimneys], rows: [[true, review], [false, not_applicable], [~, missing]]}

  - id: kitchen-hoods
    demands: [fixed-system]
    clause: art. 132
    basis: secondary
    title: {en: Kitchen hoods with a grease filter and an extinguishing system, es: Campanas de cocina con filtro de grasa y sistema contra incendio}
    when: kitchen and any(use != 'house' for occupancies)
    review:
      en: Confirm that each hood has a grease filter before its flue, and an automatic or manual extinguishing system.
      es: Confirme que cada campana tiene filtro de grasa antes de la chimenea y un sistema contra incendio automático o manual.
    fix: {en: Show both on the kitchen drawings., es: Indique ambos en los planos de la cocina.}
    examples:
      - vary: [building.kitchen, building.use]
        rows: [[true, housing, review], [true, house, not_applicable], [false, ~, not_applicable], [~, offices, missing]]

  - id: hood-system
    clause: art. 132
    basis: secondary
    title: {en: An extinguishing system for the hood, es: Sistema contra incendio de la campana}
    when: >-
      known(kitchen) and kitchen and not housing_only and known(installation.special_agent) and installation.special_agent ==
      'none' and known(count(sprinklers)) and count(sprinklers) == 0 and known(count(extinguishers)) and all(known(agent) and
      agent not in ['wet-chemical', 'co2'] for extinguishers)
    review:
      en: >-
        The hood needs an automatic or manual system. The project has no sprinklers, no other fixed system and no
        wet-chemical or CO₂ extinguisher.
      es: >-
        La campana necesita un sistema automático o manual. El proyecto no tiene rociadores, otro sistema fijo ni extintor de
        químico húmedo o CO₂.
    declarable: false
    fix:
      en: Protect the hood, and state the agent of its fixed system.
      es: Proteja la campana y llene «Instalación › Agente de algún sistema fijo que no use agua».
    examples:
      - sample: small
        given: {building.kitchen: true, sprinklers: [], extinguishers: [{id: a}]}
        vary: [installation.special_agent, extinguishers.a.agent, building.use]
        rows: [[none, water, offices, review], [wet-chemical, water, offices, not_applicable], [none, wet-chemical, offices, not_applicable], [none, water, ~, missing]]

  - id: corridor-floors
    clause: art. 133
    basis: secondary
    party: architect
    title: {en: Fireproof floors in main corridors, es: Pavimentos a prueba de fuego en las circulaciones generales}
    review: {en: Confirm that the floors of the main corridors are fireproof., es: Confirme que los pavimentos de las circulaciones generales son a prueba de fuego.}
    fix: *finishes
    examples:
      - {verdict: review}

  - id: sand-boxes
    clause: art. 134
    basis: secondary
    stage: installation
    title: {en: Sand boxes in car parks, es: Areneros en estacionamientos}
    when: has_parking
    review:
      en: Confirm that there is a 200 L sand box every 10 m, each with a shovel and a sign, and easy to reach.
      es: Confirme que hay un arenero de 200 L a cada 10 m, accesible, señalizado y con pala.
    fix: {en: Show them on the car park's plans., es: Indíquelos en las plantas del estacionamiento.}
    examples:
      - *with_parking

  - id: projection-booth
    clause: art. 135
    basis: secondary
    party: architect
    title: {en: Projection booths non-combustible and apart from the auditorium, es: Casetas de proyección incombustibles e independientes de la sala}
    when: projection_booth
    review:
      en: Confirm that each is non-combustible and mechanically ventilated, with its own way in and out and no passage to the auditorium.
      es: Confirme que cada una es incombustible y tiene ventilación artificial, acceso y salida propios y ninguna comunicación con la sala.
    fix: {en: Show it in a detail of the booth., es: Indíquelo en un detalle de la caseta.}
    examples:
      - {vary: [building.projection_booth], rows: [[true, review], [false, not_applicable], [~, missing]]}

  - id: co-signed
    clause: art. 136
    basis: secondary
    title: {en: Design signed by a co-responsible engineer, es: Proyecto avalado por un Corresponsable en Instalaciones}
    when: risk == 'major'
    check: co_signed
    fix:
      en: Have a co-responsible engineer for installations, qualified in fire safety, sign the design.
      es: Recabe la firma de un Corresponsable en Instalaciones del área de seguridad contra incendios.
    examples:
      - {vary: [building.co_signed], rows: [[true, pass], [false, fail], [~, missing]]}

  - id: submittal-documents
    clause: art. 45
    basis: secondary
    clause_basis: unverified
    title: {en: Documents for the building licence, es: Documentos para la licencia de construcción}
    when: risk == 'major'
    review:
      en: Confirm that there are plans and sections with the pipe routes and equipment, calculations, specifications and the codes applied.
      es: Confirme que hay plantas y cortes con las rutas de tubería y el equipo, memorias de cálculo, especificaciones y los códigos aplicados.
    fix: {en: Add any that is lacking to the submittal., es: Agregue al expediente los que falten.}
    examples:
      - *when_major

  - id: unforeseen-cases
    clause: arts. 116, 122, 137
    basis: secondary
    title: {en: The authority's further demands and rulings are met, es: Cumplimiento de las exigencias y resoluciones adicionales de la autoridad}
    review:
      en: Confirm that the design has any further equipment or water that the Department has demanded, and follows its rulings on cases not covered.
      es: Confirme que el proyecto incluye el equipo o el agua adicionales que haya exigido el Departamento y sigue sus disposiciones en los casos no previstos.
    fix: {en: "Attach the ruling, or state in the design report that there is none.", es: Anexe la resolución o indique en la memoria que no la hay.}
    examples:
      - {verdict: review}

  - id: certified-materials
    clause: arts. 271, 272
    basis: secondary
    stage: installation
    title: {en: Pipes and fittings made to the official standards, es: Tuberías y accesorios conformes con las normas oficiales de calidad}
    when: has_piping
    review:
      en: Confirm that pipes, valves and fittings are of the materials that the project states, and meet the official quality standards.
      es: Confirme que las tuberías, válvulas y conexiones son de los materiales que indica el proyecto y cumplen las normas oficiales de calidad.
    fix: {en: Name each material and its standard in the specifications., es: Indique cada material y su norma en las especificaciones.}
    examples:
      - &with_piping
        sample: small
        vary: [hoses, sprinklers]
        rows: [[[{node: h}], ~, review], [[], [{node: s}], review], [[], [], not_applicable], [[], ~, missing]]

  - id: pipe-rating
    clause: art. 271
    basis: secondary
    title: {en: Pressure on a pipe against its rating, es: Presión en la tubería frente a la de trabajo}
    note:
      en: The RCDF of 1993 asks that the installation be safe, and gives no figure.
      es: El RCDF de 1993 pide que la instalación sea segura, sin dar una cifra.
    for: pipes
    when: has_piping and known(pressure_rating) and (known(static_pressure) or elevations_open)
    check: static_pressure
    at_most: pressure_rating
    fix: {en: "Specify a higher class, or lower the pressure.", es: Especifique una clase mayor o baje la presión.}
    examples:
      - {subject: main, vary: [pipes.main.pressure_rating], rows: [[4.2, pass], [4.1, fail], [~, not_applicable]]}
      - {verdict: missing, given: {pipes.main.pressure_rating: 4.1, hoses: ~, scenarios: ~}}

  - id: valve-rating
    basis: unverified
    title: {en: Pressure on a valve against its rating, es: Presión en la válvula frente a la de trabajo}
    for: valves
    when: has_piping and known(pressure_rating) and (known(static_pressure) or elevations_open)
    check: static_pressure
    at_most: pressure_rating
    fix: {en: Specify a higher class or lower the pressure., es: Especifique una clase mayor o baje la presión.}
    examples:
      - given: {valves: [{id: v, from: out, to: h, kind: check}], pipes.main.length: 1}
        vary: [valves.v.pressure_rating]
        rows: [[4.2, pass], [4.1, fail], [~, not_applicable]]
      - verdict: missing
        given: {hoses: ~, scenarios: ~, valves: [{id: v, from: out, to: h, kind: check, pressure_rating: 4.1}], pipes.main.length: 1}

  - id: pipe-routing
    clause: art. 273
    basis: secondary
    stage: installation
    title: {en: Routing and fixing of pipes, es: Trayectoria y fijación de la tubería}
    when: has_piping
    review:
      en: >-
        Confirm that pipes run in planned shafts and sleeves, that the responsible director approves any chase and it
        spares the cover of the reinforcement, and that risers are plumb and built in or clamped.
      es: >-
        Confirme que la tubería va por ductos y pasos previstos, que el Director Responsable de Obra aprueba las ranuras
        y estas respetan el recubrimiento del refuerzo, y que los tramos verticales van a plomo, empotrados o con abrazaderas.
    fix: {en: Show the sleeves and supports in the details., es: Indique los pasos y soportes en los detalles.}
    examples:
      - *with_piping

  - id: pipe-joints
    clause: art. 274
    basis: secondary
    stage: installation
    title: {en: Pipe joints sealed tight, es: Uniones herméticas en la tubería}
    when: has_piping
    review:
      en: Confirm that the joints are sealed tight, with the welds or solders that the NTC name.
      es: Confirme que las uniones son herméticas y usan las soldaduras que indican las NTC.
    fix: {en: State the joints in the specifications., es: Indique las uniones en las especificaciones.}
    examples:
      - *with_piping

  - id: pressure-test
    clause: art. 275
    basis: secondary
    stage: installation
    title: {en: Pressure test of the pipes before occupation, es: Prueba de presión de la tubería antes de la ocupación}
    when: has_piping
    review:
      en: Confirm that the pipes will be tested before the building is occupied, at the pressure and for the time that the NTC set.
      es: Confirme que la tubería se probará antes de ocupar la obra, a la presión y por el tiempo que fijan las NTC.
    fix: {en: State the test in the specifications., es: Indique la prueba en las especificaciones.}
    examples:
      - *with_piping

  - id: test-pressure
    clause: art. 275
    basis: secondary
    stage: installation
    title: {en: Pipes tested at no less than the working pressure, es: Prueba de la tubería a no menos de la presión de trabajo}
    note:
      en: The NTC's figure is not known, but a test under the highest pressure at rest proves nothing.
      es: No se conoce la cifra de las NTC, pero una prueba bajo la mayor presión en reposo no demuestra nada.
    when: has_piping and known(installation.test_pressure) and (known(max(static_pressure for pipes)) or elevations_open)
    check: installation.test_pressure
    at_least: max(static_pressure for pipes)
    fix: {en: Specify a higher test pressure., es: Especifique una presión de prueba mayor.}
    examples:
      - {vary: [installation.test_pressure], rows: [[4.2, pass], [4.1, fail], [~, not_applicable]]}
      - {verdict: missing, given: {installation.test_pressure: 4.1, hoses: ~, scenarios: ~}}

  - id: extinguisher-service
    clause: art. 236/286 I
    basis: secondary
    clause_basis: unverified
    stage: operation
    title: {en: Yearly service of extinguishers, es: Mantenimiento anual de los extintores}
    when: needs_extinguishers and count(extinguishers) > 0
    review:
      en: Confirm that each will be serviced yearly, marked with its service, charge and expiry dates, refilled at once after use and kept clear.
      es: Confirme que cada uno se revisará cada año, llevará sus fechas de revisión, carga y vencimiento, se recargará tras usarse y quedará despejado.
    fix: *schedule
    examples:
      - *with_extinguishers

  - id: hose-tests
    clause: art. 236/286 II
    basis: secondary
    clause_basis: unverified
    stage: operation
    title: {en: Six-monthly tests of the hoses, es: Pruebas semestrales de las mangueras}
    when: count(hoses) > 0
    review: {en: Confirm that the hoses will be tested at least every six months., es: Confirme que las mangueras se probarán por lo menos cada seis meses.}
    fix: *schedule
    examples:
      - {verdict: review}
      - *no_hoses

  - id: pump-tests
    clause: art. 236/286 III
    basis: secondary
    clause_basis: unverified
    stage: operation
    title: {en: Monthly tests of the pumps, es: Pruebas mensuales de las bombas}
    when: count(pumps) > 0
    review:
      en: Confirm that the pumps will run each month for at least 3 minutes at normal pressure, without wasting the water.
      es: Confirme que las bombas se probarán cada mes por 3 minutos o más, a presión normal y sin desperdiciar el agua.
    fix: {en: "Show the test return line, and put the test in the maintenance schedule.", es: Indique la línea de retorno de pruebas e incluya la prueba en el programa de mantenimiento.}
    examples:
      - {verdict: review}
      - {sample: small, vary: [pumps], rows: [[[], not_applicable], [~, missing]]}
