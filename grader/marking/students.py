"""Students, and the forms under which their names are compared."""

import re
import unicodedata
from dataclasses import dataclass

_LETTERS = str.maketrans({"œ": "oe", "æ": "ae", "ø": "o", "ł": "l", "đ": "d", "ı": "i"})


@dataclass(frozen=True, slots=True)
class Student:
    """One member of a class.

    `id` is unique in the class and never changes. A name that could not be split is whole in
    `surname`. `number` is the school's student number or login.
    """

    id: str
    surname: str = ""
    given: str = ""
    email: str = ""
    number: str = ""
    group: str = ""

    @property
    def name(self) -> str:
        """Given name then surname, or whatever else is known."""
        return f"{self.given} {self.surname}".strip() or self.email or self.number or self.id


def fold(text: str) -> str:
    """Return the words of `text` without case, accents or punctuation, one space apart."""
    letters = text.casefold()
    if not letters.isascii():
        letters = unicodedata.normalize("NFKD", letters.translate(_LETTERS))
        letters = "".join(c for c in letters if not unicodedata.combining(c)).replace("ʼ", "'")
    return " ".join(re.findall(r"[^\W_]+", letters.casefold()))


def name_key(name: str) -> str:
    """Return what two spellings of one name share, whichever of its words comes first."""
    return " ".join(sorted(fold(re.sub("['’ʼ`´]", "", name)).split()))
