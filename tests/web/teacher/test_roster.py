"""Names as teachers paste them, and the codes that students get."""

import re
from io import BytesIO

import pytest
from pypdf import PdfReader

from grader.course.teaching import classes, roster
from tests.support.drawn_forms import DrawnForm

FOUR = [("Roy", "Ana"), ("Vidal", "Tom"), ("Le Goff", "Léa"), ("Diaz", "Eli")]


@pytest.fixture
def teacher(school):
    return school.client(school.teacher)


@pytest.fixture
def students_page(school):
    return f"/teach/classes/{school.a.class_id}/students"


def members(school):
    return roster.students(school.services, school.teacher.id, school.a.class_id)


@pytest.mark.parametrize(
    ("pasted", "typed", "added"),
    [
        ("Ana Roy", {}, FOUR[:1]),
        ("Ana Roy\nVIDAL Tom\nLe Goff Léa\nDiaz, Eli", {}, FOUR),
        ("Ana Roy, Tom Vidal, Léa Le Goff, Eli Diaz", {}, FOUR),
        ("ROY Ana; VIDAL Tom\nLéa Le Goff and Eli Diaz", {}, FOUR),
        ("Ana Roy\tTom Vidal\tLéa Le Goff", {}, FOUR[:3]),
        ("Ana Roy <ana@example.org>; Tom Vidal <tom@example.org>", {}, FOUR[:2]),
        ("Ana, Tom, Léa", {}, [("Ana", ""), ("Tom", ""), ("Léa", "")]),
        ("Le Goff, Léa Marie", {}, [("Le Goff", "Léa Marie")]),
        ("Roy, Ana, ana@example.org", {}, FOUR[:1]),
        ("Surname;First name\nDiaz Roy;Ana Maria", {}, [("Diaz Roy", "Ana Maria")]),
        ("Roy Ana\nVidal Tom", {"surname_first": "1"}, FOUR[:2]),
        (
            "Ana Maria Roy",
            {"given_name.1": "Ana Maria", "surname.1": "Roy"},
            [("Roy", "Ana Maria")],
        ),
        ("Ana Roy Tom Vidal Léa Le Goff Eli Diaz", {}, []),
    ],
)
def test_pasted_names_are_split_or_asked_about(
    school, teacher, students_page, pasted, typed, added
):
    before = len(members(school))
    check = DrawnForm(teacher, students_page, "roster", names=pasted).send()
    assert ("Several students?" in check.text) == (not added)
    DrawnForm(teacher, check, "confirm", **typed).send()
    assert [(one.surname.title(), one.given_name) for one in members(school)[before:]] == added


@pytest.mark.parametrize("email", ["not an email", "ana@", "ana@school", "a@b@c.org", "a@b..org"])
def test_a_bad_address_is_refused(school, teacher, students_page, email):
    for page in (students_page, f"/teach/students/{school.student.id}"):
        reply = DrawnForm(teacher, page, page, surname="Roy", email=email).send()
        assert (reply.status_code, "is not an e-mail address" in reply.text) == (400, True)
    assert "Roy" not in [one.surname for one in members(school)]


def test_slips_tell_namesakes_apart_and_their_address_can_be_copied(school, teacher, students_page):
    who = (school.services, school.teacher.id, school.a.class_id)
    for _ in range(2):
        roster.add(*who, roster.Entry("Roy", "Ana"))
    codes = [one.code for one in roster.give_codes(*who, "without_code")]
    url = "https://physics-homework.a-rather-long-school-name.example.org/sign-in"
    text = PdfReader(BytesIO(roster.slips(*who, codes, url))).pages[0].extract_text()
    assert text.count(url) == 2
    for shown in (text, teacher.get(students_page).text):
        assert re.findall(r"Ana Roy \(\d\)", shown) == ["Ana Roy (1)", "Ana Roy (2)"]


def test_an_old_identity_form_shows_both_versions(school, teacher):
    page = f"/teach/students/{school.student.id}"
    old = DrawnForm(teacher, page, page, surname="Mine")
    DrawnForm(teacher, page, page, surname="Theirs").send()
    both = old.send()
    assert (both.status_code, "<td>Theirs</td><td>Mine</td>" in both.text) == (409, True)
    assert members(school)[0].surname == "Theirs"
    DrawnForm(teacher, both, page).send()
    assert members(school)[0].surname == "Mine"


def test_a_class_code_is_explained_when_short_and_hidden_when_archived(
    school, teacher, students_page
):
    who = (school.services, school.teacher.id, school.a.class_id)
    code = classes.get(*who).join_code
    assert "You typed 9" in school.client().post("/sign-in", data={"code": code[:-1]}).text
    classes.set_archived(*who, archived=True)
    assert code not in teacher.get(students_page).text


def test_joining_goes_on_in_the_language_of_the_form(school):
    code = classes.get(school.services, school.teacher.id, school.a.class_id).join_code
    visitor, french = school.client(), {"Accept-Language": "fr"}
    form = DrawnForm(visitor, "/join", "join", code=code, given_name="Ana", surname="Roy")
    assert '<html lang="fr">' in form.send(headers=french).text
    assert '<html lang="fr">' in visitor.get("/work").text
