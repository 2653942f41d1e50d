"""Chooses practice for the skills that a student missed, and gives no assignment away."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import and_, exists, or_, select
from sqlalchemy.orm import Session

from grader.course.assignments import specs
from grader.course.db.tables import Assignment, Classroom, Extension, Item, Spec, Total
from grader.course.term import outlines
from grader.course.term.outlines import Outline
from grader.course.term.skills import Catalogued, Trend, catalogued
from grader.course.term.table import Table
from grader.exercise import BankEntry, bank
from grader.exercise.spec.catalogue import LEVELS
from grader.language import Lang

MOST_SKILLS = 3
MOST_A_SKILL = 2


class Suggestion(NamedTuple):
    """An exercise of the class's own practice, which has an `item_id`, or else of the bank."""

    trend: Trend
    title: str
    minutes: int | None
    item_id: int | None = None
    bank_id: str = ""


class _Candidate(NamedTuple):
    suggestion: Suggestion
    outline: Outline


def _guarded(session: Session, class_id: int, now: datetime) -> list[Outline]:
    """Return the exercises whose solutions must stay unknown.

    In the student's class, they are those of all work that is not released. Friends talk, so they
    are also those that any other class of the school has yet to finish.
    """
    is_extended = exists().where(Extension.assignment_id == Assignment.id, Extension.due_at >= now)
    is_sat = and_(~Assignment.published, exists().where(Total.assignment_id == Assignment.id))
    is_unfinished = or_(
        and_(Assignment.due_at.is_(None), ~is_sat),
        Assignment.due_at >= now,
        and_(Assignment.accept_late, Assignment.closes_at.is_(None)),
        Assignment.closes_at >= now,
    )
    is_unreleased = and_(
        Assignment.released_at.is_(None), or_(Classroom.id == class_id, is_unfinished)
    )
    query = (
        select(Spec.digest)
        .join(Item, Item.spec_id == Spec.id)
        .join(Assignment)
        .join(Classroom)
        .where(Assignment.mode != "practice", or_(Classroom.id == class_id, ~Classroom.archived))
        .where(or_(is_unreleased, is_extended))
    )
    return list(outlines.of_stored(session, session.scalars(query.distinct()).all()).values())


def _open_practice(session: Session, classroom: Classroom, now: datetime) -> list[Catalogued]:
    is_due = or_(Assignment.due_at.is_(None), Assignment.due_at >= now)
    is_late = and_(
        Assignment.accept_late, or_(Assignment.closes_at.is_(None), Assignment.closes_at >= now)
    )
    query = select(Assignment.id).where(
        Assignment.class_id == classroom.id,
        Assignment.mode == "practice",
        Assignment.published,
        or_(Assignment.opens_at.is_(None), Assignment.opens_at <= now),
        or_(is_due, is_late),
    )
    return catalogued(session, session.scalars(query).all())


def _from_bank(skill: str, done: Sequence[Catalogued]) -> list[BankEntry]:
    """Keep to the level and the subjects that the class has met, if its exercises tell them.

    Exercises that it has not had come first, then short ones.
    """
    ranks = {level: rank for rank, level in enumerate(LEVELS)}
    highest = max((ranks[one.card.level] for one in done if one.card.level), default=len(ranks))
    names = {one.name for one in done if one.name}
    subjects = {entry.subject for entry in bank() if entry.id in names}
    fitting = [
        entry
        for entry in bank()
        if skill in entry.card.skills
        and ranks.get(entry.card.level, 0) <= highest
        and (entry.subject in subjects or not subjects)
    ]
    return sorted(fitting, key=lambda entry: (entry.id in names, entry.card.minutes or 0))


def suggest(
    session: Session, table: Table, trends: Sequence[Trend], lang: Lang, now: datetime
) -> list[Suggestion]:
    """Return practice for the weakest of one student's skills. The teacher's own comes first."""
    classroom = table.classroom
    missed = sorted((one for one in trends if one.is_missed), key=lambda one: one.lately)
    if classroom.archived or not missed:
        return []
    guarded, practice = (
        _guarded(session, classroom.id, now),
        _open_practice(session, classroom, now),
    )
    done = catalogued(session, {step.column.assignment.id for one in trends for step in one.steps})
    digests = {one.digest for one in practice}
    stored, exercises = outlines.of_stored(session, digests), specs.all_compiled(session, digests)

    def candidates(trend: Trend) -> Iterator[_Candidate]:
        for item, digest, _, card in practice:
            if trend.skill in card.skills:
                own = Suggestion(trend, exercises[digest].title(lang), card.minutes, item.id)
                yield _Candidate(own, stored[digest])
        for entry in _from_bank(trend.skill, done) if classroom.bank_practice else ():
            other = Suggestion(trend, entry.title(lang), entry.card.minutes, bank_id=entry.id)
            yield _Candidate(other, outlines.of_bank(entry.path))

    found: list[Suggestion] = []
    for trend in missed:
        before = len(found)
        for suggestion, outline in candidates(trend):
            if not any(outline.resembles(other) for other in guarded):
                found.append(suggestion)
                guarded.append(outline)  # So that it is offered once.
            if len(found) - before == MOST_A_SKILL:
                break
        if len({one.trend.skill for one in found}) == MOST_SKILLS:
            break
    return found
