"""`grader variant`: one version of an exercise."""

import gc
import json

import click

from grader.files.reading.seeds import seed_in
from grader.language import LANGUAGES, Lang


def _seed(_context: click.Context, _option: click.Parameter, text: str | None) -> str | None:
    if text is None:
        return None
    if (seed := seed_in(text.strip())) is None:
        raise click.BadParameter(f'"{text}" is neither a whole number nor the code of a sheet.')
    return str(seed)


@click.command("variant")
@click.argument("exercise")
@click.option(
    "--seed",
    metavar="N",
    callback=_seed,
    help="Which variant: a number, or the code on a sheet. Without it, the nominal data.",
)
@click.option("--lang", type=click.Choice(LANGUAGES), default="en", show_default=True)
@click.option("--solution", is_flag=True, help="Add the worked solution to the text.")
@click.option("--json", "as_json", is_flag=True, help="With each question as `check` takes it.")
def command(exercise: str, seed: str | None, lang: Lang, solution: bool, as_json: bool) -> None:
    """Show one variant of EXERCISE, an id of the bank or the path of a spec."""
    # Most of this command's time goes to imports, which leave nothing for the collector to find.
    gc.disable()
    try:
        from grader.exercise import load_exercise
        from grader.exercise.printing import as_markdown

        variant = load_exercise(exercise).draw(seed)
    finally:
        gc.freeze()
        gc.enable()
    if as_json:
        click.echo(json.dumps(variant.as_json(lang), ensure_ascii=False))
    else:
        click.echo(as_markdown(variant, lang, solutions=solution))
