pack: nfpa14-2019
family: nfpa14
brings: {pumps: nfpa20-2019}
title: NFPA 14 (2019)
edition: "2019"
friction: hazen-williams  # unverified, as are its values of C
superseded: {en: the 2024 edition, es: la edición de 2024}
note:
  en: >-
    Standpipes and hose systems, from public texts that report the standard, which was not read. Checks pressures and
    stored water at the standard's own flows, whatever the design states, and pipe sizes, outlets, fire department
    connections and tests.
  es: >-
    Columnas y sistemas de mangueras, según textos públicos que citan la norma, la cual no se leyó. Revisa presiones y
    reserva con los caudales de la norma, sin importar los que declare el proyecto, además de diámetros, salidas, tomas
    siamesas y pruebas.
omits:
  en: >-
    whether the building needs standpipes or of which class, the listing of materials, supports and bracing that the
    project does not state, the details of alarms, and standpipes during construction.
  es: >-
    si el edificio requiere columnas ni de qué clase, el listado de los materiales, los soportes y el arriostramiento que
    el proyecto no indique, los detalles de las alarmas ni las columnas durante la obra.

tables:
  - id: wet_c
    basis: unverified
    rows: {steel-sch40: 120, steel-sch10: 120, galvanized-sch40: 120, galvanized-sch10: 120, ductile-iron: 140,
           ductile-iron-unlined: 100, otherwise: 150}

values:
  # What kind of system it is
  - id: large_outlet
    title: {en: class I or III outlet, es: salida de clase I o III}
    for: hoses
    value: standpipe_class != 'II'
  - id: station
    title: {en: class II or III hose station, es: gabinete de clase II o III}
    for: hoses
    value: standpipe_class != 'I'
  - {id: has_hoses, title: {en: has hose outlets, es: tiene salidas para manguera}, value: count(hoses) > 0}
  - id: has_large_outlets
    title: {en: has class I or III outlets, es: tiene salidas de clase I o III}
    value: any(large_outlet for hoses)
  - id: manual_system
    title: {en: fed only by the fire service, es: solo lo alimentan los bomberos}
    value: installation.standpipe_type in ['manual-wet', 'manual-dry']
  - id: wet_system
    title: {en: kept full of water, es: se mantiene lleno de agua}
    value: installation.standpipe_type in ['automatic-wet', 'manual-wet']
  - id: partly_sprinklered
    title: {en: combined system in a partly sprinklered building, es: sistema combinado en un edificio con rociadores solo en parte}
    value: has_large_outlets and count(sprinklers) > 0 and not fully_sprinklered
  - {id: high_rise_height, title: {en: height of a high-rise, es: límite de gran altura}, basis: secondary, value: 75 ft}
  - {id: high_rise_metric, title: {en: rounded height of a high-rise, es: límite de gran altura redondeado}, value: 23 m}
  - id: high_rise_limit
    title: {en: height of a high-rise in either unit, es: límite de gran altura en cualquiera de las dos unidades}
    basis: secondary
    value: max(high_rise_height, high_rise_metric)
  - {id: high_rise, title: {en: high-rise, es: edificio de gran altura}, basis: secondary, value: top_floor_height > high_rise_limit}

  # Which class the building relies on
  - id: indoor_outlet
    title: {en: class I or III outlet indoors, es: salida interior de clase I o III}
    for: hoses
    value: large_outlet and not (known(outdoor) and outdoor)
  - id: several_levels
    title: {en: has more than one level, es: tiene más de un nivel}
    value: floors > 1 or basements > 0
  - id: mostly_large_outlets
    title: {en: most floors have a class I or III outlet, es: la mayoría de los pisos tiene salida de clase I o III}
    value: count(floors where any(indoor_outlet for hoses)) > count(floors where not any(indoor_outlet for hoses))
  - id: stair_standpipes
    title: {en: has class I or III standpipes, es: tiene columnas de clase I o III}
    value: >-
      any(indoor_outlet for hoses)
      and (all(large_outlet for hoses) or known(mostly_large_outlets) and mostly_large_outlets)
  - id: spare_outlet
    title: {en: one class I or III outlet added to hose stations, es: una sola salida de clase I o III añadida a los gabinetes}
    value: count(hoses where large_outlet) == 1 and count(hoses where not large_outlet) > 1 and several_levels
  - id: spare_station
    title: {en: one hose station added to class I outlets, es: un solo gabinete añadido a las salidas de clase I}
    value: count(hoses where station) == 1 and count(hoses where not station) > 1 and several_levels

  # Demand
  - id: outlet_flow
    title: {en: flow of a class I or III outlet, es: caudal de una salida de clase I o III}
    clause: 7.10.1.1.1
    basis: secondary
    value: 250 gpm
  - id: station_flow
    title: {en: flow of a hose station, es: caudal de un gabinete}
    clause: "7.10"
    basis: secondary
    value: 100 gpm
  - id: outlet_pressure
    title: {en: least pressure at a class I or III outlet, es: presión mínima en una salida de clase I o III}
    clause: 7.8.1
    basis: secondary
    value: 100 psi
  - id: station_pressure
    title: {en: least pressure at a hose station, es: presión mínima en un gabinete}
    clause: 7.8.1
    basis: secondary
    value: 65 psi
  - id: remote_outlets
    title: {en: outlets that flow on the remote standpipe, es: salidas que descargan en la columna más desfavorable}
    clause: 7.10.1.1.1
    basis: secondary
    value: 2
  - id: first_outlets
    title: {en: "outlets that flow on this standpipe, if it is the remote one", es: "salidas que descargan en esta columna, si es la más desfavorable"}
    for: hoses
    clause: 7.10.1.1.1, 7.10.1.1.2
    basis: secondary
    value: 3 if outlets_on_level >= 3 else remote_outlets
  - id: second_outlets
    title: {en: outlets that flow on the second standpipe, es: salidas que descargan en la segunda columna}
    clause: 7.10.1.1.3, 7.10.1.1.3.1
    basis: secondary
    value: 2 if largest_floor_area > 80000 ft2 else 1
  - id: most_outlets
    title: {en: most outlets that flow at once, es: máximo de salidas que descargan a la vez}
    clause: 7.10.1.1.5
    basis: secondary
    value: 4 if fully_sprinklered else 5
  - id: least_flow
    title: {en: flow of a single standpipe, es: caudal de una sola columna}
    clause: "7.10"
    basis: secondary
    value: remote_outlets * outlet_flow if has_large_outlets else station_flow
  - id: sprinkler_allowance
    title: {en: flow added for the sprinklers, es: caudal que se suma por los rociadores}
    clause: 7.10.1.3.2
    basis: unverified
    value: >-
      max(min(sum(discharge for sprinklers), 150 gpm if all(zone.hazard == 'light' for sprinklers) else 500 gpm)
          for scenarios where count(sprinklers) > 0)
  - {id: duration, title: {en: duration of supply, es: duración del suministro}, clause: "9.2", basis: secondary, value: 30 min}
  - id: stored_water
    title: {en: fire reserve that can feed this case, es: reserva que puede alimentar este caso}
    for: scenarios
    value: sum(fire_reserve for supplies where kind == 'tank')
  - id: water_in_gallons
    title: {en: water for the duration, es: agua para la duración}
    for: scenarios
    value: total_flow * duration
  - id: water_in_litres
    title: {en: water for the duration at the flow printed in litres, es: agua para la duración al caudal impreso en litros}
    for: scenarios
    value: water_in_gallons * 946 L/min / outlet_flow
  - id: water_needed
    title: {en: water needed, es: agua necesaria}
    for: scenarios
    value: >-
      water_in_litres if known(stored_water - water_in_gallons) and stored_water < water_in_gallons and stored_water >= water_in_litres
      else water_in_gallons
  - id: replenished
    title: {en: a main also feeds it or refills its tank, es: la red pública también lo alimenta o rellena su tanque}
    for: scenarios
    value: any(kind == 'main' or break_tank for supplies)

  # Limits that several rules share
  - id: station_ceiling
    title: {en: highest flowing pressure at a hose station, es: presión máxima con flujo en un gabinete}
    clause: 7.2.3.1
    basis: secondary
    clause_basis: unverified
    value: max(100 psi, 6.9 bar)
  - {id: outlet_size, title: {en: size of a class I outlet, es: diámetro de una salida de clase I}, basis: secondary, value: 2 1/2 in}
  - {id: station_size, title: {en: size of a hose station, es: diámetro de una salida de clase II}, basis: secondary, value: 1 1/2 in}
  - {id: standpipe_size, title: {en: least size of a standpipe, es: diámetro mínimo de una columna}, basis: secondary, value: 4 in}
  - id: least_warmth
    title: {en: least temperature of wet pipe, es: temperatura mínima del tubo con agua}
    basis: secondary
    value: min(40 °F, 4 °C)
  - id: sprinklered_walk
    title: {en: longest walk with sprinklers throughout, es: recorrido máximo con rociadores en todo el edificio}
    basis: unverified
    value: max(200 ft, 61 m)
  - {id: test_margin, title: {en: margin of the hydrostatic test, es: margen de la prueba hidrostática}, basis: unverified, value: "min(50 psi, 3.4 bar)"}
  - id: heat_traced
    title: {en: heat tracing guards it from frost, es: se protege del frío con cable calefactor}
    value: installation.lowest_temperature < least_warmth and installation.freeze_protection == 'heat-tracing'

  # Pipes and connections
  - id: serves_hoses
    title: {en: carries water to a hose outlet, es: lleva agua a una salida para manguera}
    for: pipes
    value: has_hoses and count(hoses) > 0
  - id: is_standpipe
    title: {en: feeds several class I or III outlets, es: alimenta varias salidas de clase I o III}
    for: pipes
    value: has_large_outlets and not suction and count(hoses where large_outlet) > 1
  - id: is_branch
    title: {en: feeds one class I or III outlet, es: alimenta una sola salida de clase I o III}
    for: pipes
    value: has_large_outlets and not suction and count(hoses where large_outlet) == 1
  - {id: spans_storey, title: {en: climbs or drops a storey, es: sube o baja un piso}, for: pipes, value: rise > 2 m}
  - id: feeds_stair_from_below
    title: {en: climbs to one stair outlet on an upper floor, es: sube a una sola salida de escalera en un piso alto}
    for: pipes
    value: >-
      is_branch and spans_storey
      and all(near_stair and not regulated and floor > 1 and floor <= building.floors for hoses)
      and static_pressure > max(static_pressure for hoses) and length < 2 * rise
  - id: hanger_load
    title: {en: weight of the full pipe on one hanger, es: peso del tubo lleno sobre un soporte}
    for: hangers
    value: filled_weight * spacing
  - {id: point_load, title: {en: load added at a hanger, es: carga que se suma en un soporte}, basis: unverified, value: 250 lb}
  - id: needs_braces
    title: {en: standpipes that need earthquake protection, es: columnas que requieren protección sísmica}
    value: known(seismic) and seismic and has_hoses
  - id: connections_needed
    title: {en: connections required, es: tomas siamesas requeridas}
    clause: "7.12"
    basis: unverified
    value: (2 if high_rise else 1) * installation.pressure_zones
  - id: small_connection
    title: {en: its pipe or its inlets are small, es: su tubo o sus entradas son de diámetro reducido}
    for: connections
    value: known(size) and size < standpipe_size or known(inlet_size) and inlet_size < outlet_size
  - id: spare_connection
    title: {en: small connection beyond those required, es: toma pequeña adicional a las requeridas}
    for: connections
    value: small_connection and count(building.connections where not small_connection) >= connections_needed
  - id: full_inlets
    title: {en: inlets of full size, es: entradas del diámetro requerido}
    value: sum(inlets for connections where inlet_size >= outlet_size and not spare_connection)
  - id: inlets_needed
    title: {en: inlets for the demand of one zone, es: entradas para la demanda de una zona}
    clause: "7.12"
    basis: secondary
    value: ceil(max(hose_flow for scenarios) / outlet_flow)

load_cases:
  - id: standpipes
    title: {en: "NFPA 14: standpipes", es: "NFPA 14: columnas"}
    when: has_large_outlets and not manual_system
    hoses: &risers
      {pick: risers, where: large_outlet, count: first_outlets, second: second_outlets, most: most_outlets,
       flow: outlet_flow, min_pressure: outlet_pressure}
  # The top outlets are not the worst where a lower one is on a long branch or behind a regulator.
  - id: worst-outlets
    title: {en: "NFPA 14: most demanding outlets", es: "NFPA 14: conexiones más desfavorables"}
    when: has_large_outlets and not manual_system
    hoses: {pick: most-demanding, where: large_outlet, count: remote_outlets, flow: outlet_flow, min_pressure: outlet_pressure}
  - id: with-sprinklers
    title: {en: "NFPA 14: standpipes with sprinklers", es: "NFPA 14: columnas con rociadores"}
    when: partly_sprinklered and not manual_system
    hoses: *risers
    hose_allowance: sprinkler_allowance
  - id: worst-station
    title: {en: "NFPA 14: most demanding hose station", es: "NFPA 14: gabinete más desfavorable"}
    when: has_hoses and not manual_system
    hoses: {pick: most-demanding, where: station, count: 1, flow: station_flow, min_pressure: station_pressure}
  - id: lowest-station
    title: {en: "NFPA 14: lowest hose station", es: "NFPA 14: gabinete más bajo"}
    when: any(not large_outlet for hoses) and not manual_system
    hoses:
      pick: highest
      where: not large_outlet and elevation <= min(elevation for building.hoses where not large_outlet)
      count: 1
      flow: station_flow
      min_pressure: station_pressure
  # Where reducing valves guard the lowest stations, another may see the most pressure.
  - id: hardest-station
    title: {en: "NFPA 14: hose station at the highest pressure", es: "NFPA 14: gabinete con mayor presión"}
    when: any(not large_outlet for hoses) and any(not large_outlet and regulated for hoses) and not manual_system
    hoses:
      pick: highest
      where: not large_outlet and static_pressure >= max(static_pressure for building.hoses where not large_outlet)
      count: 1
      flow: station_flow
      min_pressure: station_pressure
  # Only review items may name this case. A check would make the building's own pumps owe it.
  - id: fire-service
    title: {en: "NFPA 14: fed by the fire service", es: "NFPA 14: alimentación por bomberos"}
    when: has_large_outlets and manual_system
    hoses: *risers

criteria:
  - {topic: hose-flow, rule: hose-pressure, when: large_outlet, at_least: outlet_flow}
  - {topic: hose-flow, rule: hose-pressure, when: station, at_least: station_flow}
  - {topic: hose-pressure, rule: hose-pressure, when: large_outlet, at_least: outlet_pressure}
  - {topic: hose-pressure, rule: hose-pressure, when: station, at_least: station_pressure}
  - {topic: hose-pressure, rule: station-max-pressure, when: not large_outlet, at_most: station_ceiling}
  - {topic: hose-pressure, rule: outlet-max-pressure}
  - {topic: hose-size, rule: hose-size}
  # First what one standpipe asks, which needs no network, and then what all of them do.
  - {topic: hoses-in-use, rule: hose-pressure, for: building, when: has_hoses, at_least: remote_outlets if has_large_outlets else 1}
  - {topic: hoses-in-use, rule: hose-pressure, for: scenarios, when: has_large_outlets, at_least: count(hoses)}
  - {topic: total-flow, rule: hose-pressure, for: building, when: has_hoses and not manual_system, at_least: least_flow}
  - {topic: total-flow, rule: hose-pressure, for: scenarios, when: has_large_outlets, at_least: total_flow}
  - {topic: total-flow, rule: combined-pressure, for: scenarios, when: partly_sprinklered, at_least: total_flow}
  - {topic: duration, rule: supply-duration, for: building, when: has_hoses and not manual_system, at_least: duration}
  - {topic: reserve, rule: supply-duration, for: building, when: has_hoses and not manual_system, at_least: least_flow * duration}
  - {topic: reserve, rule: supply-duration, when: has_large_outlets}
  - {topic: reserve, rule: combined-duration, when: partly_sprinklered}

samples:
  # No friction anywhere, so an outlet sees 0.433 psi for each foot that the tank stands above it.
  riser:
    units: us
    building: &building {floors: 2, basements: 0, height: 24, built_area: 20000, pressure_rating: 175}
    nodes: &nodes [{id: t, elevation: 300}, {id: n, elevation: 0}, {id: a, elevation: 0, floor: 1}, {id: b, elevation: 12, floor: 2}]
    pipes: &pipes
      - {id: feed, from: t, to: n, size: 4, length: 0}
      - {id: branch, from: n, to: a, size: 2.5, length: 0}
      - {id: top, from: n, to: b, size: 4, length: 0}
    supplies: &tank [{id: t, node: t, kind: tank, fire_reserve: 15000}]
    sprinklers: []
    hoses: &outlets [{node: a, hose_size: 2.5, riser: A}, {node: b, hose_size: 2.5, riser: A}]
    connections: [{id: c, inlets: 2, inlet_size: 2.5}]
    installation: {pressure_zones: 1}
  stations:
    units: us
    building: *building
    nodes: *nodes
    pipes: *pipes
    supplies: *tank
    sprinklers: []
    hoses: [{node: a, hose_size: 1.5}, {node: b, hose_size: 1.5}]
  # One K 10 sprinkler at 100 psi stands for a design area of 100 gpm.
  combined:
    units: us
    building: {<<: *building, fully_sprinklered: false}
    nodes: *nodes
    pipes: *pipes
    supplies: *tank
    zones: [{id: z, hazard: light, system: wet}]
    sprinklers: [{node: n, k: 10, min_pressure: 100, zone: z}]
    hoses: *outlets
    scenarios: [{id: s, sprinklers: [n], density: 0}]
  # Five standpipes, of which the first has two outlets.
  five:
    units: us
    building: {built_area: 200000, largest_floor_area: 80000}
    nodes: [{id: t, elevation: 300}, {id: a, elevation: 0}, {id: b, elevation: 0}, {id: c, elevation: 0},
            {id: d, elevation: 0}, {id: e, elevation: 0}, {id: f, elevation: 0}]
    pipes: [&pipe {id: a, from: t, to: a, size: 6, length: 0}, {<<: *pipe, id: b, to: b}, {<<: *pipe, id: c, to: c},
            {<<: *pipe, id: d, to: d}, {<<: *pipe, id: e, to: e}, {<<: *pipe, id: f, to: f}]
    supplies: *tank
    sprinklers: []
    hoses: [&a {node: a, cabinet: large, riser: A}, &b {<<: *a, node: b}, &c {<<: *a, node: c, riser: C},
            {<<: *a, node: d, riser: D}, {<<: *a, node: e, riser: E}, {<<: *a, node: f, riser: F}]
    connections: [{id: c, inlets: 5, inlet_size: 2.5}]
    installation: {pressure_zones: 1}
  # Three outlets behind one reducing valve, whose inlet is at 216.5 psi.
  regulated:
    units: us
    nodes: [{id: t, elevation: 500}, {id: n, elevation: 0}, {id: a, elevation: 0}, {id: b, elevation: 0}, {id: c, elevation: 0}]
    pipes: [{<<: *pipe, id: n, to: n}, {<<: *pipe, id: b, from: a, to: b}, {<<: *pipe, id: c, from: a, to: c}]
    valves: [{id: v, from: n, to: a, kind: prv, setting: 150}]
    supplies: *tank
    sprinklers: []
    hoses: [*a, *b, *c]
  # Hose stations on three floors, of which the lowest is behind a reducing valve.
  floors:
    units: us
    building: {floors: 3, basements: 0, height: 110}
    nodes: [{id: t, elevation: 300}, {id: a, elevation: 0, floor: 1}, {id: b, elevation: 50, floor: 2},
            {id: d, elevation: 50, floor: 2}, {id: c, elevation: 100, floor: 3}]
    pipes: [{<<: *pipe, id: b, to: b}, {<<: *pipe, id: c, to: c}, {<<: *pipe, id: d, to: d}]
    valves: [{id: v, from: t, to: a, kind: prv, setting: 90}]
    supplies: *tank
    sprinklers: []
    hoses: [&low {node: a, hose_size: 1.5}, &middle {<<: *low, node: b}, &top {<<: *low, node: c}]
  # One floor with a stair at each end, and an outlet in each.
  stairs:
    units: us
    building: {floors: 1, basements: 0, outline: [[0, 0], [100, 0], [100, 10], [0, 10]]}
    stairs: [{id: A, outline: [[0, 0], [10, 0], [10, 10], [0, 10]]}, {id: B, outline: [[90, 0], [100, 0], [100, 10], [90, 10]]}]
    nodes: [{id: a, elevation: 0, floor: 1, x: 5, y: 5}, {id: b, elevation: 0, floor: 1, x: 95, y: 5}]
    hoses: [*a, *b]

rules:
  # Flow, pressure and water
  - id: hose-pressure
    critical: true
    clause: 7.8.1, 7.10
    basis: secondary
    title: {en: Least pressure at a flowing hose outlet, es: Presión mínima en una salida para manguera en uso}
    note:
      en: >-
        The flows are the standard's, and each standpipe is tried as the remote one. Outlets on one floor count as separate
        standpipes unless they name the same riser.
      es: >-
        Los caudales son los de la norma, y cada columna se prueba como la más desfavorable. Las salidas de un mismo piso
        cuentan como columnas distintas, salvo que coincidan en «Gabinetes › Columna».
    for: hoses
    cases: [standpipes, worst-outlets, worst-station]
    when: flowing
    check: operating_pressure
    # In a station's own case, a class III outlet is judged as a station.
    at_least: outlet_pressure if large_outlet and scenario.hose_flow > station_flow else station_pressure
    fix: &more_pressure
      en: >-
        If a pump cannot draw this flow, mend its suction. Otherwise raise the pressure of the supply, the pump or the
        reducing valve, or enlarge the pipes with the most friction.
      es: >-
        Si una bomba no logra succionar este caudal, corrija su succión. Si no es el caso, aumente la presión del
        suministro, de la bomba o de la válvula reductora, o el diámetro de los tramos con más fricción.
    examples:
      # 100 psi is 230.9 ft and 65 psi is 150.1 ft, above the top outlet at 12 ft.
      - {vary: [nodes.t.elevation, hoses.b.standpipe_class], rows: [[243, I, pass], [242.9, I, fail], [242.9, III, fail]]}
      - {sample: stations, vary: [nodes.t.elevation], rows: [[162.2, pass], [162, fail]]}
      - {verdict: fail, sample: stations, given: {nodes.t.elevation: 162, hoses.b.flow: 30, hoses.b.min_pressure: 25}}
      # 250 gpm loses 0.2154 psi/ft in 2 1/2 in pipe, and the lower outlet has 29.9 psi to spare.
      - {subject: a, vary: [pipes.branch.length], rows: [[138, pass], [140, fail]]}
      - {verdict: fail, given: {pipes.branch.length: 140, nodes.n.elevation: 6, hoses: [*a, {<<: *a, node: n}, *b]}}
      - {verdict: not_applicable, given: {nodes.t.elevation: 20, installation.standpipe_type: manual-wet}}
      - {verdict: not_applicable, given: {hoses: []}}
      - {verdict: missing, given: {hoses.a.hose_size: ~}}

  - id: supply-duration
    critical: true
    clause: "9.2"
    basis: secondary
    title: {en: Stored water for the required duration, es: Reserva de agua para la duración requerida}
    note: &replenished
      en: >-
        Where a main also feeds the system or refills the tank, there are two readings: the tank alone holds the whole volume,
        or the main makes up what it lacks. A smaller tank is then left to review.
      es: >-
        Si la red pública también alimenta el sistema o rellena el tanque, caben dos interpretaciones: el tanque guarda por sí solo
        todo el volumen, o la red aporta lo que le falta. Un tanque menor queda entonces por revisar.
    for: scenarios
    cases: [standpipes, worst-station]
    when: any(kind == 'tank' for supplies)
    check: stored_water
    at_least: water_needed
    other_reading: 0 if replenished else water_needed
    fix: &more_water {en: Enlarge the fire reserve., es: Aumente la reserva contra incendio.}
    examples:
      # Twice 946 L/min for 30 minutes is 56.76 m3.
      - {vary: [supplies.t.fire_reserve], rows: [[15000, pass], [56.76 m3, pass], [56.75 m3, fail], [~, missing]]}
      - {sample: stations, vary: [supplies.t.fire_reserve], rows: [[3000, pass], [2998, fail]]}
      - {verdict: review, given: {supplies.t.fire_reserve: 5000, supplies.t.break_tank: true}}
      - {verdict: not_applicable, given: {supplies: [{id: m, node: t, kind: main, static: 50, residual: 40, flow: 900}]}}
      # Capped at 1250 gpm, or 1000 gpm with sprinklers throughout.
      - {sample: five, vary: [building.fully_sprinklered], rows: [[false, 37500 gal], [true, 30000 gal]]}
      # A second standpipe adds 250 gpm, or 500 gpm on a large floor.
      - {sample: five, given: {hoses: [*a, *b, *c]}, vary: [building.largest_floor_area], rows: [[80000, 22500 gal], [80001, 30000 gal]]}
      # A horizontal standpipe takes 750 gpm from its third outlet on.
      - {sample: five, vary: [hoses], rows: [[[*a, *b], 15000 gal], [[*a, *b, {<<: *c, riser: A}], 22500 gal]]}

  - id: flow-test-age
    basis: unverified
    title: {en: Age of the main's flow test, es: Antigüedad de la prueba de caudal de la red pública}
    for: supplies
    when: kind == 'main' and known(test_age) and has_hoses and not manual_system and not cut_off
    check: test_age
    at_most: 12 month
    fix: {en: Test the main again., es: Repita la prueba de caudal de la red.}
    examples:
      - given: {date: 2026-03-01, supplies: [{id: m, node: t, kind: main, static: 50, residual: 40, flow: 900}]}
        vary: [supplies.m.test_date]
        rows: [[2025-03-01, pass], [2025-02-20, fail], [2025-02-01, 12 month], [~, not_applicable]]
      - {verdict: missing, given: {date: 2026-03-01, hoses: ~, supplies: [{id: m, node: t, kind: main, test_date: 2020-01-01}]}}

  - id: automatic-pumps
    critical: true
    basis: unverified
    title: {en: Automatic start of the pump of an automatic standpipe, es: Arranque automático de la bomba de una columna automática}
    for: pumps
    when: has_hoses and not manual_system and role == 'duty' and known(automatic)
    check: automatic
    fix: {en: Fit a controller that starts it when an outlet is opened., es: Instale un controlador que la arranque al abrirse una salida.}
    examples:
      - given: {pumps: [{id: p, from: t, to: n, role: duty}]}
        vary: [pumps.p.automatic, installation.standpipe_type]
        rows: [[true, automatic-wet, pass], [false, automatic-wet, fail], [false, semiautomatic-dry, fail],
               [false, manual-wet, not_applicable], [~, automatic-wet, not_applicable]]
      - {verdict: missing, given: {pumps: [{id: p, from: t, to: n, automatic: false}], hoses: ~}}

  # Combined systems
  - id: combined-sprinklers
    clause: 7.10.1.3.1.1
    basis: secondary
    title: {en: Sprinkler demand of a combined system, es: Demanda de rociadores de un sistema combinado}
    when: has_hoses and count(sprinklers) > 0
    review:
      en: >-
        NFPA 14's checks cover the standpipe demand. Confirm that the supply also meets the sprinkler demand with its hose
        allowance. With sprinklers throughout, the larger of the two governs and they are not added.
      es: >-
        Con NFPA 14 se revisa la demanda de las columnas. Confirme que el suministro también cubre la de rociadores con su
        caudal de mangueras. Con rociadores en todo el edificio rige la mayor de las dos, y no se suman.
    fix:
      en: Check the project against NFPA 13 too, and cite that report.
      es: Revise el proyecto también con NFPA 13, y cite ese informe.
    examples:
      - {verdict: review, sample: combined}
      - {vary: [sprinklers], rows: [[[], not_applicable], [~, missing]]}

  - id: combined-pressure
    critical: true
    clause: 7.10.1.3.2
    basis: unverified
    title: {en: Outlet pressure with part of the building sprinklered, es: Presión en las salidas con rociadores en parte del edificio}
    note:
      en: The sprinklers' flow is added at the demand's node, on top of the standpipes' greatest flow.
      es: El caudal de los rociadores se suma en el nodo de la demanda, además del caudal máximo de las columnas.
    for: hoses
    cases: [with-sprinklers]
    when: flowing
    check: operating_pressure
    at_least: outlet_pressure
    fix: *more_pressure
    examples:
      # The top outlet needs 105.2 psi from the main, at 500 + 100 gpm.
      - sample: combined
        given: {nodes.t.elevation: 0, supplies: [{id: m, node: t, kind: main, static: 150, residual: 105.2}]}
        vary: [supplies.m.flow, building.fully_sprinklered]
        rows: [[601, false, pass], [599, false, fail], [599, true, not_applicable], [601, ~, missing]]

  - id: combined-duration
    critical: true
    clause: 7.10.1.3.2, 9.2
    basis: unverified
    title: {en: Stored water with part of the building sprinklered, es: Reserva de agua con rociadores en parte del edificio}
    note: *replenished
    for: scenarios
    cases: [with-sprinklers]
    when: any(kind == 'tank' for supplies)
    check: stored_water
    at_least: water_needed
    other_reading: 0 if replenished else water_needed
    fix: *more_water
    examples:
      - {sample: combined, vary: [supplies.t.fire_reserve], rows: [[18000, pass], [17990, fail], [~, missing]]}
      - sample: combined
        vary: [sprinklers.n.k, zones.z.hazard]
        rows: [[20, light, 19500 gal], [20, ordinary-1, 21000 gal], [60, ordinary-2, 30000 gal]]
      - {verdict: missing, sample: combined, given: {supplies.t.fire_reserve: 16000, scenarios: []}}

  - id: combined-extra-hazard
    party: authority
    basis: unverified
    title: {en: Flow added for sprinklers above ordinary hazard, es: Caudal adicional por rociadores de riesgo mayor que el ordinario}
    when: partly_sprinklered and not manual_system and any(zone.hazard in ['extra-1', 'extra-2', 'storage'] for sprinklers)
    review:
      en: No figure is known for this hazard, so that of ordinary hazard was added. Confirm the flow that the authority asks for.
      es: No se conoce una cifra para este riesgo, así que se sumó la de riesgo ordinario. Confirme el caudal que pide la autoridad.
    fix:
      en: Show the agreed flow in the hydraulic calculation, drawn together with the standpipes.
      es: Muestre en la memoria de cálculo el caudal acordado, simultáneo con el de las columnas.
    examples:
      - {sample: combined, vary: [zones.z.hazard], rows: [[extra-1, review], [ordinary-2, not_applicable], [~, missing]]}

  # Highest pressures
  - id: max-pressure
    clause: "7.2"
    basis: unverified
    title: {en: Highest pressure in the system, es: Presión máxima en el sistema}
    note:
      en: >-
        This edition's limit is either 350 or 400 psi (24.1 or 27.6 bar); neither is confirmed against the text of the
        standard. In a high-rise, an express main with no outlets may go above both. Those cases are left to review.
      es: >-
        El límite de esta edición es de 350 o de 400 psi (24.1 o 27.6 bar); ninguno está confirmado con el texto de la norma.
        En un edificio de gran altura, una tubería expresa sin salidas puede superar ambos. Esos casos quedan por revisar.
    for: pipes
    when: serves_hoses
    check: static_pressure
    at_most: 350 psi
    other_reading: max(400 psi, pressure_rating if high_rise else 0)
    fix: {en: Divide the system into pressure zones., es: Divida el sistema en zonas de presión.}
    examples:
      # 350 psi is 808.3 ft, and 400 psi is 923.8 ft.
      - given: {building.pressure_rating: 600}
        vary: [nodes.t.elevation, building.height]
        rows: [[808, 24, pass], [809, 24, review], [923, 24, review], [924, 24, fail], [924, 900, review], [924, ~, missing]]

  - id: working-pressure
    basis: unverified
    title: {en: Static pressure against the components' rating, es: Presión estática frente a la de trabajo de los componentes}
    for: pipes
    when: serves_hoses
    check: static_pressure
    at_most: pressure_rating
    fix:
      en: Use pipe and fittings of a higher rating, or lower the pressure.
      es: Use tubería y accesorios de mayor presión de trabajo, o baje la presión.
    examples:
      - {vary: [nodes.t.elevation, building.pressure_rating], rows: [[404, 175, pass], [405, 175, fail], [404, ~, missing]]}

  - id: valve-rating
    basis: unverified
    title: {en: Static pressure against a valve's rating, es: Presión estática frente a la de trabajo de la válvula}
    for: valves
    when: kind != 'prv' and has_hoses and count(hoses) > 0 and known(pressure_rating)
    check: static_pressure
    at_most: pressure_rating
    fix: {en: "Use a valve of a higher rating, and state it.", es: Use una válvula de mayor presión de trabajo e indíquela.}
    examples:
      - sample: regulated
        given: {valves: [{id: v, from: n, to: a, kind: check}]}
        vary: [valves.v.pressure_rating]
        rows: [[217, pass], [216, fail], [~, not_applicable]]
      - {verdict: missing, sample: regulated, given: {valves: [{id: v, from: n, to: a, kind: check, pressure_rating: 175}], supplies: ~}}

  - id: hose-rating
    basis: unverified
    title: {en: Static pressure against the hose's rating, es: Presión estática frente a la de trabajo de la manguera}
    note:
      en: With its nozzle shut, a hose takes the static pressure. No clause was found for this check.
      es: Con la boquilla cerrada, la manguera recibe la presión estática. No se encontró un numeral para esta comprobación.
    for: hoses
    when: known(hose_rating)
    check: static_pressure
    at_most: hose_rating
    fix:
      en: Use hose of a higher rating, or draw a valve of kind prv before the outlet.
      es: Use manguera de mayor presión de trabajo, o dibuje una válvula reductora antes de la salida.
    examples:
      # 300 ft is 129.9 psi.
      - {sample: stations, vary: [hoses.a.hose_rating], rows: [[130, pass], [129, fail], [~, not_applicable]]}
      - {verdict: missing, sample: stations, given: {hoses.a.hose_rating: 130, supplies: ~}}

  - id: outlet-max-pressure
    clause: 7.2.3.2
    basis: secondary
    clause_basis: unverified
    title: {en: Highest static pressure at a hose outlet, es: Presión estática máxima en una salida para manguera}
    for: hoses
    check: static_pressure
    at_most: max(175 psi, 12.1 bar)
    fix:
      en: Fit a pressure-reducing valve, and draw it as a valve of kind prv before the outlet.
      es: Instale una válvula reductora de presión, y dibújela antes de la salida, con «reductora» en «Válvulas › Tipo».
    examples:
      - {sample: regulated, vary: [valves.v.setting], rows: [[175, pass], [12.1 bar, pass], [176, fail]]}
      - {verdict: missing, given: {supplies: ~}}

  - id: station-max-pressure
    clause: 7.2.3.1
    basis: secondary
    clause_basis: unverified
    title: {en: Highest flowing pressure at a hose station, es: Presión máxima con flujo en un gabinete}
    for: hoses
    cases: [lowest-station, hardest-station, worst-station]
    when: not large_outlet and flowing
    check: operating_pressure
    at_most: station_ceiling
    fix:
      en: Fit a pressure regulator, and draw it as a valve of kind prv or loss before the station.
      es: Instale un regulador de presión, y dibújelo antes del gabinete, con «reductora» o «pérdida» en «Válvulas › Tipo».
    examples:
      # 100 psi is 230.95 ft, and 6.9 bar is 231.12 ft.
      - {sample: stations, vary: [nodes.t.elevation], rows: [[230.9, pass], [231.1, pass], [231.2, fail]]}
      - {verdict: missing, sample: stations, given: {supplies: ~}}
      - {verdict: not_applicable, given: {hoses.a.standpipe_class: III}}
      # Of two stations on the lowest floor, one flows.
      - verdict: not_applicable
        subject: n
        given: {hoses: [{node: a, cabinet: small}, {node: n, cabinet: small}, {node: b, cabinet: small}]}
      # The lowest is regulated and the top one is at 86.6 psi. Between them, 231 ft gives 100.02 psi and 232 ft 100.46.
      - sample: floors
        subject: b
        vary: [nodes.b.elevation]
        rows: [[69, pass], [68, fail]]
      # Of two at the same pressure, one flows.
      - {verdict: not_applicable, sample: floors, subject: d, given: {hoses: [*low, *middle, {<<: *low, node: d}, *top]}}

  - id: station-regulator
    clause: 7.2.3.1
    basis: secondary
    clause_basis: unverified
    title: {en: Hose stations that may need a pressure regulator, es: Gabinetes que pueden requerir regulador de presión}
    for: hoses
    when: station and static_pressure > station_ceiling
    review:
      en: >-
        At rest this station is above 100 psi (6.9 bar). Confirm that its 1½ in outlet falls to that with its hose flowing,
        or has a regulator.
      es: >-
        En reposo este gabinete supera 100 psi (6.9 bar). Confirme que su salida de 1½ pulg baja a ese valor con la manguera
        en uso, o que tiene regulador.
    fix:
      en: List each station's flowing pressure, and the setting of any regulator, on the riser diagram.
      es: Indique en el isométrico la presión con flujo de cada gabinete y el ajuste de su regulador, si lo tiene.
    examples:
      - {sample: stations, vary: [nodes.t.elevation], rows: [[231.2, review], [231.1, not_applicable]]}
      - {verdict: review, given: {hoses.a.standpipe_class: III}}
      - {verdict: missing, sample: stations, given: {supplies: ~}}

  - id: regulator-rating
    clause: 7.2.3.2
    basis: secondary
    clause_basis: unverified
    title: {en: Inlet pressure against the regulator's rating, es: Presión de entrada frente a la de trabajo del regulador}
    for: valves
    when: kind == 'prv' and has_hoses and count(hoses) > 0
    check: static_pressure
    at_most: pressure_rating
    fix: {en: Use a regulator of a higher rating., es: Use un regulador de mayor presión de trabajo.}
    examples:
      - {sample: regulated, vary: [valves.v.pressure_rating], rows: [[217, pass], [216, fail], [~, missing]]}

  - id: regulator-redundancy
    clause: 7.2.4
    basis: secondary
    clause_basis: unverified
    title: {en: Backup for a regulator that feeds several outlets, es: Respaldo de un regulador que alimenta varias salidas}
    for: valves
    when: kind == 'prv' and has_hoses and count(hoses) > 2
    check: redundant
    fix:
      en: Add a second regulator in series, with isolating valves and supervision, or regulate each outlet.
      es: Agregue un segundo regulador en serie, con válvulas de aislamiento y supervisión, o regule cada salida.
    examples:
      - {sample: regulated, vary: [valves.v.redundant], rows: [[true, pass], [false, fail], [~, missing]]}
      - {verdict: not_applicable, sample: regulated, given: {hoses: [*a, *b]}}

  - id: regulator-gauges
    basis: unverified
    title: {en: Gauges at a regulator that feeds several outlets, es: Manómetros en un regulador que alimenta varias salidas}
    for: valves
    when: kind == 'prv' and known(gauges) and has_hoses and count(hoses) > 2
    check: gauges
    fix: {en: Fit a gauge on each side of the regulator., es: Instale un manómetro a cada lado del regulador.}
    examples:
      - {sample: regulated, vary: [valves.v.gauges], rows: [[true, pass], [false, fail], [~, not_applicable]]}
      - {sample: regulated, given: {valves.v.gauges: false}, vary: [hoses], rows: [[[*a, *b], not_applicable], [~, missing]]}

  # Pipes
  - id: standpipe-size
    clause: "7.6"
    basis: secondary
    clause_basis: unverified
    title: {en: Size of a class I or III standpipe, es: Diámetro de una columna de clase I o III}
    note:
      en: Any pipe that feeds more than one such outlet is taken as a standpipe. The figure is from an earlier edition.
      es: Todo tramo que alimenta más de una de esas salidas se toma como columna. La cifra es de una edición anterior.
    for: pipes
    when: is_standpipe
    check: size
    at_least: standpipe_size
    fix: &enlarge {en: Enlarge the pipe., es: Aumente el diámetro del tramo.}
    examples:
      - {vary: [pipes.feed.size], rows: [[100 mm, pass], [3.5, fail]]}
      - {verdict: missing, given: {pipes.feed.size: ~, pipes.feed.inside_diameter: 4}}
      - {verdict: not_applicable, sample: stations}

  - id: combined-size
    clause: "7.6"
    basis: secondary
    clause_basis: unverified
    title: {en: Size of a standpipe with part of the building sprinklered, es: Diámetro de una columna con rociadores en parte del edificio}
    note:
      en: A level pipe may not count as a combined standpipe; that is left to review.
      es: Un tramo horizontal puede no contar como columna combinada; eso queda por revisar.
    for: pipes
    when: partly_sprinklered and is_standpipe and sprinklers_fed > 0 and (spans_storey or not at_pump)
    check: size
    at_least: 6 in
    other_reading: 6 in if spans_storey else standpipe_size
    fix: *enlarge
    examples:
      - sample: combined
        vary: [pipes.feed.size, nodes.t.elevation, building.fully_sprinklered]
        rows: [[6, 300, false, pass], [5, 300, false, fail], [5, 0, false, review], [4, 300, true, not_applicable], [4, 300, ~, missing]]

  - id: branch-size
    clause: "7.6"
    basis: secondary
    clause_basis: unverified
    title: {en: Size of the branch to a class I or III outlet, es: Diámetro del ramal a una salida de clase I o III}
    for: pipes
    when: is_branch
    check: size
    at_least: outlet_size
    fix: *enlarge
    examples:
      - {vary: [pipes.branch.size], rows: [[64 mm, pass], [2, fail]]}
      - {verdict: missing, given: {pipes.branch.size: ~, pipes.branch.inside_diameter: 2.5}}

  - id: standpipe-top
    clause: "7.6"
    basis: secondary
    clause_basis: unverified
    title: {en: Small vertical pipe to one outlet, es: Tramo vertical reducido hacia una sola salida}
    for: pipes
    when: is_branch and spans_storey and size < standpipe_size
    review:
      en: This pipe is too small for a standpipe. Confirm that it is a branch, and not the standpipe's last storey.
      es: Este tramo es menor que el mínimo de una columna. Confirme que es un ramal, y no el último piso de la columna.
    fix:
      en: Show on the riser diagram where the standpipe ends, or enlarge the pipe.
      es: Muestre en el isométrico dónde termina la columna, o aumente el diámetro del tramo.
    examples:
      - {vary: [pipes.top.size, nodes.b.elevation], rows: [[3, 2.01 m, review], [3, 2 m, not_applicable], [4, 12, not_applicable]]}
      - {verdict: missing, given: {pipes.top.size: ~, pipes.top.inside_diameter: 3}}

  - id: standpipe-last-storey
    clause: "7.6"
    basis: secondary
    clause_basis: unverified
    title: {en: Size of a standpipe's last storey, es: Diámetro del último piso de una columna}
    note:
      en: A pipe that climbs a stair to the outlet of an upper floor is a standpipe, and not a branch.
      es: El tramo que sube por una escalera hasta la salida de un piso alto es columna, no ramal.
    for: pipes
    when: known(feeds_stair_from_below) and feeds_stair_from_below
    check: size
    at_least: standpipe_size
    fix: *enlarge
    examples:
      - given: {hoses.b.near_stair: true, pipes.top.length: 12}
        vary: [pipes.top.size, pipes.top.length, building.floors]
        rows: [[4, 12, 2, pass], [3, 23.9, 2, fail], [3, 24, 2, not_applicable], [3, 12, 1, not_applicable]]
      - {verdict: not_applicable, given: {hoses.b.near_stair: true, pipes.top.size: 3, nodes.b.floor: 1}}
      - {verdict: not_applicable, given: {hoses.b.near_stair: true, pipes.top.size: 3, nodes.b.elevation: -12}}
      - {verdict: missing, given: {hoses.b.near_stair: true, pipes.top.size: ~, pipes.top.inside_diameter: 3}}

  - id: branch-valve
    basis: secondary
    title: {en: Control valve on a long branch, es: Válvula de control en un ramal largo}
    for: hoses
    when: large_outlet and branch_length > max(40 ft, 12.2 m)
    check: branch_valve
    fix: {en: Fit an indicating control valve where the branch begins., es: Instale una válvula de control indicadora al inicio del ramal.}
    examples:
      - vary: [pipes.branch.length, hoses.a.branch_valve]
        rows: [[41, true, pass], [41, false, fail], [41, ~, missing], [12.2 m, false, not_applicable]]

  - id: c-factor
    basis: unverified
    title: {en: Hazen-Williams C for the material, es: Coeficiente C de Hazen-Williams según el material}
    note:
      en: These are the values of NFPA 13. For dry galvanized pipe, the wet value is left to review.
      es: Son los valores de NFPA 13. En tubo galvanizado seco, el valor de tubo húmedo queda por revisar.
    for: pipes
    when: serves_hoses
    check: c
    at_most: >-
      100 if not wet_system and dry and material in ['steel-sch40', 'steel-sch10', 'galvanized-sch40', 'galvanized-sch10']
      else wet_c(material)
    other_reading: 100 if not wet_system and dry and material in ['steel-sch40', 'steel-sch10'] else wet_c(material)
    fix: {en: Calculate again with the C of the table., es: Repita el cálculo con el C de la tabla.}
    examples:
      - {given: {pipes.feed.material: steel-sch40}, vary: [pipes.feed.c], rows: [[120, pass], [121, fail]]}
      - {vary: [pipes.feed.c], rows: [[121, missing], [150, missing], [151, fail]]}
      - subject: feed
        vary: [pipes.feed.material]
        rows: [[steel-sch10, 120], [galvanized-sch40, 120], [galvanized-sch10, 120], [ductile-iron, 140],
               [ductile-iron-unlined, 100], [copper-l, 150]]
      - subject: feed
        given: {installation.standpipe_type: automatic-dry}
        vary: [pipes.feed.c, pipes.feed.dry]
        rows: [[100, true, pass], [101, true, fail], [120, false, pass], [120, ~, fail]]
      - {verdict: review, given: {installation.standpipe_type: automatic-dry, pipes.top.material: galvanized-sch40}}
      - {verdict: missing, given: {pipes: ~}}

  - id: thin-wall-joints
    basis: unverified
    title: {en: Joints of thin-wall steel pipe, es: Uniones del tubo de acero de pared delgada}
    note:
      en: Small pipe that is listed for threading is accepted where its hangers say so.
      es: Se acepta el tubo pequeño listado para roscarse si sus soportes así lo indican.
    for: pipes
    when: material in ['steel-sch10', 'galvanized-sch10'] and known(joint) and serves_hoses
    check: >-
      joint not in ['threaded', 'cut-groove']
      or joint == 'threaded' and size < standpipe_size and count(hangers) > 0 and all(threaded_lightwall for hangers)
    fix: {en: "Roll-groove or weld it, or use Schedule 40.", es: "Únalo con ranura rolada o soldadura, o use cédula 40."}
    examples:
      - given: {pipes.feed.material: steel-sch10}
        vary: [pipes.feed.joint]
        rows: [[roll-groove, pass], [threaded, fail], [cut-groove, fail], [~, not_applicable]]
      - given: {pipes.branch.material: steel-sch10, pipes.branch.joint: threaded, hangers: [{id: h, size: 2.5, material: steel-sch10}]}
        vary: [hangers.h.threaded_lightwall]
        rows: [[true, pass], [false, fail], [~, missing]]

  - id: buried-cover
    basis: unverified
    title: {en: Cover over buried pipe, es: Recubrimiento de la tubería enterrada}
    note:
      en: The standard leaves buried pipe to NFPA 24, whose figures these are.
      es: La norma remite la tubería enterrada a NFPA 24, de donde son estas cifras.
    for: pipes
    when: known(cover) and buried and serves_hoses
    check: cover
    at_least: >-
      min(2.5 ft, 0.75 m) if not known(under) or under == 'ground' else (min(3 ft, 0.9 m) if under == 'road' else min(4 ft, 1.2 m))
    fix: {en: Bury the pipe deeper., es: Entierre la tubería a mayor profundidad.}
    examples:
      - given: {pipes.feed.buried: true, nodes.t.elevation: 0}
        vary: [pipes.feed.under, pipes.feed.cover]
        rows: [[~, 0.75 m, pass], [ground, 0.74 m, fail], [road, 0.9 m, pass], [road, 0.89 m, fail], [railway, 1.2 m, pass],
               [railway, 1.19 m, fail], [road, ~, not_applicable]]
      - {verdict: missing, given: {pipes.feed.buried: true, pipes.feed.cover: 3, hoses: ~}}

  - id: interconnection
    basis: unverified
    title: {en: Standpipes that are not interconnected, es: Columnas sin interconectar}
    for: scenarios
    cases: [standpipes]
    when: >-
      count(building.sprinklers) == 0 and known(installation.pressure_zones) and installation.pressure_zones == 1
      and all(indoor_outlet for building.hoses) and any(role == 'duty' and not feeding for building.pumps)
    review:
      en: One pressure zone is stated, but a duty pump cannot feed these standpipes.
      es: Se indica una sola zona de presión, pero una bomba principal no puede alimentar estas columnas.
    declarable: false
    fix:
      en: Interconnect the standpipes, or state the true number of pressure zones and give each its connections.
      es: Interconecte las columnas, o indique el número real de zonas de presión y dé a cada una sus tomas siamesas.
    examples:
      - given:
          nodes: [{id: t, elevation: 300}, {id: u, elevation: 300}, {id: a, elevation: 0}, {id: b, elevation: 0}]
          pipes: [*pipe, {<<: *pipe, id: b, from: u, to: b}]
          pumps: [{id: p, from: t, to: u, curve: [[0, 120], [500, 100], [750, 70]]}]
          hoses: [*a, {<<: *b, riser: B}]
        vary: [installation.pressure_zones, sprinklers]
        rows: [[1, [], review], [2, [], not_applicable], [1, ~, missing]]
      - {verdict: not_applicable, given: {pumps: []}}

  - id: control-valves
    basis: unverified
    title: {en: Control valves of the standpipes, es: Válvulas de control de las columnas}
    when: has_hoses
    review:
      en: >-
        Confirm that the standpipes are interconnected, that each can be shut off alone by a supervised indicating valve,
        and that each supply has a check valve.
      es: >-
        Confirme que las columnas están interconectadas, que cada una se puede aislar con una válvula indicadora
        supervisada, y que cada suministro tiene válvula de retención.
    fix: {en: Show the valves on the riser diagram., es: Muestre las válvulas en el isométrico.}
    examples: &with_hoses
      - {verdict: review}
      - {vary: [hoses], rows: [[[], not_applicable], [~, missing]]}

  - id: waterflow-alarm
    basis: unverified
    title: {en: Waterflow alarm of the standpipes, es: Alarma de flujo de las columnas}
    note:
      en: >-
        The requirement is attributed to the 2013 edition, and is not confirmed against the text of this one. A manual dry
        system needs none, and other manual ones are not judged.
      es: >-
        El requisito se atribuye a la edición de 2013, y no está confirmado con el texto de esta. Un sistema seco manual no la
        requiere, y no se evalúan los demás manuales.
    when: known(alarm.waterflow) and stair_standpipes and not manual_system
    check: alarm.waterflow
    fix: {en: Fit a waterflow device and its alarm., es: Instale un detector de flujo con su alarma.}
    examples:
      - {vary: [alarm.waterflow], rows: [[true, pass], [false, fail], [~, not_applicable]]}
      - {verdict: missing, given: {alarm.waterflow: false, hoses: ~}}

  # Supports, where the project states them
  - id: hanger-spacing
    stage: installation
    basis: unverified
    title: {en: Distance between pipe hangers, es: Distancia entre soportes de la tubería}
    for: hangers
    when: known(spacing) and has_hoses
    check: spacing
    at_most: max(15 ft, 4.6 m)
    fix: {en: Add hangers., es: Agregue soportes.}
    examples:
      - {given: &hung {hangers: [{id: h, size: 4, spacing: 10}]}, vary: [hangers.h.spacing], rows: [[4.6 m, pass], [15.1, fail], [~, not_applicable]]}
      - {verdict: missing, given: {<<: *hung, hoses: ~}}

  - id: hanger-load
    stage: installation
    basis: unverified
    title: {en: Load that a pipe hanger carries, es: Carga que resiste un soporte de la tubería}
    for: hangers
    when: known(capacity) and known(hanger_load) and has_hoses
    check: capacity
    at_least: 5 * hanger_load + point_load
    fix: {en: "Use stronger hangers, or set them closer.", es: Use soportes más resistentes o acérquelos.}
    examples:
      # Ten feet of full 4 in pipe weigh 163 lb.
      - {given: *hung, vary: [hangers.h.capacity], rows: [[1069, pass], [1061, fail], [~, not_applicable]]}
      - {verdict: missing, given: {hangers: [{id: h, size: 4, spacing: 10, capacity: 900}], hoses: ~}}

  - id: structure-load
    stage: installation
    basis: unverified
    title: {en: Load that the structure carries at a pipe hanger, es: Carga que resiste la estructura en un soporte de la tubería}
    for: hangers
    when: known(structure_capacity) and known(hanger_load) and has_hoses
    check: structure_capacity
    at_least: hanger_load + point_load
    fix: {en: "Strengthen the structure, or set the hangers closer.", es: Refuerce la estructura o acerque los soportes.}
    examples:
      - {given: *hung, vary: [hangers.h.structure_capacity], rows: [[415, pass], [411, fail], [~, not_applicable]]}
      - {verdict: missing, given: {hangers: [{id: h, size: 4, spacing: 10, structure_capacity: 900}], hoses: ~}}

  - id: riser-support-spacing
    stage: installation
    basis: unverified
    title: {en: Distance between a standpipe's supports, es: Distancia entre los soportes de una columna}
    note:
      en: A support on every other floor is accepted, and in any case the distance of NFPA 13.
      es: Se acepta un soporte cada dos pisos y, en todo caso, la distancia de NFPA 13.
    when: known(installation.riser_support_spacing) and has_hoses
    check: installation.riser_support_spacing
    at_most: max(25 ft, 2 * height / max(floors, 2))
    fix: {en: Add supports to the standpipes., es: Agregue soportes a las columnas.}
    examples:
      - vary: [installation.riser_support_spacing, building.height, building.floors]
        rows: [[25, 24, 2, pass], [25.1, 24, 2, fail], [30, 30, 2, pass], [30.1, 30, 2, fail], [30.1, 30, 1, fail], [30, ~, 2, missing],
               [~, 24, 2, not_applicable]]

  - id: seismic-braces
    basis: unverified
    title: {en: Seismic bracing of the standpipes, es: Arriostramiento sísmico de las columnas}
    when: needs_braces and known(count(braces) > 0) and any(indoor_outlet for hoses)
    check: count(braces) > 0
    fix: {en: Brace the piping as NFPA 13 asks., es: Arriostre la tubería como pide NFPA 13.}
    examples:
      - {given: {building.seismic: true}, vary: [braces], rows: [[&braced [{id: b, size: 4, kind: four-way}], pass], [[], fail], [~, not_applicable]]}
      - {verdict: missing, given: {building.seismic: true, braces: [], hoses: ~}}

  - id: brace-spacing
    basis: unverified
    title: {en: Distance between seismic braces, es: Distancia entre riostras sísmicas}
    note: &as_sprinklers
      en: The standard leaves earthquake protection to NFPA 13.
      es: La norma remite la protección sísmica a NFPA 13.
    for: braces
    when: needs_braces and known(spacing)
    check: spacing
    at_most: 25 ft if kind == 'four-way' else (max(40 ft, 12.2 m) if kind == 'lateral' else max(80 ft, 24.4 m))
    fix: {en: Add braces., es: Agregue riostras.}
    examples:
      - given: {building.seismic: true, braces: *braced}
        vary: [braces.b.kind, braces.b.spacing]
        rows: [[four-way, 25, pass], [four-way, 25.1, fail], [lateral, 12.2 m, pass], [lateral, 40.1, fail],
               [longitudinal, 24.4 m, pass], [longitudinal, 80.1, fail], [lateral, ~, not_applicable]]
      - {verdict: missing, given: {building.seismic: true, braces: [{id: b, size: 4, kind: lateral, spacing: 20}], hoses: ~}}

  - id: brace-load
    basis: unverified
    title: {en: Load that a seismic brace can carry, es: Carga que resiste una riostra sísmica}
    note: *as_sprinklers
    for: braces
    when: needs_braces and known(capacity) and known(braced_weight) and known(building.seismic_coefficient)
    check: capacity
    at_least: 1.15 * building.seismic_coefficient * braced_weight
    fix: {en: "Use stronger braces, or set them closer.", es: Use riostras más resistentes o acérquelas.}
    examples:
      - given: {building.seismic: true, building.seismic_coefficient: 0.5, braces: [{id: b, size: 4, kind: lateral, braced_weight: 1000}]}
        vary: [braces.b.capacity, hoses]
        rows: [[575, *outlets, pass], [574, *outlets, fail], [~, *outlets, not_applicable], [575, ~, missing]]

  # Outlets
  - id: valve-size
    clause: "5.3"
    basis: secondary
    clause_basis: unverified
    title: {en: Size of the hose valve for its class, es: Diámetro de la válvula según su clase}
    note: {en: "For class III, give the larger valve.", es: "En clase III, indique la válvula mayor."}
    for: hoses
    check: valve_size
    at_least: outlet_size if large_outlet else station_size
    fix: {en: Use a valve of the size required., es: Use una válvula del diámetro requerido.}
    examples:
      - subject: a
        vary: [hoses.a.standpipe_class, hoses.a.valve_size]
        rows: [[I, 2.5, pass], [I, 2, fail], [III, 1.5, fail], [II, 38 mm, pass], [II, 1.25, fail], [I, ~, missing]]

  - id: hose-size
    clause: "5.3"
    basis: secondary
    clause_basis: unverified
    title: {en: Hose size at a station, es: Diámetro de la manguera de un gabinete}
    note:
      en: >-
        The authority may accept a smaller hose in light hazard. That is not confirmed against the text of the standard, and
        is left to review.
      es: >-
        La autoridad puede aceptar una manguera menor en riesgo leve. Eso no está confirmado con el texto de la norma, y queda
        por revisar.
    for: hoses
    when: station
    check: hose_size
    at_least: station_size
    other_reading: 1 in
    fix: {en: Use hose of the size required., es: Use manguera del diámetro requerido.}
    examples:
      - {sample: stations, vary: [hoses.a.hose_size], rows: [[38 mm, pass], [1, review], [3/4, fail], [~, missing]]}

  - id: hose-attached
    stage: installation
    basis: unverified
    title: {en: Attachment of a hose station's hose, es: Conexión de la manguera del gabinete}
    note:
      en: With sprinklers throughout, a class III outlet may go without.
      es: Con rociadores en todo el edificio, una salida de clase III puede no tenerla.
    for: hoses
    when: known(connected) and (not large_outlet or station and known(building.fully_sprinklered) and not building.fully_sprinklered)
    check: connected
    fix: {en: Keep the hose coupled to its valve., es: Mantenga la manguera acoplada a su válvula.}
    examples:
      - {sample: stations, vary: [hoses.a.connected], rows: [[true, pass], [false, fail], [~, not_applicable]]}
      - {verdict: missing, sample: stations, given: {hoses.a.connected: true, hoses.a.hose_size: ~}}
      - given: {hoses.a.connected: false, hoses.a.standpipe_class: III}
        sample: combined
        vary: [building.fully_sprinklered]
        rows: [[false, fail], [true, not_applicable]]

  - id: class-one-hose
    clause: "5.3"
    basis: secondary
    clause_basis: unverified
    title: {en: Occupants' hose on a class I outlet, es: Manguera para ocupantes en una salida de clase I}
    for: hoses
    when: known(connected) and connected and not station and hose_size <= station_size
    review:
      en: A small hose is kept coupled to this outlet, so it is a hose station too. As class I, its pressure, length and reach were not checked.
      es: Esta salida tiene acoplada una manguera pequeña, así que también es gabinete. Como clase I no se revisaron su presión, longitud ni alcance.
    declarable: false
    fix: {en: "State class III, or remove the hose.", es: Indique la clase III o retire la manguera.}
    examples:
      - given: {hoses.a.connected: true}
        vary: [hoses.a.standpipe_class, hoses.a.hose_size]
        rows: [[I, 1.5, review], [III, 1.5, not_applicable], [I, 2.5, not_applicable], [I, ~, missing]]

  - id: hose-class
    clause: "5.3"
    basis: secondary
    clause_basis: unverified
    title: {en: Hose that fits no class, es: Manguera que no corresponde a ninguna clase}
    for: hoses
    when: not large_outlet and hose_size > station_size
    review:
      en: This hose is larger than that of a class II station. It was solved as one, which may understate its demand.
      es: Esta manguera es mayor que la de un gabinete de clase II. Se calculó como tal, lo que puede subestimar su demanda.
    declarable: false
    fix:
      en: Use a class II hose, or design the outlet as class I or III.
      es: Use una manguera de clase II, o proyecte la salida como de clase I o III.
    examples:
      - {sample: stations, vary: [hoses.a.hose_size], rows: [[2, review], [1.5, not_applicable], [~, missing]]}

  - id: hose-length
    basis: secondary
    title: {en: Length of the hose at a station, es: Longitud de la manguera de un gabinete}
    for: hoses
    when: station
    check: hose_length
    at_most: max(100 ft, 30.5 m)
    fix: {en: "Shorten the hose, and add stations to keep the reach.", es: Acorte la manguera y agregue gabinetes para conservar el alcance.}
    examples:
      - {sample: stations, subject: a, vary: [hoses.a.hose_length], rows: [[100, pass], [30.5 m, pass], [101, fail], [~, missing]]}

  - id: valve-min-height
    stage: installation
    clause: 7.3.1.1
    basis: unverified
    title: {en: Least height of a hose valve, es: Altura mínima de la válvula de manguera}
    for: hoses
    check: valve_height
    at_least: min(3 ft, 0.9 m)
    fix: {en: Raise the valve., es: Suba la válvula.}
    examples:
      - {subject: a, vary: [hoses.a.valve_height], rows: [[3, pass], [0.9 m, pass], [0.89 m, fail], [~, missing]]}

  - id: valve-max-height
    stage: installation
    clause: 7.3.1.1
    basis: unverified
    title: {en: Greatest height of a hose valve, es: Altura máxima de la válvula de manguera}
    for: hoses
    check: valve_height
    at_most: 5 ft
    fix: {en: Lower the valve., es: Baje la válvula.}
    examples:
      - {subject: a, vary: [hoses.a.valve_height], rows: [[5, pass], [5.1, fail], [~, missing]]}

  # Where the outlets stand
  - id: outlet-on-floor
    critical: true
    clause: 7.3.2, 7.3.3
    basis: secondary
    clause_basis: unverified
    title: {en: A hose outlet on each floor, es: Una salida para manguera en cada piso}
    for: floors
    when: has_hoses
    check: count(hoses)
    at_least: 1
    fix: {en: Add an outlet on this floor., es: Agregue una salida en este piso.}
    examples:
      - {vary: [building.basements, nodes.b.floor], rows: [[0, 2, pass], [1, 2, fail], [0, 1, fail], [0, ~, missing]]}
      - {verdict: not_applicable, given: {hoses: []}}

  - id: outlet-travel
    clause: 7.3.2
    basis: unverified
    title: {en: Walk to a class I or III outlet, es: Recorrido hasta una salida de clase I o III}
    note:
      en: >-
        Without sprinklers throughout, earlier editions allow more than later ones, and it is not confirmed which limit this
        edition has. A walk between the two is left to review.
      es: >-
        Sin rociadores en todo el edificio, las ediciones antiguas admiten más que las recientes, y no está confirmado qué
        límite trae esta. Un recorrido entre ambos queda por revisar.
    for: floors
    when: >-
      has_hoses and (all(large_outlet for building.hoses)
                     or any(large_outlet for hoses) and not (spare_outlet and any(not large_outlet for hoses)))
    check: outlet_travel
    at_most: sprinklered_walk if building.fully_sprinklered else max(130 ft, 39.7 m)
    other_reading: sprinklered_walk if building.fully_sprinklered else 150 ft
    fix: &more_outlets {en: Add outlets or move them., es: Agregue salidas o cámbielas de lugar.}
    examples:
      - vary: [building.fully_sprinklered, building.hose_travel]
        rows: [[true, 200, pass], [true, 61 m, pass], [true, 201, fail], [false, 39.7 m, pass], [false, 131, review],
               [false, 150, review], [false, 151, fail], [false, ~, missing]]
      - {verdict: not_applicable, sample: stations}
      # One outlet beside a hose station is a spare. Two are not, nor is one that has its floor to itself.
      - sample: floors
        given: {building.hose_travel: 201}
        vary: [hoses]
        rows: [[[*low, *middle, &d {<<: *a, node: d}], not_applicable], [[*low, *middle, *d, *c], fail],
               [[*low, *top, *d], fail], [[*middle, *d], fail]]

  - id: station-travel
    clause: 7.3.3
    basis: unverified
    title: {en: Walk to a hose station, es: Recorrido hasta un gabinete}
    for: floors
    when: >-
      has_hoses and (all(station for building.hoses)
                     or any(station for hoses) and not (spare_station and any(not station for hoses)))
    check: station_travel
    at_most: max(120 ft, 36.6 m) if any(station and hose_size < station_size for hoses) else max(130 ft, 39.7 m)
    fix: *more_outlets
    examples:
      - sample: stations
        vary: [hoses.a.hose_size, building.hose_travel]
        rows: [[1.5, 130, pass], [1.5, 39.7 m, pass], [1.5, 131, fail], [1, 120, pass], [1, 36.6 m, pass], [1, 121, fail],
               [1.5, ~, missing]]
      - {verdict: not_applicable}
      - sample: floors
        given: {building.hose_travel: 131}
        vary: [hoses]
        rows: [[[*a, *d, *middle], not_applicable], [[*a, *d, *middle, *top], fail], [[*a, *c, *middle], fail], [[*d, *middle], fail]]

  - id: station-reach
    basis: unverified
    title: {en: Reach of the hose and its stream, es: Alcance de la manguera y su chorro}
    note:
      en: >-
        The walk allowed supposes 100 ft of hose and a stream of 30 ft. That a shorter hose allows less is an interpretation,
        and not the standard's wording.
      es: >-
        El recorrido admitido supone 30 m de manguera y un chorro de 9 m. Que una manguera más corta admita menos es una
        interpretación, y no texto de la norma.
    for: floors
    when: >-
      has_hoses and count(hoses) > 0 and all(station and known(hose_length) for hoses)
      and max(hose_length for hoses) < 30 m
    check: station_travel
    at_most: max(hose_length for hoses) + 9.2 m
    fix: {en: "Use longer hoses, or add stations.", es: Use mangueras más largas o agregue gabinetes.}
    examples:
      - sample: stations
        given: {building.hose_travel: 24.2 m}
        vary: [hoses.a.hose_length, hoses.b.hose_length]
        rows: [[15 m, 15 m, pass], [14.9 m, 14.9 m, fail], [29.9 m, 29.9 m, pass], [30 m, 30 m, not_applicable]]
      - {sample: stations, verdict: missing, given: {hoses.a.hose_length: 15 m, hoses.b.hose_length: 15 m}}

  - id: mixed-classes
    clause: 7.3.2, 7.3.3
    basis: unverified
    title: {en: Reach of each class of hose outlet, es: Alcance de cada clase de salida para manguera}
    when: (has_large_outlets and any(not large_outlet for hoses)) or (any(station for hoses) and any(not station for hoses))
    review:
      en: >-
        The outlets are of more than one class, and the walk stated is to the nearest of any. Confirm that each class that
        the building needs is on every floor and within its own distance.
      es: >-
        Hay salidas de más de una clase, y el recorrido declarado es hasta la más cercana de cualquiera. Confirme que cada
        clase que el edificio requiere está en todos los pisos y dentro de su propia distancia.
    fix:
      en: Draw the longest walk to each class on the floor plans.
      es: Trace en las plantas el recorrido más largo hasta cada clase.
    examples:
      - {vary: [hoses.a.standpipe_class], rows: [[II, review], [III, review], [I, not_applicable]]}
      - {verdict: missing, given: {hoses.a.hose_size: ~}}

  - id: large-outlet-on-floor
    critical: true
    clause: 7.3.2
    basis: secondary
    clause_basis: unverified
    title: {en: A class I or III outlet on each floor, es: Una salida de clase I o III en cada piso}
    note:
      en: This applies where most floors have one.
      es: Aplica cuando la mayoría de los pisos tiene una.
    for: floors
    when: any(not large_outlet for building.hoses) and stair_standpipes and count(hoses) > 0
    check: count(hoses where large_outlet)
    at_least: 1
    fix: {en: Add a class I or III outlet on this floor., es: Agregue en este piso una salida de clase I o III.}
    examples:
      - sample: floors
        vary: [hoses]
        rows: [[[*a, *b, *top], fail], [[*a, *middle, *d, *c], pass], [[*a, *middle, *top], not_applicable], [~, missing]]

  - id: outlet-in-each-stair
    critical: true
    clause: 7.3.2
    basis: secondary
    clause_basis: unverified
    title: {en: Drawn exit stairs with no outlet, es: Escaleras de evacuación dibujadas sin salida para manguera}
    for: floors
    when: stair_standpipes and drawn and known(stairs_without_outlet > 0)
    check: stairs_without_outlet
    at_most: 0
    fix:
      en: >-
        Put a class I or III outlet in each exit stair. Mark a stair that is not a required exit with exit: false.
      es: >-
        Ponga una salida de clase I o III en cada escalera de evacuación. Si alguna no es exigida, responda «no» en «Escaleras
        › Es una escalera de evacuación exigida».
    examples:
      - sample: stairs
        vary: [nodes.b.x, stairs.B.exit]
        rows: [[95, true, pass], [50, true, fail], [50, false, pass]]
      - {sample: stairs, vary: [hoses], rows: [[[*a], fail], [[*low], not_applicable]]}
      - {verdict: missing, sample: stairs, given: {hoses: ~, stairs: []}}
      - {verdict: not_applicable}

  - id: outlet-off-floor
    clause: 7.3.2, 7.3.3
    basis: unverified
    title: {en: An upper floor's outlet away from the building, es: Salida de un piso alto alejada del edificio}
    for: hoses
    when: known(building_distance) and building_distance > 5 m and known(outdoor) and outdoor and floor > 1
    review:
      en: This outlet is counted for an upper floor, but stands outdoors and away from the building.
      es: Esta salida se cuenta para un piso alto, pero está a la intemperie y lejos del edificio.
    declarable: false
    fix: {en: "Put an outlet on that floor, or correct this one's floor or distance.", es: "Ponga una salida en ese piso, o corrija el piso o la distancia de esta."}
    examples:
      - given: {hoses.b.outdoor: true}
        vary: [hoses.b.building_distance, nodes.b.floor]
        rows: [[5.1 m, 2, review], [5 m, 2, not_applicable], [5.1 m, 1, not_applicable], [5.1 m, ~, missing]]

  - id: outlet-at-a-stair
    clause: 7.3.2
    basis: secondary
    clause_basis: unverified
    title: {en: An outlet at a stair on each floor, es: Una salida para manguera junto a una escalera en cada piso}
    for: floors
    when: >-
      stair_standpipes and several_levels and any(large_outlet for hoses)
      and known(any(near_stair for hoses where large_outlet))
    check: any(near_stair for hoses where large_outlet)
    fix: {en: Put a class I or III outlet in each exit stair., es: Ponga una salida de clase I o III en cada escalera de evacuación.}
    examples:
      - {vary: [hoses.a.near_stair], rows: [[true, pass], [false, fail], [~, not_applicable]]}
      - given: {hoses.a.near_stair: false, nodes.b.floor: 1, hoses.b.near_stair: false, building.floors: 1}
        vary: [building.basements]
        rows: [[0, not_applicable], [1, fail], [~, missing]]

  - id: standpipe-each-floor
    clause: 7.3.2
    basis: secondary
    clause_basis: unverified
    title: {en: Outlets of each standpipe by floor, es: Salidas de cada columna por piso}
    for: floors
    when: stair_standpipes and standpipes_without_outlet > 0
    review:
      en: >-
        A standpipe passes this floor, or stops under it, with no outlet. If it is not in an exit stair, say so with
        near_stair; if the floor is smaller, give its area.
      es: >-
        Una columna pasa por este piso, o termina bajo él, sin salida. Si no está en una escalera de evacuación, indíquelo en
        «Gabinetes › Está en una escalera o junto a ella»; si el piso es menor, dé su área.
    declarable: false
    fix: {en: Add the outlet., es: Agregue la salida.}
    examples:
      - sample: floors
        given: {hoses: [*a, *b, {<<: *a, node: c}]}
        vary: [hoses.b.riser, hoses.c.riser]
        rows: [[A, A, not_applicable], [B, A, review], [A, B, review]]
      - {verdict: missing, given: {supplies: ~}}

  - id: exposed-plastic
    basis: unverified
    critical: true
    title: {en: Plastic pipe above ground, es: Tubería plástica aérea}
    for: pipes
    when: material in ['pvc-sch40', 'pvc-sdr21', 'pvc-c900-dr18', 'hdpe-dr11', 'cpvc'] and serves_hoses
    check: buried
    fix: {en: "Use steel, copper or ductile iron above ground.", es: "Use acero, cobre o hierro dúctil en la tubería aérea."}
    examples:
      - {given: {pipes.feed.material: pvc-sch40}, vary: [pipes.feed.buried], rows: [[true, pass], [false, fail], [~, missing]]}

  - id: high-rise-class
    basis: unverified
    title: {en: Hose stations alone in a high-rise, es: Solo gabinetes en un edificio de gran altura}
    when: has_hoses and not stair_standpipes and known(high_rise) and high_rise
    review:
      en: >-
        The fire service would have no standpipe of class I or III on the upper floors. The building code sets the class, and
        a high-rise without one is outside this review.
      es: >-
        Los bomberos no tendrían una columna de clase I o III en los pisos altos. La clase la fija el reglamento de
        construcción, y un edificio de gran altura sin ella queda fuera de esta revisión.
    declarable: false
    fix: {en: Give each exit stair a standpipe of class I or III., es: Dé a cada escalera de evacuación una columna de clase I o III.}
    examples:
      - {sample: stations, vary: [building.height], rows: [[76, review], [23 m, not_applicable], [~, not_applicable]]}
      - {given: {building.height: 76}, vary: [hoses], rows: [[*outlets, not_applicable], [~, missing]]}

  - id: stair-outlets
    clause: 7.3.2
    basis: secondary
    clause_basis: unverified
    title: {en: Hose outlets on the ways out, es: Salidas para manguera en las rutas de evacuación}
    when: has_large_outlets
    review:
      en: >-
        Confirm an outlet at each floor of any required exit stair that the drawing could not settle, at each exit
        passageway, and at each public entrance of a covered mall.
      es: >-
        Confirme que hay una salida en cada piso de toda escalera de evacuación que el dibujo no permitió revisar, en cada
        pasillo de salida y en cada acceso público de un centro comercial cubierto.
    fix: {en: Show the exits and their outlets on the floor plans., es: Muestre en las plantas las rutas de evacuación y sus salidas para manguera.}
    examples: *with_hoses

  - id: horizontal-exit
    clause: 7.3.2.2
    basis: secondary
    clause_basis: unverified
    title: {en: Hose outlets at horizontal exits, es: Tomas de manguera en las salidas horizontales}
    when: has_large_outlets and horizontal_exits
    review:
      en: >-
        Confirm an outlet on each side of every horizontal exit. One may be left out where a stair's outlet reaches that
        floor area within the walk allowed; the building code may allow less.
      es: >-
        Confirme que hay una toma a cada lado de toda salida horizontal. Puede omitirse donde la toma de una escalera
        alcanza esa área dentro del recorrido admitido; el reglamento de construcción puede admitir menos.
    fix:
      en: Show each horizontal exit on the floor plans, with its outlets or the walk from the stair.
      es: Muestre en las plantas cada salida horizontal, con sus tomas o el recorrido desde la escalera.
    examples:
      - {vary: [building.horizontal_exits], rows: [[true, review], [false, not_applicable], [~, missing]]}

  # Types of system
  - id: manual-high-rise
    clause: "5.4"
    basis: secondary
    clause_basis: unverified
    title: {en: Greatest height for a manual standpipe, es: Altura máxima para una columna manual}
    when: has_large_outlets and manual_system
    check: top_floor_height
    at_most: high_rise_limit
    fix:
      en: Give the standpipes a water supply of their own that meets their demand.
      es: Dé a las columnas un suministro propio que cubra su demanda.
    examples:
      - given: {installation.standpipe_type: manual-wet}
        vary: [building.height]
        rows: [[75, pass], [23 m, pass], [76, fail], [~, missing]]
      - {verdict: not_applicable, given: {building.height: 76}}

  - id: manual-demand
    clause: 7.8.1, 7.10
    basis: secondary
    title: {en: Demand of a manual standpipe, es: Demanda de una columna manual}
    when: has_large_outlets and manual_system
    review:
      en: >-
        The building's supply does not owe this demand; the cases fed by the fire service show its flow. Confirm that the fire
        service's pumper, at the connection, gives the remote outlets 100 psi (6.9 bar) at that flow, and that the pipes,
        outlets and hydrostatic test allow for its pressure.
      es: >-
        El suministro del edificio no tiene que cubrir esta demanda; los casos de alimentación por bomberos muestran su
        caudal. Confirme que el camión de bomberos, desde la toma siamesa, da 100 psi (6.9 bar) en las salidas más
        desfavorables con ese caudal, y que la tubería, las salidas y la prueba hidrostática contemplan su presión.
    fix:
      en: >-
        Submit a calculation back to the connection, with the pumper's flow and pressure as the fire service states them. With
        no other supply, draw the pumper as a supply of kind main.
      es: >-
        Entregue un cálculo hasta la toma siamesa, con el caudal y la presión del camión según los bomberos. Si no hay otro
        suministro, dibuje el camión como suministro de tipo «red pública».
    examples:
      - {vary: [installation.standpipe_type], rows: [[manual-wet, review], [manual-dry, review], [automatic-dry, not_applicable]]}
      - {verdict: missing, given: {installation.standpipe_type: manual-dry, hoses: ~}}

  - id: manual-pumper
    clause: 7.8.1, 7.10
    basis: secondary
    title: {en: Pumper too weak for a manual dry standpipe, es: Camión insuficiente para una columna seca manual}
    for: scenarios
    cases: [fire-service]
    when: >-
      installation.standpipe_type == 'manual-dry' and count(building.sprinklers) == 0 and all(kind == 'main' for supplies)
      and known(available_pressure < demand_pressure) and available_pressure < demand_pressure
    review:
      en: The main that stands for the pumper does not give the remote outlets their pressure at the standard's flow.
      es: La red que representa al camión no da a las salidas más desfavorables su presión con el caudal de la norma.
    declarable: false
    fix:
      en: Enlarge the pipes with the most friction, or give that supply the pumper's true flow and pressure.
      es: Aumente el diámetro de los tramos con más fricción, o dé a ese suministro el caudal y la presión reales del camión.
    examples:
      # The top outlet needs 105.2 psi at 500 gpm.
      - given:
          installation.standpipe_type: manual-dry
          building.fully_sprinklered: false
          nodes.t.elevation: 0
          supplies: [{id: m, node: t, kind: main, static: 150, flow: 500}]
        vary: [supplies.m.residual, sprinklers]
        rows: [[105, [], review], [106, [], not_applicable], [~, [], not_applicable], [105, ~, missing]]

  - id: manual-pressure
    basis: unverified
    title: {en: A manual standpipe needs more pressure than it is built for, es: Una columna manual requiere más presión de la que admite}
    for: hoses
    cases: [fire-service]
    when: >-
      known(pressure) and (pressure > max(pressure_rating for building.pipes where serves_hoses)
                           or known(installation.test_pressure) and pressure + test_margin > installation.test_pressure)
    review:
      en: >-
        To serve the remote outlets, the pumper must raise this one above the pipes' rating, or to within 50 psi (3.4 bar)
        of the hydrostatic test.
      es: >-
        Para abastecer las salidas más desfavorables, el camión debe llevar esta por encima de la presión de trabajo de la
        tubería, o a menos de 50 psi (3.4 bar) de la prueba hidrostática.
    declarable: false
    fix:
      en: Enlarge the pipes with the most friction, or raise the rating and the test pressure.
      es: Aumente el diámetro de los tramos con más fricción, o la presión de trabajo y la de prueba.
    examples:
      # The lower outlet is at 105.2 psi.
      - given: {installation.standpipe_type: manual-wet}
        vary: [building.pressure_rating, installation.test_pressure]
        rows: [[106, 154.6, not_applicable], [105, 200, review], [175, 154.4, review], [~, 200, missing]]

  - id: manual-wet-filled
    basis: unverified
    title: {en: Supply to keep a manual wet standpipe full, es: Suministro para mantener llena una columna húmeda manual}
    for: hoses
    when: installation.standpipe_type == 'manual-wet'
    check: static_pressure
    at_least: 0
    fix:
      en: Fill it from a supply that reaches the top outlet, or design it as a dry system.
      es: Llénela desde un suministro que alcance la salida más alta, o proyéctela como sistema seco.
    examples:
      - {given: {installation.standpipe_type: manual-wet}, vary: [nodes.t.elevation], rows: [[13, pass], [11, fail]]}
      - {verdict: missing, given: {installation.standpipe_type: manual-wet, supplies: ~}}
      - {verdict: not_applicable}

  - id: manual-stations
    basis: unverified
    title: {en: Hose stations on a manual system, es: Gabinetes en un sistema manual}
    when: manual_system and any(station for hoses)
    review:
      en: Occupants would have no water until the fire service pumps it. Such a design is outside this review.
      es: Los ocupantes no tendrían agua hasta que la bombeen los bomberos. Un proyecto así queda fuera de esta revisión.
    declarable: false
    fix:
      en: Feed the stations from an automatic supply, and check them as an automatic system.
      es: Alimente los gabinetes con un suministro automático, y revíselos como sistema automático.
    examples:
      - {sample: stations, vary: [installation.standpipe_type], rows: [[manual-wet, review], [automatic-wet, not_applicable]]}
      - {verdict: missing, given: {installation.standpipe_type: manual-dry, hoses: ~}}

  - id: dry-system
    basis: unverified
    title: {en: Use and equipment of a dry standpipe, es: Uso y equipo de una columna seca}
    when: has_hoses and not wet_system
    review:
      en: >-
        Confirm that frost calls for a dry system, that its pipes drain and are supervised with air, and that any valve
        stands in a heated room with its gauges and air supply. A semiautomatic system needs a release at each outlet, and
        hose stations need trained users.
      es: >-
        Confirme que el riesgo de congelación justifica un sistema seco, que sus tubos drenan y se supervisan con aire, y
        que la válvula, si la hay, está en un cuarto con calefacción, con manómetros y suministro de aire. Un sistema
        semiautomático requiere un accionador en cada salida, y los gabinetes requieren personal capacitado.
    fix:
      en: Show the valve, air supply, releases and low-point drains on the riser diagram.
      es: Muestre en el isométrico la válvula, el suministro de aire, los accionadores y los drenajes de puntos bajos.
    examples:
      - {vary: [installation.standpipe_type], rows: [[semiautomatic-dry, review], [manual-dry, review], [manual-wet, not_applicable]]}
      - {verdict: missing, given: {installation.standpipe_type: manual-dry, hoses: ~}}

  - id: dry-delivery
    clause: 5.2.1
    basis: secondary
    title: {en: Time for water to cross a large dry system, es: Tiempo de llegada del agua en un sistema seco grande}
    when: has_hoses and installation.standpipe_type == 'automatic-dry' and installation.standpipe_dry_volume > 750 gal
    check: installation.standpipe_delivery_time
    at_most: 3 min
    fix:
      en: Divide the system among more dry valves, or add a quick-opening device.
      es: Reparta el sistema entre más válvulas secas, o agregue un dispositivo de apertura rápida.
    examples:
      - given: {installation.standpipe_type: automatic-dry}
        vary: [installation.standpipe_dry_volume, installation.standpipe_delivery_time]
        rows: [[751, 180 s, pass], [751, 181 s, fail], [751, ~, missing], [750, 181 s, not_applicable]]

  - id: system-valve
    basis: unverified
    title: {en: A valve of another type of system, es: Válvula de otro tipo de sistema}
    for: valves
    when: >-
      known(device) and has_hoses and count(hoses) > 0 and count(hoses) == count(building.hoses)
      and (device == 'dry-valve' and installation.standpipe_type != 'automatic-dry'
           or device in ['deluge-valve', 'preaction-valve'] and wet_system)
    review:
      en: Every outlet is fed through this valve, which does not belong to the type of standpipe stated.
      es: Todas las salidas se alimentan por esta válvula, que no corresponde al tipo de columna indicado.
    declarable: false
    fix:
      en: Correct standpipe_type or the valve's device.
      es: Corrija «Instalación › Tipo de sistema de columnas», o el equipo que se indica para la válvula.
    examples:
      - sample: regulated
        given: &valved {valves: [{id: v, from: n, to: a, kind: loss, loss: 2, device: dry-valve}]}
        vary: [valves.v.device, installation.standpipe_type]
        rows: [[dry-valve, automatic-wet, review], [dry-valve, semiautomatic-dry, review], [dry-valve, automatic-dry, not_applicable],
               [deluge-valve, manual-wet, review], [deluge-valve, semiautomatic-dry, not_applicable]]
      - {verdict: missing, sample: regulated, given: {<<: *valved, hoses: ~}}

  # Frost
  - id: freezing
    critical: true
    clause: 6.1.2.3
    basis: secondary
    clause_basis: unverified
    title: {en: Lowest temperature around water-filled pipe, es: Temperatura mínima junto a la tubería con agua}
    when: has_hoses and wet_system and not heat_traced
    check: installation.lowest_temperature
    at_least: least_warmth
    fix:
      en: Heat the space, fit heat tracing, or use a dry system.
      es: Caliente el espacio, instale cable calefactor o use un sistema seco.
    examples:
      - vary: [installation.lowest_temperature, installation.freeze_protection]
        rows: [[40 °F, ~, pass], [4 °C, none, pass], [39 °F, none, fail], [39 °F, heat-tracing, not_applicable], [~, none, missing]]

  - id: tank-temperature
    basis: unverified
    title: {en: Lowest temperature of the stored water, es: Temperatura mínima del agua almacenada}
    for: supplies
    when: known(water_temperature) and kind == 'tank' and has_hoses and not cut_off
    check: water_temperature
    at_least: least_warmth
    fix: {en: Heat the tank., es: Instale calefacción en el tanque.}
    examples:
      - {vary: [supplies.t.water_temperature], rows: [[4 °C, pass], [39 °F, fail], [~, not_applicable]]}
      - {verdict: missing, given: {supplies.t.water_temperature: 39 °F, hoses: ~}}

  - id: heat-tracing
    clause: 6.1.2.3
    basis: secondary
    clause_basis: unverified
    title: {en: Heat tracing of water-filled pipe, es: Cable calefactor en la tubería con agua}
    when: has_hoses and heat_traced
    review:
      en: Confirm that the tracing holds the water between 40 and 120 °F (4 and 49 °C) in all the exposed pipe.
      es: Confirme que el cable mantiene el agua entre 4 y 49 °C (40 y 120 °F) en toda la tubería expuesta.
    fix:
      en: Submit the tracing's data sheet and heat-loss calculation.
      es: Entregue la ficha técnica del cable y el cálculo de pérdidas de calor.
    examples:
      - given: {installation.freeze_protection: heat-tracing}
        vary: [installation.lowest_temperature]
        rows: [[39 °F, review], [40 °F, not_applicable], [~, missing]]

  - id: no-antifreeze
    clause: 6.1.2.3
    basis: secondary
    clause_basis: unverified
    title: {en: Antifreeze in standpipes, es: Anticongelante en las columnas}
    when: >-
      has_hoses and wet_system and (known(installation.freeze_protection) or not known(installation.lowest_temperature)
                                    or installation.lowest_temperature < least_warmth)
    check: installation.freeze_protection != 'antifreeze'
    fix:
      en: Protect the standpipes with heat, or use a dry system.
      es: Proteja las columnas con calefacción, o use un sistema seco.
    examples:
      - {vary: [installation.freeze_protection], rows: [[none, pass], [antifreeze, fail], [~, missing]]}
      - {vary: [installation.lowest_temperature], rows: [[50, not_applicable], [30, missing]]}

  # Fire department connections
  - id: connection-count
    clause: "7.12"
    basis: unverified
    title: {en: Number of fire department connections, es: Número de tomas siamesas}
    note:
      en: >-
        On one reading every pressure zone has its connections. On another, a high zone that the fire service cannot supply
        needs none; that case is left to review.
      es: >-
        Según una interpretación, cada zona de presión lleva sus tomas. Según otra, no las requiere una zona alta que los bomberos no
        pueden alimentar; ese caso queda por revisar.
    when: has_large_outlets
    check: count(connections)
    at_least: connections_needed
    other_reading: 2 if high_rise else installation.pressure_zones
    fix:
      en: Give each pressure zone its connection, and in a high-rise two that stand well apart.
      es: Dé a cada zona de presión su toma siamesa, y en un edificio de gran altura dos, alejadas entre sí.
    examples:
      - vary: [connections, building.height, installation.pressure_zones]
        rows: [[[{id: c}], 75, 1, pass], [[], 75, ~, fail], [[{id: c}], 75, 2, fail], [[{id: c}], 23 m, 1, pass],
               [[{id: c}], 76, 1, fail], [&two [{id: c}, {id: d}], 76, 1, pass], [*two, 300, 2, review], [~, 75, 1, missing]]
      - {verdict: not_applicable, sample: stations}

  - id: connection-size
    basis: unverified
    title: {en: Pipe size of a fire department connection, es: Diámetro del tubo de la toma siamesa}
    note:
      en: It carries the standpipes' demand, so it is held to their least size. A small one beyond those required is not judged.
      es: Conduce la demanda de las columnas, así que se le pide su diámetro mínimo. No se evalúa una toma pequeña adicional a las requeridas.
    for: connections
    when: has_large_outlets and known(size) and not spare_connection
    check: size
    at_least: standpipe_size
    fix: {en: Enlarge the connection's pipe., es: Aumente el diámetro del tubo de la toma.}
    examples:
      - {vary: [connections.c.size], rows: [[100 mm, pass], [3, fail], [~, not_applicable]]}
      - subject: d
        given: &spare {connections: [{id: c, size: 4, inlets: 2, inlet_size: 2.5},
                                     {id: d, size: 1.5, inlets: 1, inlet_size: 1.5, check_valves: false}]}
        vary: [building.height]
        rows: [[24, not_applicable], [76, fail], [~, missing]]

  - id: connection-inlet-size
    clause: "7.12"
    basis: unverified
    title: {en: Size of a fire department connection's inlets, es: Diámetro de las entradas de la toma siamesa}
    for: connections
    when: has_large_outlets and known(inlet_size) and not spare_connection
    check: inlet_size
    at_least: outlet_size
    fix: {en: Use inlets of the size required., es: Use entradas del diámetro requerido.}
    examples:
      - {vary: [connections.c.inlet_size], rows: [[65 mm, pass], [2, fail], [~, not_applicable]]}
      - {subject: d, given: *spare, vary: [building.height], rows: [[24, not_applicable], [76, fail], [~, missing]]}

  - id: connection-two-inlets
    basis: unverified
    title: {en: Inlets of each fire department connection, es: Entradas de cada toma siamesa}
    note:
      en: A single large inlet, or a connection beyond those required, is not judged here.
      es: Aquí no se evalúa una entrada única de gran diámetro, ni una toma adicional a las requeridas.
    for: connections
    when: >-
      has_large_outlets and known(inlets) and not (known(inlet_size) and inlet_size > outlet_size and inlets > 0)
      and (inlets >= 2 or count(building.connections where inlets >= 2 or inlet_size > outlet_size and inlets > 0) < connections_needed)
    check: inlets
    at_least: 2
    fix: {en: Use a connection with two inlets or more., es: Use una toma de dos entradas o más.}
    examples:
      - vary: [connections.c.inlets, connections.c.inlet_size]
        rows: [[2, 2.5, pass], [1, 2.5, fail], [1, 4, not_applicable], [0, 4, fail]]
      - {subject: d, given: *spare, vary: [building.height], rows: [[24, not_applicable], [76, fail], [~, missing]]}

  - id: connection-check-valves
    basis: secondary
    title: {en: Check valves of a fire department connection, es: Válvulas de retención de la toma siamesa}
    for: connections
    when: has_large_outlets and known(check_valves) and not spare_connection
    check: check_valves
    fix: {en: Fit the connection with its check valves., es: Instale en la toma sus válvulas de retención.}
    examples:
      - {vary: [connections.c.check_valves], rows: [[true, pass], [false, fail], [~, not_applicable]]}
      - {subject: d, given: *spare, vary: [building.height], rows: [[24, not_applicable], [76, fail], [~, missing]]}

  - id: connection-inlets
    clause: "7.12"
    basis: unverified
    title: {en: Fire department inlets for the system's demand, es: Entradas de toma siamesa para la demanda del sistema}
    note:
      en: >-
        The stricter reading asks one 2½ in inlet for each 250 gpm, and charges each pressure zone the largest demand. The
        other counts that demand once, or accepts a larger inlet in place of several; that is left to review.
      es: >-
        La interpretación más estricta pide una entrada de 2½ pulg por cada 250 gpm (946 L/min), y carga a cada zona de presión la
        mayor demanda. La otra cuenta esa demanda una sola vez, o admite una entrada mayor en lugar de varias; eso queda por
        revisar.
    cases: [standpipes]
    when: has_large_outlets and not manual_system
    check: full_inlets
    at_least: inlets_needed * installation.pressure_zones
    other_reading: 1 if any(inlet_size > outlet_size for connections) else inlets_needed
    fix: &more_inlets
      en: Provide one 2½ in inlet for each 250 gpm of demand, on connections with pipe of 4 in or more.
      es: Disponga una entrada de 2½ pulg por cada 250 gpm (946 L/min) de demanda, en tomas con tubo de 4 pulg o más.
    examples:
      - vary: [connections.c.inlets, connections.c.inlet_size, installation.pressure_zones]
        rows: [[2, 64 mm, 1, pass], [1, 2.5, 1, fail], [2, 1.5, 1, fail], [1, 4, 1, review], [2, 2.5, 2, review], [~, 2.5, 1, missing]]
      - {sample: five, vary: [connections.c.inlets], rows: [[5, pass], [4, fail]]}
      - {verdict: fail, given: {connections: [{id: c, inlets: 2, inlet_size: 1.5}, {id: d, inlets: 0, inlet_size: 4}]}}
      - {verdict: fail, given: {connections: [&one {id: c, size: 4, inlets: 1, inlet_size: 2.5}, {<<: *one, id: d, size: 2.5}]}}

  - id: manual-inlets
    clause: "7.12"
    basis: secondary
    title: {en: Too few inlets for a manual standpipe, es: Faltan entradas de toma siamesa para una columna manual}
    cases: [fire-service]
    when: has_large_outlets and manual_system and full_inlets < inlets_needed * installation.pressure_zones
    review:
      en: The connections are this system's only supply, and have fewer inlets than its demand calls for.
      es: Las tomas siamesas son el único suministro de este sistema, y tienen menos entradas de las que pide su demanda.
    declarable: false
    fix: *more_inlets
    examples:
      - sample: five
        given: {installation.standpipe_type: manual-dry}
        vary: [connections.c.inlets]
        rows: [[4, review], [5, not_applicable], [~, missing]]

  - id: connection-hydrant
    clause: 6.4.5.4
    basis: secondary
    clause_basis: unverified
    title: {en: Distance from a fire department connection to a hydrant, es: Distancia de la toma siamesa a un hidrante}
    for: connections
    when: has_large_outlets and not spare_connection
    check: hydrant_distance
    at_most: max(100 ft, 30.5 m)
    fix:
      en: Move the connection or add a hydrant, unless the authority approves the distance.
      es: Reubique la toma o agregue un hidrante, salvo que la autoridad apruebe la distancia.
    examples:
      - {vary: [connections.c.hydrant_distance], rows: [[100, pass], [30.5 m, pass], [101, fail], [~, missing]]}
      - {verdict: not_applicable, sample: stations}

  - id: connection-min-height
    stage: installation
    clause: 6.4.6
    basis: unverified
    title: {en: Least height of a fire department connection, es: Altura mínima de la toma siamesa}
    for: connections
    when: has_large_outlets and not spare_connection
    check: height
    at_least: min(18 in, 0.45 m)
    fix: {en: Raise the connection., es: Suba la toma.}
    examples:
      - {vary: [connections.c.height], rows: [[18 in, pass], [0.45 m, pass], [0.449 m, fail], [~, missing]]}

  - id: connection-max-height
    stage: installation
    clause: 6.4.6
    basis: unverified
    title: {en: Greatest height of a fire department connection, es: Altura máxima de la toma siamesa}
    for: connections
    when: has_large_outlets and not spare_connection
    check: height
    at_most: max(48 in, 1.22 m)
    fix: {en: Lower the connection., es: Baje la toma.}
    examples:
      - {vary: [connections.c.height], rows: [[48 in, pass], [1.22 m, pass], [1.23 m, fail], [~, missing]]}

  - id: connection-details
    basis: secondary
    title: {en: Access and fittings of the fire department connections, es: Acceso y accesorios de las tomas siamesas}
    when: has_large_outlets
    review:
      en: >-
        Confirm that each connection can be seen and reached from the street, that those of a high-rise stand well apart,
        and that each has caps, no shut-off valve, and
        threads that match the fire service's. Where the project does not state them, confirm its check valve and that its
        pipe carries the demand.
      es: >-
        Confirme que cada toma se ve y es accesible desde la calle, que las de un edificio de gran altura están alejadas
        entre sí, y que cada una tiene tapas, ninguna válvula de corte y roscas
        compatibles con las de los bomberos. Si el proyecto no los indica, confirme su válvula de retención y que su tubo
        conduce la demanda.
    fix:
      en: Show each connection on the site plan, with a detail.
      es: Muestre cada toma en el plano de conjunto, con su detalle.
    examples: *with_hoses

  - id: connection-sign
    stage: installation
    clause: 6.4.5.2
    basis: secondary
    clause_basis: unverified
    title: {en: Sign at each fire department connection, es: Letrero en cada toma siamesa}
    when: has_large_outlets
    review:
      en: >-
        Confirm that a sign names the system, says whether a manual one is wet or dry, and gives the inlet pressure that
        it needs if that is over 150 psi (10.3 bar).
      es: >-
        Confirme que un letrero identifica el sistema, indica si uno manual es húmedo o seco, y da la presión de entrada
        necesaria si supera 150 psi (10.3 bar).
    fix: {en: Show the sign's text in the connection's detail., es: Muestre el texto del letrero en el detalle de la toma.}
    examples: *with_hoses

  # Drains and tests
  - id: test-drain
    clause: 7.11.1
    basis: unverified
    title: {en: Drain riser for testing regulators, es: Columna de drenaje para probar los reguladores}
    when: has_large_outlets and any(kind == 'prv' and any(large_outlet for hoses) for valves)
    check: installation.test_drain_size
    at_least: 3 in
    fix:
      en: Run a drain riser of the size required beside the regulated standpipe.
      es: Instale junto a la columna regulada un drenaje del diámetro requerido.
    examples:
      - {sample: regulated, vary: [installation.test_drain_size], rows: [[3, pass], [2.5, fail], [~, missing]]}
      - {verdict: not_applicable}

  - id: main-drain
    basis: unverified
    title: {en: Size of the main drain of class I or III standpipes, es: Diámetro del drenaje principal de las columnas de clase I o III}
    when: known(installation.main_drain_size) and any(is_standpipe for pipes)
    check: installation.main_drain_size
    at_least: 2 in
    fix: {en: Enlarge the main drain., es: Aumente el diámetro del drenaje principal.}
    examples:
      - {vary: [installation.main_drain_size], rows: [[50 mm, pass], [1.5, fail], [~, not_applicable]]}
      - {verdict: missing, given: {installation.main_drain_size: 1, hoses: ~}}

  - id: drains-and-gauges
    basis: unverified
    title: {en: Drains and gauges of the standpipes, es: Drenajes y manómetros de las columnas}
    when: has_hoses
    review:
      en: Confirm that each standpipe can be drained from its lowest point to a safe place, and has a gauge at its top.
      es: Confirme que cada columna se puede drenar desde su punto más bajo a un lugar seguro, y que tiene un manómetro en lo alto.
    fix: {en: Show the drains and gauges on the riser diagram., es: Muestre los drenajes y manómetros en el isométrico.}
    examples: *with_hoses

  - id: test-pressure
    stage: installation
    clause: 11.4.1
    basis: unverified
    title: {en: Pressure of the hydrostatic test, es: Presión de la prueba hidrostática}
    when: has_hoses
    check: installation.test_pressure
    at_least: max(200 psi, max(static_pressure for pipes where serves_hoses) + test_margin)
    fix: {en: Specify a higher test pressure., es: Especifique una presión de prueba mayor.}
    examples:
      # 400 ft is 173.2 psi, and 3.4 bar is 49.3 psi.
      - vary: [nodes.t.elevation, installation.test_pressure]
        rows: [[300, 200, pass], [300, 13.8 bar, pass], [300, 199, fail], [400, 222.6, pass], [400, 222.4, fail], [300, ~, missing]]
      - {verdict: fail, given: {supplies: ~, installation.test_pressure: 199}}

  - id: test-duration
    stage: installation
    clause: 11.4.1
    basis: unverified
    title: {en: Duration of the hydrostatic test, es: Duración de la prueba hidrostática}
    when: has_hoses
    check: installation.test_duration
    at_least: 2 h
    fix: {en: Specify a longer test., es: Especifique una prueba más larga.}
    examples:
      - {vary: [installation.test_duration], rows: [[120 min, pass], [119 min, fail], [~, missing]]}

  - id: air-test
    stage: installation
    basis: unverified
    title: {en: Air test of an automatic dry standpipe, es: Prueba con aire de una columna seca automática}
    when: has_hoses and installation.standpipe_type == 'automatic-dry'
    check: >-
      installation.air_test_pressure >= 40 psi and installation.air_test_duration >= 24 h
      and installation.air_test_loss <= 1.5 psi
    fix:
      en: Specify 40 psi (2.8 bar) of air for 24 hours, with a loss of no more than 1.5 psi (0.1 bar).
      es: Especifique 40 psi (2.8 bar) de aire durante 24 horas, con una pérdida no mayor de 1.5 psi (0.1 bar).
    examples:
      - given: {installation.standpipe_type: automatic-dry}
        vary: [installation.air_test_pressure, installation.air_test_duration, installation.air_test_loss]
        rows: [[40, 24 h, 1.5, pass], [39.5, 24 h, 1.5, fail], [40, 23.5 h, 1.5, fail], [40, 24 h, 1.52, fail], [40, ~, 1.5, missing]]

  - id: acceptance-test
    stage: installation
    basis: unverified
    title: {en: Flushing and flow tests of the standpipes, es: Lavado y pruebas de flujo de las columnas}
    when: has_hoses
    review:
      en: >-
        Confirm that the pipes will be flushed, and that the remote outlets, each regulator and the automatic start of
        any pump will be tested with water flowing.
      es: >-
        Confirme que se lavará la tubería, y que las salidas más desfavorables, cada regulador y el arranque automático
        de las bombas se probarán con flujo.
    fix: {en: List the tests in the specification., es: Incluya las pruebas en las especificaciones.}
    examples: *with_hoses
