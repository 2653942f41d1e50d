"""A `set` of numbers."""

from dataclasses import replace
from typing import Any, cast

from grader.checking.kinds.number import NumberQuestion
from grader.checking.kinds.ratios import rounded_ratio
from grader.checking.kinds.sets import SetQuestion
from grader.checking.question import DEFAULT_CREDIT, tied_to_reference
from grader.checking.statements.claims import Answer, Claim, readable
from grader.checking.statements.members import members_of
from grader.checking.statements.numbers import Circular
from grader.checking.verdict import RIGHT_VALUE, Meaning
from grader.language import Lang
from grader.notation.cleaning import Source
from grader.notation.quantity import Quantity, is_unit, quantity_of


class NumberSet(SetQuestion[Quantity | Circular]):
    FIELDS = SetQuestion.FIELDS | set(
        "name symbols assume tolerance temperature figures unit modulo scale".split()
    )
    EACH = "number"
    each: NumberQuestion

    def can_be_member(self, member: object) -> bool:
        return isinstance(member, NumberQuestion)

    def repeats(self, member: NumberQuestion, other: NumberQuestion) -> bool:
        return member.reference_value == other.reference_value

    def dimension_of(self, member: NumberQuestion) -> object:
        return member.dimension if member.reference_value or any(member.dimension) else None

    def read_members(
        self, answer: Answer, claims: list[Claim], lang: Lang
    ) -> tuple[list[Quantity | Circular], list[Source]]:
        used = [claim.values[-1] for claim in claims]
        sources = [one for source in used for one in members_of(answer, source, None, is_unit)]
        found = [quantity_of(readable(source), lang, self.each.dimension) for source in sources]
        # In `1 et 3 s`, the last unit is that of both.
        unit = found[-1].unit
        if not any(quantity.unit.parts for quantity in found[:-1]):
            found[:-1] = [replace(q, unit=unit, parts=((q.parts[0][0], unit),)) for q in found[:-1]]
        return [*found], used

    def as_rounded(self, answer: str, lang: Lang) -> Meaning | None:
        references = self.sets[0]
        own: list[Meaning | None] = [None] * len(references)
        for member in self.reader.read(answer, lang).members:
            rank, verdict = self._matched(member, references, lang, DEFAULT_CREDIT)
            if verdict.code in RIGHT_VALUE:
                own[rank] = cast(NumberQuestion, references[rank]).rounding_in(member)
        return Meaning(True, "", parts=(Meaning(True, "", parts=tuple(own)),)) if any(own) else None

    def identity_of(self, member: Quantity | Circular) -> str:
        return self.each.identity_of(member)

    def distance(self, member: Quantity | Circular, reference: Any) -> float:
        return float(abs((reference.interpret(member).value or 0) - reference.reference_value))

    def wrong_member_key(self, member: Quantity | Circular, rank: int) -> str:
        reference = self.sets[0][rank]
        ratio = (reference.interpret(member).value or 0) / (reference.reference_value or 1)
        dimension = member.unit.dimension if isinstance(member, Quantity) else ""
        return f"{rank} × {rounded_ratio(ratio)} {dimension}"

    def unreadable_key(self, words: str) -> str:
        return tied_to_reference(words, self.expected) or words
