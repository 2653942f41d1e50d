"""Answers that hold a chain of inequalities: a formula in pieces, or an interval."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import ClassVar

from grader.exercise.algebra.formulas import split_chain
from grader.exercise.keys.base import QuestionDict
from grader.exercise.keys.composite import CompositeKey, PartSpec, listed
from grader.exercise.keys.formula import FormulaKey
from grader.exercise.keys.relations import InequalityKey
from grader.exercise.keys.vector import VectorKey
from grader.exercise.spec.problems import Fault, quoted
from grader.exercise.spec.said import Said
from grader.exercise.spec.schema import AnswerSpec

_PIECE = re.compile(r"(.+?)\s+(?:(?:if|si)\s+(.+)|otherwise|sinon)", re.DOTALL)
_SHARED = frozenset({"expected", "also", "mistakes", "symbols", "assume"})


def _links(chain: str) -> list[PartSpec]:
    sides, signs = split_chain(chain)
    pairs = zip(pairwise(sides), signs, strict=True)
    links = [f"{left} {sign} {right}" for (left, right), sign in pairs]
    return [(InequalityKey, link) for link in links or [chain]]


class PiecewiseKey(CompositeKey):
    kind = "formula"
    SPEC_FIELDS = _SHARED | {"name", "names"}
    PIECE: ClassVar[type[FormulaKey]] = FormulaKey

    def _split(self, text: str) -> tuple[str, list[PartSpec]]:
        templates, parts = [], list[PartSpec]()
        pieces = listed(text)
        for piece in pieces:
            found = _PIECE.fullmatch(piece)
            if not found and len(pieces) > 1:
                raise Fault(
                    Said(
                        f"{quoted(piece)} has no condition.",
                        f"{quoted(piece)} n’a pas de condition.",
                    ),
                    Said(
                        'Write it like "a if r < R; b otherwise".',
                        'Écrivez par exemple "a si r < R; b sinon".',
                    ),
                )
            parts.append((self.PIECE, found[1] if found else piece))
            chains = re.split(r"\s(?:and|et)\s", found[2]) if found and found[2] else []
            links = [link for chain in chains for link in _links(chain)]
            where = (
                f" if {' and '.join(['{}'] * len(links))}" if links else " otherwise" * bool(found)
            )
            templates.append("{}" + where)
            parts += links
        return "; ".join(templates), parts


class PiecewiseVectorKey(PiecewiseKey):
    kind = "vector"
    PIECE = VectorKey


class IntervalKey(CompositeKey):
    kind = "inequality"
    SPEC_FIELDS = _SHARED | {"strict"}

    def _split(self, text: str) -> tuple[str, list[PartSpec]]:
        links = _links(text)
        return " and ".join(["{}"] * len(links)), links

    def _text(self, template: str, questions: Sequence[QuestionDict]) -> str:
        """The checker takes a reference as one chain."""
        first, *others = (question["expected"] for question in questions)
        onward = (split_chain(other) for other in others)
        return str(first) + "".join(f" {signs[0]} {sides[1]}" for sides, signs in onward)


def key_with_conditions(spec: AnswerSpec, kind: str) -> type[CompositeKey] | None:
    """Return the class for a reference that has pieces or two bounds, if it has."""
    text = (spec.expected and spec.expected.plain) or ""
    signs = split_chain(text)[1]
    if kind == "inequality":
        return IntervalKey if len(signs) > 1 else None
    has_pieces = set(signs) - {"="} and _PIECE.fullmatch(listed(text)[0])
    return {"formula": PiecewiseKey, "vector": PiecewiseVectorKey}.get(kind) if has_pieces else None
