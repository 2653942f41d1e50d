"""What an answer costs its author. Attempts exist on the site alone, so this rule is its own."""

from collections.abc import Callable, Mapping, Sequence
from typing import Literal

from grader.marking.facts import Answer
from grader.marking.results import Attempt

# Only "counted" costs an attempt. "spared" is readable and free: it was uploaded, or could not
# be judged when it came. "refused" came with no attempt left, and is never marked.
Outcome = Literal["counted", "repeat", "spared", "unreadable", "fault", "refused"]

# These three follow today's verdict. The others are settled for good: a regrade takes no attempt.
FREE = ("spared", "unreadable", "fault")


def settle(
    attempts: Sequence[Attempt],
    before: Mapping[int, Outcome | None],
    limit: int | None,
    identity: Callable[[Answer], str],
) -> dict[int, Outcome]:
    """Return the outcome of each attempt at one question, by its submission's id.

    `before` has their outcomes so far, which is None for a new one.
    """
    outcomes: dict[int, Outcome] = {}
    paid_for: list[Answer] = []
    for attempt in attempts:
        answer = attempt.answer
        assert answer.ref is not None
        outcome = before[answer.ref]
        if outcome is None and answer.online and not _is_unreadable(attempt):
            if (
                paid_for
                and not attempt.is_our_fault
                and identity(answer) in map(identity, paid_for)
            ):
                outcome = "repeat"
            elif limit is not None and [*outcomes.values()].count("counted") >= limit:
                outcome = "refused"
            else:
                outcome = "fault" if attempt.is_our_fault else "counted"
        elif outcome is None or outcome in FREE:
            is_unreadable = _is_unreadable(attempt)
            outcome = (
                "unreadable" if is_unreadable else "fault" if attempt.is_our_fault else "spared"
            )
        outcomes[answer.ref] = outcome
        if outcome in ("counted", "spared") and not attempt.is_our_fault:
            paid_for.append(answer)
    return outcomes


def _is_unreadable(attempt: Attempt) -> bool:
    """Prose that awaits the teacher is a proper answer."""
    checked = attempt.checked
    return checked.status == "invalid" and checked.code not in ("needs_teacher", "our_fault")
