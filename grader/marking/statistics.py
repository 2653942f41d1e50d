"""The figures behind the class report. Absences and answers awaiting the teacher are left out."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import correlation, fmean, median, pstdev

from grader.language import Lang
from grader.marking.assignment import Slot
from grader.marking.diagnoses import diagnosis
from grader.marking.results import MarkedAnswer, MarkedClass, MarkedCopy
from grader.marking.working import first_false_step, marked_lines

_BINS = 10
_MISTAKES = 5
_FEWEST_FOR_DISCRIMINATION = 5


@dataclass(frozen=True, slots=True)
class Bin:
    """The copies from `low` up to `high`, which only the last bin includes."""

    low: float
    high: float
    count: int


@dataclass(frozen=True, slots=True)
class Mistake:
    """One group of like wrong answers, with one of them as typed and as read."""

    code: str
    label: str
    example: str
    read_as: str
    count: int


@dataclass(frozen=True, slots=True)
class MisusedLaw:
    """A law that so many students got wrong in a derivation, and the labels of the questions."""

    name: str
    students: int
    questions: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class QuestionStatistics:
    """`success` is the mean score, from 0 to 1. A dropped question has none.

    `discrimination` is the correlation between the score and the points on the other questions:
    near zero or negative, the question or its key deserves a second look.
    """

    slot: Slot
    correct: int
    partial: int
    incorrect: int
    blank: int
    pending: int
    success: float | None
    discrimination: float | None
    mistakes: tuple[Mistake, ...]


@dataclass(frozen=True, slots=True)
class ClassStatistics:
    """`marked`, `absent` and `held` count copies; `pending` counts answers.

    `laws` come in order, the most misused first.
    """

    marked: int
    absent: int
    held: int
    pending: int
    mean: float | None
    median: float | None
    deviation: float | None
    lowest: float | None
    highest: float | None
    histogram: tuple[Bin, ...]
    questions: tuple[QuestionStatistics, ...]
    laws: tuple[MisusedLaw, ...] = ()


def statistics(marks: MarkedClass, *, by_question: bool = True) -> ClassStatistics:
    """Sum up a class, and each of its questions if `by_question`."""
    copies = [copy for copy in marks.copies if copy.mark is not None]
    values = [copy.mark for copy in copies if copy.mark is not None]
    totals = [copy.points for copy in copies if by_question]
    return ClassStatistics(
        marked=len(copies),
        absent=sum(copy.absent for copy in marks.copies),
        held=sum(bool(copy.held) and not copy.stand_in for copy in marks.copies),
        pending=sum(copy.pending for copy in copies),
        mean=fmean(values) if values else None,
        median=median(values) if values else None,
        deviation=pstdev(values) if values else None,
        lowest=min(values, default=None),
        highest=max(values, default=None),
        histogram=_histogram(values, marks.assignment.scale),
        questions=tuple(
            _question(slot, position, copies, totals, marks.lang)
            for position, slot in enumerate(marks.assignment.slots)
            if by_question
        ),
        laws=_misused_laws(marks, copies) if by_question else (),
    )


def _misused_laws(marks: MarkedClass, copies: Sequence[MarkedCopy]) -> tuple[MisusedLaw, ...]:
    exercises = marks.assignment.exercises
    students: dict[str, set[int]] = defaultdict(set)
    slots: dict[str, set[Slot]] = defaultdict(set)
    for rank, copy in enumerate(copies):
        for answer in copy.answers:
            slot = answer.slot
            for step in answer.verdict.steps:
                if step.law and not slot.dropped and answer.verdict.score < 1:
                    name = exercises[slot.item].law_name(slot.question, step.law, marks.lang)
                    students[name].add(rank)
                    slots[name].add(slot)
    return tuple(
        MisusedLaw(
            name,
            len(students[name]),
            tuple(slot.label for slot in marks.assignment.slots if slot in slots[name]),
        )
        for name in sorted(students, key=lambda name: (-len(students[name]), name))[:_MISTAKES]
    )


def _histogram(values: Sequence[float], scale: float) -> tuple[Bin, ...]:
    counts = Counter(min(int(round(value * _BINS / scale, 9)), _BINS - 1) for value in values)
    return tuple(Bin(scale * i / _BINS, scale * (i + 1) / _BINS, counts[i]) for i in range(_BINS))


def _question(
    slot: Slot, position: int, copies: Sequence[MarkedCopy], totals: Sequence[float], lang: Lang
) -> QuestionStatistics:
    answers = [copy.answers[position] for copy in copies]
    settled = [
        (answer.score, round(total - answer.points, 9))
        for answer, total in zip(answers, totals, strict=True)
        if not answer.reason.awaiting
    ]
    scores, rests = [score for score, _ in settled], [rest for _, rest in settled]
    telling = len(settled) >= _FEWEST_FOR_DISCRIMINATION and len({*scores}) > 1 < len({*rests})
    statuses = Counter(answer.verdict.status for answer in answers)
    pending = len(answers) - len(settled)
    return QuestionStatistics(
        slot=slot,
        correct=statuses["correct"],
        partial=statuses["partial"],
        incorrect=statuses["incorrect"],
        blank=statuses["invalid"] - pending,
        pending=pending,
        success=fmean(scores) if scores and not slot.dropped else None,
        discrimination=correlation(scores, rests) if telling and not slot.dropped else None,
        mistakes=_mistakes(answers, lang),
    )


def _mistakes(answers: Sequence[MarkedAnswer], lang: Lang) -> tuple[Mistake, ...]:
    groups: dict[str, list[MarkedAnswer]] = defaultdict(list)
    for answer in answers:
        if answer.checked.status in ("incorrect", "partial") and answer.verdict.score < 1:
            groups[_likeness(answer)].append(answer)
    return tuple(
        Mistake(
            "carried_error" if first.carried else first.checked.code,
            _label(first, lang),
            *_example(first),
            count=1 + len(others),
        )
        for first, *others in sorted(groups.values(), key=len, reverse=True)[:_MISTAKES]
    )


def _likeness(answer: MarkedAnswer) -> str:
    """A handwritten answer is in a group of its own, so it goes by what was found in it."""
    if answer.answer.damage != "handwritten":
        return answer.shown.group
    checked = answer.checked
    written = answer.shown.chosen or checked.read_as if answer.value is None else ""
    return repr((checked.code, checked.feedback, written))


def _example(answer: MarkedAnswer) -> tuple[str, str]:
    """Return an answer as typed and as read. Of a derivation, that is the line where it fails."""
    checked, text = answer.checked, answer.answer.text
    if answer.answer.damage == "handwritten" and answer.decision:
        text = answer.decision.read_as
    if checked.steps:
        step = first_false_step(checked) or checked.steps[-1]
        lines = marked_lines(text, checked)
        return next(line.typed for line in lines if line.number == step.line), step.read_as
    return (answer.shown.chosen, "") if answer.shown.chosen else (text, checked.read_as)


def _label(answer: MarkedAnswer, lang: Lang) -> str:
    """A mistake that the author foresaw is best named by what they say of it."""
    foreseen = answer.checked.code == "known_mistake" and not answer.carried
    return answer.checked.feedback if foreseen else diagnosis(answer, lang)
