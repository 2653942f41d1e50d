"""A class's files are made by the worker, a few students at a time, and are not kept for long."""

import io
import zipfile

import pytest
from sqlalchemy import select

from grader.course.admin.sweep import sweep
from grader.course.db.tables import JobPiece
from grader.course.errors import Refused
from grader.course.jobs import pieces, runner
from grader.course.runtime.services import NoQueue
from grader.course.student import photos
from grader.course.teaching import (
    decisions,
    document_job,
    documents,
    orders,
    prints,
    privacy,
    progress,
)
from grader.course.teaching.handlers import HANDLERS
from grader.course.teaching.rulings import Ruling
from grader.errors import GraderError
from grader.files.record import RECORD_NAME
from tests.support.drawn_forms import DrawnForm
from tests.support.papers import text_of
from tests.support.pictures import add_picture
from tests.support.site import JSON, School, build_app
from tests.support.teaching import MENDED, Teaching

RUNNER = [("runner", MENDED)]


@pytest.fixture(autouse=True)
def small_pieces(monkeypatch):
    monkeypatch.setattr(document_job, "STUDENTS_A_CHUNK", 2)
    monkeypatch.setattr(pieces, "SLICE", 20_000)


@pytest.fixture
def school(services):
    return School(services, exercises=RUNNER)


def answered(dm):
    for place in (0, 2):
        dm.answer(place, {"2": "t/d"})
    return dm


def fetched(dm, job_id):
    name = orders.write(*dm.teacher, job_id, file := io.BytesIO())
    return name, file.getvalue()


def members(data):
    archive = zipfile.ZipFile(io.BytesIO(data))
    return {name: archive.read(name) for name in archive.namelist()}


def stored(dm):
    return len(dm.sv.fetch(select(JobPiece.id)))


def test_the_worker_makes_the_files_that_a_script_gets_at_once(any_services):
    dm = answered(Teaching(any_services, exercises=RUNNER))
    for what, at_once in [
        ("sheets", lambda: documents.hand_out(*dm.of, "sheets")),
        ("key", lambda: documents.hand_out(*dm.of, "key")),
        ("copies", lambda: documents.hand_back(*dm.of, "copies")),
    ]:
        assert fetched(dm, orders.place(*dm.of, what)) == at_once()


def test_archives_have_every_file_and_the_record_knows_every_sheet(services):
    dm = answered(Teaching(services, exercises=RUNNER))
    handout = members(fetched(dm, orders.place(*dm.of, "handout", paper="letter"))[1])
    with services.transaction() as session:
        printed = [one.printed for one in prints.of_assignment(session, dm.made.assignment_id)]
    assert [one.layout.paper for one in printed] == ["letter"] * 3
    assert all(one.stamp.encode() in handout[RECORD_NAME] for one in printed)
    assert len([name for name in handout if name.startswith("sheets/")]) == 3
    returns = members(fetched(dm, orders.place(*dm.of, "returns"))[1])
    assert {"marks.csv", "results.xlsx", "class-report.pdf", "copies-to-print.pdf"} < set(returns)
    assert fetched(dm, orders.place(*dm.of, "results"))[0] == "results.xlsx"
    assert fetched(dm, orders.place(*dm.of, "blank"))[0] == "answers-blank.xlsx"


def test_a_job_that_failed_goes_on_from_the_students_that_are_left(services, monkeypatch):
    dm, typeset, real = answered(Teaching(services, exercises=RUNNER)), [], document_job.copy_pdf

    def fails_once(assignment, copy, lang):
        typeset.append(copy.student.surname)
        if len(typeset) == 2:
            raise GraderError("No ink.")
        return real(assignment, copy, lang)

    monkeypatch.setattr(document_job, "copy_pdf", fails_once)
    job_id = orders.place(*dm.of, "copies")
    assert progress.job(*dm.teacher, job_id).errors == ("No ink.",)
    assert progress.unfinished(*dm.of) == []  # The marks are whole.
    with pytest.raises(Refused, match="not ready"):
        fetched(dm, job_id)
    progress.retry(*dm.teacher, job_id)
    assert typeset == ["Surname0", "Surname2", "Surname2"]
    assert fetched(dm, job_id) == documents.hand_back(*dm.of, "copies")


def test_files_go_with_an_erased_student_a_removed_photo_and_time(any_services, clock):
    dm = answered(Teaching(any_services, exercises=RUNNER))
    photo = add_picture(dm.sv, dm.made.assignment_id, dm.ids[0], photo=True)
    copies, annotated = (orders.place(*dm.of, what) for what in ("copies", "annotated"))
    assert len(members(fetched(dm, annotated)[1])) == 2
    photos.remove(dm.sv, dm.ids[0], photo)
    assert [order.job_id for order in orders.of_assignment(*dm.of)] == [copies]

    queue, dm.sv.queue = dm.sv.queue, NoQueue()
    orders.place(*dm.of, "sheets")
    assert runner.run_next(dm.sv, HANDLERS)
    privacy.erase(*dm.teacher, dm.ids[0])
    assert (stored(dm), runner.run_next(dm.sv, HANDLERS)) == (0, False)

    dm.sv.queue = queue
    job_id = orders.place(*dm.of, "copies")
    clock.advance(hours=23)
    sweep(dm.sv)
    assert "Surname0" not in text_of(fetched(dm, job_id)[1])
    clock.advance(hours=2)
    with pytest.raises(Refused, match="no longer kept"):
        fetched(dm, job_id)
    sweep(dm.sv)
    assert (stored(dm), orders.of_assignment(*dm.of)) == (0, [])


def test_nothing_is_stored_for_a_student_erased_while_their_copy_is_typeset(services, monkeypatch):
    dm, real = answered(Teaching(services, exercises=RUNNER)), document_job.copy_pdf

    def erasing(assignment, copy, lang):
        privacy.erase(*dm.teacher, int(copy.student.id))
        return real(assignment, copy, lang)

    monkeypatch.setattr(document_job, "copy_pdf", erasing)
    assert orders.get(*dm.teacher, orders.place(*dm.of, "copies")).made is None
    assert stored(dm) == 0


def test_from_the_button_to_the_download(school):
    dm, client = answered(Teaching(school.services, school.a)), school.client(school.teacher)
    tab = f"/teach/assignments/{school.a.assignment_id}/return"
    queue, dm.sv.queue = dm.sv.queue, NoQueue()
    first, other_tab = (DrawnForm(client, tab, "files", what="copies") for _ in range(2))
    [page] = {form.send().location.partition("#")[0] for form in (first, first, other_tab)}
    assert stored(dm) == 0
    assert client.get(page, headers=JSON).json == {"state": "running", "done": 0, "total": 2}
    assert f'href="{page}"' in client.get(tab).text
    queue.wake("bulk")

    school.app = build_app(school.services)  # Any web process can send it.
    client = school.client(school.teacher)
    assert "data-made" in client.get(page).text
    with client.get(f"{page}/file") as sent:
        assert "Surname2" in text_of(sent.data)
    assert school.client(school.other_teacher).get(f"{page}/file").status_code == 404

    dm.sv.queue = queue
    decisions.override(*dm.of, dm.ids[0], "runner.2", Ruling(comment="Tidy", decides=False))
    shown = client.get(page).text
    assert ("out of date" in shown, "data-made" in shown) == (True, False)
    again = DrawnForm(client, page, "files", what="copies").send().location.partition("#")[0]
    with client.get(f"{again}/file") as sent:
        assert "Tidy" in text_of(sent.data)
    assert "no longer kept" in client.get(f"{page}/file", follow_redirects=True).text


def test_an_order_is_refused_at_once_if_nothing_is_handed_in(school):
    address = f"/teach/assignments/{school.a.assignment_id}/files"
    client = school.client(school.teacher)
    page = client.post(address, data={"what": "copies"}, follow_redirects=True)
    assert "Nothing has been handed in yet" in page.text
    assert client.post(address, data={"what": "other"}).status_code == 404


def test_the_page_of_a_failed_job_says_why_and_tries_again(school, monkeypatch):
    dm, client = answered(Teaching(school.services, school.a)), school.client(school.teacher)

    def fails(assignment, copy, lang):
        raise GraderError("No ink.")

    with monkeypatch.context() as patched:
        patched.setattr(document_job, "copy_pdf", fails)
        page = f"/teach/jobs/{orders.place(*dm.of, 'copies')}"
    assert "No ink." in client.get(page).text
    assert DrawnForm(client, page, "retry").send().location == page
    assert "data-made" in client.get(page).text
