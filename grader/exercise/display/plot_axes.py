"""The axes of a sketch, and their drawing: blank, with a student's curve, or with both curves.

This SVG is written by hand: a script must know where its frame is, and a page may hold hundreds.
"""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from html import escape

from grader.checking.analysis.axes import Range, frame_around, share_of, tick_step, ticks
from grader.exercise.display.plot_scales import Scale
from grader.language import Lang, Text, short_number
from grader.notation.errors import NotationError
from grader.notation.points import Strokes, read_strokes

WIDTH, HEIGHT = 420, 330
LEFT, TOP, RIGHT, BOTTOM = 52, 30, 384, 284
DRAWN_COLOUR, REFERENCE_COLOUR = "#24459c", "#b4451f"
MAX_LABEL = 40

_DRAWN = Text("drawn", "tracé")
_EXPECTED = Text("expected", "attendu")
_SUBSCRIPT = re.compile(r"(?<=\w)_(\w+)")


@dataclass(frozen=True, slots=True)
class Axes:
    """All that a student is given to draw on. Its texts are plain.

    `joints` are the abscissas where pieces meet, and `levels` named heights. `is_log` is said of
    the horizontal axis.
    """

    x_label: str
    y_label: str
    x: Range
    y: Range
    lang: Lang
    joints: tuple[float, ...] = ()
    levels: tuple[tuple[str, float], ...] = ()
    is_log: bool = False

    @classmethod
    def around(cls, strokes: Strokes, lang: Lang) -> "Axes":
        """Return unnamed axes that fit a curve, for where its question is not at hand."""
        xs, ys = zip(*(point for stroke in strokes for point in stroke), strict=True)
        is_wide = max(xs) - min(xs) > 1e-7 * abs(max(xs))
        return cls(
            "", "", (min(xs), max(xs)) if is_wide else frame_around(xs), frame_around(ys), lang
        )

    @property
    def geometry(self) -> dict[str, object]:
        """What a script needs to turn places on the drawing into coordinates."""
        guides = (self.joints, [height for _, height in self.levels])
        frame = (LEFT, TOP, RIGHT, BOTTOM)
        return {"x": self.x, "y": self.y, "frame": frame, "guides": guides, "isLog": self.is_log}

    @property
    def size(self) -> tuple[int, int]:
        return WIDTH, HEIGHT

    def numeral(self, value: float) -> str:
        return short_number(value, self.lang).replace("-", "−")

    def describe(self) -> str:
        """Say in words all that the blank axes show."""
        named = (f"{name} = {self.numeral(value)}" for name, value in self.levels)
        sentences = [
            _RANGE.say(self.lang, name=name, low=self.numeral(low), high=self.numeral(high))
            for name, (low, high) in ((self.x_label, self.x), (self.y_label, self.y))
        ]
        if self.is_log:
            sentences.append(_LOGARITHMIC.say(self.lang))
        if self.joints:
            sentences.append(_JOINTS.say(self.lang, at=" ; ".join(map(self.numeral, self.joints))))
        if self.levels:
            sentences.append(_LEVELS.say(self.lang, at=" ; ".join(named)))
        return " ".join(sentences)

    def svg(self, drawn: Strokes = (), reference: Strokes = ()) -> str:
        """Draw the axes with these curves. The reference is dashed, for grey print."""
        dashed = f'stroke="{REFERENCE_COLOUR}" stroke-dasharray="7 4"'
        solid = f'stroke="{DRAWN_COLOUR}"'
        parts = [*self._grid(), *self._guides()]
        parts += [self._curve(reference, dashed), self._curve(drawn, solid)]
        if drawn and reference:
            for x, pen, word in ((212, solid, _DRAWN), (300, dashed, _EXPECTED)):
                parts.append(f'<path d="M{x} 14h25" stroke-width="2.4" {pen}/>')
                parts.append(_text(x + 30, 18, word.say(self.lang), "start"))
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{HEIGHT}" '
            f'viewBox="0 0 {WIDTH} {HEIGHT}" font-family="DejaVu Sans, sans-serif" font-size="13">'
            f'<rect width="{WIDTH}" height="{HEIGHT}" fill="#fff"/>{"".join(parts)}</svg>'
        )

    def _across(self, x: float) -> float:
        return _placed(share_of(x, self.x, self.is_log), LEFT, RIGHT)

    def _down(self, y: float) -> float:
        return _placed(share_of(y, self.y), BOTTOM, TOP)

    def _abscissas(self) -> tuple[list[float], list[float]]:
        """Return those that have a line of the grid, and those that are written."""
        if self.is_log:
            scale = Scale(math.log10(self.x[0]) - 1e-9, math.log10(self.x[1]) + 1e-9, is_log=True)
            named = scale.named(6)
            ruled, spaced = sorted({*named, *scale.unnamed()}), named[::2]
        else:
            ruled = named = list(ticks(*self.x))
            spaced = [x for x in named if round(x / tick_step(self.x[1] - self.x[0])) % 2 == 0]
        is_crowded = sum(len(self.numeral(x)) + 1 for x in named) > 36
        return ruled, spaced if is_crowded else named

    def _grid(self) -> Iterator[str]:
        ruled, named = self._abscissas()
        lines = [f"M{self._across(x)} {TOP}V{BOTTOM}" for x in ruled]
        for x in named:
            yield _text(self._across(x), BOTTOM + 17, self.numeral(x), "middle")
        for y in ticks(*self.y):
            lines.append(f"M{LEFT} {self._down(y)}H{RIGHT}")
            yield _text(LEFT - 6, self._down(y) + 4, self.numeral(y), "end")
        lines.append(f"M{LEFT} {TOP}H{RIGHT}V{BOTTOM}")
        yield f'<path d="{"".join(lines)}" fill="none" stroke="#dcdcdc"/>'
        yield f'<path d="M{LEFT} {TOP - 6}V{BOTTOM}H{RIGHT + 6}" fill="none" stroke="#333"/>'
        if self.y[0] < 0 < self.y[1]:
            yield f'<path d="M{LEFT} {self._down(0)}H{RIGHT}" stroke="#888"/>'
        yield _text(RIGHT, HEIGHT - 9, self.x_label, "end")
        yield _text(8, 17, self.y_label, "start")

    def _guides(self) -> Iterator[str]:
        lines = [f"M{self._across(x)} {TOP}V{BOTTOM}" for x in self.joints]
        for name, y in self.levels:
            lines.append(f"M{LEFT} {self._down(y)}H{RIGHT}")
            yield _text(RIGHT + 4, self._down(y) + 4, name, "start")
        if lines:
            yield f'<path d="{"".join(lines)}" stroke="#666" stroke-dasharray="2 3"/>'

    def _curve(self, strokes: Strokes, pen: str) -> str:
        path = "".join(
            "M" + "L".join(f"{self._across(x)} {self._down(y)}" for x, y in stroke) + "h0"
            for stroke in strokes
        )
        style = 'fill="none" stroke-width="2.4" stroke-linejoin="round" stroke-linecap="round"'
        return path and f'<path d="{path}" {style} {pen}/>'


_RANGE = Text("{name} from {low} to {high}.", "{name} de {low} à {high}.")
_LOGARITHMIC = Text("The horizontal axis is logarithmic.", "L’axe horizontal est logarithmique.")
_JOINTS = Text("Vertical guides: {at}.", "Repères verticaux : {at}.")
_LEVELS = Text("Horizontal guides: {at}.", "Repères horizontaux : {at}.")


@dataclass(frozen=True, slots=True)
class SketchPlot:
    """The reference of a sketch on its axes, among the plots of a worked solution."""

    caption: str
    axes: Axes
    curve: Strokes

    def svg(self) -> bytes:
        return self.axes.svg(reference=self.curve).encode()


def answer_svg(text: str, axes: Axes | None, lang: Lang, reference: Strokes = ()) -> str | None:
    """Draw a student's answer, or return None if it is not a list of points."""
    try:
        drawn = read_strokes(text)
    except NotationError:
        return None
    return (axes or Axes.around(drawn, lang)).svg(drawn, reference)


def _placed(share: float, start: int, end: int) -> float:
    return round(start + (end - start) * min(2, max(-1, share)), 1)


def lettered(words: str, longest: int = MAX_LABEL) -> str:
    """Return an author's text for an SVG, with its subscripts lowered."""
    inert = escape("".join(filter(str.isprintable, words[:longest])))
    return _SUBSCRIPT.sub(r'<tspan baseline-shift="sub" font-size="10">\1</tspan>', inert)


def _text(x: float, y: float, words: str, anchor: str) -> str:
    return f'<text x="{x}" y="{y:.1f}" text-anchor="{anchor}" fill="#333">{lettered(words)}</text>'
