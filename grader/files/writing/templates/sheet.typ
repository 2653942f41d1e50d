#import "style.typ": *
#let data = json("data.json")
#let words = data.words
#show: paper.with(data.title, data.lang, running: (data.title, data.name, code(data.code)))

#let data-panel(lines, across) = panel({
  set par(justify: false)
  block(below: 2.8mm, caption(words.data))
  let height = calc.ceil(lines.len() / across)
  let entry(index) = if index >= lines.len() { ([], []) } else {
    let line = lines.at(index)
    (box(prose(line.value)), text(size: 9.3pt, prose(line.label)))
  }
  grid(
    columns: (auto, 1fr) * across, align: horizon,
    column-gutter: (2.5mm, 6mm, 2.5mm), row-gutter: 2.5mm,
    ..range(height).map(row => range(across).map(column => entry(column * height + row))).flatten(),
  )
})

// The diagram stands beside the data when both fit, and above them otherwise.
#let givens(exercise) = context {
  let (diagram, lines) = (exercise.diagram, exercise.data)
  let labelled = lines.any(line => line.label != "")
  let widest(part) = measure(stack(..lines.map(line => prose(line.at(part))))).width
  // Labels may take two lines, but a value is never cut.
  let needed = widest("value") + 12mm + if labelled { calc.max(25mm, widest("label") / 2) } else { 0mm }
  let wide-panel = if not labelled { data-strip(words.data, lines) } else {
    data-panel(lines, if lines.len() > 3 and needed < 92mm { 2 } else { 1 })
  }
  if diagram == none { return wide-panel }
  let picture = align(center, drawing(diagram.file, diagram.alt, 160mm, 70mm))
  let side = measure(picture).width
  if 0 < lines.len() and lines.len() < 10 and side + needed < 162mm {
    block(breakable: false, grid(
      columns: (1fr, side), column-gutter: 6mm, align: horizon, data-panel(lines, 1), picture,
    ))
  } else {
    picture
    wide-panel
  }
}

#let symbols(field) = if field.symbols.len() > 0 {
  small[#words.symbols #field.symbols.map(prose).join[, ]]
}

#let answer-box(field, height) = block(
  width: 100%, stroke: hairline, radius: 2pt, inset: (x: 2.5mm, y: 1.6mm),
  grid(
    columns: (0pt, auto, 1fr), align: (left, left + horizon, right + bottom),
    box(height: height - 3.2mm),
    if field.name != none { prose(field.name) },
    pad(left: 50% - 20mm, par(justify: false, [#symbols(field)])),
  ),
)

#let cell(field) = {
  lettered(field.options)
  if field.name != none { prose(field.name) }
  if field.symbols.len() > 0 { h(1fr) + symbols(field) }
  if field.options.len() == 0 { box(height: 4mm) }
}

#let answer-table(field) = {
  let heads = field.columns.map(prose)
  let labels = field.rows.map(prose)
  if heads.len() == 0 and labels.len() == 0 { labels = field.cells.map(cell => prose(cell.label)) }
  let across = if heads.len() > 0 { heads.len() } else { calc.ceil(field.cells.len() / labels.len()) }
  let rows = field.cells.map(cell).chunks(across)
  if labels.len() > 0 {
    rows = labels.zip(rows).map(((label, row)) => (table.cell(fill: tint, label), ..row))
    if heads.len() > 0 { heads.insert(0, []) }
  }
  block(below: 1.8mm, table(
    columns: if labels.len() > 0 { (auto,) } + (1fr,) * across,
    stroke: hairline, inset: 2.2mm, align: horizon,
    ..if heads.len() > 0 {
      (table.header(..heads.map(head => table.cell(fill: tint, align: center + horizon, head))),)
    },
    ..rows.flatten(),
  ))
  small(words.cells)
}

#let blank-axes(axes) = grid(
  columns: (100mm, 1fr), column-gutter: 4mm, align: horizon,
  image(axes.file, alt: axes.alt, width: 100%), par(justify: false, small(words.points)),
)

#let answer-space(widget, field, axes) = {
  if widget == "options" { small(if field.multiple { words.several } else { words.one }) }
  else if widget == "cells" { answer-table(field) }
  else if widget == "sketch" { blank-axes(axes) }
  else if widget == "lines" { answer-box(field, 20mm) }
  else if widget == "line" { answer-box(field, 10mm) }
  else { panic("unknown widget", widget) }
}

// A number needs little room, so its box stands beside the prompt, unless that is long.
#let question(question) = {
  let points = box(width: 10mm, align(right, par(justify: false, small(question.points))))
  let field = question.field
  if question.widget == "line" and question.numeric and question.brief {
    block(above: 3.2mm, breakable: false, grid(
      columns: (1fr, 52mm, auto), column-gutter: (5mm, 2mm), align: horizon,
      { set par(justify: false); asked(question) }, answer-box(field, 7.5mm), points,
    ))
  } else {
    prompt(question, points)
    let space = indented(answer-space(question.widget, field, question.axes))
    block(above: 2.4mm, breakable: field.cells.len() > 12, pad(right: 12mm, space))
  }
}

#masthead(
  data.title,
  below: data.name + if data.group != "" { h(0.8em) + small(data.group) },
  aside: plate(words.variant, strong(code(data.code, size: 15pt))),
)
#prose(data.instructions)
#block(below: 5mm, text(size: 9.5pt, fill: muted, emph(words.advice)))
#for exercise in data.exercises {
  exercise-heading(exercise.heading)
  prose(exercise.statement)
  block(above: 4mm, below: 4.8mm, width: 100%, givens(exercise))
  exercise.questions.map(question).join()
}
