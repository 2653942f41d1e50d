"""The French and English words that students write between and around their statements."""

import difflib
import re
from typing import Literal

from grader.notation.functions import SPELLINGS
from grader.notation.names import GREEK, unaccented

# How a statement stands to the one before: it merely comes `next`, follows from it (`so`), goes
# with it (`and`), is an alternative (`or`), explains it (`with`), says at which point it is taken
# (`for`), or says when it holds (`if`, `else`).
Role = Literal["next", "so", "and", "or", "with", "for", "if", "else"]

_LINKS: dict[Role, str] = {
    "so": "donc, d'où, d'ou, soit, soit encore, alors, ainsi, puis, c'est-à-dire, finalement, "
    "ce qui donne, on a, on trouve, on obtient, on en déduit, il vient, il faut, "
    "il faut que, "
    "so, hence, thus, then, therefore, i.e., that is, finally, which gives, giving, "
    "we have, we get, we find, we obtain, we need",
    "and": "et, and",
    "or": "ou, ou bien, ou encore, or",
    "with": "avec, où, car, puisque, sachant que, en posant, on pose, "
    "with, where, because, since, given, let",
    "for": "pour, à, quand, lorsque, for, at, when",
    "if": "si, if",
    "else": "sinon, otherwise, else",
}
LINKS: dict[str, Role] = {
    word: role for role, words in _LINKS.items() for word in words.split(", ")
}
# These link only before a name and its value, as in `en x = 0`: elsewhere they are too common.
WEAK_LINKS: dict[str, Role] = {"en": "for", "a": "for"}
# A capital may begin a word, except where it makes an element's symbol or a likely name.
_NEVER_CAPITAL = ("a", "at", "si", "et")


def _pattern(word: str) -> str:
    first = word[0] if word in _NEVER_CAPITAL else f"[{word[0]}{word[0].upper()}]"
    return first + re.escape(word[1:]).replace(r"\ ", r"[ \t]+")


LINK = "|".join(map(_pattern, sorted([*LINKS, *WEAK_LINKS], key=len, reverse=True)))
FIRST_WORDS = frozenset(word.split()[0] for word in [*LINKS, *WEAK_LINKS])

# Words that give or deny a value: a text that holds one is never set aside.
_VALUES = frozenset(
    (
        "faux fois demi demie moitie tiers quart double triple racine divise zero deux trois "
        "quatre cinq six sept huit neuf dix cent mille million millions milliard milliards kilo "
        "milli micro pourcent false wrong times half twice squared cubed divided two three four "
        "five seven eight nine ten hundred thousand thousands billion billions percent minus"
    ).split()
)
# These change a value that they lead up to or follow, but not from inside a closing bracket.
_QUALIFIERS = frozenset(
    (
        "pas non ni sauf moins plus carre cube inverse oppose "
        "not no nor except less more third quarter square root reciprocal opposite"
    ).split()
)
_SIGNS = {"positif": ">", "positive": ">", "negatif": "<", "negative": "<"}
_SHORT = frozenset("up ok cqfd qed rms max min eff ac dc si pfd tec rfd tmc a.n a.n.".split())
_WORD = re.compile(
    r"[A-Za-zÀ-ÖØ-öø-ÿœ]+(?:\.[A-Z]\.?)?|\d(?:ère|ere|er|re|ème|eme|e|st|nd|rd|th)\b"
)
_FIGURES = re.compile(r"\b\d ?(?:s\.?f\b\.?|c\.?s\b\.?|d\.?p\b\.?|sig\w*|chiffres)", re.IGNORECASE)
_BETWEEN_WORDS = re.compile(r"[ \t'.,!-]*")
_NOTATION = [*GREEK, *SPELLINGS]


def words_of(text: str) -> list[str]:
    """Return the words of a text that holds nothing else: no number, sign or Greek letter."""
    text = _FIGURES.sub("figures", text)
    return _WORD.findall(text) if _BETWEEN_WORDS.fullmatch(_WORD.sub("", text)) else []


def looks_like_a_word(word: str, names: frozenset[str] = frozenset()) -> bool:
    """Whether letters are a word of the language, rather than symbols or a misspelt name."""
    if word.lower() in _SHORT:
        return True
    plain = unaccented(word).lower()
    if len(word) < 3 or not word[1:].islower() or not re.search("[aeiouy]", plain):
        return False
    return not difflib.get_close_matches(plain, [*_NOTATION, *names], 1, 0.85)


def may_change_a_value(text: str, in_brackets: bool = False) -> bool:
    """Whether a text holds a word such as `half`, `moins` or `not`."""
    found = set(_WORD.findall(unaccented(text).lower()))
    return bool(found & _VALUES or (found & _QUALIFIERS and not in_brackets))


def sign_named(text: str) -> str:
    """Return `>` for a text that says "positive", `<` for "negative", and else nothing."""
    words = _WORD.findall(unaccented(text).lower())
    return next((_SIGNS[word] for word in words if word in _SIGNS), "")
