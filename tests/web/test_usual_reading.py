"""An answer that is right only in its less usual reading, from the student's box to Review."""

import pytest

from grader.course.teaching import group_decisions
from grader.course.teaching.rulings import Ruling
from tests.support.site import School
from tests.support.wall import Desk

CABLE = """\
title: A cable
statement: A lamp hangs from two cables, each at the angle $alpha$ to the vertical.
data:
  P: 20 N
  n: 2
  alpha: 30 °
questions:
  - {id: f, prompt: Give the tension of each cable., expected: T = P/(n*cos(alpha))}
"""
DOUBTFUL = "P/n cos α"
WHY = "can be read in more than one way"


def at_work(services, mode):
    school = School(services, exercises=[("cable", CABLE)], mode=mode, attempts=3)
    return school, Desk(services, school.a)


def page_of(school, desk):
    return school.client(school.student).get(f"/work/exercises/{desk.item}").text


def test_it_costs_an_attempt_and_awaits_the_teacher(services):
    school, desk = at_work(services, "homework")
    receipt = desk.answer(DOUBTFUL, "f")
    assert (receipt.outcome, receipt.verdict.code) == ("counted", "needs_teacher")
    assert (desk.question("f").attempts_left, desk.question("f").mark.waiting) == (2, True)
    assert WHY in page_of(school, desk)

    review = school.client(school.teacher).get(
        f"/teach/assignments/{school.a.assignment_id}/review"
    )
    assert DOUBTFUL in review.text
    assert WHY in review.text
    of = (services, school.a.teacher_id, school.a.assignment_id)
    group_decisions.settle(*of, "cable.f", [receipt.id], Ruling(1.0, None, ""))
    assert (desk.question("f").mark.score, desk.question("f").mark.waiting) == (1, False)


def test_the_same_answer_with_brackets_is_no_repeat(services):
    _, desk = at_work(services, "homework")
    desk.answer(DOUBTFUL, "f")
    receipt = desk.answer("(P/n) cos α", "f")
    assert (receipt.outcome, receipt.verdict.status) == ("counted", "incorrect")


@pytest.mark.parametrize("text", [DOUBTFUL, "P/n sin α", "P/(n cos α)"])
def test_an_exam_withholds_it_like_any_verdict(services, text):
    school, desk = at_work(services, "exam")
    receipt, question = desk.answer(text, "f"), desk.question("f")
    assert (receipt.outcome, receipt.verdict) == ("counted", None)
    assert (question.attempts_left, question.mark) == (2, None)
    page = page_of(school, desk)
    assert 'data-state="withheld"' in page
    assert WHY not in page
