"""A cell to the answer in it, noticing what a spreadsheet did to what was typed."""

import re

from grader.files.reading.cells import Cell
from grader.marking.facts import Damage

_ERROR = re.compile(
    r"#(?:NOM|NAME|VALEUR|VALUE|DIV/0|REF|RÉF|NUM|NOMBRE|NULL?|N/A|ERROR|ERREUR|SPILL|CHAMP)[?!]?"
    r"|#{3,}|Err ?: ?\d{3}",
    re.IGNORECASE,
)
_MONTH = (
    r"(?:janv?|f[ée]vr?|feb|mars?|avr|apr|ma[iy]|juin|jun|juil|jul|ao[uû]t|aug|sept?|oct|nov|"
    r"d[ée]c)\.?"
)
_CLOCK = r"\d\d?:\d\d(?::\d\d)?(?: [AP]M)?"
_DATE = re.compile(
    rf"{_MONTH}-\d\d|\d\d?-{_MONTH}(?:-\d\d(?:\d\d)?)?|{_CLOCK}|"
    rf"(?:\d\d?([/.-])\d\d?\1(?:19|20)\d\d|\d\d/\d\d/\d\d|\d{{4}}-\d\d-\d\d)(?:[ T]{_CLOCK})?",
    re.IGNORECASE,
)


def typed_text(cell: Cell) -> str:
    """Return what the student typed, without the marks that exports add.

    Moodle writes a lone dash for no answer, and an apostrophe before what a spreadsheet would
    take for a formula.
    """
    text = cell.formula or cell.text
    if text == "-":
        return ""
    return text[1:] if text.startswith(("'=", "'+", "'-", "'@")) else text


def damage_of(cell: Cell, *, code_page: bool) -> Damage:
    """Say why the cell no longer holds what was typed, if so."""
    text = cell.text
    if cell.kind == "merged":
        return "merged"
    if cell.formula or _ERROR.fullmatch(text):
        return "formula"
    if cell.kind == "date" or _DATE.fullmatch(text):
        return "date"
    if "\ufffd" in text or (code_page and "?" in text.rstrip("? ")):
        return "characters"
    return ""
