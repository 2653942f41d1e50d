"""A small exercise whose answers a test can work out for itself."""

from sqlalchemy import select

from grader.course.accounts import teachers
from grader.course.db.tables import (
    Absence,
    ApiToken,
    Assignment,
    Criterion,
    Crop,
    Extension,
    Floor,
    Item,
    Job,
    JobPiece,
    OwnExercise,
    Period,
    Picture,
    PrintedSheet,
    Scan,
    ScanPiece,
    Upload,
)
from grader.course.grading.remark import remark
from grader.course.jobs import jobs, pieces
from grader.course.student import drafts, receipts, review_requests, submissions
from grader.course.student.exercise_view import current_variant, open_exercise
from grader.course.teaching import decisions, group_decisions, upload_job
from grader.course.teaching.rulings import Ruling
from tests.support.routes_platforms import fill_platform_tables
from tests.support.school import make_school, scores

# Its one random datum bears on question "t" alone: R is always 0.02 K/W, and P 1000 W.
WALL = """\
title: A wall
statement: Heat flows steadily through a plane wall, whose faces differ in temperature by $D$.
data:
  e: 20 cm
  lambda: 1.0 W/(m*K)
  S: 10 m^2
  D: 20 K
  Q: 500 kJ from 100 to 9000 by 100
questions:
  - {id: f, prompt: Give the resistance of the wall., expected: R = e/(lambda*S)}
  - {id: r, kind: number, prompt: Give its value., expected: R, in: K/W}
  - {id: p, kind: number, prompt: Give the power., expected: P = D/R, in: W, points: 2}
  - {id: t, kind: number, prompt: How long does $Q$ take to cross?, expected: t = Q/P, in: s}
  - {id: why, kind: text, prompt: Why is the flow the same at all depths?, expected: No source.}
"""


def wall_school(sv, students=1, **terms):
    return make_school(sv, students, exercises=[("wall", WALL)], **terms)


class Desk:
    """One student in front of the wall, and what their teacher may do about it."""

    def __init__(self, sv, school=None, rank=0, **terms):
        self.sv = sv
        self.school = school or wall_school(sv, **terms)
        self.student = self.school.student_ids[rank]
        self.item = self.school.item_ids[0]
        [[self.exercise]] = sv.fetch(select(Item.exercise).filter_by(id=self.item))

    @property
    def variant(self):
        return current_variant(self.sv, self.student, self.item).row.id

    def send(self, answers, lang="en", **options):
        return submissions.submit(
            self.sv, self.student, self.variant, answers, lang=lang, **options
        )

    def answer(self, text, question="p", **options):
        """Hand in one answer, and return its receipt as it is afterwards."""
        return self.receipt(self.send({question: text}, **options)[0].id)

    def receipt(self, number):
        return receipts.receipts(self.sv, self.student, [number])[0]

    def sheet(self):
        return open_exercise(self.sv, self.student, self.item)

    def question(self, question="p"):
        return next(view for view in self.sheet().questions if view.id == question)

    def scores(self):
        return scores(self.sv, self.student, self.item)

    def remark(self, session, cause="regrade"):
        return remark(
            session,
            self.school.assignment_id,
            now=self.sv.now(),
            cause=cause,
            teacher_id=self.school.teacher_id,
        )

    def change(self, model=Assignment, **columns):
        """Change the assignment or its item, as the teacher would, and return what moves."""
        key = self.item if model is Item else self.school.assignment_id
        with self.sv.transaction() as session:
            row = session.scalars(select(model).where(model.id == key)).one()
            for name, value in columns.items():
                setattr(row, name, value)
            return self.remark(session)

    def decide(self, question="p", submission_id=None, score=None, read_as="", comment=None):
        """Decide on an answer as under Review, or with none as on the student's copy."""
        of = (self.sv, self.school.teacher_id, self.school.assignment_id)
        ruling, key = Ruling(score, comment, read_as), f"{self.exercise}.{question}"
        if submission_id is None:
            return decisions.override(*of, self.student, key, ruling)
        return group_decisions.settle(*of, key, [submission_id], ruling)

    def upload(self, upload_id, *cells):
        """Take in cells of a file, each a question, a text and maybe its damage."""
        answers = [[self.item, *(*cell, None)[:3], False] for cell in cells]
        values = {self.exercise: self.sheet().variant.values}
        parcel = {"student": self.student, "seed": 0, "values": values, "answers": answers}
        params = {"upload": upload_id, "lang": "en", "filename": "dm.csv"}
        job = Job(assignment_id=self.school.assignment_id, params=params)
        with self.sv.transaction() as session:
            upload_job.mark_chunk(session, job, [parcel], self.sv.now())


def fill_every_table(sv):
    """Put something awkward in every table, and return the student's desk."""
    desk, now = Desk(sv), sv.now().replace(microsecond=123456)
    school = desk.school
    desk.send({"p": "333,3 W", "r": "1 Ω'\"\\", "why": "É\r\n𝜆\t", "f": "2e/λS"}, lang="fr")
    desk.decide("why", score=1 / 3, comment="=1+1")
    desk.decide("r", desk.question("r").history[0].id, score=0.25, comment="For the group")
    drafts.save_drafts(sv, desk.student, desk.variant, {"t": "", "p": "x"})
    review_requests.ask(sv, desk.student, desk.item, "p", "?")
    teachers.invite(sv, school.teacher_id)
    by, of = {"teacher_id": school.teacher_id}, {"assignment_id": school.assignment_id}
    with sv.transaction() as session:
        job = jobs.create(session, "x", **by, **of, params={"a": [0.1]}, chunks=[None, {}], now=now)
        pieces.add(session, job.id, "é", [b"\0%PDF"])
        scan = Scan(**of, job_id=job.id, filename="é.pdf", digest="d", pages=1, created_at=now)
        session.add(scan)
        session.flush()
        image = {"content": bytes(range(256)), "width": 1, "height": 1}
        page = Picture(**of, **image, scan_id=scan.id, thumbnail=b"", digest="d", created_at=now)
        session.add_all([page, ScanPiece(scan_id=scan.id, position=0, content=b"\0%PDF")])
        session.flush()
        session.add(Crop(**image, picture_id=page.id, item_id=desk.item, question="p"))
        says = {"number": 1, "share": 1 / 3, "comment": "=1", "deducts": True, "removed": False}
        session.add(Criterion(**by, **says, item_id=desk.item, question="why", written_at=now))
        file = {"filename": "a.xlsx", "content": bytes(range(256)), "lang": "fr"}
        session.add_all(
            [
                Upload(**by, **of, **file, job_id=job.id, created_at=now),
                JobPiece(job_id=job.id, name="é.pdf", content=b"\0%PDF"),
                ApiToken(**by, label="", prefix="p", token_hash="h", created_at=now),
                OwnExercise(**by, slug="wall", text=WALL, updated_at=now),
                Floor(**by, **of, student_id=desk.student, share=None, set_at=now),
                PrintedSheet(
                    **of, student_id=desk.student, code="B", stamp="A", layout={"a": [0.1]}
                ),
                Absence(**by, **of, student_id=desk.student, ruling="excused", set_at=now),
                Period(class_id=school.class_id, name="Été", starts_on=now.date()),
                Extension(**of, student_id=desk.student, due_at=now),
            ]
        )
        fill_platform_tables(session, school, now)
    return desk
