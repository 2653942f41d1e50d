"""LaTeX to MathML that is safe in a page and that browsers draw well.

latex2mathml copies text and links through unescaped, so its tree is written out again here
from an allow-list. It also targets MathML 3, where browsers draw MathML Core: the difference
in spacing and upright letters is made up on the way.
"""

import html
import re
from functools import lru_cache
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element
from markupsafe import Markup, escape

LONGEST = 20_000
TOKENS = {"mi", "mn", "mo", "mtext"}
SCRIPTED = {"msub", "msup", "msubsup"}
LAYOUTS = SCRIPTED | {
    *("mrow", "mfrac", "msqrt", "mroot", "mover", "munder", "munderover", "mstyle", "mspace"),
    *("mpadded", "mphantom", "mtable", "mtr", "mtd"),
}
ARITIES = {"mfrac": 2, "mroot": 2, "msub": 2, "msup": 2, "msubsup": 3}
TALL = {"mfrac", "msqrt", "mroot", "mtable", "munderover"}
ATTRIBUTES = {
    *("mathvariant", "stretchy", "fence", "form", "accent", "accentunder", "largeop"),
    *("movablelimits", "lspace", "rspace", "displaystyle", "linethickness"),
    *("width", "minsize", "maxsize"),
}
RELATIONS = set("=≈≃∼<>≤≥≪≫⇒⟹⇔⟺")
SIGNS = set("−+±")
BEFORE_A_SIGN = RELATIONS | set("([{,;×·⋅/→")
FUNCTION = re.compile(
    r"(a|arc|arg)?((sin|cos|tan|cot|sec|csc)h?|[cst]h)|sinc|exp|ln|log|erfc?|min|max|sign|arg"
)
TIGHT = {"lspace": "0", "rspace": "0"}
THIN_SPACE = '<mspace width="0.167em"></mspace>'

# Lengths have one digit before the point, so that none can push the page about.
_PLAIN_VALUE = re.compile(r"[a-z]+|\d(\.\d{1,3})?(em|ex|pt|px)?")
_REWRITES = [
    (re.compile(r"\\mathrm\{([A-Za-z])\}"), r"\\mathrm{{\1}}"),  # Else a lone letter is italic.
    (re.compile(r"(?:\{\})?\^(?:\{\\circ\}|\\circ(?![a-zA-Z]))"), r"\\text{°}"),
    (re.compile(r"(?<=\d)\{,\}(?=\d)"), r"\\text{,}"),
    (re.compile(r"\\sim(?![a-zA-Z])"), "∼"),
    (re.compile(r"\\arg(?![a-zA-Z])"), r"\\operatorname{arg}"),
]


@lru_cache(maxsize=4096)
def to_mathml(latex: str, display: bool = False) -> Markup:
    """Typeset a formula, or show its source as text if it cannot be.

    A chain of equalities comes out in several `<math>` pieces, because browsers do not break a
    formula across lines and a phone is narrow.
    """
    if not latex.strip():
        return Markup()
    try:
        pieces = [_row(piece) for piece in _split_at_relations(_parse(latex))]
    except Exception:  # The converter's errors share no base class.
        return Markup("<code>{}</code>").format(latex)
    start = '<math displaystyle="true">' if display else "<math>"
    return Markup("<wbr>".join(f"{start}{piece}</math>" for piece in pieces))


def is_flat(markup: str) -> bool:
    """Whether typeset text would still mean the same with its tags stripped."""
    return re.search(r"<m(frac|sqrt|root|su[bp]|over|under|table)", markup) is None


def _parse(latex: str) -> list[Element]:
    if len(latex) > LONGEST:
        raise ValueError("too long to typeset")
    for pattern, replacement in _REWRITES:
        latex = pattern.sub(replacement, latex)
    return list(convert_to_element(latex)[0])


def _split_at_relations(elements: list[Element]) -> list[list[Element]]:
    pieces: list[list[Element]] = [[]]
    for element in elements:
        is_relation = element.tag in TOKENS and _text(element) in RELATIONS
        if is_relation and (len(pieces) > 1 or len(pieces[0]) > 2):
            pieces.append([])
        pieces[-1].append(element)
    return pieces


def _text(element: Element) -> str:
    return html.unescape(element.text or "")


def _is_function(element: Element) -> bool:
    if element.tag in SCRIPTED and len(element):
        return _is_function(element[0])
    return element.tag == "mi" and FUNCTION.fullmatch(_text(element)) is not None


def _is_operand(element: Element) -> bool:
    """Whether a function name next to this needs a space: not so for a sign or a bracket."""
    if element.tag == "mrow" and len(element):
        return _is_operand(element[0])
    return element.tag not in ("mo", "mspace")


def _needs_space(left: Element, right: Element) -> bool:
    if _is_function(left):
        return _is_operand(right)
    return _is_function(right) and left.tag not in ("mo", "mspace")


def _row(elements: list[Element]) -> str:
    # Chromium pads a bracket that may stretch to the width of its tallest form.
    is_low = not any(inner.tag in TALL for element in elements for inner in element.iter())
    parts = []
    previous: Element | None = None
    for element in elements:
        if previous is not None and _needs_space(previous, element):
            parts.append(THIN_SPACE)
        if _text(element) in SIGNS and (previous is None or _text(previous) in BEFORE_A_SIGN):
            element.set("form", "prefix")
        if is_low and element.get("fence"):
            element.set("stretchy", "false")
        parts.append(_write(element))
        previous = element
    return "".join(parts)


def _write(element: Element) -> str:
    tag = element.tag if element.tag in TOKENS | LAYOUTS else "mrow"
    attributes = {
        name: value
        for name, value in element.attrib.items()
        if name in ATTRIBUTES and _PLAIN_VALUE.fullmatch(value)
    }
    if tag in TOKENS:
        text = _text(element)
        if text in RELATIONS and tag == "mi":
            tag = "mo"
        elif tag == "mi" and len(text) == 1 and "Α" <= text <= "Ω":
            attributes["mathvariant"] = "normal"
        elif tag == "mo" and text in ("/", "∂", "∇", "|"):
            attributes |= TIGHT
        elif tag == "mo" and text in ("·", "⋅"):
            attributes |= {"lspace": "0.1em", "rspace": "0.1em"}
        inside = str(escape("‾" if text == "―" else text))
    elif tag in ("mrow", "mstyle", "mtd", "msqrt"):
        inside = _row(list(element))
    elif len(element) == ARITIES.get(tag, len(element)):
        inside = "".join(map(_write, element))
    else:
        raise ValueError(f"an argument of {tag} is missing")
    written = "".join(f' {name}="{value}"' for name, value in attributes.items())
    return f"<{tag}{written}>{inside}</{tag}>"
