"""Reads the fields of a question, with errors that name the field."""

import difflib
from collections.abc import Callable, Collection, Mapping
from typing import Any, TypeVar

from grader.errors import GraderError
from grader.notation.errors import NotationError

MAX_ITEMS = 60
T = TypeVar("T")


class QuestionError(GraderError):
    """A fault in a question: the author's, never the student's."""

    def __init__(self, field: str, problem: str) -> None:
        super().__init__(f"{field}: {problem}")
        self.field = field
        self.problem = problem


def mapping(value: object, field: str, allowed: Collection[str] | None = None) -> Mapping[str, Any]:
    if not isinstance(value, dict) and not isinstance(value, Mapping):  # the first is quicker
        raise QuestionError(field, "must be an object.")
    if len(value) > MAX_ITEMS:
        raise QuestionError(field, f"holds at most {MAX_ITEMS} entries.")
    if allowed is None:
        return value
    for key in value:
        if key not in allowed:
            close = difflib.get_close_matches(str(key), allowed, 1)
            mend = f'Write "{close[0]}".' if close else f"Use: {', '.join(sorted(allowed))}."
            raise QuestionError(field, f'"{str(key)[:40]}" is not one of its fields. {mend}')
    return value


def text(value: object, field: str) -> str:
    """Return a text. A JSON number is taken as its numeral."""
    if type(value) is str:
        return value
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        raise QuestionError(field, "is missing." if value is None else "must be a text.")
    return str(value)


def items(value: object, field: str) -> list[Any]:
    """Return a list. A missing one is empty, and a lone text stands for a list of one."""
    if value is None or isinstance(value, str):
        return [] if value is None else [value]
    if not isinstance(value, list | tuple):
        raise QuestionError(field, "must be a list.")
    if len(value) > MAX_ITEMS:
        raise QuestionError(field, f"holds at most {MAX_ITEMS} entries.")
    return list(value)


def texts(value: object, field: str) -> list[str]:
    return [text(item, field) for item in items(value, field)]


def one_of(value: object, field: str, options: tuple[str, ...]) -> str:
    """Return one of `options`, the first if the field is missing."""
    if value is None:
        return options[0]
    if not isinstance(value, str) or value not in options:
        raise QuestionError(field, f"must be one of {', '.join(filter(None, options))}.")
    return value


def flag(value: object, field: str) -> bool:
    if value is not None and not isinstance(value, bool):
        raise QuestionError(field, "must be true or false.")
    return bool(value)


def read(reader: Callable[[str], T], value: object, field: str) -> T:
    """Read an author's notation, so that its errors are the question's."""
    written = text(value, field)
    try:
        return reader(written)
    except NotationError as error:
        problem = f'cannot read "{written[:80]}". {error.explain("en", written)}'
        raise QuestionError(field, problem) from None


def asked_like(final: Mapping[str, Any]) -> dict[str, Any]:
    """Return the fields that hold a derivation's result to the terms of a question on it alone."""
    terms = list(mapping(final.get("symbols") or {}, "final.symbols"))
    return {"terms": terms, "explicit": final.get("kind") == "formula", "lenient": True}
