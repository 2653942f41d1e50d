"""The numbers of an exercise's questions once some are left out, and the texts that cite them."""

import re
from collections.abc import Collection, Mapping, Sequence
from copy import copy

from grader.language import Lang, Text

VALUE = "-num"
_NOT_SET = Text("[not set]", "[non posée]")
_SEVERAL_NOT_SET = Text("[not set]", "[non posées]")
_AND = Text(" and ", " et ")

# The levels of 5b1 are 5, b and 1. What follows them, as in 2bis or 3-num, is its tail.
_LEVEL = re.compile(r"\.?(?:\d+|[a-z](?![a-z]))")
_NUMBER = rf"\d+(?:{_LEVEL.pattern})*"
_TO = r"\s(?:à|to)\s|\s?[-–]\s?"
_LINK = rf"{_TO}|,\s|\s(?:et|and|ou|or)\s"
_CITATION = re.compile(
    rf"\b(?:(?P<word>[Qq]uestion)(?P<plural>s)?(?P<space>\s)|Q)"
    rf"(?P<numbers>{_NUMBER}(?(plural)(?:(?:{_LINK}){_NUMBER})*))(?!\w)"
)
_MATHS = re.compile(r"((?<!\\)\$\$?[^$]+\$\$?)")

Levels = tuple[str, ...]


def _levels(identifier: str) -> Levels:
    found = re.match(_NUMBER, identifier)
    return tuple(_LEVEL.findall(found[0])) if found else ()


def _under(parent: Levels, questions: Sequence[Levels]) -> list[Levels]:
    """Return, in order, the numbers that are one level below this one."""
    depth = len(parent)
    below = (one[: depth + 1] for one in questions if one[:depth] == parent and one[depth:])
    return list(dict.fromkeys(below))


class Numbers:
    """At each level, the questions that are kept take the first numbers that the author used."""

    def __init__(self, every: Sequence[str], kept: Collection[str]) -> None:
        self._kept = kept
        self._every = [_levels(one) for one in every]
        chosen = [_levels(one) for one in every if one in kept]
        self._new: dict[Levels, str] = {(): ""}
        for levels in chosen:
            for parent in (levels[:depth] for depth in range(len(levels))):
                pairs = zip(_under(parent, chosen), _under(parent, self._every), strict=False)
                self._new |= {old: self._new[parent] + new[-1] for old, new in pairs}

    def of(self, identifier: str) -> str:
        """Return the number that a kept question is shown under."""
        levels = _levels(identifier)
        shown = self._new[levels] + identifier.removeprefix("".join(levels))
        return shown if identifier.removesuffix(VALUE) in self._kept else shown.removesuffix(VALUE)

    def as_shown(self, shown: Mapping[str, str]) -> "Numbers":
        """Return them with citations following the numbers that sheets gave, by question id."""
        numbers = copy(self)
        numbers._new = dict(self._new)
        # Where several questions share a number or its first levels, the first one decides.
        for identifier, number in reversed(list(shown.items())):
            old, new = _levels(identifier), _levels(number)
            for depth in range(1, len(old)):
                numbers._new[old[:depth]] = "".join(new[:depth])
            if old and (number != self.of(identifier) or identifier == "".join(old)):
                numbers._new[old] = number.removesuffix(VALUE)
        return numbers

    def _cited(self, citation: re.Match[str]) -> list[Levels]:
        """Return the numbers that a citation names. There are none if one is unknown."""
        cited: list[Levels] = []
        words = re.split(f"({_LINK})", citation["numbers"])
        for link, levels in zip(["", *words[1::2]], map(_levels, words[::2]), strict=True):
            siblings = _under(levels[:-1], self._every)
            if levels not in siblings:
                return []
            if re.fullmatch(_TO, link) and cited[-1] in siblings:
                cited += siblings[siblings.index(cited[-1]) + 1 : siblings.index(levels)]
            cited.append(levels)
        return cited

    def left_out_in(self, text: str) -> list[str]:
        """Return the citations of a text that name only questions which are left out."""
        citations = (c for words in _MATHS.split(text)[::2] for c in _CITATION.finditer(words))
        return [
            citation[0]
            for citation in citations
            if (cited := self._cited(citation)) and self._new.keys().isdisjoint(cited)
        ]

    def in_text(self, text: str, lang: Lang) -> str:
        """Return some Markdown with "question 2" and "questions 3 to 5" renumbered."""

        def renumbered(citation: re.Match[str]) -> str:
            if not (cited := self._cited(citation)):
                return citation[0]
            lead = citation[0].removesuffix(citation["numbers"])
            left = [self._new[one] for one in cited if one in self._new]
            if not left:
                return lead + (_SEVERAL_NOT_SET if citation["plural"] else _NOT_SET).say(lang)
            if len(left) == len(cited):
                written = citation["numbers"]
                return lead + re.sub(_NUMBER, lambda n: self._new[_levels(n[0])], written)
            if len(left) == 1:
                return f"{citation['word']}{citation['space']}{left[0]}"
            return lead + ", ".join(left[:-1]) + _AND.say(lang) + left[-1]

        parts = _MATHS.split(text)
        parts[::2] = [_CITATION.sub(renumbered, words) for words in parts[::2]]
        return "".join(parts)
