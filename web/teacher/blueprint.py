"""The blueprint, and what its views share."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from io import BytesIO
from pathlib import PurePath
from typing import Any, BinaryIO, Generic, TypeVar

from flask import (
    Blueprint,
    Response,
    flash,
    g,
    redirect,
    render_template,
    request,
    send_file,
    url_for,
)
from flask.typing import ResponseReturnValue

from grader.course.stale import fingerprint
from grader.course.teaching import library, overview
from grader.course.teaching.consent import NO, Consent, Declined, Unconfirmed
from grader.course.teaching.plans import Plan
from grader.course.teaching.times import RepeatedTime
from grader.errors import GraderError
from grader.files.writing.output import safe_name
from web.context import current_lang, current_user, services
from web.errors import explain

bp = Blueprint(
    "teacher", __name__, url_prefix="/teach", template_folder="templates", static_folder="static"
)
bp.add_app_template_filter(fingerprint)
bp.add_app_template_filter(library.doubtful)

Errors = dict[str, str]
Line = TypeVar("Line")

# A summary travels in the session's cookie, which browsers drop past 4 kB.
MAX_SUMMARY = 1500

# The system's own table varies, and on Windows takes CSV for an Excel file.
MEDIA_TYPES = {
    ".csv": "text/csv",
    ".json": "application/json",
    ".pdf": "application/pdf",
    ".txt": "text/plain",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".xml": "application/xml",
    ".yaml": "application/yaml",
    ".zip": "application/zip",
}


def me() -> int:
    """Return the id of the teacher who is asking."""
    return current_user().id


def consent() -> Consent:
    """Return the teacher's answer to the question that this request may raise.

    A form that can be asked has the field `agreed`: see `parts.may_ask`.
    """
    if "consent" not in g:
        g.consent = Consent(request.form.get("agreed"))
    answer: Consent = g.consent
    return answer


@bp.errorhandler(Unconfirmed)
def ask(question: Unconfirmed) -> ResponseReturnValue:
    """Put the question, on a page that sends the same form again with the answer."""
    left_out = ("agreed", "csrf_token", "form_id", "author")  # The new page has its own.
    return render_template(
        "teacher/question.html",
        consequences=[one.say(current_lang()) for one in question.consequences],
        fields=[pair for pair in request.form.items(multi=True) if pair[0] not in left_out],
        yes=question.yes,
        no=NO,
    )


def errors_of(error: GraderError, field: str = "") -> Errors:
    """Return a refusal's message under the field that it names, or else under `field`."""
    field = getattr(error, "field", field)
    asks_which = {"repeated": field} if isinstance(error, RepeatedTime) else {}
    declined = {"declined": field} if isinstance(error, Declined) else {}
    return {field: explain(error), **asks_which, **declined}


def go(endpoint: str, **values: Any) -> ResponseReturnValue:
    """Go on to a page."""
    return redirect(url_for(endpoint, **values), 303)


def sum_up(message: str) -> None:
    """Say what was done and what follows from it, on the page that comes next."""
    flash(message, "success")
    consequences = consent().done
    if consequences:
        flash(" ".join(one.say(current_lang()) for one in consequences)[:MAX_SUMMARY], "warning")
        consequences.clear()


def done(message: str, endpoint: str, **values: Any) -> ResponseReturnValue:
    """Say what was done, and go on to a page."""
    sum_up(message)
    return go(endpoint, **values)


def refused(error: GraderError, endpoint: str, **values: Any) -> ResponseReturnValue:
    """Say why a button did nothing, on the page that it is on."""
    flash(explain(error), "message" if isinstance(error, Declined) else "error")
    return go(endpoint, **values)


def my_plan(assignment_id: int) -> Plan:
    """Return an assignment of the teacher who is asking. Anybody else's is not found."""
    return overview.of_assignment(services(), me(), assignment_id)[0]


def assignment_page(template: str, assignment_id: int, **context: object) -> str:
    """Render one of an assignment's pages, under its heading and tabs."""
    plan, standing = overview.of_assignment(services(), me(), assignment_id)
    return render_template(
        f"teacher/{template}.html",
        plan=plan,
        standing=standing,
        assignment=plan.assignment,
        classroom=plan.classroom,
        here={"assignment_id": assignment_id},
        **context,
    )


def download(data: bytes | BinaryIO, title: str, name: str) -> Response:
    """Send a file named after a title, which is anybody's text, and its own `name`."""
    file = PurePath(name)
    return send_file(
        BytesIO(data) if isinstance(data, bytes) else data,
        mimetype=MEDIA_TYPES[file.suffix],
        as_attachment=True,
        download_name=safe_name(f"{title} {file.stem}") + file.suffix,
    )


@dataclass(frozen=True, slots=True)
class Page(Generic[Line]):
    """The part of a long list that the `page` argument asks for."""

    lines: Sequence[Line]
    number: int
    count: int

    @classmethod
    def of(cls, lines: Sequence[Line], size: int) -> "Page[Line]":
        """Cut a list into pages of `size` lines."""
        count = max(1, math.ceil(len(lines) / size))
        number = min(max(1, request.args.get("page", 1, type=int)), count)
        return cls(lines[(number - 1) * size : number * size], number, count)
