"""The forms of photos, rubrics, printing and figures, sent in all the ways that go wrong."""

from io import BytesIO

import pytest
from sqlalchemy import select

from grader.course.accounts import teachers
from grader.course.db.tables import Chunk, Job, OwnExercise, Picture, Teacher
from grader.course.teaching import class_question
from grader.exercise.spec.figures.attached import detach
from tests.support.drawn_forms import DrawnForm
from tests.support.figures import INKSCAPE, SPEC
from tests.support.pictures import drawn
from tests.support.site import School
from tests.support.teaching import MENDED


@pytest.fixture
def school(services):
    return School(services, students=1, exercises=[("runner", MENDED)])


class Case:
    """A form with its page, what is typed in it, and what it has stored so far."""

    role, files = "teacher", ()

    def __init__(self, school):
        self.school, self.sv = school, school.services
        self.client = school.client(getattr(school, self.role))
        self.teach = f"/teach/assignments/{school.a.assignment_id}"

    def form(self, page=None):
        return DrawnForm(
            self.client, page or self.page, self.ending, **({} if page else self.typed)
        )

    def send(self, form, **options):
        for field in {field for field, _, _ in self.files}:
            chosen = [(BytesIO(data), name) for _, name, data in self.files]
            form.fields.setlist(field, chosen)
        return form.send(**options)

    def sign_in(self, page):
        if self.role == "student":
            return DrawnForm(self.client, page, "/sign-in", code=self.school.a.codes[0]).send()
        [[login]] = self.sv.fetch(select(Teacher.login))
        password = teachers.reset_password(self.sv, login)
        return DrawnForm(self.client, page, "/teacher", login=login, password=password).send()


class Photos(Case):
    role, ending, done = "student", "photos", "photos sont"
    files = (("photos", "a.jpg", drawn("a")), ("photos", "b.jpg", drawn("b")))

    def __init__(self, school):
        super().__init__(school)
        self.page = f"/work/assignments/{school.a.assignment_id}/photos"
        self.typed = {"about": f"{school.a.item_ids[0]}.2"}
        self.once = [[[school.a.item_ids[0], "2"]]] * 2

    def stored(self):
        return [row.about for row in self.sv.fetch(select(Picture.about))]


class Rubric(Case):
    ending, done = "rubric", "ajouté"

    def __init__(self, school):
        super().__init__(school)
        self.page = f"{self.teach}/marking?question=runner.3"
        self.typed, self.once = {"comment": "Vague", "points": "−0,25"}, [(0.25, True)]

    def stored(self):
        of = (self.sv, self.school.a.teacher_id, self.school.a.assignment_id)
        criteria = class_question.load(*of, "runner.3", "en").rubric.criteria
        return [(one.share, one.deducts) for one in criteria if one.comment == "Vague"]


class Printing(Case):
    ending, done = "files", "Sujets à imprimer"

    def __init__(self, school):
        super().__init__(school)
        self.page = f"{self.teach}/paper"
        self.typed = {"what": "sheets", "paper": "letter", "boxes": "page", "extra": "2"}
        self.once = [{"paper": "letter", "answer_page": True, "extra_pages": 2}]

    def stored(self):
        has_chunks = Job.id.in_(select(Chunk.job_id))  # One that was replaced has none.
        return [
            row.params["printing"] for row in self.sv.fetch(select(Job.params).where(has_chunks))
        ]


class Figures(Case):
    ending, done = "edit", "Enregistré"
    files = (("figures", "a.svg", INKSCAPE), ("figures", "b.png", drawn(format="PNG")))

    def __init__(self, school):
        super().__init__(school)
        self.page = self.client.post("/teach/exercises/new", data={"text": SPEC}).location
        self.typed, self.once = {"text": SPEC.replace("A rod", "A bar")}, ["a.svg", "b.png"]

    def stored(self):
        [[text]] = self.sv.fetch(select(OwnExercise.text))
        return list(detach(text)[1]) if "A bar" in text else []


@pytest.fixture(params=[Photos, Rubric, Printing, Figures])
def case(request, school):
    return request.param(school)


def test_twice_and_after_a_reload_in_the_other_language(case):
    form = case.form()
    case.client.post("/language", data={"lang": "fr"})
    first, second = case.send(form), case.send(form)
    assert (first.status_code, second.location) == (303, first.location)
    assert case.done in case.client.get(first.location).text
    assert case.client.get(first.location).status_code == 200
    assert case.stored() == case.once


def test_the_same_from_a_second_tab_adds_nothing(case):
    for form in [case.form(), case.form()]:
        assert case.send(form).status_code == 303
    assert case.stored() == case.once


def test_with_an_ended_sign_in(case, clock):
    form = case.form()
    clock.advance(hours=13)
    asked = case.send(form)
    assert all(f"“{name}” was not kept" in asked.text for _, name, _ in case.files)
    back = case.sign_in(asked)
    assert case.stored() == []
    if case.files:
        assert (back.text.count('type="file"'), " multiple" in back.text) == (1, True)
    assert case.send(case.form(back)).status_code == 303
    assert case.stored() == case.once


def test_a_photo_for_a_question_that_is_gone_is_refused_in_words(school):
    case = Photos(school)
    case.typed["about"] = f"{school.a.item_ids[0]}.9"
    page = case.send(case.form())
    assert "Hand in the photos" in page.text
    assert (page.status_code >= 400, case.stored()) == (True, [])


def test_a_rubric_item_that_was_changed_elsewhere_shows_both_versions(school):
    case = Rubric(school)
    first, second = (DrawnForm.all_on(case.client, case.page, "rubric")[0] for _ in range(2))
    first.fields["comment"], second.fields["comment"] = "Vague", "Too short"
    first.send()
    page = second.send()
    assert (page.status_code, "Vague" in page.text, "Too short" in page.text) == (409, True, True)
    assert len(case.stored()) == 1


@pytest.mark.parametrize("points", ["many", "12", ""])
def test_a_refused_rubric_item_comes_back(school, points):
    case = Rubric(school)
    case.typed["points"] = points
    page = case.send(case.form())
    assert (page.status_code, 'value="Vague"' in page.text, case.stored()) == (400, True, [])


def test_figures_sent_from_a_stale_editor_are_not_lost_in_silence(school):
    case = Figures(school)
    stale = case.form()
    DrawnForm(case.client, case.page, "edit", text=SPEC.replace("A rod", "A wire")).send()
    page = case.send(stale)
    assert (page.status_code, case.stored()) == (409, [])
    assert all(f"“{name}” was not kept" in page.text for _, name, _ in case.files)
    assert case.send(case.form(page)).status_code == 303
    assert case.stored() == case.once
