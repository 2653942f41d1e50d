"""What is left for the teacher to look at: like answers in groups, and students' requests."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from sqlalchemy import select, update

from grader.course.db.tables import Item, Relook, Student
from grader.course.errors import Conflict
from grader.course.runtime.services import Services
from grader.course.teaching import fields, stored_marks
from grader.course.teaching.access import as_id, one
from grader.course.teaching.decisions import MAX_COMMENT, Bench, Ruling, share_of
from grader.course.teaching.plans import own_plan
from grader.exercise import Asked
from grader.language import Lang, Text
from grader.marking.assignment import Slot
from grader.marking.handout import Sheet, variant_of
from grader.marking.results import MarkedAnswer, MarkedClass
from grader.marking.review import ReviewGroup, review_groups

ANSWERED = Text("This request has had its reply.", "Cette demande a déjà reçu sa réponse.")


@dataclass(frozen=True, slots=True)
class Piles:
    """The groups that only the teacher can mark, the wrong ones, and those decided on."""

    queue: list[ReviewGroup]
    wrong: list[ReviewGroup]
    settled: list[ReviewGroup]


class Posed(NamedTuple):
    """A question as one student saw it, and its answer in Markdown."""

    exercise: str
    asked: Asked
    expected: str


class Request(NamedTuple):
    """A request to look again. `marked` is None if the student has no mark any more."""

    relook: Relook
    student: Student
    slot: Slot | None
    marked: MarkedAnswer | None
    posed: Posed | None


def piles(marks: MarkedClass) -> Piles:
    """Sort a class's answers. Wrong ones come with the commonest first."""
    copies = (replace(copy, answers=tuple(map(_filed, copy.answers))) for copy in marks.copies)
    groups = review_groups(replace(marks, copies=tuple(copies)))
    undecided = [group for group in groups if not group.pending and not group.example.decision]
    return Piles(
        [group for group in groups if group.pending],
        sorted(undecided, key=lambda group: -len(group.members)),
        [group for group in groups if not group.pending and group.example.decision],
    )


def _filed(marked: MarkedAnswer) -> MarkedAnswer:
    """Keep apart the like answers on which the teacher has said different things.

    Two specs may have one id, so a stored key is only sure to be unique within its question.
    """
    decision = marked.decision
    if decision is None:
        return replace(marked, group=marked.group and f"{marked.slot.key} {marked.group}")
    if marked.answer.ref is None:  # Points for no answer are on the student's copy alone.
        return replace(marked, group="")
    said = (marked.slot.key, marked.group, decision.score, decision.read_as, decision.comment)
    return replace(marked, group=repr(said))


def posed(marks: MarkedClass, slot: Slot, sheet: Sheet | None) -> Posed:
    """Return a question on a student's own data."""
    variant = variant_of(marks.assignment.item(slot.item), sheet)
    page = variant.page(marks.lang)
    asked = next(asked for asked in page.questions if asked.id == slot.question)
    return Posed(page.title, asked, variant.solution(slot.question, marks.lang).answer)


def with_questions(
    marks: MarkedClass, groups: Sequence[ReviewGroup]
) -> list[tuple[ReviewGroup, Posed]]:
    """Return each group with the question as its first member saw it."""
    sheets = {copy.student.id: copy.sheet for copy in marks.copies}
    return [(g, posed(marks, g.slot, sheets[g.members[0].student.id])) for g in groups]


def requests(sv: Services, teacher_id: int, assignment_id: int, lang: Lang) -> list[Request]:
    """Return the requests that have had no reply, oldest first."""
    with sv.transaction() as session:
        plan = own_plan(session, teacher_id, assignment_id)
        waiting = session.execute(
            select(Relook, Student)
            .join(Student)
            .where(Relook.item_id.in_(plan.item_ids().values()), Relook.answered_at.is_(None))
            .order_by(Relook.id)
        ).all()
        askers = list(dict.fromkeys(student for _, student in waiting))
        marks = stored_marks.marked_class(session, plan, askers, lang)
    copies, slots = dict(zip(askers, marks.copies, strict=True)), plan.slots()
    found = []
    for relook, student in waiting:
        slot, copy = slots.get((relook.item_id, relook.question)), copies[student]
        marked = next((answer for answer in copy.answers if answer.slot == slot), None)
        question = posed(marks, slot, copy.sheet) if slot else None
        found.append(Request(relook, student, slot, marked, question))
    return found


def reply(
    sv: Services,
    teacher_id: int,
    assignment_id: int,
    relook_id: int,
    message: str,
    points: float | None = None,
) -> None:
    """Answer a request, and give other points for the question if need be."""
    with sv.transaction() as session:
        plan = own_plan(session, teacher_id, assignment_id)
        asked = select(Relook).join(Item).where(Item.assignment_id == assignment_id)
        relook = one(session, asked.where(Relook.id == as_id(relook_id)))
        message = fields.paragraphs("reply", message, MAX_COMMENT)
        slot = plan.slots().get((relook.item_id, relook.question))
        if slot and points is not None:
            bench = Bench(session, plan, slot, teacher_id, sv.now())
            bench.decide_one(relook.student_id, Ruling(share_of(points, slot.points)), "request")
        answering = (
            update(Relook)
            .filter_by(id=relook_id, answered_at=None)
            .values(reply=message, answered_at=sv.now(), answered_by=teacher_id)
        )
        if session.scalar(answering.returning(Relook.id)) is None:
            raise Conflict(ANSWERED, "answered")
