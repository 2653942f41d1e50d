"""A launch, from the platform's first call until we know who is there.

1. `begin` sends the browser to the platform with a `state` and a nonce, and gives it a `proof`.
2. `verify` takes the platform's signed message, once. It comes from another site, without cookies.
3. `resume` gives that message only to the browser that holds the proof.
"""

import hmac
import secrets
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import timedelta
from typing import NamedTuple

from sqlalchemy import delete, select, update

from grader.course.accounts import codes
from grader.course.db.tables import Launch, Platform
from grader.course.platforms.addresses import require_among
from grader.course.platforms.messages import Message
from grader.course.platforms.problems import LaunchRefused
from grader.course.runtime import rate_limits
from grader.course.runtime.rate_limits import Rate
from grader.course.runtime.services import Services
from grader.course.text import storable

LIFE = timedelta(minutes=30)
# A whole school shares one address.
LAUNCHES_FROM_AN_ADDRESS = Rate(1200, 60)


class Begun(NamedTuple):
    """`fields` go to the platform's `auth_url`."""

    platform: Platform
    state: str
    proof: str
    fields: dict[str, str]


@dataclass(frozen=True, slots=True)
class Arrival:
    """A launch that is sound, in the browser that began it."""

    state: str
    platform: Platform
    message: Message


def begin(sv: Services, asked: Mapping[str, str], launch_url: str, address: str) -> Begun:
    """Answer a platform's request to sign somebody in."""
    for name in ("iss", "login_hint"):
        if not asked.get(name):
            raise LaunchRefused("malformed", detail=name)
    rate_limits.spend(sv, f"launches-from:{address}", LAUNCHES_FROM_AN_ADDRESS)
    query = select(Platform).filter_by(issuer=storable(asked["iss"]))
    if client_id := asked.get("client_id"):
        query = query.filter_by(client_id=storable(client_id))
    state, nonce, proof = (secrets.token_hex(16) for _ in range(3))
    with sv.transaction() as session:
        found = session.scalars(query.where(Platform.client_id.is_not(None))).all()
        if len(found) != 1:
            raise LaunchRefused("unknown_platform", issuer=asked["iss"][:100])
        session.add(
            Launch(
                state=state,
                platform_id=found[0].id,
                nonce=nonce,
                proof_hash=codes.digest(proof),
                stage="asked",
                expires_at=sv.now() + LIFE,
            )
        )
    fields = {
        "scope": "openid",
        "response_type": "id_token",
        "response_mode": "form_post",
        "prompt": "none",
        "client_id": found[0].client_id or "",
        "redirect_uri": launch_url,
        "state": state,
        "nonce": nonce,
    }
    hints = {name: asked[name] for name in ("login_hint", "lti_message_hint") if name in asked}
    return Begun(found[0], state, proof, fields | hints)


def _running(sv: Services, state: str, stage: str) -> tuple[Launch, Platform]:
    with sv.transaction() as session:
        launch = session.get(Launch, storable(state))
        if launch is None or launch.expires_at <= sv.now():
            raise LaunchRefused("expired")
        if launch.stage != stage:
            raise LaunchRefused("expired" if launch.stage == "asked" else "replayed")
        return launch, session.get_one(Platform, launch.platform_id)


def _move_on(sv: Services, state: str, stage: str, /, **values: object) -> None:
    """Of two requests that race, one alone finds the launch still at this stage."""
    with sv.writing() as connection:
        moved = update(Launch).filter_by(state=state, stage=stage).values(**values)
        if not connection.execute(moved).rowcount:
            raise LaunchRefused("replayed")


def verify(sv: Services, posted: Mapping[str, str]) -> str:
    """Check the platform's message, spend its nonce, and return the launch's state."""
    from grader.course.platforms import lti

    if "error" in posted:
        raise LaunchRefused("declined", detail=posted["error"][:40])
    for name in ("id_token", "state"):
        if not posted.get(name):
            raise LaunchRefused("malformed", detail=name)
    launch, platform = _running(sv, posted["state"], "asked")
    message = lti.read_launch(platform, posted["id_token"], launch.nonce, sv.recent)
    _require_deployment(sv, platform, message.deployment)
    if not (message.teaches or message.studies):
        raise LaunchRefused("role")
    if message.picking:
        if not message.teaches:
            raise LaunchRefused("teachers_only")
        require_among(message.return_url, platform.origins)
    _move_on(sv, launch.state, "asked", stage="verified", message=message.model_dump())
    return launch.state


def _require_deployment(sv: Services, platform: Platform, deployment: str) -> None:
    """Canvas names a deployment only after registration, so with none listed the first is kept."""
    if not platform.deployments:
        sv.write(update(Platform).filter_by(id=platform.id).values(deployments=[deployment]), {})
    elif deployment not in platform.deployments:
        raise LaunchRefused("deployment", deployment=deployment)


def platform_of(sv: Services, state: str) -> Platform:
    """Return the platform of a launch that is verified."""
    return _running(sv, state, "verified")[1]


def resume(sv: Services, state: str, proof: str) -> Arrival:
    """Return a verified launch to the browser that began it."""
    launch, platform = _running(sv, state, "verified")
    if not hmac.compare_digest(codes.digest(storable(proof)), launch.proof_hash):
        raise LaunchRefused("other_browser")
    return Arrival(state, platform, Message.model_construct(**launch.message or {}))


def finish(sv: Services, arrival: Arrival) -> None:
    """End a launch, so that it signs one person in once, and forget what it said of them."""
    _move_on(sv, arrival.state, "verified", stage="over", message=None)


def purge(sv: Services) -> None:
    """Delete the launches that have expired."""
    if sv.fetch(select(Launch.state).where(Launch.expires_at <= sv.now()).limit(1)):
        sv.write(delete(Launch).where(Launch.expires_at <= sv.now()), {})
