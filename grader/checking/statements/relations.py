"""The equation or inequality that an answer gives, among its statements."""

import itertools
import re
from collections.abc import Callable, Sequence

from grader.checking.statements.candidates import is_at_a_point
from grader.checking.statements.claims import EXPLAINING, Answer, Claim, limit_of, mirrored
from grader.checking.statements.definitions import Definitions, Scope, quantity_or_none
from grader.checking.statements.readers import SymbolicReader
from grader.language import Lang
from grader.notation.cleaning import Source, clean_lines
from grader.notation.doubts import NUMBERING, refuse_numbering
from grader.notation.errors import NotationError
from grader.notation.labels import label_of
from grader.notation.reader import members
from grader.notation.statements import is_single
from grader.notation.tree import Node
from grader.records import record

# After these, `F = m a` gives a reason. It does not define F.
_REASONS = ("car", "puisque", "because", "since")
_AT_A_NUMBER = re.compile(r"[d∂].*[^\W\d]\}?\((?:\w+ ?= ?)?\d+\)$")  # dx/dt(0)


@record
class Unsettled:
    """A member of a chain that must equal one of `options`, which only the judge can tell."""

    member: Node
    options: tuple[Node, ...]
    doubt: NotationError


@record
class Chosen:
    """The two or three `parts` to judge, the `signs` between them, and the scope to read them in.

    `alternatives` are joined to it by "or", each with the error to raise if it is another relation.
    """

    parts: Sequence[Source]
    signs: Sequence[str]
    scope: Scope
    answer: Answer | None = None
    unsettled: tuple[Unsettled, ...] = ()
    alternatives: tuple[tuple["Chosen", NotationError], ...] = ()


def choose_relation(question: SymbolicReader, typed: str, lang: Lang) -> Chosen:
    """`question` is a reader, which knows neither its reference nor its shorthands' meanings."""
    whole = clean_lines(typed)
    if NUMBERING.match(whole.text):
        refuse_numbering(whole.text)
    elif is_single(whole):
        parts, signs = members(whole)
        if len(signs) < 2:
            return Chosen(parts, signs, Scope(question.vocabulary, lang))
    return _Chooser(question, Answer(typed, whole, question.vocabulary), lang).chosen()


class _Chooser:
    def __init__(self, question: SymbolicReader, answer: Answer, lang: Lang) -> None:
        self.question, self.answer, self.lang = question, answer, lang
        self.is_equation = question.kind == "equation"
        claims = answer.claims if len(answer.claims) > 1 else []
        self.definitions = Definitions(claims, question.symbols, question.vocabulary, lang)
        self.defining = [claim for claim in claims if self._defines(claim)]

    def chosen(self) -> Chosen:
        answer, claims = self.answer, self.answer.claims
        tests: list[Callable[[Claim], bool]] = [
            self._is_of_the_kind,
            lambda claim: claim.role not in EXPLAINING,
            lambda claim: claim not in self.defining,
            lambda claim: not self._gives_a_value(claim),
        ]
        for test in tests:
            claims = [claim for claim in claims if test(claim)] or claims
        judged = claims[-1]
        chosen = self._both_bounds(claims[-2:]) or self._relation(judged)
        alternatives = []
        for other in answer.claims if self._is_of_the_kind(judged) else ():
            doubt = (
                answer.two_answers(judged.members, other.members) if other is not judged else None
            )
            if doubt and (other in answer.alternatives() or self._is_stray(other)):
                if not self._is_of_the_kind(other):
                    raise doubt
                alternatives.append((self._relation(other), doubt))
        return Chosen(
            chosen.parts, chosen.signs, chosen.scope, answer, chosen.unsettled, tuple(alternatives)
        )

    def _is_of_the_kind(self, claim: Claim) -> bool:
        if self.is_equation:
            return claim.signs[:1] == ["="]
        return any(sign != "=" for sign in claim.signs)

    def _is_stray(self, claim: Claim) -> bool:
        """Whether a lone expression may be a piece of the answer, as in `x = 2, 5`."""
        text = claim.members[0].text
        if claim.signs:
            return not text
        is_number = text[:1].isdigit() and not self.definitions.is_value(claim.members[0])
        return is_number or claim.role not in EXPLAINING

    def _defines(self, claim: Claim) -> bool:
        """`v = √(2gh)` is a step like any other if v is a datum, unless "with" brings it in."""
        definition = self.definitions.made_by(claim)
        if definition is None or (len(claim.equals) < len(claim.members) and not self.is_equation):
            return False
        if self.definitions.is_datum(definition.name):
            return claim.role == "with" and claim.link not in _REASONS
        scope = Scope(self.definitions.vocabulary, self.lang)
        earlier = self.answer.claims[: self.answer.claims.index(claim)]
        is_solved_for = claim.role == "so" and any(
            definition.name in scope.names_in(member)
            for other in earlier
            for member in other.members
        )
        return not (is_solved_for and definition.name in self.question.symbols.aliases)

    def _gives_a_value(self, claim: Claim) -> bool:
        """Whether it is a point, a numerical application, or a sign such as `R > 0`."""
        if claim.label is None:
            return _AT_A_NUMBER.search(claim.members[0].text) is not None
        name = self.question.vocabulary.name_spelled(claim.label.name) or ""
        variables = self.question.vocabulary.functions_of.get(name, ())
        if is_at_a_point(claim) and not set(claim.label.point.split(",")) <= set(variables):
            return True
        rest = claim.members[1:]
        if all(self.definitions.is_value(member, name) for member in rest):
            return True
        if claim.role == "so" or len(rest) != 1 or not name:
            return False
        is_number = quantity_or_none(rest[0], self.lang) and not self.definitions.scope(
            claim
        ).names_in(rest[0])
        return bool(is_number) if claim.signs == ["="] else limit_of(rest[0]) == 0

    def _both_bounds(self, claims: list[Claim]) -> Chosen | None:
        """Read `x > a et x < b` as `a < x < b`."""
        if self.is_equation or len(claims) < 2 or claims[1].role == "so":
            return None
        if any(len(claim.signs) != 1 or len(claim.signs[0].rstrip("=")) != 1 for claim in claims):
            return None
        first, second = (
            [(c.members, c.signs[0]), (c.members[::-1], mirrored(c.signs[0]))] for c in claims
        )
        for ((low, shared), one), ((same, high), other) in itertools.product(first, second):
            if (
                shared.text == same.text
                and one[0] == other[0]
                and claims[1].role in ("and", "next")
            ):
                scope = self.definitions.scope(claims[1], self.defining)
                return (
                    Chosen([low, shared, high], [one, other], scope)
                    if scope.names_in(same)
                    else None
                )
        return None

    def _relation(self, claim: Claim) -> Chosen:
        scope = self.definitions.scope(claim, self.defining)
        if len(claim.signs) < 2 or not self._is_of_the_kind(claim):
            return Chosen(claim.members, claim.signs, scope)
        return self._equation(claim, scope) if self.is_equation else self._inequality(claim, scope)

    def _equation(self, claim: Claim, scope: Scope) -> Chosen:
        """A chain is one equation if each member is another way to write one of two sides."""
        first, *others = self._formulas(claim.equals, scope, at_least=2)
        left = self._tree(first, scope)
        trees = [self._tree(other, scope) for other in others]
        differing = [n for n, tree in enumerate(trees) if not self.question.agree(left, tree)]
        last = (differing or [len(others) - 1])[-1]
        unsettled = []
        for rank in differing[:-1]:
            doubt = self.answer.two_answers([others[rank]], [others[last]])
            agree = self.question.agree(trees[rank], trees[last])
            if agree is False and self.question.agree(trees[rank], left) is False:
                raise doubt
            unsettled += [] if agree else [Unsettled(trees[rank], (left, trees[last]), doubt)]
        for bound in self.answer.closing(claim):
            self.question.require_within(trees[-1], [bound])
        return Chosen([first, others[last]], ["="], scope, None, tuple(unsettled))

    def _inequality(self, claim: Claim, scope: Scope) -> Chosen:
        """Each side may be a chain: `v > v_min = √(gR)`, `Bi = ha/λ ≪ 1`."""
        sides: list[list[Source]] = [[claim.members[0]]]
        for sign, member in zip(claim.signs, claim.members[1:], strict=True):
            if sign != "=":
                sides.append([])
            sides[-1].append(member)
        signs = [sign for sign in claim.signs if sign != "="]
        parts, unsettled = [], []
        for side in sides:
            *others, last = self._formulas(side, scope, at_least=1, without_names=True)
            parts.append(last)
            for other in others:
                doubt = self.answer.two_answers([other], [last])
                trees = self._tree(other, scope), self._tree(last, scope)
                if (agree := self.question.agree(*trees)) is False:
                    raise doubt
                unsettled += [] if agree else [Unsettled(trees[0], trees[1:], doubt)]
        if len(parts) == 3 and self._ends_with_a_sign(parts, signs, scope):
            parts, signs = parts[:2], signs[:1]
        return Chosen(parts, signs, scope, None, tuple(unsettled))

    def _ends_with_a_sign(self, parts: list[Source], signs: list[str], scope: Scope) -> bool:
        """Whether the `> 0` of `F > m(g − a) > 0` is a remark on the bound, and no second bound."""
        name, bound, zero = parts
        if limit_of(zero) != 0 or signs[0][0] != signs[1][0] or not self._is_name(name):
            return False
        symbols, names = self.question.symbols, scope.names_in(bound)
        is_unknown = (
            symbols.domain(n).kind == "real" and n not in symbols.shorthands for n in names
        )
        if self._is_name(bound) or any(is_unknown):
            return False
        closing = Claim([bound, zero], signs[1:], "next", "")
        self.question.require_within(self._tree(bound, scope), self.answer.closing(closing))
        return True

    def _formulas(
        self, chain: list[Source], scope: Scope, at_least: int, without_names: bool = False
    ) -> list[Source]:
        """Return a chain without its labels and its numerical application."""
        tests: list[Callable[[Source], bool]] = [
            lambda member: label_of(member.text) is not None and not scope.names_in(member),
            self.definitions.is_value,
            lambda member: without_names and self._is_name(member),
        ]
        for is_aside in tests:
            kept = [member for member in chain if not is_aside(member)]
            chain = kept if len(kept) >= at_least else chain
        return chain

    def _is_name(self, source: Source) -> bool:
        label = label_of(source.text)
        return bool(label and self.definitions.vocabulary.name_spelled(label.name))

    def _tree(self, source: Source, scope: Scope) -> Node:
        reading, _ = self.question.choose_reading(lambda: scope.forests(source), None, self.lang)
        return reading.tree
