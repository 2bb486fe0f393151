# Problems with the method of calculation: friction, the fluid, allowances and inflows.

rougher-than-bore:
  en: This roughness would fill the pipe. Write its unit, as in 0.045 mm.
  es: Esta rugosidad llenaría el tubo. Escriba su unidad, como en 0.045 mm.
inflow-left-out:
  en: >-
    Water flows in at {nodes}. That is no fire supply, so a check leaves it out; solve and the audit count it. If it can be
    relied on, describe it under supplies.
  es: >-
    Entra agua en {nodes}. No es un suministro contra incendio, así que la revisión no la cuenta; solve y la auditoría sí.
    Si es confiable, descríbala en supplies.
