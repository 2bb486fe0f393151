pack: nsr10
title: NSR-10
edition: "2010 (D. 092/2011, D. 340/2012)"
note:
  en: >-
    Titles J and K, as amended by Decrees 092 of 2011 and 340 of 2012, read in a machine extraction of the official
    texts. Checks which sprinklers, hose connections, extinguishers and alarms each use requires, and hydrants, access,
    fire walls and fire resistance. NTC 2301 and NTC 1669 govern the design but were not available, so NFPA 13 and
    NFPA 14 are applied as the references that the code names. NTC 1669 of 2009 adopts NFPA 14 of 2007, by its cover;
    the edition applied here is that of 2019, which may differ.
  es: >-
    Títulos J y K, modificados por los Decretos 092 de 2011 y 340 de 2012 y leídos en una extracción automática de los textos
    oficiales. Revisa qué rociadores, tomas fijas, extintores y alarmas exige cada uso, además de hidrantes, acceso,
    muros cortafuego y resistencia al fuego. El diseño se rige por la NTC 2301 y la NTC 1669, que no estuvieron
    disponibles; se aplican NFPA 13 y NFPA 14, las referencias que nombra el reglamento. La NTC 1669 de 2009 adopta,
    según su portada, la NFPA 14 de 2007; aquí se aplica la edición de 2019, que puede diferir.
omits:
  en: >-
    electrical and gas services, roof structures, ducts and chutes, finishes, the sizing of members (J.3.5), means of
    egress (K.3), glazing (K.4), the relief for existing buildings (A.10.1.3.7), and any amendment after 2023.
  es: >-
    redes eléctricas y de gas, construcciones sobre el techo, ductos, acabados, dimensiones de los elementos (J.3.5),
    medios de evacuación (K.3), vidrios (K.4), la salvedad para edificaciones existentes (A.10.1.3.7) ni modificaciones
    posteriores a 2023.
references: [nfpa13-2010, nfpa14-2019]
brings: {pumps: nfpa20-2019}

tables:
  # The rows of Table J.2.4-1 are uses, not groups, so this mapping is the pack's own. The rows that give 500 m2 and
  # 63 L/s are those for theatres, sport, hospitals, storage and serving the public.
  - id: hydrant_area
    clause: Table J.2.4-1
    basis: primary
    rows: {C-1: 1000 m2, C-2: 1000 m2, I-3: 1000 m2, R-1: 5000 m2, R-2: 5000 m2, R-3: 5000 m2, otherwise: 500 m2}
  - id: hydrant_flow
    clause: Table J.2.4-1
    basis: primary
    rows: {R-1: 32 L/s, R-2: 32 L/s, R-3: 32 L/s, otherwise: 63 L/s}

  # Where a group has several indices, the one that gives the most people.
  - id: area_per_occupant
    clause: Table K.3.3-1
    basis: primary
    rows: {A: 28 m2, C-1: 10 m2, C-2: 3 m2, F: 9 m2, I-1: 11 m2, I-2: 9 m2, I-3: 1.8 m2, I-4: 2.8 m2, I-5: 0.3 m2,
           L: 0.5 m2, P: 9 m2, R: 18 m2}
  # The index that gives the fewest people; for group L, that of tables and chairs.
  - id: most_area_per_occupant
    clause: Table K.3.3-1
    basis: primary
    rows: {C-1: 10 m2, C-2: 6 m2, I-3: 4.6 m2, otherwise: 1.4 m2}
  - id: occupant_row
    clause: Table K.3.3-1
    basis: primary
    rows: {A-1: A, A-2: A, C-1: C-1, C-2: C-2, F-1: F, F-2: F, I-1: I-1, I-2: I-2, I-3: I-3, I-4: I-4, I-5: I-5,
           L-1: L, L-2: L, L-3: L, L-4: L, L-5: L, P: P, R-1: R, R-2: R, R-3: R}

  # Each category runs from that area or fire load, and from that number of floors. The code leaves equality at a
  # limit undefined, and `from` gives it the stricter row. Its blank cells are all exempt, and take the next cell here.
  - id: category_by_area
    clause: Table J.3.3-1
    basis: primary
    match: from
    rows:
      C-1: {0 m2: {0: III, 4: II, 7: I}, 1500 m2: {0: III, 3: II, 6: I}}
      C-2: {0 m2: {0: II, 4: I}, 500 m2: {0: II, 2: I}}
      E: {0 m2: {0: III, 4: II, 7: I}}
      I-2: {0 m2: {0: III, 4: II, 7: I}, 500 m2: {0: III, 3: II, 5: I}, 1000 m2: {0: III, 2: II, 4: I}}
      I-3: {0 m2: {0: III, 3: II, 5: I}, 1000 m2: {0: II, 3: I}}
      L: {0 m2: {0: III, 3: II, 5: I}, 500 m2: {0: II, 3: I}, 1000 m2: {0: II, 2: I}}
      R-3: {0 m2: {0: III, 2: II, 5: I}, 5000 m2: {0: III, 2: II, 3: I}}
  - id: area_row
    clause: Table J.3.3-1
    basis: primary
    rows: {C-1: C-1, C-2: C-2, E: E, I-1: L, I-2: I-2, I-3: I-3, I-4: I-2, I-5: L,
           L-1: L, L-2: L, L-3: L, L-4: L, L-5: L, R-3: R-3}
  # Up to that mean area of a dwelling, and up to that number of floors.
  - id: category_of_housing
    clause: Table J.3.3-1
    basis: primary
    match: up_to
    rows: {140 m2: {4: III, 6: II, otherwise: I}, otherwise: {4: II, otherwise: I}}
  - id: category_by_load
    clause: Table J.3.3-2
    basis: primary
    match: from
    rows:
      A: {0 MJ/m2: {0: III, 4: II, 5: I}, 4000 MJ/m2: {0: III, 2: II, 4: I}, 8000 MJ/m2: {0: II, 3: I}}
      F: {0 MJ/m2: {0: III, 3: II, 5: I}, 2000 MJ/m2: {0: III, 2: II, 4: I}, 4000 MJ/m2: {0: II, 3: I}, 8000 MJ/m2: {0: I}}
      P: {0 MJ/m2: {0: III, 2: II, 4: I}, 4000 MJ/m2: {0: II, 2: I}, 8000 MJ/m2: {0: I}}
  # For each metre of extra width, by the number of sides.
  - id: street_increase
    clause: Table J.3.3-3
    basis: primary
    match: from
    rows: {0: 0 %, 2: 4 %, 3: 8 %, 4: 16 %}

values:
  - id: tested_main_flow
    title: {en: flow of the tested main at 20 psi, es: caudal de la red probada a 20 psi}
    value: max(flow_at(20 psi) for supplies where kind == 'main')
  - id: high_rise
    title: {en: high-rise building, es: edificación de gran altura}
    clause: K.3.1.3
    basis: primary
    for: occupancies
    value: top_floor_height > 28 m
  - id: storage
    title: {en: group A (storage), es: grupo A (almacenamiento)}
    for: occupancies
    value: nsr10_group in ['A-1', 'A-2']
  - id: commercial
    title: {en: group C (commercial), es: grupo C (comercial)}
    for: occupancies
    value: nsr10_group in ['C-1', 'C-2']
  - id: factory
    title: {en: group F (factory), es: grupo F (fabril)}
    for: occupancies
    value: nsr10_group in ['F-1', 'F-2']
  - id: institutional
    title: {en: group I (institutional), es: grupo I (institucional)}
    for: occupancies
    value: nsr10_group in ['I-1', 'I-2', 'I-3', 'I-4', 'I-5']
  - id: public_service
    title: {en: group I-4 or I-5 (public safety or service), es: grupo I-4 o I-5 (seguridad o servicio público)}
    for: occupancies
    value: nsr10_group in ['I-4', 'I-5']
  - id: assembly
    title: {en: group L (assembly), es: grupo L (lugares de reunión)}
    for: occupancies
    value: nsr10_group in ['L-1', 'L-2', 'L-3', 'L-4', 'L-5']
  - id: housing
    title: {en: group R-1 or R-2 (dwellings), es: grupo R-1 o R-2 (vivienda)}
    for: occupancies
    value: nsr10_group in ['R-1', 'R-2']
  - id: no_single_use
    title: {en: group M or T (mixed or temporary), es: grupo M o T (mixto o temporal)}
    for: occupancies
    value: nsr10_group in ['M', 'T']
  - id: has_parts
    title: {en: its uses are listed, es: se enumeran sus usos}
    for: occupancies
    value: id == 'building' and any(id != 'building' for building.occupancies)
  - id: judged_by_parts
    title: {en: judged through its listed uses, es: se juzga por los usos enumerados}
    for: occupancies
    value: no_single_use and has_parts

  - id: group_fits_use
    title: {en: the group is one that its use may have, es: el grupo es uno de los que admite su uso}
    clause: Table K.2.1-1
    basis: primary
    for: occupancies
    value: >-
      use in ['house', 'housing'] and (housing or nsr10_group == 'I-2')
      or use == 'lodging' and (nsr10_group in ['R-3', 'I-2'] or nsr10_group == 'R-1' and occupants <= most_in_a_house)
      or use == 'food-and-drink' and nsr10_group == 'L-3'
      or use == 'retail' and nsr10_group in ['C-2', 'P']
      or use == 'offices' and (nsr10_group == 'C-1' or public_service)
      or use in ['school', 'higher-education'] and nsr10_group == 'I-3'
      or use == 'primary-care' and nsr10_group in ['I-2', 'C-1']
      or use == 'hospital' and nsr10_group in ['I-1', 'I-2']
      or use == 'assembly' and (assembly or nsr10_group == 'I-5' or nsr10_group == 'E' and outdoors)
      or use == 'storage' and (storage or nsr10_group == 'P' or nsr10_group == 'C-2' and open_to_public)
      or use == 'industry' and (factory or nsr10_group in ['A-1', 'P'])
      or use == 'parking' and nsr10_group == 'A-1'
      or use == 'mixed' and has_parts or use == 'other'
  - id: most_in_a_house
    title: {en: most people in group R-1, es: máximo de personas en el grupo R-1}
    clause: K.2.10.3
    basis: primary
    value: 20
  - id: outdoors
    title: {en: open-air venue with no central air conditioning, es: recinto al aire libre y sin aire acondicionado central}
    for: occupancies
    value: open_air and not (id == 'building' and known(building.central_air) and building.central_air)
  - id: has_ceilings
    title: {en: it is stated to have suspended ceilings, es: se indica que tiene cielos rasos}
    for: occupancies
    value: not is_part and known(building.suspended_ceilings) and building.suspended_ceilings
  - id: is_part
    title: {en: it is a listed use, es: es un uso enumerado}
    for: occupancies
    value: id != 'building'
  - id: group_occupants
    title: {en: occupants of all the halls in its group, es: ocupantes de todos los salones de su grupo}
    for: occupancies
    value: >-
      occupants if not is_part or not known(building.occupants) or nsr10_group not in ['L-2', 'L-4']
      else max(occupants, min(building.occupants,
      sum(occupants for building.occupancies where is_part and nsr10_group == 'L-2') if nsr10_group == 'L-2'
      else sum(occupants for building.occupancies where is_part and nsr10_group == 'L-4')))
  - id: rooms_listed_area
    title: {en: area of the rooms with a stated use, es: área de los recintos con uso indicado}
    value: sum(area for rooms where known(use) and known(area))
  - id: main_room
    title: {en: room in the building's own use, es: recinto con el uso propio de la edificación}
    for: rooms
    value: >-
      known(use) and known(area) and (use == 'offices' if building.nsr10_group == 'C-1'
      else use == 'retail' if building.nsr10_group == 'C-2'
      else use in ['school', 'higher-education'] if building.nsr10_group == 'I-3' else use in ['assembly', 'food-and-drink'])
  # This pack's allowance for walls, corridors, stores and services.
  - id: least_net_area
    title: {en: least net area of its main use, es: menor área neta de su uso principal}
    for: occupancies
    value: >-
      50 % * built_area if is_part
      else sum(area for building.rooms where main_room) + max(0, 50 % * built_area - rooms_listed_area)
  - id: least_load
    title: {en: least occupant load by the table, es: menor carga de ocupación según la tabla}
    clause: K.3.3.1.2
    basis: primary
    for: occupancies
    value: least_net_area / most_area_per_occupant(nsr10_group)
  - id: lacks_call_points
    title: {en: it is stated to have no call points, es: se indica que no tiene estaciones manuales}
    value: known(alarm.manual) and not alarm.manual
  - id: burning_work
    title: {en: a space holds woodworking or flammable liquids, es: hay un espacio de carpintería o de líquidos inflamables}
    value: >-
      known(count(zones)) and any(known(use) and use in ['woodworking', 'flammable-liquids'] for zones)
      or any(known(use) and use in ['woodworking', 'flammable-liquids'] for rooms)
  - id: bulk_liquid
    title: {en: liquid fuel that this review takes as bulk, es: combustible líquido que esta revisión toma como cantidad mayor}
    value: 1400 L
  - id: group_area
    title: {en: built area of all the parts in its group, es: área construida de todas las partes de su grupo}
    for: occupancies
    value: >-
      built_area if id == 'building' or not known(building.built_area) else max(built_area, min(building.built_area,
      sum(built_area for building.occupancies where id != 'building' and nsr10_group == 'A-1') if nsr10_group == 'A-1'
      else sum(built_area for building.occupancies where id != 'building' and nsr10_group == 'C-2') if nsr10_group == 'C-2'
      else sum(built_area for building.occupancies where id != 'building' and nsr10_group == 'F-2') if nsr10_group == 'F-2'
      else sum(built_area for building.occupancies where id != 'building' and nsr10_group == 'I-3')))

  - id: top_floor
    title: {en: number of the top floor, es: número del último piso}
    value: floors - 1 if any(known(floor) and floor == 0 for floors) else floors
  - id: roof
    title: {en: it is the roof, es: es la cubierta}
    for: floors
    value: known(floor) and known(top_floor) and floor == top_floor + 1
  - id: parking_floor
    title: {en: floor with parking spaces, es: piso con estacionamientos}
    for: floors
    value: known(parking_spaces) and parking_spaces > 0
  - id: lower_parking_floor
    title: {en: parking floor with another above it, es: piso de estacionamiento con otro encima}
    for: floors
    value: parking_floor and known(floor < top_floor) and floor < top_floor
  - id: parking_beneath
    title: {en: there is parking beneath it, es: tiene estacionamientos debajo}
    for: occupancies
    value: parking_below or any(lower_parking_floor for building.floors)

  - id: sprinklers_due
    title: {en: sprinklers are or may be required, es: se requieren o pueden requerirse rociadores}
    for: occupancies
    value: sprinkler_duty in ['required', 'by-judgement']
  - id: standpipes_due
    title: {en: hose connections are or may be required, es: se requieren o pueden requerirse tomas fijas}
    for: occupancies
    value: standpipe_duty in ['required', 'by-judgement']
  - id: supervised_sprinklers
    title: {en: it has supervised sprinklers, es: tiene rociadores supervisados}
    value: count(sprinklers) > 0 and alarm_supervised
  - id: partly_sprinklered
    title: {en: it is stated not to be fully sprinklered, es: se indica que los rociadores no lo cubren por completo}
    value: known(fully_sprinklered) and not fully_sprinklered
  - id: zones_placed
    title: {en: the floor of each sprinkler zone is given, es: se conoce el piso de cada zona de rociadores}
    value: known(count(zones)) and count(zones) > 0 and all(known(floor) for zones)
  - id: zones_measured
    title: {en: the area of each sprinkler zone is given, es: se conoce el área de cada zona de rociadores}
    value: known(count(zones)) and count(zones) > 0 and all(known(area) for zones)
  # This pack's allowance for walls, shafts and stairs.
  - id: least_zone_share
    title: {en: least share of a protected area that its zones add up to, es: menor parte de un área protegida que suman sus zonas}
    value: 75 %
  # A low hotel needs them only in its parking.
  - id: sprinklers_all_over
    title: {en: all of this use needs sprinklers, es: todo este uso requiere rociadores}
    for: occupancies
    value: sprinkler_duty == 'required' and (nsr10_group != 'R-3' or sprinklered_hotel)
  # One use among several may be separated from the rest.
  - id: every_part_sprinklered
    title: {en: every listed use needs sprinklers, es: todos los usos enumerados requieren rociadores}
    value: all(sprinkler_duty == 'by-occupancy' if id == 'building' else sprinklers_all_over for occupancies)
  - id: weak_partitions
    title: {en: its dividing walls are rated under 1 h, es: sus muros divisorios resisten menos de 1 h}
    value: known(partition_resistance) and partition_resistance < 1 h
  - id: crowd
    title: {en: occupant load above which a venue needs sprinklers, es: carga de ocupación sobre la cual un lugar de reunión requiere rociadores}
    clause: J.4.3.5.1(a)
    basis: primary
    value: 300
  # The exemptions limit the audience, which no key states. It is taken as at least the occupants beyond `crowd`.
  - id: small_hall
    title: {en: it may be a small hall with little audience, es: puede ser un salón pequeño con poca audiencia}
    clause: J.4.3.5.1(a)
    basis: primary
    for: occupancies
    value: >-
      nsr10_group in ['L-1', 'L-3', 'L-5'] and built_area < 1100 m2 and occupants - crowd <= 100 and not weak_partitions
  - id: crowd_excusable
    title: {en: the exemption claimed may hold for its occupant load, es: la excepción alegada puede valer para su carga de ocupación}
    for: occupancies
    value: sprinkler_exemption and (nsr10_group == 'L-1' or small_hall)
  - id: sprinklers_excusable
    title: {en: sprinklers may be excused, es: podría eximirse de rociadores}
    clause: J.4.3.5.1
    basis: primary
    for: occupancies
    value: >-
      sprinkler_exemption and assembly and sprinkler_duty == 'by-judgement'
      and (nsr10_group != 'L-1' or occupants - crowd <= 300 or outdoors)
  - id: greatest_fire_area
    title: {en: largest area allowed without fire walls, es: mayor área permitida sin muros cortafuego}
    clause: J.2.5.1.1
    basis: primary
    value: 1000 m2
  - id: large_area
    title: {en: it has an area too large to be left undivided, es: tiene un área demasiado grande para quedar sin dividir}
    value: any(largest_fire_area > greatest_fire_area for occupancies)
  - id: public_hall
    title: {en: public building nearly all on one floor, es: edificación de acceso público casi toda en una planta}
    clause: J.2.5.1.3
    basis: primary
    value: >-
      any((open_to_public or not known(open_to_public)) and not housing and not factory for occupancies)
      and max(largest_floor_area, access_level_area if known(access_level_area) else 0) >= 90 % * built_area
  - id: must_divide
    title: {en: neither sprinklers nor an exemption excuse fire walls, es: ni los rociadores ni una exención lo libran de muros cortafuego}
    value: >-
      not public_hall and (count(sprinklers) == 0 or partly_sprinklered and zones_measured
      and any(known(largest_fire_area) and sum(area for building.zones) < least_zone_share * largest_fire_area for occupancies))
  - id: station_size
    title: {en: hose size of a station, es: diámetro de la manguera de una estación}
    basis: primary
    value: 38 mm
  - id: hose_station
    title: {en: hose station of the size required, es: estación de manguera del diámetro exigido}
    for: hoses
    # A class III cabinet may state the larger of its two hoses.
    value: >-
      (standpipe_class != 'I' and hose_size == station_size or standpipe_class == 'III' and hose_size > station_size)
      and not (known(connected) and not connected)
  - id: brigade_outlet
    title: {en: outlet for the fire brigade, es: toma fija para bomberos}
    for: hoses
    value: standpipe_class != 'II'
  - id: has_flats
    title: {en: it holds multi-family housing, es: contiene vivienda multifamiliar}
    value: any(nsr10_group == 'R-2' for occupancies)
  - id: sprinklered_hotel
    title: {en: hotel tall enough to need sprinklers throughout, es: hotel que por sus pisos requiere rociadores en su totalidad}
    for: occupancies
    value: nsr10_group == 'R-3' and floors > 3
  - id: tall_hotel
    title: {en: hotel tall enough to need hose stations, es: hotel que por sus pisos requiere estaciones de manguera}
    for: occupancies
    value: nsr10_group == 'R-3' and floors > 5

  - id: off_exit_level
    title: {en: occupants above or below the exit level, es: ocupantes por encima o por debajo del nivel de descarga}
    for: occupancies
    value: min(occupants_off_exit_level, occupants)
  - id: crowd_off_exit_level
    title: {en: many occupants off the exit level, es: muchos ocupantes fuera del nivel de descarga}
    for: occupancies
    value: off_exit_level > 100
  - id: busy_offices
    title: {en: occupant load that calls for call points, es: carga de ocupación que exige estaciones manuales}
    clause: J.4.2.2.1
    basis: primary
    for: occupancies
    value: occupants >= 500 or crowd_off_exit_level
  - id: detection_excusable
    title: {en: detectors may be excused, es: podría eximirse de detectores}
    for: occupancies
    value: >-
      (storage or factory or public_service or nsr10_group == 'C-1') and supervised_sprinklers and not partly_sprinklered
      and not (known(alarm.waterflow) and not alarm.waterflow)
      or alarm_exemption and not any(corridor for building.rooms)
      and (nsr10_group == 'R-3' or nsr10_group == 'R-2' and count(building.sprinklers) > 0 and not partly_sprinklered)
  - id: call_points_excusable
    title: {en: call points may be excused, es: podría eximirse de estaciones manuales}
    for: occupancies
    value: >-
      alarm_exemption and (nsr10_group == 'I-3' and alarm.automatic and not (known(alarm.panel) and not alarm.panel)
      and not (known(alarm.detectors) and alarm.detectors < floors) or nsr10_group == 'R-3'
      and (building.floors <= 2 and not weak_partitions
      or supervised_sprinklers and building.fully_sprinklered and alarm.automatic))
  - id: table_occupants
    title: {en: occupants by the table over the built area, es: ocupantes según la tabla sobre el área construida}
    clause: K.3.3.1.2
    basis: primary
    for: occupancies
    value: built_area / area_per_occupant(occupant_row(nsr10_group))

  - id: extinguishers_all_over
    title: {en: all of it needs extinguishers, es: toda la edificación requiere extintores}
    value: >-
      any(id == 'building' and extinguisher_duty == 'required' for occupancies)
      or all(extinguisher_duty in ['required', 'by-occupancy'] for occupancies)
  - id: suits_fire_class
    title: {en: its agent suits the class of fire, es: su agente sirve para la clase de fuego}
    for: extinguishers
    value: >-
      not known(agent) or (agent == 'metal' if building.fire_class == 'D'
      else agent == 'wet-chemical' if building.fire_class == 'K'
      else agent not in ['water', 'foam', 'wet-chemical', 'metal'] if building.fire_class == 'C'
      else agent not in ['water', 'wet-chemical', 'metal'] if building.fire_class == 'B' else for_solids)
  - id: for_solids
    title: {en: its agent is for ordinary combustibles, es: su agente sirve para combustibles ordinarios}
    for: extinguishers
    value: not known(agent) or agent in ['water', 'foam', 'dry-chemical', 'halon-1211', 'clean-agent']
  - id: general_purpose
    title: {en: it can protect a floor, es: sirve para proteger un piso}
    for: extinguishers
    value: for_solids or known(building.fire_class) and building.fire_class in ['B', 'C'] and suits_fire_class

  - id: long_evacuation
    title: {en: great evacuation height, es: gran altura de evacuación}
    clause: Table J.2.4-1
    basis: primary
    value: any(high_rise for occupancies) or evacuation_rise > 6 m
  - id: evacuation_hydrant_area
    title: {en: area for each hydrant at that height, es: área por hidrante con esa altura}
    clause: Table J.2.4-1
    basis: primary
    value: 500 m2
  - id: evacuation_hydrant_flow
    title: {en: hydrant flow for the evacuation height, es: caudal por hidrante según la altura de evacuación}
    clause: Table J.2.4-1
    basis: primary
    value: 32 L/s if long_evacuation else 0
  - id: unlisted_hydrant_area
    title: {en: built area for each hydrant in an unlisted use, es: área construida por hidrante en un uso no listado}
    clause: J.2.4.4
    basis: primary
    value: 5000 m2
  - id: unlisted_use
    title: {en: use with no row in the hydrant table, es: uso sin fila en la tabla de hidrantes}
    for: occupancies
    value: factory or nsr10_group in ['E', 'I-1', 'I-4', 'P']
  - id: perhaps_unlisted
    title: {en: use that may have no row in the hydrant table, es: uso que puede no tener fila en la tabla de hidrantes}
    for: occupancies
    value: unlisted_use or no_single_use or nsr10_group in ['C-1', 'I-5', 'L-4', 'L-5', 'R-3']
  - id: use_hydrant_area
    title: {en: area for each hydrant in this use, es: área por hidrante en este uso}
    clause: Table J.2.4-1
    basis: primary
    for: occupancies
    value: >-
      1000 m2 if nsr10_group == 'A-1' and use == 'parking'
      else 500 m2 if nsr10_group == 'C-1' and open_to_public else hydrant_area(nsr10_group)
  # The stricter reading: every row that may apply, over the whole building.
  - id: most_hydrants
    title: {en: hydrants before rounding up, es: hidrantes antes de redondear}
    for: occupancies
    value: >-
      max(building.access_level_area / evacuation_hydrant_area if long_evacuation else 0,
      0 if unlisted_use else building.access_level_area / use_hydrant_area,
      building.built_area / unlisted_hydrant_area if perhaps_unlisted else 0)
  # The laxer reading: the row that asks least, over this use alone.
  - id: hydrants_if_listed
    title: {en: hydrants by the row of this use, es: hidrantes según la fila de este uso}
    for: occupancies
    value: min(access_level_area, built_area) / use_hydrant_area
  - id: hydrants_if_unlisted
    title: {en: hydrants for an unlisted use, es: hidrantes para un uso no listado}
    for: occupancies
    value: 0 if long_evacuation else built_area / unlisted_hydrant_area
  - id: fewest_hydrants
    title: {en: hydrants on the laxer reading, es: hidrantes según la interpretación menos exigente}
    for: occupancies
    value: >-
      max(building.access_level_area / evacuation_hydrant_area if long_evacuation else 0,
      hydrants_if_unlisted if unlisted_use
      else min(hydrants_if_listed, hydrants_if_unlisted) if perhaps_unlisted else hydrants_if_listed)
  - id: hydrant_demand
    title: {en: flow required of each hydrant, es: caudal exigido a cada hidrante}
    value: >-
      max(evacuation_hydrant_flow,
      max(0 if unlisted_use or judged_by_parts else hydrant_flow(nsr10_group) for occupancies))
  - id: least_hydrant_demand
    title: {en: flow of each hydrant on the laxer reading, es: caudal de cada hidrante según la interpretación menos exigente}
    value: max(evacuation_hydrant_flow, max(0 if perhaps_unlisted else hydrant_flow(nsr10_group) for occupancies))
  - id: hydrant_reach
    title: {en: greatest distance from an entrance to a hydrant, es: mayor distancia de un acceso a un hidrante}
    clause: J.2.4.5
    basis: primary
    value: 100 m
  - id: enough_hydrants
    title: {en: those with the required flow are enough, es: bastan los que tienen el caudal exigido}
    value: >-
      any(flow >= hydrant_demand and entrance_distance <= hydrant_reach for hydrants)
      and count(hydrants where flow >= hydrant_demand) >= max(0 if judged_by_parts else most_hydrants for occupancies)
  - id: perhaps_enough_hydrants
    title: {en: they are enough on the laxer reading, es: bastan según la interpretación menos exigente}
    value: >-
      any(flow >= least_hydrant_demand and entrance_distance <= hydrant_reach for hydrants)
      and count(hydrants where flow >= least_hydrant_demand) >= max(0 if judged_by_parts else fewest_hydrants for occupancies)
  - id: spare_hydrant
    title: {en: the building does not rely on it, es: la edificación no depende de él}
    for: hydrants
    value: enough_hydrants and not (known(flow) and flow >= hydrant_demand)

  # J.3.3.3.13: a part of a mixed building takes the floors of the whole.
  - id: category_by_size
    title: {en: category by area and floors, es: categoría por área y pisos}
    clause: Table J.3.3-1
    basis: primary
    for: occupancies
    value: >-
      category_of_housing(mean_dwelling_area, building.floors) if housing
      else category_by_area(area_row(nsr10_group), built_area, building.floors)
  - id: by_fire_load
    title: {en: "group A, F or P", es: "grupo A, F o P"}
    for: occupancies
    value: storage or factory or nsr10_group == 'P'
  - id: category_by_fire_load
    title: {en: category by fire load and floors, es: categoría por potencial combustible y pisos}
    clause: Table J.3.3-2
    basis: primary
    for: occupancies
    value: category_by_load('A' if storage else 'F' if factory else 'P', fire_load, building.floors)
  - id: area_per_floor
    title: {en: area of its largest floor, es: área de su piso más grande}
    for: occupancies
    value: min(largest_floor_area, built_area)
  # The table takes one width for all the sides, so the narrowest street is left out where that gives more.
  - id: extra_width
    title: {en: width of its street beyond 6 m, es: ancho de su calle en exceso de 6 m}
    clause: J.3.3.3.10
    basis: primary
    for: facades
    value: street_width - 6 m if known(street_width) else 0
  - id: narrowest_street
    title: {en: least extra width of a street, es: menor exceso de ancho de una calle}
    value: min(extra_width for facades where extra_width > 0) if any(extra_width > 0 for facades) else 0
  - id: second_street
    title: {en: next extra width of a street, es: siguiente exceso de ancho de una calle}
    value: >-
      min(extra_width for facades where extra_width > narrowest_street) if any(extra_width > narrowest_street for facades) else 0
  - id: third_street
    title: {en: third extra width of a street, es: tercer exceso de ancho de una calle}
    value: min(extra_width for facades where extra_width > second_street) if any(extra_width > second_street for facades) else 0
  - id: street_factor
    title: {en: factor on the exempt areas for wide streets, es: factor de las áreas exentas por calles anchas}
    clause: J.3.3.3.10
    basis: primary
    value: >-
      1 if not known(count(facades)) else 1 + max(
      narrowest_street * street_increase(count(facades where extra_width >= narrowest_street)),
      second_street * street_increase(count(facades where extra_width >= second_street)),
      third_street * street_increase(count(facades where extra_width >= third_street))) / 1 m
  - id: no_flammables
    title: {en: no explosive or flammable material, es: sin materiales explosivos ni inflamables}
    value: not hazardous_stock and not explosives and flammable_gas == 0 and flammable_liquid == 0 and not burning_work
  - id: exempt_fire_load
    title: {en: greatest fire load that is exempt, es: mayor potencial combustible exento}
    clause: J.3.3.3.8
    basis: primary
    value: 500 MJ/m2
  # Any building might have this exemption, so as a case of risk_category it would hide the category of every
  # project that does not state its fire load.
  - id: low_fire_load
    title: {en: exempt by its low fire load, es: exenta por su bajo potencial combustible}
    clause: J.3.3.3.8
    basis: primary
    for: occupancies
    value: building.noncombustible_structure and fire_load <= exempt_fire_load and not any(high_rise for building.occupancies)
  - id: car_park
    title: {en: the building is a car park, es: el edificio es de estacionamientos}
    value: known(use) and use == 'parking'
  - id: open_facades
    title: {en: facades that are open enough, es: fachadas con suficiente abertura}
    clause: J.3.3.3.5
    basis: primary
    value: count(facades where open_share >= 40 %)
  - id: open_car_park
    title: {en: exempt as an open car park, es: exenta por ser un estacionamiento abierto}
    clause: J.3.3.3.5
    basis: primary
    value: >-
      car_park and (built_area < 3000 m2 * street_factor and open_facades >= 2
      or built_area <= 3750 m2 * street_factor and open_facades >= 3)
  # A car park has its own clause, with limits of area.
  - id: open_sided
    title: {en: two of its facades are mostly open, es: dos de sus fachadas son abiertas en su mayor parte}
    clause: J.3.3.3.11
    basis: primary
    value: not car_park and known(count(facades)) and count(facades where known(open_share) and open_share > 50 %) >= 2
  - id: open_shed
    title: {en: it is open-sided and has a single floor, es: es abierta y de un solo piso}
    value: open_sided and floors + basements <= 1
  - id: rating_waived
    title: {en: its fire resistance need not be shown, es: no requiere cuantificar su resistencia al fuego}
    for: occupancies
    value: low_fire_load or open_car_park and nsr10_group == 'A-1' or open_shed
  - id: structure_rating
    title: {en: fire resistance that its structure needs, es: resistencia al fuego que requiere su estructura}
    clause: J.3.4.3
    basis: primary
    for: occupancies
    value: 2 h if not housing and risk_category == 'I' else 1 h
  - id: stock_fire_load
    title: {en: fire load of its combustible solids taken as wood, es: potencial combustible de sus sólidos tomados como madera}
    clause: J.3.4.1.1
    basis: primary
    value: combustible_solids * 18 MJ/kg / built_area
  - id: rated
    title: {en: its fire resistance must be shown, es: debe cuantificarse su resistencia al fuego}
    for: occupancies
    value: risk_category in ['I', 'II', 'III'] and (building.nsr10_group != 'T' or built_to_last)
  - id: built_to_last
    title: {en: "a basement, lifts or great height show that it is not temporary", es: "un sótano, los ascensores o su gran altura muestran que no es temporal"}
    value: known(basements) and basements > 0 or known(lifts) and lifts or any(known(high_rise) and high_rise for occupancies)

criteria:
  - topic: hose-size
    rule: housing-hose-stations
    for: building
    when: has_flats
    at_least: station_size
    at_most: station_size
  - topic: hose-size
    rule: hotel-hose-stations
    for: building
    when: any(tall_hotel for occupancies)
    at_least: station_size
    at_most: station_size
  - topic: hose-size
    rule: stage-hose-stations
    for: building
    when: any(assembly and stage for occupancies)
    at_least: station_size
    at_most: station_size

samples:
  # A small building that triggers nothing by its size, and has no protection.
  bare:
    units: metric
    building: {built_area: 900, height: 6, floors: 2, basements: 0, occupants: 50, separation: 18, access_distance: 30,
               open_to_public: false, tyre_volume: 0, parking_below: false, stage: false, play_structure: false}
    sprinklers: []
    hoses: []
    extinguishers: []
    connections: []
    hydrants: []
  # Two floors of flats, with a cabinet on each.
  flats:
    units: metric
    building: {nsr10_group: R-2, built_area: 900, height: 6, floors: 2, basements: 0, parking_below: false}
    hoses: [{node: a, floor: 1, standpipe_class: III, hose_size: 38}, {node: b, floor: 2, standpipe_class: III, hose_size: 38}]
  # Two floors of a clinic, with a sprinkler zone on each.
  zoned:
    units: metric
    building: {nsr10_group: I-2, built_area: 900, height: 6, floors: 2, basements: 0, parking_below: false}
    zones: [{id: z, floor: 1}, {id: y, floor: 2}]
    sprinklers: [{node: a}]
  # Its access level is as large as an example says.
  site:
    units: {base: metric, flow: L/s}
    building: {use: other, built_area: 5000, height: 6, floors: 2, basements: 0, open_to_public: false}
    hydrants: [{id: h, flow: 63, entrance_distance: 100}]
  # It has none of the exemptions that rest on more than floors and area.
  frame:
    units: metric
    building: {height: 6, basements: 0, separation: 0, hazardous_stock: true, noncombustible_structure: false}

classifications:
  - id: sprinkler_duty
    title: {en: Automatic sprinklers, es: Rociadores automáticos}
    clause: J.4.3
    basis: primary
    for: occupancies
    labels: &labels
      required: {en: required, es: se requieren}
      by-judgement: &by-judgement {en: depends on details that a person must judge, es: depende de detalles que debe valorar una persona}
      by-occupancy: &by-occupancy {en: judged for each listed use, es: se juzga por cada uso enumerado}
      not-required: {en: not required by the occupancy, es: no se requieren por la ocupación}
    cases:
      - {value: required, clause: J.4.3.1.1(a), when: nsr10_group == 'A-1' and (floors > 3 or height > 9 m)}
      - {value: required, clause: J.4.3.1.1(b), when: nsr10_group == 'A-1' and largest_fire_area > 1000 m2}
      - {value: required, clause: J.4.3.1.1(c), when: nsr10_group == 'A-1' and separation < 18 m}
      - {value: required, clause: J.4.3.1.1(d), when: nsr10_group == 'A-1' and group_area > 2200 m2}
      - {value: required, clause: J.4.3.1.1(e), when: storage and open_to_public}
      - {value: required, clause: J.4.3.1.1(f), when: storage and tyre_volume > 500 m3}
      - {value: required, clause: J.4.3.1.1(g), when: storage and high_rise}
      - {value: required, clause: J.4.3.2.1(a), when: nsr10_group == 'C-2' and (floors > 3 or height > 9 m)}
      - {value: required, clause: J.4.3.2.1(b), when: nsr10_group == 'C-2' and group_area > 1100 m2}
      - {value: required, clause: J.4.3.2.1(c), when: nsr10_group == 'C-2' and basements > 0 and basement_goods_area > 200 m2}
      - {value: required, clause: J.4.3.2.1(d), when: nsr10_group == 'C-1' and high_rise}
      - {value: required, clause: J.4.3.3.1(a), when: nsr10_group == 'F-1' and (floors > 3 or height > 9 m)}
      - {value: required, clause: J.4.3.3.1(b), when: nsr10_group == 'F-1' and largest_fire_area > 1000 m2}
      - {value: required, clause: J.4.3.3.1(c), when: nsr10_group == 'F-2' and group_area > 2200 m2}
      - {value: required, clause: J.4.3.3.1(d), when: nsr10_group == 'F-1' and separation < 18 m}
      - {value: required, clause: J.4.3.3.1(e), when: factory and high_rise}
      - {value: required, clause: J.4.3.4.1(a), when: nsr10_group == 'I-1'}
      - {value: required, clause: J.4.3.4.1(b), when: nsr10_group == 'I-2'}
      - {value: required, clause: J.4.3.4.1(c), when: nsr10_group == 'I-3' and group_area >= 2000 m2}
      - {value: required, clause: J.4.3.4.1(d), when: nsr10_group == 'I-3' and (floors > 4 or height > 12 m)}
      - {value: required, clause: J.4.3.4.1(e), when: nsr10_group == 'I-3' and basements >= 1}
      - {value: required, clause: J.4.3.4.1(g), when: institutional and high_rise}
      - {value: required, clause: J.4.3.5.1(a), when: assembly and group_occupants > crowd and not crowd_excusable}
      - {value: required, clause: J.4.3.5.1(b), when: nsr10_group == 'L-3' and not sprinkler_exemption}
      - {value: required, clause: J.4.3.5.1(e), when: assembly and high_rise}
      - {value: required, clause: J.4.3.7.1, when: nsr10_group == 'P'}
      - {value: required, clause: J.4.3.9.1(a), when: sprinklered_hotel}
      - {value: required, clause: J.4.3.9.1(b), when: nsr10_group == 'R-3' and parking_beneath}
      - {value: by-occupancy, clause: J.4.3.4.1(f), when: public_service and has_parts}
      - {value: by-occupancy, clause: J.4.3.6.1, when: nsr10_group == 'M' and has_parts}
      - {value: by-occupancy, clause: K.2.11, when: nsr10_group == 'T' and has_parts}
      - {value: by-judgement, clause: J.4.3.4.1(f), when: public_service}
      - {value: by-judgement, clause: J.4.3.5.1, when: assembly and sprinkler_exemption}
      - {value: by-judgement, clause: J.4.3.5.1(c), when: assembly and stage}
      - {value: by-judgement, clause: J.4.3.5.1(d), when: assembly and play_structure}
      - {value: by-judgement, clause: J.4.3.6.1, when: nsr10_group == 'M'}
      - {value: by-judgement, clause: K.2.11, when: nsr10_group == 'T'}
      - {value: not-required, clause: J.4.3.8.1, when: nsr10_group == 'R-2'}
    otherwise: not-required
    examples:
      - vary: [building.nsr10_group, building.floors, building.height]
        rows: [[A-1, 3, 9, not-required], [A-1, 4, 9, required], [A-1, 3, 9.1, required],
               [C-2, 3, 9, not-required], [C-2, 4, 9, required], [C-2, 3, 9.1, required],
               [F-1, 3, 9, not-required], [F-1, 4, 9, required], [F-1, 3, 9.1, required],
               [I-3, 4, 12, not-required], [I-3, 5, 12, required], [I-3, 4, 12.1, required],
               [R-3, 3, 16, not-required], [R-3, 4, 9, required], [R-2, 20, 60, not-required],
               [C-1, 9, 28, not-required], [C-1, 9, 28.1, required], [A-2, 9, 28.1, required], [F-2, 9, 28.1, required],
               [I-4, 9, 28.1, required], [L-4, 9, 28.1, required], [E, 9, 28.1, not-required],
               [I-1, 1, 3, required], [I-2, 1, 3, required], [L-3, 1, 3, required], [P, 1, 3, required],
               [I-5, 1, 3, by-judgement], [M, 1, 3, by-judgement], [T, 1, 3, by-judgement]]
      - vary: [building.nsr10_group, building.built_area, building.largest_fire_area]
        rows: [[A-1, 2200, 1000, not-required], [A-1, 2201, 1000, required], [A-1, 1500, 1001, required],
               [A-1, 1500, ~, unknown], [C-2, 1100, ~, not-required], [C-2, 1101, ~, required],
               [F-1, 3000, 1000, not-required], [F-1, 3000, 1001, required], [F-2, 2200, ~, not-required],
               [F-2, 2201, ~, required], [I-3, 1999, ~, not-required], [I-3, 2000, ~, required]]
      - vary: [building.nsr10_group, building.separation]
        rows: [[A-1, 17.9, required], [F-1, 17.9, required], [F-2, 0, not-required]]
      - {given: {building.nsr10_group: A-2}, vary: [building.tyre_volume], rows: [[500, not-required], [501, required]]}
      - given: {building.basements: 1}
        vary: [building.nsr10_group, building.basement_goods_area]
        rows: [[C-2, 200, not-required], [C-2, 201, required], [I-3, 0, required]]
      - {given: {building.nsr10_group: L-4}, vary: [building.occupants], rows: [[300, not-required], [301, required]]}
      - {value: required, given: {building.nsr10_group: A-2, building.open_to_public: true}}
      - {value: required, given: {building.nsr10_group: R-3, building.parking_below: true}}
      - {value: by-judgement, given: {building.nsr10_group: L-2, building.stage: true}}
      - {value: not-required, given: {building.nsr10_group: C-1, building.height: 31, building.top_floor_height: 28}}
      - {value: by-occupancy, subject: building, given: &bar {building.nsr10_group: M, occupancies: [{id: bar, nsr10_group: L-3}]}}
      - {value: required, subject: bar, given: *bar}
      - given: {building.sprinkler_exemption: true}
        vary: [building.nsr10_group, building.occupants, building.built_area, building.partition_resistance]
        rows: [[L-3, 400, 1099, 60, by-judgement], [L-3, 401, 1099, 60, required], [L-3, 400, 1100, 60, required],
               [L-3, 400, 1099, 59, required], [L-2, 301, 900, 60, required], [L-4, 301, 900, 60, required],
               [L-2, 300, 900, 60, by-judgement], [L-1, 900, 5000, 0, by-judgement], [I-2, 10, 900, 60, required]]
      - given: {building.nsr10_group: R-3}
        vary: [floors]
        rows: [[[{floor: 1, parking_spaces: 1}], required], [[{floor: 2, parking_spaces: 1}], not-required]]
      - subject: a
        given: {building.nsr10_group: M, building.built_area: 5000, occupancies: [{id: a, built_area: 600}, {id: b}]}
        vary: [occupancies.a.nsr10_group, occupancies.b.nsr10_group, occupancies.b.built_area]
        rows: [[C-2, C-2, 500, not-required], [C-2, C-2, 501, required], [C-2, C-1, 501, not-required],
               [F-2, F-2, 1601, required], [I-3, I-3, 1400, required], [A-1, A-1, 1601, required]]
      - subject: a
        given: {building.nsr10_group: M, building.occupants: 500, occupancies: [{id: a, occupants: 200}, {id: b}]}
        vary: [occupancies.a.nsr10_group, occupancies.b.nsr10_group, occupancies.b.occupants]
        rows: [[L-4, L-4, 100, not-required], [L-4, L-4, 101, required], [L-2, L-2, 101, required], [L-4, L-2, 101, not-required]]

  - id: standpipe_duty
    title: {en: Standpipes and hose connections, es: Tomas fijas de agua y mangueras}
    clause: J.4.3
    basis: primary
    for: occupancies
    labels: *labels
    cases:
      - {value: required, clause: J.4.3.1.2, when: storage}
      - {value: required, clause: J.4.3.2.2, when: commercial}
      - {value: required, clause: J.4.3.3.2, when: factory}
      - {value: required, clause: J.4.3.4.2(a), when: institutional and (floors > 3 or height > 9 m)}
      - {value: required, clause: J.4.3.4.2(b), when: institutional and basements >= 1}
      - {value: required, clause: J.4.3.4.2(c), when: institutional and access_distance > 30 m}
      - {value: required, clause: J.4.3.5.2(a), when: assembly and (floors > 4 or height > 12 m)}
      - {value: required, clause: J.4.3.5.2(b), when: assembly and basements >= 2}
      - value: required
        clause: J.4.3.5.2(c)
        when: assembly and (count(building.sprinklers) == 0 or not building.fully_sprinklered) and access_distance > 30 m
      - {value: required, clause: J.4.3.5.2(d), when: assembly and stage}
      - {value: required, clause: J.4.3.7.2, when: nsr10_group == 'P'}
      - {value: required, clause: J.4.3.8.2(a), when: nsr10_group == 'R-2'}
      - {value: required, clause: J.4.3.9.2(a), when: nsr10_group == 'R-3' and height > 9 m}
      - {value: required, clause: J.4.3.9.2(b), when: nsr10_group == 'R-3' and parking_beneath}
      - {value: required, clause: J.4.3.9.2(c), when: tall_hotel}
      - {value: required, clause: J.2.4.7, when: high_rise}
      - {value: by-occupancy, clause: J.4.3.6.2, when: nsr10_group == 'M' and has_parts}
      - {value: by-occupancy, clause: K.2.11, when: nsr10_group == 'T' and has_parts}
      - {value: by-judgement, clause: J.4.3.6.2, when: nsr10_group == 'M'}
      - {value: by-judgement, clause: K.2.11, when: nsr10_group == 'T'}
    otherwise: not-required
    examples:
      - vary: [building.nsr10_group, building.floors, building.height, building.basements]
        rows: [[A-2, 1, 3, 0, required], [C-1, 1, 3, 0, required], [F-2, 1, 3, 0, required], [P, 1, 3, 0, required],
               [I-3, 3, 9, 0, not-required], [I-3, 4, 9, 0, required], [I-3, 3, 9.1, 0, required], [I-3, 1, 3, 1, required],
               [L-1, 4, 12, 1, not-required], [L-1, 5, 12, 0, required], [L-1, 4, 12.1, 0, required], [L-1, 1, 3, 2, required],
               [R-1, 3, 9, 0, not-required], [R-2, 1, 3, 0, required], [R-3, 5, 9, 0, not-required], [R-3, 3, 9.1, 0, required],
               [R-3, 6, ~, 0, required], [E, 9, 28.1, 0, required], [M, 9, 28.1, 0, required], [M, 1, 3, 0, by-judgement]]
      - given: {building.access_distance: 30.5}
        vary: [building.nsr10_group, sprinklers, building.fully_sprinklered]
        rows: [[I-3, [{node: a}], true, required], [L-1, [], ~, required], [L-1, [{node: a}], true, not-required],
               [L-1, [{node: a}], false, required]]
      - {value: required, given: {building.nsr10_group: L-2, building.stage: true}}
      - {value: required, given: {building.nsr10_group: R-3, building.parking_below: true}}
      - {value: by-occupancy, subject: building, given: *bar}

  - id: extinguisher_duty
    title: {en: Portable extinguishers, es: Extintores portátiles}
    clause: J.4.3
    basis: primary
    for: occupancies
    labels: *labels
    cases:
      - {value: required, clause: J.4.3.1.3, when: storage}
      - {value: required, clause: J.4.3.2.3, when: commercial}
      - {value: required, clause: J.4.3.3.3, when: factory}
      - {value: required, clause: J.4.3.4.3, when: institutional}
      - {value: required, clause: J.4.3.5.3, when: assembly and (not outdoors or has_ceilings)}
      - {value: required, clause: J.4.3.7.3, when: nsr10_group == 'P'}
      - {value: required, clause: J.4.3.8.3, when: nsr10_group == 'R-2'}
      - {value: required, clause: J.4.3.9.3, when: nsr10_group == 'R-3'}
      - {value: by-occupancy, clause: J.4.3.6.3, when: nsr10_group == 'M' and has_parts}
      - {value: by-occupancy, clause: K.2.11, when: nsr10_group == 'T' and has_parts}
      - {value: required, clause: J.2.5.1.2, when: largest_fire_area > greatest_fire_area and count(building.sprinklers) > 0}
      - {value: by-judgement, clause: J.4.3.6.3, when: nsr10_group == 'M'}
      - {value: by-judgement, clause: K.2.11, when: nsr10_group == 'T'}
      - {value: not-required, clause: J.4.3.5.3(c), when: assembly}
    otherwise: not-required
    examples:
      - vary: [building.nsr10_group, building.open_air]
        rows: [[A-2, ~, required], [C-1, ~, required], [F-2, ~, required], [I-5, ~, required], [P, ~, required],
               [R-2, ~, required], [R-3, ~, required], [L-1, false, required], [L-1, true, not-required], [L-1, ~, unknown],
               [E, ~, not-required], [R-1, ~, not-required], [M, ~, by-judgement]]
      - given: {building.nsr10_group: E, building.built_area: 3000, sprinklers: [{node: a}]}
        vary: [building.largest_fire_area]
        rows: [[1000, not-required], [1001, required]]
      - {value: required, given: {building.nsr10_group: L-3, building.open_air: true, building.central_air: true}}
      - {value: required, given: {building.nsr10_group: L-4, building.open_air: true, building.suspended_ceilings: true}}

  - id: alarm_duty
    title: {en: Fire alarm, es: Alarma de incendio}
    clause: J.4.2
    basis: primary
    for: occupancies
    labels:
      required: {en: required, es: se requiere}
      in-dwellings: {en: only detectors with sounders in the dwellings, es: solo detectores con base sonora en las viviendas}
      by-judgement: *by-judgement
      by-occupancy: *by-occupancy
      not-required: {en: not required by the occupancy, es: no se requiere por la ocupación}
    cases:
      - {value: required, clause: J.4.2.1, when: storage}
      - {value: required, clause: J.4.2.2.1, when: nsr10_group == 'C-1'}
      - {value: required, clause: J.4.2.2.2, when: nsr10_group == 'C-2'}
      - {value: required, clause: J.4.2.3, when: factory}
      - {value: required, clause: J.4.2.4, when: institutional}
      - {value: required, clause: J.4.2.5, when: assembly and occupants > 50}
      - {value: required, clause: J.4.2.7, when: nsr10_group == 'P'}
      - value: required
        clause: J.4.2.8.2
        when: nsr10_group == 'R-2' and (call_point_duty == 'required' or detection_duty == 'required')
      - {value: required, clause: J.4.2.8.3, when: nsr10_group == 'R-3'}
      - {value: in-dwellings, clause: J.4.2.8.1, when: nsr10_group == 'R-1'}
      - {value: in-dwellings, clause: J.4.2.8.2(c), when: nsr10_group == 'R-2'}
      - {value: by-occupancy, clause: J.4.2.6, when: nsr10_group == 'M' and has_parts}
      - {value: by-occupancy, clause: K.2.11, when: nsr10_group == 'T' and has_parts}
      - {value: by-judgement, clause: J.4.2.6, when: nsr10_group == 'M'}
      - {value: by-judgement, clause: K.2.11, when: nsr10_group == 'T'}
    otherwise: not-required
    examples:
      - vary: [building.nsr10_group, building.occupants]
        rows: [[A-2, 1, required], [C-1, 1, required], [C-2, 1, required], [F-2, 1, required], [I-3, 1, required],
               [P, 1, required], [R-3, 1, required], [L-4, 50, not-required], [L-4, 51, required], [E, 900, not-required],
               [R-1, 4, in-dwellings], [M, 1, by-judgement]]
      - given: {building.nsr10_group: R-2}
        vary: [building.floors, building.dwellings_per_exit]
        rows: [[5, 24, in-dwellings], [6, ~, required], [5, 25, required]]

  - id: detection_duty
    title: {en: Automatic fire detectors, es: Detectores automáticos de incendio}
    clause: J.4.2
    basis: primary
    for: occupancies
    labels: *labels
    cases:
      - {value: required, clause: J.4.2.1, when: storage}
      - {value: required, clause: J.4.2.2.1, when: nsr10_group == 'C-1'}
      - {value: required, clause: J.4.2.3, when: factory}
      - {value: required, clause: J.4.2.4.1, when: nsr10_group == 'I-1'}
      - {value: required, clause: J.4.2.4.2, when: nsr10_group == 'I-2'}
      - {value: required, clause: J.4.2.4.4, when: nsr10_group == 'I-4'}
      - {value: required, clause: J.4.2.4.5, when: nsr10_group == 'I-5'}
      - {value: required, clause: J.4.2.7, when: nsr10_group == 'P'}
      - {value: required, clause: J.4.2.8.2(b), when: nsr10_group == 'R-2' and (high_rise or dwellings_per_exit > 24)}
      - {value: required, clause: J.4.2.8.3, when: nsr10_group == 'R-3'}
      - {value: by-occupancy, when: judged_by_parts}
      - {value: by-judgement, when: no_single_use}
    otherwise: not-required
    examples:
      - vary: [building.nsr10_group]
        rows: [[A-2, required], [C-1, required], [C-2, not-required], [F-2, required], [I-1, required], [I-2, required],
               [I-3, not-required], [I-4, required], [I-5, required], [L-3, not-required], [P, required], [R-3, required]]
      - given: {building.nsr10_group: R-2}
        vary: [building.height, building.dwellings_per_exit]
        rows: [[28, 24, not-required], [28.1, ~, required], [28, 25, required], [28, ~, unknown]]

  - id: call_point_duty
    title: {en: Manual call points, es: Estaciones manuales de alarma}
    clause: J.4.2
    basis: primary
    for: occupancies
    labels: *labels
    cases:
      - {value: required, clause: J.4.2.2.1, when: nsr10_group == 'C-1' and busy_offices}
      - {value: required, clause: J.4.2.2.2(a), when: nsr10_group == 'C-2' and occupants > 500}
      - {value: required, clause: J.4.2.2.2(b), when: nsr10_group == 'C-2' and crowd_off_exit_level}
      - {value: required, clause: J.4.2.3(a), when: factory and floors >= 2}
      - {value: required, clause: J.4.2.3(b), when: factory and off_exit_level >= 500}
      - {value: required, clause: J.4.2.4.1, when: nsr10_group == 'I-1'}
      - {value: required, clause: J.4.2.4.3, when: nsr10_group == 'I-3' and occupants >= 50}
      - {value: required, clause: J.4.2.4.4, when: nsr10_group == 'I-4' and busy_offices}
      - {value: required, clause: J.4.2.4.5, when: nsr10_group == 'I-5' and busy_offices}
      - {value: required, clause: J.4.2.7, when: nsr10_group == 'P'}
      # With the exit at the ground, the sixth floor is the first that lies more than four above it.
      - {value: required, clause: J.4.2.8.2(a), when: nsr10_group == 'R-2' and building.floors > 5}
      - {value: required, clause: J.4.2.8.3, when: nsr10_group == 'R-3'}
      - {value: by-occupancy, when: judged_by_parts}
      - {value: by-judgement, clause: J.4.2.8.2(a), when: nsr10_group == 'R-2' and basements > 1}
      - {value: by-judgement, when: no_single_use}
    otherwise: not-required
    examples:
      - vary: [building.nsr10_group, building.occupants, building.occupants_off_exit_level]
        rows: [[C-1, 499, 100, not-required], [C-1, 500, 0, required], [C-1, 200, 101, required], [C-1, 100, ~, not-required],
               [C-2, 500, 100, not-required], [C-2, 501, 0, required], [C-2, 200, 101, required], [C-2, 200, ~, unknown],
               [I-3, 49, ~, not-required], [I-3, 50, ~, required], [I-4, 500, 0, required], [I-5, 200, 101, required],
               [I-1, 1, 0, required], [I-2, 900, 500, not-required], [P, 1, 0, required], [R-3, 1, 0, required]]
      - given: {building.nsr10_group: F-2, building.basements: 1, building.occupants: 900}
        vary: [building.floors, building.occupants_off_exit_level]
        rows: [[1, 499, not-required], [1, 500, required], [2, 0, required]]
      - given: {building.nsr10_group: R-2}
        vary: [building.floors, building.basements]
        rows: [[5, 1, not-required], [6, 0, required], [5, 2, by-judgement]]

  - id: risk_category
    title: {en: Risk category, es: Categoría de riesgo}
    clause: J.3.3.2
    basis: primary
    for: occupancies
    labels:
      I: {en: I (highest), es: I (la más alta)}
      II: {en: II (intermediate), es: II (intermedia)}
      III: {en: III (lowest), es: III (la más baja)}
      exempt: {en: exempt from rating its fire resistance, es: exenta de cuantificar su resistencia al fuego}
      by-judgement: *by-judgement
      by-occupancy: *by-occupancy
    cases:
      - {value: by-occupancy, clause: J.3.3.3.13, when: nsr10_group == 'M' and has_parts}
      - {value: by-judgement, clause: J.3.3.3.13, when: nsr10_group == 'M'}
      - {value: by-judgement, clause: J.3.3.3.9, when: nsr10_group == 'T'}
      - {value: exempt, clause: J.3.3.3.1, when: commercial and building.floors <= 2 and area_per_floor <= 500 m2 * street_factor}
      - {value: exempt, clause: J.3.3.3.2, when: nsr10_group == 'I-3' and building.floors <= 1 and built_area <= 1200 m2 * street_factor}
      - {value: exempt, clause: J.3.3.3.3, when: housing and building.floors <= 3}
      - {value: exempt, clause: J.3.3.3.4, when: nsr10_group == 'E' and building.floors <= 2}
      - value: exempt
        clause: J.3.3.3.6
        when: factory and building.floors <= 2 and area_per_floor <= 1000 m2 * street_factor and no_flammables
      - {value: exempt, clause: J.3.3.3.7, when: factory and building.floors <= 1 and separation > 10 m}
      - {value: I, clause: Table J.3.3-2, when: by_fire_load and category_by_fire_load == 'I'}
      - {value: II, clause: Table J.3.3-2, when: by_fire_load and category_by_fire_load == 'II'}
      - {value: III, clause: Table J.3.3-2, when: by_fire_load}
      - {value: I, clause: Table J.3.3-1, when: category_by_size == 'I'}
      - {value: II, clause: Table J.3.3-1, when: category_by_size == 'II'}
      - {value: III, clause: Table J.3.3-1, when: category_by_size == 'III'}
    otherwise: by-judgement
    examples:
      # Each side of every step in the tables. An area or a fire load at a limit takes the stricter row.
      - sample: frame
        vary: [building.nsr10_group, building.built_area, building.floors]
        rows: [[C-1, 1500, 2, III], [C-1, 1500, 3, II], [C-1, 1500, 5, II], [C-1, 1500, 6, I],
               [C-1, 1499, 3, III], [C-1, 1499, 4, II], [C-1, 1499, 6, II], [C-1, 1499, 7, I],
               [C-2, 501, 1, II], [C-2, 1001, 2, I], [C-2, 500, 3, I],
               [C-2, 499, 3, II], [C-2, 499, 4, I],
               [E, 900, 3, III], [E, 900, 4, II], [E, 900, 6, II], [E, 900, 7, I],
               [I-4, 1000, 1, III], [I-2, 1000, 2, II], [I-4, 1000, 3, II], [I-2, 1000, 4, I],
               [I-4, 500, 2, III], [I-2, 500, 3, II], [I-4, 500, 4, II], [I-2, 500, 5, I], [I-2, 999, 2, III],
               [I-4, 499, 3, III], [I-2, 499, 4, II], [I-4, 499, 6, II], [I-2, 499, 7, I],
               [I-3, 1000, 2, II], [I-3, 1000, 3, I],
               [I-3, 999, 2, III], [I-3, 999, 3, II], [I-3, 999, 4, II], [I-3, 999, 5, I],
               [I-1, 1000, 1, II], [I-5, 1000, 2, I],
               [L-1, 500, 2, II], [L-2, 500, 3, I], [L-1, 999, 2, II],
               [L-3, 499, 2, III], [L-4, 499, 3, II], [L-5, 499, 4, II], [I-1, 499, 5, I],
               [R-3, 5000, 1, III], [R-3, 5000, 2, II], [R-3, 5000, 3, I],
               [R-3, 4999, 1, III], [R-3, 4999, 2, II], [R-3, 4999, 4, II], [R-3, 4999, 5, I]]
      - sample: frame
        vary: [building.nsr10_group, building.mean_dwelling_area, building.floors]
        rows: [[R-1, 141, 4, II], [R-2, 141, 5, I],
               [R-1, 140, 4, III], [R-2, 140, 5, II], [R-1, 140, 6, II], [R-2, 140, 7, I]]
      - sample: frame
        vary: [building.nsr10_group, building.fire_load, building.floors]
        rows: [[A-1, 8000, 2, II], [A-2, 8000, 3, I],
               [A-1, 4000, 1, III], [A-2, 4000, 2, II], [A-1, 4000, 3, II], [A-2, 4000, 4, I], [A-1, 7999, 1, III],
               [A-1, 3999, 3, III], [A-2, 3999, 4, II], [A-1, 3999, 5, I],
               [F-2, 8000, 1, I],
               [F-1, 4000, 2, II], [F-2, 4000, 3, I], [F-1, 7999, 1, II],
               [F-1, 2000, 1, III], [F-2, 2000, 2, II], [F-1, 2000, 3, II], [F-2, 2000, 4, I], [F-1, 3999, 1, III],
               [F-1, 1999, 2, III], [F-2, 1999, 3, II], [F-1, 1999, 4, II], [F-2, 1999, 5, I],
               [P, 8000, 1, I],
               [P, 4000, 1, II], [P, 4000, 2, I], [P, 7999, 1, II],
               [P, 3999, 1, III], [P, 3999, 2, II], [P, 3999, 3, II], [P, 3999, 4, I]]
      - sample: frame
        vary: [building.nsr10_group, building.floors, building.built_area, building.largest_floor_area]
        rows: [[C-1, 2, 1000, 500, exempt], [C-1, 2, 1000, 501, III], [C-1, 2, 900, ~, unknown], [C-2, 2, 499, ~, exempt],
               [I-3, 1, 1200, ~, exempt], [I-3, 1, 1201, ~, II], [R-1, 3, ~, ~, exempt], [R-2, 7, ~, ~, I], [E, 2, ~, ~, exempt],
               [A-1, 5, ~, ~, I], [A-1, 4, ~, ~, unknown], [M, 2, ~, ~, by-judgement], [T, 1, ~, ~, by-judgement]]
      - sample: frame
        given: {building.nsr10_group: F-1, building.fire_load: 9000, building.explosives: false, building.flammable_gas: 0,
                building.hazardous_stock: false, building.built_area: 5000}
        vary: [building.floors, building.largest_floor_area, building.flammable_liquid, building.separation]
        rows: [[2, 1000, 0, 0, exempt], [2, 1001, 0, 0, I], [3, 1000, 0, 0, I], [2, 1000, 200, 0, I],
               [1, 5000, 200, 10.1, exempt], [1, 5000, 200, 10, I], [2, 5000, 200, 10.1, I]]
      - value: I
        sample: frame
        subject: shop
        given: {building.nsr10_group: M, building.floors: 4, occupancies: [{id: shop, nsr10_group: C-2, floors: 1, built_area: 200}]}
      # Streets of 11 m add 20 % on two sides, 40 % on three and 80 % on four.
      - sample: frame
        given: {building.nsr10_group: C-2, building.floors: 1, facades: [{id: n}, {id: s}, {id: e}, {id: w}]}
        vary: [facades.n.street_width, facades.s.street_width, facades.e.street_width, facades.w.street_width, building.built_area]
        rows: [[11, ~, ~, ~, 501, II], [11, 11, ~, ~, 600, exempt], [11, 11, 6, ~, 601, II], [11, 11, 11, ~, 700, exempt],
               [11, 11, 11, ~, 701, II], [11, 11, 11, 11, 900, exempt], [11, 11, 11, 11, 901, II],
               [11, 11, 11, 7, 700, exempt], [11, 20, 7, 6.5, 600, exempt], [11, 20, 7, 6.5, 601, II]]
      - sample: frame
        given: {building.floors: 1, building.fire_load: 9000, building.explosives: false, building.flammable_gas: 0,
                building.flammable_liquid: 0, building.hazardous_stock: false,
                facades: [{id: n, street_width: 11}, {id: s, street_width: 11}]}
        vary: [building.nsr10_group, building.built_area]
        rows: [[I-3, 1440, exempt], [I-3, 1441, II], [F-1, 1200, exempt], [F-1, 1201, I]]

rules:
  # Uses

  - id: uses-listed
    demands: [sprinklers, hoses, extinguishers, alarm, detection, call-points]
    clause: K.2.8.2
    basis: primary
    party: architect
    title: {en: The uses of a mixed or temporary building, es: Usos de una edificación mixta o temporal}
    for: occupancies
    when: no_single_use and not has_parts
    declarable: false
    review:
      en: Groups M and T take the requirements of their actual uses, which cannot be judged until those are given.
      es: Los grupos M y T toman los requisitos de sus usos reales, que no pueden juzgarse mientras no se indiquen.
    fix:
      en: List each use as an occupancy, with its own group.
      es: Enumere cada uso en «Ocupaciones», con su propio grupo.
    examples:
      - {vary: [building.nsr10_group], rows: [[M, review], [T, review], [C-1, not_applicable], [~, missing]]}
      - {verdict: not_applicable, given: *bar}
      - {verdict: review, subject: shop, given: {building.nsr10_group: M, occupancies: [{id: shop}]}}

  - id: uses-cover-building
    clause: K.2.8.2
    basis: primary
    party: architect
    title: {en: Built area that no listed use accounts for, es: Área construida que no corresponde a ningún uso enumerado}
    for: occupancies
    when: >-
      (judged_by_parts or public_service and has_parts) and known(built_area)
      and sum(built_area for building.occupancies where id != 'building') < 50 % * built_area
    declarable: false
    review:
      en: The uses listed add up to less than half of the built area, and the rest has been judged under no group.
      es: Los usos enumerados suman menos de la mitad del área construida, y el resto no se ha juzgado en ningún grupo.
    fix:
      en: List the remaining uses as occupancies, or correct the areas.
      es: Enumere los demás usos en «Ocupaciones», o corrija las áreas.
    examples:
      - given: {occupancies: [{id: shop, nsr10_group: C-2}]}
        vary: [building.nsr10_group, occupancies.shop.built_area]
        rows: [[M, 449, review], [I-5, 449, review], [M, 450, not_applicable], [C-1, 100, not_applicable], [~, 100, missing]]

  - id: uses-match-building
    clause: K.2.8.2
    basis: primary
    party: architect
    title: {en: The listed uses against the building's own figures, es: Los usos enumerados frente a las cifras de la edificación}
    for: occupancies
    when: >-
      (judged_by_parts or public_service and has_parts) and (
      known(occupants) and sum(occupants for building.occupancies where is_part) < 90 % * occupants
      or known(built_area) and count(building.occupancies where is_part) == 1
      and sum(built_area for building.occupancies where is_part) < 90 % * built_area
      or known(height) and sum(height for building.occupancies where is_part) < height
      or known(floors) and sum(floors for building.occupancies where is_part) < floors
      or known(basements) and basements > 0 and all(basements == 0 and (institutional or assembly) for building.occupancies where is_part)
      or known(access_distance) and max(access_distance for building.occupancies where is_part) < access_distance
      or known(separation) and min(separation for building.occupancies where is_part) > separation
      or known(tyre_volume) and sum(tyre_volume for building.occupancies where is_part) < tyre_volume
      or known(basement_goods_area) and sum(basement_goods_area for building.occupancies where is_part) < basement_goods_area
      or known(fire_load) and max(fire_load for building.occupancies where is_part) < fire_load
      or known(dwellings_per_exit) and max(dwellings_per_exit for building.occupancies where is_part) < dwellings_per_exit
      or known(open_to_public) and open_to_public and not any(is_part and open_to_public for building.occupancies)
      or known(parking_below) and parking_below and not any(is_part and (parking_below or storage) for building.occupancies)
      or known(stage) and stage and not any(is_part and stage for building.occupancies)
      or known(play_structure) and play_structure and not any(is_part and play_structure for building.occupancies)
      or known(open_air) and not open_air and all(open_air for building.occupancies where is_part))
    declarable: false
    review:
      en: The building has area, occupants, floors, a distance, contents or a feature that none of its uses accounts for, so they were not judged.
      es: La edificación tiene área, ocupantes, pisos, una distancia, contenidos o una característica que ninguno de sus usos recoge, así que no se juzgaron.
    fix:
      en: Give that figure to the use that has it, or list the use that is missing.
      es: Asigne ese dato al uso que lo tiene, o enumere el uso que falta.
    examples:
      - given: &one-hall {building.nsr10_group: M, occupancies: [{id: a, nsr10_group: L-4}]}
        vary: [building.occupants, occupancies.a.occupants]
        rows: [[100, 90, not_applicable], [100, 89, review]]
      - given: *one-hall
        vary: [occupancies.a.height, occupancies.a.floors, occupancies.a.access_distance, occupancies.a.separation]
        rows: [[6, 2, 30, 18, not_applicable], [5, 2, 30, 18, review], [6, 1, 30, 18, review], [6, 2, 29, 18, review], [6, 2, 30, 19, review]]
      - given: *one-hall
        vary: [building.stage, occupancies.a.stage, building.basements, occupancies.a.basements]
        rows: [[true, true, 1, 1, not_applicable], [true, false, 1, 1, review], [true, true, 1, 0, review]]
      - {verdict: missing, given: {occupancies: [{id: a, nsr10_group: L-4, floors: 1}]}}
      - {given: *one-hall, vary: [occupancies.a.built_area], rows: [[810, not_applicable], [809, review]]}

  - id: group-matches-rooms
    clause: K.2.1.2
    basis: primary
    party: architect
    title: {en: The occupancy group against the rooms, es: El grupo de ocupación frente a los recintos}
    note:
      en: As a criterion of this review, it is raised where the rooms of one use take up over a third of the built area.
      es: Por criterio de esta revisión, se señala cuando los recintos de un uso ocupan más de un tercio del área construida.
    for: rooms
    when: >-
      known(use) and known(use_area) and known(building.built_area) and use_area > building.built_area / 3
      and (use == 'flammable-liquids' and not (known(building.flammable_liquid) and building.flammable_liquid == 0)
      and not any(nsr10_group == 'P' for building.occupancies)
      or use in ['workshop', 'parking'] and building.nsr10_group == 'A-2' and not any(is_part for building.occupancies)
      or not known(building.use) and (
      use == 'food-and-drink' and not any(nsr10_group == 'L-3' for building.occupancies)
      or use == 'retail' and not any(nsr10_group in ['C-2', 'P'] for building.occupancies)
      or use in ['school', 'higher-education'] and not any(nsr10_group == 'I-3' for building.occupancies)
      or use == 'hospital' and not any(nsr10_group in ['I-1', 'I-2'] for building.occupancies)
      or use == 'lodging' and not any(nsr10_group in ['R-1', 'R-3', 'I-2'] for building.occupancies)))
    declarable: false
    review:
      en: Much of the building has a use that chapter K.2 puts in a group that is not given.
      es: Buena parte de la edificación tiene un uso que el capítulo K.2 clasifica en un grupo que no se indica.
    fix: &own-group
      en: Correct the building's group, or list that use as an occupancy with its own group.
      es: Corrija «Edificio › Grupo NSR-10», o incluya ese uso en «Ocupaciones» con su propio grupo.
    examples:
      - given: {rooms: [{id: r}], building.flammable_liquid: 500}
        vary: [building.nsr10_group, rooms.r.use, rooms.r.area]
        rows: [[L-4, food-and-drink, 301, review], [L-4, food-and-drink, 300, not_applicable], [L-3, food-and-drink, 301, not_applicable],
               [E, school, 301, review], [A-2, workshop, 301, review], [A-1, flammable-liquids, 301, review], [~, retail, 301, missing]]

  - id: special-group
    clause: K.2.4
    basis: primary
    party: architect
    title: {en: Dwellings in group E, es: Viviendas en el grupo E}
    when: >-
      known(dwellings_per_exit) and dwellings_per_exit > 2 and nsr10_group == 'E'
      and not any(nsr10_group in ['R-2', 'R-3'] for occupancies)
    declarable: false
    review:
      en: Three or more dwellings belong to group R-2, and it is not given.
      es: Tres o más viviendas son del grupo R-2, que no se indica.
    fix: *own-group
    examples:
      - vary: [building.nsr10_group, building.dwellings_per_exit]
        rows: [[E, 3, review], [E, 2, not_applicable], [R-2, 3, not_applicable], [~, 3, missing]]

  - id: group-matches-use
    clause: K.2.1.2
    basis: primary
    party: architect
    title: {en: The occupancy group against the stated use, es: El grupo de ocupación frente al uso indicado}
    note:
      en: The code's lists of uses are indicative. Matching each use to a group is a criterion of this review.
      es: Las listas de usos del reglamento son indicativas. La correspondencia de cada uso con un grupo es criterio de esta revisión.
    for: occupancies
    # A part with the building's use may only have inherited it.
    when: >-
      known(use) and (id == 'building' or not known(building.use) or use != building.use)
      and (use not in ['mixed', 'other'] and not any(id != 'building' and use == building.use and group_fits_use for building.occupancies)
      if judged_by_parts else not no_single_use and not group_fits_use and (use != 'mixed' or id == 'building'))
    declarable: false
    review:
      en: Chapter K.2 puts this use in another group, so the protection has been judged for the wrong one.
      es: El capítulo K.2 clasifica este uso en otro grupo, así que la protección se juzgó con un grupo que no le corresponde.
    fix:
      en: Correct the group or the use. If there are several uses, list each as an occupancy with its own group.
      es: Corrija «Edificio › Grupo NSR-10» o «Edificio › Uso». Si hay varios usos, enumere cada uno en «Ocupaciones» con su propio grupo.
    examples:
      - vary: [building.use, building.nsr10_group]
        rows: [[hospital, I-2, not_applicable], [hospital, C-1, review], [primary-care, C-1, not_applicable],
               [food-and-drink, L-3, not_applicable], [food-and-drink, C-2, review], [retail, C-2, not_applicable],
               [retail, C-1, review], [parking, A-1, not_applicable], [parking, A-2, review], [parking, E, review],
               [lodging, R-3, not_applicable], [lodging, R-2, review], [school, I-3, not_applicable], [school, C-1, review],
               [offices, I-5, not_applicable], [industry, F-2, not_applicable], [industry, A-2, review],
               [storage, C-2, review], [assembly, L-4, not_applicable], [housing, R-2, not_applicable],
               [mixed, C-1, review], [mixed, M, not_applicable], [other, E, not_applicable], [~, E, not_applicable],
               [hospital, ~, missing]]
      - given: {building.use: lodging, building.nsr10_group: R-1}
        vary: [building.occupants]
        rows: [[20, not_applicable], [21, review]]
      - given: {building.nsr10_group: M, occupancies: [{id: part}]}
        vary: [building.use, occupancies.part.use, occupancies.part.nsr10_group]
        rows: [[mixed, retail, C-2, not_applicable], [mixed, retail, C-1, review], [mixed, ~, C-1, not_applicable],
               [hospital, ~, C-1, review], [hospital, ~, I-2, not_applicable], [~, hospital, C-1, review]]
      - verdict: not_applicable
        given: {building.use: housing, building.nsr10_group: R-2, occupancies: [{id: parking, nsr10_group: A-1}]}

  - id: group-matches-contents
    clause: K.2.9.1
    basis: primary
    party: owner
    title: {en: Explosives or flammables outside group P, es: Explosivos o inflamables fuera del grupo P}
    note:
      en: The code sets no quantity. This review raises it from 1400 L of flammable liquid or, in a store, 3000 L of flammable gas.
      es: >-
        El reglamento no fija cantidades. Esta revisión lo señala desde 1400 L de líquido inflamable o, en una bodega,
        3000 L de gas inflamable.
    when: >-
      not any(nsr10_group == 'P' for occupancies) and (known(flammable_liquid) and flammable_liquid >= bulk_liquid
      or known(explosives) and explosives and any(not institutional and not judged_by_parts for occupancies)
      or any(storage for occupancies) and known(flammable_gas) and flammable_gas >= 3000 L)
    declarable: false
    review:
      en: Spaces that store, make, sell or use explosive or highly flammable material belong to group P, and none is listed.
      es: Los espacios donde se almacena, produce, vende o usa material explosivo o muy inflamable son del grupo P, y no se indica ninguno.
    fix:
      en: Give the building group P, or list that space as an occupancy of group P.
      es: Clasifique la edificación en el grupo P, o incluya ese espacio en «Ocupaciones» como grupo P.
    examples:
      - vary: [building.nsr10_group, building.explosives, building.flammable_liquid, building.flammable_gas]
        rows: [[F-1, true, ~, ~, review], [F-1, false, 1400, ~, review], [F-1, false, 1399, 3000, not_applicable],
               [A-1, ~, ~, 3000, review], [A-1, ~, ~, 2999, not_applicable], [P, true, 1400, 3000, not_applicable],
               [I-3, ~, 1400, ~, review], [L-4, true, ~, ~, review], [I-4, true, ~, ~, not_applicable], [~, true, ~, ~, missing]]

  - id: low-risk-contents
    clause: K.2.2.3, K.2.5.3
    basis: primary
    party: owner
    title: {en: Combustible stock in a low-risk group, es: Existencias combustibles en un grupo de riesgo bajo}
    note:
      en: The code sets no quantity. This review raises it from 10,000 L of combustible liquid in a store.
      es: El reglamento no fija cantidades. Esta revisión lo señala desde 10 000 L de líquido combustible en una bodega.
    when: >-
      any(nsr10_group in ['A-2', 'F-2'] for occupancies) and not any(nsr10_group in ['A-1', 'F-1', 'P'] for occupancies)
      and (known(hazardous_stock) and hazardous_stock or known(tyre_volume) and tyre_volume > 0
      or burning_work or known(insurance.combustibility) and insurance.combustibility == 'high'
      or known(combustible_liquid) and combustible_liquid >= 10000 L and nsr10_group == 'A-2')
    declarable: false
    review:
      en: Groups A-2 and F-2 are for goods and processes that hardly burn. Wood, rubber, plastics, paint and fuels belong to A-1, F-1 or P.
      es: Los grupos A-2 y F-2 son para mercancías y procesos que apenas arden. Madera, caucho, plásticos, pinturas y combustibles son de A-1, F-1 o P.
    fix:
      en: Correct the building's group, or list that space as an occupancy with its own group.
      es: Corrija «Edificio › Grupo NSR-10», o incluya ese espacio en «Ocupaciones» con su propio grupo.
    examples:
      - vary: [building.nsr10_group, building.hazardous_stock, building.tyre_volume]
        rows: [[A-2, true, 0, review], [F-2, true, 0, review], [A-2, false, 1, review], [A-2, ~, 0, not_applicable],
               [A-1, true, 0, not_applicable], [~, true, 0, missing]]
      - {verdict: review, given: {building.nsr10_group: F-2, zones: [{id: z, use: woodworking}]}}
      - {verdict: review, given: {building.nsr10_group: A-2, rooms: [{id: r, use: woodworking}]}}
      - {verdict: review, given: {building.nsr10_group: A-2, insurance.combustibility: high}}
      - {given: {building.nsr10_group: A-2}, vary: [building.combustible_liquid], rows: [[10000, review], [9999, not_applicable]]}

  - id: house-size
    clause: K.2.10.2
    basis: primary
    party: architect
    title: {en: A building too large for group R-1, es: Edificación demasiado grande para el grupo R-1}
    note:
      en: The code sets no number of floors. This review raises it above five, or above three with the area of over six dwellings.
      es: El reglamento no fija un número de pisos. Esta revisión lo señala con más de cinco, o con más de tres y el área de más de seis viviendas.
    when: >-
      nsr10_group == 'R-1' and (known(dwellings_per_exit) and dwellings_per_exit > 2 or known(floors) and floors > 5
      or known(built_area / mean_dwelling_area) and known(floors) and floors > 3 and built_area > 6 * mean_dwelling_area
      or known(occupants) and occupants > most_in_a_house and not (known(use) and use == 'house'))
    declarable: false
    review:
      en: Its dwellings, occupants or floors are more than those of one or two families, so it would be group R-2.
      es: Sus viviendas, ocupantes o pisos exceden los de una o dos familias, así que sería del grupo R-2.
    fix:
      en: Give it group R-2. If it is one large house, state that use.
      es: Clasifíquela en el grupo R-2. Si es una sola casa grande, indique «casa» en «Edificio › Uso».
    examples:
      - given: {building.nsr10_group: R-1}
        vary: [building.dwellings_per_exit, building.floors, building.occupants, building.use]
        rows: [[2, 5, 20, ~, not_applicable], [3, 2, 20, ~, review], [2, 6, 20, house, review], [2, 2, 21, ~, review],
               [1, 2, 21, house, not_applicable]]
      - {verdict: missing}
      - given: {building.nsr10_group: R-1, building.use: house}
        vary: [building.floors, building.mean_dwelling_area]
        rows: [[4, 149, review], [4, 150, not_applicable], [3, 149, not_applicable]]

  - id: dominant-use
    clause: K.2.1.2
    basis: primary
    party: architect
    title: {en: A car park or mall under another group, es: Estacionamiento o centro comercial clasificado en otro grupo}
    note:
      en: This review takes parking as the main use where there is a space for each 40 m² built.
      es: Esta revisión toma el estacionamiento como uso dominante si hay un cupo por cada 40 m² construidos.
    when: >-
      known(parking_spaces) and known(built_area) and parking_spaces * 40 m2 >= built_area
      and not any(nsr10_group in ['A-1', 'R-1'] for occupancies)
      or known(covered_mall) and covered_mall and not any(nsr10_group == 'C-2' for occupancies)
    declarable: false
    review:
      en: It is mostly parking, which is group A-1, or a covered mall, which is group C-2, and that group is not given.
      es: Es sobre todo un estacionamiento, del grupo A-1, o un centro comercial cubierto, del grupo C-2, y no se indica ese grupo.
    fix:
      en: Correct the building's group, or list that use as an occupancy with its own group.
      es: Corrija «Edificio › Grupo NSR-10», o incluya ese uso en «Ocupaciones» con su propio grupo.
    examples:
      - given: {building.parking_spaces: 20}
        vary: [building.nsr10_group, building.built_area]
        rows: [[E, 800, review], [E, 801, not_applicable], [A-1, 800, not_applicable], [~, 800, missing]]
      - {given: {building.covered_mall: true}, vary: [building.nsr10_group], rows: [[C-1, review], [C-2, not_applicable]]}

  - id: parking-floors
    clause: J.4.3.6.3.1
    basis: primary
    party: architect
    title: {en: Parking that is on no floor, es: Estacionamientos que no están en ningún piso}
    when: >-
      known(sum(parking_spaces for floors)) and (known(parking_spaces) and sum(parking_spaces for floors) < parking_spaces
      or sum(parking_spaces for floors) == 0 and (car_park or known(parking_below) and parking_below)) and nsr10_group != 'R-1'
    declarable: false
    review:
      en: The building has more parking than its floors show, so what a parking floor needs has not been checked.
      es: La edificación tiene más estacionamientos que los indicados en sus pisos, así que no se revisó lo que estos requieren.
    fix: {en: Give the parking spaces of each floor., es: Llene «Pisos › Cajones de estacionamiento del piso» en cada piso.}
    examples:
      - given: {floors: [{floor: 1}, {floor: 2, parking_spaces: 0}]}
        vary: [building.nsr10_group, building.parking_spaces, building.parking_below, floors.1.parking_spaces]
        rows: [[C-1, 10, true, 10, not_applicable], [C-1, 11, true, 10, review], [C-1, 0, true, 0, review],
               [C-1, 0, false, 0, not_applicable], [R-1, 0, true, 0, not_applicable], [~, 0, true, 0, missing]]

  - id: parking-rooms
    clause: J.4.3.6.3.1
    basis: primary
    party: architect
    title: {en: A garage on a floor with no parking spaces, es: Garaje en un piso sin estacionamientos}
    for: rooms
    when: >-
      known(use) and use == 'parking' and known(floor) and all(known(floor) and known(parking_spaces) for building.floors)
      and (not any(parking_floor for building.floors) or floor < min(floor for building.floors where parking_floor)
      or floor > max(floor for building.floors where parking_floor)) and building.nsr10_group != 'R-1'
    declarable: false
    review:
      en: This room is for parking, but its floor shows no spaces, so what a parking floor needs has not been checked.
      es: Este recinto es de estacionamiento, pero su piso no indica cupos, así que no se revisó lo que ese piso requiere.
    fix: {en: Give the parking spaces of its floor., es: Llene «Pisos › Cajones de estacionamiento del piso» en su piso.}
    examples:
      - given: {floors: [{floor: 1}, {floor: 2}], rooms: [{id: r, floor: 1, use: parking}]}
        vary: [building.nsr10_group, floors.1.parking_spaces, floors.2.parking_spaces]
        rows: [[R-3, 4, 0, not_applicable], [R-3, 0, 4, review], [R-3, 0, 0, review], [R-1, 0, 0, not_applicable], [~, 0, 0, missing]]

  - id: access-level-area
    clause: Table J.2.4-1
    basis: primary
    party: architect
    title: {en: The access level against a building's only floor, es: El nivel de acceso frente al único piso de la edificación}
    when: >-
      known(access_level_area) and known(built_area) and known(floors + basements) and floors + basements == 1
      and access_level_area < 75 % * built_area and count(hydrants) < built_area / min(use_hydrant_area for occupancies)
      and any(not unlisted_use for occupancies)
    declarable: false
    review:
      en: It has one floor, but its access level, which sets the number of hydrants, is given as much less than its built area.
      es: Tiene un solo piso, pero su nivel de acceso, que fija el número de hidrantes, figura con mucho menos que su área construida.
    fix:
      en: Correct the area of the access level, or count a large mezzanine as a floor.
      es: Corrija «Edificio › Área construida del nivel de acceso», o cuente como piso un mezanine grande.
    examples:
      - sample: site
        given: {building.built_area: 600}
        vary: [building.nsr10_group, building.floors, building.access_level_area]
        rows: [[I-2, 1, 449, review], [I-2, 1, 450, not_applicable], [I-2, 2, 300, not_applicable], [I-3, 1, 300, not_applicable],
               [~, 1, 300, missing]]

  - id: separation-and-hydrant
    clause: J.4.3.1.1(c), J.4.3.3.1(d)
    basis: primary
    party: architect
    title: {en: The separation against a public hydrant, es: El aislamiento frente a un hidrante público}
    for: hydrants
    when: >-
      known(public) and public and known(building_distance) and building_distance < 15 m and known(building.separation)
      and building.nsr10_group in ['A-1', 'F-1'] and any(not is_part and sprinkler_duty == 'not-required' for building.occupancies)
      and count(building.sprinklers) == 0
    declarable: false
    review:
      en: It goes without sprinklers because it stands 18 m from public areas, but a public hydrant is much nearer than that.
      es: No tiene rociadores porque dista 18 m de las áreas públicas, pero hay un hidrante público mucho más cerca.
    fix:
      en: Correct the separation and add sprinklers or, if the hydrant is on the site, do not mark it as public.
      es: >-
        Corrija «Edificio › Menor distancia a áreas públicas y linderos» y agregue rociadores o, si el hidrante está
        dentro del predio, no lo marque como público.
    examples:
      - given: {hydrants: [{id: h, public: true}]}
        vary: [building.nsr10_group, hydrants.h.building_distance]
        rows: [[A-1, 14.9, review], [A-1, 15, not_applicable], [A-2, 5, not_applicable], [~, 5, missing]]

  - id: mixed-use
    clause: K.2.8.2
    basis: primary
    party: architect
    title: {en: Protection of a building of several uses as the strictest, es: Protección de una edificación de varios usos según el más exigente}
    for: occupancies
    when: has_parts and any(nsr10_group != building.nsr10_group for building.occupancies)
    review:
      en: >-
        Confirm that every use is listed, with the parts of one group added together. The safest provision extends to
        the whole building, unless walls and floors separate the uses completely.
      es: >-
        Confirme que se enumeran todos los usos, con las partes de un mismo grupo sumadas. La disposición más segura se
        extiende a toda la edificación, salvo que muros y losas independicen por completo los usos.
    fix:
      en: Show each use, its group and any separation on the floor plans.
      es: Indique en las plantas cada uso, su grupo y las separaciones que haya.
    examples:
      - {verdict: review, given: *bar}
      - {verdict: not_applicable, given: {building.nsr10_group: C-1}}
      - {verdict: missing, given: {occupancies: [{id: bar, nsr10_group: L-3}]}}

  - id: part-of-taller-building
    demands: [sprinklers, hoses]
    clause: K.2.8.2
    basis: primary
    party: architect
    title: {en: Separation of a use that is lower than its building, es: Separación de un uso más bajo que su edificación}
    for: occupancies
    when: >-
      id != 'building' and not housing and (floors < building.floors or height < building.height)
      and (sprinkler_duty == 'not-required' and count(building.sprinklers) == 0
      or standpipe_duty == 'not-required' and count(building.hoses) == 0)
    review:
      en: >-
        By its own figures this use needs no sprinklers or no hose connections, but the building is taller. Confirm that
        the use is fully separated, or that the floors and height of the whole would not require them either.
      es: >-
        Con sus propias cifras este uso no requiere rociadores o tomas fijas, pero la edificación es más alta. Confirme
        que el uso está independizado por completo, o que los pisos y la altura del conjunto tampoco los exigirían.
    fix:
      en: Show the separation on a section, or leave this occupancy's floors and height blank.
      es: Muestre la separación en un corte, o deje en blanco «Ocupaciones › Pisos» y «Ocupaciones › Altura» de este uso.
    examples:
      - given: {building.nsr10_group: M, occupancies: [{id: shop, nsr10_group: C-2, floors: 1, height: 6}]}
        vary: [building.floors]
        rows: [[8, review], [1, not_applicable], [~, missing]]

  - id: occupant-load
    clause: K.3.3.1.2
    basis: primary
    party: architect
    title: {en: The code's least occupant load, es: Carga de ocupación mínima del reglamento}
    note:
      en: The estimate takes the whole built area and the group's densest index, so it errs high.
      es: El estimado toma toda el área construida y el índice más denso del grupo, así que resulta alto.
    for: occupancies
    when: not no_single_use and nsr10_group != 'E' and occupants < table_occupants
    review:
      en: >-
        The load is the greater of the real occupants and the net area over the index of Table K.3.3-1, or the number of
        fixed seats. Confirm that the occupants stated are not fewer, since sprinklers and alarms can depend on them.
      es: >-
        La carga es el mayor valor entre los ocupantes reales y el área neta dividida por el índice de la Tabla K.3.3-1,
        o el número de asientos fijos. Confirme que no se indicaron menos, pues de ello pueden depender rociadores y alarmas.
    fix:
      en: Show the net area, index and occupant load of each space on the floor plans.
      es: Indique en las plantas el área neta, el índice y la carga de ocupación de cada espacio.
    examples:
      - given: {building.occupants: 100}
        vary: [building.nsr10_group, building.built_area]
        rows: [[A-1, 2800, not_applicable], [A-2, 2801, review], [C-1, 1000, not_applicable], [C-1, 1001, review],
               [C-2, 300, not_applicable], [C-2, 301, review], [F-1, 900, not_applicable], [F-2, 901, review],
               [I-1, 1100, not_applicable], [I-1, 1101, review], [I-2, 900, not_applicable], [I-2, 901, review],
               [I-3, 180, not_applicable], [I-3, 181, review], [I-4, 280, not_applicable], [I-4, 281, review],
               [I-5, 30, not_applicable], [I-5, 30.5, review], [L-1, 50, not_applicable], [L-5, 51, review],
               [P, 900, not_applicable], [P, 901, review], [R-2, 1800, not_applicable], [R-3, 1801, review],
               [E, 9000, not_applicable], [C-1, ~, missing]]

  - id: occupant-load-threshold
    clause: K.3.3.1.2
    basis: primary
    party: architect
    title: {en: An occupant load that avoids a system, es: Carga de ocupación con la que se evita un sistema}
    note:
      en: >-
        The estimate errs low: it takes the group's sparsest index, over the rooms of that use or half of the built area.
        Half of the occupants are taken as spread evenly over the floors.
      es: >-
        El estimado es bajo: toma el índice menos denso del grupo, sobre los recintos de ese uso o la mitad del área construida.
        La mitad de los ocupantes se toma como repartida por igual entre los pisos.
    for: occupancies
    when: >-
      known(occupants) and known(built_area) and not has_parts and (
      (nsr10_group in ['L-2', 'L-4'] or nsr10_group == 'L-3' and known(use) and use == 'food-and-drink')
      and (occupants <= crowd and least_load > crowd and nsr10_group != 'L-3' and count(building.sprinklers) == 0
      or alarm_duty == 'not-required' and least_load > 50 and known(alarm.audible) and not alarm.audible)
      or lacks_call_points and call_point_duty == 'not-required' and (nsr10_group == 'I-3' and least_load >= 50
      or commercial and (least_load > 500 or not is_part and known(access_level_area)
      and max(least_load, 50 % * occupants) * (1 - access_level_area / built_area) > 100)))
    declarable: false
    review:
      en: The occupants stated are too few to call for sprinklers, an alarm or call points, but its areas give a load that does.
      es: Los ocupantes indicados no alcanzan para exigir rociadores, alarma o estaciones manuales, pero sus áreas dan una carga que sí los exige.
    fix:
      en: Correct the occupants, or list the rooms with their use and area. For fixed seats, obtain the authority's ruling.
      es: Corrija los ocupantes, o enumere los recintos con su uso y área. Si hay asientos fijos, obtenga el concepto de la autoridad.
    examples:
      - given: {alarm: {manual: false, audible: false}, building.occupants_off_exit_level: 0}
        vary: [building.nsr10_group, building.occupants, building.built_area]
        rows: [[L-4, 300, 839, not_applicable], [L-4, 300, 841, review], [L-4, 301, 841, not_applicable],
               [L-2, 50, 139, not_applicable], [L-2, 50, 141, review], [I-3, 49, 459, not_applicable], [I-3, 49, 461, review],
               [C-1, 90, 9990, not_applicable], [C-1, 90, 10010, review], [C-2, 90, 5990, not_applicable], [C-2, 90, 6010, review],
               [~, 50, 900, missing]]
      - given: {alarm.manual: false, building.nsr10_group: C-1, building.occupants_off_exit_level: 90, building.access_level_area: 450}
        vary: [building.occupants]
        rows: [[400, not_applicable], [401, review]]
      - given: {building.nsr10_group: L-4, building.occupants: 290, rooms: [{id: r, use: assembly}, {id: s, use: storage, area: 300}]}
        vary: [rooms.r.area]
        rows: [[419, not_applicable], [421, review]]
      - given: {building.nsr10_group: M, building.occupants: 290, occupancies: [{id: a, nsr10_group: L-4}]}
        vary: [occupancies.a.built_area]
        rows: [[839, not_applicable], [841, review]]

  # Sprinklers

  - id: sprinklers-required
    demands: [sprinklers]
    critical: true
    clause: J.4.3
    clause_from: sprinkler_duty
    basis: primary
    title: {en: Sprinklers where the occupancy requires them, es: Rociadores donde la ocupación los exige}
    note:
      en: >-
        A high-rise is judged by its top habitable floor, or by its height where that is not given. Only group L can
        claim an exemption, and only if the area, audience and walls allow it. Sprinklers may or may not be required,
        and so are left to review, for stages and play structures with no claim, a large indoor sports venue that claims
        one, and groups I-4, I-5, M and T unless their uses are listed.
      es: >-
        La gran altura se juzga por la última losa habitable o, si no se indica, por la altura total. Solo el grupo L
        puede alegar una excepción, y solo si el área, la audiencia y los muros lo permiten. Los rociadores pueden
        exigirse o no, y quedan por revisar, en escenarios y estructuras de juego sin excepción alegada, en un gran
        recinto deportivo cerrado que la alegue y, si no se enumeran sus usos, en los grupos I-4, I-5, M y T.
    for: occupancies
    when: sprinklers_due and (count(building.sprinklers) > 0 or not sprinklers_excusable)
    check: count(building.sprinklers)
    at_least: 1
    other_reading: 0 if sprinkler_duty == 'by-judgement' else 1
    fix:
      en: Design a sprinkler system to NTC 2301. If the point is under review, list the uses or obtain the authority's ruling instead.
      es: >-
        Proyecte un sistema de rociadores según la NTC 2301. Si el punto está por revisar, puede en cambio enumerar los
        usos u obtener el concepto de la autoridad.
    examples:
      - vary: [building.nsr10_group, sprinklers]
        rows: [[I-2, [{node: a}], pass], [I-2, [], fail], [I-2, ~, missing], [~, [], missing], [C-1, [], not_applicable],
               [I-4, [], review], [M, [], review]]
      - given: {building.sprinkler_exemption: true}
        vary: [building.nsr10_group, building.occupants, building.open_air]
        rows: [[L-3, 50, false, not_applicable], [L-2, 301, false, fail], [L-1, 600, false, not_applicable],
               [L-1, 601, false, review], [L-1, 601, true, not_applicable]]
      - {verdict: fail, subject: bar, given: *bar}
      - {verdict: not_applicable, given: {building.nsr10_group: I-4, occupancies: [{id: offices, nsr10_group: C-1}]}}

  - id: sprinklers-excused
    demands: [sprinklers]
    clause: J.4.3.5.1
    basis: primary
    title: {en: Grounds for a venue with no sprinklers, es: Justificación de un lugar de reunión sin rociadores}
    for: occupancies
    when: sprinklers_excusable and count(building.sprinklers) == 0
    review:
      en: >-
        In L-3, confirm that there are no parties and no alcohol. Above 300 occupants, confirm a single-use hall with its
        own exits, no exhibitions and room for an audience of at most 100; or sport practice alone, with at most 300; or
        an open stadium with its engineering study and only the small rooms allowed. A stage must be under 100 m² and 15 m
        high, with no rising curtain and no combustible hangings but the main and back ones; a play structure, at most 3 m
        high and 15 m².
      es: >-
        En L-3, confirme que no hay fiestas ni consumo de alcohol. Con más de 300 ocupantes, confirme un salón de uso
        único, con salidas propias, sin exhibiciones y para una audiencia de máximo 100; o solo práctica deportiva, con
        máximo 300; o un estadio abierto con su estudio de ingeniería y solo los recintos pequeños admitidos. Un escenario
        debe tener menos de 100 m² y de 15 m de altura, sin telón retráctil vertical ni más colgaduras combustibles que la
        principal y la del fondo; una estructura de juegos, máximo 3 m de altura y 15 m².
    fix:
      en: Show each condition on the plans and in the design report, or add sprinklers.
      es: Demuestre cada condición en los planos y la memoria de diseño, o agregue rociadores.
    examples:
      - given: {building.sprinkler_exemption: true}
        vary: [building.nsr10_group, sprinklers]
        rows: [[L-3, [], review], [L-3, [{node: a}], not_applicable], [L-3, ~, missing], [I-2, [], not_applicable]]

  - id: sprinklers-throughout
    critical: true
    clause: J.4.3
    clause_from: sprinkler_duty
    basis: primary
    title: {en: Extent of the required sprinklers, es: Extensión de los rociadores exigidos}
    for: occupancies
    when: >-
      id == 'building' and count(building.sprinklers) > 0
      and (sprinklers_all_over or known(building.fully_sprinklered) and every_part_sprinklered)
    check: building.fully_sprinklered
    fix: {en: Extend the sprinklers to the whole building., es: Extienda los rociadores a toda la edificación.}
    examples:
      - given: {sprinklers: [{node: a}], building.parking_below: true}
        vary: [building.nsr10_group, building.floors, building.fully_sprinklered]
        rows: [[I-2, 2, true, pass], [I-2, 2, false, fail], [I-2, 2, ~, missing], [R-3, 3, false, not_applicable], [R-3, 4, false, fail]]
      - given: {building.nsr10_group: M, building.fully_sprinklered: false, sprinklers: [{node: a}],
                occupancies: [{id: bar, nsr10_group: L-3}, {id: other}]}
        vary: [occupancies.other.nsr10_group]
        rows: [[I-2, fail], [C-1, not_applicable]]

  - id: sprinklers-each-floor
    critical: true
    clause: J.4.3
    basis: primary
    title: {en: Sprinklers on each floor of a building that needs them throughout, es: Rociadores en cada piso de una edificación que los requiere en su totalidad}
    note:
      en: It counts the floor's zones. A zone need not list its sprinklers.
      es: Cuenta las zonas del piso. No hace falta que una zona enumere sus rociadores.
    for: floors
    when: >-
      zones_placed and known(floor) and not roof and count(building.sprinklers) > 0
      and (any(id == 'building' and sprinklers_all_over for building.occupancies) or every_part_sprinklered
      or known(large_area) and large_area and known(building.fully_sprinklered) and building.fully_sprinklered)
    check: count(zones)
    at_least: 1
    fix: &add-zone
      en: Protect this floor with sprinklers or, if it has them, list its zone.
      es: Proteja este piso con rociadores o, si ya los tiene, incluya su zona en «Zonas».
    examples:
      - sample: zoned
        vary: [building.nsr10_group, zones.y.floor]
        rows: [[I-2, 2, pass], [I-2, 1, fail], [I-2, ~, not_applicable], [C-1, 1, not_applicable], [~, 1, missing]]
      - {verdict: not_applicable, sample: zoned, subject: "3", given: {floors: [{floor: 3}]}}
      - {verdict: not_applicable, sample: zoned, subject: "2", given: {floors: [{floor: 0}, {floor: 2}], zones.y.floor: 0}}
      - verdict: fail
        sample: zoned
        given: {building.nsr10_group: C-1, building.built_area: 3000, building.largest_fire_area: 1500,
                building.fully_sprinklered: true, zones.y.floor: 1}

  - id: parking-sprinklers
    critical: true
    clause: J.4.3.1.1, J.4.3.9.1(b)
    basis: primary
    title: {en: Sprinklers on a parking floor that needs them, es: Rociadores en un piso de estacionamiento que los requiere}
    for: floors
    when: >-
      zones_placed and lower_parking_floor and count(building.sprinklers) > 0
      and any(nsr10_group == 'R-3' or nsr10_group == 'A-1' and sprinkler_duty == 'required' for building.occupancies)
    check: count(zones)
    at_least: 1
    fix: *add-zone
    examples:
      - sample: zoned
        given: {floors: [{floor: 1, parking_spaces: 10}]}
        vary: [building.nsr10_group, zones.z.floor]
        rows: [[R-3, 1, pass], [R-3, 2, fail], [C-1, 2, not_applicable], [~, 2, missing]]

  - id: sprinklers-over-use
    critical: true
    clause: J.4.3
    basis: primary
    title: {en: Sprinklers on the floor of a use that needs them, es: Rociadores en el piso de un uso que los requiere}
    for: rooms
    when: >-
      zones_placed and known(floor) and known(use) and count(building.sprinklers) > 0 and (
      use == 'food-and-drink' and any(is_part and nsr10_group == 'L-3' and sprinklers_all_over for building.occupancies)
      or use == 'retail' and any(is_part and nsr10_group == 'C-2' and sprinklers_all_over for building.occupancies)
      or use == 'hospital' and any(is_part and nsr10_group == 'I-2' for building.occupancies)
      or use == 'lodging' and any(is_part and sprinklered_hotel for building.occupancies)
      or use == 'school' and any(is_part and nsr10_group == 'I-3' and sprinklers_all_over for building.occupancies))
    check: count(zones)
    at_least: 1
    fix: *add-zone
    examples:
      - sample: zoned
        given: {building.nsr10_group: M, occupancies: [{id: a}], rooms: [{id: r, floor: 2, use: food-and-drink}]}
        vary: [occupancies.a.nsr10_group, zones.y.floor]
        rows: [[L-3, 2, pass], [L-3, 1, fail], [C-1, 1, not_applicable]]
      - verdict: missing
        sample: zoned
        given: {occupancies: [{id: a, nsr10_group: L-3}], rooms: [{id: r, floor: 2, use: food-and-drink}], sprinklers: ~}

  - id: sprinkler-zone-area
    clause: J.4.3
    clause_from: sprinkler_duty
    basis: primary
    title: {en: Sprinkler zones much smaller than the area that needs them, es: Zonas de rociadores mucho menores que el área que los requiere}
    note:
      en: This review allows a quarter of the built area for walls, shafts, stairs and other spaces that may go without.
      es: Esta revisión admite una cuarta parte del área construida en muros, ductos, escaleras y otros espacios que pueden no tenerlos.
    for: occupancies
    when: >-
      zones_measured and known(built_area) and (id == 'building' or built_area < building.built_area)
      and sum(area for building.zones) < least_zone_share * built_area and sprinklers_all_over and count(building.sprinklers) > 0
    declarable: false
    review:
      en: All of this use needs sprinklers, but the zones add up to much less than its built area.
      es: Todo este uso requiere rociadores, pero las zonas suman mucho menos que su área construida.
    fix:
      en: Extend the sprinklers, or list every zone with its whole area.
      es: Extienda los rociadores, o incluya todas las zonas con su área completa.
    examples:
      - sample: zoned
        given: {zones.z.area: 450}
        vary: [building.nsr10_group, zones.y.area]
        rows: [[I-2, 225, not_applicable], [I-2, 224, review], [I-2, ~, not_applicable], [C-1, 224, not_applicable], [~, 224, missing]]

  - id: sprinkler-extent
    clause: J.4.3
    clause_from: sprinkler_duty
    basis: primary
    title: {en: Sprinklers over the built area beyond those listed, es: Rociadores en el área construida que no cubren los indicados}
    for: occupancies
    # The margin is for the rounding of measured areas.
    when: sprinklers_due and count(building.sprinklers) > 0 and sum(coverage for building.sprinklers) < 99.9 % * building.built_area
    review:
      en: The sprinklers listed cover less than the built area. Confirm that the rest is protected, or need not be.
      es: Los rociadores indicados cubren menos que el área construida. Confirme que el resto está protegido o no lo requiere.
    fix:
      en: Show the sprinklers of every floor on the plans, and the reason for each space that has none.
      es: Muestre en los planos los rociadores de todos los pisos, y justifique cada espacio que no los tenga.
    examples:
      - given: {building.nsr10_group: I-2, sprinklers: [{node: a}]}
        vary: [sprinklers.a.coverage]
        rows: [[899, review], [899.9, not_applicable], [~, missing]]

  - id: sprinkler-supervision
    clause: J.4.3
    clause_from: sprinkler_duty
    basis: primary
    title: {en: Electrical supervision of required sprinklers, es: Supervisión eléctrica de los rociadores exigidos}
    for: occupancies
    when: sprinkler_duty == 'required' and count(building.sprinklers) > 0
    check: building.alarm_supervised
    fix: {en: Supervise the system's valves and flow switches., es: Supervise las válvulas y los detectores de flujo del sistema.}
    examples:
      - given: {building.nsr10_group: I-2, sprinklers: [{node: a}]}
        vary: [building.alarm_supervised]
        rows: [[true, pass], [false, fail], [~, missing]]

  - id: sprinkler-design
    clause: J.4.3
    clause_from: sprinkler_duty
    basis: primary
    title: {en: Sprinklers conform to NTC 2301, es: Conformidad de los rociadores con la NTC 2301}
    for: occupancies
    when: sprinklers_due and count(building.sprinklers) > 0
    review:
      en: >-
        NFPA 13 is only the reference. Confirm that the system is approved and supervised, and meets the latest NTC 2301;
        in group P, also anything stricter in NFPA 5000.
      es: >-
        NFPA 13 es solo la referencia. Confirme que el sistema está aprobado y supervisado, y que cumple la última versión
        de la NTC 2301; en el grupo P, también lo que sea más estricto en NFPA 5000.
    fix:
      en: State in the design report the edition of NTC 2301 followed, and where it departs from NFPA 13.
      es: Indique en la memoria de diseño la versión de la NTC 2301 aplicada y en qué difiere de NFPA 13.
    examples:
      - {given: {building.nsr10_group: I-2}, vary: [sprinklers], rows: [[[{node: a}], review], [[], not_applicable], [~, missing]]}

  - id: parking-under-housing
    demands: [sprinklers]
    clause: J.4.3.8.1
    basis: primary
    party: authority
    title: {en: Sprinklers in parking beneath multi-family housing, es: Rociadores en estacionamientos bajo vivienda multifamiliar}
    for: occupancies
    when: >-
      nsr10_group == 'R-2' and parking_beneath and not any(nsr10_group == 'A-1' for building.occupancies)
      and (count(building.sprinklers) == 0 or zones_placed and any(lower_parking_floor and count(zones) == 0 for building.floors))
    review:
      en: Group R-2 is exempt from sprinklers, but parking belongs to group A-1. Decide whether the exemption reaches it.
      es: El grupo R-2 está exento de rociadores, pero los estacionamientos son del grupo A-1. Decida si la exención los cubre.
    fix:
      en: Attach the authority's ruling, or list the parking as an occupancy of group A-1.
      es: Anexe el concepto de la autoridad, o incluya el estacionamiento en «Ocupaciones» como grupo A-1.
    examples:
      - {given: {building.nsr10_group: R-2}, vary: [building.parking_below], rows: [[true, review], [false, not_applicable], [~, missing]]}
      - sample: zoned
        given: {building.nsr10_group: R-2, floors: [{floor: 1, parking_spaces: 10}]}
        vary: [zones.z.floor]
        rows: [[1, not_applicable], [2, review]]
      - verdict: not_applicable
        given: {building.nsr10_group: R-2, building.parking_below: true, occupancies: [{id: parking, nsr10_group: A-1}]}

  # Standpipes and hoses

  - id: standpipes-required
    demands: [hoses]
    critical: true
    clause: J.4.3
    clause_from: standpipe_duty
    basis: primary
    title: {en: Hose connections where the occupancy requires them, es: Tomas fijas de agua donde la ocupación las exige}
    note:
      en: >-
        Only hoses in this project count; any on another system must be shown separately. In groups M and T they may or
        may not be required, until the uses are listed.
      es: >-
        Solo cuentan las tomas de este proyecto; las de otro sistema deben acreditarse aparte. En los grupos M y T
        pueden exigirse o no, mientras no se enumeren los usos.
    for: occupancies
    when: standpipes_due
    check: count(building.hoses)
    at_least: 1
    other_reading: 0 if standpipe_duty == 'by-judgement' else 1
    fix: {en: Design hose connections to NTC 1669., es: Proyecte tomas fijas de agua según la NTC 1669.}
    examples:
      - vary: [building.nsr10_group, hoses]
        rows: [[R-2, [{node: a}], pass], [R-2, [], fail], [R-2, ~, missing], [I-3, [], not_applicable], [M, [], review]]
      - {verdict: fail, subject: shop, given: {building.nsr10_group: M, occupancies: [{id: shop, nsr10_group: C-2}]}}

  - id: standpipe-design
    clause: J.4.3
    clause_from: standpipe_duty
    basis: primary
    title: {en: Hose connections conform to NTC 1669, es: Conformidad de las tomas fijas con la NTC 1669}
    for: occupancies
    when: standpipes_due and count(building.hoses) > 0
    review:
      en: >-
        NFPA 14 is only the reference. Confirm that their class, location and supply meet the latest NTC 1669; in groups
        I and L with sprinklers, also NTC 2301; and in group P, anything stricter in NFPA 5000.
      es: >-
        NFPA 14 es solo la referencia. Confirme que su clase, ubicación y suministro cumplen la última versión de la
        NTC 1669; en los grupos I y L con rociadores, también la NTC 2301; y en el grupo P, lo más estricto de NFPA 5000.
    fix:
      en: State in the design report the edition of NTC 1669 followed, and where it departs from NFPA 14.
      es: Indique en la memoria de diseño la versión de la NTC 1669 aplicada y en qué difiere de NFPA 14.
    examples:
      - {given: {building.nsr10_group: R-2}, vary: [hoses], rows: [[[{node: a}], review], [[], not_applicable], [~, missing]]}

  - id: housing-outlets
    clause: J.4.3.8.2
    basis: primary
    title: {en: A 64 mm outlet on each floor of multi-family housing, es: Toma de 64 mm en cada piso de vivienda multifamiliar}
    note: &housing-floors
      en: A basement needs one only if it holds parking. In a mixed building every floor is judged.
      es: Un sótano solo la requiere si tiene estacionamientos. En una edificación mixta se juzgan todos los pisos.
    for: floors
    when: has_flats and count(building.hoses) > 0 and not roof and (floor >= 0 or parking_spaces > 0 or any(brigade_outlet for hoses))
    check: count(hoses where brigade_outlet)
    at_least: 1
    fix: &add-outlet {en: Add a class I or III outlet on this floor., es: Agregue una toma clase I o III en este piso.}
    examples:
      - sample: flats
        vary: [hoses.b.standpipe_class, hoses.b.floor]
        rows: [[III, 2, pass], [I, 2, pass], [II, 2, fail], [III, 1, fail], [III, ~, missing]]
      - &basement
        sample: flats
        subject: "-1"
        given: {building.basements: 1}
        vary: [floors]
        rows: [[[{floor: -1, parking_spaces: 1}], fail], [[{floor: -1, parking_spaces: 0}], not_applicable], [~, missing]]
      - {verdict: not_applicable, sample: flats, given: {hoses: []}}
      - {verdict: fail, sample: flats, given: {building.floors: 3, building.nsr10_group: M, occupancies: [{id: flats, nsr10_group: R-2}]}}

  - id: housing-hose-stations
    clause: J.4.3.8.2
    basis: primary
    title:
      en: A 38 mm hose station on each floor of multi-family housing
      es: Estación de manguera de 38 mm en cada piso de vivienda multifamiliar
    note: *housing-floors
    for: floors
    when: has_flats and count(building.hoses) > 0 and not roof and (floor >= 0 or parking_spaces > 0 or any(hose_station for hoses))
    check: count(hoses where hose_station)
    at_least: 1
    fix: &add-station
      en: Add a class II or III cabinet on this floor, with hose of that size kept coupled.
      es: Agregue en este piso un gabinete clase II o III, con manguera de ese diámetro acoplada.
    examples:
      - sample: flats
        vary: [hoses.b.standpipe_class, hoses.b.hose_size]
        rows: [[III, 38, pass], [III, 64, pass], [II, 1 1/2 in, pass], [II, 32, fail], [II, 50, fail], [III, 25, fail],
               [I, 64, fail], [II, ~, missing]]
      - *basement
      - {verdict: not_applicable, sample: flats, subject: "3", given: {floors: [{floor: 3}]}}
      - {sample: flats, vary: [hoses.b.connected], rows: [[true, pass], [false, fail]]}

  - id: hotel-hose-stations
    clause: J.4.3.9.2(c)
    basis: primary
    title: {en: A 38 mm hose station on each floor of a tall hotel, es: Estación de manguera de 38 mm en cada piso de un hotel alto}
    for: floors
    when: any(tall_hotel for building.occupancies) and count(building.hoses) > 0 and floor >= 0 and not roof
    check: count(hoses where hose_station)
    at_least: 1
    fix: *add-station
    examples:
      - sample: flats
        subject: "2"
        given: {building.nsr10_group: R-3}
        vary: [building.floors, hoses.b.hose_size]
        rows: [[6, 38, pass], [6, 25, fail], [6, ~, missing], [5, 25, not_applicable]]

  - id: hotel-parking-outlets
    clause: J.4.3.9.2(b)
    basis: primary
    title: {en: A hose connection on each parking floor beneath a hotel, es: Toma fija en cada piso de estacionamiento bajo un hotel}
    for: floors
    when: any(nsr10_group == 'R-3' and parking_beneath for building.occupancies) and count(building.hoses) > 0 and parking_spaces > 0
    check: count(hoses)
    at_least: 1
    fix: {en: Add a hose connection on this floor., es: Agregue una toma fija en este piso.}
    examples:
      - sample: flats
        subject: "1"
        given: {building.nsr10_group: R-3, building.parking_below: true, floors: [{floor: 1}]}
        vary: [floors.1.parking_spaces, hoses.a.floor]
        rows: [[20, 1, pass], [20, 2, fail], [0, 2, not_applicable], [~, 2, missing]]

  - id: stage-hose-stations
    clause: J.4.3.5.2(d)
    basis: primary
    title: {en: 38 mm hose stations for a stage, es: Estaciones de manguera de 38 mm para un escenario}
    for: occupancies
    when: assembly and stage and count(building.hoses) > 0
    check: count(building.hoses where hose_station)
    at_least: 2
    fix: {en: Add a hose station on each side of the stage., es: Agregue una estación de manguera a cada lado del escenario.}
    examples:
      - sample: flats
        given: {building.nsr10_group: L-2, building.stage: true}
        vary: [hoses.b.standpipe_class, hoses.b.hose_size]
        rows: [[II, 38, pass], [I, 64, fail], [II, ~, missing]]

  - id: stage-hose-floor
    clause: J.4.3.5.2(d)
    basis: primary
    title: {en: Both hose stations of a stage on one floor, es: Las dos estaciones de manguera del escenario en un mismo piso}
    when: any(assembly and stage for occupancies) and count(hoses where hose_station) > 1 and all(known(floor) for hoses)
    check: any(count(hoses where hose_station) >= 2 for floors)
    fix: {en: Add a hose station on each side of the stage., es: Agregue una estación de manguera a cada lado del escenario.}
    examples:
      - sample: flats
        given: {building.nsr10_group: L-2}
        vary: [building.stage, hoses.b.floor]
        rows: [[true, 1, pass], [true, 2, fail], [false, 2, not_applicable], [~, 2, missing]]
      - {verdict: not_applicable, sample: flats, given: {building.nsr10_group: L-2, building.stage: true, hoses.b.hose_size: 25}}

  - id: stage-hose-position
    clause: J.4.3.5.2(d)
    basis: primary
    title: {en: Position of the stage's hose stations, es: Ubicación de las estaciones de manguera del escenario}
    for: occupancies
    when: assembly and stage and count(building.hoses) > 0
    review:
      en: Confirm that each side of every stage has its own station.
      es: Confirme que cada lado de cada escenario tiene su propia estación.
    fix: {en: Show both stations on the plan of the stage., es: Muestre ambas estaciones en la planta del escenario.}
    examples:
      - {sample: flats, given: {building.nsr10_group: L-2}, vary: [building.stage], rows: [[true, review], [false, not_applicable], [~, missing]]}

  - id: riser-outlets
    clause: J.2.4.7
    basis: primary
    title: {en: A fire-brigade outlet on each floor of a high-rise, es: Salida para bomberos en cada piso de un edificio de gran altura}
    note:
      en: >-
        The clause leaves the size to NTC 1669. One reading asks for a class I or III outlet and the other accepts any,
        so a floor with only a class II station is left to review.
      es: >-
        El numeral remite el diámetro a la NTC 1669. Una interpretación pide una toma clase I o III y la otra admite
        cualquiera, así que un piso con solo un gabinete clase II queda por revisar.
    for: floors
    when: any(high_rise for building.occupancies) and count(building.hoses) > 0 and not roof
    check: count(hoses where brigade_outlet)
    at_least: 1
    other_reading: max(0, 1 - count(hoses))
    fix: *add-outlet
    examples:
      - sample: flats
        vary: [building.height, hoses.b.standpipe_class, hoses.b.floor]
        rows: [[28.1, I, 2, pass], [28.1, I, 1, fail], [28.1, II, 2, review], [28.1, I, ~, missing], [28, I, 1, not_applicable]]

  - id: riser-inlet
    demands: [connections]
    clause: J.2.4.7
    basis: primary
    title: {en: An inlet for fire engines in a high-rise, es: Boca de entrada para carros bomba en un edificio de gran altura}
    when: any(high_rise for occupancies)
    check: count(connections)
    at_least: 1
    fix: {en: Add a fire department connection to the riser., es: Agregue una conexión de bomberos (siamesa) a la red.}
    examples:
      - vary: [building.height, connections]
        rows: [[28.1, [{id: c}], pass], [28.1, [], fail], [28.1, ~, missing], [28, [], not_applicable]]

  - id: riser-check-valve
    clause: J.2.4.7
    basis: primary
    title: {en: A check valve on the fire-brigade riser, es: Válvula de retención en la red para bomberos}
    when: known(count(connections)) and count(connections) > 0 and all(known(check_valves) for connections) and any(high_rise for occupancies)
    check: any(check_valves for connections) or any(kind == 'check' for valves)
    fix: {en: Fit a check valve at the inlet., es: Instale una válvula de retención en la boca de entrada.}
    examples:
      - given: {connections: [{id: c}]}
        vary: [building.height, connections.c.check_valves]
        rows: [[28.1, true, pass], [28.1, false, fail], [28.1, ~, not_applicable], [28, false, not_applicable], [~, false, missing]]

  - id: riser-dedicated
    clause: J.2.4.7
    basis: primary
    title: {en: The fire-brigade riser serves nothing else, es: Uso exclusivo de la red para bomberos}
    when: known(installation.dedicated) and any(high_rise for occupancies) and count(hoses) > 0
    check: installation.dedicated
    fix: {en: Separate the fire network from the other water services., es: Separe la red contra incendio de los demás servicios de agua.}
    examples:
      - sample: flats
        vary: [building.height, installation.dedicated]
        rows: [[28.1, true, pass], [28.1, false, fail], [28.1, ~, not_applicable], [28, false, not_applicable], [~, false, missing]]

  - id: riser-arrangement
    clause: J.2.4.7
    basis: primary
    title: {en: Arrangement of the fire-brigade riser, es: Disposición de la red para bomberos}
    when: any(high_rise for occupancies) and count(hoses) > 0
    review:
      en: Confirm that the inlet and outlets are within easy reach and, where the project does not say, that the riser has a check valve and is kept for the brigade alone.
      es: Confirme que la entrada y las salidas son de fácil acceso y, si el proyecto no lo indica, que la red tiene válvula de retención y es de uso exclusivo de los bomberos.
    fix:
      en: Show the inlet, check valve and outlets on the riser diagram and the site plan.
      es: Muestre la boca de entrada, la válvula de retención y las salidas en el esquema vertical y en la planta de localización.
    examples:
      - {sample: flats, vary: [building.height], rows: [[28.1, review], [28, not_applicable], [~, missing]]}

  # Materials, other systems and upkeep

  - id: listed-materials
    clause: J.2.4.8
    basis: primary
    title: {en: Pipe and fittings listed for fire service, es: Tubería y accesorios listados para servicio contra incendio}
    when: count(sprinklers) > 0 or count(hoses) > 0
    review:
      en: Confirm that NFPA 13 lists every pipe and fitting, and that each is used within the hazard and system that its listing allows.
      es: Confirme que toda la tubería y los accesorios están listados en NFPA 13, y que se usan en el riesgo y el sistema que admite su listado.
    fix:
      en: Give the standard and listing of each material in the specifications.
      es: Indique en las especificaciones la norma y el listado de cada material.
    examples:
      - &water-system {vary: [hoses], rows: [[[{node: a}], review], [[], not_applicable], [~, missing]]}

  - id: exposed-plastic
    clause: J.2.4.8
    basis: unverified
    title: {en: PVC and polyethylene only underground, es: PVC y polietileno solo en tramos enterrados}
    note:
      en: The clause admits only what NFPA 13 lists. That it lists neither of these above ground was not checked against its text.
      es: El numeral solo admite lo listado en NFPA 13. No se cotejó con su texto que estos dos no figuren para tramos aéreos.
    for: pipes
    when: >-
      (count(building.sprinklers) > 0 or count(building.hoses) > 0)
      and material in ['pvc-sch40', 'pvc-sdr21', 'pvc-c900-dr18', 'hdpe-dr11']
    check: buried
    fix: {en: "Above ground use steel, copper or listed CPVC.", es: "En tramos aéreos use acero, cobre o CPVC listado."}
    examples:
      - given: {hoses: [{node: b}], nodes: [{id: a, elevation: 0}, {id: b, elevation: 0}],
                pipes: [{id: p, from: a, to: b, size: 4 in, length: 1}]}
        vary: [pipes.p.material, pipes.p.buried]
        rows: [[pvc-c900-dr18, true, pass], [pvc-sdr21, false, fail], [hdpe-dr11, ~, missing], [steel-sch40, false, not_applicable]]

  - id: other-systems
    clause: Table J.4.3-1
    basis: primary
    title: {en: Standard and approval of a system with another agent, es: Norma y aprobación de un sistema de extinción con otro agente}
    when: installation.special_agent != 'none'
    review:
      en: >-
        Confirm that the system follows a suitable standard, such as the one in the table, and that the authority approves
        it if it replaces a required system.
      es: >-
        Confirme que el sistema sigue una norma apropiada, como la de la tabla, y que la autoridad lo aprueba si
        reemplaza un sistema exigido.
    fix:
      en: Name the standard in the design report, and attach any approval.
      es: Cite la norma en la memoria de diseño y anexe la aprobación, si corresponde.
    examples:
      - {vary: [installation.special_agent], rows: [[foam, review], [none, not_applicable], [~, missing]]}

  - id: means-of-extinction
    demands: [extinguishers]
    clause: J.4.3
    basis: primary
    title: {en: Some means of putting out a fire, es: Algún recurso para extinguir el fuego}
    when: >-
      all(extinguisher_duty != 'required' for occupancies)
      and count(extinguishers) == 0 and count(hoses) == 0 and count(sprinklers) == 0
    review:
      en: Every building needs some means of extinction, even where its group names none. Decide what this one needs.
      es: Toda edificación requiere recursos de extinción, aunque su grupo no fije ninguno. Decida cuáles necesita esta.
    fix: {en: Show on the plans what is provided., es: Indique en los planos los recursos previstos.}
    examples:
      - vary: [building.nsr10_group, extinguishers]
        rows: [[E, [], review], [E, [{id: e}], not_applicable], [E, ~, missing], [C-1, [], not_applicable]]

  - id: maintenance
    clause: J.4.3
    basis: primary
    stage: operation
    title: {en: Upkeep of the extinguishing equipment, es: Mantenimiento de los equipos de extinción}
    when: count(sprinklers) > 0 or count(hoses) > 0 or count(extinguishers) > 0
    review:
      en: Confirm that all of it has periodic maintenance, and that water systems are inspected, tested and maintained to NFPA 25.
      es: Confirme que todos tienen mantenimiento periódico, y que los sistemas hidráulicos se inspeccionan, prueban y mantienen según NFPA 25.
    fix: {en: "Attach the inspection, test and maintenance plan.", es: "Anexe el plan de inspección, prueba y mantenimiento."}
    examples:
      - *water-system

  # Extinguishers

  - id: extinguishers-required
    demands: [extinguishers]
    critical: true
    clause: J.4.3
    clause_from: extinguisher_duty
    basis: primary
    title: {en: Extinguishers where the occupancy requires them, es: Extintores donde la ocupación los exige}
    note:
      en: In groups M and T they may or may not be required, until the uses are listed.
      es: En los grupos M y T pueden exigirse o no, mientras no se enumeren los usos.
    for: occupancies
    when: extinguisher_duty in ['required', 'by-judgement']
    check: sum(quantity for building.extinguishers)
    at_least: 1
    other_reading: 0 if extinguisher_duty == 'by-judgement' else 1
    fix: {en: Provide portable extinguishers to NTC 2885., es: Disponga extintores portátiles según la NTC 2885.}
    examples:
      - vary: [building.nsr10_group, extinguishers]
        rows: [[C-1, [{id: e}], pass], [C-1, [], fail], [C-1, ~, missing], [R-1, [], not_applicable], [M, [], review]]

  - id: extinguishers-each-floor
    basis: unverified
    title: {en: A general-purpose extinguisher on each floor, es: Un extintor de uso general en cada piso}
    note: &general-purpose
      en: >-
        From NFPA 10, the reference that J.4.3 names. Those for kitchens or metals do not count, nor those of CO2 unless
        the class of fire is B or C.
      es: >-
        Según NFPA 10, la referencia que nombra J.4.3. No cuentan los de cocinas o metales, ni los de CO2 salvo que la
        clase de fuego sea B o C.
    for: floors
    when: >-
      known(floor) and not roof and known(sum(quantity for extinguishers where general_purpose))
      and count(building.extinguishers) > 0 and extinguishers_all_over
    check: sum(quantity for extinguishers where general_purpose)
    at_least: 1
    fix:
      en: Add a multipurpose dry-chemical, water or foam extinguisher on this floor.
      es: Agregue en este piso un extintor de polvo químico seco multipropósito, de agua o de espuma.
    examples:
      - given: {extinguishers: [{id: a, floor: 1}, {id: b}]}
        subject: "2"
        vary: [building.nsr10_group, extinguishers.b.floor, extinguishers.b.agent, building.fire_class]
        rows: [[C-1, 2, dry-chemical, ~, pass], [C-1, 1, dry-chemical, ~, fail], [C-1, 2, co2, ~, fail], [C-1, 2, co2, C, pass],
               [C-1, 2, wet-chemical, ~, fail], [C-1, ~, water, ~, not_applicable], [E, 1, water, ~, not_applicable],
               [~, 1, water, ~, missing]]

  - id: extinguisher-count
    basis: unverified
    title: {en: General-purpose extinguishers against the number of floors, es: Extintores de uso general frente al número de pisos}
    note: *general-purpose
    when: known(floors + basements) and any(not known(floor) for extinguishers) and extinguishers_all_over
    check: sum(quantity for extinguishers where general_purpose)
    at_least: floors + basements
    fix:
      en: Provide a multipurpose dry-chemical, water or foam extinguisher for each floor.
      es: Disponga en cada piso un extintor de polvo químico seco multipropósito, de agua o de espuma.
    examples:
      - given: {building.basements: 1, extinguishers: [{id: e}]}
        vary: [building.nsr10_group, extinguishers.e.quantity, extinguishers.e.agent]
        rows: [[C-1, 3, water, pass], [C-1, 2, water, fail], [C-1, 3, co2, fail], [E, 1, water, not_applicable], [~, 1, water, missing]]

  - id: extinguisher-agent
    basis: unverified
    title: {en: Extinguishers for the class of fire expected, es: Extintores para la clase de fuego esperada}
    note: &nfpa-10
      en: From NFPA 10, the reference that J.4.3 names.
      es: Según NFPA 10, la referencia que nombra J.4.3.
    when: known(fire_class) and count(extinguishers) > 0 and any(extinguisher_duty == 'required' for occupancies)
    check: sum(quantity for extinguishers where suits_fire_class)
    at_least: 1
    fix: {en: Add extinguishers rated for that class of fire., es: Agregue extintores aptos para esa clase de fuego.}
    examples:
      - given: {building.nsr10_group: C-1, extinguishers: [{id: e}]}
        vary: [building.fire_class, extinguishers.e.agent]
        rows: [[A, water, pass], [A, co2, fail], [B, foam, pass], [B, water, fail], [C, co2, pass], [C, foam, fail],
               [D, metal, pass], [D, dry-chemical, fail], [K, wet-chemical, pass], [K, co2, fail], [~, co2, not_applicable]]
      - {verdict: missing, given: {building.nsr10_group: C-1, building.fire_class: A, extinguishers: ~}}

  - id: extinguisher-travel
    basis: unverified
    title: {en: Walk to an extinguisher, es: Recorrido hasta un extintor}
    note:
      en: The longest walk that NFPA 10 allows for any class of fire. Classes B and K need a shorter one.
      es: El mayor recorrido que admite NFPA 10 para cualquier clase de fuego. Las clases B y K requieren uno menor.
    for: floors
    when: known(extinguisher_travel) and not roof and count(building.extinguishers) > 0 and extinguishers_all_over
    check: extinguisher_travel
    at_most: 23 m
    fix: {en: Add extinguishers or move them., es: Agregue extintores o reubíquelos.}
    examples:
      - given: {extinguishers: [{id: a, floor: 1}, {id: b, floor: 2}]}
        vary: [building.nsr10_group, building.extinguisher_travel]
        rows: [[C-1, 23, pass], [C-1, 23.1, fail], [C-1, ~, not_applicable], [E, 30, not_applicable], [~, 30, missing]]

  - id: suitable-extinguisher-travel
    basis: unverified
    title: {en: Walk to a suitable extinguisher, es: Recorrido hasta un extintor adecuado}
    note:
      en: It is measured without the units whose agent does not suit the class of fire.
      es: Se mide sin las unidades cuyo agente no sirve para la clase de fuego.
    for: floors
    when: >-
      extinguishers_all_over and not roof and drawn and all(known(x) and known(y) for extinguishers)
      and any(not (general_purpose) for extinguishers)
    check: extinguisher_travel_to(general_purpose)
    at_most: 23 m
    fix: {en: Add suitable extinguishers or move them., es: Agregue extintores adecuados o reubíquelos.}
    examples:
      - given:
          {building.fire_class: A, building.floors: 1, building.outline: [[0, 0], [40, 0], [40, 1], [0, 1]], building.nsr10_group: C-1,
           extinguishers: [{id: a, agent: dry-chemical, charge: 6, x: 20, y: 0.5}, {id: b, agent: co2, charge: 6, x: 5, y: 0.5}]}
        vary: [extinguishers.a.x, extinguishers.b.agent]
        rows: [[22.9, co2, pass], [23.1, co2, fail], [23.1, dry-chemical, not_applicable]]
      - {verdict: missing, given: {building.floors: 2, building.outline: [[0, 0], [9, 0], [9, 9]], building.fire_class: A, building.nsr10_group: C-1,
                                   extinguishers: [{id: a, agent: co2, x: 6, y: 3}]}}

  - id: extinguisher-height
    basis: unverified
    stage: installation
    title: {en: Height of an extinguisher's top, es: Altura de la parte superior de un extintor}
    note: *nfpa-10
    for: extinguishers
    when: known(top_height) and not wheeled and any(extinguisher_duty == 'required' for building.occupancies)
    check: top_height
    at_most: 1.07 m if known(charge) and charge > 18.2 kg else 1.53 m
    fix: {en: Mount it lower., es: Colóquelo más abajo.}
    examples:
      - given: {extinguishers: [{id: e}]}
        vary: [building.nsr10_group, extinguishers.e.top_height]
        rows: [[C-1, 1.53, pass], [C-1, 1.54, fail], [C-1, ~, not_applicable], [~, 2, missing]]
      - given: {building.nsr10_group: C-1, extinguishers: [{id: e}]}
        vary: [extinguishers.e.charge, extinguishers.e.top_height]
        rows: [[18.2, 1.5, pass], [18.3, 1.07, pass], [18.3, 1.08, fail]]

  - id: extinguisher-clearance
    basis: unverified
    stage: installation
    title: {en: Height of an extinguisher's base, es: Altura de la base de un extintor}
    note: *nfpa-10
    for: extinguishers
    when: known(base_height) and not wheeled and any(extinguisher_duty == 'required' for building.occupancies)
    check: base_height
    at_least: 0.1 m
    fix: {en: Hang it or set it on a stand., es: Cuélguelo o póngalo sobre un soporte.}
    examples:
      - given: {extinguishers: [{id: e}]}
        vary: [building.nsr10_group, extinguishers.e.base_height]
        rows: [[C-1, 0.1, pass], [C-1, 0.099, fail], [C-1, ~, not_applicable], [~, 0, missing]]

  - id: extinguisher-size
    basis: unverified
    title: {en: Extinguishers too small to protect a floor, es: Extintores demasiado pequeños para proteger un piso}
    note:
      en: NFPA 10 asks for a rating of 2-A or more. This review doubts it of a charge under 2 kg.
      es: NFPA 10 pide una capacidad de 2-A o más. Esta revisión la pone en duda con una carga menor de 2 kg.
    for: floors
    when: >-
      known(floor) and not roof and known(count(extinguishers where general_purpose)) and any(general_purpose for extinguishers)
      and all(known(charge) and charge < 2 kg for extinguishers where general_purpose) and extinguishers_all_over
    declarable: false
    review:
      en: Every general-purpose extinguisher on this floor is too small for the least rating.
      es: Todos los extintores de uso general de este piso son demasiado pequeños para la capacidad mínima.
    fix: {en: Use larger extinguishers., es: Use extintores de mayor capacidad.}
    examples:
      - given: {extinguishers: [{id: e, floor: 1}]}
        vary: [building.nsr10_group, extinguishers.e.charge]
        rows: [[C-1, 1.99, review], [C-1, 2, not_applicable], [C-1, ~, not_applicable], [~, 1, missing]]

  - id: extinguisher-area
    basis: unverified
    title: {en: Floor area for each extinguisher, es: Área de piso por extintor}
    note: *nfpa-10
    for: floors
    when: >-
      known(floor) and not roof and known(area) and known(sum(quantity for extinguishers where general_purpose))
      and any(general_purpose for extinguishers) and extinguishers_all_over
    check: area / sum(quantity for extinguishers where general_purpose)
    at_most: 11250 ft2
    fix: {en: Add extinguishers on this floor., es: Agregue extintores en este piso.}
    examples:
      - given: {extinguishers: [{id: e, floor: 1, quantity: 2}], floors: [{floor: 1}]}
        vary: [building.nsr10_group, floors.1.area]
        rows: [[C-1, 2090, pass], [C-1, 2091, fail], [C-1, ~, not_applicable], [~, 2091, missing]]

  - id: liquid-extinguisher-travel
    basis: unverified
    title: {en: Walk to an extinguisher for class B fires, es: Recorrido hasta un extintor para fuegos clase B}
    note: *nfpa-10
    for: floors
    when: >-
      known(building.fire_class) and building.fire_class == 'B' and known(extinguisher_travel) and not roof
      and count(building.extinguishers) > 0 and extinguishers_all_over
    check: extinguisher_travel
    at_most: 15.25 m
    fix: {en: Add extinguishers or move them., es: Agregue extintores o reubíquelos.}
    examples:
      - given: {extinguishers: [{id: a, floor: 1}, {id: b, floor: 2}]}
        vary: [building.nsr10_group, building.fire_class, building.extinguisher_travel]
        rows: [[P, B, 15.25, pass], [P, B, 15.3, fail], [P, A, 20, not_applicable], [~, B, 20, missing]]

  - id: liquid-extinguisher
    basis: unverified
    title: {en: An extinguisher for the flammable liquids, es: Un extintor para los líquidos inflamables}
    note: *nfpa-10
    when: >-
      known(flammable_liquid) and flammable_liquid > 0 and count(extinguishers) > 0
      and any(extinguisher_duty == 'required' for occupancies)
    check: any(not known(agent) or agent not in ['water', 'wet-chemical', 'metal'] for extinguishers)
    fix: {en: "Add dry-chemical, foam or CO2 extinguishers.", es: "Agregue extintores de polvo químico seco, espuma o CO2."}
    examples:
      - given: {extinguishers: [{id: e}]}
        vary: [building.nsr10_group, building.flammable_liquid, extinguishers.e.agent]
        rows: [[F-1, 200, foam, pass], [F-1, 200, water, fail], [F-1, 0, water, not_applicable], [~, 200, water, missing]]

  - id: kitchen-extinguisher
    basis: unverified
    title: {en: A class K extinguisher in a restaurant's kitchen, es: Un extintor clase K en la cocina de un restaurante}
    note: *nfpa-10
    when: >-
      known(kitchen) and kitchen and count(extinguishers) > 0
      and any(known(use) and use == 'food-and-drink' and extinguisher_duty == 'required' for occupancies)
    check: any(not known(agent) or agent == 'wet-chemical' for extinguishers)
    fix: {en: Add a wet-chemical extinguisher near the hood., es: Agregue un extintor de químico húmedo cerca de la campana.}
    examples:
      - given: {building.nsr10_group: L-3, building.use: food-and-drink, extinguishers: [{id: e}]}
        vary: [building.kitchen, extinguishers.e.agent, building.open_air]
        rows: [[true, wet-chemical, false, pass], [true, dry-chemical, false, fail], [~, water, false, not_applicable],
               [true, water, ~, missing]]

  - id: extinguisher-design
    clause: J.4.3
    clause_from: extinguisher_duty
    basis: primary
    title: {en: Extinguishers conform to NTC 2885, es: Conformidad de los extintores con la NTC 2885}
    for: occupancies
    when: extinguisher_duty in ['required', 'by-judgement'] and count(building.extinguishers) > 0
    review:
      en: >-
        Confirm their rating, the number that it calls for, and any agent or walk that the project does not give, against
        the latest NTC 2885, with NFPA 10 as reference.
        In group L they stand in safe places within reach of the staff; in parking, visible and spread apart.
      es: >-
        Confirme su capacidad, la cantidad que de ella resulta y los agentes o recorridos que el proyecto no indique, según
        la última versión de la NTC 2885, con NFPA 10 como referencia.
        En el grupo L van en sitios seguros y al alcance del personal; en estacionamientos, visibles y repartidos.
    fix:
      en: Show each extinguisher, its rating and the travel distances on the floor plans.
      es: Muestre en las plantas cada extintor, su capacidad y las distancias de recorrido.
    examples:
      - {given: {building.nsr10_group: C-1}, vary: [extinguishers], rows: [[[{id: e}], review], [[], not_applicable], [~, missing]]}

  - id: parking-extinguishers
    demands: [extinguishers]
    clause: J.4.3.6.3.1
    basis: primary
    title: {en: Dry-chemical extinguishers on a parking floor, es: Extintores de polvo químico seco en un piso de estacionamiento}
    note:
      en: One of at least 5 kg for each ten vehicles or part of ten. The garage of a house is not taken as a parking floor.
      es: Uno de al menos 5 kg por cada diez vehículos o fracción. El garaje de una casa no se toma como piso de estacionamiento.
    for: floors
    when: building.nsr10_group != 'R-1' and parking_spaces > 0
    check: sum(quantity for extinguishers where agent == 'dry-chemical' and charge >= 5 kg)
    at_least: ceil(parking_spaces / 10)
    fix: {en: Add extinguishers of that agent and size on this floor., es: Agregue en este piso extintores de ese agente y tamaño.}
    examples:
      - subject: "1"
        given: {building.nsr10_group: C-1, floors: [{floor: 1}], extinguishers: [{id: e, quantity: 2}]}
        vary: [floors.1.parking_spaces, extinguishers.e.floor, extinguishers.e.agent, extinguishers.e.charge]
        rows: [[20, 1, dry-chemical, 5, pass], [21, 1, dry-chemical, 5, fail], [20, 1, dry-chemical, 4.9, fail],
               [20, 1, co2, 5, fail], [20, 2, dry-chemical, 5, fail], [20, 1, dry-chemical, ~, missing],
               [0, 2, co2, 5, not_applicable]]

  # Detection and alarm

  - id: alarm-required
    demands: [alarm]
    critical: true
    clause: J.4.2
    clause_from: alarm_duty
    basis: primary
    title: {en: A fire alarm where the occupancy requires one, es: Alarma de incendio donde la ocupación la exige}
    for: occupancies
    when: alarm_duty == 'required'
    check: >-
      (alarm.audible or alarm.voice)
      and (alarm.manual or alarm.automatic or supervised_sprinklers and nsr10_group != 'C-2'
      or nsr10_group == 'R-3' and detection_excusable and call_points_excusable and alarm.room_sounders)
    fix:
      en: Provide an alarm that the occupants can hear, started by call points or detectors.
      es: Disponga una alarma que oigan los ocupantes, iniciada por estaciones manuales o detectores.
    examples:
      - given: {building.nsr10_group: C-2, alarm.voice: false}
        vary: [alarm.audible, alarm.manual, alarm.automatic]
        rows: [[true, true, ~, pass], [true, false, true, pass], [true, false, false, fail], [false, true, true, fail], [~, true, true, missing]]
      - given: {alarm: {audible: true, manual: false, automatic: false}, sprinklers: [{node: a}], building.alarm_supervised: true}
        vary: [building.nsr10_group]
        rows: [[A-1, pass], [C-2, fail], [E, not_applicable]]
      - given: {alarm: {audible: true, manual: false, automatic: false, room_sounders: true}, building.nsr10_group: R-3}
        vary: [building.alarm_exemption]
        rows: [[true, pass], [false, fail]]

  - id: detection-required
    demands: [detection]
    critical: true
    clause: J.4.2
    clause_from: detection_duty
    basis: primary
    title: {en: Detectors where the occupancy requires them, es: Detectores donde la ocupación los exige}
    for: occupancies
    when: detection_duty == 'required' and (alarm.automatic or not detection_excusable)
    check: alarm.automatic
    fix: {en: Provide automatic fire detection., es: Disponga un sistema de detección automática de incendios.}
    examples:
      - vary: [building.nsr10_group, alarm.automatic]
        rows: [[I-2, true, pass], [I-2, false, fail], [I-2, ~, missing], [C-1, false, fail], [C-2, false, not_applicable]]
      - given: {alarm.automatic: false, building.alarm_exemption: true, building.height: 30}
        vary: [building.nsr10_group]
        rows: [[R-3, not_applicable], [R-2, fail], [I-2, fail]]
      - given: {alarm.automatic: false, building.alarm_exemption: true, building.nsr10_group: R-3, rooms: [{id: r}]}
        vary: [rooms.r.corridor]
        rows: [[true, fail], [false, not_applicable]]
      - given: {alarm.automatic: false, building.alarm_exemption: true, building.alarm_supervised: true,
                building.dwellings_per_exit: 25, sprinklers: [{node: a}]}
        vary: [building.nsr10_group, building.fully_sprinklered, alarm.waterflow]
        rows: [[R-2, true, ~, not_applicable], [R-2, false, ~, fail], [C-1, true, true, not_applicable], [C-1, false, true, fail],
               [C-1, true, false, fail]]

  - id: detection-excused
    demands: [detection]
    clause: J.4.2
    clause_from: detection_duty
    basis: primary
    title: {en: Grounds for having no detectors, es: Justificación de la falta de detectores}
    for: occupancies
    when: detection_duty == 'required' and detection_excusable and not alarm.automatic
    review:
      en: >-
        In groups R-2 and R-3, confirm that no interior corridor serves the units and that each opens to the outside; R-2
        also needs sprinklers. In other groups, decide whether sprinklers that start the alarm serve as the detection.
      es: >-
        En los grupos R-2 y R-3, confirme que ningún pasillo interior sirve a las unidades y que cada una sale al exterior;
        R-2 requiere además rociadores. En otros grupos, decida si los rociadores que activan la alarma valen como detección.
    fix:
      en: Give the grounds in the alarm's design report, or add detectors.
      es: Justifíquelo en la memoria de diseño de la alarma, o agregue detectores.
    examples:
      - given: {sprinklers: [{node: a}], building.alarm_supervised: true}
        vary: [building.nsr10_group, building.alarm_exemption, alarm.automatic]
        rows: [[A-1, false, false, review], [A-1, false, true, not_applicable], [A-1, false, ~, missing],
               [R-3, true, false, review], [R-3, false, false, not_applicable], [P, true, false, not_applicable]]

  - id: detection-excused-high-rise
    clause: J.4.2.8
    basis: primary
    title: {en: A residential high-rise with no detectors, es: Edificación residencial de gran altura sin detectores}
    for: occupancies
    when: alarm_exemption and nsr10_group in ['R-2', 'R-3'] and high_rise and detection_excusable and not alarm.automatic
    declarable: false
    review:
      en: The exemption is for units that open to the outside, but floors above 28 m must open to a protected escape route (J.2.3.1.2).
      es: La excepción es para unidades con salida al exterior, pero los pisos sobre 28 m deben salir a un medio de evacuación protegido (J.2.3.1.2).
    fix: {en: "Add detectors, or obtain the authority's ruling.", es: "Agregue detectores, u obtenga el concepto de la autoridad."}
    examples:
      - given: {building.nsr10_group: R-3, building.alarm_exemption: true, alarm.automatic: false}
        vary: [building.height]
        rows: [[28.1, review], [28, not_applicable], [~, missing]]

  - id: detector-count
    clause: J.4.2
    basis: primary
    title: {en: Smoke detectors against the number of floors, es: Detectores de humo frente al número de pisos}
    note:
      en: >-
        Groups I-2, R-1 and R-3 need them on each floor. In the others one reading asks the same and the other accepts
        detectors of any type, so a shortfall is left to review.
      es: >-
        Los grupos I-2, R-1 y R-3 los requieren en cada piso. En los demás una interpretación pide lo mismo y la otra admite
        detectores de cualquier tipo, así que un faltante queda por revisar.
    for: occupancies
    when: >-
      known(alarm.detectors) and known(floors)
      and (nsr10_group == 'R-1' or detection_duty == 'required' and not by_fire_load and alarm.automatic)
    check: alarm.detectors
    at_least: floors + (basements if nsr10_group == 'R-1' and known(basements) else 0)
    other_reading: floors + (basements if known(basements) else 0) if nsr10_group == 'R-1' else floors if nsr10_group in ['I-2', 'R-3'] else 0
    fix:
      en: Fit smoke detectors on every floor or correct their number. For other types, submit the alarm plans to the authority.
      es: Instale detectores de humo en todos los pisos o corrija su número. Si son de otro tipo, presente los planos de alarma a la autoridad.
    examples:
      - given: {alarm.automatic: true}
        vary: [building.nsr10_group, alarm.detectors]
        rows: [[I-2, 2, pass], [I-2, 1, fail], [R-1, 1, fail], [C-1, 0, review], [A-1, 0, not_applicable], [I-2, ~, not_applicable],
               [~, 1, missing]]
      - {given: {building.nsr10_group: R-1, building.basements: 1}, vary: [alarm.detectors], rows: [[3, pass], [2, fail]]}

  - id: detector-area
    basis: unverified
    title: {en: Too few detectors for the area, es: Muy pocos detectores para el área}
    note:
      en: NFPA 72 gives a spot detector about 84 m². This review raises it above twice that, or twice the square of the stated spacing.
      es: >-
        NFPA 72 asigna a un detector puntual unos 84 m². Esta revisión lo señala sobre el doble, o el doble del cuadrado
        de la separación indicada.
    for: occupancies
    when: >-
      known(alarm.detectors) and alarm.detectors > 0 and known(built_area) and (not is_part or built_area < building.built_area)
      and detection_duty == 'required' and not housing and not detection_excusable and alarm.automatic
      and (built_area > 2 * alarm.detectors * alarm.detector_spacing * alarm.detector_spacing
      if known(alarm.detector_spacing) and (by_fire_load or alarm.detector_spacing > 30 ft)
      else not by_fire_load and built_area > 168 m2 * alarm.detectors)
    declarable: false
    review:
      en: The detectors counted cannot cover even half of the area that needs detection.
      es: Los detectores indicados no alcanzan a cubrir ni la mitad del área que requiere detección.
    fix:
      en: Add detectors. Count heat detectors too, and leave the number out if beam or aspirating detectors are used.
      es: Agregue detectores. Cuente también los térmicos, y omita el número si se usan detectores de haz o de aspiración.
    examples:
      - given: {alarm: {automatic: true, detectors: 2}}
        vary: [building.nsr10_group, building.built_area, alarm.detector_spacing]
        rows: [[C-1, 336, ~, not_applicable], [C-1, 337, ~, review], [A-1, 900, ~, not_applicable], [A-1, 324, 9, not_applicable],
               [A-1, 325, 9, review], [C-1, 335.5, 9.1, not_applicable], [C-1, 337, 9.2, not_applicable], [~, 900, 9, missing]]

  - id: greatest-detector-spacing
    basis: unverified
    title: {en: Distance between the required detectors, es: Distancia entre los detectores exigidos}
    note:
      en: The widest spacing that NFPA 72 gives for smoke, that of beam detectors. Spot detectors need about half of it.
      es: La mayor separación que da NFPA 72 para humo, la de los detectores de haz. Los puntuales requieren cerca de la mitad.
    # Housing has its own limit.
    when: >-
      known(alarm.detector_spacing) and not has_flats and alarm.automatic
      and any(detection_duty == 'required' and not detection_excusable for occupancies)
    check: alarm.detector_spacing
    at_most: 18.3 m
    fix: {en: Add detectors., es: Agregue detectores.}
    examples:
      - given: {alarm.automatic: true}
        vary: [building.nsr10_group, alarm.detector_spacing]
        rows: [[I-2, 18.3, pass], [I-2, 18.4, fail], [R-2, 30, not_applicable], [I-2, ~, not_applicable], [~, 20, missing]]

  - id: alarm-panel
    basis: unverified
    title: {en: A control panel for the required detection or call points, es: Panel de control para la detección o las estaciones exigidas}
    note:
      en: From NFPA 72, the reference that J.4.2 names.
      es: Según NFPA 72, la referencia que nombra J.4.2.
    when: >-
      known(alarm.panel) and (any(detection_duty == 'required' for occupancies) and alarm.automatic
      or any(call_point_duty == 'required' for occupancies) and alarm.manual)
    check: alarm.panel
    fix: {en: Connect the detectors and sounders to a control panel., es: Conecte los detectores y las sirenas a un panel de control.}
    examples:
      - given: {alarm.automatic: true}
        vary: [building.nsr10_group, alarm.panel]
        rows: [[I-2, true, pass], [I-2, false, fail], [I-2, ~, not_applicable], [R-1, false, not_applicable], [~, false, missing]]
      - {verdict: fail, given: {building.nsr10_group: I-3, alarm: {manual: true, panel: false}}}

  - id: detector-locations
    clause: J.4.2
    clause_from: detection_duty
    basis: primary
    title: {en: "Detectors in cells, wards and guest rooms", es: Detectores en celdas y habitaciones}
    for: occupancies
    when: nsr10_group in ['I-1', 'I-2', 'R-3'] and alarm.automatic
    review:
      en: >-
        In I-1, confirm tamper-proof detectors in cells and common spaces. In I-2 and R-3, confirm them in each room, along
        its way out and on each floor. I-2 may omit corridors if room detectors show there and alert the nurses' room.
      es: >-
        En I-1, confirme detectores protegidos contra manipulación en celdas y espacios comunes. En I-2 y R-3, en cada
        habitación, en su ruta de salida y en cada piso. I-2 puede omitir los corredores si los detectores de las
        habitaciones se señalizan en ellos y avisan al cuarto de enfermeras.
    fix: {en: Show every detector on the alarm plans., es: Muestre todos los detectores en los planos de alarma.}
    examples:
      - {given: {building.nsr10_group: I-2}, vary: [alarm.automatic], rows: [[true, review], [false, not_applicable], [~, missing]]}

  - id: detector-spacing
    clause: J.4.2.8.2(b)
    basis: primary
    title:
      en: Distance between detectors on the way out of multi-family housing
      es: Distancia entre detectores en la ruta de evacuación de vivienda multifamiliar
    for: occupancies
    when: nsr10_group == 'R-2' and detection_duty == 'required' and alarm.automatic
    check: alarm.detector_spacing
    at_most: 30 m
    fix: {en: Add detectors along the escape route., es: Agregue detectores a lo largo de la ruta de evacuación.}
    examples:
      - given: {building.nsr10_group: R-2, building.dwellings_per_exit: 25, alarm.automatic: true}
        vary: [alarm.detector_spacing]
        rows: [[30, pass], [30.1, fail], [~, missing]]

  - id: call-points-required
    demands: [call-points]
    clause: J.4.2
    clause_from: call_point_duty
    basis: primary
    title: {en: Call points where the occupancy requires them, es: Estaciones manuales donde la ocupación las exige}
    for: occupancies
    when: call_point_duty == 'required' and (alarm.manual or not call_points_excusable)
    check: alarm.manual
    fix: {en: Provide manual call points that sound the alarm., es: Disponga estaciones manuales que activen la alarma.}
    examples:
      - vary: [building.nsr10_group, alarm.manual]
        rows: [[P, true, pass], [P, false, fail], [P, ~, missing], [C-1, false, not_applicable]]
      - given: {alarm.manual: false, building.alarm_exemption: true}
        vary: [building.nsr10_group, building.floors, alarm.automatic]
        rows: [[R-3, 2, false, not_applicable], [R-3, 3, true, fail], [I-3, 2, true, not_applicable], [I-3, 2, false, fail], [P, 2, true, fail]]
      - given: {alarm.manual: false, building.alarm_exemption: true, building.nsr10_group: R-3}
        vary: [building.partition_resistance]
        rows: [[60, not_applicable], [59, fail]]
      - given: {alarm: {manual: false, automatic: true}, building.alarm_exemption: true, building.nsr10_group: I-3}
        vary: [alarm.panel, alarm.detectors]
        rows: [[true, 2, not_applicable], [false, 2, fail], [true, 1, fail]]

  - id: call-points-excused
    demands: [call-points]
    clause: J.4.2
    clause_from: call_point_duty
    basis: primary
    title: {en: Grounds for having no call points, es: Justificación de la falta de estaciones manuales}
    for: occupancies
    when: call_point_duty == 'required' and call_points_excusable and not alarm.manual
    review:
      en: >-
        In I-3, confirm detectors in corridors, halls, cafeterias, gyms, workshops and laboratories, and a central point
        that sounds the alarm. In R-3, confirm either at most two floors with 1 h partitions and a direct exit from each
        room, or monitored sprinklers throughout with detectors in all corridors.
      es: >-
        En I-3, confirme detectores en pasillos, auditorios, cafeterías, gimnasios, talleres y laboratorios, y un punto
        central que active la alarma. En R-3, confirme máximo dos pisos con particiones de 1 h y salida directa de cada
        habitación, o bien rociadores monitoreados en todo el edificio y detectores en todos los pasillos.
    fix:
      en: Show each condition on the alarm plans, or add call points.
      es: Muestre cada condición en los planos de alarma, o agregue estaciones manuales.
    examples:
      - given: {building.nsr10_group: R-3, building.alarm_exemption: true}
        vary: [alarm.manual]
        rows: [[false, review], [true, not_applicable], [~, missing]]

  - id: dwellings-below-exit
    demands: [call-points]
    clause: J.4.2.8.2(a)
    basis: primary
    party: architect
    title: {en: Limit of one floor below the exit level for dwellings, es: Límite de un piso bajo el nivel de descarga para las viviendas}
    for: occupancies
    when: nsr10_group == 'R-2' and call_point_duty == 'by-judgement' and not alarm.manual
    review:
      en: There are no call points. Confirm that no dwelling lies more than one floor below the exit level.
      es: No hay estaciones manuales. Confirme que ninguna vivienda está más de un piso por debajo del nivel de descarga.
    fix:
      en: Show the use of each basement on a section, or add call points.
      es: Indique en un corte el uso de cada sótano, o agregue estaciones manuales.
    examples:
      - given: {building.nsr10_group: R-2, alarm.manual: false}
        vary: [building.basements]
        rows: [[2, review], [1, not_applicable], [~, missing]]

  - id: housing-alarm-arrangement
    clause: J.4.2.8.2
    basis: primary
    title: {en: Call points and house rules in multi-family housing, es: Estaciones manuales y reglamento de copropiedad}
    for: occupancies
    when: nsr10_group == 'R-2' and alarm_duty == 'required'
    review:
      en: >-
        Confirm that the co-ownership rules say what to do on an alarm. Where call points are required, confirm one by
        the exit of each floor; one at the entrance is enough with smoke detection or supervised sprinklers.
      es: >-
        Confirme que el reglamento de copropiedad indica qué hacer ante una alarma. Si se exigen estaciones manuales,
        confirme una junto a la salida de cada piso; con detección de humo o rociadores supervisados basta una en el acceso.
    fix:
      en: Show the call points on the alarm plans, and attach that part of the rules.
      es: Muestre las estaciones en los planos de alarma y anexe esa parte del reglamento.
    examples:
      - given: {building.nsr10_group: R-2}
        vary: [building.dwellings_per_exit]
        rows: [[25, review], [24, not_applicable], [~, missing]]

  - id: room-sounders
    demands: [detection]
    clause: J.4.2.8
    basis: primary
    title: {en: Detectors with sounders in dwellings and guest rooms, es: Detectores con base sonora en viviendas y habitaciones}
    for: occupancies
    when: housing or nsr10_group == 'R-3'
    check: alarm.room_sounders
    fix:
      en: Fit one in each flat or guest room, and on each level of a house.
      es: Instale uno en cada apartamento o habitación de hotel, y en cada nivel de una casa.
    examples:
      - vary: [building.nsr10_group, alarm.room_sounders]
        rows: [[R-1, true, pass], [R-2, false, fail], [R-3, ~, missing], [C-1, false, not_applicable]]

  - id: interconnected-detectors
    clause: J.4.2.8.1
    basis: primary
    title: {en: Interconnected detectors in a large house, es: Detectores interconectados en una casa grande}
    note:
      en: The limit is for one dwelling. Check the two of a two-family house apart if each is below it.
      es: El límite es por vivienda. Revise por separado las dos de una casa bifamiliar si ninguna lo supera.
    for: occupancies
    when: nsr10_group == 'R-1' and built_area > 100 m2 and (floors + basements > 1 or alarm.detectors > 1)
    check: alarm.interconnected
    fix: {en: Link the detectors so that any one sounds them all., es: Interconecte los detectores para que cualquiera active los demás.}
    examples:
      - given: {building.nsr10_group: R-1}
        vary: [building.built_area, building.floors, alarm.detectors, alarm.interconnected]
        rows: [[101, 2, ~, true, pass], [101, 2, ~, false, fail], [101, 2, ~, ~, missing], [100, 2, 2, false, not_applicable],
               [101, 1, 2, false, fail], [101, 1, 1, false, not_applicable]]

  - id: hotel-visual-alarm
    clause: J.4.2.8.3
    basis: primary
    title: {en: Visual alarm in the public areas of a hotel, es: Alarma visible en las áreas públicas de un hotel}
    for: occupancies
    when: nsr10_group == 'R-3'
    check: alarm.visual
    fix: {en: Add visual devices in public and common areas., es: Agregue dispositivos visibles en las áreas públicas y comunes.}
    examples:
      - {given: {building.nsr10_group: R-3}, vary: [alarm.visual], rows: [[true, pass], [false, fail], [~, missing]]}

  - id: mall-voice-alarm
    demands: [voice-alarm]
    clause: J.4.2.2.2
    basis: primary
    title: {en: Voice evacuation in a large covered mall, es: Evacuación por voz en un centro comercial cubierto de gran área}
    for: occupancies
    when: (nsr10_group == 'C-2' or judged_by_parts) and covered_mall and built_area > 5000 m2
    check: alarm.voice
    fix:
      en: Provide a voice and siren evacuation system that the fire brigade can use.
      es: Disponga un sistema de evacuación por voz y sirena accesible a los bomberos.
    examples:
      - given: {building.nsr10_group: C-2, building.covered_mall: true}
        vary: [building.built_area, alarm.voice]
        rows: [[5001, true, pass], [5001, false, fail], [5001, ~, missing], [5000, false, not_applicable]]

  - id: school-sprinkler-alarm
    clause: J.4.2.4.3
    basis: primary
    title: {en: A school's sprinklers give a signal when they flow, es: Señal de flujo de los rociadores de un centro educativo}
    for: occupancies
    when: known(building.alarm_supervised) and known(alarm.waterflow) and nsr10_group == 'I-3' and count(building.sprinklers) > 0
    check: building.alarm_supervised or alarm.waterflow
    fix: {en: Fit a flow switch and wire it to the fire alarm., es: Instale un detector de flujo y conéctelo a la alarma de incendio.}
    examples:
      - given: {building.nsr10_group: I-3, building.alarm_supervised: false}
        vary: [sprinklers, alarm.waterflow]
        rows: [[[{node: a}], true, pass], [[{node: a}], false, fail], [[], false, not_applicable], [~, false, missing]]

  - id: school-alarm-links
    clause: J.4.2.4.3
    basis: primary
    title: {en: Sprinklers and detectors tied to a school's alarm, es: Rociadores y detectores conectados a la alarma de un centro educativo}
    for: occupancies
    when: nsr10_group == 'I-3' and (count(building.sprinklers) > 0 or alarm.automatic)
    review:
      en: Confirm that any sprinklers and detectors set off the fire alarm.
      es: Confirme que los rociadores y detectores que haya activan la alarma de incendio.
    fix: {en: Show the links on the alarm's riser diagram., es: Muestre las conexiones en el diagrama de la alarma.}
    examples:
      - {given: {building.nsr10_group: I-3}, vary: [alarm.automatic], rows: [[true, review], [false, not_applicable], [~, missing]]}

  - id: duct-detectors
    demands: [detection]
    clause: J.4.2.9
    basis: primary
    title: {en: Duct detectors stop the central air conditioning, es: Detectores en ductos que apagan el aire acondicionado central}
    when: central_air
    check: alarm.duct_detectors
    fix:
      en: Fit smoke detectors in the main ducts, wired to stop the system.
      es: Instale detectores de humo en los ductos principales, conectados para apagar el sistema.
    examples:
      - vary: [building.central_air, alarm.duct_detectors]
        rows: [[true, true, pass], [true, false, fail], [true, ~, missing], [false, false, not_applicable]]

  - id: air-cut-off
    clause: J.4.2.9
    basis: primary
    title: {en: Cut-off panel for the central air conditioning, es: Tablero de desconexión del aire acondicionado central}
    when: central_air
    review:
      en: Confirm that the fire brigade has a cut-off panel of its own, beside the main switchboard.
      es: Confirme que hay un tablero de desconexión de uso exclusivo de los bomberos, junto al tablero eléctrico general.
    fix: {en: Show the panel on the electrical plans., es: Muestre el tablero en los planos eléctricos.}
    examples:
      - {vary: [building.central_air], rows: [[true, review], [false, not_applicable], [~, missing]]}

  - id: alarm-design
    clause: J.4.2
    clause_from: alarm_duty
    basis: primary
    title: {en: Detection and alarm designed with NFPA 72 as reference, es: Detección y alarma diseñadas con NFPA 72 como referencia}
    for: occupancies
    when: housing or alarm_duty in ['required', 'by-judgement']
    review:
      en: Confirm that the type, location, audibility and power of the devices follow NFPA 72 as the reference, and suit the most critical use.
      es: Confirme que el tipo, la ubicación, la audibilidad y la alimentación de los dispositivos siguen NFPA 72 como referencia, según el uso más crítico.
    fix: {en: Attach the alarm plans and design report., es: Anexe los planos y la memoria de diseño de la alarma.}
    examples:
      - &any-alarm {vary: [building.nsr10_group], rows: [[C-1, review], [R-1, review], [E, not_applicable], [~, missing]]}

  - id: alarm-maintenance
    clause: J.4.2
    basis: primary
    stage: operation
    title: {en: Periodic upkeep of the fire alarm, es: Mantenimiento periódico de la alarma de incendio}
    when: any(housing or alarm_duty in ['required', 'by-judgement'] for occupancies)
    review:
      en: Confirm that the alarm has a programme of periodic maintenance.
      es: Confirme que la alarma tiene un programa de mantenimiento periódico.
    fix: {en: Attach the maintenance programme., es: Anexe el programa de mantenimiento.}
    examples:
      - *any-alarm

  # Hydrants and access

  - id: hydrant-count
    demands: [hydrants]
    clause: J.2.4.4
    basis: primary
    title: {en: Number of hydrants, es: Número de hidrantes}
    note:
      en: >-
        Public hydrants count, and a part of an area counts as a whole one. The table lists uses, not groups: where the
        row is in doubt, or a use is only part of the building, a number between the readings is left to review.
      es: >-
        Cuentan los hidrantes públicos, y una fracción de área cuenta como entera. La tabla enumera usos, no grupos: si la
        fila es dudosa, o el uso es solo parte de la edificación, un número entre ambas interpretaciones queda por revisar.
    for: occupancies
    when: not judged_by_parts
    check: count(building.hydrants)
    at_least: max(1, ceil(most_hydrants))
    other_reading: max(1, ceil(fewest_hydrants))
    fix: {en: "Add hydrants, or list the public ones that serve the building.", es: "Agregue hidrantes, o incluya los públicos que sirven a la edificación."}
    examples:
      - sample: site
        vary: [building.nsr10_group, building.access_level_area]
        rows: [[I-2, 500, pass], [I-2, 501, fail], [A-1, 501, fail], [L-2, 501, fail], [L-2, 2001, 5], [I-2, ~, missing],
               [C-2, 1000, pass], [C-2, 1001, fail], [I-3, 1000, pass], [I-3, 1001, fail],
               [C-1, 1000, pass], [C-1, 1001, review], [L-4, 501, review], [F-1, ~, pass]]
      - sample: site
        vary: [building.nsr10_group, building.built_area, building.access_level_area]
        rows: [[R-1, 9000, 5000, pass], [R-1, 9000, 5001, fail], [R-2, 9000, 5000, pass], [R-2, 9000, 5001, fail],
               [R-3, 5000, 5000, pass], [R-3, 9000, 5000, review], [R-3, 9000, 5001, fail], [F-1, 5001, ~, fail]]
      - sample: site
        given: {building.nsr10_group: A-1, building.use: parking}
        vary: [building.access_level_area]
        rows: [[1000, pass], [1001, fail]]
      - sample: site
        given: {building.nsr10_group: C-1, building.open_to_public: true}
        vary: [building.access_level_area]
        rows: [[500, pass], [501, review]]
      - sample: site
        given: {building.nsr10_group: R-2, building.basements: 3}
        vary: [building.height, building.evacuation_rise, building.access_level_area]
        rows: [[28, 6, 501, pass], [28.1, 6, 501, fail], [28, 6.1, 501, fail], [28.1, 6, 500, pass]]
      - {verdict: fail, given: {building.nsr10_group: I-2}}
      - verdict: review
        sample: site
        given: {building.nsr10_group: M, building.access_level_area: 2000, occupancies: [{id: shop, nsr10_group: C-2, built_area: 300}]}

  - id: hydrant-flow
    clause: Table J.2.4-1
    basis: primary
    title: {en: Flow of each hydrant, es: Caudal de cada hidrante}
    note:
      en: >-
        A weak hydrant is passed over if the others are enough in number and one of them is near an entrance. Where the
        use may have no row in the table, one reading asks for the nearest row's flow and the other for none, so a lower
        flow is left to review.
      es: >-
        No se juzga un hidrante débil si los demás bastan en número y uno de ellos está cerca de un acceso. Si el uso
        puede no tener fila en la tabla, una interpretación pide el caudal de la fila más afín y la otra ninguno, así que un
        caudal menor queda por revisar.
    for: hydrants
    when: count(building.hydrants) > 0 and hydrant_demand > 0 and not spare_hydrant
    check: flow
    at_least: hydrant_demand
    other_reading: 0 if known(perhaps_enough_hydrants) and perhaps_enough_hydrants and flow < least_hydrant_demand else least_hydrant_demand
    fix: {en: "Improve its supply, or rely on another hydrant.", es: "Mejore su suministro, o use otro hidrante en su lugar."}
    examples:
      - sample: site
        vary: [building.nsr10_group, hydrants.h.flow]
        rows: [[I-2, 63, pass], [I-2, 62.9, fail], [I-2, ~, missing], [R-1, 32, pass], [R-1, 31.9, fail], [R-2, 32, pass],
               [R-2, 31.9, fail], [R-3, 32, pass], [R-3, 31.9, review], [F-1, 10, not_applicable]]
      - sample: site
        given: {building.height: 28.1}
        vary: [building.nsr10_group, hydrants.h.flow]
        rows: [[F-1, 32, pass], [F-1, 31.9, fail], [C-2, 32, fail], [C-1, 32, review]]
      - {verdict: fail, sample: site, given: {building.nsr10_group: R-2, hydrants.h.flow: 32, occupancies: [{id: shop, nsr10_group: C-2}]}}
      - sample: site
        subject: weak
        given: {hydrants: [{id: h, flow: 63}, {id: weak, flow: 10, entrance_distance: 20}]}
        vary: [building.nsr10_group, building.access_level_area, hydrants.h.entrance_distance]
        rows: [[I-2, 500, 100, not_applicable], [I-2, 501, 100, fail], [I-2, 500, 101, fail], [C-1, 1001, 100, review]]

  - id: hydrant-and-main
    basis: unverified
    title: {en: The flow of a public hydrant and the test of the main, es: El caudal de un hidrante público y la prueba de la red}
    for: hydrants
    when: >-
      known(public) and public and known(flow) and count(building.pipes) > 0 and known(tested_main_flow)
      and flow > 1.5 * tested_main_flow
    review:
      en: The public main that was tested gives far less at 20 psi than is stated for the hydrant.
      es: La red pública que se probó da a 20 psi mucho menos de lo que se indica para el hidrante.
    declarable: false
    fix: {en: "Test the hydrant, and correct whichever figure is wrong.", es: Pruebe el hidrante y corrija la cifra errónea.}
    examples:
      - given:
          {nodes: [{id: m, elevation: 0}, {id: a, elevation: 0}], hydrants: [{id: y, public: true}],
           supplies: [{id: m, node: m, kind: main, static: 60 psi, residual: 20 psi, flow: 500 gpm}]}
        vary: [hydrants.y.flow, pipes]
        rows: [[750 gpm, &lead [{id: p, from: m, to: a, size: 4 in, length: 1}], not_applicable], [751 gpm, *lead, review], [751 gpm, ~, missing]]

  - id: private-hydrant-supply
    clause: J.2.4.4
    basis: primary
    title: {en: The flow of a private hydrant and the site's supply, es: El caudal de un hidrante privado y el suministro del predio}
    for: hydrants
    when: >-
      known(public) and not public and known(flow) and known(count(building.supplies)) and count(building.supplies) > 0
      and known(count(building.pumps)) and not spare_hydrant and hydrant_demand > 0
      and (known(tested_main_flow) and flow > 1.5 * tested_main_flow and all(kind == 'main' for building.supplies)
      or all(kind == 'tank' for building.supplies) and any(role == 'duty' for building.pumps)
      and all(known(rated_flow) for building.pumps where role == 'duty')
      and flow > 2 * sum(rated_flow for building.pumps where role == 'duty'))
    declarable: false
    review:
      en: The hydrant is not on the public main, and the site's own supply gives far less than is stated for it.
      es: El hidrante no está en la red pública, y el suministro propio del predio da mucho menos de lo que se le atribuye.
    fix:
      en: Correct its flow and enlarge the supply or, if a public main feeds it, mark it as public.
      es: Corrija su caudal y amplíe el suministro o, si lo alimenta la red pública, márquelo como público.
    examples:
      - given:
          {nodes: [{id: m, elevation: 0}, {id: a, elevation: 0}], hydrants: [{id: y, public: false, entrance_distance: 9}], pipes: *lead, pumps: [],
           building.access_level_area: 450, supplies: [{id: m, node: m, kind: main, static: 60 psi, residual: 20 psi, flow: 700 gpm}]}
        vary: [building.nsr10_group, hydrants.y.flow]
        rows: [[I-2, 1050 gpm, not_applicable], [I-2, 1051 gpm, review], [~, 1051 gpm, missing]]
      - given:
          {nodes: [{id: m, elevation: 0}, {id: a, elevation: 0}], hydrants: [{id: y, public: false, entrance_distance: 9}],
           pumps: [{id: p, from: m, to: a, rated_flow: 500 gpm}], supplies: [{id: m, node: m, kind: tank}],
           building.access_level_area: 450, building.nsr10_group: I-2}
        vary: [hydrants.y.flow]
        rows: [[1000 gpm, not_applicable], [1001 gpm, review]]

  - id: hydrant-distance
    clause: J.2.4.5
    basis: primary
    title: {en: Distance from the nearest hydrant to an entrance, es: Distancia del hidrante más cercano a un acceso}
    when: count(hydrants) > 0
    check: min(entrance_distance for hydrants)
    at_most: hydrant_reach
    fix: {en: Place a hydrant nearer to an entrance., es: Ubique un hidrante más cerca de un acceso.}
    examples:
      - {sample: site, vary: [hydrants.h.entrance_distance], rows: [[100, pass], [101, fail], [~, missing]]}
      - {verdict: pass, given: {hydrants: [{id: near, entrance_distance: 20}, {id: far, entrance_distance: 150}]}}
      - {verdict: not_applicable}

  - id: hydrant-color
    clause: J.2.4.4.1
    basis: primary
    stage: installation
    title: {en: Colour of a hydrant's top, es: Color de la parte superior del hidrante}
    for: hydrants
    when: count(building.hydrants) > 0 and (known(top_color) and known(flow) or not spare_hydrant)
    check: top_color
    # The clause puts 32 L/s itself in both ranges.
    equals: "'red' if flow < 32 L/s or flow <= 32 L/s and top_color != 'yellow' else 'yellow' if flow <= 63 L/s else 'green'"
    fix: {en: Paint the top in the colour for its flow., es: Pinte la parte superior del color que corresponde a su caudal.}
    examples:
      - sample: site
        vary: [hydrants.h.flow, hydrants.h.top_color]
        rows: [[31.9, yellow, fail], [32, yellow, pass], [32, red, pass], [32.1, red, fail], [32.1, yellow, pass], [63, yellow, pass], [63, green, fail],
               [63.1, green, pass], [63, ~, missing], [~, green, missing]]
      - sample: site
        subject: weak
        given: {building.nsr10_group: I-2, building.access_level_area: 500,
                hydrants: [{id: h, flow: 63, entrance_distance: 20}, {id: weak, flow: 10}]}
        vary: [hydrants.weak.top_color]
        rows: [[red, pass], [green, fail], [~, not_applicable]]

  - id: hydrant-layout
    clause: J.2.4.4, J.2.4.5
    basis: primary
    title: {en: Supply and layout of the hydrants, es: Suministro y distribución de los hidrantes}
    when: count(hydrants) > 0
    review:
      en: Confirm that each has a permanent supply, and that they are spread round the building where fire vehicles can reach them.
      es: Confirme que cada uno tiene suministro permanente, y que están repartidos por el perímetro y al alcance de los vehículos de bomberos.
    fix:
      en: Show the hydrants, their mains and the access roads on the site plan.
      es: Muestre en la planta de localización los hidrantes, sus redes y las vías de acceso.
    examples:
      - {vary: [hydrants], rows: [[[{id: h}], review], [[], not_applicable], [~, missing]]}

  - id: perimeter-access
    clause: J.2.3.1.1
    basis: primary
    party: architect
    title: {en: Share of the perimeter that fronts an access, es: Parte del perímetro con frente a una vía de acceso}
    note: {en: It is measured at the largest floor., es: Se mide en el piso de mayor área.}
    check: perimeter_access
    at_least: 8 %
    fix:
      en: Give the building more frontage on a road or access space.
      es: Dé a la edificación más frente sobre una vía o un espacio de acceso.
    examples:
      - {vary: [building.perimeter_access], rows: [[8 %, pass], [7.9 %, fail], [~, missing]]}

  - id: street-frontage
    clause: J.2.3.1.1
    basis: primary
    party: architect
    title: {en: The facades on a street against the perimeter, es: Las fachadas a la calle frente al perímetro}
    when: >-
      known(sum(length for facades)) and count(facades) > 0 and known(all(drawn for floors)) and all(drawn for floors)
      and sum(length for facades) < 8 % * min(perimeter for floors) and perimeter_access >= 8 %
    declarable: false
    review:
      en: The facades listed are less than 8 % of the perimeter drawn.
      es: Las fachadas indicadas son menos del 8 % del perímetro dibujado.
    fix:
      en: List every facade on an access, or correct the share of the perimeter that has one.
      es: Incluya todas las fachadas con acceso, o corrija «Edificio › Parte del perímetro accesible a los vehículos de bomberos».
    examples:
      - given: {building.outline: [[0, 0], [30, 0], [30, 20], [0, 20]], facades: [{id: f}]}
        vary: [facades.f.length, building.perimeter_access]
        rows: [[7.9, 8 %, review], [8, 8 %, not_applicable], [7.9, 7.9 %, not_applicable], [7.9, ~, missing]]

  - id: brigade-openings
    clause: J.2.3.1.2
    basis: primary
    party: architect
    title: {en: Facade openings for the fire brigade, es: Vanos de fachada para el acceso de los bomberos}
    review:
      en: >-
        Confirm clear openings to each floor below 28 m: at least 1.2 m high and 0.8 m wide, with a sill of at most 0.9 m,
        and at most 25 m apart. Higher floors need direct access to a protected escape route.
      es: >-
        Confirme vanos despejados en cada piso por debajo de 28 m: de al menos 1.2 m de alto y 0.8 m de ancho, con antepecho
        de máximo 0.9 m y a no más de 25 m entre sí. Los pisos más altos requieren acceso directo a un medio de evacuación protegido.
    fix: {en: Mark and dimension the openings on the elevations., es: Señale y acote los vanos en los planos de fachada.}
    examples:
      - {verdict: review}

  - id: basement-access
    clause: J.2.3.1.3
    basis: primary
    party: architect
    title: {en: Access for the fire brigade to the first basement, es: Acceso de los bomberos al primer sótano}
    when: basements > 0 and nsr10_group != 'R-1'
    review:
      en: >-
        Confirm direct access from outside, at least 1.2 m high and 0.8 m wide, with a sill of at most 0.9 m. J.2.3.1.4
        excuses some small buildings of group R-2.
      es: >-
        Confirme un acceso directo desde el exterior, de al menos 1.2 m de alto y 0.8 m de ancho, con antepecho de máximo
        0.9 m. J.2.3.1.4 exime a algunas edificaciones pequeñas del grupo R-2.
    fix: {en: Mark and dimension the access on the basement plan., es: Señale y acote el acceso en la planta del sótano.}
    examples:
      - {given: {building.nsr10_group: C-1}, vary: [building.basements], rows: [[1, review], [0, not_applicable], [~, missing]]}

  # Fire spread and fire resistance

  - id: undivided-area-limit
    demands: [sprinklers]
    clause: J.2.5.1.1
    basis: primary
    party: architect
    title: {en: Largest area with neither fire walls nor sprinklers, es: Mayor área sin muros cortafuego ni rociadores}
    note:
      en: The exemption of J.2.5.1.3 does not hold, as it needs a building for the public with 90 % of its area on one floor.
      es: No aplica la exención de J.2.5.1.3, que exige una edificación de acceso público con el 90 % del área en una planta.
    when: built_area > greatest_fire_area and must_divide
    check: max(largest_fire_area for occupancies)
    at_most: greatest_fire_area
    fix:
      en: Divide the area with fire walls or, if its use rules them out, protect it with sprinklers and extinguishers.
      es: Divida el área con muros cortafuego o, si su uso no los permite, protéjala con rociadores y extintores.
    examples:
      - given: {building.built_area: 3000}
        vary: [building.nsr10_group, building.open_to_public, building.largest_floor_area, building.largest_fire_area]
        rows: [[C-1, false, 2700, 1000, pass], [C-1, false, 2700, 1001, fail], [C-1, false, 2700, ~, missing],
               [L-4, true, 2700, 2700, not_applicable], [L-4, true, 2699, 2699, fail], [L-4, ~, 2700, 2700, not_applicable],
               [L-4, true, ~, 1500, missing], [F-2, ~, 2700, 2700, fail], [R-2, ~, 1500, 1500, fail]]
      - sample: zoned
        given: {building.nsr10_group: R-2, building.built_area: 3000, building.largest_fire_area: 1500,
                building.fully_sprinklered: false, zones.y.area: 100}
        vary: [zones.z.area]
        rows: [[1400, not_applicable], [100, fail]]

  - id: undivided-area
    demands: [sprinklers]
    clause: J.2.5.1
    basis: primary
    party: architect
    title: {en: Sprinklers or an exemption for a large area with no fire walls, es: Rociadores o exención para un área grande sin muros cortafuego}
    # Where the occupancy requires sprinklers, other rules ask how far they reach.
    when: >-
      large_area and not must_divide
      and (count(sprinklers) == 0 or not fully_sprinklered and not any(sprinkler_duty == 'required' for occupancies))
    review:
      en: >-
        Confirm that sprinklers cover every undivided area over 1000 m², or that the building is exempt: for the public,
        with 90 % of its area on one floor, exits straight to the outside, 75 % of its perimeter as facade and nothing
        habitable above.
      es: >-
        Confirme que los rociadores cubren toda área sin dividir de más de 1000 m², o que la edificación está exenta: de
        acceso público, con el 90 % del área en una planta, salidas directas al exterior, el 75 % del perímetro en fachada
        y nada habitable encima.
    fix:
      en: Divide the area or protect it with sprinklers, or show on the plans that the building is exempt.
      es: Divida el área o protéjala con rociadores, o demuestre en los planos que la edificación está exenta.
    examples:
      - given: {building.nsr10_group: L-4, building.floors: 1}
        vary: [building.open_to_public, building.built_area, building.largest_fire_area]
        rows: [[true, 1000, ~, not_applicable], [true, 3000, ~, missing], [true, 3000, 1001, review], [false, 3000, 1001, not_applicable]]
      - given: {building.nsr10_group: C-1, building.built_area: 3000, building.largest_fire_area: 1001, sprinklers: [{node: a}]}
        vary: [building.fully_sprinklered]
        rows: [[true, not_applicable], [false, review]]

  - id: fire-walls
    clause: J.2.5.1
    basis: primary
    party: architect
    title: {en: Construction of fire walls, es: Construcción de los muros cortafuego}
    when: built_area > greatest_fire_area
    review:
      en: >-
        Confirm that an area left undivided is so because of its use. Confirm that fire walls are of solid brick, concrete
        or their equal, pass no fire or smoke, have openings only for circulation with closures rated as the wall, and
        rise 0.5 m above the roof unless it or the contents cannot burn.
      es: >-
        Confirme que toda área sin dividir lo está por razón de su uso. Confirme que los muros cortafuego son de ladrillo
        macizo, concreto o equivalente, no dejan pasar fuego ni humo, solo tienen aberturas de circulación con cierres de
        igual resistencia, y sobresalen 0.5 m de la cubierta salvo que esta o el contenido no puedan arder.
    fix:
      en: Show each fire wall, its rating and its doors on the plans and sections.
      es: Muestre en plantas y cortes cada muro cortafuego, su resistencia y sus puertas.
    examples:
      - {vary: [building.built_area], rows: [[1001, review], [1000, not_applicable], [~, missing]]}

  - id: firestopping
    clause: J.2.5.1.9
    basis: primary
    stage: installation
    title: {en: Firestops where services cross walls and floors, es: Sellos cortafuego en los pasos por muros y losas}
    review:
      en: Confirm that gaps and penetrations have approved firestops, rated as the element that they cross and for at least 1 h.
      es: Confirme que las juntas y los pasos tienen sellos cortafuego aprobados, con la resistencia del elemento atravesado y de al menos 1 h.
    fix: {en: Detail the seals and name their test standard., es: Detalle los sellos e indique su norma de ensayo.}
    examples:
      - {verdict: review}

  - id: facade-openings
    clause: J.2.4.1
    basis: primary
    party: architect
    title: {en: Separation between openings in a facade, es: Separación entre aberturas de fachada}
    when: >-
      floors > 3 and any(by_fire_load or commercial for occupancies) and (count(sprinklers) == 0 or not fully_sprinklered)
    review:
      en: Confirm that openings are at least 1 m apart, or parted by a shield that projects at least 0.6 m.
      es: Confirme que las aberturas distan al menos 1 m entre sí, o las separa un escudo que sobresale al menos 0.6 m.
    fix: {en: Dimension the separations on the elevations., es: Acote las separaciones en los planos de fachada.}
    examples:
      - {given: {building.nsr10_group: C-1}, vary: [building.floors], rows: [[4, review], [3, not_applicable], [~, missing]]}

  - id: parapets
    clause: J.2.4.2
    basis: primary
    party: architect
    title: {en: Parapets and fire bands on a facade, es: Parapetos y franjas cortafuego en fachada}
    when: floors > 1 or any(by_fire_load for occupancies)
    review:
      en: >-
        In groups A, F and P, confirm a parapet of at least 1 m on the facades. Wherever a rated slab meets an unrated
        facade, confirm a band 1 m high, rated for 1 h or half the slab's time.
      es: >-
        En los grupos A, F y P, confirme un parapeto de al menos 1 m sobre las fachadas. Donde una losa resistente al fuego
        llegue a una fachada que no lo sea, confirme una franja de 1 m de alto, con resistencia de 1 h o la mitad de la de la losa.
    fix: {en: Show them on a section through the facade., es: Muéstrelos en un corte de fachada.}
    examples:
      - vary: [building.nsr10_group, building.floors]
        rows: [[A-2, 1, review], [C-1, 2, review], [C-1, 1, not_applicable], [C-1, ~, missing]]

  - id: structure-resistance
    clause: J.3.4.3
    basis: primary
    party: architect
    title: {en: Fire resistance of the structure, es: Resistencia al fuego de la estructura}
    note:
      en: >-
        An area or fire load exactly at a limit of the risk tables takes the stricter category, as the code is silent.
        The exemptions for open car parks and rooms, and for wide streets (J.3.3.3.5, .10, .11), rest on the facades
        listed; an open building of several floors is exempt on one reading and not on the other. A non-combustible roof
        at 7.5 m or more does not count in the structure's rating (J.3.3.3.12).
      es: >-
        Un área o un potencial combustible justo en un límite de las tablas toma la categoría más exigente, pues el
        reglamento no lo define. Las exenciones por estacionamientos y recintos abiertos, y por calles anchas
        (J.3.3.3.5, .10 y .11), se alegan en «Fachadas»; una edificación abierta de varios pisos está exenta en una
        interpretación y no en la otra. Una cubierta incombustible a 7.5 m o más no cuenta en la resistencia de la estructura
        (J.3.3.3.12).
    for: occupancies
    when: rated
    check: building.structure_resistance
    at_least: 0 if rating_waived else structure_rating
    other_reading: 0 if rating_waived or open_sided else structure_rating
    fix:
      en: Enlarge the members or their cover, or add a tested protection. For an open building, the authority's ruling also closes it.
      es: >-
        Aumente las secciones o sus recubrimientos, o agregue una protección ensayada. En una edificación abierta,
        también lo cierra el concepto de la autoridad.
    examples:
      - sample: frame
        given: {building.built_area: 2000, building.mean_dwelling_area: 60}
        vary: [building.nsr10_group, building.floors, building.structure_resistance]
        rows: [[C-1, 6, 120, pass], [C-1, 6, 119, fail], [C-1, 6, ~, missing], [C-1, 5, 60, pass], [C-1, 5, 59, fail],
               [I-2, 1, 0, 1 h], [R-2, 9, 60, pass], [R-2, 9, 59, fail], [R-2, 3, 0, not_applicable]]
      - sample: frame
        given: {building.nsr10_group: C-1, building.floors: 7, building.structure_resistance: 0, building.noncombustible_structure: true}
        vary: [building.fire_load, building.height]
        rows: [[500, 28, pass], [501, 28, fail], [500, 28.1, fail], [~, 28, missing]]
      - sample: frame
        given: {building.nsr10_group: A-1, building.use: parking, building.floors: 2, building.fire_load: 600,
                building.structure_resistance: 0, facades: [{id: n, open_share: 60 %}, {id: s}, {id: e}]}
        vary: [building.built_area, facades.s.open_share, facades.e.open_share]
        rows: [[2999, 40 %, 0 %, pass], [2999, 39.9 %, 0 %, fail], [3000, 60 %, 0 %, fail], [3750, 40 %, 40 %, pass],
               [3751, 40 %, 40 %, fail], [2999, ~, 0 %, missing]]
      - sample: frame
        given: {building.nsr10_group: A-1, building.fire_load: 600, building.structure_resistance: 0,
                facades: [{id: n, open_share: 60 %}, {id: s}]}
        vary: [building.floors, facades.s.open_share]
        rows: [[1, 50.1 %, pass], [1, 50 %, fail], [1, ~, fail], [2, 50.1 %, review]]
      - sample: frame
        subject: hall
        given: {building.nsr10_group: T, building.floors: 1, building.built_area: 900, building.structure_resistance: 0,
                occupancies: [{id: hall, nsr10_group: L-2}]}
        vary: [building.basements]
        rows: [[0, not_applicable], [1, fail]]

  - id: open-rooms
    clause: J.3.3.3.11
    basis: primary
    party: architect
    title: {en: Openings of the rooms that are exempt from a fire rating, es: Aberturas de los recintos exentos de resistencia al fuego}
    when: open_shed and any(rated for occupancies)
    review:
      en: Confirm that each room whose elements are not rated has openings in two of its walls, over more than half of their area.
      es: Confirme que cada recinto con elementos sin resistencia al fuego tiene aberturas en dos de sus muros, en más de la mitad de su área.
    fix: {en: Dimension the openings of each room on the elevations., es: Acote en los planos de fachada las aberturas de cada recinto.}
    examples:
      - sample: frame
        given: {building.nsr10_group: A-1, building.fire_load: 600, facades: [{id: n, open_share: 60 %}, {id: s, open_share: 60 %}]}
        vary: [building.floors]
        rows: [[1, review], [2, not_applicable], [~, missing]]

  - id: fire-load-of-stock
    clause: J.3.4.1
    basis: primary
    party: owner
    title: {en: The stated fire load against the stock, es: El potencial combustible indicado frente a las existencias}
    for: occupancies
    when: >-
      id == 'building' and known(stock_fire_load) and known(fire_load) and stock_fire_load > fire_load and rated
      and (low_fire_load and stock_fire_load > exempt_fire_load or by_fire_load
      and category_by_fire_load != category_by_load('A' if storage else 'F' if factory else 'P', stock_fire_load, building.floors))
    declarable: false
    review:
      en: Taken as wood, the combustible solids give a fire load that would lose the exemption or raise the risk category.
      es: Tomados como madera, los sólidos combustibles dan un potencial con el que se perdería la exención o subiría la categoría de riesgo.
    fix:
      en: Correct the fire load or the inventory of combustible solids.
      es: Corrija «Edificio › Carga de fuego» o el inventario de sólidos combustibles.
    examples:
      # 18 MJ for each kilogram, over 900 m2: 25 t give 500 MJ/m2, and 200 t give 4000.
      - sample: frame
        given: {building.built_area: 900, building.floors: 3, building.fire_load: 400}
        vary: [building.nsr10_group, building.noncombustible_structure, building.combustible_solids]
        rows: [[C-1, true, 25000, not_applicable], [C-1, true, 25100, review], [C-1, false, 25100, not_applicable],
               [C-1, ~, 25100, missing], [A-1, false, 199000, not_applicable], [A-1, false, 201000, review]]

  - id: low-fire-load-contents
    clause: J.3.3.3.8
    basis: primary
    party: owner
    title: {en: The exemption for a low fire load against the contents, es: La exención por bajo potencial combustible frente a los contenidos}
    note:
      en: This review takes a cubic metre of stored tyres as at least 2000 MJ.
      es: Esta revisión toma un metro cúbico de llantas almacenadas como al menos 2000 MJ.
    for: occupancies
    when: >-
      not is_part and (known(insurance.fire_load_level) and insurance.fire_load_level == 'high'
      or known(tyre_volume) and known(built_area) and tyre_volume / 1 m3 * 2000 MJ/m2 * 1 m2 > exempt_fire_load * built_area)
      and rated and known(low_fire_load) and low_fire_load and building.structure_resistance < structure_rating
    declarable: false
    review:
      en: The structure relies on the exemption for a low fire load, which its tyres or the insurer's figures contradict.
      es: La estructura se acoge a la exención por bajo potencial combustible, que sus llantas o los datos del seguro contradicen.
    fix:
      en: Correct the fire load and protect the structure.
      es: Corrija «Edificio › Carga de fuego» y proteja la estructura.
    examples:
      - sample: frame
        given: {building.nsr10_group: A-1, building.built_area: 900, building.floors: 1, building.fire_load: 400,
                building.noncombustible_structure: true}
        vary: [building.tyre_volume, insurance.fire_load_level, building.structure_resistance]
        rows: [[225, low, 0, not_applicable], [226, low, 0, review], [0, high, 0, review], [0, high, 60, not_applicable], [0, high, ~, missing]]

  - id: room-and-fire-area
    clause: J.2.5.1.1
    basis: primary
    party: architect
    title: {en: A room larger than the largest undivided area, es: Recinto mayor que la mayor área sin dividir}
    for: rooms
    when: >-
      known(area) and area > greatest_fire_area and known(building.largest_fire_area)
      and building.largest_fire_area <= greatest_fire_area and count(building.sprinklers) == 0
    declarable: false
    review:
      en: This room is over the area that needs fire walls or sprinklers, but no undivided area is said to be.
      es: Este recinto supera el área que requiere muros cortafuego o rociadores, pero se indica que ninguna área sin dividir la supera.
    fix:
      en: Correct the largest undivided area, or list each compartment as a room.
      es: Corrija «Edificio › Mayor área sin dividir por muros cortafuego», o incluya cada compartimento en «Cuartos».
    examples:
      - given: {building.built_area: 3000, building.largest_fire_area: 1000, rooms: [{id: r}]}
        vary: [rooms.r.area, sprinklers]
        rows: [[1001, [], review], [1000, [], not_applicable], [1001, ~, missing]]

  - id: stair-resistance
    clause: J.3.4.3
    basis: primary
    party: architect
    title: {en: Fire resistance of the stairs, es: Resistencia al fuego de las escaleras}
    note:
      en: >-
        This is the least that any inside stair, its enclosure or its doors may have; some categories need more. An open
        building is exempt on one reading of J.3.3.3.11 and not on the other.
      es: >-
        Es lo mínimo admisible en cualquier escalera interior, su cerramiento o sus puertas; algunas categorías
        requieren más. Una edificación abierta está exenta en una interpretación de J.3.3.3.11 y no en la otra.
    for: occupancies
    when: known(building.stair_resistance) and building.floors + building.basements > 1 and rated
    check: building.stair_resistance
    at_least: 0 if rating_waived else 1 h
    other_reading: 0 if rating_waived or open_sided else 1 h
    fix: {en: "Protect the stairs, and use rated walls and doors.", es: "Proteja las escaleras, y use muros y puertas resistentes al fuego."}
    examples:
      - sample: frame
        given: {building.nsr10_group: I-2, building.built_area: 2000}
        vary: [building.floors, building.stair_resistance]
        rows: [[2, 60, pass], [2, 59, fail], [2, ~, not_applicable], [1, 0, not_applicable], [~, 0, missing]]

  - id: partition-resistance
    clause: J.3.4.3
    basis: primary
    party: architect
    title: {en: Fire resistance of walls between units, es: Resistencia al fuego de los muros entre unidades}
    note:
      en: >-
        One reading takes them as walls between units. The other takes them as non-bearing walls inside one unit, which
        need less, and nothing in category III; or exempts an open building (J.3.3.3.11). A figure between the two is
        left to review.
      es: >-
        Una interpretación los toma como muros entre unidades. La otra, como muros no portantes dentro de una unidad, que
        requieren menos, y nada en la categoría III; o exime a una edificación abierta (J.3.3.3.11). Un valor entre
        ambas queda por revisar.
    for: occupancies
    when: rated
    check: building.partition_resistance
    at_least: 0 if rating_waived else 1 h
    other_reading: 0 if rating_waived or open_sided or risk_category == 'III' else 15 min if risk_category == 'II' else 30 min
    fix:
      en: Use thicker walls or a tested assembly, or state the rating of the walls between units alone.
      es: Use muros más gruesos o un sistema ensayado, o indique solo la resistencia de los muros entre unidades.
    examples:
      - sample: frame
        given: {building.nsr10_group: I-2, building.built_area: 2000}
        vary: [building.floors, building.partition_resistance]
        rows: [[4, 60, pass], [4, 59, review], [4, 30, review], [4, 29.5, fail], [2, 15, review], [2, 14.9, fail],
               [1, 0, review], [4, ~, missing]]

  - id: element-resistance
    clause: J.3.4.3
    basis: primary
    party: architect
    title:
      en: Fire resistance of fire walls, enclosures, inner walls and roofs
      es: Resistencia al fuego de muros cortafuego, cerramientos, muros interiores y cubiertas
    when: any(risk_category not in ['exempt', 'by-occupancy'] for occupancies)
    review:
      en: >-
        Confirm the ratings of fire walls, stair and shaft enclosures, inner walls, roofs and open stairs against
        Table J.3.4-3, or J.3.4-4 for dwellings, or that J.3.3.3 exempts the building. In group T, unless the use is
        strictly temporary, confirm the structure and the walls between units too.
      es: >-
        Confirme la resistencia de muros cortafuego, cerramientos de escaleras y ductos, muros interiores, cubiertas y
        escaleras abiertas según la Tabla J.3.4-3, o la J.3.4-4 en vivienda, o que J.3.3.3 exime a la edificación. En el
        grupo T, salvo uso estrictamente temporal, confirme también la estructura y los muros entre unidades.
    fix:
      en: Tabulate the required and provided rating of each element in the design report.
      es: Tabule en la memoria de diseño la resistencia requerida y la provista de cada elemento.
    examples:
      - {vary: [building.nsr10_group], rows: [[I-2, review], [T, review], [R-2, not_applicable], [~, missing]]}
