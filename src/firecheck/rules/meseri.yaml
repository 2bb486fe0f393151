# MESERI, the scoring method of Fundación MAPFRE. Its own publication was not available: the tables are from a
# consultant's filled form, a vendor's description and public programs that apply it. Higher is safer.
# docs/score.md gives the readings of the points that those sources leave open.

pack: meseri
title: MESERI

tables:
  - {id: by_floors, basis: secondary, match: up_to, rows: {2: 3, 5: 2, 9: 1, otherwise: 0}}
  - {id: by_height, basis: secondary, match: from, rows: {0 m: 3, 6 m: 2, 15 m: 1, 28.001 m: 0}}
  - {id: by_compartment, basis: secondary, match: up_to, rows: {500 m2: 5, 1500 m2: 4, 2500 m2: 3, 3500 m2: 2, 4500 m2: 1, otherwise: 0}}
  - {id: by_structure, basis: secondary, rows: {fire-resistant: 10, noncombustible: 5, combustible: 0}}
  - {id: by_ceilings, basis: secondary, rows: {none: 5, noncombustible: 3, combustible: 0}}
  - {id: by_distance, basis: secondary, match: from, rows: {0 km: 10, 5 km: 8, 10 km: 6, 15 km: 2, 25.001 km: 0}}
  - {id: by_time, basis: secondary, match: from, rows: {0 min: 10, 5 min: 8, 10 min: 6, 15 min: 2, 25.001 min: 0}}
  - {id: by_access, basis: secondary, rows: {good: 5, medium: 3, bad: 1, very-bad: 0}}
  - {id: by_goods_height, basis: secondary, match: from, rows: {0 m: 3, 2 m: 2, 6.001 m: 0}}
  - {id: by_order, basis: secondary, rows: {high: 10, medium: 5, low: 0}}
  - {id: out_of_ten, basis: secondary, rows: {low: 10, medium: 5, high: 0}}
  - {id: out_of_five, basis: secondary, rows: {low: 5, medium: 3, high: 0}}
  - {id: out_of_three, basis: secondary, rows: {low: 3, medium: 2, high: 0}}

values:
  - {id: x_height, title: {en: Floors and height, es: Pisos y altura}, value: "min(by_floors(building.floors), by_height(height))"}
  - {id: x_compartment, title: {en: Largest fire compartment, es: Mayor sector de incendio}, value: by_compartment(largest_fire_area)}
  - {id: x_structure, title: {en: Structure, es: Estructura}, value: by_structure(insurance.structure)}
  - {id: x_ceilings, title: {en: False ceilings, es: Falsos techos}, value: by_ceilings(insurance.false_ceilings)}
  - id: x_fire_service
    title: {en: Distance to the fire service, es: Distancia a los bomberos}
    value: min(by_distance(fire_service_distance), by_time(insurance.fire_service_time))
  - {id: x_access, title: {en: Accessibility, es: Accesibilidad}, value: by_access(insurance.accessibility)}
  - {id: x_ignition, title: {en: Ignition hazard, es: Peligro de activación}, value: out_of_ten(insurance.ignition_hazard)}
  - {id: x_fire_load, title: {en: Fire load, es: Carga térmica}, value: out_of_ten(insurance.fire_load_level)}
  - {id: x_combustibility, title: {en: Combustibility, es: Combustibilidad}, value: out_of_five(insurance.combustibility)}
  - {id: x_order, title: {en: Order and cleanliness, es: Orden y limpieza}, value: by_order(insurance.housekeeping)}
  - {id: x_storage, title: {en: Storage height, es: Altura de almacenamiento}, value: by_goods_height(insurance.goods_height)}
  - {id: x_value, title: {en: Value for each square metre, es: Valor por metro cuadrado}, value: out_of_three(insurance.value_density)}
  - {id: x_heat, title: {en: Damage by heat, es: Destructibilidad por calor}, value: out_of_ten(insurance.heat_damage)}
  - {id: x_smoke, title: {en: Damage by smoke, es: Destructibilidad por humo}, value: out_of_ten(insurance.smoke_damage)}
  - {id: x_corrosion, title: {en: Damage by corrosion, es: Destructibilidad por corrosión}, value: out_of_ten(insurance.corrosion_damage)}
  - {id: x_water, title: {en: Damage by water, es: Destructibilidad por agua}, value: out_of_ten(insurance.water_damage)}
  - {id: x_vertical, title: {en: Vertical spread, es: Propagabilidad vertical}, value: out_of_five(insurance.vertical_spread)}
  - {id: x_horizontal, title: {en: Horizontal spread, es: Propagabilidad horizontal}, value: out_of_five(insurance.horizontal_spread)}

  - {id: watched, title: {en: Human watch, es: Vigilancia humana}, value: 1 if insurance.watch else 0}
  - {id: linked, title: {en: Link to a receiving centre, es: Conexión a una central receptora}, value: 1 if insurance.receiving_centre else 0}
  - id: y_detection
    title: &detection {en: Automatic detection, es: Detección automática}
    value: ((4 if insurance.receiving_centre else 3) if insurance.watch else 2 * linked) if alarm.automatic else 0
  - id: y_sprinklers
    title: &sprinklers {en: Sprinklers, es: Rociadores}
    value: 5 + 2 * watched + linked if count(sprinklers) > 0 else 0
  - {id: y_extinguishers, title: {en: Extinguishers, es: Extintores}, value: 1 + watched if count(extinguishers) > 0 else 0}
  - {id: y_hoses, title: {en: Hose stations, es: Gabinetes de manguera}, value: 2 + 2 * watched if count(hoses) > 0 else 0}
  - {id: y_hydrants, title: {en: Outdoor hydrants, es: Hidrantes exteriores}, value: 2 + 2 * watched if count(hydrants) > 0 else 0}
  - id: y_teams
    title: {en: Response teams, es: Equipos de intervención}
    value: 4 if insurance.second_response_team else 2 if insurance.first_response_team else 0
  - {id: y_plan, title: {en: Emergency plan, es: Plan de emergencia}, value: 2 + 2 * watched if insurance.emergency_plan else 0}
  - {id: y26_detection, title: *detection, value: 4 * watched if alarm.automatic else 0}
  - {id: y26_sprinklers, title: *sprinklers, value: 5 + 3 * watched if count(sprinklers) > 0 else 0}
  - {id: y26_gas, title: {en: Gaseous fixed system, es: Instalación fija de gas}, value: 2 + 2 * watched if insurance.gas_system else 0}
  - {id: b_brigade, title: {en: Fire brigade, es: Brigada contra incendio}, value: 1 if fire_brigade else 0}

  - id: stored_water
    title: {en: Water stored for fire, es: Agua almacenada contra incendio}
    value: sum(fire_reserve for supplies where kind == 'tank' and not cut_off)

method:
  # Each part is worth its weight, shared among the most points that its factors can have.
  formulas:
    129/30:
      written: R = 5X/129 + 5Y/30
      basis: secondary
      parts:
        X: &x
          weight: 5
          most: {x_height: 3, x_compartment: 5, x_structure: 10, x_ceilings: 5, x_fire_service: 10, x_access: 5, x_ignition: 10,
                 x_fire_load: 10, x_combustibility: 5, x_order: 10, x_storage: 3, x_value: 3, x_heat: 10, x_smoke: 10,
                 x_corrosion: 10, x_water: 10, x_vertical: 5, x_horizontal: 5}
        Y: {weight: 5, most: {y_detection: 4, y_sprinklers: 8, y_extinguishers: 2, y_hoses: 4, y_hydrants: 4, y_teams: 4, y_plan: 4}}
    129/26:
      written: P = 5X/129 + 5Y/26 + B
      basis: unverified  # one weak source, and the points without a watch are recalled
      parts:
        X: *x
        Y: {weight: 5, most: {y_extinguishers: 2, y_hoses: 4, y_hydrants: 4, y26_detection: 4, y26_sprinklers: 8, y26_gas: 4}}
        B: {weight: 1, most: {b_brigade: 1}}

  bands:
    - {id: very-bad, from: 0, en: very bad, es: muy malo}
    - {id: bad, from: 3, en: bad, es: malo}
    - {id: good, from: 5, en: good, es: bueno}
    - {id: very-good, from: 8.000001, en: very good, es: muy bueno}

  # The rules that decide whether a system would give its water, where the project's codes have them.
  hydraulic_rules:
    sprinklers: [nfpa13.supply-pressure, nfpa13.supply-duration, nfpa13.worst-area-supply, nfpa13.worst-area-duration,
                 nfpa13.design-density, nfpa13.design-area, nfpa20.pump-head, nfpa20.max-demand, audit.c-factor,
                 audit.bore, audit.elevation]
    hoses: [nfpa14.hose-pressure, nfpa14.supply-duration, nfpa14.combined-pressure, nfpa14.combined-duration,
            amis.hose-flow, amis.hose-pressure, amis.pump-head, amis.pump-with-sprinklers, amis.fire-reserve,
            rcdf.hose-min-pressure, rcdf.pump-head, rcdf.fire-reserve, ntc-pa.hose-min-pressure, ntc-pa.pump-head,
            ntc-pa.fire-reserve, ntc-hid.hose-flow, ntc-hid.hose-supply, ntc-hid.fire-reserve, ntc-pci.pump-flow,
            ntc-pci.fire-reserve, nfpa20.pump-head, nfpa20.max-demand, audit.c-factor, audit.bore, audit.elevation]

  # These too take a system out if they fail. Few projects give their data, so its lack does not put one in doubt.
  vetoes:
    sprinklers: [nfpa13.automatic-pumps, nfpa20.suction-pressure, nfpa20.motor-power, nfpa20.engine-power, amis.suction-lift,
                 physics.pump-boils, physics.npsh, physics.motor-power, physics.start-pressure, nfpa20.automatic-start]
    hoses: [nfpa20.suction-pressure, nfpa20.motor-power, nfpa20.engine-power, amis.suction-lift,
            rcdf.voluntary-hose-pressure, amis.reserve-with-sprinklers, nfpa14.automatic-pumps, nfpa20.automatic-start,
            physics.pump-boils, physics.npsh, physics.motor-power, physics.start-pressure]
    hydrants: [nsr10.hydrant-flow]

  # What an owner can change. A list's name alone means that it is installed and works.
  improvements:
    - {set: sprinklers, en: Have sprinklers that pass their hydraulic check, es: Tener rociadores que cumplan su cálculo hidráulico}
    - {set: hoses, en: Have hose stations that pass their hydraulic check, es: Tener gabinetes que cumplan su cálculo hidráulico}
    - {set: hydrants, en: Install outdoor hydrants, es: Instalar hidrantes exteriores}
    - {set: extinguishers, en: Install extinguishers, es: Instalar extintores}
    - {set: alarm.automatic, to: "true", en: Install automatic detection, es: Instalar detección automática}
    - {set: insurance.receiving_centre, to: "true", en: Link the alarm to a receiving centre, es: Conectar la alarma a una central receptora}
    - {set: building.fire_brigade, to: "true", en: Form a fire brigade, es: Formar una brigada contra incendio}
    - {set: building.largest_fire_area, to: 500 m2, en: Part the building into compartments of up to 500 m², es: Sectorizar en áreas de hasta 500 m²}
    - {set: insurance.watch, to: "true", en: Keep a human watch, es: Mantener vigilancia humana}
    - {set: insurance.second_response_team, to: "true", en: Form a second-response team, es: Formar un equipo de segunda intervención}
    - {set: insurance.first_response_team, to: "true", en: Form a first-response team, es: Formar un equipo de primera intervención}
    - {set: insurance.emergency_plan, to: "true", en: Adopt an emergency plan, es: Adoptar un plan de emergencia}
    - {set: insurance.gas_system, to: "true", en: Install a gaseous fixed system, es: Instalar un sistema fijo de gas}
    - {set: insurance.housekeeping, to: high, en: Keep the site in good order, es: Mantener buen orden y limpieza}
    - {set: insurance.ignition_hazard, to: low, en: Control the sources of ignition, es: Controlar las fuentes de ignición}
    - {set: insurance.goods_height, to: 1.99 m, en: Store below 2 m, es: Almacenar a menos de 2 m}
    - {set: insurance.false_ceilings, to: none, en: Remove the false ceilings, es: Retirar los falsos techos}
    - {set: insurance.accessibility, to: good, en: Clear the access for the fire service, es: Despejar el acceso de los bomberos}
    - {set: insurance.vertical_spread, to: low, en: Seal the openings between floors, es: Sellar las aberturas entre pisos}
    - {set: insurance.horizontal_spread, to: low, en: Break the continuity of what can burn, es: Cortar la continuidad de los combustibles}

  # A UNAM course gives 30 minutes as the least reserve, and 120 for the top discount in Mexico.
  insurer: {pack: amis, reserve_times: [30 min, 120 min]}
