"""The name on the left of `=`, whatever its notation: `v_{\\lim}`, `⟨P⟩`, `T(x = 0)`."""

import re

from grader.notation import cleaning
from grader.records import record

_SUBSCRIPT = r"\t?_\t?(?:\{(?:[^{}]|\{[^{}]*\})*\}|\([^()]*\)|[-+](?!\w))?"
_NAME = (
    rf"(?:[Δδ] |[Dd]elta )?[^\W\d_](?>(?:[^\W_]|['∞°\t]|{_SUBSCRIPT}|,(?=\w)|(?<=1)/2(?!\w))*)"
    r"(?:\^(?:\*|\{\*\}|\{[^\W\d]{2,}\})(?:_\w+|_\{[^{}]*\})?|\*$)?"
)
# A bar, an arrow, a hat or the brackets of a mean, and the braces that come with them.
_ORNAMENT = re.compile(
    rf"(?:{cleaning.COMMAND}(?:vec|overrightarrow|hat|widehat|tilde|widetilde|langle|rangle)\t?"
    rf"|[{cleaning.CONJUGATE}⟨⟩〈〉\u0304\u0305\u20d7])"
)
_NORM = re.compile(r"(‖|\|\|?)([^|‖]+)\1")
_BRACED = re.compile(r"(?<![_^])\{((?:[^{}]|\{[^{}]*\})*)\}")
_LABEL = re.compile(rf"(?P<name>{_NAME})(?:\s*\((?P<point>(?:[^()+*/-]|(?<=\w)/(?=\d))*)\))?")
_CONCENTRATION = re.compile(r"\[[^\W\d_][^\[\] ]*\](?:_?\w+|_\{[^{}]*\})?")
_NOT_LETTERS = re.compile(rf"[\t{cleaning.COMMAND}{cleaning.FUNCTION}]")


@record
class Label:
    """`point` is what its brackets hold. `adorned` tells `⟨v⟩` and `\\bar{v}` from `v`."""

    name: str
    point: str = ""
    adorned: bool = False


def label_of(text: str) -> Label | None:
    """Return the one name that cleaned text is, or None if it is anything else."""
    if text.isalpha() or _CONCENTRATION.fullmatch(text):
        return Label(text)
    bare, ornaments = _ORNAMENT.subn("", text)
    if bare[:1] == "<" and ">" in bare:
        bare, ornaments = bare[1:].replace(">", "", 1), 1
    if (norm := _NORM.fullmatch(bare)) and (ornaments or norm[1] != "|"):
        bare, ornaments = norm[2], 1  # but |v| may not be v
    if ornaments:
        bare = _BRACED.sub(r"\1", bare, count=1).strip()
    bare = bare.replace(f"_{cleaning.COMMAND}", "_").replace(f"_\t{cleaning.FUNCTION}", "_")
    if match := _LABEL.fullmatch(bare):
        point = "".join((match["point"] or "").split())
        return Label(_NOT_LETTERS.sub("", match["name"]), point, bool(ornaments))
    return None
