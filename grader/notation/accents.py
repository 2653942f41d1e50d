"""Names under a bar or a dot, or between angle brackets: `v̄`, `⟨v⟩`, `\\ddot{x}_1`."""

import re

from grader.notation.cleaning import CONJUGATE, DOT, DOUBLE_DOT
from grader.notation.vocabulary import Vocabulary

ACCENTS = frozenset({CONJUGATE, DOT, DOUBLE_DOT, "⟨"})
BRACED = r"\{(?>(?:[^{}]|\{[^{}]*\})*)\}"  # with one more level inside, for C_{p_{m}}

_SUBSCRIPT = rf"(?:\t?_\t?(?:{BRACED}|\d+|[^\W_]))?"
_NAME = rf"[^\W\d_]{{1,20}}{_SUBSCRIPT}\d*"
_ACCENTED = re.compile(
    rf"(?:⟨\s*(?P<mean>{_NAME})\s*⟩|[^⟨]\t?(?:\{{\s*(?P<braced>{_NAME})\s*\}}|(?P<letter>[^\W\d_])))"
    rf"(?P<subscript>{_SUBSCRIPT})"
)
_SEGMENT = re.compile(rf"{re.escape(CONJUGATE)}\t?\{{((?:[A-Z]'?(?:_?\d|_\{{\d\}})?'?){{2}})\}}")
_SUFFIX = {CONJUGATE: "bar", "⟨": "bar", DOT: "dot", DOUBLE_DOT: "ddot"}
_ORDER = {DOT: 1, DOUBLE_DOT: 2}


def accented(
    text: str, index: int, vocabulary: Vocabulary
) -> tuple[list[tuple[str, object]], int] | None:
    """Return the kind and value of the tokens for the accent at `index`, and where they end.

    A declared `v_bar` or `m_dot` comes first. Return None to leave the accent to the parser.
    """
    if segment := _SEGMENT.match(text, index):  # in optics, a bar only says that it is signed
        name = vocabulary.name_spelled(segment[1])
        if name and name not in vocabulary.complex_names:
            return [("name", name)], segment.end()
    match = _ACCENTED.match(text, index)
    if match is None:
        if text[index] == "⟨" and (end := text.find("⟩", index)) > 0:
            raise vocabulary.unknown(re.sub(r"[\0-\x1f]", "", text[index : end + 1]))
        return None
    accent, subscript = text[index], match["subscript"]
    written = match["mean"] or match["braced"] or match["letter"]
    head, underscore, inner = written.partition("_")
    suffix = _SUFFIX[accent]
    for spelling in (
        f"{written}{subscript}_{suffix}",
        f"{head}_{suffix}{underscore}{inner}{subscript}",
    ):
        if name := vocabulary.name_spelled(spelling):
            return [("name", name)], match.end()
    if accent == "⟨":
        raise vocabulary.unknown(f"⟨{written}⟩{subscript}")
    name = vocabulary.name_spelled(written + subscript)
    if name and subscript and match["braced"]:  # the subscript stands outside the braces
        mark = ("dot", _ORDER[accent]) if accent in _ORDER else ("bar", "conjugate")
        return [mark, ("name", name)], match.end()
    return None
