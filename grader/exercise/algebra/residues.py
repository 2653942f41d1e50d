"""Values with a bound on their rounding error, so that cos(90°) is zero and not 6e-17."""

import math
import sys
from collections.abc import Callable, Mapping
from contextlib import suppress

from grader.notation.tree import (
    Call,
    Negation,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    Symbol,
    children,
    map_children,
    walk,
)
from grader.notation.values import compile_value

Estimate = tuple[float, float]
"""A value, and how far rounding may have moved it."""
Estimator = Callable[[Mapping[str, float]], Estimate]

_ROUNDING = sys.float_info.epsilon
# A datum is rounded when it is read, and again when it is brought to SI.
_OF_A_DATUM = 2 * _ROUNDING
_UNDEFINED = (math.nan, 0.0)
# The functions that are zero or infinite at a point that no float holds exactly.
_WITH_ZEROS = frozenset({"sin", "cos", "tan", "cot", "sinc", "ln", "log10", "acos", "acosh"})
_WITH_POLES = frozenset({"tan", "cot", "sec", "csc"})
_STEPS = frozenset({"floor", "ceiling"})


def may_leave_residue(tree: Node) -> bool:
    return any(
        isinstance(node, Sum)
        or (isinstance(node, Call) and node.name in _WITH_ZEROS | _WITH_POLES | _STEPS)
        for node in walk(tree)
    )


def estimator(tree: Node, fixed: Mapping[str, float] | None = None) -> Estimator:
    """Compile a tree in which whatever is within its error of zero is zero.

    The value is nan where it is undefined, as it is after a division by such a zero. The parts that
    hold only `fixed` symbols are worked out once, here.
    """
    compiled = _compile(tree, fixed or {})

    def estimate(values: Mapping[str, float]) -> Estimate:
        try:
            found = compiled(values)
        except (ArithmeticError, ValueError):
            return _UNDEFINED
        return found if math.isfinite(found[0]) else _UNDEFINED

    return estimate


def _compile(node: Node, fixed: Mapping[str, float]) -> Estimator:
    if fixed and all(part.name in fixed for part in walk(node) if isinstance(part, Symbol)):
        with suppress(ArithmeticError, ValueError):
            known = _compile(node, {})(fixed)
            return lambda values: known
    if isinstance(node, Symbol):
        name = node.name
        return lambda values: (values[name], _OF_A_DATUM * abs(values[name]))
    parts = [_compile(child, fixed) for child in children(node)]
    match node:
        case Sum():
            return lambda values: _sum([part(values) for part in parts])
        case Product():
            return lambda values: _product([part(values) for part in parts])
        case Quotient():
            return lambda values: _quotient(parts[0](values), parts[1](values))
        case Negation():
            return lambda values: _product([(-1.0, 0.0), parts[0](values)])
        case Power() | Call():
            function = _Function(node)
            return lambda values: function([part(values) for part in parts])
    value = compile_value(node)({})
    is_exact = isinstance(node, Number) and node.value.denominator == 1
    constant = (value, 0.0 if is_exact else _ROUNDING * abs(value))
    return lambda values: constant


def _settled(value: float, error: float) -> Estimate:
    return (0.0, 0.0) if abs(value) <= error < math.inf else (value, error)


def _sum(terms: list[Estimate]) -> Estimate:
    total = error = 0.0
    for value, off in terms:
        total += value
        error += off + _ROUNDING * abs(total)
    return _settled(total, error)


def _product(factors: list[Estimate]) -> Estimate:
    total, error = 1.0, 0.0
    for value, off in factors:
        error = error * abs(value) + off * abs(total)
        total *= value
    return total, error + _ROUNDING * abs(total)


def _quotient(above: Estimate, below: Estimate) -> Estimate:
    value = above[0] / below[0]
    return value, (above[1] + abs(value) * below[1]) / abs(below[0]) + _ROUNDING * abs(value)


class _Function:
    """A power or a function. Its error is found by moving each argument by its own."""

    def __init__(self, node: Power | Call) -> None:
        self._name = node.name if isinstance(node, Call) else ""
        self._slots = [str(rank) for rank in range(len(children(node)))]
        slots = iter(self._slots)
        self._value = compile_value(map_children(node, lambda _: Symbol(next(slots))))

    def __call__(self, arguments: list[Estimate]) -> Estimate:
        at = {slot: x for slot, (x, _) in zip(self._slots, arguments, strict=True)}
        if self._name in _STEPS:  # 0.3/0.1 is 3, and not just under it.
            x, off = arguments[0]
            return self._value({"0": round(x) if abs(x - round(x)) <= off else x}), 0.0
        value = self._value(at)
        error = _ROUNDING * abs(value)
        for slot, (x, off) in zip(self._slots, arguments, strict=True):
            if off:
                moved = self._value({**at, slot: x + off})
                if math.isnan(moved):  # At the edge of its domain, as acos is at 1.
                    moved = self._value({**at, slot: x - off})
                error += 0.0 if math.isnan(moved) else abs(moved - value)
        if self._name in _WITH_POLES and 1 < abs(value) < 2 * error:
            return _UNDEFINED
        return _settled(value, 2 * error) if self._name in _WITH_ZEROS else (value, error)
