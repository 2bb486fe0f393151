pack: nfpa13-2010
family: nfpa13
brings: {pumps: nfpa20-2019}
title: NFPA 13 (2010)
edition: "2010"
friction: hazen-williams
superseded: {en: "later editions, up to that of 2025", es: "ediciones posteriores, hasta la de 2025"}
note:
  en: >-
    The sprinkler standard, as public texts report it; the standard itself was not read. Checks calculated systems for
    light, ordinary and extra hazard: design area, water supply, layout, supports, accessories and tests.
  es: >-
    La norma de rociadores, según la describen textos públicos; no se leyó la norma misma. Revisa sistemas calculados
    para riesgo leve, ordinario y extra: área de diseño, suministro, distribución, soportes, accesorios y pruebas.
omits:
  en: >-
    storage, special sprinklers, pipe-schedule design, the conditions on spaces left without sprinklers, the option to omit the flow
    of closets, buried mains but for a stated cover and flushing, and design areas
    that straddle zones of different hazards or systems.
  es: >-
    almacenamiento, rociadores especiales, diseño por tablas, las condiciones de los espacios sin rociadores, el permiso de
    omitir el caudal de clósets, redes enterradas salvo su profundidad y lavado declarados, ni áreas de diseño
    entre zonas de distinto riesgo o sistema.

tables:
  - id: base_density
    clause: Fig. 11.2.3.1.1
    basis: secondary
    clause_basis: unverified
    rows:
      light: &light 0.10 gpm/ft2
      ordinary-1: &ordinary-1 0.15 gpm/ft2
      ordinary-2: &ordinary-2 0.20 gpm/ft2
      extra-1: 0.30 gpm/ft2
      extra-2: &extra-2 0.40 gpm/ft2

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
    clause: Table 11.2.3.1.2
    basis: secondary
    rows: {light: 100 gpm, ordinary-1: 250 gpm, ordinary-2: 250 gpm, extra-1: 500 gpm, extra-2: 500 gpm}

  - id: shorter_duration
    clause: Table 11.2.3.1.2
    basis: secondary
    rows: {light: 30 min, ordinary-1: 60 min, ordinary-2: 60 min, extra-1: 90 min, extra-2: 90 min}

  - id: longer_duration
    clause: Table 11.2.3.1.2
    basis: secondary
    rows: {light: 30 min, ordinary-1: 90 min, ordinary-2: 90 min, extra-1: 120 min, extra-2: 120 min}

  - id: hazard_coverage
    clause: Table 8.6.2.2.1
    basis: secondary
    clause_basis: unverified
    rows: {light: 225 ft2, ordinary-1: 130 ft2, ordinary-2: 130 ft2, extra-1: 130 ft2, extra-2: 100 ft2}

  # Plain `obstructed` does not say whether the members burn, so it takes the lower limit and leaves the rest to review.
  - id: light_coverage
    clause: Table 8.6.2.2.1(a)
    basis: secondary
    clause_basis: unverified
    rows:
      combustible-obstructed: 168 ft2
      combustible-close-members: 130 ft2
      obstructed: 130 ft2
      combustible-concealed: 120 ft2

  - id: wet_c
    clause: Table 22.4.4.7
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

  # Only the figure for group 1 is sourced. The others are the height at which storage counts as high-piled.
  - id: stockpile_height
    basis: unverified
    rows: {light: 8 ft, ordinary-1: 8 ft, otherwise: 3.7 m}

  # The density of the lightest class that each use can have. Its contents may call for a heavier one.
  - id: use_hazard
    basis: unverified
    rows: &uses {retail: *ordinary-2, storage: *ordinary-1, industry: *ordinary-1, parking: *ordinary-1, otherwise: *light}

  # A zone or a room has further uses.
  - id: space_hazard
    basis: unverified
    rows:
      <<: *uses
      kitchen: *ordinary-1
      laundry: *ordinary-1
      plant-room: *ordinary-1
      workshop: *ordinary-2
      woodworking: *ordinary-2
      flammable-liquids: *extra-2

  # By NSR-10 group: stores, shops, factories and high hazard.
  - id: group_hazard
    basis: unverified
    rows: {A-1: *ordinary-1, A-2: *ordinary-1, C-2: *ordinary-2, F-1: *ordinary-1, F-2: *ordinary-1, P: *ordinary-2, otherwise: *light}

  - id: calculated_delivery
    basis: secondary
    rows: {light: 60 s, ordinary-1: 50 s, ordinary-2: 50 s, extra-1: 45 s, extra-2: 45 s, storage: 40 s}

  # By whether the hazard is light, and then by whether the ceiling finish burns.
  - id: sidewall_area
    basis: unverified
    rows: {true: {true: 120 ft2, false: 196 ft2}, false: {true: 80 ft2, false: 100 ft2}}

  # The least rating for each ceiling temperature. A class is named in °F and in °C, and the more lenient name is taken.
  - id: temperature_class
    clause: Table 6.2.5.1
    basis: secondary
    clause_basis: unverified
    match: up_to
    rows: {38 °C: 57 °C, 66 °C: 79 °C, 225 °F: 121 °C, 149 °C: 325 °F, 191 °C: 204 °C, 475 °F: 500 °F}

  - id: spares
    basis: secondary
    match: up_to
    rows: {299: 6, 1000: 12, otherwise: 24}

  - id: copper_span
    basis: unverified
    match: up_to
    rows: {1 in: 8 ft, 1 1/2 in: 10 ft, 3 in: 12 ft, otherwise: 15 ft}

  - id: cpvc_span
    basis: unverified
    rows: {3/4 in: 5.5 ft, 1 in: 6 ft, 1 1/4 in: 6.5 ft, 1 1/2 in: 7 ft, 2 in: 8 ft, 2 1/2 in: 9 ft, 3 in: 10 ft}

  - id: steel_overhang
    basis: secondary
    match: up_to
    rows: {1 in: 36 in, 1 1/4 in: 48 in, otherwise: 60 in}

  - id: rod
    basis: unverified
    match: up_to
    rows: {4 in: 3/8 in, 8 in: 1/2 in, 10 in: 5/8 in, 12 in: 3/4 in}

  # The metric names of those rods, and the thinner rod that some editions allow for the largest pipe.
  - id: thinnest_rod
    basis: unverified
    match: up_to
    rows: {4 in: 9.5 mm, 8 in: 12 mm, 12 in: 5/8 in}

  - id: drain_size
    basis: unverified
    match: up_to
    rows: {2 in: 3/4 in, 3 1/2 in: 1 1/4 in, otherwise: 2 in}

  # The lengths whose printed metric figure is the longer one. Use as max(limit, printed_metric(limit)).
  - id: printed_metric
    basis: unverified
    match: from
    rows: {5.5 ft: 1.7 m, 6.5 ft: 2 m, 10 ft: 3.05 m, 12 ft: 3.7 m, 14 ft: 4.3 m, 15 ft: 4.6 m}

  # Likewise for the area of one sprinkler.
  - id: printed_coverage
    basis: unverified
    match: from
    rows: {0 ft2: 0 m2, 100 ft2: 9.3 m2, 130 ft2: 12.1 m2}

  # The least figures whose printed metric figure is the smaller one. Any other has no row.
  - id: printed_density
    basis: unverified
    rows: {0.15 gpm/ft2: 6.1 mm/min, 0.20 gpm/ft2: 8.1 mm/min, 0.30 gpm/ft2: 12.2 mm/min}

  - id: printed_area
    basis: unverified
    rows: {1500 ft2: 139 m2, 2500 ft2: 232 m2}

  - id: printed_flow
    basis: unverified
    rows: {250 gpm: 946 L/min}

  - id: printed_rod
    basis: unverified
    rows: {3/8 in: 9.5 mm, 1/2 in: 12 mm}

values:
  - id: sprinklered
    title: {en: has sprinklers, es: tiene rociadores}
    value: count(sprinklers) > 0

  - id: plan_rounding
    title: {en: share of an area that rounding the plan may add or take, es: fracción de un área que puede variar al redondear el plano}
    value: 0.1 %

  # A file may list only the sprinklers of its design areas.
  - id: installed
    title: {en: "sprinklers installed, by the list or by the zones' areas", es: "rociadores instalados, según la lista o el área de las zonas"}
    value: max(count(sprinklers), sum(ceil(area / (1 + plan_rounding) / max(coverage for sprinklers)) for zones where count(sprinklers) > 0))

  # What the stated uses ask. Classes are compared by their densities.

  - id: class_density
    title: {en: density of the stated class, es: densidad de la clase declarada}
    for: zones
    value: base_density('extra-2') if hazard == 'storage' else base_density(hazard)

  - id: has_own_use
    title: {en: states its own use, es: declara su propio uso}
    for: zones
    value: known(use) and use != 'mixed'

  - id: rooms_have_uses
    title: {en: lies wholly in rooms that state their use, es: está toda en cuartos que declaran su uso}
    for: zones
    value: known(count(sprinklers)) and count(sprinklers) > 0 and all(has_room_use for sprinklers)

  - id: has_room_use
    title: {en: its room states its use, es: su cuarto declara su uso}
    for: sprinklers
    value: in_room and known(room.use) and room.use != 'mixed'

  - id: use_density
    title: {en: density of the lightest class for the use, es: densidad de la clase más leve para el uso}
    for: occupancies
    value: >-
      use_hazard(use) if known(use) and use not in ['mixed', 'other']
      else group_hazard(nsr10_group) if known(nsr10_group)
      else base_density('light')

  - id: main_density
    title: {en: density of the lightest class for the building's use, es: densidad de la clase más leve para el uso del edificio}
    value: >-
      use_hazard(use) if known(use) and use not in ['mixed', 'other']
      else group_hazard(nsr10_group) if known(nsr10_group)
      else base_density('light')

  - id: below_main_use
    title: {en: "lighter than the building's use, with no use of its own", es: "más leve que el uso del edificio, sin uso propio"}
    for: zones
    value: not has_own_use and not rooms_have_uses and class_density < main_density

  - id: ancillary_area
    title: {en: area that may be ancillary to the building's use, es: área que puede ser auxiliar del uso del edificio}
    value: >-
      25 % * (built_area if known(built_area) else sum(area for zones))
      + sum(built_area for occupancies where use_density < main_density)

  - id: wholly_protected
    title: {en: stated to be sprinklered throughout, es: se declara con rociadores en su totalidad}
    value: sprinklered and known(fully_sprinklered) and fully_sprinklered

  - id: wholly_described
    title: {en: zones that take in the whole building, es: zonas que abarcan todo el edificio}
    value: wholly_protected and known(built_area) and known(sum(area for zones)) and sum(area for zones) >= 95 % * built_area

  - id: partly_protected
    title: {en: stated to be sprinklered in part only, es: se declara con rociadores solo en parte}
    value: known(fully_sprinklered) and not fully_sprinklered

  - id: has_dwellings
    title: {en: is used for dwellings or guest rooms, es: se destina a viviendas o habitaciones de huéspedes}
    value: use in ['house', 'housing', 'lodging'] if known(use) else known(nsr10_group) and nsr10_group in ['R-1', 'R-2', 'R-3']

  - id: has_homes
    title: {en: is used for houses or flats, es: se destina a casas o apartamentos}
    value: use in ['house', 'housing'] if known(use) else known(nsr10_group) and nsr10_group in ['R-1', 'R-2']

  # Wards, cells and barracks may count as dwellings.
  - id: may_have_dwellings
    title: {en: may hold dwellings, es: puede tener viviendas}
    value: >-
      any(use in ['house', 'housing', 'lodging', 'hospital', 'mixed', 'other'] if known(use)
          else not known(nsr10_group) or nsr10_group in ['R-1', 'R-2', 'R-3', 'I-1', 'I-2', 'I-4', 'M', 'T'] for occupancies)

  - id: may_be_dwelling
    title: {en: may hold dwellings, es: puede tener viviendas}
    for: zones
    value: use in ['house', 'housing', 'lodging', 'hospital', 'other'] if has_own_use else may_have_dwellings or known(use)

  - id: is_dwelling
    title: {en: protects dwellings, es: protege viviendas}
    for: zones
    value: >-
      any(style == 'residential' or has_room_use and room.use in ['house', 'housing', 'lodging'] for sprinklers)
      or (use in ['house', 'housing', 'lodging'] if has_own_use else has_dwellings and hazard == 'light' and not rooms_have_uses)
        and not (known(ceiling) and ceiling == 'combustible-concealed')

  # What the standard asks of a zone

  - id: is_extra
    title: {en: extra hazard, es: riesgo extra}
    for: zones
    value: hazard in ['extra-1', 'extra-2']

  - id: is_residential
    title: {en: light hazard with residential sprinklers only, es: riesgo leve solo con rociadores residenciales}
    for: zones
    value: count(sprinklers) > 0 and all(style == 'residential' for sprinklers) and hazard == 'light'

  - id: has_criteria
    title: {en: calculated by its hazard class, es: se calcula según su clase de riesgo}
    for: zones
    value: hazard != 'storage' and design_method != 'pipe-schedule'

  # Beside a combustible concealed space, a least area holds whatever the size of the rooms.
  - id: by_room
    title: {en: designed by rooms, es: se diseña por cuartos}
    for: zones
    value: design_method == 'room' and not is_residential and not concealed_combustible_space

  - id: by_area
    title: {en: designed by density and area, es: se diseña por densidad y área}
    for: zones
    value: has_criteria and not is_residential and not by_room and any(style != 'special' for sprinklers)

  - id: quick_response_allowed
    title: {en: may take the quick-response reduction, es: admite la reducción por respuesta rápida}
    for: zones
    clause: 11.2.3.2.3.1
    basis: secondary
    value: >-
      count(sprinklers) > 0 and all(response == 'quick' for sprinklers) and system == 'wet'
      and ceiling_height <= max(20 ft, 6.1 m) and hazard in ['light', 'ordinary-1', 'ordinary-2'] and not ceiling_pockets

  - id: area_increase
    title: {en: increase for a dry system or a sloped ceiling, es: aumento por sistema seco o techo inclinado}
    for: zones
    clause: 11.2.3.2.4, 11.2.3.2.5
    basis: secondary
    clause_basis: unverified
    value: (1.3 if system in ['dry', 'double-interlock'] else 1) * (1.3 if ceiling_slope > 16.7 % else 1)

  - id: high_temperature
    title: {en: least rating of a high-temperature sprinkler, es: temperatura nominal mínima de la clase alta}
    basis: secondary
    value: 121 °C

  - id: late_rating
    title: {en: least rating that needs a reason, es: menor temperatura nominal que requiere justificación}
    for: zones
    value: high_temperature if hazard == 'light' else 325 °F

  - id: extra_reduction_allowed
    title: {en: may take the extra-hazard reduction, es: admite la reducción para riesgo extra}
    for: zones
    clause: 11.2.3.2.6
    basis: secondary
    clause_basis: unverified
    value: is_extra and min(temperature_rating for sprinklers) >= high_temperature

  - id: adjusted_area
    title: {en: design area with its adjustments, es: área de diseño con sus ajustes}
    for: zones
    value: >-
      max(0.75 * base_area(hazard) * area_increase, 2000 ft2) if extra_reduction_allowed
      else base_area(hazard)
        * (1 - min(40 %, 55 % - 1.5 % * ceiling_height / 1 ft) if quick_response_allowed else 1)
        * area_increase

  - id: concealed_area
    title: {en: least area beside a combustible concealed space, es: área mínima junto a un espacio oculto combustible}
    for: zones
    clause: 11.2.3.1.4(3)
    basis: secondary
    clause_basis: unverified
    value: 3000 ft2 if concealed_combustible_space else 0

  - id: zone_least_sprinklers
    title: {en: fewest sprinklers in a design area, es: mínimo de rociadores en un área de diseño}
    for: zones
    value: >-
      (8 if concealed_combustible_space else 4) if is_residential
      else 5 if any(style == 'extended' for sprinklers) or quick_response_allowed
      else 0

  # A count of sprinklers enters as the least area that so many could cover. Other rules check the count itself.
  - id: zone_design_area
    title: {en: design area of the zone, es: área de diseño de la zona}
    for: zones
    value: >-
      zone_least_sprinklers * min(coverage for sprinklers) if is_residential
      else max(room.area for sprinklers) if by_room
      else max(adjusted_area, concealed_area, zone_least_sprinklers * min(coverage for sprinklers))
        if any(style == 'extended' for sprinklers)
      else max(adjusted_area, concealed_area)

  - id: zone_density
    title: {en: design density of the zone, es: densidad de diseño de la zona}
    for: zones
    value: base_density(hazard)

  # A design made to the printed metric figures is judged by them, and any other by the figures in feet.
  - id: least_zone_density
    title: {en: design density in the more lenient units, es: densidad de diseño en las unidades más favorables}
    for: zones
    value: printed_density(zone_density) if known(printed_density(zone_density)) else zone_density

  - id: least_zone_area
    title: {en: design area in the more lenient units, es: área de diseño en las unidades más favorables}
    for: zones
    value: >-
      zone_design_area / (1 + plan_rounding)
      * (printed_area(base_area(hazard)) / base_area(hazard)
         if known(printed_area(base_area(hazard))) and zone_design_area <= adjusted_area else 1)

  - id: zone_density_is_metric
    title: {en: calculated at the metric density, es: calculada con la densidad métrica}
    for: zones
    value: known(density) and known(zone_density) and density >= least_zone_density and density < zone_density

  - id: zone_duration
    title: {en: duration of supply for the zone, es: duración del suministro para la zona}
    for: zones
    value: shorter_duration(hazard) if building.alarm_supervised else longer_duration(hazard)

  - id: is_attended
    title: {en: someone receives the alarms, es: alguien recibe las alarmas}
    value: insurance.watch or insurance.receiving_centre

  - id: inside_allowance
    title: {en: allowance for inside hose, es: caudal para mangueras interiores}
    value: min(count(hoses), 2) * 50 gpm

  - id: has_yard_outlets
    title: {en: has private hydrants or outdoor hoses, es: tiene hidrantes privados o mangueras exteriores}
    value: >-
      known(count(hydrants)) and any(known(public) and not public for hydrants)
      or known(count(hoses)) and any(known(outdoor) and outdoor for hoses)

  - id: zone_hose
    title: {en: hose allowance charged to the supply, es: caudal de mangueras que se carga al suministro}
    for: zones
    value: inside_allowance if not has_yard_outlets and all(kind == 'tank' for building.supplies) else hose_stream(hazard)

  # What a scenario flows

  - id: flowing_area
    title: {en: area of the flowing sprinklers, es: área de los rociadores que descargan}
    for: scenarios
    value: sum(floor_area for sprinklers)

  - id: design_coverage
    title: {en: coverage, es: cobertura}
    for: sprinklers
    value: room.area / count(room.sprinklers) if in_room and room.is_small_room else coverage

  - id: side_factor
    title: {en: factor for the side of the design area, es: factor del lado del área de diseño}
    value: 1.2

  - id: beyond_doorway
    title: {en: sprinklers beyond each open doorway, es: rociadores más allá de cada vano abierto}
    value: 2

  - id: corridor_count
    title: {en: sprinklers that flow in a corridor, es: rociadores que descargan en un pasillo}
    for: zones
    value: 5 if by_room else 7

  # The search takes the designer's own point on the curve, where that is a lower density over a larger area.
  - id: lower_point
    title: {en: designed for a lower density over a larger area, es: diseñada con menor densidad sobre un área mayor}
    for: zones
    value: submitted_area > zone_design_area and density < least_zone_density

  - id: search_area
    title: {en: area to search with, es: área de la búsqueda}
    for: zones
    value: >-
      0 if not by_area
      else submitted_area if lower_point
      else least_zone_area
        if known(submitted_area) and submitted_area != zone_design_area
        and submitted_area >= least_zone_area and submitted_area < zone_design_area * (1 + plan_rounding)
      else zone_design_area

  - id: lower_density
    title: {en: density on the curve at the designer's area, es: densidad de la curva para el área del proyectista}
    for: zones
    value: min(zone_density, density_curve(hazard, submitted_area / area_increase))

  - id: whole_allowance
    title: {en: allowance for inside and outside hose, es: caudal para mangueras interiores y exteriores}
    for: scenarios
    value: max(hose_stream(zone.hazard) for sprinklers)

  - id: hose_to_add
    title: {en: hose allowance still to be added, es: caudal de mangueras por agregar}
    for: scenarios
    value: >-
      max(inside_allowance - hose_flow, 0) if inside_hose_only
      else inside_stream if known(printed_flow(whole_allowance)) and hose_flow >= printed_flow(whole_allowance)
      else max(whole_allowance - hose_flow, inside_stream)

  # The corner of the largest rectangle that each type may cover, with a little to spare for angled walls.
  - id: sprinkler_reach
    title: {en: farthest floor that it can reach, es: mayor distancia que alcanza en planta}
    for: sprinklers
    value: (12 ft if in_room and room.is_small_room else 0.75 * zone.widest_spacing) if style == 'standard' else 16 ft

  - id: whole_zones
    title: {en: flows every sprinkler listed for its zones, es: descargan todos los rociadores listados de sus zonas}
    for: scenarios
    value: all(count(zone.sprinklers where not flowing) == 0 for sprinklers)

  - id: available_area
    title: {en: floor area of its zones, es: área de piso de sus zonas}
    for: scenarios
    value: sum(zone.area / count(zone.sprinklers) for sprinklers)

  - id: whole_floor
    title: {en: covers all the floor of its zones, es: cubre todo el piso de sus zonas}
    for: scenarios
    value: whole_zones and flowing_area * (1 + plan_rounding) >= available_area

  - id: in_corridor
    title: {en: flows a corridor alone, es: descarga solo en un pasillo}
    for: scenarios
    value: >-
      count(sprinklers) > 0
      and all(in_room and room.corridor and not zone.is_residential and not zone.concealed_combustible_space for sprinklers)

  - id: area_method
    title: {en: a density/area calculation, es: cálculo por densidad/área}
    for: scenarios
    value: any(zone.by_area for sprinklers) and not in_corridor

  - id: room_method
    title: {en: a room calculation, es: cálculo por cuarto}
    for: scenarios
    value: any(zone.by_room for sprinklers) and not in_corridor

  - id: full_area
    title: {en: design area of its zones, es: área de diseño de sus zonas}
    for: scenarios
    value: max(zone.zone_design_area for sprinklers where zone.by_area)

  - id: least_area
    title: {en: design area in the more lenient units, es: área de diseño en las unidades más favorables}
    for: scenarios
    value: max(zone.least_zone_area for sprinklers where zone.by_area)

  # A search gives each zone the area that it asks for, unless the floor is too small. That is left to review.
  - id: is_full_search
    title: {en: a searched area of the full size, es: área buscada con el tamaño completo}
    for: scenarios
    value: stands_in and flowing_area >= min(zone.least_zone_area for sprinklers where zone.by_area)

  - id: area_is_metric
    title: {en: meets the design area only as rounded, es: cumple el área de diseño solo con su redondeo}
    for: scenarios
    value: flowing_area >= least_area and flowing_area < full_area

  - id: required_area
    title: {en: design area required, es: área de diseño requerida}
    for: scenarios
    value: least_area if known(area_is_metric) and area_is_metric else full_area

  # Such as a room calculation with its sprinklers beyond the doorway. The rule on the area's size leaves it to review.
  - id: spills_over
    title: {en: only reaches into a density/area zone, es: solo alcanza de paso una zona de densidad/área}
    for: scenarios
    value: any(not zone.by_area for sprinklers) and flowing_area < required_area

  - id: full_density
    title: {en: design density of its zones, es: densidad de diseño de sus zonas}
    for: scenarios
    value: max(zone.zone_density for sprinklers where zone.has_criteria)

  - id: least_density
    title: {en: design density in the more lenient units, es: densidad de diseño en las unidades más favorables}
    for: scenarios
    value: max(zone.least_zone_density for sprinklers where zone.has_criteria)

  - id: density_is_metric
    title: {en: calculated at the metric density, es: calculado con la densidad métrica}
    for: scenarios
    value: known(density) and known(full_density) and density >= least_density and density < full_density

  - id: required_density
    title: {en: density required, es: densidad requerida}
    for: scenarios
    value: least_density if density_is_metric else full_density

  - id: curve_density
    title: {en: density on the curve at this area, es: densidad de la curva para esta área}
    for: scenarios
    value: >-
      max(zone.zone_density if style == 'residential'
          else density_curve(zone.hazard, scenario.flowing_area / zone.area_increase) for sprinklers)

  # A tank and its pump are sized for what they feed.
  - id: inside_hose_only
    title: {en: a tank that feeds no outside hose, es: tanque que no alimenta mangueras exteriores}
    for: scenarios
    value: all(kind == 'tank' for supplies) and not has_yard_outlets

  - id: sprinklers_only
    title: {en: a tank that feeds sprinklers only, es: tanque que solo alimenta rociadores}
    for: scenarios
    value: count(building.hoses) == 0 and inside_hose_only

  - id: inside_stream
    title: {en: inside hose still to be added, es: mangueras interiores por agregar}
    for: scenarios
    value: max(inside_allowance - sum(flow for hoses), 0)

  - id: duration
    title: {en: duration of supply, es: duración del suministro}
    for: scenarios
    value: max(zone.zone_duration for sprinklers)

  # Rooms

  - id: is_design_room
    title: {en: relies on the room design method, es: se acoge al método de diseño por cuarto}
    for: rooms
    value: any(zone.by_room for sprinklers)

  - id: is_light_room
    title: {en: a room of light hazard, es: cuarto de riesgo leve}
    for: rooms
    value: all(zone.hazard == 'light' for sprinklers)

  - id: is_covered
    title: {en: its listed sprinklers cover its area, es: sus rociadores listados cubren su área}
    for: rooms
    value: sum(coverage for sprinklers) * (1 + plan_rounding) >= area

  - id: flows_whole
    title: {en: all of its sprinklers flow, es: descargan todos sus rociadores}
    for: rooms
    value: all(flowing for sprinklers) and is_covered

  - id: is_small_room
    title: {en: a small room, es: cuarto pequeño}
    for: rooms
    clause: 8.6.2.1.2, 8.6.3.2.4
    basis: secondary
    clause_basis: unverified
    value: area <= 800 ft2 * (1 + plan_rounding) and is_light_room and all(zone.ceiling == 'unobstructed' for sprinklers)

  - id: uses_small_room
    title: {en: relies on the small-room rule, es: se acoge a la regla del cuarto pequeño}
    for: rooms
    value: >-
      is_small_room
      and any(wall_distance > zone.spacing_allowed / 2 or coverage > zone.widest_coverage for sprinklers where style == 'standard')

  - id: is_closet
    title: {en: no larger than an exempt bathroom, es: no mayor que un baño exento}
    for: rooms
    basis: unverified
    value: area <= 55 ft2 * (1 + plan_rounding)

  # Layout

  - id: close_spacing
    title: {en: extra hazard at a high density, es: riesgo extra con densidad alta}
    for: zones
    value: hazard == 'extra-2' or hazard == 'extra-1' and density >= 0.25 gpm/ft2

  - id: coverage_limit
    title: {en: greatest coverage allowed, es: cobertura máxima admitida}
    for: zones
    value: >-
      min(hazard_coverage(hazard), light_coverage(ceiling))
        if hazard == 'light' and ceiling not in ['unobstructed', 'noncombustible-obstructed']
      else 100 ft2 if hazard == 'extra-1' and close_spacing
      else hazard_coverage(hazard)

  - id: widest_coverage
    title: {en: greatest coverage in the more lenient units, es: cobertura máxima en las unidades más favorables}
    for: zones
    value: max(coverage_limit, printed_coverage(coverage_limit)) * (1 + plan_rounding)

  - id: coverage_is_metric
    title: {en: meets the greatest coverage only as rounded, es: cumple la cobertura máxima solo con su redondeo}
    for: sprinklers
    value: design_coverage > zone.coverage_limit and design_coverage <= zone.widest_coverage

  - id: coverage_allowed
    title: {en: greatest coverage allowed, es: cobertura máxima admitida}
    for: sprinklers
    value: zone.widest_coverage if known(coverage_is_metric) and coverage_is_metric else zone.coverage_limit

  - id: spacing_limit
    title: {en: greatest spacing allowed, es: separación máxima admitida}
    for: zones
    basis: secondary
    value: 12 ft if is_extra else 10 ft if hazard == 'light' and ceiling == 'combustible-concealed' else 15 ft

  - id: spacing_allowed
    title: {en: greatest spacing in the more lenient units, es: separación máxima en las unidades más favorables}
    for: zones
    value: max(spacing_limit, printed_metric(spacing_limit))

  - id: widest_spacing
    title: {en: greatest spacing on the most lenient reading, es: separación máxima con la interpretación más favorable}
    for: zones
    basis: unverified
    value: 12.5 ft if close_spacing else 4.6 m

  - id: has_sidewall
    title: {en: light or ordinary hazard with sidewall sprinklers, es: riesgo leve u ordinario con rociadores de pared}
    for: zones
    value: any(style == 'sidewall' for sprinklers) and hazard in ['light', 'ordinary-1', 'ordinary-2']

  - id: sidewall_limit
    title: {en: greatest area of a sidewall sprinkler, es: área máxima de un rociador de pared}
    for: zones
    value: sidewall_area(hazard == 'light', true) if combustible_finish else sidewall_area(hazard == 'light', false)

  - id: sidewall_spacing
    title: {en: greatest spacing along the wall, es: separación máxima a lo largo del muro}
    for: zones
    value: 14 ft if hazard == 'light' else 10 ft

  - id: sidewall_throw
    title: {en: greatest throw, es: alcance máximo}
    for: zones
    value: (12 ft if combustible_finish else 14 ft) if hazard == 'light' else 10 ft

  - id: covers_square
    title: {en: listed for a square, es: listado para un cuadrado}
    for: sprinklers
    value: style in ['extended', 'residential'] and not known(throw)

  - id: is_listed_sidewall
    title: {en: sidewall type of extended coverage or residential, es: "de pared, de cobertura extendida o residencial"}
    for: sprinklers
    value: style in ['extended', 'residential'] and known(throw)

  - id: extended_among_members
    title: {en: extended coverage under an obstructed ceiling, es: cobertura extendida bajo techo obstruido}
    for: sprinklers
    value: style == 'extended' and covers_square and zone.ceiling != 'unobstructed'

  - id: hangs_free
    title: {en: "a standard sprinkler, neither recessed nor concealed", es: rociador estándar no empotrado ni oculto}
    for: sprinklers
    value: style == 'standard' and not recessed

  - id: has_depth
    title: {en: a standard sprinkler that may hang too low, es: rociador estándar que puede quedar muy bajo}
    for: sprinklers
    value: hangs_free or style == 'standard' and known(deflector_distance)

  - id: under_members
    title: {en: standard sprinklers under obstructed construction, es: rociadores estándar bajo construcción obstruida}
    for: zones
    value: any(style == 'standard' for sprinklers) and ceiling != 'unobstructed'

  - id: deck_limit
    title: {en: greatest distance below the deck, es: distancia máxima bajo la losa o cubierta}
    basis: secondary
    value: max(22 in, 560 mm)

  - id: uses_tee_option
    title: {en: relies on the option for concrete tees, es: se acoge a la opción para vigas T de concreto}
    for: zones
    basis: unverified
    value: >-
      under_members and ceiling in ['obstructed', 'noncombustible-obstructed'] and concrete_tees
      and any(deflector_distance > deck_limit for sprinklers where style == 'standard')
      and all(below_members <= 1 in for sprinklers where style == 'standard' and deflector_distance > deck_limit)

  - id: single_area_limit
    title: {en: greatest area on one riser, es: área máxima por montante}
    for: zones
    value: 40000 ft2 if is_extra or hazard == 'storage' else max(52000 ft2, 4831 m2)

  # Pipework

  - id: is_steel
    title: {en: steel pipe, es: tubo de acero}
    for: pipes
    value: material in ['steel-sch40', 'steel-sch10', 'galvanized-sch40', 'galvanized-sch10']

  - id: dry_c
    title: {en: C of steel pipe that stands empty, es: C del tubo de acero seco}
    for: pipes
    basis: secondary
    value: 100 if material in ['steel-sch40', 'steel-sch10'] else wet_c(material)

  - id: is_hung
    title: {en: exposed pipe that feeds sprinklers, es: tubo aéreo que alimenta rociadores}
    for: pipes
    value: sprinklers_fed > 0 and not buried and not suction

  - id: is_riser
    title: {en: a main that rises, es: tubo principal que sube}
    for: pipes
    value: is_hung and is_main and rise > 3 ft

  - id: riser_size
    title: {en: "largest riser or, with none, largest exposed pipe", es: "mayor montante o, si no hay, mayor tubo aéreo"}
    value: max(size for pipes where is_riser) if any(is_riser for pipes) else max(size for pipes where is_hung)

  - id: is_full_connection
    title: {en: is large enough for the system, es: tiene el tamaño que el sistema requiere}
    for: connections
    value: size >= connection_pipe and inlets >= connection_inlets and inlet_size >= connection_inlet

  - id: is_spare_connection
    title: {en: a further connection beside one that suffices, es: conexión adicional a otra que basta}
    for: connections
    value: >-
      known(is_full_connection) and not is_full_connection
      and any(known(is_full_connection) and is_full_connection for building.connections)

  - id: connection_pipe
    title: {en: least pipe of a connection, es: tubo mínimo de una conexión}
    value: min(4 in, riser_size)

  - id: connection_inlets
    title: {en: fewest inlets of a connection, es: mínimo de entradas de una conexión}
    value: 1 if riser_size <= 3 in else 2

  - id: connection_inlet
    title: {en: least inlet of a connection, es: entrada mínima de una conexión}
    value: 2 1/2 in

  - id: highest_pressure
    title: {en: highest working pressure, es: presión de trabajo máxima}
    value: max(static_pressure for pipes where sprinklers_fed > 0)

  - id: reduces_for_sprinklers
    title: {en: a reducing valve that feeds sprinklers, es: válvula reductora que alimenta rociadores}
    for: valves
    value: kind == 'prv' and sprinklered and sprinklers_fed > 0

  - id: suits_cpvc
    title: {en: in a space where CPVC may run, es: en un espacio que admite CPVC}
    for: sprinklers
    basis: secondary
    value: >-
      zone.hazard == 'light'
      or zone.hazard in ['ordinary-1', 'ordinary-2'] and any(hazard == 'light' for building.zones)
        and (room.area if in_room else zone.area) <= max(400 ft2, 37.2 m2)


  - id: span_weight
    title: {en: weight that a length of its pipe brings to it, es: peso que le transmite una longitud de su tubo}
    for: braces
    value: filled_weight + (branch_weight if kind == 'lateral' and known(branch_weight) else 0)
  - id: holds_steel
    title: {en: holds steel pipe, es: sostiene tubo de acero}
    for: hangers
    value: material in ['steel-sch40', 'steel-sch10', 'galvanized-sch40', 'galvanized-sch10']

  - id: hanger_span
    title: {en: greatest distance between hangers, es: distancia máxima entre soportes}
    for: hangers
    value: >-
      (12 ft if size <= 1 1/4 in or threaded_lightwall else 15 ft) if holds_steel
      else cpvc_span(size) if material == 'cpvc'
      else copper_span(size)

  - id: point_load
    title: {en: load added at each hanger, es: carga adicional en cada soporte}
    basis: secondary
    value: 250 lb

  - id: pendents_may_lift
    title: {en: pendents below a ceiling at high pressure, es: colgantes bajo cielo raso con presión alta}
    value: installation.pendents_below_ceiling and max(static_pressure for sprinklers) > max(100 psi, 6.9 bar)

  - id: needs_braces
    title: {en: sprinklers that need earthquake protection, es: rociadores que requieren protección sísmica}
    value: sprinklered and seismic

  - id: load_factor
    title: {en: share of the weight that acts sideways, es: fracción del peso que actúa horizontalmente}
    basis: secondary
    value: seismic_coefficient * 1.15

  - id: holds_air
    title: {en: has a dry or double-interlock system, es: tiene un sistema seco o de doble enclavamiento}
    value: sprinklered and any(system in ['dry', 'double-interlock'] for zones)

  - id: is_small_dry
    title: {en: small enough to need no delivery time, es: tan pequeño que no requiere tiempo de llegada}
    for: zones
    value: dry_volume <= max(500 gal, 1900 L) or system == 'dry' and dry_volume <= max(750 gal, 2840 L) and quick_opening

  # The metric figure printed beside 40 °F, and the lower of the two.
  - id: above_freezing
    title: {en: least temperature around wet pipe, es: temperatura mínima junto a tubería húmeda}
    basis: secondary
    value: 4 °C

load_cases:
  # Hose water that the scenario already draws counts toward the allowance; other draws come on top of it.
  - id: design-area
    title: {en: "NFPA 13: submitted area", es: "NFPA 13: área presentada"}
    when: count(sprinklers) > 0
    density: density if density_is_metric else max(density, curve_density)
    <<: &added {coverage: design_coverage, hose_allowance: hose_to_add, inside_hose: inside_stream}
  - id: worst-area
    title: {en: "NFPA 13: worst area", es: "NFPA 13: área más desfavorable"}
    when: has_criteria and any(style != 'special' for sprinklers)
    areas:
      density: density if zone_density_is_metric else max(lower_density if lower_point else zone_density, density if calculated else 0)
      area: search_area
      side: side_factor * sqrt(search_area)
      least: zone_least_sprinklers
      whole: system == 'deluge'
      by_room: by_room or (not is_residential and all(in_room and room.corridor for sprinklers) and not concealed_combustible_space)
      corridor: corridor_count
      beyond_opening: beyond_doorway if by_room else 0
    <<: *added

criteria:
  - {topic: density, rule: design-density, for: zones, when: sprinklered and has_criteria, at_least: zone_density}
  - {topic: design-area, rule: design-area, for: zones, when: sprinklered and has_criteria, at_least: zone_design_area}
  - topic: total-flow
    rule: supply-pressure
    for: zones
    when: sprinklered and has_criteria
    at_least: zone_density * zone_design_area + zone_hose
  - {topic: duration, rule: supply-duration, for: zones, when: sprinklered and has_criteria, at_least: zone_duration}
  - {topic: reserve, rule: supply-duration}

samples:
  # No friction and no rise: one K 8 sprinkler at 0.15 gpm/ft2 over 120 ft2 needs 18 gpm, or 7 psi, which is 21.17 gpm.
  tank:
    units: us
    building: {alarm_supervised: true, pressure_rating: 175}
    zones: &zones
      - &zone {id: z, hazard: ordinary-1, system: wet, ceiling: unobstructed, ceiling_height: 10, ceiling_slope: 0,
               ceiling_pockets: false, concealed_combustible_space: false, temperature_rating: 155 °F}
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
    sprinklers: [{node: a, k: 8, coverage: 1500, zone: z, response: standard}, {node: b, k: 25, zone: z, response: quick}]
    scenarios: *scenarios
  # Eight sprinklers in one room, of which five flow.
  room:
    units: us
    building: {alarm_supervised: true}
    zones: [{<<: *zone, hazard: light}]
    rooms: [{id: r, area: 1600, open_doorways: 1}]
    sprinklers: [&head {node: a, zone: z, room: r, response: quick, coverage: 200}, {<<: *head, node: b}, {<<: *head, node: c},
                 {<<: *head, node: d}, {<<: *head, node: e}, {<<: *head, node: f}, {<<: *head, node: g}, {<<: *head, node: h}]
    scenarios: [{id: s, sprinklers: [a, b, c, d, e], density: 0.1}]
  # A room with one sprinkler, and two more beyond its doorway.
  suite:
    units: us
    building: {alarm_supervised: true}
    zones: [{<<: *zone, hazard: light, design_method: room}]
    rooms: [{id: r, area: 200, open_doorways: 1}]
    sprinklers: [*head, {<<: *head, node: b, room: ~}, {<<: *head, node: c, room: ~}]
    scenarios: *scenarios
  # A riser, a main and two branch lines, under 43.3 psi.
  tree:
    units: us
    building: {seismic: true, seismic_coefficient: 0.5}
    zones: *zones
    nodes: [{id: t, elevation: 100}, {id: u, elevation: 0}, {id: v, elevation: 0},
            {id: a, elevation: 0}, {id: b, elevation: 0}, {id: c, elevation: 0}, {id: d, elevation: 0}]
    pipes:
      - {id: riser, from: t, to: u, size: 4, length: 100}
      - {id: main, from: u, to: v, size: 2, length: 10}
      - &branch {id: a, from: v, to: a, size: 1, length: 10}
      - {<<: *branch, id: b, from: a, to: b}
      - {<<: *branch, id: c, to: c}
      - {<<: *branch, id: d, from: c, to: d}
    supplies: [{id: t, node: t, kind: tank}]
    sprinklers: [{node: a, zone: z}, {node: b, zone: z}, {node: c, zone: z}, {node: d, zone: z}]
    installation: {pendents_below_ceiling: true}
    hangers: [{id: h, size: 1, spacing: 12, threaded_lightwall: false}]
    braces: [{id: b, kind: lateral, size: 2, spacing: 40}]
    connections: [{id: c}]
  # Three branch lines, each fed from both ends.
  grid:
    units: us
    zones: *zones
    nodes: [{id: t, elevation: 100}, {id: u, elevation: 0}, {id: v, elevation: 0},
            {id: a, elevation: 0}, {id: b, elevation: 0}, {id: c, elevation: 0}]
    pipes:
      - {id: riser, from: t, to: u, size: 4, length: 100}
      - {<<: *branch, id: ua, from: u, to: a}
      - {<<: *branch, id: ub, from: u, to: b}
      - {<<: *branch, id: uc, from: u, to: c}
      - {<<: *branch, id: va, to: a}
      - {<<: *branch, id: vb, to: b}
      - {<<: *branch, id: vc, to: c}
    supplies: [{id: t, node: t, kind: tank}]
    sprinklers: [{node: a, zone: z}, {node: b, zone: z}, {node: c, zone: z}]
  # Either sprinkler is a whole design area, and needs 225 gpm at 81 psi. The pipes lose next to nothing.
  pair:
    units: us
    building: {alarm_supervised: true}
    zones: *zones
    nodes: [{id: m, elevation: 0}, {id: a, elevation: 0, x: 0, y: 0}, {id: b, elevation: 5, x: 100, y: 0}]
    pipes: [{id: a, from: m, to: a, size: 16, length: 1}, {id: b, from: a, to: b, size: 16, length: 101}]
    supplies: [{id: m, node: m, kind: main, static: 83, residual: 83, flow: 1000}]
    sprinklers: [&large {node: a, k: 25, coverage: 1500, zone: z, response: standard}, {<<: *large, node: b}]
    hoses: []
    scenarios: *scenarios
  # One sprinkler at the centre of a floor 10 ft square.
  drawn:
    units: us
    building: {floors: 1, basements: 0, outline: &square [[-5, -5], [5, -5], [5, 5], [-5, 5]]}
    zones: [{<<: *zone, hazard: light}]
    nodes: [{id: a, elevation: 9, x: 0, y: 0}]
    sprinklers: [{node: a, zone: z}]
  # A reducing valve with 216.5 psi at its inlet.
  valve:
    units: us
    building: {pressure_rating: 175}
    nodes: [{id: t, elevation: 500}, {id: u, elevation: 0}, {id: a, elevation: 0}]
    pipes: [{id: p, from: t, to: u, size: 2, length: 500}]
    valves: [{id: v, from: u, to: a, kind: prv, setting: 165}]
    supplies: [{id: t, node: t, kind: tank}]
    sprinklers: [{node: a}]

rules:
  # Scope

  - id: storage
    basis: unverified
    title: {en: Storage protection, es: Protección de almacenamiento}
    for: zones
    when: sprinklered and (hazard == 'storage' or storage_height > stockpile_height(hazard))
    review:
      en: >-
        This zone holds storage, or piles higher than its hazard class allows. Storage criteria are outside this review.
      es: >-
        Esta zona es de almacenamiento, o apila a más altura de la que admite su riesgo. Los criterios de almacenamiento
        quedan fuera de esta revisión.
    declarable: false
    fix:
      en: Lower the piles, or submit a storage design for a specialist's review.
      es: Reduzca la altura de apilado, o someta un diseño para almacenamiento a revisión de un especialista.
    examples:
      - vary: [zones.z.hazard, zones.z.storage_height]
        rows: [[storage, ~, review], [light, ~, not_applicable], [ordinary-1, ~, missing], [ordinary-1, 8, not_applicable],
               [ordinary-1, 8.1, review], [light, 8, not_applicable], [light, 8.1, review],
               [ordinary-2, 12, not_applicable], [ordinary-2, 3.7 m, not_applicable], [extra-2, 12.2, review]]

  - id: special-sprinklers
    basis: unverified
    title: {en: Special sprinklers, es: Rociadores especiales}
    for: zones
    when: any(style == 'special' for sprinklers)
    review:
      en: Special sprinklers follow rules and listings of their own, which are outside this review.
      es: Los rociadores especiales se rigen por reglas y listados propios, que quedan fuera de esta revisión.
    declarable: false
    fix:
      en: Submit their data sheets and calculation for a specialist's review.
      es: Someta sus fichas técnicas y su cálculo a revisión de un especialista.
    examples:
      - {verdict: not_applicable}
      - {verdict: review, given: {sprinklers.a.style: special}}
      - &unknown {verdict: missing, given: {sprinklers: ~, scenarios: ~}}

  - id: pipe-schedule
    basis: unverified
    title: {en: Pipe-schedule design, es: Diseño por tablas de diámetros}
    for: zones
    when: sprinklered and design_method == 'pipe-schedule'
    review:
      en: This review covers hydraulically calculated systems only.
      es: Esta revisión solo abarca sistemas calculados hidráulicamente.
    declarable: false
    fix: {en: Calculate the zone hydraulically., es: Calcule la zona hidráulicamente.}
    examples:
      - {verdict: not_applicable}
      - {verdict: review, given: {zones.z.design_method: pipe-schedule}}
      - {verdict: missing, given: {zones: ~, sprinklers.a.zone: ~}}

  - id: hazard-class
    basis: secondary
    title: {en: Hazard class of each zone for its contents, es: Clase de riesgo de cada zona según su contenido}
    when: sprinklered
    review:
      en: >-
        A stated use sets only the lightest class that a zone can have. Confirm that each zone's class suits how much it
        holds, how readily that burns and how fast it gives off heat, and that light-hazard zones hold no stockpiles.
      es: >-
        El uso declarado solo fija la clase más leve que admite una zona. Confirme que la clase de cada una corresponde a
        la cantidad y combustibilidad de su contenido y a su liberación de calor, y que en riesgo leve no se apilan mercancías.
    fix: {en: "Show each space's use, contents and class on the plans.", es: "Indique en los planos el uso, contenido y clase de cada espacio."}
    examples: &any_system
      - {verdict: review}
      - &none {verdict: not_applicable, given: {sprinklers: [], scenarios: []}}
      - *unknown

  - id: zone-use-hazard
    critical: true
    basis: unverified
    title: {en: Hazard class for the zone's use, es: Clase de riesgo según el uso de la zona}
    note: &by_density {en: Classes are compared by their design densities., es: Las clases se comparan por su densidad de diseño.}
    for: zones
    when: sprinklered and has_own_use and not rooms_have_uses
    check: class_density
    at_least: space_hazard(use)
    fix: {en: "Raise the hazard class, and calculate again.", es: Suba la clase de riesgo y repita el cálculo.}
    examples:
      - vary: [zones.z.use, zones.z.hazard]
        rows: [[offices, light, pass], [parking, light, fail], [parking, ordinary-2, pass], [retail, ordinary-1, fail],
               [retail, ordinary-2, pass], [storage, light, fail], [storage, storage, pass], [industry, light, fail],
               [kitchen, light, fail], [laundry, light, fail], [plant-room, light, fail], [workshop, ordinary-1, fail],
               [woodworking, ordinary-1, fail], [flammable-liquids, extra-1, fail], [flammable-liquids, extra-2, pass],
               [retail, ~, missing], [~, light, not_applicable]]
      - vary: [zones.z.use]
        rows: [[offices, 0.1], [retail, 0.2], [storage, 0.15], [industry, 0.15], [parking, 0.15], [kitchen, 0.15], [laundry, 0.15],
               [plant-room, 0.15], [workshop, 0.2], [woodworking, 0.2], [flammable-liquids, 0.4]]
      - {verdict: not_applicable, sample: room, given: {zones.z.use: retail, rooms.r.use: offices}}

  - id: room-use-hazard
    critical: true
    basis: unverified
    title: {en: Hazard class for the room's use, es: Clase de riesgo según el uso del cuarto}
    note:
      en: Classes are compared by their design densities. A dwelling's own kitchen or laundry is light hazard.
      es: Las clases se comparan por su densidad de diseño. La cocina o el cuarto de lavado de una vivienda es de riesgo leve.
    for: rooms
    when: >-
      known(use) and count(sprinklers) > 0
      and not (use in ['kitchen', 'laundry'] and area <= 400 ft2
               and all(zone.use in ['house', 'housing'] if zone.has_own_use else has_homes for sprinklers))
    check: min(zone.class_density for sprinklers)
    at_least: space_hazard(use)
    fix:
      en: Put the room in a zone of a heavier class, and calculate it.
      es: Asigne el cuarto a una zona de mayor riesgo, y calcúlela.
    examples:
      - sample: room
        vary: [rooms.r.use, zones.z.hazard]
        rows: [[offices, light, pass], [kitchen, light, fail], [kitchen, ordinary-1, pass], [workshop, ~, missing], [~, light, not_applicable]]
      - sample: room
        given: {rooms.r.use: kitchen}
        vary: [building.use, rooms.r.area]
        rows: [[housing, 400, not_applicable], [housing, 401, fail], [lodging, 400, fail]]

  - id: room-zone-hazard
    critical: true
    basis: unverified
    title: {en: A zone of the room's class on its floor, es: Una zona de la clase del cuarto en su piso}
    note:
      en: No sprinkler names the room, so the heaviest class on its floor is taken.
      es: Ningún rociador indica este cuarto, así que se toma la clase mayor de su piso.
    for: rooms
    when: >-
      known(use) and sprinklered and not unsprinklered and count(sprinklers) == 0 and count(zones) > 0
      and not (use in ['kitchen', 'laundry'] and has_homes)
    check: max(class_density for zones)
    at_least: space_hazard(use)
    fix: {en: "Give it a zone of that class, and calculate it.", es: "Asígnele una zona de esa clase, y calcúlela."}
    examples:
      - given: {zones.z.floor: 1, rooms: [{id: r, floor: 1}]}
        vary: [rooms.r.use, zones.z.hazard]
        rows: [[flammable-liquids, ordinary-2, fail], [flammable-liquids, extra-2, pass], [workshop, ~, missing], [~, light, not_applicable]]

  - id: building-use-hazard
    critical: true
    basis: unverified
    title: {en: Area of a lighter hazard class than the building's use, es: Área con una clase de riesgo menor que la del uso del edificio}
    note:
      en: >-
        A zone that states no use has the building's. Up to a quarter of the building is taken for ancillary space, such as
        offices; that share is not the standard's.
      es: >-
        La zona que no declara su uso toma el del edificio. Hasta la cuarta parte del edificio se toma por espacio auxiliar,
        como oficinas; esa fracción no es de la norma.
    when: sprinklered and main_density > base_density('light') and any(below_main_use for zones)
    check: sum(area for zones where below_main_use)
    at_most: ancillary_area if any(not below_main_use for zones) or partly_protected else 0
    fix:
      en: Raise the hazard class of those zones and calculate again, or state the use of each that has another.
      es: Suba la clase de riesgo de esas zonas y repita el cálculo, o declare el uso de las que tengan otro.
    examples:
      - given: {zones.z.area: 120}
        vary: [building.use, building.nsr10_group, zones.z.hazard]
        rows: [[parking, ~, light, fail], [parking, ~, ordinary-2, not_applicable], [retail, ~, ordinary-1, fail], [storage, ~, light, fail],
               [offices, ~, light, not_applicable], [~, ~, light, not_applicable], [~, C-2, ordinary-1, fail], [other, F-2, light, fail],
               [~, A-1, light, fail], [~, P, ordinary-1, fail], [~, I-3, light, not_applicable], [retail, ~, ~, missing]]
      - given: &works {building.use: industry, building.built_area: 4000, zones: [{id: z, hazard: ordinary-1, area: 2000}, {id: y, hazard: light}]}
        vary: [zones.y.area, zones.y.use]
        rows: [[1000, ~, pass], [1001, ~, fail], [2000, offices, not_applicable]]
      - {given: {<<: *works, occupancies: [{id: o, use: offices, built_area: 2000}]}, vary: [zones.y.area], rows: [[3000, pass], [3001, fail]]}

  - id: occupancy-hazard
    critical: true
    basis: unverified
    title: {en: A zone of the hazard class that each use calls for, es: Una zona con la clase de riesgo que pide cada uso}
    note: *by_density
    for: occupancies
    when: use_density > base_density('light') and wholly_protected
    check: max(class_density for building.zones)
    at_least: use_density
    fix: &heavier_zone
      en: Raise the hazard class of the zone that holds it, and calculate again.
      es: Suba la clase de riesgo de la zona donde está, y repita el cálculo.
    examples:
      - given: {building.use: housing, building.fully_sprinklered: true, occupancies: [{id: o, use: retail}]}
        vary: [zones.z.hazard]
        rows: [[ordinary-2, pass], [ordinary-1, fail], [~, missing]]
      - given: {building.fully_sprinklered: true}
        vary: [building.use, building.nsr10_group]
        rows: [[retail, ~, 0.2], [storage, ~, 0.15], [industry, ~, 0.15], [parking, ~, 0.15], [school, ~, not_applicable], [~, A-1, 0.15],
               [~, A-2, 0.15], [~, C-2, 0.2], [~, F-1, 0.15], [~, F-2, 0.15], [~, P, 0.2], [~, C-1, not_applicable]]
      - {verdict: fail, given: {building.use: retail, building.fully_sprinklered: true, zones.z.use: offices}}
      - {verdict: not_applicable, given: {building.use: retail, building.fully_sprinklered: false}}

  - id: parking-hazard
    critical: true
    basis: secondary
    title: {en: Hazard class of a floor with parking, es: Clase de riesgo de un piso con estacionamiento}
    note: *by_density
    for: floors
    when: >-
      known(parking_spaces) and parking_spaces > 0 and sprinklered and count(zones) > 0
      and (wholly_protected or any(not has_own_use for zones))
    check: max(class_density for zones)
    at_least: use_hazard('parking')
    fix: *heavier_zone
    examples:
      - given: {building: {floors: 1, basements: 0}, floors: [{floor: 1, parking_spaces: 3}], zones.z.floor: 1}
        vary: [zones.z.hazard, zones.z.use]
        rows: [[ordinary-2, ~, pass], [light, ~, fail], [~, ~, missing], [light, offices, not_applicable]]

  - id: contents-hazard
    critical: true
    basis: unverified
    title: {en: Hazard class for indoor parking or hazardous stock, es: Clase de riesgo para estacionamiento cubierto o existencias peligrosas}
    note: *by_density
    when: (known(hazardous_stock) and hazardous_stock or known(parking_spaces) and parking_spaces > 0) and wholly_protected
    check: max(class_density for zones)
    at_least: base_density('ordinary-2') if known(hazardous_stock) and hazardous_stock else use_hazard('parking')
    fix: *heavier_zone
    examples:
      - given: {building.fully_sprinklered: true}
        vary: [building.hazardous_stock, building.parking_spaces, zones.z.hazard]
        rows: [[true, ~, ordinary-1, fail], [true, ~, ordinary-2, pass], [~, 1, light, fail], [~, 1, ordinary-2, pass],
               [false, 0, light, not_applicable], [true, ~, ~, missing]]

  - id: kitchen-hazard
    basis: unverified
    title: {en: Hazard class of a restaurant's kitchen, es: Clase de riesgo de la cocina de un restaurante}
    when: >-
      wholly_described and known(use) and use == 'food-and-drink' and (known(kitchen) and kitchen or known(gas_kitchen) and
      gas_kitchen)
    check: max(class_density for zones)
    at_least: space_hazard('kitchen')
    fix:
      en: Give that space a zone of its own, of the class that it calls for.
      es: Asigne a ese espacio una zona propia, de la clase que le corresponde.
    examples:
      - given: {building.fully_sprinklered: true, building.built_area: 1000, building.use: food-and-drink}
        vary: [building.kitchen, building.gas_kitchen, zones.z.area, zones.z.hazard]
        rows: [[true, ~, 1000, ordinary-1, pass], [true, ~, 951, light, fail], [~, true, 1000, light, fail],
               [true, ~, 949, light, not_applicable], [false, ~, 1000, light, not_applicable], [true, ~, 1000, ~, missing]]

  - id: stage-and-mall-hazard
    basis: unverified
    title: {en: Hazard class of a stage or a covered mall, es: Clase de riesgo de un escenario o un centro comercial cubierto}
    when: wholly_described and any(known(stage) and stage or known(covered_mall) and covered_mall for occupancies)
    check: max(class_density for zones)
    at_least: base_density('ordinary-2')
    fix:
      en: Give that space a zone of its own, of the class that it calls for.
      es: Asigne a ese espacio una zona propia, de la clase que le corresponde.
    examples:
      - given: {building.fully_sprinklered: true, building.built_area: 1000, zones.z.area: 1000}
        vary: [building.stage, building.covered_mall, zones.z.hazard]
        rows: [[true, ~, ordinary-2, pass], [true, ~, ordinary-1, fail], [~, true, light, fail], [false, ~, light, not_applicable],
               [true, ~, ~, missing]]

  - id: basement-hazard
    basis: unverified
    title: {en: Hazard class of goods or parking under the building, es: Clase de riesgo de mercancías o estacionamiento bajo el edificio}
    when: >-
      wholly_described and all(known(floor) for zones) and any(floor < 0 for zones) and (known(basement_goods_area) and
      basement_goods_area > 0 or known(parking_below) and parking_below)
    check: >-
      max(class_density for zones where floor < 0 or floor <= 1 and not (known(building.basement_goods_area) and
      building.basement_goods_area > 0))
    at_least: use_hazard('storage')
    fix:
      en: Give that space a zone of its own, of the class that it calls for.
      es: Asigne a ese espacio una zona propia, de la clase que le corresponde.
    examples:
      - given: {building.fully_sprinklered: true, building.built_area: 1000, zones.z.area: 1000, zones.z.floor: -1}
        vary: [building.basement_goods_area, building.parking_below, zones.z.hazard]
        rows: [[500, ~, ordinary-1, pass], [500, ~, light, fail], [~, true, light, fail], [0, ~, light, not_applicable],
               [500, ~, ~, missing]]
      - given: {building.fully_sprinklered: true, building.built_area: 1000, building.parking_below: true, zones: [{id: z, floor: -1, hazard: light, area: 500}, {id: y, hazard: ordinary-1, area: 500}]}
        vary: [zones.y.floor]
        rows: [[1, pass], [2, fail]]

  - id: light-contents
    basis: unverified
    title: {en: Light hazard against the contents, es: Riesgo leve frente al contenido}
    note:
      en: The figures are estimates of what no such building holds, and not limits of the standard.
      es: Las cifras estiman lo que ningún edificio así contiene, y no son límites de la norma.
    when: >-
      wholly_described and all(hazard == 'light' for zones) and (known(flammable_liquid) and flammable_liquid > 1400 L or
      known(combustible_liquid) and combustible_liquid > 10000 L or known(tyre_volume) and tyre_volume > 30 m3 or
      known(explosives) and explosives or known(fire_load) and fire_load > 2500 MJ/m2 or known(combustible_solids) and
      combustible_solids / built_area > 150 kg / 1 m2)
    review:
      en: >-
        Every zone is light hazard, which is for scant contents that burn slowly. The liquids, tyres, explosives or fire load
        stated are not that.
      es: >-
        Todas las zonas son de riesgo leve, que es para contenido escaso y de combustión lenta. Los líquidos, llantas,
        explosivos o carga de fuego declarados no lo son.
    declarable: false
    fix:
      en: Give that space a zone of its own, of the class that it calls for.
      es: Asigne a ese espacio una zona propia, de la clase que le corresponde.
    examples:
      - given: {building.fully_sprinklered: true, building.built_area: 1000, zones.z.area: 1000}
        vary: [zones.z.hazard, building.explosives]
        rows: [[light, true, review], [light, false, not_applicable], [ordinary-2, true, not_applicable], [~, true, missing]]
      - given: {building.fully_sprinklered: true, building.built_area: 1000, zones.z.area: 1000, zones.z.hazard: light}
        vary: [building.flammable_liquid]
        rows: [[1390 L, not_applicable], [1410 L, review]]
      - given: {building.fully_sprinklered: true, building.built_area: 1000, zones.z.area: 1000, zones.z.hazard: light}
        vary: [building.combustible_liquid]
        rows: [[9900 L, not_applicable], [10100 L, review]]
      - given: {building.fully_sprinklered: true, building.built_area: 1000, zones.z.area: 1000, zones.z.hazard: light}
        vary: [building.tyre_volume]
        rows: [[29.9 m3, not_applicable], [30.1 m3, review]]
      - given: {building.fully_sprinklered: true, building.built_area: 1000, zones.z.area: 1000, zones.z.hazard: light}
        vary: [building.fire_load]
        rows: [[2490 MJ/m2, not_applicable], [2510 MJ/m2, review]]
      - given: {building.fully_sprinklered: true, building.built_area: 1000, zones.z.area: 1000, zones.z.hazard: light}
        vary: [building.combustible_solids]
        rows: [[13900 kg, not_applicable], [14000 kg, review]]

  - id: liquid-contents
    basis: unverified
    title: {en: Ordinary hazard against the flammable liquids, es: Riesgo ordinario frente a los líquidos inflamables}
    note: {en: "The figure is an estimate, and not a limit of the standard.", es: "La cifra es una estimación, y no un límite de la norma."}
    when: >-
      wholly_described and known(flammable_liquid) and flammable_liquid > 7500 L and known(use) and use in ['industry',
      'storage'] and not any(is_extra or hazard == 'storage' for zones) and not (known(installation.special_agent) and
      installation.special_agent != 'none')
    review:
      en: So much flammable liquid is an extra hazard, and no zone is of that class.
      es: Tanto líquido inflamable es riesgo extra, y ninguna zona es de esa clase.
    declarable: false
    fix:
      en: Give that space a zone of its own, of the class that it calls for.
      es: Asigne a ese espacio una zona propia, de la clase que le corresponde.
    examples:
      - given: {building.fully_sprinklered: true, building.built_area: 1000, zones.z.area: 1000, building.use: industry}
        vary: [zones.z.hazard, building.flammable_liquid]
        rows: [[ordinary-2, 7510 L, review], [ordinary-2, 7490 L, not_applicable], [extra-2, 9000 L, not_applicable],
               [~, 9000 L, missing]]

  - id: tyre-contents
    basis: unverified
    title: {en: Tyres in an ordinary-hazard building, es: Llantas en un edificio de riesgo ordinario}
    note:
      en: The figures are not confirmed against the text of the standard. That volume is 2,000 ft² piled 5 ft high.
      es: Las cifras no están confirmadas con el texto de la norma. Ese volumen equivale a 185 m² apilados a 1.5 m.
    when: >-
      wholly_described and known(tyre_volume) and tyre_volume > 283 m3 and not any(is_extra or hazard == 'storage' for zones)
      and (tyre_volume > 5 ft * built_area or any(known(storage_height) and storage_height > 5 ft for zones))
    review:
      en: So many tyres, piled over 5 ft (1.5 m), need extra hazard or a storage design, and no zone has either.
      es: Tantas llantas, apiladas a más de 1.5 m, requieren riesgo extra o un diseño de almacenamiento, y ninguna zona lo tiene.
    declarable: false
    fix:
      en: Give the tyres a zone of their own class, or correct their volume or the height of storage.
      es: Dé a las llantas una zona de su clase, o corrija su volumen o la altura de almacenamiento.
    examples:
      - given: {building.fully_sprinklered: true, building.built_area: 1000 m2, zones.z.area: 1000 m2}
        vary: [building.tyre_volume, zones.z.storage_height, zones.z.hazard]
        rows: [[284 m3, 5.05, ordinary-2, review], [283 m3, 12, ordinary-2, not_applicable], [1520 m3, 5, ordinary-2, not_applicable],
               [1530 m3, 5, ordinary-2, review], [900 m3, 12, extra-1, not_applicable], [900 m3, 12, ~, missing]]

  - id: stored-height
    party: owner
    critical: true
    basis: unverified
    title: {en: Height of the goods in a space used for storage, es: Altura de la mercancía en un espacio de almacenamiento}
    note:
      en: The height of the goods decides whether a hazard class is enough.
      es: La altura de la mercancía decide si basta una clase de riesgo.
    for: zones
    when: >-
      sprinklered and hazard != 'storage'
      and (any(has_room_use and room.use == 'storage' for sprinklers) or has_own_use and use == 'storage')
    check: storage_height > 0
    fix: &state_height
      en: State in zones.storage_height the height that the goods will reach.
      es: Declare en «Zonas › Altura de lo almacenado» la altura que alcanzará la mercancía.
    examples:
      - {given: {zones.z.use: storage}, vary: [zones.z.storage_height], rows: &heights [[8, pass], [0, fail], [~, missing]]}
      - {verdict: fail, sample: room, given: {rooms.r.use: storage}}
      - {verdict: not_applicable}

  - id: warehouse-height
    party: owner
    critical: true
    basis: unverified
    title: {en: Height of the goods in a warehouse, es: Altura de la mercancía en una bodega}
    when: >-
      any(known(use) and use == 'storage' for occupancies) and sprinklered
      and (wholly_protected or any(not has_own_use for zones))
    check: any(hazard == 'storage' or storage_height > 0 for zones)
    fix: *state_height
    examples:
      - {given: {building.use: storage}, vary: [zones.z.storage_height], rows: *heights}
      - {verdict: not_applicable}

  - id: zone-described
    basis: unverified
    title: {en: Sprinklers that the file does not list, es: Rociadores que no figuran en el archivo}
    for: zones
    when: sprinklered and (count(sprinklers) == 0 or sum(coverage for sprinklers) * (1 + plan_rounding) < area)
    review:
      en: >-
        The sprinklers listed do not cover this zone's area. Confirm that the rest is protected to the same rules.
      es: >-
        Los rociadores listados no cubren el área de esta zona. Confirme que el resto está protegido con las mismas reglas.
    fix: {en: "List every sprinkler, or show them all on the plans.", es: "Liste todos los rociadores, o muéstrelos todos en los planos."}
    examples:
      - {vary: [zones.z.area], rows: [[120.119, not_applicable], [120.122, review], [~, missing]]}

  # Water supply

  - id: automatic-pumps
    critical: true
    basis: unverified
    title: {en: Automatic start of a pump that feeds sprinklers, es: Arranque automático de la bomba de los rociadores}
    note:
      en: A sprinkler system needs a water supply that works with nobody there.
      es: Un sistema de rociadores necesita un suministro que funcione sin que nadie intervenga.
    for: pumps
    when: role == 'duty' and count(building.sprinklers) > 0
    check: automatic
    fix: {en: Fit a controller that starts it on a fall in pressure., es: Instale un controlador que la arranque al caer la presión.}
    examples:
      - given: {pumps: [{id: f, from: t, to: a, role: duty}]}
        vary: [pumps.f.automatic, pumps.f.role]
        rows: [[true, duty, pass], [false, duty, fail], [~, duty, missing], [false, jockey, not_applicable]]

  - id: supply-pressure
    critical: true
    clause: 11.2.3.1.1
    basis: secondary
    clause_basis: unverified
    title: {en: Supply pressure at the sprinkler demand, es: Presión del suministro con la demanda de rociadores}
    note:
      en: The hose allowance is added to a scenario's draws, unless its draws_are_hose says that they are that allowance.
      es: El caudal de mangueras se suma a «Escenarios › Extracciones», salvo que el escenario indique que ya son ese caudal.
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
      # At 8.1 mm/min, (0.19879 x 130 / 5.6)^2 = 21.30 psi; at 0.20 it is 21.56.
      - sample: main
        given: {zones.z.hazard: ordinary-2, sprinklers.a.k: 5.6, sprinklers.a.coverage: 130}
        vary: [scenarios.s.density]
        rows: [[8.1 mm/min, 21.3], [8 mm/min, 21.56]]
      - {verdict: pass, sample: main, given: {supplies.m.static: 40, supplies.m.residual: 7, supplies.m.flow: 272}}
      - {verdict: fail, sample: main, given: {supplies.m.static: 40, supplies.m.residual: 7, supplies.m.flow: 271}}
      - {verdict: fail, sample: main, given: &drawn {supplies.m.residual: 7, supplies.m.flow: 272, hoses: [], scenarios.s.draws: {m: 250}}}
      - {verdict: pass, sample: main, given: {<<: *drawn, scenarios.s.draws_are_hose: true}}
      - {verdict: missing, sample: main, given: {supplies.m.residual: ~}}

  - id: supply-duration
    critical: true
    clause: Table 11.2.3.1.2
    basis: secondary
    title: {en: Stored water for the required duration, es: Reserva de agua para la duración requerida}
    note:
      en: >-
        A tank carries outside hose only if there are private hydrants or outdoor hoses. Where a main feeds the system too,
        there are two readings: the tank alone holds the whole volume, or the main makes up what it lacks. A smaller tank is
        then left to review.
      es: >-
        Al tanque solo se le cargan las mangueras exteriores si las hay, o si hay hidrantes privados. Si la red pública
        también alimenta el sistema, caben dos interpretaciones: el tanque guarda por sí solo todo el volumen, o la red aporta lo que
        le falta. Un tanque menor queda entonces por revisar.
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
      - {verdict: missing, given: {supplies.t.fire_reserve: 1500, building.alarm_supervised: ~}}
      # The sprinkler gives 21.17, 21.17, 24, 36 and 48 gpm, to which the hose allowance is added.
      - given: {hoses: [{node: a}], hydrants: &yard [{id: h, public: false}]}
        vary: [zones.z.hazard, building.alarm_supervised]
        rows: [[light, true, 3635], [ordinary-1, true, 16270], [ordinary-2, true, 16440], [extra-1, true, 48240], [extra-2, true, 49320],
               [light, false, 3635], [ordinary-1, false, 24405], [ordinary-2, false, 24660], [extra-1, false, 64320], [extra-2, false, 65760]]
      # With the whole allowance drawn already, 50 gpm is still owed for each of two inside hoses: (21.17 + 350) x 60.
      - limit: 22270
        given: &three_hoses
          {hoses: [{node: a}, {node: t}, {node: u}], scenarios.s.draws: {a: 250}, scenarios.s.draws_are_hose: true, hydrants: *yard,
           nodes: [{id: t, elevation: 100}, {id: a, elevation: 0}, {id: u, elevation: 0}],
           pipes: [{id: p, from: t, to: a, size: 2, length: 0}, {id: q, from: a, to: u, size: 2, length: 0}]}
      # With no private hydrant the tank carries inside hose alone, at 50 gpm for each of up to two.
      - {limit: 7270, given: {<<: *three_hoses, hydrants: [], scenarios.s.draws: {}}}
      - {limit: 7270, given: {<<: *three_hoses, hydrants: [{id: h, public: true}], scenarios.s.draws: {a: 100}}}
      - {vary: [hoses], rows: [[[{node: a}], 4270], [[{node: a, outdoor: true}], 16270]]}
      # 946 L/min is 249.91 gpm, and 930 L/min is made up to 250: (21.166 + 249.907) x 60 = 16 264.4.
      - given: {hydrants: *yard, scenarios.s.draws_are_hose: true, supplies.t.fire_reserve: 16265}
        vary: [scenarios.s.draws]
        rows: [[{a: 946 L/min}, pass], [{a: 930 L/min}, fail]]
      - {verdict: missing, given: {hoses: ~}}
      - {verdict: fail, given: {supplies.t.fire_reserve: ~, supplies.t.volume: 1000}}
      - {verdict: not_applicable, sample: main}

  - id: worst-area-supply
    critical: true
    clause: 11.2.3.1.1
    basis: secondary
    clause_basis: unverified
    title: {en: Supply pressure at the worst design area, es: Presión del suministro en el área de diseño más desfavorable}
    for: scenarios
    cases: [worst-area]
    check: available_pressure
    at_least: demand_pressure
    fix:
      en: Enlarge the pipes that feed this area, or raise the pressure of the supply or the pump.
      es: Aumente el diámetro de los tramos que alimentan esta área, o la presión del suministro o de la bomba.
    examples:
      - sample: pair  # 81 + 0.433 x the height of b
        vary: [nodes.b.elevation, nodes.b.x]
        rows: [[4.6, 100, pass], [4.7, 100, fail], [0, ~, missing]]
      # 6.1 mm/min over 139 m2 is 223.99 gpm, which needs 80.28 psi.
      - limit: 80.28
        sample: pair
        given: {scenarios.s.density: 6.1 mm/min, sprinklers.a.coverage: 139 m2, sprinklers.b.coverage: 139 m2, nodes.b.elevation: 0}
      # At the designer's point, 0.125 over 2750 ft2: (343.75 / 25)^2 = 189.06 psi.
      - limit: 189.06
        sample: pair
        given: {zones.z.existing: true, scenarios.s.density: 0.125, sprinklers.a.coverage: 2750, sprinklers.b.coverage: 2750, nodes.b.elevation: 0}

  - id: worst-area-duration
    critical: true
    clause: Table 11.2.3.1.2
    basis: secondary
    title: {en: Stored water for the area of largest flow, es: Reserva de agua para el área de mayor caudal}
    note:
      en: >-
        Where a main feeds the system too, there are two readings: the tank alone holds the whole volume, or the main makes up
        what it lacks. A smaller tank is then left to review.
      es: >-
        Si la red pública también alimenta el sistema, caben dos interpretaciones: el tanque guarda por sí solo todo el volumen, o la
        red aporta lo que le falta. Un tanque menor queda entonces por revisar.
    for: scenarios
    cases: [worst-area]
    when: any(kind == 'tank' for supplies)
    check: sum(fire_reserve for supplies where kind == 'tank')
    at_least: total_flow * duration
    other_reading: 0 if any(kind == 'main' for supplies) else total_flow * duration
    fix: {en: Enlarge the fire reserve., es: Aumente la reserva contra incendio.}
    examples:
      - sample: pair  # 0.15 x 1600 x 60 = 14 400, where the designer's own area takes 13 500
        given: {supplies: [{id: t, node: m, kind: tank}], sprinklers.b.coverage: 1600}
        vary: [supplies.t.fire_reserve]
        rows: [[14400, pass], [14390, fail], [~, missing]]

  - id: most-demanding-area
    basis: unverified
    title: {en: Area submitted against the most demanding, es: Área presentada frente a la más desfavorable}
    note:
      en: >-
        Found is the pressure that the designer's area needs. Required is that of the worst area, less an allowance
        for rounding that is not the standard's.
      es: >-
        Lo encontrado es la presión que pide el área del proyectista. Lo requerido es la del área más desfavorable, menos
        una tolerancia por redondeo que no es de la norma.
    for: scenarios
    cases: [worst-area]
    when: rivals_submitted
    check: submitted_pressure
    at_least: demand_pressure - max(0.5 psi, 1 % * demand_pressure)
    fix:
      en: Calculate again with the sprinklers that the search lists.
      es: Repita el cálculo con los rociadores que indica la búsqueda.
    examples:
      - sample: pair  # K 25 needs 81 psi and K 50 needs 20.25
        vary: [sprinklers.a.k, sprinklers.b.k, nodes.b.elevation]
        rows: [[25, 25, 1.87, pass], [25, 25, 1.91, fail], [50, 50, 1.14, pass], [50, 50, 1.17, fail], [25, ~, 0, missing]]
      - {verdict: not_applicable, sample: pair, given: {scenarios: []}}

  - id: supervised-duration
    party: owner
    clause: 11.2.3.1.3
    basis: unverified
    title: {en: Alarm supervision that earns the shorter water duration, es: Supervisión de alarmas que permite la menor duración del suministro}
    when: sprinklered and alarm_supervised and any(has_criteria and hazard != 'light' for zones)
    review:
      en: Confirm that the waterflow and valve signals reach a place that is always attended.
      es: Confirme que las señales de flujo y de válvulas llegan a un lugar con atención permanente.
    fix: {en: Show that place on the alarm diagram., es: Indique ese lugar en el diagrama de alarmas.}
    examples:
      - {vary: [building.alarm_supervised], rows: [[true, review], [false, not_applicable], [~, missing]]}
      - {verdict: not_applicable, given: {zones.z.hazard: light}}

  - id: supervision-equipment
    clause: 11.2.3.1.3
    basis: unverified
    title: {en: Alarms that the claimed supervision needs, es: Alarmas que requiere la supervisión declarada}
    note:
      en: Supervision needs a waterflow alarm, a panel, and a watch or a receiving centre.
      es: La supervisión requiere alarma de flujo, un panel, y vigilancia o una central receptora.
    when: >-
      sprinklered and known(alarm_supervised) and alarm_supervised and any(has_criteria and hazard != 'light' for zones)
      and (known(alarm.waterflow) or known(alarm.panel) or known(is_attended))
    check: >-
      (alarm.waterflow or not known(alarm.waterflow)) and (alarm.panel or not known(alarm.panel))
      and (is_attended or not known(is_attended))
    fix:
      en: Provide what is lacking, or set alarm_supervised to false and store water for the longer duration.
      es: Instale lo que falta, o responda «no» en «Edificio › Alarma supervisada» y almacene agua para la duración mayor.
    examples:
      - vary: [alarm.waterflow, alarm.panel, insurance.watch, insurance.receiving_centre]
        rows: [[true, ~, ~, ~, pass], [false, ~, ~, ~, fail], [true, false, ~, ~, fail], [true, true, false, true, pass],
               [true, true, false, false, fail], [~, ~, false, ~, not_applicable]]
      - {verdict: missing, given: {alarm.waterflow: false, zones.z.hazard: ~}}

  - id: hose-water
    basis: unverified
    level: advice
    title: {en: Water for hose streams, es: Agua para mangueras}
    for: scenarios
    cases: [design-area]
    when: inside_hose_only
    review:
      en: >-
        The tank feeds no outside hose, so none is charged to it or to its pump. That water must come
        from elsewhere, such as public hydrants.
      es: >-
        El tanque no alimenta mangueras exteriores, así que no se le carga ese caudal, ni a su bomba. Esa agua debe
        venir de otra fuente, como los hidrantes públicos.
    fix: {en: Show the source of hose water on the site plan., es: Indique en el plano de conjunto la fuente de agua para mangueras.}
    examples:
      - {verdict: review}
      - {verdict: not_applicable, sample: main}
      - {verdict: not_applicable, given: {hydrants: *yard}}
      - {verdict: missing, given: {supplies: ~}}

  - id: flow-test-age
    basis: unverified
    title: {en: Age of the main's flow test, es: Antigüedad de la prueba de caudal de la red pública}
    note: {en: The authority may accept an older test., es: La autoridad puede aceptar una prueba más antigua.}
    for: supplies
    when: sprinklered and kind == 'main' and not cut_off
    check: test_age
    at_most: 12 month
    fix: {en: Test the main again., es: Repita la prueba de caudal de la red.}
    examples:
      - {sample: main, given: {date: 2026-03-04}, vary: [supplies.m.test_date], rows: [[2025-03-04, pass], [2025-03-03, fail], [~, missing]]}
      - {verdict: not_applicable}

  # Density and design area

  - id: design-density
    critical: true
    clause: Fig. 11.2.3.1.1
    basis: secondary
    clause_basis: unverified
    title: {en: Design density, es: Densidad de diseño}
    note:
      en: >-
        A lower density over a larger area may lie on the curve, whose far end is not confirmed against the text of the
        standard; that is left to review.
      es: >-
        Una densidad menor sobre un área mayor puede estar en la curva, cuyo extremo no está confirmado con el texto de la
        norma; eso queda por revisar.
    for: scenarios
    when: any(zone.has_criteria and style != 'special' for sprinklers)
    check: max(density, min(min_flow / coverage for sprinklers)) if all(style == 'residential' for sprinklers) else density
    at_least: required_density
    other_reading: required_density if density_is_metric else curve_density
    fix: {en: Calculate again with the density of the hazard., es: Repita el cálculo con la densidad que corresponde al riesgo.}
    examples:
      - sample: area
        vary: [zones.z.hazard, sprinklers.a.coverage, scenarios.s.density]
        rows: [[light, 1500, 0.1, pass], [light, 1500, 0.0999, fail], [light, 3000, 0.07, review], [light, 3000, 0.069, fail],
               [ordinary-1, 1500, 0.15, pass], [ordinary-1, 1500, 0.1496, fail], [ordinary-1, 4000, 0.1, review], [ordinary-1, 4000, 0.099, fail],
               [ordinary-2, 1500, 0.2, pass], [ordinary-2, 1500, 0.1987, fail], [ordinary-2, 4000, 0.15, review], [ordinary-2, 4000, 0.149, fail],
               [extra-1, 2500, 0.3, pass], [extra-1, 2500, 0.299, fail], [extra-1, 5000, 0.2, review], [extra-1, 5000, 0.199, fail],
               [extra-2, 2500, 0.4, pass], [extra-2, 2500, 0.399, fail], [extra-2, 5000, 0.3, review], [extra-2, 5000, 0.299, fail],
               [ordinary-1, 2750, 0.125, review], [ordinary-1, 2750, 0.124, fail], [ordinary-1, 900, 0.149, fail],
               [ordinary-2, 2750, 0.175, review], [ordinary-2, 2750, 0.1749, fail],
               [ordinary-1, 1500, ~, missing], [storage, 1500, 0.1, not_applicable]]
      - sample: area
        vary: [zones.z.hazard]
        rows: [[light, 0.1], [ordinary-1, 0.15], [ordinary-2, 0.2], [extra-1, 0.3], [extra-2, 0.4]]
      - sample: area
        vary: [zones.z.hazard, scenarios.s.density]
        rows: [[light, 4.1 mm/min, pass], [ordinary-1, 6.1 mm/min, pass], [ordinary-2, 8.1 mm/min, pass], [extra-1, 12.2 mm/min, pass],
               [extra-2, 16.3 mm/min, pass]]
      - {verdict: fail, sample: area, given: {zones.z.system: dry, sprinklers.a.coverage: 1950, scenarios.s.density: 0.149}}
      - given: {zones.z.hazard: light, zones.z.style: residential, scenarios.s.density: 0}
        vary: [sprinklers.a.min_flow]
        rows: [[12, pass], [11.9, fail]]

  - id: design-area
    critical: true
    clause: Fig. 11.2.3.1.1, 11.2.3.2
    basis: secondary
    clause_basis: unverified
    title: {en: Size of the design area, es: Tamaño del área de diseño}
    note:
      en: >-
        The area is the sum of the stated coverages. Where a whole zone is smaller than the design area, or a scenario spans
        zones of different design methods, there are two readings: the full area is required, or the area calculated is
        enough. That is left to review.
      es: >-
        El área es la suma de las coberturas declaradas. Si una zona entera es menor que el área de diseño, o un escenario
        abarca zonas con distintos métodos de diseño, caben dos interpretaciones: se exige el área completa, o basta la calculada. Eso
        queda por revisar.
    for: scenarios
    when: area_method and not is_full_search
    check: flowing_area
    at_least: required_area
    other_reading: 0 if stands_in or whole_zones or any(not zone.by_area for sprinklers) else required_area
    fix: {en: Add sprinklers to the scenario until it covers the area., es: Agregue rociadores al escenario hasta cubrir el área.}
    examples:
      - {verdict: pass, sample: area}
      - sample: area
        vary: [zones.z.hazard, sprinklers.a.coverage]
        rows: [[light, 139 m2, pass], [light, 138.8 m2, fail], [extra-1, 232 m2, pass], [extra-1, 231.7 m2, fail]]
      - {verdict: missing, sample: area, given: {zones.z.ceiling_slope: ~}}
      - {verdict: review}
      - {sample: area, given: {zones.z.concealed_combustible_space: true}, vary: [sprinklers.a.coverage], rows: [[2998, pass], [2996, fail]]}
      - {sample: area, vary: [zones.z.hazard], rows: [[light, 1500], [ordinary-2, 1500], [extra-1, 2500], [extra-2, 2500]]}
      - sample: area
        given: {sprinklers.a.response: quick}
        vary: [zones.z.ceiling_height, zones.z.ceiling_pockets, sprinklers.b.response]
        rows: [[8, false, quick, 900], [10, false, quick, 900], [20, false, quick, 1125], [6.1 m, false, quick, 1125.3], [20.1, false, quick, 1500],
               [10, true, quick, 1500], [10, false, standard, 1500]]
      - sample: area
        vary: [zones.z.system, zones.z.ceiling_slope, zones.z.concealed_combustible_space]
        rows: [[dry, 16.7 %, false, 1950], [preaction, 17 %, false, 1950], [double-interlock, 17 %, false, 2535], [dry, 17 %, true, 3000]]
      - sample: area
        given: {zones.z.hazard: extra-1}
        vary: [zones.z.temperature_rating, zones.z.system]
        rows: [[250 °F, wet, 2000], [121 °C, dry, 2437.5], [120 °C, wet, 2500], [~, wet, fail]]
      - {limit: 2000, sample: area, given: {zones.z.style: extended, sprinklers.a.coverage: 400, sprinklers.b.coverage: 400}}
      - {verdict: not_applicable, sample: suite}
      - verdict: review
        sample: suite
        given: &beyond {zones: [{<<: *zone, design_method: room}, {<<: *zone, id: y}], sprinklers.b.zone: y, sprinklers.c.zone: y,
                        scenarios.s.sprinklers: [a, b]}
      - {verdict: fail, limit: 3000, sample: suite, given: {zones.z.concealed_combustible_space: true}}
      - {verdict: not_applicable, sample: room, given: {zones.z.style: residential}}

  - id: design-area-shape
    clause: 22.4.4.1.1.1
    basis: secondary
    clause_basis: unverified
    title: {en: Side of the design area along the branch lines, es: Lado del área de diseño paralelo a los ramales}
    note:
      en: Branch lines that are shorter than this side flow whole.
      es: Los ramales más cortos que este lado descargan completos.
    for: scenarios
    when: not stands_in and area_method and not whole_floor and not spills_over
    check: side_along_branches
    at_least: min(side_factor * sqrt(required_area), line_length)
    fix: {en: Flow more sprinklers on each branch line., es: Haga descargar más rociadores en cada ramal.}
    examples:
      - sample: area  # 1.2 x 38.73
        vary: [scenarios.s.side_along_branches, scenarios.s.line_length]
        rows: [[46.5, ~, pass], [46.4, 90, fail], [46.4, ~, missing], [30, 30, pass], [~, 90, missing]]
      - {vary: [zones.z.area], rows: [[120.1, not_applicable], [121, missing]]}
      - {verdict: not_applicable, sample: suite, given: *beyond}

  - id: reduced-area-sprinklers
    clause: 11.2.3.2.3.2
    basis: unverified
    title: {en: Sprinklers in a reduced design area, es: Rociadores en un área de diseño reducida}
    for: scenarios
    when: >-
      area_method and not spills_over and all(zone.quick_response_allowed for sprinklers)
      and flowing_area < max(base_area(zone.hazard) for sprinklers)
    check: count(sprinklers)
    at_least: 0 if whole_floor else max(zone.zone_least_sprinklers for sprinklers where zone.by_area)
    fix: {en: Add sprinklers to the scenario., es: Agregue rociadores al escenario.}
    examples:
      - {verdict: pass, sample: room}
      - {verdict: fail, sample: room, given: {scenarios.s.sprinklers: [a, b, c, d]}}
      - {verdict: not_applicable, sample: area, given: {sprinklers.a.response: quick}}
      - {given: {sprinklers.a.response: quick}, vary: [zones.z.area], rows: [[120, pass], [2000, fail], [~, missing]]}

  - id: extended-count
    clause: 11.2.3.2.2.3
    basis: secondary
    clause_basis: unverified
    title: {en: Extended-coverage sprinklers in the design area, es: Rociadores de cobertura extendida en el área de diseño}
    for: scenarios
    when: any(style == 'extended' for sprinklers) and area_method and not spills_over
    check: count(sprinklers)
    at_least: 0 if whole_floor else max(zone.zone_least_sprinklers for sprinklers where zone.by_area)
    fix: {en: Add sprinklers to the scenario., es: Agregue rociadores al escenario.}
    examples:
      - {sample: room, given: {zones.z.style: extended}, vary: [scenarios.s.sprinklers], rows: [[[a, b, c, d, e], pass], [[a, b, c, d], fail]]}
      - {verdict: missing, given: {zones.z.style: extended}}

  - id: residential-count
    clause: 11.3.1
    basis: secondary
    clause_basis: unverified
    title: {en: Residential sprinklers that flow, es: Rociadores residenciales que descargan}
    for: scenarios
    when: any(style == 'residential' and zone.is_residential for sprinklers)
    check: count(sprinklers)
    at_least: 0 if whole_floor else max(zone.zone_least_sprinklers for sprinklers where zone.is_residential)
    fix: {en: Add neighbouring sprinklers to the scenario., es: Agregue rociadores contiguos al escenario.}
    examples:
      - sample: room
        given: {zones.z.style: residential}
        vary: [scenarios.s.sprinklers, zones.z.concealed_combustible_space]
        rows: [[[a, b, c, d], false, pass], [[a, b, c], false, fail], [[a, b, c, d], true, 8], [[a, b, c, d], ~, missing]]

  - id: listed-flow
    basis: unverified
    title: {en: Listed flow of residential and extended-coverage sprinklers, es: Caudal listado de rociadores residenciales y de cobertura extendida}
    for: scenarios
    when: any(style in ['residential', 'extended'] for sprinklers)
    check: all(min_flow > 0 for sprinklers where style in ['residential', 'extended'])
    fix:
      en: Give each the min_flow that its listing asks at its spacing.
      es: Indique en «Rociadores › Caudal mínimo» de cada uno el que su listado pide para su separación.
    examples:
      - {given: {zones.z.style: extended}, vary: [sprinklers.a.min_flow], rows: [[26, pass], [0, fail], [~, missing]]}

  - id: deluge-all-open
    basis: unverified
    title: {en: Every sprinkler of a deluge zone flows, es: En una zona de diluvio descargan todos los rociadores}
    for: scenarios
    when: any(zone.system == 'deluge' for sprinklers)
    check: all(count(zone.sprinklers where not flowing) == 0 for sprinklers where zone.system == 'deluge')
    fix: {en: Put all of the zone's sprinklers in the scenario., es: Incluya en el escenario todos los rociadores de la zona.}
    examples:
      - {verdict: pass, given: {zones.z.system: deluge}}
      - {sample: area, vary: [zones.z.system], rows: [[deluge, fail], [wet, not_applicable], [~, missing]]}

  - id: zone-calculated
    basis: unverified
    title: {en: Zones with no hydraulic calculation, es: Zonas sin cálculo hidráulico}
    for: zones
    when: count(sprinklers) > 0 and not calculated
    review:
      en: No scenario flows this zone. Add one, or confirm that a calculated zone of its class or a heavier one is more demanding.
      es: Ningún escenario descarga en esta zona. Agregue uno, o confirme que una zona calculada de igual o mayor riesgo es más desfavorable.
    fix:
      en: Add a scenario, or say in the calculation report which zone stands for this one.
      es: Agregue un escenario, o indique en la memoria de cálculo qué zona representa a esta.
    examples:
      - {verdict: not_applicable}
      - {vary: [scenarios], rows: [[[], review], [~, not_applicable]]}
      - {verdict: missing, given: {scenarios: ~, pipes: ~}}

  - id: highest-hazard-calculated
    critical: true
    basis: unverified
    title: {en: A calculation for the highest hazard, es: Cálculo del riesgo más alto}
    note:
      en: >-
        Found is the density of this zone's class; the limit is the highest that a scenario calculates. A small zone whose
        sprinklers are listed is left to the search for the worst area.
      es: >-
        Lo encontrado es la densidad de la clase de esta zona; el límite, la mayor que calcula un escenario. Una zona pequeña
        con sus rociadores listados se deja a la búsqueda del área más desfavorable.
    for: zones
    when: >-
      sprinklered and has_criteria and not calculated
      and not (known(area) and area <= 400 ft2 and count(sprinklers) > 0 and any(calculated for building.zones))
    check: class_density
    at_most: max(class_density if calculated else 0 for building.zones)
    fix: {en: Add a scenario for this zone., es: Agregue un escenario para esta zona.}
    examples:
      - sample: area
        given: {zones: [*zone, {id: y}], sprinklers.b.zone: y}
        vary: [zones.y.hazard, zones.y.area]
        rows: [[light, 2000, pass], [ordinary-1, 2000, pass], [ordinary-2, 401, fail], [ordinary-2, 400, not_applicable], [~, 2000, missing]]
      - {verdict: fail, given: {scenarios: []}}

  - id: adjacent-hazards
    clause: 11.1.2
    basis: secondary
    title: {en: Different hazards on one floor, es: Riesgos distintos en un mismo piso}
    for: floors
    when: >-
      sprinklered and count(building.zones) > 1 and count(zones where has_criteria) > 0
      and max(base_density(hazard) for building.zones where has_criteria) > min(base_density(hazard) for building.zones where has_criteria)
      and max(base_density(hazard) for zones where has_criteria) > min(base_density(hazard) for zones where has_criteria)
    review:
      en: Confirm that a barrier to heat parts the hazards, or that the higher one's protection runs 15 ft (4.6 m) past its edge.
      es: Confirme que una barrera al calor separa los riesgos, o que la protección del mayor se prolonga 4.6 m (15 ft) más allá de su límite.
    fix: {en: Show the barrier or the overlap on the plans., es: Muestre en los planos la barrera o el traslape.}
    examples:
      - {verdict: not_applicable}
      - {verdict: not_applicable, given: {zones: [{id: z}]}}
      - given: {building: {floors: 2, basements: 0}, zones: [{id: z, floor: 1, hazard: light}, {id: y}]}
        vary: [zones.y.floor, zones.y.hazard]
        rows: [[1, ordinary-1, review], [1, light, not_applicable], [2, ordinary-1, not_applicable], [~, ordinary-1, missing]]

  # Rooms and corridors

  - id: room-named
    basis: unverified
    title: {en: Rooms of a zone designed by rooms, es: Cuartos de una zona diseñada por cuartos}
    for: zones
    when: sprinklered and by_room
    check: count(sprinklers where not in_room)
    at_most: 0
    fix: {en: Name the room of each sprinkler., es: Indique el cuarto de cada rociador.}
    examples:
      - {verdict: fail, sample: suite}
      - {sample: room, given: {zones.z.design_method: room}, vary: [zones.z.concealed_combustible_space], rows: [[false, pass], [~, missing]]}

  - id: room-flows
    clause: 11.2.3.3
    basis: secondary
    title: {en: The whole design room flows, es: Descarga todo el cuarto de diseño}
    for: scenarios
    when: room_method
    check: any(in_room and room.flows_whole for sprinklers)
    fix:
      en: Put all of the room's sprinklers in the scenario, with coverages that add up to its area.
      es: Incluya en el escenario todos los rociadores del cuarto, con coberturas que sumen su área.
    examples:
      - {sample: suite, vary: [rooms.r.area], rows: [[200, pass], [201, fail], [~, missing]]}
      - {verdict: fail, sample: room, given: {zones.z.design_method: room}}

  - id: room-doorway-sprinklers
    clause: 11.2.3.3
    basis: secondary
    title: {en: Sprinklers beyond open doorways, es: Rociadores más allá de los vanos abiertos}
    note:
      en: One for each doorway is left to review, since the space beyond may have no more.
      es: Uno por vano queda por revisar, pues el espacio contiguo puede no tener más.
    for: scenarios
    when: room_method and any(in_room and room.flows_whole and not room.corridor for sprinklers)
    check: count(sprinklers)
    at_least: max(count(room.sprinklers) + beyond_doorway * room.open_doorways for sprinklers where in_room and room.flows_whole and not room.corridor)
    other_reading: min(count(room.sprinklers) + room.open_doorways for sprinklers where in_room and room.flows_whole and not room.corridor)
    fix:
      en: Flow the nearest sprinklers beyond each doorway, or fit self-closing doors.
      es: Haga descargar los rociadores más cercanos al otro lado de cada vano, o instale puertas de cierre automático.
    examples:
      - sample: suite
        vary: [scenarios.s.sprinklers, rooms.r.open_doorways]
        rows: [[[a], 0, pass], [[a], 1, fail], [[a, b], 1, review], [[a, b, c], 1, pass], [[a], ~, missing]]

  - id: room-walls
    party: architect
    clause: 11.2.3.3
    basis: secondary
    title: {en: Fire resistance of a room's walls, es: Resistencia al fuego de los muros del cuarto}
    for: rooms
    when: is_design_room
    check: wall_resistance
    at_least: max(zone.zone_duration for sprinklers)
    fix: &or_by_area
      en: Improve the room's enclosure, or design the zone by density and area.
      es: Mejore el cerramiento del cuarto, o diseñe la zona por densidad y área.
    examples:
      - {sample: suite, vary: [rooms.r.wall_resistance], rows: [[30, pass], [29, fail], [~, missing]]}
      - {verdict: not_applicable, sample: room}

  - id: room-doors
    party: architect
    clause: 11.2.3.3
    basis: unverified
    title: {en: Rated self-closing doors above light hazard, es: Puertas cortafuego de cierre automático en riesgo ordinario o extra}
    for: rooms
    when: is_design_room and not is_light_room
    check: open_doorways == 0 and rated_doors
    fix: *or_by_area
    examples:
      - sample: suite
        given: {zones.z.hazard: ordinary-1}
        vary: [rooms.r.open_doorways, rooms.r.rated_doors]
        rows: [[0, true, pass], [1, true, fail], [0, false, fail], [0, ~, missing]]

  - id: room-lintel
    party: architect
    clause: 11.2.3.3
    basis: secondary
    title: {en: Lintel over an open doorway, es: Dintel sobre un vano abierto}
    note:
      en: >-
        On one reading every open doorway needs the lintel. On another, not confirmed against the text of the standard, a
        room's only doorway needs none if it is up to 36 in (914 mm) wide; that case is left to review.
      es: >-
        Según una interpretación, todo vano abierto necesita el dintel. Según otra, no confirmada con el texto de la norma, no lo
        necesita un vano único de hasta 914 mm (36 in) de ancho; ese caso queda por revisar.
    for: rooms
    when: is_design_room and is_light_room and open_doorways > 0
    check: lintel_depth
    at_least: min(8 in, 200 mm)
    other_reading: 0 if open_doorways == 1 and doorway_width <= 36 in else 200 mm
    fix: *or_by_area
    examples:
      - sample: suite
        vary: [rooms.r.lintel_depth, rooms.r.doorway_width]
        rows: [[8, 4, pass], [200 mm, 4, pass], [199 mm, 4, fail], [199 mm, 3, review], [0, 3, review], [0, 3.05, fail], [~, 4, missing]]

  - id: room-doorway-width
    party: architect
    clause: 11.2.3.3
    basis: secondary
    title: {en: Width of an open doorway, es: Ancho de un vano abierto}
    for: rooms
    when: is_design_room and is_light_room and open_doorways > 0
    check: doorway_width
    at_most: 8 ft
    fix: *or_by_area
    examples:
      - {sample: suite, vary: [rooms.r.doorway_width], rows: [[8, pass], [8.1, fail], [~, missing]]}

  - id: corridor-sprinklers
    clause: 11.2.3.3, 11.2.3.4
    basis: unverified
    title: {en: Sprinklers that flow in a corridor, es: Rociadores que descargan en un pasillo}
    for: scenarios
    when: in_corridor and not (stands_in and any(zone.by_area for sprinklers))
    check: count(sprinklers)
    at_least: >-
      0 if all(room.flows_whole for sprinklers)
      else max(ceil(75 ft / spacing) if zone.by_room and style == 'extended' else zone.corridor_count for sprinklers)
    fix: {en: Add the next sprinklers of the corridor to the scenario., es: Agregue al escenario los siguientes rociadores del pasillo.}
    examples:
      - sample: room
        given: {rooms.r.corridor: true}
        vary: [zones.z.design_method, zones.z.style, zones.z.spacing]
        rows: [[room, standard, ~, pass], [room, standard, ~, 5], [density-area, standard, ~, fail], [density-area, standard, ~, 7],
               [room, extended, 15, pass], [room, extended, 14.9, fail], [room, extended, ~, missing]]
      - {verdict: pass, sample: suite, given: {rooms.r.corridor: true}}

  - id: governing-room
    basis: secondary
    title: {en: Choice of the room or corridor calculated, es: Elección del cuarto o pasillo calculado}
    for: scenarios
    when: room_method or in_corridor or any(style == 'residential' and zone.is_residential for sprinklers)
    review:
      en: >-
        This scenario flows a room, a corridor or a group of residential sprinklers. Confirm that no part of its zone
        asks more of the supply without a scenario of its own.
      es: >-
        Este escenario descarga en un cuarto, un pasillo o un grupo de rociadores residenciales. Confirme que ninguna
        parte de su zona exige más al suministro sin tener su propio escenario.
    fix: {en: Justify the choice in the calculation report., es: Justifique la elección en la memoria de cálculo.}
    examples:
      - {verdict: not_applicable}
      - {sample: suite, vary: [zones.z.concealed_combustible_space], rows: [[false, review], [~, missing]]}

  # Layout of standard upright and pendent sprinklers

  - id: max-coverage
    critical: true
    clause: Table 8.6.2.2.1
    basis: secondary
    clause_basis: unverified
    title: {en: Area covered by one sprinkler, es: Área de cobertura por rociador}
    note:
      en: >-
        In light hazard under an obstructed ceiling, the limit depends on whether the members burn. Until the kind of ceiling says
        so, a coverage between the two limits is left to review.
      es: >-
        En riesgo leve bajo un techo con obstrucciones, el límite depende de si sus elementos son combustibles. Mientras
        «Zonas › Techo» no lo precise, una cobertura entre ambos límites queda por revisar.
    for: sprinklers
    when: style == 'standard' and zone.hazard != 'storage'
    check: design_coverage
    at_most: coverage_allowed
    other_reading: hazard_coverage(zone.hazard) if zone.hazard == 'light' and zone.ceiling == 'obstructed' else coverage_allowed
    fix: {en: Add sprinklers or set them closer together., es: Agregue rociadores o acérquelos entre sí.}
    examples:
      - vary: [zones.z.hazard, zones.z.ceiling, sprinklers.a.coverage]
        rows: [[ordinary-1, ~, 130, pass], [ordinary-1, ~, 131, fail], [ordinary-1, ~, ~, missing], [~, ~, 90, missing],
               [ordinary-2, ~, ~, 130], [extra-2, ~, ~, 100], [light, unobstructed, 225, pass], [light, ~, 226, fail],
               [light, ~, 200, missing], [light, obstructed, 200, review], [light, obstructed, 226, fail], [light, obstructed, ~, 130],
               [light, noncombustible-obstructed, ~, 225], [light, combustible-obstructed, ~, 168],
               [light, combustible-close-members, ~, 130], [light, combustible-concealed, ~, 120],
               [ordinary-1, ~, 12.1 m2, pass], [extra-2, ~, 9.3 m2, pass], [extra-2, ~, 9.32 m2, fail], [light, unobstructed, 225.2, pass]]
      - {given: {zones.z.hazard: extra-1}, vary: [scenarios.s.density], rows: [[0.25, 100], [0.245, 130]]}
      # In a small room the average counts.
      - {sample: room, given: {sprinklers.a.coverage: 250}, vary: [rooms.r.area], rows: [[800, pass], [801, fail], [~, missing]]}
      - {verdict: fail, sample: suite, given: {rooms.r.area: 226}}
      - {verdict: not_applicable, given: {sprinklers.a.style: extended}}

  - id: max-spacing
    clause: Table 8.6.2.2.1
    basis: secondary
    clause_basis: unverified
    title: {en: Distance between sprinklers, es: Separación entre rociadores}
    note:
      en: Wider spacing in extra hazard, or along the slope of a concealed space, has conditions and is left to review.
      es: Una separación mayor en riesgo extra, o a lo largo de la pendiente de un espacio oculto, tiene condiciones y queda por revisar.
    for: sprinklers
    when: style == 'standard' and zone.hazard != 'storage'
    check: spacing
    at_most: zone.spacing_allowed
    other_reading: zone.widest_spacing
    fix: &closer {en: Set the sprinklers closer together., es: Acerque los rociadores entre sí.}
    examples:
      - vary: [zones.z.hazard, zones.z.spacing]
        rows: [[light, 15, pass], [ordinary-1, 15.05, pass], [ordinary-2, 4.6 m, pass], [light, 4.61 m, fail], [light, ~, missing],
               [extra-2, 3.7 m, pass], [extra-2, 12.2, review], [extra-2, 12.5, review], [extra-2, 12.6, fail], [extra-1, 15, review]]
      - {limit: 3.05 m, given: {zones.z.hazard: light, zones.z.ceiling: combustible-concealed}}

  - id: wall-distance
    clause: 8.6.3.2
    basis: secondary
    clause_basis: unverified
    title: {en: Greatest distance from a sprinkler to a wall, es: Distancia máxima de un rociador a un muro}
    note:
      en: >-
        The limit is half the spacing allowed, except in a small room. Half of a wider spacing that has conditions, as in
        extra hazard or a concealed space, is left to review.
      es: >-
        El límite es la mitad de la separación admitida, salvo en un cuarto pequeño. Queda por revisar la mitad de una
        separación mayor que tiene condiciones, como en riesgo extra o en un espacio oculto.
    for: sprinklers
    when: style == 'standard' and zone.hazard != 'storage'
    check: wall_distance
    at_most: max(9 ft, 2.75 m) if in_room and room.is_small_room else zone.spacing_allowed / 2
    other_reading: 2.75 m if in_room and room.is_small_room else zone.widest_spacing / 2
    fix: &nearer_wall {en: Move the sprinkler toward the wall or add one., es: Acerque el rociador al muro o agregue otro.}
    examples:
      - {vary: [zones.z.wall_distance], rows: [[7.5, pass], [2.3 m, pass], [7.6, fail], [~, missing]]}
      - {verdict: review, given: {zones.z.hazard: extra-2, zones.z.wall_distance: 6.2}}
      - {sample: suite, subject: a, vary: [sprinklers.a.wall_distance], rows: [[9, pass], [2.75 m, pass], [9.1, fail]]}

  - id: small-room
    clause: 8.6.2.1.2, 8.6.3.2.4
    basis: secondary
    clause_basis: unverified
    title: {en: Use of the small-room rule, es: Uso de la regla del cuarto pequeño}
    for: rooms
    when: uses_small_room
    review:
      en: Confirm that walls and lintels enclose the room, and that the longer distance is taken from one wall only.
      es: Confirme que el cuarto está cerrado por muros y dinteles, y que la distancia mayor se toma respecto de un solo muro.
    fix: {en: Dimension the room's sprinklers to each wall on the plans., es: Acote en los planos los rociadores del cuarto a cada muro.}
    examples:
      - sample: suite
        vary: [zones.z.wall_distance, sprinklers.a.coverage]
        rows: [[7.5, 225, not_applicable], [7.6, 225, review], [7.5, 226, review], [~, 225, missing]]

  - id: small-room-openings
    party: architect
    basis: unverified
    title: {en: Openings of a small room, es: Vanos de un cuarto pequeño}
    note:
      en: An opening needs a lintel of 8 in (200 mm) and may be 8 ft wide. A single one of up to 36 in needs no lintel.
      es: Un vano requiere un dintel de 200 mm (8 in) y puede medir 8 ft de ancho. Uno solo de hasta 36 in no requiere dintel.
    for: rooms
    when: known(open_doorways) and open_doorways > 0 and known(doorway_width) and uses_small_room
    check: >-
      doorway_width <= 8 ft
      and (not known(lintel_depth) or lintel_depth >= 200 mm or open_doorways == 1 and doorway_width <= 36 in)
    fix:
      en: Enclose the room, or lay out its sprinklers without the small-room rule.
      es: Cierre el cuarto, o distribuya sus rociadores sin la regla del cuarto pequeño.
    examples:
      - sample: suite
        given: {zones.z.wall_distance: 9}
        vary: [rooms.r.doorway_width, rooms.r.lintel_depth]
        rows: [[8, 200 mm, pass], [8.1, 8, fail], [4, 199 mm, fail], [3, 0, pass], [3.05, 0, fail], [4, ~, pass], [~, 0, not_applicable]]
      - {verdict: missing, sample: suite, given: {rooms.r.doorway_width: 9}}

  - id: small-room-one-wall
    clause: 8.6.3.2.4
    basis: secondary
    clause_basis: unverified
    title: {en: Walls at the longer distance in a small room, es: Muros a la distancia mayor en un cuarto pequeño}
    for: sprinklers
    when: >-
      style == 'standard' and in_room and room.is_small_room and any(drawn for building.floors)
      and wall_distance > zone.spacing_allowed / 2
    check: second_wall_distance
    at_most: zone.spacing_allowed / 2
    fix: {en: "Move the sprinkler, or add one.", es: Mueva el rociador o agregue otro.}
    examples:
      - sample: drawn
        given: {rooms: [{id: r}], building.outline: [[-20, -20], [20, -20], [20, 20], [-20, 20]]}
        vary: [rooms.r.outline, zones.z.ceiling]
        rows: [[[[-9, -7.5], [5, -7.5], [5, 5], [-9, 5]], unobstructed, pass], [[[-9, -7.6], [5, -7.6], [5, 5], [-9, 5]], unobstructed, fail],
               [[[-7.5, -5], [5, -5], [5, 5], [-7.5, 5]], unobstructed, not_applicable], [[[-9, -7.6], [5, -7.6], [5, 5], [-9, 5]], ~, missing]]

  - id: uncovered-floor
    critical: true
    basis: unverified
    title: {en: Floor that no sprinkler covers, es: Piso que ningún rociador cubre}
    note:
      en: Floor counts as covered where a sprinkler sees it, past no wall, within the corner of the largest area that it may have.
      es: Se toma por cubierto el piso que un rociador ve, sin muros de por medio, hasta la esquina de la mayor área que se le admite.
    for: floors
    when: sprinklered and (count(zones) > 0 or building.fully_sprinklered)
    check: uncovered_area(sprinkler_reach)
    at_most: 0 ft2
    fix: {en: Add sprinklers or move them., es: Agregue rociadores o muévalos.}
    examples:
      # The corner of a square is 1.414 times its half side. Three quarters of 4.6 m is 11.32 ft.
      - sample: drawn
        vary: [building.outline, sprinklers.a.style]
        rows: [[[[-7.98, -7.98], [7.98, -7.98], [7.98, 7.98], [-7.98, 7.98]], standard, pass], [[[-8.2, -8.2], [8.2, -8.2], [8.2, 8.2], [-8.2, 8.2]], standard, fail],
               [[[-11.2, -11.2], [11.2, -11.2], [11.2, 11.2], [-11.2, 11.2]], extended, pass],
               [[[-11.55, -11.55], [11.55, -11.55], [11.55, 11.55], [-11.55, 11.55]], extended, fail], [~, standard, missing]]
      - {verdict: pass, sample: drawn, given: {building.outline: &fits [[-8.4, -8.4], [8.4, -8.4], [8.4, 8.4], [-8.4, 8.4]], rooms: [{id: r, outline: *fits}]}}
      - {verdict: fail, sample: drawn, given: {building.outline: &over [[-8.7, -8.7], [8.7, -8.7], [8.7, 8.7], [-8.7, 8.7]], rooms: [{id: r, outline: *over}]}}
      - {verdict: fail, sample: drawn, given: {walls: [{id: w, points: [[2, -5], [2, 5]]}]}}

  - id: unsprinklered-spaces
    basis: unverified
    title: {en: Stairs and rooms left without sprinklers, es: Escaleras y cuartos que quedan sin rociadores}
    for: floors
    when: sprinklered and excused_area > 0
    review:
      en: These were left out of the check for uncovered floor. Confirm that the standard allows it, or that they are protected.
      es: No se incluyeron al buscar piso sin cubrir. Confirme que la norma lo permite, o que están protegidos.
    fix: {en: Mark each on the plans with its exception., es: Señale cada uno en los planos con su excepción.}
    examples:
      - {verdict: not_applicable, sample: drawn}
      - {verdict: review, sample: drawn, given: {stairs: [{id: s, outline: *square}]}}
      - {verdict: missing, sample: drawn, given: {stairs: [{id: s, outline: *square}], sprinklers: ~}}

  - id: stair-sprinklers
    basis: unverified
    title: {en: Sprinklers in an enclosed stair, es: Rociadores en una escalera cerrada}
    note:
      en: Even a non-combustible stair has one at the top of its shaft and one under its lowest landing. Only their absence is judged.
      es: Aun una escalera incombustible lleva uno en lo alto del cubo y otro bajo su primer descanso. Solo se revisa su ausencia.
    for: floors
    when: >-
      sprinklered and drawn and known(building.fully_sprinklered) and building.fully_sprinklered
    check: stairs_without_sprinkler
    at_most: 0
    fix: {en: Add them to the stair and to the network., es: Agréguelos a la escalera y a la red.}
    examples:
      - sample: drawn
        given: {building.fully_sprinklered: true, stairs: [{id: s, outline: &shaft [[-1, -1], [4, -1], [4, 4], [-1, 4]]}]}
        vary: [nodes.a.x, rooms]
        rows: [[-3, [{id: r, outline: *shaft}], fail], [0, [{id: r, outline: *shaft}], pass], [-3, [], pass]]
      - {verdict: missing, sample: drawn, given: {building.fully_sprinklered: true, sprinklers: ~}}

  - id: unsprinklered-room
    critical: true
    basis: unverified
    title: {en: An exception for a room left without sprinklers, es: Excepción para un cuarto que queda sin rociadores}
    note:
      en: >-
        Exceptions reach a dwelling's bathrooms and closets of up to 55 ft² (5.1 m²), electrical rooms behind 2 h walls, and
        shafts and outdoor spaces, whose use is `other`. A room of no stated use is asked for its walls above 400 ft².
      es: >-
        Las excepciones alcanzan baños y clósets de vivienda de hasta 5.1 m² (55 ft²), cuartos eléctricos con muros de 2 h, y
        ductos y espacios exteriores, cuyo uso es «otro». Sin uso declarado, se piden los muros por encima de 37 m² (400 ft²).
    for: rooms
    when: unsprinklered and sprinklered and count(sprinklers) == 0 and not partly_protected
    check: >-
      known(use) and use == 'other'
      or not corridor and (
        wall_resistance >= 2 h or not known(wall_resistance) and area <= 400 ft2 or is_closet if not known(use)
        else wall_resistance >= 2 h or not known(wall_resistance) if use == 'plant-room'
        else is_closet and (use in ['house', 'housing', 'lodging'] or use in ['storage', 'hospital'] and may_have_dwellings))
    fix: {en: Protect the room with sprinklers., es: Proteja el cuarto con rociadores.}
    examples:
      - given: {rooms: [{id: r, unsprinklered: true}]}
        vary: [rooms.r.use, rooms.r.area, rooms.r.wall_resistance]
        rows: [[housing, 55, ~, pass], [housing, 56, ~, fail], [offices, 50, 120, fail], [storage, 200, 120, fail],
               [plant-room, 200, 120, pass], [plant-room, 200, 119, fail], [plant-room, 200, ~, pass], [other, 900, ~, pass],
               [~, 400, ~, pass], [~, 401, ~, missing], [~, 200, 119, fail], [~, 900, 120, pass], [~, 55, 30, pass]]
      - {verdict: fail, given: {rooms: [{id: r, unsprinklered: true, area: 100, corridor: true}]}}
      - {verdict: fail, given: {rooms: [{id: r, unsprinklered: true, area: 20, use: storage}], building.use: offices}}
      - {verdict: not_applicable, given: {rooms: [{id: r, unsprinklered: true, use: offices}], building.fully_sprinklered: false}}

  - id: unsprinklered-enclosure
    party: architect
    basis: unverified
    title: {en: Enclosure of an equipment room left without sprinklers, es: Cerramiento de un cuarto de equipos sin rociadores}
    for: rooms
    when: >-
      unsprinklered and sprinklered and count(sprinklers) == 0 and not partly_protected and known(use) and use == 'plant-room'
      and (known(rated_doors) or known(open_doorways))
    check: (rated_doors or not known(rated_doors)) and (open_doorways == 0 or not known(open_doorways))
    fix:
      en: Fit rated self-closing doors, or sprinkler the room.
      es: Instale puertas cortafuego de cierre automático, o proteja el cuarto con rociadores.
    examples:
      - given: {rooms: [{id: r, use: plant-room, unsprinklered: true}]}
        vary: [rooms.r.rated_doors, rooms.r.open_doorways]
        rows: [[true, 0, pass], [false, ~, fail], [true, 1, fail], [~, ~, not_applicable]]
      - given: {rooms: [{id: r, use: plant-room, unsprinklered: true}], sprinklers: ~, scenarios: ~}
        vary: [rooms.r.rated_doors]
        rows: [[false, missing]]

  - id: ceiling-pockets
    basis: unverified
    title: {en: Ceiling pockets left without sprinklers, es: Cavidades del techo sin rociadores}
    note:
      en: They need a finish that does not burn, and quick response in the compartment.
      es: Requieren un acabado incombustible y respuesta rápida en el compartimiento.
    for: zones
    when: known(ceiling_pockets) and ceiling_pockets and count(sprinklers) > 0
    check: >-
      any(response == 'quick' or style == 'residential' for sprinklers) and not (known(combustible_finish) and
      combustible_finish)
    fix: {en: "Put sprinklers in the pockets, or meet both conditions.", es: "Coloque rociadores en las cavidades, o cumpla ambas condiciones."}
    examples:
      - given: {zones.z.ceiling_pockets: true}
        vary: [sprinklers.a.response, zones.z.combustible_finish]
        rows: [[quick, false, pass], [standard, false, fail], [quick, true, fail], [~, false, missing]]

  - id: ceiling-material
    basis: unverified
    title: {en: A ceiling stated to be both combustible and not, es: Techo declarado a la vez combustible e incombustible}
    for: zones
    when: >-
      hazard == 'light' and known(combustible_finish) and combustible_finish and ceiling == 'noncombustible-obstructed' and
      any(style == 'standard' and coverage > light_coverage('combustible-obstructed') for sprinklers)
    review:
      en: The coverage is that of a non-combustible ceiling, and its finish is said to burn.
      es: La cobertura es la de un techo incombustible, y se declara que su acabado es combustible.
    declarable: false
    fix: {en: Correct the ceiling's construction or its finish., es: Corrija la construcción del techo o su acabado.}
    examples:
      - given: {zones.z.hazard: light, zones.z.ceiling: noncombustible-obstructed, zones.z.combustible_finish: true}
        vary: [sprinklers.a.coverage]
        rows: [[200, review], [168, not_applicable], [~, missing]]

  - id: min-wall-distance
    clause: 8.6.3.3
    basis: secondary
    clause_basis: unverified
    title: {en: Least distance from a sprinkler to a wall, es: Distancia mínima de un rociador a un muro}
    for: sprinklers
    when: style == 'standard'
    check: nearest_wall
    at_least: min(4 in, 100 mm)
    fix: &off_wall {en: Move the sprinkler away from the wall., es: Aleje el rociador del muro.}
    examples:
      - {vary: [zones.z.nearest_wall], rows: &wall_gaps [[4 in, pass], [101 mm, pass], [100 mm, pass], [99 mm, fail], [~, missing]]}

  - id: min-spacing
    clause: 8.6.3.4.1
    basis: secondary
    clause_basis: unverified
    title: {en: Least distance between sprinklers, es: Separación mínima entre rociadores}
    for: sprinklers
    when: style == 'standard' and not baffled
    check: nearest_sprinkler
    at_least: min(6 ft, 1.8 m)
    fix: &apart {en: Move the sprinklers apart or fit a baffle., es: Separe los rociadores o instale una pantalla entre ellos.}
    examples:
      - {vary: [zones.z.nearest_sprinkler], rows: &gaps [[6, pass], [5.95, pass], [1.8 m, pass], [1.79 m, fail], [~, missing]]}
      - {verdict: not_applicable, given: {zones.z.baffled: true}}

  - id: deflector-gap
    clause: 8.6.4.1.1.1
    basis: secondary
    clause_basis: unverified
    title: {en: Least distance from deflector to ceiling, es: Distancia mínima del deflector al techo}
    for: zones
    when: any(hangs_free for sprinklers)
    check: min(deflector_distance for sprinklers where hangs_free)
    at_least: min(1 in, 25 mm)
    fix: &lower {en: Lower the sprinklers., es: Baje los rociadores.}
    examples:
      - {vary: [zones.z.deflector_distance], rows: [[1, pass], [25 mm, pass], [24.9 mm, fail], [~, missing]]}
      - {verdict: not_applicable, given: {zones.z.recessed: true}}

  - id: deflector-depth
    clause: 8.6.4.1.1.1
    basis: secondary
    clause_basis: unverified
    title: {en: Deflector below an unobstructed ceiling, es: Deflector bajo un techo sin obstrucciones}
    for: zones
    when: any(has_depth for sprinklers) and ceiling == 'unobstructed'
    check: max(deflector_distance for sprinklers where has_depth)
    at_most: max(12 in, 305 mm)
    fix: &raise {en: Raise the sprinklers., es: Suba los rociadores.}
    examples:
      - {vary: [zones.z.deflector_distance], rows: [[12, pass], [305 mm, pass], [12.1, fail], [~, missing]]}
      - {given: {zones.z.recessed: true}, vary: [zones.z.deflector_distance], rows: [[0, pass], [13, fail], [~, not_applicable]]}

  - id: deflector-deck
    clause: 8.6.4.1.2
    basis: secondary
    clause_basis: unverified
    title: {en: Deflector below the deck in obstructed construction, es: Deflector bajo la losa o cubierta en construcción obstruida}
    note:
      en: Under concrete tees the limit does not hold for deflectors at most 1 in (25 mm) below the stems.
      es: Bajo vigas T de concreto el límite no rige para deflectores a no más de 25 mm (1 in) bajo las nervaduras.
    for: zones
    when: under_members and not uses_tee_option
    check: max(deflector_distance for sprinklers where style == 'standard')
    at_most: deck_limit
    fix: *raise
    examples:
      - {given: {zones.z.ceiling: obstructed, zones.z.below_members: 2}, vary: [zones.z.deflector_distance], rows: [[22, pass], [560 mm, pass], [22.1, fail], [~, missing]]}
      - given: &deep {zones.z.ceiling: noncombustible-obstructed, zones.z.deflector_distance: 25, zones.z.below_members: 1}
        vary: [zones.z.concrete_tees, zones.z.below_members]
        rows: [[true, 1, not_applicable], [true, 1.02, fail], [false, 1, fail], [~, 1, missing]]

  - id: concrete-tees
    clause: 8.6.4.1.2
    basis: unverified
    title: {en: Deflectors under concrete tees, es: Deflectores bajo vigas T de concreto}
    for: zones
    when: known(concrete_tees) and uses_tee_option
    review:
      en: Confirm that the stems are less than 7.5 ft (2.3 m) apart, and that they do not block the spray.
      es: Confirme que las nervaduras están a menos de 2.3 m (7.5 ft) entre sí y que no bloquean la descarga.
    fix: {en: Draw a section through the tees and a sprinkler., es: Dibuje un corte con las vigas T y un rociador.}
    examples:
      - {given: *deep, vary: [zones.z.concrete_tees], rows: [[true, review], [false, not_applicable]]}
      - {verdict: missing, given: {<<: *deep, zones.z.concrete_tees: true, zones.z.below_members: ~}}

  - id: deflector-members
    clause: 8.6.4.1.2
    basis: secondary
    clause_basis: unverified
    title: {en: Deflector below the structural members, es: Deflector bajo los elementos estructurales}
    for: zones
    when: under_members
    check: max(below_members for sprinklers where style == 'standard')
    at_most: 6 in
    fix: *raise
    examples:
      - {given: {zones.z.ceiling: obstructed}, vary: [zones.z.below_members], rows: [[6, pass], [6.1, fail], [~, missing]]}

  - id: deflector-between-members
    clause: 8.6.4.1.2
    basis: secondary
    clause_basis: unverified
    title: {en: Deflectors among the structural members, es: Deflectores entre los elementos estructurales}
    for: zones
    when: under_members and min(below_members for sprinklers where style == 'standard') < 1 in
    review:
      en: These deflectors are not clear below the members. Confirm that they meet another of the clause's options, and that the members do not block the spray.
      es: Estos deflectores no libran los elementos por debajo. Confirme que cumplen otra opción de la cláusula y que los elementos no bloquean la descarga.
    fix: {en: Draw a section through the members and a sprinkler., es: Dibuje un corte con los elementos y un rociador.}
    examples:
      - {given: {zones.z.ceiling: obstructed}, vary: [zones.z.below_members], rows: [[1, not_applicable], [0.99, review], [~, missing]]}

  # Sidewall sprinklers

  - id: sidewall-hazard
    clause: Table 8.7.2.2.1
    basis: unverified
    title: {en: Sidewall sprinklers in extra hazard, es: Rociadores de pared en riesgo extra}
    for: zones
    when: any(style == 'sidewall' for sprinklers)
    check: not is_extra
    fix: {en: Use upright or pendent sprinklers., es: Use rociadores montantes o colgantes.}
    examples:
      - {given: &sidewall {zones.z.style: sidewall}, vary: [zones.z.hazard], rows: [[ordinary-2, pass], [extra-1, fail], [~, missing]]}

  - id: sidewall-ceiling
    basis: unverified
    title: {en: Sidewall sprinklers under smooth ceilings only, es: Rociadores de pared solo bajo techos lisos}
    for: zones
    when: count(sprinklers) > 0 and all(style == 'sidewall' for sprinklers) and not known(layer)
    check: ceiling
    equals: unobstructed
    fix:
      en: Use upright or pendent sprinklers. Give those under an overhead door a `layer`.
      es: Use rociadores montantes o colgantes. Ponga los que van bajo un portón en una zona con su propio nombre de nivel.
    examples:
      - given: {zones.z.style: sidewall}
        vary: [zones.z.ceiling]
        rows: [[unobstructed, pass], [noncombustible-obstructed, fail], [~, missing]]

  - id: sidewall-finish
    basis: unverified
    title: {en: Finish of the ceiling over sidewall sprinklers, es: Acabado del techo sobre rociadores de pared}
    for: zones
    when: >-
      has_sidewall and known(insurance.false_ceilings) and insurance.false_ceilings == 'combustible' and
      building.wholly_described and all(not combustible_finish for building.zones) and any(style == 'sidewall' and coverage >
      sidewall_area(zone.hazard == 'light', true) for sprinklers)
    review:
      en: The insurer is told that the false ceilings burn, and no zone says so.
      es: Se declara al asegurador que los cielos rasos son combustibles, y ninguna zona lo dice.
    declarable: false
    fix:
      en: State `combustible_finish` in the zones that have those ceilings.
      es: Responda «sí» en «Zonas › El acabado del techo es combustible» para las zonas que tienen esos cielos rasos.
    examples:
      - given: {building.fully_sprinklered: true, building.built_area: 1000, zones.z.area: 1000, zones.z.style: sidewall, insurance.false_ceilings: combustible}
        vary: [zones.z.combustible_finish, sprinklers.a.coverage]
        rows: [[false, 100, review], [false, 80, not_applicable], [true, 100, not_applicable], [~, 100, missing]]

  - id: sidewall-coverage
    clause: Table 8.7.2.2.1
    basis: unverified
    title: {en: Area covered by a sidewall sprinkler, es: Área de cobertura de un rociador de pared}
    for: zones
    when: has_sidewall
    check: max(coverage for sprinklers where style == 'sidewall')
    at_most: max(sidewall_limit, printed_coverage(sidewall_limit))
    fix: *closer
    examples:
      - given: *sidewall
        vary: [zones.z.hazard, zones.z.combustible_finish]
        rows: [[light, true, 120], [light, false, 196], [ordinary-1, true, 80], [ordinary-2, false, 9.3 m2], [light, ~, pass],
               [ordinary-1, ~, fail], [~, ~, missing]]

  - id: sidewall-spacing
    clause: Table 8.7.2.2.1
    basis: unverified
    title: {en: Distance between sidewall sprinklers, es: Separación entre rociadores de pared}
    for: zones
    when: has_sidewall
    check: max(spacing for sprinklers where style == 'sidewall')
    at_most: max(sidewall_spacing, printed_metric(sidewall_spacing))
    fix: *closer
    examples:
      - given: *sidewall
        vary: [zones.z.hazard, zones.z.spacing]
        rows: [[light, 14, pass], [light, 4.3 m, pass], [light, 4.31 m, fail], [ordinary-1, 3.05 m, pass], [ordinary-1, 3.06 m, fail], [light, ~, missing]]

  - id: sidewall-throw
    clause: Table 8.7.2.2.1
    basis: unverified
    title: {en: Throw of a sidewall sprinkler, es: Alcance de un rociador de pared}
    for: zones
    when: has_sidewall
    check: max(throw for sprinklers where style == 'sidewall')
    at_most: max(sidewall_throw, printed_metric(sidewall_throw))
    fix: {en: Add sprinklers on the opposite wall or at the ceiling., es: Agregue rociadores en el muro opuesto o en el techo.}
    examples:
      - given: {<<: *sidewall, zones.z.throw: 13}
        vary: [zones.z.hazard, zones.z.combustible_finish]
        rows: [[light, false, pass], [light, true, fail], [light, ~, missing], [light, false, 4.3 m], [light, true, 3.7 m], [ordinary-1, ~, 3.05 m]]

  - id: sidewall-end-wall
    clause: 8.7.3
    basis: unverified
    title: {en: Greatest distance from a sidewall sprinkler to an end wall, es: Distancia máxima de un rociador de pared a un muro lateral}
    for: zones
    when: has_sidewall
    check: max(wall_distance for sprinklers where style == 'sidewall')
    at_most: max(sidewall_spacing, printed_metric(sidewall_spacing)) / 2
    fix: *nearer_wall
    examples:
      - {given: *sidewall, vary: [zones.z.wall_distance], rows: [[5, pass], [5.1, fail], [~, missing]]}

  - id: sidewall-corner
    clause: 8.7.3
    basis: unverified
    title: {en: Least distance from a sidewall sprinkler to an end wall, es: Distancia mínima de un rociador de pared a un muro lateral}
    for: zones
    when: has_sidewall
    check: min(nearest_wall for sprinklers where style == 'sidewall')
    at_least: min(4 in, 100 mm)
    fix: *off_wall
    examples:
      - {given: *sidewall, vary: [zones.z.nearest_wall], rows: *wall_gaps}

  - id: sidewall-on-wall
    basis: unverified
    title: {en: Distance from a sidewall sprinkler to its wall, es: Distancia de un rociador de pared a su muro}
    note:
      en: Its deflector is within 6 in of a wall or soffit. A further foot is allowed here for the soffit and for where its node is put.
      es: Su deflector queda a 150 mm o menos de un muro o faldón. Aquí se admiten 300 mm más por el faldón y por la posición de su nodo.
    for: sprinklers
    when: style == 'sidewall' and any(drawn for building.floors)
    check: wall_behind
    at_most: 18 in
    fix: {en: "Move it to the wall, or protect the strip behind it.", es: "Llévelo al muro, o proteja la franja que queda detrás."}
    examples:
      - {sample: drawn, given: {zones.z.style: sidewall}, vary: [nodes.a.y], rows: [[3.5, pass], [3.47, fail], [~, missing]]}

  - id: sidewall-min-spacing
    clause: 8.7.3
    basis: unverified
    title: {en: Least distance between sidewall sprinklers, es: Separación mínima entre rociadores de pared}
    for: zones
    when: has_sidewall and any(style == 'sidewall' and not baffled for sprinklers)
    check: min(nearest_sprinkler for sprinklers where style == 'sidewall' and not baffled)
    at_least: min(6 ft, 1.8 m)
    fix: *apart
    examples:
      - {given: *sidewall, vary: [zones.z.nearest_sprinkler], rows: *gaps}

  - id: sidewall-deflector-gap
    clause: 8.7.4
    basis: unverified
    title: {en: Least distance from a sidewall deflector to the ceiling, es: Distancia mínima de un deflector de pared al techo}
    for: zones
    when: has_sidewall
    check: min(deflector_distance for sprinklers where style == 'sidewall')
    at_least: min(4 in, 100 mm)
    fix: *lower
    examples:
      - {given: *sidewall, vary: [zones.z.deflector_distance], rows: *wall_gaps}

  - id: sidewall-deflector-depth
    clause: 8.7.4
    basis: unverified
    title: {en: Sidewall deflector below the ceiling, es: Deflector de pared bajo el techo}
    note: {en: Some are listed for a lower position; that is left to review., es: Algunos están listados para ir más abajo; eso queda por revisar.}
    for: zones
    when: has_sidewall
    check: max(deflector_distance for sprinklers where style == 'sidewall')
    at_most: 6 in
    other_reading: 18 in
    fix: *raise
    examples:
      - {given: *sidewall, vary: [zones.z.deflector_distance], rows: [[6, pass], [6.1, review], [18, review], [18.1, fail], [~, missing]]}

  # Extended-coverage and residential sprinklers

  - id: extended-coverage
    clause: Table 8.8.2.1.2
    basis: secondary
    clause_basis: unverified
    title: {en: Area covered by an extended-coverage sprinkler, es: Área de un rociador de cobertura extendida}
    for: zones
    when: any(style == 'extended' for sprinklers) and hazard != 'storage'
    check: max(coverage for sprinklers where style == 'extended')
    at_most: 196 ft2 if is_extra else max(400 ft2, 37.2 m2)
    fix: *closer
    examples:
      - given: &extended {zones.z.style: extended}
        vary: [zones.z.hazard, sprinklers.a.coverage]
        rows: [[light, 400, pass], [light, 37.2 m2, pass], [ordinary-2, 401, fail], [extra-1, 196, pass], [extra-1, 197, fail], [light, ~, missing]]

  - id: extended-spacing
    clause: Table 8.8.2.1.2
    basis: secondary
    clause_basis: unverified
    title: {en: Spacing of extended-coverage sprinklers, es: Separación de rociadores de cobertura extendida}
    note: {en: A distance to a wall counts twice., es: La distancia a un muro cuenta el doble.}
    for: zones
    when: any(style == 'extended' for sprinklers) and hazard in ['light', 'ordinary-1', 'ordinary-2']
    check: max(max(spacing, 2 * wall_distance) for sprinklers where style == 'extended')
    at_most: max(20 ft, 6.1 m)
    fix: {en: Set the sprinklers closer to each other and to the walls., es: Acerque los rociadores entre sí y a los muros.}
    examples:
      - given: *extended
        vary: [zones.z.spacing, zones.z.wall_distance]
        rows: [[20, 10, pass], [6.1 m, 10, pass], [20.1, ~, fail], [20, 10.1, fail], [20, ~, missing]]

  - id: extended-extra-spacing
    clause: Table 8.8.2.1.2
    basis: secondary
    clause_basis: unverified
    title: {en: Spacing of extended-coverage sprinklers in extra hazard, es: Separación de rociadores de cobertura extendida en riesgo extra}
    for: zones
    when: any(style == 'extended' and known(spacing) for sprinklers) and is_extra
    check: max(spacing for sprinklers where style == 'extended' and known(spacing))
    at_most: max(15 ft, 4.6 m)
    fix: *closer
    examples:
      - given: *extended
        vary: [zones.z.hazard, zones.z.spacing]
        rows: [[extra-1, 4.6 m, pass], [extra-1, 15.2, fail], [extra-1, ~, not_applicable], [~, 16, missing]]

  - id: listed-min-spacing
    basis: unverified
    title: {en: Least distance between extended-coverage or residential sprinklers, es: Separación mínima entre rociadores residenciales o de cobertura extendida}
    for: sprinklers
    when: style in ['extended', 'residential'] and not baffled and known(nearest_sprinkler) and zone.hazard != 'storage'
    check: nearest_sprinkler
    at_least: min(8 ft, 2.4 m)
    fix: *apart
    examples:
      - {given: *extended, vary: [zones.z.nearest_sprinkler], rows: [[2.4 m, pass], [7.8, fail], [~, not_applicable]]}
      - {verdict: missing, given: {<<: *extended, zones.z.nearest_sprinkler: 9, zones.z.hazard: ~}}

  - id: listed-wall-gap
    basis: unverified
    title: {en: Least distance from an extended-coverage or residential sprinkler to a wall, es: Distancia mínima de un rociador residencial o de cobertura extendida a un muro}
    for: sprinklers
    when: style in ['extended', 'residential'] and known(nearest_wall) and zone.hazard != 'storage'
    check: nearest_wall
    at_least: min(4 in, 100 mm)
    fix: *off_wall
    examples:
      - {given: *extended, vary: [zones.z.nearest_wall], rows: [[100 mm, pass], [99 mm, fail], [~, not_applicable]]}
      - {verdict: missing, given: {<<: *extended, zones.z.nearest_wall: 9, zones.z.hazard: ~}}

  - id: listed-deflector-depth
    basis: unverified
    title: {en: Extended-coverage or residential deflector below the ceiling, es: Deflector residencial o de cobertura extendida bajo el techo}
    note: {en: Some are listed for a lower position; that is left to review., es: Algunos están listados para ir más abajo; eso queda por revisar.}
    for: sprinklers
    when: style in ['extended', 'residential'] and known(deflector_distance) and zone.ceiling == 'unobstructed'
    check: deflector_distance
    at_most: max(12 in, 305 mm)
    other_reading: 18 in
    fix: *raise
    examples:
      - {given: *extended, vary: [zones.z.deflector_distance], rows: [[305 mm, pass], [12.1, review], [18, review], [18.1, fail], [~, not_applicable]]}
      - {verdict: missing, given: {<<: *extended, zones.z.deflector_distance: 6, zones.z.ceiling: ~}}

  - id: listed-coverage
    basis: secondary
    title: {en: Coverage against the sprinkler's listing, es: Cobertura frente al listado del rociador}
    for: zones
    when: any(style in ['extended', 'residential'] for sprinklers)
    check: all(coverage <= listed_coverage for sprinklers where style in ['extended', 'residential'])
    fix: {en: "Add sprinklers, or use a model listed for more.", es: "Agregue rociadores, o use un modelo listado para un área mayor."}
    examples:
      - {given: {zones.z.style: residential}, vary: [zones.z.listed_coverage], rows: [[120, pass], [119, fail], [~, missing]]}

  - id: listed-spacing
    basis: secondary
    title: {en: Spacing against the listed square, es: Separación frente al cuadrado listado}
    for: sprinklers
    when: style == 'extended' and not known(throw) and known(spacing)
    check: spacing
    at_most: sqrt(listed_coverage) + 5 cm
    fix: {en: "Bring them closer, or use a listing that covers the longer side.", es: "Acérquelos, o use un listado que cubra el lado mayor."}
    examples:
      - given: {sprinklers.a.style: extended}
        vary: [sprinklers.a.listed_coverage, sprinklers.a.spacing]
        rows: [[324, 18.162, pass], [324, 18.166, fail], [~, 18, missing]]

  - id: residential-spacing
    basis: unverified
    title: {en: Spacing of residential sprinklers against the listed square, es: Separación de rociadores residenciales frente al cuadrado listado}
    for: sprinklers
    when: style == 'residential' and covers_square and known(spacing)
    check: spacing
    at_most: sqrt(listed_coverage) + 5 cm
    fix:
      en: >-
        Bring them closer, or use a listing that covers the longer side. State the `throw` of a sidewall type.
      es: >-
        Acérquelos, o use un listado que cubra el lado mayor. En los de pared, indique «Rociadores › Alcance de un rociador de
        pared».
    examples:
      - given: {zones.z.style: residential}
        vary: [zones.z.listed_coverage, zones.z.spacing]
        rows: [[256, 16.162, pass], [256, 16.166, fail], [~, 16, missing]]

  - id: listed-wall-distance
    basis: unverified
    title: {en: Distance to a wall against the listed square, es: Distancia al muro frente al cuadrado listado}
    for: sprinklers
    when: covers_square and known(wall_distance)
    check: wall_distance
    at_most: (sqrt(listed_coverage) + 5 cm) / 2
    fix:
      en: Bring it closer to the wall, or use a larger listing. State the `throw` of a sidewall type.
      es: Acérquelo al muro, o use un listado mayor. En los de pared, indique «Rociadores › Alcance de un rociador de pared».
    examples:
      - given: {zones.z.style: extended}
        vary: [zones.z.listed_coverage, zones.z.wall_distance]
        rows: [[324, 9.081, pass], [324, 9.083, fail], [~, 9, missing]]

  - id: extended-square-flow
    basis: unverified
    title: {en: Flow of an extended-coverage sprinkler over its square, es: Caudal de un rociador de cobertura extendida sobre su cuadrado}
    note:
      en: It spreads its water over the square of the longer side. 5 % is allowed for rounding.
      es: Reparte el agua sobre el cuadrado del lado mayor. Se admite un 5 % por redondeo.
    for: sprinklers
    when: style == 'extended' and covers_square and flowing and known(spacing) and known(min_flow) and zone.has_criteria
    check: max(min_flow, scenario.density * coverage)
    at_least: 95 % * min(zone.zone_density, scenario.density) * spacing * spacing
    fix:
      en: Give it the min_flow that its listing asks for the longer side.
      es: Indique en «Rociadores › Caudal mínimo» el que su listado pide para el lado mayor.
    examples:
      - given: {zones.z.style: extended, zones.z.spacing: 20, zones.z.hazard: light}
        vary: [sprinklers.a.min_flow]
        rows: [[40, pass], [38.1, pass], [37.9, fail]]
      - given: {zones.z.style: extended, zones.z.spacing: 20, sprinklers.a.min_flow: 40}
        vary: [zones.z.hazard]
        rows: [[ordinary-1, fail], [~, missing]]

  - id: extended-ceiling
    basis: unverified
    title: {en: Ceiling over extended-coverage sprinklers, es: Techo sobre rociadores de cobertura extendida}
    for: zones
    when: any(style == 'extended' for sprinklers) and hazard != 'storage'
    check: ceiling not in ['combustible-obstructed', 'combustible-close-members']
    fix: {en: Use standard spray sprinklers under combustible members., es: Use rociadores estándar bajo elementos combustibles.}
    examples:
      - given: {zones.z.style: extended}
        vary: [zones.z.ceiling]
        rows: [[unobstructed, pass], [noncombustible-obstructed, pass], [combustible-obstructed, fail],
               [combustible-close-members, fail], [~, missing]]

  - id: extended-slope
    basis: unverified
    title: {en: Slope over extended-coverage sprinklers, es: Pendiente sobre rociadores de cobertura extendida}
    for: zones
    when: any(style == 'extended' for sprinklers) and hazard != 'storage'
    check: ceiling_slope
    at_most: 33.4 %
    fix: {en: Use standard spray sprinklers under so steep a ceiling., es: Use rociadores estándar bajo un techo tan inclinado.}
    examples:
      - given: {zones.z.style: extended}
        vary: [zones.z.ceiling_slope]
        rows: [[0.333, pass], [0.335, fail], [~, missing]]

  - id: residential-slope
    basis: unverified
    title: {en: Slope over residential sprinklers, es: Pendiente sobre rociadores residenciales}
    for: zones
    when: any(style == 'residential' for sprinklers) and known(ceiling_slope) and ceiling_slope > 67 %
    review:
      en: Residential listings stop at a slope of 8 in 12. A steeper ceiling is outside this review.
      es: Los listados residenciales llegan a una pendiente de 8 en 12. Un techo más inclinado queda fuera de esta revisión.
    declarable: false
    fix: {en: Use quick-response spray sprinklers., es: Use rociadores estándar de respuesta rápida.}
    examples:
      - given: {zones.z.style: residential}
        vary: [zones.z.ceiling_slope]
        rows: [[0.667, not_applicable], [0.68, review]]
      - given: {sprinklers: ~, scenarios: ~}
        vary: [zones.z.ceiling_slope]
        rows: [[0.68, missing]]

  - id: extended-deflector-members
    basis: unverified
    title: {en: Extended-coverage deflector under an obstructed ceiling, es: Deflector de cobertura extendida bajo techo obstruido}
    note:
      en: It may be 6 in (152 mm) below the members and, but for concrete tees, 22 in (559 mm) below the deck.
      es: Puede quedar a 152 mm (6 in) bajo los elementos y, salvo con vigas T de concreto, a 559 mm (22 in) bajo la losa.
    for: sprinklers
    when: extended_among_members and (known(deflector_distance) or known(below_members))
    check: >-
      (not known(below_members) or below_members <= 6 in) and (not known(deflector_distance) or deflector_distance <=
      deck_limit or known(zone.concrete_tees) and zone.concrete_tees)
    fix: *raise
    examples:
      - given: {zones.z.style: extended}
        vary: [zones.z.ceiling, zones.z.deflector_distance, zones.z.below_members, zones.z.concrete_tees]
        rows: [[obstructed, 22, 6, ~, pass], [obstructed, 23, 3, ~, fail], [obstructed, 18, 6.1, ~, fail],
               [obstructed, 30, 1, true, pass], [~, 30, 3, ~, missing]]

  - id: residential-deflector-depth
    basis: unverified
    title: {en: Residential deflector under an obstructed ceiling, es: Deflector residencial bajo techo obstruido}
    for: sprinklers
    when: style == 'residential' and known(deflector_distance) and zone.ceiling != 'unobstructed'
    check: deflector_distance
    at_most: deck_limit
    fix: *raise
    examples:
      - given: {zones.z.style: residential}
        vary: [zones.z.ceiling, zones.z.deflector_distance]
        rows: [[obstructed, 16, pass], [obstructed, 23, fail], [~, 23, missing]]

  - id: extended-deflector-gap
    basis: unverified
    title: {en: Least gap over an extended-coverage deflector, es: Separación mínima sobre un deflector de cobertura extendida}
    for: sprinklers
    when: style == 'extended' and not recessed and known(deflector_distance) and zone.hazard != 'storage'
    check: deflector_distance
    at_least: 25 mm
    fix:
      en: Lower the sprinklers, or state that they are `recessed`.
      es: Baje los rociadores, o responda «sí» en «Rociadores › Es de tipo empotrado u oculto listado».
    examples:
      - given: {zones.z.style: extended}
        vary: [zones.z.deflector_distance]
        rows: [[25 mm, pass], [24.9 mm, fail]]
      - given: {zones.z.style: extended, zones.z.hazard: ~}
        vary: [zones.z.deflector_distance]
        rows: [[0.5, missing]]

  - id: extended-throw
    basis: unverified
    title: {en: Throw of an extended-coverage sidewall sprinkler, es: Alcance de un rociador de pared de cobertura extendida}
    for: sprinklers
    when: style == 'extended' and is_listed_sidewall and zone.hazard != 'storage'
    check: throw
    at_most: 28 ft if zone.hazard == 'light' else 0 if zone.is_extra else 24 ft
    fix:
      en: Add a row of sprinklers. In extra hazard, use upright or pendent ones.
      es: Agregue una fila de rociadores. En riesgo extra, use montantes o colgantes.
    examples:
      - given: {zones.z.style: extended}
        vary: [zones.z.hazard, zones.z.throw]
        rows: [[light, 28, pass], [light, 28.1, fail], [ordinary-1, 24, pass], [ordinary-1, 24.1, fail], [extra-1, 10, fail],
               [~, 26, missing]]

  - id: residential-response
    basis: unverified
    title: {en: Response of a residential sprinkler, es: Respuesta de un rociador residencial}
    for: zones
    when: any(style == 'residential' and known(response) and response == 'standard' for sprinklers) and hazard == 'light'
    review:
      en: Every residential sprinkler has a fast element, so one of standard response cannot take their smaller design area.
      es: >-
        Todo rociador residencial tiene un elemento rápido, así que uno de respuesta estándar no puede usar su área de diseño
        menor.
    declarable: false
    fix: {en: Correct the style or the response from the data sheet., es: Corrija el tipo o la respuesta según la ficha técnica.}
    examples:
      - given: {zones.z.style: residential}
        vary: [sprinklers.a.response, zones.z.hazard]
        rows: [[standard, light, review], [quick, light, not_applicable], [standard, ~, missing]]

  - id: residential-hazard
    basis: unverified
    title: {en: Residential sprinklers in light hazard only, es: Rociadores residenciales solo en riesgo leve}
    for: zones
    when: any(style == 'residential' for sprinklers)
    check: hazard
    equals: light
    fix: {en: Use spray sprinklers., es: Use rociadores pulverizadores.}
    examples:
      - {given: {zones.z.style: residential}, vary: [zones.z.hazard], rows: [[light, pass], [ordinary-1, fail], [~, missing]]}

  - id: residential-use
    basis: unverified
    title: {en: Residential sprinklers in dwellings only, es: Rociadores residenciales solo en viviendas}
    for: zones
    when: any(style == 'residential' for sprinklers)
    check: >-
      all(room.use in ['house', 'housing', 'lodging', 'hospital', 'other'] if has_room_use and room.use not in ['kitchen', 'laundry']
          else zone.may_be_dwelling for sprinklers where style == 'residential')
    fix: {en: Use spray sprinklers outside dwellings and their corridors., es: Use rociadores pulverizadores fuera de las viviendas y sus pasillos.}
    examples:
      - sample: room
        given: {zones.z.style: residential}
        vary: [building.use, building.nsr10_group, zones.z.use, rooms.r.use]
        rows: [[housing, ~, ~, ~, pass], [offices, ~, ~, ~, fail], [~, C-1, ~, ~, fail], [~, R-2, ~, ~, pass], [~, ~, ~, ~, pass],
               [school, ~, housing, ~, pass], [housing, ~, offices, ~, fail], [housing, ~, ~, kitchen, pass], [housing, ~, ~, assembly, fail]]
      - *unknown

  - id: residential-system
    basis: unverified
    title: {en: Residential sprinklers on a system that is not wet, es: Rociadores residenciales en un sistema que no es húmedo}
    for: zones
    when: any(style == 'residential' for sprinklers) and system != 'wet'
    review:
      en: >-
        Residential sprinklers are for wet systems. The few listed for others have flows and delivery times of their own,
        which are outside this review.
      es: >-
        Los rociadores residenciales son para sistemas húmedos. Los pocos listados para otros tienen caudales y tiempos de
        llegada propios, que quedan fuera de esta revisión.
    declarable: false
    fix:
      en: Use a wet system or spray sprinklers, or submit the listing for a specialist's review.
      es: Use un sistema húmedo o rociadores pulverizadores, o someta el listado a revisión de un especialista.
    examples:
      - {given: {zones.z.style: residential}, vary: [zones.z.system], rows: [[wet, not_applicable], [dry, review], [~, missing]]}

  - id: listed-layout
    basis: unverified
    title: {en: Layout within the sprinkler's listing, es: Distribución dentro del listado del rociador}
    for: zones
    when: any(style in ['extended', 'residential'] for sprinklers)
    review:
      en: >-
        Confirm that the listing and the standard allow this use and ceiling, the spacing and the distances to walls
        as drawn, and the deflector's position. Residential sprinklers are for dwellings and their corridors.
      es: >-
        Confirme que el listado y la norma admiten este uso y techo, la separación y las distancias a muros
        de los planos, y la posición del deflector. Los residenciales son para viviendas y sus pasillos.
    fix: {en: Attach the data sheet and dimension the layout on the plans., es: Anexe la ficha técnica y acote la distribución en los planos.}
    examples:
      - {vary: [zones.z.style], rows: [[extended, review], [standard, not_applicable]]}
      - *unknown

  # Obstructions, system size and choice of sprinkler

  - id: storage-clearance
    party: owner
    clause: 8.5.6.1
    basis: secondary
    clause_basis: unverified
    title: {en: Clearance from deflectors to stored goods, es: Espacio libre entre deflectores y mercancía}
    for: zones
    when: sprinklered and (storage_height > 0 or known(storage_clearance) and storage_clearance > 0)
    check: storage_clearance
    at_least: min(18 in, 450 mm)
    fix: {en: Lower the stored goods., es: Reduzca la altura de la mercancía.}
    examples:
      - {given: {zones.z.storage_height: 8}, vary: [zones.z.storage_clearance], rows: [[18, pass], [450 mm, pass], [449 mm, fail], [~, missing]]}
      - {verdict: fail, given: {zones.z.hazard: light, zones.z.storage_clearance: 10}}
      - {verdict: not_applicable, given: {zones.z.storage_height: 0}}

  - id: wide-obstructions
    clause: 8.5.5.3.1
    basis: secondary
    clause_basis: unverified
    title: {en: Sprinklers under wide obstructions, es: Rociadores bajo obstrucciones anchas}
    for: zones
    when: sprinklered and wide_obstructions
    review:
      en: Confirm that there are sprinklers under each fixed obstruction over 4 ft (1.2 m) wide.
      es: Confirme que hay rociadores bajo cada obstrucción fija de más de 1.2 m (4 ft) de ancho.
    fix: {en: Show the obstructions and their sprinklers on the plans., es: Muestre en los planos las obstrucciones y sus rociadores.}
    examples:
      - {vary: [zones.z.wide_obstructions], rows: [[true, review], [false, not_applicable], [~, missing]]}

  - id: spray-obstructions
    basis: unverified
    title: {en: No obstructions to the sprinklers' spray, es: Descarga de los rociadores libre de obstrucciones}
    when: sprinklered
    review:
      en: >-
        Confirm that beams, columns, lights, ducts and partitions leave the spray clear, and that in light hazard too
        shelved goods stay 18 in (457 mm) below the deflectors.
      es: >-
        Confirme que vigas, columnas, luminarias, ductos y divisiones no bloquean la descarga, y que también en riesgo
        leve lo guardado en estantes queda 457 mm (18 in) bajo los deflectores.
    fix: {en: Show them on the ceiling plans and in section., es: Muéstrelos en los planos de techos y en corte.}
    examples: *any_system

  - id: system-area
    clause: 8.2.1
    basis: secondary
    clause_basis: unverified
    title: {en: Area of one floor on one riser, es: Área de un piso alimentada por un montante}
    note:
      en: A riser that passes the extra-hazard figure only with its other zones is left to review.
      es: Queda por revisar un montante que solo rebasa la cifra de riesgo extra al sumar sus otras zonas.
    for: zones
    when: sprinklered
    check: system_area
    at_most: single_area_limit
    other_reading: 4831 m2 if hazard != 'storage' and not is_extra or area <= single_area_limit else single_area_limit
    fix: {en: Divide the floor among more risers., es: Reparta el piso entre más montantes.}
    examples:
      - vary: [zones.z.hazard, zones.z.area]
        rows: [[light, 52000, pass], [light, 4831 m2, pass], [ordinary-2, 52001, fail], [extra-1, 40000, pass], [extra-1, 40001, fail], [light, ~, missing]]
      - verdict: review
        given: {zones: [{id: z, floor: 1, riser: r, hazard: extra-1, area: 5000}, {id: y, floor: 1, riser: r, hazard: light, area: 40000}]}

  - id: valve-area
    basis: unverified
    title: {en: Floor area on one system valve, es: Área de piso en una válvula de sistema}
    note:
      en: Zones past one valve are one system, whatever risers they name.
      es: Las zonas tras una misma válvula son un solo sistema, nombren los montantes que nombren.
    for: valves
    when: >-
      known(device) and device in ['dry-valve', 'preaction-valve', 'alarm-valve'] and count(sprinklers) > 0 and
      known(building.floors + building.basements) and building.floors + building.basements == 1 and all(not known(zone.floor)
      or zone.floor <= 1 for sprinklers)
    check: sum(zone.area / count(zone.sprinklers) for sprinklers where not known(zone.layer))
    at_most: 4831 m2
    fix: {en: "Divide the floor among more systems, each with its valve.", es: "Reparta el piso entre más sistemas, cada uno con su válvula."}
    examples:
      - sample: valve
        given: {zones: [{id: z, system: wet, hazard: light}], sprinklers.a.zone: z, valves.v.device: alarm-valve, building.floors: 1, building.basements: 0, zones.z.floor: 1}
        vary: [zones.z.area]
        rows: [[52000, pass], [52100, fail], [~, missing]]
      - sample: valve
        given: {zones: [{id: z, system: wet, hazard: light}], sprinklers.a.zone: z, valves.v.device: alarm-valve, building.floors: 1, building.basements: 0, zones.z.floor: 2}
        vary: [zones.z.area]
        rows: [[500, not_applicable]]

  - id: light-hazard-response
    clause: 8.3.3.1
    basis: secondary
    clause_basis: unverified
    title: {en: Quick-response sprinklers in new light-hazard systems, es: Rociadores de respuesta rápida en sistemas nuevos de riesgo leve}
    for: zones
    when: count(sprinklers) > 0 and hazard == 'light' and not existing
    check: all(response == 'quick' or style == 'residential' for sprinklers)
    fix: {en: Use quick-response or residential sprinklers., es: Use rociadores de respuesta rápida o residenciales.}
    examples:
      - given: {zones.z.hazard: light}
        vary: [sprinklers.a.response, zones.z.existing]
        rows: [[quick, false, pass], [standard, false, fail], [~, false, missing], [standard, true, not_applicable]]

  - id: extra-hazard-response
    clause: 11.2.3.2.2.2
    basis: unverified
    title: {en: Response type of extra-hazard sprinklers, es: Tipo de respuesta de rociadores en riesgo extra}
    for: sprinklers
    when: zone.is_extra
    check: response
    equals: standard
    fix: {en: Use standard-response sprinklers., es: Use rociadores de respuesta estándar.}
    examples:
      - {given: {zones.z.hazard: extra-2}, vary: [sprinklers.a.response], rows: [[standard, pass], [quick, fail], [~, missing]]}

  - id: mixed-response
    basis: unverified
    title: {en: Mix of response types in a compartment, es: Mezcla de tipos de respuesta en un compartimento}
    note:
      en: The sprinklers of a zone that are in no room are taken to share a compartment.
      es: Se considera que los rociadores de una zona que no están en ningún cuarto comparten compartimento.
    for: zones
    when: any(known(response) and response == 'quick' for sprinklers where not in_room)
    check: count(sprinklers where not in_room and known(response) and response == 'standard' and style != 'residential')
    at_most: 0
    fix: &one_response {en: Use quick-response sprinklers throughout it., es: Use rociadores de respuesta rápida en todo él.}
    examples:
      - {sample: area, vary: [sprinklers.a.response], rows: [[quick, pass], [standard, fail]]}
      - {verdict: missing, sample: area, given: {sprinklers.b.zone: ~}}

  - id: room-mixed-response
    basis: unverified
    title: {en: Mix of response types in a room, es: Mezcla de tipos de respuesta en un cuarto}
    for: rooms
    when: any(known(response) and response == 'quick' for sprinklers)
    check: count(sprinklers where response == 'standard' and style != 'residential')
    at_most: 0
    fix: *one_response
    examples:
      - {sample: room, vary: [sprinklers.b.response], rows: [[quick, pass], [standard, fail], [~, missing]]}

  - id: small-orifice
    critical: true
    basis: unverified
    title: {en: Small orifices in light hazard only, es: Orificios pequeños solo en riesgo leve}
    for: sprinklers
    when: known(k) and k < min(5.6 gpm/psi^0.5, 80 L/min/bar^0.5)
    check: zone.hazard
    equals: light
    fix: {en: Use sprinklers of K 5.6 (K 80) or more., es: Use rociadores de K 80 (K 5.6) o mayor.}
    examples:
      - vary: [sprinklers.a.k, zones.z.hazard]
        rows: [[2.8, ordinary-1, fail], [4.2, light, pass], [5.5, ordinary-2, fail], [80 L/min/bar^0.5, ordinary-1, not_applicable], [2.8, ~, missing]]

  - id: small-orifice-system
    basis: unverified
    title: {en: Small orifices on a system that stands empty, es: Orificios pequeños en un sistema que permanece vacío}
    note: {en: Scale from black steel blocks them., es: La herrumbre del acero negro los obstruye.}
    for: pipes
    when: >-
      dry and count(sprinklers) > 0 and any(known(k) and k < 80 L/min/bar^0.5 and style != 'residential' and zone.system in
      ['dry', 'preaction', 'double-interlock'] for sprinklers)
    check: >-
      material not in ['steel-sch40', 'steel-sch10'] and all(k >= 57 L/min/bar^0.5 for sprinklers where zone.system != 'wet')
    fix:
      en: Use sprinklers of K 5.6 (K 80) or more, or of K 4.2 (K 60) on galvanized pipe.
      es: Use rociadores de K 80 (K 5.6) o mayor, o de K 60 (K 4.2) con tubo galvanizado.
    examples:
      - given: {pipes.p.dry: true}
        vary: [zones.z.system, sprinklers.a.k, pipes.p.material]
        rows: [[dry, 4.2, galvanized-sch40, pass], [dry, 57 L/min/bar^0.5, galvanized-sch40, pass],
               [dry, 56.5 L/min/bar^0.5, galvanized-sch40, fail], [preaction, 5.5, steel-sch40, fail],
               [dry, 80 L/min/bar^0.5, steel-sch40, not_applicable], [~, 4.2, steel-sch40, missing]]

  - id: temperature-rating
    clause: Table 6.2.5.1
    basis: secondary
    clause_basis: unverified
    title: {en: Temperature rating for the heat at the ceiling, es: Temperatura nominal según el calor en el techo}
    for: zones
    when: count(sprinklers) > 0 and system != 'deluge'
    check: min(temperature_rating for sprinklers)
    at_least: temperature_class(ceiling_temperature)
    fix: {en: Use sprinklers of a higher temperature class., es: Use rociadores de una clase de temperatura más alta.}
    examples:
      - vary: [zones.z.ceiling_temperature, zones.z.temperature_rating]
        rows: [[100 °F, 135 °F, pass], [38 °C, 57 °C, pass], [38 °C, 56.5 °C, fail], [39 °C, 170 °F, fail], [~, 155 °F, missing],
               [66 °C, ~, 79 °C], [225 °F, ~, 121 °C], [149 °C, ~, 325 °F], [191 °C, ~, 204 °C], [475 °F, ~, 500 °F]]

  - id: high-temperature-rating
    basis: unverified
    title: {en: Sprinklers of an unusually high rating, es: Rociadores de temperatura nominal inusualmente alta}
    for: zones
    when: >-
      count(sprinklers) > 0 and system != 'deluge'
      and max(temperature_rating for sprinklers) >= late_rating
    review:
      en: These sprinklers open late. Confirm that a hot ceiling or a source of heat calls for them.
      es: Estos rociadores abren tarde. Confirme que los justifica un techo caliente o una fuente de calor.
    fix: {en: Mark the heat sources and each rating on the plans., es: Marque en los planos las fuentes de calor y cada temperatura nominal.}
    examples:
      - vary: [zones.z.hazard, zones.z.temperature_rating]
        rows: [[light, 225 °F, not_applicable], [light, 250 °F, review], [ordinary-1, 324 °F, not_applicable], [ordinary-1, 325 °F, review], [light, ~, missing]]

  - id: high-rating-throughout
    basis: unverified
    title: {en: A high rating throughout a zone with no hot ceiling, es: Temperatura nominal alta en toda una zona sin techo caliente}
    note:
      en: A source of heat accounts for the sprinklers near it, not for a whole zone.
      es: Una fuente de calor justifica los rociadores cercanos, no los de toda una zona.
    for: zones
    when: >-
      count(sprinklers) > 1 and system != 'deluge' and known(ceiling_temperature)
      and min(temperature_rating for sprinklers) >= late_rating
    check: temperature_class(ceiling_temperature) >= late_rating
    fix: {en: Use sprinklers of a lower temperature class., es: Use rociadores de una clase de temperatura más baja.}
    examples:
      - sample: room
        vary: [zones.z.hazard, zones.z.temperature_rating, zones.z.ceiling_temperature]
        rows: [[light, 286 °F, 100 °F, fail], [light, 286 °F, 200 °F, pass], [ordinary-1, 286 °F, 100 °F, not_applicable],
               [ordinary-1, 360 °F, 200 °F, fail], [light, ~, 100 °F, missing]]
      - {verdict: not_applicable, given: &hot {zones.z.temperature_rating: 360 °F, zones.z.ceiling_temperature: 100 °F}}
      - {verdict: fail, sample: area, given: *hot}

  - id: spare-sprinklers
    stage: installation
    clause: 6.2.9.5
    basis: secondary
    clause_basis: unverified
    title: {en: Number of spare sprinklers, es: Cantidad de rociadores de repuesto}
    when: sprinklered
    check: installation.spare_sprinklers
    at_least: spares(installed)
    fix: {en: Specify more spares., es: Especifique más repuestos.}
    examples:
      - given: {sprinklers.a.coverage: 100}
        vary: [zones.z.area, installation.spare_sprinklers]
        rows: [[29900, 6, pass], [100, 5, fail], [30000, ~, 12], [100000, ~, 12], [100100, ~, 12], [100101, ~, 24], [100, ~, missing]]

  - id: spare-types
    stage: installation
    basis: secondary
    title: {en: "Spare sprinklers of each type, with their wrench", es: "Rociadores de repuesto de cada tipo, con su llave"}
    when: sprinklered
    check: installation.sprinkler_wrench
    fix: {en: Add each type and its wrench to the spares cabinet., es: Incluya cada tipo y su llave en el gabinete de repuestos.}
    examples:
      - {vary: [installation.sprinkler_wrench], rows: &yes_no [[true, pass], [false, fail], [~, missing]]}

  # Pressures and pipe

  - id: min-pressure
    clause: 22.4.4.10.1
    basis: secondary
    clause_basis: unverified
    title: {en: Least pressure at a flowing sprinkler, es: Presión mínima en un rociador que descarga}
    for: sprinklers
    when: flowing
    check: pressure
    at_least: 7 psi
    fix: {en: Raise the sprinkler's min_pressure., es: Aumente «Rociadores › Presión mínima».}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {sprinklers.a.min_pressure: 6.9}}
      - {verdict: missing, given: {sprinklers.a.k: ~}}

  - id: max-operating-pressure
    clause: 22.4.4.11
    basis: unverified
    title: {en: Operating pressure of extra-hazard sprinklers, es: Presión de operación de rociadores en riesgo extra}
    for: sprinklers
    when: zone.is_extra and flowing
    check: pressure
    at_most: max(175 psi, 12.1 bar)
    fix: {en: Use sprinklers with a larger K factor., es: Use rociadores con un factor K mayor.}
    examples:
      - vary: [zones.z.hazard, sprinklers.a.min_pressure]
        rows: [[extra-1, 12.1 bar, pass], [extra-1, 176, fail], [ordinary-2, 176, not_applicable], [~, 176, missing]]

  - id: working-pressure
    clause: 6.1.3
    basis: secondary
    clause_basis: unverified
    title: {en: Static pressure against the components' rating, es: Presión estática frente a la de trabajo de los componentes}
    for: pipes
    when: sprinklered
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

  - id: valve-pressure
    clause: 6.1.3
    basis: secondary
    clause_basis: unverified
    title: {en: Static pressure against a valve's rating, es: Presión estática frente a la de trabajo de la válvula}
    for: valves
    when: sprinklered and sprinklers_fed > 0
    check: static_pressure
    at_most: pressure_rating
    fix: {en: Use a valve of a higher rating., es: Use una válvula de mayor presión de trabajo.}
    examples:
      - {sample: valve, vary: [valves.v.pressure_rating], rows: [[217, pass], [216, fail]]}
      - {verdict: missing, sample: valve, given: {building.pressure_rating: ~}}

  - id: component-rating
    clause: 6.1.3
    basis: secondary
    clause_basis: unverified
    title: {en: Least pressure rating of components, es: Presión de trabajo mínima de los componentes}
    note: {en: A lower figure holds for pipe that is marked as buried., es: Para la tubería marcada como enterrada rige una cifra menor.}
    for: pipes
    when: sprinklered and not suction
    check: pressure_rating
    at_least: min(150 psi, 10.3 bar) if buried else min(175 psi, 12 bar)
    fix: {en: Use components of a higher rating., es: Use componentes de mayor presión de trabajo.}
    examples:
      - vary: [building.pressure_rating, pipes.p.buried]
        rows: [[175, false, pass], [12 bar, false, pass], [174, false, fail], [150, true, pass], [10.3 bar, true, pass],
               [149, true, fail], [~, true, missing]]

  - id: reducing-valve-setting
    clause: 8.16.1.2
    basis: unverified
    title: {en: Setting of a reducing valve, es: Ajuste de una válvula reductora}
    note:
      en: A higher setting is left to review where the building's components are rated for more.
      es: Un ajuste mayor queda por revisar si los componentes del edificio admiten más presión.
    for: valves
    when: reduces_for_sprinklers and static_pressure > max(175 psi, 12.1 bar)
    check: setting
    at_most: max(165 psi, 11.4 bar)
    other_reading: max(11.4 bar, building.pressure_rating if building.pressure_rating > 12.1 bar else 0)
    fix: {en: Lower the setting., es: Reduzca el ajuste.}
    examples:
      - sample: valve
        vary: [valves.v.setting, building.pressure_rating]
        rows: [[165, ~, pass], [11.4 bar, 175, pass], [166, 12.1 bar, fail], [166, 176, review], [166, ~, missing]]
      - {sample: valve, vary: [nodes.t.elevation], rows: [[405, not_applicable], [406, pass]]}

  - id: reducing-valve-trim
    clause: 8.16.1.2
    basis: secondary
    clause_basis: unverified
    title: {en: Gauges and relief valve at a reducing valve, es: Manómetros y válvula de alivio en una reductora}
    for: valves
    when: reduces_for_sprinklers
    check: gauges and relief_size >= 1/2 in
    fix:
      en: Fit a gauge on each side, and a relief valve on the outlet side.
      es: Instale un manómetro a cada lado y una válvula de alivio a la salida.
    examples:
      - {sample: valve, vary: [valves.v.gauges, valves.v.relief_size], rows: [[true, 1/2, pass], [false, 1/2, fail], [true, ~, missing]]}

  - id: c-factor
    clause: Table 22.4.4.7
    basis: secondary
    clause_basis: unverified
    title: {en: Hazen-Williams C for the material, es: Coeficiente C de Hazen-Williams según el material}
    for: pipes
    when: sprinklered
    check: c
    at_most: dry_c if is_steel and dry else wet_c(material)
    fix: {en: Calculate again with the C of the table., es: Repita el cálculo con el C de la tabla.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {pipes.p.material: steel-sch40, pipes.p.c: 121}}
      - {vary: [pipes.p.c], rows: [[121, missing], [150, missing], [151, fail]]}
      - {verdict: fail, given: {zones.z.system: dry, pipes.p.c: 120}}
      - {verdict: missing, given: {zones.z.system: ~}}
      - {verdict: pass, given: {zones.z.system: dry, pipes.p.c: 100}}
      - given: {pipes.p.size: 3}
        vary: [pipes.p.material, pipes.p.dry]
        rows: [[steel-sch10, false, 120], [galvanized-sch10, false, 120], [ductile-iron, false, 140], [ductile-iron-unlined, false, 100],
               [cpvc, false, 150], [steel-sch40, true, 100], [galvanized-sch40, true, 120]]

  - id: min-pipe-size
    clause: 22.4.1.2
    basis: unverified
    title: {en: Smallest pipe size, es: Diámetro mínimo de tubería}
    for: pipes
    when: sprinklered
    check: size
    at_least: 1 in if is_steel else 3/4 in
    fix: {en: Enlarge the pipe., es: Aumente el diámetro del tramo.}
    examples:
      - vary: [pipes.p.size, pipes.p.material]
        rows: [[25 mm, steel-sch40, pass], [3/4, steel-sch40, fail], [3/4, copper-l, pass], [1/2, copper-l, fail]]
      - {verdict: missing, given: {pipes.p.size: ~, pipes.p.inside_diameter: 1}}

  - id: exposed-plastic
    basis: secondary
    title: {en: PVC or polyethylene above ground, es: PVC o polietileno en tubería aérea}
    when: sprinklered
    check: not any(is_hung for pipes where material in ['pvc-sch40', 'pvc-sdr21', 'pvc-c900-dr18', 'hdpe-dr11'])
    fix: {en: "Use steel, copper or listed CPVC above ground.", es: "Use acero, cobre o CPVC listado en la tubería aérea."}
    examples:
      - {given: {pipes.p.material: pvc-sdr21}, vary: [pipes.p.buried], rows: *yes_no}

  - id: cpvc-hazard
    critical: true
    basis: secondary
    title: {en: CPVC in light hazard only, es: CPVC solo en riesgo leve}
    note:
      en: >-
        It may also serve ordinary-hazard rooms of up to 400 ft² (37 m²) among light ones. Found are the other sprinklers that
        the pipe feeds.
      es: >-
        También puede servir cuartos de riesgo ordinario de hasta 37 m² (400 ft²) entre otros de riesgo leve. Lo encontrado son
        los demás rociadores que alimenta el tubo.
    for: pipes
    when: material == 'cpvc' and sprinklered and is_hung
    check: count(sprinklers where not suits_cpvc)
    at_most: 0
    fix: {en: Use steel or copper., es: Use acero o cobre.}
    examples:
      - {given: &cpvc {pipes.p.material: cpvc}, vary: [zones.z.hazard], rows: [[light, pass], [ordinary-1, fail], [~, missing]]}
      - given: {<<: *cpvc, zones: [{id: z}, {id: y, hazard: light}]}
        vary: [zones.z.hazard, zones.z.area]
        rows: [[ordinary-2, 37.2 m2, pass], [ordinary-2, 401, fail], [extra-1, 200, fail]]

  - id: cpvc-pressure
    basis: unverified
    title: {en: Static pressure in CPVC pipe, es: Presión estática en tubería de CPVC}
    for: pipes
    when: material == 'cpvc' and sprinklered
    check: static_pressure
    at_most: max(175 psi, 12.1 bar)
    fix: {en: "Fit a pressure-reducing valve, or use steel.", es: "Instale una válvula reductora de presión, o use acero."}
    examples:
      # 12.1 bar is 405.3 ft.
      - {given: {<<: *cpvc, pipes.p.pressure_rating: 300}, vary: [nodes.t.elevation], rows: [[405, pass], [406, fail]]}
      - {verdict: missing, given: {<<: *cpvc, supplies: ~}}

  - id: cpvc-temperature
    basis: unverified
    title: {en: Heat around CPVC, es: Calor alrededor del CPVC}
    for: pipes
    when: material == 'cpvc' and sprinklered and is_hung and not is_main
    check: max(zone.ceiling_temperature for sprinklers)
    at_most: 66 °C
    fix: {en: Use steel or copper., es: Use acero o cobre.}
    examples:
      - given: {pipes.p.material: cpvc}
        vary: [zones.z.ceiling_temperature]
        rows: [[66 °C, pass], [67 °C, fail], [~, missing]]

  - id: buried-cover
    basis: unverified
    title: {en: Cover over a buried main, es: Profundidad de una tubería enterrada}
    for: pipes
    when: known(cover) and buried and not suction and sprinklers_fed > 0
    check: cover
    at_least: 0.75 m if not known(under) or under == 'ground' else 0.9 m if under == 'road' else 1.2 m
    fix: {en: Bury the pipe deeper., es: Entierre la tubería a mayor profundidad.}
    examples:
      - sample: tree
        vary: [pipes.riser.buried, pipes.riser.under, pipes.riser.cover]
        rows: [[true, ~, 0.75 m, pass], [true, ground, 0.74 m, fail], [true, road, 0.9 m, pass], [true, road, 0.89 m, fail],
               [true, railway, 1.2 m, pass], [true, railway, 1.19 m, fail]]
      - sample: tree
        given: {pipes.riser.buried: true, sprinklers: ~}
        vary: [pipes.riser.cover]
        rows: [[1, missing]]

  - id: buried-flushing
    stage: installation
    basis: unverified
    title: {en: Flushing of a buried main, es: Lavado de una tubería enterrada}
    when: >-
      sprinklered and known(installation.flushing_velocity) and installation.flushing_velocity > 0 and any(buried and not
      suction for pipes)
    check: installation.flushing_velocity
    at_least: 3 m/s
    fix: {en: Specify a greater flushing flow., es: Especifique un mayor caudal de lavado.}
    examples:
      - sample: tree
        given: {pipes.riser.buried: true}
        vary: [installation.flushing_velocity]
        rows: [[3 m/s, pass], [2.99 m/s, fail]]
      - sample: tree
        given: {pipes.riser.buried: true, sprinklers: ~}
        vary: [installation.flushing_velocity]
        rows: [[5, missing]]

  - id: thin-wall-joints
    basis: unverified
    title: {en: Threads or cut grooves in thin-wall pipe, es: Roscas o ranuras por corte en tubo de pared delgada}
    note:
      en: >-
        Lightwall pipe of up to 3 in that is listed for threading is claimed with threaded_lightwall on its hangers.
      es: >-
        El tubo de pared delgada de hasta 3 in listado para roscar se declara en «Soportes › El tubo es de acero de pared
        delgada roscado».
    for: pipes
    when: material in ['steel-sch10', 'galvanized-sch10'] and known(joint) and sprinklered
    check: >-
      joint not in ['threaded', 'cut-groove']
      or joint == 'threaded' and size <= 3 in and count(hangers) > 0 and all(threaded_lightwall for hangers)
    fix: {en: "Roll-groove or weld it, or use Schedule 40.", es: "Únalo con ranura rolada o soldadura, o use cédula 40."}
    examples:
      - given: {pipes.p.material: steel-sch10, hangers: [{id: h, material: steel-sch10, size: 2}]}
        vary: [pipes.p.joint, pipes.p.size, hangers.h.size, hangers.h.threaded_lightwall]
        rows: [[roll-groove, 2, 2, false, pass], [cut-groove, 2, 2, true, fail], [threaded, 2, 2, false, fail], [threaded, 3, 3, true, pass],
               [threaded, 3 1/2, 3 1/2, true, fail], [threaded, 2, 2, ~, missing], [~, 2, 2, false, not_applicable]]

  # Hangers

  - id: hangers-scheduled
    stage: installation
    basis: unverified
    title: {en: Hangers for each size and material of pipe, es: Soportes para cada diámetro y material de tubería}
    for: pipes
    when: sprinklered and is_hung
    check: count(hangers) > 0
    fix:
      en: Add an entry to hangers for this size and material.
      es: Agregue a la hoja «Soportes» una fila para este diámetro y material.
    examples:
      - {verdict: pass, sample: tree, subject: a}
      - {verdict: fail, sample: tree, subject: main}
      - {vary: [hangers], rows: [[[], fail], [~, missing]]}
      - {verdict: not_applicable, given: {pipes.p.buried: true}}

  - id: hanger-spacing
    stage: installation
    clause: Table 9.2.2.1(a)
    basis: unverified
    title: {en: Distance between pipe hangers, es: Distancia entre soportes de la tubería}
    for: hangers
    when: sprinklered and (holds_steel or material in ['copper-k', 'copper-l', 'copper-m', 'cpvc'])
    check: spacing
    at_most: max(hanger_span, printed_metric(hanger_span))
    fix: {en: Add hangers., es: Agregue soportes.}
    examples:
      - sample: tree
        vary: [hangers.h.size, hangers.h.threaded_lightwall, hangers.h.spacing]
        rows: [[1, ~, 12, pass], [1 1/4, ~, 3.7 m, pass], [1 1/4, ~, 3.71 m, fail], [1 1/2, false, 15, pass], [2, false, 4.6 m, pass],
               [2, ~, 4.61 m, fail], [2, true, 13, fail], [2, ~, 13, missing]]
      - sample: tree
        given: {hangers.h.material: copper-l}
        vary: [hangers.h.size]
        rows: [[1, 8], [1 1/4, 3.05 m], [1 1/2, 3.05 m], [2, 3.7 m], [3, 3.7 m], [3 1/2, 4.6 m]]
      - sample: tree
        given: {hangers.h.material: cpvc}
        vary: [hangers.h.size, hangers.h.spacing]
        rows: [[3/4, ~, 1.7 m], [1, ~, 6], [1 1/4, ~, 2 m], [1 1/2, ~, 7], [2, ~, 8], [2 1/2, ~, 9], [3, ~, 3.05 m],
               [3/4, 1.7 m, pass], [3/4, 1.71 m, fail], [1 1/4, 2 m, pass], [1 1/4, 2.01 m, fail]]

  - id: hanger-load
    stage: installation
    clause: 9.1.1.2
    basis: secondary
    clause_basis: unverified
    title: {en: Load that a pipe hanger carries, es: Carga que resiste un soporte de la tubería}
    for: hangers
    when: sprinklered
    check: capacity
    at_least: ceil((5 * filled_weight * spacing + point_load) / 1 lb) * 1 lb
    fix: {en: "Use stronger hangers, or set them closer.", es: "Use soportes más resistentes o acérquelos."}
    examples:
      # A published design works these out as 373.85 and 632.85 lb.
      - {limit: 374 lb, sample: tree}
      - {limit: 633 lb, sample: tree, given: {hangers.h.size: 2, hangers.h.spacing: 15}}
      - {sample: tree, vary: [hangers.h.capacity], rows: [[374, pass], [373.5, fail], [~, missing]]}

  - id: structure-load
    stage: installation
    clause: 9.2.1.3.1
    basis: secondary
    clause_basis: unverified
    title: {en: Load that the structure carries at a pipe hanger, es: Carga que resiste la estructura en un soporte de la tubería}
    for: hangers
    when: sprinklered
    check: structure_capacity
    at_least: filled_weight * spacing + point_load
    fix: {en: Strengthen the structure or hang from another member., es: Refuerce la estructura o cuelgue de otro elemento.}
    examples:
      - {sample: tree, vary: [hangers.h.structure_capacity], rows: [[275, pass], [274, fail], [~, missing]]}  # 24.7 + 250

  - id: hanger-rod
    stage: installation
    clause: Table 9.1.2.1
    basis: unverified
    title: {en: Diameter of a hanger rod, es: Diámetro de la varilla del soporte}
    note:
      en: >-
        A rod that meets only the metric name of its size, or the thinner size that some editions allow for the largest pipe,
        is left to review.
      es: >-
        Queda por revisar la varilla que solo cumple con el nombre métrico de su medida, o con la medida menor que algunas
        ediciones admiten para los tubos más grandes.
    for: hangers
    when: sprinklered
    check: rod_diameter
    at_least: printed_rod(rod(size)) if known(printed_rod(rod(size))) else rod(size)
    other_reading: thinnest_rod(size)
    fix: {en: Use a thicker rod., es: Use una varilla más gruesa.}
    examples:
      - sample: tree
        vary: [hangers.h.size, hangers.h.rod_diameter]
        rows: [[4, 0.375, pass], [4, 9.5 mm, pass], [4, 9.4 mm, fail], [5, 0.375, fail], [8, 0.5, pass], [8, 12 mm, pass], [8, 11.9 mm, fail],
               [8, ~, 12 mm], [10, ~, 0.625], [12, ~, 0.75], [12, 0.625, review], [12, 0.62, fail], [1, ~, missing]]

  - id: hanger-overhang
    stage: installation
    clause: 9.2.3.4
    basis: unverified
    title: {en: Steel pipe past the last hanger, es: Tubo de acero en voladizo tras el último soporte}
    for: hangers
    when: sprinklered and holds_steel
    check: overhang
    at_most: max(12 in, 305 mm) if pendents_may_lift else steel_overhang(size)
    fix: {en: Add a hanger near the end of the line., es: Agregue un soporte cerca del extremo del ramal.}
    examples:
      - {sample: tree, vary: [hangers.h.overhang], rows: [[36, pass], [37, fail], [~, missing]]}
      - {sample: tree, vary: [hangers.h.size, nodes.t.elevation], rows: [[1 1/4, 230, 48], [1 1/2, 230, 60], [1, 232, 12]]}  # 100 psi is 231 ft
      - {sample: tree, vary: [hangers.h.overhang, nodes.t.elevation], rows: [[305 mm, 232, pass], [36, 231.05, pass]]}

  - id: armover
    stage: installation
    clause: 9.2.3.5
    basis: unverified
    title: {en: Length of an unsupported armover to a sprinkler, es: Longitud de un brazo de rociador sin soporte}
    when: sprinklered
    check: installation.armover_length
    at_most: max(12 in, 305 mm) if pendents_may_lift else max(24 in, 610 mm)
    fix: {en: Shorten the armover or hang it., es: Acorte el brazo o póngale un soporte.}
    examples:
      - sample: tree
        vary: [installation.armover_length, nodes.t.elevation]
        rows: [[610 mm, 100, pass], [24.5, 100, fail], [305 mm, 232, pass], [12.2, 232, fail], [~, 100, missing]]

  - id: soft-pipe-overhang
    stage: installation
    basis: unverified
    title: {en: Copper or CPVC past the last hanger, es: Cobre o CPVC en voladizo tras el último soporte}
    note:
      en: These are the lengths for copper. A plastic pipe's listing may ask for less.
      es: Son las longitudes para cobre. El listado de un tubo plástico puede pedir menos.
    for: hangers
    when: sprinklered and not holds_steel and known(overhang)
    check: overhang
    at_most: 460 mm if size <= 1 in else 610 mm if size <= 1 1/4 in else 30 in
    fix: {en: Add a hanger near the end of the line., es: Agregue un soporte cerca del extremo del ramal.}
    examples:
      - sample: tree
        given: {hangers.h.material: copper-m}
        vary: [hangers.h.size, hangers.h.overhang]
        rows: [[1, 460 mm, pass], [1, 465 mm, fail], [1 1/4, 610 mm, pass], [1 1/4, 615 mm, fail], [1 1/2, 30, pass],
               [1 1/2, 30.5, fail]]
      - sample: tree
        given: {hangers.h.material: copper-m, sprinklers: ~}
        vary: [hangers.h.overhang]
        rows: [[40, missing]]

  - id: soft-pipe-armover
    stage: installation
    basis: unverified
    title: {en: Unsupported armover of copper or CPVC, es: Brazo de cobre o CPVC sin soporte}
    when: sprinklered and any(is_hung and not is_steel for pipes) and not any(is_hung and is_steel and not is_main for pipes)
    check: installation.armover_length
    at_most: 305 mm
    fix: {en: Shorten the armover or hang it., es: Acorte el brazo o póngale un soporte.}
    examples:
      - given: {pipes.p.material: copper-m}
        vary: [installation.armover_length]
        rows: [[12, pass], [12.2, fail], [~, missing]]

  - id: other-pipe-supports
    stage: installation
    basis: unverified
    title: {en: Supports of pipe that is not steel, es: Soportes de tubería que no es de acero}
    for: hangers
    when: sprinklered and not holds_steel
    review:
      en: Confirm the overhangs and armovers allowed for this material, and that the hangers' spacing and type suit its listing.
      es: Confirme los voladizos y brazos admitidos para este material, y que la separación y el tipo de soporte cumplen su listado.
    fix: {en: Attach the maker's instructions and a hanger detail., es: Anexe las instrucciones del fabricante y un detalle de soportes.}
    examples:
      - {sample: tree, vary: [hangers.h.material], rows: [[cpvc, review], [steel-sch10, not_applicable]]}
      - {verdict: missing}

  - id: upright-hanger-clearance
    stage: installation
    clause: 9.2.3.3
    basis: secondary
    clause_basis: unverified
    title: {en: Distance from a hanger to an upright sprinkler, es: Distancia de un soporte a un rociador montante}
    note:
      en: With no upright sprinklers, state any distance that meets the limit.
      es: Si no hay rociadores montantes, declare cualquier distancia que cumpla el límite.
    when: any(style in ['standard', 'extended'] and not recessed for sprinklers)
    check: installation.upright_hanger_clearance
    at_least: min(3 in, 75 mm)
    fix: {en: Move the hanger away from the sprinkler., es: Aleje el soporte del rociador.}
    examples:
      - {vary: [installation.upright_hanger_clearance], rows: [[3, pass], [75 mm, pass], [74 mm, fail], [~, missing]]}

  - id: riser-support-spacing
    stage: installation
    clause: 9.2.5
    basis: unverified
    title: {en: Distance between riser supports, es: Distancia entre soportes del montante}
    when: sprinklered
    check: installation.riser_support_spacing
    at_most: 25 ft
    fix: {en: Add supports to the riser., es: Agregue soportes al montante.}
    examples:
      - {vary: [installation.riser_support_spacing], rows: [[25, pass], [25.1, fail], [~, missing]]}

  - id: riser-support-places
    stage: installation
    clause: 9.2.5
    basis: unverified
    title: {en: Riser supports in a building of several floors, es: Soportes del montante en un edificio de varios pisos}
    when: sprinklered and floors + basements > 1
    review:
      en: Confirm a support at the foot, at every other floor, on both sides of each offset and at the top.
      es: Confirme que hay soporte en la base, cada dos pisos, a ambos lados de cada desvío y en el extremo superior.
    fix: {en: Show the supports on the riser diagram., es: Muestre los soportes en el diagrama del montante.}
    examples:
      - {vary: [building.floors, building.basements], rows: [[2, ~, review], [1, 0, not_applicable], [1, ~, missing]]}

  # Earthquake protection

  - id: seismic-braces
    basis: secondary
    title: {en: Seismic braces, es: Soportes antisísmicos}
    when: needs_braces
    check: count(braces) > 0
    fix:
      en: Design the bracing and list it in braces.
      es: Diseñe el arriostramiento y descríbalo en la hoja «Soportes sísmicos».
    examples:
      - {sample: tree, vary: [building.seismic], rows: [[true, pass], [false, not_applicable], [~, missing]]}
      - {verdict: fail, sample: tree, given: {braces: []}}

  - id: braces-scheduled
    clause: 9.3.5.3, 9.3.5.4, 9.3.5.5
    basis: unverified
    title: {en: Braces for each pipe that needs them, es: Riostras para cada tubo que las requiere}
    note:
      en: A riser needs four-way braces; any other main, lateral and longitudinal ones; a large branch line, lateral ones.
      es: Un montante lleva riostras de cuatro vías; los demás tubos principales, laterales y longitudinales; un ramal grande, laterales.
    for: pipes
    when: needs_braces and is_hung and (is_main or size >= 2 1/2 in)
    check: >-
      any(kind == 'four-way' for braces) if is_riser and 2 * rise > length
      else any(kind == 'lateral' for braces) and (not is_main or any(kind == 'longitudinal' for braces))
    fix:
      en: Add entries to braces for this size and material.
      es: Agregue a la hoja «Soportes sísmicos» filas para este diámetro y material.
    examples:
      - sample: tree
        subject: main
        vary: [braces]
        rows: [[[&lateral {id: b, kind: lateral, size: 2}], fail], [[&along {id: c, kind: longitudinal, size: 2}], fail],
               [[*lateral, *along], pass], [~, missing]]
      - sample: tree
        subject: riser
        given: {braces: [{id: b, kind: four-way, size: 4}]}
        vary: [nodes.t.elevation, pipes.riser.length]
        rows: [[3.05, 3.05, pass], [3, 3, fail], [50.5, 100, pass], [50, 100, fail]]
      - {sample: tree, subject: a, vary: [pipes.a.size, braces.b.size], rows: [[2, 3, not_applicable], [2 1/2, 3, fail], [2 1/2, 2 1/2, pass]]}

  - id: lateral-brace-spacing
    clause: 9.3.5.3
    basis: secondary
    clause_basis: unverified
    title: {en: Distance between lateral braces, es: Distancia entre riostras laterales}
    for: braces
    when: needs_braces and kind == 'lateral'
    check: spacing
    at_most: max(40 ft, 12.2 m)
    fix: &more_braces {en: Add braces., es: Agregue riostras.}
    examples:
      - {sample: tree, vary: [braces.b.spacing], rows: &forty [[40, pass], [12.2 m, pass], [40.1, fail], [~, missing]]}

  - id: lateral-brace-end
    clause: 9.3.5.3
    basis: unverified
    title: {en: Pipe past the last lateral brace, es: Tubo más allá de la última riostra lateral}
    for: braces
    when: needs_braces and kind == 'lateral'
    check: end_distance
    at_most: 6 ft
    fix: &end_brace {en: Add a brace nearer the end of the pipe., es: Agregue una riostra más cerca del extremo del tubo.}
    examples:
      - {sample: tree, vary: [braces.b.end_distance], rows: [[6, pass], [6.1, fail], [~, missing]]}

  - id: longitudinal-brace-spacing
    clause: 9.3.5.4
    basis: secondary
    clause_basis: unverified
    title: {en: Distance between longitudinal braces, es: Distancia entre riostras longitudinales}
    for: braces
    when: needs_braces and kind == 'longitudinal'
    check: spacing
    at_most: max(80 ft, 24.4 m)
    fix: *more_braces
    examples:
      - {sample: tree, given: {braces.b.kind: longitudinal}, vary: [braces.b.spacing], rows: [[80, pass], [24.4 m, pass], [80.1, fail], [~, missing]]}

  - id: longitudinal-brace-end
    clause: 9.3.5.4
    basis: secondary
    clause_basis: unverified
    title: {en: Pipe past the last longitudinal brace, es: Tubo más allá de la última riostra longitudinal}
    for: braces
    when: needs_braces and kind == 'longitudinal'
    check: end_distance
    at_most: max(40 ft, 12.2 m)
    fix: *end_brace
    examples:
      - {sample: tree, given: {braces.b.kind: longitudinal}, vary: [braces.b.end_distance], rows: *forty}

  - id: riser-brace-spacing
    clause: 9.3.5.5
    basis: unverified
    title: {en: Distance between four-way braces, es: Distancia entre riostras de cuatro vías}
    for: braces
    when: needs_braces and kind == 'four-way'
    check: spacing
    at_most: 25 ft
    fix: *more_braces
    examples:
      - {sample: tree, given: {braces.b.kind: four-way}, vary: [braces.b.spacing], rows: [[25, pass], [25.1, fail], [~, missing]]}

  - id: brace-load
    clause: 9.3.5.6
    basis: secondary
    clause_basis: unverified
    title: {en: Horizontal load on a brace, es: Carga horizontal en una riostra}
    note:
      en: >-
        With no data for the site, state a seismic_coefficient of 0.5. Where the braced_weight is less than that of one span
        with its branch lines, a brace that carries only the stated weight is left to review.
      es: >-
        Sin datos del sitio, indique 0.5 en «Edificio › Coeficiente sísmico Cp». Si el peso declarado es menor que el de un
        vano con sus ramales, la riostra que solo resiste el declarado queda por revisar.
    for: braces
    when: needs_braces
    check: capacity
    at_least: load_factor * braced_weight
    other_reading: load_factor * max(braced_weight, span_weight * spacing)
    fix: {en: "Use stronger braces, or set them closer.", es: "Use riostras más resistentes o acérquelas."}
    examples:
      # 0.5 x 1.15 x 1000 lb. One span weighs 204 lb, and with its 40 ft of branch lines 286 lb, which loads it with 165.
      - sample: tree
        vary: [braces.b.braced_weight, braces.b.capacity]
        rows: [[1000, 575, pass], [1000, 574, fail], [100, 160, review], [100, 170, pass], [~, 575, missing]]

  - id: seismic-coefficient
    basis: unverified
    title: {en: Least seismic coefficient, es: Coeficiente sísmico mínimo}
    when: needs_braces and seismic_coefficient < 0.1
    review:
      en: No site that calls for braces has so low a coefficient, so their loads are understated.
      es: Ningún sitio que exige riostras tiene un coeficiente tan bajo, así que sus cargas están subestimadas.
    declarable: false
    fix:
      en: State the coefficient Cp of the site, or 0.5 if there are no data.
      es: Declare el coeficiente Cp del sitio, o 0.5 si no hay datos.
    examples:
      - sample: tree
        vary: [building.seismic_coefficient]
        rows: [[0.099, review], [0.1, not_applicable], [~, missing]]

  - id: seismic-details
    basis: unverified
    title: {en: Details of the piping's earthquake protection, es: Detalles de la protección sísmica de la tubería}
    when: needs_braces
    review:
      en: >-
        Confirm the braces on looped mains and at the top of each riser, the load that each main can take between braces,
        the anchors, flexible couplings, clearance through walls and floors, and restraint of the branch lines.
      es: >-
        Confirme las riostras en los anillos y en lo alto de cada montante, la carga que admite cada tubo principal entre
        riostras, los anclajes, los acoples flexibles, las holguras en muros y losas, y la restricción de los ramales.
    fix: {en: Show them on the bracing plan and in its calculation., es: Muéstrelos en el plano de arriostramiento y en su cálculo.}
    examples:
      - {vary: [building.seismic], rows: [[true, review], [false, not_applicable], [~, missing]]}

  # Fire department connections, drains and alarms

  - id: connection-required
    clause: 8.17.2
    basis: unverified
    title: {en: Fire department connection, es: Conexión para bomberos}
    note:
      en: The authority may waive it where fire engines cannot reach, or for a deluge system too large for them.
      es: La autoridad puede dispensarla donde no llegan los bomberos, o en un sistema de diluvio que exceda sus bombas.
    when: sprinklered and not (floors + basements == 1 and built_area <= 2000 ft2)
    check: count(connections)
    at_least: 1
    fix: {en: Add a fire department connection., es: Agregue una conexión para bomberos.}
    examples:
      - given: {building.basements: 0}
        vary: [building.floors, building.built_area, connections]
        rows: [[1, 2000, [], not_applicable], [1, 2001, [], fail], [2, 1000, [{id: c}], pass], [2, 1000, ~, missing]]

  - id: connection-size
    clause: 8.17.2.3
    basis: unverified
    title: {en: Pipe size of a fire department connection, es: Diámetro del tubo de la conexión para bomberos}
    for: connections
    when: sprinklered and not is_spare_connection
    check: size
    at_least: connection_pipe
    fix: {en: Enlarge the connection's pipe., es: Aumente el diámetro del tubo de la toma.}
    examples:
      - sample: tree
        vary: [pipes.riser.size, connections.c.size]
        rows: [[6, 4, pass], [6, 3 1/2, fail], [3, 3, pass], [3, 2 1/2, fail], [3, ~, missing]]
      - sample: tree
        given: {connections: [{id: c, size: 4, inlets: 2, inlet_size: 2 1/2}, {id: d, size: 2, inlets: 1, inlet_size: 1 1/2}]}
        vary: [connections.c.inlets]
        rows: [[2, pass], [1, fail]]

  - id: connection-inlets
    clause: "6.8"
    basis: unverified
    title: {en: Inlets of a fire department connection, es: Entradas de la conexión para bomberos}
    note:
      en: On one reading a single inlet of 4 in or more takes the place of two. That is left to review.
      es: Según una interpretación, una sola entrada de 4 pulg o más sustituye a las dos. Eso queda por revisar.
    for: connections
    when: sprinklered and not is_spare_connection
    check: inlets
    at_least: connection_inlets
    other_reading: 1 if inlet_size >= 4 in else connection_inlets
    fix: {en: Use a connection with more inlets., es: Use una conexión con más entradas.}
    examples:
      - sample: tree
        vary: [pipes.riser.size, connections.c.inlets, connections.c.inlet_size]
        rows: [[3, 1, ~, pass], [3, 0, ~, fail], [3 1/2, 1, 3 1/2, fail], [4, 1, 4, review], [4, 2, ~, pass], [4, ~, ~, missing]]

  - id: connection-inlet-size
    clause: "6.8"
    basis: unverified
    title: {en: Size of a fire department connection's inlets, es: Diámetro de las entradas de la conexión para bomberos}
    for: connections
    when: sprinklered and not is_spare_connection
    check: inlet_size
    at_least: connection_inlet
    fix: {en: Use larger inlets., es: Use entradas de mayor diámetro.}
    examples:
      - {sample: tree, vary: [connections.c.inlet_size], rows: [[64 mm, pass], [2, fail], [~, missing]]}

  - id: connection-check-valves
    basis: unverified
    title: {en: Check valves of a fire department connection, es: Válvulas de retención de la conexión para bomberos}
    for: connections
    when: sprinklered and known(check_valves)
    check: check_valves
    fix: {en: Fit a check valve in each inlet., es: Instale una válvula de retención en cada entrada.}
    examples:
      - {sample: tree, vary: [connections.c.check_valves], rows: [[true, pass], [false, fail], [~, not_applicable]]}
      - {verdict: missing, sample: tree, given: {connections.c.check_valves: true, sprinklers: ~}}

  - id: connection-height
    stage: installation
    basis: unverified
    level: advice
    title: {en: Height of a fire department connection, es: Altura de la conexión para bomberos}
    for: connections
    when: sprinklered
    check: height
    between: [450 mm, 48 in]
    fix: {en: Raise or lower the inlets., es: Suba o baje las entradas.}
    examples:
      - {sample: tree, vary: [connections.c.height], rows: [[450 mm, pass], [449 mm, fail], [4, pass], [4.1, fail], [~, missing]]}

  - id: main-drain
    clause: Table 8.16.2.4.2
    basis: unverified
    title: {en: Size of the main drain, es: Diámetro del drenaje principal}
    when: sprinklered
    check: installation.main_drain_size
    at_least: drain_size(riser_size)
    fix: {en: Enlarge the main drain., es: Aumente el diámetro del drenaje principal.}
    examples:
      - sample: tree
        vary: [pipes.riser.size, installation.main_drain_size]
        rows: [[2, 3/4, pass], [2, 1/2, fail], [2 1/2, 1, fail], [3 1/2, 1 1/4, pass], [4, 1 1/2, fail], [4, 2, pass], [4, ~, missing]]

  - id: waterflow-alarm
    clause: 8.17.1
    basis: secondary
    clause_basis: unverified
    title: {en: Local waterflow alarm, es: Alarma local de flujo de agua}
    when: sprinklered and installed > 20
    check: alarm.waterflow
    fix: {en: Add a waterflow alarm., es: Agregue una alarma de flujo.}
    examples:
      - {given: {zones.z.area: 2520}, vary: [alarm.waterflow], rows: *yes_no}  # 21 sprinklers of 120 ft2
      - {verdict: not_applicable, given: {zones.z.area: 2400}}

  - id: waterflow-delay
    stage: installation
    clause: 6.9.1
    basis: secondary
    clause_basis: unverified
    title: {en: Time for the waterflow alarm to sound, es: Tiempo en que suena la alarma de flujo}
    when: sprinklered and alarm.waterflow
    check: alarm.waterflow_delay
    at_most: 5 min
    fix: {en: Shorten the alarm's delay., es: Reduzca el retardo de la alarma.}
    examples:
      - {given: {alarm.waterflow: true}, vary: [alarm.waterflow_delay], rows: [[300, pass], [301, fail], [~, missing]]}

  # Freezing, and systems that stand empty

  - id: freezing
    critical: true
    clause: 8.16.4.1.1
    basis: secondary
    clause_basis: unverified
    title: {en: Lowest temperature around wet pipe, es: Temperatura mínima junto a la tubería húmeda}
    when: sprinklered and (installation.lowest_temperature >= above_freezing or installation.freeze_protection == 'none')
    check: installation.lowest_temperature
    at_least: above_freezing
    fix:
      en: Heat the space, protect the pipe from frost, or use a dry or preaction system.
      es: Caliente el espacio, proteja la tubería contra heladas, o use un sistema seco o de preacción.
    examples:
      - vary: [installation.lowest_temperature, installation.freeze_protection]
        rows: [[40 °F, ~, pass], [4 °C, none, pass], [39 °F, none, fail], [39 °F, ~, missing], [0 °F, antifreeze, not_applicable]]

  - id: tank-temperature
    basis: unverified
    title: {en: Lowest temperature of the stored water, es: Temperatura mínima del agua almacenada}
    for: supplies
    when: sprinklered and known(water_temperature)
    check: water_temperature
    at_least: above_freezing
    fix: {en: Heat the tank., es: Caliente el tanque.}
    examples:
      - vary: [supplies.t.water_temperature]
        rows: [[4 °C, pass], [3 °C, fail]]
      - given: {sprinklers: ~, scenarios: ~}
        vary: [supplies.t.water_temperature]
        rows: [[3 °C, missing]]

  - id: freeze-protection
    basis: unverified
    title: {en: Antifreeze or heat tracing, es: Anticongelante o cinta calefactora}
    when: sprinklered and installation.lowest_temperature < above_freezing and installation.freeze_protection != 'none'
    review:
      en: Confirm that the antifreeze or heat tracing is allowed for this use and suits the lowest temperature.
      es: Confirme que el anticongelante o la cinta calefactora se admite para este uso y sirve para la temperatura mínima.
    fix: {en: Attach its listing and show the pipe that it protects., es: Anexe su listado e indique la tubería que protege.}
    examples:
      - given: {installation.freeze_protection: heat-tracing}
        vary: [installation.lowest_temperature]
        rows: [[39 °F, review], [40 °F, not_applicable], [~, missing]]

  - id: dry-delivery
    clause: 7.2.3
    basis: secondary
    clause_basis: unverified
    title: {en: Size and water delivery of a dry system, es: Tamaño y llegada del agua de un sistema seco}
    note:
      en: Water must arrive in 60 s, unless the system holds up to 500 gal, or 750 gal with a quick-opening device.
      es: El agua debe llegar en 60 s, salvo que el sistema tenga hasta 500 gal, o 750 gal con dispositivo de apertura rápida.
    for: zones
    when: sprinklered and system == 'dry'
    check: is_small_dry or delivery_time <= 60 s
    fix: {en: Divide the system or add a quick-opening device., es: Divida el sistema o agregue un dispositivo de apertura rápida.}
    examples:
      - given: &dry {zones.z.system: dry}
        vary: [zones.z.dry_volume, zones.z.quick_opening, zones.z.delivery_time]
        rows: [[1900 L, ~, ~, pass], [502, false, 61, fail], [2840 L, true, ~, pass], [751, true, 61, fail], [~, ~, 60, pass], [751, ~, ~, missing]]

  - id: double-interlock-delivery
    basis: secondary
    title: {en: Size and water delivery of a double-interlock system, es: Tamaño y llegada del agua de un sistema de doble enclavamiento}
    note:
      en: Water must arrive in 60 s, unless the system holds up to 500 gal. A quick-opening device earns no more.
      es: El agua debe llegar en 60 s, salvo que el sistema tenga hasta 500 gal. Un dispositivo de apertura rápida no amplía ese volumen.
    for: zones
    when: sprinklered and system == 'double-interlock' and (known(is_small_dry) or known(delivery_time))
    check: is_small_dry or delivery_time <= 60 s
    fix: {en: Divide the system., es: Divida el sistema.}
    examples:
      - given: {zones.z.system: double-interlock, zones.z.quick_opening: true}
        vary: [zones.z.dry_volume, zones.z.delivery_time]
        rows: [[500, ~, pass], [600, 60, pass], [600, 61, fail], [600, ~, missing]]

  - id: calculated-delivery
    basis: secondary
    title: {en: How the delivery time was found, es: Cómo se obtuvo el tiempo de llegada}
    for: zones
    when: >-
      sprinklered and system in ['dry', 'double-interlock'] and known(delivery_time) and not is_small_dry
      and delivery_time > calculated_delivery(hazard) and delivery_time <= calculated_delivery('light')
    review:
      en: >-
        This time holds only for a trip test through one outlet; confirm that it is one. A calculated time may be 50 s in
        ordinary hazard, 45 s in extra hazard and 40 s over high piles.
      es: >-
        Este tiempo solo vale para una prueba de disparo por una sola salida; confirme que lo es. Un tiempo calculado puede ser
        de 50 s en riesgo ordinario, 45 s en riesgo extra y 40 s en almacenamiento en altura.
    fix: {en: "Specify the trip test, or divide the system.", es: "Especifique la prueba de disparo, o divida el sistema."}
    examples:
      - given: {<<: *dry, zones.z.dry_volume: 900}
        vary: [zones.z.hazard, zones.z.delivery_time]
        rows: [[light, 60, not_applicable], [ordinary-1, 50, not_applicable], [ordinary-1, 51, review], [ordinary-2, 50, not_applicable],
               [ordinary-2, 51, review], [extra-1, 45, not_applicable], [extra-1, 46, review], [extra-2, 45, not_applicable],
               [extra-2, 46, review], [storage, 40, not_applicable], [storage, 41, review], [storage, 60, review],
               [storage, 61, not_applicable], [~, 55, missing]]

  - id: dwelling-delivery
    critical: true
    basis: secondary
    title: {en: Water delivery of a dry system in dwellings, es: Llegada del agua de un sistema seco en viviendas}
    note: {en: No system is small enough to be exempt., es: Ningún sistema queda exento por ser pequeño.}
    for: zones
    when: sprinklered and system == 'dry' and is_dwelling
    check: delivery_time
    at_most: 15 s
    fix:
      en: Divide the system or make it wet. If the zone holds no dwellings, state its use.
      es: Divida el sistema o hágalo húmedo. Si la zona no tiene viviendas, declare su uso.
    examples:
      - given: {<<: *dry, zones.z.hazard: light}
        vary: [building.use, building.nsr10_group, zones.z.use, zones.z.delivery_time]
        rows: [[housing, ~, ~, 15, pass], [housing, ~, ~, 15.4, fail], [~, R-3, ~, 40, fail], [~, ~, lodging, ~, missing],
               [housing, ~, offices, 40, not_applicable], [~, ~, ~, 40, not_applicable]]

  - id: dry-gridded
    critical: true
    basis: secondary
    title: {en: Grid in a dry system, es: Malla en un sistema seco}
    for: zones
    when: sprinklered and system == 'dry'
    check: not gridded
    fix: &no_grid
      en: Feed each branch line from one end. The mains may still form a loop.
      es: Alimente cada ramal por un solo extremo. Los tubos principales sí pueden formar un anillo.
    examples:
      - {verdict: pass, sample: tree, given: *dry}
      - {verdict: fail, sample: grid, given: *dry}
      - {verdict: missing, sample: area, given: *dry}
      - {verdict: not_applicable, sample: grid}

  - id: double-interlock-gridded
    critical: true
    basis: unverified
    title: {en: Grid in a double-interlock system, es: Malla en un sistema de doble enclavamiento}
    for: zones
    when: sprinklered and system == 'double-interlock'
    check: not gridded
    fix: *no_grid
    examples:
      - {verdict: pass, sample: tree, given: {zones.z.system: double-interlock}}
      - {sample: grid, vary: [zones.z.system], rows: [[double-interlock, fail], [preaction, not_applicable], [~, missing]]}

  - id: dry-dwellings
    basis: unverified
    title: {en: Dry system over dwellings, es: Sistema seco en viviendas}
    for: zones
    when: sprinklered and system == 'dry' and hazard == 'light' and not is_dwelling
    review:
      en: Dwellings get no exemption for a small system, and a shorter time. Confirm that there are none here, or that water reaches them in 15 s.
      es: En viviendas no hay exención por sistema pequeño y el tiempo es menor. Confirme que aquí no las hay, o que el agua les llega en 15 s.
    fix: {en: State the use and the delivery time in the calculation report., es: Indique el uso y el tiempo de llegada en la memoria de cálculo.}
    examples:
      - {given: *dry, vary: [zones.z.hazard], rows: [[light, review], [ordinary-1, not_applicable], [~, missing]]}
      - {verdict: not_applicable, given: {<<: *dry, zones.z.hazard: light, zones.z.use: housing}}

  - id: shared-dry-valve
    basis: unverified
    title: {en: Zones that share a dry valve, es: Zonas que comparten una válvula seca}
    for: valves
    when: >-
      known(device) and device == 'dry-valve' and any(known(zone.delivery_time) and zone.delivery_time > 60 s for sprinklers)
      and sum(zone.dry_volume / count(zone.sprinklers) for sprinklers) > (2840 L if any(zone.quick_opening for sprinklers)
      else 1900 L)
    review:
      en: Together, the zones past this valve hold too much to be exempt from the delivery time.
      es: Juntas, las zonas tras esta válvula tienen demasiado volumen para quedar exentas del tiempo de llegada.
    declarable: false
    fix: {en: "Divide the system, or bring the time down to 60 s.", es: "Divida el sistema, o reduzca el tiempo a 60 s."}
    examples:
      - sample: valve
        given: {zones: [{id: z, system: dry, hazard: light}], sprinklers.a.zone: z, valves.v.device: dry-valve}
        vary: [zones.z.delivery_time, zones.z.dry_volume, zones.z.quick_opening]
        rows: [[61, 1910 L, false, review], [61, 1890 L, false, not_applicable], [60, 1910 L, false, not_applicable],
               [61, 2850 L, true, review], [61, 2830 L, true, not_applicable], [61, ~, false, missing]]

  - id: dry-air-refill
    clause: 7.2.6
    basis: secondary
    clause_basis: unverified
    title: {en: Time to restore a dry system's air, es: Tiempo para reponer el aire de un sistema seco}
    for: zones
    when: sprinklered and system == 'dry'
    check: air_refill_time
    at_most: 30 min
    fix: {en: Use a larger compressor., es: Use un compresor de mayor capacidad.}
    examples:
      - {given: *dry, vary: [zones.z.air_refill_time], rows: [[30, pass], [30.5, fail], [~, missing]]}

  - id: release-system
    basis: unverified
    title: {en: Release of a preaction or deluge system, es: Disparo de un sistema de preacción o de diluvio}
    for: zones
    when: sprinklered and system in ['preaction', 'double-interlock', 'deluge']
    review:
      en: Confirm the detectors' layout, the manual release, the supervision, and any limit on the system's size whose data are not stated.
      es: Confirme la distribución de detectores, el disparo manual, la supervisión y todo límite de tamaño cuyos datos no se declaran.
    fix: {en: Attach the release diagram and its sequence of operation., es: Anexe el diagrama de disparo y su secuencia de operación.}
    examples:
      - {vary: [zones.z.system], rows: [[preaction, review], [dry, not_applicable], [~, missing]]}

  - id: preaction-size
    basis: unverified
    title: {en: Sprinklers on one preaction valve, es: Rociadores en una válvula de preacción}
    for: valves
    when: known(device) and device == 'preaction-valve' and any(zone.system == 'preaction' for sprinklers)
    check: max(count(sprinklers), sum(zone.area / count(zone.sprinklers) / max(coverage for zone.sprinklers) for sprinklers))
    at_most: 1000
    fix: {en: Divide the system among more valves., es: Reparta el sistema entre más válvulas.}
    examples:
      - sample: valve
        given: {zones: [{id: z, system: preaction, hazard: light}], sprinklers.a.zone: z, valves.v.device: preaction-valve, sprinklers.a.coverage: 100}
        vary: [zones.z.area]
        rows: [[99900, pass], [100100, fail], [~, missing]]

  - id: release-detection
    critical: true
    basis: unverified
    title: {en: Detection that releases a preaction or deluge system, es: Detección que dispara un sistema de preacción o de diluvio}
    for: zones
    when: sprinklered and known(alarm.automatic) and system in ['preaction', 'double-interlock', 'deluge']
    check: alarm.automatic
    fix: {en: Add detectors or pilot sprinklers that open the valve., es: Agregue detectores o rociadores piloto que abran la válvula.}
    examples:
      - vary: [zones.z.system, alarm.automatic]
        rows: [[preaction, true, pass], [deluge, false, fail], [preaction, ~, not_applicable], [wet, false, not_applicable], [~, false, missing]]

  # Tests and documents

  - id: test-pressure
    stage: installation
    clause: 24.2.1.1, 24.2.1.2
    basis: secondary
    clause_basis: unverified
    title: {en: Pressure of the hydrostatic test, es: Presión de la prueba hidrostática}
    when: sprinklered
    check: installation.test_pressure
    at_least: max(min(200 psi, 14 kg/cm2), highest_pressure + min(50 psi, 3.4 bar))
    fix: &higher_test {en: Specify a higher test pressure., es: Especifique una presión de prueba mayor.}
    examples:
      # 400 ft is 173.2 psi, and 3.4 bar is 49.3 psi.
      - vary: [nodes.t.elevation, installation.test_pressure]
        rows: [[100, 200, pass], [100, 14 kg/cm2, pass], [100, 199, fail], [400, 223.2, pass], [400, 222.6, pass], [400, 222.4, fail], [100, ~, missing]]

  - id: test-duration
    stage: installation
    clause: 24.2.1.1
    basis: secondary
    clause_basis: unverified
    title: {en: Duration of the hydrostatic test, es: Duración de la prueba hidrostática}
    note: {en: The pressure must hold with no loss., es: La presión debe mantenerse sin pérdida.}
    when: sprinklered
    check: installation.test_duration
    at_least: 2 h
    fix: &longer_test {en: Specify a longer test., es: Especifique una prueba más larga.}
    examples:
      - {vary: [installation.test_duration], rows: [[120, pass], [119, fail], [~, missing]]}

  - id: air-test-pressure
    stage: installation
    clause: 24.2.2
    basis: secondary
    clause_basis: unverified
    title: {en: Pressure of a dry system's air test, es: Presión de la prueba con aire de un sistema seco}
    when: holds_air
    check: installation.air_test_pressure
    at_least: min(40 psi, 2.7 bar)
    fix: *higher_test
    examples:
      - {given: *dry, vary: [installation.air_test_pressure], rows: [[40, pass], [2.7 bar, pass], [39, fail], [~, missing]]}
      - {verdict: not_applicable}

  - id: air-test-duration
    stage: installation
    clause: 24.2.2
    basis: secondary
    clause_basis: unverified
    title: {en: Duration of a dry system's air test, es: Duración de la prueba con aire de un sistema seco}
    when: holds_air
    check: installation.air_test_duration
    at_least: 24 h
    fix: *longer_test
    examples:
      - {given: *dry, vary: [installation.air_test_duration], rows: [[24 h, pass], [23.9 h, fail], [~, missing]]}

  - id: air-test-loss
    stage: installation
    clause: 24.2.2
    basis: secondary
    clause_basis: unverified
    title: {en: Loss allowed in a dry system's air test, es: Pérdida admitida en la prueba con aire de un sistema seco}
    when: holds_air
    check: installation.air_test_loss
    at_most: 1.5 psi
    fix: {en: Specify a smaller allowed loss., es: Especifique una pérdida admisible menor.}
    examples:
      - {given: *dry, vary: [installation.air_test_loss], rows: [[1.5, pass], [1.51, fail], [~, missing]]}

  - id: listed-components
    basis: secondary
    title: {en: Listed components in the sprinkler system, es: Componentes listados en el sistema de rociadores}
    when: sprinklered
    review:
      en: Confirm that the sprinklers, valves, hangers, plastic pipe and other parts on which the system depends are listed for this use and for the hazard where they are.
      es: Confirme que los rociadores, válvulas, soportes, tubos plásticos y demás piezas de las que depende el sistema están listados para este uso y para el riesgo del lugar donde van.
    fix: {en: Attach the data sheets with their listings., es: Anexe las fichas técnicas con sus listados.}
    examples: *any_system

  - id: calculation-report
    clause: "22.3"
    basis: secondary
    clause_basis: unverified
    title: {en: Contents of the calculation report, es: Contenido de la memoria de cálculo}
    when: sprinklered
    review:
      en: >-
        Confirm that it has a summary (site, owner, designer, hazard, density, areas and total demand), a graph of supply
        and demand, and worksheets with each pipe's flow, size, fittings and losses, balanced at the junctions. A
        computer's report adds an analysis of the supply and of the nodes.
      es: >-
        Confirme que tiene un resumen (sitio, propietario, diseñador, riesgo, densidad, áreas y demanda total), una gráfica
        de suministro y demanda, y hojas con el caudal, diámetro, accesorios y pérdidas de cada tramo, balanceadas en las
        uniones. La hecha por computadora agrega un análisis del suministro y de los nodos.
    fix: {en: Add the missing parts to the report., es: Agregue a la memoria las partes que falten.}
    examples: *any_system
