#import "style.typ": *
#let data = json("data.json")
#let words = data.words
#show: paper.with(data.title + " — " + words.kind, data.lang)

#let name-width = 44mm
#let code-width = 17mm
#let padding = 4pt

// As many tables as it takes for the columns to fit the page, each with the students' names.
#let class-tables(title, columns) = if columns.len() > 0 {
  set text(size: 9pt)
  layout(room => {
    let free = room.width - name-width - code-width
    let tables = ((),)
    for column in columns {
      let cells = column.cells.map(prose)
      let head = strong(prose(column.heading))
      let width = calc.min(free, measure(stack(head, ..cells.map(box))).width + 2 * padding + 1pt)
      if tables.last().map(other => other.width).sum(default: 0pt) + width > free { tables.push(()) }
      tables.last().push((head: head, cells: cells, width: width))
    }
    for shown in tables {
      block(above: 6mm, below: 2.5mm, sticky: true, caption(title))
      let spare = (free - shown.map(column => column.width).sum()) / shown.len()
      ruled(
        (strong(words.student), strong(words.variant), ..shown.map(column => column.head)),
        data.students.enumerate().map(((row, student)) => (
          student.name, code(student.code), ..shown.map(column => column.cells.at(row)),
        )),
        columns: (name-width, code-width, ..shown.map(column => column.width + spare)),
        inset: (x: padding, y: 4pt),
        align: (x, _) => horizon + if x < 2 { left } else { right },
        fill: (_, y) => if y > 0 and calc.even(y) { tint },
      )
    }
  })
}

#booklet(0, (data.title, words.kind), {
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
    for question in exercise.questions {
      prompt(question, small(question.points))
      indented(text(size: 10pt, solution(words.solution, question.solution)))
    }
    class-tables(words.answers, exercise.answers)
    class-tables(words.values, exercise.values)
  }
})
