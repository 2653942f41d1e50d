"""The shortcuts taken for a rush give what the general paths give."""

import threading
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime

import pytest
from sqlalchemy import bindparam, exc, insert, select

from grader.course.db.batches import insert_all, update_all
from grader.course.db.prepared import Prepared
from grader.course.db.tables import Spec, Submission
from grader.course.errors import NotFound, Unavailable
from grader.course.runtime.load import Load
from grader.course.runtime.verdict_waiter import Watch
from grader.course.student.access import OWN_VARIANT
from grader.course.student.results import latest_results
from grader.course.student.submissions import submit
from tests.support.school import make_school, right_answers

AWKWARD = ["NULL", "", '{"a", b}', "back\\slash", " 50 % ' ", "é\n"]


def seated(sv, rank=0, school=None, **terms):
    school = school or make_school(sv, **terms)
    student = school.student_ids[rank]
    return school, student, *right_answers(sv, student, school.item_ids[0])


def test_a_prepared_query_gives_the_same_rows(any_services, clock):
    _, student, variant, _ = seated(
        any_services, due_at=clock.now, policy={"resubmissions": "best"}
    )
    whose = {"variant": variant, "student": student}
    [quick], [general] = (
        any_services.fetch(q, whose) for q in (Prepared(OWN_VARIANT), OWN_VARIANT)
    )
    assert repr(quick._asdict()) == repr(general._asdict())
    assert (quick.due_at, quick.current) == (clock.now, True)


def test_a_prepared_insert_raises_the_usual_error_and_leaks_no_value(any_services):
    adding = Prepared(insert(Spec).values(digest="same", name="n", text=bindparam("text")))
    any_services.write(adding, {"text": "first"})
    with pytest.raises(exc.IntegrityError) as caught:
        any_services.write(adding, {"text": "private"})
    assert "private" not in str(caught.value)
    assert any_services.fetch(select(Spec.text)) == [("first",)]


def test_batches_keep_awkward_values(any_services, clock):
    _, _, variant, _ = seated(any_services)
    same = {"variant_id": variant, "question": "1", "lang": "en", "received_at": clock.now}
    same |= {"source": "upload", "numeric_cell": False, "state": "marked", "tries": 0, "key": None}
    rows = [same | {"turn": turn, "answer": text} for turn, text in enumerate(AWKWARD)]
    with any_services.writing() as connection:
        insert_all(connection, Submission, rows)
    in_order = select(Submission.__table__).order_by(Submission.id)
    verdicts = [None, *({"cells": [text, None]} for text in AWKWARD[1:])]
    changes = [
        {"id": row.id, "verdict": verdict}
        for row, verdict in zip(any_services.fetch(in_order), verdicts, strict=True)
    ]
    with any_services.writing() as connection:
        update_all(connection, Submission, changes)
    stored = any_services.fetch(in_order)
    assert [(row.answer, row.verdict) for row in stored] == list(
        zip(AWKWARD, verdicts, strict=True)
    )
    assert {(row.key, row.received_at) for row in stored} == {(None, clock.now)}


def test_results_are_one_s_own_and_withheld_in_an_exam(any_services):
    school, student, variant, key = seated(any_services, mode="exam")
    _, classmate, _, _ = seated(any_services, 1, school)
    [receipt] = submit(any_services, student, variant, {"1": key["1"]}, lang="en")
    item = school.item_ids[0]
    [told] = latest_results(any_services, student, item, "en", receipt_id=receipt.id).questions
    assert (told.mark, told.history[0].state, told.history[0].verdict) == (None, "marked", None)
    with pytest.raises(NotFound):
        latest_results(any_services, classmate, item, "en", receipt_id=receipt.id)


def test_each_waiter_leaves_when_their_own_answer_is_marked():
    pending, asked = {1, 2}, threading.Event()

    def look(first, last):
        if (first, last) == (1, 2):
            asked.set()
        return set(pending)

    watch = Watch(look, Load(datetime.now))
    with ThreadPoolExecutor(2) as pool:
        first, second = (pool.submit(watch.wait, [number], 60) for number in (1, 2))
        assert asked.wait(30)
        pending.remove(2)
        second.result(30)
        assert not first.done()
        pending.clear()
        first.result(30)


def test_waiters_cannot_take_every_thread(monkeypatch):
    monkeypatch.setattr("grader.course.runtime.verdict_waiter.MAX_WAITING", 1)
    pending, asked = {1, 2}, threading.Event()
    watch = Watch(lambda *_: asked.set() or set(pending), Load(datetime.now))
    with ThreadPoolExecutor(2) as pool:
        first = pool.submit(watch.wait, [1], 60)
        assert asked.wait(30)
        pool.submit(watch.wait, [2], 60).result(30)
        assert not first.done()
        pending.clear()


def test_a_wait_ends_on_time_and_survives_an_outage():
    outages = [Unavailable()]

    def look(first, last):
        if outages:
            raise outages.pop()
        return [first]

    watch = Watch(look, Load(datetime.now))
    watch.wait([1], 600)
    assert not outages
    start = time.monotonic()
    watch.wait([1], 0.1)
    assert time.monotonic() - start >= 0.1
