# No clause number of this standard could be confirmed, so none is given.
pack: ntc-hid-2004
family: ntc-hid
title: NTC de Obras e Instalaciones Hidráulicas (2004)
edition: "2004"
superseded: {en: later editions that were not available, es: ediciones posteriores que no estuvieron disponibles}
note:
  en: >-
    Mexico City's hydraulic standard, known from a summary table in E. Zenón Olvera's thesis (UNAM); its pipe sizes and
    materials are not confirmed against its text. Checks the flows, pressures, pipes and reserve of a hose network.
  es: >-
    Normas Técnicas Complementarias hidráulicas de la Ciudad de México, conocidas por una tabla resumen de
    E. Zenón Olvera (tesis, UNAM); los diámetros y materiales no se han confirmado con su texto. Revisa gastos, presiones,
    tubería y reserva de una red de hidrantes.
omits:
  en: whether a hose network is required, its valves and pumps, and any ceiling on the pressure in its pipes.
  es: si se requiere una red de hidrantes, sus válvulas y bombas, ni un posible límite a la presión en la tubería.

tables:
  # The bands share their edge at 5000 m2, so exactly that area can be read either way.
  - id: hoses_for_area
    basis: secondary
    match: up_to
    rows: {5000 m2: 2, 7500 m2: 3, otherwise: 4}

  # With four hoses, 75 mm holds only up to a length that could not be confirmed.
  - id: size_for_hoses
    basis: unverified
    match: up_to
    rows: {1: 50 mm, 2: 64 mm, 3: 75 mm, otherwise: 100 mm}

values:
  - id: has_network
    title: {en: has a hose network, es: tiene red de hidrantes}
    value: count(hoses) > 0

  - id: in_table
    title: {en: large enough for the table of hoses in use, es: con superficie dentro de la tabla de gabinetes en uso}
    basis: secondary
    value: built_area >= 2500 m2

  - id: hoses_by_upper_band
    title: {en: hoses in use by the stricter reading, es: gabinetes en uso según la interpretación más estricta}
    basis: secondary
    value: 3 if built_area == 5000 m2 else hoses_for_area(built_area)

  # On the shared edge, a design that claims the stricter reading is solved for it.
  - id: hoses_solved
    title: {en: hoses solved at once, es: gabinetes calculados a la vez}
    value: min(hoses_by_upper_band, max(hoses_for_area(built_area), max(count(hoses) for scenarios) if count(scenarios) > 0 else 0))

  - {id: design_flow, title: {en: flow of each hose, es: gasto por gabinete}, basis: secondary, value: 45 gpm}
  - {id: least_flow, title: {en: flow of each hose in litres, es: gasto por gabinete en litros}, basis: unverified, value: 2.82 L/s}
  - {id: valve_pressure, title: {en: pressure at a hose valve, es: presión en la válvula angular}, basis: secondary, value: 4.2 kg/cm2}

  - id: usual_material
    title: {en: of the usual material for its size, es: del material usual para su diámetro}
    for: pipes
    basis: unverified
    value: material == 'copper-m' if size <= 50 mm else material in ['steel-sch40', 'galvanized-sch40']

  - id: exposed_plastic
    title: {en: plastic that is not buried, es: de plástico y sin enterrar}
    for: pipes
    value: known(buried) and not buried and material in ['cpvc', 'pvc-sch40', 'pvc-sdr21', 'pvc-c900-dr18', 'hdpe-dr11']

  - id: hoses_fed_at_once
    title: {en: hoses that it feeds at once, es: gabinetes que alimenta a la vez}
    for: pipes
    value: min(count(hoses), hoses_for_area(building.built_area))

load_cases:
  - id: hoses-in-use
    title: {en: "NTC hydraulic: hoses in use", es: "NTC hidráulicas: mangueras en uso"}
    hoses:
      pick: most-demanding
      count: hoses_solved if in_table else 1
      flow: min(design_flow, max(flow, least_flow)) if known(flow) else design_flow
      min_pressure: min_pressure

criteria:
  - {topic: hose-flow, rule: hose-flow, for: building, at_least: design_flow}
  - {topic: hoses-in-use, rule: simultaneous-hoses, when: in_table}
  - {topic: hose-pressure, rule: hose-max-pressure, for: building, at_most: valve_pressure}
  - {topic: total-flow, rule: simultaneous-hoses, when: in_table, at_least: hoses_for_area(built_area) * design_flow}
  - {topic: reserve, rule: fire-reserve, when: "true"}

samples:
  # No friction: 42.05 m of water is 4.2 kg/cm2.
  plant:
    units: {base: metric, pressure: kg/cm2}
    building: {built_area: 4000}
    nodes: [{id: t, elevation: 42}, {id: a, elevation: 0}, {id: b, elevation: 0}, {id: c, elevation: 0}, {id: d, elevation: 0}]
    pipes:
      - {id: a, from: t, to: a, size: 100, length: 0}
      - {id: b, from: a, to: b, size: 75, length: 0}
      - {id: c, from: b, to: c, size: 64, length: 0}
      - {id: d, from: c, to: d, size: 50, length: 0}
    supplies: [{id: t, node: t, kind: tank, fire_reserve: 20}]
    hoses: [&hose {node: a, flow: 45 gpm, min_pressure: 2.5}, {<<: *hose, node: b}, {<<: *hose, node: c}, {<<: *hose, node: d}]
    scenarios: [{id: s, hoses: [c, d]}]

rules:
  - id: simultaneous-hoses
    basis: secondary
    title: {en: Hoses in use at once, es: Gabinetes en uso simultáneo}
    note:
      en: The number goes by built area. Only at exactly 5000 m² can the table be read two ways.
      es: El número depende de la superficie construida. Solo con 5000 m² exactos la tabla admite dos interpretaciones.
    when: has_network and in_table
    check: max(count(hoses) for scenarios)
    at_least: hoses_for_area(built_area)
    other_reading: hoses_by_upper_band
    fix:
      en: Design the network and its pumps for that many hoses, and add the scenario.
      es: Diseñe la red y sus bombas para ese número de gabinetes, y agregue el escenario.
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {building.built_area: 2500, scenarios.s.hoses: [d]}}
      - {verdict: not_applicable, given: {building.built_area: 2499}}
      - {verdict: review, given: {building.built_area: 5000}}
      - {verdict: pass, given: {building.built_area: 5000, scenarios.s.hoses: [b, c, d]}}
      - {verdict: fail, given: {building.built_area: 5001}}
      - {verdict: pass, given: {building.built_area: 7500, scenarios.s.hoses: [b, c, d]}}
      - {verdict: fail, given: {building.built_area: 7501, scenarios.s.hoses: [b, c, d]}}
      - {verdict: pass, given: {building.built_area: 7501, scenarios.s.hoses: [a, b, c, d]}}
      - {verdict: pass, given: {scenarios: ~}}  # the pack flows them itself
      - {verdict: missing, given: {scenarios: []}}

  - id: small-building
    basis: secondary
    title: {en: Hoses in use at once in a small building, es: Gabinetes en uso simultáneo en un edificio pequeño}
    when: count(hoses) > 1 and not in_table
    review:
      en: Zenón Olvera's table gives no number for this area, so only one hose at a time was solved. Confirm how many must flow together.
      es: >-
        La tabla de Zenón Olvera no da un número para esta superficie, así que solo se calculó un gabinete a la vez.
        Confirme cuántos deben operar juntos.
    fix:
      en: State the number and its grounds in the design report.
      es: Indique el número y su fundamento en la memoria de cálculo.
    examples:
      - {vary: [building.built_area], rows: [[2499, review], [2500, not_applicable], [~, missing]]}
      - {given: {building.built_area: 2000, scenarios: []}, vary: [hoses], rows: [[[{node: a}], not_applicable], [[{node: a}, {node: b}], review]]}

  - id: hose-flow
    critical: true
    basis: secondary
    title: {en: Design flow of each hose, es: Gasto de diseño por gabinete}
    note:
      en: Zenón Olvera gives 45 gpm. The figure of 2.82 L/s, which is not confirmed against the text of the standard, is accepted too.
      es: Zenón Olvera da 45 gpm. Se admite también 2.82 L/s, cifra no confirmada con el texto de la norma.
    for: hoses
    check: flow
    at_least: min(design_flow, least_flow)
    fix: {en: Design each cabinet for the full flow., es: Diseñe cada gabinete con el gasto completo.}
    examples:
      - {verdict: pass}
      - {verdict: pass, given: {hoses.a.flow: 2.82 L/s}}
      - {verdict: fail, given: {hoses.a.flow: 2.81 L/s}}
      - {verdict: missing, given: {hoses.a.flow: ~}}

  - id: hose-supply
    critical: true
    basis: unverified
    title: {en: Pressure with the required hoses in use, es: Presión con los gabinetes requeridos en uso}
    note:
      en: >-
        No least pressure is known from this standard, so each hose is held to its own design pressure. Less than the
        RCDF's 2.5 kg/cm² is left to review.
      es: >-
        No se conoce una presión mínima de esta norma, así que a cada gabinete se le exige su propia presión de diseño.
        Menos de los 2.5 kg/cm² del RCDF queda por revisar.
    for: hoses
    cases: [hoses-in-use]
    when: flowing
    check: operating_pressure
    at_least: max(min_pressure, 2.5 kg/cm2)
    other_reading: min_pressure
    fix:
      en: Enlarge the pipes with the most friction, or the pump.
      es: Aumente el diámetro de los tramos con más fricción, o la capacidad de la bomba.
    examples:
      - {verdict: pass}
      - {verdict: fail, subject: b, given: {hoses.b.min_pressure: 4.3}}
      - {verdict: fail, given: {building.built_area: 2000, nodes.d.elevation: 50}}
      - {verdict: review, given: {hoses.d.min_pressure: 1, nodes.d.elevation: 17.1}}
      # This main holds 2.5 kg/cm2 up to 341 L/min: two hoses draw 340.7, and three 511.
      - {verdict: pass, given: &main {supplies: [{id: m, node: a, kind: main, static: 4, residual: 2.5, flow: 341}]}}
      - {verdict: fail, given: {<<: *main, building.built_area: 6000}}
      - {given: {<<: *main, building.built_area: 5000}, vary: [scenarios.s.hoses], rows: [[[c, d], pass], [[b, c, d], fail]]}
      - {verdict: pass, given: {scenarios: ~}}
      # One hose draws 170.3 L/min.
      - {verdict: pass, given: {building.built_area: 2000, supplies: [{id: m, node: a, kind: main, static: 4, residual: 2.5, flow: 171}]}}
      # A hose designed for 2.82 L/s draws 169.2 L/min, and so does one designed for less.
      - given: {building.built_area: 2000, scenarios: [], hoses: [*hose], supplies: [{id: m, node: a, kind: main, static: 4, residual: 2.5, flow: 170}]}
        vary: [hoses.a.flow, supplies.m.flow]
        rows: [[2.82 L/s, 170, pass], [45 gpm, 170, fail], [35, 169, fail], [~, 170, fail], [250 gpm, 171, pass]]
      - {verdict: missing, given: {hoses.a.min_pressure: ~}}

  - id: hose-max-pressure
    basis: secondary
    title: {en: Highest pressure at a hose valve, es: Presión máxima en la válvula angular}
    note:
      en: Zenón Olvera gives the figure without saying that it is a ceiling; it is read as in the RCDF.
      es: Zenón Olvera da la cifra sin decir que sea un máximo; se interpreta como en el RCDF.
    for: hoses
    check: static_pressure
    at_most: valve_pressure
    fix: {en: Fit a pressure-reducing valve., es: Instale un reductor de presión.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {nodes.t.elevation: 42.1}}
      - {verdict: missing, given: {supplies: ~}}

  - id: pipe-size
    basis: unverified
    title: {en: Pipe size for the hoses fed, es: Diámetro del tramo según los gabinetes que alimenta}
    note:
      en: "Two cases are left to review: 75 mm may serve four hoses on a short run, and a pump's own discharge may be sized by its rating."
      es: >-
        Quedan por revisar dos casos: 75 mm puede servir a cuatro gabinetes en un tramo corto, y la descarga de una
        bomba puede dimensionarse por su capacidad.
    for: pipes
    when: count(hoses) > 0 and not suction
    check: size
    at_least: size_for_hoses(hoses_fed_at_once)
    other_reading: 50 mm if at_pump else size_for_hoses(min(hoses_fed_at_once, 3))
    fix: {en: Enlarge the pipe., es: Aumente el diámetro del tramo.}
    examples:
      - {verdict: pass, given: {building.built_area: 8000}}
      - {verdict: fail, given: {pipes.d.size: 38}}
      - {verdict: fail, given: {pipes.c.size: 50}}
      - {verdict: pass, given: {pipes.b.size: 64}}
      - {verdict: fail, given: {pipes.b.size: 64, building.built_area: 6000}}
      - {verdict: review, given: {pipes.a.size: 75, building.built_area: 8000}}
      - {verdict: missing, given: {pipes.b.size: 64, building.built_area: ~}}
      - {limit: 100 mm, subject: a, given: {building.built_area: 8000}}
      - given:
          nodes: [{id: t, elevation: 0}, {id: out, elevation: 0}, {id: a, elevation: 0}, {id: b, elevation: 0}, {id: c, elevation: 0}, {id: d, elevation: 0}]
          pumps: [{id: p, from: t, to: out}]
          pipes.a.from: out
        vary: [pipes.a.size]
        rows: [[50, review], [38, fail]]

  - id: metal-pipe
    basis: unverified
    title: {en: Metal pipe above ground, es: Tubería metálica donde no va enterrada}
    note:
      en: The RCDF of 1993 and its NTC name only copper and steel. That this standard does too is not confirmed against its text.
      es: El RCDF de 1993 y sus NTC solo mencionan cobre y acero. No se ha confirmado con su texto que esta norma haga lo mismo.
    for: pipes
    when: count(hoses) > 0 and not suction and known(buried) and not buried
    check: not exposed_plastic
    fix: {en: Use steel or copper., es: Use acero o cobre.}
    examples:
      - subject: d
        given: {pipes.d.size: 2 in}
        vary: [pipes.d.material, pipes.d.buried]
        rows: [[steel-sch40, ~, pass], [cpvc, ~, fail], [pvc-sch40, false, fail], [pvc-sch40, true, not_applicable], [pvc-sch40, ~, not_applicable]]
      - {verdict: missing, given: {hoses: ~, scenarios: ~}}

  - id: pipe-material
    basis: unverified
    title: {en: Pipe of the material for its size, es: Tubería del material que corresponde a su diámetro}
    when: any(count(hoses) > 0 and not suction and not usual_material and not exposed_plastic for pipes)
    review:
      en: >-
        Some pipes are not type M copper at 50 mm or schedule 40 steel above that, a requirement not confirmed against
        the text of the standard. Confirm that they are allowed.
      es: >-
        Algunos tramos no son de cobre tipo M en 50 mm o de acero cédula 40 en diámetros mayores, requisito no
        confirmado con el texto de la norma. Confirme que se admiten.
    fix: {en: State each material in the specification with the clause that allows it., es: Indique en la especificación cada material y el numeral que lo admite.}
    examples:
      - vary: [pipes.d.material, pipes.c.material]
        rows: [[copper-m, galvanized-sch40, not_applicable], [steel-sch40, steel-sch40, review], [copper-m, steel-sch10, review]]
      - {verdict: missing, given: {hoses: ~, scenarios: ~}}
      - {verdict: not_applicable, given: {hoses: [], scenarios: []}}

  - id: fire-reserve
    critical: true
    basis: secondary
    title: {en: Water reserved for fire, es: Reserva de agua contra incendio}
    when: has_network
    check: sum(fire_reserve for supplies where kind == 'tank' and not cut_off)
    at_least: max(5 L/m2 * built_area, 20000 L)
    fix: {en: Enlarge the fire reserve., es: Aumente la reserva contra incendio.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {building.built_area: 4001}}
      - {verdict: fail, given: {building.built_area: 1000, supplies.t.fire_reserve: 19.9}}
      - {verdict: missing, given: {supplies.t.fire_reserve: ~}}
