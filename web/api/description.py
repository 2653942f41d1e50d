"""The OpenAPI description, written from the very declarations that serve the routes."""

import inspect
import re
from functools import cache
from typing import Any

from flask import Response, jsonify
from pydantic import BaseModel, Field, TypeAdapter

from web.access import sessionless
from web.api.operations import OPERATIONS, Operation, bp

Json = dict[str, Any]

_ARGUMENT = re.compile(r"<(int:)?(\w+)>")
_REFUSALS = {
    "400": "The request is malformed, or refused: a closed assignment, no attempt left.",
    "401": "The token is missing, unknown or revoked.",
    "404": "It does not exist, or belongs to another teacher.",
    "409": "It conflicts with an earlier request.",
    "413": "The body, a batch or an answer is too large.",
    "429": "Too many requests. See Retry-After.",
    "503": "Nothing could be stored. Send the request again.",
}


class Error(BaseModel):
    error: str = Field(description="A stable code.")
    message: str = Field(description="In the language of Accept-Language.")


class _Writer:
    def __init__(self) -> None:
        self.schemas: Json = {}

    def schema(self, kind: Any) -> Json:
        found = TypeAdapter(kind).json_schema(ref_template="#/components/schemas/{model}")
        self.schemas |= found.pop("$defs", {})
        if "title" not in found:
            return found
        self.schemas[found["title"]] = found
        return {"$ref": f"#/components/schemas/{found['title']}"}

    def content(self, kind: Any) -> Json:
        if kind is bytes:
            return {"application/octet-stream": {"schema": {"type": "string", "format": "binary"}}}
        return {"application/json": {"schema": self.schema(kind)}}

    def operation(self, declared: Operation) -> Json:
        summary, _, details = inspect.cleandoc(declared.doc).partition("\n\n")
        success = {"description": summary, "content": self.content(declared.reply)}
        refusals = {status: {"$ref": f"#/components/responses/{status}"} for status in _REFUSALS}
        described = {
            "operationId": declared.name,
            "summary": summary,
            "description": details,
            "parameters": _parameters(declared),
            "responses": {str(declared.status): success, **refusals},
        }
        if declared.body:
            described["requestBody"] = {"required": True, "content": self.content(declared.body)}
        return described


def _parameters(declared: Operation) -> list[Json]:
    in_path = [
        {
            "name": name,
            "in": "path",
            "required": True,
            "schema": {"type": "integer" if number else "string"},
        }
        for number, name in _ARGUMENT.findall(declared.path)
    ]
    fields = declared.query.model_json_schema()["properties"] if declared.query else {}
    in_query = [{"name": name, "in": "query", "schema": schema} for name, schema in fields.items()]
    in_headers = [
        {
            "name": name,
            "in": "header",
            "required": True,
            "description": said,
            "schema": {"type": "string"},
        }
        for name, said in declared.headers.items()
    ]
    return [*in_path, *in_query, *in_headers]


@cache
def document() -> Json:
    writer = _Writer()
    paths: dict[str, Json] = {}
    for declared in OPERATIONS:
        path = paths.setdefault(_ARGUMENT.sub(r"{\2}", declared.path), {})
        path[declared.method.lower()] = writer.operation(declared)
    error = writer.content(Error)
    return {
        "openapi": "3.1.0",
        "info": {
            "title": "grader",
            "version": "1",
            "description": "A token acts as the teacher who made it.",
        },
        "servers": [{"url": bp.url_prefix}],
        "security": [{"token": []}],
        "paths": paths,
        "components": {
            "securitySchemes": {"token": {"type": "http", "scheme": "bearer"}},
            "responses": {
                status: {"description": said, "content": error}
                for status, said in _REFUSALS.items()
            },
            "schemas": writer.schemas,
        },
    }


@bp.get("/openapi.json")
@sessionless
def openapi() -> Response:
    return jsonify(document())
