"""The notations that a derivation does not always read, and then leaves to the teacher."""

import re
from collections.abc import Callable

from grader.checking.derivation import integrals, messages
from grader.checking.derivation.prose import Chain
from grader.language import Text
from grader.notation.cleaning import Source
from grader.notation.errors import NotationError
from grader.notation.tokens import WORD
from grader.notation.tree import INTEGRAL

_LIMIT = re.compile(r"(?<!\w)(?<!_\{)lim(?![a-z])")

# The usual segments of optics: OA', O_1F_1, A'B'. `FA` or `AB` alone may as well be a product.
_POINT = r"(?:\t?_?\t?\{?\d\}?)?"
_SEGMENT = re.compile(
    rf"(?<![^\W\d])(?:O{_POINT}[ABFO]|[ABFS]{_POINT}(?:'{_POINT}[ABF]|[ABF]{_POINT}'))(?![^\W\d_])"
)


# What the question has no name or no variable for, as against what is badly written.
_FOREIGN = frozenset(
    "unknown_symbol derivative value_at other_point which_variable whole_point two_readings "
    "bare_vector turning_basis".split()
)
_NAMES_ONLY = re.compile(r"(?:[^\W\d]\w*+|\[[^\[\]]+\]|[{}*·+ \t])+")


def may_be_set_aside(error: NotationError, is_last: bool) -> bool:
    """Whether a statement can be left to the teacher. A misspelt result is better typed again."""
    if is_last:
        return error.reason == "unknown_symbol" and not error.facts.get("suggestion")
    return error.reason in _FOREIGN


def reason_of(error: NotationError) -> Text:
    en, fr = (error.explain(lang).replace("{", "{{").replace("}", "}}") for lang in ("en", "fr"))
    return Text(en, fr)


def generalities(chain: Chain, is_foreign: Callable[[str], bool]) -> list[Source]:
    """Return the members that only recall a formula, in names that stand nowhere else.

    Whatever the `ρV` of `m = ρV = 4πb³ρ/3` and the `δQ + δW` of `dU = δQ + δW` are, they say
    nothing of the model.
    """

    def recalls(member: Source) -> bool:
        foreign = [is_foreign(word) for word in WORD.findall(member.text)]
        is_a_sum = "+" in member.text and len(foreign) > 1 and all(foreign)
        is_idle = is_a_sum or (len(chain.members) > 2 and any(foreign))
        return is_idle and bool(_NAMES_ONLY.fullmatch(member.text))

    return [member for member in chain.members[1:] if recalls(member)]


def why_unread(chain: Chain, has_failed: bool) -> Text | None:
    """Say why a chain is left to the teacher: before it is parsed, or once that `has_failed`."""
    text = " ".join(member.text for member in chain.members)
    if integrals.SIGN.search(text) or (has_failed and f"{INTEGRAL}(" in text):
        return messages.INTEGRAL
    if has_failed and _SEGMENT.search(text):
        return messages.SEGMENT
    return messages.LIMIT if "lim" in text and _LIMIT.search(text) else None
