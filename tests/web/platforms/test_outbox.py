"""Marks reach the platform once, when they are final, whatever fails on the way."""

import itertools
from datetime import timedelta

import pytest
from flask import request
from sqlalchemy import delete, event

from grader.course.db.tables import Absence, Extension
from grader.course.platforms import gradebooks, lti, outbox
from grader.course.student import coursework
from tests.support.drawn_forms import DrawnForm
from tests.support.tied_school import TiedSchool

# The wall has 6 points, so these earn 10 out of 20.
HALF = {"p": "1000 W", "r": "0.02 K/W"}


@pytest.fixture
def joined(tied):
    return tied.join_all()


def on_scores(reply):
    return lambda: reply() if request.path.endswith("/scores") else None


@pytest.mark.parametrize(
    ("database", "rules"), [("services", "canvas"), ("postgres_services", "moodle")]
)
def test_a_mark_is_there_only_while_it_is_final(request, platform, clock, database, rules):
    platform.reset(rules)
    school = TiedSchool(request.getfixturevalue(database), platform, mode="exam").tie().join_all()
    desk = school.desk()

    def seen():
        return school.drain().get("s0"), school.cell().state

    assert seen() == (None, "absent")
    desk.send(HALF | {"why": "No source."})
    assert seen() == (None, "withheld")
    school.set_terms(released_at=clock.now)
    assert seen() == (None, "provisional")
    assert platform.accepted == []
    desk.decide("why", score=0)
    assert seen() == (10, "sent")
    school.set_terms(released_at=None)
    assert seen() == (None, "withheld")
    school.set_terms(released_at=clock.now)
    assert seen() == (10, "sent")
    desk.change(scale=40)
    assert seen() == (10, "sent")
    assert platform.accepted[-1]["scoreGiven"] == 20
    desk.decide("why")
    assert seen() == (None, "provisional")
    desk.decide("why", score=1)
    assert seen() == (pytest.approx(13.33, abs=0.01), "sent")
    with school.services.transaction() as session:
        whose = {"assignment_id": school.a.assignment_id, "student_id": desk.student}
        session.add(Absence(**whose, ruling="excused", set_at=clock.now))
    assert seen() == (None, "excused")
    assert (len(platform.accepted), platform.submissions) == (7, 1)
    assert seen() == (None, "excused")
    assert len(platform.accepted) == 7


def test_a_mark_that_its_student_cannot_see_is_never_final(joined, clock):
    desk, later = joined.desk(), clock.now + timedelta(days=1)
    desk.send(HALF)
    whose = {"assignment_id": joined.a.assignment_id, "student_id": desk.student}
    for mode, published, opens_at, released_at, extended in itertools.product(
        ("practice", "homework", "exam"), (True, False), *[(None, later)] * 3
    ):
        joined.set_terms(mode=mode, published=published, opens_at=opens_at, released_at=released_at)
        with joined.services.transaction() as session:
            session.execute(delete(Extension))
            session.add_all([Extension(**whose, due_at=extended)] if extended else [])
        views = coursework.assignments(joined.services, desk.student, lang="en")
        shown = views[0].mark if views else None
        assert joined.cell().mark == (None if extended else shown)


def test_a_hand_in_does_not_touch_the_outbox(joined):
    statements = []
    for engine in (joined.services.engine, joined.services.direct):
        event.listen(engine, "before_cursor_execute", lambda *call: statements.append(call[2]))
    joined.desk().send(HALF)
    assert statements
    assert [one for one in statements if "delivery" in one or "activity" in one] == []


def test_a_platform_that_is_down_is_spared_and_then_gets_only_what_is_still_final(joined, clock):
    platform = joined.platform
    for rank in (0, 1):
        joined.desk(rank).send(HALF)
    platform.calls.clear()
    platform.before = lambda: ("", 503)
    assert (joined.drain(), joined.drain(), len(platform.calls)) == ({}, {}, 1)
    page = joined.client(joined.teacher).get(joined.marks_page).text
    assert page.count("down or busy (HTTP 503). It will be tried again.") == 2
    joined.desk(0).send({"r": "5 K/W"})
    joined.desk(1).send({"why": "No source."})
    platform.before = lambda: None
    clock.advance(minutes=1)
    while outbox.send_next(joined.services):  # No sweep has seen those two answers.
        pass
    assert [score.get("scoreGiven") for score in platform.accepted] == [6.67, None]


@pytest.mark.parametrize("rules", ["moodle", "canvas"])
def test_a_lost_reply_doubles_nothing(services, platform, clock, rules):
    platform.reset(rules)
    school = TiedSchool(services, platform).tie().join_all()
    school.desk().send(HALF)
    platform.after = on_scores(lambda: ("", 504))
    assert (school.drain(), school.cell().state) == ({"s0": 10}, "pending")
    platform.after = lambda: None
    clock.advance(minutes=1)
    assert (school.drain(), school.cell().state) == ({"s0": 10}, "sent")
    assert len({score["timestamp"] for score in platform.accepted}) == platform.submissions == 1


def test_a_mark_that_changes_on_its_way_is_sent_after_it(joined, monkeypatch):
    send = lti.Connection.send

    def overtaken(*arguments):
        monkeypatch.undo()
        joined.desk().send({"r": "5 K/W"})
        outbox.sweep(joined.services)
        assert not outbox.send_next(joined.services)
        send(*arguments)

    joined.desk().send(HALF)
    monkeypatch.setattr(lti.Connection, "send", overtaken)
    assert joined.drain() == {"s0": 6.67}
    assert [score["scoreGiven"] for score in joined.platform.accepted] == [10, 6.67]


def test_refusals_are_shown_and_wait_for_the_teacher(joined, clock):
    platform = joined.platform
    for rank in (0, 1):
        joined.desk(rank).send(HALF)
    platform.grades["link0", "s0"] = 15
    platform.stamps["link0", "s0"] = clock.now + timedelta(seconds=5)
    student = platform.people.pop("s1")
    joined.drain()
    clock.advance(hours=1)
    assert joined.drain() == {"s0": 15}
    assert [joined.cell(rank).problem.code for rank in (0, 1)] == ["newer", "not_taken"]
    assert (
        gradebooks.count_problems(joined.services, joined.a.class_id, joined.a.assignment_id) == 2
    )

    client = joined.client(joined.teacher)
    client.post("/language", data={"lang": "fr"})
    page = client.get(joined.marks_page)
    assert "une note plus récente" in page.text
    assert "envoyé pour\u00a0: Given2 Surname2" in page.text
    platform.people["s1"] = student
    platform.use_key("tool")  # The token that we hold is no longer good.
    form = DrawnForm.all_on(client, page, "/platform")[0]
    for _ in range(2):
        form.send()
        assert (joined.drain(), len(platform.accepted)) == ({"s0": 10, "s1": 10}, 2)


def test_a_page_in_place_of_a_receipt_is_not_taken_for_one(joined):
    joined.desk().send(HALF)
    joined.platform.before = on_scores(lambda: "<h1>Please sign in</h1>")
    joined.drain()
    assert (joined.cell().state, joined.cell().problem.code) == ("failed", "unreadable")
