"""Reading one question across the class: each answer, its pictures and its student's own key."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.course.db.tables import Student, Submission, Variant
from grader.course.pictures import evidence
from grader.course.pictures.evidence import Evidence
from grader.course.runtime.services import Services
from grader.course.stale import fingerprint
from grader.course.teaching import stored_marks
from grader.course.teaching.access import roster_of
from grader.course.teaching.decisions import unmarked
from grader.course.teaching.plans import Plan, own_plan
from grader.course.teaching.rubrics import Rubric, rubric_of
from grader.exercise import Variant as Version
from grader.exercise.display.page import Asked, Page, Solution
from grader.language import Lang
from grader.marking.assignment import Item, Slot
from grader.marking.handout import Sheet, variant_of
from grader.marking.results import Attempt, MarkedAnswer
from grader.paper.reading.confusions import doubt_of
from grader.paper.reading.proposal import Doubt, Proposal

Pile = Literal["doubtful", "wrong", "right", "empty", "confirmed"]


@dataclass(frozen=True)
class Card:
    """One student's question. `number` stands for their name when names are hidden.

    What depends on their variant is worked out only for the cards that are shown.
    """

    student: Student
    number: int
    marked: MarkedAnswer
    evidence: Evidence
    item: Item
    sheet: Sheet | None
    lang: Lang
    shown: dict[str, str]

    @property
    def has_work(self) -> bool:
        """Whether there is anything to look at, or to take back."""
        return bool(self.marked.reason.count or self.marked.decision or self.evidence.pages)

    @property
    def is_read(self) -> bool:
        """Whether the reader has a text to propose, or found the boxes empty."""
        found = self.evidence.proposal
        return found is not None and bool(found.text or found.is_blank)

    @property
    def proposal(self) -> Proposal | None:
        """What the reader made of the answer, while that awaits the teacher."""
        is_wanted = self.marked.pending and self.is_read
        return self.evidence.proposal_for(self.marked.answer) if is_wanted else None

    @cached_property
    def variant(self) -> Version:
        return variant_of(self.item, self.sheet).as_shown(self.shown)

    @cached_property
    def page(self) -> Page:
        return self.variant.page(self.lang)

    @property
    def asked(self) -> Asked:
        return next(one for one in self.page.questions if one.id == self.marked.slot.question)

    @cached_property
    def solution(self) -> Solution:
        return self.variant.solution(self.marked.slot.question, self.lang)


@dataclass(frozen=True, slots=True)
class ClassQuestion:
    """A card for each student. `waiting` counts the answers that await a teacher, by slot key."""

    plan: Plan
    slot: Slot
    rubric: Rubric
    cards: list[Card]
    waiting: Counter[str]

    @property
    def uses(self) -> Counter[int]:
        """How many marks come from each criterion, by its number."""
        return Counter(one.number for card in self.cards for one in card.marked.reason.criteria)

    def next_waiting(self) -> Slot | None:
        """Return the next question that has answers waiting, going round to end with this one."""
        slots = self.plan.marking.slots
        after = slots.index(self.slot) + 1
        return next(
            (one for one in (*slots[after:], *slots[:after]) if self.waiting[one.key]), None
        )


class Reading(NamedTuple):
    """A box in the grid of readings, with the `text` that is proposed or was confirmed."""

    card: Card
    attempt: Attempt
    text: str
    pile: Pile
    doubt: Doubt = ""

    @property
    def starts_ticked(self) -> bool:
        """An empty box does not: the answer may be written beside it."""
        return self.pile not in ("doubtful", "empty")


def load(
    sv: Services,
    teacher_id: int,
    assignment_id: int,
    slot_key: str | None,
    lang: Lang,
    *,
    nameless: bool = False,
    only: int | None = None,
) -> ClassQuestion:
    """Return a question, or else the first that has answers waiting, for all or `only` one student.

    `nameless` cards come in an order that does not tell whose they are.
    """
    with sv.transaction() as session:
        plan = own_plan(session, teacher_id, assignment_id)
        plan.require_exercises()
        students = roster_of(session, plan.classroom.id)
        shuffled = sorted(students, key=lambda one: fingerprint((plan.assignment.secret, one.id)))
        numbers = {student.id: number for number, student in enumerate(shuffled, 1)}
        students = [one for one in (shuffled if nameless else students) if only in (None, one.id)]
        copies = stored_marks.marked_class(session, plan, students, lang).copies
        waiting = Counter(one.slot.key for copy in copies for one in copy.answers if one.pending)
        slots = plan.marking.slots
        slot = plan.slot(slot_key or next((s for s in slots if waiting[s.key]), slots[0]).key)
        place, item = plan.place_of(slot), plan.marking.item(slot.item)
        pictures = evidence.gather(session, assignment_id, [place], [one.id for one in students])
        shown = plan.marking.shown(slot.item)
        cards = [
            Card(
                student,
                numbers[student.id],
                copy.answers[slots.index(slot)] if copy.answers else unmarked(slot, lang),
                pictures[student.id][place] if student.id in pictures else Evidence(),
                item,
                copy.sheet,
                lang,
                shown,
            )
            for student, copy in zip(students, copies, strict=True)
        ]
        return ClassQuestion(plan, slot, rubric_of(session, plan, slot), cards, waiting)


def proposed(cards: Sequence[Card]) -> list[Reading]:
    """Return the readings that await the teacher. None of them counts until it is confirmed."""
    return [_reading(card, proposal) for card in cards if (proposal := card.proposal)]


def _reading(card: Card, proposal: Proposal) -> Reading:
    """Those that would lose points are set apart, since a misreading costs most there."""
    if proposal.is_blank:
        return Reading(card, card.marked.shown, "", "empty")
    lang = card.marked.answer.lang
    checker = card.variant.checker(card.marked.slot.question, lang)
    doubt, verdict = doubt_of(proposal, lambda text: checker.check(text, lang))
    pile: Pile = "doubtful" if doubt else "right" if verdict.status == "correct" else "wrong"
    return Reading(card, card.marked.shown, proposal.text, pile, doubt)


def confirmed(sv: Services, question: ClassQuestion) -> list[Reading]:
    """Return the boxes that were read or found empty, even those that another answer outweighs."""
    with sv.transaction() as session:
        attempts = _handwritten(session, question)
    return [
        Reading(card, attempt, decision.read_as, "confirmed")
        for card in question.cards
        if card.evidence.crops
        and (attempt := attempts.get((card.student.id, card.evidence.paper)))
        and (decision := attempt.decision)
        and decision.score is None
    ]


def _handwritten(session: Session, question: ClassQuestion) -> dict[tuple[int, str], Attempt]:
    item_id, question_id = question.plan.place_of(question.slot)
    rows = session.execute(
        select(Variant.student_id, *stored_marks.ATTEMPT_COLUMNS)
        .join(Submission)
        .where(Variant.item_id == item_id, Variant.current, Submission.question == question_id)
        .where(Submission.damage == "handwritten", Submission.withdrawn_at.is_(None))
    )
    return {
        (row.student_id, row.answer): stored_marks.attempt_of(row) for row in rows if row.verdict
    }
