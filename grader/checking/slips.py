"""Names the slip in a wrong formula."""

import itertools
import math
from functools import cached_property

import numpy as np

from grader.checking import residues
from grader.checking.equality import CLOSE, Sampled
from grader.checking.floats import Array
from grader.checking.symbols import Symbols
from grader.notation.tree import Symbol, substitute

_POINTS = 16
_MAX_SWAPS = 150
_ROUNDED = 6e-3


class Slips:
    def __init__(self, reference: Sampled, symbols: Symbols) -> None:
        self.reference = reference
        self.symbols = symbols
        self.wanted = reference.values[:_POINTS]

    def name(self, answer: Sampled, right_dimension: bool) -> str:
        """Return the code of the first slip that fits."""
        if answer.residue and (exact := self.reference.residue) and exact[0] and answer.residue[0]:
            if residues.equal(answer.residue, (-exact[0], exact[1])) and right_dimension:
                return "sign"
            if residues.equal(answer.residue, exact[::-1]) and not residues.equal(
                exact, exact[::-1]
            ):
                return "inverse"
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
        swaps = self._swaps
        matching = (abs(swaps - values) <= tolerance * abs(swaps)).sum(axis=1)
        if len(swaps) and np.any((matching >= np.isfinite(swaps).sum(axis=1)) & (matching > 3)):
            return "swapped_symbols"
        return "wrong"

    @cached_property
    def _swaps(self) -> Array:
        """The reference's values with two like symbols exchanged, a row for each pair."""
        symbols, expression = self.symbols, self.reference.expression
        points = self.reference.points.taken(np.arange(len(self.wanted)))
        behind = symbols.free_names(expression.names)
        rows: list[Array] = []
        for first, second in itertools.combinations(sorted(symbols.aliases), 2):
            if symbols.dimensions[first] != symbols.dimensions[second] or len(rows) > _MAX_SWAPS:
                continue
            if {first, second} & expression.names:
                swapped = substitute(
                    expression.tree, {first: Symbol(second), second: Symbol(first)}
                )
                rows.append(points.values_of(swapped, expression.imaginary))
            if (
                symbols.definitions
                and {first, second} & behind
                and {first, second} <= symbols.free.keys()
            ):
                changed = points.taken(
                    np.arange(points.size), {first: points[second], second: points[first]}
                )
                rows.append(changed.values_of(expression.tree, expression.imaginary))
        return np.array(rows).reshape(len(rows), points.size)


def _nearly_all(holds: Array) -> bool:
    return bool(np.count_nonzero(holds) >= len(holds) - 1)
