"""A student's claim as equations between jets, and its test at some values."""

from collections.abc import Collection, Sequence
from dataclasses import field, replace

import numpy as np

from grader.checking.analysis.expression import MIN_FIGURES
from grader.checking.derivation.budget import Undecidable
from grader.checking.derivation.claims import Claim
from grader.checking.derivation.differentials import expansions
from grader.checking.derivation.jets import Jets
from grader.checking.derivation.laws import gap_of
from grader.checking.derivation.solver import Values
from grader.checking.derivation.truth import EXACT, fitted, relative_gap, terms_of
from grader.checking.evaluation.floats import Array, evaluate
from grader.notation.tree import (
    AT,
    DIFFERENTIAL,
    INTEGRAL,
    ZERO,
    Call,
    Derivative,
    Node,
    Number,
    Symbol,
    children,
    map_children,
)
from grader.records import record

_MAX_SIZE = 4000
_WORKED_OUT = (AT, DIFFERENTIAL, INTEGRAL)


@record
class Statement:
    """`ways` are the ways to understand a claim. Each is a list of trees that equal zero.

    `constants` are the constants of integration that it holds. `tolerance` is relative, and allows
    for a rounded coefficient.
    """

    claim: Claim
    ways: list[list[Node]]
    names: set[str]
    constants: list[str] = field(default_factory=list)
    tolerance: float = EXACT
    size: int = 0
    order: int = 0
    """The highest derivative that it takes to test it."""

    @property
    def tree(self) -> Node:
        """Its main equation."""
        return self.ways[0][-1]


def statement_of(claim: Claim, jets: Jets, constants: Collection[str]) -> Statement:
    """Raises Undecidable."""
    gap = gap_of(claim)
    if claim.components:
        return _between_vectors(claim, jets, constants)
    parts, names, tolerance = [gap], set(), EXACT
    is_plain, has_step = not claim.place, False
    for part in parts:
        if type(part) is Symbol:
            if (definition := jets.definitions.get(part.name)) is None:
                names.add(part.name)
            else:
                is_plain = False
                parts.append(definition)
        elif type(part) is Number:
            if part.figures >= MIN_FIGURES:
                tolerance += 10.0 ** (1 - part.figures) / 2
        else:
            parts += children(part)
            if type(part) is Derivative or (type(part) is Call and part.name in _WORKED_OUT):
                is_plain, has_step = False, has_step or getattr(part, "name", "") == DIFFERENTIAL
        if len(parts) > _MAX_SIZE:
            raise Undecidable("too long once written out")
    jets.budget.spend(6 * len(parts))
    if is_plain:
        ways = [[gap]]
    else:
        ways = expansions(written_out(gap, jets), jets) if has_step else [[jets.resolved(gap)]]
        if claim.place:
            place = tuple((variable, jets.resolved(value)) for variable, value in claim.place)
            ways = [[jets.at(tree, place) for tree in way] for way in ways]
        names = {name for way in ways for tree in way for name in jets.names_in(tree)}
    if any(AT in name and f"${constant}" in name for constant in constants for name in names):
        raise Undecidable("a point that is a constant of integration")
    own = sorted(names.intersection(constants))
    order = jets.order_of(names) + len(claim.constants)
    return Statement(claim, ways, names, own, tolerance, len(parts), order)


def _between_vectors(claim: Claim, jets: Jets, constants: Collection[str]) -> Statement:
    """It holds along every axis. Its own sides, taken along a slant, stand for the first axis."""
    scalar = replace(claim, components=())
    whole = statement_of(scalar, jets, constants)
    others = [
        statement_of(replace(scalar, left=gap, right=ZERO), jets, constants)
        for gap in claim.components[1:]
        if gap != ZERO
    ]
    trees = [tree for each in others for tree in each.ways[0] if jets.names_in(tree)]
    return replace(whole, claim=claim, ways=[[*trees, *way] for way in whole.ways])


def written_out(node: Node, jets: Jets) -> Node:
    """Replace the names that are defined, but for functions: they may be taken at a point."""
    if type(node) is Symbol and node.name in jets.definitions.keys() - jets.functions_of.keys():
        return written_out(jets.definitions[node.name], jets)
    return map_children(node, lambda part: written_out(part, jets))


class World:
    """Values at which statements are tried in turn. The first `samples` columns decide.

    A statement that holds binds its constants for those that follow.
    """

    def __init__(self, values: Values, samples: int, order: int, jets: Jets, imaginary: bool):
        self.values = values
        self.samples = samples
        self.order = order
        self.jets = jets
        self.imaginary = imaginary
        self.bound: list[Node] = []  # all that has been said of the constants
        self.constants: list[str] = []

    def test(self, statement: Statement) -> tuple[bool | None, Array]:
        """Return whether a statement holds (None if only at times), and its gap in each column."""
        outcomes = []
        for way in statement.ways:
            self.jets.budget.spend(20 + 4 * statement.size)
            outcomes.append(self._test(statement, way))
            if outcomes[-1][0]:
                return outcomes[-1]
        return next((each for each in outcomes if each[0] is None), outcomes[0])

    def _test(self, statement: Statement, way: list[Node]) -> tuple[bool | None, Array]:
        new = [name for name in statement.constants if name not in self.values]
        if not new:
            gap = self.gap(way, self.values)
            holds = self.holds(gap, statement.tolerance)
            if holds or not set(statement.constants).intersection(self.constants):
                self.bound += way if holds and statement.constants else []
                return holds, gap
        # A constant is the same everywhere, so the derivatives of the statement must hold too.
        times = min(len(new) or 1, self.order - self.jets.order_of(statement.names))
        trees = [each for tree in way for each in self.jets.with_derivatives(tree, times)]
        holds, gap = self._fit(trees, new, statement.tolerance) if new else (False, gap)
        if not holds and not set(statement.constants).isdisjoint(self.constants):
            # Other values of the earlier constants may suit all the statements: a phase, a sign.
            everything = [*self.bound, *trees]
            holds, gap = self._fit(everything, [*self.constants, *new], statement.tolerance)
        if holds:
            self.bound += trees
            self.constants += new
        return holds, gap

    def _fit(
        self, trees: list[Node], constants: list[str], tolerance: float
    ) -> tuple[bool | None, Array]:
        """Look for constants that make some trees zero, and keep them if there are."""
        if not all(self.jets.names_in(tree) <= {*self.values, *constants} for tree in trees):
            raise Undecidable("a function that no law holds")
        found, is_exact = fitted(trees, constants, self.values, self.imaginary, self.jets.budget)
        gap = self.gap(trees, self.values | found)
        if not is_exact:
            # The search may have missed in some columns, but it cannot succeed by chance.
            missed = ~(abs(gap) <= tolerance)
            missed[self.samples :] = False
            if self.samples - missed.sum() >= min(3, self.samples):
                gap[missed] = np.nan
                found = {name: np.where(missed, np.nan, each) for name, each in found.items()}
        if holds := self.holds(gap, tolerance):
            self.values = self.values | found
        return holds, gap

    def hides_a_term(self, statement: Statement) -> bool:
        """Whether one term of several is zero here, so that any sign or factor would suit it."""
        terms = [t for t in terms_of(statement.tree) if self.jets.names_in(t)]
        if len(terms) < 2 or not statement.names <= self.values.keys():
            return False
        sizes = [np.atleast_1d(abs(evaluate(t, self.values, self.imaginary))) for t in terms]
        return any((size[: self.samples] < EXACT).all() for size in sizes)

    def gap(self, trees: Sequence[Node], values: Values) -> Array:
        gaps = [relative_gap(tree, values, self.imaginary, self.samples) for tree in trees]
        return gaps[0] if len(gaps) == 1 else np.asarray(abs(np.array(gaps)).max(0))

    def holds(self, gap: Array, tolerance: float) -> bool | None:
        """A sample where the statement has no value, such as ln(−1), does not count."""
        sizes = [size for size in abs(gap[: self.samples]).tolist() if size < np.inf]
        if len(sizes) < min(2, self.samples):
            return None
        if max(sizes) <= tolerance:
            return True
        # Within a rounding, a false statement may come near at a sample or two.
        near = sum(size <= tolerance for size in sizes)
        return False if near <= (len(sizes) // 4 if tolerance > EXACT else 0) else None
