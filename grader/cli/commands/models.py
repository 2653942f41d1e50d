"""`grader models`: the laws that a spec may call."""

import textwrap

import click

from grader.errors import GraderError


@click.command("models")
@click.argument("words", nargs=-1)
@click.option("--markdown", is_flag=True, help="Print them all as a page of the manual.")
def command(words: tuple[str, ...], markdown: bool) -> None:
    """List the physics models, or describe those that hold all the WORDS."""
    from grader.exercise.model_list import as_markdown, description
    from grader.physics import models

    if markdown:
        click.echo(as_markdown(), nl=False)
        return
    found = [
        model
        for model in models().values()
        if all(
            word.casefold() in f"{model.subject} {model.name} {model.summary}".casefold()
            for word in words
        )
    ]
    if not found:
        raise GraderError('No model matches. "grader models" lists them all.')
    for model in found:
        click.secho(model.signature, bold=True)
        text = description(model) if words else model.summary
        click.echo(textwrap.indent(textwrap.fill(text, 92), "    "))
