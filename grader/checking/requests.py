"""The stateless contract shared by `grader check` and the API: a request in, a verdict out."""

import json
import logging
from collections.abc import Mapping
from typing import Any, NoReturn

from grader.checking import fields
from grader.checking.compiling import compile_question
from grader.checking.fields import QuestionError
from grader.language import Lang

_log = logging.getLogger(__name__)


def _not_a_number(name: str) -> NoReturn:
    raise ValueError(f"{name} is not a JSON number")


def read_json(text: str | bytes) -> object:
    """Decode JSON, without Python's NaN and Infinity. Raises ValueError or RecursionError."""
    return json.loads(text, parse_constant=_not_a_number)


def error_reply(identifier: object, cause: str) -> dict[str, Any]:
    return {"id": identifier, "status": "error", "feedback": cause}


def reply_to(request: object) -> dict[str, Any]:
    """Return the verdict on a decoded JSON request, or an error. Never raises."""
    if not isinstance(request, Mapping):
        return error_reply(None, 'A request must be a JSON object with "question" and "answer".')
    identifier = request.get("id")
    try:
        lang: Lang = (
            "fr" if fields.one_of(request.get("lang"), "lang", ("en", "fr")) == "fr" else "en"
        )
        answer = fields.text(request.get("answer"), "answer")
        verdict = compile_question(request.get("question")).check(answer, lang)
    except QuestionError as error:
        return error_reply(identifier, str(error))
    except Exception:
        _log.exception("The checker failed")
        return error_reply(
            identifier, "The checker failed on this request. The answer is not at fault."
        )
    return {"id": identifier, **verdict.as_dict()}
