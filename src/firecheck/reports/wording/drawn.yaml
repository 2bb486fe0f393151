# What comes out of drawings: the report of an import, the project that it writes, and the marks for the designer.

title.import: {en: Import, es: Importación}
import.unit: {en: Unit of the drawing, es: Unidad del dibujo}
import.plans: {en: Plans, es: Plantas}
import.plan: {en: Plan, es: Planta}
import.floors: {en: Floors, es: Pisos}
import.not-used: {en: not used, es: no se usa}
import.connected: {en: Connected, es: Conectados}
import.loops: {en: Loops, es: Anillos}
import.length: {en: Pipe, es: Tubería}
import.sized: {en: Sized, es: Con diámetro}
import.taken: {en: What was taken for what, es: Cómo se interpretó}
import.layers.pipes: {en: Layers of pipes, es: Capas de tubería}
import.layers.labels: {en: Layers of sizes, es: Capas de diámetros}
import.layers.outline: {en: Layers of the outline, es: Capas del contorno}
import.layers.walls: {en: Layers of walls, es: Capas de muros}
import.layers.doors: {en: Layers of doors, es: Capas de puertas}
import.layers.stairs: {en: Layers of stairs, es: Capas de escaleras}
import.sprinklers: {en: Sprinklers, es: Rociadores}
import.hoses: {en: Hoses, es: Gabinetes}
import.valves: {en: Valves, es: Válvulas}
import.risers: {en: Risers, es: Columnas}
import.ignored: {en: Ignored, es: Se ignoran}
import.label_sizes: {en: Sizes by label, es: Diámetros por rótulo}
import.layer_sizes: {en: Sizes by layer, es: Diámetros por capa}
import.sizes_by_sprinklers: {en: Sizes by number of sprinklers, es: Diámetros por número de rociadores}
import.symbol.block: {en: "block {name}", es: "bloque {name}"}
import.symbol.layer: {en: "on layer {name}", es: "en la capa {name}"}
import.symbol.radius: {en: "of radius {name}", es: "de radio {name}"}
import.questions: {en: Questions, es: Preguntas}
import.question: {en: Question, es: Pregunta}
import.notes: {en: "Why, and what was left out", es: "Por qué, y qué se dejó fuera"}
import.next: {en: Next, es: Qué sigue}
import.next.picture:
  en: To see what was understood over the drawing, add --report import.html (or .pdf).
  es: Para ver lo que se entendió sobre el dibujo, añada --report importacion.html (o .pdf).
import.next.compare:
  en: Compare the figures with the drawing. What is only in pale grey was left out.
  es: Compare las figuras con el dibujo. Lo que solo aparece en gris claro se dejó fuera.
import.next.answer:
  en: Answer the questions under "drawings" in the project. "firecheck import PROJECT" shows the effect.
  es: Responda las preguntas en «Planos» (`drawings`), en el proyecto. "firecheck import PROYECTO" muestra el efecto.
import.next.check:
  en: 'Once it is right, write "confirmed: true" there, and run "firecheck check PROJECT".'
  es: Cuando esté bien, escriba sí en «Confirmado» (`confirmed`) y ejecute "firecheck check PROYECTO".
import.written:
  en: "Written to {file}. Fill in its blanks, and run: firecheck check {file}"
  es: "Se escribió {file}. Llene los datos en blanco y ejecute: firecheck check {file}"
import.not-written:
  en: "No project was written. To write one: firecheck import {file} -o {project}"
  es: "No se escribió ningún proyecto. Para escribirlo: firecheck import {file} -o {project}"

import.understood: {en: What was understood, es: Lo que se entendió}
import.sheet: {en: The whole drawing., es: El dibujo completo.}
import.thinned:
  en: "Of the original, only the {n} longest strokes are shown."
  es: "Del original solo se muestran los {n} trazos más largos."
import.far-off:
  en: A few strokes lie far from the rest, outside this figure.
  es: Unos pocos trazos quedan lejos del resto, fuera de esta figura.
import.marks-thinned:
  en: "Only the first {n} points of a question are marked; the JSON has them all."
  es: "Solo se marcan los primeros {n} puntos de cada pregunta; el JSON los tiene todos."
import.plans-not-shown:
  en: "Plans with no figure of their own: {n}."
  es: "Plantas sin figura propia: {n}."
import.key.original: {en: The original, es: El original}
import.key.bounds: {en: Plan, es: Planta}
import.key.unused-bounds: {en: Plan not used, es: Planta que no se usa}
import.key.architecture: {en: Architecture read, es: Arquitectura leída}
import.key.loose-pipe: {en: Pipe not connected, es: Tubo sin conectar}
import.key.loose: {en: Not connected, es: Sin conectar}
import.key.label: {en: Size as stated, es: Diámetro indicado}
import.key.carried: {en: Size carried along the run, es: Diámetro continuado en el tramo}
import.key.table: {en: "Size by layer, table or answer", es: "Diámetro por capa, tabla o respuesta"}
import.key.crossing: {en: Crossing joined, es: Cruce unido}
import.key.gap: {en: Gap bridged, es: Hueco unido}
import.key.rise: {en: Rise or drop, es: Sube o baja}
import.key.valve: {en: Valve, es: Válvula}
import.key.hose: {en: Hose, es: Gabinete}
import.key.riser: {en: Riser, es: Columna}
import.key.feed: {en: Feed, es: Alimentación}
import.key.question: {en: "Question, by its number", es: "Pregunta, con su número"}

import.guide:
  en: |-
    Fill in the blanks, and run: firecheck check THIS-FILE.yaml
    A blank is unknown. Points are in the drawing's own coordinates. The drawing is read afresh at each check.
  es: |-
    Llene los datos en blanco y ejecute: firecheck check ESTE-ARCHIVO.yaml
    Un dato en blanco es desconocido. Los puntos van en las coordenadas del dibujo, que se relee en cada revisión.
import.hint.jurisdiction:
  en: cdmx, mexico or colombia
  es: Ciudad de México, México o Colombia
import.hint.codes: {en: "or name the codes, as [nfpa13-2019]", es: "o indique las normas, como [nfpa13-2019]"}
import.hint.supplies:
  en: "the water at the feed, in {pressure} and {flow}"
  es: "el agua en la alimentación, en {pressure} y {flow}"
import.hint.confirmed:
  en: true, once you have compared the import's report with the drawing
  es: sí, cuando haya comparado el informe de la importación con el dibujo
import.hint.such-as: {en: ", such as {point}", es: ", por ejemplo {point}"}
import.hint.unit: {en: "of the drawing: mm, cm, m, in or ft", es: "del dibujo: mm, cm, m, in o ft"}
import.hint.material: {en: "of the pipes: {materials}…", es: "de la tubería: {materials}…"}
import.hint.other_size:
  en: of every pipe that is still unsized, as 1 in or DN25
  es: de todo tubo que siga sin diámetro, como 1 in o DN25
import.hint.riser_size: {en: "of the risers, as 4 in or DN100", es: "de las columnas, como 4 in o DN100"}
import.hint.rise: {en: "the height of each marked rise or drop ({length})", es: "la altura de cada subida o bajada marcada ({length})"}
import.hint.loop_crossings:
  en: joined or apart, for lines that would close a loop where they cross
  es: unidos o separados, para los tubos que al cruzarse cerrarían un anillo
import.hint.long_gaps:
  en: joined or apart, for the long gaps in a line of pipe
  es: unidos o separados, para los huecos largos en una línea de tubería
import.hint.joined:
  en: "the loose ends of pipe that do join, as [[x, y], [x, y]]"
  es: "los extremos sueltos de tubo que sí se unen, como [[x, y], [x, y]]"
import.hint.ignored:
  en: "a list of the symbols that are no part of the system, as [{{block: NAME}}]"
  es: "la lista de los símbolos que no son parte del sistema, como [{{Bloque: NOMBRE}}]"
import.hint.plans:
  en: give each plan its floors, or none
  es: dé a cada planta sus «Pisos» (`floors`), o ninguno
import.hint.floors:
  en: "those that it stands for: 3, or 3-12, or none"
  es: "los pisos que representa: 3, o 3-12, o ninguno"
import.hint.feed: {en: the point where the water enters, es: el punto por donde entra el agua}
import.hint.risers: {en: a list of the points where risers pass, es: la lista de los puntos por donde pasan las columnas}
import.hint.base_point:
  en: "[x, y] of a point that lies straight above the same one on the other plans"
  es: "[x, y] de un punto que quede en la vertical del mismo punto en las otras plantas"
import.hint.elevation: {en: "of its lowest floor ({length})", es: "nivel de su piso más bajo ({length})"}
import.hint.storey_height: {en: "from floor to floor ({length})", es: "altura de piso a piso ({length})"}
import.hint.pipe_height: {en: "of the pipes above the floor ({length})", es: "altura de la tubería sobre el piso ({length})"}
import.hint.k: {en: "the K-factor ({k})", es: "el factor K ({k})"}
import.hint.response:
  en: quick or standard
  es: rápida o estándar
import.hint.label_sizes:
  en: "the size that each odd label stands for, as {{LABEL: 2 in}}"
  es: "el diámetro que significa cada rótulo raro, como {{RÓTULO: 2 in}}"
import.hint.drop:
  en: "from the pipe down to the sprinkler ({length}); 0 for none, negative for a sprig"
  es: "bajada del tubo al rociador ({length}); 0 si no hay, negativa si sube"
import.hint.drop_size: {en: "of that drop, as 1 in or DN25", es: "diámetro de esa bajada, como 1 in o DN25"}
import.hint.equivalent_length:
  en: "of the flexible hose, from its listing ({length})"
  es: "longitud equivalente de la manguera flexible, según su listado ({length})"
import.hint.valve_height: {en: "of the outlet above the floor ({length})", es: "altura de la salida sobre el piso ({length})"}
import.hint.fitting:
  en: gate-valve, butterfly-valve, swing-check or flow-switch
  es: válvula de compuerta, válvula de mariposa, válvula de retención o detector de flujo

marks.floors: {en: ["Floor {floors}", "Floors {floors}"], es: ["Piso {floors}", "Pisos {floors}"]}
marks.also: {en: "Also {numbers}", es: "También {numbers}"}
marks.here: {en: "Marked on this drawing: {n}.", es: "Con marca en este dibujo: {n}."}
marks.elsewhere: {en: "Marked on the other drawings: {n}.", es: "Con marca en los otros dibujos: {n}."}
marks.unsized:
  en: "Pipes with no size, on the layer that ends in UNSIZED: {n}."
  es: "Tubos sin diámetro, en la capa que termina en UNSIZED: {n}."
marks.doubts: {en: Open questions about the model and the project, es: Preguntas abiertas sobre el modelo y el proyecto}

diff.moved: {en: "moved by {distance}", es: "se movió {distance}"}
diff.added: {en: added, es: se añadió}
diff.removed: {en: removed, es: se quitó}
diff.likewise: {en: "(likewise {ids})", es: "(igual en {ids})"}

schema.drawings.file: {en: "The DWG, DXF or IFC, inside the project's folder", es: "El DWG, DXF o IFC, dentro de la carpeta del proyecto"}
schema.drawings.confirmed: {en: Whether a person has checked these choices, es: Si una persona ya revisó estas decisiones}
schema.drawings.unit: {en: Of the drawing's coordinates, es: Unidad de las coordenadas del dibujo}
schema.drawings.layers: {en: The layers that hold each thing, es: Las capas que contienen cada cosa}
schema.drawings.sprinklers: {en: "The symbols of sprinklers, with the keys that each takes", es: "Los símbolos de rociadores, con los datos que toma cada uno"}
schema.drawings.hoses: {en: "The symbols of hoses, with the keys that each takes", es: "Los símbolos de gabinetes, con los datos que toma cada uno"}
schema.drawings.valves: {en: The symbols of valves, es: Los símbolos de válvulas}
schema.drawings.risers: {en: The symbols of risers, es: Los símbolos de columnas}
schema.drawings.ignored: {en: The symbols that are no part of the system, es: Los símbolos que no son parte del sistema}
schema.drawings.plans: {en: "The plans on the sheet, or the networks of the model", es: "Las plantas de la lámina, o las redes del modelo"}
schema.drawings.material: {en: Of the pipes, es: Material de la tubería}
schema.drawings.label_sizes: {en: The size that each label stands for, es: El diámetro que significa cada rótulo}
schema.drawings.layer_sizes: {en: The size of the pipes on each layer, es: El diámetro de los tubos de cada capa}
schema.drawings.sizes_by_sprinklers: {en: A pipe's size by the number of sprinklers that it feeds, es: El diámetro de un tubo según el número de rociadores que alimenta}
schema.drawings.other_size: {en: The size of every pipe that is still unsized, es: El diámetro de todo tubo que siga sin él}
schema.drawings.riser_size: {en: The size of the risers that have no label, es: El diámetro de las columnas sin rótulo}
schema.drawings.rise: {en: The height of each marked rise or drop, es: La altura de cada subida o bajada marcada}
schema.drawings.loop_crossings: {en: Whether lines join where that would close a loop, es: Si las líneas se unen donde eso cerraría un anillo}
schema.drawings.long_gaps: {en: Whether the long gaps in a line of pipe are bridged, es: Si se unen los huecos largos de una línea de tubería}
schema.drawings.joined: {en: The points at which pipes do join, es: Los puntos donde los tubos sí se unen}
schema.drawings.apart: {en: The points at which pipes do not join, es: Los puntos donde los tubos no se unen}
schema.plans.window: {en: "Two opposite corners, or a polygon, in the drawing's coordinates", es: "Dos esquinas opuestas, o un polígono, en las coordenadas del dibujo"}
schema.plans.element: {en: "In a model, the GlobalId of any part of the network", es: "En un modelo, el GlobalId de cualquier parte de la red"}
schema.plans.floors:
  en: "The floors that it stands for: 3, 3-12, none or all"
  es: "Los pisos que representa: 3, 3-12, ninguno o todos"
schema.plans.elevation: {en: Of its lowest floor, es: Nivel de su piso más bajo}
schema.plans.storey_height: {en: From floor to floor, es: Altura de piso a piso}
schema.plans.pipe_height: {en: Of the pipes above the floor, es: Altura de la tubería sobre el piso}
schema.plans.base_point: {en: A point that lies straight above the same one on the other plans, es: Un punto que queda en la vertical del mismo punto en las otras plantas}
schema.plans.feed: {en: The point where the water enters, es: El punto por donde entra el agua}
schema.plans.risers: {en: The points where risers pass, es: Los puntos por donde pasan las columnas}
schema.plans.zone: {en: The zone of its sprinklers, es: La zona de sus rociadores}
schema.plans.areas: {en: Its parts whose sprinklers are in another zone, es: Sus partes cuyos rociadores están en otra zona}
web.marks.dxf: {en: Marks for the drawing (DXF), es: Marcas para el dibujo (DXF)}
web.marks.bcf: {en: Topics for the model (BCF), es: Incidencias para el modelo (BCF)}
