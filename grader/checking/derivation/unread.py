"""The notations that a derivation does not always read, and then leaves to the teacher."""

import re

from grader.checking.derivation import integrals, messages
from grader.checking.derivation.prose import Chain
from grader.language import Text
from grader.notation.tree import INTEGRAL

_LIMIT = re.compile(r"(?<!\w)(?<!_\{)lim(?![a-z])")

# The usual segments of optics: OA', O_1F_1, A'B'. `FA` or `AB` alone may as well be a product.
_POINT = r"(?:\t?_?\t?\{?\d\}?)?"
_SEGMENT = re.compile(
    rf"(?<![^\W\d])(?:O{_POINT}[ABFO]|[ABFS]{_POINT}(?:'{_POINT}[ABF]|[ABF]{_POINT}'))(?![^\W\d_])"
)


def why_unread(chain: Chain, has_failed: bool) -> Text | None:
    """Say why a chain is left to the teacher: before it is parsed, or once that `has_failed`."""
    text = " ".join(member.text for member in chain.members)
    if integrals.SIGN.search(text) or (has_failed and f"{INTEGRAL}(" in text):
        return messages.INTEGRAL
    if has_failed and _SEGMENT.search(text):
        return messages.SEGMENT
    return messages.LIMIT if "lim" in text and _LIMIT.search(text) else None
