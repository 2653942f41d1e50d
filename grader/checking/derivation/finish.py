"""Whether a statement that is equal to the result is also written as the question asks.

`S_c = -S_e` is equal to the result once the earlier result S_e is written out, and so is a balance
that is still to be solved. Neither answers "express S_c in terms of the data".
"""

from collections.abc import Collection

from grader.checking.derivation.claims import Claim
from grader.checking.derivation.steps import Judge, Judged
from grader.notation.names import ARROW
from grader.notation.tree import Negation, Node, Quotient, Sum, Symbol, children, walk


def _written(judge: Judge, *sides: Node) -> list[str]:
    """Return a name for each time that it is written, here or in the student's own definitions."""
    names = [node.name for side in sides for node in walk(side) if type(node) is Symbol]
    return [
        each
        for name in names
        for each in (
            _written(judge, judge.jets.definitions[name]) if name in judge.own_names else [name]
        )
    ]


class Finish:
    """`terms` are the names that the result may hold. If it `is_a_formula`, it is solved for."""

    def __init__(self, judge: Judge, terms: Collection[str], is_a_formula: bool) -> None:
        self.judge = judge
        laws = judge.laws
        self.subject = laws.subject if is_a_formula else ""
        shorthands = {name for name in laws.symbols.definitions if "#" not in name}
        self.barred = shorthands - {*terms, laws.subject, laws.vector}
        for step in judge.steps * 2 if self.barred else ():  # one value may rest on a later one
            left, right = step.claim.written or (step.claim.left, step.claim.right)
            # A student who writes what a shorthand is worth may use it, as a name of their own.
            if step.status == "true" and type(left) is Symbol and self._is_in_data(right):
                self.barred.discard(left.name.removeprefix(ARROW))

    def _is_in_data(self, side: Node) -> bool:
        laws = self.judge.laws
        unknown = {laws.subject, *laws.unknowns, *self.judge.jets.functions_of} - laws.data
        return unknown.isdisjoint(_written(self.judge, side)) and not self._barred_in(side)

    def _barred_in(self, *sides: Node) -> list[str]:
        names = {name.removeprefix(ARROW) for name in _written(self.judge, *sides)}
        return sorted(self.barred & names)

    def left_in(self, claim: Claim) -> list[str]:
        """Return the names that a claim has still to be rid of."""
        names = self._barred_in(*(claim.written or (claim.left, claim.right)))
        is_twice = _written(self.judge, claim.left, claim.right).count(self.subject) > 1
        return [*names, self.subject] if is_twice else names

    def is_solved(self, claim: Claim) -> bool:
        """Whether one side is the subject, or no more than `T - T_0` or `P/P_0`."""
        if not self.subject:
            return True
        return any(
            self.subject in _written(self.judge, side) and self._is_bare(side, depth=1)
            for side in (claim.left, claim.right)
        )

    def _is_bare(self, side: Node, depth: int) -> bool:
        if type(side) is Symbol:
            is_own = side.name in self.judge.own_names
            if is_own and self.subject in _written(self.judge, side):
                return self._is_bare(self.judge.jets.definitions[side.name], depth)
            return True
        parts = children(side)
        if type(side) is Negation:
            return self._is_bare(parts[0], depth)
        is_a_pair = type(side) in (Sum, Quotient) and len(parts) == 2 and depth > 0
        if type(side) is Quotient and self.subject in _written(self.judge, parts[1]):
            return False
        return is_a_pair and all(self._is_bare(part, 0) for part in parts)

    def accepts(self, step: Judged) -> bool:
        if not (self.barred or self.subject):
            return True
        return not self.left_in(step.claim) and self.is_solved(step.claim)
