from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from sqlalchemy import func, select

from grader.course.db.tables import Extension, Submission
from grader.course.errors import Conflict, NotFound, RateLimited, Refused, TooLarge
from grader.course.grading import live
from grader.course.runtime.services import NoQueue
from grader.course.student import drafts, receipts, submissions
from tests.support.wall import Desk, wall_school


def stored(sv):
    return sv.fetch(select(func.count()).select_from(Submission))[0][0]


def test_an_answer_is_stored_before_it_is_marked(any_services, clock):
    desk = Desk(any_services)
    any_services.queue = NoQueue()
    receipt = desk.answer("1,0 kW", lang="fr")
    assert (receipt.state, receipt.verdict, receipt.received_at) == ("pending", None, clock.now)
    live.mark_next(any_services)
    assert desk.receipt(receipt.id).verdict.status == "correct"
    assert desk.scores() == {"p": 1}


@pytest.mark.parametrize(
    ("texts", "outcomes", "left", "score"),
    [
        (["7 W", "1 kW"], ["counted", "counted"], 0, 1),
        (["7 W/(", "no idea", "1 kW"], ["unreadable", "unreadable", "counted"], 1, 1),
        (["7 W", "7  W", "7W"], ["counted", "repeat", "repeat"], 1, 0),
        (["1 kW", "7 W", "1 kW"], ["counted", "counted", "repeat"], 0, 1),
        (["1 kW", "7 W/("], ["counted", "unreadable"], 1, 1),
        (["1\x00000 W", "\ud800"], ["unreadable", "unreadable"], 2, 0),
    ],
)
def test_what_costs_an_attempt(any_services, texts, outcomes, left, score):
    desk = Desk(any_services, attempts=2)
    assert [desk.answer(text).outcome for text in texts] == outcomes
    assert (desk.question().attempts_left, desk.scores()) == (left, {"p": score})
    assert len(desk.question().history) == len(texts)


def test_a_double_click_gets_the_first_receipt(any_services):
    desk = Desk(any_services, attempts=1)
    variant = desk.variant

    def click(_):
        return submissions.submit(any_services, desk.student, variant, {"p": "7 W"}, lang="en")[0]

    with ThreadPoolExecutor(4) as pool:
        given = list(pool.map(click, range(4)))
    assert len({receipt.id for receipt in given}) == stored(any_services) == 1
    assert sum(receipt.fresh for receipt in given) == 1


def test_a_whole_form_stores_only_what_is_new(any_services):
    desk = Desk(any_services)
    first = desk.send({"p": "7 W", "r": "0.02 K/W", "f": " "})
    again = desk.send({"p": "1 kW", "r": "0.02 K/W", "f": "e/(lambda*S)"})
    assert [receipt.question for receipt in first] == ["r", "p"]
    assert [receipt.fresh for receipt in again] == [True, False, True]
    assert desk.scores() == {"f": 1, "r": 1, "p": 1}


def test_a_key_gives_the_same_receipt_whatever_has_happened_since(any_services, clock):
    desk = Desk(any_services, due_at=clock.now)
    first = desk.answer("7 W", key="a")
    desk.answer("1 kW", key="b")
    clock.advance(days=1)
    assert desk.answer("7 W", key="a").id == first.id
    assert desk.scores() == {"p": 1}
    with pytest.raises(Conflict):
        desk.answer("8 W", key="a")


def test_with_no_attempt_left_the_text_is_kept_as_a_draft(services):
    desk = Desk(services, attempts=1)
    desk.answer("7 W")
    with pytest.raises(Refused, match="no attempt left"):
        desk.answer("1 kW")
    assert (desk.question().draft, desk.scores()) == ("1 kW", {"p": 0})


def test_answers_sent_faster_than_they_are_marked_earn_no_extra_attempt(any_services):
    desk = Desk(any_services, attempts=1)
    any_services.queue = NoQueue()
    sent = [desk.answer(text).id for text in ("7 W/(", "7 W", "1 kW")]
    live.mark_next(any_services)
    assert [desk.receipt(one).outcome for one in sent] == ["unreadable", "counted", "refused"]
    assert (desk.receipt(sent[2]).verdict, desk.scores()) == (None, {"p": 0})


def test_a_spent_question_does_not_hold_back_the_rest_of_a_form(services):
    desk = Desk(services, attempts=1)
    desk.answer("7 W")
    desk.send({"p": "1 kW", "r": "0.02 K/W"})
    assert desk.scores() == {"p": 0, "r": 1}


def test_a_fault_of_ours_costs_nothing_and_goes_to_the_teacher(services, monkeypatch):
    desk = Desk(services, attempts=1)
    with monkeypatch.context() as patch:
        patch.setattr("grader.marking.questions.examine", lambda *_: 1 / 0)
        receipt = desk.answer("7 W")
    assert (receipt.outcome, receipt.verdict.code) == ("fault", "our_fault")
    assert (desk.question().attempts_left, desk.question().mark.waiting) == (1, True)
    assert desk.answer("1 kW").outcome == "counted"
    assert (desk.receipt(receipt.id).outcome, desk.scores()) == ("spared", {"p": 1})


def test_lateness_goes_by_receipt_and_not_by_marking(any_services, clock):
    desk = Desk(any_services, due_at=clock.now, accept_late=True, late_penalty=0.25)
    any_services.queue = NoQueue()
    on_time = desk.answer("1 kW")
    clock.advance(microseconds=1)
    late = desk.answer("0.02 K/W", "r")
    clock.advance(days=1)
    live.mark_next(any_services)
    assert (on_time.late, late.late) == (False, True)
    assert desk.scores() == {"p": 1, "r": 0.75}


def test_a_late_answer_never_lowers_a_mark(services, clock):
    desk = Desk(services, due_at=clock.now, accept_late=True, late_penalty=0.75)
    desk.answer("1000")
    clock.advance(hours=1)
    desk.answer("1 kW")
    assert desk.scores() == {"p": 0.5}


def test_an_extension_reopens_the_work_and_lifts_the_penalty(any_services, clock):
    due = clock.now
    desk = Desk(
        any_services,
        due_at=due,
        accept_late=True,
        late_penalty=0.5,
        closes_at=due + timedelta(hours=2),
    )
    clock.advance(hours=1)
    desk.answer("1 kW")
    clock.advance(hours=2)
    with pytest.raises(Refused, match="closed"):
        desk.answer("0.02 K/W", "r")
    assert (desk.question("r").draft, desk.scores()) == ("0.02 K/W", {"p": 0.5})
    with any_services.transaction() as session:
        mine = {"assignment_id": desk.school.assignment_id, "student_id": desk.student}
        session.add(Extension(**mine, due_at=due + timedelta(days=1)))
        desk.remark(session, "extension")
    desk.answer("0.02 K/W", "r")
    assert desk.scores() == {"p": 1, "r": 1}


@pytest.mark.parametrize(
    ("answers", "error", "code"),
    [
        ({"p": " \n"}, Refused, "empty"),
        ({"nope\0": "1 kW"}, Refused, "unknown_question"),
        ({"p": "1" * 10_001}, TooLarge, "too_large"),
    ],
)
def test_a_bad_request_stores_nothing(services, answers, error, code):
    with pytest.raises(error) as refusal:
        Desk(services).send(answers)
    assert (refusal.value.code, stored(services)) == (code, 0)


def test_the_rate_of_answers_is_limited_by_student(services, clock):
    school = wall_school(services, students=2)
    hasty, other = Desk(services, school), Desk(services, school, rank=1)
    for number in range(30):
        hasty.send({"p": f"{number} W"})
    with pytest.raises(RateLimited):
        hasty.answer("1 kW")
    assert other.answer("1 kW").state == "marked"
    clock.advance(seconds=60)
    assert hasty.answer("1 kW").state == "marked"


def test_nothing_of_a_classmates_is_within_reach(any_services):
    sv = any_services
    desk = Desk(sv, students=2)
    other, receipt = desk.school.student_ids[1], desk.answer("1 kW")
    for variant in (desk.variant, 0, 2**70):
        with pytest.raises(NotFound):
            submissions.submit(sv, other, variant, {"p": "7 W"}, lang="en")
        with pytest.raises(NotFound):
            drafts.save_drafts(sv, other, variant, {"p": "7 W"})
        with pytest.raises(NotFound):
            drafts.preview(sv, other, variant, "p", "7 W", "en")
    with pytest.raises(NotFound):
        receipts.receipts(sv, other, [receipt.id])
    assert receipts.history(sv, other) == []


def test_the_history_is_paged_latest_first(any_services):
    desk = Desk(any_services)
    sent = [desk.answer(f"{number} W").id for number in range(3)]
    page = receipts.history(any_services, desk.student, limit=2)
    rest = receipts.history(any_services, desk.student, before_id=page[-1].receipt.id)
    assert [line.receipt.id for line in page + rest] == sent[::-1]
    assert (rest[0].exercise_title, rest[0].zone) == ("A wall", "Europe/Paris")
