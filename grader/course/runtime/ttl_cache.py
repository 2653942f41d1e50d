"""What this process read a moment ago, for the requests that come at every keystroke."""

from collections.abc import Callable, Hashable
from datetime import datetime, timedelta
from typing import Generic, TypeVar

T = TypeVar("T")

LIFE = timedelta(seconds=60)
MAX_KEYS = 20_000


class Recent(Generic[T]):
    """Values that are forgotten after LIFE."""

    def __init__(self, clock: Callable[[], datetime]) -> None:
        self._clock = clock
        self._kept: dict[Hashable, tuple[datetime, T | None]] = {}

    def get(self, key: Hashable) -> T | None:
        """Return what was put under a key, if it is recent."""
        kept = self._kept.get(key)
        return kept[1] if kept and self._clock() < kept[0] else None

    def put(self, key: Hashable, value: T | None) -> None:
        """Remember a value; None forgets the last one."""
        if len(self._kept) >= MAX_KEYS:
            self._kept = {}
        self._kept[key] = (self._clock() + LIFE, value)
