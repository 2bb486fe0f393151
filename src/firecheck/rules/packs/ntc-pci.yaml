pack: ntc-pci
title: NTC para Previsiones contra Incendio
edition: RCDF 1993
superseded:
  en: the NTC para el Proyecto Arquitectónico (ntc-pa-2004, and now ntc-pa-2024)
  es: la NTC para el Proyecto Arquitectónico (ntc-pa-2004, y hoy ntc-pa-2024)
note:
  en: >-
    Mexico City's technical standard, as reproduced in "Reglamentación y principios de instalaciones contra incendio"
    (UNAM, 1997-98). The text is of 1988 or earlier; that it went with the regulation of 1993 is inferred. Checks the
    risk code and trade, pumps, pipe material, agents, drills, linings and signs. The RCDF of 1993 is applied with it,
    and holds a building that is major by its code or trade to every rule for major risks.
  es: >-
    Normas Técnicas Complementarias, según se reproducen en «Reglamentación y principios de instalaciones contra
    incendio» (UNAM, 1997-98). El texto es de 1988 o anterior; que acompañara al reglamento de 1993 se infiere. Revisa
    la clave de riesgo y el giro, las bombas, el material de la red, los agentes, los simulacros, los recubrimientos y
    las señales. Con ellas se aplica el RCDF de 1993, que exige todas sus reglas de riesgo mayor a la edificación que lo
    sea por su clave o giro.
omits:
  en: the start of section 6, whose wording was not available, the sizes and pressures of extinguishers, and the colours for machinery.
  es: el inicio de la sección 6, cuyo texto no estuvo disponible, las capacidades y presiones de los extintores ni los colores para maquinaria.
uses: [rcdf-1993]
references: [rcdf-1993]

tables:
  - id: concentration_digit
    clause: 3.2.2
    basis: secondary
    match: up_to
    rows: {100: 1, 500: 2, 5000: 3, otherwise: 4}

  - id: puts_out
    clause: "5"
    basis: secondary
    rows:
      A: {water: true, dry-chemical: true, halon-1211: true, halon-1301: true, otherwise: false}
      B: &liquids {co2: true, dry-chemical: true, halon-1211: true, halon-1301: true, otherwise: false}
      C: *liquids
      D: {metal: true, otherwise: false}
      K: {otherwise: false}

classifications:
  # Any one of size, code and trade makes the risk major, so all three must be known for it to be minor.
  - id: ntc_risk
    title: {en: Risk under the NTC, es: Riesgo según las NTC}
    clause: 3.1, 3.2
    basis: secondary
    labels: {major: {en: major, es: mayor}, minor: {en: minor, es: menor}}
    cases:
      - {value: major, clause: "3.1", when: risk == 'major' and not major_by_ntc}
      - {value: major, clause: "3.2", when: ntc_risk_code >= 2233}
      - {value: major, clause: 3.2.5, when: ntc_trades(ntc_trade) == 'major'}
      - {value: major, clause: 3.2.1, when: known(explosives) and explosives}
    otherwise: minor
    examples:
      - {value: major}
      - sample: small
        vary: [building.ntc_risk_code, building.ntc_trade]
        rows:
          - [2232, otro, minor]
          - [2233, ~, major]
          - [2233, oficinas, major]
          - [~, madereras, major]
          - [1111, talleres-mecanicos, major]
          - [1111, talleres-menores, minor]
          - [1111, talleres, unknown]
          - [1111, embotelladoras, unknown]
          - [1111, ~, unknown]
          - [~, oficinas, unknown]
      - {sample: small, given: {building.ntc_trade: centros-de-reunion}, vary: [building.occupants], rows: [[250, minor], [251, major]]}
      - {value: major, sample: small, given: {building.explosives: true}}

values:
  - id: network_required
    title: {en: the rules for hose networks apply, es: aplican las reglas de redes de hidrantes}
    value: ntc_risk == 'major'
  - id: has_network
    title: {en: has a hose network under these rules, es: tiene red de hidrantes sujeta a estas reglas}
    value: network_required and count(hoses) > 0
  - id: needs_extinguishers
    title: {en: needs extinguishers, es: requiere extintores}
    value: not low_housing or ntc_risk == 'major'
  - id: major_by_ntc_alone
    title: {en: is major only by its code or trade, es: es de riesgo mayor solo por su clave o giro}
    value: >-
      ntc_risk == 'major'
      and not (height > 25 m or occupants > 250 or built_area > 3000 m2 or hazardous_stock or stock_shown)
  - id: leading_digits
    title: {en: first two digits of the risk code, es: dos primeros dígitos de la clave de riesgo}
    value: floor(ntc_risk_code / 100)
  - id: stock_concentration
    title: {en: litres or kilograms of stock on each m², es: litros o kilogramos almacenados por m²}
    value: >-
      ((flammable_liquid if known(flammable_liquid) else 0) + (combustible_liquid if known(combustible_liquid) else 0)) / built_area / 1 L/m2
      + (combustible_solids if known(combustible_solids) else 0) / built_area / 1 kg/m2
  - id: concentration
    title: {en: "concentration, as stated or as the stock shows", es: "concentración indicada o la que resulta de las existencias"}
    value: max(material_concentration, stock_concentration)
  # The NTC's table of materials is lost. These amounts make a workplace a high risk under NOM-002-STPS.
  - id: bulk_fuels
    title: {en: holds flammable gas or liquid in bulk, es: tiene gases o líquidos inflamables en gran cantidad}
    value: >-
      (known(flammable_gas) and flammable_gas >= 3000 L) or (known(flammable_liquid) and flammable_liquid >= 1400 L)
      or (known(combustible_liquid) and combustible_liquid >= 2000 L)
  - id: keeps_logbook
    title: {en: must log its drills, es: debe llevar bitácora de simulacros}
    value: ntc_risk == 'major' or count(hoses) > 0 or workers > 50
  - {id: full_flow, title: {en: flow of a fire pump, es: gasto de una motobomba}, basis: secondary, value: 600 L/min}
  # The text does not say how the flow is shared; up to four hoses take it equally here.
  - {id: sharing_hoses, title: {en: hoses that share the flow, es: gabinetes que se reparten el gasto}, value: "min(count(hoses), 4)"}
  - id: agent_suits
    title: {en: has an extinguisher for the class of fire, es: tiene un extintor para la clase de fuego}
    for: floors
    value: any(puts_out(building.fire_class, agent) for extinguishers)
  - id: agent_not_covered
    title: {en: relies on an agent that the NTC do not cover, es: depende de un agente que las NTC no contemplan}
    for: floors
    value: >-
      not agent_suits
      and (building.fire_class == 'K' or any(agent in ['foam', 'wet-chemical', 'clean-agent'] for extinguishers))

load_cases:
  - id: full-flow
    title: {en: "NTC fire: full flow", es: "NTC de incendios: gasto total"}
    when: network_required
    hoses: {pick: most-demanding, count: sharing_hoses, flow: full_flow / sharing_hoses, min_pressure: least_pressure}

criteria:
  - {topic: total-flow, rule: pump-flow, for: building, when: network_required, at_least: full_flow}
  - {topic: reserve, rule: fire-reserve}

samples:
  plant:
    units: {base: metric, pressure: kg/cm2}
    building: {built_area: 5000, height: 10, occupants: 100, hazardous_stock: false, floors: 1, basements: 0}
    pumps:
      - {id: e, from: a, to: b, role: duty, rated_flow: 400, rated_pressure: 4}
      - {id: d, from: a, to: b, role: standby, rated_flow: 400, rated_pressure: 4}
  small:
    units: metric
    building: {built_area: 500, height: 8, occupants: 100, hazardous_stock: false, ntc_risk_code: 2232, ntc_trade: otro}
  network:
    units: {base: metric, pressure: kg/cm2}
    building: {built_area: 5000, height: 10, occupants: 100, hazardous_stock: false}
    nodes: [{id: m, elevation: 0}, {id: h, elevation: 0}]
    pipes: [{id: p, from: m, to: h, size: 2 1/2 in, length: 0}]
    supplies: [{id: m, node: m, kind: main, static: 4, residual: 2.5, flow: 600}]
    hoses: [{node: h}]

rules:
  - id: certified-equipment
    clause: "2.3"
    basis: secondary
    stage: installation
    title: {en: Fire equipment made to its federal standard, es: Equipo contra incendio conforme con su norma federal}
    review:
      en: Confirm that each piece of fire equipment meets the federal standard for its kind.
      es: Confirme que cada equipo contra incendio cumple la norma federal que le corresponde.
    fix: {en: Name each standard in the specifications., es: Indique cada norma en las especificaciones.}
    examples:
      - {verdict: review}

  - id: concentration-digit
    clause: 3.2.2
    basis: secondary
    party: owner
    title: {en: Second digit of the risk code, es: Segundo dígito de la clave de riesgo}
    note:
      en: It is checked only where the code leaves the risk minor.
      es: Solo se revisa cuando la clave deja el riesgo como menor.
    when: ntc_risk == 'minor'
    check: leading_digits - 10 * floor(leading_digits / 10)
    at_least: concentration_digit(concentration)
    fix: {en: Correct the code for the concentration of flammable material., es: Corrija la clave según la concentración de material inflamable.}
    examples:
      - sample: small
        vary: [building.ntc_risk_code, building.material_concentration]
        rows:
          - [2111, 100, pass]
          - [2111, 50, 1]
          - [2155, 101, fail]
          - [2211, 500, pass]
          - [2232, 501, fail]
          - [1311, 5000, pass]
          - [1355, 5001, fail]
          - [1411, 5001, pass]
          - [2232, ~, missing]
      - {verdict: not_applicable}
      - sample: small  # 500 m2
        given: {building.ntc_risk_code: 2111, building.material_concentration: 10, building.flammable_liquid: 100, building.combustible_liquid: 4900}
        vary: [building.combustible_solids]
        rows: [[45000, pass], [45010, fail]]

  - id: combustibility-digit
    clause: 3.2.1
    basis: secondary
    party: owner
    title: {en: First digit of the risk code, es: Primer dígito de la clave de riesgo}
    note:
      en: >-
        It is checked only where the code leaves the risk minor. A high concentration of flammable material is not
        incombustible (1), and gas or liquid in the amounts of a high risk under NOM-002-STPS is not slow-burning (2).
      es: >-
        Solo se revisa cuando la clave deja el riesgo como menor. Una concentración alta de material inflamable no es
        incombustible (1), y los gases o líquidos en cantidades de riesgo alto según la NOM-002-STPS no son de combustión lenta (2).
    when: ntc_risk == 'minor'
    check: floor(leading_digits / 10)
    at_least: 3 if bulk_fuels else 2 if concentration_digit(concentration) >= 3 else 1
    fix: {en: Correct the code for the materials that are handled., es: Corrija la clave según los materiales que se manejan.}
    examples:
      - sample: small
        vary: [building.ntc_risk_code, building.material_concentration]
        rows: [[1211, 500, pass], [1311, 501, fail], [1311, 501, 2], [2111, 50, 1], [1111, ~, missing]]
      - {verdict: pass, sample: small, given: {building.ntc_risk_code: 2111, building.material_concentration: 501}}
      - sample: small
        given: {building.material_concentration: 50}
        vary: [building.flammable_gas, building.flammable_liquid, building.combustible_liquid]
        rows: [[2999, 1399, 1999, pass], [3000, ~, ~, fail], [~, 1400, ~, fail], [~, ~, 2000, 3]]

  - id: trade-fits-use
    clause: 3.2.6
    basis: secondary
    party: owner
    title: {en: The trade of a store or factory, es: Giro de una bodega o industria}
    when: ntc_risk == 'minor' and known(use) and use in ['storage', 'industry']
    check: ntc_trade not in ['oficinas', 'estacionamientos', 'centros-de-reunion', 'laboratorios-clinicos']
    fix: {en: State the trade of what is made or stored., es: Indique el giro de lo que se fabrica o almacena.}
    examples:
      - sample: small
        vary: [building.use, building.ntc_trade]
        rows: [[industry, metales, pass], [storage, oficinas, fail], [offices, oficinas, not_applicable], [storage, ~, missing]]

  - id: trade-denies-use
    clause: 3.2.6
    basis: secondary
    party: owner
    title: {en: A trade that the use rules out, es: Giro incompatible con el uso}
    note:
      en: Some trades are a minor risk only where nothing is made.
      es: Algunos giros son de riesgo menor solo si no hay fabricación.
    when: known(use) and use in ['industry', 'food-and-drink', 'lodging', 'assembly'] and ntc_risk == 'minor'
    check: >-
      ntc_trade not in ['artefactos-domesticos', 'dulcerias-sin-fabricacion', 'equipo-electrico'] if use == 'industry' else
      ntc_trade not in ['oficinas', 'estacionamientos']
    fix: {en: State the trade that is carried on., es: Indique el giro que se ejerce.}
    examples:
      - sample: small
        vary: [building.use, building.ntc_trade]
        rows: [[industry, metales, pass], [industry, equipo-electrico, fail], [food-and-drink, oficinas, fail], [lodging, ~, missing]]

  - id: major-by-code
    clause: "3.2"
    basis: secondary
    level: advice
    title: {en: Major risk by the code or trade alone, es: Riesgo mayor solo por la clave o el giro}
    when: major_by_ntc_alone
    review:
      en: >-
        By its size this would be a minor risk. Its code or trade makes it major, and it is checked as such. Confirm
        that the design report and the licence application say so.
      es: >-
        Por sus dimensiones sería de riesgo menor. Su clave o su giro lo hacen de riesgo mayor, y así se revisa.
        Confirme que la memoria y la solicitud de licencia lo indican.
    fix: {en: State the risk and its cause in the design report., es: Indique en la memoria el riesgo y su causa.}
    examples:
      - {verdict: not_applicable}
      - {sample: small, vary: [building.ntc_risk_code], rows: [[4333, review], [2232, not_applicable], [~, missing]]}
      - sample: small
        given: {building.ntc_trade: textiles}
        vary: [building.height, building.occupants, building.built_area]
        rows: [[25, 250, 3000, review], [25.1, 250, 3000, not_applicable], [25, 251, 3000, not_applicable], [25, 250, 3001, not_applicable]]

  - id: yearly-inspection
    clause: "3.1"
    basis: secondary
    level: advice
    stage: operation
    title: {en: Yearly inspection of a major risk, es: Inspección anual del riesgo mayor}
    when: ntc_risk == 'major'
    review:
      en: >-
        The Department's inspection is compulsory, and holds for one year. It concerns the building in use, so it does
        not hold up the design. Confirm that its renewal is scheduled.
      es: >-
        La inspección del Departamento es obligatoria y vale por un año. Atañe al edificio en operación, así que no
        detiene el proyecto. Confirme que su renovación está programada.
    fix: {en: Put it in the maintenance schedule., es: Inclúyala en el programa de mantenimiento.}
    examples:
      - {verdict: review}
      - {sample: small, vary: [building.ntc_risk_code], rows: [[2233, review], [2232, not_applicable], [~, missing]]}

  # rcdf-1993 passes over a code or trade that is not stated. These ask for it, and name the systems that hang on it.
  - id: hoses-required
    demands: [hoses]
    critical: true
    like: rcdf.hoses-required
    clause: "3.2"
    basis: secondary
    note: &by_article
      en: The code or trade makes the risk major, so article 122 of the regulation asks for this.
      es: La clave o el giro hacen que el riesgo sea mayor, así que lo exige el artículo 122 del reglamento.
    when: major_by_ntc_alone
    examples:
      - {sample: small, given: {building.ntc_trade: madereras}, vary: [hoses], rows: [[[{node: h}], pass], [[], fail], [~, missing]]}
      - {verdict: not_applicable}

  - id: connections-required
    like: rcdf.connections-required
    clause: "3.2"
    basis: secondary
    note: *by_article
    when: major_by_ntc_alone
    examples:
      - {sample: small, given: {building.ntc_trade: madereras}, vary: [connections], rows: [[[{id: c}], pass], [[], fail], [~, missing]]}
      - {verdict: not_applicable}

  - id: extinguishers-each-floor
    like: rcdf.extinguishers-each-floor
    clause: "3.2"
    basis: secondary
    note: *by_article
    when: major_by_ntc_alone and low_housing
    examples:
      - sample: small
        given: &risky-housing {building.ntc_trade: madereras, building.use: housing, building.floors: 2, building.basements: 0, occupancies: []}
        vary: [extinguishers]
        rows: [[[{id: a, floor: 1}, {id: b, floor: 2}], pass], [[], fail], [~, missing]]
      - {verdict: not_applicable}

  - id: extinguisher-travel
    like: rcdf.extinguisher-travel
    clause: "3.2"
    basis: secondary
    note: *by_article
    when: major_by_ntc_alone and low_housing
    examples:
      - {sample: small, given: *risky-housing, vary: [building.extinguisher_travel], rows: [[30, pass], [30.1, fail], [~, missing]]}
      - {verdict: not_applicable}

  - id: fire-reserve
    critical: true
    like: rcdf.fire-reserve
    clause: "3.2"
    basis: secondary
    note: *by_article
    when: major_by_ntc_alone
    examples:
      - sample: network
        given: {building.built_area: 500, building.ntc_trade: madereras, supplies: [{id: t, node: m, kind: tank}]}
        vary: [supplies.t.fire_reserve]
        rows: [[20, pass], [19.9, fail], [~, missing]]

  - id: extinguisher-agent
    clause: 4.2, 5
    basis: secondary
    title: {en: An extinguisher for the class of fire, es: Extintor adecuado a la clase de fuego}
    for: floors
    when: needs_extinguishers and count(extinguishers) > 0 and not agent_not_covered
    check: agent_suits
    fix: {en: Give this floor an extinguisher rated for the fire expected., es: Ponga en este piso un extintor para la clase de fuego prevista.}
    examples:
      - given: {extinguishers: [{id: a}]}
        vary: [building.fire_class, extinguishers.a.agent]
        rows:
          - [A, water, pass]
          - [A, co2, fail]
          - [B, co2, pass]
          - [B, water, fail]
          - [C, dry-chemical, pass]
          - [C, water, fail]
          - [D, metal, pass]
          - [D, dry-chemical, fail]
          - [B, foam, not_applicable]
          - [A, ~, missing]

  - id: other-extinguisher-agent
    clause: 1, 5
    basis: secondary
    party: authority
    title: {en: Acceptance of extinguishers that the NTC do not cover, es: Aceptación de extintores que las NTC no contemplan}
    for: floors
    when: needs_extinguishers and count(extinguishers) > 0 and agent_not_covered
    review:
      en: The NTC do not cover this agent or class of fire. Confirm that the agent suits the fire and that the Department accepts it.
      es: Las NTC no contemplan este agente o esta clase de fuego. Confirme que el agente es adecuado y que el Departamento lo acepta.
    fix: &approval {en: Attach the data sheet and the approval., es: Anexe la ficha técnica y la aprobación.}
    examples:
      - given: {extinguishers: [{id: a}]}
        vary: [building.fire_class, extinguishers.a.agent]
        rows: [[B, foam, review], [K, water, review], [A, water, not_applicable], [A, ~, missing]]

  # The scan has lost the number of this paragraph, the one before 6.3.
  - id: reserve-circulation
    clause: "6"
    basis: secondary
    title: {en: Two foot valves keep the reserve whole and its water moving, es: Doble pichancha que conserva la reserva y hace circular el agua}
    when: has_network
    review:
      en: Confirm that suctions with foot valves at two levels keep the reserve untouched and its water moving.
      es: Confirme que un sistema de doble pichancha conserva la reserva y mantiene el agua en circulación.
    fix: {en: Show both foot valves on a section of the tank., es: Indique ambas pichanchas en un corte de la cisterna.}
    examples:
      - {vary: [hoses], rows: [[[{node: h}], review], [[], not_applicable], [~, missing]]}

  - id: pump-count
    clause: "6.3"
    basis: secondary
    title: {en: Two fire pumps, es: Dos motobombas}
    when: network_required
    check: count(pumps where role != 'jockey')
    at_least: 2
    fix: {en: Add a second fire pump; a jockey does not count., es: Agregue una segunda motobomba; la jockey no cuenta.}
    examples:
      - {vary: [pumps.d.role], rows: [[standby, pass], [jockey, fail]]}
      - {vary: [pumps], rows: [[[], fail], [~, missing]]}
      - {verdict: pass, given: {building.built_area: 500, building.ntc_risk_code: 2233}}
      - {verdict: not_applicable, sample: small}

  - id: automatic-pumps
    like: rcdf.automatic-pumps
    clause: "6.3"
    basis: secondary
    examples:
      - {subject: e, vary: [pumps.e.automatic], rows: [[true, pass], [false, fail], [~, missing]]}

  - id: pump-flow
    critical: true
    clause: "6.3"
    basis: secondary
    title: {en: Flow of each fire pump, es: Gasto de cada motobomba}
    note:
      en: >-
        Each pump is credited with what it gives at the regulation's 2.5 kg/cm², up to 150 % of its rating, since
        either may have to run alone.
      es: >-
        A cada bomba se le acredita lo que da a los 2.5 kg/cm² del reglamento, hasta el 150 % de su gasto nominal,
        porque cualquiera puede tener que trabajar sola.
    for: pumps
    when: network_required and needed_pump
    check: min(1.5 * rated_flow, flow_at(least_pressure))
    at_least: full_flow
    fix: {en: Choose a pump of a larger rating., es: Elija una bomba de mayor capacidad.}
    examples:
      - {vary: [pumps.e.rated_flow], rows: [[400, pass], [399, fail]]}
      - {vary: [pumps.e.curve], rows: [[[[400, 4], [600, 2.5]], pass], [[[400, 4], [600, 2.49]], fail]]}
      # 65 % of 3.5 is 2.3, but the real curve may do better.
      - {vary: [pumps.e.rated_pressure], rows: [[3.5, missing], [2.4, fail]]}

  - id: pressure-at-full-flow
    clause: "6.3"
    basis: secondary
    title: {en: Pressure at the hoses with the pumps' full flow, es: Presión en los gabinetes con el gasto pleno de las bombas}
    for: hoses
    cases: [full-flow]
    when: flowing and operating_pressure < least_pressure
    review:
      en: >-
        With 600 L/min drawn at the most demanding hoses, these get less than 2.5 kg/cm². The NTC do not say whether
        that pressure is owed at the pump or at the hose.
      es: >-
        Con 600 L/min en los gabinetes más desfavorables, estos reciben menos de 2.5 kg/cm². Las NTC no dicen si esa
        presión se exige en la bomba o en el gabinete.
    fix:
      en: Enlarge the pipes or pumps, or state in the design report where the pressure is taken.
      es: Aumente los diámetros o las bombas, o indique en la memoria dónde se toma la presión.
    examples:
      - {sample: network, vary: [nodes.h.elevation], rows: [[0, not_applicable], [0.1, review]]}
      - {verdict: missing, sample: network, given: {supplies: ~}}
      # 30 m of water leaves 0.496 kg/cm2 to spare, which 150 L/min loses in 37.6 m of 38 mm pipe.
      - sample: network
        given:
          nodes: [{id: t, elevation: 30}, &at {id: a, elevation: 0}, {<<: *at, id: b}, {<<: *at, id: c}, {<<: *at, id: d}, {<<: *at, id: h}]
          pipes:
            - &branch {id: a, from: t, to: a, size: 38, length: 0}
            - {<<: *branch, id: b, to: b}
            - {<<: *branch, id: c, to: c}
            - {<<: *branch, id: d, to: d}
            - {<<: *branch, id: h, to: h}
          supplies: [{id: t, node: t, kind: tank}]
          hoses: [{node: a}, {node: b}, {node: c}, {node: d}, {node: h}]
        vary: [pipes.h.length]
        rows: [[37, not_applicable], [38.2, review]]

  - id: pipe-material
    like: rcdf.pipe-material
    clause: "6.4"
    basis: secondary
    when: has_network and (is_steel or (in_hose_network and (is_copper or not material_in_doubt)))
    one_of: [steel-sch40, galvanized-sch40, copper-k, copper-l, copper-m]
    fix: {en: "Use weldable steel, galvanised or copper pipe.", es: "Use tubería de acero soldable, fierro galvanizado o cobre."}
    examples:
      - sample: network
        vary: [pipes.p.material]
        rows: [[galvanized-sch40, pass], [copper-m, pass], [cpvc, fail], [pvc-sch40, missing], [steel-sch10, not_applicable]]

  - id: other-pipe-material
    like: rcdf.other-pipe-material
    clause: "6.4"
    basis: secondary
    when: has_network and in_hose_network and material_in_doubt and not is_copper
    examples:
      - {sample: network, vary: [pipes.p.material], rows: [[steel-sch10, review], [copper-m, not_applicable], [pvc-sch40, missing]]}

  - id: copper-joints
    clause: "6.4"
    basis: secondary
    stage: installation
    title: {en: Soldered joints of copper pipe, es: Uniones soldadas de la tubería de cobre}
    when: has_network and any(is_copper and in_hose_network for pipes)
    review:
      en: Confirm that the copper has soldered couplings, and that pipe and solder are strong enough for the network.
      es: Confirme que el cobre lleva coples soldados y que el tubo y la soldadura tienen la resistencia que la red necesita.
    fix: {en: State the type of copper and the solder in the specifications., es: Indique el tipo de cobre y la soldadura en las especificaciones.}
    examples:
      - {sample: network, vary: [pipes.p.material], rows: [[copper-l, review], [steel-sch40, not_applicable]]}
      - {verdict: missing}

  - id: copper-soldered
    clause: "6.4"
    basis: secondary
    title: {en: Soldering of copper pipe, es: Soldadura de la tubería de cobre}
    for: pipes
    when: has_network and is_copper and known(joint) and in_hose_network
    check: joint not in ['threaded', 'cut-groove', 'roll-groove']
    fix: {en: "Use soldered couplings, or steel pipe.", es: Use coples soldados o tubería de acero.}
    examples:
      - sample: network
        given: {pipes.p.material: copper-l}
        vary: [pipes.p.joint, building.built_area]
        rows: [[welded, 5000, pass], [roll-groove, 5000, fail], [~, 5000, not_applicable], [threaded, ~, missing]]

  - id: drills
    like: rcdf.drills
    clause: "6.5"
    basis: secondary
    when: keeps_logbook

  - id: extra-drills
    clause: "6.5"
    basis: secondary
    stage: operation
    title: {en: A drill after each change of staff or equipment, es: Simulacro tras cada cambio de personal o de equipo}
    when: keeps_logbook
    review:
      en: Confirm that a drill is also held when staff join, new kinds of extinguisher are fitted or the fire systems grow.
      es: Confirme que se repite el simulacro ante personal nuevo, extintores de otro tipo o una ampliación de los sistemas.
    fix: {en: State it in the emergency plan., es: Indíquelo en el plan de emergencia.}
    examples:
      - {verdict: review}
      - &logged
        sample: small
        vary: [hoses, building.workers]
        rows: [[[], 51, review], [[], 50, not_applicable], [[{node: h}], 10, review], [[], ~, missing]]

  - id: halon-1211
    clause: "6.6"
    basis: secondary
    title: {en: Ban on Halon 1211 in fixed systems, es: Prohibición del Halón 1211 en sistemas fijos}
    check: installation.special_agent != 'halon-1211'
    fix: {en: Charge the system with another agent., es: Cargue el sistema con otro agente.}
    examples:
      - {vary: [installation.special_agent], rows: [[none, pass], [co2, pass], [halon-1211, fail], [~, missing]]}

  - id: halon-1211-extinguishers
    clause: 5.3, 6.6
    basis: secondary
    party: authority
    title: {en: Acceptance of Halon 1211 extinguishers, es: Aceptación de los extintores de Halón 1211}
    when: any(agent == 'halon-1211' for extinguishers)
    review:
      en: The NTC describe these extinguishers, yet ban the agent as toxic where they speak of fixed systems. Confirm that they are accepted.
      es: Las NTC describen estos extintores, pero prohíben el agente por tóxico al tratar los sistemas fijos. Confirme que se aceptan.
    fix: {en: "Choose another agent, or attach the approval.", es: Elija otro agente o anexe la aprobación.}
    examples:
      - {given: {extinguishers: [{id: a}]}, vary: [extinguishers.a.agent], rows: [[halon-1211, review], [co2, not_applicable], [~, missing]]}

  - id: other-fixed-agent
    clause: 1, 6.6
    basis: secondary
    party: authority
    title: {en: Approval of a fixed system's agent, es: Aprobación del agente del sistema fijo}
    when: installation.special_agent not in ['none', 'co2', 'halon-1301', 'halon-1211']
    review:
      en: The NTC admit only water, CO₂ and Halon 1301. Confirm that the Department has approved this agent.
      es: Las NTC solo admiten agua, CO₂ y Halón 1301. Confirme que el Departamento aprobó este agente.
    fix: *approval
    examples:
      - {vary: [installation.special_agent], rows: [[foam, review], [co2, not_applicable], [none, not_applicable], [~, missing]]}

  - id: drill-logbook
    clause: "6.7"
    basis: secondary
    stage: operation
    title: {en: Logbook of drills, es: Bitácora de simulacros}
    when: keeps_logbook
    review:
      en: >-
        Confirm that it is taken to be stamped twice a year, and that it holds the firm's details, the list of fire
        equipment, the receipts for recharges, the evacuation plan with its routes, and the signed lists of the brigades.
      es: >-
        Confirme que se lleva a sellar dos veces al año y que contiene los datos de la empresa, la relación del equipo,
        los comprobantes de recarga, el programa de evacuación con sus rutas y las listas firmadas de las brigadas.
    fix: {en: Attach a copy of the logbook., es: Anexe copia de la bitácora.}
    examples:
      - {verdict: review}
      - *logged

  - id: linings
    clause: "7.1"
    basis: secondary
    party: architect
    title: {en: Fire resistance of linings, es: Resistencia al fuego de los recubrimientos}
    review:
      en: >-
        Confirm that wall linings, panelling and false ceilings have the resistance that the table gives for their kind
        and thickness, from 1 to 3 h. It lists ceiling tiles at 3 h, where article 130 of the regulation asks for 1 h.
      es: >-
        Confirme que los recubrimientos de muros, lambrines y falsos plafones tienen la resistencia que da la tabla para
        su tipo y espesor, de 1 a 3 h. Para losetas de plafón da 3 h, aunque el artículo 130 del reglamento pide 1 h.
    fix: {en: State each thickness and rating in the schedule of finishes., es: Indique cada espesor y resistencia en la tabla de acabados.}
    examples:
      - {verdict: review}

  - id: textiles
    clause: "7.2"
    basis: secondary
    stage: installation
    party: architect
    title: {en: Flame retardants in textiles, es: Retardantes de flama en textiles}
    review:
      en: Confirm that the treatment of any curtains and other fabrics holds back flame and afterglow for at least half an hour.
      es: Confirme que el tratamiento de las cortinas y demás telas retarda la llama y la incandescencia media hora o más.
    fix: {en: Attach the certificate of the treatment., es: Anexe el certificado del tratamiento.}
    examples:
      - {verdict: review}

  - id: signs
    clause: "8.1"
    basis: secondary
    stage: installation
    title: {en: Safety signs to the federal standard, es: Señales de seguridad conforme a la norma federal}
    review:
      en: Confirm that their shapes, sizes, symbols, colours, lettering, positions and lighting follow the federal standard of 1971 that the NTC cite.
      es: Confirme que sus formas, tamaños, símbolos, colores, letras, colocación y alumbrado siguen la norma federal de 1971 que citan las NTC.
    fix: {en: Show the signs on the signage drawing., es: Indique las señales en el plano de señalización.}
    examples:
      - {verdict: review}

  - id: drawing-symbols
    clause: 8.1.6
    basis: secondary
    title: {en: The NTC's symbols on the drawings, es: Simbología de las NTC en los planos}
    review:
      en: Confirm that the drawings for new work use the standard's symbols, with the type and capacity of each piece of equipment.
      es: Confirme que los planos de obra nueva usan la simbología de las normas, con el tipo y la capacidad de cada equipo.
    fix: {en: Add the legend to each drawing., es: Agregue el cuadro de simbología a cada plano.}
    examples:
      - {verdict: review}

  - id: equipment-colour
    clause: 9.2, 9.3
    basis: secondary
    stage: installation
    title: {en: Fire equipment painted or marked red, es: Equipo contra incendio pintado o marcado en rojo}
    review:
      en: >-
        Confirm that extinguishers, cabinets, alarm boxes, pumps, pipes and the letters of emergency signs are red, or
        are marked in red nearby where painting is not practical.
      es: >-
        Confirme que los extintores, gabinetes, cajas de alarma, bombas, tuberías y letras de las señales de emergencia
        son rojos, o que llevan cerca una marca roja si no es práctico pintarlos.
    fix: {en: State the paint in a note on the drawings., es: Indique la pintura en una nota de los planos.}
    examples:
      - {verdict: review}
