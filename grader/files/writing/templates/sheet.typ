#import "coded.typ": *
#let data = json("data.json")
#let words = data.words
#show: coded-paper.with(data)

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

#let symbols(field) = if field.hint != "" { small(field.hint) } else if field.symbols.len() > 0 {
  // A derivation's list holds the unknown itself, and names that only its steps use.
  let lead = if field.kind == "derivation" { words.notation } else { words.symbols }
  small[#lead #field.symbols.map(prose).join[, ]]
}

// Nothing is printed inside a frame, so that any ink there is the student's.
#let named(field, body) = if field.name == none { body } else {
  grid(columns: (auto, 1fr), column-gutter: 1.8mm, align: horizon, prose(field.name), body)
}

// The symbols to use stand beside a wide box of one line, and under any other.
#let answer-box(field, height) = layout(room => {
  let answer = named(field, frame("free", field.cell, height: height))
  let hint = par(justify: false, symbols(field))
  if field.symbols.len() == 0 and field.hint == "" { answer }
  else if room.width > 120mm and height < 20mm {
    grid(columns: (1fr, 32mm), column-gutter: 2.5mm, align: horizon, answer, hint)
  } else { answer + block(above: 1.4mm, width: 100%, align(right, hint)) }
})

// The unit goes under the value where a table's column is narrow.
#let number-boxes(field) = named(field, layout(room => {
  let part(role, caption, height: 9mm) = stack(
    spacing: 0.9mm, frame(role, field.cell, height: height),
    align(center, text(size: 6.5pt, fill: muted, caption)),
  )
  let value = part("mantissa", words.value)
  let power = (pad(top: 4.5mm, $times 10$), part("exponent", words.power, height: 7mm))
  let unit = part("unit", words.unit)
  let row(columns, ..parts) = grid(columns: columns, column-gutter: 1.2mm, align: top, ..parts)
  if room.width >= 62mm { row((5fr, auto, 10mm, 0.5mm, 4.5fr), value, ..power, [], unit) }
  else if room.width >= 38mm { stack(spacing: 1.5mm, row((1fr, auto, 10mm), value, ..power), unit) }
  else { stack(spacing: 1.5mm, value, row((auto, 10mm), ..power), unit) }
}))

#let tick-box(field) = frame("tick", field.cell, width: 4.6mm, height: 4.6mm)
#let letter(option) = text(fill: ink, strong(option.letter + "."))

#let tick-list(field) = grid(
  columns: (auto, auto, 1fr), column-gutter: 2.2mm, row-gutter: 2.2mm, align: horizon,
  ..field.options.map(option => (tick-box(field), letter(option), prose(option.text))).flatten(),
)

#let tick-row(field) = field.options.map(option => box(grid(
  columns: 2, column-gutter: 2.2mm, align: horizon, letter(option), tick-box(field),
))).join(h(4mm, weak: true))

#let cell(field) = {
  if field.options.len() > 0 { tick-list(field) }
  else if field.numeric { number-boxes(field) }
  else { answer-box(field, 10mm) }
}

#let answer-table(field) = {
  let heads = field.columns.map(prose)
  let labels = field.rows.map(prose)
  if heads.len() == 0 and labels.len() == 0 { labels = field.cells.map(cell => prose(cell.label)) }
  let across = if heads.len() > 0 { heads.len() } else { calc.ceil(field.cells.len() / labels.len()) }
  let rows = field.cells.map(cell).chunks(across)
  if labels.len() > 0 {
    rows = labels.zip(rows).map(((label, row)) => (table.cell(fill: tint, label), ..row.map(table.cell.with(breakable: false))))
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

// A table that may not fit on one page is cut between its rows.
#let is-long(field) = field.cells.map(cell => calc.max(2, cell.options.len())).sum(default: 0) > 16

#let blank-axes(axes) = grid(
  columns: (100mm, 1fr), column-gutter: 4mm, align: horizon,
  frame("axes", 0, pad(1mm, image(axes.file, alt: axes.alt, width: 100%))),
  par(justify: false, small(words.points)),
)

#let answer-space(widget, field, axes) = {
  if widget == "options" {
    if data.answer_page { tick-row(field) + h(2mm) } else { tick-list(field) }
    box(small(if field.multiple { words.several } else { words.one }))
  }
  else if widget == "cells" { answer-table(field) }
  else if widget == "sketch" { blank-axes(axes) }
  else if widget == "working" {
    block(below: 2mm, par(justify: false, small(prose(field.advice))))
    answer-box(field, field.room * 1mm)
  }
  else if widget == "lines" { answer-box(field, if field.frame == none { 34mm } else { field.frame * 1mm }) }
  else if widget == "line" and field.numeric { block(width: 96mm, number-boxes(field)) }
  else if widget == "line" { answer-box(field, 13mm) }
  else { panic("unknown widget", widget) }
}

#let points-of(question) = box(
  width: 10mm, align(right, par(justify: false, small(question.points))),
)

// The frames that follow are this question's.
#let announce(question) = place(report(is: "question", key: question.key))

// A number needs little room, so its boxes stand beside the prompt, unless that is long.
#let question(question) = {
  let field = question.field
  if question.widget == "line" and field.numeric and question.brief {
    block(above: 3.2mm, breakable: false, announce(question) + context grid(
      columns: (1fr, 68mm + if field.name == none { 0mm } else { measure(prose(field.name)).width }, auto),
      column-gutter: (5mm, 2mm), align: horizon,
      { set par(justify: false); asked(question) }, number-boxes(field), points-of(question),
    ))
  } else {
    prompt(question + (options: ()), points-of(question))
    let space = indented(answer-space(question.widget, field, question.axes))
    block(
      above: 2.4mm, breakable: is-long(field),
      announce(question) + pad(right: 12mm, space),
    )
  }
}

// With an answer page, the questions have no boxes, and the boxes have only a label.
#let bare-question(question) = block(above: 3.6mm, grid(
  columns: (1fr, auto), column-gutter: 3.5mm, asked(question), points-of(question),
) + if question.widget == "working" {
  indented(par(justify: false, small(prose(question.field.advice))))
})

// Short answers go two abreast, with their name under their label.
#let answer-line(question) = {
  let (widget, field) = (question.widget, question.field)
  let bare = field + (name: none, symbols: (), hint: "")
  let label = text(size: 8.5pt, stack(
    spacing: 1.6mm, text(fill: ink, strong(question.label)), if field.name == none [] else { prose(field.name) },
  ))
  let entry(space) = announce(question) + grid(columns: (19mm, 1fr), pad(top: 1mm, label), space)
  if widget in ("cells", "sketch") {
    block(breakable: is-long(field), entry(answer-space(widget, field, question.axes)))
  } else {
    box(width: 49.9%, baseline: 100%, height: if widget == "options" { auto } else { 12mm }, inset: (right: 2mm), entry(
      if widget == "options" { answer-space(widget, field, none) + v(2mm) }
      else if widget != "line" { pad(top: 1mm, small(words.own_paper)) }
      else if field.numeric { number-boxes(bare) }
      else { answer-box(bare, 11.5mm) },
    ))
  }
}

#let heading-of(above) = masthead(
  data.title,
  above: above,
  below: data.name + if data.group != "" { h(0.8em) + small(data.group) },
  aside: plate(words.variant, strong(code(data.code, size: 15pt))),
)
#let advice(body) = block(below: 5mm, text(size: 9.5pt, fill: muted, emph(body)))

#heading-of(none)
#prose(data.instructions)
#advice(words.advice + " " + if data.answer_page { words.use_answer_page } else { words.in_boxes })
#for exercise in data.exercises {
  exercise-heading(exercise.heading)
  // A statement goes to the next page rather than leave its figure alone there.
  if exercise.diagram == none { prose(exercise.statement) }
  else { block(sticky: true, width: 100%, prose(exercise.statement)) }
  block(above: 4mm, below: 4.8mm, width: 100%, givens(exercise))
  exercise.questions.map(if data.answer_page { bare-question } else { question }).join()
}
#if data.answer_page {
  pagebreak()
  place(report(is: "answer page"))
  heading-of(words.answer_page)
  advice(words.in_boxes)
  set par(justify: false, leading: 1mm)
  for exercise in data.exercises { exercise.questions.map(answer-line).join() }
}
#place(report(is: "end"))
#for _ in range(data.extra_pages) { extra-page(words) }
