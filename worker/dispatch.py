"""The queue, as threads that carry calls for work so that no request waits for them."""

import logging
import threading
from collections.abc import Callable
from typing import Any

from kombu.exceptions import KombuError
from redis import RedisError

from grader.course.admin.sweep import sweep
from grader.course.errors import Unavailable
from grader.course.runtime.services import Lane, Services
from worker.tasks import FAIL_FAST, TASKS

log = logging.getLogger(__name__)

# Calls that come within this time of the last are carried together, so that in a rush answers
# are marked in batches. A lone answer does not wait.
GATHER_SECONDS = 0.25
RETRY_SECONDS = 1.0
STOP_SECONDS = 5.0

# Carries a call for some workers to a lane, and says whether it got through.
Deliver = Callable[[Lane, int], bool]


class InProcess:
    """Runs the task in the courier's own thread."""

    def __init__(self, app: Any) -> None:
        self._app = app

    def __call__(self, lane: Lane, workers: int) -> bool:
        self._app.tasks[TASKS[lane]].apply(throw=True)
        return True


class ToBroker:
    """Publishes the task, and gives up quickly on a broker that is down or frozen."""

    def __init__(self, app: Any) -> None:
        self._app = app
        self._connections: dict[Lane, Any] = {}
        self._down = False

    def __call__(self, lane: Lane, workers: int) -> bool:
        if lane not in self._connections:
            self._connections[lane] = self._app.connection_for_write(transport_options=FAIL_FAST)
        try:
            for _ in range(workers):
                self._app.tasks[TASKS[lane]].apply_async(connection=self._connections[lane])
        except (KombuError, RedisError, OSError) as error:
            self._connections.pop(lane).collect()
            if not self._down:
                log.warning("The broker is out of reach (%s). Answers are still saved.", error)
            self._down = True
            return False
        if self._down:
            log.warning("The broker is back.")
        self._down = False
        return True


class Couriers:
    """A thread for each lane. A call that does not get through is kept, and tried again."""

    def __init__(self, deliver: Deliver) -> None:
        self._deliver = deliver
        self._calls = dict.fromkeys(TASKS, 0)
        self._changed = threading.Condition()
        self._stopping = threading.Event()
        self._threads: list[threading.Thread] = []
        for lane in TASKS:
            self._start(f"courier-{lane}", self._carry, lane)

    def wake(self, lane: Lane, workers: int = 1) -> None:
        """Note the call, and return at once."""
        with self._changed:
            if workers > self._calls[lane]:
                self._calls[lane] = workers
                self._changed.notify_all()

    def keep_sweeping(self, sv: Services) -> None:
        """Sweep now, and then periodically, in a thread."""
        self._start("sweep", sweep_until, sv, self._stopping)

    def close(self) -> None:
        """Stop the threads. What they leave undone is in the database, for the next sweep."""
        with self._changed:
            self._stopping.set()
            self._changed.notify_all()
        for thread in self._threads:
            thread.join(STOP_SECONDS)

    def _start(self, name: str, target: Callable[..., None], *arguments: object) -> None:
        thread = threading.Thread(target=target, args=arguments, name=name, daemon=True)
        self._threads.append(thread)
        thread.start()

    def _carry(self, lane: Lane) -> None:
        while True:
            with self._changed:
                self._changed.wait_for(lambda: self._calls[lane] or self._stopping.is_set())
                workers, self._calls[lane] = self._calls[lane], 0
            if self._stopping.is_set():
                return
            try:
                delivered = self._deliver(lane, workers)
            except Exception:
                log.exception("A call to the %s lane crashed.", lane)
                delivered = False
            if not delivered:
                self.wake(lane, workers)
            self._stopping.wait(GATHER_SECONDS if delivered else RETRY_SECONDS)


def sweep_until(sv: Services, stop: threading.Event) -> None:
    """Sweep periodically, whatever goes wrong, until told to stop."""
    while not stop.is_set():
        try:
            sweep(sv)
        except Unavailable:
            log.warning("The sweep waits for the database.")
        except Exception:
            log.exception("The sweep crashed.")
        stop.wait(sv.settings.sweep_every)
