"""Under overload, what can wait gives way to what cannot.

The page's script marks its previews and routine drafts with `X-Can-Wait: typing`, and its requests
for verdicts with `X-Can-Wait: verdict`. A process refuses these before Flask does any work, the
first when it is behind and the second when it is swamped, and says how long to pause.
"""

import json
import random
import socket
import struct
import sys
from collections.abc import Iterable
from datetime import timedelta
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from flask import Flask, Response

from grader.course.runtime.load import NO_WAIT, Load

# Seconds. Each page gets a pause of its own, so that they do not all come back together.
PAUSES = range(4, 9)
LONG_PAUSES = range(8, 17)
# Linux's `struct tcp_info`, as far as `tcpi_last_data_recv`.
_LAST_DATA = struct.Struct("52xI")


def pause(load: Load) -> int:
    """Return how long a page should send nothing that can wait."""
    return random.choice(LONG_PAUSES if load.is_swamped() else PAUSES)


def _busy(seconds: int) -> Response:
    """Refuse a request that can wait."""
    headers = {"Retry-After": str(seconds), "Cache-Control": "no-store"}
    body = json.dumps({"error": "busy", "pause": seconds})
    return Response(body, 503, headers, mimetype="application/json")


def _time_in_queue(environ: WSGIEnvironment) -> timedelta:
    """Ask Linux how long ago this request's bytes came. Only gunicorn shows us its socket."""
    connection = environ.get("gunicorn.socket")
    if sys.platform != "linux" or connection is None or connection.family == socket.AF_UNIX:
        return NO_WAIT
    info = connection.getsockopt(socket.IPPROTO_TCP, socket.TCP_INFO, _LAST_DATA.size)
    return timedelta(milliseconds=_LAST_DATA.unpack(info)[0])


def install(app: Flask, load: Load) -> None:
    """Count every request, and refuse those that can wait while there are too many."""
    site: WSGIApplication = app.wsgi_app

    def admit(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        with load.serving(_time_in_queue(environ)):
            what = environ.get("HTTP_X_CAN_WAIT")
            gives_way = what and (load.is_swamped() if what == "verdict" else load.is_behind())
            return (_busy(pause(load)) if gives_way else site)(environ, start_response)

    app.wsgi_app = admit  # type: ignore[method-assign]
