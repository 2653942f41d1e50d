"""What a launch opens: an account, a class and an assignment.

A person is the platform's id for them, never an e-mail. The first teacher to come from a course
says which class it is, and each new teacher which account is theirs.
"""

import secrets
from typing import Literal, NamedTuple

from sqlalchemy import exc, exists, select
from sqlalchemy.orm import Session

from grader.course.accounts import teachers
from grader.course.accounts.identity import Person, as_student, as_teacher
from grader.course.db.database import insert_ignoring, lock_row
from grader.course.db.tables import (
    Activity,
    Assignment,
    Classroom,
    ClassTeacher,
    Platform,
    PlatformCourse,
    PlatformTeacher,
    Teacher,
)
from grader.course.errors import Conflict
from grader.course.platforms import columns, launches, members, registry
from grader.course.platforms.launches import Arrival
from grader.course.platforms.problems import CallFailed, LaunchRefused
from grader.course.runtime.services import Services
from grader.course.teaching import classes
from grader.course.teaching.access import as_id, class_ids, one, own_class
from grader.course.text import fold
from grader.language import Lang, Text

CLASS_TAKEN = Text(
    "This class belongs to another course already. Choose another, or make a new one.",
    "Cette classe est déjà liée à un autre cours. Choisissez-en une autre, ou créez-en une.",
)


class Question(NamedTuple):
    """What a teacher must settle before the launch goes on, and what they may choose from."""

    about: Literal["account", "class", "assignment"]
    choices: list[Classroom] | list[Assignment]


class NewClass(NamedTuple):
    """A class to make for a course."""

    name: str
    zone: str
    lang: Lang


class Entered(NamedTuple):
    """Who is let in, to which class, and the assignment to show them if they may see it.

    `column_problem` is why the column that the launch named could not be confirmed.
    """

    person: Person
    class_id: int
    assignment_id: int | None
    column_problem: CallFailed | None = None


def _teacher(session: Session, arrival: Arrival) -> Teacher | None:
    if not arrival.message.teaches:
        raise LaunchRefused("teachers_only")
    who = {"platform_id": arrival.platform.id, "subject": arrival.message.subject}
    teacher = session.scalar(select(Teacher).join(PlatformTeacher).filter_by(**who))
    if teacher and not teacher.active:
        raise LaunchRefused("closed_account")
    return teacher


def _course(session: Session, arrival: Arrival) -> PlatformCourse | None:
    where = {"platform_id": arrival.platform.id, "context": arrival.message.context}
    return session.scalar(select(PlatformCourse).filter_by(**where))


def _assignment(session: Session, arrival: Arrival, course: PlatformCourse) -> Assignment | None:
    """Return the assignment that the link names, or else the one chosen for it here.

    A course that was copied on the platform has links that name another class's assignments.
    """
    of_class = select(Assignment).filter_by(class_id=course.class_id)
    named = arrival.message.assignment
    is_number = named.isascii() and named.isdecimal() and len(named) < 18
    if is_number and (found := session.scalar(of_class.filter_by(id=int(named)))):
        return found
    link = {"course_id": course.id, "resource": arrival.message.resource}
    return session.scalar(of_class.join(Activity).filter_by(**link))


def question(sv: Services, arrival: Arrival) -> Question | None:
    """Return what a teacher has yet to say. Students are asked nothing."""
    if not arrival.message.teaches:
        return None
    with sv.transaction() as session:
        if (teacher := _teacher(session, arrival)) is None:
            return Question("account", [])
        if (course := _course(session, arrival)) is None:
            free = select(Classroom).where(
                Classroom.id.in_(class_ids(teacher.id)),
                ~Classroom.archived,
                ~exists().where(PlatformCourse.class_id == Classroom.id),
            )
            return Question("class", list(session.scalars(free.order_by(Classroom.name))))
        _admit_teacher(session, arrival, course, teacher)
        if arrival.message.picking or _assignment(session, arrival, course) is None:
            work = select(Assignment).filter_by(class_id=course.class_id)
            return Question("assignment", list(session.scalars(work.order_by(-Assignment.id))))
    return None


def _admit_teacher(
    session: Session, arrival: Arrival, course: PlatformCourse, teacher: Teacher
) -> None:
    """Whoever teaches the course teaches its class."""
    teaches = {"class_id": course.class_id, "teacher_id": teacher.id}
    session.execute(insert_ignoring(session, ClassTeacher), teaches)
    members.note_teacher(session, course, arrival.message.subject)
    course.title = arrival.message.course_title or course.title
    course.members_url = arrival.message.members_url or course.members_url


def _take_turn(session: Session, arrival: Arrival) -> None:
    """Make the second click of a double click wait for the first."""
    lock_row(session, Platform.name, arrival.platform.id)


def use_account(sv: Services, arrival: Arrival, teacher_id: int | None, lang: Lang) -> None:
    """Give the launch's teacher an account that they have proved to be theirs, or a new one."""
    with sv.transaction() as session:
        _take_turn(session, arrival)
        if _teacher(session, arrival):
            return
        if teacher_id is None:
            details = arrival.message.details()
            teacher_id = teachers.add_teacher(
                sv,
                session,
                login=f"{fold(details['surname'])[:30]}-{secrets.token_hex(3)}",
                name=f"{details['given_name']} {details['surname']}"[: teachers.MAX_NAME],
                password=secrets.token_urlsafe(32),
                lang=lang,
            ).id
        who = {"platform_id": arrival.platform.id, "subject": arrival.message.subject}
        session.add(PlatformTeacher(**who, teacher_id=teacher_id))


def use_class(sv: Services, arrival: Arrival, chosen: int | NewClass) -> None:
    """Tie the launch's course to one of the teacher's classes, or to a new one."""
    with sv.transaction() as session:
        _take_turn(session, arrival)
        teacher = _teacher(session, arrival)
        if teacher is None or _course(session, arrival):
            return
        if isinstance(chosen, int):
            class_id = own_class(session, teacher.id, chosen).id
        else:
            classroom = classes.add(session, teacher.id, **chosen._asdict(), now=sv.now())
            class_id, classroom.join_code = classroom.id, None  # The platform is the way in.
        session.add(
            PlatformCourse(
                platform_id=arrival.platform.id,
                context=arrival.message.context,
                class_id=class_id,
                title=arrival.message.course_title,
            )
        )
        try:
            session.flush()
        except exc.IntegrityError:
            raise Conflict(CLASS_TAKEN) from None


def _chosen(session: Session, arrival: Arrival, assignment_id: int) -> Assignment:
    course = _course(session, arrival)
    if _teacher(session, arrival) is None or course is None:
        raise LaunchRefused("not_ready")
    chosen = select(Assignment).filter_by(id=as_id(assignment_id), class_id=course.class_id)
    return one(session, chosen)


def link_to(sv: Services, arrival: Arrival, assignment_id: int, launch_url: str) -> str:
    """End a request for deep linking, and return the reply for the browser to take back."""
    from grader.course.platforms import lti

    with sv.transaction() as session:
        assignment = _chosen(session, arrival, assignment_id)
    key = registry.signing_key(sv)
    launches.finish(sv, arrival)
    return lti.link_to(arrival.platform, key, arrival.message, assignment, launch_url)


def use_assignment(sv: Services, arrival: Arrival, assignment_id: int) -> None:
    """Say what a link opens, when it names no assignment of its class and has none yet."""
    with sv.transaction() as session:
        assignment, course = _chosen(session, arrival, assignment_id), _course(session, arrival)
        if course and _assignment(session, arrival, course) is None:
            _note_activity(session, arrival, course, assignment)


def _note_activity(
    session: Session,
    arrival: Arrival,
    course: PlatformCourse,
    assignment: Assignment,
) -> Activity:
    message = arrival.message
    link = {"course_id": course.id, "resource": message.resource}
    said = {"assignment_id": assignment.id, "title": message.title or assignment.title}
    if (activity := session.scalar(select(Activity).filter_by(**link))) is None:
        session.execute(insert_ignoring(session, Activity), link | said)
        activity = one(session, select(Activity).filter_by(**link))
    activity.assignment_id, activity.title = assignment.id, message.title or assignment.title
    return activity


def enter(sv: Services, arrival: Arrival) -> Entered:
    """End the launch, and say whom to sign in."""
    message, activity_id = arrival.message, None
    with sv.transaction() as session:
        course = _course(session, arrival)
        teacher = _teacher(session, arrival) if message.teaches else None
        if course is None or (message.teaches and teacher is None):
            raise LaunchRefused("not_ready")
        assignment = None if message.picking else _assignment(session, arrival, course)
        if assignment:
            activity_id = _note_activity(session, arrival, course, assignment).id
        if teacher:
            _admit_teacher(session, arrival, course, teacher)
            person = as_teacher(teacher)
        else:
            student = members.line_of(session, course, message, sv.now())
            person = as_student(student, session.get_one(Classroom, course.class_id))
        shown = assignment.id if assignment and (teacher or assignment.published) else None
        entered = Entered(person, course.class_id, shown)
    launches.finish(sv, arrival)
    try:
        if activity_id:
            columns.settle(sv, arrival, activity_id)
    except CallFailed as error:
        return entered._replace(column_problem=error)
    return entered
