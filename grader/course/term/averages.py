"""Which marks count in an average, and the one rule that makes it."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Literal, NamedTuple

from grader.course.db.tables import Assignment, Student
from grader.language import Lang, Text
from grader.marking.assignment import on_scale

State = Literal["final", "zero", "excused", "away", "withheld", "provisional", "open", "missing"]
RULINGS = ("", "excused", "zero")

WORDS: dict[State, Text] = {
    "final": Text("Counted", "Comptée"),
    "zero": Text("Counted as zero", "Compté zéro"),
    "excused": Text("Excused", "Absence excusée"),
    "away": Text("Not in the class", "Hors de la classe"),
    "withheld": Text("Not released", "Note non rendue"),
    "provisional": Text("Provisional", "Provisoire"),
    "open": Text("Not closed yet", "Pas encore clos"),
    "missing": Text("Nothing handed in", "Rien de rendu"),
}
# An average that leaves out one of these may still move, and says so.
UNSETTLED: tuple[State, ...] = ("withheld", "provisional", "open", "missing")

RULE = Text(
    "An average is the mean of the final marks, each brought to {scale} and weighted by its "
    "coefficient. Work that is excused, provisional, not released, not closed yet or not handed in "
    "is left out. Missing work is a zero only if the teacher says so.",
    "Une moyenne est celle des notes définitives, ramenées sur {scale} et pondérées par leur "
    "coefficient. Une note provisoire ou non rendue aux élèves n’y entre pas, ni un devoir excusé, "
    "pas encore clos ou manquant. Un devoir manquant ne vaut zéro que si l’enseignant le décide.",
)
_LEFT_OUT = Text("Left out: {what}", "Hors moyenne : {what}")


class Column(NamedTuple):
    """An assignment that is not practice, and the day that it is filed under."""

    assignment: Assignment
    day: date


@dataclass(frozen=True, slots=True)
class Cell:
    """One student's assignment. Its `mark` counts only in the states final and zero."""

    state: State
    mark: float | None = None
    ruling: str = ""

    @property
    def counted(self) -> float | None:
        """The mark, if it counts."""
        return self.mark if self.state in ("final", "zero") else None

    def word(self, lang: Lang) -> str:
        """Name the state."""
        return WORDS[self.state].say(lang)


@dataclass(frozen=True, slots=True)
class Average:
    """`left_out` has the state of each assignment that may yet enter it."""

    value: float | None
    left_out: tuple[State, ...]

    def remark(self, lang: Lang) -> str:
        """Say what is left out for now, if anything is."""
        counts = {state: self.left_out.count(state) for state in UNSETTLED}
        said = [f"{WORDS[state].say(lang).lower()} ({n})" for state, n in counts.items() if n]
        return _LEFT_OUT.say(lang, what=", ".join(said)) if said else ""


def was_in_class(student: Student, day: date) -> bool:
    """Whether a day lies between a student's first and last, both included."""
    return (student.joined_on or day) <= day <= (student.left_on or day)


def cell_of(
    mark: float | None,
    ruling: str,
    *,
    in_class: bool,
    is_over: bool,
    is_being_marked: bool,
    is_withheld: bool,
) -> Cell:
    """Say how an assignment counts. Work that was handed in goes before a zero and the dates."""
    state: State
    if ruling == "excused":
        state = "excused"
    elif mark is not None or is_being_marked:
        is_final = is_over and not is_being_marked
        state = "provisional" if not is_final else "withheld" if is_withheld else "final"
    elif not in_class:
        state = "away"
    elif not is_over:
        state = "open"
    elif ruling == "zero":
        state, mark = "withheld" if is_withheld else "zero", 0.0
    else:
        state = "missing"
    return Cell(state, mark, ruling)


def average_of(columns: Sequence[Column], cells: Sequence[Cell], scale: float) -> Average:
    """Apply the RULE. With no mark that counts there is no average, rather than a zero."""
    earned = weights = 0.0
    left_out = []
    for (assignment, _), cell in zip(columns, cells, strict=True):
        if cell.counted is not None:
            earned += assignment.coefficient * cell.counted / assignment.scale
            weights += assignment.coefficient
        elif cell.state in UNSETTLED and assignment.coefficient:
            left_out.append(cell.state)
    return Average(on_scale(earned, weights, scale) if weights else None, tuple(left_out))


def mean_of(marks: Sequence[float | None]) -> float | None:
    """Return the mean of the students who have a figure."""
    known = [mark for mark in marks if mark is not None]
    return on_scale(sum(known), len(known), 1) if known else None
