"""Quantities computed from a variant's data, and conditions on them."""

import math
from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from copy import copy
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Self

from grader.errors import GraderError
from grader.exercise.algebra import roots
from grader.exercise.algebra.complex_values import IMAGINARY, is_complex, real_value, takes_complex
from grader.exercise.algebra.definitions import MAX_TOTAL_WORK, Definitions
from grader.exercise.algebra.operators import ROOT, UNCERTAINTY, is_bound, lists_of, slot_name
from grader.exercise.algebra.residues import Estimate, estimator, may_leave_residue
from grader.exercise.algebra.statistics import statistic, uncertainty
from grader.exercise.spec.problems import Fault
from grader.notation.functions import ARITY
from grader.notation.tree import (
    Call,
    Node,
    Symbol,
    children,
    map_children,
    number,
    symbols_of,
    walk,
)
from grader.notation.values import compile_value, value_of

if TYPE_CHECKING:
    from grader.physics import Model

Values = Mapping[str, float]
Evaluator = Callable[[Values], float]
Own = Mapping[str, Node]
"""A student's own answers as bound trees, by the key of the definition they replace."""

NUMERIC_MODEL_COST = 2000
USUAL_READINGS = 15
MAX_CARRIED_STEPS = 5000
MAX_SECONDS = 5
"""Processor time for one draw or one curve: what a numeric model costs depends on its values."""


def numeric_model(node: Node) -> "Model | None":
    """Return the model that `node` calls. Symbolic ones are expanded when a spec is read."""
    if not isinstance(node, Call) or node.name in ARITY:
        return None
    from grader.physics import models  # sympy is slow to import.

    return models().get(node.name)


def is_numeric(node: Node) -> bool:
    """Whether `node` is a call that gives a number, and no formula."""
    return is_bound(node) or numeric_model(node) is not None


def cost_of(node: Node) -> int:
    """Return about how many operations the value of a flat tree takes."""
    inside = sum(map(cost_of, children(node)))
    if not isinstance(node, Call):
        return 1 + inside
    if is_bound(node):
        repeats = {ROOT: roots.EVALUATIONS, UNCERTAINTY: 2 * len(symbols_of(node)) + 8}
        return 1 + inside * repeats.get(node.name, USUAL_READINGS)
    return 1 + inside + (NUMERIC_MODEL_COST if numeric_model(node) else 0)


def _apart(node: Node) -> Evaluator | None:
    """Compile a call of an operator or of a numeric model. Return None for any other node."""
    if not isinstance(node, Call):
        return None
    if node.name == ROOT:
        return roots.root(node, _unsettled)
    if node.name == UNCERTAINTY:
        return uncertainty(node, _unsettled)
    if is_bound(node):
        return statistic(node, evaluator)
    model = numeric_model(node)
    return _model_value(model, [*map(_unsettled, node.arguments)]) if model else None


def _model_value(model: "Model", arguments: list[Evaluator]) -> Evaluator:
    def value(values: Values) -> float:
        numbers = [argument(values) for argument in arguments]
        return float(model(*numbers)) if all(map(math.isfinite, numbers)) else math.nan

    return value


def _unsettled(flat: Node) -> Evaluator:
    return Computation(flat).unsettled


class Computation:
    """A flat tree, compiled. Its value is nan wherever it is undefined."""

    def __init__(self, flat: Node) -> None:
        self._calls: dict[str, Evaluator] = {}
        self._has_imaginary = IMAGINARY in walk(flat)
        self._rest = self._set_aside(flat)
        self._in_floats = compile_value(self._rest)
        self._may_leave_residue = may_leave_residue(self._rest)

    def _set_aside(self, node: Node) -> Node:
        if name := slot_name(node):
            return Symbol(name)
        in_complex = self._has_imaginary and (is_complex(node) or takes_complex(node))
        if evaluate := real_value(node, evaluator) if in_complex else _apart(node):
            name = f"#{len(self._calls)}"
            self._calls[name] = evaluate
            return Symbol(name)
        return map_children(node, self._set_aside)

    @cached_property
    def _estimator(self) -> Callable[[Values], Estimate]:
        return estimator(self._rest)

    def fixing(self, values: Values) -> Self:
        """Return the same computation, made quicker for many calls that all have these values."""
        quicker = copy(self)
        if self._may_leave_residue:
            quicker._estimator = estimator(self._rest, values)
        return quicker

    def _with_models(self, values: Values) -> Values | None:
        known = dict(values)
        for name, evaluate in self._calls.items():
            try:
                known[name] = evaluate(values)
            except (GraderError, ArithmeticError):
                return None
            if math.isnan(known[name]):
                return None
        return known

    def unsettled(self, values: Values) -> float:
        """Return what floats give, residues and all. A seed's data rest on this."""
        known = self._with_models(values) if self._calls else values
        return math.nan if known is None else self._in_floats(known)

    def estimate(self, values: Values) -> Estimate:
        """Return the value and its error, with each residue taken for zero, in a divisor too."""
        if not self._may_leave_residue:
            return self.unsettled(values), 0.0
        known = self._with_models(values) if self._calls else values
        return (math.nan, 0.0) if known is None else self._estimator(known)

    def value(self, values: Values) -> float:
        """Return the value with each residue taken for zero.

        No variant that divides by a residue is drawn, but one that is stored must still open.
        """
        if self._may_leave_residue and not math.isnan(settled := self.estimate(values)[0]):
            return settled
        return self.unsettled(values)


def evaluator(flat: Node) -> Evaluator:
    return Computation(flat).value


class Measure(Computation):
    """A definition that has a value in every variant, in SI units."""

    def __init__(self, definitions: Definitions, key: str) -> None:
        definition = definitions[key]
        self.key = key
        self.dimension = definition.dimension
        self.inputs = frozenset(symbols_of(definition.flat)).union(lists_of(definition.flat))
        self.is_complex = is_complex(definition.flat)
        self.cost = cost_of(definition.flat)
        definitions.spend(self.cost)
        super().__init__(definition.flat)


class OwnValues:
    """The values that follow from a student's own answers, in one variant.

    Each definition is computed from the values of those it names, so the cost is the sum of the
    sizes of the student's formulas, where putting them into one another would be their product.
    """

    def __init__(self, formulas: "Formulas", values: Values, own: Own) -> None:
        self._formulas, self._own = formulas, own
        self.withheld: Collection[str] = ()
        """The keys of the measures that are to have no value."""
        self._known = dict(values)
        self._steps_left = MAX_CARRIED_STEPS

    def __call__(self, measure: Measure) -> float:
        return math.nan if measure.key in self.withheld else self.of(measure.key)

    def of(self, key: str) -> float:
        """Return the value of a definition or of a datum."""
        return self._value(key, self._known)

    def where(self, name: str, value: float) -> "OwnValues":
        """Return the same student's values, with one variable set."""
        definitions = self._formulas.definitions
        data = {known: x for known, x in self._known.items() if known not in definitions}
        return OwnValues(self._formulas, {**data, name: value}, self._own)

    def written_out(self, key: str) -> Node:
        """Return the flat tree of a definition. Raises Fault if it is too large."""
        return self._formulas.definitions.carried([key], self._own)[key]

    def is_own(self, key: str) -> bool:
        """Whether the student's own answer stands for this definition."""
        return key in self._own

    def taking(self, results: Values) -> "OwnValues":
        """Return the same student's values, with these numbers for some definitions."""
        definitions = self._formulas.definitions
        data = {known: x for known, x in self._known.items() if known not in definitions}
        numbers = {key: number(Fraction(value)) for key, value in results.items()}
        return OwnValues(self._formulas, data, {**self._own, **numbers})

    def _value(self, key: str, known: dict[str, float]) -> float:
        if key not in known:
            known[key] = self._compute(key, known)
        return known[key]

    def _needs_formulas(self, key: str) -> bool:
        """Whether real values of the student's results would not do, as for `abs(H)` or a root."""
        formulas = self._formulas
        if key in self._own:
            tree = self._own[key]
            named = (name for name in symbols_of(tree) if name in formulas.definitions)
            return IMAGINARY in walk(tree) or any(map(formulas.is_beyond_reals, named))
        is_touched = not formulas.definitions[key].sources.isdisjoint(self._own)
        return is_touched and formulas.is_beyond_reals(key)

    def _compute(self, key: str, known: dict[str, float]) -> float:
        definitions = self._formulas.definitions
        self._steps_left -= 1
        if key not in definitions or self._steps_left < 0:
            return math.nan
        if self._needs_formulas(key):
            names, evaluate = self._formulas.written_out(key, tuple(self._own.items()))
            return evaluate(known) if names <= known.keys() else math.nan
        if key in self._own:
            tree = self._own[key]
            return value_of(tree, {name: self._value(name, known) for name in symbols_of(tree)})
        definition = definitions[key]
        untouched = definition.sources.isdisjoint(self._own)
        if definition.at and not untouched:
            at = {name: self._value(value, known) for name, value in definition.at.items()}
            known = {name: x for name, x in known.items() if name not in definitions} | at
        names, evaluate = self._formulas.compiled(key, flat=untouched)
        for name in names:
            self._value(name, known)
        return evaluate(known)


class Formulas:
    """The definitions of one exercise, each compiled when it is first needed."""

    def __init__(self, definitions: Definitions) -> None:
        self.definitions = definitions
        self._compiled: dict[tuple[str, bool], tuple[set[str], Evaluator]] = {}
        self.is_beyond_reals = lru_cache(maxsize=None)(self._is_beyond_reals)
        self.written_out = lru_cache(maxsize=64)(self._written_out)

    def _is_beyond_reals(self, key: str) -> bool:
        return any(node == IMAGINARY or is_bound(node) for node in walk(self.definitions[key].flat))

    def _written_out(
        self, key: str, own: tuple[tuple[str, Node], ...]
    ) -> tuple[set[str], Evaluator]:
        """Like `compiled`, with a student's own trees in place. One too large has no value."""
        with suppress(Fault):
            flat = self.definitions.carried([key], dict(own))[key]
            if cost_of(flat) <= MAX_TOTAL_WORK:
                return symbols_of(flat), evaluator(flat)
        return set(), lambda values: math.nan

    def compiled(self, key: str, *, flat: bool) -> tuple[set[str], Evaluator]:
        """Return the names that the bound or the flat tree of `key` needs, and its evaluator."""
        if (key, flat) not in self._compiled:
            definition = self.definitions[key]
            tree = definition.flat if flat else definition.tree
            self._compiled[key, flat] = (symbols_of(tree), evaluator(tree))
        return self._compiled[key, flat]


@dataclass(frozen=True, slots=True)
class Comparison:
    left: Measure
    operator: str
    right: Measure

    def holds(self, values: Values | OwnValues, *, settled: bool = True) -> bool:
        if isinstance(values, OwnValues):
            left, right = values(self.left), values(self.right)
        elif settled:
            left, right = self.left.value(values), self.right.value(values)
        else:
            left, right = self.left.unsettled(values), self.right.unsettled(values)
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

    def holds(self, values: Values | OwnValues, *, settled: bool = True) -> bool:
        return any(
            all(comparison.holds(values, settled=settled) for comparison in comparisons)
            for comparisons in self.alternatives
        )
