"""What a pile of pages comes to, for the site and for `grader scan` alike.

Each keeps its pages in its own way, and asks here which are missing, doubled or in doubt.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from grader.files.layout import CornerCode, Print
from grader.language import Text

Why = Literal["blank", "unreadable", "corners", "several", "foreign", "damaged"]
WHY: dict[Why, Text] = {
    "blank": Text("Blank page.", "Page blanche."),
    "unreadable": Text(
        "No corner code can be read: the student’s own paper, or a blurred picture.",
        "Aucun code de coin n’est lisible : copie de l’élève, ou image floue.",
    ),
    "corners": Text(
        "The page cannot be straightened: corners are hidden, cut off or folded.",
        "La page ne peut pas être redressée : des coins sont cachés, coupés ou pliés.",
    ),
    "several": Text(
        "This picture shows several pages. Scan them one by one.",
        "Cette image montre plusieurs pages. Numérisez-les une à une.",
    ),
    "foreign": Text(
        "This page is from another assignment, or from a printing that is not on record.",
        "Cette page vient d’un autre devoir, ou d’une impression qui n’est pas enregistrée.",
    ),
    "damaged": Text("This page cannot be opened.", "Cette page ne peut pas être ouverte."),
}


class Finding(NamedTuple):
    """What became of one picture. `code` is the page that its codes name, if they agree.

    With no `why`, it counts as that page.
    """

    code: CornerCode | None
    why: Why | None


def needs_teacher(why: str | None) -> bool:
    """Whether a picture that is nobody's must be settled, and cannot be set aside unseen."""
    return why != "blank"


class Handed(NamedTuple):
    """A page that counts for a student. An extra page has no `number`.

    `printed` is the sheet that its codes name.
    """

    number: int | None
    printed: Print | None


class Tally(NamedTuple):
    """The `sheet` that a student worked on, and the numbers of its pages in each case."""

    sheet: Print | None
    missing: list[int]
    doubled: list[int]


def tally(sheets: Sequence[Print], pages: Iterable[Handed]) -> Tally:
    """Count a student's pages against the sheets printed for them, given oldest first.

    They worked on the sheet of which most pages came back, or of several such, the latest.
    """
    handed = list(pages)
    back = Counter(page.printed.id for page in handed if page.printed)
    sheet = max(reversed(sheets), key=lambda one: back[one.id], default=None)
    counts = Counter(page.number for page in handed if page.number)
    return Tally(
        sheet,
        [number for number in (sheet.layout.expected if sheet else ()) if not counts[number]],
        sorted(number for number, count in counts.items() if count > 1),
    )
