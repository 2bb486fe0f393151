# The cause and the likely mend of each input problem.

suggestion:
  en: Did you mean "{suggestion}"?
  es: ¿Quiso decir "{suggestion}"?
suggestion.choice:
  en: Did you mean "{suggestion}"?
  es: ¿Quiso decir "{suggestion:choices}"?

kinds:
  number: {en: a plain number, es: un número sin unidad}
  length: {en: a length, es: una longitud}
  bore: {en: a diameter, es: un diámetro}
  size: {en: a nominal size, es: un diámetro nominal}
  flow: {en: a flow, es: un caudal}
  pressure: {en: a pressure, es: una presión}
  area: {en: an area, es: un área}
  volume: {en: a volume, es: un volumen}
  velocity: {en: a velocity, es: una velocidad}
  density: {en: a design density, es: una densidad de diseño}
  k: {en: a K factor, es: un factor K}
  time: {en: a time, es: un tiempo}
  power: {en: a power, es: una potencia}
  distance: {en: a length, es: una longitud}
  share: {en: a percentage, es: un porcentaje}
  liquid: {en: a volume, es: un volumen}
  consumption: {en: a rate of consumption, es: un consumo}
  delay: {en: a time, es: un tiempo}
  period: {en: a time, es: un tiempo}
  weight: {en: a weight, es: un peso}
  line_weight: {en: a weight for each length, es: un peso por longitud}
  fire_load: {en: a fire load, es: una carga de fuego}
  temperature: {en: a temperature, es: una temperatura}
  fluid_density: {en: the density of a fluid, es: la densidad de un fluido}
  viscosity: {en: a viscosity, es: una viscosidad}
  flag: {en: true or false, es: verdadero o falso}
  text: {en: text, es: texto}

# Files

no-file:
  en: There is no such file. Check the name and the folder.
  es: El archivo no existe. Revise el nombre y la carpeta.
unreadable:
  en: The file cannot be read ({reason}). If it is open in Excel, close it.
  es: No se puede leer el archivo ({reason}). Si está abierto en Excel, ciérrelo.
unwritable:
  en: The file cannot be written ({reason}). Check that its folder exists and that no program has it open.
  es: No se puede escribir el archivo ({reason}). Revise que la carpeta exista y que ningún programa lo tenga abierto.
output-is-input:
  en: This file is one of the inputs, and is left as it is. Give another name to -o.
  es: Este archivo es una de las entradas y no se modifica. Indique otro nombre en -o.
unknown-output:
  en: The name does not tell which format to write. End it in .html, .pdf, .xlsx, .md, .txt or .json, or give --format.
  es: El nombre no indica el formato. Termínelo en .html, .pdf, .xlsx, .md, .txt o .json, o use --format.
encoding:
  en: This is not text, or its encoding is mixed or damaged. Save the file in UTF-8.
  es: No es texto, o su codificación está mezclada o dañada. Guarde el archivo en UTF-8.
control-character:
  en: The file holds a control character, which YAML does not allow. Remove it.
  es: El archivo contiene un carácter de control, que YAML no admite. Elimínelo.
syntax:
  en: "This is not valid YAML ({reason}). Check the indentation, brackets and quotes from line {start} on."
  es: "Esto no es YAML válido ({reason}). Revise sangrías, corchetes y comillas a partir de la línea {start}."
not-a-document:
  en: 'The file must hold keys and values, such as "format: 1".'
  es: 'El archivo debe contener claves y valores, como "Formato: 1".'
second-document:
  en: A second YAML document starts here. Remove the "---", or move what follows to a file of its own.
  es: Aquí empieza un segundo documento YAML. Quite el "---" o pase lo que sigue a otro archivo.
tag:
  en: YAML tags such as "{tag}" are not allowed. Write the plain value.
  es: No se admiten etiquetas YAML como "{tag}". Escriba solo el valor.
too-deep:
  en: Lists and mappings are nested more than {limit} deep.
  es: Hay más de {limit} niveles de listas y mapas anidados.
too-many-aliases:
  en: YAML aliases expand to more than {limit} values.
  es: Los alias de YAML se expanden a más de {limit} valores.
no-anchor:
  en: The alias *{name} has no complete anchor &{name} before it.
  es: El alias *{name} no tiene antes un ancla &{name} completa.
key-not-text:
  en: A key must be plain text.
  es: Una clave debe ser texto simple.
duplicate-key:
  en: This key is already on line {first}. Keep one of the two.
  es: Esta clave ya está en la línea {first}. Deje solo una.

# Keys and values

unknown-key:
  en: Unknown key.
  es: Clave desconocida.
unknown-key-of:
  en: "Unknown key. The keys here are: {options}."
  es: "Clave desconocida. Las claves posibles son: {options:columns}."
split-number:
  en: A comma split a number in two. Write decimals with a point, and no thousands mark.
  es: Una coma partió un número en dos. Escriba los decimales con punto y sin separador de miles.
required:
  en: This key is required. Add it.
  es: Esta clave es obligatoria. Agréguela.
empty:
  en: This is empty. Give it a value.
  es: Está vacío. Indique un valor.
expected-list:
  en: A list is expected here, such as [a, b], or one "- " line for each item.
  es: Aquí va una lista, como [a, b], o una línea "- " por elemento.
expected-mapping:
  en: 'Keys and values are expected here, such as {{key: value}}.'
  es: 'Aquí van claves y valores, como {{clave: valor}}.'
expected-value:
  en: A single value is expected here.
  es: Aquí va un solo valor.
invalid:
  en: This value cannot be used ({reason}).
  es: No se puede usar este valor ({reason}).
unknown-choice:
  en: '"{value}" is not one of: {options}.'
  es: '"{value}" no es una de las opciones: {options:choices}.'
not-a-date:
  en: '"{value}" is not a date. Write the year first, as in 2026-03-04.'
  es: '"{value}" no es una fecha. Escriba primero el año, como en 2026-03-04.'
bad-risk-code:
  en: '"{value}" is not a risk code. Its digits run from 1 to 6, 4, 5 and 5.'
  es: '"{value}" no es una clave de riesgo. Sus dígitos van de 1 a 6, 4, 5 y 5.'
not-yes-or-no:
  en: '"{value}" is neither true nor false.'
  es: '"{value}" no es sí ni no.'
unknown-format:
  en: This release reads format {known}, not "{value}". If the file comes from a later release, upgrade firecheck.
  es: Esta versión lee el formato {known}, no "{value}". Si el archivo viene de una versión posterior, actualice firecheck.

# Numbers and units

not-a-number:
  en: '"{value}" is not a number. If the value is unknown, leave the key out.'
  es: '"{value}" no es un número. Si no conoce el valor, omita la clave.'
comma-in-number:
  en: The comma in "{value}" could mark decimals or thousands. Write decimals with a point, and no thousands mark.
  es: La coma de "{value}" puede ser decimal o de miles. Escriba los decimales con punto y sin separador de miles.
odd-fraction:
  en: '"{value}" is not a proper fraction. Put a space after the whole part, as in 1 1/2.'
  es: '"{value}" no es una fracción propia. Separe la parte entera con un espacio, como en 1 1/2.'
too-large:
  en: '"{value}" is too large to be a real value.'
  es: '"{value}" es demasiado grande para ser un valor real.'
negative:
  en: '"{value}" is negative. It must be zero or more.'
  es: '"{value}" es negativo. Debe ser cero o mayor.'
not-positive:
  en: '"{value}" must be more than zero. If the value is unknown, leave the key out.'
  es: '"{value}" debe ser mayor que cero. Si no conoce el valor, omita la clave.'
out-of-range:
  en: '"{value}" is outside the range {least} to {most}. Check the value and its unit.'
  es: '"{value}" está fuera del intervalo de {least} a {most}. Revise el valor y su unidad.'
below-least:
  en: '"{value}" is too small. It must be {least} or more.'
  es: '"{value}" es demasiado pequeño. Debe ser {least} o más.'
not-whole:
  en: '"{value}" must be a whole number, with no point or thousands mark.'
  es: '"{value}" debe ser un número entero, sin punto ni separador de miles.'
no-unit:
  en: '"{value}" has no unit. Write one, such as {metric} or {us}, or add "units: metric" or "units: us" to the file.'
  es: '"{value}" no tiene unidad. Escríbala, como {metric} o {us}, o indique «métrico» o «inglés» en «Proyecto › Unidades».'
unknown-unit:
  en: '"{unit}" is not a known unit.'
  es: '"{unit}" no es una unidad conocida.'
wrong-unit:
  en: '"{unit}" is the wrong unit for {kind}. Use one such as {metric} or {us}.'
  es: '"{unit}" no es unidad para {kind}. Use una como {metric} o {us}.'
head-as-length:
  en: '"{unit}" is a length, and this is a pressure. For a head of water write mca or ftH2O.'
  es: '"{unit}" es una longitud y aquí va una presión. Para columna de agua escriba mca o ftH2O.'
unit-not-wanted:
  en: This is a plain number. Remove "{unit}".
  es: Aquí va un número sin unidad. Quite "{unit}".

# Pipes, valves, pumps and supplies

unknown-size:
  en: '"{value}" is not a nominal size. Write one with its unit, such as 2 1/2 in, 64 mm or DN65. A real bore goes in inside_diameter.'
  es: >-
    "{value}" no es un diámetro nominal. Escríbalo con su unidad, como 2 1/2 in, 64 mm o DN65. El diámetro real va en
    «Tramos › Diámetro interior».
size-not-made:
  en: "The catalogue has no {size} in {material}. Give inside_diameter, or use one of: {sizes}."
  es: "El catálogo no tiene {size} en {material:choice}. Indique «Tramos › Diámetro interior» o use uno de estos: {sizes}."
metric-plastic:
  en: '{material} is sized in inches, and "{value}" may be the outside diameter of a metric pipe. Write the size in inches, or give inside_diameter.'
  es: >-
    El {material:choice} se mide en pulgadas y "{value}" puede ser el diámetro exterior de un tubo métrico. Escriba el
    diámetro en pulgadas o indique «Tramos › Diámetro interior».
no-size:
  en: Give the pipe a size, or an inside_diameter.
  es: Indique «Tramos › Diámetro» o «Tramos › Diámetro interior».
fitting-not-listed:
  en: The table has no length for {fitting} in {size}. Take the maker's figure and add it to equivalent_length.
  es: >-
    La tabla no da longitud para {fitting:choice} de {size}. Tome el dato del fabricante y súmelo a «Tramos › Longitud
    equivalente adicional».
not-for-kind:
  en: This key belongs to kind "{other}", not "{kind}". Remove it, or change the kind.
  es: Esta clave es del tipo "{other:choice}", no de "{kind:choice}". Quítela o cambie su «Tipo».
loss-or-curve:
  en: Give this device either a fixed loss or a curve.
  es: Indique «Válvulas › Pérdida» o «Válvulas › Curva», solo una de las dos.
not-a-curve:
  en: A curve is a list of [flow, pressure] pairs, such as [[0, 100], [500, 90]].
  es: Una curva es una lista de pares [caudal, presión], como [[0, 100], [500, 90]].
curve-repeats:
  en: Two points of the curve have the same flow. Keep one.
  es: Dos puntos de la curva tienen el mismo caudal. Deje solo uno.
curve-rises:
  en: The pressure ends higher than it starts, which no pump does. Each pair is [flow, net pressure].
  es: La presión termina más alta de lo que empieza, y ninguna bomba hace eso. Cada par es [caudal, presión neta].
exceeds:
  en: This is more than {other}, which cannot be. Check both values and their units.
  es: Es mayor que «{other:columns}», lo cual no puede ser. Revise ambos valores y sus unidades.
role-needed:
  en: "With several pumps, each needs a role: duty, standby or jockey."
  es: "Con varias bombas, cada una necesita su «Función»: principal, respaldo o jockey."
nothing-flows:
  en: Nothing flows in this scenario. List its sprinklers, hoses or draws.
  es: En este escenario no descarga nada. Indique sus «Rociadores», «Gabinetes» o «Extracciones».

# References

duplicate-id:
  en: The id "{id}" is already used on line {first}. Give each its own.
  es: El id "{id}" ya se usa en la línea {first}. Cada elemento necesita el suyo.
listed-twice:
  en: '"{id}" is listed twice. Keep one.'
  es: '"{id}" aparece dos veces. Deje solo una.'
no-such-id:
  en: There is no "{id}" in {list}. Add it there, or correct the name.
  es: No hay ningún "{id}" en {list:paths}. Agréguelo o corrija el nombre.
same-ends:
  en: '"from" and "to" are the same node. Correct one of them.'
  es: «De» y «A» son el mismo nodo. Corrija uno de ellos.
cut-off:
  en: No supply reaches node "{node}". Look for a missing pipe, or a pump or valve that points the wrong way.
  es: Ningún suministro llega al nodo "{node}". Busque un tramo faltante, o una bomba o válvula al revés.
no-steady-state:
  en: >-
    The hydraulic solve of "{case}" did not converge, so it has no figures. Look for supplies or pumps joined with no
    pipe length between them, and for lengths, sizes or flows in the wrong unit.
  es: >-
    El cálculo hidráulico de "{case}" no convergió, así que no hay cifras. Busque suministros o bombas unidos sin
    longitud de tubo entre ellos, y longitudes, diámetros o caudales en una unidad equivocada.

# Packs

unknown-code:
  en: 'There is no pack "{code}". The packs are: {options}.'
  es: 'No existe el paquete "{code}". Los paquetes son: {options}.'
unknown-rule:
  en: There is no rule "{id}". "firecheck rules list" shows them all.
  es: No existe la regla "{id}". "firecheck rules list" las muestra todas.
pack-id-taken:
  en: Another pack is already called "{id}". Give this one its own id; to amend the other, name it in extends.
  es: Ya hay otro paquete llamado "{id}". Dele a este su propio id; para modificar el otro, nómbrelo en extends.
no-such-pack-file:
  en: There is no file "{name}" beside this pack.
  es: No hay un archivo "{name}" junto a este paquete.
outside-folder:
  en: '"{name}" is outside this pack''s folder. Copy it inside.'
  es: '"{name}" está fuera de la carpeta de este paquete. Cópielo dentro.'
cycle:
  en: "These depend on each other in a cycle: {chain}."
  es: "Estos dependen unos de otros en un ciclo: {chain}."
bad-id:
  en: '"{value}" cannot be an id here. Use letters, digits and "{joint}".'
  es: '"{value}" no puede ser un id aquí. Use letras, dígitos y "{joint}".'
name-taken:
  en: The name "{name}" already means something in packs. Choose another.
  es: El nombre "{name}" ya tiene un significado en los paquetes. Elija otro.
not-a-phrase:
  en: 'Write plain text, or {{en: ..., es: ...}}. Inside braces, put text that has commas in quotes.'
  es: 'Escriba texto simple, o {{en: ..., es: ...}}. Entre llaves, ponga entre comillas el texto que lleve comas.'
bad-expression:
  en: '"{found}" is out of place in: {expression}'
  es: '"{found}" está fuera de lugar en: {expression}'
expression-ends:
  en: "This expression stops short: {expression}"
  es: "Esta expresión está incompleta: {expression}"
expression-too-large:
  en: This expression is too long or too deeply nested. Simplify it.
  es: Esta expresión es demasiado larga o tiene demasiados niveles. Simplifíquela.
unknown-fact:
  en: '"{name}" is not a fact of {scope}, nor anything that the pack defines.'
  es: '"{name}" no es un dato de {scope} ni algo que el paquete defina.'
unknown-list:
  en: '"{name}" is not a list that belongs to {scope}.'
  es: '"{name}" no es una lista que pertenezca a {scope}.'
out-of-scope:
  en: '"{name}" is defined for {home}. To use it for {scope}, put it in an aggregate such as max({name} for {home}).'
  es: '"{name}" está definido para {home}. Para usarlo en {scope}, póngalo en un agregado como max({name} for {home}).'
mismatch:
  en: '"{text}" is {found}, but "{beside}" is {wanted}. Check the units.'
  es: '"{text}" es {found}, pero "{beside}" es {wanted}. Revise las unidades.'
wrong-type:
  en: '"{text}" is {found}, where {wanted} is needed.'
  es: '"{text}" es {found}, y aquí se necesita {wanted}.'
argument-count:
  en: '"{name}" takes {count} argument(s).'
  es: '"{name}" lleva {count} argumento(s).'
row-repeats:
  en: An earlier row has the same key. Keep one.
  es: Una fila anterior tiene la misma clave. Deje solo una.
cannot-interpolate:
  en: To interpolate, the last key and every value must be numbers, and every row must have all the keys.
  es: Para interpolar, la última clave y todos los valores deben ser números, y cada fila debe tener todas las claves.
varies-by-case:
  en: A classification cannot depend on one load case. Use an aggregate over the scenarios.
  es: Una clasificación no puede depender de un caso de carga. Use un agregado sobre los escenarios.
solved-too-early:
  en: A load case is built before it is solved, so it cannot use a solved value.
  es: Un caso de carga se arma antes de calcularlo, así que no puede usar un valor calculado.
hoses-or-scenarios:
  en: A load case either picks hoses, or changes the density and hoses of the scenarios. Make these two cases.
  es: Un caso de carga elige mangueras, o bien cambia la densidad y las mangueras de los escenarios. Sepárelo en dos.
nothing-to-remove:
  en: The pack that this one extends has no such rule.
  es: El paquete que este extiende no tiene esa regla.
check-or-review:
  en: A rule needs either "check", with its limit, or "review".
  es: Una regla lleva "check", con su límite, o bien "review".
one-comparison:
  en: A rule takes one of at_most, at_least, between, equals and one_of. For two ends use between.
  es: Una regla lleva solo uno de at_most, at_least, between, equals y one_of. Para dos extremos use between.
other-reading-alone:
  en: other_reading goes with at_most or at_least.
  es: other_reading acompaña a at_most o a at_least.
tolerance-alone:
  en: tolerance goes with equals or one_of.
  es: tolerance acompaña a equals o a one_of.
two-ends:
  en: between takes two limits, the lower first.
  es: between lleva dos límites, primero el menor.
temperature-arithmetic:
  en: '"{text}" does arithmetic on a temperature, whose zero depends on its scale. Compare it, or look it up in a table.'
  es: '"{text}" opera con una temperatura, cuyo cero depende de la escala. Compárela, o búsquela en una tabla.'
risers-alone:
  en: This key goes with "pick" set to risers.
  es: Esta clave solo se usa con "pick" igual a risers.
not-a-classification:
  en: '"{name}" is not a classification of the same list as this rule, or of the building.'
  es: '"{name}" no es una clasificación de la misma lista que esta regla, ni del edificio.'
nothing-expected:
  en: An example must say what it expects, with {options}.
  es: Un ejemplo debe decir qué espera, con {options}.
row-length:
  en: Each row needs one value for each key of "vary", and then what it expects.
  es: Cada fila lleva un valor por cada clave de "vary" y, al final, lo que espera.
one-bound:
  en: Give "at_least", "at_most" or both.
  es: Indique "at_least", "at_most" o ambos.
declarable-alone:
  en: Only a rule with "review" can be closed by a declaration.
  es: Solo una regla con "review" puede cerrarse con una declaración.
no-durable:
  en: --cross-check needs durable-rules, which needs a C compiler. Install it with pip install "firecheck[durable]", or from a clone with pip install ".[durable]".
  es: --cross-check necesita durable-rules, que requiere un compilador de C. Instálelo con pip install "firecheck[durable]" o, desde una copia del código, con pip install ".[durable]".
nothing-to-compare:
  en: Name the codes to compare, with --code or in the file's "codes".
  es: Indique las normas por comparar, con --code o en «Proyecto › Normas».

# Drawings

not-corners:
  en: Write at least {count} different points, each as [x, y].
  es: Escriba al menos {count} puntos distintos, cada uno como [x, y].
crosses-itself:
  en: This outline crosses itself or has no area. List its corners in order round it.
  es: Este contorno se cruza a sí mismo o no tiene área. Escriba sus vértices en orden.
room-needs-floor:
  en: A room with an outline needs its "floor".
  es: Un cuarto con contorno necesita su «Piso».
floor-not-drawn:
  en: It is drawn on a floor that has no "outline". Give one in "floors" or in "building", with the number of floors.
  es: Está dibujado en un piso sin contorno. Indíquelo en «Pisos › Contorno» o en «Edificio › Contorno», junto con el número de pisos.
door-in-no-wall:
  en: No wall passes by this door. Check its x, y and floor.
  es: Ningún muro pasa por esta puerta. Revise su x, su y y su piso.
off-the-floor:
  en: It lies wholly outside the floor's outline. Check its coordinates and their unit.
  es: Queda por completo fuera del contorno del piso. Revise sus coordenadas y su unidad.
no-floor-left:
  en: The outline of floor {floor} holds no space that one could stand in. Check its coordinates and their unit.
  es: El contorno del piso {floor} no encierra ningún espacio transitable. Revise sus coordenadas y su unidad.

# Searches

nothing-to-search:
  en: There is nothing to search. It takes sprinklers with a pack that sizes design areas, such as --code nfpa13-2019, or hoses with one that says how many flow, such as --code amis.
  es: No hay nada que buscar. Se necesitan rociadores y una norma que dimensione áreas de diseño, como --code nfpa13-2019, o gabinetes y una que diga cuántos descargan, como --code amis.
areas-alone:
  en: A search of areas states its own density, and picks no hoses.
  es: Una búsqueda de áreas indica su propia densidad y no elige gabinetes.

# Parts that contradict each other

no-such-floor:
  en: It is on floor {floor}, but the building's "{name}" is {count}.
  es: Está en el piso {floor}, pero «Edificio › {name:building}» es {count}.
test-to-come:
  en: The test of {value} is later than the project's date, {date}. Mend one of the two.
  es: La prueba del {value} es posterior a la fecha del proyecto, {date}. Corrija una de las dos.
wide-corridor:
  en: Its sprinklers stand in several rows, so it cannot be calculated as a corridor. Take the mark off.
  es: Sus rociadores están en varias filas, así que no puede calcularse como pasillo. Quite la marca.
two-standpipes:
  en: Outlets {first} and {second} both name the riser "{riser}", but stand on separate vertical pipes. Give each its own name.
  es: Las salidas {first} y {second} nombran la columna "{riser}", pero están en tuberías verticales distintas. Dé a cada una su nombre.

# Variances

variances-apart:
  en: A project cannot grant itself variances. The reviewer keeps them in a file of their own, given with --variances.
  es: Un proyecto no puede concederse dispensas. El revisor las lleva en un archivo propio, que se indica con --variances.
other-project:
  en: These variances were granted to "{named}", but this project is "{name}".
  es: Estas dispensas se concedieron a "{named}", pero este proyecto es "{name}".

# Reports

needs-output:
  en: A report in {format} needs a file to go to. Name it with -o.
  es: Un informe en {format} necesita un archivo de destino. Indíquelo con -o.
not-a-picture:
  en: The logo must be a PNG or JPEG picture that can be opened.
  es: El logotipo debe ser una imagen PNG o JPEG que se pueda abrir.
unknown-template:
  en: No template has this name.
  es: Ninguna plantilla tiene este nombre.
template:
  en: "The template cannot be used: {reason}"
  es: "No se puede usar la plantilla: {reason}"
not-a-result:
  en: It looks like a saved result of check, but is damaged at {reason}.
  es: Parece un resultado guardado de "firecheck check", pero está dañado en {reason}.

# Limits

file-too-large:
  en: The file is over the limit of {limit} bytes.
  es: El archivo supera el límite de {limit} bytes.
unpacks-too-large:
  en: Unpacked, it is over the limit of {limit} bytes.
  es: Descomprimido supera el límite de {limit} bytes.
too-many-rows:
  en: It is over the limit of {limit} rows.
  es: Supera el límite de {limit} renglones.
too-many-cells:
  en: It is over the limit of {limit} cells or values. Look for a stray cell far from the table.
  es: Supera el límite de {limit} celdas o valores. Busque una celda suelta lejos de la tabla.
too-many-positions:
  en: Its design areas would hold over {limit} sprinklers in all, which is the limit of a search. Check the coverages, or part the zone.
  es: Sus áreas de diseño sumarían más de {limit} rociadores, que es el límite de una búsqueda. Revise las coberturas o divida la zona.

# Tables, numbers and dates

two-readings:
  en: '"{value}" is ambiguous: it could be {decimal} or {whole}, and no other number here shows the decimal mark. Write {decimal}0 or {whole}, or give the project "decimal: point" or "decimal: comma".'
  es: >-
    "{value}" es ambiguo: puede ser {decimal} o {whole}, y ningún otro número de aquí muestra el separador decimal.
    Escriba {decimal}0 o {whole}, o indique «punto» o «coma» en «Proyecto › Separador decimal».
two-dates:
  en: '"{value}" is ambiguous: it could be {first} or {second}. Write the year first, or the month in letters.'
  es: '"{value}" es ambigua: puede ser {first} o {second}. Escriba primero el año, o el mes con letras.'
became-a-date:
  en: This holds the date {value}. Excel turns 1-11 and 1/2 into dates. Format the column as text, and type the value again.
  es: Aquí hay una fecha, {value}. Excel convierte 1-11 y 1/2 en fechas. Dé a la columna formato de texto y escriba de nuevo el valor.
no-stored-value:
  en: This formula has no stored value. Open the workbook in Excel and save it, so that it is calculated.
  es: Esta fórmula no tiene un valor guardado. Abra el libro en Excel y guárdelo para que se calcule.
error-cell:
  en: "This cell holds an error, such as #REF! or #DIV/0!."
  es: "Esta celda contiene un error, como #¡REF! o #¡DIV/0!."
not-pairs:
  en: '"{value}" is not a list of pairs. Write them as (0; 120) (500; 100).'
  es: '"{value}" no es una lista de pares. Escríbalos como (0; 120) (500; 100).'
not-entries:
  en: '"{value}" is not a list of names with their values. Write it as "a: 100; b: 250", each name once.'
  es: '"{value}" no es una lista de nombres con su valor. Escríbala como "a: 100; b: 250", cada nombre una vez.'
unknown-fitting:
  en: '"{value}" is not a list of fittings, such as 2E 1T. They are: {options}.'
  es: '"{value}" no es una lista de accesorios, como 2E 1T. Son: {options:choices}.'
open-quote:
  en: A quotation mark opens a cell here and is never closed.
  es: Aquí unas comillas abren una celda y nunca se cierran.
too-many-values:
  en: This row has more cells than the header. A decimal comma, or a list, may have split a cell in two.
  es: Este renglón tiene más celdas que el encabezado. Una coma decimal o una lista pudo partir una celda en dos.
given-twice:
  en: This is given twice. Keep one of the two.
  es: Este dato aparece dos veces. Deje uno de los dos.
two-columns:
  en: The column "{name}" holds the same key as an earlier one. Rename or remove one of them.
  es: La columna "{name}" corresponde al mismo dato que otra anterior. Renombre o quite una de las dos.
two-tables:
  en: This holds the same section as "{other}". Keep one of the two.
  es: Contiene la misma sección que "{other}". Deje una de las dos.
no-column:
  en: "The table needs a column for: {names}."
  es: "A la tabla le falta una columna para: {names:bracketed}."
misspelt:
  en: '"{name}" is no key, but is very like one that is missing.'
  es: '"{name}" no es un dato conocido, pero se parece mucho a uno que falta.'
no-tables:
  en: No sheet or CSV file here has the name of a section, such as Building, Pipes or Nodes, and none has the columns of a calculation. "firecheck init" writes a starter.
  es: Ninguna hoja ni archivo CSV lleva el nombre de una sección, como Edificio, Tramos o Nodos, ni tiene las columnas de una memoria de cálculo. "firecheck init" escribe una plantilla.
not-a-workbook:
  en: This is not an .xlsx, .xls or .ods workbook, or it is damaged or has a password. If Excel opens it, save it as .xlsx.
  es: No es un libro .xlsx, .xls ni .ods, o está dañado o tiene contraseña. Si Excel lo abre, guárdelo como .xlsx.
old-workbook:
  en: Save this workbook as .xlsx.
  es: Guarde este libro como .xlsx.
old-document:
  en: Save this document as .docx.
  es: Guarde este documento como .docx.
one-table:
  en: One table is not a project, and this one has not the columns of a calculation. Name the folder that holds it with the others.
  es: Una sola tabla no es un proyecto, y esta no tiene las columnas de una memoria de cálculo. Indique la carpeta que la contiene junto con las demás.
cell-too-long:
  en: This value is longer than a cell of Excel can hold. Convert to CSV or YAML instead.
  es: Este valor es más largo de lo que cabe en una celda de Excel. Convierta a CSV o YAML.
unknown-target:
  en: The name does not tell which format to write. End it in .yaml, .json, .xlsx or .inp, or name a folder for CSV tables.
  es: El nombre no indica el formato. Termínelo en .yaml, .json, .xlsx o .inp, o indique una carpeta para tablas CSV.
would-lose:
  en: "A table would not read back the same at: {what}. Give those another name or value, or convert to YAML."
  es: "Una tabla no se leería igual en: {what:paths}. Déles otro nombre o valor, o convierta a YAML."
already-exists:
  en: This already exists, and was left as it is. Choose another name.
  es: Ya existe y se dejó como está. Elija otro nombre.

# Warnings

windows-1252:
  en: The text is not UTF-8, so it was read as Windows-1252. Check its accents.
  es: El texto no es UTF-8, así que se leyó como Windows-1252. Revise los acentos.
unknown-column:
  en: The column "{name}" is no key, and was not read.
  es: La columna "{name}" no es un dato conocido y no se leyó.
unknown-row:
  en: The row "{name}" is no key, and was not read.
  es: El renglón "{name}" no es un dato conocido y no se leyó.
unknown-table:
  en: Its name is that of no section, so it was not read.
  es: Su nombre no es el de ninguna sección, así que no se leyó.
skipped-row:
  en: The row "{text}" was taken for a note, and was not read.
  es: El renglón "{text}" se tomó por una nota y no se leyó.
unit-slip:
  en: "{value} is far from the usual, and may be in another unit. If it is right, write its unit beside it."
  es: "{value} está muy lejos de lo usual y puede estar en otra unidad. Si es correcto, escriba la unidad junto al número."
comments-left:
  en: Its comments are not carried over.
  es: Sus comentarios no se trasladan.

# Flow tests

no-flow-test:
  en: A flow test needs a main with its static and residual pressures, and its flow or pitot readings. Give a project, or --static, --residual and --pitot.
  es: Una prueba de caudal necesita una red con sus presiones estática y residual, y su caudal o lecturas pitot. Indique un proyecto, o --static, --residual y --pitot.
one-for-each:
  en: Give it once, or once for each --pitot.
  es: Indíquelo una vez, o una por cada --pitot.
file-or-options:
  en: Give the test in a project or in options, not in both.
  es: Indique la prueba en un proyecto o con opciones, no de ambas formas.

# Portfolios and prices

not-a-folder:
  en: This is not a folder.
  es: No es una carpeta.
no-projects:
  en: There is no project in this folder.
  es: No hay ningún proyecto en esta carpeta.
no-cluster:
  en: 'A cluster needs Dask. From the clone, run: pip install ".[cluster]"'
  es: 'Un clúster necesita Dask. Desde el clon, ejecute: pip install ".[cluster]"'
no-scheduler:
  en: "No scheduler with a worker answered at {address}: {reason}"
  es: "Ningún planificador con trabajadores respondió en {address}: {reason}"
price-per:
  en: A price of pipe must say what length it buys. Give it "per", such as m, ft or 6.4 m.
  es: El precio de una tubería debe decir qué longitud compra. Indique "por", como m, ft o 6.4 m.
two-currencies:
  en: This price is in another currency than those above it.
  es: Este precio está en una moneda distinta de la de los anteriores.

# The web page

needs-token:
  en: Serving other machines needs an access token of at least {length} characters. Give --token, or set FIRECHECK_TOKEN.
  es: Atender a otras máquinas exige una clave de acceso de al menos {length} caracteres. Use --token o defina FIRECHECK_TOKEN.
cannot-listen:
  en: "The server cannot listen here: {reason}. Choose another --port."
  es: "El servidor no puede escuchar aquí: {reason}. Elija otro --port."
no-codes:
  en: Choose at least one code.
  es: Elija al menos una norma.
no-upload:
  en: Choose a project or an example. A comparison needs the earlier submittal too.
  es: Elija un proyecto o un ejemplo. Una comparación necesita también la entrega anterior.
several-projects:
  en: These are several projects. Send one at a time.
  es: Son varios proyectos. Envíe uno a la vez.
out-of-memory:
  en: The project needs more memory than the server allows. Run it from the command line.
  es: El proyecto necesita más memoria de la que permite el servidor. Ejecútelo desde la línea de comandos.
declaration-lacks:
  en: A declaration must say who makes it, when, and in which drawing. It lacks {keys}.
  es: Una declaración debe decir quién la hace, cuándo y en qué plano. Le falta {keys:declarations}.
go-together:
  en: "{first} and {second} go together. Give both, or neither."
  es: "{first} y {second} van juntos. Indique ambos, o ninguno."
other-datum:
  en: It is too far above or below node {node}. Measure both from the same level.
  es: Está demasiado por encima o por debajo del nodo {node}. Mida ambas cotas desde el mismo nivel.
another-table:
  en: It was not read, but its name is like that of {section}. Move its rows to that table, or start its name with "_".
  es: No se leyó, pero su nombre se parece al de {section:paths}. Pase sus filas a esa tabla, o anteponga "_" a su nombre.
price-per-piece:
  en: "This price is for {value}. Give the price of one piece."
  es: "Este precio es por {value}. Indique el precio de una pieza."
not-pointed-at:
  en: The project does not use this file. Send one project at a time, with only the files that it points at.
  es: El proyecto no usa este archivo. Envíe un proyecto a la vez, solo con los archivos a los que apunta.
before-any-pack:
  en: No pack holds the law of {jurisdiction} on {date}; the first is of {first}. Check the date, or name the packs in "codes".
  es: >-
    Ningún paquete contiene la normativa de {jurisdiction:choice} al {date}; el primero es del {first}. Revise la fecha,
    o indique los paquetes en «Proyecto › Normas».
bore-too-large:
  en: >-
    The stated bore is more than a pipe of that size and material has ({pipes}). A check uses the catalogue's bore; solve
    and the audit use the stated one.
  es: >-
    El diámetro interior indicado es mayor que el de un tubo de esa medida y material ({pipes}). La revisión usa el del
    catálogo; el cálculo hidráulico y la auditoría usan el indicado.
drawing-doubt-no-outline:
  en: >-
    No outline is drawn round the sprinklers that state no coverage ({count}), so it is only bounded by their
    neighbours, and the project cannot comply. The design areas rest on an estimate: no wall between neighbours, and
    each sprinkler at an edge half a spacing from its wall. Give the outline and the walls of each floor.
  es: >-
    No hay contorno dibujado alrededor de los rociadores que no indican su cobertura ({count}); solo se acota con sus
    vecinos, y el proyecto no puede cumplir. Las áreas de diseño parten de una estimación: sin muros entre vecinos, y
    cada rociador de orilla a media separación de su muro. Indique el contorno y los muros de cada piso.
dry-pipe-c:
  en: >-
    Steel pipe that stands dry has no C stated ({pipes}). A check uses {c}; solve and the audit use that of wet pipe.
  es: >-
    Hay tubería de acero seca sin coeficiente C ({pipes}). La revisión usa {c}; el cálculo hidráulico y la auditoría
    usan el de tubería húmeda.
fittings-left-out:
  en: >-
    The network branches or turns where no fitting is stated ({pipes}). The figures leave those tees and elbows out. A
    check leaves undecided any rule that would fail with them.
  es: >-
    La red se ramifica o cambia de dirección donde no se indica ningún accesorio ({pipes}). Las cifras omiten esas tes y
    codos. La revisión deja sin decidir toda regla que incumpliría con ellos.
c-too-high:
  en: >-
    The stated C is above that of the material ({pipes}). The figures use it as stated. A check leaves undecided any rule
    that would fail with the material's.
  es: >-
    El coeficiente C indicado supera el del material ({pipes}). Las cifras lo usan tal cual. La revisión deja sin decidir
    toda regla que incumpliría con el del material.
shorter-than-rise:
  en: >-
    The stated length is less than the difference in height between the ends ({pipes}). The figures use it as stated. A
    check leaves undecided any rule that would fail with the longer one.
  es: >-
    La longitud indicada es menor que el desnivel entre los extremos ({pipes}). Las cifras la usan tal cual. La revisión
    deja sin decidir toda regla que incumpliría con la mayor.
device-without-loss:
  en: A backflow preventer, meter or valve is stated, and the network has no loss for it. The figures leave its loss out.
  es: Se indica un preventor de contraflujo, un medidor o una válvula, y la red no incluye su pérdida. Las cifras la omiten.
flow-over-readings:
  en: It is more than the pitot readings show. A check uses their flow; solve and the audit use the stated one.
  es: >-
    Es mayor que el de las lecturas Pitot. La revisión usa el de las lecturas; el cálculo hidráulico y la auditoría usan
    el indicado.
overruled:
  en: It does not agree with {against}. A check takes the less favourable of the two.
  es: No concuerda con {against:paths}. La revisión toma el menos favorable de los dos.
other-jurisdiction:
  en: It places the site in {named}, and the jurisdiction is {stated}. Correct one of them, or name the packs in "codes" alone.
  es: >-
    Sitúa el predio en {named:choice}, y la jurisdicción es {stated:choice}. Corrija uno de los dos, o indique los
    paquetes solo en «Proyecto › Normas».
