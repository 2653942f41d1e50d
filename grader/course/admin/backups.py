"""Backs a school up to one file, and restores it to either kind of database.

A backup is a SQLite database, so the migrations that upgrade a school also upgrade old backups.
"""

import os
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import zip_longest
from pathlib import Path, PurePath
from typing import Any
from urllib.parse import quote

from sqlalchemy import (
    URL,
    Connection,
    Engine,
    LargeBinary,
    Result,
    Table,
    exc,
    func,
    insert,
    select,
)

from grader.course.admin.upgrade import upgrade
from grader.course.db.database import database_url, is_sqlite, open_engine, take_turns, unusable
from grader.course.db.migrations import migrate, require_current, revision_of
from grader.course.db.tables import Base, RateCounter
from grader.course.runtime.services import Services
from grader.course.settings import Settings
from grader.errors import GraderError

# "GRDR", in the header of the file: it tells a backup from a database in use.
APPLICATION_ID = 0x47524452
ROWS_AT_ONCE = 2000

# Parents come first. Counters of rate are of no use a few minutes later.
TABLES = [table for table in Base.metadata.sorted_tables if table is not RateCounter.__table__]


def require_school(settings: Settings) -> None:
    """Refuse a data folder that holds no database, rather than make an empty one there."""
    if settings.database_url is None and not (settings.data / "grader.db").exists():
        raise GraderError(f"There is no database in {settings.data}. Give its folder with --data.")


def back_up(settings: Settings, path: Path) -> int:
    """Write the school as it is at one instant, while it runs. Return the number of rows."""
    if path.exists() and not _is_backup(path):
        raise GraderError(f"{path} exists and is not a backup. Choose another name.")
    if not path.parent.is_dir():
        raise GraderError(f"The folder {path.parent} does not exist.")
    require_school(settings)
    url = database_url(settings)
    with tempfile.TemporaryDirectory(dir=path.parent, prefix=".backup-") as folder:
        draft = Path(folder, "backup.db")
        draft.touch(mode=0o600)
        if url.get_backend_name() == "sqlite":
            _clone(Path(url.database or ""), draft)
        else:
            _export(url, draft)
        with _opened(_file(draft)) as engine:
            migrate(engine)
            with engine.connect() as connection:
                rows = _count(connection)
        with closing(sqlite3.connect(draft)) as file:
            file.execute("PRAGMA journal_mode = DELETE")
            file.execute(f"PRAGMA application_id = {APPLICATION_ID}")
        os.replace(draft, path)
    return rows


def restore(settings: Settings, path: Path) -> int:
    """Fill an empty database, all or nothing, checking every row. Return the number of rows."""
    with tempfile.TemporaryDirectory(prefix="grader-restore-") as folder:
        copy = Path(folder, "backup.db")
        _clone(path, copy)
        with _opened(_file(copy)) as source:
            with source.connect() as reading:
                if revision_of(reading) is None:
                    raise GraderError(f"{path} is not a backup made by grader.")
                if reading.exec_driver_sql("PRAGMA quick_check").scalar() != "ok":
                    raise GraderError(f"{path} is damaged.")
            migrate(source)
            with _opened(database_url(settings)) as target:
                migrate(target)
                with source.connect() as reading, target.begin() as writing:
                    rows = _fill(reading, writing)
    with closing(Services(settings)) as sv:
        upgrade(sv)
    return rows


def _fill(reading: Connection, writing: Connection) -> int:
    take_turns(writing)
    if _count(writing):
        raise GraderError(
            "This database already holds a school, and restoring never overwrites one. "
            "Restore to a new data folder or an empty database."
        )
    _copy(reading, writing)
    for table in TABLES:
        with _rows(reading, table) as saved, _rows(writing, table) as restored:
            if any(one != other for one, other in zip_longest(saved, restored)):
                raise GraderError(f"Table {table.name} did not copy exactly. Nothing was restored.")
        if "id" in table.c and not is_sqlite(writing):
            sequence = func.pg_get_serial_sequence(table.name, "id")
            writing.execute(select(func.setval(sequence, func.max(table.c.id))))
    if not is_sqlite(writing):
        writing.exec_driver_sql("ANALYZE")
    return _count(writing)


def _file(path: Path) -> URL:
    return URL.create("sqlite", database=str(path))


@contextmanager
def _opened(url: URL) -> Iterator[Engine]:
    engine = open_engine(url)
    try:
        yield engine
    except exc.DBAPIError as error:
        raise unusable(url, error) from error
    finally:
        engine.dispose()


def _is_backup(path: Path) -> bool:
    with path.open("rb") as file:
        header = file.read(72)
    # Byte 18 is 2 in WAL mode: a backup that someone has since put to use as their database.
    return header[68:] == APPLICATION_ID.to_bytes(4) and header[18] == 1


def read_only_uri(path: PurePath) -> str:
    """Name a file to SQLite, which takes no host: a Windows share goes in the path."""
    quoted = quote(os.fsencode(path.as_posix()), safe="/:")
    return f"file:///{quoted.removeprefix('/')}?mode=ro"


def _clone(source: Path, target: Path) -> None:
    """Copy a SQLite file in one read transaction, which in WAL mode holds up no writer."""
    try:
        with (
            closing(sqlite3.connect(read_only_uri(source.absolute()), uri=True)) as old,
            closing(sqlite3.connect(target)) as new,
        ):
            old.backup(new)
    except sqlite3.Error as error:
        raise GraderError(f"Cannot copy {source}: {error}.") from error


def _export(url: URL, path: Path) -> None:
    with _opened(url) as source:
        require_current(source)
        snapshot = source.connect().execution_options(isolation_level="REPEATABLE READ")
        with snapshot as reading, _opened(_file(path)) as target:
            migrate(target)
            with target.begin() as writing:
                _copy(reading, writing)


def _rows(connection: Connection, table: Table) -> Result[Any]:
    """Stream a table in an order that does not depend on the database's collation."""
    exact = "BINARY" if is_sqlite(connection) else "C"
    key = [
        column.collate(exact) if column.type.python_type is str else column
        for column in table.primary_key
    ]
    holds_files = any(isinstance(column.type, LargeBinary) for column in table.columns)
    size = 1 if holds_files else ROWS_AT_ONCE
    return connection.execute(select(table).order_by(*key).execution_options(yield_per=size))


def _copy(reading: Connection, writing: Connection) -> None:
    for table in TABLES:
        for rows in _rows(reading, table).partitions():
            writing.execute(insert(table), [row._asdict() for row in rows])


def _count(connection: Connection) -> int:
    return sum(
        connection.execute(select(func.count()).select_from(table)).scalar_one() for table in TABLES
    )
