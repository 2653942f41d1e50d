"""LaTeX to MathML that is safe in a page and that browsers draw well.

The converter copies text through unescaped, so its tree is written out again here from an
allow-list. It also targets MathML 3, where browsers draw MathML Core: the difference in spacing,
upright letters, frames and tables is made up on the way, partly by the classes of base.css.
"""

import re
from functools import lru_cache
from xml.etree.ElementTree import Element

from markupsafe import Markup, escape

from grader.exercise.spec.latex.mathml import RELATIONS, TOKENS, Undrawable, is_aligned, mathml

SCRIPTED = {"msub", "msup", "msubsup"}
TALL = {"mfrac", "msqrt", "munder", "mroot", "mtable", "munderover"}
ATTRIBUTES = {
    *("mathvariant", "stretchy", "fence", "form", "accent", "accentunder", "largeop"),
    *("movablelimits", "lspace", "rspace", "displaystyle", "linethickness"),
    *("width", "scriptlevel", "minsize", "maxsize"),
}
SIGNS = set("−+±")
BEFORE_A_SIGN = RELATIONS | set("([{,;×·⋅/→")
FUNCTION = re.compile(
    r"(a|arc|arg)?((sin|cos|tan|cot|sec|csc)h?|[cst]h)|sinc|exp|ln|log|erfc?|min|max|sign|arg"
)
TIGHT = {"lspace": "0", "rspace": "0"}
THIN_SPACE = '<mspace width="0.167em"></mspace>'

# Lengths have one digit before the point, so that none can push the page about.
_PLAIN_VALUE = re.compile(r"[a-z]+|\d(\.\d{1,3})?(em|ex|pt|px)?")
_DECIMAL_COMMA = re.compile(r"(?<=\d)\{,\}(?=\d)")


@lru_cache(maxsize=4096)
def to_mathml(latex: str, display: bool = False) -> Markup:
    """Typeset a formula, or show its source as text if it cannot be.

    A chain of equalities comes out in several `<math>` pieces, because browsers do not break a
    formula across lines and a phone is narrow.
    """
    if not latex.strip():
        return Markup()
    try:
        root = mathml(_DECIMAL_COMMA.sub(r"\\text{,}", latex))
    except Undrawable:
        return Markup("<code>{}</code>").format(latex)
    pieces = [_row(piece) for piece in _split_at_relations(list(root))]
    start = '<math displaystyle="true">' if display else "<math>"
    return Markup("<wbr>".join(f"{start}{piece}</math>" for piece in pieces))


def is_flat(markup: str) -> bool:
    """Whether typeset text would still mean the same with its tags stripped."""
    return re.search(r"<m(frac|sqrt|root|su[bp]|over|under|table)", markup) is None


def _split_at_relations(elements: list[Element]) -> list[list[Element]]:
    pieces: list[list[Element]] = [[]]
    for element in elements:
        is_relation = element.tag in TOKENS and _text(element) in RELATIONS
        if is_relation and (len(pieces) > 1 or len(pieces[0]) > 2):
            pieces.append([])
        pieces[-1].append(element)
    return pieces


def _text(element: Element) -> str:
    return element.text or ""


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


def _classes(element: Element) -> list[str]:
    """Return the classes for what MathML Core leaves to style sheets."""
    classes = []
    if element.tag == "menclose":
        classes.append("boxed" if element.get("notation") == "box" else "struck")
    if element.tag == "mtext" and element.get("mathvariant") in ("bold", "italic"):
        classes.append(f"text-{element.get('mathvariant')}")
    if element.get("columnalign") in ("left", "right"):
        classes.append(f"flush-{element.get('columnalign')}")
    if is_aligned(element):
        classes.append("aligned")
    classes += [rules for rules in ("rowlines", "columnlines") if element.get(rules)]
    return classes


def _write(element: Element) -> str:
    tag = "mrow" if element.tag == "menclose" else element.tag
    attributes = {
        name: value
        for name, value in element.attrib.items()
        if name in ATTRIBUTES and _PLAIN_VALUE.fullmatch(value)
    }
    if tag in SCRIPTED:
        for sign in (sign for script in element[1:] for sign in script.iter("mo")):
            sign.attrib |= TIGHT
    if tag == "msub" and _text(element[0]) == "lim":
        tag = "munder"
        element[0].set("movablelimits", "true")
    if classes := _classes(element):
        attributes["class"] = " ".join(classes)
    if tag in TOKENS:
        text = _text(element)
        if text in RELATIONS and tag == "mi":
            tag = "mo"
        elif text == "°":
            tag, attributes = "mtext", {}
        elif tag == "mi" and len(text) == 1 and "Α" <= text <= "Ω":
            attributes["mathvariant"] = "normal"
        elif tag == "mo" and text in ("/", "∂", "∇", "|"):
            attributes |= TIGHT
        elif tag == "mo" and text in ("·", "⋅"):
            attributes |= {"lspace": "0.1em", "rspace": "0.1em"}
        inside = str(escape("‾" if text == "―" else text))
    elif tag in ("mrow", "mstyle", "mtd", "msqrt"):
        inside = _row(list(element))
    else:
        inside = "".join(map(_write, element))
    written = "".join(f' {name}="{value}"' for name, value in attributes.items())
    return f"<{tag}{written}>{inside}</{tag}>"
