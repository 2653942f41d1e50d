"""Statistics of lists of readings, and the uncertainty that they and the data give a result."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import count, takewhile
from statistics import StatisticsError, correlation, fmean, linear_regression

from grader.exercise.algebra.operators import bound, each, lists_of
from grader.exercise.spec.readings import reading_entry, uncertainty_entry
from grader.notation.tree import (
    Call,
    Negation,
    Node,
    Product,
    Sum,
    children,
    map_children,
    symbols_of,
)

Values = Mapping[str, float]
Evaluator = Callable[[Values], float]
Compiler = Callable[[Node], Evaluator]
Column = Sequence[float]
Series = tuple[Node, ...]
"""What a statistic is taken of: one formula of the readings, or the x and the y of a fit."""

_NUDGE = 1e-3
"""A derivative is taken over this share of an uncertainty, on each side."""
_ESTIMATES = ("#mean", "#slope", "#intercept")


def _squares(column: Column) -> float:
    if min(column) == max(column):  # Their mean may be off by a rounding.
        return 0.0
    middle = fmean(column)
    return math.fsum((x - middle) ** 2 for x in column)


def _std(column: Column) -> float:
    return math.sqrt(_squares(column) / (len(column) - 1))


def _scatter(xs: Column, ys: Column) -> float:
    """Return the standard deviation of the readings around their least-squares line."""
    slope, intercept = linear_regression(xs, ys)
    gaps = [y - slope * x - intercept for x, y in zip(xs, ys, strict=True)]
    if max(map(abs, gaps)) <= 1e-13 * max(map(abs, ys)):
        return 0.0
    return math.sqrt(_squares(gaps) / (len(xs) - 2))


_STATISTICS: dict[str, Callable[..., float]] = {
    "#mean": fmean,
    "#std": _std,
    "#count": len,
    "#slope": lambda xs, ys: linear_regression(xs, ys).slope,
    "#intercept": lambda xs, ys: linear_regression(xs, ys).intercept,
    "#correlation": correlation,
    # Standard uncertainties. A line's height, at the mean of x, is independent of its slope.
    "#u_mean": lambda xs: _std(xs) / math.sqrt(len(xs)),
    "#u_height": lambda xs, ys: _scatter(xs, ys) / math.sqrt(len(xs)),
    "#u_slope": lambda xs, ys: _scatter(xs, ys) / math.sqrt(_squares(xs)),
}


def statistic(call: Call, compiled: Compiler) -> Evaluator:
    function, lists = _STATISTICS[call.name], {name: each(name).name for name in lists_of(call)}
    arguments = [compiled(argument) for argument in call.arguments]

    def value(values: Values) -> float:
        def exists(rank: int) -> bool:
            return bool(lists) and all(reading_entry(name, rank) in values for name in lists)

        rows = [
            {**values, **{slot: values[reading_entry(name, rank)] for name, slot in lists.items()}}
            for rank in takewhile(exists, count())
        ]
        columns = [[argument(row) for row in rows] for argument in arguments]
        if not rows or not all(math.isfinite(x) for column in columns for x in column):
            return math.nan
        try:
            return float(function(*columns))
        except StatisticsError:
            return math.nan

    return value


def estimates_in(flat: Node) -> list[Series]:
    """Return what each mean and each fit of a tree is taken of, once."""

    def found(node: Node) -> Iterator[Series]:
        if isinstance(node, Call) and node.name in _ESTIMATES:
            yield node.arguments
        elif not (isinstance(node, Call) and node.name in _STATISTICS):
            for child in children(node):
                yield from found(child)

    return list(dict.fromkeys(found(flat)))


def uncertainty(call: Call, compiled: Compiler) -> Evaluator:
    """Compile a standard uncertainty, propagated to the first order from independent sources.

    Each datum with "±" is a source. Each mean and fit gets error terms, which are sources too.
    """
    errors: dict[str, Evaluator] = {}
    ranks = {series: rank for rank, series in enumerate(estimates_in(call))}

    def error(kind: str, series: Series) -> Node:
        slot = bound(f"error {kind} {ranks[series]}")
        errors[slot.name] = compiled(bound(f"u_{kind}", *series))
        return slot

    def with_errors(node: Node) -> Node:
        match node:
            case Call("#mean", series):
                return Sum((node, error("mean", series)))
            case Call("#slope", series):
                return Sum((node, error("slope", series)))
            case Call("#intercept", series):
                tilt = Product((error("slope", series), bound("mean", series[0])))
                return Sum((node, error("height", series), Negation(tilt)))
            case Call(name) if name in _STATISTICS:
                return node
        return map_children(node, with_errors)

    result = compiled(with_errors(call.arguments[0]))
    data = {name: uncertainty_entry(name) for name in sorted(symbols_of(call))}

    def value(values: Values) -> float:
        spreads = {name: values[entry] for name, entry in data.items() if entry in values}
        spreads |= {slot: spread(values) for slot, spread in errors.items()}
        centre = {**values, **dict.fromkeys(errors, 0.0)}

        def moved(name: str, by: float) -> float:
            return result(centre | {name: centre[name] + by * _NUDGE})

        shifts = (moved(name, u) - moved(name, -u) for name, u in spreads.items())
        return math.hypot(*shifts) / (2 * _NUDGE)

    return value
