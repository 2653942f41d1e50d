"""Judges the claims of one derivation in order: true, false, following from a slip, undecided."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from grader.checking.derivation import messages, small_angles
from grader.checking.derivation.blame import suspects
from grader.checking.derivation.budget import Budget, Undecidable
from grader.checking.derivation.claims import Claim, Place, Working, names_behind
from grader.checking.derivation.forests import holds_an_integral
from grader.checking.derivation.jets import Jets
from grader.checking.derivation.model import SAMPLES, Model
from grader.checking.derivation.names import is_usual_constant
from grader.checking.derivation.regimes import Regimes, places_meant, times
from grader.checking.derivation.senses import with_letters
from grader.checking.derivation.settings import POINTS, Setting
from grader.checking.derivation.slips import Slips, law_misused
from grader.checking.derivation.sought import places_sought, varies
from grader.checking.derivation.statements import Statement, World, statement_of
from grader.checking.derivation.truth import terms_of
from grader.checking.derivation.unused import is_unusual_energy, unused
from grader.checking.derivation.uses import laws_used
from grader.checking.evaluation.floats import Array, evaluate
from grader.checking.verdict import StepStatus
from grader.language import Text
from grader.notation.tree import AT, ZERO, Derivative, Negation, Sum, Symbol, symbols_of

Widen = Callable[[int, Mapping[str, Place]], Model]

_JUDGING = 150_000
_FOLLOWING = 120_000
_MAX_TERMS = 10
_MAX_POINTS = 4
# Words that may name the point that a question is about: "at the top", "à la fin".
_MAY_BE_SOUGHT = ("", "face", "end", "somewhere", "limit")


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
    suspect: Claim | None = None
    """A definition of the student's that may be the slip, if this is false."""
    at_points: list[Statement] = field(default_factory=list)
    """The statement at each point that its words may name."""


class Judge:
    """`widen` gives a model with more derivatives or places than `model`, as far as it can."""

    def __init__(self, working: Working, model: Model, widen: Widen) -> None:
        laws = self.laws = model.laws
        definitions = {**laws.symbols.definitions, **working.definitions}
        self.jets = Jets(working.functions_of, definitions, Budget(_JUDGING), model.jets.known)
        self.own_names = working.definitions.keys()
        self.constants = {name for claim in working.claims for name in claim.constants}
        self._free = self.constants.union(working.idle_constants)
        self.steps = [Judged(claim, self.statement(claim)) for claim in working.claims]
        for step in self.steps:
            step.at_points = self._at_points(step, step.claim.setting)
        statements = [s for step in self.steps for s in (step.statement, *step.at_points) if s]
        names = {name for statement in statements for name in statement.names}
        order = max([statement.order for statement in statements], default=0)
        self.model = widen(order + 1, self.jets.places_in(names))
        if self.model is not model:
            self.jets.known.update(self.model.jets.known)
        values = self.model.values_for(names - self.constants)
        self.truth = World(values, SAMPLES, self.model.order, self.jets, laws.imaginary)
        self._doubtful: set[str] = set()  # names that may have two meanings
        self._aside: set[str] = set()  # constants that so far belong to another regime
        self._setting: Setting = ""  # that of the last statement, which may go on
        self.unused = unused(working.claims, working.definitions)
        for step in self.steps:
            with suppress(Undecidable, np.linalg.LinAlgError):
                self._judge(step)
        if any(step.is_untrue for step in self.steps):
            self.jets.budget = Budget(_FOLLOWING)
            self._trace(order)

    def statement(self, claim: Claim) -> Statement | None:
        try:
            if claim.defines or claim.doubt:
                return None
            return statement_of(claim, self.jets, self.constants)
        except (Undecidable, RecursionError, OverflowError):
            return None

    def _judge(self, step: Judged) -> None:
        claim, statement = step.claim, step.statement
        if claim.doubt:
            return
        if not claim.comparable:
            step.is_untrue = not (self._is_doubtful(claim) or claim.tentative)
        elif claim.solves and self._regimes.refutes(claim, self._free):
            step.is_untrue = not claim.tentative
            step.advice = messages.NO_SOLUTION[claim.setting]
        elif claim.defines:
            step.status = "undecided" if self._is_unusual(claim) else "definition"
            if self._senses(claim) or not self._doubtful.isdisjoint(symbols_of(claim.right)):
                self._doubtful.add(claim.defines)
        elif statement is None:
            if self._says_it_is_steady(claim):
                step.status = "true"
        elif claim.setting == "elsewhere":
            return
        elif claim.setting == "infinity":
            self._in_regime(step, statement, claim.setting)
        elif self._has_a_stray_constant(statement):
            step.is_untrue = any(other.is_untrue for other in self.steps)  # it builds on a slip
        elif not claim.constants or statement.order <= self.model.order:
            holds, gap = self.truth.test(statement)
            if not holds and self.laws.small_angles:
                statement = step.statement = small_angles.expanded(statement, self.jets.variables)
                holds, gap = self.truth.test(statement)
            if holds:
                step.status, step.gap, self._setting = "true", gap, ""
                return
            is_elsewhere = self._in_setting(step, statement)
            if step.status != "true":
                is_elsewhere |= self._where_sought(step, statement)
            if not is_elsewhere and not self._is_doubtful(claim):
                step.is_untrue = holds is False and self._is_certain(statement)

    def _has_a_stray_constant(self, statement: Statement) -> bool:
        """Whether it holds a constant that came in with an earlier line, which is not true."""
        known = {*statement.claim.constants, *self._aside, *self.truth.values}
        return not known.issuperset(statement.constants)

    def _is_unusual(self, claim: Claim) -> bool:
        return claim in self.unused and is_unusual_energy(claim, self.laws.symbols)

    def _is_doubtful(self, claim: Claim) -> bool:
        """Whether a claim that fails holds a name to which the student gave two meanings."""
        if claim.reuses:
            self._doubtful.add(claim.reuses)
        self._doubtful |= self._senses(claim)
        return not self._doubtful.isdisjoint(
            symbols_of(with_letters(Sum((claim.left, claim.right))))
        )

    def _senses(self, claim: Claim) -> frozenset[str]:
        """What is asked for has one sense: the prompt gives it."""
        return claim.senses - {self.laws.subject}

    def why_undecided(self, claim: Claim) -> Text | None:
        """Return the reason, where it is one that a student can see for themselves."""
        if not claim.doubt and holds_an_integral(claim.left, claim.right):
            return messages.INTEGRAL
        if self._is_unusual(claim):
            return messages.UNUSUAL_ENERGY
        return claim.doubt or (messages.OTHER_SENSE if self._senses(claim) else None)

    # Statements that are not meant everywhere

    def _at_points(self, step: Judged, setting: Setting) -> list[Statement]:
        if setting not in POINTS or not (step.statement and self._is_local(step.statement)):
            return []
        return self._placed(step.claim, places_meant(setting, self.laws, self.jets.variables))

    def _placed(self, claim: Claim, places: list[Place]) -> list[Statement]:
        claims = [
            replace(claim, place=(*sorted(dict((*place, *claim.place)).items()),))
            for place in places[:_MAX_POINTS]
        ]
        return [statement for each in claims if (statement := self.statement(each))]

    def _where_sought(self, step: Judged, statement: Statement) -> bool:
        """Try a statement at the point that the question is about. Return whether it holds."""
        claim = step.claim
        if claim.constants or not varies(statement.names, self.jets):
            return False
        for placed in self._placed(claim, places_sought(self.laws, self.jets)):
            if not placed.names <= self.truth.values.keys():
                continue
            holds, gap = self.truth.test(placed)
            is_hollow = self.truth.hides_a_term(placed)
            has_variable = not statement.names.isdisjoint(self.jets.variables)
            if not holds or (is_hollow and has_variable and self._has_a_function(statement)):
                continue  # At x = 0, `T' = a x` holds whatever a is.
            # `z = v_0 t/2` may be a wrong profile that happens to go through the point.
            is_a_profile = self._has_a_function(statement) and not self._is_local(statement)
            is_plain = claim.setting in _MAY_BE_SOUGHT and not is_a_profile
            if is_plain and not is_hollow:
                step.status, step.statement, step.gap = "true", placed, gap
            return True
        return False

    def _is_local(self, statement: Statement) -> bool:
        """Whether a statement says something else at a point. `T = A x + B` is not meant at one."""
        names, left = statement.names, statement.claim.left
        is_a_profile = type(left) is Symbol and not names.isdisjoint(self.jets.variables)
        return self._has_a_function(statement) and not is_a_profile

    def _has_a_function(self, statement: Statement) -> bool:
        return any(name in self.jets.known and AT not in name for name in statement.names)

    def _in_setting(self, step: Judged, statement: Statement) -> bool:
        """Judge a statement that fails in general. Return whether it may be meant elsewhere."""
        own, carried, self._setting = step.claim.setting, self._setting, ""
        setting = own or carried
        if not setting or not self._has_a_function(statement):
            return False
        if setting in POINTS:
            is_named = own not in ("", "somewhere") and self._is_local(statement)
            for placed in step.at_points or self._at_points(step, setting):
                if not placed.names <= {*self.truth.values, *placed.constants}:
                    continue
                holds, gap = self.truth.test(placed)
                is_plain = is_named and statement.names.isdisjoint(self.jets.variables)
                if holds and is_plain and not self.truth.hides_a_term(placed):
                    step.status, step.statement, step.gap = "true", placed, gap
                if holds:
                    self._setting = setting
                    return True
            return is_named
        if setting == "steady" and not times(self.laws):
            return False  # the whole model is steady
        return self._in_regime(step, statement, setting) or bool(own)

    def _in_regime(self, step: Judged, statement: Statement, setting: Setting) -> bool:
        """A statement that is true in a regime uses no law, and is never the result."""
        self._aside.update(statement.claim.constants)
        has_variable = not statement.names.isdisjoint(self.jets.variables)
        if has_variable and setting in ("limit", "infinity"):
            return False  # any rate of decay would do
        if not self._regimes.holds(statement, setting):
            return False
        step.status, step.statement = "true", None
        self._setting = setting if setting in ("homogeneous", "steady") else ""
        return True

    @cached_property
    def _regimes(self) -> Regimes:
        return Regimes(self.model, self.truth.values, self.jets)

    def _says_it_is_steady(self, claim: Claim) -> bool:
        """Whether a claim is `∂T/∂t = 0`, in a model that has no time."""
        left = claim.left
        is_a_rate = type(left) is Derivative and left.variables == ("t",)
        return is_a_rate and claim.right == ZERO and not times(self.laws)

    # Slips

    def _is_certain(self, statement: Statement) -> bool:
        """Whether a statement that fails in the model is surely a slip of the student's."""
        claim, model = statement.claim, self.model
        places = self.jets.places_in(statement.names)
        if claim.tentative or statement.order >= model.order or places.keys() - model.places.keys():
            return False
        if self.laws.small_angles and small_angles.may_be_exact_geometry(statement):
            return False
        if claim.constants and len(self.jets.variables) > 1:
            return False  # a "constant" may depend on the other variable
        if claim.constants and not self._is_integrated(statement):
            return False  # the T of ρ = PM/(RT) is a quantity that the question has no name for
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

    def _is_integrated(self, statement: Statement) -> bool:
        """Whether the new names of a statement are surely constants of integration."""
        claim = statement.claim
        terms = terms_of(Sum((claim.left, claim.right)))
        alone = {term.name for term in terms if type(term) is Symbol}
        has_variable = not statement.names.isdisjoint(self.jets.variables)
        return all(
            (has_variable or name in alone) and is_usual_constant(name) for name in claim.constants
        )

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
        refuted: set[str] = set()  # the student's names for what is no solution
        for rank, step in enumerate(self.steps):
            statement, claim = step.statement, step.claim
            if claim.solves and step.is_untrue:
                refuted.add(claim.defines)
            elif refuted and statement and step.status != "true" and self._adds_up(claim, refuted):
                step.status, step.is_untrue = "follows", True
                slips.false = slips.false or [statement]
                continue
            if not step.is_untrue or step.claim.implied:
                continue
            if statement and slips.false and self._is_about_a_slip(statement):
                with suppress(Undecidable, np.linalg.LinAlgError):
                    if slips.follows(statement, self._true_before(rank)):
                        step.status = "follows"
                slips.grant(statement)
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
                defining = [each.claim for each in self.steps if each.status == "definition"]
                true = [each.claim for each in self._true_before(rank)]
                defining = [each for each in defining if not each.solves]  # those were checked
                step.suspect = next(suspects(claim, defining, true, self.truth), None)

    def _is_about_a_slip(self, statement: Statement) -> bool:
        """The model has no value for the constant of a false line, so it cannot refute one."""
        return statement.claim.comparable and self._has_a_stray_constant(statement)

    def _adds_up(self, claim: Claim, refuted: set[str]) -> bool:
        """Whether a claim rests on a wrong part of the solution, or is their sum written out."""
        if refuted & names_behind(claim, self.jets.definitions):
            return True
        parts = [step.claim for step in self.steps if step.claim.solves]
        is_whole = claim.left == Symbol(parts[0].solves) and not claim.place
        return is_whole and terms_of(claim.right) == [t for c in parts for t in terms_of(c.right)]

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
