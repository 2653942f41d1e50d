"""`grader password`."""

from contextlib import closing
from pathlib import Path

import click

from grader.cli.school import data_option


@click.command()
@click.argument("login")
@data_option
def command(login: str, data: Path | None) -> None:
    """Give a teacher who has lost their password a new one."""
    from grader.course.accounts.teachers import reset_password
    from grader.course.db.migrations import require_current
    from grader.course.runtime.services import Services
    from grader.course.settings import Settings

    with closing(Services(Settings.from_env(data))) as services:
        require_current(services.engine)
        password = reset_password(services, login)
    click.echo(f"New password for {login}: {password}")
