"""Numbers and choices, whichever type of question holds them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from grader.exchange import prose
from grader.exchange.drafts import VALUE, Alternative, Answer
from grader.exchange.notes import ExchangeError, fault, guess, loss

MAX_OPTIONS = 12


@dataclass(slots=True)
class Accepted:
    """One answer of a numerical question: its formula, its value on each row, what it earns."""

    formula: str
    values: list[float]
    tolerance: float
    tolerance_kind: Literal["relative", "absolute", "factor"] = "absolute"
    score: float = 1
    feedback: str = ""

    def takes(self, value: float) -> bool:
        """Whether it accepts a value on the first row."""
        scale = 1 if self.tolerance_kind == "absolute" else abs(self.values[0])
        return abs(value - self.values[0]) <= self.tolerance * scale


def no_right_answer() -> ExchangeError:
    return ExchangeError("No answer earns full marks.", "Aucune réponse ne vaut tous les points.")


def written(error: ExchangeError, model: str = "") -> Answer:
    """Return the answer of a question that cannot be marked as the original was."""
    note = fault(
        f"{error.en} It is not marked automatically.", f"{error.fr} Pas de correction automatique."
    )
    return Answer("text", prose.literal(model), notes=[note])


def number_answer(accepted: Sequence[Accepted]) -> Answer:
    right = next((one for one in accepted if one.score >= 1), None)
    if right is None:
        raise no_right_answer()
    answer = Answer("number", right.formula, right.values)
    answer.tolerance, answer.tolerance_kind = abs(right.tolerance), right.tolerance_kind
    if not answer.tolerance:
        answer.tolerance_kind = "relative"
        answer.notes.append(
            guess(
                "The original takes the exact value alone, and so does this. Widen tolerance.",
                "L’original n’accepte que la valeur exacte, et ici aussi. Élargissez tolerance.",
            )
        )
    if answer.tolerance_kind != "absolute" and not any(right.values):
        answer.tolerance, answer.tolerance_kind = 1e-12, "absolute"
    for other in accepted:
        if other is right or (other.score <= 0 and not other.feedback):
            continue
        is_same = right.takes(other.values[0])
        if is_same or not _has_like_tolerance(other, right):
            answer.notes.append(
                loss(
                    f"The tolerance of the answer {other.formula}, worth {other.score:.0%}.",
                    f"La tolérance de la réponse {other.formula}, qui vaut {other.score:.0%}.",
                )
            )
        if not is_same:
            score = min(max(other.score, 0), 1)
            answer.alternatives.append(Alternative(other.formula, score, other.feedback))
    return answer


def _has_like_tolerance(one: Accepted, other: Accepted) -> bool:
    """Whether two tolerances are alike, in themselves or as shares of their values."""
    shares = abs(one.tolerance * other.values[0]), abs(other.tolerance * one.values[0])
    return one.tolerance == other.tolerance or math.isclose(*shares, rel_tol=0.05)


def choice_answer(options: Sequence[Alternative], *, multiple: bool, shuffle: bool) -> Answer:
    """`options` have Moodle's fractions as their scores."""
    is_right = [one.score > 0 if multiple else one.score > 0.999 for one in options]
    if (
        not any(is_right)
        or not 2 <= len(options) <= MAX_OPTIONS
        or (sum(is_right) > 1 and not multiple)
    ):
        answer = written(
            ExchangeError(
                f"A choice needs 2 to {MAX_OPTIONS} options, and one right way to answer.",
                f"Un choix demande 2 à {MAX_OPTIONS} options, et une seule façon de bien répondre.",
            )
        )
        answer.alternatives = list(options)
        rights = (one.text for one, right in zip(options, is_right, strict=True) if right)
        answer.expected = " ; ".join(rights)
        return answer
    kept = [replace(one, score=int(right)) for one, right in zip(options, is_right, strict=True)]
    answer = Answer("choice", alternatives=kept, multiple=multiple, shuffle=shuffle)
    if multiple or any(abs(one.score) > 0.001 and one.score < 0.999 for one in options):
        answer.notes.append(
            loss(
                "The partial and negative weights of the options.",
                "Les poids partiels et négatifs des options.",
            )
        )
    if any(VALUE.search(one.feedback) for one in options):
        answer.notes.append(loss("The values in the feedback.", "Les valeurs des commentaires."))
    return answer
