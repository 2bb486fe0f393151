pack: good-practice
title: {en: Good practice, es: Buenas prácticas}
edition: "1"
note:
  en: >-
    Nobody's code, and all advice. The figures for velocity, margins and NPSH are customary, and are taken from no
    standard. Points on tanks, buried mains and yard hydrants name NFPA 22 or 24, and are not confirmed against their
    text.
  es: >-
    No es una norma, y todo son recomendaciones. Las cifras de velocidad, márgenes y NPSH son las habituales y no se toman
    de ninguna norma. Los puntos sobre tanques, redes enterradas e hidrantes exteriores citan NFPA 22 o 24, y no están
    confirmados con su texto.
omits:
  en: water hammer, corrosion, and the rest of NFPA 22 and 24, such as tank structure, valves and thrust restraint.
  es: el golpe de ariete, la corrosión, ni el resto de NFPA 22 y 24, como la estructura del tanque, las válvulas y los anclajes.

tables:
  - id: usual_c
    basis: secondary
    rows:
      steel-sch40: 120
      steel-sch10: 120
      galvanized-sch40: 120
      galvanized-sch10: 120
      ductile-iron: 140
      ductile-iron-unlined: 100
      otherwise: 150

values:
  - id: suction_tank
    title: {en: a tank in a system with fire pumps, es: tanque de un sistema con bombas principales}
    for: supplies
    value: kind == 'tank' and any(role != 'jockey' for building.pumps)
  - id: submerged
    title: {en: vertical turbine pump, es: bomba de turbina vertical}
    for: pumps
    value: known(type) and type == 'vertical-turbine'
  - id: frost
    title: {en: frost is possible, es: puede haber heladas}
    value: installation.lowest_temperature < min(40 °F, 4 °C)
  - id: has_buried_pipe
    title: {en: has buried pipe, es: tiene tubería enterrada}
    value: any(buried for pipes)
  - id: buried_pressure
    title: {en: highest static pressure in buried pipe, es: presión estática máxima en la tubería enterrada}
    value: max(static_pressure for pipes where buried)
  - id: least_test_pressure
    title: {en: least pressure of a hydrostatic test, es: presión mínima de la prueba hidrostática}
    basis: unverified
    value: 200 psi

samples:
  # No friction and no rise: the hose needs 50 psi and the main gives 60 at its flow.
  street:
    units: us
    nodes: [{id: m, elevation: 0}, {id: h, elevation: 0}]
    pipes: [{id: p, from: m, to: h, size: 2, length: 0}]
    supplies: [{id: m, node: m, kind: main, static: 160, residual: 60, flow: 200}]
    sprinklers: []
    pumps: []
    hoses: [{node: h, flow: 200, min_pressure: 50}]
    scenarios: [{id: s, hoses: [h]}]
    hydrants: [{id: y, public: false}]
  # At sea level the air gives 10.34 m and vapour takes 0.24, so a lift of 3 m leaves 7.1 m of NPSH.
  pumped:
    units: metric
    building: {altitude: 0}
    nodes: [{id: t, elevation: -3}, {id: in, elevation: 0}, {id: out, elevation: 0}, {id: h, elevation: 0}]
    pipes: [{id: suction, from: t, to: in, size: 100, length: 0}, {id: main, from: out, to: h, size: 100, length: 0}]
    supplies: [{id: t, node: t, kind: tank}]
    pumps: [{id: p, from: in, to: out, role: duty, rated_flow: 1000, rated_pressure: 7}]
    hoses: [{node: h, flow: 1000, min_pressure: 4}]
    scenarios: [{id: s, hoses: [h]}]

rules:
  - id: velocity
    basis: unverified
    level: advice
    title: {en: Water velocity, es: Velocidad del agua}
    note:
      en: A customary figure taken from no standard. Faster water loses much pressure and hammers harder.
      es: Cifra habitual, que no se toma de ninguna norma. A más velocidad se pierde mucha presión y el golpe de ariete es mayor.
    for: pipes
    cases: [all]
    check: velocity
    at_most: max(20 ft/s, 6.1 m/s)
    fix: {en: Enlarge the pipe., es: Aumente el diámetro del tramo.}
    examples:
      # A bore of 2.067 in carries 209.2 gpm at 20 ft/s, and 209.3 at 6.1 m/s.
      - {vary: [hoses.h.flow], rows: [[209.25, pass], [210, fail], [~, missing]]}

  - id: supply-margin
    basis: unverified
    level: advice
    title: {en: Pressure to spare at the demand, es: Margen de presión con la demanda}
    note:
      en: >-
        A customary figure taken from no standard. It allows for ageing pipe, a weaker supply and changes on site.
      es: >-
        Cifra habitual, que no se toma de ninguna norma. Cubre el envejecimiento de la tubería, un suministro más débil y los
        cambios en obra.
    for: scenarios
    cases: [all]
    check: available_pressure - demand_pressure
    at_least: max(10 psi, 10 % * demand_pressure)
    fix:
      en: Enlarge the pipes with the most friction, or raise the pressure of the supply or the pump.
      es: Aumente el diámetro de los tramos con más fricción, o la presión del suministro o de la bomba.
    examples:
      - vary: [hoses.h.min_pressure, supplies.m.residual]
        rows: [[50, 60.1, pass], [50, 59.9, fail], [130, 143.1, pass], [130, 142.9, fail], [~, 60, missing]]
      - {verdict: fail, sample: pumped, given: {hoses.h.flow: 1000, hoses.h.min_pressure: 8}}

  - id: c-factor
    basis: secondary
    level: advice
    title: {en: Usual Hazen-Williams C, es: Coeficiente C de Hazen-Williams habitual}
    note:
      en: The limit is the usual C for wet pipe of that material. With sprinklers, their own standard sets it.
      es: El límite es el C habitual para tubería húmeda de ese material. Con rociadores, lo fija su propia norma.
    for: pipes
    check: c
    at_most: usual_c(material)
    fix: {en: Calculate again with the usual C., es: Repita el cálculo con el C habitual.}
    examples:
      - {given: {pipes.p.material: steel-sch40}, vary: [pipes.p.c], rows: [[120, pass], [121, fail]]}
      - {vary: [pipes.p.c], rows: [[121, missing], [151, fail]]}
      - given: {pipes.p.size: 4}
        vary: [pipes.p.material]
        rows:
          - [steel-sch10, "120"]
          - [galvanized-sch40, "120"]
          - [galvanized-sch10, "120"]
          - [ductile-iron, "140"]
          - [ductile-iron-unlined, "100"]
          - [copper-l, "150"]
      - {verdict: fail, given: {sprinklers: [{node: m}], pipes.p.material: steel-sch40, pipes.p.c: 150}}
      - {verdict: missing, given: {pipes: ~}}

  - id: npsh-margin
    basis: unverified
    level: advice
    title: {en: NPSH available over what the pump needs, es: NPSH disponible sobre el que requiere la bomba}
    note:
      en: A customary margin taken from no standard. Give npsh_required at the largest flow of any case.
      es: Margen habitual, que no se toma de ninguna norma. Indique el NPSH requerido para el mayor caudal de todos los casos.
    for: pumps
    cases: [all]
    when: role != 'jockey' and feeding and not submerged
    check: npsh_available
    at_least: npsh_required + 1 m
    fix:
      en: Lower the pump, enlarge or shorten its suction, or choose one that needs less.
      es: Baje la bomba, amplíe o acorte su succión, o elija una que requiera menos.
    examples:
      - {sample: pumped, vary: [pumps.p.npsh_required], rows: [[6.09, pass], [6.12, fail], [~, missing]]}
      - {verdict: not_applicable}

  - id: npsh-low
    basis: unverified
    level: advice
    title: {en: NPSH available for a usual fire pump, es: NPSH disponible para una bomba contra incendio usual}
    note:
      en: >-
        A rule of thumb taken from no standard, which needs no maker's data. A pump whose stated NPSH is met with a margin may
        do with less.
      es: >-
        Regla práctica, que no se toma de ninguna norma ni requiere datos del fabricante. Puede bastar menos si el NPSH
        requerido se cumple con margen.
    for: pumps
    cases: [all]
    when: role != 'jockey' and feeding and not submerged
    check: npsh_available
    at_least: 5 m
    fix:
      en: Lower the pump or enlarge its suction, or show from the maker's curve that it will not cavitate.
      es: Baje la bomba o amplíe su succión, o demuestre con la curva del fabricante que no cavitará.
    examples:
      # At 2240 m the air gives 7.87 m.
      - sample: pumped
        vary: [nodes.t.elevation, building.altitude]
        rows: [[-5, 0, pass], [-5.2, 0, fail], [-3, 2240, fail], [-3, ~, missing]]
      - {verdict: not_applicable, sample: pumped, given: {nodes.t.elevation: -6, pumps.p.type: vertical-turbine}}

  - id: standby-pump
    basis: unverified
    level: advice
    title: {en: A standby for each duty pump, es: Respaldo para cada bomba principal}
    note:
      en: Without one, the system loses its pressure whenever the pump fails or is being serviced. Its size is not judged here.
      es: Sin respaldo, el sistema pierde presión cuando la bomba falla o está en mantenimiento. Aquí no se revisa su capacidad.
    for: pumps
    when: role == 'duty'
    check: any(role == 'standby' for pumps)
    fix:
      en: >-
        Add a standby pump, best with another source of power. If a second pump is one, give it the role standby.
      es: >-
        Agregue una bomba de respaldo, de preferencia con otra fuente de energía. Si ya existe, indique «respaldo» en «Bombas
        › Función».
    examples:
      - sample: pumped
        vary: [pumps]
        rows:
          - [[&duty {id: p, from: in, to: out, role: duty, rated_flow: 1000}, {<<: *duty, id: q, role: standby}], pass]
          - [[*duty, {<<: *duty, id: q, role: jockey}], fail]
      - {vary: [pumps], rows: [[[], not_applicable], [~, missing]]}

  - id: usable-volume
    clause: NFPA 22 (2023), 4.1.4
    basis: secondary
    level: advice
    title: {en: Usable water in a tank, es: Volumen útil del tanque}
    for: supplies
    when: kind == 'tank'
    review:
      en: Confirm that the fire reserve counts only water between the overflow and the anti-vortex plate, and lasts as long as the system's code asks.
      es: Confirme que la reserva solo cuenta el agua entre el rebose y la placa antivórtice, y que dura lo que exige la norma del sistema.
    fix: {en: Show both levels and the volume between them on a section of the tank., es: Acote ambos niveles y el volumen entre ellos en un corte del tanque.}
    examples:
      - {verdict: review, sample: pumped}
      - {verdict: not_applicable}
      - {verdict: missing, given: {supplies: ~}}

  - id: tank-refill
    clause: NFPA 22 (2023), 4.2.1.4
    basis: secondary
    level: advice
    title: {en: Time to refill a tank, es: Tiempo de llenado del tanque}
    for: supplies
    when: kind == 'tank'
    check: refill_time
    at_most: 8 h
    fix: {en: Enlarge the fill line or its source., es: Aumente la línea de llenado o su fuente.}
    examples:
      - {sample: pumped, vary: [supplies.t.refill_time], rows: [[480, pass], [481, fail], [~, missing]]}

  - id: vortex-plate-size
    clause: NFPA 22 (2023), 14.2.13
    basis: secondary
    level: advice
    title: {en: Width of the anti-vortex plate, es: Ancho de la placa antivórtice}
    for: supplies
    when: suction_tank
    check: vortex_plate_size
    at_least: 2 * outlet_size * 25 mm / 1 in
    note:
      en: The plate may be worked out from the outlet's rounded metric name.
      es: La placa puede calcularse con el diámetro métrico redondeado de la salida.
    fix: {en: Fit a wider plate., es: Instale una placa más ancha.}
    examples:
      - sample: pumped
        given: {supplies.t.outlet_size: 6 in}
        vary: [supplies.t.vortex_plate_size]
        rows: [[12 in, pass], [300, pass], [299, fail], [~, missing]]

  - id: vortex-plate-height
    clause: NFPA 22 (2023), 14.2.13
    basis: secondary
    level: advice
    title: {en: Height of the anti-vortex plate above the floor, es: Altura de la placa antivórtice sobre el fondo}
    for: supplies
    when: suction_tank
    check: vortex_plate_height
    at_least: max(outlet_size / 2, min(6 in, 150 mm))
    fix: {en: Raise the plate and take the water below it out of the reserve., es: Suba la placa y descuente de la reserva el agua que queda debajo.}
    examples:
      - sample: pumped
        vary: [supplies.t.outlet_size, supplies.t.vortex_plate_height]
        rows:
          - [6 in, 6 in, pass]
          - [6 in, 150, pass]
          - [6 in, 149, fail]
          - [16 in, 8 in, pass]
          - [16 in, 7.9 in, fail]
          - [6 in, ~, missing]

  - id: tank-temperature
    clause: NFPA 22 (2023), 16.1.2
    basis: secondary
    level: advice
    title: {en: Lowest temperature of the stored water, es: Temperatura mínima del agua almacenada}
    for: supplies
    when: kind == 'tank'
    check: water_temperature
    at_least: 42 °F
    fix: {en: Heat or insulate the tank., es: Caliente o aísle el tanque.}
    examples:
      - {sample: pumped, vary: [supplies.t.water_temperature], rows: [[42 °F, pass], [5.6, pass], [41.5 °F, fail], [~, missing]]}

  - id: tank-temperature-alarm
    clause: NFPA 22 (2023), 16.1.2.2
    basis: secondary
    level: advice
    title: {en: Low-temperature alarm on a tank, es: Alarma de baja temperatura en el tanque}
    for: supplies
    when: kind == 'tank' and frost
    review:
      en: Confirm that an alarm sounds when the water falls to 40 °F (4.4 °C).
      es: Confirme que una alarma se activa cuando el agua baja a 4.4 °C (40 °F).
    fix: {en: Show the sensor on the tank's detail., es: Muestre el sensor en el detalle del tanque.}
    examples:
      - {sample: pumped, vary: [installation.lowest_temperature], rows: [[39 °F, review], [4 °C, not_applicable], [~, missing]]}

  - id: break-tank
    basis: unverified
    level: advice
    title: {en: Water in a break tank, es: Agua en un tanque de ruptura}
    note:
      en: The figure is attributed to NFPA 22, and is not confirmed against its text.
      es: La cifra se atribuye a NFPA 22, y no está confirmada con su texto.
    for: pumps
    when: role == 'duty' and any(break_tank for supplies)
    check: sum(fire_reserve for supplies where kind == 'tank')
    at_least: 15 min * 150 % * (rated_flow + sum(rated_flow for pumps where role == 'duty'))
    fix: {en: Enlarge the tank., es: Aumente el volumen del tanque.}
    examples:
      - {sample: pumped, given: {supplies.t.break_tank: true}, vary: [supplies.t.fire_reserve], rows: [[22.5, pass], [22.4, fail], [~, missing]]}
      - {limit: 45 m3, sample: pumped, given: {supplies.t.break_tank: true, pumps: [*duty, {<<: *duty, id: q}]}}
      - {verdict: not_applicable, sample: pumped}

  - id: cover
    clause: NFPA 24 (2019), 10.4
    basis: unverified
    level: advice
    title: {en: Cover over buried pipe, es: Profundidad de la tubería enterrada}
    for: pipes
    when: buried
    check: cover
    at_least: min(4 ft, 1.2 m) if under == 'railway' else (min(3 ft, 0.9 m) if under == 'road' else min(2.5 ft, 0.75 m))
    fix: {en: Bury the pipe deeper., es: Entierre la tubería a mayor profundidad.}
    examples:
      - given: &buried {pipes.p.buried: true}
        vary: [pipes.p.under, pipes.p.cover]
        rows:
          - [ground, 2.5, pass]
          - [ground, 0.75 m, pass]
          - [ground, 0.74 m, fail]
          - [road, 3, pass]
          - [road, 0.9 m, pass]
          - [road, 0.89 m, fail]
          - [railway, 4, pass]
          - [railway, 1.2 m, pass]
          - [railway, 1.19 m, fail]
          - [~, 3, missing]
      - {verdict: not_applicable}

  - id: frost-cover
    clause: NFPA 24 (2019), 10.4
    basis: unverified
    level: advice
    title: {en: Buried pipe below the frost line, es: Tubería enterrada bajo la línea de congelación}
    when: has_buried_pipe and frost
    review:
      en: Confirm that the top of the pipe is at least 1 ft (0.3 m) below the frost line.
      es: Confirme que el lomo del tubo queda al menos 0.3 m (1 ft) bajo la línea de congelación.
    fix: {en: Show the frost depth on the trench detail., es: Indique la profundidad de congelación en el detalle de la zanja.}
    examples:
      - {given: *buried, vary: [installation.lowest_temperature], rows: [[20, review], [50, not_applicable], [~, missing]]}

  - id: flushing
    stage: installation
    clause: NFPA 24 (2019), 10.10.2.1
    basis: secondary
    clause_basis: unverified
    level: advice
    title: {en: Velocity for flushing buried pipe, es: Velocidad de lavado de la tubería enterrada}
    when: has_buried_pipe
    check: installation.flushing_velocity
    at_least: min(10 ft/s, 3 m/s)
    fix: {en: Specify a greater flushing flow., es: Especifique un mayor caudal de lavado.}
    examples:
      - {given: *buried, vary: [installation.flushing_velocity], rows: [[10, pass], [3 m/s, pass], [2.99 m/s, fail], [~, missing]]}

  - id: buried-test-pressure
    stage: installation
    clause: NFPA 24 (2019), 10.10.2.2.1
    basis: unverified
    level: advice
    title: {en: Hydrostatic test pressure of buried pipe, es: Presión de la prueba hidrostática de la tubería enterrada}
    when: has_buried_pipe
    check: installation.test_pressure
    at_least: max(least_test_pressure, buried_pressure + min(50 psi, 3.4 bar))
    fix: {en: Specify a higher test pressure., es: Especifique una presión de prueba mayor.}
    examples:
      - given: *buried
        vary: [supplies.m.static, installation.test_pressure]
        rows: [[100, 200, pass], [100, 199, fail], [160, 210, pass], [160, 209.5, pass], [160, 209, fail], [100, ~, missing]]

  - id: buried-test-duration
    stage: installation
    clause: NFPA 24 (2019), 10.10.2.2.1
    basis: unverified
    level: advice
    title: {en: Length of the hydrostatic test of buried pipe, es: Duración de la prueba hidrostática de la tubería enterrada}
    when: has_buried_pipe
    check: installation.test_duration
    at_least: 2 h
    fix: {en: Specify a longer test., es: Especifique una prueba más larga.}
    examples:
      - {given: *buried, vary: [installation.test_duration], rows: [[120, pass], [119, fail], [~, missing]]}

  - id: hydrant-main
    clause: NFPA 24 (2019), 5.2.1
    basis: secondary
    level: advice
    title: {en: Main that feeds a private hydrant, es: Tubería que alimenta un hidrante privado}
    for: hydrants
    when: not public
    check: main_size
    at_least: 6 in
    fix: {en: Enlarge the main., es: Aumente el diámetro de la tubería.}
    examples:
      - {vary: [hydrants.y.main_size], rows: [[150 mm, pass], [5, fail], [~, missing]]}
      - {verdict: not_applicable, given: {hydrants.y.public: true}}

  - id: hydrant-distance
    clause: NFPA 24 (2019), 7.2.3
    basis: unverified
    level: advice
    title: {en: Distance from a private hydrant to the building, es: Distancia de un hidrante privado al edificio}
    for: hydrants
    when: not public
    check: building_distance
    at_least: min(40 ft, 12 m)
    fix: {en: Move the hydrant away from the building., es: Aleje el hidrante del edificio.}
    examples:
      - {vary: [hydrants.y.building_distance], rows: [[40, pass], [12 m, pass], [11.9 m, fail], [~, missing]]}

  - id: hydrant-outlet-height
    clause: NFPA 24 (2019), 7.3.3
    basis: unverified
    level: advice
    title: {en: Height of a private hydrant's outlets, es: Altura de las bocas de un hidrante privado}
    for: hydrants
    when: not public
    check: outlet_height
    at_least: min(18 in, 450 mm)
    fix: {en: Raise the hydrant., es: Eleve el hidrante.}
    examples:
      - {vary: [hydrants.y.outlet_height], rows: [[18 in, pass], [450 mm, pass], [449 mm, fail], [~, missing]]}
