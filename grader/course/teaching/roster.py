"""Who is in a class, and the personal codes that let them in."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass
from typing import Literal, NamedTuple

from sqlalchemy import func, select

from grader.course.accounts import codes
from grader.course.accounts.students import CLASS_FULL, MAX_CLASS, issue_codes
from grader.course.db.tables import Classroom, ClassTeacher, Student, Teacher
from grader.course.errors import Refused
from grader.course.runtime.services import Services
from grader.course.teaching import fields
from grader.course.teaching.access import own_class, own_student, roster_of
from grader.course.teaching.plans import as_candidate
from grader.files.reading.people import names_apart
from grader.files.reading.roster import read_roster
from grader.files.writing.slips import Slip, slips_pdf
from grader.language import Lang, Text
from grader.marking.students import name_key

Standing = Literal["new", "known", "teacher", "namesake"]
Whom = Literal["without_code", "never_signed_in", "everyone"]

MAX_EMAIL = 254

STALE_CODES = Text(
    "These codes have been replaced since. Make new ones.",
    "Ces codes ont été remplacés depuis. Créez-en de nouveaux.",
)


@dataclass(frozen=True, slots=True)
class Entry:
    """All that is kept of a roster's line."""

    surname: str
    given_name: str = ""
    email: str = ""
    number: str = ""

    @property
    def name(self) -> str:
        """The name as it is said."""
        return f"{self.given_name} {self.surname}".strip()

    def cleaned(self) -> "Entry":
        """Return the entry fit to store."""
        return Entry(
            fields.line("surname", self.surname),
            fields.line("given_name", self.given_name, required=False),
            fields.line("email", self.email, required=False, limit=MAX_EMAIL),
            fields.line("number", self.number, required=False),
        )


class Proposal(NamedTuple):
    """A line of a file, and what it seems to be.

    A namesake has the name of a student of the class, and nothing shows that it is them.
    """

    entry: Entry
    standing: Standing


class Reading(NamedTuple):
    """A roster as it was read. `missing` are the class's students who are not in it."""

    proposals: list[Proposal]
    missing: list[Student]
    notices: list[str]


class Issued(NamedTuple):
    """A personal code, at the only moment when it can be read."""

    student: Student
    code: str


def students(sv: Services, teacher_id: int, class_id: int) -> list[Student]:
    """Return a class's students in the roster's order."""
    with sv.transaction() as session:
        return roster_of(session, own_class(session, teacher_id, class_id).id)


def student(sv: Services, teacher_id: int, student_id: int) -> tuple[Student, Classroom]:
    """Return a student and their class."""
    with sv.transaction() as session:
        found = own_student(session, teacher_id, student_id)
        return found, session.get_one(Classroom, found.class_id)


def _recognise(entries: Sequence[Entry], roster: Sequence[Student]) -> dict[int, Student]:
    """Pair lines with students by e-mail, number or name, where only one pairing is possible."""
    pairs: dict[int, Student] = {}
    for trait in ("email", "number", "name"):
        key = name_key if trait == "name" else str.casefold
        taken = {found.id for found in pairs.values()}
        holders = defaultdict(list)
        for member in roster:
            if member.id not in taken:
                holders[key(getattr(member, trait))].append(member)
        lines = {i: key(getattr(e, trait)) for i, e in enumerate(entries) if i not in pairs}
        claims = Counter(lines.values())
        for index, value in lines.items():
            if not value or claims[value] != 1 or len(holders[value]) != 1:
                continue
            if trait != "name" or not _contradicts(entries[index], holders[value][0]):
                pairs[index] = holders[value][0]
    return pairs


def _contradicts(entry: Entry, member: Student) -> bool:
    both = [(entry.email, member.email), (entry.number, member.number)]
    return any(new and old and new.casefold() != old.casefold() for new, old in both)


def read(
    sv: Services, teacher_id: int, class_id: int, data: bytes, filename: str, lang: Lang
) -> Reading:
    """Say what importing a file would do. Nothing is stored: it may hold birth dates and more."""
    with sv.transaction() as session:
        roster = roster_of(session, own_class(session, teacher_id, class_id).id)
        staff = session.execute(
            select(Teacher.name, Teacher.login).join(ClassTeacher).filter_by(class_id=class_id)
        ).all()
    found = read_roster(data, filename, lang)
    entries = [
        Entry(line.surname, line.given, line.email, line.number).cleaned()
        if line.surname
        else Entry(line.name, "", line.email, line.number).cleaned()
        for line in found.students
    ]
    pairs = _recognise(entries, roster)
    recognised = {member.id for member in pairs.values()}
    missing = [member for member in roster if member.id not in recognised]
    unpaired_names = {name_key(member.name) for member in missing}
    teachers = {name_key(name) for name, _ in staff} | {login for _, login in staff}

    def standing(index: int, entry: Entry) -> Standing:
        if index in pairs:
            return "known"
        if teachers & {name_key(entry.name), entry.email.lower()}:
            return "teacher"
        return "namesake" if name_key(entry.name) in unpaired_names else "new"

    proposals = [Proposal(entry, standing(index, entry)) for index, entry in enumerate(entries)]
    return Reading(proposals, missing, [notice.message for notice in found.notices])


def enrol(sv: Services, teacher_id: int, class_id: int, entries: Iterable[Entry]) -> int:
    """Add the new students, complete the known ones, and return how many are new.

    A list that holds most of the class sets its order, which the exports follow. Nobody is removed.
    """
    with sv.transaction() as session:
        roster = roster_of(session, own_class(session, teacher_id, class_id).id)
        lines = [entry.cleaned() for entry in entries]
        pairs = _recognise(lines, roster)
        if len(roster) + len(lines) - len(pairs) > MAX_CLASS:
            raise Refused(CLASS_FULL, "class_full")
        listed = []
        for index, entry in enumerate(lines):
            member = pairs.get(index) or Student(class_id=class_id, created_at=sv.now())
            if index not in pairs or name_key(member.name) != name_key(entry.name):
                member.surname, member.given_name = entry.surname, entry.given_name
            member.email = entry.email or member.email or ""
            member.number = entry.number or member.number or ""
            listed.append(member)
        order = listed + roster if 2 * len(pairs) > len(roster) else roster + listed
        for position, member in enumerate(dict.fromkeys(order)):
            member.position = position
        session.add_all(listed)
    return len(lines) - len(pairs)


def add(sv: Services, teacher_id: int, class_id: int, entry: Entry) -> int:
    """Add one student at the end of the roster, and return their id."""
    with sv.transaction() as session:
        own_class(session, teacher_id, class_id)
        size, last = session.execute(
            select(func.count(), func.max(Student.position)).where(Student.class_id == class_id)
        ).one()
        if size >= MAX_CLASS:
            raise Refused(CLASS_FULL, "class_full")
        member = Student(
            class_id=class_id,
            position=last + 1 if size else 0,
            created_at=sv.now(),
            **asdict(entry.cleaned()),
        )
        session.add(member)
    return member.id


def correct(sv: Services, teacher_id: int, student_id: int, entry: Entry) -> None:
    """Replace a student's name, e-mail and number."""
    with sv.transaction() as session:
        member = own_student(session, teacher_id, student_id)
        for name, value in asdict(entry.cleaned()).items():
            setattr(member, name, value)


def give_codes(sv: Services, teacher_id: int, class_id: int, whom: Whom) -> list[Issued]:
    """Give new personal codes. Whoever had one is signed out, and it stops working."""
    with sv.transaction() as session:
        chosen = [
            member
            for member in roster_of(session, own_class(session, teacher_id, class_id).id)
            if whom == "everyone"
            or member.code_hash is None
            or (whom == "never_signed_in" and member.signed_in_at is None)
        ]
        issued = issue_codes(session, [member.id for member in chosen])
    return [Issued(member, issued[member.id]) for member in chosen]


def reset_access(sv: Services, teacher_id: int, student_id: int) -> Issued:
    """Replace one student's code and sign them out everywhere. Their work stays."""
    with sv.transaction() as session:
        member = own_student(session, teacher_id, student_id)
        return Issued(member, issue_codes(session, [member.id])[member.id])


def names_of(members: Sequence[Student]) -> dict[int, str]:
    """Return the names by id, those of namesakes with their address or number."""
    names = names_apart([as_candidate(member) for member in members])
    return {member.id: names[str(member.id)] for member in members}


def slips(
    sv: Services, teacher_id: int, class_id: int, personal_codes: Sequence[str], url: str
) -> bytes:
    """Typeset codes that were just given out, as slips to cut. Only their hashes are stored."""
    with sv.transaction() as session:
        classroom = own_class(session, teacher_id, class_id)
        members = roster_of(session, class_id)
    apart = names_of(members)
    names = {member.code_hash: apart[member.id] for member in members}
    bare = {codes.bare(code) for code in personal_codes}
    by_hash = {codes.digest(code): codes.grouped(code, 4) for code in bare}
    if not by_hash or not by_hash.keys() <= names.keys():
        raise Refused(STALE_CODES, "stale_codes")
    lines = [Slip(name, by_hash[key]) for key, name in names.items() if key and key in by_hash]
    return slips_pdf(lines, class_name=classroom.name, url=url, lang=classroom.lang)
