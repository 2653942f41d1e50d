"""Copies assignments as drafts, with their exercises and rubrics and nothing of any student."""

import secrets
from collections.abc import Mapping
from datetime import datetime
from typing import Any

from sqlalchemy import insert, select
from sqlalchemy.orm import Session

from grader.course.db.tables import Assignment, Base, Criterion, Item
from grader.course.db.tables.base import table_of

Row = dict[str, Any]


def _columns(row: Base) -> Row:
    """Every column is copied unless it is named below, so a new one needs no line here."""
    return {one.key: getattr(row, one.key) for one in row.__table__.columns if one.key != "id"}


def _insert(session: Session, model: type[Base], rows: list[Row]) -> None:
    if rows:
        session.execute(insert(table_of(model)), rows)


def copy_as_drafts(
    session: Session, dates: Mapping[Assignment, Row], class_id: int, now: datetime
) -> list[int]:
    """Copy each assignment with its new dates, and return the ids in the same order.

    A new secret draws other variants. The number of statements does not grow with the work.
    """
    afresh: Row = {"published": False, "released_at": None, "printings": [], "created_at": now}
    keys = {source.id: secrets.token_hex(16) for source in dates}
    rows = [
        _columns(source) | afresh | new | {"class_id": class_id, "secret": keys[source.id]}
        for source, new in dates.items()
    ]
    _insert(session, Assignment, rows)
    in_class = select(Assignment.secret, Assignment.id).filter_by(class_id=class_id)
    by_secret = {row.secret: row.id for row in session.execute(in_class)}
    copies = {source_id: by_secret[secret] for source_id, secret in keys.items()}

    in_order = select(Item).order_by(Item.assignment_id, Item.position, Item.id)
    items = session.scalars(in_order.where(Item.assignment_id.in_(copies))).all()
    rows = [_columns(item) | {"assignment_id": copies[item.assignment_id]} for item in items]
    _insert(session, Item, rows)
    made = session.scalars(in_order.where(Item.assignment_id.in_(copies.values())))
    by_name = {(item.assignment_id, item.exercise): item.id for item in made}
    item_ids = {item.id: by_name[copies[item.assignment_id], item.exercise] for item in items}

    rubrics = select(Criterion).where(Criterion.item_id.in_(item_ids)).order_by(Criterion.id)
    rows = [_columns(one) | {"item_id": item_ids[one.item_id]} for one in session.scalars(rubrics)]
    _insert(session, Criterion, rows)
    return list(copies.values())
