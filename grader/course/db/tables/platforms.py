"""Learning platforms that open the site by LTI 1.3, their people, and the marks sent to them."""

from datetime import datetime
from typing import Any

from sqlalchemy import Index, UniqueConstraint, false
from sqlalchemy.orm import Mapped, mapped_column

from grader.course.db.tables.answers import IS_PENDING
from grader.course.db.tables.base import NEVER_REUSE_IDS, Base, Id, part_of


class SigningKey(Base):
    """The one RSA key by which platforms know this site, as PEM."""

    __tablename__ = "signing_key"
    __table_args__ = NEVER_REUSE_IDS

    id: Mapped[Id]
    private: Mapped[str]
    public: Mapped[str]


class Platform(Base):
    """A Moodle, a Canvas or the like. It has no `client_id` until it is registered.

    `origins` are the only ones that we call, and that may show our pages in a frame.
    `invitation` is the secret in the address with which it may register itself, once.
    """

    __tablename__ = "platform"
    __table_args__ = (UniqueConstraint("issuer", "client_id"), NEVER_REUSE_IDS)

    id: Mapped[Id]
    name: Mapped[str]
    origins: Mapped[list[str]]
    issuer: Mapped[str] = mapped_column(default="")
    client_id: Mapped[str | None]
    deployments: Mapped[list[str]] = mapped_column(default=list)
    auth_url: Mapped[str] = mapped_column(default="")
    token_url: Mapped[str] = mapped_column(default="")
    keys_url: Mapped[str] = mapped_column(default="")
    audience: Mapped[str] = mapped_column(default="")
    invitation: Mapped[str | None] = mapped_column(unique=True)
    invited_at: Mapped[datetime]

    def maximum_for(self, scale: float) -> float:
        """Return what a column should be out of. Moodle takes only whole numbers up to 100."""
        is_moodle = "/mod/lti/" in self.auth_url
        return 100 if is_moodle and (scale % 1 or scale > 100) else scale


class Launch(Base):
    """One opening of the site from a platform, kept for a few minutes.

    `stage` is asked, verified once the platform's `message` has come, and then over.
    """

    __tablename__ = "launch"

    state: Mapped[str] = mapped_column(primary_key=True)
    platform_id: Mapped[int] = part_of("platform")
    nonce: Mapped[str]
    proof_hash: Mapped[str]
    stage: Mapped[str]
    message: Mapped[dict[str, Any] | None]
    expires_at: Mapped[datetime] = mapped_column(index=True)


class PlatformTeacher(Base):
    """Whose account a platform's user opens. `subject` is the platform's id for that user."""

    __tablename__ = "platform_teacher"

    platform_id: Mapped[int] = part_of("platform", primary_key=True)
    subject: Mapped[str] = mapped_column(primary_key=True)
    teacher_id: Mapped[int] = part_of("teacher", index=True)


class PlatformCourse(Base):
    """A platform's course, and the class that it opens."""

    __tablename__ = "platform_course"
    __table_args__ = (
        UniqueConstraint("platform_id", "context"),
        UniqueConstraint("class_id"),
        NEVER_REUSE_IDS,
    )

    id: Mapped[Id]
    platform_id: Mapped[int] = part_of("platform")
    context: Mapped[str]
    class_id: Mapped[int] = part_of("classroom")
    title: Mapped[str]
    members_url: Mapped[str] = mapped_column(default="")


class Member(Base):
    """A student of a platform's course, and their line in the class if they have one.

    With `own_line`, that line was made for them, and the teacher may still join it to another.
    With `is_staff` they are no student, and have no line: Moodle lists non-editing teachers too.
    """

    __tablename__ = "member"
    __table_args__ = (
        UniqueConstraint("course_id", "subject"),
        UniqueConstraint("student_id"),
        NEVER_REUSE_IDS,
    )

    id: Mapped[Id]
    course_id: Mapped[int] = part_of("platform_course")
    subject: Mapped[str]
    student_id: Mapped[int | None] = part_of("student")
    own_line: Mapped[bool] = mapped_column(default=False)
    surname: Mapped[str]
    given_name: Mapped[str]
    email: Mapped[str]
    has_left: Mapped[bool] = mapped_column(default=False)
    is_staff: Mapped[bool] = mapped_column(default=False, server_default=false())

    @property
    def name(self) -> str:
        """The name as it is said."""
        return f"{self.given_name} {self.surname}".strip()


class Activity(Base):
    """A link on a course's page, and the assignment that it opens.

    `column_url` is its column in the platform's gradebook, which is out of `maximum`.
    """

    __tablename__ = "activity"
    __table_args__ = (UniqueConstraint("course_id", "resource"), NEVER_REUSE_IDS)

    id: Mapped[Id]
    course_id: Mapped[int] = part_of("platform_course")
    resource: Mapped[str]
    assignment_id: Mapped[int] = part_of("assignment", index=True)
    title: Mapped[str]
    column_url: Mapped[str] = mapped_column(default="")
    maximum: Mapped[float | None]


class Delivery(Base):
    """The outbox: what one cell of a platform's gradebook should hold. No `mark` empties it.

    `state` is pending, sent or failed. `version` goes up whenever there is something new to send.
    `stamp` is the time that the platform is told: every try of one version has the same.
    Nobody takes the row before `lease_until`, nor tries again before `retry_at`.
    """

    __tablename__ = "delivery"
    __table_args__ = (
        Index(
            "ix_delivery_pending", "retry_at", sqlite_where=IS_PENDING, postgresql_where=IS_PENDING
        ),
    )

    activity_id: Mapped[int] = part_of("activity", primary_key=True)
    member_id: Mapped[int] = part_of("member", primary_key=True, index=True)
    mark: Mapped[float | None]
    scale: Mapped[float]
    version: Mapped[int]
    state: Mapped[str]
    tries: Mapped[int]
    stamp: Mapped[datetime | None]
    retry_at: Mapped[datetime]
    lease_until: Mapped[datetime | None]
    problem: Mapped[dict[str, Any] | None]
    sent_mark: Mapped[float | None]
    sent_at: Mapped[datetime | None]
