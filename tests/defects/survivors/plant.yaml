# The damages after which examples/plant.yaml still complies. See ../test_damaged_keys.py.

- reason: The safe direction. The design only gains strength, capacity or reserve.
  survivors:
    building.pressure_rating: [double]
    building.structure_resistance: [double]
    building.partition_resistance: [double]
    building.drills_per_year: [double]
    alarm.detectors: [double]
    alarm.detector_spacing: [halve]
    connections.size: [double]
    connections.inlets: [double]
    supplies.volume: [double]
    hoses.valve_size: [double]
    pipes.size: [double]
    pipes.length: [halve]

- reason: Within the margin. The changed value still meets every limit.
  survivors:
    units.pressure: [delete]
    building.pressure_rating: [halve]
    supplies.water_depth: [halve]
    hoses.flow: [double]
    extinguishers.base_height: [halve]
    extinguishers.x: [delete]
    extinguishers.y: [delete]
    pipes.length: [double]

- reason: Derived when absent, or overruled by the drawing, the network or the code's figure when stated too kindly.
  survivors:
    project.scenarios: [delete]
    building.built_area: [halve]
    connections.facade: [delete]

- reason: The default is the same, or errs toward more protection.
  survivors:
    doors.width: [delete]
    supplies.water_depth: [delete]

- reason: Another sound layout. What was moved or resized still serves.
  survivors:
    doors.y: [halve, double]
    doors.width: [halve, double]
    hoses.valve_height: [halve]
    extinguishers.x: [halve, double]
    extinguishers.y: [halve, double]
    nodes.elevation: [halve]
    nodes.y: [halve]

- reason: Read only by advice, which never decides the result.
  survivors:
    pumps.rated_flow: [halve]
    project.pump_room: [delete]
    pump_room.lowest_temperature: [delete, halve, double]
    pump_room.noncombustible: [delete, flip]
    pump_room.dedicated: [delete, flip]
    pump_room.building_distance: [delete, halve, double]
    connections.size: [delete]
    pumps.listed: [delete, flip]
    pumps.discharge_valves: [delete]
    pumps.battery_banks: [delete, halve, double]
    pumps.fuel_tank: [delete, halve, double]
    pumps.fuel_consumption: [delete, halve, double]
    hoses.hose_rating: [delete, halve, double]

- reason: No requirement of these codes turns on it in this building.
  survivors:
    project.hydrants: [delete]
    building.largest_fire_area: [delete]
    building.altitude: [delete, halve, double]
    building.pressure_rating: [delete]
    building.fire_service_distance: [delete, halve, double]
    installation.special_agent: [delete]
    supplies.volume: [delete]
    extinguishers.charge: [delete, halve, double]

- reason: Nothing else in the file bounds it, and the value is one that a sound design could have.
  survivors:
    building.height: [halve]
    pipes.fittings: [delete]
    building.escape_distance: [halve]
    facades.length: [halve]

- reason: It only describes the project.
  survivors:
    project.date: [delete]

- reason: The class and what it demands are already settled by other keys.
  survivors:
    building.height: [delete, double]
    building.occupants: [delete, halve, double]
    building.workers: [halve, double]
    building.flammable_gas: [delete]
    building.flammable_liquid: [halve, double]
    building.combustible_liquid: [delete, halve, double]
    building.combustible_solids: [delete, halve, double]
    building.explosives: [delete, flip]

- reason: Judged only where it is stated.
  survivors:
    pumps.start_pressure: [delete]
    extinguishers.agent: [delete]

- reason: A known gap. One value of many is implausible, and no rule says so.
  survivors:
    nodes.elevation: [double]

- reason: Read only by `score`.
  survivors:
    project.insurance: [delete]
    insurance.insured_value: [delete, halve, double]
    insurance.currency: [delete]
    insurance.structure: [delete]
    insurance.false_ceilings: [delete]
    insurance.fire_service_time: [delete, halve, double]
    insurance.accessibility: [delete]
    insurance.ignition_hazard: [delete]
    insurance.fire_load_level: [delete]
    insurance.combustibility: [delete]
    insurance.housekeeping: [delete]
    insurance.goods_height: [delete, halve, double]
    insurance.value_density: [delete]
    insurance.heat_damage: [delete]
    insurance.smoke_damage: [delete]
    insurance.corrosion_damage: [delete]
    insurance.water_damage: [delete]
    insurance.vertical_spread: [delete]
    insurance.horizontal_spread: [delete]
    insurance.watch: [delete, flip]
    insurance.receiving_centre: [delete, flip]
    insurance.first_response_team: [delete]
    insurance.second_response_team: [delete, flip]
    insurance.emergency_plan: [delete]
