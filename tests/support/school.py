"""A made-up school, built straight in the database."""

import secrets
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

from sqlalchemy import select

from grader.course.accounts import codes, teachers
from grader.course.accounts.students import issue_codes
from grader.course.assignments.specs import store_spec
from grader.course.db.tables import Assignment, Classroom, ClassTeacher, Item, Mark, Student
from grader.course.grading import live, remark
from grader.course.grading.stored_work import MarkRow
from grader.course.jobs import runner
from grader.course.student.exercise_view import current_variant
from grader.exercise import load_from_bank

PASSWORD = "a made-up password"


class Clock:
    """A clock that moves only when told to."""

    def __init__(self):
        self.now = datetime(2026, 10, 5, 8, 0, tzinfo=UTC)

    def __call__(self):
        return self.now

    def advance(self, **duration):
        self.now += timedelta(**duration)


class ImmediateQueue:
    """Does the work before `wake` returns."""

    def __init__(self, services):
        self.services = services

    def wake(self, lane, workers=1):
        if lane == "live":
            while live.mark_next(self.services):
                pass
        else:
            from grader.course.teaching.handlers import HANDLERS

            while runner.run_next(self.services, HANDLERS):
                pass

    def close(self):
        pass


@dataclass
class School:
    teacher_id: int
    login: str
    password: str
    class_id: int
    class_code: str
    student_ids: list[int]
    codes: list[str]
    assignment_id: int
    item_ids: list[int]


def make_school(sv, students=3, mode="homework", exercises=("plane-wall",), **assignment_columns):
    """Add a teacher, their class and a published assignment.

    An exercise is an id from the bank, or a pair of a name and the text of a spec.
    """
    now = sv.now()
    login = f"teacher-{secrets.token_hex(4)}"
    with sv.transaction() as session:
        teacher = teachers.add_teacher(
            sv, session, login=login, name="Test Teacher", password=PASSWORD, lang="en"
        )
        classroom = Classroom(
            name="Test class",
            zone="Europe/Paris",
            lang="en",
            join_code=codes.new_class_code(),
            created_at=now,
        )
        session.add(classroom)
        session.flush()
        roster = [
            Student(
                class_id=classroom.id,
                surname=f"Surname{place}",
                given_name=f"Given{place}",
                position=place,
                created_at=now,
            )
            for place in range(students)
        ]
        columns = {"title": "Test assignment", "lang": "en", "published": True} | assignment_columns
        assignment = Assignment(class_id=classroom.id, mode=mode, created_at=now, **columns)
        teaches = ClassTeacher(class_id=classroom.id, teacher_id=teacher.id)
        session.add_all([teaches, assignment, *roster])
        session.flush()
        items = []
        for place, one in enumerate(exercises):
            name, text = (one, load_from_bank(one).text) if isinstance(one, str) else one
            spec_id = store_spec(session, text, name)
            items.append(
                Item(assignment_id=assignment.id, position=place, exercise=name, spec_id=spec_id)
            )
        session.add_all(items)
        student_ids = [student.id for student in roster]
        personal_codes = list(issue_codes(session, student_ids).values())
    return School(
        teacher.id,
        login,
        PASSWORD,
        classroom.id,
        classroom.join_code,
        student_ids,
        personal_codes,
        assignment.id,
        [item.id for item in items],
    )


def right_answers(sv, student_id, item_id):
    """Return the id of a student's variant, and the right answer to each question."""
    opened = current_variant(sv, student_id, item_id)
    answers = {
        part.id: opened.variant.question(part.id)["expected"] for part in opened.exercise.parts
    }
    return opened.row.id, answers


def scores(sv, student_id, item_id):
    """Return a student's stored scores, by question, for those that count."""
    columns = (getattr(Mark, name) for name in MarkRow._fields)
    marks = select(Mark.question, *columns).filter_by(student_id=student_id, item_id=item_id)
    found = {question: MarkRow(*row).counting_score for question, *row in sv.fetch(marks)}
    return {question: score for question, score in found.items() if score is not None}


def would_move(session, assignment_id, **changes):
    """Return the scores that marking again would change."""
    updates = remark.foresee(session, assignment_id, **changes)
    return [change for update in updates for change in update.changes()]
