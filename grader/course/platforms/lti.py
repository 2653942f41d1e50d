"""LTI 1.3 on the wire: the one module that knows pylti1p3.

It is slow to import, so the others import it inside the functions that need it.
"""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import datetime
from typing import Any, cast
from urllib.parse import urljoin

import jwt
import requests
from pydantic import ValidationError
from pylti1p3.deep_link import DeepLink
from pylti1p3.deep_link_resource import DeepLinkResource
from pylti1p3.dynamic_registration import DynamicRegistration, generate_key_pair
from pylti1p3.exception import LtiException, LtiKeyException, LtiServiceException
from pylti1p3.lineitem import LineItem
from pylti1p3.message_launch import MessageLaunch
from pylti1p3.registration import Registration
from pylti1p3.service_connector import ServiceConnector

from grader.course.db.tables import Assignment, Platform, SigningKey
from grader.course.platforms import calls
from grader.course.platforms.addresses import below, require_among, with_query
from grader.course.platforms.messages import (
    SPEC,
    TOOL,
    Configuration,
    GradeColumn,
    Message,
    Registered,
    User,
)
from grader.course.platforms.problems import CallFailed, LaunchRefused
from grader.course.runtime.ttl_cache import Recent

KEY_BITS = 2048
LEEWAY_SECONDS = 60
MAX_PAGES = 100
MAX_MEMBERS = 5000

SCORE = f"{SPEC}lti-ags/scope/score"
COLUMN = f"{SPEC}lti-ags/scope/lineitem.readonly"
RESULT = f"{SPEC}lti-ags/scope/result.readonly"
ROSTER = f"{SPEC}lti-nrps/scope/contextmembership.readonly"
_MEDIA = "application/vnd.ims.{}+json"


def new_key_pair() -> tuple[str, str]:
    """Return a private key and its public one."""
    return generate_key_pair(KEY_BITS)


def key_set(key: SigningKey) -> dict[str, Any]:
    """Return our public key as platforms fetch it."""
    return {"keys": [Registration.get_jwk(key.public)]}


def _registration(platform: Platform, key: SigningKey) -> Registration:
    return (
        Registration()
        .set_issuer(platform.issuer)
        .set_client_id(platform.client_id or "")
        .set_auth_token_url(platform.token_url)
        .set_auth_audience(platform.audience)
        .set_tool_private_key(key.private)
        .set_tool_public_key(key.public)
    )


def _failure(status: int) -> CallFailed:
    if status in (408, 429, 502, 503, 504):
        return CallFailed("busy", status=status)
    code = {401: "no_token", 404: "gone", 410: "gone"}.get(status, "refused")
    return CallFailed("fault" if status >= 500 else code, status=status)


@contextmanager
def _calling() -> Iterator[None]:
    """The library trusts a reply's shape, so one of another shape fails in any of these ways."""
    try:
        yield
    except LtiServiceException as error:
        if error.response.ok:
            raise CallFailed("unreadable") from error
        raise _failure(error.response.status_code) from error
    except requests.HTTPError as error:
        raise _failure(cast(requests.Response, error.response).status_code) from error
    except (
        requests.RequestException,
        ValueError,
        LookupError,
        TypeError,
        AttributeError,
        AssertionError,
        RecursionError,
    ) as error:
        raise CallFailed("unreadable") from error


class _Token(MessageLaunch[Any, Any, Any, Any]):
    """The library's reading of a token. State, nonce and deployment are checked in our tables."""

    def __init__(self, token: str, keys: Any) -> None:
        self._token, self._jwt, self._validated = token, {}, True
        self._registration = Registration().set_key_set(keys)
        self.validate_jwt_format()

    def _get_request_param(self, key: str) -> str:
        return self._token


def _platform_keys(platform: Platform, recent: Recent[Any], *, anew: bool) -> Any:
    keys = None if anew else recent.get(("platform keys", platform.keys_url))
    if keys is None:
        with calls.client(platform.origins) as client, _calling():
            reply = client.get(platform.keys_url)
            reply.raise_for_status()
            keys = {"keys": [key for key in reply.json()["keys"] if key.get("kty") == "RSA"]}
        recent.put(("platform keys", platform.keys_url), keys)
    return keys


def _with_key(platform: Platform, token: str, recent: Recent[Any]) -> tuple[_Token, str]:
    """Find the key that a token names. The platform may have changed keys since we last looked."""
    for anew in (False, True):
        keys = _platform_keys(platform, recent, anew=anew)
        try:
            read = _Token(token, keys)
            return read, read.get_public_key()[0]
        except LtiKeyException:
            continue
        except Exception as error:  # Neither the token nor the key is known to be well formed.
            raise LaunchRefused("malformed", detail="id_token") from error
    raise LaunchRefused("signature")


def read_launch(platform: Platform, token: str, nonce: str, recent: Recent[Any]) -> Message:
    """Return what a token says, if this platform signed it just now, for us and for this nonce."""
    read, key = _with_key(platform, token, recent)
    try:
        claims = jwt.decode(
            token,
            key,
            algorithms=["RS256"],
            audience=platform.client_id,
            issuer=platform.issuer,
            leeway=LEEWAY_SECONDS,
            options={"require": ["exp", "iat", "nonce"]},
        )
    except jwt.ExpiredSignatureError as error:
        raise LaunchRefused("expired") from error
    except jwt.ImmatureSignatureError as error:
        raise LaunchRefused("clock") from error
    except (jwt.InvalidAudienceError, jwt.InvalidIssuerError) as error:
        raise LaunchRefused("foreign") from error
    except jwt.MissingRequiredClaimError as error:
        raise LaunchRefused("malformed", detail=error.claim) from error
    except jwt.PyJWTError as error:
        raise LaunchRefused("signature") from error
    is_shared = isinstance(claims["aud"], list) and len(claims["aud"]) > 1
    if (is_shared or "azp" in claims) and claims.get("azp") != platform.client_id:
        raise LaunchRefused("foreign")
    if claims["nonce"] != nonce:
        raise LaunchRefused("replayed")
    try:
        message = Message.model_validate(claims)
        read.validate_message()
    except ValidationError as error:
        claim = str(error.errors()[0]["loc"][0])
        raise LaunchRefused("malformed", detail=claim.rpartition("/")[2]) from error
    except (LtiException, AttributeError) as error:
        raise LaunchRefused("malformed", detail=str(error)) from error
    return message


def link_to(
    platform: Platform, key: SigningKey, asked: Message, assignment: Assignment, url: str
) -> str:
    """Return the signed reply that puts an assignment on a course's page, with a grade column."""
    maximum = platform.maximum_for(assignment.scale)
    column = LineItem().set_score_maximum(maximum).set_label(assignment.title)
    item = DeepLinkResource().set_url(url).set_title(assignment.title).set_lineitem(column)
    item.set_custom_params({"assignment": str(assignment.id)})
    link = DeepLink(_registration(platform, key), asked.deployment, {"data": asked.return_data})
    claims = {
        name: value for name, value in link.get_message_jwt([item]).items() if value is not None
    }
    # The platform's clock may be behind ours, and it may refuse what is dated in its future.
    claims["iat"] = cast(int, claims["iat"]) - LEEWAY_SECONDS
    return str(link.encode_jwt(claims))  # type: ignore[no-untyped-call]


class Connection(ServiceConnector):
    """A platform's services. Every method raises CallFailed."""

    def __init__(self, platform: Platform, key: SigningKey, recent: Recent[Any]) -> None:
        super().__init__(_registration(platform, key), calls.client(platform.origins))
        self._platform, self._recent = platform, recent

    def close(self) -> None:
        """Drop the open connections."""
        self._requests_session.close()

    def _scope_key(self, scopes: Iterable[str]) -> str:
        return repr(("access", self._platform.token_url, self._platform.client_id, *scopes))

    def _get_cached_access_token(self, scope_key: str) -> str | None:
        return self._recent.get(scope_key)

    def _cache_access_token(self, scope_key: str, access_token: str, expires_in: float) -> None:
        self._recent.put(scope_key, access_token)

    def get_access_token(self, scopes: Sequence[str]) -> str:
        """Return a token. Its refusal must not pass for that of the call which needs it."""
        try:
            with _calling():
                return super().get_access_token(scopes)
        except CallFailed as error:
            if error.code in ("refused", "gone", "fault", "unreadable"):
                raise CallFailed("no_token", status=error.facts.get("status", 200)) from error
            raise

    def _call(self, scope: str, url: str, **options: Any) -> Any:
        """A token may be revoked or expire at any time: one that is refused is replaced once."""
        require_among(url, self._platform.origins)
        try:
            return self.make_service_request([scope], url, **options)
        except LtiServiceException as error:
            if error.response.status_code != 401:
                raise
        self._recent.put(self._scope_key([scope]), None)
        return self.make_service_request([scope], url, **options)

    def members(self, url: str) -> list[User]:
        """Return everybody in a course."""
        found: list[User] = []
        media = _MEDIA.format("lti-nrps.v2.membershipcontainer")
        with _calling():
            for _ in range(MAX_PAGES):
                reply = self._call(ROSTER, url, accept=media, case_insensitive_headers=True)
                found += map(User.model_validate, reply["body"]["members"])
                if len(found) > MAX_MEMBERS:
                    break
                # The library would miss `rel=next` without quotes, and cut the list short.
                links = requests.utils.parse_header_links(reply["headers"].get("Link", ""))
                following = [link["url"] for link in links if link.get("rel") == "next"]
                if not following:
                    return found
                url = urljoin(url, following[0])
        raise CallFailed("too_large")

    def column(self, url: str) -> GradeColumn:
        """Return what the platform says of a column of its gradebook."""
        with _calling():
            reply = self._call(COLUMN, url, accept=_MEDIA.format("lis.v2.lineitem"))
            return GradeColumn.model_validate(reply["body"])

    def columns_of(self, columns_url: str, resource: str) -> list[str]:
        """Return the addresses of a link's columns."""
        url = with_query(columns_url, {"resource_link_id": resource})
        with _calling():
            reply = self._call(COLUMN, url, accept=_MEDIA.format("lis.v2.lineitemcontainer"))
            return [column["id"] for column in reply["body"]]

    def share_held(self, column_url: str, subject: str) -> float | None:
        """Return the share of full marks that the gradebook shows for a student, if any."""
        url = with_query(below(column_url, "results"), {"user_id": subject})
        with _calling():
            reply = self._call(RESULT, url, accept=_MEDIA.format("lis.v2.resultcontainer"))
            for result in reply["body"]:
                if str(result["userId"]) == subject and result.get("resultScore") is not None:
                    return float(result["resultScore"]) / float(result.get("resultMaximum") or 1)
        return None

    def send(
        self, column_url: str, subject: str, mark: float | None, scale: float, stamp: datetime
    ) -> None:
        """Put a final mark in the gradebook or, with None, take the one that is there out."""
        score = {
            "userId": subject,
            "timestamp": stamp.isoformat(timespec="milliseconds"),
            "activityProgress": "Submitted" if mark is None else "Completed",
            # Under plain "Pending", Canvas would leave the old mark in place.
            "gradingProgress": "PendingManual" if mark is None else "FullyGraded",
            "scoreMaximum": scale,
            **({} if mark is None else {"scoreGiven": mark}),
            # Canvas would otherwise count each score as one more attempt by the student.
            "https://canvas.instructure.com/lti/submission": {"new_submission": False},
        }
        with _calling():
            self._call(
                SCORE,
                below(column_url, "scores"),
                is_post=True,
                data=json.dumps(score),
                content_type=_MEDIA.format("lis.v1.score"),
            )


class _Registering(DynamicRegistration):
    def __init__(self, origins: Sequence[str], url: str, token: str, ours: Mapping[str, str]):
        self._origins, self._url, self._token, self._ours = origins, url, token, ours

    def get_request_session(self) -> requests.Session:
        return calls.client(self._origins)

    def get_openid_configuration_endpoint(self) -> str:
        return self._url

    def get_registration_token(self) -> str:
        return self._token

    def get_openid_configuration(self) -> dict[str, Any]:
        """Canvas wants the token here too. We register only if we may use every address given."""
        with self.get_request_session() as client:
            reply = client.get(self._url, headers={"Authorization": f"Bearer {self._token}"})
        reply.raise_for_status()
        found: dict[str, Any] = reply.json()
        read = Configuration.model_validate(found)
        for url in (read.auth_url, read.token_url, read.keys_url):
            require_among(url, self._origins)
        return found

    def lti_registration_data(self) -> dict[str, Any]:
        ours = self._ours
        picker = {
            "type": "LtiDeepLinkingRequest",
            "target_link_uri": ours["launch"],
            "label": "grader",
            "placements": [
                "ContentArea",
                "https://canvas.instructure.com/lti/assignment_selection",
            ],
        }
        return {
            "application_type": "web",
            "client_name": "grader",
            "response_types": self.response_types,
            "grant_types": self.grant_types,
            "token_endpoint_auth_method": "private_key_jwt",
            "initiate_login_uri": ours["login"],
            "redirect_uris": [ours["launch"]],
            "jwks_uri": ours["keys"],
            "logo_uri": ours["icon"],
            "scope": " ".join((SCORE, COLUMN, RESULT, ROSTER)),
            TOOL: {
                "domain": ours["launch"].split("/")[2],
                "target_link_uri": ours["launch"],
                "claims": ["iss", "sub", "name", "given_name", "family_name", "email"],
                "messages": [picker],
                "https://canvas.instructure.com/lti/privacy_level": "public",
            },
        }

    def complete_registration(
        self, openid_configuration: dict[str, Any], openid_registration: dict[str, Any]
    ) -> dict[str, Any]:
        return {"platform": openid_configuration, "us": openid_registration}


def register(
    origins: Sequence[str], url: str, token: str, ours: Mapping[str, str]
) -> tuple[Configuration, Registered]:
    """Register with the platform described at `url`. `ours` are this site's addresses."""
    require_among(url, origins)
    with _calling():
        both = _Registering(origins, url, token, ours).register()
        return Configuration.model_validate(both["platform"]), Registered.model_validate(both["us"])
