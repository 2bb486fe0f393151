# Pipes and fittings. Sizes and bores are in inches, fitting lengths in feet.

# Each nominal size, with the millimetre names that it goes by.
sizes:
  0.5: [15, 13]
  0.75: [20, 19]
  1: [25]
  1.25: [32]
  1.5: [40, 38]
  2: [50, 51]
  2.5: [65, 64, 63]
  3: [80, 75, 76]
  3.5: [90, 89]
  4: [100, 101, 102]
  5: [125, 127]
  6: [150, 152]
  8: [200, 203]
  10: [250, 254]
  12: [300, 305]
  14: [350, 356]
  16: [400, 406]

# Outside diameters of each series of pipe.
outside:
  iron-pipe: {0.5: 0.840, 0.75: 1.050, 1: 1.315, 1.25: 1.660, 1.5: 1.900, 2: 2.375, 2.5: 2.875, 3: 3.500, 3.5: 4.000,
              4: 4.500, 5: 5.563, 6: 6.625, 8: 8.625, 10: 10.750, 12: 12.750, 14: 14.000, 16: 16.000}
  copper-tube: {0.5: 0.625, 0.75: 0.875, 1: 1.125, 1.25: 1.375, 1.5: 1.625, 2: 2.125, 2.5: 2.625, 3: 3.125, 3.5: 3.625,
                4: 4.125, 5: 5.125, 6: 6.125, 8: 8.125}
  ductile-iron: {3: 3.96, 4: 4.80, 6: 6.90, 8: 9.05, 10: 11.10, 12: 13.20, 14: 15.30, 16: 17.40}

# For each substance, by the first word of a material's name: lb/in3, its series, and whether it is made to be buried.
# A cement lining is counted as iron, which errs heavy.
# `roughness` is the absolute roughness of new pipe in thousandths of a foot, from Table 3.2 of the EPANET 2 Users Manual
# (Rossman, 2000). Lined iron takes the least of its "concrete lined", and copper, a drawn tube, that of plastic.
substances:
  steel: {density: 0.2833, roughness: 0.15, series: iron-pipe}
  galvanized: {density: 0.2833, roughness: 0.5, series: iron-pipe}
  copper: {density: 0.323, roughness: 0.005, series: copper-tube}
  cpvc: {density: 0.056, roughness: 0.005, series: iron-pipe}
  pvc: {density: 0.051, roughness: 0.005, series: iron-pipe, for_burial: true}
  hdpe: {density: 0.035, roughness: 0.005, series: iron-pipe, for_burial: true}
  ductile: {density: 0.255, roughness: 1.0, series: ductile-iron, for_burial: true}
water_density: 62.43  # lb/ft3

# `c` is the Hazen-Williams coefficient of the pipe when it stands full of water, and `dry_c` when it stands full of air.
# `inches_only` marks plastics whose metric series is named by its outside diameter: there "75 mm" is not 3 in.
materials:
  steel-sch40:
    c: 120
    dry_c: 100
    bores: &sch40
      {0.5: 0.622, 0.75: 0.824, 1: 1.049, 1.25: 1.380, 1.5: 1.610, 2: 2.067, 2.5: 2.469, 3: 3.068, 3.5: 3.548,
       4: 4.026, 5: 5.047, 6: 6.065, 8: 7.981, 10: 10.020, 12: 11.938, 14: 13.124, 16: 15.000}
  steel-sch10:  # 8 and 10 in have the 0.188 in wall of sprinkler pipe
    c: 120
    dry_c: 100
    bores: &sch10
      {0.5: 0.674, 0.75: 0.884, 1: 1.097, 1.25: 1.442, 1.5: 1.682, 2: 2.157, 2.5: 2.635, 3: 3.260, 3.5: 3.760,
       4: 4.260, 5: 5.295, 6: 6.357, 8: 8.249, 10: 10.370, 12: 12.390}
  galvanized-sch40: {c: 120, bores: *sch40}
  galvanized-sch10: {c: 120, bores: *sch10}
  copper-k:
    c: 150
    bores: {0.5: 0.527, 0.75: 0.745, 1: 0.995, 1.25: 1.245, 1.5: 1.481, 2: 1.959, 2.5: 2.435, 3: 2.907, 3.5: 3.385,
            4: 3.857, 5: 4.805, 6: 5.741, 8: 7.583}
  copper-l:
    c: 150
    bores: {0.5: 0.545, 0.75: 0.785, 1: 1.025, 1.25: 1.265, 1.5: 1.505, 2: 1.985, 2.5: 2.465, 3: 2.945, 3.5: 3.425,
            4: 3.905, 5: 4.875, 6: 5.845, 8: 7.725}
  copper-m:
    c: 150
    bores: {0.5: 0.569, 0.75: 0.811, 1: 1.055, 1.25: 1.291, 1.5: 1.527, 2: 2.009, 2.5: 2.495, 3: 2.981, 3.5: 3.459,
            4: 3.935, 5: 4.907, 6: 5.881, 8: 7.785}
  cpvc:  # SDR 13.5
    c: 150
    bores: {0.75: 0.874, 1: 1.101, 1.25: 1.394, 1.5: 1.598, 2: 2.003, 2.5: 2.423, 3: 2.950}
  pvc-sch40: {c: 150, inches_only: true, bores: *sch40}
  # The next three: outside diameter less two walls, each 6 % over the least that the dimension ratio allows.
  pvc-sdr21:  # on iron-pipe outside diameters; sold as RDE 21 or RD 21
    c: 150
    inches_only: true
    bores: {1: 1.182, 1.25: 1.492, 1.5: 1.708, 2: 2.135, 2.5: 2.585, 3: 3.147, 4: 4.046, 6: 5.956, 8: 7.754,
            10: 9.665, 12: 11.463}
  pvc-c900-dr18:  # on ductile-iron outside diameters
    series: ductile-iron
    c: 150
    bores: {4: 4.235, 6: 6.087, 8: 7.984, 10: 9.793, 12: 11.645}
  hdpe-dr11:  # on iron-pipe outside diameters
    c: 150
    inches_only: true
    bores: {1: 1.062, 1.25: 1.340, 1.5: 1.534, 2: 1.917, 3: 2.825, 4: 3.633, 6: 5.348, 8: 6.963, 10: 8.678,
            12: 10.293, 14: 11.302, 16: 12.916}
  ductile-iron:  # thickness class 52, with a cement lining of 1/16 in (3/32 in from size 14)
    c: 140
    bores: {3: 3.275, 4: 4.095, 6: 6.155, 8: 8.265, 10: 10.275, 12: 12.335, 14: 14.333, 16: 16.413}
  ductile-iron-unlined:  # thickness class 52
    c: 100
    roughness: 0.85
    bores: {3: 3.40, 4: 4.22, 6: 6.28, 8: 8.39, 10: 10.40, 12: 12.46, 14: 14.52, 16: 16.60}

# Equivalent lengths of the reference material, as NFPA 13 tabulates them. From 8 in up some read the table as
# based on schedule 30; schedule 40 is taken throughout, which gives about 5 % more length there.
reference_material: steel-sch40
fitting_sizes:     [0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 8, 10, 12]
fittings:
  elbow-45:        [~, 1, 1, 1, 2, 2, 3, 3, 3, 4, 5, 7, 9, 11, 13]
  elbow-90:        [1, 2, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 18, 22, 27]
  long-elbow-90:   [0.5, 1, 2, 2, 2, 3, 4, 5, 5, 6, 8, 9, 13, 16, 18]
  tee:             &turn [3, 4, 5, 6, 8, 10, 12, 15, 17, 20, 25, 30, 35, 50, 60]
  cross:           *turn
  butterfly-valve: [~, ~, ~, ~, ~, 6, 7, 10, ~, 12, 9, 10, 12, 19, 21]
  gate-valve:      [~, ~, ~, ~, ~, 1, 1, 1, 1, 2, 2, 3, 4, 5, 6]
  swing-check:     [~, ~, 5, 7, 9, 11, 14, 16, 19, 22, 27, 32, 45, 55, 65]
  flow-switch:     [~, ~, 6, 9, 10, 14, 17, 22, ~, 30, ~, 16, 22, 29, 36]

# What the hydraulic method takes where a project is silent.
sprinkler_min_pressure: 7 psi
large_outlet: 2.5  # from this hose size up, an outlet is taken to be for the fire service
# As calculation sheets abbreviate them.
fitting_letters: {elbow-90: E, elbow-45: EE, long-elbow-90: LtE, tee: T, cross: Cr, gate-valve: GV, butterfly-valve: BV,
                  swing-check: CV, flow-switch: FS}
least_backflow_loss: 1.5 psi  # the springs of its two checks take more before any water passes
highest_efficiency: 0.85  # of a fire pump that states none
highest_churn: 1.4  # of a listed pump, as a share of its rated pressure; it is only drawn, and packs judge it
weakest_pump: {flow: 1.5, pressure: 0.65}  # the end of the weakest listed curve, as shares of the rated point

# An outlet gives constant × coefficient × inches² × √psi gpm, and a pumper outlet this share of that.
pitot: {constant: 29.84, pumper: 0.83}

# A bare number outside these is more likely in another unit. They are no code's limits.
plausible:
  sprinklers.k: [1.3 gpm/psi^0.5, 36 gpm/psi^0.5]
  sprinklers.coverage: [1.5 m2, 64 m2]
  sprinklers.min_pressure: [0.2 bar, 6.9 bar]
  pipes.inside_diameter: [12.1 mm, 620 mm]
  pipes.absolute_roughness: [0.001 mm, 10 mm]
  pipes.fittings_allowance: [2 %, 500 %]
  hoses.k: [1 gpm/psi^0.5, 80 gpm/psi^0.5]
  scenarios.density: [0.02 gpm/ft2, 1.5 gpm/ft2]
  hoses.min_pressure: [0.5 bar, 25 bar]
  pumps.rated_pressure: [0.9 bar, 42 bar]
  supplies.static: [0.6 bar, 25 bar]
  supplies.volume: [0.4 m3, 4000 m3]
  supplies.fire_reserve: [0.4 m3, 4000 m3]
  hoses.flow: [30 L/min, 6000 L/min]
  valves.setting: [0.9 bar, 25 bar]

# What `fix` chooses among.
seldom_stocked: [3.5, 5]
motors: [1, 1.5, 2, 3, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 75, 100, 125, 150, 200, 250, 300, 350, 400, 450, 500]  # hp
usual_efficiency: 0.65

# A valve with one of these words in its id is taken to be that `device`.
device_names:
  backflow-preventer: [backflow, bfp, rpz, rpda, dcda, dcva, preventor, contraflujo]
  meter: [meter, medidor, contador]
  alarm-valve: [alarm, alarma]
