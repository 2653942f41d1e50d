"""Entering points that were given by hand, for many students and questions at once."""

from collections.abc import Sequence
from typing import NamedTuple

from grader.course.errors import Refused
from grader.course.grading import remark
from grader.course.grading.store import Cause
from grader.course.runtime.services import Services
from grader.course.teaching import stored_marks
from grader.course.teaching.decisions import benches, unmarked
from grader.course.teaching.plans import own_plan
from grader.course.teaching.rulings import Ruling


class Cell(NamedTuple):
    """A `share` of a question's points. None takes back those that were given."""

    student_id: int
    slot_key: str
    share: float | None
    seen: str | None = None


def enter(
    sv: Services, teacher_id: int, assignment_id: int, cells: Sequence[Cell]
) -> dict[Cell, Refused]:
    """Give points as on each student's copy, and return why some cells were refused.

    The others are saved. Readings and comments stay as they are.
    """
    with sv.transaction() as session:
        plan, now = own_plan(session, teacher_id, assignment_id), sv.now()
        wanted = [(cell.student_id, plan.slot(cell.slot_key)) for cell in cells]
        opened = benches(session, plan, wanted, teacher_id, now)
        students = list({bench.student.id: bench.student for bench in opened}.values())
        lang = plan.assignment.lang
        standing = {
            (int(copy.student.id), marked.slot.key): marked
            for copy in stored_marks.marked_class(session, plan, students, lang).copies
            for marked in copy.answers
        }
        refusals, changed = {}, []
        for cell, bench in zip(cells, opened, strict=True):
            marked = standing.get((cell.student_id, cell.slot_key)) or unmarked(bench.slot, lang)
            own = Ruling.of(marked.decision if marked.shown.source == "own" else None)
            if cell.share is None and own.share is None and not own.criteria:
                continue
            try:
                ruling = Ruling(cell.share, read_as=own.read_as).cleaned()
                if not (change := bench.stage(marked, ruling, cell.seen)).changes_nothing:
                    # These points come from the paper itself, which the grid does not show.
                    bench.settle_empty_box(change, marked.shown, None)
                    changed.append(bench)
            except Refused as refusal:
                refusals[cell] = refusal
        about = {(bench.student.id, plan.place_of(bench.slot)) for bench in changed}
        only = {place for slot in {b.slot for b in changed} for place in plan.with_dependents(slot)}
        ids = sorted({bench.variant_id for bench in changed})
        remark.remark_variants(session, ids, Cause("decision", now, teacher_id, "", about), only)
        return refusals
