"""Scans on the site: the job that takes them in, and the teacher's settling of their pages."""

import io

import numpy as np
import pytest
from sqlalchemy import select

from grader.course.admin.audit import audit
from grader.course.admin.sweep import sweep
from grader.course.db.tables import Picture, Scan, ScanPiece
from grader.course.errors import Conflict, Refused
from grader.course.jobs import runner
from grader.course.pictures import evidence
from grader.course.runtime.services import NoQueue
from grader.course.teaching import decisions, overview, privacy, progress, uploads
from grader.course.teaching.handlers import HANDLERS
from grader.course.teaching.rulings import Ruling
from grader.course.teaching.scans import files, job, pile, settling
from grader.course.teaching.scans.settling import Target
from tests.support.pictures import own_paper, printed_pages
from tests.support.scanning import file_of, scanned
from tests.support.teaching import NOMINAL, Teaching, sqlite_only


def give(dm, *pages, name="pile.pdf"):
    return files.receive(*dm.of, [(name, io.BytesIO(file_of(pages)))])


def state(dm):
    assert not any(one.differences for one in audit(dm.sv))
    return pile.of_assignment(*dm.of)


def seen(dm, question, place=0):
    with dm.sv.transaction() as session:
        found = evidence.gather(session, dm.made.assignment_id, [(dm.item_id, question)])
    return found[dm.ids[place]][dm.item_id, question]


def test_a_pile_is_taken_in_across_a_crash_and_no_page_is_dropped(dm, monkeypatch):
    random, (first, second) = np.random.default_rng(0), printed_pages(dm, 0, 1)
    monkeypatch.setattr(files, "PAGES_A_CHUNK", 2)
    monkeypatch.setattr(files, "PIECE", 100_000)
    dm.sv.queue = NoQueue()
    blank = np.full_like(first[0], 255)
    job_id, _ = give(dm, second[0], own_paper(), scanned(first[0], random), blank, first[0])
    runner.run_next(dm.sv, HANDLERS)
    with monkeypatch.context() as broken:
        broken.setattr(job.answers, "follow", lambda *_: 1 / 0)
        while runner.run_next(dm.sv, HANDLERS):
            pass
    assert progress.job(*dm.teacher, job_id).state == "failed"
    assert (len(state(dm).pages), list(state(dm).unread.values())) == (2, [3])
    progress.retry(*dm.teacher, job_id)
    while runner.run_next(dm.sv, HANDLERS):
        pass

    found = state(dm)
    assert [page.row.student_id for page in found.pages] == [
        *(dm.ids[1], None, dm.ids[0], None, dm.ids[0])
    ]
    assert [(page.row.position, page.follows) for page in found.unplaced] == [(2, dm.ids[1])]
    assert [page.row.position for page in found.aside] == [4]
    assert [len(copy.doubles) for copy in found.copies] == [1, 0, 0]
    assert overview.of_assignment(*dm.of)[1].pages == 2
    assert not dm.sv.fetch(select(ScanPiece.position))
    assert [copy.pending for copy in dm.marked().copies] == [3, 3, 0]
    assert (len(seen(dm, "1").crops), seen(dm, "1").proposal) == (2, None)
    assert seen(dm, "1", 1).proposal.doubt == "handwritten"
    assert seen(dm, "2", 1).proposal.is_blank


def test_each_settling_is_undone_and_brings_its_points_back(services):
    dm, random = Teaching(services), np.random.default_rng(1)
    [page, *_], _ = printed_pages(dm, 0, 1)
    give(dm, page)
    decisions.override(*dm.of, dm.ids[0], "plane-wall.1", Ruling(1.0))
    give(dm, scanned(page, random), own_paper(), page)
    old, rescan, loose, repeat = state(dm).pages
    assert (repeat.row.aside, dm.scores(0)["1"]) == (True, 1)
    assert state(dm).copies[0].marked_on(old) == {(dm.item_id, "1")}
    settling.choose(*dm.teacher, rescan.row.id, {old.row.id: old.seen})
    assert dm.scores(0)["1"] == 0
    settling.put_back(*dm.teacher, old.row.id)  # It is now the double, and changes nothing.
    assert (dm.scores(0)["1"], state(dm).copies[0].doubles[0][0].row.id) == (0, rescan.row.id)
    settling.choose(*dm.teacher, old.row.id, {rescan.row.id: rescan.seen})
    assert dm.scores(0)["1"] == 1
    with pytest.raises(Conflict):  # A colleague's screen still shows both.
        settling.choose(*dm.teacher, rescan.row.id, {old.row.id: old.seen})

    settling.attach(*dm.of, {loose.row.id: (Target(dm.ids[0], question=(dm.item_id, "1")), None)})
    assert dm.marked().copies[0].answers[0].pending
    with pytest.raises(Conflict):
        settling.set_aside(*dm.teacher, loose.row.id, loose.seen)
    settling.put_back(*dm.teacher, loose.row.id)
    assert (dm.scores(0)["1"], len(state(dm).unplaced)) == (1, 1)

    # Somebody else wrote on a copy of this sheet: its crops were cut for other data.
    settling.attach(*dm.of, {rescan.row.id: (Target(dm.ids[1], number=1), None)})
    theirs = seen(dm, "2", 1)
    assert (theirs.crops, theirs.proposal, theirs.may_be_empty) == ((), None, False)
    assert [image.id for image in theirs.pages] == [rescan.row.id]
    with pytest.raises(Refused, match="no page 9"):
        settling.attach(*dm.of, {loose.row.id: (Target(dm.ids[1], number=9), None)})

    settling.turn(*dm.teacher, loose.row.id)
    assert state(dm).unplaced[0].image.width == loose.image.height
    files.remove(*dm.teacher, old.row.scan_id)
    assert dm.marks()[0] is None


def test_a_missing_page_is_listed_and_leaves_the_mark_provisional(services):
    dm = Teaching(services, students=1, exercises=("plane-wall", "double-glazing"))
    [pages] = printed_pages(dm, 0, extra_pages=1)
    give(dm, pages[0], pages[-1])
    found = state(dm)
    assert found.copies[0].missing == list(range(2, found.last_page + 1)) != []
    assert [page.row.position for page in found.aside] == [2]
    marked = dm.marked().copies[0]
    assert marked.pending == len(marked.answers)


def test_a_page_never_goes_under_other_data_than_its_own(services):
    dm = Teaching(services)
    [[page, *_]] = printed_pages(dm, 0)
    upload_id = dm.upload(dm.row(0, *NOMINAL), data="nominal")
    give(dm, page)
    [held] = state(dm).unplaced
    own_place = {held.row.id: (Target(dm.ids[0], number=1), held.seen)}
    with pytest.raises(Refused, match="other data"):
        settling.attach(*dm.of, own_place)
    uploads.withdraw(*dm.teacher, upload_id)
    settling.attach(*dm.of, own_place)
    assert len(seen(dm, "1").crops) == 1
    privacy.erase(*dm.teacher, dm.ids[0])
    assert not dm.sv.fetch(select(Picture.id))


@sqlite_only
def test_files_that_cannot_be_taken_are_named(dm, clock):
    good = file_of([own_paper()], "JPEG")
    sent = {"a.docx": b"PK\3\4", "b.pdf": b"%PDF-1.4 cut", "c.jpg": good, "d.jpg": good}
    sent |= {"e.jpg": good[:2000], "f.png": file_of([np.zeros((1, 3000), np.uint8)], "PNG")}
    _, refused = files.receive(*dm.of, [(name, io.BytesIO(data)) for name, data in sent.items()])
    assert [name for name, _ in refused] == ["a.docx", "b.pdf", "d.jpg"]
    assert [page.row.found["why"] for page in state(dm).unplaced] == [
        "unreadable",
        "damaged",
        "unreadable",
    ]
    with dm.sv.transaction() as session:
        cut_short = {"filename": "f.pdf", "digest": "", "pages": 1, "created_at": clock.now}
        session.add(Scan(assignment_id=dm.made.assignment_id, **cut_short))
    clock.advance(hours=2)
    sweep(dm.sv)
    assert len(dm.sv.fetch(select(Scan.id))) == 3


def test_an_empty_box_is_shown_with_the_whole_width_of_its_page(services):
    dm = Teaching(services)
    [[page, *_]] = printed_pages(dm, 0)
    give(dm, page)
    [written], [between], [last] = (seen(dm, question).crops for question in "123")
    assert written.width < between.width == last.width == page.shape[1]
    assert between.height < last.height
