# The damages after which examples/clinic.yaml still complies. See ../test_damaged_keys.py.

- reason: The safe direction. The design only gains strength, capacity or reserve.
  survivors:
    building.pressure_rating: [double]
    building.perimeter_access: [double]
    building.structure_resistance: [double]
    building.partition_resistance: [double]
    zones.ceiling_temperature: [halve]
    installation.lowest_temperature: [double]
    installation.spare_sprinklers: [double]
    installation.main_drain_size: [double]
    installation.riser_support_spacing: [halve]
    installation.upright_hanger_clearance: [double]
    installation.test_pressure: [double]
    installation.test_duration: [double]
    alarm.waterflow_delay: [halve]
    pump_room.lowest_temperature: [double]
    pump_room.fire_resistance: [double]
    hangers.spacing: [halve]
    hangers.capacity: [double]
    hangers.structure_capacity: [double]
    hangers.rod_diameter: [double]
    hangers.overhang: [halve]
    braces.spacing: [halve]
    braces.end_distance: [halve]
    braces.capacity: [double]
    connections.size: [double]
    connections.inlets: [double]
    connections.inlet_size: [double]
    hydrants.flow: [double]
    hydrants.entrance_distance: [halve]
    extinguishers.charge: [double]
    supplies.volume: [double]
    pumps.driver_power: [double]
    pumps.suction_valve_distance: [double]
    pumps.circulation_relief_size: [double]
    pumps.test_capacity: [double]
    pumps.header_size: [double]
    pumps.hose_valves: [double]
    pipes.size: [double]
    pipes.length: [halve]

- reason: Within the margin. The changed value still meets every limit.
  survivors:
    zones.temperature_rating: [double]
    building.perimeter_access: [halve]
    building.structure_resistance: [halve]
    zones.deflector_distance: [halve]
    installation.lowest_temperature: [halve]
    installation.riser_support_spacing: [double]
    alarm.waterflow_delay: [double]
    pump_room.lowest_temperature: [halve]
    pump_room.fire_resistance: [halve]
    hangers.structure_capacity: [halve]
    connections.inlets: [halve]
    hydrants.entrance_distance: [double]
    supplies.water_depth: [halve, double]
    pumps.stop_pressure: [double]
    sprinklers.k: [double]
    pipes.length: [double]

- reason: Derived when absent, or overruled by the drawing, the network or the code's figure when stated too kindly.
  survivors:
    project.scenarios: [delete]
    building.parking_spaces: [halve]
    pumps.peak_power: [halve]
    building.built_area: [halve]
    building.largest_floor_area: [delete, halve]
    building.access_level_area: [delete, halve]
    sprinklers.coverage: [delete, halve]
    nodes.floor: [delete]

- reason: The default is the same, or errs toward more protection.
  survivors:
    supplies.water_depth: [delete]

- reason: Read only by advice, which never decides the result.
  survivors:
    connections.height: [double, delete, halve]
    pumps.start_pressure: [delete, halve]

- reason: No requirement of these codes turns on it in this building.
  survivors:
    building.occupants: [halve, double]
    building.altitude: [delete, halve, double]
    building.largest_floor_area: [double]
    installation.pendents_below_ceiling: [delete, flip]
    pump_room.sprinklered: [delete]
    hangers.threaded_lightwall: [delete, flip]
    hydrants.public: [delete]
    supplies.volume: [delete]
    pumps.efficiency: [delete]
    pumps.suction_elbow: [delete, flip]

- reason: Nothing else in the file bounds it, and the value is one that a sound design could have.
  survivors:
    pipes.fittings: [delete]
    building.height: [halve]
    building.access_distance: [halve]
    building.seismic_coefficient: [halve]
    braces.braced_weight: [halve]

- reason: Left to a declared item.
  survivors:
    building.seismic_coefficient: [double]
    braces.braced_weight: [double]
    braces.capacity: [halve]
    extinguishers.x: [delete, halve]
    extinguishers.y: [delete, halve, double]

- reason: It only describes the project.
  survivors:
    project.date: [delete]

- reason: Judged only where it is stated.
  survivors:
    pump_room.dedicated: [delete]
    pumps.suction_valve_distance: [delete]

- reason: A known gap. One value of many is implausible, and no rule says so.
  survivors:
    zones.ceiling_height: [halve]
    nodes.elevation: [halve, double]
