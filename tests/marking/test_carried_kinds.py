"""Errors and roundings carried out of the less usual kinds, and into them."""

import pytest

from grader.exercise import SpecError, lint
from grader.marking.assignment import Item
from grader.marking.copies import mark_exercise
from grader.marking.facts import Answer
from grader.marking.policy import Policy
from tests.support.specs import spec

SPEC = """
    basis: [u_x, u_y]
    data: {a: 3.04 m, b: 3 m, t: 2 s, R: 30 ohm, X: 40 ohm, U: 10 V, L: 1.000 ± 0.004 m}
    variables: {x: m, i: A}
    questions:
      - {id: v, prompt: p, kind: vector, each: number, expected: v = (a*u_x + b*u_y)/t}
      - {id: norm, prompt: p, kind: number, expected: norm(v)}
      - {id: gap, prompt: p, kind: number, expected: "dot(v, u_x - u_y)"}
      - {id: move, prompt: p, kind: vector, each: number, expected: 3*v*t}
      - {id: roots, prompt: p, kind: set, expected: y = a + 2*b; a - 2*b, names: [y_1, y_2]}
      - {id: span, prompt: p, expected: D = y_1 - y_2}
      - {id: times, prompt: p, kind: set, each: number, expected: t*a/b; 1.49*t/1.5,
         names: [t_1, t_2]}
      - {id: wait, prompt: p, kind: number, expected: t_1 - t_2}
      - {id: pieces, prompt: p, expected: V = U*x/a if x < a; U*a/x otherwise, names: [V_in, V_out]}
      - {id: far, prompt: p, kind: number, expected: V_out, at: {x: 4*a}}
      - {id: Y, prompt: p, expected: Y = 1/(R + j*X)}
      - {id: r, prompt: p, kind: number, expected: r = 2*R}
      - {id: Z, prompt: p, kind: number, complex: true, expected: Z = r/2 + j*X}
      - {id: size, prompt: p, kind: number, expected: U/abs(Z)}
      - {id: I, prompt: p, kind: number, complex: true, expected: U/Z}
      - {id: S, prompt: p, kind: measurement, expected: S = 3*L}
      - {id: score, prompt: p, kind: number, expected: (a - S)/uncertainty(S)}
      - {id: twice, prompt: p, kind: measurement, expected: 2*S}
      - id: cells
        prompt: p
        cells:
          - {kind: vector, each: number, expected: w = a*u_x/t}
          - {kind: set, expected: ±3*b, names: [c_1, c_2]}
      - {id: after, prompt: p, kind: number, expected: norm(w)*t + 2*c_1}
"""


def last(policy=None, **typed):
    exercise = spec(SPEC)
    answers = {key: [Answer(one)] for key, one in typed.items()}
    marks = mark_exercise(Item(exercise), exercise.draw(None), answers, policy or Policy())
    return marks[list(answers)[-1]]


@pytest.mark.parametrize(
    ("typed", "score"),
    [
        ({"v": "(3 ; 4) m/s", "norm": "5 m/s"}, 0.5),
        ({"v": "(3 ; 4) m/s", "norm": "7 m/s"}, 0),
        ({"v": "(3 ; 4) m", "norm": "5 m/s"}, 0),
        ({"v": "(3 ; 4) m/s", "move": "(18 ; 24) m"}, 0.5),
        ({"v": "(1.53 ; 1.5) m/s", "gap": "3 cm/s"}, 1),
        ({"roots": "a ± b", "span": "2b"}, 0.5),
        ({"roots": "a + 2b ; a - b", "span": "3b"}, 0.5),
        ({"roots": "a + 2b ; a - b", "span": "-3b"}, 0),
        ({"roots": "a + 2b", "span": "2b"}, 0),
        ({"times": "5 s ; 1.987 s", "wait": "3.01 s"}, 0.5),
        ({"times": "2.03 s ; 1.98 s", "wait": "0.05 s"}, 1),
        ({"pieces": "Ux/a if x < a; Ua²/x² otherwise", "far": "0.625 V"}, 0.5),
        ({"pieces": "Ux²/a² if x < a; Ua/x otherwise", "far": "160 V"}, 0),
        ({"r": "100 ohm", "Z": "(50 + 40j) ohm"}, 0.5),
        ({"Z": "(60 + 80j) ohm", "size": "0.1 A"}, 0.5),
        ({"Z": "(30 - 40j) ohm", "I": "(0.12 + 0.16j) A"}, 0.5),
        ({"Y": "1/(R + jX)"}, 1),
        ({"S": "(3.00 ± 0.02) m", "score": "2"}, 1),
        ({"S": "(3.00 ± 0.04) m", "score": "1"}, 0.5),
        ({"S": "(3.00 ± 0.04) m", "score": "2"}, 0),
        ({"S": "(3.00 ± 0.02) m", "twice": "(6.00 ± 0.04) m"}, 1),
        ({"S": "(3.00 ± 0.04) m", "twice": "(6.00 ± 0.08) m"}, 0.75),
        ({"S": "(3.00 ± 0.04) m", "twice": "(6.0 ± 0.3) m"}, 0.5),
        ({"S": "(5.00 ± 0.04) m", "twice": "(10.00 ± 0.08) m"}, 0.5),
        ({"cells": "(1.52 ; 0) m/s ; {3b ; -3b}"}, 1),
        ({"cells": '["1.52 m/s u_x", "3b ; -3b"]'}, 1),
        ({"cells": "(1.52 ; 0) m/s ; 3b"}, 0.75),
        ({"cells": "(5 ; 0) m/s ; ±3b", "after": "28 m"}, 0.5),
        ({"cells": "(1.52 ; 0) m/s ; {4b ; -3b}", "after": "27 m"}, 0.5),
    ],
)
def test_what_an_answer_earns(typed, score):
    assert last(**typed).score == score


def test_the_policy_sets_the_share_for_an_uncertainty():
    assert last(Policy(uncertainty=0.25), S="3.00 m").score == 0.25


def test_a_reference_keeps_its_j_beside_a_current_i():
    variant = spec(SPEC).draw(None)
    shown = [variant.solution(one, "en").answer for one in ("Y", "Z")]
    shown.append(variant.checker("Y").reference_latex())
    assert all(r"\mathrm{j}" in one and r"\mathrm{i}" not in one for one in shown)


def test_lint_finds_no_error():
    assert [p for p in lint(spec(SPEC), variants=1) if p.severity == "error"] == []


def test_every_member_needs_a_name():
    with pytest.raises(SpecError, match="2 different names"):
        spec(SPEC.replace("[y_1, y_2]", "[y_1]"))
