"""`grader check`: JSON Lines in, JSON Lines out."""

import json
import sys
from collections.abc import Iterator
from typing import Any, BinaryIO

import click

MAX_LINE = 1_000_000


def _lines(stream: BinaryIO) -> Iterator[bytes | None]:
    """Yield each line, or None for one that is too long to keep."""
    while line := stream.readline(MAX_LINE + 1):
        if len(line) <= MAX_LINE:
            yield line
            continue
        while line and not line.endswith(b"\n"):
            line = stream.readline(MAX_LINE)
        yield None


def _reply(line: bytes | None) -> dict[str, Any]:
    from grader.checking.requests import error_reply, read_json, reply_to

    if line is None:
        return error_reply(None, f"A line holds at most {MAX_LINE} bytes.")
    try:
        request = read_json(line.decode("utf-8-sig"))
    except UnicodeDecodeError:
        return error_reply(None, "The line is not UTF-8.")
    except (ValueError, RecursionError) as error:
        return error_reply(None, f"The line is not JSON: {error}.")
    return reply_to(request)


@click.command()
def command() -> None:
    """Judge answers: a JSON request a line on standard input, a verdict a line out.

    \b
    {"answer": "e/λS", "lang": "fr", "question": {"kind": "formula", "expected": "e/(lambda*S)",
     "symbols": {"e": "m", "lambda": "W/(m*K)", "S": "m^2"}}}
    """
    for line in _lines(sys.stdin.buffer):
        if line is None or line.strip():
            print(json.dumps(_reply(line), ensure_ascii=False), flush=True)
