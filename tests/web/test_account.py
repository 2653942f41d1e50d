"""Getting in: codes, passwords, the first run, and what the cookie allows."""

import re

import pytest
from flask import request

from grader.course.accounts import students, teachers
from tests.support.site import JSON, build_app, is_signed_in
from web.config import WebConfig

NEW_TEACHER = {"name": "A Teacher", "login": "first", "password": "four made up words"}
NEW_TEACHER["again"] = NEW_TEACHER["password"]


def shown_code(response):
    return re.search(r'id="personal-code">([\w-]+)<', response.text)[1]


def test_the_first_teacher_needs_the_code_from_the_console(services):
    client = build_app(services).test_client()
    assert client.get("/").location == "/setup"
    code = teachers.setup_code(services)
    assert code not in client.get("/setup").text
    assert client.post("/setup", data={**NEW_TEACHER, "code": "AAAA"}).status_code == 400
    mistyped = client.post("/setup", data={**NEW_TEACHER, "code": code, "again": "other"})
    assert "The two passwords differ" in mistyped.text
    assert teachers.needs_first_teacher(services)

    assert client.post("/setup", data={**NEW_TEACHER, "code": code}).status_code == 303
    assert is_signed_in(client)

    latecomer = client.application.test_client()
    again = latecomer.post("/setup", data={**NEW_TEACHER, "login": "second", "code": code})
    assert again.location == "/sign-in/teacher"
    assert not is_signed_in(latecomer)


def test_an_invitation_works_once(school):
    link = f"/invitation/{teachers.invite(school.services, school.teacher.id)}"
    client = school.client()
    assert client.post(link, data=NEW_TEACHER).status_code == 303
    assert is_signed_in(client)
    assert "has been used" in school.client().get(link).text


def test_a_teacher_signs_in_and_a_new_password_signs_out_other_browsers(school):
    client, elsewhere = school.client(), school.client(school.teacher)
    form = {"login": school.a.login, "password": school.a.password}
    wrong = client.post("/sign-in/teacher", data={**form, "password": "not this one"})
    assert wrong.status_code == 400
    assert "not this one" not in wrong.text
    client.post("/sign-in/teacher", data=form)

    change = {"old": school.a.password, "password": "a new password", "again": "a new password"}
    assert client.post("/account/password", data={**change, "old": "x"}).status_code == 400
    assert client.post("/account/password", data=change).status_code == 303
    assert (is_signed_in(client), is_signed_in(elsewhere)) == (True, False)


def test_a_class_code_leads_to_joining_and_a_personal_code(school):
    client = school.client()
    assert "Test class" in client.post("/sign-in", data={"code": school.a.class_code}).text
    form = {"code": school.a.class_code, "given_name": "<b>Zoé</b>", "surname": "Madeup"}
    joined = client.post("/join", data=form)
    assert "<b>Zoé" not in joined.text
    assert is_signed_in(client)

    at_home = school.client()
    at_home.post("/sign-in", data={"code": shown_code(joined).lower().replace("-", " ")})
    assert "&lt;b&gt;Zoé&lt;/b&gt; Madeup" in at_home.get("/work").text
    assert school.client().post("/join", data=form).status_code == 409


def test_a_new_code_ends_the_old_one_and_its_sessions(school):
    client, elsewhere = school.client(school.student), school.client(school.student)
    code = shown_code(client.post("/account/code"))
    assert (is_signed_in(client), is_signed_in(elsewhere)) == (True, False)
    assert elsewhere.post("/sign-in", data={"code": school.a.codes[0]}).status_code == 400
    assert elsewhere.post("/sign-in", data={"code": code}).status_code == 303


def test_wrong_codes_are_slowed_without_locking_out_the_same_address(school):
    client = school.client()
    tries = students.WRONG_CODES_FROM_AN_ADDRESS.allowed + 1
    statuses = [client.post("/sign-in", data={"code": "x"}).status_code for _ in range(tries)]
    assert statuses[-2:] == [400, 429]
    assert client.post("/sign-in", data={"code": school.a.codes[0]}).status_code == 303


@pytest.mark.parametrize(("form", "hours"), [({}, 12), ({"remember": "1"}, 30 * 24)])
def test_a_sign_in_lasts_as_long_as_was_asked(school, clock, form, hours):
    client = school.client()
    client.post("/sign-in", data={"code": school.a.codes[0], **form})
    cookie = client.get_cookie("grader")
    assert (cookie.http_only, cookie.same_site, bool(cookie.expires)) == (True, "Lax", bool(form))
    clock.advance(hours=hours, minutes=-1)
    assert is_signed_in(client)
    clock.advance(minutes=2)
    assert not is_signed_in(client)


def test_signing_in_changes_the_csrf_token_and_signing_out_works(school):
    client = school.client()
    before = {"X-CSRF-Token": client.csrf_token(), **JSON}
    client.post("/sign-in", data={"code": school.a.codes[0]})
    assert client.post("/sign-out", headers=before).json["error"] == "csrf"
    client.post("/sign-out")
    assert not is_signed_in(client)


def test_sign_in_goes_on_only_to_a_page_of_this_site(school):
    assert school.client().get("/work/history").location == "/sign-in?next=/work/history"
    for wanted, reached in [
        ("/work/history", "/work/history"),
        ("//example.org", "/"),
        ("/\\example.org", "/"),
        ("/\t/example.org", "/"),
        ("https://example.org", "/"),
    ]:
        form = {"code": school.a.codes[0], "next": wanted}
        assert school.client().post("/sign-in", data=form).location == reached


def test_the_language_is_the_browsers_until_one_is_chosen(school):
    client, french = school.client(), {"Accept-Language": "fr-CA,fr;q=0.9,en;q=0.5"}
    assert '<html lang="en">' in client.get("/sign-in").text
    assert "Votre code" in client.get("/sign-in", headers=french).text
    client.post("/language", data={"lang": "fr"})
    client.post("/sign-in", data={"code": school.a.codes[0]})
    assert "Mon travail" in school.client(school.student).get("/work").text


def test_behind_a_proxy_the_cookie_is_secure_and_addresses_are_the_clients(school):
    client = build_app(school.services, WebConfig(proxy_hops=1)).test_client()
    forwarded = {"X-Forwarded-Proto": "https", "X-Forwarded-For": "192.0.2.1, 192.0.2.7"}
    with client:
        response = client.get("/sign-in", headers=forwarded)
        assert request.remote_addr == "192.0.2.7"
    assert re.match(r"__Host-grader=.*; Secure; HttpOnly", response.headers["Set-Cookie"])
    assert "max-age" in response.headers["Strict-Transport-Security"]


def test_without_a_proxy_forwarded_headers_are_ignored(school):
    with school.client() as client:
        client.get("/sign-in", headers={"X-Forwarded-For": "192.0.2.7"})
        assert request.remote_addr == "127.0.0.1"


def test_another_sites_form_is_refused_and_leaves_the_cookie_alone(school):
    foreign = {"Sec-Fetch-Site": "cross-site"}
    response = school.client().post("/sign-out", headers=foreign, csrf=False)
    assert response.status_code == 403
    assert "Set-Cookie" not in response.headers


def test_a_cookie_that_was_altered_signs_nobody_in(school):
    client = school.client(school.student)
    assert is_signed_in(client)
    contents, signature = client.get_cookie("grader").value.rsplit(".", 1)
    client.set_cookie("grader", f"{contents}.{signature[::-1]}")
    assert not is_signed_in(client)
