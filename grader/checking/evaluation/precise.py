"""Evaluates a tree at one point with as many bits as asked, to settle what floats cannot."""

import threading
from collections.abc import Callable, Mapping
from typing import Any, assert_never

import mpmath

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
from grader.notation.values import with_reciprocals

PRECISIONS = (128, 448, 1600)
_GUARD_BITS = 56
# Past these powers of two, a function's argument would cost unbounded time.
_LARGEST_ARGUMENT = {"factorial": 12, "erf": 5, "erfc": 5}
_LARGEST_DEFAULT = 48
_UNBOUNDED = frozenset(("sqrt ln log10 abs sign re im arg conjugate min max atan atan2").split())
_LARGEST_MAGNITUDE = 2**60
_EXTREME = 300

mp: Any = mpmath.MPContext()
_LOCK = threading.RLock()  # the context's precision is shared state

_FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{
        name: getattr(mp, name)
        for name in (
            "sqrt exp ln log10 sin cos tan sinh cosh tanh asin acos atan asinh acosh atanh "
            "atan2 sinc erf erfc sign floor re im arg factorial"
        ).split()
    },
    **{"abs": abs, "min": min, "max": max, "ceiling": mp.ceil, "conjugate": mp.conj},
}
with_reciprocals(_FUNCTIONS)
_REAL_ONLY = frozenset(("min max atan2 floor ceiling erf erfc factorial").split())


class working:
    """Sets the precision of `mp` for a block, and keeps other threads out of it."""

    def __init__(self, bits: int) -> None:
        self.bits = bits

    def __enter__(self) -> None:
        _LOCK.acquire()
        self.before = mp.prec
        if self.before != self.bits:
            mp.prec = self.bits

    def __exit__(self, *_: object) -> None:
        if self.before != self.bits:
            mp.prec = self.before
        _LOCK.release()


mp.prec = PRECISIONS[0]


class NoValue(ArithmeticError):
    """Not real, or too large to compute."""


class TooCostly(NoValue):
    pass


class Point(dict[str, Any]):
    """The symbols' values at one point, good for one precision. Use it inside `working`.

    `strained` is raised when a sum swallowed a term or cancelled out: more bits may tell more.
    `extreme` is raised once an exponential has gone so far that no number of bits may be enough.
    """

    def __init__(
        self, base: Callable[[str], complex], definitions: Mapping[str, Node], imaginary: bool
    ) -> None:
        self.base = base
        self.definitions = definitions
        self.imaginary = imaginary
        self.strained = self.extreme = False
        self.strained_names: set[str] = set()

    def __missing__(self, name: str) -> Any:
        if name in self.definitions:
            before, self.strained = self.strained, False
            value = self.value(self.definitions[name])
            if self.strained:
                self.strained_names.add(name)
            self.strained |= before
        else:
            value = mp.convert(self.base(name))
        self[name] = value
        return value

    def moved(self, values: Mapping[str, Any]) -> "Point":
        """Return this point with other values for some symbols."""
        point = Point(self.base, self.definitions, self.imaginary)
        point.update({name: v for name, v in self.items() if name not in self.definitions})
        point.update(values)
        return point

    def value(self, node: Node) -> Any:
        """Raises ZeroDivisionError or NoValue where `node` is undefined."""
        if isinstance(node, Symbol):
            if node.name in self.strained_names:
                self.strained = True
            return self[node.name]
        if isinstance(node, Product):
            result = self.value(node.factors[0])
            for factor in node.factors[1:]:
                result = result * self.value(factor)
            return result
        if isinstance(node, Number):
            whole = mp.mpf(node.value.numerator)
            return whole if node.value.denominator == 1 else whole / node.value.denominator
        if isinstance(node, Quotient):
            return self.value(node.numerator) / self.value(node.denominator)
        if isinstance(node, Sum):
            return self.total([self.value(term) for term in node.terms])
        if isinstance(node, Negation):
            return -self.value(node.operand)
        if isinstance(node, Power):
            return self.power(self.value(node.base), self.value(node.exponent))
        if isinstance(node, Constant):
            return {"pi": mp.pi, "e": mp.e, "degree": mp.degree, "i": mp.j}[node.name] * 1
        if isinstance(node, Call):
            return self.call(node.name, [self.value(argument) for argument in node.arguments])
        if isinstance(node, Derivative):
            raise TypeError("derivatives are worked out before evaluation")
        assert_never(node)

    def total(self, terms: list[Any]) -> Any:
        result = terms[0]
        for term in terms[1:]:
            result = result + term
        sizes = [mp.mag(term) for term in terms if term]
        if sizes and (
            not result or max(sizes) - min(*sizes, mp.mag(result)) > mp.prec - _GUARD_BITS
        ):
            self.strained = True
        return result

    def power(self, base: Any, exponent: Any) -> Any:
        if exponent and mp.mag(exponent) > _LARGEST_DEFAULT:
            raise TooCostly
        return self.checked(base**exponent)

    def call(self, name: str, arguments: list[Any]) -> Any:
        if name in _REAL_ONLY:
            if any(mp.im(argument) for argument in arguments):
                raise NoValue
            arguments = [mp.re(argument) for argument in arguments]
        argument = arguments[0]
        size = mp.mag(argument) if argument else 0
        if name in ("erf", "erfc", "tanh", "coth") and size > 4:
            self.extreme |= size > 7
            self.strained = True  # these flatten out, as a sum with a small term does
        if name not in _UNBOUNDED and size > _LARGEST_ARGUMENT.get(name, _LARGEST_DEFAULT):
            if name not in ("erf", "erfc"):
                raise TooCostly
            tail = mp.exp(-min(argument**2, 2**_LARGEST_DEFAULT)) / abs(argument) / mp.sqrt(mp.pi)
            erfc = tail if argument > 0 else 2 - tail
            return erfc if name == "erfc" else 1 - erfc
        if name not in _UNBOUNDED and size < -mp.prec:
            self.strained = True
            if size < -4 * PRECISIONS[-1]:  # mpmath would raise its precision by as much
                arguments = [argument * mp.ldexp(1, -4 * PRECISIONS[-1] - size)]
        try:
            return self.checked(_FUNCTIONS[name](*arguments))
        except ValueError:
            raise NoValue from None

    def checked(self, value: Any) -> Any:
        if type(value) is mp.mpc and not self.imaginary:
            raise NoValue
        size = abs(mp.mag(value)) if value else 0
        if not size < _EXTREME:
            if not mp.isfinite(value):
                raise NoValue
            if size > _LARGEST_MAGNITUDE:
                raise TooCostly
            self.extreme = True
        return value
