"""What gives way when the site is behind, and who is then on time."""

import socket
import sys
import threading
import time
from contextlib import contextmanager
from datetime import timedelta
from io import BytesIO

import pytest
from PIL import Image
from playwright.sync_api import expect
from sqlalchemy import select

from grader.course.db.tables import Draft, Picture, Submission
from grader.course.errors import Unavailable
from grader.course.runtime.load import FEW
from grader.course.student import submissions
from tests.support.site import JSON
from tests.web.test_browser import box, hand_in, open_exercise, question, stored, verdict
from web import overload

CAN_WAIT = JSON | {"X-Can-Wait": "typing"}
FORM = {"question": "1", "answer.1": "e/λS", "seen.1": "0--", "lang": "en"}


@contextmanager
def crowded(load, requests=FEW + 1, *, waiting=False):
    """Hold some requests in the process."""
    all_in, done = threading.Barrier(requests + 1), threading.Event()

    def hold():
        with load.serving():
            if waiting:
                load.step_aside()
            all_in.wait()
            done.wait()

    threads = [threading.Thread(target=hold) for _ in range(requests)]
    for thread in threads:
        thread.start()
    all_in.wait()
    try:
        yield
    finally:
        done.set()
        for thread in threads:
            thread.join()


@pytest.fixture
def send(school):
    client, (variant_id, _) = school.client(school.student), school.key()

    def send(route, headers=JSON, **more):
        address = f"/work/variants/{variant_id}/{route}"
        return client.post(address, data=FORM | more, headers=headers)

    return send


def test_a_draft_comes_back_with_its_preview(send, school):
    told = send("drafts").json
    assert (told["boxes"]["1"]["text"], stored(school, Draft)) == ("e/λS", ["e/λS"])
    assert told["html"] == send("preview").json["html"]


def test_typing_gives_way_first_then_verdicts_and_never_receipts(send, school, clock):
    item_id = school.a.item_ids[0]

    def results():
        address = f"/work/exercises/{item_id}/results"
        return school.client(school.student).get(address, headers={"X-Can-Wait": "verdict"})

    with crowded(school.services.load):
        assert send("preview", CAN_WAIT).status_code == 200  # A burst is no overload.
        clock.advance(seconds=0.5)
        assert results().status_code == 200
        for route in ("preview", "drafts"):
            refusal = send(route, CAN_WAIT)
            assert refusal.status_code == 503
            assert int(refusal.headers["Retry-After"]) == refusal.json["pause"]
        assert send("drafts").status_code == 200
        assert send("answers", results=item_id).json.keys() >= {"receipts", "questions", "pause"}
        clock.advance(seconds=3)
        told = send("answers", results=item_id, **{"answer.1": "2e/λS", "seen.1": ""}).json
        assert told.keys() == {"receipts", "pause"}
        assert results().status_code == 503
    clock.advance(seconds=1)
    assert send("preview", CAN_WAIT).status_code == results().status_code == 200
    assert stored(school, Submission) == ["e/λS", "2e/λS"]


def test_waiting_for_verdicts_is_not_being_behind(send, school, clock):
    with crowded(school.services.load, 40, waiting=True):
        clock.advance(seconds=5)
        assert send("preview", CAN_WAIT).status_code == 200


def fall_behind(school, clock):
    with crowded(school.services.load):
        clock.advance(seconds=1)


@pytest.mark.parametrize("accept_late", [False, True])
@pytest.mark.parametrize(
    ("trouble_at", "sent_at", "on_time"),
    [(None, 1, False), (-5, 30, True), (10, 120, True), (10, 121, False), (-200, 5, False)],
)
def test_our_queue_makes_nobody_late(
    send, school, clock, accept_late, trouble_at, sent_at, on_time
):
    due = clock() + timedelta(hours=1)
    school.set_terms(due_at=due, accept_late=accept_late)
    if trouble_at is not None:
        clock.now = due + timedelta(seconds=trouble_at)
        fall_behind(school, clock)
    clock.now = due + timedelta(seconds=sent_at)
    send("answers")
    dates = [row[0] for row in school.services.fetch(select(Submission.received_at))]
    assert dates == ([due] if on_time else [clock()] if accept_late else [])


def test_a_request_is_dated_from_its_arrival_but_not_for_ever(school, clock):
    sv, (variant_id, _) = school.services, school.key()
    school.set_terms(due_at=(due := clock() + timedelta(seconds=1)), accept_late=True)
    with sv.load.serving():
        late = []
        for text in ("e/λS", "2e/λS"):
            clock.advance(seconds=100)
            [receipt] = submissions.submit(
                sv, school.student.id, variant_id, {"1": text}, lang="en"
            )
            late.append((receipt.late, receipt.received_at))
    assert late == [(False, due), (True, clock())]


def test_an_outage_of_the_database_makes_nobody_late(send, school, clock, monkeypatch):
    school.set_terms(due_at=clock() + timedelta(seconds=1), accept_late=False)

    def down(*_):
        raise Unavailable

    with monkeypatch.context() as patched:
        patched.setattr(school.services, "write", down)
        assert send("answers").status_code == 503
    clock.advance(seconds=20)
    assert send("answers").json["receipts"]


def test_there_is_no_leeway_once_the_solutions_are_out(send, school, clock):
    school.set_terms(due_at=clock(), released_at=clock())
    fall_behind(school, clock)
    assert send("answers").json["error"] == "closed"


def test_a_photo_has_the_same_leeway(school, clock):
    school.set_terms(due_at=(due := clock()), accept_late=False)
    fall_behind(school, clock)
    photo = BytesIO()
    Image.new("RGB", (300, 400), "grey").save(photo, "JPEG")
    school.client(school.student).post(
        f"/work/assignments/{school.a.assignment_id}/photos",
        data={"photos": (BytesIO(photo.getvalue()), "page.jpg")},
    )
    assert school.services.fetch(select(Picture.created_at)) == [(due,)]


def test_the_page_says_so_keeps_the_draft_and_recovers(page, school, clock, monkeypatch):
    monkeypatch.setattr(overload, "pause", lambda _: 0.5)
    open_exercise(page, school)
    with crowded(school.services.load):
        clock.advance(seconds=3)
        hand_in(page, "2", "0.5 K/W")
        expect(question(page, "2")).to_contain_text("Receipt no. 1. Your answer is saved.")
        box(page, "1").fill("e/λ")
        expect(question(page, "1").get_by_text("The site is busy")).to_be_visible()
        expect(question(page, "1")).to_contain_text("Draft kept on this device")
        assert stored(school, Draft) == []
    clock.advance(seconds=1)
    expect(question(page, "1")).to_contain_text("Read as")
    expect(question(page, "1").get_by_text("The site is busy")).to_be_hidden()
    expect(question(page, "1")).to_contain_text("Draft saved")
    expect(verdict(page, "2")).to_be_visible()


def test_a_hand_in_whose_reply_is_lost_is_sent_again_and_counts_once(page, school):
    school.set_terms(attempts=2)
    open_exercise(page, school)
    page.route("**/answers", lambda route: (route.fetch(), route.abort("timedout")), times=1)
    hand_in(page, "1", "e/λ")
    expect(question(page, "1")).to_contain_text("being sent again")
    expect(question(page, "1")).to_contain_text("1 attempt left")
    expect(question(page, "1")).not_to_contain_text("already handed in")
    assert stored(school, Submission) == ["e/λ"]


def test_the_wait_in_the_servers_queue_is_read_from_the_socket(school, clock):
    with socket.create_server(("127.0.0.1", 0)) as server:
        sender = socket.create_connection(server.getsockname())
        with sender, server.accept()[0] as connection:
            sender.sendall(b"GET")
            time.sleep(0.3)
            queued = {"gunicorn.socket": connection}
            reply = school.client().get("/healthz", headers=CAN_WAIT, environ_overrides=queued)
    assert reply.status_code == (503 if sys.platform == "linux" else 200)
    clock.advance(seconds=1)
    assert school.client().get("/healthz", headers=CAN_WAIT).status_code == 200
