"""A large class from file to marks, beside what sympy's `equals` would take on its formulas.

    python benchmarks/class_marking.py [--students 1000]

A homework is 20 questions from three exercises of the bank: first with numbers and formulas, then
with formulas alone. Each made-up student has their own variant. No two formulas are spelt alike,
and 30 % of all answers are wrong. `grader mark` runs as a process of its own on one core, start-up
included, in turns with sympy. Each homework is then marked for ten times the students, unless that
file would be over the size limit. Times are processor times. Exits with 1 if a target is missed.

The spellings come from a few algebraic forms. sympy is timed on each form, and that time counts
once for each spelling. The target is for distinct answers, so neither side remembers one: grader
never does, and sympy's cache is emptied. sympy is also timed with the form already in its cache.
"""

import argparse
import csv
import json
import os
import random
import statistics
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from answers import Question, forms, reference_of, respelt, sympy_seconds

from grader.exercise import load_exercise
from grader.files.reading.limits import MAX_BYTES
from grader.marking.assignment import Assignment, Slot
from grader.marking.assignment_file import load_assignment
from grader.marking.editions import every_edition
from grader.marking.handout import Sheet, variant_of
from grader.marking.students import Student

HOMEWORKS = (
    (("plane-wall", "double-glazing", "condensation-entropy-oral"), False),
    (("cosmonaut-siberia", "double-glazing", "ice-rink-oral"), True),
)
TURNS = 6
WRONG = 0.3
RESPELLINGS = 20


class Formula(NamedTuple):
    """An answer and its reference, as sympy is given them."""

    answer: str
    reference: str
    question: Question


class Estimate(NamedTuple):
    """sympy's seconds on every formula, with its cache emptied and with its cache full."""

    distinct: float
    remembering: float


class Run(NamedTuple):
    seconds: float
    megabytes: float


def spellings(question: Question, chance: random.Random) -> Iterator[tuple[str, Formula, bool]]:
    """Yield distinct texts for ever, and whether each is right."""
    reference = reference_of(question)
    (right, wrong), written, seen = forms(reference, chance), str(reference), set()
    while True:
        is_right = chance.random() > WRONG
        form = chance.choice(right if is_right else wrong)
        tries = (respelt(form, question, chance) for _ in range(RESPELLINGS))
        text = next((text for text in tries if text not in seen), form)
        while text in seen:  # the shortest formulas run out of spellings
            text = _spaced(text, chance)
        seen.add(text)
        yield text, Formula(form, written, question), is_right


def _spaced(text: str, chance: random.Random) -> str:
    """Add a space beside a sign, or at the end."""
    places = [at + side for at, sign in enumerate(text) if sign in "=+*/()×·" for side in (0, 1)]
    at = chance.choice([*places, len(text)])
    return f"{text[:at]} {text[at:]}" if "**" not in text[at - 1 : at + 1] else text


def write_class(path: Path, assignment: Assignment, size: int) -> tuple[list[Formula], list[bool]]:
    """Write the answer file. Return its formulas, and whether each answer should be right."""
    chance, texts = random.Random(size), {}
    formulas, expected = [], []
    slots = [slot for slot in assignment.slots if not slot.dropped]

    def answer(slot: Slot, question: Question) -> str:
        is_right = chance.random() > WRONG
        question = question.get("final", question)  # The class gives results without working.
        if question["kind"] == "formula":
            source = texts.setdefault(slot.key, spellings(question, chance))
            text, formula, is_right = next(source)
            formulas.append(formula)
        elif slot.kind == "choice":
            text = question["expected"] if is_right else "AB"[question["expected"] == "A"]
        else:
            value, _, unit = question["expected"].partition(" ")
            factor = 1 if is_right else chance.choice([2, 0.5, 10, -1, chance.uniform(1.2, 9)])
            text = f"{float(value) * factor:.4g} {unit}"
        expected.append(is_right)
        return text

    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow(["Name", "Email", "Variant", *(slot.label for slot in slots)])
        for n in range(size):
            sheet = Sheet(Student(str(n)), n)
            variants = {item.key: variant_of(item, sheet) for item in assignment.items}
            cells = (answer(s, variants[s.item].question(s.question)) for s in slots)
            writer.writerow([f"Student {n}", f"s{n}@example.org", sheet.code, *cells])
    return formulas, expected


def mark(folder: Path, expected: list[bool]) -> Run:
    """Time the command, and check every verdict."""
    command = [sys.executable, "-m", "grader", "mark", "dm.yaml", "answers.csv", "--json"]
    log = folder / "log.txt"
    with (folder / "marks.jsonl").open("w+", encoding="utf-8") as marks, log.open("w") as errors:
        process = subprocess.Popen(command, cwd=folder, stdout=marks, stderr=errors)
        _, status, usage = os.wait4(process.pid, 0)
        marks.seek(0)
        answers = (answer for line in marks for answer in json.loads(line)["answers"])
        right = [answer["code"] == "ok" for answer in answers if answer["out_of"]]
    if status or len(right) != len(expected):
        sys.exit(f"grader mark did not mark every answer:\n{log.read_text()[-2000:]}")
    if wrong := [n for n, verdict in enumerate(right) if verdict != expected[n]]:
        sys.exit(f"{len(wrong)} wrong verdicts. The first is on answer {wrong[0]} of the file.")
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    return Run(usage.ru_utime + usage.ru_stime, megabytes)


def sympy_estimate(formulas: list[Formula]) -> Estimate:
    """Estimate `equals` alone on every formula, from one of each form. Parsing is not counted."""
    counts = Counter(formula[:2] for formula in formulas)
    distinct = remembering = 0.0
    for form, formula in {formula[:2]: formula for formula in formulas}.items():
        distinct += counts[form] * sympy_seconds(*formula, parsing=False)
        remembering += counts[form] * sympy_seconds(*formula, parsing=False, remembering=True)
    return Estimate(distinct, remembering)


def write_assignment(path: Path, exercises: tuple[str, ...], only_formulas: bool) -> Assignment:
    items = []
    for name in exercises:
        steps = load_exercise(name).compiled.steps
        others = [question for question, step in steps.items() if step.key.final.kind != "formula"]
        items.append({"exercise": name, "drop": others if only_formulas else []})
    path.write_text(json.dumps({"exercises": items}))
    return next(every_edition(load_assignment(str(path))))  # The work stays as the bank grows.


def measure(folder: Path, assignment: Assignment, students: int) -> bool:
    path = folder / "answers.csv"
    answers, expected = write_class(path, assignment, students)
    mark(folder, expected)  # Python compiles its bytecode, as an installer would have.
    runs, estimates = [], []
    for _ in range(TURNS):
        runs.append(mark(folder, expected))
        estimates.append(sympy_estimate(answers))
    small = Run(*map(statistics.mean, zip(*runs, strict=True)))
    peer = Estimate(*map(statistics.mean, zip(*estimates, strict=True)))
    ratio = peer.distinct / small.seconds
    print(f"{students} students, {len(expected)} answers, {len(answers)} of them formulas")
    print(f"  grader mark       {small.seconds:8.2f} s   {small.megabytes:.0f} MB (under 300)")
    print(f"  sympy's equals    {peer.distinct:8.0f} s   from a sample")
    print(f"  ratio             {ratio:8.0f}     (at least 75)")
    print(f"  with sympy's cache{peer.remembering / small.seconds:8.0f}", flush=True)
    met = ratio >= 75 and small.megabytes < 300
    if 10 * path.stat().st_size > 0.98 * MAX_BYTES:  # short formulas grow as spellings run out
        print("  ten times as many would be over the limit on a file's size: try fewer --students")
        return met
    _, expected = write_class(path, assignment, 10 * students)
    large = mark(folder, expected)
    growth = large.seconds / small.seconds
    print(f"  ten times as many {large.seconds:8.2f} s   {large.megabytes:.0f} MB")
    print(f"  growth            {growth:8.1f}     (at most 12)", flush=True)
    return met and growth <= 12


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--students", type=int, default=1000)
    options = parser.parse_args()
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    met = True
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        os.environ.update(PYTHONPYCACHEPREFIX=str(folder / "bytecode"), PYTHONDONTWRITEBYTECODE="")
        for exercises, only_formulas in HOMEWORKS:
            assignment = write_assignment(folder / "dm.yaml", exercises, only_formulas)
            met &= measure(folder, assignment, options.students)
    sys.exit(not met)


if __name__ == "__main__":
    main()
