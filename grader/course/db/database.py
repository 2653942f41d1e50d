"""Connections to SQLite or PostgreSQL, set up so that the same code is right on both.

Reads see what is committed and take no lock. A transaction starts at its first write.
"""

import sqlite3
import time
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from sqlalchemy import (
    URL,
    Connection,
    Engine,
    Executable,
    Row,
    create_engine,
    event,
    exc,
    make_url,
    update,
)
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.orm import InstrumentedAttribute, Session

from grader.course.db.tables import Base
from grader.course.db.tables.base import table_of
from grader.course.settings import Settings
from grader.errors import GraderError

# The database is down, full or too busy: nobody's fault, and worth trying again.
OUTAGES = (exc.OperationalError, exc.InterfaceError, exc.TimeoutError)
BUSY_SECONDS = 30
OLDEST_SQLITE = (3, 35)  # The first with RETURNING.
# Databases raise an error on a larger number, where "not found" is the right answer.
LARGEST_ID = 2**63 - 1

AnyRow = Row[*tuple[Any, ...]]
Upsert = sqlite.Insert | postgresql.Insert
# Runs a query, inside a transaction (see `reader`) or by itself (`Services.fetch`).
Fetch = Callable[[Executable, Mapping[str, Any]], Sequence[AnyRow]]


def database_url(settings: Settings) -> URL:
    """Return the address of the database, with the driver that we ship."""
    if settings.database_url is None:
        return URL.create("sqlite", database=str(settings.data_folder() / "grader.db"))
    try:
        url = make_url(settings.database_url)
    except (exc.ArgumentError, ValueError):
        url = URL.create("unknown")
    if url.get_backend_name() in ("postgres", "postgresql"):
        return url.set(drivername="postgresql+psycopg")
    if url.drivername == "sqlite" and url.database not in (None, "", ":memory:"):
        return url
    raise GraderError(
        "GRADER_DATABASE_URL must look like postgresql://user:password@host/name "
        "or sqlite:///path/to/file.db."
    )


def open_engine(url: URL, *, autocommit: bool = False) -> Engine:
    """Return an engine. With `autocommit`, each statement is its own transaction."""
    # Errors end up in logs, which must hold neither answers nor codes.
    options: dict[str, Any] = {"hide_parameters": True, "pool_use_lifo": True}
    if autocommit:
        options |= {"isolation_level": "AUTOCOMMIT", "skip_autocommit_rollback": True}
    if url.get_backend_name() == "sqlite":
        _require_recent_sqlite()
        engine = create_engine(
            url, connect_args={"timeout": BUSY_SECONDS}, pool_size=16, max_overflow=-1, **options
        )
        event.listen(engine, "connect", _set_up_sqlite)
        return engine
    engine = create_engine(
        url,
        connect_args={"connect_timeout": 5, "client_encoding": "utf8"},
        pool_pre_ping=not autocommit,
        # An overflow would be opened and closed at every surge, when it can least be afforded.
        pool_size=12,
        max_overflow=0,
        **options,
    )
    if autocommit:
        event.listen(engine, "connect", _plan_for_look_ups)
    return engine


def _require_recent_sqlite() -> None:
    if sqlite3.sqlite_version_info < OLDEST_SQLITE:
        found, needed = (
            ".".join(map(str, v)) for v in (sqlite3.sqlite_version_info, OLDEST_SQLITE)
        )
        raise GraderError(
            f"This Python has SQLite {found}, and grader needs {needed} or later. "
            "Install a newer Python, or update the system's SQLite."
        )


def _plan_for_look_ups(connection: Any, _record: object) -> None:
    """Lone statements find a few rows by key, so planning one costs more than running it.

    A plan is kept, and must not scan a table that was small when the rush began.
    """
    connection.execute(
        "SET plan_cache_mode = force_generic_plan; SET enable_seqscan = off; SET jit = off"
    )
    connection.commit()


def _set_up_sqlite(connection: sqlite3.Connection, _record: object) -> None:
    connection.execute("PRAGMA foreign_keys = ON")
    # In WAL mode, anything less lets a power cut undo an acknowledged answer.
    connection.execute("PRAGMA synchronous = FULL")
    # On macOS, an ordinary sync stops at the disk's own cache.
    connection.execute("PRAGMA fullfsync = ON")
    # An erased student's data must not linger in free pages.
    connection.execute("PRAGMA secure_delete = ON")
    deadline = time.monotonic() + BUSY_SECONDS
    while True:
        try:
            connection.execute("PRAGMA journal_mode = WAL").close()
            return
        except sqlite3.OperationalError as error:
            # On a new file this pragma does not wait for other processes, as statements do.
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                raise
            time.sleep(0.02)


def reader(session: Session) -> Fetch:
    """Return a way to query inside this session, which sees what it has changed so far."""
    session.flush()
    connection = session.connection()
    return lambda statement, values: connection.execute(statement, values).all()


def is_sqlite(db: Session | Connection | Engine) -> bool:
    """Whether this is SQLite rather than PostgreSQL."""
    bind = db.get_bind() if isinstance(db, Session) else db
    return bind.dialect.name == "sqlite"


def lock_row(session: Session, column: InstrumentedAttribute[Any], row_id: int) -> None:
    """Lock a row until the commit. What was read of it before may be out of date.

    SQLite has no SELECT FOR UPDATE, but setting a `column` to itself locks on both databases.
    """
    session.execute(update(column.class_).filter_by(id=row_id).values({column: column}))


def upsert(db: Session | Connection | Engine, model: type[Base]) -> Upsert:
    """Return an INSERT that has the `on_conflict_…` methods."""
    table = table_of(model)
    return sqlite.insert(table) if is_sqlite(db) else postgresql.insert(table)


def insert_ignoring(db: Session | Connection, model: type[Base]) -> Upsert:
    """Return an INSERT that leaves alone the rows that already exist."""
    return upsert(db, model).on_conflict_do_nothing()


def take_turns(connection: Connection) -> None:
    """Wait until no other caller is in its transaction: for things done once per database."""
    if is_sqlite(connection):
        connection.exec_driver_sql("BEGIN IMMEDIATE")
    else:
        connection.exec_driver_sql("SELECT pg_advisory_xact_lock(hashtext('grader'))")


def unusable(url: URL, error: exc.DBAPIError) -> GraderError:
    """Return what to tell an operator whose database does not answer."""
    cause = str(error.orig).strip().partition("\n")[0]
    place = url.set(drivername=url.get_backend_name(), query={}).render_as_string()
    return GraderError(f"Cannot use the database at {place}: {cause}")
