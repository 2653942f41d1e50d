"""Pages' times with a million stored answers, beside the same pages with one class stored.

    python -m benchmarks.pages [--database sqlite|postgresql] [--answers 1000000]

A made-up class of 40 hands in 10 assignments. In the large database, its rows are then copied
under other ids. Both sites run at once and are asked in turns, one request at a time, so that
what else the machine does weighs on both. Exits with 1 if a page takes twice as long.
"""

import argparse
import asyncio
import itertools
import math
import os
import signal
import statistics
import sys
import time
from collections.abc import Awaitable, Callable
from dataclasses import replace
from functools import partial
from typing import Any

from sqlalchemy import Column, ColumnElement, Text, cast, func, insert, literal, select, true

from benchmarks.load.classwork import Answer, write_answers
from benchmarks.load.client import Browser
from benchmarks.load.crowd import Crowd
from benchmarks.load.stack import Stack, open_stack
from grader.course.db.tables import Assignment, Base, Item, Submission
from grader.course.grading import live
from grader.course.runtime.services import Services
from grader.course.student import submissions
from tests.support.school import School, make_school

STUDENTS, ASSIGNMENTS, ANSWERS_EACH = 40, 10, 10
EXERCISES = ("plane-wall", "double-glazing")
COPIED = (
    "teacher classroom class_teacher student assignment item variant submission "
    "mark total mark_change"
)
WARM_UPS, REPEATS = 6, 21

Visit = Callable[[], Awaitable[object]]


def next_assignment(sv: Services, school: School) -> School:
    with sv.transaction() as session:
        terms = {"title": "Made up", "mode": "homework", "lang": "en", "published": True}
        secret = f"after {school.assignment_id}"
        new = Assignment(class_id=school.class_id, secret=secret, created_at=sv.now(), **terms)
        session.add(new)
        session.flush()
        items = [
            Item(assignment_id=new.id, position=n, exercise=old.exercise, spec_id=old.spec_id)
            for n, old in enumerate(session.get_one(Item, key) for key in school.item_ids)
        ]
        session.add_all(items)
    return replace(school, assignment_id=new.id, item_ids=[item.id for item in items])


def teach_a_term(sv: Services) -> tuple[School, Answer]:
    """Return the class on its last assignment, and its first student's last answer."""
    school = make_school(sv, STUDENTS, exercises=EXERCISES, secret="the same in each database")
    for number in range(ASSIGNMENTS):
        school = next_assignment(sv, school) if number else school
        copies = write_answers(sv, school, ANSWERS_EACH, seed=number)
        for student_id, copy in zip(school.student_ids, copies, strict=True):
            for variant_id, answers in itertools.groupby(copy, lambda one: one.variant_id):
                texts = {answer.question: answer.text for answer in answers}
                submissions.submit(sv, student_id, variant_id, texts, lang="en")
        while live.mark_next(sv):
            pass
    return school, copies[0][-1]


def multiply(stack: Stack, classes: int) -> None:
    """Copy the one class, with its teacher and all its work, until there are that many."""
    tables = [Base.metadata.tables[name] for name in COPIED.split()]
    last = {t.name: stack.sv.fetch(select(func.max(t.c.id)))[0][0] for t in tables if "id" in t.c}
    copies = select(literal(1).label("n")).cte(recursive=True)
    copies = copies.union_all(select(copies.c.n + 1).where(copies.c.n < classes - 1))

    def copied(column: Column[Any]) -> ColumnElement[Any]:
        targets = [key.column.table.name for key in column.foreign_keys]
        targets += {"id": [column.table.name], "submission_id": ["submission"]}.get(column.name, [])
        if targets and targets[0] in last:
            return column + copies.c.n * last[targets[0]]
        return column + "-" + cast(copies.c.n, Text) if column.unique else column

    for table in tables:
        rows = select(*map(copied, table.c)).select_from(copies.join(table, true()))
        with stack.sv.writing() as connection:
            connection.execute(insert(table).from_select(list(table.c), rows.order_by(copies.c.n)))
            if table.name in last and not stack.embedded:
                sequence = func.pg_get_serial_sequence(table.name, "id")
                connection.execute(select(func.setval(sequence, classes * last[table.name])))


async def visits(stack: Stack, school: School, answer: Answer) -> dict[str, Visit]:
    stack.analyze()
    stack.start_workers()
    port = stack.serve()
    crowd, teacher = Crowd(port, school), Browser(port)
    await crowd.sign_in()
    await teacher.sign_in("/sign-in/teacher", login=school.login, password=school.password)
    student, numbers = crowd.browsers[answer.rank], itertools.count(1)
    work, student_id = f"/assignments/{school.assignment_id}", school.student_ids[answer.rank]
    student_pages = {
        "assignments": "",
        "an assignment": work,
        "an exercise": f"/exercises/{answer.item_id}",
        "history": "/history",
    }
    teacher_pages = {
        "home": "/",
        "a class": f"/classes/{school.class_id}",
        "its students": f"/classes/{school.class_id}/students",
        "a student": f"/students/{student_id}",
        "marks": work,
        "a copy": f"{work}/students/{student_id}",
        "review": f"{work}/review",
        "analysis": f"{work}/analysis",
        "changes of marks": f"{work}/history?all=1",
    }

    def hand_in() -> Awaitable[object]:
        return crowd.hand_in(replace(answer, text=f"{next(numbers)} W"))

    return (
        {f"student: {k}": partial(student.page, f"/work{v}") for k, v in student_pages.items()}
        | {f"teacher: {k}": partial(teacher.page, f"/teach{v}") for k, v in teacher_pages.items()}
        | {
            "student: verdicts": partial(
                student.script, f"/work/exercises/{answer.item_id}/results"
            )
        }
        | {"student: hand-in": hand_in}
    )


async def compare(small: Stack, large: Stack, answers: int) -> bool:
    terms = [teach_a_term(stack.sv) for stack in (small, large)]
    multiply(large, math.ceil(answers / (STUDENTS * ASSIGNMENTS * ANSWERS_EACH)))
    sizes = [stack.sv.fetch(select(func.count(Submission.id)))[0][0] for stack in (small, large)]
    sites = [await visits(stack, *term) for stack, term in zip((small, large), terms, strict=True)]
    print(f"{large.sv.engine.dialect.name}, median ms (load {os.getloadavg()[0]:.1f})")
    print(f"  {'answers stored':28}{sizes[0]:9}{sizes[1]:9}    ratio")
    worst = 0.0
    for name in sites[0]:
        times: list[list[float]] = [[], []]
        for _ in range(WARM_UPS + REPEATS):
            for site, taken in zip(sites, times, strict=True):
                start = time.monotonic()
                await site[name]()
                taken.append(1000 * (time.monotonic() - start))
        few, many = (statistics.median(taken[WARM_UPS:]) for taken in times)
        worst = max(worst, many / few)
        print(f"  {name:28}{few:9.1f}{many:9.1f}{many / few:9.2f}", flush=True)
    return worst < 2


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--database", choices=["sqlite", "postgresql"], help="default: both")
    parser.add_argument("--answers", type=int, default=1_000_000)
    options = parser.parse_args()
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))
    met = True
    for database in [options.database] if options.database else ["sqlite", "postgresql"]:
        with open_stack(database == "sqlite") as small, open_stack(database == "sqlite") as large:
            met &= asyncio.run(compare(small, large, options.answers))
    sys.exit(not met)


if __name__ == "__main__":
    main()
