"""From the boxes of a printed sheet to today's questions, and to a proposed answer for each."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

from grader.files.layout import Area, Box, Layout
from grader.files.writing.sheets import forms_of
from grader.language import Lang
from grader.marking.assignment import Assignment
from grader.marking.numbering import PrintedQuestion, follow
from grader.paper.crops import insides
from grader.paper.placing import Placed
from grader.paper.reading.ink import Grey, ink_of
from grader.paper.reading.numbers import read_number
from grader.paper.reading.proposal import Doubt, Proposal
from grader.paper.reading.ticks import read_ticks
from grader.paper.strays import has_stray_ink


def areas_of(layout: Layout, assignment: Assignment) -> dict[str, Area]:
    """Return the area of each question by its slot's key, whatever was edited since the printing.

    A question that is not surely the one printed has none.
    """
    found = {}
    for item in assignment.items:
        printed = {
            PrintedQuestion(area.question, area.label, area.sign): area
            for area in layout.areas
            if area.exercise == item.key
        }
        keys = {slot.question: slot.key for slot in item.slots}
        for question, today in follow(list(printed), item.exercise).items():
            area = printed[question]
            outdated = area.form != forms_of(item.exercise)[today]
            found[keys[today]] = replace(area, outdated=True) if outdated else area
    return found


def propose(area: Area, pages: Mapping[int, Grey], lang: Lang) -> Proposal:
    """Return what a question's boxes seem to hold, given the straightened pages by number.

    It is blank only if every frame is found, and empty.
    """
    if not area.boxes or not set(area.pages) <= set(pages):
        return Proposal("", "no_page")
    if area.outdated:
        return Proposal("", "edited")
    cells: dict[int, list[tuple[Box, Grey]]] = defaultdict(list)
    for page in area.pages:
        crops = insides(pages[page], area.on(page))
        if crops is None:
            return Proposal("", "no_frame")
        for box, inside in zip(area.on(page), crops, strict=True):
            cells[box.cell].append((box, inside))
    read = [_cell(cells[cell], lang) for cell in sorted(cells)]
    doubt: Doubt = next((cell.doubt for cell in read if cell.doubt), "")
    # A table read in part would pass for one with empty cells.
    if any(cell.doubt and not cell.text for cell in read) or not any(cell.text for cell in read):
        return Proposal("", doubt)
    return Proposal(" ; ".join(cell.text for cell in read), doubt)


def propose_on(page: Placed, area: Area, lang: Lang) -> Proposal:
    """Like `propose`, for one page. Boxes with writing around them are not blank."""
    proposal = propose(area, {page.page: page.image}, lang)
    if proposal.is_blank and has_stray_ink(page.image, page.printed.layout, area.boxes):
        return Proposal("", "outside")
    return proposal


def _cell(boxes: Sequence[tuple[Box, Grey]], lang: Lang) -> Proposal:
    crops = {box.role: inside for box, inside in boxes}
    if "tick" in crops:
        return read_ticks([inside for _, inside in boxes])
    if "mantissa" in crops:
        return read_number(crops["mantissa"], crops.get("exponent"), crops.get("unit"), lang)
    # Printed axes cannot be told from a curve, so they never pass for empty.
    written = "axes" in crops or any(ink_of(inside) for _, inside in boxes)
    return Proposal("", "handwritten" if written else "")
