"""What the pages promise, worked out without the code that makes marks.

The audit and the command line share `mark_copy` with the site, so a wrong rule would fool both.
"""

import pytest
from sqlalchemy import select

from grader.course.db.tables import Assignment, Extension, Submission, Variant


def deadline(world, student_id):
    [[due]] = world.sv.fetch(select(Assignment.due_at).filter_by(id=world.id))
    theirs = select(Extension.due_at).filter_by(assignment_id=world.id, student_id=student_id)
    return due and max([due, *(row.due_at for row in world.sv.fetch(theirs))])


def answers_of(world, student_id):
    """Return a student's submissions by question key, oldest first."""
    query = select(Variant.item_id, Submission.__table__).join(Submission)
    query = query.where(Variant.student_id == student_id, Variant.current).order_by(Submission.id)
    found = {}
    for row in world.sv.fetch(query):
        found.setdefault(f"{world.names[row.item_id]}.{row.question}", []).append(row)
    return found


def the_rule_is_followed(world, marks, ruled):
    """Check last, first or best, and lateness, where all answers were typed online and read.

    `ruled` has the students and questions on which a teacher gave a decision of their own.
    """
    terms = select(Assignment.policy, Assignment.late_penalty).filter_by(id=world.id)
    [[policy, penalty]] = world.sv.fetch(terms)
    for student_id, theirs in marks.items():
        due = deadline(world, student_id)
        for key, rows in answers_of(world, student_id).items():
            rows = [row for row in rows if row.state != "pending" and row.outcome != "refused"]
            is_plain = all(
                row.outcome in ("counted", "repeat") and row.verdict["status"] != "invalid"
                for row in rows
            )
            if not rows or not is_plain or (student_id, key.partition(".")[2]) in ruled:
                continue
            on_time = [row.verdict["score"] for row in rows if not due or row.received_at <= due]
            late = [row.verdict["score"] * (1 - penalty) for row in rows[len(on_time) :]]
            expected = {
                "first": (on_time + late)[0],
                "best": max(on_time + late),
                "last": max(on_time[-1:] + late),
            }[policy["resubmissions"]]
            assert theirs.rows[key].score == pytest.approx(expected), f"the rule, on {key}"


def form_did_what_it_said(world, tab, before, after):
    """Check a form that was taken, given everybody's marks before and after it."""
    if tab.never_lowers:
        for student_id, marks in after.items():
            assert (marks.total or 0) >= (before[student_id].total or 0), "a regrade lowered a mark"
    if "slot" in tab.form.fields and tab.copy_of:
        _ruled_on_what_was_shown(tab, before[tab.copy_of], after[tab.copy_of])
    due = "variant" in tab.form.fields and deadline(world, tab.user.id)
    if due and world.sv.now() > due:
        was, now = before[tab.user.id], after[tab.user.id]
        assert (now.total or 0) >= (was.total or 0), "a late answer lowered a mark"


def _ruled_on_what_was_shown(tab, before, after):
    key = tab.form.fields["slot"]
    drawn, was, now = (marks.rows.get(key) for marks in (tab.marks[tab.copy_of], before, after))
    if now != was:
        assert _gist(drawn) == _gist(was), "an old page ruled on something that it never showed"
    # Points for an answer that awaited them leave the rule to choose among the answers.
    if "share" in tab.form.fields and not (was and was.needs_teacher):
        assert now.score == pytest.approx(float(tab.form.fields["share"])), "other points given"
    if tab.moves is None:
        assert tab.typed["comment"] in now.comment, "the comment does not show"


def _gist(row):
    is_blank = row is None or not (row.handed_in or row.comment)
    return None if is_blank else (row.score, row.needs_teacher, row.comment)


def only_what_was_meant_is_handed_in(tab, boxes, new_rows):
    """An answer goes if it was typed, was a draft, or had its own button pressed.

    It is read in the language that it was typed in. `boxes` is what they held before.
    """
    for row in new_rows:
        box, name = boxes[row.question], f"answer.{row.question}"
        is_draft = box.is_draft and box.text == row.answer
        is_typed = tab.typed.get(name) == row.answer
        assert is_typed or is_draft or tab.form.fields["question"] == row.question, f"sent: {row}"
        assert tab.form.fields["question"] in ("*", row.question), f"sent: {row}"
        if is_draft and row.answer != box.handed_in:
            assert row.lang == box.lang, f"read in another language: {row}"
