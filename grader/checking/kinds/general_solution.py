"""A general solution, in which a student may give the free constants other names."""

import re
from collections.abc import Mapping
from copy import copy
from typing import Any, Self

from grader.checking import fields
from grader.checking.analysis.homogeneity import Found
from grader.checking.kinds.formula import FormulaAnswer, FormulaQuestion
from grader.language import Lang
from grader.notation.cleaning import clean_lines
from grader.notation.errors import NotationError
from grader.notation.names import GREEK, NAME
from grader.notation.tokens import WORD
from grader.notation.vocabulary import Vocabulary

_SIMPLE_NAME = re.compile(
    rf"(?=((?:[Cc]s?te|{'|'.join(GREEK)}|[^\W\d_])(?:_\{{\w+\}}|_?\d+|_(?:max|[^\W_]))?'*))"
)


class _OpenDimensions(dict[str, Found]):
    """A name that is not declared is a free constant, and fits any dimension."""

    def __missing__(self, name: str) -> Found:
        return None


class OwnConstants(FormulaQuestion):
    def __init__(self, question: Mapping[str, Any]) -> None:
        super().__init__(question)
        self.spare = len(fields.texts(question.get("constants"), "constants"))
        if self.spare:
            symbols = self.symbols
            symbols.dimensions = _OpenDimensions(symbols.dimensions)
            symbols.analysis.dimensions = symbols.loose_analysis.dimensions = symbols.dimensions

    def read(self, answer: str, lang: Lang) -> FormulaAnswer:
        return self._reading(answer, lang)[1]

    def identify(self, answer: str, lang: Lang) -> str:
        reader = self._reading(answer, lang)[0] if self.spare else self
        return FormulaQuestion.identify(reader, answer, lang)

    def _reading(self, answer: str, lang: Lang) -> tuple[Self, FormulaAnswer]:
        """Learn one new name after another, up to as many as there are constants."""
        reader, own, first = self, list[str](), None
        while True:
            try:
                return reader, FormulaQuestion.read(reader, answer, lang)
            except NotationError as error:
                if error.code != "unknown_symbol":
                    raise
                first = first or error
                name = self._new_name(answer, error, own) if len(own) < self.spare else ""
                if not name:
                    raise first from None
            own.append(name)
            reader = copy(self)
            reader.vocabulary = self._knowing(own)

    def _knowing(self, own: list[str]) -> Vocabulary:
        return self.symbols.vocabulary_with(self.name, self.vocabulary.imaginary, own=own)

    def _new_name(self, answer: str, error: NotationError, own: list[str]) -> str:
        """Return the one name that makes the word at fault readable: the K of `Kexp`."""
        source = clean_lines(answer)
        start = next((n for n, at in enumerate(source.origins) if at == error.position), None)
        word = None if start is None else WORD.match(source.text, start)
        if word is None:
            return ""
        follower = "power" if source.text[word.end() :].lstrip().startswith("^") else "bracket"
        for found in _SIMPLE_NAME.findall(word[0].replace("\t", "")):
            name = re.sub("[{}]", "", found)
            is_new = NAME.fullmatch(name) and not self._knowing(own).name_spelled(name)
            if is_new and self._knowing([*own, name]).cut(word[0], follower):
                return name
        return ""
