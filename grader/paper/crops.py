"""Cuts boxes out of a straightened page.

A curled page leaves its boxes a few millimetres from their stored places, so what is to be read
is cut along the frames as they are found.
"""

from collections.abc import Sequence

import cv2
import numpy as np
from numpy.typing import NDArray

from grader.files.layout import Box, Layout
from grader.paper.placing import PIXELS_A_MM
from grader.paper.reading.ink import Grey, darkness_of

MARGIN = 5
"""Millimetres shown around a question's boxes: students write outside them."""
_OPTIONS = 80  # Millimetres of the options' words, beside a column of tick boxes.
_HEADING, _FOOTER = 55, 29  # Millimetres that bear the student's name, with the margin.
# In pixels: how far a question's frames are looked for together, then each side of a frame alone.
_REACH, _SIDE_REACH = 36, 6
# A line is darker than the paper this many pixels away on both sides of it.
_BESIDE = 4
_FAINTEST_LINE, _DARK_ENOUGH = 0.03, 0.15

_Sums = NDArray[np.float32]
_Edges = tuple[int, int, int, int]


def crop(page: Grey, boxes: Sequence[Box], margin: float = MARGIN) -> Grey:
    """Return the part of a page that shows these boxes, for a person to look at."""
    left, top, right, bottom = _around(boxes, round(margin * PIXELS_A_MM))
    if len(boxes) > 1 and boxes[0].left == boxes[1].left and boxes[0].role == "tick":
        right += round(_OPTIONS * PIXELS_A_MM)
    return page[max(0, top) : bottom, max(0, left) : right]


def surroundings(layout: Layout, boxes: Sequence[Box]) -> Box:
    """Return where an answer may be that is not in its boxes, which are all on one page.

    That is the page's whole width, from the boxes above to the boxes below. With none, it stops
    at the heading or the footer, so that names can stay hidden.
    """
    page, (width, height) = boxes[0].page, layout.size
    top, bottom = min(box.top for box in boxes), max(box.top + box.height for box in boxes)
    edges = [(box.top, box.top + box.height) for area in layout.areas for box in area.on(page)]
    highest = min(top, _HEADING) if page in (1, layout.first) else 0
    start = max((low for _, low in edges if low <= top), default=highest)
    end = min((high for high, _ in edges if high >= bottom), default=max(bottom, height - _FOOTER))
    return Box("free", 0, page, 0, start, width, end - start)


def insides(page: Grey, boxes: Sequence[Box]) -> list[Grey] | None:
    """Return what is inside each frame of one question, or None if a frame is not found."""
    left, top, right, bottom = _around(boxes, _REACH + _SIDE_REACH + _BESIDE)
    if min(left, top) < 0 or right > page.shape[1] or bottom > page.shape[0]:
        return None
    region = page[top:bottom, left:right]
    darkness = darkness_of(region)
    across, down = _line_sums(darkness), _line_sums(darkness.T)
    frames = [
        (x0 - left, y0 - top, x1 - left, y1 - top)
        for x0, y0, x1, y1 in (_around([box], 0) for box in boxes)
    ]
    dx, dy = _shift(across, down, frames)
    found = []
    for (x0, y0, x1, y1), box in zip(frames, boxes, strict=True):
        x0, y0, x1, y1 = x0 + dx, y0 + dy, x1 + dx, y1 + dy
        sides = (
            _side(down, x0, y0, y1, +1),
            _side(across, y0, x0, x1, +1),
            _side(down, x1, y0, y1, -1),
            _side(across, y1, x0, x1, -1),
        )
        seen = [side for side in sides if side is not None]
        if len(seen) == 4:
            x0, y0, x1, y1 = seen
        elif box.role != "tick" or darkness[y0:y1, x0:x1].mean() < _DARK_ENOUGH:
            return None  # Only a box that is blacked out may have no line around it.
        found.append(region[y0:y1, x0:x1])
    return found if all(min(inside.shape) > 8 for inside in found) else None


def _around(boxes: Sequence[Box], margin: int) -> _Edges:
    return (
        round(min(box.left for box in boxes) * PIXELS_A_MM) - margin,
        round(min(box.top for box in boxes) * PIXELS_A_MM) - margin,
        round(max(box.left + box.width for box in boxes) * PIXELS_A_MM) + margin,
        round(max(box.top + box.height for box in boxes) * PIXELS_A_MM) + margin,
    )


def _line_sums(darkness: _Sums) -> _Sums:
    """Return, summed along each row, how much each pixel looks like part of a horizontal line."""
    beside = np.maximum(np.roll(darkness, _BESIDE, 0), np.roll(darkness, -_BESIDE, 0))
    # Capped, so that a bold stroke of the pen counts for no more than a frame.
    sums: _Sums = np.clip(darkness - beside, 0, _DARK_ENOUGH).cumsum(axis=1, dtype=np.float32)
    return sums


def _shift(across: _Sums, down: _Sums, frames: Sequence[_Edges]) -> tuple[int, int]:
    """Return the one shift that lays all the frames on lines. A tick box alone could slip a row."""

    def line(sums: _Sums, at: int, start: int, end: int) -> _Sums:
        rows = sums[at - _REACH : at + _REACH + 1]
        ends = rows[:, end - _REACH : end + _REACH + 1]
        means = (ends - rows[:, start - _REACH : start + _REACH + 1]) / (end - start)
        # The page may be a little stretched there too.
        return np.asarray(cv2.dilate(means, np.ones((5, 1), np.uint8)) + means / 4, np.float32)

    fit = np.zeros((2 * _REACH + 1,) * 2, np.float32)
    for x0, y0, x1, y1 in frames:
        fit += line(across, y0, x0, x1) + line(across, y1, x0, x1)
        fit += (line(down, x0, y0, y1) + line(down, x1, y0, y1)).T
    row, column = np.unravel_index(fit.argmax(), fit.shape)
    return int(column) - _REACH, int(row) - _REACH


def _side(sums: _Sums, at: int, start: int, end: int, inward: int) -> int | None:
    """Return where the inside begins, past the line near `at`. A long line may slope or bow."""
    rows = sums[at - _SIDE_REACH : at + _SIDE_REACH + 1]
    cuts = np.linspace(start, end, 2 + (end - start) // 150).astype(int)
    pieces = np.diff(rows[:, cuts], axis=1) / np.diff(cuts)
    if pieces.max(axis=0).min() < _FAINTEST_LINE:
        return None
    places = pieces.argmax(axis=0) + at - _SIDE_REACH
    return int(places.max()) + 3 if inward > 0 else int(places.min()) - 2
