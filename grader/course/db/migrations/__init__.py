"""Brings a database up to this release's schema."""

from functools import cache
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Connection, Engine, exc

from grader.course.db.database import is_sqlite, take_turns, unusable
from grader.errors import GraderError

FOLDER = Path(__file__).parent


@cache
def revisions() -> tuple[str, ...]:
    """Return the schema versions that this release knows, newest first."""
    return tuple(script.revision for script in ScriptDirectory(FOLDER).walk_revisions())


def revision_of(connection: Connection) -> str | None:
    """Return the database's schema version, or None if it is blank. A newer one is refused."""
    revision = MigrationContext.configure(connection).get_current_revision()
    if revision is not None and revision not in revisions():
        raise GraderError(
            f"This database was written by a newer release of grader (schema {revision}; this "
            f"release knows up to {revisions()[0]}). Upgrade grader. Nothing was changed."
        )
    return revision


def migrate(engine: Engine) -> bool:
    """Upgrade in one transaction, and say whether there was anything to do.

    Any number of processes may call this at once: one does the work while the others wait.
    """
    try:
        with engine.connect() as connection:
            if revision_of(connection) == revisions()[0]:
                return False
        with engine.connect() as connection:
            return _upgrade(connection)
    except exc.DBAPIError as error:
        raise unusable(engine.url, error) from error


def _upgrade(connection: Connection) -> bool:
    if is_sqlite(connection):
        # SQLite alters a table by copying and dropping it, which would set off the cascades.
        connection.detach()
        connection.exec_driver_sql("PRAGMA foreign_keys = OFF")
    take_turns(connection)
    if revision_of(connection) == revisions()[0]:
        return False
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(FOLDER).replace("%", "%%"))
    command.upgrade(config, "head")
    connection.commit()
    return True


def require_current(engine: Engine) -> None:
    """Refuse a database whose schema is not this release's."""
    try:
        with engine.connect() as connection:
            revision = revision_of(connection)
    except exc.DBAPIError as error:
        raise unusable(engine.url, error) from error
    if revision != revisions()[0]:
        raise GraderError("The database is not set up for this release. Run `grader migrate`.")
