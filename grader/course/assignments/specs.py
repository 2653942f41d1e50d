"""Versions of exercises, stored once and compiled once per process."""

import threading
from collections.abc import Iterable

from sqlalchemy import bindparam, select
from sqlalchemy.orm import Session

from grader.course.accounts import codes
from grader.course.db.database import Fetch, insert_ignoring, reader
from grader.course.db.tables import Spec
from grader.exercise import Exercise, parse_exercise

MAX_COMPILED = 256

_TEXT = select(Spec.name, Spec.text).where(Spec.digest == bindparam("digest"))
_compiled: dict[str, Exercise] = {}
_lock = threading.Lock()


def store_spec(session: Session, text: str, name: str) -> int:
    """Return the id of this text of the exercise `name`, storing it if it is new."""
    digest = codes.digest(f"{name}\n{text}")
    session.execute(insert_ignoring(session, Spec).values(digest=digest, name=name, text=text))
    return session.scalars(select(Spec.id).where(Spec.digest == digest)).one()


def compiled(fetch: Fetch, digest: str) -> Exercise:
    """Return the exercise with this digest, with no query once it has been seen."""
    return _compiled.get(digest) or _compile(digest, *fetch(_TEXT, {"digest": digest})[0])


def all_compiled(session: Session, digests: Iterable[str]) -> dict[str, Exercise]:
    """Like `compiled` for many, with one query for all those that have not been seen."""
    known = {digest: _compiled.get(digest) for digest in digests}
    found = {digest: exercise for digest, exercise in known.items() if exercise}
    if missing := known.keys() - found.keys():
        texts = select(Spec.digest, Spec.name, Spec.text).where(Spec.digest.in_(missing))
        found |= {row.digest: _compile(*row) for row in session.execute(texts)}
    return found


def _compile(digest: str, name: str, text: str) -> Exercise:
    # A class opens an exercise all at once: one thread compiles it, and the others wait.
    with _lock:
        exercise = _compiled.get(digest) or parse_exercise(text, f"{name}.yaml")
        if len(_compiled) >= MAX_COMPILED:
            del _compiled[next(iter(_compiled))]
        _compiled[digest] = exercise
    return exercise


def exercise_of(session: Session, spec_id: int) -> Exercise:
    """Return the exercise of a stored version."""
    digest = session.scalars(select(Spec.digest).where(Spec.id == spec_id)).one()
    return compiled(reader(session), digest)
