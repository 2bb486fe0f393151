# Only the number of article 109 could be confirmed, so no other rule cites one.
pack: rcdf-2004
family: rcdf
title: RCDF (2004)
edition: "2004"
note:
  en: >-
    Mexico City's building regulation of 2004, known from summaries of articles 109 and 110; articles 90 and 111 to 113
    are not confirmed against its text. It holds no figures and leaves them to the NTC para el Proyecto Arquitectónico,
    so it brings in the NTC in force on the project's date, unless an edition is named. Since 12 June 2025 that is the NTC of 2024.
  es: >-
    Reglamento de Construcciones para el Distrito Federal de 2004, conocido por resúmenes de los artículos 109 y 110;
    los artículos 90 y 111 a 113 no se han confirmado con su texto. No contiene cifras y remite a la NTC para el
    Proyecto Arquitectónico, por lo que incorpora la NTC vigente en la fecha del proyecto, salvo que se indique una
    edición. Desde el 12 de junio de 2025 es la de 2024.
omits:
  en: amendments since 2004, which may have changed the risk grades, and means of escape.
  es: las reformas posteriores a 2004, que pudieron cambiar los grados de riesgo, ni las vías de escape.
uses: [rcdf-1993, ntc-pa-2004]
references: [ntc-pa]

classifications:
  # The regulation names the grades and the NTC bounds them. No bounds are known from the NTC of 2024.
  - id: risk
    title: {en: "Risk under the RCDF, by the limits of the NTC of 2004", es: "Riesgo según el RCDF, con los límites de la NTC de 2004"}
    labels: {high: {en: high, es: alto}, medium: {en: medium, es: medio}, low: {en: low, es: bajo}}
    cases:
      - {value: high, when: reaches_high}
      - {value: medium, when: reaches_medium}
    otherwise: low
    examples:
      - vary: [building.use, building.floors]
        rows: [[offices, 2, high], [housing, 6, low], [housing, 7, medium], [housing, 11, high], [~, 2, unknown]]

samples:
  offices:
    units: metric
    building: {use: offices, built_area: 5000, floors: 2}

rules:
  - {id: test-logbook, like: rcdf.test-logbook, clause: art. 109, basis: secondary}

  - id: site-precautions
    like: rcdf.site-precautions
    review:
      en: Confirm that fire is guarded against at each stage of the works, with equipment to fight it.
      es: Confirme que en cada etapa de la obra se previenen los incendios y hay equipo para combatirlos.

  - id: co-signed
    like: rcdf.co-signed
    note:
      en: The regulation of 1993 asks for this. That the one of 2004 keeps it is not confirmed against its text.
      es: Lo exige el reglamento de 1993. No se ha confirmado con el texto de 2004 que este lo conserve.
    when: reaches_high
    fix: {en: Have a co-responsible engineer for installations sign the design., es: Recabe la firma de un Corresponsable en Instalaciones.}

  - id: unforeseen-cases
    like: rcdf.unforeseen-cases
    title:
      en: Cases beyond the regulation settled by the responsible engineer
      es: Casos no previstos resueltos por el Director Responsable de Obra o el Corresponsable
    review:
      en: Confirm that the responsible director or the co-responsible engineer has settled any case that the regulation and its NTC do not cover.
      es: Confirme que el Director Responsable de Obra o el Corresponsable resolvió los casos que no prevén el reglamento ni sus NTC.
    fix: {en: State in the design report how each was settled., es: Indique en la memoria cómo se resolvió cada uno.}

  - id: drills
    like: rcdf.drills
    level: advice
    note:
      en: The figure is that of the 1993 regulation. None was found in that of 2004, so this is advice; NOM-002-STPS requires drills in workplaces.
      es: La cifra es la del reglamento de 1993. No se halló ninguna en el de 2004, así que es una recomendación; la NOM-002-STPS exige simulacros en los centros de trabajo.
    when: reaches_high
