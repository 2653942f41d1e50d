"""Forms of photos, rubrics, printing, figures and the term, sent in the ways that go wrong."""

from io import BytesIO
from typing import ClassVar

import pytest
from sqlalchemy import select

from grader.course.accounts import teachers
from grader.course.db.tables import Absence, Assignment, Chunk, Job, OwnExercise, Picture, Teacher
from grader.course.teaching import class_question, term_settings
from grader.exercise.spec.figures.attached import detach
from tests.support.drawn_forms import DrawnForm
from tests.support.figures import INKSCAPE, SPEC
from tests.support.pictures import drawn
from tests.support.site import School
from tests.support.teaching import MENDED
from tests.support.year import Year, quiz


@pytest.fixture
def school(services):
    return School(services, students=1, exercises=[("runner", MENDED)])


class Case:
    """A form with its page, what is typed in it, and what it has stored so far."""

    role, files = "teacher", ()
    pressed: ClassVar[dict[str, str]] = {}

    def __init__(self, school):
        self.school, self.sv = school, school.services
        self.client = school.client(getattr(school, self.role))
        self.teach = f"/teach/assignments/{school.a.assignment_id}"

    def form(self, page=None):
        return DrawnForm(
            self.client, page or self.page, self.ending, **({} if page else self.typed)
        )

    def send(self, form, **options):
        for name, value in self.pressed.items():
            form.fields[name] = value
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


class Sharing(Case):
    ending, done, pressed = "edit", "autres enseignants", {"sharing": "start"}

    def __init__(self, school):
        super().__init__(school)
        self.page = self.client.post("/teach/exercises/new", data={"text": quiz()}).location
        self.typed, self.once = {"text": quiz("Unsaved")}, ["Unsaved"]

    def stored(self):
        return [
            row.title for row in self.sv.fetch(select(OwnExercise.title).filter_by(shared=True))
        ]


class Periods(Case):
    ending, done = "settings", "Enregistré"

    def __init__(self, school):
        super().__init__(school)
        self.page = f"/teach/classes/{school.a.class_id}/term/settings"
        weight = f"coefficient.{school.a.assignment_id}"
        self.typed = {"name.0": "Autumn", "starts.0": "2026-09-01", weight: "2,5"}
        self.once = [("Autumn", 2.5)]

    def stored(self):
        made = self.school.a
        settings = term_settings.of_class(self.sv, made.teacher_id, made.class_id)[2]
        return [(name, settings.weights[made.assignment_id][0]) for name, _ in settings.periods]


class Absent(Case):
    ending, done = "term", "Enregistré"

    def __init__(self, school):
        super().__init__(school)
        self.page = f"/teach/students/{school.a.student_ids[0]}/term"
        self.typed, self.once = {f"ruling.{school.a.assignment_id}": "excused"}, ["excused"]

    def stored(self):
        return [row.ruling for row in self.sv.fetch(select(Absence.ruling))]


class Missing(Absent):
    ending = "missing"

    def __init__(self, school):
        super().__init__(school)
        work = Year(self.sv, school.a).done()
        self.client = school.client(school.teacher)
        self.page = f"/teach/classes/{school.a.class_id}/term/missing"
        self.typed = {f"ruling.{work}.{school.a.student_ids[0]}": "excused"}


class NextYear(Case):
    ending, done, pressed = "next-year", "brouillon", {"action": "copy"}

    def __init__(self, school):
        super().__init__(school)
        self.page = f"/teach/classes/{school.a.class_id}/next-year"
        self.typed, self.once = {"name": "Next", "weeks": "53"}, [False]

    def stored(self):
        others = Assignment.class_id.not_in([self.school.a.class_id, self.school.b.class_id])
        return [row.published for row in self.sv.fetch(select(Assignment.published).where(others))]


@pytest.fixture(
    params=[Photos, Rubric, Printing, Figures, Sharing, Periods, Absent, Missing, NextYear]
)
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
        reply = case.send(form)
    if isinstance(case, NextYear):
        assert "already have a class" in reply.text
    else:
        assert reply.status_code == 303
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


def test_a_stale_editor_shares_nothing_and_keeps_its_text(school):
    case = Sharing(school)
    stale = case.form()
    DrawnForm(case.client, case.page, "edit", text=quiz("Elsewhere")).send()
    page = case.send(stale)
    assert (page.status_code, "title: Unsaved" in page.text, case.stored()) == (409, True, [])
