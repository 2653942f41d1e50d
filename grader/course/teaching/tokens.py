"""API tokens. One is shown once, stored as a hash, and acts as its teacher until revoked."""

import base64
from datetime import timedelta

from sqlalchemy import func, select, update

from grader.course.accounts import codes
from grader.course.accounts.teachers import stored_login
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
REVOKED_SINCE = Text(
    "The token that this page showed has been revoked. No other was made.",
    "Le jeton affiché sur cette page a été révoqué. Aucun autre n’a été créé.",
)

_LIVE = ApiToken.revoked_at.is_(None)


def tokens_of(sv: Services, teacher_id: int) -> list[ApiToken]:
    """Return the teacher's tokens that still work, newest first."""
    query = select(ApiToken).where(ApiToken.teacher_id == teacher_id, _LIVE)
    with sv.transaction() as session:
        return list(session.scalars(query.order_by(ApiToken.id.desc())))


def create(sv: Services, teacher_id: int, label: str, sending: codes.Sending | None = None) -> str:
    """Return a new token, or the one that this form has already made."""
    secret = PREFIX + base64.urlsafe_b64encode(codes.secret_bytes(sending, "token")).decode()[:43]
    token = ApiToken(
        teacher_id=teacher_id,
        label=fields.line("label", label),
        prefix=secret[: len(PREFIX) + 4],
        token_hash=codes.digest(secret),
        created_at=sv.now(),
    )
    with sv.transaction() as session:
        if made := session.scalar(select(ApiToken).filter_by(token_hash=token.token_hash)):
            if made.revoked_at:
                raise Refused(REVOKED_SINCE, "revoked")
            return secret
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


def revoke_all(sv: Services, login: str) -> int:
    """Stop all of a teacher's tokens, and return how many worked: for whoever runs the server."""
    owner = select(Teacher.id).filter_by(login=stored_login(login))
    revoke = update(ApiToken).where(ApiToken.teacher_id.in_(owner), _LIVE)
    with sv.writing() as connection:
        return connection.execute(revoke.values(revoked_at=sv.now())).rowcount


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
