"""All that is stored about one student: to hand it over, or to erase it."""

import io
import json
from collections.abc import Iterator
from operator import methodcaller
from typing import Any, BinaryIO

from sqlalchemy import Select, delete, select
from sqlalchemy.orm import Session

from grader.checking.question import status_of
from grader.course.db.tables import (
    Absence,
    Activity,
    AnswerGroup,
    Assignment,
    Chunk,
    Classroom,
    Comment,
    Criterion,
    Decision,
    Delivery,
    Draft,
    Extension,
    Floor,
    GroupMember,
    GroupRuling,
    Item,
    Job,
    Mark,
    MarkChange,
    Member,
    Platform,
    PlatformCourse,
    PrintedSheet,
    Relook,
    Student,
    Submission,
    Total,
    Upload,
    Variant,
)
from grader.course.grading.stored_verdict import reason_from
from grader.course.jobs import pieces
from grader.course.pictures import privacy as pictures
from grader.course.runtime.erasure import wipe_traces
from grader.course.runtime.services import Services
from grader.course.teaching.access import own_student
from grader.files.reading.tables import read_sheets
from grader.language import Lang
from grader.marking.students import fold

EXPORT_VERSION = 1

_OF_ITEM = (Assignment.title.label("assignment"), Item.exercise)


def _of_variants(table: type[Submission | Draft], student_id: int, *names: str) -> Select[Any]:
    return (
        select(*_OF_ITEM, Variant.round, *(getattr(table, name) for name in names))
        .select_from(table)
        .join(Variant)
        .join(Item, Item.id == Variant.item_id)
        .join(Assignment)
        .where(Variant.student_id == student_id)
        .order_by(Item.id, Variant.round, getattr(table, names[0]))
    )


def _of_items(
    table: type[Variant | Mark | Decision | Comment | MarkChange | Relook],
    student_id: int,
    *names: str,
) -> Select[Any]:
    return (
        select(*_OF_ITEM, *(getattr(table, name) for name in names))
        .select_from(table)
        .join(Item, Item.id == table.item_id)
        .join(Assignment)
        .where(table.student_id == student_id)
        .order_by(Item.id, getattr(table, names[0]))
    )


def _group_decisions(student_id: int) -> Select[*tuple[Any, ...]]:
    said = (GroupRuling.score, GroupRuling.read_as, GroupRuling.comment, GroupRuling.decided_at)
    return (
        select(*_OF_ITEM, AnswerGroup.question, *said)
        .select_from(GroupRuling)
        .join(AnswerGroup)
        .join(Item)
        .join(Assignment)
        .where(AnswerGroup.id.in_(select(GroupMember.group_id).filter_by(student_id=student_id)))
        .order_by(GroupRuling.id)
    )


def _rubrics(student_id: int) -> Select[*tuple[Any, ...]]:
    """The rubrics of the questions on which a teacher decided, which give `criteria` a meaning."""
    names = ("question", "number", "share", "deducts", "comment", "removed", "written_at")
    decided = select(Decision.id).where(
        Decision.student_id == student_id,
        Decision.item_id == Criterion.item_id,
        Decision.question == Criterion.question,
    )
    return (
        select(*_OF_ITEM, *(getattr(Criterion, name) for name in names))
        .select_from(Criterion)
        .join(Item)
        .join(Assignment)
        .where(decided.exists())
        .order_by(Criterion.id)
    )


def _marks(session: Session, student_id: int, lang: Lang) -> Iterator[dict[str, Any]]:
    query = _of_items(Mark, student_id, "question", "score", "comment", "reason")
    shown = query.add_columns(Submission.answer, Submission.verdict)
    for row in session.execute(shown.outerjoin(Submission, Submission.id == Mark.submission_id)):
        mark, reason = row._asdict(), reason_from(row.reason)
        verdict = mark.pop("verdict") or {"status": status_of(row.score), "feedback": ""}
        yield mark | {
            "answer": row.answer or "",
            "status": verdict["status"],
            "feedback": verdict["feedback"],
            "late": reason.late,
            "reason": reason.say(lang),
        }


def _records(student_id: int) -> dict[str, Select[*tuple[Any, ...]]]:
    extensions = select(Assignment.title.label("assignment"), Extension.due_at)
    return {
        "variants": _of_items(Variant, student_id, "round", "data", "created_at"),
        "answers": _of_variants(
            Submission,
            student_id,
            "received_at",
            "question",
            "answer",
            "lang",
            "source",
            "verdict",
            "withdrawn_at",
        ),
        "drafts": _of_variants(Draft, student_id, "question", "answer", "lang", "saved_at"),
        "totals": select(Assignment.title.label("assignment"), Total.mark, Assignment.scale)
        .join(Total)
        .where(Total.student_id == student_id),
        "floors": select(Assignment.title.label("assignment"), Floor.share, Floor.set_at)
        .join(Floor)
        .where(Floor.student_id == student_id),
        "decisions": _of_items(
            Decision, student_id, "decided_at", "question", "score", "read_as", "criteria", "empty"
        ),
        "rubrics": _rubrics(student_id),
        "comments": _of_items(Comment, student_id, "written_at", "question", "text"),
        "group_decisions": _group_decisions(student_id),
        "mark_changes": _of_items(
            MarkChange, student_id, "changed_at", "question", "old_score", "new_score", "cause"
        ),
        "requests": _of_items(
            Relook, student_id, "created_at", "question", "message", "reply", "answered_at"
        ),
        "printed_sheets": select(
            Assignment.title.label("assignment"), PrintedSheet.code, PrintedSheet.stamp
        )
        .join(PrintedSheet)
        .where(PrintedSheet.student_id == student_id)
        .order_by(PrintedSheet.id),
        "absences": select(Assignment.title.label("assignment"), Absence.ruling, Absence.set_at)
        .join(Absence)
        .where(Absence.student_id == student_id)
        .order_by(Absence.id),
        "platform_identities": select(Platform.name.label("platform"), Member.subject)
        .add_columns(Member.surname, Member.given_name, Member.email)
        .select_from(Member)
        .join(PlatformCourse)
        .join(Platform)
        .where(Member.student_id == student_id),
        "platform_marks": select(Activity.title.label("activity"), Delivery.mark, Delivery.scale)
        .add_columns(Delivery.state, Delivery.sent_mark, Delivery.sent_at)
        .select_from(Delivery)
        .join(Activity)
        .join(Member, Member.id == Delivery.member_id)
        .where(Member.student_id == student_id),
        "extensions": extensions.join(Extension).where(Extension.student_id == student_id),
    }


def export(sv: Services, teacher_id: int, student_id: int) -> bytes:
    """Return the student's data as JSON, marks that are not released yet included."""
    file = io.BytesIO()
    write_export(sv, teacher_id, student_id, file)
    return file.getvalue()


def write_export(sv: Services, teacher_id: int, student_id: int, file: BinaryIO) -> None:
    """Write that JSON to a file. Its last key is "pictures", which are written one at a time."""
    with sv.transaction() as session:
        student = own_student(session, teacher_id, student_id)
        identity = (
            "surname",
            "given_name",
            "email",
            "number",
            "lang",
            "created_at",
            "signed_in_at",
            "joined_on",
            "left_on",
        )
        document: dict[str, Any] = {
            "version": EXPORT_VERSION,
            "exported_at": sv.now(),
            "class": session.get_one(Classroom, student.class_id).name,
            "student": {name: getattr(student, name) for name in identity},
        }
        for name, query in _records(student_id).items():
            document[name] = [dict(row) for row in session.execute(query).mappings()]
        document["marks"] = list(_marks(session, student_id, student.lang or "en"))
        # Points and comment were one record in the first release, whose readers look for both.
        document["decisions"] = [decision | {"comment": ""} for decision in document["decisions"]]
        file.write(_json(document | {"pictures": []}).removesuffix(b"]\n}"))
        for place, picture in enumerate(pictures.exported(session, student)):
            file.write((b",\n" if place else b"\n") + _json(picture))
        file.write(b"]\n}")


def _json(value: object) -> bytes:
    return json.dumps(
        value, ensure_ascii=False, indent=2, default=methodcaller("isoformat")
    ).encode()


def erase(sv: Services, teacher_id: int, student_id: int) -> None:
    """Delete a student and their work for good.

    The uploaded files that mention them go too. The other students' answers from those stay.
    So do the class's marks, but not the files that were made of them.
    """
    with sv.transaction() as session:
        student = own_student(session, teacher_id, student_id)
        of_class = select(Assignment.id).where(Assignment.class_id == student.class_id)
        kept = select(Upload).where(Upload.assignment_id.in_(of_class), Upload.state != "emptied")
        theirs = select(Submission.upload_id).join(Variant).where(Variant.student_id == student_id)
        sources = set(session.scalars(theirs.distinct()))
        telling = [
            upload
            for upload in session.scalars(kept).all()
            if upload.id in sources or _mentions(upload, student)
        ]
        for upload in telling:
            upload.content, upload.matching, upload.state = b"", {}, "emptied"
        pieces.discard(session, Job.assignment_id.in_(of_class))
        jobs = select(Job.id).where(Job.assignment_id.in_(of_class))
        _take_out_of_jobs(session, jobs, student_id)
        _drop_own_groups(session, student_id)
        pictures.erase(session, student)
        session.delete(student)
    wipe_traces(sv)


def _drop_own_groups(session: Session, student_id: int) -> None:
    """A group holds a copy of one answer. It goes, unless it bears on somebody else's mark."""
    theirs = select(GroupMember.group_id).filter_by(student_id=student_id)
    for group in session.scalars(select(AnswerGroup).where(AnswerGroup.id.in_(theirs))).all():
        others = (
            select(Submission.id, Submission.verdict)
            .join(Variant)
            .where(Variant.item_id == group.item_id, Variant.student_id != student_id)
            .where(Submission.question == group.question)
        )
        if not any(
            (row.verdict or {}).get("ruling") == group.id for row in session.execute(others)
        ):
            session.delete(group)


def _mentions(upload: Upload, student: Student) -> bool:
    if str(student.id) in upload.matching["corrections"].get("students", {}).values():
        return True
    signs = [fold(sign) for sign in (student.surname, student.email, student.number)]
    cells = {
        f" {fold(cell.text)} "
        for table in read_sheets(upload.content, upload.filename)
        for row in table.rows
        for cell in row.cells
    }
    return any(f" {sign} " in cell for sign in signs if sign for cell in cells)


def _take_out_of_jobs(session: Session, jobs: Select[int], student_id: int) -> None:
    """Dry runs are only previews. Uploads that are not marked yet hold answers."""
    session.execute(delete(Job).where(Job.id.in_(jobs), Job.kind == "dry_run"))
    uploads = jobs.where(Job.kind == "upload")
    for chunk in session.scalars(
        select(Chunk).where(Chunk.job_id.in_(uploads), Chunk.state != "done")
    ):
        chunk.payload = [copy for copy in chunk.payload if copy["student"] != student_id]
