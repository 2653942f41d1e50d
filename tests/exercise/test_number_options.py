"""A bare number's unit, a mistake's own tolerance, and the height of a text's frame."""

import pytest

from grader.checking import compile_question
from grader.exercise import lint_text

POWER = {
    "kind": "number",
    "expected": "2000 W",
    "default_unit": "kW",
    "mistakes": [{"answer": "2000 W", "tolerance": "300 W", "score": 0.5}],
}


@pytest.mark.parametrize(
    ("answer", "score"), [("2", 1), ("P = 4/2", 1), ("2000 W", 1), ("2.2", 0.5), ("2000", 0)]
)
def test_a_bare_number_is_read_in_the_default_unit(answer, score):
    assert compile_question(POWER).check(answer, "en").score == score


def test_the_unit_that_was_assumed_is_shown():
    assert "kW" in compile_question(POWER).check("2", "en").read_as


@pytest.mark.parametrize(
    ("fields", "why"),
    [
        ("kind: number, expected: 2*a, default_unit: s", 'not in "s"'),
        ("expected: 2*a, mistakes: [{answer: a, feedback: Half, tolerance: 5%}]", "real number"),
        (
            "kind: number, expected: 2*a, mistakes: [{answer: a, feedback: Half, tolerance: 1 s}]",
            "not a tolerance",
        ),
        ("kind: number, expected: 2*a, frame: 80", "means nothing"),
        ("kind: text, expected: So, frame: 900", "180"),
    ],
)
def test_a_key_that_cannot_apply_is_refused(fields, why):
    spec = (
        f"title: A\nstatement: A side `a`.\ndata: {{a: 1 m}}\nquestions: [{{prompt: B, {fields}}}]"
    )
    assert any(why in str(one.message) for one in lint_text(spec, "a.yaml"))
