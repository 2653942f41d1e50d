"""Exporting and erasing one student's data."""

import json

from sqlalchemy import select

from grader.course.db.tables.base import Base
from grader.course.jobs import runner
from grader.course.runtime.services import NoQueue
from grader.course.student import drafts, review_requests
from grader.course.teaching import decisions, privacy, regrade, uploads
from grader.course.teaching.handlers import HANDLERS
from grader.course.teaching.rulings import Ruling
from tests.support.school import right_answers
from tests.support.teaching import NOMINAL

TRACES = ("Surname0", "online-trace", "draft-trace", "plea-trace", "comment-trace", "file-trace")


def leave_traces(dm):
    student_id = dm.ids[0]
    variant_id, _ = right_answers(dm.sv, student_id, dm.item_id)
    dm.answer(0, {"1": "online-trace"})
    drafts.save_drafts(dm.sv, student_id, variant_id, {"3": "draft-trace"})
    review_requests.ask(dm.sv, student_id, dm.item_id, "1", "plea-trace")
    decisions.override(*dm.of, student_id, "plane-wall.1", Ruling(0.5, "comment-trace"))
    dm.upload(dm.row(0, "", "file-trace"), dm.row(1, *dm.key(1).values()))


def everything_stored(sv):
    return repr([sv.fetch(select(table)) for table in Base.metadata.sorted_tables])


def test_the_export_holds_all_that_is_theirs_and_nothing_of_anybody_else(dm):
    leave_traces(dm)
    exported = privacy.export(*dm.teacher, dm.ids[0]).decode()
    assert [trace for trace in TRACES if trace not in exported] == []
    assert "Surname1" not in exported
    assert dm.key(1)["1"] not in exported
    assert json.loads(exported)["version"] == 1


def test_erasing_leaves_no_trace_in_any_table_and_spares_the_others(dm):
    leave_traces(dm)
    unrelated = dm.receive(dm.row(2, *NOMINAL))
    regrade.dry_run(*dm.teacher, dm.item_id, regrade.KEEP, ["1"])
    dm.sv.queue = NoQueue()
    dm.upload(dm.row(0, "file-trace"), dm.row(2, *dm.key(2).values()))
    assert all(trace in everything_stored(dm.sv) for trace in TRACES)

    privacy.erase(*dm.teacher, dm.ids[0])
    stored = everything_stored(dm.sv)
    assert [trace for trace in TRACES if trace in stored] == []
    runner.run_next(dm.sv, HANDLERS)
    assert dm.marks() == [20, 20]
    assert [u.id for u in uploads.of_assignment(*dm.of) if u.state != "emptied"] == [unrelated]
