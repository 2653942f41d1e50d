"""`grader schema`: the JSON Schema of a spec."""

import json

import click


@click.command("schema")
def command() -> None:
    """Print the JSON Schema of exercise specs, for completion and checking in an editor."""
    from grader.exercise.spec.schema import json_schema

    click.echo(json.dumps(json_schema(), indent=2, ensure_ascii=False))
