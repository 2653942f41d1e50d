"""Derivations on the site and on paper: typed, ticked, withheld, grouped and counted."""

import re

import pytest
from playwright.sync_api import expect

from grader.course.teaching import documents
from grader.marking.statistics import MisusedLaw, statistics
from tests.support.browser import PHONE, assert_accessible, sign_in, watched_page
from tests.support.derivations import NO_AREA, RIGHT, SAME_SLIP, WALL, WRONG_SIGN
from tests.support.papers import squeezed, text_of
from tests.support.site import School, serving
from tests.support.teaching import Teaching


def school_with(services, **options):
    return School(services, exercises=(("wall", WALL),), attempts=5, **options)


def ticks(html):
    return re.findall(r'data-step="(\w+)"', html)


@pytest.fixture
def school(services):
    return school_with(services)


def test_it_is_typed_on_a_phone_with_each_line_read_and_then_ticked(browser, school):
    with (
        serving(school.app) as live,
        watched_page(browser, live.url, viewport=PHONE, has_touch=True) as page,
    ):
        sign_in(page, school, school.student)
        page.goto(f"/work/exercises/{school.a.item_ids[0]}")
        card = page.locator("#q-a")
        box, lines = card.locator("textarea"), card.locator(".read-lines li")
        box.fill(NO_AREA)
        box.press("Enter")
        card.locator('[data-before="Φ"]').tap()
        page.keyboard.type(" = (")
        expect(box).to_have_value(f"{NO_AREA}\nΦ = (")
        expect(lines).to_have_count(4)
        expect(lines.last).to_have_class("unread current")
        expect(lines.first).to_be_hidden()
        assert ticks(card.inner_html()) == []

        box.fill(NO_AREA)
        expect(lines).to_have_count(3)
        expect(card.locator("[data-draft-state]")).to_contain_text("Draft saved")
        page.reload()
        expect(box).to_have_value(NO_AREA)
        box.press("Control+Enter")
        expect(card.locator(".verdict")).to_contain_text("Line 1")
        assert ticks(card.inner_html()) == ["false", "true", "follows"]
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
        assert_accessible(page)


def hand_in(school, text):
    """Post the page's form, as a browser without scripts does."""
    client, address = school.client(school.student), f"/work/exercises/{school.a.item_ids[0]}"
    action = re.search(r'<form[^>]*id="answers"[^>]*>', client.get(address).text)[0]
    form = {"question": "a", "answer.a": text.replace("\n", "\r\n")}
    client.post(re.search(r'action="([^"]+)"', action)[1], data=form)
    return client.get(address).text, client.get("/work/history").text


def test_without_scripts_a_long_one_is_marked_to_its_last_line(school):
    words = "We think about the wall, and then we think again about the wall and its faces. " * 2
    text = "\n".join([words] * 30 + [RIGHT])
    assert 4000 < len(text) < 6000
    for page in hand_in(school, text):
        assert ticks(page) == ["words"] * 30 + ["true", "words", "true", "true", "true"]


def test_an_exam_withholds_the_ticks(services):
    for page in hand_in(school_with(services, mode="exam"), WRONG_SIGN):
        assert ticks(page) == []
        assert "R = -e/(λ S)" in page


def test_cells_are_grouped_by_their_first_false_step_and_their_laws_are_counted(services, school):
    dm = Teaching(services, school.a)
    rows = (dm.row(place, text) for place, text in enumerate([WRONG_SIGN, SAME_SLIP, NO_AREA]))
    dm.upload(*rows, headers=("Surname", "First name", "Qa"))
    marks = dm.marked()
    first, second, third = (copy.answers[0] for copy in marks.copies)
    assert [one.verdict.first_false for one in (first, second, third)] == [1, 2, 1]
    assert first.shown.group == second.shown.group != third.shown.group
    assert statistics(marks).laws == (MisusedLaw("Fourier's law", 3, ("a",)),)

    teacher, base = school.client(school.teacher), f"/teach/assignments/{school.a.assignment_id}"
    assert "Fourier&#39;s law</b> · 3 students" in teacher.get(f"{base}/analysis").text
    assert teacher.get(f"{base}/review?pile=wrong").text.count("marked-lines") == 2
    assert squeezed("Laws misused most") in text_of(documents.hand_back(*dm.of, "report").data)
    copies = text_of(documents.hand_back(*dm.of, "copies").data)
    assert squeezed("follows from an earlier error") in copies
    sheets = text_of(documents.hand_out(*dm.of, "sheets").data)
    assert squeezed("heat flow, along the axis") in sheets
