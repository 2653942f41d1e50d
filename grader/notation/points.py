"""A drawn curve as text: `0 20; 5 12; 10 8 | 10 3; 12 3` is two strokes, of three and two points.

web/static/js/points.js reads and writes the same text, to draw it as it is typed.
"""

import math
import re
from collections.abc import Iterable, Sequence

from grader.language import Lang
from grader.notation.errors import NotationError
from grader.notation.limits import MAX_LENGTH

Point = tuple[float, float]
Stroke = tuple[Point, ...]
Strokes = tuple[Stroke, ...]

_NUMBER = r"[-+]?(?:\d{1,15}(?:[.,]\d{1,20})?|\.\d{1,20})(?:[eE][-+]?\d{1,2})?"
_WITHOUT_COMMA = _NUMBER.replace("[.,]", r"\.")
_PAIRS = (
    re.compile(rf"({_NUMBER})(?:\s*;\s*|\s*,\s+|\s+)({_NUMBER})", re.ASCII),
    re.compile(rf"({_WITHOUT_COMMA})\s*,({_WITHOUT_COMMA})", re.ASCII),
)
_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")
_PEN_UP = re.compile(r"\||\n[ \t\r]*\n")
_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_BETWEEN = " \t\r\n,;"
_PLAIN = str.maketrans("−–\u00a0\u202f", "--  ")
_SHOWN_IN_FULL = 4


def read_strokes(text: str, lang: Lang = "fr") -> Strokes:
    """Read a list of points. Raises NotationError.

    English refuses `1,200`, which may be 1200, unless the list has other decimal commas and no
    decimal point.
    """
    if len(text) > MAX_LENGTH:
        raise NotationError("too_long")
    if not text.strip():
        raise NotationError("empty")
    parts = _PEN_UP.split(text.translate(_PLAIN))
    written = [_written_points(part) for part in parts]
    pairs = filter(None, (_pair(each) for stroke in written for each in stroke))
    commas = [number for pair in pairs for number in pair.groups() if "," in number]
    is_decimal = lang != "en" or ("." not in text and not all(map(_THOUSANDS.fullmatch, commas)))
    strokes = [tuple(_point(each, is_decimal) for each in stroke) for stroke in written]
    if not any(len(stroke) > 1 for stroke in strokes):
        raise NotationError("few_points")
    return tuple(filter(None, strokes))


def _written_points(stroke: str) -> list[str]:
    """Cut a stroke at its brackets, or else at its lines if each is a point, or else at `;`."""
    if not _BRACKETED.sub("", stroke).strip(_BETWEEN + "[]"):
        return [inside.strip() for inside in _BRACKETED.findall(stroke)]
    lines = [line.strip(_BETWEEN) for line in stroke.strip().splitlines()]
    if len(lines) > 1 and all(map(_pair, lines)):
        return lines
    return [part.strip() for part in re.split(r"[;\n]", stroke) if part.strip()]


def _pair(text: str) -> re.Match[str] | None:
    return _PAIRS[0].fullmatch(text) or _PAIRS[1].fullmatch(text)


def _point(text: str, comma_is_decimal: bool) -> Point:
    found = _pair(text)
    if not found or (not comma_is_decimal and any(map(_THOUSANDS.fullmatch, found.groups()))):
        raise NotationError("not_a_point", text="".join(filter(str.isprintable, text[:30])))
    return float(found[1].replace(",", ".")), float(found[2].replace(",", "."))


def write_strokes(strokes: Iterable[Iterable[Point]]) -> str:
    """Return the text that `read_strokes` reads back."""
    return " | ".join("; ".join(f"{x:.10g} {y:.10g}" for x, y in stroke) for stroke in strokes)


def rounded(value: float, span: float, figures: int) -> float:
    """Round a coordinate to a few figures of its axis's length."""
    return round(value, figures - 1 - math.floor(math.log10(span))) + 0.0


def points_latex(points: Sequence[Point], lang: Lang, most: int = _SHOWN_IN_FULL) -> str:
    """Typeset some points. Of a long list, only the first and the last."""

    def numeral(value: float) -> str:
        text = re.sub(r"e\+?(-?)0*(\d+)", r"\\times 10^{\1\2}", f"{value:.6g}")
        return text.replace(".", "{,}") if lang == "fr" else text

    shown = [rf"({numeral(x)}\,;\,{numeral(y)})" for x, y in points]
    return r"\ ".join(shown if len(shown) <= most else (shown[0], r"\ldots", shown[-1]))
