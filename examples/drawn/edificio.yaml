# Un edificio inventado: cuatro pisos de oficinas, con rociadores y un gabinete en cada uno.
# Los tubos, los rociadores, los gabinetes y los muros se leen de edificio.dxf. Aquí va lo que un plano no dice.
format: 1
name: Edificio dibujado (inventado)
date: 2026-03-02
units: metric
codes: [nfpa13-2019, nfpa14-2019]

building: {use: offices, floors: 4, basements: 0, height: 14, top_floor_height: 10.5, fully_sprinklered: true,
           pressure_rating: 175 psi, seismic: false}
installation: {lowest_temperature: 10, main_drain_size: 2 in}
alarm: {waterflow: true}

zones:
  - {id: oficinas, use: offices, hazard: light, system: wet, ceiling: unobstructed, ceiling_height: 2.9,
     ceiling_slope: 0, ceiling_pockets: false, concealed_combustible_space: false, deflector_distance: 100,
     ceiling_temperature: 30, wide_obstructions: false}

drawings:
  - file: edificio.dxf
    confirmed: true
    unit: m
    layers: {pipes: [PCI-CABEZAL, PCI-RAMAL], labels: [PCI-TEXTO],
             walls: [ARQ-MUROS], doors: [ARQ-PUERTAS], stairs: [ARQ-ESCALERAS]}
    sprinklers:
      - {block: ROC-K80, k: 80, response: quick, temperature_rating: 68, drop: 0.3, drop_size: 1 in}
    hoses:
      - {block: GABINETE, standpipe_class: II, hose_size: 1 1/2 in, hose_length: 30, valve_size: 1 1/2 in,
         valve_height: 1.3, flow: 100 gpm, min_pressure: 65 psi}
    valves: [{block: VALVULA MARIPOSA, fitting: butterfly-valve}]
    risers: [{block: COLUMNA}]
    material: steel-sch40
    plans:
      - {id: baja, window: [[-6.2, -3.2], [27.2, 17.6]], base_point: [0, 0], floors: 1, storey_height: 3.5,
         pipe_height: 3.1, feed: [-0.8, 7.2]}
      - {id: tipo, window: [[33.8, -3.2], [67.2, 17.6]], base_point: [40, 0], floors: 2-4, storey_height: 3.5,
         pipe_height: 3.1}

# La acometida no está en el plano. `feed` es el nodo en que el agua entra al dibujo.
nodes: [{id: calle, elevation: -1}]
pipes:
  - {id: acometida, from: calle, to: feed, length: 24, size: 4 in, material: steel-sch40,
     fittings: {elbow-90: 2, gate-valve: 1, swing-check: 1}}
supplies:
  - {id: red, node: calle, kind: main, static: 98 psi, residual: 88 psi, flow: 900 gpm, test_date: 2026-01-15}
pumps: []
connections: [{id: siamesa, size: 4 in, inlets: 2, inlet_size: 2 1/2 in}]

# Lo que no se puede calcular: cada punto se marca, y una firma los ampara todos.
signatures: [{party: designer, by: La firma de diseño, date: 2026-03-02, reference: Plano PCI-01}]
checklist:
  - {party: designer, confirmed: true, rule: nfpa13.hazard-class}
  - {party: designer, confirmed: true, rule: nfpa13.unsprinklered-spaces}
  - {party: designer, confirmed: true, rule: nfpa13.spray-obstructions}
  - {party: designer, confirmed: true, rule: nfpa13.listed-components}
  - {party: designer, confirmed: true, rule: nfpa13.calculation-report}
  - {party: designer, confirmed: true, rule: nfpa14.combined-sprinklers}
  - {party: designer, confirmed: true, rule: nfpa14.control-valves}
  - {party: designer, confirmed: true, rule: nfpa14.drains-and-gauges}
