# Detalles típicos de una oficina inventada. Las cifras y los modelos son inventados: no los use en un proyecto real.
# Standard details of an invented office. Its figures and models are invented: do not use them in a real project.
# Un proyecto los toma con `incluir: detalles.yaml`, y se revisa con `--office examples/office`.
# `firecheck convert detalles.yaml detalles.xlsx --lang es` los pasa a un libro de Excel.
formato: 1
nombre: Detalles típicos (inventados)
unidades: {base: metric, pressure: psi}

modelos de rociador:
  - {modelo: RR-80, k: 80, respuesta: rápida, temperatura: 68}
  - {modelo: RE-115, k: 115, respuesta: estándar, temperatura: 93}

modelos de gabinete:
  - {modelo: V-65, valve_size: 2 1/2 in, caudal: 250 gpm, presión mínima: 100}

instalación:
  spare_sprinklers: 6
  sprinkler_wrench: sí
  riser_support_spacing: 3.6
  upright_hanger_clearance: 150
  test_pressure: 220
  test_duration: 120
  flushing_velocity: 3.2

# Cada proyecto toma los de sus diámetros, y agrega la carga que resiste su estructura (structure_capacity).
soportes:
  - &ramal {id: S-25, diámetro: 1 in, separación: 2.2, capacity: 730 lb, rod_diameter: 3/8 in, overhang: 250,
            threaded_lightwall: no}
  - {<<: *ramal, id: S-32, diámetro: 1 1/4 in}
  - {<<: *ramal, id: S-40, diámetro: 1 1/2 in}
  - {<<: *ramal, id: S-50, diámetro: 2 in}
  - {<<: *ramal, id: S-65, diámetro: 2 1/2 in}
  - {<<: *ramal, id: S-80, diámetro: 3 in, separación: 3.6, capacity: 1050 lb}
  - {<<: *ramal, id: S-100, diámetro: 4 in, separación: 3.6, capacity: 1350 lb, rod_diameter: 1/2 in}
  - {<<: *ramal, id: S-150, diámetro: 6 in, separación: 3.6, capacity: 2160 lb, rod_diameter: 5/8 in}
  - {<<: *ramal, id: S-200, diámetro: 8 in, separación: 3.6, capacity: 3200 lb, rod_diameter: 5/8 in}

# Cada proyecto agrega el peso que sujeta cada uno (braced_weight).
soportes sísmicos:
  - &lateral {id: T-50, tipo: lateral, diámetro: 2 in, separación: 4.4, end_distance: 0.5, capacity: 700}
  - {<<: *lateral, id: T-65, diámetro: 2 1/2 in}
  - {<<: *lateral, id: T-80, diámetro: 3 in}
  - {<<: *lateral, id: T-100, diámetro: 4 in, separación: 3.6}
  - {<<: *lateral, id: T-150, diámetro: 6 in, separación: 3.6}
  - &longitudinal {<<: *lateral, id: L-50, tipo: longitudinal, separación: 8.8}
  - {<<: *longitudinal, id: L-65, diámetro: 2 1/2 in}
  - {<<: *longitudinal, id: L-80, diámetro: 3 in}
  - {<<: *longitudinal, id: L-100, diámetro: 4 in, separación: 3.6}
  - {<<: *longitudinal, id: L-150, diámetro: 6 in, separación: 3.6}
  - &montante {<<: *lateral, id: M-65, tipo: four-way, diámetro: 2 1/2 in, separación: 3.6}
  - {<<: *montante, id: M-80, diámetro: 3 in}
  - {<<: *montante, id: M-100, diámetro: 4 in}
  - {<<: *montante, id: M-150, diámetro: 6 in}
