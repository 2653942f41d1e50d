"""An assignment: exercises, what each question is worth, the scale and the policy."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from grader.checking import registry
from grader.errors import GraderError
from grader.exercise import Exercise
from grader.language import Lang
from grader.marking import numbering
from grader.marking.numbering import Printing
from grader.marking.policy import Policy
from grader.marking.rounding import half_up


class AssignmentError(GraderError):
    """An assignment that cannot be marked as it stands."""


@dataclass(frozen=True, slots=True)
class Slot:
    """One question of an assignment.

    `key` is for programs and survives a reordering of the exercises. `label` is for people: Q2,
    or Q1.2 when there are several exercises, and it stays as it was printed. `shown` is the
    question's own number in it. A dropped question is worth no points.
    """

    key: str
    item: str
    question: str
    label: str
    shown: str
    kind: str
    points: float
    dropped: bool = False

    def written(self, lang: Lang) -> str:
        """Return its label as the papers print it."""
        return numbering.written_label(self.label, lang)

    @property
    def widget(self) -> registry.Widget:
        """How its answer is typed."""
        return registry.kind(self.kind).widget


@dataclass(frozen=True)
class Item:
    """One exercise of an assignment.

    `question_points` replaces the spec's own. `points` then rescales the questions that are not
    dropped, so that the exercise keeps its weight.
    """

    exercise: Exercise
    points: float | None = None
    dropped: frozenset[str] = frozenset()
    question_points: Mapping[str, float] = field(default_factory=dict)
    key: str = ""

    def __post_init__(self) -> None:
        object.__setattr__(self, "key", self.key or self.exercise.id)
        ids = [part.id for part in self.exercise.parts]
        for question in (*sorted(self.dropped), *self.question_points):
            if question not in ids:
                raise AssignmentError(
                    f'{self.exercise.id} has no question "{question}". It has: {", ".join(ids)}.'
                )
        if not all(0 <= p < math.inf for p in (self.points or 0, *self.question_points.values())):
            raise AssignmentError("Points are a number, 0 or more.")

    @cached_property
    def slots(self) -> tuple[Slot, ...]:
        """Its questions, labelled as if it stood alone."""
        return self.numbered_slots(None, {})

    def numbered_slots(self, number: int | None, shown: Mapping[str, str]) -> tuple[Slot, ...]:
        """Its questions, labelled with the exercise's number and the ids to show for theirs."""
        weights = {
            part.id: self.question_points.get(part.id, part.points)
            for part in self.exercise.parts
            if part.id not in self.dropped
        }
        total = sum(weights.values())
        factor = self.points / total if self.points is not None and total else 1.0
        return tuple(
            Slot(
                key=f"{self.key}.{part.id}",
                item=self.key,
                question=part.id,
                label=numbering.label_of(number, shown.get(part.id, part.number)),
                shown=shown.get(part.id, part.number),
                kind=part.kind,
                points=weights.get(part.id, 0) * factor,
                dropped=part.id in self.dropped,
            )
            for part in self.exercise.parts
        )


@dataclass(frozen=True)
class Assignment:
    """What a class is set. `lang` is the language it asks for, if it asks for one.

    `printings` are the numberings that have been handed out, oldest first.
    """

    title: str
    items: tuple[Item, ...]
    policy: Policy = field(default_factory=Policy)
    scale: float = 20.0
    lang: Lang | None = None
    instructions: str = ""
    printings: tuple[Printing, ...] = field(default=(), compare=False)

    def __post_init__(self) -> None:
        keys = [item.key for item in self.items]
        for key in keys:
            if keys.count(key) > 1:
                raise AssignmentError(f'The exercise "{key}" is listed twice.')
        if not 0 < self.scale < math.inf:
            raise AssignmentError("The scale is a number above 0, such as 20.")

    @cached_property
    def slots(self) -> tuple[Slot, ...]:
        """Every question in order, dropped ones included."""
        return tuple(
            slot
            for item in self.items
            for slot in item.numbered_slots(
                self.numbers[item.key], numbering.shown_ids(item.key, item.exercise, self.printings)
            )
        )

    @cached_property
    def numbers(self) -> Mapping[str, int | None]:
        """The number of each exercise, by key: as printed, or else its rank. None if alone."""
        return numbering.exercise_numbers([item.key for item in self.items], self.printings)

    @property
    def exercises(self) -> dict[str, Exercise]:
        """The exercises in order, by key."""
        return {item.key: item.exercise for item in self.items}

    @property
    def keeps_old_numbers(self) -> bool:
        """Whether an edit since the sheets were printed has left a label out of step."""
        return self.slots != replace(self, printings=()).slots

    def on_paper(self) -> "Assignment":
        """Return it as it is handed out: in the order of its numbers, which are now fixed."""
        items = sorted(self.items, key=lambda item: self.numbers[item.key] or 0)
        ordered = replace(self, items=tuple(items))
        printing = numbering.next_printing(ordered.exercises, self.printings)
        return replace(ordered, printings=numbering.with_printing(self.printings, printing))

    def renumbered(self) -> "Assignment":
        """Return it numbered afresh, in today's order. The earlier numbers are remembered."""
        printing = numbering.first_printing(self.exercises)
        return replace(self, printings=numbering.with_printing(self.printings, printing))

    @cached_property
    def total(self) -> float:
        """The points of a faultless copy."""
        return sum(slot.points for slot in self.slots)

    @cached_property
    def _slots(self) -> dict[str, Slot]:
        return {slot.key: slot for slot in self.slots}

    def slot(self, key: str) -> Slot:
        """Return the question with this key."""
        return self._slots[key]

    def shown(self, key: str) -> dict[str, str]:
        """Return the numbers that an exercise's questions are shown under, by their ids."""
        return {slot.question: slot.shown for slot in self.slots if slot.item == key}

    def item(self, key: str) -> Item:
        """Return the exercise with this key."""
        return {item.key: item for item in self.items}[key]

    def mark(self, points: float) -> float:
        """Bring a copy's points to the scale."""
        return on_scale(points, self.total, self.scale)


def on_scale(points: float, total: float, scale: float) -> float:
    """Bring points out of `total` to a scale, to two decimals, a half going to the student."""
    return half_up(points * scale / total) if total else 0.0
