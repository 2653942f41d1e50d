"""What a change to an assignment does to its class, found by comparing before with after.

Every use case goes through `asking`, so a consequence is caught whichever button brings it about.
"""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from grader.course.assignments.terms import STUDENT_TERMS, Terms, policy_of
from grader.course.db.tables import (
    Assignment,
    Item,
    Mark,
    Student,
    Submission,
    Variant,
)
from grader.course.db.tables.answers import FROM_STUDENT
from grader.course.runtime.services import Services
from grader.course.teaching import leaks
from grader.course.teaching.access import roster_of
from grader.course.teaching.consent import Consent, Consequence, listed
from grader.course.teaching.overview import Stage, Standing, standings
from grader.course.teaching.plans import items_of
from grader.course.teaching.roster import names_of
from grader.language import Text

PAST_CLOSED = Text(
    "The deadline has passed, so the class cannot answer.",
    "La date limite est passée : la classe ne peut pas répondre.",
)
PAST_LATE = Text(
    "The deadline has passed, so the class’s answers from now on are late.",
    "La date limite est passée : les réponses de la classe sont désormais en retard.",
)
CLOSED = Text(
    "The class was still able to answer, and no longer is.",
    "La classe pouvait encore répondre, et ne le peut plus.",
)
NEVER_OPENS = Text(
    "The assignment has not opened yet, and the class will not be able to answer it.",
    "Le devoir n’est pas encore ouvert, et la classe ne pourra pas y répondre.",
)
LOCKED_OUT = Text("No longer able to answer: {names}.", "Ne peuvent plus répondre : {names}.")
HIDDEN = Text(
    "Students lose sight of the assignment and of its marks. Their answers are kept.",
    "Les élèves ne voient plus le devoir ni ses notes. Leurs réponses sont conservées.",
)
DRAFT_RELEASED = Text(
    "The assignment was hidden. The class now sees it, with its solutions, and cannot answer.",
    "Le devoir était masqué. La classe le voit désormais, avec son corrigé, sans pouvoir répondre.",
)
WAITING = Text(
    "Answers that await your review, and earn nothing meanwhile: {count}.",
    "Réponses qui attendent votre décision, et ne rapportent rien d’ici là : {count}.",
)
FILES_LEFT = Text(
    "Files that are not fully marked: {count}.",
    "Fichiers qui ne sont pas entièrement corrigés : {count}.",
)
PAGES_LEFT = Text(
    "Scanned pages that are not settled: {count}.", "Pages numérisées encore à traiter : {count}."
)
EXTENDED = Text(
    "Still working under an extension, while classmates have the solutions: {names}.",
    "Ont encore un délai, alors que leurs camarades ont le corrigé : {names}.",
)
UNRELEASED = Text(
    "Students no longer see the solutions, which they may have read already.",
    "Les élèves ne voient plus le corrigé, qu’ils ont peut-être déjà lu.",
)
REOPENED = Text(
    "Able to answer again, after being shown the solutions: {names}.",
    "Peuvent de nouveau répondre, après avoir eu accès au corrigé : {names}.",
)
NOW_LATE = Text(
    "Answers that were on time become late, with a penalty of {percent} %: {count}, from {names}.",
    "Des réponses rendues à temps passent en retard, avec {percent} % de pénalité : {count}, "
    "de {names}.",
)
NOW_ON_TIME = Text(
    "Answers that were late are now on time: {count}, from {names}.",
    "Des réponses en retard sont désormais à l’heure : {count}, de {names}.",
)
VERDICTS_SHOWN = Text(
    "It stops being an exam, so students are told at once which answers are right.",
    "Ce n’est plus un contrôle : les élèves savent aussitôt quelles réponses sont justes.",
)
NEW_RULES = Text(
    "Marks are worked out again under the new rules, and History lists those that move. "
    "Copies already marked: {count}.",
    "Les notes sont recalculées selon les nouvelles règles, et l’historique liste celles qui "
    "changent. Copies déjà notées : {count}.",
)
NEW_POINTS = Text(
    "Marks are worked out again with the new points, and History lists those that move. "
    "Copies already marked: {count}.",
    "Les notes sont recalculées selon le nouveau barème, et l’historique liste celles qui "
    "changent. Copies déjà notées : {count}.",
)
ADDED_TO_MARKED = Text(
    "The new exercise counts as unanswered, which lowers marks. Copies already marked: {count}.",
    "Le nouvel exercice compte comme non traité, ce qui baisse les notes. Copies déjà notées : "
    "{count}.",
)
ADDED_TO_CLOSED = Text(
    "The assignment is closed, so the class cannot answer the new exercise.",
    "Le devoir est fermé : la classe ne peut pas répondre au nouvel exercice.",
)

_TAKING: tuple[Stage, ...] = ("open", "late")


@dataclass(frozen=True, slots=True)
class _State:
    """An assignment at one moment. `terms` is by student, and `late` gives an answer's student."""

    standing: Standing
    marked: int
    published: bool
    released: bool
    mode: str
    rules: tuple[object, ...]
    late_penalty: float
    scale: float
    points: dict[int, float | None]
    terms: dict[int, Terms]
    answering: set[int]
    late: dict[int, int]
    leaks: set[leaks.Leak]


def may_answer_after_seeing_marks(sv: Services, assignment: Assignment) -> bool:
    """Whether a student sees marks as they are given, and may yet type another answer.

    The caller checks access.
    """
    if assignment.mode != "homework" or not assignment.published:
        return False
    with sv.transaction() as session:
        terms = _terms_by_student(session, assignment).values()
    return any(one.phase(sv.now()) != "closed" for one in terms)


def _terms_by_student(session: Session, assignment: Assignment) -> dict[int, Terms]:
    query = STUDENT_TERMS.add_columns(Student.id).where(Assignment.id == assignment.id)
    return {row.id: Terms.of(row) for row in session.execute(query)}


def _late(session: Session, assignment: Assignment, terms: dict[int, Terms]) -> dict[int, int]:
    if assignment.due_at is None:
        return {}
    query = (
        select(Submission.id, Submission.received_at, Variant.student_id)
        .join(Variant, Submission.variant_id == Variant.id)
        .join(Item, Variant.item_id == Item.id)
        .where(Item.assignment_id == assignment.id, Submission.source.in_(FROM_STUDENT))
        .where(Submission.withdrawn_at.is_(None))
        .where(Submission.received_at > assignment.due_at)
    )
    return {
        answer_id: student_id
        for answer_id, received_at, student_id in session.execute(query)
        if student_id in terms and terms[student_id].is_late(received_at)
    }


def _marked(session: Session, assignment: Assignment) -> int:
    """Count the copies that have points to move: not those whose every answer awaits a teacher."""
    query = select(func.count(Mark.student_id.distinct())).join(Item)
    has_points = Mark.counted_id.is_not(None) | Mark.needs_teacher.is_(False) | (Mark.score > 0)
    return session.scalar(query.where(Item.assignment_id == assignment.id, has_points)) or 0


def _state(session: Session, assignment: Assignment, now: datetime) -> _State:
    session.flush()
    terms = _terms_by_student(session, assignment)
    return _State(
        standing=standings(session, now, Assignment.id == assignment.id)[0],
        marked=_marked(session, assignment),
        published=assignment.published,
        released=assignment.released_at is not None and assignment.mode != "practice",
        mode=assignment.mode,
        rules=(assignment.mode, policy_of(assignment), assignment.attempts),
        late_penalty=assignment.late_penalty,
        scale=assignment.scale,
        points={item.id: item.points for item in items_of(session, assignment.id)},
        terms=terms,
        answering={
            key for key, own in terms.items() if assignment.published and own.takes_answers(now)
        },
        late=_late(session, assignment, terms),
        leaks=leaks.leaks_of(session, assignment, now),
    )


@dataclass(frozen=True, slots=True)
class _Change:
    before: _State
    after: _State
    names: dict[int, str]
    now: datetime

    def naming(self, student_ids: Iterable[int]) -> dict[str, object]:
        chosen = set(student_ids)
        return {"names": listed(name for key, name in self.names.items() if key in chosen)}

    def on_access(self) -> Iterator[Consequence]:
        before, after = self.before, self.after
        was, stage = before.standing.stage, after.standing.stage
        if stage in ("closed", "late") and was in ("draft", "upcoming", "open"):
            yield Consequence(PAST_CLOSED if stage == "closed" else PAST_LATE)
        elif was in _TAKING and stage not in _TAKING:
            yield Consequence(CLOSED)
        elif locked_out := before.answering - after.answering:
            yield Consequence(LOCKED_OUT, self.naming(locked_out))
        if stage == "draft" and was not in ("draft", "upcoming"):
            yield Consequence(HIDDEN)
        if before.mode == "exam" != after.mode and was in (*_TAKING, "closed"):
            yield Consequence(VERDICTS_SHOWN)

    def on_solutions(self) -> Iterator[Consequence]:
        before, after = self.before, self.after
        was = before.standing.stage
        if after.released and after.published and was != "released":
            if was in ("draft", "upcoming"):
                yield Consequence(DRAFT_RELEASED if was == "draft" else NEVER_OPENS)
            if after.answering:
                yield Consequence(EXTENDED, self.naming(after.answering))
            if after.standing.waiting:
                yield Consequence(WAITING, count=after.standing.waiting)
            if after.standing.files:
                yield Consequence(FILES_LEFT, count=after.standing.files)
            if after.standing.pages:
                yield Consequence(PAGES_LEFT, count=after.standing.pages)
        if before.released and not after.released:
            yield Consequence(UNRELEASED)
        shown = {key for key, own in before.terms.items() if own.is_returned(self.now)}
        if reopened := shown & after.answering:
            yield Consequence(REOPENED, self.naming(reopened))
        # Publishing is when a leak begins to matter, so one accepted in the draft is told again.
        known = set() if after.published and not before.published else before.leaks
        yield from leaks.told(after.leaks - known)

    def on_lateness(self) -> Iterator[Consequence]:
        before, after = self.before.late, self.after.late
        if late := [after[key] for key in after.keys() - before.keys()]:
            percent = f"{100 * self.after.late_penalty:g}"
            facts = {"percent": Text(percent, percent.replace(".", ",")), **self.naming(late)}
            yield Consequence(NOW_LATE, facts, len(late))
        if on_time := [before[key] for key in before.keys() - after.keys()]:
            yield Consequence(NOW_ON_TIME, self.naming(on_time), len(on_time), asks=False)

    def on_marks(self) -> Iterator[Consequence]:
        before, after = self.before, self.after
        is_added = bool(after.points.keys() - before.points.keys())
        if is_added and after.standing.stage in ("closed", "released"):
            yield Consequence(ADDED_TO_CLOSED)
        marked = max(before.marked, after.marked)
        if not marked:
            return
        new_penalty = before.late_penalty != after.late_penalty
        if before.rules != after.rules or (new_penalty and after.late):
            yield Consequence(NEW_RULES, count=marked)
        if is_added:
            yield Consequence(ADDED_TO_MARKED, count=marked)
        elif (before.points, before.scale) != (after.points, after.scale):
            yield Consequence(NEW_POINTS, count=marked)


@contextmanager
def asking(
    session: Session, assignment: Assignment, consent: Consent | None, now: datetime
) -> Iterator[list[Consequence]]:
    """Require consent for what the block changes, and for the consequences that it adds itself."""
    found: list[Consequence] = []
    if consent is None:
        yield found
        return
    before = _state(session, assignment, now)
    yield found
    names = names_of(roster_of(session, assignment.class_id))
    change = _Change(before, _state(session, assignment, now), names, now)
    consent.require(
        [
            *found,
            *change.on_access(),
            *change.on_solutions(),
            *change.on_lateness(),
            *change.on_marks(),
        ]
    )
