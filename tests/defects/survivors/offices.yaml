# The damages after which examples/offices.yaml still complies. See ../test_damaged_keys.py.

- reason: The safe direction. The design only gains strength, capacity or reserve.
  survivors:
    building.pressure_rating: [double]
    building.stair_resistance: [double]
    building.escape_distance: [halve]
    building.drills_per_year: [double]
    zones.ceiling_temperature: [halve]
    installation.lowest_temperature: [double]
    installation.spare_sprinklers: [double]
    installation.main_drain_size: [double]
    installation.riser_support_spacing: [halve]
    installation.upright_hanger_clearance: [double]
    installation.test_pressure: [double]
    installation.test_duration: [double]
    installation.flushing_velocity: [double]
    alarm.waterflow_delay: [halve]
    pump_room.lowest_temperature: [double]
    pump_room.building_distance: [double]
    connections.size: [double]
    connections.inlets: [double]
    connections.inlet_size: [double]
    connections.hydrant_distance: [halve]
    supplies.volume: [double]
    pumps.npsh_required: [halve]
    pumps.driver_power: [double]
    pumps.suction_valve_distance: [double]
    pumps.circulation_relief_size: [double]
    pumps.test_capacity: [double]
    pumps.header_size: [double]
    pumps.hose_valves: [double]
    hangers.spacing: [halve]
    hangers.capacity: [double]
    hangers.structure_capacity: [double]
    hangers.rod_diameter: [double]
    hangers.overhang: [halve]
    braces.spacing: [halve]
    braces.end_distance: [halve]
    braces.capacity: [double]
    extinguishers.charge: [double]
    pipes.length: [halve]
    pipes.cover: [double]

- reason: Within the margin. The changed value still meets every limit.
  survivors:
    building.height: [double]
    building.top_floor_height: [double]
    building.occupants: [double]
    building.workers: [halve, double]
    building.altitude: [double]
    building.combustible_solids: [halve]
    building.alarm_supervised: [delete, flip]
    building.seismic_coefficient: [double]
    building.escape_distance: [double]
    building.drills_per_year: [halve]
    zones.deflector_distance: [halve]
    installation.lowest_temperature: [halve]
    installation.riser_support_spacing: [double]
    installation.upright_hanger_clearance: [halve]
    alarm.waterflow_delay: [double]
    pump_room.lowest_temperature: [halve]
    pump_room.building_distance: [halve]
    connections.height: [halve]
    supplies.water_depth: [halve, double]
    hangers.capacity: [halve]
    hangers.structure_capacity: [halve]
    hangers.overhang: [double]
    braces.spacing: [double]
    braces.end_distance: [double]
    braces.braced_weight: [double]
    braces.capacity: [halve]
    extinguishers.base_height: [halve]
    sprinklers.k: [halve, double]
    pipes.length: [double]

- reason: Derived when absent, or overruled by the drawing, the network or the code's figure when stated too kindly.
  survivors:
    project.scenarios: [delete]
    building.use: [delete]
    building.built_area: [halve]
    building.height: [halve]
    building.top_floor_height: [halve]
    building.altitude: [delete, halve]
    zones.floor: [delete]
    zones.use: [delete]
    zones.ceiling_height: [halve]
    pumps.peak_power: [halve]
    hoses.flow: [halve]
    hoses.min_pressure: [halve]

- reason: The default is the same, or errs toward more protection.
  survivors:
    building.top_floor_height: [delete]
    doors.width: [delete]
    doors.self_closing: [delete, flip]
    installation.freeze_protection: [delete]
    supplies.water_depth: [delete]
    pipes.material: [delete]
    pipes.under: [delete]

- reason: Another sound layout. What was moved or resized still serves.
  survivors:
    doors.width: [halve, double]
    extinguishers.x: [halve, double]
    extinguishers.y: [halve]

- reason: Read only by advice, which never decides the result.
  survivors:
    pumps.start_pressure: [delete, halve]

- reason: No requirement of these codes turns on it in this building.
  survivors:
    project.facades: [delete]
    building.occupants: [delete]
    building.stair_resistance: [delete, halve]
    building.central_air: [delete, flip]
    building.fire_brigade: [flip]
    installation.dedicated: [delete, flip]
    installation.special_agent: [delete]
    installation.pendents_below_ceiling: [delete, flip]
    alarm.manual: [delete, flip]
    alarm.visual: [delete, flip]
    alarm.panel: [delete, flip]
    pump_room.fire_resistance: [delete, halve, double]
    pump_room.sprinklered: [delete, flip]
    pump_room.noncombustible: [delete, flip]
    facades.length: [delete, halve, double]
    connections.facade: [delete]
    hangers.threaded_lightwall: [delete, flip]

- reason: Nothing else in the file bounds it, and the value is one that a sound design could have.
  survivors:
    building.seismic_coefficient: [halve]
    braces.braced_weight: [halve]
    pipes.fittings: [delete]

- reason: Left to a declared item.
  survivors:
    extinguishers.x: [delete]
    extinguishers.y: [delete]

- reason: Judged only where it is stated.
  survivors:
    building.kitchen: [delete]
    installation.flushing_velocity: [delete]
    alarm.duct_detectors: [delete]
    pump_room.dedicated: [delete]
    connections.check_valves: [delete]
    supplies.volume: [delete]
    pumps.efficiency: [delete]
    pumps.npsh_required: [delete]
    pumps.suction_valve_distance: [delete]
    extinguishers.base_height: [delete]
    pipes.cover: [delete]

- reason: With no date, the law of today applies, which is the same.
  survivors:
    project.date: [delete]
