// Pages that come back through a scanner: their corner codes, and frames that report their place.
#import "style.typ": *

// Emits a fact with the place where it stands. grader.files.writing.press reads them in order.
#let report(..fact) = context {
  let at = here().position()
  [#metadata((..fact.named(), page: at.page, x: at.x.mm(), y: at.y.mm())) <place>]
}

// What is reported as a box. Its line must be dark enough to be found on a blurred photo.
#let frame(role, cell, width: 100%, height: auto, ..body) = block(
  width: width, height: height, stroke: 0.7pt + luma(60), breakable: false, spacing: 0pt,
  {
    place(top + left, report(is: "box", role: role, cell: cell))
    place(bottom + right, report(is: "box end"))
    body.pos().join()
  },
)

// The codes are in a file of their own, as they are made once the rest has been laid out.
#let corner-codes() = context {
  let codes = json("codes.json")
  for corner in codes.pages.at(str(counter(page).get().first()), default: ()) {
    place(top + left, dx: corner.x * 1mm, dy: corner.y * 1mm, image(
      corner.file, alt: corner.text, width: codes.side * 1mm,
    ))
  }
}

#let coded-paper(data, body) = paper(data.title, data.lang, {
  let running = context pad(x: 9mm, small(grid(
    columns: (1fr, auto), column-gutter: 2em,
    par(justify: false, dotted((data.title, data.name, code(data.code)))),
    {
      let (number, last) = (counter(page).get().first(), json("codes.json").last)
      if number <= last [#number / #last] else [#number]
    },
  )))
  set page(
    paper: if data.paper == "letter" { "us-letter" } else { "a4" },
    margin: (x: 20mm, y: 28mm), footer: running, foreground: corner-codes(),
  )
  body
})

#let extra-page(words) = page({
  section(words.extra)
  small(words.extra_advice)
})
