"""`grader import`: specs from Moodle XML or from a LaTeX problem sheet."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.errors import GraderError
from grader.language import LANGUAGES, Lang, Text

if TYPE_CHECKING:
    from grader.exchange.notes import Entry, Note

_TAKEN = Text(
    "  {name} exists already, and is left as it is.", "  {name} existe déjà, et reste tel quel."
)
_OTHERS = Text("The rest of the file", "Le reste du fichier")
_NOTHING = Text("No exercise was written.", "Aucun exercice n’a été écrit.")


@click.command("import")
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option(
    "-o",
    "--output",
    "folder",
    required=True,
    metavar="DIR",
    type=click.Path(file_okay=False, path_type=Path),
    help="Where the specs go. No file in it is overwritten.",
)
@click.option(
    "--lang", type=click.Choice(LANGUAGES), default="en", show_default=True, help="Of the report."
)
def command(file: Path, folder: Path, lang: Lang) -> None:
    """Turn FILE, in Moodle XML or LaTeX, into exercises, and report on each question."""
    from grader.exchange.importing import MAX_BYTES, read_questions, totals
    from grader.exchange.notes import ExchangeError, one_line
    from grader.exchange.settling import settle
    from grader.files.writing.output import safe_name, write_file
    from grader.marking.students import fold

    try:
        with file.open("rb") as opened:
            data = opened.read(MAX_BYTES + 1)
        reading = read_questions(data, file.name, partial(_beside, file.resolve().parent))
    except ExchangeError as error:
        raise GraderError(f"{file}: {error.say(lang)}") from None
    entries, written = list(reading.others), set[Path]()
    for draft in reading.drafts:
        stem = safe_name(fold(draft.title)[:50])
        settled = settle(draft, f"{stem}.yaml")
        entries += settled.entries
        if not settled.text:
            click.echo(one_line(settled.title))
        else:
            content = settled.commented(lang).encode()
            path = _free_path(folder, stem, content, written)
            write_file(path, content)
            written.add(path)
            click.echo(f"{path}: {one_line(settled.title)}")
            if path.stem != stem and folder / f"{stem}.yaml" not in written:
                click.echo(_TAKEN.say(lang, name=f"{stem}.yaml"))
        click.echo("\n".join(_lines(settled.notes, settled.entries, lang)))
    if reading.others:
        click.echo("\n".join((_OTHERS.say(lang), *_lines((), reading.others, lang))))
    click.echo(totals(entries, lang))
    if not written:
        raise GraderError(_NOTHING.say(lang))


def _beside(folder: Path, name: str) -> bytes | None:
    """Return a file of the sheet's folder. One outside it is treated as missing."""
    from grader.exercise.spec.figures.files import file_in

    try:
        return file_in(folder, name)
    except (GraderError, ValueError):
        return None


def _free_path(folder: Path, stem: str, content: bytes, written: set[Path]) -> Path:
    """Return a path that is free, or that an earlier import gave this very spec."""
    paths = (folder / f"{stem}{f'-{rank}' * (rank > 1)}.yaml" for rank in count(1))
    return next(
        path
        for path in paths
        if path not in written
        and (not path.exists() or (path.is_file() and path.read_bytes() == content))
    )


def _lines(notes: Sequence["Note"], entries: Sequence["Entry"], lang: Lang) -> Iterator[str]:
    from grader.exchange.notes import OUTCOMES, one_line

    yield from (f"  {note.line(lang)}" for note in notes)
    for entry in entries:
        label = f"Q{entry.id} " * bool(entry.id)
        outcome = OUTCOMES[entry.outcome].say(lang)
        yield f"  {label}{one_line(entry.name)} [{entry.type}]: {outcome}"
        yield from (f"      {note.line(lang)}" for note in entry.notes)
    yield ""
