"""`δ ≪ L` and `δ² ≪ L²` say the same: a positive power of a small ratio is small too."""

from fractions import Fraction

import numpy as np

from grader.checking.analysis.expression import Expression
from grader.checking.comparison.equality import Sampled
from grader.checking.comparison.target import Target
from grader.notation.tree import Number, Power

_LARGEST = 12  # the largest power that is looked for, and the largest root


def is_power_of(target: Target, ratio: Expression) -> bool:
    """Whether `ratio` is the target's ratio, or a positive power of it."""
    answer = Sampled(ratio, target.points)
    if target.met_by(answer):
        return True
    power = _likely_power(answer, target.sampled)
    if power == 1 or not 0 < power <= _LARGEST:
        return False
    raised = Power(target.sampled.expression.tree, Number(power))
    return Target(target.symbols, raised, target.up_to, points=target.points).met_by(answer)


def _likely_power(answer: Sampled, reference: Sampled) -> Fraction:
    """Return the slope of one against the other on logarithmic scales, or 0 if there is none."""
    mine, theirs = np.log(abs(answer.values)), np.log(abs(reference.values))
    usable = np.isfinite(mine) & np.isfinite(theirs)
    slopes = np.diff(mine[usable]) / np.diff(theirs[usable])
    slopes = slopes[np.isfinite(slopes)]
    if not len(slopes):
        return Fraction(0)
    return Fraction(float(np.median(slopes))).limit_denominator(_LARGEST)
