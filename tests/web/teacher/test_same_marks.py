"""A mark is the same wherever it goes: on each page, and on the command line."""

import io
import json
from datetime import timedelta
from zipfile import ZipFile

import pytest
from click.testing import CliRunner

from grader.cli.main import main
from grader.course.teaching import decisions, documents, group_decisions, regrade, uploads
from grader.course.teaching.rulings import Ruling
from grader.files.reading.matching import Corrections
from grader.marking.reasons import floor_reason
from tests.support.teaching import NOMINAL, Teaching, spreadsheet


@pytest.fixture
def dm(school):
    return Teaching(school.services, school.a)


def drop_without_lowering(dm, question):
    job_id = regrade.dry_run(*dm.teacher, dm.item_id, regrade.KEEP, [question])
    regrade.apply(*dm.teacher, job_id, never_lower=True)


def test_every_page_says_why_a_mark_is_kept_up(school, dm):
    dm.answer(0, {"1": dm.key(0)["1"]})
    drop_without_lowering(dm, "1")
    teach = f"/teach/assignments/{school.a.assignment_id}"
    for account, address in (
        (school.teacher, teach),
        (school.teacher, f"{teach}/students/{dm.ids[0]}"),
        (school.student, f"/work/assignments/{school.a.assignment_id}"),
    ):
        page = school.client(account).get(address)
        assert page.status_code == 200
        assert floor_reason(0, "en").partition(".")[0] in page.text


def test_the_results_workbook_takes_the_decisions_to_the_command_line(dm, tmp_path):
    rows = [
        dm.row(0, "e/lambda", "", ""),
        dm.row(1, "2e/(λS)", "", ""),
        dm.row(2, "e/(λS)", "", ""),
    ]
    record = ZipFile(io.BytesIO(documents.hand_out(*dm.of, "all").data)).read("variants.json")
    dm.upload(*rows)
    decisions.override(*dm.of, dm.ids[0], "plane-wall.1", Ruling(0.5, "Per square metre."))
    decisions.override(*dm.of, dm.ids[0], "plane-wall.2", Ruling(1))
    [group] = dm.piles().wrong
    group_decisions.settle(*dm.of, "plane-wall.1", [group.example.answer.ref], Ruling(0.25))
    files = {
        "variants.json": record,
        "dm.csv": spreadsheet(*rows),
        "results.xlsx": documents.hand_back(*dm.of, "workbook").data,
    }
    for name, content in files.items():
        (tmp_path / name).write_bytes(content)
    record, answers, results = (str(tmp_path / name) for name in files)
    marked = CliRunner().invoke(main, ["mark", record, answers, "--review", results, "--json"])
    lines = [json.loads(line) for line in marked.stdout.splitlines()]
    assert [[a["score"] for a in line["answers"]] for line in lines] == [
        [0.5, 1, 0],
        [0.25, 0, 0],
        [1, 0, 0],
    ]
    assert lines[0]["answers"][0]["comment"] == "Per square metre."


def test_withdrawing_a_file_brings_back_the_practice_values_that_it_had_replaced(services):
    dm = Teaching(services, mode="practice")
    key = dm.key(0)
    decisions.override(*dm.of, dm.ids[0], "plane-wall.1", Ruling(0.5))
    upload_id = dm.receive(dm.row(0, *NOMINAL))
    uploads.revise(*dm.teacher, upload_id, uploads.Changes(Corrections(), data="file"))
    uploads.start(*dm.teacher, upload_id)
    assert dm.marks()[0] == 20
    uploads.withdraw(*dm.teacher, upload_id)
    assert (dm.key(0), dm.scores(0)) == (key, {"1": 0.5})


@pytest.mark.parametrize("rule", ["last", "best", "first"])
def test_a_late_answer_does_not_lower_what_counts_while_a_file_awaits_the_teacher(services, rule):
    due = services.now() + timedelta(hours=1)
    late = {"due_at": due, "accept_late": True, "late_penalty": 0.25}
    dm = Teaching(services, policy={"resubmissions": rule}, **late)
    dm.answer(0, {"1": "e/(lambda*S)"})
    dm.upload(dm.row(0, "e/((", "", ""))
    services.clock.advance(hours=2)
    for text in ("2e/(lambda*S)", "e/(λS)"):
        dm.answer(0, {"1": text})
        assert (dm.scores(0)["1"], dm.marked().copies[0].pending) == (1, 1)
