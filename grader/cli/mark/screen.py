"""What `grader mark` shows a person, as plain lines that survive a pipe or a paste."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby

from rich.cells import cell_len

from grader.cli.mark.request import Job
from grader.files.reading.matching import IGNORE, ROLE_NAMES, Intake
from grader.language import Lang, Text, short_number, with_decimal_sign
from grader.marking.comparison import Move
from grader.marking.diagnoses import code_name
from grader.marking.reasons import floor_reason
from grader.marking.results import MarkedAnswer, MarkedClass, MarkedCopy
from grader.marking.rounding import half_up
from grader.marking.statistics import statistics

_MOST_QUESTIONS_IN_WORDS = 4
_WIDTH = 98
_SIGNS = {"correct": "✓", "partial": "~", "incorrect": "✗", "invalid": "?"}
_LEGEND = Text(
    "✓ right   ~ part credit   ✗ wrong   ? for you to mark   · blank",
    "✓ juste   ~ en partie   ✗ faux   ? à noter par vous   · sans réponse",
)
_DATA = {
    "nominal": Text("Data: nominal, the same for everybody.", "Données : nominales, pour tous."),
    "column": Text(
        "Data: each student's variant, from the variant column.",
        "Données : la variante de chacun, d’après la colonne des variantes.",
    ),
    "record": Text(
        "Data: each student's variant, from the record of the sheets.",
        "Données : la variante de chacun, d’après le relevé des sujets.",
    ),
}
_LANGUAGE = Text("Answers are read as English.", "Les réponses sont lues en français.")
_COLUMNS = Text("Columns:", "Colonnes :")
_ROWS = Text("Rows: {counts}.", "Lignes : {counts}.")
_STUDENT, _ROW = Text("Student", "Élève"), Text("Row", "Ligne")
_MARK = Text("Mark /{scale}", "Note /{scale}")
_ABSENT, _HELD = Text("absent", "absent"), Text("held", "en attente")
_DROPPED = Text("dropped", "retirée")
_TOTALS = Text(
    "Marked: {marked}. Absent: {absent}. Held: {held}.",
    "Corrigées : {marked}. Absents : {absent}. En attente : {held}.",
)
_AVERAGES = Text("Mean {mean}, median {median}.", "Moyenne {mean}, médiane {median}.")
_PENDING = Text(
    "Answers for you to mark: {count}. Until then they earn nothing, and marks with * may rise.",
    "Réponses à noter par vous : {count}. D’ici là elles ne rapportent rien, et les notes avec * "
    "peuvent monter.",
)
_ADD_OUTPUT = Text(
    "Add -o results.xlsx to get the sheet on which to decide.",
    "Ajoutez -o resultats.xlsx pour obtenir la feuille où décider.",
)
_UNCREDITED = Text(
    "Wrong answers that follow from an earlier error: {count}. To credit them, set carried_errors "
    "in an assignment file.",
    "Réponses fausses qui découlent d’une erreur précédente : {count}. Pour les créditer, réglez "
    "carried_errors dans un fichier de devoir.",
)
_MOVES = Text("Students who move: {count}.", "Élèves dont les points changent : {count}.")


def matching(job: Job) -> Iterator[str]:
    """Say on which data the class is marked, and how the file was understood."""
    lang, intake = job.lang, job.intake
    labels = {slot.key: slot.label for slot in job.assignment.slots}
    roles = {role: name.say(lang) for role, name in ROLE_NAMES.items()} | labels
    yield job.assignment.title
    yield f"{_DATA[intake.data].say(lang)} {_LANGUAGE.say(lang)}"
    if job.typeset_copy:  # Scanned copies have no columns and no rows.
        return
    columns = (
        f'{c.letter} "{_short(c.header, 24)}" → {roles[c.role]}'
        if c.role != IGNORE and c.header != labels.get(c.role)
        else f"{c.letter} → {roles[c.role]}"
        for c in intake.columns
    )
    yield from _wrapped(_COLUMNS.say(lang), list(columns))
    counts = Counter(row.how.say(lang) for row in intake.rows)
    yield _ROWS.say(lang, counts=", ".join(f"{how} ({count})" for how, count in counts.items()))


def _wrapped(lead: str, pieces: Sequence[str]) -> Iterator[str]:
    """List the pieces on as many lines as it takes, without cutting any."""
    line = lead
    for place, piece in enumerate(pieces, 1):
        if len(line) + len(piece) > _WIDTH:
            yield line
            line = " " * len(lead)
        line += f" {piece}{',' if place < len(pieces) else '.'}"
    yield line


def table(marks: MarkedClass, intake: Intake) -> Iterator[str]:
    """One line for each student: their rows and variant, each verdict, and the mark."""
    lang, slots = marks.lang, marks.assignment.slots
    in_words = len(slots) <= _MOST_QUESTIONS_IN_WORDS
    rows = defaultdict(list)
    for row in intake.rows:
        rows[row.student.id if row.student else f"row:{row.row}"].append(str(row.row))
    variant = ROLE_NAMES["variant"].say(lang).capitalize()
    mark = _MARK.say(lang, scale=short_number(marks.assignment.scale, lang))
    headings = [s.label for s in slots] if in_words else [i.key for i in marks.assignment.items]
    lines = [[_STUDENT.say(lang), _ROW.say(lang), variant, mark, *headings]]
    lines += [
        [
            _short(copy.student.name, 32),
            _short(",".join(rows[copy.student.id]), 12),
            copy.sheet.code if copy.sheet else "",
            _mark(copy, lang),
            *((_in_words(marked, lang) for marked in copy.answers) if in_words else _signs(copy)),
        ]
        for copy in marks.copies
    ]
    if intake.data == "nominal":
        lines = [line[:2] + line[3:] for line in lines]
    if not intake.rows:
        lines = [line[:1] + line[2:] for line in lines]
    yield ""
    yield from _aligned(lines)
    yield _LEGEND.say(lang)
    for copy in marks.copies:
        if copy.earned is not None:
            yield f"{_short(copy.student.name, 60)}: {floor_reason(copy.earned, lang)}"


def _mark(copy: MarkedCopy, lang: Lang) -> str:
    if copy.mark is None:
        return (_HELD if copy.held else _ABSENT).say(lang)
    return f"{_fixed(copy.mark, lang):>5}{'*' if copy.pending else ''}"


def _sign(marked: MarkedAnswer) -> str:
    if marked.slot.dropped:
        return "_"
    return "·" if marked.verdict.code == "empty" else _SIGNS[marked.verdict.status]


def _signs(copy: MarkedCopy) -> Iterator[str]:
    """A long copy is a run of signs for each exercise."""
    for _, answers in groupby(copy.answers, key=lambda marked: marked.slot.item):
        yield "".join(map(_sign, answers))


def _in_words(marked: MarkedAnswer, lang: Lang) -> str:
    verdict = marked.verdict
    if marked.slot.dropped:
        return _DROPPED.say(lang)
    if verdict.code in ("ok", "empty"):
        return _sign(marked)
    return f"{_sign(marked)} {code_name(verdict.code, lang, invalid=verdict.status == 'invalid')}"


def summary(marks: MarkedClass, *, has_output: bool) -> Iterator[str]:
    """Count the copies, and say what is left to do."""
    lang, figures = marks.lang, statistics(marks, by_question=False)
    line = _TOTALS.say(lang, marked=figures.marked, absent=figures.absent, held=figures.held)
    if figures.mean is not None and figures.median is not None:
        mean, median = _fixed(figures.mean, lang), _fixed(figures.median, lang)
        line += " " + _AVERAGES.say(lang, mean=mean, median=median)
    yield ""
    yield line
    if figures.pending:
        yield _PENDING.say(lang, count=figures.pending)
    if (figures.pending or figures.held) and not has_output:
        yield _ADD_OUTPUT.say(lang)
    carried = sum(bool(marked.carried) for copy in marks.copies for marked in copy.answers)
    if carried and not marks.assignment.policy.carried_errors:
        yield _UNCREDITED.say(lang, count=carried)


def moves(found: Sequence[Move], lang: Lang) -> Iterator[str]:
    """Show who moves since the earlier results, and why."""
    yield ""
    yield _MOVES.say(lang, count=len(found))
    for move in found:
        before, after = ("–" if m is None else _fixed(m, lang) for m in (move.before, move.after))
        yield f"  {_short(move.student.name, 60)}: {before} → {after}"
        for change in move.changes:
            points = f"{_fixed(change.before, lang)} → {_fixed(change.after, lang)}"
            yield f"      {change.label}  {points}  {change.reason}"


def _fixed(number: float, lang: Lang) -> str:
    return with_decimal_sign(f"{half_up(number):.2f}", lang)


def _short(text: str, limit: int) -> str:
    shown = "".join(character if character.isprintable() else " " for character in text)
    return shown if len(shown) <= limit else shown[: limit - 1] + "…"


def _aligned(lines: Sequence[Sequence[str]]) -> Iterator[str]:
    widths: dict[int, int] = defaultdict(int)
    for line in lines:
        for place, text in enumerate(line):
            widths[place] = max(widths[place], cell_len(text))
    for line in lines:
        padded = (text + " " * (widths[at] - cell_len(text)) for at, text in enumerate(line))
        yield "  ".join(padded).rstrip()
