"""`grader lint`: proves specs sound."""

import click

from grader.errors import GraderError
from grader.language import LANGUAGES, Lang, Text

_SOUND = Text("{name}: sound over {count} variant{s}", "{name} : valide sur {count} variante{s}")
_TO_MEND = Text("To mend: {count} of {total}.", "À corriger : {count} sur {total}.")


@click.command("lint")
@click.argument("exercises", nargs=-1, metavar="[EXERCISE]...")
@click.option(
    "--variants",
    type=click.IntRange(1, 100_000),
    default=20,
    show_default=True,
    help="How many variants of each to try.",
)
@click.option(
    "--lang",
    type=click.Choice(LANGUAGES),
    help="The language of the messages. Default: each spec's own.",
)
def command(exercises: tuple[str, ...], variants: int, lang: Lang | None) -> None:
    """Check exercises (ids or paths), or the whole bank. Warnings alone do not fail."""
    from grader.exercise import SpecError, lint_text
    from grader.exercise.exercise import locate, read_file, read_whole
    from grader.exercise.listing import bank_paths
    from grader.exercise.spec.loading import authors_language
    from grader.exercise.spec.said import said_by

    try:
        paths = [locate(exercise) for exercise in exercises] or list(bank_paths().values())
    except GraderError as error:
        raise GraderError(said_by(error).say(lang or "en")) from None
    unsound: list[Lang] = []
    for path in paths:
        spoken = lang or authors_language(read_file(path))
        try:
            problems = lint_text(read_whole(path), str(path), variants)
        except SpecError as error:
            problems = list(error.problems)
        for problem in problems:
            click.echo(problem.say(spoken), err=True)
        if any(problem.severity == "error" for problem in problems):
            unsound.append(spoken)
        else:
            click.echo(_SOUND.say(spoken, name=path.stem, count=variants, s="s" * (variants > 1)))
    if unsound:
        raise GraderError(_TO_MEND.say(unsound[-1], count=len(unsound), total=len(paths)))
