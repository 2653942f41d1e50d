"""An HTTP client that costs little, since it shares the processors with what it measures."""

import asyncio
import json
import re
from collections.abc import Awaitable, Callable, Iterable
from typing import Any, NamedTuple, TypeVar
from urllib.parse import urlencode

T = TypeVar("T")
FORM = "application/x-www-form-urlencoded"
# What Chromium adds to a request, which the server has to parse.
USUAL_HEADERS = (
    'Connection: keep-alive\r\nsec-ch-ua-platform: "Linux"\r\nsec-ch-ua-mobile: ?0\r\n'
    'sec-ch-ua: "Chromium";v="140", "Not=A?Brand";v="24"\r\n'
    "User-Agent: Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko)"
    " Chrome/140.0.0.0 Safari/537.36\r\nSec-Fetch-Site: same-origin\r\n"
    "Accept-Encoding: gzip, deflate, br, zstd\r\nAccept-Language: en-GB,en;q=0.9\r\n"
)
BY_SCRIPT = "Accept: application/json\r\nSec-Fetch-Mode: cors\r\nSec-Fetch-Dest: empty\r\n"
BY_HAND = "Accept: text/html\r\nSec-Fetch-Mode: navigate\r\nSec-Fetch-Dest: document\r\n"

_LENGTH = re.compile(rb"\r\ncontent-length: (\d+)", re.IGNORECASE)
_COOKIE = re.compile(r"\r\nset-cookie: ([^;]*)", re.IGNORECASE)
_LOCATION = re.compile(r"\r\nlocation: (\S*)", re.IGNORECASE)
_CSRF = re.compile(r'name="csrf-token" content="(.*?)"')


class BadReply(Exception):
    """The site answered with an error."""


class Reply(NamedTuple):
    head: str
    body: bytes

    def json(self) -> Any:
        return json.loads(self.body)

    @property
    def location(self) -> str:
        return _LOCATION.findall(self.head)[0]


class Connection(asyncio.Protocol):
    """One request at a time. Every reply of the site states its length."""

    transport: asyncio.Transport
    reply: asyncio.Future[Reply] | None = None
    received = b""

    def connection_made(self, transport: Any) -> None:
        self.transport = transport

    def connection_lost(self, error: Exception | None) -> None:
        if self.reply and not self.reply.done():
            self.reply.set_exception(ConnectionResetError())

    def data_received(self, data: bytes) -> None:
        self.received += data
        head, found, body = self.received.partition(b"\r\n\r\n")
        length = _LENGTH.search(head)
        whole = found and len(body) >= (int(length[1]) if length else 0)
        if whole and self.reply and not self.reply.done():
            self.reply.set_result(Reply(head.decode("latin-1"), body))

    def ask(self, request: bytes) -> asyncio.Future[Reply]:
        self.received, self.reply = b"", asyncio.get_running_loop().create_future()
        self.transport.write(request)
        return self.reply


class Browser:
    """One person's cookie and connections. As in a browser, they are kept open between requests,
    another is opened when all are busy, and one that the server had just closed is replaced.
    """

    def __init__(self, port: int) -> None:
        self.port = port
        self.cookie = self.csrf = ""
        self.idle: list[Connection] = []

    async def request(
        self, path: str, body: bytes | None = None, kind: str = FORM, headers: str = BY_HAND
    ) -> Reply:
        head = (
            f"{'GET' if body is None else 'POST'} {path} HTTP/1.1\r\n"
            f"Host: 127.0.0.1:{self.port}\r\n{USUAL_HEADERS}{headers}Cookie: {self.cookie}\r\n"
        )
        if body is not None:
            head += f"X-CSRF-Token: {self.csrf}\r\n"
            head += f"Content-Type: {kind}\r\nContent-Length: {len(body)}\r\n"
        reply = await self._exchange(f"{head}\r\n".encode() + (body or b""))
        if reply.head[9] not in "23" and not reply.body.startswith(b'{"error": "busy"'):
            raise BadReply(f"{reply.head[9:12]} on {re.sub('[0-9]+', 'N', path)}")
        if cookie := _COOKIE.search(reply.head):
            self.cookie = cookie[1]
        return reply

    async def _exchange(self, request: bytes) -> Reply:
        while self.idle:
            connection = self.idle.pop()
            if not connection.transport.is_closing():
                try:
                    return await self._ask(connection, request)
                except ConnectionResetError:
                    if connection.received:
                        raise
        loop = asyncio.get_running_loop()
        _, connection = await loop.create_connection(Connection, "127.0.0.1", self.port)
        return await self._ask(connection, request)

    async def _ask(self, connection: Connection, request: bytes) -> Reply:
        try:
            reply = await connection.ask(request)
        except asyncio.CancelledError:
            connection.transport.abort()
            raise
        self.idle.append(connection)
        return reply

    async def script(
        self, path: str, form: dict[str, str] | None = None, *, can_wait: str = ""
    ) -> Reply:
        """Ask as the page's script does."""
        body = None if form is None else urlencode(form).encode()
        waiting = can_wait and f"X-Can-Wait: {can_wait}\r\n"
        return await self.request(path, body, headers=BY_SCRIPT + waiting)

    async def page(self, path: str) -> str:
        html = (await self.request(path)).body.decode()
        self.csrf = _CSRF.findall(html)[0]
        return html

    async def sign_in(self, path: str, **form: str) -> None:
        await self.page(path)
        await self.request(path, urlencode(form).encode())

    async def send_file(
        self,
        path: str,
        name: str,
        content: bytes,
        field: str = "file",
        others: dict[str, str] | None = None,
    ) -> Reply:
        part = '--cut\r\nContent-Disposition: form-data; name="{}"{}\r\n\r\n'.format
        head = "".join(f"{part(key, '')}{value}\r\n" for key, value in (others or {}).items())
        head += part(field, f'; filename="{name}"')
        body = head.encode() + content + b"\r\n--cut--\r\n"
        return await self.request(path, body, "multipart/form-data; boundary=cut")

    def hang_up(self) -> None:
        while self.idle:
            self.idle.pop().transport.close()


async def in_parallel(
    lanes: int, work: Iterable[T], do: Callable[[int, T], Awaitable[object]]
) -> None:
    """Call `do(lane, piece)` on each piece of work, as soon as one of the lanes is free."""
    pieces = iter(work)

    async def run(lane: int) -> None:
        for piece in pieces:
            await do(lane, piece)

    await asyncio.gather(*map(run, range(lanes)))
