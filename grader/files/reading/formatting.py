"""Formatting that changes what a cell means: raised or lowered text, a unit after a number."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import groupby
from typing import Literal, NamedTuple

from grader.files.reading.cells import Cell, number_cell

Height = Literal["", "raised", "lowered"]
# As Excel's binary formats number them.
FONT_HEIGHTS: dict[int, Height] = {1: "raised", 2: "lowered"}

_RAISED = str.maketrans("0123456789+-−–", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_ORDINALS = ("er", "re", "ère", "ème", "eme", "nd", "nde", "st", "rd", "th")
# In a number format: a quoted text, an escaped character, a colour or padding, or anything else.
_PIECE = re.compile(
    r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|\[[^\]]*\]|[_*].|(?P<general>(?i:general))|(?P<code>.)'
)


def joined(runs: Iterable[tuple[Height, str]]) -> str:
    """Join a cell's runs of text, with exponents and indices as one would type them."""
    merged = [
        (height, "".join(text for _, text in same))
        for height, same in groupby((run for run in runs if run[1]), key=lambda run: run[0])
    ]
    if len(merged) == 1:
        return merged[0][1]
    line = ""
    for height, text in merged:
        if height and (core := text.strip()):
            written = _exponent(core, line) if height == "raised" else _index(core)
            text = written + text[len(text.rstrip()) :]
        line += text
    # Braces are needed only where the index would run into what follows.
    return re.sub(r"_\{([^\W_]+)\}(?![^\W_])", r"_\1", line) if "_{" in line else line


def runs_of(text: str, changes: list[tuple[int, Height]]) -> Iterator[tuple[Height, str]]:
    """Cut a text at the places where its font changes."""
    start = 0
    height: Height = ""
    for end, following in changes:
        yield height, text[start:end]
        start, height = end, following
    yield height, text[start:]


def _exponent(text: str, before: str) -> str:
    if text in ("o", "°", "º"):
        return "°"
    if text in _ORDINALS and before[-1:].isdigit():
        return text
    if re.fullmatch(r"[-+−–]?[0-9]+|[0-9]*[-+−–]|[⁰¹²³⁴-⁹⁺⁻]+", text):
        return text.translate(_RAISED)
    return f"^({text})"


def _index(text: str) -> str:
    return text.translate(_LOWERED) if text.isdigit() else f"_{{{text}}}"


class _Format(NamedTuple):
    percent: bool
    divisor: int
    label: str


def formatted_number(value: float, number_format: str) -> Cell:
    """Return a number with the % sign or the unit that its Excel format shows after it."""
    shown = _format(number_format)
    return number_cell(value / shown.divisor, percent=shown.percent, label=shown.label)


@lru_cache(maxsize=256)
def _format(number_format: str) -> _Format:
    codes, label = "", ""
    for piece in _PIECE.finditer(number_format[:255]):
        code = "0" if piece["general"] else piece["code"] or ""
        if code == ";":  # The next sections are for negative numbers, zero and text.
            break
        codes += code
        if code in ("0", "#", "?"):
            label = ""
        elif code not in (",", ".", "%", "@"):
            label += code or piece["quoted"] or piece["escaped"] or ""
    # Each comma after the digits shows the number in thousands, as in 0.0," kW".
    commas = re.search(r"[0#?](,+)[^0#?]*$", codes)
    divisor = 1000 ** len(commas[1]) if commas and label.strip() else 1
    return _Format("%" in codes, divisor, label if re.search("[0#?]", codes) else "")
