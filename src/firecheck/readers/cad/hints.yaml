# Words in the names of layers and blocks, and in legends, in English, Spanish and Portuguese.
# They are hints: how a thing is drawn decides too. A word that ends in * stands for any that starts so.
fire: [fire, fp, fps, sprk*, spkl*, spkr*, spk, spr, sprink*, rocia*, roc, incendio*, pci, ipci, sci, rci, ci, ici, cinc,
       contraincendio*, hidrante*, standpipe*, chuveiro*]
pipe: [pipe*, piping, main, mains, branch*, tuberia*, tubo*, tub, tubul*, ramal*, cabezal*, red, matriz, troncal,
       alimenta*, colector*, unifilar]
sprinkler: [head, heads, hd, hds, sprinkler, sprinklers, rociador*, roc, aspersor*, regadera*, pendent*, pendant, upright,
            sidewall, concealed, chuveiro*, colgante]
sidewall: [sidewall, sw, hsw, lateral, pared]
hose: [hose, hoses, cabinet*, fhc, fhv, fhr, gabinete*, gab, chi, gci, gpci, gcm, hidrante*, hydrant*, manguera*, bie, bies,
       mangueira*]
riser: [riser*, raiser, standpipe*, columna*, montante*, vertical*, sube, baja, subida, bajada, prumada*, cpci, cci]
valve: [valve*, valv, valvula*, vlv, prv, vrp, reductora, backflow, rpz, dcda, dcva, preventor, reflujo, medidor, meter,
        filtro, strainer]
gate-valve: [gate, compuerta, osy, gaveta]
butterfly-valve: [butterfly, mariposa, borboleta]
swing-check: [check, retencion, cheque, antirretorno]
flow-switch: [flow, flujo, waterflow]
reducer: [reducer*, reduccion*, reducao, bushing*]
# What stands on pipes and draws no water.
fitting: [coupling*, cople*, acople*, hanger*, soporte*, brace*, elbow*, codo*, tee, reducer*, reduccion*, cap, tapon*,
          fitting*, node*, nodo*, nudo*, tag*, elev, flange*, brida*, union*, siamesa*, fdc, extintor*, extinguisher*]
# Other services.
service: [light*, lite, ltg, lamp*, lumin*, lum, luz, luces, led, spot, ilum*, alumbr*, elec*, power, contacto*, apagador*, circuit*, conduit*,
          smoke, humo*, detec*, alarm*, strobe*, estrobo*, speaker*, bocina*, cctv, data, datos, voz, hvac, duct*, diff*,
          difus*, rejilla*, grille*, aire, sanit*, drain*, drenaje*, desague*, pluvial*, sewer, waste, gas, domestic*,
          bap, ban, pvcs, potable, fria, caliente, riego, irrig*, demo, demolicion]
architecture: [wall*, muro*, door*, puerta*, window*, ventana*, canceler*, ceil*, clng, plafon*, grid*, reticula*, eje,
               ejes, axis, axes, furn*, mob, mueble*, mobiliario, stair*, escalera*, column, columns, columnas, cols, beam*, viga*,
               trabe*, losa*, slab*, estructura*, arq*, arch*, tree*, arbol*]
annotation: [text*, txt, note*, nota*, dim, dims, dimen*, cota*, anno*, leader*, label*, etiqueta*, rotulo*, size, sizes,
             diametro*, title*, frame*, marco*, border*, membrete*, cajetin*, defpoints, hatch*, achurado*, rev, cloud*,
             nube*, delta, hydro, remote, remota, legend*, leyenda*, simbologia, cobertura*, coverage]
# In a label: a size that is not that of the level pipe beside it.
upright-pipe: [riser*, raiser, standpipe*, columna*, montante*, vertical*, sube, baja, subida, bajada, up, dn, down, drop*,
               jump, rise, rn, cpci, cci, sprig*, nipple*, niple*]
# In a label: what is said of a pipe beside its size.
plastic: [pead, hdpe, pe, pp, ppr, pex, polietileno, polipropileno]
of-pipe: [acero, steel, negr*, black, galv*, carbon, hierro, fierro, iron, cobre, copper, cpvc, astm, sched*, cedula,
          ranur*, groov*, soldad*, weld*, roscad*, threaded, exist*, nuev*, typical, tipic*, linea, line, cross, feed, loop,
          anillo, principal, contra, aere*, enterrad*, diam*, pulg*, long*, tramo, humed*, seca]
not-pipe: [valve*, valvula*, prv, hose*, manguera*, hr, gabinete*, cabinet*, drain*, dren*, toma, siamesa, fdc, npt,
           orific*, rosca, thread, scale, escala, esc, varilla*, rod, conduit*, gauge, manometro*]
# In a title: a view that is no floor plan.
view: [isometric*, iso, diagram*, detail*, detalle*, section, corte, esquema*, alzado]
