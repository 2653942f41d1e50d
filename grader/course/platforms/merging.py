"""Makes one line of two that are the same student: their `own`, made at a launch, and the class's.

The two lines have different data for each exercise, so their answers cannot be mixed. An
assignment's work changes line whole, and what does not count stays on the other line.
"""

from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Any, Literal, NamedTuple

from sqlalchemy import ColumnElement, Select, Table, and_, delete, exists, select, update
from sqlalchemy.orm import Session

from grader.course.assignments.variants import ensure_variants
from grader.course.db import tables
from grader.course.db.tables import (
    AnswerGroup,
    Assignment,
    Base,
    Chunk,
    Draft,
    Item,
    Job,
    Picture,
    Student,
    Submission,
    Total,
    Upload,
    Variant,
)
from grader.course.db.tables.base import table_of
from grader.course.db.tables.people import new_session_key
from grader.course.errors import Conflict
from grader.course.grading import remark, store
from grader.language import Text

Side = Literal["own", "class"]

BUSY = Text(
    "A file or a regrade of this class is being marked. Try again when it is done.",
    "Un fichier ou une nouvelle correction de cette classe est en cours. Réessayez ensuite.",
)
SET_ASIDE = Text("(work set aside)", "(travail mis de côté)")


# What must not be lost, besides answers and drafts, which belong to a variant.
_DEEDS = (
    tables.Decision,
    tables.Comment,
    tables.Floor,
    tables.Relook,
    tables.PrintedSheet,
    Picture,
)
_WORK = [
    table_of(model)
    for model in (
        *_DEEDS,
        *(Variant, tables.GroupMember),
        *(tables.Mark, tables.MarkChange, Total),
    )
]
# The rest, such as an extension, is about the person whatever their work.
_PERSONAL = [
    table
    for table in Base.metadata.sorted_tables
    if "student_id" in table.c and table not in (*_WORK, table_of(tables.Member))
]


class Clash(NamedTuple):
    """An assignment on which both lines have work, and the mark of each."""

    assignment: Assignment
    line: Student
    own_mark: float | None
    class_mark: float | None


def _assignments(table: Table, student_id: int) -> Select[Any]:
    theirs = table.c.student_id == student_id
    if "assignment_id" in table.c:
        return select(table.c.assignment_id).where(theirs)
    return select(Item.assignment_id).join(table, table.c.item_id == Item.id).where(theirs)


def _holdings(session: Session, student_id: int) -> set[int]:
    """Return the assignments on which a line has work, or a sheet that may come back filled in."""
    variants = _assignments(table_of(Variant), student_id)
    on_paper = select(Assignment.id, Assignment.printings).where(Assignment.id.in_(variants))
    found = {row.id for row in session.execute(on_paper) if row.printings}
    for query in (
        variants.where(exists().where(Submission.variant_id == Variant.id)),
        variants.where(exists().where(Draft.variant_id == Variant.id, Draft.answer != "")),
        *(_assignments(table_of(model), student_id) for model in _DEEDS),
    ):
        found.update(session.scalars(query))
    return found


def has_work(session: Session, line: Student) -> bool:
    """Lock a line's work, and say whether it has any."""
    _freeze(session, (line.id,))
    return bool(_holdings(session, line.id))


def is_set_aside(line: Student) -> bool:
    """Whether a line only holds work that does not count. Renaming it makes it a usual one."""
    return line.surname.endswith((SET_ASIDE.en, SET_ASIDE.fr))


def _freeze(session: Session, ids: tuple[int, ...]) -> None:
    """Hold back new variants and answers until the commit, and make markers read these again."""
    variants = select(Variant.id).where(Variant.student_id.in_(ids)).order_by(Variant.id)
    session.execute(variants.with_for_update())
    session.execute(select(Student.id).where(Student.id.in_(ids)).with_for_update())
    store.take(session.connection(), session.scalars(variants.with_for_update()).all())


def clashes(session: Session, own: Student, line: Student, said: Mapping[int, Side]) -> list[Clash]:
    """Lock both lines' work, and return the assignments on which the teacher has yet to choose."""
    _freeze(session, (own.id, line.id))
    ours, theirs = _holdings(session, own.id), _holdings(session, line.id)

    def mark(assignment_id: int, student: Student) -> float | None:
        total = session.get(Total, (assignment_id, student.id))
        return total.mark if total else None

    return [
        Clash(session.get_one(Assignment, key), line, mark(key, own), mark(key, line))
        for key in sorted((ours & theirs) - said.keys())
    ]


def merge(
    session: Session,
    own: Student,
    line: Student,
    said: Mapping[int, Side],
    teacher_id: int,
    now: datetime,
) -> bool:
    """Put the work that counts on `line`, once `clashes` has found none in this transaction.

    Returns whether `own` remains, which it does if both lines had work on an assignment.
    """
    of_class = select(Assignment.id).filter_by(class_id=line.class_id)
    jobs = select(Job.id).where(Job.assignment_id.in_(of_class))
    if session.scalar(select(exists().where(Chunk.job_id.in_(jobs), Chunk.state == "pending"))):
        raise Conflict(BUSY, "busy")
    # Previews of a regrade list students by their line.
    session.execute(delete(Job).where(Job.id.in_(jobs), Job.kind == "dry_run"))
    ours, theirs = _holdings(session, own.id), _holdings(session, line.id)
    # Data that was only looked at moves too: the student may be working on it.
    seen = set(session.scalars(_assignments(table_of(Variant), own.id)))
    for key in sorted(seen | ours):
        if key not in theirs or (key in ours and said[key] == "own"):
            _swap(session, key, own, line, now)
    for table in _PERSONAL:
        _hand_over(session, table, own.id, line.id)
    line.signed_in_at = own.signed_in_at or line.signed_in_at
    line.lang = line.lang or own.lang
    for key in sorted(ours | theirs):  # An extension may bear on other answers.
        both = (own.id, line.id)
        remark.remark(
            session, key, now=now, cause="extension", student_ids=both, teacher_id=teacher_id
        )
    if not ours & theirs:
        _rename(session, session.scalars(of_class).all(), {own.id: line.id})
        session.delete(own)
        return False
    lang = session.get_one(tables.Classroom, own.class_id).lang
    own.surname = f"{own.surname} {SET_ASIDE.say(lang)}"
    own.email, own.number, own.code_hash, own.session_key = "", "", None, new_session_key()
    return True


def _within(table: Table, assignment_id: int) -> ColumnElement[bool]:
    items = select(Item.id).filter_by(assignment_id=assignment_id)
    if "assignment_id" in table.c:
        return table.c.assignment_id == assignment_id
    if "item_id" in table.c:
        return table.c.item_id.in_(items)
    return table.c.group_id.in_(select(AnswerGroup.id).where(AnswerGroup.item_id.in_(items)))


def _swap(
    session: Session, assignment_id: int, one: Student, other: Student, now: datetime
) -> None:
    """Exchange two lines' work on an assignment, by way of a third, as keys must stay unique."""
    # What is drawn later comes from the line's id, and would give both sheets the same code.
    for item_id in session.scalars(select(Item.id).filter_by(assignment_id=assignment_id)).all():
        ensure_variants(session, item_id, (one.id, other.id), now)
    spare = Student(class_id=one.class_id, surname="", created_at=now)
    session.add(spare)
    session.flush()
    for table in _WORK:
        rows = update(table).where(_within(table, assignment_id))
        for old, new in ((one, spare), (other, one), (spare, other)):
            session.execute(rows.where(table.c.student_id == old.id).values(student_id=new.id))
    session.delete(spare)
    _rename(session, [assignment_id], {one.id: other.id, other.id: one.id})


def _rename(session: Session, assignment_ids: Sequence[int], new_ids: Mapping[int, int]) -> None:
    """Scanned pages and the teacher's corrections to a file name their student too."""
    pictures = select(Picture).where(Picture.assignment_id.in_(assignment_ids))
    for picture in session.scalars(pictures):
        if picture.found.get("student") in new_ids:
            picture.found = picture.found | {"student": new_ids[picture.found["student"]]}
    as_text = {str(old): str(new) for old, new in new_ids.items()}
    for upload in session.scalars(select(Upload).where(Upload.assignment_id.in_(assignment_ids))):
        corrections = upload.matching.get("corrections", {})
        if rows_named := corrections.get("students"):
            students = {row: as_text.get(who, who) for row, who in rows_named.items()}
            corrections = corrections | {"students": students}
            upload.matching = upload.matching | {"corrections": corrections}
    session.flush()


def _hand_over(session: Session, table: Table, old: int, new: int) -> None:
    """Move a line's rows to another, but for those of which that one has its own."""
    moved = update(table).where(table.c.student_id == old).values(student_id=new)
    if "student_id" in table.primary_key.columns:
        twin = table.alias()
        same = [twin.c[c.name] == c for c in table.primary_key if c.name != "student_id"]
        moved = moved.where(~exists().where(and_(twin.c.student_id == new, *same)))
    session.execute(moved)
