"""What a teacher says of a year: its periods, the coefficients, and each student's absences."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from datetime import date
from typing import NamedTuple

from sqlalchemy import insert
from sqlalchemy.orm import Session

from grader.course.db.tables import Absence, Classroom, Period, Student
from grader.course.runtime.services import Services
from grader.course.stale import Stale, fingerprint, require_unchanged
from grader.course.teaching.access import own_class, own_student, roster_of
from grader.course.teaching.assignments import MAX_SCALE
from grader.course.teaching.fields import MISSING, BadField, between, line
from grader.course.teaching.locks import locked_class
from grader.course.term.averages import Column
from grader.course.term.table import Pair, columns_of, periods_of, rulings_of
from grader.language import Text

MAX_PERIODS = 12
MAX_COEFFICIENT = 100

SAME_START = Text("Another period starts that day.", "Une autre période commence ce jour-là.")
TOO_MANY = Text("A year has at most {count} periods.", "Une année a au plus {count} périodes.")
RULED_MEANWHILE = Text(
    "Some of this work has been decided otherwise since your page was shown, so nothing was saved. "
    "Here is the rest, with your choices.",
    "Une autre décision a été prise sur certains de ces devoirs depuis l’affichage de votre page : "
    "rien n’a été enregistré. Voici les autres, avec vos choix.",
)
BEFORE_JOINING = Text(
    "The last day cannot come before the first.", "Le dernier jour ne peut précéder le premier."
)


class Span(NamedTuple):
    """A line of the list of periods. One with neither a name nor a day is left out."""

    name: str
    starts_on: date | None


class Weight(NamedTuple):
    """An assignment's coefficient, and its day if that is not the usual one."""

    coefficient: float
    dated_on: date | None = None


@dataclass(frozen=True, slots=True)
class YearSettings:
    """`weights` are by assignment. One that is not among them is left as it is."""

    scale: float
    bank_practice: bool
    periods: Sequence[Span]
    weights: Mapping[int, Weight]


@dataclass(frozen=True, slots=True)
class Attendance:
    """A student's first and last days, and by assignment one of `averages.RULINGS`."""

    joined_on: date | None
    left_on: date | None
    rulings: Mapping[int, str]


def seen_of(state: YearSettings | Attendance) -> str:
    """Return what a form that shows this says it was drawn from."""
    return fingerprint(asdict(state))


def _stored(classroom: Classroom, periods: list[Period], columns: list[Column]) -> YearSettings:
    return YearSettings(
        classroom.average_scale,
        classroom.bank_practice,
        [Span(period.name, period.starts_on) for period in periods],
        {one.id: Weight(one.coefficient, one.dated_on) for one, _ in columns},
    )


def of_class(
    sv: Services, teacher_id: int, class_id: int
) -> tuple[Classroom, list[Column], YearSettings]:
    """Return a class, the assignments that may count in its averages, and its settings."""
    with sv.transaction() as session:
        classroom = own_class(session, teacher_id, class_id)
        columns = columns_of(session, classroom)
        return classroom, columns, _stored(classroom, periods_of(session, class_id), columns)


def _checked_periods(spans: Sequence[Span]) -> list[Span]:
    names: dict[date, str] = {}
    for place, (name, day) in enumerate(spans):
        if name.strip() or day:
            if day is None or day in names:
                raise BadField(f"starts.{place}", SAME_START if day else MISSING)
            if len(names) == MAX_PERIODS:
                raise BadField(f"name.{place}", TOO_MANY, count=MAX_PERIODS)
            names[day] = line(f"name.{place}", name, limit=40)
    return [Span(names[day], day) for day in sorted(names)]


def change(
    sv: Services, teacher_id: int, class_id: int, wanted: YearSettings, seen: str | None = None
) -> None:
    """Replace a year's settings, all or none. No mark changes, only averages."""
    with sv.transaction() as session:
        classroom = locked_class(session, teacher_id, class_id)
        periods, columns = periods_of(session, class_id), columns_of(session, classroom)
        stored = _stored(classroom, periods, columns)
        between("scale", wanted.scale, 1, MAX_SCALE)
        weights = {key: wanted.weights.get(key, old) for key, old in stored.weights.items()}
        for key, weight in weights.items():
            between(f"coefficient.{key}", weight.coefficient, 0, MAX_COEFFICIENT)
        wanted = replace(wanted, periods=_checked_periods(wanted.periods), weights=weights)
        if wanted == stored:
            return
        require_unchanged(seen, asdict(stored))
        classroom.average_scale, classroom.bank_practice = wanted.scale, wanted.bank_practice
        for assignment, _ in columns:
            assignment.coefficient, assignment.dated_on = weights[assignment.id]
        _replace_periods(session, class_id, periods, wanted.periods)


def _replace_periods(
    session: Session, class_id: int, old: Sequence[Period], new: Sequence[Span]
) -> None:
    """A period that keeps its first day keeps its id, and so its address."""
    by_day = {period.starts_on: period for period in old}
    for name, day in new:
        assert day is not None
        period = by_day.pop(day, None) or Period(class_id=class_id, starts_on=day)
        period.name = name
        session.add(period)
    for period in by_day.values():
        session.delete(period)


def _attendance(session: Session, student: Student) -> Attendance:
    said = {key: ruling for (key, _), ruling in rulings_of(session, [student.id]).items() if ruling}
    return Attendance(student.joined_on, student.left_on, said)


def attendance(sv: Services, teacher_id: int, student_id: int) -> Attendance:
    """Return what has been said of a student's absences."""
    with sv.transaction() as session:
        return _attendance(session, own_student(session, teacher_id, student_id))


def set_attendance(
    sv: Services, teacher_id: int, student_id: int, wanted: Attendance, seen: str | None = None
) -> None:
    """Set a student's days, and rule on some assignments. The others keep their ruling."""
    with sv.transaction() as session:
        class_id = own_student(session, teacher_id, student_id).class_id
        classroom = locked_class(session, teacher_id, class_id)
        student = own_student(session, teacher_id, student_id)
        if wanted.joined_on and wanted.left_on and wanted.left_on < wanted.joined_on:
            raise BadField("left_on", BEFORE_JOINING)
        stored = _attendance(session, student)
        known = {column.assignment.id for column in columns_of(session, classroom)}
        by = {"student_id": student_id, "teacher_id": teacher_id, "set_at": sv.now()}
        new = [
            {"assignment_id": key, "ruling": ruling, **by}
            for key, ruling in wanted.rulings.items()
            if key in known and ruling != stored.rulings.get(key, "")
        ]
        if new or replace(wanted, rulings=stored.rulings) != stored:
            require_unchanged(seen, asdict(stored))
        student.joined_on, student.left_on = wanted.joined_on, wanted.left_on
        if new:
            session.execute(insert(Absence), new)


def rule_on_missing(
    sv: Services, teacher_id: int, class_id: int, rulings: Mapping[Pair, str]
) -> None:
    """Rule on work that had no ruling, all or none. One made meanwhile is never replaced."""
    with sv.transaction() as session:
        classroom = locked_class(session, teacher_id, class_id)
        students = [student.id for student in roster_of(session, class_id)]
        known = {column.assignment.id for column in columns_of(session, classroom)}
        stored, by = rulings_of(session, students), {"teacher_id": teacher_id, "set_at": sv.now()}
        new = []
        for (key, student_id), ruling in rulings.items():
            old = stored.get((key, student_id), "")
            if ruling not in ("", old) and key in known and student_id in students:
                if old:
                    raise Stale(RULED_MEANWHILE)
                new.append({"assignment_id": key, "student_id": student_id, "ruling": ruling, **by})
        if new:
            session.execute(insert(Absence), new)
