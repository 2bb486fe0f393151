pack: nfpa20-2019
family: nfpa20
title: NFPA 20 (2019)
edition: "2019"
superseded: {en: the 2022 and 2025 editions, es: las ediciones de 2022 y 2025}
note:
  en: >-
    Stationary fire pumps, from public texts that report the standard, which was not read. Checks centrifugal pumps:
    ratings, curves, suction and discharge, relief valves, test devices, settings, drivers, fuel and the pump room.
  es: >-
    Bombas estacionarias contra incendio, según textos públicos que citan la norma, la cual no se leyó. Revisa bombas
    centrífugas: capacidades, curvas, succión y descarga, válvulas de alivio, equipo de prueba, ajustes, motores,
    combustible y el cuarto de bombas.
omits:
  en: >-
    controllers, electric power supply, variable-speed drives, the special rules for pumps in series and very tall
    buildings, and acceptance tests.
  es: >-
    los controladores, la alimentación eléctrica, los variadores de velocidad, las reglas especiales para bombas en serie
    y edificios muy altos, ni las pruebas de aceptación.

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

  - id: least_relief
    clause: {en: Table 4.28, es: Tabla 4.28}
    basis: secondary
    match: up_to
    tolerance: 0.5 %
    rows: {25 gpm: 0.75 in, 50 gpm: 1.25 in, 100 gpm: 1.5 in, 250 gpm: 2 in, 300 gpm: 2.5 in, 500 gpm: 3 in,
           1000 gpm: 4 in, 2500 gpm: 6 in, 5000 gpm: 8 in}

  - id: least_relief_outlet
    clause: {en: Table 4.28, es: Tabla 4.28}
    basis: secondary
    match: up_to
    tolerance: 0.5 %
    rows: {25 gpm: 1 in, 50 gpm: 1.5 in, 100 gpm: 2 in, 250 gpm: 2.5 in, 300 gpm: 3.5 in, 500 gpm: 5 in, 750 gpm: 6 in,
           1500 gpm: 8 in, 2500 gpm: 10 in, 3500 gpm: 12 in, 5000 gpm: 14 in}

  - id: least_meter
    clause: {en: Table 4.28, es: Tabla 4.28}
    basis: secondary
    match: up_to
    tolerance: 0.5 %
    rows: {25 gpm: 1.25 in, 50 gpm: 2 in, 100 gpm: 2.5 in, 200 gpm: 3 in, 300 gpm: 3.5 in, 450 gpm: 4 in, 750 gpm: 5 in,
           1250 gpm: 6 in, 3000 gpm: 8 in, 5000 gpm: 10 in}

  - id: least_hose_valves
    clause: {en: Table 4.28, es: Tabla 4.28}
    basis: secondary
    match: up_to
    tolerance: 0.5 %
    rows: {300 gpm: 1, 500 gpm: 2, 750 gpm: 3, 1000 gpm: 4, 2000 gpm: 6, 2500 gpm: 8, 3500 gpm: 12, 4500 gpm: 16,
           5000 gpm: 20}

  - id: least_header
    clause: {en: Table 4.28, es: Tabla 4.28}
    basis: secondary
    match: up_to
    tolerance: 0.5 %
    rows: {25 gpm: 1 in, 50 gpm: 1.5 in, 200 gpm: 2.5 in, 300 gpm: 3 in, 500 gpm: 4 in, 1000 gpm: 6 in, 2000 gpm: 8 in,
           3000 gpm: 10 in, 5000 gpm: 12 in}

  - id: least_circulation_relief
    clause: "4.13"
    basis: secondary
    clause_basis: unverified
    match: up_to
    tolerance: 0.5 %
    rows: {2500 gpm: 0.75 in, 5000 gpm: 1 in}

  # 1 % for each 10 °F. The line runs far past the hottest air that an engine may breathe.
  - id: heat_derating
    clause: 11.2.2.5
    basis: secondary
    clause_basis: unverified
    match: interpolate
    rows: {77 °F: 0 %, 177 °F: 10 %}

values:
  - id: has_fire_pump
    title: {en: has a fire pump, es: tiene bomba principal}
    value: any(role != 'jockey' for pumps)
  - id: engine_driven
    title: {en: engine-driven fire pump, es: bomba principal con motor diésel}
    for: pumps
    value: role != 'jockey' and driver == 'diesel'
  - id: has_engine
    title: {en: has an engine-driven fire pump, es: tiene bomba principal con motor diésel}
    value: any(engine_driven for pumps)
  # The tables' last row, with their tolerance.
  - id: tabled
    title: {en: fire pump no larger than the tables go, es: bomba principal dentro del alcance de las tablas}
    for: pumps
    value: role != 'jockey' and rated_flow <= 5025 gpm
  - id: has_suction_pipe
    title: {en: fire pump with a suction pipe, es: bomba principal con tubo de succión}
    for: pumps
    value: role != 'jockey' and type != 'vertical-turbine'
  - id: draws_from_tank
    title: {en: a fire pump's suction pipe draws from a tank, es: la succión de una bomba principal toma de un tanque}
    value: any(has_suction_pipe and any(kind == 'tank' for supplies) for pumps)
  - id: overload_flow
    title: {en: 150 % of the rated flow, es: 150 % del caudal nominal}
    for: pumps
    value: 1.5 * rated_flow
  # Every standard rating is a multiple of 25 gpm, and its L/min lie within 0.5 % of that.
  - id: standard_flow
    title: {en: rating in gpm that its rated flow stands for, es: capacidad en gpm a la que corresponde su caudal nominal}
    for: pumps
    value: 25 gpm * floor(rated_flow * (1 + 0.5 %) / 25 gpm)
  - id: pressure_to_spare
    title: {en: least margin of a pipe's rating over its static pressure, es: menor margen entre la presión de trabajo de un tubo y su presión estática}
    value: min(pressure_rating - static_pressure for pipes)
  # Pipe high in a building may be rated for less than the pump gives at its foot.
  - id: pressure_limit
    title: {en: pressure that the discharge may take, es: presión que admite la descarga}
    for: pumps
    value: >-
      max(discharge_rating, static_pressure + pressure_to_spare)
      if known(pressure_to_spare) and any(at_pump for building.pipes) else discharge_rating
  - id: tank_allowance
    title: {en: draws only from tanks whose water stays above it, es: solo succiona de tanques cuya agua queda por encima de ella}
    for: pumps
    clause: 4.16.3.2
    basis: unverified
    clause_basis: secondary
    value: count(supplies) > 0 and all(kind == 'tank' for supplies) and suction_lift <= 0
  - id: inlet_bore
    title: {en: smallest bore near the suction flange, es: menor diámetro interior junto a la brida de succión}
    for: pumps
    value: suction_bore_within(ten_diameters)
  - id: ten_diameters
    title: {en: ten diameters of the suction pipe, es: diez diámetros del tubo de succión}
    for: pumps
    value: 10 * suction_size_within(0 ft)
  # DN100 stands for 4 in, which is 101.6 mm.
  - id: ten_metric_diameters
    title: {en: ten diameters by the metric size, es: diez diámetros según la medida métrica}
    for: pumps
    value: 0.98 * ten_diameters
  - id: straight_run
    title: {en: ten diameters in either unit, es: diez diámetros en cualquiera de las dos unidades}
    for: pumps
    value: min(ten_diameters, ten_metric_diameters)
  - id: clear_distance
    title: {en: 50 ft in either unit, es: 50 pies en cualquiera de las dos unidades}
    basis: secondary
    value: min(50 ft, 15 m)
  - id: altitude_derating
    title: {en: power lost to altitude, es: potencia perdida por altitud}
    clause: 11.2.2.4
    basis: secondary
    clause_basis: unverified
    value: 3 % * max(altitude - 300 ft, 0) / 1000 ft
  - id: fuel_allowance
    title: {en: allowance for expansion and sump, es: margen por expansión y sedimentos}
    clause: 11.4.1.3.1
    basis: secondary
    value: 1 + 5 % + 5 %
  - id: outlet_out_of_reach
    title: {en: an outlet lacks its pressure even at rest, es: una salida no alcanza su presión ni en reposo}
    value: >-
      any(static_pressure < min_pressure for sprinklers)
      or installation.standpipe_type not in ['manual-wet', 'manual-dry'] and any(static_pressure < min_pressure for hoses)
  - id: jockey_reaches_stop
    title: {en: its churn reaches its stop pressure, es: su presión a caudal cero alcanza la de paro}
    for: pumps
    value: static_suction + head_at(0 gpm) >= stop_pressure
  - id: rated_below_start
    title: {en: its rated pressure is below its start pressure, es: su presión nominal es menor que la de arranque}
    for: pumps
    value: static_suction + rated_pressure < start_pressure
  - id: unheated_engine
    title: {en: has an engine with no block heater, es: tiene un motor diésel sin precalentador}
    value: any(engine_driven and not block_heater for pumps)
  - id: all_sprinklered
    title: {en: sprinklers protect the building and the pump room, es: hay rociadores en todo el edificio y en el cuarto de bombas}
    basis: unverified
    value: fully_sprinklered and pump_room.sprinklered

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
  bare: {units: us}

rules:
  - id: rated-capacity
    clause: {en: Table 4.10.2, es: Tabla 4.10.2}
    basis: secondary
    clause_basis: unverified
    title: {en: Standard pump rating, es: Capacidad nominal normalizada de la bomba}
    for: pumps
    when: tabled
    check: rated_flow
    one_of: [25 gpm, 50 gpm, 100 gpm, 150 gpm, 200 gpm, 250 gpm, 300 gpm, 400 gpm, 450 gpm, 500 gpm, 750 gpm, 1000 gpm,
             1250 gpm, 1500 gpm, 2000 gpm, 2500 gpm, 3000 gpm, 3500 gpm, 4000 gpm, 4500 gpm, 5000 gpm]
    tolerance: 0.5 %
    fix: {en: Choose a listed pump of a standard rating., es: Elija una bomba listada de capacidad normalizada.}
    examples:
      - vary: [pumps.p.rated_flow]
        rows: [[95 L/min, pass], [50, pass], [100, pass], [150, pass], [200, pass], [250, pass], [300, pass], [400, pass],
               [450, pass], [500, pass], [750, pass], [1000, pass], [1250, pass], [1500, pass], [2000, pass], [2500, pass],
               [3000, pass], [3500, pass], [4000, pass], [4500, pass], [5000, pass], [~, missing]]
      - {verdict: fail, given: {pumps.p.rated_flow: 503}}
      - {verdict: fail, given: {pumps.p.rated_flow: 159}}
      - {verdict: not_applicable, subject: j}

  - id: large-pump
    party: authority
    basis: secondary
    title: {en: Pump larger than the standard ratings, es: Bomba mayor que las capacidades normalizadas}
    for: pumps
    when: role != 'jockey' and not tabled
    review:
      en: The authority or a listing laboratory reviews such a pump by itself. Its pipe and valve sizes were not checked.
      es: La autoridad o un laboratorio de certificación revisa estas bombas caso por caso. No se revisaron sus diámetros.
    declarable: false
    fix:
      en: Submit the pump for that review, or share the demand among pumps of standard ratings.
      es: Someta la bomba a esa revisión, o reparta la demanda entre bombas de capacidad normalizada.
    examples:
      - {vary: [pumps.p.rated_flow], rows: [[5100, review], [5000, not_applicable], [~, missing]]}

  - id: pump-listed
    basis: unverified
    title: {en: Pump listed for fire service, es: Bomba listada para servicio contra incendio}
    for: pumps
    when: role != 'jockey'
    check: listed
    fix: {en: Choose a listed fire pump., es: Elija una bomba listada para servicio contra incendio.}
    examples:
      - {vary: [pumps.p.listed], rows: [[true, pass], [false, fail], [~, missing]]}

  - id: automatic-start
    critical: true
    basis: unverified
    title: {en: Automatic start of the pump, es: Arranque automático de la bomba}
    for: pumps
    when: known(automatic) and (role != 'jockey' or any(role != 'jockey' for pumps))
    check: automatic
    fix: {en: Fit a controller that starts it on a fall in pressure., es: Instale un controlador que la arranque al caer la presión.}
    examples:
      - {vary: [pumps.p.automatic], rows: [[true, pass], [false, fail], [~, not_applicable]]}
      - {given: {pumps.j.automatic: false}, vary: [pumps.j.role], rows: [[standby, fail], [jockey, fail]]}
      - {verdict: missing, given: {pumps.j.automatic: false, supplies: ~}}

  - id: rated-pressure
    clause: 4.10.2
    basis: secondary
    clause_basis: unverified
    title: {en: Least rated pressure of the pump, es: Presión nominal mínima de la bomba}
    for: pumps
    when: role != 'jockey'
    check: rated_pressure
    at_least: min(40 psi, 2.7 bar)
    fix: {en: Choose a listed pump of a higher rated pressure., es: Elija una bomba listada de mayor presión nominal.}
    examples:
      - {verdict: pass, given: {pumps.p.rated_pressure: 2.7 bar}}
      - {verdict: fail, given: {pumps.p.rated_pressure: 39}}
      - {verdict: missing, given: {pumps.p.rated_pressure: ~}}

  - id: max-demand
    critical: true
    clause: 4.10.1
    basis: secondary
    clause_basis: unverified
    title: {en: Demand against 150 % of the rated flow, es: Demanda frente al 150 % del caudal nominal}
    for: pumps
    cases: [all]
    when: role != 'jockey' and feeding
    check: flow
    at_most: max(overload_flow, 1.5 * standard_flow)
    fix: {en: Choose a pump of a larger rating., es: Elija una bomba de mayor capacidad.}
    examples:
      - {verdict: pass}
      - {verdict: pass, given: {pumps.p.rated_flow: 1892 L/min}}
      - {verdict: fail, given: {hoses.h.flow: 751}}
      - {vary: [pumps.p.rated_flow], rows: [[497.52, pass], [497.5, fail]]}
      - {verdict: missing, given: {scenarios: ~}}

  - id: pump-head
    critical: true
    basis: unverified
    title: {en: Head of each pump, es: Carga de cada bomba}
    note:
      en: A standby pump is tried in place of the duty pump that it backs. No clause was found for this check.
      es: La bomba de respaldo se prueba en lugar de la principal. No se encontró un numeral para esta comprobación.
    for: pumps
    cases: [all]
    when: role != 'jockey' and feeding
    check: delivered_head
    at_least: required_head
    fix:
      en: If the pump cannot draw this flow, mend its suction or its supply. Otherwise choose one of a higher head.
      es: Si la bomba no logra succionar este caudal, corrija su succión o su suministro. Si no es el caso, elija una de mayor carga.
    examples:
      - {verdict: pass, given: {hoses.h.min_pressure: 65}}
      - {verdict: fail, given: {hoses.h.min_pressure: 65.1}}
      - {verdict: fail, subject: j, given: {pumps.j.role: standby, pumps.j.curve: [[0, 60], [750, 49]]}}
      - {verdict: missing, given: {hoses.h.min_pressure: ~}}

  - id: pump-calculated
    basis: unverified
    title: {en: Pumps with no hydraulic calculation, es: Bombas sin cálculo hidráulico}
    for: pumps
    cases: [all]
    when: role != 'jockey' and not in_scenario
    review:
      en: No scenario draws water through this pump. Add one, or confirm its size by other means.
      es: Ningún escenario toma agua de esta bomba. Agregue uno, o confirme su capacidad por otro medio.
    fix:
      en: Add a scenario that this pump feeds, or cite the calculation that sizes it.
      es: Agregue un escenario que esta bomba alimente, o cite el cálculo con que se dimensionó.
    examples:
      - {verdict: not_applicable}
      - {verdict: review, given: {scenarios: []}}
      - {verdict: missing, given: {scenarios: ~}}

  - id: uncalculated-reach
    critical: true
    basis: unverified
    title: {en: Outlets within reach of a pump with no calculation, es: Salidas al alcance de una bomba sin cálculo}
    note:
      en: No calculation can serve an outlet that lacks its pressure even at rest. No clause was found for this check.
      es: Ningún cálculo puede abastecer una salida que no alcanza su presión ni en reposo. No se encontró un numeral para esta comprobación.
    for: pumps
    cases: [all]
    when: role == 'duty' and known(outlet_out_of_reach) and not in_scenario
    check: not outlet_out_of_reach
    fix: {en: "Choose a pump of a higher head, and add a scenario for it.", es: Elija una bomba de mayor carga y agregue un escenario para ella.}
    examples:
      - given: {scenarios: [], sprinklers: []}
        vary: [hoses.h.min_pressure, installation.standpipe_type]
        rows: [[140, automatic-wet, pass], [141, automatic-wet, fail], [141, manual-wet, pass], [~, automatic-wet, not_applicable]]
      - {verdict: fail, given: {scenarios: [], sprinklers: [{node: out, min_pressure: 141}]}}
      - {verdict: missing, given: {scenarios: ~, hoses.h.min_pressure: 141}}

  - id: demand-band
    basis: secondary
    level: advice
    title: {en: Demand against 140 % of the rated flow, es: Demanda frente al 140 % del caudal nominal}
    for: pumps
    cases: [all]
    when: role != 'jockey' and feeding
    check: flow
    at_most: 1.4 * rated_flow
    fix: {en: Consider the next larger rating., es: Considere la capacidad inmediata superior.}
    examples:
      - {verdict: pass, given: {hoses.h.flow: 700}}
      - {verdict: fail, given: {hoses.h.flow: 701}}
      - {verdict: missing, given: {scenarios: ~}}

  - id: oversized-pump
    basis: secondary
    level: advice
    title: {en: Largest demand against the rated flow, es: Demanda máxima frente al caudal nominal}
    for: pumps
    cases: [all]
    when: role != 'jockey'
    check: max(total_flow for building.scenarios)
    at_least: 0.9 * rated_flow
    fix: {en: Consider the next smaller rating., es: Considere la capacidad inmediata inferior.}
    examples:
      - {vary: [hoses.h.flow], rows: [[450, pass], [449, fail], [~, missing]]}

  - id: churn-pressure
    clause: 6.2.2
    basis: secondary
    title: {en: Churn against 140 % of the rated pressure, es: Presión a caudal cero frente al 140 % de la nominal}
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
    # A curve in L/min may end a rounding short of 150 %.
    check: head_at(overload_flow) if known(head_at(overload_flow)) else head_at(overload_flow * (1 - 0.5 %))
    at_least: 0.65 * rated_pressure
    fix: *flatter
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {pumps.p.curve: [[500, 100], [750, 64.5]]}}
      - {verdict: fail, given: {pumps.p.curve: [[500, 100], [700, 64.5]]}}
      - {vary: [pumps.p.curve], rows: [[[[500, 100], [746.3, 65]], pass], [[[500, 100], [746.2, 80]], missing]]}
      - {verdict: missing, given: {pumps.p.curve: ~}}

  - id: rated-point
    basis: unverified
    title: {en: Curve against the rated point, es: Curva frente al punto nominal}
    note:
      en: This checks that the pump's data agree with each other, within 1 % for rounding. No clause was found for it.
      es: Comprueba que los datos de la bomba concuerden entre sí, con 1 % de tolerancia por redondeo. No se encontró un numeral que lo exija.
    for: pumps
    when: role != 'jockey'
    check: head_at(rated_flow)
    at_least: 0.99 * rated_pressure
    fix: {en: Correct the rating or the curve., es: Corrija los datos nominales o la curva.}
    examples:
      - {verdict: pass}
      - {verdict: pass, given: {pumps.p.rated_flow: 1893 L/min, pumps.p.rated_pressure: 6.9 bar}}
      - {verdict: fail, given: {pumps.p.rated_pressure: 101.1}}
      - {verdict: missing, given: {pumps.p.curve: ~}}

  - id: max-pressure
    clause: 4.7.7.1
    basis: secondary
    title: {en: Highest discharge pressure against the components' rating, es: Presión de descarga frente a la de trabajo de los componentes}
    for: pumps
    when: role != 'jockey'
    check: static_suction + head_at(0 gpm)
    at_most: pressure_limit
    fix:
      en: Choose a pump with a lower churn pressure, or components of a higher rating.
      es: Elija una bomba con menor presión a caudal cero, o componentes de mayor presión de trabajo.
    examples:
      - {verdict: pass, given: {nodes.t.elevation: 80}}  # 34.6 + 140 psi
      - {verdict: fail, given: {nodes.t.elevation: 81}}
      # 100 ft up, 140 psi has fallen to 96.7.
      - given: &tall
          nodes: [{id: t, elevation: 0}, {id: in, elevation: 0}, {id: out, elevation: 0}, {id: m, elevation: 100}, {id: h, elevation: 100}]
          pipes: [{id: suction, from: t, to: in, size: 5, length: 0}, {id: discharge, from: out, to: m, size: 5, length: 100},
                  {id: top, from: m, to: h, size: 5, length: 0}]
          pumps.p.driver: diesel
        vary: [pipes.top.pressure_rating]
        rows: [[97, pass], [96, fail]]
      - {verdict: missing, given: {pumps.p.curve: ~}}

  - id: relief-valve
    clause: 4.20.1.2
    basis: secondary
    title: {en: Relief valve for a diesel pump, es: Válvula de alivio en bomba diésel}
    for: pumps
    when: engine_driven and 1.21 * head_at(0 gpm) + static_suction > pressure_limit
    check: relief_valve
    fix: {en: Fit a main relief valve., es: Instale una válvula de alivio principal.}
    examples:
      - {verdict: not_applicable, given: {pumps.p.driver: diesel, building.pressure_rating: 170}}  # 1.21 x 140 = 169.4
      - {verdict: fail, given: {pumps.p.driver: diesel, building.pressure_rating: 169, pumps.p.relief_valve: false}}
      - {verdict: pass, given: {pumps.p.driver: diesel, building.pressure_rating: 169, pumps.p.relief_valve: true}}
      - {verdict: missing, given: {pumps.p.driver: diesel, building.pressure_rating: 169}}
      - {given: *tall, vary: [pipes.top.pressure_rating], rows: [[127, not_applicable], [126, missing]]}  # 96.7 + 29.4 psi

  - id: relief-size
    clause: {en: Table 4.28, es: Tabla 4.28}
    basis: secondary
    title: {en: Size of the main relief valve, es: Diámetro de la válvula de alivio principal}
    for: pumps
    when: tabled and relief_valve
    check: relief_size
    at_least: least_relief(rated_flow)
    fix: {en: Use a larger relief valve., es: Use una válvula de alivio de mayor diámetro.}
    examples:
      - {given: &relieved {pumps.p.relief_valve: true}, vary: [pumps.p.relief_size], rows: [[3, pass], [2.5, fail], [~, missing]]}
      - given: *relieved
        vary: [pumps.p.rated_flow]
        rows: [[25, 0.75], [50, 1.25], [100, 1.5], [250, 2], [300, 2.5], [500, 3], [1000, 4], [2500, 6], [5000, 8]]

  - id: relief-outlet-size
    clause: {en: Table 4.28, es: Tabla 4.28}
    basis: secondary
    title: {en: Size of the relief valve's discharge, es: Diámetro de la descarga de la válvula de alivio}
    for: pumps
    when: tabled and relief_valve
    check: relief_outlet_size
    at_least: least_relief_outlet(rated_flow)
    fix: {en: Enlarge the relief valve's discharge pipe., es: Aumente el diámetro de la descarga de la válvula de alivio.}
    examples:
      - {given: *relieved, vary: [pumps.p.relief_outlet_size], rows: [[5, pass], [4, fail], [~, missing]]}
      - given: *relieved
        vary: [pumps.p.rated_flow]
        rows: [[25, 1], [50, 1.5], [100, 2], [250, 2.5], [300, 3.5], [500, 5], [750, 6], [1500, 8], [2500, 10], [3500, 12], [5000, 14]]

  - id: relief-position
    basis: secondary
    title: {en: Position of the pump's main relief valve, es: Ubicación de la válvula de alivio principal de la bomba}
    for: pumps
    when: role != 'jockey' and relief_valve
    review:
      en: Confirm that it stands between the pump and the discharge check valve, and can be removed without disturbing the piping.
      es: Confirme que está entre la bomba y la válvula de retención de la descarga, y que se puede desmontar sin mover la tubería.
    fix:
      en: Show the valve and its discharge on the pump room drawing.
      es: Muestre la válvula y su descarga en el plano del cuarto de bombas.
    examples:
      - {vary: [pumps.p.relief_valve], rows: [[true, review], [false, not_applicable], [~, missing]]}

  - id: circulation-relief
    clause: "4.13"
    basis: secondary
    clause_basis: unverified
    title: {en: Circulation relief valve, es: Válvula de alivio de circulación}
    for: pumps
    when: role != 'jockey' and not (engine_driven and discharge_cooled)
    check: circulation_relief
    fix:
      en: Fit a circulation relief valve, so that the pump does not overheat at churn.
      es: Instale una válvula de alivio de circulación, para que la bomba no se sobrecaliente a caudal cero.
    examples:
      - vary: [pumps.p.driver, pumps.p.discharge_cooled, pumps.p.circulation_relief]
        rows: [[electric, ~, true, pass], [electric, true, false, fail], [diesel, false, false, fail],
               [diesel, true, false, not_applicable], [electric, ~, ~, missing]]

  - id: circulation-relief-size
    clause: "4.13"
    basis: secondary
    clause_basis: unverified
    title: {en: Size of the circulation relief valve, es: Diámetro de la válvula de alivio de circulación}
    for: pumps
    when: tabled and not (engine_driven and discharge_cooled) and circulation_relief
    check: circulation_relief_size
    at_least: least_circulation_relief(rated_flow)
    fix: {en: Use a larger circulation relief valve., es: Use una válvula de alivio de circulación de mayor diámetro.}
    examples:
      - given: {pumps.p.circulation_relief: true}
        vary: [pumps.p.rated_flow, pumps.p.circulation_relief_size]
        rows: [[2500, 3/4, pass], [2500, 1/2, fail], [3000, 3/4, fail], [5000, 1, pass], [500, ~, missing]]

  - id: suction-lift
    clause: 6.1.2
    basis: secondary
    clause_basis: unverified
    title: {en: Suction lift at a fire pump, es: Succión negativa en la bomba principal}
    for: pumps
    when: has_suction_pipe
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
    critical: true
    clause: 4.16.3.1, 4.16.3.2
    basis: unverified
    clause_basis: secondary
    title: {en: Suction pressure at 150 % flow, es: Presión de succión al 150 % del caudal}
    note:
      en: >-
        The limit is zero, or -3 psi from a tank. That the tank's base must be no lower than the pump is not confirmed against
        the text of the standard, so a pump that needs this allowance is also listed for review.
      es: >-
        El límite es cero, o -3 psi desde un tanque. No está confirmado con el texto de la norma que el fondo del tanque no
        deba quedar bajo la bomba, así que la bomba que necesita esta tolerancia queda además por revisar.
    for: pumps
    when: has_suction_pipe
    check: suction_pressure_at(overload_flow)
    at_least: -3 psi if tank_allowance else 0 psi
    fix:
      en: Raise the water level, or enlarge or shorten the suction pipe. If a main cannot give this flow, draw from a tank.
      es: Eleve el nivel del agua, o amplíe o acorte la succión. Si la red pública no da este caudal, succione de un tanque.
    examples:
      # 750 gpm loses 0.0505 psi/ft in 5 in pipe.
      - {verdict: pass, given: {pipes.suction.length: 59}}
      - {verdict: fail, given: {pipes.suction.length: 60}}
      - {verdict: fail, given: {nodes.t.elevation: -1}}
      - {verdict: pass, given: {supplies: [{id: m, node: t, kind: main, static: 40, residual: 0, flow: 750}]}}
      - {verdict: fail, given: {supplies: [{id: m, node: t, kind: main, static: 40, residual: 0, flow: 745}]}}
      - {verdict: missing, given: {pumps.p.rated_flow: ~}}

  - id: suction-below-zero
    clause: 4.16.3.2
    basis: unverified
    clause_basis: secondary
    title: {en: Suction pressure below zero from a tank, es: Presión de succión bajo cero desde un tanque}
    for: pumps
    when: has_suction_pipe and tank_allowance and suction_pressure_at(overload_flow) < 0
    review:
      en: >-
        This pump relies on the allowance for a suction tank, whose conditions are not confirmed against the text of the
        standard. Confirm them there, and that the tank's base, not just its water, is no lower than the pump.
      es: >-
        Esta bomba depende de la tolerancia para tanques de succión, cuyas condiciones no están confirmadas con el texto de la
        norma. Confírmelas en él, y confirme que el fondo del tanque, no solo el agua, no queda más abajo que la bomba.
    fix:
      en: Give the levels of the tank's base, its lowest water and the pump on a section, or enlarge the suction pipe.
      es: Indique en un corte las cotas del fondo del tanque, del nivel mínimo y de la bomba, o aumente el diámetro de la succión.
    examples:
      - {vary: [pipes.suction.length, nodes.t.elevation], rows: [[20, 2, review], [20, 3, not_applicable]]}  # 1.01 psi is 2.3 ft
      - {verdict: missing, given: {pumps.p.rated_flow: ~}}

  - id: suction-size
    clause: {en: Table 4.28, es: Tabla 4.28}
    basis: secondary
    title: {en: Size of the pump's suction pipe, es: Diámetro de la succión de la bomba}
    for: pumps
    when: has_suction_pipe and tabled
    check: suction_size_within(10 * suction_size(rated_flow))
    at_least: suction_size(rated_flow)
    fix: {en: Enlarge the suction pipe., es: Aumente el diámetro de la succión.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {pipes.suction.size: 4}}
      - {verdict: pass, given: {pumps.p.rated_flow: 1893 L/min, pipes.suction.size: 125 mm}}
      - {verdict: fail, given: {pumps.p.rated_flow: 510}}
      - {verdict: missing, given: {supplies.t.node: in}}
      - vary: [pumps.p.rated_flow]
        rows: [[25, 1], [50, 1.5], [100, 2], [150, 2.5], [200, 3], [250, 3.5], [400, 4], [500, 5], [750, 6], [1500, 8],
               [2500, 10], [3500, 12], [4000, 14], [5000, 16]]
      # A 4 in pipe counts only if it ends within 50 in of the pump.
      - given:
          nodes: [{id: t, elevation: 0}, {id: m, elevation: 0}, {id: in, elevation: 0}, {id: out, elevation: 0}, {id: h, elevation: 0}]
          pipes: [{id: far, from: t, to: m, size: 4, length: 1}, {id: suction, from: m, to: in, size: 5, length: 1},
                  {id: discharge, from: out, to: h, size: 5, length: 0}]
        vary: [pipes.suction.length]
        rows: [[51 in, pass], [49 in, fail]]

  - id: suction-velocity
    clause: "4.16"
    basis: secondary
    level: advice
    title: {en: Velocity in the suction at 150 % flow, es: Velocidad en la succión al 150 % del caudal}
    note:
      en: >-
        On one reading this velocity is a limit. On another it is only the basis of the standard's table of sizes, some of
        which run just over it; that margin is left to review.
      es: >-
        Según una interpretación, esta velocidad es un límite. Según otra, es solo la base de la tabla de diámetros de la norma,
        algunos de los cuales la rebasan por poco; ese margen queda por revisar.
    for: pumps
    when: has_suction_pipe
    check: overload_flow / (0.7854 * inlet_bore * inlet_bore)
    at_most: max(15 ft/s, 4.6 m/s)
    other_reading: 15.3 ft/s
    fix: {en: Consider a larger suction pipe., es: Considere una succión de mayor diámetro.}
    examples:
      # In ft/s, 0.4085 x 750 gpm over the square of the bore: 15.06, 15.13 and 15.40.
      - {vary: [pipes.suction.inside_diameter], rows: [[4.51, pass], [4.5, review], [4.46, fail]]}
      - {verdict: missing, given: {supplies.t.node: in}}

  - id: suction-valve
    clause: 4.16.5
    basis: unverified
    title: {en: OS&Y gate valve in the suction, es: Válvula de compuerta OS&Y en la succión}
    for: pumps
    when: has_suction_pipe
    check: suction_valve == 'os-and-y'
    fix: {en: Fit an OS&Y gate valve., es: Instale una válvula de compuerta de vástago ascendente (OS&Y).}
    examples:
      - {vary: [pumps.p.suction_valve], rows: [[os-and-y, pass], [other, fail], [none, fail], [~, missing]]}

  - id: suction-valve-distance
    clause: 4.16.5
    basis: secondary
    clause_basis: unverified
    title: {en: Distance to other control valves in the suction, es: Distancia a otras válvulas de control en la succión}
    note:
      en: If the suction has only OS&Y gate valves, leave the distance out.
      es: Si la succión solo tiene válvulas de compuerta OS&Y, omita la distancia.
    for: pumps
    when: has_suction_pipe and known(suction_valve_distance >= clear_distance)
    check: suction_valve_distance
    at_least: clear_distance
    fix:
      en: Move the valve away from the pump, or change it for an OS&Y gate.
      es: Aleje la válvula de la bomba, o cámbiela por una de compuerta OS&Y.
    examples:
      - {vary: [pumps.p.suction_valve_distance], rows: [[50, pass], [15 m, pass], [49, fail], [~, not_applicable]]}
      - {verdict: missing, given: {pumps.p.suction_valve_distance: 49, pumps.p.type: ~}}

  - id: suction-check-distance
    clause: 4.29.3
    basis: secondary
    clause_basis: unverified
    title: {en: Distance to a check valve or backflow preventer in the suction, es: Distancia a una válvula de retención o antirretorno en la succión}
    for: pumps
    when: has_suction_pipe and suction_check
    check: suction_check_distance
    at_least: straight_run
    fix: {en: Move the device away from the pump., es: Aleje el dispositivo de la bomba.}
    examples:
      - vary: [pumps.p.suction_check, pumps.p.suction_check_distance]
        rows: [[true, 50 in, pass], [true, 1.25 m, pass], [true, 48.5 in, fail], [true, ~, missing], [false, ~, not_applicable]]

  - id: suction-elbow-distance
    clause: 4.16.6.3
    basis: unverified
    title: {en: Distance to a turn parallel to the shaft of a split-case pump, es: Distancia a un codo paralelo al eje de una bomba de carcasa partida}
    for: pumps
    when: role != 'jockey' and type == 'split-case' and suction_elbow
    check: suction_elbow_distance
    at_least: straight_run
    fix:
      en: Lengthen the straight run, or turn in the plane at right angles to the shaft.
      es: Alargue el tramo recto, o haga el giro en el plano perpendicular al eje.
    examples:
      - given: {pumps.p.suction_elbow: true}
        vary: [pumps.p.type, pumps.p.suction_elbow_distance]
        rows: [[split-case, 51 in, pass], [split-case, 48 in, fail], [split-case, ~, missing], [end-suction, 1, not_applicable]]

  - id: suction-denied
    basis: unverified
    title: {en: A suction fitting that is both denied and placed, es: Accesorio de succión que se niega y a la vez se ubica}
    for: pumps
    when: >-
      (known(suction_check_distance) and not suction_check and suction_check_distance > 0 and suction_check_distance < straight_run
       or known(suction_elbow_distance) and type == 'split-case' and not suction_elbow
          and suction_elbow_distance > 0 and suction_elbow_distance < straight_run)
      and has_suction_pipe
    review:
      en: The suction is said to have no check valve or no turn parallel to the shaft, yet one is placed within ten diameters.
      es: Se indica que la succión no tiene retención o codo paralelo al eje, pero se sitúa uno a menos de diez diámetros.
    declarable: false
    fix: {en: "Move it away from the pump, or leave the distance out if there is none.", es: "Aléjelo de la bomba, u omita la distancia si no existe."}
    examples:
      - given: {pumps.p.suction_check: false, pumps.p.suction_elbow: false}
        vary: [pumps.p.suction_check_distance, pumps.p.suction_elbow_distance]
        rows: [[1, ~, review], [~, 1, review], [5, 5, not_applicable], [0, 0, not_applicable]]
      - {verdict: missing, given: {pumps.p.suction_elbow_distance: 1}}

  - id: tank-outlet
    basis: unverified
    title: {en: Tank outlet smaller than the suction, es: Salida del tanque menor que la succión}
    for: pumps
    when: >-
      known(max(outlet_size for supplies)) and count(supplies) == 1 and has_suction_pipe and tabled
      and max(outlet_size for supplies) < suction_size(rated_flow)
      and max(outlet_size for supplies) < min(size for building.pipes where suction)
    review:
      en: The tank's outlet is smaller than this pump's least suction and than any suction pipe drawn, so its loss was not counted.
      es: La salida del tanque es menor que la succión mínima de esta bomba y que todo tubo de succión dibujado, así que no se contó su pérdida.
    declarable: false
    fix: {en: "Enlarge the outlet, or draw it as a pipe.", es: Amplíe la salida o dibújela como un tramo.}
    examples:
      - {vary: [supplies.t.outlet_size, pipes.suction.size], rows: [[4, 5, review], [5, 6, not_applicable], [4, 4, not_applicable], [~, 5, not_applicable]]}
      - {verdict: missing, given: {supplies.t.outlet_size: 4, pumps.p.rated_flow: ~}}

  - id: vortex-plate-size
    basis: unverified
    title: {en: Width of a suction tank's anti-vortex plate, es: Ancho de la placa antivórtice del tanque de succión}
    note: &plate
      en: The standard leaves the plate to NFPA 22, whose figures these are.
      es: La norma remite la placa a NFPA 22, de donde son estas cifras.
    for: supplies
    when: known(vortex_plate_size) and known(outlet_size) and draws_from_tank
    check: vortex_plate_size
    at_least: 2 * outlet_size * 25 mm / 1 in
    fix: {en: Fit a wider plate., es: Instale una placa más ancha.}
    examples:
      - given: {supplies.t.outlet_size: 6}
        vary: [supplies.t.vortex_plate_size, pumps.p.type]
        rows: [[300 mm, in-line, pass], [299 mm, in-line, fail], [~, in-line, not_applicable], [6, ~, missing]]

  - id: vortex-plate-height
    basis: unverified
    title: {en: Height of a suction tank's anti-vortex plate, es: Altura de la placa antivórtice del tanque de succión}
    note: *plate
    for: supplies
    when: known(vortex_plate_height) and draws_from_tank
    check: vortex_plate_height
    at_least: min(6 in, 150 mm)
    fix: {en: Raise the plate., es: Suba la placa.}
    examples:
      - vary: [supplies.t.vortex_plate_height, pumps.p.type]
        rows: [[150 mm, in-line, pass], [149 mm, in-line, fail], [~, in-line, not_applicable], [2, ~, missing]]

  - id: exposed-plastic
    basis: unverified
    title: {en: Plastic pipe above ground at the pump, es: Tubería plástica aérea junto a la bomba}
    for: pipes
    when: >-
      material in ['pvc-sch40', 'pvc-sdr21', 'pvc-c900-dr18', 'hdpe-dr11', 'cpvc'] and known(buried)
      and (suction or at_pump) and has_fire_pump
    check: buried
    fix: {en: Use steel for the suction and discharge above ground., es: Use acero en la succión y la descarga aéreas.}
    examples:
      - {given: {pipes.suction.material: pvc-sch40}, vary: [pipes.suction.buried], rows: [[true, pass], [false, fail], [~, not_applicable]]}
      - {verdict: fail, given: {pipes.discharge.material: cpvc, pipes.discharge.size: 3}}
      - {verdict: missing, given: {pipes.suction.material: cpvc, pipes.suction.size: 3, supplies: ~}}

  - id: turbine-lift
    basis: unverified
    title: {en: A vertical turbine pump away from its water, es: Bomba de turbina vertical alejada del agua}
    for: pumps
    when: >-
      role != 'jockey' and known(type) and type == 'vertical-turbine' and suction_lift > 0
      and min(length - rise for building.pipes where suction) > 6 m
    review:
      en: A vertical turbine pump hangs in its water, but this one lifts it through a long level suction pipe.
      es: Una bomba de turbina vertical va sumergida, pero esta eleva el agua por un tubo de succión horizontal largo.
    declarable: false
    fix: {en: "Set the pump over its wet pit, or correct its type.", es: Coloque la bomba sobre su foso de succión o corrija su tipo.}
    examples:
      - given: {pumps.p.type: vertical-turbine}
        vary: [nodes.t.elevation, pipes.suction.length]
        rows: [[-2 m, 8.1 m, review], [-2 m, 7.9 m, not_applicable], [0, 8.1 m, not_applicable]]
      - {verdict: missing, given: {pumps.p.type: vertical-turbine, pipes.suction.length: 30, supplies: ~}}

  - id: turbine-submergence
    basis: unverified
    title: {en: Submergence of a vertical turbine pump, es: Sumergencia de una bomba de turbina vertical}
    for: pumps
    when: role != 'jockey' and type == 'vertical-turbine'
    review:
      en: >-
        The suction rules do not apply to this pump. Confirm that at the lowest water level its bowls are as deep as the
        maker requires at 150 % of the rated flow, and that the fire reserve lies above that level.
      es: >-
        Las reglas de succión no aplican a esta bomba. Confirme que, con el nivel mínimo del agua, sus tazones tienen la
        sumergencia que pide el fabricante al 150 % del caudal nominal, y que la reserva queda por encima de ese nivel.
    fix:
      en: Show the water levels and the bowls on a section of the pit.
      es: Muestre los niveles del agua y los tazones en un corte del foso de succión.
    examples:
      - {vary: [pumps.p.type], rows: [[vertical-turbine, review], [in-line, not_applicable], [~, missing]]}

  - id: discharge-size
    clause: {en: Table 4.28, es: Tabla 4.28}
    basis: secondary
    title: {en: Size of the pump's discharge pipe, es: Diámetro de la descarga de la bomba}
    for: pumps
    when: tabled
    check: discharge_size_within(0 ft)
    at_least: discharge_size(rated_flow)
    fix: {en: Enlarge the discharge pipe., es: Aumente el diámetro de la descarga.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {pipes.discharge.size: 4}}
      - {verdict: pass, given: {pumps.p.rated_flow: 250, pipes.discharge.size: 3}}
      - {verdict: missing, given: {pumps.p.rated_flow: ~}}
      - vary: [pumps.p.rated_flow]
        rows: [[25, 1], [50, 1.25], [100, 2], [150, 2.5], [250, 3], [400, 4], [500, 5], [1000, 6], [1500, 8], [2500, 10],
               [4000, 12], [5000, 14]]

  - id: discharge-valves
    basis: secondary
    title: {en: Check and shut-off valves in the discharge, es: Válvulas de retención y de corte en la descarga}
    for: pumps
    when: role != 'jockey' or known(discharge_valves)
    check: discharge_valves
    fix: {en: Fit a check valve and then a shut-off valve., es: Instale una válvula de retención seguida de una de corte.}
    examples:
      - {vary: [pumps.p.discharge_valves], rows: [[true, pass], [false, fail], [~, missing]]}
      - {subject: j, vary: [pumps.j.discharge_valves], rows: [[false, fail], [~, not_applicable]]}

  - id: discharge-regulator
    basis: unverified
    title: {en: A reducing valve in the pump's discharge, es: Una válvula reductora en la descarga de la bomba}
    note:
      en: An earlier edition bars it. That of 2019 was not read.
      es: Una edición anterior la prohíbe. No se consultó la de 2019.
    for: valves
    when: kind == 'prv' and before_pump_check
    review:
      en: It stands between the pump and its check valve, where a fault in it would cut off the pump.
      es: Queda entre la bomba y su válvula de retención, donde una falla suya dejaría a la bomba sin servicio.
    declarable: false
    fix:
      en: Move it past the pump's control valve, or choose a pump of less pressure.
      es: Colóquela después de la válvula de control de la bomba, o elija una bomba de menor presión.
    examples:
      - given:
          nodes: [{id: t, elevation: 0}, {id: in, elevation: 0}, {id: out, elevation: 0}, {id: v, elevation: 0}, {id: h, elevation: 0}]
          valves: [{id: v, from: out, to: v, kind: prv, setting: 100}]
          pipes.discharge.from: v
        vary: [pipes.discharge.fittings]
        rows: [[{swing-check: 1}, review], [{elbow-90: 1}, not_applicable]]
      - {verdict: missing, given: {valves: [{id: v, from: out, to: h, kind: prv, setting: 100}], supplies: ~}}

  - id: test-device
    clause: "4.22"
    basis: secondary
    clause_basis: unverified
    title: {en: Means of testing the pump's flow, es: Medio para probar el caudal de la bomba}
    for: pumps
    when: role != 'jockey'
    check: test_device != 'none'
    fix: {en: Fit a test header or a flow meter., es: Instale un cabezal de pruebas o un medidor de caudal.}
    examples:
      - {vary: [pumps.p.test_device], rows: [[meter, pass], [none, fail], [~, missing]]}

  - id: test-capacity
    clause: "4.22"
    basis: unverified
    title: {en: Flow that the test device can pass, es: Caudal que admite el equipo de prueba}
    for: pumps
    when: role != 'jockey' and test_device != 'none'
    check: test_capacity
    # It may be rounded to the litre.
    at_least: 1.75 * min(rated_flow, standard_flow) - 0.5 L/min
    fix: {en: Use a test device of a larger capacity., es: Use un equipo de prueba de mayor capacidad.}
    examples:
      - {given: &both {pumps.p.test_device: both}, vary: [pumps.p.test_capacity], rows: [[875, pass], [874, fail], [~, missing]]}
      # 875 gpm is 3312.235 L/min.
      - {given: *both, vary: [pumps.p.test_capacity], rows: [[3311.74 L/min, pass], [3311.73 L/min, fail]]}
      - {verdict: pass, given: {<<: *both, pumps.p.rated_flow: 380 L/min, pumps.p.test_capacity: 175}}

  - id: meter-size
    clause: {en: Table 4.28, es: Tabla 4.28}
    basis: secondary
    title: {en: Size of the test meter, es: Diámetro del medidor de caudal}
    for: pumps
    when: tabled and test_device in ['meter', 'both']
    check: meter_size
    at_least: least_meter(rated_flow)
    fix: {en: Use a larger meter., es: Use un medidor de mayor diámetro.}
    examples:
      - {given: {pumps.p.test_device: meter}, vary: [pumps.p.meter_size], rows: [[5, pass], [4, fail], [~, missing]]}
      - given: *both
        vary: [pumps.p.rated_flow]
        rows: [[25, 1.25], [50, 2], [100, 2.5], [200, 3], [300, 3.5], [450, 4], [750, 5], [1250, 6], [3000, 8], [5000, 10]]

  - id: header-size
    clause: {en: Table 4.28, es: Tabla 4.28}
    basis: secondary
    title: {en: Size of the pipe to the test header, es: Diámetro del tubo al cabezal de pruebas}
    for: pumps
    when: tabled and test_device in ['header', 'both']
    check: header_size
    at_least: least_header(rated_flow)
    fix: {en: Enlarge the pipe to the header., es: Aumente el diámetro del tubo al cabezal.}
    examples:
      - {given: &header {pumps.p.test_device: header}, vary: [pumps.p.header_size], rows: [[4, pass], [3.5, fail], [~, missing]]}
      - given: *both
        vary: [pumps.p.rated_flow]
        rows: [[25, 1], [50, 1.5], [200, 2.5], [300, 3], [500, 4], [1000, 6], [2000, 8], [3000, 10], [5000, 12]]

  - id: header-valves
    clause: {en: Table 4.28, es: Tabla 4.28}
    basis: secondary
    title: {en: Hose valves on the test header, es: Válvulas de manguera en el cabezal de pruebas}
    for: pumps
    when: tabled and test_device in ['header', 'both']
    check: hose_valves
    at_least: least_hose_valves(rated_flow)
    fix: {en: Add hose valves to the header., es: Agregue válvulas de manguera al cabezal.}
    examples:
      - {given: *header, vary: [pumps.p.hose_valves], rows: [[2, pass], [1, fail], [~, missing]]}
      - given: *both
        vary: [pumps.p.rated_flow]
        rows: [[300, 1], [500, 2], [750, 3], [1000, 4], [2000, 6], [2500, 8], [3500, 12], [4500, 16], [5000, 20]]

  - id: header-details
    clause: {en: Table 4.28, es: Tabla 4.28}
    basis: secondary
    title: {en: Valve size and position of the pump's test header, es: Diámetro de las válvulas y ubicación del cabezal de pruebas de la bomba}
    for: pumps
    when: role != 'jockey' and test_device in ['header', 'both']
    review:
      en: >-
        Confirm that its hose valves are 2½ in, or 1½ in for a pump of up to 50 gpm, and that their water cannot reach the
        driver or its controller.
      es: >-
        Confirme que sus válvulas son de 2½ pulg, o de 1½ pulg en bombas de hasta 50 gpm, y que el agua no puede alcanzar el
        motor ni su controlador.
    fix: {en: Show the header on the pump room drawing., es: Muestre el cabezal en el plano del cuarto de bombas.}
    examples:
      - {vary: [pumps.p.test_device], rows: [[header, review], [meter, not_applicable], [~, missing]]}

  - id: pressure-maintenance
    clause: 4.27.7
    basis: secondary
    title: {en: Fire pump with no jockey, es: Bomba principal sin jockey}
    for: pumps
    when: role != 'jockey' and not any(role == 'jockey' for pumps)
    review:
      en: No jockey feeds this pump's discharge. Confirm what holds the pressure, since the fire pump may not.
      es: Ninguna jockey alimenta la descarga de esta bomba. Confirme qué mantiene la presión, pues la principal no debe hacerlo.
    fix:
      en: Add a jockey, or show the other means on the pump room drawing.
      es: Agregue una jockey, o muestre el otro medio en el plano del cuarto de bombas.
    examples:
      - {vary: [pumps.j.role], rows: [[standby, review], [jockey, not_applicable]]}
      - {verdict: missing, sample: bare}

  - id: start-order
    stage: installation
    clause: 4.27.7
    basis: secondary
    title: {en: Start of the jockey before the fire pump, es: Arranque de la jockey antes que la bomba principal}
    note:
      en: A fire pump that starts first is the one that holds the pressure, which it may not.
      es: Si la bomba principal arranca primero, es ella la que mantiene la presión, y no debe hacerlo.
    for: pumps
    when: >-
      role != 'jockey' and known(start_pressure) and any(role == 'jockey' and known(start_pressure) for pumps)
    check: start_pressure < max(start_pressure for pumps where role == 'jockey')
    fix:
      en: Set the fire pump to start at a lower pressure than the jockey.
      es: Ajuste el arranque de la bomba principal a una presión menor que el de la jockey.
    examples:
      - {vary: [pumps.p.start_pressure], rows: [[129, pass], [130, fail], [~, not_applicable]]}
      - {verdict: missing, given: {supplies: ~}}

  - id: jockey-settings
    stage: installation
    basis: unverified
    title: {en: Stop of the jockey above its start pressure, es: Paro de la jockey por encima de su presión de arranque}
    for: pumps
    when: role == 'jockey' and known(start_pressure)
    check: stop_pressure > start_pressure
    fix: {en: Set the stop pressure above the start pressure., es: Ajuste la presión de paro por encima de la de arranque.}
    examples:
      - {vary: [pumps.j.stop_pressure], rows: [[131, pass], [130, fail], [~, missing]]}

  - id: jockey-head
    basis: unverified
    title: {en: Jockey's ability to reach its stop pressure, es: Capacidad de la jockey para alcanzar su presión de paro}
    note:
      en: Its curve is asked for only if it is rated below its own start pressure.
      es: Su curva solo se pide si su presión nominal es menor que la de su propio arranque.
    for: pumps
    when: role == 'jockey' and (known(jockey_reaches_stop) or known(rated_below_start) and rated_below_start)
    check: static_suction + head_at(0 gpm)
    at_least: stop_pressure
    fix: {en: "Choose a jockey of a higher head, or lower the settings.", es: "Elija una jockey de mayor carga, o baje los ajustes."}
    examples:
      - {vary: [pumps.j.curve], rows: [[[[0, 140], [5, 120]], pass], [[[0, 139], [5, 120]], fail]]}
      - {vary: [pumps.j.rated_pressure], rows: [[130, not_applicable], [129, missing], [~, not_applicable]]}

  - id: jockey-leakage
    clause: 4.27.3
    basis: secondary
    title: {en: The jockey pump makes up the leakage, es: La bomba jockey repone las fugas}
    for: pumps
    when: role == 'jockey'
    review:
      en: >-
        Confirm that its flow at the system's pressure is no less than the normal leakage. The annex advises making up the
        allowed leakage within 10 minutes.
      es: >-
        Confirme que su caudal a la presión del sistema no es menor que las fugas normales. El anexo recomienda reponer la
        fuga admisible en 10 minutos.
    fix:
      en: Give the leakage and the jockey's curve in the calculation.
      es: Incluya las fugas y la curva de la jockey en la memoria de cálculo.
    examples:
      - {vary: [pumps.j.role], rows: [[jockey, review], [standby, not_applicable]]}
      - {verdict: missing, sample: bare}

  - id: jockey-min-flow
    clause: A.4.27.2.1
    basis: secondary
    level: advice
    title: {en: Least flow of the jockey, es: Caudal mínimo de la jockey}
    for: pumps
    when: role == 'jockey'
    check: rated_flow
    at_least: 1 gpm
    fix: {en: Consider a larger jockey., es: Considere una jockey de mayor caudal.}
    examples:
      - {vary: [pumps.j.rated_flow], rows: [[1, pass], [0.99, fail], [~, missing]]}

  - id: jockey-max-flow
    clause: A.4.27.2.1
    basis: secondary
    level: advice
    title: {en: Jockey's flow against that of one sprinkler, es: Caudal de la jockey frente al de un rociador}
    note:
      en: The smallest sprinkler is taken at its least pressure, which errs toward a smaller jockey.
      es: Se toma el rociador más pequeño a su presión mínima, lo que da un límite conservador.
    for: pumps
    when: role == 'jockey' and count(building.sprinklers) > 0
    check: rated_flow
    at_most: min(k * sqrt(min_pressure) for building.sprinklers)
    fix:
      en: Consider a smaller jockey, so that one open sprinkler starts the fire pump.
      es: Considere una jockey de menor caudal, para que un solo rociador abierto arranque la bomba principal.
    examples:
      # 5.6 x sqrt(7) = 14.82 gpm
      - {given: {sprinklers: [{node: h, k: 5.6}]}, vary: [pumps.j.rated_flow], rows: [[14.8, pass], [14.9, fail], [~, missing]]}
      - {verdict: not_applicable, given: {sprinklers: []}}

  - id: jockey-max-pressure
    basis: unverified
    title: {en: Jockey's stop pressure against the components' rating, es: Presión de paro de la jockey frente a la de trabajo de los componentes}
    for: pumps
    when: role == 'jockey'
    check: stop_pressure
    at_most: pressure_limit
    fix:
      en: Lower the jockey's stop pressure, or use components of a higher rating.
      es: Baje la presión de paro de la jockey, o use componentes de mayor presión de trabajo.
    examples:
      - {vary: [pumps.j.stop_pressure], rows: [[175, pass], [176, fail], [~, missing]]}

  - id: jockey-stop
    stage: installation
    clause: A.14.2.6
    basis: secondary
    clause_basis: unverified
    level: advice
    title: {en: Jockey's stop pressure against the fire pump's churn, es: Presión de paro de la jockey frente a la de caudal cero de la principal}
    note:
      en: The annex sets it at churn plus the lowest static suction. A higher setting is accepted here.
      es: El anexo la fija en la presión a caudal cero más la succión estática mínima. Aquí se acepta un ajuste mayor.
    for: pumps
    when: role == 'jockey' and any(role != 'jockey' for pumps)
    check: stop_pressure
    at_least: max(head_at(0 gpm) + lowest_suction for pumps where role != 'jockey')
    fix: {en: Raise the jockey's stop pressure., es: Suba la presión de paro de la jockey.}
    examples:
      # 140 psi of churn on 10 ft, or 4.33 psi.
      - {given: {nodes.t.elevation: 10}, vary: [pumps.j.stop_pressure], rows: [[144.4, pass], [144.2, fail], [~, missing]]}

  - id: jockey-span
    stage: installation
    clause: A.14.2.6
    basis: secondary
    clause_basis: unverified
    level: advice
    title: {en: Gap between the jockey's start and stop, es: Diferencia entre el arranque y el paro de la jockey}
    for: pumps
    when: role == 'jockey'
    check: stop_pressure - start_pressure
    at_least: min(10 psi, 0.68 bar)
    fix: {en: Lower the jockey's start pressure., es: Baje la presión de arranque de la jockey.}
    examples:
      - {verdict: pass}
      - {vary: [pumps.j.start_pressure], rows: [[130.1, pass], [130.2, fail]]}
      - {verdict: missing, given: {pumps.j.start_pressure: ~}}

  - id: start-pressure
    stage: installation
    clause: A.14.2.6
    basis: secondary
    clause_basis: unverified
    level: advice
    title: {en: Fire pump's start pressure against the jockey's, es: Presión de arranque de la bomba principal frente a la de la jockey}
    note:
      en: With jockeys in several pressure zones, this is not checked.
      es: Con bombas jockey en varias zonas de presión, esto no se revisa.
    for: pumps
    when: role != 'jockey' and count(building.pumps where role == 'jockey') == 1
    check: start_pressure
    at_most: min(start_pressure for building.pumps where role == 'jockey') - min(5 psi, 0.34 bar)
    fix: {en: Lower the fire pump's start pressure., es: Baje la presión de arranque de la bomba principal.}
    examples:
      - {verdict: pass}
      - {vary: [pumps.p.start_pressure], rows: [[125.05, pass], [125.1, fail]]}
      - {verdict: missing, given: {pumps.p.start_pressure: ~}}
      - {verdict: not_applicable, given: {pumps.j.role: standby}}

  - id: start-sequence
    stage: installation
    clause: A.14.2.6
    basis: secondary
    clause_basis: unverified
    level: advice
    title: {en: Gap between the starts of fire pumps, es: Diferencia entre los arranques de las bombas principales}
    for: pumps
    when: role != 'jockey' and any(role != 'jockey' for pumps)
    check: start_gap
    at_least: min(10 psi, 0.68 bar)
    fix: {en: Lower the start pressure of the later pump., es: Baje la presión de arranque de la bomba que entra después.}
    examples:
      - given: {pumps.j.role: standby}
        vary: [pumps.j.start_pressure]
        rows: [[115, pass], [115.1, pass], [115.2, fail], [~, missing]]
      - {verdict: not_applicable}

  - id: motor-power
    basis: unverified
    title: {en: Power of the pump's electric motor, es: Potencia del motor eléctrico de la bomba}
    note:
      en: A motor that covers the peak only within a service factor of 1.15 is left to review.
      es: Un motor que solo cubre la potencia máxima con un factor de servicio de 1.15 queda por revisar.
    for: pumps
    when: role != 'jockey' and driver == 'electric'
    check: driver_power
    at_least: peak_power
    other_reading: peak_power / 1.15
    fix: {en: Choose a more powerful motor., es: Elija un motor de mayor potencia.}
    examples:
      - {given: {pumps.p.driver_power: 100}, vary: [pumps.p.peak_power], rows: [[100, pass], [101, review], [115, review], [116, fail], [~, missing]]}

  - id: engine-power
    clause: 11.2.2.4, 11.2.2.5
    basis: secondary
    clause_basis: unverified
    title: {en: Power of an engine at the site's altitude and heat, es: Potencia del motor diésel con la altitud y el calor del sitio}
    note:
      en: Give the engine's rating before any derating. The losses to altitude and to heat are added.
      es: Indique la potencia nominal del motor, sin corregir. Las pérdidas por altitud y por calor se suman.
    for: pumps
    when: engine_driven
    check: driver_power * (1 - altitude_derating - heat_derating(pump_room.highest_temperature))
    at_least: peak_power
    fix: {en: Choose a more powerful engine., es: Elija un motor diésel de mayor potencia.}
    examples:
      # 7300 ft takes 21 %, and 107 °F takes 3 %. A low, cool site gives nothing back.
      - given: &engine {pumps.p.driver: diesel, pumps.p.driver_power: 100}
        vary: [building.altitude, pump_room.highest_temperature, pumps.p.peak_power]
        rows: [[7300, 107 °F, 76, pass], [7300, 107 °F, 76.01, fail], [0, 60 °F, 100, pass], [0, 60 °F, 100.1, fail],
               [~, 77 °F, 90, missing], [0, ~, 95, missing]]

  - id: fuel-tank
    clause: 11.4.1.3.1
    basis: secondary
    title: {en: Volume of the fuel tank, es: Volumen del tanque de combustible}
    for: pumps
    when: engine_driven
    check: fuel_tank
    at_least: min(driver_power / 1 hp * 1 gal, driver_power / 1 kW * 5.07 L) * fuel_allowance
    fix: {en: Enlarge the fuel tank., es: Aumente la capacidad del tanque de combustible.}
    examples:
      # 100 hp is 74.57 kW, which gives 415.9 L, or 109.86 gal.
      - {given: *engine, vary: [pumps.p.fuel_tank], rows: [[110, pass], [109.9, pass], [109.8, fail], [~, missing]]}

  - id: batteries
    basis: unverified
    title: {en: Banks of starting batteries, es: Bancos de baterías de arranque}
    note:
      en: >-
        On one reading two banks are always required. On another, one is enough with an automatic charger; that case is left
        to review. Neither is confirmed against the text of the standard.
      es: >-
        Según una interpretación, siempre se exigen dos bancos. Según otra, basta uno con cargador automático; ese caso queda por
        revisar. Ninguna está confirmada con el texto de la norma.
    for: pumps
    when: engine_driven
    check: battery_banks
    at_least: 2
    other_reading: 1 if battery_charger else 2
    fix: {en: Add a second bank of batteries., es: Agregue un segundo banco de baterías.}
    examples:
      - given: *engine
        vary: [pumps.p.battery_banks, pumps.p.battery_charger]
        rows: [[2, ~, pass], [1, true, review], [1, false, fail], [0, true, fail], [~, true, missing]]

  - id: battery-charger
    basis: unverified
    title: {en: Automatic charger for an engine's batteries, es: Cargador automático de las baterías del motor diésel}
    for: pumps
    when: engine_driven and known(battery_charger)
    check: battery_charger
    fix: {en: Fit an automatic battery charger., es: Instale un cargador automático de baterías.}
    examples:
      - vary: [pumps.p.driver, pumps.p.battery_charger]
        rows: [[diesel, true, pass], [diesel, false, fail], [diesel, ~, not_applicable], [electric, false, not_applicable], [~, false, missing]]

  - id: engine-installation
    basis: unverified
    title: {en: Fuel system and exhaust of an engine, es: Sistema de combustible y escape del motor diésel}
    for: pumps
    when: engine_driven
    review:
      en: >-
        Confirm that the fuel tank is vented and has spill containment, that the fuel lines are guarded and flexible at the
        engine, that the batteries charge by themselves, and that the exhaust leads outdoors.
      es: >-
        Confirme que el tanque de combustible tiene venteo y dique de contención, que sus líneas están protegidas y son
        flexibles junto al motor, que las baterías se cargan solas y que el escape sale al exterior.
    fix: {en: Show them on the pump room drawing., es: Muéstrelos en el plano del cuarto de bombas.}
    examples:
      - {vary: [pumps.p.driver], rows: [[diesel, review], [electric, not_applicable], [~, missing]]}

  - id: room-min-temperature
    clause: 4.14.3.1
    basis: secondary
    clause_basis: unverified
    title: {en: Lowest temperature of the pump room, es: Temperatura mínima del cuarto de bombas}
    when: has_fire_pump
    check: pump_room.lowest_temperature
    at_least: min(70 °F, 21 °C) if unheated_engine else min(40 °F, 4 °C)
    fix:
      en: Heat the room, and give any engine a block heater.
      es: Instale calefacción en el cuarto, y un precalentador en cada motor diésel.
    examples:
      - {vary: [pump_room.lowest_temperature], rows: [[40 °F, pass], [4 °C, pass], [39 °F, fail], [~, missing]]}
      - given: *engine
        vary: [pumps.p.block_heater, pump_room.lowest_temperature]
        rows: [[false, 70 °F, pass], [false, 21 °C, pass], [false, 69 °F, fail], [true, 40 °F, pass], [~, 60 °F, missing]]
      - {verdict: not_applicable, sample: bare, given: {pumps: []}}

  - id: engine-air-temperature
    clause: 11.3.2
    basis: secondary
    clause_basis: unverified
    title: {en: Highest temperature at an engine's air inlet, es: Temperatura máxima en la toma de aire del motor diésel}
    when: has_engine
    check: pump_room.highest_temperature
    at_most: max(120 °F, 49 °C)
    fix: {en: Improve the room's ventilation., es: Mejore la ventilación del cuarto.}
    examples:
      - {given: *engine, vary: [pump_room.highest_temperature], rows: [[120 °F, pass], [49 °C, pass], [121 °F, fail], [~, missing]]}

  - id: room-separation
    party: architect
    clause: {en: Table 4.14.1.1.2, es: Tabla 4.14.1.1.2}
    basis: unverified
    title: {en: Fire separation of the pump room, es: Separación contra fuego del cuarto de bombas}
    note:
      en: >-
        The ratings and the distance are not confirmed against the text of the standard. Nor is it that the lower rating needs
        sprinklers in the room too, and is barred in a high-rise.
      es: >-
        Las resistencias y la distancia no están confirmadas con el texto de la norma. Tampoco que la resistencia menor exija
        rociadores también en el cuarto, ni que se prohíba en edificios de gran altura.
    when: has_fire_pump and pump_room.building_distance < clear_distance
    check: pump_room.fire_resistance
    at_least: 1 h if all_sprinklered and top_floor_height <= max(75 ft, 23 m) else 2 h
    fix:
      en: Raise the fire resistance of the room's enclosure, or move it away from the building.
      es: Aumente la resistencia al fuego de los cerramientos del cuarto, o aléjelo del edificio.
    examples:
      - given: {building.fully_sprinklered: false}
        vary: [pump_room.building_distance, pump_room.fire_resistance]
        rows: [[0, 120 min, pass], [49, 119 min, fail], [15 m, 0 min, not_applicable], [0, ~, missing]]
      - given: {building.fully_sprinklered: true, pump_room.building_distance: 0}
        vary: [pump_room.sprinklered, building.height, pump_room.fire_resistance]
        rows: [[true, 75, 60 min, pass], [true, 75, 59 min, fail], [true, 23 m, 60 min, pass], [true, 76, 60 min, fail],
               [false, 75, 60 min, fail]]

  - id: engine-room-sprinklers
    clause: 4.14.1.3
    basis: secondary
    title: {en: Sprinklers in a pump room with an engine, es: Rociadores en un cuarto de bombas con motor diésel}
    when: has_engine
    check: pump_room.sprinklered
    fix: {en: Protect the pump room with sprinklers., es: Proteja el cuarto de bombas con rociadores.}
    examples:
      - {given: *engine, vary: [pump_room.sprinklered], rows: [[true, pass], [false, fail], [~, missing]]}

  - id: engine-room-hazard
    clause: 4.14.1.3
    basis: secondary
    title: {en: Hazard class of a pump room with an engine, es: Clase de riesgo de un cuarto de bombas con motor diésel}
    when: has_engine and pump_room.sprinklered
    review:
      en: Confirm that its sprinklers are designed for extra hazard, group 2.
      es: Confirme que sus rociadores están diseñados para riesgo extra, grupo 2.
    fix:
      en: Give the room's hazard class and density on the sprinkler drawings.
      es: Indique la clase de riesgo y la densidad del cuarto en los planos de rociadores.
    examples:
      - {given: *engine, vary: [pump_room.sprinklered], rows: [[true, review], [false, not_applicable], [~, missing]]}

  - id: engine-room-zone
    clause: 4.14.1.3
    basis: secondary
    title: {en: The zone that holds a room with an engine, es: La zona en que está un cuarto con motor diésel}
    when: >-
      known(pump_room.building_distance) and pump_room.building_distance == 0 and known(basements) and basements == 0
      and known(count(zones)) and count(zones) > 0 and known(sum(area for zones) / built_area)
      and sum(area for zones) >= built_area and all(known(hazard) and hazard not in ['extra-2', 'storage'] for zones)
      and has_engine
    review:
      en: The room is inside the building. The zones take up all of its floor, and none is extra hazard, group 2.
      es: El cuarto está dentro del edificio. Las zonas ocupan toda su superficie y ninguna es de riesgo extra, grupo 2.
    declarable: false
    fix:
      en: List the room as a zone of that class or, if it stands outside, give its distance from the building.
      es: Indique el cuarto como zona de esa clase o, si está afuera, su distancia al edificio.
    examples:
      - given: {pumps.p.driver: diesel, building.built_area: 4000, zones: [{id: z}]}
        vary: [pump_room.building_distance, building.basements, zones.z.area, zones.z.hazard]
        rows: [[0, 0, 4000, ordinary-2, review], [0.1, 0, 4000, ordinary-2, not_applicable], [0, 1, 4000, light, not_applicable],
               [0, 0, 3990, light, not_applicable], [0, 0, 4000, extra-2, not_applicable]]
      - verdict: missing
        given: {pumps.p.driver: ~, pump_room.building_distance: 0, building.basements: 0, building.built_area: 4000,
                zones: [{id: z, area: 4000, hazard: light}]}

  - id: room-dedicated
    party: owner
    basis: unverified
    title: {en: No storage or unrelated plant in the pump room, es: Cuarto de bombas sin almacenamiento ni equipos ajenos}
    note:
      en: Equipment for the domestic water supply is taken as allowed. That is not confirmed against the text of the standard.
      es: Los equipos de agua potable se toman por admitidos. Eso no está confirmado con el texto de la norma.
    when: has_fire_pump and known(pump_room.dedicated)
    check: pump_room.dedicated
    fix: {en: Move the storage and unrelated plant out of the room., es: Retire del cuarto lo almacenado y los equipos ajenos.}
    examples:
      - {vary: [pump_room.dedicated], rows: [[true, pass], [false, fail], [~, not_applicable]]}
      - {verdict: missing, sample: bare, given: {pump_room.dedicated: false}}

  - id: room-features
    basis: unverified
    title: {en: Use and services of the pump room, es: Uso y servicios del cuarto de bombas}
    when: has_fire_pump
    review:
      en: >-
        Confirm that the room is easy to reach, lit, ventilated and drained, with space to work on the equipment. Where the
        project does not say, confirm that it holds no storage or unrelated plant, that each pump starts by itself, and
        that every control valve within 50 ft (15 m) of a pump's suction is an OS&Y gate.
      es: >-
        Confirme que el cuarto es de fácil acceso, que tiene iluminación, ventilación, drenaje y espacio para dar
        mantenimiento. Si el proyecto no lo indica, confirme que no se usa como bodega ni aloja equipos ajenos, que cada
        bomba arranca por sí sola y que toda válvula de control a menos de 15 m (50 pies) de la succión es de compuerta OS&Y.
    fix: {en: Show them on the pump room drawing., es: Muéstrelos en el plano del cuarto de bombas.}
    examples:
      - {verdict: review}
      - {sample: bare, vary: [pumps], rows: [[[], not_applicable], [~, missing]]}
