"""The teacher's word on a scanned page. Each is undone by putting the page back."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.course import stale
from grader.course.db.tables import Picture
from grader.course.errors import Conflict, Refused
from grader.course.grading.store import Cause
from grader.course.grading.stored_work import Place
from grader.course.pictures import answers
from grader.course.runtime.services import Services
from grader.course.teaching import prints
from grader.course.teaching.access import as_id, assignment_ids, one, student_in
from grader.course.teaching.locks import locked_assignment
from grader.course.teaching.plans import Plan, plan_of
from grader.course.teaching.scans.files import require_graded
from grader.course.teaching.scans.found import (
    OTHER_DATA,
    Position,
    areas_on,
    has_other_data,
    is_straightened,
)
from grader.course.teaching.scans.pile import tally_of
from grader.language import Text

NO_SUCH_PAGE = Text(
    "This student’s sheet has no page {number}. Attach it as an extra page.",
    "Le sujet de cet élève n’a pas de page {number}. Rattachez-la comme page supplémentaire.",
)
NO_SUCH_QUESTION = Text(
    "This assignment has no such question. Reload the page.",
    "Ce devoir n’a pas cette question. Rechargez la page.",
)
MOVED = Text(
    "This page has been settled since your screen was shown, so nothing was changed.",
    "Cette page a été traitée depuis l’affichage de votre écran : rien n’a été modifié.",
)


class Target(NamedTuple):
    """A page of a student's sheet, an extra page for one question, or with neither for them all."""

    student_id: int
    number: int | None = None
    question: Place | None = None


class _Desk:
    """Moves pages, and remembers whose marks that bears on."""

    def __init__(self, session: Session, plan: Plan) -> None:
        self.session = session
        self.plan = plan
        self.student_ids: set[int] = set()

    def page(self, picture_id: int) -> Picture:
        query = select(Picture).filter_by(id=picture_id, assignment_id=self.plan.assignment.id)
        return one(self.session, query.where(Picture.scan_id.is_not(None)))

    def move(self, page: Picture, to: Position, seen: str | None) -> None:
        if to == Position.of(page):
            return
        if seen and seen != stale.fingerprint(Position.of(page)):
            raise Conflict(MOVED, "stale")
        comes_back = to.student_id and to.number and not to.aside
        if comes_back and has_other_data(self.session, page.assignment_id, to.student_id or 0):
            raise Refused(OTHER_DATA, "other_data")
        self.student_ids |= {each for each in (page.student_id, to.student_id) if each}
        to.put(self.session, page)

    def position_of(self, page: Picture, target: Target) -> Position:
        student_id, number, question = target
        student_in(self.session, self.plan.classroom.id, student_id)
        if question and question not in self.plan.slots():
            raise Refused(NO_SUCH_QUESTION, "unknown_question")
        if number is None:
            return Position(student_id, None, [list(question)] if question else [], False)
        if (student_id, number) == (page.found.get("student"), page.found.get("number")):
            return Position(student_id, number, page.found["about"], False)
        theirs = {"assignment_id": page.assignment_id, "student_id": student_id}
        sheets = prints.of_assignment(self.session, page.assignment_id)
        sheet, _, _ = tally_of(
            [sheet for sheet in sheets if sheet.student_id == student_id],
            self.session.scalars(select(Picture).filter_by(**theirs, aside=False)).all(),
        )
        if sheet is None or not 1 <= number <= sheet.layout.last:
            raise Refused(NO_SUCH_PAGE, "no_such_page", number=number)
        about = [list(place) for place in areas_on(self.plan, sheet.layout, number)]
        return Position(student_id, number, about, False)


@contextmanager
def _desk(sv: Services, teacher_id: int, assignment_id: int) -> Iterator[_Desk]:
    with sv.transaction() as session:
        desk = _Desk(
            session, plan_of(session, locked_assignment(session, teacher_id, assignment_id))
        )
        require_graded(desk.plan)
        yield desk
        cause = Cause("pages", sv.now(), teacher_id)
        answers.follow(session, assignment_id, desk.student_ids, cause)


def assignment_of(sv: Services, teacher_id: int, picture_id: int) -> int:
    """Return the id of the assignment that a scanned page was given to."""
    query = select(Picture.assignment_id).where(
        Picture.id == as_id(picture_id),
        Picture.scan_id.is_not(None),
        Picture.assignment_id.in_(assignment_ids(teacher_id)),
    )
    with sv.transaction() as session:
        return one(session, query)


def attach(
    sv: Services,
    teacher_id: int,
    assignment_id: int,
    targets: Mapping[int, tuple[Target, str | None]],
) -> None:
    """Give pages to students, all or none. By page, `targets` has where it goes and its `seen`."""
    with _desk(sv, teacher_id, assignment_id) as desk:
        for picture_id, (target, seen) in targets.items():
            page = desk.page(picture_id)
            desk.move(page, desk.position_of(page, target), seen)


def set_aside(sv: Services, teacher_id: int, picture_id: int, seen: str | None = None) -> None:
    """Keep a page, but stop it from counting."""
    with _desk(sv, teacher_id, assignment_of(sv, teacher_id, picture_id)) as desk:
        page = desk.page(picture_id)
        desk.move(page, Position.of(page)._replace(aside=True), seen)


def choose(sv: Services, teacher_id: int, picture_id: int, others: Mapping[int, str]) -> None:
    """Keep one of some doubles, and set aside the `others`, each given with its `seen`."""
    with _desk(sv, teacher_id, assignment_of(sv, teacher_id, picture_id)) as desk:
        kept = desk.page(picture_id)
        for other_id, seen in others.items():
            other = desk.page(other_id)
            if kept.aside or (kept.student_id, kept.number) != (other.student_id, other.number):
                raise Conflict(MOVED, "stale")
            desk.move(other, Position.of(other)._replace(aside=True), seen)


def put_back(sv: Services, teacher_id: int, picture_id: int, seen: str | None = None) -> None:
    """Bring a page back from aside to where it was, or else to where it was at first."""
    with _desk(sv, teacher_id, assignment_of(sv, teacher_id, picture_id)) as desk:
        page = desk.page(picture_id)
        back = Position.of(page)._replace(aside=False) if page.aside else Position.first(page)
        desk.move(page, back, seen)


def turn(sv: Services, teacher_id: int, picture_id: int) -> None:
    """Turn a page that no code has put upright a quarter turn clockwise."""
    from grader.paper.photos import turned

    with _desk(sv, teacher_id, assignment_of(sv, teacher_id, picture_id)) as desk:
        page = desk.page(picture_id)
        if not is_straightened(page):
            page.content, page.thumbnail, page.width, page.height = turned(page.content)
