"""Marking one answer, one exercise, one copy and one class, each built on the one before."""

import logging
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from types import MappingProxyType
from typing import Any

from grader.checking import Meaning, Verdict
from grader.errors import GraderError
from grader.exercise import Variant
from grader.language import Lang, Text
from grader.marking.assignment import Assignment, Item, Slot
from grader.marking.carried_errors import carry
from grader.marking.group_keys import group_key, lone_key
from grader.marking.handout import variant_of
from grader.marking.judging import examine, overruled
from grader.marking.policy import Policy
from grader.marking.results import (
    Answer,
    Copy,
    Decision,
    MarkedAnswer,
    MarkedClass,
    MarkedCopy,
    same_answer,
)

Progress = Callable[[int, int], None]

PILE = 100
"""So many copies are marked together, between two reports of progress."""

_log = logging.getLogger(__name__)
_NONE: Mapping[str, Any] = MappingProxyType({})
_OUR_FAULT = Text(
    "This answer could not be marked automatically, through no fault of yours.",
    "Cette réponse n’a pas pu être corrigée automatiquement ; vous n’y êtes pour rien.",
)


class _Marker:
    """Marks one student's questions of one exercise, in order, remembering their wrong results."""

    def __init__(self, variant: Variant, policy: Policy, lang: Lang) -> None:
        self.variant = variant
        self.policy = policy
        self.lang = lang
        self.credit = policy.credit
        self.wrong: dict[str, Meaning] = {}

    def mark(
        self, slot: Slot, answers: Sequence[Answer], decision: Decision | None = None
    ) -> MarkedAnswer:
        candidates = _candidates(answers, self.policy, self.lang)
        marked, wrong = self._try(slot, candidates[-1], decision)
        for answer in candidates[-2::-1]:
            earlier = self._try(slot, answer, decision)
            if _rank(earlier[0]) > _rank(marked):
                marked, wrong = earlier
        if wrong and wrong.sound:
            self.wrong[slot.question] = wrong
        return marked

    def _try(
        self, slot: Slot, answer: Answer, decision: Decision | None
    ) -> tuple[MarkedAnswer, Meaning | None]:
        """Mark an answer, and return what it stands for too if it is wrong."""
        decision, spare = _applicable(decision, answer)
        checker = self.variant.checker(slot.question, answer.lang)
        typed = read = examine(checker, answer, self.credit)
        if typed.verdict.status == "correct" and decision is None:
            right, reference = typed.verdict, typed.reference
            return MarkedAnswer(slot, answer, right, right, reference=reference, spare=spare), None
        if decision and decision.read_as:
            reread = replace(answer, text=decision.read_as, damage="", numeric=False)
            read = examine(checker, reread, self.credit)
        verdict, carried = carry(self.variant, slot.question, read, self.wrong, self.policy)
        question = partial(self.variant.question, slot.question, answer.lang)
        marked = MarkedAnswer(
            slot=slot,
            answer=answer,
            verdict=overruled(verdict, decision, answer.lang),
            checked=typed.verdict,
            carried=carried,
            decision=decision,
            group=group_key(slot.key, question, typed, carried if read is typed else ()),
            value=read.value,
            reference=read.reference,
            spare=spare,
            chosen=typed.meaning.key if typed.meaning and slot.kind == "choice" else "",
        )
        return marked, read.meaning


def _candidates(answers: Sequence[Answer], policy: Policy, lang: Lang) -> Sequence[Answer]:
    """Return the answers that may count. A blank never takes the place of an answer."""
    if len(answers) == 1:
        return answers
    written = [answer for answer in answers if answer.text.strip() or answer.damage]
    if not written:
        return answers[-1:] or [Answer("", lang)]
    return {"last": written[-1:], "first": written[:1], "best": written}[policy.resubmissions]


def _rank(marked: MarkedAnswer) -> tuple[bool, bool, float]:
    """An answer that awaits the teacher may prove the best, unless another has full marks."""
    return marked.verdict.score >= 1, marked.verdict.needs_teacher, marked.verdict.score


def _applicable(
    decision: Decision | None, answer: Answer
) -> tuple[Decision | None, Decision | None]:
    """Return the decision first if it bears on this answer, and second if on another."""
    if decision is None or decision.answer is None:
        return decision, None
    return (decision, None) if same_answer(decision.answer, answer.text) else (None, decision)


def mark_exercise(
    item: Item,
    variant: Variant,
    answers: Mapping[str, Sequence[Answer]],
    policy: Policy,
    decisions: Mapping[str, Decision] = _NONE,
    lang: Lang | None = None,
) -> dict[str, MarkedAnswer]:
    """Mark every question of an exercise. Everything is by question id; answers run oldest first.

    `lang` is that of the feedback on questions with no answer.
    """
    marker = _Marker(variant, policy, lang or "en")
    return {
        slot.question: marker.mark(
            slot, answers.get(slot.question, ()), decisions.get(slot.question)
        )
        for slot in item.slots
    }


def mark_answer(
    item: Item,
    variant: Variant,
    question: str,
    answer: Answer,
    earlier: Mapping[str, Answer],
    policy: Policy,
) -> MarkedAnswer:
    """Mark one answer as it comes, given the student's answers to the other questions."""
    marker = _Marker(variant, policy, answer.lang)
    slots = {slot.question: slot for slot in item.slots}
    for source in variant.exercise.depends_on(question):
        if source in earlier:
            marker.mark(slots[source], [earlier[source]])
    return marker.mark(slots[question], [answer])


def mark_copy(
    assignment: Assignment, copy: Copy, lang: Lang, decisions: Mapping[str, Decision] = _NONE
) -> MarkedCopy:
    """Mark one student's copy. A fault of ours sends the answer to the teacher, not to a zero."""
    return _mark_pile(assignment, [copy], lang, {copy.student.id: decisions})[0]


class _OpenCopy:
    """A copy that is being marked. It has no markers if it is absent or held."""

    def __init__(
        self, assignment: Assignment, copy: Copy, lang: Lang, decisions: Mapping[str, Decision]
    ) -> None:
        self.copy = copy
        self.decisions = decisions
        self.answers: list[MarkedAnswer] = []
        self.markers: dict[str, _Marker] = {}
        if copy.answers and not copy.held:
            try:
                self.markers = {
                    item.key: _Marker(variant_of(item, copy.sheet), assignment.policy, lang)
                    for item in assignment.items
                }
            except GraderError as error:
                self.copy = replace(copy, held=str(error), stand_in=False)

    def closed(self, assignment: Assignment) -> MarkedCopy:
        copy = self.copy
        if not self.markers:
            return MarkedCopy(copy.student, copy.sheet, (), None, copy.held, copy.stand_in)
        mark = assignment.mark(sum([answer.points for answer in self.answers]))
        return MarkedCopy(copy.student, copy.sheet, tuple(self.answers), mark)


def _mark_pile(
    assignment: Assignment,
    copies: Sequence[Copy],
    lang: Lang,
    decisions: Mapping[str, Mapping[str, Decision]],
) -> list[MarkedCopy]:
    """Mark question by question: like answers in a row keep the processor's caches warm."""
    pile = [_OpenCopy(assignment, c, lang, decisions.get(c.student.id, _NONE)) for c in copies]
    handed_in = [opened for opened in pile if opened.markers]
    for slot in assignment.slots:
        for opened in handed_in:
            marker, decision = opened.markers[slot.item], opened.decisions.get(slot.key)
            opened.answers.append(_mark_safely(marker, slot, opened.copy, decision))
    return [opened.closed(assignment) for opened in pile]


def _mark_safely(
    marker: _Marker, slot: Slot, copy: Copy, decision: Decision | None
) -> MarkedAnswer:
    answers = copy.answers.get(slot.key, ())
    try:
        return marker.mark(slot, answers, decision)
    except Exception as error:
        _log.error("%s could not be marked: %r", slot.key, error)
        _log.debug("The fault was here:", exc_info=True)
    answer = _candidates(answers, marker.policy, marker.lang)[-1]
    decision, spare = _applicable(decision, answer)
    fault = Verdict("invalid", 0, "our_fault", _OUR_FAULT.say(answer.lang))
    group = lone_key(slot.key, answer)
    verdict = overruled(fault, decision, answer.lang)
    return MarkedAnswer(slot, answer, verdict, fault, (), decision, group, spare=spare)


def mark_class(
    assignment: Assignment,
    copies: Iterable[Copy],
    lang: Lang,
    decisions: Mapping[str, Mapping[str, Decision]] = _NONE,
    progress: Progress | None = None,
) -> MarkedClass:
    """Mark every copy. `decisions` is by student id, then by question key."""
    copies = tuple(copies)
    marked: list[MarkedCopy] = []
    for start in range(0, len(copies), PILE):
        marked += _mark_pile(assignment, copies[start : start + PILE], lang, decisions)
        if progress:
            progress(len(marked), len(copies))
    return MarkedClass(assignment, lang, tuple(marked))
