"""Registering platforms, which is for the teacher who set the site up, and this site's key."""

import secrets
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from datetime import timedelta
from typing import TYPE_CHECKING, Any, NamedTuple

from sqlalchemy import delete, exc, select, update
from sqlalchemy.orm import Session

from grader.course.db.database import insert_ignoring, lock_row
from grader.course.db.tables import Platform, PlatformTeacher, SigningKey, Teacher
from grader.course.errors import Conflict, Forbidden, Refused
from grader.course.platforms.addresses import MAX_URL, origin_of
from grader.course.runtime.erasure import wipe_traces
from grader.course.runtime.services import Services
from grader.course.stale import require_unchanged
from grader.course.teaching import fields
from grader.course.teaching.access import as_id, one
from grader.course.teaching.fields import BadField
from grader.course.text import storable
from grader.language import Text

if TYPE_CHECKING:
    from grader.course.platforms.lti import Connection

INVITATION_LIFE = timedelta(days=7)
ENDPOINTS = ("auth_url", "token_url", "keys_url")
FIELDS = ("name", "origins", "issuer", "client_id", "deployments", *ENDPOINTS)
_HOSTED_CANVAS = {
    "issuer": "https://canvas.instructure.com",
    "auth_url": "https://sso.canvaslms.com/api/lti/authorize_redirect",
    "token_url": "https://sso.canvaslms.com/login/oauth2/token",
    "keys_url": "https://sso.canvaslms.com/api/lti/security/jwks",
}

NOT_THE_KEEPER = Text(
    "Only {name}, who set this site up, can register platforms.",
    "Seule la personne qui a installé ce site, {name}, peut enregistrer des plateformes.",
)
BAD_ADDRESS = Text(
    "“{address}” is not an address like https://moodle.example.org.",
    "« {address} » n’est pas une adresse de la forme https://moodle.example.org.",
)
TWICE = Text(
    "A platform with this issuer and this client ID is already registered.",
    "Une plateforme est déjà enregistrée avec cet émetteur et cet identifiant client.",
)
ADDED = Text(
    "“{name}” has this address already. Open it in the list above, unless this is a second "
    "registration of grader on the same platform.",
    "« {name} » a déjà cette adresse. Ouvrez-la dans la liste ci-dessus, sauf s’il s’agit d’un "
    "second enregistrement de grader sur la même plateforme.",
)
NEEDS_CLIENT = Text(
    "Without its client ID, nobody could come in from this platform. To stop using it, remove it.",
    "Sans son identifiant client, personne ne pourrait venir de cette plateforme. Pour ne plus "
    "l’utiliser, retirez-la.",
)
SPENT = Text(
    "This registration address has been used, or has expired. Whoever runs grader can see which "
    "under Platforms, and make another.",
    "Cette adresse d’enregistrement a servi, ou a expiré. La personne qui gère grader peut le "
    "vérifier sous Plateformes, et en créer une autre.",
)
NOT_FOR_A_BROWSER = Text(
    "Do not open this address: paste it in the platform’s page for registering a tool.",
    "N’ouvrez pas cette adresse : collez-la dans la page de la plateforme qui enregistre un outil.",
)


class Listing(NamedTuple):
    """The platforms, who may change them, and those from which a teacher's account is opened."""

    platforms: list[Platform]
    keeper: Teacher
    opened_from: set[int]


def signing_key(sv: Services) -> SigningKey:
    """Return the site's key, which is made when first needed. Processes that race agree on one."""
    with sv.transaction() as session:
        if key := session.get(SigningKey, 1):
            return key
        from grader.course.platforms import lti

        private, public = lti.new_key_pair()
        made = {"id": 1, "private": private, "public": public}
        session.execute(insert_ignoring(session, SigningKey), made)
        return session.get_one(SigningKey, 1)


def public_keys(sv: Services) -> dict[str, Any]:
    """Return the key set with which platforms check what we sign."""
    from grader.course.platforms import lti

    return lti.key_set(signing_key(sv))


@contextmanager
def connected(sv: Services, platform: Platform) -> Iterator["Connection"]:
    """Give the means to call a platform's services."""
    from grader.course.platforms import lti

    with closing(lti.Connection(platform, signing_key(sv), sv.recent)) as connection:
        yield connection


def _keeper(session: Session) -> Teacher:
    """A platform can open accounts, so it takes the teacher who had the set-up code to add one."""
    return one(session, select(Teacher).where(Teacher.active).order_by(Teacher.id).limit(1))


def _require_keeper(session: Session, teacher_id: int) -> None:
    if (keeper := _keeper(session)).id != teacher_id:
        raise Forbidden(NOT_THE_KEEPER, name=keeper.name)


def _kept(session: Session, teacher_id: int, platform_id: int) -> Platform:
    _require_keeper(session, teacher_id)
    return one(session, select(Platform).filter_by(id=as_id(platform_id)))


def listing(sv: Services, teacher_id: int) -> Listing:
    """Return what any teacher may know of the platforms."""
    with sv.transaction() as session:
        mine = select(PlatformTeacher.platform_id).filter_by(teacher_id=teacher_id)
        platforms = session.scalars(select(Platform).order_by(Platform.id))
        return Listing(list(platforms), _keeper(session), set(session.scalars(mine)))


def get(sv: Services, teacher_id: int, platform_id: int) -> Platform:
    """Return a platform to the teacher who may change it."""
    with sv.transaction() as session:
        return _kept(session, teacher_id, platform_id)


def _origin(field: str, address: str) -> str:
    if (origin := origin_of(address)) is None:
        raise BadField(field, BAD_ADDRESS, address=address[:80])
    return origin


def _words(field: str, text: str, *, required: bool = True) -> list[str]:
    line = fields.line(field, text, required=required, limit=MAX_URL)
    return list(dict.fromkeys(line.replace(",", " ").split()))


def _origins(text: str) -> list[str]:
    return list(dict.fromkeys(_origin("origins", word) for word in _words("origins", text)))


def add(sv: Services, teacher_id: int, name: str, origins: str, *, again: bool = False) -> int:
    """Add a platform, which has yet to be registered, and return its id.

    It takes `again` to add one twice. Only first addresses count: hosted Canvases share the rest.
    """
    with sv.transaction() as session:
        _require_keeper(session, teacher_id)
        platform = Platform(name=fields.line("name", name), origins=_origins(origins))
        for other in () if again else session.scalars(select(Platform)).all():
            if platform.origins[0] in other.origins or other.origins[0] in platform.origins:
                raise BadField("again", ADDED, name=other.name)
        _invite(sv, platform)
        session.add(platform)
    return platform.id


def _invite(sv: Services, platform: Platform) -> None:
    platform.invitation, platform.invited_at = secrets.token_urlsafe(24), sv.now()


def is_invited(sv: Services, platform: Platform) -> bool:
    """Whether its registration address still works."""
    return bool(platform.invitation) and sv.now() < platform.invited_at + INVITATION_LIFE


def invite_again(sv: Services, teacher_id: int, platform_id: int) -> None:
    """Replace the registration address of a platform that has not registered."""
    with sv.transaction() as session:
        platform = _kept(session, teacher_id, platform_id)
        if platform.client_id is None:
            _invite(sv, platform)


def form_of(platform: Platform) -> dict[str, str]:
    """Return what the form of a platform is drawn from."""
    values = {name: getattr(platform, name) or "" for name in FIELDS}
    return {name: " ".join(v) if isinstance(v, list) else v for name, v in values.items()}


def usual_addresses(platform: Platform) -> dict[str, str]:
    """Propose where a platform with no issuer yet has its services: as Moodle or hosted Canvas."""
    if platform.issuer:
        return {}
    site = platform.origins[0]
    if site.endswith(".instructure.com"):
        return _HOSTED_CANVAS
    pages = {"auth_url": "auth", "token_url": "token", "keys_url": "certs"}
    return {"issuer": site} | {name: f"{site}/mod/lti/{page}.php" for name, page in pages.items()}


def _columns(form: Mapping[str, str]) -> dict[str, Any]:
    """Until there is a client ID, only the name and the addresses are needed."""
    client_id = fields.line("client_id", form["client_id"], required=False, limit=255)
    typed = {
        name: fields.line(name, form[name], required=bool(client_id), limit=MAX_URL)
        for name in ("issuer", *ENDPOINTS)
    }
    origins = _origins(form["origins"])
    origins += [_origin(name, typed[name]) for name in ENDPOINTS if typed[name]]
    return typed | {
        "name": fields.line("name", form["name"]),
        "origins": list(dict.fromkeys(origins)),
        "client_id": client_id or None,
        "deployments": _words("deployments", form["deployments"], required=False),
    }


def change(
    sv: Services, teacher_id: int, platform_id: int, form: Mapping[str, str], seen: str | None
) -> None:
    """Register a platform by hand, or correct it."""
    with sv.transaction() as session:
        platform, wanted = _kept(session, teacher_id, platform_id), _columns(form)
        lock_row(session, Platform.name, platform.id)
        session.refresh(platform)
        if any(getattr(platform, name) != value for name, value in wanted.items()):
            require_unchanged(seen, form_of(platform))
        if platform.client_id and not wanted["client_id"]:
            raise BadField("client_id", NEEDS_CLIENT)
        if wanted["token_url"] != platform.token_url:
            platform.audience = ""
        for name, value in wanted.items():
            setattr(platform, name, value)
        if platform.client_id:
            platform.invitation = None
        try:
            session.flush()
        except exc.IntegrityError:
            raise BadField("client_id", TWICE) from None


def register_itself(
    sv: Services, invitation: str, url: str, token: str, ours: Mapping[str, str]
) -> Platform:
    """Let a platform register, given its description's `url` and a `token` for the occasion.

    A failure does not spend the invitation.
    """
    from grader.course.platforms import lti

    with sv.transaction() as session:
        platform = session.scalar(select(Platform).filter_by(invitation=storable(invitation)))
    if platform is None or not is_invited(sv, platform):
        raise Refused(SPENT, "wrong_code")
    if not url:
        raise Refused(NOT_FOR_A_BROWSER, "missing")
    found, registered = lti.register(platform.origins, url, token, ours)
    spend = update(Platform).filter_by(id=platform.id, invitation=invitation)
    spend = spend.values(
        **found.model_dump(),
        client_id=registered.client_id,
        deployments=[registered.deployment] if registered.deployment else [],
        invitation=None,
    )
    try:
        with sv.writing() as connection:
            if not connection.execute(spend).rowcount:
                raise Refused(SPENT, "wrong_code")
    except exc.IntegrityError:
        raise Conflict(TWICE) from None
    return platform


def remove(sv: Services, teacher_id: int, platform_id: int) -> None:
    """Forget a platform and who is who on it. Classes, accounts and work stay."""
    with sv.transaction() as session:
        session.delete(_kept(session, teacher_id, platform_id))
    wipe_traces(sv)


def detach_account(sv: Services, teacher_id: int, platform_id: int) -> None:
    """Stop a platform from opening a teacher's own account."""
    whose = {"teacher_id": teacher_id, "platform_id": as_id(platform_id)}
    sv.write(delete(PlatformTeacher).filter_by(**whose), {})
