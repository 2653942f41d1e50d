"""The exercises of an assignment, their order and their points."""

from sqlalchemy import exists, select, update

from grader.course.db.tables import Assignment, Item, Mark, MarkChange, Submission, Variant
from grader.course.errors import Conflict, Refused
from grader.course.grading.weights import reweighing
from grader.course.runtime.services import Services
from grader.course.teaching import library
from grader.course.teaching.access import own_assignment, own_item
from grader.course.teaching.fields import between
from grader.course.teaching.plans import items_of
from grader.language import Text

MAX_ITEMS = 30
MAX_POINTS = 1000

TWICE = Text("This exercise is already in the assignment.", "Cet exercice est déjà dans le devoir.")
TOO_MANY = Text(
    "An assignment holds at most {count} exercises.",
    "Un devoir compte au plus {count} exercices.",
)
ANSWERED = Text(
    "Students have answered this exercise, so it stays. Drop its questions instead.",
    "Des élèves ont répondu à cet exercice : il reste. Neutralisez plutôt ses questions.",
)


def add(sv: Services, teacher_id: int, assignment_id: int, reference: str) -> int:
    """Put an exercise at the end, as it reads today, and return the item's id."""
    with sv.transaction() as session:
        own_assignment(session, teacher_id, assignment_id)
        version = library.version_of(session, teacher_id, reference)
        # This write locks the assignment, so that a double click adds the exercise once.
        session.execute(
            update(Assignment).filter_by(id=assignment_id).values(title=Assignment.title)
        )
        others = items_of(session, assignment_id)
        if any(other.exercise == version.name for other in others):
            raise Conflict(TWICE, "already_there")
        if len(others) >= MAX_ITEMS:
            raise Refused(TOO_MANY, "too_many_exercises", count=MAX_ITEMS)
        item = Item(
            assignment_id=assignment_id,
            position=others[-1].position + 1 if others else 0,
            exercise=version.name,
            own_exercise_id=version.own_id,
            spec_id=version.spec_id,
        )
        with reweighing(session, assignment_id, teacher_id, sv.now()):
            session.add(item)
    return item.id


def get(sv: Services, teacher_id: int, item_id: int) -> Item:
    """Return an exercise of one of the teacher's assignments."""
    with sv.transaction() as session:
        return own_item(session, teacher_id, item_id)


def remove(sv: Services, teacher_id: int, item_id: int) -> None:
    """Take out an exercise that nobody has answered."""
    with sv.transaction() as session:
        item = own_item(session, teacher_id, item_id)
        variants = select(Variant.id).where(Variant.item_id == item_id)
        used = exists().where(Submission.variant_id.in_(variants)) | exists().where(
            Mark.item_id == item_id
        )
        if session.scalar(select(used)):
            raise Refused(ANSWERED, "answered")
        others = [other for other in items_of(session, item.assignment_id) if other is not item]
        if others:  # The changes of whole marks that are filed under this item outlive it.
            wholes = update(MarkChange).filter_by(item_id=item_id, question="")
            session.execute(wholes.values(item_id=others[0].id))
        else:
            session.get_one(Assignment, item.assignment_id).published = False
        with reweighing(session, item.assignment_id, teacher_id, sv.now()):
            session.delete(item)


def move(sv: Services, teacher_id: int, item_id: int, *, up: bool) -> None:
    """Swap an exercise with its neighbour."""
    with sv.transaction() as session:
        item = own_item(session, teacher_id, item_id)
        order = items_of(session, item.assignment_id)
        place = order.index(item)
        order.insert(max(place - 1, 0) if up else place + 1, order.pop(place))
        for position, each in enumerate(order):
            each.position = position


def set_points(sv: Services, teacher_id: int, item_id: int, points: float | None) -> None:
    """Say what an exercise is worth. With None it is worth what its author says."""
    with sv.transaction() as session:
        item = own_item(session, teacher_id, item_id)
        with reweighing(session, item.assignment_id, teacher_id, sv.now()):
            item.points = None if points is None else between("points", points, 0.01, MAX_POINTS)
