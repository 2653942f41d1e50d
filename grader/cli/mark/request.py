"""The files named on the command line, read and put together."""

import shlex
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from grader.cli.mark.paper import scanned
from grader.errors import GraderError
from grader.files.reading.cells import Table
from grader.files.reading.decisions import Results, read_results
from grader.files.reading.errors import FileError, Notice
from grader.files.reading.headers import language_of
from grader.files.reading.intake import take_in
from grader.files.reading.matching import ROLES, UNKNOWN, Corrections, Intake
from grader.files.reading.questions import BY_ID, match_questions
from grader.files.reading.readings import tables_of
from grader.files.reading.roster import read_roster
from grader.files.reading.tables import load, read_table
from grader.files.record import RECORD_NAME, is_record, load_editions, load_handout, load_record
from grader.language import Lang, Text
from grader.marking.assignment import Assignment
from grader.marking.assignment_file import load_assignment
from grader.marking.editions import every_edition, in_editions, left_out
from grader.marking.handout import Handout, as_handed_out
from grader.marking.results import MarkedCopy

_NO_QUESTION = Text(
    "No column could be matched to a question. Its headers are: {headers}.\n"
    "  Head the answer columns {labels}, or say which is which: {example}",
    "Aucune colonne ne correspond à une question. Ses en-têtes sont : {headers}.\n"
    "  Titrez les colonnes de réponses {labels}, ou précisez-les : {example}",
)
_SOME_COLUMN = Text("LETTER", "LETTRE")
_TO_CONFIRM = Text(
    "To have those columns marked as they are, add {options}",
    "Pour faire corriger ces colonnes telles quelles, ajoutez {options}",
)
_NO_ROWS = Text("There is no row below its headers.", "Il n’y a aucune ligne sous ses en-têtes.")
_OTHER_RECORD = Text(
    "This is the record of another assignment: it has none of {exercises}.",
    "C’est le relevé d’un autre devoir : il ne contient rien de {exercises}.",
)
_OTHER_RESULTS = Text(
    "These are the results of another assignment: they have none of its questions.",
    "Ce sont les résultats d’un autre devoir : aucune de ses questions n’y figure.",
)
_NOT_PRINTED = Text(
    "{exercise} was not on the sheets that the record describes.",
    "{exercise} ne figurait pas sur les sujets décrits par le relevé.",
)
_MENDED = Text(
    "{exercise} has changed since the sheets were printed. The values printed are kept.",
    "{exercise} a changé depuis l’impression des sujets. Les valeurs imprimées sont conservées.",
)
_RECORD_BESIDE = Text(
    "{path} was not used. If it belongs to these answers, add --variants {path}",
    "{path} n’a pas servi. S’il va avec ces réponses, ajoutez --variants {path}",
)
_NEEDS_RECORD = Text(
    "Scanned copies are marked with the record of their sheets: add --variants variants.json",
    "Les copies numérisées se corrigent avec le relevé des sujets : ajoutez --variants "
    "variants.json",
)
_OWN_LANGUAGE = Text(
    "Scanned copies were read in the language of their sheets. Leave --lang out.",
    "Les copies numérisées ont été lues dans la langue de leurs sujets. Retirez --lang.",
)
_UNPLACED = Text(
    "Decisions not carried over, because their student or question is not marked this time: "
    "{count}. Keep {path}.",
    "Décisions non reprises, car leur élève ou leur question n’est pas dans cette correction : "
    "{count}. Gardez {path}.",
)


@dataclass(frozen=True, slots=True)
class Request:
    """The arguments of `grader mark`."""

    exercise: str
    file: Path
    lang: Lang | None = None
    output: Path | None = None
    variants: Path | None = None
    roster: Path | None = None
    review: Path | None = None
    sheet: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    canvas: Path | None = None
    never_lower: bool = False

    @property
    def inputs(self) -> list[Path]:
        """Every file that is read, and so must not be written."""
        given = self.file, self.variants, self.roster, self.review, self.canvas
        return [path for path in (Path(self.exercise), *given) if path and path.is_file()]


@dataclass(frozen=True, slots=True)
class Job:
    """All that marking needs. `earlier` is the results workbook that was fed back.

    Scanned copies have `typeset_copy`, which puts a student's own pages before their correction.
    """

    assignment: Assignment
    lang: Lang
    intake: Intake
    earlier: Results | None
    typeset_copy: Callable[[MarkedCopy], bytes] | None = None


def prepare(request: Request) -> Job:
    """Read every input, and match the answers to questions, students and variants."""
    if readings := tables_of(request.file):
        return _prepare_scans(request, readings)
    table = read_table(load(request.file), str(request.file), request.sheet)
    earlier = read_results(load(request.review), str(request.review)) if request.review else None
    asked = request.lang or (earlier.lang if earlier else None)
    guessed = language_of(table.rows) or "en"
    today, handout, printed = _assignment(request, asked or guessed)
    lang = asked or today.lang or printed or guessed
    roster = (
        read_roster(load(request.roster), str(request.roster), lang) if request.roster else None
    )
    corrections = earlier.corrections if earlier else Corrections()

    def taken_in(assignment: Assignment) -> Intake:
        return take_in(
            table,
            assignment,
            lang,
            roster=roster.students if roster else (),
            handout=handout,
            corrections=replace(corrections, columns={**corrections.columns, **request.columns}),
        )

    editions = [as_handed_out(each, handout) for each in _editions(request, today, handout)]
    assignment, intake = _best_fit(table, editions, taken_in)
    added = left_out(today, assignment, lang)
    _require_answers(request, assignment, intake, lang)
    notices = (
        *(Notice(f"{request.roster}: {n.message}") for n in (roster.notices if roster else ())),
        *([Notice(added)] if added else ()),
        *_record_notices(request, assignment, handout, lang),
        *intake.notices,
        *_confirmation(assignment, intake, lang),
        *(_review_notices(request, assignment, intake, earlier, lang) if earlier else ()),
    )
    return Job(assignment, lang, replace(intake, notices=notices), earlier)


def _prepare_scans(request: Request, readings: list[Table]) -> Job:
    earlier = read_results(load(request.review), str(request.review)) if request.review else None
    today, handout, printed = _assignment(request, request.lang or "en")
    path = Path(request.exercise) if printed else request.variants
    if path is None:
        raise FileError(str(request.file), _NEEDS_RECORD)
    record = load_record(load(path), str(path))
    if request.lang not in (None, record.lang):
        raise FileError(str(request.file), _OWN_LANGUAGE)
    lang = record.lang
    today, handout, _ = _assignment(request, lang)
    assignment = as_handed_out(_editions(request, today, handout)[0], handout)
    intake, earlier, typeset = scanned(request.file, readings, assignment, record, earlier, lang)
    notices = (
        *_record_notices(request, assignment, handout, lang),
        *intake.notices,
        *(_review_notices(request, assignment, intake, earlier, lang) if earlier else ()),
    )
    return Job(assignment, lang, replace(intake, notices=notices), earlier, typeset)


def _assignment(request: Request, lang: Lang) -> tuple[Assignment, Handout | None, Lang | None]:
    path = Path(request.exercise)
    if path.suffix.lower() == ".json" and path.is_file() and is_record(data := load(path)):
        record = load_record(data, str(path))
        return record.assignment, record.handout, record.lang
    assignment = load_assignment(request.exercise, lang)
    if request.variants is None:
        return assignment, None, None
    return assignment, load_handout(load(request.variants), str(request.variants)), None


def _editions(request: Request, today: Assignment, handout: Handout | None) -> list[Assignment]:
    """Return what may have been set, oldest first. A record leaves no doubt."""
    if handout is None:
        return list(every_edition(today))
    record = request.variants
    return [in_editions(today, load_editions(load(record), str(record))) if record else today]


def _best_fit(
    table: Table, editions: Sequence[Assignment], taken_in: Callable[[Assignment], Intake]
) -> tuple[Assignment, Intake]:
    """Return the oldest edition that has the most of the file's questions, and its intake.

    Q5 is rather a later edition's question 5 than the fifth of an earlier one.
    """
    fits = []
    for assignment in editions[:-1]:
        with suppress(GraderError):  # A --column may name a question that it lacks.
            fits.append((assignment, taken_in(assignment)))
    fits.append((editions[-1], taken_in(editions[-1])))
    return max(fits, key=lambda fit: (_questions_found(*fit), _found_by_number(table, *fit)))


def _found_by_number(table: Table, assignment: Assignment, intake: Intake) -> int:
    """Count the headers, and the cells of a column of questions, that are a question's number."""
    texts = {column.header for column in intake.columns}
    for column in intake.columns:
        if column.role == "question":
            texts.update(row.cell(column.index).text for row in table.rows)
    readings = match_questions(sorted(filter(None, texts)), assignment).values()
    return sum(reading.how is BY_ID for reading in readings)


def _questions_found(assignment: Assignment, intake: Intake) -> int:
    """Count the questions that have a column, or an answer in a file with one answer a row."""
    found = {column.role for column in intake.columns}
    for copy in intake.copies:
        found.update(key for key, given in copy.answers.items() if any(one.text for one in given))
    return sum(slot.key in found for slot in assignment.slots)


def _require_answers(request: Request, assignment: Assignment, intake: Intake, lang: Lang) -> None:
    """Refuse to give a class of zeros because no column was recognised."""
    if all(c.role in (*ROLES, UNKNOWN) and c.role != "answer" for c in intake.columns):
        unknown = [column for column in intake.columns if column.role == UNKNOWN]
        # Pairing columns with questions by their order is a fair guess only if they are as many.
        letters = [column.letter for column in unknown]
        if len(unknown) != len(assignment.slots):
            letters = [_SOME_COLUMN.say(lang)] * min(len(assignment.slots), 2)
        pairs = zip(letters, assignment.slots, strict=False)
        raise FileError(
            str(request.file),
            _NO_QUESTION,
            headers=", ".join(f'{c.letter} "{c.header[:40]}"' for c in intake.columns[:30]),
            labels=", ".join(slot.label for slot in assignment.slots),
            example=" ".join(f"--column {letter}={slot.label}" for letter, slot in pairs),
        )
    if not intake.rows:
        raise FileError(str(request.file), _NO_ROWS)


def _confirmation(assignment: Assignment, intake: Intake, lang: Lang) -> Iterator[Notice]:
    labels = {slot.key: slot.label for slot in assignment.slots}
    doubted = [column for column in intake.columns if column.misfit and column.in_doubt]
    if doubted:
        names = [(c.letter if c.part is None else shlex.quote(c.key), c.role) for c in doubted]
        options = " ".join(f"--column {name}={labels.get(role, role)}" for name, role in names)
        yield Notice(_TO_CONFIRM.say(lang, options=options))


def _record_notices(
    request: Request, assignment: Assignment, handout: Handout | None, lang: Lang
) -> Iterator[Notice]:
    if handout is None:
        if (beside := request.file.parent / RECORD_NAME).is_file():
            yield Notice(_RECORD_BESIDE.say(lang, path=beside))
        return
    printed = {pair for sheet in handout.sheets for pair in sheet.versions.items()}
    keys = [item.key for item in assignment.items]
    if not any(key in keys for key, _ in printed):
        raise FileError(str(request.variants), _OTHER_RECORD, exercises=", ".join(keys))
    for item in assignment.items:
        versions = {version for key, version in printed if key == item.key}
        if versions != {item.exercise.version}:
            text = _MENDED if versions else _NOT_PRINTED
            yield Notice(text.say(lang, exercise=item.key), serious=not versions)


def _review_notices(
    request: Request, assignment: Assignment, intake: Intake, earlier: Results, lang: Lang
) -> Iterator[Notice]:
    questions = {slot.key for slot in assignment.slots}
    before = earlier.before.answers.values()
    if before and not any(questions & set(answers) for answers in before):
        raise FileError(str(request.review), _OTHER_RESULTS)
    students = {copy.student.id for copy in intake.copies if copy.answers and not copy.held}
    unplaced = sum(
        student not in students or question not in questions
        for student, decisions in earlier.kept.rulings.items()
        for question in decisions
    )
    if unplaced:
        yield Notice(_UNPLACED.say(lang, count=unplaced, path=request.review), serious=True)
