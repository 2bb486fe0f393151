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
repeat-no-spacing:
  en: The line's nodes have places in plan, so its copies would lie on one another. Give dx or dy.
  es: Los nodos del ramal tienen coordenadas, así que sus copias quedarían encimadas. Indique la separación en x o en y.
repeat-empty-floor:
  en: Nothing is on floor {floor}. Give its nodes and zones their floor.
  es: No hay nada en el piso {floor}. Indique el piso de sus nodos y zonas.
repeat-same-floor:
  en: Floor {floor} is already in another row. A floor is typed or copied, and copied only once.
  es: El piso {floor} ya está en otro renglón. Un piso es tipo o es copia, y se copia una sola vez.
repeat-not-joined:
  en: >-
    No pipe reaches the copy "{node}". Type the piece of main or riser from the typed node to the next copy, such as from
    "{typed}" to "{next}". It is repeated between the others.
  es: >-
    Ningún tramo llega a la copia "{node}". Escriba el tramo de cabezal o de montante del nodo tipo a la copia siguiente,
    por ejemplo de "{typed}" a "{next}". Se repite entre las demás.
repeat-joined-twice:
  en: >-
    Other pipes already join "{start}" to "{end}", and a copy of "{link}" would bypass them. Type one pipe or valve
    straight between the two, which takes the copy's place, or end the repeat before them.
  es: >-
    Otros tramos ya unen "{start}" con "{end}", y una copia de "{link}" los puentearía. Escriba un solo tramo o válvula
    entre ambos, que sustituye a la copia, o termine la repetición antes.
repeat-holds-supply:
  en: '"{id}" is a pump or a supply, and stands in what is repeated. Leave its nodes out of the line, or their floor blank.'
  es: '"{id}" es una bomba o un suministro, y está en lo que se repite. Quite sus nodos del ramal, o deje su piso en blanco.'
repeat-line-loose-end:
  en: >-
    "{link}" joins the line's node "{inner}" to "{outer}", which the copies would lack. If "{outer}" is part of the line,
    list it. If that pipe is the feed, leave "{inner}" out. If it is a second main, type its piece to the next copy.
  es: >-
    "{link}" une el nodo "{inner}" del ramal con "{outer}", que faltaría en las copias. Si "{outer}" es del ramal,
    agréguelo. Si ese tramo es la alimentación, quite "{inner}". Si es otro cabezal, escriba su tramo a la copia siguiente.
repeat-floor-loose-end:
  en: >-
    "{link}" joins the floor's node "{inner}" to "{outer}", which the copies would lack. If "{outer}" is on this floor,
    give it the floor. If that pipe is the feed, leave the floor of "{inner}" blank. If it is a second riser, type its
    piece to the next floor.
  es: >-
    "{link}" une el nodo "{inner}" del piso con "{outer}", que faltaría en las copias. Si "{outer}" está en este piso,
    indíquelo. Si ese tramo es la alimentación, deje en blanco el piso de "{inner}". Si es otro montante, escriba su tramo
    al piso siguiente.
repeat-outlet-on-no-floor:
  en: The outlet "{node}" is fed from this floor but has no floor, so it may or may not be repeated. Give its node a floor.
  es: La salida "{node}" se alimenta de este piso pero no tiene piso, así que no se sabe si se repite. Indique el piso de su nodo.
repeat-copied-twice:
  en: Another row already makes the copy "{id}". List both sides of a main in one row.
  es: Otro renglón ya crea la copia "{id}". Escriba los dos lados de un cabezal en un solo renglón.
repeat-id-taken:
  en: A copy takes the id "{id}", which {place} already uses. Rename or delete that row.
  es: Una copia toma el id "{id}", que ya se usa en {place}. Cambie el nombre de ese renglón o bórrelo.
repeat-doubt-some-floors:
  en: >-
    This floor has extinguishers of its own, in place of the copies, but other repeated floors ({floors}) have only copies,
    which may not be meant. Type those of each floor. To keep a floor's copies, add a row with just the id of one, such as "{copy}".
  es: >-
    Este piso tiene extintores propios, en lugar de las copias, pero otros pisos repetidos ({floors}) solo tienen copias, que
    quizá no existan. Escriba los de cada piso. Para conservar las copias de un piso, agregue un renglón solo con el id de una, como "{copy}".
repeat-doubt-no-floor:
  en: >-
    This row has no floor, so it may count again the extinguishers copied to the repeated floors ({floors}). Give it its floor.
    To keep a floor's copies as well, add a row with just the id of one, such as "{copy}".
  es: >-
    Este renglón no tiene piso, así que podría contar otra vez los extintores copiados a los pisos repetidos ({floors}). Indique
    su piso. Para conservar además las copias de un piso, agregue un renglón solo con el id de una, como "{copy}".
repeat-doubt-doubled:
  en: >-
    Floor {floor} is a copy and already has "{copy}", so this row and those like it may be there twice. To change a copy, use
    its id. To add to the copies, end the id as in "{added}". If the floor is not like the typed one, leave it out of the repeat.
  es: >-
    El piso {floor} es una copia y ya tiene "{copy}", así que este renglón y sus semejantes podrían estar dos veces. Para cambiar
    una copia, use su id. Para sumarlo a las copias, termine el id como en "{added}". Si el piso no es como el piso tipo,
    déjelo fuera de la repetición.
repeat-no-such-copy:
  en: 'No copy has the id "{id}". That of a copy ends in its line and then its floor, as in "{typed}#2@3".'
  es: 'Ninguna copia tiene el id "{id}". El de una copia termina en su ramal y después su piso, como en "{typed}#2@3".'
