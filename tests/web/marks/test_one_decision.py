"""One decision is enough for a question, and the page says all that came of it."""

import pytest

from grader.files.writing.words import decimal
from grader.paper.reading.proposal import Proposal
from tests.support.across import assert_sound, marked
from tests.support.drawn_forms import DrawnForm
from tests.support.pictures import add_picture
from tests.support.site import School
from tests.support.teaching import MENDED, Teaching
from web.formats import number


@pytest.fixture
def school(services):
    return School(services, exercises=[("runner", MENDED)])


@pytest.fixture
def dm(school):
    dm = Teaching(school.services, school.a)
    dm.client, dm.teach = school.client(school.teacher), f"/teach/assignments/{dm.of[2]}"
    return dm


def photo_and_empty_box(dm):
    whose, place = (dm.sv, dm.made.assignment_id, dm.ids[0]), (dm.item_id, "3")
    add_picture(*whose, number=1, boxes={place: Proposal()})
    add_picture(*whose, about=[place], photo=True)
    return whose


def on_the_copy(dm):
    return DrawnForm(dm.client, f"{dm.teach}/students/{dm.ids[0]}", str(dm.ids[0]), points="0.5")


def in_the_grid(dm):
    return DrawnForm(dm.client, f"{dm.teach}/by-hand", "by-hand", **{f"{dm.ids[0]}:runner.3": ".5"})


@pytest.mark.parametrize("form", [on_the_copy, in_the_grid])
def test_points_for_a_photo_settle_the_empty_box_too(dm, form):
    photo_and_empty_box(dm)
    assert form(dm).send().status_code == 303
    assert (marked(dm, 0, "3").score, marked(dm, 0, "3").pending) == (0.5, False)
    assert_sound(dm)


def test_an_extra_page_that_the_copy_did_not_show_is_not_settled(dm):
    whose = photo_and_empty_box(dm)
    form = on_the_copy(dm)
    add_picture(*whose)
    form.send()
    assert marked(dm, 0, "3").pending


def test_undoing_a_groups_decision_says_that_its_comment_stays(dm):
    for place in (0, 1):
        dm.answer(place, {"3": "It varies."})
    DrawnForm(dm.client, f"{dm.teach}/review", "review", points="1", comment="Well seen").send()
    undo = DrawnForm(dm.client, f"{dm.teach}/review?pile=settled", "review", undo="1")
    assert "The comment stays: “Well seen”" in undo.send(follow_redirects=True).text
    assert (marked(dm, 0, "3").pending, marked(dm, 0, "3").comment) == (True, "Well seen")


def test_a_half_is_rounded_up_on_pages_and_on_paper(school):
    shown = {1.125: "1.13", 10.125: "10.13", 1.005: "1.01", 0.625: "0.63", 2.994: "2.99"}
    with school.app.test_request_context(headers={"Accept-Language": "en"}):
        assert {points: number(points) for points in shown} == shown
    assert {points: decimal(points, "en") for points in shown} == shown
