# What keeps a calculation's tables from being read, and what is taken for granted in reading them.

calculation-not-read:
  en: Calculations are read with the project's file. Load the project from it.
  es: Las memorias de cálculo se leen con el archivo del proyecto. Cargue el proyecto desde él.
calculation-unknown-format:
  en: A calculation is read from .xlsx, .xls, .ods, .csv, .docx or .pdf, or from a folder of CSV files.
  es: Una memoria de cálculo se lee de .xlsx, .xls, .ods, .csv, .docx o .pdf, o de una carpeta de archivos CSV.
calculation-not-pages:
  en: "'{value}' is not a page or a range of pages, such as 3 or 3-12."
  es: "'{value}' no es una página ni un intervalo de páginas, como 3 o 3-12."
calculation-page-without-text:
  en: "This page is a picture with no text, so it cannot be read. Ask for the original file. If it holds no part of the calculation, list the others under `pages`: `firecheck import FILE -o project.yaml` writes where."
  es: >-
    Esta página es una imagen sin texto y no se puede leer. Pida el archivo original. Si no contiene parte del cálculo,
    indique las demás en «Páginas» (`pages`): `firecheck import ARCHIVO -o proyecto.yaml` escribe dónde.
calculation-no-table:
  en: No table of pipes was found. It needs a header, and columns for each pipe's ends, length and diameter.
  es: No se halló una tabla de tramos. Debe tener encabezado, y columnas con los extremos, la longitud y el diámetro de cada tramo.
calculation-columns-lacking:
  en: "This table needs columns for each pipe's ends, length and diameter, and these headings are not understood: {names}. Say what they hold under `columns`: `firecheck import FILE -o project.yaml` writes where."
  es: >-
    A esta tabla le faltan los extremos, la longitud o el diámetro de cada tramo, y no se entienden estos encabezados:
    {names}. Indique qué contienen en «Columnas» (`columns`): `firecheck import ARCHIVO -o proyecto.yaml` escribe dónde.
calculation-which-column:
  en: "What does the column '{name}' hold? The rows fit each of these as well: {options}. Answer under `columns`: `firecheck import FILE -o project.yaml` writes where."
  es: >-
    ¿Qué contiene la columna '{name}'? Los renglones cuadran igual con cada una de estas opciones: {options:answers}.
    Responda en «Columnas» (`columns`): `firecheck import ARCHIVO -o proyecto.yaml` escribe dónde.
calculation-lengths-unread:
  en: "These columns hold lengths, and no printed friction shows whether they count: {names}. Say what they hold under `columns`: `firecheck import FILE -o project.yaml` writes where."
  es: >-
    Estas columnas contienen longitudes, y ninguna fricción impresa muestra si cuentan: {names}. Indique qué contienen
    en «Columnas» (`columns`): `firecheck import ARCHIVO -o proyecto.yaml` escribe dónde.
calculation-no-such-column:
  en: No table of the calculation has the heading '{name}'.
  es: Ninguna tabla de la memoria tiene el encabezado '{name}'.
calculation-which-feed:
  en: "Where does the water come in? It may be any of these nodes: {options}. Answer under `feed`: `firecheck import FILE -o project.yaml` writes where."
  es: >-
    ¿Por dónde entra el agua? Puede ser cualquiera de estos nodos: {options}. Responda en «Alimentación» (`feed`):
    `firecheck import ARCHIVO -o proyecto.yaml` escribe dónde.
calculation-no-pipes:
  en: The table has no row with a pipe's length and diameter.
  es: La tabla no tiene ningún renglón con la longitud y el diámetro de un tramo.
calculation-no-ends:
  en: The row '{name}' has a length and a diameter, but does not name its two ends as the others do.
  es: El renglón '{name}' tiene longitud y diámetro, pero no nombra sus dos extremos como los demás.
calculation-no-diameter:
  en: Pipe {name} has a length and no diameter.
  es: El tramo {name} tiene longitud y no tiene diámetro.
calculation-unknown-bore:
  en: The bore of pipe {name} cannot be told from its nominal size and its material. Give the calculation's `material`, or if the column holds real bores, say so under `columns`.
  es: >-
    El diámetro interior del tramo {name} no se deduce de su diámetro nominal y su material. Indique el «Material» de la
    memoria o, si la columna trae diámetros interiores, dígalo en «Columnas» (`columns`).
calculation-negative:
  en: It cannot be negative.
  es: No puede ser negativo.
calculation-in-pieces:
  en: Pipe {name} is not joined to the rest of the network. A row is missing, or a node is spelt in two ways.
  es: El tramo {name} no está unido al resto de la red. Falta un renglón, o un nodo está escrito de dos maneras.
calculation-step-unjoined:
  en: No later step takes up the flow of the step from node {name}. A step is missing, or its flow is wrong.
  es: Ningún paso posterior recoge el caudal del paso que parte del nodo {name}. Falta un paso, o su caudal está mal.
calculation-no-outlets:
  en: The calculation shows no node at which water leaves. It needs the flow of each pipe, or a table of its outlets.
  es: La memoria no muestra ningún nodo por el que salga agua. Hace falta el caudal de cada tramo, o una tabla de salidas.
calculation-cannot-be-fixed:
  en: The network is that of a calculation, which is audited and not changed. To size it afresh, run "firecheck convert" first.
  es: La red es la de una memoria de cálculo, que se audita y no se modifica. Para redimensionarla, ejecute antes "firecheck convert".

# Warnings
calculations-left:
  en: "It no longer reads the calculation. The checks of the printed rows, of which {failed} did not hold, and any comparison with the plan, stay with the original."
  es: "Ya no lee la memoria de cálculo. Las comprobaciones de sus renglones, de las que {failed} no cuadran, y la comparación con el plano, se quedan en el original."
calculation-density-unchecked:
  en: Each outlet is asked for the flow that the calculation prints. So the density, and whether those flows are enough, is unchecked.
  es: A cada salida se le pide el caudal que imprime la memoria. Por eso queda sin revisar la densidad, y si esos caudales bastan.
calculation-columns-unread:
  en: "These columns were not read: {names}."
  es: "Estas columnas no se leyeron: {names}."
calculation-row-unread:
  en: The row '{name}' is of no pipe or node, and was not read.
  es: El renglón '{name}' no es de un tramo ni de un nodo, y no se leyó.
calculation-units-worked-out:
  en: "Some columns state no unit, and were read in these: {units}."
  es: "Algunas columnas no indican unidad, y se leyeron así: {units}."
calculation-c-worked-out:
  en: The calculation does not state one C. Its friction is that of C = {c}.
  es: La memoria no indica un solo coeficiente C. Su fricción es la de C = {c}.
calculation-material-worked-out:
  en: The calculation does not state one material. Its friction is that of the bores of {material}.
  es: La memoria no indica un solo material. Su fricción es la de los diámetros de {material:choice}.
calculation-allowance-worked-out:
  en: The calculation lists no fittings. Its friction is that of pipes {share} longer, and they were taken so.
  es: La memoria no lista accesorios. Su fricción es la de tramos {share} más largos, y así se tomaron.
calculation-k-worked-out:
  en: The flow and the pressure at node {name} are those of no stated or usual K. It was taken as one sprinkler of the K that they give, though it may stand for a whole branch line.
  es: El caudal y la presión del nodo {name} no corresponden a un K indicado ni usual. Se tomó como un rociador con el K que dan, aunque puede representar un ramal entero.
calculation-doubt-c:
  en: The calculation does not state one C, and nothing in it proves one. {c} was taken. Give its `c`.
  es: La memoria no indica un solo coeficiente C, y nada en ella lo demuestra. Se tomó {c}. Indique su «C».
calculation-doubt-material:
  en: The calculation does not state one material, and nothing in it proves one. The bores of {material} were taken. Give its `material`.
  es: >-
    La memoria no indica un solo material, y nada en ella lo demuestra. Se tomaron los diámetros de {material:choice}.
    Indique su «Material».
calculation-doubt-fittings:
  en: The fittings of pipe {name} have no printed length and are not all in the catalogue, so they were left out. Give its `equivalent_length` under `pipes`.
  es: >-
    Los accesorios del tramo {name} no traen su longitud y no están todos en el catálogo, así que se omitieron. Indique
    su longitud en «Tramos › Longitud equivalente adicional».
calculation-doubt-level:
  en: "The calculation gives no elevation for {count} of its nodes: {names}. Their pipes were taken as level. Give each its `elevation` under `nodes`."
  es: >-
    La memoria no da la cota de {count} de sus nodos: {names}. Sus tramos se tomaron horizontales. Indique la de cada
    uno en «Nodos › Cota».
calculation-doubt-outlets:
  en: "Nothing says what discharges at these nodes: {names}. They were taken as hoses of fixed flow. Give the calculation's `outlets`."
  es: >-
    Nada indica qué descarga en estos nodos: {names}. Se tomaron como mangueras de caudal fijo. Escriba rociadores o
    gabinetes en «Salidas» (`outlets`).
calculation-doubt-row:
  en: The row '{name}' has a loss but names no two nodes, so it is no part of the network and its loss is not in the demand.
  es: El renglón '{name}' tiene una pérdida pero no nombra dos nodos, así que no es parte de la red y su pérdida no está en la demanda.
calculation-doubt-columns:
  en: "These columns were not read, so the calculation's flows or pressures go unchecked: {names}. Say what they hold under `columns`."
  es: >-
    Estas columnas no se leyeron, así que los caudales o las presiones de la memoria quedan sin revisar: {names}.
    Indique qué contienen en «Columnas» (`columns`).
calculation-doubt-table:
  en: "From here, {count} rows seem to be of the calculation, but their headings are not understood and they were not read. The audit leaves them out."
  es: "A partir de aquí, {count} renglones parecen ser del cálculo, pero sus encabezados no se entienden y no se leyeron. La auditoría los deja fuera."
calculation-doubt-pair:
  en: This column and another like it are not of the pipes' two ends, and this one was not read. Say what each holds under `columns`.
  es: >-
    Esta columna y otra igual no son de los dos extremos de los tramos, y esta no se leyó. Indique qué contiene cada una
    en «Columnas» (`columns`).
calculation-doubt-no-network:
  en: The rows of this table do not name the ends of their pipes. Each row was checked by itself, and the network was not rebuilt.
  es: Los renglones de esta tabla no nombran los extremos de sus tramos. Se revisó cada renglón por separado, y no se reconstruyó la red.
calculation-doubt-hidden:
  en: "Rows of the calculation's sheet are hidden, and were not read: {count}, from this one. Show them, or delete them."
  es: "La hoja de la memoria tiene renglones ocultos, que no se leyeron: {count}, a partir de este. Muéstrelos o elimínelos."
calculation-doubt-cells:
  en: "Cells of the calculation's sheet are blanked by their format, struck out or not recalculated: {count}, from this one."
  es: "La hoja de la memoria tiene celdas ocultas por su formato, tachadas o sin recalcular: {count}, a partir de esta."
