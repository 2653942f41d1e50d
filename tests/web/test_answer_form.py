"""The answer form in Chromium: two devices, two languages, a phone, and the keys."""

from pathlib import Path

import pytest
from playwright.sync_api import expect
from sqlalchemy import select

from grader.checking import compile_question
from grader.course.db.tables import Draft, Submission
from tests.support.browser import PHONE, assert_accessible, watched_page
from tests.support.site import School, serving
from tests.web.test_browser import box, hand_in, open_exercise, question, stored, verdict

WITH_A_TABLE = Path(__file__).parents[2] / "exercises" / "machines" / "steam-engine-oral.yaml"


@pytest.fixture
def phone(browser, live, school):
    with watched_page(browser, live.url, viewport=PHONE) as opened:
        open_exercise(opened, school)
        yield opened


def draft(page, name, text):
    with page.expect_response("**/drafts"):
        box(page, name).fill(text)


def press(page, name, label):
    question(page, name).get_by_role("button", name=label, exact=True).click()


def test_a_phone_left_open_undoes_nothing_done_on_a_laptop(page, phone, school):
    hand_in(phone, "1", "e/S")
    expect(verdict(phone, "1")).to_have_attribute("data-state", "incorrect")
    open_exercise(page, school)
    hand_in(page, "1", "e/λS")
    draft(page, "3", "12 W")
    box(phone, "2").fill("1 K/W")
    phone.get_by_role("button", name="Hand in all my drafts").click()
    expect(phone.get_by_text("Handed in now: Question 2.")).to_be_visible()
    expect(box(phone, "3")).to_have_value("12 W")
    assert stored(school, Submission) == ["e/S", "e/λS", "1 K/W"]


def test_both_versions_show_and_either_can_be_chosen(page, phone, school):
    open_exercise(page, school)
    hand_in(page, "1", "e/λS")
    draft(page, "3", "12 W")
    hand_in(phone, "1", "e/S")
    draft(phone, "3", "13 W")
    expect(question(phone, "1").locator("dd")).to_have_text(["e/λS", "e/S"])
    expect(question(phone, "3").locator("dd")).to_have_text(["12 W", "13 W"])
    assert_accessible(phone)
    phone.reload()
    expect(question(phone, "1").locator("dd")).to_have_text(["e/λS", "e/S"])
    press(phone, "1", "Use the other version")
    expect(box(phone, "1")).to_have_value("e/λS")
    assert (stored(school, Submission), stored(school, Draft)) == (["e/λS"], ["12 W"])
    press(phone, "3", "Keep this page’s version")
    press(phone, "3", "Hand in")
    expect(verdict(phone, "3")).to_be_visible()
    assert stored(school, Submission) == ["e/λS", "13 W"]
    assert phone.evaluate("localStorage.length") == 0


def test_a_tab_that_comes_back_into_view_catches_up(page, phone, school):
    open_exercise(page, school)
    hand_in(page, "1", "e/λS")
    expect(verdict(page, "1")).to_be_visible()
    phone.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
    expect(box(phone, "1")).to_have_value("e/λS")
    expect(verdict(phone, "1")).to_have_attribute("data-state", "correct")


@pytest.mark.parametrize("scripts", [True, False])
def test_the_back_button_brings_no_old_text_back(browser, services, every_kind, scripts):
    school = School(services, exercises=[every_kind])
    with (
        serving(school.app) as live,
        watched_page(browser, live.url, java_script_enabled=scripts) as page,
    ):
        open_exercise(page, school)
        for text in ("First.", "Second."):
            page.locator("textarea").fill(text)
            page.get_by_role("button", name="Hand in all my drafts").click()
            expect(verdict(page, "text")).to_contain_text(text)
            page.get_by_role("link", name="History").click()
            open_exercise(page, school)
        for _ in range(6):
            page.go_back()
        expect(page.locator("textarea")).to_have_value("Second.")


def test_a_save_that_lands_after_the_next_page_is_drawn_shows_at_once(page, school):
    open_exercise(page, school)
    drawn = page.request.get(page.url)
    draft(page, "1", "e/λ")
    expect(question(page, "1")).to_contain_text("Draft saved")
    page.route(page.url, lambda route: route.fulfill(response=drawn))
    page.reload()
    expect(box(page, "1")).to_have_value("e/λ")


def test_a_text_keeps_its_language_until_it_is_changed(page, school):
    open_exercise(page, school)
    page.get_by_text("Français").click()
    expect(page.locator("html")).to_have_attribute("lang", "fr")
    hand_in(page, "2", "4,167 mK/W")
    expect(verdict(page, "2")).to_be_visible()
    box(page, "3").fill("1,200 kW")
    page.get_by_text("English", exact=True).click()
    note = question(page, "3").get_by_text("Typed in French")
    expect(note).to_be_visible()
    page.get_by_role("button", name="Hand in all my drafts").click()
    expect(page.get_by_text("Handed in now: Question 3.")).to_be_visible()
    hand_in(page, "3", "1,300 kW")
    expect(question(page, "3")).to_contain_text("1 earlier answer")
    expect(note).to_be_hidden()
    languages = school.services.fetch(select(Submission.lang).order_by(Submission.id))
    assert [lang for (lang,) in languages] == ["fr", "fr", "en"]


def test_an_exam_asks_before_handing_in_everything(phone, school):
    school.set_terms(mode="exam")
    phone.reload()
    box(phone, "1").fill("e/λS")
    phone.get_by_role("button", name="Hand in all my drafts").click()
    expect(phone.get_by_role("heading", level=1)).to_have_text("Hand in these answers?")
    assert_accessible(phone)
    assert stored(school, Submission) == []
    phone.get_by_role("button", name="Hand in 1 answer").click()
    expect(phone.get_by_text("Handed in now: Question 1.")).to_be_visible()
    assert stored(school, Submission) == ["e/λS"]


def test_on_a_phone_the_reading_has_room_and_the_data_cover_no_box(browser, services):
    school = School(services, exercises=[("steam", WITH_A_TABLE.read_text(encoding="utf-8"))])
    with serving(school.app) as live, watched_page(browser, live.url, viewport=PHONE) as page:
        open_exercise(page, school)
        line = page.locator(".answer-line").first.bounding_box()
        data = page.get_by_role("button", name="Data")
        assert data.bounding_box()["x"] >= line["x"] + line["width"]
        notes = page.locator(".entry-notes").first.bounding_box()
        assert notes["width"] == pytest.approx(line["width"], abs=1)
        data.click()
        expect(page.locator("#data-sheet table")).to_be_visible()
        assert_accessible(page)


def test_keys_type_at_the_end_of_a_draft_and_in_a_table_of_numbers(browser, services, every_kind):
    school = School(services, exercises=[every_kind])
    with serving(school.app) as live, watched_page(browser, live.url) as page:
        open_exercise(page, school)
        draft(page, "formula", "L")
        page.reload()
        press(page, "formula", "x²")
        expect(box(page, "formula")).to_have_value("L^2")
        box(page, "table").nth(1).fill("4")
        press(page, "table", "×10ⁿ")
        expect(box(page, "table").nth(1)).to_have_value("4×10^")


@pytest.mark.parametrize(
    ("lang", "keys", "same_as"),
    [("en", "e cos(pi S)", "e*cos(pi*S)"), ("fr", "1,5e/S", "1,5*e/S")],
)
def test_the_maths_keyboard_keeps_spaces_and_decimal_commas(page, school, lang, keys, same_as):
    open_exercise(page, school)
    if lang == "fr":
        page.get_by_text("Français").click()
        expect(page.locator("html")).to_have_attribute("lang", "fr")
    question(page, "1").locator("[data-keyboard]").click()
    expect(page.locator("math-field")).to_be_focused()
    page.keyboard.type(keys)
    # What Safari delivers for Enter.
    page.locator("math-field").evaluate(
        "(field) => field.dispatchEvent(new InputEvent('beforeinput', {data: 'insertLineBreak'}))"
    )
    expect(verdict(page, "1")).to_be_visible()
    asked = compile_question({"kind": "formula", "expected": "e", "symbols": {"e": "m", "S": "m"}})
    [sent] = stored(school, Submission)
    assert asked.identity(sent, lang) == asked.identity(same_as, lang), sent


def test_showing_the_solution_goes_to_it_and_keeps_what_is_typed(phone, school):
    school.set_terms(mode="practice")
    phone.reload()
    box(phone, "2").fill("1 K/W")
    phone.get_by_role("button", name="Show the solution").click()
    expect(phone.locator(".solution").first).to_be_in_viewport()
    expect(box(phone, "2")).to_have_value("1 K/W")


def test_what_is_set_aside_shows_in_the_preview_and_in_the_verdict(phone):
    box(phone, "1").fill("e/λS pour t < 2 s")
    expect(question(phone, "1").locator(".remarks")).to_contain_text("pour t < 2 s")
    hand_in(phone, "1", "e/λS (loi de Fourier)")
    expect(verdict(phone, "1").locator(".remarks")).to_contain_text("(loi de Fourier)")
    assert_accessible(phone)
