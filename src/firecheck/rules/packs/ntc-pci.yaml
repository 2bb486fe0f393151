pack: ntc-pci
title: NTC para Previsiones contra Incendio
note:
  en: >-
    Mexico City's technical standard that went with the 1993 regulation, since superseded, as reproduced in a UNAM
    course. Checks the pumps. It does not check the lists of trades, extinguishers, agents, linings or signs.
  es: >-
    Normas Técnicas Complementarias del reglamento de 1993, ya sustituidas, según las reproduce un curso de la UNAM.
    Revisa las bombas. No revisa las listas de giros, extintores, agentes, recubrimientos ni señalización.
uses: [rcdf-1993]

classifications:
  - id: ntc_risk
    title: {en: Risk under the NTC, es: Riesgo según las NTC}
    clause: 3.1, 3.2
    basis: secondary
    labels: {major: {en: major, es: mayor}, minor: {en: minor, es: menor}}
    cases:
      - {value: major, clause: "3.1", when: risk == 'major'}
      - {value: major, clause: "3.2", when: ntc_risk_code >= 2233}
    otherwise: minor

load_cases:
  # The text does not say how the flow is shared; up to four hoses take it equally here.
  - id: full-flow
    when: ntc_risk == 'major'
    hoses:
      pick: most-demanding
      count: 4
      flow: 600 L/min / min(count(building.hoses), 4)
      min_pressure: 2.5 kg/cm2

samples:
  plant:
    units: {base: metric, pressure: kg/cm2}
    building: {built_area: 5000, height: 10, occupants: 100, hazardous_stock: false}
    pumps:
      - {id: e, from: a, to: b, role: duty, rated_flow: 400, rated_pressure: 4}
      - {id: d, from: a, to: b, role: standby, rated_flow: 400, rated_pressure: 4}
  network:
    units: {base: metric, pressure: kg/cm2}
    building: {built_area: 5000}
    nodes: [{id: m, elevation: 0}, {id: h, elevation: 0}]
    pipes: [{id: p, from: m, to: h, size: 64, length: 0}]
    supplies: [{id: m, node: m, kind: main, static: 4, residual: 2.5, flow: 600}]
    hoses: [{node: h}]

rules:
  - id: major-by-code
    clause: "3.2"
    basis: secondary
    title: {en: Major risk by the risk code alone, es: Riesgo mayor solo por la clave de riesgo}
    when: ntc_risk == 'major' and risk == 'minor'
    review:
      en: >-
        The regulation's size limits make this a minor risk, so its rules for hose networks were not applied, but the
        risk code makes it a major one. Confirm that article 122 is met.
      es: >-
        Por sus dimensiones el reglamento lo considera de riesgo menor, así que no se aplicaron sus reglas para redes de
        hidrantes, pero la clave lo hace de riesgo mayor. Confirme que se cumple el artículo 122.
    examples:
      - {verdict: not_applicable}
      - {verdict: review, given: {building.built_area: 500, building.ntc_risk_code: 4333}}

  - id: pressure-at-full-flow
    clause: "6.3"
    basis: secondary
    title: {en: Pressure at the hoses with the pumps' full flow, es: Presión en los gabinetes con el gasto pleno de las bombas}
    for: hoses
    cases: [full-flow]
    when: flowing and operating_pressure < 2.5 kg/cm2
    review:
      en: >-
        With 600 L/min drawn at the most demanding hoses, these get less than 2.5 kg/cm². The text does not say whether
        that pressure is owed at the pump or at the hose.
      es: >-
        Con 600 L/min en los gabinetes más desfavorables, estos reciben menos de 2.5 kg/cm². El texto no dice si esa
        presión se exige en la bomba o en el gabinete.
    examples:
      - {verdict: not_applicable, sample: network}
      - {verdict: review, sample: network, given: {nodes.h.elevation: 0.1}}

  - id: pump-count
    clause: "6.3"
    basis: secondary
    title: {en: Two fire pumps, es: Dos motobombas}
    when: ntc_risk == 'major'
    check: count(pumps where role != 'jockey')
    at_least: 2
    fix: {en: Add a second fire pump; a jockey does not count., es: Agregue una segunda motobomba; la jockey no cuenta.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {pumps.d.role: jockey}}
      - {verdict: fail, given: {pumps: []}}
      - {verdict: pass, given: {building.built_area: 500, building.ntc_risk_code: 2233}}
      - {verdict: not_applicable, given: {building.built_area: 500, building.ntc_risk_code: 2232}}
      - {verdict: missing, given: {building.built_area: 500}}

  - id: pump-flow
    clause: "6.3"
    basis: secondary
    title: {en: Flow of each fire pump, es: Gasto de cada motobomba}
    note:
      en: >-
        Each pump is credited with what it gives at the regulation's 2.5 kg/cm², up to 150 % of its rating, since
        either may have to run alone.
      es: >-
        A cada bomba se le acredita lo que da a los 2.5 kg/cm² del reglamento, hasta el 150 % de su gasto nominal,
        porque cualquiera puede tener que trabajar sola.
    for: pumps
    when: ntc_risk == 'major' and role != 'jockey'
    check: min(1.5 * rated_flow, flow_at(2.5 kg/cm2))
    at_least: 600 L/min
    fix: {en: Choose a pump of a larger rating., es: Elija una bomba de mayor capacidad.}
    examples:
      - {verdict: pass}
      - {verdict: fail, given: {pumps.e.rated_flow: 399}}
      - {verdict: pass, given: {pumps.e.curve: [[400, 4], [600, 2.5]]}}
      - {verdict: fail, given: {pumps.e.curve: [[400, 4], [600, 2.49]]}}
      - {verdict: missing, given: {pumps.e.rated_pressure: 3.5}}  # 65 % of it is 2.3, but the real curve may do better
      - {verdict: fail, given: {pumps.e.rated_pressure: 2.4}}
