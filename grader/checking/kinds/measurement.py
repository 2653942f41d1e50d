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
from grader.checking.question import KnownMistake, digest, read_mistakes, status_of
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
    FIELDS = NumberQuestion.FIELDS - {"figures", "modulo", "scale", "default_unit"} | {
        "uncertainty_tolerance",
        "uncertainty_mistakes",
    }
    SECRETS = (*NumberQuestion.SECRETS, "spread", "_wrong_spreads")

    def __init__(self, question: Mapping[str, Any]) -> None:
        reference = fields.read(read_quantity, question.get("expected"), "expected")
        if not (reference.uncertainty and reference.uncertainty.size):
            raise QuestionError("expected", "needs an uncertainty, as in (1.25 ± 0.02) m.")
        self.spread = reference.uncertainty.size * reference.unit.factor
        self._share = _stated_share(question.get("uncertainty_tolerance"))
        self._wrong_spreads = [
            (mistake, _wrong_spread(mistake, reference.unit))
            for mistake in read_mistakes(question, "uncertainty_mistakes")
        ]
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
        known: list[str] = []
        if read.uncertainty is None:
            code, score = "uncertainty_missing", credit.uncertainty
        elif not self._is_near(read, self.spread):
            code, score = "uncertainty", credit.uncertainty
            known = [
                mistake.verdict(lang, read_as).feedback
                for mistake, spread in self._wrong_spreads
                if self._is_near(read, spread)
            ]
        elif verdict.code == "ok" and not _is_well_rounded(read):
            code, score = "figures", credit.figures
        else:
            return verdict
        feedback = " ".join([MEASUREMENT[code].say(lang), *known[:1]])
        return Verdict(status_of(score), score, code, feedback, read_as)

    def _is_near(self, read: Quantity, wanted: Fraction) -> bool:
        """Whether an answer's uncertainty is close to `wanted`, or is a rounding of it."""
        assert read.uncertainty
        factor = read.unit.factor
        place = Fraction(10) ** leading_power(wanted / factor) * factor
        exact, digit = wanted / place, read.uncertainty.size * factor / place
        share = _NEAR if self._share is None else self._share
        # `wanted` is itself rounded, so the second figure may always differ by one.
        if abs(digit - exact) <= max(share * exact, Fraction(1, 10)):
            return True
        if self._claims_two_figures(read):
            return False
        return digit == math.ceil(exact) or (
            digit == math.floor(exact) and 2 * (exact - digit) <= 1
        )

    def _claims_two_figures(self, read: Quantity) -> bool:
        """Under a stated tolerance, 0.02 is a rounding of 0.023, and 0.020 is not."""
        figures = read.uncertainty.typed.figures if read.uncertainty else None
        return self._share is not None and figures is not None and figures[0] > 1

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
            *(["two figures"] if self._claims_two_figures(read) else []),
        )

    def likeness(self, answer: str, lang: Lang, verdict: Verdict, meaning: Meaning | None) -> str:
        if verdict.code in MEASUREMENT:
            return verdict.code
        return super().likeness(answer, lang, verdict, meaning)


def _stated_share(written: object) -> Fraction | None:
    if written is None:
        return None
    share = fields.read(read_quantity, written, "uncertainty_tolerance")
    if share.unit.text != "%" or not 0 <= share.value < 100:
        raise QuestionError("uncertainty_tolerance", 'must be a percentage under 100, like "5%".')
    return share.value / 100


def _wrong_spread(mistake: KnownMistake, reference: Unit) -> Fraction:
    spread = fields.read(read_quantity, mistake.answer, "uncertainty_mistakes")
    if spread.value <= 0 or spread.unit.dimension != reference.dimension:
        problem = "must be positive, and have the dimension of the reference."
        raise QuestionError("uncertainty_mistakes", problem)
    return spread.value * spread.unit.factor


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
