"""Keeps text within what Typst's embedded fonts can draw, so that no page shows a blank box."""

import json
import re
import unicodedata
from functools import cache, lru_cache

import typst

_ALWAYS_DRAWN = re.compile("[\n -~\xa0-\u017fΑ-ΡΣ-ω‘’“”–—…−⁻\u202f]*")
_PROBE = b"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#json(bytes(sys.inputs.c))"
# Ideographs, kana and hangul: none is drawn, and there are too many to try one by one.
_NEVER_DRAWN = re.compile("[\u3040-\u9fff\uac00-\ud7ff\U00020000-\U0010ffff]")


@cache
def embedded_fonts() -> typst.Fonts:
    """Typst's own fonts alone, so that a paper looks the same on every machine."""
    return typst.Fonts(include_system_fonts=False)


@lru_cache(maxsize=8192)
def has_glyph(character: str) -> bool:
    """Whether a font draws `character`: Typst refuses to write a PDF/A file if none does."""
    if _ALWAYS_DRAWN.fullmatch(character):
        return True
    if _NEVER_DRAWN.match(character) or unicodedata.category(character)[0] == "C":
        return False
    try:
        typst.compile(
            _PROBE,
            font_paths=embedded_fonts(),
            sys_inputs={"c": json.dumps(character)},
            pdf_standards=["a-2b"],
            pdf_tags=False,
        )
    except typst.TypstError:
        return False
    return True


def can_print(text: str) -> bool:
    """Whether every visible character of `text` has a glyph."""
    return all(map(has_glyph, _visible(text)))


def printable(text: str) -> str:
    """Return `text` with each character that no font draws named by its code: [U+5F20]."""
    if _ALWAYS_DRAWN.fullmatch(text):
        return text
    return "".join(c if has_glyph(c) else f"[U+{ord(c):04X}]" for c in _visible(text))


def _visible(text: str) -> str:
    """Drop formatting characters, such as the one that reverses the rest of a line."""
    text = unicodedata.normalize("NFC", re.sub(r"\r\n?", "\n", text))
    return "".join(
        " " if c.isspace() and not _ALWAYS_DRAWN.fullmatch(c) else c
        for c in text
        if unicodedata.category(c) != "Cf" and not "\ufe00" <= c <= "\ufe0f"
    )
