# Rules that find the same defect, so that one change mends them all. A report gives them as one item under this title,
# each with its own clause and figures. Rules that need different mending are never joined, however alike their names.

# Systems that are lacking
sprinklers-required:
  title: {en: Sprinklers where they are required, es: Rociadores donde se exigen}
  rules: [nsr10.sprinklers-required, ntc-pa.sprinklers-required]
sprinklers-throughout:
  title: {en: Sprinklers throughout the building, es: Rociadores en toda la edificación}
  rules: [nsr10.sprinklers-throughout, ntc-pa.sprinklers-throughout, nsr10.sprinklers-each-floor,
          ntc-pa.sprinklers-each-floor, nsr10.parking-sprinklers, nsr10.sprinklers-over-use, nsr10.sprinkler-zone-area]
hoses-required:
  title: {en: A hose network where it is required, es: Red de mangueras contra incendio donde se exige}
  rules: [rcdf.hoses-required, ntc-pci.hoses-required, ntc-pa.hoses-required, nsr10.standpipes-required,
          ntc-pa.standpipes-required]

# Water
reserve:
  title: {en: Water reserved for fire, es: Reserva de agua contra incendio}
  rules: [rcdf.fire-reserve, ntc-pci.fire-reserve, ntc-pa.fire-reserve, ntc-hid.fire-reserve, amis.fire-reserve,
          amis.reserve-hours, amis.reserve-with-sprinklers, ntc-pa.sprinkler-reserve, ntc-pa.sprinkler-reserve-added,
          nom002.fixed-system-water, nfpa13.supply-duration, nfpa13.worst-area-duration, nfpa14.supply-duration,
          nfpa14.combined-duration]
tank-temperature:
  title: {en: Lowest temperature of the stored water, es: Temperatura mínima del agua almacenada}
  rules: [nfpa13.tank-temperature, nfpa14.tank-temperature, good-practice.tank-temperature, physics.tank-freezes]
vortex-plate-size:
  title: {en: Width of the anti-vortex plate, es: Ancho de la placa antivórtice}
  rules: [nfpa20.vortex-plate-size, good-practice.vortex-plate-size]
vortex-plate-height:
  title: {en: Height of the anti-vortex plate, es: Altura de la placa antivórtice}
  rules: [nfpa20.vortex-plate-height, good-practice.vortex-plate-height]
flow-test-age:
  title: {en: Age of the main's flow test, es: Antigüedad de la prueba de caudal de la red pública}
  rules: [nfpa13.flow-test-age, nfpa14.flow-test-age, nfpa291.test-age]
own-supply:
  title: {en: A hose network fed by its own supply, es: Red de mangueras con abastecimiento propio}
  rules: [rcdf.own-supply, ntc-pa.own-supply, amis.own-supply, nfpa14.manual-high-rise, nfpa14.manual-stations]
dedicated-network:
  title: {en: A network and pumps for fire alone, es: Red y bombas de uso exclusivo contra incendio}
  rules: [rcdf.dedicated-network, ntc-pa.dedicated-network, amis.exclusive-use, nsr10.riser-dedicated]

# Pumps
pump-head:
  title: {en: Head of each pump, es: Carga de cada bomba}
  rules: [rcdf.pump-head, ntc-pa.pump-head, amis.pump-head, nfpa20.pump-head, amis.pump-with-sprinklers]
pump-flow:
  title: {en: Rated flow of each pump, es: Caudal nominal de cada bomba}
  rules: [ntc-pci.pump-flow, nfpa20.max-demand]
pump-overload:
  title: {en: 65 % of the pump's rated pressure at 150 % flow, es: 65 % de la presión nominal de la bomba al 150 % del caudal}
  rules: [amis.pump-overload, nfpa20.overload-pressure]
two-pumps:
  title: {en: One electric and one engine-driven pump, es: Una bomba eléctrica y otra de combustión interna}
  rules: [rcdf.two-pumps, ntc-pa.two-pumps, amis.two-pumps, ntc-pci.pump-count]
automatic-pumps:
  title: {en: The pumps start by themselves, es: Arranque automático de las bombas}
  rules: [rcdf.automatic-pumps, ntc-pci.automatic-pumps, ntc-pa.automatic-pumps, nfpa13.automatic-pumps,
          nfpa14.automatic-pumps, ntc-pa.pump-start, ntc-pa.sprinkler-pump-start, amis.automatic-source,
          nfpa20.automatic-start]
pump-listed:
  title: {en: Pump listed for fire service, es: Bomba listada para servicio contra incendio}
  rules: [amis.pump-listed, nfpa20.pump-listed]
pump-primed:
  title: {en: Pumps kept primed, es: Bombas cebadas o autocebantes}
  rules: [rcdf.self-priming-pumps, ntc-pa.self-priming-pumps, amis.pump-primed]
own-suction:
  title: {en: A suction pipe for each pump, es: Succión propia para cada bomba}
  rules: [rcdf.separate-suctions, ntc-pa.separate-suctions, amis.independent-suctions, amis.shared-suction]
suction-lift:
  title: {en: Height of the pump above the water, es: Altura de la bomba sobre el agua}
  rules: [amis.suction-lift, nfpa20.suction-lift]
npsh:
  title: {en: Suction of the pump (NPSH), es: Succión de la bomba (NPSH)}
  rules: [physics.pump-boils, physics.npsh, good-practice.npsh-margin, good-practice.npsh-low]
driver-power:
  title: {en: Power of the pump's driver, es: Potencia del motor de la bomba}
  rules: [nfpa20.motor-power, nfpa20.engine-power, physics.motor-power]
discharge-valves:
  title: {en: Check and shut-off valves in a pump's discharge, es: Válvulas de retención y de corte en la descarga de la bomba}
  rules: [rcdf.pump-check-valve, ntc-pa.pump-check-valve, amis.discharge-valves, amis.backflow-through-pump,
          nfpa20.discharge-valves]
test-device:
  title: {en: Means of testing the pump's flow, es: Medios para probar el caudal de la bomba}
  rules: [amis.test-valves, nfpa20.test-device]
test-header-valves:
  title: {en: Hose valves on the test header, es: Válvulas del cabezal de pruebas}
  rules: [amis.test-valve-count, nfpa20.header-valves]
engine-runs:
  title: {en: An engine that can start and keep running, es: Motor de combustión capaz de arrancar y seguir en marcha}
  rules: [rcdf.engine-runs, ntc-pa.engine-runs, amis.engine-runs]
fuel-tank:
  title: {en: Volume of the engine's fuel tank, es: Capacidad del tanque de combustible}
  rules: [amis.fuel-reserve, nfpa20.fuel-tank]
batteries:
  title: {en: Banks of starting batteries, es: Bancos de baterías de arranque}
  rules: [amis.starting-batteries, nfpa20.batteries]
fuel-system:
  title: {en: Fuel system and exhaust of the engine, es: Sistema de combustible y escape del motor}
  rules: [amis.fuel-system, nfpa20.engine-installation]
jockey-required:
  title: {en: Jockey pump to hold the pressure, es: Bomba jockey para mantener la presión}
  rules: [amis.jockey-required, nfpa20.pressure-maintenance]
jockey-too-large:
  title: {en: Greatest flow of the jockey pump, es: Caudal máximo de la bomba jockey}
  rules: [amis.jockey-flow, nfpa20.jockey-max-flow]
jockey-settings:
  title: {en: Start and stop pressures of the jockey pump, es: Presiones de arranque y paro de la bomba jockey}
  rules: [amis.jockey-settings, nfpa20.jockey-settings, nfpa20.jockey-span, nfpa20.jockey-stop]
start-pressure:
  title: {en: Start pressure of the pumps, es: Presión de arranque de las bombas}
  rules: [rcdf.start-pressure, ntc-pa.start-pressure, physics.start-pressure]
pump-room-temperature:
  title: {en: Lowest temperature of the pump room, es: Temperatura mínima del cuarto de bombas}
  rules: [amis.pump-room-temperature, nfpa20.room-min-temperature]
pump-room-features:
  title: {en: "Access, use and services of the pump room", es: "Acceso, uso y servicios del cuarto de bombas"}
  rules: [amis.pump-room-layout, nfpa20.room-features]

# Hoses
hose-pressure:
  title: {en: Least pressure at a flowing hose outlet, es: Presión mínima en una salida para manguera en uso}
  rules: [rcdf.hose-min-pressure, ntc-pa.hose-min-pressure, rcdf.voluntary-hose-pressure, ntc-hid.hose-supply,
          amis.hose-pressure, nom002.worst-hose-pressure, nfpa14.hose-pressure, nfpa14.combined-pressure]
hose-max-pressure:
  title: {en: Greatest pressure at a hose outlet, es: Presión máxima en una salida para manguera}
  rules: [rcdf.hose-max-pressure, ntc-pa.hose-max-pressure, ntc-hid.hose-max-pressure, nfpa14.outlet-max-pressure,
          nfpa14.station-max-pressure]
hose-flow:
  title: {en: Design flow of each hose, es: Caudal de diseño de cada manguera}
  rules: [ntc-hid.hose-flow, amis.hose-flow]
simultaneous-hoses:
  title: {en: Hoses in use at once, es: Gabinetes en uso simultáneo}
  rules: [ntc-pa.simultaneous-hoses, ntc-hid.simultaneous-hoses]
hose-rating:
  title: {en: Pressure on a hose against its rating, es: Presión en la manguera frente a la de trabajo}
  rules: [rcdf.hose-rating, ntc-pa.hose-rating, amis.hose-rating, nfpa14.hose-rating, amis.hose-holds-pressure]
outlet-each-floor:
  title: {en: A hose outlet on each floor, es: Una salida para manguera en cada piso}
  rules: [rcdf.cabinets-each-floor, ntc-pa.cabinets-each-floor, amis.floor-without-cabinet,
          amis.large-floor-without-cabinet, nfpa14.outlet-on-floor, nsr10.hotel-parking-outlets]
brigade-outlet-each-floor:
  title: {en: An outlet for the fire service on each floor, es: Una conexión para bomberos en cada piso}
  rules: [nsr10.housing-outlets, nsr10.riser-outlets, nfpa14.large-outlet-on-floor, nfpa14.standpipe-each-floor]
outlet-each-stair:
  title: {en: An outlet for the fire service in each exit stair, es: Una conexión para bomberos en cada escalera de salida}
  rules: [ntc-pa.outlets-at-stairs, ntc-pa.outlets-each-floor, nfpa14.outlet-in-each-stair, nfpa14.outlet-at-a-stair]
station-each-floor:
  title: {en: A 38 mm hose station on each floor, es: Estación de manguera de 38 mm en cada piso}
  rules: [nsr10.housing-hose-stations, nsr10.hotel-hose-stations]
stage-stations:
  title: {en: A hose station on each side of a stage, es: Una estación de manguera a cada lado del escenario}
  rules: [nsr10.stage-hose-stations, nsr10.stage-hose-floor, nsr10.stage-hose-position]
hose-reach:
  title: {en: Reach of the hoses, es: Alcance de las mangueras}
  rules: [rcdf.cabinet-radius, rcdf.cabinet-count, ntc-pa.cabinet-radius, ntc-pa.cabinet-count, amis.hose-reach,
          nom002.hose-reach, nfpa14.station-travel, nfpa14.station-reach]
cabinet-spacing:
  title: {en: Distance between cabinets, es: Separación entre gabinetes}
  rules: [rcdf.cabinet-spacing, ntc-pa.cabinet-spacing]
cabinet-near-stair:
  title: {en: A cabinet beside the stairs, es: Un gabinete junto a las escaleras}
  rules: [rcdf.cabinet-near-stair, ntc-pa.cabinet-near-stair, amis.near-stairs]
hose-too-short:
  title: {en: Least length of a hose, es: Longitud mínima de la manguera}
  rules: [rcdf.hose-length, ntc-pa.hose-length]
hose-too-long:
  title: {en: Greatest length of a hose, es: Longitud máxima de la manguera}
  rules: [amis.hose-length, nfpa14.hose-length]
hose-size:
  title: {en: Hose size, es: Diámetro de la manguera}
  rules: [rcdf.hose-size, ntc-pa.hose-size, nfpa14.hose-size]
hose-material:
  title: {en: Synthetic hose, es: Manguera de material sintético}
  rules: [rcdf.hose-material, ntc-pa.hose-material, amis.hose-synthetic]
hose-coupled:
  title: {en: Hose kept coupled to its valve, es: Manguera siempre acoplada a su válvula}
  rules: [rcdf.hose-connected, ntc-pa.hose-connected, amis.hose-coupled, nfpa14.hose-attached]
fog-nozzle:
  title: {en: Fog nozzle, es: Chiflón de neblina}
  rules: [rcdf.hose-nozzle, ntc-pa.hose-nozzle, amis.fog-nozzle]
hose-stowage:
  title: {en: Hoses stowed so that they run out easily, es: Mangueras acomodadas para tenderse con facilidad}
  rules: [rcdf.hose-stowage, ntc-pa.hose-stowage, amis.hose-rack]
hose-valve-height:
  title: {en: Greatest height of a hose valve, es: Altura máxima de la válvula de manguera}
  rules: [rcdf.valve-height, ntc-pa.valve-height, amis.valve-height, nfpa14.valve-max-height]

# Fire department connections
connection-required:
  title: {en: Fire department connections, es: Tomas siamesas para bomberos}
  rules: [rcdf.connections-required, ntc-pci.connections-required, ntc-pa.connections-required, amis.siamese-required,
          nsr10.riser-inlet, nfpa13.connection-required, nfpa14.connection-count]
connection-each-facade:
  title: {en: Fire department connections along each facade, es: Tomas siamesas en cada fachada}
  rules: [rcdf.connections-each-facade, ntc-pa.connections-each-facade, amis.siamese-spacing]
connection-inlet-size:
  title: {en: Size of a fire department connection's inlets, es: Diámetro de las entradas de la toma siamesa}
  rules: [rcdf.connection-size, ntc-pa.connection-size, amis.siamese-inlets, nfpa13.connection-inlet-size,
          nfpa14.connection-inlet-size]
connection-inlets:
  title: {en: Number of inlets of the fire department connections, es: Número de entradas de las tomas siamesas}
  rules: [nfpa13.connection-inlets, nfpa14.connection-inlets, nfpa14.connection-two-inlets, nfpa14.manual-inlets]
connection-pipe:
  title: {en: Size of a fire department connection's pipe, es: Diámetro de la tubería de la toma siamesa}
  rules: [rcdf.connection-pipe, ntc-pa.connection-pipe, amis.siamese-pipe, nfpa13.connection-size,
          nfpa14.connection-size]
connection-check-valves:
  title: {en: Check valves of a fire department connection, es: Válvulas de retención de la toma siamesa}
  rules: [rcdf.connection-check-valves, ntc-pa.connection-check-valves, nfpa13.connection-check-valves,
          nfpa14.connection-check-valves, amis.siamese-check-valves, nsr10.riser-check-valve]
connection-height:
  title: {en: Height of a fire department connection, es: Altura de la toma siamesa}
  rules: [rcdf.connection-height, ntc-pa.connection-height, nfpa13.connection-height, amis.siamese-height,
          nfpa14.connection-min-height, nfpa14.connection-max-height]
connection-details:
  title: {en: Position and fittings of the fire department connections, es: Ubicación y accesorios de las tomas siamesas}
  rules: [rcdf.connection-fittings, ntc-pa.connection-fittings, amis.siamese-location, amis.siamese-couplings,
          nfpa14.connection-details]
connection-backflow:
  title: {en: Prevention of flow from a fire department connection to the tank, es: Bloqueo del flujo de la toma siamesa a la cisterna}
  rules: [rcdf.connection-backflow, ntc-pa.connection-backflow]

# Piping
hose-pipe-size:
  title: {en: Size of the pipes that feed hoses, es: Diámetro de los tramos que alimentan mangueras}
  rules: [ntc-pa.pipe-size, ntc-hid.pipe-size, amis.pipe-size, ntc-pa.least-pipe-size, nfpa14.standpipe-size,
          nfpa14.combined-size, nfpa14.branch-size, nfpa14.standpipe-last-storey]
pipe-material:
  title: {en: Material of the hose network's pipes, es: Material de la tubería de la red de mangueras}
  rules: [rcdf.pipe-material, rcdf.other-pipe-material, ntc-pci.pipe-material, ntc-pci.other-pipe-material,
          ntc-pa.pipe-material, ntc-pa.other-pipe-material, ntc-hid.pipe-material, amis.pipe-material]
exposed-plastic:
  title: {en: Use of plastic pipe, es: Uso de tubería plástica}
  rules: [nsr10.exposed-plastic, nfpa13.exposed-plastic, nfpa14.exposed-plastic, nfpa20.exposed-plastic,
          ntc-hid.metal-pipe, amis.plastic-buried]
thin-wall-joints:
  title: {en: Threads or cut grooves in thin-wall pipe, es: Roscas o ranuras por corte en tubo de pared delgada}
  rules: [rcdf.thin-wall-pipe, ntc-pa.thin-wall-pipe, nfpa13.thin-wall-joints, nfpa14.thin-wall-joints]
working-pressure:
  title: {en: Pressure on the piping against its rating, es: Presión en la tubería frente a la de trabajo}
  rules: [rcdf.pipe-rating, ntc-pa.pipe-rating, amis.working-pressure, nfpa13.working-pressure, nfpa14.working-pressure,
          nfpa20.max-pressure, nfpa20.jockey-max-pressure]
valve-rating:
  title: {en: Pressure on the valves against their rating, es: Presión en las válvulas frente a la de trabajo}
  rules: [rcdf.valve-rating, ntc-pa.valve-rating, nfpa14.valve-rating, nfpa13.valve-pressure]
component-rating:
  title: {en: Least pressure rating of components, es: Clase de presión mínima de los componentes}
  rules: [amis.component-rating, nfpa13.component-rating]
regulator-gauges:
  title: {en: Gauges and trim of a reducing valve, es: Manómetros y accesorios de la válvula reductora}
  rules: [nfpa13.reducing-valve-trim, nfpa14.regulator-gauges]
c-factor:
  title: {en: Hazen-Williams C for the material, es: Coeficiente C de Hazen-Williams según el material}
  rules: [nfpa13.c-factor, nfpa14.c-factor, good-practice.c-factor]
buried-cover:
  title: {en: Cover over buried pipe, es: Profundidad de la tubería enterrada}
  rules: [nfpa13.buried-cover, nfpa14.buried-cover, good-practice.cover]
freezing:
  title: {en: Water-filled pipe kept from freezing, es: Tubería con agua protegida del congelamiento}
  rules: [nfpa13.freezing, nfpa14.freezing]
main-drain:
  title: {en: Size of the main drain, es: Diámetro del drenaje principal}
  rules: [nfpa13.main-drain, nfpa14.main-drain]
waterflow-alarm:
  title: {en: Waterflow alarm, es: Alarma de flujo de agua}
  rules: [nfpa13.waterflow-alarm, nfpa14.waterflow-alarm, nsr10.school-sprinkler-alarm]
certified-materials:
  title: {en: "Pipe, fittings and equipment made to their standards", es: "Tubería, accesorios y equipo listados o conformes con su norma"}
  rules: [rcdf.certified-materials, ntc-pci.certified-equipment, nsr10.listed-materials, nfpa13.listed-components]
pipe-joints:
  title: {en: Workmanship of the pipe joints, es: Ejecución de las uniones de la tubería}
  rules: [rcdf.pipe-joints, ntc-pci.copper-joints, amis.fittings-and-joints]
red-paint:
  title: {en: Red paint on the fire piping and equipment, es: Pintura roja en la tubería y el equipo contra incendio}
  rules: [rcdf.pipe-paint, ntc-pa.pipe-paint, amis.pipe-paint, ntc-pci.equipment-colour]

# Hangers and braces
hanger-spacing:
  title: {en: Distance between hangers, es: Distancia entre soportes}
  rules: [nfpa13.hanger-spacing, nfpa14.hanger-spacing]
hanger-load:
  title: {en: Load that a hanger carries, es: Carga que resiste un soporte}
  rules: [nfpa13.hanger-load, nfpa14.hanger-load]
structure-load:
  title: {en: Load that the structure carries at a hanger, es: Carga que resiste la estructura en un soporte}
  rules: [nfpa13.structure-load, nfpa14.structure-load]
hanger-overhang:
  title: {en: Pipe past the last hanger, es: Tubo en voladizo tras el último soporte}
  rules: [nfpa13.hanger-overhang, nfpa13.soft-pipe-overhang]
armover:
  title: {en: Length of an unsupported armover, es: Longitud de un brazo sin soporte}
  rules: [nfpa13.armover, nfpa13.soft-pipe-armover]
riser-supports:
  title: {en: Supports of the risers, es: Soportes de las tuberías verticales}
  rules: [nfpa13.riser-support-spacing, nfpa14.riser-support-spacing, nfpa13.riser-support-places]
seismic-braces:
  title: {en: Seismic bracing of the piping, es: Arriostramiento sísmico de la tubería}
  rules: [nfpa13.seismic-braces, nfpa14.seismic-braces, nfpa13.braces-scheduled]
brace-spacing:
  title: {en: Distance between seismic braces, es: Distancia entre riostras sísmicas}
  rules: [nfpa13.lateral-brace-spacing, nfpa13.longitudinal-brace-spacing, nfpa13.riser-brace-spacing,
          nfpa14.brace-spacing]
brace-end:
  title: {en: Pipe past the last seismic brace, es: Tubo libre tras la última riostra sísmica}
  rules: [nfpa13.lateral-brace-end, nfpa13.longitudinal-brace-end]
brace-load:
  title: {en: Load on a seismic brace, es: Carga sobre una riostra sísmica}
  rules: [nfpa13.brace-load, nfpa14.brace-load]

# Sprinklers
hazard-class:
  title: {en: Hazard class for the use, es: Clase de riesgo según el uso}
  rules: [nfpa13.zone-use-hazard, nfpa13.room-use-hazard, nfpa13.room-zone-hazard, nfpa13.building-use-hazard,
          nfpa13.occupancy-hazard, nfpa13.parking-hazard, nfpa13.contents-hazard, nfpa13.kitchen-hazard,
          nfpa13.stage-and-mall-hazard, nfpa13.basement-hazard]
stored-height:
  title: {en: Height of the stored goods, es: Altura del almacenamiento}
  rules: [nfpa13.stored-height, nfpa13.warehouse-height]
sprinkler-supply:
  title: {en: Supply pressure at the sprinkler demand, es: Presión del suministro con la demanda de los rociadores}
  rules: [nfpa13.supply-pressure, nfpa13.worst-area-supply]
design-area:
  title: {en: Size of the design area, es: Tamaño del área de diseño}
  rules: [nfpa13.design-area, nfpa13.reduced-area-sprinklers, nfpa13.extended-count]
room-enclosure:
  title: {en: Enclosure of a room under the room design method, es: Cerramiento de un local en el método de diseño por cuarto}
  rules: [nfpa13.room-walls, nfpa13.room-doors, nfpa13.room-lintel, nfpa13.room-doorway-width]
sprinkler-spacing:
  title: {en: Spacing and coverage of the sprinklers, es: Separación y cobertura de los rociadores}
  rules: [nfpa13.max-coverage, nfpa13.max-spacing, nfpa13.sidewall-coverage, nfpa13.sidewall-spacing,
          nfpa13.extended-coverage, nfpa13.extended-spacing, nfpa13.listed-coverage, nfpa13.listed-spacing,
          nfpa13.extended-extra-spacing, nfpa13.residential-spacing]
sprinkler-wall-distance:
  title: {en: Greatest distance from a sprinkler to a wall, es: Distancia máxima de un rociador al muro}
  rules: [nfpa13.wall-distance, nfpa13.sidewall-end-wall, nfpa13.listed-wall-distance]
sprinkler-wall-gap:
  title: {en: Least distance from a sprinkler to a wall, es: Distancia mínima de un rociador al muro}
  rules: [nfpa13.min-wall-distance, nfpa13.sidewall-corner, nfpa13.listed-wall-gap]
sprinkler-min-spacing:
  title: {en: Least distance between sprinklers, es: Distancia mínima entre rociadores}
  rules: [nfpa13.min-spacing, nfpa13.sidewall-min-spacing, nfpa13.listed-min-spacing]
deflector-too-high:
  title: {en: Least distance from a deflector to the ceiling, es: Distancia mínima del deflector al techo}
  rules: [nfpa13.deflector-gap, nfpa13.sidewall-deflector-gap, nfpa13.extended-deflector-gap]
deflector-too-low:
  title: {en: Greatest distance from a deflector to the ceiling, es: Distancia máxima del deflector al techo}
  rules: [nfpa13.deflector-depth, nfpa13.deflector-deck, nfpa13.deflector-members, nfpa13.sidewall-deflector-depth,
          nfpa13.listed-deflector-depth, nfpa13.residential-deflector-depth, nfpa13.extended-deflector-members]
mixed-response:
  title: {en: Mix of sprinkler response types in a compartment, es: Mezcla de tipos de respuesta de rociador en un compartimento}
  rules: [nfpa13.mixed-response, nfpa13.room-mixed-response]
unsprinklered-spaces:
  title: {en: Spaces left without sprinklers, es: Espacios sin rociadores}
  rules: [nsr10.sprinkler-extent, ntc-pa.sprinkler-extent, nfpa13.unsprinklered-spaces]
spare-sprinklers:
  title: {en: Spare sprinklers and their wrench, es: Rociadores de repuesto y su llave}
  rules: [nfpa13.spare-sprinklers, nfpa13.spare-types]

# Extinguishers
extinguisher-count:
  title: {en: Number of extinguishers in all and on each floor, es: Número de extintores en total y por piso}
  rules: [rcdf.extinguishers-each-floor, ntc-pci.extinguishers-each-floor, ntc-pa.extinguishers-each-floor,
          nom002.extinguishers-each-floor, nsr10.extinguishers-each-floor, ntc-pa.extinguisher-count,
          nom002.extinguisher-count, nsr10.extinguisher-count, ntc-pa.extinguishers-required,
          nsr10.extinguishers-required, ntc-pa.extinguishers-for-floor, nsr10.extinguisher-area]
extinguisher-travel:
  title: {en: Walk to an extinguisher, es: Recorrido hasta un extintor}
  rules: [rcdf.extinguisher-travel, ntc-pci.extinguisher-travel, ntc-pa.extinguisher-travel, nom002.extinguisher-travel,
          nsr10.extinguisher-travel, rcdf.suitable-extinguisher-travel, ntc-pa.suitable-extinguisher-travel,
          nom002.suitable-extinguisher-travel, nsr10.suitable-extinguisher-travel, nsr10.liquid-extinguisher-travel]
extinguisher-agent:
  title: {en: Extinguishers for the class of fire, es: Extintores acordes con la clase de fuego}
  rules: [rcdf.extinguisher-agent, ntc-pci.extinguisher-agent, ntc-pa.extinguisher-agent, nom002.extinguisher-agent,
          nsr10.extinguisher-agent]
extinguisher-size:
  title: {en: Capacity of the extinguishers, es: Capacidad de los extintores}
  rules: [ntc-pa.extinguisher-charge, ntc-pa.extinguisher-volume, nsr10.extinguisher-size]
class-b-extinguisher:
  title: {en: A class B extinguisher by the flammable gas or liquid, es: Extintor clase B junto a los gases o líquidos inflamables}
  rules: [rcdf.extinguisher-for-fuels, ntc-pa.extinguisher-for-fuels, rcdf.liquids-extinguisher-floor,
          ntc-pa.liquids-extinguisher-floor, nom002.liquids-extinguisher-floor, nom002.liquids-extinguisher,
          nom002.gas-extinguisher, nom002.liquids-extinguisher-distance, nsr10.liquid-extinguisher]
class-k-extinguisher:
  title: {en: A class K extinguisher in the kitchen, es: Extintor clase K en la cocina}
  rules: [nom002.kitchen-extinguisher, nsr10.kitchen-extinguisher, nom002.kitchen-extinguisher-distance,
          nom002.kitchen-extinguisher-floor]
extinguisher-height:
  title: {en: Greatest mounting height of an extinguisher, es: Altura máxima de montaje del extintor}
  rules: [rcdf.extinguisher-height, nom002.extinguisher-height, nsr10.extinguisher-height, ntc-pa.extinguisher-top]
extinguisher-clearance:
  title: {en: Clearance under an extinguisher, es: Altura libre bajo el extintor}
  rules: [ntc-pa.extinguisher-base, nsr10.extinguisher-clearance]
extinguisher-siting:
  title: {en: Choice and siting of extinguishers, es: Selección y ubicación de los extintores}
  rules: [rcdf.extinguisher-placement, nom002.extinguisher-class, nsr10.extinguisher-design]

# Detection and alarm
detection-required:
  title: {en: Automatic fire detection, es: Detección automática de incendios}
  rules: [ntc-pa.detection-required, nom002.detection-required, nsr10.detection-required, ntc-pa.automatic-detection,
          ntc-pa.lift-detection, ntc-pa.machine-detection]
detector-count:
  title: {en: Number of detectors for the floors and their area, es: Número de detectores según los pisos y su superficie}
  rules: [ntc-pa.detector-count, nsr10.detector-count, nom002.detector-extent, nsr10.detector-area]
detector-spacing:
  title: {en: Distance between detectors, es: Separación entre detectores}
  rules: [ntc-pa.detector-spacing, nsr10.detector-spacing, nsr10.greatest-detector-spacing]
alarm-required:
  title: {en: Fire alarm, es: Alarma de incendio}
  rules: [ntc-pa.alarm-required, nom002.alarm-required, nsr10.alarm-required, rcdf.alarm-systems, ntc-pa.alarm-systems,
          ntc-pa.alarm-sounders]

# The building
structure-resistance:
  title: {en: Fire resistance of the structure, es: Resistencia al fuego de la estructura}
  rules: [rcdf.structure-resistance, ntc-pa.structure-resistance, nsr10.structure-resistance]
stair-resistance:
  title: {en: Fire resistance of the stairs and their doors, es: Resistencia al fuego de las escaleras y sus puertas}
  rules: [rcdf.stair-resistance, ntc-pa.stair-resistance, nsr10.stair-resistance, ntc-pa.stair-enclosure]
partition-resistance:
  title: {en: Fire resistance of dividing walls, es: Resistencia al fuego de los muros divisorios}
  rules: [rcdf.partition-resistance, ntc-pa.partition-resistance, nsr10.partition-resistance]
linings:
  title: {en: Fire behaviour of linings and finishes, es: Comportamiento al fuego de recubrimientos y acabados}
  rules: [rcdf.linings, ntc-pci.linings, rcdf.flammable-finishes, rcdf.corridor-floors]
parking-materials:
  title: {en: Non-combustible materials in car parks, es: Materiales incombustibles en estacionamientos}
  rules: [rcdf.parking-materials, rcdf.parking-structure, rcdf.parking-construction]
kitchen-hoods:
  title: {en: Protection of kitchen hoods, es: Protección de las campanas de cocina}
  rules: [rcdf.kitchen-hoods, rcdf.hood-system]
safety-signs:
  title: {en: Fire safety signs, es: Letreros y señales de seguridad contra incendio}
  rules: [rcdf.lift-signs, nom002.lift-signs, rcdf.stair-door-signs, ntc-pci.signs]
hydrant-colour:
  title: {en: Colour of a hydrant's top, es: Color de la parte superior del hidrante}
  rules: [nsr10.hydrant-color, nfpa291.top-color]

# Tests and upkeep
hydrostatic-test:
  title: {en: Hydrostatic test of the piping, es: Prueba hidrostática de la tubería}
  rules: [rcdf.pressure-test, rcdf.test-pressure, ntc-pa.test-pressure, nfpa13.test-pressure, nfpa14.test-pressure,
          nfpa13.test-duration, nfpa14.test-duration, good-practice.buried-test-pressure,
          good-practice.buried-test-duration]
air-test:
  title: {en: Air test of a dry system, es: Prueba neumática del sistema seco}
  rules: [nfpa13.air-test-pressure, nfpa13.air-test-duration, nfpa13.air-test-loss, nfpa14.air-test]
flushing:
  title: {en: Flushing of buried pipe, es: Lavado de la tubería enterrada}
  rules: [nfpa13.buried-flushing, good-practice.flushing]
acceptance-test:
  title: {en: Acceptance tests of the hose network, es: Pruebas de aceptación de la red de mangueras}
  rules: [amis.pressure-test, nfpa14.acceptance-test]
drills:
  title: {en: Fire drills and their logbook, es: Simulacros de incendio y su bitácora}
  rules: [rcdf.drills, ntc-pci.drills, nom002.drills, rcdf.drill-content, ntc-pci.extra-drills, ntc-pci.drill-logbook]
emergency-plan:
  title: {en: Fire emergency plan, es: Plan de atención a emergencias de incendio}
  rules: [nom002.emergency-plan, nom002.emergency-plan-denied]
brigade:
  title: {en: A fire brigade and its equipment, es: Brigada contra incendio y su equipo}
  rules: [nom002.brigade, nom002.brigade-equipment]
periodic-tests:
  title: {en: Periodic tests and upkeep of the fire systems, es: Pruebas periódicas y mantenimiento de los sistemas contra incendio}
  rules: [rcdf.test-logbook, rcdf.hose-tests, rcdf.pump-tests, rcdf.alarm-tests, amis.monthly-test, nom002.system-tests,
          nsr10.maintenance, nsr10.alarm-maintenance]
extinguisher-service:
  title: {en: Inspection and upkeep of extinguishers, es: Revisión y mantenimiento de los extintores}
  rules: [rcdf.extinguisher-service, nom002.extinguisher-service, nom002.extinguisher-inspection]
