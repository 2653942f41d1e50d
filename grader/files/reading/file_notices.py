"""What the teacher is told of an answer file as a whole."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from grader.files.reading.cells import Table
from grader.files.reading.entries import Entry
from grader.files.reading.errors import Notice
from grader.files.reading.matching import IGNORE, ROLE_NAMES, Corrections
from grader.language import Lang, Text
from grader.marking.assignment import Assignment

_OLD_NUMBERS = Text(
    "The assignment was edited after its questions were numbered. Their numbers stay: {list}.",
    "Le devoir a changé depuis la numérotation des questions. Leurs numéros restent : {list}.",
)
_NUMERIC = Text(
    "Answers stored as numbers: {count} (from row {row}). Their trailing zeros are lost, "
    "and the spreadsheet may have misread a decimal comma. Format these cells as text.",
    "Réponses enregistrées comme des nombres : {count} (dès la ligne {row}). Leurs zéros finaux "
    "sont perdus, et le tableur a pu mal lire une virgule. Mettez ces cellules au format texte.",
)
_CODE_PAGE = Text(
    "The file is not in Unicode and was read as {code_page}, which has no Greek letters. If "
    'answers had some, save it as "CSV UTF-8" or XLSX.',
    "Le fichier n’est pas en Unicode et a été lu en {code_page}, qui n’a pas de lettres grecques. "
    "Si les réponses en avaient, enregistrez-le en « CSV UTF-8 » ou en XLSX.",
)
_OTHER_SHEETS = Text(
    'Only the sheet "{sheet}" was read, and not: {others}.',
    "Seule la feuille « {sheet} » a été lue, et non : {others}.",
)
_LAPSED = Text(
    "Corrections not applied, because their row has since changed or gone: {count} ({said}).",
    "Corrections non appliquées, car leur ligne a changé ou disparu : {count} ({said}).",
)
_HEADER_UNIT = Text(
    "{label}: its header gives a unit, so numbers with none are read in {unit} ({count}).",
    "{label} : son en-tête donne une unité, donc les nombres qui n’en ont pas sont lus en {unit} "
    "({count}).",
)
_UNSUITED_UNIT = Text(
    "{label}: its header gives the unit {unit}, which its answer cannot be in, so that unit is not "
    "used. Check that the column holds this question, or mend the header.",
    "{label} : son en-tête donne l’unité {unit}, qui ne convient pas à sa réponse et n’est donc "
    "pas utilisée. Vérifiez que la colonne contient bien cette question, ou corrigez l’en-tête.",
)
_MERGED = Text(
    "Answers in a cell that is merged with another: {count} (from row {row}). They may be meant "
    "for another row or question, so they go to the review. Or unmerge the cells and fill each.",
    "Réponses dans une cellule fusionnée avec une autre : {count} (dès la ligne {row}). Elles "
    "valent peut-être pour une autre ligne ou question, et sont à revoir. Ou défusionnez les "
    "cellules et remplissez chacune.",
)
_MOST_LISTED = 20


def file_notices(
    table: Table, entries: Sequence[Entry], assignment: Assignment, lang: Lang
) -> Iterator[Notice]:
    """Say how the file was read, where that may bear on an answer."""
    if table.others:
        others = ", ".join(table.others)
        yield Notice(_OTHER_SHEETS.say(lang, sheet=table.sheet, others=others), serious=True)
    if table.code_page:
        yield Notice(_CODE_PAGE.say(lang, code_page=table.code_page))
    numeric = [e.row for e in entries for answer in e.answers.values() if answer.numeric]
    if numeric:
        yield Notice(_NUMERIC.say(lang, count=len(numeric), row=numeric[0]), numeric[0])
    for (key, unit), count in Counter(pair for e in entries for pair in e.units.items()).items():
        label = assignment.slot(key).label
        yield Notice(_HEADER_UNIT.say(lang, label=label, unit=unit, count=count))
    for key, unit in dict.fromkeys(pair for e in entries for pair in e.unsuited.items()):
        label = assignment.slot(key).label
        yield Notice(_UNSUITED_UNIT.say(lang, label=label, unit=unit), serious=True)
    answers = ((e, answer) for e in entries for answer in e.answers.values())
    if merged := [e.row for e, answer in answers if answer.damage == "merged" and not e.blank]:
        yield Notice(_MERGED.say(lang, count=len(merged), row=merged[0]), merged[0], serious=True)


def lapsed(
    entries: Sequence[Entry], corrections: Corrections, names: Mapping[str, str], lang: Lang
) -> Iterator[Notice]:
    """Quote the corrections whose row is no longer in the file."""
    keys = {entry.key for entry in entries}
    names = {**names, IGNORE: ROLE_NAMES[IGNORE].say(lang)}
    gone = {key: code for key, code in corrections.variants.items() if key not in keys}
    gone |= {k: names.get(who, who) for k, who in corrections.students.items() if k not in keys}
    if gone:
        said = ", ".join(text[:60] for text in list(gone.values())[:_MOST_LISTED])
        yield Notice(_LAPSED.say(lang, count=len(gone), said=said), serious=True)


def old_numbers(assignment: Assignment, lang: Lang) -> Iterator[Notice]:
    """Recall the labels, if they no longer follow the assignment's order."""
    if assignment.keeps_old_numbers:
        parts = []
        for item in assignment.items:
            labels = ", ".join(slot.label for slot in assignment.slots if slot.item == item.key)
            parts.append(f"{item.exercise.title(lang)} ({labels})")
        yield Notice(_OLD_NUMBERS.say(lang, list=", ".join(parts)))
