"""Personal sign-in codes, as slips to cut out and hand to students."""

from collections.abc import Sequence
from typing import NamedTuple

from grader.files.writing import prose
from grader.files.writing.typeset import typeset
from grader.language import Lang, Text

_WORDS = {
    "kind": Text("Sign-in codes", "Codes de connexion"),
    "go": Text("Go to", "Rendez-vous sur"),
    "enter": Text("and type your personal code:", "et saisissez votre code personnel :"),
    "keep": Text(
        "Keep it to yourself, like a password.", "Gardez-le pour vous, comme un mot de passe."
    ),
}


class Slip(NamedTuple):
    """One student's name and code."""

    name: str
    code: str


def slips_pdf(slips: Sequence[Slip], *, class_name: str, url: str, lang: Lang) -> bytes:
    """Typeset twelve slips to a page, to be printed on one side."""
    document = {
        "lang": lang,
        "class": prose.sentence(class_name, lang),
        # Not `prose.typed`, whose invisible line breaks would be copied with the address.
        "url": ["typed", url],
        "words": {key: prose.sentence(text.say(lang), lang) for key, text in _WORDS.items()},
        "slips": [{"name": prose.sentence(name, lang), "code": code} for name, code in slips],
    }
    return typeset("slips.typ", document)
