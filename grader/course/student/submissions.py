"""Handing in: two reads, one committed insert, then a call to the workers.

No lock is taken. Each answer claims the variant's next turn, which is unique, so of two racing
requests one fails, reads again and sees the other. Attempts are then settled by the marker, in
the order of the turns.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from functools import cache

from sqlalchemy import BindParameter, and_, bindparam, exc, func, insert, or_, select

from grader import exercise as exercises
from grader.checking import compile_question
from grader.course.assignments.terms import TERMS_COLUMNS
from grader.course.db.database import AnyRow
from grader.course.db.prepared import Prepared
from grader.course.db.tables import Spec, Submission, Variant
from grader.course.db.tables.answers import FALLBACKS
from grader.course.errors import Conflict, CourseError, RateLimited, Refused
from grader.course.runtime.memory_limits import Rate, too_fast
from grader.course.runtime.services import Services
from grader.course.student import drafts
from grader.course.student.access import (
    OWN_VARIANT,
    UNKNOWN_QUESTION,
    StudentVariant,
    known_id,
    opened_variant,
    recent_variant,
)
from grader.course.student.boxes import Overtaken, Typed, cleaned, read_boxes
from grader.course.student.punctuality import handing_time
from grader.course.student.receipts import RECEIPT_COLUMNS, Receipt, receipt_of
from grader.course.text import clean_text
from grader.language import Lang, Text

MAX_KEY = 200
MAX_QUESTIONS = 200
MAX_ANSWERS_TO_A_QUESTION = 200
ANSWERS_TO_A_QUESTION = Rate(30, 60)

CLOSED = Text(
    "This assignment is closed, so the answer was not handed in. It is kept as a draft.",
    "Ce devoir est fermé : la réponse n’a pas été rendue. Elle est gardée en brouillon.",
)
NO_ATTEMPTS = Text(
    "You have no attempt left for this question.", "Il ne vous reste aucun essai à cette question."
)
TOO_MANY = Text(
    "This question has had {limit} answers, which is the limit.",
    "Cette question a reçu {limit} réponses, ce qui est la limite.",
)
EMPTY = Text("Type an answer first.", "Saisissez d’abord une réponse.")
OLD_VARIANT = Text(
    "You have since asked for new data. Reload the page to see it.",
    "Vous avez demandé de nouvelles données depuis. Rechargez la page pour les voir.",
)
KEY_REUSED = Text(
    "This idempotency key was already used for other answers.",
    "Cette clé d’idempotence a déjà servi pour d’autres réponses.",
)

_any = Submission.__table__.alias("any_question")
_LAST_TURN = select(func.max(_any.c.turn)).where(_any.c.variant_id == bindparam("variant"))


@cache
def _reading(count: int) -> Prepared:
    """Return the query for a variant, with its answers to `count` questions or under a key."""
    questions: list[BindParameter[str]] = [bindparam(f"asked_{place}") for place in range(count)]
    relevant = or_(Submission.key == bindparam("key"), Submission.question.in_(questions))
    opened = (Variant.id, Variant.student_id, Variant.current, Spec.digest, *TERMS_COLUMNS)
    history = (*RECEIPT_COLUMNS, Submission.key, Submission.lang.label("typed_in"))
    return Prepared(
        OWN_VARIANT.with_only_columns(
            *opened, *history, _LAST_TURN.scalar_subquery().label("last_turn")
        )
        .outerjoin(Submission, and_(Submission.variant_id == Variant.id, relevant))
        .order_by(Submission.turn)
    )


@cache
def _inserting(count: int) -> Prepared:
    """Return one statement that inserts `count` answers, so that all are stored or none."""
    rows: list[dict[str, object]] = [
        {"source": "online", "numeric_cell": False, "state": "pending", "tries": 0}
        for _ in range(count)
    ]
    for place, row in enumerate(rows):
        row |= {name: bindparam(name) for name in ("variant_id", "key")}
        # In a list of several rows, a value does not take its column's type by itself.
        row["received_at"] = bindparam("received_at", type_=Submission.received_at.type)
        own = ("turn", "question", "answer", "lang")
        row |= {name: bindparam(f"{name}_{place}") for name in own}
    statement = insert(Submission).values(rows[0] if count == 1 else rows)
    return Prepared(statement.returning(Submission.question, Submission.id))


def submit(
    sv: Services,
    student_id: int,
    variant_id: int,
    answers: Mapping[str, str | Typed],
    *,
    lang: Lang,
    key: str | None = None,
) -> list[Receipt]:
    """Store answers, by question, and return their receipts once they are committed.

    Blanks are skipped. An answer that is already the question's last gets its receipt back, and
    so does a request that repeats a `key` on this variant, even after the deadline. If a page
    has not seen what one of its questions now holds, nothing is stored: `Overtaken` is raised.
    """
    if len(answers) > MAX_QUESTIONS:
        raise Refused(UNKNOWN_QUESTION, "unknown_question")
    typed = cleaned(answers, lang)
    key = clean_text(key or "", MAX_KEY) or None
    whose = {"variant": known_id(variant_id), "student": student_id, "key": key}
    whose |= {f"asked_{place}": question for place, question in enumerate(typed)}
    for _ in range(drafts.MAX_RACES):
        rows = sv.fetch(_reading(len(typed)), whose)
        opened = opened_variant(sv, rows[0] if rows else None, sv.now())
        opened.check_questions(*typed)
        ids = [part.id for part in opened.exercise.parts]
        ordered = {each: typed[each] for each in ids if each in typed and typed[each].text}
        history = [row for row in rows if row.receipt is not None]
        try:
            return _hand_in(sv, opened, history, ordered, key, handing_time(sv, opened.terms))
        except exc.IntegrityError:
            continue
    raise RateLimited(1)


def _hand_in(
    sv: Services,
    opened: StudentVariant,
    history: Sequence[AnyRow],
    typed: dict[str, Typed],
    key: str | None,
    now: datetime,
) -> list[Receipt]:
    if not typed:
        raise Refused(EMPTY, "empty")
    if key:  # A program says what it means each time, and has no page that could be out of date.
        known = _under_key(history, typed, key)
    else:
        typed = _against_boxes(sv, opened, typed)
        known = _unchanged(history, typed)
    receipts = {row.question: receipt_of(row, opened.terms, now, fresh=False) for row in known}
    new = {question: one for question, one in typed.items() if question not in receipts}
    if new:
        if refusal := _refusal(sv, opened, history, new, now):
            sv.throttle.spend(f"drafts:{opened.row.student_id}", drafts.DRAFTS)
            drafts.keep(sv, opened.row.id, new)
            raise refusal
        values = {"variant_id": opened.row.id, "received_at": now, "key": key}
        first_turn = 0 if opened.row.last_turn is None else opened.row.last_turn + 1
        for place, (question, one) in enumerate(new.items()):
            values[f"turn_{place}"] = first_turn + place
            values[f"question_{place}"] = question
            values[f"answer_{place}"] = one.text
            values[f"lang_{place}"] = one.lang
        late = opened.terms.is_late(now)
        for question, number in sv.write(_inserting(len(new)), values):
            receipts[question] = Receipt(number, question, new[question].text, now, late)
    if known and not key:  # The student has gone back to their last answer: so does their box.
        drafts.keep(sv, opened.row.id, {row.question: typed[row.question] for row in known})
    if any(receipt.state == "pending" for receipt in receipts.values()):
        sv.queue.wake("live")
    return [receipts[question] for question in typed]


def _against_boxes(
    sv: Services, opened: StudentVariant, typed: dict[str, Typed]
) -> dict[str, Typed]:
    """Refuse an out-of-date page, and give each text the language that it was typed in."""
    boxes = read_boxes(sv, opened.row.id)
    if overtaken := {each: boxes[each] for each in typed if boxes[each].overtakes(typed[each])}:
        raise Overtaken(overtaken)
    return {each: replace(one, lang=boxes[each].lang_of(one)) for each, one in typed.items()}


def _under_key(history: Sequence[AnyRow], typed: dict[str, Typed], key: str) -> list[AnyRow]:
    rows = [row for row in history if row.key == key]
    texts = {question: one.text for question, one in typed.items()}
    if rows and {row.question: row.answer for row in rows} != texts:
        raise Conflict(KEY_REUSED, "key_reused")
    return rows


def _unchanged(history: Sequence[AnyRow], typed: dict[str, Typed]) -> list[AnyRow]:
    """Return the answers that are sent again and are still their question's last.

    One that we failed to mark, or refused, may be sent again. So may one that an answer from a
    teacher's file has followed.
    """
    last = {
        row.question: row for row in history if row.answer.strip() and row.source not in FALLBACKS
    }
    return [
        row
        for question, row in last.items()
        if row.source == "online"
        and question in typed
        and row.answer == typed[question].text
        and row.outcome not in ("fault", "refused")
    ]


def _refusal(
    sv: Services,
    opened: StudentVariant,
    history: Sequence[AnyRow],
    new: dict[str, Typed],
    now: datetime,
) -> CourseError | None:
    if not opened.terms.takes_answers(now):
        return Refused(CLOSED, "closed")
    if not opened.row.current:
        return Refused(OLD_VARIANT, "old_variant")
    rate, attempts = ANSWERS_TO_A_QUESTION, opened.terms.attempts
    hopeless = 0
    for question, one in new.items():
        earlier = [row for row in history if (row.question, row.source) == (question, "online")]
        if len(earlier) >= MAX_ANSWERS_TO_A_QUESTION:
            return Refused(TOO_MANY, "no_attempts", limit=MAX_ANSWERS_TO_A_QUESTION)
        if len(earlier) >= rate.allowed:
            free_at = earlier[-rate.allowed].received_at + rate.window
            if now < free_at:
                return too_fast(now, free_at)
        paid = [row for row in earlier if row.outcome == "counted"]
        if attempts is not None and len(paid) >= attempts:
            # Handing in reads no data: only this rare case needs them.
            variant = recent_variant(sv, opened.row.student_id, opened.row.id).variant
            hopeless += not _is_repeat(variant, question, one, paid)
    # One question out of attempts must not hold back the others of the same form.
    return Refused(NO_ATTEMPTS, "no_attempts") if hopeless == len(new) else None


def _is_repeat(
    variant: exercises.Variant, question: str, typed: Typed, paid: Sequence[AnyRow]
) -> bool:
    """Whether a text spells an answer that has already cost an attempt."""

    def identity(text: str, lang: Lang) -> str:
        return compile_question(variant.question(question, lang)).identity(text, lang)

    assert typed.lang, "`submit` gives every text a language"
    return identity(typed.text, typed.lang) in {identity(row.answer, row.typed_in) for row in paid}
