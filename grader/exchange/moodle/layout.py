"""Cuts a text with gaps into a statement and one question for each gap."""

import re
from collections.abc import Sequence

from grader.exchange import units
from grader.exchange.drafts import GAP, Answer, Draft, Question, gap_mark, numeral
from grader.exchange.notes import ExchangeError
from grader.exercise.spec.amounts import NUMERAL
from grader.language import Text

MAX_QUESTIONS = 60
BLANK = "……"
_TOLERANCE = re.compile(r" ?\(±[^()]{1,20}\)")
_GAP_NUMBER = Text("Fill in gap ({rank}).", "Complétez le champ ({rank}).")


def lay_out(draft: Draft, kind: str, text: str, answers: Sequence[Answer], points: float) -> None:
    """Give the draft its statement and questions, which share `points` by their weights."""
    if not 0 < len(answers) <= MAX_QUESTIONS:
        raise ExchangeError(
            f"It has {len(answers)} answers, and an exercise takes 1 to {MAX_QUESTIONS}.",
            f"Elle a {len(answers)} réponses, et un exercice en prend 1 à {MAX_QUESTIONS}.",
        )
    placed = {int(rank) for rank in GAP.findall(text)}
    text += "".join(f"\n\n{gap_mark(rank)}" for rank in range(len(answers)) if rank not in placed)
    text = _with_units_read(text, answers)
    total = sum(answer.weight for answer in answers) or 1
    pending: list[str] = []
    seen: set[int] = set()
    for block in text.split("\n\n"):
        ranks = [rank for rank in dict.fromkeys(map(int, GAP.findall(block))) if rank not in seen]
        seen.update(ranks)
        if not ranks:
            pending.append(GAP.sub(BLANK, block))
            continue
        if not draft.questions:
            # A gap with few words around it belongs with the paragraph before.
            own = pending[-1:] if len(re.findall(r"[^\W\d]{3,}", block)) < 4 else []
            draft.statement = "\n\n".join(pending[: len(pending) - len(own)])
            pending = own
        for position, rank in enumerate(ranks, 1):
            blank = f"({position}) {BLANK}" if len(ranks) > 1 else BLANK
            block = block.replace(gap_mark(rank), blank)
        block = re.sub(rf"(?:^|(?<=[?.!]))\s*{BLANK}\s*$", "", GAP.sub(BLANK, block))
        shown = [*pending, block] if block else pending
        for position, rank in enumerate(ranks, 1):
            which = [_GAP_NUMBER.say(draft.lang, rank=position)] * (len(ranks) > 1)
            answer, prompt = answers[rank], "\n\n".join([*shown, *which])
            if answer.kind == "number" and not answer.unit and len(ranks) == 1:
                if unit := units.unit_asked(prompt):
                    units.give_unit(answer, unit)
            elif answer.kind == "text":
                listed = (f"\n- {' '.join(one.text.split())}" for one in answer.alternatives)
                prompt += "\n" + "".join(listed)
            share = points * answer.weight / total
            draft.questions.append(Question(draft.title, kind, prompt.strip(), answer, share))
            shown = []
        pending = []
    draft.questions[-1].prompt = "\n\n".join([draft.questions[-1].prompt, *pending])


def _with_units_read(text: str, answers: Sequence[Answer]) -> str:
    """Move the unit that follows a number's gap into its answer."""
    parts = GAP.split(text)
    for at in range(1, len(parts), 2):
        answer = answers[int(parts[at])]
        parts[at] = gap_mark(int(parts[at]))
        if answer.kind != "number" or answer.unit:
            continue
        start = tolerance.end() if (tolerance := _TOLERANCE.match(parts[at + 1])) else 0
        unit, power, end = units.unit_after(parts[at + 1][start:])
        if unit:
            units.give_unit(answer, unit)
        if power:
            _scale(answer, 10.0**power)
        parts[at + 1] = parts[at + 1][:start] + parts[at + 1][start + end :]
    return "".join(parts)


def _scale(answer: Answer, factor: float) -> None:
    def scaled(formula: str) -> str:
        if NUMERAL.fullmatch(formula):
            return numeral(float(formula) * factor)
        return f"({formula})*{numeral(factor)}"

    answer.expected = scaled(answer.expected)
    answer.originals = [value * factor for value in answer.originals]
    answer.tolerance *= factor if answer.tolerance_kind == "absolute" else 1
    for other in answer.alternatives:
        other.text = scaled(other.text)
        other.tolerance *= factor if other.tolerance_kind == "absolute" else 1
    for marks in (answer.marks, answer.edge_marks):
        marks[:] = [(value * factor, score) for value, score in marks]
