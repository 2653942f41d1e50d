"""What must hold of the marks after every step of a walk."""

import csv
import io
import re
from itertools import cycle
from typing import NamedTuple

from sqlalchemy import select

from grader.course.admin.audit import audit
from grader.course.assignments.terms import Terms
from grader.course.db import tables
from grader.course.db.database import reader
from grader.course.grading import remark, stored_work
from grader.course.grading.stored_work import MarkRow
from tests.support.walk import promises
from tests.support.walk.forms import EVERYBODY

# Rows of these are only ever added, and these columns of theirs never change.
FACTS = {
    tables.Submission: ("variant_id", "question", "answer", "lang", "received_at"),
    tables.Decision: ("student_id", "question", "submission_id", "score", "read_as"),
    tables.Comment: ("student_id", "question", "submission_id", "text"),
    tables.GroupRuling: ("group_id", "score", "read_as", "comment"),
    tables.Criterion: ("question", "number", "share", "deducts", "comment"),
    tables.Relook: ("student_id", "question", "message"),
    tables.MarkChange: ("student_id", "question", "old_mark", "new_mark"),
}


class Marks(NamedTuple):
    """A student's stored mark, or None, and their questions' rows by key."""

    total: float | None
    rows: dict

    @property
    def scores(self):
        found = {key: row.counting_score for key, row in self.rows.items()}
        return {key: score for key, score in found.items() if score is not None}


class Watcher:
    """Looks at the site from browsers of its own. `marks` are by student."""

    def __init__(self, world):
        self.world, self.facts, self.state = world, set(), None
        self.keys = world.names
        # These need only open.
        self.student_pages = cycle([f"/work/assignments/{world.id}", "/work/history"])
        self.teacher_pages = cycle(["/history?all=1", "/return", "/review?pile=settled"])
        self.marks = self._stored()
        self.browsers = {
            user.name: world.browser_of(user, remember=True)
            for user in world.teachers + world.students
        }

    def check(self, moves, student):
        """Check everything, and the pages of one student. Say whether anything had changed."""
        before, self.marks = self.marks, self._stored()
        for student_id, now in self.marks.items():
            if moves not in (EVERYBODY, student_id):
                was = before[student_id]
                assert (now.total, now.scores) == (was.total, was.scores), "moved in silence"
        [audited] = [one for one in audit(self.world.sv) if one.id == self.world.id]
        assert (audited.differences, audited.problem, audited.busy) == ([], "", False), "audit"
        facts = self._facts()
        assert facts >= self.facts, f"facts were altered: {self.facts - facts}"
        state, self.facts = (self.marks, facts), facts
        if state == self.state:
            return False
        self.state = state
        self._history_ends_at_the_marks()
        ruled = {fact[2:4] for fact in facts if fact[0] == "Decision"}
        promises.the_rule_is_followed(self.world, self.marks, ruled)
        moved = [user for user in self.world.students if before[user.id] != self.marks[user.id]]
        self._one_total_everywhere(student if student in moved or not moved else moved[0])
        return True

    def _stored(self):
        sv, found = self.world.sv, {}
        totals = select(tables.Total.student_id, tables.Total.mark)
        totals = dict(sv.fetch(totals.filter_by(assignment_id=self.world.id)))
        mark = tables.Mark.__table__
        rows = sv.fetch(select(mark).where(mark.c.item_id.in_(self.keys)))
        for user in self.world.students:
            theirs = {
                f"{self.keys[row.item_id]}.{row.question}": MarkRow(
                    *(getattr(row, name) for name in MarkRow._fields)
                )
                for row in rows
                if row.student_id == user.id
            }
            found[user.id] = Marks(totals.get(user.id), theirs)
        return found

    def _facts(self):
        return {
            (table.__name__, *row)
            for table, names in FACTS.items()
            for row in self.world.sv.fetch(select(table.id, *(getattr(table, n) for n in names)))
        }

    def _history_ends_at_the_marks(self):
        """Each line starts where the one before it ended, and the last ends at today's mark."""
        change = tables.MarkChange.__table__
        lines = select(change).where(change.c.item_id.in_(self.keys)).order_by(change.c.id)
        lines = self.world.sv.fetch(lines)
        for student_id, marks in self.marks.items():
            whole, scores = (None, None), {}
            for line in (line for line in lines if line.student_id == student_id):
                # The lines of one change all show the same whole marks.
                if (line.old_mark, line.new_mark) != whole:
                    assert line.old_mark == whole[1], f"History jumps at {line}"
                whole = (line.old_mark, line.new_mark)
                if line.question:
                    key = f"{self.keys[line.item_id]}.{line.question}"
                    assert line.old_score == scores.get(key), f"History jumps at {line}"
                    scores[key] = line.new_score
            scores = {key: score for key, score in scores.items() if score is not None}
            assert (whole[1], scores) == (marks.total, marks.scores), "History ends elsewhere"

    def get(self, user, address, **options):
        page = self.browsers[user.name].get(address, **options)
        assert page.status_code == 200, f"{address}: {page.status}"
        return page

    def _one_total_everywhere(self, student):
        world, teacher = self.world, self.world.teachers[student.id % 2]
        totals = [marks.total for marks in self.marks.values()]
        token = {"Authorization": f"Bearer {world.token}"}
        api = self.get(teacher, f"/api/v1/assignments/{world.id}/marks", headers=token).json
        assert [copy["mark"] for copy in api["copies"]] == totals, "the API"
        for copy in api["copies"]:
            scores = {f"{self.keys[a['item_id']]}.{a['question']}": a for a in copy["answers"]}
            for key, score in self.marks[copy["student_id"]].scores.items():
                assert scores[key]["score"] == score, "the API"
        grid = self.get(teacher, world.url).text.partition("<tbody>")[2].partition("</tbody>")[0]
        assert _numbers(r'<td class="total[^>]*>([^<]*)', grid) == totals, "the grid"
        if any(total is not None for total in totals):
            file = self.get(teacher, f"{world.url}/results/marks").data.decode("utf-8-sig")
            header, *rows = csv.reader(io.StringIO(file))
            column = next(at for at, name in enumerate(header) if name.startswith("Mark"))
            assert [_number(row[column]) for row in rows] == totals, "the CSV"
        total = self.marks[student.id].total
        mine = [] if total is None else [total]
        copy = self.get(teacher, f"{world.url}/students/{student.id}").text
        assert _numbers(r'"big-mark">.*?<b>([^<]*)', copy) == mine, "the copy"
        page = self.get(student, "/work").text
        home = _numbers(r'"mark-ring"><b>([^<]*)', page)
        if not home and '"mark-caption">' in page:  # "Not marked yet" stands for a zero.
            home = [0.0]
        if (work := work_of(world, student.id)) and work.row.mode != "practice":
            is_told = Terms.of(work.row).shows_verdicts(world.sv.now())
            assert home == (mine if is_told else []), "the student's page"
        self.get(student, next(self.student_pages))
        self.get(teacher, world.url + next(self.teacher_pages))


def _number(text):
    return float(text.replace(",", ".")) if text.strip("– \n") else None


def _numbers(pattern, page):
    return [_number(text) for text in re.findall(pattern, page)]


def work_of(world, student_id):
    """Return a student's stored work, or None if they have opened nothing."""
    with world.sv.transaction() as session:
        variants = remark.current_variants(session, world.id, [student_id])
        return next(iter(stored_work.load(reader(session), variants)), None) if variants else None
