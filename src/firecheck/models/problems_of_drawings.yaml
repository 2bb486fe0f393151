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
  es: "Un símbolo necesita su bloque (block) o la capa en que se dibuja (layer)."
