"""Checks on what a teacher fills in, whose refusals name the field at fault."""

from grader.course.errors import Refused, TooLarge
from grader.course.text import clean_line, clean_text
from grader.language import Text

MAX_LINE = 120

MISSING = Text("Fill this in.", "Remplissez ce champ.")
OUT_OF_RANGE = Text(
    "Give a number from {low} to {high}.", "Indiquez un nombre compris entre {low} et {high}."
)


class BadField(Refused):
    """A refusal that a form shows beside its `field`."""

    code = "bad_field"

    def __init__(self, field: str, text: Text, /, **facts: object) -> None:
        super().__init__(text, "", **facts)
        self.field = field


def line(field: str, text: str, *, required: bool = True, limit: int = MAX_LINE) -> str:
    """Return a name or a title, on one line."""
    try:
        cleaned = clean_line(text, limit)
    except TooLarge as error:
        raise BadField(field, error.text, **error.facts) from None
    if required and not cleaned:
        raise BadField(field, MISSING)
    return cleaned


def paragraphs(field: str, text: str, limit: int) -> str:
    """Return free text, which may be empty."""
    try:
        return clean_text(text, limit)
    except TooLarge as error:
        raise BadField(field, error.text, **error.facts) from None


def between(field: str, value: float, low: float, high: float) -> float:
    """Return a number that lies within the bounds, both included."""
    if not low <= value <= high:
        raise BadField(field, OUT_OF_RANGE, low=_written(low), high=_written(high))
    return value


def _written(bound: float) -> Text:
    text = f"{bound:.4g}"
    return Text(text, text.replace(".", ","))
