"""A second launch, an ended sign-in and the Back button lose nothing, in either language."""

import pytest
from playwright.sync_api import expect, sync_playwright

from grader.course.platforms import members
from tests.support.browser import PATIENCE_MS
from tests.support.drawn_forms import DrawnForm
from tests.support.platform import CLAIM
from tests.support.programs import require
from tests.support.site import serving
from tests.support.tied_school import OUR_PAGE, refusal

FRENCH = {f"{CLAIM}launch_presentation": {"locale": "fr"}}


def answering(school, client):
    page = f"/work/exercises/{school.desk().item}"
    [form] = [one for one in DrawnForm.all_on(client, page) if "answer.p" in one.fields]
    form.fields.update({"question": "p"})
    form.fields["answer.p"] = "1000 W"
    return form


def test_a_second_launch_leaves_the_first_tab_working_unless_it_is_somebody_elses(tied):
    client, _ = tied.launch("s0")
    first_tab = answering(tied, client)
    tied.launch("s0", client=client)
    assert (first_tab.send().status_code, tied.desk("s0").scores()) == (303, {"p": 1})
    first_tab = answering(tied, client)
    tied.launch("s1", client=client)
    assert (first_tab.send().status_code, tied.desk("s1").scores()) == (401, {})


def test_an_ended_sign_in_sends_a_student_back_to_the_course(tied, clock):
    client, _ = tied.launch("s0")
    assert "Sign in again</a>" not in client.get(f"/work/exercises/{tied.desk().item}").text
    form = answering(tied, client)
    clock.advance(hours=13)
    assert "You came from your course" in client.get("/work", follow_redirects=True).text
    assert "You came from your course" not in tied.client().get("/sign-in").text
    too_soon = DrawnForm(client, form.send(), form.action).send()
    assert (too_soon.status_code, "1000 W" in too_soon.text) == (401, True)
    tied.launch("s0", client=client)
    DrawnForm(client, too_soon, form.action).send()
    assert tied.desk("s0").scores() == {"p": 1}


@pytest.mark.parametrize("button", ["who is who", "send what failed", "send everything"])
def test_a_french_teachers_forms_outlast_the_sign_in(tied, clock, button):
    tied.launch("s0")
    tied.desk("s0").send({"p": "1000 W"})
    tied.platform.before = lambda: ("", 503) if button == "send what failed" else None
    tied.drain()
    tied.platform.before = lambda: None
    client, _ = tied.launch("t1")
    client.post("/language", data={"lang": "fr"})
    page = tied.course_page if button == "who is who" else tied.marks_page
    form = DrawnForm.all_on(client, page, "/platform")[button == "send everything"]
    clock.advance(hours=13)
    refused = form.send()
    assert (refused.status_code, "Vous venez de votre cours" in refused.text) == (401, True)
    assert tied.member("s0").own_line
    tied.launch("t1", client=client)
    done = DrawnForm(client, refused, "/platform").send(follow_redirects=True)
    assert (done.status_code, '<html lang="fr"' in done.text) == (200, True)
    assert (tied.drain(), tied.member("s0").own_line) == ({"s0": 6.67}, button != "who is who")
    assert len(tied.platform.accepted) == 1 + (button == "send everything")


def test_the_first_questions_and_the_picker_in_french_and_too_late(registered, clock):
    for answer, title in [
        ("password", "Quel est votre compte"),
        ("class", "classe"),
        ("assignment", "Choisir"),
    ]:
        typed = {"login": registered.a.login, "password": registered.a.password}
        client, page = registered.launch("t1", "pick", claims=FRENCH)
        assert ('<html lang="fr"' in page.text, title in page.text) == (True, True)
        clock.advance(minutes=31)
        late = registered.form(client, page, answer, **typed)
        late = late.send(headers=OUR_PAGE | {"Accept-Language": "fr"})
        assert (refusal(late), "Rouvrez l’activité" in late.text) == ("expired", True)
        client, page = registered.launch("t1", "pick", claims=FRENCH)
        page = registered.answer(client, page, answer, **typed)
    assert registered.platform.take_link(DrawnForm(client, page, "/picked").fields["JWT"])


def test_an_account_whose_sign_in_ended_is_not_joined(registered, clock):
    client = registered.client(registered.teacher)
    clock.advance(hours=11, minutes=50)
    _, page = registered.launch("t1", client=client)
    clock.advance(minutes=20)
    page = registered.answer(client, page, "this_account")
    assert ("Which account is yours?" in page.text, "this_account" in page.text) == (True, False)


def test_questions_in_a_window_are_pages_that_back_can_return_to(tied):
    client, page = tied.launch("t2", "bare")
    form = tied.form(client, page, "new_account")
    client.delete_cookie(f"launch-{form.action.partition('state=')[2][:12]}")  # It was a frame's.
    window = OUR_PAGE | {"Sec-Fetch-Dest": "document"}
    page = form.send(headers=window, follow_redirects=True)
    assert (page.request.method, "Which assignment" in page.text) == ("GET", True)
    assert tied.answer(client, page, "assignment").request.path == tied.marks_page


def test_what_is_typed_while_the_teacher_joins_lines_comes_back(tied):
    members.read_list(*tied.of_class)
    tied.desk(1).send({"p": "7 W"})  # This line's data will replace those that s1 has seen.
    with serving(tied.app) as live, sync_playwright() as playwright:
        tied.platform.add_tool(*(f"{live.url}/lti/{name}" for name in ("login", "launch", "keys")))
        chromium = str(require("chromium", "apt install chromium"))
        browser = playwright.chromium.launch(executable_path=chromium)
        page = browser.new_page(locale="en-GB")
        page.set_default_timeout(PATIENCE_MS)
        box = page.locator('[name="answer.r"]')

        def come(user):
            page.goto(f"{tied.platform.url}/start?user={user}&link=link0")
            page.get_by_role("link", name="A wall").click()
            page.wait_for_load_state()

        for rank, user in enumerate(("s0", "s1")):
            come(user)
            assert box.input_value() == ""
            members.join(*tied.of_class, {tied.member(user).id: tied.a.student_ids[rank]}, {})
            box.fill(f"{rank} K/W")
            page.get_by_text("Open the activity again from your course.").wait_for()
        for rank, user in enumerate(("s0", "s1")):
            come(user)
            expect(box).to_have_value(f"{rank} K/W", timeout=PATIENCE_MS)
            assert page.locator("#other-data").is_visible() == (user == "s1")
        browser.close()


@pytest.mark.parametrize("button", ["send what failed", "send everything"])
def test_a_send_button_twice_or_in_an_old_tab_sends_only_todays_mark(tied, clock, button):
    tied.launch("s0")
    tied.desk("s0").send({"p": "1000 W"})
    tied.platform.before = lambda: ("", 503)
    tied.drain()
    tied.platform.before = lambda: None
    client, _ = tied.launch("t1")
    form, old_tab = (
        DrawnForm.all_on(client, tied.marks_page, "/platform")[button == "send everything"]
        for _ in range(2)
    )
    first, second = form.send(), form.send()
    assert (first.status_code, second.location) == (303, first.location)
    assert client.get(first.location).status_code == 200
    assert (tied.drain(), len(tied.platform.accepted)) == ({"s0": 6.67}, 1)
    clock.advance(seconds=5)
    tied.desk("s0").decide("p", score=0.5)
    assert old_tab.send().status_code == 303
    assert tied.drain() == {"s0": 3.33}
