"""A unit: its size in SI, its dimension, and how it is shown."""

from dataclasses import dataclass, field, replace
from fractions import Fraction

from grader.language import Lang
from grader.notation.dimension import DIMENSIONLESS, Dimension, Exponent
from grader.notation.numerals import superscript
from grader.notation.values import as_float

_ENGLISH = {"j": "d", "tr": "rev", "mois": "month"} | {
    f"{p}an": f"{p}yr" for p in ("", "k", "M", "G")
}
_LATEX = {"Ω": r"\Omega ", "μ": r"\mu ", "°": r"{}^{\circ}", "%": r"\%", "δ": r"\delta "}


@dataclass(frozen=True, slots=True)
class Unit:
    """`offset` is not zero only for a lone °C or °F.

    `radians`, `turns` and `hertz` are the exponents of those units, which have no dimension of
    their own but do not all stand for each other. A turn counts 2π in `factor`.
    """

    factor: Fraction = Fraction(1)
    dimension: Dimension = DIMENSIONLESS
    offset: Fraction = Fraction(0)
    parts: tuple[tuple[str, Exponent], ...] = ()
    radians: Exponent = 0
    turns: Exponent = 0
    hertz: Exponent = 0
    size: float = field(init=False, compare=False)  # `factor` and `offset` as floats
    zero: float = field(init=False, compare=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "size", as_float(self.factor))
        object.__setattr__(self, "zero", float(self.offset))

    def times(self, other: "Unit", exponent: Exponent = 1) -> "Unit":
        """Return this unit times a power of another. In a product, °C is a difference."""
        if not self.parts and exponent == 1:
            return other
        return Unit(
            self.factor * Fraction(other.factor**exponent),
            self.dimension * other.dimension**exponent,
            Fraction(0),
            self.parts + tuple((symbol, power * exponent) for symbol, power in other.parts),
            self.radians + other.radians * exponent,
            self.turns + other.turns * exponent,
            self.hertz + other.hertz * exponent,
        )

    def has(self, symbol: str) -> bool:
        return any(part == symbol for part, _ in self.parts)

    def in_language(self, lang: Lang) -> "Unit":
        """Return the unit with English symbols for a day, a year and a turn, if `lang` asks."""
        if lang == "fr" or not any(symbol in _ENGLISH for symbol, _ in self.parts):
            return self
        return replace(self, parts=tuple((_ENGLISH.get(s, s), power) for s, power in self.parts))

    def to_si(self, value: float) -> float:
        return value * self.size + self.zero

    def from_si(self, value: float) -> float:
        return (value - self.zero) / self.size

    @property
    def text(self) -> str:
        return "·".join(symbol + superscript(power) for symbol, power in self.parts)

    @property
    def latex(self) -> str:
        shown = [
            "".join([_LATEX.get(c, c) for c in symbol]) + (f"^{{{power}}}" if power != 1 else "")
            for symbol, power in self.parts
        ]
        return r"\mathrm{" + r" \cdot ".join(shown) + "}" if shown else ""


NO_UNIT = Unit()
