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


def _end_slopes(arc: Arc) -> list[float]:
    """Return the slopes of the first and third twelfths from each end, from left to right."""
    return [arc.part(rank / 12, (rank + 1) / 12).slope for rank in (0, 2, 9, 11)]


def knee_of(arc: Arc) -> Knee | None:
    """Return a reference's knee, if it has one. A relaxation has none: it bends from the start."""
    first, after_first, before_last, last = _end_slopes(arc)
    if abs(math.degrees(math.atan(first) - math.atan(last))) < MARKED_DEGREES:
        return None
    if max(abs(first - after_first), abs(last - before_last)) > SETTLED * abs(last - first):
        return None
    knee = fitted_knee(arc)
    return knee if knee.gap < NEAR_ASYMPTOTES and 0.15 < knee.x < 0.85 else None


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
