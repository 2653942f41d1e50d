"""Teachers, classes, students, and what lets them in."""

import secrets
from datetime import date, datetime
from typing import Any

from sqlalchemy import JSON, false
from sqlalchemy.orm import Mapped, mapped_column

from grader.course.db.tables.base import NEVER_REUSE_IDS, Base, Id, mention_of, part_of
from grader.language import Lang


def new_session_key() -> str:
    """Return the value that ties sessions to an account: replacing it signs them all out."""
    return secrets.token_hex(16)


class Teacher(Base):
    """`login` is stored in lower case."""

    __tablename__ = "teacher"
    __table_args__ = NEVER_REUSE_IDS

    id: Mapped[Id]
    login: Mapped[str] = mapped_column(unique=True)
    name: Mapped[str]
    lang: Mapped[Lang]
    password_hash: Mapped[str]
    session_key: Mapped[str] = mapped_column(default=new_session_key)
    active: Mapped[bool] = mapped_column(default=True)
    created_at: Mapped[datetime]


class Invitation(Base):
    """A one-time code with which a colleague opens an account."""

    __tablename__ = "invitation"
    __table_args__ = NEVER_REUSE_IDS

    id: Mapped[Id]
    code_hash: Mapped[str] = mapped_column(unique=True)
    teacher_id: Mapped[int] = part_of("teacher")
    class_id: Mapped[int | None] = mention_of("classroom")
    created_at: Mapped[datetime]
    expires_at: Mapped[datetime]
    used_at: Mapped[datetime | None]


class ApiToken(Base):
    """`prefix` is the start of the token, by which its owner recognises it."""

    __tablename__ = "api_token"
    __table_args__ = NEVER_REUSE_IDS

    id: Mapped[Id]
    teacher_id: Mapped[int] = part_of("teacher", index=True)
    label: Mapped[str]
    prefix: Mapped[str]
    token_hash: Mapped[str] = mapped_column(unique=True)
    created_at: Mapped[datetime]
    last_used_at: Mapped[datetime | None]
    revoked_at: Mapped[datetime | None]


class Classroom(Base):
    """`zone` is an IANA name. Nobody can join a class that has no `join_code`.

    With `bank_practice`, its students may be offered the bank's exercises to practise on. A class
    from a release that had no such offer starts without.
    """

    __tablename__ = "classroom"
    __table_args__ = NEVER_REUSE_IDS

    id: Mapped[Id]
    name: Mapped[str]
    zone: Mapped[str]
    lang: Mapped[Lang]
    join_code: Mapped[str | None] = mapped_column(unique=True)
    archived: Mapped[bool] = mapped_column(default=False)
    average_scale: Mapped[float] = mapped_column(default=20.0, server_default="20")
    bank_practice: Mapped[bool] = mapped_column(default=True, server_default=false())
    created_at: Mapped[datetime]


class ClassTeacher(Base):
    """Who teaches which class."""

    __tablename__ = "class_teacher"

    class_id: Mapped[int] = part_of("classroom", primary_key=True)
    teacher_id: Mapped[int] = part_of("teacher", primary_key=True, index=True)


class Student(Base):
    """A member of one class. `position` is their line in the roster.

    `joined_on` and `left_on` are their first and last days, if the teacher has given them.
    """

    __tablename__ = "student"
    __table_args__ = NEVER_REUSE_IDS

    id: Mapped[Id]
    class_id: Mapped[int] = part_of("classroom", index=True)
    surname: Mapped[str]
    given_name: Mapped[str] = mapped_column(default="")
    email: Mapped[str] = mapped_column(default="")
    number: Mapped[str] = mapped_column(default="")
    position: Mapped[int] = mapped_column(default=0)
    lang: Mapped[Lang | None]
    code_hash: Mapped[str | None] = mapped_column(unique=True)
    session_key: Mapped[str] = mapped_column(default=new_session_key)
    created_at: Mapped[datetime]
    signed_in_at: Mapped[datetime | None]
    joined_on: Mapped[date | None]
    left_on: Mapped[date | None]

    @property
    def name(self) -> str:
        """The name as it is said."""
        return f"{self.given_name} {self.surname}".strip()


class RateCounter(Base):
    """How often something was done in the window that ends at `expires_at`."""

    __tablename__ = "rate_counter"

    key: Mapped[str] = mapped_column(primary_key=True)
    spent: Mapped[int]
    expires_at: Mapped[datetime]


class SignOut(Base):
    """A sign-in that was ended, kept until its cookie would have expired."""

    __tablename__ = "sign_out"

    sign_in_id: Mapped[str] = mapped_column(primary_key=True)
    expires_at: Mapped[datetime]


class SentForm(Base):
    """A form that was sent, known by a hash. It has no `outcome` while it is being acted on."""

    __tablename__ = "sent_form"

    key: Mapped[str] = mapped_column(primary_key=True)
    sent_at: Mapped[datetime] = mapped_column(index=True)
    outcome: Mapped[dict[str, Any] | None]
    messages: Mapped[list[Any] | None] = mapped_column(JSON(none_as_null=True))
