# The brief text of a check, and what is said of its stage and of the keys that it asks for ahead.

asking.or: {en: " or ", es: " o "}
asking.only-if: {en: "only if {key} is {answers}", es: "solo si {key} es {answers}"}
asking.unless: {en: "unless {key} is {answers}", es: "salvo que {key} sea {answers}"}

stage.design: {en: Only the design stage was judged., es: Solo se revisó la etapa de diseño.}
stage.installation: {en: "Design and installation were judged, and not operation.", es: "Se revisaron el diseño y la instalación, no la operación."}
stage.conditions:
  en: ["{n} later requirement is a condition of approval.", "{n} later requirements are conditions of approval."]
  es: ["{n} requisito posterior queda como condición de la aprobación.", "{n} requisitos posteriores quedan como condiciones de la aprobación."]
stage.failing:
  en: ["As the project states it, {n} condition would fail.", "As the project states them, {n} conditions would fail."]
  es: ["Con lo que indica el proyecto, {n} condición no se cumpliría.", "Con lo que indica el proyecto, {n} condiciones no se cumplirían."]
