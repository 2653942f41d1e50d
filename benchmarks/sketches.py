"""How often a simulated hand's sketches are judged rightly: `python -m benchmarks.sketches`."""

from collections import Counter, defaultdict

from tests.support.hands import bank_sketches, verdicts

SEEDS, DRAWINGS = 20, 5


def main() -> None:
    for shake in (1.0, 2.0):
        counts: dict[str, Counter[str]] = defaultdict(Counter)
        for sketch in bank_sketches():
            for name, verdict in verdicts(*sketch, SEEDS, DRAWINGS, shake):
                fate = (
                    "teacher"
                    if verdict.needs_teacher
                    else "faulted"
                    if verdict.is_wrong
                    else "passed"
                )
                for row in (name,) if name == "right" else ("all mistakes", name):
                    counts[row][fate] += 1
        print(f"Shake {shake:g}")
        for name, count in counts.items():
            shares = (
                f"{count[f] / count.total():6.1%} {f}" for f in ("passed", "teacher", "faulted")
            )
            print(f"  {name:28}{count.total():5}", *shares)


if __name__ == "__main__":
    main()
