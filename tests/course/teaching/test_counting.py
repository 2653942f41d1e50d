"""Which answer counts on the site, through moved deadlines, files and other spellings."""

from dataclasses import replace
from datetime import timedelta

import pytest

from grader.course.student.exercise_view import open_exercise
from grader.course.teaching import assignments, decisions, overview, uploads
from grader.course.teaching.rulings import Ruling
from grader.files.reading.matching import Corrections
from tests.support.teaching import NOMINAL, Teaching

RIGHT, WRONG = NOMINAL[0], "e/S"


def move_deadline(dm, due_at):
    terms = assignments.terms_of(overview.of_assignment(*dm.of)[0].assignment)
    assignments.change(*dm.of, replace(terms, due_at=due_at))


@pytest.mark.parametrize("accept_late", [True, False])
@pytest.mark.parametrize("days", [7, None])
def test_an_extension_is_never_shorter_than_the_deadline(services, clock, accept_late, days):
    start = clock.now
    due = start + timedelta(days=1)
    dm = Teaching(services, due_at=due, accept_late=accept_late, late_penalty=0.5)
    assignments.extend(*dm.of, dm.ids[0], start + timedelta(days=3))
    move_deadline(dm, days and start + timedelta(days=days))
    clock.advance(days=5)
    [receipt] = dm.answer(0, {"1": RIGHT})
    assert (receipt.late, dm.scores(0)) == (False, {"1": 1})


def test_an_extension_counts_again_when_the_deadline_comes_back(services, clock):
    due = clock.now + timedelta(days=1)
    dm = Teaching(services, due_at=due, accept_late=True, late_penalty=0.5)
    assignments.extend(*dm.of, dm.ids[0], due + timedelta(days=2))
    move_deadline(dm, due + timedelta(days=7))
    clock.advance(days=2)
    for place in (0, 1):
        dm.answer(place, {"1": RIGHT})
    move_deadline(dm, due)
    assert [dm.scores(place)["1"] for place in (0, 1)] == [1, 0.5]


@pytest.mark.parametrize(
    ("rule", "on_time", "late", "score"),
    [
        ("last", [], [RIGHT, WRONG], 0.75),
        ("last", [], [WRONG, RIGHT, "e/("], 0.75),
        ("last", [RIGHT], [WRONG], 1),
        ("last", [RIGHT], ["e/S/λ"], 1),
        ("last", [RIGHT, WRONG], [RIGHT], 0.75),
        ("best", [], [RIGHT, WRONG], 0.75),
        ("first", [], [RIGHT, WRONG], 0.75),
        ("first", [WRONG], [RIGHT], 0),
    ],
)
def test_a_late_answer_never_lowers_a_mark(services, clock, rule, on_time, late, score):
    terms = {"due_at": clock.now, "accept_late": True, "late_penalty": 0.25}
    dm = Teaching(services, students=1, policy={"resubmissions": rule}, **terms)
    for text in on_time:
        dm.answer(0, {"1": text})
    clock.advance(seconds=1)
    for text in late:
        dm.answer(0, {"1": text})
    assert dm.scores(0) == {"1": score}


def test_an_older_file_marked_again_stays_behind_the_newer_one(dm):
    older = dm.upload(dm.row(0, WRONG, "0,5 K/W", NOMINAL[2]))
    newer = dm.upload(dm.row(0, *NOMINAL))
    uploads.correct(*dm.teacher, older, Corrections(), lang="fr")
    uploads.start(*dm.teacher, older)
    assert dm.marks()[0] == 20
    uploads.withdraw(*dm.teacher, older)
    uploads.start(*dm.teacher, older)
    assert dm.marks()[0] == 20
    uploads.withdraw(*dm.teacher, newer)
    assert dm.marks()[0] == 6.67
    uploads.start(*dm.teacher, newer)
    assert dm.marks()[0] == 20


def test_a_file_marked_again_stays_behind_a_later_online_answer(services):
    dm = Teaching(services)
    upload_id = dm.upload(dm.row(0, WRONG))
    dm.answer(0, {"1": RIGHT})
    uploads.correct(*dm.teacher, upload_id, Corrections(), lang="fr")
    uploads.start(*dm.teacher, upload_id)
    assert dm.scores(0)["1"] == 1


@pytest.mark.parametrize(
    ("question", "texts", "used"),
    [
        ("3", ["500 W", "0.5 kW", "5e2 W", "500 J/s"], 1),
        ("3", ["500 W", "501 W", "500"], 3),
        ("1", ["e/lambda", "e / λ", r"\frac{e}{\lambda}"], 1),
    ],
)
def test_one_answer_in_several_spellings_costs_one_attempt(services, question, texts, used):
    dm = Teaching(services, students=1, attempts=5)
    for text in texts:
        dm.answer(0, {question: text})
    asked = open_exercise(services, dm.ids[0], dm.item_id).questions[int(question) - 1]
    assert asked.attempts_left == 5 - used


def test_points_for_no_answer_are_a_floor(services):
    dm = Teaching(services, students=1)
    decisions.override(*dm.of, dm.ids[0], "plane-wall.1", Ruling(0.5))
    found = []
    for text in (WRONG, RIGHT, "e/λ"):
        dm.answer(0, {"1": text})
        found.append(dm.scores(0)["1"])
    assert found == [0.5, 1, 0.5]


@pytest.mark.parametrize(
    ("rule", "why"), [("last", "2 of 2 counts: it is the last"), ("best", "the teacher chose it")]
)
def test_the_reason_names_the_teacher_only_where_the_rule_would_choose_otherwise(
    services, rule, why
):
    dm = Teaching(services, students=1, policy={"resubmissions": rule})
    for text in (RIGHT, WRONG):
        dm.answer(0, {"1": text})
    marked = decisions.override(*dm.of, dm.ids[0], "plane-wall.1", Ruling(0))
    assert why in marked.reason.say("en")
