"""Classes, assignments and marks."""

from datetime import datetime
from typing import Any

from pydantic import BaseModel, Field

from grader.course.teaching import classes, gradebook, overview, roster
from grader.language import Lang
from grader.marking.results import MarkedCopy
from web.api.checker import InLanguage
from web.api.operations import operation, teacher_id
from web.context import services
from web.forms import LARGEST_ID


class Class(BaseModel):
    id: int
    name: str
    zone: str
    lang: Lang


class Student(BaseModel):
    id: int
    surname: str
    given_name: str
    email: str | None


class AssignmentLine(BaseModel):
    id: int
    title: str
    mode: str
    stage: overview.Stage
    due_at: datetime | None


class Question(BaseModel):
    id: str
    label: str = Field(description="The header of its column in a spreadsheet.")
    item_id: int = Field(description="The exercise of the assignment that it belongs to.")
    exercise: str
    kind: str
    points: float


class Assignment(AssignmentLine):
    scale: float
    questions: list[Question]


class Answer(BaseModel):
    item_id: int
    question: str
    answer: str
    status: str
    code: str
    score: float
    points: float
    feedback: str
    reason: str = Field(description="Which answer counts and why; empty if nothing needs saying.")
    counted: str | None = Field(description="The answer that earns the score, if any does.")
    comment: str
    first_false: int | None = Field(description="Of a derivation: its first false line, from 1.")
    steps: list[dict[str, Any]] = Field(description="Of a derivation: as in a reply of /check.")


class Copy(BaseModel):
    student_id: int
    name: str
    mark: float | None = Field(description="On the assignment's scale; null for an absence.")
    waiting: int = Field(description="Answers that await the teacher.")
    earned: float | None = Field(
        description="What the answers earn, if a regrade kept the mark up."
    )
    answers: list[Answer]


class Marks(BaseModel):
    copies: list[Copy]
    next: int | None = Field(description="The `after` of the next page; null on the last.")


class Page(InLanguage):
    after: int = Field(0, ge=0, le=LARGEST_ID, description="Start after this student's id.")
    limit: int = Field(100, ge=1, le=500)


def _line(standing: overview.Standing) -> AssignmentLine:
    row = standing.assignment
    return AssignmentLine(
        id=row.id, title=row.title, mode=row.mode, stage=standing.stage, due_at=row.due_at
    )


@operation("GET", "/classes")
def list_classes() -> list[Class]:
    """List the classes that the token's teacher has."""
    lines = classes.classes_of(services(), teacher_id())
    return [Class.model_validate(line.classroom, from_attributes=True) for line in lines]


@operation("GET", "/classes/<int:class_id>/students")
def list_students(class_id: int) -> list[Student]:
    """List a class's students."""
    rows = roster.students(services(), teacher_id(), class_id)
    return [Student.model_validate(row, from_attributes=True) for row in rows]


@operation("GET", "/classes/<int:class_id>/assignments")
def list_assignments(class_id: int) -> list[AssignmentLine]:
    """List a class's assignments."""
    return [_line(standing) for standing in overview.of_class(services(), teacher_id(), class_id)]


@operation("GET", "/assignments/<int:assignment_id>")
def get_assignment(assignment_id: int) -> Assignment:
    """Give an assignment with its questions."""
    plan, standing = overview.of_assignment(services(), teacher_id(), assignment_id)
    questions = [
        Question(
            id=question,
            label=slot.label,
            item_id=item_id,
            exercise=slot.item,
            kind=slot.kind,
            points=slot.points,
        )
        for (item_id, question), slot in plan.slots().items()
    ]
    return Assignment(
        **_line(standing).model_dump(), scale=plan.assignment.scale, questions=questions
    )


@operation("GET", "/assignments/<int:assignment_id>/marks")
def list_marks(assignment_id: int, query: Page) -> Marks:
    """Give a page of marks, in the order of the students' ids."""
    sv, teacher = services(), teacher_id()
    items = overview.of_assignment(sv, teacher, assignment_id)[0].item_ids()
    found = gradebook.page(
        sv, teacher, assignment_id, query.lang, after=query.after, limit=query.limit + 1
    )
    copies = [_copy(copy, items, query.lang) for copy in found.copies[: query.limit]]
    more = len(found.copies) > query.limit
    return Marks(copies=copies, next=copies[-1].student_id if more else None)


def _copy(copy: MarkedCopy, items: dict[str, int], lang: Lang) -> Copy:
    answers = [
        Answer(
            item_id=items[marked.slot.item],
            question=marked.slot.question,
            answer=marked.answer.text,
            status=marked.verdict.status,
            code=marked.verdict.code,
            score=marked.score,
            points=marked.points,
            feedback=marked.verdict.feedback,
            reason=marked.reason.say(lang),
            counted=marked.counted.answer.text if marked.counted else None,
            comment=marked.comment,
            first_false=marked.verdict.first_false,
            steps=[step.as_dict() for step in marked.verdict.steps],
        )
        for marked in copy.answers
    ]
    return Copy(
        student_id=int(copy.student.id),
        name=copy.student.name,
        mark=copy.mark,
        waiting=copy.pending,
        earned=copy.earned,
        answers=answers,
    )
