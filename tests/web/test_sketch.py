"""Sketches on the site: drawn in Chromium, typed without scripts, and shown to the teacher."""

import base64
import math
import re

import pytest
from playwright.sync_api import expect
from sqlalchemy import select

from grader.course.db.tables import Draft
from grader.course.teaching import documents
from grader.exercise.display.plot_axes import BOTTOM, LEFT, REFERENCE_COLOUR, RIGHT, TOP, WIDTH
from grader.notation.points import read_strokes
from tests.support.browser import PHONE, assert_accessible, open_exercise, watched_page
from tests.support.papers import squeezed, text_of
from tests.support.site import School, serving
from tests.support.teaching import Teaching

SPEC = """
title: Tea
language: en
statement: A cup cools from `T_0` in a room at `T_a`, with a time constant `tau`.
data: {T_0: 80 °C, T_a: 20 °C, tau: 2 min}
variables: {t: s}
questions:
  - prompt: Sketch its temperature.
    sketch: {x: t, to: 10 min, x_in: min, y: T_a + (T_0 - T_a)*exp(-t/tau), y_name: T, in: °C}
"""
RIGHT_POINTS = "0 80; 1 56; 2 42; 4 28; 7 22; 10 20"
TO_ZERO = "0 80; 1 50; 2 32; 4 15; 7 7; 10 5"


@pytest.fixture
def school(services):
    return School(services, exercises=(("tea", SPEC),), attempts=5)


def on_screen(page, t, temperature):
    """Return where a point of the axes is in the window."""
    board = page.locator("[role=application]")
    board.scroll_into_view_if_needed()
    low, high = page.evaluate("JSON.parse(document.querySelector('.sketch').dataset.sketch).y")
    box = board.bounding_box()
    x, y = (
        LEFT + t / 10 * (RIGHT - LEFT),
        BOTTOM - (temperature - low) / (high - low) * (BOTTOM - TOP),
    )
    return box["x"] + x * box["width"] / WIDTH, box["y"] + y * box["width"] / WIDTH


def drag(page, points):
    first, *rest = (on_screen(page, *point) for point in points)
    page.mouse.move(*first)
    page.mouse.down()
    for place in rest:
        page.mouse.move(*place)
    page.mouse.up()


def hand_in(page, state):
    page.locator("button[name=question]").click()
    expect(page.locator(".verdict")).to_have_attribute("data-state", state)


def test_it_is_drawn_mended_undone_and_kept_as_a_draft(browser, school):
    with serving(school.app) as live, watched_page(browser, live.url) as page:
        open_exercise(page, school)
        box = page.locator("textarea")
        drag(page, read_strokes(TO_ZERO)[0])
        hand_in(page, "partial")
        expect(page.locator(".verdict")).to_contain_text("does not tend to the right limit")
        assert_accessible(page)

        drag(page, [(t, 20 + 60 * math.exp(-t / 2)) for t in (10, 7, 5, 4, 3, 2, 1, 0.5)])
        mended = box.input_value()
        assert len(read_strokes(mended)) == 2
        page.get_by_role("button", name="Clear").click()
        expect(box).to_have_value("")
        page.get_by_role("button", name="Undo").click()
        expect(page.locator("[data-draft-state]")).to_contain_text("Draft saved")
        page.reload()
        expect(box).to_have_value(mended)
        expect(page.locator(".sketch-curve")).to_have_attribute("d", re.compile("^M.+M"))
        hand_in(page, "correct")


def test_a_finger_or_the_keyboard_is_enough_in_french_on_a_phone(browser, school):
    phone = {"viewport": PHONE, "has_touch": True}
    with serving(school.app) as live, watched_page(browser, live.url, **phone) as page:
        open_exercise(page, school)
        page.get_by_role("button", name="Français").tap()
        expect(page.get_by_role("application", name="Zone de tracé")).to_be_visible()
        board, box = page.locator("[role=application]"), page.locator("textarea")
        for key in ("Space", "Shift+ArrowRight", "ArrowUp", "Enter", "ArrowRight", "Space"):
            board.press(key)
        board.press("Backspace")
        assert [x for x, _ in read_strokes(box.input_value())[0]] == [0, 1]
        page.locator("[data-clear]").tap()
        for point in reversed(read_strokes(RIGHT_POINTS)[0]):
            page.touchscreen.tap(*on_screen(page, *point))
        assert box.input_value().startswith("0 80; ")
        hand_in(page, "correct")
        assert_accessible(page)


def test_the_script_reads_points_as_the_site_does(browser, school):
    texts = ["0 −1,5 ; 2,5 3e1 | 3 4", "[[0,-1.5],[2.5,30]]", "0;1,5\n2,5;30\n\n(3, 4) (5 ; 6)"]
    with serving(school.app) as live, watched_page(browser, live.url) as page:
        page.goto("/")
        script = "(texts) => import('/static/js/points.js').then((m) => texts.map(m.readStrokes))"
        for text, strokes in zip(texts, page.evaluate(script, texts), strict=True):
            assert tuple(tuple(map(tuple, stroke)) for stroke in strokes) == read_strokes(text)


def test_a_stale_tab_shows_both_drawings_and_replaces_neither(browser, school):
    with serving(school.app) as live, watched_page(browser, live.url) as page:
        open_exercise(page, school)
        with watched_page(browser, live.url, java_script_enabled=False) as plain:
            open_exercise(plain, school)
            plain.locator("textarea").fill(RIGHT_POINTS.replace("; ", "\n"))
            hand_in(plain, "correct")
        drag(page, [(0, 80), (10, 20)])
        expect(page.locator("[data-versions] .sketch-board")).to_have_count(2)
        assert_accessible(page)
        assert not any(
            row.answer.startswith("0 80; ") for row in school.services.fetch(select(Draft.answer))
        )
        page.get_by_role("button", name="Use the other version").click()
        assert read_strokes(page.locator("textarea").input_value()) == read_strokes(RIGHT_POINTS)


def drawings(page):
    found = re.findall(r"svg\+xml;base64,([^\"]+)", page.text)
    return [base64.b64decode(data).decode() for data in found]


def test_only_the_teacher_sees_the_reference_while_the_work_is_open(school, services):
    dm = Teaching(services, school.a)
    texts = [TO_ZERO, "0 80; 1 48; 3 20; 6 8; 10 6", "0 80; 5 50"]
    dm.upload(*map(dm.row, range(3), texts), headers=("Surname", "First name", "Q1"))
    assert [len(group.members) for group in dm.piles().wrong] == [2]
    assert [len(group.members) for group in dm.piles().queue] == [1]

    student, teacher = school.client(school.student), school.client(school.teacher)
    for path in (f"/work/exercises/{dm.item_id}", "/work/history"):
        shown = drawings(student.get(path))
        assert shown
        assert not any(REFERENCE_COLOUR in svg for svg in shown)
    base = f"/teach/assignments/{school.a.assignment_id}"
    for path in (f"{base}/review", f"{base}/students/{school.student.id}"):
        assert any(">drawn<" in svg and ">expected<" in svg for svg in drawings(teacher.get(path)))
    sheets = text_of(documents.hand_out(*dm.of, "sheets").data)
    assert squeezed("t (min)") in sheets
    assert "expected" not in sheets


def test_a_drawing_on_a_logarithmic_axis_gives_real_values(browser, services):
    spec = SPEC.replace("to: 10 min", "from: 0.01 min, to: 100 min, x_scale: log")
    school = School(services, exercises=(("tea", spec),))
    with serving(school.app) as live, watched_page(browser, live.url, viewport=PHONE) as page:
        open_exercise(page, school)
        # `drag` takes places from 0 to 10 across the frame, which holds four decades.
        drag(page, [(n / 2, 20 + 60 * math.exp(-(10 ** (n / 5 - 2)) / 2)) for n in range(21)])
        [drawn] = read_strokes(page.locator("textarea").input_value())
        assert (drawn[0][0], drawn[-1][0]) == pytest.approx((0.01, 100), rel=0.05)
        hand_in(page, "correct")
