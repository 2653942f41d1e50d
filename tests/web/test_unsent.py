"""Typed text comes back after an ended sign-in, an old token, an outage or a language switch."""

from io import BytesIO

import pytest
from playwright.sync_api import expect
from sqlalchemy import select

from grader.course.accounts import teachers
from grader.course.db.tables import Classroom, OwnExercise, Submission, Teacher
from grader.course.errors import RateLimited, Unavailable
from grader.course.teaching import classes
from tests.support.browser import PHONE, assert_accessible, sign_in, watched_page
from tests.support.drawn_forms import DrawnForm


def credentials(school, teacher):
    [[login]] = school.services.fetch(select(Teacher.login).filter_by(id=teacher.id))
    return {"login": login, "password": teachers.reset_password(school.services, login)}


def class_names(school):
    return [row.name for row in school.services.fetch(select(Classroom.name))]


def without_token(fields):
    return [pair for pair in fields.items(multi=True) if pair[0] != "csrf_token"]


def test_a_teachers_form_comes_back_whole_and_only_to_them(school, clock):
    client, other = school.client(school.teacher), credentials(school, school.other_teacher)
    form = DrawnForm(client, "/teach/classes/new", "new", name="<2B>", share="0.5", seen="abc")
    clock.advance(hours=13)
    own = credentials(school, school.teacher)
    reply = form.send()
    for attempt, status in [(own | {"password": "not the one"}, 400), (other, 403), (own, 200)]:
        assert "&lt;2B&gt;" in reply.text
        reply = DrawnForm(client, reply, "/sign-in/teacher", **attempt).send()
        assert (reply.status_code, attempt["password"] in reply.text) == (status, False)
    again = DrawnForm(client, reply, "new")
    assert without_token(again.fields) == without_token(form.fields)
    assert "<2B>" not in class_names(school)
    assert again.send().status_code == 303
    assert "<2B>" in class_names(school)


@pytest.mark.parametrize("intruder", ["other_teacher", "student"])
def test_a_form_is_never_sent_as_whoever_signed_in_since(school, intruder):
    form = DrawnForm(school.client(school.teacher), "/teach/classes/new", "new", name="2B")
    browser = school.client(getattr(school, intruder))
    form.fields["csrf_token"] = browser.csrf_token()
    assert "under another account" in form.send(browser).text
    assert "2B" not in class_names(school)


def test_a_students_answer_comes_back_with_the_button_pressed(school, clock):
    client, (question, answer) = school.client(school.student), next(iter(school.key()[1].items()))
    page = f"/work/exercises/{school.a.item_ids[0]}"
    form = DrawnForm(client, page, "answers", question=question, **{f"answer.{question}": answer})
    clock.advance(hours=13)
    back = DrawnForm(client, form.send(), "/sign-in", code=school.a.codes[0]).send()
    assert not school.services.fetch(select(Submission.answer))
    DrawnForm(client, back, "answers").send()
    assert school.services.fetch(select(Submission.answer))[0].answer == answer


@pytest.mark.parametrize("trouble", [Unavailable(), RateLimited(5), "csrf", "no database"])
def test_a_form_can_be_sent_again_from_the_error_page(school, monkeypatch, trouble):
    def fail(*_args, **_options):
        raise Unavailable() if trouble == "no database" else trouble

    client = school.client(school.teacher)
    form = DrawnForm(client, "/teach/classes/new", "new", name="2B")
    with monkeypatch.context() as patch:
        if trouble == "csrf":
            form.fields["csrf_token"] = "old"
        elif trouble == "no database":
            patch.setattr(school.services, "fetch", fail)
        else:
            patch.setattr(classes, "create", fail)
        refusal = form.send()
    assert "2B" not in class_names(school)
    DrawnForm(client, refusal, "new").send()
    assert class_names(school).count("2B") == 1


def test_passwords_are_not_echoed_and_a_lost_file_is_named(school, clock):
    client = school.client(school.teacher)
    secret = "four made up words"
    password = DrawnForm(client, "/account", "password", old=secret, password=secret, again=secret)
    upload = DrawnForm(client, f"/teach/classes/{school.a.class_id}/students", "roster")
    upload.fields["file"] = (BytesIO(b"Roy"), "2B.csv")
    clock.advance(hours=13)
    asked = password.send()
    back = DrawnForm(client, asked, "/teacher", **credentials(school, school.teacher)).send()
    assert secret not in asked.text + back.text
    assert "Passwords and codes are not kept" in back.text
    assert "“2B.csv” was not kept" in upload.send().text


def test_the_sign_in_is_in_the_language_of_the_form(school, clock):
    client = school.client(school.teacher)
    client.post("/language", data={"lang": "fr"})
    form = DrawnForm(client, "/teach/classes/new", "new", name="2B")
    clock.advance(hours=13)
    assert '<html lang="fr">' in form.send().text


def test_another_sites_form_is_not_offered_for_sending(school):
    origin = {"Origin": "https://example.org"}
    reply = school.client(school.teacher).post(
        "/teach/classes/new", data={"name": "planted"}, csrf=False, headers=origin
    )
    assert (reply.status_code, "planted" in reply.text) == (400, False)


def test_the_largest_exercise_survives_a_sign_in_without_scripts(browser, live, school, clock):
    text = "title: Été\n" + "# λ = ½ «é»\n" * 11_000
    with watched_page(browser, live.url, java_script_enabled=False) as page:
        sign_in(page, school, school.teacher)
        page.goto("/teach/exercises/new")
        page.locator("#text").evaluate("(box, text) => box.value = text", text)
        clock.advance(hours=13)
        page.get_by_role("button", name="Save and check").click()
        for name, value in credentials(school, school.teacher).items():
            page.fill(f"#{name}", value)
        page.get_by_role("button", name="Sign in").click()
        page.get_by_role("button", name="Send it again").click()
        page.wait_for_url("**/edit")
    assert school.services.fetch(select(OwnExercise.text))[0].text.strip() == text.strip()


def test_the_live_check_says_that_the_sign_in_has_ended(page, school, clock):
    sign_in(page, school, school.teacher)
    page.goto("/teach/exercises/new")
    clock.advance(hours=13)
    page.fill("#text", "title: Mine")
    expect(page.locator("#report")).to_contain_text("Your sign-in has ended")


def test_the_pages_that_hand_a_form_back_are_accessible(page, school, clock):
    page.set_viewport_size(PHONE)
    sign_in(page, school, school.teacher)
    page.goto("/teach/classes/new")
    page.fill("#name", "2B " * 40)
    clock.advance(hours=13)
    page.get_by_role("button", name="Create the class").click()
    expect(page.locator("h1")).to_have_text("Sign in again")
    assert_accessible(page)
    for name, value in credentials(school, school.teacher).items():
        page.fill(f"#{name}", value)
    page.get_by_role("button", name="Sign in").click()
    expect(page.locator("h1")).to_have_text("Not sent yet")
    assert_accessible(page)
    page.reload()
    expect(page.locator("h1")).to_have_text("Not sent yet")


def test_switching_language_keeps_what_was_typed_and_what_it_was_drawn_from(page, school):
    sign_in(page, school, school.teacher)
    page.goto("/teach/exercises/new")
    page.fill("#text", "title: Mine\n")
    page.get_by_role("button", name="Français").click()
    expect(page.locator("html")).to_have_attribute("lang", "fr")
    expect(page.locator("#text")).to_have_value("title: Mine\n")

    page.on("dialog", lambda dialog: dialog.accept())
    page.goto(f"/teach/classes/{school.a.class_id}/settings")
    page.fill("#name", "Mine")
    page.uncheck("#share")
    classes.change(
        school.services,
        school.teacher.id,
        school.a.class_id,
        name="Theirs",
        zone="Europe/Paris",
        lang="en",
    )
    page.get_by_role("button", name="English").click()
    expect(page.locator("html")).to_have_attribute("lang", "en")
    expect(page.locator("#share")).not_to_be_checked()
    page.get_by_role("button", name="Save").click()
    expect(page.locator(".stale-fields tbody td")).to_have_text(["Theirs", "Mine"])
    assert_accessible(page)
    page.get_by_role("button", name="Save").click()
    expect(page.locator("h1")).to_have_text("Mine")


def test_without_scripts_the_other_language_opens_beside_a_form(browser, live, school):
    with watched_page(browser, live.url, java_script_enabled=False) as page:
        sign_in(page, school, school.teacher)
        page.goto("/teach/classes/new")
        page.fill("#name", "2B")
        with page.context.expect_page() as opened:
            page.get_by_role("button", name="Français").click()
        expect(opened.value.locator("html")).to_have_attribute("lang", "fr")
        expect(page.locator("#name")).to_have_value("2B")
