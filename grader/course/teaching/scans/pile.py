"""The state of an assignment's scanned pages: what is placed, missing, doubled or unknown."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.course.db.tables import Decision, Mark, Picture, Scan, Student
from grader.course.grading.stored_work import Place
from grader.course.pictures.evidence import Image, arrival, image_of
from grader.course.runtime.services import Services
from grader.course.stale import fingerprint
from grader.course.teaching import prints
from grader.course.teaching.access import roster_of
from grader.course.teaching.plans import own_plan
from grader.course.teaching.prints import StoredPrint
from grader.course.teaching.scans import files
from grader.course.teaching.scans.found import Position, why_not_placed
from grader.language import Text
from grader.paper.findings import Handed, Tally, tally


@dataclass(frozen=True, slots=True)
class ScannedPage:
    """A page, and `why` its codes did not place it.

    `follows` is the student of the last page before it in its file that codes did place.
    """

    row: Picture
    filename: str
    why: Text | None
    follows: int | None

    @property
    def image(self) -> Image:
        """The page to look at."""
        return image_of(self.row)

    @property
    def seen(self) -> str:
        """What a form about this page is drawn from."""
        return fingerprint(Position.of(self.row))

    @property
    def is_moved(self) -> bool:
        """Whether the teacher has put it elsewhere than it was at first."""
        return Position.of(self.row) != Position.first(self.row)


class PaperCopy(NamedTuple):
    """A student's pages that count, the numbers of the missing ones, and those that share one.

    Of `doubles`, the first makes the mark. `decided` are the questions that the teacher has marked.
    """

    student: Student
    pages: list[ScannedPage]
    missing: list[int]
    doubles: list[list[ScannedPage]]
    decided: set[Place]

    def marked_on(self, page: ScannedPage) -> set[Place]:
        """Return the questions that would await the teacher again, with another version of it."""
        return self.decided & {(item_id, question) for item_id, question in page.row.about}


@dataclass(frozen=True, slots=True)
class Pile:
    """`copies` has every student. `unread` counts, by file, the pages that its job has left."""

    scans: Sequence[Scan]
    unread: dict[int, int]
    pages: list[ScannedPage]
    copies: list[PaperCopy]
    last_page: int

    @property
    def unplaced(self) -> list[ScannedPage]:
        """The pages that await the teacher."""
        return [page for page in self.pages if not (page.row.student_id or page.row.aside)]

    @property
    def aside(self) -> list[ScannedPage]:
        """The pages that do not count."""
        return [page for page in self.pages if page.row.aside]

    @property
    def own_paper(self) -> list[ScannedPage]:
        """The unplaced pages that bear no code, and come after one that names a student."""
        return [p for p in self.unplaced if p.follows and p.row.found.get("why") == "unreadable"]


def of_assignment(sv: Services, teacher_id: int, assignment_id: int) -> Pile:
    """Return every scanned page of an assignment, in the order of their files."""
    with sv.transaction() as session:
        plan = own_plan(session, teacher_id, assignment_id)
        given = select(Scan).where(Scan.assignment_id == assignment_id, Scan.job_id.is_not(None))
        scans = session.scalars(given.order_by(Scan.id)).all()
        by_scan = defaultdict(list)
        scanned = select(Picture).filter_by(assignment_id=assignment_id)
        for row in session.scalars(scanned.order_by(Picture.position)):
            by_scan[row.scan_id].append(row)
        unread = {
            scan.id: sum(one["last"] - one["first"] + 1 for one in left.values())
            for scan in scans
            if len(by_scan[scan.id]) < scan.pages and (left := files.chunks_left(session, scan))
        }
        sheets = prints.of_assignment(session, assignment_id)
        roster = roster_of(session, plan.classroom.id)
        decided = _decided(session, plan.item_ids().values())
    pages = [page for scan in scans for page in _pages(scan, by_scan[scan.id])]
    theirs, printed = defaultdict(list), defaultdict(list)
    for page in sorted(pages, key=lambda page: (page.row.number is None, page.row.number)):
        theirs[None if page.row.aside else page.row.student_id].append(page)
    for sheet in sheets:
        printed[sheet.student_id].append(sheet)
    copies = [_copy(one, theirs[one.id], printed[one.id], decided[one.id]) for one in roster]
    last_page = max((sheet.printed.layout.last for sheet in sheets), default=0)
    return Pile(scans, unread, pages, copies, last_page)


def _decided(session: Session, item_ids: Collection[int]) -> defaultdict[int, set[Place]]:
    names = ("student_id", "item_id", "question")
    has_decision = select(Decision.id).filter_by(**{name: getattr(Mark, name) for name in names})
    query = select(Mark.student_id, Mark.item_id, Mark.question).where(
        Mark.item_id.in_(item_ids), Mark.needs_teacher.is_(False), has_decision.exists()
    )
    found = defaultdict(set)
    for student_id, item_id, question in session.execute(query):
        found[student_id].add((item_id, question))
    return found


def _pages(scan: Scan, rows: Sequence[Picture]) -> list[ScannedPage]:
    pages, follows = [], None
    for row in rows:
        pages.append(ScannedPage(row, scan.filename, why_not_placed(row), follows))
        # A page that has codes but was not placed may begin another student's copy.
        if row.found.get("why") not in ("unreadable", "blank"):
            follows = row.found.get("student")
    return pages


def tally_of(sheets: Sequence[StoredPrint], pages: Sequence[Picture]) -> Tally:
    """Count the pages that count for a student against the sheets printed for them."""
    by_id = {sheet.id: sheet.printed for sheet in sheets}
    handed = (Handed(page.number, by_id.get(page.found.get("sheet", 0))) for page in pages)
    return tally(list(by_id.values()), handed)


def _copy(
    student: Student, pages: list[ScannedPage], sheets: Sequence[StoredPrint], decided: set[Place]
) -> PaperCopy:
    _, missing, doubled = tally_of(sheets, [page.row for page in pages])
    in_order = sorted(pages, key=lambda page: arrival(page.row))
    doubles = [[page for page in in_order if page.row.number == number] for number in doubled]
    return PaperCopy(student, pages, missing, doubles, decided)
