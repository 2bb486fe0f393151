# What is wrong with an office's workbook of confirmations, or with exporting one.

confirmations-not-read:
  en: This looks like a workbook of confirmations, and is not read. Only confirmations.xlsx is, so save it under that name.
  es: Parece un libro de confirmaciones y no se lee. Solo se lee confirmaciones.xlsx; guárdelo con ese nombre.
confirmations-unreadable:
  en: None of its confirmations is used.
  es: No se usa ninguna de sus confirmaciones.
confirmations-no-headings:
  en: It lacks the headings that "firecheck rules export" writes, so nothing in it is used.
  es: No tiene los encabezados que escribe "firecheck rules export", así que no se usa su contenido.
confirmations-no-column:
  en: The column "{name}" is missing, so no mark of this sheet is used. Columns may be moved or hidden, but not deleted or renamed.
  es: Falta la columna "{name}", así que no se usa ninguna marca de esta hoja. Las columnas se pueden mover u ocultar, pero no borrar ni renombrar.
confirmations-column-twice:
  en: There are two columns "{name}", so no mark of this sheet is used. Rename one.
  es: Hay dos columnas "{name}", así que no se usa ninguna marca de esta hoja. Cambie el nombre de una.

confirmation-row-changed:
  en: The rule shown in this row does not match its fingerprint, so the row is not used. A cell was edited, or only some columns were sorted. Export again with --office, and mark the new row.
  es: La regla que muestra esta fila no coincide con su huella, así que la fila no se usa. Se editó una celda o se ordenaron solo algunas columnas. Exporte de nuevo con --office y marque la fila nueva.
confirmation-broken-cell:
  en: This cell holds an error, or a formula with no value, so the row is not used.
  es: Esta celda contiene un error o una fórmula sin valor, así que la fila no se usa.
confirmation-struck:
  en: '"{value}" is struck out or hidden by its format, so the row is not used.'
  es: '"{value}" está tachado u oculto por su formato, así que la fila no se usa.'
confirmation-yes-or-no:
  en: '"{value}" is neither yes nor no, so the row is not used. Choose from the cell''s list.'
  es: '"{value}" no es sí ni no, así que la fila no se usa. Elija de la lista de la celda.'
confirmation-no-name:
  en: The mark has no name, so it confirms nothing. Write who checked it.
  es: La marca no tiene nombre, así que no confirma nada. Escriba quién la cotejó.
confirmation-long-name:
  en: A name has at most {most} characters, so the row is not used. Put the rest in the note.
  es: Un nombre tiene como máximo {most} caracteres, así que la fila no se usa. Ponga el resto en la nota.
confirmation-no-date:
  en: The mark has no date, so it confirms nothing. Write when it was checked, as in 2026-03-04.
  es: La marca no tiene fecha, así que no confirma nada. Escriba cuándo se cotejó, como en 2026-03-04.
confirmation-bad-date:
  en: '"{value}" is not a day on which it can have been checked, so the row is not used. Write one that is not in the future, as in 2026-03-04.'
  es: '"{value}" no es un día en que se haya podido cotejar, así que la fila no se usa. Escriba una fecha que no sea futura, como en 2026-03-04.'
confirmation-two-dates:
  en: '"{value}" could be {first} or {second}, so the row is not used. Write the year first.'
  es: '"{value}" puede ser {first} o {second}, así que la fila no se usa. Escriba primero el año.'
confirmation-clause-not-text:
  en: The spreadsheet turned this clause into a number or a date ({value}), which may not be what was typed, so the row is not used. Type it again with an apostrophe first, as in '8.10.
  es: La hoja de cálculo convirtió este numeral en un número o una fecha ({value}), que puede no ser lo que se escribió, así que la fila no se usa. Escríbalo de nuevo con un apóstrofo delante, como en '8.10.
confirmation-not-a-clause:
  en: '"{value}" is not a clause, so the row is not used. Write only the clause, in at most {most} characters, and put the rest in the note.'
  es: '"{value}" no es un numeral, así que la fila no se usa. Escriba solo el numeral, con {most} caracteres como máximo, y ponga el resto en la nota.'
confirmation-same-clause:
  en: The clause is marked as wrong and corrected to the same one, so the row is not used.
  es: El numeral se marca como erróneo y se corrige por el mismo, así que la fila no se usa.
confirmation-no-clause:
  en: This row has no clause to confirm, so it is not used. Write one as the corrected clause, or empty this cell.
  es: Esta fila no tiene numeral que confirmar, así que no se usa. Escriba uno como numeral corregido o vacíe esta celda.
confirmation-figures-disagree:
  en: This row and {other} disagree on the same figure. It is reported as differing until one is changed.
  es: Esta fila y {other} discrepan sobre la misma cifra. Se informa que difiere hasta que se cambie una.
confirmation-clauses-disagree:
  en: This row and {other} disagree on the same clause. Neither clause is used until one is changed.
  es: Esta fila y {other} discrepan sobre el mismo numeral. No se usa ninguno hasta que se cambie una.

export-needs-file:
  en: Name one workbook to write, such as confirmations.xlsx.
  es: Indique un solo libro por escribir, como confirmaciones.xlsx.
export-not-xlsx:
  en: The rules are exported as an Excel workbook. Give a name that ends in .xlsx.
  es: Las reglas se exportan como libro de Excel. Indique un nombre que termine en .xlsx.
export-would-lose-work:
  en: This file holds work that would be lost, and is left as it is. Give another name; or keep it as confirmations.xlsx in the office's folder and add --office, which carries its marks over.
  es: Este archivo contiene trabajo que se perdería y no se modifica. Indique otro nombre, o guárdelo como confirmaciones.xlsx en la carpeta de la oficina y agregue --office, que conserva sus marcas.
export-cannot-carry:
  en: Nothing was written, since marks that cannot be read would be lost. Mend the workbook first.
  es: No se escribió nada, porque se perderían las marcas que no se pueden leer. Corrija primero el libro.
export-no-projects:
  en: No project here could be checked, so the use of the rules cannot be measured.
  es: No se pudo revisar ningún proyecto aquí, así que no se puede medir el uso de las reglas.
export-project-left-out:
  en: This project cannot be checked, and is not counted. Run "firecheck check" on it to see why.
  es: Este proyecto no se puede revisar y no se cuenta. Ejecute "firecheck check" con él para ver la causa.
