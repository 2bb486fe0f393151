# Problems in setting a calculation against the project's own pipes.

tag-not-in-calculation:
  en: The calculation has no node "{id}". Each tag is a node of the calculation, and then the id of the project's node.
  es: La memoria no tiene ningún nodo "{id}". Cada etiqueta es un nodo de la memoria y luego el id del nodo del proyecto.
tag-not-on-plan:
  en: The project has no node "{id}". A drawn one goes by its handle and its floor, such as 2A7@3.
  es: El proyecto no tiene ningún nodo "{id}". Uno dibujado se nombra por el identificador de su entidad y su piso, como 2A7@3.
