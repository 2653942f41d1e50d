"""Prints sheets with a code in each corner, and remembers where their boxes fell."""

import base64
import hashlib
import json
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

from grader.files.ground import with_ground
from grader.files.layout import (
    CODE_SIDE,
    LAST_PAGE,
    Area,
    Box,
    CornerCode,
    Layout,
    Paper,
    Print,
    corner_origins,
)
from grader.files.writing.merging import merged_pdf
from grader.files.writing.output import OutputError
from grader.files.writing.sheets import forms_of, sheet_data
from grader.files.writing.statements import Data
from grader.files.writing.typeset import Figures, places, typeset
from grader.files.writing.words import listed_name
from grader.language import Lang
from grader.marking.assignment import Assignment
from grader.marking.handout import Sheet
from grader.marking.numbering import questions_of


class Press:
    """One print run. Unless told, it uses the paper and the form of the last `earlier` sheet."""

    def __init__(
        self,
        earlier: Sequence[Print] = (),
        paper: Paper | None = None,
        answer_page: bool | None = None,
        extra_pages: int = 0,
    ) -> None:
        last = earlier[-1].layout if earlier else Layout("a4", 1, 1, ())
        self.paper = paper or last.paper
        self.answer_page = last.first > 1 if answer_page is None else answer_page
        self.extra_pages = extra_pages
        self.owners: dict[str, str] = {}
        """The student's id for each print of this run."""
        self._prints = {printed.id: printed for printed in earlier}

    @property
    def settings(self) -> dict[str, Any]:
        """The arguments with which another press prints alike, whatever is printed meanwhile."""
        return {
            "paper": self.paper,
            "answer_page": self.answer_page,
            "extra_pages": self.extra_pages,
        }

    @property
    def prints(self) -> tuple[Print, ...]:
        """The earlier sheets, then the new ones. Store them, or the pages cannot come back."""
        return tuple(self._prints.values())

    def sheets_pdf(self, assignment: Assignment, sheets: Sequence[Sheet], lang: Lang) -> bytes:
        """Return one sheet, or several merged for printing."""
        if len(sheets) == 1:
            return self.leaves(assignment, sheets[0], lang)[0]
        return merged_pdf(
            (listed_name(sheet.student), self.leaves(assignment, sheet, lang)) for sheet in sheets
        )

    def leaves(self, assignment: Assignment, sheet: Sheet, lang: Lang) -> list[bytes]:
        """Return a student's sheet and, if it ends on a front, an extra page for the back."""
        figures = Figures()
        data = sheet_data(assignment, sheet, lang, figures)
        data |= {"paper": self.paper, "answer_page": self.answer_page}
        # The codes depend on the layout, and move nothing in it: lay out first, then add them.
        figures.files["codes.json"] = json.dumps({"pages": {}, "last": 0}).encode()
        whole = data | {"extra_pages": self.extra_pages}
        layout = _layout(assignment, self.paper, places("sheet.typ", whole, figures))
        printed = Print(sheet.code, _stamp(data, layout, sheet), layout)
        count = layout.last + self.extra_pages
        if count >= LAST_PAGE:
            raise OutputError(f"A sheet has under {LAST_PAGE} pages. Split the assignment.")
        pdfs = [typeset("sheet.typ", whole, _coded(figures, printed, range(1, count + 1)))]
        printed = replace(printed, layout=with_ground(layout, pdfs[0]))
        self._prints[printed.id], self.owners[printed.id] = printed, sheet.student.id
        if count % 2:
            pdfs.append(typeset("extra.typ", data, _coded(Figures(), printed, [count + 1])))
        return pdfs


def _layout(assignment: Assignment, paper: Paper, facts: list[dict[str, Any]]) -> Layout:
    boxes: dict[str, list[Box]] = defaultdict(list)
    pages = {fact["is"]: fact["page"] for fact in facts}
    key = ""
    for start, end in pairwise(facts):
        if start["is"] == "question":
            key = start["key"]
        elif start["is"] == "box":
            place = (start["x"], start["y"], end["x"] - start["x"], end["y"] - start["y"])
            lengths = (round(length, 1) for length in place)
            boxes[key].append(Box(start["role"], start["cell"], start["page"], *lengths))
    areas = []
    for slot in assignment.slots:
        exercise = assignment.item(slot.item).exercise
        sign = next(each.sign for each in questions_of(exercise) if each.id == slot.question)
        names = (slot.item, slot.question, sign, slot.label, slot.kind)
        areas.append(Area(*names, tuple(boxes[slot.key]), forms_of(exercise)[slot.question]))
    return Layout(paper, pages.get("answer page", 1), pages["end"], tuple(areas))


def _stamp(data: Data, layout: Layout, sheet: Sheet) -> str:
    """Digest the whole sheet in 40 bits, which differ even for students who drew the same code."""
    content = json.dumps([data, sheet.student.id]) + repr(layout)
    return base64.b32encode(hashlib.sha256(content.encode()).digest()[:5]).decode()


def _coded(figures: Figures, printed: Print, pages: Iterable[int]) -> Figures:
    """Add the corner codes of these pages to a document's figures."""
    import zxingcpp

    codes: dict[int, list[Data]] = defaultdict(list)
    for page in pages:
        for corner, (x, y) in enumerate(corner_origins(printed.layout.paper)):
            text = CornerCode(printed.code, printed.stamp, page, corner).text
            code = zxingcpp.create_barcode(text, zxingcpp.BarcodeFormat.QRCode, ec_level="M")
            file = figures.add(zxingcpp.write_barcode_to_svg(code, add_quiet_zones=False))
            codes[page].append({"file": file, "text": text, "x": x, "y": y})
    figures.files["codes.json"] = json.dumps(
        {"pages": codes, "from": min(codes), "last": printed.layout.last, "side": CODE_SIDE}
    ).encode()
    return figures
