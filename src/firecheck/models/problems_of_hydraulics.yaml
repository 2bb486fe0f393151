# Problems with the method of calculation: friction, the fluid, allowances and inflows.

rougher-than-bore:
  en: This roughness would fill the pipe. Write its unit, as in 0.045 mm.
  es: Esta rugosidad llenaría el tubo. Escriba su unidad, como en 0.045 mm.
inflow-left-out:
  en: >-
    Water flows in at {nodes}. That is no fire supply, so a check leaves it out; solve and the audit count it. If it can be
    relied on, describe it under supplies.
  es: >-
    Entra agua en {nodes}. No es un suministro contra incendio, así que la revisión no la cuenta; el cálculo hidráulico
    y la auditoría sí. Si es confiable, descríbala en «Suministros».
allowance-too-small:
  en: >-
    The percentage for fittings is less than the tees and elbows that the layout shows ({pipes}). The figures use it as
    stated. A check leaves undecided any rule that would fail with those fittings in its place.
  es: >-
    El porcentaje de accesorios es menor que las tes y codos que muestra el trazo ({pipes}). Las cifras lo usan tal cual.
    La revisión deja sin decidir toda regla que incumpliría con esos accesorios en su lugar.
c-without-material:
  en: >-
    The C is above steel's and no material is given ({pipes}). The figures use it as stated. A check leaves undecided any
    rule that reads the material, or that would fail with steel.
  es: >-
    El coeficiente C es mayor que el del acero y no se indica el material ({pipes}). Las cifras lo usan tal cual. La
    revisión deja sin decidir toda regla que dependa del material o que incumpliría con acero.
too-smooth:
  en: >-
    The roughness is less than that of the material when new, or than its C implies ({pipes}). The figures use it as it
    is. A check leaves undecided any rule that would fail with the rougher pipe.
  es: >-
    La rugosidad es menor que la del material nuevo, o que la que implica su C ({pipes}). Las cifras la usan tal cual. La
    revisión deja sin decidir toda regla que incumpliría con el tubo más rugoso.
not-water:
  en: >-
    The fluid is not plain water. The figures use it as stated, with each K corrected for its density. A check leaves
    undecided any rule that would fail with water.
  es: >-
    El fluido no es agua común. Las cifras lo usan tal cual, con cada K corregido por su densidad. La revisión deja sin
    decidir toda regla que incumpliría con agua.
viscosity-unused:
  en: "Hazen-Williams holds for water and takes no viscosity. To count it, write friction: darcy-weisbach."
  es: >-
    Hazen-Williams vale para agua y no considera la viscosidad. Para contarla, escriba darcy-weisbach en «Proyecto ›
    Fórmula de fricción en la tubería».
roughness-unused:
  en: "Hazen-Williams takes C, not an absolute roughness ({pipes}). To use it, write friction: darcy-weisbach."
  es: >-
    Hazen-Williams usa C, no la rugosidad absoluta ({pipes}). Para usarla, escriba darcy-weisbach en «Proyecto › Fórmula
    de fricción en la tubería».
