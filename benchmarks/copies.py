"""What a corrected copy costs, beside another version of grader or beside Typst alone.

    python benchmarks/copies.py [--against FOLDER]

A class has a variant each of three exercises of the bank: 21 questions, two plots and five pages a
copy. Its copies are typeset and merged for printing, in a process of their own and after a first
copy, which is not counted. Typst alone is the part of that time spent in its compiler.

FOLDER is a checkout of another version, which is then timed in turns with this one. Exits with 1
if this one takes over half its time. Times are processor times, and the least of a few turns.
"""

import argparse
import json
import os
import subprocess
import sys
import time
from pathlib import Path

import typst

from grader.exercise import load_from_bank
from grader.files.writing.copies import copies_pdf
from grader.marking.assignment import Assignment, Item
from grader.marking.copies import mark_class
from grader.marking.facts import Answer, Copy
from grader.marking.handout import Sheet, hand_out, variant_of
from grader.marking.students import Student

EXERCISES = ("plane-wall", "double-glazing", "condensation-entropy-oral")
STUDENTS = 20
TURNS = 3
TARGET = 0.5


class TimedCompiler:
    """Stands for `typst.Compiler`, and adds up the time spent in it."""

    real, seconds = typst.Compiler, 0.0

    def __init__(self, *arguments, **options):
        self.make = lambda: self.real(*arguments, **options)

    def compile(self, **options):
        start = time.process_time()
        pdf = self.make().compile(**options)
        TimedCompiler.seconds += time.process_time() - start
        return pdf


def right_copy(assignment: Assignment, sheet: Sheet) -> Copy:
    variants = {item.key: variant_of(item, sheet) for item in assignment.items}
    answers = {
        slot.key: [Answer(variants[slot.item].question(slot.question)["expected"], "fr")]
        for slot in assignment.slots
        if slot.kind != "text"
    }
    return Copy(sheet.student, answers, sheet)


def measure() -> dict[str, float]:
    """Return the seconds for one copy: in all, and in Typst."""
    assignment = Assignment("DM", tuple(Item(load_from_bank(name)) for name in EXERCISES))
    students = [Student(str(n), f"Surname{n}", "Given") for n in range(STUDENTS + 1)]
    sheets = hand_out(assignment, students, secret="made up").sheets
    first, *copies = mark_class(
        assignment, [right_copy(assignment, sheet) for sheet in sheets], "fr"
    ).copies
    copies_pdf(assignment, [first], "fr")
    typst.Compiler, start = TimedCompiler, time.process_time()
    copies_pdf(assignment, copies, "fr")
    whole = time.process_time() - start
    return {"whole": whole / STUDENTS, "typst": TimedCompiler.seconds / STUDENTS}


def measured_in(folder: Path) -> dict[str, float]:
    command = [sys.executable, Path(__file__).resolve(), "--once"]
    output = subprocess.check_output(command, env=os.environ | {"PYTHONPATH": str(folder)})
    return json.loads(output)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--against", type=Path, metavar="FOLDER")
    parser.add_argument("--once", action="store_true", help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.once:
        print(json.dumps(measure()))
        return 0
    folders = [Path(__file__).resolve().parents[1], *filter(None, [options.against])]
    turns = [[measured_in(folder) for folder in folders] for _ in range(TURNS)]
    best = [min(runs, key=lambda run: run["whole"]) for runs in zip(*turns, strict=True)]
    for name, run in zip(("this version", options.against), best, strict=False):
        print(
            f"{name}: {run['whole']:.3f} s a copy, {run['whole'] / run['typst']:.2f} × Typst alone"
        )
    if not options.against:
        return 0
    ratio = best[0]["whole"] / best[1]["whole"]
    print(f"ratio: {ratio:.2f} (target: at most {TARGET})")
    return int(ratio > TARGET)


if __name__ == "__main__":
    sys.exit(main())
