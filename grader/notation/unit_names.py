"""Names a dimension by the SI unit that a physicist would write."""

from functools import lru_cache

from grader.notation.dimension import BASE_UNITS, Dimension, Exponent
from grader.notation.numerals import superscript

# In order of preference: heat transfer comes first.
_DERIVED = {
    "W": (1, 2, -3, 0),
    "J": (1, 2, -2, 0),
    "Pa": (1, -1, -2, 0),
    "N": (1, 1, -2, 0),
    "V": (1, 2, -3, -1),
    "ohm": (1, 2, -3, -2),
    "C": (0, 0, 1, 1),
    "F": (-1, -2, 4, 2),
    "H": (1, 2, -2, -2),
    "T": (1, 0, -2, -1),
}
_USUAL = {
    (0, 2, -2, 0, 0, 0, 0): [("J", 1), ("kg", -1)],
    (0, 2, -2, 0, -1, 0, 0): [("J", 1), ("kg", -1), ("K", -1)],
    (1, 0, -2, 0, 0, 0, 0): [("N", 1), ("m", -1)],
    (1, 0, -3, 0, 0, 0, 0): [("W", 1), ("m", -2)],
    (1, -1, -3, 0, 0, 0, 0): [("W", 1), ("m", -3)],
    (1, 0, -3, 0, -1, 0, 0): [("W", 1), ("m", -2), ("K", -1)],
    (-1, 0, 3, 0, 1, 0, 0): [("m", 2), ("K", 1), ("W", -1)],
    (-1, -3, 3, 2, 0, 0, 0): [("S", 1), ("m", -1)],
}


@lru_cache(maxsize=1024)
def _parts(dimension: Dimension) -> list[tuple[str, Exponent]]:
    def bases(rest: Dimension) -> list[tuple[str, Exponent]]:
        return [(unit, power) for unit, power in zip(BASE_UNITS, rest, strict=True) if power]

    if dimension in _USUAL:
        return list(_USUAL[dimension])
    candidates = [bases(dimension)]
    if dimension[0] or dimension[3]:
        candidates += [
            [(unit, power), *bases(dimension / Dimension((*exponents, 0, 0, 0)) ** power)]
            for unit, exponents in _DERIVED.items()
            for power in (1, -1)
            # kg·m·s² is not kg²·Pa⁻¹.
            if abs(float(dimension[0]) - power * exponents[0]) <= abs(float(dimension[0]))
        ]
    best = min(candidates, key=lambda parts: sum(3 + abs(float(power)) for _, power in parts))
    return sorted(best, key=lambda part: part[1] < 0)


def si_unit(dimension: Dimension) -> str:
    """Return the unit in strict notation: `K/W`, `W/(m*K)`, `1`."""

    def power(unit: str, exponent: Exponent) -> str:
        shown = f"({exponent})" if exponent.denominator != 1 else exponent
        return unit if exponent == 1 else f"{unit}^{shown}"

    above = "*".join(power(unit, n) for unit, n in _parts(dimension) if n > 0) or "1"
    below = [power(unit, -n) for unit, n in _parts(dimension) if n < 0]
    if not below:
        return above
    return f"{above}/{below[0]}" if len(below) == 1 else f"{above}/({'*'.join(below)})"


def si_text(dimension: Dimension) -> str:
    """Return the unit for a sentence: `K·W⁻¹`. It is empty for no dimension."""
    return "·".join(unit.replace("ohm", "Ω") + superscript(n) for unit, n in _parts(dimension))
