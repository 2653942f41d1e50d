"""A large class from file to marks, beside what sympy's `equals` would take on its formulas.

    python benchmarks/class_marking.py [--students 1000] [--sample 150]

Each made-up student has their own variant and 20 answers, 10 of them formulas. No two formulas
are spelt alike, and about a third of all answers are wrong. `grader mark` runs as a process of
its own on one core, start-up included, then again on ten times the students.
"""

import argparse
import csv
import itertools
import json
import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import sympy

from grader.marking.assignment import Assignment, Slot
from grader.marking.assignment_file import load_assignment
from grader.marking.handout import Sheet, variant_of
from grader.marking.students import Student

SPEC = """
title: {name}
statement: Made up for the benchmark.
data:
  a: 12 mm from 10 to 19 by 0.1
  b: 30 mm from 21 to 60 by 0.5
  L: 2.0 m from 1.1 to 4.9 by 0.1
  k: 0.40 W/m/K from 0.11 to 0.99 by 0.01
  h: 10 W/m^2/K from 6 to 29 by 1
  D: 40 K from 21 to 79 by 1
assume: [b > a]
questions:
"""
QUESTION = "  - {{kind: formula+number, prompt: Find it., expected: '{}'{}}}\n"
DIFFERENCE = ", temperature: difference"
EXERCISES = {
    "pipe": {
        "R_1": "ln(b/a)/(2*pi*k*L)",
        "R_2": "1/(2*pi*b*L*h)",
        "R": "R_1 + R_2",
        "P": "D/R",
        "U": "P*R_2",
    },
    "fin": {
        "d": "sqrt(k*a/(2*h))",
        "G": "pi*a^2*k/d",
        "P": "G*D*tanh(b/d)",
        "E": "P/(pi*a^2*h*D)",
        "U": "D*exp(-a/d)",
    },
}
SYMBOLS = {name: sympy.Symbol(name, positive=True) for name in "abLkhD"}
REWRITINGS = (lambda form: form, sympy.expand, sympy.together, sympy.factor)
WRONG = 0.3


class Formula(NamedTuple):
    """An answer, and the reference that it is compared with."""

    answer: str
    reference: sympy.Expr


class Run(NamedTuple):
    seconds: float
    megabytes: float


def references() -> dict[str, sympy.Expr]:
    """Return each formula question's reference in the data alone, by the question's key."""
    found = {}
    for exercise, formulas in EXERCISES.items():
        known = dict(SYMBOLS)
        for rank, (name, text) in enumerate(formulas.items(), 1):
            known[name] = found[f"{exercise}.{rank}"] = sympy.sympify(text, known)
    return found


def spellings(reference: sympy.Expr, chance: random.Random) -> Iterator[tuple[str, bool]]:
    """Yield distinct texts for ever, and whether each is right."""
    a, b = SYMBOLS["a"], SYMBOLS["b"]
    swapped = reference.subs({a: b, b: a}, simultaneous=True)
    slips = [2 * reference, -reference, 1 / reference, reference * b / a, swapped]
    right, wrong = (
        [str(rewrite(form)).replace("log", "ln") for form in forms for rewrite in REWRITINGS]
        for forms in ([reference], slips)
    )
    for n in itertools.count(2):
        is_right = chance.random() > WRONG
        yield f"{n}*({chance.choice(right if is_right else wrong)})/{n}", is_right


def write_class(path: Path, assignment: Assignment, size: int) -> tuple[list[Formula], list[bool]]:
    """Write the answer file. Return its formulas, and whether each answer should be right."""
    chance, keys = random.Random(size), references()
    texts = {key: spellings(reference, chance) for key, reference in keys.items()}
    formulas, expected = [], []

    def answer(slot: Slot, question: dict[str, str]) -> str:
        if slot.kind == "formula":
            text, is_right = next(texts[slot.key])
            formulas.append(Formula(text, keys[slot.key]))
        else:
            is_right = chance.random() > WRONG
            value, _, unit = question["expected"].partition(" ")
            factor = 1 if is_right else chance.choice([2, 0.5, 10, -1, chance.uniform(1.2, 9)])
            text = f"{float(value) * factor:.4g} {unit}"
        expected.append(is_right)
        return text

    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow(["Name", "Email", "Variant", *(slot.label for slot in assignment.slots)])
        for n in range(size):
            sheet = Sheet(Student(str(n)), n)
            variants = {item.key: variant_of(item, sheet) for item in assignment.items}
            cells = (answer(s, variants[s.item].question(s.question)) for s in assignment.slots)
            writer.writerow([f"Student {n}", f"s{n}@example.org", sheet.code, *cells])
    return formulas, expected


def mark(folder: Path, expected: list[bool]) -> Run:
    """Time the command, and check every verdict."""
    command = [sys.executable, "-m", "grader", "mark", "dm.yaml", "answers.csv", "--json"]
    with (folder / "marks.jsonl").open("w+", encoding="utf-8") as marks:
        process = subprocess.Popen(command, cwd=folder, stdout=marks, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        marks.seek(0)
        right = [a["code"] == "ok" for line in marks for a in json.loads(line)["answers"]]
    if status or right != expected:
        sys.exit("grader mark failed, or gave a wrong verdict.")
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    return Run(usage.ru_utime + usage.ru_stime, megabytes)


def sympy_seconds(formulas: list[Formula], sample: int) -> float:
    """Estimate `equals` alone on every formula: parsing is not counted."""
    chosen = random.Random(0).sample(formulas, sample)
    pairs = [(sympy.sympify(formula.answer, SYMBOLS), formula.reference) for formula in chosen]
    start = time.process_time()
    for answer, reference in pairs:
        answer.equals(reference)
    return (time.process_time() - start) / sample * len(formulas)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--students", type=int, default=1000)
    parser.add_argument("--sample", type=int, default=150, help="formulas given to sympy")
    options = parser.parse_args()
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for exercise, formulas in EXERCISES.items():
            questions = (
                QUESTION.format(f"{name} = {text}", DIFFERENCE * (name == "U"))
                for name, text in formulas.items()
            )
            (folder / f"{exercise}.yaml").write_text(
                SPEC.format(name=exercise) + "".join(questions)
            )
        (folder / "dm.yaml").write_text("exercises: [pipe.yaml, fin.yaml]")
        assignment = load_assignment(str(folder / "dm.yaml"))
        answers, expected = write_class(folder / "answers.csv", assignment, options.students)
        small = mark(folder, expected)
        peer = sympy_seconds(answers, options.sample)
        print(f"{options.students} students, {len(expected)} answers, in processor time")
        print(f"  grader mark       {small.seconds:8.2f} s   {small.megabytes:.0f} MB (under 300)")
        print(f"  sympy's equals    {peer:8.0f} s   for {len(answers)} formulas, from a sample")
        print(f"  ratio             {peer / small.seconds:8.0f}     (at least 100)", flush=True)
        _, expected = write_class(folder / "answers.csv", assignment, 10 * options.students)
        large = mark(folder, expected)
        print(f"{10 * options.students} students")
        print(f"  grader mark       {large.seconds:8.2f} s   {large.megabytes:.0f} MB")
        print(f"  growth            {large.seconds / small.seconds:8.1f}     (at most 12)")


if __name__ == "__main__":
    main()
