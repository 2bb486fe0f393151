# The web page, and what the codes demand of a building.

title.demands: {en: Systems that the codes demand, es: Sistemas que exigen las normas}
system: {en: System, es: Sistema}
duty: {en: "Is it demanded?", es: "¿Se exige?"}
duty.required: {en: "Yes", es: Sí}
duty.by-judgement: {en: A person must judge, es: Debe juzgarlo una persona}
duty.unknown: {en: It depends on more data, es: Depende de más datos}
duty.not-required: {en: Not by the rules checked, es: No según las reglas revisadas}
duty.silent: {en: No rule of its own says when a system is needed., es: Ninguna regla propia dice cuándo se necesita un sistema.}
duty.unlisted:
  en: A system that is not listed under a code was not assessed for it, and may still be required.
  es: Un sistema que no aparece bajo una norma no se evaluó para ella, y aun así podría exigirse.
system.sprinklers: {en: Sprinklers, es: Rociadores}
system.hoses: {en: Hose cabinets or standpipes, es: Gabinetes o tomas fijas}
system.fixed-system: {en: A fixed system, es: Un sistema fijo}
system.connections: {en: Fire department connections, es: Tomas siamesas}
system.hydrants: {en: Outdoor hydrants, es: Hidrantes exteriores}
system.extinguishers: {en: Extinguishers, es: Extintores}
system.detection: {en: Automatic detection, es: Detección automática}
system.alarm: {en: Alarm, es: Alarma}
system.call-points: {en: Manual call points, es: Estaciones manuales}
system.voice-alarm: {en: Voice alarm, es: Alarma por voz}

web.ready: {en: "firecheck is at {address} (Ctrl+C stops it)", es: "firecheck está en {address} (Ctrl+C lo detiene)"}
web.project: {en: Review a project, es: Revisar un proyecto}
web.building: {en: What a building needs, es: Qué necesita un edificio}
web.flow-test: {en: Flow test, es: Prueba de caudal}
web.rules: {en: Rules, es: Reglas}
web.docs: {en: API, es: API}
web.login: {en: Sign in, es: Entrar}
web.token: {en: Access token, es: Clave de acceso}
web.private: {en: No file is kept after it is answered., es: No se conserva ningún archivo después de responder.}
web.no-script: {en: This page needs JavaScript., es: Esta página necesita JavaScript.}
web.working: {en: Working…, es: Procesando…}
web.waiting: {en: Waiting for other checks to end…, es: Esperando a que terminen otras revisiones…}
web.cancel: {en: Cancel, es: Cancelar}
web.lost:
  en: Nothing came back. If you changed the file after choosing it, choose it again; otherwise see that the server is running.
  es: No hubo respuesta. Si modificó el archivo después de elegirlo, elíjalo de nuevo; si no, compruebe que el servidor sigue activo.
web.drop:
  en: "Drop a project here: Excel, YAML, JSON, an EPANET .inp, or all its CSV tables together, with any file that it names. Or a calculation in Excel, Word or PDF"
  es: "Suelte aquí un proyecto: Excel, YAML, JSON, un .inp de EPANET, o todas sus tablas CSV juntas, con los archivos que nombre. O una memoria de cálculo en Excel, Word o PDF"
web.example: {en: Or pick an example, es: O elija un ejemplo}
web.example.clinic: {en: Clinic with sprinklers, es: Clínica con rociadores}
web.example.offices: {en: Offices in Mexico City, es: Oficinas en la Ciudad de México}
web.example.plant: {en: Plant with hose cabinets, es: Planta con gabinetes}
web.example.tower: {en: High-rise with standpipes, es: Torre con columnas}
web.example.grid: {en: Workshop whose worst area fails, es: Taller cuya peor área no cumple}
web.example.aquinate: {en: "Aquinate, Bogotá (published)", es: "Aquinate, Bogotá (publicado)"}
web.example.lerma: {en: "Laboratory, Lerma (published)", es: "Laboratorio, Lerma (publicado)"}
web.units: {en: Units, es: Unidades}
web.own-units: {en: Those of the project, es: Las del proyecto}
web.metric: {en: Metric, es: Métricas}
web.us: {en: US, es: Inglesas}
web.codes: {en: "Codes (with none ticked, those that the project names)", es: "Normas (si no marca ninguna, las que indica el proyecto)"}
web.more: {en: "Earlier submittal, variances, letter and prices", es: "Entrega anterior, dispensas, oficio y precios"}
web.earlier: {en: Earlier submittal, es: Entrega anterior}
web.packs: {en: Packs of your own, es: Paquetes de reglas propios}
web.to: {en: Addressee of the letter, es: Destinatario del oficio}
web.reference: {en: Number of the letter, es: Número del oficio}
web.paper: {en: Paper, es: Papel}
web.letter-size: {en: Letter, es: Carta}
web.formula: {en: MESERI formula, es: Fórmula MESERI}
web.discounts: {en: Table of discounts, es: Tabla de descuentos}
web.prices: {en: Price list, es: Lista de precios}
web.do.check: {en: Check, es: Revisar}
web.do.score: {en: Score the risk, es: Calificar el riesgo}
web.do.fix: {en: Suggest fixes, es: Proponer cambios}
web.do.diff: {en: Compare with the earlier one, es: Comparar con la anterior}
web.do.compare: {en: Codes side by side, es: Comparar normas}
web.do.takeoff: {en: Quantities, es: Cuantificar}
web.do.demands: {en: See what is demanded, es: Ver qué se exige}
web.do.flow-test: {en: Calculate, es: Calcular}
web.do.browse: {en: Show the rules, es: Ver las reglas}
web.building.about:
  en: Answer what you know. No file is needed, and whatever else a code turns on is asked next.
  es: Responda lo que sepa. No hace falta ningún archivo, y lo demás que importe a una norma se pregunta después.
web.flow-test.about:
  en: Any number may carry its own unit, such as 3.5 kg/cm2. The demand is optional.
  es: Cualquier número puede llevar su unidad, como 3.5 kg/cm2. La demanda es opcional.
web.more-outlets: {en: More outlets, es: Más salidas}
web.diameter: {en: Diameter, es: Diámetro}
web.elevation: {en: Elevation of the demand, es: Cota de la demanda}
web.gauge: {en: Elevation of the gauge, es: Cota del manómetro}
web.words: {en: Words or clause, es: Palabras o numeral}
web.rules-found:
  en: ["{n} rule", "{n} rules"]
  es: ["{n} regla", "{n} reglas"]
web.docs.about:
  en: "Post multipart forms. The answer is the JSON of the command of the same name, or a report in the format asked. With a token, send it as Authorization: Bearer. The description for programs is"
  es: "Envíe formularios multipart. La respuesta es el JSON del comando del mismo nombre, o un informe en el formato pedido. Si hay clave, envíela como Authorization: Bearer. La descripción para programas es"
web.download: {en: "Download:", es: "Descargar:"}
web.completed: {en: completed, es: completado}
web.mended: {en: mended, es: corregido}
web.completed-project: {en: Completed project, es: Proyecto completado}
web.mended-project: {en: Mended project, es: Proyecto corregido}
web.asking:
  en: ["Answer the {n} open question", "Answer the {n} open questions"]
  es: ["Responder {n} pregunta pendiente", "Responder las {n} preguntas pendientes"]
web.blank: {en: "Leave blank what you do not know. A number may carry its own unit.", es: "Deje en blanco lo que no sepa. Un número puede llevar su propia unidad."}
web.all-lacking: {en: for all that lack it, es: para todos los que no lo indican}
web.how-many: {en: How many, es: Cuántos hay}
web.none: {en: There are none, es: No hay}
web.size: {en: As 2 1/2 in or DN65, es: Como 2 1/2 pulg o DN65}
web.declaring:
  en: Tick each point that is met. Reports show it as declared and not verified.
  es: Marque cada punto que se cumple. Los informes lo muestran como declarado y no verificado.
web.by: {en: Who declares it, es: Quién lo declara}
web.drawing: {en: Drawing or document, es: Plano o documento}
web.again: {en: Run it again, es: Volver a calcular}
web.file.check: {en: report, es: dictamen}
web.file.letter: {en: letter, es: oficio}
web.file.diff: {en: changes, es: cambios}
web.file.solve: {en: calculation, es: calculo}
web.file.search: {en: search, es: busqueda}
web.file.compare: {en: codes, es: normas}
web.file.demands: {en: systems, es: sistemas}
web.file.score: {en: score, es: calificacion}
web.file.fix: {en: fixes, es: propuestas}
web.file.takeoff: {en: quantities, es: cuantificacion}
web.file.flow-test: {en: flow-test, es: prueba-de-caudal}
web.refused.host: {en: This server does not answer to that name., es: Este servidor no responde a ese nombre.}
web.refused.origin: {en: Requests from other sites are refused., es: No se aceptan peticiones de otros sitios.}
web.refused.token: {en: The access token is missing or wrong., es: Falta la clave de acceso o es incorrecta.}
web.refused.busy: {en: The server is busy. Try again in a moment., es: El servidor está ocupado. Inténtelo de nuevo en un momento.}
web.refused.size: {en: "The upload is over {size} MB, or came too slowly.", es: "La carga supera {size} MB o llegó demasiado despacio."}
web.refused.slow:
  en: "It was stopped after {seconds} s. Run it from the command line, or start the server with a longer --timeout."
  es: "Se detuvo tras {seconds} s. Ejecútelo desde la línea de comandos, o inicie el servidor con un --timeout mayor."
web.refused.died: {en: "The check ended abnormally, and nothing was decided.", es: "La revisión terminó de forma anormal y no se decidió nada."}
web.refused.path: {en: There is no such page., es: No existe esa página.}
web.refused.request: {en: The request could not be read., es: No se pudo leer la petición.}
