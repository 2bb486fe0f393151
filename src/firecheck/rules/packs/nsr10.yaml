pack: nsr10
title: {en: "NSR-10, Title J", es: "NSR-10, Título J"}
note:
  en: >-
    Colombia's code as amended by Decrees 092 of 2011 and 340 of 2012. Checks whether sprinklers and hose connections
    are required and present. It does not check where they are, nor fire walls, hydrants, extinguishers or
    detection. Design must follow NTC 2301 and NTC 1669, whose text was not available: for sprinklers NFPA 13 is
    applied as the reference that the code names, and the design of standpipes is not checked.
  es: >-
    Texto modificado por los Decretos 092 de 2011 y 340 de 2012. Revisa si se requieren rociadores y tomas fijas de agua,
    y si los hay. No revisa su ubicación, ni muros cortafuego, hidrantes, extintores o detección. El diseño
    debe seguir la NTC 2301 y la NTC 1669, cuyo texto no estuvo disponible: para rociadores se aplica NFPA 13, la
    referencia que nombra el reglamento, y el diseño de las tomas fijas no se revisa.
references: [nfpa13-2010]

values:
  - id: high_rise
    title: {en: high-rise building, es: edificación de gran altura}
    clause: K.3.1.3
    basis: primary
    value: top_floor_height > 28 m
  - id: storage
    title: {en: group A (storage), es: grupo A (almacenamiento)}
    value: nsr10_group in ['A-1', 'A-2']
  - id: factory
    title: {en: group F (factory), es: grupo F (fabril)}
    value: nsr10_group in ['F-1', 'F-2']
  - id: institutional
    title: {en: group I (institutional), es: grupo I (institucional)}
    value: nsr10_group in ['I-1', 'I-2', 'I-3', 'I-4', 'I-5']
  - id: assembly
    title: {en: group L (assembly), es: grupo L (lugares de reunión)}
    value: nsr10_group in ['L-1', 'L-2', 'L-3', 'L-4', 'L-5']

classifications:
  - id: sprinkler_duty
    title: {en: Automatic sprinklers, es: Rociadores automáticos}
    clause: J.4.3
    basis: primary
    labels: &labels
      required: {en: required, es: se requieren}
      by-judgement: {en: depends on details that a person must judge, es: depende de detalles que debe valorar una persona}
      not-required: {en: not required by the occupancy, es: no se requieren por la ocupación}
    cases:
      - {value: required, clause: J.4.3.1.1(a), when: nsr10_group == 'A-1' and (floors > 3 or height > 9 m)}
      - {value: required, clause: J.4.3.1.1(b), when: nsr10_group == 'A-1' and largest_fire_area > 1000 m2}
      - {value: required, clause: J.4.3.1.1(c), when: nsr10_group == 'A-1' and separation < 18 m}
      - {value: required, clause: J.4.3.1.1(d), when: nsr10_group == 'A-1' and built_area > 2200 m2}
      - {value: required, clause: J.4.3.1.1(e), when: storage and open_to_public}
      - {value: required, clause: J.4.3.1.1(f), when: storage and tyre_volume > 500 m3}
      - {value: required, clause: J.4.3.1.1(g), when: storage and high_rise}
      - {value: required, clause: J.4.3.2.1(a), when: nsr10_group == 'C-2' and (floors > 3 or height > 9 m)}
      - {value: required, clause: J.4.3.2.1(b), when: nsr10_group == 'C-2' and built_area > 1100 m2}
      - {value: required, clause: J.4.3.2.1(c), when: nsr10_group == 'C-2' and basements > 0 and basement_goods_area > 200 m2}
      - {value: required, clause: J.4.3.2.1(d), when: nsr10_group == 'C-1' and high_rise}
      - {value: required, clause: J.4.3.3.1(a), when: nsr10_group == 'F-1' and (floors > 3 or height > 9 m)}
      - {value: required, clause: J.4.3.3.1(b), when: nsr10_group == 'F-1' and largest_fire_area > 1000 m2}
      - {value: required, clause: J.4.3.3.1(c), when: nsr10_group == 'F-2' and built_area > 2200 m2}
      - {value: required, clause: J.4.3.3.1(d), when: nsr10_group == 'F-1' and separation < 18 m}
      - {value: required, clause: J.4.3.3.1(e), when: factory and high_rise}
      - {value: required, clause: J.4.3.4.1(a), when: nsr10_group == 'I-1'}
      - {value: required, clause: J.4.3.4.1(b), when: nsr10_group == 'I-2'}
      - {value: required, clause: J.4.3.4.1(c), when: nsr10_group == 'I-3' and built_area >= 2000 m2}
      - {value: required, clause: J.4.3.4.1(d), when: nsr10_group == 'I-3' and (floors > 4 or height > 12 m)}
      - {value: required, clause: J.4.3.4.1(e), when: nsr10_group == 'I-3' and basements >= 1}
      - {value: required, clause: J.4.3.4.1(g), when: institutional and high_rise}
      - {value: required, clause: J.4.3.5.1(a), when: assembly and occupants > 300 and not sprinkler_exemption}
      - {value: required, clause: J.4.3.5.1(b), when: nsr10_group == 'L-3' and not sprinkler_exemption}
      - {value: required, clause: J.4.3.5.1(e), when: assembly and high_rise}
      - {value: required, clause: J.4.3.7.1, when: nsr10_group == 'P'}
      - {value: required, clause: J.4.3.9.1(a), when: nsr10_group == 'R-3' and floors > 3}
      - {value: required, clause: J.4.3.9.1(b), when: nsr10_group == 'R-3' and parking_below}
      - {value: by-judgement, clause: J.4.3.4.1(f), when: "nsr10_group in ['I-4', 'I-5']"}
      - {value: by-judgement, clause: J.4.3.5.1, when: assembly and sprinkler_exemption}
      - {value: by-judgement, clause: J.4.3.5.1(c), when: assembly and stage}
      - {value: by-judgement, clause: J.4.3.5.1(d), when: assembly and play_structure}
      - {value: by-judgement, clause: J.4.3.6.1, when: nsr10_group == 'M'}
      - {value: by-judgement, clause: K.2.11, when: nsr10_group == 'T'}
      - {value: not-required, clause: J.4.3.8.1, when: nsr10_group == 'R-2'}
    otherwise: not-required

  - id: standpipe_duty
    title: {en: Standpipes and hose connections, es: Tomas fijas de agua y mangueras}
    clause: J.4.3
    basis: primary
    labels: *labels
    cases:
      - {value: required, clause: J.4.3.1.2, when: storage}
      - {value: required, clause: J.4.3.2.2, when: "nsr10_group in ['C-1', 'C-2']"}
      - {value: required, clause: J.4.3.3.2, when: factory}
      - {value: required, clause: J.4.3.4.2(a), when: institutional and (floors > 3 or height > 9 m)}
      - {value: required, clause: J.4.3.4.2(b), when: institutional and basements >= 1}
      - {value: required, clause: J.4.3.4.2(c), when: institutional and access_distance > 30 m}
      - {value: required, clause: J.4.3.5.2(a), when: assembly and (floors > 4 or height > 12 m)}
      - {value: required, clause: J.4.3.5.2(b), when: assembly and basements >= 2}
      - {value: required, clause: J.4.3.5.2(c), when: assembly and count(sprinklers) == 0 and access_distance > 30 m}
      - {value: required, clause: J.4.3.5.2(d), when: assembly and stage}
      - {value: required, clause: J.4.3.7.2, when: nsr10_group == 'P'}
      - {value: required, clause: J.4.3.8.2(a), when: nsr10_group == 'R-2'}
      - {value: required, clause: J.4.3.9.2(a), when: nsr10_group == 'R-3' and height > 9 m}
      - {value: required, clause: J.4.3.9.2(b), when: nsr10_group == 'R-3' and parking_below}
      - {value: required, clause: J.4.3.9.2(c), when: nsr10_group == 'R-3' and floors > 5}
      - {value: required, clause: J.2.4.7, when: high_rise}
      - {value: by-judgement, clause: J.4.3.6.2, when: nsr10_group == 'M'}
      - {value: by-judgement, clause: K.2.11, when: nsr10_group == 'T'}
    otherwise: not-required

samples:
  # A small building that triggers nothing by its size, and has no protection.
  bare:
    units: metric
    building: {built_area: 900, height: 6, floors: 2, basements: 0, occupants: 50, separation: 18, access_distance: 30,
               open_to_public: false, tyre_volume: 0, parking_below: false, stage: false, play_structure: false}
    sprinklers: []
    hoses: []

rules:
  - id: sprinklers-required
    clause: J.4.3
    basis: primary
    title: {en: Sprinklers where the occupancy requires them, es: Rociadores donde la ocupación los exige}
    note:
      en: >-
        A high-rise is judged by top_floor_height, or by height where that is not given. Mixed and temporary uses,
        groups I-4 and I-5, stages, play structures and claimed exemptions are left to review.
      es: >-
        La gran altura se juzga por top_floor_height, o por height si no se indica. Quedan por revisar los usos mixtos y
        temporales, los grupos I-4 e I-5, los escenarios, las estructuras de juego y las excepciones alegadas.
    when: sprinkler_duty != 'not-required'
    check: count(sprinklers)
    at_least: 1
    other_reading: 0 if sprinkler_duty == 'by-judgement' else 1
    fix: {en: Design a sprinkler system to NTC 2301., es: Proyecte un sistema de rociadores según la NTC 2301.}
    examples:
      - {verdict: missing}
      - {verdict: pass, given: {building.nsr10_group: I-2, sprinklers: [{node: a}]}}
      - {verdict: missing, given: {building.nsr10_group: I-2, sprinklers: ~}}
      - {verdict: not_applicable, given: {building.nsr10_group: A-1, building.floors: 3, building.height: 9, building.built_area: 2200, building.largest_fire_area: 1000}}
      - {verdict: fail, given: {building.nsr10_group: A-1, building.floors: 4}}
      - {verdict: fail, given: {building.nsr10_group: A-1, building.height: 9.1}}
      - {verdict: fail, given: {building.nsr10_group: A-1, building.built_area: 1500, building.largest_fire_area: 1001}}
      - {verdict: missing, given: {building.nsr10_group: A-1, building.built_area: 1500}}
      - {verdict: fail, given: {building.nsr10_group: A-1, building.separation: 17.9}}
      - {verdict: fail, given: {building.nsr10_group: A-1, building.built_area: 2201}}
      - {verdict: fail, given: {building.nsr10_group: A-2, building.open_to_public: true}}
      - {verdict: fail, given: {building.nsr10_group: A-2, building.tyre_volume: 501}}
      - {verdict: not_applicable, given: {building.nsr10_group: C-1, building.floors: 9, building.height: 28}}
      - {verdict: fail, given: {building.nsr10_group: C-1, building.height: 28.1}}
      - {verdict: not_applicable, given: {building.nsr10_group: C-1, building.height: 31, building.top_floor_height: 28}}
      - {verdict: not_applicable, given: {building.nsr10_group: C-2, building.floors: 3, building.height: 9, building.built_area: 1100}}
      - {verdict: fail, given: {building.nsr10_group: C-2, building.built_area: 1101}}
      - {verdict: fail, given: {building.nsr10_group: C-2, building.height: 9.1}}
      - {verdict: fail, given: {building.nsr10_group: C-2, building.basements: 1, building.basement_goods_area: 201}}
      - {verdict: not_applicable, given: {building.nsr10_group: F-1, building.floors: 3, building.height: 9}}
      - {verdict: fail, given: {building.nsr10_group: F-1, building.floors: 4}}
      - {verdict: not_applicable, given: {building.nsr10_group: F-2, building.built_area: 2200, building.floors: 7, building.height: 21}}
      - {verdict: fail, given: {building.nsr10_group: F-2, building.built_area: 2201}}
      - {verdict: fail, given: {building.nsr10_group: I-1}}
      - {verdict: not_applicable, given: {building.nsr10_group: I-3, building.built_area: 1999, building.floors: 4, building.height: 12}}
      - {verdict: fail, given: {building.nsr10_group: I-3, building.built_area: 2000}}
      - {verdict: fail, given: {building.nsr10_group: I-3, building.height: 12.1}}
      - {verdict: fail, given: {building.nsr10_group: I-3, building.basements: 1}}
      - {verdict: review, given: {building.nsr10_group: I-4}}
      - {verdict: not_applicable, given: {building.nsr10_group: L-4, building.occupants: 300}}
      - {verdict: fail, given: {building.nsr10_group: L-4, building.occupants: 301}}
      - {verdict: fail, given: {building.nsr10_group: L-3}}
      - {verdict: review, given: {building.nsr10_group: L-3, building.sprinkler_exemption: true}}
      - {verdict: review, given: {building.nsr10_group: M}}
      - {verdict: fail, given: {building.nsr10_group: P}}
      - {verdict: not_applicable, given: {building.nsr10_group: R-2, building.floors: 20, building.height: 60}}
      - {verdict: not_applicable, given: {building.nsr10_group: R-3, building.floors: 3, building.height: 16}}
      - {verdict: fail, given: {building.nsr10_group: R-3, building.floors: 4}}

  - id: sprinkler-extent
    clause: J.4.3
    basis: primary
    title: {en: Sprinklers cover the whole building, es: Los rociadores cubren toda la edificación}
    when: sprinkler_duty != 'not-required' and count(sprinklers) > 0 and sum(coverage for sprinklers) < built_area
    review:
      en: The sprinklers listed cover less than the built area. Confirm that the rest is protected, or need not be.
      es: Los rociadores indicados cubren menos que el área construida. Confirme que el resto está protegido o no lo requiere.
    examples:
      - {verdict: review, given: {building.nsr10_group: I-2, sprinklers: [{node: a, coverage: 899}]}}
      - {verdict: not_applicable, given: {building.nsr10_group: I-2, sprinklers: [{node: a, coverage: 900}]}}

  - id: sprinkler-supervision
    clause: J.4.3
    basis: primary
    title: {en: Required sprinklers are electrically supervised, es: Supervisión eléctrica de los rociadores exigidos}
    when: sprinkler_duty == 'required' and count(sprinklers) > 0
    check: alarm_supervised
    fix: {en: Supervise the system's valves and flow switches., es: Supervise las válvulas y los detectores de flujo del sistema.}
    examples:
      - {verdict: pass, given: {building.nsr10_group: I-2, sprinklers: [{node: a}], building.alarm_supervised: true}}
      - {verdict: fail, given: {building.nsr10_group: I-2, sprinklers: [{node: a}], building.alarm_supervised: false}}

  - id: undivided-area
    clause: J.2.5.1
    basis: primary
    title: {en: A large area with no fire walls or sprinklers, es: Área grande sin muros cortafuego ni rociadores}
    when: largest_fire_area > 1000 m2 and count(sprinklers) == 0
    review:
      en: An area over 1000 m² needs fire walls, or else sprinklers, unless the building is one of those exempt.
      es: Un área de más de 1000 m² requiere muros cortafuego o, en su defecto, rociadores, salvo que la edificación esté exenta.
    examples:
      - {verdict: not_applicable, given: {building.built_area: 1000}}
      - {verdict: missing, given: {building.built_area: 3000}}
      - {verdict: review, given: {building.built_area: 3000, building.largest_fire_area: 1001}}

  - id: parking-under-housing
    clause: J.4.3.8.1
    basis: primary
    title: {en: Parking beneath multi-family housing, es: Estacionamientos bajo vivienda multifamiliar}
    when: nsr10_group == 'R-2' and parking_below and count(sprinklers) == 0
    review:
      en: Group R-2 is exempt from sprinklers, but parking belongs to group A-1. Decide whether the exemption reaches it.
      es: El grupo R-2 está exento de rociadores, pero los estacionamientos son del grupo A-1. Decida si la exención los cubre.
    examples:
      - {verdict: not_applicable, given: {building.nsr10_group: R-2}}
      - {verdict: review, given: {building.nsr10_group: R-2, building.parking_below: true}}

  - id: standpipes-required
    clause: J.4.3
    basis: primary
    title: {en: Hose connections where the occupancy requires them, es: Tomas fijas de agua donde la ocupación las exige}
    note:
      en: Only hoses in this project count. Any that the building has on another system must be shown separately.
      es: Solo cuentan las tomas de este proyecto. Las que la edificación tenga en otro sistema deben acreditarse aparte.
    when: standpipe_duty != 'not-required'
    check: count(hoses)
    at_least: 1
    other_reading: 0 if standpipe_duty == 'by-judgement' else 1
    fix: {en: Design hose connections to NTC 1669., es: Proyecte tomas fijas de agua según la NTC 1669.}
    examples:
      - {verdict: pass, given: {building.nsr10_group: R-2, hoses: [{node: a}]}}
      - {verdict: fail, given: {building.nsr10_group: R-2}}
      - {verdict: fail, given: {building.nsr10_group: C-1}}
      - {verdict: not_applicable, given: {building.nsr10_group: I-3, building.floors: 3, building.height: 9}}
      - {verdict: fail, given: {building.nsr10_group: I-3, building.height: 9.1}}
      - {verdict: fail, given: {building.nsr10_group: I-3, building.access_distance: 30.5}}
      - {verdict: not_applicable, given: {building.nsr10_group: L-1, building.floors: 4, building.height: 12, building.basements: 1}}
      - {verdict: fail, given: {building.nsr10_group: L-1, building.basements: 2}}
      - {verdict: not_applicable, given: {building.nsr10_group: L-1, building.access_distance: 40, sprinklers: [{node: a}]}}
      - {verdict: fail, given: {building.nsr10_group: R-3, building.height: 9.1}}
      - {verdict: fail, given: {building.nsr10_group: E, building.height: 28.1}}
      - {verdict: review, given: {building.nsr10_group: M}}

  - id: standpipe-design
    clause: J.4.3
    basis: primary
    title: {en: Design of the required hose connections, es: Diseño de las tomas fijas de agua exigidas}
    when: standpipe_duty != 'not-required' and count(hoses) > 0
    review:
      en: Their flow, pressure, size and presence on each floor were not checked. Check them against NTC 1669.
      es: No se revisaron su caudal, presión, diámetro ni presencia en cada piso. Revíselos según la NTC 1669.
    examples:
      - {verdict: review, given: {building.nsr10_group: R-2, hoses: [{node: a}]}}
      - {verdict: not_applicable, given: {building.nsr10_group: R-2}}
