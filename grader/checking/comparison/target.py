"""One reference formula, and all the ways in which an answer may equal it."""

from collections.abc import Callable, Sequence
from fractions import Fraction

import numpy as np

from grader.checking.analysis.expression import Expression
from grader.checking.analysis.symbols import Symbols
from grader.checking.comparison.branches import Branches
from grader.checking.comparison.equality import Sampled, looks_like, mismatches, same
from grader.checking.comparison.families import Family
from grader.checking.comparison.rounding import exact_form
from grader.checking.comparison.sampling import sample
from grader.checking.evaluation.points import Points
from grader.notation.tree import (
    ZERO,
    Constant,
    Negation,
    Node,
    Number,
    Product,
    Sum,
    Symbol,
    map_children,
    walk,
)

# Further off than this at most points, no rounding of coefficients explains the difference.
_ROUNDING = 0.2


def difference(first: Node, second: Node) -> Node:
    return Sum((first, Negation(second)))


class Target:
    """`points` are chosen for this reference, unless it is to share another's."""

    def __init__(
        self,
        symbols: Symbols,
        tree: Node,
        up_to: str = "",
        constants: Sequence[str] = (),
        variables: Sequence[str] = (),
        points: Points | None = None,
    ) -> None:
        expression = symbols.expression(tree)
        imaginary = symbols.imaginary or expression.imaginary
        self.symbols = symbols
        self.up_to = up_to
        if points is None:
            points = sample(symbols, expression.tree, expression.names, imaginary)
        self.points = points
        self.sampled = Sampled(expression, points)
        self.branches = Branches(symbols, points)
        self.family = Family(expression, symbols, constants, variables) if constants else None

    def resembles(self, answer: Sampled) -> bool:
        """A quick look that spares most answers the full comparison with each known mistake."""
        if self.up_to or self.family:
            return True
        if answer.residue and self.sampled.residue and not answer.expression.decimals:
            return True  # the full comparison is the quicker one
        far = mismatches(answer.values, self.sampled.values, _ROUNDING)
        defined = np.count_nonzero(np.isfinite(self.sampled.values))
        return bool(np.count_nonzero(far) * 2 < defined)

    def met_by(self, answer: Sampled) -> bool:
        if answer.points is not self.points:
            answer = Sampled(answer.expression, self.points)
        if self._equal(answer, self.sampled):
            return True
        if self.family:
            return self.family.spanned_by(answer.expression)
        if self.up_to == "sign":
            return self._equal(self._sampled(Negation(answer.expression.tree)), self.sampled)
        if self.up_to == "factor":
            return self._is_multiple(answer)
        return self.up_to == "constant" and self._is_shifted(answer)

    def is_zero(self, answer: Sampled) -> bool:
        if answer.residue and answer.residue[0]:
            return False
        reference = self.sampled.values
        negligible = looks_like(answer.values + reference, reference, 1e-9)
        return negligible and same(answer, self._sampled(ZERO))

    def _sampled(self, tree: Node) -> Sampled:
        return Sampled(Expression(tree), self.points)

    def _same(self, answer: Sampled, reference: Sampled, fitted: bool = False) -> bool:
        if not same(answer, reference, fitted):
            return False
        rational = answer.residue and reference.residue
        return bool(rational) or self.branches.agree(answer, reference, fitted)

    def _equal(self, answer: Sampled, reference: Sampled) -> bool:
        if self._same(answer, reference):
            return True
        if answer.expression.decimals:
            return self._rounds(answer, reference)
        # The author may be the one who wrote 6.28, and the student 2π.
        exact = reference.expression.decimals and any(
            type(node) is Constant for node in walk(answer.expression.tree)
        )
        return bool(exact) and self._rounds(reference, answer)

    def _rounds(self, rounded: Sampled, exact: Sampled) -> bool:
        if np.mean(mismatches(rounded.values, exact.values, _ROUNDING)) > 0.5:
            return False
        imaginary = rounded.expression.imaginary or exact.expression.imaginary
        tree = exact_form(
            rounded.expression,
            lambda unknown: difference(unknown, exact.expression.tree),
            self.points,
            abs(exact.values),
            lambda index: self.points.point(index, imaginary),
        )
        return tree is not None and self._same(self._sampled(tree), exact, fitted=True)

    def _pinned(self, tree: Node, index: int, pin: Callable[[str], bool]) -> Node:
        """Return `tree` with some free symbols replaced by their value at one point."""
        if type(tree) is not Symbol:
            return map_children(tree, lambda child: self._pinned(child, index, pin))
        if tree.name in self.symbols.definitions:
            return self._pinned(self.symbols.definitions[tree.name], index, pin)
        if not pin(tree.name):
            return tree
        value = complex(self.points[tree.name][index])
        real = Number(Fraction(value.real))
        return (
            Sum((real, Product((Number(Fraction(value.imag)), Constant("i")))))
            if value.imag
            else real
        )

    def _is_multiple(self, answer: Sampled) -> bool:
        """Whether the answer is the reference times a positive number."""
        ratios = answer.values / self.sampled.values
        usable = np.flatnonzero(np.isfinite(ratios))
        if not len(usable) or not np.real(ratios[usable[0]]) > 1e-12 * abs(ratios[usable[0]]):
            return False
        index = int(usable[0])
        if (
            np.mean(mismatches(ratios[usable], ratios[index], 1e-3)) > 0.5
            or abs(np.angle(ratios[index])) > 1e-9
        ):
            return False
        mine, theirs = answer.expression.tree, self.sampled.expression.tree
        left = Product((mine, self._pinned(theirs, index, lambda _: True)))
        right = Product((theirs, self._pinned(mine, index, lambda _: True)))
        return self._same(self._sampled(left), self._sampled(right))

    def _is_shifted(self, answer: Sampled) -> bool:
        """Whether the answer and the reference differ by a term with no symbol of the reference."""
        own = self.symbols.free_names(self.sampled.expression.names)
        mine, theirs = answer.expression.tree, self.sampled.expression.tree
        shift = self._pinned(difference(mine, theirs), 1, own.__contains__)
        return self._equal(self._sampled(difference(mine, shift)), self.sampled)
