"""Exercises, the assignments made of them, and each student's variants."""

import secrets
from datetime import date, datetime
from typing import Any

from sqlalchemy import JSON, ForeignKey, UniqueConstraint, false
from sqlalchemy.orm import Mapped, mapped_column

from grader.course.db.tables.base import NEVER_REUSE_IDS, Base, Id, part_of
from grader.language import Lang


class Spec(Base):
    """One version of an exercise's text. It is never changed, so it can be cached for good."""

    __tablename__ = "spec"
    __table_args__ = NEVER_REUSE_IDS

    id: Mapped[Id]
    digest: Mapped[str] = mapped_column(unique=True)
    name: Mapped[str]
    text: Mapped[str]


class OwnExercise(Base):
    """`text` is what the editor holds, sound or not; `spec_id` is its last sound version.

    If it is `shared`, the school's other teachers can set or copy that version.
    """

    __tablename__ = "own_exercise"
    __table_args__ = (UniqueConstraint("teacher_id", "slug"), NEVER_REUSE_IDS)

    id: Mapped[Id]
    teacher_id: Mapped[int] = part_of("teacher")
    slug: Mapped[str]
    title: Mapped[str] = mapped_column(default="")
    text: Mapped[str]
    spec_id: Mapped[int | None] = mapped_column(ForeignKey("spec.id"))
    updated_at: Mapped[datetime]
    shared: Mapped[bool] = mapped_column(default=False, server_default=false())


class Assignment(Base):
    """Work set to a class, in the `mode` practice, homework or exam.

    `policy` holds the fields of the marking policy that differ from its defaults. `attempts` is
    per question, and unlimited when empty. With `accept_late`, answers are taken after `due_at`,
    until `closes_at` if there is one, and lose the share `late_penalty` of their score.
    `printings` holds the numberings that have gone on paper: see `grader.marking.numbering`.
    `coefficient` is its weight in averages, and `dated_on` a day that the teacher files it under.
    """

    __tablename__ = "assignment"
    __table_args__ = NEVER_REUSE_IDS

    id: Mapped[Id]
    class_id: Mapped[int] = part_of("classroom", index=True)
    title: Mapped[str]
    instructions: Mapped[str] = mapped_column(default="")
    mode: Mapped[str]
    lang: Mapped[Lang]
    secret: Mapped[str] = mapped_column(default=lambda: secrets.token_hex(16))
    scale: Mapped[float] = mapped_column(default=20.0)
    policy: Mapped[dict[str, Any]] = mapped_column(default=dict)
    attempts: Mapped[int | None]
    opens_at: Mapped[datetime | None]
    due_at: Mapped[datetime | None]
    accept_late: Mapped[bool] = mapped_column(default=False)
    late_penalty: Mapped[float] = mapped_column(default=0.0)
    closes_at: Mapped[datetime | None]
    published: Mapped[bool] = mapped_column(default=False)
    released_at: Mapped[datetime | None]
    printings: Mapped[list[Any]] = mapped_column(JSON, default=list, server_default="[]")
    coefficient: Mapped[float] = mapped_column(default=1.0, server_default="1")
    dated_on: Mapped[date | None]
    created_at: Mapped[datetime]


class Item(Base):
    """An exercise in an assignment.

    `exercise` is its id, and `spec_id` the version that answers are marked against. `points`
    rescales the exercise's own total. `dropped` lists the questions that no longer count.
    """

    __tablename__ = "item"
    __table_args__ = NEVER_REUSE_IDS

    id: Mapped[Id]
    assignment_id: Mapped[int] = part_of("assignment", index=True)
    position: Mapped[int]
    exercise: Mapped[str]
    own_exercise_id: Mapped[int | None] = mapped_column(
        ForeignKey("own_exercise.id", ondelete="SET NULL")
    )
    spec_id: Mapped[int] = mapped_column(ForeignKey("spec.id"))
    points: Mapped[float | None]
    dropped: Mapped[list[str]] = mapped_column(default=list)


class PrintedSheet(Base):
    """A student's sheet as it was printed, with where its boxes are: see `grader.files.layout`."""

    __tablename__ = "printed_sheet"
    __table_args__ = (UniqueConstraint("assignment_id", "code", "stamp"), NEVER_REUSE_IDS)

    id: Mapped[Id]
    assignment_id: Mapped[int] = part_of("assignment")
    student_id: Mapped[int] = part_of("student", index=True)
    code: Mapped[str]
    stamp: Mapped[str]
    layout: Mapped[dict[str, Any]]


class Extension(Base):
    """One student's own deadline."""

    __tablename__ = "extension"

    assignment_id: Mapped[int] = part_of("assignment", primary_key=True)
    student_id: Mapped[int] = part_of("student", primary_key=True, index=True)
    due_at: Mapped[datetime]


class Variant(Base):
    """A student's data for an item, frozen with the version of the spec they first saw.

    Only practice goes past `round` 0; the last round is `current`. `revision` goes up whenever
    the variant is marked, which is how two markers notice each other.
    """

    __tablename__ = "variant"
    __table_args__ = (UniqueConstraint("item_id", "student_id", "round"), NEVER_REUSE_IDS)

    id: Mapped[Id]
    item_id: Mapped[int] = part_of("item")
    student_id: Mapped[int] = part_of("student", index=True)
    round: Mapped[int] = mapped_column(default=0)
    current: Mapped[bool] = mapped_column(default=True)
    seed: Mapped[int]
    data: Mapped[dict[str, Any]]
    spec_id: Mapped[int] = mapped_column(ForeignKey("spec.id"))
    revision: Mapped[int] = mapped_column(default=0)
    revealed: Mapped[bool] = mapped_column(default=False)
    created_at: Mapped[datetime]
