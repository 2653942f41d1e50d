"""Worker processes. Each lane has its own, so a live answer never waits behind a bulk job."""

import logging
import multiprocessing
import os
import signal
import sys
import threading
from contextlib import closing, suppress
from functools import cache
from multiprocessing.connection import wait
from typing import Any

from celery import Celery
from sqlalchemy import select

from grader.course.admin.upgrade import upgrade
from grader.course.assignments.specs import compiled
from grader.course.db.tables import Item, Spec
from grader.course.runtime.services import Lane, Services
from grader.course.settings import Settings
from grader.errors import GraderError
from worker import runtime
from worker.dispatch import sweep_until
from worker.tasks import TASKS, make_app

log = logging.getLogger(__name__)

WARM_EXERCISES = 20
BULK_NICENESS = 10


def prepare(settings: Settings) -> None:
    """Migrate, and compile the latest exercises once, before the processes are forked."""
    with closing(Services(settings)) as sv:
        upgrade(sv)
        latest = select(Spec.digest).join(Item, Item.spec_id == Spec.id).order_by(Item.id.desc())
        for row in sv.fetch(latest.limit(WARM_EXERCISES)):
            with suppress(GraderError):
                compiled(sv.fetch, row.digest)


class _WorkerApp(Celery):  # type: ignore[misc]
    """Where the pool spawns its processes, as on macOS, each builds the application anew.

    Celery's own way to send an application there leaves its tasks behind.
    """

    school: Settings

    def __reduce__(self) -> tuple[object, ...]:
        return _worker_app, (self.school,)


def _worker_app(settings: Settings) -> Any:
    app = make_app(settings, cache(lambda: runtime.start(settings, migrate=False)), _WorkerApp)
    app.school = settings
    return app


def run_lane(settings: Settings, lane: Lane, concurrency: int | None) -> None:
    """Be a Celery worker for one lane. Only the prefork pool enforces time limits."""
    cores = os.cpu_count() or 1
    if lane == "bulk":
        os.nice(BULK_NICENESS)
    worker = _worker_app(settings).Worker(
        hostname=f"{lane}-{os.getpid()}@{os.uname().nodename}",
        queues=[lane],
        pool="prefork",
        concurrency=concurrency or (min(cores, 4) if lane == "live" else min(cores // 2, 4) or 1),
        quiet=True,
        without_gossip=True,
        without_mingle=True,
        without_heartbeat=True,
    )
    log.info("Working on the %s lane.", lane)
    worker.start()
    if worker.exitcode:
        raise SystemExit(worker.exitcode)


def _run_child(settings: Settings, lane: Lane, concurrency: int | None) -> None:
    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os.kill(os.getpid(), signal.SIGTERM)

    threading.Thread(target=follow_parent, daemon=True).start()
    run_lane(settings, lane, concurrency)


def run_all(settings: Settings, concurrency: int | None) -> None:
    """Run every lane and the sweep, until a signal comes or a lane ends."""
    # A fork shares the compiled exercises, but macOS's system libraries do not survive one.
    start: Any = multiprocessing.get_context("spawn" if sys.platform == "darwin" else "fork")
    lanes = [start.Process(target=_run_child, args=(settings, lane, concurrency)) for lane in TASKS]
    for lane in lanes:
        lane.start()
    stop = stop_on_signal()

    def watch() -> None:
        wait([lane.sentinel for lane in lanes])
        stop.set()

    threading.Thread(target=watch, daemon=True).start()
    try:
        run_sweep(settings, stop)
    finally:
        crashed = any(lane.exitcode for lane in lanes)
        for lane in lanes:
            lane.terminate()
        for lane in lanes:
            lane.join()
    if crashed:
        raise GraderError("A lane's worker has died. Start `grader worker` again.")


def run_sweep(settings: Settings, stop: threading.Event) -> None:
    """Sweep until `stop` is set."""
    with closing(runtime.start(settings)) as sv:
        log.info("Sweeping every %g s.", settings.sweep_every)
        sweep_until(sv, stop)


def stop_on_signal() -> threading.Event:
    """Return an event that Ctrl-C or SIGTERM sets."""
    stop = threading.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: stop.set())
    return stop
