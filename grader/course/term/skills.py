"""Progress by skill: the share of the points earned on the exercises that train each one."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from sqlalchemy import func, select
from sqlalchemy.orm import Session, aliased

from grader.course.assignments import specs
from grader.course.assignments.terms import question_points
from grader.course.db.tables import Item, Mark, OwnExercise, Spec
from grader.course.term import outlines
from grader.course.term.averages import Column
from grader.course.term.table import Table
from grader.exercise.listing import bank_paths
from grader.exercise.spec.catalogue import SKILLS, Card
from grader.language import Lang

# A skill is missed if its last few assignments earned less than this share.
MISSED_BELOW = 0.6
LAST_FEW = 2


class Step(NamedTuple):
    """What one assignment says of a skill."""

    column: Column
    earned: float
    possible: float

    @property
    def share(self) -> float:
        """From 0 to 1."""
        return self.earned / self.possible


@dataclass(frozen=True, slots=True)
class Trend:
    """One skill through the year, oldest step first."""

    skill: str
    steps: tuple[Step, ...]

    def name(self, lang: Lang) -> str:
        """Name the skill."""
        return SKILLS[self.skill].say(lang)

    @property
    def share(self) -> float:
        """Of all the year's points."""
        return _share(self.steps)

    @property
    def lately(self) -> float:
        """Of the points of the last few assignments."""
        return _share(self.steps[-LAST_FEW:])

    @property
    def is_missed(self) -> bool:
        """Whether it needs practice."""
        return round(self.lately, 2) < MISSED_BELOW


class Catalogued(NamedTuple):
    """An exercise that was set, with today's card. `name` is its id, if it is the bank's."""

    item: Item
    digest: str
    name: str
    card: Card


def _share(steps: Sequence[Step]) -> float:
    return sum(step.earned for step in steps) / sum(step.possible for step in steps)


def catalogued(session: Session, assignment_ids: Iterable[int]) -> list[Catalogued]:
    """Return these assignments' exercises. Skills given to one since it was set are known."""
    latest = aliased(Spec)
    query = (
        select(Item, Spec.digest, Spec.name, func.coalesce(latest.digest, Spec.digest))
        .join(Spec, Spec.id == Item.spec_id)
        .outerjoin(OwnExercise, OwnExercise.id == Item.own_exercise_id)
        .outerjoin(latest, latest.id == OwnExercise.spec_id)
        .where(Item.assignment_id.in_(list(assignment_ids)))
    )
    rows, in_bank = session.execute(query.order_by(Item.id)).all(), bank_paths()
    stored = outlines.of_stored(session, {newest for *_, newest in rows})
    found = []
    for item, digest, name, newest in rows:
        path = in_bank.get(name) if item.own_exercise_id is None else None
        outline = outlines.of_bank(path) if path else stored[newest]
        found.append(Catalogued(item, digest, name if path else "", outline.card))
    return found


def trends_of(session: Session, table: Table) -> dict[int, list[Trend]]:
    """Return each student's skills by their id, from the marks that are final in this table."""
    finals = {
        (column.assignment.id, line.student.id)
        for line in table.lines
        for column, cell in zip(table.columns, line.cells, strict=True)
        if cell.state == "final"
    }
    work = [one for one in catalogued(session, {pair[0] for pair in finals}) if one.card.skills]
    exercises = specs.all_compiled(session, {one.digest for one in work})
    marks = select(Mark.item_id, Mark.student_id, Mark.question, Mark.score).where(
        Mark.item_id.in_([one.item.id for one in work]),
        Mark.student_id.in_([line.student.id for line in table.lines]),
    )
    scores = {(item, who, asked): score for item, who, asked, score in session.execute(marks)}
    columns = {column.assignment.id: column for column in table.columns}
    steps: dict[int, list[tuple[str, Step]]] = {line.student.id: [] for line in table.lines}
    for item, digest, _, card in work:
        worth = question_points(item, exercises[digest])
        for who, theirs in steps.items():
            if (item.assignment_id, who) in finals:
                earned = sum(scores.get((item.id, who, q), 0) * full for q, full in worth.items())
                step = Step(columns[item.assignment_id], earned, sum(worth.values()))
                theirs += [(skill, step) for skill in card.skills]
    return {who: _added_up(theirs) for who, theirs in steps.items()}


def of_class(trends: Mapping[int, Sequence[Trend]]) -> list[Trend]:
    """Return the skills of all the students taken together."""
    every = (trend for theirs in trends.values() for trend in theirs)
    return _added_up((trend.skill, step) for trend in every for step in trend.steps)


def _added_up(steps: Iterable[tuple[str, Step]]) -> list[Trend]:
    """Make one step of those of a skill in the same assignment."""
    sums: dict[str, dict[int, Step]] = defaultdict(dict)
    for skill, (column, earned, possible) in steps:
        if possible:
            so_far = sums[skill].get(column.assignment.id, Step(column, 0, 0))
            total = Step(column, so_far.earned + earned, so_far.possible + possible)
            sums[skill][column.assignment.id] = total
    return [
        Trend(skill, tuple(sorted(sums[skill].values(), key=_in_time)))
        for skill in SKILLS
        if skill in sums
    ]


def _in_time(step: Step) -> tuple[date, int]:
    return step.column.day, step.column.assignment.id
