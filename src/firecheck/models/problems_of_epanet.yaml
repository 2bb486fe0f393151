# What an EPANET file cannot give or take.

not-an-inp:
  en: This is not an EPANET input file. In EPANET, use File, Export, Network to write an .inp.
  es: No es un archivo de entrada de EPANET. En EPANET use Archivo, Exportar, Red para escribir un .inp.
inp-short:
  en: This line needs at least {count} values.
  es: Esta línea necesita al menos {count} valores.
inp-unsupported:
  en: "{what} cannot be represented, and would change the hydraulics. Take it out of the model, or replace it."
  es: "{what} no se puede representar y cambiaría la hidráulica. Quítelo del modelo o sustitúyalo."
inp-unknown:
  en: '"{what}" is not known to EPANET 2.3. Correct it, or take it out.'
  es: 'EPANET 2.3 no reconoce "{what}". Corríjalo o quítelo.'
inp-not-positive:
  en: '"{value}" must be more than zero.'
  es: '"{value}" debe ser mayor que cero.'
inp-not-a-time:
  en: '"{value}" is not a time. Write it as 1.5, 1:30, 90 MIN or 1:30 PM.'
  es: '"{value}" no es un tiempo. Escríbalo como 1.5, 1:30, 90 MIN o 1:30 PM.'
inp-curve-order:
  en: The first value of each point of the curve "{name}" must be more than that of the point before.
  es: El primer valor de cada punto de la curva "{name}" debe ser mayor que el del punto anterior.
inp-pump-curve:
  en: Pump "{name}" needs a POWER, or a HEAD curve that falls from each point to the next and has no negative value.
  es: La bomba "{name}" necesita POWER, o una curva HEAD que baje de cada punto al siguiente y no tenga valores negativos.
inp-tank-levels:
  en: The initial level of tank "{name}" must lie between its minimum and maximum levels.
  es: El nivel inicial del tanque "{name}" debe estar entre sus niveles mínimo y máximo.
inp-controlled-check:
  en: Pipe "{name}" is a check valve, which takes no status or control. Take this line out.
  es: El tramo "{name}" es una válvula de retención, que no admite estado ni control. Quite esta línea.
inp-pressure-control:
  en: This control would change "{name}" by the pressure at junction "{node}", which is not followed. Take it out, and put the link's state during a fire in [STATUS].
  es: Este control cambiaría "{name}" según la presión en el nodo "{node}", lo que no se simula. Quítelo e indique en [STATUS] el estado del elemento durante un incendio.
inp-breaker-reversed:
  en: Water can only run backward through the PBV "{name}", where EPANET adds its setting to the pressure. Swap its two nodes.
  es: El agua solo puede pasar en sentido inverso por la PBV "{name}", y así EPANET suma su consigna a la presión. Intercambie sus dos nodos.
inp-no-effect:
  en: "Not read, because a steady solve does not use them: {what}."
  es: "No se leyeron, porque un cálculo en régimen permanente no los usa: {what}."
inp-pattern:
  en: Demands were taken at time zero, when the pattern "{name}" has its highest factor, {factor}.
  es: Las demandas se tomaron en el instante cero, cuando el patrón "{name}" tiene su mayor factor, {factor}.
inp-tank-empty:
  en: Tank "{name}" starts at its minimum level, so it is empty and gives no water, as in EPANET. To draw on it at its lowest, start it 0.01 higher.
  es: El tanque "{name}" empieza en su nivel mínimo, así que está vacío y no da agua, como en EPANET. Para usarlo en su nivel más bajo, suba 0.01 su nivel inicial.
inp-tank-volume:
  en: The volume curve of tank "{name}" was not read. Give its volume in the project's supplies.
  es: No se leyó la curva de volumen del tanque "{name}". Indique «Suministros › Volumen» en el proyecto.
inp-placeholders:
  en: "These pipes were left out, since their diameter is too small to carry any water: {names}."
  es: "Estos tramos se omitieron, porque su diámetro es demasiado pequeño para conducir agua: {names}."
inp-circulates:
  en: The water of pump "{name}" can come back to its suction. Unlike EPANET, the solve follows such a loop only if it leads to an outlet that flows.
  es: El agua de la bomba "{name}" puede volver a su succión. A diferencia de EPANET, el cálculo solo sigue ese circuito si lleva a una salida que descarga.
inp-at-source:
  en: '"{name}" is a tank or a reservoir, so its line in {section} has no effect, as in EPANET.'
  es: '"{name}" es un tanque o un embalse, así que su línea en {section} no tiene efecto, como en EPANET.'
inp-backflow:
  en: An emitter under negative pressure lets no water in here, though it does in EPANET. BACKFLOW ALLOWED NO in [OPTIONS] makes EPANET 2.3 agree.
  es: Aquí un emisor con presión negativa no deja entrar agua, aunque en EPANET sí. Con BACKFLOW ALLOWED NO en [OPTIONS], EPANET 2.3 hace lo mismo.
inp-kilowatts:
  en: The power of pump "{name}" was taken in kW. EPANET 2.3.5 converts that unit twice, and gives the pump 34 % more head.
  es: La potencia de la bomba "{name}" se tomó en kW. EPANET 2.3.5 convierte dos veces esa unidad y le da a la bomba 34 % más carga.
inp-breaker:
  en: The PBV "{name}" was read as a device that loses its setting whichever way water flows. EPANET agrees only while water flows forward through it.
  es: La PBV "{name}" se leyó como un dispositivo que pierde su consigna en cualquier sentido del flujo. EPANET solo coincide mientras el agua la atraviesa hacia adelante.
inp-loss-falls:
  en: The GPV "{name}" was read as a device with a loss curve. Where that curve falls, EPANET takes a greater loss than it shows.
  es: La GPV "{name}" se leyó como un dispositivo con curva de pérdida. Donde esa curva baja, EPANET toma una pérdida mayor que la indicada.
inp-fixed-valve:
  en: The {kind} "{name}" is held open or closed, so it was read as a pipe of no length.
  es: La {kind} "{name}" está fija, abierta o cerrada, así que se leyó como un tramo sin longitud.
inp-loss-valve:
  en: The GPV "{name}" was read as a device with a loss curve.
  es: La GPV "{name}" se leyó como un dispositivo con curva de pérdida.
inp-map:
  en: Pipe "{name}" is shorter than the distance between its ends, so the coordinates are kept as map_x and map_y, and nothing is measured on them.
  es: >-
    El tramo "{name}" es más corto que la distancia entre sus extremos, así que las coordenadas se guardan como un mapa
    sin escala y no se mide nada con ellas.

# What holds at time zero, or stands in for data that the file lacks, and could ease a verdict.

inp-doubt-tank-level:
  en: Tank "{name}" was taken at its initial level, but a fire design takes the lowest. Start it 0.01 above its minimum level, or give its node's elevation and its water_depth in the project.
  es: >-
    El tanque "{name}" se tomó a su nivel inicial, pero un diseño contra incendio toma el más bajo. Ponga su nivel
    inicial 0.01 sobre el mínimo, o indique en el proyecto «Nodos › Cota» y «Suministros › Altura del agua sobre el nodo
    con el tanque lleno».
inp-doubt-head-pattern:
  en: The head of reservoir "{name}" follows the pattern "{pattern}", and was taken at time zero. Take the pattern off, or give its node's elevation and its water_depth in the project.
  es: >-
    La carga del embalse "{name}" sigue el patrón "{pattern}" y se tomó en el instante cero. Quite el patrón, o indique
    en el proyecto «Nodos › Cota» y «Suministros › Altura del agua sobre el nodo con el tanque lleno».
inp-doubt-speed-pattern:
  en: The speed of pump "{name}" follows the pattern "{pattern}", and was taken at time zero. Take the pattern off, or give its curve and role in the project.
  es: >-
    La velocidad de la bomba "{name}" sigue el patrón "{pattern}" y se tomó en el instante cero. Quite el patrón, o
    indique en el proyecto «Bombas › Curva» y «Bombas › Función».
inp-doubt-demand-pattern:
  en: Demands were taken at time zero, when the pattern "{name}" has the factor {factor}, which is not its highest. Set PATTERN START to its peak, or give scenarios in the project.
  es: >-
    Las demandas se tomaron en el instante cero, cuando el patrón "{name}" tiene el factor {factor}, que no es el mayor.
    Ponga PATTERN START en su pico, o indique «Escenarios» en el proyecto.
inp-doubt-inflow:
  en: "A negative demand brings water in at any pressure, which no real supply does: {names}. Model it as a reservoir or a pump, or give scenarios in the project."
  es: >-
    Una demanda negativa aporta agua a cualquier presión, lo que no hace ningún suministro real: {names}. Modélela como
    embalse o bomba, o indique «Escenarios» en el proyecto.
inp-doubt-controls:
  en: "These links were taken as they stand at time zero, but controls can change them: {names}. Take the controls out, and put each link's state during a fire in [STATUS]."
  es: "Estos elementos se tomaron como están en el instante cero, pero hay controles que pueden cambiarlos: {names}. Quite los controles e indique en [STATUS] el estado de cada uno durante un incendio."
inp-doubt-rules:
  en: The [RULES] were not applied, since EPANET applies them only after time zero. Take them out, and put each link's state during a fire in [STATUS].
  es: No se aplicaron las reglas de [RULES], porque EPANET solo las aplica después del instante cero. Quítelas e indique en [STATUS] el estado de cada elemento durante un incendio.
inp-doubt-power:
  en: Pump "{name}" has a power and no curve, so it was taken to give all that power to the water at every flow. No real pump does. Give its maker's curve.
  es: La bomba "{name}" tiene potencia y no curva, así que se supuso que entrega toda esa potencia al agua con cualquier caudal. Ninguna bomba real lo hace. Indique la curva del fabricante.
inp-doubt-one-point:
  en: The curve of pump "{name}" has one point, and the rest was made up as EPANET does it, with 133 % of the head at no flow. Give its maker's curve.
  es: La curva de la bomba "{name}" tiene un solo punto, y el resto se supuso como en EPANET, con 133 % de la carga a caudal cero. Indique la curva del fabricante.
inp-doubt-emitters:
  en: "These emitters were taken as sprinklers, though the project speaks of none: {names}. List each under sprinklers or hoses."
  es: >-
    Estos emisores se tomaron como rociadores, aunque el proyecto no menciona ninguno: {names}. Incluya cada uno en
    «Rociadores» o en «Gabinetes».
inp-doubt-emitters-left-out:
  en: "These emitters were left out, since the project has no sprinklers and no hose at their nodes: {names}. List each under hoses, or take it out of the model."
  es: >-
    Estos emisores se omitieron, porque el proyecto no tiene rociadores ni gabinetes en sus nodos: {names}. Incluya cada
    uno en «Gabinetes» o quítelo del modelo.

# Writing a file.

inp-needs:
  en: An EPANET model needs {needs}.
  es: Un modelo de EPANET necesita {needs:paths}.
inp-left-out:
  en: "An EPANET file has no place for: {what}. Keep the project itself."
  es: "Un archivo de EPANET no tiene lugar para: {what:paths}. Conserve el proyecto."
inp-renamed:
  en: 'EPANET cannot take the id "{name}" here, so it was written as "{written}".'
  es: 'EPANET no admite aquí el identificador "{name}", así que se escribió como "{written}".'
inp-assumed-curve:
  en: The curve of pump "{name}" is not given in full, so the weakest that a listed pump may have was written.
  es: La curva de la bomba "{name}" no está completa, así que se escribió la más débil que admite una bomba listada.
inp-no-supply:
  en: An EPANET model needs a supply, and this project has none. Add a tank or a main under supplies.
  es: Un modelo de EPANET necesita un suministro, y este proyecto no tiene ninguno. Agregue un tanque o una red en «Suministros».
inp-unconnected:
  en: "EPANET cannot solve what is joined to no supply, so these nodes and their links were left out: {names}."
  es: "EPANET no puede calcular lo que no está unido a un suministro, así que se omitieron estos nodos y sus tramos: {names}."
inp-rising-curve:
  en: EPANET takes no pump curve that rises, so that of "{name}" was written level where it does.
  es: EPANET no admite curvas de bomba que suban, así que la de "{name}" se escribió horizontal donde sube.
inp-falling-loss:
  en: The loss of "{name}" falls as the flow grows. Where it does, EPANET takes a greater loss than the curve shows.
  es: La pérdida de "{name}" baja al aumentar el caudal. Donde lo hace, EPANET toma una pérdida mayor que la de la curva.
