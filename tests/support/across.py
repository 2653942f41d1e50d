"""Short ways to mark one question across a class, as the marking screens do."""

from sqlalchemy import func, select

from grader.course.admin.audit import audit
from grader.course.db.tables import Submission
from grader.course.grading import remark
from grader.course.teaching import across
from grader.course.teaching.rulings import Ruling
from tests.support.school import right_answers


def marked(dm, place, question):
    return next(one for one in dm.marked().copies[place].answers if one.slot.question == question)


def slot_key(dm, question):
    return next(slot.key for slot in dm.marked().assignment.slots if slot.question == question)


def give(dm, place, question, *, answer=None, seen=None, **ruling):
    """Decide on the answer that is shown, and return the refusal if there is one."""
    answers = dm.marked().copies[place].answers
    ref = answer or (marked(dm, place, question).answer.ref if answers else None)
    entry = across.Entry(dm.ids[place], ref, Ruling(**ruling), seen)
    return across.decide(*dm.of, slot_key(dm, question), [entry]).refused.get(dm.ids[place])


def on_paper(dm, place, question):
    """Give a student a handwritten answer that has no picture, and return its receipt."""
    variant_id, _ = right_answers(dm.sv, dm.ids[place], dm.item_id)
    with dm.sv.transaction() as session:
        turn = session.scalar(select(func.max(Submission.turn)).filter_by(variant_id=variant_id))
        row = Submission(
            variant_id=variant_id,
            turn=(turn or 0) + 1,
            question=question,
            answer=f"box {question}",
            lang="en",
            received_at=dm.sv.now(),
            source="upload",
            upload_id=1000,
            damage="handwritten",
            numeric_cell=False,
            state="marked",
            tries=0,
        )
        session.add(row)
        session.flush()
        remark.remark(session, dm.made.assignment_id, now=dm.sv.now(), cause="upload")
        return row.id


def assert_sound(dm):
    assert [(one.differences, one.problem) for one in audit(dm.sv)] == [([], "")]
