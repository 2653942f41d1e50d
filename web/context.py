"""What a view knows of its request: the services, who is asking, and in which language."""

from flask import current_app, g, request, session
from werkzeug.exceptions import Unauthorized

from grader.course.accounts.identity import Person
from grader.course.runtime.services import Services
from grader.language import LANGUAGES, Lang


def services() -> Services:
    """Return what the use cases work with."""
    found: Services = current_app.extensions["services"]
    return found


def current_user() -> Person:
    """Return who is signed in. Where a visitor may be asking, read `g.user`, which may be None."""
    user: Person | None = g.get("user")
    if user is None:
        raise Unauthorized
    return user


def current_lang() -> Lang:
    """Return the account's language, or else the visitor's choice, or else the browser's.

    A cookie remembers its account's language, for when the sign-in has ended.
    """
    lang: Lang | None = g.get("lang")
    if lang is None:
        user = g.get("user")
        chosen = user.lang if user else session.get("lang") or session.get("account_lang")
        lang = g.lang = as_lang(chosen or request.accept_languages.best_match(("en", "fr")))
    return lang


def as_lang(code: str | None) -> Lang:
    """Return the language of that code, or English."""
    return next((lang for lang in LANGUAGES if lang == code), "en")


def wants_json() -> bool:
    """Whether a program or one of our scripts is asking, and not a person's browser."""
    accepted = request.headers.get("Accept", "")
    return request.path.startswith("/api/") or accepted.startswith("application/json")
