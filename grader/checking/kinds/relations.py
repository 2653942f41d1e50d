"""What equations and inequalities share."""

import itertools
from abc import abstractmethod
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, ClassVar

import numpy as np

from grader.checking import fields, messages
from grader.checking.analysis.calculus import require_same_points
from grader.checking.analysis.expression import Expression
from grader.checking.analysis.homogeneity import NotHomogeneous
from grader.checking.analysis.normal_form import normal_form
from grader.checking.analysis.readings import Reading
from grader.checking.analysis.symbols import Symbols
from grader.checking.comparison.equality import Sampled, looks_like, same
from grader.checking.comparison.powers import is_power_of
from grader.checking.comparison.sampling import remote_points
from grader.checking.comparison.solutions import Solutions
from grader.checking.comparison.target import Target, difference
from grader.checking.evaluation.points import Points
from grader.checking.fields import QuestionError
from grader.checking.kinds.symbolic import (
    SymbolicQuestion,
    explain_fault,
    fingerprint,
    require_a_value,
)
from grader.checking.question import correct, digest, incorrect
from grader.checking.statements.definitions import Scope
from grader.checking.statements.relations import Chosen, choose_relation
from grader.checking.verdict import Credit, Meaning, Verdict
from grader.language import Lang, Text
from grader.notation.cleaning import Source, clean
from grader.notation.errors import NotationError
from grader.notation.plain import to_plain
from grader.notation.reader import Forest, members
from grader.notation.tree import Call, Quotient, Relation, Sum, children

_MIRRORS = {"<": ">", "<=": ">=", "<<": ">>"}
_HALF_OPEN = ">=>"  # the operator of a ≤ x < b, where equality counts. Its closed end is first.
_MAX_BOUND_SIZE = 4  # in nodes: only a bound as simple as 0 < r may be left out of a chain


@dataclass(frozen=True)
class ReadRelation:
    """A relation as read. `gap` is zero or positive where it holds; for ≪ it is the small ratio."""

    relation: Relation
    operator: str  # "=", ">", ">=" or ">>"
    gap: Expression
    fault: NotHomogeneous | None
    comparable: bool
    onward: Relation | None = None  # the second half of a < x < b
    rivals: tuple["ReadRelation", ...] = ()  # its less usual readings
    chosen: Chosen | None = None  # where it is in a student's answer
    remarks: tuple[str, ...] = ()


def _closed_end(gap: Expression) -> Expression:
    return Expression(children(gap.tree)[0])


class Reference:
    def __init__(self, statement: ReadRelation, symbols: Symbols, up_to: str) -> None:
        self.statement = statement
        self.symbols = symbols
        self.up_to = up_to

    @cached_property
    def comparer(self) -> Target | Solutions:
        if self.statement.operator == ">>":
            return Target(self.symbols, self.statement.gap.tree, self.up_to)
        return Solutions(self.symbols, self.statement.gap)

    @cached_property
    def closed(self) -> Solutions:
        return Solutions(self.symbols, _closed_end(self.statement.gap))

    def met_by(self, operator: str, gap: Expression, strict: bool) -> bool:
        wanted = self.statement.operator
        if operator != wanted and (strict or not {operator, wanted} <= {">", ">=", _HALF_OPEN}):
            return False
        if strict and wanted == _HALF_OPEN and not self.closed.same_inequality(_closed_end(gap)):
            return False
        if isinstance(self.comparer, Target):
            return is_power_of(self.comparer, gap)
        if operator == "=":
            return self.comparer.same_equation(gap)
        return self.comparer.same_inequality(gap)


class RelationQuestion(SymbolicQuestion[ReadRelation]):
    FIELDS = SymbolicQuestion.FIELDS | {"strict"}
    SECRETS = (*SymbolicQuestion.SECRETS, "references")
    IS_EQUALITY: ClassVar[bool]
    REFERENCE: ClassVar[type[Reference]] = Reference

    def __init__(self, question: Mapping[str, Any]) -> None:
        super().__init__(question)
        self.strict = fields.flag(question.get("strict"), "strict")
        up_to = fields.one_of(question.get("up_to"), "up_to", ("", "factor"))

        def reference(written: object, field: str) -> Reference:
            statement = fields.read(self._authors, written, field)
            if not statement.comparable and field != "mistakes":
                raise QuestionError(field, str(statement.fault))
            return self.REFERENCE(statement, self.symbols, up_to)

        self.references = [
            reference(w, "also" if n else "expected") for n, w in enumerate(self.written)
        ]
        self.known = [(mistake, reference(mistake.answer, "mistakes")) for mistake in self.mistakes]
        # Build every comparer now, so that a faulty question fails here and not on an answer.
        comparers = [r.comparer for r in (*self.references, *(r for _, r in self.known))]
        self.points: Points = comparers[0].points
        if self._always_equal(self.references[0].statement):
            raise QuestionError("expected", "has two sides that are equal whatever the values.")
        if not self.IS_EQUALITY and any(isinstance(c, Solutions) and not c.scan for c in comparers):
            raise QuestionError("expected", "sets no limit on any real symbol.")
        self.vocabulary = self.symbols.vocabulary_with(imaginary=self.points.imaginary)

    def _authors(self, text: str) -> ReadRelation:
        scope = Scope(self.symbols.vocabulary, "en")
        return self._joined(self._links(Chosen(*members(clean(text)), scope)))

    def _joined(self, links: list[ReadRelation]) -> ReadRelation:
        """Return a < x < b as one statement: the smaller of its two gaps is positive."""
        if len(links) == 1:
            return links[0]
        first, second = links
        signs = first.relation.operator, second.relation.operator
        if signs[0][0] != signs[1][0] or ">>" in (first.operator, second.operator):
            raise NotationError("inequality_wanted")
        mixed = self.strict and signs[0] != signs[1]
        ends = links[::-1] if mixed and second.operator == ">=" else links
        return replace(
            first,
            operator=_HALF_OPEN if mixed else first.operator,
            gap=Expression(Call("min", tuple(end.gap.tree for end in ends))),
            fault=first.fault or second.fault,
            comparable=first.comparable and second.comparable,
            onward=second.relation,
            rivals=(
                *(self._joined([rival, replace(second, rivals=())]) for rival in first.rivals),
                *(self._joined([replace(first, rivals=()), rival]) for rival in second.rivals),
            ),
        )

    def reference_latex(self, lang: Lang = "en") -> str:
        return self.show(self.references[0].statement, lang)

    def _links(self, chosen: Chosen) -> list[ReadRelation]:
        parts, signs, scope = chosen.parts, chosen.signs, chosen.scope
        equation = self.IS_EQUALITY
        if not 0 < len(signs) <= (1 if equation else 2) or any(
            (s == "=") != equation for s in signs
        ):
            for part in parts[:3] if not signs else ():
                next(iter(scope.forests(part)))  # a text that is no formula says so first
            raise NotationError(f"{self.kind}_wanted")
        return [
            self._statement(sign, left, right, scope)
            for sign, (left, right) in zip(signs, itertools.pairwise(parts), strict=True)
        ]

    def _statement(self, sign: str, left: Source, right: Source, scope: Scope) -> ReadRelation:
        def parses() -> Iterator[Forest]:
            lefts, rights = (list(scope.forests(side)) for side in (left, right))
            for first, second in itertools.product(lefts, rights):
                yield Forest(Sum((first.root, second.root)), first.forked or second.forked)

        return self._related(sign, *self.choose_reading(parses, None, scope.lang))

    def _related(self, sign: str, reading: Reading, comparable: bool) -> ReadRelation:
        large, small = sides = children(reading.tree)
        fault = reading.fault
        if (
            fault
            and fault.reason == "sum"
            and all(t[0] is s for t, s in zip(fault.terms, sides, strict=True))
        ):
            fault = NotHomogeneous("sides", *fault.terms)
        if sign in _MIRRORS:
            large, small = small, large
        operator = _MIRRORS.get(sign, sign)
        gap = self.symbols.expression(
            Quotient(small, large) if operator == ">>" else difference(large, small)
        )
        gap.require_defined_constants(self.symbols.imaginary or gap.imaginary)
        rivals = [self._related(sign, Reading(tree, None), comparable) for tree in reading.rivals]
        return ReadRelation(
            Relation(sign, *sides), operator, gap, fault, comparable, None, (*rivals,)
        )

    def rivals(self, read: ReadRelation) -> tuple[ReadRelation, ...]:
        return read.rivals

    def read(self, answer: str, lang: Lang) -> ReadRelation:
        chosen = choose_relation(self, answer, lang)
        statement = self._evaluated(chosen)
        self._require_one_answer(statement, chosen)
        return statement

    def _evaluated(self, chosen: Chosen) -> ReadRelation:
        links, parts = self._links(chosen), chosen.parts
        if len(links) > 1:
            # In 0 < r < 1/2, a bound that the domains already set adds nothing.
            kept = [n for n, link in enumerate(links) if not self._goes_without_saying(link)]
            if len(kept) == 1:
                links, parts = [links[kept[0]]], parts[kept[0] : kept[0] + 2]
        statement = self._joined(links)
        gap = statement.gap
        require_a_value(gap, self.points.values_of(gap.tree, gap.imaginary), self.points)
        if chosen.answer is None:
            return statement
        remarks = chosen.answer.remarks([*parts, *chosen.scope.used_parts()])
        return replace(statement, chosen=chosen, remarks=remarks)

    def _require_one_answer(self, statement: ReadRelation, chosen: Chosen) -> None:
        """Raise if "or" joins another relation. `reader` passes over what it cannot tell."""
        for each in chosen.unsettled:
            if all(self.agree(each.member, option) is False for option in each.options):
                raise each.doubt
        for other, doubt in chosen.alternatives:
            rival = self._evaluated(other)
            self._require_one_answer(rival, other)
            if self.differ_in_shorthands(statement.gap.tree, rival.gap.tree):
                continue
            try:
                as_reference = self.REFERENCE(statement, self.symbols, "")
                is_same = as_reference.met_by(rival.operator, rival.gap, self.strict)
            except QuestionError:
                is_same = False
            if not (is_same and rival.comparable == statement.comparable):
                raise doubt

    def informed(self, read: ReadRelation, answer: str, lang: Lang) -> ReadRelation:
        # An assumption may make one half of a < x < b go without saying.
        if read.onward or self.has_defined_name(read.relation.left, read.relation.right):
            read = self._evaluated(read.chosen or choose_relation(self.reader, answer, lang))
        if read.chosen:
            self._require_one_answer(read, read.chosen)
        return read

    def remarks(self, read: ReadRelation) -> tuple[str, ...]:
        return read.remarks

    def _as_declared(self, chosen: Chosen | None) -> ReadRelation | None:
        """Return the answer without the student's definitions of the question's own data."""
        if chosen and (scope := chosen.scope.as_declared(self.symbols)):
            with suppress(NotationError):
                return self._evaluated(Chosen(chosen.parts, chosen.signs, scope))
        return None

    def identify(self, answer: str, lang: Lang) -> str:
        return self._identity_of(choose_relation(self, answer, lang))

    def _identity_of(self, chosen: Chosen) -> str:
        links = self._links(chosen)
        forms = []
        for link in links:
            sides = [normal_form(link.relation.left), normal_form(link.relation.right)]
            if link.relation.operator in _MIRRORS:
                sides.reverse()
            droppable = len(links) > 1 and link.gap.size <= _MAX_BOUND_SIZE
            forms.append(
                (link.operator, sorted(sides) if link.operator == "=" else sides, droppable)
            )
        # a < x > b is refused, though each of its halves can be turned round.
        one_way = len({link.relation.operator[0] for link in links}) == 1
        # All else that the verdict hangs on. Most answers have none of it.
        rivals = [normal_form(rival.gap.tree) for link in links for rival in link.rivals]
        more: list[object] = [self._identity_of(other) for other, _ in chosen.alternatives]
        more += [[*map(normal_form, (each.member, *each.options))] for each in chosen.unsettled]
        if plain := self._as_declared(chosen):
            more.append(("as declared", normal_form(plain.gap.tree)))
        return digest(sorted(forms), one_way, *sorted(rivals), *more)

    def _goes_without_saying(self, link: ReadRelation) -> bool:
        if link.operator == ">>" or link.gap.imaginary or link.gap.size > _MAX_BOUND_SIZE:
            return False
        everywhere = (self.points, remote_points(self.symbols, self.points))
        return all(np.all(points.values_of(link.gap.tree) > 0) for points in everywhere)

    def _always_equal(self, statement: ReadRelation) -> bool:
        sides = (statement.relation.left, statement.relation.right)
        left, right = (Sampled(self.symbols.expression(side), self.points) for side in sides)
        if not (np.isfinite(left.values).all() and np.isfinite(right.values).all()):
            return False
        gaps = abs(left.values - right.values)[: self.points.size // 2]
        return (looks_like(left.values, right.values) or float(np.median(gaps)) < 1e-9) and same(
            left, right
        )

    def show(self, read: ReadRelation, lang: Lang) -> str:
        shown = self.latex(read.relation, lang)
        if read.onward is None:
            return shown
        return shown + self.latex(read.onward, lang).removeprefix(
            self.latex(read.onward.left, lang)
        )

    def judge(self, read: ReadRelation, lang: Lang, credit: Credit, read_as: str) -> Verdict:
        require_same_points(read.gap, (r.statement.gap for r in self.references))
        is_empty = self._says_nothing(read)
        if not is_empty and self._is_right(read):
            return correct(lang, read_as)
        plain = self._as_declared(read.chosen)
        if read.chosen and plain and not self._says_nothing(plain) and self._is_right(plain):
            raise read.chosen.scope.doubt(self.symbols)
        if is_empty:
            return incorrect("wrong", messages.ALWAYS_TRUE.say(lang), read_as)
        for mistake, reference in self.known:
            if reference.met_by(read.operator, read.gap, self.strict):
                return mistake.verdict(lang, read_as)
        if read.fault:
            return incorrect("not_homogeneous", explain_fault(read.fault, lang), read_as)
        return incorrect("wrong", self.advice(read).say(lang), read_as)

    def _says_nothing(self, read: ReadRelation) -> bool:
        return read.operator == "=" and read.comparable and self._always_equal(read)

    def _is_right(self, read: ReadRelation) -> bool:
        return read.comparable and any(
            r.met_by(read.operator, read.gap, self.strict) for r in self.references
        )

    @abstractmethod
    def advice(self, read: ReadRelation) -> Text:
        """Return the feedback on a homogeneous, wrong answer."""

    def interpret(self, read: ReadRelation) -> Meaning:
        comparer = self.references[0].comparer
        values = self.points.values_of(read.gap.tree, read.gap.imaginary)[:8]
        if read.operator == ">>" or isinstance(comparer, Target):
            signature = values
        else:
            signature = comparer.signature(read.gap)
        if not (len(signature) and np.isfinite(signature).any()):
            return Meaning(False, to_plain(read.relation))
        side = "" if read.operator == "=" else "".join("+-"[int(v.real < 0)] for v in values)
        operator = read.operator if self.strict else read.operator.replace(">=", ">")
        gap = difference(read.relation.left, read.relation.right) if operator == "=" else None
        return Meaning(read.fault is None, f"{operator}{side}{fingerprint(signature)}", gap)
