"""What comes of a false statement: the law that it misuses, and what follows from it."""

import itertools
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from grader.checking.derivation.jets import Jets
from grader.checking.derivation.laws import Laws
from grader.checking.derivation.model import NUDGED, SOLUTION, Model, drawn
from grader.checking.derivation.solver import Equation, System, Unknown, Values, is_solved
from grader.checking.derivation.statements import Statement, World
from grader.checking.derivation.substitution import is_substituted
from grader.checking.derivation.truth import relative_gap
from grader.checking.evaluation.floats import Array
from grader.notation.tree import AT, Node, symbols_of

_ALIKE = 0.5
_MAX_CHOICES = 4
_MAX_SLIPS = 3
_RECALLED = 3  # true statements that a student may go on from


class _Choice(NamedTuple):
    """Some slips, by rank, and the laws that they replace. The solution `stays` or goes."""

    slips: tuple[int, ...]
    dropped: tuple[int, ...]
    stays: bool = False


def likenesses(statement: Statement, laws: Laws, jets: Jets) -> list[float]:
    """Return the share of their names that a statement has in common with each law."""

    def with_places(names: set[str]) -> set[str]:
        places = jets.places_in(names).values()
        return names.union(*(symbols_of(value) for place in places for _, value in place))

    mine = with_places(statement.names)
    return [
        len(mine & law) / max(len(mine | law), 1) for law in map(with_places, laws.names_by_law)
    ]


def law_misused(statement: Statement, laws: Laws, jets: Jets, used: Collection[int]) -> str:
    """Return the label of the one law that a false statement resembles, or nothing.

    A law that the student has already used rightly is not the one: the slip is in the algebra.
    """
    scores = likenesses(statement, laws, jets)
    if max(scores, default=0) < _ALIKE:  # i = -C du/dt is a derivative of q = C u

        def underived(names: set[str]) -> set[str]:
            return {jets.known[n].function if n in jets.known and AT not in n else n for n in names}

        mine = underived(statement.names)
        scores = [
            len(mine & law) / max(len(mine | law), 1) for law in map(underived, laws.names_by_law)
        ]
    nearest = [law for law, score in enumerate(scores) if score == max(scores) and law not in used]
    return laws.labels[nearest[0]] if len(nearest) == 1 and max(scores) >= _ALIKE else ""


class Slips:
    """The models in which a student's false statements each stand in the place of a law."""

    def __init__(self, model: Model, truth: World, jets: Jets, order: int) -> None:
        self.model, self.truth, self.jets, self.laws = model, truth, jets, model.laws
        self.order = min(max(order, model.laws.order), model.order)
        self.false: list[Statement] = []
        self.followers: list[Statement] = []
        self._granted: list[Node] = []
        self._worlds: dict[_Choice, World | None] = {}
        self._equations: dict[Node, list[Equation]] = {}

    def follows(self, statement: Statement, true: Sequence[Statement]) -> bool:
        """`true` are the true statements before it. Raises Undecidable when it costs too much."""
        found = (
            is_substituted(statement, self.false[-1], true, self.jets, self.laws.imaginary)
            or any(world and self._holds(statement, world) for world in self._all_worlds(true))
            or self._is_an_integral(statement)
        )
        if found:
            self.followers.append(statement)
        return found

    def grant(self, statement: Statement) -> None:
        """Take the student's word for the value of a slip's constant, as in `A = 0`."""
        if statement.names.isdisjoint({*self.jets.known, *self.jets.variables}):
            self._granted += statement.ways[0]
            self._worlds.clear()

    def _all_worlds(self, true: Sequence[Statement]) -> Iterator[World | None]:
        for rank, choice in enumerate(self._choices()):
            if choice not in self._worlds:
                self._worlds[choice] = self._world(self._system(choice), choice.dropped)
            yield self._worlds[choice]
            if rank == 0:
                yield from self._own_worlds(true)

    def _own_worlds(self, true: Sequence[Statement]) -> Iterator[World | None]:
        """Yield what the last slip gives with no law, beside the student's own last lines."""
        for count in range(min(_RECALLED, len(true)), -1, -1):
            statements = [*true[len(true) - count :], self.false[-1]]
            trees = [tree for each in statements for tree in each.ways[0]]
            trees = [*self.truth.bound, *self._granted, *trees]
            if world := self._world(self._consequences(trees), still=bool(self.laws.subject)):
                yield world
                return

    def _is_an_integral(self, statement: Statement) -> bool:
        """Whether it gives a function that suits a slip and the other laws, whatever the data."""
        gives_a_function = not statement.names.isdisjoint(self.jets.functions_of)
        if not (self.model.is_integrated and gives_a_function) or statement.order:
            return False
        return any(
            self._world(
                [*self._system(choice), *self._consequences([statement.tree])],
                choice.dropped,
                still=True,
            )
            for choice in itertools.islice((c for c in self._choices() if not c.stays), 2)
        )

    def _holds(self, statement: Statement, world: World) -> bool:
        for earlier in self.followers:
            if any(name not in world.values for name in earlier.claim.constants):
                self._holds_alone(earlier, world)
        return self._holds_alone(statement, world)

    def _holds_alone(self, statement: Statement, world: World) -> bool:
        if not statement.names <= {*world.values, *statement.claim.constants}:
            return False
        gap = world.test(statement)[1]
        return bool((abs(gap) <= statement.tolerance).any())

    def _choices(self) -> Iterator[_Choice]:
        """Yield the likeliest first: all the recent slips, each for the law most like it."""
        recent = range(len(self.false))[-_MAX_SLIPS:]
        for count in range(len(recent), 0, -1):
            for slips in itertools.combinations(reversed(recent), count):
                picks = itertools.product(*[self._likely_laws(self.false[slip]) for slip in slips])
                distinct = (pick for pick in picks if len(set(pick)) == count)
                for dropped in itertools.islice(distinct, _MAX_CHOICES):
                    for stays in (True, False) if self.laws.solution else (False,):
                        self.jets.budget.spend(20)
                        yield _Choice(slips, dropped, stays)
        # Two laws may say the same thing, as Newton's and the conservation of energy do.
        for last in recent[-1:]:
            for dropped in itertools.combinations(self._likely_laws(self.false[last])[:3], 2):
                yield _Choice((last,), dropped)

    def _likely_laws(self, slip: Statement) -> list[int]:
        scores = likenesses(slip, self.laws, self.jets)
        return sorted(self.model.every_law, key=lambda law: -scores[law])[:_MAX_CHOICES]

    def _system(self, choice: _Choice) -> list[Equation]:
        kept = {*self.model.every_law, *([SOLUTION] if choice.stays else [])} - {*choice.dropped}
        laws = [
            equation
            for source, equation in self.model.equations
            if source in kept and self.jets.order_of(equation.names) <= self.order
        ]
        slips = [tree for slip in choice.slips for tree in self.false[slip].ways[0]]
        return laws + self._consequences([*self.truth.bound, *self._granted, *slips])

    def _consequences(self, trees: Sequence[Node]) -> list[Equation]:
        found = []
        for tree in trees:
            if (equations := self._equations.get(tree)) is None:
                equations = self._equations[tree] = self.model.equations_from(
                    tree, self.order, self.jets
                )
            found += equations
        return found

    def _world(
        self, equations: list[Equation], dropped: Sequence[int] = (), still: bool = False
    ) -> World | None:
        """Solve from the true values. The data may move a little, unless they stay `still`."""
        jets, laws = self.jets, self.laws
        names = sorted({name for equation in equations for name in equation.names})
        start = {name: each[:NUDGED] for name, each in self.truth.values.items()}
        start |= {name: drawn(name, "real", NUDGED) for name in names if name not in start}
        unknowns: dict[str, Unknown] = {}
        for name in names:
            is_data = name in laws.data or name in jets.variables
            if (unknown := laws.unknown(name, jets)) and not (is_data and still):
                # A slip of sign makes a positive quantity negative. Only the data keep their sign.
                free = Unknown("complex" if unknown.domain == "complex" else "real")
                unknowns[name] = Unknown(unknown.domain, 0.2) if is_data else free
        if not unknowns:
            return None
        solved, worst = System(equations, unknowns, laws.imaginary, jets.budget).solve(start, 14, 2)
        values = start | solved
        is_sound = is_solved(worst) & ~_collapsed(start, solved)
        for law in dropped:  # if it still holds, it was not the law that the slip replaces
            is_sound &= abs(relative_gap(laws.equations[law], values, laws.imaginary, 1)) > 1e-5
        columns = np.flatnonzero(is_sound)
        if not len(columns):
            return None
        values = {name: each[columns] for name, each in values.items()}
        return World(values, len(columns), self.order, jets, laws.imaginary)


def _collapsed(start: Values, solved: Values) -> Array:
    """Return where most quantities went to zero: all that is linear would hold there."""
    was_not = abs(np.array([start[name] for name in solved])) > 1e-6
    is_zero = abs(np.array([*solved.values()])) < 1e-6
    return np.asarray((was_not & is_zero).sum(0) > 2)
