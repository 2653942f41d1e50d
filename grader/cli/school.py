"""What the commands that open a school's database share."""

from pathlib import Path

import click

data_option = click.option(
    "--data",
    type=click.Path(file_okay=False, path_type=Path),
    help="The data folder.  [default: GRADER_DATA, or ./grader-data]",
)
