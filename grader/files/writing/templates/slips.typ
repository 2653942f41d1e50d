#import "style.typ": *
#let data = json("data.json")
#let words = data.words
#show: paper.with(data.class + " — " + words.kind, data.lang)
#set page(margin: 12mm)
#set par(justify: false)

#let slip(student) = layout(room => {
  let one-line(body) = shrunk(body, room.width)
  stack(
    spacing: 2.8mm,
    one-line(caption(data.class)),
    one-line(text(size: 13pt, strong(student.name))),
    one-line(text(size: 9.5pt)[#words.go #prose(data.url)]),
    text(size: 9.5pt, words.enter),
    one-line(box(fill: tint, radius: 2pt, inset: 2.2mm, strong(code(student.code, size: 14pt)))),
    small(emph(words.keep)),
  )
})

#grid(
  columns: (1fr, 1fr), rows: 45.4mm, inset: (x: 6mm), align: horizon,
  stroke: (thickness: 0.4pt, paint: luma(130), dash: "dashed"),
  ..data.slips.map(student => grid.cell(breakable: false, slip(student))),
)
