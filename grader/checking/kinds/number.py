"""The `number` kind."""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from copy import copy
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from typing import Any, ClassVar

from grader.checking import fields, messages
from grader.checking.analysis.normal_form import exactly
from grader.checking.fields import QuestionError
from grader.checking.kinds.ratios import rounded_ratio
from grader.checking.kinds.tolerance import ZERO_CELSIUS, Band, Rules, read_rules
from grader.checking.question import (
    EXACT,
    KnownMistake,
    ReadThenJudged,
    correct,
    digest,
    incorrect,
    read_mistakes,
    status_of,
    tied_to_reference,
)
from grader.checking.statements.candidates import Asked
from grader.checking.statements.numbers import Circular, NumberReader
from grader.checking.statements.surroundings import may_hide_a_word
from grader.checking.verdict import Credit, Meaning, Verdict
from grader.language import Lang
from grader.notation.dimension import DIMENSIONLESS, TEMPERATURE
from grader.notation.errors import NotationError
from grader.notation.names import NAME, name_to_latex, name_to_unicode
from grader.notation.numerals import leading_power
from grader.notation.quantity import (
    Quantity,
    is_complex,
    plain_quantity,
    rough_quantity,
)
from grader.notation.unit_reader import read_unit
from grader.notation.units import NO_UNIT, Unit
from grader.notation.values import as_float

_PI = Fraction(math.pi)
# The usual lost factors, by their logarithm.
_FACTORS = {
    n * math.log10(k): Fraction(k) ** n
    for k in (2, 3, 4, _PI, 2 * _PI, 4 * _PI, 60, 3600)
    for n in (1, -1)
}
_CELL = re.compile(r"(-?\d+)(?:\.(\d+))?(e[-+]\d+)?( .+)?")
_MOST_ZEROS = 4
_FAR = 0.2  # a share of the reference, well beyond the default tolerance and any rounding
# The diagnosis says it all, and the ratio to the reference would differ between variants.
_SELF_EXPLANATORY = (
    "inverse",
    "sign",
    "celsius_kelvin",
    "unit_missing",
    "unit_required",
    "figures",
)


class NumberQuestion(ReadThenJudged[Quantity | Circular]):
    """An answer is read as `Circular` when it is written in terms of the name asked for."""

    kind = "number"
    FIELDS = frozenset(
        (
            "kind expected also name mistakes tolerance temperature figures unit symbols assume"
        ).split()
    ) | {"modulo", "scale", "default_unit"}
    SECRETS: ClassVar[tuple[str, ...]] = ("bands", "reference_value", "_known")
    BAND: ClassVar[type[Band]] = Band

    def __init__(self, question: Mapping[str, Any]) -> None:
        _, unit = fields.read(rough_quantity, question.get("expected"), "expected")
        self.dimension = unit.dimension
        self.rules = rules = self._rules(question, unit)
        self.bands = [self.BAND(question["expected"], "expected", rules)]
        for written in fields.items(question.get("also"), "also"):
            self.bands.append(self.BAND(written, "also", rules))
            if self.bands[-1].unit.dimension != self.dimension:
                raise QuestionError("also", "must have the dimension of the reference.")
        self.reference_value = self.bands[0].rough[1]
        known = [self._banded(mistake) for mistake in read_mistakes(question, with_tolerance=True)]
        self._known: Callable[[], Iterable[tuple[KnownMistake, Band]]] = lambda: known
        self.unit = self._unit_in(question, "unit")
        self.default_unit = self._unit_in(question, "default_unit")
        self._written_name = name = fields.text(question.get("name") or "", "name")
        self.name = name if NAME.fullmatch(name) else ""

    @classmethod
    def specialist(cls, question: Mapping[str, Any]) -> str:
        if is_complex(str(question.get("expected"))):
            return "several_numbers:ComplexNumber"
        return "phase:PhaseQuestion" if question.get("modulo") is not None else ""

    def _rules(self, question: Mapping[str, Any], unit: Unit) -> Rules:
        return read_rules(question, unit)

    def _unit_in(self, question: Mapping[str, Any], field: str) -> Unit | None:
        if question.get(field) is None:
            return None
        unit = fields.read(read_unit, question[field], field)
        if not self.bands[0].comparable(unit):
            raise QuestionError(field, "is not a unit of the reference.")
        return unit

    def _banded(self, mistake: KnownMistake) -> tuple[KnownMistake, Band]:
        band = self.BAND(mistake.answer, "mistakes", self.rules)
        if mistake.tolerance is None:
            return mistake, band
        own = read_rules({"tolerance": mistake.tolerance}, band.unit)
        rules = replace(self.rules, share=own.share, margin=own.margin, times=own.times)
        return mistake, band.under(rules)

    def known_mistakes(self) -> Iterable[tuple[KnownMistake, Band]]:
        """Return each listed mistake, with the values that count as it."""
        return self._known()

    def with_values(
        self, references: Sequence[str], mistakes: Callable[[], Iterable[KnownMistake]]
    ) -> "NumberQuestion":
        """Return this question on another variant, whose first reference is in the same unit.

        Its mistakes are asked for only when an answer is wrong.
        """
        twin, rules = copy(self), self.rules
        twin.reader = self.reader
        twin.bands = [self.BAND(written, "expected", rules) for written in references]
        twin.reference_value = twin.bands[0].rough[1]
        twin._known = lambda: map(self._banded, mistakes())
        return twin

    def _with_any_figures(self) -> "NumberQuestion":
        """Return this question without its demand on significant figures."""
        twin, rules = copy(self), replace(self.rules, figures=None)
        twin.rules, twin.bands = rules, [band.under(rules) for band in self.bands]
        twin._known = lambda: (
            (m, band.under(replace(band.rules, figures=None))) for m, band in self._known()
        )
        return twin

    def reference_latex(self, lang: Lang = "en") -> str:
        return self.bands[0].reference.latex(lang)

    def check_numeric_cell(self, answer: str, lang: Lang, credit: Credit) -> Verdict:
        """A cell that holds 1 may have been typed 1.0, so its figures are not held against it."""
        verdicts = [self._with_any_figures().check(answer, lang, credit)]
        parts = _CELL.fullmatch(answer)
        if parts and verdicts[0].score < 1:
            whole, decimals, exponent, unit = parts.groups(default="")
            for zeros in range(1, _MOST_ZEROS + 1):
                text = f"{whole}.{decimals}{'0' * zeros}{exponent}{unit}"
                verdicts.append(self.check(text, lang, credit))
        return max(verdicts, key=lambda verdict: verdict.score)

    def rules_out(self, meaning: Meaning, other: Mapping[str, Any]) -> bool:
        if meaning.value is None or not meaning.sound:
            return False
        if self.rules.margin is not None or other.keys() & {
            "tolerance",
            "figures",
            "also",
            "temperature",
        }:
            return False
        size, unit = rough_quantity(other["expected"])
        expected = unit.to_si(size)
        return abs(meaning.value - expected) > _FAR * abs(expected)

    def read(self, answer: str, lang: Lang) -> Quantity | Circular:
        read = self._as_typed(answer, lang)
        if self.default_unit and isinstance(read, Quantity):
            return _or_in(self.default_unit, read)
        return read

    def _as_typed(self, answer: str, lang: Lang) -> Quantity | Circular:
        plain = plain_quantity(answer, lang, self.dimension)
        # The letters of `0.2 mol HCl` spell units too, but not of the dimension asked for.
        if plain and (plain.unit.dimension == self.dimension or not may_hide_a_word(answer)):
            return plain
        return self._statements.read(answer, lang)

    @cached_property
    def _statements(self) -> NumberReader:
        size = self.unit.factor if self.unit else None
        absolute = self.rules.absolute_temperature
        return NumberReader(Asked(self._written_name), self.name, self.dimension, absolute, size)

    def remarks(self, read: Quantity | Circular) -> tuple[str, ...]:
        return read.remarks

    def rivals(self, read: Quantity | Circular) -> tuple[Quantity, ...]:
        return read.rivals if isinstance(read, Quantity) else ()

    def show(self, read: Quantity | Circular, lang: Lang) -> str:
        return read.latex(lang) if isinstance(read, Quantity) else name_to_latex(self.name)

    def judge(self, read: Quantity | Circular, lang: Lang, credit: Credit, read_as: str) -> Verdict:
        if isinstance(read, Circular):
            said = messages.CIRCULAR.say(lang, name=name_to_unicode(self.name))
            return incorrect("wrong", said, read_as)
        for band in self.bands:
            if _accepts(band, read, read.unit):
                return self._presentation(read, lang, credit, read_as)
        units = self._units_meant(read)
        if not read.unit.parts and any(_accepts(b, read, u) for b in self.bands for u in units):
            return _part_credit(
                "unit_missing",
                credit.unit_missing,
                messages.NUMBER["unit_missing"].say(lang),
                read_as,
            )
        for mistake, band in self._known():
            if _accepts(band, read, read.unit):
                return mistake.verdict(lang, read_as)
        code = next((slip for unit in units for slip in self._slips(read, unit)), "wrong")
        return incorrect(code, self._feedback(code, read, lang), read_as)

    def _units_meant(self, read: Quantity) -> list[Unit]:
        """Return the unit typed, or those that a bare number may be in."""
        if read.unit.parts:
            return [read.unit]
        written = self.bands[0].unit
        units = [self.unit or written, written, Unit(dimension=self.dimension)]
        if self.rules.absolute_temperature:
            units.append(Unit(dimension=TEMPERATURE, offset=ZERO_CELSIUS))
        return units

    def _presentation(self, read: Quantity, lang: Lang, credit: Credit, read_as: str) -> Verdict:
        """The value is right: is it in the unit, and to the figures, that were asked?"""
        unit, asked = self.unit, self.rules.figures
        if unit and (
            unit.factor != read.unit.factor
            or (self.rules.absolute_temperature and unit.offset != read.unit.offset)
        ):
            said = messages.NUMBER["unit_required"].say(
                lang, unit=unit.in_language(lang).text or "1"
            )
            return _part_credit("unit_required", credit.unit_required, said, read_as)
        typed = read.figures
        if asked and read.value and not (typed and typed[0] <= asked[1] and asked[0] <= typed[1]):
            low, high = asked
            count = low if low == high else messages.FIGURE_RANGE.say(lang, low=low, high=high)
            sentence = messages.ONE_FIGURE if high == 1 else messages.NUMBER["figures"]
            return _part_credit(
                "figures", credit.figures, sentence.say(lang, figures=count), read_as
            )
        return correct(lang, read_as)

    def _slips(self, read: Quantity, unit: Unit) -> Iterator[str]:
        """Yield the slips that explain a wrong value, the first to report first."""
        band, value = self.bands[0], read.value
        if value and unit.dimension * self.dimension == DIMENSIONLESS:
            inverse = NO_UNIT.times(unit, -1)
            if band.comparable(inverse) and band.accepts(1 / value, inverse):
                yield "inverse"
        if not band.comparable(unit):
            if read.unit.parts:  # else it is a unit that was only tried for a bare number
                yield "wrong_dimension"
            return
        if self.dimension == TEMPERATURE and unit.factor == 1 and read.unit.parts:
            shifts = [-1 if unit.offset else 1] if self.rules.absolute_temperature else [-1, 1]
            if any(band.accepts(value + shift * ZERO_CELSIUS, unit) for shift in shifts):
                yield "celsius_kelvin"
        exact = band.in_unit(unit)
        if not (value and exact):
            return
        if band.accepts(-value, unit, read.figures):
            yield "sign"
        above, below = (exact / value).as_integer_ratio()
        if above < 0:
            return
        size = math.log10(above) - math.log10(below)
        decades = round(size)
        if decades and band.accepts(value * Fraction(10) ** decades, unit, read.figures):
            yield "power_of_ten"
        if abs(size) < 4:
            nearest = _FACTORS[min([(abs(log - size), log) for log in _FACTORS])[1]]
            if band.accepts(value * nearest, unit):
                yield "factor"
        if not unit.offset and band.accepts(1 / value, unit):
            yield "inverse"  # the number is upside down, though its unit is not

    def _feedback(self, code: str, read: Quantity, lang: Lang) -> str:
        band, unit = self.bands[0], read.unit
        if code == "wrong_dimension" and unit.dimension == self.dimension != DIMENSIONLESS:
            return messages.HERTZ_OR_RADIANS.say(lang)
        said = messages.NUMBER[code].say(lang, unit=unit.in_language(lang).text)
        if not (unit.parts or band.comparable(unit)):
            if code == "power_of_ten":  # It may well be right in the unit that was meant.
                return messages.NO_UNIT_NO_SIZE.say(lang)
            return f"{said} {messages.ALSO_NO_UNIT.say(lang)}"
        if code == "wrong" and read.figures == (1, 1) and band.rounds_to(read.value, unit, 1):
            return messages.TOO_ROUNDED.say(lang)
        return said

    def interpret(self, read: Quantity | Circular) -> Meaning:
        if isinstance(read, Circular):
            return Meaning(False, self.name)
        band = self.bands[0]
        sound = band.comparable(read.unit)
        value = band.to_si(read.value, read.unit) if sound else read.value * read.unit.factor
        size = max(min(as_float(value), 1e308), -1e308)
        key = f"{size:.12g} {' '.join(map(str, read.unit.dimension))}"
        return Meaning(sound and size != 0, key, value=size)

    def as_rounded(self, answer: str, lang: Lang) -> Meaning | None:
        return self.rounding_in(self.reader.read(answer, lang))

    def rounding_in(self, read: Quantity | Circular) -> Meaning | None:
        value = self._value_meant(read)
        if value is None or math.isclose(value, self.reference_value or 0, rel_tol=EXACT):
            return None
        return Meaning(True, repr(value), value=value)

    def _value_meant(self, read: Quantity | Circular) -> float | None:
        """Return the value in SI units of a number that was accepted, even without its unit."""
        band = self.bands[0]
        if isinstance(read, Circular):
            return None
        units = [unit for unit in (read.unit, *self._units_meant(read)) if band.comparable(unit)]
        values = [as_float(band.to_si(read.value, unit)) for unit in units]
        return min(values, key=lambda value: abs(value - band.rough[1]), default=None)

    def judged_identity(self, answer: str, lang: Lang = "en") -> str:
        """`1 kW` and `1000 W` are one answer, unless only one of them passes as a rounding."""
        try:
            value = self.reader.identify(answer, lang, rounding=False)
        except (NotationError, RecursionError):
            return self.identity(answer, lang)
        return digest(value, self.check(answer, lang).score)

    def identify(self, answer: str, lang: Lang, rounding: bool = True) -> str:
        return self.identity_of(self.read(answer, lang), rounding)

    def identity_of(self, read: Quantity | Circular, rounding: bool = True) -> str:
        if isinstance(read, Circular):
            return digest("the name asked for")
        unit, rules = read.unit, self.rules
        size = read.value * unit.factor + (unit.offset if rules.absolute_temperature else 0)
        # Units of one dimension that do not stand for each other: Hz and rad/s, dB and none.
        family = [*unit.dimension, unit.radians, unit.turns, unit.hertz]
        family += [unit.has("sr"), unit.has("dB"), bool(unit.parts)]
        form: list[object] = []
        if self.unit or rules.figures or self.dimension != TEMPERATURE:
            form.append(exactly(unit.offset))
        if self.unit:
            form.append(exactly(unit.factor))
        if rules.figures:
            form.append(read.figures)
        if rules.figures or (rounding and rules.may_excuse_rounding(read.value, read.figures)):
            # Rounding is done in the unit typed: a prefix changes nothing, hours for minutes do.
            form.append(exactly(unit.factor / Fraction(10) ** leading_power(unit.factor)))
        form += [exactly(rival.value * rival.unit.factor) for rival in read.rivals]
        return digest(exactly(size), [*map(str, family)], form)

    def likeness(self, answer: str, lang: Lang, verdict: Verdict, meaning: Meaning | None) -> str:
        if self.reference_value and verdict.code in _SELF_EXPLANATORY:
            return verdict.code
        return super().likeness(answer, lang, verdict, meaning)

    def unreadable_key(self, words: str) -> str:
        return tied_to_reference(words, self.bands[0].written) or words.casefold().rstrip(". ")

    def wrong_key(self, answer: str, lang: Lang, verdict: Verdict, meaning: Meaning) -> str:
        if meaning.value is None:
            return meaning.key
        if verdict.code == "known_mistake":
            return re.sub(r"[\d.,]+", "", verdict.feedback) + str(verdict.score)
        ratio = rounded_ratio(meaning.value / (self.reference_value or 1))
        read = None if meaning.sound else self.reader.read(answer, lang)
        return f"{ratio} {read.unit.dimension}" if isinstance(read, Quantity) else str(ratio)


def _or_in(unit: Unit, read: Quantity) -> Quantity:
    """Return a bare number as so many of `unit`, and any other as it is."""
    if read.unit.parts:
        return read
    parts = tuple((node, unit) for node, _ in read.parts)
    rivals = tuple(_or_in(unit, rival) for rival in read.rivals)
    return replace(read, unit=unit, parts=parts, rivals=rivals)


def _accepts(band: Band, read: Quantity, unit: Unit) -> bool:
    return band.comparable(unit) and band.accepts(read.value, unit, read.figures)


def _part_credit(code: str, score: float, feedback: str, read_as: str) -> Verdict:
    return Verdict(status_of(score), score, code, feedback, read_as)
