"""Whose each row is. What is in doubt is reported with the students it could be, never guessed."""

import difflib
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from grader.files.reading.entries import Entry
from grader.files.reading.people import names_apart, plain_number
from grader.language import Lang, Text
from grader.marking.codes import seed_of
from grader.marking.handout import Sheet
from grader.marking.students import Student, fold, name_key

_BY = {
    "email": Text("by e-mail address", "par l’adresse e-mail"),
    "number": Text("by student number", "par le numéro"),
    "name": Text("by name", "par le nom"),
    "code": Text("by variant code", "par le code de variante"),
}
UNMATCHED = Text("not matched", "non rapprochée")
_AS_WRITTEN = Text("as written", "tel qu’écrit")
_NOT_LISTED = Text(
    '"{written}" is not on the class list.', "« {written} » n’est pas dans la liste de la classe."
)
_NEAR = Text("Is it {names}?", "Est-ce {names} ?")
_NAMELESS = Text("It names nobody.", "Elle ne nomme personne.")
_SEVERAL = Text('"{written}" could be {names}.', "« {written} » peut être {names}.")
_OR = Text(" or ", " ou ")
_OTHER_ADDRESS = Text(
    "{name} was matched by name, though the class list has the address {email}.",
    "La ligne est attribuée à {name} d’après le nom, bien que la liste porte l’adresse {email}.",
)
_NAMESAKE = Text(
    "{name} has the same name as row {first}, and is marked as another student.",
    "{name} porte le même nom que la ligne {first} : sa copie est corrigée à part.",
)
_SAME_BY_NAME = Text(
    "{name} is taken for the student of row {first} by name alone. If they are two students, "
    'set this row\'s student to "new".',
    "Seul le nom, {name}, rattache cette ligne à l’élève de la ligne {first}. Si ce sont deux "
    "élèves, indiquez « new » comme élève de cette ligne.",
)
_SHARED_ADDRESS = Text(
    "{name} gives the same address or number as row {first} under another name, and is marked as "
    "another student.",
    "{name} donne la même adresse ou le même numéro que la ligne {first} sous un autre nom : sa "
    "copie est corrigée à part.",
)
_ROW = Text("Row {row}", "Ligne {row}")
_ALIKE = 0.8
_MOST_SUGGESTIONS = 200
_MOST_COMPARED = 20


@dataclass(frozen=True, slots=True)
class Identity:
    """Who a row is from, if that is certain, and anything to say of it."""

    student: Student | None
    how: Text
    problem: str = ""
    candidates: tuple[Student, ...] = ()


def _name_forms(student: Student) -> set[str]:
    """Spellings that leave no doubt: any order of the words, or the words run together."""
    name = f"{student.given} {student.surname}"
    forms = (name_key(name), fold(name), fold(f"{student.surname} {student.given}"))
    return {forms[0], *(form.replace(" ", "") for form in forms[1:])} - {""}


def _signs(student: Student) -> Iterator[tuple[str, str]]:
    if student.email:
        yield "email", student.email.casefold()
    if student.number:
        yield "number", plain_number(student.number)
    yield from (("name", form) for form in _name_forms(student))


def _alike(first: Student, second: Student) -> bool:
    """Whether two names may be one: one is missing, part of the other, or a slip away from it."""
    one, other = (name_key(f"{student.given} {student.surname}") for student in (first, second))
    words, other_words = set(one.split()), set(other.split())
    if words <= other_words or other_words <= words:
        return True
    return difflib.SequenceMatcher(None, one, other).ratio() >= _ALIKE


class ClassList:
    """Finds the rows' senders among known students."""

    def __init__(
        self, students: Sequence[Student], sheets: Mapping[str, Sheet], lang: Lang
    ) -> None:
        self.lang = lang
        self.index: dict[tuple[str, str], list[Student]] = defaultdict(list)
        self.suggestions = 0
        tags = {s.id: sheets[s.id].code if s.id in sheets else s.id for s in students}
        self.names = names_apart(students, tags)
        for student in students:
            signs = {*_signs(student), ("id", student.id), ("surname", name_key(student.surname))}
            if student.id in sheets:
                signs.add(("code", str(sheets[student.id].seed)))
            for sign in signs:
                self.index[sign].append(student)

    def called(self, text: str) -> list[Student]:
        """Return the students that a teacher's correction may mean."""
        signs = (
            ("id", text),
            ("email", text.casefold()),
            ("name", name_key(text)),
            ("number", plain_number(text)),
            ("code", str(seed_of(text))),
        )
        return next((self.index[sign] for sign in signs if sign in self.index), [])

    def identify(self, entry: Entry) -> Identity:
        """Return the one student that everything on the row points to."""
        found: dict[str, list[Student]] = {}
        for sign in _signs(entry.who):
            if sign in self.index:
                found[sign[0]] = list(dict.fromkeys(found.get(sign[0], []) + self.index[sign]))
        if not found and entry.who.surname and not entry.who.given:
            found = {"name": self.index.get(("surname", name_key(entry.who.surname)), [])}
        named = list(dict.fromkeys(student for students in found.values() for student in students))
        agreed = [s for s in named if all(s in students for students in found.values())]
        if len(agreed) == 1:
            how = next(kind for kind in found if len(found[kind]) == 1 or kind == "name")
            return Identity(agreed[0], _BY[how], self._remark(entry, agreed[0], found))
        owners = self.index.get(("code", str(seed_of(entry.code))), [])
        if len(owners) == 1 and (owners[0] in agreed if named else _alike(entry.who, owners[0])):
            return Identity(owners[0], _BY["code"])
        if named:
            candidates = tuple(agreed or named)
            names = self._named(candidates)
            problem = _SEVERAL.say(self.lang, written=entry.written, names=names)
            return Identity(None, UNMATCHED, problem, candidates)
        return self._stranger(entry, owners)

    def _named(self, students: Sequence[Student]) -> str:
        return _OR.say(self.lang).join(self.names[student.id] for student in students[:5])

    def _remark(self, entry: Entry, student: Student, found: Mapping[str, object]) -> str:
        if set(found) == {"name"} and entry.who.email and student.email:
            return _OTHER_ADDRESS.say(self.lang, name=student.name, email=student.email)
        return ""

    def _stranger(self, entry: Entry, owners: Sequence[Student]) -> Identity:
        if not entry.written:
            return Identity(None, UNMATCHED, _NAMELESS.say(self.lang))
        near = tuple(dict.fromkeys((*owners, *self._near(entry.who))))
        problem = _NOT_LISTED.say(self.lang, written=entry.written)
        if near:
            problem += " " + _NEAR.say(self.lang, names=self._named(near))
        return Identity(None, UNMATCHED, problem, near)

    def _near(self, who: Student) -> list[Student]:
        """Suggest close names, but not for ever: the wrong list would make every row a stranger."""
        self.suggestions += 1
        if self.suggestions > _MOST_SUGGESTIONS:
            return []
        key = name_key(who.name)
        words = set(key.split())
        names = [form for kind, form in self.index if kind == "name" and " " in form]
        near = [name for name in names if words <= {*name.split()} or words >= {*name.split()}]
        near += difflib.get_close_matches(
            key, [n for n in names if words & {*n.split()}] or names[:500], 3, _ALIKE
        )
        return [student for name in near[:3] for student in self.index["name", name]]


class Strangers:
    """Tells the rows' senders apart when there is no class list."""

    def __init__(self, lang: Lang, *, one_answer_a_row: bool) -> None:
        self.lang = lang
        self.one_answer_a_row = one_answer_a_row
        self.firsts: dict[tuple[str, str], list[tuple[Entry, Student]]] = defaultdict(list)
        self.ids: set[str] = set()

    def identify(self, entry: Entry) -> Identity:
        """Return an earlier row's student if this is surely the same one, and else a new one."""
        who = entry.who
        if not who.id:
            return self._nameless(entry)
        sure = [sign for sign in _signs(who) if sign[0] != "name"]
        sharing = [pair for sign in sure for pair in self.firsts.get(sign, [])[:_MOST_COMPARED]]
        for _, student in sharing:
            if _alike(who, student):
                return Identity(student, _BY[sure[0][0]])
        namesakes = self.firsts.get(("name", name_key(f"{who.given} {who.surname}")), [])
        same = [pair for pair in namesakes[:_MOST_COMPARED] if self._may_be_same(entry, pair[0])]
        if len(same) == 1:
            first, student = same[0]
            evident = self.one_answer_a_row or (entry.code and entry.code == first.code)
            problem = (
                "" if evident else _SAME_BY_NAME.say(self.lang, name=who.name, first=first.row)
            )
            return Identity(student, _BY["name"], problem)
        student = self.add(entry)
        for text, earlier in ((_SHARED_ADDRESS, sharing), (_NAMESAKE, namesakes)):
            if earlier and earlier[0][0] is not entry:
                problem = text.say(self.lang, name=who.name, first=earlier[0][0].row)
                return Identity(student, _AS_WRITTEN, problem, (earlier[0][1],))
        return Identity(student, _AS_WRITTEN)

    def add(self, entry: Entry) -> Student:
        """Make the row's sender a student of their own."""
        student = entry.who
        if not student.id:
            student = replace(student, surname=entry.code or _ROW.say(self.lang, row=entry.row))
        if not student.id or student.id in self.ids:
            student = replace(student, id=f"{student.id}#{entry.key}")
        self.ids.add(student.id)
        for sign in _signs(entry.who):
            self.firsts[sign].append((entry, student))
        return student

    def _nameless(self, entry: Entry) -> Identity:
        if entry.code and seed_of(entry.code) is not None:
            sign = "code", str(seed_of(entry.code))
            if sign not in self.firsts:
                self.firsts[sign].append((entry, self.add(entry)))
            return Identity(self.firsts[sign][0][1], _BY["code"])
        student = None if self.one_answer_a_row else self.add(entry)
        return Identity(student, UNMATCHED, _NAMELESS.say(self.lang))

    def _may_be_same(self, entry: Entry, first: Entry) -> bool:
        """Two dated rows of one name are a resubmission; two undated ones, two students."""
        pairs = (
            (entry.who.email, first.who.email),
            (plain_number(entry.who.number), plain_number(first.who.number)),
            (entry.who.group, first.who.group),
            (seed_of(entry.code), seed_of(first.code)),
            (entry.code.isdigit() and entry.code, first.code.isdigit() and first.code),
        )
        if any(one and other and one != other for one, other in pairs):
            return False
        same_code = entry.code and entry.code == first.code and seed_of(entry.code) is not None
        return bool(self.one_answer_a_row or same_code or (entry.at and first.at))
