"""A formula or a vector in pieces. Each piece of the reference is worth an equal share."""

import itertools
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any, Self

import numpy as np

from grader.checking import fields
from grader.checking.analysis.homogeneity import NotHomogeneous
from grader.checking.analysis.normal_form import normal_form
from grader.checking.analysis.symbols import require_sound
from grader.checking.compiling import compile_question
from grader.checking.fields import QuestionError
from grader.checking.kinds.formula import FormulaQuestion, has_condition
from grader.checking.kinds.piece_shares import Function, ReadPiece, ReadPieces, Reference, gap_of
from grader.checking.kinds.symbolic import Quiet, explain_fault, fingerprint
from grader.checking.question import correct, digest, incorrect, read_mistakes, status_of
from grader.checking.statements.claims import Answer, Claim
from grader.checking.statements.definitions import Definitions, Scope
from grader.checking.statements.formulas import Chosen
from grader.checking.statements.pieces import in_one_line, pieces_of
from grader.checking.verdict import Credit, Meaning, Preview, Verdict
from grader.language import Lang, Text
from grader.notation.cleaning import Source, clean_lines
from grader.notation.errors import NotationError
from grader.notation.reader import Forest
from grader.notation.rewriting import Rewritten
from grader.notation.tree import Relation, Sum, children
from grader.notation.vectors.marks import without_marks

WRONG_PIECE = Text(
    "Only part of this is right: check each case, where it holds, and that none is missing.",
    "Une partie seulement est juste : vérifiez chaque cas, son domaine, et qu’il n’en manque pas.",
)
_ALL_WRONG = Text(
    "This is not right: check each formula, and where it holds.",
    "Ce n’est pas juste : vérifiez chaque expression, et son domaine.",
)
_NOT_JUDGED = Text(
    "An answer in several cases cannot be checked here. Your teacher will read it.",
    "Une réponse en plusieurs cas ne peut pas être vérifiée ici. Votre professeur la lira.",
)
_WORDS = {
    "if": Text("if", "si"),
    "and": Text("and", "et"),
    "or": Text("or", "ou"),
    "else": Text("otherwise", "sinon"),
}
_CONDITION_WORD = re.compile(r"\b(?:if|si|for|pour|when|quand|lorsque|cases)\b", re.IGNORECASE)
_WHATEVER_THE_PIECE = ("not_a_vector", "not_a_scalar", "not_homogeneous", "wrong_dimension")


class InPieces(Quiet[ReadPieces]):
    """Reads any text as pieces. `each` is the question that one piece would be."""

    kind = "formula"
    FIELDS = frozenset("kind expected also name symbols assume mistakes basis".split())
    SECRETS = ("reference", "references", "known")

    @classmethod
    def compile(cls, question: Mapping[str, Any]) -> Self:
        with np.errstate(all="ignore"):
            return cls(question)

    def __init__(self, question: Mapping[str, Any]) -> None:
        shared = {k: one for k, one in question.items() if k not in ("also", "mistakes")}
        sized = fields.read(_first_sized, question.get("expected"), "expected")
        each = compile_question({**shared, "expected": sized})
        if not isinstance(each, FormulaQuestion):
            raise QuestionError("symbols", "must list declared symbols.")
        self.each = each
        self.reference = self._authors(question.get("expected"), "expected")
        also = [self._authors(text, "also") for text in fields.items(question.get("also"), "also")]
        self.references = [Reference(one, each) for one in (self.reference, *also)]
        self.known = [
            (mistake, Reference(self._authors(mistake.answer, "mistakes"), each))
            for mistake in read_mistakes(question)
        ]

    def _authors(self, text: object, field: str) -> ReadPieces:
        read = fields.read(lambda written: self.read_pieces(written, "en"), text, field)
        if read.fault:
            raise QuestionError(field, str(read.fault))
        for piece in read.pieces if field != "mistakes" else ():
            if not piece.value.comparable:
                require_sound(piece.value.reading, self.each.wanted, field)
        return read

    def blinded(self) -> Self:
        reader = super().blinded()
        reader.each = self.each.reader
        return reader

    def reference_latex(self, lang: Lang = "en") -> str:
        return self.show(self.reference, lang)

    def read(self, answer: str, lang: Lang) -> ReadPieces:
        return self.read_pieces(answer, lang)

    def read_pieces(self, answer: str, lang: Lang) -> ReadPieces:
        each = self.each
        has_basis = each.vocabulary.vectors is not None
        text = (
            without_marks(answer, each.vocabulary, each.name) if has_basis else Rewritten.of(answer)
        )
        with in_one_line(text).located() as plain:
            typed = Answer(plain, clean_lines(plain), each.vocabulary)
            defining = [claim for claim in typed.claims if claim.role == "with"]
            definitions = Definitions(defining, each.symbols, each.vocabulary, lang, each.name)
            pieces, used, faults = [], list[Source](), list[NotHomogeneous]()
            for piece in pieces_of(typed):
                claim, scope = piece.value, definitions.scope(piece.value)
                if claim.signs and not self._gives_the_name(claim, scope):
                    raise NotationError("formula_wanted")
                conditions = [
                    [link for part in one for link in self._links(part, scope, faults)]
                    for one in piece.conditions
                ]
                value = each.evaluated(Chosen(claim.values[-1], scope))
                pieces.append(ReadPiece(value, conditions, claim.role == "else"))
                used += [claim.values[-1], *claim.members[: bool(claim.label)], *scope.used_parts()]
                used += [m for one in piece.conditions for part in one for m in part.members]
        return ReadPieces(pieces, next(iter(faults), None), typed.remarks(used))

    def finds_pieces(self, answer: str, lang: Lang) -> bool:
        try:
            with np.errstate(all="ignore"):
                return len(self.reader.read(answer, lang).pieces) > 1
        except (NotationError, RecursionError):
            return False

    def identity_of_conditions(self, answer: str, lang: Lang) -> str:
        """Return the identity of a text that has conditions, or nothing if it has none."""
        try:
            with np.errstate(all="ignore"):
                pieces = self.reader.read_pieces(answer, lang).pieces
        except (NotationError, RecursionError):
            return "unread" if _CONDITION_WORD.search(answer) else ""
        return self.identity(answer, lang) if any(piece.conditions for piece in pieces) else ""

    def _gives_the_name(self, claim: Claim, scope: Scope) -> bool:
        """`E = a` and `E_1 = a` do, while `1/E = a` and `r = a` say something else."""
        each = self.each
        if claim.label:
            return each.vocabulary.name_spelled(claim.label.name) in (None, each.name)
        return each.name not in scope.names_in(claim.members[0])

    def _links(
        self, claim: Claim, scope: Scope, faults: list[NotHomogeneous]
    ) -> Iterator[Relation]:
        """Yield the relations of a chain, and note in `faults` any that is not homogeneous."""
        for sign, sides in zip(claim.signs, itertools.pairwise(claim.members), strict=True):
            if sign in ("<<", ">>"):
                raise NotationError("pieces")
            parses = [
                Forest(Sum((left.root, right.root)), left.forked or right.forked)
                for left, right in itertools.product(*map(scope.forests, sides))
            ]
            reading, _ = self.each.choose_reading(parses.copy, None, scope.lang)
            self.each.symbols.expression(reading.tree).require_defined_constants(imaginary=False)
            faults += [reading.fault] if reading.fault else []
            yield Relation(sign, *children(reading.tree))

    def show(self, read: ReadPieces, lang: Lang) -> str:
        def word(key: str) -> str:
            return rf"\ \text{{{_WORDS[key].say(lang)}}}\ "

        shown = []
        for piece in read.pieces:
            where = word("or").join(self._chain(one, lang, word("and")) for one in piece.conditions)
            rest = word("if") + where if where else word("else") if len(read.pieces) > 1 else ""
            shown.append(self.each.show(piece.value, lang) + rest)
        return r"\,;\quad ".join(shown)

    def _chain(self, relations: Sequence[Relation], lang: Lang, between: str) -> str:
        latex = self.each.latex
        shown = latex(relations[0], lang)
        for before, one in itertools.pairwise(relations):
            whole = latex(one, lang)
            goes_on = before.right == one.left
            shown += whole.removeprefix(latex(one.left, lang)) if goes_on else between + whole
        return shown

    def remarks(self, read: ReadPieces) -> tuple[str, ...]:
        return read.remarks

    def rivals(self, read: ReadPieces) -> Iterator[ReadPieces]:
        for rank, piece in enumerate(read.pieces):
            for rival in itertools.islice(self.each.rivals(piece.value), 2):
                pieces = list(read.pieces)
                pieces[rank] = ReadPiece(rival, piece.conditions, piece.comes_after)
                yield ReadPieces(pieces, read.fault, read.remarks)

    def judge(self, read: ReadPieces, lang: Lang, credit: Credit, read_as: str) -> Verdict:
        if read.fault:
            return incorrect("not_homogeneous", explain_fault(read.fault, lang), read_as)
        answer = Function(read, self.each)
        share = max(reference.share_of(answer) for reference in self.references)
        if share == 1:
            return correct(lang, read_as)
        for mistake, reference in self.known:
            if reference.share_of(answer) == 1:
                return mistake.verdict(lang, read_as)
        verdicts = (self.each.judge(value, lang, credit, read_as) for value in answer.values)
        telling = next((one for one in verdicts if one.code in _WHATEVER_THE_PIECE), None)
        if share:
            said = WRONG_PIECE.say(lang) + (f" {telling.feedback}" if telling else "")
            return Verdict(status_of(share), share, "wrong_piece", said, read_as)
        return telling or incorrect("wrong", _ALL_WRONG.say(lang), read_as)

    def interpret(self, read: ReadPieces) -> Meaning:
        answer, points = Function(read, self.each), self.references[0].points
        points = points.taken(np.arange(0, points.size, 7))
        values = np.full(points.size, np.nan, dtype=complex)
        for value, region in zip(answer.values, answer.regions, strict=True):
            found = points.values_of(value.sampled.expression.tree, imaginary=True)
            values = np.where(points.values_of(region).real > 0, found, values)
        own = self._own_pieces(answer)
        ways = (Meaning(True, "", parts=own),) if any(own) else ()
        return Meaning(bool(ways), fingerprint(values), parts=ways)

    def _own_pieces(self, answer: Function) -> tuple[Meaning | None, ...]:
        """Return the student's formula for each piece of the reference, where it is a wrong one."""
        found = []
        for value in self.references[0].wrong_values(answer):
            meaning = self.each.interpret(value) if value else None
            found.append(meaning if meaning and meaning.sound else None)
        return tuple(found)

    def identify(self, answer: str, lang: Lang) -> str:
        pieces = self.read(answer, lang).pieces
        forms = [
            (
                [normal_form(tree) for tree in (reading.tree, *reading.rivals)],
                [
                    [(r.operator == "=", normal_form(gap_of(r))) for r in one]
                    for one in piece.conditions
                ],
                piece.comes_after,
            )
            for piece in pieces
            for reading in [piece.value.reading]
        ]
        return digest(forms if any(piece.comes_after for piece in pieces) else sorted(forms))

    def unreadable_key(self, words: str) -> str:
        return words

    def wrong_key(self, answer: str, lang: Lang, verdict: Verdict, meaning: Meaning) -> str:
        return meaning.key


class LeftToTeacher(InPieces):
    """Reads pieces where they cannot be judged, as with `up_to`: a preview must not tell."""

    def judge(self, read: ReadPieces, lang: Lang, credit: Credit, read_as: str) -> Verdict:
        return Verdict("invalid", 0.0, "needs_teacher", _NOT_JUDGED.say(lang), read_as)


class PiecewiseQuestion(InPieces):
    """A reference in pieces. All that is free is what it would be for a plain formula."""

    def preview(self, answer: str, lang: Lang = "en") -> Preview:
        return self.each.preview(answer, lang)

    def identity(self, answer: str, lang: Lang = "en") -> str:
        return self.each.identity(answer, lang)

    def read(self, answer: str, lang: Lang) -> ReadPieces:
        pieces = None
        if has_condition(answer):
            with suppress(NotationError):
                pieces = self.read_pieces(answer, lang)
        if pieces and len(pieces.pieces) > 1:
            return pieces
        whole = self.each.read(answer, lang)
        return pieces or ReadPieces([ReadPiece(whole, [], False)], None, self.each.remarks(whole))

    def informed(self, read: ReadPieces, answer: str, lang: Lang) -> ReadPieces:
        """Raise if a condition could not be read: the formula may not be meant everywhere."""
        is_bare = not any(piece.conditions for piece in read.pieces)
        if is_bare and has_condition(answer) and _CONDITION_WORD.search(answer):
            self.reader.read_pieces(answer, lang)
        return read


def _first_sized(written: str) -> str:
    """Return the text of the first piece that is not zero, and so tells the dimension."""
    plain = in_one_line(Rewritten.of(written)).text
    values = [piece.value.values[-1] for piece in pieces_of(Answer(plain, clean_lines(plain)))]
    return plain[slice(*next((one for one in values if one.text != "0"), values[0]).span)]


class PiecewiseVector(PiecewiseQuestion):
    kind = "vector"
