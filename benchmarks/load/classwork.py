"""A made-up class on exercises of the bank, and what its students answer on their own variants."""

import csv
import io
import random
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from sqlalchemy import select

from grader.course.assignments.specs import exercise_of
from grader.course.assignments.variants import ensure_variants, rebuild
from grader.course.db.tables import Item, Student
from grader.course.runtime.services import Services
from grader.course.teaching.plans import own_plan
from tests.support.school import School

WRONG = 0.3
# Formulas spelt like nobody else's, which no cache of verdicts can help with.
UNIQUE = 0.2
SLIPS = ("2*({})", "-({})", "1/({})", "({})/2", "({})^2", "pi*({})")
# The one derivation, by exercise and question.
DERIVED = ("double-glazing-oral", "1c")
WORKING = "Φ = -λ_v S dT/dx\ndT/dx = (T2-T1)/e_v\nΦ = λ_v S (T1-T2)/e_v"


@dataclass(slots=True)
class Answer:
    """`rank` is the student's place in the class."""

    rank: int
    item_id: int
    variant_id: int
    question: str
    text: str
    right: bool


def _formula(question: Mapping[str, Any], right: bool, chance: random.Random) -> str:
    text = question["expected"] if right else chance.choice(SLIPS).format(question["expected"])
    if chance.random() < UNIQUE:
        factor = chance.randrange(2, 100_000)
        text = f"{factor}*({text})/{factor}"
    text = _spaced(text, chance)
    return f"{question['name']} = {text}" if chance.random() < 0.3 else text


def _number(question: Mapping[str, Any], right: bool, chance: random.Random) -> str:
    value, _, unit = question["expected"].partition(" ")
    factor = 1 if right else chance.choice([2, 0.5, 10, -1, chance.uniform(1.3, 9)])
    return f"{float(value) * factor:#.4g} {unit}".replace(". ", " ")


def _spaced(text: str, chance: random.Random) -> str:
    return re.sub(r" ?([-+/=]) ?", lambda sign: chance.choice(["{}", " {} "]).format(sign[1]), text)


def _working(right: bool, chance: random.Random) -> str:
    return _spaced(WORKING if right else WORKING.replace("-λ", "λ"), chance)


WRITERS = {"formula": _formula, "number": _number}


def write_answers(sv: Services, school: School, each: int, seed: int) -> list[list[Answer]]:
    """Draw the variants, and return each student's answers to the first formulas and numbers."""
    chance = random.Random(seed)
    with sv.transaction() as session:
        items = [
            (
                exercise_of(session, session.get_one(Item, item_id).spec_id),
                ensure_variants(session, item_id, school.student_ids),
            )
            for item_id in school.item_ids
        ]

    def answers(rank: int, student_id: int) -> Iterator[Answer]:
        for exercise, variants in items:
            row = variants[student_id]
            for part in exercise.parts:
                right = chance.random() > WRONG
                if (exercise.id, part.id) == DERIVED:
                    text = _working(right, chance)
                    yield Answer(rank, row.item_id, row.id, part.id, text, right)
                elif part.kind in WRITERS:
                    question = rebuild(exercise, row.data).question(part.id)
                    text = WRITERS[part.kind](question, right, chance).strip()
                    yield Answer(rank, row.item_id, row.id, part.id, text, right)

    return [list(answers(*student))[:each] for student in enumerate(school.student_ids)]


def as_file(sv: Services, school: School, copies: Sequence[Sequence[Answer]]) -> bytes:
    """Return the CSV file in which a teacher would have collected these answers."""
    with sv.transaction() as session:
        plan = own_plan(session, school.teacher_id, school.assignment_id)
        labels = {place: slot.label for place, slot in plan.slots().items()}
        roster = select(Student).filter_by(class_id=school.class_id).order_by(Student.id)
        names = [student.name for student in session.scalars(roster)]
    file = io.StringIO()
    writer = csv.writer(file)
    writer.writerow(["Name", *(labels[one.item_id, one.question] for one in copies[0])])
    for name, copy in zip(names, copies, strict=True):
        writer.writerow([name, *(answer.text for answer in copy)])
    return file.getvalue().encode()
