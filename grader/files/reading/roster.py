"""Class lists: Moodle's participants, Pronote's export, any table of names, or a plain list."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from grader.files.reading.cells import Cell, Row, Table, letter_of
from grader.files.reading.errors import FileError, Notice, row_notice
from grader.files.reading.headers import IDENTITY, find_header, names_a_person, roles_of
from grader.files.reading.people import person, person_in, split_name
from grader.files.reading.platforms import is_canvas
from grader.files.reading.summary_rows import summary_notices, summary_rows
from grader.files.reading.tables import read_table
from grader.language import Lang, Text
from grader.marking.students import Student, name_key

MAX_STUDENTS = 20_000

_EMAIL = re.compile(r"[^@\s<>(),;]+@[^@\s<>(),;]+")
_BULLET = re.compile(r"^(?:\d+[.)]?|[-•*])\s+")
_TITLE = re.compile(r"(?:M|Mme|Mlle|Mr|Mrs|Ms|Miss|Monsieur|Madame)\.?", re.IGNORECASE)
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
_NOT_UNDERSTOOD = Text(
    "These columns were not understood, and are left out: {columns}. If one holds names or "
    "addresses, head it Surname, First name or Email.",
    "Ces colonnes n’ont pas été comprises, et sont écartées : {columns}. Si l’une contient des "
    "noms ou des adresses, titrez-la Nom, Prénom ou E-mail.",
)
_NO_HEADERS = Text(
    'No header was recognised, so every row is a student, such as "{name}", and these columns are '
    "left out: {columns}. If that is wrong, head the columns Surname, First name, Email, Number.",
    "Aucun en-tête n’a été reconnu : chaque ligne est un élève, comme « {name} », et ces colonnes "
    "sont écartées : {columns}. Sinon, titrez les colonnes Nom, Prénom, E-mail, Numéro.",
)
_SEVERAL = Text(
    "it is read as {count} students: {names}. If that is wrong, give one name a line.",
    "elle est lue comme {count} élèves : {names}. Sinon, mettez un nom par ligne.",
)
_ONE_OR_TWO = Text(
    'it is read as one student, "{name}". If it names two, give each a line.',
    "elle est lue comme un seul élève, « {name} ». Si elle en nomme deux, mettez un nom par ligne.",
)
_BETWEEN_NAMES = re.compile(r"[,;/&+|]| (?:et|and) ")
_MOST_COLUMNS = 20

People = list[tuple[Row, Student]]


@dataclass(frozen=True, slots=True)
class Roster:
    """The students in the file's order, with only their name, e-mail, number and group."""

    students: tuple[Student, ...]
    notices: tuple[Notice, ...]


def read_roster(data: bytes, filename: str = "", lang: Lang = "en") -> Roster:
    """Read a class list. Ids are the same when the list is read again with more names."""
    table = read_table(data, filename)
    header, found, notices = _people(table, lang)
    aside = summary_rows(header, found)
    notices += summary_notices(aside.items(), lang)
    people = [(row.number, student) for row, student in found if row.number not in aside]
    if len(people) > MAX_STUDENTS:
        raise FileError(filename, _TOO_MANY, limit=MAX_STUDENTS)
    students: list[tuple[int, Student]] = []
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
        students.append((row, replace(student, id=unique)))
    if not students:
        raise FileError(filename, _NO_NAMES)
    ungrouped = [(row, student) for row, student in students if not student.group]
    if len(ungrouped) <= len(students) / 4:
        notices += [
            row_notice(row, _NO_GROUP.say(lang, name=student.name), lang, serious=False)
            for row, student in ungrouped
        ]
    return Roster(tuple(student for _, student in students), tuple(notices))


def _people(table: Table, lang: Lang) -> tuple[Row, People, list[Notice]]:
    """Return the header, who each row names, and what to say of the columns that are not used."""
    at = find_header(table.rows)
    header = table.rows[at or 0]
    headers = [cell.text for cell in header.cells]
    places = _places(header)
    if at is None or not set(places) & set(IDENTITY):
        people, notices = _plain_list(table.rows, lang)
        return Row(0, ()), people, notices + _unused(people, lang)
    rows = [row for row in table.rows[at + 1 :] if row.cells != header.cells]
    if is_canvas(headers):  # Under its header, a row with no name says how marks are posted.
        rows = [row for row in rows if row.cell(0).text]
    alone = len(header.cells) == 1 and "name" in places
    people, notices = _plain_list(rows, lang) if alone else (list(_headed(rows, places)), [])
    columns = [
        f'{letter_of(place)} "{headers[place][:40]}"'
        for place in places[""]
        if _may_be_missed([row.cell(place).text for row in rows], people)
    ]
    said = _NOT_UNDERSTOOD.say(lang, columns=", ".join(columns[:_MOST_COLUMNS]))
    return header, people, notices + ([Notice(said, serious=True)] if columns else [])


def _places(header: Row) -> dict[str, list[int]]:
    places = defaultdict(list)
    for place, role in enumerate(roles_of([cell.text for cell in header.cells])):
        places[role].append(place)
    return places


def _headed(rows: Sequence[Row], places: dict[str, list[int]]) -> Iterator[tuple[Row, Student]]:
    """Read each row by the nearest header above it, since lists are put end to end."""
    for row in rows:
        if sum(names_a_person(cell.text) for cell in row.cells) > 1:
            places = _places(row)
        else:
            yield row, person_in(row, places)


def _plain_list(rows: Sequence[Row], lang: Lang) -> tuple[People, list[Notice]]:
    """Read a student a line, or several on a line that is plainly a run of full names.

    When most lines are such runs, they may be the columns of a table, and only capitals tell.
    """
    runs = [_full_names(row) for row in rows]
    is_table = len(rows) > 1 and 2 * sum(map(bool, runs)) > len(rows)
    people: People = []
    notices = []
    for row, names in zip(rows, runs, strict=True):
        sure = all(split_name(name)[1] for name in names) or (len(names) > 2 and not is_table)
        lines = [Row(row.number, (Cell(name),)) for name in names] if names and sure else [row]
        people += [(line, _listed(line)) for line in lines]
        if len(lines) > 1:
            said = _SEVERAL.say(lang, count=len(names), names=", ".join(names)[:200])
            notices.append(row_notice(row.number, said, lang))
        elif names and not is_table:
            said = _ONE_OR_TWO.say(lang, name=people[-1][1].name)
            notices.append(row_notice(row.number, said, lang))
    return people, notices


def _full_names(row: Row) -> list[str]:
    """Return the parts of a line, if it has several and each is a name of two words or more."""
    parts = (part.strip() for cell in row.cells for part in _BETWEEN_NAMES.split(cell.text))
    names = [_BULLET.sub("", part[:200]) for part in parts if part]
    bare = (_EMAIL.sub("", name).strip(" <>()") for name in names)
    return names if len(names) > 1 and all(_is_name(n) and " " in n for n in bare) else []


def _may_be_missed(texts: Iterable[str], people: People) -> bool:
    """Whether a column has words while names are incomplete, or addresses while there are none."""
    texts = [text[:200] for text in texts if text]
    if any(map(_EMAIL.fullmatch, texts)):
        return not any(student.email for _, student in people)
    complete = sum(bool(s.surname and s.given) or " " in s.surname for _, s in people)
    return 2 * complete <= len(people) and any(map(_is_name, texts))


def _unused(people: People, lang: Lang) -> list[Notice]:
    """Name the columns that a list with no header has beyond the name and the address."""
    places = set()
    for row, student in people:
        kept = name_key(f"{student.name} {student.email}").split()
        for place, cell in enumerate(row.cells):
            if cell.text and not set(name_key(cell.text).split()) & set(kept):
                places.add(place)
    if not places:
        return []
    columns = ", ".join(map(letter_of, sorted(places)[:_MOST_COLUMNS]))
    return [Notice(_NO_HEADERS.say(lang, name=people[0][1].name, columns=columns), serious=True)]


def _is_name(text: str) -> bool:
    return bool(re.search(r"[^\W\d_]{2}", text)) and not re.search(r"\d", text)


def _listed(row: Row) -> Student:
    """Read a line of a plain list: a name, or a surname then a given name, and maybe an address."""
    texts = [" ".join(cell.text.split()) for cell in row.cells if cell.kind != "date"]
    emails = _EMAIL.findall(" ".join(texts)[:1000])
    texts = [_EMAIL.sub("", text[:200]).strip(" <>()") for text in texts]
    names = [_BULLET.sub("", t) for t in texts if re.search(r"[^\W\d_]", t)]
    return person(*_surname_and_given(names), emails[0] if emails else "")


def _surname_and_given(cells: Sequence[str]) -> tuple[str, str]:
    """A cell with digits, such as a number or a class, is no name if another cell can be."""
    names = [text for text in cells if not re.search(r"\d", text)] or list(cells)
    names = [text for text in names if not _TITLE.fullmatch(text)] or names
    if len(names) == 1 or (names and split_name(names[0])[1]):
        return split_name(names[0])
    first, second, *_ = (*names, "", "")
    is_given_first = len(second) > 1 and second.isupper() and not first.isupper()
    return (second, first) if is_given_first else (first, second)
