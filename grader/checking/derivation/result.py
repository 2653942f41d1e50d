"""Whether a derivation reaches its result, and what the student's own result is."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

import numpy as np

from grader.checking.analysis.assumptions import solved_for
from grader.checking.analysis.expression import Expression
from grader.checking.comparison.solutions import Solutions
from grader.checking.derivation.budget import Budget, Undecidable
from grader.checking.derivation.claims import Claim, Working
from grader.checking.derivation.forests import holds_an_integral
from grader.checking.derivation.laws import Laws, gap_of
from grader.checking.derivation.model import KEEPS_NOTHING, KEEPS_RESULT, SAMPLES, drawn
from grader.checking.derivation.statements import Statement
from grader.checking.derivation.steps import Judge, Judged
from grader.checking.derivation.truth import relative_gap
from grader.checking.derivation.uses import broken
from grader.checking.derivation.vectors import parts_of
from grader.checking.evaluation.floats import Array, evaluate
from grader.checking.fields import QuestionError
from grader.notation.names import ARROW
from grader.notation.tree import (
    AT,
    ZERO,
    Derivative,
    Negation,
    Node,
    Sum,
    Symbol,
    children,
    substitute,
    symbols_of,
)
from grader.notation.vectors.components import linear_form

_POINTS = 64
_MAX_COMPARISONS = 4
_MAX_COMPARED = 400  # nodes


class Goal:
    """An equation that a statement may be equal to: the result, or a known mistake."""

    def __init__(self, tree: Node, laws: Laws) -> None:
        self.tree, self.laws = tree, laws
        self.names = symbols_of(tree)
        self._jets = laws.jets(Budget(0))
        self._points = {name: self._drawn(name) for name in sorted(self.names)}
        values = evaluate(tree, self._points, laws.imaginary) * np.ones(_POINTS)
        self._usable = np.flatnonzero(np.isfinite(values) & (values != 0))
        self._values = values[self._usable]
        self.essential = {name for name in self.names if self._depends_on(name, values)}
        """Its names, but for those that cancel."""
        positive = [name for name in self._points if self._domain(name) == "positive"]
        logs = np.array([np.ones(_POINTS), *(np.log(self._points[name]) for name in positive)]).T
        logs = logs[self._usable]
        self._beyond_powers = np.eye(len(logs)) - logs @ np.linalg.pinv(logs)
        self._has_room = len(logs) > len(positive) + 8

    def _depends_on(self, name: str, values: Array) -> bool:
        """Whether a name does more than scale the whole equation."""
        moved = self._points | {name: 1.1 * self._points[name]}
        ratios = (evaluate(self.tree, moved, self.laws.imaginary) / values)[self._usable]
        ratios = ratios[np.isfinite(ratios)]
        return bool(len(ratios) and abs(ratios - ratios[0]).max() > 1e-8)

    def _domain(self, name: str) -> str:
        unknown = self.laws.unknown(name, self._jets)
        return unknown.domain if unknown else "integer"

    def _drawn(self, name: str) -> Array:
        return drawn(name, self._domain(name), _POINTS)

    def is_multiple(self, tree: Node, names: set[str]) -> bool:
        """Whether a tree is this one times powers of positive symbols, as most are."""
        points = self._points | {name: self._drawn(name) for name in names - self.names}
        found = evaluate(tree, points, self.laws.imaginary)
        if not (self._has_room and np.ndim(found)):
            return False
        ratios = found[self._usable] / self._values
        return bool(abs(self._beyond_powers @ np.log(ratios / ratios[0])).max() < 1e-8)

    def has_same_solutions(self, tree: Node) -> bool:
        """Compare as the `equation` kind does. Raises Undecidable."""
        answer = Expression(tree)
        if answer.cost > _MAX_COMPARED or self._solutions is None:
            raise Undecidable("too long to compare")
        return self._solutions.same_equation(answer)

    @cached_property
    def _solutions(self) -> Solutions | None:
        with suppress(QuestionError):
            return Solutions(self.laws.symbols, Expression(self.tree))
        return None


def with_values(judge: Judge, steps: Sequence[Judged]) -> Iterator[tuple[Judged, Node, set[str]]]:
    """Yield some steps, the last first, each with the values that they give to their constants."""
    given: dict[str, Node] = {}
    for step in steps if judge.constants else ():
        statement = step.statement
        if statement and statement.constants and _fixes_constants(statement, judge):
            tree = substitute(statement.tree, given)
            name = min(judge.jets.names_in(tree) & judge.constants, default="")
            if name and (value := solved_for(name, tree, ZERO, False)) is not None:
                given = {n: substitute(v, {name: value}) for n, v in given.items()} | {name: value}
    for step in reversed(steps):
        if (statement := step.statement) is None:
            continue
        if not statement.constants:
            yield step, statement.tree, statement.names
        elif given.keys() >= set(statement.constants):
            tree = substitute(statement.tree, given)
            if (names := judge.jets.names_in(tree)).isdisjoint(judge.constants):
                yield step, tree, names


def _fixes_constants(statement: Statement, judge: Judge) -> bool:
    return statement.names.isdisjoint({*judge.jets.known, *judge.jets.variables})


def reaching(
    judge: Judge,
    goals: Sequence[Goal],
    start: int = 0,
    accepts: Callable[[Judged], bool] | None = None,
) -> Judged | None:
    """Return a true step, from rank `start`, that is equal to a goal. Raises Undecidable."""
    judge.jets.budget = Budget(50_000)
    candidates = []
    true = [step for step in judge.steps[start:] if step.status == "true"]
    for step, tree, names in with_values(judge, true):
        for goal in goals:
            if not names >= goal.essential or holds_an_integral(step.claim.left, step.claim.right):
                continue
            if accepts and not accepts(step):
                continue
            if goal.is_multiple(tree, names):
                return step
            candidates.append((step, tree, goal))
    doubtful = [each for each in candidates if _may_equal(each[1], each[2], judge)]
    for step, tree, goal in doubtful[:_MAX_COMPARISONS]:
        if goal.has_same_solutions(tree):
            return step
    if len(doubtful) > _MAX_COMPARISONS:
        raise Undecidable("too many statements to compare")
    return None


def _may_equal(tree: Node, goal: Goal, judge: Judge) -> bool:
    """Whether a true equation says something, and no more than the result does."""
    if goal.tree is not judge.laws.result:
        return symbols_of(tree) == goal.names
    gap = relative_gap(tree, judge.truth.values, judge.laws.imaginary, SAMPLES)
    breaks = broken(gap[None], [float(np.nanmax([0, *abs(gap[:SAMPLES])]))])[0]
    return breaks[KEEPS_NOTHING] and not breaks[KEEPS_RESULT]


def named_otherwise(judge: Judge) -> Judged | None:
    """Return a statement that is the result, under a name that the question does not have."""
    for step in judge.steps:
        claim = step.claim
        is_own = type(claim.left) is Symbol and claim.left.name in judge.own_names
        if is_own and step.status in ("definition", "true") and (subject := judge.laws.subject):
            statement = judge.statement(Claim(0, Symbol(subject), step.claim.right))
            is_known = statement and statement.names <= symbols_of(judge.laws.result)
            if statement and is_known and judge.truth.test(statement)[0]:
                return step
    return None


def with_subject_renamed(judge: Judge, working: Working) -> Working | None:
    """Return the working with the student's own name for the result's subject read as that name.

    After `e = -Q/W`, which is what the subject is, a formula for e is a formula for the subject.
    """
    laws = judge.laws
    for rank, claim in enumerate(working.claims if laws.subject else ()):
        if judge.steps[rank].status != "definition" or claim.place:
            continue
        statement = judge.statement(Claim(0, Symbol(laws.subject), claim.right))
        if not statement or statement.constants or statement.names <= symbols_of(laws.result):
            continue
        if statement.names <= judge.truth.values.keys() and judge.truth.test(statement)[0]:
            claims = [
                replace(each, defines="", reuses="")
                if claim.defines in (each.defines, each.reuses)
                else each
                for each in working.claims
            ]
            definitions = working.definitions | {claim.defines: Symbol(laws.subject)}
            return replace(working, claims=claims, definitions=definitions)
    return None


def last_word(judge: Judge, reached: Judged | None) -> tuple[Judged, Node] | None:
    """Return the student's own result: the last wrong statement of it, after any right one.

    The tree is a formula for the result's subject if it has one, else a left side less a right.
    """
    laws, jets = judge.laws, judge.jets
    jets.budget = Budget(50_000)
    if laws.expected.components:
        return _last_vector(judge, reached)
    wanted = symbols_of(laws.result)
    top = {
        name
        for name in wanted
        if name in jets.known and jets.order_of([name]) == jets.order_of(wanted)
    }
    for step, tree, names in with_values(judge, judge.steps):
        if step is reached:
            expected = laws.expected
            tree = expected.right if laws.subject else gap_of(expected)
            return step, jets.resolved(tree) if expected.written else tree
        if not step.is_untrue or any(AT in name for name in names):
            continue
        # A slip on the way is no result: it still holds quantities that the result is rid of.
        if not (names - wanted).isdisjoint({*jets.known, *laws.unknowns}):
            continue
        written = {
            name: Derivative(Symbol(jet.function), jet.by)
            for name in names
            if (jet := jets.known.get(name)) and jet.by
        }
        if not laws.subject:
            if names >= top and 2 * len(names & wanted) > len(wanted):
                return step, substitute(tree, written)
        elif step.claim.left == Symbol(laws.subject) and laws.subject not in names:
            # The subject is a shorthand, and was written out.
            return step, substitute(jets.resolved(step.claim.right), written)
        elif laws.subject in names and (value := _isolated(laws.subject, tree, laws)):
            return step, substitute(value, written)
    return None


def is_withdrawn(judge: Judge, reached: Judged) -> bool:
    """Whether a wrong statement of the result comes after the right one. A number is none."""
    later = judge.steps[next(n for n, step in enumerate(judge.steps) if step is reached) :]
    if not any(step.is_untrue for step in later) or not (last := last_word(judge, reached)):
        return False
    return last[0] is not reached and bool(symbols_of(last[1]))


def _last_vector(judge: Judge, reached: Judged | None) -> tuple[Judged, Node] | None:
    """Return the student's own formula for the vector that is asked, as a sum over the basis."""
    laws, jets, space = judge.laws, judge.jets, judge.laws.symbols.space
    if not (laws.vector and space):
        return None
    own = [jets.resolved(Symbol(part)) for part in parts_of(laws.vector)]
    unknown = {name for tree in own for name in symbols_of(tree)}
    for step in reversed(judge.steps):
        claim = laws.expected if step is reached else step.claim
        names = (Symbol(laws.vector), Symbol(ARROW + laws.vector))
        is_given = claim.components and claim.written and claim.written[0] in names
        if is_given and not claim.place and (step is reached or step.is_untrue):
            # With the vector itself taken as zero, what is left of `left - right` is `-right`.
            zero = dict.fromkeys(parts_of(laws.vector), ZERO)
            parts = [jets.resolved(Negation(substitute(gap, zero))) for gap in claim.components]
            if unknown.isdisjoint(symbols_of(Sum(tuple(parts)))):
                flat = (*parts[: len(space.basis)], ZERO)[:3]
                return step, linear_form(flat, space)
    return None


def reaching_by_components(judge: Judge, goals: Sequence[Goal]) -> Judged | None:
    """Return the last of some true steps that give a vector's components one by one."""
    steps = [reaching(judge, [goal]) for goal in goals]
    found = [step for step in steps if step]
    return max(found, key=lambda step: step.claim.line) if found and all(steps) else None


def component_goals(laws: Laws) -> list[Goal]:
    """Return the result along each axis. A component that is zero goes without saying."""
    jets = laws.jets(Budget(50_000))
    trees = [jets.resolved(gap) for gap in laws.expected.components]
    goals = [Goal(tree, laws) for tree in trees if len(symbols_of(tree)) > 1]
    return [goal for goal in goals if goal.essential]


def _isolated(name: str, gap: Node, laws: Laws) -> Node | None:
    """Solve `left - right = 0` for a name that stands once in it."""
    left, right = (*children(gap), ZERO)[:2]
    is_positive = laws.symbols.domain(name).kind == "positive"
    is_two_sided = type(gap) is Sum and len(gap.terms) == 2
    if is_two_sided and type(right) is Negation and name not in symbols_of(right):
        return solved_for(name, left, right.operand, is_positive)
    return solved_for(name, gap, ZERO, is_positive)
