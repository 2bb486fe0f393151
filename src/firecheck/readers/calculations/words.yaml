# The words of calculation tables, as regular expressions. They are tried on text in lower case, with no accents.

# What each column may hold, and the kind of its values.
columns:
  pipe: text
  from: text
  to: text
  node: text
  material: text
  schedule: text
  fittings: text
  notes: text
  size: size
  inside_diameter: bore
  c: number
  absolute_roughness: roughness
  length: length
  vertical_length: length
  fittings_length: length
  equipment_length: length
  total_length: length
  minor_loss: number
  flow: flow
  velocity: velocity
  friction_factor: number
  gradient: gradient
  friction: pressure
  fittings_friction: pressure
  total_friction: pressure
  fixed_loss: pressure
  rise: length
  elevation_pressure: pressure
  elevation: length
  to_elevation: length
  pressure: pressure
  to_pressure: pressure
  k: k
  discharge: flow
  required_flow: flow
  required_pressure: pressure

# A heading without its unit, with one space between words, and what it may be, the likeliest first. The first line
# that is found in it counts. Where there is more than one key, the arithmetic of the rows chooses.
headings:
  - ['^(paso|step|item|renglon|fila|row|ruta|route|ramal|piso|nivel edificio|floor|zona)( no?| num\w*)?$', none]
  - ['reynolds|^n? ?re$|\barea\b|densi|cobertura|coverage|viscos|temperat|^hf q\b|espesor|\bext(erior|erno)?\b|outside|^o ?d$', none]
  - ['(\bdiam\w*|^d) (calc|teor|requer|minim)|^(delta p|dp) ?100$|\bn\w* (gabinetes|rociadores|hidrantes)|^hf? (acum|cum)', none]
  - ['^[ph] ?v$|^p ?n$|(presion|carga|cabeza|pressure) (velocidad|normal)|(velocity|normal) (pressure|head)|^v 2|boquilla p|^p\w* ?boquilla', none]
  - ['piezom|energia|energy|hgl|total head|(perdidas?|hf|loss) (acum|cum)|cumulative (loss|friction)|cumple|verifica|\bmax', none]
  - ['\bnot[ae]s?\b|observ|coment|comment|remark|descrip|elemento|node type|tipo n[ou]do', notes]
  - ['^(suma |sum |total )?k (acc|fit|menor|minor|local)|^(suma|sum) k|^k ?m$|coef\w* (perdida|local|menor)|minor loss coef', minor_loss]
  - ['^k\b|^(down|up|node|nodo|nudo|sprinkler|rociador) k$|\b(factor|coef\w*|constante) k\b|\bk fact|coef\w* descarga', k]
  - ['^(hw ?)?c$|^hw c$|^c ?(hw|h w|fact\w*|value|hazen\b.*)$|^c (fric|rug|coef)|\b(factor|coef\w*|rugosidad|constante) c\b|hazen|^coef\w*( friccion| rugosidad)?$', c]
  - ['^f$', [fittings_length, friction_factor]]
  - ['^f darcy|darcy f|(factor|coef\w*) (friccion )?f$|factor friccion|friction factor|^lambda$', friction_factor]
  - ['rugosidad relativa|relative rough|^(rugosidad|e) diametro$|^e d$', none]
  - ['rugosidad|roughness|^(e|ks)$', [absolute_roughness, c]]
  - ['^v$|\bvel', velocity]
  - ['^j$', [gradient, friction]]
  - ['^(sf?|i)$|unitari|\bunit\b|gradient|pendiente|(por|per) (metro|pie|foot|ft|m)\b|^(hf|pf|fl|perdidas?) (l|ft|m)$', gradient]
  - ['^p ?e$|(perdidas?|presion|carga|pressure|loss|^p|^h|delta p|^dp) (por )?(elev|altura|desnivel|cota|estatic)|elev\w* (loss|pressure|head|pe)\b|static (loss|head)', [elevation_pressure, rise]]
  - ['(perdidas?|loss(es)?|^hf?) (por )?(acc|menor|local|secund|singular|fitting)|(minor|fittings?|local) loss|^h ?[ma]$', fittings_friction]
  - ['(perdidas?|loss) (fija|equipo|dispos|valv)|(fixed|device|valve) loss', fixed_loss]
  - ['(perdidas?|^hf?|^pf|friccion)( \w+)? (total|tot)|total (loss|friction)|^h ?t$', [total_friction, none]]
  - ['^p ?f$', [friction, gradient, pressure]]
  - ['^[hp] ?f\b|perd|fric|\bloss|caida|\bdrop\b|^delta p\b|^dp$', [friction, gradient]]
  - ['desnivel|\brise\b|\blift\b|^(delta|dif\w*|cambio) (z|h|alt|cota|elev|nivel)|^d ?[zh]$|(elev\w*|height) (change|diff)', [rise, elevation_pressure]]
  - ['^h$', [elevation, friction, none]]
  - ['\bcota|\belev|\baltura|\bheight|\bnivel|\blevel|^z( \w+)?$|^npt$', [elevation, elevation_pressure]]
  - ['(requerid|required|\breq\b|minim|\bmin\b).*(caudal|gasto|flow|\bq\b)|(caudal|gasto|flow|^q) ?(minim|min\b)', required_flow]
  - ['^(required|requerid[ao])$', [required_flow, pressure]]
  - ['(presion|pressure|^p) ?(minim|min\b)|\bmin\w* pres', required_pressure]
  - ['(presion|pressure|^p) ?(estatica|static)|static pres', none]
  - ['presion|\bpres\b|\bpress|\bp ?[tr]$|^p ?(din\w*|res\w*|acum\w*|total|req\w*|nodo|ini\w*|fin\w*|ent\w*|sal\w*|orig\w*|dest\w*|disp\w*|[12ijab]|in|out|up|down)?$|^residual$|^(inlet|outlet) gauge$|^carga\b', pressure]
  - ['descarga|discharge|^q ?a$|(\bq|caudal|gasto|flujo|flow) (added|agreg|anad|adic|parcial|propio|salida|rociador|roc\b|nodo|nudo|gabinete|hidrante|manguera)|(added|sprinkler|outlet|nozzle|hose) flow|\b(down|up) q$|^demanda?$', discharge]
  - ['^q ?t$|(\bq|caudal|gasto|flujo|flow) ?(total|acum|tramo|tub)|(total|pipe) flow', flow]
  - ['^q\b|caudal|gasto|flujo|\bflow', [flow, discharge]]
  - ['\bvert(ical)?\b|^l ?v$', vertical_length]
  - ['equipment|\bequipos?\b', equipment_length]
  - ['(\bl|\blong\w*|\blen\w*)( \w+)? ?(total|tot\b|calculo|virtual|efectiva)|total (eq\w* )?len|^l ?t$|^t$|^total$', total_length]
  - ['(\bl|\blong\w*|\blen\w*)( \w+)? ?(acc|fit|conex|piezas)|(fit\w*|ftgs?|ftngs?|acc\w*) (eq\w* )?(len|long|lnth|lgth)|^ftn?gs?$', fittings_length]
  - ['(\bl|\blong\w*) ?eq|^l ?e$|\beq\w* len|^equiv\w*$', [fittings_length, total_length]]
  - ['accesorio|\bacc\b|fitting|conexiones|\bpiezas', [fittings, fittings_length]]
  - ['^l ?(real|r|h|horiz\w*|tub\w*|recta|tramo|fisica|pipe)?$|^(horiz\w*|recta)$|\blong|\blen(gth)?\b|\blargo\b|distancia', length]
  - ['^d ?n$|\bnom\b|nominal|\bnps\b|comercial', size]
  - ['^(d ?i|i ?d)$', [inside_diameter, pipe]]
  - ['(^d|\bdiam\w*|\bdia) ?(int|real|efect)|\bbore\b|(inside|internal|inner|actual|act) (dia|id\b|i d\b|size)|^(act|actual|interno|interior)$', inside_diameter]
  - ['\bdiam|\bdia\b|^d$|\bsize\b|tamano|dimension|calibre', [size, inside_diameter]]
  - ['^(sch|ced|cedula|schedule)$', schedule]
  - ['\bmat(erial)?\b|^(pipe )?type$|^tipo\b', material]
  - ['^(de|desde|from|inicio|inicial|origen|start|begin|input|down|downstream|aguas abajo|a|al|hasta|to|fin|final|destino|end|output|up|upstream|aguas arriba|n ?[12if])$', node]
  - ['^tramo (de|desde|inicio|inicial|origen|a|hasta|fin|final|destino)$|^(pipe|segment) (from|to|start|end)$|^tramo .*\bn[ou]do\b', node]
  - ['tramo|segment|seccion|section|trayecto|^(de a|desde hasta|from to)$', pipe]
  - ['\bn[ou]dos?\b|\bnodes?\b|\bpunto|\bpoint|junction|\bref\b|referencia|ubicacion|location', node]
  - ['^(rociador|sprinkler|nozzle|gabinete|hidrante|salida|outlet)( no?| id| tag| label)?$', pipe]
  - ['^(tuberia|tubo|pipe)$', [pipe, length]]
  - ['^(linea|line|tuberia|tubo|pipe|link|label|tag|no?|num\w*|nombre|name|etiqueta)( no?| id| tag| num\w*| label)?$', pipe]

# Of two columns for one thing, which is of the pipe's first end and which of its second.
first_end: '^pi$|\b(de|del|desde|from|ini\w*|orig\w*|start|begin|input|in|inlet|ent\w*|down\w*|abajo|1|i)\b'
second_end: '^pf$|\b(a|al|hasta|to|fin\w*|dest\w*|end|output|out|outlet|sal\w*|up\w*|arriba|2|j|f)\b'

# Units as headings write them, the longest first. A unit is per 100 or per 1000 of length where it says so.
units:
  - ['(l|lt|lts)[ /]?min[ /]*(sqrt|√|raiz)?[ (]*kgf?[ /]?cm2\S*|lpm[ /]*(sqrt|√|raiz)?[ (]*kgf?[ /]?cm2\S*', L/min/√kg/cm2]
  - ['((l|lt|lts)[ /]?min|lpm)\)?[ /·*]*(sqrt|√|raiz)?[ (]*bar\S*', L/min/bar^0.5]
  - ['gpm\)?[ /]+(sqrt|√|raiz|v)?[ (]*psi\S*', gpm/psi^0.5]
  - ['psi ?/ ?100 ?(ft|pies?)|/?100 ?(ft|pies?)\W*psi', psi/100 ft]
  - ['psi ?/ ?(ft|foot|pies?)', psi/ft]
  - ['psi ?/ ?m', psi/m]
  - ['mbar ?/ ?m', bar/1000 m]
  - ['bar ?/ ?m', bar/m]
  - ['kpa ?/ ?m', kPa/m]
  - ['pa ?/ ?m', Pa/m]
  - ['kgf? ?/ ?cm2 ?/ ?m', kg/cm2/m]
  - ['(m|mca|m\.c\.a\.?) ?/ ?100 ?m|ft ?/ ?100 ?ft|%', mca/100 m]
  - ['(m|mca) ?/ ?km|mm(ca)? ?/ ?m', mca/1000 m]
  - ['(m|mca|m\.c\.a\.?) ?/ ?m|ft ?/ ?ft', mca/m]
  - ['gpm|gal ?/ ?min', gpm]
  - ['lpm|(l|lts?|litros|dm3)[ /]+min', L/min]
  - ['lps|(l|lts?|litros|dm3)[ /]+s(e[gc])?', L/s]
  - ['m3[ /]+h(r|ora)?', m3/h]
  - ['m3[ /]+min', m3/min]
  - ['m3[ /]+s(e[gc])?', m3/s]
  - ['fps|(ft|pies?)[ /]+s(e[gc])?', ft/s]
  - ['mps|m[ /]+s(e[gc])?', m/s]
  - ['psig?|lbs? ?/ ?(pulg|plg|in)2', psi]
  - ['kgf?[ /]*cm2', kg/cm2]
  - ['bar(es|s|g)?', bar]
  - [kpa, kPa]
  - [mpa, MPa]
  - [pa, Pa]
  - ['m\.? ?d?\.? ?c\.? ?a\.?|m ?h2o', mca]
  - [mm, mm]
  - [cm, cm]
  - ['pulg(adas?)?|plg|inch(es)?|"', in]
  - ['ft|feet|pies?', ft]
  - ['m|mts?|metros|meters|metres|ml|msnm', m]
  - [in, in]

# The units tried for a column that states none, where no other column of its kind does.
usual_units:
  flow: [gpm, L/min, L/s, m3/h, m3/s]
  length: [m, ft]
  pressure: [psi, bar, mca, kg/cm2, kPa]
  velocity: [m/s, ft/s]
  gradient: [psi/ft, mca/m, bar/m, psi/m, mca/100 m, kPa/m, bar/1000 m]

# Labels that stand before their figures, in forms of three lines to a step. `q` and `Q` go by their case.
labels:
  - ['l', length]
  - ['f', fittings_length]
  - ['t', total_length]
  - ['p ?[tr]', pressure]
  - ['p ?e', elevation_pressure]
  - ['p ?f', friction]
  - ['p ?[vn]', none]
  - ['qt', flow]
  - ['k', k]
  - ['c', c]
  - ['d ?n|d\w* nom\w*|nominal', size]
  - ['d ?i|i ?d|d\w* int\w*( r\w*)?|interno', inside_diameter]
  - ['sch|ced\w*', schedule]

between_ends: '\s+(?:[-–—]+>?|a|al|to)\s+|\s*(?:→|-+>|=>)\s*'
totals: '^(total|totales|suma|subtotal|resultados?|results?)\b'
pump: '\b(bomba|pump)\b'
hose: '\b(bie|gabinetes?|mangueras?|hidrantes?|hoses?|hydrants?|reel|gci|siamesa)\b'
hose_allowance: '(demanda|chorros?|caudal|gasto|reserva|adicion\w*|aporte|previsto)( \w+){0,2} mangueras?|hose (stream|allowance|demand)|(inside|outside) hose'
fitting: '\b(codos?|tees?|tes|valv\w*|cheques?|checks?|reducc\w*|cruces|cruz|elbows?|couplings?|uniones)\b'
around_a_fitting: '\b(accesorios?|fittings?|cant\w*|qty|quantity|num\w*|no?|piezas|pzas?)\b'
flow_test: 'static|estatica'
page_furniture: '\b\d\d?/\d\d?/\d{4}\b|\b(pagina|page|hoja|pag\.?) \d'
suction: 'succion|suction|aspiracion'
pump_discharge: 'descarga|discharge|impulsion|bomba|pump'
tank: 'tanque|tank|cisterna|deposito|aljibe|reservoir'
sprinkler: '\b(roc|rociador\w*|sprinklers?|spk)\b'
feed: 'bomba|pump|tanque|tank|cisterna|fuente|source|^src$|supply|suministro|acometida|aliment|^test$|^bor$'
flow_of_a_route: 'from route|de(l| la)? (ruta|ramal)'
darcy: 'darcy|colebrook|swamee'

# What a code stands for in a note such as BFP(-5.0), which is a fixed loss.
devices: {bfp: backflow-preventer, dpv: dry-valve, alv: alarm-valve, delv: deluge-valve}

# The first that is found counts. Steel with no schedule is no material yet.
materials:
  - ['galv.*\b(sch\w*|ced\w*|c)\W*10\b', galvanized-sch10]
  - ['\bgalv|\bfo\.? ?go\b', galvanized-sch40]
  - ['\bcpvc\b', cpvc]
  - ['c\W?900', pvc-c900-dr18]
  - ['\bpvc\b.*\b(rde?|sdr)\W*21', pvc-sdr21]
  - ['\bpvc\b.*\b(sch\w*|ced\w*)\W*40', pvc-sch40]
  - ['\b(hdpe|pead)\b.*\b(s?dr|rde?)\W*11\b', hdpe-dr11]
  - ['(cobre|copper).*\bk\b', copper-k]
  - ['(cobre|copper).*\bl\b', copper-l]
  - ['(cobre|copper).*\bm\b', copper-m]
  - ['ductil', ductile-iron]
  - ['\b(c?pvc\w*|hdpe|pead|polietileno|cobre|copper|ppr|inox\w*|stainless)\b', other]
  - ['\b(sch\w*|ced\w*)\W*10\b', steel-sch10]
  - ['\b(sch\w*|ced\w*)\W*40\b', steel-sch40]

# Tried in turn where a sheet gives no C, and where it gives neither bores nor a material.
usual_c: [120, 100, 140, 150, 130, 110]
usual_materials: [steel-sch40, steel-sch10]
# A K that is worked out from a printed flow and pressure is taken to be one of these, if the digits allow.
usual_k: [2.8, 4.2, 4.9, 5.6, 8.0, 11.2, 14.0, 16.8, 19.6, 22.4, 25.2, 28.0]  # gpm/psi^0.5

# Figures that the prose may state. Each pattern has one group, which is the number.
stated:
  c: '(?:\bc|\bc ?h ?w|hazen\W*(?:y )?williams?)\)?(?: \([^)]{0,20}\))?(?: ?[=:] ?| de | of | )((?:[6-9]\d|1[0-6]\d))(?![.,]?0*[1-9]|\d| ?(?:m\b|mm|%|psi|gpm))'
  fittings_allowance: '(?:perdidas? (?:secundarias?|menores|locales|(?:por|en) accesorios)|accesorios|fittings?|(?:minor|secondary) losses)[^\d%]{0,40}(\d{1,2}(?:[.,]\d)?) ?%'
  absolute_roughness: '(?:rugosidad|roughness)[^\d]{0,40}(0[.,]\d{1,5}) ?mm'
  k: '\bk\)?(?: ?[=:] ?|[ -])?(\d{1,3}(?:[.,]\d{1,2})?)(?![\d.,]*\d)'
hazen: 'hazen'
