# Included files of standard details, and models. `other` is a place.

include-outside:
  en: '"{name}" is outside the project''s folder. Copy it there, or name it as it is in the office folder and give --office.'
  es: '"{name}" está fuera de la carpeta del proyecto. Cópielo ahí, o escriba su nombre en la carpeta de la oficina e indique --office.'
include-not-found:
  en: There is no "{name}" beside the project. Put it there, or give its folder with --office or FIRECHECK_OFFICE.
  es: No hay ningún "{name}" junto al proyecto. Póngalo ahí, o indique su carpeta con --office o FIRECHECK_OFFICE.
include-not-in-office:
  en: There is no "{name}" beside the project, nor in the office folder, {office}.
  es: No hay ningún "{name}" junto al proyecto ni en la carpeta de la oficina, {office}.
include-format:
  en: A project can include a YAML or JSON file, a workbook or a folder of CSV tables, or a list of them.
  es: Un proyecto puede incluir un archivo YAML o JSON, un libro de Excel o una carpeta de tablas CSV, o una lista de ellos.
include-not-standard:
  en: An included file holds only hangers, braces, models and installation practice. Move this to the project.
  es: Un archivo incluido solo contiene soportes, soportes sísmicos, modelos y prácticas de instalación. Pase esto al proyecto.
include-of-a-site:
  en: This differs from one building to another, so it cannot be a standard detail. State it in each project.
  es: Esto cambia de un edificio a otro, así que no puede ser un detalle típico. Indíquelo en cada proyecto.
include-twice:
  en: Another included file gives this too, at {other}. Keep it in one.
  es: Otro archivo incluido también lo indica, en {other}. Déjelo en uno solo.
include-id-taken:
  en: The id "{id}" is that of the standard detail for other pipe, at {other}. Give this row another id.
  es: El id "{id}" es el del detalle típico de otro tubo, en {other}. Dé otro id a este renglón.
include-overridden:
  en: The project's own value is used in place of the standard detail at {other}.
  es: Se usa el valor del proyecto en lugar del detalle típico de {other}.
model-conflict:
  en: The model "{model}" has {value}, at {other}. Delete this value, or name another model.
  es: El modelo "{model}" tiene {value}, en {other}. Borre este valor o indique otro modelo.
written-in-full:
  en: The new file has every row written out, with no repeats and no included file. It will not follow changes to the standard details.
  es: El archivo nuevo tiene escritos todos los renglones, sin repeticiones ni archivos incluidos. No seguirá los cambios de los detalles típicos.
repeats-written-out:
  en: A change holds for only some of the repeated lines or floors, so the new file has them all written out.
  es: Un cambio vale solo para algunos de los ramales o pisos repetidos, así que el archivo nuevo los tiene todos escritos.
