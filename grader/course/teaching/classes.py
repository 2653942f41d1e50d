"""Classes, their codes, and the colleagues who share them."""

from datetime import datetime
from typing import NamedTuple

from sqlalchemy import delete, func, select
from sqlalchemy.orm import Session

from grader.course.accounts import codes
from grader.course.db.database import insert_ignoring
from grader.course.db.tables import (
    Assignment,
    Classroom,
    ClassTeacher,
    Invitation,
    Student,
    Teacher,
)
from grader.course.errors import NotFound, Refused
from grader.course.runtime.erasure import wipe_traces
from grader.course.runtime.services import Services
from grader.course.stale import require_unchanged
from grader.course.teaching import fields, times
from grader.course.teaching.access import class_ids, own_class
from grader.course.teaching.fields import BadField
from grader.course.teaching.locks import locked_class
from grader.language import Lang, Text

UNKNOWN_ZONE = Text("Choose a time zone from the list.", "Choisissez un fuseau dans la liste.")
UNKNOWN_LOGIN = Text(
    "No teacher has the login “{login}”. If your colleague has no account yet, invite them.",
    "Aucun enseignant n’a l’identifiant « {login} ». Si votre collègue n’a pas encore de compte, "
    "invitez-le.",
)
LAST_TEACHER = Text(
    "A class needs at least one teacher.", "Une classe doit garder au moins un enseignant."
)


class ClassLine(NamedTuple):
    """A class and how much it holds."""

    classroom: Classroom
    students: int
    assignments: int


def classes_of(sv: Services, teacher_id: int) -> list[ClassLine]:
    """Return a teacher's classes by name, archived ones included."""
    students = select(func.count()).where(Student.class_id == Classroom.id).scalar_subquery()
    work = select(func.count()).where(Assignment.class_id == Classroom.id).scalar_subquery()
    query = select(Classroom, students, work).where(Classroom.id.in_(class_ids(teacher_id)))
    with sv.transaction() as session:
        return [ClassLine(*row) for row in session.execute(query.order_by(Classroom.name))]


def get(sv: Services, teacher_id: int, class_id: int) -> Classroom:
    """Return one of the teacher's classes."""
    with sv.transaction() as session:
        return own_class(session, teacher_id, class_id)


def _zone(name: str) -> str:
    if name not in times.zones():
        raise BadField("zone", UNKNOWN_ZONE)
    return name


def create(sv: Services, teacher_id: int, *, name: str, zone: str, lang: Lang) -> int:
    """Open a class that students can join at once, and return its id."""
    with sv.transaction() as session:
        return add(session, teacher_id, name=name, zone=zone, lang=lang, now=sv.now()).id


def add(
    session: Session, teacher_id: int, *, name: str, zone: str, lang: Lang, now: datetime
) -> Classroom:
    """Like `create`, as a part of a larger step."""
    classroom = Classroom(
        name=fields.line("name", name),
        zone=_zone(zone),
        lang=lang,
        join_code=codes.new_class_code(),
        created_at=now,
    )
    session.add(classroom)
    session.flush()
    session.add(ClassTeacher(class_id=classroom.id, teacher_id=teacher_id))
    return classroom


def settings_of(classroom: Classroom) -> dict[str, str]:
    """Return what the form of a class's settings is drawn from."""
    return {"name": classroom.name, "zone": classroom.zone, "lang": classroom.lang}


def change(
    sv: Services,
    teacher_id: int,
    class_id: int,
    *,
    name: str,
    zone: str,
    lang: Lang,
    seen: str | None = None,
) -> None:
    """Edit a class. In a new zone its deadlines remain the same moments."""
    with sv.transaction() as session:
        classroom = locked_class(session, teacher_id, class_id)
        wanted = {"name": fields.line("name", name), "zone": _zone(zone), "lang": lang}
        if wanted != settings_of(classroom):
            require_unchanged(seen, settings_of(classroom))
        classroom.name, classroom.zone, classroom.lang = wanted["name"], wanted["zone"], lang


def set_joining(sv: Services, teacher_id: int, class_id: int, *, allowed: bool) -> None:
    """Replace the class code with a new one, or with none. Those who have joined stay."""
    with sv.transaction() as session:
        classroom = own_class(session, teacher_id, class_id)
        classroom.join_code = codes.new_class_code() if allowed else None


def set_archived(sv: Services, teacher_id: int, class_id: int, *, archived: bool) -> None:
    """Put a class away, or bring it back. Nothing in it is lost."""
    with sv.transaction() as session:
        own_class(session, teacher_id, class_id).archived = archived


def erase(sv: Services, teacher_id: int, class_id: int) -> None:
    """Delete a class for good, with its students and all their work."""
    with sv.transaction() as session:
        session.delete(own_class(session, teacher_id, class_id))
    wipe_traces(sv)


def teachers_of(sv: Services, teacher_id: int, class_id: int) -> list[Teacher]:
    """Return everyone who teaches a class."""
    with sv.transaction() as session:
        own_class(session, teacher_id, class_id)
        query = select(Teacher).join(ClassTeacher).where(ClassTeacher.class_id == class_id)
        return list(session.scalars(query.order_by(Teacher.name)))


def add_colleague(sv: Services, teacher_id: int, class_id: int, login: str) -> str:
    """Share a class with a teacher who has an account, and return their name."""
    with sv.transaction() as session:
        own_class(session, teacher_id, class_id)
        login = fields.line("login", login).lower()
        colleague = session.scalar(select(Teacher).where(Teacher.login == login, Teacher.active))
        if colleague is None:
            raise BadField("login", UNKNOWN_LOGIN, login=login)
        session.execute(
            insert_ignoring(session, ClassTeacher),
            {"class_id": class_id, "teacher_id": colleague.id},
        )
        return colleague.name


def remove_colleague(sv: Services, teacher_id: int, class_id: int, colleague_id: int) -> None:
    """Take a teacher off a class, with the invitations to it that they have given out."""
    with sv.transaction() as session:
        locked_class(session, teacher_id, class_id)  # Two who leave at once must not orphan it.
        staff = list(session.scalars(select(ClassTeacher.teacher_id).filter_by(class_id=class_id)))
        if colleague_id not in staff:
            raise NotFound
        if len(staff) == 1:
            raise Refused(LAST_TEACHER, "last_teacher")
        for table in (ClassTeacher, Invitation):
            session.execute(delete(table).filter_by(class_id=class_id, teacher_id=colleague_id))
