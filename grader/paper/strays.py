"""Finds writing around a question's boxes: ink where the sheet was printed with none."""

from collections.abc import Sequence

import cv2
import numpy as np
from numpy.typing import NDArray

from grader.files.ground import ground_of
from grader.files.layout import Box, Layout
from grader.paper.crops import surroundings
from grader.paper.placing import PIXELS_A_MM, WORST_MISFIT
from grader.paper.reading.ink import DARK, SPECK, Grey, darkness_of

# Lengths are in millimetres.
LEAST_INK = 2.5
"""Square millimetres: a small digit has about 4."""
_EDGE = 8  # Shadows, staples and the table lie along the edges.
_OVERFLOW = 2  # What runs this far over another question's frame belongs to that question.
_STEPS = 4  # In a millimetre, when the scan is laid over the print.

_Shares = NDArray[np.float32]


def has_stray_ink(page: Grey, layout: Layout, boxes: Sequence[Box]) -> bool:
    """Whether something is written in the `surroundings` of these boxes, clear of any print."""
    ground, around = ground_of(layout, boxes[0].page), surroundings(layout, boxes)
    if ground is None:
        return False
    top = max(_EDGE, round(around.top))
    bottom = min(ground.shape[0] - _EDGE, round(around.top + around.height))
    right = ground.shape[1] - _EDGE
    if bottom <= top:
        return False
    for box in (box for area in layout.areas for box in area.on(around.page)):
        if box not in boxes:
            ground[_span(box.top, box.height), _span(box.left, box.width)] = True
    ink = _ink(page, (_EDGE, top, right, bottom))
    reach = WORST_MISFIT
    near = ground[top - reach : bottom + reach, _EDGE - reach : right + reach]
    printed = near.repeat(_STEPS, 0).repeat(_STEPS, 1).astype(np.float32)
    # A curled page lies a little off: take the shift that leaves the least ink unexplained.
    _, _, _, (x, y) = cv2.minMaxLoc(cv2.matchTemplate(printed, ink, cv2.TM_CCORR))
    widened = cv2.dilate(printed, np.ones((_STEPS + 1,) * 2, np.uint8))
    stray = ink * (1 - widened[y : y + ink.shape[0], x : x + ink.shape[1]])
    return float(stray.sum()) / _STEPS**2 >= LEAST_INK


def _span(start: float, length: float) -> slice:
    return slice(max(0, round(start - _OVERFLOW)), round(start + length + _OVERFLOW))


def _ink(page: Grey, edges: tuple[int, int, int, int]) -> _Shares:
    """Return how much of each step of this part of a page is inked, specks apart."""
    left, top, right, bottom = (round(edge * PIXELS_A_MM) for edge in edges)
    inked = (darkness_of(page[top:bottom, left:right]) > DARK).astype(np.uint8)
    _, labels, stats, _ = cv2.connectedComponentsWithStats(inked)
    is_stroke = stats[:, cv2.CC_STAT_AREA] > 3 * SPECK
    is_stroke[0] = False
    size = ((edges[2] - edges[0]) * _STEPS, (edges[3] - edges[1]) * _STEPS)
    strokes = is_stroke[np.asarray(labels, np.int32)].astype(np.float32)
    shares = cv2.resize(strokes, size, interpolation=cv2.INTER_AREA)
    return np.asarray(shares, np.float32)
