"""The formula that an answer gives, among its statements and the members of its chains."""

import re

from grader.checking.analysis.readings import Reading
from grader.checking.statements.candidates import Fit, bounds, candidates
from grader.checking.statements.claims import EXPLAINING, Answer, Claim
from grader.checking.statements.definitions import Definitions, Scope, quantity_or_none
from grader.checking.statements.readers import FormulaReader
from grader.language import Lang
from grader.notation.cleaning import Source, clean_lines
from grader.notation.doubts import NUMBERING, numbering_error, refuse_numbering, refuse_raised_point
from grader.notation.errors import NotationError
from grader.notation.labels import label_of
from grader.notation.names import name_to_unicode
from grader.notation.statements import lone_member
from grader.notation.tree import Node, symbols_of
from grader.records import record

_ADDED_CONSTANT = re.compile(r"\+\s*([CK]|[Cc](?:te|ste|onst|onstante?)|C\^\{s?te\})$")
_MEASURED = re.compile(r"(?<![\d_^{.,])\d+(?:[.,]\d+|\d)")  # 9,81 or 10, and not the 2 of a law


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
    refuse_raised_point(whole.text)
    if NUMBERING.match(whole.text):
        refuse_numbering(whole.text)
    elif question.up_to != "constant" and (lone := lone_member(whole, question.name)):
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
        self._refuse_other_meanings(judged, source, scope)
        said = bounds(answer, self.asked, found)
        alternatives = []
        if others or said or scope.definitions:
            tree = self._reading(source, scope).tree
            self.question.require_within(tree, said)
            for other in others:
                doubt = answer.two_answers(judged.members, other.members)
                other_tree = self._alternative(other, doubt)
                agree = self.question.agree(tree, other_tree)
                is_choice = other in answer.alternatives()
                if agree is False or (not agree and is_choice and self._name_two(tree, other_tree)):
                    raise doubt
                alternatives += [] if agree else [(other_tree, doubt)]
        names = [member for member in judged.equals if self.asked.is_exactly(member)]
        remarks = answer.remarks([source, *names, *scope.used_parts()])
        return Chosen(source, scope, remarks, tuple(alternatives))

    def _refuse_other_meanings(self, judged: Claim, source: Source, scope: Scope) -> None:
        """Refuse what may be a question's number (`2/ mv²`) or a division (`I = U : R = 2 A`)."""
        number = None if judged.signs else NUMBERING.match(source.text)
        if (
            number
            and " " not in number[0]
            and not self._fits(source, scope)
            and self._fits(source.part(number.end()), scope)
        ):
            raise numbering_error(number[0])
        after = self.answer.after_colon(judged)
        if after and not self._fits(source, scope):
            raise self.answer.may_divide(judged, after)

    def _name_two(self, one: Node, other: Node) -> bool:
        """Whether each has a shorthand that the other lacks: neither is the other written out."""
        mine, theirs = (
            symbols_of(t) & self.question.symbols.shorthands.keys() for t in (one, other)
        )
        return bool(mine - theirs and theirs - mine)

    def _fits(self, source: Source, scope: Scope) -> bool:
        """Whether a member reads, with the dimension asked for. No definition counts as used."""
        try:
            apart = Scope(scope.vocabulary, self.lang, scope.definitions)
            return self._reading(source, apart).fits(self.question.wanted)
        except NotationError as error:
            return error.reason == "two_readings"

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
            if other is not claim and not self._is_solved_later(other)
            for member in other.values
        )

    def _is_solved_later(self, claim: Claim) -> bool:
        """Whether it is a step such as `1/R = …`, from which a later claim draws `R = …`."""
        if claim.label or len(claim.values) < 2:
            return False
        names = Scope(self.definitions.vocabulary, self.lang).names_in(claim.values[0])
        is_own = not self._fits(claim.values[0], self.definitions.scope(claim))
        return any(
            (definition := self.definitions.made_by(later))
            and definition.name in names
            and not definition.form
            and later.role not in EXPLAINING
            and (is_own or later.role == "so")
            for later in self.answer.claims[self.answer.claims.index(claim) + 1 :]
        )

    def _fit(self, claim: Claim) -> Fit:
        if self._is_solved_later(claim):
            return "other_kind"
        scope = self.definitions.scope(claim)
        try:
            source = self._member(claim, scope)
            if claim.signs and self._is_value(source, scope) and source.text != "0":
                return "other_kind"
            reading = self._reading(source, scope)
        except NotationError as error:
            is_value = quantity_or_none(claim.values[-1], self.lang) is not None
            is_step = error.code == "unknown_symbol" and self._is_given_again(claim)
            is_step |= error.reason == "left_side"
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
        formulas = parts[:1] + [
            part for part in parts[1:] if not (self._is_name(part) or self._is_value(part, scope))
        ]
        while len(formulas) > 1 and self._puts_in_values(formulas[-2], formulas[-1], scope):
            formulas.pop()
        if formulas[-1] is not head and self._gives_something_else(claim, formulas[-1], scope):
            name = name_to_unicode(self.asked.label.name)
            raise NotationError("left_side", left=self.answer.quote(head), name=name)
        return formulas[-1]

    def _puts_in_values(self, formula: Source, then: Source, scope: Scope) -> bool:
        """Whether `then` is `formula` with figures for some symbols, as in `√(2gh) = 4,43√h`."""
        return (
            bool(set(_MEASURED.findall(then.text)) - set(_MEASURED.findall(formula.text)))
            and set() < scope.names_in(then) < scope.names_in(formula)
            and self._fits(formula, scope)
            and not self._fits(then, scope)
        )

    def _gives_something_else(self, claim: Claim, formula: Source, scope: Scope) -> bool:
        """Whether the left side is neither a name nor a formula for what is asked: `vB²`, `ma`."""
        head, name = claim.members[0], self.asked.label.name
        if not (name and head.text) or self.asked.rank(claim):
            return False
        if claim.label is None:
            return not self._fits(head, scope)
        is_product = self._is_about_name(head, scope) and len(scope.names_in(head)) > 1
        # `vm` may be v with a subscript, if the dimension is that of v.
        may_be_a_name = head.text.startswith(name) and self._fits(formula, scope)
        return is_product and not (claim.label.point or may_be_a_name)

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
