"""Stored rows as the facts that `grader.marking` takes."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from grader.course.assignments.terms import Terms, weighted
from grader.course.db.database import AnyRow
from grader.course.db.tables.answers import FALLBACKS, FROM_STUDENT
from grader.course.grading.outcomes import FREE, Outcome
from grader.course.grading.stored_work import Place, StoredWork
from grader.exercise import Exercise
from grader.marking.assignment import Assignment
from grader.marking.facts import (
    Answer,
    Comment,
    Copy,
    Decision,
    GroupRuling,
    Groups,
    Membership,
    Rulings,
)
from grader.marking.numbering import Printing
from grader.marking.policy import Policy
from grader.marking.rubric import Criterion
from grader.marking.students import Student


def assignment_of(
    work: StoredWork, exercises: Mapping[int, Exercise], dropped: Mapping[int, Sequence[str]]
) -> Assignment:
    """Return what the work is marked against. `dropped` replaces the stored lists, by item."""
    items = tuple(
        (row.exercise, exercises[row.id], row.points, tuple(dropped.get(row.id, row.dropped)))
        for row in work.items
    )
    return _assignment(items, Policy(**work.row.policy), work.row.scale, work.printings)


@lru_cache(maxsize=256)
def _assignment(
    items: tuple[tuple[str, Exercise, float | None, tuple[str, ...]], ...],
    policy: Policy,
    scale: float,
    printings: tuple[Printing, ...],
) -> Assignment:
    counted = tuple(
        replace(weighted(exercise, points, dropped), key=key)
        for key, exercise, points, dropped in items
    )
    return Assignment("", counted, policy, scale, printings=printings)


def answer_of(row: AnyRow) -> Answer:
    """Return a submission's text, with all that bears on how it is read."""
    failed = row.state == "failed"
    return Answer(row.answer, row.lang, None, row.damage or "", row.numeric_cell, failed=failed)


def in_order(submissions: Sequence[AnyRow]) -> list[tuple[int, AnyRow]]:
    """Return those of a variant's submissions that are not withdrawn, each with its batch.

    A file keeps the place where its first answer came, however often it is marked again, and a
    file that was sent earlier never comes after one that was sent later.
    """
    standing = [row for row in submissions if row.withdrawn_at is None]
    first_turns: dict[int, int] = {}
    for row in submissions:
        if row.source == "upload":
            first_turns.setdefault(row.upload_id, row.turn)
    files = {row.upload_id for row in standing if row.source == "upload"}
    turns = {file: min(first_turns[other] for other in files if other >= file) for file in files}

    def place(row: AnyRow) -> tuple[int, int]:
        return (row.turn, 0) if row.source != "upload" else (turns[row.upload_id], row.upload_id)

    batches = {one: batch for batch, one in enumerate(sorted(set(map(place, standing))))}
    return [(batches[place(row)], row) for row in sorted(standing, key=place)]


def copy_of(
    work: StoredWork, keys: Mapping[Place, str], outcomes: Mapping[int, Outcome | None]
) -> Copy:
    """Return the facts of the submissions that have `outcomes`. `keys` names the questions."""
    answers = defaultdict(list)
    for item_id, submissions in work.submissions.items():
        for batch, row in in_order(submissions):
            key, online = keys.get((item_id, row.question)), row.source in FROM_STUDENT
            if key and row.id in outcomes and outcomes[row.id] != "refused":
                optional = row.source in FALLBACKS or (online and outcomes[row.id] in FREE)
                arrival = {"at": row.received_at, "ref": row.id, "batch": batch}
                answers[key].append(
                    replace(answer_of(row), **arrival, online=online, optional=optional)
                )
    return Copy(
        Student(str(work.row.student_id)),
        dict(answers),
        rulings=_rulings(work, keys),
        deadline=Terms.of(work.row).deadline,
        floor=work.row.floor,
    )


def _rulings(work: StoredWork, keys: Mapping[Place, str]) -> dict[str, Rulings]:
    def by_key(rows: Sequence[AnyRow]) -> dict[str, list[AnyRow]]:
        found = defaultdict(list)
        for row in rows:
            # New values are a fresh start. Elsewhere, other data only mend a file's matching.
            is_past = work.row.mode == "practice" and row.variant_id != row.asked
            if (key := keys.get((row.item_id, row.question))) and not is_past:
                found[key].append(row)
        return found

    decisions, comments, groups = map(by_key, (work.decisions, work.comments, work.memberships))
    return {
        key: Rulings(
            tuple(_decision(work, row) for row in decisions[key]),
            tuple(Comment(row.text, _named(row)) for row in comments[key]),
            tuple(Membership(row.group_id, answer_of(row)) for row in groups[key]),
        )
        for key in {*decisions, *comments, *groups}
    }


def _named(row: AnyRow) -> Answer | None:
    return None if row.answer is None else answer_of(row)


def _decision(work: StoredWork, row: AnyRow) -> Decision:
    answer = None if row.final else _named(row) or Answer("")
    criteria = tuple(
        criterion_of(work.criteria[row.item_id, row.question, number]) for number in row.criteria
    )
    return Decision(
        row.score, row.read_as, answer, row.exact, row.outranks, row.leaves, criteria, row.empty
    )


def criterion_of(row: AnyRow) -> Criterion:
    """Return a row of `stored_work.criteria_of`."""
    return Criterion(row.number, row.share, row.comment, row.deducts)


def group_of(row: AnyRow) -> GroupRuling:
    """Return a row of `stored_work.groups_of`."""
    example = None if row.answer is None else Answer(row.answer, row.lang, numeric=row.numeric_cell)
    values, carried = tuple(row.data.items()), tuple(row.carried)
    return GroupRuling(row.id, row.score, row.read_as, row.comment, example, values, carried)


def groups_of(work: StoredWork, keys: Mapping[Place, str]) -> Groups:
    """Return the rulings on groups, by question key."""
    groups = defaultdict(list)
    for row in work.groups:
        if key := keys.get((row.item_id, row.question)):
            groups[key].append(group_of(row))
    return dict(groups)
