"""What the walk through every route needs to aim at pictures."""

from sqlalchemy import select

from grader.course.db.tables import Crop, Picture
from tests.support.pictures import add_picture


def route_values(school):
    sv, known = school.services, school.route_values
    whose = (sv, school.a.assignment_id, known["student_id"])
    page = add_picture(*whose, number=1, boxes={(known["item_id"], "3"): None})
    return {
        "picture_id": add_picture(*whose, photo=True),
        "page_id": page,
        "scan_id": sv.fetch(select(Picture.scan_id).filter_by(id=page))[0].scan_id,
        "crop_id": sv.fetch(select(Crop.id).filter_by(picture_id=page))[0].id,
    }
