"""Makes fewer exercises of a category's questions: frozen variants, and runs of short ones."""

import math
import re
from collections.abc import Callable, Iterator
from copy import deepcopy
from statistics import median

from grader.exchange import prose
from grader.exchange.drafts import FIGURE, Answer, Datum, Draft, numeral, value_mark
from grader.exchange.notes import guess, loss
from grader.exercise.spec.amounts import NUMERAL
from grader.language import Lang

MAX_ROWS = 100
MAX_IN_A_RUN = 20

# Digits of a figure's name, an index or a unit's power are matched first, to be left alone.
_NUMBER = re.compile(
    rf"{FIGURE.pattern}|[_^]\{{?-?\d+\}}?|(?P<digits>(?:(?<![\w)}}])[-−])?(?<![^\W_])\d+"
    r"(?:\\,\d{3})*(?:(?:[.,]|\{,\})\d+)?(?:[eE][-+]?\d{1,2})?)"
    r"(?:\s*\\(?:times|cdot)\s*10\^\{?(?P<power>-?\d{1,2})\}?)?"
)


def _with_texts(draft: Draft, change: Callable[[str], str]) -> None:
    """Change each text that students are shown, always in the same order."""
    draft.statement = change(draft.statement)
    for question in draft.questions:
        question.prompt = change(question.prompt)
        if question.answer.kind == "choice":
            for option in question.answer.alternatives:
                option.text = change(option.text)


def _numeral(found: re.Match[str], lang: Lang) -> str:
    digits = found["digits"].replace("\\,", "").replace("−", "-")
    is_thousands = lang == "en" and re.fullmatch(r"-?[1-9]\d{0,2},\d{3}", digits)
    digits = digits.replace("{,}", ".").replace(",", "" if is_thousands else ".").lower()
    return f"{digits}e{found['power']}" if found["power"] else digits


def _shape(draft: Draft) -> tuple[object, list[str]]:
    """Return what the variants of one exercise share, and the numbers in its texts."""
    texts, numerals = [], []

    def masked(found: re.Match[str]) -> str:
        if not found["digits"]:
            return found[0]
        numerals.append(_numeral(found, draft.lang))
        return "#"

    def look(text: str) -> str:
        texts.append(_NUMBER.sub(masked, text))
        return text

    _with_texts(draft, look)
    answers = tuple(
        (one.kind, one.unit, tuple(o.score for o in one.alternatives if one.kind == "choice"))
        + ((one.expected,) if one.kind == "formula" else ())
        for one in (question.answer for question in draft.questions)
    )
    points = tuple(question.points for question in draft.questions)
    return (draft.category, tuple(texts), answers, points), numerals


def with_variants_joined(drafts: list[Draft]) -> list[Draft]:
    """Join the questions of a category that differ by their numbers alone."""
    groups: dict[object, list[tuple[Draft, list[str]]]] = {}
    for rank, draft in enumerate(drafts):
        is_frozen = not draft.data and any(q.answer.kind == "number" for q in draft.questions)
        shape, numerals = _shape(draft) if is_frozen else (rank, [])
        # The same text with another answer is no variant: a student could not tell them apart.
        for twin, same in groups.get(shape, []):
            if same == numerals and _originals(twin) != _originals(draft):
                shape = rank
        groups.setdefault(shape, []).append((draft, numerals))
    return [group[0][0] if len(group) == 1 else _joined(group) for group in groups.values()]


def _originals(draft: Draft) -> list[list[float]]:
    return [question.answer.originals for question in draft.questions]


def _joined(group: list[tuple[Draft, list[str]]]) -> Draft:
    found, group = len(group), group[:MAX_ROWS]
    variants = [draft for draft, _ in group]
    joined = deepcopy(variants[0])
    columns = iter(zip(*(numerals for _, numerals in group), strict=True))
    names: dict[tuple[str, ...], str] = {}

    def placeholder(number: re.Match[str]) -> str:
        if not number["digits"] or len(set(column := next(columns))) == 1:
            return number[0]
        name = names.setdefault(column, f"x_{len(names) + 1}")
        joined.data[name] = Datum(list(column))
        return value_mark(name)

    _with_texts(joined, lambda text: _NUMBER.sub(placeholder, text))
    for rank, question in enumerate(joined.questions):
        twins = [variant.questions[rank] for variant in variants]
        if question.answer.kind == "number":
            _tabulate(joined, question.answer, [one.answer for one in twins], f"answer_{rank + 1}")
        elif len({one.answer.expected for one in twins}) > 1:
            question.answer.expected = ""
            question.notes.append(_SOLUTION)
        if len({one.solution for one in twins}) > 1:
            question.solution = ""
            question.notes.append(_SOLUTION)
    joined.title = (
        re.sub(r"[\W\d_]*(?:\bv(?:ariante?)?)?[\W\d_]*$", "", joined.title) or joined.title
    )
    joined.notes.append(
        guess(
            f"{found} questions that differ by their numbers alone are taken as variants, and "
            f"{len(group)} are kept. Their answers are tabulated, so no error is carried forward.",
            f"{found} questions qui ne diffèrent que par leurs nombres sont prises pour des "
            f"variantes, et {len(group)} sont gardées. Leurs réponses sont tabulées : aucune "
            "erreur n’est reportée.",
        )
    )
    return joined


_SOLUTION = loss(
    "The solution, which differs between variants.", "Le corrigé, qui change selon la variante."
)


def _tabulate(draft: Draft, answer: Answer, twins: list[Answer], name: str) -> None:
    def column(numerals: list[str], name: str) -> str:
        if len(set(numerals)) == 1:
            return numerals[0]
        draft.data[name] = Datum(numerals, is_shown=False)
        return name

    answer.originals = [twin.originals[0] for twin in twins]
    answer.expected = column([numeral(value) for value in answer.originals], name)
    others = {tuple((one.score, one.feedback) for one in twin.alternatives) for twin in twins}
    answer.notes = [note for note in answer.notes if note.kind != "loss" or len(others) == 1]
    if len(others) > 1 or len(draft.data) + len(answer.alternatives) > 40:
        answer.alternatives = []
        answer.notes.append(
            loss(
                "Its other answers, in all variants.", "Ses autres réponses, dans chaque variante."
            )
        )
    for rank, other in enumerate(answer.alternatives):
        widths = {twin.alternatives[rank].tolerance for twin in twins}
        if len(widths) > 1 and other.tolerance_kind == "absolute" and _size(other.text):
            other.tolerance /= _size(other.text)
            other.tolerance_kind = "relative"
        other.text = column([twin.alternatives[rank].text for twin in twins], f"{name}_{rank + 1}")
    if len({(twin.tolerance, twin.tolerance_kind) for twin in twins}) == 1:
        return
    pairs = zip(twins, answer.originals, strict=True)
    shares = [
        twin.tolerance / (abs(value) if twin.tolerance_kind == "absolute" else 1)
        for twin, value in pairs
        if value
    ]
    if len(shares) < len(twins):
        answer.tolerance, answer.tolerance_kind = max(t.tolerance for t in twins), "absolute"
    else:
        answer.tolerance, answer.tolerance_kind = float(f"{median(shares):.3g}"), "relative"
    if len(shares) < len(twins) or not math.isclose(min(shares), max(shares), rel_tol=0.01):
        answer.notes.append(
            guess(
                "The variants have different tolerances, and one stands for all.",
                "Les variantes ont des tolérances différentes : une seule vaut pour toutes.",
            )
        )


def _size(formula: str) -> float:
    return abs(float(formula)) if NUMERAL.fullmatch(formula) else 0


def with_runs_joined(drafts: list[Draft]) -> Iterator[Draft]:
    """Join the lone fixed questions that follow each other. A description starts a new run.

    A description is a draft with no question. It stays so if no question of its category follows.
    """
    run: Draft | None = None
    for draft in drafts:
        is_lone = len(draft.questions) == 1 and not draft.data and not draft.let
        if run and not run.questions and draft.questions and run.category == draft.category:
            draft.pictures |= run.pictures
            draft.notes += run.notes
            if not is_lone:
                draft.statement = f"{run.statement}\n\n{draft.statement}"
                run = None
        if run and is_lone and run.category == draft.category and _has_room(run, draft):
            if len(run.questions) == 1 and run.title == run.questions[0].name:
                run.title = run.category.rpartition("/")[2] or run.title
            _add(run, draft)
            continue
        if run:
            yield run
        run = draft if not draft.questions else None
        if is_lone:
            run = Draft(draft.title, category=draft.category, lang=draft.lang)
            _add(run, draft)
        elif draft.questions:
            yield draft
    if run:
        yield run


def _has_room(run: Draft, draft: Draft) -> bool:
    size = sum(len(one.packed) for one in (run.pictures | draft.pictures).values())
    return not run.questions or (len(run.questions) < MAX_IN_A_RUN and size < 1_500_000)


def _add(run: Draft, draft: Draft) -> None:
    question = draft.questions[0]
    question.prompt = prose.tidy(f"{draft.statement}\n\n{question.prompt}")
    question.notes += [note for note in draft.notes if note not in run.notes]
    run.questions.append(question)
    run.pictures |= draft.pictures
