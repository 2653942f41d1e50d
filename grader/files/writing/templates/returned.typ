// A student's own pages, each reduced to leave a margin for the marks.
#import "style.typ": *
#let data = json("data.json")
#show: paper.with(data.title + " — " + data.words.kind, data.lang)
#set page(paper: if data.paper == "letter" { "us-letter" } else { "a4" }, margin: 9mm)

#let margin-width = 43mm
#let gap = 1.5mm

#let note-card(note, detailed) = {
  let colour = outcomes.at(note.outcome).colour
  set par(justify: false, leading: 0.45em, spacing: 0.55em)
  set text(size: 8pt)
  block(
    width: margin-width, inset: (x: 1.6mm, y: 1.1mm), fill: colour.lighten(95%),
    stroke: (left: 1.5pt + colour),
    {
      text(fill: colour, strong(outcome-sign(note.outcome) + h(0.4em) + note.label))
      h(1fr)
      text(fill: colour, strong(note.points))
      if detailed > 1 and note.feedback != "" { parbreak() + plain(note.feedback) }
      if detailed > 0 and note.comment != "" { parbreak() + emph(prose(note.comment)) }
      if note.instead != "" { parbreak() + strong(note.instead) }
    },
  )
}

// Notes stand level with their boxes as far as they can. Where they would not all fit, they say
// less: the corrected copy that follows has everything.
#let margin-notes(notes, picture, room) = {
  let heights(detailed) = notes.map(note => measure(note-card(note, detailed)).height + gap)
  let detailed = (2, 1, 0).find(one => one == 0 or heights(one).sum(default: 0pt) <= room.height)
  let (sizes, free) = (heights(detailed), 0pt)
  for (index, note) in notes.enumerate() {
    let wanted = calc.min(note.y * picture.height, room.height - sizes.slice(index).sum())
    let y = calc.max(free, wanted)
    let colour = outcomes.at(note.outcome).colour
    place(dx: room.width - margin-width, dy: y, note-card(note, detailed))
    if note.x != none { place(dx: note.x * picture.width - 1.5mm, dy: note.y * picture.height - 1.5mm, box(
      fill: white, stroke: 0.6pt + colour, radius: 2mm, inset: 0.8mm,
      text(size: 9pt, fill: colour, weight: "bold", outcome-sign(note.outcome)),
    )) }
    free = y + sizes.at(index)
  }
}

#for (index, own) in data.pages.enumerate() {
  pagebreak(weak: true)
  if index == 0 {
    masthead(data.title, above: data.words.kind, below: data.name, aside: mark-plate(data))
    if data.remark != "" { align(right, text(size: 9.5pt, fill: ink, emph(data.remark))) }
    if data.missing != "" { block(text(fill: outcomes.partial.colour, strong(data.missing))) }
  } else { block(small(dotted((data.title, data.name)))) }
  block(width: 100%, height: 1fr, layout(room => {
    let width = room.width - if own.notes.len() > 0 { margin-width + 2mm } else { 0mm }
    let natural = measure(image(own.file, width: width))
    let ratio = calc.min(1, room.height / natural.height)
    let picture = (width: width * ratio, height: natural.height * ratio)
    place(box(stroke: hairline, image(own.file, alt: data.alt, width: picture.width)))
    margin-notes(own.notes, picture, room)
  }))
}
