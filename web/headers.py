"""What every response tells the browser: the content security policy, and what to cache."""

import hashlib
import mimetypes
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

from flask import Flask, Response, current_app, g, request, send_from_directory, session

from web.access import is_static
from web.config import WebConfig

POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; "
    "img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; "
    "frame-ancestors 'none'"
)
# MathLive lays formulas out with style attributes. Scripts and style sheets stay as strict.
POLICY_WITH_KEYBOARD = f"{POLICY}; style-src-attr 'unsafe-inline'"
# Windows' registry may hold other types, and browsers are told to take ours at their word.
STATIC_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
SCRIPTS = "scripts.static"
FOR_GOOD = "public, max-age=31536000, immutable"
FOR_A_WEEK = "public, max-age=604800"


def allow_maths_keyboard() -> None:
    """Let the page being answered run MathLive."""
    g.policy = POLICY_WITH_KEYBOARD


def allow_framing(origins: Sequence[str]) -> None:
    """Let a platform show the page being answered in a frame, and be sent its forms.

    Their target is left open, because browsers hold a platform's redirects to it too.
    """
    policy = POLICY.replace(" form-action 'self';", "")
    g.policy = policy.replace("frame-ancestors 'none'", f"frame-ancestors {' '.join(origins)}")


def install(app: Flask, config: WebConfig) -> None:
    """Add the headers to every response, and a fingerprint to the address of static files."""
    for suffix, kind in STATIC_TYPES.items():
        mimetypes.add_type(kind, suffix)
    version = _add_scripts_route(app)
    fixed = [
        ("X-Content-Type-Options", "nosniff"),
        ("Referrer-Policy", "same-origin"),
        ("Cross-Origin-Opener-Policy", "same-origin"),
    ]
    if config.proxy_hops:
        fixed.append(("Strict-Transport-Security", "max-age=31536000"))

    @app.after_request
    def add_headers(response: Response) -> Response:
        headers = response.headers
        headers.extend(fixed)
        headers.setdefault("Content-Security-Policy", g.get("policy", POLICY))
        if not is_static(request.endpoint or "") or response.status_code >= 400:
            headers["Cache-Control"] = "no-store"
        elif "v" in request.args or (request.view_args or {}).get("version") == version:
            headers["Cache-Control"] = FOR_GOOD
        elif request.path.startswith("/static/vendor/"):
            headers["Cache-Control"] = FOR_A_WEEK
        if "foreign_form" in g:  # It came without the cookie: a new one would sign its user out.
            session.modified = False
        return response

    app.url_defaults(_add_fingerprint)


def _add_scripts_route(app: Flask) -> str:
    """Serve the scripts under a folder named after their contents, and return that name.

    A script imports its neighbours by their bare names, which a browser would otherwise ask
    about again at every page.
    """
    folder = Path(app.static_folder or "", "js")
    contents = b"".join(path.read_bytes() for path in sorted(folder.iterdir()))
    current = hashlib.sha256(contents).hexdigest()[:10]

    def script(version: str, filename: str) -> Response:
        return send_from_directory(folder, filename)

    def add_version(endpoint: str, values: dict[str, Any]) -> None:
        if endpoint == SCRIPTS:
            values.setdefault("version", current)

    app.add_url_rule("/static/js-<version>/<filename>", SCRIPTS, script)
    app.url_defaults(add_version)
    return current


def _add_fingerprint(endpoint: str, values: dict[str, Any]) -> None:
    if is_static(endpoint) and endpoint != SCRIPTS and "filename" in values:
        owner = current_app.blueprints.get(endpoint.rpartition(".")[0], current_app)
        if fingerprint := _fingerprint(owner.static_folder or "", values["filename"]):
            values["v"] = fingerprint


@cache
def _fingerprint(folder: str, name: str) -> str | None:
    path = Path(folder, name)
    return hashlib.sha256(path.read_bytes()).hexdigest()[:10] if path.is_file() else None
