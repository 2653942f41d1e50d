"""The `vector` kind, and formulas that hold products of vectors."""

import json
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any, ClassVar, Self

import numpy as np

from grader.checking import fields, messages
from grader.checking.analysis.readings import Reading
from grader.checking.analysis.vector_symbols import VectorSymbols
from grader.checking.comparison.equality import Sampled, looks_like
from grader.checking.evaluation.floats import Array
from grader.checking.kinds.formula import FormulaAnswer, has_pieces
from grader.checking.kinds.formula_forms import FormedFormula
from grader.checking.question import incorrect
from grader.checking.vector_messages import MISUSE, PROJECT, VECTOR, code_of
from grader.checking.verdict import Credit, Meaning, Verdict
from grader.language import Lang, Text
from grader.notation.errors import NotationError
from grader.notation.names import name_to_unicode
from grader.notation.plain import to_plain
from grader.notation.tree import Call, Node, Power, Relation, Symbol, children, walk
from grader.notation.vectors.components import components_in
from grader.notation.vectors.latex import vector_latex
from grader.notation.vectors.marks import count_arrows, without_marks
from grader.notation.vectors.space import CROSS, DOT

_ROUNDED = 6e-3


class FormulaWithVectors(FormedFormula):
    """A scalar that may be written with vectors, such as a work or a flux."""

    SYMBOLS = VectorSymbols
    IS_VECTOR: ClassVar[bool] = False
    symbols: VectorSymbols

    def _authors(self, text: str) -> Reading:
        with without_marks(text, self.symbols.vocabulary).located() as plain:
            reading = super()._authors(plain)
        is_reference = text in self.written
        self.symbols.require_sense(
            reading.tree, self.IS_VECTOR if is_reference else None, "expected"
        )
        return reading

    def read(self, answer: str, lang: Lang) -> FormulaAnswer:
        with without_marks(answer, self.vocabulary, self.name).located() as plain:
            read = super().read(plain, lang)
        if self.symbols.misuse(read.reading.tree, None):
            self._refuse_doubt(read, answer)
        return read

    def _refuse_doubt(self, read: FormulaAnswer, answer: str) -> None:
        """Raise where a misuse may come from our reading, and not from the student."""
        if own := read.chosen.scope.used:  # It was read as a scalar.
            raise NotationError("unclear_definition", name=name_to_unicode(own[0].name))
        names = [node.name for node in walk(read.reading.tree) if type(node) is Symbol]
        vectors = [name for name in names if name in self.symbols.space]
        shorthands = [name for name in vectors if name in self.symbols.space.others]
        # Whoever puts arrows on some vectors means a norm by a name that has none.
        if shorthands and 0 < count_arrows(answer.rpartition("=")[2]) < len(vectors):
            raise NotationError("bare_vector", name=name_to_unicode(shorthands[0]))

    def identify(self, answer: str, lang: Lang) -> str:
        self.read(answer, lang)
        return super().identify(without_marks(answer, self.vocabulary, self.name).text, lang)

    def latex(self, tree: Node | Relation, lang: Lang) -> str:
        return vector_latex(tree, self.symbols.space, lang, self.partial)

    def judge(self, read: FormulaAnswer, lang: Lang, credit: Credit, read_as: str) -> Verdict:
        reason = self.symbols.misuse(read.reading.tree, self.IS_VECTOR)
        if not reason or read.circular:
            return super().judge(read, lang, credit, read_as)
        for mistake, target in self.known if reason in ("scalar", "vector") else ():
            if target.met_by(read.sampled):
                return mistake.verdict(lang, read_as)
        return incorrect(code_of(reason), MISUSE[reason].say(lang), read_as)

    def interpret(self, read: FormulaAnswer) -> Meaning:
        tree = read.reading.tree
        if self.symbols.misuse(tree, None):
            return Meaning(False, to_plain(tree))
        meaning = super().interpret(read)
        sound = meaning.sound and not self.symbols.misuse(tree, self.IS_VECTOR)
        return replace(meaning, sound=sound, tree=self.symbols.projected(tree))


class VectorQuestion(FormulaWithVectors):
    kind = "vector"
    FIELDS = FormulaWithVectors.FIELDS | {"tolerance"}
    FORMS = ("components",)
    IS_VECTOR = True

    def __init__(self, question: Mapping[str, Any]) -> None:
        if question.get("constants"):  # a general solution is one function on every axis
            usual = ("x", "y", "z", "t", "r", "theta")
            declared = fields.mapping(question.get("symbols"), "symbols")
            given = fields.texts(question.get("variables"), "variables")
            variables = given or [name for name in usual if name in declared]
            basis = fields.texts(question.get("basis"), "basis")
            question = {**question, "variables": [*variables, *basis]}
        super().__init__(question)

    @classmethod
    def specialist(cls, question: Mapping[str, Any]) -> str:
        is_numeric = "tolerance" in question or not question.get("symbols")
        if is_numeric:
            return "several_numbers:MeasuredVector"
        return "piecewise:PiecewiseVector" if has_pieces(question) else ""

    @classmethod
    def compile(cls, question: Mapping[str, Any]) -> Self:
        """Unlike a vector of numbers, this one is the same on every variant: remember it."""
        return cls._remembered(json.dumps(question))

    @classmethod
    @lru_cache(maxsize=256)
    def _remembered(cls, written: str) -> Self:
        return super().compile(json.loads(written))

    def form_fault(self, tree: Node) -> Text | None:
        space = self.symbols.space

        def is_unprojected(node: Node) -> bool:
            if type(node) is Symbol:
                return node.name in space.others
            if type(node) is Call and node.name in (DOT, CROSS):
                return True
            return isinstance(node, Call | Power) and space.holds(children(node)[0])

        return PROJECT if self.form and any(map(is_unprojected, walk(tree))) else None

    def judge(self, read: FormulaAnswer, lang: Lang, credit: Credit, read_as: str) -> Verdict:
        verdict = super().judge(read, lang, credit, read_as)
        if (
            verdict.code not in ("wrong", "wrong_dimension")
            or read.circular
            or self.targets[0].family
        ):
            return verdict
        found, wanted = self._columns(read.sampled), self._columns(self.targets[0].sampled)
        tolerance = _ROUNDED if read.sampled.expression.decimals else 1e-7
        size, square = ((abs(vector) ** 2).sum(axis=0) for vector in (found, wanted))
        if looks_like((found * square).ravel(), wanted.ravel(), tolerance):
            return incorrect("inverse", messages.FORMULA["inverse"].say(lang), read_as)
        if verdict.code == "wrong_dimension":
            return verdict
        if looks_like(size, square, 2 * tolerance):
            return incorrect("direction", VECTOR["direction"].say(lang), read_as)
        pairs = zip(found, wanted, strict=True)
        if any(right.any() and looks_like(given, right, tolerance) for given, right in pairs):
            return incorrect("component", VECTOR["component"].say(lang), read_as)
        return verdict

    def _columns(self, vector: Sampled) -> Array:
        """Return the value of each component at each point."""
        expression = vector.expression
        parts = components_in(expression.tree, self.symbols.space) or ()
        return np.array([self.points.values_of(part, expression.imaginary) for part in parts])
