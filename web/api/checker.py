"""The routes that store nothing: checking answers, and the bank."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, Field, WithJsonSchema
from werkzeug.exceptions import RequestEntityTooLarge

from grader.checking.requests import reply_to
from grader.course.errors import NotFound
from grader.course.runtime.memory_limits import Rate
from grader.exercise import bank, load_from_bank
from grader.exercise.listing import Subject, search_bank
from grader.exercise.spec.catalogue import Filters
from grader.exercise.spec.schema import Level, Skill
from grader.language import Lang
from web.api.operations import Input, operation, teacher_id
from web.context import services

MAX_BATCH = 200
CHECKS = Rate(6000, 60)

_REQUEST = {
    "type": "object",
    "required": ["question", "answer"],
    "properties": {
        "id": {"description": "Anything; it is given back."},
        "lang": {"enum": ["en", "fr"], "default": "en"},
        "answer": {"type": "string"},
        "question": {"type": "object", "description": "As for `grader check`."},
    },
}
# The checker itself reports a bad request, so that one does not stop a batch.
CheckRequests = Annotated[
    Any,
    WithJsonSchema(
        {"oneOf": [_REQUEST, {"type": "array", "items": _REQUEST, "maxItems": MAX_BATCH}]}
    ),
]
_REPLY = {
    "type": "object",
    "required": ["id", "status", "feedback"],
    "properties": {
        "id": {},
        "status": {"enum": ["correct", "partial", "incorrect", "invalid", "error"]},
        "score": {"type": "number", "minimum": 0, "maximum": 1},
        "code": {"type": "string"},
        "read_as": {"type": "string", "description": "LaTeX."},
        "feedback": {"type": "string", "description": "Plain text."},
        "position": {"type": "integer"},
        "remarks": {
            "type": "array",
            "items": {"type": "string"},
            "description": "The parts of the answer that were set aside, in plain text.",
        },
        "cells": {"type": "array", "items": {"type": "object"}},
        "first_false": {
            "type": ["integer", "null"],
            "description": "Of a derivation: the typed line, from 1, of its first false statement.",
        },
        "steps": {
            "type": "array",
            "items": {"type": "object"},
            "description": "Of a derivation: each statement's line, read_as and status.",
        },
    },
}
CheckReplies = Annotated[
    Any, WithJsonSchema({"oneOf": [_REPLY, {"type": "array", "items": _REPLY}]})
]


class InLanguage(Input):
    lang: Lang = "en"


class Search(InLanguage):
    q: str = Field("", max_length=200, description="Words that the exercise must all hold.")
    subject: Subject | None = None
    level: Level | None = None
    skill: Skill | None = None
    minutes: int | None = Field(None, ge=1, description="The longest expected time.")


class Draw(InLanguage):
    seed: int | None = Field(None, ge=0, le=10**18, description="Without one, the nominal data.")


class Exercise(BaseModel):
    id: str
    title: str
    subject: str
    languages: list[Literal["en", "fr"]]
    questions: int
    points: float
    level: str
    minutes: int | None = Field(description="The time that a student may need.")
    skills: list[str]


class Asked(BaseModel):
    id: str
    prompt: str = Field(description="Markdown, with maths between dollars.")
    points: float
    question: dict[str, Any] = Field(description="For /check. It holds the reference.")


class Variant(BaseModel):
    id: str
    title: str
    statement: str = Field(description="Markdown, with maths between dollars.")
    data: dict[str, str]
    questions: list[Asked]


@operation("POST", "/check")
def check(body: CheckRequests) -> CheckReplies:
    """Judge one answer, or a list of them.

    The contract is that of `grader check`: a bad question gets the status `error`.
    """
    count = len(body) if isinstance(body, list) else 1
    if count > MAX_BATCH:
        raise RequestEntityTooLarge(f"A batch holds at most {MAX_BATCH} requests.")
    services().throttle.spend(f"checks:{teacher_id()}", CHECKS, count)
    return [reply_to(one) for one in body] if isinstance(body, list) else reply_to(body)


@operation("GET", "/exercises")
def list_exercises(query: Search) -> list[Exercise]:
    """List the bank."""
    filters = Filters(query.subject or "", query.level or "", query.skill or "", query.minutes)
    return [
        Exercise(
            id=entry.id,
            title=entry.title(query.lang),
            subject=entry.subject,
            languages=list(entry.languages),
            questions=entry.question_count,
            points=entry.points,
            level=entry.card.level,
            minutes=entry.card.minutes,
            skills=list(entry.card.skills),
        )
        for entry in search_bank(query.q, filters)
    ]


@operation("GET", "/exercises/<exercise_id>/variant")
def draw_variant(exercise_id: str, query: Draw) -> Variant:
    """Draw a variant of an exercise of the bank, as `grader variant --json` does."""
    if exercise_id not in {entry.id for entry in bank()}:
        raise NotFound
    seed = None if query.seed is None else str(query.seed)
    return Variant(**load_from_bank(exercise_id).draw(seed).as_json(query.lang))
