# Why a project for a drawing, or marks on one, cannot be written.
not-a-drawing-to-import:
  en: A project is written only for a drawing, a model or a calculation. To look at the drawing of a project, leave out -o.
  es: Solo se escribe un proyecto para un dibujo, un modelo o una memoria de cálculo. Para ver el dibujo de un proyecto, omita -o.
unknown-import-target:
  en: Here -o names the project, which ends in .yaml or .json. Name the report's file with --report.
  es: Aquí -o indica el proyecto, que termina en .yaml o .json. Indique el archivo del informe con --report.
project-exists:
  en: This already exists and may hold answers, so it was left as it is. A revised drawing needs no second import; to start again, choose another name.
  es: Ya existe y puede contener respuestas, así que se dejó como está. Un dibujo corregido no necesita importarse otra vez; para empezar de nuevo, elija otro nombre.
report-is-project:
  en: The project and the report cannot be the same file.
  es: El proyecto y el informe no pueden ser el mismo archivo.
drawing-not-beside:
  en: "A project reads nothing outside its own folder, and {drawing} is not inside this one's. Write the project beside that file, or copy the file in."
  es: "Un proyecto no lee nada fuera de su carpeta, y {drawing} no está dentro de la de este. Escriba el proyecto junto a ese archivo, o cópielo a la carpeta."
needs-report-file:
  en: A report in {format} needs a file to go to. Name it with --report.
  es: Un informe en {format} necesita un archivo de destino. Indíquelo con --report.
marks-only-of-check:
  en: Only "firecheck check" writes {format}, as marks of its findings. Choose another format.
  es: Solo "firecheck check" escribe {format}, con las marcas de sus observaciones. Elija otro formato.
no-drawing-to-mark:
  en: Marks in DXF go over a DWG or DXF drawing, and this project reads no network from one. For an IFC model, write .bcf.
  es: Las marcas en DXF van sobre un dibujo DWG o DXF, y este proyecto no lee su red de ninguno. Para un modelo IFC, escriba .bcf.
no-model-to-mark:
  en: BCF points into an IFC model, and this project reads no network from one. For a DWG or DXF drawing, write .dxf.
  es: BCF remite a un modelo IFC, y este proyecto no lee su red de ninguno. Para un dibujo DWG o DXF, escriba .dxf.
drawing-sent-alone:
  en: A drawing is not a project by itself. Write its project with "firecheck import DRAWING -o project.yaml", fill in the blanks, and send both files together.
  es: Un dibujo no es un proyecto por sí solo. Escriba su proyecto con "firecheck import DIBUJO -o proyecto.yaml", llene los datos en blanco y envíe los dos archivos juntos.
output-is-drawing:
  en: This is a drawing, not a file of marks that firecheck wrote, and is left as it is. Choose another name.
  es: Es un dibujo, no un archivo de marcas escrito por firecheck, y se deja como está. Elija otro nombre.
drawings-need-yaml:
  en: A project that reads drawings or calculations is written back only as .yaml or .json. To have its rows in tables, without them, run "firecheck convert" first.
  es: Un proyecto que lee dibujos o memorias solo se reescribe como .yaml o .json. Para tener sus renglones en tablas, sin ellos, ejecute antes "firecheck convert".
drawings-need-folder:
  en: "From there the project could not find the files that it names. Write it in {folder}."
  es: "Desde ahí el proyecto no encontraría los archivos que nombra. Escríbalo en {folder}."
drawings-left:
  en: It holds the drawings' rows as they are now, and no longer reads the drawings.
  es: Contiene los renglones de los dibujos tal como están ahora, y ya no lee los dibujos.
questions-left:
  en: "It is not written: answer the open questions first ({count}). A copy would take what was guessed as if you had typed it."
  es: "No se escribe: conteste antes las preguntas abiertas ({count}). Una copia tomaría lo supuesto como si usted lo hubiera escrito."
blanks-left:
  en: "It cannot be read until you fill in what the drawings left open. Pipes with no size: {pipes}. Nodes with no elevation: {nodes}."
  es: "No se podrá leer hasta que llene lo que los dibujos dejaron abierto. Tubos sin diámetro: {pipes}. Nodos sin cota: {nodes}."
batch-file-kept:
  en: It could not be replaced ({reason}), so it is still that of an earlier run. Close it in Excel or wherever it is open, and run the batch again.
  es: No se pudo reemplazar ({reason}), así que sigue siendo el de una corrida anterior. Ciérrelo en Excel o donde esté abierto, y repita el lote.
