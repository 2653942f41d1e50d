"""What a student may see and do in practice, homework and an exam."""

from datetime import timedelta

import pytest

from grader.course.assignments.specs import store_spec
from grader.course.db.tables import Extension, Item
from grader.course.errors import Forbidden, NotFound, Refused
from grader.course.student import coursework, drafts, practice, receipts, review_requests
from grader.course.student.exercise_view import open_exercise
from tests.support.wall import WALL, Desk, wall_school


def test_each_student_has_their_own_data_for_good(any_services):
    school = wall_school(any_services, students=4, secret="fixed")
    desks = [Desk(any_services, school, rank) for rank in range(4)]
    before = [desk.sheet().variant.data for desk in desks]
    assert len({data["Q"] for data in before}) > 1
    with any_services.transaction() as session:
        mended = store_spec(session, WALL.replace("from 100 to 9000", "from 200 to 900"), "wall")
    desks[0].change(Item, spec_id=mended)
    assert [desk.sheet().variant.data for desk in desks] == before


def test_work_is_hidden_until_it_is_published_and_open(services, clock):
    desk = Desk(services, published=False, opens_at=clock.now + timedelta(1), instructions="Hint")
    assert coursework.assignments(services, desk.student) == []
    with pytest.raises(NotFound):
        desk.sheet()
    desk.change(published=True)
    [view] = coursework.assignments(services, desk.student)
    assert (view.phase, view.items, view.instructions) == ("upcoming", [], "")
    with pytest.raises(NotFound):
        desk.sheet()
    clock.advance(days=1)
    assert desk.sheet().can_submit


def test_another_classs_work_does_not_exist(services):
    desk, other = Desk(services), wall_school(services)
    with pytest.raises(NotFound):
        open_exercise(services, desk.student, other.item_ids[0])
    with pytest.raises(NotFound):
        coursework.assignment(services, desk.student, other.assignment_id)


def test_homework_gives_verdicts_at_once_and_the_solution_on_release(any_services, clock):
    desk = Desk(any_services)
    assert desk.sheet().assignment.mark is None
    desk.answer("1 kW")
    sheet = desk.sheet()
    assert (sheet.assignment.mark, sheet.assignment.answered) == (6.67, 1)
    assert (sheet.show_solution, desk.question().mark.points) == (False, 2)
    for use_case in (practice.reveal_solution, practice.fresh_variant):
        with pytest.raises(Forbidden):
            use_case(any_services, desk.student, desk.variant)
    desk.change(released_at=clock.now)
    assert (desk.sheet().show_solution, desk.sheet().can_submit) == (True, False)


def test_an_exam_withholds_everything_but_what_cannot_be_read(any_services, clock):
    desk = Desk(any_services, mode="exam")
    assert desk.answer("1 kW/(").verdict.code == "syntax"
    right = desk.answer("1 kW")
    assert right.verdict is None
    assert desk.send({"p": "1 kW"})[0].verdict is None
    assert receipts.history(any_services, desk.student)[0].receipt.verdict is None
    view = desk.sheet().assignment
    assert (view.mark, view.items[0].earned, desk.question().mark) == (None, None, None)
    with pytest.raises(Refused):
        review_requests.ask(any_services, desk.student, desk.item, "p", "Is it right?")
    desk.change(released_at=clock.now)
    assert desk.receipt(right.id).verdict.status == "correct"
    assert desk.sheet().assignment.mark == 6.67


def test_release_shows_nothing_to_a_student_whose_extension_runs(services, clock):
    desk = Desk(services, mode="exam", due_at=clock.now, released_at=clock.now, accept_late=True)
    with services.transaction() as session:
        mine = {"assignment_id": desk.school.assignment_id, "student_id": desk.student}
        session.add(Extension(**mine, due_at=clock.now + timedelta(1)))
    assert desk.answer("1 kW").verdict is None
    assert not desk.sheet().show_solution
    clock.advance(days=2)
    assert (desk.sheet().show_solution, desk.sheet().can_submit) == (True, False)


def test_practice_gives_the_solution_and_new_data_on_demand(any_services):
    desk = Desk(any_services, mode="practice", attempts=1, secret="fixed")
    assert [desk.answer(text).outcome for text in ("7 W", "1 kW")] == ["counted", "counted"]
    practice.reveal_solution(any_services, desk.student, desk.variant)
    old = desk.sheet()
    for _ in range(2):
        practice.fresh_variant(any_services, desk.student, old.variant_id)
    new = desk.sheet()
    assert (old.show_solution, new.show_solution) == (True, False)
    assert new.variant.data != old.variant.data
    assert (new.variant_id, desk.scores()) == (old.variant_id + 1, {})
    assert len(receipts.history(any_services, desk.student)) == 2


def test_the_box_holds_the_latest_text(any_services, clock):
    desk = Desk(any_services)
    for text in ("1 k", "7 W"):
        drafts.save_drafts(any_services, desk.student, desk.variant, {"p": text})
    assert (desk.question().draft, desk.question().history) == ("7 W", [])
    clock.advance(seconds=1)
    desk.answer("8 W")
    assert desk.question().draft == "8 W"


def test_a_preview_does_not_tell_right_from_wrong(services):
    desk = Desk(services)
    right, wrong, broken = (
        drafts.preview(services, desk.student, desk.variant, "p", text, "en")
        for text in ("1 kW", "7 kW", "7 kW/(")
    )
    assert right.read_as.replace("1", "7") == wrong.read_as
    assert (right.problem, wrong.problem, bool(broken.problem)) == ("", "", True)


def test_asking_again_adds_a_message_and_a_double_click_does_not(any_services):
    desk = Desk(any_services)
    desk.answer("7 W")
    for message in ("Please", "Please", "Please look"):
        review_requests.ask(any_services, desk.student, desk.item, "p", message)
    assert [relook.message for relook in desk.question().relooks] == ["Please", "Please look"]
