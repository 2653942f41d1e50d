"""`grader mark`: a whole class, from a spreadsheet of raw answers."""

import gc
from pathlib import Path
from typing import Any

import click

from grader.language import LANGUAGES

_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)


def _columns(context: click.Context, _: click.Parameter, pairs: tuple[str, ...]) -> dict[str, str]:
    if not all("=" in pair for pair in pairs):
        raise click.BadParameter("write a column, then = and what it holds: E=Q2", context)
    return {name.strip(): role for name, role in (pair.rsplit("=", 1) for pair in pairs)}


@click.command()
@click.argument("exercise")
@click.argument("file", type=_FILE)
@click.option(
    "--lang",
    type=click.Choice(LANGUAGES),
    help="The language of answers and feedback. By default the assignment's, or the headers'.",
)
@click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path),
    help="A folder for everything, corrected copies included; or one .xlsx or .csv file.",
)
@click.option("--json", "as_json", is_flag=True, help="Print one line of JSON for each student.")
@click.option("--variants", type=_FILE, help="The variants.json that `grader sheets` wrote.")
@click.option("--roster", type=_FILE, help="The class list, to name who handed in nothing.")
@click.option("--review", type=_FILE, help="An earlier results workbook, with your decisions.")
@click.option("--dry-run", is_flag=True, help="Write nothing. With --review, see who would move.")
@click.option(
    "--never-lower", is_flag=True, help="With --review: no mark goes under the one there."
)
@click.option("--sheet", help="The sheet of the workbook that holds the answers.")
@click.option(
    "--column",
    "columns",
    multiple=True,
    metavar="COLUMN=WHAT",
    callback=_columns,
    help="Say what a column holds, by its letter or header: E=Q2, B=name, F=ignore.",
)
@click.option("--canvas", type=_FILE, help="Your Canvas gradebook export, to be filled in.")
def command(as_json: bool, dry_run: bool, **options: Any) -> None:
    """Mark a class from a spreadsheet: CSV, TSV, Excel or ODS, from Moodle, a form or by hand.

    EXERCISE is an id from the bank, a spec, an assignment file or a variants.json. Answers are
    marked on the nominal data, unless FILE has a variant column or the variants' record is given.
    FILE may also be the workbook of readings that `grader scan` wrote.
    """
    if options["never_lower"] and not options["review"]:
        raise click.UsageError(
            "--never-lower needs --review, whose workbook has the marks to keep."
        )
    gc.set_threshold(500_000)  # Nearly all that is made from here on lives to the end.
    from grader.cli.mark.request import Request
    from grader.cli.mark.run import run

    run(Request(**options), as_json=as_json, dry_run=dry_run)
