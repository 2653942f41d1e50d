"""Properties of answers made at random from statements and links."""

import random
import re

import pytest

from grader.checking import compile_question
from grader.notation.cleaning import clean_lines
from grader.notation.errors import NotationError
from grader.notation.statements import is_single, read_statements

SYMBOLS = {"a": "m", "b": "m", "x": "m", "t": "s", "s": {"define": "a + b"}}
QUESTIONS = {
    "number": {"kind": "number", "name": "y", "expected": "3 m"},
    "formula": {"kind": "formula", "name": "y", "expected": "2*a + b", "symbols": SYMBOLS},
    "equation": {"kind": "equation", "expected": "x = 2*a + b", "symbols": SYMBOLS},
    "inequality": {"kind": "inequality", "expected": "x > 2*a + b", "symbols": SYMBOLS},
}
# Each # becomes a number that appears nowhere else in the answer, and each @ such a word.
ANSWERS = {
    "number": ["y = # m", "# m", "y = #a = # m", "y = # m > 0", "w = # m (@)"],
    "formula": ["y = #a + k", "#a", "y = #b = #a = # m", "y = #s > 0", "w = #a (@)"],
    "equation": ["#x = #a + k", "x = #s", "w = #x = #b", "x = #a = # m (@)"],
    "inequality": ["#x > #a + k", "x > w = #s", "0 < x < #a", "x > #a > 0 (@)", "#b < x"],
}
# With the name asked for but no `=`, with the unit apart, and with words after the unit.
ANSWERS["number"] += ["y # m", "y + #", "#y", "y : # m", "y (m) = #", "# (en m)", "# m @"]
ASIDES = ["k = #b", "t = # s", "s = #a", "b = #a", "y(0) = #", "@", "t > #", "# K", "z = #/t", "#"]
LINKS = [", ", " ; ", "\n", " avec ", " donc ", " pour ", " et ", " ou ", " => ", " : ", " at "]
LINKS += [r"\quad\text{where}\quad ", r" \\ ", r"\Rightarrow ", " = ", " "]


def made_up(kind, count):
    """Yield answers, each with the numbers and words that it holds."""
    chance = random.Random(kind)
    for _ in range(count):
        parts = [chance.choice(ANSWERS[kind]), *chance.sample(ASIDES + ANSWERS[kind], 2)]
        parts = parts[: chance.randint(1, 3)][:: chance.choice([1, -1])]
        text = "".join(chance.choice(LINKS) * bool(n) + part for n, part in enumerate(parts))
        tokens = [str(number) for number in chance.sample(range(101, 999), text.count("#"))]
        tokens += chance.sample(["travail", "upwards", "environ", "bilan"], text.count("@"))
        for token in tokens:
            text = text.replace("#" if token.isdigit() else "@", token, 1)
        yield text, tokens


@pytest.mark.parametrize("kind", QUESTIONS)
def test_every_token_is_judged_or_shown_as_a_remark(kind):
    question, read = compile_question(QUESTIONS[kind]), 0
    for text, tokens in made_up(kind, 250):
        preview = question.preview(text, "fr")
        if not preview.problem:
            read += 1
            shown = " ".join([preview.read_as, *preview.remarks])
            assert [token for token in tokens if token not in shown] == [], text
    assert read > 60


@pytest.mark.parametrize("kind", QUESTIONS)
def test_the_verdict_shows_what_the_preview_did_and_one_identity_has_one_score(kind):
    question, scores = compile_question(QUESTIONS[kind]), {}
    for text, _ in made_up(kind, 80):
        text = re.sub(r"\d{3}", lambda number: "123"[int(number[0]) % 3], text)
        verdict, preview = question.check(text, "fr"), question.preview(text, "fr")
        assert (verdict.read_as, verdict.remarks) == (preview.read_as, preview.remarks), text
        outcome = verdict.status, verdict.score
        assert scores.setdefault(question.identity(text, "fr"), outcome) == outcome, text


@pytest.mark.parametrize("kind", QUESTIONS)
def test_the_choice_of_a_statement_hangs_on_no_secret(kind):
    asked = QUESTIONS[kind]
    other = asked | {"expected": asked["expected"].replace("3", "7").replace("2*a +", "a - 5*")}
    if "symbols" in asked:
        other["symbols"] = SYMBOLS | {"s": {"define": "2*a"}}
    one, two = compile_question(asked), compile_question(other)
    for text, _ in made_up(kind, 80):
        text = re.sub(r"\d{3}", lambda number: "12"[int(number[0]) % 2], text)
        assert one.preview(text) == two.preview(text), text
        assert one.identity(text) == two.identity(text), text


def test_what_passes_for_one_statement_at_a_glance_is_one():
    pieces = [*"a b = + ( ) 2 , . : ; at et ou donc est km travail => > τ".split(), " ", " ", " "]
    chance = random.Random(1)
    for _ in range(4000):
        text = " ".join(chance.choices(pieces, k=chance.randint(1, 7)))
        try:
            whole = clean_lines(text)
        except NotationError:
            continue
        if is_single(whole):
            assert [found.source.text for found in read_statements(text)] == [whole.text], text
