"""`grader lint`: proves specs sound."""

import click

from grader.errors import GraderError


@click.command("lint")
@click.argument("exercises", nargs=-1, metavar="[EXERCISE]...")
@click.option(
    "--variants",
    type=click.IntRange(1, 100_000),
    default=20,
    show_default=True,
    help="How many variants of each to try.",
)
def command(exercises: tuple[str, ...], variants: int) -> None:
    """Check exercises (ids or paths), or the whole bank. Warnings alone do not fail."""
    from grader.exercise import lint_text
    from grader.exercise.exercise import locate, read_file
    from grader.exercise.listing import bank_paths

    paths = [locate(exercise) for exercise in exercises] or list(bank_paths().values())
    unsound = 0
    for path in paths:
        problems = lint_text(read_file(path), str(path), variants)
        for problem in problems:
            click.echo(str(problem), err=True)
        if any(problem.severity == "error" for problem in problems):
            unsound += 1
        else:
            click.echo(f"{path.stem}: sound over {variants} variant{'s' * (variants > 1)}")
    if unsound:
        raise GraderError(f"To mend: {unsound} of {len(paths)}.")
