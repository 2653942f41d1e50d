"""The `text` kind: it goes to the teacher, and is never marked by guess."""

from collections.abc import Mapping
from typing import Any

from grader.checking import fields, messages
from grader.checking.question import ReadThenJudged, identity_as_typed
from grader.checking.verdict import Credit, Meaning, Verdict
from grader.language import Lang
from grader.notation.errors import NotationError
from grader.notation.limits import MAX_LENGTH


class TextQuestion(ReadThenJudged[str]):
    kind = "text"
    FIELDS = frozenset({"kind", "expected", "name"})
    SECRETS = ("model_answer",)

    def __init__(self, question: Mapping[str, Any]) -> None:
        self.model_answer = fields.text(question.get("expected"), "expected")

    def reference_latex(self, lang: Lang = "en") -> str:
        return ""

    def read(self, answer: str, lang: Lang) -> str:
        if len(answer) > MAX_LENGTH:
            raise NotationError("too_long")
        if not answer.strip():
            raise NotationError("empty")
        return answer

    def show(self, read: str, lang: Lang) -> str:
        return ""

    def judge(self, read: str, lang: Lang, credit: Credit, read_as: str) -> Verdict:
        return Verdict("invalid", 0.0, "needs_teacher", messages.NEEDS_TEACHER.say(lang))

    def interpret(self, read: str) -> Meaning:
        return Meaning(False, " ".join(read.split()).casefold())

    def identify(self, answer: str, lang: Lang) -> str:
        return identity_as_typed(answer)

    def unreadable_key(self, words: str) -> str:
        return words.casefold().rstrip(". ")

    def wrong_key(self, answer: str, lang: Lang, verdict: Verdict, meaning: Meaning) -> str:
        return meaning.key
