"""Real numbers from complex formulas: `abs(H)`, `arg(H)`, `re(Z)` and `im(Z)`."""

import cmath
import math
from collections.abc import Callable, Mapping
from typing import Any

from grader.notation.tree import (
    Call,
    Constant,
    Negation,
    Node,
    Power,
    Product,
    Quotient,
    Sum,
    children,
    map_children,
)
from grader.notation.values import with_reciprocals

Values = Mapping[str, float]
Evaluator = Callable[[Values], float]

IMAGINARY = Constant("i")
_RESIDUE = 2e-15


def _settled(z: complex) -> complex:
    """Drop a part that is only rounding, and with it the -0 that would give -1 a phase of -π."""
    if not cmath.isfinite(z):
        raise ValueError("no value")
    real, imaginary = (x if abs(x) > _RESIDUE * abs(z) else 0.0 for x in (z.real, z.imag))
    return complex(real, imaginary)


def _sum(*terms: complex) -> complex:
    total = sum(terms, 0j)
    return total if abs(total) > _RESIDUE * max(map(abs, terms)) else 0j


_TO_REAL: dict[str, Callable[[complex], float]] = {
    "abs": abs,
    "arg": lambda z: cmath.phase(z) if z else math.nan,
    "re": lambda z: z.real,
    "im": lambda z: z.imag,
}
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    name: getattr(cmath, name)
    for name in "sqrt exp log10 sin cos tan sinh cosh tanh asin acos atan asinh acosh atanh".split()
} | {"ln": cmath.log, "conjugate": complex.conjugate}
with_reciprocals(_FUNCTIONS)
_OPERATIONS: dict[type, Callable[..., Any]] = {
    Sum: _sum,
    Product: lambda *factors: math.prod(factors),
    Quotient: lambda above, below: above / below,
    Negation: lambda z: -z,
    Power: pow,
}


def is_complex(node: Node) -> bool:
    """Whether a tree holds the imaginary unit, other than under a function whose value is real."""
    if isinstance(node, Call) and node.name not in _FUNCTIONS:
        return False
    return node == IMAGINARY or any(map(is_complex, children(node)))


def lettered(node: Node, as_j: bool) -> Node:
    """Write the imaginary unit with the exercise's letter, even where a model brought it."""
    if node == IMAGINARY:
        return Constant("i", as_j=as_j)
    return map_children(node, lambda child: lettered(child, as_j))


def takes_complex(node: Node) -> bool:
    return isinstance(node, Call) and node.name in _TO_REAL and is_complex(node.arguments[0])


def real_value(node: Node, compiled: Callable[[Node], Evaluator]) -> Evaluator:
    """Compile a tree that is or takes a complex one. It is nan unless its value is real.

    `compiled` compiles the real trees within it.
    """

    def in_complex(part: Node) -> Callable[[Values], complex]:
        if part == IMAGINARY:
            return lambda values: 1j
        if part is not node and not is_complex(part):
            real = compiled(part)
            return lambda values: _settled(complex(real(values)))
        parts = [in_complex(child) for child in children(part)]
        if isinstance(part, Call):
            function = _TO_REAL.get(part.name) or _FUNCTIONS[part.name]
        else:
            function = _OPERATIONS[type(part)]
        return lambda values: _settled(function(*(one(values) for one in parts)))

    whole = in_complex(node)

    def value(values: Values) -> float:
        try:
            z = whole(values)
        except (ArithmeticError, ValueError):
            return math.nan
        return math.nan if z.imag else z.real

    return value
