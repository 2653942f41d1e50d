"""The solved model: values of all the unknowns for which the laws and the result hold.

Each name has one array. Its first `SAMPLES` entries are solutions, where a true statement holds.
The others are three of these solutions, each nudged in a direction that keeps only some of the
equations true. A statement that a nudge breaks does not follow from those equations.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import lru_cache

import numpy as np

from grader.checking.derivation.budget import Budget, Undecidable
from grader.checking.derivation.claims import Place
from grader.checking.derivation.jets import Jets
from grader.checking.derivation.laws import Laws
from grader.checking.derivation.solver import (
    Equation,
    System,
    Unknown,
    Values,
    free_directions,
    is_solved,
)
from grader.checking.evaluation.floats import Array
from grader.checking.evaluation.points import random_stream
from grader.notation.tree import Negation, Node, Sum, Symbol, symbols_of

SAMPLES = 10
NUDGED = 3
NUDGE = 1e-6
# The nudges, in order: those that keep nothing, the result, the laws, then all but each law.
KEEPS_NOTHING, KEEPS_RESULT, KEEPS_LAWS, WITHOUT_LAW = range(4)
# The sources of equations that are not laws, which are numbered from 0.
RESULT, SOLUTION, ASSUMED = -1, -2, -3

_STARTS = 36
_SPREADS = (0.35, 0.7, 1.2)  # in decades round 1, where every term of a law matters
_MAX_UNKNOWNS = 260


class Contradiction(Undecidable):
    """No values were found that satisfy all the equations."""


@lru_cache(maxsize=4096)
def drawn(name: str, domain: str, size: int, spread: float = _SPREADS[0]) -> Array:
    """Return values for a name that depend on nothing else."""
    first, second = random_stream(f"{name} {spread}").random_sample((2, size))
    sizes = 10.0 ** ((2 * first - 1) * spread)
    if domain == "integer":
        return np.asarray(np.floor(1 + 4 * first))
    if domain == "complex":
        return np.asarray(sizes * np.exp(2j * np.pi * second))
    return np.asarray(sizes if domain == "positive" else np.where(second < 0.5, sizes, -sizes))


class Model:
    """It has the jets up to `order`, anywhere and at `places`. Raises Undecidable.

    At the `singular` places, where the laws have no value, it has only what closed forms give.
    """

    def __init__(
        self,
        laws: Laws,
        order: int,
        places: Mapping[str, Place],
        budget: Budget,
        start: Mapping[str, Array] | None = None,
        singular: Sequence[Place] = (),
    ) -> None:
        self.laws, self.order, self.places = laws, order, places
        self.jets = laws.jets(budget)
        self.equations: list[tuple[int, Equation]] = []
        sources = [*enumerate(laws.equations), *((SOLUTION, tree) for tree in laws.solution)]
        for source, tree in [*sources, (RESULT, laws.result)]:
            for part in (tree, *laws.other_axes.get(tree, ())):
                found = self.equations_from(part, order, self.jets)
                self.equations += [(source, each) for each in found]
            held = symbols_of(tree) & laws.known.keys()
            if source < 0 and len(held) == 1 and not self.jets.order_of(held):  # a closed form
                self.equations += [(source, Equation(self.jets.at(tree, at))) for at in singular]
        for rank, condition in enumerate(laws.conditions):  # it equals something positive
            margin = Negation(Symbol(f"#margin{rank}"))
            self.equations.append((ASSUMED, Equation(Sum((condition, margin)))))
        self.names = sorted({name for _, equation in self.equations for name in equation.names})
        if len(self.names) > _MAX_UNKNOWNS:
            raise Undecidable("too many unknowns")
        self.unknowns: dict[str, Unknown] = {
            name: unknown for name in self.names if (unknown := laws.unknown(name, self.jets))
        }
        self.system = System(
            [equation for _, equation in self.equations], self.unknowns, laws.imaginary, budget
        )
        self.samples = self._sampled(start or {})
        self._point = self.system.point(self.samples)[:, :NUDGED]
        fixed = {name: self.samples[name][:NUDGED] for name in self.names - self.unknowns.keys()}
        self._slopes = self.system.linearised(self._point, fixed)[1]
        self._budget = budget
        self.every_law = list(range(len(laws.equations)))
        self.is_integrated = not self.implies(self.every_law, [RESULT])
        """Whether it takes more than algebra and derivatives to go from the laws to the result."""
        kept = [[], [RESULT], self.every_law, *map(self._without, self.every_law)]
        self._origins = np.array([*range(SAMPLES), *list(range(NUDGED)) * len(kept)])
        nudged = self.system.values(np.hstack([self._nudged(sources) for sources in kept]))
        self.values = {name: each[self._origins] for name, each in self.samples.items()}
        for name, each in nudged.items():
            self.values[name][SAMPLES:] = each
        self.loose = self._loose_functions()
        """The functions with no closed form: nothing links their values at two places."""

    def _loose_functions(self) -> set[str]:
        directions = self._directions([RESULT, SOLUTION, *self.every_law])
        names = [name for name, _ in self.system.coordinates]
        # What may still move once all that is not a jet, nor an assumption's margin, is held.
        is_held = np.array([name not in self.jets.known and name[0] != "#" for name in names])
        moves = abs(directions @ free_directions(directions[is_held])).max(1, initial=0)
        fixed = {name for name, move in zip(names, moves, strict=True) if move < 1e-6}
        return self.laws.symbols.functions_of.keys() - fixed

    def domain(self, name: str) -> str:
        unknown = self.laws.unknown(name, self.jets)
        return unknown.domain if unknown else "integer"

    def values_for(self, names: Iterable[str]) -> Values:
        """Return the values, with some for the names that no equation holds."""
        free = [name for name in names if name not in self.values]
        extra = {name: drawn(name, self.domain(name), SAMPLES)[self._origins] for name in free}
        return self.values | extra

    def equations_from(self, tree: Node, order: int, jets: Jets) -> list[Equation]:
        """Return an equation and its consequences, but for a law in 1/r taken on the axis."""
        first, *others = map(Equation, jets.consequences(tree, order, self.places.values()))
        jets.budget.spend(4 * sum(each.cost for each in (first, *others)))
        return [first, *filter(self._has_a_value, others)]

    def _has_a_value(self, equation: Equation) -> bool:
        values = {name: drawn(name, self.domain(name), 200) for name in equation.names}
        return bool(values and np.isfinite(equation.value(values, self.laws.imaginary)).any())

    def _sampled(self, known: Mapping[str, Array]) -> Values:
        found: list[Values] = []
        for spread in _SPREADS:
            size = 2 * SAMPLES if known else _STARTS
            start = {name: drawn(name, self.domain(name), size, spread) for name in self.names}
            start |= {name: np.resize(known[name], size) for name in known.keys() & start.keys()}
            solved, worst = self.system.solve(start, 50, enough=size // 2)
            values = start | solved
            # A contradiction is "solved" by sending a positive quantity to zero or to infinity.
            is_sound = is_solved(worst)
            for name, unknown in self.unknowns.items():
                least = 1e-4 if unknown.domain == "positive" else 0
                is_sound &= (least <= abs(values[name])) & (abs(values[name]) < 1e6)
            found += [{n: values[n][at] for n in self.names} for at in np.flatnonzero(is_sound)]
            # A body at rest satisfies many laws. It is not the solution that is meant.
            zeros = [sum(abs(value) < 1e-7 for value in each.values()) for each in found]
            best = [each for each, count in zip(found, zeros, strict=True) if count == min(zeros)]
            if len(best) >= SAMPLES or (spread == _SPREADS[-1] and len(best) >= NUDGED):
                best.sort(key=_wildness)
                return {n: np.resize([each[n] for each in best], SAMPLES) for n in self.names}
        raise Contradiction("no solution")

    def _directions(self, sources: Collection[int], sample: int = 0) -> Array:
        rows = np.array([source in sources for source, _ in self.equations])
        slopes = self._slopes[sample][np.repeat(rows, 1 + self.laws.imaginary)]
        self._budget.spend(40 + slopes.shape[1] ** 2 * (len(slopes) + slopes.shape[1]) / 2500)
        return free_directions(slopes)

    def _rank(self, sources: Collection[int]) -> int:
        return len(self._point) - int(self._directions(sources).shape[1])

    def implies(self, sources: Sequence[int], others: Sequence[int]) -> bool:
        """Whether the first equation of each of `others` follows from `sources`."""
        rows = [[source for source, _ in self.equations].index(other) for other in others]
        slopes = self._slopes[0][np.array(rows) * (1 + self.laws.imaginary)]
        return bool(abs(slopes @ self._directions(sources)).max(initial=0) < 1e-6)

    def freedom(self, sources: Sequence[int], names: Collection[str]) -> int:
        """Return in how many independent ways some names can vary."""
        chosen = np.array([name in names for name, _ in self.system.coordinates])
        part = self._directions(sources)[chosen]
        return int(np.linalg.matrix_rank(part, tol=1e-6)) if part.size else 0

    def _without(self, law: int) -> list[int]:
        """Return what still holds without a law. A closed form goes with the laws behind it."""
        others = [other for other in self.every_law if other != law]
        closed = [SOLUTION] if self.laws.solution else []
        if self.is_integrated and not self.implies([*self.every_law, *closed], [RESULT]):
            closed.append(RESULT)
        if not closed:
            return others
        alone = self._rank(self.every_law) - self._rank(others)
        beside = self._rank([*self.every_law, *closed]) - self._rank([*others, *closed])
        return others if beside < alone or not beside else [*others, *closed]

    def _nudged(self, sources: Collection[int]) -> Array:
        moves = random_stream("nudge").standard_normal((NUDGED, len(self._point)))
        for sample in range(NUDGED):
            directions = self._directions(sources, sample)
            moves[sample] = directions @ (directions.T @ moves[sample])
        return np.asarray(self._point + NUDGE * moves.T * self.system.units(self._point))


def _wildness(sample: Values) -> float:
    sizes = abs(np.array([*sample.values()]))
    return float(abs(np.log(sizes[sizes > 1e-7])).max(initial=0))
