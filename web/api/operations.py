"""Declares a route of the API once, for the server and for its OpenAPI description.

A view's `query` and `body` parameters are validated against their annotations, and what it
returns is written out by its return annotation.
"""

import json
from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from typing import Any, NoReturn, TypeVar, get_type_hints

from flask import Blueprint, Response, g, request
from pydantic import BaseModel, ConfigDict, TypeAdapter, ValidationError
from werkzeug.datastructures import WWWAuthenticate
from werkzeug.exceptions import BadRequest, RequestEntityTooLarge, Unauthorized

from grader.checking.requests import read_json
from grader.course.runtime.memory_limits import Rate
from grader.course.teaching import tokens
from web.access import accepts_up_to, guarded_by
from web.context import services

MAX_BODY = 1_000_000
REQUESTS = Rate(1200, 60)

bp = Blueprint("api", __name__, url_prefix="/api/v1")
View = TypeVar("View", bound=Callable[..., Any])


class Input(BaseModel):
    """A misspelt field is refused, not ignored."""

    model_config = ConfigDict(extra="forbid")


@dataclass(frozen=True)
class Operation:
    """`body` is None for none, and `bytes` for a file."""

    method: str
    path: str
    name: str
    doc: str
    status: int
    query: type[BaseModel] | None
    body: Any
    reply: Any
    headers: dict[str, str]


OPERATIONS: list[Operation] = []


def bearer() -> str:
    credentials = request.authorization
    return (credentials.token or "") if credentials and credentials.type == "bearer" else ""


def refuse_token(message: str) -> NoReturn:
    raise Unauthorized(message, www_authenticate=WWWAuthenticate("bearer"))


def _admit() -> None:
    secret = bearer()
    g.teacher_id = tokens.authenticate(services(), secret) if secret else None
    if g.teacher_id is None:
        refuse_token('Send a token that is not revoked, as "Authorization: Bearer grader_…".')
    services().throttle.spend(f"api:{g.teacher_id}", REQUESTS)


def teacher_id() -> int:
    """Return the teacher whom the token stands for."""
    return int(g.teacher_id)


def _content(limit: int) -> bytes:
    """A body sent in chunks has no length to refuse it by, and would only be cut short."""
    request.max_content_length = limit + 1
    content = request.get_data()
    if len(content) > limit:
        raise RequestEntityTooLarge
    return content


def _validated(adapter: TypeAdapter[Any], data: object) -> Any:
    try:
        return adapter.validate_python(data)
    except ValidationError as error:
        faults = [
            f"{'.'.join(map(str, fault['loc']))[:80] or 'body'}: {fault['msg']}."
            for fault in error.errors()[:5]
        ]
        raise BadRequest(" ".join(faults)) from None


def _json(content: bytes) -> object:
    try:
        return read_json(content)
    except (ValueError, RecursionError) as error:
        raise BadRequest(f"The body is not JSON: {error}.") from None


def operation(
    method: str,
    path: str,
    *,
    status: int = 200,
    limit: int = MAX_BODY,
    headers: dict[str, str] | None = None,
) -> Callable[[View], View]:
    """Add a route that needs a token. `headers` describes those that the view requires."""

    def decorate(view: View) -> View:
        hints = get_type_hints(view, include_extras=True)
        query, body, reply = hints.get("query"), hints.get("body"), hints["return"]
        doc = view.__doc__ or ""
        OPERATIONS.append(
            Operation(method, path, view.__name__, doc, status, query, body, reply, headers or {})
        )
        adapters = {name: TypeAdapter(kind) for name, kind in hints.items()}

        @wraps(view)
        def serve(**arguments: object) -> Response:
            if query:
                arguments["query"] = _validated(adapters["query"], request.args.to_dict())
            if body is bytes:
                arguments["body"] = _content(limit)
            elif body:
                arguments["body"] = _validated(adapters["body"], _json(_content(limit)))
            result = adapters["return"].dump_python(view(**arguments), mode="json")
            return Response(json.dumps(result) + "\n", status, mimetype="application/json")

        bp.route(path, methods=[method])(accepts_up_to(limit)(guarded_by(_admit)(serve)))
        return view

    return decorate
