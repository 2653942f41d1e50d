"""What `-o` writes: the results workbook, a CSV of marks, or a folder with everything."""

from pathlib import Path

from grader.cli.mark.request import Job, Request
from grader.cli.progress import progress_bar
from grader.files.reading.decisions import read_results
from grader.files.reading.errors import FileError
from grader.files.reading.tables import load
from grader.language import Text
from grader.marking.results import MarkedClass

_OTHER_FORMATS = (".xls", ".ods", ".tsv", ".pdf", ".json", ".txt")
_WRITING = Text("Writing", "Écriture")
_BAD_SUFFIX = Text(
    "The output is a folder, an .xlsx file or a .csv file.",
    "La sortie est un dossier, un fichier .xlsx ou un fichier .csv.",
)
_IS_INPUT = Text(
    "This is one of the input files, and is never overwritten. Give -o another name.",
    "C’est l’un des fichiers d’entrée, qui ne sont jamais écrasés. Donnez un autre nom à -o.",
)
_HOLDS_DECISIONS = Text(
    "It holds decisions of yours that would be lost. Feed it back with --review and give -o "
    "another name, or delete it.",
    "Il contient des décisions qui seraient perdues. Réinjectez-le avec --review en donnant un "
    "autre nom à -o, ou supprimez-le.",
)
_CANVAS_NEEDS_FOLDER = Text(
    "--canvas needs -o to be a folder.", "--canvas demande que -o soit un dossier."
)
_WROTE = Text("Written: {path}", "Écrit : {path}")
_WROTE_FOLDER = Text(
    "Written in {path}: {workbook} (marks and review), the corrected copies, the class report, and "
    "the marks for Excel, Moodle and Canvas.",
    "Écrit dans {path} : {workbook} (notes et réponses à revoir), les copies corrigées, le bilan, "
    "et les notes pour Excel, Moodle et Canvas.",
)
_LEFT_OUT = Text("Not in {file}, {why}: {names}.", "Absents de {file}, {why} : {names}.")
_NO_EMAIL = Text("for want of an e-mail address", "faute d’adresse e-mail")
_NO_NUMBER = Text("for want of a number", "faute de numéro")
_SHARED = Text(
    "since another student has the same address or number",
    "car un autre élève a la même adresse ou le même numéro",
)
_BY_NUMBER = Text(
    "moodle.csv gives numbers, for want of addresses: in Moodle, map its first column to the ID "
    "number or the username.",
    "moodle.csv donne les numéros, faute d’adresses : dans Moodle, associez sa première colonne au "
    "numéro d’identification ou au nom d’utilisateur.",
)
_MAXIMUM = Text(
    "In Moodle, set the grade item's maximum to {scale} before importing moodle.csv: a mark above "
    "the maximum is cut down without a word.",
    "Dans Moodle, réglez la note maximale de l’élément à {scale} avant d’importer moodle.csv : une "
    "note qui dépasse le maximum y est ramenée sans avertissement.",
)
_NOT_FOUND = Text("since the export does not single them out", "car introuvables dans l’export")
_MOST_NAMES = 10


def check_output(request: Request, output: Path, job: Job) -> None:
    """Refuse, before any long work, an output that would destroy something."""
    from grader.files.writing.folders import results_name

    suffix = "" if output.is_dir() else output.suffix.lower()
    if suffix in _OTHER_FORMATS:
        raise FileError(str(output), _BAD_SUFFIX)
    single = suffix in (".xlsx", ".csv")
    if single and request.canvas:
        raise FileError(str(output), _CANVAS_NEEDS_FOLDER)
    target = output if single else output / results_name(job.lang)
    if not target.is_file():
        return
    if any(target.samefile(path) for path in request.inputs):
        raise FileError(str(target), _IS_INPUT)
    if suffix != ".csv" and _would_lose_decisions(target, job):
        raise FileError(str(target), _HOLDS_DECISIONS)


def _would_lose_decisions(workbook: Path, job: Job) -> bool:
    """Whether it decides on an answer or a row that this run has no word from the teacher on."""
    try:
        old = read_results(load(workbook), str(workbook))
    except FileError as error:
        return "row" in error.facts  # A decision with a slip in it is still the teacher's work.
    held = (old.kept.without_readings() if job.typeset_copy else old.kept).rulings
    decisions = job.earlier.kept.rulings if job.earlier else {}
    kept = job.intake.corrections
    return (
        any(set(own) - set(decisions.get(student, ())) for student, own in held.items())
        or bool(set(old.corrections.students) - set(kept.students))
        or bool(set(old.corrections.variants) - set(kept.variants))
    )


def write_output(request: Request, marks: MarkedClass, job: Job) -> list[str]:
    """Write what was asked for, and return what to say of it."""
    output, lang, intake = request.output, marks.lang, job.intake
    if output is None:
        return []
    # Typesetting and workbooks are slow to import, and a run without -o needs neither.
    from grader.files.writing import canvas, exports, folders, results, words
    from grader.files.writing.output import write_file, write_files

    suffix = "" if output.is_dir() else output.suffix.lower()
    if suffix in (".xlsx", ".csv"):
        is_csv = suffix == ".csv"
        data = exports.marks_csv(marks) if is_csv else results.results_workbook(marks, intake)
        write_file(output, data, inputs=request.inputs)
        return [_WROTE.say(lang, path=output)]
    export = load(request.canvas) if request.canvas else None
    with progress_bar(_WRITING.say(lang)) as progress:
        files = folders.return_files(
            marks, intake, canvas_export=export, progress=progress, typeset_copy=job.typeset_copy
        )
        write_files(output, files, inputs=request.inputs)
    lines = [_WROTE_FOLDER.say(lang, path=output, workbook=folders.results_name(lang))]
    lines.append(_MAXIMUM.say(lang, scale=words.decimal(marks.assignment.scale, lang)))
    moodle = exports.moodle_matching(marks)
    if moodle.trait == "number":
        lines.append(_BY_NUMBER.say(lang))
    for file, why, students in (
        ("moodle.csv", _NO_EMAIL if moodle.trait == "email" else _NO_NUMBER, moodle.lacking),
        ("moodle.csv", _SHARED, moodle.sharing),
        ("canvas.csv", _NOT_FOUND, canvas.canvas_csv(marks, export).unmatched),
    ):
        if students:
            names = ", ".join(student.name for student in students[:_MOST_NAMES])
            more = "…" if len(students) > _MOST_NAMES else ""
            lines.append(_LEFT_OUT.say(lang, file=file, why=why, names=names + more))
    return lines
