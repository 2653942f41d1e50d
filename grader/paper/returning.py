"""What a student gets back: their own pages with the marks beside them, then the corrected copy."""

import base64
import io
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from PIL import Image

from grader.files.layout import Layout
from grader.files.writing import prose
from grader.files.writing.copies import copy_heading, copy_pdf, picture_note, verdict_note
from grader.files.writing.merging import joined_pdf
from grader.files.writing.statements import Data
from grader.files.writing.typeset import Figures, typeset
from grader.language import Lang, Text
from grader.marking.assignment import Assignment
from grader.marking.results import MarkedCopy
from grader.paper.questions import areas_of

_BESIDE_TICKS = 5  # Millimetres.
_PAGE = Text("Your page", "Votre page")
_MISSING = Text(
    "Pages of your sheet that are missing from this copy: {pages}.",
    "Pages de votre sujet qui manquent dans cette copie : {pages}.",
)


class OwnPage(NamedTuple):
    """A JPEG of the student's. With a `layout`, it is the straightened page of that `number`.

    With none, it is `about` the questions that have these keys.
    """

    jpeg: bytes
    layout: Layout | None = None
    number: int = 0
    about: Collection[str] = ()


def returned_pdf(
    assignment: Assignment,
    copy: MarkedCopy,
    pages: Iterable[OwnPage],
    lang: Lang,
    missing: Sequence[int] = (),
) -> bytes:
    """Return the pages in the order given, annotated, and then the copy with its solutions."""
    corrected, figures = copy_pdf(assignment, copy, lang), Figures()
    own = list(pages)
    if not own:
        return corrected
    gap = _MISSING.say(lang, pages=", ".join(map(str, missing))) if missing else ""
    document = copy_heading(assignment, copy, lang) | {
        "missing": prose.sentence(gap, lang),
        "alt": prose.sentence(_PAGE.say(lang), lang),
        "paper": next((page.layout.paper for page in own if page.layout), "a4"),
        "pages": [
            {"file": figures.add(_svg(page.jpeg)), "notes": _notes(assignment, copy, page, lang)}
            for page in own
        ],
    }
    return joined_pdf([typeset("returned.typ", document, figures), corrected])


def _svg(jpeg: bytes) -> str:
    """Wrap a picture, since Typst is only handed text. It goes into the PDF as it is."""
    width, height = Image.open(io.BytesIO(jpeg), formats=["JPEG"]).size
    size, data = f'width="{width}" height="{height}"', base64.b64encode(jpeg).decode()
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size}>'
        f'<image {size} href="data:image/jpeg;base64,{data}"/></svg>'
    )


def _notes(assignment: Assignment, copy: MarkedCopy, page: OwnPage, lang: Lang) -> list[Data]:
    """Return a note for each question on the page, with its boxes' place as shares of the page."""
    if page.layout is None:
        about = (marked for marked in copy.answers if marked.slot.key in page.about)
        return [picture_note(marked, lang) | {"x": None, "y": 0} for marked in about]
    areas, (width, height) = areas_of(page.layout, assignment), page.layout.size
    notes = []
    for marked in copy.answers:
        if marked.slot.key in areas and (boxes := areas[marked.slot.key].on(page.number)):
            x, y = max(box.left + box.width for box in boxes), min(box.top for box in boxes)
            if boxes[0].role == "tick":  # The sign would hide a tick.
                x, y = boxes[0].left - _BESIDE_TICKS, y + 1
            place = {"x": x / width, "y": y / height}
            notes.append(verdict_note(marked, lang) | place)
    return sorted(notes, key=lambda note: (round(note["y"], 2), note["x"]))
