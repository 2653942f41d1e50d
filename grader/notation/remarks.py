"""What an answer holds besides the parts that were judged."""

import re
from collections.abc import Iterable

from grader.notation import cleaning, words
from grader.notation.cleaning import Source

# What only joins statements, and means nothing once they are parted.
_JOINT = rf"(?:[\s,;:.=⇒⇔⟹⟺∴→⟶]|(?<==)>|<(?==+>)|->|(?<!\w)(?:{words.LINK})(?!\w))"
_ONLY_JOINTS = re.compile(rf"(?:{_JOINT}|[()<>])*+")
_EDGES = re.compile(r"^(?:=+>|[\s,;:.=≈⇒⟹])+|(?:=+>|[\s,;:⇒⟹])+$")
_GROUP = r"\{((?:[^{}]|\{[^{}]*\})*)\}"
_FRACTION = re.compile(rf"{cleaning.FRACTION}\s*{_GROUP}\s*{_GROUP}")
_SHORT_GROUP = re.compile(r"(?<=[_^])\{(-?\w+)\}")
_COMMAND = re.compile(rf"{cleaning.COMMAND}(\w+)\t(?=\{{)")
_IN_PLAIN = str.maketrans(
    {cleaning.FRACTION: "frac", cleaning.FUNCTION: "", cleaning.THIN: " "}
    | {cleaning.OPEN_BAR: "|", cleaning.CLOSE_BAR: "|", cleaning.CONJUGATE: "‾"}
    | {cleaning.DOT: "˙", cleaning.DOUBLE_DOT: "¨", cleaning.EULER: "e", cleaning.IMAGINARY: "i"}
    | {"{": "(", "}": ")"}
)


def set_aside(typed: str, whole: Source, used: Iterable[Source]) -> tuple[str, ...]:
    """Return each stretch of an answer that is in none of the `used` parts, as plain text.

    Taking what is left, rather than listing what was skipped, means that nothing can be forgotten.
    """
    taken = {origin for part in used for origin in part.origins[: len(part.text)]}
    left = "".join(["-" if origin in taken else "x" for origin in whole.origins[: len(whole.text)]])
    remarks: list[str] = []
    for run in re.finditer("x+", left):
        stretch = whole.part(*run.span())
        if not _ONLY_JOINTS.fullmatch(stretch.text):
            lines = (
                _EDGES.sub("", " ".join(line.split()))
                for line in as_shown(typed, stretch).split("\n")
            )
            remarks += filter(None, lines)
    return tuple(remarks)


def as_shown(typed: str, part: Source) -> str:
    """Return a part of an answer as it was typed, or in plain text if that was LaTeX."""
    return _plain(part.text) if "\\" in typed else typed[slice(*part.span)]


def _plain(text: str) -> str:
    """Write cleaned LaTeX without its commands: a maths editor's user has never seen them."""
    text, fractions = _SHORT_GROUP.sub(r"\1", _COMMAND.sub(r"\1", text)), 1
    while fractions:
        text, fractions = _FRACTION.subn(lambda m: f"{_bracketed(m[1])}/{_bracketed(m[2])}", text)
    return "".join(c for c in text.translate(_IN_PLAIN) if c.isprintable() or c.isspace())


def _bracketed(text: str) -> str:
    return text.strip() if re.fullmatch(r"-?\w+", text.strip()) else f"({text})"
