# What a sheet holds and does not show. `where` lists the rows, columns or cells.

sheet-doubt-hidden:
  en: This sheet is hidden, but counts like any other. Show it, delete it, or start its name with "_".
  es: Esta hoja está oculta, pero cuenta como las demás. Muéstrela, elimínela o anteponga "_" a su nombre.
sheet-doubt-hidden-rows:
  en: "Hidden or filtered rows count like any other: {where}. Show them, or delete them."
  es: "Las filas ocultas o filtradas cuentan como las demás: {where}. Muéstrelas o elimínelas."
sheet-doubt-hidden-columns:
  en: "Hidden columns count like any other: {where}. Show them, or delete them."
  es: "Las columnas ocultas cuentan como las demás: {where}. Muéstrelas o elimínelas."
sheet-doubt-hidden-cells:
  en: "Values hidden by their number format count like any other: {where}. Give them the General format, or delete them."
  es: "Los valores ocultos por su formato de número cuentan como los demás: {where}. Déles el formato General o bórrelos."
sheet-doubt-struck-cells:
  en: "Cells that are struck through count like any other: {where}. Take the line off, or delete them."
  es: "Las celdas tachadas cuentan como las demás: {where}. Quite el tachado o bórrelas."
sheet-doubt-stale-cells:
  en: "The workbook is calculated by hand, so these formulas may be out of date: {where}. Set its calculation to automatic, and save it."
  es: "El libro tiene cálculo manual, así que estas fórmulas pueden estar desactualizadas: {where}. Ponga el cálculo en automático y guárdelo."
sheet-doubt-format:
  en: 'Its number format shows "{shown}", and it was read as {read}. Use the General format, and type the value with its unit, in: {where}.'
  es: 'Su formato de número muestra "{shown}" y se leyó como {read}. Use el formato General y escriba el valor con su unidad en: {where}.'
sheet-doubt-two-units:
  en: 'Its number format shows "{shown}", and so it was read, but the unit of its heading is {unit}. Make the two agree in: {where}.'
  es: 'Su formato de número muestra "{shown}" y así se leyó, pero la unidad de su encabezado es {unit}. Haga que coincidan en: {where}.'
shown-rounded:
  en: "It is shown rounded to {shown}, and was read as the {held} that it holds. Show more decimals in: {where}."
  es: "Se muestra redondeado a {shown} y se leyó el {held} que contiene. Muestre más decimales en: {where}."

# Fittings beside their equivalent length

fittings-counted-once:
  en: 'Both the fittings and their equivalent length are given, and were counted once, in: {pipes}. If this column is further length, head it "Extra length".'
  es: 'Se dan los accesorios y también su longitud equivalente, y se contaron una sola vez en: {pipes}. Si esta columna es longitud de más, titúlela "Longitud adicional".'
fittings-maybe-twice:
  en: 'Both the fittings and an equivalent length much like theirs were added, so they may count twice, in: {pipes}. Keep one of the two, or head this column "Extra length" if that is what it holds.'
  es: 'Se sumaron los accesorios y una longitud equivalente parecida a la suya, así que pueden contar dos veces en: {pipes}. Deje uno de los dos, o titule esta columna "Longitud adicional" si eso contiene.'

# Variances, prices, discounts and offices

two-readings-apart:
  en: '"{value}" is ambiguous: it could be {decimal} or {whole}. Write {decimal}0 or {whole}.'
  es: '"{value}" es ambiguo: puede ser {decimal} o {whole}. Escriba {decimal}0 o {whole}.'
one-sheet-read:
  en: This sheet was not read. Only "{name}" was.
  es: Esta hoja no se leyó. Solo se leyó "{name}".
variances-of-two:
  en: This names the project "{second}", and the file also names "{first}". Keep each project's variances in a file of their own.
  es: Aquí se nombra el proyecto "{second}", y el archivo también nombra "{first}". Guarde las dispensas de cada proyecto en su propio archivo.
variance-column:
  en: The column "{name}" is no key, and with no column "Subject" each variance covers every element. Head it "Subject" if it names them, or else start its heading with "_".
  es: La columna "{name}" no es un dato conocido, y sin la columna "Elemento" cada dispensa cubre todos los elementos. Titúlela "Elemento" si los nombra, o anteponga "_" a su encabezado.
variance-status:
  en: The column "{name}" is not read, so every variance here would hold. Delete those that do not, and start its heading with "_".
  es: La columna "{name}" no se lee, así que valdrían todas las dispensas. Elimine las que no valen y anteponga "_" a su encabezado.
