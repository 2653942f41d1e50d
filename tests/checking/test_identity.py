"""Two spellings of one answer have one identity, and one identity has one verdict."""

import random
from collections import defaultdict

import pytest

from grader.checking import QuestionError, compile_question

SYMBOLS = {"e": "m", "lambda": "W/m/K", "S": "m^2"}
WALL = {"kind": "formula", "name": "R", "expected": "e/(lambda*S)", "symbols": SYMBOLS}
FREE = {"a": "1", "b": "1", "c": "1"}
EQUATION = {"kind": "equation", "expected": "a = b*c", "symbols": FREE}
INEQUALITY = {"kind": "inequality", "expected": "a < b*c", "symbols": FREE}
POWER = {"kind": "number", "expected": "1040 W"}
CHOICE = {"kind": "choice", "options": ["hot", "cold", "wet"], "expected": "A", "multiple": True}
REACTION = {"kind": "reaction", "expected": "2 H2 + O2 = 2 H2O"}
TEXT = {"kind": "text", "expected": "Because."}
TABLE = {"kind": "table", "cells": [POWER, WALL]}
ESSAY = "word " * 900


def number(expected, **fields):
    return {"kind": "number", "expected": expected, **fields}


@pytest.mark.parametrize(
    ("question", "spellings"),
    [
        (WALL, ["e/lambda", "e/λ", "R = e/λ", r"\frac{e}{\lambda}"]),
        (WALL, ["e/(λS)", "e/λ/S", "e/(S*lambda)", "1/S * e/λ", "e/λS"]),
        (WALL, ["e/(2λS)", "0.5 e/(λS)", "(1/2)*e/λ/S"]),
        (WALL, ["e - S/e", "-S/e + e", "e + (-S)/e"]),
        (WALL, ["e/(λ  S", " e/(λ S"]),
        (EQUATION, ["a = b c", "c*b = a"]),
        (INEQUALITY, ["a < b c", "c*b > a"]),
        (POWER, ["500 W", "0.5 kW", "5e2 W", "P = 500 J/s", "500.0 W"]),
        (POWER, ["1000 W", "1.0 kW"]),
        (number("300 K"), ["20 °C", "293.15 K"]),
        (number("3 K", temperature="difference"), ["5 °C", "5 K"]),
        (number("1040 W", figures=3), ["5.00e2 W", "0.500 kW"]),
        (CHOICE, ["A, C", "CA", "c a", "wet; hot"]),
        (REACTION, ["2 H2 + O2 = 2 H2O", "O₂ + 2H₂ → 2H₂O"]),
        (TEXT, [ESSAY, ESSAY.replace(" ", "\n ")]),
        (TEXT, ["", "  "]),
        (TABLE, ["500 W ; e/λ", "0.5 kW\nR = e/lambda", '["5e2 W", "e/λ"]']),
    ],
)
def test_spellings_of_one_answer_share_an_identity(question, spellings):
    assert len({compile_question(question).identity(text, "en") for text in spellings}) == 1


@pytest.mark.parametrize(
    ("question", "answers"),
    [
        (WALL, ["e/λ", "λ/e", "-e/λ", "e/λ/S", "e S/λ", "0.333 e/λ", "0.3330 e/λ", "e/λ(", ""]),
        (WALL, ["e*0/S", "e/(S/0)"]),
        (INEQUALITY, ["a < b", "a <= b", "a > b", "a << b", "a < b < c", "a < b > c"]),
        (POWER, ["1000 W", "1 kW", "1000", "1000 J", "1001 W", "-1000 W"]),
        (number("1040 W", unit="kW"), ["500 W", "0.5 kW"]),
        (number("1040 W", figures=2), ["500 W", "5.0e2 W", "5.00e2 W"]),
        (number("3 Hz"), ["5 Hz", "5 rad/s", "5 s^-1"]),
        (number("1.24 h"), ["1.2 h", "72 min"]),
        (CHOICE, ["A", "A, C", "B", "Z"]),
        (REACTION, ["2 H2 + O2 = 2 H2O", "2 H2O = 2 H2 + O2", "H2 + 1/2 O2 = H2O"]),
        (TEXT, [ESSAY + "yes", ESSAY + "no", "Co", "CO", "\ud800", "", " " * 3000]),
        (TABLE, ["500 W ; e/λ", "500 W ; ", " ; e/λ", "500 W", "500 W ; e/λ("]),
    ],
)
def test_other_answers_are_kept_apart(question, answers):
    identities = {compile_question(question).identity(text, "en") for text in answers}
    assert len(identities) == len(answers)


def test_a_decimal_comma_is_read_in_the_language_of_the_answer():
    question = compile_question(POWER)
    assert question.identity("4,167 W", "fr") == question.identity("4.167 W", "en")
    assert question.identity("4,167 W", "fr") != question.identity("4,167 W", "en")


def test_an_identity_tells_nothing_of_the_reference_or_of_a_shorthand():
    answers = ["R_1", "e/(λS)", "2e/(λS)", "1/(R_1 - e/(λS))", "R_1 - e/(λS)", "0"]
    found = set()
    for factor in (1, 2):
        symbols = SYMBOLS | {"R_1": {"define": f"{factor}*e/(lambda*S)"}}
        question = compile_question(WALL | {"symbols": symbols, "expected": f"{factor}*R_1"})
        found.add(tuple(question.identity(text, "en") for text in answers))
    [identities] = found
    assert len(set(identities)) == len(answers)


def count_spellings(question, answers):
    """Check that each identity has one verdict. Return how many texts repeat an earlier one."""
    verdicts = defaultdict(dict)
    for text in answers:
        verdict = question.check(text)
        verdicts[question.identity(text, "en")][text] = verdict.status, verdict.score
    for spellings in verdicts.values():
        assert len(set(spellings.values())) == 1, spellings
    return len(set(answers)) - len(verdicts)


@pytest.mark.parametrize(
    "fields",
    [{}, {"figures": 2}, {"figures": [2, 3]}, {"unit": "s"}, {"tolerance": "1%"}],
    ids=str,
)
def test_numbers_with_one_identity_get_one_verdict(fields):
    chance = random.Random(11)
    for _ in range(25):
        digits = chance.choice([10, 12, 18, 24, 25, 26, 30, 60, 99])
        size = chance.choice([1, 60])
        reference = (digits + chance.uniform(-0.6, 0.6)) * size
        mistakes = [{"answer": f"{reference * 10:.6g} s", "score": 0.3}]
        answers = [
            f"{seconds / scale:{style}} {name}"
            for seconds in (digits * size, digits * size * 10)
            for name, scale in (("s", 1), ("ms", 1e-3), ("ks", 1e3), ("min", 60), ("", 1))
            for style in ("g", ".0e", ".1e", ".2e", ".3f")
        ]
        question = number(f"{reference:.6g} s", mistakes=mistakes, **fields)
        assert count_spellings(compile_question(question), answers) > 0
        other = compile_question(number("7 s", **fields))
        assert other.identity(answers[0]) == compile_question(question).identity(answers[0])


def random_sum(chance, depth):
    """Return a list of terms, each a sign and a list of (operator, factor)."""

    def factor():
        if depth and chance.random() < 0.25:
            return chance.choice(["", "sqrt", "ln"]), random_sum(chance, depth - 1)
        return chance.choice(["a", "b", "c", "a^2", "2", "3", "0.5", "0.333", "0"])

    return [
        (
            chance.choice("++-"),
            [(chance.choice("**/"), factor()) for _ in range(chance.randint(1, 3))],
        )
        for _ in range(chance.randint(1, 3))
    ]


def spelled(chance, terms):
    """Write a sum with its terms and factors in a random order."""

    def factor(item):
        return item if isinstance(item, str) else f"{item[0]}({spelled(chance, item[1])})"

    def product(factors):
        return "1" + "".join(op + factor(f) for op, f in chance.sample(factors, len(factors)))

    shuffled = chance.sample(terms, len(terms))
    return " ".join(f"{sign} {product(factors)}" for sign, factors in shuffled).lstrip("+")


@pytest.mark.parametrize(
    ("kind", "forms"),
    [
        ("formula", ["{}"]),
        ("equation", ["y = {}", "{} = y"]),
        ("inequality", ["y < {}", "{} > y"]),
    ],
)
def test_formulas_with_one_identity_get_one_verdict(kind, forms):
    chance = random.Random(11)
    repeats = 0
    for _ in range(25):
        terms = random_sum(chance, 1)
        reference = spelled(chance, terms).replace("0.333", "(1/3)")
        fields = {"kind": kind, "symbols": FREE | {"y": {"domain": "real"}}}
        try:
            question = compile_question(fields | {"expected": forms[0].format(reference)})
        except QuestionError:  # the sum has no value, so it can only be a wrong answer
            question = compile_question(fields | {"expected": forms[0].format("a*b/3")})
        answers = [chance.choice(forms).format(spelled(chance, terms)) for _ in range(5)]
        repeats += count_spellings(question, answers)
    assert repeats > 40
