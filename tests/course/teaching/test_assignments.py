"""Terms, exercises, extensions, and what awaits the teacher."""

from dataclasses import replace
from datetime import timedelta

import pytest

from grader.course.errors import NotFound, Refused
from grader.course.student import coursework, review_requests
from grader.course.teaching import assignments, items, library, overview, todo
from grader.course.teaching.assignments import AssignmentSettings
from grader.course.teaching.fields import BadField
from grader.marking.policy import Policy
from tests.support.school import Clock, make_school
from tests.support.teaching import FAULTY, NOMINAL, Teaching, sqlite_only

NOW, HOUR = Clock().now, timedelta(hours=1)


def change(dm, **changes):
    stored = assignments.terms_of(overview.of_assignment(*dm.of)[0].assignment)
    assignments.change(*dm.of, replace(stored, **changes))


@pytest.mark.parametrize(
    ("field", "terms"),
    [
        ("title", {"title": " "}),
        ("title", {"title": "x" * 121}),
        ("scale", {"scale": 0}),
        ("scale", {"scale": float("nan")}),
        ("attempts", {"attempts": 0}),
        ("late_penalty", {"late_penalty": 1.5}),
        ("due_at", {"opens_at": NOW, "due_at": NOW}),
        ("closes_at", {"due_at": NOW, "accept_late": True, "closes_at": NOW - HOUR}),
    ],
)
def test_unsound_terms_name_their_field(services, field, terms):
    made = make_school(services, students=0)
    with pytest.raises(BadField) as refusal:
        assignments.create(
            services, made.teacher_id, made.class_id, AssignmentSettings(**{"title": "A"} | terms)
        )
    assert refusal.value.field == field


def test_students_see_an_assignment_only_once_it_has_exercises_and_is_published(dm):
    new = (
        *dm.teacher,
        assignments.create(*dm.teacher, dm.made.class_id, AssignmentSettings("New")),
    )
    with pytest.raises(Refused, match="Add an exercise"):
        assignments.set_published(*new, published=True)
    first = items.add(*new, "plane-wall")
    second = items.add(*new, f"own:{library.save(*dm.teacher, None, FAULTY, 'en')}")
    with pytest.raises(Refused, match="already"):
        items.add(*new, "plane-wall")
    with pytest.raises(NotFound):
        items.add(*new, "../conduction/plane-wall")
    items.move(*dm.teacher, second, up=True)
    assert len(coursework.assignments(dm.sv, dm.ids[0])) == 1

    assignments.set_published(*new, published=True)
    seen = coursework.assignment(dm.sv, dm.ids[0], new[2])
    assert [item.id for item in seen.items] == [second, first]


def test_an_exercise_that_has_answers_cannot_be_removed(dm):
    other = items.add(*dm.of, "cooling-fin")
    dm.answer(0, {"1": "e/("})
    with pytest.raises(Refused, match="Drop its questions"):
        items.remove(*dm.teacher, dm.item_id)
    items.remove(*dm.teacher, other)
    assert len(overview.of_assignment(*dm.of)[0].items) == 1


def test_a_new_policy_or_scale_moves_marks_and_the_history_says_who_did_it(dm, clock):
    dm.answer(0, dm.key(0) | {"3": dm.key(0)["3"].split()[0]})
    assert dm.marks()[0] == 16.67
    clock.advance(hours=1)
    change(dm, policy=Policy(unit_missing=0.25))
    change(dm, scale=100)
    assert dm.marks()[0] == 75
    assert [(c.row.cause, c.row.old_score, c.row.new_score) for c in dm.history()] == [
        ("weights", 15, 75),
        ("terms", 0.5, 0.25),
    ]
    assert {(c.teacher, c.row.changed_at) for c in dm.history()} == {("Test Teacher", clock.now)}


@sqlite_only
def test_the_points_of_an_exercise_weigh_on_the_mark(dm):
    dm.answer(0, dm.key(0))
    other = items.add(*dm.of, f"own:{library.save(*dm.teacher, None, FAULTY, 'en')}")
    items.set_points(*dm.teacher, other, 9)
    assert [(c.row.old_score, c.row.new_score) for c in dm.history()] == [(10, 5), (20, 10)]


def test_an_extension_lifts_the_late_penalty_for_one_student_until_taken_back(dm, clock):
    change(dm, due_at=NOW + HOUR, accept_late=True, late_penalty=0.25)
    clock.advance(hours=2)
    for place in (0, 1):
        dm.answer(place, dm.key(place))
    assert "25% is taken off" in dm.marked().copies[0].answers[0].reason.say("en")
    assignments.extend(*dm.of, dm.ids[0], NOW + 3 * HOUR)
    assert dm.marks() == [20, 15, None]
    assert [(student.id, at) for student, at in assignments.extensions(*dm.of)] == [
        (dm.ids[0], NOW + 3 * HOUR)
    ]
    assignments.extend(*dm.of, dm.ids[0], None)
    assert dm.marks() == [15, 15, None]
    with pytest.raises(BadField, match="after the deadline"):
        assignments.extend(*dm.of, dm.ids[0], NOW)
    with pytest.raises(NotFound):
        assignments.extend(*dm.of, make_school(dm.sv).student_ids[0], NOW + 3 * HOUR)


def test_work_that_students_have_opened_cannot_become_practice(services):
    dm = Teaching(services, mode="exam")
    dm.key(0)
    with pytest.raises(BadField, match="shows the solutions"):
        change(dm, mode="practice")


@sqlite_only
def test_an_exam_shows_its_marks_only_while_released(any_services):
    dm = Teaching(any_services, mode="exam")
    dm.answer(0, dm.key(0))
    for released, mark in [(True, 20), (False, None)]:
        assignments.set_released(*dm.of, released=released)
        assert coursework.assignment(dm.sv, dm.ids[0], dm.made.assignment_id).mark == mark


def test_a_copy_of_an_assignment_is_a_draft_with_other_variants(dm):
    change(dm, due_at=NOW + HOUR, attempts=2)
    copy_id = assignments.duplicate(*dm.of, dm.made.class_id)
    old, (new, standing) = (
        overview.of_assignment(*dm.of)[0],
        overview.of_assignment(*dm.teacher, copy_id),
    )
    assert (standing.stage, new.assignment.due_at, new.assignment.attempts) == ("draft", None, 2)
    assert new.marking.slots == old.marking.slots
    assert new.assignment.secret != old.assignment.secret
    with pytest.raises(NotFound):
        assignments.duplicate(*dm.of, make_school(dm.sv).class_id)


def test_the_home_page_lists_what_only_the_teacher_can_move_on(dm, clock):
    def tasks():
        return [(task.kind, task.size) for task in todo.tasks(*dm.teacher)]

    change(dm, due_at=NOW + HOUR)
    dm.answer(0, dm.key(0))
    assert tasks() == []
    clock.advance(hours=2)
    assert tasks() == [("release", 1)]
    dm.upload(dm.row(1, "e/(", "?!", ""), ["Nobody", "Known", *NOMINAL], data="file")
    review_requests.ask(dm.sv, dm.ids[0], dm.item_id, "1", "Why?")
    assert tasks() == [("requests", 1), ("review", 2), ("uploads", 1)]
    assert todo.tasks(dm.sv, make_school(dm.sv).teacher_id) == []
