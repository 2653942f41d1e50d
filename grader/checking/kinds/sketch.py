"""The `sketch` kind: a curve drawn on given axes, judged by the features of the reference."""

import math
from collections.abc import Iterable, Mapping
from itertools import pairwise
from typing import Any, NamedTuple

from grader.checking import fields
from grader.checking.analysis.axes import Range, frame_around, share_of
from grader.checking.comparison.curve_features import (
    FEATURES,
    MOVE,
    Finding,
    Outcome,
    Reference,
    has_pointed_peaks,
)
from grader.checking.comparison.curves import Arc, traced
from grader.checking.fields import QuestionError
from grader.checking.kinds import sketch_messages as said
from grader.checking.question import (
    ReadThenJudged,
    correct,
    digest,
    status_of,
    tied_to_reference,
)
from grader.checking.verdict import Credit, Meaning, Verdict
from grader.language import Lang, short_number
from grader.notation.errors import NotationError
from grader.notation.points import Stroke, Strokes, points_latex, read_strokes

MAX_PIECES = 6
NARROWEST_PIECE = 0.1
OVERSHOOT = 0.1
"""How far outside the frame a point may be, as a share of its size."""
MAX_REMARKS = 3
ON_THE_CURVE = 0.02


class Sketch(NamedTuple):
    """The points as they were given, and the curve that they draw in the frame."""

    strokes: Strokes
    curve: Arc


class SketchQuestion(ReadThenJudged[Sketch]):
    kind = "sketch"
    FIELDS = frozenset("kind expected name x_scale y_range features to_scale levels".split())
    SECRETS = ("_pieces", "_reference", "features")

    def __init__(self, question: Mapping[str, Any]) -> None:
        self._pieces = fields.read(read_strokes, question.get("expected"), "expected")
        scale = fields.one_of(question.get("x_scale"), "x_scale", ("", "linear", "log"))
        self._is_log = scale == "log"
        self._x = _width(self._pieces, self._is_log)
        self._y = _height(question.get("y_range"), self._pieces)
        levels = question.get("levels")
        anchors = None if levels is None else _numbers(levels, "levels")
        self._reference = Reference(
            [Arc.through(self._in_frame(piece)) for piece in self._pieces],
            anchors and [share_of(level, self._y) for level in anchors],
        )
        self.features = self._features(question)

    def _features(self, question: Mapping[str, Any]) -> list[str]:
        """Return those that are asked for and that this reference has."""
        optional = tuple(name for name in FEATURES if name != "scale")
        listed = fields.items(question.get("features"), "features")
        asked = {fields.one_of(name, "features", optional) for name in listed} or set(optional)
        if fields.flag(question.get("to_scale"), "to_scale"):
            asked.add("scale")
        itself = self._reference.as_drawn()
        found = [n for n in FEATURES if n in asked and list(FEATURES[n](self._reference, itself))]
        if not found:
            raise QuestionError("features", "the curve has none of these. Remove the list.")
        return found

    def _in_frame(self, stroke: Stroke) -> Stroke:
        return tuple((share_of(x, self._x, self._is_log), share_of(y, self._y)) for x, y in stroke)

    def reference_latex(self, lang: Lang = "en") -> str:
        return points_latex([point for piece in self._pieces for point in piece], lang)

    def read(self, answer: str, lang: Lang) -> Sketch:
        strokes = read_strokes(answer, lang)
        for stroke in strokes:
            for (x, y), shares in zip(stroke, self._in_frame(stroke), strict=True):
                if not all(-OVERSHOOT <= share <= 1 + OVERSHOOT for share in shares):
                    text = f"{_numeral(x, lang)} {_numeral(y, lang)}"
                    raise NotationError("off_the_axes", text=text)
        return Sketch(strokes, traced([self._in_frame(stroke) for stroke in strokes]))

    def show(self, read: Sketch, lang: Lang) -> str:
        return points_latex(sorted(point for stroke in read.strokes for point in stroke), lang)

    def _findings(self, read: Sketch) -> dict[str, list[Finding]]:
        found = {name: list(FEATURES[name](self._reference, read.curve)) for name in self.features}
        is_zigzag = "scale" in found and has_pointed_peaks(self._reference, read.curve)
        if is_zigzag and not self._is_a_table_of_values(read):
            found["scale"].append(Finding(Outcome.UNSURE, "corner"))
        return found

    def _is_a_table_of_values(self, read: Sketch) -> bool:
        """Whether all its points are on the curve, with some between the peaks and troughs.

        The straight lines that join such points are ours, and not the student's.
        """
        curve = self._reference.as_drawn()
        points = {point for stroke in read.strokes for point in self._in_frame(stroke)}
        is_exact = all(abs(curve.at(x) - y) < ON_THE_CURVE for x, y in points)
        return is_exact and len(points) > 2 * len(curve.moves(MOVE))

    def judge(self, read: Sketch, lang: Lang, credit: Credit, read_as: str) -> Verdict:
        findings = self._findings(read)
        outcomes = {name: min(f.outcome for f in found) for name, found in findings.items()}
        total = len(outcomes)
        met = sum(outcome == Outcome.MET for outcome in outcomes.values())
        missed = [name for name, outcome in outcomes.items() if outcome == Outcome.MISSED]
        if met == total:
            return correct(lang, read_as)
        score = _score(met, total)
        if score != _score(total - len(missed), total) or not missed:
            return Verdict("invalid", 0.0, "needs_teacher", said.TOO_CLOSE.say(lang), read_as)
        remarks = dict.fromkeys(self._remark(f, lang) for f in _misses(findings.values()))
        count = said.FEATURES_RIGHT.say(lang, right=met, total=total)
        feedback = " ".join([*list(remarks)[:MAX_REMARKS], count])
        return Verdict(status_of(score), score, f"sketch_{missed[0]}", feedback, read_as)

    def _remark(self, finding: Finding, lang: Lang) -> str:
        piece = self._pieces[finding.piece]
        start, end = (_numeral(point[0], lang) for point in (piece[0], piece[-1]))
        where = said.WHERE.say(lang, start=start, end=end) if len(self._pieces) > 1 else ""
        return said.MISSED[finding.point].say(lang, where=where, joint=end)

    def interpret(self, read: Sketch) -> Meaning:
        return Meaning(False, digest(read.strokes))

    def identify(self, answer: str, lang: Lang) -> str:
        return digest(read_strokes(answer, lang))

    def unreadable_key(self, words: str) -> str:
        return tied_to_reference(words, digest(self._pieces, self._y)) or words

    def wrong_key(self, answer: str, lang: Lang, verdict: Verdict, meaning: Meaning) -> str:
        """Sketches are alike when they miss the same features at the same places."""
        misses = _misses(self._findings(self.read(answer, lang)).values())
        return f"{verdict.score:.3f} {[(miss.point, miss.piece) for miss in misses]}"


def _score(met: int, total: int) -> float:
    """Almost any line has one feature by luck, so fewer than half of them earn nothing."""
    return met / total if 2 * met >= total else 0.0


def _misses(findings: Iterable[list[Finding]]) -> list[Finding]:
    return [each for found in findings for each in found if each.outcome == Outcome.MISSED]


def _numeral(value: float, lang: Lang) -> str:
    return short_number(value, lang)


def _numbers(value: object, field: str) -> list[float]:
    numbers = fields.items(value, field)
    if not all(type(number) in (int, float) and abs(number) < 1e100 for number in numbers):
        raise QuestionError(field, "must be a list of numbers.")
    return numbers


def _width(pieces: Strokes, is_log: bool) -> Range:
    """Return the range of the abscissas, which the pieces must cover from left to right."""
    start, end = pieces[0][0][0], pieces[-1][-1][0]
    if len(pieces) > MAX_PIECES:
        raise QuestionError("expected", f"has at most {MAX_PIECES} pieces.")
    if any(a[0] >= b[0] for piece in pieces for a, b in pairwise(piece)) or start >= end:
        raise QuestionError("expected", "must go from left to right.")
    if is_log and start <= 0:
        raise QuestionError("expected", "must have positive abscissas, on a logarithmic axis.")
    spans = [[share_of(piece[at][0], (start, end), is_log) for at in (0, -1)] for piece in pieces]
    for left, right in pairwise(spans):
        if not math.isclose(left[1], right[0], abs_tol=1e-3):
            raise QuestionError("expected", "each piece must start where the last one stops.")
    if any(high - low < NARROWEST_PIECE - 1e-9 for low, high in spans):
        raise QuestionError("expected", "a piece under a tenth of the width cannot be drawn.")
    return start, end


def _height(given: object, pieces: Strokes) -> Range:
    heights = [y for piece in pieces for _, y in piece]
    if given is None:
        return frame_around(heights)
    bounds = _numbers(given, "y_range")
    if len(bounds) != 2 or bounds[0] >= bounds[1]:
        raise QuestionError("y_range", "must be [low, high].")
    if min(heights) < bounds[0] or max(heights) > bounds[1]:
        raise QuestionError("y_range", "must hold the whole curve.")
    return bounds[0], bounds[1]
