"""Scanned pages and photos, put straight in the database."""

import io
import secrets

from PIL import Image, ImageDraw

from grader.course.db.tables import Crop, Picture, Scan
from grader.course.grading.store import Cause
from grader.course.pictures import answers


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
        scan = Scan(
            assignment_id=assignment_id, filename="a.pdf", digest="", pages=1, created_at=now
        )
        if not photo:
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
