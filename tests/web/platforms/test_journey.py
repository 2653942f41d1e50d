"""From a course's page to its gradebook, in a Chromium that blocks third-party cookies."""

from playwright.sync_api import sync_playwright

from grader.course.platforms import outbox
from tests.support.browser import PATIENCE_MS, assert_accessible
from tests.support.programs import require
from tests.support.site import School, serving
from tests.support.tied_school import give_key
from tests.support.wall import WALL

# Chromium lets a frame keep a partitioned cookie, and no storage. These two stand in for
# browsers that do the opposite, and for those that allow neither.
NO_COOKIES = "if (top !== self) Object.defineProperty(document, 'cookie', {get: () => ''});"
STORAGE = """if (top !== self) Object.defineProperty(window, 'sessionStorage', {value: {
    setItem: (key, value) => { window.name = value }, getItem: () => window.name }});"""


def button(where, name):
    return where.get_by_role("button", name=name)


def press(where, name):
    """By keyboard: a click on a frame that another process has only just drawn may miss it."""
    button(where, name).press("Enter")


def in_new_window(page):
    with page.context.expect_page() as opened:
        press(page.frame_locator("iframe"), "Open in a new window")
    return opened.value


def test_a_teacher_and_two_students(services, platform):
    school = School(services, exercises=[("wall", WALL)])
    give_key(services)
    with serving(school.app) as live, sync_playwright() as playwright:
        site = live.url.replace("127.0.0.1", "localhost")  # Another site than the platform's.
        browser = playwright.chromium.launch(
            executable_path=str(require("chromium", "apt install chromium")),
            args=["--test-third-party-cookie-phaseout"],
        )
        context = browser.new_context(locale="en-GB", reduced_motion="reduce")
        context.set_default_timeout(PATIENCE_MS)
        third_party = {"domain": "localhost", "path": "/", "secure": True, "sameSite": "None"}
        context.add_cookies([{"name": "witness", "value": "1", **third_party}])
        page = context.new_page()
        frame = page.frame_locator("iframe")

        def sign_in(where, label):
            where.get_by_label("Login").fill(school.a.login)
            where.get_by_label("Password").fill(school.a.password)
            press(where, label)

        page.goto(f"{site}/teach/platforms")
        sign_in(page, "Sign in")
        page.get_by_label("Name").fill("Test platform")
        page.get_by_label("Its addresses").fill(platform.url)
        button(page, "Add").click()
        address = page.get_by_label("Give this address").input_value()
        assert_accessible(page)
        asked = f"openid_configuration={platform.url}/configuration&registration_token=once"
        page.goto(f"{address}?{asked}")

        page.goto(f"{platform.url}/course?user=t1&link=pick")
        sign_in(frame, "Use this account")
        button(frame, "Use this class").wait_for()
        assert "witness" not in page.frames[1].evaluate("document.cookie")
        press(frame, "Use this class")
        press(frame, "Choose Test assignment")
        frame.get_by_text("Added link0").wait_for()

        storing = context.new_page()
        storing.add_init_script(NO_COOKIES + STORAGE)
        storing.route("**/auth", lambda route: (context.clear_cookies(), route.continue_()))
        storing.goto(f"{platform.url}/course?user=s0&link=link0")
        student = in_new_window(storing)
        student.get_by_role("link", name="A wall").click()
        student.locator('[name="answer.p"]').fill("1000 W")
        student.locator('[name="answer.p"]').press("Enter")
        student.get_by_text("Correct").first.wait_for()

        strict = context.new_page()
        strict.add_init_script(NO_COOKIES)
        strict.goto(f"{platform.url}/course?user=s9&link=link0")
        in_new_window(strict).get_by_text("New Comer").wait_for()

        page.bring_to_front()
        page.goto(f"{platform.url}/course?user=t1&link=link0")
        teacher = in_new_window(page)
        teacher.get_by_role("link", name="Who is who?").click()
        assert_accessible(teacher)
        button(teacher, "Save").click()
        button(teacher, "Detach").wait_for()
        outbox.sweep(services)
        assert outbox.send_next(services)
        teacher.get_by_role("link", name="Test assignment").click()
        teacher.locator('[data-state="sent"]').wait_for()
        assert_accessible(teacher)
        browser.close()
    assert platform.grades == {("link0", "s0"): 6.67}
