"""Compares two formulas on each side of every place where one of them changes branch.

|x − 10⁶| is 10⁶ − x at every ordinary point, and floats cannot tell v|v| from v² beside c². So a
point is looked for, far away if need be, where each thing under a root or a bar has either sign.
"""

import itertools
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from grader.checking.analysis.symbols import Symbols
from grader.checking.comparison.equality import Sampled, differs
from grader.checking.comparison.sampling import remote_points
from grader.checking.evaluation.floats import Array
from grader.checking.evaluation.points import Points
from grader.notation.tree import Call, Negation, Node, Number, Power, Sum, Symbol, children, walk

_MAX_SWITCHES = 8
_CLEAR = 1e-9


class Branches:
    def __init__(self, symbols: Symbols, points: Points) -> None:
        self.symbols = symbols
        self.points = points

    @cached_property
    def remote(self) -> Points:
        return remote_points(self.symbols, self.points)

    def agree(self, answer: Sampled, reference: Sampled, fitted: bool) -> bool:
        """Whether formulas that look the same at the sample points are so on every branch."""
        found = (
            *self._switches(answer.expression.tree),
            *self._switches(reference.expression.tree),
        )
        switches = list(dict.fromkeys(found))[:_MAX_SWITCHES]
        unseen = list(itertools.product(switches, (1, -1)))
        for far in (False, True):
            if not unseen:
                break
            if far:
                answer, reference = (
                    Sampled(s.expression, self.remote) for s in (answer, reference)
                )
            signs = {switch: _clear_sign(switch, reference.points) for switch in switches}
            usable = np.isfinite(reference.values) & np.all(list(signs.values()), axis=0)
            sides = {key: np.flatnonzero(usable & (signs[key[0]] == key[1])) for key in unseen}
            for index in sorted({int(indices[0]) for indices in sides.values() if len(indices)}):
                if (far or index) and _surely_differs(answer, reference, index, fitted):
                    return False
            unseen = [key for key in unseen if not len(sides[key])]
        return True

    def _switches(self, tree: Node) -> Iterator[Node]:
        """Yield the parts of `tree` whose sign chooses a branch."""
        if type(tree) is Call and tree.name in ("min", "max"):
            for first, second in itertools.combinations(tree.arguments[:4], 2):
                yield Sum((first, Negation(second)))
        elif _folds(tree):
            yield from filter(self._may_change_sign, walk(children(tree)[0]))
        for child in children(tree):
            yield from self._switches(child)

    def _may_change_sign(self, node: Node) -> bool:
        if type(node) is Symbol:
            name = node.name
            return name in self.symbols.definitions or self.symbols.domain(name).kind == "real"
        return type(node) is Sum or (type(node) is Call and node.name in ("ln", "log10"))


def _folds(node: Node) -> bool:
    if type(node) is Power:
        size = node.exponent.operand if type(node.exponent) is Negation else node.exponent
        return type(size) is not Number or size.value.denominator != 1
    return type(node) is Call and node.name in ("abs", "sign", "sqrt")


def _clear_sign(switch: Node, points: Points) -> Array:
    """Return the sign at each point, or 0 where rounding may have made it."""
    values = points.values_of(switch)
    terms = switch.terms if type(switch) is Sum else ()
    noise = _CLEAR * sum(abs(points.values_of(term)) for term in terms)
    return np.where(abs(values) > noise, np.sign(values.real), 0)


def _surely_differs(answer: Sampled, reference: Sampled, index: int, fitted: bool) -> bool:
    try:
        return differs(answer, reference, index, fitted)
    except ZeroDivisionError:
        return False
