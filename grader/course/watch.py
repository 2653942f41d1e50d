"""Waiting for verdicts. In a rush dozens of requests wait at once, and one query serves all."""

import threading
import time
from collections.abc import Callable, Iterable

PERIOD = 0.05


class Watch:
    """`pending` returns the ids, from a first to a last, of the submissions not marked yet."""

    def __init__(self, pending: Callable[[int, int], Iterable[int]]) -> None:
        self._pending = pending
        self._changed = threading.Condition()
        self._awaited: list[set[int]] = []
        self._looking = False
        self._next_look = 0.0

    def wait(self, ids: Iterable[int], seconds: float) -> None:
        """Return once none of these is pending, or after about that long."""
        deadline, ours = time.monotonic() + seconds, set(ids)
        with self._changed:
            self._awaited.append(ours)
            try:
                while ours and (left := deadline - time.monotonic()) > 0:
                    if self._looking:
                        self._changed.wait(left)
                    else:
                        self._look()
            finally:
                self._awaited = [theirs for theirs in self._awaited if theirs is not ours]

    def _look(self) -> None:
        """Ask on behalf of everybody, who may come and go meanwhile."""
        self._looking = True
        try:
            self._changed.wait(max(0.0, self._next_look - time.monotonic()))
            asked = set().union(*self._awaited)
            self._changed.release()
            try:
                settled = asked.difference(self._pending(min(asked), max(asked)))
            finally:
                self._changed.acquire()
            for theirs in self._awaited:
                theirs.difference_update(settled)
        finally:
            self._looking, self._next_look = False, time.monotonic() + PERIOD
            self._changed.notify_all()
