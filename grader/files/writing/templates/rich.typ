// Builds text and maths from the trees of prose.py and maths.py. Nothing here evaluates a string.

#let hairline = 0.4pt + luma(170)

#let term(node) = {
  if node == none { return none }
  if type(node) == str { return [#symbol(node)] }
  let (kind, ..parts) = node
  let first = parts.first()
  if kind == "normal" { math.upright(symbol(first)) }
  else if kind == "text" { math.upright(first) }
  else if kind == "ordinary" { math.class("normal", symbol(first)) }
  else if kind == "space" { h(first * 1em) }
  else if kind == "row" { first.map(term).sum(default: []) }
  else if kind == "scripts" { math.attach(term(first), b: term(parts.at(1)), t: term(parts.at(2))) }
  else if kind == "fraction" { math.frac(term(first), term(parts.at(1))) }
  else if kind == "fenced" { math.lr(term(first)) }
  else if kind == "operator" { math.op(first, limits: parts.at(1)) }
  else if kind == "root" { math.root(term(first), term(parts.at(1))) }
  else if kind == "primes" { math.attach(term(first), tr: math.primes(parts.at(1))) }
  else if kind == "accent" { math.accent(term(first), parts.at(1)) }
  else if kind == "overline" { math.overline(term(first)) }
  else if kind == "underline" { math.underline(term(first)) }
  else if kind == "display" { math.display(term(first)) }
  else if kind == "bold" { math.bold(math.upright(symbol(first))) }
  else if kind == "bold-italic" { math.bold(symbol(first)) }
  else if kind == "script" { math.cal(symbol(first)) }
  else { panic("unknown kind of term", kind) }
}

#let terms(nodes) = nodes.map(term).sum(default: [])

// Scales `body` down to `width` if it is wider.
#let shrunk(body, width) = {
  let natural = measure(body).width
  if natural <= width { body } else { scale(width / natural * 100%, reflow: true, box(width: natural, body)) }
}

// A chain of equalities too long for the line is set one under the other.
#let displayed(pieces, may-overflow) = {
  let whole = math.equation(block: true, terms(pieces.sum()))
  if not may-overflow { return whole }
  layout(room => {
    if measure(whole).width <= room.width { return whole }
    let (left, ..rest) = pieces.map(terms)
    let lines = rest.map(piece => $&$.body + piece).intersperse(linebreak())
    shrunk(math.equation(block: true, left + lines.sum(default: [])), room.width)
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
  if kind == "typed" { return typed(first) }
  if kind == "table" {
    let (head, ..rows) = first.map(row => row.map(prose))
    return align(center, ruled(head, rows, align: center + horizon))
  }
  let children = first.map(prose)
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

// A formula with full-size fractions, in a line as tall as it needs.
#let full-size(node, width) = if type(node) == array and node.first() == "maths" {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  context box(shrunk(math.equation(math.display(terms(node.at(1)))), width))
} else { prose(node) }
