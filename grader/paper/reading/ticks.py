"""Reads which boxes of a choice are ticked. It needs no recogniser."""

from collections.abc import Sequence
from string import ascii_uppercase

import numpy as np

from grader.paper.reading.ink import DARK, Grey, darkness_of
from grader.paper.reading.proposal import Proposal

# The share of a box's middle that is inked: under the first it is empty, and from the second it is
# ticked. From the third it is blacked out, which beside a tick may well mean "not this one".
EMPTY, TICKED, FILLED = 0.015, 0.06, 0.7
MARGIN = 0.15
# A box that is evenly dark beside the brightest is blacked out, or else shaded or in shadow.
BLACKED_OUT, SHADED = 0.45, 0.7


def read_ticks(crops: Sequence[Grey]) -> Proposal:
    """Return the letters of the ticked boxes, which are given in the order printed."""
    brightest = max(float(np.percentile(crop, 90)) for crop in crops)
    shares = [_inked_share(crop, brightest) for crop in crops]
    ticked = [place for place, share in enumerate(shares) if share >= TICKED]
    text = ", ".join(ascii_uppercase[place] for place in ticked)
    if len({shares[place] >= FILLED for place in ticked}) > 1:
        return Proposal(text, "struck_out")
    return Proposal(text, "unclear" if any(EMPTY <= share < TICKED for share in shares) else "")


def _inked_share(crop: Grey, brightest: float) -> float:
    rows, columns = (round(size * MARGIN) for size in crop.shape)
    middle = np.s_[rows : crop.shape[0] - rows, columns : crop.shape[1] - columns]
    lightness = float(np.median(crop[middle])) / max(brightest, 128)
    if lightness < BLACKED_OUT:
        return 1.0
    share = float((darkness_of(crop)[middle] > DARK).mean())
    return max(share, EMPTY) if lightness < SHADED else share
