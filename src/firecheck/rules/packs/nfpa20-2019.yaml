pack: nfpa20-2019
family: nfpa20
title: NFPA 20 (2019)
note:
  en: >-
    Checks fire pump ratings, curves, suction and discharge, and pressure settings. It does not check drivers, fuel,
    controllers, test equipment or the pump room. The standard itself was not read.
  es: >-
    Revisa capacidades, curvas, succión, descarga y presiones de ajuste de las bombas. No revisa motores, combustible,
    controladores, equipo de prueba ni el cuarto de bombas. No se leyó la norma misma.

tables:
  # A rating between two rows takes the larger. The tolerance admits the rounded L/min of each rating.
  - id: suction_size
    clause: {en: Table 4.28, es: Tabla 4.28}
    basis: secondary
    match: up_to
    tolerance: 0.5 %
    rows: {25 gpm: 1 in, 50 gpm: 1.5 in, 100 gpm: 2 in, 150 gpm: 2.5 in, 200 gpm: 3 in, 250 gpm: 3.5 in, 400 gpm: 4 in,
           500 gpm: 5 in, 750 gpm: 6 in, 1500 gpm: 8 in, 2500 gpm: 10 in, 3500 gpm: 12 in, 4000 gpm: 14 in, 5000 gpm: 16 in}

  - id: discharge_size
    clause: {en: Table 4.28, es: Tabla 4.28}
    basis: secondary
    match: up_to
    tolerance: 0.5 %
    rows: {25 gpm: 1 in, 50 gpm: 1.25 in, 100 gpm: 2 in, 150 gpm: 2.5 in, 250 gpm: 3 in, 400 gpm: 4 in, 500 gpm: 5 in,
           1000 gpm: 6 in, 1500 gpm: 8 in, 2500 gpm: 10 in, 4000 gpm: 12 in, 5000 gpm: 14 in}

samples:
  pump:
    units: us
    building: {pressure_rating: 175}
    nodes: [{id: t, elevation: 0}, {id: in, elevation: 0}, {id: out, elevation: 0}, {id: h, elevation: 0}]
    pipes:
      - {id: suction, from: t, to: in, size: 5, length: 0}
      - {id: discharge, from: out, to: h, size: 5, length: 0}
    supplies: [{id: t, node: t, kind: tank}]
    pumps:
      - {id: p, from: in, to: out, role: duty, driver: electric, type: split-case, rated_flow: 500, rated_pressure: 100,
         curve: [[0, 140], [500, 100], [750, 65]], start_pressure: 125}
      - {id: j, from: in, to: out, role: jockey, start_pressure: 130, stop_pressure: 140}
    hoses: [{node: h, flow: 750, min_pressure: 50}]
    scenarios: [{id: s, hoses: [h]}]

rules:
  - id: rated-capacity
    clause: {en: Table 4.10.2, es: Tabla 4.10.2}
    basis: secondary
    clause_basis: unverified
    title: {en: Standard pump rating, es: Capacidad nominal normalizada de la bomba}
    for: pumps
    when: role != 'jockey'
    check: rated_flow
    one_of: [25 gpm, 50 gpm, 100 gpm, 150 gpm, 200 gpm, 250 gpm, 300 gpm, 400 gpm, 450 gpm, 500 gpm, 750 gpm, 1000 gpm,
             1250 gpm, 1500 gpm, 2000 gpm, 2500 gpm, 3000 gpm, 3500 gpm, 4000 gpm, 4500 gpm, 5000 gpm]
    tolerance: 0.5 %
    fix: {en: Choose a listed pump of a standard rating., es: Elija una bomba listada de capacidad normalizada.}
    examples:
      - {verdict: pass}
      - {verdict: pass, given: {pumps.p.rated_flow: 95 L/min}}
      - {verdict: fail, given: {pumps.p.rated_flow: 503}}
      - {verdict: fail, given: {pumps.p.rated_flow: 159}}
      - {verdict: not_applicable, subject: j}

  - id: rated-pressure
    clause: 4.10.2
    basis: secondary
    clause_basis: unverified
    title: {en: Least rated pressure of the pump, es: Presión nominal mínima de la bomba}
    for: pumps
    when: role != 'jockey'
    check: rated_pressure
    at_least: 40 psi
    fix: {en: Choose a listed pump of a higher rated pressure., es: Elija una bomba listada de mayor presión nominal.}
    examples:
      - {verdict: pass, given: {pumps.p.rated_pressure: 40}}
      - {verdict: fail, given: {pumps.p.rated_pressure: 39.5}}

  - id: max-demand
    clause: 4.10.1
    basis: secondary
    clause_basis: unverified
    title: {en: Demand within 150 % of the rated flow, es: Demanda dentro del 150 % del caudal nominal}
    for: pumps
    cases: [all]
    when: role != 'jockey' and feeding
    check: flow
    at_most: 1.5 * rated_flow
    fix: {en: Choose a pump of a larger rating., es: Elija una bomba de mayor capacidad.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {hoses.h.flow: 751}}
      - {verdict: missing, given: {scenarios: ~}}

  - id: pump-head
    basis: unverified
    title: {en: Each pump gives the head required, es: Cada bomba da la carga requerida}
    note:
      en: A standby pump is tried in place of the duty pump that it backs. No clause was found for this check.
      es: La bomba de respaldo se prueba en lugar de la principal. No se encontró un numeral para esta comprobación.
    for: pumps
    cases: [all]
    when: role != 'jockey' and feeding
    check: delivered_head
    at_least: required_head
    fix: {en: Choose a pump of a higher head., es: Elija una bomba de mayor carga.}
    examples:
      - {verdict: pass, given: {hoses.h.min_pressure: 65}}
      - {verdict: fail, given: {hoses.h.min_pressure: 65.1}}
      - {verdict: fail, subject: j, given: {pumps.j.role: standby, pumps.j.curve: [[0, 60], [750, 49]]}}

  - id: pump-calculated
    basis: unverified
    title: {en: Pumps with no hydraulic calculation, es: Bombas sin cálculo hidráulico}
    for: pumps
    when: role != 'jockey' and not in_scenario
    review:
      en: No scenario draws water through this pump. Add one, or confirm its size by other means.
      es: Ningún escenario toma agua de esta bomba. Agregue uno, o confirme su capacidad por otro medio.
    examples:
      - {verdict: not_applicable}
      - {verdict: review, given: {scenarios: []}}

  - id: demand-band
    basis: secondary
    level: advice
    title: {en: Demand within 140 % of the rated flow, es: Demanda dentro del 140 % del caudal nominal}
    for: pumps
    cases: [all]
    when: role != 'jockey' and feeding
    check: flow
    at_most: 1.4 * rated_flow
    fix: {en: Consider the next larger rating., es: Considere la capacidad inmediata superior.}
    examples:
      - {verdict: pass, given: {hoses.h.flow: 700}}
      - {verdict: fail, given: {hoses.h.flow: 701}}

  - id: churn-pressure
    clause: 6.2.2
    basis: secondary
    title: {en: Churn within 140 % of the rated pressure, es: Presión a caudal cero dentro del 140 % de la nominal}
    note: &vertical
      en: For a vertical turbine pump the same figure stands in another chapter.
      es: Para una bomba de turbina vertical, la misma cifra está en otro capítulo.
    for: pumps
    when: role != 'jockey'
    check: head_at(0 gpm)
    at_most: 1.4 * rated_pressure
    fix: &flatter {en: Choose a pump with a flatter curve., es: Elija una bomba de curva más plana.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {pumps.p.curve: [[0, 141], [500, 100]]}}
      - {verdict: fail, given: {pumps.p.curve: [[100, 141], [500, 100]]}}
      - {verdict: missing, given: {pumps.p.curve: [[100, 120], [500, 100]]}}
      - {verdict: missing, given: {pumps.p.curve: ~}}

  - id: overload-pressure
    clause: 6.2.1
    basis: secondary
    title: {en: 65 % of the rated pressure at 150 % flow, es: 65 % de la presión nominal al 150 % del caudal}
    note: *vertical
    for: pumps
    when: role != 'jockey'
    check: head_at(1.5 * rated_flow)
    at_least: 0.65 * rated_pressure
    fix: *flatter
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {pumps.p.curve: [[500, 100], [750, 64.5]]}}
      - {verdict: fail, given: {pumps.p.curve: [[500, 100], [700, 64.5]]}}
      - {verdict: missing, given: {pumps.p.curve: [[500, 100], [700, 80]]}}
      - {verdict: missing, given: {pumps.p.curve: ~}}

  - id: rated-point
    basis: unverified
    title: {en: Curve reaches the rated point, es: La curva alcanza el punto nominal}
    note:
      en: This checks that the pump's data agree with each other. No clause was found for it.
      es: Comprueba que los datos de la bomba concuerden entre sí. No se encontró un numeral que lo exija.
    for: pumps
    when: role != 'jockey'
    check: head_at(rated_flow)
    at_least: rated_pressure
    fix: {en: Correct the rating or the curve., es: Corrija los datos nominales o la curva.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {pumps.p.rated_pressure: 101}}
      - {verdict: missing, given: {pumps.p.curve: ~}}

  - id: max-pressure
    clause: 4.7.7.1
    basis: secondary
    title: {en: Highest discharge pressure within the components' rating, es: Presión de descarga no mayor que la de trabajo de los componentes}
    for: pumps
    when: role != 'jockey'
    check: static_suction + head_at(0 gpm)
    at_most: discharge_rating
    fix:
      en: Choose a pump with a lower churn pressure, or components of a higher rating.
      es: Elija una bomba con menor presión a caudal cero, o componentes de mayor presión de trabajo.
    examples:
      - {verdict: pass, given: {nodes.t.elevation: 80}}  # 34.6 + 140 psi
      - {verdict: fail, given: {nodes.t.elevation: 81}}
      - {verdict: missing, given: {pumps.p.curve: ~}}

  - id: relief-valve
    clause: 4.20.1.2
    basis: secondary
    title: {en: Relief valve for a diesel pump, es: Válvula de alivio en bomba diésel}
    for: pumps
    when: role != 'jockey' and driver == 'diesel' and 1.21 * head_at(0 gpm) + static_suction > discharge_rating
    check: relief_valve
    fix: {en: Fit a main relief valve., es: Instale una válvula de alivio principal.}
    examples:
      - {verdict: not_applicable, given: {pumps.p.driver: diesel, building.pressure_rating: 170}}  # 1.21 x 140 = 169.4
      - {verdict: fail, given: {pumps.p.driver: diesel, building.pressure_rating: 169, pumps.p.relief_valve: false}}
      - {verdict: pass, given: {pumps.p.driver: diesel, building.pressure_rating: 169, pumps.p.relief_valve: true}}

  - id: suction-lift
    clause: 6.1.2
    basis: secondary
    clause_basis: unverified
    title: {en: No suction lift, es: Sin succión negativa}
    for: pumps
    when: role != 'jockey' and type != 'vertical-turbine'
    check: suction_lift
    at_most: 0 ft
    fix:
      en: Set the pump below the lowest water level, or use a vertical turbine pump.
      es: Coloque la bomba por debajo del nivel mínimo del agua, o use una bomba de turbina vertical.
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {nodes.t.elevation: -0.1}}
      - {verdict: not_applicable, given: {nodes.t.elevation: -10, pumps.p.type: vertical-turbine}}
      - {verdict: missing, given: {nodes.t.elevation: -10, pumps.p.type: ~}}

  - id: suction-pressure
    clause: 4.16.3.1, 4.16.3.2
    basis: secondary
    title: {en: Suction pressure at 150 % flow, es: Presión de succión al 150 % del caudal}
    note:
      en: The pressure may fall below zero only from a tank whose base is no lower than the pump.
      es: La presión solo puede bajar de cero desde un tanque cuyo fondo no esté más abajo que la bomba.
    for: pumps
    when: role != 'jockey' and type != 'vertical-turbine'
    check: suction_pressure_at(1.5 * rated_flow)
    at_least: -3 psi if count(supplies) > 0 and all(kind == 'tank' for supplies) and suction_lift <= 0 else 0 psi
    fix:
      en: Enlarge or shorten the suction pipe, or raise the water level.
      es: Aumente el diámetro de la succión o acórtela, o eleve el nivel del agua.
    examples:
      # 750 gpm loses 0.0505 psi/ft in 5 in pipe.
      - {verdict: pass, given: {pipes.suction.length: 59}}
      - {verdict: fail, given: {pipes.suction.length: 60}}
      - {verdict: fail, given: {nodes.t.elevation: -1}}
      - {verdict: pass, given: {supplies: [{id: m, node: t, kind: main, static: 40, residual: 0, flow: 750}]}}
      - {verdict: fail, given: {supplies: [{id: m, node: t, kind: main, static: 40, residual: 0, flow: 745}]}}

  - id: suction-size
    clause: {en: Table 4.28, es: Tabla 4.28}
    basis: secondary
    title: {en: Size of the suction pipe, es: Diámetro de la succión}
    for: pumps
    when: role != 'jockey' and type != 'vertical-turbine'
    check: suction_size_within(10 * suction_size(rated_flow))
    at_least: suction_size(rated_flow)
    fix: {en: Enlarge the suction pipe., es: Aumente el diámetro de la succión.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {pipes.suction.size: 4}}
      - {verdict: pass, given: {pumps.p.rated_flow: 1893 L/min, pipes.suction.size: 125 mm}}
      - {verdict: fail, given: {pumps.p.rated_flow: 510}}
      - {verdict: missing, given: {supplies.t.node: in}}

  - id: discharge-size
    clause: {en: Table 4.28, es: Tabla 4.28}
    basis: secondary
    title: {en: Size of the discharge pipe, es: Diámetro de la descarga}
    for: pumps
    when: role != 'jockey'
    check: discharge_size_within(0 ft)
    at_least: discharge_size(rated_flow)
    fix: {en: Enlarge the discharge pipe., es: Aumente el diámetro de la descarga.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {pipes.discharge.size: 4}}
      - {verdict: pass, given: {pumps.p.rated_flow: 250, pipes.discharge.size: 3}}

  - id: jockey-span
    clause: A.14.2.6
    basis: secondary
    clause_basis: unverified
    level: advice
    title: {en: Gap between the jockey's start and stop, es: Diferencia entre el arranque y el paro de la jockey}
    for: pumps
    when: role == 'jockey'
    check: stop_pressure - start_pressure
    at_least: 10 psi
    fix: {en: Lower the jockey's start pressure., es: Baje la presión de arranque de la jockey.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {pumps.j.start_pressure: 130.1}}

  - id: start-pressure
    clause: A.14.2.6
    basis: secondary
    clause_basis: unverified
    level: advice
    title: {en: Fire pump starts below the jockey, es: La bomba principal arranca por debajo de la jockey}
    note:
      en: With jockeys in several pressure zones, this is not checked.
      es: Con bombas jockey en varias zonas de presión, esto no se revisa.
    for: pumps
    when: role != 'jockey' and count(building.pumps where role == 'jockey') == 1
    check: start_pressure
    at_most: min(start_pressure for building.pumps where role == 'jockey') - 5 psi
    fix: {en: Lower the fire pump's start pressure., es: Baje la presión de arranque de la bomba principal.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {pumps.p.start_pressure: 125.1}}
