"""Stored marks as a `MarkedClass`, on which the command line's review, plots and files work too.

The scores are the stored ones, which students see. The number of queries is fixed.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from sqlalchemy import Row, and_, select
from sqlalchemy.orm import Session

from grader.checking import Verdict
from grader.course.assignments.variants import rebuild
from grader.course.db.tables import Decision, Mark, Student, Submission
from grader.course.grading.stored_verdict import Judgement
from grader.course.teaching import sheets
from grader.course.teaching.plans import Plan, as_candidate
from grader.exercise import Variant
from grader.language import Lang, Text
from grader.marking import results
from grader.marking.assignment import Slot
from grader.marking.handout import variant_of
from grader.marking.lookalikes import references
from grader.marking.results import Answer, MarkedAnswer, MarkedClass, MarkedCopy

NO_ANSWER = Text("No answer.", "Pas de réponse.")
LATE = Text(
    "Handed in late: {penalty} % is taken off.", "Réponse rendue en retard : {penalty} % en moins."
)

_MARKS = (
    select(
        Mark.__table__,
        Submission.lang,
        Submission.received_at,
        Submission.damage,
        Submission.numeric_cell,
        Submission.verdict,
        Decision.decided_at,
        Decision.submission_id.label("decided_on"),
        Decision.score.label("given"),
        Decision.read_as.label("reading"),
    )
    .outerjoin(Submission, Submission.id == Mark.submission_id)
    .outerjoin(
        Decision,
        and_(
            Decision.item_id == Mark.item_id,
            Decision.student_id == Mark.student_id,
            Decision.question == Mark.question,
        ),
    )
)


def marked_class(
    session: Session, plan: Plan, students: Sequence[Student], lang: Lang
) -> MarkedClass:
    """Return these students' copies. One with no mark is absent."""
    theirs = _MARKS.where(
        Mark.item_id.in_(plan.item_ids().values()),
        Mark.student_id.in_([student.id for student in students]),
    )
    rows: dict[int, dict[tuple[int, str], Row[Any]]] = defaultdict(dict)
    slots = plan.slots()
    for row in session.execute(theirs):
        if (row.item_id, row.question) in slots:
            rows[row.student_id][row.item_id, row.question] = row
    data = sheets.marked_on(session, plan, students)
    nothing = Verdict("invalid", 0, "empty", NO_ANSWER.say(lang))
    blanks = {
        place: MarkedAnswer(slot, Answer("", lang), nothing, nothing)
        for place, slot in slots.items()
    }

    def copy_of(student: Student) -> MarkedCopy:
        found = rows[student.id]
        answers = tuple(
            _answer(slot, found[place], plan, lang) if place in found else blanks[place]
            for place, slot in (slots.items() if found else ())
        )
        mark = plan.marking.mark(sum(answer.points for answer in answers)) if found else None
        return MarkedCopy(as_candidate(student), data.get(student.id), answers, mark)

    return MarkedClass(plan.marking, lang, tuple(map(copy_of, students)))


def _answer(slot: Slot, row: Row[Any], plan: Plan, lang: Lang) -> MarkedAnswer:
    answer = Answer(
        row.answer,
        row.lang or lang,
        row.received_at,
        row.damage or "",
        bool(row.numeric_cell),
        ref=row.submission_id,
    )
    found = Judgement.from_json(row.verdict).verdict if row.verdict else None
    decision = _decision(row)
    feedback, penalty = row.feedback, plan.assignment.late_penalty
    is_final = decision is not None and decision.answer is None and decision.score is not None
    if row.late and penalty and row.score and not is_final:
        feedback = f"{feedback} {LATE.say(answer.lang, penalty=f'{100 * penalty:g}')}".strip()
    is_scored = decision is not None and decision.score is not None
    verdict = Verdict(
        row.status,
        row.score,
        "teacher" if is_scored else row.code,
        feedback,
        row.read_as,
        found.position if found else None,
        found.cells if found else (),
    )
    return MarkedAnswer(
        slot,
        answer,
        verdict,
        checked=found or verdict,
        carried=tuple(row.carried),
        decision=decision,
        group=row.group_key,
        # Only their ratio is stored. `examined` gives the numbers themselves.
        value=row.ratio,
        reference=1.0,
    )


def _decision(row: Row[Any]) -> results.Decision | None:
    """Return the teacher's decision, if it bears on the answer that counts."""
    if row.decided_at is None or row.decided_on not in (None, row.submission_id):
        return None
    answer = None if row.decided_on is None else row.answer
    return results.Decision(row.given, row.comment, row.reading or "", answer)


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
    answers = (_comparable(marked, variants[marked.slot.item]) for marked in copy.answers)
    return replace(copy, answers=tuple(answers))


def _comparable(marked: MarkedAnswer, variant: Variant) -> MarkedAnswer:
    slot, answer = marked.slot, marked.answer
    if slot.dropped:  # It may have been dropped because its key cannot be worked out.
        return replace(marked, value=None, reference=None)
    if slot.kind == "number":
        [reference] = references(variant, [slot.question])
        value = None if marked.ratio is None else marked.ratio * reference
        return replace(marked, value=value, reference=reference)
    if slot.kind == "choice" and marked.checked.status in ("partial", "incorrect"):
        meaning = variant.checker(slot.question, answer.lang).meaning(answer.text, answer.lang)
        return replace(marked, chosen=meaning.key if meaning else "")
    return marked
