# Lines and floors that are repeated.

repeat-line-or-floor:
  en: A row repeats either a line, with its nodes and their count, or a floor, with its last floor and storey height.
  es: Cada renglón repite un ramal, con sus nodos y el total de ramales, o un piso, con el último piso y la altura de entrepiso.
repeat-last-floor:
  en: It must be another floor, on the same side of the ground as the typed one. Repeat the basements apart.
  es: Debe ser otro piso, del mismo lado del suelo que el piso tipo. Repita los sótanos por separado.
only-in-a-file:
  en: This key is read only from a project's own file.
  es: Esta clave solo se lee del archivo de un proyecto.
