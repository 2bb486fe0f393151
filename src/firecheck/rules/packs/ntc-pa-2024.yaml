pack: ntc-pa-2024
family: ntc-pa
title: NTC para el Proyecto Arquitectónico (2024)
edition: "2024"
note:
  en: >-
    In force in Mexico City since 12 June 2025, for new work, alterations and changes of use. It is only partly known,
    from one vendor's summary that is not confirmed against the official text. Checks which systems the use and height
    call for, hose outlets and extinguishers. The hose connections are judged by NFPA 14, which it names. Sprinklers are
    judged by NFPA 13 and pumps by NFPA 20, in place of the Mexican standards that it names.
  es: >-
    Vigente en la Ciudad de México desde el 12 de junio de 2025, para obra nueva, modificación y cambio de uso. Solo se
    conoce en parte, por el resumen de un proveedor que no se ha confirmado con el texto oficial. Revisa qué sistemas
    exigen el uso y la altura, las conexiones de manguera y los extintores. Las conexiones se revisan con NFPA 14, a la
    que remite. Los rociadores se revisan con NFPA 13 y las bombas con NFPA 20, en lugar de las normas mexicanas que
    cita.
omits:
  en: >-
    water reserve, siamese connections, fire resistance, escape routes, the design of alarms, whatever NMX-S-066-SCFI and
    PROY-NMX-S-071-SCFI ask beyond NFPA 13 and NFPA 20, and the thresholds for housing, assembly, storage, industry and parking.
  es: >-
    la reserva de agua, las tomas siamesas, la resistencia al fuego, las rutas de evacuación, el diseño de alarmas,
    lo que la NMX-S-066-SCFI y el PROY-NMX-S-071-SCFI pidan además de NFPA 13 y NFPA 20, ni los umbrales para vivienda,
    lugares de reunión, bodegas, industria y estacionamientos.
references: [nfpa14-2019]
brings: {sprinklers: nfpa13-2019, pumps: nfpa20-2019}

# Up to these figures, extinguishers and an alarm are enough.
tables:
  - id: exempt_area
    clause: Table 4.4.1.1
    basis: secondary
    rows: {food-and-drink: 500 m2, retail: 1200 m2, offices: 1200 m2, school: 1200 m2, higher-education: 1200 m2, primary-care: 1200 m2}
  - id: exempt_floors
    clause: Table 4.4.1.1
    basis: secondary
    rows: {lodging: 5, retail: 2, higher-education: 2, primary-care: 5}
  - id: exempt_occupants
    clause: Table 4.4.1.1
    basis: secondary
    rows: {food-and-drink: 100, offices: 300}

values:
  - id: height_limit
    title: {en: height above which any use needs the systems, es: altura sobre la cual todo uso requiere los sistemas}
    clause: 4.4.1.2 a)
    basis: secondary
    value: 23 m
  - id: tall
    title: {en: top floor above the height limit, es: último piso sobre la altura límite}
    value: top_floor_height > height_limit
  # The source does not say whether the height is taken to the top floor or to the roof.
  - id: tall_to_roof
    title: {en: roof above the height limit, es: azotea sobre la altura límite}
    value: height > height_limit

  - id: limited_by_area
    title: {en: use with an area threshold, es: uso con umbral de superficie}
    for: occupancies
    value: use in ['food-and-drink', 'retail', 'offices', 'school', 'higher-education', 'primary-care']
  - id: limited_by_floors
    title: {en: use with a threshold of floors, es: uso con umbral de niveles}
    for: occupancies
    value: use in ['lodging', 'retail', 'higher-education', 'primary-care']
  - id: limited_by_occupants
    title: {en: use with a threshold of occupants, es: uso con umbral de ocupantes}
    for: occupancies
    value: use in ['food-and-drink', 'offices']
  - id: has_row
    title: {en: use whose row of the table is known, es: uso cuyo renglón de la tabla se conoce}
    for: occupancies
    value: limited_by_area or use in ['lodging', 'hospital']
  - id: split_by_use
    title: {en: mixed building whose uses are listed, es: edificio mixto con sus usos desglosados}
    for: occupancies
    value: id == 'building' and use == 'mixed' and count(building.occupancies where use != 'mixed') >= 2
  - id: off_exit_level
    title: {en: not wholly on the exit level, es: no está por completo en el nivel de descarga}
    for: occupancies
    # A use that states no floors or occupants of its own has the building's, which say nothing of where it lies.
    value: >-
      not on_exit_level or (id == 'building' and floors > 1)
      or (known(floors + building.floors) and floors > 1 and floors < building.floors)
      or (id == 'building' and known(occupants_off_exit_level) and occupants_off_exit_level > 0)
  - id: over_threshold
    title: {en: over a threshold of its use, es: rebasa un umbral de su uso}
    for: occupancies
    value: >-
      (limited_by_area and built_area > exempt_area(use))
      or (limited_by_floors and floors > exempt_floors(use))
      or (limited_by_occupants and occupants > exempt_occupants(use))
      or (use in ['food-and-drink', 'offices', 'school'] and off_exit_level)
  - id: whole_over_threshold
    title: {en: the whole building is over a threshold of this use, es: el edificio completo rebasa un umbral de este uso}
    for: occupancies
    value: >-
      (limited_by_area and building.built_area > exempt_area(use))
      or (limited_by_floors and building.floors > exempt_floors(use))
      or (limited_by_occupants and building.occupants > exempt_occupants(use))
  - id: systems_required
    title: {en: sprinklers and hose connections are required, es: se requieren rociadores y conexiones de manguera}
    value: any(fixed_systems == 'required' for occupancies)

  - id: outlet_size
    title: {en: size of a hose connection, es: diámetro de la conexión de manguera}
    basis: secondary
    value: 2 1/2 in
  - id: several_levels
    title: {en: has more than one level, es: tiene más de un nivel}
    value: floors + basements > 1
  - id: is_outlet
    title: {en: is a connection for the fire service, es: es una conexión para bomberos}
    for: hoses
    value: standpipe_class != 'II'
  - id: hoses_placed
    title: {en: each hose's floor is known, es: se conoce el piso de cada manguera}
    value: known(floors + basements + count(hoses)) and all(known(floor) for hoses)
  - id: floor_has_outlet
    title: {en: has a hose connection where it is required, es: tiene una conexión de manguera donde se requiere}
    for: floors
    value: any(is_outlet and (near_stair or not several_levels) for hoses) and stairs_without_outlet == 0
  - id: outlets_complete
    title: {en: each floor has its hose connections, es: cada piso tiene sus conexiones de manguera}
    value: all(floor_has_outlet for building.floors) if hoses_placed else count(hoses where is_outlet) >= floors + basements
  # Only a drawing shows that a cabinet at a stair does not stand in the place of that stair's connection.
  - id: extra_cabinet
    title: {en: is a cabinet beyond the required connections, es: es un gabinete adicional a las conexiones requeridas}
    for: hoses
    value: >-
      known(is_outlet) and not is_outlet and known(outlets_complete) and outlets_complete
      and (not (known(near_stair) and near_stair) or all(drawn for building.floors))
  - id: omissions_drawn
    title: {en: the rooms without sprinklers are drawn, es: están dibujados los locales sin rociadores}
    value: any(unsprinklered for rooms) and all(drawn for building.floors)
  - id: started_by_hand
    title: {en: no fire pump starts by itself, es: ninguna bomba contra incendio arranca por sí sola}
    value: >-
      known(count(pumps)) and any(role != 'jockey' for pumps)
      and all(known(automatic) and not automatic for pumps where role != 'jockey')
  - id: needs_local_detection
    title: {en: has a machine room or burns fuel, es: tiene cuarto de máquinas o equipo de combustión}
    value: >-
      (known(gas_kitchen) and gas_kitchen) or any(known(use) and use == 'plant-room' for rooms)
      or (known(count(pumps)) and any(known(driver) and driver == 'diesel' for pumps))
  - id: has_industry
    title: {en: has an industrial use, es: tiene uso industrial}
    value: any(use == 'industry' for occupancies)
  - id: needs_extinguishers
    title: {en: is more than a single house, es: no es solo una vivienda unifamiliar}
    value: any(use != 'house' for occupancies)
  - id: usual_travel
    title: {en: walk to an extinguisher outside high-risk industry, es: recorrido a un extintor fuera de la industria de riesgo alto}
    clause: Table 4.4.4.3
    basis: secondary
    value: 22 m
  - id: usual_charge
    title: {en: charge of an extinguisher outside high-risk industry, es: carga de un extintor fuera de la industria de riesgo alto}
    clause: Table 4.4.4.3
    basis: secondary
    value: 6 kg
  - id: liquid_agent
    title: {en: its agent is measured in litres, es: su agente se mide en litros}
    for: extinguishers
    value: agent in ['water', 'foam', 'wet-chemical']
  - id: usual_volume
    title: {en: volume of a liquid extinguisher, es: volumen de un extintor de agente líquido}
    clause: Table 4.4.4.3
    basis: secondary
    value: 9 L
  - id: full_size
    title: {en: has the capacity required, es: tiene la capacidad requerida}
    for: extinguishers
    value: volume >= usual_volume if liquid_agent else charge >= usual_charge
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
  - id: extinguishers_placed
    title: {en: each extinguisher's floor is known, es: se conoce el piso de cada extintor}
    value: known(count(extinguishers)) and all(known(floor) for extinguishers)
  - id: widest_service
    title: {en: most floor that one extinguisher can serve, es: mayor superficie que puede cubrir un extintor}
    value: 3.1416 * usual_travel * usual_travel
  - id: fewest_in_building
    title: {en: fewest extinguishers for the building, es: mínimo de extintores del edificio}
    value: max(known_levels, ceil(built_area / widest_service)) if known(built_area) else known_levels
  - id: known_levels
    title: {en: levels that it is known to have, es: niveles que se le conocen}
    value: floors + basements if known(floors + basements) else 1
  - id: fewest_on_floor
    title: {en: fewest extinguishers for the floor, es: mínimo de extintores del piso}
    for: floors
    value: ceil(area / widest_service) if known(area) else 1
  - id: counted_on_floor
    title: {en: extinguishers that count on the floor, es: extintores que cuentan en el piso}
    for: floors
    value: sum(quantity for extinguishers where full_size and agent_serves)
  - id: enough_full_size
    title: {en: has enough extinguishers of full capacity, es: tiene suficientes extintores de capacidad completa}
    value: >-
      sum(quantity for extinguishers where full_size and agent_serves) >= fewest_in_building
      and (not floors_counted or all(counted_on_floor >= fewest_on_floor for building.floors))
  - id: floors_counted
    title: {en: extinguishers can be counted by floor, es: los extintores pueden contarse por piso}
    value: extinguishers_placed and known(floors + basements)

classifications:
  - id: fixed_systems
    title: {en: Sprinklers and hose connections, es: Rociadores y conexiones de manguera}
    for: occupancies
    clause: Table 4.4.1.1
    basis: secondary
    labels:
      required: {en: required, es: se requieren}
      by-judgement: {en: to be settled with the official text, es: debe resolverse con el texto oficial}
      by-use: {en: judged for each use, es: se determina para cada uso}
      not-required: {en: not required, es: no se requieren}
    cases:
      - {value: required, clause: 4.4.1.2 a), when: tall}
      - value: required
        clause: {en: Table 4.4.1.1 (food and drink), es: Tabla 4.4.1.1 (alimentos y bebidas)}
        when: use == 'food-and-drink' and over_threshold
      - value: required
        clause: {en: Table 4.4.1.1 (lodging), es: Tabla 4.4.1.1 (hospedaje)}
        when: use == 'lodging' and over_threshold
      - value: required
        clause: {en: Table 4.4.1.1 (retail), es: Tabla 4.4.1.1 (comercio y abasto)}
        when: use == 'retail' and over_threshold
      - value: required
        clause: {en: Table 4.4.1.1 (offices), es: Tabla 4.4.1.1 (oficinas)}
        when: use == 'offices' and over_threshold
      - value: required
        clause: {en: Table 4.4.1.1 (schools), es: Tabla 4.4.1.1 (educación básica y media superior)}
        when: use == 'school' and over_threshold
      - value: required
        clause: {en: Table 4.4.1.1 (higher education), es: Tabla 4.4.1.1 (educación superior)}
        when: use == 'higher-education' and over_threshold
      - value: required
        clause: {en: Table 4.4.1.1 (primary care), es: Tabla 4.4.1.1 (salud de primer nivel)}
        when: use == 'primary-care' and over_threshold
      - value: required
        clause: {en: Table 4.4.1.1 (hospitals), es: Tabla 4.4.1.1 (salud de segundo y tercer nivel)}
        when: use == 'hospital'
      - {value: by-judgement, clause: 4.4.1.2 a), when: tall_to_roof}
      - {value: by-judgement, clause: 4.4.1.1, when: whole_over_threshold}
      - {value: by-use, clause: 4.4.1.1, when: split_by_use}
      - {value: by-judgement, when: not has_row}
    otherwise: not-required
    examples:
      - vary: [building.use, building.built_area, building.occupants]
        rows:
          - [food-and-drink, 500, 100, not-required]
          - [food-and-drink, 501, 100, required]
          - [food-and-drink, 500, 101, required]
          - [offices, 1200, 300, not-required]
          - [offices, 1201, 300, required]
          - [offices, 1200, 301, required]
          - [school, 1200, 900, not-required]
          - [school, 1201, 50, required]
          - [hospital, 50, 5, required]
          - [storage, 50, 5, by-judgement]
          - [housing, 50, 5, by-judgement]
          - [mixed, 50, 5, by-judgement]
      - vary: [building.use, building.built_area, building.floors]
        rows:
          - [lodging, 9000, 5, not-required]
          - [lodging, 400, 6, required]
          - [retail, 1200, 2, not-required]
          - [retail, 1201, 2, required]
          - [retail, 400, 3, required]
          - [higher-education, 1200, 2, not-required]
          - [higher-education, 1201, 2, required]
          - [higher-education, 400, 3, required]
          - [primary-care, 1200, 5, not-required]
          - [primary-care, 1201, 5, required]
          - [primary-care, 400, 6, required]
          - [offices, 400, 2, required]
      - given: {building.on_exit_level: false}
        vary: [building.use]
        rows: [[food-and-drink, required], [offices, required], [school, required], [retail, not-required]]
      - vary: [building.use, building.height, building.top_floor_height]
        rows:
          - [retail, 23, ~, not-required]
          - [retail, 23.1, ~, required]
          - [retail, 26, 23, by-judgement]
          - [storage, 26, 23.1, required]
          - [~, 23.1, ~, required]
          - [retail, ~, ~, unknown]
          - [hospital, ~, ~, required]
      - {given: {building.use: offices, building.basements: 1, building.on_exit_level: true}, vary: [building.occupants_off_exit_level], rows: [[0, not-required], [1, required]]}
      - {sample: mixed, subject: cafe, given: {building.floors: 3}, vary: [occupancies.cafe.floors], rows: [[1, not-required], [2, required], [~, not-required]]}
      - {value: by-use, sample: mixed, subject: building}
      - {value: by-judgement, sample: mixed, subject: building, given: {occupancies.cafe.use: mixed}}
      - {value: not-required, sample: mixed, subject: cafe}
      - {value: required, sample: mixed, subject: cafe, given: {occupancies.cafe.on_exit_level: false}}
      - {value: by-judgement, sample: mixed, subject: cafe, given: {building.built_area: 501}}

criteria:
  - {topic: hose-size, rule: outlet-size, for: building, when: systems_required, at_least: outlet_size}

samples:
  shop:
    units: metric
    building: {use: retail, built_area: 400, height: 4, floors: 1, basements: 0, occupants: 50}
    sprinklers: []
    hoses: []
    pumps: []
    extinguishers: [{id: e, agent: dry-chemical, charge: 6}]
  hospital:
    units: metric
    building: {use: hospital, built_area: 4000, height: 12, floors: 3, basements: 0}
    sprinklers: [{node: s}]
    hoses: [&outlet {node: a, standpipe_class: I, valve_size: 64, connected: false, near_stair: true}, {<<: *outlet, node: b}]
  mixed:
    units: metric
    building: {use: mixed, built_area: 500, height: 7, floors: 2, basements: 0, occupants: 80}
    occupancies:
      - {id: shop, use: retail, built_area: 300}
      - {id: cafe, use: food-and-drink, built_area: 200, on_exit_level: true}
    sprinklers: []
    hoses: []

rules:
  - id: sprinklers-required
    demands: [sprinklers]
    critical: true
    clause: Table 4.4.1.1
    clause_from: fixed_systems
    basis: secondary
    title: {en: Sprinklers where the use or height requires them, es: Rociadores donde el uso o la altura los exigen}
    note: &doubts
      en: >-
        The system is required on one reading and not on the other, and so is left to review, in three cases: a use
        whose row of the table is not known, a building over the height limit only at its roof, and a use under its
        thresholds in a building that is over them.
      es: >-
        El sistema se exige en una interpretación y no en la otra, y queda por revisar, en tres casos: un uso cuyo renglón de
        la tabla no se conoce, un edificio que solo rebasa la altura límite en la azotea, y un uso bajo sus umbrales en
        un edificio que sí los rebasa.
    for: occupancies
    when: fixed_systems in ['required', 'by-judgement']
    check: count(building.sprinklers)
    at_least: 1
    other_reading: 0 if fixed_systems == 'by-judgement' else 1
    fix:
      en: Design a sprinkler system to NMX-S-066-SCFI. If the point is under review, the authority's ruling also closes it.
      es: >-
        Proyecte un sistema de rociadores conforme a la NMX-S-066-SCFI. Si el punto está por revisar, también lo cierra
        una resolución de la autoridad.
    examples:
      - {verdict: pass, sample: hospital}
      - {verdict: missing, sample: hospital, given: {sprinklers: ~}}
      - &by-use {vary: [building.use], rows: [[retail, not_applicable], [hospital, fail], [industry, review], [~, missing]]}
      - &by-part {verdict: fail, sample: mixed, subject: cafe, given: {occupancies.cafe.on_exit_level: false}}
      - {verdict: not_applicable, sample: mixed}

  - id: standpipes-required
    demands: [hoses]
    critical: true
    clause: Table 4.4.1.1
    clause_from: fixed_systems
    basis: secondary
    title: {en: Hose connections where the use or height requires them, es: Conexiones de manguera donde el uso o la altura las exigen}
    note: *doubts
    for: occupancies
    when: fixed_systems in ['required', 'by-judgement']
    check: count(building.hoses)
    at_least: 1
    other_reading: 0 if fixed_systems == 'by-judgement' else 1
    fix:
      en: Design standpipes with hose connections to NFPA 14. If the point is under review, the authority's ruling also closes it.
      es: >-
        Proyecte columnas con conexiones de manguera conforme a NFPA 14. Si el punto está por revisar, también lo cierra
        una resolución de la autoridad.
    examples:
      - {verdict: pass, sample: hospital, given: {hoses: [{node: a}]}}
      - *by-use
      - *by-part

  - id: use-not-covered
    demands: [sprinklers, hoses, alarm, detection]
    clause: Table 4.4.1.1
    basis: secondary
    title: {en: Use whose requirements are not known, es: Uso cuyos requisitos no se conocen}
    for: occupancies
    when: not has_row and not split_by_use
    review:
      en: "The table's row for this use is not known. That is no exemption: what it needs must be taken from the official text."
      es: "No se conoce el renglón de la tabla para este uso. Eso no lo exenta: lo que requiere debe tomarse del texto oficial."
    declarable: false
    fix:
      en: >-
        Submit to the authority the official row for this use, and how the project meets it. For a mixed building, list
        each use as an occupancy.
      es: >-
        Presente a la autoridad el renglón oficial de este uso y cómo lo cumple el proyecto. Si el edificio es mixto,
        desglose cada uso en «Ocupaciones».
    examples:
      - {vary: [building.use], rows: [[storage, review], [mixed, review], [lodging, not_applicable], [~, missing]]}
      - {verdict: not_applicable, sample: mixed}
      - {verdict: review, sample: mixed, subject: shop, given: {occupancies.shop.use: parking}}

  - id: mixed-use
    clause: 4.4.1.1
    basis: secondary
    party: architect
    title: {en: Protection of a mixed building as its strictest use, es: Protección de un edificio mixto según su uso más restrictivo}
    when: use == 'mixed' or any(use != building.use for occupancies)
    review:
      en: Confirm that every use is listed, and that the whole building has each system that the strictest one needs.
      es: Confirme que se desglosan todos los usos y que todo el edificio tiene cada sistema que exige el más restrictivo.
    fix: {en: "Show each use on the plans, with its area, level and occupants.", es: "Indique en planos cada uso, con su superficie, nivel y ocupantes."}
    examples:
      - {verdict: review, sample: mixed}
      - {verdict: review, sample: mixed, given: {building.use: retail}}
      - {vary: [building.use], rows: [[retail, not_applicable], [~, missing]]}

  - id: systems-in-doubt
    clause: Table 4.4.1.1
    basis: secondary
    title: {en: Partial systems where whole ones may be required, es: Sistemas parciales donde podrían exigirse completos}
    when: >-
      not systems_required and any(fixed_systems == 'by-judgement' and (has_row or tall_to_roof) for occupancies)
      and count(sprinklers) > 0 and count(hoses) > 0 and not (fully_sprinklered and outlets_complete)
    review:
      en: On one reading the building needs sprinklers throughout and hose connections on each floor, and it has only part of them.
      es: Según una interpretación el edificio requiere rociadores en su totalidad y conexiones de manguera en cada piso, y solo tiene una parte.
    declarable: false
    fix:
      en: Complete both systems, or obtain the authority's ruling that they are not required.
      es: Complete ambos sistemas, u obtenga la resolución de la autoridad de que no se exigen.
    examples:
      - sample: hospital
        given: {building.use: lodging, building.height: 26, building.top_floor_height: 23, building.floors: 2}
        vary: [building.fully_sprinklered, hoses.a.standpipe_class]
        rows: [[true, I, not_applicable], [false, I, review], [true, II, review], [~, I, missing]]

  - id: sprinklers-throughout
    critical: true
    clause: Table 4.4.1.1
    basis: secondary
    title: {en: Sprinklers throughout the building, es: Rociadores en todo el edificio}
    note:
      en: A room may be left without only where the plans are drawn and claim that it needs none.
      es: Un local solo puede quedar sin rociadores si las plantas están dibujadas y se marca «Cuartos › Se alega que no requiere rociadores».
    when: systems_required and count(sprinklers) > 0
    check: fully_sprinklered or omissions_drawn
    fix: {en: Extend the sprinklers to the whole building., es: Extienda los rociadores a todo el edificio.}
    examples:
      - {sample: hospital, vary: [building.fully_sprinklered], rows: [[true, pass], [false, fail], [~, missing]]}
      - sample: hospital
        given: &closet {building.fully_sprinklered: false, rooms: [{id: r, floor: 1, unsprinklered: true}]}
        vary: [building.outline]
        rows: [[&square [[0, 0], [30, 0], [30, 30], [0, 30]], pass], [~, fail]]

  - id: sprinklers-each-floor
    critical: true
    clause: Table 4.4.1.1
    basis: secondary
    title: {en: Sprinklers on each floor, es: Rociadores en cada piso}
    for: floors
    when: >-
      systems_required and count(building.sprinklers) > 0 and known(building.floors + building.basements + count(building.zones))
      and count(building.zones) > 0 and all(known(floor) for building.zones)
    check: count(zones) > 0
    fix: {en: "Protect this floor, and list its zone.", es: Proteja este piso y liste su zona.}
    examples:
      - sample: hospital
        given: {building.floors: 2}
        vary: [zones]
        rows: [[[{id: a, floor: 1}, {id: b, floor: 2}], pass], [[{id: a, floor: 1}], fail], [[{id: a}], not_applicable], [[], not_applicable]]
      - {verdict: missing, sample: hospital, given: {building.use: ~, zones: [{id: a, floor: 1}]}}

  - id: sprinkler-extent
    clause: Table 4.4.1.1
    basis: secondary
    title: {en: Grounds for each area without sprinklers, es: Justificación de cada área sin rociadores}
    when: systems_required and count(sprinklers) > 0 and not fully_sprinklered and omissions_drawn
    review:
      en: Sprinklers are required, and some rooms are marked as having none. Confirm that each omission is allowed.
      es: Se requieren rociadores y hay locales marcados sin ellos. Confirme que cada omisión está permitida.
    fix:
      en: Extend the system, or mark each unprotected area on the plans with the clause that allows it.
      es: Amplíe el sistema, o marque en planos cada área sin proteger con el numeral que lo permite.
    examples:
      - sample: hospital
        given: {<<: *closet, building.outline: *square}
        vary: [building.fully_sprinklered]
        rows: [[false, review], [true, not_applicable], [~, missing]]

  - id: sprinkler-design
    basis: secondary
    title: {en: Sprinklers designed to NMX-S-066-SCFI, es: Rociadores diseñados conforme a la NMX-S-066-SCFI}
    when: count(sprinklers) > 0
    review:
      en: The sprinklers are judged by NFPA 13. Confirm that they also meet whatever else NMX-S-066-SCFI asks; its text was not available.
      es: Los rociadores se revisan con NFPA 13. Confirme que cumplen también lo demás que pida la NMX-S-066-SCFI, cuyo texto no estuvo disponible.
    fix: {en: Show compliance with that standard in the design report., es: Demuestre el cumplimiento de esa norma en la memoria de cálculo.}
    examples:
      - {vary: [sprinklers], rows: [[[{node: s}], review], [[], not_applicable], [~, missing]]}

  - id: chute-sprinklers
    demands: [sprinklers]
    basis: secondary
    title: {en: A sprinkler system in a building with chutes, es: Sistema de rociadores en un edificio con ductos de basura o ropa}
    when: chutes
    check: count(sprinklers)
    at_least: 1
    fix: {en: Protect the chutes with sprinklers., es: Proteja con rociadores los ductos de basura o ropa.}
    examples:
      - {verdict: pass, sample: hospital, given: {building.chutes: true}}
      - {vary: [building.chutes], rows: [[true, fail], [false, not_applicable], [~, missing]]}

  - id: chute-coverage
    basis: secondary
    title: {en: Sprinklers inside each chute, es: Rociadores dentro de cada ducto de basura o ropa}
    when: chutes and count(sprinklers) > 0
    review: {en: Confirm that each chute has its own sprinklers., es: Confirme que cada ducto de basura o ropa tiene sus propios rociadores.}
    fix: {en: Show them on a section of each chute., es: Muéstrelos en un corte de cada ducto.}
    examples:
      - {sample: hospital, vary: [building.chutes], rows: [[true, review], [false, not_applicable], [~, missing]]}

  - id: outlet-size
    clause: &outlets {en: 4.4.3.1 to 4.4.3.3, es: 4.4.3.1 a 4.4.3.3}
    basis: secondary
    title: {en: A 2½ in connection for the fire service, es: Conexión de 2½ pulg para bomberos}
    for: hoses
    when: systems_required and not extra_cabinet
    check: is_outlet and valve_size == outlet_size
    fix: {en: Fit a Class I outlet in place of the cabinet., es: Instale una conexión clase I en lugar del gabinete.}
    examples:
      - sample: hospital
        vary: [hoses.a.standpipe_class, hoses.a.valve_size]
        rows: [[I, 2 1/2 in, pass], [I, 50, fail], [I, 75, fail], [II, ~, fail], [I, ~, missing]]
      - {verdict: fail, sample: hospital, given: {hoses: [{node: a, hose_size: 38}]}}
      - &extra
        sample: hospital
        subject: c
        given: {hoses: [{<<: *outlet, floor: 1}, {node: c, floor: 1, hose_size: 38, connected: true, near_stair: false}]}
        vary: [building.floors]
        rows: [[1, not_applicable], [2, fail]]
      - sample: hospital
        subject: c
        given: {building.floors: 1, hoses: [*outlet, {node: c, hose_size: 38, near_stair: true}]}
        vary: [building.outline]
        rows: [[*square, not_applicable], [~, fail]]

  - id: no-hose-fitted
    clause: *outlets
    basis: secondary
    title: {en: No hose kept on the connection, es: Conexión sin manguera instalada}
    for: hoses
    when: systems_required and not extra_cabinet
    check: not connected
    fix:
      en: Leave the connection with no hose; this edition drops cabinets for the public's use.
      es: Deje la conexión sin manguera; esta edición elimina los gabinetes para uso del público.
    examples:
      - {sample: hospital, vary: [hoses.a.connected], rows: [[false, pass], [true, fail], [~, missing]]}
      - *extra

  - id: outlets-at-stairs
    clause: *outlets
    basis: secondary
    title: {en: Hose connections at the stairs, es: Conexiones de manguera en las escaleras}
    note:
      en: Each level needs one at a stair. NFPA 14 can call for further outlets elsewhere.
      es: Cada nivel requiere una en escalera. NFPA 14 puede exigir conexiones adicionales en otros sitios.
    when: systems_required and count(hoses) > 0 and several_levels
    check: count(hoses where near_stair)
    at_least: min(count(hoses), floors + basements)
    fix: {en: Move the connections into the protected stairs., es: Lleve las conexiones a los cubos de escalera protegidos.}
    examples:
      - sample: hospital
        vary: [hoses.a.near_stair, hoses.b.near_stair]
        rows: [[true, true, pass], [true, false, fail], [true, ~, missing]]
      - sample: hospital
        given: {hoses: [*outlet, {<<: *outlet, node: b}, {<<: *outlet, node: c, near_stair: false}]}
        vary: [building.floors]
        rows: [[1, not_applicable], [2, pass], [3, fail]]

  - id: outlets-each-floor
    critical: true
    clause: *outlets
    basis: secondary
    title: {en: A hose connection in each exit stair of each floor, es: Una conexión de manguera en cada escalera de salida de cada piso}
    note:
      en: Where no stairs are drawn, one connection at a stair is looked for on each floor.
      es: Si no hay escaleras dibujadas, se busca en cada piso una conexión en escalera.
    for: floors
    when: systems_required and hoses_placed and count(building.hoses) > 0
    check: floor_has_outlet
    fix: {en: Put a Class I outlet in each exit stair on this floor., es: Coloque una conexión clase I en cada escalera de salida de este piso.}
    examples:
      - sample: hospital
        given: {building.floors: 2, hoses.a.floor: 1}
        vary: [hoses.b.floor, hoses.b.standpipe_class, hoses.b.near_stair]
        rows: [[2, I, true, pass], [1, I, true, fail], [2, II, true, fail], [2, I, false, fail], [2, I, ~, missing], [~, I, true, not_applicable]]
      - {verdict: pass, sample: hospital, given: {building.floors: 1, hoses: [{<<: *outlet, near_stair: false}]}}
      - sample: hospital
        given:
          building: {use: hospital, floors: 1, basements: 0, outline: *square}
          stairs: [{id: west, outline: [[0, 0], [3, 0], [3, 5], [0, 5]]}, {id: east, outline: [[27, 0], [30, 0], [30, 5], [27, 5]]}]
          nodes: [{id: a, elevation: 1, x: 1, y: 1}]
          hoses: [*outlet]
          sprinklers: []
        vary: [stairs.east.exit]
        rows: [[true, fail], [false, pass]]

  - id: stair-enclosure
    clause: *outlets
    basis: secondary
    party: architect
    title: {en: Stairs that resist fire, es: Escaleras con resistencia al fuego}
    note: {en: The rating that the standard asks for is not known., es: No se conoce la resistencia que pide la norma.}
    when: systems_required and several_levels and known(stair_resistance)
    check: stair_resistance > 0
    fix: {en: Enclose the stairs with fire-rated walls and doors., es: Confine las escaleras con muros y puertas resistentes al fuego.}
    examples:
      - {sample: hospital, vary: [building.stair_resistance], rows: [[60, pass], [0, fail], [~, not_applicable]]}
      - {verdict: missing, sample: hospital, given: {building.use: ~, building.stair_resistance: 0}}

  - id: protected-stairs
    clause: *outlets
    basis: secondary
    party: architect
    title: {en: Protected stairs around the hose connections, es: Cubos de escalera protegidos para las conexiones}
    when: systems_required and count(hoses) > 0 and several_levels
    review:
      en: Confirm that the connections are inside the stair enclosures, and that their fire rating is the one required.
      es: Confirme que las conexiones quedan dentro de los cubos de escalera y que estos tienen la resistencia al fuego requerida.
    fix: {en: "Show each stair's walls, doors and connection on the plans.", es: "Muestre en planos los muros, las puertas y la conexión de cada escalera."}
    examples:
      - &with-hoses {sample: hospital, vary: [hoses], rows: [[[{node: a}], review], [[], not_applicable], [~, missing]]}

  - id: optional-hoses
    clause: *outlets
    basis: secondary
    title: {en: Hoses beyond those required are acceptable, es: Aceptación de mangueras adicionales a las exigidas}
    when: count(hoses) > 0 and (not systems_required or any(extra_cabinet for hoses))
    review:
      en: This edition drops cabinets for the public's use in favour of bare connections in stairs. Confirm that these hoses are acceptable.
      es: Esta edición cambia los gabinetes para uso del público por conexiones sin manguera en escaleras. Confirme que estas mangueras son aceptables.
    fix: {en: State in the design report who will use them., es: Indique en la memoria quién las usará.}
    examples:
      - {vary: [hoses], rows: [[[{node: a}], review], [[], not_applicable], [~, missing]]}
      - {verdict: not_applicable, sample: hospital}
      - {verdict: review, sample: hospital, given: {building.floors: 1, hoses: [*outlet, {node: c, hose_size: 38}]}}

  - id: pump-start
    critical: true
    title: {en: Automatic start of the sprinklers' pump, es: Arranque automático de la bomba de los rociadores}
    when: count(sprinklers) > 0 and known(count(pumps)) and any(known(automatic) for pumps where role != 'jockey')
    check: not started_by_hand
    fix: {en: Fit a controller that starts it on a fall in pressure., es: Instale un controlador que la arranque al caer la presión.}
    examples:
      - sample: hospital
        given: {pumps: [{id: p, from: x, to: y, role: duty}, {id: j, from: x, to: y, role: jockey}]}
        vary: [pumps.p.automatic, pumps.j.automatic]
        rows: [[true, ~, pass], [false, true, fail], [~, ~, not_applicable]]
      - {verdict: missing, given: {sprinklers: ~, pumps: [{id: p, from: x, to: y, automatic: false}]}}

  - id: pump-design
    basis: secondary
    title: {en: Pumps to PROY-NMX-S-071-SCFI, es: Bombas conforme al PROY-NMX-S-071-SCFI}
    when: count(pumps) > 0
    review:
      en: The pumps are judged by NFPA 20. Confirm that they also meet whatever else PROY-NMX-S-071-SCFI asks; its text was not available.
      es: Las bombas se revisan con NFPA 20. Confirme que cumplen también lo demás que pida el PROY-NMX-S-071-SCFI, cuyo texto no estuvo disponible.
    fix: {en: Show compliance in the pumps' specification., es: Demuestre el cumplimiento en la especificación de las bombas.}
    examples:
      - {verdict: review, given: {nodes: [{id: a, elevation: 0}, {id: b, elevation: 0}], pumps: [{id: p, from: a, to: b}]}}
      - {vary: [pumps], rows: [[[], not_applicable], [~, missing]]}

  - id: alarm-required
    demands: [alarm]
    critical: true
    clause: Table 4.4.1.1
    basis: secondary
    title: {en: Fire alarm, es: Alarma de incendio}
    when: any(has_row for occupancies)
    check: alarm.audible
    fix: {en: Design a fire alarm to NMX-S-069-SCFI., es: Proyecte una alarma de incendio conforme a la NMX-S-069-SCFI.}
    examples:
      - {vary: [alarm.audible], rows: [[true, pass], [false, fail], [~, missing]]}

  - id: voice-alarm
    demands: [voice-alarm, alarm]
    clause: 4.4.6.6
    basis: secondary
    title: {en: Voice evacuation in a tall building, es: Evacuación por voz en un edificio alto}
    when: tall
    check: alarm.voice
    fix: {en: Add voice evacuation to the alarm., es: Agregue evacuación por voz a la alarma.}
    examples:
      - vary: [building.height, alarm.voice]
        rows: [[23.1, true, pass], [23.1, false, fail], [23.1, ~, missing], [23, false, not_applicable]]

  - id: voice-alarm-height
    demands: [voice-alarm]
    clause: 4.4.6.6
    basis: secondary
    title: {en: Voice evacuation where only the roof is over the limit, es: Evacuación por voz si solo la azotea rebasa el límite}
    when: tall_to_roof and not tall and not alarm.voice
    review:
      en: Confirm in the official text that the height is taken to the top floor. If it is taken to the roof, voice evacuation is required.
      es: Confirme en el texto oficial que la altura se mide al último piso. Si se mide a la azotea, se requiere evacuación por voz.
    fix:
      en: Show both heights on a section, from the level that fire vehicles reach.
      es: Acote ambas alturas en un corte, desde el nivel de acceso de los vehículos de bomberos.
    examples:
      - {given: {building.height: 26, building.top_floor_height: 23}, vary: [alarm.voice], rows: [[false, review], [true, not_applicable], [~, missing]]}

  - id: detection-required
    demands: [detection]
    critical: true
    clause: Table 4.4.1.1
    basis: secondary
    title: {en: Automatic detection in health care, es: Detección automática en servicios de salud}
    for: occupancies
    when: use == 'hospital' or (use == 'primary-care' and over_threshold)
    check: alarm.automatic
    fix: {en: Design automatic detection to NMX-S-069-SCFI., es: Proyecte detección automática conforme a la NMX-S-069-SCFI.}
    examples:
      - vary: [building.use, building.built_area, alarm.automatic]
        rows:
          - [hospital, 400, true, pass]
          - [hospital, 400, ~, missing]
          - [primary-care, 1201, false, fail]
          - [primary-care, 1200, false, not_applicable]

  - id: lift-detection
    demands: [detection]
    basis: secondary
    title: {en: Automatic detection in a building with lifts, es: Detección automática en un edificio con elevadores}
    when: lifts
    check: alarm.automatic
    fix: {en: Put detectors in the lift lobbies and machine rooms., es: Coloque detectores en los vestíbulos de elevadores y cuartos de máquinas.}
    examples:
      - vary: [building.lifts, alarm.automatic]
        rows: [[true, true, pass], [true, false, fail], [false, false, not_applicable], [~, false, missing]]

  - id: duct-detection
    basis: secondary
    title: {en: Detectors in air-conditioning ducts, es: Detectores en los ductos de aire acondicionado}
    when: known(central_air) and central_air and (known(alarm.duct_detectors) or (known(alarm.automatic) and not alarm.automatic))
    check: alarm.duct_detectors
    fix: {en: Put detectors in the ducts., es: Coloque detectores en los ductos.}
    examples:
      - vary: [building.central_air, alarm.duct_detectors, alarm.automatic]
        rows: [[true, true, ~, pass], [true, false, ~, fail], [true, ~, false, missing], [true, ~, true, not_applicable], [~, false, ~, not_applicable]]

  - id: machine-detection
    basis: secondary
    title: {en: Detection for machine rooms and fuel-burning equipment, es: Detección en cuartos de máquinas y equipos de combustión}
    when: needs_local_detection and needs_extinguishers and known(alarm.automatic)
    check: alarm.automatic
    fix: {en: Put fire detectors in those spaces., es: Coloque detectores de incendio en esos espacios.}
    examples:
      - {given: {building.gas_kitchen: true}, vary: [alarm.automatic], rows: [[true, pass], [false, fail], [~, not_applicable]]}
      - given: {alarm.automatic: false}
        vary: [rooms, pumps]
        rows: [[[], [], not_applicable], [[{id: r, use: plant-room}], [], fail], [[], [{id: p, from: a, to: b, driver: diesel}], fail]]
      - {verdict: missing, given: {building.use: ~, building.gas_kitchen: true, alarm.automatic: false}}

  - id: local-protection
    demands: [detection]
    basis: secondary
    title:
      en: Detectors in ducts, lift lobbies, machine rooms and at fuel-burning equipment
      es: Detectores en ductos, vestíbulos de elevadores, cuartos de máquinas y equipos de combustión
    review:
      en: >-
        Confirm that any ducts, lift lobbies and machine rooms have detectors, and that any fuel-burning equipment has
        a detector and an extinguisher.
      es: >-
        Confirme que hay detectores en los ductos, vestíbulos de elevadores y cuartos de máquinas que existan, y
        detector y extintor donde haya equipos de combustión.
    fix: {en: Mark those spaces and their devices on the detection plans., es: Marque esos espacios y sus dispositivos en los planos de detección.}
    examples:
      - {verdict: review}

  - id: gas-detectors
    clause: 4.4.5.2
    basis: secondary
    title: {en: Gas detectors in a gas kitchen, es: Detectores de gas en cocinas a gas}
    when: gas_kitchen
    check: alarm.gas_detectors
    fix: {en: Put gas detectors in each kitchen that burns gas., es: Coloque detectores de gas en cada cocina a gas.}
    examples:
      - vary: [building.gas_kitchen, alarm.gas_detectors]
        rows: [[true, true, pass], [true, false, fail], [false, false, not_applicable], [~, false, missing]]

  - id: alarm-design
    basis: secondary
    title: {en: Detection and alarm to NMX-S-069-SCFI, es: Detección y alarma conforme a la NMX-S-069-SCFI}
    when: alarm.audible or alarm.automatic
    review:
      en: Confirm that the design meets NMX-S-069-SCFI, whose text was not available.
      es: Confirme que el diseño cumple la NMX-S-069-SCFI, cuyo texto no estuvo disponible.
    fix: {en: Show compliance with that standard in the design report., es: Demuestre el cumplimiento de esa norma en la memoria de cálculo.}
    examples:
      - {vary: [alarm.audible, alarm.automatic], rows: [[true, ~, review], [false, false, not_applicable], [false, ~, missing]]}

  - id: extinguishers-required
    demands: [extinguishers]
    clause: {en: Tables 4.4.1.1 and 4.4.4.3, es: Tablas 4.4.1.1 y 4.4.4.3}
    basis: secondary
    title: {en: Number of extinguishers for the building, es: Número de extintores del edificio}
    note: &counted
      en: >-
        Each floor needs one, and one can serve no more floor than a circle with the longest walk as its radius. Only
        units of 6 kg or 9 L whose agent serves the class of fire are counted.
      es: >-
        Cada piso requiere uno, y un extintor no cubre más piso que un círculo con el recorrido máximo por radio. Solo
        cuentan los de 6 kg o 9 L cuyo agente sirve para la clase de fuego.
    when: needs_extinguishers
    check: sum(quantity for extinguishers where full_size and agent_serves)
    at_least: fewest_in_building
    fix: &add-full-size
      en: Provide extinguishers of 6 kg or 9 L that suit the class of fire.
      es: Coloque extintores de 6 kg o 9 L acordes con la clase de fuego.
    examples:
      # A circle of 22 m holds 1520.5 m2.
      - vary: [building.built_area, building.floors]
        rows: [[1520, 1, pass], [1521, 1, fail], [400, 2, fail], [~, 1, pass], [400, ~, pass]]
      - {vary: [extinguishers], rows: [[[], fail], [~, missing]]}
      - {verdict: fail, given: {building: {use: retail}, extinguishers.e.charge: 5.9}}
      - vary: [building.fire_class, extinguishers.e.agent]
        rows: [[A, co2, fail], [B, co2, pass], [~, co2, pass]]
      - {verdict: not_applicable, given: {building.use: house}}

  - id: extinguishers-each-floor
    demands: [extinguishers]
    clause: Table 4.4.4.3
    basis: secondary
    title: {en: Extinguishers within reach on each floor, es: Extintores al alcance en cada piso}
    note: *counted
    for: floors
    when: needs_extinguishers and floors_counted
    check: counted_on_floor
    at_least: fewest_on_floor
    fix: *add-full-size
    examples:
      - given: {building.floors: 2, extinguishers: [&unit {id: a, floor: 1, quantity: 2, agent: dry-chemical, charge: 6}, {<<: *unit, id: b}]}
        vary: [extinguishers.b.floor, extinguishers.b.charge]
        rows: [[2, 6, pass], [1, 6, fail], [2, 4.5, fail], [2, ~, missing], [~, 6, not_applicable]]
      - {verdict: pass, given: {building.floors: 2, extinguishers: [{<<: *unit, quantity: 1}, {<<: *unit, id: b, floor: 2}]}}
      - {given: {building.built_area: 1521}, vary: [floors], rows: [[[{floor: 1, area: 1520}], pass], [[{floor: 1, area: 1521}], fail]]}

  - id: extinguisher-travel
    clause: Table 4.4.4.3
    basis: secondary
    title: {en: Walk to an extinguisher, es: Recorrido hasta un extintor}
    note:
      en: Which industry is high risk is not known, so an industry that meets only the general figure is left to review.
      es: No se conoce qué industria es de riesgo alto, así que la que solo cumple la cifra general queda por revisar.
    for: floors
    when: needs_extinguishers
    check: extinguisher_travel
    at_most: 15 m if has_industry else usual_travel
    other_reading: usual_travel
    fix: {en: Add extinguishers or move them., es: Agregue extintores o reubíquelos.}
    examples:
      - vary: [building.use, building.extinguisher_travel]
        rows:
          - [retail, 22, pass]
          - [retail, 22.1, fail]
          - [retail, ~, missing]
          - [industry, 15, pass]
          - [industry, 15.1, review]
          - [industry, 22.1, fail]
      - {verdict: fail, given: {building.extinguisher_travel: 20, floors: [{floor: 1, extinguisher_travel: 23}]}}

  - id: suitable-extinguisher-travel
    clause: Table 4.4.4.3
    basis: secondary
    title: {en: Walk to a suitable extinguisher, es: Recorrido hasta un extintor adecuado}
    note:
      en: It is measured without the units that are too small for this code, or do not suit the class of fire.
      es: Se mide sin las unidades demasiado pequeñas para esta norma, o que no sirven para la clase de fuego.
    for: floors
    when: >-
      needs_extinguishers and drawn and all(known(x) and known(y) for extinguishers)
      and any(not (full_size and agent_serves) for extinguishers)
    check: extinguisher_travel_to(full_size and agent_serves)
    at_most: usual_travel
    fix: {en: Add suitable extinguishers or move them., es: Agregue extintores adecuados o reubíquelos.}
    examples:
      - given:
          {building.fire_class: A, building.floors: 1, building.outline: [[0, 0], [40, 0], [40, 1], [0, 1]],
           extinguishers: [{id: a, agent: dry-chemical, charge: 6, x: 20, y: 0.5}, {id: b, agent: co2, charge: 6, x: 5, y: 0.5}]}
        vary: [extinguishers.a.x, extinguishers.b.agent]
        rows: [[21.9, co2, pass], [22.1, co2, fail], [22.1, dry-chemical, not_applicable]]
      - {verdict: missing, given: {building.floors: 1, building.outline: [[0, 0], [9, 0], [9, 9]], extinguishers: ~}}

  - id: extinguisher-charge
    clause: Table 4.4.4.3
    basis: secondary
    title: {en: Charge of a powder or gas extinguisher, es: Carga de un extintor de polvo o gas}
    note:
      en: A smaller unit is accepted beside enough of full capacity. An industry that meets only the general figure is left to review.
      es: Se admite uno menor si hay suficientes de capacidad completa. La industria que solo cumple la cifra general queda por revisar.
    for: extinguishers
    when: needs_extinguishers and not liquid_agent and (full_size or not enough_full_size)
    check: charge
    at_least: 9.5 kg if has_industry else usual_charge
    other_reading: usual_charge
    fix: {en: "Use a larger extinguisher, or add enough of full capacity.", es: Use un extintor de mayor capacidad o agregue suficientes de capacidad completa.}
    examples:
      - vary: [building.use, extinguishers.e.charge]
        rows: [[retail, 6, pass], [retail, 5.9, fail], [retail, ~, missing], [industry, 9.5, pass], [industry, 9.4, review]]
      - {subject: b, given: {extinguishers: [*unit, {id: b, floor: 1, agent: co2, charge: 4.5}]}, vary: [building.floors], rows: [[1, not_applicable], [2, fail]]}

  - id: extinguisher-volume
    clause: Table 4.4.4.3
    basis: secondary
    title: {en: Volume of a liquid extinguisher, es: Volumen de un extintor de agente líquido}
    note:
      en: A smaller unit is accepted beside enough of full capacity. No volume is known for high-risk industry.
      es: Se admite uno menor si hay suficientes de capacidad completa. No se conoce un volumen para la industria de riesgo alto.
    for: extinguishers
    when: needs_extinguishers and liquid_agent and (full_size or not enough_full_size)
    check: volume
    at_least: usual_volume
    fix: {en: "Use a larger extinguisher, or add enough of full capacity.", es: Use un extintor de mayor capacidad o agregue suficientes de capacidad completa.}
    examples:
      - {given: {extinguishers.e.agent: water}, vary: [extinguishers.e.volume], rows: [[9, pass], [8.9, fail], [~, missing]]}
      - {verdict: not_applicable, given: {extinguishers: [*unit, {id: k, agent: wet-chemical, volume: 6}]}}
      - {verdict: not_applicable}
