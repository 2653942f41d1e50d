"""A student's journeys in Chromium, against the real server."""

from contextlib import closing

from playwright.sync_api import expect
from sqlalchemy import select

from grader.course.accounts import teachers
from grader.course.db.tables import Draft, Submission
from grader.course.settings import Settings
from tests.support.browser import PHONE, assert_accessible, open_exercise, sign_in, watched_page
from tests.support.site import School, build_app, serving
from worker.runtime import start

expect.set_options(timeout=30_000)


def question(page, name):
    return page.locator(f'[data-question="{name}"]')


def box(page, name):
    return question(page, name).locator("input.typed")


def verdict(page, name):
    return question(page, name).locator(".verdict")


def hand_in(page, name, text):
    box(page, name).fill(text)
    box(page, name).press("Enter")


def stored(school, table):
    return [row.answer for row in school.services.fetch(select(table.answer))]


def test_from_a_class_code_to_a_verdict_marked_by_the_celery_task(browser, tmp_path):
    with closing(start(Settings(data=tmp_path))) as services:
        school = School(services, attempts=2)
        with serving(school.app) as live, watched_page(browser, live.url) as page:
            page.goto("/")
            assert_accessible(page)
            page.get_by_label("Your code").fill(school.a.class_code.lower())
            page.keyboard.press("Enter")
            page.get_by_label("First name").fill("Zoé")
            page.get_by_label("Last name").fill("Madeup")
            assert_accessible(page)
            page.get_by_role("button", name="Join the class").dblclick(delay=10)
            code = page.locator("#personal-code").inner_text()
            assert_accessible(page)
            page.get_by_role("button", name="Sign out").click()

            page.get_by_label("Your code").fill(code)
            page.keyboard.press("Enter")
            page.get_by_role("link", name="Test assignment").click()
            page.get_by_role("link", name="A plane wall").click()
            box(page, "1").fill("λS/e")
            expect(question(page, "1").locator("[data-reading] mfrac")).to_be_visible()
            question(page, "1").get_by_role("button", name="Hand in").dblclick()
            expect(verdict(page, "1")).to_contain_text("upside down")
            expect(question(page, "1")).to_contain_text("1 attempt left")
            assert stored(school, Submission) == ["λS/e"]

            box(page, "1").fill("")
            for key in ("e", "/", "( )", "λ", "S"):
                question(page, "1").get_by_role("button", name=key, exact=True).click()
            expect(box(page, "1")).to_have_value("e/(λ S)")
            page.keyboard.press("Enter")
            expect(verdict(page, "1")).to_have_attribute("data-state", "correct")
            expect(box(page, "1")).to_be_hidden()
            assert_accessible(page)

            question(page, "2").locator("input").fill("3 K/W")
            page.get_by_role("button", name="Hand in all my drafts").click()
            page.get_by_role("link", name="Ask for a second look").click()
            page.get_by_role("textbox").fill("I think that it is right.")
            assert_accessible(page)
            page.get_by_role("button", name="Send to my teacher").click()
            expect(question(page, "2")).to_contain_text("has not replied yet")
            page.get_by_role("link", name="History").click()
            expect(page.locator(".receipt")).to_have_count(3)


def test_drafts_survive_a_reload_a_dropped_connection_and_an_expired_sign_in(page, school, clock):
    open_exercise(page, school)
    box(page, "1").fill("e/λ")
    page.reload()
    expect(box(page, "1")).to_have_value("e/λ")
    expect(question(page, "1")).to_contain_text("Draft saved")

    page.context.set_offline(True)
    hand_in(page, "2", "0.5 K/W")
    expect(question(page, "2")).to_contain_text("no receipt yet")
    expect(question(page, "2")).to_contain_text("Draft kept on this device")
    page.context.set_offline(False)
    expect(question(page, "2")).to_contain_text("Draft saved")

    clock.advance(hours=13)
    hand_in(page, "3", "12 W")
    expect(question(page, "3")).to_contain_text("Not handed in: use “Sign in again”")
    page.get_by_role("link", name="Sign in again").click()
    page.get_by_label("Your code").fill(school.a.codes[0])
    page.keyboard.press("Enter")
    expect(box(page, "3")).to_have_value("12 W")
    expect(question(page, "3")).to_contain_text("Draft saved")
    assert sorted(stored(school, Draft)) == ["0.5 K/W", "12 W", "e/λ"]
    assert stored(school, Submission) == []
    assert page.evaluate("localStorage.length") == 0


def test_practice_by_maths_keyboard_then_the_solution_and_new_values(page, school):
    school.set_terms(mode="practice")
    fetched = []
    page.on("request", lambda request: fetched.append(request.url))
    open_exercise(page, school)
    assert not any("mathlive" in url for url in fetched)
    question(page, "1").get_by_role("button", name="Maths keyboard").click()
    keyboard = page.get_by_role("region", name="Maths keyboard")
    expect(keyboard.get_by_label("\\lambda").first).to_be_visible()
    expect(page.locator("math-field")).to_be_focused()
    page.keyboard.type("e/lambda")
    keyboard.get_by_label("S", exact=True).first.click()
    expect(box(page, "1")).to_have_value("\\frac{e}{\\lambda S}")
    assert_accessible(page)
    page.keyboard.press("Enter")
    expect(verdict(page, "1")).to_have_attribute("data-state", "correct")

    variant = page.locator("[name=variant]").input_value()
    page.get_by_role("button", name="Show the solution").click()
    expect(page.locator(".solution img")).to_be_visible()
    assert_accessible(page)
    page.get_by_role("button", name="New values").click()
    expect(page.locator("[name=variant]")).not_to_have_value(variant)
    expect(page.locator(".verdict, .solution")).to_have_count(0)


def test_the_french_maths_keyboard_has_a_decimal_comma(page, school):
    open_exercise(page, school)
    page.get_by_text("Français").click()
    question(page, "1").get_by_role("button", name="Clavier").click()
    comma = page.locator(".MLK__layer.is-visible").get_by_text(",", exact=True)
    expect(comma).to_be_visible()
    expect(page.locator("math-field")).to_be_focused()
    page.keyboard.type("0")
    comma.click()
    page.keyboard.type("5")
    expect(box(page, "1")).to_have_value("0{,}5")


def test_the_forms_work_without_scripts_and_enter_spends_no_attempt(browser, live, school):
    with watched_page(browser, live.url, java_script_enabled=False) as page:
        open_exercise(page, school)
        hand_in(page, "1", "e/λS")
        expect(question(page, "1")).to_contain_text("Read as")
        assert stored(school, Submission) == []
        question(page, "1").get_by_role("button", name="Hand in").click()
        expect(verdict(page, "1")).to_have_attribute("data-state", "correct")


def test_every_kind_of_question_on_a_phone_in_the_dark(browser, services, every_kind):
    school = School(services, exercises=[every_kind])
    _, key = school.key()
    phone = {"viewport": PHONE, "color_scheme": "dark"}
    with serving(school.app) as live, watched_page(browser, live.url, **phone) as page:
        open_exercise(page, school)
        hand_in(page, "formula", "L + <img src=x onerror=alert(1)>")
        hand_in(page, "number", key["number"].split()[0])
        hand_in(page, "equation", "dT/dt = D d²T/dx²" + " + T/t - T/t" * 8)
        hand_in(page, "inequality", "t << L^2/D")
        hand_in(page, "reaction", "2 Cu(s) + O2(g) = 2 CuO(s)")
        question(page, "choice").get_by_role("checkbox").nth(0).check()
        question(page, "choice").get_by_role("checkbox").nth(2).check()
        question(page, "table").get_by_label("Its unit").first.select_option("A")
        question(page, "text").get_by_role("textbox").fill("It is shiny.")
        for name in ("choice", "table", "text"):
            question(page, name).get_by_role("button", name="Hand in").click()
        expected = {
            "formula": "invalid",
            "number": "partial",
            "equation": "correct",
            "inequality": "incorrect",
            "choice": "correct",
            "table": "partial",
            "reaction": "correct",
            "text": "review",
        }
        for name, state in expected.items():
            expect(verdict(page, name)).to_have_attribute("data-state", state)
        expect(verdict(page, "table").get_by_role("listitem").nth(1)).to_contain_text(
            "Correct This rod, Its unit"
        )
        page.reload()
        expect(question(page, "choice").get_by_role("checkbox", checked=True)).to_have_count(2)
        expect(question(page, "table").get_by_label("Its unit").first).to_have_value("A")
        page.get_by_role("button", name="Data").click()
        expect(page.locator("#data-sheet")).to_contain_text("Length of the rod")
        assert_accessible(page)
        assert page.title().startswith("A rod")


def test_a_drawing_cannot_run(page, school):
    svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" onload="top.ran = 1"/>'
    page.goto("/sign-in")
    address = school.app.jinja_env.filters["svg_uri"](svg)
    draw = "(src) => Object.assign(document.body.appendChild(new Image()), {src}).decode()"
    page.evaluate(draw, address)
    assert page.evaluate("window.ran") is None


def test_the_other_pages_are_accessible_in_french_on_a_phone(browser, live, school):
    school.route_values  # noqa: B018 - gives the student an answer and a mark.
    invitation = teachers.invite(school.services, school.teacher.id)
    assignment = f"/work/assignments/{school.a.assignment_id}"
    with watched_page(browser, live.url, viewport=PHONE, locale="fr-FR") as page:
        for account, paths in [
            (None, ["/sign-in/teacher", f"/invitation/{invitation}", "/nowhere"]),
            (school.student, ["/work", assignment, "/work/history", "/work/typing", "/account"]),
            (school.teacher, ["/account"]),
        ]:
            if account:
                teachers.set_language(school.services, account, "fr")
                sign_in(page, school, account)
            for path in paths:
                page.goto(path)
                expect(page.locator("html")).to_have_attribute("lang", "fr")
                assert_accessible(page)


def test_the_first_run(browser, services):
    with serving(build_app(services)) as live, watched_page(browser, live.url) as page:
        page.goto("/")
        page.get_by_label("Your name").fill("A Teacher")
        page.get_by_label("Login").fill("first")
        for code in ("wrong", teachers.setup_code(services)):
            page.get_by_label("Set-up code").fill(code)
            for field in page.locator("[type=password]").all():
                field.fill("four made up words")
            page.get_by_role("button", name="Create the account").click()
            expect(page.locator(".notice").first).to_be_visible()
            assert_accessible(page)
        expect(page.get_by_role("status").first).to_have_text("Your account is ready.")
