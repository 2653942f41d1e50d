"""The value of a tree at one point: exactly where it is rational, else as a float."""

import math
import operator
from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import reduce

from grader.notation.tree import (
    Call,
    Constant,
    Negation,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    Symbol,
    children,
)

Values = Mapping[str, float]
CONSTANTS = {"pi": math.pi, "e": math.e, "degree": math.pi / 180}
_Function = Callable[[Values], float]
_MAX_BITS = 8000

_FUNCTIONS: dict[str, Callable[..., float]] = {
    **{
        name: getattr(math, name)
        for name in (
            "sqrt exp log10 sin cos tan sinh cosh tanh asin acos atan asinh acosh atanh atan2 "
            "erf erfc floor"
        ).split()
    },
    **{"abs": abs, "ln": math.log, "min": min, "max": max, "ceiling": math.ceil},
    **{"re": float, "conjugate": float, "im": lambda x: 0.0, "arg": lambda x: math.atan2(0, x)},
    "sign": lambda x: (x > 0) - (x < 0),
    "sinc": lambda x: math.sin(x) / x if x else 1.0,
    "factorial": lambda x: math.gamma(x + 1),
}
RECIPROCALS = {
    "cot": "tan",
    "sec": "cos",
    "csc": "sin",
    "coth": "tanh",
    "sech": "cosh",
    "csch": "sinh",
}


def with_reciprocals(table: dict[str, Callable[..., object]]) -> None:
    """Add cot, sec, csc, their hyperbolic twins and all their inverses to a table of functions."""
    for name, direct in RECIPROCALS.items():
        table[name] = lambda x, f=table[direct]: 1 / f(x)
        table[f"a{name}"] = lambda x, f=table[f"a{direct}"]: f(1 / x)


with_reciprocals(_FUNCTIONS)  # type: ignore[arg-type]


def as_float(value: Fraction) -> float:
    above, below = value.as_integer_ratio()
    try:
        return above / below
    except OverflowError:
        return math.inf if value > 0 else -math.inf


def _paired(parts: list[_Function], join: Callable[[_Function, _Function], _Function]) -> _Function:
    """Join by halves: quicker than a loop for the usual two or three, and never deep."""
    if len(parts) < 3:
        return join(*parts) if len(parts) == 2 else parts[0]
    half = (len(parts) + 1) // 2
    return join(_paired(parts[:half], join), _paired(parts[half:], join))


def _plus(first: _Function, second: _Function) -> _Function:
    return lambda values: first(values) + second(values)


def _times(first: _Function, second: _Function) -> _Function:
    return lambda values: first(values) * second(values)


def _compile(node: Node) -> Callable[[Values], float]:
    if type(node) is Symbol:
        return operator.itemgetter(node.name)
    if type(node) is Number:
        size = as_float(node.value)
        return lambda values: size
    parts = [*map(_compile, children(node))]
    match node:
        case Product():
            return _paired(parts, _times)
        case Quotient():
            above, below = parts
            return lambda values: above(values) / below(values)
        case Sum():
            return _paired(parts, _plus)
        case Constant(name):
            return lambda values: CONSTANTS.get(name, math.nan)
        case Negation():
            return lambda values: -parts[0](values)
        case Power():
            return lambda values: math.pow(parts[0](values), parts[1](values))
        case Call(name):
            function = _FUNCTIONS[name]
            return lambda values: float(function(*[part(values) for part in parts]))
        case _:
            return lambda values: math.nan


def compile_value(node: Node) -> Callable[[Values], float]:
    """Return a function of the symbols' values. It gives nan where there is no real float."""
    compiled = _compile(node)

    def value(values: Values) -> float:
        try:
            result = compiled(values)
        except (ArithmeticError, ValueError):
            return math.nan
        return result if math.isfinite(result) else math.nan

    return value


def value_of(node: Node, values: Values) -> float:
    if type(node) is Number and math.isfinite(size := as_float(node.value)):
        return size
    return compile_value(node)(values)


def exact_value(node: Node, values: Mapping[str, Fraction]) -> Fraction:
    """Return the value, rounded to a float only at steps that are irrational or enormous.

    Raises OverflowError when no float holds a step, and ValueError or ZeroDivisionError when a
    step has no real value.
    """
    if type(node) is Number:
        return node.value
    parts = [exact_value(child, values) for child in children(node)]
    match node:
        case Symbol(name):
            return values[name]
        case Constant(name) if name in CONSTANTS:
            return Fraction(CONSTANTS[name])
        case Negation():
            return -parts[0]
        case Sum():
            return reduce(lambda a, b: _bounded(a + b), parts)
        case Product():
            return reduce(lambda a, b: _bounded(a * b), parts)
        case Quotient():
            return _bounded(parts[0] / parts[1])
        case Power():
            return _power(*parts)
        case Call(name):
            result = _FUNCTIONS[name](*map(float, parts))
            if not result and name in ("exp", "erfc"):
                raise OverflowError("too small for a float")
            return Fraction(result)
        case _:
            raise ValueError("no real value")


def _size(value: Fraction) -> int:
    return value.numerator.bit_length() + value.denominator.bit_length()


def _bounded(value: Fraction) -> Fraction:
    if _size(value) < 1000:
        return value
    rounded = float(value)
    if not rounded:
        raise OverflowError("too small for a float")
    return value if _size(value) < _MAX_BITS else Fraction(rounded)


def _power(base: Fraction, exponent: Fraction) -> Fraction:
    if exponent.denominator == 1 and _size(base) * abs(exponent) < _MAX_BITS:
        return _bounded(base**exponent.numerator)
    result = math.pow(base, exponent)
    if base and not result:
        raise OverflowError("too small for a float")
    return Fraction(result)
