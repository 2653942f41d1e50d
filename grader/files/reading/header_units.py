"""A unit that is given once, in a header such as `Q3 (kW)`, for the bare numbers below it."""

import re

from grader.checking import registry
from grader.language import Lang
from grader.marking.assignment import Assignment, Slot
from grader.marking.handout import variant_of

_LONGEST_UNIT = 30
_PLACES = (
    re.compile(r"\((?:(?:en|in) )?((?:[^()]|\([^()]*\))+)\)"),
    re.compile(r"\[(?:(?:en|in) )?([^\[\]]+)\]"),
    re.compile(r"\b(?:en|in) (\S+?)[.,:?]?(?: ?[(:?]|$)"),
    re.compile(r" / ?(\S+)$"),
)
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
    for place in _PLACES:
        for unit in reversed(place.findall(header[:500])):
            if len(unit) <= _LONGEST_UNIT and re.match(r"[^\W\d_]|[°%‰]", unit):
                checker = variant_of(assignment.item(slot.item), None).checker(slot.question, lang)
                meaning = checker.meaning(f"1 {unit}", lang)
                if meaning and meaning.sound:
                    return str(unit).strip()
    return ""
