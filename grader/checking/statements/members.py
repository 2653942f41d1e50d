"""The members that an answer lists, where a set is asked for."""

import re
from collections.abc import Callable, Iterator

from grader.checking.statements.candidates import Asked
from grader.checking.statements.claims import EXPLAINING, Answer, Claim
from grader.notation.cleaning import Source
from grader.notation.errors import NotationError
from grader.notation.names import spellings
from grader.notation.rewriting import Rewritten
from grader.notation.statements import cut
from grader.notation.tokens import PAIRS
from grader.notation.vocabulary import Vocabulary

MAX_MEMBERS = 20
_REWRITES = (
    (re.compile(r"\\pm(?![a-zA-Z])|\+ ?/ ?[-−]|\+-"), "±"),
    (re.compile(r"\\mp(?![a-zA-Z])|[-−] ?/ ?\+"), "∓"),
    (re.compile(r"(?<=\w)(?:_?±|_\{\s*±\s*\}|_?1/2|_?1,2)(?=\s*=)"), ""),  # x_± = …
    (re.compile(r"(?<=\w)(?:[_^]?[-+−₊₋⁺⁻]|[_^]\{[-+−]\})(?=\s*=)"), ""),  # f- = … ; f+ = …
    (re.compile(r"∈|\\in(?![a-zA-Z])|(?<=\s)in(?=\s*\\?\{)"), "="),
)
_UPPER, _LOWER = str.maketrans("±∓", "+-"), str.maketrans("±∓", "-+")
_WHOLE_NUMBERS = re.compile(r"(-?\d+),(\d+)")


def in_plain_signs(typed: str) -> Rewritten:
    text = Rewritten.of(typed)
    for pattern, new in _REWRITES:
        text = text.sub(pattern, new)
    return text


def listing_claims(answer: Answer, asked: Asked) -> list[Claim]:
    """Return the claims that give members: `x = …`, `x_2 = …` or a lone expression.

    The others are steps, definitions and conditions.
    """
    head = spellings(re.split(r"[_\d']", asked.label.name)[0] or "?")
    giving = [
        claim
        for claim in answer.claims
        if (claim.role not in EXPLAINING or claim is answer.claims[0])
        and (claim.label or len(claim.values) == 1 or not claim.members[0].text)
        and not claim.compares
    ]
    named = [c for c in giving if not c.label or c.label.name.startswith(tuple(head))] or giving
    found = [claim for claim in answer.claims if claim in named or claim in answer.alternatives()]
    if not found or any(c not in giving or len(c.equals) < len(c.members) for c in found):
        raise NotationError("set_wanted")
    return found


def members_of(
    answer: Answer, source: Source, vocabulary: Vocabulary | None, is_unit: Callable[[str], bool]
) -> Iterator[Source]:
    """Yield the members of `{a; b}`, of `{1; 3} s` or of `±a`, or else `source` itself."""
    end = _closing(source.text)
    tail = source.part(end + 1)
    listed = [source]
    if end > 1 and (not tail.text or is_unit(tail.text)):
        inside = source.part(1, end)
        is_braced = answer.typed[source.origin(0)] in "{\\"
        if is_braced and (doubt := _WHOLE_NUMBERS.fullmatch(inside.text)):
            first, second = f"{doubt[1]}.{doubt[2]}", f"{{{doubt[1]} ; {doubt[2]}}}"
            raise NotationError("two_values", first=first, second=second)
        statements = cut(answer.typed, inside, vocabulary)
        if len(statements) > 1:
            if any(one.role in EXPLAINING or set(one.signs) - {"="} for one in statements):
                raise NotationError("set_wanted")
            listed = [_followed(one.members[-1], tail) for one in statements]
    for member in listed:
        yield from _both_signs(member)


def _closing(text: str) -> int:
    """Return where the bracket that opens a text is closed, or 0."""
    depth = 0
    for index, character in enumerate(text):
        depth += (character in PAIRS) - (character in PAIRS.values())
        if depth <= 0:
            return index
    return 0


def _followed(member: Source, unit: Source) -> Source:
    if not unit.text:
        return member
    return Source(f"{member.text} {unit.text}", [*member.origins, *unit.origins])


def _both_signs(source: Source) -> list[Source]:
    if source.text.count("±") > 1:
        raise NotationError("two_signs")  # they may go together, or each its own way
    if "±" not in source.text and "∓" not in source.text:
        return [source]
    both = [Source(source.text.translate(signs), source.origins) for signs in (_UPPER, _LOWER)]
    return [one.part(1) if one.text[0] == "+" else one for one in both]
