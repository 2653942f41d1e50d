"""The `measurement` kind: a number with its uncertainty."""

import math
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from typing import Any

from grader.checking import fields
from grader.checking.analysis.normal_form import exactly
from grader.checking.fields import QuestionError
from grader.checking.kinds.number import NumberQuestion
from grader.checking.kinds.tolerance import Rules
from grader.checking.question import digest, status_of
from grader.checking.statements.numbers import Circular
from grader.checking.statements.uncertainties import read_measurement
from grader.checking.verdict import Credit, Meaning, Verdict
from grader.language import Lang, Text
from grader.notation.numerals import leading_power
from grader.notation.quantity import Quantity, read_quantity
from grader.notation.units import Unit
from grader.notation.values import as_float

MEASUREMENT = {
    "uncertainty_missing": Text(
        "The value is right, but a measurement needs its uncertainty.",
        "La valeur est juste, mais une mesure s’accompagne de son incertitude.",
    ),
    "uncertainty": Text(
        "The value is right, but not its uncertainty.",
        "La valeur est juste, mais pas son incertitude.",
    ),
    "figures": Text(
        "Keep one or two figures in the uncertainty, and end the value at the same decimal place.",
        "Gardez un ou deux chiffres pour l’incertitude, et arrêtez la valeur à la même décimale.",
    ),
}
_NEAR = Fraction(1, 4)


class MeasurementQuestion(NumberQuestion):
    kind = "measurement"
    FIELDS = NumberQuestion.FIELDS - {"figures", "modulo", "scale"}
    SECRETS = (*NumberQuestion.SECRETS, "spread")

    def __init__(self, question: Mapping[str, Any]) -> None:
        reference = fields.read(read_quantity, question.get("expected"), "expected")
        if not (reference.uncertainty and reference.uncertainty.size):
            raise QuestionError("expected", "needs an uncertainty, as in (1.25 ± 0.02) m.")
        self.spread = reference.uncertainty.size * reference.unit.factor
        super().__init__(question)

    @classmethod
    def specialist(cls, question: Mapping[str, Any]) -> str:
        return ""

    def _rules(self, question: Mapping[str, Any], unit: Unit) -> Rules:
        rules = super()._rules(question, unit)
        if question.get("tolerance") is None:
            return Rules(rules.absolute_temperature, margin=self.spread)
        return rules

    def blinded(self) -> "MeasurementQuestion":
        reader = super().blinded()
        reader.rules = Rules(self.rules.absolute_temperature, margin=Fraction(0))
        return reader

    def read(self, answer: str, lang: Lang) -> Quantity | Circular:
        return read_measurement(self._statements, answer, lang)

    def _presentation(self, read: Quantity, lang: Lang, credit: Credit, read_as: str) -> Verdict:
        verdict = super()._presentation(read, lang, credit, read_as)
        if read.uncertainty is None:
            code, score = "uncertainty_missing", credit.uncertainty
        elif not self._is_near(read.uncertainty.size * read.unit.factor, read.unit):
            code, score = "uncertainty", credit.uncertainty
        elif verdict.code == "ok" and not _is_well_rounded(read):
            code, score = "figures", credit.figures
        else:
            return verdict
        return Verdict(status_of(score), score, code, MEASUREMENT[code].say(lang), read_as)

    def _is_near(self, given: Fraction, unit: Unit) -> bool:
        """Whether an uncertainty is close to the reference's, or is that one to one figure."""
        if abs(given - self.spread) <= _NEAR * self.spread:
            return True
        place = Fraction(10) ** leading_power(self.spread / unit.factor) * unit.factor
        exact, digit = self.spread / place, given / place
        return digit == math.ceil(exact) or (
            digit == math.floor(exact) and 2 * (exact - digit) <= 1
        )

    def interpret(self, read: Quantity | Circular) -> Meaning:
        return replace(super().interpret(read), spread=_spread_of(read))

    def rounding_in(self, read: Quantity | Circular) -> Meaning | None:
        """The reference is itself rounded, so even its own figures are a rounding."""
        value = self._value_meant(read)
        if value is None:
            return None
        return Meaning(True, repr(value), value=value, spread=_spread_of(read))

    def identity_of(self, read: Quantity | Circular, rounding: bool = True) -> str:
        if isinstance(read, Circular) or read.uncertainty is None:
            return super().identity_of(read, rounding)
        factor = read.unit.factor
        return digest(
            super().identity_of(replace(read, uncertainty=None), rounding),
            [exactly(q.uncertainty.size * factor) for q in (read, *read.rivals) if q.uncertainty],
            exactly(factor / Fraction(10) ** leading_power(factor)),
            _is_well_rounded(read),
        )

    def likeness(self, answer: str, lang: Lang, verdict: Verdict, meaning: Meaning | None) -> str:
        if verdict.code in MEASUREMENT:
            return verdict.code
        return super().likeness(answer, lang, verdict, meaning)


def _spread_of(read: Quantity | Circular) -> float | None:
    if isinstance(read, Circular) or read.uncertainty is None:
        return None
    return as_float(read.uncertainty.size * read.unit.factor) or None


def _places(quantity: Quantity, most_figures: int) -> set[Fraction]:
    """Return what the last figure may be worth: the zeros of 1200 may or may not count."""
    if quantity.figures is None:
        return set()
    fewest, most = quantity.figures
    first = Fraction(10) ** leading_power(quantity.value) * quantity.unit.factor
    return {first / 10 ** (count - 1) for count in range(fewest, min(most, most_figures) + 1)}


def _is_well_rounded(read: Quantity) -> bool:
    spread = read.uncertainty
    if spread is None or spread.relative or not spread.size:
        return True
    places = _places(spread.typed, 2)
    return bool(places & _places(read, 30) if read.value else places)
