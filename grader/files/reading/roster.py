"""Class lists: Moodle's participants, Pronote's export, any table of names, or a plain list."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

from grader.files.reading.cells import Row, Table
from grader.files.reading.errors import FileError, Notice, row_notice
from grader.files.reading.headers import IDENTITY, find_header, roles_of
from grader.files.reading.people import person, person_in, split_name
from grader.files.reading.tables import read_table
from grader.language import Lang, Text
from grader.marking.students import Student, name_key

MAX_STUDENTS = 20_000

_EMAIL = re.compile(r"[^@\s<>(),;]+@[^@\s<>(),;]+")
_NO_NAMES = Text(
    "No student was found. Give one name a line, or head the columns Surname, First name, Email.",
    "Aucun élève n’a été trouvé. Mettez un nom par ligne, ou titrez les colonnes Nom, Prénom, "
    "E-mail.",
)
_TOO_MANY = Text(
    "A class list holds at most {limit} students.", "Une liste compte au plus {limit} élèves."
)
_NAMELESS = Text("it names nobody, and is left out.", "elle ne nomme personne, et est écartée.")
_REPEATED = Text(
    "{name} is already on row {first}, and is kept once.",
    "{name} figure déjà ligne {first}, et n’est gardé qu’une fois.",
)
_NAMESAKE = Text(
    "{name} has the same name as row {first}. Both are kept; their e-mail address, number or "
    "variant code must tell their answers apart.",
    "{name} porte le même nom que la ligne {first}. Les deux sont gardés ; leur adresse, leur "
    "numéro ou leur code de variante devra distinguer leurs réponses.",
)
_NO_GROUP = Text(
    "{name} is in no group, unlike the others. If this is a teacher, remove the row.",
    "{name} n’est dans aucun groupe, contrairement aux autres. Si c’est un enseignant, retirez la "
    "ligne.",
)


@dataclass(frozen=True, slots=True)
class Roster:
    """The students in the file's order, with only their name, e-mail, number and group."""

    students: tuple[Student, ...]
    notices: tuple[Notice, ...]


def read_roster(data: bytes, filename: str = "", lang: Lang = "en") -> Roster:
    """Read a class list. Ids are the same when the list is read again with more names."""
    people = list(_people(read_table(data, filename)))
    if len(people) > MAX_STUDENTS:
        raise FileError(filename, _TOO_MANY, limit=MAX_STUDENTS)
    students: dict[int, Student] = {}
    notices = []
    rows_of_id: dict[str, list[int]] = defaultdict(list)
    row_of_name: dict[str, int] = {}
    for row, student in people:
        if not student.id:
            notices.append(row_notice(row, _NAMELESS.say(lang), lang))
            continue
        name, same_id = name_key(student.name), rows_of_id[student.id]
        if (student.email or student.number) and row_of_name.get(name) in same_id:
            message = _REPEATED.say(lang, name=student.name, first=row_of_name[name])
            notices.append(row_notice(row, message, lang, serious=False))
            continue
        if row_of_name.setdefault(name, row) != row:
            message = _NAMESAKE.say(lang, name=student.name, first=row_of_name[name])
            notices.append(row_notice(row, message, lang))
        same_id.append(row)
        unique = f"{student.id}#{len(same_id)}" if len(same_id) > 1 else student.id
        students[row] = replace(student, id=unique)
    if not students:
        raise FileError(filename, _NO_NAMES)
    ungrouped = {row: student for row, student in students.items() if not student.group}
    if len(ungrouped) <= len(students) / 4:
        notices += [
            row_notice(row, _NO_GROUP.say(lang, name=student.name), lang, serious=False)
            for row, student in ungrouped.items()
        ]
    return Roster(tuple(students.values()), tuple(notices))


def _people(table: Table) -> Iterator[tuple[int, Student]]:
    at = find_header(table.rows)
    header = table.rows[at or 0]
    places = defaultdict(list)
    for place, role in enumerate(roles_of([cell.text for cell in header.cells])):
        places[role].append(place)
    if at is None or not set(places) & set(IDENTITY):
        yield from ((row.number, _listed(row)) for row in table.rows)
        return
    for row in table.rows[at + 1 :]:
        if row.cells != header.cells:
            alone = len(header.cells) == 1 and "name" in places
            yield row.number, _listed(row) if alone else person_in(row, places)


def _listed(row: Row) -> Student:
    """Read a line of a plain list: a name, or a surname then a given name, and maybe an address."""
    texts = [" ".join(cell.text.split()) for cell in row.cells if cell.kind != "date"]
    emails = _EMAIL.findall(" ".join(texts)[:1000])
    texts = [_EMAIL.sub("", text[:200]).strip(" <>()") for text in texts]
    names = [re.sub(r"^(?:\d+[.)]?|[-•*])\s+", "", t) for t in texts if re.search(r"[^\W\d_]", t)]
    if len(names) == 1 or (names and split_name(names[0])[1]):
        names = list(split_name(names[0]))
    surname, given, *_ = (*names, "", "")
    return person(surname, given, emails[0] if emails else "")
