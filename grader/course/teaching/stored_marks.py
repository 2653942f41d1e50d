"""Stored marks as a `MarkedClass`, on which the command line's review, plots and files work too.

They are what `mark_copy` last returned, and what students see. The number of queries is fixed.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import datetime

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.checking import registry
from grader.course.assignments.variants import rebuild
from grader.course.db.batches import AmongIds
from grader.course.db.database import AnyRow, reader
from grader.course.db.tables import Extension, Mark, Student, Submission
from grader.course.db.tables.answers import FROM_STUDENT
from grader.course.grading import facts, remark, stored_work, totals
from grader.course.grading.facts import answer_of
from grader.course.grading.stored_verdict import attempt_from, reason_from
from grader.course.teaching import sheets
from grader.course.teaching.plans import Plan, as_candidate
from grader.exercise import Variant
from grader.language import Lang
from grader.marking.assignment import Slot
from grader.marking.facts import Decision, GroupRuling, Rulings
from grader.marking.handout import variant_of
from grader.marking.judging import overruled
from grader.marking.lookalikes import references
from grader.marking.reasons import Reason
from grader.marking.results import Attempt, MarkedAnswer, MarkedClass, MarkedCopy, unanswered
from grader.marking.rubric import comments_of

ATTEMPT_COLUMNS = (
    Submission.id,
    Submission.answer,
    Submission.lang,
    Submission.damage,
    Submission.numeric_cell,
    Submission.state,
    Submission.source,
    Submission.received_at,
    Submission.verdict,
)
_ATTEMPTS = select(*ATTEMPT_COLUMNS).where(AmongIds(Submission.id))


def attempt_of(row: AnyRow) -> Attempt:
    """Return a submission that has a verdict, from its ATTEMPT_COLUMNS."""
    answer = answer_of(row)
    answer = replace(answer, at=row.received_at, ref=row.id, online=row.source in FROM_STUDENT)
    return attempt_from(row.verdict, answer)


def marked_class(
    session: Session,
    plan: Plan,
    students: Sequence[Student],
    lang: Lang,
    now: datetime | None = None,
) -> MarkedClass:
    """Return these students' copies. Given the time, they say whose extension still runs."""
    ids, slots = [student.id for student in students], plan.slots()
    theirs = (Mark.item_id.in_(plan.item_ids().values()), Mark.student_id.in_(ids))
    rows: dict[int, dict[tuple[int, str], AnyRow]] = defaultdict(dict)
    for row in session.execute(select(Mark.__table__).where(*theirs)):
        if (row.item_id, row.question) in slots:
            rows[row.student_id][row.item_id, row.question] = row
    named = {ref for found in rows.values() for row in found.values() for ref in _refs(row)}
    attempts = {row.id: attempt_of(row) for row in session.execute(_ATTEMPTS, {"ids": list(named)})}
    sums = totals.totals(session, plan.assignment.id, ids)
    extended = select(Extension.student_id).filter_by(assignment_id=plan.assignment.id)
    running = set(session.scalars(extended.where(Extension.due_at >= now))) if now else set()
    data, blank = sheets.marked_on(session, plan, students), unanswered(lang)
    blanks = {
        place: MarkedAnswer(slot, blank, None, 0.0, Reason(dropped=slot.dropped))
        for place, slot in slots.items()
    }

    def copy_of(student: Student) -> MarkedCopy:
        found, total = rows[student.id], sums.get(student.id)
        answers = tuple(
            _answer(slot, found[place], attempts, blank) if place in found else blanks[place]
            for place, slot in (slots.items() if found or total else ())
        )
        return MarkedCopy(
            as_candidate(student),
            data.get(student.id),
            answers,
            total.mark if total else None,
            pending=sum(answer.pending for answer in answers),
            earned=total.earned if total else None,
            may_answer=student.id in running,
        )

    return MarkedClass(plan.marking, lang, tuple(map(copy_of, students)))


def _refs(mark: AnyRow) -> list[int]:
    return [ref for ref in (mark.submission_id, mark.counted_id) if ref is not None]


def _answer(
    slot: Slot, row: AnyRow, attempts: Mapping[int, Attempt], blank: Attempt
) -> MarkedAnswer:
    reason, counted = reason_from(row.reason), attempts.get(row.counted_id)
    if counted is None and reason.scored:  # Points for no answer.
        decision = Decision(row.score, answer=blank.answer, exact=True, criteria=reason.criteria)
        verdict = overruled(blank.verdict, decision, blank.answer.lang)
        counted = replace(blank, verdict=verdict, decision=decision, source="own")
    comment = row.comment.removeprefix(comments_of(reason.criteria)).removeprefix("\n")
    shown = attempts.get(row.submission_id) or replace(counted or blank, comment=comment)
    counted = shown if counted and counted.answer is shown.answer else counted
    return MarkedAnswer(slot, shown, counted, row.score, reason)


def with_rulings(session: Session, plan: Plan, marks: MarkedClass) -> MarkedClass:
    """Add what teachers have said, which a results workbook takes to `grader mark --review`."""
    keys = {place: slot.key for place, slot in plan.slots().items()}
    copies = {int(copy.student.id): copy for copy in marks.copies}
    groups: dict[str, Sequence[GroupRuling]] = {}
    variant_ids = remark.current_variants(session, plan.assignment.id, copies)
    for work in stored_work.load(reader(session), variant_ids):
        said, student_id = facts.copy_of(work, keys, {}), work.row.student_id
        rulings = {key: _without_receipts(one) for key, one in said.rulings.items()}
        copies[student_id] = replace(copies[student_id], rulings=rulings, floor=said.floor)
        groups |= facts.groups_of(work, keys)
    return replace(marks, copies=tuple(copies.values()), groups=groups)


def _without_receipts(rulings: Rulings) -> Rulings:
    """A file's answers have no receipts, so none can be said to come before a decision."""
    decisions = tuple(replace(decision, outranks=None) for decision in rulings.decisions)
    return replace(rulings, decisions=decisions)


def examined(marks: MarkedClass) -> MarkedClass:
    """Add what flags and reports compare across variants, which must each be worked out."""
    return replace(marks, copies=tuple(_examined(marks, copy) for copy in marks.copies))


def _examined(marks: MarkedClass, copy: MarkedCopy) -> MarkedCopy:
    values = copy.sheet.values if copy.sheet else {}
    variants = {
        item.key: rebuild(item.exercise, values[item.key])
        if item.key in values
        else variant_of(item, copy.sheet)
        for item in (marks.assignment.items if copy.answers else ())
    }
    answers = (
        replace(marked, shown=_comparable(marked, variants[marked.slot.item]))
        for marked in copy.answers
    )
    return replace(copy, answers=tuple(answers))


def _comparable(marked: MarkedAnswer, variant: Variant) -> Attempt:
    """Of a number only the ratio is stored."""
    slot, shown = marked.slot, marked.shown
    # A question may have been dropped because its key cannot be worked out.
    if slot.dropped or not registry.kind(slot.kind).is_numeric:
        return replace(shown, value=None, reference=None)
    [reference] = references(variant, [slot.question])
    value = None if shown.ratio is None else shown.ratio * reference
    return replace(shown, value=value, reference=reference)
