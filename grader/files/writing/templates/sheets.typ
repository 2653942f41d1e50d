#import "style.typ": *
#let data = json("data.json")
#let words = data.words
#show: paper.with(data.title, data.lang)

#let data-panel(lines) = panel({
  set par(justify: false)
  block(below: 2.8mm, caption(words.data))
  grid(
    columns: 2, column-gutter: 5mm, row-gutter: 2.5mm, align: horizon,
    ..lines.map(line => (box(prose(line.value)), text(size: 9.5pt, prose(line.label)))).flatten(),
  )
})

// The diagram stands beside the data when both fit, and above them otherwise.
#let givens(exercise) = layout(room => {
  let (diagram, lines) = (exercise.diagram, exercise.data)
  if diagram == none { return if lines.len() > 0 { data-panel(lines) } }
  let picture(width) = align(center, drawing(diagram.file, diagram.alt, width, 62mm))
  if lines.len() == 0 { return picture(room.width) }
  let natural = measure(image(diagram.file))
  let side = calc.min(natural.width, natural.width * (62mm / natural.height), room.width * 0.44)
  if side >= natural.width * 0.72 {
    block(breakable: false, grid(
      columns: (1fr, side), column-gutter: 6mm, align: horizon, data-panel(lines), picture(side),
    ))
  } else {
    picture(room.width)
    data-panel(lines)
  }
})

#let symbols(field) = if field.symbols.len() > 0 {
  small[#words.symbols #field.symbols.map(prose).join[, ]]
}

#let answer-box(field, height: 8.5mm) = block(
  width: 100%, height: height, stroke: hairline, radius: 2pt, inset: (x: 2.5mm), below: 1.8mm,
  align(horizon, if field.name != none { prose(field.name) }),
)

#let cell(field) = {
  lettered(field.options)
  if field.name != none { prose(field.name) }
  if field.symbols.len() > 0 { h(1fr) + symbols(field) }
  box(height: 4mm)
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
  block(below: 1.8mm, sticky: true, table(
    columns: if labels.len() > 0 { (auto,) } + (1fr,) * across,
    stroke: hairline, inset: 2.2mm, align: horizon,
    ..heads.map(head => table.cell(fill: tint, align: center + horizon, head)),
    ..rows.flatten(),
  ))
  small(words.cells)
}

#let answer-space(field) = {
  if field.kind == "choice" { small(if field.multiple { words.several } else { words.one }) }
  else if field.kind == "table" { answer-table(field) }
  else if field.kind == "text" { answer-box(field, height: 20mm) }
  else { answer-box(field) + symbols(field) }
}

#for (index, sheet) in data.sheets.enumerate() {
  booklet(index, (data.title, sheet.name, code(sheet.code)), {
    masthead(
      data.title,
      below: sheet.name + if sheet.group != "" { h(0.8em) + small(sheet.group) },
      aside: plate(words.variant, strong(code(sheet.code, size: 15pt))),
    )
    prose(data.instructions)
    par(text(size: 9.5pt, fill: muted, emph(words.advice)))
    for exercise in sheet.exercises {
      exercise-heading(exercise.heading)
      prose(exercise.statement)
      block(above: 4mm, width: 100%, givens(exercise))
      for question in exercise.questions {
        prompt(question, small(question.points))
        block(above: 2.4mm, breakable: false, indented(answer-space(question.field)))
      }
    }
  })
}
