"""Compiles a question of any kind."""

import json
import marshal
from collections.abc import Callable, Mapping
from functools import cached_property, lru_cache
from typing import Any

from grader.checking import fields
from grader.checking.fields import QuestionError
from grader.checking.kinds.choice import ChoiceQuestion
from grader.checking.kinds.number import NumberQuestion
from grader.checking.kinds.reaction import ReactionQuestion
from grader.checking.kinds.table import TableQuestion
from grader.checking.kinds.text import TextQuestion
from grader.checking.question import Question
from grader.notation.errors import NotationError

MAX_QUESTION_SIZE = 100_000
_SYMBOLIC = ("formula", "equation", "inequality")
KINDS = ("number", "formula", "equation", "inequality", "choice", "table", "reaction", "text")


class FixedQuestion(dict[str, Any]):
    """A question that its owner never changes, so it is written as JSON only once."""

    @cached_property
    def written(self) -> str:
        return _written(self)


def compile_question(question: object) -> Question:
    """Check a question and prepare it. Raises QuestionError. Recent questions are remembered."""
    question = fields.mapping(question, "question")
    kind = question.get("kind")
    if kind == "number":
        return _build(NumberQuestion, question)  # quicker than remembering it
    if kind not in _SYMBOLIC:
        # Every variant has its own choices and tables: they must not push the costly formulas out.
        return _other(_written(question))
    if type(question) is FixedQuestion:
        return _symbolic(question.written)
    try:
        packed = marshal.dumps(question, 2)  # type: ignore[arg-type]
    except ValueError:  # not made of plain types
        return _symbolic(_written(question))
    return _symbolic_again(packed)


@lru_cache(maxsize=400)
def _symbolic_again(packed: bytes) -> Question:
    """Writing a question as JSON takes longer than judging a short answer."""
    return _symbolic(_written(marshal.loads(packed)))


def _written(question: Mapping[str, Any]) -> str:
    try:
        written = json.dumps(question, default=dict)
    except (TypeError, ValueError, RecursionError):
        raise QuestionError("question", "must be plain JSON data.") from None
    if len(written) > MAX_QUESTION_SIZE:
        raise QuestionError("question", f"holds at most {MAX_QUESTION_SIZE} characters.")
    return written


def _build(kind: Any, question: Mapping[str, Any], *extra: Callable[[Any], Question]) -> Question:
    built: Question = kind(fields.mapping(question, "question", kind.FIELDS), *extra)
    return built


@lru_cache(maxsize=400)
def _symbolic(written: str) -> Question:
    import numpy as np

    from grader.checking.kinds.formula import FormulaQuestion
    from grader.checking.kinds.relations import EquationQuestion, InequalityQuestion

    question = json.loads(written)
    kinds = {kind.kind: kind for kind in (FormulaQuestion, EquationQuestion, InequalityQuestion)}
    try:
        with np.errstate(all="ignore"):
            return _build(kinds[question["kind"]], question)
    except NotationError as error:
        raise QuestionError("expected", str(error)) from None
    except RecursionError:
        raise QuestionError("question", "is nested too deeply.") from None


@lru_cache(maxsize=2048)
def _other(written: str) -> Question:
    question = json.loads(written)
    if "kind" not in question:
        raise QuestionError("kind", f"is missing. Use one of {', '.join(KINDS)}.")
    name = fields.one_of(question["kind"] or "", "kind", KINDS)
    if name == "table":
        return _build(TableQuestion, question, compile_question)
    simple = (ChoiceQuestion, ReactionQuestion, TextQuestion)
    return _build(next(kind for kind in simple if kind.kind == name), question)
