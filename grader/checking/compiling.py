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
    """Check a question and prepare it. Raises QuestionError. Recent questions are remembered."""
    question = fields.mapping(question, "question")
    if "kind" not in question:
        raise QuestionError("kind", f"is missing. Use one of {', '.join(_NAMES)}.")
    kind = registry.kind(fields.one_of(question["kind"] or "", "kind", _NAMES))
    if kind.is_numeric:
        return _compiled(question)  # quicker than remembering it
    remembered = _shared_by_variants if kind.same_on_every_variant else _of_one_variant
    return remembered(_as_json(question))


@cache
def question_class(kind: str) -> type[Question]:
    """Load the class that checks a kind of answer."""
    path = f"grader.checking.kinds.{registry.kind(kind).question_class}"
    found: type[Question] = resolve_name(path)
    return found


def _compiled(question: Mapping[str, Any]) -> Question:
    checker = question_class(question["kind"])
    return checker.compile(fields.mapping(question, "question", checker.FIELDS))


def _from_json(written: str) -> Question:
    return _compiled(json.loads(written))


# Two caches, so that every variant's own choices and tables do not push the costly formulas out.
_shared_by_variants = lru_cache(maxsize=512)(_from_json)
_of_one_variant = lru_cache(maxsize=2048)(_from_json)


def _as_json(question: Mapping[str, Any]) -> str:
    try:
        written = json.dumps(question, default=dict)
    except (TypeError, ValueError, RecursionError):
        raise QuestionError("question", "must be plain JSON data.") from None
    if len(written) > MAX_QUESTION_SIZE:
        raise QuestionError("question", f"holds at most {MAX_QUESTION_SIZE} characters.")
    return written
