"""Markdown and plain text to a tree of plain data, for `prose` in templates/rich.typ.

A node is a string, or a list that starts with its kind.
"""

import re
from functools import cache, lru_cache

from markdown_it import MarkdownIt
from markdown_it.token import Token
from markdown_it.tree import SyntaxTreeNode

from grader.exercise.spec.latex.mathml import Undrawable
from grader.exercise.spec.markdown import INLINE_MATHS, parser
from grader.files.writing.glyphs import printable
from grader.files.writing.maths import Node, formula, split_at_relations
from grader.language import Lang
from grader.notation.limits import MAX_WORKING

LONGEST_TYPED = MAX_WORKING
DEEPEST_EMPHASIS = 6
SURELY_NARROW = 60
"""Characters of LaTeX under which a formula need not be measured against its line."""

UNBROKEN_TERMS = 14
"""A formula in a sentence is never cut over two lines if it has so few terms."""

_WRAPPERS = {"paragraph", "heading", "strong", "em", "blockquote"}
_TAKES_NO_ROOM = re.compile(r"\\(?:frac|mathrm|left|right)\b|[\s{}^_]")
_SYMBOL = re.compile(r"\\[a-zA-Z]+|\\?\S")
_LONG_WORD = re.compile(r"\S{24}(?=\S{4})")


@cache
def _parser() -> MarkdownIt:
    return parser()


@lru_cache(maxsize=2048)
def blocks(markdown: str, lang: Lang) -> Node:
    """Convert paragraphs, lists, tables and maths."""
    return _tree(_parser().parse(markdown), markdown, lang)


@lru_cache(maxsize=2048)
def line(markdown: str, lang: Lang) -> Node:
    """Convert one line of Markdown."""
    return _tree(_parser().parseInline(markdown), markdown, lang) if markdown else ""


def sentence(text: str, lang: Lang) -> str:
    """Give plain text a book's apostrophes, and French its no-break spaces."""
    text = re.sub(r"(?<=[^\W\d_])'(?=[^\W\d_]|$)", "’", text)
    if lang == "fr":
        text = re.sub(r" (?=[:;?!»%])|(?<=«) ", "\xa0", text)
    return _breakable(printable(text))


def comment(text: str, lang: Lang) -> Node:
    """Convert a teacher's comment: plain text, but for formulas between dollars."""
    parts = INLINE_MATHS.split(text)
    if len(parts) == 1:
        return sentence(text, lang)
    return ["run", [maths(one) if n % 2 else sentence(one, lang) for n, one in enumerate(parts)]]


def typed(text: str) -> Node:
    """Show text letter for letter, as a student typed it."""
    cut = text[:LONGEST_TYPED] + " […]" if len(text) > LONGEST_TYPED else text
    return ["typed", _breakable(printable(cut))]


def maths(latex: str, *, display: bool = False) -> Node:
    """Convert a formula, or show its source if it cannot be typeset."""
    if not latex.strip():
        return ""
    try:
        terms = formula(latex)
    except Undrawable:
        return typed(latex)
    if display:
        return ["displayed", split_at_relations(terms), len(latex) > SURELY_NARROW]
    symbols = len(_SYMBOL.findall(_TAKES_NO_ROOM.sub(" ", latex)))
    return ["maths", terms, len(terms) <= UNBROKEN_TERMS, symbols]


def _breakable(text: str) -> str:
    """Let a run of characters too long for a line wrap, instead of leaving the page."""
    return _LONG_WORD.sub("\\g<0>\u200b", text)


def _tree(tokens: list[Token], source: str, lang: Lang) -> Node:
    """Convert parsed Markdown, or keep its source if it is nested more deeply than Typst goes."""
    if any(child.level > DEEPEST_EMPHASIS for token in tokens for child in token.children or ()):
        return sentence(source, lang)
    return _convert(SyntaxTreeNode(tokens), lang)


def _convert(node: SyntaxTreeNode, lang: Lang) -> Node:
    match node.type:
        case "text":
            return sentence(node.content, lang)
        case "softbreak":
            return " "
        case "hardbreak" | "hr":
            return ["break"]
        case "code_inline":
            return typed(node.content)
        case "code_block" | "fence":
            return ["paragraph", [typed(node.content.rstrip("\n"))]]
        case "math_inline":
            return maths(node.content)
        case "math_inline_double" | "math_block":
            return maths(node.content, display=True)
        case "table":
            rows = [row for section in node.children for row in section.children]
            return ["table", [[_convert(cell, lang) for cell in row.children] for row in rows]]
    children = [_convert(child, lang) for child in node.children]
    if node.type == "bullet_list":
        return ["bullets", children]
    if node.type == "ordered_list":
        return ["numbered", children, int(node.attrs.get("start", 1))]
    return [node.type if node.type in _WRAPPERS and not node.hidden else "run", children]
