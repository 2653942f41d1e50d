"""How images are named in pages and sent."""

from flask import Response, url_for

from grader.course.pictures.evidence import Image
from web.context import current_user


def address(image: Image, small: bool = False) -> str:
    """Return where whoever is signed in finds an image, or the thumbnail of a page or photo."""
    if image.kind == "crop":
        return url_for("teacher.crop", crop_id=image.id)
    endpoint = "teacher.picture" if current_user().role == "teacher" else "student.photo"
    return url_for(endpoint, picture_id=image.id, small=1 if small else None)


def jpeg(data: bytes) -> Response:
    """Send a stored image."""
    return Response(data, mimetype="image/jpeg")
