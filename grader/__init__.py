"""Marks physics homework. These names are the whole public Python API.

>>> import grader
>>> grader.check({"kind": "number", "expected": "3.33e-4 K/W"}, "0,333 mK/W", lang="fr").status
'correct'
"""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from grader.errors import GraderError
from grader.language import LANGUAGES, Lang

if TYPE_CHECKING:
    from grader.checking import QuestionError, Verdict

__all__ = ["GraderError", "QuestionError", "Verdict", "check"]


def check(question: Mapping[str, Any], answer: str, lang: Lang = "en") -> "Verdict":
    """Judge an answer. Any text gets a verdict; a faulty question raises `QuestionError`."""
    from grader.checking import compile_question

    if lang not in LANGUAGES:
        raise GraderError('lang: must be "fr" or "en".')
    return compile_question(question).check(answer, lang)


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that `grader --help` does not wait for the checker.
    if name not in __all__:
        raise AttributeError(f"module 'grader' has no attribute {name!r}")
    from grader import checking

    return getattr(checking, name)
