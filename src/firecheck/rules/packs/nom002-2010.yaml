pack: nom002-2010
family: nom002
title: NOM-002-STPS-2010
edition: "2010"
note:
  en: >-
    Mexico's federal fire standard for workplaces, known from an audit form that quotes it and from vendors' summaries.
    Classes the site as a whole, and checks extinguishers, required systems, escape distance, brigade and drills.
    It asks nothing of a dwelling where nobody works.
  es: >-
    Norma federal contra incendios para centros de trabajo, conocida por un formato de auditoría que la cita y por
    resúmenes de proveedores. Clasifica el centro en conjunto y revisa extintores, sistemas exigidos, distancia de
    evacuación, brigada y simulacros. Nada exige a una vivienda donde nadie trabaja.
omits:
  en: classing by separate areas, workers' own duties, and the design of fixed systems, for which the clause gives no figures.
  es: la clasificación por áreas, las obligaciones de los trabajadores, ni el diseño de los sistemas fijos, para el que el numeral no da cifras.

values:
  - id: is_dwelling
    title: {en: holds only dwellings and their parking, es: solo tiene viviendas y su estacionamiento}
    value: >-
      all(known(use) and (use in ['house', 'housing', 'parking'] or (id == 'building' and use == 'mixed')) for occupancies)
      and any(use in ['house', 'housing'] for occupancies)
  - id: applies
    title: {en: the standard applies, es: aplica la norma}
    value: not is_dwelling or workers > 0

  - id: solids_threshold
    title: {en: combustible solids that make the risk high, es: sólidos combustibles que hacen alto el riesgo}
    clause: Table A.1
    basis: secondary
    value: 15000 kg
  - id: fluid_ratios
    title: {en: gases and liquids over their thresholds, es: gases y líquidos entre sus umbrales}
    clause: Table A.1
    basis: secondary
    value: flammable_gas / 3000 L + flammable_liquid / 1400 L + combustible_liquid / 2000 L
  - id: high_risk
    title: {en: high fire risk, es: riesgo de incendio alto}
    value: risk == 'high'

  - id: full_count
    title: {en: extinguishers for the area, es: extintores por superficie}
    clause: 7.17 b), c)
    basis: secondary
    value: ceil(built_area / (200 m2 if high_risk else 300 m2))
  - id: half_count
    title: {en: extinguishers with automatic suppression, es: extintores con supresión automática}
    clause: 7.17 e)
    basis: secondary
    value: ceil(full_count / 2)
  - id: large_unit
    title: {en: large enough to halve the count, es: con capacidad para reducir el número a la mitad}
    for: extinguishers
    clause: 7.17 e)
    basis: secondary
    value: volume >= 9 L if agent in ['water', 'foam', 'wet-chemical'] else charge >= 6 kg
  # Where the class is D or K, general units serve the rest of the building beside the special ones.
  - id: agent_serves
    title: {en: its agent serves the class of fire, es: su agente sirve para la clase de fuego}
    for: extinguishers
    value: >-
      not known(agent) or not known(building.fire_class) or building.fire_class in ['D', 'K']
      or agent in ['dry-chemical', 'halon-1211', 'clean-agent']
      or (agent == 'water' and building.fire_class == 'A')
      or (agent == 'foam' and building.fire_class != 'C')
      or (agent in ['co2', 'halon-1301'] and building.fire_class != 'A')
  - id: serving_count
    title: {en: extinguishers that serve the class of fire, es: extintores que sirven para la clase de fuego}
    value: sum(quantity for extinguishers where agent_serves)
  - id: extinguishers_placed
    title: {en: each extinguisher's floor is known, es: se conoce el piso de cada extintor}
    value: known(count(extinguishers)) and all(known(floor) for extinguishers)
  - id: cooks_with_fat
    title: {en: has a working kitchen, es: tiene cocina de servicio}
    value: >-
      (known(kitchen) and kitchen and not is_dwelling)
      or (any(known(use) and use in ['food-and-drink', 'lodging', 'hospital'] for occupancies) and has_cooking)
  - id: has_cooking
    title: {en: a gas kitchen is stated or a kitchen is listed, es: se indica una cocina a gas o se lista una cocina}
    value: >-
      (known(gas_kitchen) and gas_kitchen) or any(known(use) and use == 'kitchen' for rooms)
      or (known(count(zones)) and any(known(use) and use == 'kitchen' for zones))
  - id: started_by_hand
    title: {en: no fire pump starts by itself, es: ninguna bomba contra incendio arranca por sí sola}
    value: >-
      known(count(pumps)) and any(role != 'jockey' for pumps)
      and all(known(automatic) and not automatic for pumps where role != 'jockey')
  # Small units kept beside enough large ones do not undo the reduction.
  - id: may_halve
    title: {en: has automatic sprinklers and large extinguishers, es: tiene rociadores automáticos y extintores de capacidad suficiente}
    value: >-
      count(sprinklers) > 0 and not started_by_hand
      and (all(large_unit for extinguishers) or sum(quantity for extinguishers where large_unit and agent_serves) >= half_count)

  - id: portable_travel
    title: {en: walk to a portable extinguisher, es: recorrido hasta un extintor portátil}
    clause: 7.17 d), Table 1
    basis: secondary
    value: 10 m if fire_class == 'K' or (fire_class == 'B' and high_risk) else wheeled_travel
  - id: wheeled_travel
    title: {en: walk for the class of fire, es: recorrido según la clase de fuego}
    clause: 7.17 d), Table 1
    basis: secondary
    value: 15 m if fire_class == 'B' else 23 m
  - id: wheels_count
    title: {en: class B fire and a wheeled extinguisher, es: fuego clase B y extintor móvil}
    value: fire_class == 'B' and any(wheeled for extinguishers)

  # Wet chemical protects a kitchen's hood and no more.
  - id: has_special_system
    title: {en: has a fixed system that does not use water, es: tiene un sistema fijo que no usa agua}
    value: installation.special_agent not in ['none', 'wet-chemical']
  - id: has_fixed_system
    title: {en: has a fixed system, es: tiene un sistema fijo}
    value: count(hoses) > 0 or count(sprinklers) > 0 or has_special_system
  - id: high_by_area
    title: {en: high risk by its built area, es: de riesgo alto por su superficie construida}
    clause: Table A.1
    basis: secondary
    value: built_area >= 3000 m2
  - id: systems_placed
    title: {en: has hoses or sprinklers on known floors, es: tiene hidrantes o rociadores en pisos conocidos}
    value: >-
      known(floors + basements + count(hoses) + count(sprinklers)) and count(hoses) + count(sprinklers) > 0
      and all(known(floor) for hoses)
      and (count(sprinklers) == 0 or (known(count(zones)) and count(zones) > 0 and all(known(floor) for zones)))
  - id: class_b_agent
    title: {en: its agent serves class B, es: su agente sirve para la clase B}
    for: extinguishers
    value: not known(agent) or agent not in ['water', 'wet-chemical', 'metal']
  - id: relies_on_hoses
    title: {en: hoses are the fixed system that it needs, es: los hidrantes son el sistema fijo que requiere}
    value: >-
      known(count(hoses)) and count(hoses) > 0 and known(count(sprinklers)) and count(sprinklers) == 0
      and not (known(has_special_system) and has_special_system) and applies and high_risk
  # The standard gives no figures. This is the least that Mexican practice gives a small cabinet.
  - id: weakest_stream
    title: {en: least pressure of a small cabinet, es: presión mínima de un hidrante chico}
    value: 1.75 kg/cm2

classifications:
  - id: risk
    title: {en: Fire risk under NOM-002, es: Riesgo de incendio según la NOM-002}
    clause: Table A.1
    basis: secondary
    labels: {high: {en: high, es: alto}, ordinary: {en: ordinary, es: ordinario}}
    cases:
      - value: high
        clause: {en: Table A.1 (built area), es: Tabla A.1 (superficie construida)}
        when: high_by_area
      - value: high
        clause: {en: Table A.1 (pyrophorics and explosives), es: Tabla A.1 (pirofóricos y explosivos)}
        when: explosives
      - value: high
        clause: {en: Table A.1 and A.1.4 (inventories), es: Tabla A.1 y A.1.4 (inventarios)}
        when: fluid_ratios + combustible_solids / solids_threshold >= 1
    otherwise: ordinary
    examples:
      - {vary: [building.built_area], rows: [[2999, ordinary], [3000, high], [~, unknown]]}
      - {vary: [building.explosives], rows: [[true, high], [~, unknown]]}
      - vary: [building.flammable_gas, building.flammable_liquid, building.combustible_liquid, building.combustible_solids]
        rows:
          - [2999, 0, 0, 0, ordinary]
          - [3000, ~, ~, ~, high]
          - [0, 1399, 0, 0, ordinary]
          - [~, 1400, ~, ~, high]
          - [0, 0, 1999, 0, ordinary]
          - [~, ~, 2000, ~, high]
          - [0, 0, 0, 14999, ordinary]
          - [~, ~, ~, 15000, high]
          - [750, 350, 500, 3750, high]  # a quarter of each
          - [750, 350, 500, 3749, ordinary]
          - [0, 0, 0, ~, unknown]

load_cases:
  # 35 gpm is the least flow that Mexican practice gives a small cabinet.
  - id: worst-hose
    title: {en: the most demanding hose, es: el hidrante más desfavorable}
    when: relies_on_hoses and known(count(pipes)) and count(pipes) > 0 and known(count(supplies))
    hoses: {pick: most-demanding, count: 1, flow: 35 gpm, min_pressure: weakest_stream}

samples:
  workshop:
    units: metric
    building: {built_area: 1200, floors: 1, basements: 0, workers: 20, fire_class: A, explosives: false,
               flammable_gas: 0, flammable_liquid: 0, combustible_liquid: 0, combustible_solids: 2000}
    sprinklers: []
    hoses: []
    extinguishers: [{id: e, quantity: 4, agent: dry-chemical, charge: 6}]
  # Next to no friction, so the hose sees the tank's head.
  hose-network:
    units: {base: metric, pressure: kg/cm2}
    building: {use: industry, built_area: 4000, floors: 1, basements: 0, workers: 20}
    nodes: [{id: t, elevation: 30}, {id: h, elevation: 0}]
    pipes: [{id: p, from: t, to: h, size: 16 in, length: 30}]
    supplies: [{id: t, node: t, kind: tank}]
    sprinklers: []
    hoses: [{node: h, floor: 1, flow: 200, min_pressure: 1}]
    scenarios: [{id: s, hoses: [h]}]

rules:
  - id: workplace
    basis: secondary
    party: owner
    title: {en: A site with no workers, es: Inmueble sin trabajadores}
    when: workers == 0 and not is_dwelling
    review:
      en: The standard is for workplaces. Nobody is said to work here, yet it is not a dwelling.
      es: La norma es para centros de trabajo. Se indica que aquí no trabaja nadie, pero no es una vivienda.
    declarable: false
    fix:
      en: Correct the number of workers, or choose another code.
      es: Corrija «Edificio › Trabajadores», o elija otra norma.
    examples:
      - {vary: [building.workers], rows: [[0, review], [1, not_applicable], [~, missing]]}
      - given: {building.workers: 0}
        vary: [building.use, occupancies]
        rows:
          - [house, [], not_applicable]
          - [parking, [], review]
          - [mixed, [], review]
          - [mixed, [{id: a, use: housing}, {id: b, use: parking}], not_applicable]
          - [housing, [{id: a, use: retail}], review]

  - id: risk-study
    clause: "5.1"
    basis: secondary
    stage: operation
    title: {en: Written classification of the fire risk, es: Clasificación del riesgo de incendio por escrito}
    when: applies
    review:
      en: Confirm that it is dated, names its author, and shows the area, the people, the year's peak inventories and the calculation.
      es: Confirme que lleva fecha y responsable, y que muestra la superficie, las personas, los inventarios máximos del año y el cálculo.
    fix: {en: Attach the classification., es: Anexe la clasificación del riesgo.}
    examples: &always
      - vary: [building.use, building.workers]
        rows: [[offices, ~, review], [housing, 1, review], [housing, 0, not_applicable], [housing, ~, missing]]

  - id: furniture
    demands: [fixed-system, alarm]
    clause: {en: Appendix A, es: Apéndice A}
    basis: secondary
    party: owner
    title: {en: Furniture counted among the combustible solids, es: Mobiliario incluido en el inventario de sólidos combustibles}
    when: applies and not high_risk and fluid_ratios + 60 kg * workers / solids_threshold >= 1
    review:
      en: With furniture at 60 kg for each worker the risk would be high. Confirm that the lower weight of solids may be used.
      es: Con 60 kg de mobiliario por trabajador el riesgo sería alto. Confirme que puede usarse el peso menor de sólidos.
    fix:
      en: Add the furniture to the inventory of combustible solids, or justify its weight in the classification.
      es: Sume el mobiliario al inventario de sólidos combustibles, o justifique su peso en la clasificación.
    examples:
      - {vary: [building.workers], rows: [[250, review], [249, not_applicable], [~, missing]]}

  - id: inventory-refuted
    basis: unverified
    party: owner
    title: {en: Stock that the inventory leaves out, es: Materiales que omite el inventario}
    when: >-
      applies and ((known(tyre_volume) and tyre_volume / 1 m3 * 60 kg >= solids_threshold) or (known(material_concentration)
      and known(built_area) and known(use) and use in ['storage', 'industry'] and material_concentration * 1 kg/m2 *
      built_area >= 2 * solids_threshold) or (known(fire_load) and known(built_area) and known(noncombustible_structure) and
      noncombustible_structure and fire_load * built_area / 46 MJ/m2 / 1 m2 * 1 kg >= solids_threshold)) and not high_risk
    review:
      en: >-
        The risk is ordinary by the inventory, but the tyres, the concentration of material or the fire load show enough to
        make it high. Tyres are estimated at 60 kg/m³, and no solid at over 46 MJ/kg.
      es: >-
        El riesgo es ordinario según el inventario, pero las llantas, la concentración de material o la carga de fuego bastan
        para hacerlo alto. Se estiman 60 kg/m³ de llantas y no más de 46 MJ/kg por sólido.
    declarable: false
    fix: {en: Correct the inventory or the figure that contradicts it., es: Corrija el inventario o la cifra que lo contradice.}
    examples:
      - given: {building.use: storage, building.noncombustible_structure: true}
        vary: [building.tyre_volume, building.material_concentration, building.fire_load]
        rows: [[249, 24.9, 574, not_applicable], [251, ~, ~, review], [~, 25.1, ~, review], [~, ~, 576, review]]
      - {verdict: missing, given: {building.tyre_volume: 300, building.explosives: ~}}

  - id: extinguisher-count
    demands: [extinguishers]
    clause: 7.17 b), c), e)
    basis: secondary
    title: {en: Number of extinguishers, es: Número de extintores}
    note:
      en: >-
        Only units whose agent serves the class of fire are counted. Automatic sprinklers throughout halve the number,
        with units of at least 6 kg or 9 L. A reduction for sprinklers in part of the site is left to review, and other
        automatic systems are not credited.
      es: >-
        Solo cuentan los extintores cuyo agente sirve para la clase de fuego. Con rociadores automáticos en todo el centro
        el número baja a la mitad, si los extintores son de al menos 6 kg o 9 L. La reducción por rociadores en una parte
        queda por revisar, y no se acreditan otros sistemas automáticos.
    when: applies
    check: serving_count
    at_least: half_count if may_halve and fully_sprinklered else full_count
    other_reading: half_count if may_halve else full_count
    fix:
      en: Add extinguishers that suit the class of fire. To halve their number, extend the sprinklers to the whole site.
      es: Agregue extintores acordes con la clase de fuego. Para reducir su número a la mitad, extienda los rociadores a todo el centro.
    examples:
      - vary: [building.built_area, extinguishers.e.quantity]
        rows: [[1200, 4, pass], [1201, 4, fail], [3000, 15, pass], [3001, 15, fail], [~, 4, missing]]
      - {vary: [extinguishers], rows: [[[], fail], [~, missing]]}
      # With the risk unknown, 1200 m2 takes 4 or 6.
      - {given: {building.explosives: ~}, vary: [extinguishers.e.quantity], rows: [[6, pass], [5, missing], [3, fail]]}
      - given: {building.built_area: 3000, sprinklers: [{node: s}]}
        vary: [building.fully_sprinklered, extinguishers]
        rows:
          - [true, [&large {id: e, quantity: 8, agent: dry-chemical, charge: 6}], pass]
          - [true, [{<<: *large, quantity: 7}], fail]
          - [true, [{<<: *large, charge: 5.9}], fail]
          - [true, [{id: e, quantity: 8, agent: water, volume: 9}], pass]
          - [true, [{id: e, quantity: 8, agent: water, volume: 8.9}], fail]
          - [true, [*large, &small {id: f, agent: co2, charge: 4.5}], pass]
          - [true, [{<<: *large, quantity: 7}, *small], fail]
          - [false, [*large], review]
          - [~, [*large], missing]
      - {vary: [extinguishers], rows: [[[{<<: *large, quantity: 3}, *small], fail], [[{<<: *large, quantity: 4}, *small], pass]]}
      - given:
          building.built_area: 3000
          building.fully_sprinklered: true
          sprinklers: [{node: s}]
          extinguishers: [*large]
          pumps: [{id: p, from: a, to: b}]
        vary: [pumps.p.automatic]
        rows: [[true, pass], [~, pass], [false, fail]]

  - id: extinguishers-each-floor
    demands: [extinguishers]
    clause: 7.17 d), Table 1
    basis: secondary
    title: {en: Extinguishers within reach on each floor, es: Extintores al alcance en cada piso}
    note:
      en: One unit can serve no more floor than a circle with the longest walk as its radius. Only those that serve the class of fire are counted.
      es: Un extintor no cubre más piso que un círculo con el recorrido máximo por radio. Solo cuentan los que sirven para la clase de fuego.
    for: floors
    when: applies and extinguishers_placed and known(building.floors + building.basements)
    check: sum(quantity for extinguishers where agent_serves)
    at_least: ceil(area / (3.1416 * wheeled_travel * wheeled_travel)) if known(area) and known(wheeled_travel) else 1
    fix: {en: Place extinguishers that suit the class of fire on this floor., es: Coloque en este piso extintores acordes con la clase de fuego.}
    examples:
      - given: {building.floors: 2}
        vary: [extinguishers]
        rows:
          - [[{id: a, floor: 1}, {id: b, floor: 2}], pass]
          - [[{id: a, floor: 1, quantity: 8}], fail]
          - [[{id: a, floor: 1}, {id: b, floor: 2, agent: co2}], fail]
          - [[{id: a, quantity: 8}], not_applicable]
      # A circle of 23 m holds 1661.9 m2.
      - {given: {building.built_area: 1662, extinguishers.e.quantity: 1}, vary: [floors], rows: [[[{floor: 1, area: 1661}], pass], [[{floor: 1, area: 1662}], fail]]}
      - {verdict: missing, given: {building.use: housing, building.workers: ~}}

  - id: extinguisher-agent
    clause: "7.17"
    basis: secondary
    title: {en: Extinguishers for the class of fire, es: Extintores acordes con la clase de fuego}
    note:
      en: The standard asks that they suit the fire. Which agent suits which class follows trade practice.
      es: La norma pide que sean acordes con el fuego. El agente que corresponde a cada clase se toma de la práctica usual.
    when: applies and known(fire_class) and count(extinguishers) > 0 and all(known(agent) for extinguishers)
    check: any(agent == 'metal' for extinguishers) if fire_class == 'D' else serving_count > 0
    fix: {en: Use an agent that puts out that class of fire., es: Use un agente que extinga esa clase de fuego.}
    examples:
      - vary: [building.fire_class, extinguishers.e.agent]
        rows:
          - [A, water, pass]
          - [A, co2, fail]
          - [A, wet-chemical, fail]
          - [B, foam, pass]
          - [B, water, fail]
          - [C, co2, pass]
          - [C, foam, fail]
          - [~, water, not_applicable]
          - [D, metal, pass]
          - [D, dry-chemical, fail]
      - {vary: [extinguishers], rows: [[[], not_applicable], [~, missing]]}

  - id: kitchen-extinguisher
    clause: "7.17"
    basis: secondary
    title: {en: A class K extinguisher for the kitchen, es: Extintor clase K para la cocina}
    note:
      en: A kitchen with a hood, or that of a restaurant, hotel or hospital, is taken to heat oil or fat.
      es: Se considera que calienta aceite o grasa la cocina con campana y la de un restaurante, hotel u hospital.
    when: applies and (cooks_with_fat or (known(fire_class) and fire_class == 'K'))
    check: any(agent == 'wet-chemical' for extinguishers)
    fix: {en: Put a wet-chemical extinguisher in the kitchen., es: Coloque un extintor de químico húmedo en la cocina.}
    examples:
      - {given: {building.kitchen: true}, vary: [extinguishers.e.agent], rows: [[wet-chemical, pass], [dry-chemical, fail], [~, missing]]}
      - vary: [building.use, building.gas_kitchen, building.fire_class]
        rows: [[food-and-drink, true, A, fail], [food-and-drink, ~, A, not_applicable], [offices, true, A, not_applicable], [offices, ~, K, fail]]
      - {verdict: fail, given: {building.use: lodging, rooms: [{id: r, use: kitchen}]}}
      - {verdict: not_applicable, given: {building.use: housing, building.kitchen: true}}

  - id: kitchen-extinguisher-distance
    clause: 7.17 d), Table 1
    basis: secondary
    title: {en: Distance from the kitchen to its class K extinguisher, es: Distancia de la cocina a su extintor clase K}
    note:
      en: It is measured from the kitchen's edge, through its doors where they are drawn, so the walk from the appliances is longer.
      es: Se mide desde el borde de la cocina, por sus puertas si están dibujadas, así que el recorrido desde los equipos es mayor.
    for: rooms
    when: >-
      known(use) and use == 'kitchen' and applies and building.use not in ['house', 'housing']
      and any(known(agent) and agent == 'wet-chemical' for building.extinguishers)
      and known(extinguisher_distance_to(known(agent) and agent == 'wet-chemical'))
    check: extinguisher_distance_to(known(agent) and agent == 'wet-chemical')
    at_most: 10 m
    fix: {en: Move the extinguisher into the kitchen., es: Lleve el extintor a la cocina.}
    examples:
      - given:
          {building.floors: 1, building.use: food-and-drink, building.outline: [[0, 0], [30, 0], [30, 5], [0, 5]],
           rooms: [{id: k, use: kitchen, outline: [[0, 0], [5, 0], [5, 5], [0, 5]]}], extinguishers: [{id: k, agent: wet-chemical, y: 2}]}
        vary: [extinguishers.k.x, building.use]
        rows: [[15, food-and-drink, pass], [15.1, food-and-drink, fail], [~, food-and-drink, not_applicable], [6, ~, missing]]
      # The extinguisher is behind the wall. The way round by the door is about 9 m, and then about 13 m.
      - given:
          {building.floors: 1, building.use: food-and-drink, building.outline: [[0, 0], [30, 0], [30, 15], [0, 15]],
           rooms: [{id: k, use: kitchen, outline: [[0, 0], [5, 0], [5, 15], [0, 15]]}], doors: [{id: d, x: 5}],
           extinguishers: [{id: k, agent: wet-chemical, x: 5.5, y: 0.5}]}
        vary: [doors.d.y]
        rows: [[10, pass], [14, fail]]

  - id: kitchen-extinguisher-floor
    clause: 7.17 d), Table 1
    basis: secondary
    title: {en: A class K extinguisher on the kitchen's floor, es: Extintor clase K en el piso de la cocina}
    note:
      en: It fails where all such extinguishers are above the room, or all below it.
      es: Incumple si todos esos extintores están arriba del local, o todos abajo.
    for: rooms
    when: >-
      known(use) and use == 'kitchen' and known(floor) and applies and cooks_with_fat and building.use not in ['house',
      'housing'] and known(count(building.extinguishers)) and all(known(floor) and known(agent) for building.extinguishers)
      and any(agent == 'wet-chemical' for building.extinguishers)
    check: >-
      floor >= min(floor for building.extinguishers where agent == 'wet-chemical') and floor <= max(floor for
      building.extinguishers where agent == 'wet-chemical')
    fix: {en: Put a wet-chemical extinguisher in the kitchen., es: Coloque un extintor de químico húmedo en la cocina.}
    examples:
      - given: {building.floors: 3, rooms: [{id: r, floor: 2, use: kitchen}], extinguishers: [{id: a}, {id: b, floor: 2, agent: water}], building.use: lodging}
        vary: [extinguishers.a.floor, extinguishers.a.agent]
        rows: [[2, wet-chemical, pass], [1, wet-chemical, fail], [3, wet-chemical, fail], [1, ~, not_applicable]]
      - verdict: missing
        given: {building.use: ~, building.workers: ~, building.kitchen: true, rooms: [{id: r, floor: 1, use: kitchen}], extinguishers: [{id: a, floor: 1, agent: wet-chemical}]}

  - id: liquids-extinguisher
    clause: "7.17"
    basis: secondary
    title: {en: A class B extinguisher for liquids that burn, es: Extintor clase B para los líquidos que arden}
    when: applies and ((known(flammable_liquid) and flammable_liquid > 0) or (known(combustible_liquid) and combustible_liquid > 0))
    check: any(class_b_agent for extinguishers)
    fix: {en: "Put a powder, foam or gas extinguisher where they are kept.", es: "Coloque un extintor de polvo, espuma o gas donde se guardan."}
    examples:
      - vary: [building.flammable_liquid, building.combustible_liquid, extinguishers.e.agent]
        rows: [[20, 0, foam, pass], [20, 0, water, fail], [0, 20, water, fail], [0, ~, water, not_applicable]]
      - {verdict: missing, given: {building.flammable_liquid: 20, extinguishers: ~}}

  - id: gas-extinguisher
    clause: "7.17"
    basis: secondary
    title: {en: A class B extinguisher for flammable gas, es: Extintor clase B para el gas inflamable}
    when: applies and known(flammable_gas) and flammable_gas > 0
    check: any(class_b_agent for extinguishers)
    fix: {en: Put a powder extinguisher where it is kept., es: Coloque un extintor de polvo donde se guarda.}
    examples:
      - vary: [building.flammable_gas, extinguishers.e.agent]
        rows: [[20, dry-chemical, pass], [20, water, fail], [0, water, not_applicable]]
      - {verdict: missing, given: {building.flammable_gas: 20, extinguishers: ~}}

  - id: liquids-extinguisher-floor
    clause: 7.17 d), Table 1
    basis: secondary
    title: {en: A class B extinguisher on the floor of the liquids, es: Extintor clase B en el piso de los líquidos inflamables}
    note:
      en: It fails where all such extinguishers are above the room, or all below it.
      es: Incumple si todos esos extintores están arriba del local, o todos abajo.
    for: rooms
    when: >-
      known(use) and use == 'flammable-liquids' and known(floor) and applies and known(count(building.extinguishers)) and
      all(known(floor) and known(agent) for building.extinguishers) and any(class_b_agent for building.extinguishers)
    check: >-
      floor >= min(floor for building.extinguishers where class_b_agent) and floor <= max(floor for building.extinguishers
      where class_b_agent)
    fix: {en: Put a class B extinguisher at this room., es: Coloque un extintor clase B junto a este local.}
    examples:
      - given: {building.floors: 3, rooms: [{id: r, floor: 2, use: flammable-liquids}], extinguishers: [{id: a}, {id: b, floor: 2, agent: water}]}
        vary: [extinguishers.a.floor, extinguishers.a.agent]
        rows: [[2, foam, pass], [1, foam, fail], [3, foam, fail], [1, ~, not_applicable]]
      - verdict: missing
        given: {building.use: housing, building.workers: ~, rooms: [{id: r, floor: 1, use: flammable-liquids}], extinguishers: [{id: a, floor: 1, agent: foam}]}

  - id: liquids-extinguisher-distance
    clause: 7.17 d), Table 1
    basis: secondary
    title: {en: Distance from the liquids to a class B extinguisher, es: Distancia de los líquidos inflamables a un extintor clase B}
    note:
      en: It is measured from the room's edge, so the walk from the liquids is longer.
      es: Se mide desde el borde del local, así que el recorrido desde los líquidos es mayor.
    for: rooms
    when: known(use) and use == 'flammable-liquids' and applies and known(extinguisher_distance_to(class_b_agent))
    check: extinguisher_distance_to(class_b_agent)
    at_most: 10 m if high_risk and not any(wheeled for building.extinguishers) else 15 m
    fix: {en: Put a class B extinguisher at this room., es: Coloque un extintor clase B junto a este local.}
    examples:
      - given: {building.outline: [[0, 0], [40, 0], [40, 5], [0, 5]], rooms: [{id: r, use: flammable-liquids, outline: [[0, 0], [5, 0], [5, 5], [0, 5]]}], extinguishers.e.y: 2}
        vary: [extinguishers.e.x, building.explosives, extinguishers.e.wheeled]
        rows: [[20, false, false, pass], [20.1, false, false, fail], [15, true, false, pass], [15.1, true, false, fail], [20, true, true, pass], [18, ~, false, missing]]

  - id: extinguisher-travel
    clause: 7.17 d), Table 1
    basis: secondary
    title: {en: Walk to an extinguisher, es: Recorrido hasta un extintor}
    note:
      en: At high risk, class B may have the longer walk only to wheeled units. A mix of wheeled and portable is left to review.
      es: En riesgo alto, la clase B solo admite el recorrido mayor hasta extintores móviles. Una mezcla de móviles y portátiles queda por revisar.
    for: floors
    when: applies
    check: extinguisher_travel
    at_most: wheeled_travel if wheels_count and all(wheeled for building.extinguishers) else portable_travel
    other_reading: wheeled_travel if wheels_count else portable_travel
    fix: {en: Add extinguishers or move them., es: Agregue extintores o reubíquelos.}
    examples:
      - given: {extinguishers.e.quantity: 12}
        vary: [building.fire_class, building.built_area, building.extinguisher_travel]
        rows:
          - [A, 1200, 23, pass]
          - [A, 1200, 23.1, fail]
          - [C, 3000, 23, pass]
          - [D, 3000, 23, pass]
          - [B, 1200, 15, pass]
          - [B, 1200, 15.1, fail]
          - [B, 3000, 10, pass]
          - [B, 3000, 10.1, fail]
          - [K, 1200, 10.1, fail]
          - [~, 1200, 10, pass]
          - [~, 1200, 12, missing]
      - given: {building.built_area: 3000, building.extinguisher_travel: 15}
        vary: [building.fire_class, extinguishers]
        rows:
          - [B, [&wheeled {id: e, wheeled: true, quantity: 12}], pass]
          - [B, [*wheeled, {id: f}], review]
          - [B, [{id: f, quantity: 12}], fail]
          - [K, [*wheeled], fail]

  - id: suitable-extinguisher-travel
    clause: 7.17 d), Table 1
    basis: secondary
    title: {en: Walk to a suitable extinguisher, es: Recorrido hasta un extintor adecuado}
    note:
      en: It is measured without the units of an agent that does not suit the class of fire.
      es: Se mide sin las unidades cuyo agente no sirve para la clase de fuego.
    for: floors
    when: >-
      applies and drawn and all(known(x) and known(y) for extinguishers)
      and any(not (agent_serves) for extinguishers)
    check: extinguisher_travel_to(agent_serves)
    at_most: wheeled_travel if wheels_count else portable_travel
    fix: {en: Add suitable extinguishers or move them., es: Agregue extintores adecuados o reubíquelos.}
    examples:
      - given:
          {building.fire_class: A, building.floors: 1, building.outline: [[0, 0], [40, 0], [40, 1], [0, 1]],
           extinguishers: [{id: a, agent: dry-chemical, charge: 6, x: 20, y: 0.5}, {id: b, agent: co2, charge: 6, x: 5, y: 0.5}]}
        vary: [extinguishers.a.x, extinguishers.b.agent]
        rows: [[22.9, co2, pass], [23.1, co2, fail], [23.1, dry-chemical, not_applicable]]
      - {verdict: missing, given: {building.floors: 2, building.outline: [[0, 0], [9, 0], [9, 9]], building.fire_class: A,
                                   extinguishers: [{id: a, agent: co2, x: 6, y: 3}]}}

  - id: extinguisher-height
    clause: 7.17 f)
    basis: secondary
    stage: installation
    title: {en: Height of an extinguisher's top, es: Altura de la parte más alta del extintor}
    for: extinguishers
    when: applies
    check: top_height
    at_most: 1.5 m
    fix: {en: Lower the bracket., es: Baje el soporte.}
    examples:
      - {vary: [extinguishers.e.top_height], rows: [[1.5, pass], [1.51, fail], [~, missing]]}

  - id: extinguisher-class
    clause: "7.17"
    basis: secondary
    title: {en: Extinguishers suited to each area, es: Extintores acordes con cada área}
    when: applies and count(extinguishers) > 0
    review:
      en: >-
        Confirm that each stands in the area that its agent suits and is shielded from damage and weather, and that
        kitchens and areas with flammable liquids meet their own shorter walks.
      es: >-
        Confirme que cada uno queda en el área a la que corresponde su agente y está protegido de daños y de la intemperie, y
        que las cocinas y las áreas con líquidos inflamables cumplen su propio recorrido, más corto.
    fix: {en: Show each area's class of fire and each unit's agent on the plans., es: Indique en planos la clase de fuego de cada área y el agente de cada extintor.}
    examples: &with-extinguishers
      - {vary: [extinguishers], rows: [[[{id: e}], review], [[], not_applicable], [~, missing]]}

  - id: detection-required
    demands: [detection]
    critical: true
    clause: "5.10"
    basis: secondary
    title: {en: Means of fire detection, es: Medios de detección de incendio}
    when: applies
    check: alarm.automatic
    fix: {en: Provide fire detectors., es: Instale detectores de incendio.}
    examples:
      - {vary: [alarm.automatic], rows: [[true, pass], [false, fail], [~, missing]]}

  - id: detector-extent
    clause: "5.10"
    basis: secondary
    title: {en: Detection on each floor, es: Detección en cada piso}
    when: >-
      applies and known(alarm.detectors + floors) and alarm.detectors > 0 and alarm.detectors < floors and not
      (known(fully_sprinklered) and fully_sprinklered)
    review: {en: There are fewer detectors than floors., es: Hay menos detectores que pisos.}
    declarable: false
    fix:
      en: Add detectors. If most are not smoke detectors, leave their number blank.
      es: Agregue detectores. Si la mayoría no son de humo, deje en blanco «Alarma › Número de detectores de humo».
    examples:
      - {given: {building.floors: 3}, vary: [alarm.detectors], rows: [[3, not_applicable], [2, review], [~, not_applicable]]}
      - {verdict: missing, given: {building.use: housing, building.workers: ~, building.floors: 3, alarm.detectors: 1}}

  - id: alarm-required
    demands: [alarm]
    critical: true
    clause: "5.10"
    basis: secondary
    title: {en: Fire alarm at high risk, es: Alarma de incendio en riesgo alto}
    when: applies and high_risk
    check: alarm.audible
    fix: {en: Provide a fire alarm., es: Instale una alarma de incendio.}
    examples:
      - {given: &high {building.built_area: 3000}, vary: [alarm.audible], rows: [[true, pass], [false, fail], [~, missing]]}
      - {verdict: not_applicable}

  - id: fixed-system-required
    demands: [fixed-system]
    critical: true
    clause: "5.10"
    basis: secondary
    title: {en: A fixed system at high risk, es: Sistema fijo en riesgo alto}
    note: {en: The clause names no type of system., es: El numeral no indica el tipo de sistema.}
    when: applies and high_risk
    check: has_fixed_system
    fix: {en: "Design a hose network, sprinklers or another fixed system.", es: "Proyecte una red de hidrantes, rociadores u otro sistema fijo."}
    examples:
      - {given: *high, vary: [installation.special_agent], rows: [[foam, pass], [none, fail], [wet-chemical, fail], [~, missing]]}
      - {given: *high, vary: [hoses, sprinklers], rows: [[[{node: h}], [], pass], [[], [{node: s}], pass]]}
      - {verdict: not_applicable}

  - id: fixed-system-extent
    clause: "5.10"
    basis: secondary
    title: {en: Extent of the fixed system by floor, es: Extensión del sistema fijo por piso}
    note:
      en: A site that is high risk by its built area is so on every floor.
      es: El centro que es de riesgo alto por su superficie construida lo es en todos sus pisos.
    for: floors
    when: applies and high_by_area and systems_placed and not (known(has_special_system) and has_special_system)
    check: count(hoses) > 0 or (count(building.sprinklers) > 0 and (count(zones) > 0 or building.fully_sprinklered))
    fix: {en: Extend the hoses or the sprinklers to this floor., es: Lleve los hidrantes o los rociadores a este piso.}
    examples:
      - given: {<<: *high, building.floors: 2}
        vary: [hoses, installation.special_agent]
        rows:
          - [[{node: a, floor: 1}, {node: b, floor: 2}], none, pass]
          - [[{node: a, floor: 1}], none, fail]
          - [[{node: a, floor: 1}], foam, not_applicable]
          - [[{node: a}], none, not_applicable]
          - [[], none, not_applicable]
      - given: {<<: *high, building.floors: 2, sprinklers: [{node: s, zone: z}], zones: [{id: z, floor: 1}]}
        vary: [building.fully_sprinklered]
        rows: [[true, pass], [false, fail], [~, missing]]
      - {verdict: not_applicable, given: {building.built_area: 2999, hoses: [{node: a}]}}

  - id: fixed-system-suits
    clause: "5.10"
    basis: secondary
    title: {en: A fixed system that suits the risk, es: Sistema fijo acorde con el riesgo}
    when: applies and high_risk and has_fixed_system
    review:
      en: Confirm that on each floor the system covers the high-risk areas, and that it suits the fires expected there.
      es: Confirme que en cada piso el sistema cubre las áreas de riesgo alto, y que es adecuado para los fuegos previsibles en ellas.
    fix: {en: Name the design standard and the areas covered in the design report., es: Indique en la memoria la norma de diseño y las áreas cubiertas.}
    examples:
      - {given: *high, vary: [installation.special_agent], rows: [[foam, review], [none, not_applicable], [~, missing]]}

  - id: hoses-unfit
    clause: "5.10"
    basis: secondary
    title: {en: Hoses that cannot serve as the fixed system, es: Hidrantes que no sirven como sistema fijo}
    when: >-
      relies_on_hoses and (installation.standpipe_type in ['manual-wet', 'manual-dry'] or (known(fire_class) and fire_class
      in ['B', 'C', 'D', 'K'] and all(known(nozzle) and nozzle == 'solid' for hoses)) or any(known(hose_rating) and
      known(static_pressure) and static_pressure > hose_rating for hoses))
    review:
      en: >-
        They wait for the fire service to pump into them, throw only solid streams at a fire that is not of class A, or hold
        more pressure than they are rated for.
      es: >-
        Dependen de que los bomberos les inyecten agua, solo lanzan chorro sólido contra un fuego que no es clase A, o
        soportan más presión que la admisible.
    declarable: false
    fix:
      en: Give the hoses their own supply, and nozzles and a rating that suit.
      es: Dote a los hidrantes de abastecimiento propio, y de chiflones y mangueras adecuados.
    examples:
      - sample: hose-network
        vary: [installation.standpipe_type, building.fire_class, hoses.h.nozzle, hoses.h.hose_rating]
        rows: [[~, A, solid, 14, not_applicable], [manual-dry, A, fog, ~, review], [~, B, solid, ~, review], [~, B, fog, 2, review]]
      - {sample: hose-network, verdict: missing, given: {building.built_area: ~, installation.standpipe_type: manual-dry}}

  - id: hose-reach
    basis: unverified
    title: {en: Reach of the hoses that are the fixed system, es: Alcance de los hidrantes que forman el sistema fijo}
    for: floors
    when: >-
      relies_on_hoses and count(hoses) > 0 and all(known(hose_length) for hoses) and known(hose_radius) and hose_radius >
      max(hose_length for hoses) + 10 m
    review:
      en: Part of this floor is beyond the longest hose and a stream of 10 m, a criterion of this review and not of the standard.
      es: Parte de este piso queda fuera del alcance de la manguera más larga y un chorro de 10 m, criterio de esta revisión y no de la norma.
    declarable: false
    fix: {en: Add cabinets or fit longer hoses., es: Agregue gabinetes o use mangueras más largas.}
    examples:
      - {sample: hose-network, given: {hoses.h.hose_length: 30}, vary: [building.hose_radius], rows: [[40, not_applicable], [40.1, review]]}
      - {sample: hose-network, verdict: missing, given: {building.built_area: ~, hoses.h.hose_length: 30, building.hose_radius: 45}}

  - id: hose-pressure
    basis: unverified
    title: {en: Pressure of the hoses that are the fixed system, es: Presión de los hidrantes que forman el sistema fijo}
    for: hoses
    when: relies_on_hoses and known(min_pressure) and min_pressure < weakest_stream
    review:
      en: The standard gives no pressure, but this one is under 1.75 kg/cm², the least in Mexican practice.
      es: La norma no da una presión, pero esta es menor de 1.75 kg/cm², la mínima en la práctica mexicana.
    declarable: false
    fix: {en: Design for the pressure that the nozzle needs., es: Diseñe para la presión que necesita el chiflón.}
    examples:
      - {sample: hose-network, vary: [hoses.h.min_pressure], rows: [[1.75, not_applicable], [1.74, review]]}
      - {sample: hose-network, verdict: missing, given: {building.built_area: ~, hoses.h.min_pressure: 1}}

  - id: worst-hose-pressure
    basis: unverified
    title: {en: Pressure at the most demanding hose, es: Presión en el hidrante más desfavorable}
    for: hoses
    cases: [scenarios, worst-hose]
    when: relies_on_hoses and flowing and known(operating_pressure) and operating_pressure < weakest_stream
    review:
      en: The standard gives no pressure, but this hose gets under 1.75 kg/cm² when it flows, the least in Mexican practice.
      es: La norma no da una presión, pero al operar este hidrante recibe menos de 1.75 kg/cm², la mínima en la práctica mexicana.
    declarable: false
    fix: {en: Strengthen the supply or enlarge the pipes., es: Refuerce el abastecimiento o amplíe la tubería.}
    examples:
      - sample: hose-network
        given: {scenarios: [], nodes.t.elevation: 0, supplies: [{id: t, node: t, kind: main, static: 4, residual: 1.75}]}
        vary: [supplies.t.flow]
        rows: [[134, not_applicable], [131, review]]
      # One hose flows at a time, and this main could not serve two.
      - sample: hose-network
        verdict: not_applicable
        given:
          scenarios: []
          nodes.t.elevation: 0
          hoses: [{node: h}, {node: t}]
          supplies: [{id: t, node: t, kind: main, static: 4, residual: 1.75, flow: 140}]
      - {sample: hose-network, verdict: missing, given: {building.built_area: ~, nodes.t.elevation: 10}}

  - id: fixed-system-water
    basis: unverified
    title: {en: Water for the fixed system, es: Agua para el sistema fijo}
    when: >-
      relies_on_hoses and known(count(supplies)) and all(kind == 'tank' and not break_tank and known(fire_reserve) for
      supplies) and known(max(hose_flow for scenarios)) and sum(fire_reserve for supplies where not cut_off) < min(30 min *
      max(hose_flow for scenarios), 20000 L)
    review:
      en: The standard gives no reserve, but this one is under 20,000 L and lasts less than 30 minutes at the design flow.
      es: La norma no da una reserva, pero esta es menor de 20,000 L y dura menos de 30 minutos con el gasto de diseño.
    declarable: false
    fix: {en: Enlarge the fire reserve., es: Aumente la reserva contra incendio.}
    examples:
      - sample: hose-network
        vary: [hoses.h.flow, supplies.t.fire_reserve]
        rows: [[200, 6, not_applicable], [200, 5.9, review], [900, 20, not_applicable], [900, 19.9, review]]
      - {sample: hose-network, verdict: missing, given: {building.built_area: ~, supplies.t.fire_reserve: 1}}

  - id: local-system-alone
    clause: "5.10"
    basis: secondary
    title: {en: A gas or powder system for a whole large site, es: Sistema de gas o polvo para todo un centro de gran superficie}
    when: >-
      known(fire_class) and fire_class == 'A' and known(has_special_system) and has_special_system and
      installation.special_agent != 'foam' and applies and high_by_area and count(hoses) == 0 and count(sprinklers) == 0
    review:
      en: >-
        The whole site is a high risk by its area and expects class A fires. Its only fixed system is of a kind that protects
        single rooms or machines.
      es: >-
        Todo el centro es de riesgo alto por su superficie y prevé fuegos clase A. Su único sistema fijo es de los que
        protegen locales o equipos aislados.
    declarable: false
    fix: {en: Add hoses or sprinklers., es: Agregue hidrantes o rociadores.}
    examples:
      - vary: [installation.special_agent, building.built_area]
        rows: [[co2, 3000, review], [foam, 3000, not_applicable], [co2, 1200, not_applicable], [co2, ~, missing]]

  - id: escape-distance
    clause: &chapter {en: ch. 7, es: cap. 7}
    basis: secondary
    party: architect
    title: {en: Walk to an escape route or time to evacuate, es: Distancia a la ruta de evacuación o tiempo de evacuación}
    note:
      en: The walk may exceed 40 m only if everyone reaches a safe place within 3 minutes.
      es: El recorrido solo puede exceder 40 m si todos llegan a un lugar seguro en 3 minutos o menos.
    when: applies
    check: escape_distance <= 40 m or evacuation_time <= 3 min
    fix: {en: Add an escape route or shorten the evacuation., es: Agregue una ruta de evacuación o reduzca el tiempo de evacuación.}
    examples:
      - vary: [building.escape_distance, building.evacuation_time]
        rows: [[40, ~, pass], [40.1, 3, pass], [40.1, 3.05, fail], [40.1, ~, missing]]

  - id: evacuation-time
    basis: unverified
    party: architect
    title: {en: A time to evacuate that the walk allows, es: Tiempo de evacuación acorde con el recorrido}
    when: >-
      applies and known(evacuation_time) and known(escape_distance) and escape_distance > 40 m and known(floors) and
      evacuation_time < (escape_distance + 10 m * (floors - 1)) / 2 m/s
    review:
      en: It would take over 2 m/s along the walk and down the stairs, estimated at 10 m for each storey.
      es: Exigiría más de 2 m/s en el recorrido y la escalera, estimada en 10 m por nivel.
    declarable: false
    fix: {en: Correct the time or shorten the walk., es: Corrija el tiempo o acorte el recorrido.}
    examples:
      - given: {building.escape_distance: 60, building.floors: 7}
        vary: [building.evacuation_time]
        rows: [[1, not_applicable], [0.999, review]]
      - {given: {building.evacuation_time: 0.1}, vary: [building.escape_distance], rows: [[40, not_applicable], [40.1, review]]}
      - {verdict: missing, given: {building.use: housing, building.workers: ~, building.escape_distance: 60, building.evacuation_time: 0.1}}

  - id: escape-routes
    clause: *chapter
    basis: secondary
    party: architect
    title: {en: "Escape routes signed, clear and lit", es: "Rutas de evacuación señalizadas, libres e iluminadas"}
    when: applies
    review:
      en: Confirm that they are signed and clear, have emergency lighting and marked steps, and do not rely on a lift.
      es: Confirme que están señalizadas y libres, tienen iluminación de emergencia y desniveles señalizados, y no dependen de un elevador.
    fix: {en: "Show the routes, signs and lamps on the plans.", es: "Muestre en planos las rutas, las señales y las lámparas."}
    examples: *always

  - id: exits
    clause: *chapter
    basis: secondary
    party: architect
    title:
      en: Signed exits, with doors that open in the direction of escape
      es: Salidas señalizadas, con puertas que abren en el sentido de la evacuación
    when: applies
    review:
      en: >-
        Confirm that exits are signed, and that emergency doors open with a push in the direction of escape, stay
        unlocked in working hours and work without power. At high risk, doors that must hold back a fire resist fire and smoke.
      es: >-
        Confirme que las salidas están señalizadas y que las puertas de emergencia abren al empujarlas en el sentido de
        la salida, quedan sin seguro en horas de trabajo y operan sin energía. En riesgo alto, las que deban contener un
        incendio resisten el fuego y el humo.
    fix: {en: Show each door's swing and hardware on the plans., es: Indique en planos el abatimiento y los herrajes de cada puerta.}
    examples: *always

  - id: lift-signs
    clause: *chapter
    basis: secondary
    stage: installation
    title: {en: Signs that forbid the lifts in a fire, es: Señales que prohíben usar los elevadores en un incendio}
    when: applies and lifts
    review: {en: Confirm that a sign at each lift forbids its use in a fire., es: Confirme que junto a cada elevador una señal prohíbe usarlo en un incendio.}
    fix: {en: Show the signs on the signage drawing., es: Indique las señales en el plano de señalización.}
    examples:
      - {vary: [building.lifts], rows: [[true, review], [false, not_applicable], [~, missing]]}

  - id: ignition-control
    clause: *chapter
    basis: secondary
    stage: operation
    title: {en: Control of ignition sources near flammables, es: Control de las fuentes de ignición cerca de inflamables}
    when: applies and (explosives or flammable_gas > 0 or flammable_liquid > 0)
    review:
      en: Confirm that those areas have warning signs and controlled access, and measures against static, sparks and heat sources.
      es: Confirme que esas áreas tienen señales de prohibición y acceso controlado, y medidas contra la estática, las chispas y las fuentes de calor.
    fix: {en: Mark the areas on the plans and attach their procedures., es: Marque las áreas en planos y anexe sus procedimientos.}
    examples:
      - {vary: [building.flammable_liquid], rows: [[20, review], [0, not_applicable], [~, missing]]}

  - id: brigade
    clause: "5.6"
    basis: secondary
    stage: operation
    title: {en: Fire brigade at high risk, es: Brigada contra incendio en riesgo alto}
    when: applies and high_risk
    check: fire_brigade
    fix: {en: Form and train a fire brigade., es: Integre y capacite una brigada contra incendio.}
    examples:
      - {given: *high, vary: [building.fire_brigade], rows: [[true, pass], [false, fail], [~, missing]]}
      - {verdict: not_applicable}

  - id: brigade-equipment
    clause: "5.9"
    basis: secondary
    stage: operation
    title: {en: Protective equipment for the fire brigade, es: Equipo de protección de la brigada contra incendio}
    when: applies and fire_brigade
    review:
      en: Confirm that each member has protective equipment for their duties and risks.
      es: Confirme que cada brigadista tiene equipo de protección personal acorde con sus funciones y riesgos.
    fix: {en: List the equipment in the emergency plan., es: Relacione el equipo en el plan de atención a emergencias.}
    examples:
      - {vary: [building.fire_brigade], rows: [[true, review], [false, not_applicable], [~, missing]]}

  - id: drills
    clause: "5.7"
    basis: secondary
    stage: operation
    title: {en: Fire drills each year, es: Simulacros de incendio al año}
    when: applies
    check: drills_per_year
    at_least: 2 if high_risk else 1
    fix: {en: Schedule more drills and record each one., es: Programe más simulacros y registre cada uno.}
    examples:
      - vary: [building.built_area, building.drills_per_year]
        rows: [[1200, 1, pass], [1200, 0, fail], [3000, 2, pass], [3000, 1, fail], [~, 1, missing]]

  - id: site-plan
    clause: "5.2"
    basis: secondary
    stage: operation
    title:
      en: Posted plan of the hazards, equipment and escape routes
      es: Croquis a la vista con los riesgos, el equipo y las rutas de evacuación
    when: applies
    review:
      en: Confirm that a current plan is posted at entrances and common areas, and shows the hazards, the fire and first-aid equipment and the escape routes.
      es: Confirme que en accesos y áreas comunes hay un croquis vigente con los riesgos, el equipo contra incendio y de primeros auxilios, y las rutas de evacuación.
    fix: {en: Attach the plan and mark where it is posted., es: Anexe el croquis e indique dónde se coloca.}
    examples: *always

  - id: safety-instructions
    clause: "5.3"
    basis: secondary
    stage: operation
    title: {en: Fire safety instructions for each area, es: Instrucciones de seguridad contra incendio para cada área}
    when: applies
    review:
      en: Confirm that each area has them, hot work included, and that workers, contractors and visitors receive them.
      es: Confirme que cada área las tiene, incluidas las de trabajos en caliente, y que se difunden a trabajadores, contratistas y visitantes.
    fix: {en: Attach the instructions., es: Anexe las instrucciones.}
    examples: *always

  - id: emergency-plan
    clause: "5.5"
    basis: secondary
    stage: operation
    title: {en: Fire emergency plan, es: Plan de atención a emergencias de incendio}
    when: applies
    review:
      en: Confirm that a written plan meets chapter 8. At high risk it also covers brigades for first aid, communication and evacuation.
      es: Confirme que hay un plan escrito conforme al capítulo 8. En riesgo alto incluye además brigadas de primeros auxilios, comunicación y evacuación.
    fix: {en: Attach the plan., es: Anexe el plan.}
    examples: *always

  - id: emergency-plan-denied
    clause: "5.5"
    basis: secondary
    stage: operation
    title: {en: Emergency plan of the site, es: Plan de emergencias del centro de trabajo}
    when: applies and known(insurance.emergency_plan)
    check: insurance.emergency_plan
    fix: {en: Write the plan., es: Elabore el plan.}
    examples:
      - {vary: [insurance.emergency_plan], rows: [[true, pass], [false, fail], [~, not_applicable]]}
      - {verdict: missing, given: {insurance.emergency_plan: true, building.use: housing, building.workers: ~}}

  - id: training
    clause: "5.8"
    basis: secondary
    stage: operation
    title: {en: Yearly fire training, es: Capacitación anual contra incendios}
    when: applies
    review:
      en: Confirm that workers and any brigade follow a yearly programme of theory and practice.
      es: Confirme que los trabajadores, y la brigada si la hay, siguen un programa anual teórico-práctico.
    fix: {en: Attach the programme and its records., es: Anexe el programa y sus constancias.}
    examples: *always

  - id: accreditation
    clause: "5.11"
    basis: secondary
    stage: operation
    title: {en: Official record of compliance at high risk, es: Acta o dictamen de cumplimiento en riesgo alto}
    when: applies and high_risk
    review:
      en: Confirm that there is a record from the self-management programme or from civil protection, or a verification unit's report.
      es: Confirme que hay un acta del Programa de Autogestión o de Protección Civil, o un dictamen de una unidad de verificación.
    fix: {en: Attach one of those documents., es: Anexe uno de esos documentos.}
    examples:
      - {vary: [building.built_area], rows: [[3000, review], [1200, not_applicable], [~, missing]]}

  - id: extinguisher-inspection
    clause: "7.2, 7.3"
    basis: secondary
    stage: operation
    title: {en: Monthly check of extinguishers, es: Revisión mensual de extintores}
    when: applies and count(extinguishers) > 0
    review:
      en: Confirm that each is checked monthly for its place, access, sign, seal, pressure and damage, and that faults are logged and followed up.
      es: Confirme que cada mes se revisan su ubicación, acceso, señal, sello, presión y daños, y que las anomalías se registran y se atienden.
    fix: {en: Attach the programme and its log., es: Anexe el programa y su bitácora.}
    examples: *with-extinguishers

  - id: extinguisher-service
    clause: "7.18"
    basis: secondary
    stage: operation
    title: {en: Yearly service of extinguishers, es: Mantenimiento anual de extintores}
    when: applies and count(extinguishers) > 0
    review:
      en: Confirm that they are serviced at least yearly to NOM-154-SCFI, and that an equal unit stands in meanwhile.
      es: Confirme que reciben mantenimiento al menos una vez al año conforme a la NOM-154-SCFI, y que mientras tanto los reemplaza otro igual.
    fix: {en: Attach the service records or contract., es: Anexe las constancias o el contrato de mantenimiento.}
    examples: *with-extinguishers

  - id: system-tests
    clause: "7.4"
    basis: secondary
    stage: operation
    title: {en: Yearly tests of fire equipment, es: Pruebas anuales del equipo contra incendio}
    when: applies
    review:
      en: Confirm that a yearly programme inspects and tests the equipment, the detectors and any alarm or fixed system, and that faults are repaired.
      es: Confirme que un programa anual revisa y prueba los equipos, los detectores y, en su caso, las alarmas y sistemas fijos, y que las fallas se reparan.
    fix: {en: Attach the programme and its results., es: Anexe el programa y sus resultados.}
    examples: *always

  - id: utility-inspection
    clause: *chapter
    basis: secondary
    stage: operation
    title: {en: Yearly check of wiring and gas, es: Revisión anual de las instalaciones eléctricas y de gas}
    when: applies
    review:
      en: Confirm that a yearly programme inspects the electrical installation and any gas installation.
      es: Confirme que un programa anual revisa la instalación eléctrica y, si la hay, la de gas.
    fix: {en: Attach the programme and its results., es: Anexe el programa y sus resultados.}
    examples: *always
