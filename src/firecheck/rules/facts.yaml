# What a pack can ask about, besides the keys of the project file.
#   varies: with the load case     solved: from a hydraulic solve     takes: a function of one quantity
# `lists` are what an aggregate may run over from each scope, and `steps` what a dot may lead to.

facts:
  zones:
    calculated: {kind: flag, en: a scenario flows this zone, es: un escenario descarga en esta zona}
    density: {kind: density, en: highest density of its scenarios, es: mayor densidad de sus escenarios}

  nodes: &node
    pressure: {kind: pressure, solved: true, en: pressure at the demand, es: presión con la demanda}
    discharge: {kind: flow, solved: true, en: discharge at the demand, es: descarga con la demanda}
    operating_pressure: {kind: pressure, solved: true, en: pressure delivered, es: presión entregada}
    static_pressure: &static {kind: pressure, en: highest static pressure, es: presión estática máxima}

  sprinklers: &outlet
    <<: *node
    elevation: {kind: length, en: elevation, es: cota}
    flowing: {kind: flag, varies: true, en: flows in this case, es: descarga en este caso}

  hoses: *outlet

  pipes:
    flow: {kind: flow, solved: true, en: flow at the demand, es: caudal con la demanda}
    velocity: {kind: velocity, solved: true, en: velocity at the demand, es: velocidad con la demanda}
    friction: {kind: pressure, solved: true, en: friction loss at the demand, es: pérdida por fricción con la demanda}
    total_length: {kind: length, en: length with fittings, es: longitud con accesorios}
    static_pressure: *static
    suction: {kind: flag, en: lies between a supply and a pump, es: está entre un suministro y una bomba}
    at_pump: {kind: flag, en: starts at a pump's discharge, es: sale de la descarga de una bomba}

  pumps:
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
    discharge_rating: {kind: pressure, en: lowest rating of the discharge pipes, es: menor presión de trabajo de los tubos de descarga}
    suction_lift: {kind: length, en: height above the lowest water level, es: altura sobre el nivel mínimo del agua}
    shares_suction: {kind: flag, en: shares its suction with another fire pump, es: comparte la succión con otra bomba principal}
    head_at: {kind: pressure, takes: flow, en: net pressure on the curve, es: presión neta en la curva}
    flow_at: {kind: flow, takes: pressure, en: flow delivered at that net pressure, es: caudal entregado a esa presión neta}
    suction_pressure_at: {kind: pressure, takes: flow, en: suction pressure at that flow, es: presión de succión a ese caudal}
    suction_size_within: {kind: size, takes: length, en: smallest suction pipe, es: menor tubo de succión}
    discharge_size_within: {kind: size, takes: length, en: smallest discharge pipe, es: menor tubo de descarga}

  supplies:
    cut_off: {kind: flag, en: reaches no outlet, es: no llega a ninguna salida}

  scenarios:
    id: {kind: text, en: scenario, es: escenario}
    density: {kind: density, en: design density, es: densidad de diseño}
    hose_flow: {kind: flow, en: hose water that the scenario draws, es: caudal de mangueras del escenario}
    demand_flow: {kind: flow, solved: true, en: demand flow, es: caudal de la demanda}
    total_flow: {kind: flow, solved: true, en: total flow with allowances, es: caudal total con mangueras}
    demand_pressure: {kind: pressure, solved: true, en: pressure required, es: presión requerida}
    available_pressure: {kind: pressure, solved: true, en: pressure available, es: presión disponible}
    pump_head: {kind: pressure, solved: true, en: pump head required, es: carga de bombeo requerida}

lists:
  zones: {sprinklers: sprinklers}
  pipes: {hoses: hoses}
  pumps: {supplies: supplies}
  scenarios: {sprinklers: sprinklers, hoses: hoses, supplies: supplies}

steps:
  sprinklers: {zone: zones}
