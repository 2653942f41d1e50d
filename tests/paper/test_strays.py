"""Writing beside an empty box is told from the print around it."""

from dataclasses import replace

import numpy as np
import pytest

from grader.files.ground import ground_of, overlaid
from grader.paper.placing import Placed, place
from grader.paper.questions import propose_on
from tests.support.handwriting import Writer
from tests.support.scanning import fill, photographed, scanned, written_beside


@pytest.mark.parametrize("spoil", [scanned, photographed])
def test_only_the_box_that_has_ink_beside_it_is_flagged(printed, spoil):
    pages = [page.copy() for page in printed.pages[0]]
    formula, number, choice, *_ = printed.prints[0].layout.areas
    fill(pages, formula, Writer(1), "a/(kg)")
    empty = place(spoil(pages[0], np.random.default_rng(1)), printed.known)
    assert [propose_on(empty, area, "en").is_blank for area in (number, choice)] == [True, True]
    written_beside(pages[0], number.boxes[-1])
    beside = place(spoil(pages[0], np.random.default_rng(1)), printed.known)
    doubts = [propose_on(beside, area, "en").doubt for area in (formula, number)]
    assert doubts == ["handwritten", "outside"]


@pytest.mark.parametrize("ground", [{}, {1: "not base 64"}, {1: "AAAA"}, {1: "eJwDAAAAAAE="}])
def test_a_sheet_with_no_sound_map_is_read_without_one(printed, ground):
    sheet = printed.prints[0]
    bare = replace(sheet, layout=replace(sheet.layout, ground=ground))
    assert propose_on(Placed(bare, 1, printed.pages[0][0]), sheet.layout.areas[1], "en").is_blank


def test_sheets_that_share_a_layout_share_the_print_of_them_all(printed):
    layouts = [sheet.layout for sheet in printed.prints]
    first, second, both = (ground_of(one, 1) for one in (*layouts, overlaid(layouts)))
    assert (first != second).any()
    assert (both == first | second).all()
