"""On the site, a right guess at an earlier result costs and shows the same as a wrong one."""

import pytest

from grader.course.student import drafts
from tests.support.school import make_school
from tests.support.wall import Desk

SPEC = """\
title: A wall
statement: s
data: {e: 20.9 cm, lambda: 1.0 W/(m*K), S: 10 m^2, D: 20 K, P_0: 900 W}
questions:
  - {id: f, prompt: p, kind: formula+number, expected: R = e/(lambda*S)}
  - {id: p, prompt: p, expected: P = D/R}
  - {id: cells, prompt: p, cells: [D/R, 2*D/R]}
  - {id: more, prompt: p, kind: number, expected: P - P_0}
"""
GUESSES = ["e/(λS)", "2e/(λS)"]


@pytest.fixture
def desk(services):
    return Desk(services, make_school(services, 1, exercises=[("wall", SPEC)], attempts=3))


@pytest.mark.parametrize("guess", GUESSES)
def test_dividing_by_a_guess_is_previewed_and_then_costs_an_attempt(desk, guess):
    text = f"D/(R - {guess})"
    preview = drafts.preview(desk.sv, desk.student, desk.variant, "p", text, "en")
    assert (preview.problem, bool(preview.read_as)) == ("", True)
    assert desk.answer(text).outcome == "counted"
    assert desk.answer(f"{text} ; D/R", "cells").outcome == "counted"
    unread = desk.answer(f"{text} ; zz", "cells")
    assert unread.outcome == "unreadable"
    assert unread.verdict.feedback.startswith("2")


@pytest.mark.parametrize("guess", GUESSES)
def test_a_name_and_a_guess_at_it_are_two_answers(desk, guess):
    outcomes = [desk.answer(text).outcome for text in ("D/R", f"D/({guess})", "P = D / R")]
    assert outcomes == ["counted", "counted", "repeat"]


@pytest.mark.parametrize("order", [("f-num", "more"), ("more", "f-num")])
def test_a_rounding_is_allowed_for_in_either_order(desk, order):
    typed = {"f-num": "0.021 K/W", "more": "52.4 W"}
    receipts = {question: desk.answer(typed[question], question) for question in order}
    assert desk.receipt(receipts["more"].id).verdict.status == "correct"
