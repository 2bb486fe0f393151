pack: nfpa13-2016
extends: nfpa13-2010
title: NFPA 13 (2016)
edition: "2016"
superseded: {en: "later editions, up to that of 2025", es: "ediciones posteriores, hasta la de 2025"}

values:
  # Galvanized pipe no longer keeps its wet figure.
  - id: dry_c
    title: {en: C of steel pipe that stands empty, es: C del tubo de acero seco}
    for: pipes
    basis: secondary
    value: 100

  - id: area_to_flow
    title: {en: "design area, or the floor available if that is less", es: "área de diseño, o el piso disponible si es menor"}
    for: scenarios
    value: min(required_area, available_area, flowing_area if whole_floor else available_area) if whole_zones else required_area

  - id: short_of_area
    title: {en: the floor available is less than the design area, es: el piso disponible es menor que el área de diseño}
    for: scenarios
    value: area_method and whole_floor and flowing_area < required_area

criteria:
  - {topic: design-area, rule: design-area, for: zones, when: sprinklered and has_criteria, at_least: zone_design_area}

rules:
  - id: design-area
    basis: secondary
    note:
      en: >-
        The area is the sum of the stated coverages. Where a scenario spans zones of different design methods, or the search
        finds too little floor, there are two readings: the full area is required, or the area calculated is enough. That is
        left to review.
      es: >-
        El área es la suma de las coberturas declaradas. Si un escenario abarca zonas con distintos métodos de diseño, o la
        búsqueda no halla piso suficiente, caben dos interpretaciones: se exige el área completa, o basta la calculada. Eso queda por
        revisar.
    at_least: area_to_flow
    other_reading: 0 if stands_in or any(not zone.by_area for sprinklers) else area_to_flow
    examples:
      - {sample: area, vary: [sprinklers.a.coverage], rows: [[1500, pass], [139 m2, pass], [138.8 m2, fail]]}
      - {vary: [zones.z.area], rows: [[120.1, pass], [121, fail], [~, missing]]}
      - {sample: area, given: {zones.z.hazard: extra-1}, vary: [sprinklers.a.coverage], rows: [[232 m2, pass], [231.7 m2, fail]]}
      - {limit: 2500, sample: area, given: {zones.z.hazard: extra-1, sprinklers.a.k: 11.2}}

  - id: make-up-flow
    basis: secondary
    title: {en: Make-up flow for a small design area, es: Caudal complementario de un área de diseño pequeña}
    for: scenarios
    cases: [design-area]
    when: short_of_area and not stands_in
    check: sum(k * sqrt(pressure) for sprinklers) + draw_flow  # `discharge` would count a draw at a sprinkler twice
    at_least: required_density * (least_area if density_is_metric else required_area)
    fix:
      en: Add the shortfall to the scenario's draws, where the farthest branch line joins the cross main.
      es: Agregue el faltante en «Escenarios › Extracciones», donde el ramal más alejado se une al tubo principal.
    examples:
      # 0.15 x 1500 is 225 gpm, of which the sprinkler gives 21.17.
      - vary: [zones.z.area, scenarios.s.draws]
        rows: [[120, {a: 204}, pass], [120, {a: 203}, fail], [~, {a: 204}, missing], [2000, {}, not_applicable]]
      # 6.1 mm/min over 139 m2 is 223.99 gpm.
      - {given: {zones.z.area: 120, scenarios.s.density: 6.1 mm/min}, vary: [scenarios.s.draws], rows: [[{a: 203}, pass], [{a: 202}, fail]]}

  - id: small-area
    basis: secondary
    title: {en: A zone smaller than its design area, es: Zona menor que su área de diseño}
    for: scenarios
    when: short_of_area
    review:
      en: >-
        Confirm that the zone takes in all the adjoining floor that shares its criteria, and that the scenario's draws are
        make-up flow, taken where the farthest branch line joins the cross main. With no scenario, confirm that the supply
        gives that flow too, since the search leaves it out.
      es: >-
        Confirme que la zona abarca todo el piso contiguo con los mismos criterios, y que las extracciones del escenario son
        caudal complementario, tomado donde el ramal más alejado se une al tubo principal. Si no hay escenario, confirme que
        el suministro da también ese caudal, pues la búsqueda no lo incluye.
    fix: {en: Mark the zone's limits and that point on the plans., es: Marque en los planos los límites de la zona y ese punto.}
    examples:
      - {vary: [zones.z.area], rows: [[120, review], [2000, not_applicable], [~, missing]]}

  - id: c-factor
    examples:
      - given: {pipes.p.material: galvanized-sch40}
        vary: [pipes.p.dry, pipes.p.c]
        rows: [[false, 120, pass], [true, 100, pass], [true, 101, fail]]
      - {verdict: missing, given: {zones.z.system: ~}}
      - {limit: 100, given: {zones.z.system: dry, zones.z.nitrogen: true, pipes.p.dry: true}}

clauses:
  base_density: {clause: Fig. 11.2.3.1.1, clause_basis: secondary}
  base_area: {clause: Fig. 11.2.3.1.1, clause_basis: secondary}
  density_curve: Fig. 11.2.3.1.1
  design-density: {clause: Fig. 11.2.3.1.1, clause_basis: secondary}
  hose_stream: Table 11.2.3.1.2
  shorter_duration: Table 11.2.3.1.2
  longer_duration: Table 11.2.3.1.2
  supply-duration: Table 11.2.3.1.2
  worst-area-duration: Table 11.2.3.1.2
  quick_response_allowed: {clause: 11.2.3.2.3.1, clause_basis: secondary}
  area_increase: {clause: "11.2.3.2.4, 11.2.3.2.5", clause_basis: secondary}
  extra_reduction_allowed: 11.2.3.2.6
  concealed_area: 11.2.3.1.5
  supply-pressure: 11.2.3.1.1
  worst-area-supply: 11.2.3.1.1
  supervised-duration: 11.2.3.1.3
  supervision-equipment: 11.2.3.1.3
  flow-test-age: 23.2.1.1
  design-area: Fig. 11.2.3.1.1, 11.2.3.2
  make-up-flow: {clause: 23.4.4.2.5, clause_basis: secondary}
  small-area: {clause: 23.4.4.2.4, clause_basis: secondary}
  design-area-shape: 23.4.4.2.1
  reduced-area-sprinklers: 11.2.3.2.3.2
  extended-count: {clause: 11.2.3.2.2.3, clause_basis: secondary}
  residential-count: 11.3.1
  adjacent-hazards: {clause: 11.1.2, clause_basis: secondary}
  room-flows: 11.2.3.3
  room-doorway-sprinklers: 11.2.3.3
  room-walls: 11.2.3.3
  room-doors: 11.2.3.3
  room-lintel: 11.2.3.3
  room-doorway-width: 11.2.3.3
  corridor-sprinklers: 11.2.3.3, 11.2.3.4
  hazard_coverage: Table 8.6.2.2.1
  light_coverage: Table 8.6.2.2.1
  max-coverage: Table 8.6.2.2.1
  max-spacing: Table 8.6.2.2.1
  wall-distance: 8.6.3.2
  is_small_room: 8.6.3.2.4
  small-room: 8.6.3.2.4
  small-room-one-wall: 8.6.3.2.4
  min-wall-distance: 8.6.3.3
  min-spacing: 8.6.3.4.1
  deflector-gap: 8.6.4.1.1.1
  deflector-depth: 8.6.4.1.1.1
  deflector-deck: 8.6.4.1.2
  concrete-tees: 8.6.4.1.2
  deflector-members: 8.6.4.1.2
  deflector-between-members: 8.6.4.1.2
  sidewall-hazard: Table 8.7.2.2.1
  sidewall-coverage: Table 8.7.2.2.1
  sidewall-spacing: Table 8.7.2.2.1
  sidewall-throw: Table 8.7.2.2.1
  sidewall-end-wall: 8.7.3
  sidewall-corner: 8.7.3
  sidewall-min-spacing: 8.7.3
  sidewall-deflector-gap: 8.7.4
  sidewall-deflector-depth: 8.7.4
  extended-coverage: Table 8.8.2.1.2
  extended-spacing: Table 8.8.2.1.2
  extended-extra-spacing: Table 8.8.2.1.2
  storage-clearance: 8.5.6.1
  wide-obstructions: 8.5.5.3.1
  system-area: 8.2.1
  light-hazard-response: 8.3.3.1
  extra-hazard-response: 11.2.3.2.2.2
  small-orifice: {clause: 8.3.4, clause_basis: secondary}
  temperature_class: Table 6.2.5.1
  temperature-rating: Table 6.2.5.1
  spare-sprinklers: 6.2.9.5
  min-pressure: 23.4.4.11.1
  max-operating-pressure: 23.4.4.12
  working-pressure: 6.1.3
  valve-pressure: 6.1.3
  component-rating: 6.1.3
  reducing-valve-setting: 8.16.1.2
  reducing-valve-trim: 8.16.1.2
  wet_c: Table 23.4.4.8.1
  c-factor: Table 23.4.4.8.1
  min-pipe-size: 23.4.1.2
  cpvc-hazard: {clause: 6.3.9.6, clause_basis: secondary}
  hanger-spacing: Table 9.2.2.1(a)
  hanger-load: 9.1.1.2
  structure-load: 9.2.1.3.1
  hanger-rod: Table 9.1.2.1
  hanger-overhang: 9.2.3.4
  upright-hanger-clearance: 9.2.3.3
  riser-support-spacing: 9.2.5
  riser-support-places: 9.2.5
  braces-scheduled: 9.3.5.5, 9.3.5.6, 9.3.5.8
  lateral-brace-spacing: {clause: 9.3.5.5, clause_basis: secondary}
  lateral-brace-end: 9.3.5.5
  longitudinal-brace-spacing: 9.3.5.6
  longitudinal-brace-end: 9.3.5.6
  riser-brace-spacing: 9.3.5.8
  brace-load: 9.3.5.9
  connection-required: 8.17.2.2
  connection-size: 8.17.2.3
  connection-inlets: "6.7"
  connection-inlet-size: "6.7"
  main-drain: Table 8.16.2.4.2
  waterflow-alarm: 8.17.1.1
  waterflow-delay: 6.8.1
  freezing: 8.16.4.1.1
  dry-delivery: 7.2.3
  dry-gridded: 7.2.3.10
  dry-air-refill: 7.2.6
  test-pressure: {clause: "25.2.1.1, 25.2.1.2", clause_basis: secondary}
  test-duration: {clause: 25.2.1.1, clause_basis: secondary}
  air-test-pressure: {clause: 25.2.2, clause_basis: secondary}
  air-test-duration: {clause: 25.2.2, clause_basis: secondary}
  air-test-loss: {clause: 25.2.2, clause_basis: secondary}
  calculation-report: "23.3"
