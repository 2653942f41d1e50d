"""A deployment made of real processes, and students who use it over HTTP."""

import json
import re
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from http.client import HTTPException
from pathlib import Path
from urllib.error import HTTPError, URLError
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

from sqlalchemy import select

from grader.course.db.migrations import migrate
from grader.course.db.tables import MarkChange, Submission
from grader.course.runtime.services import Services
from grader.course.settings import Settings
from tests.support.processes import PATIENCE, Process, environment, free_port, wait_until
from tests.support.school import would_move
from tests.support.wall import Desk, wall_school

ROOT = Path(__file__).parents[2]
SABOTAGED = (sys.executable, "-m", "tests.support.sabotage")
LEASE = 2
NO_REPLY = (URLError, HTTPException, ConnectionError)


class Deployment:
    """The settings that its processes share. `sv` looks into the database and marks nothing."""

    def __init__(self, folder, database_url=None, broker_url=None):
        self.folder = folder
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.sv = Services(Settings(folder / "data", database_url, broker_url))
        migrate(self.sv.engine)
        self.gate, self.stalled = folder / "gate", folder / "stalled"

    def process(self, name, *command):
        settings = self.sv.settings
        env = environment(
            GRADER_DATA=settings.data,
            GRADER_DATABASE_URL=settings.database_url,
            GRADER_BROKER_URL=settings.broker_url,
            GRADER_LEASE_SECONDS=LEASE,
            SABOTAGE=self.folder,
        )
        return Process(command, self.folder / f"{name}.log", env=env, cwd=ROOT)

    def is_up(self):
        try:
            with build_opener(ProxyHandler({})).open(f"{self.url}/healthz", timeout=PATIENCE):
                return True
        except NO_REPLY:
            return False

    @contextmanager
    def stalling(self):
        """Within this block, sabotaged work stops half way, and makes `stalled` exist."""
        self.stalled.unlink(missing_ok=True)
        self.gate.touch()
        try:
            yield
        finally:
            self.gate.unlink()

    def crowd(self, students=4, **terms):
        school = wall_school(self.sv, students, **terms)
        return Crowd(
            [Browser(self.url, Desk(self.sv, school, rank), rank) for rank in range(students)]
        )


class Browser:
    """A signed-in student, who keeps every receipt that they are given."""

    def __init__(self, url, desk, rank):
        self.url, self.desk, self.variant = url, desk, desk.variant
        self.opener = build_opener(ProxyHandler({}), HTTPCookieProcessor())
        self.receipts = {}
        self.page("/sign-in")
        self.page("/sign-in", {"code": desk.school.codes[rank], "csrf_token": self.csrf})

    def page(self, path, form=None):
        body = urlencode(form).encode() if form else None
        with self.opener.open(self.url + path, body, PATIENCE) as reply:
            html = reply.read().decode()
        self.csrf = re.search(r'name="csrf-token" content="(.*?)"', html)[1]
        return html

    def form(self, text):
        return {"question": "p", "answer.p": text, "lang": "en", "csrf_token": self.csrf}

    def send(self, text):
        """Hand in a power once, and return the HTTP status, or None if no reply came."""
        request = Request(
            f"{self.url}/work/variants/{self.variant}/answers",
            urlencode(self.form(text)).encode(),
            {"Accept": "application/json"},
        )
        try:
            with self.opener.open(request, timeout=PATIENCE) as reply:
                [receipt] = json.load(reply)["receipts"]
        except HTTPError as error:
            return error.code
        except (*NO_REPLY, json.JSONDecodeError):
            return None
        self.receipts[receipt["id"]] = text
        return 200

    def insist(self, text):
        """Send the same answer until it is acknowledged, as a worried student does."""

        def acknowledged():
            status = self.send(text)
            assert status in (200, 503, None)
            return status == 200

        wait_until(acknowledged)


class Crowd(list):
    """The students of one assignment. Their answers alternate between wrong and right."""

    def next_text(self, rank):
        number = len(self[rank].receipts)
        return f"{1000 + number / 10} W" if (number + rank) % 2 else f"{number + 11} W"

    def answer(self):
        """Have each student hand in once, and return the statuses."""
        return [student.send(self.next_text(rank)) for rank, student in enumerate(self)]

    @contextmanager
    def answering(self):
        """Keep everyone handing in from before this block until after it."""
        over = threading.Event()

        def keep_on(rank):
            student = self[rank]
            while not over.is_set() and len(student.receipts) < 25:
                student.insist(self.next_text(rank))
                time.sleep(0.03)
            over.wait()
            student.insist(self.next_text(rank))

        with ThreadPoolExecutor(len(self)) as pool:
            running = [pool.submit(keep_on, rank) for rank in range(len(self))]
            try:
                wait_until(lambda: all(len(student.receipts) >= 2 for student in self))
                yield
            finally:
                over.set()
            for student in running:
                student.result()

    def wait_for_verdicts(self):
        variants = [student.variant for student in self]
        pending = select(Submission.id).where(
            Submission.variant_id.in_(variants), Submission.state == "pending"
        )
        wait_until(lambda: not self[0].desk.sv.fetch(pending))

    def check_ledger(self, right=1000):
        """Check that each receipt is one stored answer, counted once, and is in the marks."""
        self.wait_for_verdicts()
        for student in self:
            desk = student.desk
            history = desk.question().history[::-1]
            assert {receipt.id: receipt.answer for receipt in history} == student.receipts
            assert {receipt.outcome for receipt in history} == {"counted"}
            due = [abs(float(one.answer.split()[0]) / right - 1) < 0.01 for one in history]
            assert [receipt.verdict.score for receipt in history] == due
            assert desk.scores() == {"p": due[-1]}
            audit = select(MarkChange.old_score, MarkChange.new_score).order_by(MarkChange.id)
            olds, news = zip(*desk.sv.fetch(audit.filter_by(student_id=desk.student)), strict=True)
            assert (None, *news) == (*olds, due[-1])
        with desk.sv.transaction() as session:
            assert would_move(session, desk.school.assignment_id) == []
