# A value beside its limit. Either may be known only within bounds, and a code's text may allow two limits.

range: {en: "{low} to {high}", es: "de {low} a {high}"}
between: {en: "between {low} and {high}", es: "entre {low} y {high}"}
bound.at_least:
  en: "{limit} (may rise once the data are complete)"
  es: "{limit} (puede subir al completar los datos)"
bound.at_most:
  en: "{limit} (may fall once the data are complete)"
  es: "{limit} (puede bajar al completar los datos)"
bound.at_least.to:
  en: "{limit} (may rise to {other} once the data are complete)"
  es: "{limit} (puede subir a {other} al completar los datos)"
bound.at_most.to:
  en: "{limit} (may fall to {other} once the data are complete)"
  es: "{limit} (puede bajar a {other} al completar los datos)"
bound.up-to:
  en: "a minimum of up to {limit}, depending on data still missing"
  es: "un mínimo de hasta {limit}, según los datos que faltan"
reading.lenient:
  en: "{required}, or {other} on the less strict reading"
  es: "{required}, o {other} en la interpretación menos estricta"
reading.strict:
  en: "{required}, or {other} on the stricter reading"
  es: "{required}, o {other} en la interpretación más estricta"
reading.not-asked:
  en: "{required}, which the less strict reading does not ask for"
  es: "{required}, que la interpretación menos estricta no exige"
working.unknown: {en: missing value, es: dato faltante}
input.recomputed: {en: "{figure}, recomputed ({elements})", es: "{figure}, según el recálculo ({elements})"}
handle: {en: "handle {id}", es: "entidad {id}"}
