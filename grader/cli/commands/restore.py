"""`grader restore`."""

from pathlib import Path

import click

from grader.cli.school import data_option


@click.command()
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@data_option
def command(file: Path, data: Path | None) -> None:
    """Fill an empty database from the backup FILE.

    The database is the one that GRADER_DATABASE_URL names, or else the data folder's. This is
    also how a school moves between SQLite and PostgreSQL.
    """
    from grader.course.admin.backups import restore
    from grader.course.settings import Settings

    rows = restore(Settings.from_env(data), file)
    click.echo(f"Restored {rows} rows, and checked each against {file}.")
