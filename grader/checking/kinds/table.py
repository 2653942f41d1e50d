"""The `table` kind: cells of the other kinds, each worth an equal share."""

import json
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from grader.checking import fields, messages, registry
from grader.checking.compiling import compile_question
from grader.checking.fields import QuestionError
from grader.checking.kinds.number import NumberQuestion
from grader.checking.question import (
    DEFAULT_CREDIT,
    Question,
    digest,
    identity_as_typed,
    status_of,
    tied_to_reference,
)
from grader.checking.verdict import Credit, Meaning, Preview, Verdict
from grader.language import Lang
from grader.notation.errors import NotationError
from grader.notation.limits import MAX_LENGTH
from grader.notation.unit_reader import read_unit

_BETWEEN = r"\ ;\ "
_MAX_SENTENCES = 4
_MAX_LABEL = 200
_BRACED = re.compile(r"\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}")
# `gain, in dB`, `T (°C)` and `t [s]`. A comma goes on to a cell's other heading.
_STATED_UNIT = re.compile(r"(?<=\S)\s+(?:\(?(?:en|in)\s+([^,]+?)|[(\[]([^,]+?)[)\]])(?=,|$)")
_BARE_NUMBER = re.compile(r"[-+−]?\d[\d.,\s]*(?:[eE][-+]?\d+|[×x*·.]\s*10[-+−^(){}\d⁰¹²³⁴-⁹⁻]+)?")
_NOT_CELLS = [kind.name for kind in registry.KINDS.values() if not kind.may_be_a_cell]


def join_cells(cells: Sequence[str]) -> str:
    """Return the one answer that `split_cells` turns back into these cells."""
    cells = [cell.strip() for cell in cells]
    if not any(cells):
        return ""
    joined = " ; ".join(cells).strip()
    return joined if split_cells(joined) == cells else json.dumps(cells, ensure_ascii=False)


def split_cells(answer: str) -> list[str]:
    """Split at semicolons and line breaks outside brackets. A JSON list is taken as it is."""
    answer = answer.strip()
    if answer.startswith('["'):
        try:
            cells = json.loads(answer)
        except (ValueError, RecursionError):
            cells = None
        if isinstance(cells, list) and all(isinstance(cell, str) for cell in cells):
            return cells
    parts, depth, start = [], 0, 0
    # A set's braces hold its members together. One that is never closed is no bracket.
    masked = _BRACED.sub(lambda braced: "x" * len(braced[0]), answer)
    for match in re.finditer(r"\\;|[()]|;[ \t]*\r?\n|[;\n]", masked):
        if match[0] in "()":
            depth = max(0, depth + (1 if match[0] == "(" else -1))
        elif match[0] != "\\;" and not depth:
            parts.append(answer[start : match.start()].strip())
            start = match.end()
    return [*parts, answer[start:].strip()]


def _unit_stated(label: str, cell: Question) -> str:
    """Return the unit that a number's label gives it, if it gives one of the right dimension."""
    if not isinstance(cell, NumberQuestion):
        return ""
    for found in _STATED_UNIT.finditer(label[:_MAX_LABEL]):
        text = found[1] or found[2]
        text = text.removesuffix(")") if found[0].lstrip().startswith(("(en", "(in")) else text
        with suppress(NotationError):
            unit = read_unit(text)
            if unit.parts and cell.bands[0].comparable(unit):
                return text
    return ""


class TableQuestion(Question):
    kind = "table"
    FIELDS = frozenset({"kind", "expected", "name", "cells", "rows", "columns"})

    def __init__(self, question: Mapping[str, Any]) -> None:
        self._expected = question.get("expected")
        self.cells: list[Question] = []
        self.labels: list[str] = []
        for item in fields.items(question.get("cells"), "cells"):
            cell = dict(fields.mapping(item, "cells"))
            if cell.get("kind") in _NOT_CELLS:
                raise QuestionError("cells", f"a cell cannot be a {' or a '.join(_NOT_CELLS)}.")
            self.labels.append(fields.text(cell.pop("label", ""), "cells.label"))
            self.cells.append(compile_question(cell))
        if not self.cells:
            raise QuestionError("cells", "must list at least one cell.")
        self._units = list(map(_unit_stated, self.labels, self.cells))

    def reference_latex(self, lang: Lang = "en") -> str:
        shown = [cell.reference_latex(lang) for cell in self.cells]
        return _BETWEEN.join(shown) if all(shown) else ""

    def split(self, answer: str) -> list[str]:
        """Return the text of each cell, where a bare number takes the unit that its label states.

        Raises NotationError if they are too few or too many.
        """
        if len(answer) > MAX_LENGTH:
            raise NotationError("too_long")
        typed = split_cells(answer)
        if not any(typed):
            raise NotationError("empty")
        if len(typed) == len(self.cells) + 1 and not typed[-1]:
            typed.pop()
        if len(typed) != len(self.cells):
            raise NotationError("cell_count", wanted=len(self.cells), found=len(typed))
        return [
            f"{text} {unit}" if unit and _BARE_NUMBER.fullmatch(text) else text
            for text, unit in zip(typed, self._units, strict=True)
        ]

    def _labelled(self, sentences: Mapping[int, str], lang: Lang) -> str:
        def label(rank: int) -> str:
            plain = self.labels[rank] and "$" not in self.labels[rank]
            return self.labels[rank] if plain else messages.CELL.say(lang, number=rank + 1)

        shown = list(sentences.items())[:_MAX_SENTENCES]
        return " ".join(
            messages.LABELLED.say(lang, label=label(r), feedback=said) for r, said in shown
        )

    def check(self, answer: str, lang: Lang = "en", credit: Credit = DEFAULT_CREDIT) -> Verdict:
        try:
            typed = self.split(answer)
        except NotationError as error:
            return Verdict("invalid", 0.0, error.code, error.explain(lang))
        pairs = list(zip(self.cells, typed, strict=True))
        previews = [cell.preview(text, lang) for cell, text in pairs]
        read_as = _BETWEEN.join(preview.read_as or r"\ " for preview in previews)
        # While one cell is unreadable no other is judged: a free try must tell nothing.
        unread = {
            rank: verdict
            for rank, (cell, text) in enumerate(pairs)
            if previews[rank].problem and (verdict := cell.check(text, lang, credit)).needs_teacher
        }
        cells = () if unread else tuple(cell.check(text, lang, credit) for cell, text in pairs)
        if unjudged := unread or {rank: v for rank, v in enumerate(cells) if v.needs_teacher}:
            said = self._labelled({rank: v.feedback for rank, v in unjudged.items()}, lang)
            return Verdict("invalid", 0.0, next(iter(unjudged.values())).code, said, read_as)
        return self.summed(cells, lang, read_as)

    def summed(self, cells: tuple[Verdict, ...], lang: Lang, read_as: str) -> Verdict:
        """Return the verdict on a table whose cells have these."""
        faults = {rank: v.feedback for rank, v in enumerate(cells) if v.status != "correct"}
        remarks = tuple(remark for cell in cells for remark in cell.remarks)
        if not faults:
            said = messages.CORRECT.say(lang)
            return Verdict("correct", 1.0, "ok", said, read_as, None, cells, remarks)
        score = sum(verdict.score for verdict in cells) / len(cells)
        count = messages.CELLS_RIGHT.say(lang, right=len(cells) - len(faults), total=len(cells))
        said = f"{count} {self._labelled(faults, lang)}"
        return Verdict(status_of(score), score, "wrong_cells", said, read_as, None, cells, remarks)

    def preview(self, answer: str, lang: Lang = "en") -> Preview:
        try:
            typed = self.split(answer)
        except NotationError as error:
            return Preview("", error.explain(lang))
        previews = [cell.preview(text, lang) for cell, text in zip(self.cells, typed, strict=True)]
        problems = {rank: p.problem for rank, p in enumerate(previews) if p.problem and typed[rank]}
        return Preview(
            _BETWEEN.join(p.read_as or r"\ " for p in previews),
            self._labelled(problems, lang),
            remarks=tuple(remark for p in previews for remark in p.remarks),
        )

    def meaning(self, answer: str, lang: Lang = "en") -> Meaning | None:
        try:
            typed = self.split(answer)
        except NotationError:
            return None
        meanings = [cell.meaning(text, lang) for cell, text in zip(self.cells, typed, strict=True)]
        if any(text and meaning is None for text, meaning in zip(typed, meanings, strict=True)):
            return None
        key = " ; ".join(meaning.key if meaning else "" for meaning in meanings)
        return Meaning(False, key, parts=tuple(meanings))

    def identity(self, answer: str, lang: Lang = "en") -> str:
        try:
            typed = self.split(answer)
        except NotationError:
            return identity_as_typed(answer)
        return digest([c.identity(text, lang) for c, text in zip(self.cells, typed, strict=True)])

    def unreadable_key(self, words: str) -> str:
        return tied_to_reference(words, self._expected) or words

    def wrong_key(self, answer: str, lang: Lang, verdict: Verdict, meaning: Meaning) -> str:
        cells = zip(self.cells, self.split(answer), verdict.cells, strict=True)
        return " | ".join(
            cell.likeness(text, lang, own, cell.meaning(text, lang) if own.is_wrong else None)
            for cell, text, own in cells
        )
