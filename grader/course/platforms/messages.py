"""The parts of a platform's messages that we use, checked for type and size."""

from typing import Annotated, Any

from pydantic import AfterValidator, AliasPath, BaseModel, BeforeValidator, ConfigDict, Field

from grader.course.platforms.addresses import MAX_URL
from grader.course.teaching import plain_names
from grader.course.text import clean_line
from grader.files.reading.people import EMAIL

SPEC = "https://purl.imsglobal.org/spec/"
CLAIM = f"{SPEC}lti/claim/"
PICKING = f"{SPEC}lti-dl/claim/deep_linking_settings"
GRADES = f"{SPEC}lti-ags/claim/endpoint"
MEMBERS = f"{SPEC}lti-nrps/claim/namesroleservice"
TOOL = f"{SPEC}lti-tool-configuration"
_COURSE_ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership#"


def _shortened(text: str) -> str:
    return clean_line(text[:100], 400)


_OrEmpty = BeforeValidator(lambda value: "" if value is None else value)
Identifier = Annotated[str, Field(pattern=r"^[^\x00-\x1f]{1,255}$")]
Url = Annotated[str, Field(pattern=r"^[!-~]*$", max_length=MAX_URL), _OrEmpty]
Label = Annotated[str, AfterValidator(_shortened), _OrEmpty]


def _at(*path: str, default: Any = ...) -> Any:
    return Field(default, validation_alias=AliasPath(*path))


class _Read(BaseModel):
    model_config = ConfigDict(coerce_numbers_to_str=True, defer_build=True)


class User(_Read):
    """Somebody, as a launch or a class list gives them. Privacy settings may hide the names."""

    subject: Identifier = _at("user_id")
    roles: list[str] = []
    name: Label = ""
    given_name: Label = ""
    family_name: Label = ""
    email: Label = ""
    status: Label = "Active"

    def _has(self, role: str) -> bool:
        """A role in the institution says nothing of this course."""
        return role in self.roles or _COURSE_ROLE + role in self.roles

    @property
    def teaches(self) -> bool:
        """Whether they teach the course."""
        return self._has("Instructor")

    @property
    def studies(self) -> bool:
        """Whether they are one of its students."""
        return self._has("Learner") and not self.teaches and self.status in ("Active", "")

    def details(self) -> dict[str, str]:
        """Return their surname, given name and e-mail. With no name, their id stands in."""
        surname, given_name = self.family_name, self.given_name
        if not surname and self.name:
            surname, given_name = plain_names.guess_split(self.name)
        return {
            "surname": surname or f"#{_shortened(self.subject)}",
            "given_name": given_name,
            "email": self.email if EMAIL.fullmatch(self.email) else "",
        }


class Message(User):
    """A launch. It has `picking` if the platform asks which assignment to link to."""

    subject: Identifier = _at("sub")
    roles: list[str] = _at(f"{CLAIM}roles")
    version: Annotated[str, Field(pattern=r"^1\.3\.0$")] = _at(f"{CLAIM}version")
    kind: Annotated[str, Field(pattern="^Lti(ResourceLink|DeepLinking)Request$")] = _at(
        f"{CLAIM}message_type"
    )
    deployment: Identifier = _at(f"{CLAIM}deployment_id")
    context: Identifier = _at(f"{CLAIM}context", "id")
    course_title: Label = _at(f"{CLAIM}context", "title", default="")
    resource: Identifier | None = _at(f"{CLAIM}resource_link", "id", default=None)
    title: Label = _at(f"{CLAIM}resource_link", "title", default="")
    locale: Label = _at(f"{CLAIM}launch_presentation", "locale", default="")
    assignment: Label = _at(f"{CLAIM}custom", "assignment", default="")
    column_url: Url = _at(GRADES, "lineitem", default="")
    columns_url: Url = _at(GRADES, "lineitems", default="")
    members_url: Url = _at(MEMBERS, "context_memberships_url", default="")
    return_url: Url = _at(PICKING, "deep_link_return_url", default="")
    return_data: Any = _at(PICKING, "data", default=None)

    @property
    def picking(self) -> bool:
        """Whether this is a request for deep linking."""
        return self.kind == "LtiDeepLinkingRequest"


class GradeColumn(_Read):
    """A column of a gradebook. `resource` is the link that it belongs to, if the platform says."""

    maximum: Annotated[float, Field(allow_inf_nan=False)] = _at("scoreMaximum")
    resource: Annotated[str, _OrEmpty] = _at("resourceLinkId", default="")


class Configuration(_Read):
    """What a platform says of itself when it registers."""

    issuer: Identifier
    auth_url: Url = _at("authorization_endpoint")
    token_url: Url = _at("token_endpoint")
    keys_url: Url = _at("jwks_uri")
    audience: Url = _at("authorization_server", default="")


class Registered(_Read):
    """What it then calls us."""

    client_id: Identifier
    deployment: Identifier | None = _at(TOOL, "deployment_id", default=None)
