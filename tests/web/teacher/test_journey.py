"""A teacher's term in Chromium, with axe-core on every page that it passes through."""

import re

import pytest
from playwright.sync_api import expect

from grader.course.jobs import runner
from grader.course.runtime.services import NoQueue
from grader.course.student import review_requests
from grader.course.teaching import roster
from grader.course.teaching.handlers import HANDLERS
from tests.support.browser import (
    DESKTOP,
    PATIENCE_MS,
    PHONE,
    assert_accessible,
    sign_in,
    watched_page,
)
from tests.support.school import right_answers
from tests.support.site import School
from tests.support.teaching import FAULTY, MENDED, NOMINAL, Teaching, spreadsheet

expect.set_options(timeout=PATIENCE_MS)

ROSTER = spreadsheet(
    ("Ada", "Moreau", "ada@example.org"),
    ("Bilal", "Petit", "bilal@example.org"),
    ("Test", "Teacher", "staff@example.org"),
    ("Chloé", "Roche", ""),
    headers=("First name", "Last name", "Email address"),
)


@pytest.fixture
def school(services):
    return School(services, students=2, secret="the same variants at every run")


class Teacher:
    """Acts by what the page says."""

    def __init__(self, page):
        self.page = page

    def follow(self, name):
        with self.page.expect_navigation():
            self.page.locator("a", has_text=name).last.click()

    def open_tab(self, name):
        with self.page.expect_navigation():
            self.page.locator(".tabs a", has_text=name).click()

    def press(self, name, within="main"):
        with self.page.expect_navigation():
            self.page.locator(within).locator("button", has_text=name).first.click()

    def fill(self, label, text):
        self.page.get_by_label(label, exact=True).first.fill(text)

    def attach(self, name, content):
        file = {"name": name, "mimeType": "text/plain", "buffer": content}
        self.page.locator("[type=file][name=file]").set_input_files(file)

    def download(self, name):
        with self.page.expect_download() as started:
            self.page.locator("a, button", has_text=name).first.click()
        return started.value.path().read_bytes()

    def sees(self, text):
        expect(self.page.locator("main")).to_contain_text(text)

    def audits(self, text):
        """Check the page with everything unfolded, and that it fits a phone."""
        self.sees(text)
        self.page.evaluate("document.querySelectorAll('details').forEach((d) => d.open = true)")
        assert_accessible(self.page)
        self.page.set_viewport_size(PHONE)
        assert self.page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"], text
        self.page.set_viewport_size(DESKTOP)

    def id_in_address(self):
        return int(re.findall(r"/(\d+)", self.page.url.partition("/teach")[2])[0])


def opens_a_class(teacher):
    teacher.follow("New class")
    teacher.audits("Time zone")
    teacher.fill("Name of the class", "Made-up class")
    teacher.page.get_by_label("Time zone").select_option("Europe/Paris")
    teacher.press("Create the class")
    teacher.attach("participants.csv", ROSTER)
    teacher.press("Read the list")
    teacher.audits("Looks like a teacher")
    teacher.press("Import the ticked lines")
    teacher.audits("3 students added")
    teacher.press("Make the codes")
    teacher.audits("cannot be shown again")
    assert teacher.download("Slips to cut out").startswith(b"%PDF")
    teacher.follow("Made-up class")
    teacher.open_tab("Settings")
    teacher.press("Make an invitation link")
    teacher.audits("Send them this link")
    assert "/invitation/" in teacher.page.locator("#secret").input_value()
    return teacher.id_in_address()


def tries_the_bank_and_writes_an_exercise(teacher):
    page = teacher.page
    page.goto("/teach/exercises")
    teacher.fill("Search", "plane wall")
    teacher.press("Search")
    teacher.audits("A plane wall")
    page.goto("/teach/exercises/bank/plane-wall")
    teacher.follow("Another")
    page.locator("[name='answer.1']").fill("e/")
    page.locator(".key", has_text="λ").first.click()
    with page.expect_navigation():
        page.keyboard.press("Enter")
    teacher.audits("Incorrect")

    page.goto("/teach/exercises/models")
    teacher.audits("slab(")
    page.goto("/teach/exercises/new")
    page.locator("#text").fill(FAULTY.replace("t/d", "t/dd"))
    teacher.audits("1 error to mend")
    page.get_by_role("link", name="Line 12").click()
    page.keyboard.type("    expected: p = t/d")
    teacher.sees("Express the pace")
    teacher.press("Save and check")
    teacher.audits("Sound on 20 variants")
    return page.url


def sets_an_assignment(teacher, class_id):
    teacher.page.goto(f"/teach/classes/{class_id}")
    teacher.follow("New assignment")
    teacher.fill("Title", "Running")
    teacher.fill("Deadline", "2026-10-25T02:30")
    teacher.press("Choose the exercises")
    teacher.audits("twice that day")
    teacher.press("Choose the exercises")
    teacher.press("A runner")
    teacher.audits("3 points, brought to 20")
    item_id = int(teacher.page.locator("[name^='points.']").get_attribute("name").split(".")[-1])
    teacher.press("Publish to the class")
    teacher.open_tab("Settings")
    teacher.page.get_by_label("Student", exact=True).select_option(label="Chloé Roche")
    teacher.fill("Their deadline", "2026-11-02T08:00")
    teacher.press("Grant")
    teacher.audits("2 Nov 2026, 08:00")
    return item_id


def marks_a_spreadsheet(teacher, sv, speeds):
    teacher.open_tab("On paper")
    assert teacher.download("Sheets to print").startswith(b"%PDF")
    teacher.audits("Kept until")
    teacher.open_tab("On paper")
    rows = [("Moreau", "Ada", speeds[0], "t/L", "It varies"), ("B.", "Pt", speeds[1], "t/L", "")]
    teacher.attach("answers.csv", spreadsheet(*rows))
    teacher.audits("Take in the answers")
    teacher.press("Read the file")
    teacher.audits("1 uncertain row")
    teacher.page.locator("#student-1").select_option(label="Bilal Petit")
    queue, sv.queue = sv.queue, NoQueue()
    teacher.press("Mark the copies")
    teacher.audits("Marking the copies")
    sv.queue = queue
    runner.run_next(sv, HANDLERS)
    teacher.audits("3 answers need you")


def reviews(teacher):
    teacher.follow("Review them")
    teacher.audits("My speed is right")
    teacher.fill("Your reply", "It is: the key was wrong.")
    teacher.press("Reply")
    teacher.fill("Read it as", "t/d")
    teacher.press("Apply")
    teacher.sees("Q2: done for 2 students")
    teacher.press("Full")
    teacher.sees("No answer needs you")
    teacher.open_tab("Marks")
    teacher.audits("Nothing handed in")
    teacher.follow("Bilal Petit")
    teacher.audits("6.67")
    teacher.press("Half", within="[id='a-runner.3']")
    expect(teacher.page.locator(".big-mark")).to_contain_text("10")


def mends_the_key(teacher, editor_url, item_id):
    teacher.page.goto(editor_url)
    teacher.page.locator("#text").fill(MENDED)
    teacher.press("Save and check")
    teacher.page.goto(f"/teach/items/{item_id}/regrade")
    teacher.audits("Its newest version")
    teacher.press("See who would move")
    teacher.audits("2 students would move")
    teacher.press("Apply the regrade")
    teacher.open_tab("History")
    teacher.audits("Regrade done")


def returns_the_work(teacher):
    teacher.open_tab("Analysis")
    teacher.audits("Distribution of marks")
    teacher.open_tab("Return")
    teacher.press("Release")
    teacher.audits("The class was still able to answer")
    teacher.press("Yes, go on")
    teacher.audits("Released on")
    marks = teacher.download("A column to paste").decode("utf-8-sig").splitlines()
    assert [line.split("\t")[-1] for line in marks] == ["20", "16.67", ""]


def tidies_up(teacher):
    teacher.follow("Made-up class")
    teacher.audits("2 of 3 handed in")
    teacher.open_tab("Students")
    teacher.follow("Ada Moreau")
    teacher.audits("Personal data")
    assert b"It varies" in teacher.download("Export (JSON)")
    teacher.press("Give a new code")
    teacher.sees("cannot be shown again")
    teacher.follow("Made-up class")
    teacher.follow("Ada Moreau")
    teacher.page.locator("summary", has_text="Erase this student").click()
    teacher.page.get_by_label("I understand").check()
    teacher.press("Erase this student")
    teacher.sees("2 students")
    teacher.follow("API tokens")
    teacher.fill("What is the new token for?", "A script")
    teacher.press("Create")
    teacher.audits("will not be shown again")
    teacher.page.once("dialog", lambda dialog: dialog.accept())
    teacher.press("Revoke")
    teacher.sees("no longer works")


def test_from_a_new_class_to_returned_marks(school, page):
    sv, teacher = school.services, Teacher(page)
    sign_in(page, school, school.teacher)
    page.goto("/")
    class_id = opens_a_class(teacher)
    editor_url = tries_the_bank_and_writes_an_exercise(teacher)
    item_id = sets_an_assignment(teacher, class_id)

    ids = [student.id for student in roster.students(sv, school.teacher.id, class_id)]
    keys = [right_answers(sv, student_id, item_id)[1]["1"].split() for student_id in ids]
    marks_a_spreadsheet(teacher, sv, [f"{float(twice) / 2:.3g} {unit}" for twice, unit in keys])
    review_requests.ask(sv, ids[0], item_id, "1", "My speed is right, I think.")
    job_url = page.url
    page.goto("/")
    teacher.audits("1 request to look again")
    page.goto(job_url)

    reviews(teacher)
    mends_the_key(teacher, editor_url, item_id)
    returns_the_work(teacher)
    tidies_up(teacher)


def test_the_grid_follows_the_answers_as_they_come(school, page):
    dm = Teaching(school.services, school.a)
    sign_in(page, school, school.teacher)
    page.clock.install()
    page.goto(f"/teach/assignments/{school.a.assignment_id}")
    expect(page.get_by_label("Keep this page up to date")).to_be_visible()
    dm.answer(1, dm.key(1))
    page.clock.fast_forward(11_000)
    expect(page.locator("table .score.correct")).to_have_count(3)


def test_a_file_is_marked_and_reviewed_on_a_phone_by_keyboard_with_no_script(school, browser, live):
    dm = Teaching(school.services, school.a)
    with watched_page(browser, live.url, java_script_enabled=False, viewport=PHONE) as page:

        def enter(selector):
            with page.expect_navigation():
                page.locator(selector).press("Enter")

        sign_in(page, school, school.teacher)
        page.goto(f"/teach/assignments/{school.a.assignment_id}/paper")
        Teacher(page).attach("dm.csv", spreadsheet(dm.row(0, "L/(λS)", *NOMINAL[1:])))
        enter("text=Read the file")
        queue, dm.sv.queue = dm.sv.queue, NoQueue()
        enter("text=Mark the copies")
        queue.wake("bulk")
        enter("text=Review them")
        page.get_by_label("Points / 1").fill("0.4")
        enter("[name=points]")
    assert dm.marks() == [16, None]
