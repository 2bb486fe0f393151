# What is wrong with a DWG or DXF file itself.
drawing-not-cad:
  en: "It is neither a DWG nor a DXF drawing, whatever its name says."
  es: "No es un plano DWG ni DXF, aunque su nombre lo indique."
drawing-cut-short:
  en: "The file ends before the drawing does. Copy it or save it again."
  es: "El archivo termina antes que el plano. Cópielo o guárdelo de nuevo."
drawing-blocks-too-large:
  en: "With its blocks opened it would have more than {limit} entities. Save the fire protection by itself."
  es: "Con sus bloques abiertos tendría más de {limit} entidades. Guarde aparte la protección contra incendio."
drawing-blocks-too-deep:
  en: "Its blocks are nested more than {limit} deep. Explode the outer ones."
  es: "Sus bloques se anidan en más de {limit} niveles. Descomponga los exteriores."
drawing-block-holds-itself:
  en: "The block “{block}” contains itself. Repair the drawing with AUDIT."
  es: "El bloque «{block}» se contiene a sí mismo. Repare el plano con AUDIT (REVISION)."
drawing-scale-runs-away:
  en: "The scales of its blocks put them beyond any coordinates. Repair the drawing with AUDIT."
  es: "Las escalas de sus bloques los llevan fuera de toda coordenada. Repare el plano con AUDIT (REVISION)."
drawing-doubt-repaired:
  en: "The file is damaged ({reason}). It was repaired to be read, and parts may be lost. Open it in its own program and save it again."
  es: "El archivo está dañado ({reason}). Se reparó para leerlo y pueden faltar partes. Ábralo en su programa y guárdelo de nuevo."
drawing-doubt-entities-damaged:
  en: "Entities left out because their coordinates or other data make no sense: {count}, of which this is the first. Repair the drawing with AUDIT."
  es: "Entidades omitidas porque sus coordenadas u otros datos no tienen sentido: {count}; esta es la primera. Repare el plano con AUDIT (REVISION)."
drawing-doubt-block-missing:
  en: "The block “{block}” is inserted, but the file does not define it, so it was left out. Repair the drawing with AUDIT."
  es: "El bloque «{block}» está insertado, pero el archivo no lo define y se omitió. Repare el plano con AUDIT (REVISION)."
drawing-doubt-clipped:
  en: "Clipped blocks (XCLIP) that were read whole, with what the clip hides: {count}, of which this is the first. Remove the clip, and erase what is not part of the design."
  es: "Bloques recortados (XCLIP) que se leyeron enteros, con lo que el recorte oculta: {count}; este es el primero. Quite el recorte y borre lo que no sea parte del diseño."
drawing-dwg-version:
  en: "DWG version {version} cannot be read. Save the drawing as a DWG of R13 to 2018, or as a DXF."
  es: "No se puede leer la versión {version} de DWG. Guarde el plano como DWG de R13 a 2018, o como DXF."
drawing-index-damaged:
  en: "The index of its objects is damaged. Open it with RECOVER in its own program, and save it again."
  es: "El índice de sus objetos está dañado. Ábralo con RECOVER (RECUPERAR) en su programa y guárdelo de nuevo."
drawing-doubt-records-damaged:
  en: "Objects left out because they are damaged or belong nowhere: {count}, of which this is the first. Open the file with RECOVER in its own program, and save it again."
  es: "Objetos omitidos porque están dañados o no pertenecen a nada: {count}; este es el primero. Abra el archivo con RECOVER (RECUPERAR) en su programa y guárdelo de nuevo."
