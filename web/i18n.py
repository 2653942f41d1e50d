"""The site's two languages. English is in the source; French is in one catalogue per area."""

import re
from functools import cache
from pathlib import Path

from babel.messages.pofile import read_po
from flask import Flask, current_app

from web.context import current_lang

Catalogue = dict[tuple[str | None, str], tuple[str, ...]]

_BEFORE_PUNCTUATION = re.compile(r" (?=[:;?!»]|%%)|(?<=«) ")


@cache
def read_catalogue(path: Path) -> Catalogue:
    """Return a .po file's French, by context and English, with French spacing applied."""
    with path.open("rb") as file:
        messages = read_po(file)
    catalogue: Catalogue = {}
    for message in messages:
        english = message.id if isinstance(message.id, str) else message.id[0]
        forms = [message.string] if isinstance(message.string, str) else message.string
        if english and forms and all(forms):
            catalogue[message.context, english] = tuple(
                _BEFORE_PUNCTUATION.sub("\N{NO-BREAK SPACE}", form) for form in forms
            )
    return catalogue


def add_catalogue(app: Flask, path: Path) -> None:
    """Add an area's French. A string that is already translated keeps its translation."""
    app.extensions["french"] = read_catalogue(path) | app.extensions.get("french", {})


def install(app: Flask) -> None:
    """Give templates the translation functions, and load the core's catalogue."""
    app.jinja_env.add_extension("jinja2.ext.i18n")
    app.jinja_env.policies["ext.i18n.trimmed"] = True
    app.jinja_env.install_gettext_callables(  # type: ignore[attr-defined]
        gettext=lambda message: _translate(None, message),
        ngettext=_translate_plural,
        pgettext=_translate,
        newstyle=True,
    )
    add_catalogue(app, Path(__file__).with_name("fr.po"))


def _french(context: str | None, message: str) -> tuple[str, ...] | None:
    catalogue: Catalogue = current_app.extensions["french"]
    return catalogue.get((context, message)) if current_lang() == "fr" else None


def _translate(context: str | None, message: str) -> str:
    forms = _french(context, message)
    return forms[0] if forms else message


def _translate_plural(singular: str, plural: str, count: float) -> str:
    if forms := _french(None, singular):
        return forms[-1] if count >= 2 else forms[0]
    return singular if count == 1 else plural


def _(message: str, /, **facts: object) -> str:
    """Return a sentence in the reader's language, with its `%(facts)s` filled in."""
    return _translate(None, message) % facts


def pgettext(context: str, message: str, /, **facts: object) -> str:
    """Translate English that has several senses."""
    return _translate(context, message) % facts


def ngettext(singular: str, plural: str, count: float, /, **facts: object) -> str:
    """Translate a sentence that depends on a count, which is given to it as `num`."""
    return _translate_plural(singular, plural, count) % {"num": count, **facts}


def N_(message: str) -> str:
    """Mark a string for the catalogue; it is translated where it is shown."""
    return message
