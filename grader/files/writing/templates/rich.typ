// Builds text and maths from the trees of prose.py and maths.py. Nothing here evaluates a string.

#let hairline = 0.4pt + luma(170)

#let framed(body) = box(
  stroke: 0.5pt, inset: (x: 3pt), outset: (y: 3pt),
  text(top-edge: "bounds", bottom-edge: "bounds", math.equation(math.display(body))),
)

// Each cell comes with the side that it keeps to. The columns of `aligned` equations touch.
#let matrix(rows, looks) = {
  let aligned = looks.at("aligned", default: false)
  let cell((column, (body, side))) = {
    let lead = if not aligned or column == 0 { 0em } else if calc.odd(column) { 0.28em } else { 2em }
    let shown = if aligned { math.display(body) } else { body }
    if side == "left" { $& #h(lead) shown$.body } else if side == "right" { $#h(lead) shown &$.body } else { shown }
  }
  let rules(name, count) = if name in looks { range(1, count) } else { () }
  math.mat(
    delim: none, column-gap: if aligned { 0em } else { 0.8em }, row-gap: if aligned { 0.6em } else { 0.3em },
    augment: (hline: rules("rowlines", rows.len()), vline: rules("columnlines", calc.max(..rows.map(array.len)))),
    ..rows.map(row => row.enumerate().map(cell)),
  )
}

#let term(node) = {
  if node == none { return none }
  if type(node) == str { return [#symbol(node)] }
  let (kind, ..parts) = node
  let first = parts.first()
  if kind == "normal" { math.upright(symbol(first)) }
  else if kind == "text" {
    let style = parts.at(1, default: none)
    if style == "italic" { math.italic(first) }
    else if style == "bold" { math.bold(math.upright(first)) }
    else { math.upright(first) }
  }
  else if kind == "ordinary" { math.class("normal", symbol(first)) }
  else if kind == "space" { h(first * 1em) }
  else if kind == "row" { first.map(term).sum(default: []) }
  else if kind == "scripts" { math.attach(term(first), b: term(parts.at(1)), t: term(parts.at(2))) }
  else if kind == "fraction" { math.frac(term(first), term(parts.at(1))) }
  else if kind == "large-fraction" { math.display(math.frac(term(first), term(parts.at(1)))) }
  else if kind == "fenced" { math.lr(term(first)) }
  else if kind == "operator" { math.op(first, limits: parts.at(1)) }
  else if kind == "root" { math.root(term(first), term(parts.at(1))) }
  else if kind == "primes" { math.attach(term(first), tr: math.primes(parts.at(1))) }
  else if kind == "accent" { math.accent(term(first), parts.at(1)) }
  else if kind == "overline" { math.overline(term(first)) }
  else if kind == "underline" { math.underline(term(first)) }
  else if kind == "inline" { math.inline(term(first)) }
  else if kind == "display" { math.display(term(first)) }
  else if kind == "limits" { math.limits(if parts.at(1) { math.stretch(term(first)) } else { term(first) }) }
  else if kind == "underbrace" { math.underbrace(term(first)) }
  else if kind == "overbrace" { math.overbrace(term(first)) }
  else if kind == "big" { math.stretch(term(first), size: parts.at(1) * 1em) }
  else if kind == "phantom" { hide(term(first)) }
  else if kind == "struck" { math.cancel(term(first)) }
  else if kind == "boxed" { framed(term(first)) }
  else if kind == "table" { matrix(first.map(row => row.map(((cell, side)) => (term(cell), side))), parts.at(1)) }
  else { panic("unknown kind of term", kind) }
}

#let terms(nodes) = nodes.map(term).sum(default: [])

// Scales `body` down to `width` if it is wider.
#let shrunk(body, width) = {
  let natural = measure(body).width
  if natural <= width { body } else { scale(width / natural * 100%, reflow: true, box(width: natural, body)) }
}

// Fractions inside fractions keep their full size, instead of shrinking at each level.
#let roomy(node) = {
  if type(node) != array { return node }
  let (kind, ..parts) = node
  if kind == "row" { (kind, parts.first().map(roomy)) }
  else if kind == "fraction" { ("large-fraction", ..parts.map(roomy)) }
  else if kind in ("fenced", "root") { (kind, ..parts.map(roomy)) }
  else { node }
}

#let tall(nodes) = math.equation(math.display(terms(nodes.map(roomy))))
#let smallest = 0.85 // A formula is broken rather than scaled down further.

// A term as several that each fit `width`: a fraction too wide becomes (…) / (…).
#let unstacked(node, width) = {
  if type(node) != array or measure(tall((node,))).width * smallest <= width { return (node,) }
  let (kind, first, ..rest) = node
  let inside(part) = unstacked(part, width)
  let bracketed(part) = if type(part) == str { (part,) } else { ("(", ..inside(part), ")") }
  if kind == "row" { first.map(inside).sum(default: ()) }
  else if kind in ("fenced", "display") { inside(first) }
  else if kind == "fraction" { ("[", ..bracketed(first), "/", ..bracketed(rest.first()), "]") }
  else if kind == "root" and first == none { ("√", ..bracketed(rest.first())) }
  else if kind == "scripts" and rest.first() == none {
    let is-fenced = type(first) == array and first.first() == "fenced"
    (..if is-fenced { inside(first) } else { bracketed(first) }, ("ordinary", "^"), ..bracketed(rest.last()))
  } else { (node,) }
}

// A formula over as many lines as it needs, each cut before a sign if it has one.
#let wrapped(nodes, width) = {
  let runs = ((),)
  for node in nodes.map(node => unstacked(node, width)).sum(default: ()) {
    if node in ("+", "−", "=", "≈", "×", "/") { runs.push(()) }
    runs.last().push(node)
  }
  let wide(run) = measure(tall(run)).width
  let (lines, used) = (((),), 0pt)
  for run in runs.map(run => if wide(run) > width { run.chunks(1) } else { (run,) }).sum() {
    let needed = wide(run) + 4pt // With the space round its sign.
    if used + needed > width and lines.last() != () { lines.push(()); used = 0pt }
    lines.last() += run
    used += needed
  }
  set text(top-edge: "bounds", bottom-edge: "bounds")
  lines.map(line => block(above: 0.6em, below: 0.6em, shrunk(tall(line), width))).join()
}

// A chain of equalities too long for the line is set one under the other.
#let displayed(pieces, may-overflow) = {
  let whole = math.equation(block: true, terms(pieces.sum()))
  if not may-overflow { return whole }
  layout(room => {
    if measure(whole).width <= room.width { return whole }
    let (left, ..rest) = pieces.map(terms)
    let lines = rest.map(piece => $&$.body + piece).intersperse(linebreak())
    let chain = math.equation(block: true, left + lines.sum(default: []))
    if measure(chain).width * smallest <= room.width { shrunk(chain, room.width) }
    else { wrapped(pieces.sum(), room.width) }
  })
}

#let typed(body) = text(
  font: "DejaVu Sans Mono", size: 0.84em, ligatures: false, hyphenate: false, dir: ltr, body,
)

// A table ruled as in a book: above, under its heading and below.
#let ruled(head, rows, ..options) = table(
  columns: head.len(),
  stroke: none,
  inset: (x: 6pt, y: 4.5pt),
  ..options,
  table.header(table.hline(stroke: 0.7pt), ..head, table.hline(stroke: 0.4pt)),
  ..rows.flatten(),
  table.hline(stroke: 0.7pt),
)

#let raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻".clusters().zip("0123456789+−".clusters()).to-dict()
#let unicode-maths = regex("[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻]+|·")

// Plain text. The text font's own exponents are tiny, and its dot is too wide for W·m⁻¹.
#let plain(string) = {
  let from = 0
  for found in string.matches(unicode-maths) {
    string.slice(from, found.start)
    from = found.end
    if found.text == "·" { text(font: "Libertinus Serif", "·") } else {
      let digits = found.text.clusters().map(digit => raised.at(digit)).join()
      super(typographic: false, size: 0.7em, digits)
    }
  }
  string.slice(from)
}

// A drawing at the size it has on a screen, or as large as fits.
#let drawing(file, alt, width, height) = context {
  let natural = measure(image(file))
  let ratio = calc.min(0.78, width / natural.width, height / natural.height)
  image(file, alt: alt, width: natural.width * ratio)
}

#let prose(node) = {
  if node == " " { return [ ] } // This kind of space vanishes at the start of a line.
  if type(node) == str { return plain(node) }
  let (kind, ..parts) = node
  if kind == "break" { return linebreak() }
  let first = parts.first()
  if kind == "maths" {
    let formula = math.equation(terms(first))
    return if parts.at(1) { box(formula) } else { formula }
  }
  if kind == "displayed" { return displayed(..parts) }
  if kind == "figures" {
    let across = calc.min(2, first.len())
    let figure((file, alt, caption)) = block(breakable: false, {
      drawing(file, alt, 140mm / across, 70mm)
      if caption != "" { block(above: 2mm, par(justify: false, text(size: 9.3pt, prose(caption)))) }
    })
    return block(width: 100%, grid(
      columns: (1fr,) * across, gutter: 4mm, align: center + bottom, ..first.map(figure),
    ))
  }
  if kind == "typed" { return typed(first) }
  if kind == "table" {
    let (head, ..rows) = first.map(row => row.map(prose))
    let whole = ruled(head, rows, align: center + horizon)
    // It is only cut between pages if it is nearly as tall as one.
    return layout(room => block(
      width: 100%,
      breakable: measure(whole, width: room.width).height > 190mm,
      align(center, whole),
    ))
  }
  // The paragraph that brings in a table goes to the same page.
  let is(node, kind) = type(node) == array and node.at(0, default: none) == kind
  let children = first.enumerate().map(((rank, child)) => {
    let is-lead = is(child, "paragraph") and is(first.at(rank + 1, default: none), "table")
    if is-lead { block(sticky: true, prose(child)) } else { prose(child) }
  })
  if kind == "bullets" { return list(..children) }
  if kind == "numbered" { return enum(start: parts.at(1), ..children) }
  let body = children.sum(default: [])
  if kind == "run" { [#body] }
  else if kind == "paragraph" { body + parbreak() }
  else if kind == "strong" { strong(body) }
  else if kind == "em" { emph(body) }
  else if kind == "heading" { block(sticky: true, strong(body)) }
  else if kind == "blockquote" { block(stroke: (left: hairline), inset: (left: 1em, y: 2pt), body) }
  else { panic("unknown kind of text", kind) }
}

#let wide-symbol = 3.6mm // More than the symbols of any formula take on average.

// A formula with full-size fractions after its `lead`: in the line if it fits, else on lines of its own.
#let full-size(node, width, lead: none) = if type(node) == array and node.first() == "maths" {
  let formula = text(top-edge: "bounds", bottom-edge: "bounds", tall(node.at(1)))
  let in-line(body) = box(inset: (y: 1.5pt), lead + box(body))
  // Measuring lays a formula out again, which is needless if it has few symbols.
  if node.at(3) * wide-symbol <= width { in-line(formula) } else {
    context if measure(formula).width * smallest > width {
      block(above: 0.8em, below: 0.8em, lead + wrapped(node.at(1), width))
    } else { in-line(shrunk(formula, width)) }
  }
} else { box(lead + prose(node)) }
