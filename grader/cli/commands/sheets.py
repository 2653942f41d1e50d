"""`grader sheets`: everything that a teacher needs to hand out an assignment."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.errors import GraderError
from grader.files.layout import MOST_EXTRA_PAGES, PAPER_SIZES, Paper
from grader.language import LANGUAGES, Lang, Text

if TYPE_CHECKING:
    from grader.files.record import Record
    from grader.marking.assignment import Assignment
    from grader.marking.handout import Sheet

LATE_STUDENTS_LISTED = 10

_WORKING = Text("Typesetting", "Mise en page")
_DONE = Text(
    """Sheets: {count}, in {folder}
  {sheets:26}one PDF for each student
  {merged:26}all of them, for a one- or two-sided printer
  {blank:26}where to gather the answers
  {key:26}every student's answers: not for them
  {record:26}the values used: keep it, and do not share it
To mark: grader mark {argument} FILE --variants {record_path}""",
    """Sujets : {count}, dans {folder}
  {sheets:26}un PDF par élève
  {merged:26}tous les sujets, en recto ou en recto verso
  {blank:26}pour rassembler les réponses
  {key:26}les réponses de chaque élève : à ne pas distribuer
  {record:26}les valeurs tirées : à conserver, sans le diffuser
Pour corriger : grader mark {argument} FICHIER --variants {record_path}""",
)
_KEPT = Text(
    "Variants kept from {record}: {kept}. New: {new}.",
    "Variantes reprises de {record} : {kept}. Nouvelles : {new}.",
)
_GONE = Text(
    "No longer on the roster, so in the record but not printed: {names}.",
    "Absents de la liste, donc gardés dans le relevé mais non imprimés : {names}.",
)
_OLD_NUMBERS = Text(
    "Exercises and questions keep the numbers of the earlier sheets. If those were never handed "
    "out, choose another folder to number them afresh.",
    "Les exercices et les questions gardent les numéros des sujets précédents. Si ceux-ci n’ont "
    "jamais été distribués, choisissez un autre dossier pour les renuméroter.",
)
_FILLED_IN = Text(
    "{old} has been edited, so it was left as it is. The new blank workbook is {new}.",
    "{old} a été modifié : il est laissé tel quel. Le nouveau classeur vierge est {new}.",
)
_NO_FONT = Text(
    "No font has the letters of {name}: the PDFs show their codes. "
    "Add a spelling in Latin letters to the roster if you wish.",
    "Aucune police n’a les lettres de {name} : les PDF en montrent les codes. "
    "Vous pouvez ajouter une transcription à la liste.",
)

_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)


@click.command()
@click.argument("exercise")
@click.option(
    "--roster",
    "roster_path",
    type=_FILE,
    required=True,
    help="The class: a Moodle or Pronote list, or one name on each line.",
)
@click.option(
    "-o",
    "--output",
    "folder",
    type=click.Path(file_okay=False, path_type=Path),
    required=True,
    help="The folder to write to.",
)
@click.option(
    "--lang",
    type=click.Choice(LANGUAGES),
    help="The papers' language. By default that of the assignment, or of the earlier run.",
)
@click.option(
    "--paper",
    type=click.Choice(list(PAPER_SIZES), case_sensitive=False),
    help="A4 or US Letter. By default A4, or that of the earlier run.",
)
@click.option(
    "--answer-page/--no-answer-page",
    default=None,
    help="Gather the boxes on a last page, for students who work on their own paper.",
)
@click.option(
    "--extra-pages",
    type=click.IntRange(0, MOST_EXTRA_PAGES),
    default=0,
    help="Add this many coded blank pages to each sheet.",
)
def command(
    exercise: str,
    roster_path: Path,
    folder: Path,
    lang: Lang | None,
    paper: Paper | None,
    answer_page: bool | None,
    extra_pages: int,
) -> None:
    """Write a PDF sheet for each student, the key, an answer workbook and the variants' record.

    EXERCISE is an id from the bank, a spec or an assignment file. Run it again on the same
    folder to add a late student: everybody else keeps their variant.
    """
    from grader.cli.hazards import warn_of_hazards
    from grader.cli.progress import progress_bar
    from grader.files.reading.roster import read_roster
    from grader.files.reading.tables import load
    from grader.files.record import RECORD_NAME
    from grader.files.writing.folders import BLANK, handout_files
    from grader.files.writing.glyphs import can_print
    from grader.files.writing.output import write_files
    from grader.files.writing.press import Press
    from grader.marking.assignment_file import load_assignment
    from grader.marking.handout import as_handed_out, hand_out

    assignment = load_assignment(exercise)
    earlier = _earlier_record(folder / RECORD_NAME, assignment)
    lang = lang or assignment.lang or (earlier.lang if earlier else _own_language(assignment))
    assignment = load_assignment(exercise, lang)  # Its title may depend on the language.
    if earlier:
        assignment = _as_first_printed(assignment, earlier, lang)
    warn_of_hazards(assignment, lang)
    roster = read_roster(load(roster_path), str(roster_path), lang)
    for notice in roster.notices:
        click.echo(notice.message, err=True)
    for student in roster.students:
        if not can_print(student.name):
            click.echo(_NO_FONT.say(lang, name=student.name), err=True)

    handout = hand_out(assignment, roster.students, earlier.handout if earlier else None)
    assignment = as_handed_out(assignment, handout)
    printed, gone = handout.sheets[: len(roster.students)], handout.sheets[len(roster.students) :]
    students = [sheet.student for sheet in printed]
    blank = _free_blank_name(folder / BLANK.say(lang))
    press = Press(earlier.prints if earlier else (), paper, answer_page, extra_pages)
    with progress_bar(_WORKING.say(lang)) as progress:
        files = handout_files(
            assignment.on_paper(), handout, lang, students=students, progress=progress, press=press
        )
        files = ((blank if name == BLANK.say(lang) else name, data) for name, data in files)
        write_files(folder, files, inputs=[roster_path, Path(exercise)], first=RECORD_NAME)

    if earlier:
        _tell_changes(earlier, printed, gone, folder, lang)
    if assignment.keeps_old_numbers:
        click.echo(_OLD_NUMBERS.say(lang))
    if blank != BLANK.say(lang):
        click.echo(_FILLED_IN.say(lang, old=BLANK, new=blank))
    _tell_files(exercise, len(printed), folder, blank, lang)


def _as_first_printed(assignment: Assignment, earlier: Record, lang: Lang) -> Assignment:
    """A late student gets the questions that the others got, though the bank has grown."""
    from grader.exercise.editions import edition_of
    from grader.marking.editions import in_editions, left_out

    editions = {item.key: edition_of(item.exercise.text) for item in earlier.assignment.items}
    printed = in_editions(assignment, editions)
    if added := left_out(assignment, printed, lang):
        click.echo(added, err=True)
    return printed


def _free_blank_name(wanted: Path) -> str:
    """Return a name for the blank workbook that replaces none in which answers may be typed."""
    from grader.files.writing.blank import is_untouched

    path, number = wanted, 1
    while path.exists() and not is_untouched(path):
        number += 1
        path = wanted.with_stem(f"{wanted.stem}-{number}")
    return path.name


def _own_language(assignment: Assignment) -> Lang:
    """English, unless an exercise is only written in French."""
    return "en" if all("en" in item.exercise.languages for item in assignment.items) else "fr"


def _earlier_record(path: Path, assignment: Assignment) -> Record | None:
    from grader.files.reading.tables import load
    from grader.files.record import load_record

    if not path.is_file():
        return None
    record = load_record(load(path), str(path))
    lost = {item.key for item in record.assignment.items} - {i.key for i in assignment.items}
    if lost:
        raise GraderError(
            f"{path} records sheets with {', '.join(sorted(lost))}, which this assignment does "
            "not have, and they could no longer be marked. Choose another folder, or delete this "
            "one if its sheets were never handed out."
        )
    return record


def _tell_changes(
    earlier: Record, printed: tuple[Sheet, ...], gone: tuple[Sheet, ...], folder: Path, lang: Lang
) -> None:
    from grader.files.record import RECORD_NAME
    from grader.files.writing.folders import sheet_names

    known = {sheet.code for sheet in earlier.handout.sheets}
    new = [sheet for sheet in printed if sheet.code not in known]
    click.echo(_KEPT.say(lang, record=RECORD_NAME, kept=len(printed) - len(new), new=len(new)))
    for name in sheet_names(new[:LATE_STUDENTS_LISTED], lang):
        click.echo(f"  {folder / name}")
    if gone:
        click.echo(_GONE.say(lang, names=", ".join(sheet.student.name for sheet in gone)))


def _tell_files(argument: str, count: int, folder: Path, blank: str, lang: Lang) -> None:
    from grader.files.record import RECORD_NAME
    from grader.files.writing import folders

    click.echo(
        _DONE.say(
            lang,
            count=count,
            folder=folder,
            sheets=f"{folders.SHEETS.say(lang)}/",
            merged=f"{folders.ALL_SHEETS.say(lang)}.pdf",
            blank=blank,
            key=f"{folders.KEY.say(lang)}.pdf",
            record=RECORD_NAME,
            argument=_quoted(argument),
            record_path=_quoted(str(folder / RECORD_NAME)),
        )
    )


def _quoted(path: str) -> str:
    return f'"{path}"' if " " in path else path
