"""LaTeX to a tree of plain data, from which templates/rich.typ builds Typst's maths.

A node is one symbol, as a string, or a list that starts with its kind. Nothing in it is code.
"""

import html
import re
from functools import lru_cache
from typing import Any
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element

from grader.files.writing.glyphs import printable

Node = Any

LONGEST = 20_000
DEEPEST = 20
RELATIONS = frozenset("=≈≃∼<>≤≥≪≫⇒⟹⇔⟺")
ACCENTS = {"→": "\u20d7", "˙": "\u0307", "¨": "\u0308", "^": "\u0302", "~": "\u0303", "¯": "\u0304"}
LOOK_ALIKES = {"·": "⋅", "-": "−", "*": "∗", "Ω": "Ω", "µ": "μ"}
UNIT_DOT = ["row", [["space", 0.06], ["ordinary", "⋅"], ["space", 0.06]]]
WITH_LIMITS = frozenset({"lim", "min", "max"})
_REWRITES = [
    (re.compile(r"\\mathrm\{([A-Za-z])\}"), r"\\mathrm{{\1}}"),  # Else a lone letter is italic.
    (re.compile(r"(?:\{\})?\^(?:\{\\circ\}|\\circ(?![a-zA-Z]))"), "°"),
    (re.compile(r"\\sim(?![a-zA-Z])"), "∼"),
    (re.compile(r"\\arg(?![a-zA-Z])"), r"\\operatorname{arg}"),
]


class Untypesettable(Exception):
    """LaTeX that is broken, too large, or outside what the templates draw."""


@lru_cache(maxsize=8192)
def formula(latex: str) -> list[Node]:
    """Return the terms of a formula, left to right. The list is shared: do not change it."""
    if len(latex) > LONGEST:
        raise Untypesettable("too long")
    for pattern, replacement in _REWRITES:
        latex = pattern.sub(replacement, latex)
    try:
        root = convert_to_element(latex)[0]
    except Exception as error:  # The converter's errors share no base class.
        raise Untypesettable(latex) from error
    return _terms(root, 0)


def split_at_relations(terms: list[Node]) -> list[list[Node]]:
    """Cut `a = b = c` into `a`, `= b` and `= c`, the places where a line may break."""
    pieces: list[list[Node]] = [[]]
    for term in terms:
        if isinstance(term, str) and term in RELATIONS:
            pieces.append([])
        pieces[-1].append(term)
    return pieces


def _terms(parent: Element, depth: int) -> list[Node]:
    """Convert the children of `parent`, flattening the groups that draw nothing themselves."""
    terms: list[Node] = []
    for child in parent:
        node = _node(child, depth)
        if isinstance(node, list) and node[0] == "row":
            terms += [["ordinary", ","]] if node[1] == [","] else node[1]
        else:
            terms.append(node)
    for at in range(1, len(terms) - 1):
        if terms[at] == "⋅" and _is_upright(terms[at - 1]) and _is_upright(terms[at + 1]):
            terms[at] = UNIT_DOT
    return terms


def _is_upright(node: Node) -> bool:
    if isinstance(node, str):
        return False
    return _is_upright(node[1]) if node[0] == "scripts" else bool(node[0] == "normal")


def _row(terms: list[Node]) -> Node:
    return terms[0] if len(terms) == 1 and terms != [","] else ["row", terms]


def _node(element: Element, depth: int) -> Node:
    if depth > DEEPEST:
        raise Untypesettable("too deeply nested")
    tag = element.tag
    if tag in ("mi", "mn", "mo", "mtext"):
        return _token(element)
    if tag == "mspace":
        width = re.fullmatch(r"(\d(\.\d+)?)em", element.get("width", ""))
        return ["space", float(width[1])] if width else ["row", []]
    if tag == "mrow":
        if len(element) > 1 and element[0].get("fence") and element[-1].get("fence"):
            return ["fenced", _row(_terms(element, depth + 1))]
        return _row(_terms(element, depth))
    if tag == "mstyle":
        body = _row(_terms(element, depth + 1))
        return ["display", body] if element.get("displaystyle") == "true" else body
    if tag == "msqrt":
        return ["root", None, _row(_terms(element, depth + 1))]
    return _layout(tag, [_node(child, depth + 1) for child in element])


def _layout(tag: str, children: list[Node]) -> Node:
    match tag, children:
        case "mfrac", [top, bottom]:
            return ["fraction", top, bottom]
        case "mroot", [body, index]:
            return ["root", index, body]
        case "mover", [base, "―"]:
            return ["overline", base]
        case "munder", [base, "―"]:
            return ["underline", base]
        case "mover", [base, str(mark)] if mark in ACCENTS:
            return ["accent", base, ACCENTS[mark]]
        case "msup", [base, "′" | "″" | "‴" as primes]:
            return ["primes", base, "′″‴".index(primes) + 1]
        case "msub" | "munder", [base, below]:
            return ["scripts", base, below, None]
        case "msup" | "mover", [base, above]:
            return ["scripts", base, None, above]
        case "msubsup" | "munderover", [base, below, above]:
            return ["scripts", base, below, above]
    raise Untypesettable(tag)


def _token(element: Element) -> Node:
    text = printable(html.unescape(element.text or ""))
    if not text:
        return ["row", []]
    if element.tag == "mtext":
        return ["space", 0.25] if text.isspace() else ["text", text]
    if text.startswith("\\"):
        raise Untypesettable(text)
    if len(text) > 1:
        is_name = element.tag != "mn" and text.isalpha() and not element.get("mathvariant")
        return ["operator", text, text in WITH_LIMITS] if is_name else ["text", text]
    text = LOOK_ALIKES.get(text, text)
    variant = element.get("mathvariant", "")
    if variant in ("normal", "bold", "bold-italic", "script"):
        return [variant, text]
    return ["ordinary", text] if text in "/|%°" and not element.get("fence") else text
