"""Chromium, driven by Playwright, with axe-core and a watch on what pages complain of."""

from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import expect, sync_playwright

from tests.support.programs import require

AXE = Path(__file__).parent / "vendor" / "axe-core" / "axe.min.js"
PHONE = {"width": 390, "height": 844}
DESKTOP = {"width": 1280, "height": 900}
PATIENCE_MS = 30_000


@contextmanager
def launch():
    """Start the Chromium that is on the PATH, or skip the test and say how to get one."""
    program = require("chromium", "apt install chromium")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=str(program))
        try:
            yield browser
        finally:
            browser.close()


@contextmanager
def watched_page(browser, url, **options):
    """Open a page in a fresh profile. Leaving fails on any script error, breach of the content
    security policy, missing file or request to another origin."""
    options = {"viewport": DESKTOP, "locale": "en-GB", "reduced_motion": "reduce", **options}
    context = browser.new_context(base_url=url, **options)
    context.set_default_timeout(PATIENCE_MS)
    complaints = []

    def on_console(message):
        # Chromium also logs every refusal by the site, which tests bring about on purpose.
        if message.type == "error" and not message.text.startswith("Failed to load resource"):
            complaints.append(message.text)

    def on_request(request):
        if not request.url.startswith((url, "data:", "blob:")):
            complaints.append(f"foreign request: {request.url}")

    def on_response(response):
        if response.status == 500 or (response.status == 404 and "/static/" in response.url):
            complaints.append(f"{response.status}: {response.url}")

    context.on("console", on_console)
    context.on("weberror", lambda error: complaints.append(str(error.error)))
    context.on("request", on_request)
    context.on("response", on_response)
    try:
        yield context.new_page()
    finally:
        context.close()
    assert not complaints, "\n".join(complaints)


def sign_in(page, school, account):
    """Give the browser an account's cookie, where signing in is not what is being tested."""
    cookie = school.client(account).get_cookie("grader")
    page.context.add_cookies(
        [{"name": cookie.key, "value": cookie.value, "domain": "127.0.0.1", "path": "/"}]
    )


def assert_accessible(page):
    """Fail on any violation that axe-core finds, or if the page scrolls sideways."""
    if not page.evaluate("'axe' in window"):
        page.evaluate(AXE.read_text(encoding="utf-8"))
    violations = page.evaluate(
        "axe.run({resultTypes: ['violations'], preload: false}).then((found) => found.violations)"
    )
    report = [
        f"{violation['id']}: {node['html'][:200]}\n{node['failureSummary']}"
        for violation in violations
        for node in violation["nodes"]
    ]
    assert not report, f"{page.url}\n" + "\n".join(report)
    overflow = page.evaluate("document.documentElement.scrollWidth - window.innerWidth")
    assert overflow <= 0, f"{page.url} is {overflow} px wider than the window"


def sees(page, text):
    expect(page.locator("main")).to_contain_text(text)


def open_exercise(page, school):
    sign_in(page, school, school.student)
    page.goto(f"/work/exercises/{school.a.item_ids[0]}")
