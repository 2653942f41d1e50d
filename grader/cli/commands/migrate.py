"""`grader migrate`."""

from contextlib import closing
from pathlib import Path

import click

from grader.cli.school import data_option


@click.command()
@data_option
def command(data: Path | None) -> None:
    """Create the database's tables, or upgrade them to this release."""
    from grader.course.admin.upgrade import upgrade
    from grader.course.db.migrations import revisions
    from grader.course.runtime.services import Services
    from grader.course.settings import Settings

    with closing(Services(Settings.from_env(data))) as services:
        changed = upgrade(services)
    click.echo(f"The database is {'now' if changed else 'already'} at schema {revisions()[0]}.")
