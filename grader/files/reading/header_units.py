"""A unit that is given once, in a header such as `Q3 (kW)`, for the bare numbers below it."""

import re
from collections.abc import Iterator
from itertools import islice, product

from grader.checking import Question, registry
from grader.errors import GraderError
from grader.language import Lang
from grader.marking.assignment import Assignment, Slot
from grader.marking.handout import variant_of
from grader.notation.unit_reader import read_unit

_LONGEST_UNIT = 30
_MOST_CASINGS = 64
_LONGEST_LABEL = 30
_BRACKETS = str.maketrans("（）［］／", "()[]/")
_PLACES = (
    re.compile(r"\((?:(?:en|in) )?((?:[^()]|\([^()]*\))+)\)", re.IGNORECASE),
    re.compile(r"\[(?:(?:en|in) )?([^\[\]]+)\]", re.IGNORECASE),
    re.compile(r"\b(?:en|in) (\S+?)[.,:?]?(?: ?[(:?]|$)", re.IGNORECASE),
    re.compile(r" / ?(\S+)$"),
)
# A lone letter from a to f numbers a question, though `a` is also the year and `d` the day.
_UNIT_START = re.compile(r"(?![a-f]$)(?:[^\W\d_]|[°%‰])")
_NAME = re.compile(r"[^=≈]{0,20}[=≈]")
_BARE = re.compile(r"(?:[-+−\d\s.,/*·×^(){}⁰¹²³⁴-⁹⁺⁻]|[eE](?=[-+−]?\d)|x(?= ?10))+")


def is_bare_number(text: str) -> bool:
    """Whether a text is a number with no unit, such as `1,0`, `2×10^-2` or `P = 1e3`."""
    number = text[name.end() :] if (name := _NAME.match(text)) else text
    return len(text) < 100 and bool(_BARE.fullmatch(number)) and bool(re.search(r"\d", number))


def unit_in(header: str, slot: Slot, assignment: Assignment, lang: Lang) -> str:
    """Return the unit that a header gives, if the question's answer can be in it.

    This is what tells `Q3 (kW)` from `Q3 (a)` and `Q3 (2 pts)`.
    """
    if not registry.kind(slot.kind).is_numeric:
        return ""
    for written in _candidates(header):
        checker = variant_of(assignment.item(slot.item), None).checker(slot.question, lang)
        if unit := _suiting(written, checker, lang):
            return unit
    return ""


def unsuited_unit_in(header: str, slot: Slot, assignment: Assignment, lang: Lang) -> str:
    """Return the unit that a header gives, if the question's answer cannot be in it.

    The result's own name is no unit, as in `Q3 (W)` for a work. Nor is the A of a whole sentence
    such as "Calculate the pressure in A".
    """
    if not registry.kind(slot.kind).is_numeric or unit_in(header, slot, assignment, lang):
        return ""
    for written in _candidates(header, in_words=len(header) <= _LONGEST_LABEL):
        try:
            read_unit(written)
        except GraderError:
            continue
        question = variant_of(assignment.item(slot.item), None).question(slot.question)
        if written != question.get("name"):
            return written
    return ""


def _candidates(header: str, *, in_words: bool = True) -> Iterator[str]:
    """Yield what stands where a unit may: in brackets, or else after "in" or a slash."""
    for place in _PLACES if in_words else _PLACES[:2]:
        for written in reversed(place.findall(header[:500].translate(_BRACKETS))):
            if len(written) <= _LONGEST_UNIT and _UNIT_START.match(written):
                yield written.strip()


def _suiting(written: str, checker: Question, lang: Lang) -> str:
    """Return the unit if it suits the question, in its right case if the header is in one case.

    `mw` could be mW or MW. It is left as it is, so that its numbers go to the teacher.
    """

    def size(unit: str) -> float | None:
        meaning = checker.meaning(f"1 {unit}", lang)
        return meaning.value if meaning and meaning.sound else None

    if size(written) is not None:
        return written
    if len(written) < 2 or not (written.isupper() or written.islower()):
        return ""
    casings = product(*(dict.fromkeys((c.lower(), c.upper())) for c in written))
    units = {size(unit): unit for unit in map("".join, islice(casings, _MOST_CASINGS))}
    units.pop(None, None)
    return next(iter(units.values())) if len(units) == 1 else written if units else ""
