pack: amis
title: AMIS, Manual del Ramo de Incendio
note:
  en: >-
    The Mexican insurers' manual, known from a UNAM thesis that does not name the edition and mixes it with other
    codes. Checks the flows, pressures, pipe sizes, reserve and pumps of a hose network. It does not check cabinet
    layout and fittings, fuel or the pump room, and gives no discount.
  es: >-
    Manual de las aseguradoras, conocido por una tesis de la UNAM que no indica la edición y lo mezcla con otras normas.
    Revisa gastos, presiones, diámetros, reserva y bombas de una red de hidrantes. No revisa ubicación ni accesorios de
    gabinetes, combustible ni cuarto de bombas, y no calcula descuentos.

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
    <<: *source
    rows: {small: 64 mm, medium: 75 mm, large: 100 mm}

  - id: branch_size
    <<: *source
    rows: {small: 50 mm, medium: 64 mm, large: 75 mm}

values:
  - id: fire_pumps
    title: {en: fire pumps, es: bombas principales}
    value: count(pumps where role != 'jockey')

  - id: pumped_network
    title: {en: has a pumped hose network, es: tiene red de hidrantes con bombeo}
    value: count(hoses) > 0 and fire_pumps > 0

  - id: doubling
    title: {en: factor for two pumps, es: factor por dos bombas}
    value: 2 if fire_pumps >= 2 else 1

  - id: size_needed
    title: {en: size for the cabinets fed, es: diámetro según los gabinetes alimentados}
    for: pipes
    value: max(main_size(cabinet) for hoses) if count(hoses) >= 2 else max(branch_size(cabinet) for hoses)

load_cases:
  - id: two-highest
    hoses: &two
      pick: highest
      count: 2
      flow: cabinet_flow(cabinet)
      min_pressure: cabinet_pressure(building.fire_class, cabinet)
  - id: two-farthest
    hoses: {<<: *two, pick: farthest}
  # The pressure is owed at every cabinet, and one on a thin pipe may be neither high nor far.
  - id: two-most-demanding
    hoses: {<<: *two, pick: most-demanding}

samples:
  # No friction and no rise. Two small cabinets draw 280 L/min, at which the pumps give 1.75 kg/cm2.
  plant:
    units: {base: metric, pressure: kg/cm2}
    building: {fire_class: A}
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
    hoses: [&hose {node: a, cabinet: small, flow: 140, min_pressure: 1.75}, {<<: *hose, node: b}]
    scenarios: [{id: s, hoses: [a, b]}]

rules:
  - id: hose-flow
    <<: *source
    title: {en: Design flow of each cabinet, es: Gasto de diseño por gabinete}
    note: {en: The source gives two figures for each size., es: La fuente da dos cifras para cada tamaño.}
    for: hoses
    check: flow
    at_least: cabinet_flow(cabinet)
    other_reading: cabinet_flow_in_summary(cabinet)
    fix: {en: Design each cabinet for the full flow., es: Diseñe cada gabinete con el gasto completo.}
    examples:
      - {verdict: pass}
      - {verdict: review, given: {hoses.a.flow: 139}}
      - {verdict: fail, given: {hoses.a.flow: 132}}
      - {verdict: pass, given: {hoses.a.cabinet: medium, hoses.a.flow: 240}}
      - {verdict: review, given: {hoses.a.cabinet: medium, hoses.a.flow: 239}}
      - {verdict: pass, given: {hoses.a.cabinet: large, hoses.a.flow: 650}}
      - {verdict: review, given: {hoses.a.cabinet: large, hoses.a.flow: 649}}

  - id: hose-pressure
    <<: *source
    title: {en: Pressure at the valve with two cabinets in use, es: Presión en la válvula con dos gabinetes en uso}
    for: hoses
    cases: [two-highest, two-farthest, two-most-demanding]
    when: flowing
    check: operating_pressure
    at_least: cabinet_pressure(building.fire_class, cabinet)
    fix:
      en: Enlarge the pipes with the most friction, or raise the pump's pressure.
      es: Aumente el diámetro de los tramos con más fricción, o la presión de la bomba.
    examples:
      - {verdict: pass}
      - {verdict: fail, subject: b, given: {nodes.b.elevation: 0.1}}
      - {verdict: pass, given: {building.fire_class: B, pumps.e.curve: [[0, 4], [280, 3.5]]}}
      - {verdict: fail, given: {building.fire_class: C, pumps.e.curve: [[0, 4], [280, 3.49]]}}
      - {verdict: fail, subject: a, given: {hoses.a.cabinet: medium, pumps.e.curve: [[0, 3], [380, 2.09]]}}
      - {verdict: missing, given: {building.fire_class: ~}}
      - {verdict: missing, given: {building.fire_class: D}}

  - id: pipe-size
    <<: *source
    title: {en: Size of mains and branches, es: Diámetro de matrices y ramales}
    note:
      en: A pump's own discharge is sized by its rating, so a smaller pipe there is left to review.
      es: La descarga de una bomba se dimensiona por su capacidad, así que un tubo menor ahí queda por revisar.
    for: pipes
    when: count(hoses) > 0 and not suction
    check: size
    at_least: size_needed
    other_reading: max(branch_size(cabinet) for hoses) if at_pump else size_needed
    fix: {en: Enlarge the pipe., es: Aumente el diámetro del tramo.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {pipes.main.size: 50}}
      - {verdict: fail, given: {pipes.branch.size: 38}}
      - {verdict: review, given: {pipes.discharge.size: 50}}
      - {verdict: fail, subject: branch, given: {hoses.b.cabinet: medium}}
      - {verdict: pass, subject: main, given: {hoses.b.cabinet: medium, pipes.main.size: 3 in}}
      - {verdict: fail, subject: main, given: {hoses.b.cabinet: large, pipes.main.size: 3 in}}

  - id: fire-reserve
    <<: *source
    title: {en: Water reserved for the cabinets, es: Reserva de agua para los gabinetes}
    note:
      en: >-
        The source can be read as two hours of two cabinets, or of one. Either is doubled where two pumps draw from
        one cistern, which several tanks may be.
      es: >-
        La fuente puede leerse como dos horas de dos gabinetes, o de uno. En ambos casos se duplica si dos bombas
        toman de una misma cisterna, que puede tener varias celdas.
    when: count(hoses) > 0
    check: sum(fire_reserve for supplies where kind == 'tank' and not cut_off)
    at_least: min(count(hoses), 2) * max(cabinet_flow(cabinet) for hoses) * 2 h * doubling
    other_reading: >-
      0 if any(kind == 'main' and not cut_off for supplies)
      else max(cabinet_flow_in_summary(cabinet) for hoses) * 2 h * (doubling if count(supplies) == 1 else 1)
    fix: {en: Enlarge the fire reserve., es: Aumente la reserva contra incendio.}
    examples:
      - {verdict: pass}  # 2 x 140 x 120 x 2 = 67 200 L
      - {verdict: review, given: {supplies.t.fire_reserve: 67}}
      - {verdict: review, given: {supplies.t.fire_reserve: 31.8}}  # 35 x 120 x 2 = 8400 gal, or 31 797 L
      - {verdict: fail, given: {supplies.t.fire_reserve: 31.7}}
      - {verdict: review, given: {supplies: [&cell {id: t, node: t, kind: tank, fire_reserve: 17}, {<<: *cell, id: u}]}}
      - {verdict: pass, given: {supplies.t.fire_reserve: 33.6, pumps.d.role: jockey}}

  - id: two-pumps
    <<: *source
    title: {en: One electric and one engine-driven pump, es: Una bomba eléctrica y otra de combustión interna}
    when: pumped_network
    check: >-
      any(driver == 'electric' for pumps where role != 'jockey')
      and any(driver == 'diesel' for pumps where role != 'jockey')
    fix: {en: Add the pump that is lacking; a jockey does not count., es: Agregue la bomba que falta; la jockey no cuenta.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {pumps.d.driver: electric}}

  - id: pump-head
    <<: *source
    title: {en: Each pump alone gives the head required, es: Cada bomba por sí sola da la carga requerida}
    for: pumps
    cases: [scenarios, two-highest, two-farthest, two-most-demanding]
    when: role != 'jockey' and count(building.hoses) > 0 and feeding
    check: delivered_head_alone
    at_least: required_head_alone
    fix: {en: Choose a pump of a higher head., es: Elija una bomba de mayor carga.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {hoses.b.min_pressure: 1.76}}
      - {verdict: fail, subject: d, given: {pumps.d.curve: [[0, 2], [280, 1.74]]}}
      - {verdict: fail, given: {pumps.d.role: duty, hoses.b.flow: 150}}
      - {verdict: pass, subject: e, given: {pumps.d.curve: [[0, 2], [280, 1.74]]}}

  - id: with-sprinklers
    <<: *source
    title: {en: Cabinets and sprinklers on the same supply, es: Gabinetes y rociadores con el mismo suministro}
    when: count(hoses) > 0 and count(sprinklers) > 0
    review:
      en: Only the cabinets were counted. Confirm that each pump, and the reserve, can serve the sprinklers at the same time.
      es: Solo se contaron los gabinetes. Confirme que cada bomba, y la reserva, pueden surtir a la vez a los rociadores.
    examples:
      - {verdict: review, given: {sprinklers: [{node: a}]}}
      - {verdict: not_applicable, given: {sprinklers: []}}

  - id: shared-suction
    basis: secondary
    level: advice
    title: {en: Size of pumps that share a suction, es: Capacidad de bombas con succión común}
    note:
      en: The source states this among the AMIS rules without saying that it is one of them.
      es: La fuente lo incluye entre las reglas de la AMIS, sin decir que sea una de ellas.
    for: pumps
    when: role != 'jockey' and shares_suction
    check: rated_flow
    at_least: 450 gpm
    fix: {en: Give each pump its own suction pipe., es: Dé a cada bomba su propio tubo de succión.}
    examples:
      - {verdict: not_applicable}
      - verdict: fail
        given: &header
          nodes: [{id: w, elevation: 0}, {id: t, elevation: 0}, {id: out, elevation: 0}]
          pipes: [{id: suction, from: w, to: t, size: 150, length: 5}]
          supplies.t.node: w
          pumps.e.rated_flow: 449 gpm
          hoses: []
          scenarios: []
        subject: e
      - {verdict: pass, subject: e, given: {<<: *header, pumps.e.rated_flow: 450 gpm}}

  - id: pump-overload
    <<: *source
    title: {en: 65 % of the rated pressure at 150 % flow, es: 65 % de la presión nominal al 150 % del gasto}
    for: pumps
    when: role != 'jockey'
    check: head_at(1.5 * rated_flow)
    at_least: 0.65 * rated_pressure
    fix: {en: Choose a pump with a flatter curve., es: Elija una bomba de curva más plana.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {pumps.e.curve: [[280, 1.75], [420, 1.13]]}}
      - {verdict: missing, given: {pumps.e.curve: ~}}

  - id: suction-lift
    <<: *source
    title: {en: Suction lift, es: Altura de succión}
    for: pumps
    when: role != 'jockey' and type != 'vertical-turbine'
    check: suction_lift
    at_most: 4.5 m
    fix:
      en: Set the pump lower, or use a vertical turbine pump.
      es: Coloque la bomba más abajo, o use una bomba de turbina vertical.
    examples:
      - verdict: pass
        given: &lift
          nodes: [{id: w, elevation: -4.5}, {id: t, elevation: 0}, {id: out, elevation: 0}]
          pipes: [{id: suction, from: w, to: t, size: 75, length: 5}]
          supplies.t.node: w
          hoses: []
          scenarios: []
      - {verdict: fail, given: {<<: *lift, nodes: [{id: w, elevation: -4.55}, {id: t, elevation: 0}, {id: out, elevation: 0}]}}

  - id: jockey-required
    <<: *source
    title: {en: A jockey pump holds the pressure, es: Bomba jockey para mantener la presión}
    when: pumped_network
    check: count(pumps where role == 'jockey')
    at_least: 1
    fix: {en: Add a jockey pump., es: Agregue una bomba jockey.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {pumps.j.role: standby}}

  - id: jockey-flow
    basis: secondary
    level: advice
    title: {en: Flow of the jockey pump, es: Gasto de la bomba jockey}
    note:
      en: >-
        The system's flow is taken as the rating of its duty pumps. The source states this limit among the AMIS
        rules without saying that it is one of them.
      es: >-
        Como gasto del sistema se toma el nominal de las bombas en servicio. La fuente da este límite entre las reglas
        de la AMIS, sin decir que sea una de ellas.
    for: pumps
    when: role == 'jockey'
    check: rated_flow
    at_most: 4 % * sum(rated_flow for building.pumps where role == 'duty')
    fix: {en: Choose a smaller jockey pump., es: Elija una bomba jockey más pequeña.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {pumps.j.rated_flow: 11.3}}
      - {verdict: not_applicable, subject: e}
