"""The HTTP client for one platform: its origins only, within bounds of time and size."""

import time
from collections.abc import Collection
from typing import Any

import requests
import urllib3
from requests.adapters import HTTPAdapter

from grader.course.platforms.addresses import require_among
from grader.course.platforms.problems import CallFailed

CONNECT_SECONDS = 5
REPLY_SECONDS = 10
MAX_REPLY = 4 * 2**20
MAX_REDIRECTS = 3


class _Bounded(HTTPAdapter):
    """Every request goes through here, and so does each redirect that it meets."""

    def __init__(self, origins: Collection[str]) -> None:
        super().__init__()
        self._origins = origins

    def send(self, request: requests.PreparedRequest, *_: Any, **options: Any) -> requests.Response:
        require_among(request.url or "", self._origins)
        options |= {"stream": True, "timeout": (CONNECT_SECONDS, REPLY_SECONDS)}
        deadline = time.monotonic() + REPLY_SECONDS
        try:
            with super().send(request, **options) as response:
                response._content = _read(response, deadline)
                response._content_consumed = True
        except requests.exceptions.SSLError as error:
            raise CallFailed("certificate") from error
        except (OSError, urllib3.exceptions.HTTPError) as error:
            raise CallFailed("unreachable") from error
        # Following one of these would turn the POST into a GET, whose success would mean nothing.
        if request.method == "POST" and response.status_code in (301, 302, 303):
            raise CallFailed("refused", status=response.status_code)
        return response


def _read(response: requests.Response, deadline: float) -> bytes:
    """Read a body as it comes, so that one which trickles or has no end is noticed."""
    body = bytearray()
    while piece := response.raw.read1(2**16, decode_content=True):
        body += piece
        if len(body) > MAX_REPLY:
            raise CallFailed("too_large")
        if time.monotonic() > deadline:
            raise CallFailed("unreachable")
    return bytes(body)


def client(origins: Collection[str]) -> requests.Session:
    """Return a client that raises CallFailed rather than go beyond its bounds."""
    session = requests.Session()
    session.max_redirects = MAX_REDIRECTS
    session.headers["User-Agent"] = "grader"
    session.adapters.clear()
    session.mount("", _Bounded(origins))
    return session
