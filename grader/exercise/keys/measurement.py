"""Measurements: a number, and an `uncertainty` that is given or propagated from its data."""

import math
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from grader.checking import Meaning, Question, compile_question
from grader.exercise.algebra.binding import define_uncertainty, is_uncertain
from grader.exercise.algebra.measures import Measure, Own, OwnValues, Values
from grader.exercise.algebra.sample import Sample
from grader.exercise.algebra.scope import NamedResult
from grader.exercise.display.page import Field
from grader.exercise.keys.base import Context, Flaw, QuestionDict, mistake_fields, reference_in
from grader.exercise.keys.number import NumberKey
from grader.exercise.spec.amounts import si_scale
from grader.exercise.spec.problems import Place
from grader.exercise.spec.said import Said
from grader.exercise.spec.schema import AnswerSpec
from grader.language import Lang
from grader.notation.numerals import numeral_latex
from grader.notation.tree import number

_MAX_FIGURES = 12
_OVERSIZED = 1.25
_NUDGE = 1e-3
"""A derivative is taken over this share of an uncertainty, on each side."""


class MeasurementKey(NumberKey):
    kind = "measurement"
    SPEC_FIELDS = NumberKey.SPEC_FIELDS - {
        "figures",
        "modulo",
        "scale",
        "complex",
        "default_unit",
    } | {
        "uncertainty",
        "uncertainty_tolerance",
        "uncertainty_mistakes",
    }

    def __init__(
        self, spec: AnswerSpec, name: str, formula: str, context: Context, place: Place
    ) -> None:
        super().__init__(spec, name, formula, context, place)
        flat = self.scope.definitions[self.measure.key].flat
        if spec.uncertainty is None and not is_uncertain(self.scope, flat):
            raise place.error(
                Said("A measurement needs its uncertainty.", "Il faut l’incertitude de la mesure."),
                Said(
                    'Add a line "uncertainty: …", with a formula or a value.',
                    'Ajoutez une ligne "uncertainty: …", avec une formule ou une valeur.',
                ),
            )
        with place / "uncertainty":
            if spec.uncertainty is None:
                spread = define_uncertainty(self.scope, formula)
            else:
                spread = self._quantity(spec.uncertainty.replace("°C", "K"))
                self.scope.require(spread, self.measure.dimension, spec.uncertainty)
            self._spread = self._evaluate(spread)
        self._wrong_spreads: list[tuple[Measure, dict[Lang, str]]] = []
        for index, mistake in enumerate(spec.uncertainty_mistakes):
            with place / "uncertainty_mistakes" / index as spot:
                wrong = self._quantity(mistake.answer.replace("°C", "K"))
                self.scope.require(wrong, self.measure.dimension, mistake.answer)
                feedback = context.writer.feedback(mistake.feedback, spot / "feedback")
                self._wrong_spreads.append((self._evaluate(wrong), feedback))
        # The earlier measurements that this one's uncertainty is propagated from, and theirs.
        sources = self.scope.definitions[formula].sources if spec.uncertainty is None else ()
        results = self.scope.results.values()
        self._measured = {r.key: r.spread for r in results if r.spread and r.key in sources}
        if self._measured:
            rest = define_uncertainty(self.scope, formula, apart=self._measured)
            self._rest = self.scope.evaluated(rest, self._at)

    def result(self) -> NamedResult:
        return replace(super().result(), spread=self._spread.key)

    @property
    def replaces(self) -> frozenset[str]:
        return super().replaces | {self._spread.key}

    def consequences(self, meaning: Meaning) -> list[Own]:
        value = self.own(meaning)
        own = {self.measure.key: value} if value else {}
        if meaning.spread and math.isfinite(meaning.spread):
            own[self._spread.key] = number(Fraction(meaning.spread))
        return [own] if own else []

    def _own_spread(self, own: OwnValues) -> float:
        """Propagate from the student's own earlier measurements, as independent sources."""
        if not any(map(own.is_own, self._measured.values())):
            return own(self._spread)
        values = {key: own.of(key) for key in self._measured}
        spreads = {key: own.of(spread) for key, spread in self._measured.items()}
        if not all(map(math.isfinite, (*values.values(), *spreads.values()))):
            return math.nan

        def moved(key: str, by: float) -> float:
            return own.taking(values | {key: values[key] + by * _NUDGE}).of(self.measure.key)

        shifts = [(moved(key, u) - moved(key, -u)) / (2 * _NUDGE) for key, u in spreads.items()]
        return math.hypot(own.taking(values).of(self._rest), *shifts)

    @property
    def measures(self) -> list[Measure]:
        return [*super().measures, self._spread, *(wrong for wrong, _ in self._wrong_spreads)]

    @property
    def roots(self) -> list[str]:
        return [self.measure.key, self._spread.key, *self._measured.values()]

    def flaw(self, values: Values) -> Flaw | None:
        if flaw := super().flaw(values):
            return flaw
        if _can_be_written(self.measure.unsettled(values), self._spread.unsettled(values)):
            return None
        return Flaw(
            self.place / "uncertainty",
            Said(
                "This uncertainty is not positive, or is far too small beside its value.",
                "Cette incertitude n’est pas positive, ou est infime devant sa valeur.",
            ),
            Said("Check its formula.", "Vérifiez sa formule."),
        )

    def _numerals(self, value: float, spread: float, figures: int = 2) -> tuple[str, str, int]:
        """Round the uncertainty to some figures and the value with it. Both have a power of ten."""
        unit = self.required_scale.unit
        size = Decimal(repr(value / unit.size if self.difference else unit.from_si(value)))
        width = Decimal(f"{spread / unit.size:.{figures - 1}e}")
        first = max(abs(size), width).adjusted()
        power = first if first < -2 or width.adjusted() > 1 else 0
        width = width.scaleb(-power)
        return f"{size.scaleb(-power).quantize(width):f}", f"{width:f}", power

    def _with_spread(self, fields: QuestionDict, value: float, spread: float) -> QuestionDict:
        size, width, power = self._numerals(value, spread)
        expected = (
            f"({size} ± {width}){f'*10^{power}' if power else ''} {self.required_scale.spelling}"
        )
        if self.spec.uncertainty_tolerance:
            fields = fields | {"uncertainty_tolerance": self.spec.uncertainty_tolerance}
        return fields | {"kind": self.kind, "expected": expected.strip()}

    def question(self, sample: Sample, lang: Lang) -> QuestionDict:
        values = self.measure.value(sample.si), self._spread.value(sample.si)
        fields = self._with_spread(super().question(sample, lang), *values)
        if known := fields.pop("mistakes", None):  # One within the uncertainty is no mistake.
            right = compile_question(fields)
            fields["mistakes"] = [m for m in known if right.check(m["answer"]).is_wrong]
        unit = si_scale(self.measure.dimension).spelling
        slips = [
            mistake_fields(f"{size:.1e} {unit}".strip(), feedback, 0)
            for wrong, feedback in self._wrong_spreads
            if 1e-300 < (size := wrong.value(sample.si)) < 1e300
        ]
        return fields | {"uncertainty_mistakes": slips} if slips else fields

    def checker(self, sample: Sample, lang: Lang) -> Question:
        return compile_question(self.question(sample, lang))

    def reference(self, sample: Sample, lang: Lang) -> object:
        return reference_in(self.question(sample, lang))

    def field(self, sample: Sample, lang: Lang) -> Field:
        return replace(super().field(sample, lang), has_two_parts=True)

    def value_latex(self, sample: Sample, lang: Lang) -> str:
        return self.given_latex(sample, lang, 2)

    def given_latex(self, sample: Sample, lang: Lang, figures: int) -> str:
        values = self.measure.value(sample.si), self._spread.value(sample.si)
        size, width, power = self._numerals(*values, min(figures, 3))
        shown = rf"({numeral_latex(size, lang)} \pm {numeral_latex(width, lang)})"
        shown += rf" \times 10^{{{power}}}" if power else ""
        scale = self.required_scale
        return rf"{shown}\ {scale.unit.in_language(lang).latex}" if scale.spelling else shown

    def carried(
        self, sample: Sample, lang: Lang, own: OwnValues, formulas: Own
    ) -> QuestionDict | None:
        fields, values = (
            super().carried(sample, lang, own, formulas),
            (own(self.measure), self._own_spread(own)),
        )
        if not (fields and _can_be_written(*values)):
            return None
        return self._narrowed(sample, *values) | self._with_spread(fields, *values)

    def _narrowed(self, sample: Sample, value: float, spread: float) -> QuestionDict:
        """Return a tolerance, if the student's oversized uncertainty would excuse a wrong value."""
        right, usual = self.measure.value(sample.si), self._spread.value(sample.si)
        rounding = 10 ** math.floor(math.log10(spread)) / 2
        margin = max(usual, usual * abs(value / right) if right else 0, rounding)
        if spread <= _OVERSIZED * margin:
            return {}
        unit = self.required_scale.unit
        return {"tolerance": f"{margin if unit.text == '%' else margin / unit.size:.3e}"}


def _can_be_written(value: float, spread: float) -> bool:
    return math.isfinite(spread) and spread > abs(value) / 10**_MAX_FIGURES
