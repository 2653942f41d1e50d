// The look that every paper shares. It must read as well from a black-and-white printer.
#import "rich.typ": *

#let ink = rgb("#1d3f66")
#let muted = luma(75)
#let tint = rgb("#f1f4f8")
#let gutter = 6mm // By which a question's label stands out to the left.

#let small(body) = text(size: 8.8pt, fill: muted, body)
#let caption(body) = text(size: 9.5pt, fill: ink, tracking: 0.03em, smallcaps(body))
#let code(body, size: 0.9em) = text(font: "DejaVu Sans Mono", size: size, tracking: 0.06em, body)
#let dotted(parts) = parts.join[#h(0.6em)·#h(0.6em)]

#let footer(running) = context small(grid(
  columns: (1fr, auto), column-gutter: 2em,
  par(justify: false, dotted(running)), counter(page).display("1 / 1", both: true),
))

#let paper(title, lang, running: none, body) = {
  // With no date, the same data give the same file.
  set document(title: title, date: none)
  set page(paper: "a4", margin: (x: 20mm, top: 17mm, bottom: 20mm))
  set page(footer: footer(running)) if running != none
  set text(font: ("New Computer Modern", "Libertinus Serif"), size: 10.5pt, lang: lang)
  set par(justify: true, leading: 0.62em, spacing: 0.85em)
  set block(spacing: 0.85em)
  set list(indent: 0.4em, marker: if lang == "fr" [–] else [•])
  set enum(indent: 0.4em)
  show math.equation: set text(weight: 400)
  show table: set par(justify: false)
  show heading: it => it.body
  body
}

#let masthead(title, above: none, below: none, aside: none) = {
  set par(justify: false)
  set text(hyphenate: false)
  grid(
    columns: (1fr, auto),
    column-gutter: 8mm,
    align: (left + bottom, right + bottom),
    stack(
      spacing: 3.6mm,
      ..if above != none { (caption(above),) },
      text(size: 18pt, fill: ink, par(leading: 0.4em, strong(title))),
      ..if below != none { (text(size: 12.5pt, below),) },
    ),
    aside,
  )
  block(above: 3.5mm, below: 4mm, line(length: 100%, stroke: 1.1pt + ink))
}

#let plate(above, figure) = box(
  stroke: 0.7pt + ink, radius: 2pt, inset: (x: 4mm, y: 2.8mm),
  align(center, stack(spacing: 2.4mm, caption(above), figure)),
)

#let mark-plate(data) = plate(data.points, text(fill: ink, size: 12pt)[
  #text(size: 20pt, strong(data.mark)) \/ #data.scale
])

#let outcomes = (
  correct: (colour: rgb("#1e6b3c"), sign: "✓"),
  partial: (colour: rgb("#93590a"), sign: "≈"),
  incorrect: (colour: rgb("#ab2a22"), sign: "✗"),
  pending: (colour: ink, sign: "?"),
  blank: (colour: muted, sign: "–"),
)

#let outcome-sign(outcome) = text(font: "DejaVu Sans Mono", outcomes.at(outcome).sign)

#let section(title, aside: none) = block(
  above: 7.5mm, below: 3.5mm, sticky: true, breakable: false, width: 100%,
  stroke: (bottom: 0.5pt + ink), inset: (bottom: 2mm),
  {
    set par(justify: false)
    set text(fill: ink)
    grid(
      columns: (1fr, auto), column-gutter: 6mm, align: bottom,
      heading(text(size: 12.5pt, title)), aside,
    )
  },
)

#let exercise-name(head) = (head.number, head.title).filter(part => part != "").join([ — ])

#let exercise-heading(head) = if exercise-name(head) != none {
  section(exercise-name(head), aside: head.points)
}

#let panel(body) = block(
  width: 100%, fill: tint, radius: 2pt, inset: (x: 3.5mm, y: 3mm), breakable: false, body,
)

// The values alone, run together, as a reminder.
#let data-strip(title, lines) = if lines.len() > 0 {
  block(sticky: true, panel({
    set par(justify: false, leading: 0.8em)
    caption(title)
    for line in lines { h(1.2em, weak: true) + box(prose(line.value)) }
  }))
}

#let lettered(options) = if options.len() > 0 {
  let listed = enum(
    numbering: number => text(fill: ink, strong(options.at(number - 1).letter + ".")),
    spacing: 0.7em, indent: 0pt,
    ..options.map(option => prose(option.text)),
  )
  // The options stay on one page, unless they are too long for that.
  layout(room => block(breakable: measure(listed, width: room.width).height > 90mm, listed))
}

#let indented(body) = pad(left: gutter, body)

#let asked(question) = indented({
  h(-gutter) + text(fill: ink, strong(question.label)) + h(0.7em)
  prose(question.prompt)
  lettered(question.options)
})

// A prompt and its points, kept on the page of what follows it.
#let prompt(question, points) = block(above: 4.8mm, below: 2.4mm, sticky: true, grid(
  columns: (1fr, auto), column-gutter: 3.5mm, asked(question), points,
))

#let side-width = 33mm // Of the column that holds the verdicts and the word "Solution".

#let solution(worked, title: none) = indented({
  set text(size: 10pt)
  set par(justify: false)
  show math.equation.where(block: true): set align(left)
  show math.equation.where(block: true): set block(spacing: 0.7em)
  let plots = worked.plots.map(plot => block(breakable: false, grid(
    columns: (auto, 1fr), column-gutter: 3mm, align: horizon,
    drawing(plot.file, plot.caption, 86mm, 50mm),
    par(justify: false, small(emph(plain(plot.caption)))),
  )))
  let body = prose(worked.text) + plots.join()
  if title == none { block(stroke: (left: hairline), inset: (left: 3mm, y: 0.5mm), body) } else {
    grid(columns: (side-width + 3mm, 1fr), pad(left: 3mm, caption(title)), body)
  }
})
