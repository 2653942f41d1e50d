"""`grader mark` on the workbook of readings that `grader scan` wrote."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from grader.files.reading.cells import Table
from grader.files.reading.decisions import Results
from grader.files.reading.errors import FileError, Notice
from grader.files.reading.matching import Intake
from grader.files.record import Record
from grader.language import Lang, Text
from grader.marking.assignment import Assignment
from grader.marking.results import MarkedCopy

_MOVED = Text(
    "This workbook must stay in the folder that grader scan wrote, beside {index}.",
    "Ce classeur doit rester dans le dossier écrit par grader scan, à côté de {index}.",
)
_OVERRULED = Text(
    "Answers decided in both workbooks: {count}. The results workbook prevails.",
    "Réponses tranchées dans les deux classeurs : {count}. Celui des résultats l’emporte.",
)


class Scanned(NamedTuple):
    """`earlier` is the results workbook that was fed back, less its copy of the readings."""

    intake: Intake
    earlier: Results | None
    typeset_copy: Callable[[MarkedCopy], bytes]


def scanned(
    path: Path,
    tables: list[Table],
    assignment: Assignment,
    record: Record,
    earlier: Results | None,
    lang: Lang,
) -> Scanned:
    """Return the copies, with what the teacher has said of them in the workbook."""
    # OpenCV is slow to import, and a typed file does not need it.
    from grader.paper.folder import entries, marking, pile, sorting

    if not (path.parent / pile.INDEX).is_file():
        raise FileError(str(path), _MOVED, index=pile.INDEX)
    kept = pile.open_pile(path.parent, record.handout)
    entries.read_into(kept, tables, record.handout.sheets)
    found = sorting.Sorted(kept, assignment, record.handout, record.prints)
    intake = marking.intake_of(found, lang)
    if earlier:
        earlier = replace(earlier, kept=earlier.kept.without_readings())
        both = sum(
            bool(said.decisions and key in copy.rulings and copy.rulings[key].decisions)
            for copy in intake.copies
            for key, said in earlier.kept.rulings.get(copy.student.id, {}).items()
        )
        if both:
            notices = (*intake.notices, Notice(_OVERRULED.say(lang, count=both)))
            intake = replace(intake, notices=notices)
    return Scanned(intake, earlier, marking.returner(path.parent, found, lang))
