"""Which of a student's pages are missing or doubled."""

import pytest

from grader.files.layout import Layout, Print
from grader.paper.findings import Handed, tally

OLD, NEW = (
    Print("ABCD", stamp * 8, Layout("a4", 1, last, ())) for stamp, last in (("A", 3), ("B", 2))
)


@pytest.mark.parametrize(
    ("pages", "sheet", "missing", "doubled"),
    [
        ([], NEW, [1, 2], []),
        ([(1, OLD)], OLD, [2, 3], []),
        ([(1, OLD), (2, NEW)], NEW, [], []),
        ([(1, OLD), (2, OLD), (2, NEW)], OLD, [3], [2]),
        ([(2, None), (None, None), (None, None)], NEW, [1], []),
    ],
)
def test_pages_are_counted_against_the_sheet_that_came_back(pages, sheet, missing, doubled):
    assert tally([OLD, NEW], [Handed(*page) for page in pages]) == (sheet, missing, doubled)
