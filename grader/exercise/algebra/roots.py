"""The one value between two bounds that cancels a formula."""

import math
from collections.abc import Callable, Iterator, Mapping
from itertools import pairwise

from grader.exercise.algebra.operators import slot_name
from grader.notation.tree import Call, Node

Evaluator = Callable[[Mapping[str, float]], float]
Function = Callable[[float], float]

CELLS = 40
EVALUATIONS = 100
"""About how many times the formula is computed."""
_MAX_HALVINGS = 200
_INSIDE = 1e-13


def root(call: Call, compiled: Callable[[Node], Evaluator]) -> Evaluator:
    """Compile a bound root. It is nan if there are several, since none is then the answer."""
    body, unknown, *ends = call.arguments
    formula, name, bounds = compiled(body), slot_name(unknown), [*map(compiled, ends)]

    def value(values: Mapping[str, float]) -> float:
        known = dict(values)

        def function(x: float) -> float:
            known[name] = x
            return formula(known)

        found = set(_zeros(function, *sorted(end(values) for end in bounds)))
        return found.pop() if len(found) == 1 else math.nan

    return value


def _zeros(function: Function, low: float, high: float) -> Iterator[float]:
    if not low < high:
        return
    # A formula often has no value on a bound itself, as a reaction quotient at either end.
    nearly_zero = 1e-40 * (high - low)
    if math.isnan(function(low)):
        low += _INSIDE * abs(low) or nearly_zero
    if math.isnan(function(high)):
        high -= _INSIDE * abs(high) or nearly_zero
    shares = [index / CELLS for index in range(CELLS)]
    xs = {low + (high - low) * share for share in shares} | {high}
    if low > 0 and high > CELLS * low:  # Several decades: look in each.
        xs.update(low * (high / low) ** share for share in shares)
    points = [(x, function(x)) for x in sorted(xs)]
    yield from (x for x, y in points if y == 0)
    for (left, at_left), (right, at_right) in pairwise(points):
        if at_left < 0 < at_right or at_right < 0 < at_left:
            x = _bisected(function, *((left, right) if at_left < 0 else (right, left)))
            # The sign also changes across a pole or a jump.
            if abs(function(x)) <= 1e-3 * max(abs(at_left), abs(at_right)):
                yield x


def _bisected(function: Function, negative: float, positive: float) -> float:
    for _ in range(_MAX_HALVINGS):
        middle = (negative + positive) / 2
        if middle in (negative, positive) or not (y := function(middle)):
            break
        negative, positive = (middle, positive) if y < 0 else (negative, middle)
    return middle
