"""Plots of a worked solution, computed from the student's own data."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from time import thread_time

from grader.exercise.algebra import formulas
from grader.exercise.algebra.measures import MAX_SECONDS, Measure
from grader.exercise.algebra.sample import Sample
from grader.exercise.algebra.scope import Scope
from grader.exercise.display.plot_drawing import Curve, Plot
from grader.exercise.display.prose import Prose, Writer
from grader.exercise.spec.amounts import Scale, read_scale, si_scale
from grader.exercise.spec.problems import Fault, Place
from grader.exercise.spec.said import Said
from grader.exercise.spec.schema import AxesSpec, CurveSpec, PlotSpec
from grader.language import Lang
from grader.notation.dimension import Dimension
from grader.notation.names import name_to_unicode

POINTS = 121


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
        )

    def _curve(self, trace: _Trace, sample: Sample, lang: Lang) -> Curve:
        start, end = trace.start.value(sample.si), trace.end.value(sample.si)
        count = POINTS
        if self._discrete and abs(end - start) < POINTS:
            count = max(2, round(abs(end - start)) + 1)
        xs = [start + (end - start) * index / (count - 1) for index in range(count)]
        values = dict(sample.si)
        ys = []
        started = thread_time()
        for x in xs:
            if thread_time() - started > MAX_SECONDS:
                raise self.place.error(
                    Said("This plot takes too long.", "Ce graphique prend trop de temps."),
                    Said("Ask less of its models.", "Demandez moins à ses modèles."),
                )
            values[self._spec.x] = x
            y = trace.y.value(values)
            ys.append(self.y_scale.unit.from_si(y) if abs(y) < 1e200 else math.nan)
        shown = (self.x_scale.unit.from_si(x) if abs(x) < 1e200 else math.nan for x in xs)
        return Curve(trace.label.plain(sample, lang), tuple(shown), tuple(ys))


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
    """Return a formula with its Greek letters, for a drawing."""
    return formulas.NAME.sub(lambda found: name_to_unicode(found[0]), formula)


def _axis_label(name: str, scale: Scale, lang: Lang) -> str:
    symbol = spelt(name)
    return f"{symbol} ({scale.unit.in_language(lang).text})".strip() if scale.spelling else symbol
