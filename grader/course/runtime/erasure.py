"""Removes the traces that deleted rows leave behind."""

import logging

from grader.course.db.database import BUSY_SECONDS, is_sqlite
from grader.course.runtime import sent_forms
from grader.course.runtime.services import Services

log = logging.getLogger(__name__)

# Nobody can write while the log waits for its readers, so it does not wait long.
WAIT_SECONDS = 5


def wipe_traces(sv: Services) -> None:
    """Call this once the erasure of a student or a class is committed.

    SQLite keeps old versions of its pages in `grader.db-wal` until that log is emptied.
    """
    sent_forms.forget_messages(sv)
    if not is_sqlite(sv.engine):
        return
    with sv.direct.connect() as connection:
        connection.exec_driver_sql(f"PRAGMA busy_timeout = {WAIT_SECONDS * 1000}")
        try:
            busy = connection.exec_driver_sql("PRAGMA wal_checkpoint(TRUNCATE)").one()[0]
        finally:
            connection.exec_driver_sql(f"PRAGMA busy_timeout = {BUSY_SECONDS * 1000}")
    if busy:
        log.warning(
            "The database is in use, so erased data stays in its -wal file until the next erasure "
            "or until the server stops."
        )
