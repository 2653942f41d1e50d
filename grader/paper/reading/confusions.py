"""Whether the points that a reading loses may be the reader's doing. No reading is changed here."""

from collections.abc import Callable, Iterator

from grader.checking import Verdict
from grader.paper.reading.proposal import Doubt, Proposal

_ABOUT_THE_UNIT = ("wrong_dimension", "unit_missing", "unit_required", "celsius_kelvin")
# A minus sign, a decimal mark and a prefix are small, and easily missed.
_ABOUT_A_SMALL_MARK = ("sign", "power_of_ten")
_ALIKE = ("17", "27", "49", "56", "38", "06", "08", "mn", "mM", "CF")
_LONGEST = 30  # Beyond this it is a table, and each look-alike would cost a check.


def doubt_of(proposal: Proposal, check: Callable[[str], Verdict]) -> tuple[Doubt, Verdict]:
    """Return why the teacher should look closely, if at all, and what the reading would earn."""
    verdict = check(proposal.text)
    if proposal.doubt or verdict.status == "correct":
        return proposal.doubt, verdict
    if verdict.status == "invalid":
        return "unclear", verdict
    codes = {one.code for one in (verdict, *verdict.cells)}
    if codes.intersection(_ABOUT_THE_UNIT):
        return "costly_unit", verdict
    if codes.intersection(_ABOUT_A_SMALL_MARK) or any(
        check(other).status == "correct" for other in _look_alikes(proposal.text)
    ):
        return "confusable", verdict
    return "", verdict


def _look_alikes(text: str) -> Iterator[str]:
    if len(text) > _LONGEST or not any(map(str.isdigit, text)):  # Ticks are read as letters.
        return
    for place, character in enumerate(text):
        for pair in (pair for pair in _ALIKE if character in pair):
            yield text[:place] + pair.replace(character, "") + text[place + 1 :]
