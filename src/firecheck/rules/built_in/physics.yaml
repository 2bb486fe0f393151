# It runs in every check, and only its failures are reported.
pack: physics
title: {en: Whether the system can work, es: Funcionamiento del sistema}
note:
  en: Not a code. Whatever the codes chosen, a system that cannot deliver its own design does not comply.
  es: No es una norma. Sean cuales sean las normas elegidas, no cumple un sistema que no puede entregar lo que su diseño pide.

samples:
  # A tank at the pump, and a hose 100 ft up, which is 43.3 psi. The pipes are too wide to lose anything.
  pump:
    units: us
    building: {altitude: 0}
    nodes: [{id: t, elevation: 0}, {id: in, elevation: 0}, {id: out, elevation: 0}, {id: h, elevation: 100}]
    pipes:
      - {id: suction, from: t, to: in, size: 16, length: 1}
      - {id: riser, from: out, to: h, size: 16, length: 100}
    supplies: [{id: t, node: t, kind: tank}]
    pumps:
      - {id: p, from: in, to: out, rated_flow: 500, rated_pressure: 100, curve: [[0, 120], [500, 100], [750, 65]]}
    hoses: [{node: h, flow: 500, min_pressure: 50}]
    sprinklers: []
    scenarios: [{id: s, hoses: [h]}]

values:
  - id: fire_service_pumps
    title: {en: the fire service pumps its water, es: los bomberos bombean su agua}
    value: installation.standpipe_type in ['manual-wet', 'manual-dry']

rules:
  - id: scenario-served
    critical: true
    title: {en: Supply for the designer's own scenario, es: Suministro para el escenario del proyectista}
    fix:
      en: Enlarge the pipes that lose the most, or strengthen the pump or the supply.
      es: Amplíe los tubos que más pierden, o refuerce la bomba o el suministro.
    for: scenarios
    when: not (fire_service_pumps and count(hoses) > 0)
    check: available_pressure
    at_least: demand_pressure
    examples:
      - {vary: [hoses.h.min_pressure], rows: [[56, pass], [57, fail]]}
      - {verdict: not_applicable, given: {hoses.h.min_pressure: 100, installation.standpipe_type: manual-wet}}

  - id: hose-flow
    critical: true
    title: {en: Flow of a hose with a K, es: Caudal de una manguera con factor K}
    fix:
      en: Choose a hose and nozzle of larger K, or bring more pressure to its valve.
      es: Elija una manguera y boquilla de mayor K, o lleve más presión a su válvula.
    for: hoses
    cases: [all]
    when: known(k) and flowing and not fire_service_pumps and pressure_for_flow > 0
    check: operating_pressure
    at_least: pressure_for_flow
    examples:
      # At 500 gpm the hose gets 56.7 psi, for which K is 66.4.
      - {vary: [hoses.h.k], rows: [[67, pass], [66, fail], [~, not_applicable]]}
      - {verdict: not_applicable, given: {hoses.h.k: 10, hoses.h.flow: ~}}

  - id: hose-reached
    critical: true
    title: {en: Water supply to each hose, es: Llegada del agua a cada gabinete}
    fix: &unreached
      en: It is higher than the supply can lift water. Raise the pressure of the pump or the supply.
      es: Está más alto de lo que el suministro eleva el agua. Aumente la presión de la bomba o del suministro.
    for: hoses
    when: not fire_service_pumps and static_pressure <= 0
    check: static_pressure > 0
    examples:
      - {vary: [nodes.h.elevation], rows: [[270, not_applicable], [280, fail]]}

  - id: sprinkler-reached
    critical: true
    title: {en: Water supply to each sprinkler, es: Llegada del agua a cada rociador}
    fix: *unreached
    for: sprinklers
    when: static_pressure <= 0
    check: static_pressure > 0
    examples:
      - given: {hoses: [], sprinklers: [{node: h, k: 5.6}], scenarios: []}
        vary: [nodes.h.elevation]
        rows: [[270, not_applicable], [280, fail]]

  - id: pump-reached
    critical: true
    title: {en: Water supply to each fire pump, es: Llegada del agua a cada bomba principal}
    fix: {en: Look for a closed or missing pipe in its suction., es: Busque un tubo cerrado o faltante en su succión.}
    for: pumps
    when: role != 'jockey'
    check: not cut_off
    examples:
      - {vary: [supplies.t.node], rows: [[t, pass], [out, fail]]}

  - id: tank-freezes
    critical: true
    title: {en: Freezing of the stored water, es: Congelamiento del agua almacenada}
    fix: {en: Heat the tank., es: Dé calefacción al tanque.}
    for: supplies
    when: known(water_temperature)
    check: water_temperature > 0 °C
    examples:
      - {vary: [supplies.t.water_temperature], rows: [[33, pass], [32, fail]]}

  - id: pump-boils
    critical: true
    title: {en: Boiling or emptying of the main at the pump's suction, es: Ebullición o vaciado de la red en la succión de la bomba}
    fix: &suction
      en: Set the pump below the water, or shorten and widen its suction. Nothing past the pump will help.
      es: Coloque la bomba por debajo del agua, o acorte y amplíe su succión. Ningún cambio después de la bomba lo resuelve.
    for: pumps
    cases: [all]
    when: role != 'jockey' and feeding
    check: not starved
    examples:
      # At sea level the air holds up 33.9 ft of water, less 0.8 ft for its vapour.
      - {vary: [nodes.t.elevation], rows: [[-32, pass], [-34, fail]]}
      - {verdict: pass, given: {nodes.t.elevation: -34, pumps.p.type: vertical-turbine}}

  - id: npsh
    critical: true
    title: {en: NPSH available to the pump, es: NPSH disponible para la bomba}
    note: {en: With less it cavitates and falls below its curve., es: Con menos cavita y queda por debajo de su curva.}
    fix: *suction
    for: pumps
    cases: [all]
    when: role != 'jockey' and feeding and known(npsh_required) and not starved and not (known(type) and type == 'vertical-turbine')
    check: npsh_available
    at_least: npsh_required
    examples:
      - {given: {nodes.t.elevation: -20}, vary: [pumps.p.npsh_required], rows: [[13, pass], [14, fail]]}

  - id: motor-power
    critical: true
    title: {en: Driver's power against the power given to the water, es: Potencia del motor frente a la que la bomba entrega al agua}
    fix:
      en: Take the driver's rating from the pump's data sheet, or choose a larger one.
      es: Tome la potencia del motor de la hoja de datos de la bomba, o elija uno mayor.
    for: pumps
    when: role != 'jockey' and known(driver_power)
    check: driver_power
    at_least: water_power
    examples:
      # 500 gpm x 100 psi / 1714 = 29.2 hp
      - {vary: [pumps.p.driver_power], rows: [[30, pass], [29, fail]]}

  - id: start-pressure
    critical: true
    title: {en: Fall in pressure needed to start the pump, es: Caída de presión necesaria para que arranque la bomba}
    note:
      en: With the highest outlet open, the discharge falls only to the pressure of the standing water, or to that of the supply.
      es: Con la salida más alta abierta, la descarga solo baja hasta la presión del agua en reposo, o hasta la del suministro.
    fix: {en: Set it to start nearer its churn pressure., es: Ajuste el arranque más cerca de su presión a caudal cero.}
    for: pumps
    when: role != 'jockey' and known(start_pressure)
    check: start_pressure
    at_least: max(standing_pressure, lowest_suction)
    examples:
      - {vary: [pumps.p.start_pressure], rows: [[44, pass], [43, fail]]}
      - {verdict: fail, given: {nodes.t.elevation: 140, pumps.p.start_pressure: 55}}
