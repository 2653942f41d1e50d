"""Runs the PP-OCR line recogniser that the rapidocr package ships, on this machine alone.

rapidocr's own code is never imported: it downloads a model when it misses one.
"""

import os
from collections.abc import Mapping, Sequence
from functools import cache
from importlib.util import find_spec
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import cv2
import numpy as np

from grader.paper.reading.ink import Ink

HEIGHT = 48
NARROWEST, WIDEST = 96, 960
MARGIN = 0.2
SURE = 0.9
# What a distant look-alike counts for, beside the character itself.
NEAR = 0.2


class Line(NamedTuple):
    """`weakest` is the lowest probability of any step. It is low where other characters fit."""

    text: str
    weakest: float


class Recogniser:
    def __init__(self, model: Path) -> None:
        # onnxruntime reports to its maker unless this is set before it is imported.
        os.environ["ORT_DISABLE_TELEMETRY"] = "1"
        import onnxruntime

        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = 1
        options.enable_cpu_mem_arena = False  # It would keep memory for each new width.
        self._session = onnxruntime.InferenceSession(model, options, ["CPUExecutionProvider"])
        known = self._session.get_modelmeta().custom_metadata_map["character"].splitlines()
        # The first class is "nothing here", and the last a space.
        self._classes = {character: place for place, character in enumerate([*known, " "], 1)}

    def read(self, ink: Ink, alphabet: Mapping[str, str]) -> Line:
        """Read one line. `alphabet` gives each allowed character with those that look like it."""
        return self.spell(self.look(ink), alphabet)

    def look(self, ink: Ink) -> np.ndarray:
        """Return the chance of every character, at each step from left to right."""
        [[steps]] = self._session.run(None, {"x": _picture(ink)})
        return np.asarray(steps)

    def _chance(self, steps: np.ndarray, characters: str) -> np.ndarray:
        columns = [self._classes[one] for one in dict.fromkeys(characters) if one in self._classes]
        return np.asarray(steps[:, columns].sum(axis=1))

    def _chances(self, steps: np.ndarray, alphabet: Mapping[str, str]) -> np.ndarray:
        """Return a column for "nothing here", then one for each character of the alphabet."""
        # Not scaled back up to 1: a letter among digits must show as a weak step.
        columns = [self._chance(steps, one + alike) for one, alike in alphabet.items()]
        return np.stack([steps[:, 0] + self._chance(steps, " "), *columns], axis=1)

    def log_chances(
        self,
        steps: np.ndarray,
        words: Sequence[str],
        alphabet: Mapping[str, str],
        near: Mapping[str, str],
    ) -> list[float]:
        """Return how well each word fits, over all ways to spread it on the steps (CTC)."""
        chances = self._chances(steps, alphabet).astype(float)
        column = {character: place for place, character in enumerate(alphabet, 1)}
        for character, alike in near.items():
            chances[:, column[character]] += NEAR * self._chance(steps, alike)
        # A word's states are its characters, with "nothing here" around each.
        states = np.zeros((len(words), 2 * max(map(len, words)) + 1), int)
        for row, word in zip(states, words, strict=True):
            row[1 : 2 * len(word) : 2] = [column[character] for character in word]
        may_skip = states[:, 2:] != states[:, :-2]
        reached = np.zeros(states.shape)
        reached[:, 0] = 1
        for step in chances:
            before = reached.copy()
            reached[:, 1:] += before[:, :-1]
            reached[:, 2:] += before[:, :-2] * may_skip
            reached *= step[states]
        rows, ends = np.arange(len(words)), 2 * np.array([len(word) for word in words])
        return list(np.log(reached[rows, ends] + reached[rows, ends - 1] + 1e-300))

    def spell(self, steps: np.ndarray, alphabet: Mapping[str, str]) -> Line:
        """Return the likeliest character of each step."""
        chances = self._chances(steps, alphabet)
        characters = ["", *alphabet]
        runs = [
            (best, [chances[step, best] for step, _ in run])
            for best, run in groupby(enumerate(chances.argmax(axis=1)), key=lambda step: step[1])
        ]
        weakest = [max(run) for best, run in runs if best]
        if chances.sum(axis=1).min() < 0.5:  # Something that is not in the alphabet is likelier.
            weakest.append(0)
        return Line("".join(characters[best] for best, _ in runs), float(min(weakest, default=0)))


def _picture(ink: Ink) -> np.ndarray:
    """Return black ink on white with a margin, as the model takes it."""
    margin = round(MARGIN * ink.darkness.shape[0]) + 1
    padded = np.pad(ink.darkness, ((margin, margin), (2 * margin, 2 * margin)))
    width = min(WIDEST, max(8, round(padded.shape[1] * HEIGHT / padded.shape[0])))
    scaled = cv2.resize(padded, (width, HEIGHT), interpolation=cv2.INTER_AREA)
    scaled = np.pad(scaled, ((0, 0), (0, max(0, NARROWEST - width))))
    return np.repeat((1 - 2 * scaled)[None, None], 3, axis=1).astype(np.float32)


@cache
def installed() -> Recogniser | None:
    """Return the recogniser, or None without the `handwriting` extra."""
    package = find_spec("rapidocr")
    if not (package and package.origin and find_spec("onnxruntime")):
        return None
    models = sorted(Path(package.origin).parent.glob("models/*_rec_*.onnx"))
    return Recogniser(models[-1]) if models else None
