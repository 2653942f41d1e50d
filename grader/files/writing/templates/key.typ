#import "style.typ": *
#let data = json("data.json")
#let words = data.words
#show: paper.with(data.title + " — " + words.kind, data.lang, running: (data.title, words.kind))

#let name-width = 40mm
#let code-width = 15mm
#let free-width = 170mm - name-width - code-width
#let padding = 3.5pt

#let column-head(column) = stack(spacing: 1.6mm, ..(
  if column.label != "" { text(fill: ink, strong(column.label)) },
  if column.name != "" { prose(column.name) },
  if column.unit != "" { text(size: 7.5pt, fill: muted, prose(column.unit)) },
).filter(part => part != none))

// As many tables as it takes for the columns to fit the page, each with the students' names.
#let class-tables(exercise) = if exercise.columns.len() > 0 {
  set text(size: 8.5pt)
  context {
    let tables = ((),)
    for column in exercise.columns {
      let (head, cells) = (column-head(column), column.cells.map(prose))
      let width = calc.min(free-width, measure(stack(head, ..cells)).width + 2 * padding + 1pt)
      let used = tables.last().map(other => other.width).sum(default: 0pt)
      if used + width > free-width { tables.push(()) }
      tables.last().push((head: head, cells: cells, width: width))
    }
    for shown in tables {
      let left-over = free-width - shown.map(column => column.width).sum()
      let spare = calc.min(12mm, left-over / shown.len())
      if data.students.len() > 24 { pagebreak(weak: true) }
      block(above: 8mm, {
        section([#exercise-name(exercise.heading)], aside: caption(words.table))
        ruled(
          (strong(words.student), strong(words.variant), ..shown.map(column => column.head)),
          data.students.enumerate().map(((row, student)) => (
            shrunk(student.name, name-width - 2 * padding), code(student.code),
            ..shown.map(column => column.cells.at(row)),
          )),
          columns: (name-width, code-width, ..shown.map(column => column.width + spare)),
          inset: (x: padding, y: 3.8pt),
          align: (x, _) => horizon + if x < 2 { left } else { right },
          fill: (_, y) => if y > 0 and calc.even(y) { tint },
        )
      })
    }
  }
}

#{
  masthead(data.title, above: words.kind)
  par(text(size: 9.5pt, fill: muted, emph(words.private)))
  {
    set par(justify: false)
    set text(size: 9.5pt)
    let height = calc.ceil(data.students.len() / 3)
    let entry(index) = if index < data.students.len() {
      let student = data.students.at(index)
      (text(fill: ink, code(student.code)), student.name)
    } else { ([], []) }
    grid(
      columns: (auto, 1fr) * 3, column-gutter: 2.5mm, row-gutter: 2.2mm,
      ..range(height).map(row => range(3).map(column => entry(column * height + row))).flatten(),
    )
  }
  for exercise in data.exercises {
    exercise-heading(exercise.heading)
    data-strip(words.data, exercise.data)
    prose(exercise.recalled)
    for question in exercise.questions {
      prompt(question, small(question.points))
      solution(question.solution)
    }
  }
  data.exercises.map(class-tables).join()
}
