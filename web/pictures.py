"""How images are received, named in pages and sent."""

from collections.abc import Sequence
from typing import BinaryIO, cast

from flask import Response, flash, request, url_for
from werkzeug.exceptions import BadRequest

from grader.course.grading.stored_work import Place
from grader.course.pictures.evidence import Image
from grader.errors import GraderError
from web.context import current_user
from web.errors import explain
from web.forms import as_id
from web.i18n import _, ngettext

# Messages travel in the session's cookie, which browsers drop past 4 kB.
MOST_REFUSALS_SHOWN = 5
LONGEST_NAME_SHOWN = 60


def address(image: Image, small: bool = False) -> str:
    """Return where whoever is signed in finds an image, or the thumbnail of a page or photo."""
    if image.kind == "crop":
        return url_for("teacher.crop", crop_id=image.id)
    endpoint = "teacher.picture" if current_user().role == "teacher" else "student.photo"
    return url_for(endpoint, picture_id=image.id, small=1 if small else None)


def jpeg(data: bytes) -> Response:
    """Send a stored image."""
    return Response(data, mimetype="image/jpeg")


def sent_files(field: str) -> list[tuple[str, BinaryIO]]:
    """Return the name and the stream of each file chosen in a field."""
    files = request.files.getlist(field)
    return [(file.filename, cast(BinaryIO, file.stream)) for file in files if file.filename]


def place_in(text: str) -> Place | None:
    """Read a question written `ITEM.QUESTION`. An empty text names none."""
    item, _dot, question = text.partition(".")
    try:
        return (as_id(item), question) if text else None
    except ValueError:
        raise BadRequest from None


def say_refused(files: Sequence[tuple[str, GraderError]]) -> None:
    """Name the files that were not taken, and say why."""
    for name, error in files[:MOST_REFUSALS_SHOWN]:
        facts = {"name": name[:LONGEST_NAME_SHOWN], "why": explain(error)}
        flash(_("%(name)s was not taken. %(why)s", **facts), "error")
    if more := len(files[MOST_REFUSALS_SHOWN:]):
        said = ngettext(
            "%(num)d more file was not taken.", "%(num)d more files were not taken.", more
        )
        flash(said, "error")
