from types import SimpleNamespace

import pytest

from grader.files.writing.press import Press
from tests.support.papers import pane, sheets_of
from tests.support.scanning import pages_of


@pytest.fixture(scope="package")
def printed():
    """Two students' sheets of two pages, with every kind of question. Write on copies."""
    assignment = pane(instructions="Work alone.\n\n" * 6)
    sheets, press = sheets_of(assignment)[:2], Press()
    pdfs = [press.sheets_pdf(assignment, [sheet], "en") for sheet in sheets]
    return SimpleNamespace(
        assignment=assignment,
        sheets=sheets,
        prints=press.prints,
        known={each.id: each for each in press.prints},
        pdfs=pdfs,
        pages=[pages_of(pdf) for pdf in pdfs],
    )
