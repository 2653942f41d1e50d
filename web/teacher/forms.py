"""Reads the teacher's forms. What is in range is for the use cases to say."""

import re
from collections.abc import Sequence
from datetime import date, datetime
from typing import TypeVar

from flask import request

from grader.course.teaching import times
from grader.course.teaching.fields import MISSING, BadField
from grader.course.teaching.rulings import Ruling, share_of
from grader.language import Text

Choice = TypeVar("Choice", bound=str)

NOT_A_NUMBER = Text("Give a number.", "Indiquez un nombre.")
NOT_WHOLE = Text("Give a whole number.", "Indiquez un nombre entier.")
NOT_LISTED = Text("Choose from the list.", "Choisissez dans la liste.")
NO_FILE = Text("Choose a file.", "Choisissez un fichier.")
NOTHING_SAID = Text(
    "Give points, a comment or a reading.", "Indiquez des points, un commentaire ou une lecture."
)
UNCONFIRMED = Text("Tick the box to confirm.", "Cochez la case pour confirmer.")

_NUMBER = re.compile(r"-?([0-9]{1,9}([.,][0-9]{0,9})?|[.,][0-9]{1,9})")
_OCCURRENCES: tuple[times.Occurrence, ...] = ("", "first", "second")


def text(name: str) -> str:
    """Return a field as it was typed."""
    return request.form.get(name, "")


def optional_number(name: str) -> float | None:
    """Return a number with a decimal point or comma, or None for an empty field."""
    return number_in(name, text(name).strip())


def number_in(name: str, typed: str) -> float | None:
    """Like `optional_number`, for a part of what the field holds."""
    if not typed:
        return None
    if not _NUMBER.fullmatch(typed):
        raise BadField(name, NOT_A_NUMBER)
    return float(typed.replace(",", "."))


def number(name: str) -> float:
    """Return a number that must be given."""
    value = optional_number(name)
    if value is None:
        raise BadField(name, MISSING)
    return value


def optional_whole(name: str) -> int | None:
    """Return a whole number, or None for an empty field."""
    value = optional_number(name)
    if value is not None and not value.is_integer():
        raise BadField(name, NOT_WHOLE)
    return None if value is None else int(value)


def choice(name: str, options: Sequence[Choice]) -> Choice:
    """Return the option that was chosen."""
    for option in options:
        if option == text(name):
            return option
    raise BadField(name, NOT_LISTED)


def moment(name: str, zone: str) -> datetime | None:
    """Return the moment that a date field gives in a class's zone."""
    typed = times.WallTime(text(name), choice(f"{name}_occurrence", _OCCURRENCES))
    return times.read(name, typed, zone)


def day(name: str) -> date | None:
    """Return the day that a date field gives, or None for an empty one."""
    return times.read_day(name, text(name))


def numbered(stem: str) -> list[tuple[int, str]]:
    """Return the number and the name of each field that is named like `stem.12`."""
    found = (re.fullmatch(rf"{stem}\.([0-9]{{1,18}})", name) for name in request.form)
    return [(int(match[1]), match[0]) for match in found if match]


def moment_fields(name: str, value: datetime | None, zone: str) -> dict[str, str]:
    """Return the fields from which `moment` reads this value."""
    typed = times.written(value, zone)
    return {name: typed.text, f"{name}_occurrence": typed.occurrence}


def file(name: str = "file") -> tuple[bytes, str]:
    """Return an uploaded file and its name."""
    sent = request.files.get(name)
    if sent is None or not sent.filename:
        raise BadField(name, NO_FILE)
    return sent.read(), sent.filename


def files(name: str) -> list[tuple[bytes, str]]:
    """Return the files of a field that takes any number of them, each with its name."""
    return [(sent.read(), sent.filename) for sent in request.files.getlist(name) if sent.filename]


def confirm() -> None:
    """Refuse something that cannot be undone, unless its box was ticked."""
    if not text("confirm"):
        raise BadField("confirm", UNCONFIRMED)


def ruling(out_of: float) -> Ruling:
    """Return a decision on a question. A button's `share` stands for the points typed.

    Points and a reading that are as the page showed them, in its `was_` fields, are left alone.
    A form without those fields leaves them alone if it has only a comment.
    """
    comment = request.form.get("comment")
    # A one-line field drops the line breaks of the comment that it shows: that is no edit.
    if comment and comment == re.sub("[\r\n]", "", text("was_comment")) != text("was_comment"):
        comment = None
    if text("undo"):
        is_edited = "was_comment" in request.form and comment != text("was_comment")
        return Ruling(comment=comment if is_edited else None)
    share = optional_number("share")
    is_touched = any(text(name).strip() != text(f"was_{name}") for name in ("points", "read_as"))
    if share is None and not is_touched and (comment or "was_points" in request.form):
        return Ruling(comment=comment, decides=False)
    # Points that were only shown must not overrule the reading that was typed.
    if share is None and text("points").strip() != text("was_points"):
        share = share_of(optional_number("points"), out_of)
    return Ruling(share, comment, text("read_as"))
