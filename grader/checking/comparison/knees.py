"""Where a curve passes from one straight asymptote to another, as a Bode diagram does.

Every length is a share of the axes.
"""

import math
from typing import NamedTuple

import numpy as np

from grader.checking.comparison.curves import Arc

MARKED_DEGREES = 20
"""Asymptotes that meet at a smaller angle make no clear knee."""
SETTLED = 0.06
"""An end is straight if its slope changes by less than this share of the change at the knee."""
NEAR_ASYMPTOTES = 0.2
CLEAR_STEP = 0.3


class Knee(NamedTuple):
    """Two straight arms that meet at `x`. Their slopes are in degrees."""

    x: float
    before: float
    after: float
    gap: float
    """How far above or below them the curve strays."""


def fitted_knee(arc: Arc) -> Knee:
    """Return the two joined straight lines that fit a curve best, whatever its shape."""
    arc = arc.part(0, 1)
    corners = arc.x[3:-3]
    offsets = arc.x - corners[:, None]
    terms = np.stack([np.ones_like(offsets), offsets.clip(max=0), offsets.clip(min=0)], axis=2)
    fits = np.linalg.pinv(terms) @ arc.y
    gaps = np.einsum("cpt,ct->cp", terms, fits) - arc.y
    best = int(np.argmin((gaps**2).sum(axis=1)))
    before, after = (math.degrees(math.atan(slope)) for slope in fits[best, 1:])
    return Knee(float(corners[best]), before, after, float(abs(gaps[best]).max()))


def knee_of(arc: Arc) -> Knee | None:
    """Return a reference's knee, if it has one. A relaxation has none: it bends from the start."""
    knee = fitted_knee(arc)
    left, right = arc.between(0, knee.x), arc.between(knee.x, 1)
    first, last = left.part(0, 0.25).slope, right.part(0.75, 1).slope
    drift = max(abs(left.part(0.25, 0.5).slope - first), abs(right.part(0.5, 0.75).slope - last))
    is_marked = abs(math.degrees(math.atan(first) - math.atan(last))) >= MARKED_DEGREES
    is_settled = drift <= SETTLED * abs(last - first) and knee.gap < NEAR_ASYMPTOTES
    return knee if is_marked and is_settled and 0.15 < knee.x < 0.85 else None


def is_step(arc: Arc) -> bool:
    """Whether a reference goes one way from a plateau to another, as a filter's phase does."""
    rise = abs(arc.y[-1] - arc.y[0])
    is_flat = max(abs(arc.part(0, 0.15).slope), abs(arc.part(0.85, 1).slope)) < 0.6 * rise
    return bool(rise > CLEAR_STEP and is_flat and arc.height < 1.01 * rise)


def is_sheer(arc: Arc) -> bool:
    """Whether nearly all of its height is covered at one abscissa."""
    x = halfway(arc)
    return abs(arc.at(x + 0.04) - arc.at(x - 0.04)) > 0.8 * arc.height


def halfway(arc: Arc) -> float:
    """Return where a step is taken, from how much of the curve is on each side of mid-height."""
    first, last = arc.part(0, 0.05).y.mean(), arc.part(0.95, 1).y.mean()
    is_before = (arc.y - (first + last) / 2) * (last - first) < 0
    return float(arc.start + is_before.mean() * (arc.end - arc.start))
