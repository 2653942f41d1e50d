"""A limit on rate kept in memory, for requests too cheap and frequent to be worth a write."""

import math
import threading
from collections.abc import Callable
from datetime import datetime, timedelta
from typing import NamedTuple

from grader.course.errors import RateLimited

MAX_KEYS = 100_000


class Rate(NamedTuple):
    """At most `allowed` times in a window of `seconds`."""

    allowed: int
    seconds: int

    @property
    def window(self) -> timedelta:
        """The length of the window."""
        return timedelta(seconds=self.seconds)


def too_fast(now: datetime, until: datetime) -> RateLimited:
    """Return the refusal that tells how long to wait."""
    return RateLimited(max(1, math.ceil((until - now).total_seconds())))


class Throttle:
    """Counts within this process alone; `rate_limits` counts across all of them."""

    def __init__(self, clock: Callable[[], datetime]) -> None:
        self._clock = clock
        self._lock = threading.Lock()
        self._windows: dict[str, tuple[datetime, int]] = {}

    def spend(self, key: str, rate: Rate, cost: int = 1) -> None:
        """Count a request, or raise RateLimited."""
        now = self._clock()
        with self._lock:
            until, spent = self._windows.get(key, (now, 0))
            if until <= now:
                until, spent = now + rate.window, 0
            if spent + cost > rate.allowed:
                raise too_fast(now, until)
            if len(self._windows) >= MAX_KEYS:
                running = [entry for entry in self._windows.items() if entry[1][0] > now]
                self._windows = dict(running[-MAX_KEYS // 2 :])
            self._windows[key] = (until, spent + cost)
