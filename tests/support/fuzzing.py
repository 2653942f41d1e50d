"""Seeded hostile and clumsy texts for the checker.

For a long run: `python -m tests.support.fuzzing SECONDS [SEED]`.
"""

import faulthandler
import json
import random
import sys
import time

from grader.checking import compile_question

_REAL = {"domain": "real"}
_WALL = {
    "e": "m",
    "lambda": "W/(m*K)",
    "S": "m^2",
    "h": "W/(m^2*K)",
    "T_1": "K",
    "c": "m",
    "x": "m",
}
_PURE = {"x": _REAL, "a": "1", "c": "1", "h": "1", "t": "1", "e": "1", "n": {"domain": "integer"}}
_HEAT = {"x": "1", "t": "1", "a": "1", "d": "1", "T": {"of": ["x", "t"]}, "h": {"define": "a*d"}}
QUESTIONS = [
    {"kind": "formula", "name": "R", "expected": "e/(lambda*S)", "symbols": _WALL},
    {"kind": "formula", "expected": "a*sin(x)", "symbols": _PURE},
    {"kind": "formula", "expected": "a*x", "symbols": _PURE, "up_to": "factor"},
    {"kind": "formula", "expected": "x^2", "symbols": _PURE, "up_to": "constant"},
    {"kind": "formula", "expected": "a*x + c", "symbols": _PURE, "constants": ["a", "c"]},
    {"kind": "formula", "expected": "a/(1 + i*x)", "symbols": _PURE | {"a": {"domain": "complex"}}},
    {"kind": "equation", "expected": "diff(T,t) = a*diff(T,x,2)", "symbols": _HEAT},
    {"kind": "equation", "expected": "a*x = c", "symbols": _PURE},
    {"kind": "inequality", "expected": "a*x < c", "symbols": _PURE},
    {"kind": "inequality", "expected": "a << c", "symbols": _PURE},
    {"kind": "number", "name": "R", "expected": "0.02 K/W"},
    {"kind": "number", "expected": "20 °C", "figures": 3},
    {"kind": "number", "expected": "50 Hz", "tolerance": "x3"},
    {"kind": "reaction", "expected": "C(s) + O2(g) = CO2(g)"},
    {"kind": "choice", "options": ["x", "y", "z"], "expected": "A, B"},
    {"kind": "table", "cells": [{"kind": "number", "expected": "1 m"}] * 2},
]
_WORDS = r"""
x a c h t e n S T T_1 R d λ lambda π pi i j ∂ ∞ 0 1 2 9 10 99 0.5 3,14 6.28 1e308 1e-320 1,200
+ - * / ^ ** ( ) [ ] { } | ' _ . , ; ! = < > << ≤ ° % ² ⁻¹ ₁ √ · × − $ \ & # ? " ½ é ٣ ①
sin cos ch th ln log exp sqrt abs max erf diff floor atan2 re sinc factorial dT/dx d/dx d^2T/dx^2
\frac \sqrt \left \right \mathrm \rm \cdot \sin \dot \overline \operatorname \lfloor \rfloor
\, ^{ _{ K W m s °C K/W kg min Hz rpm km/h .10^ e-3 per C(s) O2 CO2(g) -> Fe3+ (OH)2 A B
"""
_PIECES = [*_WORDS.split(), *"   \t\n\x00\ud800\u202f\u0307"]
_LEAVES = "x a c h t n e T S λ 0 1 2 3,14 0.333 99 1e300 1e-300 π i".split()
_FUNCTIONS = (
    "sin tan ch th ln exp sqrt abs erf erfc floor asin acoth factorial sign arg sinc".split()
)


def _tree(rng, leaves, depth):
    if depth == 0:
        return rng.choice(leaves)
    first, second = (_tree(rng, leaves, rng.randrange(depth)) for _ in range(2))
    name = rng.choice(_FUNCTIONS)
    return rng.choice(
        [f"{first}{sign}{second}" for sign in "+-*/ "]
        + [f"({first})^({second})", f"({first})({second})", f"{name}({first})", f"{name} {first}"]
        + [f"max({first};{second})", f"diff({first},x)", f"|{first}|", f"({first})!"]
    )


def random_text(rng, question):
    """Return a soup of pieces, a well-formed formula, a damaged reference or a long repetition."""
    style = rng.random()
    known = [
        leaf
        for leaf in _LEAVES
        if not leaf.isalpha() or leaf in {*question.get("symbols", ()), "π", "i"}
    ]
    if style < 0.25:
        return "".join(rng.choices(_PIECES, k=rng.randint(1, 12)))
    if style < 0.65:
        sign = {"equation": "=", "inequality": rng.choice(["<", "<<"])}.get(question["kind"])
        sides = [_tree(rng, known, rng.randint(0, 5)) for _ in range(2 if sign else 1)]
        return (sign or "").join(sides)
    if style < 0.95:
        text = question.get("expected", "1 m ; 1 m")
        for _ in range(rng.randint(1, 3)):
            cut = rng.randint(0, len(text))
            piece = rng.choice(_PIECES) if rng.random() < 0.7 else f"*({_tree(rng, known, 3)})"
            text = text[:cut] + piece + text[cut + rng.randint(0, 1) :]
        return text
    unit = (
        "".join(rng.choices(_PIECES, k=rng.randint(1, 4)))
        if style < 0.975
        else _tree(rng, known, 3) + rng.choice("+*/ ")
    )
    ending = rng.choice(["", "1", "1=1", "1<1", rng.choice(_PIECES), f"{rng.choice(_PIECES)}=1"])
    return (unit * (rng.randint(40, 1980) // len(unit))) + ending


def try_one(rng):
    """Put one text through everything that reads answers. Return it, with its verdict."""
    question = rng.choice(QUESTIONS)
    text, lang = random_text(rng, question), rng.choice(["fr", "en"])
    compiled = compile_question(question)
    try:
        verdict = compiled.check(text, lang)
        compiled.preview(text, lang)
        compiled.meaning(text, lang)
    except Exception as error:
        error.add_note(f"{QUESTIONS.index(question)} {lang} {text[:300]!r}")
        raise
    json.dumps(verdict.as_dict(), ensure_ascii=False, allow_nan=False).encode()
    return text, verdict


def main(seconds, seed=0):
    rng, end = random.Random(seed), time.process_time() + seconds
    count, slowest = 0, 0.0
    while (start := time.process_time()) < end:
        faulthandler.dump_traceback_later(30, exit=True)  # a hang shows where it is
        text, verdict = try_one(rng)
        count += 1
        if (spent := time.process_time() - start) > slowest:
            slowest = spent
            print(
                f"{spent:.3f} s  {verdict.code}  {len(text)} characters: {text[:70]!r}", flush=True
            )
    print(f"{count} texts, no exception, slowest {slowest:.3f} s")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
