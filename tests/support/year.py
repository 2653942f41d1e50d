"""A class's year, made of one-line exercises whose marks a test chooses."""

from datetime import timedelta

from grader.course.assignments.specs import store_spec
from grader.course.db.tables import Assignment, Item
from grader.course.student import progress, submissions
from grader.course.student.exercise_view import current_variant
from grader.course.teaching import term, term_settings
from grader.course.teaching.term_settings import Attendance
from grader.exercise import load_from_bank
from tests.support.school import make_school


def quiz(title="Quiz", skills="networks"):
    """Four questions of one point each. The right answer to question n is `n m`."""
    questions = "".join(
        f"  - {{kind: number, prompt: Give {n} times it., expected: x{n} = {n}*d}}\n"
        for n in range(1, 5)
    )
    head = f"title: {title}\nskills: [{skills}]\nstatement: On {title}, `d`.\n"
    return f"{head}data:\n  d: 1 m\nquestions:\n{questions}"


class Year:
    """Students are named by their place in the roster."""

    def __init__(self, sv, made=None, students=3):
        self.sv = sv
        self.made = made or make_school(sv, students, exercises=(), published=False)
        self.teacher = (sv, self.made.teacher_id)
        self.of = (*self.teacher, self.made.class_id)
        self.ids = self.made.student_ids
        self.items = {}

    def assign(self, right=None, text=None, bank=None, **columns):
        """Set work due tomorrow, which students answer with so many questions `right` out of 4."""
        now = self.sv.now()
        usual = {"title": f"Work {len(self.items) + 1}", "mode": "homework", "published": True}
        usual |= {"due_at": now + timedelta(days=1), "class_id": self.made.class_id}
        with self.sv.transaction() as session:
            assignment = Assignment(lang="en", created_at=now, **usual | columns)
            session.add(assignment)
            text = load_from_bank(bank).text if bank else text or quiz()
            name = bank or text.split("\n")[0].removeprefix("title: ").lower()
            spec_id = store_spec(session, text, name)
            item = Item(assignment_id=assignment.id, position=0, exercise=name, spec_id=spec_id)
            session.add(item)
        self.items[assignment.id] = item.id
        for place, count in (right or {}).items():
            self.answer(
                assignment.id, place, {str(n): f"{n if n <= count else 77} m" for n in range(1, 5)}
            )
        return assignment.id

    def answer(self, assignment_id, place, answers):
        variant = current_variant(self.sv, self.ids[place], self.items[assignment_id])
        submissions.submit(self.sv, self.ids[place], variant.row.id, answers, lang="en")

    def done(self, right=None, **options):
        """Like `assign`, and its deadline passes."""
        assignment_id = self.assign(right, **options)
        self.sv.clock.advance(days=2)
        return assignment_id

    def rule(self, place, rulings=None, joined_on=None, left_on=None):
        said = Attendance(joined_on, left_on, rulings or {})
        term_settings.set_attendance(*self.teacher, self.ids[place], said)

    def table(self, *period, **options):
        return term.of_class(*self.of, *period, **options).table

    def states(self):
        return [[cell.state for cell in line.cells] for line in self.table().lines]

    def averages(self, *period, **options):
        return [line.average.value for line in self.table(*period, **options).lines]

    def progress(self, place=0):
        return progress.of_student(self.sv, self.ids[place], "en")
