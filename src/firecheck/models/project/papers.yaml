# The papers in which people find what a project lacks. `holds` lists whole sections, and single keys that depart from
# their section. `party` is who has the paper.

architectural-plans:
  title: {en: Architect's plans, es: Planos arquitectónicos}
  party: architect
  holds: [building, occupancies, floors, rooms, walls, doors, stairs, voids, facades, pump_room,
    zones.use, zones.ceiling, zones.concrete_tees, zones.ceiling_height, zones.ceiling_slope, zones.ceiling_pockets,
    zones.concealed_combustible_space, zones.combustible_finish, zones.wide_obstructions]
structural-design:
  title: {en: Structural design, es: Memoria estructural}
  party: architect
  holds: [building.seismic, building.seismic_coefficient, building.structure_resistance, building.noncombustible_structure,
    hangers.structure_capacity]
design-basis:
  title: {en: Basis of design and calculation, es: Bases de diseño y memoria de cálculo}
  party: designer
  holds: [project, date, zones, scenarios, fluid, building.fully_sprinklered, building.pressure_rating, building.co_signed,
    building.altitude, building.fire_class, building.ntc_risk_code, building.fire_load, building.sprinkler_exemption,
    building.alarm_exemption, installation.lowest_temperature, installation.freeze_protection, installation.standpipe_type,
    installation.special_agent, pump_room.lowest_temperature, pump_room.highest_temperature]
fire-plans:
  title: {en: Fire protection plans, es: Planos de protección contra incendio}
  party: designer
  holds: [nodes, pipes, repeats, valves, sprinklers, hoses, connections, hydrants, extinguishers, installation, supplies,
    building.extinguisher_travel, building.hose_travel, building.hose_radius, building.hose_spacing,
    floors.extinguisher_travel, floors.hose_travel, floors.hose_radius, floors.hose_spacing,
    zones.spacing, zones.nearest_sprinkler, zones.wall_distance, zones.nearest_wall, zones.deflector_distance,
    zones.below_members, zones.area, zones.riser,
    pumps.from, pumps.to, pumps.role, pumps.relief_valve, pumps.relief_size, pumps.relief_outlet_size, pumps.test_device,
    pumps.test_capacity, pumps.meter_size, pumps.header_size, pumps.hose_valves, pumps.discharge_valves,
    pumps.suction_valve, pumps.suction_valve_distance, pumps.suction_check, pumps.suction_check_distance,
    pumps.suction_elbow, pumps.suction_elbow_distance]
support-details:
  title: {en: Hanger and brace details, es: Detalles de soportes}
  party: designer
  holds: [hangers, braces, installation.riser_support_spacing, installation.armover_length,
    installation.upright_hanger_clearance]
pump-data-sheet:
  title: {en: Pump's data sheet, es: Ficha técnica de la bomba}
  party: designer
  holds: [pumps]
product-data-sheets:
  title: {en: "Data sheets of sprinklers, hoses and valves", es: "Fichas técnicas de rociadores, mangueras y válvulas"}
  party: designer
  holds: [sprinkler_models, hose_models, sprinklers.k, sprinklers.style, sprinklers.response, sprinklers.temperature_rating, sprinklers.listed_coverage,
    sprinklers.min_flow, sprinklers.min_pressure, zones.style, zones.temperature_rating, zones.listed_coverage,
    hoses.k, hoses.nozzle, hoses.nozzle_size, hoses.hose_rating, hoses.synthetic, valves.curve, valves.loss,
    valves.pressure_rating]
flow-test:
  title: {en: Flow test of the main, es: Prueba de caudal de la red}
  party: designer
  holds: [readings, supplies.static, supplies.residual, supplies.flow, supplies.test_date, supplies.gauge_elevation,
    hydrants.flow, hydrants.test_date, hydrants.main_size]
alarm-design:
  title: {en: Detection and alarm design, es: Proyecto de detección y alarma}
  party: designer
  holds: [alarm, building.alarm_supervised]
acceptance-records:
  title: {en: Records of the acceptance tests, es: Actas de las pruebas de recepción}
  party: installer
  holds: [installation.test_pressure, installation.test_duration, installation.air_test_pressure,
    installation.air_test_duration, installation.air_test_loss, installation.flushing_velocity,
    installation.spare_sprinklers, installation.sprinkler_wrench, hydrants.top_color]
owner-statement:
  title: {en: Owner's statement of use and contents, es: Datos del propietario sobre uso y contenido}
  party: owner
  holds: [insurance, building.hazardous_stock, building.flammable_gas, building.flammable_liquid,
    building.combustible_liquid, building.combustible_solids, building.explosives, building.ntc_trade,
    building.material_concentration, building.tyre_volume, building.workers, building.drills_per_year,
    building.fire_brigade, building.fire_service_distance, zones.storage_height, zones.storage_clearance]
