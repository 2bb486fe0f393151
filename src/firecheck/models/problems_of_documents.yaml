# What keeps a PDF or a Word document from being read, and what is doubted of its pages.

document-not-pdf:
  en: This is not a PDF, or it is damaged. Print or export it again.
  es: No es un PDF, o está dañado. Imprímalo o expórtelo de nuevo.
document-not-word:
  en: This is not a .docx document, or it is damaged. Open it in Word and save it as .docx.
  es: No es un documento .docx, o está dañado. Ábralo en Word y guárdelo como .docx.
document-locked:
  en: It needs a password. Save a copy without one.
  es: Pide contraseña. Guarde una copia que no la tenga.
document-no-text:
  en: It has no text that can be read, and may be a scan. Ask for the file that the program printed, or for the workbook.
  es: No tiene texto que se pueda leer; puede ser un escaneo. Pida el archivo que imprimió el programa, o el libro de Excel.
document-no-such-page:
  en: It has no page {page}. The last is {count}.
  es: No tiene página {page}. La última es la {count}.
document-too-many-pages:
  en: It is over the limit of {limit} pages. Choose those of the calculation.
  es: Supera el límite de {limit} páginas. Elija las del cálculo.
document-too-long:
  en: It is over the limit of {limit} characters. Choose the pages of the calculation.
  es: Supera el límite de {limit} caracteres. Elija las páginas del cálculo.
document-page-too-full:
  en: This page is over the limit of {limit} characters or shapes. If it is a drawing, choose only the pages of the calculation.
  es: Esta página supera el límite de {limit} caracteres o figuras. Si es un plano, elija solo las páginas del cálculo.
document-too-many-cells:
  en: Its tables are over the limit of {limit} cells. Save the calculation by itself.
  es: Sus tablas superan el límite de {limit} celdas. Guarde el cálculo aparte.
document-doubt-no-text:
  en: This page shows a picture or a drawing, with no text that can be read. If it is a scan of the calculation, its rows are missing.
  es: Esta página muestra una imagen o un dibujo, sin texto que se pueda leer. Si es un escaneo del cálculo, faltan sus renglones.
document-doubt-ocr:
  en: The text that was read here is not what shows, which is a picture. Text recognised from a scan (OCR) often has wrong digits. Compare the figures with the page.
  es: El texto que se leyó aquí no es lo que se ve, que es una imagen. El texto reconocido de un escaneo (OCR) suele tener dígitos errados. Compare las cifras con la página.
document-doubt-annotated:
  en: A note or a box was laid over “{text}”. The text beneath was read, and the note was not. Compare the figures with the page.
  es: Hay una nota o un recuadro sobre «{text}». Se leyó el texto de abajo, no la nota. Compare las cifras con la página.
document-doubt-overprinted:
  en: Two numbers are printed on top of each other in this row. Compare it with the page.
  es: En este renglón hay dos números impresos uno sobre otro. Compárelo con la página.
document-doubt-columns:
  en: These rows seem to go on with the table of the page before, but do not fit its columns, so they were not read as part of it. Print the table with its header on each page, or on one page's width.
  es: Estos renglones parecen continuar la tabla de la página anterior, pero no coinciden con sus columnas, así que no se leyeron como parte de ella. Imprima la tabla con su encabezado en cada página, o al ancho de una página.
document-pages-joined:
  en: This page was read as further columns of page {page}, whose rows it matches.
  es: Esta página se leyó como más columnas de la página {page}, con cuyos renglones coincide.
document-hidden-text:
  en: "Text that does not show, being hidden, white or covered, was not read: “{text}”."
  es: "No se leyó el texto que no se ve, por estar oculto, en blanco o tapado: «{text}»."
document-tracked-changes:
  en: It has tracked changes, and was read as if all were accepted.
  es: Tiene control de cambios, y se leyó como si todos estuvieran aceptados.
document-embedded:
  en: It holds embedded objects, such as an Excel sheet or an equation, which were not read. If the calculation is one, save it as a workbook, or print the document to PDF.
  es: Contiene objetos incrustados, como una hoja de Excel o una ecuación, que no se leyeron. Si el cálculo es uno de ellos, guárdelo como libro de Excel o imprima el documento en PDF.
document-doubt-stray-column:
  en: This page has a column of figures by itself, which was not read as part of any table. If a sheet was too wide, print it on one page's width.
  es: Esta página tiene una columna suelta de cifras, que no se leyó como parte de ninguna tabla. Si la hoja era muy ancha, imprímala al ancho de una página.
