"""From facts to marks. `mark_copy` is the one rule: whatever shows a mark shows its result."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from types import MappingProxyType
from typing import Any, NamedTuple

from grader.errors import GraderError
from grader.exercise import Variant
from grader.language import Lang
from grader.marking.assignment import Assignment, Item, on_scale
from grader.marking.facts import Answer, Copy, Groups
from grader.marking.handout import variant_of
from grader.marking.policy import Policy
from grader.marking.questions import ExerciseMarker
from grader.marking.results import MarkedAnswer, MarkedClass, MarkedCopy
from grader.marking.students import Student

Progress = Callable[[int, int], None]
"""Told (done, total) as a long job goes."""

COPIES_BETWEEN_REPORTS = 100

_NONE: Mapping[str, Any] = MappingProxyType({})


class Score(NamedTuple):
    """All that the total needs to know of a question's mark."""

    share: float
    waiting: bool
    handed_in: bool


def mark_copy(
    assignment: Assignment,
    copy: Copy,
    lang: Lang,
    groups: Groups = _NONE,
    *,
    variants: Mapping[str, Variant] = _NONE,
    only: Collection[str] | None = None,
    known: Mapping[str, Score] = _NONE,
) -> MarkedCopy:
    """Mark one student's copy. `lang` is that of the feedback on questions with no answer.

    The rest saves work, and changes no result. `variants` are the student's, by exercise, if
    they are at hand. With `only`, just those questions are marked and returned, and the total
    takes the others' scores as `known`.
    """
    if copy.held or not (copy.answers or copy.rulings or known):
        return MarkedCopy(copy.student, copy.sheet, (), None, copy.held, copy.stand_in)
    answers: list[MarkedAnswer] = []
    for item in assignment.items:
        slots = {slot.question: slot for slot in assignment.slots if slot.item == item.key}
        wanted = [question for question in slots if only is None or slots[question].key in only]
        if not wanted:
            continue
        try:
            variant = variants.get(item.key) or variant_of(item, copy.sheet)
        except GraderError as error:
            return MarkedCopy(copy.student, copy.sheet, (), None, held=str(error))
        marker = ExerciseMarker(slots, variant, copy, assignment.policy, groups, lang)
        answers += map(marker.mark, wanted)
    scores = {
        **known,
        **{a.slot.key: Score(a.score, bool(a.reason.awaiting), a.handed_in) for a in answers},
    }
    return _added_up(assignment, copy, tuple(answers), scores)


def _added_up(
    assignment: Assignment,
    copy: Copy,
    answers: tuple[MarkedAnswer, ...],
    scores: Mapping[str, Score],
) -> MarkedCopy:
    marked = [(slot, scores[slot.key]) for slot in assignment.slots if slot.key in scores]
    if not any(score.handed_in for _, score in marked):
        return MarkedCopy(copy.student, copy.sheet, answers, None, rulings=copy.rulings)
    earned = assignment.mark(sum([score.share * slot.points for slot, score in marked]))
    mark = max(earned, on_scale(copy.floor, 1, assignment.scale)) if copy.floor else earned
    return MarkedCopy(
        copy.student,
        copy.sheet,
        answers,
        mark,
        pending=sum([score.waiting and not slot.dropped for slot, score in marked]),
        earned=earned if earned < mark else None,
        rulings=copy.rulings,
        floor=copy.floor,
    )


def mark_class(
    assignment: Assignment,
    copies: Iterable[Copy],
    lang: Lang,
    groups: Groups = _NONE,
    progress: Progress | None = None,
) -> MarkedClass:
    """Mark every copy."""
    copies = tuple(copies)
    marked = []
    for done, copy in enumerate(copies, 1):
        marked.append(mark_copy(assignment, copy, lang, groups))
        if progress and (done % COPIES_BETWEEN_REPORTS == 0 or done == len(copies)):
            progress(done, len(copies))
    return MarkedClass(assignment, lang, tuple(marked), groups)


def mark_exercise(
    item: Item,
    variant: Variant,
    answers: Mapping[str, Sequence[Answer]],
    policy: Policy,
    lang: Lang | None = None,
) -> dict[str, MarkedAnswer]:
    """Mark an exercise by itself, for a trial. Everything is by question id."""
    by_key = {slot.key: answers.get(slot.question, ()) for slot in item.slots}
    alone = Assignment("", (item,), policy)
    marked = mark_copy(alone, Copy(Student(""), by_key), lang or "en", variants={item.key: variant})
    return {answer.slot.question: answer for answer in marked.answers}
