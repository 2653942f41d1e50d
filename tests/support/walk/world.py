"""The class that a walk takes place in: its exercises, its people, and what they may type."""

from dataclasses import dataclass
from datetime import timedelta

from grader.course.accounts import students, teachers
from grader.course.accounts.identity import as_teacher
from grader.course.assignments.specs import store_spec
from grader.course.db.tables import ClassTeacher, OwnExercise, Teacher
from grader.course.teaching import tokens
from tests.support.school import PASSWORD, ImmediateQueue, make_school
from tests.support.site import build_app
from tests.support.wall import WALL
from web import sessions

STUDENTS = 3

RUNNER = """\
title: A runner
statement: A runner covers `d` in the time `t`.
data:
  d: 100 m
  t: 20 s
questions:
  - {id: v, kind: number, prompt: Calculate the speed., expected: v = d/t}
"""
# Each exercise as it is set, and with another key to be regraded against.
VERSIONS = {
    "wall": (WALL, WALL.replace("P = D/R", "P = 2*D/R")),
    "runner": (RUNNER, RUNNER.replace("v = d/t", "v = 2*d/t")),
}

# So few that students often agree: right, respelt, wrong, wrong and respelt, carried, unreadable.
ANSWERS = {
    "f": ["e/(lambda*S)", "e/(λ S)", "2e/(lambda*S)", "2*e/(λ*S)", "e/lambda", "e/λ", "e/(("],
    "r": ["0.02 K/W", "20 mK/W", "0.04 K/W", "40 mK/W", "0.02", "0,02 K/W", "no idea ("],
    "p": ["1000 W", "1 kW", "500 W", "0.5 kW", "2000 W", "1,000 W", "1000", "1000 W)("],
    "t": ["500 s", "1000 s", "1 ks", "7 s", "??"],
    "why": ["No source.", "It is steady, so nothing builds up.", "Parce que <b>c’est</b> ainsi."],
    "v": ["5 m/s", "18 km/h", "10 m/s", "36 km/h", "5", "5 m/(s"],
}
READ_BY_LANGUAGE = {"1,000 W", "0,02 K/W"}


class LaggingQueue(ImmediateQueue):
    """Leaves students' answers unmarked while it `lags`."""

    lags = False

    def wake(self, lane, workers=1):
        if not (self.lags and lane == "live"):
            super().wake(lane, workers)


@dataclass
class User:
    """Somebody at one browser. `secret` is what they type to sign in."""

    name: str
    account: object
    secret: dict
    client: object = None

    @property
    def id(self):
        return self.account.id


class World:
    """One assignment of two exercises, whose first terms are drawn at random."""

    def __init__(self, sv, random, resubmissions):
        self.sv, self.app = sv, build_app(sv)
        self.queue = sv.queue = LaggingQueue(sv)
        made = make_school(
            sv,
            STUDENTS,
            mode=random.choice(["homework", "homework", "homework", "exam", "practice"]),
            exercises=[(name, texts[0]) for name, texts in VERSIONS.items()],
            secret=str(random.random()),
            policy={"resubmissions": resubmissions},
            attempts=random.choice([None, None, 3]),
            due_at=sv.now() + timedelta(hours=random.choice([1, 3, 30])),
            accept_late=True,
            late_penalty=0.25,
        )
        self.id, self.items = made.assignment_id, dict(zip(VERSIONS, made.item_ids, strict=True))
        self.names = {item_id: name for name, item_id in self.items.items()}
        self.url = f"/teach/assignments/{self.id}"
        self.students = [
            User(f"student {place}", students.sign_in(sv, code, "127.0.0.1"), {"code": code})
            for place, code in enumerate(made.codes)
        ]
        self.versions = {}
        self.teachers = self._teachers(made)
        for user in self.teachers + self.students:
            user.client = self.browser_of(user)
        self.token = tokens.create(sv, made.teacher_id, "walk")

    def _teachers(self, made):
        with self.sv.transaction() as session:
            first = session.get_one(Teacher, made.teacher_id)
            second = teachers.add_teacher(
                self.sv, session, login=f"{made.login}-b", name="B", password=PASSWORD, lang="fr"
            )
            session.flush()
            session.add(ClassTeacher(class_id=made.class_id, teacher_id=second.id))
            for teacher in (first, second):
                for name, texts in VERSIONS.items():
                    self.versions[teacher.id, name] = [
                        self._own(session, teacher, f"{name}-{place}", text)
                        for place, text in enumerate(texts)
                    ]
            return [
                User(f"teacher {at}", as_teacher(one), {"login": one.login, "password": PASSWORD})
                for at, one in enumerate((first, second))
            ]

    def _own(self, session, teacher, slug, text):
        stored = {"text": text, "spec_id": store_spec(session, text, slug)}
        own = OwnExercise(teacher_id=teacher.id, slug=slug, updated_at=self.sv.now(), **stored)
        session.add(own)
        session.flush()
        return f"own:{own.id}"

    def browser_of(self, user, remember=False):
        client = self.app.test_client()
        with client.in_session():
            sessions.begin(user.account, remember=remember)
        return client
