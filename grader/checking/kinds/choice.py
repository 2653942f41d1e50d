"""The `choice` kind: options are lettered A, B, C… in the order shown."""

import re
import string
from collections.abc import Mapping
from typing import Any

from grader.checking import fields, messages
from grader.checking.fields import QuestionError
from grader.checking.question import ReadThenJudged, correct, digest, incorrect, read_mistakes
from grader.checking.verdict import Credit, Meaning, Verdict
from grader.language import Lang
from grader.notation.errors import NotationError
from grader.notation.limits import MAX_LENGTH
from grader.notation.names import unaccented

_SEPARATORS = re.compile(
    r"\b(?:et|and|r[ée]ponses?|answers?|options?)\b|[\s,;&+/().:]+", re.IGNORECASE
)
_OR = re.compile(r"\s(?:ou|or)\s")
_LETTERED = re.compile(r"\(?([A-Za-z])\s*[.):]\s*(.+)", re.DOTALL)
_YES_OR_NO = re.compile(r"(?:yes|no|true|false|oui|non|vrai|faux)(?=\s*[,.:;])")


def _spaced(text: str) -> str:
    return " ".join(text.replace("’", "'").replace("$", "").split()).rstrip(". ")


def _folded(text: str) -> str:
    return unaccented(_spaced(text)).casefold()


def _verdict_in(option: str) -> str | None:
    """Return the "yes" of "Yes, they agree"."""
    opening = _YES_OR_NO.match(_folded(option))
    return opening[0] if opening else None


class ChoiceQuestion(ReadThenJudged[frozenset[str]]):
    kind = "choice"
    FIELDS = frozenset({"kind", "expected", "also", "name", "options", "multiple", "mistakes"})
    SECRETS = ("right", "known", "_variant")

    def __init__(self, question: Mapping[str, Any]) -> None:
        options = fields.texts(question.get("options"), "options")
        if not 2 <= len(options) <= len(string.ascii_uppercase):
            raise QuestionError("options", "must list from 2 to 26 options.")
        self.options = dict(zip(string.ascii_uppercase, options, strict=False))
        self.multiple = True
        expected = question.get("expected")
        self._variant = f"{expected} {question.get('options')}"
        if isinstance(expected, list | tuple):
            expected = ", ".join(fields.texts(expected, "expected"))
        self.right = [fields.read(self._authors, expected, "expected")]
        self.right += [
            fields.read(self._authors, w, "also")
            for w in fields.items(question.get("also"), "also")
        ]
        self.known = [
            (m, fields.read(self._authors, m.answer, "mistakes")) for m in read_mistakes(question)
        ]
        self.multiple = fields.flag(question.get("multiple"), "multiple") or len(self.right[0]) > 1

    def _authors(self, text: str) -> frozenset[str]:
        return self.read(text, "en")

    def reference_latex(self, lang: Lang = "en") -> str:
        return ""

    def read(self, answer: str, lang: Lang) -> frozenset[str]:
        if len(answer) > MAX_LENGTH:
            raise NotationError("too_long")
        if not answer.strip():
            raise NotationError("empty")
        letters = (
            self._letters(answer)
            or self._by_text([answer])
            or self._by_text(re.split("[;\n]", answer))
        )
        if not letters and len(offered := _OR.split(answer, maxsplit=1)) == 2:
            first, second = (self._letters(part) or self._by_text([part]) for part in offered)
            if first and second and first != second:
                quoted = [part.strip()[:80] for part in offered]
                raise NotationError("two_answers", first=quoted[0], second=quoted[1])
            letters = first if first == second else letters
        if not letters:
            raise NotationError("no_option", last=max(self.options))
        if len(letters) > 1 and not self.multiple:
            raise NotationError("one_option")
        return letters

    def _letters(self, answer: str) -> frozenset[str]:
        words = _SEPARATORS.sub(" ", answer).split()
        if len(words) == 1 and words[0].isupper() and self.multiple and not self._by_text([answer]):
            words = list(words[0])  # AC
        letters = frozenset(word.upper() for word in words)
        return letters if letters <= self.options.keys() else frozenset()

    def _by_text(self, parts: list[str]) -> frozenset[str]:
        """Forms export the text of the options ticked, perhaps after their letter."""
        letters = set()
        for part in filter(str.strip, parts):
            lettered = _LETTERED.fullmatch(part.strip())
            matching = self._options_saying(part)
            if not matching and lettered:
                matching = [
                    x for x in self._options_saying(lettered[2]) if x == lettered[1].upper()
                ]
            if len(matching) != 1:
                return frozenset()
            letters.add(matching[0])
        return frozenset(letters)

    def _options_saying(self, text: str) -> list[str]:
        for plain in (_spaced, _folded):
            if found := [x for x, option in self.options.items() if plain(option) == plain(text)]:
                return found
        return [x for x, option in self.options.items() if _verdict_in(option) == _folded(text)]

    def show(self, read: frozenset[str], lang: Lang) -> str:
        return r",\ ".join(rf"\mathrm{{{letter}}}" for letter in sorted(read))

    def judge(self, read: frozenset[str], lang: Lang, credit: Credit, read_as: str) -> Verdict:
        if read in self.right:
            return correct(lang, read_as)
        for mistake, letters in self.known:
            if read == letters:
                return mistake.verdict(lang, read_as)
        said = messages.WRONG_SELECTION if self.multiple else messages.WRONG_CHOICE
        return incorrect("wrong", said.say(lang), read_as)

    def interpret(self, read: frozenset[str]) -> Meaning:
        # Letters differ between variants; the options' texts do not.
        return Meaning(True, " | ".join(sorted(self.options[letter] for letter in read)))

    def identify(self, answer: str, lang: Lang) -> str:
        return digest(sorted(self.read(answer, lang)))

    def unreadable_key(self, words: str) -> str:
        return f"{words} {self._variant}"

    def wrong_key(self, answer: str, lang: Lang, verdict: Verdict, meaning: Meaning) -> str:
        return meaning.key
