"""The exercises of an assignment, their order and their points."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from sqlalchemy import exists, func, select, update
from sqlalchemy.orm import Session

from grader.course.db.tables import Assignment, Draft, Item, Mark, MarkChange, Submission, Variant
from grader.course.errors import Conflict, Refused
from grader.course.grading.weights import reweighing
from grader.course.runtime.services import Services
from grader.course.stale import Stale, fingerprint, require_unchanged
from grader.course.teaching import library
from grader.course.teaching.access import own_item
from grader.course.teaching.consent import Consent, Consequence
from grader.course.teaching.consequences import asking
from grader.course.teaching.fields import between
from grader.course.teaching.locks import locked_assignment, locked_item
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
OLDER_VERSION = Text(
    "The text that you last saved has errors, so students get an older version of this exercise: "
    "the last one without any.",
    "Le dernier texte enregistré comporte des erreurs : les élèves reçoivent une version plus "
    "ancienne de cet exercice, la dernière sans erreur.",
)
TAKEN_FROM_CLASS = Text(
    "The assignment is published, and the class loses this exercise.",
    "Le devoir est publié, et la classe perd cet exercice.",
)
VARIANTS_LOST = Text(
    "The data drawn for this exercise are deleted, and no longer match any sheet that was printed. "
    "Students concerned: {count}.",
    "Les données tirées pour cet exercice sont supprimées, et ne correspondent plus aux sujets "
    "imprimés. Élèves concernés : {count}.",
)
DRAFTS_LOST = Text(
    "Answers typed but not handed in are deleted with it: {count}.",
    "Les réponses saisies mais non rendues sont supprimées avec lui : {count}.",
)
REORDERED = Text(
    "The exercises have changed since your page was shown, so none was moved. Here is their "
    "present order.",
    "Les exercices ont changé depuis l’affichage de votre page : aucun n’a été déplacé. Voici leur "
    "ordre actuel.",
)
GONE = Text(
    "An exercise whose points you changed has since been removed, so nothing was saved. What you "
    "typed for the others is still here.",
    "Un exercice dont vous avez changé les points a été retiré depuis : rien n’a été enregistré. "
    "Votre saisie pour les autres est conservée.",
)


class Points(NamedTuple):
    """What an exercise is to be worth, None for what its author says, and what the form showed."""

    value: float | None
    seen: str | None = None

    def is_untouched(self) -> bool:
        """Whether the form sent back what it showed."""
        return self.seen == fingerprint(self.value)


def holds(items: Sequence[Item], name: str, own_id: int | None) -> bool:
    """Whether an exercise is among these. A teacher's own may share its name with a deleted one."""
    if own_id is None:
        return any(item.exercise == name for item in items)
    return any(item.own_exercise_id == own_id for item in items)


def order_of(items: Sequence[Item]) -> list[int]:
    """Return what a form that moves exercises is drawn from."""
    return [item.id for item in items]


def add(
    sv: Services,
    teacher_id: int,
    assignment_id: int,
    reference: str,
    consent: Consent | None = None,
) -> int:
    """Put an exercise at the end, as it reads today, and return the item's id."""
    with sv.transaction() as session:
        assignment = locked_assignment(session, teacher_id, assignment_id)
        version = library.version_of(session, teacher_id, reference)
        others = items_of(session, assignment_id)
        if holds(others, version.name, version.own_id):
            raise Conflict(TWICE, "already_there")
        if len(others) >= MAX_ITEMS:
            raise Refused(TOO_MANY, "too_many_exercises", count=MAX_ITEMS)
        item = Item(
            assignment_id=assignment_id,
            position=others[-1].position + 1 if others else 0,
            exercise=library.free_name(version.name, {other.exercise for other in others}),
            own_exercise_id=version.own_id,
            spec_id=version.spec_id,
        )
        with (
            asking(session, assignment, consent, sv.now()) as consequences,
            reweighing(session, assignment_id, teacher_id, sv.now()),
        ):
            session.add(item)
            if version.own_id in library.behind_in(session, teacher_id):
                consequences.append(Consequence(OLDER_VERSION))
    return item.id


def get(sv: Services, teacher_id: int, item_id: int) -> Item:
    """Return an exercise of one of the teacher's assignments."""
    with sv.transaction() as session:
        return own_item(session, teacher_id, item_id)


def _lost_with(session: Session, assignment: Assignment, item_id: int) -> list[Consequence]:
    theirs = Variant.item_id == item_id
    students = session.scalar(select(func.count(Variant.student_id.distinct())).where(theirs))
    drafts = select(func.count()).select_from(Draft).join(Variant)
    typed = session.scalar(drafts.where(theirs, Draft.answer != ""))
    found = [Consequence(TAKEN_FROM_CLASS)] if assignment.published else []
    counted = ((VARIANTS_LOST, students), (DRAFTS_LOST, typed))
    return found + [Consequence(text, count=count) for text, count in counted if count]


def remove(sv: Services, teacher_id: int, item_id: int, consent: Consent | None = None) -> None:
    """Take out an exercise that nobody has answered."""
    with sv.transaction() as session:
        assignment, item = locked_item(session, teacher_id, item_id)
        variants = select(Variant.id).where(Variant.item_id == item_id)
        used = exists().where(Submission.variant_id.in_(variants)) | exists().where(
            Mark.item_id == item_id
        )
        if session.scalar(select(used)):
            raise Refused(ANSWERED, "answered")
        others = [other for other in items_of(session, item.assignment_id) if other is not item]
        with asking(session, assignment, consent, sv.now()) as consequences:
            consequences += _lost_with(session, assignment, item_id)
            if others:  # The changes of whole marks that are filed under this item outlive it.
                wholes = update(MarkChange).filter_by(item_id=item_id, question="")
                session.execute(wholes.values(item_id=others[0].id))
            else:
                assignment.published = False
            with reweighing(session, item.assignment_id, teacher_id, sv.now()):
                session.delete(item)


def move(sv: Services, teacher_id: int, item_id: int, *, up: bool, seen: str | None = None) -> None:
    """Swap an exercise with its neighbour."""
    with sv.transaction() as session:
        assignment, item = locked_item(session, teacher_id, item_id)
        order = items_of(session, assignment.id)
        try:
            require_unchanged(seen, order_of(order))
        except Stale:
            raise Stale(REORDERED) from None
        place = order.index(item)
        order.insert(max(place - 1, 0) if up else place + 1, order.pop(place))
        for position, each in enumerate(order):
            each.position = position


def checked_points(field: str, points: float | None) -> float | None:
    """Return points that an exercise can be worth."""
    return None if points is None else between(field, points, 0.01, MAX_POINTS)


def set_all_points(
    sv: Services,
    teacher_id: int,
    assignment_id: int,
    typed: Mapping[int, Points],
    consent: Consent | None = None,
) -> bool:
    """Say what exercises are worth, by item, all or none. Return whether anything changed.

    A box that was left alone changes nothing, whatever a colleague has put there since.
    """
    touched = {key: points for key, points in typed.items() if not points.is_untouched()}
    if not touched:
        return False
    with sv.transaction() as session:
        assignment = locked_assignment(session, teacher_id, assignment_id)
        items = {item.id: item for item in items_of(session, assignment_id)}
        if touched.keys() - items.keys():
            raise Stale(GONE)
        new = {key: one for key, one in touched.items() if one.value != items[key].points}
        if not new:
            return False
        with (
            asking(session, assignment, consent, sv.now()),
            reweighing(session, assignment_id, teacher_id, sv.now()),
        ):
            for key, points in new.items():
                require_unchanged(points.seen, items[key].points)
                items[key].points = checked_points("points", points.value)
    return True


def set_points(sv: Services, teacher_id: int, item_id: int, points: float | None) -> None:
    """Say what one exercise is worth. With None it is worth what its author says."""
    assignment_id = get(sv, teacher_id, item_id).assignment_id
    set_all_points(sv, teacher_id, assignment_id, {item_id: Points(points)})
