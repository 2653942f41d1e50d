#import "style.typ": *
#let data = json("data.json")
#let words = data.words
#show: paper.with(data.title + " — " + words.kind, data.lang, running: (data.title, words.kind))

#let chart(file, alt) = image(file, alt: alt, width: 100%)

#let tile(figure) = panel(align(center, stack(
  spacing: 2.6mm, text(size: 16pt, fill: ink, strong(figure.value)), small(figure.label),
)))

#{
  masthead(data.title, above: words.kind, below: text(size: 10.5pt, dotted(data.counts)))
  grid(columns: (1fr,) * data.figures.len(), column-gutter: 3mm, ..data.figures.map(tile))

  section(words.distribution)
  chart(data.distribution, words.distribution)

  section(words.questions)
  for charts in data.questions {
    block(breakable: false, grid(
      columns: (400fr, 230fr), column-gutter: 6mm, row-gutter: 2mm, align: center,
      caption(words.success), caption(words.discrimination),
      chart(charts.success, words.success), chart(charts.discrimination, words.discrimination),
    ))
  }
  par(small(words.reading))

  if data.mistakes.len() > 0 {
    section(words.mistakes)
    block(below: 5mm, chart(data.commonest, words.mistakes))
    set text(size: 9.5pt)
    ruled(
      (words.question, words.count, words.mistake, words.example).map(strong),
      data.mistakes.map(mistake => (
        ..if mistake.question != "" { (table.hline(stroke: hairline),) },
        text(fill: ink, strong(mistake.question)), mistake.count, plain(mistake.label),
        full-size(mistake.example, 46mm),
      )),
      columns: (auto, auto, 1fr, 50mm),
      align: (left + horizon, right + horizon, left + horizon, left + horizon),
    )
  }

  if data.laws.len() > 0 {
    section(words.laws)
    set text(size: 9.5pt)
    ruled(
      (words.law, words.count, words.question).map(strong), data.laws,
      columns: (1fr, auto, 1fr), align: (left, right, left),
    )
  }

  if data.flags.len() > 0 {
    section(words.flags)
    list(..data.flags)
  }

  section(words.marks)
  set text(size: 9.5pt)
  let numbers = data.headings.len()
  ruled(
    (words.student, words.variant, ..data.headings, words.remark).map(strong),
    data.students.map(student => (
      student.name, code(student.code), ..student.points, strong(student.mark), small(student.remark),
    )),
    columns: (1fr, auto, ..(auto,) * numbers, 1.2fr),
    inset: (x: 4pt, y: 4pt),
    align: (x, _) => horizon + if 1 < x and x < 2 + numbers { right } else { left },
    fill: (_, y) => if y > 0 and calc.even(y) { tint },
  )
}
