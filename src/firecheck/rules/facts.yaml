# What a pack can ask about, besides the keys of the project file.
#   varies: with the load case     solved: from a hydraulic solve     takes: a function of one quantity,
#   which with `of` is worked out for each row of another list
# `lists` are what an aggregate may run over from each scope.

facts:
  floors:
    drawn: {kind: flag, en: has an outline, es: tiene contorno}
    outlet_travel: {kind: length, en: longest walk to an outlet of class I or III, es: mayor recorrido hasta una salida de clase I o III}
    station_travel: {kind: length, en: longest walk to a station of class II or III, es: mayor recorrido hasta una estación de clase II o III}
    extinguisher_travel_to: {kind: length, takes: flag, of: extinguishers, en: longest walk to such an extinguisher, es: mayor recorrido hasta un extintor así}
    uncovered_area: {kind: area, takes: length, of: sprinklers, en: floor that no sprinkler reaches, es: piso que ningún rociador alcanza}
    excused_area: {kind: area, en: stairs and rooms left without sprinklers, es: escaleras y cuartos sin rociadores}
    storeys_below: {kind: number, en: storeys between the ground and it, es: pisos entre el suelo y él}
    level: {kind: length, en: greatest height above the ground floor that the elevations allow, es: mayor altura sobre la planta baja que permiten las cotas}
    storey_height: {kind: length, en: rise of the outlets for each storey below, es: desnivel de las salidas por cada piso inferior}
    valve_spread: {kind: length, en: difference between the floor levels that its hose valves show, es: diferencia entre los niveles de piso que indican sus válvulas}
    drawn_area: {kind: area, en: its area as drawn, es: su área según el dibujo}
    largest_space: {kind: area, en: largest part of it that no drawn wall divides, es: su mayor parte sin muros dibujados}
    perimeter: {kind: length, en: its perimeter as drawn, es: su perímetro según el dibujo}
    span: {kind: length, en: greatest distance across it as drawn, es: su mayor dimensión según el dibujo}
    standpipes_without_outlet: {kind: number, en: standpipes of class I or III that leave it out, es: columnas de clase I o III sin salida en él}
    stairs_without_sprinkler: {kind: number, en: walled stairs with no sprinkler on any floor, es: escaleras cerradas sin rociador en ningún piso}
    exit_stairs: {kind: number, en: drawn exit stairs, es: escaleras de evacuación dibujadas}
    stairs_without_outlet: {kind: number, en: exit stairs with no outlet of class I or III, es: escaleras de evacuación sin salida de clase I o III}

  rooms:
    extinguisher_distance_to: {kind: length, takes: flag, of: extinguishers, en: distance to such an extinguisher, es: distancia hasta un extintor así}
    use_area: &use_area {kind: area, en: area of all those with its use, es: área de todos los de su uso}
    use_listed: &use_listed {kind: flag, en: the building or an occupancy has its use, es: el edificio o una ocupación tiene su uso}

  zones:
    use_area: *use_area
    use_listed: *use_listed
    layer_gap: {kind: length, en: least height between its sprinklers and those of another layer near them, es: menor desnivel entre sus rociadores y los de otro nivel cercanos}
    sprinkler_height: {kind: length, en: greatest height of its sprinklers that the elevations allow, es: mayor altura de sus rociadores que permiten las cotas}
    gridded: {kind: flag, en: its branch lines are tied into a grid, es: sus ramales forman una parrilla}
    calculated: {kind: flag, en: a scenario flows this zone, es: un escenario descarga en esta zona}
    density: {kind: density, en: highest density of its scenarios, es: mayor densidad de sus escenarios}
    submitted_area: {kind: area, en: largest area of its scenarios, es: mayor área de sus escenarios}
    system_area: {kind: area, en: area on one riser on this floor, es: área de un mismo montante en este piso}

  nodes: &node
    pressure: {kind: pressure, solved: true, en: pressure at the demand, es: presión con la demanda}
    discharge: {kind: flow, solved: true, en: discharge at the demand, es: descarga con la demanda}
    operating_pressure: {kind: pressure, solved: true, en: pressure delivered, es: presión entregada}
    static_pressure: &static {kind: pressure, en: highest static pressure, es: presión estática máxima}

  hoses:
    <<: *node
    elevation: &elevation {kind: length, en: elevation, es: cota}
    flowing: &flowing {kind: flag, varies: true, en: flows in this case, es: descarga en este caso}
    regulated: &regulated {kind: flag, en: fed only through reducing valves, es: solo se alimenta por válvulas reductoras}
    outlets_on_level: {kind: number, en: outlets of its standpipe on its floor, es: salidas de su columna en su piso}
    feed_size: {kind: size, en: largest pipe at its node, es: mayor tubo en su nodo}
    pressure_for_flow: {kind: pressure, solved: true, en: pressure at which its K passes the flow asked of it, es: presión a la que su K da el caudal que se le pide}
    branch_length: {kind: length, en: run of pipe that feeds no other hose, es: longitud de tubería que no alimenta otro gabinete}

  sprinklers:
    <<: *node
    elevation: *elevation
    flowing: *flowing
    regulated: *regulated
    floor_area: {kind: area, en: its share of the floor, es: su parte del piso}
    second_wall_distance: {kind: length, en: distance to the second farthest wall that it protects, es: distancia al segundo muro más lejano que protege}
    wall_behind: {kind: length, en: distance to the wall that a sidewall sprinkler is on, es: distancia al muro en que va un rociador de pared}
    in_room: {kind: flag, en: names its room, es: tiene cuarto asignado}

  pipes:
    flow: {kind: flow, solved: true, en: flow at the demand, es: caudal con la demanda}
    velocity: {kind: velocity, solved: true, en: velocity at the demand, es: velocidad con la demanda}
    friction: {kind: pressure, solved: true, en: friction loss at the demand, es: pérdida por fricción con la demanda}
    total_length: {kind: length, en: length with fittings, es: longitud con accesorios}
    static_pressure: *static
    suction: {kind: flag, en: lies between a supply and a pump, es: está entre un suministro y una bomba}
    at_pump: {kind: flag, en: starts at a pump's discharge, es: sale de la descarga de una bomba}
    rise: {kind: length, en: difference in height between its ends, es: desnivel entre sus extremos}
    sprinklers_fed: &fed {kind: number, en: sprinklers that it feeds, es: rociadores que alimenta}
    is_main: {kind: flag, en: feeds several branch lines, es: alimenta varios ramales}

  valves:
    static_pressure: {kind: pressure, en: highest static pressure at its inlet, es: presión estática máxima a su entrada}
    sprinklers_fed: *fed
    before_pump_check: {kind: flag, en: between a fire pump and its check valve, es: entre una bomba principal y su válvula de retención}
    loss_counted: {kind: flag, en: the network has a loss for it, es: la red incluye su pérdida}

  pumps:
    loss_counted: {kind: flag, en: its suction has a loss for a check valve or backflow preventer, es: su succión incluye la pérdida de una válvula de retención o un preventor}
    cut_off: {kind: flag, en: no supply reaches it, es: ningún suministro llega a ella}
    starved: {kind: flag, solved: true, en: its water boils at the inlet or its main runs dry, es: el agua hierve a su entrada o la red pública se vacía}
    water_power: {kind: power, en: greatest power that its curve gives the water, es: mayor potencia hidráulica de su curva}
    standing_pressure: {kind: pressure, en: pressure of the water standing up to its highest outlet, es: presión del agua en reposo hasta su salida más alta}
    feeding: {kind: flag, solved: true, en: feeds this case, es: alimenta este caso}
    in_scenario: {kind: flag, en: feeds some scenario, es: alimenta algún escenario}
    flow: {kind: flow, solved: true, en: flow at the demand, es: caudal con la demanda}
    required_head: {kind: pressure, solved: true, en: net pressure required, es: presión neta requerida}
    delivered_head: {kind: pressure, solved: true, en: net pressure at the demand flow, es: presión neta al caudal de la demanda}
    required_head_alone: {kind: pressure, solved: true, en: net pressure required of it alone, es: presión neta requerida trabajando sola}
    delivered_head_alone: {kind: pressure, solved: true, en: net pressure that it gives alone, es: presión neta que da trabajando sola}
    power: {kind: power, solved: true, en: shaft power at the demand, es: potencia al freno con la demanda}
    npsh_available: {kind: length, solved: true, en: NPSH available, es: NPSH disponible}
    static_pressure: {kind: pressure, en: highest static pressure at the discharge, es: presión estática máxima en la descarga}
    static_suction: {kind: pressure, en: highest static suction, es: presión estática máxima en la succión}
    lowest_suction: {kind: pressure, en: lowest static suction, es: presión estática mínima en la succión}
    start_gap: {kind: pressure, en: gap to the start pressure of the next fire pump, es: diferencia con el arranque de la siguiente bomba principal}
    discharge_rating: {kind: pressure, en: lowest rating of the discharge pipes, es: menor presión de trabajo de los tubos de descarga}
    suction_lift: {kind: length, en: height above the lowest water level, es: altura sobre el nivel mínimo del agua}
    shares_suction: {kind: flag, en: shares its suction with another fire pump, es: comparte la succión con otra bomba principal}
    head_at: {kind: pressure, takes: flow, en: net pressure on the curve, es: presión neta en la curva}
    flow_at: {kind: flow, takes: pressure, en: flow delivered at that net pressure, es: caudal entregado a esa presión neta}
    suction_pressure_at: {kind: pressure, takes: flow, en: suction pressure at that flow, es: presión de succión a ese caudal}
    suction_size_within: {kind: size, takes: length, en: smallest suction pipe, es: menor tubo de succión}
    suction_bore_within: {kind: bore, takes: length, en: smallest bore of the suction, es: menor diámetro interior de la succión}
    discharge_size_within: {kind: size, takes: length, en: smallest discharge pipe, es: menor tubo de descarga}

  supplies:
    cut_off: {kind: flag, en: reaches no outlet, es: no llega a ninguna salida}
    flow_at: {kind: flow, takes: pressure, en: flow of the main at that residual, es: caudal de la red a esa presión residual}
    test_age: &age {kind: period, en: age of the flow test at the submittal, es: antigüedad de la prueba a la fecha de entrega}

  hydrants:
    test_age: *age

  hangers: &support
    filled_weight: {kind: line_weight, en: weight of the pipe full of water, es: peso del tubo lleno de agua}

  braces:
    <<: *support
    branch_weight: {kind: line_weight, en: weight of the branch lines on a length of that main, es: peso de los ramales por longitud de ese colector}

  scenarios:
    id: {kind: text, en: scenario, es: escenario}
    density: {kind: density, en: design density, es: densidad de diseño}
    side_along_branches: {kind: length, en: side along the branch lines, es: lado paralelo a los ramales}
    line_length: {kind: length, en: length of its branch lines, es: longitud de sus ramales}
    draw_flow: {kind: flow, en: draws that are not hose water, es: otros caudales que no son de mangueras}
    hose_flow: {kind: flow, en: hose water that the scenario draws, es: caudal de mangueras del escenario}
    demand_flow: {kind: flow, solved: true, en: demand flow, es: caudal de la demanda}
    total_flow: {kind: flow, solved: true, en: total flow with allowances, es: caudal total con mangueras}
    demand_pressure: {kind: pressure, solved: true, en: pressure required, es: presión requerida}
    available_pressure: {kind: pressure, solved: true, en: pressure available, es: presión disponible}
    rivals_submitted: {kind: flag, en: is the worst area by pressure of a zone that the designer calculated, es: es el área de mayor presión de una zona que calculó el proyectista}
    stands_in: {kind: flag, en: a pack found it and the project has no scenarios, es: lo halló un paquete y el proyecto no tiene escenarios}
    submitted_pressure: {kind: pressure, solved: true, en: pressure of the designer's area in this zone, es: presión del área del proyectista en esta zona}
    pump_head: {kind: pressure, solved: true, en: pump head required, es: carga de bombeo requerida}

# The facts and keys that the first release did not have. A stored pack may use such a name for its own, which then stands.
unreserved:
  braces: [branch_weight]
  facades: [open_share, street_width]
  floors: [drawn_area, exit_stairs, extinguisher_travel_to, largest_space, level, perimeter, span,
           stairs_without_outlet, stairs_without_sprinkler, standpipes_without_outlet, storey_height, storeys_below,
           valve_spread]
  hoses: [k, model, pressure_for_flow]
  nodes: [tag]
  pipes: [absolute_roughness, fittings_allowance]
  pumps: [cut_off, loss_counted, standing_pressure, starved, water_power]
  rooms: [extinguisher_distance_to, use, use_area, use_listed]
  scenarios: [stands_in]
  sprinklers: [model, wall_behind]
  valves: [before_pump_check, device, loss_counted]
  zones: [concrete_tees, gridded, layer_gap, model, sprinkler_height, use, use_area, use_listed]

lists:
  floors: [hoses, extinguishers, zones]
  rooms: [sprinklers, zones]
  facades: [connections]
  zones: [sprinklers]
  pipes: [hoses, sprinklers, hangers, braces]
  valves: [hoses, sprinklers]
  pumps: [supplies, pumps]
  supplies: [readings]
  scenarios: [sprinklers, hoses, supplies]

# What `compare` sets side by side. `design` is what the project itself has.
topics:
  hose-flow: {kind: flow, en: Flow of each hose, es: Caudal por gabinete, design: min(flow for hoses)}
  hoses-in-use: {kind: number, en: Hoses in use at once, es: Gabinetes en uso simultáneo, design: max(count(hoses) for scenarios)}
  hose-pressure: {kind: pressure, en: Pressure at a hose valve, es: Presión en la válvula del gabinete, design: min(min_pressure for hoses)}
  hose-size: {kind: size, en: Hose size, es: Diámetro de la manguera, design: min(hose_size for hoses)}
  density: {kind: density, en: Sprinkler density, es: Densidad de rociadores, design: max(density for scenarios where count(sprinklers) > 0)}
  design-area: {kind: area, en: Sprinkler design area, es: Área de diseño de rociadores, design: max(sum(coverage for sprinklers) for scenarios)}
  total-flow: {kind: flow, en: Total flow, es: Caudal total, design: max(total_flow for scenarios)}
  duration: {kind: time, en: Duration of supply, es: Duración del suministro, design: sum(fire_reserve for supplies where kind == 'tank') / max(total_flow for scenarios)}
  reserve: {kind: volume, en: Fire reserve, es: Reserva contra incendio, design: sum(fire_reserve for supplies where kind == 'tank')}
