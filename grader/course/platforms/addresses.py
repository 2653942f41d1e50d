"""A platform's addresses: which are fit to register, and which may be called."""

import re
from collections.abc import Collection, Mapping
from urllib.parse import urlencode, urlsplit

from grader.course.platforms.problems import CallFailed

MAX_URL = 2000
# No user name, backslash or space: parsers disagree on the host of an address that has one.
_URL = re.compile(
    r"(https?)://([a-z0-9.-]+|\[[0-9a-f:]+\])(?::([0-9]{1,5}))?(?:[/?][!-\[\]-~]*)?",
    re.IGNORECASE | re.ASCII,
)
_USUAL_PORTS = {"http": "80", "https": "443"}
_LOOPBACK = ("localhost", "127.0.0.1", "[::1]")


def origin_of(url: str) -> str | None:
    """Return an address's scheme, host and port, if it is HTTPS or else on this very machine."""
    found = _URL.fullmatch(url) if len(url) <= MAX_URL else None
    if found is None:
        return None
    scheme, host, port = found[1].lower(), found[2].lower(), found[3]
    if scheme == "http" and host not in _LOOPBACK:
        return None
    return f"{scheme}://{host}" + ("" if port in (None, _USUAL_PORTS[scheme]) else f":{port}")


def require_among(url: str, origins: Collection[str]) -> None:
    """Refuse an address that is not on one of these origins."""
    origin = origin_of(url)
    if origin not in origins:
        raise CallFailed("origin", origin=origin or ascii(url[:80]))


def below(url: str, name: str) -> str:
    """Add a step to an address's path. Its query stays at the end, where Moodle needs it."""
    parts = urlsplit(url)
    return parts._replace(path=f"{parts.path.rstrip('/')}/{name}").geturl()


def with_query(url: str, fields: Mapping[str, str]) -> str:
    """Add fields to an address, which may have some already."""
    return url + ("&" if "?" in url else "?") + urlencode(fields)
