"""The matching form in Chromium: nothing typed is dropped, and nothing is replaced unseen."""

import pytest
from playwright.sync_api import expect

from grader.course.teaching import documents, items, uploads
from tests.support.browser import PHONE, assert_accessible, sees, sign_in
from tests.support.teaching import NOMINAL, Teaching

WRONG = ("e", "1 m", "1 m")


@pytest.fixture
def dm(school, page):
    sign_in(page, school, school.teacher)
    return Teaching(school.services, school.a)


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name).click()


def change(page, row):
    page.locator("summary", has_text="matched").click()
    press(page, f"Change (Row {row})")


def give(page, row, student):
    page.get_by_label(f"Student (Row {row})").select_option(str(student))


def test_corrections_hold_through_change_and_a_column_left_out(dm, page):
    page.goto(f"/teach/uploads/{dm.receive(dm.row(0, *NOMINAL), dm.row(2, *NOMINAL))}")
    change(page, 2)
    give(page, 2, dm.ids[1])
    change(page, 3)
    give(page, 3, "ignore")
    with page.expect_navigation():
        page.get_by_label("Variant’s code (Row 3)").press("Enter")
    page.locator("summary", has_text="columns").click()
    page.locator("[name='column.Q3']").select_option("ignore")
    press(page, "Mark the copies")
    assert dm.marks() == [None, 13.33, None]


@pytest.mark.parametrize("warning", ["already has row 2", "Already in the earlier file"])
def test_a_copy_is_replaced_only_after_a_warning(dm, page, warning):
    rows = [dm.row(0, *NOMINAL), ["Nobody", "Known", *WRONG]]
    if "earlier" in warning:
        dm.upload(rows.pop(0))
    before = dm.marks()
    page.goto(f"/teach/uploads/{dm.receive(*rows)}")
    give(page, len(rows) + 1, dm.ids[0])
    press(page, "Mark the copies")
    sees(page, warning)
    assert dm.marks() == before
    press(page, "Mark the copies")
    assert dm.marks()[0] == 0


def test_an_old_tab_shows_both_versions_and_marks_nothing(dm, page):
    url = f"/teach/uploads/{dm.receive(['Nobody', 'Known', *NOMINAL])}"
    other = page.context.new_page()
    for tab in (page, other):
        tab.goto(url)
    give(other, 2, dm.ids[1])
    other.get_by_label("The answers are written in").select_option("fr")
    press(other, "Check again")
    give(page, 2, dm.ids[2])
    press(page, "Mark the copies")

    sees(page, "The stored choice is: Given1 Surname1")
    expect(page.get_by_label("Student (Row 2)")).to_have_value(str(dm.ids[2]))
    expect(page.get_by_label("The answers are written in")).to_have_value("fr")
    assert dm.marks() == [None] * 3
    page.set_viewport_size(PHONE)
    assert_accessible(page)
    press(page, "Mark the copies")
    assert dm.marks() == [None, None, 20]


def test_a_column_that_does_not_fit_gives_no_zero_until_it_is_confirmed(dm, page):
    page.goto(f"/teach/uploads/{dm.receive(dm.row(0, *WRONG), dm.row(1, *WRONG))}")
    sees(page, "Nearly nothing in column D")
    url = page.url
    press(page, "Mark the copies")
    assert [copy.pending for copy in dm.marked().copies] == [3, 3, 0]
    page.goto(url)
    page.locator("[name='column.Q2']").select_option(label="Answer to Q2")
    press(page, "Mark the copies")
    assert [copy.pending for copy in dm.marked().copies] == [2, 2, 0]


def test_an_empty_workbook_is_not_called_matched(dm, page):
    blank = documents.hand_out(*dm.of, "workbook")
    page.goto(f"/teach/uploads/{uploads.receive(*dm.of, *blank)}")
    sees(page, "This file holds no answer")
    expect(page.locator(".action-bar")).to_contain_text("No copy is ready")


def test_a_withdrawn_file_is_listed_and_comes_back(dm, page):
    uploads.withdraw(*dm.teacher, dm.upload(dm.row(0, *NOMINAL)))
    page.goto(f"/teach/assignments/{dm.made.assignment_id}/paper")
    sees(page, "Withdrawn on")
    page.get_by_role("link", name="Mark it again").click()
    press(page, "Mark the copies")
    assert dm.marks()[0] == 20


def test_printed_numbers_are_shown_and_can_be_given_up(dm, page):
    documents.hand_out(*dm.of, "workbook")
    items.move(*dm.teacher, items.add(*dm.of, "cooling-fin"), up=True)
    page.goto(f"/teach/assignments/{dm.made.assignment_id}/paper")
    sees(page, "Q1.1, Q1.2, Q1.3")
    page.locator("summary", has_text="afresh").click()
    assert_accessible(page)
    page.get_by_label("No student is working").check()
    press(page, "Number the questions afresh")
    assert dm.marked().assignment.slot("plane-wall.1").label == "Q2.1"
