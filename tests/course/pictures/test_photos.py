"""Students' photos: what is kept of them, their limits, and their part in backups and privacy."""

import base64
import io
import json
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from pathlib import Path

import pytest
from PIL import Image
from sqlalchemy import func, select

from grader.course.admin.audit import audit
from grader.course.db.tables import Crop, Picture, Scan, Submission
from grader.course.errors import NotFound, RateLimited, Refused
from grader.course.pictures import images
from grader.course.student import photos
from grader.course.student.exercise_view import open_exercise
from grader.course.teaching import choosing, decisions, privacy, regrade
from grader.course.teaching.rulings import Ruling
from grader.paper.photos import LONGEST_SIDE, from_phone
from tests.support.pictures import add_picture, drawn
from tests.support.teaching import Teaching


def attach(dm, *files, question=None, place=0):
    named = [(f"{rank}.jpg", io.BytesIO(data)) for rank, data in enumerate(files)]
    about = question and (dm.item_id, question)
    return photos.attach(dm.sv, dm.ids[place], dm.made.assignment_id, about, named)


def waiting(dm):
    assert not any(one.differences for one in audit(dm.sv))
    return [one.pending for one in dm.marked().copies[0].answers]


def test_a_photo_is_upright_smaller_and_bare():
    exif = Image.Exif()
    exif[0x0112], exif[0x010F] = 6, "phone-trace"  # On its side, and the maker.
    sent = drawn(size=(4000, 3000), exif=exif, comment=b"comment-trace", xmp=b"xmp-trace")
    kept = from_phone(sent + b"tail-trace", "")
    assert kept.width < kept.height <= LONGEST_SIDE
    assert b"trace" not in kept.content + kept.thumbnail
    assert not Image.open(io.BytesIO(kept.content)).getexif()


def test_an_iphone_photo_becomes_a_jpeg():
    heic = Path(__file__).parents[2] / "paper" / "corner.heic"
    kept = Image.open(io.BytesIO(from_phone(heic.read_bytes(), "").content))
    darkest, lightest = kept.convert("L").getextrema()
    assert (kept.format, darkest < 60, lightest > 200) == ("JPEG", True, True)


@pytest.mark.parametrize(
    ("mode", "fill", "format", "grey"),
    [
        ("RGBA", (0, 0, 0, 0), "PNG", 255),
        ("LA", (0, 0), "PNG", 255),
        ("I;16", 0x8000, "PNG", 128),
        ("1", 1, "PNG", 255),
        ("P", 0, "PNG", 0),
        ("CMYK", (0, 0, 0, 0), "JPEG", 255),
    ],
)
def test_unusual_pixels_keep_their_shade(mode, fill, format, grey):
    file = io.BytesIO()
    Image.new(mode, (40, 30), fill).save(file, format)
    kept = Image.open(io.BytesIO(from_phone(file.getvalue(), "").content))
    assert kept.convert("L").getpixel((5, 5)) == pytest.approx(grey, abs=2)


def test_a_photo_awaits_the_teacher_costs_no_attempt_and_can_be_removed(dm):
    [photo], _ = attach(dm, drawn(), question="2")
    assert attach(dm, drawn(), question="2").photos == [photo]
    assert waiting(dm) == [False, True, False]
    sheet = open_exercise(dm.sv, dm.ids[0], dm.item_id)
    assert (sheet.photos, sheet.questions[1].history, sheet.item.answered) == ([photo], [], 1)
    with pytest.raises(NotFound):
        photos.remove(dm.sv, dm.ids[1], photo.image.id)
    photos.remove(dm.sv, dm.ids[0], photo.image.id)
    assert (waiting(dm), dm.marks()[0]) == ([], None)
    with pytest.raises(NotFound):
        images.for_teacher(*dm.teacher, photo.image.id)


def test_photos_and_typed_answers_that_race_are_all_kept(dm):
    def send(rank):
        return attach(dm, drawn(str(rank))) if rank % 2 else dm.answer(0, {"3": f"{rank} W"})

    dm.key(0)
    with ThreadPoolExecutor(4) as threads:
        list(threads.map(send, range(8)))
    sources = [row.source for row in dm.sv.fetch(select(Submission.source))]
    assert (sources.count("photo"), sources.count("online")) == (4 * 3, 4)
    assert waiting(dm) == [True, True, False]


def test_bad_files_are_named_and_the_good_one_is_kept(services, monkeypatch):
    dm, huge = Teaching(services), io.BytesIO()
    Image.new("1", (8000, 8000)).save(huge, "PNG")
    monkeypatch.setattr(photos, "MAX_BYTES", 2**20)
    files = [b"", b"<svg/>", b"%PDF-1.7", drawn()[:900], huge.getvalue(), bytes(2**21), drawn()]
    kept, refused = attach(dm, *files)
    causes = ["empty", "not a JPEG", "not a JPEG", "cut short", "million pixels", "over 1 MB"]
    assert [cause in str(why) for cause, (_, why) in zip(causes, refused, strict=True)] == [
        True
    ] * 6
    assert (len(kept), waiting(dm)) == (1, [True] * 3)


def test_photos_are_limited_in_number_and_rate(services, monkeypatch):
    dm = Teaching(services)
    monkeypatch.setattr(photos, "MAX_PHOTOS", 2)
    monkeypatch.setattr(photos, "PHOTOS", photos.rate_limits.Rate(3, 600))
    attach(dm, drawn("1"))
    kept, [(name, why)] = attach(dm, drawn("2"), drawn("3"))
    assert (len(kept), name, why.code) == (1, "1.jpg", "too_large")
    with pytest.raises(RateLimited):
        attach(dm, drawn("4"))


def test_deadlines_apply(services, clock):
    due, closes = clock.now + timedelta(hours=1), clock.now + timedelta(hours=3)
    dm = Teaching(services, due_at=due, closes_at=closes, accept_late=True, late_penalty=0.25)
    [on_time], _ = attach(dm, drawn("1"), question="2")
    clock.advance(hours=2)
    [late], _ = attach(dm, drawn("2"), question="3")
    assert (on_time.late, late.late) == (False, True)
    for question in "23":
        reading = Ruling(read_as=dm.key(0)[question])
        decisions.override(*dm.of, dm.ids[0], f"plane-wall.{question}", reading)
    assert dm.scores(0) == {"2": 1, "3": 0.75}
    with pytest.raises(Refused, match="no longer be removed"):
        photos.remove(dm.sv, dm.ids[0], on_time.image.id)
    clock.advance(hours=2)
    with pytest.raises(Refused, match="closed"):
        attach(dm, drawn("3"))


@pytest.mark.parametrize(
    ("terms", "question", "error"),
    [
        ({"mode": "practice"}, None, Refused),
        ({"published": False}, None, NotFound),
        ({}, "9", Refused),
    ],
)
def test_a_photo_needs_an_open_question_that_a_teacher_marks(services, terms, question, error):
    with pytest.raises(error):
        attach(Teaching(services, **terms), drawn(), question=question)
    assert not services.fetch(select(Picture.id))


def test_pictures_are_exported_and_erased_with_their_student(dm):
    [photo], _ = attach(dm, drawn("mine"), question="1")
    [other], _ = attach(dm, drawn("theirs"), place=1)
    add_picture(dm.sv, dm.made.assignment_id, dm.ids[0], number=1, boxes={(dm.item_id, "2"): None})
    mine, page = json.loads(privacy.export(*dm.teacher, dm.ids[0]))["pictures"]
    stored = images.for_student(dm.sv, dm.ids[0], photo.image.id)
    assert base64.b64decode(mine["jpeg_base64"]) == stored
    assert (mine["questions"], page["page"]) == ([{"exercise": "plane-wall", "question": "1"}], 1)
    with pytest.raises(NotFound):
        images.for_student(dm.sv, dm.ids[0], page["id"])
    privacy.erase(*dm.teacher, dm.ids[0])
    assert [row.id for row in dm.sv.fetch(select(Picture.id))] == [other.image.id]
    assert [dm.sv.fetch(select(func.count(table.id)))[0][0] for table in (Crop, Scan)] == [0, 0]


def test_a_photo_of_a_question_that_is_left_out_counts_again_when_it_returns(services):
    dm = Teaching(services)

    def ask(*ids):
        regrade.apply(*dm.teacher, choosing.choose(*dm.teacher, dm.item_id, ids))

    attach(dm, drawn(), question="1")
    ask("2", "3")
    attach(dm, drawn(size=(300, 200)), question="3")
    assert waiting(dm) == [False, True]
    ask("1", "2", "3")
    assert waiting(dm) == [True, False, True]
