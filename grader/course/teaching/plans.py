"""A stored assignment, as the marking library and the command line know it."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.course.assignments import specs, terms
from grader.course.db.tables import Assignment, Classroom, Item, Student
from grader.course.errors import NotFound, Refused
from grader.course.teaching.access import own_assignment
from grader.language import Text
from grader.marking import assignment as marking
from grader.marking import students
from grader.marking.assignment import Slot

NO_EXERCISE = Text(
    "Add an exercise to this assignment first.", "Ajoutez d’abord un exercice à ce devoir."
)


@dataclass(frozen=True, slots=True)
class Plan:
    """An assignment with its class and exercises. `items` and `marking.items` go in step."""

    assignment: Assignment
    classroom: Classroom
    items: tuple[Item, ...]
    marking: marking.Assignment

    def item_ids(self) -> dict[str, int]:
        """Return the id of each item, by the key that its slots name."""
        return {item.exercise: item.id for item in self.items}

    def slots(self) -> dict[tuple[int, str], Slot]:
        """Return every question in order, by its item's id and its own."""
        ids = self.item_ids()
        return {(ids[slot.item], slot.question): slot for slot in self.marking.slots}

    def slot(self, key: str) -> Slot:
        """Return the question with a key that comes from outside."""
        try:
            return self.marking.slot(key)
        except KeyError:
            raise NotFound from None

    def place_of(self, slot: Slot) -> tuple[int, str]:
        """Return the ids of a question's item and of the question."""
        return self.item_ids()[slot.item], slot.question

    def require_exercises(self) -> None:
        """Refuse to go on with an empty assignment."""
        if not self.items:
            raise Refused(NO_EXERCISE, "no_exercise")


def items_of(session: Session, assignment_id: int) -> list[Item]:
    """Return an assignment's exercises in order."""
    query = select(Item).where(Item.assignment_id == assignment_id)
    return list(session.scalars(query.order_by(Item.position, Item.id)))


def counted(session: Session, item: Item, spec_id: int, dropped: Iterable[str]) -> marking.Item:
    """Return an item as it counts under a version of its exercise. Its key never changes."""
    exercise = specs.exercise_of(session, spec_id)
    return replace(terms.weighted(exercise, item.points, dropped), key=item.exercise)


def plan_of(session: Session, assignment: Assignment) -> Plan:
    """Load an assignment's exercises."""
    items = tuple(items_of(session, assignment.id))
    return Plan(
        assignment,
        session.get_one(Classroom, assignment.class_id),
        items,
        marking.Assignment(
            assignment.title,
            tuple(counted(session, item, item.spec_id, item.dropped) for item in items),
            terms.policy_of(assignment),
            assignment.scale,
            assignment.lang,
            assignment.instructions,
        ),
    )


def own_plan(session: Session, teacher_id: int, assignment_id: int) -> Plan:
    """Return the plan of one of the teacher's assignments."""
    return plan_of(session, own_assignment(session, teacher_id, assignment_id))


def as_candidate(student: Student) -> students.Student:
    """Return a student as the marking library knows them."""
    return students.Student(
        str(student.id), student.surname, student.given_name, student.email, student.number
    )
