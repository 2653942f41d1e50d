"""From a printed sheet, through a scanner or a phone, back to its boxes."""

from dataclasses import replace

import cv2
import numpy as np
import pytest

from grader.exercise import parse_exercise
from grader.files.layout import CornerCode, corner_origins
from grader.files.record import Record, dump_record, load_record
from grader.files.writing.press import Press
from grader.marking.assignment import Item
from grader.marking.handout import Handout
from grader.paper.corners import find_codes
from grader.paper.placing import PIXELS_A_MM, place
from grader.paper.questions import areas_of, propose
from grader.paper.reading.proposal import Proposal
from tests.support.handwriting import Writer
from tests.support.papers import SPEC, pane, sheets_of
from tests.support.scanning import fill, pages_of, photographed, scanned


def covered(page, *corners):
    page = page.copy()
    for corner in corners:
        x, y = (round(length * PIXELS_A_MM) for length in corner_origins("a4")[corner])
        page[y - 5 : y + 150, x - 5 : x + 150] = 255
    return page


def test_each_corner_names_the_sheet_the_page_and_itself(printed):
    own = printed.prints[1]
    assert {each.code for each in find_codes(printed.pages[1][1])} == {
        CornerCode(printed.sheets[1].code, own.stamp, 2, corner) for corner in range(4)
    }


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("spoil", [scanned, photographed])
def test_what_is_written_comes_back_under_its_question(printed, spoil, seed):
    own, pages = printed.prints[0], [page.copy() for page in printed.pages[0]]
    formula, number, choice, table, _ = own.layout.areas
    writer, random = Writer(seed), np.random.default_rng(seed)
    fill(pages, formula, writer, "a/(kg)")
    fill(pages, number, writer, "2.5", "3", "W")
    fill(pages, choice, writer, "", "", "x")
    fill(pages, table, writer, "", "", "", "750", "", "K/m")
    placed = [place(spoil(page, random), printed.known) for page in pages]
    assert [(each.printed, each.page) for each in placed] == [(own, 1), (own, 2)]
    images = {each.page: each.image for each in placed}
    read = [propose(area, images, "en") for area in own.layout.areas]
    assert [each.text for each in read] == ["", "2.5×10^3 W", "C", " ; 750 K/m", ""]
    assert [each.is_blank for each in read] == [False, False, False, False, True]


def test_a_box_that_is_out_of_sight_never_passes_for_empty(printed):
    area = printed.prints[0].layout.areas[0]
    white = np.full_like(printed.pages[0][0], 255)
    assert propose(area, {1: white}, "en") == Proposal("", "no_frame")
    assert propose(area, {2: white}, "en") == Proposal("", "no_page")


@pytest.mark.parametrize("hidden", range(4))
def test_a_stapled_corner_does_no_harm(printed, hidden):
    image = scanned(covered(printed.pages[0][0], hidden), np.random.default_rng(hidden))
    page = place(image, printed.known).image
    assert propose(printed.prints[0].layout.areas[0], {1: page}, "en").is_blank


def written(page):
    Writer(0).write(page, "12", (500, 900, 200, 72))
    return page


def overlaid(upper, lower):
    return np.vstack([upper[:1200], lower[1200:]])


@pytest.mark.parametrize(
    ("make", "why"),
    [
        (lambda a, b: scanned(np.full_like(a, 255), np.random.default_rng(0)), "blank"),
        (lambda a, b: written(np.full_like(a, 255)), "unreadable"),
        (lambda a, b: np.zeros_like(a), "unreadable"),
        (lambda a, b: a[:1, :1] * 0, "unreadable"),
        (lambda a, b: cv2.GaussianBlur(a, (0, 0), 7), "unreadable"),
        (lambda a, b: covered(a, 0, 1), "corners"),
        (lambda a, b: np.hstack([a, b]), "several"),
        (lambda a, b: np.hstack([a, a]), "several"),
        (overlaid, "several"),
        (lambda a, b: np.minimum(covered(a, 2), covered(b, 0, 1, 3)), "several"),
    ],
)
def test_a_doubtful_picture_is_never_placed(printed, make, why):
    assert place(make(printed.pages[0][0], printed.pages[1][0]), printed.known).why == why


def test_a_reprint_is_the_same_sheet_until_something_is_edited(printed):
    press, sheet = Press(printed.prints), printed.sheets[0]
    press.sheets_pdf(printed.assignment, [sheet], "en")
    assert press.prints == printed.prints
    [page, _] = pages_of(press.sheets_pdf(replace(printed.assignment, title="DM 4"), [sheet], "en"))
    assert place(page, printed.known).why == "foreign"
    record = Record(printed.assignment, Handout("s", printed.sheets), "en", press.prints)
    known = {each.id: each for each in load_record(dump_record(record)).prints}
    assert place(page, known).printed == press.prints[2]
    assert place(printed.pages[0][0], known).printed == press.prints[0]


def test_boxes_follow_their_question_when_one_is_inserted(printed):
    spec = SPEC.replace("questions:\n", "questions:\n  - {prompt: {en: A, fr: B}, expected: e*S}\n")
    edited = replace(pane(), items=(Item(parse_exercise(spec, "pane.yaml")),))
    areas = areas_of(printed.prints[0].layout, edited)
    assert {key: area.label for key, area in areas.items()} == {
        f"pane.{rank + 1}": f"Q{rank}" for rank in range(1, 6)
    }


def test_an_answer_page_on_letter_paper_with_extra_pages(printed):
    press = Press(paper="letter", answer_page=True, extra_pages=1)
    pdfs = press.leaves(pane(), printed.sheets[0], "fr")
    [own] = press.prints
    pages = [page for pdf in pdfs for page in pages_of(pdf, own.layout.size)]
    assert [place(page, {own.id: own}).page for page in pages] == [1, 2, 3, 4]
    assert list(own.layout.expected) == [2]
    read = [propose(area, {2: pages[1]}, "fr") for area in own.layout.areas]
    assert read == [Proposal()] * 4 + [Proposal("", "no_page")]
    again = Press(press.prints)
    assert (again.paper, again.answer_page) == ("letter", True)


def test_ticks_are_not_read_once_the_options_are_edited(printed):
    spec = SPEC.replace("en: more heat", "en: no heat")
    edited = replace(pane(), items=(Item(parse_exercise(spec, "pane.yaml")),))
    areas, pages = areas_of(printed.prints[0].layout, edited), dict(enumerate(printed.pages[0], 1))
    doubts = [propose(area, pages, "en").doubt for _, area in sorted(areas.items())]
    assert doubts == ["", "", "edited", "", ""]


def test_a_measurement_has_one_frame_with_room_for_its_uncertainty():
    spec = SPEC.replace("kind: number\n", "kind: measurement\n    uncertainty: 10 W\n")
    item, press = Item(parse_exercise(spec, "pane.yaml")), Press()
    assignment = replace(pane(), items=(item,))
    press.leaves(assignment, sheets_of(assignment)[0], "fr")
    roles = {area.kind: [box.role for box in area.boxes] for area in press.prints[0].layout.areas}
    assert roles["measurement"] == ["free"]
    assert roles["table"] == ["mantissa", "exponent", "unit"] * 2
