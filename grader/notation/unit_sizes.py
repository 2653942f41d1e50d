"""What pint says of a unit, as exact fractions. Only the names of `unit_table` may come here."""

import math
import threading
from fractions import Fraction
from functools import cache
from typing import Any

from grader.notation.dimension import Dimension

_BASES = ("mass", "length", "time", "current", "temperature", "substance", "luminosity")
# The registry is built once, and adds to its own tables when asked about a prefixed unit.
_ONE_AT_A_TIME = threading.Lock()


@cache
def _registry() -> Any:
    from grader.notation.pint_cache import load_registry  # pint is slow to import.

    return load_registry()


def _in_si(amount: int, definition: str) -> tuple[float, Dimension]:
    with _ONE_AT_A_TIME:
        quantity = _registry().Quantity(amount, definition).to_base_units()
        exponents = (int(quantity.dimensionality[f"[{base}]"]) for base in _BASES)
        return float(quantity.magnitude), Dimension(exponents)


def _exact(size: float) -> Fraction:
    """Undo the rounding in pint's factors: a litre is 1/1000 m³ and a degree Rankine 5/9 K."""
    simple = Fraction(size).limit_denominator(3600)
    return simple if math.isclose(simple, size, rel_tol=1e-15) else Fraction(f"{size:.15g}")


@cache
def measure(definition: str) -> tuple[Fraction, Dimension, Fraction]:
    """Return a unit's size in SI, its dimension, and where its zero is: 273.15 for °C."""
    times, _, definition = definition.rpartition(" ")  # as in `43560 foot**2`
    zero, _ = _in_si(0, definition)
    size, dimension = _in_si(int(times or 1), f"delta_{definition}" if zero else definition)
    return _exact(size), dimension, _exact(zero)


@cache
def prefix_size(name: str) -> Fraction:
    """Return the power of ten that a prefix such as `kilo` stands for."""
    metres, _ = _in_si(1, f"{name}meter")
    return Fraction(10) ** round(math.log10(metres))
