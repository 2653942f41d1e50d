"""Finds the claims that may be the answer where one quantity is asked for."""

from collections.abc import Callable
from functools import cache
from typing import Literal

from grader.checking.statements.claims import EXPLAINING, Answer, Bound, Claim, limit_of, mirrored
from grader.notation.cleaning import Source
from grader.notation.labels import Label, label_of
from grader.notation.vocabulary import Vocabulary

# What a claim gives: the kind and dimension asked for, that kind in another dimension, another
# kind (a formula for a number), or nothing that can be read.
Fit = Literal["fits", "other_dimension", "other_kind", "unread"]


class Asked:
    """The name that a question asks for, such as `v_1` or `T(0)`, in all its spellings."""

    def __init__(self, written: str, declared: Vocabulary | None = None) -> None:
        self.label = label_of(written.strip()) or Label("")
        self.declared = declared

    def is_in(self, label: Label | None) -> bool:
        name = self.label.name
        if label is None or not name or label.name == name:
            return label is not None and bool(name)
        known = self.declared and self.declared.name_spelled(name)
        if self.declared and known:
            return self.declared.name_spelled(label.name) == known
        return _spelling(name).name_spelled(label.name) is not None

    def is_exactly(self, source: Source) -> bool:
        """Whether a member is this name and says no more, so that it is no remark."""
        label = label_of(source.text)
        if label is None or label.adorned != self.label.adorned or not self.is_in(label):
            return False
        return label.point == self.label.point or label.point.replace(",", "").isalpha()

    def rank(self, claim: Claim) -> int:
        """Return how surely a claim gives this name: 0 if it does not, and more the surer."""
        label, equals = claim.label, claim.equals
        if len(equals) > 1 and not self.is_in(label) and (last := label_of(equals[-1].text)):
            label = None if claim.label else last  # e/λS = R
        if label is None or len(equals) < 2 or not self.is_in(label):
            return 0
        if label.point != self.label.point and is_at_a_point(claim):
            return 1
        if claim.role in ("for", "if") or label.adorned != self.label.adorned:
            return 2
        return 4 if label.point and label.point == self.label.point else 3


@cache
def _spelling(name: str) -> Vocabulary:
    return Vocabulary([name])


def is_at_a_point(claim: Claim) -> bool:
    """`v(0) = …` and `T(L) = T_1` are, while `v(t) = g t` is a function."""
    point = claim.label.point if claim.label else ""
    values = "".join(value.text for value in claim.values)
    return bool(point) and not any(part.isalpha() and part in values for part in point.split(","))


def candidates(
    answer: Answer,
    asked: Asked,
    fit_of: Callable[[Claim], Fit],
    explains: Callable[[Claim], bool] = lambda _: False,
) -> list[Claim]:
    """Return the claims that must all be one answer. The first is the one to judge.

    `explains` tells a claim that defines a name which another uses. Only names, links and
    dimensions decide: never a value.
    """
    claims = answer.claims
    if len(claims) == 1:
        return claims
    fit = cache(fit_of)
    giving = [claim for claim in claims if not claim.compares] or claims
    bare = [claim for claim in giving if len(claim.values) == 1 and not claim.label]
    best = max(map(asked.rank, giving))
    if best > 1 or (best and not bare):
        main = [claim for claim in giving if asked.rank(claim) == best][::-1]
    elif leading := [claim for claim in bare if claim.role not in EXPLAINING]:
        main = leading
    else:
        main = _unexplained(giving, fit, explains)
    others = [claim for claim in bare if claim not in main]
    found = [claim for claim in main + others if fit(claim) != "other_kind"]
    found = [claim for claim in found if not _only_explains(claim, found, fit)]
    if not any(claim in main or claim.role not in EXPLAINING for claim in found):
        found = main[:1]  # reading it will say that it is not of the kind asked for
    return found + [claim for claim in answer.alternatives() if claim not in found]


def _unexplained(
    claims: list[Claim], fit: Callable[[Claim], Fit], explains: Callable[[Claim], bool]
) -> list[Claim]:
    """Where no claim has the name asked for, return those that are not there to explain."""
    tests: list[Callable[[Claim], bool]] = [
        lambda claim: claim.role not in EXPLAINING,
        lambda claim: not explains(claim),
        lambda claim: fit(claim) != "other_kind",
        lambda claim: fit(claim) != "other_dimension",
        lambda claim: not is_at_a_point(claim),
    ]
    for test in tests:
        claims = [claim for claim in claims if test(claim)] or claims
    return claims


def _only_explains(claim: Claim, found: list[Claim], fit: Callable[[Claim], Fit]) -> bool:
    """Whether a claim with no name is a remark, as in `340 m/s à 20 °C` or `pour tout t`."""
    if claim.label or len(claim.values) > 1 or claim is found[0] or fit(claim) == "fits":
        return False
    if fit(claim) == "unread":
        return claim.role in EXPLAINING and not claim.members[0].text[:1].isdigit()
    return claim.role in EXPLAINING or (claim.link != "," and fit(found[0]) == "fits")


def bounds(answer: Answer, asked: Asked, found: list[Claim]) -> list[Bound]:
    """Return all that an answer says of its own sign and size."""
    said = answer.signs_in_words()
    for claim in answer.claims:
        if claim in found or (claim.compares and asked.is_in(claim.label) and not _is_if(claim)):
            said += answer.closing(claim)
        elif len(claim.members) == 2 and claim.signs[0] != "=":
            limit = limit_of(claim.members[0])
            if limit is not None and asked.is_exactly(claim.members[1]):  # 0 < v
                said.append(Bound(mirrored(claim.signs[0]), limit, answer.quote(*claim.members)))
    return said


def _is_if(claim: Claim) -> bool:
    return claim.role in ("for", "if") or bool(claim.label and claim.label.point)
