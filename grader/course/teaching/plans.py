"""A stored assignment, as the marking library and the command line know it."""

from collections.abc import Callable, Iterable
from dataclasses import asdict, dataclass, replace

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.course.assignments import specs, terms
from grader.course.assignments.printings import printings_from
from grader.course.db.database import lock_row, reader
from grader.course.db.tables import Assignment, Classroom, Item, Student
from grader.course.errors import NotFound, Refused
from grader.course.grading.updates import with_dependents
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

    def with_dependents(self, slot: Slot) -> set[tuple[int, str]]:
        """Return the places of a question and of those into which its errors may be carried."""
        item_id, question = self.place_of(slot)
        return with_dependents(self.marking.item(slot.item).exercise, item_id, [question])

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
            printings_from(reader(session), assignment.printings),
        ),
    )


def fix_numbers(session: Session, plan: Plan) -> Plan:
    """Remember today's labels, since they are going on paper or have come back in a file."""
    if plan.marking.on_paper().printings == plan.marking.printings:
        return plan
    return _numbered(session, plan.assignment, marking.Assignment.on_paper)


def renumber(session: Session, plan: Plan) -> Plan:
    """Label the questions afresh, in today's order."""
    return _numbered(session, plan.assignment, marking.Assignment.renumbered)


def _numbered(
    session: Session,
    assignment: Assignment,
    change: Callable[[marking.Assignment], marking.Assignment],
) -> Plan:
    # With the lock, two printings at once are both remembered.
    lock_row(session, Assignment.title, assignment.id)
    session.refresh(assignment)
    printings = change(plan_of(session, assignment).marking).printings
    assignment.printings = [[asdict(printed) for printed in each] for each in printings]
    return plan_of(session, assignment)


def own_plan(session: Session, teacher_id: int, assignment_id: int) -> Plan:
    """Return the plan of one of the teacher's assignments."""
    return plan_of(session, own_assignment(session, teacher_id, assignment_id))


def as_candidate(student: Student) -> students.Student:
    """Return a student as the marking library knows them."""
    return students.Student(
        str(student.id), student.surname, student.given_name, student.email, student.number
    )
