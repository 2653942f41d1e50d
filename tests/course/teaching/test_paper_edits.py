"""Sheets that outlive edits, files that outlive a withdrawal, and matchings that go stale."""

import io
from importlib import import_module

import openpyxl
import pytest
from alembic.migration import MigrationContext
from alembic.operations import Operations
from pypdf import PdfReader
from sqlalchemy import text

from grader.course.db import migrations
from grader.course.errors import Conflict
from grader.course.runtime.services import NoQueue
from grader.course.stale import Stale
from grader.course.teaching import documents, items, plans, privacy, sheets, uploads
from grader.course.teaching.access import roster_of
from grader.course.teaching.uploads import Changes
from grader.files.reading.matching import Corrections
from tests.support.homework import ROD, saved
from tests.support.school import right_answers
from tests.support.teaching import NOMINAL, Teaching

TWO = ("plane-wall", ("rod", ROD))


def all_right(dm):
    return [
        a for item in dm.made.item_ids for a in right_answers(dm.sv, dm.ids[0], item)[1].values()
    ]


def labels(dm):
    with dm.sv.transaction() as session:
        return [slot.label for slot in plans.own_plan(session, *dm.of[1:]).marking.slots]


def roles(dm, headers):
    upload_id = dm.receive(
        dm.row(0, *["x"] * len(headers)), headers=("Surname", "First name", *headers)
    )
    return [column.role for column in uploads.matching(*dm.teacher, upload_id).intake.columns[2:]]


def test_a_workbook_and_typed_labels_outlive_a_reordering(any_services):
    dm = Teaching(any_services, exercises=TWO)
    book = openpyxl.load_workbook(io.BytesIO(documents.hand_out(*dm.of, "workbook").data))
    printed, answers = labels(dm), all_right(dm)
    for cell, answer in zip(book.active[3][-len(answers) :], answers, strict=True):
        cell.value = answer
    items.move(*dm.teacher, dm.item_id, up=False)

    workbook = uploads.receive(*dm.of, "dm.xlsx", saved(book))
    uploads.start(*dm.teacher, workbook)
    assert dm.marks()[0] == 20
    uploads.withdraw(*dm.teacher, workbook)
    dm.upload(dm.row(0, *answers), headers=("Surname", "First name", *printed))
    assert dm.marks()[0] == 20
    for paper in (documents.hand_out(*dm.of, "key"), documents.hand_back(*dm.of, "copies")):
        words = " ".join(page.extract_text() for page in PdfReader(io.BytesIO(paper.data)).pages)
        title = dm.marked().assignment.item("plane-wall").exercise.title("en")
        assert title in " ".join(words.split("Exercise 1")[1].split())[: len(title) + 5]


def test_numbers_follow_the_order_until_printed_and_can_be_given_up(services):
    dm = Teaching(services, exercises=TWO)
    items.move(*dm.teacher, dm.item_id, up=False)
    documents.hand_out(*dm.of, "workbook")
    items.move(*dm.teacher, dm.item_id, up=True)
    assert (labels(dm)[0], roles(dm, ["Q2.1"])) == ("Q2.1", ["plane-wall.1"])
    documents.renumber(*dm.of)
    assert (labels(dm)[0], roles(dm, ["Q2.1"])) == ("Q1.1", ["unknown"])


def test_a_column_given_to_an_exercise_that_is_then_removed_is_asked_about(services):
    dm = Teaching(services, exercises=TWO)
    upload_id = dm.receive(dm.row(0, "x"), headers=("Surname", "First name", "Zorglub"))
    uploads.correct(*dm.teacher, upload_id, Corrections({"Zorglub": "Q1.1"}))
    items.remove(*dm.teacher, dm.item_id)
    assert uploads.matching(*dm.teacher, upload_id).intake.columns[-1].role == "unknown"


@pytest.mark.parametrize(("reordered", "role"), [(False, "plane-wall.1"), (True, "unknown")])
def test_the_upgrade_works_out_what_the_first_release_printed(any_services, reordered, role):
    dm = Teaching(any_services, exercises=TWO)
    with dm.sv.transaction() as session:
        plan = plans.own_plan(session, *dm.of[1:])
        sheets.hand_out(session, plan, roster_of(session, dm.made.class_id), dm.sv.now())
    if reordered:
        items.move(*dm.teacher, dm.item_id, up=False)
    revision = import_module(f"{migrations.__name__}.versions.0004_printings_and_withdrawals")
    with dm.sv.engine.begin() as connection:
        connection.execute(text("ALTER TABLE assignment DROP COLUMN printings"))
        connection.execute(text("ALTER TABLE upload DROP COLUMN withdrawn_at"))
        with Operations.context(MigrationContext.configure(connection)):
            revision.upgrade()
    items.move(*dm.teacher, dm.made.item_ids[1], up=True)
    assert roles(dm, ["Q1.1"]) == [role]


def test_a_withdrawn_file_is_kept_and_can_be_marked_again(dm):
    upload_id = dm.upload(dm.row(0, *NOMINAL))
    assert uploads.start(*dm.teacher, upload_id) == uploads.get(*dm.teacher, upload_id).job_id
    job_id, when = uploads.withdraw(*dm.teacher, upload_id), dm.sv.now()
    assert uploads.withdraw(*dm.teacher, upload_id) == job_id
    [upload] = uploads.of_assignment(*dm.of)
    assert (upload.state, upload.withdrawn_at, dm.marks()[0]) == ("withdrawn", when, None)
    uploads.start(*dm.teacher, upload_id)
    [upload] = uploads.of_assignment(*dm.of)
    assert (upload.state, upload.withdrawn_at, dm.marks()[0]) == ("marked", None, 20)


def test_erasing_a_student_empties_a_withdrawn_file_too(services):
    dm = Teaching(services)
    withdrawn, marked = (dm.upload(dm.row(0, *NOMINAL), dm.row(n, *NOMINAL)) for n in (1, 2))
    uploads.withdraw(*dm.teacher, withdrawn)
    privacy.erase(*dm.teacher, dm.ids[0])
    uploads.withdraw(*dm.teacher, marked)
    assert [upload.state for upload in uploads.of_assignment(*dm.of)] == ["emptied"] * 2
    assert dm.marks() == [None, None]


def test_a_running_job_is_not_passed_off_as_that_of_another_matching(services):
    dm = Teaching(services)
    services.queue = NoQueue()
    upload_id = dm.upload(dm.row(0, *NOMINAL))
    assert uploads.correct(*dm.teacher, upload_id, Corrections({"Q3": "ignore"})).differs_from_marks
    with pytest.raises(Conflict, match="being marked"):
        uploads.start(*dm.teacher, upload_id)


def test_the_same_file_twice_and_the_answers_it_would_replace_are_said(dm):
    dm.upload(dm.row(0, *NOMINAL))
    twin, earlier = uploads.matching(*dm.teacher, dm.receive(dm.row(0, *NOMINAL))).intake.notices
    assert "already sent this very file" in twin.message
    assert 'earlier file "dm.csv": Given0 Surname0' in earlier.message


def test_an_old_form_changes_and_marks_nothing_but_a_double_click_passes(dm):
    upload_id = dm.receive(dm.row(0, *NOMINAL))
    shown = uploads.matching(*dm.teacher, upload_id)
    for _ in range(2):
        revised = uploads.revise(*dm.teacher, upload_id, Changes(lang="fr"), shown.seen)
        assert (revised.found.upload.lang, revised.needs_look) == ("fr", False)
    for changes in (Changes(), Changes(data="sheets")):
        with pytest.raises(Stale):
            uploads.revise(*dm.teacher, upload_id, changes, shown.seen)
    with pytest.raises(Stale):
        uploads.start(*dm.teacher, upload_id, shown.outcome)
    assert (uploads.matching(*dm.teacher, upload_id).data, dm.marks()[0]) == ("file", None)


def test_a_correction_made_while_the_file_is_being_read_is_not_lost(dm, monkeypatch):
    upload_id = dm.receive(dm.row(0, *NOMINAL))
    apply = uploads._apply

    def overtaken(*arguments):
        monkeypatch.undo()
        uploads.correct(*dm.teacher, upload_id, Corrections({"Q1": "ignore"}))
        apply(*arguments)

    monkeypatch.setattr(uploads, "_apply", overtaken)
    found = uploads.correct(*dm.teacher, upload_id, Corrections({"Q2": "ignore"}))
    assert found.corrections.columns == {"Q1": "ignore", "Q2": "ignore"}
