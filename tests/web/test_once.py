"""A double click or a reload does nothing twice."""

import re
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from sqlalchemy import select, update

from grader.course.accounts import students
from grader.course.db import tables
from grader.course.runtime.services import Services
from grader.course.teaching import classes, roster, tokens
from tests.support.drawn_forms import DrawnForm, copy_of
from tests.support.site import School, build_app

CODE = re.compile(r"\b[0-9A-Z]{4}-[0-9A-Z]{4}-[0-9A-Z]{4}\b")


def count(school, table):
    return len(school.services.fetch(select(table)))


def class_page(school, tab):
    return f"/teach/classes/{school.a.class_id}/{tab}"


@pytest.mark.parametrize(
    ("page", "ending", "typed", "table"),
    [
        ("/teach/classes/new", "new", {"name": "2B"}, tables.Classroom),
        ("/teach/classes/{}/students", "students", {"surname": "Roy"}, tables.Student),
        ("/teach/classes/{}/settings", "invitations", {}, tables.Invitation),
        ("/teach/tokens", "tokens", {"label": "script"}, tables.ApiToken),
        ("/teach/exercises/new", "new", {"text": "title: Mine"}, tables.OwnExercise),
    ],
)
def test_clicks_that_reach_two_processes_at_once_make_one_thing(
    any_services, clock, page, ending, typed, table
):
    school = School(any_services)
    client = school.client(school.teacher)
    form = DrawnForm(client, page.format(school.a.class_id), ending, **typed)
    before = count(school, table)
    with closing(Services(any_services.settings, clock)) as other, ThreadPoolExecutor(3) as pool:
        elsewhere = build_app(other).test_client()
        elsewhere.set_cookie("grader", client.get_cookie("grader").value)
        replies = list(pool.map(form.send, [copy_of(client), elsewhere, copy_of(client)]))
    assert count(school, table) == before + 1
    shown = {
        (r.status_code, r.location, *re.findall('"secret".*value="(.*?)"', r.text)) for r in replies
    }
    assert len(shown) == 1
    assert replies[0].status_code in (200, 303)


def test_a_repeat_is_told_what_the_first_was_and_an_edited_form_is_no_repeat(school):
    client = school.client(school.teacher)
    form = DrawnForm(client, class_page(school, "students"), "students", surname="Roy")
    before, second_click = count(school, tables.Student), copy_of(client)
    form.send()
    for browser in (second_click, client):
        assert form.send(browser, follow_redirects=True).text.count("Roy is in the class") == 1
    form.fields["surname"] = "Vidal"
    form.send()
    assert count(school, tables.Student) == before + 2


def test_a_form_whose_first_request_died_is_sent_again_only_knowingly(school, clock):
    client = school.client(school.teacher)
    form = DrawnForm(client, "/teach/classes/new", "new", name="2B")
    form.send()
    school.services.write(update(tables.SentForm).values(outcome=None), {})
    clock.advance(minutes=1)
    told = form.send()
    assert ("cannot tell yet" in told.text, count(school, tables.Classroom)) == (True, 2)
    DrawnForm(client, told, "new").send()
    assert count(school, tables.Classroom) == 3


def test_a_script_costs_no_record(school):
    client = school.client(school.teacher)
    form = DrawnForm(client, "/teach/exercises/new", "new", text="title: Mine")
    form.action = "/teach/exercises/check"
    assert form.send(headers={"Sec-Fetch-Mode": "cors"}).status_code == 200
    assert count(school, tables.SentForm) == 0


def test_new_codes_for_everyone_ask_first_and_survive_a_reload(school):
    client, sv = school.client(school.teacher), school.services
    question = DrawnForm(client, class_page(school, "students"), "codes", whom="everyone").send()
    size = len(school.a.codes)
    assert f"{size} codes in use would stop working" in question.text
    assert students.sign_in(sv, school.a.codes[0], "here")
    form = DrawnForm(client, question, "codes")
    first = form.send().text
    assert f"{size} old codes no longer work" in first
    codes = set(CODE.findall(first))
    student = students.sign_in(sv, min(codes), "here")
    browser = school.client(student)
    assert set(CODE.findall(form.send().text)) == codes
    assert browser.get("/work").status_code == 200
    roster.reset_access(sv, school.teacher.id, student.id)
    assert set(CODE.findall(form.send().text)) == codes - {min(codes)}
    stored = repr([sv.fetch(select(table)) for table in tables.Base.metadata.sorted_tables])
    assert not any(text in stored for text in (*codes, form.fields["form_id"]))


def test_one_students_code_is_shown_again_until_it_is_replaced(school):
    client = school.client(school.teacher)
    page = f"/teach/students/{school.student.id}"
    form = DrawnForm(client, page, "code")
    assert CODE.findall(form.send().text) == CODE.findall(form.send().text) != []
    newer = CODE.findall(DrawnForm(client, page, "code").send().text)[0]
    assert "has been replaced since" in form.send().text
    assert students.sign_in(school.services, newer, "here")


@pytest.mark.parametrize("joining", [True, False])
def test_a_students_new_code_survives_a_double_click_and_a_reload(school, clock, joining):
    if joining:
        client = school.client()
        class_code = classes.get(school.services, school.teacher.id, school.a.class_id).join_code
        form = DrawnForm(client, "/join", "join", code=class_code, given_name="Ana", surname="Roy")
    else:
        client = school.client(school.student)
        form = DrawnForm(client, "/account", "code")
    dropped_reply, too_late = copy_of(client), copy_of(client)
    [code] = CODE.findall(form.send(dropped_reply).text)
    assert CODE.findall(form.send().text) == [code]
    clock.advance(minutes=5)
    assert CODE.findall(form.send().text) == [code]
    assert client.get("/work").status_code == 200
    assert students.sign_in(school.services, code, "here")
    client.post("/sign-out")
    for browser in (client, too_late):
        assert CODE.findall(form.send(browser).text) == []
        assert browser.get("/work").status_code == 303


def test_a_reload_does_not_bring_back_a_revoked_token(school):
    form = DrawnForm(school.client(school.teacher), "/teach/tokens", "tokens", label="script")
    secret = re.search(r'value="(grader_.*?)"', form.send().text)[1]
    assert tokens.authenticate(school.services, secret) == school.teacher.id
    [token] = tokens.tokens_of(school.services, school.teacher.id)
    tokens.revoke(school.services, school.teacher.id, token.id)
    assert "has been revoked" in form.send().text
    assert tokens.tokens_of(school.services, school.teacher.id) == []
