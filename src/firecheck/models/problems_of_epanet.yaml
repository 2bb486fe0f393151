# What an EPANET file cannot give or take.

not-an-inp:
  en: This is not an EPANET input file. In EPANET, use File, Export, Network to write an .inp.
  es: No es un archivo de entrada de EPANET. En EPANET use Archivo, Exportar, Red para escribir un .inp.
inp-short:
  en: This line needs at least {count} values.
  es: Esta línea necesita al menos {count} valores.
inp-unsupported:
  en: "{what} cannot be represented, and would change the hydraulics. Take it out of the model, or replace it."
  es: "{what} no se puede representar y cambiaría la hidráulica. Quítelo del modelo o sustitúyalo."
inp-no-effect:
  en: "Not read, because a steady solve does not use them: {what}."
  es: "No se leyeron, porque un cálculo en régimen permanente no los usa: {what}."
inp-pattern:
  en: Only the first factor of the pattern "{name}" was taken.
  es: Solo se tomó el primer factor del patrón "{name}".
inp-tank:
  en: Tank "{name}" stands at its initial level, and any volume curve was not read. A fire design should take its lowest level.
  es: El tanque "{name}" se tomó a su nivel inicial, sin curva de volumen. Un diseño contra incendio debe tomar su nivel mínimo.
inp-fixed-valve:
  en: The {kind} "{name}" is held open or closed, so it was read as a pipe of no length.
  es: La {kind} "{name}" está fija, abierta o cerrada, así que se leyó como un tramo sin longitud.
inp-loss-valve:
  en: The GPV "{name}" was read as a device with a loss curve.
  es: La GPV "{name}" se leyó como un dispositivo con curva de pérdida.
inp-map:
  en: Pipe "{name}" is shorter than the distance between its ends, so the coordinates are kept as map_x and map_y, and nothing is measured on them.
  es: El tramo "{name}" es más corto que la distancia entre sus extremos, así que las coordenadas se guardan como map_x y map_y y no se mide nada con ellas.
inp-needs:
  en: An EPANET model needs {needs}.
  es: Un modelo de EPANET necesita {needs}.
inp-left-out:
  en: "An EPANET file has no place for: {what}. Keep the project itself."
  es: "Un archivo de EPANET no tiene lugar para: {what}. Conserve el proyecto."
inp-renamed:
  en: 'EPANET cannot take the id "{name}" here, so it was written as "{written}".'
  es: 'EPANET no admite aquí el identificador "{name}", así que se escribió como "{written}".'
inp-assumed-curve:
  en: The curve of pump "{name}" is not given in full, so the weakest that a listed pump may have was written.
  es: La curva de la bomba "{name}" no está completa, así que se escribió la más débil que admite una bomba listada.
