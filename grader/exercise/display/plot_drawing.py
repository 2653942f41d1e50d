"""A plot, and how it is drawn as SVG.

This SVG is written by hand: every corrected copy has plots of its own, and a plotting library takes
as long over two of them as Typst does over the whole copy.
"""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from grader.exercise.display.plot_axes import lettered
from grader.exercise.display.plot_scales import Scale

# Told apart by their dashes too, for grey print and colour-blind readers.
COLOURS = ("#b4451f", "#1f5f8b", "#2e7d4f", "#7a4a9e", "#8a6d00", "#444444")
DASHES = ("none", "9 4", "12 4 2 4", "2 4")
MAX_LABEL = 120
WIDTH, HEIGHT = 500, 288
TOP, RIGHT, BOTTOM = 12, 474, 240
_LINE, _LETTER = 18, 8.5  # The room that a line of text takes, and a letter in a wide font.
_TAG = re.compile("<.*?>")

Point = tuple[float, float]


@dataclass(frozen=True, slots=True)
class Curve:
    label: str
    x: tuple[float, ...]
    y: tuple[float, ...]


@dataclass(frozen=True, slots=True)
class Plot:
    """Curves computed from a variant's values. Its texts are plain."""

    caption: str
    x_label: str
    y_label: str
    curves: tuple[Curve, ...]
    discrete: bool
    decimal_mark: str
    logarithmic: tuple[bool, bool] = (False, False)
    """Whether the horizontal axis is, and the vertical one."""
    readings: Curve | None = None

    def svg(self) -> bytes:
        drawing = _Drawing(self)
        parts = [*drawing.axes(), *drawing.curves(), *drawing.legend()]
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{HEIGHT}" '
            f'viewBox="0 0 {WIDTH} {HEIGHT}" font-size="14" '
            """font-family="'New Computer Modern', system-ui, sans-serif">"""
            f'<rect width="{WIDTH}" height="{HEIGHT}" fill="#fff"/>{"".join(parts)}</svg>'
        ).encode()


class _Drawing:
    def __init__(self, plot: Plot) -> None:
        self.plot = plot
        shown = [*plot.curves, *filter(None, [plot.readings])]
        self.x = Scale.around((x for curve in shown for x in curve.x), plot.logarithmic[0])
        self.y = Scale.around((y for curve in shown for y in curve.y), plot.logarithmic[1])
        self.heights = self.y.named(7)
        widest = max(
            (len(_TAG.sub("", text)) for text in self._numerals(self.heights, self.y.is_log)),
            default=0,
        )
        self.left = 32 + _LETTER * max(3, widest)
        self.strokes = [self._strokes(curve) for curve in plot.curves]
        self.readings = _points(self._strokes(plot.readings)) if plot.readings else []
        # Curves of one label are pieces of one profile.
        self.labels = list(dict.fromkeys(curve.label for curve in plot.curves))

    def _across(self, x: float) -> float:
        return round(self.left + (RIGHT - self.left) * self.x.share(x), 1)

    def _down(self, y: float) -> float:
        return round(BOTTOM - (BOTTOM - TOP) * self.y.share(y), 1)

    def _strokes(self, curve: Curve) -> list[list[Point]]:
        """Return a curve's places on the drawing, cut at its gaps."""
        points = zip(map(self._across, curve.x), map(self._down, curve.y), strict=True)
        runs = groupby(points, lambda point: math.isnan(sum(point)))
        return [list(run) for is_gap, run in runs if not is_gap]

    def _pen(self, label: str) -> str:
        rank = self.labels.index(label)
        dashes = DASHES[rank % len(DASHES)]
        return f'stroke="{COLOURS[rank % len(COLOURS)]}" stroke-dasharray="{dashes}"'

    def _numerals(self, values: Sequence[float], is_log: bool) -> list[str]:
        """Write the values with as many digits as tell them apart."""
        digits = next(
            (n for n in range(6, 12) if len({f"{v:.{n}g}" for v in values}) == len(values)), 12
        )
        written = (_numeral(value, digits, is_log) for value in values)
        return [text.replace(".", self.plot.decimal_mark) for text in written]

    def axes(self) -> Iterator[str]:
        xs, ys = self.x.named(8, whole=self.plot.discrete), self.heights
        for colour, across, up in (
            ("#f0f0f0", self.x.unnamed(), self.y.unnamed()),
            ("#dcdcdc", xs, ys),
        ):
            lines = [f"M{self._across(x)} {TOP}V{BOTTOM}" for x in across]
            lines += [f"M{self.left} {self._down(y)}H{RIGHT}" for y in up]
            yield _path("".join(lines), f'stroke="{colour}"', 0.8)
        marks = [f"M{self._across(x)} {BOTTOM}v4" for x in xs]
        marks += [f"M{self.left} {self._down(y)}h-4" for y in ys]
        yield _path(f"M{self.left} {TOP}V{BOTTOM}H{RIGHT}{''.join(marks)}", 'stroke="#222"', 1)
        for x, numeral in zip(xs, self._numerals(xs, self.x.is_log), strict=True):
            yield _text(self._across(x), BOTTOM + 20, numeral, "middle")
        for y, numeral in zip(ys, self._numerals(ys, self.y.is_log), strict=True):
            yield _text(self.left - 7, self._down(y) + 4.5, numeral, "end")
        x_label, y_label = (lettered(t, MAX_LABEL) for t in (self.plot.x_label, self.plot.y_label))
        yield _text((self.left + RIGHT) / 2, HEIGHT - 7, x_label, "middle")
        yield f'<g transform="rotate(-90)">{_text(-(TOP + BOTTOM) / 2, 14, y_label, "middle")}</g>'

    def curves(self) -> Iterator[str]:
        for curve, strokes in zip(self.plot.curves, self.strokes, strict=True):
            pen = self._pen(curve.label)
            lines = ("M" + "L".join(f"{x} {y}" for x, y in stroke) for stroke in strokes)
            yield _path("".join(lines), pen, 2.4)
            if self.plot.discrete:
                dots = "".join(f"M{x} {y}h0.1" for x, y in _points(strokes))
                yield _path(dots, f'{pen} stroke-linecap="round"', 6.5)
        crosses = "".join(f"M{x} {y}m-5 0h10m-5 -5v10" for x, y in self.readings)
        yield _path(crosses, 'stroke="#222"', 1.4)

    def legend(self) -> Iterator[str]:
        """Name the curves, at the place along the frame where that hides least of them."""
        named = [label for label in self.labels if label]
        if not named:
            return
        width = min(RIGHT - self.left - 16, 36 + _LETTER * max(map(len, named)))
        height = _LINE * len(named)
        points = [*self.readings, *(p for strokes in self.strokes for p in _points(strokes))]

        def hidden(corner: Point) -> int:
            left, top = corner
            return sum(-4 < x - left < width + 4 and -4 < y - top < height + 4 for x, y in points)

        lefts = (RIGHT - 8 - width, self.left + 8, (self.left + RIGHT - width) / 2)
        tops = (TOP + 4, BOTTOM - 4 - height, (TOP + BOTTOM - height) / 2)
        left, top = min(((left, top) for top in tops for left in lefts), key=hidden)
        for rank, label in enumerate(named):
            y = top + _LINE * (rank + 0.5)
            yield _path(f"M{left} {y}h28", self._pen(label), 2.4)
            yield _text(left + 35, y + 4.5, lettered(label, MAX_LABEL), "start")


def _points(strokes: list[list[Point]]) -> list[Point]:
    return [point for stroke in strokes for point in stroke]


def _numeral(value: float, digits: int, is_log: bool) -> str:
    if not value or 1e-3 <= abs(value) < (1e4 if is_log else 1e6):
        return f"{value:z.{digits}g}".replace("-", "−")
    mantissa, power = f"{value:.{digits - 1}e}".split("e")
    factor = "" if float(mantissa) == 1 else f"{float(mantissa):.{digits}g}×"
    raised = str(int(power)).replace("-", "−")
    return f'{factor.replace("-", "−")}10<tspan dy="-5" font-size="10">{raised}</tspan>'


def _path(steps: str, pen: str, width: float) -> str:
    style = f'fill="none" stroke-width="{width}" stroke-linejoin="round"'
    return steps and f'<path d="{steps}" {style} {pen}/>'


def _text(x: float, y: float, markup: str, anchor: str) -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{markup}</text>'
