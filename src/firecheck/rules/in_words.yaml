# The words with which in_words.py reads out an expression. A list is the singular and the plural.

quoted: {en: "“{name}”", es: "«{name}»"}
for: {en: "{name} (for {values})", es: "{name} (para {values})"}
all-of: {en: "all of these hold:", es: "se cumple todo esto:"}
any-of: {en: "any of these holds:", es: "se cumple algo de esto:"}
and: {en: and, es: "y"}
or: {en: or, es: o}
not: {en: "NOT {value}", es: "NO {value}"}
established: {en: "it is established that {value}", es: "consta que {value}"}
known: {en: "{value} is known", es: "se conoce {value}"}
unknown: {en: "{value} is not known", es: "no se conoce {value}"}
one-of: {en: "{value} is {choices}", es: "{value} es {choices}"}
none-of: {en: "{value} is not {choices}", es: "{value} no es {choices}"}
if: {en: "if {condition}: {value}", es: "si {condition}: {value}"}
else-if: {en: "or else, if {condition}: {value}", es: "si no, cuando {condition}: {value}"}
otherwise: {en: "otherwise: {value}", es: "en otro caso: {value}"}
negate: {en: "−{value}", es: "−{value}"}
where: {en: "{elements} (those for which {condition})", es: "{elements} (solo donde {condition})"}
over.count: {en: "number of {elements}", es: "número de {elements}"}
over.sum: {en: "sum of {value} among {elements}", es: "suma de {value} entre {elements}"}
over.min: {en: "least of {value} among {elements}", es: "mínimo de {value} entre {elements}"}
over.max: {en: "greatest of {value} among {elements}", es: "máximo de {value} entre {elements}"}
over.any: {en: "for some of the {elements} ({value})", es: "algún elemento de {elements} cumple ({value})"}
over.none: {en: "for none of the {elements} ({value})", es: "ningún elemento de {elements} cumple ({value})"}
over.all: {en: "for all {elements} ({value})", es: "todo elemento de {elements} cumple ({value})"}

# What stands before a function's brackets.
function.min: {en: "the least of ", es: "el menor de "}
function.max: {en: "the greatest of ", es: "el mayor de "}
function.abs: {en: "the absolute value of ", es: "valor absoluto de "}
function.ceil: {en: "the rounding up of ", es: "redondeo hacia arriba de "}
function.floor: {en: "the rounding down of ", es: "redondeo hacia abajo de "}
function.sqrt: {en: "√", es: "√"}

# Whose a value is, by the name before its dot. The keys of the other sections say so themselves.
of.zone: {en: of its zone, es: de su zona}
of.room: {en: of its room, es: de su cuarto}
of.facade: {en: of its facade, es: de su fachada}
of.supply: {en: of its supply, es: de su suministro}
of.scenario: {en: of the scenario, es: del escenario}
of.building: {en: of the building, es: del edificio}
of.pump_room: {en: of the pump room, es: del cuarto de bombas}

# The words of the shipped packs that are no choice of a project.
choice.true: {en: "yes", es: sí}
choice.false: {en: "no", es: "no"}
choice.clinic: {en: clinic, es: consulta}
choice.dining: {en: dining, es: comedor}
choice.dwelling: {en: dwelling, es: habitación}
choice.office: {en: office, es: oficina}
choice.shop: {en: shop, es: tienda}
choice.teaching: {en: teaching, es: enseñanza}
choice.works: {en: works, es: fábrica o bodega}
choice.building: {en: the whole building, es: todo el edificio}
choice.major: {en: major, es: mayor}
choice.minor: {en: minor, es: menor}
choice.unlisted: {en: not listed, es: no enumerado}
choice.by-occupants: {en: by its occupants, es: según sus ocupantes}

day: {en: [day, days], es: [día, días]}
month: {en: [month, months], es: [mes, meses]}
year: {en: [year, years], es: [año, años]}

many.occupancies: {en: occupancies, es: ocupaciones}
many.floors: {en: floors, es: pisos}
many.rooms: {en: rooms, es: cuartos}
many.facades: {en: facades, es: fachadas}
many.zones: {en: zones, es: zonas}
many.nodes: {en: nodes, es: nodos}
many.pipes: {en: pipes, es: tramos}
many.valves: {en: valves, es: válvulas}
many.sprinklers: {en: sprinklers, es: rociadores}
many.hoses: {en: hoses, es: gabinetes}
many.pumps: {en: pumps, es: bombas}
many.supplies: {en: supplies, es: suministros}
many.scenarios: {en: scenarios, es: escenarios}
many.readings: {en: readings, es: lecturas}
many.extinguishers: {en: extinguishers, es: extintores}
many.connections: {en: fire department connections, es: tomas siamesas}
many.hydrants: {en: hydrants, es: hidrantes}
many.hangers: {en: hangers, es: soportes}
many.braces: {en: braces, es: soportes sísmicos}

row.up_to: {en: "up to {key}", es: "hasta {key}"}
row.from: {en: "from {key}", es: "desde {key}"}
row.any-other: {en: any other, es: los demás}
