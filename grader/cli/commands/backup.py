"""`grader backup`."""

from pathlib import Path

import click

from grader.cli.school import data_option


@click.command()
@click.argument("file", type=click.Path(dir_okay=False, path_type=Path))
@data_option
def command(file: Path, data: Path | None) -> None:
    """Copy the whole school to FILE, even while the site runs."""
    from grader.course.admin.backups import back_up
    from grader.course.settings import Settings

    rows = back_up(Settings.from_env(data), file)
    click.echo(f"Saved {rows} rows to {file}.")
