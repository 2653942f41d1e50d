"""Who gets which variant. A sheet, once handed out, never changes."""

import hashlib
import secrets
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

from grader.exercise import Exercise, Variant
from grader.marking.assignment import Assignment, Item
from grader.marking.codes import SEEDS, code_of
from grader.marking.numbering import Printing
from grader.marking.students import Student, name_key

_DRAWS_FOR_NEW_DATA = 5


@dataclass(frozen=True, slots=True)
class Sheet:
    """One student's variants: by exercise, the values drawn and the version of the spec."""

    student: Student
    seed: int
    values: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    versions: Mapping[str, str] = field(default_factory=dict)

    @property
    def code(self) -> str:
        """The short code that the student copies beside their answers."""
        return code_of(self.seed)


@dataclass(frozen=True, slots=True)
class Handout:
    """Every sheet of an assignment, the secret that draws later ones, and their numberings."""

    secret: str
    sheets: tuple[Sheet, ...]
    printings: tuple[Printing, ...] = field(default=(), compare=False)


def as_handed_out(assignment: Assignment, handout: Handout | None) -> Assignment:
    """Return the assignment with the labels that these sheets printed."""
    if handout is None or assignment.printings:
        return assignment
    printed = {exercise.key for printing in handout.printings for exercise in printing}
    if printed.isdisjoint(assignment.exercises):  # They are another assignment's sheets.
        return assignment
    return replace(assignment, printings=handout.printings)


def seed_for(secret: str, student_id: str, draw: int = 0) -> int:
    """Return a student's seed, which cannot be guessed without the secret."""
    digest = hashlib.sha256(f"{secret}\0{student_id}\0{draw}".encode()).digest()
    return int.from_bytes(digest[:8]) % SEEDS


def variant_of(item: Item, sheet: Sheet | None) -> Variant:
    """Return a student's variant: from the values printed if they are known, else from the seed."""
    if sheet is None:
        return _nominal(item.exercise)
    if item.key in sheet.values:
        return item.exercise.variant(sheet.values[item.key])
    return item.exercise.draw(str(sheet.seed))


def variant_to_show(assignment: Assignment, item: Item, sheet: Sheet | None) -> Variant:
    """Return a variant whose texts cite questions as the assignment numbers them."""
    return variant_of(item, sheet).as_shown(assignment.shown(item.key))


@lru_cache(maxsize=64)
def _nominal(exercise: Exercise) -> Variant:
    return exercise.draw(None)


def hand_out(
    assignment: Assignment,
    students: Sequence[Student],
    previous: Handout | None = None,
    secret: str | None = None,
) -> Handout:
    """Give each student a sheet, in the roster's order.

    Students of `previous` keep theirs, even if they have left the roster: they come last.
    """
    secret = previous.secret if previous else secret or secrets.token_hex(16)
    old = previous.sheets if previous else ()
    known = recognise(students, old)
    seeds = {sheet.seed for sheet in old}
    data = {_data(sheet) for sheet in old}
    ids = {sheet.student.id for sheet in old}
    sheets = []
    for position, student in enumerate(students):
        if position in known:
            sheet = old[known[position]]
            sheet = replace(sheet, student=_updated(sheet.student, student))
        else:
            student = replace(student, id=_free_id(student.id, ids))
            sheet = _new_sheet(assignment, student, secret, seeds, data)
            ids.add(student.id)
            seeds.add(sheet.seed)
            data.add(_data(sheet))
        sheets.append(sheet)
    kept = set(known.values())
    sheets += [sheet for index, sheet in enumerate(old) if index not in kept]
    printings = as_handed_out(assignment, previous).on_paper().printings
    return Handout(secret, tuple(_completed(sheet, assignment) for sheet in sheets), printings)


def recognise(students: Sequence[Student], sheets: Sequence[Sheet]) -> dict[int, int]:
    """Pair places in the roster with old sheets, by the surest sign that singles one out."""
    signs: tuple[Callable[[Student], str], ...] = (
        lambda student: student.email.casefold(),
        lambda student: student.number,
        lambda student: student.id,
        lambda student: name_key(student.name),
    )
    pairs: dict[int, int] = {}
    for sign in signs:
        taken = set(pairs.values())
        free, claims = defaultdict(list), defaultdict(list)
        for index, sheet in enumerate(sheets):
            if index not in taken:
                free[sign(sheet.student)].append(index)
        for position, student in enumerate(students):
            if position not in pairs:
                claims[sign(student)].append(position)
        for value, positions in claims.items():
            if value and len(positions) == len(free[value]) == 1:
                pairs[positions[0]] = free[value][0]
    return pairs


def _updated(old: Student, new: Student) -> Student:
    """Take the new roster's details, but keep the id that decisions are filed under."""
    return replace(new, id=old.id, email=new.email or old.email, number=new.number or old.number)


def _free_id(wanted: str, taken: set[str]) -> str:
    candidate, count = wanted, 1
    while candidate in taken:
        count += 1
        candidate = f"{wanted}#{count}"
    return candidate


def _new_sheet(
    assignment: Assignment, student: Student, secret: str, seeds: set[int], data: set[int]
) -> Sheet:
    """Draw a code that nobody has and, if the exercises allow it, data that nobody has."""
    draw = 0
    while True:
        seed = seed_for(secret, student.id, draw)
        draw += 1
        if seed not in seeds:
            sheet = _completed(Sheet(student, seed), assignment)
            if _data(sheet) not in data or draw >= _DRAWS_FOR_NEW_DATA:
                return sheet


def _completed(sheet: Sheet, assignment: Assignment) -> Sheet:
    """Freeze the values of the exercises that the sheet does not have yet."""
    missing = [item for item in assignment.items if item.key not in sheet.values]
    return replace(
        sheet,
        values={**sheet.values, **{item.key: variant_of(item, sheet).values for item in missing}},
        versions={**sheet.versions, **{item.key: item.exercise.version for item in missing}},
    )


def _data(sheet: Sheet) -> int:
    """Hash the data of a sheet. Names that start with # are draws such as the options' order."""
    return hash(
        frozenset(
            (item, name, value)
            for item, values in sheet.values.items()
            for name, value in values.items()
            if not name.startswith("#")
        )
    )
