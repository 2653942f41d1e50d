"""`grader new`: a spec to start from."""

from pathlib import Path

import click

from grader.errors import GraderError
from grader.language import LANGUAGES, Lang


@click.command("new")
@click.argument("file", type=click.Path(dir_okay=False, path_type=Path))
@click.option("--lang", type=click.Choice(LANGUAGES), default="en", show_default=True)
@click.option("--from", "model", metavar="EXERCISE", help="Start from a copy of this exercise.")
def command(file: Path, lang: Lang, model: str | None) -> None:
    """Write a new exercise to FILE, ready to edit."""
    from grader.exercise import load_exercise
    from grader.exercise.listing import SUFFIXES
    from grader.exercise.spec.starter import starter

    if file.suffix.lower() not in SUFFIXES:
        file = Path(f"{file}.yaml")
    text = load_exercise(model).text if model else starter(lang)
    try:
        with file.open("x", encoding="utf-8") as output:
            output.write(text)
    except FileExistsError:
        raise GraderError(f"{file} already exists. Choose another name.") from None
    click.echo(f"Wrote {file}. Edit it, then try:")
    click.echo(f"  grader lint {file}\n  grader variant {file} --seed 1 --solution")
