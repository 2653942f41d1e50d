"""The checker beside sympy's `parse_expr` and `equals`, on the same distinct answers.

    python benchmarks/checker.py

The references are every formula of the bank, with the shorthands written out. The answers are
sympy's rewritings of them, and slips. Questions are compiled first and no verdict is remembered.
Part of compiling is put off until a question's first use, so it includes one check of the
reference. Times are processor times. The two sides take turns, since a machine's speed drifts:
ours is run whole in a new process each time, and the middle run is reported.
Exits with 1 if a target is missed.
"""

import json
import random
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from typing import Any

ANSWERS = 600
TURNS = 7
Case = dict[str, Any]


def timed(action: Callable[..., object], *arguments: object) -> float:
    start = time.process_time()
    action(*arguments)
    return time.process_time() - start


def percentile(times: list[float], share: float) -> float:
    return sorted(times)[min(len(times) - 1, int(share * len(times)))]


def our_side() -> None:
    """Runs in a process of its own, so that its memory is the checker's alone."""
    from grader.checking import compile_question

    cases = json.load(sys.stdin)
    compile_question({"kind": "formula", "expected": "2*w", "symbols": {"w": "W"}})  # imports
    distinct = {json.dumps(case["question"]): case["question"] for case in cases}
    compiling = [
        timed(lambda q: compile_question(q).check(q["expected"]), question)
        for question in distinct.values()
    ]
    numbers = [{"kind": "number", "expected": f"{n}.5 K/W"} for n in range(200)]
    compiled = [compile_question(case["question"]) for case in cases]
    report = {
        "times": [timed(q.check, case["answer"]) for q, case in zip(compiled, cases, strict=True)],
        "right": [
            q.check(c["answer"]).status == "correct" for q, c in zip(compiled, cases, strict=True)
        ],
        "formula": statistics.median(compiling),
        "number": statistics.median(timed(compile_question, question) for question in numbers),
    }
    with open("/proc/self/status") as status:  # ru_maxrss would count the parent's memory too
        report["memory"] = next(int(line.split()[1]) for line in status if "VmHWM" in line) / 1024
    json.dump(report, sys.stdout)


def bank_formulas() -> list[dict[str, Any]]:
    from grader.exercise import bank, load_exercise

    questions = []
    for entry in bank():
        exercise = load_exercise(entry.id)
        questions += [exercise.draw(None).question(part.id) for part in exercise.parts]
    plain = [q for q in questions if q["kind"] == "formula" and not {"up_to", "constants"} & set(q)]
    # sympy's parser takes neither derivatives nor names such as f' and c°.
    plain = [q for q in plain if "diff(" not in q["expected"]]
    return [q for q in plain if all(map(str.isidentifier, q["symbols"])) and "basis" not in q]


def make_cases() -> list[Case]:
    from answers import forms, reference_of

    rng, cases = random.Random(0), {}
    for question in bank_formulas():
        reference = reference_of(question)
        if reference.free_symbols and reference.count_ops() <= 40:
            right, wrong = forms(reference, rng)
            for text in right + wrong[:2]:
                cases[text] = {"question": question, "answer": text, "reference": str(reference)}
    return rng.sample(list(cases.values()), min(ANSWERS, len(cases)))


def main() -> int:
    from answers import sympy_seconds

    cases = make_cases()
    command = [sys.executable, __file__, "--ours"]
    runs, theirs = [], []
    for turn in range(TURNS):
        runs.append(json.loads(subprocess.check_output(command, input=json.dumps(cases).encode())))
        share = cases[turn::TURNS]
        theirs += [
            sympy_seconds(c["answer"], c["reference"], c["question"], parsing=True) for c in share
        ]
    ours = sorted(runs, key=lambda run: statistics.median(run["times"]))[TURNS // 2]
    median, slow = statistics.median(ours["times"]), percentile(ours["times"], 0.99)
    baseline = statistics.median(theirs)
    print(f"{len(cases)} distinct answers, {sum(ours['right'])} of them right")
    print(f"grader  median {median * 1e3:.3f} ms, 99th percentile {slow * 1e3:.2f} ms")
    worst = percentile(theirs, 0.99)
    print(f"sympy   median {baseline * 1e3:.1f} ms, 99th percentile {worst * 1e3:.0f} ms")
    print(f"compile formula {ours['formula'] * 1e3:.1f} ms, number {ours['number'] * 1e3:.2f} ms")
    targets = {
        f"{baseline / median:.0f} times faster at the median (target: 100)": baseline
        >= 100 * median,
        f"our 99th percentile is {slow / baseline:.2f} of sympy's median (target: 1)": slow
        < baseline,
        f"{ours['memory']:.0f} MB for the process (target: 150)": ours["memory"] < 150,
    }
    for line, met in targets.items():
        print(f"{'met   ' if met else 'MISSED'} {line}")
    return int(not all(targets.values()))


if __name__ == "__main__":
    sys.exit(our_side() if "--ours" in sys.argv else main())
