"""The order of a student's rows, and whether the file leaves a doubt on which answer counts."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from datetime import datetime

from grader.files.reading.entries import Entry
from grader.language import Text
from grader.marking.policy import Resubmissions

NO_TIME = Text(
    "{name} answers more than once, and no time tells which came last: the file's order is used.",
    "{name} répond plusieurs fois, et aucune heure ne départage : l’ordre du fichier est suivi.",
)
SAME_TIME = Text(
    "{name} answers more than once (rows {rows}), and the times do not tell in which order. Leave "
    "out the row that must not count.",
    "{name} répond plusieurs fois (lignes {rows}), et les heures ne disent pas dans quel ordre. "
    "Écartez la ligne qui ne doit pas compter.",
)
DAY_OR_MONTH = Text(
    "{name} answers more than once (rows {rows}), and the order depends on whether the dates give "
    "the day or the month first. Leave out the row that must not count, or write the dates as "
    "2027-01-31.",
    "{name} répond plusieurs fois (lignes {rows}), et l’ordre dépend de si les dates commencent "
    "par le jour ou par le mois. Écartez la ligne qui ne doit pas compter, ou écrivez les dates "
    "comme 2027-01-31.",
)

Stamp = Callable[[Entry], tuple[datetime, ...]]


def in_order(entries: Sequence[Entry]) -> Sequence[Entry]:
    """Return the rows oldest first, or as they come if one has no time."""
    return sorted(entries, key=_stamp(entries))


def doubt_on_order(
    entries: Sequence[Entry], policy: Resubmissions
) -> tuple[Text | None, list[Entry]]:
    """Say why the answer that counts cannot be told, if so, and between which rows."""
    if len(entries) < 2 or policy == "best":
        return None, []
    stamp = _stamp(entries)
    if rivals := _rivals(entries, policy, [stamp]):
        return SAME_TIME if any(entry.at for entry in entries) else NO_TIME, rivals

    def other_way(entry: Entry) -> tuple[datetime, ...]:
        return entry.or_at or datetime.min, *stamp(entry)[1:]

    rivals = _rivals(entries, policy, [stamp, other_way]) if all(e.at for e in entries) else []
    return DAY_OR_MONTH if rivals else None, rivals


def _stamp(entries: Sequence[Entry]) -> Stamp:
    """Of two attempts handed in within one minute, the one that was started later is the later."""
    if not all(entry.at for entry in entries):
        return lambda _: ()
    if not all(entry.started for entry in entries):
        return lambda entry: (entry.at or datetime.min,)
    return lambda entry: (entry.at or datetime.min, entry.started or datetime.min)


def _rivals(
    entries: Sequence[Entry], policy: Resubmissions, stamps: Sequence[Stamp]
) -> list[Entry]:
    """Return the rows whose different answers to one question could each be the one that counts."""
    # The tries of one Moodle attempt share their `who`, and come in order.
    attempts: dict[str, dict[int, Entry]] = defaultdict(dict)
    for entry in entries if policy == "last" else reversed(entries):
        for key, answer in entry.answers.items():
            if answer.text:
                attempts[key][id(entry.who)] = entry
    rivals: dict[int, Entry] = {}
    for key, by_attempt in attempts.items():
        running = []
        for stamp in stamps:
            end = (max if policy == "last" else min)(map(stamp, by_attempt.values()))
            running += [entry for entry in by_attempt.values() if stamp(entry) == end]
        if len({entry.answers[key].text for entry in running}) > 1:
            rivals |= {entry.row: entry for entry in running}
    return [rivals[row] for row in sorted(rivals)]
