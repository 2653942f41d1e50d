"""Tells the colon that divides, as in `I = U : R`, from the one that parts two statements."""

import re
from collections.abc import Callable

from grader.notation.labels import label_of
from grader.notation.quantity import is_unit
from grader.notation.reader import RELATION

_NUMERAL = r"\d+(?:[.,]\d+)?"
_DIVISOR = re.compile(rf"(?!0$){_NUMERAL}")
_MEASURE = re.compile(rf"-?{_NUMERAL}(?:e-?\d+|\s*[*·.x]\s*10\^\S+)?\s*(.*)")
_RATIO = re.compile(rf"{_NUMERAL}\s*:\s*{_NUMERAL}")
_LETTERS = re.compile(r"[^\W\d_]+")
_HEADING = re.compile(r"\(\w{1,3}\)|\d\.\w{1,2}\.?|.*\.")  # (2), 1.a, A.N.


def divides(
    before: str, after: str, is_prose: Callable[[str], bool], is_symbols: Callable[[str], bool]
) -> bool:
    """Whether a colon between these two stretches of one line has mathematics on both sides."""
    *earlier, above = map(str.strip, RELATION.split(before))
    below, *later = map(str.strip, RELATION.split(after))
    below = below.partition(":")[0].strip()
    if later and not earlier and not _DIVISOR.fullmatch(below):
        return False  # a heading before a statement: this spares the slow test for prose
    if not (above and below) or any(map(is_prose, _LETTERS.findall(f"{above} {below}"))):
        return False
    if not earlier and (label_of(above) or _HEADING.fullmatch(above)):
        return False
    if later:  # what follows may be a statement of its own
        if _DIVISOR.fullmatch(below):
            return True
        if label_of(below):
            return bool(_RATIO.match(later[0]))  # I = U : R = 12 : 8
        return _is_measure(later[-1], is_symbols) and not _is_measure(above, is_symbols)
    # In `v = d/t : 12 m/s` it brings in the value.
    return above[0].isdigit() or not _is_measure(below, is_symbols)


def _is_measure(text: str, is_symbols: Callable[[str], bool]) -> bool:
    """Whether a text is a number with a unit. `2g` is not, where g is declared."""
    match = _MEASURE.fullmatch(text)
    return bool(
        match and is_unit(match[1]) and not all(map(is_symbols, _LETTERS.findall(match[1])))
    )
