"""What every use case is handed: the database, the clock and the queue."""

import logging
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from datetime import UTC, datetime, timedelta
from typing import Any, Literal, Protocol

from sqlalchemy import Connection, Executable, bindparam, exc, select
from sqlalchemy.orm import Session

from grader.course.db.database import OUTAGES, AnyRow, database_url, is_sqlite, open_engine
from grader.course.db.prepared import Prepared
from grader.course.db.tables import Submission
from grader.course.db.tables.answers import IS_PENDING
from grader.course.errors import Unavailable
from grader.course.runtime.load import Load
from grader.course.runtime.memory_limits import Throttle
from grader.course.runtime.ttl_cache import Recent
from grader.course.runtime.verdict_waiter import Watch
from grader.course.settings import Settings

log = logging.getLogger(__name__)

Lane = Literal["live", "bulk"]

_PENDING = Prepared(
    select(Submission.id).where(
        IS_PENDING, Submission.id.between(bindparam("first"), bindparam("last"))
    )
)


class Queue(Protocol):
    """Tells workers that the database holds work for them.

    A call carries no data, so one that is lost or doubled does no harm.
    """

    def wake(self, lane: Lane, workers: int = 1) -> None:
        """Call up to `workers` of them. This neither waits nor fails."""

    def close(self) -> None:
        """Stop whatever runs in the background."""


class NoQueue:
    """Leaves the work for a server's sweep to find."""

    def wake(self, lane: Lane, workers: int = 1) -> None:
        """Call nobody."""

    def close(self) -> None:
        """Nothing runs."""


def _system_time() -> datetime:
    return datetime.now(UTC)


class Services:
    """One per process, shared by its threads. `direct` is `engine` without transactions."""

    def __init__(self, settings: Settings, clock: Callable[[], datetime] = _system_time) -> None:
        url = database_url(settings)
        self.settings = settings
        self.clock = clock
        self.queue: Queue = NoQueue()
        self.engine = open_engine(url)
        self.direct = open_engine(url, autocommit=True)
        self.throttle = Throttle(self.now)
        self.recent: Recent[Any] = Recent(self.now)
        self.load = Load(self.now)
        self.watch = Watch(self._pending_between, self.load)
        self.lease = timedelta(seconds=settings.lease)
        self.closing = threading.Event()
        self.shares_writer = is_sqlite(self.engine)
        # SQLite has one writer, and the others poll for their turn. A lock hands it over at once.
        self._writer: AbstractContextManager[object] = (
            threading.RLock() if self.shares_writer else nullcontext()
        )

    def now(self) -> datetime:
        """Return the time, in UTC."""
        return self.clock()

    @contextmanager
    def transaction(self) -> Iterator[Session]:
        """Give a session that commits at the end of the block, unless it raises."""
        with _outages(), Session(self.engine, expire_on_commit=False) as session:
            yield session
            session.commit()

    @contextmanager
    def writing(self) -> Iterator[Connection]:
        """Give a transaction for a few quick writes."""
        with _outages(), self._writer, self.engine.begin() as connection:
            yield connection

    def fetch(
        self, statement: Executable | Prepared, values: Mapping[str, Any] | None = None
    ) -> Sequence[AnyRow]:
        """Run one statement by itself, in a single round trip, and return its rows.

        It is sent again if the connection was dead, so running it twice must be harmless.
        """
        with _outages():
            try:
                return self._fetch(statement, values)
            except exc.DBAPIError as error:
                if not error.connection_invalidated:
                    raise
                return self._fetch(statement, values)

    def write(
        self, statement: Executable | Prepared, values: Mapping[str, Any]
    ) -> Sequence[AnyRow]:
        """Like `fetch`, for a statement that writes. It is committed when this returns."""
        with self._writer:
            return self.fetch(statement, values)

    def _fetch(
        self, statement: Executable | Prepared, values: Mapping[str, Any] | None
    ) -> Sequence[AnyRow]:
        if isinstance(statement, Prepared):
            return statement.run(self.direct, values or {})
        with self.direct.connect() as connection:
            result = connection.execute(statement, values)
            return result.all() if result.returns_rows else ()

    def _pending_between(self, first: int, last: int) -> list[int]:
        return [row.id for row in self.fetch(_PENDING, {"first": first, "last": last})]

    def close(self) -> None:
        """Stop the queue's threads and drop the connections."""
        self.closing.set()
        self.queue.close()
        self.engine.dispose()
        self.direct.dispose()


@contextmanager
def _outages() -> Iterator[None]:
    try:
        yield
    except OUTAGES as error:
        log.error("The database failed: %s", str(error).partition("\n")[0])
        raise Unavailable from error
