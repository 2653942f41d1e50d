"""Checks what was acknowledged against what is stored and marked."""

from collections import Counter
from collections.abc import Mapping, Sequence

from sqlalchemy import select

from benchmarks.load.classwork import Answer
from grader.course.db.database import AnyRow
from grader.course.db.tables import Mark, Submission, Variant
from grader.course.runtime.services import Services
from tests.support.school import School, would_move


def _stored(sv: Services, school: School) -> Sequence[AnyRow]:
    theirs = select(Variant.id).where(Variant.item_id.in_(school.item_ids))
    typed = select(Submission.__table__).where(Submission.source != "photo")
    return sv.fetch(typed.where(Submission.variant_id.in_(theirs)))


def _fault(answer: Answer, row: AnyRow | None) -> str | None:
    sent = (answer.variant_id, answer.question, answer.text)
    if row is None or (row.variant_id, row.question, row.answer) != sent:
        return "lost"
    if row.state != "marked" or row.outcome == "fault":
        return "not marked"
    if (row.verdict["code"] == "ok") != answer.right:
        return "wrong verdict"
    return None


def _in_marks(sv: Services, school: School, answers: Sequence[Answer]) -> Counter[str]:
    places = {(school.student_ids[one.rank], one.item_id, one.question) for one in answers}
    keys = select(Mark.student_id, Mark.item_id, Mark.question)
    marked = {tuple(row) for row in sv.fetch(keys.where(Mark.item_id.in_(school.item_ids)))}
    with sv.transaction() as session:
        moves = would_move(session, school.assignment_id)
    return Counter({"without a mark": len(places - marked), "moved by a regrade": len(moves)})


def check_receipts(sv: Services, school: School, receipts: Mapping[int, Answer]) -> Counter[str]:
    """Count the faults, by kind. Each receipt must be one stored answer, rightly marked."""
    stored = {row.id: row for row in _stored(sv, school)}
    faults = Counter(filter(None, (_fault(one, stored.get(key)) for key, one in receipts.items())))
    faults["stored without a receipt"] = len(stored.keys() - receipts.keys())
    return faults + _in_marks(sv, school, list(receipts.values()))


def check_upload(sv: Services, school: School, answers: Sequence[Answer]) -> Counter[str]:
    """Count the faults, by kind. Each cell must be one stored answer, rightly marked."""
    rows = _stored(sv, school)
    stored = {(row.variant_id, row.question): row for row in rows}
    found = (_fault(one, stored.get((one.variant_id, one.question))) for one in answers)
    faults = Counter(filter(None, found))
    faults["stored twice"] = len(rows) - len(stored)
    return faults + _in_marks(sv, school, answers)
