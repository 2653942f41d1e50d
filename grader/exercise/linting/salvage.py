"""Reads past a spec's first errors, so that lint can report the others too."""

from copy import deepcopy
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from grader.exercise.compiling.compiler import check_questions, compile_spec
from grader.exercise.linting.habits import habits
from grader.exercise.linting.meaning import misreadings
from grader.exercise.linting.proofreading import translations
from grader.exercise.linting.typesetting import undrawn
from grader.exercise.spec.loading import languages_of
from grader.exercise.spec.misfits import keys_at, meant, problems_of
from grader.exercise.spec.problems import MAX_PROBLEMS, Errors, KeyPath, Place, Problem, SpecError
from grader.exercise.spec.schema import Spec
from grader.exercise.spec.source import clean_text, read_yaml

_PASSES = 4
_TEXTS = ("title", "statement", "prompt")
_OPTIONAL = ("id", "language", "subject", "diagram", "constraints", "assume")
# Without one of these keys of a question, later ones would lack a name and be faulted for it.
_NAMING = ("define", "let", "variables", "cells", "expected", "name")
# Without one of these, a question is otherwise the same.
_SIDE_KEYS = (
    "prompt",
    "diagram",
    "points",
    "solution",
    "plots",
    "mistakes",
    "also",
    "tolerance",
    "figures",
)


def further_problems(content: str | bytes, name: str) -> list[Problem]:
    """Return what is wrong in the parts of a faulty spec that can be made out."""
    errors = Errors()
    try:
        draft = _Draft(*read_yaml(clean_text(content, name), name))
        spec = draft.patched()
        if spec is None:
            return draft.problems
        with draft.root:
            compiled = compile_spec(spec, "", draft.root, errors)
        check_questions(compiled, errors)
    except SpecError:
        return []
    found = [*errors.problems, *misreadings(compiled), *habits(compiled), *undrawn(compiled)]
    if not draft.problems:
        found += translations(compiled, languages_of(spec))
    return [*draft.problems, *(one for one in found if one.line not in draft.altered_lines)]


class _Draft:
    """A spec's sections, patched until they fit the schema. What is patched is not judged."""

    def __init__(self, document: Any, root: Place) -> None:
        self._document = deepcopy(document)
        self._lines = dict(root.lines)
        self.root = Place(root.file, self._lines)
        self.problems: list[Problem] = []
        self.altered_lines: set[int] = set()

    def patched(self) -> Spec | None:
        for _ in range(_PASSES if isinstance(self._document, dict) else 0):
            try:
                return Spec.model_validate(self._document)
            except ValidationError as error:
                details = error.errors(include_url=False)[:MAX_PROBLEMS]
            if any(detail["loc"][:1] == ("format",) for detail in details):
                break
            self.problems += problems_of(details, self.root)
            renamed = [self._rename(d["loc"]) for d in details if d["type"] == "extra_forbidden"]
            if not any(renamed) and not all(map(self._set_aside, details)):
                break
        return None

    def _section(self, path: KeyPath) -> Any:
        section = self._document
        for step in path:
            if isinstance(section, list) and isinstance(step, int):
                section = section[step]
            else:
                section = section.get(step) if isinstance(section, dict) else None
        return section

    def _rename(self, path: KeyPath) -> bool:
        section, key = self._section(path[:-1]), path[-1]
        guess = meant(str(key), keys_at(path[:-1]))
        if not guess or not isinstance(section, dict) or guess in section or key not in section:
            return False
        section[guess] = section.pop(key)
        for inner, line in list(self._lines.items()):
            if inner[: len(path)] == path:
                self._lines[*path[:-1], guess, *inner[len(path) :]] = line
        return True

    def _set_aside(self, detail: ErrorDetails) -> bool:
        match detail["loc"]:
            case ("data" | "variables" as group, name, *_) if isinstance(
                self._section((group,)), dict
            ):
                self._document[group][name] = "?"  # It fails to compile, and so is given up.
                self._alter((group, name))
            case ("questions", int(rank), str(key), *_) if key not in _NAMING:
                self._blank(self._document["questions"][rank], key)
                self._alter(("questions", rank, key) if key in _SIDE_KEYS else ("questions", rank))
            case (str(key), *_) if key in _TEXTS + _OPTIONAL:
                self._blank(self._document, key)
            case _:
                return False
        return True

    def _blank(self, section: dict[str, Any], key: str) -> None:
        section.pop(key, None)
        if key in _TEXTS:
            section[key] = "…"

    def _alter(self, entry: KeyPath) -> None:
        self.altered_lines.update(
            line for path, line in self._lines.items() if path[: len(entry)] == entry
        )
