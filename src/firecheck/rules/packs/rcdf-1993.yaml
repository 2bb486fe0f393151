pack: rcdf-1993
family: rcdf
title: RCDF (1993)
note:
  en: >-
    Mexico City's building regulation of 1993, since superseded, as reproduced in a UNAM course. Checks the water
    reserve, pumps and pressures of the hose network. It does not check extinguishers, siamese connections, cabinet
    layout, materials, alarms or drills.
  es: >-
    Reglamento de Construcciones para el Distrito Federal de 1993, ya sustituido, según lo reproduce un curso de la UNAM.
    Revisa la reserva, las bombas y las presiones de la red de hidrantes. No revisa extintores, tomas siamesas,
    ubicación de gabinetes, materiales, alarmas ni simulacros.

classifications:
  - id: risk
    title: {en: Risk under the RCDF, es: Riesgo según el RCDF}
    clause: art. 117
    basis: secondary
    labels: {major: {en: major, es: mayor}, minor: {en: minor, es: menor}}
    cases:
      - value: major
        clause: art. 117 II
        when: height > 25 m or occupants > 250 or built_area > 3000 m2 or hazardous_stock
    otherwise: minor

load_cases:
  # The regulation names no flow, so each hose gives its own.
  - id: worst-hose
    when: risk == 'major'
    hoses: {pick: most-demanding, count: 1, flow: flow, min_pressure: 2.5 kg/cm2}
  - id: design
    when: risk == 'major' and count(hoses) > 0
    hose_pressure: 2.5 kg/cm2

samples:
  # No friction and no rise, so the hose sees what the pump gives.
  plant:
    units: {base: metric, pressure: kg/cm2}
    building: {built_area: 5000, height: 10, occupants: 100, hazardous_stock: false}
    nodes: [{id: t, elevation: 0}, {id: e, elevation: 0}, {id: d, elevation: 0}, {id: out, elevation: 0}, {id: h, elevation: 0}]
    pipes:
      - {id: e, from: t, to: e, size: 75, length: 0}
      - {id: d, from: t, to: d, size: 75, length: 0}
      - {id: main, from: out, to: h, size: 64, length: 0}
    supplies: [{id: t, node: t, kind: tank, fire_reserve: 25}]
    pumps:
      - {id: e, from: e, to: out, role: duty, driver: electric, rated_flow: 400, curve: [[0, 4.2], [400, 3.5], [600, 2.5]]}
      - {id: d, from: d, to: out, role: standby, driver: diesel, rated_flow: 400, curve: [[0, 4.2], [400, 3.5], [600, 2.5]]}
    hoses: [{node: h, hose_size: 38, flow: 600, min_pressure: 2.5}]
    scenarios: [{id: s, hoses: [h]}]

rules:
  - id: hoses-required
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
      - {verdict: not_applicable, given: {building: {built_area: 3000, height: 25, occupants: 250, hazardous_stock: false}}}
      - {verdict: missing, given: {building: {built_area: 3000, height: 25, occupants: 250}}}
      - {verdict: pass, given: {building: {built_area: 3001}}}
      - {verdict: pass, given: {building: {height: 25.1}}}
      - {verdict: pass, given: {building: {occupants: 251}}}
      - {verdict: pass, given: {building: {hazardous_stock: true}}}

  - id: fire-reserve
    clause: art. 122 I a)
    basis: secondary
    title: {en: Water reserved for fire, es: Reserva de agua contra incendio}
    when: risk == 'major'
    check: sum(fire_reserve for supplies where kind == 'tank' and not cut_off)
    at_least: max(5 L/m2 * built_area, 20000 L)
    fix: {en: Enlarge the fire reserve., es: Aumente la reserva contra incendio.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {supplies.t.fire_reserve: 24.99}}
      - {verdict: pass, given: {building.built_area: 3100, supplies.t.fire_reserve: 20}}
      - {verdict: fail, given: {building.built_area: 3100, supplies.t.fire_reserve: 19.99}}
      - {verdict: pass, given: {supplies.t.fire_reserve: 500}}
      - {verdict: missing, given: {supplies.t.fire_reserve: ~, supplies.t.volume: 100}}
      - {verdict: fail, given: {supplies.t.fire_reserve: ~, supplies.t.volume: 24}}

  - id: two-pumps
    clause: art. 122 I b)
    basis: secondary
    title: {en: One electric and one engine-driven pump, es: Una bomba eléctrica y otra de combustión interna}
    when: risk == 'major'
    check: >-
      any(driver == 'electric' for pumps where role != 'jockey')
      and any(driver == 'diesel' for pumps where role != 'jockey')
    fix: {en: Add the pump that is lacking; a jockey does not count., es: Agregue la bomba que falta; la jockey no cuenta.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {pumps.d.driver: electric}}
      - {verdict: fail, given: {pumps.e.role: jockey}}
      - {verdict: missing, given: {pumps.d.driver: ~}}

  - id: separate-suctions
    clause: art. 122 I b)
    basis: secondary
    title: {en: A suction of its own for each pump, es: Succión independiente para cada bomba}
    for: pumps
    when: risk == 'major' and role != 'jockey'
    check: not shares_suction
    fix: {en: Give each pump its own suction pipe from the tank., es: Dé a cada bomba su propio tubo de succión desde la cisterna.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {pumps.d.from: e}}

  - id: hose-min-pressure
    clause: art. 122 I b)
    basis: secondary
    title: {en: Least pressure at a flowing hose, es: Presión mínima en un gabinete en uso}
    for: hoses
    cases: [scenarios, worst-hose]
    when: risk == 'major' and flowing
    check: operating_pressure
    at_least: 2.5 kg/cm2
    fix:
      en: Enlarge the pipes with the most friction, or raise the pump's pressure.
      es: Aumente el diámetro de los tramos con más fricción, o la presión de la bomba.
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {nodes.h.elevation: 0.1}}
      - {verdict: fail, given: {nodes.h.elevation: 0.1, scenarios: []}}
      - {verdict: fail, given: {hoses.h.flow: 601}}

  - id: pump-head
    clause: art. 122 I b)
    basis: secondary
    title: {en: Each pump alone holds the least pressure, es: Cada bomba por sí sola mantiene la presión mínima}
    for: pumps
    cases: [design, worst-hose]
    when: risk == 'major' and role != 'jockey' and feeding
    check: delivered_head_alone
    at_least: required_head_alone
    fix: {en: Choose a larger pump., es: Elija una bomba de mayor capacidad o carga.}
    examples:
      - {verdict: pass, given: {hoses.h.min_pressure: 4}}
      - {verdict: fail, subject: d, given: {pumps.d.curve: [[0, 4], [600, 2.49]]}}
      - {verdict: fail, given: {pumps.d.role: duty, hoses.h.flow: 700}}

  - id: hose-size
    clause: art. 122 I
    basis: secondary
    title: {en: Hose size, es: Diámetro de la manguera}
    for: hoses
    when: risk == 'major'
    check: hose_size
    equals: 38 mm
    fix: {en: Use hose of the size required., es: Use manguera del diámetro requerido.}
    examples:
      - {verdict: pass, given: {hoses.h.hose_size: 1 1/2 in}}
      - {verdict: fail, given: {hoses.h.hose_size: 50}}

  - id: hose-max-pressure
    clause: art. 122 I f)
    basis: secondary
    title: {en: Highest pressure at a 38 mm hose outlet, es: Presión máxima en una salida para manguera de 38 mm}
    for: hoses
    when: risk == 'major' and (hose_size <= 38 mm or cabinet == 'small')
    check: static_pressure
    at_most: 4.2 kg/cm2
    fix:
      en: Fit a pressure-reducing valve, or lower the pumps' churn and the jockey's stop pressure.
      es: Instale un reductor de presión, o baje la presión a gasto cero de las bombas y la de paro de la jockey.
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {nodes.h.elevation: -0.1}}
      - {verdict: fail, given: {pumps.d.role: jockey, pumps.d.stop_pressure: 4.3}}
      - {verdict: missing, given: {pumps.d.curve: ~}}
      - {verdict: not_applicable, given: {hoses.h.hose_size: 64, hoses.h.cabinet: large}}
