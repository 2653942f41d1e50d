"""Quantities computed from a variant's data, and conditions on them."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

from grader.errors import GraderError
from grader.exercise.definitions import Definitions, size_of
from grader.notation.functions import ARITY
from grader.notation.tree import Call, Node, Symbol, map_children, symbols_of, walk
from grader.notation.values import compile_value, value_of

if TYPE_CHECKING:
    from grader.physics import Model

Values = Mapping[str, float]
Own = Mapping[str, Node]
"""A student's own answers as bound trees, by the key of the definition they replace."""

NUMERIC_MODEL_COST = 2000


def numeric_model(node: Node) -> "Model | None":
    """Return the model that `node` calls. Symbolic ones are expanded when a spec is read."""
    if not isinstance(node, Call) or node.name in ARITY:
        return None
    from grader.physics import models  # sympy is slow to import.

    return models()[node.name]


def evaluator(flat: Node) -> Callable[[Values], float]:
    """Compile a flat tree. Its value is nan wherever it is undefined."""
    calls: dict[str, tuple[Model, list[Callable[[Values], float]]]] = {}

    def set_aside(node: Node) -> Node:
        if isinstance(node, Call) and (model := numeric_model(node)):
            name = f"#{len(calls)}"
            calls[name] = (model, [evaluator(argument) for argument in node.arguments])
            return Symbol(name)
        return map_children(node, set_aside)

    rest = compile_value(set_aside(flat))

    def evaluate(values: Values) -> float:
        known = dict(values)
        for name, (model, arguments) in calls.items():
            numbers = [argument(values) for argument in arguments]
            if not all(map(math.isfinite, numbers)):
                return math.nan
            try:
                known[name] = model(*numbers)
            except (GraderError, ArithmeticError):
                return math.nan
        return rest(known)

    return evaluate if calls else rest


class Measure:
    """A definition that has a value in every variant, in SI units."""

    def __init__(self, definitions: Definitions, key: str) -> None:
        definition = definitions[key]
        calls = sum(1 for node in walk(definition.flat) if numeric_model(node))
        self._definitions = definitions
        self._numeric = calls > 0
        self.key = key
        self.dimension = definition.dimension
        self.sources = definition.sources
        self.inputs = frozenset(symbols_of(definition.flat))
        self.cost = size_of(definition.flat) + calls * NUMERIC_MODEL_COST
        self.value = evaluator(definition.flat)

    def carried(self, values: Values, own: Own) -> float:
        """Return the value that follows from the student's own answers, or nan."""
        if self.sources.isdisjoint(own):
            return self.value(values)
        flat = self._definitions.carried(self.key, own)
        if not symbols_of(flat) <= values.keys():
            return math.nan
        return evaluator(flat)(values) if self._numeric else value_of(flat, values)


@dataclass(frozen=True, slots=True)
class Comparison:
    left: Measure
    operator: str
    right: Measure

    def holds(self, values: Values, own: Own | None) -> bool:
        left, right = (
            side.carried(values, own) if own else side.value(values)
            for side in (self.left, self.right)
        )
        if math.isnan(left) or math.isnan(right):
            return False
        # A value drawn on a bound must not fall on either side by a rounding error.
        if math.isclose(left, right, rel_tol=1e-9):
            return self.operator in ("=", "<=", ">=")
        return self.operator == "!=" or self.operator[0] == ("<" if left < right else ">")


@dataclass(frozen=True, slots=True)
class Condition:
    """True when all the comparisons of one of its `alternatives` hold."""

    text: str
    alternatives: tuple[tuple[Comparison, ...], ...]

    @property
    def measures(self) -> list[Measure]:
        return [
            side
            for comparisons in self.alternatives
            for comparison in comparisons
            for side in (comparison.left, comparison.right)
        ]

    def holds(self, values: Values, own: Own | None = None) -> bool:
        return any(
            all(comparison.holds(values, own) for comparison in comparisons)
            for comparisons in self.alternatives
        )
