# Rules of different codes that find the same defect, so that one change mends them all. A report gives them as one item.

pump-head:
  title: {en: Each pump gives the head required, es: Cada bomba da la carga requerida}
  rules: [amis.pump-head, nfpa20.pump-head]
hose-max-pressure:
  title: {en: Greatest pressure at a hose outlet, es: Presión máxima en una salida para manguera}
  rules: [rcdf.hose-max-pressure, ntc-hid.hose-max-pressure]
own-suction:
  title: {en: A suction pipe for each pump, es: Succión propia para cada bomba}
  rules: [rcdf.separate-suctions, amis.independent-suctions]
