"""What an answer holds besides the parts that were judged."""

import re
from collections.abc import Iterable

from grader.notation import cleaning
from grader.notation.cleaning import Source

_ENDING = re.compile(r"[ \t]*(?:\)|(?!<?=+>)[=<>]+)")
_LEADING_SIGNS = re.compile(r"^(?:<?=+>|->|\.(?!\d)|[\s,;:=≈⇒⇔⟹⟺→)])+")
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


def set_aside(
    typed: str, whole: Source, said: Iterable[Source], used: Iterable[Source]
) -> tuple[str, ...]:
    """Return each stretch of an answer that is `said` and not `used`, as plain text.

    `said` are all its members and words: what lies between them only links them. Taking what is
    left, rather than listing what was skipped, means that nothing can be forgotten.
    """
    states = {origin: "s" for part in said for origin in part.origins[: len(part.text)]}
    states |= {origin: "u" for part in used for origin in part.origins[: len(part.text)]}
    row = "".join([states.get(origin, "-") for origin in whole.origins[: len(whole.text)]])
    remarks: list[str] = []
    for run in re.finditer("(?<![s-])[s-]*s", row):
        ending = _ENDING.match(whole.text, run.end())
        stretch = whole.part(run.start(), ending.end() if ending else run.end())
        lines = as_shown(typed, stretch).split("\n")
        remarks += filter(None, [_LEADING_SIGNS.sub("", " ".join(line.split())) for line in lines])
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
