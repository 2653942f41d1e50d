"""The checker beside sympy's `parse_expr` and `equals`, on the same distinct answers.

    python benchmarks/checker.py

The references are every formula of the bank, with the shorthands written out. The answers are
sympy's rewritings of them, and slips. Questions are compiled first and no verdict is remembered.
Times are processor times. Exits with 1 if a target is missed.
"""

import json
import random
import signal
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from typing import Any

ANSWERS = 600
SYMPY_PATIENCE = 3  # seconds, after which its time is counted as that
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
    compiling = [timed(compile_question, question) for question in distinct.values()]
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


def sympy_names(question: dict[str, Any]) -> dict[str, Any]:
    import sympy as sp

    kinds = {"positive": {"positive": True}, "integer": {"integer": True, "positive": True}}
    return {
        name.replace("lambda", "lamda"): sp.Symbol(name, **kinds.get(domain, {"real": True}))
        for name, entry in question["symbols"].items()
        for domain in [entry.get("domain", "positive") if isinstance(entry, dict) else "positive"]
    } | {"ln": sp.log}


def parse(text: str, names: dict[str, Any]) -> Any:
    """Only this script's own texts go to sympy's parser."""
    from sympy.parsing.sympy_parser import parse_expr

    return parse_expr(text.replace("lambda", "lamda").replace("^", "**"), dict(names))


def bank_formulas() -> list[dict[str, Any]]:
    from grader.exercise import bank, load_exercise

    questions = []
    for entry in bank():
        exercise = load_exercise(entry.id)
        questions += [exercise.draw(None).question(part.id) for part in exercise.parts]
    plain = [q for q in questions if q["kind"] == "formula" and not {"up_to", "constants"} & set(q)]
    return [q for q in plain if "diff(" not in q["expected"] and "'" not in "".join(q["symbols"])]


def make_cases() -> list[Case]:
    import sympy as sp

    rng, cases = random.Random(0), {}
    for question in bank_formulas():
        names = sympy_names(question)
        shorthands = {
            names[name.replace("lambda", "lamda")]: parse(entry["define"], names)
            for name, entry in question["symbols"].items()
            if isinstance(entry, dict) and "define" in entry
        }
        reference = parse(question["expected"], names)
        while reference.free_symbols & shorthands.keys():
            reference = reference.xreplace(shorthands)
        if not reference.free_symbols or sp.count_ops(reference) > 40:
            continue
        one = rng.choice(sorted(reference.free_symbols, key=str))
        right = [reference, sp.expand(reference), sp.factor(reference), sp.together(reference)]
        wrong = [reference.xreplace({one: 2 * one}), rng.choice([-reference, 1 / reference])]
        for form in right + wrong:
            if len(str(form)) < 200:
                cases[str(form)] = {
                    "question": question,
                    "answer": str(form),
                    "reference": str(reference),
                }
    return rng.sample(list(cases.values()), min(ANSWERS, len(cases)))


def sympy_time(case: Case) -> float:
    from sympy.core.cache import clear_cache

    names = sympy_names(case["question"])
    clear_cache()  # making the answers has filled it with these very expressions
    reference = parse(case["reference"], names)
    signal.setitimer(signal.ITIMER_VIRTUAL, SYMPY_PATIENCE)
    try:
        return timed(lambda: parse(case["answer"], names).equals(reference))
    except KeyboardInterrupt:
        return SYMPY_PATIENCE
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)


def main() -> int:
    signal.signal(signal.SIGVTALRM, signal.default_int_handler)
    cases = make_cases()
    command = [sys.executable, __file__, "--ours"]
    ours = json.loads(
        subprocess.run(
            command, input=json.dumps(cases), text=True, stdout=subprocess.PIPE, check=True
        ).stdout
    )
    theirs = [sympy_time(case) for case in cases]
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
