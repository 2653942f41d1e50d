"""Reads a file of questions, whichever its format. `settling.settle` then makes each spec."""

import re
from collections import Counter
from collections.abc import Iterable
from pathlib import PurePath

from grader.exchange.drafts import Reading
from grader.exchange.latex.reading import read_sheet
from grader.exchange.latex.source import Beside
from grader.exchange.moodle.reading import read_moodle
from grader.exchange.notes import Entry, ExchangeError
from grader.exercise.spec.source import decode
from grader.language import Lang, Text

MAX_BYTES = 20_000_000
MAX_EXERCISES = 300

_TOTALS = Text(
    "Questions marked automatically: {marked}. Written: {written}. Left out: {left_out}. "
    "With something to mend: {faulty}.",
    "Questions corrigées automatiquement : {marked}. Rédigées : {written}. "
    "Non importées : {left_out}. À reprendre : {faulty}.",
)


def read_questions(data: bytes, filename: str, beside: Beside) -> Reading:
    """Raises `ExchangeError` if the whole file is of no use."""
    if len(data) > MAX_BYTES:
        raise ExchangeError(
            f"The file is larger than {MAX_BYTES // 10**6} MB. Split it.",
            f"Le fichier dépasse {MAX_BYTES // 10**6} Mo. Scindez-le.",
        )
    text = decode(data).lstrip("\ufeff").rstrip("\0\x1a")
    if text.lstrip().startswith("<"):
        reading = read_moodle(text)
    elif "\0" not in text and re.search(
        r"\\(?:begin|documentclass|input|question|exo|exerci)", text
    ):
        reading = read_sheet(text, PurePath(filename).stem, beside)
    else:
        raise ExchangeError(
            "This file is neither Moodle XML nor the LaTeX source of a problem sheet.",
            "Ce fichier n’est ni du XML Moodle, ni la source LaTeX d’une feuille d’exercices.",
        )
    if not reading.drafts and not reading.others:
        raise ExchangeError(
            "The file holds no question.", "Le fichier ne contient aucune question."
        )
    if len(reading.drafts) > MAX_EXERCISES:
        raise ExchangeError(
            f"The file makes more than {MAX_EXERCISES} exercises. Split it.",
            f"Le fichier donne plus de {MAX_EXERCISES} exercices. Scindez-le.",
        )
    return reading


def totals(entries: Iterable[Entry], lang: Lang) -> str:
    counts = Counter[str](marked=0, written=0, left_out=0, faulty=0)
    for entry in entries:
        counts[entry.outcome] += 1
        has_fault = any(note.kind == "fault" for note in entry.notes)
        counts["faulty"] += has_fault and entry.outcome != "left_out"
    return _TOTALS.say(lang, **counts)
