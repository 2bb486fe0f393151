# Defects of examples/clinic.yaml: NSR-10, NFPA 13 (2010) and NFPA 20. See ../test_defect_catalogue.py.

variants:
  diesel:
    - {in: pumps, only: [main], set: {driver: diesel, driver_power: 20 hp, fuel_tank: 30 gal, battery_banks: 2,
                                      battery_charger: true, block_heater: true, discharge_cooled: true}}
    - {in: pump_room, set: {highest_temperature: 30, building_distance: 5}}
  town-main:
    - {in: project, set: {pumps: []}}
    - {in: project, delete: [pump_room]}
    - {in: supplies, remove: [tank]}
    - {in: supplies, add: [{id: street, node: tank, kind: main, static: 3.6, residual: 2.8, flow: 2500, test_date: "2026-01-15"}]}
    - {in: valves, add: [{id: backflow, from: suction, to: discharge, kind: loss, device: backflow-preventer, loss: 0.5}]}
  dry-upstairs:
    - {in: zones, only: [wards], set: {system: dry, dry_volume: 230, quick_opening: false, delivery_time: 14, air_refill_time: 25}}
    - {in: pipes, set: {dry: false}}
    - {in: pipes, only: ["main-2*", "to-2*"], set: {dry: true, c: 100}}
    - {in: pipes, only: ["to-2?2", "to-2?3"], set: {size: 2 in}}
    - {in: installation, set: {air_test_pressure: 40 psi, air_test_duration: 1440, air_test_loss: 1 psi}}
    - {in: scenarios, only: [wards], set: {sprinklers: [2B2, 2B3, 2B4, 2B5, 2B6, 2C2, 2C3, 2C4, 2C5, 2C6, 2D2, 2D3, 2D4, 2D5, 2D6]}}
    - {in: pumps, only: [main], set: {rated_flow: 250 gpm, curve: [[0 gpm, 70 psi], [250 gpm, 60 psi], [375 gpm, 44 psi]],
                                      driver_power: 20 hp, peak_power: 16 hp, test_capacity: 450 gpm, header_size: 3 in}}

defects:
  # The building, and what it must have
  - name: no-sprinklers
    why: NSR-10 demands sprinklers in every I-2 building.
    edits:
      - {in: project, set: {sprinklers: [], zones: [], scenarios: []}}
      - {in: building, set: {fully_sprinklered: false}}
  - name: wards-left-bare
    why: The building is called fully sprinklered, but its upper floor has no sprinkler.
    edits:
      - {in: sprinklers, remove: ["2*"]}
      - {in: zones, remove: [wards]}
      - {in: scenarios, remove: [wards]}
  - name: third-floor-left-bare
    why: A third storey is added, and no sprinkler is on it.
    edits:
      - {in: building, set: {floors: 3, height: 9, built_area: 1036.8}}
      - {in: extinguishers, add: [{id: E3, floor: 3, agent: dry-chemical, charge: 4.5, x: 12, y: 0.3}]}
  - name: basement-left-bare
    why: A basement needs sprinklers and a standpipe, and has neither.
    edits: [{in: building, set: {basements: 1, evacuation_rise: 3}}]
  - name: built-area-far-beyond-the-sprinklers
    why: The sprinklers cover 691 m2 of a building said to have 1,400 m2.
    edits: [{in: building, set: {built_area: 1400}}]
  - name: undrawn-floors-half-covered
    why: With no outline, the sprinklers' coverage adds up to half the stated area of each floor.
    edits:
      - {in: building, delete: [outline]}
      - {in: building, set: {built_area: 1380, largest_floor_area: 690, extinguisher_travel: 20}}
      - {in: zones, set: {area: 690, wall_distance: 2, nearest_wall: 1.5, spacing: 4, nearest_sprinkler: 3}}
  - name: wing-without-sprinklers
    why: The last 6 m of both floors lie beyond the reach of any sprinkler.
    edits: [{in: building, set: {outline: [[0, 0], [30, 0], [30, 14.4], [0, 14.4]]}}]
  - name: ward-claimed-to-need-no-sprinklers
    why: NFPA 13 does not let sprinklers be left out of a hospital ward of 58 m2.
    edits:
      - {in: rooms, add: [{id: ward, floor: 2, use: hospital, unsprinklered: true, outline: [[16, 0], [24, 0], [24, 7.2], [16, 7.2]]}]}
      - {in: doors, add: [{id: ward, floor: 2, x: 16, y: 3, self_closing: true}]}
      - {in: sprinklers, remove: [2A5, 2A6, 2B5, 2B6]}
  - name: closed-room-without-a-sprinkler
    why: A walled linen store stands between the sprinklers and has none inside.
    edits:
      - {in: rooms, add: [{id: linen, floor: 2, outline: [[6.5, 2.3], [9.5, 2.3], [9.5, 4.9], [6.5, 4.9]]}]}
      - {in: doors, add: [{id: linen, floor: 2, x: 8, y: 2.3, self_closing: true}]}
  - name: sprinkler-exemption-claimed
    why: NSR-10 grants I-2 no exemption from sprinklers.
    edits:
      - {in: project, set: {sprinklers: [], zones: [], scenarios: []}}
      - {in: building, set: {fully_sprinklered: false, sprinkler_exemption: true}}
  - name: hospital-filed-as-a-school
    why: A hospital is I-2, and filing it as I-3 drops the smoke detection that its wards need.
    edits:
      - {in: building, set: {use: hospital, nsr10_group: I-3}}
      - {in: alarm, set: {automatic: false, manual: true}}
  - name: too-tall-for-no-standpipe
    why: An I-2 building over 9 m high needs a standpipe.
    edits: [{in: building, set: {height: 10.5}}]
  - name: too-deep-for-no-standpipe
    why: An I-2 building with a point over 30 m from the fire service's access needs a standpipe.
    edits: [{in: building, set: {access_distance: 38}}]
  - name: alarm-exemption-claimed
    why: NSR-10 demands automatic detection in the rooms of I-2, and no exemption lifts it.
    edits:
      - {in: alarm, set: {automatic: false}}
      - {in: building, set: {alarm_exemption: true}}
  - name: detection-with-no-detectors
    why: Automatic detection is claimed with a count of no detectors.
    edits: [{in: alarm, set: {detectors: 0}}]
  - name: central-air-without-duct-detectors
    why: Central air conditioning must be stopped by duct detectors.
    edits:
      - {in: building, set: {central_air: true}}
      - {in: alarm, set: {duct_detectors: false}}
  - name: unsupervised-valves
    why: NSR-10 demands electrical supervision, and without it the tank must last 90 minutes.
    edits: [{in: building, set: {alarm_supervised: false}}]
  - name: wards-without-extinguisher
    why: The upper floor has no extinguisher.
    edits: [{in: extinguishers, remove: [E2]}]
  - name: parking-extinguisher-of-water
    why: Parking needs 5 kg of dry chemical for each ten cars.
    edits:
      - {in: extinguishers, only: [E1], set: {agent: water, volume: 10}}
      - {in: extinguishers, only: [E1], delete: [charge]}
  - name: parking-spaces-left-off-the-floor
    why: The building has 14 spaces and its only parking floor lists 10, which saves the second extinguisher.
    edits: [{in: building, set: {parking_spaces: 14}}]
  - name: hydrant-too-weak
    why: A hospital's hydrant must give 63 L/s.
    edits: [{in: hydrants, set: {flow: 40 L/s, top_color: yellow}}]

  # Hazard and design area
  - name: parking-zone-as-light-hazard
    why: A zone used for parking is ordinary hazard.
    edits: [{in: zones, only: [parking], set: {use: parking, hazard: light}}]
  - name: parking-floor-as-light-hazard
    why: The floor lists ten parking spaces, and its only zone is called light hazard.
    edits: [{in: zones, only: [parking], set: {hazard: light}}]
  - name: woodworking-as-ordinary-1
    why: Woodworking is at least ordinary hazard group 2.
    edits: [{in: zones, only: [parking], set: {use: woodworking}}]
  - name: solvent-room-in-a-light-zone
    why: A room of flammable liquids is protected at light hazard density.
    edits:
      - {in: rooms, add: [{id: solvents, floor: 2, use: flammable-liquids, outline: [[0, 0], [8, 0], [8, 7.2], [0, 7.2]]}]}
      - {in: doors, add: [{id: solvents, floor: 2, x: 8, y: 3, self_closing: true}]}
  - name: goods-stacked-in-a-light-zone
    why: Goods stacked 2.2 m high are not light hazard.
    edits: [{in: zones, only: [wards], set: {use: storage, storage_height: 2.2, storage_clearance: 600}}]
  - name: clearance-refuted-by-the-ceiling
    why: Goods 2.4 m high under deflectors at 2.5 m leave 100 mm, not the 500 mm stated.
    edits:
      - {in: zones, only: [parking], set: {ceiling_height: 2.7, storage_height: 2.4, storage_clearance: 500}}
      - {in: nodes, only: ["1*", riser-1], set: {elevation: 2.5}}
  - name: high-goods-told-only-to-the-insurer
    why: The insurer is told of goods 2.6 m high, just under the sprinklers, and the zones say that nothing is stored.
    edits: [{in: project, set: {insurance: {goods_height: 2.6}}}]
  - name: density-below-the-curve
    why: Ordinary hazard group 1 needs 0.15 gpm/ft2 over this area.
    edits: [{in: scenarios, only: [parking], set: {density: 0.10 gpm/ft2}}]
  - name: design-area-too-small
    why: Five sprinklers cover 54 m2, and 84 m2 must flow.
    edits: [{in: scenarios, only: [parking], set: {sprinklers: [1C8, 1D5, 1D6, 1D7, 1D8]}}]
  - name: design-area-beside-the-riser
    why: The area calculated is the least demanding one.
    edits: [{in: scenarios, only: [parking], set: {sprinklers: [1A1, 1A2, 1A3, 1A4, 1B1, 1B2, 1B3, 1B4]}}]
  - name: reduction-taken-with-standard-heads
    why: The reduced area needs quick response throughout, and one line of the zone is standard.
    edits: [{in: sprinklers, only: ["1A?"], set: {response: standard}}]
  - name: sprinklers-above-the-roof
    why: Sprinklers 7.8 m apart in height refute the 6.8 m building, which over 9 m needs a standpipe.
    edits:
      - {in: nodes, only: ["2*", riser-2], set: {elevation: 10.6}}
      - {in: pipes, only: [riser], set: {length: 7.8}}
  - name: sloping-ceiling-called-flat
    why: The roof rises 1 in 4 from line to line, so the area must grow by 30 %, and the zone says that it is flat.
    edits:
      - {in: nodes, only: ["2B*"], set: {elevation: 7.1}}
      - {in: nodes, only: ["2C*"], set: {elevation: 8}}
      - {in: building, set: {height: 8.5}}
  - name: combustible-concealed-space
    why: Beside an unsprinklered combustible space, 3,000 ft2 must flow.
    edits: [{in: zones, only: [wards], set: {concealed_combustible_space: true}}]
  - name: new-system-called-existing
    why: An existing light hazard system may keep standard heads, but then it loses the reduced area.
    edits:
      - {in: zones, only: [wards], set: {existing: true}}
      - {in: sprinklers, only: ["2*"], set: {response: standard}}
  - name: pipe-schedule-claimed
    why: The schedule allows five sprinklers on 1 1/2 in and three on 1 1/4 in, and six are fed by 1 1/4 in.
    edits:
      - {in: zones, only: [parking], set: {design_method: pipe-schedule}}
      - {in: pipes, only: ["to-1?3", "to-1?4", "to-1?5"], set: {size: 1 1/4 in}}
      - {in: scenarios, remove: [parking]}

  # Sprinklers
  - name: one-sprinkler-missing
    why: The gap leaves 8 m between sprinklers.
    edits: [{in: sprinklers, remove: [2B3]}]
  - name: coverage-understated-to-save-water
    why: Each parking sprinkler covers 10.8 m2 as drawn, and the tank suffices only for the 7 m2 stated.
    edits:
      - {in: sprinklers, only: ["1*"], set: {coverage: 7}}
      - {in: supplies, set: {volume: 33, fire_reserve: 33}}
  - name: small-orifice-in-ordinary-hazard
    why: Sprinklers under K 5.6 are for light hazard only.
    edits: [{in: sprinklers, only: ["1*"], set: {k: 60}}]
  - name: residential-heads-in-the-car-park
    why: Residential sprinklers are for dwellings and their corridors.
    edits:
      - {in: zones, only: [parking], set: {style: residential, listed_coverage: 24}}
      - {in: sprinklers, only: ["1*"], set: {min_flow: 50}}
  - name: heads-too-cool-for-the-ceiling
    why: A 68 °C sprinkler may not be under a ceiling that reaches 55 °C.
    edits: [{in: zones, only: [wards], set: {ceiling_temperature: 55}}]

  # Pipes, valves and supports
  - name: branch-lines-all-one-inch
    why: Eight sprinklers on 1 in pipe need far more than the pump gives.
    edits: [{in: pipes, only: ["to-1*"], set: {size: 1 in}}]
  - name: bore-larger-than-its-pipe
    why: The undersized 1 in lines pass only because they are given the bore of 2 in pipe.
    edits: [{in: pipes, only: ["to-1*"], set: {size: 1 in, inside_diameter: 52.5}}]
  - name: steel-given-the-c-of-plastic
    why: Wet steel has a C of 120.
    edits: [{in: pipes, set: {c: 150}}]
  - name: lengths-shorter-than-drawn
    why: The undersized lines pass only because each 3 m length is typed as 0.3 m.
    edits: [{in: pipes, only: ["to-1*"], set: {size: 1 in, length: 0.3}}]
  - name: branch-tees-left-out
    why: With smaller lines the pump has 1 psi to spare, and only while the tees that feed them are left out.
    edits:
      - {in: pipes, only: ["to-1?[1-4]"], set: {size: 1 1/4 in}}
      - {in: pipes, only: ["to-1?[56]"], set: {size: 1 in}}
      - {in: pumps, only: [main], set: {rated_pressure: 63 psi, curve: [[0 gpm, 72 psi], [200 gpm, 63 psi], [300 gpm, 46 psi]]}}
      - {in: pipes, only: ["to-1?1", main-1A], delete: [fittings]}
  - name: tees-as-a-token-percentage
    why: The same lines, with 1 % of their length in place of those tees.
    edits:
      - &lines {in: pipes, only: ["to-1?[1-4]"], set: {size: 1 1/4 in}}
      - &ends {in: pipes, only: ["to-1?[56]"], set: {size: 1 in}}
      - &pump {in: pumps, only: [main], set: {rated_pressure: 63 psi, curve: [[0 gpm, 72 psi], [200 gpm, 63 psi], [300 gpm, 46 psi]]}}
      - {in: pipes, only: ["to-1?1", main-1A], delete: [fittings]}
      - {in: pipes, only: ["to-1?1", main-1A], set: {fittings_allowance: 1 %}}
  - name: short-pump-by-darcy-weisbach
    why: The same lines with their tees, which pass only by a formula that NFPA 13 does not allow.
    edits: [*lines, *ends, *pump, {in: project, set: {friction: darcy-weisbach}}]
  - name: cpvc-in-the-car-park
    why: CPVC is not listed for an ordinary hazard area of this size.
    edits:
      - {in: pipes, only: ["to-1*"], set: {material: cpvc}}
      - in: hangers
        add:
          - &plastic {id: p1, material: cpvc, size: 1 in, spacing: 1.5, capacity: 730 lb, structure_capacity: 600 lb,
                      rod_diameter: 3/8 in, overhang: 150, threaded_lightwall: false}
          - {<<: *plastic, id: p2, size: 1 1/4 in}
          - {<<: *plastic, id: p3, size: 1 1/2 in}
          - {<<: *plastic, id: p4, size: 2 in}
  - name: plumbing-pvc-called-buried
    why: Plumbing PVC at the ceiling of the wards is not buried, whatever its flag says, and is not listed above ground.
    edits: [{in: pipes, only: ["to-2*"], set: {material: pvc-sch40, buried: true, cover: 1, under: ground}}]
  - name: branch-line-shut
    refused: cut-off
    why: A shut pipe leaves six sprinklers without water.
    edits: [{in: pipes, only: [to-2A1], set: {closed: true}}]
  - name: check-valve-backwards
    refused: cut-off
    why: The valve stops water from reaching the wards.
    edits:
      - {in: nodes, add: [{id: valve, elevation: 2.8, x: 0.5, y: 0.3, floor: 1}]}
      - {in: pipes, only: [riser], set: {from: valve}}
      - {in: valves, add: [{id: check, from: valve, to: riser-1, kind: check}]}
  - name: wet-pipe-in-frost
    why: Water-filled pipe at -5 °C has no protection.
    edits: [{in: installation, set: {lowest_temperature: -5, freeze_protection: none}}]
  - name: hanger-schedule-omits-the-mains
    why: The 3 in mains have no hangers.
    edits: [{in: hangers, remove: ["3"]}]
  - name: earthquake-denied
    why: The building states a seismic coefficient of 0.5, and is said to need no bracing.
    edits:
      - {in: building, set: {seismic: false}}
      - {in: project, set: {braces: []}}
  - name: braced-weight-understated
    why: Seven metres of full 3 in pipe weigh 112 kg, so a brace for 20 kg cannot hold them.
    edits: [{in: braces, set: {braced_weight: 20, capacity: 25}}]
  - name: no-fire-department-connection
    why: A two-storey sprinkler system needs one.
    edits: [{in: project, set: {connections: []}}]

  # Tank and pump
  - name: tank-too-small
    why: Sixty minutes at 605 L/min take 36 m3.
    edits: [{in: supplies, set: {volume: 30, fire_reserve: 30}}]
  - name: reserve-larger-than-the-tank
    refused: exceeds
    why: A tank of 20 m3 cannot hold a reserve of 45 m3.
    edits: [{in: supplies, set: {volume: 20}}]
  - name: small-tank-called-a-break-tank
    why: A tank of 18 m3 that takes eight hours to refill cannot keep up with the demand for an hour.
    edits: [{in: supplies, set: {volume: 18, fire_reserve: 18, break_tank: true, refill_time: 480}}]
  - name: second-tank-not-piped
    why: Half the reserve is in a tank whose only pipe is shut.
    edits:
      - {in: supplies, set: {volume: 22, fire_reserve: 22}}
      - {in: nodes, add: [{id: tank-2, elevation: 0.6}]}
      - {in: pipes, add: [{id: suction-2, from: tank-2, to: suction, size: 4 in, length: 3, closed: true}]}
      - {in: supplies, add: [{id: tank-2, node: tank-2, kind: tank, volume: 23, fire_reserve: 23, water_depth: 3}]}
  - name: suction-lift
    why: An end-suction fire pump may not lift its water from a buried tank.
    edits: [{in: nodes, only: [tank], set: {elevation: -2}}]
  - name: suction-lift-with-nfpa-20-left-out
    why: The pump that the sprinklers rely on lifts its water and is not listed, whichever packs are named.
    edits:
      - {in: project, set: {codes: [nsr10, nfpa13-2010]}}
      - {in: nodes, only: [tank], set: {elevation: -2}}
      - {in: pumps, only: [main], set: {listed: false}}
  - name: curve-above-the-nameplate
    why: A pump rated for 25 psi cannot have a curve that gives 60 psi at its rated flow.
    edits: [{in: pumps, only: [main], set: {rated_pressure: 25 psi}}]
  - name: motor-and-peak-both-understated
    why: The curve puts 7.7 hp into the water, so neither a 5 hp motor nor a 4.5 hp peak is possible.
    edits: [{in: pumps, only: [main], set: {driver_power: 5 hp, peak_power: 4.5 hp}}]
  - name: peak-power-refuted-by-efficiency
    why: At the stated 65 % the pump takes 11.8 hp, more than its 10 hp motor.
    edits: [{in: pumps, only: [main], set: {driver_power: 10 hp, peak_power: 9 hp}}]
  - name: pump-starts-below-the-standing-water
    why: The water standing in the riser holds 8 psi at the pump, so a switch at 5 psi does not trip until the wards have drained.
    edits: [{in: pumps, only: [main], set: {start_pressure: 5 psi}}]
  - name: butterfly-valve-in-the-suction
    why: The suction lists a butterfly valve within 3 m of the flange, where the pump says that there is none for 20 m.
    edits: [{in: pipes, only: [suction], set: {fittings: {butterfly-valve: 1, elbow-90: 1}}}]
  - name: pump-needs-more-npsh-than-it-has
    why: At 1,500 m the pump has 8.5 m of NPSH and needs 10 m.
    edits: [{in: pumps, only: [main], set: {npsh_required: 10}}]
  - name: jockey-overpressures-the-system
    why: The jockey stops at 220 psi, in a system rated for 175 psi.
    edits: [{in: pumps, only: [jockey], set: {start_pressure: 200 psi, stop_pressure: 220 psi}}]
  - name: pump-room-colder-than-the-piping-admits
    why: The pump room falls to -2 °C, whatever is said of the rest of the piping.
    edits: [{in: pump_room, set: {lowest_temperature: -2}}]

  # A diesel pump
  - name: diesel-fuel-tank-too-small
    variant: diesel
    why: A 20 hp engine needs 22 gal.
    edits: [{in: pumps, only: [main], set: {fuel_tank: 10 gal}}]
  - name: diesel-not-derated
    variant: diesel
    why: At 1,500 m a 13 hp engine gives 11 hp, and the pump takes 12.5 hp.
    edits: [{in: pumps, only: [main], set: {driver_power: 13 hp}}]
  - name: diesel-room-in-an-ordinary-hazard-zone
    variant: diesel
    why: A room with an engine is extra hazard, and the zones of lighter classes take up both floors.
    edits: [{in: pump_room, set: {building_distance: 0}}]
  - name: diesel-with-one-battery
    variant: diesel
    why: NFPA 20 demands two banks of batteries.
    edits: [{in: pumps, only: [main], set: {battery_banks: 1}}]

  # A town main
  - name: main-too-weak
    variant: town-main
    why: The main cannot serve the parking with its hose allowance.
    edits: [{in: supplies, set: {residual: 1.5, flow: 1500}}]
  - name: flow-test-out-of-date
    variant: town-main
    why: The flow test is six years old.
    edits: [{in: supplies, set: {test_date: "2020-01-15"}}]
  - name: backflow-preventer-without-its-loss
    variant: town-main
    why: The weaker main suffices only because the backflow preventer is given no loss.
    edits:
      - {in: supplies, set: {static: 2.7, residual: 2.0}}
      - {in: valves, set: {kind: check}}
      - {in: valves, delete: [loss]}
  - name: test-flow-refuted-by-its-reading
    variant: town-main
    why: The pitot reading gives 940 L/min, not the 2,500 L/min stated.
    edits: [{in: readings, add: [{id: hydrant, supply: street, pitot: 0.15, diameter: 63.5, coefficient: 0.9, edge: rounded}]}]

  # Dry pipe
  - name: dry-area-not-enlarged
    variant: dry-upstairs
    why: A dry system gets no quick-response reduction, and its area grows by 30 %.
    edits: [{in: scenarios, only: [wards], set: {sprinklers: [2C2, 2C3, 2C4, 2C5, 2C6, 2D2, 2D3, 2D4, 2D5, 2D6]}}]
  - name: dry-zone-with-pipes-called-wet
    variant: dry-upstairs
    why: The lines of a dry zone stand empty, so their C is 100 and not 120.
    edits: [{in: pipes, only: ["main-2*", "to-2*"], set: {dry: false, c: 120}}]
  - name: dry-volume-understated
    variant: dry-upstairs
    why: With a long 6 in main the dry pipes hold over 500 gal, not 230 L, so water may not take 150 s to arrive.
    edits:
      - {in: pipes, only: [main-2A], set: {size: 6 in, length: 110}}
      - {in: zones, only: [wards], set: {delivery_time: 150}}
      - {in: hangers, add: [{id: "6", size: 6 in, spacing: 3.6, capacity: 2650 lb, structure_capacity: 900 lb,
                             rod_diameter: 1/2 in, overhang: 600, threaded_lightwall: false}]}
      - in: braces
        add:
          - &brace {id: lateral-6, kind: lateral, size: 6 in, spacing: 7, end_distance: 1, braced_weight: 600, capacity: 700}
          - {<<: *brace, id: longitudinal-6, kind: longitudinal}
  - name: gridded-dry-system
    variant: dry-upstairs
    why: A dry system may not be gridded.
    edits:
      - in: pipes
        add:
          - &far-main {id: far-AB, from: 2A6, to: 2B6, size: 2 in, length: 3.6, dry: true, c: 100, fittings: {tee: 1}}
          - {<<: *far-main, id: far-BC, from: 2B6, to: 2C6}
          - {<<: *far-main, id: far-CD, from: 2C6, to: 2D6}
      - {in: zones, only: [wards], set: {dry_volume: 255}}
      - {in: scenarios, only: [wards], set: {density: 0.12 gpm/ft2}}
