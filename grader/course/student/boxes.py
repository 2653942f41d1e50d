"""What each answer box holds on the site, and whether a page that sends one is out of date.

This is the rule of `grader.course.stale`, question by question, so that a change to one question
on another device does not hold back the rest of the form.
"""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, Self

from sqlalchemy import CompoundSelect, bindparam, func, null, select, union_all

from grader.course.db.prepared import Prepared
from grader.course.db.tables import Draft, Submission
from grader.course.runtime.services import Services
from grader.course.stale import Stale, fingerprint
from grader.course.text import clean_text, storable
from grader.language import LANGUAGES, Lang

MAX_ANSWER = 10_000

_LAST_ANSWERS = (
    select(func.max(Submission.id))
    .where(Submission.variant_id == bindparam("variant"), Submission.source == "online")
    .group_by(Submission.question)
    .correlate(None)
)
# One round trip for both. Only an answer's row has a `receipt`.
_TEXTS: CompoundSelect[*tuple[Any, ...]] = union_all(
    select(
        *(Draft.question, Draft.answer, Draft.lang, Draft.page, Draft.after_receipt),
        null().label("receipt"),
    ).where(Draft.variant_id == bindparam("variant")),
    select(
        Submission.question, Submission.answer, Submission.lang, null(), null(), Submission.id
    ).where(Submission.id.in_(_LAST_ANSWERS)),
)
_READ = Prepared(select(_TEXTS.subquery()))


class Seen(NamedTuple):
    """What a page drew in a box: after which receipt, in what language, and which text."""

    receipt: str
    lang: Lang | None
    fingerprint: str

    @classmethod
    def read(cls, field: str) -> Self | None:
        """Read a form's field. An empty one says nothing; a damaged one matches no text."""
        if not field:
            return None
        receipt, lang, digest, *_ = [*field.split("-"), "", ""]
        return cls(receipt, next((known for known in LANGUAGES if known == lang), None), digest)

    def __str__(self) -> str:
        return f"{self.receipt}-{self.lang or ''}-{self.fingerprint}"


@dataclass(frozen=True, slots=True)
class Typed:
    """A box as a page sends it.

    `pages` names the page, then any earlier one whose unsaved text it took over. A draft that one
    of them wrote is no conflict, even if the reply to that save never arrived.
    """

    text: str
    lang: Lang | None = None
    seen: Seen | None = None
    pages: tuple[str, ...] = ()

    @property
    def as_drawn(self) -> bool:
        """Whether this is still the text that the page was given."""
        return self.seen is not None and self.seen.fingerprint == fingerprint(self.text)


@dataclass(frozen=True, slots=True)
class Box:
    """`text` is the student's latest, typed in `lang`: a draft, or else their last online answer.

    `receipt` and `handed_in` are those of that answer. `stored_draft` is the draft's row, even if
    an answer has come after it, and `page` is the page that wrote it.
    """

    text: str = ""
    lang: Lang | None = None
    receipt: int = 0
    handed_in: str = ""
    handed_in_lang: Lang | None = None
    stored_draft: str | None = None
    page: str | None = None

    @classmethod
    def of_answer(cls, receipt: int, text: str, lang: Lang | None) -> Self:
        """Return a box whose text has just been handed in."""
        return cls(text, lang, receipt, text, lang)

    @property
    def seen(self) -> Seen:
        """What a page that draws this box sends back with it."""
        return Seen(str(self.receipt), self.lang, fingerprint(self.text))

    @property
    def is_draft(self) -> bool:
        """Whether it holds text that is not handed in."""
        return self.text not in ("", self.handed_in)

    def with_draft(self, text: str, lang: Lang | None, page: str | None) -> Self:
        """Return this box with a draft typed over it."""
        if self.receipt and text == self.handed_in:
            lang = self.handed_in_lang
        return replace(self, text=text, lang=lang, page=page, stored_draft=text)

    def lang_of(self, typed: Typed) -> Lang | None:
        """Return the language that says what "4,167" means. An unchanged text keeps its own."""
        if typed.text == self.handed_in:
            return self.handed_in_lang
        return (self.lang if typed.text == self.text else None) or typed.lang

    def is_edited(self, typed: Typed) -> bool:
        """Whether the student changed this box on the page that sends it."""
        return not typed.as_drawn or self.page in typed.pages

    def answered_since(self, typed: Typed) -> bool:
        """Whether another answer was handed in after the page was drawn."""
        if typed.seen is None or not self.receipt:
            return False
        return typed.seen.receipt != str(self.receipt) and typed.text != self.handed_in

    def overtakes(self, typed: Typed) -> bool:
        """Whether taking this text would replace an answer or a draft that its page never saw."""
        if typed.seen is None:
            return False
        known = (typed.seen.fingerprint, fingerprint(typed.text))
        drafted_since = fingerprint(self.text) not in known and self.page not in typed.pages
        return self.answered_since(typed) or (self.is_draft and drafted_since)


class Overtaken(Stale):
    """Questions were answered or drafted elsewhere. `boxes` is what they hold now."""

    def __init__(self, boxes: Mapping[str, Box]) -> None:
        super().__init__()
        self.boxes = boxes


def cleaned(answers: Mapping[str, str | Typed], lang: Lang | None) -> dict[str, Typed]:
    """Return answers fit to store, by question. A bare text was typed in `lang`."""
    result = {}
    for question, answer in answers.items():
        typed = Typed(answer) if isinstance(answer, str) else answer
        typed = replace(typed, text=clean_text(typed.text, MAX_ANSWER), lang=typed.lang or lang)
        if typed.seen and typed.as_drawn:
            typed = replace(typed, lang=typed.seen.lang or typed.lang)
        typed = replace(typed, pages=tuple(map(storable, typed.pages)))
        result[storable(question)] = typed
    return result


def read_boxes(sv: Services, variant_id: int) -> defaultdict[str, Box]:
    """Return the boxes of a variant whose owner has been checked. Any other question's is empty."""
    rows = sv.fetch(_READ, {"variant": variant_id})
    boxes: defaultdict[str, Box] = defaultdict(Box)
    for row in rows:
        if row.receipt is not None:
            boxes[row.question] = Box.of_answer(row.receipt, row.answer, row.lang)
    for row in rows:
        if row.receipt is None:
            box = replace(boxes[row.question], stored_draft=row.answer)
            if (row.after_receipt or 0) >= box.receipt:
                box = box.with_draft(row.answer, row.lang, row.page)
            boxes[row.question] = box
    return boxes
