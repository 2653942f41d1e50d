"""Online answers that cost no attempt: unreadable ones, and those that we failed to judge."""

import pytest

from grader.marking.copies import mark_copy
from grader.marking.facts import Answer, Copy
from tests.support.homework import NORA, assignment

RIGHT, WRONG = {"text": "2 W"}, {"text": "7 W"}
UNREADABLE = {"text": "2 W(", "optional": True}
OUR_FAULT = {"text": "3 W", "optional": True, "failed": True}


@pytest.mark.parametrize(
    ("rule", "given", "score", "awaiting"),
    [
        ("last", [RIGHT, UNREADABLE], 1, 0),
        ("last", [WRONG, UNREADABLE], 0, 2),
        ("last", [UNREADABLE, WRONG], 0, 0),
        ("last", [OUR_FAULT, WRONG], 0, 0),
        ("first", [UNREADABLE, RIGHT], 1, 0),
        ("first", [UNREADABLE, WRONG], 0, 0),
        ("first", [WRONG, UNREADABLE], 0, 0),
        ("first", [OUR_FAULT, WRONG], 0, 1),
        ("first", [OUR_FAULT, RIGHT], 1, 0),
        ("best", [OUR_FAULT, WRONG], 0, 1),
        ("best", [WRONG, UNREADABLE], 0, 2),
        ("best", [RIGHT, UNREADABLE], 1, 0),
    ],
)
def test_they_await_the_teacher_only_if_they_could_raise_the_mark(rule, given, score, awaiting):
    answers = [Answer(**one, online=True, ref=n, batch=n) for n, one in enumerate(given, 1)]
    copy = mark_copy(assignment(resubmissions=rule), Copy(NORA, {"rod.3": answers}), "en")
    assert (copy.answers[2].score, copy.answers[2].reason.awaiting) == (score, awaiting)
