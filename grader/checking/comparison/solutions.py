"""Compares the solutions of two equations, or of two inequalities.

A relation is held as one expression, left side less right side. The unknown functions and their
derivatives are symbols like the others.
"""

from contextlib import suppress
from functools import cached_property

import numpy as np

from grader.checking.analysis.expression import Expression
from grader.checking.analysis.symbols import Symbols
from grader.checking.comparison.complex_zeros import same_complex_zeros
from grader.checking.comparison.equality import Sampled, same
from grader.checking.comparison.rounding import exact_form
from grader.checking.comparison.sampling import sample
from grader.checking.comparison.zeros import STEP, Lines, Roots
from grader.checking.evaluation.floats import Array
from grader.checking.evaluation.points import Points
from grader.checking.evaluation.precise import PRECISIONS, Point, TooCostly, working
from grader.checking.fields import QuestionError
from grader.notation.tree import Call, Negation, Node, Quotient, walk

_LINES = 96
_MAX_ROOTS = 160
_SECOND_LOOKS = 8
_CACHED_SCANS = 6
_EXACT = 1e-60  # how small a value is at a true root, beside its neighbours
_TOUCHES = 1e-8
_PIECEWISE = frozenset({"abs", "sqrt", "sign", "min", "max", "floor", "ceiling"})


class _Scan:
    """The reference along the lines of one set of variables."""

    def __init__(self, lines: Lines, reference: Expression) -> None:
        self.lines = lines
        self.reference = reference
        self.cells = lines.crossings(reference.tree)
        roots = lines.roots(reference)
        self.roots = roots.only(np.arange(len(roots)) < _MAX_ROOTS)

    @cached_property
    def probes(self) -> list[tuple[Points, Array]]:
        """Points on both sides of every boundary, then all along the lines, with their signs."""
        edges = self.lines.narrowed(self.reference.tree, self.cells)
        near = [
            self.lines.at(edges.lines, edges.places + side * edges.steps * 1e-4) for side in (-1, 1)
        ]
        return [
            (
                points,
                np.where(
                    self.lines.allowed(points),
                    np.sign(points.values_of(self.reference.tree)),
                    np.nan,
                ),
            )
            for points in (*near, self.lines.sample, self.lines.grid)
        ]


class Solutions:
    """Where a reference relation holds. An inequality is `reference > 0`."""

    def __init__(self, symbols: Symbols, reference: Expression) -> None:
        self.symbols = symbols
        self.reference = reference
        self.imaginary = symbols.imaginary or reference.imaginary
        self.points = sample(symbols, reference.tree, reference.names, self.imaginary)
        self.own = self._variables(reference)
        if not self.own:
            raise QuestionError("expected", "must relate some symbols.")
        self._scans: dict[tuple[str, ...], _Scan] = {}
        self.scan: _Scan | None = None
        # With no solution within the domains, look harder, then ignore the domains.
        attempts = ((1, False), (8, False), (1, True)) if not self.imaginary else ()
        for self.density, self.relaxed in attempts:
            scan = self._new_scan(self.own)
            if len(scan.roots):
                self.scan = scan
                break

    def _variables(self, expression: Expression) -> list[str]:
        names = sorted(self.symbols.free_names(expression.names))
        return [name for name in names if self.symbols.domain(name).kind != "integer"] or names

    def _new_scan(self, variables: list[str]) -> _Scan:
        count = max(2, min(12, _LINES // len(variables))) * self.density
        return _Scan(
            Lines(self.points, self.symbols, variables, count, self.relaxed), self.reference
        )

    def _scan_for(self, answer: Expression) -> _Scan:
        """An answer may bring in symbols of its own, and solutions along them."""
        extra = tuple(name for name in self._variables(answer) if name not in self.own)
        if not extra:
            assert self.scan is not None
            return self.scan
        scan = self._scans.get(extra) or self._new_scan([*self.own, *extra])
        if len(self._scans) < _CACHED_SCANS:
            self._scans[extra] = scan
        return scan

    def holds_roughly(self, answer: Expression) -> bool:
        """Whether floats find the answer true on the reference's solutions: for a diagnosis."""
        if self.scan is None or answer.imaginary:
            return False
        return bool(np.mean(self.scan.roots.vanishing(answer)) > 0.8)

    def same_equation(self, answer: Expression) -> bool:
        if self.scan is None or answer.imaginary:
            names = sorted({*self.own, *self._variables(answer)})
            return self._same_sides(answer) or same_complex_zeros(
                answer, self.reference, names, self.symbols, self.points
            )
        if self._same_zeros(answer, _EXACT):
            return True
        exact = self._exact_form(answer)
        return exact is not None and self._same_zeros(exact, 1e-28)

    def same_inequality(self, answer: Expression) -> bool:
        if self.scan is None or answer.imaginary:
            return False
        if self.relaxed:
            signs = [np.sign(self.points.values_of(e.tree)) for e in (answer, self.reference)]
            return np.mean(signs[0] == signs[1]) > 0.9 and self.same_equation(answer)
        if self._same_signs(answer, _EXACT):
            return True
        exact = self._exact_form(answer)
        return exact is not None and self._same_signs(exact, 1e-28)

    def _same_sides(self, answer: Expression) -> bool:
        """An equation with no root to follow, such as |x| = x, is still the same as itself."""
        reference = Sampled(self.reference, self.points)
        return any(
            same(Sampled(Expression(tree), self.points), reference)
            for tree in (answer.tree, Negation(answer.tree))
        )

    def _exact_form(self, answer: Expression) -> Expression | None:
        assert self.scan is not None
        roots = self.scan.roots
        if not answer.decimals:
            return None
        low, high = (points.values_of(answer.tree) for points in roots.beside)
        tree = exact_form(
            answer, lambda gap: gap, roots.points, abs(high - low) / STEP, roots.precise
        )
        return None if tree is None else Expression(tree)

    def _same_zeros(self, answer: Expression, tolerance: float) -> bool:
        scan = self._scan_for(answer)
        doubts = np.flatnonzero(~scan.roots.vanishing(answer))
        for index in (*_spread(doubts), 0):
            missed = self._is_zero_at(answer, scan.roots, index, tolerance) is False
            if missed and self._is_zero_at(self.reference, scan.roots, index, _EXACT) is not False:
                return False
        # Divided by the reference, the answer shows the roots that lie beside a true one.
        for guide in (answer.tree, Quotient(answer.tree, self.reference.tree)):
            bottoms, pairs = scan.lines.dips(guide)
            if bottoms and self._touches_elsewhere(answer, bottoms):
                return False
            if pairs and not self._are_solutions(answer, pairs.only(pairs.vanishing(answer))):
                return False
        return (
            self._are_solutions(answer, scan.lines.roots(answer, known=scan.cells))
            and not _flat_alone(answer, self.reference, scan.lines)
            and not _flat_alone(self.reference, answer, scan.lines)
        )

    def _touches_elsewhere(self, answer: Expression, bottoms: Roots) -> bool:
        """Whether the answer has a double root, such as that of 1 − cos x, that is no solution."""
        # A double root is located to only half the figures.
        apart = (
            abs(bottoms.points.values_of(self.reference.tree)) > bottoms.scale(self.reference) / 10
        )
        away_from_zero = bottoms.steps > 1e-6 * STEP * abs(bottoms.owner.start[bottoms.lines])
        for index in _spread(np.flatnonzero(bottoms.vanishing(answer) & apart & away_from_zero)):
            with working(PRECISIONS[1]), suppress(ArithmeticError):
                at, *beside = (
                    abs(points.point(index).value(answer.tree))
                    for points in (bottoms.points, *bottoms.beside)
                )
                if at < _TOUCHES * min(beside):
                    return True
        return False

    def _are_solutions(self, answer: Expression, extra: Roots) -> bool:
        """Whether the reference holds at these roots of the answer."""
        if self.relaxed and len(extra):
            # Multiplying by a positive symbol is still allowed when the domains are ignored.
            positive = [
                self.symbols.domain(extra.variable(i)).kind != "real" for i in range(len(extra))
            ]
            extra = extra.only(~(np.array(positive) & (extra.places == 0)))
        if not len(extra):
            return True
        defined = np.isfinite(extra.points.values_of(self.reference.tree))
        doubts = np.flatnonzero(defined & ~extra.vanishing(self.reference))
        # Beside a steep slope, floats take a small value of the answer for a root.
        return not any(
            self._is_zero_at(self.reference, extra, index, 1e-20) is False
            and self._is_zero_at(answer, extra, index, _EXACT)
            for index in _spread(doubts)
        )

    def _is_zero_at(
        self, expression: Expression, roots: Roots, index: int, tolerance: float
    ) -> bool | None:
        """Settle it with many bits. None: that root was only rounding noise."""
        with working(PRECISIONS[1]):
            try:
                at, beside = roots.precise(index), roots.precise(index, 1)
            except ArithmeticError:
                return None
            try:
                value = at.value(expression.tree)
                return bool(
                    not value or abs(value) <= tolerance * abs(beside.value(expression.tree))
                )
            except ArithmeticError:
                return None if self.relaxed else False

    def _same_signs(self, answer: Expression, tolerance: float) -> bool:
        scan = self._scan_for(answer)
        dips = scan.lines.dips(answer.tree)[0]
        deep = dips.only(
            ~dips.vanishing(answer)
        ).points  # where it only touches, either sign will do
        for points, signs in (*scan.probes, (deep, np.sign(deep.values_of(self.reference.tree)))):
            doubts = (
                np.isfinite(signs)
                & (signs != 0)
                & ((points.values_of(answer.tree) > 0) != (signs > 0))
            )
            for index in _spread(np.flatnonzero(doubts)):
                with working(PRECISIONS[1]):
                    if self._truths_differ(answer.tree, points.point(index)):
                        return False
        with working(PRECISIONS[1]):
            try:
                sides = [scan.roots.precise(0, side * tolerance) for side in (-1, 1)]
            except ArithmeticError:
                return True
            return not any(self._truths_differ(answer.tree, point) for point in sides)

    def _truths_differ(self, answer: Node, point: Point) -> bool:
        try:
            wanted = point.value(self.reference.tree) > 0
        except ArithmeticError:
            return False
        try:
            found = point.value(answer) > 0
        except TooCostly:
            return False
        except ArithmeticError:
            return bool(wanted)
        return bool(found != wanted) and not (point.extreme and point.strained)

    def signature(self, answer: Expression) -> Array:
        """Return numbers that are equal for relations with the same boundary."""
        if self.scan is None or answer.imaginary:
            values = self.points.values_of(answer.tree, answer.imaginary)[:8]
            return np.asarray(values / values[0])
        roots = self.scan.lines.roots(answer)
        return np.sort(roots.places[abs(np.log(roots.steps / STEP)) < 5])


def _flat_alone(flat: Expression, other: Expression, lines: Lines) -> bool:
    """Whether `flat` is zero on a whole stretch, as |x| − x is, where `other` is not."""
    if not any(type(node) is Call and node.name in _PIECEWISE for node in walk(flat.tree)):
        return False
    grid = lines.grid
    zeros = (grid.values_of(flat.tree) == 0) & lines.open.ravel()
    for index in _spread(np.flatnonzero(zeros & (abs(grid.values_of(other.tree)) > 0))):
        with working(PRECISIONS[-1]), suppress(ArithmeticError):
            point = grid.point(index)
            if (
                not point.value(flat.tree)
                and not point.extreme
                and abs(point.value(other.tree)) > 1e-300
            ):
                return True
    return False


def _spread(indices: Array) -> list[int]:
    """Return a few of `indices`, from all over."""
    chosen: list[int] = indices[:: len(indices) // _SECOND_LOOKS + 1].tolist()
    return chosen
