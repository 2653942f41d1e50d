"""A made-up class to try the site with. Nobody in it is a real person."""

import secrets
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.course.accounts import codes, students, teachers
from grader.course.admin.demo_answers import made_up_answer
from grader.course.admin.demo_term import add_past_term
from grader.course.assignments.specs import store_spec
from grader.course.db.tables import (
    Assignment,
    Classroom,
    ClassTeacher,
    Item,
    Relook,
    Student,
    Teacher,
)
from grader.course.errors import Refused
from grader.course.grading import live
from grader.course.runtime.services import Services
from grader.course.student import submissions
from grader.course.student.exercise_view import current_variant
from grader.exercise import load_from_bank
from grader.language import Text

LOGIN = "demo"
TEACHER = "Demo teacher (made up)"
CLASS = "Demo class (made up)"
# The first is the one to sign in as, and has answered nothing that is still open.
NAMES = (
    ("Alix", "Moreau"),
    ("Bastien", "Okafor"),
    ("Chloé", "Lindqvist"),
    ("Daria", "Fontaine"),
    ("Elias", "Haddad"),
    ("Fanny", "Tran"),
    ("Gabriel", "Da Silva"),
    ("Hana", "Weber"),
    ("Idriss", "Perrin"),
    ("Jade", "Kowalski"),
    ("Killian", "Mercier"),
    ("Lou", "Rossi"),
)

NOT_A_DEMO = Text(
    "This data folder holds a real school, so no demo class is added to it. "
    "Give the demo a folder of its own with --data.",
    "Ce dossier de données contient un vrai établissement : aucune classe de démonstration n’y "
    "est ajoutée. Donnez-lui son propre dossier avec --data.",
)


@dataclass(frozen=True, slots=True)
class Demo:
    """How to sign in."""

    teacher_login: str
    teacher_password: str
    class_code: str
    student_name: str
    student_code: str


def create_demo(sv: Services) -> Demo:
    """Create the class unless it is there, and give it a new password and personal code."""
    with sv.transaction() as session:
        teacher = session.scalar(select(Teacher).filter_by(login=LOGIN, name=TEACHER))
        if teacher is None:
            if session.scalar(select(Teacher.id).limit(1)) is not None:
                raise Refused(NOT_A_DEMO)
            password = secrets.token_hex(16)
            teacher = teachers.add_teacher(
                sv, session, login=LOGIN, name=TEACHER, password=password, lang="en"
            )
        found = session.execute(
            select(Classroom, Student)
            .join(Student, Student.class_id == Classroom.id)
            .where(Classroom.name == CLASS)
            .order_by(Student.id)
        ).first()
        classroom, student = found or _create_class(session, teacher.id, sv.now())
        classroom.join_code = class_code = classroom.join_code or codes.new_class_code()
        student_code = students.issue_codes(session, [student.id])[student.id]
    if found is None:
        add_past_term(sv, classroom.id)
        with sv.transaction() as session:
            _set_open_work(session, classroom.id, sv.now())
        _hand_in(sv, classroom.id)
    return Demo(LOGIN, teachers.reset_password(sv, LOGIN), class_code, student.name, student_code)


def _create_class(session: Session, teacher_id: int, now: datetime) -> tuple[Classroom, Student]:
    classroom = Classroom(name=CLASS, zone="Europe/Paris", lang="en", created_at=now)
    session.add(classroom)
    session.flush()
    session.add(ClassTeacher(class_id=classroom.id, teacher_id=teacher_id))
    roster = [
        Student(
            class_id=classroom.id, given_name=given, surname=surname, position=place, created_at=now
        )
        for place, (given, surname) in enumerate(NAMES)
    ]
    for place, student in enumerate(roster, 1):
        student.email = f"student{place}@example.org"
    session.add_all(roster)
    session.flush()
    return classroom, roster[0]


def _set_open_work(session: Session, class_id: int, now: datetime) -> None:
    def assign(title: str, instructions: str, exercise_id: str, **terms: Any) -> None:
        assignment = Assignment(
            class_id=class_id,
            title=title,
            instructions=instructions,
            lang="en",
            published=True,
            created_at=now,
            **terms,
        )
        session.add(assignment)
        spec_id = store_spec(session, load_from_bank(exercise_id).text, exercise_id)
        session.flush()
        session.add(
            Item(assignment_id=assignment.id, position=0, exercise=exercise_id, spec_id=spec_id)
        )

    evening = now.replace(hour=19, minute=0, second=0, microsecond=0)
    assign(
        "Test: fins",
        "You will see what is right once your teacher has released the marks.",
        "cooling-fin",
        mode="exam",
        due_at=evening + timedelta(days=14),
    )
    assign(
        "Homework: insulating a house",
        "Give each formula with the symbols of the statement, and each number with its unit.",
        "gable-insulation",
        mode="homework",
        attempts=3,
        due_at=evening + timedelta(days=7),
        accept_late=True,
        late_penalty=0.2,
    )
    assign(
        "Warm-up: a plane wall",
        "Try as often as you like. Type as you would write on paper.",
        "plane-wall",
        mode="practice",
    )


def _hand_in(sv: Services, class_id: int) -> None:
    """Have most of the class answer, some of them with the usual slips."""
    roster = sv.fetch(select(Student.id).where(Student.class_id == class_id).order_by(Student.id))
    items = sv.fetch(
        select(Item.id)
        .join(Assignment, Assignment.id == Item.assignment_id)
        .where(Assignment.class_id == class_id)
        .where(Assignment.due_at.is_(None) | (Assignment.due_at > sv.now()))
        .order_by(Item.id)
    )
    for rank, student in enumerate(roster[1:-1]):
        for item in items:
            opened = current_variant(sv, student.id, item.id)
            answers = {
                part.id: made_up_answer(
                    opened.variant, part.id, slip=(rank * 5 + place * 3) % (6 + rank)
                )
                for place, part in enumerate(opened.exercise.parts)
            }
            submissions.submit(sv, student.id, opened.row.id, answers, lang="en")
    while live.mark_next(sv):
        pass
    student_id, item_id = roster[1].id, items[1].id
    opened = current_variant(sv, student_id, item_id)
    with sv.transaction() as session:
        message = "I think that my reasoning was right. Could you have another look?"
        session.add(
            Relook(
                item_id=item_id,
                student_id=student_id,
                variant_id=opened.row.id,
                question=opened.exercise.parts[0].id,
                message=message,
                created_at=sv.now(),
            )
        )
