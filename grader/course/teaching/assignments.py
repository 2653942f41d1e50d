"""Setting work: its terms, when students see it, their extensions, and giving it back."""

from dataclasses import asdict, dataclass, field, fields, replace
from datetime import datetime
from typing import Any, Literal

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from grader.course.assignments.terms import policy_of
from grader.course.db.tables import Assignment, Extension, Item, Student, Variant
from grader.course.errors import Refused
from grader.course.grading import remark
from grader.course.grading.weights import reweighing
from grader.course.jobs import jobs
from grader.course.runtime.services import Services
from grader.course.teaching import regrade
from grader.course.teaching.access import own_assignment, own_class, student_in
from grader.course.teaching.fields import BadField, between, line, paragraphs
from grader.course.teaching.plans import items_of, own_plan
from grader.language import Lang, Text
from grader.marking.policy import Policy

Mode = Literal["practice", "homework", "exam"]
MODES: tuple[Mode, ...] = ("practice", "homework", "exam")

MAX_INSTRUCTIONS = 10_000
MAX_SCALE = 1000
MAX_ATTEMPTS = 100

BEFORE_OPENING = Text("This must come after the opening.", "Cette date doit suivre l’ouverture.")
BEFORE_DEADLINE = Text(
    "This must come after the deadline.", "Cette date doit suivre la date limite."
)
NO_DEADLINE = Text(
    "This assignment has no deadline to extend.", "Ce devoir n’a pas de date limite à prolonger."
)
PRACTICE_IS_FIXED = Text(
    "Students have opened this assignment, so it can no longer become or stop being practice, "
    "which shows the solutions. Copy it instead.",
    "Des élèves ont ouvert ce devoir : il ne peut plus devenir ni cesser d’être un entraînement, "
    "où les corrigés sont visibles. Faites-en plutôt une copie.",
)

# A change to one of these may change a score.
_BEARING_ON_SCORES = (
    "mode",
    "policy",
    "attempts",
    "due_at",
    "accept_late",
    "late_penalty",
    "closes_at",
)


@dataclass(frozen=True, slots=True)
class AssignmentSettings:
    """All that a teacher says of an assignment but its exercises: see the table's columns."""

    title: str
    mode: Mode = "homework"
    lang: Lang = "en"
    instructions: str = ""
    scale: float = 20.0
    policy: Policy = field(default_factory=Policy)
    attempts: int | None = None
    opens_at: datetime | None = None
    due_at: datetime | None = None
    accept_late: bool = False
    late_penalty: float = 0.0
    closes_at: datetime | None = None


def terms_of(assignment: Assignment) -> AssignmentSettings:
    """Return an assignment's terms."""
    stored = {
        column.name: getattr(assignment, column.name) for column in fields(AssignmentSettings)
    }
    return replace(AssignmentSettings(**stored), policy=policy_of(assignment))


def _columns(terms: AssignmentSettings) -> dict[str, Any]:
    """Check the terms, and return them as they are stored."""
    terms = replace(
        terms,
        title=line("title", terms.title),
        instructions=paragraphs("instructions", terms.instructions, MAX_INSTRUCTIONS),
        closes_at=terms.closes_at if terms.accept_late and terms.due_at else None,
    )
    between("scale", terms.scale, 1, MAX_SCALE)
    between("late_penalty", terms.late_penalty, 0, 1)
    if terms.attempts is not None:
        between("attempts", terms.attempts, 1, MAX_ATTEMPTS)
    if terms.opens_at and terms.due_at and terms.due_at <= terms.opens_at:
        raise BadField("due_at", BEFORE_OPENING)
    if terms.due_at and terms.closes_at and terms.closes_at <= terms.due_at:
        raise BadField("closes_at", BEFORE_DEADLINE)
    return asdict(terms)


def _insert(session: Session, class_id: int, terms: AssignmentSettings, now: datetime) -> int:
    assignment = Assignment(class_id=class_id, created_at=now, **_columns(terms))
    session.add(assignment)
    session.flush()
    return assignment.id


def create(sv: Services, teacher_id: int, class_id: int, terms: AssignmentSettings) -> int:
    """Start an assignment that students cannot see yet, and return its id."""
    with sv.transaction() as session:
        return _insert(session, own_class(session, teacher_id, class_id).id, terms, sv.now())


def duplicate(sv: Services, teacher_id: int, assignment_id: int, class_id: int) -> int:
    """Set the same exercises to a class, as a draft with no dates and other variants."""
    with sv.transaction() as session:
        source = own_assignment(session, teacher_id, assignment_id)
        terms = replace(terms_of(source), opens_at=None, due_at=None, closes_at=None)
        copy_id = _insert(session, own_class(session, teacher_id, class_id).id, terms, sv.now())
        kept = ("position", "exercise", "own_exercise_id", "spec_id", "points", "dropped")
        session.add_all(
            Item(assignment_id=copy_id, **{name: getattr(item, name) for name in kept})
            for item in items_of(session, source.id)
        )
    return copy_id


def change(
    sv: Services, teacher_id: int, assignment_id: int, terms: AssignmentSettings
) -> int | None:
    """Replace the terms. If marks must be worked out again, return the id of the job that does."""
    with sv.transaction() as session:
        assignment = own_assignment(session, teacher_id, assignment_id)
        old, new = asdict(terms_of(assignment)), _columns(terms)
        if (old["mode"] == "practice") != (new["mode"] == "practice"):
            opened = select(Variant.id).join(Item).where(Item.assignment_id == assignment_id)
            if assignment.published and session.scalar(opened.limit(1)):
                raise BadField("mode", PRACTICE_IS_FIXED)
        with reweighing(session, assignment_id, teacher_id, sv.now()):
            for name, value in new.items():
                setattr(assignment, name, value)
        job_id = None
        if any(old[name] != new[name] for name in _BEARING_ON_SCORES):
            job_id = regrade.queue_remarking(session, assignment, teacher_id, "terms", sv.now())
    if job_id is not None:
        jobs.launch(sv, job_id)
    return job_id


def set_published(sv: Services, teacher_id: int, assignment_id: int, *, published: bool) -> None:
    """Show the assignment to the class, or hide it again. No answer is lost."""
    with sv.transaction() as session:
        plan = own_plan(session, teacher_id, assignment_id)
        if published:
            plan.require_exercises()
        plan.assignment.published = published


def set_released(sv: Services, teacher_id: int, assignment_id: int, *, released: bool) -> None:
    """Close the assignment and show students their marks and the solutions, or take that back."""
    with sv.transaction() as session:
        plan = own_plan(session, teacher_id, assignment_id)
        if released:
            plan.require_exercises()
            plan.assignment.published = True
        plan.assignment.released_at = (
            (plan.assignment.released_at or sv.now()) if released else None
        )


def erase(sv: Services, teacher_id: int, assignment_id: int) -> None:
    """Delete an assignment for good, with every answer and mark."""
    with sv.transaction() as session:
        session.delete(own_assignment(session, teacher_id, assignment_id))


def extensions(sv: Services, teacher_id: int, assignment_id: int) -> list[tuple[Student, datetime]]:
    """Return the students who have a deadline of their own."""
    query = select(Student, Extension.due_at).join(Extension).order_by(Student.position)
    with sv.transaction() as session:
        own_assignment(session, teacher_id, assignment_id)
        return list(session.execute(query.where(Extension.assignment_id == assignment_id)))


def extend(
    sv: Services, teacher_id: int, assignment_id: int, student_id: int, until: datetime | None
) -> None:
    """Give one student a later deadline, or with None take it back. Their marks follow."""
    with sv.transaction() as session:
        assignment = own_assignment(session, teacher_id, assignment_id)
        student_in(session, assignment.class_id, student_id)
        key = {"assignment_id": assignment_id, "student_id": student_id}
        if until is None:
            session.execute(delete(Extension).filter_by(**key))
        elif assignment.due_at is None:
            raise Refused(NO_DEADLINE, "no_deadline")
        elif until <= assignment.due_at:
            raise BadField("until", BEFORE_DEADLINE)
        else:
            session.merge(Extension(**key, due_at=until))
        session.flush()
        remark.remark(
            session,
            assignment_id,
            now=sv.now(),
            cause="extension",
            student_ids=[student_id],
            teacher_id=teacher_id,
        )
