"""Tells a student's ink from the paper, its shadows and what is left of the printed frame."""

from dataclasses import dataclass
from typing import NamedTuple

import cv2
import numpy as np
from numpy.typing import NDArray

Grey = NDArray[np.uint8]

# A pixel is ink when it is this much darker than the paper around it. Light pencil passes.
DARK = 0.16
# Sizes in pixels.
WIDEST_STROKE = 21
SPECK = 6
FRAME = 5


class Blot(NamedTuple):
    """The box around one connected piece of ink."""

    left: int
    top: int
    width: int
    height: int


@dataclass(frozen=True)
class Ink:
    """`darkness` goes from 0 to 1 and is cut to the ink. `blots` are placed within it."""

    darkness: NDArray[np.float32]
    blots: tuple[Blot, ...]

    @property
    def letter_height(self) -> int:
        return max(blot.height for blot in self.blots)

    def is_struck_out(self) -> bool:
        """Whether one stroke joins several characters."""
        return any(
            blot.width > 1.5 * blot.height and blot.height > 0.5 * self.letter_height
            for blot in self.blots
        )

    def has_two_lines(self) -> bool:
        """Whether one character stands wholly above another."""
        tall = [blot for blot in self.blots if blot.height > 0.6 * self.letter_height]
        return min(b.top + b.height for b in tall) <= max(b.top for b in tall)


def darkness_of(crop: Grey) -> NDArray[np.float32]:
    """Return how much darker each pixel is than the paper there, whatever the light."""
    smooth = cv2.GaussianBlur(crop, (3, 3), 0)
    brush = np.ones((WIDEST_STROKE, WIDEST_STROKE), np.uint8)
    paper = cv2.morphologyEx(smooth, cv2.MORPH_CLOSE, brush).astype(np.float32)
    darkness: NDArray[np.float32] = np.clip(1 - smooth / np.maximum(paper, 1), 0, 1)
    return darkness


def ink_of(crop: Grey) -> Ink | None:
    """Return the writing in a box, or None if it is empty."""
    darkness = darkness_of(crop)
    # Blur spreads a dark stroke, which would join its neighbours at a fixed threshold.
    inked = (darkness > max(DARK, 0.35 * float(darkness.max()))).astype(np.uint8)
    if (frame := _frame(darkness > DARK)).any():
        darkness = np.where(frame, 0, darkness)
        inked = (darkness > max(DARK, 0.35 * float(darkness.max()))).astype(np.uint8)
    count, labels, stats, _ = cv2.connectedComponentsWithStats(inked)
    kept = [label for label in range(1, count) if stats[label, cv2.CC_STAT_AREA] > SPECK]
    if not kept:
        return None
    near = cv2.dilate(np.isin(labels, kept).astype(np.uint8), np.ones((3, 3), np.uint8))
    left, top, width, height = cv2.boundingRect(near)
    cut = (darkness * near)[top : top + height, left : left + width].astype(np.float32)
    boxes = (map(int, stats[label, :4]) for label in kept)
    return Ink(
        cut / cut.max(), tuple(sorted(Blot(x - left, y - top, w, h) for x, y, w, h in boxes))
    )


def _frame(inked: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """Find the lines that run along the edges: a crop is never cut exactly inside its frame."""
    frame = np.zeros_like(inked)
    for lines, found in ((inked, frame), (inked.T, frame.T)):
        for edge in (slice(None, FRAME), slice(-FRAME, None)):
            if lines[edge].any(axis=0).mean() > 0.4:
                found[edge] = True
    return frame
