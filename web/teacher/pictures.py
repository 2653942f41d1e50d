"""The images of a teacher's classes."""

from flask import Response, request

from grader.course.pictures import images
from web.access import teacher_only
from web.context import services
from web.pictures import jpeg
from web.teacher.blueprint import bp, me


@bp.get("/pictures/<int:picture_id>")
@teacher_only
def picture(picture_id: int) -> Response:
    """Send a scanned page or a student's photo."""
    return jpeg(images.for_teacher(services(), me(), picture_id, small="small" in request.args))


@bp.get("/crops/<int:crop_id>")
@teacher_only
def crop(crop_id: int) -> Response:
    """Send the part of a page where one question is answered."""
    return jpeg(images.crop_for_teacher(services(), me(), crop_id))
