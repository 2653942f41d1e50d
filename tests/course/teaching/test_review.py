"""Decisions on groups and on one student, and requests to look again."""

from datetime import timedelta

import pytest

from grader.checking import registry
from grader.course.errors import Conflict
from grader.course.student import exercise_view, review_requests
from grader.course.teaching import decisions, gradebook, group_decisions, second_looks
from grader.course.teaching.fields import BadField
from grader.course.teaching.rulings import Ruling, share_of
from tests.support.school import make_school
from tests.support.teaching import Teaching, sqlite_only


def settle(dm, group, ruling):
    shown = [member.marked.answer.ref for member in group.members]
    return group_decisions.settle(*dm.of, group.slot.key, shown, ruling)


def times(dm, place, question, factor):
    value, unit = dm.key(place)[question].split()
    return f"{factor * float(value):.4g} {unit}"


def test_one_decision_settles_equal_formulas_and_can_be_taken_back(dm):
    dm.upload(dm.row(0, "λS/e"), dm.row(1, "S*lambda/e"), dm.row(2, "e/S"))
    group, lone = dm.piles().wrong
    assert (len(group.members), len(lone.members)) == (2, 1)
    assert settle(dm, group, Ruling(0.5, "That is the conductance.")) == 2
    assert [dm.scores(place)["1"] for place in range(3)] == [0.5, 0.5, 0]
    assert [(c.teacher, c.row.note) for c in dm.history()] == [
        ("Test Teacher", "That is the conductance.")
    ] * 2

    [settled] = dm.piles().settled
    settle(dm, settled, Ruling(comment=""))
    assert (dm.scores(0)["1"], dm.piles().settled) == (0, [])


@sqlite_only
def test_numbers_are_grouped_across_variants_and_cannot_share_one_reading(dm):
    for place, factor in enumerate([10, 10, 2]):
        dm.answer(place, {"3": times(dm, place, "3", factor)})
    group = dm.piles().wrong[0]
    assert [int(member.student.id) for member in group.members] == dm.ids[:2]
    with pytest.raises(BadField, match="different data"):
        group_decisions.settle(*dm.of, group.slot.key, range(1, 4), Ruling(read_as=dm.key(0)["3"]))


@pytest.mark.parametrize(
    ("kind", "texts", "allowed"),
    [
        ("formula", ["a/b", "b^-1 a"], True),
        ("number", ["1O W", "1O  W"], True),
        ("number", ["10 W", "12 W"], False),
        ("choice", ["B", "B"], False),
        ("choice", ["the second"], True),
        ("text", ["Because."], False),
    ],
)
def test_one_reading_is_offered_only_where_it_means_the_same_for_all(kind, texts, allowed):
    assert registry.kind(kind).can_reread(texts) == allowed


@sqlite_only
def test_a_reading_is_marked_in_place_of_the_answer_provided_that_it_can_be_read(dm):
    dm.upload(dm.row(0, "L/(λS)"), dm.row(1, "L/(λS)"))
    [group] = dm.piles().queue
    with pytest.raises(BadField, match="cannot be read either"):
        settle(dm, group, Ruling(read_as="e/(λS"))
    assert dm.history() == []
    settle(dm, group, Ruling(read_as="e/(λS)"))
    piles = dm.piles()
    assert (piles.queue, dm.scores(1)["1"]) == ([], 1)
    assert [member.marked.answer.text for member in piles.settled[0].members] == ["L/(λS)"] * 2


@sqlite_only
def test_a_comment_alone_leaves_an_answer_in_the_queue_and_a_zero_is_recorded(dm):
    dm.upload(dm.row(0, "no idea"))
    settle(dm, dm.piles().queue[0], Ruling(comment="Come and see me."))
    settle(dm, dm.piles().queue[0], Ruling(0))
    assert dm.piles().queue == []
    assert (dm.history()[0].row.cause, dm.history()[0].row.new_score) == ("decision", 0)


def test_a_decision_touches_neither_a_newer_answer_nor_another_class(dm):
    elsewhere = Teaching(dm.sv, make_school(dm.sv))
    [foreign] = elsewhere.answer(0, {"1": "e/S"})
    dm.answer(0, {"1": "e/S"})
    [group] = dm.piles().wrong
    dm.answer(0, {"1": "e/(λS)"})
    shown = [group.example.answer.ref, foreign.id, 10**30]
    with pytest.raises(Conflict):
        group_decisions.settle(*dm.of, group.slot.key, shown, Ruling(0.5))
    assert (dm.scores(0)["1"], elsewhere.scores(0)["1"]) == (1, 0)


@sqlite_only
def test_points_given_to_an_answer_leave_room_for_a_better_one(dm):
    dm.answer(0, {"1": "e/S"})
    decisions.override(*dm.of, dm.ids[0], "plane-wall.1", Ruling(0.25))
    assert dm.scores(0) == {"1": 0.25}
    dm.answer(0, {"1": "e/(λS)"})
    assert dm.scores(0) == {"1": 1}


def test_one_student_gets_exactly_the_points_given_even_if_late_or_absent(any_services, clock):
    due = clock.now - timedelta(hours=1)
    dm = Teaching(any_services, due_at=due, accept_late=True, late_penalty=0.5)
    dm.answer(0, {"1": "e/(λS)"})
    assert gradebook.copy(*dm.of, dm.ids[0], "en").copy.answers[0].reason.penalty == 0.5
    for place in (0, 1):
        decisions.override(*dm.of, dm.ids[place], "plane-wall.1", Ruling(0.9))
    assert dm.marks() == [6, 6, None]
    decisions.override(*dm.of, dm.ids[1], "plane-wall.1", Ruling())
    assert dm.marks() == [6, None, None]


@pytest.mark.parametrize(
    ("points", "out_of", "share"), [(1, 2, 0.5), (1.33, 4 / 3, 1), (0.67, 2 / 3, 1), (0, 3, 0)]
)
def test_points_are_typed_as_they_are_shown(points, out_of, share):
    assert share_of(points, out_of) == share


@pytest.mark.parametrize("points", [-0.5, 2.01, float("nan")])
def test_points_out_of_range_are_refused(points):
    with pytest.raises(BadField, match="from 0 to 2"):
        share_of(points, 2)


def test_a_request_gets_one_reply_which_may_change_the_mark(dm):
    dm.answer(0, {"1": "e/S"})
    review_requests.ask(dm.sv, dm.ids[0], dm.item_id, "1", "I took λ = 1.")
    [request] = second_looks.requests(*dm.of, "en")
    assert (request.relook.message, request.marked.answer.text) == ("I took λ = 1.", "e/S")
    second_looks.reply(*dm.of, request.relook.id, "Half, then.", 0.5)
    with pytest.raises(Conflict):
        second_looks.reply(*dm.of, request.relook.id, "Again", 1)

    seen = exercise_view.open_exercise(dm.sv, dm.ids[0], dm.item_id).questions[0]
    assert (seen.relooks[0].reply, seen.mark.score) == ("Half, then.", 0.5)
    assert second_looks.requests(*dm.of, "en") == []
    assert dm.history()[0].row.cause == "request"


def test_numbers_from_a_classmates_variant_are_flagged_and_cost_nothing_more(services):
    dm = Teaching(services, students=4, exercises=("cooling-fin",))
    for place in range(3):
        dm.answer(place, dm.key(place))
    dm.answer(3, dm.key(1))
    before = dm.marks()
    [flag] = gradebook.warnings(dm.marked())
    assert (flag.kind, flag.student.surname, flag.other.surname) == (
        "other_variant",
        "Surname3",
        "Surname1",
    )
    assert dm.marks() == before
