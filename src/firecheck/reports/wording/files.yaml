# Starters, workbooks and flow tests.

form.key: {en: Key, es: Dato}
form.value: {en: Value, es: Valor}
form.none: {en: none, es: ninguno}
form.help: {en: Help, es: Ayuda}
form.date: {en: As 2026-03-04, es: Como 2026-03-04}
form.names: {en: "As a, b, c", es: "Como a, b, c"}
form.pairs: {en: As (0; 120) (500; 100), es: Como (0; 120) (500; 100)}
form.draws: {en: "As a: 100; b: 250", es: "Como a: 100; b: 250"}
form.units:
  en: us or metric
  es: métrico o inglés
form.fittings:
  en: "As 2E 1T. E elbow, EE 45° elbow, LtE long elbow, T tee, Cr cross, GV gate, BV butterfly, CV check, FS flow switch"
  es: "Como 2E 1T, o 2 codos 1 te. E codo, EE codo de 45°, LtE codo largo, T te, Cr cruz, GV compuerta, BV mariposa, CV retención"
form.guide:
  en: |-
    Each sheet is one part of the project. Replace the sample figures with your own, and run: firecheck check THIS-FILE.xlsx
    A blank cell is unknown, and so is a sheet with no rows. The report names what it still needs, so start with little.
    To say that the project has none of something, write "none" under the header of its sheet.
    A bare number is in the unit of its heading. Any number may carry its own, such as 3.5 kg/cm2 or 2 1/2 in.
    Select a cell to see what it holds. Columns may be moved or deleted. A sheet whose name starts with _ is not read.
  es: |-
    Cada hoja es una parte del proyecto. Sustituya las cifras de muestra por las suyas y ejecute: firecheck check ESTE-ARCHIVO.xlsx
    Una celda vacía es un dato desconocido, igual que una hoja sin renglones. El informe dice qué le falta, así que empiece con poco.
    Para indicar que el proyecto no tiene algo, escriba "ninguno" bajo el encabezado de su hoja.
    Un número solo está en la unidad de su encabezado. Cualquiera puede llevar la suya, como 3.5 kg/cm2 o 2 1/2 pulg.
    Seleccione una celda para ver qué contiene. Puede mover o borrar columnas. Una hoja cuyo nombre empieza con _ no se lee.
starter.name: {en: Sample project (replace its figures), es: Proyecto de muestra (sustituya sus cifras)}
starter.guide:
  en: |-
    Replace the sample figures with your own, and run: firecheck check THIS-FILE.yaml
    A key or a list that is left out is unknown, and the report names what it still needs. [] says that there are none.
    A bare number is in the unit shown. Any number may carry its own, such as 3.5 kg/cm2.
  es: |-
    Sustituya las cifras de muestra por las suyas y ejecute: firecheck check ESTE-ARCHIVO.yaml
    Un dato o una lista que se omite es desconocido, y el informe dice qué le falta. [] indica que no hay.
    Un número solo está en la unidad indicada. Cualquiera puede llevar la suya, como 3.5 kg/cm2. Use punto decimal.

title.flow-test: {en: Hydrant flow test, es: Prueba de caudal en hidrantes}
test.name: {en: Main, es: Red pública}
test.main: {en: The main suffices, es: La red basta}
test.booster: {en: It needs a booster pump, es: Se necesita una bomba reforzadora}
test.tank-and-pump: {en: It needs a tank and a pump, es: Se necesitan tanque y bomba}
test.unsure: {en: Undecided, es: Sin decidir}
test.main.why:
  en: "At {flow} it gives {available}, and the demand is {pressure}."
  es: "A {flow} da {available}, y la demanda es {pressure}."
test.booster.why:
  en: "At {flow} it gives {available}, and the demand is {pressure}. The pump must add {short}."
  es: "A {flow} da {available}, y la demanda es {pressure}. La bomba debe añadir {short}."
test.tank-and-pump.why:
  en: "It cannot be shown to give {flow} and stay above {rating}. A booster adds pressure, not flow."
  es: "No se demuestra que dé {flow} sin bajar de {rating}. Una bomba reforzadora añade presión, no caudal."
test.lower-bound:
  en: That holds for the least that the demand can be. Data that is missing or in doubt could raise it.
  es: Eso vale para la menor demanda posible. Los datos que faltan o están en duda podrían aumentarla.
test.no-demand:
  en: To learn whether the main suffices, give a demand.
  es: Para saber si la red basta, indique una demanda.
test.gauge: {en: Gauge, es: Manómetro}
test.carried: {en: "At {level}. The demand and the graph are at node {node}", es: "A {level}. La demanda y la gráfica están en el nodo {node}"}
test.rated: {en: "Flow at {pressure}", es: "Caudal a {pressure}"}
test.drop: {en: Drop in pressure, es: Caída de presión}
test.drop.pass: {en: enough, es: suficiente}
test.drop.fail: {en: too small; flow more outlets, es: insuficiente; abra más salidas}
test.drop.missing: {en: enough only if the test flowed the whole demand, es: suficiente solo si la prueba descargó toda la demanda}
test.diameter: {en: Outlet, es: Salida}
test.coefficient: {en: Coefficient, es: Coeficiente}
