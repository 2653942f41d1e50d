#import "style.typ": *
#let data = json("data.json")
#let words = data.words
#let variant = if data.code != none { code(data.code) }
#let running = (data.title, data.name, variant).filter(part => part != none)
#show: paper.with(data.title + " — " + words.kind, data.lang, running: running)

#let verdict(outcome) = {
  set text(size: 9.5pt, fill: outcomes.at(outcome).colour, weight: "bold")
  box(outcome-sign(outcome) + h(0.4em) + words.at(outcome))
}

// What was typed and how it was read, on one line if they fit, then the reason.
#let judged(answer, reread: none) = {
  if "sketch" in answer { image(answer.sketch, alt: words.sketch, width: 84mm) }
  if answer.typed != none { prose(answer.typed) }
  if reread != none { h(1.2em) + small(words.reread) + h(0.6em) + prose(reread) }
  if answer.read != "" { h(1.2em, weak: true) + full-size(answer.read, 108mm, lead: small(words.read) + h(0.6em)) }
  if answer.aside != none { parbreak() + small(words.aside) + h(0.6em) + prose(answer.aside) }
  if answer.feedback != "" { parbreak() + plain(answer.feedback) }
}

#let cell-row(cell) = (
  pad(left: 2mm, text(size: 9pt, prose(cell.label))),
  verdict(cell.outcome) + h(1em) + judged(cell),
)

#let ticks = (
  "true": outcomes.correct,
  "false": outcomes.incorrect,
  follows: (colour: outcomes.partial.colour, sign: "→"),
  undecided: outcomes.pending,
  definition: (colour: muted, sign: "="),
  words: (colour: muted, sign: " "),
)

// One line of a derivation: its number and tick, then as typed and as read.
#let line-row(line) = {
  let (colour, sign) = ticks.at(line.status)
  let tick = text(font: "DejaVu Sans Mono", fill: colour, weight: "bold", sign)
  (align(right, small(line.number) + h(0.6em) + tick + h(3mm)), {
    prose(line.typed)
    for read in line.read { h(1.2em, weak: true) + full-size(read, 108mm) }
    if line.note != "" { parbreak() + text(size: 9.5pt, fill: colour, plain(line.note)) }
  })
}

#let answer-card(attempt) = {
  let answer = attempt.answer
  let colour = outcomes.at(answer.outcome).colour
  set par(justify: false, spacing: 0.7em)
  set text(size: 10pt)
  let card = grid(
    columns: (side-width, 1fr), row-gutter: 2.4mm, align: horizon,
    verdict(answer.outcome), judged(answer, reread: attempt.reread),
    ..attempt.cells.map(cell-row).flatten(),
    ..attempt.lines.map(line-row).flatten(),
    ..if attempt.comment != "" { (small(words.comment), emph(prose(attempt.comment))) },
  )
  block(sticky: not attempt.long, below: 2.8mm, indented(block(
    width: 100%, inset: (x: 3mm, y: 2.2mm), breakable: attempt.long,
    fill: colour.lighten(95%), stroke: (left: 2pt + colour), card,
  )))
}

#masthead(
  data.title,
  above: words.kind,
  below: data.name + if variant != none { h(0.8em) + small[#words.variant #variant] },
  aside: mark-plate(data),
)
#if data.remark != "" { align(right, text(size: 9.5pt, fill: ink, emph(data.remark))) }
#for exercise in data.exercises {
  exercise-heading(exercise.heading + (points: strong(exercise.heading.points)))
  data-strip(words.data, exercise.data)
  prose(exercise.recalled)
  for question in exercise.questions {
    let colour = outcomes.at(question.cards.first().answer.outcome).colour
    prompt(question, text(size: 9.5pt, fill: colour, strong(question.points)))
    for card in question.cards { answer-card(card) }
    if question.reason != "" {
      block(below: 2.8mm, indented(text(size: 9.5pt, fill: ink, emph(question.reason))))
    }
    if question.solution != none { solution(question.solution, title: words.solution) }
  }
}
