"""Evaluates a tree at many points at once, in double precision.

Where there is no value the result is nan or infinite: callers silence numpy's warnings.
"""

import math
from collections.abc import Callable, Mapping
from typing import Any, assert_never

import numpy as np
from numpy.typing import NDArray

from grader.notation.tree import (
    Call,
    Constant,
    Derivative,
    Negation,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    Symbol,
)
from grader.notation.values import CONSTANTS, with_reciprocals

Array = NDArray[Any]


def _real_only(function: Callable[..., Any]) -> Callable[..., Any]:
    def apply(*arguments: Any) -> Any:
        return function(*[np.where(np.imag(a) == 0, np.real(a), np.nan) for a in arguments])

    return apply


def _elementwise(function: Callable[[float], float]) -> Callable[..., Any]:
    def guarded(x: float) -> float:
        try:
            return function(x)
        except (ValueError, OverflowError):
            return math.nan

    return _real_only(np.vectorize(guarded, otypes=[float]))


_FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: getattr(np, name) for name in ("sqrt exp log10 sin cos tan sinh cosh tanh").split()},
    **{
        f"a{name}": getattr(np, f"arc{name}")
        for name in ["sin", "cos", "tan", "sinh", "cosh", "tanh"]
    },
    **{"abs": np.abs, "ln": np.log, "sign": np.sign, "conjugate": np.conjugate},
    **{"re": np.real, "im": np.imag, "arg": np.angle, "sinc": lambda x: np.sinc(x / math.pi)},
    **{"floor": _real_only(np.floor), "ceiling": _real_only(np.ceil)},
    **{"erf": _elementwise(math.erf), "erfc": _elementwise(math.erfc)},
    "factorial": _elementwise(lambda x: math.gamma(x + 1)),
    "atan2": _real_only(np.arctan2),
    "min": _real_only(lambda *values: np.min(np.broadcast_arrays(*values), axis=0)),
    "max": _real_only(lambda *values: np.max(np.broadcast_arrays(*values), axis=0)),
}
with_reciprocals(_FUNCTIONS)
_CONSTANTS = {"i": np.complex128(1j), **{name: np.float64(v) for name, v in CONSTANTS.items()}}


def evaluate(node: Node, values: Mapping[str, Array], imaginary: bool = False) -> Any:
    """Return an array, or a scalar if `node` has no symbol. `imaginary` gives √−1 a value."""
    if isinstance(node, Symbol):
        return values[node.name]
    if isinstance(node, Product):
        result = evaluate(node.factors[0], values, imaginary)
        for factor in node.factors[1:]:
            result = result * evaluate(factor, values, imaginary)
        return result
    if isinstance(node, Number):
        return np.float64(node.value.numerator / node.value.denominator)
    if isinstance(node, Quotient):
        above = evaluate(node.numerator, values, imaginary)
        return above / evaluate(node.denominator, values, imaginary)
    if isinstance(node, Sum):
        result = evaluate(node.terms[0], values, imaginary)
        for term in node.terms[1:]:
            if type(term) is Negation:
                result = result - evaluate(term.operand, values, imaginary)
            else:
                result = result + evaluate(term, values, imaginary)
        return result
    if isinstance(node, Power):
        base = evaluate(node.base, values, imaginary)
        return (base + 0j if imaginary else base) ** evaluate(node.exponent, values, imaginary)
    if isinstance(node, Negation):
        return -evaluate(node.operand, values, imaginary)
    if isinstance(node, Constant):
        return _CONSTANTS[node.name]
    if isinstance(node, Call):
        arguments = [evaluate(argument, values, imaginary) for argument in node.arguments]
        return _FUNCTIONS[node.name](*([a + 0j for a in arguments] if imaginary else arguments))
    if isinstance(node, Derivative):
        raise TypeError("derivatives are worked out before evaluation")
    assert_never(node)
