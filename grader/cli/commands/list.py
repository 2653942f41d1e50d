"""`grader list`: the bank."""

import json

import click

from grader.language import LANGUAGES, Lang


@click.command("list")
@click.argument("words", nargs=-1)
@click.option("--lang", type=click.Choice(LANGUAGES), default="en", help="Language of the titles.")
@click.option("--json", "as_json", is_flag=True, help="One line of JSON for each exercise.")
def command(words: tuple[str, ...], lang: Lang, as_json: bool) -> None:
    """List the exercises of the bank, or those that hold all the WORDS, best first."""
    from grader.exercise.listing import search_bank, subject_name

    entries = search_bank(" ".join(words))
    width = max((len(entry.id) for entry in entries), default=0)
    subject = None
    for entry in entries:
        if as_json:
            fields = {
                "id": entry.id,
                "title": entry.title(lang),
                "subject": entry.subject,
                "languages": entry.languages,
                "questions": entry.question_count,
                "points": entry.points,
            }
            click.echo(json.dumps(fields, ensure_ascii=False))
            continue
        if not words and entry.subject != subject:
            subject = entry.subject
            click.secho(subject_name(subject, lang), bold=True)
        click.echo(f"  {entry.id:{width}}  {entry.title(lang)}")
    if not entries:
        click.echo("No exercise matches.", err=True)
