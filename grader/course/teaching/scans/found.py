"""What a page's codes said, and where that puts it until the teacher says otherwise."""

from typing import Any, NamedTuple, TypedDict

from sqlalchemy import select
from sqlalchemy.orm import Session, aliased

from grader.course.db.tables import Item, Picture, Variant
from grader.course.teaching.plans import Plan
from grader.files.layout import Area, Layout
from grader.language import Text
from grader.paper.findings import WHY, needs_teacher

OTHER_DATA = Text(
    "This student is marked on other data than their sheet’s, which came with a spreadsheet. "
    "Withdraw that spreadsheet, then attach the page.",
    "Cet élève est corrigé sur d’autres données que celles de son sujet, venues d’un tableur. "
    "Retirez ce tableur, puis rattachez la page.",
)
REPEAT = Text("This very picture is already taken in.", "Cette même image est déjà importée.")


class Found(TypedDict, total=False):
    """The column `Picture.found`. `sheet` is the id of a `PrintedSheet`.

    `why` is there if the page was not placed: one of `grader.paper.findings.Why`, "other_data" or
    "repeat". Of two pages in one place, the one that came later has the higher `version`.
    """

    student: int
    sheet: int
    number: int | None
    about: list[list[Any]]
    straight: bool
    why: str
    version: int


class Position(NamedTuple):
    """The columns of `Picture` that say whose page it is, and what it answers."""

    student_id: int | None
    number: int | None
    about: list[list[Any]]
    aside: bool

    @classmethod
    def of(cls, picture: Picture) -> "Position":
        """Return where a page is."""
        return cls(picture.student_id, picture.number, picture.about, picture.aside)

    @classmethod
    def first(cls, picture: Picture) -> "Position":
        """Return where a page was put when it was taken in."""
        found = picture.found
        if why := found.get("why"):
            return cls(None, None, [], why == "repeat" or not needs_teacher(why))
        return cls(found.get("student"), found.get("number"), found.get("about", []), False)

    def put(self, session: Session, picture: Picture) -> None:
        """Move a page here, behind any that is here already."""
        if self.number and not self.aside:
            here = select(Picture.found).filter_by(
                assignment_id=picture.assignment_id,
                student_id=self.student_id,
                number=self.number,
                aside=False,
            )
            if versions := [found.get("version", 0) for found in session.scalars(here)]:
                picture.found = {**picture.found, "version": max(versions) + 1}
        picture.student_id, picture.number, picture.about, picture.aside = self


def is_straightened(picture: Picture) -> bool:
    """Whether a page's codes put it upright and to scale, so that its boxes are in their places."""
    return bool(picture.found.get("straight"))


def why_not_placed(picture: Picture) -> Text | None:
    """Return the cause, if the codes did not place a page."""
    causes: dict[Any, Text] = {**WHY, "other_data": OTHER_DATA, "repeat": REPEAT}
    return causes.get(picture.found.get("why"))


def areas_on(plan: Plan, layout: Layout, number: int) -> dict[tuple[int, str], Area]:
    """Return today's questions that have a box on a printed page."""
    from grader.paper.questions import areas_of

    areas = areas_of(layout, plan.marking)
    return {
        place: areas[slot.key]
        for place, slot in plan.slots().items()
        if slot.key in areas and number in areas[slot.key].pages
    }


def has_other_data(session: Session, assignment_id: int, student_id: int) -> bool:
    """Whether a student is marked on other data than those of their first variant, as printed."""
    first = aliased(Variant)
    both = (
        select(Variant.data, first.data)
        .join(Item, Item.id == Variant.item_id)
        .join(first, (first.item_id == Item.id) & (first.student_id == Variant.student_id))
        .where(Item.assignment_id == assignment_id, Variant.student_id == student_id)
        .where(Variant.current, first.round == 0)
    )
    return any(today != printed for today, printed in session.execute(both))
