"""A class whose pages a browser opens, as its teacher or as one of its students."""

import io
import unicodedata

import openpyxl
from pypdf import PdfReader

from grader.course.accounts import students
from grader.course.admin.audit import audit
from grader.course.student import review_requests
from grader.course.teaching import decisions, documents, regrade
from grader.course.teaching.rulings import Ruling
from tests.support.browser import sign_in
from tests.support.teaching import Teaching


class Room(Teaching):
    """Each method that opens a page returns the part of it to look at."""

    def __init__(self, school, page):
        super().__init__(school.services, school.a)
        self.school, self.page = school, page
        self.teach = f"/teach/assignments/{self.made.assignment_id}"

    def visit(self, path, place=None):
        """Open a page as the teacher, or as the student at this place in the roster."""
        account = self.school.teacher
        if place is not None:
            account = students.sign_in(self.sv, self.made.codes[place], "127.0.0.1")
        sign_in(self.page, self.school, account)
        self.page.goto(path)
        return self.page.locator("main")

    def copy(self, place, question):
        self.visit(f"{self.teach}/students/{self.ids[place]}")
        return self.page.locator(f'.copy-question[id$=".{question}"]')

    def review(self, pile="queue"):
        return self.visit(f"{self.teach}/review?pile={pile}").locator(".case")

    def changes(self):
        return self.visit(f"{self.teach}/history").locator(".change")

    def result(self, place, question):
        return self.visit(f"/work/exercises/{self.item_id}", place).locator(f"#q-{question}")

    def send(self, part, button="Apply", **fields):
        """Fill in and send the form that is in this part of the page."""
        part.locator("details").evaluate_all("(folds) => folds.forEach((one) => one.open = true)")
        for name, text in fields.items():
            part.locator(f'[name="{name}"]').fill(text)
        with self.page.expect_navigation():
            part.get_by_role("button", name=button, exact=True).click()
        return self.page.locator("main")

    def decide(self, place, question, *ruling, **more):
        """Decide as a colleague would, on another page."""
        [key] = [slot.key for slot in self.marked().assignment.slots if slot.question == question]
        decisions.override(*self.of, self.ids[place], key, Ruling(*ruling, **more))

    def ask(self, place, question, message):
        review_requests.ask(self.sv, self.ids[place], self.item_id, question, message)

    def drop(self, *questions):
        job_id = regrade.dry_run(*self.teacher, self.item_id, regrade.KEEP, questions)
        regrade.apply(*self.teacher, job_id)

    def printed(self, place=None, kind="copies"):
        """Return the words of a PDF that is handed back."""
        pdf = documents.hand_back(*self.of, kind, None if place is None else self.ids[place]).data
        pages = (page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages)
        return " ".join(unicodedata.normalize("NFKC", " ".join(pages)).split())

    def workbook(self):
        """Return the words of the results workbook."""
        book = openpyxl.load_workbook(io.BytesIO(documents.hand_back(*self.of, "workbook").data))
        sheets = (sheet for sheet in book if sheet.sheet_state == "visible")
        cells = (cell for sheet in sheets for row in sheet.values for cell in row if cell)
        return " ".join(" ".join(map(str, cells)).split())

    def assert_sound(self):
        """The stored marks are those that the facts give."""
        assert [(one.differences, one.problem) for one in audit(self.sv)] == [([], "")]


def words(part):
    """Return the text of a part of a page, folded or not, with plain spaces."""
    return " ".join(" ".join(part.all_text_contents()).split())
