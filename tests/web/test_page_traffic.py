"""The rush benchmark sends what Chromium sends, also when the site asks for a pause."""

import asyncio
import heapq
import itertools
import random
import re
from concurrent.futures import ThreadPoolExecutor
from io import BytesIO

import pytest
from flask import request
from PIL import Image
from playwright.sync_api import expect

from benchmarks.load.classwork import write_answers
from benchmarks.load.client import Browser
from benchmarks.load.page import ExercisePage, Tally, attach_photo
from benchmarks.load.typist import sitting
from benchmarks.rush import ONLINE
from tests.support.browser import sign_in
from tests.support.site import School
from web import overload

PAUSE = 4
# Lets the test wait, on a stopped clock, until the page has done with every reply.
COUNT_FETCHES = """
  window.inFlight = 0;
  const send = window.fetch;
  window.fetch = async (...all) => {
    window.inFlight++;
    try {
      const response = await send(...all);
      const body = await response.json();
      return { ok: response.ok, status: response.status, json: async () => body };
    } finally {
      window.inFlight--;
    }
  };
"""


@pytest.fixture
def school(services):
    school = School(services, students=2, exercises=ONLINE)
    school.sent = []
    site = school.app.wsgi_app

    def recording(environ, start_response):
        body = environ["wsgi.input"].read(int(environ.get("CONTENT_LENGTH") or 0))
        with school.app.request_context(environ | {"wsgi.input": BytesIO(body)}):
            school.sent.append(described(request))
        return site(environ | {"wsgi.input": BytesIO(body)}, start_response)

    school.app.wsgi_app = recording
    return school


def described(sent):
    """A request, without what differs from one student or page to another."""
    own = ("seen.", "page.", "csrf_token", "form_id", "author")
    form = {name: "" if name.startswith(own) else text.strip() for name, text in sent.form.items()}
    path = re.sub(r"(variants/|photos/|receipt=|v=)\w+", r"\1N", sent.full_path)
    return sent.method, path, sent.headers.get("X-Can-Wait"), form, list(sent.files)


class MadeUpTime:
    """Runs one action at a time, in order, without waiting."""

    def __init__(self):
        self.moment, self.queue, self.order = 0, [], itertools.count()

    def now(self):
        return self.moment

    def at(self, moment, action):
        heapq.heappush(self.queue, (moment, next(self.order), action))

    async def run(self):
        while self.queue:
            self.moment, _, action = heapq.heappop(self.queue)
            await action()


def typed_by(school, rank, chosen):
    """The same keys at the same moments, on one student's variant."""
    copies = write_answers(school.services, school.a, 10, seed=1)
    variant_id = copies[rank][-1].variant_id
    answers = copies[0][chosen]
    for answer in answers:
        answer.variant_id = variant_id
    typed = sitting(answers, 600, random.Random(3))
    return [one._replace(start=one.start - typed[0].start + 1) for one in typed]


def in_chromium(page, school, typed, photo):
    sign_in(page, school, school.student)
    photos = f"/work/assignments/{school.a.assignment_id}/photos"
    for earlier in (photos, f"/work/exercises/{school.a.item_ids[0]}"):
        page.goto(earlier)
    page.add_init_script(COUNT_FETCHES)
    page.clock.install(time=0)
    page.clock.pause_at(1000)
    school.sent.clear()
    page.goto(f"/work/exercises/{school.a.item_ids[1]}")
    now = 0

    def go_on_to(moment):
        nonlocal now
        while now < round(1000 * moment):
            step = min(round(1000 * moment) - now, 500)
            page.clock.run_for(step)
            now += step
            while page.evaluate("window.inFlight"):
                pass

    for one in typed:
        box, moment = page.locator(f'[name="answer.{one.answer.question}"]'), one.start
        box.focus()
        for text, rest in one.keys:
            go_on_to(moment)
            page.keyboard.insert_text(text[-1])
            moment += rest
        go_on_to(moment)
        page.keyboard.press("Control+Enter")
    go_on_to(moment + 2 * PAUSE)
    if photo:
        page.goto(photos)
        page.locator("[type=file]").set_input_files(
            {"name": "page.jpg", "mimeType": "image/jpeg", "buffer": photo}
        )
        page.get_by_role("button", name="Hand in the photos").click()
        expect(page.locator(".photo img")).not_to_have_js_property("naturalWidth", 0)
    return [sent for sent in school.sent if "/vendor/fonts/" not in sent[1]]


async def in_the_benchmark(live, school, typed, photo):
    browser, timers, tally = Browser(int(live.url.rpartition(":")[2])), MadeUpTime(), Tally()
    await browser.sign_in("/sign-in", code=school.a.codes[1])
    school.sent.clear()
    page = ExercisePage(browser, timers, tally, school.a.item_ids[1])
    await page.load()
    for one in typed:
        page.type(one)
    await timers.run()
    if photo:
        await attach_photo(browser, school.a.assignment_id, photo, tally)
    browser.hang_up()
    assert not tally.failures
    assert len(tally.waits["verdict"]) == len(typed)
    return list(school.sent)


def both(page, live, school, chosen, photo=None):
    real = in_chromium(page, school, typed_by(school, 0, chosen), photo)
    imitating = in_the_benchmark(live, school, typed_by(school, 1, chosen), photo)
    with ThreadPoolExecutor() as thread:  # Playwright holds this thread's event loop.
        return real, thread.submit(asyncio.run, imitating).result()


def routes(sent):
    return {path.rpartition("/")[2].rstrip("?") for _, path, *_ in sent}


def test_a_formula_a_derivation_a_number_and_a_photo(page, live, school):
    photo = BytesIO()
    Image.new("RGB", (300, 400), "grey").save(photo, "JPEG")
    real, imitated = both(page, live, school, slice(3, 6), photo.getvalue())
    assert imitated == real
    assert routes(real) >= {"preview", "drafts", "answers", "photos"}


def test_both_pause_when_the_site_asks(page, live, school, monkeypatch):
    load = school.services.load
    monkeypatch.setattr(overload, "pause", lambda _: PAUSE)
    monkeypatch.setattr(load, "is_behind", lambda: True)
    monkeypatch.setattr(load, "is_swamped", lambda: school.sent[-1][0] == "POST")
    real, imitated = both(page, live, school, slice(3, 5))
    assert imitated == real
    assert any("results" in path for _, path, *_ in real)
