"""An exercise as one student may see it now."""

from collections.abc import Sequence
from dataclasses import dataclass, fields

from sqlalchemy import bindparam, select

from grader.course.assignments.variants import ensure_variants
from grader.course.db.tables import Item, Mark, Submission
from grader.course.errors import NotFound
from grader.course.runtime.services import Services
from grader.course.student import coursework, photos
from grader.course.student.access import CURRENT_VARIANT, StudentVariant, known_id, opened_variant
from grader.course.student.boxes import Box, read_boxes
from grader.course.student.coursework import AssignmentView, ItemView
from grader.course.student.photos import Photo
from grader.course.student.receipts import RECEIPT_COLUMNS
from grader.course.student.results import (
    MARK_COLUMNS,
    RELOOKS,
    THEIR_MARK,
    QuestionResult,
    Results,
    question_results,
)
from grader.language import Lang

_HISTORY = (
    select(*RECEIPT_COLUMNS)
    .where(Submission.variant_id == bindparam("variant"))
    .order_by(Submission.turn.desc())
)
_MARKS = select(Mark.question, *MARK_COLUMNS).where(THEIR_MARK)


@dataclass(frozen=True, slots=True)
class QuestionView(QuestionResult):
    """A question's results, and its answer box."""

    box: Box

    @property
    def draft(self) -> str:
        """The latest text that the student typed, handed in or not."""
        return self.box.text


@dataclass(frozen=True, slots=True)
class ExerciseView(Results):
    """Every question, answered or not. With `show_solution`, the references may be shown."""

    questions: Sequence[QuestionView]
    assignment: AssignmentView
    variant_id: int
    show_verdicts: bool
    show_solution: bool
    can_reveal: bool
    can_renew: bool
    photos: Sequence[Photo]

    @property
    def item(self) -> ItemView:
        """The exercise as the assignment lists it."""
        return next(item for item in self.assignment.items if item.id == self.item_id)


def current_variant(sv: Services, student_id: int, item_id: int) -> StudentVariant:
    """Return a student's variant of an item, which is drawn the first time they ask."""
    whose = {"item": known_id(item_id), "student": student_id}
    rows = sv.fetch(CURRENT_VARIANT, whose)
    if not rows:
        parent = sv.fetch(select(Item.assignment_id).where(Item.id == item_id))
        if not parent or not coursework.assignment(sv, student_id, parent[0][0]).items:
            raise NotFound
        with sv.transaction() as session:
            ensure_variants(session, item_id, [student_id], sv.now())
        rows = sv.fetch(CURRENT_VARIANT, whose)
    return opened_variant(sv, rows[0] if rows else None, sv.now())


def open_exercise(
    sv: Services, student_id: int, item_id: int, lang: Lang | None = None
) -> ExerciseView:
    """Return an exercise with the student's data, answers and marks."""
    opened = current_variant(sv, student_id, item_id)
    assignment = coursework.assignment(sv, student_id, opened.row.assignment_id, lang)
    now, terms = sv.now(), opened.terms
    shown = next((item.shown for item in assignment.items if item.id == item_id), {})
    practice = terms.mode == "practice"
    return ExerciseView(
        assignment=assignment,
        item_id=item_id,
        variant_id=opened.row.id,
        lang=lang or assignment.lang,
        zone=assignment.zone,
        late_penalty=terms.late_penalty,
        variant=opened.variant.as_shown(shown),
        can_submit=terms.takes_answers(now),
        show_verdicts=terms.shows_verdicts(now),
        show_solution=opened.row.revealed if practice else terms.is_returned(now),
        can_reveal=practice and not opened.row.revealed,
        can_renew=practice and terms.takes_answers(now),
        questions=_questions(sv, opened),
        photos=() if practice else photos.of_assignment(sv, student_id, assignment),
    )


def _questions(sv: Services, opened: StudentVariant) -> list[QuestionView]:
    variant = {"variant": opened.row.id}
    whose = {"item": opened.row.item_id, "student": opened.row.student_id}
    results = question_results(
        opened,
        sv.now(),
        [part.id for part in opened.exercise.parts],
        submissions=sv.fetch(_HISTORY, variant),
        marks=sv.fetch(_MARKS, whose),
        relooks=sv.fetch(RELOOKS, whose),
    )
    boxes = read_boxes(sv, opened.row.id)
    return [
        QuestionView(
            **{field.name: getattr(result, field.name) for field in fields(result)},
            box=boxes[result.id],
        )
        for result in results
    ]
