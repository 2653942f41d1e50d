"""The one way in which points, marks and shares are rounded."""

from decimal import ROUND_HALF_UP, Decimal

_LARGEST = 1e15


def half_up(value: float, digits: int = 2) -> float:
    """Round as by hand, so that a half goes to the student.

    Python's own rounding goes to the even digit, and minds a float's last bits.

    >>> [half_up(points) for points in (1.125, 10.125, 1.005, 0.3 * 2.25, -0.001)]
    [1.13, 10.13, 1.01, 0.68, 0.0]
    """
    if not abs(value) < _LARGEST:
        return value
    return float(Decimal(f"{value:.9f}").quantize(Decimal(10) ** -digits, ROUND_HALF_UP)) + 0
