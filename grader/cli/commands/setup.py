"""`grader setup`."""

from contextlib import closing
from pathlib import Path

import click

from grader.cli.school import data_option


@click.command()
@data_option
def command(data: Path | None) -> None:
    """Print the code with which the site's first teacher creates their account."""
    from grader.course.accounts import teachers
    from grader.course.admin.upgrade import upgrade
    from grader.course.errors import Conflict
    from grader.course.runtime.services import Services
    from grader.course.settings import Settings

    with closing(Services(Settings.from_env(data))) as services:
        upgrade(services)
        if not teachers.needs_first_teacher(services):
            raise Conflict(teachers.ALREADY_SET_UP)
        click.echo(teachers.setup_code(services))
