"""Students whose wrong numbers are the right ones of a classmate's variant.

The answers to one exercise hang together: misread one datum and all of them are those of some
other variant. So an exercise counts as one coincidence, however many numbers fit, and its
likelihood is measured on variants drawn for the purpose.
"""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import cast

import numpy as np
from numpy.typing import NDArray

from grader.checking import registry
from grader.exercise import Exercise, Variant
from grader.marking.assignment import Assignment, Item
from grader.marking.judging import RIGHT_VALUE
from grader.marking.results import MarkedAnswer, MarkedCopy

_BLOCK = 50
_SIZES = (50, 200, 600, 1500)
_FEWEST_NUMBERS = 2
_MOST_ALIKE = 50
# How many classmates chance alone may be expected to fit. A slip that explains some of the
# numbers is an innocent account of them, so more is asked before it is set aside.
_CHANCE, _CHANCE_DESPITE_A_SLIP = 0.05, 0.01
_TIGHTEST, _LOOSEST = 0.002, 0.05
_ZERO_CELSIUS = 273.15


@dataclass(frozen=True, slots=True)
class Lookalike:
    """The `answers` of `copy` fit the variant of `other`."""

    copy: MarkedCopy
    other: MarkedCopy
    answers: tuple[MarkedAnswer, ...]


def fits(marked: MarkedAnswer, reference: float) -> bool:
    """Whether a wrong number is `reference`, rounded as the student wrote it."""
    return marked.value is not None and abs(marked.value - reference) <= _margin(marked)


def _margin(marked: MarkedAnswer) -> float:
    """Half a unit of the last figure typed, in SI units."""
    text = marked.answer.text.rsplit("=", 1)[-1]
    numeral = re.search(r"\d[\d\s]*(?:[.,]\d+)?", text)
    digits = re.sub(r"\D", "", numeral[0] if numeral else "").lstrip("0")[:15]
    share = min(max(0.5 / int(digits or "1"), _TIGHTEST), _LOOSEST)
    celsius = re.search(r"(?:°\s*C|℃|degC)\s*$", text)
    size = abs(marked.value or 0.0)
    return share * (min(size, abs(size - _ZERO_CELSIUS)) if celsius else size)


def references(variant: Variant, questions: Sequence[str]) -> list[float]:
    """Return the right values of some number questions, in SI units."""
    return [cast(float, variant.checker(id_).reference_value) for id_ in questions]


class _Exercise:
    """One exercise's right numbers: a row for each classmate, a column for each question."""

    def __init__(self, assignment: Assignment, item: Item, copies: Sequence[MarkedCopy]) -> None:
        self.item = item
        self.places = [
            place
            for place, slot in enumerate(assignment.slots)
            if slot.item == item.key and registry.kind(slot.kind).is_numeric
        ]
        self.questions = tuple(assignment.slots[place].question for place in self.places)
        rows = [[copy.answers[place].reference for place in self.places] for copy in copies]
        self.classmates = np.array(rows, dtype=float, order="F")

    def fitting(self, copy: MarkedCopy, table: NDArray[np.float64]) -> NDArray[np.intp]:
        """Return the rows that fit all of the copy's numbers, the right ones included."""
        rows = np.arange(len(table))
        answers = [copy.answers[place] for place in self.places]
        # The wrong numbers come first, since they mostly leave no row.
        for column, marked in sorted(enumerate(answers), key=lambda pair: pair[1].value is None):
            numbers = table[:, column] if len(rows) == len(table) else table[rows, column]
            if marked.value is not None:
                rows = rows[abs(numbers - marked.value) <= _margin(marked)]
            elif marked.checked.code in RIGHT_VALUE and marked.reference is not None:
                rows = rows[abs(numbers - marked.reference) <= _LOOSEST * abs(marked.reference)]
            if not len(rows):
                break
        return rows

    def wrong(self, copy: MarkedCopy) -> list[MarkedAnswer]:
        return [copy.answers[at] for at in self.places if copy.answers[at].value is not None]

    def hits(self, copy: MarkedCopy, size: int) -> int:
        """Count the variants that fit, of `size` drawn at random."""
        blocks = (_sample(self.item.exercise, self.questions, n) for n in range(size // _BLOCK))
        return sum(len(self.fitting(copy, block)) for block in blocks)


@lru_cache(maxsize=1024)
def _sample(exercise: Exercise, questions: tuple[str, ...], block: int) -> NDArray[np.float64]:
    draws = (exercise.draw(f"chance {block} {n}") for n in range(_BLOCK))
    return np.array([references(variant, questions) for variant in draws])


def lookalikes(assignment: Assignment, copies: Sequence[MarkedCopy]) -> Iterator[Lookalike]:
    """Find the copies that fit a classmate's variant better than chance explains."""
    copies = [copy for copy in copies if copy.sheet and copy.answers]
    exercises = [_Exercise(assignment, item, copies) for item in assignment.items]
    for copy in copies:
        shared: dict[int, list[_Exercise]] = defaultdict(list)
        for exercise in exercises:
            rows = exercise.fitting(copy, exercise.classmates) if exercise.wrong(copy) else ()
            for row in rows if len(rows) <= _MOST_ALIKE else ():
                shared[int(row)].append(exercise)
        for row, common in sorted(shared.items(), key=lambda pair: -len(pair[1]))[:3]:
            answers = [marked for exercise in common for marked in exercise.wrong(copy)]
            if copies[row] is not copy and _beyond_chance(copy, answers, common, len(copies) - 1):
                yield Lookalike(copy, copies[row], tuple(answers))
                break


def _beyond_chance(
    copy: MarkedCopy, answers: Sequence[MarkedAnswer], common: Sequence[_Exercise], classmates: int
) -> bool:
    slip = any(marked.carried or marked.checked.code != "wrong" for marked in answers)
    allowed = (_CHANCE_DESPITE_A_SLIP if slip else _CHANCE) / classmates
    most = _SIZES[-1]
    if len(answers) < _FEWEST_NUMBERS or (0.5 / most) ** len(common) > allowed:
        return False
    # Drawing is slow, so stop as soon as the answer is plain. A small sample is read warily.
    for size in _SIZES:
        hits = [exercise.hits(copy, size) for exercise in common]
        if math.prod((count + 2) / size for count in hits) <= allowed:
            break
        if math.prod((count + 0.5) / most for count in hits) > allowed:
            return False
    return True
