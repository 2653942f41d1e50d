"""Writing a question's rubric. Changing one of its criteria re-scores all who have it."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.course import stale
from grader.course.db import tables
from grader.course.db.database import reader
from grader.course.db.tables import Decision, Variant
from grader.course.errors import Conflict, Refused
from grader.course.grading import facts, remark, stored_work
from grader.course.grading.store import Cause
from grader.course.grading.stored_verdict import reason_from
from grader.course.runtime.services import Services
from grader.course.teaching import fields
from grader.course.teaching.locks import locked_assignment
from grader.course.teaching.plans import Plan, plan_of
from grader.course.teaching.rulings import place_of
from grader.language import Text
from grader.marking.assignment import Slot
from grader.marking.first_rubric import first_rubric
from grader.marking.rubric import Criterion

MAX_CRITERIA = 40
MAX_COMMENT = 500

TOO_MANY = Text("A rubric has at most {most} items.", "Un barème a au plus {most} éléments.")
GONE = Text(
    "This item is no longer in the rubric, so nothing was saved.",
    "Cet élément n’est plus dans le barème : rien n’a été enregistré.",
)
IN_USE = Text(
    "Some answers have this item. Give them another first, or change this one.",
    "Des réponses ont cet élément. Donnez-leur-en d’abord un autre, ou modifiez celui-ci.",
)


@dataclass(frozen=True, slots=True)
class Rubric:
    """A question's criteria. Until it `is_stored`, they are those that the spec suggests."""

    criteria: tuple[Criterion, ...]
    is_stored: bool
    next_number: int

    def find(self, number: int) -> Criterion:
        """Return the criterion with a number that comes from a form."""
        for criterion in self.criteria:
            if criterion.number == number:
                return criterion
        raise Conflict(GONE, "gone")


def rubric_of(session: Session, plan: Plan, slot: Slot) -> Rubric:
    """Return a question's rubric as it stands."""
    item_id, question = plan.place_of(slot)
    every = stored_work.criteria_of(reader(session), [item_id]).values()
    if rows := [row for row in every if row.question == question]:
        kept = tuple(facts.criterion_of(row) for row in rows if not row.removed)
        return Rubric(kept, True, len(rows) + 1)
    first = first_rubric(plan.marking.item(slot.item).exercise, question, plan.assignment.lang)
    return Rubric(first, False, len(first) + 1)


@dataclass(frozen=True, slots=True)
class Desk:
    """A teacher at one question. Nobody else changes or applies its rubric until the commit."""

    session: Session
    plan: Plan
    slot: Slot
    teacher_id: int
    now: datetime

    @classmethod
    def open(
        cls, session: Session, teacher_id: int, assignment_id: int, slot_key: str, now: datetime
    ) -> "Desk":
        """Lock the assignment."""
        plan = plan_of(session, locked_assignment(session, teacher_id, assignment_id))
        return cls(session, plan, plan.slot(slot_key), teacher_id, now)

    def stored_rubric(self, seen: str | None = None) -> Rubric:
        """Return the rubric, which from now on no longer follows the spec.

        `seen` guards against a regrade that has changed what the spec suggests.
        """
        rubric = rubric_of(self.session, self.plan, self.slot)
        if not rubric.is_stored:
            stale.require_unchanged(seen, rubric.criteria)
            for criterion in rubric.criteria:
                self.write(criterion)
        return rubric

    def write(self, criterion: Criterion, *, removed: bool = False) -> None:
        """Add a version of a criterion."""
        item_id, question = place_of(self.plan, self.slot)
        where = {"item_id": item_id, "question": question, "removed": removed}
        who = {"teacher_id": self.teacher_id, "written_at": self.now}
        self.session.add(tables.Criterion(**criterion._asdict(), **where, **who))
        self.session.flush()

    def holders(self, number: int) -> dict[int, int]:
        """Return the variants, with their students, on which a criterion was ever chosen."""
        item_id, question = self.plan.place_of(self.slot)
        query = (
            select(Variant.id, Variant.student_id, Decision.criteria)
            .join(Decision, Decision.student_id == Variant.student_id)
            .where(Variant.item_id == item_id, Variant.current)
            .where(Decision.item_id == item_id, Decision.question == question)
        )
        rows = self.session.execute(query)
        return {row.id: row.student_id for row in rows if number in row.criteria}

    def users(self) -> dict[int, set[int]]:
        """Return, by its number, the students whose mark comes from a criterion."""
        item_id, question = self.plan.place_of(self.slot)
        marks = select(tables.Mark).filter_by(item_id=item_id, question=question)
        found = defaultdict(set)
        for mark in self.session.scalars(marks):
            for criterion in reason_from(mark.reason).criteria:
                found[criterion.number].add(mark.student_id)
        return found


def _cleaned(criterion: Criterion) -> Criterion:
    comment = fields.line("comment", criterion.comment, limit=MAX_COMMENT)
    fields.between("points", criterion.share, 0, 1)
    return criterion._replace(comment=comment)


def add(sv: Services, teacher_id: int, assignment_id: int, slot_key: str, new: Criterion) -> int:
    """Add a criterion, whatever its number says, and return the number that it is given."""
    with sv.transaction() as session:
        desk = Desk.open(session, teacher_id, assignment_id, slot_key, sv.now())
        new, rubric = _cleaned(new), desk.stored_rubric()
        for criterion in rubric.criteria:
            if criterion == new._replace(number=criterion.number):
                return criterion.number
        if len(rubric.criteria) >= MAX_CRITERIA:
            raise Refused(TOO_MANY, "too_many", most=MAX_CRITERIA)
        desk.write(new._replace(number=rubric.next_number))
        return rubric.next_number


def change(
    sv: Services,
    teacher_id: int,
    assignment_id: int,
    slot_key: str,
    new: Criterion,
    seen: str | None = None,
) -> int:
    """Replace the criterion of that number, and return how many students' marks come from it."""
    with sv.transaction() as session:
        desk = Desk.open(session, teacher_id, assignment_id, slot_key, sv.now())
        new, old = _cleaned(new), desk.stored_rubric().find(new.number)
        users = desk.users()[new.number]
        if new != old:
            stale.require_unchanged(seen, old)
            desk.write(new)
            place = desk.plan.place_of(desk.slot)
            about = {(student_id, place) for student_id in users}
            cause = Cause("rubric", desk.now, teacher_id, new.comment, about)
            only = desk.plan.with_dependents(desk.slot)
            remark.remark_variants(session, sorted(desk.holders(new.number)), cause, only)
        return len(users)


def remove(
    sv: Services,
    teacher_id: int,
    assignment_id: int,
    slot_key: str,
    number: int,
    seen: str | None = None,
) -> None:
    """Take out a criterion that no mark comes from. An answer set aside with it keeps it."""
    with sv.transaction() as session:
        desk = Desk.open(session, teacher_id, assignment_id, slot_key, sv.now())
        old = desk.stored_rubric().find(number)
        stale.require_unchanged(seen, old)
        if desk.users()[number]:
            raise Refused(IN_USE, "in_use")
        desk.write(old, removed=True)
