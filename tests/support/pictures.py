"""Scanned pages and photos, put straight in the database."""

import io
import secrets

import numpy as np
from PIL import Image, ImageDraw

from grader.course.db.tables import Crop, Job, Picture, Scan
from grader.course.grading.store import Cause
from grader.course.pictures import answers
from grader.course.teaching import documents, prints
from tests.support.handwriting import Writer
from tests.support.scanning import fill, pages_of


def drawn(text="ink", size=(600, 800), format="JPEG", **options):
    """Return an image file that shows some text."""
    image = Image.new("RGB", size, "white")
    ImageDraw.Draw(image).text((20, 20), text, fill="navy", font_size=40)
    file = io.BytesIO()
    image.save(file, format, **options)
    return file.getvalue()


def add_picture(sv, assignment_id, student_id, *, number=None, about=(), boxes=None, photo=False):
    """Add a scanned page, or a `photo`, and the answers that follow. Return its id.

    `boxes` has the page's crops: by item id and question, a Proposal, or None if it is not read.
    """
    boxes, now = boxes or {}, sv.now()
    with sv.transaction() as session:
        of_it = {"assignment_id": assignment_id, "created_at": now}
        scan = Scan(filename="a.pdf", digest="", pages=1, **of_it)
        if not photo:
            session.add(job := Job(kind="scan", **of_it))
            session.flush()
            scan.job_id = job.id
            session.add(scan)
            session.flush()
        picture = Picture(
            assignment_id=assignment_id,
            student_id=student_id,
            scan_id=scan.id,
            position=None if photo else 1,
            number=number,
            about=[list(place) for place in (*about, *boxes)],
            found={"student": student_id, "number": number} if boxes else {},
            digest=secrets.token_hex(8),
            width=600,
            height=800,
            created_at=now,
            content=drawn("A whole page"),
            thumbnail=drawn("A page", (240, 320)),
        )
        session.add(picture)
        session.flush()
        for (item_id, question), proposal in boxes.items():
            reading, doubt = proposal or (None, None)
            session.add(
                Crop(
                    picture_id=picture.id,
                    item_id=item_id,
                    question=question,
                    reading=reading,
                    doubt=doubt,
                    width=700,
                    height=120,
                    content=drawn("ink" if reading is None else reading, (700, 120)),
                )
            )
        answers.follow(session, assignment_id, [student_id], Cause("upload", now))
    return picture.id


def printed_pages(dm, *places, **options):
    """Print these students' sheets, write in the first box of each, and return their pages."""
    found = []
    for place in places:
        pages = pages_of(documents.hand_out(*dm.of, "sheets", dm.ids[place], **options).data)
        with dm.sv.transaction() as session:
            layout = prints.of_assignment(session, dm.made.assignment_id)[-1].printed.layout
        fill(pages, layout.areas[0], Writer(place), "a/(kg)")
        found.append(pages)
    return found


def own_paper(seed=0):
    """Return a page with some writing and no code."""
    page = np.full((1170, 827), 250, np.uint8)
    Writer(seed).write(page, "12.5 kg", (100, 100, 500, 90))
    return page
