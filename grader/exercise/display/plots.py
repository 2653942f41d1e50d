"""Plots of a worked solution, computed from the student's own data."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from time import thread_time

from grader.exercise.algebra import formulas
from grader.exercise.algebra.measures import MAX_SECONDS, Measure
from grader.exercise.algebra.sample import Sample
from grader.exercise.algebra.scope import Scope
from grader.exercise.display.plot_drawing import Curve, Plot
from grader.exercise.display.plot_sampling import POINTS, evenly, traced
from grader.exercise.display.prose import Prose, Writer
from grader.exercise.spec.amounts import Scale, read_scale, si_scale
from grader.exercise.spec.problems import Fault, Place
from grader.exercise.spec.readings import at_rank
from grader.exercise.spec.said import Said
from grader.exercise.spec.schema import AxesSpec, CurveSpec, PlotSpec
from grader.language import Lang
from grader.notation.dimension import Dimension
from grader.notation.names import name_to_unicode
from grader.notation.numerals import superscript

MAX_SPARE_POINTS = 4000
MAX_SPARE_WORK = 400_000
"""What one curve may spend where it bends, beyond its evenly spaced points."""
LOG_FROM_ZERO = (
    Said(
        "A logarithmic axis cannot start at 0.",
        "Un axe logarithmique ne peut pas partir de 0.",
    ),
    Said('Give "from" a positive value.', 'Donnez à "from" une valeur positive.'),
)


@dataclass(frozen=True, slots=True)
class _Axis:
    """Goes between a value in SI units, its place along the axis, and its value as shown."""

    scale: Scale
    is_log: bool

    def drawn(self, si: float) -> float:
        value = self.scale.unit.from_si(si) if abs(si) < 1e200 else math.nan
        if self.is_log:
            return math.log10(value) if value > 1e-200 else math.nan
        return value

    def shown(self, drawn: float) -> float:
        return 10**drawn if self.is_log else drawn

    def si(self, drawn: float) -> float:
        return self.scale.unit.to_si(self.shown(drawn))


@dataclass(frozen=True, slots=True)
class _Trace:
    label: Prose
    y: Measure
    start: Measure
    end: Measure


class Traces:
    """The curves of a plot or of a sketch, and the units of their axes."""

    def __init__(self, spec: AxesSpec, scope: Scope, writer: Writer, place: Place) -> None:
        self.place, self._spec = place, spec
        with place / "x":
            dimension = scope.dimension_of_name(spec.x)
            if spec.x not in scope.declared:
                raise Fault(
                    Said(f'"{spec.x}" is a result.', f'"{spec.x}" est un résultat.'),
                    Said(
                        "Plot against a datum or a variable.",
                        "Tracez en fonction d’une donnée ou d’une variable.",
                    ),
                )
        self.all = [
            self._trace(curve, scope, writer, place / "y" / index)
            for index, curve in enumerate(spec.y)
        ]
        first = spec.y[0].y
        self.y_name = spec.y_name or (first if formulas.NAME.fullmatch(first) else "")
        with place / "x_in":
            self.x_scale = _scale(spec.x_in, dimension)
        with place / "in":
            self.y_scale = _scale(spec.shown_in, self.all[0].y.dimension)
        with place / "y":
            for trace, curve in zip(self.all, spec.y, strict=True):
                scope.require(trace.y.key, self.y_scale.dimension, curve.y)

    def _trace(self, curve: CurveSpec, scope: Scope, writer: Writer, place: Place) -> _Trace:
        spec = self._spec
        ends = []
        for key, text in (("from", curve.start or spec.start), ("to", curve.end or spec.end)):
            with self.place / key:
                end = scope.quantity(text)
                scope.require(end, scope.declared[spec.x].dimension, text)
                ends.append(scope.measure(end))
        with place:
            at: Mapping[str, str] = scope.freeing([spec.x]).read_at({**spec.at, **curve.at})
            free = scope.freeing([spec.x, *at])
            y = free.measure(free.evaluated(free.quantity(curve.y), at), given=[spec.x])
        return _Trace(writer.prose(curve.label, scope, place / "label"), y, *ends)

    def labels(self, lang: Lang) -> tuple[str, str]:
        """Return the name and the unit of each axis."""
        return (
            _axis_label(self._spec.x, self.x_scale, lang),
            _axis_label(self.y_name, self.y_scale, lang),
        )


class PlotKey(Traces):
    def __init__(self, spec: PlotSpec, scope: Scope, writer: Writer, place: Place) -> None:
        self._caption = writer.prose(spec.caption, scope, place / "caption")
        super().__init__(spec, scope, writer, place)
        self._discrete = scope.declared[spec.x].fields.get("domain") == "integer"
        self._axes = (
            _Axis(self.x_scale, spec.x_scale == "log"),
            _Axis(self.y_scale, spec.y_scale == "log"),
        )
        if spec.x_scale == "log" and any((c.start or spec.start) == "0" for c in spec.y):
            raise (place / "x_scale").error(*LOG_FROM_ZERO)
        self._readings: list[Measure] = []
        if spec.readings:
            with place / "readings":
                keys = [scope.quantity(text) for text in spec.readings]
                self._lists, self._count = scope.lists_in(keys)
                for key, axis, text in zip(keys, self._axes, spec.readings, strict=True):
                    scope.require(key, axis.scale.dimension, text)
                    self._readings.append(scope.measure(key, given=self._lists))

    @property
    def cost(self) -> int:
        return POINTS * sum(trace.y.cost for trace in self.all)

    def plot(self, sample: Sample, lang: Lang) -> Plot:
        return Plot(
            self._caption.plain(sample, lang),
            *self.labels(lang),
            tuple(self._curve(trace, sample, lang) for trace in self.all),
            self._discrete,
            "," if lang == "fr" else ".",
            (self._axes[0].is_log, self._axes[1].is_log),
            self._dots(sample),
        )

    def _curve(self, trace: _Trace, sample: Sample, lang: Lang) -> Curve:
        across, up = self._axes
        values, started = dict(sample.si), thread_time()
        y = trace.y.fixing({name: si for name, si in values.items() if name != self._spec.x})

        def height(x: float) -> float:
            if thread_time() - started > MAX_SECONDS:
                raise self.place.error(
                    Said("This plot takes too long.", "Ce graphique prend trop de temps."),
                    Said("Ask less of its models.", "Demandez moins à ses modèles."),
                )
            values[self._spec.x] = across.si(x)
            return up.drawn(y.value(values))

        ends = trace.start.value(sample.si), trace.end.value(sample.si)
        start, end = map(across.drawn, ends)
        if self._discrete and not across.is_log:
            steps = abs(ends[1] - ends[0])
            count = max(2, round(steps) + 1) if steps < POINTS else POINTS
            points = [(x, height(x)) for x in evenly(start, end, count)]
        else:
            points = traced(height, start, end, _spare_points(trace))
        xs, ys = zip(*((across.shown(x), up.shown(y)) for x, y in points), strict=True)
        return Curve(trace.label.plain(sample, lang), xs, ys)

    def _dots(self, sample: Sample) -> Curve | None:
        if not self._readings:
            return None
        ranks = range(self._count)
        rows = [at_rank(sample.si, self._lists, rank) for rank in ranks]
        xs, ys = (
            tuple(axis.shown(axis.drawn(measure.value(row))) for row in rows)
            for axis, measure in zip(self._axes, self._readings, strict=True)
        )
        return Curve("", xs, ys)


def _spare_points(trace: _Trace) -> int:
    return min(MAX_SPARE_POINTS, MAX_SPARE_WORK // trace.y.cost)


def _scale(spelling: str | None, dimension: Dimension) -> Scale:
    scale = read_scale(spelling) if spelling else si_scale(dimension)
    if scale.dimension != dimension:
        found = si_scale(dimension).spelling or "1"
        raise Fault(
            Said(
                f'This axis is in "{found}", and not in "{spelling}".',
                f'Cet axe est en "{found}", et non en "{spelling}".',
            ),
            Said("Change its unit.", "Changez son unité."),
        )
    return scale


def spelt(formula: str) -> str:
    """Return a formula with its Greek letters and its raised powers, for a drawing."""
    raised = re.sub(r"\^(-?\d+)(?![\d.])", lambda power: superscript(int(power[1])), formula)
    return "".join(
        formulas.NAME.sub(lambda found: name_to_unicode(found[0]), part)
        for part in re.split("([⁻⁰¹²³⁴-⁹]+)", raised)
    )


def _axis_label(name: str, scale: Scale, lang: Lang) -> str:
    symbol = spelt(name)
    return f"{symbol} ({scale.unit.in_language(lang).text})".strip() if scale.spelling else symbol
