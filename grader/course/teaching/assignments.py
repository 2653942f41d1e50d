"""Setting work: its terms, when students see it, their extensions, and giving it back."""

from dataclasses import asdict, dataclass, field, fields, replace
from datetime import datetime
from operator import attrgetter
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
from grader.course.stale import fingerprint, require_unchanged
from grader.course.teaching import leaks, regrade
from grader.course.teaching.access import own_assignment, own_class, student_in
from grader.course.teaching.consent import Consent, Consequence
from grader.course.teaching.consequences import asking
from grader.course.teaching.copying import copy_as_drafts
from grader.course.teaching.fields import BadField, between, line, paragraphs
from grader.course.teaching.locks import locked_assignment
from grader.course.teaching.plans import plan_of
from grader.course.teaching.roster import names_of
from grader.language import Lang, Text
from grader.marking.policy import Policy

Mode = Literal["practice", "homework", "exam"]
MODES: tuple[Mode, ...] = ("practice", "homework", "exam")

MAX_INSTRUCTIONS = 10_000
MAX_SCALE = 1000
MAX_ATTEMPTS = 100
USUAL_ATTEMPTS = 3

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
LATE_REFUSED = Text(
    "Late work is refused, since “Accept answers after the deadline” is not ticked. The penalty "
    "applies to no new answer, and no “Until” date is kept.",
    "Les retards sont refusés, car « Accepter les réponses après la date limite » n’est pas coché. "
    "La pénalité ne s’applique à aucune nouvelle réponse, et aucune date de fin n’est gardée.",
)
NEVER_LATE = Text(
    "There is no deadline, so no answer is late. The penalty has no effect, and no “Until” date "
    "is kept.",
    "Sans date limite, aucune réponse n’est en retard. La pénalité est sans effet, et aucune date "
    "de fin n’est gardée.",
)
ATTEMPTS_UNLIMITED = Text(
    "Practice has no limit on attempts, so that number has no effect.",
    "En entraînement, les essais ne sont pas limités : ce nombre est sans effet.",
)
LESS_TIME = Text(
    "{name} loses time that an extension gave.", "{name} perd du temps accordé par un délai."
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


def seen_of(terms: AssignmentSettings) -> str:
    """Return what a form that shows these settings says it was drawn from."""
    return fingerprint(asdict(terms))


def _unused_late_work(terms: AssignmentSettings) -> Text | None:
    is_filled_in = terms.late_penalty or terms.closes_at
    if terms.due_at is None:
        return NEVER_LATE if is_filled_in or terms.accept_late else None
    return LATE_REFUSED if is_filled_in and not terms.accept_late else None


def without_effect(terms: AssignmentSettings, old: AssignmentSettings) -> list[Consequence]:
    """Return the warnings about what differs from `old`, and is cancelled by another setting."""
    found = []
    unused = _unused_late_work(terms)
    late_work = attrgetter("accept_late", "late_penalty", "closes_at")
    if unused and (unused, late_work(terms)) != (_unused_late_work(old), late_work(old)):
        found.append(Consequence(unused))
    if terms.mode == "practice" and terms.attempts not in (None, old.attempts):
        found.append(Consequence(ATTEMPTS_UNLIMITED))
    return found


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


def _insert(
    session: Session, class_id: int, terms: AssignmentSettings, now: datetime
) -> Assignment:
    assignment = Assignment(class_id=class_id, created_at=now, **_columns(terms))
    session.add(assignment)
    session.flush()
    return assignment


def create(
    sv: Services,
    teacher_id: int,
    class_id: int,
    terms: AssignmentSettings,
    consent: Consent | None = None,
) -> int:
    """Start an assignment that students cannot see yet, and return its id."""
    with sv.transaction() as session:
        assignment = _insert(session, own_class(session, teacher_id, class_id).id, terms, sv.now())
        if consent:
            consent.require(without_effect(terms, AssignmentSettings("", attempts=USUAL_ATTEMPTS)))
    return assignment.id


def duplicate(
    sv: Services, teacher_id: int, assignment_id: int, class_id: int, consent: Consent | None = None
) -> int:
    """Set the same exercises to a class, as a draft with no dates and other variants."""
    with sv.transaction() as session:
        source = own_assignment(session, teacher_id, assignment_id)
        undated = dict.fromkeys(("opens_at", "due_at", "closes_at", "dated_on"))
        target = own_class(session, teacher_id, class_id)
        [copy_id] = copy_as_drafts(session, {source: undated}, target.id, sv.now())
        copy = session.get_one(Assignment, copy_id)
        if consent:
            consent.require(leaks.told(leaks.leaks_of(session, copy, sv.now())))
    return copy.id


def change(
    sv: Services,
    teacher_id: int,
    assignment_id: int,
    terms: AssignmentSettings,
    *,
    seen: str | None = None,
    consent: Consent | None = None,
) -> int | None:
    """Replace the terms. If marks must be worked out again, return the id of the job that does."""
    with sv.transaction() as session:
        assignment = locked_assignment(session, teacher_id, assignment_id)
        stored = terms_of(assignment)
        old, new = asdict(stored), _columns(terms)
        if new != old:
            require_unchanged(seen, old)
        if (old["mode"] == "practice") != (new["mode"] == "practice"):
            opened = select(Variant.id).join(Item).where(Item.assignment_id == assignment_id)
            if assignment.published and session.scalar(opened.limit(1)):
                raise BadField("mode", PRACTICE_IS_FIXED)
        with (
            asking(session, assignment, consent, sv.now()) as consequences,
            reweighing(session, assignment_id, teacher_id, sv.now()),
        ):
            consequences += without_effect(terms, stored)
            for name, value in new.items():
                setattr(assignment, name, value)
        job_id = None
        if any(old[name] != new[name] for name in _BEARING_ON_SCORES):
            job_id = regrade.queue_remarking(session, assignment, teacher_id, "terms", sv.now())
    if job_id is not None:
        jobs.launch(sv, job_id)
    return job_id


def set_published(
    sv: Services,
    teacher_id: int,
    assignment_id: int,
    *,
    published: bool,
    consent: Consent | None = None,
) -> None:
    """Show the assignment to the class, or hide it again. No answer is lost."""
    with sv.transaction() as session:
        assignment = locked_assignment(session, teacher_id, assignment_id)
        if published:
            plan_of(session, assignment).require_exercises()
        with asking(session, assignment, consent, sv.now()):
            assignment.published = published


def set_released(
    sv: Services,
    teacher_id: int,
    assignment_id: int,
    *,
    released: bool,
    consent: Consent | None = None,
) -> None:
    """Close the assignment and show students their marks and the solutions, or take that back."""
    with sv.transaction() as session:
        assignment = locked_assignment(session, teacher_id, assignment_id)
        with asking(session, assignment, consent, sv.now()):
            if released:
                plan_of(session, assignment).require_exercises()
                assignment.published = True
            assignment.released_at = (assignment.released_at or sv.now()) if released else None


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


def gives_time(assignment: Assignment, until: datetime) -> bool:
    """Whether an extension has any effect: the class's deadline may have moved past it, or gone."""
    return assignment.due_at is not None and until > assignment.due_at


def extend(
    sv: Services,
    teacher_id: int,
    assignment_id: int,
    student_id: int,
    until: datetime | None,
    *,
    seen: str | None = None,
    consent: Consent | None = None,
) -> None:
    """Give one student a later deadline, or with None take it back. Their marks follow.

    `seen` stands for the extension that this student had, or for None.
    """
    with sv.transaction() as session:
        assignment = locked_assignment(session, teacher_id, assignment_id)
        student = student_in(session, assignment.class_id, student_id)
        key = {"assignment_id": assignment_id, "student_id": student_id}
        old = session.scalar(select(Extension.due_at).filter_by(**key))
        if until != old:
            require_unchanged(seen, old)
        with asking(session, assignment, consent, sv.now()) as consequences:
            if until is None:
                session.execute(delete(Extension).filter_by(**key))
            elif assignment.due_at is None:
                raise Refused(NO_DEADLINE, "no_deadline")
            elif not gives_time(assignment, until):
                raise BadField("until", BEFORE_DEADLINE)
            else:
                session.merge(Extension(**key, due_at=until))
            if old and gives_time(assignment, old) and (until is None or until < old):
                name = names_of([student])[student_id]
                consequences.append(Consequence(LESS_TIME, {"name": name}))
        session.flush()
        remark.remark(
            session,
            assignment_id,
            now=sv.now(),
            cause="extension",
            student_ids=[student_id],
            teacher_id=teacher_id,
        )
