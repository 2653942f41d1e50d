"""Sketches: the reference is the model's curve on the student's own data."""

import math
from collections.abc import Callable, Collection, Iterable
from dataclasses import replace
from itertools import pairwise
from time import thread_time
from typing import Self

from grader.checking.analysis.axes import Range, frame_around, rounded_out, share_of, tick_step
from grader.exercise.algebra import formulas
from grader.exercise.algebra.measures import MAX_SECONDS, Measure, Own, OwnValues, Values
from grader.exercise.algebra.sample import Sample
from grader.exercise.display.page import Field
from grader.exercise.display.plot_axes import Axes, SketchPlot
from grader.exercise.display.plots import LOG_FROM_ZERO, Traces, spelt
from grader.exercise.display.prose import Prose
from grader.exercise.keys import sketch_faults as faults
from grader.exercise.keys.base import Flaw, Key, KeyRequest, QuestionDict
from grader.exercise.spec.amounts import read_scale
from grader.exercise.spec.schema import QuestionSpec, SketchSpec
from grader.language import Lang, Text
from grader.notation.points import Point, Stroke, Strokes, points_latex, rounded, write_strokes

POINTS = 60
FIGURES = 5
ARBITRARY: Range = (0.0, 10.0)
REMEMBERED = 64
NEAR = 0.02
"""How far from the curve the lines between a key's points may stray, as a share of the axes."""

_ARBITRARY_UNIT = Text("{name} (arbitrary scale)", "{name} (échelle arbitraire)")
_CAPTION = Text("Expected curve", "Courbe attendue")
_THROUGH = Text("The curve goes through {points}.", "La courbe passe par {points}.")

Height = Callable[[Measure, float], float]
"""Gives the value of a piece's formula at an abscissa, both in SI units."""


def _bends(piece: Stroke, known: Collection[Point], axes: Axes) -> list[Point]:
    """Return the further points that straight lines must go through to stay near a piece."""
    shares = [(share_of(x, axes.x, axes.is_log), share_of(y, axes.y)) for x, y in piece]

    def between(first: int, last: int) -> list[Point]:
        (x0, y0), (x1, y1) = shares[first], shares[last]
        length = math.hypot(x1 - x0, y1 - y0) or 1
        gaps = (
            (abs((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)) / length, rank)
            for rank, (x, y) in enumerate(shares[first + 1 : last], first + 1)
        )
        gap, far = max(gaps, default=(0, first))
        return [*between(first, far), piece[far], *between(far, last)] if gap > NEAR else []

    extremes = {y for _, y in known} - {piece[0][1], piece[-1][1]}
    heights = [y for _, y in piece]
    kept = sorted({0, len(piece) - 1, *map(heights.index, extremes.intersection(heights))})
    return [point for pair in pairwise(kept) for point in between(*pair)]


class SketchKey(Key):
    kind = "sketch"
    SPEC_FIELDS = frozenset({"sketch"})

    @classmethod
    def build(cls, request: KeyRequest) -> Self:
        spec = request.spec.sketch if isinstance(request.spec, QuestionSpec) else None
        if spec is None:
            raise request.place.error(*faults.NO_CURVE)
        return cls(spec, request)

    def __init__(self, spec: SketchSpec, request: KeyRequest) -> None:
        super().__init__(request.place / "sketch")
        self._spec, context = spec, request.context
        self.is_graduated = spec.graduated
        self._is_log = spec.x_scale == "log"
        self.traces = Traces(spec, context.scope, context.writer, self.place)

        def names_a_result(text: str | None) -> bool:
            return not context.asked.isdisjoint(formulas.NAME.findall(text or ""))

        *inner, last = [spec.start, *(t for c in spec.y for t in (c.start, c.end or spec.end))]
        self._is_open = names_a_result(last)
        if any(map(names_a_result, inner)):
            raise self.place.error(*faults.RESULT_ON_AXIS)
        if spec.graduated and any(map(names_a_result, spec.levels or ())):
            raise (self.place / "levels").error(*faults.RESULT_AS_LEVEL)
        if spec.to_scale and not spec.graduated:
            raise (self.place / "to_scale").error(*faults.NO_SCALE)
        self._levels: dict[str, Measure] = {}
        with self.place / "levels":
            for text in self._temperatures(request) if spec.levels is None else spec.levels:
                key = context.scope.quantity(text)
                context.scope.require(key, self.traces.y_scale.dimension, text)
                self._levels[text] = context.scope.measure(key)
        self._known: dict[tuple[float, ...], tuple[Axes, Strokes, Range]] = {}

    def _temperatures(self, request: KeyRequest) -> list[str]:
        """Return the temperatures among the data of a curve that is one too."""
        kelvin, declared = read_scale("K").dimension, request.context.scope.declared
        names = {name for piece in self.traces.all for name in piece.y.inputs} - {self._spec.x}
        if self.traces.y_scale.dimension != kelvin:
            return []
        return sorted(name for name in names if declared[name].dimension == kelvin)

    @property
    def measures(self) -> list[Measure]:
        pieces = self.traces.all
        return [*(m for p in pieces for m in (p.y, p.start, p.end)), *self._levels.values()]

    @property
    def roots(self) -> list[str]:
        return [piece.y.key for piece in self.traces.all]

    def _spans(self, values: Values) -> list[Range]:
        """Return each piece's abscissas, as shown. An end that is a result moves out to a tick."""
        shown = self.traces.x_scale.unit.from_si
        spans = [
            (shown(piece.start.value(values)), shown(piece.end.value(values)))
            for piece in self.traces.all
        ]
        start, end = spans[0][0], spans[-1][1]
        if self._is_open and self._is_log and 0 < start < end < 1e90:
            spans[-1] = (spans[-1][0], 10.0 ** math.ceil(math.log10(end)))
        elif self._is_open and -1e90 < start < end < 1e90:
            spans[-1] = (spans[-1][0], rounded_out(start, end, tick_step(end - start))[1])
        return spans

    def flaw(self, values: Values) -> Flaw | None:
        """Only the ends of the pieces are tried, as this runs for every draw."""
        spans = self._spans(values)
        if not all(-1e90 < a < b < 1e90 for a, b in (*spans, (spans[0][0], spans[-1][1]))):
            return Flaw(self.place, *faults.BACKWARDS)
        if self._is_log and spans[0][0] <= 0:
            return Flaw(self.place / "x_scale", *LOG_FROM_ZERO)
        for piece, span in zip(self.traces.all, spans, strict=True):
            for x in map(self.traces.x_scale.unit.to_si, span):
                if not math.isfinite(piece.y.value({**values, self._spec.x: x})):
                    return Flaw(self.place, *faults.UNDEFINED)
        return None

    def _curve(self, sample: Sample, height: Height) -> Strokes:
        spans, started = self._spans(sample.si), thread_time()
        x_unit, y_unit = self.traces.x_scale.unit, self.traces.y_scale.unit
        count, width = POINTS // len(spans), spans[-1][1] - spans[0][0]
        strokes = []
        for piece, (start, end) in zip(self.traces.all, spans, strict=True):
            points = []
            for x in self._abscissas(start, end, count):
                if thread_time() - started > MAX_SECONDS:
                    raise self.place.error(*faults.TOO_SLOW)
                y = height(piece.y, x_unit.to_si(x))
                points.append((self._abscissa(x, width, FIGURES), y_unit.from_si(y)))
            strokes.append(tuple(points))
        return tuple(strokes)

    def _abscissas(self, start: float, end: float, count: int) -> list[float]:
        """Return values that are evenly spaced as the axis shows them."""
        if not self._is_log:
            return [start + (end - start) * index / count for index in range(count + 1)]
        if not 0 < start < end:
            raise (self.place / "x_scale").error(*LOG_FROM_ZERO)
        return [start * math.pow(end / start, index / count) for index in range(count + 1)]

    def _abscissa(self, x: float, width: float, figures: int) -> float:
        return rounded(x, x if self._is_log else width, figures)

    def _placed(self, curve: Strokes, frame: Range) -> Strokes:
        return tuple(tuple((x, self._height(y, frame)) for x, y in piece) for piece in curve)

    def _height(self, y: float, frame: Range) -> float:
        """Return a value as the vertical axis shows it. `frame` is that axis in real units."""
        low, high = frame
        if self.is_graduated:
            return rounded(y, high - low, FIGURES)
        return round(ARBITRARY[1] * (y - low) / (high - low), FIGURES - 2)

    def _drawing(self, sample: Sample) -> tuple[Axes, Strokes, Range]:
        """Return the axes without their words, the reference on them, and their real range."""
        values = tuple(sample.si.values())
        if known := self._known.get(values):
            return known
        curve = self._curve(sample, lambda y, x: y.value({**sample.si, self._spec.x: x}))
        heights = [y for piece in curve for _, y in piece]
        shown = self.traces.y_scale.unit.from_si
        levels = {name: shown(level.value(sample.si)) for name, level in self._levels.items()}
        if not all(abs(y) < 1e90 for y in (*heights, *levels.values())):
            raise self.place.error(*faults.UNDEFINED)
        heights += [-y for y in heights] if self._spec.both_signs else []
        frame = frame_around([*heights, *(levels.values() if self._spec.levels else ())])
        if self._spec.positive and min(*heights, *levels.values()) >= 0:
            frame = max(0.0, frame[0]), frame[1]
        named = tuple(
            (spelt(name), self._height(y, frame))
            for name, y in levels.items()
            if frame[0] <= y <= frame[1]
        )
        x, y = (curve[0][0][0], curve[-1][-1][0]), frame if self.is_graduated else ARBITRARY
        joints = tuple(piece[0][0] for piece in curve[1:])
        axes = Axes("", "", x, y, "en", joints, named, self._is_log)
        drawing = axes, self._placed(curve, frame), frame
        if len(self._known) >= REMEMBERED:
            self._known.clear()
        self._known[values] = drawing
        return drawing

    def axes(self, sample: Sample, lang: Lang) -> Axes:
        x_label, y_label = self.traces.labels(lang)
        if not self.is_graduated:
            y_label = _ARBITRARY_UNIT.say(lang, name=spelt(self.traces.y_name)).strip()
        return replace(self._drawing(sample)[0], x_label=x_label, y_label=y_label, lang=lang)

    def question(self, sample: Sample, lang: Lang) -> QuestionDict:
        axes, curve, _ = self._drawing(sample)
        question: QuestionDict = {
            "kind": "sketch",
            "expected": write_strokes(curve),
            "y_range": list(axes.y),
        }
        if self._is_log:
            question["x_scale"] = "log"
        if self._spec.features:
            question["features"] = list(self._spec.features)
        if self._spec.to_scale:
            question["to_scale"] = True
        if not self.is_graduated:
            question["levels"] = [height for _, height in axes.levels]
        return question

    def field(self, sample: Sample, lang: Lang) -> Field:
        return Field(self.kind, axes=self.axes(sample, lang))

    def answer(self, sample: Sample, lang: Lang) -> str:
        """Return the points that fix the curve: its ends, joints, extremes and bends."""
        axes, curve, _ = self._drawing(sample)
        points = [point for piece in curve for point in (piece[0], piece[-1])]
        for extreme in (min, max):
            point = extreme((point for piece in curve for point in piece), key=lambda p: p[1])
            if point[1] not in [y for _, y in points]:
                points.append((_tip_near(point, curve), point[1]))
        for piece in curve:
            points += _bends(piece, points, axes)
        width, height = axes.x[1] - axes.x[0], axes.y[1] - axes.y[0]
        points.sort(key=lambda point: point[0])
        shown = list(
            dict.fromkeys((self._abscissa(x, width, 3), rounded(y, height, 3)) for x, y in points)
        )
        return " ".join(f"${points_latex([point], lang)}$" for point in shown)

    def working(self, sample: Sample, lang: Lang) -> str:
        return _THROUGH.say(lang, points=self.answer(sample, lang))

    def sketch(self, sample: Sample, lang: Lang) -> SketchPlot:
        return SketchPlot(_CAPTION.say(lang), self.axes(sample, lang), self._drawing(sample)[1])

    def given_away_in(self, text: Prose, sample: Sample) -> Iterable[str]:
        return ()

    def carried(
        self, sample: Sample, lang: Lang, own: OwnValues, formulas: Own
    ) -> QuestionDict | None:
        """Return the student's own curve on the same axes. The checker refuses one off them."""
        curve = self._curve(sample, lambda y, x: own.where(self._spec.x, x)(y))
        if not all(math.isfinite(y) for piece in curve for _, y in piece):
            return None
        placed = self._placed(curve, self._drawing(sample)[2])
        return {**self.question(sample, lang), "expected": write_strokes(placed)}


def _tip_near(point: Point, curve: Strokes) -> float:
    """Return the abscissa of an extremum, from the parabola through the samples round it."""
    piece = next(piece for piece in curve if point in piece)
    rank = piece.index(point)
    (before, left), (x, y), (after, right) = piece[rank - 1 : rank + 2]
    bend = left - 2 * y + right
    return x + (after - before) * (left - right) / (4 * bend) if bend else x
