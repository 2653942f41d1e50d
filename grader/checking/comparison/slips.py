"""Names the slip in a wrong formula."""

import itertools
import math
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from grader.checking.analysis.symbols import Symbols
from grader.checking.comparison.equality import CLOSE, Sampled
from grader.checking.evaluation import residues
from grader.checking.evaluation.floats import Array
from grader.checking.evaluation.residues import Residue, Residues
from grader.notation.tree import Node, Symbol, substitute

_POINTS = 16
_MAX_SWAPS = 150
_ROUNDED = 6e-3
_POWERS_OF_TEN = {residues.ratio((10**n, 1), (10**40, 1)) for n in range(81) if n != 40}


class Slips:
    def __init__(self, reference: Sampled, symbols: Symbols) -> None:
        self.reference = reference
        self.symbols = symbols
        self.wanted = reference.values[:_POINTS]
        if reference.residue:
            # A second point and the reference there, to tell whether a ratio is constant.
            names = (*symbols.free, *symbols.free_names(reference.expression.names))
            renamed = {name: f"{name}#" for name in names}
            self._elsewhere = Residues(symbols.definitions, symbols.positive, renamed)
            self._there = self._elsewhere.of(reference.expression.tree)
            self._swapped = self._swapped_residues()

    def name(self, answer: Sampled, right_dimension: bool) -> str:
        """Return the code of the first slip that fits."""
        given, exact = answer.residue, self.reference.residue
        if not (given and exact and given[0] and exact[0]) or answer.expression.decimals:
            return self._by_floats(answer, right_dimension)
        if right_dimension and residues.equal(given, (-exact[0], exact[1])):
            return "sign"
        if residues.equal(given, exact[::-1]) and not residues.equal(given, exact):
            return "inverse"
        if not right_dimension:
            return "wrong_dimension"
        again, there = self._elsewhere.of(answer.expression.tree), self._there
        here = residues.over(given, exact)
        if again and there and residues.equal(here, residues.over(again, there)):
            return "power_of_ten" if residues.ratio(given, exact) in _POWERS_OF_TEN else "factor"
        swapped = any(residues.equal(given, swap) for swap in self._swapped)
        return "swapped_symbols" if swapped else "wrong"

    def _by_floats(self, answer: Sampled, right_dimension: bool) -> str:
        values = answer.values[:_POINTS]
        tolerance = _ROUNDED if answer.expression.decimals else CLOSE
        inverse = _nearly_all(abs(values * self.wanted - 1) <= tolerance)
        if inverse and not _nearly_all(abs(values - self.wanted) <= tolerance):
            return "inverse"
        if not right_dimension:
            return "wrong_dimension"
        ratios = values / self.wanted
        ratio = ratios[0]
        if ratio and _nearly_all(abs(ratios - ratio) <= tolerance * abs(ratio)):
            if abs(ratio + 1) <= tolerance:
                return "sign"
            decades = math.log10(ratio.real) if ratio.real > 0 and math.isfinite(ratio.real) else 0
            if round(decades) and abs(decades - round(decades)) <= tolerance:
                return "power_of_ten"
            if abs(ratio - 1) > 0.02 or abs(ratio - 1) > CLOSE + 100 * np.nanmedian(
                abs(ratios / ratio - 1)
            ):
                return "factor"
            return "wrong"  # what differs is too small for floats, or elsewhere
        swaps = self._swapped_values
        matching = (abs(swaps - values) <= tolerance * abs(swaps)).sum(axis=1)
        if len(swaps) and np.any((matching >= np.isfinite(swaps).sum(axis=1)) & (matching > 3)):
            return "swapped_symbols"
        return "wrong"

    def _swaps(self) -> Iterator[tuple[Node, dict[str, str]]]:
        """Exchange two like symbols: in the reference's tree, and then behind its shorthands."""
        symbols, expression = self.symbols, self.reference.expression
        behind = symbols.free_names(expression.names)
        for first, second in itertools.combinations(
            sorted(symbols.aliases.keys() - symbols.vectors), 2
        ):
            if symbols.dimensions[first] != symbols.dimensions[second]:
                continue
            pair = {first, second}
            if pair & expression.names:
                yield (
                    substitute(expression.tree, {first: Symbol(second), second: Symbol(first)}),
                    {},
                )
            if symbols.definitions and pair & behind and pair <= symbols.free.keys():
                yield expression.tree, {first: second, second: first}

    def _swapped_residues(self) -> list[Residue]:
        found = (
            Residues(self.symbols.definitions, self.symbols.positive, renamed).of(tree)
            for tree, renamed in itertools.islice(self._swaps(), _MAX_SWAPS)
        )
        return [residue for residue in found if residue]

    @cached_property
    def _swapped_values(self) -> Array:
        points, rows = self.reference.points, []
        first = np.arange(len(self.wanted))
        for tree, renamed in itertools.islice(self._swaps(), _MAX_SWAPS):
            changes = {name: points[other][first] for name, other in renamed.items()}
            moved = points.taken(first, changes)
            rows.append(moved.values_of(tree, self.reference.expression.imaginary))
        return np.array(rows).reshape(len(rows), len(first))


def _nearly_all(holds: Array) -> bool:
    return bool(np.count_nonzero(holds) >= len(holds) - 1)
