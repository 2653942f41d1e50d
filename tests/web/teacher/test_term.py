"""The pages of a class's year, for its teacher and for its students."""

import re
from html import unescape

import pytest
from sqlalchemy import event, select

from grader.course.assignments import specs
from grader.course.db.tables import Absence, Assignment, Item, OwnExercise
from grader.course.teaching import assignments, library, next_year
from grader.course.term import outlines
from tests.support.browser import PHONE, assert_accessible, sign_in
from tests.support.drawn_forms import DrawnForm
from tests.support.site import School
from tests.support.year import Year, quiz

NO_INNER_SCROLL = "box => getComputedStyle(box).maxHeight === 'none'"
MARKUP = '<img src=x onerror="go()">'


@pytest.fixture
def school(services):
    return School(services, exercises=(), published=False)


@pytest.fixture
def year(school):
    return Year(school.services, school.a)


def pages_of(year):
    here = f"/teach/classes/{year.made.class_id}"
    tabs = ("term", "term?unreleased=1", "term/settings", "skills", "next-year", "term/missing")
    return [*(f"{here}/{tab}" for tab in tabs), f"/teach/students/{year.ids[0]}/term"]


def test_the_number_of_queries_grows_neither_with_the_class_nor_with_the_term(services):
    def counts(students, assignments):
        school = School(services, students=students, exercises=(), published=False)
        year, statements, found = Year(services, school.a), [], []
        for rank in range(assignments):
            work = year.done(dict.fromkeys(range(students), 1), text=quiz(f"Quiz{rank}"))
            year.assign(text=quiz(f"Drill{rank}"), mode="practice", due_at=None)
            year.rule(students - 1, {work: "excused"})
        teacher, student = school.client(school.teacher), school.client(school.student)
        files = (f"{pages_of(year)[0]}/files/{kind}" for kind in ("workbook", "moodle", "column"))
        visits = [(teacher, url) for url in (*pages_of(year), *files)] + [
            (student, "/work/progress")
        ]

        def note(*arguments):
            statements.append(arguments[2])

        for engine in (services.engine, services.direct):
            event.listen(engine, "before_cursor_execute", note)
        for visitor, url in visits:
            specs._compiled.clear()  # As in a process that has just started.
            outlines._kept.clear()
            assert visitor.get(url).status_code == 200, url
            found.append(len(statements))
        next_year.copy(*year.of, "Next")
        for engine in (services.engine, services.direct):
            event.remove(engine, "before_cursor_execute", note)
        return [*found, len(statements)]

    assert counts(2, 1) == counts(6, 4)


@pytest.mark.parametrize("how", ["exam", "hidden"])
def test_a_students_page_is_the_same_whatever_their_withheld_mark(school, year, how):
    year.done(dict.fromkeys(range(3), 3))
    work = year.done({0: 0, 1: 4}, mode="exam" if how == "exam" else "homework")
    year.rule(2, {work: "zero"})
    assignments.set_published(*year.teacher, work, published=how == "exam")

    def seen():
        pages = (
            school.client(school._student(code)).get("/work/progress") for code in school.a.codes
        )
        return {page.text.partition("<main")[2] for page in pages}

    assert len(seen()) == 1
    assignments.set_released(*year.teacher, work, released=True)
    assert len(seen()) == 3


def test_the_settings_are_checked_kept_as_typed_and_never_overwritten(school, year):
    work = year.done({0: 2})
    client = school.client(school.teacher)
    url, weight = pages_of(year)[2], f"coefficient.{work}"
    first = DrawnForm(client, url, "/settings", **{"name.0": "T1", weight: "2,5"})
    second = DrawnForm(client, url, "/settings", scale="100")
    refused = first.send()
    assert (refused.status_code, 'value="2,5"' in refused.text) == (400, True)
    first.fields["starts.0"] = "2026-09-01"
    assert [first.send().status_code for _ in range(2)] == [303, 303]
    stale = second.send()
    assert (stale.status_code, "T1 · 2026-09-01" in stale.text) == (409, True)
    table = year.table()
    assert (len(table.periods), table.columns[0].assignment.coefficient) == (1, 2.5)
    assert DrawnForm(client, stale, "/settings").send().status_code == 303
    assert year.averages()[0] == 50


def test_an_absence_is_ruled_on_once_and_survives_an_ended_sign_in(school, year):
    work = year.done()
    client = school.client(school.teacher)
    url = pages_of(year)[-1]
    first = DrawnForm(client, url, "/term", **{f"ruling.{work}": "excused"})
    second = DrawnForm(client, url, "/term", left_on="2027-02-03")
    assert "2027-02-03" in second.send(school.client()).text
    assert [form.send().status_code for form in (first, first, second)] == [303, 303, 409]
    assert year.sv.fetch(select(Absence.ruling)) == [("excused",)]
    assert "Give a date" in DrawnForm(client, url, "/term", left_on="31/02").send().text


def test_all_missing_work_is_decided_at_once_but_not_over_a_colleague(school, year):
    work = year.done({0: 4})
    client, url = school.client(school.teacher), pages_of(year)[5]
    first = DrawnForm(client, url, "/missing", **{f"ruling.{work}.{year.ids[1]}": "excused"})
    second = DrawnForm(client, url, "/missing", rest="zero")
    assert [form.send().status_code for form in (first, first, second)] == [303, 303, 409]
    assert year.states() == [["final"], ["excused"], ["missing"]]
    DrawnForm(client, url, "/missing", rest="zero").send()
    assert year.averages() == [20, None, 0]


def test_a_year_is_previewed_then_copied_once(school, year):
    year.assign()
    client = school.client(school.teacher)
    url = pages_of(year)[4]
    shown = DrawnForm(client, url, "/next-year", weeks="53", name="Next", action="show").send()
    assert "Tue 12 Oct 2027, 10:00" in shown.text
    form = DrawnForm(client, shown, "/next-year", action="copy")
    other_tab = DrawnForm(client, url, "/next-year", name="Next", action="copy")
    assert form.send().location == form.send().location
    assert "already have a class" in other_tab.send().text
    assert len(year.sv.fetch(select(Assignment.id))) == 4


def test_a_colleague_sets_and_copies_a_shared_exercise(school, year):
    own_id = library.save(year.sv, school.b.teacher_id, None, quiz("Lent"), "en")
    preview = f"/teach/exercises/shared/{own_id}"
    client = school.client(school.teacher)
    assert client.get(preview).status_code == 404
    author = school.client(school.other_teacher)
    share = DrawnForm(author, f"/teach/exercises/own/{own_id}/edit", "/edit", sharing="start")
    assert [share.send().status_code for _ in range(2)] == [303, 303]
    assert preview in client.get("/teach/exercises?skill=networks").text
    DrawnForm(client, preview, "/exercises").send()
    assert year.sv.fetch(select(Item.id).filter_by(exercise="lent", own_exercise_id=None))
    DrawnForm(client, f"/teach/exercises/new?shared={own_id}", "/new").send()
    assert year.sv.fetch(select(OwnExercise.text, OwnExercise.shared).order_by(OwnExercise.id)) == [
        (quiz("Lent"), True),
        (quiz("Lent"), False),
    ]


def test_a_student_tries_what_is_suggested_until_it_is_set(school, year):
    year.done({0: 0}, text=quiz(skills="balances"))
    student = school.client(school.student)
    url = re.search(r"/work/suggested/[\w-]+", student.get("/work/progress").text)[0]
    form = DrawnForm(student, url, url)
    form.fields[next(name for name in form.fields if name.startswith("answer."))] = "1234567 kg"
    assert 'class="result"' in form.send().text
    year.assign(bank=url.rpartition("/")[2], published=False)
    refused = form.send()
    assert (refused.status_code, "1234567 kg" in refused.text) == (403, True)
    assert student.get(url).location == "/work/progress"


def test_moodles_maximum_is_given_and_typed_text_stays_text_in_french(school, year):
    work = year.done({0: 1}, title=MARKUP, scale=12.5)
    client = school.client(school.teacher)
    assert "maximum to 12.5" in client.get(f"/teach/assignments/{work}/return").text
    student = school.client(school.student)
    for visitor, urls in ((client, pages_of(year)), (student, ["/work/progress"])):
        visitor.post("/language", data={"lang": "fr"})
        for url in urls:
            text = visitor.get(url).text
            assert 'lang="fr">\n<head>' in text
            assert MARKUP not in text
            assert MARKUP in unescape(text)


def test_the_table_and_the_plots_are_accessible_on_a_phone(school, year, page):
    year.done({0: 1, 1: 4})
    year.done({0: 2}, mode="exam")
    year.done({0: 3})
    page.set_viewport_size(PHONE)
    for account, url in ((school.teacher, pages_of(year)[0]), (school.student, "/work/progress")):
        sign_in(page, school, account)
        page.goto(url)
        assert_accessible(page)
        if account is school.teacher:
            assert page.locator(".sheet .table-scroll").evaluate(NO_INNER_SCROLL)
    assert page.get_by_role("img", name="25% at first, 75% in the latest").is_visible()
