"""Tables put end to end, each under a header of its own, made into one table."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from grader.files.reading import limits
from grader.files.reading.cells import Cell, Row, Table
from grader.files.reading.columns import header_roles
from grader.files.reading.errors import Notice, row_notice
from grader.files.reading.headers import IDENTITY, NUMBERED, names_a_person, role_of
from grader.files.reading.questions import match_questions
from grader.language import Lang, Text
from grader.marking.assignment import Assignment
from grader.marking.students import fold

_ANOTHER_HEADER = Text(
    "this is another row of headers, unlike row {first}. The rows below it are read by its own "
    "columns and units.",
    "c’est une autre ligne d’en-têtes, différente de la ligne {first}. Les lignes qui la suivent "
    "sont lues selon ses propres colonnes et unités.",
)
_LACKING = Text(
    " The two do not have the same columns, so some rows are blank in: {columns}.",
    " Les deux n’ont pas les mêmes colonnes : certaines lignes restent vides dans {columns}.",
)
_MOST_LISTED = 20

Meaning = tuple[str, int]
"""What a column holds, and how many columns before it hold the same."""


@dataclass(frozen=True, slots=True)
class Sections:
    """`rows` are in the columns of `header`.

    `own_headers` gives, by its number, the header of each row that stands under a later one.
    """

    header: Row
    rows: list[Row]
    own_headers: dict[int, Row] = field(default_factory=dict)
    notices: list[Notice] = field(default_factory=list)


def join_sections(table: Table, at: int, assignment: Assignment, lang: Lang) -> Sections:
    """Join what stands under the header at this index, and under any other."""
    first, *others = parts = _cut(table.rows, at)
    if not others:
        return Sections(*first)
    meanings = [_meanings(header, rows, first[0], assignment) for header, rows in parts]
    titles: dict[Meaning, Cell] = {}
    for (header, _), own in zip(parts, meanings, strict=True):
        for meaning, place in own.items():
            titles.setdefault(meaning, header.cell(place))
    limits.within(len(titles), limits.MAX_COLUMNS, limits.COLUMNS, table.filename)
    limits.within(len(titles) * len(table.rows), limits.MAX_CELLS, limits.CELLS, table.filename)
    columns = {meaning: place for place, meaning in enumerate(titles)}
    joined = Sections(Row(first[0].number, tuple(titles.values()), len(titles)), [])
    for (header, rows), own in zip(parts, meanings, strict=True):
        moves = {place: columns[meaning] for meaning, place in own.items()}
        for row in rows:
            too_long = bool(table.separator) and len(row.cells) > header.width
            joined.rows.append(_moved(row, moves)._replace(broken=row.broken or too_long))
        if header.cells != first[0].cells:
            joined.own_headers.update(
                dict.fromkeys((r.number for r in rows), _moved(header, moves))
            )
            odd = own.keys() ^ meanings[0].keys()
            names = [cell.text[:40] for key, cell in titles.items() if key in odd and cell.text]
            said = _ANOTHER_HEADER.say(lang, first=first[0].number)
            said += _LACKING.say(lang, columns=", ".join(names[:_MOST_LISTED])) if names else ""
            joined.notices.append(row_notice(header.number, said, lang))
    return joined


def _cut(rows: Sequence[Row], at: int) -> list[tuple[Row, list[Row]]]:
    """Return each header with its rows. The fullest header, which `at` gives, may not be first."""
    model = rows[at]
    texts = {_stem(cell.text) for cell in model.cells if cell.text}
    long = "answer" in header_roles([cell.text for cell in model.cells])
    above = (
        index
        for index, row in enumerate(rows[: max(at - 1, 0)])
        if _is_header(row, texts, long) and any(names_a_person(cell.text) for cell in row.cells)
    )
    at = next(above, at)
    parts: list[tuple[Row, list[Row]]] = [(rows[at], [])]
    for row in rows[at + 1 :]:
        if row.cells == parts[-1][0].cells:
            continue
        if row.cells == model.cells or _is_header(row, texts, long):
            parts.append((row, []))
        else:
            parts[-1][1].append(row)
    return parts


def _stem(header: str) -> str:
    """Return a header without the unit in brackets that may follow it."""
    return header.partition(" (")[0].partition(" [")[0].casefold()


def _is_header(row: Row, known: set[str], long: bool) -> bool:
    """`known` are the headers of another table, which is `long` if it has one answer a row.

    An answer such as `Q1/T1` looks like a header too, so one such cell is never enough.
    """
    texts = [cell.text for cell in row.cells if cell.text]
    shared = {text for text in texts if _stem(text) in known}
    if long:
        return bool(shared) and "answer" in header_roles(texts)
    alike = shared | {text for text in texts if NUMBERED.match(text)}
    if not alike or len(texts) < 2:
        return False
    if any(map(names_a_person, texts)):
        return 2 * sum(text in alike or bool(role_of(text)) for text in texts) > len(texts)
    return len(shared) >= max(2, len(texts) - 1, len(known) - 1)


def _meanings(
    header: Row, rows: Sequence[Row], first: Row, assignment: Assignment
) -> dict[Meaning, int]:
    """Return the place of each column. One headed "Group B" where the names were holds names."""
    width = max(len(row.cells) for row in (header, *rows))
    texts = [" ".join(header.cell(place).text.split()) for place in range(width)]
    roles = header_roles(texts)
    free = [text for text, role in zip(texts, roles, strict=True) if not role]
    slots = {text: r.slot.key for text, r in match_questions(free, assignment).items() if r.slot}
    if not set(roles) & set(IDENTITY):
        for place, role in enumerate(header_roles([cell.text for cell in first.cells[:width]])):
            if role in IDENTITY and texts[place] not in slots:
                roles[place] = role
    seen: Counter[str] = Counter()
    places = {}
    for place, (text, role) in enumerate(zip(texts, roles, strict=True)):
        held = slots.get(text) or (role != "ignore" and role) or f"?{fold(text) or place}"
        places[held, seen[held]] = place
        seen[held] += 1
    return places


def _moved(row: Row, moves: dict[int, int]) -> Row:
    moved = Row.of(row.number, {moves[place]: cell for place, cell in enumerate(row.cells)})
    return moved._replace(width=len(moved.cells))
