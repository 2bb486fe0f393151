# Values of a project that cannot all be true, where none can be preferred. Where one can, engine/reconcile/ puts the
# unkinder in force. This pack runs in every check, and only what it surely finds is reported: it asks for nothing.
# Its figures are no code's limits. They are wide enough that no real building should pass them.
pack: consistency
title: {en: Consistency of the project's data, es: Congruencia de los datos del proyecto}
note:
  en: Not a code. Values that cannot all be true leave a project undecided until they are corrected. No declaration closes them.
  es: No es una norma. Los datos que no pueden ser ciertos a la vez dejan el proyecto sin decidir hasta que se corrijan. Ninguna declaración los cierra.

samples:
  bare: {units: metric}
  hoses:
    units: metric
    building: {floors: 3, basements: 0, height: 9}
    nodes: &levels
      - {id: t, elevation: 0}
      - {id: h1, elevation: 1.3, floor: 1}
      - {id: h2, elevation: 4.3, floor: 2}
      - {id: h3, elevation: 7.3, floor: 3}
    pipes: &riser
      - {id: a, from: t, to: h1, size: 100, length: 2}
      - {id: b, from: h1, to: h2, size: 100, length: 3}
      - {id: c, from: h2, to: h3, size: 100, length: 3}
    supplies: &main [{id: t, node: t, kind: main}]
    hoses: [{node: h1}, {node: h2}, {node: h3}]
  sprinklers:
    units: metric
    building: {floors: 3, basements: 0, height: 9}
    nodes: *levels
    pipes: *riser
    supplies: *main
    zones: [{id: z, floor: 3, ceiling_height: 3}, {id: y, floor: 2, storage_height: 0}]
    sprinklers: [{node: h2, zone: y}, {node: h3, zone: z}]
  pump:
    units: us
    nodes: [{id: t, elevation: 0}, {id: in, elevation: 0}, {id: out, elevation: 0}, {id: h, elevation: 0}]
    pipes:
      - {id: suction, from: t, to: in, size: 6, length: 10}
      - {id: riser, from: out, to: h, size: 6, length: 10}
    supplies: [{id: t, node: t, kind: tank}]
    pumps: [{id: p, from: in, to: out, rated_flow: 500, rated_pressure: 100, curve: [[0, 120], [500, 100], [750, 65]]}]
    hoses: [{node: h}]

tables:
  # Several times the floor that occupant loads give each person.
  - id: most_floor_each
    rows: {assembly: 20 m2, food-and-drink: 20 m2, school: 40 m2, higher-education: 40 m2, retail: 60 m2, offices: 80 m2,
           lodging: 100 m2, hospital: 100 m2, housing: 150 m2}
  - id: most_room_each
    rows: {food-and-drink: 3.5 m2, assembly: 6 m2, school: 6 m2, higher-education: 6 m2, retail: 15 m2, offices: 30 m2}
  # The highest class in which each is commonly made.
  - id: plastic_rating
    rows: {cpvc: 175 psi, pvc-sdr21: 200 psi, pvc-c900-dr18: 235 psi, hdpe-dr11: 250 psi}
  # Uses of one kind pass for each other.
  - id: kind_of_use
    rows: {house: dwelling, housing: dwelling, lodging: lodging, food-and-drink: dining, retail: shop, offices: office,
           school: teaching, higher-education: teaching, primary-care: clinic, hospital: hospital, assembly: assembly,
           storage: works, industry: works, parking: parking, mixed: mixed, other: other}
  - id: edge_coefficient
    rows: {rounded: 0.90, square: 0.80, projecting: 0.70, nozzle: 1}

values:
  - {id: least_storey, title: {en: least height of a storey, es: menor altura de un piso}, value: 2.2 m}
  - id: building_span
    title: {en: greatest distance across the building, es: mayor dimensión del edificio}
    value: max(span for floors where drawn) if any(drawn for floors) else 3 * sqrt(largest_floor_area)
  - {id: wet_standpipes, title: {en: its standpipes are wet, es: sus columnas son húmedas}, value: "installation.standpipe_type in ['automatic-wet', 'manual-wet']"}
  - id: top_floor_stated
    title: {en: the top floor is stated below the roof, es: el último piso se indica bajo la azotea}
    value: known(top_floor_height) and (top_floor_height < height or not known(height))
  - id: storeys_above
    title: {en: storeys above it, es: pisos sobre él}
    for: floors
    value: max(building.floors - 1 - storeys_below, 0)
  # The ground floor may be 2 m over the street. A storey may be half as high again as the mean, and a roof adds more.
  - id: least_level
    title: {en: least height that the building gives it, es: menor altura que le da el edificio}
    for: floors
    value: >-
      max(least_storey * storeys_below,
          (building.top_floor_height - 2 m if top_floor_stated else building.height - max(7 m, 2 * mean_storey))
          - storeys_above * 1.5 * mean_storey)
  - {id: mean_storey, title: {en: mean height of a storey, es: altura media de un piso}, value: "(height if known(height) else top_floor_height) / max(floors, 1)"}
  # A node may be put on the pipe under an upright sprinkler, and a ridge is higher than the sprinklers beside it.
  - id: sprinkler_slack
    title: {en: how far a node may be under the ceiling, es: cuánto puede quedar un nodo bajo el techo}
    for: zones
    value: 0.6 m + (deflector_distance if known(deflector_distance) else 0.6 m) + (0 if ceiling_slope == 0 else 0.6 m)

rules:
  # Heights

  - id: height-and-floors
    title: {en: The height and the number of floors, es: La altura y el número de pisos}
    when: known(height) and height < least_storey * floors
    review:
      en: So many floors do not fit in that height.
      es: Tantos pisos no caben en esa altura.
    declarable: false
    fix: {en: Correct building.height or building.floors., es: Corrija «Edificio › Altura» o «Edificio › Pisos».}
    examples:
      - {given: {building.floors: 10}, vary: [building.height], rows: [[22, not_applicable], [21.9, review]]}

  - id: top-floor-and-floors
    title: {en: The height of the top floor and the number of floors, es: La altura del último piso y el número de pisos}
    when: >-
      top_floor_stated and (top_floor_height < least_storey * (floors - 1) - 1.5 m or top_floor_height > 9 m * floors
      - 3 m)
    review:
      en: The top one of so many floors cannot be at that height.
      es: El último de tantos pisos no puede estar a esa altura.
    declarable: false
    fix:
      en: Correct building.top_floor_height or building.floors.
      es: Corrija «Edificio › Altura de la última losa habitable sobre la calle» o «Edificio › Pisos».
    examples:
      - {given: {building.floors: 10, building.height: 22}, vary: [building.top_floor_height], rows: [[18.4, not_applicable], [18.2, review]]}
      - {given: {building.floors: 3, building.height: 30}, vary: [building.top_floor_height], rows: [[24, not_applicable], [25, review]]}

  - id: top-floor-and-roof
    title: {en: The height of the top floor and that of the building, es: La altura del último piso y la del edificio}
    when: top_floor_stated and floors > 3 and height - top_floor_height > max(10 m, 3 * top_floor_height / (floors - 1))
    review:
      en: There is room for several more floors over the top one.
      es: Sobre el último piso caben varios más.
    declarable: false
    fix:
      en: Correct building.top_floor_height or building.height.
      es: Corrija «Edificio › Altura de la última losa habitable sobre la calle» o «Edificio › Altura».
    examples:
      - {given: {building.floors: 11, building.height: 42}, vary: [building.top_floor_height], rows: [[32, not_applicable], [29, review]]}

  - id: top-storey
    title: {en: The height of the top storey, es: La altura libre del último piso}
    when: top_floor_stated and height - top_floor_height < 0.9 m
    review:
      en: Over the top floor there is room for neither a storey nor a parapet.
      es: Sobre el último piso no cabe ni un entrepiso ni un pretil.
    declarable: false
    fix:
      en: Correct building.top_floor_height or building.height.
      es: Corrija «Edificio › Altura de la última losa habitable sobre la calle» o «Edificio › Altura».
    examples:
      - {given: {building.top_floor_height: 8}, vary: [building.height], rows: [[8.9, not_applicable], [8.8, review]]}

  - id: storey-height
    title: {en: The elevations of the outlets and their floors, es: Las cotas de las salidas y sus pisos}
    for: floors
    when: storey_height < 2 m
    review:
      en: These outlets are less than a storey above those of the floor below.
      es: Estas salidas quedan a menos de un piso sobre las del piso inferior.
    declarable: false
    fix: {en: Check their elevations and their floors., es: Revise sus cotas y sus pisos.}
    examples:
      - {sample: hoses, subject: "3", vary: [nodes.h3.elevation], rows: [[6.4, not_applicable], [6.2, review]]}

  - id: floor-elevation
    title: {en: The elevations of the outlets and the height of the building, es: Las cotas de las salidas y la altura del edificio}
    for: floors
    when: storeys_below > 0 and level < least_level
    review:
      en: The building's height puts this floor higher than its outlets are entered. Too low an elevation hides the pressure that they need.
      es: La altura del edificio sitúa este piso más arriba que las cotas de sus salidas. Una cota demasiado baja oculta la presión que necesitan.
    declarable: false
    fix:
      en: Correct nodes.elevation, building.height or building.top_floor_height.
      es: Corrija «Nodos › Cota», «Edificio › Altura» o «Edificio › Altura de la última losa habitable sobre la calle».
    examples:
      - {sample: hoses, given: {building.height: 12}, vary: [building.top_floor_height], rows: [[8, not_applicable], [9.5, review]]}
      - {sample: hoses, vary: [building.height], rows: [[14, not_applicable], [22, review]]}

  - id: valve-heights
    title: {en: The elevations of the hose valves and their heights, es: Las cotas de las válvulas y sus alturas}
    for: floors
    when: valve_spread > 2 m
    review:
      en: They put one floor at levels more than 2 m apart.
      es: Sitúan un mismo piso en niveles con más de 2 m de diferencia.
    declarable: false
    fix: {en: "Check their elevations, heights and floors.", es: "Revise sus cotas, alturas y pisos."}
    examples:
      - {sample: hoses, subject: "2", given: {hoses: [{node: h2, valve_height: 1.3}, {node: h3, floor: 2}]}, vary: [hoses.h3.valve_height], rows: [[2.4, not_applicable], [2.2, review]]}

  - id: sprinklers-and-ceiling
    title: {en: The elevations of the sprinklers and the ceiling, es: Las cotas de los rociadores y el techo}
    for: zones
    when: style != 'sidewall' and not known(layer) and known(ceiling_height) and sprinkler_height < ceiling_height - sprinkler_slack
    review:
      en: No sprinkler of the zone is near a ceiling of that height.
      es: Ningún rociador de la zona está cerca de un techo de esa altura.
    declarable: false
    fix: {en: Correct nodes.elevation or zones.ceiling_height., es: Corrija «Nodos › Cota» o «Zonas › Altura del techo».}
    examples:
      - {sample: sprinklers, vary: [zones.z.ceiling_height], rows: [[3, not_applicable], [6, review]]}

  - id: layer
    title: {en: A layer and the elevations of its sprinklers, es: Un nivel de rociadores y sus cotas}
    for: zones
    when: known(layer) and layer_gap < 0.3 m
    review:
      en: They are level with those that they are said to lie over or under, so the spacing between them is not measured.
      es: Están a la misma cota que aquellos sobre o bajo los que se dice que quedan, así que no se mide su separación.
    declarable: false
    fix:
      en: Correct their nodes.elevation, or leave out zones.layer.
      es: Corrija su «Nodos › Cota», o quite a la zona su nombre de nivel.
    examples:
      - {given: {zones: [{id: z}, {id: y, layer: lower}], nodes: [{id: a, elevation: 3, x: 0, y: 0}, {id: b, elevation: 3, x: 1, y: 0}], sprinklers: [{node: a, zone: z}, {node: b, zone: y}]}, vary: [nodes.b.elevation], rows: [[2.6, not_applicable], [2.8, review]]}

  # Areas and people

  - id: floor-area
    title: {en: The built area and the largest floor, es: El área construida y el piso mayor}
    when: known(largest_floor_area) and known(built_area) and built_area > 1.5 * largest_floor_area * (floors + basements)
    review:
      en: Even with mezzanines, floors of that size do not add up to the built area.
      es: Ni con mezanines suman el área construida pisos de ese tamaño.
    declarable: false
    fix:
      en: Correct building.built_area, building.largest_floor_area or building.floors.
      es: Corrija «Edificio › Área construida», «Edificio › Área del piso más grande» o «Edificio › Pisos».
    examples:
      - {given: {building.floors: 3, building.basements: 0, building.built_area: 3000}, vary: [building.largest_floor_area], rows: [[670, not_applicable], [660, review]]}

  - id: drawn-area
    title: {en: The built area and the drawn floors, es: El área construida y los pisos dibujados}
    when: known(built_area) and all(drawn for floors) and built_area > 1.15 * sum(drawn_area for floors)
    review:
      en: Part of the building is not drawn, so nothing is measured in it.
      es: Parte del edificio no está dibujada, así que nada se mide en ella.
    declarable: false
    fix:
      en: Draw the rest, list a mezzanine as a floor, or correct building.built_area.
      es: Dibuje lo que falta, indique el mezanine como un piso, o corrija «Edificio › Área construida».
    examples:
      - {given: {building.floors: 1, building.basements: 0, building.outline: [[0, 0], [100, 0], [100, 10], [0, 10]]}, vary: [building.built_area], rows: [[1150, not_applicable], [1160, review]]}

  - id: access-level
    title: {en: The area of the access level, es: El área del nivel de acceso}
    when: >-
      known(access_level_area) and (floors + basements > 1 and access_level_area > 0.99 * built_area or
      access_level_area > 1.15 * max(drawn_area for floors))
    review:
      en: It is more than is drawn, or leaves nothing for the other floors.
      es: Es mayor que lo dibujado, o no deja nada para los demás pisos.
    declarable: false
    fix:
      en: Correct building.access_level_area or building.built_area.
      es: Corrija «Edificio › Área construida del nivel de acceso» o «Edificio › Área construida».
    examples:
      - {given: {building.floors: 1, building.basements: 0, building.outline: [[0, 0], [100, 0], [100, 10], [0, 10]]}, vary: [building.access_level_area], rows: [[1150, not_applicable], [1160, review]]}
      - {given: {building.floors: 2, building.basements: 0, building.built_area: 1000}, vary: [building.access_level_area], rows: [[1000, review]]}

  - id: fire-area
    title: {en: The largest fire area and the drawn walls, es: La mayor área de fuego y los muros dibujados}
    for: floors
    when: >-
      known(building.largest_fire_area) and drawn and floor >= 0 and floor <= building.floors and largest_space > 1.1
      * building.largest_fire_area
    review: {en: The floor is drawn with a larger space undivided., es: El piso está dibujado con un espacio mayor sin dividir.}
    declarable: false
    fix:
      en: >-
        Draw its fire walls, which also lengthen the walks, or correct building.largest_fire_area.
      es: >-
        Dibuje sus muros cortafuego, que también alargan los recorridos, o corrija «Edificio › Mayor área sin dividir por
        muros cortafuego».
    examples:
      - {given: {building.floors: 1, building.basements: 0, building.outline: [[0, 0], [100, 0], [100, 10], [0, 10]], building.largest_fire_area: 500}, vary: [walls], rows: [[[{id: w, points: [[50, 0], [50, 10]]}], not_applicable], [[], review]]}

  - id: street-front
    title: {en: "Access for the fire service, and the facades", es: El acceso de bomberos y las fachadas}
    when: >-
      known(sum(length for facades)) and count(facades) > 0 and (known(perimeter_access) and perimeter_access *
      min(perimeter for floors) > 2 * sum(length for facades) or known(access_distance) and 2 * access_distance *
      count(facades) + sum(length for facades) < 0.9 * max(span for floors))
    review:
      en: The facades that are listed do not give so much access to a building of that outline.
      es: Las fachadas indicadas no dan tanto acceso a un edificio con ese contorno.
    declarable: false
    fix: {en: List every side that vehicles reach., es: Indique cada lado al que llegan los vehículos.}
    examples:
      - {given: {building.floors: 1, building.basements: 0, building.outline: [[0, 0], [100, 0], [100, 10], [0, 10]], facades: [{id: f, length: 10}]}, vary: [building.perimeter_access], rows: [[9 %, not_applicable], [10 %, review]]}
      - {given: {building.floors: 1, building.basements: 0, building.outline: [[0, 0], [100, 0], [100, 10], [0, 10]], facades: [{id: f, length: 10}]}, vary: [building.access_distance], rows: [[41, not_applicable], [40, review]]}

  - id: basement-goods
    title: {en: "Goods in a basement, and no basement", es: "Mercancía en sótano, sin sótano"}
    when: basements == 0 and known(basement_goods_area) and basement_goods_area > 0
    review:
      en: The building is said to have no basement.
      es: Se indica que el edificio no tiene sótano.
    declarable: false
    fix:
      en: Correct building.basements or building.basement_goods_area.
      es: Corrija «Edificio › Sótanos» o «Edificio › Área de sótano con mercancía combustible».
    examples:
      - {given: {building.basement_goods_area: 50}, vary: [building.basements], rows: [[1, not_applicable], [0, review]]}

  - id: listed-floor
    title: {en: A floor that the building does not count, es: Un piso que el edificio no cuenta}
    for: floors
    when: known(floor) and (floor < -building.basements or floor > building.floors + 1)
    review:
      en: The building is said to have fewer floors or basements than that.
      es: Se indica que el edificio tiene menos pisos o sótanos.
    declarable: false
    fix:
      en: Correct floors.floor, building.floors or building.basements.
      es: Corrija «Pisos › Piso», «Edificio › Pisos» o «Edificio › Sótanos».
    examples:
      - {given: {building.floors: 1, floors: [{floor: -1}]}, vary: [building.basements], rows: [[1, not_applicable], [0, review]]}

  - id: room-floor
    title: {en: A floor that the building does not count, es: Un piso que el edificio no cuenta}
    for: rooms
    when: >-
      known(floor) and (floor < -building.basements or floor > building.floors + 1 or floor > building.floors and area
      > 100 m2)
    review:
      en: The building is said to have fewer floors or basements than that.
      es: Se indica que el edificio tiene menos pisos o sótanos.
    declarable: false
    fix:
      en: Correct rooms.floor, building.floors or building.basements.
      es: Corrija «Cuartos › Piso», «Edificio › Pisos» o «Edificio › Sótanos».
    examples:
      - {given: {building.floors: 1, rooms: [{id: r, floor: -1}]}, vary: [building.basements], rows: [[1, not_applicable], [0, review]]}
      - {given: {building.basements: 0, building.floors: 1, rooms: [{id: r, floor: 2}]}, vary: [rooms.r.area], rows: [[100, not_applicable], [101, review]]}

  - id: zone-floor
    title: {en: A floor that the building does not count, es: Un piso que el edificio no cuenta}
    for: zones
    when: >-
      floor > building.floors and area > 100 m2 and not known(layer) and not (known(ceiling) and ceiling ==
      'combustible-concealed')
    review:
      en: The building is said to have fewer floors or basements than that.
      es: Se indica que el edificio tiene menos pisos o sótanos.
    declarable: false
    fix: {en: Correct zones.floor or building.floors., es: Corrija «Zonas › Piso» o «Edificio › Pisos».}
    examples:
      - {given: {building.floors: 1, zones: [{id: z, floor: 2}]}, vary: [zones.z.area], rows: [[100, not_applicable], [101, review]]}

  - id: node-floor
    title: {en: A floor that the building does not count, es: Un piso que el edificio no cuenta}
    for: nodes
    when: known(floor) and (floor < -building.basements or floor > building.floors + 1)
    review:
      en: The building is said to have fewer floors or basements than that.
      es: Se indica que el edificio tiene menos pisos o sótanos.
    declarable: false
    fix:
      en: Correct nodes.floor, building.floors or building.basements.
      es: Corrija «Nodos › Piso», «Edificio › Pisos» o «Edificio › Sótanos».
    examples:
      - {given: {building.floors: 1, nodes: [{id: n, elevation: 0, floor: -1}]}, vary: [building.basements], rows: [[1, not_applicable], [0, review]]}

  - id: evacuation-rise
    title: {en: The climb to an exit and the basements, es: El ascenso hasta una salida y los sótanos}
    when: known(evacuation_rise) and evacuation_rise < least_storey * (basements - 1)
    review:
      en: Even with a way out from the first basement, the lowest is deeper than that.
      es: Aun con salida desde el primer sótano, el último queda más abajo.
    declarable: false
    fix:
      en: Correct building.evacuation_rise or building.basements.
      es: Corrija «Edificio › Mayor ascenso hasta una salida» o «Edificio › Sótanos».
    examples:
      - {given: {building.basements: 3}, vary: [building.evacuation_rise], rows: [[4.5, not_applicable], [4.3, review]]}

  - id: occupancy-floors
    title: {en: The floors of an occupancy and of the building, es: Los pisos de una ocupación y los del edificio}
    for: occupancies
    when: id != 'building' and (floors > building.floors or basements > building.basements)
    review:
      en: A part has more floors than the whole.
      es: Una parte tiene más pisos que el conjunto.
    declarable: false
    fix:
      en: Correct occupancies.floors, occupancies.basements, building.floors or building.basements.
      es: Corrija «Ocupaciones › Pisos», «Ocupaciones › Sótanos», «Edificio › Pisos» o «Edificio › Sótanos».
    examples:
      - {subject: a, given: {building.basements: 0, occupancies: [{id: a, floors: 5}]}, vary: [building.floors], rows: [[5, not_applicable], [4, review]]}

  - id: occupants
    title: {en: The occupants and the area, es: Los ocupantes y el área}
    when: >-
      use in ['assembly', 'food-and-drink', 'school', 'higher-education', 'offices', 'retail', 'lodging', 'hospital',
      'housing'] and known(occupants) and known(built_area) and built_area > max(occupants, 10) * most_floor_each(use)
    review:
      en: So few people are far under the occupant load of that use and area. Count visitors too.
      es: Tan pocas personas quedan muy por debajo de la carga de ocupación de ese uso y esa área. Cuente también a los visitantes.
    declarable: false
    fix:
      en: Correct building.occupants or building.built_area.
      es: Corrija «Edificio › Ocupantes» o «Edificio › Área construida».
    examples:
      - {given: {building.use: assembly, building.built_area: 2000}, vary: [building.occupants], rows: [[100, not_applicable], [99, review]]}

  - id: room-occupants
    title: {en: The occupants and the rooms, es: Los ocupantes y los cuartos}
    when: >-
      known(occupants) and occupants < sum(area / most_room_each(use) for rooms where known(use) and use in
      ['food-and-drink', 'assembly', 'school', 'higher-education', 'retail', 'offices'])
    review:
      en: Its dining rooms, halls, classrooms, shops and offices hold well over that many.
      es: En sus comedores, salones, aulas, tiendas y oficinas caben bastantes más.
    declarable: false
    fix: {en: Correct building.occupants or rooms.use., es: Corrija «Edificio › Ocupantes» o «Cuartos › Uso».}
    examples:
      - {given: {rooms: [{id: r, use: food-and-drink, area: 210}]}, vary: [building.occupants], rows: [[60, not_applicable], [59, review]]}

  - id: occupants-upstairs
    title: {en: The occupants off the exit level, es: Los ocupantes fuera del nivel de salida}
    when: >-
      known(occupants_off_exit_level) and occupants > 50 and floors > 1 and occupants_off_exit_level < occupants * (20
      % if floors > 2 else 1 %)
    review:
      en: So few would leave the upper floors all but empty.
      es: Tan pocos dejarían casi vacíos los pisos superiores.
    declarable: false
    fix: {en: Correct building.occupants_off_exit_level., es: Corrija «Edificio › Ocupantes arriba o abajo del nivel de salida».}
    examples:
      - {given: {building.floors: 3, building.occupants: 100}, vary: [building.occupants_off_exit_level], rows: [[20, not_applicable], [19, review]]}

  - id: room-use
    title: {en: The use of the building and of its parts, es: El uso del edificio y el de sus partes}
    for: rooms
    when: >-
      known(use) and use not in ['other', 'parking', 'kitchen', 'laundry', 'plant-room'] and known(building.use) and
      not use_listed and kind_of_use(building.use) != ('works' if use in ['workshop', 'woodworking',
      'flammable-liquids'] else kind_of_use(use)) and (use_area > building.built_area / (2 if use in ['offices',
      'assembly'] and kind_of_use(building.use) == 'teaching' else 3) or use in ['hospital', 'lodging', 'housing'] and
      building.use != 'hospital' and use_area > 150 m2 or use in ['assembly', 'food-and-drink', 'retail', 'school']
      and not building.fully_sprinklered and use_area > (500 m2 if kind_of_use(building.use) in ['teaching',
      'assembly'] else 150 m2))
    review:
      en: Much of it has a use that neither it nor an occupancy states.
      es: Buena parte tiene un uso que no indican ni el edificio ni una ocupación.
    declarable: false
    fix: {en: "Correct its use, or list that occupancy.", es: "Corrija su uso, o agregue esa ocupación."}
    examples:
      - {given: {building.use: retail, building.built_area: 300, rooms: [{id: a, use: food-and-drink}]}, vary: [rooms.a.area], rows: [[100, not_applicable], [101, review]]}
      - {given: {building.use: industry, building.built_area: 300, rooms: [{id: a, area: 200}]}, vary: [rooms.a.use], rows: [[workshop, not_applicable], [lodging, review]]}
      - {given: {building.use: offices, building.built_area: 3000, building.fully_sprinklered: false, rooms: [{id: a, use: hospital}]}, vary: [rooms.a.area], rows: [[150, not_applicable], [151, review]]}

  - id: zone-use
    title: {en: The use of the building and of its parts, es: El uso del edificio y el de sus partes}
    for: zones
    when: >-
      known(use) and use not in ['other', 'parking', 'kitchen', 'laundry', 'plant-room'] and known(building.use) and
      not use_listed and kind_of_use(building.use) != ('works' if use in ['workshop', 'woodworking',
      'flammable-liquids'] else kind_of_use(use)) and (use_area > building.built_area / (2 if use in ['offices',
      'assembly'] and kind_of_use(building.use) == 'teaching' else 3) or use in ['hospital', 'lodging', 'housing'] and
      building.use != 'hospital' and use_area > 150 m2 or use in ['assembly', 'food-and-drink', 'retail', 'school']
      and not building.fully_sprinklered and use_area > (500 m2 if kind_of_use(building.use) in ['teaching',
      'assembly'] else 150 m2))
    review:
      en: Much of it has a use that neither it nor an occupancy states.
      es: Buena parte tiene un uso que no indican ni el edificio ni una ocupación.
    declarable: false
    fix: {en: "Correct its use, or list that occupancy.", es: "Corrija su uso, o agregue esa ocupación."}
    examples:
      - {given: {building.use: retail, building.built_area: 300, zones: [{id: a, use: food-and-drink}]}, vary: [zones.a.area], rows: [[100, not_applicable], [101, review]]}
      - {given: {building.use: industry, building.built_area: 300, zones: [{id: a, area: 200}]}, vary: [zones.a.use], rows: [[workshop, not_applicable], [lodging, review]]}

  - id: parking
    title: {en: "Parking, and no parking spaces", es: Estacionamiento sin cajones}
    when: >-
      known(parking_spaces) and parking_spaces == 0 and (use == 'parking' or parking_below or any(use == 'parking' for
      zones))
    review:
      en: The building has parking, and is said to have no spaces.
      es: El edificio tiene estacionamiento, y se indica que no tiene cajones.
    declarable: false
    fix: {en: Correct building.parking_spaces., es: Corrija «Edificio › Cajones de estacionamiento cubiertos».}
    examples:
      - {given: {building.parking_below: true, building.use: housing, zones: []}, vary: [building.parking_spaces], rows: [[5, not_applicable], [0, review]]}

  - id: parking-below
    title: {en: Parking beneath the building, es: Estacionamiento bajo el edificio}
    when: not parking_below and any(floor < 0 and known(parking_spaces) and parking_spaces > 0 for floors)
    review:
      en: A basement has parking spaces.
      es: Un sótano tiene cajones de estacionamiento.
    declarable: false
    fix:
      en: Correct building.parking_below or floors.parking_spaces.
      es: Corrija «Edificio › Tiene estacionamiento debajo» o «Pisos › Cajones de estacionamiento del piso».
    examples:
      - {given: {floors: [{floor: -1, parking_spaces: 9}]}, vary: [building.parking_below], rows: [[true, not_applicable], [false, review]]}

  - id: parking-area
    title: {en: The parking spaces and their area, es: Los cajones de estacionamiento y su área}
    when: >-
      known(parking_spaces) and max(sum(area for zones where known(use) and use == 'parking'), sum(area for rooms
      where known(use) and use == 'parking')) > 70 m2 * (parking_spaces + 1)
    review:
      en: That area holds more than twice as many.
      es: En esa área caben más del doble.
    declarable: false
    fix: {en: Correct building.parking_spaces., es: Corrija «Edificio › Cajones de estacionamiento cubiertos».}
    examples:
      - {given: {zones: [{id: z, use: parking, area: 700}]}, vary: [building.parking_spaces], rows: [[9, not_applicable], [8, review]]}

  - id: open-to-public
    title: {en: The use and the public, es: El uso y el público}
    for: occupancies
    when: >-
      not open_to_public and (use in ['retail', 'food-and-drink'] or covered_mall) and (id == 'building' or use !=
      building.use)
    review:
      en: The public enters a shop, a restaurant or a mall.
      es: A un comercio, un restaurante o un centro comercial entra público.
    declarable: false
    fix:
      en: Correct building.open_to_public or building.use.
      es: Corrija «Edificio › Tiene acceso de público» o «Edificio › Uso».
    examples:
      - {given: {building.use: retail}, vary: [building.open_to_public], rows: [[true, not_applicable], [false, review]]}

  # Contents and construction

  - id: fire-load
    title: {en: The fire load and the contents, es: La carga de fuego y el contenido}
    when: >-
      known(fire_load) and fire_load * built_area < 12 MJ/m2 * 1 m2 * (combustible_solids / 1 kg + 2 *
      (flammable_liquid + combustible_liquid) / 1 L)
    review:
      en: The combustibles that are listed give more, even at 12 MJ for each kilogram and 24 MJ for each litre.
      es: Los combustibles indicados dan más, aun a 12 MJ por kilogramo y 24 MJ por litro.
    declarable: false
    fix:
      en: Correct building.fire_load, or the quantities of combustibles.
      es: Corrija «Edificio › Carga de fuego», o los inventarios de combustibles.
    examples:
      - {given: {building.built_area: 100, building.combustible_solids: 4000, building.flammable_liquid: 500, building.combustible_liquid: 0}, vary: [building.fire_load], rows: [[600, not_applicable], [590, review]]}

  - id: stock-for-fire-load
    title: {en: The contents and the fire load, es: El contenido y la carga de fuego}
    when: >-
      known(fire_load) and noncombustible_structure and fire_load * built_area > 90 MJ/m2 * 1 m2 * (combustible_solids
      / 1 kg + (flammable_liquid + combustible_liquid + flammable_gas) / 1 L)
    review:
      en: The combustibles that are listed could not give half of it, even if all were plastics.
      es: Los combustibles indicados no darían ni la mitad, aunque todos fueran plásticos.
    declarable: false
    fix:
      en: Correct the quantities of combustibles, or building.fire_load.
      es: Corrija los inventarios de combustibles, o «Edificio › Carga de fuego».
    examples:
      - {given: {building.noncombustible_structure: true, building.built_area: 100, building.combustible_solids: 1000, building.flammable_liquid: 0, building.combustible_liquid: 0, building.flammable_gas: 0}, vary: [building.fire_load], rows: [[900, not_applicable], [910, review]]}

  - id: tyres
    title: {en: The tyres and the combustible solids, es: Las llantas y los sólidos combustibles}
    when: known(tyre_volume) and known(combustible_solids) and combustible_solids < tyre_volume / 1 m3 * 60 kg
    review:
      en: The tyres alone weigh more, even if loosely piled.
      es: Las llantas solas pesan más, aun apiladas con holgura.
    declarable: false
    fix:
      en: Count the tyres in building.combustible_solids, or correct building.tyre_volume.
      es: Incluya las llantas en el inventario de sólidos combustibles, o corrija «Edificio › Volumen de llantas almacenadas».
    examples:
      - {given: {building.tyre_volume: 100 m3}, vary: [building.combustible_solids], rows: [[6000, not_applicable], [5950, review]]}

  - id: explosives
    title: {en: The trade and the explosives, es: El giro y los explosivos}
    when: known(ntc_trade) and ntc_trade == 'explosivos' and known(explosives) and not explosives
    review:
      en: The trade is that of explosives, and the building is said to hold none.
      es: El giro es el de explosivos, y se indica que el edificio no los tiene.
    declarable: false
    fix:
      en: Correct building.explosives or building.ntc_trade.
      es: Corrija «Edificio › Hay materiales pirofóricos o explosivos» o «Edificio › Su grupo en las listas de giros de las NTC».
    examples:
      - {given: {building.ntc_trade: explosivos}, vary: [building.explosives], rows: [[true, not_applicable], [false, review]]}

  - id: furniture
    title: {en: The combustible solids and the workers, es: Los sólidos combustibles y los trabajadores}
    when: known(combustible_solids) and known(workers) and combustible_solids < 15 kg * workers
    review:
      en: Their furniture alone weighs more.
      es: Tan solo su mobiliario pesa más.
    declarable: false
    fix:
      en: Count the furniture in building.combustible_solids.
      es: Incluya el mobiliario en el inventario de sólidos combustibles.
    examples:
      - {given: {building.workers: 50}, vary: [building.combustible_solids], rows: [[750, not_applicable], [740, review]]}

  - id: class-of-fire
    title: {en: The class of fire and the liquids, es: La clase de fuego y los líquidos}
    when: >-
      fire_class == 'A' and (flammable_liquid >= 1400 L or any(use == 'flammable-liquids' and area >
      building.built_area / 10 for rooms) or any(use == 'flammable-liquids' and area > building.built_area / 10 for
      zones))
    review:
      en: With so much flammable liquid, a fire of class B is to be expected.
      es: Con tanto líquido inflamable es de esperarse un fuego clase B.
    declarable: false
    fix:
      en: Correct building.fire_class or building.flammable_liquid.
      es: Corrija «Edificio › Clase de fuego» o «Edificio › Inventario máximo anual de líquidos inflamables».
    examples:
      - {given: {building.fire_class: A, zones: []}, vary: [building.flammable_liquid], rows: [[1399, not_applicable], [1400, review]]}

  - id: liquids
    title: {en: "A space for flammable liquids, and no liquids", es: "Un espacio para líquidos inflamables, sin líquidos"}
    when: >-
      flammable_liquid + combustible_liquid <= 0 and (any(use == 'flammable-liquids' for rooms) or any(use ==
      'flammable-liquids' for zones))
    review:
      en: Their quantities are given as 0.
      es: Sus cantidades se indican como 0.
    declarable: false
    fix:
      en: State the quantities of those liquids, or correct the use of that space.
      es: Indique los inventarios de esos líquidos, o corrija el uso de ese espacio.
    examples:
      - {given: {building.combustible_liquid: 0, rooms: [{id: r, use: flammable-liquids}]}, vary: [building.flammable_liquid], rows: [[5, not_applicable], [0, review]]}

  - id: kitchen
    title: {en: "A kitchen, and no hood", es: Una cocina sin campana}
    when: >-
      not kitchen and use in ['food-and-drink', 'lodging', 'hospital'] and (gas_kitchen or any(use == 'kitchen' for
      rooms) or any(use == 'kitchen' for zones))
    review:
      en: Another key shows a kitchen, and one that serves the public has a hood.
      es: Otro dato muestra una cocina, y la que sirve al público tiene campana.
    declarable: false
    fix: {en: Correct building.kitchen., es: Corrija «Edificio › Tiene cocina con campana».}
    examples:
      - {given: {building.use: lodging, building.gas_kitchen: true}, vary: [building.kitchen], rows: [[true, not_applicable], [false, review]]}

  - id: lifts
    title: {en: "Many floors, and no lifts", es: Muchos pisos sin elevadores}
    when: not lifts and floors > 7
    review:
      en: A building of so many floors has them.
      es: Un edificio de tantos pisos los tiene.
    declarable: false
    fix: {en: Correct building.lifts or building.floors., es: Corrija «Edificio › Tiene elevadores» o «Edificio › Pisos».}
    examples:
      - {given: {building.lifts: false}, vary: [building.floors], rows: [[7, not_applicable], [8, review]]}

  - id: structure
    title: {en: "The structure, stated twice", es: "La estructura, indicada dos veces"}
    when: known(noncombustible_structure) and noncombustible_structure and insurance.structure == 'combustible'
    review:
      en: It is said to be both combustible and not.
      es: Se indica a la vez combustible e incombustible.
    declarable: false
    fix:
      en: Correct building.noncombustible_structure or insurance.structure.
      es: Corrija «Edificio › La estructura es incombustible» o «Seguro › Estructura».
    examples:
      - {given: {building.noncombustible_structure: true}, vary: [insurance.structure], rows: [[noncombustible, not_applicable], [combustible, review]]}

  - id: seismic
    title: {en: No earthquake protection and a seismic coefficient, es: Sin protección sísmica y con coeficiente sísmico}
    when: not seismic and known(seismic_coefficient) and seismic_coefficient >= 0.35
    review:
      en: A site with that coefficient is subject to earthquakes.
      es: Un sitio con ese coeficiente está expuesto a sismos.
    declarable: false
    fix:
      en: Correct building.seismic or building.seismic_coefficient.
      es: Corrija «Edificio › La tubería requiere protección sísmica» o «Edificio › Coeficiente sísmico Cp».
    examples:
      - {given: {building.seismic: false}, vary: [building.seismic_coefficient], rows: [[0.3, not_applicable], [0.35, review]]}

  - id: suspended-ceilings
    title: {en: "Suspended ceilings, stated twice", es: "Los plafones, indicados dos veces"}
    when: not suspended_ceilings and (insurance.false_ceilings != 'none' or installation.pendents_below_ceiling)
    review:
      en: Another key shows that the building has them.
      es: Otro dato muestra que el edificio los tiene.
    declarable: false
    fix:
      en: >-
        Correct building.suspended_ceilings, insurance.false_ceilings or installation.pendents_below_ceiling.
      es: >-
        Corrija «Edificio › Tiene falsos plafones», «Seguro › Falsos techos» o «Instalación › Hay tubería sobre plafón con
        rociadores colgantes debajo».
    examples:
      - {given: {insurance.false_ceilings: combustible}, vary: [building.suspended_ceilings], rows: [[true, not_applicable], [false, review]]}

  - id: goods-height
    title: {en: "The height of the goods, stated twice", es: "La altura de la mercancía, indicada dos veces"}
    when: >-
      fully_sprinklered and known(insurance.goods_height) and insurance.goods_height > max(storage_height for zones) +
      0.3 m and insurance.goods_height > 2.4 m
    review:
      en: The goods are higher than any zone says.
      es: La mercancía es más alta de lo que indica cualquier zona.
    declarable: false
    fix:
      en: Correct zones.storage_height or insurance.goods_height.
      es: Corrija «Zonas › Altura de lo almacenado» o «Seguro › Altura de almacenamiento».
    examples:
      - {sample: sprinklers, given: {building.fully_sprinklered: true, zones.z.storage_height: 3, zones.z.ceiling_height: 6, building.height: 12}, vary: [insurance.goods_height], rows: [[3, not_applicable], [5, review]]}

  - id: goods-and-ceiling
    title: {en: The goods and the ceiling, es: La mercancía y el techo}
    for: zones
    when: known(storage_height) and storage_height > ceiling_height
    review:
      en: The goods are higher than the ceiling.
      es: La mercancía es más alta que el techo.
    declarable: false
    fix:
      en: Correct zones.storage_height or zones.ceiling_height.
      es: Corrija «Zonas › Altura de lo almacenado» o «Zonas › Altura del techo».
    examples:
      - {sample: sprinklers, vary: [zones.z.storage_height], rows: [[2, not_applicable], [4, review]]}

  - id: ceiling-finish
    title: {en: The ceiling and its finish, es: El techo y su acabado}
    for: zones
    when: >-
      ceiling in ['combustible-obstructed', 'combustible-close-members', 'combustible-concealed'] and not
      combustible_finish and any(style == 'sidewall' for sprinklers)
    review:
      en: A combustible ceiling is said to have no combustible finish.
      es: Se indica que un techo combustible no tiene acabado combustible.
    declarable: false
    fix:
      en: Correct zones.ceiling or zones.combustible_finish.
      es: Corrija «Zonas › Techo» o «Zonas › El acabado del techo es combustible».
    examples:
      - {sample: sprinklers, given: {zones.z.ceiling: combustible-obstructed, zones.z.style: sidewall}, vary: [zones.z.combustible_finish], rows: [[true, not_applicable], [false, review]]}

  - id: ceiling-members
    title: {en: "The construction of a ceiling, stated twice", es: "La construcción de un techo, indicada dos veces"}
    for: zones
    when: >-
      ceiling == 'unobstructed' and (concrete_tees or below_members > 0) or ceiling == 'combustible-close-members' and
      building.noncombustible_structure and building.floors == 1
    review:
      en: Another key shows members, or a material, that a ceiling of that kind does not have.
      es: Otro dato muestra elementos, o un material, que no tiene un techo de ese tipo.
    declarable: false
    fix:
      en: Correct zones.ceiling, or what is said of its members and of the structure.
      es: Corrija «Zonas › Techo», o lo que se indica de sus elementos y de la estructura.
    examples:
      - {given: {zones: [{id: z, concrete_tees: true}]}, vary: [zones.z.ceiling], rows: [[noncombustible-obstructed, not_applicable], [unobstructed, review]]}

  - id: recessed-pendents
    title: {en: "Recessed sprinklers, and none below a ceiling", es: "Rociadores empotrados, y ninguno bajo plafón"}
    when: not installation.pendents_below_ceiling and any(recessed and style != 'sidewall' for sprinklers)
    review:
      en: A recessed pendent is fed from above its ceiling.
      es: Un rociador colgante empotrado se alimenta desde arriba del plafón.
    declarable: false
    fix:
      en: >-
        Correct installation.pendents_below_ceiling or sprinklers.recessed.
      es: >-
        Corrija «Instalación › Hay tubería sobre plafón con rociadores colgantes debajo» o «Rociadores › Es de tipo empotrado
        u oculto listado».
    examples:
      - {given: {sprinklers: [{node: a, recessed: true}]}, vary: [installation.pendents_below_ceiling], rows: [[true, not_applicable], [false, review]]}

  # Systems that are claimed and not listed

  - id: fully-sprinklered
    title: {en: "Fully sprinklered, and no sprinklers", es: "Protección total con rociadores, sin rociadores"}
    when: count(sprinklers) == 0 and fully_sprinklered
    review:
      en: The project lists none.
      es: El proyecto no incluye ninguno.
    declarable: false
    fix:
      en: List the sprinklers, or correct building.fully_sprinklered.
      es: Incluya los rociadores, o corrija «Edificio › Los rociadores lo protegen por completo».
    examples:
      - {given: {sprinklers: []}, vary: [building.fully_sprinklered], rows: [[false, not_applicable], [true, review]]}

  - id: unsprinklered-room
    title: {en: "Fully sprinklered, and a large room without", es: "Protección total con rociadores, y un cuarto grande sin ellos"}
    for: rooms
    when: >-
      unsprinklered and building.fully_sprinklered and (area > 200 m2 and not (known(use) and use == 'other') or area
      > 40 m2 and known(use) and use not in ['other', 'plant-room'])
    review:
      en: No exception reaches such a room, so the building is not protected throughout.
      es: Ninguna excepción alcanza a un cuarto así, de modo que el edificio no tiene protección total.
    declarable: false
    fix:
      en: Protect the room, or correct building.fully_sprinklered.
      es: Proteja el cuarto, o corrija «Edificio › Los rociadores lo protegen por completo».
    examples:
      - {given: {building.fully_sprinklered: true, rooms: [{id: r, use: assembly, unsprinklered: true}]}, vary: [rooms.r.area], rows: [[40, not_applicable], [41, review]]}

  - id: sprinklered-area
    title: {en: "Fully sprinklered, and the area of the zones", es: "Protección total con rociadores, y el área de las zonas"}
    when: >-
      fully_sprinklered and count(zones) > 0 and all(known(area) for zones) and sum(area for zones) < built_area /
      (floors + basements) / 4
    review:
      en: The zones do not add up to a quarter of one floor.
      es: Las zonas no suman ni la cuarta parte de un piso.
    declarable: false
    fix:
      en: Correct zones.area or building.fully_sprinklered.
      es: Corrija «Zonas › Área» o «Edificio › Los rociadores lo protegen por completo».
    examples:
      - {given: {building.fully_sprinklered: true, building.floors: 2, building.basements: 0, building.built_area: 2000, zones: [{id: z}]}, vary: [zones.z.area], rows: [[250, not_applicable], [240, review]]}

  - id: pump-room-sprinklers
    title: {en: Sprinklers in the pump room, es: Rociadores en el cuarto de bombas}
    when: >-
      (count(sprinklers) == 0 and pump_room.sprinklered) or (fully_sprinklered and pump_room.building_distance == 0
      and not pump_room.sprinklered)
    review:
      en: What is said of the room does not agree with the sprinklers of the building.
      es: Lo que se indica del cuarto no concuerda con los rociadores del edificio.
    declarable: false
    fix:
      en: Correct pump_room.sprinklered, or what is said of the building's sprinklers.
      es: Corrija «Cuarto de bombas › Está protegido con rociadores», o lo que se indica de los rociadores del edificio.
    examples:
      - {given: {sprinklers: [], building.fully_sprinklered: false}, vary: [pump_room.sprinklered], rows: [[false, not_applicable], [true, review]]}
      - {sample: sprinklers, given: {building.fully_sprinklered: true, pump_room.building_distance: 0}, vary: [pump_room.sprinklered], rows: [[true, not_applicable], [false, review]]}

  - id: detectors
    title: {en: "Detection, and no detectors", es: Detección sin detectores}
    when: >-
      known(alarm.detectors) and alarm.detectors == 0 and (alarm.automatic or alarm.room_sounders)
    review:
      en: Their number is given as 0.
      es: Su número se indica como 0.
    declarable: false
    fix: {en: Correct alarm.detectors., es: Corrija «Alarma › Número de detectores de humo».}
    examples:
      - {given: {alarm.automatic: true}, vary: [alarm.detectors], rows: [[4, not_applicable], [0, review]]}

  - id: dwelling-detectors
    title: {en: "A detector in each dwelling, and their number", es: "Un detector en cada vivienda, y su número"}
    when: >-
      alarm.room_sounders and known(alarm.detectors) and alarm.detectors < max(count(rooms where known(use) and use in
      ['lodging', 'housing']), dwellings_per_exit, floors, 0.5 * built_area / mean_dwelling_area)
    review:
      en: There are fewer detectors than dwellings or floors.
      es: Hay menos detectores que viviendas o pisos.
    declarable: false
    fix:
      en: >-
        Correct alarm.detectors or alarm.room_sounders.
      es: >-
        Corrija «Alarma › Número de detectores de humo» o «Alarma › Cada vivienda, habitación o nivel de una casa tiene
        detector con base sonora».
    examples:
      - {given: {alarm.room_sounders: true, building.dwellings_per_exit: 20, building.floors: 5, building.built_area: 1500, building.mean_dwelling_area: 70}, vary: [alarm.detectors], rows: [[20, not_applicable], [19, review]]}

  - id: dwellings-per-exit
    title: {en: "The dwellings on one way out, and the floors", es: Las viviendas por salida y los pisos}
    when: >-
      known(dwellings_per_exit) and dwellings_per_exit > 0 and known(mean_dwelling_area) and floors > 2 and
      dwellings_per_exit < floors - 2
    review:
      en: A stair serves at least one dwelling on nearly every floor.
      es: Una escalera sirve cuando menos a una vivienda en casi cada piso.
    declarable: false
    fix: {en: Correct building.dwellings_per_exit., es: Corrija «Edificio › Mayor número de viviendas con una misma salida».}
    examples:
      - {given: {building.floors: 10, building.mean_dwelling_area: 70}, vary: [building.dwellings_per_exit], rows: [[8, not_applicable], [7, review]]}

  - id: dwellings-and-stairs
    title: {en: "The dwellings on one way out, and the drawn stairs", es: Las viviendas por salida y las escaleras dibujadas}
    when: >-
      known(dwellings_per_exit) and known(mean_dwelling_area) and known(use) and use == 'housing' and max(exit_stairs
      for floors) > 0 and 60 % * (built_area * (floors - 1) / (floors + basements) - (parking_spaces * 30 m2 if
      known(parking_spaces) else 0)) > dwellings_per_exit * mean_dwelling_area * max(exit_stairs for floors)
    review:
      en: The upper floors hold more dwellings of that size than the drawn stairs are said to serve.
      es: En los pisos altos caben más viviendas de ese tamaño que las que se dice que sirven las escaleras.
    declarable: false
    fix: {en: Draw any stair that is left out., es: Dibuje las que falten.}
    examples:
      - given: {building.use: housing, building.floors: 6, building.basements: 0, building.built_area: 2160, building.dwellings_per_exit: 24,
                building.outline: [[0, 0], [24, 0], [24, 15], [0, 15]], stairs: [{id: a, outline: [[0, 0], [4, 0], [4, 4], [0, 4]]}]}
        vary: [building.mean_dwelling_area, building.parking_spaces, stairs.a.exit]
        rows: [[45, ~, true, not_applicable], [44.9, ~, true, review], [44.3, 1, true, not_applicable], [44.2, 1, true, review],
               [30, ~, false, not_applicable]]

  - id: supervision
    title: {en: "Supervision, and no waterflow alarm", es: Supervisión sin alarma de flujo}
    when: alarm_supervised and not alarm.waterflow and count(sprinklers) > 0
    review:
      en: A flow alarm that is not there cannot be supervised.
      es: No puede supervisarse una alarma de flujo que no existe.
    declarable: false
    fix:
      en: Correct alarm.waterflow or building.alarm_supervised.
      es: Corrija «Alarma › Tiene alarma local de flujo de agua» o «Edificio › Alarma supervisada».
    examples:
      - {sample: sprinklers, given: {building.alarm_supervised: true}, vary: [alarm.waterflow], rows: [[true, not_applicable], [false, review]]}

  - id: alarms
    title: {en: The kinds of alarm, es: Los tipos de alarma}
    when: (alarm.independent and not (alarm.audible and alarm.visual)) or (alarm.voice and not alarm.audible)
    review:
      en: An alarm that is said to be independent, or by voice, is also said not to be there.
      es: Una alarma que se indica como independiente o por voz se indica también como inexistente.
    declarable: false
    fix: {en: Correct the kinds of alarm in alarm., es: Corrija los tipos de alarma en la hoja «Alarma».}
    examples:
      - {given: {alarm.independent: true, alarm.audible: true}, vary: [alarm.visual], rows: [[true, not_applicable], [false, review]]}

  - id: hydrant-distance
    title: {en: "A distance to a hydrant, and no hydrants", es: "Distancia a un hidrante, sin hidrantes"}
    for: connections
    when: known(hydrant_distance) and count(building.hydrants) == 0
    review:
      en: The list of street and yard hydrants is empty.
      es: La lista de hidrantes de calle y de patio está vacía.
    declarable: false
    fix:
      en: List the hydrant in hydrants, or leave out connections.hydrant_distance.
      es: Agregue el hidrante a la hoja «Hidrantes exteriores», o borre «Siamesas › Distancia al hidrante más cercano».
    examples:
      - {given: {connections: [{id: c, hydrant_distance: 20}]}, vary: [hydrants], rows: [[[{id: h}], not_applicable], [[], review]]}

  - id: hydrant-far
    title: {en: "The distance from a connection to a hydrant, and where the hydrants are", es: "La distancia de una toma a un hidrante, y dónde están los hidrantes"}
    for: connections
    # Only NSR-10 asks for the hydrants to be listed. Elsewhere the nearest may be left out.
    when: >-
      known(building.nsr10_group) and known(hydrant_distance) and count(building.hydrants) > 0 and hydrant_distance + 10 m <
      min(max(building_distance, entrance_distance - building_span) for building.hydrants)
    review:
      en: Every hydrant that is listed is farther from the building than that.
      es: Todos los hidrantes indicados están más lejos del edificio.
    declarable: false
    fix:
      en: List the nearest hydrant, or correct connections.hydrant_distance.
      es: Agregue el hidrante más cercano, o corrija «Siamesas › Distancia al hidrante más cercano».
    examples:
      - {given: {connections: [{id: c, hydrant_distance: 20}], hydrants: [{id: h, entrance_distance: 40}], building.largest_floor_area: 100, building.nsr10_group: C-1}, vary: [hydrants.h.building_distance], rows: [[30, not_applicable], [31, review]]}
      - {given: {connections: [{id: c, hydrant_distance: 20}], hydrants: [{id: h, building_distance: 5}], building.largest_floor_area: 100, building.nsr10_group: C-1}, vary: [hydrants.h.entrance_distance], rows: [[60, not_applicable], [61, review]]}

  - id: hydrant-entrance
    title: {en: The distances of a hydrant, es: Las distancias de un hidrante}
    for: hydrants
    when: known(entrance_distance) and known(building_distance) and entrance_distance + 1 m < building_distance
    review:
      en: It is nearer to an entrance than to the building.
      es: Está más cerca de una entrada que del edificio.
    declarable: false
    fix:
      en: Correct hydrants.entrance_distance or hydrants.building_distance.
      es: Corrija «Hidrantes exteriores › Distancia a un acceso del edificio» o «Hidrantes exteriores › Distancia al edificio».
    examples:
      - {given: {hydrants: [{id: h, building_distance: 30}]}, vary: [hydrants.h.entrance_distance], rows: [[30, not_applicable], [20, review]]}

  - id: brigade
    stage: operation
    title: {en: A brigade and no response team, es: Brigada sin equipo de intervención}
    when: fire_brigade and not insurance.first_response_team and not insurance.second_response_team
    review:
      en: The insurer is told that there is no team of either kind.
      es: Al asegurador se le indica que no hay equipo de ningún tipo.
    declarable: false
    fix:
      en: Correct building.fire_brigade or insurance.first_response_team.
      es: Corrija «Edificio › Tiene brigada contra incendio» o «Seguro › Hay equipo de primera intervención».
    examples:
      - {given: {building.fire_brigade: true, insurance.second_response_team: false}, vary: [insurance.first_response_team], rows: [[true, not_applicable], [false, review]]}

  - id: dedicated
    title: {en: "A network for fire alone, and other draws", es: "Una red exclusiva contra incendio, y otros consumos"}
    for: scenarios
    when: installation.dedicated and draw_flow > 0 and count(sprinklers) == 0
    review: {en: The scenario draws water that is not for hoses., es: El escenario toma agua que no es de mangueras.}
    declarable: false
    fix:
      en: >-
        If it is hose water, say so with draws_are_hose. Otherwise remove the draw, or correct installation.dedicated.
      es: >-
        Si es agua de mangueras, indíquelo en el escenario. Si no, quite la extracción o corrija «Instalación › La red es
        exclusiva contra incendio».
    examples:
      - {sample: pump, given: {installation.dedicated: true, sprinklers: [], scenarios: [{id: s, hoses: [h], draws: {out: 10}}]}, vary: [scenarios.s.draws_are_hose], rows: [[true, not_applicable], [false, review]]}

  # Equipment

  - id: device-loss
    title: {en: "The loss of a backflow preventer, meter or valve", es: "La pérdida de un preventor de contraflujo, un medidor o una válvula"}
    for: valves
    when: known(device) and not loss_counted
    review: {en: The network has no loss for it., es: La red no incluye su pérdida.}
    declarable: false
    fix:
      en: "Give it `kind: loss`, with the `loss` or `curve` of its data sheet."
      es: Indique «pérdida» en «Válvulas › Tipo», y copie de su hoja de datos «Válvulas › Pérdida» o «Válvulas › Curva».
    examples:
      - {sample: pump, given: {valves: [{id: backflow, from: t, to: v, kind: loss, loss: 0}], pipes.suction.from: v, nodes: &with_valve [{id: t, elevation: 0}, {id: v, elevation: 0}, {id: in, elevation: 0}, {id: out, elevation: 0}, {id: h, elevation: 0}]}, verdict: review}
      - {sample: pump, given: {valves: [{id: backflow, from: t, to: v, kind: loss, loss: 7}], pipes.suction.from: v, nodes: *with_valve}, verdict: not_applicable}

  - id: system-valve
    title: {en: The valve of a system and its type, es: La válvula de un sistema y su tipo}
    for: valves
    when: >-
      known(device) and (device == 'dry-valve' and any(zone.system != 'dry' for sprinklers) or device ==
      'preaction-valve' and any(zone.system not in ['preaction', 'double-interlock'] for sprinklers) or device ==
      'deluge-valve' and any(zone.system in ['wet', 'dry'] for sprinklers) or device == 'alarm-valve' and
      count(sprinklers) > 0 and all(zone.system != 'wet' for sprinklers) and not any(known(device) and device in
      ['dry-valve', 'preaction-valve', 'deluge-valve'] for building.valves))
    review:
      en: The sprinklers past it are said to be on another type of system.
      es: Se indica que los rociadores que alimenta son de otro tipo de sistema.
    declarable: false
    fix:
      en: Correct zones.system or valves.device.
      es: Corrija «Zonas › Sistema», o el equipo que se indica para la válvula.
    examples:
      - {sample: sprinklers, given: {pipes: [{id: a, from: t, to: h1, size: 100, length: 2}, {id: b, from: h1, to: h2, size: 100, length: 3}], valves: [{id: v, from: h2, to: h3, kind: loss, loss: 0.1, device: dry-valve}]}, vary: [zones.z.system], rows: [[dry, not_applicable], [wet, review]]}

  - id: wet-system
    title: {en: A system with the equipment of a dry one, es: Un sistema con equipo de tubería seca}
    for: zones
    when: >-
      system == 'wet' and (dry_volume > 0 or quick_opening or nitrogen or known(air_refill_time)) or system ==
      'preaction' and quick_opening
    review:
      en: Those keys belong to a dry system, which needs a larger design area.
      es: Esos datos son de un sistema seco, que requiere un área de diseño mayor.
    declarable: false
    fix:
      en: Correct zones.system, or remove the dry system's values.
      es: Corrija «Zonas › Sistema», o borre los datos de sistema seco.
    examples:
      - {given: {zones: [{id: z, dry_volume: 300}]}, vary: [zones.z.system], rows: [[dry, not_applicable], [wet, review]]}

  - id: dry-pipe
    title: {en: "A dry pipe in a wet system", es: "Un tubo seco en un sistema húmedo"}
    for: pipes
    when: dry and (any(zone.system == 'wet' for sprinklers) or count(hoses) > 0 and wet_standpipes)
    review:
      en: The pipe and the outlets that it feeds are described differently.
      es: El tubo y las salidas que alimenta se describen de distinta manera.
    declarable: false
    fix:
      en: Correct pipes.dry, or the type of the system that it feeds.
      es: Corrija «Tramos › Permanece sin agua», o el tipo del sistema que alimenta.
    examples:
      - {sample: sprinklers, subject: "c", given: {zones.z.system: wet}, vary: [pipes.c.dry], rows: [[false, not_applicable], [true, review]]}
      - {sample: pump, subject: "riser", given: {pipes.riser.dry: true, sprinklers: []}, vary: [installation.standpipe_type], rows: [[manual-dry, not_applicable], [automatic-wet, review]]}

  - id: wet-standpipes
    title: {en: Wet standpipes with the figures of dry ones, es: Columnas húmedas con datos de columnas secas}
    when: >-
      wet_standpipes and count(hoses) > 0 and (installation.standpipe_dry_volume > 0 or
      known(installation.standpipe_delivery_time))
    review:
      en: A dry volume and a delivery time belong to a dry system, which has rules of its own.
      es: El volumen seco y el tiempo de llegada son de un sistema seco, que tiene sus propias reglas.
    declarable: false
    fix:
      en: Correct installation.standpipe_type, or remove the dry system's values.
      es: Corrija «Instalación › Tipo de sistema de columnas», o borre los datos de sistema seco.
    examples:
      - {sample: pump, given: {installation.standpipe_dry_volume: 400}, vary: [installation.standpipe_type], rows: [[automatic-dry, not_applicable], [automatic-wet, review]]}

  - id: suction-loss
    title: {en: The loss of the suction's check valve or backflow preventer, es: La pérdida de la válvula de retención o el preventor de la succión}
    for: pumps
    when: role != 'jockey' and suction_check and not loss_counted
    review: {en: The suction has no loss for it., es: La succión no incluye su pérdida.}
    declarable: false
    fix:
      en: "List a `swing-check` fitting, or a valve of `kind: loss`."
      es: Agregue una válvula de retención a los accesorios del tramo, o una válvula con «pérdida» en «Válvulas › Tipo».
    examples:
      - {sample: pump, given: {pumps.p.suction_check: true}, vary: [pipes.suction.fittings], rows: [[{swing-check: 1}, not_applicable], [{gate-valve: 1}, review]]}

  - id: pump-curve
    title: {en: The curve of a pump and its rating, es: La curva de una bomba y su capacidad nominal}
    for: pumps
    when: role != 'jockey' and known(rated_pressure) and known(rated_flow) and head_at(rated_flow) > 1.15 * rated_pressure
    review:
      en: At the rated flow the curve is far over the rated pressure, so it may be another pump's.
      es: Al caudal nominal la curva queda muy por encima de la presión nominal, así que puede ser de otra bomba.
    declarable: false
    fix:
      en: Copy the curve and the rating from this pump's data sheet.
      es: Copie la curva y los datos nominales de la hoja de datos de esta bomba.
    examples:
      - {sample: pump, vary: [pumps.p.rated_pressure], rows: [[87, not_applicable], [86, review]]}

  - id: flat-curve
    title: {en: The shape of a pump's curve, es: La forma de la curva de una bomba}
    for: pumps
    when: role != 'jockey' and known(rated_flow) and head_at(1.5 * rated_flow) >= head_at(0 gpm) and known(head_at(0 gpm))
    review:
      en: No centrifugal pump gives its churn pressure at 150 % of its rated flow.
      es: Ninguna bomba centrífuga da su presión de caudal cero al 150 % de su caudal nominal.
    declarable: false
    fix: {en: Copy pumps.curve from the pump's data sheet., es: Copie «Bombas › Curva» de la hoja de datos de la bomba.}
    examples:
      - {sample: pump, vary: [pumps.p.curve], rows: [[[[0, 105], [750, 95]], not_applicable], [[[0, 100], [750, 100]], review]]}

  - id: start-and-churn
    title: {en: The start pressure and the churn pressure, es: La presión de arranque y la de caudal cero}
    for: pumps
    when: role != 'jockey' and known(start_pressure) and start_pressure > head_at(0 gpm) + static_suction + 5 psi
    review:
      en: The pump cannot reach the pressure at which it is said to start.
      es: La bomba no alcanza la presión a la que se indica que arranca.
    declarable: false
    fix: {en: Correct pumps.start_pressure or pumps.curve., es: Corrija «Bombas › Presión de arranque» o «Bombas › Curva».}
    examples:
      - {sample: pump, vary: [pumps.p.start_pressure], rows: [[125, not_applicable], [126, review]]}

  - id: start-and-stop
    title: {en: The start and stop pressures, es: Las presiones de arranque y de paro}
    for: pumps
    when: known(stop_pressure) and known(start_pressure) and stop_pressure <= start_pressure
    review:
      en: A pump stops at a higher pressure than it starts.
      es: Una bomba para a una presión mayor que la de arranque.
    declarable: false
    fix:
      en: Correct pumps.start_pressure or pumps.stop_pressure.
      es: Corrija «Bombas › Presión de arranque» o «Bombas › Presión de paro».
    examples:
      - {sample: pump, given: {pumps.p.start_pressure: 100}, vary: [pumps.p.stop_pressure], rows: [[110, not_applicable], [100, review]]}

  - id: efficiency
    title: {en: The efficiency of a pump, es: La eficiencia de una bomba}
    for: pumps
    when: known(efficiency) and efficiency > 92 %
    review:
      en: No pump of this kind is so efficient.
      es: Ninguna bomba de este tipo es tan eficiente.
    declarable: false
    fix:
      en: Copy pumps.efficiency from the pump's data sheet.
      es: Copie «Bombas › Eficiencia» de la hoja de datos de la bomba.
    examples:
      - {sample: pump, vary: [pumps.p.efficiency], rows: [[92 %, not_applicable], [93 %, review]]}

  - id: engine-keys
    title: {en: An electric pump with an engine's equipment, es: Una bomba eléctrica con equipo de motor de combustión}
    for: pumps
    when: >-
      driver == 'electric' and (fuel_tank > 0 or known(fuel_consumption) or battery_banks > 0 or block_heater or
      discharge_cooled)
    review:
      en: Fuel, batteries and engine cooling belong to an engine, which has rules of its own.
      es: El combustible, las baterías y el enfriamiento son de un motor de combustión, que tiene sus propias reglas.
    declarable: false
    fix:
      en: Correct pumps.driver, or remove the engine's values.
      es: Corrija «Bombas › Motor», o borre los datos del motor de combustión.
    examples:
      - {sample: pump, given: {pumps.p.fuel_tank: 40}, vary: [pumps.p.driver], rows: [[diesel, not_applicable], [electric, review]]}

  - id: jockey
    title: {en: A jockey with the size or equipment of a fire pump, es: Una jockey con el tamaño o el equipo de una bomba principal}
    for: pumps
    when: >-
      role == 'jockey' and (known(rated_flow) and rated_flow >= 100 gpm or known(header_size) and header_size > 0 or
      known(driver) and driver == 'diesel')
    review:
      en: A jockey only makes up leaks. A pump of this flow, or with an engine or a test header, is a fire pump and has rules of its own.
      es: Una jockey solo repone fugas. Una bomba de ese caudal, o con motor de combustión o cabezal de pruebas, es principal y tiene sus propias reglas.
    declarable: false
    fix: {en: "Correct pumps.role, or the pump's data.", es: "Corrija «Bombas › Función», o los datos de la bomba."}
    examples:
      - sample: pump
        subject: j
        given:
          pumps: [{id: p, from: in, to: out, role: duty, rated_flow: 500}, {id: j, from: in, to: out, role: jockey}]
        vary: [pumps.j.rated_flow, pumps.j.header_size, pumps.j.driver]
        rows: [[99, ~, electric, not_applicable], [100, ~, ~, review], [5, 1/2, ~, review], [5, ~, diesel, review]]

  - id: turbine-suction
    title: {en: A vertical turbine with a suction line, es: Una turbina vertical con línea de succión}
    for: pumps
    when: type == 'vertical-turbine' and (suction_valve != 'none' or suction_elbow)
    review:
      en: A turbine stands in its water. A pump with a valve in its suction is of another type, and has rules of its own.
      es: Una turbina está sumergida. Una bomba con válvula en la succión es de otro tipo, y tiene sus propias reglas.
    declarable: false
    fix:
      en: Correct pumps.type, or what is said of its suction.
      es: Corrija «Bombas › Tipo», o lo que se indica de su succión.
    examples:
      - {sample: pump, given: {pumps.p.suction_valve: os-and-y}, vary: [pumps.p.type], rows: [[split-case, not_applicable], [vertical-turbine, review]]}

  - id: fuel-consumption
    title: {en: The fuel consumption and the power, es: El consumo de combustible y la potencia}
    for: pumps
    when: known(fuel_consumption) and fuel_consumption * 1 h < 0.1 L * max(driver_power, water_power) / 1 hp
    review:
      en: An engine burns about 0.2 L an hour for each horsepower, and this is under half of that.
      es: Un motor consume unos 0.2 L por hora por cada caballo, y esto es menos de la mitad.
    declarable: false
    fix:
      en: Copy pumps.fuel_consumption from the engine's data sheet.
      es: Copie «Bombas › Consumo del motor a plena carga» de la hoja de datos del motor.
    examples:
      - {sample: pump, given: {pumps.p.driver_power: 50}, vary: [pumps.p.fuel_consumption], rows: [[5 L/h, not_applicable], [4.9 L/h, review]]}

  - id: pump-room-temperatures
    title: {en: The temperatures of the pump room, es: Las temperaturas del cuarto de bombas}
    when: pump_room.lowest_temperature > pump_room.highest_temperature
    review:
      en: The lowest is over the highest.
      es: La mínima es mayor que la máxima.
    declarable: false
    fix:
      en: Correct pump_room.lowest_temperature or pump_room.highest_temperature.
      es: Corrija «Cuarto de bombas › Su temperatura mínima» o «Cuarto de bombas › Temperatura máxima en la toma de aire del motor».
    examples:
      - {given: {pump_room.lowest_temperature: 20}, vary: [pump_room.highest_temperature], rows: [[30, not_applicable], [10, review]]}

  - id: flow-test
    title: {en: The static and residual pressures, es: Las presiones estática y residual}
    for: supplies
    cases: [all]
    when: known(residual) and residual >= static and max(total_flow for building.scenarios) > flow
    review:
      en: A test in which the pressure did not fall says nothing of greater flows.
      es: Una prueba en la que la presión no bajó no dice nada de caudales mayores.
    declarable: false
    fix:
      en: Test the main again at a greater flow, or correct supplies.residual.
      es: Repita la prueba de la red con más caudal, o corrija «Suministros › Presión residual».
    examples:
      - sample: pump
        given: {supplies: [{id: t, node: t, kind: main, static: 60}], hoses: [{node: h, flow: 500, min_pressure: 50}], scenarios: [{id: s, hoses: [h]}]}
        vary: [supplies.t.residual, supplies.t.flow]
        rows: [[59, 400, not_applicable], [60, 500, not_applicable], [60, 400, review]]

  - id: pitot
    title: {en: A pitot reading and the static pressure, es: Una lectura Pitot y la presión estática}
    for: readings
    when: pitot > supply.static
    review:
      en: A flowing outlet cannot show more than the main has at rest.
      es: Una boca con flujo no puede marcar más que la red en reposo.
    declarable: false
    fix: {en: Correct readings.pitot or supplies.static., es: Corrija «Lecturas › Pitot» o «Suministros › Presión estática».}
    examples:
      - {sample: pump, given: {supplies: [{id: t, node: t, kind: main, static: 40}], readings: [{id: r, supply: t, pitot: 20, diameter: 2.5, coefficient: 0.8}]}, vary: [readings.r.pitot], rows: [[40, not_applicable], [41, review]]}

  - id: outlet-coefficient
    title: {en: The coefficient of a test outlet and its shape, es: El coeficiente de una boca de prueba y su forma}
    for: readings
    when: known(edge) and coefficient > edge_coefficient(edge)
    review:
      en: An outlet of that shape gives less water for its reading.
      es: Una boca de esa forma da menos agua con esa lectura.
    declarable: false
    fix:
      en: Correct readings.coefficient or readings.edge.
      es: Corrija «Lecturas › Coeficiente» o «Lecturas › Forma de la salida dentro del cuerpo».
    examples:
      - {sample: pump, given: {supplies: [{id: t, node: t, kind: main}], readings: [{id: r, supply: t, pitot: 20, diameter: 2.5, coefficient: 0.8, edge: square}]}, vary: [readings.r.coefficient], rows: [[0.8, not_applicable], [0.9, review]]}

  - id: hydrant-flow
    title: {en: The flow of a hydrant and its main, es: El caudal de un hidrante y su tubería}
    for: hydrants
    when: known(flow) and known(main_size) and flow > 10 m/s * 2 * 0.7854 * main_size * main_size
    review:
      en: Even fed from both sides, that main cannot carry it.
      es: Ni alimentada por ambos lados puede llevarlo esa tubería.
    declarable: false
    fix:
      en: Correct hydrants.flow or hydrants.main_size.
      es: Corrija «Hidrantes exteriores › Caudal» o «Hidrantes exteriores › Diámetro de la tubería que lo alimenta».
    examples:
      - {vary: [hydrants], rows: [[[{id: h, main_size: 2 in, flow: 40 L/s}], not_applicable], [[{id: h, main_size: 2 in, flow: 41 L/s}], review]]}

  - id: pipe-size
    title: {en: The size of a pipe and its bore, es: El diámetro nominal de un tubo y su diámetro interior}
    for: pipes
    when: known(size) and inside_diameter < (0.78 if material == 'hdpe-dr11' else 0.85) * size
    review:
      en: The bore is that of a smaller size, and rules on size would pass it wrongly.
      es: El diámetro interior es el de una medida menor, y las reglas de diámetro lo aprobarían por error.
    declarable: false
    fix: {en: Correct pipes.size or pipes.inside_diameter., es: Corrija «Tramos › Diámetro» o «Tramos › Diámetro interior».}
    examples:
      - {sample: pump, vary: [pipes.riser.inside_diameter], rows: [[5.2, not_applicable], [5.047, review]]}

  - id: plastic-rating
    title: {en: The pressure in a plastic pipe and its class, es: La presión en un tubo de plástico y su clase}
    for: pipes
    when: >-
      material in ['cpvc', 'pvc-sdr21', 'pvc-c900-dr18', 'hdpe-dr11'] and static_pressure > 1.01 *
      plastic_rating(material)
    review:
      en: It is over what that pipe is made for, whatever rating is stated.
      es: Supera aquella para la que se fabrica ese tubo, sea cual sea la presión de trabajo indicada.
    declarable: false
    fix:
      en: Lower the pressure, or use a pipe that is made for it.
      es: Baje la presión, o use un tubo fabricado para ella.
    examples:
      - {sample: pump, subject: "riser", given: {pipes.riser.material: pvc-sdr21}, vary: [nodes.t.elevation], rows: [[180, not_applicable], [200, review]]}

  - id: hose-and-valve
    title: {en: The size of a hose and of its valve, es: El diámetro de una manguera y el de su válvula}
    for: hoses
    when: known(hose_size) and hose_size > valve_size
    review:
      en: The hose is larger than its valve.
      es: La manguera es mayor que su válvula.
    declarable: false
    fix:
      en: Correct hoses.hose_size or hoses.valve_size.
      es: Corrija «Gabinetes › Diámetro de la manguera» o «Gabinetes › Diámetro de la válvula».
    examples:
      - {sample: pump, given: {hoses.h.hose_size: 2 1/2}, vary: [hoses.h.valve_size], rows: [[2 1/2, not_applicable], [1 1/2, review]]}

  - id: extinguisher-heights
    title: {en: The top and the base of an extinguisher, es: La parte superior y la base de un extintor}
    for: extinguishers
    when: known(base_height) and known(top_height) and top_height < base_height + (0.3 m if charge >= 4 kg else 0.15 m)
    review:
      en: No extinguisher is so short.
      es: Ningún extintor es tan bajo.
    declarable: false
    fix:
      en: Correct extinguishers.top_height or extinguishers.base_height.
      es: Corrija «Extintores › Altura de su parte superior sobre el piso» o «Extintores › Altura de su base sobre el piso».
    examples:
      - {vary: [extinguishers], rows: [[[{id: e, top_height: 1.5, base_height: 1}], not_applicable], [[{id: e, top_height: 1.5, base_height: 1.45}], review]]}

  - id: wheeled
    title: {en: A wheeled extinguisher and its size, es: Un extintor móvil y su capacidad}
    for: extinguishers
    when: wheeled and (charge < 15 kg or volume < 15 L)
    review:
      en: One so small is carried, and has the rules of a portable one.
      es: Uno tan pequeño es portátil, y le aplican esas reglas.
    declarable: false
    fix:
      en: Correct extinguishers.wheeled, extinguishers.charge or extinguishers.volume.
      es: Corrija «Extintores › Es móvil sobre ruedas», «Extintores › Peso del agente» o «Extintores › Volumen».
    examples:
      - {vary: [extinguishers], rows: [[[{id: e, wheeled: true, charge: 15, volume: 15}], not_applicable], [[{id: e, wheeled: true, charge: 14}], review]]}
