"""Decides whether two general solutions span the same family of functions.

For a few values of the other symbols, members of each family are drawn and the other family's
constants are fitted to them. Constants may take any sign, and may absorb the other symbols.
"""

from collections.abc import Sequence

import numpy as np

from grader.checking.analysis.expression import Expression
from grader.checking.analysis.symbols import Symbols
from grader.checking.comparison.sampling import allowed, sample
from grader.checking.evaluation.floats import Array, evaluate
from grader.checking.evaluation.points import Points, random_stream
from grader.notation.names import NAME

_USUAL_VARIABLES = frozenset({"x", "y", "z", "t", "r", "theta", "θ"})
_SETTINGS = 3
_MEMBERS = 4
_STARTS = 12
_GUESSES = 1500
_STEPS = 30
_FITS = 1e-8


class Family:
    def __init__(
        self,
        reference: Expression,
        symbols: Symbols,
        constants: Sequence[str],
        variables: Sequence[str],
    ) -> None:
        self.reference = reference
        self.constants = constants
        self.symbols = symbols
        self.imaginary = symbols.imaginary or reference.imaginary
        # Ranges would only hide small terms here.
        points = sample(symbols, reference.tree, reference.names, self.imaginary, ranges=False)
        names = sorted(symbols.free_names(reference.names) - set(constants))
        variables = variables or self._variables(points, names)
        self.settings: list[Points] = []
        tame = np.arange(points.size // 2)
        for index in tame:
            setting = points.taken(
                np.full_like(tame, index), {v: points[v][tame] for v in variables}
            )
            usable = allowed(setting, symbols) & np.isfinite(setting.values_of(reference.tree))
            if np.sum(usable) >= min(12, len(tame) // 2):
                self.settings.append(setting.taken(np.flatnonzero(usable)[:24]))
            if len(self.settings) == _SETTINGS:
                break

    def _variables(self, points: Points, names: list[str]) -> list[str]:
        """Guess what the solution is a function of, from the symbols that go with the constants."""
        everywhere = np.arange(points.size)

        def free_part(changes: dict[str, Array]) -> Array:
            others = {name: points[name] * 1.3 for name in self.constants}
            first, second = (points.taken(everywhere, c) for c in (changes, changes | others))
            return np.asarray(
                second.values_of(self.reference.tree) - first.values_of(self.reference.tree)
            )

        steady = free_part({})
        linked = [
            name
            for name in names
            if np.nanmedian(abs(free_part({name: points[name] * 1.1}) / steady - 1)) > 1e-6
        ]
        usual = [name for name in names if name in _USUAL_VARIABLES]
        return usual if usual and (not linked or set(usual) & set(linked)) else linked or names

    def spanned_by(self, answer: Expression) -> bool:
        imaginary = self.imaginary or answer.imaginary
        return bool(self.settings) and all(
            self._contains(outer, inner, setting, imaginary)
            for setting in self.settings
            for outer, inner in ((answer, self.reference), (self.reference, answer))
        )

    def _constants_of(self, expression: Expression) -> list[str]:
        """An answer's names that are not declared are its own constants."""
        own = expression.names - self.symbols.dimensions.keys()
        return [*self.constants, *sorted(filter(NAME.fullmatch, own))]

    def _values(
        self, expression: Expression, setting: Points, constants: Array, imaginary: bool
    ) -> Array:
        """Evaluate for a stack of constants: the last axis of `constants` names them."""
        names = self._constants_of(expression)
        columns = {name: constants[..., [rank]] for rank, name in enumerate(names)}
        at = setting.taken(np.arange(setting.size), columns)
        shape = (*constants.shape[:-1], setting.size)
        return np.broadcast_to(evaluate(expression.tree, at, imaginary), shape)

    def _contains(
        self, outer: Expression, inner: Expression, setting: Points, imaginary: bool
    ) -> bool:
        count = len(self._constants_of(inner))
        stream = random_stream("family")
        signs = np.array([[1, 1], [-1, 1], [1, -1], [-1, -1]])[:, np.arange(count) % 2]
        members = self._values(
            inner, setting, stream.uniform(0.4, 2, (_MEMBERS, count)) * signs, imaginary
        )
        count = len(self._constants_of(outer))
        starts = stream.uniform(-3, 3, (_STARTS, count)) + (0.5j if imaginary else 0)
        tried = 0
        for member in members:
            defined = np.flatnonzero(np.isfinite(member))
            if len(defined) < min(setting.size, count + 4):
                continue
            tried += 1
            fit = (outer, member[defined], setting.taken(defined))
            if not (
                self._reaches(*fit, starts, imaginary)
                or self._reaches(*fit, self._nearest(*fit, imaginary), imaginary)
            ):
                return False
        return tried > 0

    def _nearest(
        self, family: Expression, target: Array, setting: Points, imaginary: bool
    ) -> Array:
        """Return the best of many guesses: a fit cannot carry a pole across a point."""
        shape = (_GUESSES, len(self._constants_of(family)))
        guesses = np.sinh(random_stream("guesses").normal(0, 1.8, shape))
        gaps = abs(self._values(family, setting, guesses, imaginary) - target)
        misses = np.fmin(gaps / (abs(target) + np.median(abs(target))), 1).sum(axis=1)
        best = guesses[np.argsort(misses, kind="stable")[:_STARTS]]
        return best + 0j if imaginary else best

    def _reaches(
        self, family: Expression, target: Array, setting: Points, starts: Array, imaginary: bool
    ) -> bool:
        """Gauss–Newton from all the starts at once."""
        count = starts.shape[1]
        weights = 1 / (abs(target) + np.median(abs(target)) + 1e-300)
        probes = np.vstack([np.zeros(count), np.eye(count)])
        constants = starts
        for _ in range(_STEPS):
            steps = 1e-6 * (1 + abs(constants))
            stack = constants[:, None, :] + probes * steps[:, None, :]
            gaps = (self._values(family, setting, stack, imaginary) - target) * weights
            if np.any(np.max(abs(gaps[:, 0]), axis=1) < _FITS):
                return True
            gaps = np.clip(np.nan_to_num(gaps.real), -1e100, 1e100) + (
                1j * np.clip(np.nan_to_num(gaps.imag), -1e100, 1e100) if imaginary else 0
            )
            slopes = np.swapaxes(gaps[:, 1:] - gaps[:, :1], 1, 2)
            moves = np.linalg.pinv(slopes, rcond=1e-10) @ gaps[:, 0, :, None]
            constants = constants - moves[:, :, 0] * steps
        return False
