"""The explicit finite-difference scheme for a wall, and the exact solution that it approaches."""

import math
from functools import lru_cache

from sympy import Expr, Le, Rational, Rel, pi

from grader.physics.registry import ModelError, model, numeric_model

MAX_INTERVALS = 200
MAX_STEPS = 10_000


@model
def grid_step(thickness: Expr, intervals: Expr) -> Expr:
    """Distance between two nodes.

    Assumes equal intervals, with a node on each face: one node more than there are intervals.

    Sign: positive.
    """
    return thickness / intervals


@model
def node_position(node: Expr, step: Expr) -> Expr:
    """Position of a node.

    Assumes equal intervals.

    Sign: node 0 is at x = 0.
    """
    return node * step


@model
def scheme_ratio(diffusivity: Expr, time_step: Expr, step: Expr) -> Expr:
    """Parameter r of the explicit scheme.

    Assumes a forward difference in time and a centred one in space.

    Sign: positive.
    """
    return diffusivity * time_step / step**2


@model
def scheme_update(T_left: Expr, T_centre: Expr, T_right: Expr, ratio: Expr) -> Expr:
    """Next value of an inner node, from its own and its neighbours'.

    Assumes the explicit scheme for the diffusion equation with no source.

    Sign: a weighted mean of the three while the ratio is at most 1/2.
    """
    return ratio * T_left + (1 - 2 * ratio) * T_centre + ratio * T_right


@model
def scheme_stability(ratio: Expr) -> Rel:
    """Condition for the explicit scheme to be stable on any grid.

    Assumes one dimension and imposed face temperatures.

    Sign: the bound is included; a coarse grid bears slightly more.
    """
    return Le(ratio, Rational(1, 2), evaluate=False)


@model
def scheme_time_limit(step: Expr, diffusivity: Expr) -> Expr:
    """Longest time step that meets scheme_stability.

    Assumes one dimension and imposed face temperatures.

    Sign: positive.
    """
    return step**2 / (2 * diffusivity)


@model
def wall_mode_time(thickness: Expr, order: Expr, diffusivity: Expr) -> Expr:
    """Time constant of a Fourier mode of a wall; order 1 is the slowest.

    Assumes imposed face temperatures, and an order that is a whole number, from 1.

    Sign: positive.
    """
    return thickness**2 / (order**2 * pi**2 * diffusivity)


@numeric_model("K", takes=("1", "1", "1", "1", "K", "K", "K"))
def scheme_temperature(
    node: float,
    steps: float,
    intervals: float,
    ratio: float,
    T_inside: float,
    T_before: float,
    T_after: float,
) -> float:
    """Value of a node after some steps, in a wall whose outer face jumps to T_after.

    Assumes the explicit scheme, on at most 200 intervals and for at most 10,000 steps. Row 0 is
    the straight profile from T_inside to T_before, and later rows end with T_after, so no inner
    node moves before step 2.

    Sign: node 0 is the inner face, held at T_inside; the last node is the outer face.
    """
    count = _whole("intervals", intervals, 2, MAX_INTERVALS)
    index = _whole("node", node, 0, count)
    if not ratio > 0:
        raise ModelError(f"the ratio must be positive, not {ratio:g}.")
    row = _row(_whole("steps", steps, 0, MAX_STEPS), count, ratio, T_inside, T_before, T_after)
    if not math.isfinite(row[index]):
        raise ModelError("the scheme overflows. Take a ratio of at most 1/2, or fewer steps.")
    return row[index]


@numeric_model("K", takes=("m", "s", "m", "m^2/s", "K", "K", "K"))
def wall_step_temperature(
    x: float,
    t: float,
    thickness: float,
    diffusivity: float,
    T_inside: float,
    T_before: float,
    T_after: float,
) -> float:
    """Exact temperature in a wall whose outer face jumps to T_after at t = 0.

    Assumes the diffusion equation, from the straight profile between T_inside and T_before.

    Sign: x runs from the inner face, at 0 and held at T_inside, to the outer face, at thickness.
    """
    if not (thickness > 0 and diffusivity > 0 and t >= 0):
        raise ModelError("the thickness and diffusivity must be positive, and t at least 0.")
    position = x / thickness
    if not -1e-9 <= position <= 1 + 1e-9:
        raise ModelError(f"x must lie between 0 and the thickness, not at {x:g} m.")
    response = _step_response(position, diffusivity * t / thickness**2)
    return T_inside + (T_before - T_inside) * position + (T_after - T_before) * response


def _whole(name: str, value: float, low: int, high: int) -> int:
    if not low - 0.5 < value < high + 0.5 or abs(value - round(value)) > 1e-9:
        raise ModelError(f"{name} must be a whole number from {low} to {high}, not {value:g}.")
    return round(value)


@lru_cache(maxsize=128)
def _row(
    steps: int, intervals: int, ratio: float, T_inside: float, T_before: float, T_after: float
) -> tuple[float, ...]:
    """Run the scheme. A table asks for the same row once a node, hence the cache."""
    import numpy as np

    row = np.linspace(T_inside, T_before, intervals + 1)
    with np.errstate(over="ignore", invalid="ignore"):
        for _ in range(steps):
            row[1:-1] += ratio * (row[:-2] - 2 * row[1:-1] + row[2:])
            row[-1] = T_after
    return tuple(row.tolist())


def _step_response(position: float, time: float) -> float:
    """Return the response of a unit wall to a unit step on its far face.

    Images converge fast at short times and Fourier modes at long ones: on either side of the
    switch, the terms left out are below a float's precision.
    """
    if time == 0:
        return 0.0
    if time < 0.1:
        spread = 2 * math.sqrt(time)
        return sum(
            math.erfc((image - position) / spread) - math.erfc((image + position) / spread)
            for image in (1, 3, 5)
        )
    waves = ((order * math.pi, (-1) ** order) for order in range(1, 8))
    return position + sum(
        2 * sign / wave * math.sin(wave * position) * math.exp(-(wave**2) * time)
        for wave, sign in waves
    )
