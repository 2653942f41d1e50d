"""Reads the forms of the marking screen. Their `was_` fields say what they were drawn with."""

from typing import Any

from flask import request

from grader.course.teaching.fields import MISSING, BadField
from grader.course.teaching.rulings import Ruling, share_of
from grader.language import Text
from grader.marking.assignment import Slot
from grader.marking.rubric import Criterion
from web.teacher import forms

NOT_BOTH = Text(
    "Choose from the rubric or give points, not both.",
    "Choisissez dans le barème ou donnez des points, mais pas les deux.",
)


def _is_touched(name: str) -> bool:
    # A one-line field drops the line breaks of the text that it shows: that is no edit.
    now, was = (
        forms.text(one).replace("\r", "").replace("\n", "") for one in (name, f"was_{name}")
    )
    return now.strip() != was.strip()


def _numbers(name: str) -> tuple[int, ...]:
    return tuple(sorted(request.form.getlist(name, type=int)))


def _chosen() -> tuple[int, ...] | None:
    """Return the criteria, or None if they are left alone. A `pick` joins newly ticked ones."""
    ticked = _numbers("criterion")
    is_touched = ticked != _numbers("was_criterion")
    if picked := _numbers("pick"):
        return (*ticked, *picked) if is_touched else picked
    return ticked if is_touched else None


def is_new_reading() -> bool:
    """Whether the form has a reading for the checker to mark, and no points."""
    return _is_touched("read_as") and not (_chosen() or _is_touched("points"))


def ruling(slot: Slot) -> Ruling:
    """Return all that is to hold for a card. Whatever was changed replaces what was only shown.

    A form that is sent as it was drawn therefore restores what it showed, which is how the page's
    script undoes a step.
    """
    comment = forms.text("comment" if _is_touched("comment") else "was_comment")
    if forms.text("clear") or forms.text("empty"):
        return Ruling(comment=comment, empty=bool(forms.text("empty")))
    if forms.text("proposed"):
        return Ruling(comment=comment, read_as=forms.text("proposed"))
    read_as = forms.text("read_as" if _is_touched("read_as") else "was_read_as")
    chosen = _chosen()
    points = forms.optional_number("points") if _is_touched("points") else None
    if chosen and points is not None:
        raise BadField("points", NOT_BOTH)
    if chosen is not None or _is_touched("points") or _is_touched("read_as"):
        return Ruling(share_of(points, slot.points), comment, read_as, criteria=chosen or ())
    share, criteria = request.form.get("was_share", type=float), _numbers("was_criterion")
    return Ruling(share, comment, read_as, criteria=criteria, empty=bool(forms.text("was_empty")))


def typed() -> dict[str, Any]:
    """Return what was changed in a card's form, to hand it back."""
    names = ("points", "read_as", "comment")
    changed: dict[str, Any] = {name: forms.text(name) for name in names if _is_touched(name)}
    if (chosen := _chosen()) is not None:
        changed["criteria"] = chosen
    if forms.text("proposed"):
        changed["read_as"] = forms.text("proposed")
    return changed | {"student": request.form.get("student", type=int)}


def criterion(number: int, slot: Slot) -> Criterion:
    """Return an item of a rubric. A minus sign makes it a deduction, even of nothing."""
    written = forms.text("points").strip().replace("−", "-")
    # Points are shown to two decimals: a third of a point stays a third if it is left alone.
    share = None if _is_touched("points") else request.form.get("was_share", type=float)
    if share is None:
        share = share_of(forms.number_in("points", written.lstrip("+- ")), slot.points)
    if share is None:
        raise BadField("points", MISSING)
    return Criterion(number, share, forms.text("comment"), deducts=written.startswith("-"))
