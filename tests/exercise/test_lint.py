"""Lint finds each kind of unsoundness, at its line."""

import pytest

from grader.exercise import lint_text
from tests.support.specs import wall_text

R = "  kind: formula+number\n  expected: R = e/(lambda*S)\n"
ONE = f"- prompt: Find `R`.\n{R}"
BILINGUAL = """\
title: {en: Rod, fr: Tige}
statement: {en: A rod., fr: Une tige.}
data: {L: 1 m}
questions:
  - expected: 2*L
    prompt: %s
"""


def found(text):
    return [(p.line, p.severity, p.message) for p in lint_text(text, "wall.yaml", 5)]


def test_a_sound_spec_has_no_problem():
    assert found(wall_text(ONE)) == []
    assert found(BILINGUAL % '"`L`"') == []
    assert found(BILINGUAL % "t = 30 min") == []


@pytest.mark.parametrize(
    ("text", "line", "severity", "said"),
    [
        (wall_text("- prompt: p\n  expected: e + S"), 13, "error", "not homogeneous"),
        (wall_text(ONE, "constraints: e > 1 m\n"), 11, "error", "No variant"),
        (wall_text(ONE, "constraints: e = 10 cm and S = 8 m^2\n"), 11, "warning", "one try in"),
        (
            wall_text(ONE + "  mistakes: [{answer: 1.001*e/lambda/S, feedback: f}]"),
            15,
            "error",
            "within",
        ),
        (
            wall_text("- {prompt: p, expected: e, mistakes: [{answer: e^2/e, feedback: f}]}"),
            12,
            "error",
            "mistake",
        ),
        (wall_text(f"- prompt: Use `e/S/lambda`.\n{R}"), 12, "error", "gives away"),
        (wall_text(f"- prompt: Use $\\frac{{e}}{{\\lambda S}}$.\n{R}"), 12, "error", "gives away"),
        (wall_text(ONE + "- prompt: With {R}.\n  expected: 2*R"), 15, "error", "gives away"),
        (wall_text("- {prompt: p, options: [a, a], expected: 1}"), 12, "error", "read the same"),
        (wall_text("- {prompt: p, kind: number, expected: e}"), 3, "warning", "only 7 different"),
        (wall_text("- {prompt: p, variables: {y: m}, expected: y}"), 12, "warning", '"y"'),
        (
            wall_text(ONE).replace("S: 10 m^2 from 8 to 20", "S: {value: 9 m^2, listed: no}"),
            6,
            "error",
            "never shown",
        ),
        (wall_text(ONE + "  solution: It is {sqrt(-e*e)}."), 15, "error", "no value"),
        (
            wall_text(ONE + "  plots: [{caption: c, x: x, to: e, y: ln(2*x/e - 1)}]"),
            15,
            "error",
            "undefined",
        ),
        (BILINGUAL % "Double it.", 6, "error", "not translated"),
        (BILINGUAL % "{en: Double it.}", 6, "error", "no French"),
        (BILINGUAL % '{en: "Double {L}.", fr: Doubler.}', 6, "error", "Only one language"),
    ],
    ids=range(17),
)
def test_lint_names_the_problem(text, line, severity, said):
    problems = found(text)
    assert [p for p in problems if p[:2] == (line, severity) and said in p[2]], problems


def test_a_show_that_step_may_give_its_answer():
    assert found(wall_text(f"- prompt: Show that `R = e/(lambda*S)`.\n  show: true\n{R}")) == []
