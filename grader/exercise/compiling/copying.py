"""Tells a result that follows from an error from one that is merely copied.

Giving a datum as the formula, and then its value as the number, takes no work and earns nothing.
A result is a copy if it still equals what it was copied from once the data are changed, so a
true calculation that happens to land on a datum's value is not one.
"""

import math
from collections.abc import Collection, Iterator

from grader.exercise.algebra.equations import any_value
from grader.exercise.algebra.measures import Formulas, Own, OwnValues, Values
from grader.exercise.compiling.questions import Step
from grader.notation.tree import Symbol

_SAME = 1.5e-3  # half a kelvin at room temperature, which is the least that a tolerance allows
_SHIFT = 0.1


def _same(one: float, other: float) -> bool:
    return math.isclose(abs(one), abs(other), rel_tol=_SAME)


def _shifted(values: Values) -> Values:
    return {name: x * (1 + _SHIFT * (any_value(name, 1) - 1)) for name, x in values.items()}


class Copying:
    """What the results of one question might be copied from.

    `numbers` are the keys of the numerical results that were asked for earlier.
    """

    def __init__(self, formulas: Formulas, step: Step, numbers: Collection[str]) -> None:
        self._formulas, self._scope, self._numbers = formulas, step.scope, numbers
        keys = {key.definition: key for key in step.key.leaves() if key.definition}
        self._numeric = {result for result, key in keys.items() if key.is_numeric}
        self._originals = {
            result: [*self._like(result, result in self._numeric)] for result in keys
        }
        # A formula is tried at some value of its variables.
        variables = step.scope.declared if keys.keys() - self._numeric else ()
        self._variables = {name: any_value(name, 0) for name in variables}

    def copies(self, data: Values, own: Own, theirs: OwnValues) -> set[str]:
        """Return the results that are mere copies. `theirs` follow from `data` and `own`."""
        if self._variables:
            data = {**self._variables, **data}
            theirs = OwnValues(self._formulas, data, own)
        return {
            result
            for result in self._originals
            if self._is_numeral(result, data, own, theirs)
            or self._is_copy(result, data, own, theirs)
        }

    def _is_numeral(self, result: str, data: Values, own: Own, theirs: OwnValues) -> bool:
        """Whether a number is one of the student's formulas, which no datum changes."""
        return result in self._numeric and any(
            math.isclose(OwnValues(self._formulas, _shifted(data), {key: tree}).of(key), value)
            for key, tree in own.items()
            if key not in self._numbers and _same(value := theirs.of(key), theirs.of(result))
        )

    def _is_copy(self, result: str, data: Values, own: Own, theirs: OwnValues) -> bool:
        """Whether a result is a datum or an earlier number."""
        originals = [o for o in self._originals[result] if _same(theirs.of(result), theirs.of(o))]
        if not originals:
            return False
        moved = OwnValues(self._formulas, _shifted(data), self._with_data_named(own, theirs))
        right = OwnValues(self._formulas, _shifted(data), {})
        # Where the right answer is that same result, to give it again is the work that is asked.
        return any(
            _same(moved.of(result), moved.of(o)) and not _same(right.of(result), right.of(o))
            for o in originals
        )

    def _like(self, result: str, with_numbers: bool) -> Iterator[str]:
        """Yield the data of a result's dimension, and perhaps the earlier numbers."""
        definitions = self._scope.definitions
        dimension = definitions[result].dimension
        for name, symbol in self._scope.declared.items():
            if symbol.role == "datum" and symbol.dimension == dimension:
                yield name
        if with_numbers:
            yield from (key for key in self._numbers if definitions[key].dimension == dimension)

    def _with_data_named(self, own: Own, theirs: OwnValues) -> Own:
        """Return the student's results, where a number that is a datum's value is that datum."""
        named = dict(own)
        for result in own.keys() & self._numbers:
            for name in self._like(result, with_numbers=False):
                if _same(theirs.of(result), theirs.of(name)):
                    named[result] = Symbol(name)
        return named
