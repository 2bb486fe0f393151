# Ticks and signatures that close nothing. None of them stops a check.

checklist-no-rule:
  en: The chosen codes have no such point for this project, so the answer counts for nothing.
  es: Las normas elegidas no tienen ese punto para este proyecto, así que la respuesta no cuenta.
checklist-denied:
  en: Answered "no", so the point stays open. Put it right and answer "yes", or ask the authority for a variance.
  es: Se respondió "no", así que el punto sigue abierto. Corríjalo y responda "sí", o pida una dispensa a la autoridad.
checklist-unsigned:
  en: "Ticked points that stay open until this party signs, with a name, a date and a reference: {count}."
  es: "Puntos marcados que siguen abiertos hasta que este responsable firme, con nombre, fecha y referencia: {count}."
checklist-for-designer:
  en: This point is the designer's to confirm. It stays open in another party's list.
  es: Este punto lo confirma el proyectista. En la lista de otro responsable sigue abierto.
checklist-for-architect:
  en: This point is the architect's to confirm. It stays open in another party's list.
  es: Este punto lo confirma el arquitecto. En la lista de otro responsable sigue abierto.
checklist-for-installer:
  en: This point is the installer's to confirm. It stays open in another party's list.
  es: Este punto lo confirma el instalador. En la lista de otro responsable sigue abierto.
checklist-for-owner:
  en: This point is the owner's to confirm. It stays open in another party's list.
  es: Este punto lo confirma el propietario. En la lista de otro responsable sigue abierto.
checklist-for-authority:
  en: This point is the authority's to decide, so a tick does not close it. The authority's variance does.
  es: Este punto lo decide la autoridad, así que marcarlo no lo cierra. Lo cierra una dispensa de la autoridad.
signature-of-authority:
  en: The authority does not sign in the submitter's project, so this closes nothing. It grants variances in a file of its own.
  es: La autoridad no firma en el proyecto del solicitante, así que esto no cierra nada. Otorga dispensas en un archivo propio.
signature-lacks-by:
  en: This signature does not say who signs, so it closes nothing yet. It needs a name, a date and a reference.
  es: Esta firma no dice quién firma, así que aún no cierra nada. Necesita nombre, fecha y referencia.
signature-lacks-date:
  en: This signature has no date, so it closes nothing yet. It needs a name, a date and a reference.
  es: Esta firma no tiene fecha, así que aún no cierra nada. Necesita nombre, fecha y referencia.
signature-lacks-reference:
  en: This signature names no drawing or document as its reference, so it closes nothing yet.
  es: Esta firma no cita un plano o documento como referencia, así que aún no cierra nada.
signature-twice:
  en: This party has signed twice. The later signature counts, that of {by} on {date}. Delete the other.
  es: Este responsable firmó dos veces. Cuenta la firma más reciente, la de {by} del {date}. Borre la otra.
checklist-denied-not-open:
  en: Answered "no", but this is no point to confirm as the project now stands. It does not apply, waits for data, or is computed.
  es: Se respondió "no", pero con los datos actuales no es un punto por confirmar. No aplica, espera datos o se calcula.
