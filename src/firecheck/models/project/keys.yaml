# What each key of the project file holds: [English, Spanish], and then its default where it has one that is not a
# plain value. Reports show these beside the key, and docs/keys.md is made from them.

project:
  format: [Version of the file format, Versión del formato del archivo]
  name: [Name of the project, Nombre del proyecto]
  address: [Address of the site, Dirección del predio]
  owner: [Owner or occupant, Propietario u ocupante]
  designer: [Designer, Proyectista]
  authority: [Authority that approves it, Autoridad que lo aprueba]
  date: [Date of the submittal, Fecha de entrega del proyecto]
  units: [Units of bare numbers, Unidades de los números sin unidad]
  decimal: ["The decimal mark, for numbers such as 1.250 that could be read two ways", "Separador decimal, para números como 1.250 que admiten dos lecturas"]
  network: [An EPANET file beside it that holds the network, Archivo de EPANET contiguo que contiene la red]
  drawings: ["The drawings that hold the design, or a YAML file that lists them", "Planos que contienen el diseño, o un archivo YAML que los lista"]
  calculations: ["The calculation tables to audit, in Excel, Word or PDF", "Memorias de cálculo que se auditan, en Excel, Word o PDF"]
  include: ["Files of standard details, beside it or in the office folder", "Archivos de detalles típicos, junto al proyecto o en la carpeta de la oficina"]
  jurisdiction: ["Where it is built, which picks the packs in force on its date", "Jurisdicción, que elige las normas vigentes en su fecha"]
  codes: [Packs to check against, Normas que se revisan]
  stage: ["The last stage that is judged; the rules of later ones are conditions", "Última etapa que se revisa; las reglas de las posteriores quedan como condiciones"]
  friction: [Formula for friction in the pipes, Fórmula de fricción en la tubería]
  building: [The building, El edificio]
  occupancies: [Each use in a building of several, Cada uso de un edificio mixto]
  floors: ["Floors, with their areas and distances", "Pisos, con sus áreas y distancias"]
  rooms: ["Rooms, for the room design method and the small-room rule", "Cuartos, para el diseño por cuarto y la regla del cuarto pequeño"]
  walls: [Walls besides those of the rooms, Muros además de los de los cuartos]
  doors: [Doors and openings, Puertas y vanos]
  stairs: [Stairs, Escaleras]
  voids: ["Courtyards, shafts and other holes in a floor", "Patios, ductos y otros vacíos de un piso"]
  facades: [Facades on a street, Fachadas a la vía pública]
  zones: [Sprinkler zones, Zonas de rociadores]
  fluid: ["What the pipes carry, if it is not water at 20 °C", "Fluido de la tubería, si no es agua a 20 °C"]
  nodes: [Nodes of the network, Nodos de la red]
  pipes: [Pipes, Tramos de tubería]
  valves: [Check valves and devices that lower the pressure, Válvulas de retención y dispositivos que reducen la presión]
  sprinklers: [Sprinklers, Rociadores]
  hoses: [Hose cabinets and standpipe outlets, Gabinetes y conexiones de manguera]
  repeats: [Typed branch lines and floors that are repeated, Ramales y pisos tipo que se repiten]
  sprinkler_models: ["Sprinkler models, from their data sheets", "Modelos de rociador, según su ficha técnica"]
  hose_models: [Models of hose cabinet, Modelos de gabinete]
  pumps: [Pumps, Bombas]
  supplies: [Tanks and mains, Tanques y red pública]
  scenarios: [What flows at once in each calculation, Lo que descarga a la vez en cada cálculo]
  readings: [Pitot readings of a flow test, Lecturas pitot de una prueba de caudal]
  installation: [Features and tests of the piping as a whole, Características y pruebas de la instalación]
  alarm: [Detection and alarm, Detección y alarma]
  pump_room: [The pump room, El cuarto de bombas]
  extinguishers: [Extinguishers, Extintores]
  connections: [Fire department (siamese) connections, Tomas siamesas]
  hydrants: [Street and yard hydrants, Hidrantes exteriores]
  hangers: [Hangers for each size of pipe, Soportes para cada diámetro de tubo]
  braces: [Seismic braces, Soportes sísmicos]
  insurance: [What an insurer's score asks, Lo que pregunta la calificación de una aseguradora]
  declarations: [Declarations that close review items, Declaraciones que cierran puntos por revisar]
  checklist: [Points that each party ticks and signs, Puntos que cada responsable marca y firma]
  signatures: [One signature for each party's checklist, Una firma por la lista de cada responsable]

# Keys that mean the same in every section that has them.
any:
  id: [Id, Identificador]
  node: [Its node, Su nodo]
  from: [Node at its start, Nodo inicial]
  to: [Node at its end, Nodo final]
  floor: [Floor number, Número de piso]
  x: [Position in plan along x, Coordenada x en planta]
  y: [Position in plan along y, Coordenada y en planta]
  outline: [Corners in plan, Vértices del contorno en planta]
  material: [Pipe material, Material del tubo]
  model: ["Its model; an id in the list of models, here or in an included file", "Su modelo; un id de la lista de modelos, de aquí o de un archivo incluido", none]
  use: [What it is used for, Uso]
  size: [Nominal size of the pipe, Diámetro nominal del tubo]
  test_date: [Date of its last flow test, Fecha de su última prueba de caudal]
  building_distance: [Distance from the building, Distancia al edificio]

building:
  use: [What it is used for, Uso]
  nsr10_group: [Occupancy group of NSR-10, Grupo de ocupación de la NSR-10]
  built_area: ["Built area, with all floors and mezzanines", "Área construida, con todos los pisos y mezanines"]
  height: [Height above the street, Altura sobre la calle]
  top_floor_height: [Top habitable slab above the street, Altura de la última losa habitable sobre la calle, "`height`, which errs toward more protection"]
  floors: [Floors above ground, Pisos sobre el terreno]
  basements: [Floors below ground, Sótanos]
  occupants: ["Occupants, visitors included", "Ocupantes, incluidos los visitantes"]
  occupants_off_exit_level: [Occupants above or below the exit level, Ocupantes arriba o abajo del nivel de salida]
  on_exit_level: [It lies wholly on the exit level, Está todo en el nivel de salida, "`true` with one floor and no basement"]
  largest_floor_area: [Area of the largest floor, Área del piso más grande]
  largest_fire_area: [Largest area not divided by fire walls, Mayor área sin dividir por muros cortafuego]
  access_level_area: [Built area of the access level, Área construida del nivel de acceso]
  separation: [Least distance to public areas and property lines, Menor distancia a áreas públicas y linderos]
  access_distance: [Farthest point of a floor from the fire service's access, Distancia del punto más lejano de un piso al acceso de bomberos]
  open_to_public: [The public enters, Tiene acceso de público]
  open_air: [It is an open-air venue, Es un recinto al aire libre]
  tyre_volume: [Volume of tyres stored, Volumen de llantas almacenadas]
  basement_goods_area: [Basement area used for combustible goods, Área de sótano con mercancía combustible]
  covered_mall: [It is a covered mall, Es un centro comercial cubierto]
  parking_below: [There is parking beneath it, Tiene estacionamiento debajo]
  stage: [It has a stage, Tiene escenario]
  play_structure: [It has an indoor play structure, Tiene una estructura interior de juegos]
  dwellings_per_exit: [Most dwellings that share one way out, Mayor número de viviendas con una misma salida]
  mean_dwelling_area: [Mean area of a dwelling, Área media de una vivienda]
  fire_load: [Fire load, Carga de fuego]
  sprinkler_exemption: [An NSR-10 exemption from sprinklers is claimed, Se alega una excepción de la NSR-10 a los rociadores]
  alarm_exemption: [An NSR-10 exemption from alarm devices is claimed, Se alega una excepción de la NSR-10 a los dispositivos de alarma]
  outline: [Outline of a floor, Contorno de un piso]
  extinguisher_travel: [Longest walk to an extinguisher, Mayor recorrido hasta un extintor]
  hose_travel: [Longest walk to a hose outlet, Mayor recorrido hasta un gabinete]
  hose_radius: [Greatest straight distance to a hose outlet, Mayor distancia en línea recta a un gabinete]
  hose_spacing: [Greatest distance between neighbouring cabinets, Mayor separación entre gabinetes vecinos]
  altitude: [Altitude above sea level, Altitud sobre el nivel del mar]
  fire_class: [Class of fire expected, Clase de fuego esperada]
  alarm_supervised: [Valves and flow alarms are electrically supervised, Válvulas y alarmas de flujo con supervisión eléctrica]
  fully_sprinklered: [Sprinklers protect all of it, Los rociadores lo protegen por completo, "`false` with `sprinklers: []`"]
  pressure_rating: [Working pressure that components are rated for, Presión de trabajo de los componentes]
  seismic: [The piping needs earthquake protection, La tubería requiere protección sísmica]
  seismic_coefficient: [Seismic coefficient Cp, Coeficiente sísmico Cp]
  hazardous_stock: ["A store or factory with wood, paint, plastics, cotton, fuels or explosives", "Bodega o industria con madera, pinturas, plásticos, algodón, combustibles o explosivos"]
  flammable_gas: [Flammable gas at the year's peak, Inventario máximo anual de gases inflamables]
  flammable_liquid: [Flammable liquid at the year's peak, Inventario máximo anual de líquidos inflamables]
  combustible_liquid: [Combustible liquid at the year's peak, Inventario máximo anual de líquidos combustibles]
  combustible_solids: ["Combustible solids at the year's peak, furniture included", "Inventario máximo anual de sólidos combustibles, con el mobiliario"]
  explosives: [It holds pyrophoric or explosive material, Hay materiales pirofóricos o explosivos]
  ntc_trade: ["Its group in the NTC's lists of trades; `firecheck rules show ntc-pci.major-by-code` gives them, and otro is in neither", "Su grupo en las listas de giros de las NTC; las da `firecheck rules show ntc-pci.major-by-code`, y otro es el que no aparece en ellas"]
  ntc_risk_code: [Four-digit risk code of the NTC, Clave de riesgo de cuatro dígitos de las NTC]
  material_concentration: [Litres or kilograms of flammable material on each m², Litros o kilogramos de material inflamable por m²]
  structure_resistance: [Fire resistance of the structure, Resistencia al fuego de la estructura]
  stair_resistance: ["Fire resistance of stairs, ramps and their doors", "Resistencia al fuego de escaleras, rampas y sus puertas"]
  partition_resistance: [Fire resistance of dividing walls, Resistencia al fuego de los muros divisorios]
  ceiling_resistance: [Fire resistance of suspended ceilings, Resistencia al fuego de los plafones]
  noncombustible_structure: [The structure is non-combustible, La estructura es incombustible]
  parking_spaces: [Indoor parking spaces, Cajones de estacionamiento cubiertos]
  perimeter_access: [Share of the perimeter that fire vehicles can reach, Parte del perímetro accesible a los vehículos de bomberos]
  evacuation_rise: [Greatest climb to an exit, Mayor ascenso hasta una salida, "0 with no basement"]
  escape_distance: [Longest walk to an escape route, Mayor recorrido hasta una ruta de evacuación]
  evacuation_time: [Time to evacuate, Tiempo de evacuación]
  fire_service_distance: ["Road distance from the nearest fire station", "Distancia por carretera a la estación de bomberos más cercana"]
  horizontal_exits: [It has horizontal exits, Tiene salidas horizontales]
  lifts: [It has lifts, Tiene elevadores]
  service_ducts: [It has service shafts, Tiene ductos de instalaciones]
  central_air: [It has central air conditioning, Tiene aire acondicionado central]
  chutes: [It has chutes for waste or linen, Tiene tiros o tolvas de basura o ropa]
  chimneys: [It has chimneys, Tiene chimeneas]
  kitchen: [It has a kitchen with a hood, Tiene cocina con campana]
  gas_kitchen: [It has a kitchen that burns gas, Tiene cocina de gas]
  suspended_ceilings: [It has suspended ceilings, Tiene falsos plafones]
  projection_booth: [It has a projection booth, Tiene caseta de proyección]
  workers: [People who work in it, Trabajadores]
  drills_per_year: [Fire drills each year, Simulacros por año]
  fire_brigade: [It has its own fire brigade, Tiene brigada contra incendio]
  co_signed: [A co-responsible engineer for installations signs the design, Un Corresponsable en Instalaciones avala el diseño]

floors:
  area: [Its area, Su área]
  parking_spaces: [Parking spaces on it, Cajones de estacionamiento del piso, "0 if the building has none"]

rooms:
  area: [Its area, Su área]
  corridor: [It is a corridor with one row of sprinklers, Es un pasillo con una sola fila de rociadores]
  unsprinklered: [It is claimed to need no sprinklers, Se alega que no requiere rociadores]
  wall_resistance: [Fire resistance of its walls, Resistencia al fuego de sus muros]
  open_doorways: [Openings with no self-closing door, Vanos sin puerta de cierre automático]
  doorway_width: [Widest opening with no door, Ancho del mayor vano sin puerta]
  lintel_depth: [Least depth of a lintel below the ceiling, Menor peralte de un dintel bajo el techo]
  rated_doors: [Its doors are fire rated, Sus puertas son cortafuego]

walls:
  floor: &every [Floor number, Número de piso, every floor]
  points: [Its ends and bends in plan, Sus extremos y quiebres en planta]

doors:
  floor: *every
  width: [Its width, Su ancho, 0.9 m]
  self_closing: [It has a door that closes itself, Tiene puerta de cierre automático]

stairs:
  floor: *every
  exit: [It is a required exit, Es una escalera de evacuación exigida]

voids:
  floor: *every

facades:
  length: [Its length, Su longitud]
  open_share: [Share of it that is permanently open to the air, Parte permanentemente abierta al exterior]
  street_width: [Width of the street or permanent open space before it, Ancho de la calle o del espacio libre permanente frente a ella]

zones:
  hazard: [Hazard class, Clase de riesgo]
  system: [Type of system, Tipo de sistema]
  ceiling: [Construction of the ceiling, Tipo de construcción del techo]
  ceiling_height: [Height of the highest ceiling, Altura del techo más alto]
  ceiling_slope: ["Slope of the ceiling, rise over run", "Pendiente del techo"]
  concrete_tees: [The ceiling is of concrete tees, El techo es de vigas T de concreto]
  ceiling_pockets: [It has large unsprinklered ceiling pockets, Tiene cavidades grandes sin rociadores en el techo]
  concealed_combustible_space: [It adjoins an unsprinklered combustible concealed space that is not exempt, Colinda con un espacio oculto combustible sin rociadores y no exento]
  design_method: [Method of design, Método de diseño]
  area: [Floor area, Área de piso]
  riser: [Name of the system riser that feeds it, Nombre del montante del sistema que la alimenta]
  layer: ["Name of its level, if it lies over or under the floor's other sprinklers", "Nombre de su nivel, si está encima o debajo de los demás rociadores del piso", none]
  existing: [The system is already installed, El sistema ya está instalado]
  ceiling_temperature: [Highest temperature at the ceiling, Temperatura máxima en el techo]
  combustible_finish: [The ceiling finish is combustible, El acabado del techo es combustible]
  wide_obstructions: ["It has wide ducts, decks or other fixed obstructions", "Tiene ductos, plataformas u otras obstrucciones fijas anchas"]
  storage_height: ["Height of stored goods; 0 if there are none", "Altura de lo almacenado; 0 si no hay", 0 for light hazard]
  storage_clearance: [Clearance from deflectors to stored goods, Espacio libre entre deflectores y lo almacenado]
  dry_volume: [Volume of the pipes that stand empty, Volumen de la tubería seca]
  quick_opening: [It has a quick-opening device, Tiene dispositivo de apertura rápida]
  delivery_time: [Time for water to reach the test outlet, Tiempo de llegada del agua a la salida de prueba]
  air_refill_time: [Time to restore the air pressure, Tiempo para restablecer la presión de aire]
  nitrogen: [The dry pipes hold nitrogen, La tubería seca se carga con nitrógeno]

sprinklers:
  k: [K factor, Factor K]
  coverage: [Floor area that it protects, Área de cobertura]
  zone: [Its zone, Su zona]
  room: [Its room, Su cuarto, none]
  response: [Type of response, Tipo de respuesta]
  min_flow: [Least flow in its listing, Caudal mínimo según su listado, none]
  min_pressure: [Least pressure in its listing, Presión mínima según su listado, 7 psi]
  style: ["Type of sprinkler; standard is upright or pendent spray", "Tipo de rociador; estándar es montante o colgante"]
  temperature_rating: [Temperature rating, Temperatura de activación]
  listed_coverage: [Greatest coverage in its listing, Cobertura máxima según su listado]
  spacing: [Greatest distance to the next sprinkler along or across the lines, Mayor separación al rociador siguiente en el ramal o entre ramales]
  nearest_sprinkler: [Distance to the nearest sprinkler, Distancia al rociador más cercano]
  baffled: [A baffle shields it from its neighbours, Una pantalla lo protege de sus vecinos]
  wall_distance: [Greatest distance to a wall that it protects, Mayor distancia a un muro que protege]
  nearest_wall: ["Distance to the nearest wall; for a sidewall sprinkler, the end wall", "Distancia al muro más cercano; en un rociador de pared, al muro lateral"]
  throw: [Width of the room that a sidewall sprinkler covers, Alcance de un rociador de pared]
  deflector_distance: [Deflector below the ceiling or deck, Distancia del deflector al techo]
  below_members: [Deflector below the structural members, Distancia del deflector bajo los elementos estructurales]
  recessed: [It is a listed recessed or concealed type, Es de tipo empotrado u oculto listado]

hoses:
  cabinet: [Size of the cabinet, Tamaño del gabinete]
  hose_size: [Nominal size of the hose, Diámetro de la manguera]
  hose_length: [Length of the hose, Longitud de la manguera]
  k: ["K factor of its valve, hose and nozzle together", "Factor K del conjunto de válvula, manguera y boquilla"]
  flow: [Design flow, Caudal de diseño, "with a `k`, that at `min_pressure`"]
  min_pressure: [Pressure that it needs at the valve's inlet, Presión que necesita a la entrada de la válvula, "with a `k`, that for `flow`"]
  floor: [Floor number, Número de piso, its node's]
  riser: [Name of its standpipe, Nombre de su columna, "[found from the network](hydraulics.md#standpipes)"]
  standpipe_class: ["Class: I is a 2½ in outlet, II a hose station, III both", "Clase: I es una salida de 2½ in, II una estación de manguera y III ambas", "I if `hose_size` is 2½ in or more, otherwise II; failing that, I for a `large` cabinet and II for the others"]
  valve_size: [Nominal size of the valve, Diámetro de la válvula]
  valve_height: [Height of the valve above the floor, Altura de la válvula sobre el piso]
  branch_valve: [Its branch has a control valve, Su ramal tiene válvula de control]
  nozzle: [Type of nozzle, Tipo de chiflón o boquilla]
  nozzle_size: ["Size of the nozzle; for a solid stream, the bore of its tip", "Diámetro del chiflón; en uno de chorro sólido, el de su punta"]
  hose_rating: [Working pressure of the hose, Presión de trabajo de la manguera]
  synthetic: [The hose is synthetic, La manguera es sintética]
  connected: [A hose is kept coupled to the valve, La manguera permanece acoplada a la válvula]
  near_stair: [It is in or beside a stair, Está en una escalera o junto a ella]
  outdoor: [It is outdoors, Está en el exterior]
  floor_mounted: [It is a floor-standing hydrant, Es un gabinete de piso]

fluid:
  density: [Density of the fluid, Densidad del fluido, water's]
  viscosity: [Viscosity, Viscosidad, "1.002 cP"]

nodes:
  tag: ["What a calculation calls it, where that is not its id", "Cómo lo llama la memoria de cálculo, si no es por su id"]
  map_x: [Position across on a map that is not to scale, Posición horizontal en un mapa sin escala]
  map_y: [Position up on that map, Posición vertical en ese mapa]
  elevation: [Height above any datum, Cota]

pipes:
  minor_loss: ["Loss coefficient of fittings, in velocity heads", "Coeficiente de pérdida local, en cargas de velocidad"]
  closed: ["It is shut, and takes no part in the check", Está cerrado y no participa en la revisión]
  length: [Length, Longitud]
  inside_diameter: [Real bore, Diámetro interior, the catalogue's]
  c: [Hazen-Williams C, Coeficiente C de Hazen-Williams, "the material's, for wet pipe"]
  absolute_roughness: [Absolute roughness, Rugosidad absoluta, "[the material's](hydraulics.md#darcy-weisbach)"]
  fittings: [Count of each fitting, Cantidad de cada accesorio]
  fittings_allowance: [Fittings as a percentage of the length, Accesorios como porcentaje de la longitud]
  equivalent_length: ["Further length, added as written", "Longitud equivalente, que se suma tal cual"]
  pressure_rating: [Working pressure of the pipe and its fittings, Presión de trabajo del tubo y sus accesorios]
  dry: [It stands empty, Permanece sin agua, "`false` if every zone is wet or deluge, and the standpipes are wet"]
  buried: [It is underground, Está enterrado, "`false` for steel, copper and CPVC"]
  cover: [Depth of cover, Profundidad de la cubierta de tierra]
  under: [What it is buried under, Bajo qué está enterrado]
  joint: [Type of joint, Tipo de unión]

valves:
  device: ["What it is, if it takes pressure from the water", "Qué equipo es, si causa una pérdida de presión"]
  orifice: ["Bore of the orifice plate whose loss it is", Diámetro de la placa de orificio que causa la pérdida]
  kind: [Type of device, Tipo de dispositivo]
  setting: ["Outlet pressure of a reducing valve, flowing and static", "Presión de salida de una válvula reductora, con flujo y sin él"]
  loss: [Fixed loss, Pérdida fija]
  curve: [Loss at each flow, Pérdida a cada caudal]
  pressure_rating: [Working pressure at its inlet, Presión de trabajo a su entrada]
  gauges: [It has a gauge on each side, Tiene un manómetro a cada lado]
  relief_size: [Size of the relief valve after it, Diámetro de la válvula de alivio aguas abajo]
  redundant: ["It has a second regulator in series, isolation and supervision", "Tiene un segundo regulador en serie, aislamiento y supervisión"]

pumps:
  role: ["Its duty; required where there are several pumps", "Su función; obligatoria si hay varias bombas"]
  driver: ["Driver; diesel stands for any engine", "Motor; diésel vale por cualquiera de combustión"]
  type: [Type of pump, Tipo de bomba]
  rated_flow: [Rated flow, Caudal nominal]
  rated_pressure: [Rated net pressure, Presión neta nominal]
  curve: [Net pressure at each flow, Presión neta a cada caudal]
  start_pressure: [Discharge pressure at which it starts, Presión de arranque]
  stop_pressure: [Discharge pressure at which it stops, Presión de paro]
  efficiency: [Efficiency, Eficiencia]
  npsh_required: [NPSH that it needs at the demand, NPSH requerido con la demanda]
  listed: [It is listed for fire service, Está listada para servicio contra incendio]
  automatic: [It starts by itself, Arranca automáticamente]
  self_priming: [It primes itself or is kept primed, Es autocebante o permanece cebada]
  driver_power: [Rated power of the driver, Potencia nominal del motor]
  peak_power: [Greatest shaft power on its curve, Mayor potencia al freno de su curva]
  fuel_tank: [Volume of its fuel tank, Volumen de su tanque de combustible]
  fuel_consumption: [Fuel that the engine burns at full load, Consumo del motor a plena carga]
  battery_banks: [Banks of starting batteries, Bancos de baterías de arranque]
  battery_charger: [It has an automatic battery charger, Tiene cargador automático de baterías]
  block_heater: [The engine has a block heater, El motor tiene precalentador]
  discharge_cooled: [The engine is cooled from the pump's discharge, El motor se enfría con agua de la descarga]
  relief_valve: ["It has a main relief valve, which the solve ignores", "Tiene válvula de alivio principal, que el cálculo no considera"]
  relief_size: [Size of the main relief valve, Diámetro de la válvula de alivio principal]
  relief_outlet_size: [Size of the relief valve's discharge, Diámetro de la descarga de la válvula de alivio]
  circulation_relief: [It has a circulation relief valve, Tiene válvula de alivio de circulación]
  circulation_relief_size: [Size of the circulation relief valve, Diámetro de la válvula de alivio de circulación]
  test_device: [Means of flow testing, Medio para la prueba de caudal]
  test_capacity: [Flow that the test device can pass, Caudal que admite el dispositivo de prueba]
  meter_size: [Size of the test meter, Diámetro del medidor de prueba]
  header_size: [Size of the pipe to the test header, Diámetro del tubo al cabezal de pruebas]
  hose_valves: [Hose valves on the test header, Válvulas del cabezal de pruebas]
  discharge_valves: [Its discharge has a check valve and a shut-off valve, Su descarga tiene válvula de retención y de corte]
  suction_valve: [Type of the suction's control valve, Tipo de válvula de control en la succión]
  suction_valve_distance: [Distance to the nearest control valve that is not an OS&Y gate, Distancia a la válvula de control más cercana que no sea de vástago ascendente]
  suction_check: [Its suction has a check valve or backflow preventer, Su succión tiene válvula de retención o preventor de contraflujo]
  suction_check_distance: [Distance from that device to the flange, Distancia de ese dispositivo a la brida]
  suction_elbow: [Its suction turns in the plane parallel to the shaft, Su succión gira en el plano paralelo al eje]
  suction_elbow_distance: [Distance from that turn to the flange, Distancia de ese giro a la brida]

supplies:
  gauge_elevation: [Elevation of the gauge in the test, Cota del manómetro en la prueba, "its node's"]
  node: ["Its node; for a tank, at the lowest water level", "Su nodo; en un tanque, al nivel mínimo del agua"]
  kind: [Type of supply, Tipo de suministro]
  volume: [Whole volume of a tank, Volumen total del tanque]
  fire_reserve: [Part of a tank kept for fire, Reserva contra incendio del tanque]
  water_depth: [Water above the node when the tank is full, Altura del agua sobre el nodo con el tanque lleno]
  refill_time: [Time to refill the tank, Tiempo de rellenado del tanque]
  break_tank: [It is a break tank that a main refills during a fire, Es un tanque intermedio que la red rellena durante el incendio]
  outlet_size: [Size of the tank's outlet, Diámetro de la salida del tanque]
  vortex_plate_size: [Width of the anti-vortex plate, Ancho de la placa antivórtice]
  vortex_plate_height: [Height of the anti-vortex plate above the floor, Altura de la placa antivórtice sobre el fondo]
  water_temperature: [Lowest temperature of the stored water, Temperatura mínima del agua almacenada]
  static: [Static pressure of a main at its node, Presión estática de la red en su nodo]
  residual: [Residual pressure in the flow test, Presión residual en la prueba]
  flow: [Flow in the test, Caudal de la prueba]

scenarios:
  sprinklers: [Sprinklers that flow, Rociadores que descargan]
  hoses: [Hoses that flow, Gabinetes que descargan]
  density: ["Design density; 0 where the sprinklers' own minimums are the whole design", "Densidad de diseño; 0 si bastan los mínimos de cada rociador"]
  draws: ["Further fixed flow at each node; a negative one flows in", "Otros caudales fijos por nodo; uno negativo entra a la red"]
  draws_are_hose: ["The draws are the hose allowance, so a pack does not add it again", "Esos caudales ya son el de mangueras, y no se vuelve a sumar"]
  side_along_branches: [Side of the design area along the branch lines, Lado del área de diseño paralelo a los ramales]
  line_length: [Length of the branch lines in the design area, Longitud de los ramales del área de diseño]
  at: [Node at which the demand is stated, Nodo en el que se expresa la demanda, "[the pump's discharge or the supply](hydraulics.md#demand-and-operating)"]
  submitted: [The designer's own results, Resultados del proyectista]

insurance:
  insured_value: [Insured value, Valor asegurado]
  currency: [Its currency, Moneda]
  structure: [Structure, Estructura]
  false_ceilings: [False ceilings, Falsos techos, none if the building has no suspended ceilings]
  fire_service_time: [Time for the fire service to arrive, Tiempo de llegada de los bomberos]
  accessibility: [Access for the fire service, Accesibilidad para los bomberos]
  ignition_hazard: [Ignition hazard, Peligro de activación]
  fire_load_level: [Level of the fire load, Nivel de carga térmica]
  combustibility: [Combustibility of the contents, Combustibilidad del contenido]
  housekeeping: [Order and cleanliness, Orden y limpieza]
  goods_height: [Height of the storage, Altura de almacenamiento, at least that of its zones]
  value_density: [Value for each square metre, Valor por metro cuadrado]
  heat_damage: [Damage by heat, Destructibilidad por calor]
  smoke_damage: [Damage by smoke, Destructibilidad por humo]
  corrosion_damage: [Damage by corrosion, Destructibilidad por corrosión]
  water_damage: [Damage by water, Destructibilidad por agua]
  vertical_spread: [Vertical spread of a fire, Propagabilidad vertical]
  horizontal_spread: [Horizontal spread of a fire, Propagabilidad horizontal]
  watch: [A human watch is kept, Hay vigilancia humana]
  receiving_centre: [The alarms reach a receiving centre, Las alarmas llegan a una central receptora]
  first_response_team: [There is a first-response team, Hay equipo de primera intervención]
  second_response_team: [There is a second-response team, Hay equipo de segunda intervención]
  emergency_plan: [There is an emergency plan, Hay plan de emergencia]
  gas_system: [There is a gaseous fixed system, Hay instalación fija de gas]

submitted:
  flow: [Demand flow, Caudal de la demanda]
  pressure: [Demand pressure, Presión de la demanda]
  pump_head: [Pump head, Carga de bombeo]
  driven_by: ["Whether the figures are the least that the outlets need, or what the supply delivers", "Si las cifras son lo mínimo que piden las salidas, o lo que entrega el suministro", whichever the figures fit]
  nodes: ["The designer's figures for each node, by its id", Cifras del proyectista para cada nodo]
  pipes: ["The designer's figures for each pipe, by its id", Cifras del proyectista para cada tramo]

submitted.nodes:
  pressure: [Pressure, Presión]
  discharge: [Discharge, Descarga]

submitted.pipes:
  flow: [Flow, Caudal]
  inside_diameter: [Inside diameter, Diámetro interior]
  c: [C factor, Coeficiente C]
  length: [Length, Longitud]
  fittings_length: [Length of the fittings, Longitud equivalente de accesorios]
  friction: [Friction loss, Pérdida por fricción]
  elevation_pressure: [Head of its rise or fall, Carga por desnivel]

readings:
  supply: [The main that was tested, La red que se probó]
  pitot: [Pitot pressure, Presión pitot]
  diameter: [Bore of the outlet, Diámetro interior de la salida]
  coefficient: [Discharge coefficient used, Coeficiente de descarga usado]
  edge: [Shape of the outlet inside the barrel, Forma de la salida dentro del cuerpo]
  pumper: [It is the large pumper outlet, Es la salida grande para autobomba]

installation:
  dedicated: [The network serves fire protection alone, La red es exclusiva contra incendio]
  special_agent: [Agent of any fixed system that does not use water, Agente de algún sistema fijo que no use agua]
  lowest_temperature: [Lowest temperature around water-filled pipe, Temperatura mínima junto a tubería con agua]
  freeze_protection: [Protection of water-filled pipe from frost, Protección de la tubería con agua contra el congelamiento]
  spare_sprinklers: [Spare sprinklers kept, Rociadores de repuesto]
  sprinkler_wrench: [The spares include each type and its wrench, Los repuestos incluyen cada tipo y su llave]
  main_drain_size: [Size of the main drain, Diámetro del drenaje principal]
  riser_support_spacing: [Greatest distance between riser supports, Mayor separación entre soportes de montantes]
  armover_length: ["Longest unsupported armover; 0 if there are none", "Mayor brazo sin soporte; 0 si no hay"]
  upright_hanger_clearance: [Least distance from a hanger to an upright sprinkler, Menor distancia de un soporte a un rociador montante]
  pendents_below_ceiling: [Pipe above a ceiling feeds pendent sprinklers below it, Hay tubería sobre plafón con rociadores colgantes debajo]
  test_pressure: [Pressure of the hydrostatic test, Presión de la prueba hidrostática]
  test_duration: [Duration of the hydrostatic test, Duración de la prueba hidrostática]
  air_test_pressure: [Pressure of the air test, Presión de la prueba neumática]
  air_test_duration: [Duration of the air test, Duración de la prueba neumática]
  air_test_loss: [Loss allowed in the air test, Pérdida admitida en la prueba neumática]
  flushing_velocity: [Velocity at which buried pipe is flushed, Velocidad de lavado de la tubería enterrada]
  standpipe_type: [Type of standpipe system, Tipo de sistema de columnas]
  standpipe_dry_volume: [Volume of a dry standpipe on one valve, Volumen de columna seca por válvula]
  standpipe_delivery_time: [Time for water to reach the farthest dry outlet, Tiempo de llegada del agua a la salida seca más lejana]
  pressure_zones: [Pressure zones of the standpipes, Zonas de presión de las columnas]
  test_drain_size: [Size of the drain riser for testing regulators, Diámetro de la columna de drenaje para probar reguladores]

alarm:
  automatic: [It has automatic detection, Tiene detección automática]
  manual: [It has manual call points, Tiene estaciones manuales]
  audible: [It has an audible alarm, Tiene alarma sonora]
  visual: [It has a visual alarm, Tiene alarma visual]
  independent: [The audible and visual alarms are independent, Las alarmas sonora y visual son independientes]
  voice: [It has a voice evacuation system, Tiene evacuación por voz]
  panel: [It has a central panel, Tiene tablero central]
  detectors: [Number of smoke detectors, Número de detectores de humo]
  detector_spacing: [Greatest distance between detectors, Mayor separación entre detectores]
  room_sounders: ["Each dwelling, guest room or level of a house has a detector with a sounder", "Cada vivienda, habitación o nivel de una casa tiene detector con base sonora"]
  interconnected: [Those detectors are interconnected, Esos detectores están interconectados]
  duct_detectors: [Duct detectors stop the air conditioning, Detectores en ductos detienen el aire acondicionado]
  gas_detectors: [It has gas detectors, Tiene detectores de gas]
  waterflow: [It has a local waterflow alarm, Tiene alarma local de flujo de agua]
  waterflow_delay: [Time for the waterflow alarm to sound, Tiempo en que suena la alarma de flujo]

pump_room:
  lowest_temperature: [Its lowest temperature, Su temperatura mínima]
  highest_temperature: [Highest temperature at an engine's air inlet, Temperatura máxima en la toma de aire del motor]
  fire_resistance: [Fire resistance of its enclosure, Resistencia al fuego de su envolvente]
  building_distance: ["Distance from the building; 0 inside it", "Distancia al edificio; 0 dentro de él"]
  sprinklered: [Sprinklers protect it, Está protegido con rociadores]
  noncombustible: [It is built of non-combustible material, Es de construcción incombustible]
  dedicated: [It holds fire equipment alone, Es exclusivo del equipo contra incendio]

extinguishers:
  quantity: [How many this entry stands for, Cuántos representa esta fila]
  agent: [Agent, Agente]
  charge: [Weight of the agent, Peso del agente]
  volume: [Volume of a liquid agent, Volumen de un agente líquido]
  wheeled: [It is on wheels, Es móvil sobre ruedas]
  top_height: [Height of its top above the floor, Altura de su parte superior sobre el piso]
  base_height: [Height of its base above the floor, Altura de su base sobre el piso]

connections:
  facade: [Its facade, Su fachada]
  size: [Nominal size of its pipe, Diámetro nominal de su tubo]
  inlets: [Number of inlets, Número de entradas]
  inlet_size: [Size of each inlet, Diámetro de cada entrada]
  check_valves: [Each inlet has a check valve, Cada entrada tiene válvula de retención]
  height: [Height above the pavement, Altura sobre la banqueta]
  hydrant_distance: [Distance to the nearest hydrant, Distancia al hidrante más cercano]

hydrants:
  flow: [Flow at 20 psi residual, Caudal a 20 psi residuales]
  public: [It is on the public main, Es de la red pública]
  entrance_distance: [Distance to an entrance of the building, Distancia a un acceso del edificio]
  main_size: [Size of the main that feeds it, Diámetro de la tubería que lo alimenta]
  outlet_height: [Height of its outlets above the ground, Altura de sus salidas sobre el terreno]
  top_color: [Colour of its top, Color de su parte superior]

repeats:
  nodes: ["The nodes of the typed line, with its node on the main", "Nodos del ramal tipo, con su nodo sobre el cabezal"]
  count: ["How many lines there are, with the typed one", "Cuántos ramales hay, contando el ramal tipo"]
  dx: [From one line to the next along x, Distancia en x de un ramal al siguiente, "0"]
  dy: [From one line to the next along y, Distancia en y de un ramal al siguiente, "0"]
  floor: [The typed floor, Piso tipo]
  last_floor: [The last floor that is like it, Último piso igual al piso tipo]
  storey_height: [From one floor to the next, Altura de un piso al siguiente]

hangers:
  spacing: [Greatest distance between hangers, Mayor separación entre soportes]
  capacity: [Load that one hanger can carry, Carga que resiste un soporte]
  structure_capacity: [Load that the structure can carry at a hanger, Carga que resiste la estructura en un soporte]
  rod_diameter: [Diameter of the rod, Diámetro de la varilla]
  overhang: [Longest run past the last hanger, Mayor voladizo después del último soporte]
  threaded_lightwall: [The pipe is threaded lightwall steel, El tubo es de acero de pared delgada roscado]

braces:
  kind: [Direction that it holds, Dirección que restringe]
  spacing: [Greatest distance between braces, Mayor separación entre soportes sísmicos]
  end_distance: [From the last brace to the end of the pipe, Del último soporte al extremo del tubo]
  capacity: [Horizontal load that one brace can carry, Carga horizontal que resiste un soporte]
  braced_weight: [Water-filled weight of all the pipe that one brace holds, Peso con agua de toda la tubería que sujeta un soporte]

declarations:
  rule: [Id of the review item, Identificador del punto por revisar]
  subject: [Element that it is about, Elemento al que se refiere, all of them]
  by: [Who declares it, Quién lo declara]
  date: [When, Cuándo]
  reference: [Drawing or document that shows it, Plano o documento que lo muestra]
  note: [Remark, Observación]

checklist:
  party: [Whose checklist it is in, Responsable en cuya lista está]
  text: [What is confirmed, Lo que se confirma]
  confirmed: [It is met, Se cumple]
  rule: [Id of the review item, Identificador del punto por revisar]
  subject: [Element that it is about, Elemento al que se refiere, all of them]
  note: [Remark, Observación]

signatures:
  party: [Whose checklist it covers, Responsable cuya lista ampara]
  by: [Who signs, Quién firma]
  date: [When, Cuándo]
  reference: [Drawing or document that shows it, Plano o documento que lo muestra]

# The words that keys may be, in Spanish. Those not here are the same in both languages.
choices:
  {design: diseño, installation: instalación, operation: operación, designer: proyectista, architect: arquitecto,
   installer: instalador, owner: propietario, authority: autoridad,
   demand: demanda, supply: suministro, house: casa, housing: vivienda, lodging: hospedaje, food-and-drink: alimentos y bebidas, retail: comercio, offices: oficinas,
   school: escuela, higher-education: educación superior, primary-care: salud de primer nivel, assembly: reunión,
   storage: almacenamiento, industry: industria, parking: estacionamiento, mixed: mixto, other: otro, none: ninguno,
   light: leve, ordinary-1: ordinario 1, ordinary-2: ordinario 2, extra-1: extra 1, extra-2: extra 2,
   wet: húmedo, dry: seco, preaction: preacción, double-interlock: doble enclavamiento, deluge: diluvio,
   unobstructed: sin obstrucciones, obstructed: con obstrucciones, noncombustible-obstructed: incombustible con obstrucciones,
   combustible-obstructed: combustible con obstrucciones, combustible-close-members: combustible con elementos próximos,
   combustible-concealed: espacio oculto combustible, density-area: densidad y área, room: por cuarto, pipe-schedule: por tablas,
   standard: estándar, quick: rápida, sidewall: de pared, extended: cobertura extendida, residential: residencial, special: especial,
   small: chico, medium: medio, large: grande, solid: chorro sólido, spray: regadera, fog: neblina,
   steel-sch40: acero cédula 40, steel-sch10: acero cédula 10, galvanized-sch40: galvanizado cédula 40,
   galvanized-sch10: galvanizado cédula 10, copper-k: cobre K, copper-l: cobre L, copper-m: cobre M, pvc-sch40: PVC cédula 40,
   pvc-sdr21: PVC RDE 21, hdpe-dr11: polietileno RD 11, ductile-iron: hierro dúctil, ductile-iron-unlined: hierro dúctil sin revestir,
   ground: terreno, road: calle, railway: vía férrea, threaded: roscada, cut-groove: ranura cortada, roll-groove: ranura rolada,
   welded: soldada, check: retención, prv: reductora, loss: pérdida, duty: principal, standby: respaldo, electric: motor eléctrico,
   diesel: diésel, split-case: carcasa partida, end-suction: succión axial, in-line: en línea, vertical-turbine: turbina vertical,
   meter: medidor, header: cabezal, both: ambos, os-and-y: vástago ascendente, tank: tanque, main: red pública,
   rounded: redondeada, square: recta, projecting: saliente, nozzle: boquilla,
   water: agua, foam: espuma, dry-chemical: polvo químico seco, wet-chemical: químico húmedo, halon-1211: halón 1211,
   halon-1301: halón 1301, clean-agent: agente limpio, metal: para metales, antifreeze: anticongelante,
   heat-tracing: cinta calefactora, automatic-wet: automático húmedo, automatic-dry: automático seco,
   semiautomatic-dry: semiautomático seco, manual-wet: manual húmedo, manual-dry: manual seco,
   elbow-90: codo de 90°, elbow-45: codo de 45°, long-elbow-90: codo de radio largo, tee: te, cross: cruz,
   gate-valve: válvula de compuerta, butterfly-valve: válvula de mariposa, swing-check: válvula de retención,
   flow-switch: detector de flujo,
   low: bajo, high: alto, good: buena, bad: mala, very-bad: muy mala, fire-resistant: resistente al fuego,
   noncombustible: incombustible, pipe: tubería, sprinkler: rociador, hanger: soporte, brace: soporte sísmico, valve: válvula,
   cabinet: gabinete, pump: bomba, extinguisher: extintor, connection: toma siamesa, spare: de repuesto,
   kitchen: cocina, laundry: lavandería, plant-room: cuarto de máquinas, workshop: taller, woodworking: carpintería,
   flammable-liquids: líquidos inflamables, backflow-preventer: preventor de contraflujo, alarm-valve: válvula de alarma,
   dry-valve: válvula de tubería seca, preaction-valve: válvula de preacción, deluge-valve: válvula de diluvio,
   strainer: filtro, cdmx: Ciudad de México, mexico: México, colombia: Colombia,
   joined: unidos, apart: separados, sprinklers: rociadores, hoses: gabinetes, cpvc: CPVC, pvc-c900-dr18: PVC C900 RD 18, co2: CO2,
   point: punto, comma: coma, red: rojo, orange: naranja, yellow: amarillo, green: verde, light-blue: azul claro, four-way: cuatro direcciones}
