"""Data from the lab: a value with its uncertainty, and a list of readings.

A variant's values are floats by name. An uncertainty and each reading have an entry of their own
there, under a name that no symbol can have.
"""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Self

from grader.exercise.spec.amounts import NUMERAL, Amount, Scale, read_amount, read_numeral
from grader.exercise.spec.problems import Fault, quoted
from grader.exercise.spec.said import Said
from grader.language import Lang
from grader.records import record

MAX_READINGS = 30

_PLUS_MINUS = re.compile(r"±|\+/?-")
_BRACKETED = re.compile(r"\(([^()]+)\)(.*)")


def uncertainty_entry(name: str) -> str:
    return f"#uncertainty {name}"


def reading_entry(name: str, rank: int) -> str:
    return f"#reading {rank} {name}"


@record
class Measured(Amount):
    """A value and its standard uncertainty, which is in a unit of its kind or is a percentage."""

    spread: Amount

    def __str__(self) -> str:
        return f"{Amount.__str__(self)} ± {self.spread}"

    def entries(self, name: str) -> dict[str, float]:
        spread = spread_in_si(self.spread, self.scale, self.si)
        return {name: self.si, uncertainty_entry(name): spread}

    def with_numeral(self, numeral: str) -> "Measured":
        return Measured(numeral, self.scale, self.spread)

    def text(self, lang: Lang) -> str:
        if self.spread.scale != self.scale or not self.scale.spelling:
            return f"{Amount.text(self, lang)} ± {self.spread.text(lang)}"
        number = self.number_text(lang)
        unit = Amount.text(self, lang).removeprefix(number)
        return f"({number} ± {self.spread.number_text(lang)}){unit}"

    def latex(self, lang: Lang) -> str:
        if self.spread.scale != self.scale or not self.scale.spelling:
            return rf"{Amount.latex(self, lang)} \pm {self.spread.latex(lang)}"
        number = self.number_latex(lang)
        unit = Amount.latex(self, lang).removeprefix(number)
        return rf"({number} \pm {self.spread.number_latex(lang)}){unit}"


@record
class Readings(Amount):
    """Several numerals in one unit. Where one value must stand for them, it is their mean."""

    numerals: tuple[str, ...]

    @classmethod
    def of(cls, numerals: Sequence[str], scale: Scale) -> Self:
        return cls(numerals[0], scale, tuple(numerals))

    def __str__(self) -> str:
        return f"{'; '.join(self.numerals)} {self.scale.spelling}".strip()

    @property
    def si(self) -> float:
        return math.fsum(one.si for one in plain_amounts(self)) / len(self.numerals)

    def entries(self, name: str) -> dict[str, float]:
        each = enumerate(plain_amounts(self))
        return {name: self.si} | {reading_entry(name, rank): one.si for rank, one in each}

    def number_text(self, lang: Lang) -> str:
        return "; ".join(one.number_text(lang) for one in plain_amounts(self))

    def number_latex(self, lang: Lang) -> str:
        return r";\ ".join(one.number_latex(lang) for one in plain_amounts(self))


def plain_amounts(amount: Amount) -> list[Amount]:
    """Return each reading of a list, or else the one value, without its uncertainty."""
    numerals = amount.numerals if isinstance(amount, Readings) else (amount.numeral,)
    return [Amount(numeral, amount.scale) for numeral in numerals]


def entries_of(amounts: Mapping[str, Amount]) -> dict[str, float]:
    return {key: x for name, amount in amounts.items() for key, x in amount.entries(name).items()}


def at_rank(values: Mapping[str, float], lists: Iterable[str], rank: int) -> dict[str, float]:
    """Return the values in which each of these lists stands for one of its readings."""
    return {**values, **{name: values[reading_entry(name, rank)] for name in lists}}


def spread_in_si(spread: Amount, scale: Scale, value: float) -> float:
    """Return an uncertainty or a noise around `value`, whose unit is `scale`."""
    if spread.scale.spelling == "%" != scale.spelling:
        return spread.si * abs(value - scale.unit.to_si(0))
    return float(spread.numeral) * spread.scale.unit.size


def read_spread(text: str, value: Amount) -> Amount:
    spread = read_amount(text.strip())
    fits = spread.scale.spelling == "%" or (
        spread.scale.dimension == value.scale.dimension
        and bool(spread.scale.spelling) >= bool(value.scale.spelling)
    )
    is_decimal = NUMERAL.fullmatch(spread.numeral) and NUMERAL.fullmatch(value.numeral)
    if not (fits and is_decimal and float(spread.numeral) > 0):
        raise Fault(
            Said(
                f"{quoted(text.strip())} cannot be the spread of {quoted(str(value))}.",
                f"{quoted(text.strip())} ne peut pas être la dispersion de {quoted(str(value))}.",
            ),
            Said(
                'Write a positive decimal with a unit like the value\'s, or a percentage: "1 %".',
                'Écrivez un décimal positif avec une unité comme celle de la valeur, ou "1 %".',
            ),
        )
    return spread


def read_value(text: str) -> Amount:
    """Read "20 cm", "20.0 ± 0.1 cm" or "2.01; 1.98; 2.03 s"."""
    if ";" in text:
        return _read_list(text)
    if not _PLUS_MINUS.search(text):
        return read_amount(text)
    if found := _BRACKETED.fullmatch(text):
        text = f"{found[1].strip()} {found[2].strip()}"
    before, after = (part.strip() for part in _PLUS_MINUS.split(text, maxsplit=1))
    value = read_amount(before)
    scale = read_amount(after).scale
    # "(45 ± 2) %" is a percentage, and "45 ± 2 %" a pure number known to 2 %.
    if not value.scale.spelling and (found or scale.spelling != "%"):
        value = Amount(value.numeral, scale)
    return Measured(value.numeral, value.scale, read_spread(after, value))


def _read_list(text: str) -> Readings:
    *first, last = (part.strip() for part in text.split(";"))
    if len(first) >= MAX_READINGS:
        raise Fault(
            Said(
                f"This list has more than {MAX_READINGS} readings.",
                f"Cette liste compte plus de {MAX_READINGS} mesures.",
            ),
            Said("Keep fewer.", "Gardez-en moins."),
        )
    if not all(map(NUMERAL.fullmatch, [*first, last.partition(" ")[0]])) or _PLUS_MINUS.search(
        last
    ):
        raise Fault(
            Said(
                f"{quoted(text)} is not a list of readings.",
                f"{quoted(text)} n’est pas une liste de mesures.",
            ),
            Said(
                'Write it like "2.01; 1.98; 2.03 s": the unit is given once, and there is no "±".',
                'Écrivez par exemple "2.01; 1.98; 2.03 s" : l’unité une seule fois, et pas de "±".',
            ),
        )
    end = read_amount(last)
    return Readings.of([*map(read_numeral, first), end.numeral], end.scale)
