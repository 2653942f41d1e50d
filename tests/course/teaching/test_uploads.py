"""From sheets to a marked spreadsheet, and back."""

import io
import zipfile

import openpyxl
import pytest
from pypdf import PdfReader

from grader.course.admin.audit import audit
from grader.course.errors import Refused
from grader.course.jobs import runner
from grader.course.runtime.services import NoQueue
from grader.course.teaching import (
    decisions,
    documents,
    gradebook,
    progress,
    roster,
    todo,
    upload_job,
    uploads,
)
from grader.course.teaching.handlers import HANDLERS
from grader.course.teaching.rulings import Ruling
from grader.errors import GraderError
from grader.files.reading.errors import FileError
from grader.files.reading.intake import take_in
from grader.files.reading.matching import Corrections
from grader.files.reading.tables import read_table
from grader.files.record import load_record
from grader.marking.copies import mark_class
from tests.support.teaching import HEADERS, NOMINAL, Teaching, spreadsheet, sqlite_only


@sqlite_only
def test_the_blank_workbook_comes_back_and_is_marked_on_the_variants_shown_online(dm):
    workbook = openpyxl.load_workbook(io.BytesIO(documents.hand_out(*dm.of, "workbook").data))
    for row in workbook.active.iter_rows():
        for place in (0, 2):
            if row[0].value == f"Surname{place}":
                for cell, answer in zip(row[-3:], dm.key(place).values(), strict=True):
                    cell.value = answer
    filled = io.BytesIO()
    workbook.save(filled)

    upload_id = uploads.receive(*dm.of, "dm.xlsx", filled.getvalue())
    assert dm.marks() == [None] * 3
    job = progress.job(*dm.teacher, uploads.start(*dm.teacher, upload_id))
    assert (job.state, dm.marks()) == ("done", [20, None, 20])


def test_the_site_and_the_command_line_give_the_same_marks(services):
    dm = Teaching(services)
    pack = zipfile.ZipFile(io.BytesIO(documents.hand_out(*dm.of, "all").data))
    record = load_record(pack.read("variants.json"))
    (resistance, _), (flow, _) = (dm.key(1)[question].split() for question in "23")
    rows = [
        dm.row(0, *dm.key(0).values()),
        dm.row(1, "2e/(λS)", f"{2 * float(resistance)} K/W", f"{float(flow) / 2} W"),
        dm.row(2, "e/(", dm.key(2)["2"].split()[0], ""),
    ]
    dm.upload(*rows)
    intake = take_in(
        read_table(spreadsheet(*rows)), record.assignment, "en", handout=record.handout
    )
    offline = mark_class(record.assignment, intake.copies, "en")

    def summary(marks):
        return [(c.mark, c.sheet.code, [a.verdict.code for a in c.answers]) for c in marks.copies]

    assert summary(dm.marked()) == summary(offline)
    assert dm.marks() == [20, 6.67, 3.33]


@sqlite_only
def test_without_sheets_a_file_is_marked_on_the_nominal_data(dm):
    upload_id = dm.upload(dm.row(0, *NOMINAL), dm.row(1, "λS/e", "", "-"))
    assert uploads.matching(*dm.teacher, upload_id).data == "file"
    assert dm.marks() == [20, 0, None]
    assert dm.marked().copies[0].sheet is None


@sqlite_only
def test_choosing_the_wrong_data_is_flagged_and_can_be_put_right(dm):
    keys = [dm.key(place) for place in range(3)]
    upload_id = dm.upload(*(dm.row(p, *keys[p].values()) for p in range(3)), data="file")
    assert {copy.sheet for copy in dm.marked().copies} == {None}
    uploads.correct(*dm.teacher, upload_id, Corrections(), data="sheets")
    uploads.start(*dm.teacher, upload_id)
    assert dm.marks() == [20] * 3
    assert [dm.key(place) for place in range(3)] == keys

    dm.upload(*(dm.row(place, NOMINAL[0], "900 K/W", "0.007 W") for place in range(3)))
    assert [flag.kind for flag in gradebook.warnings(dm.marked())] == ["wrong_variants"]


@sqlite_only
def test_an_uncertain_row_waits_and_a_correction_moves_its_answers(dm):
    upload_id = dm.upload(dm.row(0, *NOMINAL), ["Nobody", "Known", *NOMINAL])
    assert (dm.marks(), uploads.get(*dm.teacher, upload_id).state) == (
        [20, None, None],
        "partly_marked",
    )
    [row] = [row for row in uploads.matching(*dm.teacher, upload_id).intake.rows if row.problem]
    for place, marks in [(1, [20, 20, None]), (2, [20, None, 20])]:
        uploads.correct(*dm.teacher, upload_id, Corrections(students={row.key: str(dm.ids[place])}))
        uploads.start(*dm.teacher, upload_id)
        assert dm.marks() == marks
    assert uploads.get(*dm.teacher, upload_id).state == "marked"
    assert len(gradebook.copy(*dm.of, dm.ids[0], "en").submissions["plane-wall.1"]) == 1


@sqlite_only
def test_an_unknown_column_can_be_given_its_question(dm):
    upload_id = dm.receive(dm.row(0, *NOMINAL), headers=(*HEADERS[:4], "Zorglub"))
    column = uploads.matching(*dm.teacher, upload_id).intake.columns[-1]
    corrections = Corrections(columns={column.key: "plane-wall.3"})
    assert uploads.correct(*dm.teacher, upload_id, corrections).is_complete
    uploads.start(*dm.teacher, upload_id)
    assert dm.marks()[0] == 20


def test_addresses_that_only_the_file_has_reach_the_export(dm):
    member = roster.student(*dm.teacher, dm.ids[0])[0]
    roster.correct(*dm.teacher, member.id, roster.Entry(member.surname, member.given_name))
    dm.upload(dm.row(0, *NOMINAL, "new@example.org"), headers=(*HEADERS, "Email"))
    assert b"\nnew@example.org,20," in documents.hand_back(*dm.of, "moodle").data


def test_a_flattened_answer_waits_for_the_teacher(dm):
    headers = (*HEADERS[:2], "Response 1", "Response 2", "Response 3")
    dm.upload(dm.row(0, *NOMINAL[:2], "103 W"), headers=headers)
    copy = dm.marked().copies[0]
    assert (copy.mark, copy.pending, copy.answers[2].answer.damage) == (13.33, 1, "flattened")
    assert [(found.copies, found.differences) for found in audit(dm.sv)] == [(1, [])]


def test_another_sheet_of_a_workbook_can_be_chosen(services):
    dm, workbook, data = Teaching(services), openpyxl.Workbook(), io.BytesIO()
    for place, sheet in enumerate([workbook.active, workbook.create_sheet("Group B")]):
        sheet.append(HEADERS)
        sheet.append(dm.row(place, *NOMINAL))
    workbook.save(data)
    upload_id = uploads.receive(*dm.of, "dm.xlsx", data.getvalue())
    found = uploads.correct(*dm.teacher, upload_id, Corrections(), sheet="Group B")
    assert found.sheets == ("Group B", "Sheet")
    assert [copy.student.surname for copy in found.ready] == ["Surname1"]


@sqlite_only
def test_a_file_never_displaces_online_work_done_on_other_data(dm):
    dm.answer(0, dm.key(0))
    upload_id = dm.upload(dm.row(0, "e", "1 K/W", "1 W"), dm.row(1, *NOMINAL), data="file")
    assert dm.marks() == [20, 20, None]
    [held] = uploads.matching(*dm.teacher, upload_id).held
    assert "has answered on the site" in held.held


def test_nor_does_it_when_that_work_comes_while_the_file_waits_for_a_worker(services):
    dm = Teaching(services)
    queue, services.queue = services.queue, NoQueue()
    upload_id = dm.upload(dm.row(0, "e", "1 K/W", "1 W"), dm.row(1, *NOMINAL))
    services.queue = queue
    dm.answer(0, dm.key(0))
    queue.wake("bulk")
    assert [job.state for job in progress.unfinished(*dm.of)] == ["failed"]
    uploads.start(*dm.teacher, upload_id)
    assert (dm.marks(), progress.unfinished(*dm.of)) == ([20, 20, None], [])


def test_withdrawing_a_file_brings_back_what_it_replaced(dm):
    key = dm.key(1)
    dm.answer(0, dm.key(0))
    replacing = dm.upload(dm.row(0, "e", "1 m", "1 m"))
    nominal = dm.upload(dm.row(1, *NOMINAL), data="file")
    assert dm.marks() == [0, 20, None]
    for upload_id in (replacing, nominal):
        uploads.withdraw(*dm.teacher, upload_id)
    assert dm.marks() == [20, None, None]
    assert dm.key(1) == key
    assert [upload.state for upload in uploads.of_assignment(*dm.of)] == ["withdrawn"] * 2


def test_a_decision_outlives_a_new_export_unless_the_answer_has_changed(dm):
    dm.upload(dm.row(0, "L/(λS)"), dm.row(1, "L/(λS)"))
    for student_id in dm.ids[:2]:
        decisions.override(*dm.of, student_id, "plane-wall.1", Ruling(0.75))
    again = dm.upload(dm.row(0, "L/(λS)"), dm.row(1, "e/(λS)"))
    assert [dm.scores(place)["1"] for place in (0, 1)] == [0.75, 1]
    uploads.withdraw(*dm.teacher, again)
    assert [dm.scores(place)["1"] for place in (0, 1)] == [0.75, 0.75]


def test_marking_goes_by_chunks_and_a_double_click_starts_one_job(dm, monkeypatch):
    for size in ("ANSWERS_A_CHUNK", "ANSWERS_A_CHUNK_ON_SQLITE"):
        monkeypatch.setattr(upload_job, size, 3)
    dm.sv.queue = NoQueue()
    upload_id = dm.receive(*(dm.row(place, *NOMINAL) for place in range(3)))
    job_id = uploads.start(*dm.teacher, upload_id)
    runner.run_next(dm.sv, HANDLERS)
    assert uploads.start(*dm.teacher, upload_id) == job_id
    [job] = progress.unfinished(*dm.of)
    assert (job.state, job.done, job.total, dm.marks()) == ("running", 1, 3, [20, None, None])
    with pytest.raises(Refused, match="being marked"):
        uploads.withdraw(*dm.teacher, upload_id)


def test_a_failed_job_is_brought_to_the_teacher_who_can_resume_it(dm, monkeypatch):
    def fail(*_):
        raise GraderError("Out of paper.")

    with monkeypatch.context() as patch:
        patch.setitem(HANDLERS, "upload", fail)
        job_id = uploads.start(*dm.teacher, dm.receive(dm.row(0, *NOMINAL)))
    assert progress.job(*dm.teacher, job_id).errors == ("Out of paper.",)
    assert [task.kind for task in todo.tasks(*dm.teacher)] == ["failed"]
    progress.retry(*dm.teacher, job_id)
    assert (dm.marks()[0], progress.unfinished(*dm.of)) == (20, [])


@pytest.mark.parametrize("content", [b"", b"%PDF-1.7\n\x00\x01", b"just some words\n"])
def test_a_file_that_cannot_be_read_is_not_kept(services, content):
    dm = Teaching(services)
    with pytest.raises(FileError):
        uploads.receive(*dm.of, "dm.csv", content)
    assert uploads.of_assignment(*dm.of) == []


def test_what_is_returned_holds_the_stored_marks_and_the_teachers_comments(services):
    dm = Teaching(services)
    with pytest.raises(Refused, match="Nothing has been handed in"):
        documents.hand_back(*dm.of, "marks")
    dm.upload(dm.row(0, *NOMINAL), dm.row(1, "e/S", *NOMINAL[1:]))
    decisions.override(*dm.of, dm.ids[1], "plane-wall.1", Ruling(0.25, "Conductivity forgotten"))

    column = documents.hand_back(*dm.of, "column").data.decode("utf-8-sig").splitlines()
    assert [line.split("\t")[-1] for line in column] == ["20", "15", ""]
    copy = PdfReader(io.BytesIO(documents.hand_back(*dm.of, "copies", dm.ids[1]).data))
    assert "Conductivity forgotten" in " ".join(page.extract_text() for page in copy.pages)
    files = zipfile.ZipFile(io.BytesIO(documents.hand_back(*dm.of, "all").data)).namelist()
    assert sum(name.startswith("copies/") for name in files) == 2


def test_marks_can_be_read_a_page_at_a_time(dm):
    dm.upload(dm.row(2, *NOMINAL))
    page = gradebook.page(*dm.of, "en", after=dm.ids[0], limit=2)
    assert [(int(c.student.id), c.mark) for c in page.copies] == [
        (dm.ids[1], None),
        (dm.ids[2], 20),
    ]
