"""Makes typed text fit to store and to compare."""

import re
import unicodedata

from grader.course.errors import TooLarge
from grader.language import Text

TOO_LONG = Text(
    "This text is too long: {length} characters, where the limit is {limit}.",
    "Ce texte est trop long : {length} caractères, pour une limite de {limit}.",
)

# PostgreSQL stores neither of these, and UTF-8 cannot carry the second.
_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f]")


def storable(text: str) -> str:
    """Replace what cannot be stored. Deleting it could turn a wrong answer into a right one."""
    return _UNSTORABLE.sub("\ufffd", text)


def clean_text(text: str, limit: int) -> str:
    """Return the text trimmed and with Unix line ends, or raise TooLarge."""
    text = text.replace("\r\n", "\n").strip()
    if len(text) > limit:
        raise TooLarge(TOO_LONG, length=len(text), limit=limit)
    return storable(text)


def is_invisible(text: str) -> bool:
    """Whether there is nothing to see: only spaces of any width, and control characters."""
    return all(unicodedata.category(sign) in ("Zs", "Zl", "Zp", "Cc", "Cf") for sign in text)


def clean_line(text: str, limit: int) -> str:
    """Return a name or a title on one line, or raise TooLarge."""
    line = " ".join(_CONTROLS.sub(" ", text).split())
    return clean_text(unicodedata.normalize("NFC", line), limit)


def fold(name: str) -> str:
    """Return a name without case, accents, spaces or punctuation."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", name).casefold()))
