"""`grader setup`."""

from contextlib import closing
from pathlib import Path

import click

from grader.cli.school import data_option


@click.command()
@data_option
def command(data: Path | None) -> None:
    """Print the code with which the site's first teacher creates their account."""
    from grader.course import accounts
    from grader.course.errors import Conflict
    from grader.course.migrations import migrate
    from grader.course.services import Services
    from grader.course.settings import Settings

    with closing(Services(Settings.from_env(data))) as services:
        migrate(services.engine)
        if not accounts.needs_first_teacher(services):
            raise Conflict(accounts.ALREADY_SET_UP)
        click.echo(accounts.setup_code(services))
