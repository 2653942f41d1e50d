"""Who is signed in. A session is a token that dies when the account's session key changes."""

import hmac
import re
from collections.abc import Collection
from dataclasses import dataclass, field
from datetime import datetime
from typing import Literal

from sqlalchemy import bindparam, delete, exists, func, select

from grader.course.db.database import insert_ignoring
from grader.course.db.prepared import Prepared
from grader.course.db.tables import Classroom, SignOut, Student, Teacher
from grader.course.runtime.services import Services
from grader.language import Lang

_TOKEN = re.compile(r"(teacher|student):([0-9]{1,18}):([0-9a-f]{32})")

_NOT_ENDED = ~exists().where(SignOut.sign_in_id == bindparam("sign_in_id"))
_TEACHER = Prepared(
    select(Teacher.session_key, Teacher.name, Teacher.lang).where(
        Teacher.id == bindparam("id"), Teacher.active, _NOT_ENDED
    )
)
_STUDENT = Prepared(
    select(
        Student.session_key,
        (Student.given_name + " " + Student.surname).label("name"),
        func.coalesce(Student.lang, Classroom.lang).label("lang"),
        Student.class_id,
    )
    .join(Classroom, Classroom.id == Student.class_id)
    .where(Student.id == bindparam("id"), _NOT_ENDED)
)


@dataclass(frozen=True, slots=True)
class Person:
    """A signed-in teacher or student. `token` is what their signed cookie keeps."""

    role: Literal["teacher", "student"]
    id: int
    name: str
    lang: Lang
    class_id: int | None
    token: str = field(repr=False)


def as_teacher(teacher: Teacher) -> Person:
    """Open a session for a teacher."""
    token = f"teacher:{teacher.id}:{teacher.session_key}"
    return Person("teacher", teacher.id, teacher.name, teacher.lang, None, token)


def as_student(student: Student, classroom: Classroom) -> Person:
    """Open a session for a student."""
    token = f"student:{student.id}:{student.session_key}"
    lang = student.lang or classroom.lang
    return Person("student", student.id, student.name, lang, classroom.id, token)


def identify(
    sv: Services, token: str, *, sign_in_id: str = "", recently: bool = False
) -> Person | None:
    """Return whose session this is, or None if it has been revoked.

    `recently` is content with what was true a minute ago, and spares the query.
    """
    person: Person | None = sv.recent.get((token, sign_in_id)) if recently else None
    if person is None:
        person = _look_up(sv, token, sign_in_id)
        sv.recent.put((token, sign_in_id), person)
    return person


def sign_out(sv: Services, token: str, sign_in_ids: Collection[str], until: datetime) -> None:
    """Refuse these sign-ins from now on. By `until`, their cookies have expired anyway."""
    with sv.writing() as connection:
        connection.execute(delete(SignOut).where(SignOut.expires_at < sv.now()))
        rows = [{"sign_in_id": one, "expires_at": until} for one in sorted(sign_in_ids)]
        connection.execute(insert_ignoring(connection, SignOut), rows)
    for one in sign_in_ids:
        sv.recent.put((token, one), None)


def _look_up(sv: Services, token: str, sign_in_id: str) -> Person | None:
    match = _TOKEN.fullmatch(token)
    if match is None:
        return None
    role, account_id, key = match[1], int(match[2]), match[3]
    rows = sv.fetch(
        _TEACHER if role == "teacher" else _STUDENT, {"id": account_id, "sign_in_id": sign_in_id}
    )
    if not rows or not hmac.compare_digest(rows[0][0], key):
        return None
    row = rows[0]
    if role == "teacher":
        return Person("teacher", account_id, row[1], row[2], None, token)
    return Person("student", account_id, row[1].strip(), row[2], row[3], token)
