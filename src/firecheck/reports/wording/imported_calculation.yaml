# The report of a calculation's import, and the project that it writes.

imported.table.pipes: {en: "Table of pipes, {rows} rows, at {place}", es: "Tabla de tramos, {rows} renglones, en {place}"}
imported.table.results: {en: "Table of results, {rows} rows, at {place}", es: "Tabla de resultados, {rows} renglones, en {place}"}
imported.table.nodes: {en: "Table of nodes, {rows} rows, at {place}", es: "Tabla de nodos, {rows} renglones, en {place}"}
imported.table.unknown: {en: "Table not understood, {rows} rows, at {place}", es: "Tabla que no se entiende, {rows} renglones, en {place}"}
imported.heading: {en: Heading, es: Encabezado}
imported.read-as: {en: Read as, es: Se leyó como}
imported.to-answer: {en: To be answered, es: Por responder}
imported.not-understood: {en: Not understood, es: No se entiende}
imported.not-read: {en: Not needed, es: No hace falta}
imported.worksheets: {en: Calculations, es: Cálculos}
imported.starts: {en: Starts at, es: Empieza en}
imported.feed: {en: Feed, es: Alimentación}
imported.pipes: {en: Pipes, es: Tramos}
imported.outlets: {en: Outlets, es: Salidas}
imported.checks: {en: Row checks, es: Comprobaciones}
imported.failed: {en: Not met, es: No cuadran}

imported.guide:
  en: |-
    Fill in the blanks, and run: firecheck check THIS-FILE.yaml
    The calculation is read afresh at each check. To compare it with a drawing, put `calculations` in the drawing's project.
  es: |-
    Llene los datos en blanco y ejecute: firecheck check ESTE-ARCHIVO.yaml
    La memoria se vuelve a leer en cada revisión. Para compararla con un plano, ponga «Memorias de cálculo» (`calculations`) en el proyecto del plano.
imported.hint.columns:
  en: "A heading, and what it holds with its unit. Take the # off a line to change it"
  es: "Un encabezado, y lo que contiene con su unidad. Quite el # de un renglón para cambiarlo"
imported.hint.unknown:
  en: such as length m, inside_diameter mm or flow L/min; or none
  es: como longitud m, diámetro interior mm o caudal L/min; o ninguno
imported.hint.pages: {en: "those that have text; see that the others hold no part of the calculation", es: "las que tienen texto; compruebe que las demás no son parte del cálculo"}
imported.hint.feed: {en: "the node where the water comes in: {options}", es: "el nodo por donde entra el agua: {options}"}
imported.hint.material:
  en: such as steel-sch40, steel-sch10 or cpvc
  es: como acero cédula 40, acero cédula 10 o CPVC
imported.hint.c: {en: "of the pipes that print none", es: "de los tramos que no lo traen"}
imported.hint.outlets:
  en: sprinklers or hoses
  es: rociadores o gabinetes

column.pipe: {en: "Pipe, or its two ends", es: "Tramo, o sus dos extremos"}
column.from: {en: First end, es: Primer extremo}
column.to: {en: Second end, es: Segundo extremo}
column.node: {en: Node, es: Nodo}
column.material: {en: Material, es: Material}
column.schedule: {en: Schedule, es: Cédula}
column.fittings: {en: Fittings, es: Accesorios}
column.notes: {en: Notes, es: Notas}
column.size: {en: Nominal size, es: Diámetro nominal}
column.inside_diameter: {en: Bore, es: Diámetro interior}
column.c: {en: C factor, es: Coeficiente C}
column.absolute_roughness: {en: Absolute roughness, es: Rugosidad absoluta}
column.length: {en: Length, es: Longitud}
column.vertical_length: {en: Vertical length, es: Longitud vertical}
column.required_pressure: {en: Pressure required of the outlet, es: Presión exigida a la salida}
column.fittings_length: {en: Length of the fittings, es: Longitud equivalente de accesorios}
column.equipment_length: {en: Length of the equipment, es: Longitud equivalente de equipos}
column.total_length: {en: Total length, es: Longitud total}
column.minor_loss: {en: Minor loss coefficient, es: Coeficiente de pérdidas menores}
column.flow: {en: Flow in the pipe, es: Caudal del tramo}
column.velocity: {en: Velocity, es: Velocidad}
column.friction_factor: {en: Friction factor, es: Factor de fricción}
column.gradient: {en: Loss per length, es: Pérdida unitaria}
column.friction: {en: Friction loss, es: Pérdida por fricción}
column.fittings_friction: {en: Loss in the fittings, es: Pérdida en accesorios}
column.total_friction: {en: Loss in pipe and fittings, es: Pérdida en tubo y accesorios}
column.fixed_loss: {en: Fixed loss, es: Pérdida fija}
column.rise: {en: Rise, es: Desnivel}
column.elevation_pressure: {en: Pressure of the rise, es: Presión por desnivel}
column.elevation: {en: Elevation, es: Cota}
column.to_elevation: {en: Elevation of the second end, es: Cota del segundo extremo}
column.pressure: {en: Pressure, es: Presión}
column.to_pressure: {en: Pressure at the second end, es: Presión en el segundo extremo}
column.k: {en: K factor, es: Factor K}
column.discharge: {en: Flow of the outlet, es: Caudal de la salida}
column.required_flow: {en: Flow required of the outlet, es: Caudal exigido a la salida}
