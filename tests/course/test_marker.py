"""Leases, tries and races, one step at a time. tests/failures has them with real processes."""

import pytest
from sqlalchemy import select, update

from grader.course.admin import health
from grader.course.admin.sweep import sweep
from grader.course.assignments.specs import store_spec
from grader.course.db.tables import Assignment, Item, Mark, MarkChange
from grader.course.grading import live, remark, updates
from grader.course.runtime.services import NoQueue
from tests.support.school import ImmediateQueue
from tests.support.wall import WALL, Desk, wall_school


@pytest.fixture
def sv(any_services):
    any_services.queue = NoQueue()
    return any_services


def test_an_answer_is_held_until_its_lease_ends_and_then_counted_once(sv, clock):
    desk = Desk(sv, attempts=2)
    receipt = desk.answer("1 kW")
    stalled = live.claim(sv)
    assert (live.claim(sv), live.is_waiting(sv)) == ([], False)
    clock.advance(seconds=30)
    sv.queue = ImmediateQueue(sv)
    sweep(sv)
    assert desk.receipt(receipt.id).state == "marked"
    live.mark_claimed(sv, stalled)
    assert (desk.question().attempts_left, len(sv.fetch(select(MarkChange.id)))) == (1, 1)


def test_an_answer_that_came_while_its_copy_was_held_is_marked_next(sv, monkeypatch):
    desk = Desk(sv)
    desk.answer("7 W")

    def interrupted(*arguments, **options):
        monkeypatch.undo()
        desk.answer("1 kW")
        assert live.claim(sv) == []
        return updates.update_of(*arguments, **options)

    monkeypatch.setattr(live, "update_of", interrupted)
    ImmediateQueue(sv).wake("live")
    assert desk.scores() == {"p": 1}


def test_a_regrade_in_the_middle_of_marking_is_not_overwritten(sv, monkeypatch):
    desk = Desk(sv)
    desk.answer("2 kW")
    with sv.transaction() as session:
        mended = store_spec(session, WALL.replace("P = D/R", "P = 2*D/R"), "wall")

    def interrupted(*arguments, **options):
        monkeypatch.undo()
        desk.change(Item, spec_id=mended)
        return updates.update_of(*arguments, **options)

    monkeypatch.setattr(live, "update_of", interrupted)
    live.mark_next(sv)
    assert desk.scores() == {"p": 1}


def test_an_answer_marked_in_the_middle_of_a_regrade_is_not_overwritten(sv, monkeypatch):
    desk = Desk(sv)
    desk.answer("1000")
    live.mark_next(sv)
    sv.write(update(Assignment).values(policy={"unit_missing": 0.25}), {})

    def interrupted(*arguments, **options):
        monkeypatch.undo()
        desk.answer("1 kW")
        live.mark_next(sv)
        return updates.update_of(*arguments, **options)

    monkeypatch.setattr(remark, "update_of", interrupted)
    desk.change()
    assert desk.scores() == {"p": 1}
    assert [receipt.verdict.score for receipt in desk.question().history] == [1, 0.25]


def test_a_copy_that_always_crashes_goes_to_the_teacher_and_holds_up_no_other(sv, monkeypatch):
    school = wall_school(sv, students=2, attempts=2)
    unlucky, other = Desk(sv, school), Desk(sv, school, rank=1)
    unlucky.answer("1000")
    live.mark_next(sv)
    receipt, tries = unlucky.answer("1 kW"), []
    other.answer("1 kW")

    def crashing(copy, item, **options):
        if copy.row.student_id == unlucky.student:
            tries.append(copy)
            raise MemoryError
        return updates.update_of(copy, item, **options)

    monkeypatch.setattr(live, "update_of", crashing)
    ImmediateQueue(sv).wake("live")
    assert (len(tries), other.scores()) == (live.MAX_TRIES, {"p": 1})
    assert (unlucky.receipt(receipt.id).state, unlucky.question().attempts_left) == ("failed", 1)
    queue = select(Mark.submission_id, Mark.score).where(Mark.needs_teacher)
    assert sv.fetch(queue) == [(receipt.id, 0.5)]
    assert (unlucky.change(), sv.fetch(queue)) == ([], [(receipt.id, 0.5)])
    assert health.figures(sv).faults == 1
    unlucky.decide("p", receipt.id, score=1)
    assert (unlucky.scores(), sv.fetch(queue)) == ({"p": 1}, [])


def test_the_figures_tell_the_age_of_the_queue_and_the_time_to_a_verdict(sv, clock):
    desk = Desk(sv)
    desk.answer("7 W")
    clock.advance(seconds=2)
    live.mark_next(sv)
    desk.answer("1 kW")
    clock.advance(seconds=5)
    assert health.figures(sv) == health.Figures(2, 1, 5.0, [2.0], 0, 0, 0)
    assert health.readiness(sv) == {"database": True, "schema": True}


def test_a_suspect_answer_is_claimed_alone_whatever_the_planner_believes(sv, clock):
    school = wall_school(sv, students=8)
    first, *others = (Desk(sv, school, rank) for rank in range(8))
    first.answer("1 kW")
    with sv.writing() as connection:
        connection.exec_driver_sql("ANALYZE")  # It now believes that there is one answer.
    for desk in others:
        desk.answer("1 kW")
    assert len(live.claim(sv)) == 8
    clock.advance(seconds=30)
    assert [len(live.claim(sv)) for _ in range(9)] == [1] * 8 + [0]
