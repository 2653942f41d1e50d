"""Copies a whole class's assignments to another, some weeks later."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlalchemy import insert, select
from sqlalchemy.orm import Session

from grader.course.db.tables import Assignment, Classroom, Period
from grader.course.errors import Refused
from grader.course.runtime.services import Services
from grader.course.stale import Stale
from grader.course.teaching import classes, times
from grader.course.teaching.access import class_ids, own_class
from grader.course.teaching.consent import Consent, Consequence, listed
from grader.course.teaching.copying import Row, copy_as_drafts
from grader.course.teaching.fields import BadField, between, line
from grader.course.teaching.locks import locked_class
from grader.course.term.table import periods_of, usual_day
from grader.language import Text

USUAL_WEEKS = 52
MAX_WEEKS = 520

NOTHING = Text("Tick at least one assignment.", "Cochez au moins un devoir.")
GONE = Text(
    "An assignment that you ticked has been erased since, so nothing was copied.",
    "Un devoir que vous avez coché a été supprimé depuis : rien n’a été copié.",
)
NAME_TAKEN = Text(
    "You already have a class of that name. Choose it in the list, or give another name.",
    "Vous avez déjà une classe de ce nom. Choisissez-la dans la liste, ou donnez un autre nom.",
)
ALREADY_THERE = Text(
    "The class gets a second assignment with each of these titles: {titles}.",
    "La classe reçoit un second devoir pour chacun de ces titres : {titles}.",
)
CLOCKS_CHANGE = Text(
    "The clocks change at the new time of {titles}. Students get the longer reading: check it.",
    "Le changement d’heure tombe sur le nouvel horaire de {titles}. Les élèves ont la durée la "
    "plus longue : vérifiez-la.",
)


@dataclass(frozen=True, slots=True)
class Move:
    """An assignment and its new `dates`, by column. `is_doubtful` if the clocks change at one."""

    assignment: Assignment
    dates: Row
    is_doubtful: bool


def _move(assignment: Assignment, weeks: int, zone: str, new_zone: str) -> Move:
    dates: Row = {}
    is_doubtful = False
    for name, choose in (("opens_at", min), ("due_at", max), ("closes_at", max)):
        moment: datetime | None = getattr(assignment, name)
        readings = times.weeks_later(moment, weeks, zone, new_zone) if moment else set()
        dates[name] = choose(readings) if readings else None
        is_doubtful |= len(readings) > 1
    # Work with no date of its own is filed under the day it was made, which a copy must not be.
    is_undated = not (assignment.due_at or assignment.opens_at)
    day = assignment.dated_on or (usual_day(assignment, zone) if is_undated else None)
    dates["dated_on"] = day and day + timedelta(weeks=weeks)
    return Move(assignment, dates, is_doubtful)


def _moves(session: Session, source: Classroom, weeks: int, new_zone: str) -> list[Move]:
    between("weeks", weeks, 0, MAX_WEEKS)
    work = session.scalars(select(Assignment).filter_by(class_id=source.id).order_by(Assignment.id))
    return [_move(assignment, weeks, source.zone, new_zone) for assignment in work]


def forecast(sv: Services, teacher_id: int, class_id: int, weeks: int) -> list[Move]:
    """Return a class's assignments, with the dates that they would get in its own zone."""
    with sv.transaction() as session:
        source = own_class(session, teacher_id, class_id)
        return _moves(session, source, weeks, source.zone)


def _new_class(
    session: Session, teacher_id: int, like: Classroom, name: str, now: datetime
) -> Classroom:
    name = line("name", name)
    mine = select(Classroom.id).where(Classroom.id.in_(class_ids(teacher_id)), ~Classroom.archived)
    if session.scalar(mine.where(Classroom.name == name).limit(1)):
        raise BadField("name", NAME_TAKEN)
    classroom = classes.add(session, teacher_id, name=name, zone=like.zone, lang=like.lang, now=now)
    classroom.average_scale, classroom.bank_practice = like.average_scale, like.bank_practice
    return classroom


def copy(
    sv: Services,
    teacher_id: int,
    class_id: int,
    to: int | str,
    weeks: int = USUAL_WEEKS,
    only: Collection[int] | None = None,
    consent: Consent | None = None,
) -> int:
    """Copy assignments as drafts, to the class of that id or to a new one of that name.

    Return its id. A class that has no periods gets those of the source, shifted alike.
    """
    with sv.transaction() as session:
        source = locked_class(session, teacher_id, class_id)
        if isinstance(to, str):
            target = _new_class(session, teacher_id, source, to, sv.now())
        else:
            target = own_class(session, teacher_id, to)
        moves = _moves(session, source, weeks, target.zone)
        moves = [move for move in moves if only is None or move.assignment.id in only]
        if only and len(moves) < len(set(only)):
            raise Stale(GONE)
        if not moves:
            raise Refused(NOTHING, "nothing_to_copy")
        if consent:
            consent.require(_consequences(session, moves, target))
        copy_as_drafts(session, {one.assignment: one.dates for one in moves}, target.id, sv.now())
        shift = timedelta(weeks=weeks)
        periods = [
            {"class_id": target.id, "name": period.name, "starts_on": period.starts_on + shift}
            for period in periods_of(session, source.id)
        ]
        if periods and not periods_of(session, target.id):
            session.execute(insert(Period), periods)
    return target.id


def _consequences(session: Session, moves: list[Move], target: Classroom) -> list[Consequence]:
    there = set(session.scalars(select(Assignment.title).filter_by(class_id=target.id)))
    twice = [move.assignment.title for move in moves if move.assignment.title in there]
    doubtful = [move.assignment.title for move in moves if move.is_doubtful]
    return [
        Consequence(text, {"titles": listed(titles)}, asks=text is ALREADY_THERE)
        for text, titles in ((ALREADY_THERE, twice), (CLOCKS_CHANGE, doubtful))
        if titles
    ]
