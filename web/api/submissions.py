"""Handing in for a student, under the same rules as on the site."""

from datetime import datetime
from typing import Any, Literal

from flask import request
from pydantic import BaseModel, Field
from werkzeug.exceptions import BadRequest

from grader.course.grading.outcomes import Outcome
from grader.course.student import receipts, submissions
from grader.course.student.exercise_view import current_variant
from grader.course.teaching import roster
from grader.language import Lang
from web.api.checker import InLanguage, Variant
from web.api.operations import Input, operation, teacher_id
from web.context import services

KEY = "Idempotency-Key"


class OwnVariant(Variant):
    variant_id: int = Field(description="What answers are handed in against.")


class Answers(Input):
    variant_id: int
    answers: dict[str, str] = Field(description="By question id.")
    lang: Lang = "en"


class Receipt(BaseModel):
    id: int
    question: str
    answer: str
    received_at: datetime
    late: bool
    state: Literal["pending", "marked", "failed"]
    outcome: Outcome | None = Field(description="Only `counted` costs an attempt.")
    verdict: dict[str, Any] | None = Field(
        description="As from /check; null if pending or withheld."
    )
    fresh: bool = Field(description="False when a repeated request got the first one's receipt.")


class Patience(Input):
    wait: float = Field(0, ge=0, le=2, description="Seconds to wait for the verdict.")


def _receipt(given: receipts.Receipt) -> Receipt:
    fields = {name: getattr(given, name) for name in Receipt.model_fields}
    return Receipt.model_validate(
        fields | {"verdict": given.verdict.as_dict() if given.verdict else None}
    )


@operation("GET", "/students/<int:student_id>/items/<int:item_id>/variant")
def get_own_variant(student_id: int, item_id: int, query: InLanguage) -> OwnVariant:
    """Give a student's variant of an exercise of an open assignment. It never changes."""
    roster.student(services(), teacher_id(), student_id)
    opened = current_variant(services(), student_id, item_id)
    return OwnVariant(variant_id=opened.row.id, **opened.variant.as_json(query.lang))


@operation(
    "POST",
    "/students/<int:student_id>/submissions",
    status=202,
    headers={KEY: "Up to 200 characters, unique to this request. A repeat gets the same receipts."},
)
def submit(student_id: int, body: Answers) -> list[Receipt]:
    """Hand in answers. They are stored when the receipts come back, and marked soon after."""
    roster.student(services(), teacher_id(), student_id)
    key = request.headers.get(KEY, "").strip()
    if not key:
        raise BadRequest(f"Send an {KEY} header, so that the request can safely be repeated.")
    given = submissions.submit(
        services(), student_id, body.variant_id, body.answers, lang=body.lang, key=key
    )
    return [_receipt(one) for one in given]


@operation("GET", "/students/<int:student_id>/submissions/<int:submission_id>")
def get_submission(student_id: int, submission_id: int, query: Patience) -> Receipt:
    """Give a receipt, with the verdict if the student may see it."""
    roster.student(services(), teacher_id(), student_id)
    return _receipt(receipts.receipts(services(), student_id, [submission_id], query.wait)[0])
