"""Which text a student's box holds, and which answers bear on handing in."""

from concurrent.futures import ThreadPoolExecutor
from importlib import import_module

import pytest
from alembic.migration import MigrationContext
from alembic.operations import Operations
from sqlalchemy import func, insert, select

from grader.course.db.tables import Submission
from grader.course.errors import Refused
from grader.course.student import drafts
from grader.course.student.boxes import Box, Typed
from tests.support.wall import Desk


def from_a_file(sv, desk, text, count=1):
    [(taken,)] = sv.fetch(select(func.count()).select_from(Submission))
    row = {"variant_id": desk.variant, "question": "p", "answer": text, "lang": "en"}
    row |= {"received_at": sv.now(), "source": "upload", "state": "marked", "outcome": "counted"}
    row |= {"numeric_cell": False, "tries": 0, "upload_id": 1}
    with sv.writing() as connection:
        connection.execute(insert(Submission), [row | {"turn": taken + n} for n in range(count)])


@pytest.mark.parametrize(("cell", "fresh"), [("7 W", True), ("1 kW", True), ("", False)])
def test_an_answer_may_be_sent_again_once_a_file_has_answered_after_it(services, cell, fresh):
    desk = Desk(services)
    desk.answer("1 kW")
    from_a_file(services, desk, cell)
    assert desk.question().draft == "1 kW"
    assert desk.send({"p": "1 kW"})[0].fresh is fresh


def test_answers_from_files_use_up_neither_attempts_nor_the_rate(services):
    desk = Desk(services, attempts=1)
    from_a_file(services, desk, "7 W", count=30)
    assert desk.send({"p": "1 kW"})[0].fresh


def test_with_no_attempt_left_another_spelling_is_still_taken(services):
    desk = Desk(services, attempts=1)
    desk.answer("500 W")
    assert desk.send({"p": "0,5 kW"}, lang="fr")[0].fresh
    with pytest.raises(Refused, match="no attempt left"):
        desk.answer("0.6 kW")


def test_an_answer_outdates_the_draft_before_it_even_within_one_instant(any_services):
    desk = Desk(any_services)
    for _ in range(2):  # The second time, the answer is already the last.
        drafts.save_drafts(any_services, desk.student, desk.variant, {"p": "1 k"})
        assert desk.question().draft == "1 k"
        desk.answer("1 kW")
        assert desk.question().draft == "1 kW"


def test_of_pages_that_save_at_once_one_wins_and_the_others_are_told(any_services):
    desk = Desk(any_services)
    variant = desk.variant

    def save(number):
        typed = Typed(f"{number} W", "en", Box().seen, (f"page{number}",))
        box = drafts.save_drafts(any_services, desk.student, variant, {"p": typed})["p"]
        return None if box.overtakes(typed) else typed.text

    with ThreadPoolExecutor(4) as pool:
        assert list(filter(None, pool.map(save, range(4)))) == [desk.question().draft]


def test_drafts_stored_without_their_origin_keep_their_place(any_services, clock):
    sv, desk = any_services, Desk(any_services)
    drafts.save_drafts(sv, desk.student, desk.variant, {"p": "outdated", "f": "alone"})
    clock.advance(seconds=1)
    desk.send({"p": "1 kW", "r": "0.02 K/W"})
    drafts.save_drafts(sv, desk.student, desk.variant, {"r": "later"})
    revision = import_module("grader.course.db.migrations.versions.0003_draft_origin")
    with sv.writing() as connection:
        for column in ("lang", "page", "after_receipt"):
            connection.exec_driver_sql(f"ALTER TABLE draft DROP COLUMN {column}")
        with Operations.context(MigrationContext.configure(connection)):
            revision.upgrade()
    assert [desk.question(each).draft for each in "pfr"] == ["1 kW", "alone", "later"]
