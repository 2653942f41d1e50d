"""The data of an exercise: their nominal values, and the values that variants may give them."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import cached_property

from grader.exercise.compiling.constants import CONSTANTS
from grader.exercise.spec.amounts import NUMERAL, Amount, read_numeral, with_figures
from grader.exercise.spec.problems import Fault, Place, nearest, quoted
from grader.exercise.spec.readings import Readings, plain_amounts, read_spread, read_value
from grader.exercise.spec.said import Said
from grader.exercise.spec.schema import DatumSpec, Domain, RowSpec, Wording

MAX_STEPS = 1_000_000

_RIGHT_ANGLE = math.pi / 2
_KEYWORD = re.compile(r"\s(from|among)\s")
_RANGE = re.compile(r"(\S+) to (\S+)(?: by (\S+))?")
_PAPER_FORMS = (
    (
        re.compile(r"\d\s*[x×*·]\s*10\b|\b10\^|10[⁻⁰¹²³⁴-⁹]"),
        Said(
            'Write a power of ten like "2.5e3" or "1e-6".',
            'Écrivez une puissance de dix comme "2.5e3" ou "1e-6".',
        ),
    ),
    (
        re.compile(r"\s(?:de|entre|parmi|between|à|to)\s|\.\."),
        Said(
            'To make it vary, write "20 cm from 10 to 40 by 5" or "4 among 2 3 4".',
            'Pour la faire varier, écrivez, avec ces mots anglais, "20 cm from 10 to 40 by 5" '
            'ou "4 among 2 3 4".',
        ),
    ),
    (
        re.compile(r"^\d{1,3}\s\d{3}\b"),
        Said(
            'Write a number with no space in it: "1500".', 'Écrivez un nombre sans espace : "1500".'
        ),
    ),
)
_WIDE = Context(prec=400, rounding=ROUND_HALF_UP)


@dataclass(frozen=True)
class Steps:
    """Evenly spaced numerals, written like the nominal one."""

    low: Decimal
    step: Decimal
    count: int
    nominal: str

    def __len__(self) -> int:
        return self.count

    def __getitem__(self, index: int) -> str:
        value = self.low + self.step * (index % self.count)
        if "e" in self.nominal:
            needed = len(value.normalize().as_tuple().digits)
            return _scientific(value, max(needed, _figures(self.nominal)))
        return f"{value:.{self._places}f}"

    @cached_property
    def _places(self) -> int:
        return max(-_last_place(number) for number in (self.nominal, self.step, self.low, 0))


@dataclass(frozen=True, slots=True)
class Datum:
    """`numerals` is empty unless the datum is drawn by itself."""

    name: str
    nominal: Amount
    numerals: Steps | tuple[str, ...]
    spec: DatumSpec
    place: Place
    noise: Amount | None = None

    @property
    def readings(self) -> int:
        """How many values it has, if it is a list, or else 0."""
        return len(self.nominal.numerals) if isinstance(self.nominal, Readings) else 0

    @property
    def is_computed(self) -> bool:
        return bool(self.spec.formula or self.noise)

    @property
    def count(self) -> int | None:
        """Its value, if it is an exact whole number above 1, with no unit, that is not drawn."""
        text = self.spec.value.strip()
        is_count = text.isascii() and text.isdigit() and int(text) > 1 and not self.is_computed
        return int(text) if is_count else None

    def written(self, numeral: str) -> Amount:
        return self.nominal.with_numeral(numeral)

    def rounded(self, si: float) -> Amount:
        """Return a computed value as shown: to its `figures`, or else like the nominal one."""
        value = self.nominal.scale.unit.from_si(si)
        nominal = min((one.numeral for one in plain_amounts(self.nominal)), key=_last_place)
        if self.spec.figures:
            return self.written(with_figures(value, self.spec.figures))
        # Twelve figures first, so that no machine's last bit decides how a tie is rounded.
        settled = Decimal(f"{value:.11e}")
        if "e" in nominal:
            return self.written(_scientific(settled, _figures(nominal)))
        kept = _WIDE.quantize(settled, Decimal(1).scaleb(_last_place(nominal)))
        return self.written(f"{kept if kept else abs(kept):f}")

    def domain(self, others: tuple[str, ...]) -> Domain:
        """Positive, unless it or one of its `others` values is not."""
        positive = all(value > 0 for value in self._extremes(others))
        return self.spec.domain or ("positive" if positive else "real")

    def quadrant(self, others: tuple[str, ...]) -> list[float] | None:
        """Return the ends of the quadrant in which an angle lies on every variant, if any.

        A computed angle may be anywhere, and an author who gives a `domain` has said where.
        """
        unit = self.nominal.scale.unit
        if not unit.radians or any(unit.dimension) or self.is_computed or self.spec.domain:
            return None
        quarters = [round(value / _RIGHT_ANGLE, 9) for value in self._extremes(others)]
        first, last = math.floor(min(quarters)), math.ceil(max(quarters))
        return [first * _RIGHT_ANGLE, last * _RIGHT_ANGLE] if last == first + 1 else None

    def _extremes(self, others: tuple[str, ...]) -> list[float]:
        """Return some of its values in SI units, the least and the greatest among them."""
        numerals = self.numerals
        ends = (numerals[0], numerals[-1]) if isinstance(numerals, Steps) else numerals
        amounts = (*plain_amounts(self.nominal), *map(self.written, (*ends, *others)))
        return [amount.si for amount in amounts]


@dataclass(frozen=True, slots=True)
class DataRow:
    """Numerals that are drawn together, by the name of their datum."""

    numerals: Mapping[str, str]
    label: Wording | None


def _last_place(number: str | Decimal | int) -> int:
    return int(Decimal(number).as_tuple().exponent)


def _figures(numeral: str) -> int:
    return len(Decimal(numeral).as_tuple().digits)


def _scientific(value: Decimal, figures: int) -> str:
    return f"{value:.{figures - 1}e}".replace("e+", "e") if value else "0"


def _refuse_paper_forms(value: str) -> None:
    """Say how to write what would otherwise be faulted as a bad unit."""
    for form, mend in _PAPER_FORMS:
        if form.search(value):
            try:
                read_value(_KEYWORD.split(" ".join(value.split()))[0].rstrip(","))
            except Fault:
                raise Fault(
                    Said(
                        f"{quoted(value)} is not a number and its unit.",
                        f"{quoted(value)} n’est pas un nombre suivi de son unité.",
                    ),
                    mend,
                ) from None


def read_datum(name: str, spec: DatumSpec, place: Place) -> Datum:
    with place / "value":
        _refuse_paper_forms(spec.value)
        if spec.value[0].isalpha() and (guess := nearest(spec.value, CONSTANTS)):
            raise Fault(
                Said(
                    f"{quoted(spec.value)} is neither a number nor a constant.",
                    f"{quoted(spec.value)} n’est ni un nombre ni une constante.",
                ),
                Said(f'Write "{guess}".', f'Écrivez "{guess}".'),
            )
        head, *rest = _KEYWORD.split(" ".join(spec.value.split()), maxsplit=1)
        nominal = read_value(head.rstrip(","))
        numerals: Steps | tuple[str, ...] = ()
        if rest and rest[0] == "among":
            numerals = tuple(read_numeral(word.rstrip(",")) for word in rest[1].split())
        elif rest:
            numerals = _steps(rest[1], nominal.numeral)
        if spec.formula and (numerals or not NUMERAL.fullmatch(nominal.numeral)):
            raise Fault(
                Said(
                    f'"{name}" has a formula, so it is not drawn.',
                    f'"{name}" a une formule, et n’est donc pas tiré au sort.',
                ),
                Said("Give it one plain value.", "Donnez-lui une seule valeur."),
            )
        if numerals and (spec.noise or isinstance(nominal, Readings)):
            raise Fault(
                Said(
                    "A list, or a datum with noise, takes no range.",
                    "Une liste, ou une donnée bruitée, ne prend pas d’intervalle.",
                ),
                Said(
                    'Give the range to a datum with "hidden: true", and name it in "formula".',
                    'Donnez l’intervalle à une donnée "hidden: true", citée dans "formula".',
                ),
            )
    with place / "noise":
        noise = read_spread(spec.noise, nominal) if spec.noise else None
    return Datum(name, nominal, numerals, spec, place, noise)


def _steps(text: str, nominal: str) -> Steps:
    found = _RANGE.fullmatch(text)
    numerals = [read_numeral(word) for word in found.groups() if word] if found else []
    if not numerals or not all(map(NUMERAL.fullmatch, [nominal, *numerals])):
        mend = Said(
            'Write it like "20 cm from 10 to 40 by 5": the unit is given once.',
            'Écrivez par exemple "20 cm from 10 to 40 by 5" : l’unité n’est donnée qu’une fois.',
        )
        raise Fault(
            Said(
                f"{quoted('from ' + text)} is not a range.",
                f"{quoted('from ' + text)} n’est pas un intervalle.",
            ),
            mend,
        )
    low, high, *given = map(Decimal, numerals)
    step = given[0] if given else Decimal(1).scaleb(_last_place(nominal))
    if step <= 0 or high < low:
        raise Fault(
            Said("This range is empty.", "Cet intervalle est vide."),
            Said(
                "Go from the lower value up, by a positive step.",
                "Partez de la plus petite valeur, avec un pas positif.",
            ),
        )
    if (high - low) / step >= MAX_STEPS:
        raise Fault(
            Said(
                f"This range has more than {MAX_STEPS} values.",
                f"Cet intervalle compte plus de {MAX_STEPS} valeurs.",
            ),
            Said('Take a larger step ("by").', 'Prenez un pas ("by") plus grand.'),
        )
    return Steps(low, step, int((high - low) / step) + 1, nominal)


def read_rows(specs: list[RowSpec], data: Mapping[str, Datum], place: Place) -> tuple[DataRow, ...]:
    """Read a group of rows, the first of which is the nominal one."""
    names = (specs[0].model_extra or {}).keys()
    rows = []
    for index, spec in enumerate(specs):
        given = spec.model_extra or {}
        with place / index:
            if given.keys() != names or (spec.label is None) != (specs[0].label is None):
                raise Fault(
                    Said(
                        "This row has other keys than the first.",
                        "Cette ligne n’a pas les mêmes clés que la première.",
                    ),
                    Said("Give each row the same.", "Donnez les mêmes à chaque ligne."),
                )
            rows.append(DataRow({name: read_numeral(given[name]) for name in names}, spec.label))
    with place / 0:
        for name, numeral in rows[0].numerals.items():
            if name not in data:
                guess = nearest(name, data)
                mend = (
                    Said(f'Write "{guess}".', f'Écrivez "{guess}".')
                    if guess
                    else Said(
                        'Add it to "data", with its unit.', 'Ajoutez-le à "data", avec son unité.'
                    )
                )
                raise Fault(
                    Said(
                        f"{quoted(name)} is not a datum.", f"{quoted(name)} n’est pas une donnée."
                    ),
                    mend,
                )
            datum = data[name]
            if datum.numerals or datum.is_computed or datum.readings:
                raise Fault(
                    Said(f'"{name}" is drawn twice.', f'"{name}" est tiré deux fois.'),
                    Said(
                        'Give it one plain value in "data".',
                        'Donnez-lui une seule valeur dans "data".',
                    ),
                )
            if datum.written(numeral).si != datum.nominal.si:
                mend = Said(
                    f'Put the nominal row first: "{name}" is {datum.nominal} in "data".',
                    f'Mettez la ligne nominale en premier : "{name}" vaut {datum.nominal} dans '
                    f'"data".',
                )
                raise Fault(
                    Said(
                        f'The first row gives "{name}" another value than its own.',
                        f'La première ligne donne à "{name}" une autre valeur que la sienne.',
                    ),
                    mend,
                )
    return tuple(rows)
