"""How long `grader variant` takes, beside importing sympy and pint and building pint's registry.

Usage: python benchmarks/startup.py [EXERCISE...]   (default: the whole bank)

Each exercise is timed in a fresh process, in turn with the baseline so that both meet the same
load. Times are the processor time of the process, and the best of a few runs.
"""

import os
import subprocess
import sys

from grader.exercise.listing import bank_paths

BASELINE = ["-c", "import sympy, pint; pint.UnitRegistry()"]
RUNS = 3
TARGET = 1.5


def seconds(arguments: list[str]) -> float:
    before = os.times()
    subprocess.run([sys.executable, *arguments], check=True, stdout=subprocess.DEVNULL)
    after = os.times()
    used = after.children_user + after.children_system
    # Windows reports no time for child processes.
    return used - before.children_user - before.children_system or after.elapsed - before.elapsed


def main() -> int:
    ratios = {}
    for exercise in sys.argv[1:] or bank_paths():
        command = ["-m", "grader", "variant", exercise, "--seed", "1", "--json"]
        pairs = [(seconds(BASELINE), seconds(command)) for _ in range(RUNS)]
        baseline, ours = map(min, zip(*pairs, strict=True))
        ratios[exercise] = ours / baseline
        print(f"{exercise:30} {ours:5.2f} s   baseline {baseline:5.2f} s   {ours / baseline:.2f}×")
    worst = max(ratios, key=ratios.__getitem__)
    print(f"Slowest: {worst}, {ratios[worst]:.2f} times the baseline (target: under {TARGET}).")
    return 0 if ratios[worst] < TARGET else 1


if __name__ == "__main__":
    sys.exit(main())
