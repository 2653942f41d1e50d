"""The laws that a proof uses without writing them on a line of their own."""

from contextlib import suppress

from grader.checking.analysis.normal_form import normal_form
from grader.checking.derivation.budget import Budget, Undecidable
from grader.checking.derivation.claims import Claim
from grader.checking.derivation.steps import Judge
from grader.checking.derivation.uses import laws_used
from grader.notation.tree import Symbol, symbols_of

_LOOKING = 40_000


def laws_in_sides(judge: Judge) -> set[int]:
    """Return the laws that give one side of a true statement, as `F = GMm/r²` gives `GMm/r² = …`.

    A side that takes two laws shows neither, and nor does a side of the result: it can be copied.
    """
    laws = judge.laws
    judge.jets.budget = Budget(_LOOKING)
    copied = {normal_form(laws.expected.left), normal_form(laws.expected.right)}
    claims = [step.claim for step in judge.steps if step.gap is not None and not step.claim.place]
    sides = dict.fromkeys(side for claim in claims for side in (claim.left, claim.right))
    found: set[int] = set()
    with suppress(Undecidable):
        for side in sides:
            if type(side) is Symbol or normal_form(side) in copied:
                continue
            for name in sorted(laws.unknowns - symbols_of(laws.result)):
                statement = judge.statement(Claim(0, Symbol(name), side))
                if not statement or statement.constants:
                    continue
                holds, gap = judge.truth.test(statement)
                used = (holds and laws_used([(statement, gap)], judge.model)) or set()
                if len(used - laws.kinematic) == 1:
                    found |= used
    return found
