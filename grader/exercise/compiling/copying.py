"""Tells a result that follows from an error from one that is merely copied.

Giving a datum as the formula, and then its value as the number, takes no work and earns nothing.
A result is a copy if it still equals what it was copied from once the data are changed, so a
true calculation that happens to land on a datum's value is not one.
"""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property

from grader.exercise.algebra.equations import any_value
from grader.exercise.algebra.measures import Formulas, Own, OwnValues, Values
from grader.exercise.algebra.scope import Scope
from grader.exercise.keys.base import Key
from grader.notation.tree import Symbol

_SAME = 1.5e-3  # half a kelvin at room temperature, which is the least that a tolerance allows
_SHIFT = 0.1


def _same(one: float, other: float) -> bool:
    return math.isclose(abs(one), abs(other), rel_tol=_SAME)


class Copying:
    """`numbers` are the keys of the numerical results that were asked for earlier."""

    def __init__(
        self, formulas: Formulas, scope: Scope, data: Values, own: Own, numbers: Sequence[str]
    ) -> None:
        self._formulas, self._scope, self._own, self._numbers = formulas, scope, own, numbers
        self._data = data
        # A formula is tried at some value of its variables.
        self._values = {name: any_value(name, 0) for name in scope.declared} | dict(data)
        self._theirs = OwnValues(formulas, self._values, own)

    def is_copy(self, key: Key) -> bool:
        """Whether what follows for `key` is a datum, an earlier number or the numeral typed."""
        result = key.definition
        if result is None or self._scope.definitions[result].sources.isdisjoint(self._own):
            return False
        value = self._theirs.of(result)
        if key.traits.is_numeric and any(self._is_numeral(own, value) for own in self._own):
            return True
        originals = [o for o in self._originals(key, result) if _same(value, self._theirs.of(o))]
        if not originals:
            return False
        theirs = OwnValues(self._formulas, self._shifted, self._with_data_named())
        right = OwnValues(self._formulas, self._shifted, {})
        # Where the right answer is that same result, to give it again is the work that is asked.
        return any(
            _same(theirs.of(result), theirs.of(o)) and not _same(right.of(result), right.of(o))
            for o in originals
        )

    @cached_property
    def _shifted(self) -> Values:
        return {n: x * (1 + _SHIFT * (any_value(n, 1) - 1)) for n, x in self._values.items()}

    def _is_numeral(self, replaced: str, value: float) -> bool:
        """Whether one of the student's formulas has this value, whatever the data."""
        if replaced in self._numbers or not _same(value, self._theirs.of(replaced)):
            return False
        alone = OwnValues(self._formulas, self._shifted, {replaced: self._own[replaced]})
        return math.isclose(alone.of(replaced), value)

    def _originals(self, key: Key, result: str) -> Iterator[str]:
        definitions = self._scope.definitions
        yield from self._data_like(result)
        for number in self._numbers if key.traits.is_numeric else ():
            if definitions[number].dimension == definitions[result].dimension:
                yield number

    def _data_like(self, result: str) -> Iterator[str]:
        dimension = self._scope.definitions[result].dimension
        for name, symbol in self._scope.declared.items():
            if symbol.role == "datum" and symbol.dimension == dimension and name in self._data:
                yield name

    def _with_data_named(self) -> Own:
        """Return the student's results, where a number that is a datum's value is that datum."""
        named = dict(self._own)
        for result in self._own.keys() & set(self._numbers):
            for name in self._data_like(result):
                if _same(self._theirs.of(result), self._data[name]):
                    named[result] = Symbol(name)
        return named
