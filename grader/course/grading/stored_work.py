"""Reads all that bears on some students' marks, in a number of statements that does not grow."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from sqlalchemy import and_, exists, or_, select
from sqlalchemy.orm import aliased

from grader.course.assignments.printings import printings_from
from grader.course.assignments.variants import VARIANTS
from grader.course.db.batches import AmongIds
from grader.course.db.database import AnyRow, Fetch
from grader.course.db.tables import (
    AnswerGroup,
    Assignment,
    Comment,
    Criterion,
    Decision,
    Floor,
    GroupMember,
    GroupRuling,
    Item,
    Mark,
    Spec,
    Submission,
    Total,
    Variant,
)
from grader.marking.numbering import Printing

Place = tuple[int, str]
"""The id of an item, and that of one of its questions."""


class MarkRow(NamedTuple):
    """A row of `Mark`, without its key."""

    submission_id: int | None
    counted_id: int | None
    score: float
    out_of: float | None
    needs_teacher: bool
    comment: str
    reason: dict[str, Any] | None

    @property
    def handed_in(self) -> bool:
        """Whether it is more than a comment."""
        return self.submission_id is not None or self.reason is None or "scored" in self.reason

    @property
    def is_unmarked(self) -> bool:
        """Whether an answer awaits the teacher, and nothing counts meanwhile."""
        return (
            self.needs_teacher and self.counted_id is None and "scored" not in (self.reason or ())
        )

    @property
    def counting_score(self) -> float | None:
        """The score, unless there is nothing to score or the question is dropped."""
        return self.score if self.handed_in and "dropped" not in (self.reason or ()) else None


class TotalRow(NamedTuple):
    """A row of `Total`, without its key."""

    mark: float
    waiting: int
    earned: float | None


@dataclass(slots=True)
class StoredWork:
    """One student's work on one assignment, as rows.

    `variants` has their current ones, by item, and `row` is any of them, for its terms. The facts
    are there only for the items that were `asked` about. Work on a variant that is no longer
    current is by itself, and has no marks.
    """

    row: AnyRow
    items: Sequence[AnyRow] = ()
    printings: tuple[Printing, ...] = ()
    variants: dict[int, AnyRow] = field(default_factory=dict)
    asked: set[int] = field(default_factory=set)
    submissions: dict[int, list[AnyRow]] = field(default_factory=lambda: defaultdict(list))
    decisions: list[AnyRow] = field(default_factory=list)
    comments: list[AnyRow] = field(default_factory=list)
    memberships: list[AnyRow] = field(default_factory=list)
    groups: list[AnyRow] = field(default_factory=list)
    criteria: Mapping[tuple[int, str, int], AnyRow] = field(default_factory=dict)
    marks: dict[Place, MarkRow] = field(default_factory=dict)

    @property
    def total(self) -> TotalRow | None:
        """The stored total."""
        row = self.row
        return None if row.mark is None else TotalRow(row.mark, row.waiting, row.earned)


_asked, _asked_item, _item, _other = (
    aliased(Variant),
    aliased(Item),
    aliased(Item),
    aliased(Variant),
)
# The variants asked about, and the same students' current ones in the same assignments.
_RELATED = (
    select(_other.id)
    .select_from(_asked)
    .join(_asked_item, _asked_item.id == _asked.item_id)
    .join(_item, _item.assignment_id == _asked_item.assignment_id)
    .join(_other, and_(_other.item_id == _item.id, _other.student_id == _asked.student_id))
    .where(AmongIds(_asked.id), or_(_other.current, _other.id == _asked.id))
)
_FLOOR = (
    select(Floor.share)
    .where(Floor.assignment_id == Assignment.id, Floor.student_id == Variant.student_id)
    .order_by(Floor.id.desc())
    .limit(1)
)
_HAS_RULINGS = or_(
    exists().where(Decision.item_id == Item.id, Decision.student_id == Variant.student_id),
    exists().where(Comment.item_id == Item.id, Comment.student_id == Variant.student_id),
    exists().where(AnswerGroup.item_id == Item.id),
)
_VARIANTS = (
    VARIANTS.add_columns(
        Assignment.scale,
        _FLOOR.scalar_subquery().label("floor"),
        _HAS_RULINGS.label("has_rulings"),
        *(getattr(Total, name) for name in TotalRow._fields),
    )
    .outerjoin(
        Total, and_(Total.assignment_id == Assignment.id, Total.student_id == Variant.student_id)
    )
    .where(Variant.id.in_(_RELATED))
    .order_by(Variant.id)
)
_ITEMS = (
    select(Item.id, Item.assignment_id, Item.exercise, Item.points, Item.dropped, Spec.digest)
    .add_columns(Assignment.printings)
    .join(Spec, Spec.id == Item.spec_id)
    .join(Assignment, Assignment.id == Item.assignment_id)
    .where(AmongIds(Item.assignment_id))
    .order_by(Item.position, Item.id)
)
_SUBMISSIONS = (
    select(Submission.__table__)
    .where(AmongIds(Submission.variant_id))
    .order_by(Submission.variant_id, Submission.turn)
)
_MARKS = (
    select(Variant.id, Mark.question, *(getattr(Mark, name) for name in MarkRow._fields))
    .join(Mark, and_(Mark.item_id == Variant.item_id, Mark.student_id == Variant.student_id))
    .where(AmongIds(Variant.id), Variant.current)
)
# What `facts.answer_of` reads, of the answer that a ruling names.
_NAMED = (
    Submission.answer,
    Submission.lang,
    Submission.damage,
    Submission.numeric_cell,
    Submission.state,
)
_DECISIONS, _COMMENTS = (
    select(Variant.id.label("asked"), table.__table__, *_NAMED)
    .select_from(Variant)
    .join(table, and_(table.item_id == Variant.item_id, table.student_id == Variant.student_id))
    .outerjoin(Submission, Submission.id == table.submission_id)
    .where(AmongIds(Variant.id), or_(table.submission_id.is_(None), Submission.id.is_not(None)))
    .order_by(table.id)
    for table in (Decision, Comment)
)
_MEMBERSHIPS = (
    select(
        Variant.id.label("asked"),
        GroupMember.group_id,
        AnswerGroup.item_id,
        AnswerGroup.question,
        Submission.variant_id,
        *_NAMED,
    )
    .select_from(Variant)
    .join(GroupMember, GroupMember.student_id == Variant.student_id)
    .join(AnswerGroup, AnswerGroup.id == GroupMember.group_id)
    .join(Submission, Submission.id == GroupMember.submission_id)
    .where(AmongIds(Variant.id), AnswerGroup.item_id == Variant.item_id)
    .order_by(GroupMember.group_id)
)
_GROUPS = (
    select(AnswerGroup.__table__, GroupRuling.score, GroupRuling.read_as, GroupRuling.comment)
    .join(GroupRuling)
    .where(AmongIds(AnswerGroup.item_id))
    .order_by(AnswerGroup.id, GroupRuling.id)
)
_CRITERIA = select(Criterion.__table__).where(AmongIds(Criterion.item_id)).order_by(Criterion.id)


def load(fetch: Fetch, variant_ids: Sequence[int], *, facts: bool = True) -> list[StoredWork]:
    """Return the work that these variants belong to. Without `facts`, only its marks are read.

    The variants' revisions are read before anything else: if they are unchanged when we save,
    the rest was current too.
    """
    rows, asked = fetch(_VARIANTS, {"ids": variant_ids}), set(variant_ids)
    works: dict[tuple[int, ...], StoredWork] = {}
    work_of: dict[int, StoredWork] = {}
    for row in rows:
        key = (row.assignment_id, row.student_id) if row.current else (row.id,)
        work = work_of[row.id] = works.setdefault(key, StoredWork(row))
        work.variants[row.item_id] = row
        if row.id in asked:
            work.asked.add(row.item_id)
    items = defaultdict(list)
    for item in fetch(_ITEMS, {"ids": list({row.assignment_id for row in rows})}):
        items[item.assignment_id].append(item)
    printings = {key: printings_from(fetch, rows[0].printings) for key, rows in items.items()}
    for work in works.values():
        work.items = items[work.row.assignment_id]
        work.printings = printings.get(work.row.assignment_id, ())
    item_of = {row.id: row.item_id for row in rows}
    for variant_id, question, *columns in fetch(_MARKS, {"ids": list(item_of)}):
        work_of[variant_id].marks[item_of[variant_id], question] = MarkRow(*columns)
    if facts:
        for row in fetch(_SUBMISSIONS, {"ids": list(asked & item_of.keys())}):
            work_of[row.variant_id].submissions[item_of[row.variant_id]].append(row)
        _add_rulings(fetch, [row for row in rows if row.id in asked and row.has_rulings], work_of)
    return [work for work in works.values() if work.asked]


def _add_rulings(fetch: Fetch, ruled: Sequence[AnyRow], work_of: dict[int, StoredWork]) -> None:
    if not ruled:
        return
    ids = {"ids": [row.id for row in ruled]}
    decisions = fetch(_DECISIONS, ids)
    by_rubric = {row.item_id for row in decisions if row.criteria}
    criteria = criteria_of(fetch, by_rubric) if by_rubric else {}
    for row in decisions:
        work_of[row.asked].decisions.append(row)
        work_of[row.asked].criteria = criteria
    for row in fetch(_COMMENTS, ids):
        work_of[row.asked].comments.append(row)
    for row in fetch(_MEMBERSHIPS, ids):
        work_of[row.asked].memberships.append(row)
    groups = groups_of(fetch, {row.item_id for row in ruled})
    for row in ruled:
        work_of[row.id].groups += [group for group in groups if group.item_id == row.item_id]


def criteria_of(fetch: Fetch, item_ids: Iterable[int]) -> dict[tuple[int, str, int], AnyRow]:
    """Return the latest version of some items' criteria, by item, question and number."""
    rows = fetch(_CRITERIA, {"ids": list(item_ids)})
    return {(row.item_id, row.question, row.number): row for row in rows}


def groups_of(fetch: Fetch, item_ids: Iterable[int]) -> list[AnyRow]:
    """Return the groups of some items, oldest first, each with its latest ruling."""
    return list({row.id: row for row in fetch(_GROUPS, {"ids": list(item_ids)})}.values())
