"""The students of a platform's course, and which line of the class each of them has."""

from collections import defaultdict
from collections.abc import Mapping
from datetime import datetime
from typing import Literal, NamedTuple

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from grader.course.accounts.students import CLASS_FULL, MAX_CLASS
from grader.course.db.database import lock_row
from grader.course.db.tables import (
    Activity,
    Classroom,
    ClassTeacher,
    Member,
    Platform,
    PlatformCourse,
    PlatformTeacher,
    Student,
)
from grader.course.db.tables.people import new_session_key
from grader.course.errors import Conflict, Refused
from grader.course.platforms import merging, registry
from grader.course.platforms.messages import User
from grader.course.platforms.problems import LaunchRefused
from grader.course.runtime.erasure import wipe_traces
from grader.course.runtime.services import Services
from grader.course.teaching.access import as_id, one, own_class, roster_of, student_in
from grader.language import Text
from grader.marking.students import name_key

NO_LIST = Text(
    "The platform does not offer this course’s list. Turn on the tool’s service for names and "
    "roles there, then open an activity again.",
    "La plateforme ne propose pas la liste de ce cours. Activez-y le service des noms et rôles de "
    "l’outil, puis rouvrez une activité.",
)
LINE_TAKEN = Text(
    "The line of {name} is given to another student of the platform, so nothing was changed.",
    "La ligne de {name} est attribuée à un autre élève de la plateforme : rien n’a été modifié.",
)
JOINED_SINCE = Text(
    "{name} has been joined to another line since your page was shown, so nothing was changed.",
    "{name} a reçu une autre ligne depuis l’affichage de votre page : rien n’a été modifié.",
)
ASIDE = Text(
    "The line “{name}” holds work that does not count, so nothing was changed.",
    "La ligne « {name} » contient du travail qui ne compte pas : rien n’a été modifié.",
)
HAS_LINE = Text(
    "{name} has work here, or a line of the class, so nothing was changed. Erase or detach that "
    "line first.",
    "{name} a du travail ici, ou une ligne de la classe : rien n’a été modifié. Effacez ou "
    "détachez d’abord cette ligne.",
)

# A line of the class, a line of their own, not a student, or a student after all.
Choice = int | Literal["own", "staff", "student"]


class Pairing(NamedTuple):
    """A member, their line, and a free one that bears their name or their e-mail."""

    member: Member
    line: Student | None
    alike: Student | None

    @property
    def has_same_name(self) -> bool:
        """Whether more than an e-mail speaks for the line that is `alike`."""
        return self.alike is not None and name_key(self.alike.name) == name_key(self.member.name)


class Overview(NamedTuple):
    """A class's course. `free` are the lines that no member has, which the `open` may be given."""

    platform: Platform
    course: PlatformCourse
    open: list[Pairing]
    settled: list[Pairing]
    free: list[Student]
    activities: list[Activity]
    staff: list[Member]


class Undecided(Conflict):
    """Both lines of some students hold work on the same assignment."""

    def __init__(self, clashes: list[tuple[Member, merging.Clash]]) -> None:
        super().__init__()
        self.clashes = clashes


def _course_of(session: Session, teacher_id: int, class_id: int) -> PlatformCourse:
    own_class(session, teacher_id, class_id)
    return one(session, select(PlatformCourse).filter_by(class_id=class_id))


def _take_turn(session: Session, course: PlatformCourse) -> None:
    """Make other changes to the course's members wait."""
    lock_row(session, PlatformCourse.title, course.id)
    session.expire_all()


def _members(session: Session, course: PlatformCourse) -> list[Member]:
    query = select(Member).filter_by(course_id=course.id)
    return list(session.scalars(query.order_by(Member.surname, Member.given_name, Member.id)))


def _give_own_line(session: Session, class_id: int, member: Member, now: datetime) -> None:
    size, last = session.execute(
        select(func.count(), func.max(Student.position)).where(Student.class_id == class_id)
    ).one()
    if size >= MAX_CLASS:
        raise Refused(CLASS_FULL, "class_full")
    line = Student(
        class_id=class_id,
        surname=member.surname,
        given_name=member.given_name,
        email=member.email,
        position=last + 1 if size else 0,
        created_at=now,
    )
    session.add(line)
    session.flush()
    member.student_id, member.own_line, member.is_staff = line.id, True, False


def _make_staff(session: Session, member: Member) -> bool:
    """Take a member out of the students, unless they have work or a line that the teacher gave."""
    line = session.get(Student, member.student_id) if member.student_id else None
    if line and (not member.own_line or merging.has_work(session, line)):
        return False
    member.student_id, member.own_line, member.is_staff = None, False, True
    session.flush()
    if line:
        session.delete(line)
    return True


def note_teacher(session: Session, course: PlatformCourse, subject: str) -> None:
    """Believe a launch that says somebody teaches, over a list that said they study."""
    listed = select(Member).filter_by(course_id=course.id, subject=subject, is_staff=False)
    if session.scalar(listed):
        _take_turn(session, course)
        if member := session.scalar(listed):
            _make_staff(session, member)


def _teachers(session: Session, course: PlatformCourse) -> set[str]:
    """Return the platform's ids for the class's teachers."""
    teaching = select(ClassTeacher.teacher_id).filter_by(class_id=course.class_id)
    known = select(PlatformTeacher.subject).filter_by(platform_id=course.platform_id)
    return set(session.scalars(known.where(PlatformTeacher.teacher_id.in_(teaching))))


def line_of(session: Session, course: PlatformCourse, user: User, now: datetime) -> Student:
    """Return the line of a student who has just come in. With none, they get one of their own."""
    query = select(Member).filter_by(course_id=course.id, subject=user.subject)
    member = session.scalar(query)
    if member is None or member.student_id is None:
        _take_turn(session, course)
        member = session.scalar(query) or Member(
            course_id=course.id, subject=user.subject, **user.details()
        )
        session.add(member)
        if member.student_id is None:
            if session.get_one(Classroom, course.class_id).archived:
                raise LaunchRefused("archived")
            _give_own_line(session, course.class_id, member, now)
    line = session.get_one(Student, member.student_id)
    member.has_left, line.signed_in_at = False, now
    return line


def _free(session: Session, course: PlatformCourse, members: list[Member]) -> list[Student]:
    taken = {member.student_id for member in members}
    lines = roster_of(session, course.class_id)
    return [line for line in lines if line.id not in taken and not merging.is_set_aside(line)]


def has_course(sv: Services, class_id: int) -> bool:
    """Whether a class is opened from a platform."""
    return bool(sv.fetch(select(PlatformCourse.id).filter_by(class_id=class_id)))


def overview(sv: Services, teacher_id: int, class_id: int) -> Overview | None:
    """Return a class's course and its members, or None if it has none."""
    with sv.transaction() as session:
        own_class(session, teacher_id, class_id)
        course = session.scalar(select(PlatformCourse).filter_by(class_id=class_id))
        if course is None:
            return None
        listed = _members(session, course)
        members = [member for member in listed if not member.is_staff]
        lines = {line.id: line for line in roster_of(session, class_id)}
        free, bearers = _free(session, course, members), defaultdict(list)
        for line in free:
            for sign in {name_key(line.name), line.email.casefold()} - {""}:
                bearers[sign].append(line)

        def pairing(member: Member) -> Pairing:
            alike = {*bearers[name_key(member.name)], *bearers[member.email.casefold()]}
            line = lines.get(member.student_id or 0)
            return Pairing(member, line, alike.pop() if len(alike) == 1 else None)

        def is_open(member: Member) -> bool:
            return member.student_id is None or (member.own_line and bool(free))

        activities = select(Activity).filter_by(course_id=course.id).order_by(Activity.id.desc())
        return Overview(
            session.get_one(Platform, course.platform_id),
            course,
            [pairing(member) for member in members if is_open(member)],
            [pairing(member) for member in members if not is_open(member)],
            free,
            list(session.scalars(activities)),
            [member for member in listed if member.is_staff],
        )


def read_list(sv: Services, teacher_id: int, class_id: int) -> int:
    """Fetch the course's students, and return how many there are. No line is removed.

    They get lines of their own unless the class has free ones, which only the teacher can give.
    """
    with sv.transaction() as session:
        course = _course_of(session, teacher_id, class_id)
        platform = session.get_one(Platform, course.platform_id)
    if not course.members_url:
        raise Refused(NO_LIST, "no_list")
    with registry.connected(sv, platform) as connection:
        users = {one.subject: one for one in connection.members(course.members_url) if one.studies}
    if len(users) > MAX_CLASS:
        raise Refused(CLASS_FULL, "class_full")
    with sv.transaction() as session:
        course = _course_of(session, teacher_id, class_id)
        _take_turn(session, course)
        known = {member.subject: member for member in _members(session, course)}
        is_bare = not _free(session, course, list(known.values()))
        for subject in _teachers(session, course) - known.keys():
            users.pop(subject, None)
        for subject, member in known.items():
            member.has_left = subject not in users
            if member.has_left and member.student_id is None:
                session.delete(member)
        for subject, user in users.items():
            member = known.get(subject) or Member(course_id=course.id, subject=subject)
            for name, value in user.details().items():
                setattr(member, name, value)
            session.add(member)
            if is_bare and member.student_id is None and not member.is_staff:
                _give_own_line(session, class_id, member, sv.now())
    return len(users.keys() - {subject for subject, one in known.items() if one.is_staff})


def join(
    sv: Services,
    teacher_id: int,
    class_id: int,
    choices: Mapping[int, Choice],
    counting: Mapping[tuple[int, int], merging.Side],
) -> list[Student]:
    """Give members the lines that the teacher chose, all or none, with the work done so far.

    `counting` says, by member and assignment, whose work counts where both lines have some.
    Returns the lines that remain, to hold the work which does not count.
    """
    remaining, clashes = [], []
    with sv.transaction() as session:
        course = _course_of(session, teacher_id, class_id)
        _take_turn(session, course)
        for member_id, choice in choices.items():
            query = select(Member).filter_by(id=as_id(member_id), course_id=course.id)
            member = one(session, query)
            if choice == "staff":
                if not _make_staff(session, member):
                    raise Conflict(HAS_LINE, name=member.name)
                continue
            member.is_staff = False
            if choice == "student":
                continue
            if choice == "own":
                if member.student_id is None:
                    _give_own_line(session, class_id, member, sv.now())
                continue
            if choice == member.student_id:
                continue
            line = student_in(session, class_id, choice)
            if member.student_id and not member.own_line:
                raise Conflict(JOINED_SINCE, name=member.name)
            if merging.is_set_aside(line):
                raise Conflict(ASIDE, name=line.name)
            if session.scalar(select(Member.id).filter_by(student_id=line.id)):
                raise Conflict(LINE_TAKEN, name=line.name)
            own = session.get(Student, member.student_id) if member.student_id else None
            member.student_id, member.own_line = line.id, False
            session.flush()
            if own is None:
                continue
            said = {work: side for (whose, work), side in counting.items() if whose == member.id}
            if found := merging.clashes(session, own, line, said):
                clashes += [(member, clash) for clash in found]
            elif merging.merge(session, own, line, said, teacher_id, sv.now()):
                remaining.append(own)
        if clashes:
            session.flush()
            session.expunge_all()  # The page needs them as they are, after the rollback.
            raise Undecided(clashes)
    return remaining


def detach(sv: Services, teacher_id: int, class_id: int, member_id: int, student_id: int) -> None:
    """Take a line from a member, and sign out whoever is on it. Its work stays on it."""
    with sv.transaction() as session:
        course = _course_of(session, teacher_id, class_id)
        _take_turn(session, course)
        member = one(session, select(Member).filter_by(id=as_id(member_id), course_id=course.id))
        if member.student_id == student_id:
            line = session.get_one(Student, student_id)
            # They may have made themselves a personal code for it.
            line.session_key, line.code_hash = new_session_key(), None
            member.student_id, member.own_line = None, False


def untie(sv: Services, teacher_id: int, class_id: int) -> None:
    """Part a class from its course. Lines and work stay here, and the marks sent stay there."""
    with sv.transaction() as session:
        session.delete(_course_of(session, teacher_id, class_id))
    wipe_traces(sv)
