# What is wrong with an IFC model, and what was guessed or left out.
ifc-not-installed:
  en: 'An IFC model needs IfcOpenShell. Install it with pip install "firecheck[ifc]", or from a clone with pip install ".[ifc]".'
  es: 'Un modelo IFC necesita IfcOpenShell. Instálelo con pip install "firecheck[ifc]" o, desde una copia del código, con pip install ".[ifc]".'
ifc-not-step:
  en: "It is not an IFC model in plain text. Export it as .ifc, not as ifcZIP or ifcXML."
  es: "No es un modelo IFC en texto simple. Expórtelo como .ifc, no como ifcZIP ni ifcXML."
ifc-cut-short:
  en: "The file is cut short: its last line is missing. Copy or export it again."
  es: "El archivo está incompleto: le falta la última línea. Cópielo o expórtelo de nuevo."
ifc-schema:
  en: "Its schema, {schema}, cannot be read. Export it as IFC2X3, IFC4 or IFC4X3."
  es: "Su esquema, {schema}, no se puede leer. Expórtelo como IFC2X3, IFC4 o IFC4X3."
ifc-no-unit:
  en: "The model declares no unit of length. Export it again."
  es: "El modelo no declara su unidad de longitud. Expórtelo de nuevo."
ifc-placement-circle:
  en: "This element's placements are relative to each other in a circle, so it stands nowhere. Export the model again."
  es: "Las ubicaciones de este elemento dependen unas de otras en círculo, así que no está en ningún lugar. Exporte el modelo de nuevo."
ifc-placement-kind:
  en: "This element is placed by an {kind}, which is not read. Export the model with local placements."
  es: "Este elemento se ubica con un {kind}, que no se lee. Exporte el modelo con ubicaciones locales."
ifc-far-away:
  en: "This element's coordinates are not on Earth. The file may be damaged."
  es: "Las coordenadas de este elemento no están en la Tierra. El archivo puede estar dañado."
ifc-no-pipes:
  en: "The model has no pipes (sprinklers: {sprinklers}, hoses: {hoses}, other terminals: {others}). Export it with its pipes and fittings."
  es: "El modelo no tiene tubería (rociadores: {sprinklers}, mangueras: {hoses}, otras terminales: {others}). Expórtelo con sus tubos y accesorios."
ifc-only-shapeless-pipes:
  en: "None of its pipes ({count}) has a round body, an axis or placed ports. Export it with its geometry."
  es: "Ninguno de sus tubos ({count}) tiene cuerpo redondo, eje ni puertos ubicados. Expórtelo con su geometría."

# The choices do not fit the model.
ifc-no-element:
  en: "A plan of a model needs “element”: the GlobalId of any pipe of its network."
  es: "En un modelo, cada planta necesita su «Elemento» (`element`): el GlobalId de cualquier tubo de su red."
ifc-element-gone:
  en: "No network of {file} has the element {element}. If it was deleted, write the GlobalId of another pipe of that network."
  es: "Ninguna red de {file} tiene el elemento {element}. Si se borró, escriba el GlobalId de otro tubo de esa red."
ifc-same-network:
  en: "This element is on the same network as that of {other}. Remove one of the two plans."
  es: Este elemento está en la misma red que el de {other}. Quite una de las dos plantas.
ifc-floors-numbered:
  en: "A model gives its own floors. Write all to use this network, or none to leave it out."
  es: "El modelo trae sus propios pisos. Escriba todos para usar esta red, o ninguno para dejarla fuera."
ifc-other-unit:
  en: "The model is in {unit}, not in {stated}. Write {unit} here, and give its points in that unit."
  es: "El modelo está en {unit}, no en {stated}. Escriba aquí {unit} y dé sus puntos en esa unidad."

# What a reading leaves out.
drawing-doubt-ifc-network:
  en: "No plan names this fire protection network (outlets: {outlets}). Join it in the model, or add a plan with element: {element} and floors: all or none."
  es: >-
    Ninguna planta nombra esta red contra incendio (salidas: {outlets}). Conéctela en el modelo, o agregue una planta
    con {element} en «Elemento» (`element`) y todos o ninguno en «Pisos» (`floors`).
ifc-shapeless-pipes:
  en: "Pipes with no straight round body, no axis and no placed ports were left out: {count}, this one first."
  es: "Se omitieron los tubos sin cuerpo recto y redondo, sin eje y sin puertos ubicados: {count}, el primero este."
ifc-shapeless-building:
  en: "Slabs, spaces, walls, doors or stairs whose body could not be built were left out: {count}, this one first."
  es: "Se omitieron las losas, espacios, muros, puertas o escaleras cuyo cuerpo no se pudo construir: {count}, el primero este."
ifc-left-apart:
  en: "Fittings that touch another out of line, and would close a loop, were left apart: {count}, this one first. Export the model with its ports."
  es: "No se unieron los accesorios que tocan a otro fuera de su eje y cerrarían un circuito: {count}, el primero este. Exporte el modelo con sus puertos."
ifc-no-storeys:
  en: "The model has no storeys, so its pipes are on no floor."
  es: "El modelo no tiene niveles, así que sus tubos no están en ningún piso."
ifc-no-outline:
  en: "Its slabs, spaces and walls give no sure outline for these floors, so their walls and rooms are not used: {floors}."
  es: "Sus losas, espacios y muros no dan un contorno seguro de estos pisos, así que no se usan sus muros ni sus locales: {floors}."

# The grounds of a proposal.
ifc-joints:
  en: "Joints that its ports state: {by_ports}. Joints found where parts touch: {by_shape}."
  es: "Uniones que declaran sus puertos: {by_ports}. Uniones halladas donde las piezas se tocan: {by_shape}."
ifc-floors:
  en: "Each point is on the floor below it, by height, and the ground floor is 1: {floors}."
  es: "Cada punto está en el piso que queda debajo, según su altura, y la planta baja es el 1: {floors}."
ifc-other-services:
  en: "Lengths of duct, cable and tray that were left out: {count}."
  es: "Tramos de ducto, cable y charola que se omitieron: {count}."
ifc-no-fire-system:
  en: "No network is named as fire protection or has sprinklers or hoses. To use one, write floors: all in its plan."
  es: Ninguna red se llama contra incendio ni tiene rociadores o mangueras. Para usar una, escriba todos en sus «Pisos» (`floors`).
ifc-taken-for-sprinklers:
  en: "“{name}” ({count}) was taken for a sprinkler by its class, name, K-factor or system."
  es: "«{name}» ({count}) se tomó como rociador por su clase, nombre, factor K o sistema."
ifc-taken-for-hoses:
  en: "“{name}” ({count}) was taken for a hose outlet by its name."
  es: "«{name}» ({count}) se tomó como salida de manguera por su nombre."
ifc-ignored:
  en: "“{name}” ({count}) is on the pipes, and was taken for no sprinkler, hose or valve."
  es: "«{name}» ({count}) está en la tubería y no se tomó como rociador, manguera ni válvula."
ifc-plant:
  en: "“{name}” ({count}) is a pump or a tank, and is not read. Type it in the project, and put the feed where the water leaves it."
  es: >-
    «{name}» ({count}) es una bomba o un tanque, y no se lee. Escríbalo en el proyecto y ponga la «Alimentación»
    (`feed`) donde el agua sale de él.
ifc-k-read:
  en: "The K-factor of “{name}”, {written}, was read in {unit}, the only unit in which it is a standard one: {k}."
  es: "El factor K de «{name}», {written}, se leyó en {unit}, la única unidad en que es uno normalizado: {k}."
ifc-k-unclear:
  en: "The K-factor of “{name}” was not used: it is a standard one in no unit or in several, or its properties disagree."
  es: "No se usó el factor K de «{name}»: no es uno normalizado en ninguna unidad o lo es en varias, o sus propiedades no coinciden."
