"""Whether this process keeps up with its requests.

A burst is no overload: a process is behind only once it has had many requests in hand, without
a break, for some time. Those that merely wait for a verdict do not count.
"""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta

FEW = 8
BEHIND = timedelta(seconds=0.25)
SWAMPED = timedelta(seconds=1.5)


class Load:
    """Shared by a process's threads, each of which serves one request at a time."""

    def __init__(self, clock: Callable[[], datetime]) -> None:
        self._clock = clock
        self._lock = threading.Lock()
        self._in_hand: set[int] = set()
        self._crowded_since: datetime | None = None
        self._last_trouble: datetime | None = None
        self._request = threading.local()

    @contextmanager
    def serving(self) -> Iterator[None]:
        """Count this thread's request until the end of the block."""
        self._request.arrived = now = self._clock()
        with self._lock:
            self._in_hand.add(threading.get_ident())
            if len(self._in_hand) > FEW and self._crowded_since is None:
                self._crowded_since = now
        try:
            yield
        finally:
            self._request.arrived = None
            self.step_aside()

    def step_aside(self) -> None:
        """Stop counting this thread's request."""
        if self.is_behind():
            self.note_trouble()
        with self._lock:
            self._in_hand.discard(threading.get_ident())
            if len(self._in_hand) <= FEW:
                self._crowded_since = None

    def arrival(self) -> datetime:
        """Return when this thread's request reached the process. Outside a request, that is now."""
        return getattr(self._request, "arrived", None) or self._clock()

    def is_behind(self) -> bool:
        """Whether previews and drafts should give way."""
        return self._crowded_for(BEHIND)

    def is_swamped(self) -> bool:
        """Whether that has not been enough, so that verdicts should give way to receipts too."""
        return self._crowded_for(SWAMPED)

    def note_trouble(self) -> None:
        """Remember that a request has just been held up, or has failed, by our fault."""
        self._last_trouble = self._clock()

    def had_trouble_since(self, moment: datetime) -> bool:
        """Whether the process has been behind, or without its database, since then."""
        return self.is_behind() or (self._last_trouble is not None and self._last_trouble >= moment)

    def _crowded_for(self, duration: timedelta) -> bool:
        since = self._crowded_since
        return since is not None and self._clock() - since >= duration
