"""`grader list`: the bank."""

import json

import click

from grader.language import LANGUAGES, Lang


@click.command("list")
@click.argument("words", nargs=-1)
@click.option("--lang", type=click.Choice(LANGUAGES), default="en", help="Language of the titles.")
@click.option("--json", "as_json", is_flag=True, help="One line of JSON for each exercise.")
@click.option("--subject", metavar="SUBJECT", help="Only this subject, such as conduction.")
@click.option("--level", metavar="LEVEL", help="Only this level: school, year-1 or year-2.")
@click.option("--skill", metavar="SKILL", help="Only those that train this, such as sketching.")
@click.option("--minutes", type=click.IntRange(1), help="Only those that take at most this long.")
def command(
    words: tuple[str, ...], lang: Lang, as_json: bool, minutes: int | None, **wanted: str | None
) -> None:
    """List the exercises of the bank, or those that hold all the WORDS, best first."""
    from grader.exercise.listing import SUBJECTS, search_bank, subject_name
    from grader.exercise.spec.catalogue import LEVELS, SKILLS, Filters

    for option, known in (("subject", SUBJECTS), ("level", LEVELS), ("skill", SKILLS)):
        if wanted[option] and wanted[option] not in known:
            raise click.BadParameter(f"choose among {', '.join(known)}.", param_hint=f"--{option}")
    filters = Filters(**{option: one or "" for option, one in wanted.items()}, minutes=minutes)
    entries = search_bank(" ".join(words), filters)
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
                "level": entry.card.level,
                "minutes": entry.card.minutes,
                "skills": entry.card.skills,
            }
            click.echo(json.dumps(fields, ensure_ascii=False))
            continue
        if not words and entry.subject != subject:
            subject = entry.subject
            click.secho(subject_name(subject, lang), bold=True)
        card = f"{entry.card.level:6}  {entry.card.minutes or '':>3} min"
        click.echo(f"  {entry.id:{width}}  {card}  {entry.title(lang)}")
    if not entries:
        click.echo("No exercise matches.", err=True)
