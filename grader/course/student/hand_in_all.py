"""Which boxes "Hand in all my drafts" sends, and what becomes of each question."""

from collections.abc import Mapping, Sequence
from typing import Literal

from grader.course.student.boxes import Box, Typed
from grader.course.student.exercise_view import QuestionView
from grader.course.student.receipts import Receipt

Fate = Literal["sent", "unreadable", "no_attempts", "draft", "blank", "already"]


def drafts_among(typed: Mapping[str, Typed], boxes: Mapping[str, Box]) -> dict[str, Typed]:
    """Return the boxes to send: those whose text is not handed in, and replaces nothing unseen.

    A page that does not say what it was drawn from has all its texts sent. `submit` then skips
    those that are the question's last answer.
    """
    return {
        question: one
        for question, one in typed.items()
        if one.text
        and (one.seen is None or one.text != boxes[question].handed_in)
        and not boxes[question].overtakes(one)
    }


def fate(question: QuestionView, sent: bool) -> Fate:
    """Say what has become of a question, or what will if nothing of it is sent."""
    if sent:
        outcome = {one.id: one.outcome for one in question.history}.get(question.box.receipt)
        if outcome == "refused":
            return "no_attempts"
        return "unreadable" if outcome == "unreadable" else "sent"
    if question.box.is_draft:
        return "no_attempts" if question.attempts_left == 0 else "draft"
    return "already" if any(one.answer or one.handwritten for one in question.history) else "blank"


def fates(questions: Sequence[QuestionView], given: Sequence[Receipt]) -> dict[Fate, list[str]]:
    """Sort the questions that count by their fate, once these receipts have been given."""
    sent = {receipt.question for receipt in given if receipt.fresh}
    sorted_out: dict[Fate, list[str]] = {}
    for question in questions:
        if not question.dropped:
            sorted_out.setdefault(fate(question, question.id in sent), []).append(question.id)
    return sorted_out
