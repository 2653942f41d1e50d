"""Compares a function in pieces with a reference, piece by piece."""

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass

import numpy as np

from grader.checking.analysis.expression import Expression
from grader.checking.analysis.homogeneity import NotHomogeneous
from grader.checking.analysis.symbols import Symbols
from grader.checking.comparison.regions import joined, off_boundaries, with_boundaries
from grader.checking.comparison.sampling import sample
from grader.checking.comparison.target import Target, difference
from grader.checking.evaluation.floats import Array
from grader.checking.evaluation.points import Points
from grader.checking.fields import QuestionError
from grader.checking.kinds.formula import FormulaAnswer, FormulaQuestion
from grader.notation.tree import ONE, ZERO, Call, Negation, Node, Relation, Sum

_EXACT, _ROUNDED = 1e-10, 4e-3
_COMPARED = 64


@dataclass(frozen=True, slots=True)
class ReadPiece:
    """It holds where all the relations of one of `conditions` do, or else wherever is left.

    One that `comes_after` the others, as in `a if c else b if d`, gives way to them.
    """

    value: FormulaAnswer
    conditions: Sequence[Sequence[Relation]]
    comes_after: bool


@dataclass(frozen=True, slots=True)
class ReadPieces:
    pieces: Sequence[ReadPiece]
    fault: NotHomogeneous | None
    remarks: tuple[str, ...]


def gap_of(relation: Relation) -> Node:
    sides = (relation.left, relation.right)
    return difference(*sides) if ">" in relation.operator else difference(*sides[::-1])


def _folded(name: str, trees: Sequence[Node]) -> Node:
    return Call(name, tuple(trees)) if len(trees) > 1 else trees[0]


class Function:
    """Pieces made ready to be evaluated. Each region is a tree that is positive inside it."""

    def __init__(self, read: ReadPieces, each: FormulaQuestion) -> None:
        def gap(relation: Relation) -> Node:
            is_boundary = relation.operator == "="
            return Negation(ONE) if is_boundary else each.symbols.expression(gap_of(relation)).tree

        self.values = [each.informed(piece.value, "", "en") for piece in read.pieces]
        gaps = [[[*map(gap, one)] for one in piece.conditions] for piece in read.pieces]
        self.gaps = [g for piece in gaps for one in piece for g in one if type(g) is Sum]
        own = {
            rank: _folded("max", [_folded("min", one) for one in piece])
            for rank, piece in enumerate(gaps)
            if piece
        }
        self.regions = []
        for rank, piece in enumerate(read.pieces):
            first = [n for n in own if rank not in own or (piece.comes_after and n < rank)]
            limits = [*([own[rank]] if rank in own else []), *(Negation(own[n]) for n in first)]
            self.regions.append(_folded("min", limits or [ONE]))


def _within(symbols: Symbols, *regions: Node) -> Symbols:
    narrowed = copy(symbols)
    narrowed.conditions = [*symbols.conditions, *(Relation(">", one, ZERO) for one in regions)]
    return narrowed


class Reference:
    def __init__(self, read: ReadPieces, each: FormulaQuestion) -> None:
        self.symbols, function = each.symbols, Function(read, each)
        self.gaps = function.gaps
        self.pieces: list[tuple[Node, Node]] = []
        found = []
        for value, region in zip(function.values, function.regions, strict=True):
            expression = value.sampled.expression
            if region != Negation(ONE):
                self.pieces.append((expression.tree, region))
                imaginary = self.symbols.imaginary or expression.imaginary
                inside = _within(self.symbols, region)
                found.append(sample(inside, expression.tree, expression.names, imaginary))
        if not found:
            raise QuestionError("expected", "sets no limit on any real symbol.")
        ordinary = joined(found)
        self.points = with_boundaries(ordinary, self.gaps, self.symbols)

    def share_of(self, answer: Function) -> float:
        right = self._met(answer)
        return sum(right) / len(right)

    def wrong_values(self, answer: Function) -> list[FormulaAnswer | None]:
        """Return, for each piece that is missed, the answer's formula over most of it."""
        inside = [self.points.values_of(region).real > 0 for region in answer.regions]
        found = []
        for (_, region), is_met in zip(self.pieces, self._met(answer), strict=True):
            here = self.points.values_of(region).real > 0
            shared = [int((here & one).sum()) for one in inside]
            is_wrong = not is_met and any(shared)
            found.append(answer.values[shared.index(max(shared))] if is_wrong else None)
        return found

    def _met(self, answer: Function) -> list[bool]:
        points = with_boundaries(self.points, answer.gaps, self.symbols)
        gaps = [*self.gaps, *answer.gaps]
        margin = _ROUNDED if any(Expression(gap).decimals for gap in gaps) else _EXACT
        judged = off_boundaries(points, gaps, margin)
        return [self._is_met(*piece, answer, points, judged) for piece in self.pieces]

    def _is_met(
        self, tree: Node, region: Node, answer: Function, points: Points, judged: Array
    ) -> bool:
        def holds(where: Node, at: Points) -> Array:
            return np.asarray(at.values_of(where).real > 0)

        inside = judged & holds(region, points) & np.isfinite(points.values_of(tree))
        covered = [inside & holds(one, points) for one in answer.regions]
        if not inside.any() or (inside & ~np.any(covered, axis=0)).any():
            return False
        for value, where, mask in zip(answer.values, answer.regions, covered, strict=True):
            rows = np.flatnonzero(mask)
            if not len(rows):
                continue
            shared = points.taken(rows[:: len(rows) // _COMPARED + 1])
            target = Target(_within(self.symbols, region, where), tree, points=shared)
            if value.circular or not (value.comparable and target.met_by(value.sampled)):
                return False
        return True
