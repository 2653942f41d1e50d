"""Who is in a class, and the personal codes that let them in."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass, replace
from typing import Literal, NamedTuple

from sqlalchemy import func, select

from grader.course.accounts import codes
from grader.course.accounts.codes import Sending
from grader.course.accounts.students import CLASS_FULL, MAX_CLASS, code_given, issue_codes
from grader.course.db.database import lock_row
from grader.course.db.tables import Classroom, ClassTeacher, Student, Teacher
from grader.course.errors import Refused
from grader.course.runtime.services import Services
from grader.course.stale import require_unchanged
from grader.course.teaching import fields, plain_names
from grader.course.teaching.access import own_class, own_student, roster_of
from grader.course.teaching.plans import as_candidate
from grader.files.reading.people import EMAIL, names_apart
from grader.files.reading.roster import read_roster
from grader.files.writing.slips import Slip, slips_pdf
from grader.language import Lang, Text
from grader.marking.students import name_key

Standing = Literal["new", "known", "teacher", "namesake", "several"]
Whom = Literal["without_code", "never_signed_in", "everyone"]

MAX_EMAIL = 254
# A name of this many words, which nothing splits, may be those of two students.
MANY_WORDS = 4

BAD_EMAIL = Text(
    "“{email}” is not an e-mail address. Write it like name@example.org, or leave it out.",
    "« {email} » n’est pas une adresse e-mail. Écrivez-la comme nom@example.org, ou omettez-la.",
)
EMAIL_LEFT_OUT = Text(
    "{name}: “{email}” is not an e-mail address, and is left out.",
    "{name} : « {email} » n’est pas une adresse e-mail, et est écartée.",
)
SEVERAL_ON_A_LINE = Text(
    "A line seemed to name several students, and was split. If it is one student, go back and "
    "write the surname in capitals.",
    "Une ligne semblait nommer plusieurs élèves : elle a été découpée. S’il s’agit d’un seul, "
    "revenez en arrière et écrivez son nom de famille en majuscules.",
)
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
        email = fields.line("email", self.email, required=False, limit=MAX_EMAIL)
        if email and not EMAIL.fullmatch(email):
            raise fields.BadField("email", BAD_EMAIL, email=email)
        return Entry(
            fields.line("surname", self.surname),
            fields.line("given_name", self.given_name, required=False),
            email,
            fields.line("number", self.number, required=False),
        )

    @classmethod
    def of(cls, member: Student) -> "Entry":
        """Return what is stored of a student."""
        return cls(member.surname, member.given_name, member.email, member.number)

    def surname_first(self, whole_name: str) -> "Entry":
        """Split a name the other way round, unless the teacher has corrected the guess."""
        if (self.surname, self.given_name) != plain_names.guess_split(whole_name):
            return self
        surname, given_name = plain_names.guess_split(whole_name, surname_first=True)
        return replace(self, surname=surname, given_name=given_name)


class Proposal(NamedTuple):
    """A line of a file, and what it seems to be.

    A namesake has the name of a student of the class, and nothing shows that it is them.
    `whole_name` is the name as it was written, if splitting it took a guess.
    """

    entry: Entry
    standing: Standing
    whole_name: str = ""


class Reading(NamedTuple):
    """A roster as it was read. `missing` are the class's students who are not in it."""

    proposals: list[Proposal]
    missing: list[Student]
    notices: list[str]


class Issued(NamedTuple):
    """A personal code, which only the form that asked for it can show."""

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
    notices = [notice.message for notice in found.notices]
    entries, whole_names = [], []
    for line in found.students:
        email = line.email if EMAIL.fullmatch(line.email) else ""
        if email != line.email:
            notices.append(EMAIL_LEFT_OUT.say(lang, name=line.name, email=line.email))
        is_split = bool(line.surname and line.given)
        surname, given = (
            (line.surname, line.given) if is_split else plain_names.guess_split(line.name)
        )
        entries.append(Entry(surname, given, email, line.number).cleaned())
        whole_names.append(line.name if given and not is_split else "")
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
        if plain_names.count_words(whole_names[index]) >= MANY_WORDS:
            return "several"
        return "namesake" if name_key(entry.name) in unpaired_names else "new"

    proposals = [
        Proposal(entry, standing(index, entry), "" if index in pairs else whole_names[index])
        for index, entry in enumerate(entries)
    ]
    return Reading(proposals, missing, notices)


def read_pasted(sv: Services, teacher_id: int, class_id: int, text: str, lang: Lang) -> Reading:
    """Like `read`, for names that were pasted, maybe several to a line."""
    listed = plain_names.one_a_line(text)
    reading = read(sv, teacher_id, class_id, listed.encode(), "", lang)
    if listed != text:
        reading.notices.append(SEVERAL_ON_A_LINE.say(lang))
    return reading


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


def correct(
    sv: Services, teacher_id: int, student_id: int, entry: Entry, seen: str | None = None
) -> None:
    """Replace a student's name, e-mail and number. `seen` is the fingerprint of their `details`."""
    with sv.transaction() as session:
        member, wanted = own_student(session, teacher_id, student_id), asdict(entry.cleaned())
        lock_row(session, Student.surname, member.id)
        session.refresh(member)
        if wanted != details(member):
            require_unchanged(seen, details(member))
        for name, value in wanted.items():
            setattr(member, name, value)


def details(member: Student) -> dict[str, str]:
    """Return what the form of a student's identity is drawn from."""
    return asdict(Entry.of(member))


def chosen_for_codes(members: Sequence[Student], whom: Whom) -> list[Student]:
    """Return the students who would get a new code."""
    return [
        member
        for member in members
        if whom == "everyone"
        or member.code_hash is None
        or (whom == "never_signed_in" and member.signed_in_at is None)
    ]


def give_codes(
    sv: Services, teacher_id: int, class_id: int, whom: Whom, sending: Sending | None = None
) -> list[Issued]:
    """Give new personal codes. Whoever had one is signed out, and it stops working."""
    with sv.transaction() as session:
        members = roster_of(session, own_class(session, teacher_id, class_id).id)
        # An outage may have cut this form's first reply after its codes were stored.
        if sending and (given := _given_by(sending, members)):
            return given
        chosen = chosen_for_codes(members, whom)
        issued = issue_codes(session, [member.id for member in chosen], sending)
    return [Issued(member, issued[member.id]) for member in chosen]


def _given_by(sending: Sending, members: Sequence[Student]) -> list[Issued]:
    return [Issued(member, code) for member in members if (code := code_given(member, sending))]


def codes_given(sv: Services, teacher_id: int, class_id: int, sending: Sending) -> list[Issued]:
    """Return the codes that a form gave out earlier, and that still work."""
    return _given_by(sending, students(sv, teacher_id, class_id))


def reset_access(
    sv: Services, teacher_id: int, student_id: int, sending: Sending | None = None
) -> Issued:
    """Replace one student's code and sign them out everywhere. Their work stays."""
    with sv.transaction() as session:
        member = own_student(session, teacher_id, student_id)
        return Issued(member, issue_codes(session, [member.id], sending)[member.id])


def names_of(members: Sequence[Student]) -> dict[int, str]:
    """Return the names by id. Namesakes get their address or number, or else (1), (2)…"""
    apart = names_apart([as_candidate(member) for member in members])
    names = {member.id: apart[str(member.id)] for member in members}
    bearers = defaultdict(list)
    for student_id in sorted(names):
        bearers[name_key(names[student_id])].append(student_id)
    for same in bearers.values():
        if len(same) > 1:
            names |= {one: f"{names[one]} ({rank})" for rank, one in enumerate(same, 1)}
    return names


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
