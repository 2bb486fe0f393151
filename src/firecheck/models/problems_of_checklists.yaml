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
not-a-checklist:
  en: This table is not read. A checklist needs the columns "party" and "rule", and signatures need "party", with a party such as designer.
  es: Esta tabla no se lee. La lista de verificación necesita las columnas "Responsable" y "Regla", y las firmas, "Responsable", con un valor como proyectista.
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
signature-in-future:
  en: "This signature is dated {date}, which has not come yet."
  es: "Esta firma tiene fecha del {date}, que aún no llega."
signature-twice:
  en: This party has signed twice. The later signature counts, that of {by} on {date}. Delete the other.
  es: Este responsable firmó dos veces. Cuenta la firma más reciente, la de {by} del {date}. Borre la otra.
checklist-denied-not-open:
  en: Answered "no", but this is no point to confirm as the project now stands. It does not apply, waits for data, or is computed.
  es: Se respondió "no", pero con los datos actuales no es un punto por confirmar. No aplica, espera datos o se calcula.

# The copy of a project that shows what is wanted, or that has answers put into it.

marked-format:
  en: A marked copy is a workbook or YAML. End its name in .xlsx or .yaml.
  es: Una copia marcada es un libro de Excel o un archivo YAML. Termine su nombre en .xlsx o .yaml.
marked-suffix:
  en: "Excel would not open the copy under this name. End it in {suffix}."
  es: "Excel no abriría la copia con este nombre. Termínelo en {suffix}."
marked-is-report:
  en: The report and the marked copy need different names.
  es: El informe y la copia marcada necesitan nombres distintos.
marked-exists:
  en: This file exists, and whatever was typed into it would be lost. Check it instead, or give --marked another name.
  es: Este archivo ya existe, y se perdería lo que se haya escrito en él. Revíselo a él, o dé otro nombre en --marked.
marked-calculations:
  en: A workbook can name only one calculation, with no choices for it. Ask for a copy that ends in .yaml.
  es: Un libro solo puede nombrar una memoria de cálculo, sin opciones. Pida una copia que termine en .yaml.
marked-doubts:
  en: A copy in another format would hide the other warnings listed here. Mend those first, or keep the project's own format.
  es: Una copia en otro formato ocultaría los demás avisos de esta lista. Corríjalos antes, o conserve el formato del proyecto.
copy-would-differ:
  en: "The copy was not written, since it would not read back the same at: {what}. Ask for it in the other format, .xlsx or .yaml, or add the values by hand."
  es: "No se escribió la copia, porque no se leería igual en: {what}. Pídala en el otro formato, .xlsx o .yaml, o agregue los datos a mano."
cell-leads-formulas:
  en: Other cells take their formula from this one, so it cannot be written over. Change it in the spreadsheet.
  es: Otras celdas toman su fórmula de esta, así que no se puede sobrescribir. Cámbiela en la hoja de cálculo.
