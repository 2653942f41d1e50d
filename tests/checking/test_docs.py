"""The examples in the checker's pages are true."""

import doctest
import json
import re
from pathlib import Path

import pytest
from click.testing import CliRunner

import grader
from grader.cli.main import main

DOCS = Path(__file__).parents[2] / "docs"


def examples(page, opener):
    """Yield each question of a page with each answer in the table under it, and its outcome."""
    for question, table in re.findall(
        rf"{opener}\s*(\{{.*\}})\s*\S+\n\n((?:\|.*\n)+)", (DOCS / page).read_text("utf-8")
    ):
        for row in table.splitlines()[2:]:
            typed, (outcome,) = (re.findall("`([^`]+)`", cell) for cell in row.split("|")[1:3])
            yield from ((json.loads(question), text, outcome) for text in typed)


TYPING = list(examples("typing-answers.md", "<!--"))
JUDGING = list(examples("judging.md", "```json"))
KINDS = list(examples("kinds.md", "```json"))


def test_every_table_was_found():
    assert {question["kind"] for question, _, _ in TYPING} >= {
        "formula",
        "equation",
        "number",
        "vector",
    }
    assert len({question["expected"] for question, _, _ in JUDGING}) == 7


@pytest.mark.parametrize(("question", "typed", "meant"), TYPING)
def test_what_students_are_told_to_type(question, typed, meant):
    assert grader.check(question | {"expected": meant}, typed, "fr").code == "ok"


@pytest.mark.parametrize(("question", "typed", "code"), JUDGING + KINDS)
def test_how_answers_are_said_to_be_judged(question, typed, code):
    assert grader.check(question, typed, "fr").code == code


def test_the_python_examples():
    results = [
        doctest.testfile(str(DOCS / "api.md"), False, encoding="utf-8"),
        doctest.testmod(grader),
    ]
    assert [(result.failed, result.attempted > 0) for result in results] == [(0, True)] * 2


def test_the_command_example():
    page = (DOCS / "api.md").read_text("utf-8")
    request, reply = re.search(r"\$ echo '(.*)' \| grader check\n(.*\n)", page).groups()
    assert CliRunner().invoke(main, ["check"], input=request).stdout == reply
