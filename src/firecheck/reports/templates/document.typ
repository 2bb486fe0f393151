// Lays out a Document that arrives as JSON. Its strings are placed as they are, and never evaluated.
#let data = json(bytes(sys.inputs.data))
#let (soft, rule, wash) = (rgb("#4a5466"), rgb("#c9cfd9"), rgb("#eef1f5"))
#let tone(name) = if name in ("fail", "fails") { rgb("#b3261e") } else if name in ("pass", "complies") {
  rgb("#1d6b3c")
} else if name in ("", "not_applicable") { soft } else { rgb("#8a5a00") }

#set document(
  title: data.subject + ": " + data.title,
  date: if data.date == none { none } else { datetime(year: data.date.at(0), month: data.date.at(1), day: data.date.at(2)) },
)
#set text(font: "Libertinus Serif", size: if data.compact { 9pt } else { 10pt }, lang: data.lang, hyphenate: false, ligatures: false)
#set par(leading: if data.compact { 0.45em } else { 0.5em }, spacing: if data.compact { 0.6em } else { 0.75em })
#set page(paper: data.paper, margin: if data.compact { (x: 17mm, top: 15mm, bottom: 18mm) } else { (x: 18mm, top: 18mm, bottom: 20mm) }, footer: context text(9pt, fill: soft, grid(
  columns: (1fr, auto), column-gutter: 1em,
  data.footer, [#data.page #counter(page).display() #data.of #counter(page).final().first()],
)))
#show regex("[-+]?(([0-9]+ )?[0-9]+/)?[0-9.]+ (kg/cm²|L/min|mm/min|gpm/ft²|(psi|bar|gpm|mca|gal|min|mm|ft[²³]?|m[²³]?|in)\b)"): box
#show regex("\w-"): set text(lang: "en")  // in Spanish it would be repeated after a line break, and change an id
#show heading: set text(size: if data.compact { 9pt } else { 10.5pt })
#show heading: set block(above: 1.1em, below: if data.compact { 0.45em } else { 0.65em })
#show heading.where(level: 1): it => if data.compact {
  block(above: 1.2em, below: 0.65em, sticky: true, text(10.5pt, it.body))
} else {
  block(width: 100%, above: 1.5em, below: 0.8em, sticky: true, inset: (bottom: 4pt), stroke: (bottom: 1pt), text(13pt, it.body))
}

// A long name with no spaces may break, so that it never runs out of its cell.
#let breakable(words) = if words.len() < 22 { words } else {
  words.replace(regex("\S{22,}"), found => found.text.replace(regex("[^./\\\\_\[-]{1,20}[./\\\\_\[-]?"), part => part.text + "\u{200b}"))
}
#let line(spans) = for (i, (words, style, below, ..)) in spans.enumerate() {
  if below and i > 0 { linebreak() }
  let words = breakable(words)
  if style == "" { words } else if style == "strong" { strong(words) } else if style == "soft" {
    text(fill: soft, weight: "regular", words)
  } else { text(font: "DejaVu Sans Mono", size: 0.78em, weight: "regular", words) }
}
#let stacked(words) = words.split("\n").join(linebreak())

#let grid-of(it) = {
  set text(size: if it.small { 8pt } else { 9pt })
  table(
    columns: it.columns.map(((.., share)) => if share > 0 { share * 1fr } else { auto }),
    align: it.columns.map(column => top + if column.at(2) { right } else { left }),
    stroke: (bottom: 0.4pt + rule, top: none, x: none), inset: (x: if it.columns.any(column => column.at(3) > 0) { 4pt } else { 6.5pt }, y: 3pt),
    ..if it.headed {
      (table.header(..it.columns.map(((heading, unit, ..)) => table.cell(fill: wash, {
        strong(stacked(heading))
        if unit != "" { linebreak(); text(fill: soft, stacked(unit)) }
      }))),)
    },
    ..it.rows.map(row => row.map(cell => table.cell(breakable: false, line(cell)))).flatten(),
  )
}

#let framed(it) = {
  box(stroke: 0.4pt + rule, inset: 0.3pt, image(bytes(it.svg), format: "svg", width: 100%))
  par(text(9pt, fill: soft, it.caption))
}
// What is short stays on one page. What is long must be free to break, or it would run off the page.
#let whole-if-short(body) = layout(size => block(breakable: measure(body, width: size.width).height > 70mm, body))

#let show-all(blocks, level) = for (i, it) in blocks.enumerate() {
  let introduces = i == 0 and level > 1 and blocks.len() > 1
  if it.kind == "paragraph" and it.to_sign {
    block(above: 2em, par[#line(it.text) #box(width: 1fr, stroke: (bottom: 0.5pt))])
  } else if it.kind == "paragraph" {
    block(width: 100%, sticky: introduces or it.leads, align(if it.to_right { right } else { left }, par(line(it.text))))
  } else if it.kind == "items" {
    set text(size: 9pt) if it.small
    if it.numbered {
      terms(hanging-indent: 1.2em, separator: none, ..it.entries.map(entry => terms.item([], line(entry))))
    } else {
      set list(marker: if it.boxes { box(width: 0.65em, height: 0.65em, stroke: 0.5pt) } else [•])
      let entries = it.entries.map(line)
      if blocks.at(i + 1, default: (:)).at("to_sign", default: false) {  // a line to sign never opens a page
        block(below: 0.5em, list(..entries.slice(0, -1)))
        block(above: 0.5em, sticky: true, list(entries.last()))
      } else { list(..entries) }
    }
  } else if it.kind == "table" { grid-of(it) } else if it.kind == "banner" {
    block(width: 100%, inset: (x: 10pt, y: 7pt), stroke: (left: 6pt + tone(it.tone), rest: 1pt + tone(it.tone)), {
      par[#text(15pt, fill: tone(it.tone), strong(it.word)) #h(0.5em) #it.text]
      for words in it.lines { par(words) }
    })
  } else if it.kind == "figure" {
    block(breakable: false, above: 1em, below: 1em, framed(it))
  } else if it.kind == "signature" {
    block(breakable: false, above: 1em, grid(columns: (1fr,) * if data.compact { 4 } else { 2 }, column-gutter: if data.compact { 0.8em } else { 3em }, row-gutter: 0.6em, ..it.fields.map(((label, name)) => {
      block(width: 100%, height: 3em, below: 4pt, inset: (bottom: 3pt), stroke: (bottom: 0.5pt), align(bottom, name))
      text(9pt, fill: soft, label)
    })))
  } else if it.kind == "section" {
    if it.new_page { pagebreak(weak: true) }
    let depth = if it.look == "chapter" { 1 } else { calc.max(level, 2) }
    let title = heading(level: depth, bookmarked: depth < 3, line(it.title))
    let body = { title; show-all(it.blocks, depth + 1) }
    if it.beside != none {
      let both = grid(columns: (1fr, 60mm), column-gutter: 4mm, body, framed(it.beside))
      block(above: 1em, whole-if-short(block(inset: (left: 8pt, y: 2pt), stroke: (left: 2.5pt + tone(it.tone)), both)))
    } else if it.look == "card" and data.compact {
      set par(spacing: 0.45em)
      block(above: 0.85em, below: 0.85em, { title; pad(left: 1.2em, show-all(it.blocks, depth + 1)) })
    } else if it.look == "card" {
      block(width: 100%, above: 1.2em, inset: (left: 8pt, y: 2pt), stroke: (left: 2.5pt + tone(it.tone)), body)
    } else { body }
  }
}

#if data.office.name != none or data.office.logo {
  block(width: 100%, inset: (bottom: 6pt), stroke: (bottom: 0.6pt), grid(
    columns: (auto, 1fr), column-gutter: if data.office.logo { 1em } else { 0em }, align: horizon,
    if data.office.logo { image(read("logo", encoding: none), height: 14mm) },
    { strong(data.office.name); for words in data.office.lines { linebreak(); text(9pt, fill: soft, words) } },
  ))
}
#if data.compact {
  block(above: 1em, below: 1em, text(12pt, strong[#data.title: #breakable(data.subject)]))
} else {
  par(text(11pt, fill: soft, data.title))
  block(above: 0.6em, text(17pt, strong(breakable(data.subject))))
}
#show-all(data.blocks, 1)
