"""The Celery application, and its two tasks.

A message carries no data: it only tells a worker to look in the database, where leases and try
counts decide who does what. So a message may be lost, late or doubled, and Celery's own
redelivery, which is either never or without end, is not relied on.
"""

import logging
import time
from collections.abc import Callable
from typing import Any

from celery import Celery

from grader.course.errors import Unavailable
from grader.course.grading import live
from grader.course.jobs import runner
from grader.course.runtime.services import Lane, Services
from grader.course.settings import Settings

log = logging.getLogger(__name__)

TASKS: dict[Lane, str] = {"live": "grader.mark_answers", "bulk": "grader.run_chunks"}
# A task hands over to a new one after this long, so that only a hang meets the time limit.
SHIFT_SECONDS = 5.0
TIME_LIMITS: dict[Lane, int] = {"live": 60, "bulk": 600}
# A writer that found SQLite locked tries again within this time.
PAUSE_SECONDS = 0.1
MAX_PAUSES = 30
# For publishers. Without these, a frozen Redis holds a publish for ever.
FAIL_FAST = {"socket_timeout": 1, "socket_connect_timeout": 1, "max_retries": 0}
# For workers: wait through a pause of Redis, but notice a connection that is gone.
PATIENT = {"socket_timeout": 30, "socket_connect_timeout": 5, "visibility_timeout": 900}


def run_chunk(sv: Services) -> bool:
    """Do one chunk of bulk work, or else send one mark to a platform. Say whether there was any."""
    from grader.course.platforms import outbox
    from grader.course.teaching.handlers import HANDLERS

    found = runner.run_next(sv, HANDLERS)
    if found:
        give_way(sv)
    return found or outbox.send_next(sv)


def give_way(sv: Services) -> None:
    """Leave the machine to live answers, for a bounded time so that bulk work goes on.

    A low priority is not enough: it does not reach the database, and SQLite has one writer.
    Nor is it enough to wait for late answers: in a rush, the queue forms in the web server first.
    """
    if sv.shares_writer:
        time.sleep(PAUSE_SECONDS)
    for _ in range(MAX_PAUSES):
        if not live.is_busy(sv):
            return
        time.sleep(PAUSE_SECONDS)


STEPS: dict[Lane, Callable[[Services], bool]] = {"live": live.mark_next, "bulk": run_chunk}


def work(sv: Services, lane: Lane) -> None:
    """Work on a lane until it is empty or the shift ends."""
    end = time.monotonic() + SHIFT_SECONDS
    try:
        while STEPS[lane](sv):
            if time.monotonic() > end or sv.closing.is_set():
                sv.queue.wake(lane)
                return
    except Unavailable:
        log.warning("The %s lane waits for the database; the sweep will call it again.", lane)


def make_app(settings: Settings, services: Callable[[], Services], kind: type = Celery) -> Any:
    """Return the Celery application. `services` is called in the process that runs a task."""
    app = kind("grader", set_as_current=False)
    app.conf.update(
        # Unlike broker_url, these two are not overridden by a stray CELERY_BROKER_URL.
        broker_read_url=settings.broker or "memory://",
        broker_write_url=settings.broker or "memory://",
        broker_transport_options=PATIENT,
        broker_connection_retry_on_startup=True,
        broker_connection_max_retries=None,
        task_routes={name: {"queue": lane} for lane, name in TASKS.items()},
        task_ignore_result=True,
        task_publish_retry=False,
        worker_prefetch_multiplier=1,
        worker_cancel_long_running_tasks_on_connection_loss=True,
        worker_enable_remote_control=False,
        worker_hijack_root_logger=False,
        worker_redirect_stdouts=False,
    )
    for lane, name in TASKS.items():
        register = app.task(name=name, time_limit=TIME_LIMITS[lane], shared=False, lazy=False)
        register(_task(services, lane))
    return app


def _task(services: Callable[[], Services], lane: Lane) -> Callable[[], None]:
    def task() -> None:
        work(services(), lane)

    return task
