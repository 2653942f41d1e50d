"""A question's rubric: points with a comment, written once and chosen for many answers."""

from collections.abc import Sequence
from typing import NamedTuple


class Criterion(NamedTuple):
    """An item of a rubric. It gives a `share` of the question's points, or `deducts` it.

    Its `number` stays the same when its points or its comment change.
    """

    number: int
    share: float
    comment: str
    deducts: bool = False


def starts_full(criteria: Sequence[Criterion]) -> bool:
    """Whether these only take points off, and so take them off full marks."""
    return all(criterion.deducts for criterion in criteria)


def score_of(criteria: Sequence[Criterion]) -> float:
    """Return the share that the criteria chosen for an answer come to, from 0 to 1."""
    total = sum(-one.share if one.deducts else one.share for one in criteria)
    return min(1.0, max(0.0, round(total + starts_full(criteria), 9)))


def comments_of(criteria: Sequence[Criterion]) -> str:
    """Return what the student is told, a line for each."""
    return "\n".join(criterion.comment for criterion in criteria)
