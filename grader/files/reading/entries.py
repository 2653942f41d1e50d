"""Each row of an answer sheet as who sent it, when, on which variant, and what it answers."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from functools import cache

from grader.checking import join_cells, registry
from grader.files.reading.cells import Cell, Row, Table
from grader.files.reading.cloze import parts_of
from grader.files.reading.damage import damage_of, typed_text
from grader.files.reading.header_units import is_bare_number, unit_in, unsuited_unit_in
from grader.files.reading.headers import language_of
from grader.files.reading.matching import ROLES, UNKNOWN, MatchedColumn
from grader.files.reading.people import first_text, person_in
from grader.files.reading.platforms import is_response, number_with_unit
from grader.files.reading.questions import match_questions
from grader.files.reading.sections import Sections
from grader.files.reading.summary_rows import summary_rows
from grader.files.reading.times import time_readings
from grader.language import Lang, Text
from grader.marking.assignment import Assignment, Slot
from grader.marking.facts import Answer
from grader.marking.students import Student, fold, name_key

_UNFINISHED = frozenset(
    {
        *("in progress", "overdue", "never submitted", "not started", "not yet started"),
        *("en cours", "en retard", "jamais remis", "jamais envoyee", "jamais envoye"),
    }
)
_ABSENT = re.compile(
    r"(?:abs(?:ente?|ent ?\(e\)|ence)?|ab[ij]|n\.?r|(?:non|pas)[ -](?:rendue?|remise?)|"
    r"(?:excus|dispens)[ée]e?|malade|excused|missing|no submission|not (?:submitted|handed in))\.?",
    re.IGNORECASE,
)
_STROKE = re.compile(r"[-–—/]*")
_STARTED = ("started", "started on", "start time", "commence", "commence le", "heure de debut")


@dataclass(slots=True)
class Entry:
    """One row. `stray` is the question that it names, when that cannot be marked.

    `doubt` then says why, unless the assignment simply has no such question. `or_at` is its time
    if day and month may be the other way round, and else `at`. `label` is set on a row that is
    no student's, such as the mean. `units` has those that it takes from the headers, by question,
    and `unsuited` those of the headers that its questions cannot be in.
    """

    key: str
    row: int
    who: Student
    code: str
    state: str
    time: str
    at: datetime | None = None
    answers: dict[str, Answer] = field(default_factory=dict)
    stray: str = ""
    doubt: Text | None = None
    shifted: bool = False
    or_at: datetime | None = None
    started: datetime | None = None
    label: str = ""
    units: dict[str, str] = field(default_factory=dict)
    unsuited: dict[str, str] = field(default_factory=dict)

    @property
    def written(self) -> str:
        """Who the row says it is from."""
        name = f"{self.who.given} {self.who.surname}".strip()
        return ", ".join(filter(None, (name, self.who.email, self.who.number)))

    @property
    def unfinished(self) -> bool:
        """Whether this is an attempt that was started and not handed in."""
        return fold(self.state) in _UNFINISHED

    @property
    def blank(self) -> bool:
        """Whether it holds no answer. A teacher's ABS is not an answer, nor is a stroke."""
        texts = (answer.text for answer in self.answers.values())
        return all(_STROKE.fullmatch(text) or _ABSENT.fullmatch(text) for text in texts)

    @property
    def handed_in(self) -> bool:
        """Whether it is a copy, even a blank one, and not just a name on a list."""
        if not self.blank:
            return True
        texts = (self.state, *(answer.text for answer in self.answers.values()))
        return bool(self.at or self.state) and not any(map(_ABSENT.fullmatch, texts))


def read_entries(
    table: Table,
    sections: Sections,
    keyed: Mapping[str, Row],
    columns: Sequence[MatchedColumn],
    assignment: Assignment,
    lang: Lang,
) -> list[Entry]:
    """Read the rows below the header, given by key. Each holds a student or a single answer."""
    places: dict[str, list[int]] = defaultdict(list)
    for column in columns:
        places[column.role].append(column.index)
    header, rows = sections.header, list(keyed.values())
    entries = [_entry(key, row, places) for key, row in keyed.items()]
    labels = summary_rows(header, zip(rows, (entry.who for entry in entries), strict=True))
    if "state" in places:
        _join_tries(entries, rows, places["state"][0])
    _date(entries, header, rows, lang)
    sources = [(assignment.slot(c.role), c) for c in columns if c.role not in (*ROLES, UNKNOWN)]
    unit_of = cache(lambda title, slot: unit_in(title, slot, assignment, lang))
    unsuited = cache(lambda title, slot: unsuited_unit_in(title, slot, assignment, lang))
    units = _units_row(entries[0], rows[0], sources, (unit_of, unsuited)) if rows else {}
    if units:
        labels.setdefault(rows[0].number, ", ".join(units.values()))
    responses = {column.index for column in columns if is_response(header.cell(column.index).text)}
    answer_column = next((column for column in columns if column.role == "answer"), None)
    named = [_question_named(row, places) if answer_column else "" for row in rows]
    matches = match_questions(list(dict.fromkeys(filter(None, named))), assignment)
    width = _expected_width(table, header, rows, columns)
    for entry, row, question in zip(entries, rows, named, strict=True):
        entry.label = labels.get(row.number, "")
        entry.shifted = row.broken or len(row.cells) > width
        own, later = sources, sections.own_headers.get(row.number)
        reading = matches.get(question)
        if answer_column and reading and reading.slot:
            own = [(reading.slot, answer_column)]
        elif answer_column and typed_text(row.cell(answer_column.index)):
            entry.stray, entry.doubt = question or "?", reading.how if reading else None
        for slot, column in own:
            cell = _cell(row, column, slot)
            text = typed_text(cell)
            if column.index in responses and registry.kind(slot.kind).is_numeric:
                text = number_with_unit(text)
            is_prose = registry.kind(slot.kind).marked_by_teacher
            damage = damage_of(cell, code_page=bool(table.code_page) and not is_prose)
            damage = "shifted" if entry.shifted else damage
            title = question or (later.cell(column.index).text if later else column.header)
            if slot.key in units and not (later and unit_of(title, slot)):
                title = f"({units[slot.key]})"
            unit = unit_of(title, slot)
            if text and unsuited(title, slot):
                entry.unsuited[slot.key] = unsuited(title, slot)
            if unit and not damage and is_bare_number(text):
                text, entry.units[slot.key] = f"{text} {unit}", unit
            numeric = cell.kind == "number"
            entry.answers[slot.key] = Answer(text, lang, entry.at, damage, numeric, row.number)
    return [e for e in entries if e.written or e.code or e.stray or not e.blank]


def _date(entries: Sequence[Entry], header: Row, rows: Sequence[Row], lang: Lang) -> None:
    """French headers mean that the day comes first. English ones are written both ways."""
    day_first = language_of([header]) == "fr"
    readings = time_readings([entry.time for entry in entries], lang, day_first=day_first)
    places = [at for at, cell in enumerate(header.cells) if fold(cell.text) in _STARTED]
    starts = time_readings([first_text(row, places) for row in rows], lang, day_first=day_first)
    for entry, *times in zip(entries, readings[0], readings[-1], starts[0], strict=True):
        entry.at, entry.or_at, entry.started = times


def _units_row(
    first: Entry,
    row: Row,
    sources: Sequence[tuple[Slot, MatchedColumn]],
    readers: Sequence[Callable[[str, Slot], str]],
) -> dict[str, str]:
    """Return the units by question, if the first row is a second line of headers that has them."""
    if first.code or fold(first.written) not in ("", "unit", "units", "unite", "unites"):
        return {}
    texts = {slot: text for slot, column in sources if (text := row.cell(column.index).text)}
    units = {
        slot.key: next(
            filter(None, (read(t, slot) for read in readers for t in (f"({text})", text))), ""
        )
        for slot, text in texts.items()
        if registry.kind(slot.kind).is_numeric
    }
    return units if all(units.values()) else {}


def _entry(key: str, row: Row, places: Mapping[str, Sequence[int]]) -> Entry:
    return Entry(
        key=key,
        row=row.number,
        who=person_in(row, places),
        code=first_text(row, places.get("variant", ())),
        state=first_text(row, places.get("state", ())),
        time=first_text(row, places.get("time", ())),
    )


def _join_tries(entries: Sequence[Entry], rows: Sequence[Row], state: int) -> None:
    """Moodle's "all tries" spreads an attempt over rows: e-mail on the first, state on the last."""
    attempt: list[Entry] = []
    for entry, row in zip(entries, rows, strict=True):
        first = attempt[0].who if attempt else None
        unnamed = not entry.who.email and not entry.who.number
        if first and unnamed and entry.who.id in ("", name_key(first.name)):
            entry.who = first
        else:
            attempt = []
        attempt.append(entry)
        if row.cell(state).text:
            for earlier in attempt:
                earlier.state, earlier.time = entry.state, entry.time or earlier.time
            attempt = []


def _question_named(row: Row, places: Mapping[str, Sequence[int]]) -> str:
    question = first_text(row, places.get("question", ()))
    exercise = first_text(row, places.get("exercise", ()))
    if exercise.isdigit():
        return f"Ex {exercise} {question}"
    return f"{exercise} {question.lstrip('Qq')}" if exercise and question else question


def _expected_width(
    table: Table, header: Row, rows: Sequence[Row], columns: Sequence[MatchedColumn]
) -> int:
    """In a text file, a row longer than the header has a separator inside one of its answers."""
    widths = Counter(row.width for row in rows)
    if not table.separator or (len(widths) == 1 and len(rows) > 2):
        return max(widths, default=0)
    known = (column.index + 1 for column in columns if column.role != UNKNOWN)
    return max(header.width, *known)


def _cell(row: Row, column: MatchedColumn, slot: Slot) -> Cell:
    cell = row.cell(column.index)
    parts = parts_of(cell.text) if cell.text.startswith("part") else []
    if column.part is not None:
        parts = parts or [cell.text]
        return Cell(parts[column.part] if column.part < len(parts) else "")
    if len(parts) > 1 and registry.kind(slot.kind).widget == "cells":
        return Cell(join_cells(parts) if any(parts) else "")
    return Cell(parts[0]) if len(parts) == 1 else cell
