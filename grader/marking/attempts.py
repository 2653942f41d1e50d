"""Which of a question's answers counts, and which awaits the teacher. docs/marks.md in code."""

from collections.abc import Sequence
from typing import NamedTuple

from grader.marking.policy import Resubmissions
from grader.marking.reasons import Rule
from grader.marking.results import Attempt


class Choice(NamedTuple):
    """While an attempt is `awaiting`, the one `counted` counts provisionally."""

    counted: Attempt | None
    awaiting: Attempt | None
    rule: Rule


def choose(attempts: Sequence[Attempt], policy: Resubmissions) -> Choice:
    """Choose among the answers that are not blank, oldest first."""
    if len(attempts) > 1 and any(attempt.is_fallback for attempt in attempts):
        return _with_fallbacks(attempts, policy)
    if len(attempts) == 1:
        only = attempts[0]
        return Choice(only, None, "only") if only.is_settled else Choice(None, only, "only")
    start = _start_of_newest_file(attempts)
    choice = _BY_POLICY[policy](attempts[start:])
    counted = choice.counted
    if start and (counted is None or not any(map(_may_lower, attempts[start:]))):
        # The file has nothing with a score yet, so what it replaces counts in the meantime.
        replaced = choose(attempts[:start], policy).counted
        if counted is None or (replaced and replaced.score > counted.score):
            return Choice(replaced, choice.awaiting, "meanwhile")
    return choice._replace(rule="file") if start and start == len(attempts) - 1 else choice


def _with_fallbacks(attempts: Sequence[Attempt], policy: Resubmissions) -> Choice:
    """A fallback awaits the teacher only if nothing else is answered. Its points may only help."""
    fallbacks = [attempt for attempt in attempts if attempt.is_fallback]
    best = _highest(fallbacks)
    # The teacher sees a student's photos together, so the last stands for those before it.
    last = {(one.answer.online, one.late): one for one in fallbacks}.values()
    latest = [one for one in fallbacks if one in last]
    others = [attempt for attempt in attempts if not attempt.is_fallback]
    if not others:
        # A photo is shown before an empty box, so that points go to the answer that has the work.
        awaiting = _could_beat(sorted(latest, key=lambda one: one.answer.online), best)
        return Choice(best, awaiting, "meanwhile" if awaiting else "best")
    choice = choose(others, policy)
    if best and best.score > (choice.counted.score if choice.counted else 0):
        choice = choice._replace(counted=best, rule="helps")
    if choice.awaiting or not all(one.is_optional for one in others):
        return choice
    # Text that could not be read, such as "see my photo", may have been settled in a group.
    photos = [one for one in latest if one.answer.online]
    return choice._replace(awaiting=_could_beat(photos, choice.counted))


def _may_lower(attempt: Attempt) -> bool:
    return attempt.is_settled and not attempt.late and not attempt.is_optional


def _start_of_newest_file(attempts: Sequence[Attempt]) -> int:
    """A file's answers replace all that came before them."""
    files = [attempt.answer.batch for attempt in attempts if not attempt.answer.online]
    return [attempt.answer.batch for attempt in attempts].index(files[-1]) if files else 0


def _highest(attempts: Sequence[Attempt]) -> Attempt | None:
    """Of equal scores, take one that was on time, and then the latest."""
    settled = [attempt for attempt in reversed(attempts) if attempt.is_settled]
    return max(settled, key=lambda attempt: (attempt.score, not attempt.late), default=None)


def _could_beat(attempts: Sequence[Attempt], counted: Attempt | None) -> Attempt | None:
    """Return the latest attempt with no score that full points would make the best."""
    for attempt in reversed(attempts):
        if not attempt.is_settled and (counted is None or attempt.keeps > counted.score):
            return attempt
    return None


def _best(attempts: Sequence[Attempt]) -> Choice:
    counted = _highest(attempts)
    return Choice(counted, _could_beat(attempts, counted), "best")


def _first(attempts: Sequence[Attempt]) -> Choice:
    """Optional answers before the first proper one may only help."""
    end = next((n for n, one in enumerate(attempts) if not one.is_optional), len(attempts) - 1)
    first = attempts[end]
    counted = _highest(attempts[: end + 1])
    if not first.is_settled and not first.is_optional:
        return Choice(counted, first, "meanwhile")
    # A student who was told "not understood" and typed again has spoken for themselves.
    unheard = [one for one in attempts[:end] if one.is_our_fault]
    rule: Rule = "helps" if counted is not first else "first_read" if end else "first"
    return Choice(counted, _could_beat([*unheard, first], counted), rule)


def _last(attempts: Sequence[Attempt]) -> Choice:
    """Late and optional answers after the last proper one may only help."""
    proper = [n for n, one in enumerate(attempts) if not one.is_optional and not one.late]
    start = max((n for n in proper if attempts[n].is_settled), default=0)
    counted = _highest(attempts[start:])
    if proper and not attempts[proper[-1]].is_settled:
        return Choice(counted, attempts[proper[-1]], "meanwhile")
    last_on_time = [one for one in attempts if not one.late][-1:]
    awaiting = _could_beat([*last_on_time, attempts[-1]], counted)
    if counted is attempts[-1] and not (counted.late or counted.is_optional):
        return Choice(counted, awaiting, "last")
    if counted is attempts[-1]:
        return Choice(counted, awaiting, "helps" if proper else "last")
    if attempts[-1].late and (attempts[-1].is_settled or not awaiting):
        return Choice(counted, awaiting, "late_no_better")
    return Choice(counted, awaiting, "meanwhile" if awaiting else "unread_no_better")


_BY_POLICY = {"last": _last, "first": _first, "best": _best}
