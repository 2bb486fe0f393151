# The damages after which examples/tower.yaml still complies. See ../test_damaged_keys.py.

- reason: The safe direction. The design only gains strength, capacity or reserve.
  survivors:
    building.perimeter_access: [double]
    building.pressure_rating: [double]
    building.structure_resistance: [double]
    building.partition_resistance: [double]
    installation.lowest_temperature: [double]
    installation.test_pressure: [double]
    installation.test_drain_size: [double]
    installation.test_duration: [double]
    alarm.detector_spacing: [halve]
    pump_room.lowest_temperature: [double]
    pump_room.fire_resistance: [double]
    connections.size: [double]
    connections.inlets: [double]
    connections.inlet_size: [double]
    connections.hydrant_distance: [halve]
    hydrants.entrance_distance: [halve]
    supplies.volume: [double]
    pumps.driver_power: [double]
    pumps.suction_valve_distance: [double]
    pumps.circulation_relief_size: [double]
    pumps.test_capacity: [double]
    pumps.header_size: [double]
    pumps.hose_valves: [double]
    hoses.valve_size: [double]
    extinguishers.quantity: [double]
    extinguishers.charge: [double]
    pipes.size: [double]
    pipes.length: [halve]

- reason: Within the margin. The changed value still meets every limit.
  survivors:
    building.occupants: [double]
    building.perimeter_access: [halve]
    building.structure_resistance: [halve]
    installation.lowest_temperature: [halve]
    alarm.detector_spacing: [double]
    pump_room.lowest_temperature: [halve]
    hydrants.entrance_distance: [delete, double]
    supplies.water_depth: [halve]
    hoses.hose_length: [halve]
    nodes.x: [delete]
    nodes.y: [delete]
    connections.height: [halve]

- reason: Derived when absent, or overruled by the drawing, the network or the code's figure when stated too kindly.
  survivors:
    project.scenarios: [delete]
    building.parking_spaces: [halve]
    pumps.peak_power: [halve]
    building.built_area: [halve]
    building.height: [halve]
    building.top_floor_height: [halve]
    building.largest_floor_area: [halve, delete]
    building.access_level_area: [delete, halve]
    hoses.flow: [halve]
    hoses.min_pressure: [halve]

- reason: The default is the same, or errs toward more protection.
  survivors:
    building.top_floor_height: [delete]
    supplies.water_depth: [delete]

- reason: Another sound layout. What was moved or resized still serves.
  survivors:
    doors.y: [double]

- reason: Read only by advice, which never decides the result.
  survivors:
    pumps.start_pressure: [halve, delete]

- reason: No requirement of these codes turns on it in this building.
  survivors:
    doors.self_closing: [delete, flip]
    building.altitude: [delete, halve, double]
    building.largest_floor_area: [double]
    pump_room.sprinklered: [delete]
    hydrants.public: [delete, flip]
    supplies.volume: [delete]
    building.parking_below: [delete]

- reason: Nothing else in the file bounds it, and the value is one that a sound design could have.
  survivors:
    building.evacuation_rise: [halve]
    pipes.fittings: [delete]
    building.largest_fire_area: [halve]

- reason: Left to a declared item.
  survivors:
    project.stairs: [delete]

- reason: It only describes the project.
  survivors:
    project.date: [delete]

- reason: The class and what it demands are already settled by other keys.
  survivors:
    building.height: [delete]
    building.mean_dwelling_area: [delete, halve, double]
    building.dwellings_per_exit: [delete, halve, double]
    building.evacuation_rise: [delete, double]

- reason: Judged only where it is stated.
  survivors:
    pump_room.dedicated: [delete]
    connections.size: [delete]
    pumps.automatic: [delete]
    pumps.suction_valve_distance: [delete]
    installation.freeze_protection: [delete]
