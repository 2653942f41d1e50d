"""Finds the part of `R = e/λS = 2e-3 K/W` that is the answer."""

import re

from grader.notation.cleaning import Source, clean
from grader.notation.errors import NotationError
from grader.notation.reader import members

_NAME_PART = r"(?:[^\W_]|['∞°\t]|_(?:\{[^{}]*\})?)"
# A name, perhaps with a Δ in front or the point where it is taken behind: `T(x = 0)`, `Δ T_1`.
_LABEL = re.compile(rf"(?:[Δδ] )?[^\W\d_]{_NAME_PART}*(?:\s*\([^()+*/-]*\))?")
_POINT = re.compile(rf"^([^\W\d_]{_NAME_PART}*\s*\([^()=]*)=([^()=]*\)\s*=)")
_SIGN = re.compile("[=<>:]")
_SIMPLE_LABEL = re.compile(r"(?:[^\W\d_]\w*)? *")
_APPLICATION = re.compile(r"^A\.? ?N\.? ?:(?!=)")


def is_label(source: Source) -> bool:
    return _LABEL.fullmatch(source.text) is not None


def chain(answer: str, wrong_kind: str) -> tuple[Source | None, list[Source]]:
    """Return the label before the first `=`, if there is one, and the other members."""
    source = clean(answer)
    if not _SIGN.search(source.text):
        return None, [source]
    label, _, rest = source.text.partition("=")
    if _SIMPLE_LABEL.fullmatch(label) and not _SIGN.search(rest):
        return source.part(0, len(label)), [source.part(len(label) + 1)]
    text = _APPLICATION.sub(lambda m: " " * len(m[0]), source.text)
    parts, signs = members(
        Source(_POINT.sub(r"\1 \2", text.lstrip()).rjust(len(text)), source.origins).part(0)
    )
    if any(sign != "=" for sign in signs):
        raise NotationError(wrong_kind)
    if signs and (not parts[0].text or is_label(parts[0])):
        return parts[0], parts[1:]
    return None, parts
