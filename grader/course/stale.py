"""A form says what it was drawn from, so that an old page overwrites nothing.

A page puts the `fingerprint` of what it shows in its form's `seen` field. The use case that takes
the form locks the row, and calls `require_unchanged` before it writes. On `Stale`, the view shows
what is stored now beside what was typed, with a new `seen`: sending that is a knowing choice.
"""

import hashlib
import json

from grader.course.errors import Conflict
from grader.language import Text


class Stale(Conflict):
    """What a form was drawn from has changed since."""

    text = Text(
        "This has changed since your page was shown, so nothing was saved. Here are both versions.",
        "Ceci a changé depuis l’affichage de votre page : rien n’a été enregistré. Voici les deux "
        "versions.",
    )
    code = "stale"


def fingerprint(state: object) -> str:
    """Return a short text that stands for some plain data, whatever the page's language."""
    written = json.dumps(state, sort_keys=True, default=str)
    return hashlib.sha256(written.encode()).hexdigest()[:16]


def require_unchanged(seen: str | None, state: object) -> None:
    """Raise Stale unless the form was drawn from this state. One that does not say is taken.

    Callers first return if what was sent is what is stored: a double click is no conflict.
    """
    if seen and seen != fingerprint(state):
        raise Stale
