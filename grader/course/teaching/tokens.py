"""API tokens. One is shown once, stored as a hash, and acts as its teacher until revoked."""

import secrets
from datetime import timedelta

from sqlalchemy import func, select, update

from grader.course.accounts import codes
from grader.course.db.tables import ApiToken, Teacher
from grader.course.errors import Refused
from grader.course.runtime.services import Services
from grader.course.teaching import fields
from grader.course.teaching.access import as_id, one
from grader.language import Text

MAX_TOKENS = 20
PREFIX = "grader_"
# Noting every use would cost each request a write.
USE_PRECISION = timedelta(minutes=5)

TOO_MANY = Text(
    "You already have {count} tokens. Revoke one first.",
    "Vous avez déjà {count} jetons. Révoquez-en un d’abord.",
)

_LIVE = ApiToken.revoked_at.is_(None)


def tokens_of(sv: Services, teacher_id: int) -> list[ApiToken]:
    """Return the teacher's tokens that still work, newest first."""
    query = select(ApiToken).where(ApiToken.teacher_id == teacher_id, _LIVE)
    with sv.transaction() as session:
        return list(session.scalars(query.order_by(ApiToken.id.desc())))


def create(sv: Services, teacher_id: int, label: str) -> str:
    """Return a new token."""
    secret = PREFIX + secrets.token_urlsafe(32)
    token = ApiToken(
        teacher_id=teacher_id,
        label=fields.line("label", label),
        prefix=secret[: len(PREFIX) + 4],
        token_hash=codes.digest(secret),
        created_at=sv.now(),
    )
    with sv.transaction() as session:
        held = select(func.count()).where(ApiToken.teacher_id == teacher_id, _LIVE)
        if session.execute(held).scalar_one() >= MAX_TOKENS:
            raise Refused(TOO_MANY, "too_many_tokens", count=MAX_TOKENS)
        session.add(token)
    return secret


def revoke(sv: Services, teacher_id: int, token_id: int) -> None:
    """Stop a token from working, at once."""
    with sv.transaction() as session:
        token = one(session, select(ApiToken).filter_by(id=as_id(token_id), teacher_id=teacher_id))
        token.revoked_at = token.revoked_at or sv.now()


def authenticate(sv: Services, secret: str) -> int | None:
    """Return the id of the teacher whose token this is, if it works."""
    found = sv.fetch(
        select(ApiToken.id, ApiToken.teacher_id, ApiToken.last_used_at)
        .join(Teacher)
        .where(ApiToken.token_hash == codes.digest(secret), _LIVE, Teacher.active)
    )
    if not found:
        return None
    token_id, teacher_id, last_used_at = found[0]
    now = sv.now()
    if last_used_at is None or now - last_used_at >= USE_PRECISION:
        sv.write(update(ApiToken).filter_by(id=token_id).values(last_used_at=now), {})
    return int(teacher_id)
