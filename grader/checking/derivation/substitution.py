"""Tells cheaply that a line comes from a slip by rearranging it, or by putting it into another."""

from collections.abc import Collection, Sequence

from grader.checking.analysis.assumptions import solved_for
from grader.checking.derivation.jets import Jets
from grader.checking.derivation.model import NUDGED, drawn
from grader.checking.derivation.solver import Values
from grader.checking.derivation.statements import Statement
from grader.checking.derivation.truth import relative_gap
from grader.checking.evaluation.floats import evaluate
from grader.notation.tree import ZERO

_RECALLED = 3


def is_substituted(
    statement: Statement, slip: Statement, earlier: Sequence[Statement], jets: Jets, imaginary: bool
) -> bool:
    """Whether a statement holds wherever a slip does, alone or with one earlier statement."""
    if statement.claim.constants or len(statement.ways[0]) > 1:
        return False
    missing = statement.names - slip.names
    partners = [each for each in earlier if missing <= each.names and each.names & slip.names]
    choices = [[partner] for partner in reversed(partners[-_RECALLED:])]
    for others in choices if missing else [[], *choices]:
        jets.budget.spend(sum(20 + 8 * each.size for each in (statement, slip, *others)))
        names = slip.names.union(*(each.names for each in others))
        values = {name: drawn(name, "positive", NUDGED) for name in names}
        is_solved = _solve(slip, values, (), imaginary) and all(
            _solve(each, values, slip.names, imaginary) for each in others
        )
        if is_solved:
            gap = relative_gap(statement.tree, values, imaginary, NUDGED)
            if (abs(gap) <= statement.tolerance).all():
                return True
    return False


def _solve(statement: Statement, values: Values, held: Collection[str], imaginary: bool) -> bool:
    """Change one value that is not `held`, so that a statement holds. Say whether it could."""
    for name in sorted(statement.names.difference(held)):
        if (formula := solved_for(name, statement.tree, ZERO, False)) is not None:
            values[name] = evaluate(formula, values, imaginary) + 0 * values[name]
            return bool((abs(values[name]) > 1e-6).all())  # all that is linear holds at zero
    return False
