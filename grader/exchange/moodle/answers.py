"""Numbers and choices, whichever type of question holds them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from grader.exchange import prose
from grader.exchange.drafts import VALUE, Alternative, Answer, ToleranceKind
from grader.exchange.notes import ExchangeError, fault, guess, loss

MAX_OPTIONS = 12
MAX_CHECKED = 40


@dataclass(slots=True)
class Accepted:
    """One answer of a numerical question: its formula, its value on each row, what it earns."""

    formula: str
    values: list[float]
    tolerance: float
    tolerance_kind: ToleranceKind = "absolute"
    score: float = 1
    feedback: str = ""

    def bounds(self, row: int = 0) -> tuple[float, float]:
        """Return the least and the greatest value that it accepts."""
        value, width = self.values[row % len(self.values)], abs(self.tolerance)
        if self.tolerance_kind == "factor":
            ends = value / (1 + width), value * (1 + width)
            return min(ends), max(ends)
        width *= 1 if self.tolerance_kind == "absolute" else abs(value)
        return value - width, value + width

    def takes(self, value: float) -> bool:
        """Whether it accepts a value on the first row."""
        low, high = self.bounds()
        return low <= value <= high

    def edges(self) -> list[float]:
        """Return values just inside and just outside its bounds, on the first row."""
        value = self.values[0]
        reaches = [end - value for end in self.bounds() if abs(end - value) > 1e-4 * abs(value)]
        return [value + share * reach for reach in reaches for share in (0.9, 1.1)]


def no_right_answer() -> ExchangeError:
    return ExchangeError("No answer earns full marks.", "Aucune réponse ne vaut tous les points.")


def written(error: ExchangeError, model: str = "") -> Answer:
    """Return the answer of a question that cannot be marked as the original was."""
    note = fault(
        f"{error.en} It is not marked automatically.", f"{error.fr} Pas de correction automatique."
    )
    return Answer("text", prose.literal(model), notes=[note])


def number_answer(accepted: Sequence[Accepted], otherwise: float = 0) -> Answer:
    """`otherwise` is what a value earns that none of them takes."""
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
    for rank, other in enumerate(accepted):
        # A wrong answer with nothing to say only matters if it hides a later one.
        hides = any(one.score > 0 and one.takes(other.values[0]) for one in accepted[rank + 1 :])
        if other is right or not (other.score > 0 or other.feedback or hides):
            continue
        if other.score >= 1 and other.values == right.values:
            if all(map(other.takes, right.bounds())) and other.tolerance:
                answer.tolerance, answer.tolerance_kind = abs(other.tolerance), other.tolerance_kind
            continue
        answer.alternatives.append(_alternative(other, right))

    def marked(value: float) -> tuple[float, float]:
        """Moodle gives the mark of the first answer that takes the value."""
        score = next((one.score for one in accepted if one.takes(value)), otherwise)
        return value, min(max(score, 0), 1)

    answer.marks = [marked(one.values[0]) for one in accepted[:MAX_CHECKED]]
    answer.edge_marks = [marked(value) for one in accepted[:MAX_CHECKED] for value in one.edges()]
    return answer


def _alternative(other: Accepted, right: Accepted) -> Alternative:
    """A mistake keeps its own tolerance, unless it is the answer's and the two are well apart."""
    kept = Alternative(other.formula, min(max(other.score, 0), 1), other.feedback)
    is_alike = (other.tolerance, other.tolerance_kind) == (right.tolerance, right.tolerance_kind)
    for row, value in enumerate(other.values):
        low, high = right.bounds(row)
        is_alike &= not 2 * low - high <= value <= 2 * high - low
    if kept.score < 1 and not is_alike:
        kept.tolerance = abs(other.tolerance)
        kept.tolerance_kind = other.tolerance_kind if other.tolerance else "relative"
    return kept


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
