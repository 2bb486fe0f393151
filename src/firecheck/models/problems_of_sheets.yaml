# What a sheet holds and does not show. `where` lists the rows, columns or cells.

sheet-doubt-hidden:
  en: This sheet is hidden, and was read. Show it if it counts. If not, delete it, or start its name with "_".
  es: Esta hoja está oculta y se leyó. Muéstrela si cuenta. Si no, elimínela o anteponga "_" a su nombre.
sheet-doubt-hidden-rows:
  en: "Rows that are hidden or filtered out were read: {where}. Show them if they count, or delete them."
  es: "Se leyeron filas ocultas o filtradas: {where}. Muéstrelas si cuentan, o elimínelas."
sheet-doubt-hidden-columns:
  en: "Hidden columns were read: {where}. Show them if they count, or delete them."
  es: "Se leyeron columnas ocultas: {where}. Muéstrelas si cuentan, o elimínelas."
sheet-doubt-hidden-cells:
  en: "Values hidden by their number format were read: {where}. Give them the General format if they count, or delete them."
  es: "Se leyeron valores ocultos por su formato de número: {where}. Déles el formato General si cuentan, o bórrelos."
sheet-doubt-struck-cells:
  en: "Cells that are struck through were read: {where}. Take the line off if they count, or delete them."
  es: "Se leyeron celdas tachadas: {where}. Quite el tachado si cuentan, o bórrelas."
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
