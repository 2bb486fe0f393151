pack: nfpa13-2010
family: nfpa13
title: NFPA 13 (2010)
note:
  en: >-
    Checks the hydraulics, water supply and coverage of standard upright and pendent sprinklers by the density/area
    method. It does not check storage, spacing, supports or alarms, nor that the design areas given are the most
    demanding. Later editions exist. The standard itself was not read.
  es: >-
    Revisa la hidráulica, el suministro y la cobertura de rociadores estándar montantes y colgantes por el método
    densidad/área. No revisa almacenamiento, espaciamiento, soportes ni alarmas, ni que las áreas de diseño sean las
    más desfavorables. Existen ediciones posteriores. No se leyó la norma misma.

tables:
  - id: base_density
    clause: Fig. 11.2.3.1.1
    basis: secondary
    clause_basis: unverified
    rows: {light: 0.10 gpm/ft2, ordinary-1: 0.15 gpm/ft2, ordinary-2: 0.20 gpm/ft2, extra-1: 0.30 gpm/ft2, extra-2: 0.40 gpm/ft2}

  - id: base_area
    clause: Fig. 11.2.3.1.1
    basis: secondary
    clause_basis: unverified
    rows: {light: 1500 ft2, ordinary-1: 1500 ft2, ordinary-2: 1500 ft2, extra-1: 2500 ft2, extra-2: 2500 ft2}

  # The far end of each curve is unverified, and a straight line only approximates the drawn one.
  - id: density_curve
    clause: Fig. 11.2.3.1.1
    basis: unverified
    match: interpolate
    rows:
      light: {1500 ft2: 0.10 gpm/ft2, 3000 ft2: 0.07 gpm/ft2}
      ordinary-1: {1500 ft2: 0.15 gpm/ft2, 4000 ft2: 0.10 gpm/ft2}
      ordinary-2: {1500 ft2: 0.20 gpm/ft2, 4000 ft2: 0.15 gpm/ft2}
      extra-1: {2500 ft2: 0.30 gpm/ft2, 5000 ft2: 0.20 gpm/ft2}
      extra-2: {2500 ft2: 0.40 gpm/ft2, 5000 ft2: 0.30 gpm/ft2}

  - id: hose_stream
    clause: {en: Table 11.2.3.1.2, es: Tabla 11.2.3.1.2}
    basis: secondary
    rows: {light: 100 gpm, ordinary-1: 250 gpm, ordinary-2: 250 gpm, extra-1: 500 gpm, extra-2: 500 gpm}

  - id: shorter_duration
    clause: {en: Table 11.2.3.1.2, es: Tabla 11.2.3.1.2}
    basis: secondary
    rows: {light: 30 min, ordinary-1: 60 min, ordinary-2: 60 min, extra-1: 90 min, extra-2: 90 min}

  - id: longer_duration
    clause: {en: Table 11.2.3.1.2, es: Tabla 11.2.3.1.2}
    basis: secondary
    rows: {light: 30 min, ordinary-1: 90 min, ordinary-2: 90 min, extra-1: 120 min, extra-2: 120 min}

  - id: hazard_coverage
    clause: {en: Table 8.6.2.2.1, es: Tabla 8.6.2.2.1}
    basis: secondary
    clause_basis: unverified
    rows: {light: 225 ft2, ordinary-1: 130 ft2, ordinary-2: 130 ft2, extra-1: 130 ft2, extra-2: 100 ft2}

  # Plain `obstructed` does not say whether the members burn, so it takes the lower limit and leaves the rest to review.
  - id: light_coverage
    clause: {en: Table 8.6.2.2.1(a), es: Tabla 8.6.2.2.1(a)}
    basis: secondary
    clause_basis: unverified
    rows:
      unobstructed: 225 ft2
      noncombustible-obstructed: 225 ft2
      combustible-obstructed: 168 ft2
      combustible-close-members: 130 ft2
      obstructed: 130 ft2
      combustible-concealed: 120 ft2

  - id: wet_c
    clause: {en: Table 22.4.4.7, es: Tabla 22.4.4.7}
    basis: secondary
    clause_basis: unverified
    rows:
      steel-sch40: 120
      steel-sch10: 120
      galvanized-sch40: 120
      galvanized-sch10: 120
      ductile-iron: 140
      ductile-iron-unlined: 100
      otherwise: 150

values:
  - id: quick_response_allowed
    title: {en: may take the quick-response reduction, es: admite la reducción por respuesta rápida}
    for: sprinklers
    clause: 11.2.3.2.3.1
    basis: secondary
    clause_basis: unverified
    value: >-
      all(response == 'quick' for zone.sprinklers) and zone.system == 'wet' and zone.ceiling_height <= 20 ft
      and zone.hazard in ['light', 'ordinary-1', 'ordinary-2'] and not zone.ceiling_pockets

  - id: area_increase
    title: {en: increase for a dry system or a sloped ceiling, es: aumento por sistema seco o techo inclinado}
    for: zones
    clause: 11.2.3.2.4, 11.2.3.2.5
    basis: secondary
    clause_basis: unverified
    value: (1.3 if system in ['dry', 'double-interlock'] else 1) * (1.3 if ceiling_slope > 16.7 % else 1)

  - id: adjusted_area
    title: {en: design area with its adjustments, es: área de diseño con sus ajustes}
    for: sprinklers
    value: >-
      base_area(zone.hazard)
      * (1 - min(40 %, 55 % - 1.5 % * zone.ceiling_height / 1 ft) if quick_response_allowed else 1)
      * zone.area_increase

  - id: required_area
    title: {en: design area required, es: área de diseño requerida}
    for: scenarios
    value: max(max(adjusted_area, 3000 ft2 if zone.concealed_combustible_space else 0) for sprinklers)

  - id: flowing_area
    title: {en: area of the flowing sprinklers, es: área de los rociadores que descargan}
    for: scenarios
    value: sum(coverage for sprinklers)

  - id: curve_density
    title: {en: density on the curve at this area, es: densidad de la curva para esta área}
    for: scenarios
    value: max(density_curve(zone.hazard, scenario.flowing_area / zone.area_increase) for sprinklers)

  - id: sprinklers_only
    title: {en: a tank that feeds sprinklers only, es: tanque que solo alimenta rociadores}
    for: scenarios
    value: count(building.hoses) == 0 and all(kind == 'tank' for supplies)

  - id: inside_stream
    title: {en: inside hose still to be added, es: mangueras interiores por agregar}
    for: scenarios
    value: max(min(count(building.hoses), 2) * 50 gpm - sum(flow for hoses), 0)

  - id: duration
    title: {en: duration of supply, es: duración del suministro}
    for: scenarios
    value: >-
      max(shorter_duration(zone.hazard) if building.alarm_supervised else longer_duration(zone.hazard) for sprinklers)

  - id: is_steel
    title: {en: steel pipe, es: tubo de acero}
    for: pipes
    value: material in ['steel-sch40', 'steel-sch10', 'galvanized-sch40', 'galvanized-sch10']

  - id: coverage_limit
    title: {en: greatest coverage allowed, es: cobertura máxima admitida}
    for: zones
    value: >-
      min(hazard_coverage(hazard), light_coverage(ceiling)) if hazard == 'light'
      else 100 ft2 if hazard == 'extra-1' and density >= 0.25 gpm/ft2
      else hazard_coverage(hazard)

load_cases:
  # Hose water that the scenario already draws counts toward the allowance; other draws come on top of it.
  - id: design-area
    when: count(sprinklers) > 0
    density: max(density, curve_density)
    hose_allowance: 0 if sprinklers_only else max(max(hose_stream(zone.hazard) for sprinklers) - hose_flow, inside_stream)
    inside_hose: inside_stream

samples:
  # No friction and no rise: one K 8 sprinkler at 0.15 gpm/ft2 over 120 ft2 needs 18 gpm, or 7 psi, which is 21.17 gpm.
  tank:
    units: us
    building: {alarm_supervised: true, pressure_rating: 175}
    zones: &zones
      - {id: z, hazard: ordinary-1, system: wet, ceiling: unobstructed, ceiling_height: 10, ceiling_slope: 0,
         ceiling_pockets: false, concealed_combustible_space: false}
    nodes: [{id: t, elevation: 100}, {id: a, elevation: 0}]
    pipes: [{id: p, from: t, to: a, size: 2, length: 0}]
    supplies: [{id: t, node: t, kind: tank, fire_reserve: 5000}]
    sprinklers: &sprinklers [{node: a, k: 8, coverage: 120, zone: z, response: standard}]
    hoses: []
    scenarios: &scenarios [{id: s, sprinklers: [a], density: 0.15}]
  # With the hose allowance, this main must give 21.17 + 250 = 271.17 gpm at 7 psi.
  main:
    units: us
    zones: *zones
    nodes: [{id: m, elevation: 0}, {id: a, elevation: 0}]
    pipes: [{id: p, from: m, to: a, size: 2, length: 0}]
    supplies: [{id: m, node: m, kind: main, static: 50, residual: 10, flow: 500}]
    sprinklers: *sprinklers
    scenarios: *scenarios
  # One sprinkler stands for the whole design area, and another stays shut.
  area:
    units: us
    zones: *zones
    sprinklers: [{node: a, coverage: 1500, zone: z, response: standard}, {node: b, zone: z, response: quick}]
    scenarios: *scenarios

rules:
  - id: supply-pressure
    clause: 11.2.3.1.1
    basis: secondary
    clause_basis: unverified
    title: {en: Supply pressure at the sprinkler demand, es: Presión del suministro con la demanda de rociadores}
    note:
      en: The hose allowance is added to a scenario's draws, unless its draws_are_hose says that they are that allowance.
      es: El caudal de mangueras se suma a los draws del escenario, salvo que draws_are_hose indique que ya son ese caudal.
    for: scenarios
    cases: [design-area]
    check: available_pressure
    at_least: demand_pressure
    fix:
      en: Enlarge the pipes with the most friction, or raise the pressure of the supply or the pump.
      es: Aumente el diámetro de los tramos con más fricción, o la presión del suministro o de la bomba.
    examples:
      - {verdict: pass, given: {nodes.t.elevation: 16.2}}  # 7 psi is 16.17 ft
      - {verdict: fail, given: {nodes.t.elevation: 16.1}}
      - {verdict: missing, given: {sprinklers.a.coverage: ~}}
      - {verdict: fail, given: {sprinklers.a.coverage: ~, nodes.t.elevation: 16.1}}
      # Solved at the code's 0.15, not the designer's 0.05: (0.15 x 130 / 5.6)^2 = 12.13 psi is 28.0 ft.
      - {verdict: fail, given: {scenarios.s.density: 0.05, sprinklers.a.k: 5.6, sprinklers.a.coverage: 130, nodes.t.elevation: 27.9}}
      - {verdict: pass, sample: main, given: {supplies.m.static: 40, supplies.m.residual: 7, supplies.m.flow: 272}}
      - {verdict: fail, sample: main, given: {supplies.m.static: 40, supplies.m.residual: 7, supplies.m.flow: 271}}
      - {verdict: fail, sample: main, given: &drawn {supplies.m.residual: 7, supplies.m.flow: 272, hoses: [], scenarios.s.draws: {m: 250}}}
      - {verdict: pass, sample: main, given: {<<: *drawn, scenarios.s.draws_are_hose: true}}
      - {verdict: missing, sample: main, given: {supplies.m.residual: ~}}

  - id: supply-duration
    clause: {en: Table 11.2.3.1.2, es: Tabla 11.2.3.1.2}
    basis: secondary
    title: {en: Stored water for the required duration, es: Reserva de agua para la duración requerida}
    note:
      en: Where a main feeds the system too, a smaller tank is left to review.
      es: Si la red pública también alimenta el sistema, un tanque menor queda por revisar.
    for: scenarios
    cases: [design-area]
    when: any(kind == 'tank' for supplies)
    check: sum(fire_reserve for supplies where kind == 'tank')
    at_least: total_flow * duration
    other_reading: 0 if any(kind == 'main' for supplies) else total_flow * duration
    fix: {en: Enlarge the fire reserve., es: Aumente la reserva contra incendio.}
    examples:
      - {verdict: pass, given: {supplies.t.fire_reserve: 1271}}  # 21.17 x 60 = 1270.0
      - {verdict: fail, given: {supplies.t.fire_reserve: 1269}}
      - {verdict: pass, given: {supplies.t.fire_reserve: 1906, building.alarm_supervised: false}}  # x 90 = 1904.9
      - {verdict: fail, given: {supplies.t.fire_reserve: 1904, building.alarm_supervised: false}}
      - {verdict: missing, given: {supplies.t.fire_reserve: 1500, building.alarm_supervised: ~}}
      - {verdict: pass, given: {supplies.t.fire_reserve: 636, zones.z.hazard: light}}  # x 30 = 635.0
      - {verdict: fail, given: {supplies.t.fire_reserve: 634, zones.z.hazard: light}}
      - {verdict: pass, given: {supplies.t.fire_reserve: 16271, hoses: [{node: a}]}}  # 271.17 x 60 = 16270.0
      - {verdict: fail, given: {supplies.t.fire_reserve: 16269, hoses: [{node: a}]}}
      - {verdict: missing, given: {hoses: ~}}
      - {verdict: fail, given: {supplies.t.fire_reserve: ~, supplies.t.volume: 1000}}
      - {verdict: not_applicable, sample: main}

  - id: hose-water
    basis: unverified
    level: advice
    title: {en: Water for hose streams, es: Agua para mangueras}
    for: scenarios
    cases: [design-area]
    when: sprinklers_only
    review:
      en: >-
        The tank feeds sprinklers only, so no hose allowance is charged to it or to its pump. Hose water must come
        from elsewhere, such as public hydrants.
      es: >-
        El tanque solo alimenta rociadores, así que no se le carga el caudal de mangueras, ni a su bomba. Esa agua debe
        venir de otra fuente, como los hidrantes públicos.
    examples:
      - {verdict: review}
      - {verdict: not_applicable, sample: main}

  - id: design-density
    clause: Fig. 11.2.3.1.1
    basis: secondary
    clause_basis: unverified
    title: {en: Design density, es: Densidad de diseño}
    note:
      en: A lower density over a larger area may lie on the curve, whose far end is unverified; that is left to review.
      es: Una densidad menor sobre un área mayor puede estar en la curva, cuyo extremo no se verificó; eso queda por revisar.
    for: scenarios
    when: count(sprinklers) > 0
    check: density
    at_least: max(base_density(zone.hazard) for sprinklers)
    other_reading: curve_density
    fix: {en: Calculate again with the density of the hazard., es: Repita el cálculo con la densidad que corresponde al riesgo.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {scenarios.s.density: 0.149}}
      - {verdict: pass, given: {zones.z.hazard: light, scenarios.s.density: 0.1}}
      - {verdict: fail, given: {zones.z.hazard: ordinary-2, scenarios.s.density: 0.199}}
      - {verdict: fail, given: {zones.z.hazard: extra-1, scenarios.s.density: 0.299}}
      - {verdict: fail, given: {zones.z.hazard: extra-2, scenarios.s.density: 0.399}}
      - {verdict: review, sample: area, given: {sprinklers.a.coverage: 2750, scenarios.s.density: 0.125}}
      - {verdict: fail, sample: area, given: {sprinklers.a.coverage: 2750, scenarios.s.density: 0.124}}
      - {verdict: fail, sample: area, given: {zones.z.system: dry, sprinklers.a.coverage: 1950, scenarios.s.density: 0.149}}
      - {verdict: missing, given: {scenarios.s.density: ~}}

  - id: design-area
    clause: Fig. 11.2.3.1.1, 11.2.3.2
    basis: secondary
    clause_basis: unverified
    title: {en: Size of the design area, es: Tamaño del área de diseño}
    note:
      en: >-
        The area is the sum of the stated coverages. A whole zone smaller than the design area, and the extra-hazard
        reduction for high-temperature sprinklers, are left to review. The room design method is not checked.
      es: >-
        El área es la suma de las coberturas declaradas. Quedan por revisar una zona entera menor que el área de diseño
        y la reducción por rociadores de alta temperatura en riesgo extra. No se revisa el método de diseño por cuarto.
    for: scenarios
    when: count(sprinklers) > 0
    check: flowing_area
    at_least: required_area
    other_reading: >-
      0 if all(count(zone.sprinklers) == count(zone.sprinklers where flowing) for sprinklers)
      else max(0.75 * required_area, 2000 ft2)
        if all(zone.hazard in ['extra-1', 'extra-2'] and not zone.concealed_combustible_space for sprinklers)
      else required_area
    fix: {en: Add sprinklers to the scenario until it covers the area., es: Agregue rociadores al escenario hasta cubrir el área.}
    examples:
      - {verdict: pass, sample: area}
      - {verdict: fail, sample: area, given: {sprinklers.a.coverage: 1499}}
      - {verdict: pass, sample: area, given: {sprinklers.a.response: quick, sprinklers.a.coverage: 900}}
      - {verdict: fail, sample: area, given: {sprinklers.a.response: quick, sprinklers.a.coverage: 899, zones.z.ceiling_height: 8}}
      - {verdict: pass, sample: area, given: {sprinklers.a.response: quick, sprinklers.a.coverage: 1125, zones.z.ceiling_height: 20}}
      - {verdict: fail, sample: area, given: {sprinklers.a.response: quick, sprinklers.a.coverage: 1124, zones.z.ceiling_height: 20}}
      - {verdict: fail, sample: area, given: {sprinklers.a.response: quick, sprinklers.a.coverage: 1499, zones.z.ceiling_height: 20.1}}
      - {verdict: pass, sample: area, given: {zones.z.system: dry, zones.z.ceiling_slope: 17 %, sprinklers.a.coverage: 2535}}
      - {verdict: fail, sample: area, given: {zones.z.system: dry, zones.z.ceiling_slope: 17 %, sprinklers.a.coverage: 2534}}
      - {verdict: fail, sample: area, given: {zones.z.concealed_combustible_space: true, sprinklers.a.coverage: 2999}}
      - {verdict: review, sample: area, given: {zones.z.hazard: extra-1, sprinklers.a.coverage: 2000}}
      - {verdict: fail, sample: area, given: {zones.z.hazard: extra-1, sprinklers.a.coverage: 1999}}
      - {verdict: fail, sample: area, given: {sprinklers.a.response: quick, sprinklers.a.coverage: 900, sprinklers.b.response: standard}}
      - {verdict: missing, sample: area, given: {zones.z.ceiling_slope: ~}}
      - {verdict: review}

  - id: reduced-area-sprinklers
    clause: 11.2.3.2.3.2
    basis: unverified
    title: {en: Sprinklers in a reduced design area, es: Rociadores en un área de diseño reducida}
    for: scenarios
    when: >-
      count(sprinklers) > 0 and all(quick_response_allowed for sprinklers)
      and flowing_area < max(base_area(zone.hazard) for sprinklers)
      and any(count(zone.sprinklers where not flowing) > 0 for sprinklers)
    check: count(sprinklers)
    at_least: 5
    fix: {en: Add sprinklers to the scenario., es: Agregue rociadores al escenario.}
    examples:
      - {verdict: fail, sample: area, given: {sprinklers.a.response: quick, sprinklers.a.coverage: 900}}
      - {verdict: not_applicable, sample: area, given: {sprinklers.a.response: quick}}
      - verdict: pass
        sample: area
        given:
          sprinklers: [&quick {node: a, zone: z, response: quick, coverage: 200}, {<<: *quick, node: b}, {<<: *quick, node: c},
                       {<<: *quick, node: d}, {<<: *quick, node: e}, {<<: *quick, node: f}]
          scenarios.s.sprinklers: [a, b, c, d, e]

  - id: deluge-all-open
    basis: unverified
    title: {en: Every sprinkler of a deluge zone flows, es: En una zona de diluvio descargan todos los rociadores}
    for: scenarios
    when: any(zone.system == 'deluge' for sprinklers)
    check: all(count(zone.sprinklers where not flowing) == 0 for sprinklers where zone.system == 'deluge')
    fix: {en: Put all of the zone's sprinklers in the scenario., es: Incluya en el escenario todos los rociadores de la zona.}
    examples:
      - {verdict: pass, given: {zones.z.system: deluge}}
      - {verdict: fail, sample: area, given: {zones.z.system: deluge}}
      - {verdict: not_applicable, sample: area}

  - id: zone-calculated
    basis: unverified
    title: {en: Zones with no hydraulic calculation, es: Zonas sin cálculo hidráulico}
    for: zones
    when: count(sprinklers) > 0 and not calculated
    review:
      en: No scenario flows this zone. Add one, or confirm that a calculated zone is more demanding.
      es: Ningún escenario descarga en esta zona. Agregue uno, o confirme que una zona calculada es más desfavorable.
    examples:
      - {verdict: not_applicable}
      - {verdict: review, given: {scenarios: []}}

  - id: max-coverage
    clause: {en: Table 8.6.2.2.1, es: Tabla 8.6.2.2.1}
    basis: secondary
    clause_basis: unverified
    title: {en: Area covered by one sprinkler, es: Área de cobertura por rociador}
    for: sprinklers
    check: coverage
    at_most: zone.coverage_limit
    other_reading: hazard_coverage(zone.hazard) if zone.hazard == 'light' and zone.ceiling == 'obstructed' else zone.coverage_limit
    fix: {en: Add sprinklers or set them closer together., es: Agregue rociadores o acérquelos entre sí.}
    examples:
      - {verdict: pass, given: {sprinklers.a.coverage: 130}}
      - {verdict: fail, given: {sprinklers.a.coverage: 131}}
      - {verdict: pass, given: {zones.z.hazard: light, sprinklers.a.coverage: 225}}
      - {verdict: fail, given: {zones.z.hazard: light, sprinklers.a.coverage: 226}}
      - {verdict: fail, given: {zones.z.hazard: light, sprinklers.a.coverage: 226, zones.z.ceiling: ~}}
      - {verdict: missing, given: {zones.z.hazard: light, sprinklers.a.coverage: 200, zones.z.ceiling: ~}}
      - {verdict: review, given: {zones.z.hazard: light, sprinklers.a.coverage: 200, zones.z.ceiling: obstructed}}
      - {verdict: fail, given: {zones.z.hazard: light, sprinklers.a.coverage: 169, zones.z.ceiling: combustible-obstructed}}
      - {verdict: pass, given: {zones.z.hazard: extra-2, sprinklers.a.coverage: 100}}
      - {verdict: fail, given: {zones.z.hazard: extra-1, sprinklers.a.coverage: 101, scenarios.s.density: 0.25}}
      - {verdict: pass, given: {zones.z.hazard: extra-1, sprinklers.a.coverage: 130, scenarios.s.density: 0.245}}
      - {verdict: missing, given: {sprinklers.a.coverage: ~}}
      - {verdict: missing, given: {sprinklers.a.coverage: 90, zones.z.hazard: ~}}

  - id: min-pressure
    clause: 22.4.4.10.1
    basis: secondary
    clause_basis: unverified
    title: {en: Least pressure at a flowing sprinkler, es: Presión mínima en un rociador que descarga}
    for: sprinklers
    when: flowing
    check: pressure
    at_least: 7 psi
    fix: {en: Raise the sprinkler's min_pressure., es: Aumente min_pressure del rociador.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {sprinklers.a.min_pressure: 6.9}}

  - id: max-operating-pressure
    clause: 22.4.4.11
    basis: unverified
    title: {en: Operating pressure of extra-hazard sprinklers, es: Presión de operación de rociadores en riesgo extra}
    for: sprinklers
    when: zone.hazard in ['extra-1', 'extra-2'] and flowing
    check: pressure
    at_most: 175 psi
    fix: {en: Use sprinklers with a larger K factor., es: Use rociadores con un factor K mayor.}
    examples:
      - {verdict: pass, given: {zones.z.hazard: extra-1, sprinklers.a.min_pressure: 175}}
      - {verdict: fail, given: {zones.z.hazard: extra-1, sprinklers.a.min_pressure: 176}}
      - {verdict: not_applicable}

  - id: extra-hazard-response
    clause: 11.2.3.2.2.2
    basis: unverified
    title: {en: Response type of extra-hazard sprinklers, es: Tipo de respuesta de rociadores en riesgo extra}
    for: sprinklers
    when: zone.hazard in ['extra-1', 'extra-2']
    check: response
    equals: standard
    fix: {en: Use standard-response sprinklers., es: Use rociadores de respuesta estándar.}
    examples:
      - {verdict: pass, given: {zones.z.hazard: extra-2}}
      - {verdict: fail, given: {zones.z.hazard: extra-2, sprinklers.a.response: quick}}

  - id: working-pressure
    clause: 6.1.3
    basis: secondary
    clause_basis: unverified
    title: {en: Static pressure within the components' rating, es: Presión estática no mayor que la de trabajo de los componentes}
    for: pipes
    when: count(building.sprinklers) > 0
    check: static_pressure
    at_most: pressure_rating
    fix:
      en: Fit a pressure-reducing valve, or use components of a higher rating.
      es: Instale una válvula reductora de presión, o use componentes de mayor presión de trabajo.
    examples:
      - {verdict: pass, given: {nodes.t.elevation: 404}}  # 174.9 psi
      - {verdict: fail, given: {nodes.t.elevation: 405}}
      - {verdict: fail, given: {nodes.t.elevation: 400, supplies.t.water_depth: 5}}
      - {verdict: pass, given: {nodes.t.elevation: 405, pipes.p.pressure_rating: 300}}
      - {verdict: missing, given: {building.pressure_rating: ~}}

  - id: component-rating
    clause: 6.1.3
    basis: secondary
    clause_basis: unverified
    title: {en: Least pressure rating of components, es: Presión de trabajo mínima de los componentes}
    note: {en: The lower figure holds only for buried pipe., es: La cifra menor solo vale para tubería enterrada.}
    for: pipes
    when: count(building.sprinklers) > 0 and not suction
    check: pressure_rating
    at_least: 175 psi
    other_reading: 150 psi
    fix: {en: Use components of a higher rating., es: Use componentes de mayor presión de trabajo.}
    examples:
      - {verdict: pass}
      - {verdict: review, given: {building.pressure_rating: 174}}
      - {verdict: review, given: {building.pressure_rating: 150}}
      - {verdict: fail, given: {building.pressure_rating: 149}}

  - id: c-factor
    clause: {en: Table 22.4.4.7, es: Tabla 22.4.4.7}
    basis: secondary
    clause_basis: unverified
    title: {en: Hazen-Williams C for the material, es: Coeficiente C de Hazen-Williams según el material}
    note:
      en: For dry galvanized pipe this edition may still allow 120, which is unverified.
      es: Para tubo galvanizado seco, esta edición quizá aún admite 120; no se verificó.
    for: pipes
    when: count(building.sprinklers) > 0
    check: c
    at_most: 100 if is_steel and dry else wet_c(material)
    other_reading: 100 if material in ['steel-sch40', 'steel-sch10'] and dry else wet_c(material)
    fix: {en: Calculate again with the C of the table., es: Repita el cálculo con el C de la tabla.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {pipes.p.c: 121}}
      - {verdict: pass, given: {pipes.p.c: 150, pipes.p.material: cpvc}}
      - {verdict: fail, given: {pipes.p.c: 151, pipes.p.material: cpvc}}
      - {verdict: missing, given: {zones.z.system: dry}}
      - {verdict: pass, given: {zones.z.system: dry, pipes.p.c: 100}}
      - {verdict: fail, given: {pipes.p.dry: true, pipes.p.c: 101}}
      - {verdict: review, given: {pipes.p.dry: true, pipes.p.material: galvanized-sch40}}

  - id: min-pipe-size
    clause: 22.4.1.2
    basis: unverified
    title: {en: Smallest pipe size, es: Diámetro mínimo de tubería}
    for: pipes
    when: count(building.sprinklers) > 0
    check: size
    at_least: 1 in if is_steel else 3/4 in
    fix: {en: Enlarge the pipe., es: Aumente el diámetro del tramo.}
    examples:
      - {verdict: pass, given: {pipes.p.size: 25 mm}}
      - {verdict: fail, given: {pipes.p.size: 3/4}}
      - {verdict: pass, given: {pipes.p.size: 3/4, pipes.p.material: copper-l}}
      - {verdict: fail, given: {pipes.p.size: 1/2, pipes.p.material: copper-l}}
