"""The statements of an answer, sorted into prose and claims."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from grader.notation import words
from grader.notation.cleaning import Source, require_known_commands
from grader.notation.doubts import SURE_NUMBERING
from grader.notation.errors import NotationError
from grader.notation.labels import Label, label_of
from grader.notation.remarks import as_shown, set_aside
from grader.notation.statements import Statement, cut
from grader.notation.vocabulary import Vocabulary
from grader.notation.words import Role

MAX_CLAIMS = 30
_MAX_QUOTED = 80
EXPLAINING = ("with", "for", "if")
_ZERO = re.compile(r"0(?:[.,]0+)?(?:\s+[^\W\d].*)?")
_MIRRORS = str.maketrans("<>", "><")


@dataclass(slots=True, eq=False)
class Claim:
    """A statement that is not prose, with any lines that go on from it."""

    members: list[Source]
    signs: list[str]
    role: Role
    link: str
    label: Label | None = field(init=False)

    def __post_init__(self) -> None:
        self.label = label_of(self.members[0].text) if self.signs else None

    @property
    def equals(self) -> list[Source]:
        """The members up to the first sign that is not `=`."""
        count = next((n for n, sign in enumerate(self.signs) if sign != "="), len(self.signs))
        return self.members[: count + 1]

    @property
    def values(self) -> list[Source]:
        """`equals`, without a label or the nothing before a first `=`."""
        equals = self.equals
        has_head = len(equals) > 1 and (self.label or not equals[0].text)
        return equals[1:] if has_head else equals

    @property
    def compares(self) -> bool:
        """Whether it is a condition such as `t > 0` or `0 < x < L`, and so gives no value."""
        if not self.signs or self.signs[0] == "=":
            return False
        is_range = self.members[0].text == "0" and label_of(self.members[1].text)
        return bool(self.label or is_range or not self.members[0].text or self.role in EXPLAINING)


@dataclass(slots=True)
class Bound:
    """A closing remark such as `> 0` or `≪ 1`: the answer is said to be `sign` `limit`."""

    sign: str
    limit: int
    quoted: str

    def allows(self, value: float) -> bool:
        if value == self.limit:
            return "=" in self.sign
        return (value > self.limit) == (self.sign[0] == ">")


class Answer:
    """A typed answer, cut. It has at least one claim."""

    def __init__(self, typed: str, whole: Source, vocabulary: Vocabulary | None = None) -> None:
        self.typed, self.whole = typed, whole
        number = SURE_NUMBERING.match(whole.text)
        statements = cut(typed, whole.part(number.end()) if number else whole, vocabulary)
        self._said = [member for statement in statements for member in statement.members]
        self._said += [whole.part(0, number.end())] if number else []
        if all(statement.is_words for statement in statements):
            first = statements[0]  # reading it as a claim will say what is wrong with it
            statements = [Statement(first.source, first.members, ())]
        self.prose = [statement.source for statement in statements if statement.is_words]
        self.claims = _claims(statements)
        if len(self.claims) > MAX_CLAIMS:
            raise NotationError("many_statements")
        for statement in statements:
            is_other_choice = statement.role in ("or", "else") and statement is not statements[0]
            if statement.is_words and (
                is_other_choice
                or words.may_change_a_value(statement.source.text, statement.link == "(")
            ):
                raise self.weighty(statement.source)

    def stretch(self, *parts: Source) -> Source:
        """Return the answer from the first of these parts to the last."""
        start, end = min(part.span[0] for part in parts), max(part.span[1] for part in parts)
        inside = [n for n, origin in enumerate(self.whole.origins) if start <= origin < end]
        return self.whole.part(inside[0], inside[-1] + 1) if inside else parts[0]

    def quote(self, *parts: Source) -> str:
        return " ".join(as_shown(self.typed, self.stretch(*parts)).split())[:_MAX_QUOTED]

    def weighty(self, *parts: Source) -> NotationError:
        return NotationError("weighty_remark", remark=self.quote(*parts))

    def two_answers(self, first: Iterable[Source], second: Iterable[Source]) -> NotationError:
        one, other = sorted([list(first), list(second)], key=lambda parts: parts[0].span)
        return NotationError("two_answers", first=self.quote(*one), second=self.quote(*other))

    def after_colon(self, claim: Claim) -> Claim | None:
        """Return the named claim that a colon parts from this one: `R = …` in `I = U : R = …`."""
        after = self.claims[self.claims.index(claim) + 1 :][:1]
        return next((c for c in after if c.link == ":" and c.label and claim.signs), None)

    def may_divide(self, claim: Claim, after: Claim) -> NotationError:
        return NotationError("colon", text=self.quote(claim.members[-1], after.members[0]))

    def narrow(self, member: Source, *kept: Source) -> None:
        """Record that all of a member but `kept` has been read, and so is no remark."""
        self._said = [part for part in self._said if part is not member] + list(kept)

    def remarks(self, used: Iterable[Source]) -> tuple[str, ...]:
        return set_aside(self.typed, self.whole, self._said, used)

    def alternatives(self) -> list[Claim]:
        """Return the claims on either side of an "or"."""
        claims = self.claims
        joined = {n for n in range(1, len(claims)) if claims[n].role in ("or", "else")}
        return [claim for n, claim in enumerate(claims) if n in joined or n + 1 in joined]

    def closing(self, claim: Claim) -> list[Bound]:
        """Return the sign or size that ends a claim. Raises NotationError for any other value."""
        last = len(claim.equals) - 1
        tail = claim.members[last + 1 :]
        if not tail:
            return []
        limit = limit_of(tail[-1])
        names = tail if limit is None else tail[:-1]
        one_way = len({sign[0] for sign in claim.signs[last:]} - {"="}) == 1
        if not (one_way and all(label_of(name.text) for name in names)):
            raise self.weighty(*claim.members[last:])
        quoted = self.quote(*claim.members[last:])
        return [] if limit is None else [Bound(claim.signs[last], limit, quoted)]

    def signs_in_words(self) -> list[Bound]:
        """Return the bounds that prose sets, as in `(travail négatif)`."""
        signs = [(words.sign_named(source.text), source) for source in self.prose]
        return [Bound(sign, 0, self.quote(source)) for sign, source in signs if sign]


def limit_of(source: Source) -> int | None:
    """Return the 0 of a sign or the 1 of a size, and None for anything else."""
    return 0 if _ZERO.fullmatch(source.text) else 1 if source.text == "1" else None


def mirrored(sign: str) -> str:
    return sign.translate(_MIRRORS)


def readable(source: Source) -> Source:
    require_known_commands(source)
    return source


def _claims(statements: list[Statement]) -> list[Claim]:
    claims: list[Claim] = []
    role: Role = "next"
    for statement in statements:
        members, signs = list(statement.members), list(statement.signs)
        # In `avec a = 1 et b = 2` both explain.
        inherits = statement.role == "and" and role in EXPLAINING
        inherits |= statement.link == "," and role == "with" and bool(label_of(members[0].text))
        role = role if inherits else statement.role
        if statement.is_words:
            continue
        if claims and signs and not members[0].text and role != "or":
            last = claims.pop()
            members, signs = last.members + members[1:], last.signs + signs
            claims.append(Claim(members, signs, last.role, last.link))
        else:
            claims.append(Claim(members, signs, role, statement.link))
    return claims
