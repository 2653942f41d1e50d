"""Students' requests to look again, and the teacher's replies."""

from collections import defaultdict
from dataclasses import replace
from typing import NamedTuple

from sqlalchemy import select, update

from grader.course.db.tables import Item, Relook, Student, Submission, Variant
from grader.course.errors import Conflict
from grader.course.runtime.services import Services
from grader.course.teaching import fields, stored_marks
from grader.course.teaching.access import as_id, one
from grader.course.teaching.decisions import Bench
from grader.course.teaching.plans import own_plan
from grader.course.teaching.review import Posed, posed
from grader.course.teaching.rulings import MAX_COMMENT, Ruling, share_of
from grader.language import Lang, Text
from grader.marking.assignment import Slot
from grader.marking.results import Attempt, MarkedAnswer

ANSWERED = Text(
    "This request has already had a reply, so yours was not sent.",
    "Cette demande a déjà reçu une réponse : la vôtre n’a pas été envoyée.",
)


class Request(NamedTuple):
    """A student's `messages` about one question, of which `relook` is the latest.

    `answered` are their earlier ones, which have had a reply.
    `marked` is the question as it now stands, unless they have since taken `new_values`.
    `earlier` is the answer that they asked about, if it is no longer the one shown.
    """

    relook: Relook
    messages: list[Relook]
    answered: list[Relook]
    student: Student
    slot: Slot | None
    marked: MarkedAnswer | None
    posed: Posed | None
    earlier: Attempt | None
    new_values: bool


def requests(sv: Services, teacher_id: int, assignment_id: int, lang: Lang) -> list[Request]:
    """Return the requests that have had no reply, oldest first."""
    with sv.transaction() as session:
        plan = own_plan(session, teacher_id, assignment_id)
        waiting = session.execute(
            select(Relook, Student, Variant.current, *stored_marks.ATTEMPT_COLUMNS)
            .join(Student, Student.id == Relook.student_id)
            .outerjoin(Variant, Variant.id == Relook.variant_id)
            .outerjoin(Submission, Submission.id == Relook.submission_id)
            .where(Relook.item_id.in_(plan.item_ids().values()), Relook.answered_at.is_(None))
            .order_by(Relook.id)
        ).all()
        askers = list(dict.fromkeys(row[1] for row in waiting))
        marks = stored_marks.marked_class(session, plan, askers, lang)
        past = select(Relook).where(
            Relook.item_id.in_(plan.item_ids().values()),
            Relook.student_id.in_([student.id for student in askers]),
            Relook.answered_at.is_not(None),
        )
        answered = defaultdict(list)
        for relook in session.scalars(past.order_by(Relook.id)):
            answered[_subject(relook)].append(relook)
    copies, slots = dict(zip(askers, marks.copies, strict=True)), plan.slots()
    found: dict[tuple[object, ...], Request] = {}
    for row in waiting:
        relook, student, is_current = row[:3]
        slot, copy = slots.get((relook.item_id, relook.question)), copies[student]
        new_values = plan.assignment.mode == "practice" and is_current is False
        marked = next((a for a in copy.answers if a.slot == slot and not new_values), None)
        is_shown = marked is not None and marked.answer.ref == relook.submission_id
        key = _subject(relook)
        found[key] = Request(
            relook,
            [*(found[key].messages if key in found else ()), relook],
            answered[key],
            student,
            slot,
            marked,
            posed(marks, slot, copy.sheet) if slot and not new_values else None,
            stored_marks.attempt_of(row) if row.verdict and not is_shown else None,
            new_values,
        )
    return list(found.values())


def _subject(relook: Relook) -> tuple[object, ...]:
    return relook.student_id, relook.item_id, relook.variant_id, relook.question


def reply(
    sv: Services,
    teacher_id: int,
    assignment_id: int,
    relook_id: int,
    message: str,
    points: float | None = None,
    seen: str | None = None,
) -> None:
    """Answer a request and those before it, and give other points if need be."""
    with sv.transaction() as session:
        plan = own_plan(session, teacher_id, assignment_id)
        asked = select(Relook).join(Item).where(Item.assignment_id == assignment_id)
        relook = one(session, asked.where(Relook.id == as_id(relook_id)))
        message, now = fields.paragraphs("reply", message, MAX_COMMENT), sv.now()
        same = {
            name: getattr(relook, name)
            for name in ("student_id", "item_id", "variant_id", "question")
        }
        unanswered = update(Relook).filter_by(**same, answered_at=None)
        replied = {"answered_at": now, "answered_by": teacher_id}
        answering = unanswered.filter_by(id=relook_id).values(reply=message, **replied)
        if session.scalar(answering.returning(Relook.id)) is None:
            raise Conflict(ANSWERED, "answered")
        session.execute(unanswered.where(Relook.id < relook_id).values(**replied, read_at=now))
        if slot := plan.slots().get((relook.item_id, relook.question)):
            student = session.get_one(Student, relook.student_id)
            bench = Bench.open(session, plan, slot, student, teacher_id, now)
            _record(bench, relook, share_of(points, slot.points), message, seen)


def _record(bench: Bench, relook: Relook, share: float | None, note: str, seen: str | None) -> None:
    """Give the points to the answer that the teacher meant, and put the reply in History."""
    session, shown = bench.session, bench.marked().shown
    is_past = bench.plan.assignment.mode == "practice" and relook.variant_id != bench.variant_id
    # A form that does not say what it showed is about the answer that the student asked about.
    is_replaced = not seen and relook.submission_id not in (None, shown.answer.ref)
    if share is not None and not (is_past or is_replaced):
        if bench.decide(Ruling(share), seen, "request", note):
            return
    elif share is not None and relook.submission_id and relook.variant_id:
        asked_about = select(*stored_marks.ATTEMPT_COLUMNS).filter_by(id=relook.submission_id)
        attempt = stored_marks.attempt_of(session.execute(asked_about).one())
        then = replace(bench, variant_id=relook.variant_id)
        then.add(Ruling(share), attempt, exact=True, outranks=None)
    bench.remark("request", note)
