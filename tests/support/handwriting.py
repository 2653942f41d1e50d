"""Synthetic handwriting: pen strokes of our own, with a slant and a wobble for each writer.

It is neater than real writing.
"""

import cv2
import numpy as np

# Each stroke is a run of two-digit points, x then y, on a grid from 0 to 9. The baseline is y = 8.
STROKES = {
    "0": "30 11 04 17 38 57 64 51 30",
    "1": "13 40, 40 48",
    "2": "02 10 40 52 35 08, 08 68",
    "3": "01 30 51 43 24, 24 55 57 28 07",
    "4": "30 05, 05 65, 43 48",
    "5": "50 10, 10 03, 03 33 55 47 28 07",
    "6": "40 12 05 17 38 57 55 34 05",
    "7": "00 60, 60 28",
    "8": "30 11 13 55 57 38 07 15 53 51 30",
    "9": "52 30 01 03 24 52, 51 55 47 18",
    "-": "04 44",
    ",": "17 18 09",
    ".": "08 08",
    "/": "50 08",
    "°": "10 01 12 21 10",
    "(": "20 03 06 29",
    ")": "00 23 26 09",
    "C": "61 30 02 06 38 67",
    "J": "20 60, 50 56 38 07",
    "K": "00 08, 50 04, 13 58",
    "N": "08 00, 00 58, 58 50",
    "P": "00 08, 00 40 52 44 04",
    "V": "00 38, 38 60",
    "W": "00 28, 28 43, 43 68, 68 90",
    "a": "44 14 06 18 46, 44 48",
    "g": "43 13 05 26 44, 43 48 29 08",
    "h": "00 08, 05 24 45 48",
    "k": "00 08, 43 06, 15 48",
    "m": "04 08, 05 24 35 38, 35 54 75 78",
    "s": "44 13 05 46 38 08",
}


class Writer:
    """One made-up hand."""

    def __init__(self, seed):
        self.random = np.random.default_rng(seed)
        self.slant = self.random.uniform(-0.08, 0.25)
        self.width = self.random.uniform(0.75, 1.05)
        self.grey = int(self.random.uniform(20, 120))

    def write(self, image, text, box):
        """Write in a box of `image`: left, top, width and height in pixels."""
        left, top, width, height = box
        lines, x = [], 0.0
        for character in text:
            strokes = [
                np.array([[int(p[0]), int(p[1])] for p in stroke.split()], float)
                for stroke in STROKES.get(character, "").split(",")
                if stroke
            ]
            drop, warp = self.random.normal(0, 0.3), np.eye(2) + self.random.normal(0, 0.05, (2, 2))
            lines += [_smooth(stroke) @ warp + (x, drop) for stroke in strokes]
            x += max((stroke[:, 0].max() for stroke in strokes), default=2) + 2.6
        scale = min(height * self.random.uniform(0.05, 0.065), 0.8 * width / (x * self.width + 2))
        start = (left + 0.1 * width, top + height / 2 - 4 * scale)
        for line in lines:
            leaning = line * (self.width, 1) + np.outer(8 - line[:, 1], (self.slant, 0))
            self._draw(image, leaning * scale + start, max(2, round(scale * 0.55)))

    def tick(self, image, box):
        """Put a cross or a check mark in a box."""
        marks = [[(0, 0), (1, 1)], [(1, 0), (0, 1)]], [[(0.1, 0.5), (0.4, 0.9), (1.1, -0.1)]]
        for stroke in marks[self.random.integers(2)]:
            wobbly = np.array(stroke) + self.random.normal(0, 0.07, (len(stroke), 2))
            self._draw(image, wobbly * box[2:] + box[:2], max(2, round(box[3] / 12)))

    def strike(self, image, box):
        left, top, width, height = box
        line = np.array(
            [(left + 0.05 * width, top + 0.55 * height), (left + 0.9 * width, top + 0.45 * height)]
        )
        self._draw(image, line, 2)

    def _draw(self, image, points, thickness):
        fine = [np.round(points * 16).astype(np.int32)]
        thickness += 2 * bool(np.ptp(points, axis=0).max() < 1)  # A dot is pressed harder.
        cv2.polylines(image, fine, False, (self.grey,) * 3, thickness, cv2.LINE_AA, shift=4)


def _smooth(points):
    """Round the corners, and keep the ends."""
    for _ in range(2 if len(points) > 2 else 0):
        cuts = np.stack(
            [0.75 * points[:-1] + 0.25 * points[1:], 0.25 * points[:-1] + 0.75 * points[1:]], 1
        )
        points = np.vstack([points[:1], cuts.reshape(-1, 2), points[-1:]])
    return points


def photographed(image, random):
    """Return it blurred, shadowed on one side, noisy and compressed."""
    shadow = np.linspace(random.uniform(0.55, 0.9), 0.95, image.shape[1])
    blurred = cv2.GaussianBlur(image, (0, 0), random.uniform(0.5, 1.2)) * shadow
    noisy = np.clip(blurred + random.normal(0, 3, image.shape), 0, 255).astype(np.uint8)
    return cv2.imdecode(cv2.imencode(".jpg", noisy, [cv2.IMWRITE_JPEG_QUALITY, 70])[1], 0)


def crop_of(writer, text, width, height=72):
    """Return a photographed box that holds `text`, with a sliver of its frame."""
    image = np.full((height, width), 255, np.uint8)
    image[: writer.random.integers(3)] = image[:, : writer.random.integers(3)] = 60
    writer.write(image, text, (0, 0, width, height))
    return photographed(image, writer.random)
