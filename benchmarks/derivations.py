"""Measures what a derivation costs beside a formula, and the cost of the worst answers.

Run from the repository's root: python benchmarks/derivations.py
"""

import itertools
import random
import statistics
import sys
import time
from collections.abc import Iterator

from grader.checking import Question, compile_question
from grader.checking.kinds.derivation import DerivationQuestion

RATIO_TARGET = 20
SECONDS_TARGET = 1.0
ROUNDS = 40

FORMULA = {
    "kind": "formula",
    "expected": "T_0 + (T_i - T_0)*exp(-h*S*t/(m*c))",
    "symbols": {"m": "kg", "c": "J/(kg*K)", "h": "W/(m^2*K)", "S": "m^2", "t": "s"}
    | {"T_0": "K", "T_i": "K"},
}
FORMULAS = (
    "T0 + (Ti - T0) exp(-hSt/(mc))",
    "T_i*exp(-h*S*t/(m*c)) + T_0*(1 - exp(-h*S*t/(m*c)))",
    "T0 + (Ti - T0) exp(hSt/(mc))",
    "T0 + Ti e^(-hSt/(mc))",
)
COOLING = {
    "kind": "derivation",
    "expected": "T = T_0 + (T_i - T_0)*exp(-h*S*t/(m*c))",
    "symbols": FORMULA["symbols"]
    | {"T": {"unit": "K", "of": ["t"]}, "U": {"unit": "J", "of": ["t"]}}
    | {"Phi": {"unit": "W", "of": ["t"], "domain": "real"}},
    "laws": ["diff(U,t) = -Phi", "diff(U,t) = m*c*diff(T,t)", "Phi = h*S*(T - T_0)", "T(0) = T_i"],
    "shown": True,
}
RIGHT = """Premier principe : dU = -Φ dt
or dU = m c dT
Loi de Newton : Φ = hS(T - T0)
donc m c dT/dt = -hS(T - T0)
on pose τ = mc/(hS)
dT/dt + T/τ = T0/τ
T = T0 + A exp(-t/τ)
Condition initiale : T(0) = Ti
A = Ti - T0
T = T0 + (Ti - T0) exp(-t/τ)"""
SLIPPED = RIGHT.replace("A = Ti - T0", "A = Ti").replace("(Ti - T0) exp", "Ti exp")


def seconds(question: Question, answer: str) -> float:
    DerivationQuestion._lines.cache_clear()  # a text that is checked again would cost nothing
    start = time.process_time()
    question.check(answer, "fr")
    return time.process_time() - start


def worst_answers() -> Iterator[tuple[str, str]]:
    """Yield answers at the limits, each aimed at one costly step."""
    stream = random.Random(0)

    def lines(pattern: str) -> str:
        return "\n".join(pattern.replace("#", str(n + 2)) for n in range(60))[:6000]

    yield (
        "true lines",
        lines("# m c dT/dt + # hS(T - T0) = 0 ; # dU = -# Φ dt ; # Φ = # hS(T - T0)"),
    )
    yield "false lines", lines("m c dT/dt = # hS(T - T0) ; dU = # Φ dt ; T = # T0 exp(-hSt/(mc))")
    yield "points", lines("T(mc/(#hS)) = T0 + (Ti - T0) exp(-1/#) ; Φ(#mc/(hS)) = hS T0")
    yield "derivatives", lines("diff(exp(sin(T/T0))*sqrt(U/(m*c*T))/(1 + T/Ti)^#, t, 6) = 0")
    letters = "ABCEFGHIJKLMNPQRVWXYZ"
    yield "constants", "\n".join(f"T = {a} cos({a}_1 t) + sin({a} t) T0" for a in letters[:12])
    nested = [f"{b} = {a}^2 + {a} + sin({a})" for a, b in itertools.pairwise(letters)]
    yield "definitions", "\n".join(["A = T/T0", *nested, *[f"T = T0 {a}" for a in letters]])
    yield "readings", lines("T = T0 " + " + T0 hS t/m c ln T/T0" * 4)
    yield "bare functions", lines("T = " + "m/c h S t/m c ln T/T0 " * 4)
    unknown = " ".join(f"z{n}" for n in range(600))
    yield (
        "unknown names",
        "\n".join([f"m = {unknown}", *[f"y{n} = m ; w{n} = m" for n in range(59)]]),
    )
    yield "shifts", lines("T(t + # dt) Φ(t + dt) U(t - dt) dt = T Φ U dt + # dT dU dΦ t^2/dt/dt dt")
    yield "rearranged results", lines("(T - T0)^# = ((Ti - T0) exp(-hSt/(mc)))^#")
    words = ("".join(stream.choices("bcdlmnrst", k=3)) + "aient" for _ in range(600))
    yield "words", " ".join(words) + " Φ = hS T"


def main() -> int:
    formula = compile_question(FORMULA)
    start = time.process_time()
    derivation = compile_question(COOLING)
    print(f"compiling: {time.process_time() - start:.3f} s")
    if [derivation.check(text, "fr").code for text in (RIGHT, SLIPPED)] != ["ok", "false_step"]:
        raise SystemExit("The derivations are not judged as they should be.")
    ratios: dict[str, list[float]] = {RIGHT: [], SLIPPED: []}
    for _ in range(ROUNDS):
        unit = statistics.median(seconds(formula, text) for text in FORMULAS * 3)
        for text, found in ratios.items():
            found.append(seconds(derivation, text) / unit)
    right, slipped = map(statistics.median, ratios.values())
    print(f"ten right lines: {right:.1f} formula checks (target: under {RATIO_TARGET})")
    print(f"ten lines with a slip that is carried: {slipped:.1f} formula checks")
    worst = {name: seconds(derivation, answer) for name, answer in worst_answers()}
    for name, cost in worst.items():
        print(f"{name}: {cost:.3f} s (target: under {SECONDS_TARGET:g})")
    return int(max(right, slipped) >= RATIO_TARGET or max(worst.values()) >= SECONDS_TARGET)


if __name__ == "__main__":
    sys.exit(main())
