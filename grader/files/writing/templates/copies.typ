#import "style.typ": *
#let data = json("data.json")
#let words = data.words
#show: paper.with(data.title + " — " + words.kind, data.lang)

#let outcomes = (
  correct: (colour: rgb("#1e6b3c"), sign: "✓"),
  partial: (colour: rgb("#93590a"), sign: "≈"),
  incorrect: (colour: rgb("#ab2a22"), sign: "✗"),
  pending: (colour: ink, sign: "?"),
  blank: (colour: muted, sign: "–"),
)

#let sign(outcome) = text(font: "DejaVu Sans Mono", fill: outcomes.at(outcome).colour, strong(outcomes.at(outcome).sign))
#let verdict(outcome) = box(sign(outcome) + h(0.4em) + text(size: 9.5pt, fill: outcomes.at(outcome).colour, strong(words.at(outcome))))

#let as-read(node) = if type(node) == array and node.first() == "maths" {
  layout(room => shrunk(math.equation(math.display(terms(node.at(1)))), room.width))
} else { prose(node) }

#let cell-rows(cell) = (
  small(prose(cell.label)),
  {
    sign(cell.outcome) + h(0.6em)
    if cell.typed != none { prose(cell.typed) }
    if cell.read != "" { h(1em) + small(lower(words.read)) + h(0.5em) + prose(cell.read) }
    if cell.feedback != "" { linebreak() + plain(cell.feedback) }
  },
)

#let answer-card(question) = {
  let answer = question.answer
  let colour = outcomes.at(answer.outcome).colour
  let rows = ()
  if answer.typed != none { rows += (small(words.typed), prose(answer.typed)) }
  if question.reread != none { rows += (small(words.reread), prose(question.reread)) }
  if answer.read != "" { rows += (small(words.read), as-read(answer.read)) }
  rows += question.cells.map(cell-rows).flatten()
  rows += (verdict(answer.outcome), plain(answer.feedback))
  if question.comment != "" { rows += (small(words.comment), emph(question.comment)) }
  let card = block.with(
    width: 100%, inset: (x: 3mm, y: 2.5mm), fill: colour.lighten(95%), stroke: (left: 2pt + colour),
    {
      set par(justify: false)
      set text(size: 10pt)
      grid(columns: (30mm, 1fr), column-gutter: 2mm, row-gutter: 2.4mm, align: horizon, ..rows)
    },
  )
  card(breakable: question.long)
}

#let mark-plate(copy) = plate(copy.points, text(fill: ink)[
  #text(size: 20pt, strong(copy.mark)) #text(size: 12pt)[\/ #data.scale]
])

#for (index, copy) in data.copies.enumerate() {
  let variant = if copy.code != none { (code(copy.code),) } else { () }
  booklet(index, (data.title, copy.name, ..variant), {
    masthead(
      data.title,
      above: words.kind,
      below: copy.name + if copy.code != none { h(0.8em) + small[#words.variant #code(copy.code)] },
      aside: mark-plate(copy),
    )
    if copy.remark != "" { align(right, text(size: 9.5pt, fill: ink, emph(copy.remark))) }
    for exercise in copy.exercises {
      exercise-heading(exercise.heading + (points: strong(exercise.heading.points)))
      data-strip(words.data, exercise.data)
      for question in exercise.questions {
        let colour = outcomes.at(question.answer.outcome).colour
        prompt(question, text(size: 9.5pt, fill: colour, strong(question.points)))
        indented(answer-card(question))
        indented(text(size: 10pt, solution(words.solution, question.solution)))
      }
    }
  })
}
