"""LaTeX to a tree of plain data, from which templates/rich.typ builds Typst's maths.

A node is one symbol, as a string, or a list that starts with its kind. Nothing in it is code.
"""

import re
import unicodedata
from functools import lru_cache
from typing import Any
from xml.etree.ElementTree import Element

from grader.exercise.spec.latex.mathml import (
    ARITIES,
    RELATIONS,
    TOKENS,
    Undrawable,
    is_aligned,
    mathml,
)
from grader.files.writing.glyphs import printable

Node = Any

DEEPEST = 20
# Each mark, and the combining character that Typst sets above a letter for it.
ACCENTS = dict(
    zip(
        "→←↔˙¨^~¯´`˘ˇ˚\u20db\u20dc",
        "\u20d7\u20d6\u20e1\u0307\u0308\u0302\u0303\u0304\u0301\u0300\u0306\u030c\u030a\u20db\u20dc",
        strict=True,
    )
)
LOOK_ALIKES = {"·": "⋅", "-": "−", "*": "∗", "Ω": "Ω", "µ": "μ"}
UNIT_DOT = ["row", [["space", 0.06], ["ordinary", "⋅"], ["space", 0.06]]]
WITH_LIMITS = frozenset({"lim", "min", "max", "sup", "inf"})


@lru_cache(maxsize=8192)
def formula(latex: str) -> list[Node]:
    """Return the terms of a formula, left to right. The list is shared: do not change it."""
    return _terms(mathml(latex), 0)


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
        raise Undrawable("too deeply nested")
    tag = element.tag
    if tag in TOKENS:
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
        size = {"true": "display", "false": "inline"}.get(element.get("displaystyle", ""))
        return [size, body] if size else body
    if tag == "msqrt":
        return ["root", None, _row(_terms(element, depth + 1))]
    if tag == "mtable":
        return _table(element, depth + 2)
    if tag == "mfrac" and element.get("linethickness") == "0":
        return ["table", [[[_node(child, depth + 2), "center"]] for child in element], {}]
    if tag not in ARITIES:
        body = _row(_terms(element, depth + 1))
        if tag == "menclose":
            return ["boxed" if element.get("notation") == "box" else "struck", body]
        return ["phantom", body] if tag == "mphantom" else body
    return _layout(tag, [_node(child, depth + 1) for child in element])


def _table(table: Element, depth: int) -> Node:
    rows = [
        [[_row(_terms(cell, depth)), cell.get("columnalign", "center")] for cell in row]
        for row in table
    ]
    looks = {name: True for name in ("rowlines", "columnlines") if table.get(name)}
    return ["table", rows, looks | {"aligned": is_aligned(table)}] if rows else ["row", []]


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
        case "msub", [base, below]:
            return ["scripts", base, below, None]
        case "msup", [base, above]:
            return ["scripts", base, None, above]
        case "munder", [base, below]:
            return _limits(base, below, None)
        case "mover", [base, above]:
            return _limits(base, None, above)
    return _limits(*children) if tag == "munderover" else ["scripts", *children]


def _limits(base: Node, below: Node, above: Node) -> Node:
    """Set things right under and over `base`. Braces and arrows stretch."""
    if below == "⏟" or above == "⏞":
        return ["underbrace" if below else "overbrace", base]
    is_arrow = isinstance(base, str) and "ARROW" in unicodedata.name(base, "")
    return ["scripts", ["limits", base, is_arrow], below, above]


def _token(element: Element) -> Node:
    text = printable(element.text or "")
    if not text:
        return ["row", []]
    if element.tag == "mtext":
        style = element.get("mathvariant", "")
        words = ["text", text, style] if style in ("bold", "italic") else ["text", text]
        return ["space", 0.25] if text.isspace() else words
    if len(text) > 1:
        is_name = element.tag != "mn" and text.isalpha() and not element.get("mathvariant")
        return ["operator", text, text in WITH_LIMITS] if is_name else ["text", text]
    text = LOOK_ALIKES.get(text, text)
    if size := re.fullmatch(r"(\d(\.\d+)?)em", element.get("minsize", "")):
        return ["big", text, float(size[1])]
    if element.get("mathvariant") == "normal" and text != "°":
        return ["normal", text]
    return ["ordinary", text] if text in "/|%°" and not element.get("fence") else text
