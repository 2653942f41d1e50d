"""Ticking an exercise's questions on the site."""

import re

import pytest

from grader.course.accounts import teachers
from grader.course.admin.audit import audit
from grader.course.teaching import documents, library, regrade
from tests.support.papers import squeezed, text_of
from tests.support.site import School
from tests.support.teaching import FAULTY, MENDED, Teaching


class Choosing:
    def __init__(self, services, **options):
        self.school = School(services, secret="fixed", **options)
        self.dm = Teaching(services, self.school.a)
        self.client = self.school.client(self.school.teacher)
        self.url = f"/teach/items/{self.dm.item_id}/questions"

    def form(self, *ids):
        page = self.client.get(self.url).text
        fields = dict(
            re.findall(r'name="(seen|form_id|author)" value="([^"]*)"', page.split("<main")[1])
        )
        return {**fields, "asked": list(ids)}

    def send(self, *ids):
        """Save a choice, and apply its dry run if it has one."""
        sent = self.client.post(self.url, data=self.form(*ids))
        if job := re.search(r"/jobs/(\d+)", sent.location):
            assert "Other questions are asked" in self.client.get(sent.location).text
            regrade.apply(*self.dm.teacher, int(job[1]))
        assert [found.differences for found in audit(self.dm.sv)] == [[]]

    @property
    def asked(self):
        return [part.id for part in library.as_set(*self.dm.teacher, self.dm.item_id).parts]

    def students_page(self, url=None):
        response = self.school.client(self.school.student).get(
            url or f"/work/exercises/{self.dm.item_id}"
        )
        assert response.status_code == 200
        return response.text


@pytest.fixture
def site(services):
    return Choosing(services)


def test_the_choice_is_shown_printed_and_marked(site):
    site.send("3")
    page = site.students_page()
    assert re.findall(r'name="answer\.(\w+)"', page) == ["3"]
    assert ("Given:" in page, "Question 1" in page, "Question 3" in page) == (True, True, False)
    site.dm.upload(site.dm.row(0, site.dm.key(0)["3"]), headers=("Surname", "First name", "Q1"))
    assert site.dm.marks()[0] == 20
    files = [documents.hand_out(*site.dm.of, one) for one in ("sheets", "key")]
    for file in (*files, documents.hand_back(*site.dm.of, "copies")):
        text = text_of(file.data)
        assert squeezed("Q1 Given:") in text
        assert squeezed("Express the thermal") not in text


def test_changing_the_choice_after_answers_loses_nothing(site):
    key = site.dm.key(0)
    site.dm.answer(0, {"1": key["1"], "2": "7 K/W"})
    before = site.dm.marks()[0]
    site.send("2", "3")
    assert site.dm.marks()[0] == 0
    assert key["1"] in site.students_page("/work/history")
    assignment = f"/teach/assignments/{site.school.a.assignment_id}"
    for tab in ("", "/exercises", "/history", "/review", f"/students/{site.dm.ids[0]}"):
        assert site.client.get(assignment + tab).status_code == 200
    site.send("1")
    assert site.dm.marks()[0] == 20
    site.send("1", "2", "3")
    assert site.dm.marks()[0] == before > 0


def test_a_mended_exercise_keeps_the_choice(services):
    site = Choosing(services, exercises=(("runner", FAULTY),))
    site.send("1", "3")
    assert regrade.outdated(*site.dm.of) == set()
    version = f"own:{library.save(*site.dm.teacher, None, MENDED, 'en')}"
    regrade.apply(*site.dm.teacher, regrade.dry_run(*site.dm.teacher, site.dm.item_id, version, []))
    assert site.asked == ["1", "3"]
    assert "2*d/t" not in library.as_set(*site.dm.teacher, site.dm.item_id).text


def test_a_choice_that_gives_something_away_asks_first(services):
    site = Choosing(services, exercises=("gable-insulation",))
    form = site.form("1b", "6") | {"agreed": ""}
    asked = site.client.post(site.url, data=form).text
    assert "who may work back from it to the answer to question 1b" in asked
    assert len(site.asked) > 2
    yes = re.search(r'name="agreed" value="(\w{16})"', asked)[1]
    site.client.post(site.url, data=site.form("1b", "6") | {"agreed": yes})
    assert site.asked == ["1b", "6"]


def test_sent_twice_from_an_old_tab_empty_and_in_french(site):
    first, old = site.form("1", "2"), site.form("3")
    assert [site.client.post(site.url, data=first).status_code for _ in range(2)] == [303, 303]
    assert re.findall(r'value="(\w+)" checked', site.client.get(site.url).text) == ["1", "2"]
    stale = site.client.post(site.url, data=old)
    assert (stale.status_code, site.asked) == (409, ["1", "2"])
    assert re.findall(r'value="(\w+)" checked', stale.text) == ["3"]
    teachers.set_language(site.dm.sv, site.school.teacher, "fr")
    assert "Cochez au moins une question" in site.client.post(site.url, data=site.form()).text


def test_an_ended_sign_in_or_another_teacher_changes_nothing(site):
    form = site.form("3")
    assert site.school.client().post(site.url, data=form).status_code == 401
    assert (
        site.school.client(site.school.other_teacher)
        .post(site.url, data={"asked": "3"})
        .status_code
        == 404
    )
    assert site.asked == ["1", "2", "3"]


SLEDGE = """title: A sledge
statement: A sledge slides from rest over `L`, under a force `F`.
data: {m: 25 kg, F: 50 N, L: 30 m}
questions:
  - {prompt: Express the work., expected: W = F*L}
  - {prompt: Express the acceleration., expected: a = F/m}
  - {prompt: Find the speed., kind: formula+number, expected: v = sqrt(2*a*L)}
  - {prompt: "From question 3, how long does it take?", kind: number, expected: t = v/a}
  - {prompt: Express the momentum., expected: p = m*v}
"""


def test_feedback_and_the_dry_run_number_questions_as_the_page_does(services):
    site = Choosing(services, exercises=(("sledge", SLEDGE),))
    site.send("1", "3", "3-num", "4")
    documents.hand_out(*site.dm.of, "workbook")
    site.dm.answer(0, {"3": "sqrt(a L)", "3-num": "7.746 m/s"})
    site.send("3-num", "4")
    sent = site.client.post(site.url, data=site.form("1", "2", "3", "3-num", "4", "5"))
    said = " ".join(re.sub("<[^>]+>", "", site.client.get(sent.location).text).split())
    assert "1 [added], 1bis [added], 2 [added], 2 (value), 3, 4 [added]. Numbers that" in said
    assert "Question 2, the value" in said
    regrade.apply(*site.dm.teacher, int(sent.location.rpartition("/")[2]))
    assert "your answer to question 2 of" in site.students_page()
    assert "From question 2, how long" in site.students_page()
    assert "Students see it as 1bis" in site.client.get(site.url).text
    assert "Question 1bis" in site.client.get(site.url.replace("questions", "preview")).text
    assert "Question 1bis" in site.client.get(site.url.replace("questions", "regrade")).text
    for kind in ("sheets", "key"):
        assert squeezed("From question 2") in text_of(documents.hand_out(*site.dm.of, kind).data)

    documents.renumber(*site.dm.of)
    assert "your answer to question 3 of" in site.students_page()
    assert [found.differences for found in audit(site.dm.sv)] == [[]]
