"""Matching a file's columns to who the student is and to the questions."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from grader.checking import registry
from grader.files.reading.cells import Row, letter_of
from grader.files.reading.cloze import parts_of
from grader.files.reading.errors import FileError, Notice
from grader.files.reading.headers import roles_of
from grader.files.reading.matching import (
    BY_TEACHER,
    IGNORE,
    ROLE_NAMES,
    ROLES,
    UNKNOWN,
    MatchedColumn,
)
from grader.files.reading.platforms import RESPONSE, question_title
from grader.files.reading.questions import (
    AMBIGUOUS,
    GONE,
    Reading,
    in_order,
    match_questions,
    named_slot,
)
from grader.files.reading.tags import read_tags
from grader.language import Lang, Text
from grader.marking.assignment import Assignment
from grader.marking.students import fold

_BY_HEADER = Text("by its header", "par son en-tête")
_BY_CONTENT = Text("by its content", "par son contenu")
_NOT_RECOGNISED = Text("not recognised", "non reconnue")
_EMPTY = Text("empty", "vide")
_CONTESTED = Text(
    "another column stands for the same question", "une autre colonne désigne la même question"
)
_UNKNOWN = Text(
    'Column {letter}, "{header}", is not marked: {how}.',
    "La colonne {letter}, « {header} », n’est pas corrigée : {how}.",
)
_MISSING = Text(
    "No column holds {labels}: left blank on every copy.",
    "Aucune colonne ne contient {labels} : sans réponse sur toutes les copies.",
)
_NO_SUCH_COLUMN = Text(
    'There is no column "{column}" to correct.', "Il n’y a pas de colonne « {column} » à corriger."
)
_ROLE_CALLED = {fold(word): role for role, name in ROLE_NAMES.items() for word in (role, *name)}
_NO_SUCH_ROLE = Text(
    'Column {letter} cannot be "{role}". Write one of: {choices}.',
    "La colonne {letter} ne peut pas être « {role} ». Écrivez l’un de ces mots : {choices}.",
)
_EMAIL = re.compile(r"[^@\s]+@[^@\s]+\.\w+")


def match_columns(
    header: Row, rows: Sequence[Row], assignment: Assignment, corrections: Mapping[str, str]
) -> list[MatchedColumn]:
    """Say what each column holds. One that is in doubt is `UNKNOWN`, never a guess."""
    width = max(len(row.cells) for row in (header, *rows))
    headers = [" ".join(header.cell(index).text.split()) for index in range(width)]
    filled = {index for row in rows for index, cell in enumerate(row.cells) if cell.text}
    seen: Counter[str] = Counter()
    columns = []
    for index, (text, role) in enumerate(zip(headers, _roles(headers, assignment), strict=True)):
        seen[text] += 1
        key = text if seen[text] == 1 and text else f"{text}#{seen[text]}"
        how = _BY_HEADER if role else _NOT_RECOGNISED
        columns.append(MatchedColumn(key, letter_of(index), text, role or UNKNOWN, how, index))
    columns = _with_questions(columns, rows, assignment)
    columns = [_by_content(column, rows, filled, columns) for column in columns]
    columns = _corrected(columns, assignment, corrections)
    return [
        column
        for column in _uncontested(columns, filled)
        if column.header or column.index in filled
    ]


def header_roles(headers: Sequence[str]) -> list[str]:
    """Return the role that each header has whatever the assignment, or an empty string."""
    roles = roles_of(headers)
    words = [fold(header) for header in headers]
    if any(map(RESPONSE.match, words)):
        # Beside "Response 1", Moodle's "Question 1" holds the text of the question.
        roles = [
            IGNORE if re.fullmatch(r"question \d\S*", word) else role
            for word, role in zip(words, roles, strict=True)
        ]
    if not {"question", "answer"} <= set(roles):
        roles = ["" if role in ("question", "answer", "exercise") else role for role in roles]
    return roles


def _roles(headers: Sequence[str], assignment: Assignment) -> list[str]:
    # A question may well be called "time" or "total".
    return [
        "" if header in (slot.label for slot in assignment.slots) else role
        for header, role in zip(headers, header_roles(headers), strict=True)
    ]


def _with_questions(
    columns: list[MatchedColumn], rows: Sequence[Row], assignment: Assignment
) -> list[MatchedColumn]:
    free = [column for column in columns if column.role == UNKNOWN]
    if any(column.role == "answer" for column in columns):
        return columns
    responses = {c.index: int(n[1]) for c in free if (n := RESPONSE.fullmatch(fold(c.header)))}
    parts = {
        index: max((len(parts_of(row.cell(index).text)) for row in rows), default=0)
        for index in sorted(responses, key=responses.__getitem__)
    }
    tables = len(parts) == len(assignment.slots) and all(
        count < 2 or registry.kind(slot.kind).widget == "cells"
        for count, slot in zip(parts.values(), assignment.slots, strict=True)
    )
    if any(parts.values()) and not tables:
        return list(_split_clozes(columns, parts, assignment))
    titles = {column.header: question_title(column.header) for column in free}
    by_title = match_questions(list(titles.values()), assignment)
    matches = {header: by_title[title] for header, title in titles.items() if title in by_title}
    if len(free) == len(assignment.slots) == 1 and fold(free[0].header) in ("answer", "reponse"):
        matches[free[0].header] = Reading(assignment.slots[0], _BY_HEADER)
    return [
        _read_as(column, match)
        if column.role == UNKNOWN and (match := matches.get(column.header))
        else column
        for column in columns
    ]


def _read_as(column: MatchedColumn, reading: Reading) -> MatchedColumn:
    return replace(column, role=reading.slot.key if reading.slot else UNKNOWN, how=reading.how)


def _split_clozes(
    columns: Sequence[MatchedColumn], parts: Mapping[int, int], assignment: Assignment
) -> Iterator[MatchedColumn]:
    """Make a column of each part. They are the questions in order, if there are just as many."""
    places = [(index, part) for index, count in parts.items() for part in range(max(count, 1))]
    readings = dict(zip(places, in_order(len(places), assignment), strict=False))
    for column in columns:
        count = parts.get(column.index, 0)
        for part in range(max(count, 1)):
            piece = column
            if count:
                suffix = f" ({part + 1})"
                piece = replace(
                    column, key=column.key + suffix, header=column.header + suffix, part=part
                )
            reading = readings.get((column.index, part))
            yield _read_as(piece, reading) if reading else piece


def _by_content(
    column: MatchedColumn, rows: Sequence[Row], filled: set[int], columns: Sequence[MatchedColumn]
) -> MatchedColumn:
    if column.role != UNKNOWN:
        return column
    if column.index not in filled:
        return replace(column, role=IGNORE, how=_EMPTY)
    texts = (text for row in rows if (text := row.cell(column.index).text))
    if all(c.role != "email" for c in columns) and all(map(_EMAIL.fullmatch, texts)):
        return replace(column, role="email", how=_BY_CONTENT)
    return column


def _corrected(
    columns: list[MatchedColumn], assignment: Assignment, corrections: Mapping[str, str]
) -> list[MatchedColumn]:
    columns = list(columns)
    tags = read_tags(corrections.values(), assignment)
    for name, wanted in corrections.items():
        at = _place_of(name, columns)
        if at is None:
            continue
        slot = tags.get(wanted) or named_slot(wanted, assignment)
        if slot is None and wanted in tags:
            columns[at] = replace(columns[at], role=UNKNOWN, how=GONE)
            continue
        role = slot.key if slot else _ROLE_CALLED.get(fold(wanted), "")
        if not role:
            choices = ", ".join((*(slot.label for slot in assignment.slots), *ROLES))
            raise FileError(
                "", _NO_SUCH_ROLE, letter=columns[at].letter, role=wanted, choices=choices
            )
        columns[at] = replace(columns[at], role=role, how=BY_TEACHER)
    return columns


def _place_of(name: str, columns: Sequence[MatchedColumn]) -> int | None:
    """Find a column by its key, which is its header, or else by its letter."""
    for names in ([c.key for c in columns], [c.letter for c in columns]):
        if name in names:
            return names.index(name)
    folded = [fold(column.header) for column in columns]
    return folded.index(fold(name)) if fold(name) and folded.count(fold(name)) == 1 else None


def _uncontested(columns: Sequence[MatchedColumn], filled: set[int]) -> Iterator[MatchedColumn]:
    """Of several columns for one question keep the teacher's, or the only one with answers."""

    def claim(column: MatchedColumn) -> tuple[bool, bool]:
        return column.how == BY_TEACHER, column.index in filled

    for column in columns:
        rivals = [c for c in columns if c.role == column.role and c is not column]
        if column.role in (*ROLES, UNKNOWN) or all(claim(c) < claim(column) for c in rivals):
            yield column
        elif column.index in filled:
            yield replace(column, role=UNKNOWN, how=_CONTESTED)
        else:
            yield replace(column, role=IGNORE, how=_EMPTY)


def column_notices(
    columns: Sequence[MatchedColumn],
    assignment: Assignment,
    corrections: Mapping[str, str],
    lang: Lang,
) -> Iterator[Notice]:
    """Name the columns that are not used, and the questions that have none."""
    roles = {column.role for column in columns}
    missing = [s.label for s in assignment.slots if s.key not in roles and not s.dropped]
    missing = [] if {"question", "answer"} <= roles else missing
    for column in columns:
        if column.role == UNKNOWN:
            facts = {"letter": column.letter, "header": column.header[:60], "how": column.how}
            yield Notice(
                _UNKNOWN.say(lang, **facts),
                serious=bool(missing) or column.how in (GONE, AMBIGUOUS),
            )
    if missing:
        yield Notice(_MISSING.say(lang, labels=", ".join(missing)), serious=True)
    for name in corrections:
        if _place_of(name, columns) is None:
            yield Notice(_NO_SUCH_COLUMN.say(lang, column=name), serious=True)
