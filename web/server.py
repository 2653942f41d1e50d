"""The embedded server: waitress, with the marking and the sweep in the same process."""

import logging
import signal
import socket
import sys
from contextlib import closing, suppress
from operator import attrgetter
from pathlib import Path
from typing import Any

import click
import waitress
from flask import Flask

from grader.course.accounts import teachers
from grader.course.admin.demo import create_demo
from grader.course.runtime.services import Services
from grader.course.runtime.verdict_waiter import MAX_WAITING
from grader.course.settings import Settings
from grader.errors import GraderError
from web.app import LARGEST_BODY, create_app
from web.config import WebConfig
from worker.runtime import start

THREADS = MAX_WAITING + 16
CONNECTIONS = 500  # Windows cannot watch more than 512 sockets at once.
# A connection may need a file for its body or its reply. The rest are the database's and Python's.
FILES_EACH, OTHER_FILES = 2, 3 * THREADS + 64
IDLE_CONNECTIONS = 64
IDLE_SECONDS = 1


def run(*, host: str, port: int, data: Path | None, demo: bool) -> None:
    """Serve until interrupted."""
    logging.basicConfig(format="%(asctime)s %(levelname)s %(name)s: %(message)s")
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # A short queue is no news.
    config = WebConfig.from_env()
    with listen(host, port) as listener, closing(start(Settings.from_env(data))) as services:
        server = build_server(create_app(services, config), listener, config)
        click.echo(_greeting(services, _url(host, listener.getsockname()[1]), demo))
        signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
        server.run()


def listen(host: str, port: int) -> socket.socket:
    """Take the port before anything else, so that a second server changes nothing."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family, backlog=1024)
    except OSError as error:
        raise GraderError(
            f"Cannot listen on {host}, port {port}: {error.strerror}. "
            "Choose another with --port or --host."
        ) from error


def build_server(app: Flask, listener: socket.socket, config: WebConfig) -> Any:
    """Return a waitress server for the site, ready to `run()`."""
    bodies = [getattr(view, "largest_body", LARGEST_BODY) for view in app.view_functions.values()]
    server = waitress.create_server(
        app,
        sockets=[listener],
        threads=THREADS,
        connection_limit=_room_for_connections(),
        cleanup_interval=IDLE_SECONDS,
        asyncore_use_poll=True,
        # Above the site's own limits, so that a file a little too large gets the site's page.
        max_request_body_size=max(bodies) + 2**25,
        clear_untrusted_proxy_headers=not config.proxy_hops,
        ident="grader",
    )
    _keep_few_idle(server)
    return server


def _room_for_connections() -> int:
    """Ask for enough open files, as macOS gives 256. If they are refused, take fewer connections.

    The others then wait their turn, where they would have failed.
    """
    if sys.platform == "win32":
        return CONNECTIONS
    import resource

    wanted = FILES_EACH * CONNECTIONS + OTHER_FILES
    allowed, most = resource.getrlimit(resource.RLIMIT_NOFILE)
    if 0 <= allowed < wanted:
        with suppress(ValueError, OSError):
            raised = wanted if most == resource.RLIM_INFINITY else min(wanted, most)
            resource.setrlimit(resource.RLIMIT_NOFILE, (raised, most))
            allowed = raised
    if not 0 <= allowed < wanted:
        return CONNECTIONS
    # With fewer connections than threads, each busy one also holds the database's three files.
    return max((allowed - OTHER_FILES) // FILES_EACH, (allowed - 64) // (FILES_EACH + 3), 4)


def _keep_few_idle(server: Any) -> None:
    """Add to waitress's upkeep: close all but the latest of the connections that nobody is using.

    Each browser keeps up to six for minutes, so a few classes would otherwise hold them all. A
    shorter `channel_timeout` would cut slow uploads and downloads too.
    """
    time_out = server.maintenance

    def maintenance(now: float) -> None:
        time_out(now)
        idle = [
            channel
            for channel in server.active_channels.values()
            if not (channel.request or channel.requests or channel.total_outbufs_len)
            and channel.last_activity < now - IDLE_SECONDS
        ]
        for channel in sorted(idle, key=attrgetter("last_activity"))[:-IDLE_CONNECTIONS]:
            channel.will_close = True

    server.maintenance = maintenance


def _url(host: str, port: int) -> str:
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def _greeting(services: Services, url: str, demo: bool) -> str:
    lines = [f"grader is running at {url}", f"Its data is in {services.settings.data}", ""]
    if demo:
        made = create_demo(services)
        lines += [
            "A made-up class is ready. The password and the student's code change at each start.",
            f"  As a student    {url}/sign-in",
            f"    personal code   {made.student_code}  ({made.student_name})",
            f"    or class code   {made.class_code}",
            f"  As the teacher  {url}/sign-in/teacher",
            f"    login           {made.teacher_login}",
            f"    password        {made.teacher_password}",
        ]
    elif teachers.needs_first_teacher(services):
        lines += [
            f"Create the first teacher's account at {url}/setup",
            f"  set-up code   {teachers.setup_code(services)}",
        ]
    else:
        lines += [f"Students sign in at {url}/sign-in", f"Teachers at {url}/sign-in/teacher"]
    return "\n".join([*lines, "", "Press Ctrl+C to stop."])
