"""Makes a draft into a spec that lint passes and whose answers agree with the original's.

A question that fails either test becomes a written one, so it never marks anybody wrongly.
"""

import logging
import math
import re
from copy import deepcopy
from dataclasses import dataclass, field

from grader.errors import GraderError
from grader.exchange import prose
from grader.exchange.drafts import VALUE, Answer, Draft, Question, numeral
from grader.exchange.notes import CRASH, Entry, ExchangeError, Note, fault, guess, loss
from grader.exchange.specs import SpecWriter
from grader.exchange.units import with_units
from grader.exercise import Exercise, Problem, Variant, lint_text, parse_exercise
from grader.exercise.spec.problems import KeyPath
from grader.exercise.spec.said import french
from grader.exercise.spec.source import read_yaml
from grader.language import Lang
from grader.notation.quantity import read_quantity

log = logging.getLogger(__name__)

MAX_ROUNDS = 6
MAX_DIFFERENCES = 4
AGREEMENT = 2e-6
"""The relative gap allowed between a spec's answer, which has seven figures, and the original's."""


@dataclass(slots=True)
class Settled:
    """An exercise and its report. It has no `text` if nothing could be made of it."""

    title: str
    text: str = ""
    entries: list[Entry] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)

    def commented(self, lang: Lang) -> str:
        """Return the spec under what is to be looked at, so that this stays with it."""
        notes = [("", note) for note in self.notes]
        notes += [(f"Q{one.id}. ", note) for one in self.entries for note in one.notes]
        lines = [f"# {at}{note.line(lang)[:300]}\n" for at, note in notes if note.kind != "check"]
        return "".join(lines[:60]) + self.text


def settle(draft: Draft, name: str) -> Settled:
    """Return the best spec that can be made of a draft. `name` is that of its file."""
    draft = deepcopy(draft)
    for rank, question in enumerate(draft.questions, 1):
        question.id = question.id or str(rank)
    try:
        twin = with_units(draft)
        if twin and (settled := _attempt(twin, name)):
            return settled
        if twin:
            draft.notes.append(_PURE_NUMBERS)
        for _ in range(MAX_ROUNDS):
            if settled := _attempt(draft, name):
                return settled
        why = fault("It does not make a sound exercise.", "Cela ne fait pas un exercice valide.")
    except GraderError as error:
        why = fault(str(error), french(error))
    except Exception:  # One odd exercise must not lose the others.
        log.exception("Importing an exercise crashed.")
        why = CRASH
    entries = [Entry(one.name, one.type, "left_out", notes=[why]) for one in draft.questions]
    return Settled(draft.title, entries=entries)


_PURE_NUMBERS = guess(
    "The data stay pure numbers, followed by their unit in the text: the formulas do not hold "
    "between quantities.",
    "Les données restent des nombres purs, suivis de leur unité dans le texte : les formules ne "
    "valent pas entre grandeurs.",
)


def _attempt(draft: Draft, name: str) -> Settled | None:
    """Return the spec if it passes. If not, take out of the draft what stood in its way."""
    written = deepcopy(draft)
    text = SpecWriter(written).text()
    errors = [one for one in lint_text(text, name) if one.severity == "error"]
    if errors:
        _mend(draft, text, errors)
        return None
    exercise = parse_exercise(text, name)
    agrees = True
    for question, as_written in zip(draft.questions, written.questions, strict=True):
        try:
            as_written.notes += _checked(exercise, written, as_written)
        except GraderError as error:
            _leave_to_teacher(question, str(error), french(error))
            agrees = False
    if not agrees:
        return None
    entries = [
        Entry(
            one.name,
            one.type,
            "written" if one.answer.kind == "text" else "marked",
            one.id,
            list(dict.fromkeys([*one.answer.notes, *one.notes])),
        )
        for one in written.questions
    ]
    return Settled(draft.title, text, entries, list(dict.fromkeys(written.notes)))


def _mend(draft: Draft, text: str, errors: list[Problem]) -> None:
    lines = read_yaml(text, "")[1].lines
    mended = set()
    for error in errors:
        here: list[KeyPath] = [path for path, line in lines.items() if line == error.line]
        path = max(here, key=len, default=())
        en, fr = str(error.message), french(error.message)
        rank = int(path[1]) if len(path) > 1 and path[0] == "questions" else None
        if rank in mended:
            continue
        mended.add(rank)
        if rank is None:
            if not draft.data and not draft.let:
                raise ExchangeError(en, fr)
            _without_data(draft, en, fr)
            return
        question = draft.questions[rank]
        if "solution" in path or (question.answer.kind == "text" and "expected" in path):
            question.solution = ""
            if question.answer.kind == "text":
                question.answer.expected = ""
            question.notes.append(loss(f"The solution. {en}", f"Le corrigé. {fr}"))
        elif question.answer.kind == "number" and question.answer.alternatives:
            question.answer.alternatives = [
                one for one in question.answer.alternatives if one.score == 1 and "mistakes" in path
            ]
            question.notes.append(loss(f"Its other answers. {en}", f"Ses autres réponses. {fr}"))
            if "also" in path:
                _leave_to_teacher(question, en, fr)
        elif question.answer.kind != "text":
            _leave_to_teacher(question, en, fr)
        else:
            raise ExchangeError(en, fr)


def _leave_to_teacher(question: Question, en: str, fr: str) -> None:
    answer = question.answer
    model = prose.literal(f"{answer.expected} {answer.unit}")
    if answer.kind == "choice":
        options = answer.alternatives
        question.prompt += "\n\n" + "\n".join(f"- {' '.join(o.text.split())}" for o in options)
        model = " ; ".join(option.text for option in options if option.score == 1)
    question.answer = Answer("text", model)
    question.notes.append(
        fault(f"{en} It is not marked automatically.", f"{fr} Pas de correction automatique.")
    )


def _without_data(draft: Draft, en: str, fr: str) -> None:
    """Keep the first variant alone, with its values written into the texts."""

    def fixed(text: str) -> str:
        return VALUE.sub(lambda at: data[at[1]].at(0) if at[1] in data else "?", text)

    data, draft.data, draft.let = draft.data, {}, {}
    draft.statement = fixed(draft.statement)
    for question in draft.questions:
        answer = question.answer
        question.prompt, question.solution = fixed(question.prompt), fixed(question.solution)
        if answer.kind == "number":
            answer.originals, answer.alternatives = answer.originals[:1], []
            answer.expected = numeral(answer.originals[0])
        for option in answer.alternatives:
            option.text = fixed(option.text)
    draft.notes.append(
        loss(f"All variants but the first. {en}", f"Toutes les variantes sauf la première. {fr}")
    )


def _checked(exercise: Exercise, draft: Draft, question: Question) -> list[Note]:
    """Say what was compared with the original, or raise where they disagree."""
    answer = question.answer
    if answer.kind == "text":
        return []
    nominal = exercise.draw(None)
    if answer.kind == "choice":
        return _checked_choice(nominal, question)
    if answer.kind == "formula":
        reference = nominal.question(question.id)["expected"]
        for point, original in zip(answer.points, answer.originals, strict=True):
            words = re.split(r"(\w+)", reference)
            _compare(read_quantity("".join(_at(word, point) for word in words)).si, original)
        count = len(answer.points)
        return [
            _check(
                f"Equal to the original at {count} points.",
                f"Égale à l’original en {count} points.",
            )
        ]
    notes = []
    for row, original in enumerate(answer.originals):
        values = {name: f"{one.at(row)} {one.unit}".strip() for name, one in draft.data.items()}
        variant = exercise.variant(nominal.values | values)
        ours = read_quantity(variant.question(question.id)["expected"])
        _compare(float(ours.value), original)
        if _score(variant, question, original) < 1:
            raise ExchangeError(
                f"The original’s answer, {numeral(original)}, would be marked wrong.",
                f"La réponse de l’original, {numeral(original)}, serait comptée fausse.",
            )
        if row == 0:
            notes += _other_marks(variant, question)
    count = len(answer.originals)
    if count == 1:
        return [
            *notes,
            _check(
                "The original’s value is marked right.",
                "La valeur de l’original est comptée juste.",
            ),
        ]
    return [
        *notes,
        _check(
            f"The original’s values are found and marked right on {count} variants.",
            f"Les valeurs de l’original sont retrouvées et comptées justes sur {count} variantes.",
        ),
    ]


def _check(en: str, fr: str) -> Note:
    return Note("check", en, fr)


def _at(word: str, point: dict[str, float]) -> str:
    return f"({point[word]})" if word in point else word


def _checked_choice(variant: Variant, question: Question) -> list[Note]:
    wanted = sum(option.score == 1 for option in question.answer.alternatives)
    if len(re.findall("[A-Z]", str(variant.question(question.id)["expected"]))) != wanted:
        raise ExchangeError(
            "The right options are not the original’s.",
            "Les bonnes options ne sont pas celles de l’original.",
        )
    return []


def _compare(ours: float, original: float) -> None:
    is_rounding_of_zero = ours == 0 and abs(original) < 1e-12
    if not (math.isclose(ours, original, rel_tol=AGREEMENT) or is_rounding_of_zero):
        raise ExchangeError(
            f"The imported answer gives {ours:.7g} where the original gives {original:.7g}.",
            f"La réponse importée donne {ours:.7g} là où l’original donne {original:.7g}.",
        )


def _score(variant: Variant, question: Question, value: float) -> float:
    """Return the mark of a value, typed as it would be in the original."""
    answer = question.answer
    typed = numeral(value) if answer.takes_bare else f"{numeral(value)} {answer.unit}"
    return variant.checker(question.id).check(typed, "en").score


def _other_marks(variant: Variant, question: Question) -> list[Note]:
    """Name values that the original marks otherwise. Raise if one that it lists changes sides."""
    answer, notes = question.answer, []
    for value, theirs in (*answer.marks, *answer.edge_marks):
        ours = _score(variant, question, value)
        if math.isclose(ours, theirs, abs_tol=1e-3):
            continue
        shown = f"{value:.6g} {answer.unit}".strip()
        en = f"{shown} earns {100 * theirs:.0f} % in the original, and {100 * ours:.0f} % here."
        fr = f"{shown} vaut {100 * theirs:.0f} % dans l’original, et {100 * ours:.0f} % ici."
        if (value, theirs) in answer.marks and 1 in (ours, theirs):
            raise ExchangeError(en, fr)
        notes.append(fault(en, fr))
    if not notes and len(answer.marks) > 1:
        return [
            _check(
                "Each answer that the original lists earns the same mark here.",
                "Chaque réponse listée par l’original vaut ici la même note.",
            )
        ]
    return notes[:MAX_DIFFERENCES]
