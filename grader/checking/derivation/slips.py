"""What comes of a false statement: the law that it misuses, and what follows from it."""

import itertools
from collections.abc import Collection, Iterator, Sequence

import numpy as np

from grader.checking.derivation.jets import Jets
from grader.checking.derivation.laws import Laws
from grader.checking.derivation.model import NUDGED, SOLUTION, Model, drawn
from grader.checking.derivation.solver import Equation, System, Unknown, is_solved
from grader.checking.derivation.statements import Statement, World
from grader.checking.derivation.truth import relative_gap

_ALIKE = 0.5
_MAX_CHOICES = 6
_MAX_SLIPS = 3


def likeness(statement: Statement, law: set[str]) -> float:
    """Return the share of their names that a statement and a law have in common."""
    return len(statement.names & law) / max(len(statement.names | law), 1)


def law_misused(statement: Statement, laws: Laws, used: Collection[int]) -> str:
    """Return the label of the one law that a false statement resembles, or nothing.

    A law that the student has already used rightly is not the one: the slip is in the algebra.
    """
    scores = [likeness(statement, names) for names in laws.names_by_law]
    open_laws = [
        law for law, score in enumerate(scores) if score == max(scores) and law not in used
    ]
    return laws.labels[open_laws[0]] if len(open_laws) == 1 and max(scores) >= _ALIKE else ""


class Slips:
    """The models in which a student's false statements each stand in the place of a law."""

    def __init__(self, model: Model, truth: World, jets: Jets, order: int) -> None:
        self.model, self.truth, self.jets = model, truth, jets
        self.order = min(max(order, model.laws.order), model.order)
        self.false: list[Statement] = []
        self.followers: list[Statement] = []
        self._worlds: dict[object, World | None] = {}
        self._equations: dict[int, list[Equation]] = {}

    def follows(self, statement: Statement) -> bool:
        """Raises Undecidable when the budget runs out."""
        for key in self._choices():
            if key not in self._worlds:
                self._worlds[key] = self._world(*key)
            if (world := self._worlds[key]) and self._holds(statement, world):
                self.followers.append(statement)
                return True
        return False

    def _holds(self, statement: Statement, world: World) -> bool:
        for earlier in self.followers:
            if any(name not in world.values for name in earlier.claim.constants):
                self._holds_alone(earlier, world)
        return self._holds_alone(statement, world)

    def _holds_alone(self, statement: Statement, world: World) -> bool:
        if any(c not in {*world.values, *statement.claim.constants} for c in statement.constants):
            return False
        self.jets.budget.spend(30 + 5 * len(self.jets.names_in(statement.tree)))
        gap = world.test(statement)[1]
        return bool((abs(gap) <= statement.tolerance).any())

    def _choices(self) -> Iterator[tuple[tuple[int, ...], tuple[int, ...], bool]]:
        """Yield the slips to take, the laws that they replace, and whether the solution stays."""
        laws = self.model.laws
        recent = range(len(self.false))[-_MAX_SLIPS:]
        for count in range(len(recent), 0, -1):
            for slips in itertools.combinations(reversed(recent), count):
                ranked = [self._likely_laws(self.false[slip]) for slip in slips]
                options = [sorted(set(pick)) for pick in itertools.product(*ranked)]
                for dropped in [each for each in options if len(each) == count][:_MAX_CHOICES]:
                    for stays in (True, False) if laws.solution else (False,):
                        yield slips, tuple(dropped), stays

    def _likely_laws(self, slip: Statement) -> list[int]:
        names = self.model.laws.names_by_law
        return sorted(self.model.every_law, key=lambda law: -likeness(slip, names[law]))[:6]

    def _world(self, slips: Sequence[int], dropped: Sequence[int], stays: bool) -> World | None:
        model, jets, laws = self.model, self.jets, self.model.laws
        kept = {*model.every_law, *([SOLUTION] if stays else [])}.difference(dropped)
        equations = [
            equation
            for source, equation in model.equations
            if source in kept and jets.order_of(equation.names) <= self.order
        ]
        for tree in [*self.truth.bound, *(t for slip in slips for t in self.false[slip].ways[0])]:
            if id(tree) not in self._equations:
                trees = jets.consequences(tree, self.order, model.places.values())
                self._equations[id(tree)] = [
                    e for e in map(Equation, trees) if model.has_a_value(e)
                ]
            equations += self._equations[id(tree)]
        names = sorted({name for equation in equations for name in equation.names})
        start = {name: each[:NUDGED] for name, each in self.truth.values.items()}
        start |= {name: drawn(name, "real", NUDGED) for name in names if name not in start}
        # A slip of sign makes a positive quantity negative. Only the data keep their domain.
        unknowns = {
            name: Unknown(unknown.domain, 0.05)
            if name in laws.data or name in jets.variables
            else Unknown("complex" if unknown.domain == "complex" else "real")
            for name in names
            if (unknown := laws.unknown(name, jets))
        }
        if not unknowns:
            return None
        solved, worst = System(equations, unknowns, laws.imaginary, jets.budget).solve(start, 14, 2)
        values, is_sound = start | solved, is_solved(worst)
        # If a law still holds beside the slip that contradicts it, all has collapsed to zero.
        for law in dropped:
            is_sound &= abs(relative_gap(laws.equations[law], values, laws.imaginary, 1)) > 1e-5
        columns = np.flatnonzero(is_sound)
        if not len(columns):
            return None
        values = {name: each[columns] for name, each in values.items()}
        return World(values, len(columns), self.order, jets, laws.imaginary)
