"""Whether this process keeps up with its requests.

Its delay is how long a recent request waited for a thread, where the server can tell; or how long
it has had many requests in hand without a break. Those that only await a verdict do not count.
"""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta

FEW = 8
BEHIND = timedelta(seconds=0.2)
SWAMPED = timedelta(seconds=2.5)
# A delay is remembered for this long, since refusing requests empties the queue at once.
MEMORY = timedelta(seconds=0.5)
NO_WAIT = timedelta(0)


class Load:
    """Shared by a process's threads, each of which serves one request at a time."""

    def __init__(self, clock: Callable[[], datetime]) -> None:
        self._clock = clock
        self._lock = threading.Lock()
        self._in_hand: set[int] = set()
        self._crowded_since: datetime | None = None
        self._last_delayed: dict[timedelta, datetime] = {}
        self._request = threading.local()

    @contextmanager
    def serving(self, waited: timedelta = NO_WAIT) -> Iterator[None]:
        """Count this thread's request, which has `waited` in the server's queue."""
        now = self._clock()
        self._request.arrived = now - waited
        with self._lock:
            self._in_hand.add(threading.get_ident())
            if len(self._in_hand) > FEW and self._crowded_since is None:
                self._crowded_since = now
        self._note(waited)
        try:
            yield
        finally:
            self._request.arrived = None
            self.step_aside()

    def step_aside(self) -> None:
        """Stop counting this thread's request."""
        self._note(self._crowded_for())
        with self._lock:
            self._in_hand.discard(threading.get_ident())
            if len(self._in_hand) <= FEW:
                self._crowded_since = None

    def arrival(self) -> datetime:
        """Return when this thread's request reached the server. Outside a request, that is now."""
        return getattr(self._request, "arrived", None) or self._clock()

    def is_behind(self) -> bool:
        """Whether previews and drafts should give way."""
        return self._was_delayed(BEHIND, self._clock() - MEMORY)

    def is_swamped(self) -> bool:
        """Whether that has not been enough, so that verdicts should give way to receipts too."""
        return self._was_delayed(SWAMPED, self._clock() - MEMORY)

    def note_outage(self) -> None:
        """Count a request that the database has failed as one that was held up."""
        self._note(BEHIND)

    def was_behind_since(self, moment: datetime) -> bool:
        """Whether the process has been behind at any time since then."""
        return self._was_delayed(BEHIND, moment)

    def _crowded_for(self) -> timedelta:
        since = self._crowded_since
        return self._clock() - since if since else NO_WAIT

    def _note(self, delay: timedelta) -> None:
        for level in (BEHIND, SWAMPED):
            if delay >= level:
                self._last_delayed[level] = self._clock()

    def _was_delayed(self, level: timedelta, since: datetime) -> bool:
        last = self._last_delayed.get(level)
        return self._crowded_for() >= level or (last is not None and last >= since)
