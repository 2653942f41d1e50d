"""A large class from file to marks, beside what sympy's `equals` would take on its formulas.

    python benchmarks/class_marking.py [--students 1000] [--sample 300]

The homework is three exercises of the bank, with 20 questions. Each made-up student has their own
variant. No two formulas are spelt alike, and 30 % of all answers are wrong. `grader mark` runs as
a process of its own on one core, start-up included, then again on ten times the students.
"""

import argparse
import csv
import json
import os
import random
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from answers import Question, forms, reference_of, respelt, sympy_seconds

from grader.marking.assignment import Assignment, Slot
from grader.marking.assignment_file import load_assignment
from grader.marking.handout import Sheet, variant_of
from grader.marking.students import Student

HOMEWORK = "exercises: [plane-wall, double-glazing, condensation-entropy-oral]"
WRONG = 0.3


class Formula(NamedTuple):
    """An answer and its reference, as sympy is given them."""

    answer: str
    reference: str
    question: Question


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
        text = respelt(form, question, chance)
        while text in seen:  # the shortest formulas run out of spellings
            text = text.replace("/", "/ ", 1) if chance.random() < 0.5 else f"{text}*1"
        seen.add(text)
        yield text, Formula(form, written, question), is_right


def write_class(path: Path, assignment: Assignment, size: int) -> tuple[list[Formula], list[bool]]:
    """Write the answer file. Return its formulas, and whether each answer should be right."""
    chance, texts = random.Random(size), {}
    formulas, expected = [], []

    def answer(slot: Slot, question: Question) -> str:
        is_right = chance.random() > WRONG
        if slot.kind == "formula":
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


def sympy_estimate(formulas: list[Formula], sample: int) -> float:
    """Estimate `equals` alone on every formula: parsing is not counted."""
    chosen = random.Random(0).sample(formulas, sample)
    return (
        sum(sympy_seconds(*formula, parsing=False) for formula in chosen) / sample * len(formulas)
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--students", type=int, default=1000)
    parser.add_argument("--sample", type=int, default=300, help="formulas given to sympy")
    options = parser.parse_args()
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "dm.yaml").write_text(HOMEWORK)
        assignment = load_assignment(str(folder / "dm.yaml"))
        answers, expected = write_class(folder / "answers.csv", assignment, options.students)
        small = mark(folder, expected)
        peer = sympy_estimate(answers, options.sample)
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
