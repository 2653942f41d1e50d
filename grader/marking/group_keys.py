"""What makes two students' answers the same to a teacher, though their variants differ.

The key is computed from one answer alone, so it can be stored with the mark and never depends on
who else has handed in.
"""

import hashlib
import math
import re
from bisect import bisect
from collections.abc import Callable, Mapping
from typing import Any

from grader.checking import Credit, compile_question, split_cells
from grader.errors import GraderError
from grader.marking.judging import Judged, examine
from grader.marking.results import Answer
from grader.notation.quantity import read_quantity

# The diagnosis says it all, and the ratio to the reference would differ between variants.
_SELF_EXPLANATORY = (
    "inverse",
    "sign",
    "celsius_kelvin",
    "unit_missing",
    "unit_required",
    "figures",
)
_FACTORS = (1.5, 2, 3, 4, 5, 6, 8, 3.6, math.pi, 2 * math.pi, 4 * math.pi, math.sqrt(2))
_USUAL = sorted({1, 10, *(m for f in _FACTORS for m in (f, 10 / f, f / 10, 100 / f) if 1 < m < 10)})
_ROUNDING = 0.025
_STEP = 1.04
_NEAR = 0.1

Written = Callable[[], Mapping[str, Any]]
"""Writes out the question, which few answers need."""


def group_key(slot_key: str, question: Written, judged: Judged, carried: tuple[str, ...]) -> str:
    """Return the key shared by answers that one decision settles; none if right or blank."""
    answer, checked = judged.answer, judged.verdict
    if checked.status == "correct" or checked.code == "empty":
        return ""
    if answer.damage:
        # The same wreck, such as #NAME?, comes from any number of different answers.
        return lone_key(slot_key, answer)
    if carried and judged.checker.kind == "number":
        return _key(slot_key, f"follows {carried}")
    return _key(slot_key, f"{checked.code} {_likeness(question, judged)} {carried}")


def lone_key(slot_key: str, answer: Answer) -> str:
    """Return a key that puts an answer in a group of its own."""
    return _key(slot_key, f"{answer.row} {answer.ref} {answer.text}")


def _key(slot_key: str, likeness: str) -> str:
    text = f"{slot_key}\0{likeness}".encode(errors="backslashreplace")
    return hashlib.sha256(text).hexdigest()[:12]


def rounded_ratio(ratio: float) -> float:
    """Bring together ratios that differ only by the students' rounding."""
    if ratio == 0 or not 1e-300 < abs(ratio) < 1e300:
        return ratio
    if abs(ratio - 1) < _NEAR:
        return round(ratio, 2)  # Temperatures in kelvins are all this close, however wrong.
    decade = 10.0 ** math.floor(math.log10(abs(ratio)))
    mantissa = abs(ratio) / decade
    rank = bisect(_USUAL, mantissa)
    nearest = min(_USUAL[max(rank - 1, 0) : rank + 1], key=lambda usual: abs(mantissa / usual - 1))
    if abs(mantissa / nearest - 1) > _ROUNDING:
        nearest = _STEP ** round(math.log(mantissa, _STEP))
    return float(f"{math.copysign(nearest * decade, ratio):.3g}")


def _likeness(question: Written, judged: Judged) -> str:
    answer, verdict, meaning = judged.answer, judged.verdict, judged.meaning
    if verdict.code in ("ok", "empty") or (judged.reference and verdict.code in _SELF_EXPLANATORY):
        return verdict.code
    if verdict.cells:
        cells = zip(map(_unlabelled, question()["cells"]), split_cells(answer.text), strict=False)
        return " | ".join(_cell_likeness(cell, Answer(text, answer.lang)) for cell, text in cells)
    if meaning is None:
        return _as_typed(question(), answer.text)
    if meaning.value is None:
        return meaning.key
    if verdict.code == "known_mistake":
        return re.sub(r"[\d.,]+", "", verdict.feedback) + str(verdict.score)
    ratio = rounded_ratio(meaning.value / (judged.reference or 1))
    return str(ratio) if meaning.sound else f"{ratio} {_dimension(answer)}"


def _cell_likeness(cell: Mapping[str, Any], answer: Answer) -> str:
    return _likeness(lambda: cell, examine(compile_question(cell), answer, Credit()))


def _dimension(answer: Answer) -> str:
    try:
        return str(read_quantity(answer.text.split("=")[-1], answer.lang).unit.dimension)
    except GraderError:
        return answer.text


def _unlabelled(cell: Mapping[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in cell.items() if name != "label"}


def _as_typed(question: Mapping[str, Any], text: str) -> str:
    """The same text is the same answer, unless its worth depends on the variant."""
    words = " ".join(text.split())
    kind = question["kind"]
    if kind == "choice" or (kind in ("number", "table") and re.search(r"\d", text)):
        return f"{words} {question.get('expected')} {question.get('options')}"
    return words.casefold().rstrip(". ") if kind in ("text", "number") else words
