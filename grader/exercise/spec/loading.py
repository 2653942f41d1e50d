"""Reads a spec's text into its sections, and words what does not fit the schema."""

import re
from collections.abc import Iterator

from pydantic import BaseModel, ValidationError

from grader.exercise.spec.figures.attached import detach
from grader.exercise.spec.misfits import problems_of
from grader.exercise.spec.problems import MAX_PROBLEMS, Place, SpecError
from grader.exercise.spec.said import Said
from grader.exercise.spec.schema import FORMAT, Spec, Wording
from grader.exercise.spec.source import FIRST_KEYS, MAX_BYTES, decode, read_yaml
from grader.language import LANGUAGES, Lang

_FRENCH = re.compile(r"\b(?:le|la|les|une?|des?|du|est|et|sa|son|sur|dans|par|en)\b|[éèàç]", re.I)
_ENGLISH = re.compile(r"\b(?:the|an|of|is|and|its|in|with|at|to|from|find|what)\b", re.I)
_STATED = re.compile(r"""^language: *["']?(fr|en)\b""", re.M)
# Keys and ranges are English in every spec.
_NOT_PROSE = re.compile(r"\b[a-z_]{1,20}:|\b(?:from|to) (?=[-\d])|`[^`\n]{0,200}`")


def read_spec(text: str, file: str) -> tuple[Spec, Place]:
    document, root = read_yaml(text, file)
    if not isinstance(document, dict):
        raise root.error(
            Said(
                'A spec is made of "key: value" lines.',
                'Un exercice est fait de lignes "clé: valeur".',
            ),
            FIRST_KEYS,
        )
    version = str(document.get("format", FORMAT))
    if version.isdecimal() and float(version) > FORMAT:
        message = Said(
            f"This spec is in format {version}, and this grader reads format {FORMAT}.",
            f"Cet exercice est au format {version}, et ce grader lit le format {FORMAT}.",
        )
        raise (root / "format").error(message, Said("Upgrade grader.", "Mettez grader à jour."))
    try:
        return Spec.model_validate(document), root
    except ValidationError as error:
        details = error.errors(include_url=False)[:MAX_PROBLEMS]
        problems = problems_of(details, root)
        raise SpecError(*sorted(problems, key=lambda problem: problem.line)) from None


def wordings(value: object, place: Place) -> Iterator[tuple[Wording, Place]]:
    """Yield every text under `value`, with its place."""
    if isinstance(value, Wording):
        yield value, place
    elif isinstance(value, BaseModel | dict):
        for key, item in dict(value).items():
            yield from wordings(item, place / key)
    elif isinstance(value, list):
        for index, item in enumerate(value):
            yield from wordings(item, place / index)


def say(wording: Wording, lang: Lang) -> str:
    """Return the text in `lang`, or else in the language it has."""
    own = wording.fr if lang == "fr" else wording.en
    return own or wording.plain or wording.en or wording.fr or ""


def languages_of(spec: Spec) -> tuple[Lang, ...]:
    """Return the statement's languages. An unmarked one is told by its small words."""
    if spec.statement.plain is None:
        return tuple(lang for lang in LANGUAGES if getattr(spec.statement, lang))
    if spec.language:
        return (spec.language,)
    prose = " ".join(say(text, "en") for text in (spec.statement, spec.questions[0].prompt))
    return (language_of(prose),)


def language_of(prose: str) -> Lang:
    return "fr" if len(_FRENCH.findall(prose)) > len(_ENGLISH.findall(prose)) else "en"


def authors_language(content: str | bytes) -> Lang:
    """Return the language to speak to a spec's author, even if it cannot be read as YAML.

    That of a spec in both languages is English.
    """
    head = content[:MAX_BYTES]
    text = detach((decode(head) if isinstance(head, bytes) else head).replace("\r\n", "\n"))[0]
    if stated := _STATED.search(text):
        return "fr" if stated[1] == "fr" else "en"
    if re.search(r"\ben:\s", text):
        return "en"
    return language_of(_NOT_PROSE.sub(" ", text))
