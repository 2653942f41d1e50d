"""The blueprint, and what its views share.

These are the only pages that a platform may show in a frame, where a browser may keep no cookie
of ours. So they need no session, and hand over to a window of its own for the rest of the site.
"""

from collections.abc import Sequence

from flask import Blueprint, Response, g, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.course.platforms import launches
from grader.errors import GraderError
from web import headers
from web.errors import explain, status_of

bp = Blueprint("lti", __name__, url_prefix="/lti")


@bp.before_request
def _keep_the_session() -> None:
    g.foreign_form = True


def our_addresses() -> dict[str, str]:
    """Return what a platform must know of this site."""
    named = {name: url_for(f"lti.{name}", _external=True) for name in ("login", "launch", "keys")}
    return named | {"icon": url_for("static", filename="icon.svg", _external=True)}


def is_framed() -> bool:
    """Whether the browser says that this page is for a frame."""
    return request.headers.get("Sec-Fetch-Dest") in ("iframe", "frame")


def proof_cookie(state: str) -> str:
    """Name the cookie of one launch, so that launches in two tabs do not spoil each other."""
    return f"{'__Host-' if request.is_secure else ''}launch-{state[:12]}"


def keep_proof(response: Response, state: str, proof: str) -> Response:
    """Have a window, as opposed to a frame, hold the proof of a launch."""
    name, life = proof_cookie(state), launches.LIFE
    response.set_cookie(name, proof, life, samesite="Lax", secure=request.is_secure, httponly=True)
    return response


def page(template: str, origins: Sequence[str], **context: object) -> str:
    """Render a page that these origins may frame."""
    headers.allow_framing(origins)
    return render_template(f"lti/{template}.html", framed=is_framed(), **context)


@bp.errorhandler(GraderError)
def refuse(error: GraderError) -> ResponseReturnValue:
    """Say why, in anybody's frame: we may not know the platform, and the page has no form."""
    shown = page("refused", ["*"], message=explain(error), code=getattr(error, "code", ""))
    return shown, status_of(error)
