"""What the original's operators and functions compute, and how a spec writes them.

The two are kept apart so that one can check the other.
"""

import math
import operator
from collections.abc import Callable, Sequence
from decimal import ROUND_HALF_UP, Decimal
from typing import Any

MAX_CHOICES = 100_000


def _rounded(value: float, decimals: float = 0) -> float:
    step = Decimal(1).scaleb(-int(decimals))
    return float(Decimal(f"{value:.15g}").quantize(step, ROUND_HALF_UP))


def _to_figures(value: float, figures: float) -> float:
    return value and _rounded(value, figures - 1 - math.floor(math.log10(abs(value))))


def _item(items: Sequence[Any], rank: float) -> Any:
    if rank < 0:
        raise IndexError(rank)
    return items[int(rank)]


_SAME_NAME = "sqrt exp sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh log10"

COMPUTED: dict[str, Callable[..., Any]] = {
    **{f"{name}()": getattr(math, name) for name in _SAME_NAME.split()},
    **{"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv},
    **{"<": operator.lt, ">": operator.gt, "<=": operator.le, ">=": operator.ge},
    **{"==": operator.eq, "!=": operator.ne, "negative": operator.neg},
    **{"**": math.pow, "pow()": math.pow, "log()": math.log, "ln()": math.log},
    **{"abs()": abs, "min()": min, "max()": max, "floor()": math.floor},
    **{"ceil()": math.ceil, "ceiling()": math.ceil, "fmod()": math.fmod, "mod()": operator.mod},
    **{"deg2rad()": math.radians, "rad2deg()": math.degrees},
    **{"expm1()": math.expm1, "log1p()": math.log1p},
    **{"round()": _rounded, "decimalplaces()": _rounded, "dispdp()": _rounded},
    **dict.fromkeys(("sigfig()", "significantfigures()", "dispsf()"), _to_figures),
    "&&": lambda a, b: bool(a and b),
    "||": lambda a, b: bool(a or b),
    "%": lambda a, b: math.fmod(int(a), int(b)),
    "pi()": lambda: math.pi,
    "float()": float,
    "round_to_even()": round,
}
"""Functions of numbers."""

ON_LISTS: dict[str, Callable[..., Any]] = {
    "list": lambda *items: items,
    "item": _item,
    "if": lambda condition, then, otherwise: then if condition else otherwise,
    "pick()": lambda rank, *items: _item(items[0] if len(items) == 1 else items, rank),
    "sum()": math.fsum,
    "len()": len,
    "length()": len,
}

ATOM, POWER, PRODUCT, SUM = 4, 3, 2, 1

WRITTEN: dict[tuple[str, int], tuple[str, int, int]] = {
    **{(f"{name}()", 1): (f"{name}({{}})", ATOM, 0) for name in f"{_SAME_NAME} abs ln".split()},
    **{(f"{name}()", 2): (f"{name}({{}}, {{}})", ATOM, 0) for name in ("atan2", "min", "max")},
    ("log()", 1): ("ln({})", ATOM, 0),
    ("log()", 2): ("ln({})/ln({})", PRODUCT, 0),
    ("+", 2): ("{} + {}", SUM, SUM),
    ("-", 2): ("{} - {}", SUM, SUM),
    ("*", 2): ("{}*{}", PRODUCT, PRODUCT),
    ("/", 2): ("{}/{}", PRODUCT, PRODUCT),
    ("**", 2): ("{}^{}", POWER, ATOM),
    ("pow()", 2): ("{}^{}", POWER, ATOM),
    ("negative", 1): ("-{}", SUM, PRODUCT),
    ("deg2rad()", 1): ("{}*pi/180", PRODUCT, PRODUCT),
    ("rad2deg()", 1): ("{}*180/pi", PRODUCT, PRODUCT),
    ("pi()", 0): ("pi", ATOM, 0),
    ("float()", 1): ("{}", ATOM, ATOM),
}
"""By head and number of arguments: the pattern, how tightly it binds, and how tightly its first
argument must. Rounding is absent on purpose: at a tie, a spec might round the other way."""


def steps(low: float, high: float, step: float = 1, *, closed: bool = False) -> list[float]:
    """Return the values from `low` towards `high`, which is one of them only if `closed`."""
    span = round((high - low) / step, 9)
    count = math.floor(span) + 1 if closed else math.ceil(span)
    if not 0 < count <= MAX_CHOICES:
        raise ValueError(count)
    return [float(f"{low + rank * step:.12g}") for rank in range(count)]


def _rand(among: Any) -> Sequence[Any]:
    if isinstance(among, tuple):
        return among
    return steps(0, among, 1 if among % 1 == 0 else among / 1000)


DRAWN: dict[str, Callable[..., Sequence[Any]]] = {
    "rand()": _rand,
    "rand_with_step()": lambda low, high, step: steps(low, high, step, closed=True),
    "rand_range()": lambda low, high, step=1: steps(low, high, step, closed=True),
    "rand_with_prohib()": lambda low, high, banned: [
        value for value in steps(low, high, closed=True) if value not in banned
    ],
}
"""Functions that take one value at random: what they take it from."""
