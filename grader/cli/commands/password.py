"""`grader password`."""

from contextlib import closing
from pathlib import Path

import click

from grader.cli.school import data_option


@click.command()
@click.argument("login")
@click.option("--keep-tokens", is_flag=True, help="Leave the teacher's API tokens working.")
@data_option
def command(login: str, keep_tokens: bool, data: Path | None) -> None:
    """Give a teacher who has lost their password a new one, and revoke their API tokens."""
    from grader.course.accounts.teachers import reset_password
    from grader.course.db.migrations import require_current
    from grader.course.runtime.services import Services
    from grader.course.settings import Settings
    from grader.course.teaching.tokens import revoke_all

    with closing(Services(Settings.from_env(data))) as services:
        require_current(services.engine)
        password = reset_password(services, login)
        if keep_tokens:
            click.echo("This teacher's API tokens, if any, still work.")
        elif revoked := revoke_all(services, login):
            click.echo(f"API tokens revoked: {revoked}. The teacher can make new ones on the site.")
    click.echo(f"New password for {login}: {password}")
