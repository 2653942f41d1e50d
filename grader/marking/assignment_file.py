"""The assignment file, and what an EXERCISE argument stands for."""

import difflib
import re
from collections.abc import Collection
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.error import YAMLError
from ruamel.yaml.nodes import MappingNode, Node, ScalarNode, SequenceNode

from grader.errors import GraderError
from grader.exercise import Exercise, load_exercise
from grader.exercise.choosing import choose
from grader.exercise.spec.source import decode
from grader.language import LANGUAGES, Lang
from grader.marking.assignment import Assignment, AssignmentError, Item
from grader.marking.policy import RESUBMISSIONS, SHARES, Policy

VERSION = 1
MAX_BYTES = 100_000
MAX_EXERCISES = 50

_LISTS_EXERCISES = re.compile(r"""(?:^|^ *\{(?:.*,)? ?|^ *(?="))["']?exerci[sc]es["']? *:""", re.M)
_FIELDS = ("version", "title", "language", "instructions", "scale", "policy", "exercises")
_ITEM_FIELDS = ("exercise", "ask", "points", "questions", "drop")


def load_assignment(argument: str, lang: Lang = "en") -> Assignment:
    """Return the assignment that a bank id, a spec's path or an assignment file stands for.

    `lang` is that of a lone exercise's title.
    """
    path = Path(argument)
    if path.is_file():
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
        text = re.sub(r"\r\n?", "\n", decode(data[:MAX_BYTES])).replace("\u00a0", " ")
        if _LISTS_EXERCISES.search(text):
            if len(data) > MAX_BYTES:
                raise AssignmentError(f"{path}: An assignment file is at most 100 kB.")
            return _Reader(path).assignment(text)
    return lone_exercise(load_exercise(argument), lang)


def lone_exercise(exercise: Exercise, lang: Lang = "en") -> Assignment:
    """Set one exercise. Each answer is marked on its own: carried errors earn nothing."""
    return Assignment(exercise.title(lang), (Item(exercise),), Policy(carried_errors=0))


class _Reader:
    """Works on YAML's nodes, so that every value is text as typed and knows its line."""

    def __init__(self, path: Path) -> None:
        self.path = path

    def assignment(self, text: str) -> Assignment:
        root = self._compose(text)
        fields = self._mapping(root, _FIELDS)
        if "version" in fields and self._number(fields["version"]) > VERSION:
            raise self._error(fields["version"], "This file needs a newer release of grader.")
        listed = fields.get("exercises", root)
        if not isinstance(listed, SequenceNode) or not 0 < len(listed.value) <= MAX_EXERCISES:
            raise self._error(
                listed, f'List 1 to {MAX_EXERCISES} exercises, one a line: "- plane-wall".'
            )
        items = tuple(self._item(node) for node in listed.value)
        options: dict[str, Any] = {"title": self.path.stem}
        for name in ("title", "instructions"):
            if name in fields:
                options[name] = self._text(fields[name])
        if "language" in fields:
            options["lang"] = self._one_of(fields["language"], LANGUAGES)
        if "scale" in fields:
            options["scale"] = self._number(fields["scale"])
            if not options["scale"]:
                raise self._error(fields["scale"], "The scale is a number above 0, such as 20.")
        if "policy" in fields:
            options["policy"] = self._policy(fields["policy"])
        try:
            assignment = Assignment(items=items, **options)
        except AssignmentError as error:
            raise self._error(listed, str(error)) from error
        if not assignment.total:
            raise self._error(listed, "No question is worth any points.")
        return assignment

    def _compose(self, text: str) -> Node:
        try:
            root: Node = YAML(typ="safe", pure=True).compose(text)
        except RecursionError as error:
            raise AssignmentError(f"{self.path}: This is nested too deeply.") from error
        except YAMLError as error:
            mark = getattr(error, "problem_mark", None)
            raise AssignmentError(
                f"{self.path}:{mark.line + 1 if mark else 1}: This is not valid YAML: "
                f"{getattr(error, 'problem', error)}.\n"
                '  Indent with spaces, and put quotes around a text that holds ": " or " #".'
            ) from error
        return root

    def _item(self, node: Node) -> Item:
        alone = isinstance(node, ScalarNode)
        fields = {"exercise": node} if alone else self._mapping(node, _ITEM_FIELDS)
        if "exercise" not in fields:
            raise self._error(node, 'Say which exercise: "exercise: plane-wall".')
        name = self._text(fields["exercise"])
        points = self._number(fields["points"]) if "points" in fields else None
        weights = self._mapping(fields["questions"]) if "questions" in fields else {}
        question_points = {question: self._number(weight) for question, weight in weights.items()}
        dropped = frozenset(self._texts(fields["drop"]) if "drop" in fields else ())
        asked = self._texts(fields["ask"]) if "ask" in fields else None
        beside = self.path.parent / name
        is_path = beside.is_file() or beside.suffix in (".yaml", ".yml")
        try:
            exercise = load_exercise(beside if is_path else name)
            if asked is not None:
                exercise = choose(exercise, asked)
            return Item(exercise, points, dropped, question_points)
        except GraderError as error:
            raise self._error(node, str(error)) from error

    def _policy(self, node: Node) -> Policy:
        fields = self._mapping(node, (*SHARES, "resubmissions"))
        options: dict[str, Any] = {}
        for name, value in fields.items():
            if name == "resubmissions":
                options[name] = self._one_of(value, RESUBMISSIONS)
                continue
            options[name] = self._number(value, share=True)
            if options[name] > 1:
                raise self._error(value, f'"{name}" is a share from 0 to 1, such as 0.5 or 50%.')
        return Policy(**options)

    def _mapping(self, node: Node, allowed: Collection[str] = ()) -> dict[str, Node]:
        if not isinstance(node, MappingNode):
            raise self._error(node, 'Lines of the form "name: value" are expected here.')
        fields: dict[str, Node] = {}
        for key, value in node.value:
            name = self._one_of(key, allowed) if allowed else self._text(key)
            if name in fields:
                raise self._error(key, f'"{name}" is given twice. Keep one.')
            fields[name] = value
        return fields

    def _one_of(self, node: Node, allowed: Collection[str]) -> str:
        text = self._text(node).lower()
        if text not in allowed:
            near = difflib.get_close_matches(text, allowed, 1)
            mend = f'Write "{near[0]}".' if near else f"Write one of: {', '.join(allowed)}."
            raise self._error(node, f'"{text}" is not known here. {mend}')
        return text

    def _texts(self, node: Node) -> list[str]:
        if isinstance(node, SequenceNode):
            return [self._text(member) for member in node.value]
        return self._text(node).replace(",", " ").split()

    def _text(self, node: Node) -> str:
        if not isinstance(node, ScalarNode):
            raise self._error(node, "A single value is expected here.")
        return str(node.value).strip()

    def _number(self, node: Node, *, share: bool = False) -> float:
        text = self._text(node)
        found = re.fullmatch(r"(\d{1,6}(?:[.,]\d+)?|\.\d+)\s*(%?)", text)
        if not found or (found[2] and not share):
            raise self._error(node, f'"{text}" is not a number such as 2 or 0.5.')
        return float(found[1].replace(",", ".")) / (100 if found[2] else 1)

    def _error(self, node: Node, message: str) -> AssignmentError:
        return AssignmentError(f"{self.path}:{node.start_mark.line + 1}: {message}")
