"""Markdown and LaTeX that would reach a student as they were typed, instead of drawn."""

import re
from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING

from grader.exercise.compiling.compiler import Compiled
from grader.exercise.display.prose import Fixed, WorkedLine
from grader.exercise.spec.latex.checking import check_drawn
from grader.exercise.spec.problems import Fault, Problem, quoted
from grader.exercise.spec.said import Said

if TYPE_CHECKING:
    from markdown_it import MarkdownIt

_TAGS = "a|b|br|center|div|em|font|h[1-6]|hr|i|img|li|ol|p|span|strong|su[bp]|svg|table|t[dhr]|ul?"
# What the parser leaves in plain text when it does not know it, and what to write instead.
_LEFT_RAW = {
    r"!\[[^\[\]]*\]\([^()]*\)|\\includegraphics": Said(
        'Give the picture under the key "diagram", of the exercise or of the question.',
        'Donnez l’image sous la clé "diagram", de l’exercice ou de la question.',
    ),
    r"(?<!!)\[[^\[\]]+\]\([^()]*(?:/|\.[a-z]{2})[^()]*\)|<https?:[^<>]*>": Said(
        "A text has no links: write the address itself.",
        "Un texte n’a pas de liens : écrivez l’adresse elle-même.",
    ),
    rf"</?(?:{_TAGS})(?: [a-z]+=[^<>]*)? ?/?>|<!--": Said(
        "Write Markdown in place of HTML, and indices in a formula.",
        "Écrivez du Markdown à la place du HTML, et les indices dans une formule.",
    ),
    r"~~[^~]+~~|\[\^\w+\]": Said(
        "A text has no struck words and no footnotes.",
        "Un texte n’a ni mots barrés ni notes de bas de page.",
    ),
    r"\*\*\w+|\w+\*\*": Said(
        'Put "**" on both sides of the bold words, with no space inside.',
        'Mettez "**" des deux côtés des mots en gras, sans espace à l’intérieur.',
    ),
    r"\| ?:?-{3,}|-{3}:? ?\|": Said(
        "Give the table’s heading as many columns as the line of dashes under it.",
        "Donnez à l’en-tête du tableau autant de colonnes qu’à la ligne de tirets qui le suit.",
    ),
    r"\\(?!includegraphics)[A-Za-z]+": Said(
        'Put maths between "$". Write lists, tables and headings in Markdown.',
        'Mettez les formules entre "$". Écrivez listes, tableaux et titres en Markdown.',
    ),
}
_DECLARE = Said(
    'Declare its names in "unknowns", or write it in LaTeX, between "$".',
    'Déclarez ses noms dans "unknowns", ou écrivez-le en LaTeX, entre "$".',
)


def undrawn(compiled: Compiled) -> Iterator[Problem]:
    """Yield an error for each such spot, in every text of the exercise."""
    for prose in compiled.texts:
        for lang, pieces in prose.pieces.items():
            text = "".join(p.markdown if isinstance(p, Fixed) else "$x$" for p in pieces)
            for fault in faults_in(text):
                yield (prose.place / lang).problem(fault.args[0], fault.mend)
            for piece in pieces:
                if isinstance(piece, WorkedLine) and not piece.latex(lang):
                    yield (prose.place / lang).problem(_as_typed(piece.maths), _DECLARE)


def _as_typed(text: str) -> Said:
    return Said(
        f"{quoted(text)} would be printed as it is typed.",
        f"{quoted(text)} serait imprimé tel quel.",
    )


def faults_in(markdown: str) -> Iterator[Fault]:
    """Yield what cannot be drawn of a text as it is shown."""
    for block in _parser().parse(markdown):
        children = block.children or []
        for token in (block, *children):
            if token.type.startswith("math"):
                try:
                    check_drawn(token.content)
                except Fault as fault:
                    yield fault
        if block.type == "code_block":
            yield Fault(
                Said(
                    "A text indented by four spaces is shown as code.",
                    "Un texte indenté de quatre espaces s’affiche comme du code.",
                ),
                Said("Unindent it.", "Retirez l’indentation."),
            )
        words = "".join(token.content if token.type == "text" else " " for token in children)
        for pattern, mend in _LEFT_RAW.items():
            if found := re.search(pattern, words):
                yield Fault(_as_typed(found[0]), mend)


@cache
def _parser() -> "MarkdownIt":
    from grader.exercise.spec.markdown import parser  # Slow to load, and marking needs none.

    return parser()
