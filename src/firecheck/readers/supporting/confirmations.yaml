# The names in the workbook of confirmations. Offices keep such workbooks, so a name here is never changed.

file: {en: confirmations, es: confirmaciones}

sheets:
  guide: {en: How to confirm, es: Cómo confirmar}
  rules: {en: Rules to confirm, es: Reglas por confirmar}
  supports: {en: Tables and values, es: Tablas y valores}
  kept: {en: Earlier marks, es: Marcas anteriores}

columns:
  use: {en: Projects, es: Proyectos}
  document: {en: Document and edition, es: Documento y edición}
  clause: {en: Clause, es: Numeral}
  title: {en: Title, es: Título}
  applies: {en: When it applies, es: Cuándo aplica}
  asks: {en: What it asks, es: Qué pide}
  supports: {en: Figures that it rests on, es: Cifras en que se apoya}
  basis: {en: Our source, es: Nuestra fuente}
  figure_confirmed: {en: Figure confirmed, es: Cifra confirmada}
  clause_confirmed: {en: Clause confirmed, es: Numeral confirmado}
  corrected_clause: {en: Corrected clause, es: Numeral corregido}
  by: {en: Who, es: Quién}
  date: {en: When, es: Cuándo}
  note: {en: Note, es: Nota}
  why: {en: Why it is here, es: Por qué está aquí}
  pack: {en: Pack, es: Paquete}
  id: {en: Identifier, es: Identificador}
  fingerprint: {en: Fingerprint, es: Huella}

# The first of each list is the one in the drop-down.
answers:
  figure_confirmed:
    "yes": &yes {en: ["yes", y, "true", ok, confirmed], es: [sí, s, verdadero, confirmada, confirmado]}
    "no": {en: ["no: it differs", "no", n, "false", differs, it differs], es: ["no: difiere", falso, difiere]}
  clause_confirmed:
    "yes": *yes
    "no": {en: ["no", n, "false"], es: ["no", falso]}
