"""The number that an answer gives, among its statements and the members of its chains."""

import itertools
import math
import re
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from grader.checking.statements.candidates import Asked, Fit, bounds, candidates
from grader.checking.statements.claims import Answer, Claim, readable
from grader.checking.statements.surroundings import Surroundings, may_hide_a_word, may_hold_words
from grader.language import Lang
from grader.notation.cleaning import Source, clean_lines
from grader.notation.dimension import DIMENSIONLESS, Dimension
from grader.notation.doubts import (
    NUMBERING,
    numbering_error,
    refuse_doubtful_numeral,
    refuse_numbering,
)
from grader.notation.errors import NotationError
from grader.notation.labels import label_of
from grader.notation.numerals import leading_power
from grader.notation.products import first_reading
from grader.notation.quantity import Quantity, quantity_of
from grader.notation.reader import forests
from grader.notation.remarks import as_shown
from grader.notation.statements import lone_member
from grader.notation.tree import symbols_of
from grader.notation.values import as_float
from grader.notation.vocabulary import Vocabulary
from grader.records import record

_NUMERAL_FIRST = re.compile(r"[-+ (]*[\d.](?![\d ]*[/π])")
_VALUE_IN_BRACKETS = re.compile(r"\s\((?:=\s*)?(-?\d(?:[^()]|\([^()]*\))*)\)$")
_OPERATOR = re.compile(r"\w[*/^+]|[(√]")
_TURN = Fraction(math.tau)
_CALCULATION_SLACK = Fraction(1, 100)  # its terms are themselves rounded

Given = tuple[Source, Quantity]


@record
class Circular:
    """An answer in terms of the name asked for. It shows as that name, and in full as a remark."""

    remarks: tuple[str, ...]


class NumberReader:
    """Knows the name, dimension and unit that are asked for, and nothing of the reference."""

    def __init__(
        self,
        asked: Asked,
        name: str,
        dimension: Dimension,
        is_absolute: bool,
        unit_size: Fraction | None,
    ) -> None:
        self.asked, self.name, self.dimension = asked, name, dimension
        self.is_absolute, self.unit_size = is_absolute, unit_size

    def read(self, typed: str, lang: Lang) -> Quantity | Circular:
        """Return the number to judge."""
        whole = clean_lines(typed)
        if NUMBERING.match(whole.text):
            refuse_numbering(whole.text)
        elif (lone := lone_member(whole, self.name)) and not lone.text.endswith(")"):
            if not may_hold_words(lone.text):
                return self._lone(typed, lone, lang)
            quantity = self._or_none(lone, lang)
            if quantity and (self._fits(quantity) or not may_hide_a_word(lone.text)):
                refuse_doubtful_numeral(lone.text)
                return quantity
        return self.among(Answer(typed, whole), lang)

    def among(self, answer: Answer, lang: Lang, used: Sequence[Source] = ()) -> Quantity | Circular:
        """Read the claims of an answer. The caller has `used` some other parts of it."""
        Surroundings(answer, self.asked, self.dimension, lang).tidy()
        found = candidates(answer, self.asked, lambda claim: self._fit(claim, lang))
        only, *others = answer.claims
        is_lone = not (others or answer.prose) and only.values == only.members[-1:]
        last = only.members[-1]
        if is_lone and self._uses_name(last, lang) and not self._or_none(last, lang):
            return self._circular(answer.typed, last)
        if (after := answer.after_colon(found[0])) and self._fit(found[0], lang) != "fits":
            raise answer.may_divide(found[0], after)
        self._refuse_numbering(answer.claims[0], lang)
        given = [self._given(answer, claim, lang) for claim in found]
        for (one, mine), (other, theirs) in itertools.combinations(
            zip(found, given, strict=True), 2
        ):
            is_choice = other in answer.alternatives()
            if not self._is_one_answer(mine[1], theirs[1], is_choice):
                raise answer.two_answers(one.members, other.members)
        source, quantity = max(given, key=lambda each: self._merit(each[1]))
        refuse_doubtful_numeral(source.text)
        for bound in bounds(answer, self.asked, found):
            if not bound.allows(self._beside(quantity, bound.limit)):
                raise NotationError("weighty_remark", remark=bound.quoted)
        names = [m for claim in found for m in claim.equals if self.asked.is_exactly(m)]
        return replace(quantity, remarks=answer.remarks([source, *names[:1], *used]))

    def _lone(self, typed: str, source: Source, lang: Lang) -> Quantity | Circular:
        try:
            quantity = quantity_of(source, lang, self.dimension)
        except NotationError:
            if self._uses_name(source, lang):
                return self._circular(typed, source)
            raise
        refuse_doubtful_numeral(source.text)
        return quantity

    def _circular(self, typed: str, source: Source) -> Circular:
        return Circular(() if self.asked.is_exactly(source) else (as_shown(typed, source),))

    def _refuse_numbering(self, first: Claim, lang: Lang) -> None:
        """Refuse `2- 1,5 A` and `2/ I = 1,5 A`. `1 - 0,65` and `1/ 3` are calculations."""
        head = first.members[0]
        if not (match := NUMBERING.match(head.text)):
            return
        rest = head.part(match.end())
        quantity = None if first.signs else self._or_none(rest, lang)
        if quantity and quantity.figures:
            is_spaced = " " in match[0]
            is_decimal = not rest.text.partition(" ")[0].isdigit()
            is_fraction = (
                match[0].endswith("/") and not is_decimal and (is_spaced or match[0] == "1/")
            )
            if not is_fraction and (quantity.unit.parts or (is_decimal and not is_spaced)):
                raise numbering_error(match[0])
        elif first.signs and " " not in match[0] and self.asked.is_exactly(rest):
            raise numbering_error(match[0])

    def _merit(self, quantity: Quantity) -> tuple[bool, bool]:
        """Of equal numbers, judge one in the unit asked for, or at least one with a unit."""
        return quantity.unit.factor == self.unit_size, self._fits(quantity)

    def _beside(self, quantity: Quantity, limit: int) -> float:
        """Return what to hold against a sign or a size: 50 % is below 1, and −5 °C below 0."""
        is_ratio = limit and quantity.unit.dimension == DIMENSIONLESS
        return as_float(quantity.value * (quantity.unit.factor if is_ratio else 1))

    def _fits(self, quantity: Quantity) -> bool:
        return quantity.unit.dimension == self.dimension

    def _fit(self, claim: Claim, lang: Lang) -> Fit:
        try:
            _, quantity = self._last_number(claim, lang)
        except NotationError as error:
            last = claim.values[-1]
            is_formula = error.code == "wrong_kind" or not _is_meant_as_number(last)
            # With no name, and after the number, it may be a piece of it, as in `12, m/s`.
            is_whole = claim.signs or (not claim.link and _OPERATOR.search(last.text))
            return "other_kind" if is_formula and is_whole else "unread"
        if quantity.unit.parts:
            return "fits" if self._fits(quantity) else "other_dimension"
        # A calculation with no unit leads up to the answer, while a bare numeral may be it.
        is_step = quantity.figures is None and not self._fits(quantity) and claim.label
        is_named = claim.signs and claim.members[0].text  # by a label, or as in `v² = 156`
        if is_named and not self.asked.rank(claim) and not self._fits(quantity):
            return "other_dimension"
        return "other_kind" if is_step else "fits"

    def _last_number(self, claim: Claim, lang: Lang) -> Given:
        """Return the last member of a chain that is a number."""
        if claim.compares:
            raise NotationError("number_wanted")
        parts = claim.values
        failure: NotationError | None = None
        for part in reversed(parts):
            try:
                given = self._restated(readable(part), lang)[0]
            except NotationError as error:
                failure = failure or error
                if error.code != "wrong_kind" and _is_meant_as_number(part):
                    break  # a number with a fault in it must not give way to an earlier one
                continue
            if not claim.label and part is not parts[0] and self._solves_for_else(parts[0], lang):
                raise NotationError("number_wanted")
            return given
        assert failure is not None
        raise failure

    def _restated(self, source: Source, lang: Lang) -> list[Given]:
        """Read a member: one number, or the two of `12 m/s (43 km/h)`."""
        if again := _VALUE_IN_BRACKETS.search(source.text):
            parts = source.part(0, again.start()), source.part(*again.span(1))
            first, second = (self._or_none(part, lang) for part in parts)
            if first and second and (first.unit.parts or second.unit.parts) and self._fits(first):
                return [(parts[0], first), (parts[1], second)]
        return [(source, quantity_of(source, lang, self.dimension))]

    def _or_none(self, source: Source, lang: Lang) -> Quantity | None:
        try:
            return quantity_of(source, lang, self.dimension)
        except NotationError:
            return None

    def _given(self, answer: Answer, claim: Claim, lang: Lang) -> Given:
        """Return the number of a claim, once the others in its chain are seen to be the same."""
        judged, quantity = self._last_number(claim, lang)
        for part in claim.values:
            try:
                numbers = self._restated(part, lang)
            except NotationError:
                numbers = []
            if part is not claim.values[-1] and self._runs_on(part, numbers, lang):
                raise answer.two_answers([part], [judged])
            for source, other in numbers:
                in_brackets = len(numbers) > 1 and not other.unit.parts
                if (in_brackets or self._are_comparable(quantity, other)) and not self._agree(
                    quantity, other
                ):
                    raise answer.two_answers([source], [judged])
        return judged, quantity

    def _runs_on(self, member: Source, numbers: list[Given], lang: Lang) -> bool:
        """Whether a member is an answer and then the next name, as in `v = 3 m/s t = 2 s`."""
        head, _, name = member.text.rpartition(" ")
        if not label_of(name) or any(self._fits(quantity) for _, quantity in numbers):
            return False
        first = self._or_none(member.part(0, len(head)), lang) if head else None
        return bool(first and first.figures and first.unit.parts and self._fits(first))

    def _are_comparable(self, one: Quantity, other: Quantity) -> bool:
        """Whether both have the dimension asked for, and are not a frequency and a pulsation."""
        mine, theirs = one.unit, other.unit
        unlike = (mine.hertz and theirs.radians) or (mine.radians and theirs.hertz)
        unlike = unlike or mine.has("dB") != theirs.has("dB")
        is_step = other.figures is None and not theirs.parts  # the formula before the number
        return self._fits(one) and self._fits(other) and not (unlike or is_step)

    def _is_one_answer(self, one: Quantity, other: Quantity, is_choice: bool) -> bool:
        if is_choice and one.unit == other.unit and one.figures and other.figures:
            return one.value == other.value  # `12.5 or 13` offers two, however close
        if one.unit.dimension != other.unit.dimension:  # v = 12, donc v = 12 m/s
            return one.value == other.value and not (one.unit.parts and other.unit.parts)
        # Two answers get no benefit of the doubt from a single figure: 2 s is not 2.4 s.
        return one.unit.has("dB") == other.unit.has("dB") and self._agree(one, other, 2)

    def _agree(self, one: Quantity, other: Quantity, least_figures: int = 1) -> bool:
        """Whether two numbers differ by no more than their rounding."""
        in_turns = not (one.unit.radians or other.unit.radians or self.dimension == DIMENSIONLESS)
        values: list[Fraction] = []
        slacks: list[Fraction] = []
        for quantity in (one, other):
            unit = quantity.unit
            factor = unit.factor / _TURN ** int(unit.turns if in_turns else 0)
            values.append(quantity.value * factor + (unit.offset if self.is_absolute else 0))
            slacks.append(_rounding(quantity, least_figures) * factor)
        gap = abs(values[0] - values[1])
        return gap <= max(slacks) or gap < sum(slacks)

    def _uses_name(self, source: Source, lang: Lang) -> bool:
        if not self.name:
            return False
        try:
            root = next(forests(source, Vocabulary([self.name]), lang)).root
        except NotationError:
            return False
        return self.name in symbols_of(first_reading(root))

    def _solves_for_else(self, first: Source, lang: Lang) -> bool:
        """`1/R = 50 W/K` does not give R, while `2 m = 200 cm` may give m."""
        if self.name and re.match(rf"[d∂]{re.escape(self.name)}\s*/\s*[d∂]", first.text):
            return True
        if not self._uses_name(first, lang):
            return False
        quantity = self._or_none(first, lang)
        return quantity is None or not self._fits(quantity)


def _is_meant_as_number(source: Source) -> bool:
    return not source.text or _NUMERAL_FIRST.match(source.text) is not None


def _rounding(quantity: Quantity, least_figures: int) -> Fraction:
    """Return half a unit of the last figure. The first zero of 1000 counts as a figure."""
    if quantity.figures is None or not quantity.value:
        return abs(quantity.value) * _CALCULATION_SLACK
    fewest, most = quantity.figures
    figures = max(fewest, min(most, 2), least_figures)
    return Fraction(10) ** (leading_power(quantity.value) - figures + 1) / 2
