"""The `set` kind: formulas or numbers, in any order. Each is judged by a question of its kind."""

import re
from abc import abstractmethod
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice, permutations
from typing import Any, ClassVar, Generic, Self

from grader.checking import fields
from grader.checking.compiling import compile_question
from grader.checking.fields import QuestionError
from grader.checking.question import (
    DEFAULT_CREDIT,
    Read,
    ReadThenJudged,
    correct,
    digest,
    incorrect,
    read_mistakes,
    status_of,
)
from grader.checking.statements.candidates import Asked
from grader.checking.statements.claims import Answer, Claim
from grader.checking.statements.members import MAX_MEMBERS, in_plain_signs, listing_claims
from grader.checking.verdict import RIGHT_VALUE, Credit, Meaning, Verdict
from grader.language import Lang, Text
from grader.notation.cleaning import Source, clean_lines
from grader.notation.errors import NotationError
from grader.notation.vocabulary import Vocabulary

MISSING = Text(
    "What you give is right, but it is not all: look for another solution.",
    "Ce que vous donnez est juste, mais incomplet : cherchez une autre solution.",
)
WRONG_MEMBER = Text(
    "At least one of these is not a solution: put each back into the problem.",
    "L’une au moins de ces valeurs ne convient pas : reportez chacune dans le problème.",
)
_WHATEVER_THE_MEMBER = ("not_homogeneous", "wrong_dimension")
_MAX_PAIRINGS = 6
_OWN_FIELDS = ("kind", "each", "expected", "also", "mistakes")


@dataclass(frozen=True, slots=True)
class Listed(Generic[Read]):
    members: Sequence[Read]
    remarks: tuple[str, ...]


def _texts_of(written: object, field: str) -> list[str]:
    """Return an author's members: a list, or one text with `;` between them."""
    if isinstance(written, str):
        written = (
            written.strip().removeprefix("{").removesuffix("}") if written[:1] == "{" else written
        )
        written = re.split(r";(?![^()]*\))", written)
    texts = [
        text.replace("±", upper).replace("∓", lower).strip().removeprefix("+")
        for text in fields.texts(written, field)
        for upper, lower in ("+-", "-+")
    ]
    texts = list(dict.fromkeys(texts))
    if not 0 < len(texts) <= MAX_MEMBERS:
        raise QuestionError(field, f"must list from 1 to {MAX_MEMBERS} members.")
    return texts


class SetQuestion(ReadThenJudged[Listed[Read]]):
    """`each` reads the members. `sets` hold a question for each member of each reference."""

    kind = "set"
    FIELDS: ClassVar[frozenset[str]] = frozenset(_OWN_FIELDS)
    SECRETS = ("expected", "sets", "known")
    EACH: ClassVar[str]
    vocabulary: Vocabulary | None = None

    @classmethod
    def specialist(cls, question: Mapping[str, Any]) -> str:
        each = fields.one_of(question.get("each"), "each", ("formula", "number"))
        return "formula_set:FormulaSet" if each == "formula" else "number_set:NumberSet"

    def __init__(self, question: Mapping[str, Any]) -> None:
        self.expected = question.get("expected")
        self.asked = Asked(fields.text(question.get("name") or "", "name"))
        shared = {key: value for key, value in question.items() if key not in _OWN_FIELDS}

        def compiled(written: object, field: str) -> list[ReadThenJudged[Read]]:
            found: list[ReadThenJudged[Read]] = []
            for text in _texts_of(written, field):
                member = compile_question({**shared, "kind": self.EACH, "expected": text})
                if not isinstance(member, ReadThenJudged) or not self.can_be_member(member):
                    raise QuestionError(field, f'"{text[:40]}" cannot be a member of a set.')
                if not any(self.repeats(member, other) for other in found):
                    found.append(member)
            return found

        also = fields.items(question.get("also"), "also")
        self.sets = [compiled(self.expected, "expected"), *(compiled(one, "also") for one in also)]
        self.known = [(m, compiled(m.answer, "mistakes")) for m in read_mistakes(question)]
        sized = [member for member in self.sets[0] if self.dimension_of(member) is not None]
        if len({*map(self.dimension_of, sized)}) > 1:
            raise QuestionError("expected", "has members of different dimensions.")
        self.each = (sized or self.sets[0])[0]

    @abstractmethod
    def can_be_member(self, member: object) -> bool: ...

    @abstractmethod
    def repeats(self, member: Any, other: Any) -> bool:
        """Whether the author's `member` is `other` again."""

    @abstractmethod
    def dimension_of(self, member: Any) -> object:
        """Return None for a zero, which has any."""

    @abstractmethod
    def read_members(
        self, answer: Answer, claims: list[Claim], lang: Lang
    ) -> tuple[list[Read], list[Source]]:
        """Return the members that these claims give, and the parts of the answer that were used."""

    @abstractmethod
    def identity_of(self, member: Read) -> str: ...

    def distance(self, member: Read, reference: ReadThenJudged[Read]) -> float:
        """Tell which of two references an answer stands for, where both would take it."""
        return 0

    def blinded(self) -> Self:
        reader = super().blinded()
        reader.each = self.each.reader
        return reader

    def reference_latex(self, lang: Lang = "en") -> str:
        return _braced([member.reference_latex(lang) for member in self.sets[0]])

    def read(self, answer: str, lang: Lang) -> Listed[Read]:
        with in_plain_signs(answer).located() as plain:
            typed = Answer(plain, clean_lines(plain), self.vocabulary)
            claims = listing_claims(typed, self.asked)
            members, used = self.read_members(typed, claims, lang)
        if len(members) > MAX_MEMBERS:
            raise NotationError("many_statements")
        labels = [claim.members[0] for claim in claims if claim.label]
        return Listed(members, typed.remarks([*labels, *used]))

    def show(self, read: Listed[Read], lang: Lang) -> str:
        return _braced([self.each.show(member, lang) for member in read.members])

    def remarks(self, read: Listed[Read]) -> tuple[str, ...]:
        return read.remarks

    def rivals(self, read: Listed[Read]) -> list[Listed[Read]]:
        """Read each member, and then all of them, in a less usual way."""
        members = list(read.members)
        others = [list(self.each.rivals(self.each.informed(one, "", "en"))) for one in members]
        lists = [
            [*members[:rank], rival, *members[rank + 1 :]]
            for rank, rivals in enumerate(others)
            for rival in rivals[:2]
        ]
        lists += [[(o or [m])[0] for m, o in zip(members, others, strict=True)]] if lists else []
        return [replace(read, members=each) for each in lists]

    def judge(self, read: Listed[Read], lang: Lang, credit: Credit, read_as: str) -> Verdict:
        verdicts = [self._against(members, read, lang, credit) for members in self.sets]
        best = max(verdicts, key=lambda verdict: verdict.score)
        for mistake, members in self.known if best.is_wrong else ():
            with suppress(NotationError):
                if self._against(members, read, lang, credit).code == "ok":
                    return mistake.verdict(lang, read_as)
        return replace(best, read_as=read_as)

    def _matched(
        self, member: Read, references: list[ReadThenJudged[Read]], lang: Lang, credit: Credit
    ) -> tuple[int, Verdict]:
        """Return the rank of the reference that a member stands for, and its verdict on it."""
        ranks = sorted(range(len(references)), key=lambda n: self.distance(member, references[n]))
        verdicts = [
            (n, references[n].judge(references[n].informed(member, "", lang), lang, credit, ""))
            for n in ranks
        ]
        return max(verdicts, key=lambda each: (each[1].code in RIGHT_VALUE, each[1].score))

    def _against(
        self, references: list[ReadThenJudged[Read]], read: Listed[Read], lang: Lang, credit: Credit
    ) -> Verdict:
        found: dict[int, Verdict] = {}
        for member in read.members:
            rank, verdict = self._matched(member, references, lang, credit)
            if verdict.code not in RIGHT_VALUE:
                own = self.each.judge(self.each.informed(member, "", lang), lang, credit, "")
                is_telling = own.code in _WHATEVER_THE_MEMBER
                return own if is_telling else incorrect("wrong", WRONG_MEMBER.say(lang), "")
            found[rank] = max(verdict, found.get(rank, verdict), key=lambda one: one.score)
        score = sum(verdict.score for verdict in found.values()) / len(references)
        if len(found) < len(references):
            return Verdict(status_of(score), score, "missing_member", MISSING.say(lang))
        faults = [verdict for verdict in found.values() if verdict.code != "ok"]
        return (
            replace(faults[0], status=status_of(score), score=score)
            if faults
            else correct(lang, "")
        )

    def interpret(self, read: Listed[Read]) -> Meaning:
        found, wrong = set(), {}
        for member in read.members:
            rank, verdict = self._matched(member, self.sets[0], "en", DEFAULT_CREDIT)
            if verdict.code in RIGHT_VALUE:
                found.add(rank)
            else:
                wrong[self.wrong_member_key(member, rank)] = member
        ways = self._pairings(found, [wrong[key] for key in sorted(wrong)])
        return Meaning(bool(ways), " ; ".join(sorted({*map(str, found), *wrong})), parts=ways)

    def _pairings(self, found: set[int], wrong: list[Read]) -> tuple[Meaning, ...]:
        """Return the ways in which the wrong members may stand for those that were not found."""
        meanings = (self.each.interpret(self.each.informed(one, "", "en")) for one in wrong)
        own: list[Meaning | None] = [meaning for meaning in meanings if meaning.sound]
        ranks = range(len(self.sets[0]))
        missed = [rank for rank in ranks if rank not in found]
        own += [None] * (len(missed) - len(own))
        orders = islice(permutations(own, len(missed)), _MAX_PAIRINGS)
        pairings = (dict(zip(missed, order, strict=True)) for order in orders if any(order))
        return tuple(Meaning(True, "", parts=tuple(map(one.get, ranks))) for one in pairings)

    def wrong_member_key(self, member: Read, rank: int) -> str:
        """Return what is equal for one wrong member on any variant. `rank` is of its reference."""
        return self.each.interpret(self.each.informed(member, "", "en")).key

    def identify(self, answer: str, lang: Lang) -> str:
        return digest(sorted({*map(self.identity_of, self.read(answer, lang).members)}))

    def wrong_key(self, answer: str, lang: Lang, verdict: Verdict, meaning: Meaning) -> str:
        return meaning.key


def _braced(members: list[str]) -> str:
    return r"\left\{" + r"\,;\ ".join(members) + r"\right\}"
