"""The site around two made-up classes, with signed-in clients and a real server."""

import threading
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property

from flask import g, session
from flask.testing import FlaskClient
from flask_wtf.csrf import generate_csrf
from jinja2 import BytecodeCache
from sqlalchemy import update
from waitress import wasyncore

from grader.course.accounts import students
from grader.course.accounts.identity import as_teacher
from grader.course.db.tables import Assignment, Teacher
from grader.course.student import submissions
from tests.support.school import make_school, right_answers
from web import sessions
from web.app import create_app
from web.config import WebConfig
from web.server import build_server, listen

JSON = {"Accept": "application/json"}


class SharedTemplates(BytecodeCache):
    """Spares each test's app from compiling the templates again."""

    def __init__(self):
        self.compiled = {}

    def load_bytecode(self, bucket):
        bucket.code = self.compiled.get((bucket.key, bucket.checksum))

    def dump_bytecode(self, bucket):
        self.compiled[bucket.key, bucket.checksum] = bucket.code


TEMPLATES = SharedTemplates()


class Client(FlaskClient):
    """Sends its session's CSRF token with every request, unless `csrf=False` is passed."""

    def open(self, *args, csrf=True, **options):
        if csrf and options.get("method", "GET") != "GET":
            options["headers"] = {"X-CSRF-Token": self.csrf_token(), **options.get("headers", {})}
        return super().open(*args, **options)

    @contextmanager
    def in_session(self):
        """Run code as in a request of this client, and keep what it puts in the session."""
        with self.session_transaction() as kept, self.application.test_request_context():
            session.update(kept)
            yield
            kept.clear()
            kept.update(session)

    def csrf_token(self):
        with self.in_session():
            g.pop("csrf_token", None)
            return generate_csrf()


def build_app(services, config=None):
    app = create_app(services, config)
    app.test_client_class = Client
    app.jinja_env.bytecode_cache = TEMPLATES
    return app


class School:
    """`a` and `b` are two classes from `make_school`, which `options` go to for `a`.

    `teacher`, `student` and `classmate` belong to `a`; `other_teacher` and `other_student` to `b`.
    """

    def __init__(self, services, **options):
        self.services = services
        self.app = build_app(services)
        self.a = make_school(services, **options)

    @cached_property
    def b(self):
        return make_school(self.services, students=1)

    def _teacher(self, made):
        with self.services.transaction() as database:
            return as_teacher(database.get_one(Teacher, made.teacher_id))

    def _student(self, code):
        return students.sign_in(self.services, code, "127.0.0.1")

    teacher = cached_property(lambda self: self._teacher(self.a))
    other_teacher = cached_property(lambda self: self._teacher(self.b))
    student = cached_property(lambda self: self._student(self.a.codes[0]))
    classmate = cached_property(lambda self: self._student(self.a.codes[1]))
    other_student = cached_property(lambda self: self._student(self.b.codes[0]))

    def client(self, account=None):
        client = self.app.test_client()
        if account:
            with client.in_session():
                sessions.begin(account)
        return client

    def key(self, place=0):
        """Return the id of `student`'s variant of an exercise, and its right answers."""
        return right_answers(self.services, self.student.id, self.a.item_ids[place])

    def set_terms(self, **columns):
        """Change the assignment of class `a`."""
        with self.services.transaction() as database:
            database.execute(update(Assignment).filter_by(id=self.a.assignment_id).values(columns))

    @cached_property
    def route_values(self):
        """Arguments for routes, by name. `student` has given one wrong answer."""
        variant_id, answers = self.key()
        question = next(iter(answers))
        wrong = {question: f"2*({answers[question]})"}
        [receipt] = submissions.submit(self.services, self.student.id, variant_id, wrong, lang="en")
        return {
            "class_id": self.a.class_id,
            "assignment_id": self.a.assignment_id,
            "item_id": self.a.item_ids[0],
            "student_id": self.student.id,
            "variant_id": variant_id,
            "question_id": question,
            "submission_id": receipt.id,
        }


@dataclass
class Live:
    url: str


@contextmanager
def serving(app):
    """Run a site under the server of `grader serve`, on a free port."""
    with listen("127.0.0.1", 0) as listener:
        server = build_server(app, listener, WebConfig())
        thread = threading.Thread(target=server.run, daemon=True)
        thread.start()
        try:
            yield Live(f"http://127.0.0.1:{listener.getsockname()[1]}")
        finally:
            server.task_dispatcher.shutdown()
            server.trigger.pull_trigger(lambda: wasyncore.close_all(server._map))
            thread.join()


def is_signed_in(client):
    return client.get("/account").status_code == 200
