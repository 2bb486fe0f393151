# What the names in a model mean, in English, Spanish and Portuguese. Case, accents and signs do not count.

# The names of properties, in whichever set they stand.
properties:
  nominal_size: [NominalDiameter, NominalSize, DN, Diámetro nominal]
  size: [Diameter, Size, Diámetro, Tamaño, Tamanho]
  inside_diameter: [InnerDiameter, Inside Diameter, Diámetro interior, Diámetro interno]
  outside_diameter: [OuterDiameter, Outside Diameter, Diámetro exterior, Diámetro externo]
  length: [Length, Longitud, Comprimento]
  material: [Material, Pipe Segment, Segment Description, Segmento de tubería, Descripción de segmento]
  schedule: [Schedule, Schedule/Type, Cédula, Serie/Tipo]
  k: [DischargeCoefficient, K-Factor, Factor K, Fator K]
  temperature_rating: [ActivationTemperature, Temperature Rating, Temperatura nominal, Temperatura de activación,
                       Clasificación de temperatura]
  response: [Response, Respuesta, Resposta]
  orientation: [SprinklerType, Orientation, Orientación]
  system: [System Name, Nombre de sistema, Nombre del sistema, Nome do sistema]
  system_type: [System Type, System Classification, Tipo de sistema, Clasificación de sistema, Classificação do sistema]
  category: [Category, Categoría]

# Whole words or phrases within a name. Their plurals count too.
words:
  fire: [fire, fireprotection, sprinkler, standpipe, hydrant, incendio, contraincendio, rociador, hidrante, bie, pci, rci,
         chuveiro automático, chuveiros automáticos]
  other_service: [duct, ducto, conducto, duto, cable, tray, conduit, bandeja, charola, eletroduto, eletrocalha]
  other_system: [airconditioning, ventilation, exhaust, electrical, lighting, supply air, return air]
  sprinkler: [sprinkler, rociador, chuveiro automático, pendent, upright, sidewall]
  hose: [hose, hosereel, hydrant, landing valve, manguera, hidrante, bie, boca de incendio, mangueira, mangotinho]
  cabinet: [cabinet, gabinete]
  valve: [valve, válvula, registro, flow switch, detector de flujo, sensor de flujo, backflow, strainer]
  no_outlet: [extinguisher, extintor, siamese, siamesa, department, fdc, breeching, recalque, hanger, soporte, support, brace,
              guard, escutcheon, spare, repuesto, gauge, manómetro, pump, bomba, tank, tanque, bell, alarm, alarma, cap, tapón,
              plug, drain, drenaje, test, prueba, sign, panel, flex, flexible]
  flexible: [flex, flexible, flexível]
  sidewall: [sidewall, side wall, de pared, lateral]
  quick: [quick, fast, rápida, rápido, qr]
  standard: [standard, estándar, normal]
  quick_response: [quick response, fast response, respuesta rápida, resposta rápida, qr]
  standard_response: [standard response, respuesta estándar, respuesta normal]
  basement: [basement, sótano, subsuelo, subsolo, foundation, cimentación]

  # Valves. Those of the last kind lose more than any fitting of the catalogue, whatever else they are called.
  gate-valve: [gate, os y, compuerta, gaveta]
  butterfly-valve: [butterfly, mariposa, borboleta]
  swing-check: [swing, columpio, clapeta]
  flow-switch: [flow switch, detector de flujo, sensor de flujo, interruptor de flujo]
  other_valve: [alarm, alarma, backflow, double, doble, reducing, reductora, reguladora, dry, seca, deluge, diluvio, preaction]

  # Substances.
  steel: [steel, acero]
  galvanized: [galvanized, galvanised, galvanizado, galvanizada]
  copper: [copper, cobre]
  cpvc: [cpvc]
  pvc: [pvc]
  hdpe: [hdpe, pead]
  ductile: [ductile, dúctil]
  other_plastic: [ppr, pex, polypropylene, polipropileno, polyethylene, polietileno]
  other_metal: [stainless, inoxidable, inox, cast iron]

# The catalogue's materials, by their substance and the grades that their name must give, no more and no fewer.
materials:
  steel: {sch40: steel-sch40, sch10: steel-sch10}
  galvanized: {sch40: galvanized-sch40, sch10: galvanized-sch10}
  copper: {k: copper-k, l: copper-l, m: copper-m}
  cpvc: {"": cpvc, dr13: cpvc}
  pvc: {sch40: pvc-sch40, dr21: pvc-sdr21, c900 dr18: pvc-c900-dr18}
  hdpe: {dr11: hdpe-dr11}

# What sprinklers are made in. A number with no unit is believed only if it is one of these in just one unit.
k_factors: [1.4, 1.9, 2.8, 4.2, 5.6, 8.0, 11.2, 14.0, 16.8, 19.6, 22.4, 25.2, 28.0, 33.6]  # gpm/psi^0.5
temperature_ratings: [57, 68, 71, 74, 79, 93, 100, 104, 121, 138, 141, 182, 204, 227, 260, 343]  # °C
