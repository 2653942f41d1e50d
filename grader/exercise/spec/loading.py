"""Reads a spec's text into its sections, and words what does not fit the schema."""

import re
from collections.abc import Iterator
from typing import Any, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from grader.exercise.spec.problems import Place, Problem, SpecError, nearest, quoted
from grader.exercise.spec.schema import FORMAT, Spec, Wording
from grader.exercise.spec.source import read_yaml
from grader.language import LANGUAGES, Lang

MAX_PROBLEMS = 20

_FRENCH = re.compile(r"\b(?:le|la|les|une?|des?|du|est|et|sa|son|sur|dans|par|en)\b|[éèàç]", re.I)
_ENGLISH = re.compile(r"\b(?:the|an|of|is|and|its|in|with|at|to|from|find|what)\b", re.I)
_SHAPES = {
    "model_type": 'must hold "key: value" lines',
    "dict_type": 'must hold "key: value" lines',
    "list_type": 'must be a list, each item on a line that starts with "- "',
    "string_type": "must be a text (quote it if it starts with a bracket or holds a colon)",
    "string_too_short": "is empty",
    "float_parsing": "must be a number, with a point for decimals",
    "int_parsing": "must be a whole number",
    "bool_parsing": "must be true or false",
    "string_pattern_mismatch": 'must be short, and hold only letters, digits, "-" and "."',
}


def read_spec(text: str, file: str) -> tuple[Spec, Place]:
    document, root = read_yaml(text, file)
    if not isinstance(document, dict):
        raise root.error('A spec is made of "key: value" lines.', 'Start from "grader new".')
    version = str(document.get("format", FORMAT))
    if version.isdecimal() and float(version) > FORMAT:
        message = f"This spec is in format {version}, and this grader reads format {FORMAT}."
        raise (root / "format").error(message, "Upgrade grader.")
    try:
        return Spec.model_validate(document), root
    except ValidationError as error:
        details = error.errors(include_url=False)[:MAX_PROBLEMS]
        problems = [_problem(detail, root) for detail in details]
        raise SpecError(*sorted(problems, key=lambda problem: problem.line)) from None


def _problem(detail: ErrorDetails, root: Place) -> Problem:
    path = detail["loc"]
    place = Place(root.file, root.lines, path)
    key = next((step for step in reversed(path) if isinstance(step, str) and step != "plain"), "")
    if detail["type"] == "extra_forbidden":
        known = _keys_at(path[:-1])
        guess = nearest(key, known)
        mend = f'Write "{guess}".' if guess else f"The keys here are: {', '.join(known)}."
        if " " in key:
            mend = f'If it is a text that holds ": ", quote it. {mend}'
        return place.problem(f"{quoted(key)} is not a key of this section.", mend)
    if detail["type"] == "missing":
        return place.problem(f'"{key}" is missing here.', f'Add a line "{key}: …".')
    complaint = _SHAPES.get(detail["type"]) or re.sub(r"^\w+ should", "should", detail["msg"])
    given = detail["input"]
    if given and isinstance(given, str):
        complaint += f", not {quoted(given, 40)}"
        choices = re.findall("'(.+?)'", detail["msg"]) if detail["type"] == "literal_error" else []
        if guess := nearest(given, choices):
            return place.problem(f"{quoted(key)} {complaint}.", f'Write "{guess}".')
    return place.problem(f"{quoted(key)} {complaint}.", "See docs/spec-reference.md.")


def _section_in(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_section_in, get_args(annotation))), None)


def _keys_at(path: tuple[str | int, ...]) -> list[str]:
    section: type[BaseModel] = Spec
    for step in path:
        if field := section.model_fields.get(str(step)):
            section = _section_in(field.annotation) or section
    return [field.alias or name for name, field in section.model_fields.items() if name != "plain"]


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
    return ("fr",) if len(_FRENCH.findall(prose)) > len(_ENGLISH.findall(prose)) else ("en",)
