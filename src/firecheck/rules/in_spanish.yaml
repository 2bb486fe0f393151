# What the tables of the shipped packs give. A table that is not here is "valor de la tabla".
tables:
  area_per_extinguisher: área por extintor
  area_per_occupant: área por ocupante
  area_row: grupo para la categoría por área
  base_area: área de diseño básica
  base_density: densidad básica
  branch_size: diámetro del ramal
  cabinet_flow: gasto por gabinete
  cabinet_flow_in_summary: gasto por gabinete de la tabla resumen
  cabinet_hose: diámetro de la manguera
  cabinet_pressure: presión en el gabinete
  cabinet_valve: diámetro de la válvula
  calculated_delivery: tiempo calculado de llegada del agua
  category_by_area: categoría por área
  category_by_load: categoría por potencial combustible
  category_of_housing: categoría de la vivienda
  class_color: color del hidrante
  concentration_digit: dígito de concentración
  copper_span: distancia entre soportes de cobre
  cpvc_span: distancia entre soportes de CPVC
  density_curve: densidad de la curva
  discharge_size: diámetro de la descarga
  drain_size: diámetro del drenaje
  edge_coefficient: coeficiente de descarga
  exempt_area: área exenta
  exempt_floors: pisos exentos
  exempt_occupants: ocupantes exentos
  group_hazard: densidad del riesgo del grupo
  hazard_coverage: cobertura máxima
  heat_derating: reducción de potencia por calor
  hose_stream: caudal para mangueras
  hoses_for_area: gabinetes en uso
  hydrant_area: área por hidrante
  hydrant_flow: caudal por hidrante
  kind_of_use: clase de uso
  largest_tip: mayor diámetro del chiflón
  least_circulation_relief: diámetro del alivio de circulación
  least_header: diámetro del cabezal de pruebas
  least_hose_valves: válvulas del cabezal de pruebas
  least_meter: diámetro del medidor
  least_relief: diámetro de la válvula de alivio
  least_relief_outlet: diámetro de la descarga del alivio
  light_coverage: cobertura máxima en riesgo leve
  longer_duration: duración mayor
  low_pitot_factor: factor por presión pitot baja
  main_size: diámetro de la matriz
  may_put_out: el agente puede servir
  most_area_per_occupant: mayor área por ocupante
  most_floor_each: mayor área de piso por ocupante
  most_room_each: mayor área de cuarto por ocupante
  ntc_trades: riesgo del giro
  occupant_row: grupo para la carga de ocupación
  plastic_rating: presión de trabajo del plástico
  printed_area: área métrica que imprime la norma
  printed_coverage: cobertura métrica que imprime la norma
  printed_density: densidad métrica que imprime la norma
  printed_flow: caudal métrico que imprime la norma
  printed_metric: distancia métrica que imprime la norma
  printed_rod: diámetro métrico que imprime la norma
  puts_out: el agente sirve
  rod: diámetro de la varilla
  second_density: densidad del segundo punto de la curva
  shorter_duration: duración menor
  sidewall_area: cobertura de un rociador de pared
  size_for_hoses: diámetro del tramo
  smallest_tip: menor diámetro del chiflón
  space_hazard: densidad del riesgo del local
  spares: rociadores de repuesto
  steel_overhang: voladizo del tubo de acero
  stockpile_height: altura de estiba
  stream_throw: alcance del chorro
  street_increase: aumento por calles
  structure_time: resistencia de la estructura
  suction_size: diámetro de la succión
  temperature_class: temperatura nominal
  thinnest_rod: menor diámetro de la varilla
  use_hazard: densidad del riesgo del uso
  usual_c: coeficiente C habitual
  wall_time: resistencia de los muros
  wet_c: coeficiente C de tubería húmeda

# The words of their rows that are no choice of a project.
words:
  {"true": sí, "false": "no", otherwise: los demás, major: mayor, minor: menor, by-occupants: según los ocupantes,
   unlisted: no listado, clinic: consulta, dining: comedor, dwelling: habitación, office: oficina, shop: tienda,
   teaching: enseñanza, works: fábrica o bodega, building: edificio}

# The parts of a rule and of a load case, for `rules show`.
parts:
  for: Se revisa en
  when: Aplica si
  check: Se comprueba
  at_least: Mínimo
  at_most: Máximo
  between: Entre
  equals: Igual a
  one_of: Uno de
  other_reading: En otra interpretación
  pick: Gabinetes que descargan
  count: Cuántos
  where: Entre los que cumplen
  second: Salidas de la segunda columna
  most: Máximo de salidas
  flow: Caudal
  min_pressure: Presión mínima
  hose_pressure: Presión en los gabinetes
  hose_allowance: Caudal para mangueras
  inside_hose: Parte para mangueras interiores
  density: Densidad
  coverage: Cobertura
  area: Área de diseño
  side: Lado paralelo a los ramales
  least: Mínimo de rociadores
  whole: Descarga toda la zona
  by_room: Se diseña por cuarto
  corridor: Rociadores en un pasillo
  beyond_opening: Rociadores tras cada vano
picks: {highest: los más altos, farthest: los más lejanos, most-demanding: los más desfavorables, risers: por columnas}
