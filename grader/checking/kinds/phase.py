"""A `number` that is known but for a whole number of turns, such as a phase."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction
from typing import Any

from grader.checking import fields
from grader.checking.fields import QuestionError
from grader.checking.kinds.number import NumberQuestion
from grader.checking.kinds.tolerance import Band, Rules
from grader.notation.quantity import Quantity, read_quantity
from grader.notation.units import Unit


class _PeriodicBand(Band):
    __slots__ = ()

    def accepts(self, value: Fraction, unit: Unit, figures: tuple[int, int] | None = None) -> bool:
        assert self.rules.period is not None
        period = self.rules.period / self.factor(unit)
        turns = round((value - self.in_unit(unit)) / period)
        # A bare 200 is in degrees, and must not be right by chance as so many radians.
        is_credible = bool(unit.parts) or abs(value) <= 2 * period
        return super().accepts(value - turns * period if is_credible else value, unit, figures)


class PhaseQuestion(NumberQuestion):
    BAND = _PeriodicBand

    def _rules(self, question: Mapping[str, Any], unit: Unit) -> Rules:
        size = fields.read(read_quantity, question["modulo"], "modulo")
        if size.unit.dimension != unit.dimension or size.value <= 0:
            raise QuestionError("modulo", "must be positive, and have the reference's dimension.")
        if question.get("tolerance") is None and not any(unit.dimension):
            question = {**question, "tolerance": "2 °"}
        rules, period = super()._rules(question, unit), size.value * size.unit.factor
        if rules.margin is None or 2 * rules.margin >= period:
            raise QuestionError("tolerance", 'must have a unit, and be under half of "modulo".')
        return replace(rules, period=period)

    def _slips(self, read: Quantity, unit: Unit) -> Iterator[str]:
        """Any factor would fit some number of turns."""
        return (slip for slip in super()._slips(read, unit) if slip in ("wrong_dimension", "sign"))
