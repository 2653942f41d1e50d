"""What solves a question's equation, and what would solve a student's own instead.

Nothing is integrated. A wrong differential equation is usually the right one with a parameter off
by a sign or a small factor, and its solution is then the right solution with the same slip.
"""

import math
import random
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache

from grader.checking.analysis.assumptions import solved_for
from grader.checking.analysis.calculus import MARK, Calculus
from grader.notation.errors import NotationError
from grader.notation.tree import (
    ZERO,
    Call,
    Constant,
    Derivative,
    Negation,
    Node,
    Product,
    Quotient,
    Sum,
    Symbol,
    map_children,
    number,
    substitute,
    symbols_of,
    walk,
)
from grader.notation.values import compile_value, value_of

_POINTS = 6
_RATIOS = sorted({Fraction(above, below) for above in range(1, 7) for below in range(1, 7)})


def _slips() -> Iterator[Node]:
    """Yield the factors by which a parameter may be off: -1, 2, 3/4, 2π and the like."""
    pi = Constant("pi")
    for ratio in _RATIOS:
        for signed in (number(ratio), number(-ratio)):
            yield from (signed, Product((signed, pi)), Quotient(signed, pi))


_SLIPS = [(slip, value_of(slip, {})) for slip in _slips()]


@lru_cache(maxsize=4096)
def any_value(name: str, point: int) -> float:
    """Return a value near 1, always the same for one name and one point."""
    return random.Random(f"{name} {point}").uniform(0.5, 1.5)


@dataclass(frozen=True)
class Equation:
    """`gap` is the left side less the right, in data and variables.

    `functions` gives the variables of each unknown function.
    """

    gap: Node
    functions: Mapping[str, Sequence[str]]

    def given(self, values: Mapping[str, Node]) -> "Equation":
        """Return the equation with formulas in place of some names."""
        return Equation(substitute(self.gap, values), self.functions)

    @cached_property
    def _plain(self) -> Node:
        """The gap, in which each derivative is a symbol. It has no value if that cannot be done."""
        try:
            return Calculus(self.functions, {}).worked_out(self.gap)
        except NotationError:
            return Quotient(ZERO, ZERO)

    @cached_property
    def _points(self) -> list[dict[str, float]]:
        names = symbols_of(self._plain)
        return [{name: any_value(name, point) for name in names} for point in range(_POINTS)]

    def always_holds(self) -> bool:
        """Whether both sides are equal whatever the values, as they are once it is solved."""
        gap, size = compile_value(self._plain), compile_value(_uncancelled(self._plain))
        found = [(gap(point), size(point)) for point in self._points]
        known = [abs(gap) <= 1e-9 * abs(size) for gap, size in found if math.isfinite(gap)]
        return bool(known) and all(known)

    def solution(self, name: str) -> Node | None:
        """Return `name`, if there is no derivative and it stands once, or to the first degree."""
        gap = self._plain
        if name not in symbols_of(gap) or any(MARK in other for other in symbols_of(gap)):
            return None
        if (found := solved_for(name, gap, ZERO, positive=True)) is not None:
            return found
        try:
            slope = Calculus({}, {}).slope(gap, name)
        except NotationError:
            return None
        if name in symbols_of(slope):
            return None
        return Quotient(Negation(substitute(gap, {name: ZERO})), slope)

    def is_equivalent(self, other: "Equation") -> bool:
        """Whether two differential equations give their highest derivative the same value."""
        return self._agreement(other)({})

    def slips_to(self, other: "Equation") -> Iterator[dict[str, Node]]:
        """Yield each change of one parameter, such as P to -P, that turns this into `other`."""
        agrees = self._agreement(other)
        variables = {v for n in walk(self.gap) if isinstance(n, Derivative) for v in n.variables}
        for name in sorted(symbols_of(self._plain) - variables - self.functions.keys()):
            for slip, factor in () if MARK in name else _SLIPS:
                if factor != 1 and agrees({name: factor}):
                    yield {name: Product((slip, Symbol(name)))}
                    break

    def _agreement(self, other: "Equation") -> Callable[[Mapping[str, float]], bool]:
        """Return a test of equivalence, once some symbols of this equation are multiplied."""
        derivatives = sorted(name for name in symbols_of(self._plain) if MARK in name)
        if not derivatives:
            return lambda factors: False
        highest = max(derivatives, key=lambda name: name.count(MARK))
        points = [a | b for a, b in zip(self._points, other._points, strict=True)]
        mine, theirs = _root(self._plain, highest), _root(other._plain, highest)
        wanted = [(point, root) for point in points if math.isfinite(root := theirs(point))]

        def agrees(factors: Mapping[str, float]) -> bool:
            return bool(wanted) and all(
                math.isclose(mine(point | {n: point[n] * k for n, k in factors.items()}), root)
                for point, root in wanted
            )

        return agrees


def _root(gap: Node, name: str) -> Callable[[dict[str, float]], float]:
    """Return the value of `name` that cancels `gap`, or nan unless it is of the first degree."""
    evaluate = compile_value(gap)

    def root(point: dict[str, float]) -> float:
        at_0, at_1, at_2 = (evaluate(point | {name: value}) for value in (0.0, 1.0, 2.0))
        is_straight = at_1 != at_0 and math.isclose(at_2 - at_1, at_1 - at_0, rel_tol=1e-7)
        return at_0 / (at_0 - at_1) if is_straight else math.nan

    return root


def _uncancelled(node: Node) -> Node:
    """Return the size that a formula would have if its terms all had one sign."""
    if isinstance(node, Quotient):
        return Quotient(_uncancelled(node.numerator), node.denominator)
    if isinstance(node, Sum):
        return Sum(tuple(Call("abs", (_uncancelled(term),)) for term in node.terms))
    return map_children(node, _uncancelled) if isinstance(node, Product | Negation) else node
