"""A table of readings is printed on one page, unless it is taller than one."""

import json

import pytest

from grader.exercise import parse_exercise
from grader.files.writing.press import Press
from grader.marking.assignment import Assignment, Item
from tests.support.papers import pages, sheets_of


def sheet_pdf(statement):
    spec = {"title": "Lab", "language": "en", "statement": statement}
    spec["data"] = {"T": "; ".join(str(701 + rank) for rank in range(30)) + " s"}
    spec["questions"] = [{"prompt": "The mean?", "kind": "number", "expected": "mean(T)"}]
    assignment = Assignment("DM", (Item(parse_exercise(json.dumps(spec), "lab.yaml")),))
    return Press().sheets_pdf(assignment, sheets_of(assignment)[:1], "en")


@pytest.mark.parametrize("paragraphs", [14, 22])
def test_a_table_at_the_foot_of_a_page_moves_whole_to_the_next(paragraphs):
    [page] = [text for text in pages(sheet_pdf("Some words.\n\n" * paragraphs)) if "1701" in text]
    assert "30730" in page
    assert "Readingsof" in page


def test_a_table_taller_than_a_page_loses_no_row():
    rows = "".join(f"| row | {900 + rank} |\n" for rank in range(60))
    printed = pages(sheet_pdf(f"Some words.\n\n| a | b |\n| --- | --- |\n{rows}"))
    found = [[f"row{900 + rank}" in text for text in printed] for rank in range(60)]
    assert all(map(any, found))
    assert found[0] != found[-1]
