"""What every kind of question does, and the steps that they share."""

import hashlib
import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from contextlib import suppress
from copy import copy
from dataclasses import replace
from functools import cached_property
from typing import Any, ClassVar, Generic, Self, TypeVar, cast

from grader.checking import fields, messages, registry
from grader.checking.fields import QuestionError
from grader.checking.verdict import RIGHT_VALUE, Credit, Meaning, Preview, Status, Verdict
from grader.language import LANGUAGES, Lang
from grader.notation.errors import NotationError
from grader.notation.limits import MAX_LENGTH
from grader.records import record

DEFAULT_CREDIT = Credit()
EXACT = 1e-6
"""Numbers that differ by less are one: a key has seven figures."""
Read = TypeVar("Read")
_ONE_COMMA = re.compile(r"(?<![\d.,])[1-9]\d{0,2},\d{3}(?!\d|[.,]\d)")


def status_of(score: float) -> Status:
    return "correct" if score >= 1 else "partial" if score > 0 else "incorrect"


def correct(lang: Lang, read_as: str) -> Verdict:
    return Verdict("correct", 1.0, "ok", messages.CORRECT.say(lang), read_as)


def incorrect(code: str, feedback: str, read_as: str) -> Verdict:
    return Verdict("incorrect", 0.0, code, feedback, read_as)


def digest(*parts: object) -> str:
    """Return an identity of fixed length, made from texts, numbers and tuples of them."""
    return hashlib.sha256(ascii(parts).encode()).hexdigest()[:32]


def identity_as_typed(answer: str) -> str:
    """Return the identity of a text that is not read: only its spacing is ignored."""
    too_long_to_be_blank = len(answer) > MAX_LENGTH and answer.isspace()
    return digest("as typed", answer.split(), too_long_to_be_blank)


def tied_to_reference(words: str, expected: object) -> str | None:
    """Return the likeness of an unread text with figures: they suit one variant's reference."""
    # The final word is part of the keys that are stored.
    return f"{words} {expected} None" if re.search(r"\d", words) else None


@record
class KnownMistake:
    """One of the author's known wrong answers. A number's may have a `tolerance` of its own."""

    answer: str
    feedback: Mapping[Lang, str]
    score: float
    tolerance: str | None = None

    def verdict(self, lang: Lang, read_as: str) -> Verdict:
        feedback = self.feedback.get(lang) or next(iter(self.feedback.values()), "")
        feedback = feedback or messages.KNOWN_MISTAKE.say(lang)
        score = float(self.score)
        return Verdict(status_of(score), score, "known_mistake", feedback, read_as)


def read_mistakes(
    question: Mapping[str, Any], field: str = "mistakes", *, with_tolerance: bool = False
) -> list[KnownMistake]:
    keys = ("answer", "feedback", "score", *(["tolerance"] if with_tolerance else []))
    mistakes = []
    for item in fields.items(question.get(field), field):
        given = fields.mapping(item, field, keys)
        feedback, score = given.get("feedback", ""), given.get("score", 0)
        if isinstance(score, bool) or not isinstance(score, int | float) or not 0 <= score <= 1:
            raise QuestionError(field, "a score is a number from 0 to 1.")
        said = {"en": feedback} if isinstance(feedback, str) else feedback
        said = fields.mapping(said, f"{field}.feedback", LANGUAGES)
        by_language = {
            cast(Lang, lang): fields.text(words, f"{field}.feedback")
            for lang, words in said.items()
        }
        answer = fields.text(given.get("answer"), f"{field}.answer")
        width = given.get("tolerance")
        tolerance = None if width is None else fields.text(width, f"{field}.tolerance")
        mistakes.append(KnownMistake(answer, by_language, score, tolerance))
    return mistakes


class Question(ABC):
    """A compiled question. It is safe to keep, and to share between threads."""

    kind: ClassVar[str]
    FIELDS: ClassVar[frozenset[str]]

    reference_value: float | None = None
    """The reference of a number in SI units: kelvins for a temperature."""

    @abstractmethod
    def __init__(self, question: Mapping[str, Any]) -> None:
        """Raises QuestionError for a faulty question."""

    @classmethod
    def compile(cls, question: Mapping[str, Any]) -> Self:
        return cls(question)

    @classmethod
    def specialist(cls, question: Mapping[str, Any]) -> str:
        """Return the `module:Class` that checks a less usual question of this kind, if it is one.

        The usual questions then pay nothing for what only the others need.
        """
        return ""

    @abstractmethod
    def check(self, answer: str, lang: Lang = "en", credit: Credit = DEFAULT_CREDIT) -> Verdict:
        """Judge an answer. Any text gets a verdict; an exception is a fault of ours."""

    @abstractmethod
    def preview(self, answer: str, lang: Lang = "en") -> Preview:
        """Say how an answer is read, and nothing on whether it is right."""

    @abstractmethod
    def meaning(self, answer: str, lang: Lang = "en") -> Meaning | None:
        """Return what an answer stands for, or None if it cannot be read."""

    @abstractmethod
    def identity(self, answer: str, lang: Lang = "en") -> str:
        """Return a short key that is equal for two spellings of one answer. Any text has one.

        Two texts with one identity get the same status and score. The identity comes from how
        the text is read, never from the reference's value or a shorthand's definition: a repeat
        is free, so being told that an answer is a repeat must reveal nothing.
        """

    def judged_identity(self, answer: str, lang: Lang = "en") -> str:
        """Return what is equal for the texts that a teacher's decision on this one holds for.

        Unlike `identity` it is no guide to what is free, so it may depend on the verdict.
        """
        return self.identity(answer, lang)

    @abstractmethod
    def reference_latex(self, lang: Lang = "en") -> str:
        """Return the reference for a key or a solution, or nothing if it is not mathematics."""

    def examine(self, answer: str, lang: Lang, credit: Credit) -> tuple[Verdict, Meaning | None]:
        """Return the verdict on an answer, and its meaning if it is wrong."""
        verdict = self.check(answer, lang, credit)
        return verdict, self.meaning(answer, lang) if verdict.is_wrong else None

    def check_numeric_cell(self, answer: str, lang: Lang, credit: Credit) -> Verdict:
        """Judge what a spreadsheet stored as a number, and so without its trailing zeros."""
        if registry.kind(self.kind).is_numeric:
            raise NotImplementedError(f"{self.kind} must say how it judges a numeric cell")
        return self.check(answer, lang, credit)

    def as_rounded(self, answer: str, lang: Lang) -> Meaning | None:
        """Return what accepted numbers stand for, unless they are exactly the reference."""
        return None

    def likeness(self, answer: str, lang: Lang, verdict: Verdict, meaning: Meaning | None) -> str:
        """Return what is equal for answers that one decision settles, on whatever variants.

        `meaning` is given for a wrong answer only. Hashes of the result are stored with marks, so
        changing it for an existing kind needs a migration.
        """
        if verdict.code in ("ok", "empty"):
            return verdict.code
        if meaning is None:
            return self.unreadable_key(" ".join(answer.split()))
        return self.wrong_key(answer, lang, verdict, meaning)

    @abstractmethod
    def unreadable_key(self, words: str) -> str:
        """Return the likeness of a text that was not read, given with single spaces.

        It must hold the reference if the same text could be right on one variant only.
        """

    @abstractmethod
    def wrong_key(self, answer: str, lang: Lang, verdict: Verdict, meaning: Meaning) -> str:
        """Return the likeness of an answer that was read, and is wrong."""

    def rules_out(self, meaning: Meaning, other: Mapping[str, Any]) -> bool:
        """Whether a glance shows that an answer is wrong for `other`, this question recomputed.

        This only saves compiling `other`, so False is always a safe reply.
        """
        return False


class ReadThenJudged(Question, Generic[Read]):
    """A question whose answer is first read by its `reader`, and only then judged.

    A preview, an unreadable answer and a repeat cost a student nothing, so they must reveal
    nothing. They all come from `read`, `show` and `identify`, which are called on `reader`: a copy
    of the question that lacks its `SECRETS`, and to which a result's name is a symbol like any
    other. Whatever needs a reference, or what a name stands for, belongs in `judge`. Its verdict
    always costs an attempt, even if it raises NotationError.
    """

    SECRETS: ClassVar[tuple[str, ...]]
    """The attributes that hold a reference or a known mistake, or are worked out from one."""

    @cached_property
    def reader(self) -> Self:
        """This question without its secrets. It can read an answer, and cannot judge one."""
        return self.blinded()

    def blinded(self) -> Self:
        """Build `reader`."""
        reader = copy(self)
        for secret in self.SECRETS:
            delattr(reader, secret)
        return reader

    def informed(self, read: Read, answer: str, lang: Lang) -> Read:
        """Return what `reader` has read, completed with what it does not know."""
        return read

    def rivals(self, read: Read) -> Iterable[Read]:
        """Return the less usual readings of the text. They are never shown, and earn no mark."""
        return ()

    def stand_in(self, answer: str, lang: Lang) -> Question | None:
        """Return another question that takes a text in this one's place, if one does."""
        return None

    @abstractmethod
    def read(self, answer: str, lang: Lang) -> Read:
        """Raises NotationError for a text that cannot be read with certainty."""

    @abstractmethod
    def show(self, read: Read, lang: Lang) -> str: ...

    def remarks(self, read: Read) -> tuple[str, ...]:
        """Return the parts of the answer that `read` set aside."""
        return ()

    @abstractmethod
    def judge(self, read: Read, lang: Lang, credit: Credit, read_as: str) -> Verdict: ...

    @abstractmethod
    def interpret(self, read: Read) -> Meaning: ...

    @abstractmethod
    def identify(self, answer: str, lang: Lang) -> str:
        """Return the identity of a readable answer. Raises NotationError for any other."""

    def identity(self, answer: str, lang: Lang = "en") -> str:
        if other := self.stand_in(answer, lang):
            return other.identity(answer, lang)
        try:
            return self.reader.identify(answer, lang)
        except (NotationError, RecursionError):
            return identity_as_typed(answer)

    def preview(self, answer: str, lang: Lang = "en") -> Preview:
        if other := self.stand_in(answer, lang):
            return other.preview(answer, lang)
        try:
            read = self.reader.read(answer, lang)
            return Preview(self.reader.show(read, lang), remarks=self.reader.remarks(read))
        except (NotationError, RecursionError) as caught:
            error = _unreadable(caught)
            return Preview("", error.explain(lang, answer), error.position)

    def check(self, answer: str, lang: Lang = "en", credit: Credit = DEFAULT_CREDIT) -> Verdict:
        return self._read_and_judged(answer, lang, credit)[0]

    def examine(self, answer: str, lang: Lang, credit: Credit) -> tuple[Verdict, Meaning | None]:
        """Read the answer once for both: reading it twice takes 5 % of a class's marking."""
        verdict, reads = self._read_and_judged(answer, lang, credit)
        try:
            return verdict, self.interpret(reads[0]) if reads and verdict.is_wrong else None
        except (NotationError, RecursionError):
            return verdict, None

    def _read_and_judged(
        self, answer: str, lang: Lang, credit: Credit
    ) -> tuple[Verdict, list[Read]]:
        """Return the verdict, and a list of what was judged, if anything was."""
        if other := self.stand_in(answer, lang):
            return other.check(answer, lang, credit), []
        reader = self.reader
        try:
            read = reader.read(answer, lang)
            read_as = reader.show(read, lang)
        except (NotationError, RecursionError) as caught:
            return _invalid(caught, answer, lang), []
        remarks = reader.remarks(read)
        try:
            read = self.informed(read, answer, lang)
            verdict, judged = self.judge(read, lang, credit, read_as), [read]
            if verdict.score < 1 and self._has_better_rival(read, verdict, lang, credit):
                said = messages.OTHER_READING.say(lang)
                verdict, judged = Verdict("invalid", 0.0, "needs_teacher", said, read_as), []
        except (NotationError, RecursionError) as caught:
            verdict, judged = _not_judged(caught, answer, lang, read_as), []
        if lang == "en" and "," in answer:
            verdict = _with_comma_explained(verdict, answer)
        return replace(verdict, remarks=remarks) if remarks else verdict, judged

    def _has_better_rival(self, read: Read, verdict: Verdict, lang: Lang, credit: Credit) -> bool:
        for rival in self.rivals(read):
            with suppress(NotationError):
                other = self.judge(rival, lang, credit, "")
                if other.code in RIGHT_VALUE and other.score > verdict.score:
                    return True
        return False

    def meaning(self, answer: str, lang: Lang = "en") -> Meaning | None:
        if self.stand_in(answer, lang):
            return None
        try:
            return self.interpret(self.informed(self.reader.read(answer, lang), answer, lang))
        except (NotationError, RecursionError):
            return None


def _with_comma_explained(verdict: Verdict, answer: str) -> Verdict:
    """Say that an English `3,441` was read as 3441, whether or not 3.441 would be right.

    A known mistake keeps its author's words, by which its answers are grouped.
    """
    if not verdict.is_wrong or verdict.code == "known_mistake":
        return verdict
    for typed in _ONE_COMMA.findall(answer):
        whole, decimal = typed.replace(",", ""), typed.replace(",", ".")
        if whole in verdict.read_as.replace("\\,", ""):
            said = messages.THOUSANDS.say("en", typed=typed, whole=whole, decimal=decimal)
            return replace(verdict, feedback=f"{said} {verdict.feedback}")
    return verdict


def _not_judged(
    caught: NotationError | RecursionError, answer: str, lang: Lang, read_as: str
) -> Verdict:
    """Report a fault that only the question's secrets show. It must not be a free try."""
    error = _unreadable(caught)
    if error.code == "undefined":
        return incorrect("wrong", error.explain(lang, answer), read_as)
    return Verdict("invalid", 0.0, "needs_teacher", error.explain(lang, answer), read_as)


def _invalid(caught: NotationError | RecursionError, answer: str, lang: Lang) -> Verdict:
    error = _unreadable(caught)
    return Verdict("invalid", 0.0, error.code, error.explain(lang, answer), "", error.position)


def _unreadable(error: NotationError | RecursionError) -> NotationError:
    return error if isinstance(error, NotationError) else NotationError("too_deep")
