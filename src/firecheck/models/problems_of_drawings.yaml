# What is wrong with a project's `drawings`, what was guessed of a drawing, and what must be asked.
drawing-damaged:
  en: "The file is damaged, or of a kind that cannot be read ({reason}). Open it in its own program and save it again."
  es: "El archivo está dañado o es de un tipo que no se puede leer ({reason}). Ábralo en su programa y guárdelo de nuevo."
drawing-too-slow:
  en: "It could not be read in {limit} seconds. It may be damaged."
  es: "No se pudo leer en {limit} segundos. Puede estar dañado."
drawing-too-many-entities:
  en: "It has more than {limit} entities. Save the fire protection by itself."
  es: "Tiene más de {limit} entidades. Guarde aparte la protección contra incendio."
drawing-too-tangled:
  en: "More than {limit} pairs of its lines or symbols lie on one another. Remove what is repeated, or save the fire protection by itself."
  es: "Más de {limit} pares de sus líneas o símbolos están encimados. Quite lo repetido (OVERKILL) o guarde aparte la protección contra incendio."
drawing-too-many-joints:
  en: "On all their floors, the plans have more than {limit} nodes."
  es: "En todos sus pisos, las plantas suman más de {limit} nodos."
drawing-not-a-point:
  en: "Write a point as [x, y], in the drawing's own coordinates."
  es: "Escriba el punto como [x, y], en las coordenadas del plano."
drawing-not-a-window:
  en: "Write two opposite corners, as [[x, y], [x, y]], or the corners of a polygon that does not cross itself."
  es: "Escriba dos esquinas opuestas, como [[x, y], [x, y]], o los vértices de un polígono que no se cruce."
drawing-not-floors:
  en: "“{value}” names no floors. Write 3, or 3-12, or none for a plan that is not used."
  es: "«{value}» no indica pisos. Escriba 3, o 3-12, o ninguno si la planta no se usa."
drawing-no-symbol:
  en: "A symbol needs its block, or the layer on which it is drawn."
  es: Un símbolo necesita su «Bloque» (`block`) o la «Capa» (`layer`) en que se dibuja.
drawing-is-no-project:
  en: "A drawing is not a project by itself. Make one with: firecheck import DRAWING -o project.yaml"
  es: "Un plano no es un proyecto por sí solo. Cree uno con: firecheck import PLANO -o proyecto.yaml"
drawing-not-read:
  en: "Drawings are read only from a project's file, since they lie beside it."
  es: "Los planos solo se leen desde el archivo del proyecto, porque están junto a él."
drawing-none-named:
  en: "It has no `drawings` section. Give a DWG, DXF or IFC file, or a project that names one."
  es: No tiene sección «Planos» (`drawings`). Indique un archivo DWG, DXF o IFC, o un proyecto que nombre uno.
drawing-unknown-kind:
  en: "It is no drawing or model that can be read. These can: {kinds}."
  es: "No es un plano ni un modelo que se pueda leer. Se leen: {kinds}."
drawing-no-piping:
  en: "No piping was found in its model space: no lines lead to sprinklers or cabinets. If it has some, name its unit, layers and symbols under `drawings` in a project."
  es: >-
    No se encontró tubería en su espacio modelo: ninguna línea llega a rociadores ni a gabinetes. Si la tiene, indique
    su unidad, capas y símbolos en la sección «Planos» (`drawings`) de un proyecto.
drawing-no-pipes:
  en: "The drawing has no line on these layers."
  es: "El plano no tiene ninguna línea en estas capas."
drawing-no-plan-used:
  en: "No plan has its `floors`, so there is no node `feed`."
  es: Ninguna planta tiene sus «Pisos» (`floors`), así que no existe el nodo de alimentación (`feed`).
drawing-off-the-pipes:
  en: "No pipe of this plan is within 1 m of that point. Give it in the drawing's own coordinates."
  es: "Ningún tubo de esta planta pasa a menos de 1 m de ese punto. Escríbalo en las coordenadas del plano."

# The grounds of a guess, and what was left out.
drawing-unit-by-lengths:
  en: "Its unit is “{unit}”: the lengths that its labels give are those of its lines."
  es: "Su unidad es «{unit}»: las longitudes de sus rótulos son las de sus líneas."
drawing-unit-by-header:
  en: "Its header says “{stated}”, and in “{unit}” its symbols, texts and spacings are of a likely size."
  es: "Su encabezado dice «{stated}», y en «{unit}» sus símbolos, textos y separaciones tienen un tamaño probable."
drawing-unit-by-sizes:
  en: "It states no unit. It is taken to be “{unit}”, so that its symbols, texts and spacings are of a likely size. Measure something that you know."
  es: "No indica su unidad. En «{unit}» sus símbolos, textos y separaciones tienen un tamaño probable. Mida algo conocido."
drawing-unit-not-header:
  en: "Its header says “{stated}”, but it is taken to be “{unit}”: only so are its symbols, texts and spacings of a likely size. Measure something that you know."
  es: "Su encabezado dice «{stated}», pero solo en «{unit}» tienen un tamaño probable sus símbolos, textos y separaciones. Mida algo conocido."
drawing-strays:
  en: "Outlets that stand far from any plan are left out ({count}). They are listed under `apart`."
  es: Se omiten las salidas alejadas de toda planta ({count}). Están listadas en «Puntos separados» (`apart`).
drawing-external:
  en: "It refers to other drawings, which are not read: {names}. If one holds piping or walls, bind it, or list it under `drawings`."
  es: >-
    Tiene referencias externas, que no se leen: {names}. Si alguna contiene tubería o muros, únala al plano (BIND) o
    inclúyala en «Planos» (`drawings`).
drawing-unread:
  en: "These entities were not read: {kinds}."
  es: "No se leyeron estas entidades: {kinds}."
drawing-has-heights:
  en: "Its pipes are drawn at several heights. They are read in plan, all at the plan's `pipe_height`, and upright ones are not read."
  es: >-
    Sus tubos están dibujados a varias alturas. Se leen en planta, todos a la «Altura de la tubería» (`pipe_height`), y
    los verticales no se leen.
drawing-overridden:
  en: "This row replaces what the drawing shows ({keys}). The typed value is the one that is judged."
  es: Este renglón sustituye lo que muestra el plano ({keys:columns}). Se revisa el valor escrito.
drawing-wider-pipes:
  en: "Pipes are labelled larger than the pipe that feeds them ({count}), at {where}. See that those labels are theirs."
  es: "Hay tubos rotulados con mayor diámetro que el que los alimenta ({count}), en {where}. Vea que esos rótulos sean suyos."
drawing-by-looks:
  en: "No name or legend says that these lines are fire protection. They were chosen by how they are drawn."
  es: "Ningún nombre ni simbología dice que estas líneas sean contra incendio. Se eligieron por cómo están dibujadas."
drawing-unused-layers:
  en: "These layers have lines in the plans and are not used: {names}. See that none holds pipes or walls."
  es: "Estas capas tienen líneas en las plantas y no se usan: {names}. Vea que ninguna contenga tubos ni muros."
drawing-left-out-annotation:
  en: "Leaders, circles and boxes on the layers of pipes are not taken for pipe ({count})."
  es: "No se toman como tubo las guías, círculos y recuadros de las capas de tubería ({count})."
drawing-left-out-drawn-length:
  en: "Pipes that are labelled far longer than they are drawn take the length of their label ({count})."
  es: "Los tubos rotulados mucho más largos que su trazo toman la longitud del rótulo ({count})."
drawing-left-out-repeated:
  en: "Outlets that are drawn twice in one place count once ({count})."
  es: "Las salidas dibujadas dos veces en el mismo sitio cuentan una vez ({count})."
drawing-left-out-legend:
  en: "Outlets that stand alone with their name beside them are taken for a legend ({count})."
  es: "Las salidas aisladas con su nombre al lado se toman como simbología ({count})."
drawing-left-out-label:
  en: "Size labels that are near no pipe are not used ({count})."
  es: "No se usan los rótulos de diámetro que no están junto a un tubo ({count})."
drawing-left-out-conflict:
  en: "Pipes that have labels of different sizes take the smallest ({count})."
  es: "Los tubos con rótulos de distinto diámetro toman el menor ({count})."

# Questions. Each keeps a project from complying until it is answered.
drawing-doubt-unconfirmed:
  en: "Look over the import's report. If the unit, layers, symbols, plans, sizes and joins are right, set this to true."
  es: Revise el informe de importación. Si la unidad, capas, símbolos, plantas, diámetros y uniones son correctos, escriba sí.
drawing-doubt-floors:
  en: "Which floors does {plan} show? Write 3, or 3-12; or none if it is a copy. Until then it is not used."
  es: "¿Qué pisos muestra {plan}? Escriba 3, o 3-12; o ninguno si es una copia. Mientras tanto no se usa."
drawing-doubt-feed:
  en: "Where does the water come in? Give the point as [x, y]. Likely: {where}."
  es: "¿Por dónde entra el agua? Escriba el punto como [x, y]. Probables: {where}."
drawing-doubt-feed-anywhere:
  en: "Where does the water come in? Give the point as [x, y]."
  es: "¿Por dónde entra el agua? Escriba el punto como [x, y]."
drawing-doubt-unconnected:
  en: "The network of {plan} is incomplete: outlets that no pipe connects are left out ({count}), at {where}. Mend the drawing, or list each loose end under `joined`, or each outlet under `apart`."
  es: >-
    La red de {plan} está incompleta: se omiten las salidas que ningún tubo conecta ({count}), en {where}. Corrija el
    plano, o liste cada extremo suelto en «Puntos unidos» (`joined`), o cada salida en «Puntos separados» (`apart`).
drawing-doubt-unconnected-in-model:
  en: "The network of {plan} is incomplete: outlets that no pipe connects are left out ({count}), at {where}. Connect them in the model."
  es: "La red de {plan} está incompleta: se omiten las salidas que ningún tubo conecta ({count}), en {where}. Conéctelas en el modelo."
drawing-doubt-no-plan:
  en: "No plan is used. Give one its `floors`: a number, or all for a network of a model."
  es: "No se usa ninguna planta. Indique los «Pisos» (`floors`) de alguna: un número, o todos si es la red de un modelo."
drawing-doubt-riser:
  en: "No riser brings water to outlets of {plan} on these floors: {floors}. Give each riser's point on both plans, and see that their `base_point` is the same spot of the building."
  es: >-
    Ninguna columna lleva agua a salidas de {plan} en estos pisos: {floors}. Indique el punto de cada columna en ambas
    plantas, y vea que su «Punto base» (`base_point`) sea el mismo punto del edificio.
drawing-doubt-riser-loop:
  en: "A second riser comes to {plan}, and would close a loop ({count}), at {where}. It is left out: it may be a drain. Write joined or apart, or list its point under `joined`."
  es: >-
    Una segunda columna llega a {plan} y cerraría un anillo ({count}), en {where}. Se omite: puede ser un dren. Escriba
    unidos o separados, o liste su punto en «Puntos unidos» (`joined`).
drawing-doubt-base-point:
  en: "Which point of {plan} is the same spot of the building as the `base_point` of the other plans? Its risers are matched from it."
  es: >-
    ¿Qué punto de {plan} es el mismo punto del edificio que el «Punto base» (`base_point`) de las otras plantas? A
    partir de él se emparejan sus columnas.
drawing-doubt-layer:
  en: "Layer “{name}” has lines in the plans, and its name says that they are walls or fire pipes. Add it to `layers`, or list it under `ignored`."
  es: >-
    La capa «{name}» tiene líneas en las plantas, y su nombre dice que son muros o tubos contra incendio. Agréguela a
    «Capas» (`layers`), o inclúyala en «Ignorados» (`ignored`).
drawing-doubt-elevation:
  en: "At what elevation is the lowest floor of {plan}?"
  es: "¿A qué cota está el piso más bajo de {plan}?"
drawing-doubt-storey-height:
  en: "How high is each storey of {plan}, from floor to floor?"
  es: "¿Qué altura de entrepiso tiene {plan}?"
drawing-doubt-pipe-height:
  en: "How high above the floor do the pipes of {plan} run?"
  es: "¿A qué altura sobre el piso van los tubos de {plan}?"
drawing-doubt-rise:
  en: "How high is each rise or drop that an arc marks ({count})? It is added to the pipe's length."
  es: "¿Qué altura tiene cada subida o bajada marcada con un arco ({count})? Se suma a la longitud del tubo."
drawing-doubt-k:
  en: "What is the K-factor of the sprinklers “{name}” ({count})?"
  es: "¿Cuál es el factor K de los rociadores «{name}» ({count})?"
drawing-doubt-response:
  en: "Are the sprinklers “{name}” of quick or of standard response? It changes the design area."
  es: ¿Los rociadores «{name}» son de respuesta rápida o estándar? Cambia el área de diseño.
drawing-doubt-drop:
  en: "How far below its pipe is each sprinkler “{name}”? Write 0 if it is on the pipe, and a negative length if above."
  es: "¿Cuánto baja cada rociador «{name}» desde su tubo? Escriba 0 si va en el tubo, y una longitud negativa si sube."
drawing-doubt-drop-size:
  en: "What size is the drop to each sprinkler “{name}”, if it has one?"
  es: "¿De qué diámetro es la bajada a cada rociador «{name}», si la tiene?"
drawing-doubt-flexible:
  en: "What is the listed equivalent length of the flexible hose of “{name}”?"
  es: "¿Cuál es la longitud equivalente listada de la manguera flexible de «{name}»?"
drawing-doubt-valve-height:
  en: "How high above the floor is the valve of each cabinet “{name}” ({count})?"
  es: "¿A qué altura sobre el piso está la válvula de cada gabinete «{name}» ({count})?"
drawing-doubt-valve:
  en: "What is the valve “{name}” ({count})? Write gate-valve, butterfly-valve, swing-check or flow-switch; or give its `loss`, or its `setting` if it reduces the pressure."
  es: >-
    ¿Qué válvula es «{name}» ({count})? Escriba válvula de compuerta, válvula de mariposa, válvula de retención o
    detector de flujo; o dé su «Pérdida» (`loss`), o su «Ajuste» (`setting`) si es reductora.
drawing-doubt-size:
  en: "Pipes have no size ({count}), at {where}. Label them in the drawing, or give `layer_sizes`, `sizes_by_sprinklers`, or one size for them all."
  es: >-
    Hay tubos sin diámetro ({count}), en {where}. Rotúlelos en el plano, o indique «Diámetros por capa» (`layer_sizes`),
    «Diámetros por número de rociadores» (`sizes_by_sprinklers`) o un solo diámetro para todos.
drawing-doubt-riser-size:
  en: "What size are the risers that have no label?"
  es: "¿De qué diámetro son las columnas sin rótulo?"
drawing-doubt-label:
  en: "Labels give no known size ({count}): {texts}. Say what size each text means."
  es: "Hay rótulos que no dan un diámetro conocido ({count}): {texts}. Indique qué diámetro significa cada texto."
drawing-doubt-material:
  en: "What are the pipes made of? For instance steel-sch40, steel-sch10 or cpvc."
  es: ¿De qué material son los tubos? Por ejemplo acero cédula 40, acero cédula 10 o CPVC.
drawing-doubt-loop:
  en: "Pipes of {plan} cross or nearly touch where joining them would close a loop ({count}), at {where}. They are kept apart. Write joined or apart."
  es: >-
    Hay tubos de {plan} que se cruzan o casi se tocan donde unirlos cerraría un anillo ({count}), en {where}. Se dejan
    separados. Escriba unidos o separados.
drawing-doubt-gap:
  en: "Long gaps in {plan} were bridged so that outlets have water ({count}), at {where}. Write joined or apart."
  es: Se cerraron huecos largos de {plan} para que las salidas tengan agua ({count}), en {where}. Escriba unidos o separados.
drawing-doubt-symbol:
  en: "What is “{name}”, which stands on the pipes? List it under sprinklers, hoses, valves, risers or ignored."
  es: >-
    ¿Qué es «{name}», que está sobre los tubos? Inclúyalo en «Rociadores» (`sprinklers`), «Gabinetes» (`hoses`),
    «Válvulas» (`valves`), «Columnas» (`risers`) o «Ignorados» (`ignored`).
drawing-doubt-outside:
  en: "Outlets are outside the window of every plan ({count}), at {where}. Widen a window, add a plan, or list them under `apart`."
  es: >-
    Hay salidas fuera de la ventana de toda planta ({count}), en {where}. Amplíe una ventana, añada una planta o
    lístelas en «Puntos separados» (`apart`).
drawing-doubt-absent:
  en: "The drawing has nothing named “{name}”."
  es: "El plano no tiene nada llamado «{name}»."
drawing-doubt-unread:
  en: "These entities on its layers of pipes or labels were not read: {kinds}. Explode them, or save the drawing as DXF."
  es: "No se leyeron estas entidades de sus capas de tubos o rótulos: {kinds}. Descompóngalas (EXPLODE) o guarde el plano como DXF."
