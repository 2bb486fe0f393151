pack: nfpa13-2022
extends: nfpa13-2019
title: NFPA 13 (2022)
edition: "2022"
superseded: {en: the 2025 edition, es: la edición de 2025}

tables:
  # The second fixed point, which holds beside a combustible concealed space. Only that of ordinary-1 is sourced.
  - id: second_density
    basis: unverified
    rows: {light: 0.07 gpm/ft2, ordinary-1: 0.12 gpm/ft2, ordinary-2: 0.17 gpm/ft2, extra-1: 0.28 gpm/ft2, extra-2: 0.38 gpm/ft2}

  # Parking moves up to ordinary hazard, group 2.
  - id: use_hazard
    basis: unverified
    rows: &uses {retail: 0.20 gpm/ft2, storage: 0.15 gpm/ft2, industry: 0.15 gpm/ft2, parking: 0.20 gpm/ft2, otherwise: 0.10 gpm/ft2}

  - id: space_hazard
    basis: unverified
    rows:
      <<: *uses
      kitchen: 0.15 gpm/ft2
      laundry: 0.15 gpm/ft2
      plant-room: 0.15 gpm/ft2
      workshop: 0.20 gpm/ft2
      woodworking: 0.20 gpm/ft2
      flammable-liquids: 0.40 gpm/ft2

values:
  - id: zone_density
    title: {en: design density of the zone, es: densidad de diseño de la zona}
    for: zones
    value: >-
      second_density(hazard) if hazard == 'ordinary-1' and concealed_combustible_space and area_increase == 1
      else base_density(hazard)

  # The curves remain for existing systems only.
  - id: curve_density
    title: {en: least density that may hold at this area, es: menor densidad que puede regir para esta área}
    for: scenarios
    value: >-
      max(zone.zone_density if style == 'residential'
          else min(zone.zone_density, density_curve(zone.hazard, scenario.flowing_area / zone.area_increase)) if zone.existing
          else second_density(zone.hazard) if zone.concealed_combustible_space
          else zone.zone_density for sprinklers)

  - id: lower_density
    title: {en: least density that may hold at the designer's area, es: menor densidad que puede regir para el área del proyectista}
    for: zones
    value: min(zone_density, density_curve(hazard, submitted_area / area_increase)) if existing else zone_density

  - id: stands_empty
    title: {en: a dry or preaction system, es: sistema seco o de preacción}
    for: zones
    value: system in ['dry', 'preaction', 'double-interlock']

  # A pipe does not name its zone, so with nitrogen in only some of them the higher C is left to review.
  - id: some_nitrogen
    title: {en: some dry system holds nitrogen, es: algún sistema seco lleva nitrógeno}
    value: any(nitrogen and stands_empty for zones)

  - id: dry_c
    title: {en: C of steel pipe that stands empty, es: C del tubo de acero seco}
    for: pipes
    basis: secondary
    value: wet_c(material) if some_nitrogen and all(nitrogen for building.zones where stands_empty) else 100

rules:
  - id: zone-use-hazard
    examples:
      - {given: {zones.z.use: parking}, vary: [zones.z.hazard], rows: &parked [[ordinary-2, pass], [ordinary-1, fail], [~, missing]]}
      - vary: [zones.z.use]
        rows: [[offices, 0.1], [retail, 0.2], [storage, 0.15], [industry, 0.15], [parking, 0.2], [kitchen, 0.15], [laundry, 0.15],
               [plant-room, 0.15], [workshop, 0.2], [woodworking, 0.2], [flammable-liquids, 0.4]]

  - id: room-use-hazard
    examples:
      - {sample: room, given: {rooms.r.use: parking}, vary: [zones.z.hazard], rows: *parked}

  - id: building-use-hazard
    examples:
      - given: {building.use: parking, building.built_area: 4000, zones: [{id: z, hazard: ordinary-2}, {id: y, hazard: ordinary-1}]}
        vary: [zones.y.area]
        rows: [[1000, pass], [1001, fail], [~, missing]]

  - id: occupancy-hazard
    examples:
      - {given: {building.use: parking, building.fully_sprinklered: true}, vary: [zones.z.hazard], rows: *parked}
      - {given: {building.fully_sprinklered: true}, vary: [building.use], rows: [[parking, 0.2], [school, not_applicable]]}

  - id: contents-hazard
    examples:
      - {given: {building.parking_spaces: 3, building.fully_sprinklered: true}, vary: [zones.z.hazard], rows: *parked}

  - id: parking-hazard
    basis: secondary
    examples:
      - given: {building: {floors: 1, basements: 0}, floors: [{floor: 1, parking_spaces: 3}], zones.z.floor: 1}
        vary: [zones.z.hazard]
        rows: *parked

  - id: design-density
    note:
      en: >-
        A lower density beside a combustible concealed space, or on the curves in an existing system, is left to review: most
        of those figures are not confirmed against the text of the standard.
      es: >-
        Una densidad menor junto a un espacio oculto combustible, o sobre las curvas en un sistema existente, queda por
        revisar: casi ninguna de esas cifras está confirmada con el texto de la norma.
    examples:
      - sample: area
        given: {sprinklers.a.coverage: 2750}
        vary: [zones.z.existing, scenarios.s.density]
        rows: [[false, 0.15, pass], [false, 0.149, fail], [true, 0.125, review], [true, 0.124, fail], [false, ~, missing],
               [false, 6.1 mm/min, pass]]
      - sample: area
        given: {sprinklers.a.coverage: 3000, zones.z.concealed_combustible_space: true}
        vary: [zones.z.hazard, scenarios.s.density]
        rows: [[light, 0.07, review], [light, 0.069, fail], [ordinary-1, 0.12, pass], [ordinary-1, 0.119, fail],
               [ordinary-2, 0.17, review], [ordinary-2, 0.169, fail], [extra-1, 0.28, review], [extra-1, 0.279, fail],
               [extra-2, 0.38, review], [extra-2, 0.379, fail]]
      - {verdict: review, sample: area, given: {zones.z.concealed_combustible_space: true, zones.z.system: dry, scenarios.s.density: 0.12}}

  - id: c-factor
    basis: secondary
    note:
      en: Where only some dry systems hold nitrogen, the higher figure is left to review.
      es: Si solo algunos sistemas secos llevan nitrógeno, la cifra mayor queda por revisar.
    at_most: dry_c if is_steel and dry else wet_c(material)
    other_reading: dry_c if is_steel and dry and not some_nitrogen else wet_c(material)
    examples:
      - given: {zones.z.system: dry, pipes.p.material: steel-sch40, pipes.p.dry: true}
        vary: [zones.z.nitrogen, pipes.p.c]
        rows: [[true, 120, pass], [true, 121, fail], [false, 100, pass], [false, 101, fail]]
      - {verdict: review, given: {pipes.p.dry: true, zones: [{id: z, system: dry, nitrogen: true}, {id: y, system: dry}]}}
      - {verdict: missing, given: {zones.z.system: ~}}

  - id: nitrogen-supply
    basis: unverified
    title: {en: Nitrogen supply of a dry or preaction system, es: Suministro de nitrógeno de un sistema seco o de preacción}
    for: zones
    when: sprinklered and nitrogen and stands_empty
    review:
      en: The higher C is for a new system on a permanent nitrogen generator. Confirm that this one meets the standard's conditions.
      es: El C mayor es para un sistema nuevo con generador de nitrógeno permanente. Confirme que este cumple las condiciones de la norma.
    fix: {en: Attach the generator's listing and capacity., es: Anexe el listado y la capacidad del generador.}
    examples:
      - {given: {zones.z.nitrogen: true}, vary: [zones.z.system], rows: [[dry, review], [wet, not_applicable], [~, missing]]}

clauses:
  base_density: {clause: Table 19.2.3.1.1, clause_basis: secondary}
  base_area: {clause: Table 19.2.3.1.1, clause_basis: secondary}
  design-density: {clause: Table 19.2.3.1.1, clause_basis: secondary}
  hose_stream: {clause: Table 19.2.3.1.2, clause_basis: secondary}
  shorter_duration: {clause: Table 19.2.3.1.2, clause_basis: secondary}
  longer_duration: {clause: Table 19.2.3.1.2, clause_basis: secondary}
  supply-duration: {clause: Table 19.2.3.1.2, clause_basis: secondary}
  worst-area-duration: {clause: Table 19.2.3.1.2, clause_basis: secondary}
  quick_response_allowed: 19.2.3.2.3.1
  area_increase: 19.2.3.2.4, 19.2.3.2.5
  extra_reduction_allowed: 19.2.3.2.6, 19.2.3.2.7
  concealed_area: {clause: 19.2.3.1.5, clause_basis: secondary}
  supply-pressure: 19.2.3.1.1
  worst-area-supply: 19.2.3.1.1
  supervised-duration: 19.2.3.1.3
  supervision-equipment: 19.2.3.1.3
  design-area: {clause: "Table 19.2.3.1.1, 19.2.3.2", basis: unverified}
  make-up-flow: {clause: 28.2.4.2.5, clause_basis: secondary}
  small-area: {clause: 28.2.4.2.4, clause_basis: secondary}
  design-area-shape: 28.2.4.2.1
  reduced-area-sprinklers: 19.2.3.2.3.2
  extended-count: 19.2.3.2.2.3
  residential-count: 19.3.1
  adjacent-hazards: 19.1.2
  room-flows: 19.2.3.3
  room-doorway-sprinklers: 19.2.3.3
  room-walls: 19.2.3.3
  room-doors: 19.2.3.3
  room-lintel: 19.2.3.3
  room-doorway-width: 19.2.3.3
  corridor-sprinklers: 19.2.3.3, 19.2.3.4
  hazard_coverage: {clause: Table 10.2.4.2.1, clause_basis: secondary}
  light_coverage: {clause: Table 10.2.4.2.1, clause_basis: secondary}
  max-coverage: {clause: Table 10.2.4.2.1, clause_basis: secondary}
  max-spacing: {clause: Table 10.2.4.2.1, clause_basis: secondary}
  wall-distance: {clause: 10.2.5.2, clause_basis: secondary}
  is_small_room: {clause: 10.2.5.2.3, clause_basis: secondary}
  small-room: {clause: 10.2.5.2.3, clause_basis: secondary}
  small-room-one-wall: {clause: 10.2.5.2.3, clause_basis: secondary}
  min-wall-distance: {clause: 9.5.3.3, clause_basis: secondary}
  min-spacing: 10.2.5.4.1
  deflector-gap: {clause: 10.2.6.1.1.1, clause_basis: secondary}
  deflector-depth: {clause: 10.2.6.1.1.1, clause_basis: secondary}
  deflector-deck: 10.2.6.1.2
  concrete-tees: 10.2.6.1.2
  deflector-members: 10.2.6.1.2
  deflector-between-members: 10.2.6.1.2
  sidewall-hazard: Table 10.3.3.2.1
  sidewall-coverage: Table 10.3.3.2.1
  sidewall-spacing: Table 10.3.3.2.1
  sidewall-throw: Table 10.3.3.2.1
  sidewall-end-wall: 10.3.4
  sidewall-corner: 10.3.4
  sidewall-min-spacing: 10.3.4
  sidewall-deflector-gap: 10.3.5
  sidewall-deflector-depth: 10.3.5
  extended-coverage: {clause: Table 11.2.2.1.2, clause_basis: secondary}
  extended-spacing: {clause: Table 11.2.2.1.2, clause_basis: secondary}
  extended-extra-spacing: Table 11.2.2.1.2
  wide-obstructions: {clause: 10.2.7.4.2, clause_basis: secondary}
  system-area: {clause: "4.4", clause_basis: secondary}
  light-hazard-response: 9.4.3.1
  extra-hazard-response: 19.2.3.2.2.2
  temperature_class: {clause: Table 7.2.4.1, clause_basis: secondary}
  temperature-rating: {clause: Table 7.2.4.1, clause_basis: secondary}
  spare-sprinklers: {clause: 16.2.7.5, clause_basis: secondary}
  min-pressure: {clause: 28.2.4.11.1, clause_basis: secondary}
  max-operating-pressure: 28.2.4.12
  working-pressure: {clause: 7.1.2, clause_basis: secondary}
  valve-pressure: {clause: 7.1.2, clause_basis: secondary}
  component-rating: {clause: 7.1.2, clause_basis: secondary}
  reducing-valve-setting: 16.9.7
  reducing-valve-trim: {clause: 16.9.7, clause_basis: secondary}
  wet_c: Table 28.2.4.8.1
  c-factor: Table 28.2.4.8.1
  min-pipe-size: 28.2.1.2
  hanger-spacing: Table 17.4.2.1(a)
  hanger-load: 17.1.2
  structure-load: 17.4.1.3.1
  hanger-rod: Table 17.2.1.1
  hanger-overhang: 17.4.3.4
  armover: 17.4.3.5
  upright-hanger-clearance: 17.4.3.3
  riser-support-spacing: 17.4.5
  riser-support-places: 17.4.5
  braces-scheduled: 18.5.5, 18.5.6, 18.5.8
  lateral-brace-spacing: 18.5.5.2.2
  lateral-brace-end: 18.5.5
  longitudinal-brace-spacing: 18.5.6
  longitudinal-brace-end: 18.5.6
  riser-brace-spacing: 18.5.8
  brace-load: 18.5.9
  connection-required: 16.12.2
  connection-size: 16.12.4
  connection-inlets: 16.12.3
  connection-inlet-size: 16.12.3
  main-drain: Table 16.10.4.2
  waterflow-alarm: 16.11.2.1
  waterflow-delay: "7.7"
  freezing: 16.4.1.1
  dry-delivery: {clause: 8.2.3, clause_basis: secondary}
  double-interlock-delivery: {clause: 8.3.2.3.1.1, clause_basis: secondary}
  dry-air-refill: {clause: 8.2.6.3.2, clause_basis: secondary}
  test-pressure: {clause: "29.2.1.1, 29.2.1.3", clause_basis: secondary}
  test-duration: {clause: 29.2.1.1, clause_basis: secondary}
  air-test-pressure: 29.2.2
  air-test-duration: 29.2.2
  air-test-loss: 29.2.2
  calculation-report: "28.4"
