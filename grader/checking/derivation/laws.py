"""The author's side of a derivation: its laws, its solution and its result, as equations."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from grader.checking import fields
from grader.checking.analysis.symbols import Symbols
from grader.checking.derivation.budget import Budget, Undecidable
from grader.checking.derivation.claims import Claim
from grader.checking.derivation.differentials import expansions, has_differential
from grader.checking.derivation.jets import Jets
from grader.checking.derivation.names import vocabularies
from grader.checking.derivation.reading import Reader
from grader.checking.derivation.solver import Unknown
from grader.checking.evaluation.floats import evaluate
from grader.checking.evaluation.points import random_stream
from grader.checking.fields import QuestionError
from grader.notation.dimension import TIME, Dimension
from grader.notation.errors import NotationError
from grader.notation.tree import (
    AT,
    Constant,
    Derivative,
    Negation,
    Node,
    Sum,
    Symbol,
    symbols_of,
    walk,
)

MAX_LAWS = 24
_READING = 200_000
_LENGTH = Dimension((0, 1, 0, 0, 0, 0, 0))
_OF_MOTION = (_LENGTH / TIME, _LENGTH / TIME**2)


def gap_of(claim: Claim) -> Node:
    return Sum((claim.left, Negation(claim.right)))


def _is_always_zero(tree: Node) -> bool:
    """Whether it is like the `0 = 0` that a law gives along an axis where nothing happens."""
    values = {name: random_stream(name).uniform(0.5, 1, 3) for name in symbols_of(tree)}
    return bool(np.all(abs(evaluate(tree, values, True)) < 1e-12))


def _is_kinematic(claim: Claim, symbols: Symbols) -> bool:
    """Whether a law is like `v = dx/dt` or `a = dv/dt`."""
    name, rate = claim.written or (claim.left, claim.right)
    if type(name) is not Symbol or type(rate) is not Derivative or type(rate.operand) is not Symbol:
        return False
    is_in_time = all(symbols.dimensions[variable] == TIME for variable in rate.variables)
    is_a_function = name.name in symbols.functions_of
    return is_in_time and is_a_function and symbols.dimensions[name.name] in _OF_MOTION


class Laws:
    """Each equation is a resolved tree that equals zero. Raises QuestionError."""

    def __init__(self, question: Mapping[str, Any], symbols: Symbols) -> None:
        self.symbols = symbols
        self.small_angles = fields.flag(question.get("small_angles"), "small_angles")
        self._jets = Jets(symbols.functions_of, symbols.definitions, Budget(_READING))
        self._vocabularies = vocabularies(symbols, imaginary=True, handwritten=False)
        self.other_axes: dict[Node, list[Node]] = {}
        """What else an equation between vectors says, besides what it does along one direction."""
        self.expected, self.result = self.read(question.get("expected"), "expected")
        lefts: set[str] = set()
        self.labels: list[str] = []
        self.equations: list[Node] = []
        self.kinematic: set[int] = set()
        """The laws that only name a speed or an acceleration, and go without saying."""
        for item in fields.items(question.get("laws"), "laws"):
            entry = item if isinstance(item, Mapping) else {"law": item}
            entry = fields.mapping(entry, "laws", ("law", "label"))
            claim, equation = self.read(entry.get("law"), "laws")
            if _is_kinematic(claim, symbols):
                self.kinematic.add(len(self.equations))
            self.equations.append(equation)
            lefts |= {claim.left.name} if type(claim.left) is Symbol else set()
            self.labels.append(fields.text(entry.get("label") or entry["law"], "laws.label"))
        if len(self.equations) > MAX_LAWS:
            raise QuestionError("laws", f"holds at most {MAX_LAWS} entries.")
        solution = fields.items(question.get("solution"), "solution")
        self.solution = [self.read(text, "solution")[1] for text in solution]
        # Each is positive.
        self.conditions = [
            self._jets.resolved(Sum((large, Negation(small))))
            for each in symbols.conditions
            for large, small in [(each.left, each.right)[:: 1 if ">" in each.operator else -1]]
        ]
        everything = Sum((self.result, *self.equations, *self.solution))
        self.names = symbols_of(everything)
        self.names_by_law = [symbols_of(equation) for equation in self.equations]
        self.imaginary = symbols.imaginary or Constant("i") in walk(everything)
        self.known = self._jets.known
        self.order = self._jets.order_of(self.names)
        self.places = self._jets.places_in(self.names)
        left = self.expected.left
        first = (self.expected.written or [None])[0]
        self.vector = first.name if self.expected.components and type(first) is Symbol else ""
        """The vector that the result gives, if it is `name = …`."""
        is_named = type(left) is Symbol and left.name not in symbols_of(self.expected.right)
        self.subject = left.name if is_named and type(left) is Symbol else ""
        """The name that the result gives, if it is `name = …`."""
        self.data = symbols_of(self.result) - self.known.keys() - {self.subject}
        self.unknowns = lefts
        """The names that a law gives, as in `Q = …`."""

    def read(self, written: object, field: str) -> tuple[Claim, Node]:
        """Return an author's equation as it is written, and resolved."""
        claim = fields.read(self._claim, written, field)
        if claim.doubt:
            raise QuestionError(field, f'cannot use "{str(written)[:80]}": {claim.doubt.en}')
        if not claim.comparable and field != "mistakes":
            raise QuestionError(field, str(claim.fault))
        try:
            tree, *others = [
                self._resolved(gap, claim) for gap in (gap_of(claim), *claim.components[1:])
            ]
        except Undecidable:
            problem = "it is too long, or differentiates by what is no variable."
            raise QuestionError(field, f'cannot use "{str(written)[:80]}": {problem}') from None
        if others:
            self.other_axes[tree] = [other for other in others if not _is_always_zero(other)]
        return claim, tree

    def _resolved(self, gap: Node, claim: Claim) -> Node:
        jets = self._jets
        tree = expansions(gap, jets)[0][-1] if has_differential(gap) else jets.resolved(gap)
        return jets.at(tree, claim.place) if claim.place else tree

    def _claim(self, text: str) -> Claim:
        working = Reader(self.symbols, self._vocabularies, "en", own_names=False).read(text)
        if working.problems:
            raise next(iter(working.problems.values()))
        if len(working.claims) != 1 or any(working.words.values()):
            raise NotationError("equation_wanted")
        return working.claims[0]

    def jets(self, budget: Budget) -> Jets:
        return Jets(self.symbols.functions_of, self.symbols.definitions, budget, self.known)

    def unknown(self, name: str, jets: Jets) -> Unknown | None:
        """Return how a name is solved for, or None for an integer, which keeps its value."""
        jet = jets.known.get(name)
        kind = self.symbols.domain(jet.function if jet else name).kind
        if kind == "integer":
            return None
        ease = 1.0 if jet or name not in self.data else 0.3
        if kind == "complex":
            return Unknown("complex", ease)
        # A positive function may well be zero at a boundary.
        is_positive = kind == "positive" and not (jet and (jet.by or AT in name))
        return Unknown("positive" if is_positive else "real", ease)
