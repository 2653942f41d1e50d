"""Numbers with a unit, as specs write them and as pages show them."""

import math
import re
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from grader.errors import GraderError
from grader.exercise.spec.problems import Fault, quoted
from grader.exercise.spec.said import Said, french
from grader.language import Lang
from grader.notation.dimension import Dimension
from grader.notation.numerals import numeral_latex, numeral_text
from grader.notation.quantity import read_quantity
from grader.notation.unit_names import si_unit
from grader.notation.unit_reader import read_unit
from grader.notation.units import Unit
from grader.records import record

NUMERAL = re.compile(r"[-−+]?\d{1,20}(?:[.,]\d{1,20})?(?:[eE][-+]?\d{1,2})?")
_FRACTION = re.compile(r"-?(?:\d{1,3}\*)?(?:pi|\d{1,6})/[1-9]\d{0,5}|-?(?:\d{1,3}\*)?pi")
_AMOUNT = re.compile(rf"({_FRACTION.pattern}|{NUMERAL.pattern})(?:\s*(?![\s\d.,*/^×·+-])(.+))?")
_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")
# Four figures or more, with a decimal point and no exponent: nothing is left to adjust.
_READY = re.compile(r"-?(?:0\.0?[1-9]\d{3,}|(?=.{5})[1-9]\d*\.\d+)")
SHOWN_FIGURES = 4


@dataclass(frozen=True, slots=True)
class Scale:
    """A unit, with its spelling in the spec, which is "" for a pure number."""

    spelling: str
    unit: Unit

    @property
    def dimension(self) -> Dimension:
        return self.unit.dimension

    def amount(self, si: float, figures: int, *, difference: bool = False) -> "Amount":
        """Return an SI value in this unit, rounded, without zeros after the third figure."""
        value = si / self.unit.size if difference else self.unit.from_si(si)
        if self.unit.offset:
            value = round(value, 9)
        general = f"{value:.{figures}g}"
        if _READY.fullmatch(general):
            return Amount(general, self)
        digits = f"{abs(value):.{figures - 1}e}".partition("e")[0].replace(".", "").rstrip("0")
        needed = max(len(digits), min(figures, 3))
        return Amount(with_figures(value, needed), self)


@record
class Amount:
    """A numeral, whose digits are kept as they are, and its unit."""

    numeral: str
    scale: Scale

    def __str__(self) -> str:
        return f"{self.numeral} {self.scale.spelling}".strip()

    @property
    def si(self) -> float:
        if NUMERAL.fullmatch(self.numeral):
            return self.scale.unit.to_si(float(self.numeral))
        return self.scale.unit.to_si(read_quantity(self.numeral).si)

    def entries(self, name: str) -> dict[str, float]:
        """Return what the datum of this name adds to a variant's values, in SI units."""
        return {name: self.si}

    def with_numeral(self, numeral: str) -> "Amount":
        return Amount(numeral, self.scale)

    def number_text(self, lang: Lang) -> str:
        if NUMERAL.fullmatch(self.numeral):
            return numeral_text(self.numeral, lang)
        return self.numeral.replace("*", "").replace("pi", "π")

    def number_latex(self, lang: Lang) -> str:
        if NUMERAL.fullmatch(self.numeral):
            return numeral_latex(self.numeral, lang)
        return self.numeral.replace("*", "").replace("pi", r"\pi")

    def text(self, lang: Lang) -> str:
        number = self.number_text(lang)
        unit = self.scale.unit.in_language(lang).text if self.scale.spelling else ""
        return f"{number}\u00a0{unit}" if unit and unit != "°" else number + unit

    def latex(self, lang: Lang) -> str:
        number = self.number_latex(lang)
        unit = self.scale.unit.in_language(lang).latex if self.scale.spelling else ""
        return rf"{number}\ {unit}" if unit and self.scale.spelling != "°" else number + unit


def with_figures(value: float, figures: int) -> str:
    """Write `value` with exactly that many figures, with an exponent where zeros would pile up."""
    if value == 0 or not math.isfinite(value):
        return "0" if value == 0 else str(value)
    mantissa, exponent = f"{value:.{figures - 1}e}".split("e")
    if -3 < int(exponent) < figures:
        return f"{value:.{figures - 1 - int(exponent)}f}"
    if 0 < int(exponent) < 4 and figures > 2:
        return f"{Decimal(f'{mantissa}e{exponent}'):f}"
    return f"{mantissa}e{int(exponent)}"


@lru_cache(maxsize=1024)
def read_scale(spelling: str) -> Scale:
    try:
        return Scale("" if spelling == "1" else spelling, read_unit(spelling))
    except GraderError as error:
        mend = Said(
            'Write it like "W/(m*K)" or "kg/m^3", or "1" for none.',
            'Écrivez par exemple "W/(m*K)" ou "kg/m^3", ou "1" s’il n’y en a pas.',
        )
        raise Fault(
            Said(
                f"{quoted(spelling)} is not a unit. {error}",
                f"{quoted(spelling)} n’est pas une unité. {french(error)}",
            ),
            mend,
        ) from None


def si_scale(dimension: Dimension) -> Scale:
    return read_scale(si_unit(dimension))


def read_numeral(text: str) -> str:
    """Return a spec's number in English notation."""
    if _THOUSANDS.fullmatch(text):
        mend = Said(
            f'Write "{text.replace(",", "")}" or "{text.replace(",", ".")}".',
            f'Écrivez "{text.replace(",", "")}" ou "{text.replace(",", ".")}".',
        )
        raise Fault(
            Said(
                f"{quoted(text)} can be read in two ways.",
                f"{quoted(text)} peut se lire de deux façons.",
            ),
            mend,
        )
    if not (NUMERAL.fullmatch(text) or _FRACTION.fullmatch(text)):
        raise Fault(
            Said(f"{quoted(text)} is not a number.", f"{quoted(text)} n’est pas un nombre."),
            Said(
                'Write it like "20", "0.04" or "1.5e-3".',
                'Écrivez par exemple "20", "0.04" ou "1.5e-3".',
            ),
        )
    return text.replace(",", ".").replace("−", "-").removeprefix("+").lower()


@lru_cache(maxsize=8192)
def read_amount(text: str) -> Amount:
    found = _AMOUNT.fullmatch(text)
    if not found:
        mend = Said(
            'Write it like "20 cm", "1.5e-3 K/W" or "4".',
            'Écrivez par exemple "20 cm", "1.5e-3 K/W" ou "4".',
        )
        raise Fault(
            Said(
                f"{quoted(text)} is not a number and its unit.",
                f"{quoted(text)} n’est pas un nombre suivi de son unité.",
            ),
            mend,
        )
    return Amount(read_numeral(found[1]), read_scale(found[2] or ""))


def as_amount(text: str) -> Amount | None:
    """Return `text` as an amount if it is a number, a space and a unit: "2 h", but not "2*h"."""
    number, _, unit = text.partition(" ")
    if not unit or not NUMERAL.fullmatch(number):
        return None
    try:
        return read_amount(text)
    except Fault:
        return None
