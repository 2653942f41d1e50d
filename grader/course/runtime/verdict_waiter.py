"""Waiting for verdicts. In a rush dozens of requests wait at once, and one query serves all."""

import threading
import time
from collections.abc import Callable, Iterable

from grader.course.runtime.load import Load

PERIOD = 0.05
# Each waiter holds one of the server's threads: with the workers down, some must stay free.
MAX_WAITING = 48


class Watch:
    """`pending` returns the ids, from a first to a last, of the submissions not marked yet."""

    def __init__(self, pending: Callable[[int, int], Iterable[int]], load: Load) -> None:
        self._pending, self._load = pending, load
        self._lock = threading.Lock()
        self._awaited: dict[threading.Event, set[int]] = {}
        self._looking = False

    def wait(self, ids: Iterable[int], seconds: float) -> None:
        """Return once none of these is pending, or the database fails, or after that long.

        When too many are waiting already, return at once.
        """
        done = threading.Event()
        with self._lock:
            if len(self._awaited) >= MAX_WAITING:
                return
            if not self._looking:
                threading.Thread(target=self._look, name="watch", daemon=True).start()
                self._looking = True
            self._awaited[done] = set(ids)
        self._load.step_aside()
        done.wait(seconds)
        with self._lock:
            del self._awaited[done]

    def _look(self) -> None:
        """Ask on behalf of everybody, for as long as somebody waits."""
        while True:
            with self._lock:
                awaited = [entry for entry in self._awaited.items() if not entry[0].is_set()]
                if not awaited:
                    self._looking = False
                    return
            pending = self._among(set().union(*(ids for _, ids in awaited)))
            for done, ids in awaited:
                if ids.isdisjoint(pending):
                    done.set()
            time.sleep(PERIOD)

    def _among(self, asked: set[int]) -> set[int]:
        try:
            return set(self._pending(min(asked), max(asked))) if asked else set()
        except Exception:  # Each waiter reads the database next, and meets the fault there.
            return set()
