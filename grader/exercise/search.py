"""Finds exercises by their words, for the command line and the site alike.

An exercise must hold every word of the query, in either language, whatever its case, accents or
number. Titles come before the rest, and whole words before parts of words.
"""

import re
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TypeVar

Item = TypeVar("Item")

# The endings of a singular and of its plural, in English and French.
_ENDINGS = (
    ("", "s"),
    *((ending, ending + "es") for ending in ("s", "x", "z", "ch", "sh", "o")),
    *((ending, ending + "x") for ending in ("au", "eu", "ou")),
    *(("y", "ies"), ("f", "ves"), ("us", "i"), ("um", "a"), ("is", "es")),
    *(("al", "aux"), ("ail", "aux")),
)
_SHORTEST_NOUN = 3
_ACCENTS = re.compile("[\u0300-\u036f]")
_WORD = re.compile(r"\w+")
_TITLE = re.compile(r"^title *:(.*(?:\n +.*)*)", re.MULTILINE)


@dataclass(frozen=True, slots=True)
class Keywords:
    """The words of an exercise's titles and those of the rest, each with a space on both sides."""

    titles: str
    rest: str

    @classmethod
    def of(cls, titles: Iterable[str], rest: Iterable[str]) -> "Keywords":
        return cls(*(f" {' '.join(_words(' '.join(texts)))} " for texts in (titles, rest)))

    @classmethod
    def of_spec(cls, name: str, text: str, more: Iterable[str] = ()) -> "Keywords":
        """Take the words of a spec as it was typed: a draft may not even be YAML."""
        return cls.of([name, *_TITLE.findall(text)], [text, *more])


def ranked(items: Iterable[Item], query: str, keywords: Callable[[Item], Keywords]) -> list[Item]:
    """Return the items that match, best first. Equal ones keep their order."""
    if not query.strip():
        return list(items)
    wanted = {word: _numbers(word) for word in _words(query)}
    found = [(rank, item) for item in items if (rank := _rank(keywords(item), wanted)) is not None]
    return [item for _, item in sorted(found, key=lambda pair: pair[0])]


def _words(text: str) -> list[str]:
    letters = _ACCENTS.sub("", unicodedata.normalize("NFKD", text).casefold())
    return _WORD.findall(letters.replace("œ", "oe").replace("æ", "ae").replace("ʼ", "'"))


def _numbers(word: str) -> set[str]:
    """Return a word with its possible singulars and plurals. Some are no words, and never match."""
    forms = {
        word.removesuffix(old) + new
        for pair in _ENDINGS
        for old, new in (pair, pair[::-1])
        if word.endswith(old)
    }
    return {word, *(form for form in forms if min(len(form), len(word)) >= _SHORTEST_NOUN)}


def _rank(keywords: Keywords, wanted: dict[str, set[str]]) -> int | None:
    """Return 0 for the best match and more for worse ones, or None if a word is missing."""
    total = 0
    for word, forms in wanted.items():
        whole, start, part = [f" {form} " for form in forms], [f" {word}"], [word]
        places = [
            (text, pieces)
            for text in (keywords.titles, keywords.rest)
            for pieces in (whole, start, part)
        ]
        holding = (n for n, (text, pieces) in enumerate(places) if any(p in text for p in pieces))
        if (best := next(holding, None)) is None:
            return None
        total += best
    return total if wanted else None
