"""Places a few pages of a scan, cuts out their boxes, and stores them in one transaction."""

import hashlib
import logging
from collections.abc import Mapping
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

import numpy as np
from PIL import Image
from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from grader.course.db.tables import Assignment, Crop, Job, Picture, Scan, ScanPiece, Student
from grader.course.grading.store import Cause
from grader.course.pictures import answers
from grader.course.teaching import prints
from grader.course.teaching.plans import Plan, plan_of
from grader.course.teaching.prints import StoredPrint
from grader.course.teaching.scans import files
from grader.course.teaching.scans.found import Found, Position, areas_on, has_other_data
from grader.files.reading.errors import FileError
from grader.paper import crops, photos, placing, questions, scans
from grader.paper.placing import Placed, Unplaced

log = logging.getLogger(__name__)


class _Page(NamedTuple):
    picture: Picture
    crops: list[Crop]


def take_in_chunk(session: Session, job: Job, pages: files.Pages, now: datetime) -> None:
    """Do one chunk of a scan's job. Nothing is written, or locked, until its pages are read."""
    scan = session.get(Scan, pages["scan"])
    if scan is None:
        return
    plan = plan_of(session, session.get_one(Assignment, scan.assignment_id))
    printed = {one.printed.id: one for one in prints.of_assignment(session, scan.assignment_id)}
    with files.on_disk(session, scan.id) as path:
        numbers = range(pages["first"], pages["last"] + 1)
        read = [_read(plan, printed, path, position) for position in numbers]
    if not files.hold(session, scan.id):
        return
    named = Student.id.in_([page.picture.found.get("student", 0) for page in read])
    student_ids = session.scalars(select(Student.id).where(named)).all()
    answers.lock(session, scan.assignment_id, student_ids, now)
    for page in read:
        # A student who was erased a moment ago takes their pages along.
        if page.picture.found.get("student") in (None, *student_ids):
            _store(session, scan, page, now)
    cause = Cause("pages", now, job.teacher_id, scan.filename)
    answers.follow(session, scan.assignment_id, student_ids, cause)
    if list(files.chunks_left(session, scan).values()) == [pages]:
        session.execute(delete(ScanPiece).filter_by(scan_id=scan.id))


def _read(plan: Plan, printed: Mapping[str, StoredPrint], path: Path, position: int) -> _Page:
    page, found, cut = _placed(printed, path, position), Found(), []
    code, why = placing.finding_of(page)
    if code and code.print_id in printed:
        found = _named(plan, printed[code.print_id], code.page)
    if isinstance(page, Placed):
        found["straight"], cut = True, _crops(plan, page)
    if why:
        found["why"] = why
    kept = photos.keep(Image.fromarray(page.image))
    digest = hashlib.sha256(kept.content).hexdigest()
    return _Page(Picture(position=position, found=found, digest=digest, **kept._asdict()), cut)


def _placed(printed: Mapping[str, StoredPrint], path: Path, position: int) -> Placed | Unplaced:
    try:
        image = scans.page_image(path, position)
    except FileError:
        return Unplaced("damaged", np.full((8, 8), 255, np.uint8))
    try:
        return placing.place(image, {key: one.printed for key, one in printed.items()})
    except Exception:  # The teacher can still place it, and the other pages need not wait.
        log.exception("Page %d of a scan could not be placed.", position)
        return Unplaced("unreadable", image)


def _named(plan: Plan, sheet: StoredPrint, number: int) -> Found:
    layout = sheet.printed.layout
    return Found(
        student=sheet.student_id,
        sheet=sheet.id,
        number=number if number <= layout.last else None,
        about=[list(place) for place in areas_on(plan, layout, number)],
    )


def _crops(plan: Plan, page: Placed) -> list[Crop]:
    cut = []
    for (item_id, question), area in areas_on(plan, page.printed.layout, page.page).items():
        proposal = questions.propose_on(page, area, plan.assignment.lang)
        boxes = area.on(page.page)
        if proposal.has_empty_boxes:
            boxes = [crops.surroundings(page.printed.layout, boxes)]
        image = crops.crop(page.image, boxes)
        cut.append(
            Crop(
                item_id=item_id,
                question=question,
                reading=proposal.text,
                doubt=proposal.doubt,
                width=image.shape[1],
                height=image.shape[0],
                content=placing.to_jpeg(image),
            )
        )
    return cut


def _store(session: Session, scan: Scan, page: _Page, now: datetime) -> None:
    picture, found = page.picture, page.picture.found
    same = select(Picture.id).filter_by(assignment_id=scan.assignment_id, digest=picture.digest)
    if found.get("why") not in ("blank", "damaged") and session.scalar(same.limit(1)):
        found["why"] = "repeat"
    elif "why" not in found and has_other_data(session, scan.assignment_id, found["student"]):
        found["why"] = "other_data"
    picture.assignment_id, picture.scan_id, picture.created_at = scan.assignment_id, scan.id, now
    Position.first(picture).put(session, picture)
    session.add(picture)
    session.flush()
    for crop in page.crops:
        crop.picture_id = picture.id
    session.add_all(page.crops)
