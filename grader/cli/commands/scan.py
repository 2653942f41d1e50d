"""`grader scan`: from a scanner's PDFs or photos to a workbook of readings."""

from __future__ import annotations

import json
import shlex
from collections.abc import Iterator, Sequence
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.language import Lang, Text

if TYPE_CHECKING:
    from grader.paper.folder.sorting import Sorted

_WORKING = Text("Reading pages", "Lecture des pages")
_NO_CODES = Text(
    "No sheet with corner codes is on this record. Print the sheets with grader sheets, or take "
    "the record from the site after printing.",
    "Ce relevé ne contient aucun sujet à codes de coin. Imprimez les sujets avec grader sheets, ou "
    "téléchargez le relevé du site après l’impression.",
)
_NOT_READINGS = Text(
    "This is not a workbook of readings, and would be replaced. Move it, or choose another folder.",
    "Ce n’est pas un classeur de lectures, et il serait remplacé. Déplacez-le, ou choisissez un "
    "autre dossier.",
)
_TWICE = Text("The same picture, kept once: {source}", "Même image, gardée une fois : {source}")
_COUNTS = Text(
    "Pictures: {total}. Placed: {placed}. Blank: {blank}. To settle: {doubtful}.\n"
    "Complete copies: {complete} of {students}.",
    "Images : {total}. Placées : {placed}. Blanches : {blank}. À trancher : {doubtful}.\n"
    "Copies complètes : {complete} sur {students}.",
)
_NEXT = Text(
    "Settle pages and confirm readings in {workbook}\nThen: grader mark {arguments} -o FOLDER",
    "Tranchez les pages et confirmez les lectures dans {workbook}\n"
    "Puis : grader mark {arguments} -o DOSSIER",
)


@click.command()
@click.argument(
    "record_path", metavar="RECORD", type=click.Path(True, dir_okay=False, path_type=Path)
)
@click.argument("files", metavar="FILE...", nargs=-1, type=click.Path(True, path_type=Path))
@click.option(
    "-o",
    "--output",
    "folder",
    type=click.Path(file_okay=False, path_type=Path),
    required=True,
    help="The folder that keeps the pages and the workbook of readings.",
)
@click.option("--json", "as_json", is_flag=True, help="Print one line of JSON for each student.")
def command(record_path: Path, files: tuple[Path, ...], folder: Path, as_json: bool) -> None:
    """Take in handwritten copies: PDFs and photos (JPEG, PNG, HEIC), in any order.

    RECORD is the variants.json that came with the sheets. A FILE may be a folder of them. Run it
    again with the same -o to add pages: what you have typed in the workbook is kept.
    """
    from grader.cli.progress import progress_bar
    from grader.files.reading.errors import FileError
    from grader.files.reading.readings import tables_of
    from grader.files.reading.tables import load
    from grader.files.record import load_record
    from grader.files.writing.output import write_file
    from grader.paper.folder import entries, pile, sorting, workbook

    record = load_record(load(record_path), str(record_path))
    if not record.prints:
        raise FileError(str(record_path), _NO_CODES)
    lang, kept = record.lang, pile.open_pile(folder, record.handout)
    readings = folder / entries.NAME.say(lang)
    if readings.exists():
        if (tables := tables_of(readings)) is None:
            raise FileError(str(readings), _NOT_READINGS)
        entries.read_into(kept, tables, record.handout.sheets)
    counted, refused = _counted(files, lang)
    if not counted and refused:
        raise click.exceptions.Exit(1)
    if not counted and not kept.pictures:
        raise click.UsageError("Give the PDFs or the photos to take in.")
    total, done = sum(pages for _, pages in counted), count(1)
    prints = {printed.id: printed for printed in record.prints}
    try:
        with progress_bar(_WORKING.say(lang)) as progress:
            pile.take_in(folder, kept, counted, prints, lang, lambda: progress(next(done), total))
    finally:  # An interrupted run goes on from here.
        pile.save_pile(folder, kept)
    found = sorting.Sorted(kept, record.assignment, record.handout, record.prints)
    write_file(readings, workbook.readings_workbook(folder, found, lang))

    for bundle in found.bundles.values() if as_json else ():
        name = bundle.sheet.student.name
        click.echo(json.dumps({"name": name, "pages": bundle.numbers, "missing": bundle.missing}))
    arguments = shlex.join([str(record_path), str(readings)])
    for line in (*_report(found, lang), _NEXT.say(lang, workbook=readings, arguments=arguments)):
        click.echo(line, err=as_json)
    if refused:
        raise click.exceptions.Exit(1)


def _counted(files: Sequence[Path], lang: Lang) -> tuple[list[tuple[Path, int]], bool]:
    """Count each file's pages before any long work. One that is refused does not stop the rest."""
    from grader.files.reading.errors import FileError
    from grader.paper.scans import count_pages

    counted, refused = [], False
    for given in files:
        inside = sorted(given.glob("[!.]*")) if given.is_dir() else [given]
        for path in (path for path in inside if path.is_file() or path == given):
            try:
                counted.append((path, count_pages(path, str(path))))
            except FileError as error:
                click.echo(f"! {error.explain(lang)}", err=True)
                refused = True
    return counted, refused


def _report(found: Sorted, lang: Lang) -> Iterator[str]:
    from grader.paper.folder.marking import gaps

    pictures, bundles = found.pile.pictures.values(), found.bundles.values()
    yield _COUNTS.say(
        lang,
        total=len(pictures),
        placed=sum(page.number not in b.doubled for b in bundles for page in b.written),
        blank=sum(picture.why == "blank" for picture in pictures),
        doubtful=len(list(found.to_settle(lang))),
        complete=sum(bool(b.written) and not (b.missing or b.doubled) for b in bundles),
        students=len(bundles),
    )
    twice = [picture for picture in pictures if len(picture.sources) > 1 and not picture.why]
    for line in (*gaps(found, lang), *(_TWICE.say(lang, source=one.source) for one in twice)):
        yield "! " + "".join(c if c.isprintable() else " " for c in line)
