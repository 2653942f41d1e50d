"""Reads a LaTeX problem sheet into drafts, one for each of its exercises."""

import re
from dataclasses import dataclass, field, replace

from grader.exchange import prose
from grader.exchange.drafts import FIGURE, Draft, Reading
from grader.exchange.latex.pieces import Piece, PieceReader, text_of
from grader.exchange.latex.questions import Item, fill, give_solution, outline
from grader.exchange.latex.references import resolve
from grader.exchange.latex.source import Beside, prepare
from grader.exchange.notes import Entry, Note, guess, loss
from grader.exercise.spec.loading import language_of
from grader.exercise.spec.problems import quoted

MAX_QUESTIONS = 60

_SOLUTIONS = re.compile(
    r"\W*(?:éléments de )?(?:(?:corrigés?|corrections?|réponses|answers)\W*(?:$|des? |du |to |\d)"
    r"|solutions?\W*(?:$|\d|(?:de l.|des |to |of )?(?:exerci|probl)))",
    re.I,
)
_EXERCISE = re.compile(r"\W*(?:exerci[cs]e|probl[eè]me?)\b(?!s)", re.I)


@dataclass(slots=True)
class _Section:
    """An exercise, or text that stands outside any. `solves` is set in a part on solutions."""

    title: str = ""
    is_exercise: bool = False
    solves: bool = False
    pieces: list[Piece] = field(default_factory=list)


def read_sheet(text: str, name: str, beside: Beside) -> Reading:
    sheet = prepare(text, beside)
    reader = PieceReader(sheet, beside)
    pieces = reader.read(sheet.body)
    lang = language_of(prose.MATHS.sub(" ", text_of(pieces)))
    titled = re.search(r"\\title\s*(\{(?:[^{}]|\{[^{}]*\})*\})", sheet.preamble + sheet.body)
    title = (titled and prose.plain(text_of(reader.read(titled[1])))) or name
    notes = sheet.notes
    exercises = _outlined(_sections(pieces), notes)
    reading = Reading()
    for rank, (heading, root) in enumerate(exercises, 1):
        draft = Draft(heading or (title if len(exercises) == 1 else f"{title} {rank}"), lang=lang)
        fill(draft, root)
        numbers = {label: number for number, item in root.numbered() for label in item.labels}
        resolve(draft, numbers, reader.figures)
        for start in range(0, len(draft.questions), MAX_QUESTIONS):
            part = replace(draft, questions=draft.questions[start : start + MAX_QUESTIONS])
            part.pictures = {key: reader.pictures[key] for key in FIGURE.findall(_texts(part))}
            reading.drafts.append(part)
    if notes:
        reading.others.append(Entry(title, "sheet", "text", notes=list(dict.fromkeys(notes))))
    return reading


def _texts(draft: Draft) -> str:
    options = (option.text for one in draft.questions for option in one.answer.alternatives)
    return " ".join([draft.statement, *(q.prompt + q.solution for q in draft.questions), *options])


def _sections(pieces: list[Piece]) -> list[_Section]:
    """Cut at each exercise or, if the sheet marks none, at its headings."""
    headings = [piece for piece in pieces if piece.role == "heading"]
    is_marked = any(piece.role == "exercise" for piece in pieces)
    named = [one for one in headings if _EXERCISE.match(one.text)]
    levels = [one.number for one in named or headings if not _SOLUTIONS.match(one.text)]
    level = min(levels, default=0)
    sections, depth, solves = [_Section()], 0, False
    is_closed = any(piece.role == "end" for piece in pieces)
    for piece in pieces:
        depth += (piece.role == "list") - (piece.role == "end_list")
        is_inside = is_closed and sections[-1].is_exercise
        is_cut = piece.role == "heading" and not depth and not is_inside
        if is_cut and _SOLUTIONS.match(piece.text):
            solves = True
            sections.append(_Section(piece.text, solves=True))
        elif piece.role == "exercise" or (is_cut and piece.number <= level):
            # An exercise that follows its predecessor's solution is not itself one.
            solves = solves and not _is_whole_solution(sections[-1])
            is_exercise = piece.role == "exercise" or (not is_marked and piece in named)
            sections.append(_Section(prose.plain(piece.text), is_exercise, solves))
        elif piece.role == "end":
            sections.append(_Section(solves=solves))
        else:
            sections[-1].pieces.append(piece)
    for section in sections:
        asks = any(piece.role == "item" for piece in section.pieces)
        section.is_exercise |= asks and not is_marked
    if not any(one.is_exercise for one in sections) and len(sections) == 1:
        sections[0].is_exercise = any(piece.text.strip() for piece in pieces)
    return sections


def _is_whole_solution(section: _Section) -> bool:
    return bool(_SOLUTIONS.match(section.title)) and any(p.role == "item" for p in section.pieces)


def _outlined(sections: list[_Section], notes: list[Note]) -> list[tuple[str, Item]]:
    exercises: list[tuple[str, Item]] = []
    unsolved: list[Item] = []
    for rank, section in enumerate(sections):
        if section.is_exercise and not section.solves:
            exercises.append((section.title, outline(section.pieces)))
            unsolved.append(exercises[-1][1])
            continue
        left = [one for one in sections[rank:] if one.solves and one.is_exercise]
        if section.is_exercise and unsolved and (len(unsolved) == 1 or len(unsolved) == len(left)):
            give_solution(unsolved[0], section.pieces)
            unsolved.pop(0).notes.append(_SOLVED_APART)
            continue
        for piece in section.pieces:
            if piece.role == "solution" and exercises:
                give_solution(exercises[-1][1], piece.inside)
        outside = [one for one in section.pieces if one.role != "solution" or not exercises]
        if words := prose.plain(text_of(outside)):
            shown = quoted(words)
            notes.append(
                loss(f"Text outside the exercises: {shown}", f"Texte hors des exercices : {shown}")
            )
    return exercises


_SOLVED_APART = guess(
    "Its solution is the one of the same rank, further down the sheet.",
    "Son corrigé est celui de même rang, plus loin dans la feuille.",
)
