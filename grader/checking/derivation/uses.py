"""Which laws a true statement uses, told from the nudges of the model that break it."""

from collections.abc import Sequence

import numpy as np

from grader.checking.derivation.model import (
    KEEPS_LAWS,
    KEEPS_RESULT,
    NUDGE,
    NUDGED,
    SAMPLES,
    WITHOUT_LAW,
    Model,
)
from grader.checking.derivation.statements import Statement
from grader.checking.derivation.truth import EXACT, relative_gap
from grader.checking.evaluation.floats import Array
from grader.notation.tree import Node


def broken(gaps: Array, tolerances: Sequence[float]) -> list[list[bool]]:
    """Return, for each statement and each nudge, whether it no longer holds."""
    changes = abs(gaps[:, SAMPLES:].reshape(len(gaps), -1, NUDGED) - gaps[:, None, :NUDGED])
    limits = EXACT + 10 * NUDGE * np.array(tolerances)[:, None, None]
    found: list[list[bool]] = (2 * (changes > limits).sum(2) > np.isfinite(changes).sum(2)).tolist()
    return found


def laws_used(true: Sequence[tuple[Statement, Array]], model: Model) -> set[int] | None:
    """Return the laws that some true statements use. None if the result alone gives them all."""
    if not true:
        return None
    nudges = broken(np.array([gap for _, gap in true]), [each.tolerance for each, _ in true])
    used: set[int] | None = None
    integrated: set[str] = set()  # the constants of an integration of the laws
    for (statement, _), breaks in zip(true, nudges, strict=True):
        is_of_the_laws = not breaks[KEEPS_LAWS]
        if is_of_the_laws:
            integrated.update(statement.claim.constants)
        laws = {law for law, is_broken in enumerate(breaks[WITHOUT_LAW:]) if is_broken}
        # The laws follow from their own solution, and yet to write them is to work.
        is_work = is_of_the_laws or not integrated.isdisjoint(statement.constants)
        if breaks[KEEPS_RESULT] or (model.is_integrated and is_work and laws):
            used = (used or set()) | laws
    return used


def laws_needed(model: Model) -> set[int]:
    """Return the laws that the result needs, and that a statement can be seen to use."""
    laws = model.laws
    result, *each = _broken([laws.result, *laws.equations], model)
    return {
        law
        for law in model.every_law
        if result[WITHOUT_LAW + law] and (each[law][KEEPS_RESULT] or model.is_integrated)
    }


def _broken(trees: Sequence[Node], model: Model) -> list[list[bool]]:
    gaps = [relative_gap(tree, model.values, model.laws.imaginary, SAMPLES) for tree in trees]
    return broken(np.array(gaps), [EXACT] * len(trees))
