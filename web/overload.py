"""Under overload, what can wait gives way to what cannot.

The page's script marks its previews and routine drafts with the header `X-Can-Wait`. A process
that is behind refuses these before Flask does any work, and says how long to pause.
"""

import json
import random
from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from flask import Flask, Response

from grader.course.runtime.load import Load

# Seconds. Each page gets a pause of its own, so that they do not all come back together.
PAUSES = range(3, 9)


def pause() -> int:
    """Return how long a page should send nothing that can wait."""
    return random.choice(PAUSES)


def busy() -> Response:
    """Refuse a request that can wait."""
    seconds = pause()
    headers = {"Retry-After": str(seconds), "Cache-Control": "no-store"}
    body = json.dumps({"error": "busy", "pause": seconds})
    return Response(body, 503, headers, mimetype="application/json")


def install(app: Flask, load: Load) -> None:
    """Count every request, and refuse those that can wait while the process is behind."""
    site: WSGIApplication = app.wsgi_app

    def admit(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        if "HTTP_X_CAN_WAIT" in environ and load.is_behind():
            return busy()(environ, start_response)
        with load.serving():
            return site(environ, start_response)

    app.wsgi_app = admit  # type: ignore[method-assign]
