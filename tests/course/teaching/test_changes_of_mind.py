"""A student who goes back to an answer, and a teacher who acts on an old forecast."""

from datetime import timedelta

import pytest

from grader.course.errors import Conflict
from grader.course.teaching import decisions, regrade
from grader.course.teaching.rulings import Ruling
from tests.support.wall import Desk


def give(desk, question, share):
    school = desk.school
    place = school.teacher_id, school.assignment_id, desk.student, f"{desk.exercise}.{question}"
    decisions.override(desk.sv, *place, Ruling(share))


@pytest.mark.parametrize(("share", "other"), [(0.1, "1 kW"), (0.9, "5 kW")])
def test_the_first_answer_keeps_the_teachers_points_when_it_is_given_again(services, share, other):
    desk = Desk(services, policy={"resubmissions": "first"})
    desk.answer("7 W")
    give(desk, "p", share)
    desk.answer(other)
    desk.answer("7 W")
    assert desk.scores() == {"p": share}


def test_points_hold_for_the_same_value_with_other_figures(services):
    desk = Desk(services)
    desk.answer("2 kW")
    give(desk, "p", 0.9)
    desk.answer("2000 W")
    assert desk.scores() == {"p": 0.9}


def test_a_dry_run_is_not_applied_if_it_would_lower_a_mark_that_it_did_not_show(services):
    desk = Desk(services)
    teacher = services, desk.school.teacher_id
    desk.answer("7 W")
    tried = regrade.dry_run(*teacher, desk.item, regrade.KEEP, ["p"])
    desk.answer("1 kW")
    with pytest.raises(Conflict, match="would now lower"):
        regrade.apply(*teacher, tried)
    assert desk.scores() == {"p": 1}

    tried = regrade.dry_run(*teacher, desk.item, regrade.KEEP, ["r"])
    desk.answer("e/(λS)", "f")  # Dropping "r" only raises this mark.
    assert regrade.apply(*teacher, tried) is not None


def reason(desk, question):
    return desk.question(question).mark.reason.say("en")


def test_the_reason_names_the_teacher_who_chose_another_answer_than_the_first(services):
    desk = Desk(services)
    desk.answer("7 W")
    desk.answer("8 W")
    give(desk, "p", 0.25)
    desk.answer("9 W")
    desk.change(policy={"resubmissions": "first"})
    assert reason(desk, "p").startswith("Answer 2 of 3 counts: the teacher chose it.")


def test_a_late_essay_that_cannot_do_better_is_said_to_be_late(services, clock):
    due = clock() + timedelta(hours=1)
    desk = Desk(services, due_at=due, accept_late=True, late_penalty=0.5)
    desk.answer("No source.", "why")
    give(desk, "why", 0.8)
    clock.advance(hours=2)
    desk.answer("There is no source in the wall.", "why")
    assert reason(desk, "why").startswith("Answer 1 of 2 counts: a late answer never lowers")


def test_points_for_no_answer_say_that_a_later_one_was_seen(services):
    desk = Desk(services)
    desk.answer("1 K/W", "r")
    give(desk, "p", 0.8)
    desk.answer("7 W")
    assert reason(desk, "p").endswith("What was handed in since earns no more.")
