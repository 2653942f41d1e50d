"""Judges the claims of one derivation in order: true, false, following from a slip, undecided."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from grader.checking.derivation import messages
from grader.checking.derivation.budget import Budget, Undecidable
from grader.checking.derivation.claims import Claim, Place, Working
from grader.checking.derivation.jets import Jets
from grader.checking.derivation.model import SAMPLES, Model
from grader.checking.derivation.slips import Slips, law_misused
from grader.checking.derivation.statements import Statement, World, statement_of
from grader.checking.derivation.truth import terms_of
from grader.checking.derivation.uses import laws_used
from grader.checking.evaluation.floats import Array, evaluate
from grader.checking.verdict import StepStatus
from grader.language import Text
from grader.notation.tree import AT, Negation, Sum, Symbol, symbols_of

Widen = Callable[[int, Mapping[str, Place]], Model]

_JUDGING = 150_000
_FOLLOWING = 120_000
_MAX_TERMS = 10


@dataclass(slots=True)
class Judged:
    """One claim and what was found. `gap` is that of a true one, in each column of the model."""

    claim: Claim
    statement: Statement | None
    status: StepStatus = "undecided"
    gap: Array | None = None
    advice: Text = messages.FALSE
    law: str = ""
    is_untrue: bool = False
    """Whether it is false or follows from a slip, even if that could not be told apart."""


class Judge:
    """`widen` gives a model with more derivatives or places than `model`, as far as it can."""

    def __init__(self, working: Working, model: Model, widen: Widen) -> None:
        laws = self.laws = model.laws
        definitions = {**laws.symbols.definitions, **working.definitions}
        self.jets = Jets(working.functions_of, definitions, Budget(_JUDGING), model.jets.known)
        self.constants = {name for claim in working.claims for name in claim.constants}
        self.steps = [Judged(claim, self.statement(claim)) for claim in working.claims]
        statements = [step.statement for step in self.steps if step.statement]
        names = {name for statement in statements for name in statement.names}
        order = max([statement.order for statement in statements], default=0)
        self.model = widen(order + 1, self.jets.places_in(names))
        if self.model is not model:
            self.jets.known.update(self.model.jets.known)
        values = self.model.values_for(names - self.constants)
        self.truth = World(values, SAMPLES, self.model.order, self.jets, laws.imaginary)
        for step in self.steps:
            with suppress(Undecidable, np.linalg.LinAlgError):
                self._judge(step)
        if any(step.is_untrue for step in self.steps):
            self.jets.budget = Budget(_FOLLOWING)
            self._trace(order)

    def statement(self, claim: Claim) -> Statement | None:
        try:
            return None if claim.defines else statement_of(claim, self.jets, self.constants)
        except (Undecidable, RecursionError, OverflowError):
            return None

    def _judge(self, step: Judged) -> None:
        claim, statement = step.claim, step.statement
        if not claim.comparable:
            step.is_untrue = not claim.tentative
        elif claim.defines:
            step.status = "definition"
        elif statement is None:
            return
        elif any(c not in self.truth.values for c in {*statement.constants} - {*claim.constants}):
            step.is_untrue = any(other.is_untrue for other in self.steps)  # it builds on a slip
        elif not claim.constants or statement.order <= self.model.order:
            holds, gap = self.truth.test(statement)
            if holds:
                step.status, step.gap = "true", gap
            elif holds is False:
                step.is_untrue = self._is_certain(statement)

    def _is_certain(self, statement: Statement) -> bool:
        """Whether a statement that fails in the model is surely a slip of the student's."""
        claim, model = statement.claim, self.model
        places = self.jets.places_in(statement.names)
        if claim.tentative or statement.order >= model.order or places.keys() - model.places.keys():
            return False
        if claim.constants and len(self.jets.variables) > 1:
            return False  # a "constant" may depend on the other variable
        for side in (claim.left, claim.right):  # a quantity that the laws say nothing of
            if type(side) is Symbol and side.name in statement.names - self.constants:
                jet = self.jets.known.get(side.name)
                if side.name not in model.values and (jet or side.name not in self.jets.variables):
                    return False
        for left, right in claim.rivals:
            rival = self.statement(replace(claim, left=left, right=right))
            if rival is None or self.truth.test(rival)[0] is not False:
                return False
        return not (self._may_be_a_condition(statement) or self._may_be_an_integral(statement))

    def _may_be_a_condition(self, statement: Statement) -> bool:
        """Whether it gives one value, as `T(0) = T_0` does, at a point that no law speaks of."""
        known = self.jets.known
        jets = [name for name in statement.names if name in known]
        places = self.jets.places_in(set(jets))
        is_new = bool(places.keys() - self.laws.places.keys())
        return len(jets) == 1 and is_new and known[jets[0]].function in self.model.loose

    def _may_be_an_integral(self, statement: Statement) -> bool:
        """Whether it may link two places of a function that has no closed form."""
        laws, names, known = self.laws, statement.names, self.jets.known

        def loose(names: set[str]) -> set[str]:
            return {n for n in names if n in known and known[n].function in self.model.loose}

        if names <= symbols_of(laws.result):  # the result says how these are linked
            return False
        places = len(self.jets.places_in(loose(names)))
        is_general = any(AT not in name for name in loose(names))
        if places:
            return places + is_general > 1
        if not is_general:
            return len(self.jets.places_in(loose(laws.names))) > 1
        general = [law for law in laws.names_by_law if not any(AT in name for name in law)]
        at_boundaries = set().union(*laws.names_by_law).difference(*general)
        is_lower = self.jets.order_of(loose(names)) < laws.order and bool(laws.places)
        return is_lower and not names.isdisjoint({*at_boundaries, *self.jets.variables})

    def _trace(self, order: int) -> None:
        """Tell the slips from what merely follows from them."""
        slips = Slips(self.model, self.truth, self.jets, order)
        for rank, step in enumerate(self.steps):
            statement = step.statement
            if not step.is_untrue or step.claim.implied:
                continue
            try:
                if statement and slips.false and slips.follows(statement, self._true_before(rank)):
                    step.status = "follows"
                    continue
            except (Undecidable, np.linalg.LinAlgError):
                continue
            step.status = "false"
            if statement:
                slips.false.append(statement)
                step.advice = self._advice(statement)
                step.law = law_misused(statement, self.laws, self.jets, self.used(rank) or ())

    def _true_before(self, rank: int) -> list[Statement]:
        true = [step for step in self.steps[:rank] if step.status == "true"]
        return [step.statement for step in true if step.statement and not step.claim.implied]

    def used(self, before: int | None = None, loose_names: bool = True) -> set[int] | None:
        """Return the laws that the true statements use, or None if they say nothing at all.

        Without `loose_names`, `Φ = A T` does not count unless A is given a value somewhere.
        """
        true = [
            (s.statement, s.gap) for s in self.steps[:before] if s.statement and s.gap is not None
        ]
        if not loose_names:
            given = {
                name for each, _ in true if not each.claim.constants for name in each.constants
            }
            true = [(each, gap) for each, gap in true if given.issuperset(each.constants)]
        return laws_used(true, self.model)

    def _advice(self, statement: Statement) -> Text:
        if statement.claim.constants:
            return messages.NO_CONSTANT
        terms, values = terms_of(statement.tree), self.truth.values
        if not 1 < len(terms) <= _MAX_TERMS or not statement.names <= values.keys():
            return messages.FALSE
        gap = evaluate(Sum(tuple(terms)), values, self.laws.imaginary)
        advice = messages.FALSE
        for term in terms:
            # The factor that this term would need, for the statement to hold.
            needed = np.atleast_1d(1 + gap / evaluate(Negation(term), values, self.laws.imaginary))
            first = needed[0]
            if abs(first) > 1e-6 and abs(needed[:SAMPLES] - first).max() < 1e-6:
                if abs(first + 1) < 1e-6:
                    return messages.TERM_SIGN
                advice = messages.FACTOR
        return advice
