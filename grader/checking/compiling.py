"""Compiles a question of any kind."""

import json
from collections.abc import Mapping
from functools import cache, lru_cache
from pkgutil import resolve_name
from typing import Any

from grader.checking import fields, registry
from grader.checking.fields import QuestionError
from grader.checking.question import Question

MAX_QUESTION_SIZE = 100_000
_NAMES = tuple(registry.KINDS)


def compile_question(question: object) -> Question:
    """Check a question and prepare it. Raises QuestionError. Recent formulas are remembered."""
    question = fields.mapping(question, "question")
    if "kind" not in question:
        raise QuestionError("kind", f"is missing. Use one of {', '.join(_NAMES)}.")
    kind = registry.kind(fields.one_of(question["kind"] or "", "kind", _NAMES))
    written = _as_json(question)
    # Each variant has its own numbers and choices, which would push the costly formulas out.
    return _remembered(written) if kind.same_on_every_variant else _compiled(written)


@cache
def question_class(kind: str) -> type[Question]:
    """Load the class that checks a kind of answer."""
    return _loaded(registry.kind(kind).question_class)


def _loaded(name: str) -> type[Question]:
    found: type[Question] = resolve_name(f"grader.checking.kinds.{name}")
    return found


def _compiled(written: str) -> Question:
    question = json.loads(written)
    checker = question_class(question["kind"])
    if specialist := checker.specialist(question):
        checker = _loaded(specialist)
    return checker.compile(fields.mapping(question, "question", checker.FIELDS))


_remembered = lru_cache(maxsize=512)(_compiled)


def _as_json(question: Mapping[str, Any]) -> str:
    try:
        written = json.dumps(question, default=dict)
    except (TypeError, ValueError, RecursionError):
        raise QuestionError("question", "must be plain JSON data.") from None
    if len(written) > MAX_QUESTION_SIZE:
        raise QuestionError("question", f"holds at most {MAX_QUESTION_SIZE} characters.")
    return written
