"""The forms that were sent, kept in the database so that no web process acts on one twice."""

import time
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import delete, select, update

from grader.course.db.database import insert_ignoring
from grader.course.db.tables import SentForm
from grader.course.errors import Conflict
from grader.course.runtime.services import Services
from grader.language import Text

KEPT_FOR = timedelta(days=30)
# How long a repeat waits for the first request, and how often it looks.
PATIENCE = timedelta(seconds=20)
POLL_SECONDS = 0.05


class Unfinished(Conflict):
    """The first request is still running, or its process died."""

    text = Text(
        "This was already sent, and the site cannot tell yet whether it was carried out. Look in "
        "another tab before you send it again.",
        "Ceci a déjà été envoyé, et le site ne sait pas encore si cela a abouti. Vérifiez dans un "
        "autre onglet avant de le renvoyer.",
    )
    code = "unfinished"


@dataclass(frozen=True, slots=True)
class Earlier:
    """What came of a form the first time, as given to `finish`."""

    sent_at: datetime
    outcome: dict[str, Any]
    messages: list[Any]


def claim(sv: Services, key: str) -> Earlier | None:
    """Return what came of this form, or None if the caller is the first and must act on it.

    The first caller then calls `finish` or `release`.
    """
    while True:
        now = sv.now()
        with sv.writing() as connection:
            connection.execute(delete(SentForm).where(SentForm.sent_at < now - KEPT_FOR))
            insert = insert_ignoring(connection, SentForm).values(key=key, sent_at=now)
            if connection.execute(insert.returning(SentForm.key)).first():
                return None
        if earlier := look_up(sv, key):
            return earlier


def look_up(sv: Services, key: str) -> Earlier | None:
    """Return what came of this form, if it was sent. Wait if it is being acted on."""
    query = select(SentForm.sent_at, SentForm.outcome, SentForm.messages).filter_by(key=key)
    give_up = time.monotonic() + PATIENCE.total_seconds()
    while rows := sv.fetch(query):
        sent_at, outcome, messages = rows[0]
        if outcome is not None:
            return Earlier(sent_at, outcome, messages or [])
        if sv.now() - sent_at > PATIENCE or time.monotonic() > give_up:
            raise Unfinished
        time.sleep(POLL_SECONDS)
    return None


def finish(sv: Services, key: str, outcome: dict[str, Any], messages: list[Any]) -> None:
    """Record what came of a form, and what its sender was told."""
    sv.write(update(SentForm).filter_by(key=key).values(outcome=outcome, messages=messages), {})


def release(sv: Services, key: str) -> None:
    """Forget a form that was refused, so that it can be sent again."""
    sv.write(delete(SentForm).filter_by(key=key), {})


def forget_messages(sv: Services) -> None:
    """Drop what senders were told, which may name a student."""
    sv.write(update(SentForm).where(SentForm.messages.is_not(None)).values(messages=None), {})
