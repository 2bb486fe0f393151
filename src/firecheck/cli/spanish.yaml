# The command line in Spanish. Commands, options and their values are typed the same in both languages.

layout:
  usage: "Uso: {command} [OPCIONES]"
  command: COMANDO
  arguments: Argumentos
  options: Opciones
  commands: Comandos
  help: Muestra esta ayuda.
  choices: "Valores: {choices}."
  default: Por omisión, {value}.
  variable: "Variable de entorno: {name}."
  try: Vea la ayuda con "{command} --help".

placeholders:
  {ADDRESS: DIRECCIÓN, COPY: COPIA, FILE: ARCHIVO, FOLDER: CARPETA, ID: ID, IN: ENTRADA, KIND: TIPO, MB: MB, NAME: NOMBRE, NEW: NUEVO,
   OLD: ANTERIOR, OUT: SALIDA, PATH: RUTA, PROJECT: PROYECTO, SECONDS: SEGUNDOS, TEXT: TEXTO, VALUE: VALOR,
   YYYY-MM-DD: AAAA-MM-DD}

# What a value means, where that is not plain.
choices:
  {design: diseño, installation: instalación, operation: operación, brief: breve, full: completo, text: texto, es: español,
   en: inglés, us: sistema inglés, metric: métrico, letter: carta, project: proyecto, pack: paquete, sprinklers: rociadores,
   hose-cabinets: gabinetes, standpipes: columnas, pipes: tramos, pumps: bombas}

# Regular expressions over Typer's messages, each with what takes its place.
errors:
  '^Missing argument': Falta el argumento
  '^Missing option': Falta la opción
  '^Missing command': Falta el comando
  '^No such command': No existe el comando
  '^No such option:?': No existe la opción
  '\(Possible options:': "(Opciones parecidas:"
  'Did you mean (?:one of: )?': "¿Quiso decir "
  '^Got unexpected extra arguments?(?:\(s\))?': Sobran argumentos
  '^Option (\S+) requires an argument': La opción \1 necesita un valor
  '^Option (\S+) does not take a value': La opción \1 no lleva valor
  '^Invalid value for': Valor no válido para
  '\(env var:': "(variable de entorno:"
  'Value error, ': ""
  'is not one of': no es uno de
  'is not in the range': no está en el intervalo
  'is not a valid (?:integer|int)(?: range)?': no es un número entero
  'is not a valid float(?: range)?': no es un número
  'Input should be a valid integer.*': Debe ser un número entero.
  'Input should be a valid number.*': Debe ser un número.
  'Input should be greater than or equal to': Debe ser como mínimo
  'Input should be less than or equal to': Debe ser como máximo
  'Choose from:': "Elija entre:"

# Each paragraph of help, by its English.
help:
  Check water-based fire protection designs against their codes.: Revisa proyectos de protección contra incendio a base de agua según sus normas.
  Show the version.: Muestra la versión.

  # Shared by several commands
  YAML, JSON, a workbook, CSV tables, an EPANET .inp, or a calculation.: YAML, JSON, un libro de Excel, tablas CSV, un .inp de EPANET o una memoria de cálculo.
  Replace the file's codes. Repeatable.: Sustituye las normas del archivo. Se puede repetir.
  Add a pack file. Repeatable.: Añade un archivo de paquete de reglas. Se puede repetir.
  The reviewer's variances.: Las dispensas del revisor.
  Of the review. By default today.: Fecha de la revisión. Por omisión, hoy.
  Judge up to this stage, and list later rules as conditions. By default the project's, or all.: Revisa hasta esta etapa y deja las reglas posteriores como condiciones. Por omisión, la del proyecto, o todas.
  By default text is brief, and files are full.: Por omisión, el texto es breve y los archivos son completos.
  By default text, or what the file ends in. Only check has dxf and bcf.: Por omisión, texto, o el que indique la extensión del archivo. Solo check escribe dxf y bcf.
  Write to a file.: Escribe en un archivo.
  By default the system's language.: Por omisión, el idioma del sistema.
  By default the project's own.: Por omisión, las unidades del proyecto.
  Of a PDF. By default letter.: Papel del PDF. Por omisión, carta.
  A letterhead and templates.: La carpeta de la oficina, con su membrete y sus plantillas.
  Of MESERI.: La fórmula de MESERI.
  "A price list: a workbook, CSV, YAML or JSON.": "Una lista de precios: libro de Excel, CSV, YAML o JSON."

  Judge a project against its codes.: Revisa un proyecto según sus normas.
  "Exit status: 0 complies, 1 a requirement fails, 2 the input cannot be used, 3 incomplete.": "Código de salida: 0 cumple, 1 no cumple un requisito, 2 la entrada no se puede usar, 3 incompleto."
  "Write a copy of the project with what is wanted marked: .xlsx or .yaml.": "Escribe una copia del proyecto con lo que falta marcado: .xlsx o .yaml."
  Confirm the verdicts with durable-rules.: Confirma los resultados con durable-rules.

  Look into a drawing, a model or a calculation, and write a project that names it and holds the choices.: Examina un plano, un modelo o una memoria de cálculo, y escribe un proyecto que lo nombra y guarda cómo se interpretó.
  A DWG, DXF or IFC, a project that names one, or a calculation.: Un DWG, DXF o IFC, un proyecto que nombre uno, o una memoria de cálculo.
  "Write a project: .yaml or .json.": "Escribe un proyecto: .yaml o .json."
  Write the report. HTML and PDF show the plans.: Escribe el informe. En HTML y PDF muestra las plantas.

  Write the numbered letter of deficiencies (oficio de observaciones).: Escribe el oficio de observaciones, numeradas.
  By default the project's designer.: Destinatario. Por omisión, el proyectista.
  The letter's number.: El número del oficio.

  Show what a resubmittal fixed, left open and broke, and the inputs that changed.: Muestra qué corrigió una nueva entrega, qué dejó pendiente, qué dejó de cumplir y qué datos cambiaron.
  A project, or the JSON that check wrote for it.: Un proyecto, o el JSON que escribió check para él.
  The same for the resubmittal.: Lo mismo, de la nueva entrega.

  "Set codes side by side for a project: what each asks, which governs, and which contradict.": "Compara normas para un proyecto: qué pide cada una, cuál rige y cuáles se contradicen."
  Find the most demanding design area of each zone, and set of hoses, by solving them all.: Busca el área de diseño más desfavorable de cada zona y el grupo de gabinetes más desfavorable, calculándolos todos.
  Solve the hydraulics of the project's own scenarios.: Hace el cálculo hidráulico de los escenarios del proyecto.
  Score the fire risk by MESERI, and show the AMIS conditions for a discount.: Califica el riesgo de incendio por MESERI y muestra las condiciones de AMIS para un descuento.
  The insurer's own table.: La tabla de descuentos de la aseguradora.

  Check and score a whole portfolio.: Revisa y califica una cartera completa.
  Projects in any formats, at any depth.: Proyectos en cualquier formato, también en subcarpetas.
  For the reports and tables; a run resumes there. Or one file.: Carpeta para los informes y las tablas, donde se reanuda un lote. O un solo archivo.
  Local processes. By default one for each core.: Procesos locales. Por omisión, uno por núcleo.
  Of a Dask cluster.: El planificador de un clúster de Dask.

  Find small changes that mend failed requirements, and prove them by checking again.: Busca cambios pequeños que corrijan los incumplimientos, y los comprueba con otra revisión.
  The exit status is that of a check of the mended project.: El código de salida es el de la revisión del proyecto corregido.
  Write the mended project.: Escribe el proyecto corregido.
  Leave these as they are. Repeatable.: Lo que debe quedar como está. Se puede repetir.
  Write the list of changes.: Escribe la lista de cambios.
  Count pipe, fittings and equipment by floor, size and material.: Cuantifica tubería, accesorios y equipo por piso, diámetro y material.

  Rate a main from a hydrant flow test, and tell whether it serves a demand.: Califica la red pública con una prueba de caudal en hidrantes, y dice si basta para una demanda.
  One with a main. Or give the options.: Un proyecto con red pública. O use las opciones.
  Such as '80 psi', or a bare number with --units.: Presión estática, como '80 psi', o un número solo con --units.
  While the outlets flow.: Presión residual, con las salidas abiertas.
  One outlet's reading. Repeatable.: Presión pitot de una salida. Se puede repetir.
  "Of the outlets: once, or once for each.": "De las salidas: una vez, o una por cada salida."
  The measured flow, in place of readings.: El caudal medido, en lugar de las presiones pitot.
  Of the gauge on the residual hydrant.: Cota del manómetro del hidrante de presión.
  Of the point where the demand is stated. By default 0.: Cota del punto donde se expresa la demanda. Por omisión, 0.
  Of the test.: Fecha de la prueba.
  With hoses.: Caudal de la demanda, con mangueras.
  At that flow.: Presión de la demanda, a ese caudal.

  Write a project in another format.: Escribe un proyecto en otro formato.
  A project in any format.: Un proyecto en cualquier formato.
  A .yaml, .json, .xlsx or .inp, or a folder for CSV.: Un .yaml, .json, .xlsx o .inp, o una carpeta para tablas CSV.
  What flows in an .inp. By default the first.: El escenario que descarga en un .inp. Por omisión, el primero.

  Write a starter project, with help on each key. With no file, print it as YAML.: Escribe una plantilla de proyecto, con ayuda para cada dato. Sin archivo, la muestra en YAML.
  A .yaml or .xlsx, or a folder for CSV.: Un .yaml o .xlsx, o una carpeta para tablas CSV.
  Where it is built, which picks the codes in force.: Dónde se construye, lo que elige las normas vigentes.
  A code to check against. Repeatable.: Una norma que se revisa. Se puede repetir.
  The last stage that it is judged at.: La última etapa que se revisa.
  Print the JSON Schema of a project or of a pack, for an editor.: Muestra el esquema JSON de un proyecto o de un paquete, para un editor.

  Open a local web page, with a JSON API.: Abre una página web local, con una API de JSON.
  0 takes any that is free.: Con 0 toma cualquier puerto libre.
  Any but this machine's own needs a token.: Toda dirección que no sea la de esta máquina exige una clave de acceso.
  What users must give.: La clave de acceso que deben dar los usuarios.
  A host name that it answers to. Repeatable.: Un nombre de servidor al que responde. Se puede repetir.
  Checks that run at once.: Revisiones simultáneas.
  For each check.: Tiempo máximo de cada revisión.
  Open the page, when run from a terminal.: Abre la página, si se ejecuta desde una terminal.

  Browse the rule packs, and run their examples.: Consulta los paquetes de reglas y ejecuta sus ejemplos.
  List the rules, each with its clause and basis.: Lista las reglas, cada una con su numeral y su respaldo.
  Only this pack. Repeatable.: Solo este paquete. Se puede repetir.
  Show a rule in full, in each pack that has it.: Muestra una regla completa, en cada paquete que la tiene.
  Such as nfpa13.max-coverage.: Por ejemplo, nfpa13.max-coverage.
  Write a workbook in which an engineer confirms figures and clauses, the most used rules first.: Escribe un libro de Excel en el que un ingeniero confirma cifras y numerales, con las reglas más usadas primero.
  With --office, the marks in that folder's workbook are carried over.: Con --office se conservan las marcas del libro de esa carpeta.
  The workbook to write, an .xlsx.: El libro que se escribe, un .xlsx.
  Count each rule's use in this project or folder. Repeatable.: Cuenta el uso de cada regla en este proyecto o carpeta. Se puede repetir.
  Run the examples inside a pack's rules.: Ejecuta los ejemplos de las reglas de un paquete.
  "Exit status: 0 all agree, 1 one differs, 2 the pack cannot be used, 3 it has no examples.": "Código de salida: 0 todos coinciden, 1 alguno difiere, 2 el paquete no se puede usar, 3 no tiene ejemplos."
  By default, the shipped packs.: Por omisión, los paquetes incluidos.
