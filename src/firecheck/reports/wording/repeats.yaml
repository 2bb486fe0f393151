# What a report says of repeated lines and floors.

repeated: {en: Repeats, es: Repeticiones}
repeated.floors:
  en: "Floors copied from a typical floor, with @ in their ids: {floors}."
  es: "Pisos copiados de un piso tipo, con @ en sus ids: {floors}."
repeated.lines:
  en: "Branch lines with # in their ids are copies of a typical line."
  es: "Los ramales con # en sus ids son copias de un ramal tipo."
starter.repeats:
  en: >-
    To repeat a branch line or a floor, type it once and give it a row in the repeats. The copies of node N1 are N1#2, N1#3
    along the main, and N1@2, N1@3 by floor. Type the pipe from N1 to the first copy; it is repeated between the others.
  es: >-
    Para repetir un ramal o un piso, escríbalo una vez y déle un renglón en las repeticiones. Las copias del nodo N1 son N1#2,
    N1#3 a lo largo del cabezal, y N1@2, N1@3 por piso. Escriba el tramo de N1 a la primera copia; se repite entre las demás.
