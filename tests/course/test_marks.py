import random
from contextlib import contextmanager

import pytest
from sqlalchemy import event, func, select

from grader.course.assignments.specs import store_spec
from grader.course.db.tables import Base, Item, MarkChange, Submission
from grader.course.grading import live, totals
from grader.course.grading.stored_work import TotalRow
from grader.course.runtime.services import NoQueue
from grader.course.student import coursework
from grader.course.teaching import privacy
from tests.support.school import would_move
from tests.support.wall import WALL, Desk, wall_school


def mended(sv, old, new):
    with sv.transaction() as session:
        return store_spec(session, WALL.replace(old, new), "wall")


@pytest.mark.parametrize(("rule", "score"), [("first", 0.5), ("best", 1), ("last", 0)])
def test_the_policy_says_which_answer_counts(services, rule, score):
    desk = Desk(services, policy={"resubmissions": rule})
    for text in ("W/(", "1000", "1 kW", "7 W"):
        desk.answer(text)
    assert desk.scores() == {"p": score}


@pytest.mark.parametrize(
    ("steps", "expected"),
    [
        ([("r", "0.05 K/W"), ("p", "400 W")], {"r": 0, "p": 0.5}),
        ([("p", "400 W"), ("r", "0.05 K/W")], {"r": 0, "p": 0.5}),
        ([("r", "0.05 K/W"), ("p", "400 W"), ("r", "0.02 K/W")], {"r": 1, "p": 0.5}),
        ([("r", "0.05 K/W"), ("r", "0.02 K/W"), ("p", "400 W")], {"r": 1, "p": 0}),
        ([("r", "0.05 K/W"), ("p", "1 kW")], {"r": 0, "p": 1}),
        ([("f", "2e/(lambda S)"), ("r", "0.04 K/W")], {"f": 0, "r": 0.5}),
    ],
)
def test_errors_are_carried_whatever_the_order_of_answering(services, steps, expected):
    desk = Desk(services)
    for question, text in steps:
        desk.answer(text, question)
    assert desk.scores() == expected
    assert desk.change() == []


def test_prose_waits_for_the_teacher(any_services):
    desk = Desk(any_services, attempts=2)
    receipt = desk.answer("Nothing makes heat.", "why")
    assert (receipt.outcome, desk.question("why").mark.waiting) == ("counted", True)
    desk.decide("why", receipt.id, score=0.75, comment="And none is stored.")
    mark = desk.question("why").mark
    assert (mark.score, desk.receipt(receipt.id).verdict.status, mark.waiting) == (
        0.75,
        "partial",
        False,
    )
    assert mark.comment == "And none is stored."
    desk.answer("No heat is made or stored.", "why")
    mark = desk.question("why").mark
    assert (mark.score, mark.waiting, mark.comment) == (0.75, True, "And none is stored.")


def test_the_teachers_reading_is_marked_and_costs_no_attempt(any_services):
    desk = Desk(any_services, attempts=1)
    receipt = desk.answer("a thousand watts")
    [[before]] = any_services.fetch(select(Submission.verdict))
    desk.decide("p", receipt.id, read_as="1000 W")
    assert (desk.scores(), desk.question().attempts_left) == ({"p": 1}, 1)
    assert desk.receipt(receipt.id).answer == "a thousand watts"
    assert any_services.fetch(select(Submission.verdict))[0][0]["group"] == before["group"]


def test_scoring_an_unreadable_answer_cannot_take_away_an_earlier_mark(services):
    desk = Desk(services)
    desk.answer("1000")
    unreadable = desk.answer("no idea")
    assert desk.question().mark.waiting
    desk.decide("p", unreadable.id, score=0)
    assert (desk.scores(), desk.question().mark.waiting) == ({"p": 0.5}, False)


def test_a_score_for_an_answer_gives_way_to_a_later_one_unless_that_is_the_same(services):
    desk = Desk(services)
    desk.decide("p", desk.answer("7 W").id, score=0.25)
    assert desk.scores() == {"p": 0.25}
    desk.answer("1 kW")
    assert desk.scores() == {"p": 1}
    desk.decide("p", score=0.5)
    desk.answer("P = 1 kW")
    assert desk.scores() == {"p": 0.5}


def test_a_student_who_opened_nothing_can_be_given_a_score(any_services):
    desk = Desk(any_services)
    desk.decide("p", score=1)
    assert desk.scores() == {"p": 1}


def test_a_regrade_keeps_decisions_and_moves_what_its_dry_run_said(any_services):
    sv = any_services
    school = wall_school(sv, students=2)
    plain, decided = Desk(sv, school), Desk(sv, school, rank=1)
    plain.answer("2 kW")
    decided.answer("2 kW")
    decided.decide("p", score=0.25)
    spec = mended(sv, "P = D/R", "P = 2*D/R")
    with sv.transaction() as session:
        foreseen = would_move(session, school.assignment_id, specs={plain.item: spec})
    assert plain.scores() == {"p": 0}
    assert plain.change(Item, spec_id=spec) == foreseen
    assert [(move.student_id, move.old, move.new) for move in foreseen] == [(plain.student, 0, 1)]
    assert (plain.scores(), decided.scores()) == ({"p": 1}, {"p": 0.25})


def test_every_change_of_a_mark_is_recorded(any_services, clock):
    desk = Desk(any_services)
    for text in ("7 W", "8 W", "1000"):
        desk.answer(text)
    desk.decide("p", score=1)
    desk.change(Item, dropped=["p"])
    columns = (MarkChange.old_score, MarkChange.new_score, MarkChange.cause, MarkChange.teacher_id)
    teacher = desk.school.teacher_id
    assert any_services.fetch(select(*columns).order_by(MarkChange.id)) == [
        (None, 0, "answer", None),
        (0, 0.5, "answer", None),
        (0.5, 1, "decision", teacher),
        (1, None, "regrade", teacher),
    ]


def test_a_question_that_leaves_the_spec_keeps_its_answers(services):
    desk = Desk(services)
    receipt = desk.answer("Nothing makes heat.", "why")
    desk.change(Item, spec_id=mended(services, "id: why", "id: how"), dropped=["why"])
    assert (desk.scores(), desk.receipt(receipt.id).answer) == ({}, "Nothing makes heat.")


def test_uploads_ignore_attempts_and_deadlines_and_replace_what_came_before(any_services, clock):
    terms = {"attempts": 1, "late_penalty": 0.5, "policy": {"resubmissions": "best"}}
    desk = Desk(any_services, due_at=clock.now, **terms)
    desk.send({"p": "1 kW", "f": "e/(lambda*S)"})
    clock.advance(days=1)
    desk.upload(1, ("p", "400 W"), ("p", "7 W"), ("r", "0.05 K/W"), ("f", ""), ("t", "1/3", "date"))
    assert desk.scores() == {"f": 1, "r": 0, "p": 0.5, "t": 0}
    assert desk.question("t").mark.waiting
    desk.upload(1)
    assert desk.scores() == {"f": 1, "p": 1}


def test_absent_is_not_zero(any_services):
    school = wall_school(any_services, students=3, scale=10)
    good, bad = Desk(any_services, school), Desk(any_services, school, rank=1)
    good.send({"p": "1 kW", "why": "No source."})
    bad.answer("7 W")
    good.change(Item, points=8, dropped=["f", "t"])
    with any_services.transaction() as session:
        assert totals.totals(session, school.assignment_id) == {
            good.student: TotalRow(mark=5, waiting=1, earned=None),
            bad.student: TotalRow(mark=0, waiting=0, earned=None),
        }


@pytest.mark.parametrize("rule", ["first", "best", "last"])
def test_marking_one_by_one_in_a_batch_or_again_gives_the_same_marks(services, rule):
    texts = {
        "f": ["e/(lambda*S)", "2e/(lambda*S)", "e/("],
        "r": ["0.02 K/W", "0.04 K/W", "0.05 K/W", "0.02", "?"],
        "p": ["1 kW", "500 W", "400 W", "400", "?"],
    }
    school = wall_school(services, students=12, policy={"resubmissions": rule})
    desks = [Desk(services, school, rank) for rank in range(12)]
    for rank, desk in enumerate(desks):
        if rank == 6:
            services.queue = NoQueue()
        dice = random.Random(rank % 6)
        for question in dice.choices(list(texts), k=10):
            desk.send({question: dice.choice(texts[question])})
    live.mark_next(services)
    assert [desk.scores() for desk in desks[:6]] == [desk.scores() for desk in desks[6:]]
    assert desks[0].change() == []


@contextmanager
def statements(sv):
    seen = []

    def note(*arguments):
        seen.append(arguments[2])

    for engine in (sv.engine, sv.direct):
        event.listen(engine, "before_cursor_execute", note)
    yield seen
    for engine in (sv.engine, sv.direct):
        event.remove(engine, "before_cursor_execute", note)


def test_the_number_of_statements_does_not_grow_with_the_class(any_services):
    sv, counts = any_services, []
    sv.queue = NoQueue()
    for size in (2, 12):
        school = wall_school(sv, students=size)
        desks = [Desk(sv, school, rank) for rank in range(size)]
        for desk in desks:
            desk.send({"r": "0.02", "p": "1 kW"})
        with statements(sv) as seen:
            live.mark_next(sv)
            desks[0].change(policy={"unit_missing": 0.25})
            coursework.assignments(sv, desks[0].student)
            desks[0].sheet()
            with sv.transaction() as session:
                assert len(totals.totals(session, school.assignment_id)) == size
        counts.append(len(seen))
    assert counts[0] == counts[1]


def test_erasing_a_student_leaves_nothing_of_theirs(any_services):
    desk = Desk(any_services)
    desk.decide("p", desk.answer("7 W").id, score=1)
    desk.decide("r", score=1, comment="Seen on paper.")
    privacy.erase(any_services, desk.school.teacher_id, desk.student)
    left = {
        name
        for name, table in Base.metadata.tables.items()
        if any_services.fetch(select(func.count()).select_from(table))[0][0]
    }
    assert left == {"teacher", "classroom", "class_teacher", "assignment", "item", "spec"}
