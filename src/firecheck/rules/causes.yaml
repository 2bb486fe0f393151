# Why a supply falls short, where larger pipes would not help. Each takes the place of the failing rule's own `fix`.

starved-pump:
  en: >-
    The pump cannot draw this flow: its water would boil at the inlet, or the main would fall below zero. Set the pump
    below the water, or shorten and widen its suction. Nothing past the pump will help.
  es: >-
    La bomba no puede succionar este caudal: el agua herviría a su entrada, o la red pública caería bajo cero. Coloque la
    bomba por debajo del agua, o acorte y amplíe su succión. Ningún cambio después de la bomba lo resuelve.
unreachable:
  en: No supply pressure would serve these outlets. Look on the way for a reducing valve that is set too low, or a pump that is too weak.
  es: Ninguna presión de suministro alcanza para estas salidas. Busque en el trayecto una válvula reductora con ajuste bajo, o una bomba insuficiente.
beyond-pump:
  en: The flow is past the end of the pump's curve. Choose a pump of greater capacity.
  es: El caudal rebasa el final de la curva de la bomba. Elija una bomba de mayor capacidad.
too-low-at-rest:
  en: Even with no water flowing the outlet has too little pressure, so no size of pipe would do. Raise the pressure of the pump or the supply.
  es: Aun sin flujo la salida tiene muy poca presión, por lo que ningún diámetro basta. Aumente la presión de la bomba o del suministro.
