"""The record of the variants handed out: who has which values, and the exercises themselves.

It is JSON, so that it outlives us, and holds the specs' text, so that it needs no other file.
"""

import json
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any, Literal

from pydantic import BaseModel, Field, ValidationError

from grader.errors import GraderError
from grader.exercise import Exercise, parse_exercise
from grader.exercise.editions import edition_of
from grader.files.ground import overlaid
from grader.files.layout import Layout, Print
from grader.files.reading.errors import FileError
from grader.files.reading.people import plain_number
from grader.language import Lang, Text
from grader.marking.assignment import Assignment, Item
from grader.marking.codes import code_of
from grader.marking.handout import Handout, Sheet, as_handed_out
from grader.marking.numbering import Printing, first_printing, with_printing
from grader.marking.policy import Policy
from grader.marking.students import Student

RECORD_NAME = "variants.json"
FORMAT = "grader variants"
VERSION = 1

_NOT_A_RECORD = Text(
    "This is not a record of variants. Give the variants.json that came with the sheets.",
    "Ce n’est pas un relevé de variantes. Donnez le fichier variants.json créé avec les sujets.",
)
_NEWER = Text(
    "This record was made by a later grader (format {version}; this one reads {known}). Upgrade.",
    "Ce relevé vient d’un grader plus récent (format {version} ; celui-ci lit le {known}). "
    "Mettez grader à jour.",
)
_DAMAGED = Text(
    "This record of variants is damaged ({detail}). Use a copy that was not edited.",
    "Ce relevé de variantes est abîmé ({detail}). Utilisez une copie qui n’a pas été modifiée.",
)


@dataclass(frozen=True, slots=True)
class Record:
    """An assignment as it was handed out. `prints` holds every sheet ever printed for it."""

    assignment: Assignment
    handout: Handout
    lang: Lang
    prints: tuple[Print, ...] = ()


class _Exercise(BaseModel):
    key: str
    id: str
    points: float | None
    dropped: list[str]
    question_points: dict[str, float]
    spec: str


class _Assignment(BaseModel):
    title: str
    scale: float
    lang: Lang | None
    instructions: str
    policy: Policy
    exercises: list[_Exercise]


class _Sheet(BaseModel):
    student: Student
    code: str
    seed: int = Field(ge=0)
    values: dict[str, dict[str, str]]
    versions: dict[str, str]


class _Layout(BaseModel):
    """Most sheets have their boxes in the same places. `prints` holds their codes and stamps."""

    prints: list[tuple[str, str]]
    layout: Layout


class _File(BaseModel):
    format: Literal["grader variants"]
    version: Literal[1]
    lang: Lang
    secret: str
    assignment: _Assignment
    sheets: list[_Sheet]
    printings: tuple[Printing, ...] = ()
    layouts: list[_Layout] = []


def dump_record(record: Record) -> bytes:
    """Return the record as a file."""
    assignment = record.assignment
    layouts = defaultdict(list)
    for printed in record.prints:
        layouts[printed.layout].append(printed)
    document = {
        "format": FORMAT,
        "version": VERSION,
        "lang": record.lang,
        "secret": record.handout.secret,
        "assignment": {
            "title": assignment.title,
            "scale": assignment.scale,
            "lang": assignment.lang,
            "instructions": assignment.instructions,
            "policy": asdict(assignment.policy),
            "exercises": [
                {
                    "key": item.key,
                    "id": item.exercise.id,
                    "points": item.points,
                    "dropped": sorted(item.dropped),
                    "question_points": dict(item.question_points),
                    "spec": item.exercise.text,
                }
                for item in assignment.items
            ],
        },
        "sheets": [
            {
                "student": asdict(sheet.student),
                "code": sheet.code,
                "seed": sheet.seed,
                "values": {key: dict(values) for key, values in sheet.values.items()},
                "versions": dict(sheet.versions),
            }
            for sheet in record.handout.sheets
        ],
        "printings": as_handed_out(assignment, record.handout).on_paper().printings,
        "layouts": [
            {
                "prints": [(one.code, one.stamp) for one in alike],
                "layout": overlaid([one.layout for one in alike]),
            }
            for alike in layouts.values()
        ],
    }
    file = _File.model_validate(document)
    # A layout is hundreds of numbers that nobody reads, so each takes one line.
    lines = ",\n  ".join(layout.model_dump_json() for layout in file.layouts)
    rest = file.model_dump_json(indent=1, exclude={"layouts"}).removesuffix("\n}")
    return f'{rest},\n "layouts": [\n  {lines}\n ]\n}}\n'.encode()


def is_record(data: bytes) -> bool:
    """Whether a file presents itself as a record, even a damaged or a newer one."""
    return FORMAT in data[:200].decode(errors="replace")


def load_handout(data: bytes, filename: str = "") -> Handout:
    """Return who has which values, and how the questions were numbered."""
    file = _validated(data, filename)
    try:
        printings = file.printings or _inferred_printings(file, _exercises(file))
    except GraderError as error:
        raise FileError(filename, _DAMAGED, detail=str(error)[:120]) from error
    return _handout(file, printings, filename)


def load_editions(data: bytes, filename: str = "") -> dict[str, int]:
    """Return the edition in which each exercise was printed, by key."""
    return {e.key: edition_of(e.spec) for e in _validated(data, filename).assignment.exercises}


def load_record(data: bytes, filename: str = "") -> Record:
    """Return the whole record, with the exercises as they were last printed."""
    file = _validated(data, filename)
    stored, exercises = file.assignment, _exercises(file)
    printings = file.printings or _inferred_printings(file, exercises)
    items = tuple(
        Item(
            exercises[exercise.key],
            exercise.points,
            frozenset(exercise.dropped),
            exercise.question_points,
            exercise.key,
        )
        for exercise in stored.exercises
    )
    assignment = Assignment(
        stored.title,
        items,
        stored.policy,
        stored.scale,
        stored.lang,
        stored.instructions,
        printings,
    )
    prints = tuple(Print(*named, each.layout) for each in file.layouts for named in each.prints)
    return Record(assignment, _handout(file, printings, filename), file.lang, prints)


def _exercises(file: _File) -> dict[str, Exercise]:
    return {e.key: parse_exercise(e.spec, f"{e.id}.yaml") for e in file.assignment.exercises}


def _inferred_printings(file: _File, exercises: Mapping[str, Exercise]) -> tuple[Printing, ...]:
    """Work out the numberings of a record from grader 0.1.0, which did not list them.

    Its exercises are as last printed. `grader sheets` also kept each sheet's values in the order
    of that sheet's first printing. The site, whose students' ids are its own, did not.
    """
    orders = [
        tuple(key for key in sheet.values if key in exercises)
        for sheet in file.sheets
        if not sheet.student.id.isdigit() or sheet.student.id == plain_number(sheet.student.number)
    ]
    printings: tuple[Printing, ...] = ()
    for order in (*dict.fromkeys(orders), exercises):
        printings = with_printing(printings, first_printing({key: exercises[key] for key in order}))
    return printings


def _validated(data: bytes, filename: str) -> _File:
    try:
        document: Any = json.loads(data)
    except (ValueError, RecursionError) as error:
        cause = _DAMAGED if is_record(data) else _NOT_A_RECORD
        raise FileError(filename, cause, detail=str(error)[:120]) from error
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise FileError(filename, _NOT_A_RECORD)
    version = document.get("version")
    if isinstance(version, int) and version > VERSION:
        raise FileError(filename, _NEWER, version=version, known=VERSION)
    try:
        return _File.model_validate(document)
    except ValidationError as error:
        first = error.errors()[0]
        place = ".".join(map(str, first["loc"]))
        raise FileError(filename, _DAMAGED, detail=f"{place}: {first['msg']}") from error


def _handout(file: _File, printings: tuple[Printing, ...], filename: str) -> Handout:
    for index, sheet in enumerate(file.sheets):
        if code_of(sheet.seed) != sheet.code:
            raise FileError(filename, _DAMAGED, detail=f"sheets.{index}.code: {sheet.code}")
    sheets = (Sheet(s.student, s.seed, s.values, s.versions) for s in file.sheets)
    return Handout(file.secret, tuple(sheets), printings)
