"""`grader export`: variants of an exercise, for Moodle."""

from pathlib import Path

import click

from grader.language import LANGUAGES, Lang, Text

_WROTE = Text(
    "Wrote {file}. Variants: {count}, each out of {points}. Import it in Moodle’s question bank, "
    "then add a random question of its category to a quiz.",
    "{file} est écrit. Variantes : {count}, chacune sur {points}. Importez-le dans la banque de "
    "questions de Moodle, puis ajoutez à un test une question aléatoire de sa catégorie.",
)


@click.command("export")
@click.argument("exercise")
@click.option("--to", type=click.Choice(["moodle"]), default="moodle", show_default=True)
@click.option(
    "--variants",
    type=click.IntRange(1, 100),
    default=20,
    show_default=True,
    help="How many to draw. Those that repeat are left out.",
)
@click.option(
    "-o", "--output", "file", required=True, type=click.Path(dir_okay=False, path_type=Path)
)
@click.option("--lang", type=click.Choice(LANGUAGES), default="en", show_default=True)
def command(exercise: str, to: str, variants: int, file: Path, lang: Lang) -> None:
    """Write variants of EXERCISE as Moodle XML, and say what is left behind."""
    from grader.exchange.moodle.writing import export_moodle
    from grader.exercise.exercise import load_exercise, locate
    from grader.files.writing.output import write_file

    export = export_moodle(load_exercise(exercise), variants, lang)
    write_file(file, export.xml, inputs=[locate(exercise)])
    click.echo(_WROTE.say(lang, file=file, count=export.variants, points=export.points))
    for question_id, note in export.left_behind:
        click.echo(f"  {f'Q{question_id}. ' * bool(question_id)}{note.line(lang)}")
