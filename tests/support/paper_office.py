"""A teacher and a student who send scans, photos and rubrics to a deployment, over HTTP."""

import io
import re
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

from sqlalchemy import select
from werkzeug.datastructures import FileStorage
from werkzeug.test import encode_multipart

from grader.course.admin.audit import audit
from grader.course.db.tables import Criterion, Crop, Job, MarkChange, Picture, Submission
from grader.course.teaching import orders, progress, rubrics
from grader.course.teaching.scans import pile
from grader.marking import rubric
from tests.support.across import give, marked
from tests.support.cluster import NO_REPLY
from tests.support.papers import pages
from tests.support.pictures import drawn, own_paper, printed_pages
from tests.support.processes import PATIENCE, wait_until
from tests.support.scanning import file_of
from tests.support.teaching import MENDED, Teaching


class _Visitor:
    """Sends forms as a script would, with no `form_id`: a repeat reaches the use case."""

    def __init__(self, url, sign_in, **credentials):
        self.url, self.opener = url, build_opener(ProxyHandler({}), HTTPCookieProcessor())
        self.read(sign_in)
        self.send(sign_in, **credentials)
        self.read("/")

    def get(self, path):
        with self.opener.open(self.url + path, timeout=PATIENCE) as reply:
            return reply.read()

    def read(self, path):
        self.csrf = re.search(r'name="csrf-token" content="(.*?)"', self.get(path).decode())[1]

    def send(self, path, **fields):
        """Return the status of the page that follows, or None if there was none."""
        boundary, body = encode_multipart(fields | {"csrf_token": self.csrf})
        kind = {"Content-Type": f"multipart/form-data; boundary={boundary}"}
        try:
            with self.opener.open(Request(self.url + path, body, kind), timeout=PATIENCE) as reply:
                return reply.status
        except NO_REPLY:
            return None


class Office(Teaching):
    """The first two students hand in on paper, and the third sends a photo."""

    def __init__(self, deployment):
        super().__init__(deployment.sv, exercises=[("runner", MENDED)])
        made, self.teach = self.made, f"/teach/assignments/{self.made.assignment_id}"
        self.pile = file_of([*(sheet[0] for sheet in printed_pages(self, 0, 1)), own_paper()])
        account = {"login": made.login, "password": made.password}
        self.desk = _Visitor(deployment.url, "/sign-in/teacher", **account)
        self.phone = _Visitor(deployment.url, "/sign-in", code=made.codes[2])

    def send_pile(self):
        scans = FileStorage(io.BytesIO(self.pile), "pile.pdf")
        return self.desk.send(f"{self.teach}/pages", scans=scans)

    def wait_for_jobs(self):
        ours = select(Job.id).filter_by(assignment_id=self.made.assignment_id)
        for job in self.sv.fetch(ours):
            wait_until(lambda job=job: progress.job(*self.teacher, job.id).state != "running")
            assert progress.job(*self.teacher, job.id).state == "done"

    def check_pile(self):
        """Each page counts once, with its crops and its answers."""
        self.wait_for_jobs()
        found = pile.of_assignment(*self.of)
        counting = [page.row for page in found.pages if not page.row.aside]
        assert [row.student_id for row in counting] == [*self.ids[:2], None]
        crops = select(Crop.question).where(Crop.picture_id.in_([row.id for row in counting]))
        assert sorted(row.question for row in self.sv.fetch(crops)) == [*"112233"]
        assert [copy.pending for copy in self.marked().copies[:2]] == [3, 3]
        self.check_marks()

    def send_photo(self):
        photo = FileStorage(io.BytesIO(drawn()), "a.jpg")
        address = f"/work/assignments/{self.made.assignment_id}/photos"
        return self.phone.send(address, photos=photo, about=f"{self.item_id}.2")

    def photos(self):
        """Count the third student's photos, each of which must stand for one answer."""
        theirs = [
            row.id for row in self.sv.fetch(select(Picture.id).filter_by(student_id=self.ids[2]))
        ]
        names = [f"photo {picture_id}" for picture_id in theirs]
        answers = self.sv.fetch(select(Submission.id).where(Submission.answer.in_(names)))
        assert len(answers) == len(theirs) == self.marked().copies[2].pending
        return len(theirs)

    def mark_by_rubric(self):
        self.number = rubrics.add(*self.of, "runner.1", rubric.Criterion(0, 1, "Sound"))
        assert [give(self, place, "1", criteria=(self.number,)) for place in (0, 1)] == [None] * 2

    def change_rubric(self):
        item = {"number": str(self.number), "points": "0.25", "comment": "Sound"}
        return self.desk.send(f"{self.teach}/rubric?question=runner.1", **item)

    def check_rubric(self, share, changes):
        """The item, the marks that follow it and History have all moved, or none has."""
        versions = select(Criterion.share).filter_by(item_id=self.item_id, number=self.number)
        assert len(self.sv.fetch(versions.filter_by(question="1"))) == 1 + changes
        assert [marked(self, place, "1").score for place in (0, 1)] == [share] * 2
        history = select(MarkChange.id).filter_by(item_id=self.item_id, cause="rubric")
        assert len(self.sv.fetch(history)) == 2 * changes
        self.check_marks()

    def check_marks(self):
        [ours] = [one for one in audit(self.sv) if one.id == self.made.assignment_id]
        assert (ours.differences, ours.problem) == ([], "")

    def order_copies(self):
        return self.desk.send(f"{self.teach}/files", what="copies")

    def check_copies(self):
        self.wait_for_jobs()
        [order] = orders.of_assignment(*self.of)
        texts = pages(self.desk.get(f"/teach/jobs/{order.job_id}/file"))
        heads = [text for text in texts if "correctedcopy" in text.lower()]
        assert [re.search(r"Surname\d", text)[0] for text in heads] == ["Surname0", "Surname1"]
