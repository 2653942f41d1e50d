"""What is shown around a box that looks empty."""

import pytest

from grader.files.layout import Area, Box, Layout
from grader.paper.crops import surroundings

# The second and the third stand abreast, as on an answer page. The last is on another page.
PLACES = [(1, 120, 50), (1, 20, 100), (1, 120, 101), (1, 120, 150), (2, 120, 200)]
BOXES = [Box("free", 0, *place, 60, 10) for place in PLACES]
LAYOUT = Layout("a4", 1, 2, tuple(Area("e", "q", "", "", "", (box,)) for box in BOXES))


@pytest.mark.parametrize(
    ("index", "top", "bottom"),
    [(0, 50, 100), (1, 60, 150), (2, 60, 150), (3, 111, 268), (4, 0, 268)],
)
def test_it_reaches_the_boxes_above_and_below_and_leaves_out_the_name(index, top, bottom):
    box = BOXES[index]
    assert surroundings(LAYOUT, [box]) == Box("free", 0, box.page, 0, top, 210, bottom - top)
