"""The formula that an answer gives, among its statements and the members of its chains."""

import re

from grader.checking.analysis.readings import Reading
from grader.checking.statements.candidates import Fit, bounds, candidates
from grader.checking.statements.claims import Answer, Claim
from grader.checking.statements.definitions import Definitions, Scope, quantity_or_none
from grader.checking.statements.readers import FormulaReader
from grader.language import Lang
from grader.notation.cleaning import Source, clean_lines
from grader.notation.errors import NotationError
from grader.notation.labels import label_of
from grader.notation.statements import lone_member
from grader.notation.tree import Node
from grader.records import record

_ADDED_CONSTANT = re.compile(r"\+\s*([CK]|[Cc](?:te|ste|onst|onstante?)|C\^\{s?te\})$")


@record
class Chosen:
    """The member to judge, and the scope to read it in.

    `alternatives` are other candidates that must be equal to it. Whether they are depends on what a
    shorthand stands for, so it is left to the judge, with the `doubt` to raise if they are not.
    """

    source: Source
    scope: Scope
    remarks: tuple[str, ...] = ()
    alternatives: tuple[tuple[Node, NotationError], ...] = ()


def choose_formula(question: FormulaReader, typed: str, lang: Lang) -> Chosen:
    """`question` is a reader, which knows neither its reference nor its shorthands' meanings."""
    whole = clean_lines(typed)
    if question.up_to != "constant" and (lone := lone_member(whole, question.name)):
        return Chosen(lone, Scope(question.vocabulary, lang))
    return _Chooser(question, Answer(typed, whole, question.vocabulary), lang).chosen()


class _Chooser:
    def __init__(self, question: FormulaReader, answer: Answer, lang: Lang) -> None:
        self.question, self.answer, self.lang = question, answer, lang
        self.asked = question.asked
        others = [claim for claim in answer.claims if not self.asked.rank(claim)]
        self.definitions = Definitions(
            others if len(answer.claims) > 1 else [],
            question.symbols,
            question.vocabulary,
            lang,
            question.name,
        )

    def chosen(self) -> Chosen:
        answer = self.answer
        judged, *others = found = candidates(answer, self.asked, self._fit, self._explains)
        scope = self.definitions.scope(judged)
        source = self._member(judged, scope)
        said = bounds(answer, self.asked, found)
        alternatives = []
        if others or said or scope.definitions:
            tree = self._reading(source, scope).tree
            self.question.require_within(tree, said)
            for other in others:
                doubt = answer.two_answers(judged.members, other.members)
                other_tree = self._alternative(other, doubt)
                agree = self.question.agree(tree, other_tree)
                if agree is False:
                    raise doubt
                alternatives += [] if agree else [(other_tree, doubt)]
        names = [member for member in judged.equals if self.asked.is_exactly(member)]
        remarks = answer.remarks([source, *names, *scope.used_parts()])
        return Chosen(source, scope, remarks, tuple(alternatives))

    def _reading(self, source: Source, scope: Scope) -> Reading:
        return self.question.parsed(source, scope)[0]

    def _alternative(self, claim: Claim, doubt: NotationError) -> Node:
        scope = self.definitions.scope(claim)
        try:
            return self._reading(self._member(claim, scope), scope).tree
        except NotationError as error:
            raise (doubt if error.code == "wrong_kind" else error) from None

    def _explains(self, claim: Claim) -> bool:
        """Whether another claim uses the name that this one defines."""
        definition = self.definitions.made_by(claim)
        scope = Scope(self.definitions.vocabulary, self.lang)
        return definition is not None and any(
            definition.name in scope.names_in(member)
            for other in self.answer.claims
            for member in (other.values if other is not claim else ())
        )

    def _fit(self, claim: Claim) -> Fit:
        scope = self.definitions.scope(claim)
        try:
            source = self._member(claim, scope)
            if claim.signs and self._is_value(source, scope) and source.text != "0":
                return "other_kind"
            reading = self._reading(source, scope)
        except NotationError as error:
            is_value = quantity_or_none(claim.values[-1], self.lang) is not None
            is_step = error.code == "unknown_symbol" and self._is_given_again(claim)
            return "other_kind" if error.code == "wrong_kind" or is_value or is_step else "unread"
        return "fits" if reading.fits(self.question.wanted) else "other_dimension"

    def _is_given_again(self, claim: Claim) -> bool:
        """Whether a later claim gives the name too, as after `R = ΔT/Φ`, which is a law."""
        later = self.answer.claims[self.answer.claims.index(claim) + 1 :]
        return any(0 < self.asked.rank(claim) <= self.asked.rank(other) for other in later)

    def _member(self, claim: Claim, scope: Scope) -> Source:
        """Return the last member of a chain that is a formula, without an added constant."""
        source = self._last_formula(claim, scope)
        added = _ADDED_CONSTANT.search(source.text) if self.question.up_to == "constant" else None
        is_free = added and added[1] not in scope.vocabulary.names
        return source.part(0, added.start()) if added and is_free else source

    def _last_formula(self, claim: Claim, scope: Scope) -> Source:
        parts, head = claim.values, claim.members[0]
        if claim.compares:
            raise NotationError("formula_wanted")
        if not claim.label and len(parts) > 1 and self._is_about_name(parts[0], scope):
            raise NotationError("formula_wanted")  # 1/R = …, which does not give R
        if claim.label and not self._is_name(head) and len(scope.names_in(head)) > 1:
            parts = [head, *parts] if not claim.label.point else parts  # hS = 20 W/K
        if not claim.label and len(parts) > 1 and self._is_new_name(parts[-1], scope):
            parts = parts[:-1]  # the label is on the right
        for rank in range(len(parts) - 1, 0, -1):
            if not (self._is_name(parts[rank]) or self._is_value(parts[rank], scope)):
                return parts[rank]
        return parts[0]

    def _is_name(self, source: Source) -> bool:
        return self.asked.is_in(label_of(source.text)) and bool(self.question.name)

    def _is_new_name(self, source: Source, scope: Scope) -> bool:
        return label_of(source.text) is not None and not scope.names_in(source)

    def _is_about_name(self, source: Source, scope: Scope) -> bool:
        return self.question.name in scope.names_in(source)

    def _is_value(self, source: Source, scope: Scope) -> bool:
        """Whether a member is the numerical application: `2 m` is, unless m is a length."""
        question, quantity = self.question, quantity_or_none(source, self.lang)
        if quantity is None:
            return False
        if not quantity.unit.parts:
            return bool(question.symbols.free)
        plain = Scope(question.vocabulary, self.lang)
        try:
            _, fits = question.choose_reading(
                lambda: plain.forests(source), question.wanted, self.lang
            )
        except NotationError:
            return not scope.names_in(source)
        return quantity.unit.dimension == question.wanted and (
            not fits or self._is_about_name(source, scope)
        )
