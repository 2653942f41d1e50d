"""What a reference curve asks of a sketch, feature by feature. See docs/kinds.md.

Each test has a band between what clearly passes and what clearly fails, where a person decides.
Lengths are shares of the axes.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from enum import IntEnum
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from grader.checking.comparison.curves import Arc
from grader.checking.comparison.knees import fitted_knee, halfway, is_sheer, is_step, knee_of


class Outcome(IntEnum):
    MISSED = 0
    UNSURE = 1
    MET = 2


class Band(NamedTuple):
    """A measure passes at `met` or on its far side from `missed`, and the other way round."""

    met: float
    missed: float

    def of(self, measure: float) -> Outcome:
        share = (measure - self.missed) / (self.met - self.missed)
        return Outcome.MET if share >= 1 else Outcome.UNSURE if share > 0 else Outcome.MISSED


LEVEL = Band(0.055, 0.08)
BESIDE_JUMP = Band(0.08, 0.13)
TO_SCALE = Band(0.045, 0.065)
PLACE = Band(0.1, 0.14)
STRAIGHT = Band(0.028, 0.05)
BENT = Band(0.028, 0.016)
DENT = Band(0.05, 0.09)
LAG = Band(0.004, 0.017)
ROUND = Band(0.06, 0.025)
LEVELS_OFF = Band(0.12, 0.16)
JOINED = Band(0.055, 0.085)
APART = Band(0.06, 0.035)
STEEPER_DEGREES = Band(8, 4)
KNEE = Band(0.07, 0.11)
ARM_DEGREES = Band(7, 11)
MOVE = 0.055
"""A smaller rise or fall is the hand's."""
TALL = 0.25
FLAT = 0.2
"""A drawing with less than this share of a `TALL` piece's height has none of its shape."""
CLEAR_BULGE = 0.038
"""A reference that bends less may be drawn straight."""
DEEP_BULGE = 0.14
"""Below this, a corner cannot be told from a bend."""
CLEAR_JUMP = 0.09
NEAR_JOINT = 0.03
"""How far from its guide a joint may be drawn."""
POINTED = 0.03
"""How much more a drawing may drop beside a peak than the reference does."""
NONE = 0.004


class Finding(NamedTuple):
    """`point` names what is tested, in `sketch_messages`. `piece` counts from 0."""

    outcome: Outcome
    point: str
    piece: int = 0


class Reference:
    """A curve in pieces. `anchors` are the only heights that can be read, if not all can."""

    def __init__(self, pieces: Sequence[Arc], anchors: Sequence[float] | None) -> None:
        self.pieces = pieces
        self._anchors = anchors
        self.levels_off = _levels_off(pieces[-1])
        # The joints of a curve in pieces are given to the student, as guides.
        self.knee = knee_of(pieces[0]) if len(pieces) == 1 else None
        self.is_step = len(pieces) == 1 and is_step(pieces[0])
        self.is_graduated = anchors is None

    def can_place(self, height: float) -> bool:
        return self._anchors is None or any(abs(height - y) < 0.02 for y in self._anchors)

    def dwarfs(self, wanted: Arc, found: Arc) -> bool:
        """Whether a drawing is all but flat, where the axis shows that the curve is not."""
        is_readable = self.can_place(wanted.y.min()) and self.can_place(wanted.y.max())
        return is_readable and wanted.height > TALL and found.height < FLAT * wanted.height

    def inside(self, rank: int, curve: Arc) -> Arc:
        """Return what a curve has over one piece, clear of its joints."""
        piece = self.pieces[rank]
        margin = min(NEAR_JOINT, (piece.end - piece.start) / 4)
        is_last = rank == len(self.pieces) - 1
        return curve.between(piece.start + margin * bool(rank), piece.end - margin * (not is_last))

    def paired(self, drawn: Arc) -> Iterator[tuple[int, Arc, Arc]]:
        """Yield each piece's rank, what is wanted there, and what is drawn there."""
        for rank, piece in enumerate(self.pieces):
            yield rank, self.inside(rank, piece), self.inside(rank, drawn)

    def as_drawn(self) -> Arc:
        x = np.concatenate([piece.x for piece in self.pieces])
        y = np.concatenate([piece.y for piece in self.pieces])
        return Arc.through(tuple(zip(x, y, strict=True)))


def _levels_off(arc: Arc) -> bool:
    """Whether it closes on a limit. Near a mere peak, the steps shrink ever faster instead."""
    first, second, last = np.diff([arc.part(share, 1).y[0] for share in (0.4, 0.6, 0.8, 0.999)])
    if arc.height < 2 * MOVE or abs(last) > 0.05 * arc.height:
        return False
    return bool(abs(second) < 0.02 * arc.height or last * first > 0.8 * second**2)


def _beyond(value: float, *bounds: float) -> float:
    return max(0, min(bounds) - value, value - max(bounds))


def ends(reference: Reference, drawn: Arc) -> Iterator[Finding]:
    """A curve that stops just short of the frame may aim at the end's value, or at its own."""
    first, last = reference.pieces[0], reference.pieces[-1]
    if reference.can_place(first.y[0]):
        yield Finding(LEVEL.of(_beyond(drawn.y[0], first.y[0], first.at(drawn.start))), "start")
    if reference.can_place(last.y[-1]) and not reference.levels_off:
        yield Finding(LEVEL.of(_beyond(drawn.y[-1], last.y[-1], last.at(drawn.end))), "end")


def variation(reference: Reference, drawn: Arc) -> Iterator[Finding]:
    """A move of the reference that is too small to see may be drawn or left out."""
    for rank, wanted, found in reference.paired(drawn):
        right = {wanted.moves(least) for least in (NONE / 4, MOVE / 2, MOVE, 2 * MOVE)}
        if reference.dwarfs(wanted, found):
            yield Finding(Outcome.MISSED, "flat", rank)
        elif found.moves(MOVE) in right:
            yield Finding(Outcome.MET, "variation", rank)
        else:
            near = any(found.moves(least) in right for least in (0.6 * MOVE, 1.8 * MOVE))
            yield Finding(Outcome.UNSURE if near else Outcome.MISSED, "variation", rank)


def extrema(reference: Reference, drawn: Arc) -> Iterator[Finding]:
    for rank, wanted, found in reference.paired(drawn):
        turns = list(zip(found.moves(0.6 * MOVE), found.turns(0.6 * MOVE), strict=False))
        for way, x in zip(wanted.moves(2 * MOVE), wanted.turns(2 * MOVE), strict=False):
            off = min((abs(x - own) for own_way, own in turns if own_way == way), default=1)
            yield Finding(PLACE.of(off), "extremum", rank)


def curvature(reference: Reference, drawn: Arc) -> Iterator[Finding]:
    if reference.is_step and is_sheer(drawn) and not is_sheer(reference.pieces[0]):
        # It is the asymptotic diagram of a phase, but a fault in a temperature profile.
        yield Finding(Outcome.UNSURE, "curvature")
        return
    for rank, wanted, found in reference.paired(drawn):
        if reference.dwarfs(wanted, found):
            yield Finding(Outcome.MISSED, "flat", rank)
            continue
        side = math.copysign(1, wanted.bulge)
        if reference.knee and wanted.dent(side) > NONE:
            # A resonance's bends are too short to follow. Whether it may be left out, as in an
            # asymptotic diagram, is the teacher's to say.
            is_left_out = len(found.moves(MOVE / 2)) < len(wanted.moves(MOVE))
            yield Finding(Outcome.UNSURE if is_left_out else Outcome.MET, "curvature", rank)
            continue
        if wanted.dent(side) > NONE:
            for start, end in _one_way_stretches(wanted):
                bulge = wanted.between(start, end).bulge
                if abs(bulge) >= CLEAR_BULGE:
                    own = found.between(start, end).bulge
                    yield Finding(_bent_like(bulge, own), "curvature", rank)
            continue
        if abs(wanted.bulge) >= CLEAR_BULGE:
            shape = _bent_like(wanted.bulge, found.bulge)
        elif abs(wanted.bulge) > NONE:  # Only bending the other way is wrong.
            shape = STRAIGHT.of(-side * found.bulge)
        else:
            shape, side = STRAIGHT.of(abs(found.bulge)), math.copysign(1, found.bulge)
        yield Finding(min(shape, DENT.of(found.dent(side))), "curvature", rank)
        if reference.knee:  # It sets off straight, and its asymptotes alone are a right answer.
            continue
        # An S on a steep stretch is too near the curve to leave a dent.
        if rank == 0 and shape == Outcome.MET and _starts_steeply(wanted):
            yield Finding(LAG.of(found.lag), "first_slope", rank)
        is_deep = min(abs(wanted.bulge), abs(found.bulge)) > DEEP_BULGE
        if shape == Outcome.MET and is_deep and wanted.roundness > 2 * ROUND.met:
            if wanted.turns(MOVE):
                yield Finding(ROUND.of(found.roundness), "corner", rank)
            elif ROUND.of(found.roundness) == Outcome.MISSED:
                # A knee may fairly be drawn sharp, but a ramp and a plateau look the same.
                yield Finding(Outcome.UNSURE, "corner", rank)


def _starts_steeply(arc: Arc) -> bool:
    """Whether it is a clear bend that is steepest at its start, as a relaxation is."""
    is_steep = abs(arc.part(0, 0.1).slope) > max(1, 2 * abs(arc.part(0.9, 1).slope))
    return is_steep and len(arc.moves(MOVE)) == 1 and arc.lag < 0


def _bent_like(wanted: float, found: float) -> Outcome:
    """Half of a slight bulge is enough."""
    return BENT.of(found * math.copysign(max(1, 2 * BENT.met / abs(wanted)), wanted))


def _one_way_stretches(arc: Arc) -> Iterator[tuple[float, float]]:
    """Cut an arc at its points of inflection."""
    x = np.linspace(arc.start, arc.end, 21)
    is_convex = np.diff(np.interp(x, arc.x, arc.y), 2) > 0
    cuts = (x[1:-2] + x[2:-1])[is_convex[1:] != is_convex[:-1]] / 2
    return pairwise([arc.start, *cuts.tolist(), arc.end])


def asymptote(reference: Reference, drawn: Arc) -> Iterator[Finding]:
    if not reference.levels_off:
        return
    rank = len(reference.pieces) - 1
    wanted, found = reference.pieces[rank], reference.inside(rank, drawn)
    tail = found.part(0.75, 1)
    climb = abs(tail.slope) * 0.2 * (found.end - found.start)
    yield Finding(LEVELS_OFF.of(climb / max(found.height, MOVE)), "far", rank)
    if reference.can_place(wanted.y[-1]):
        limit = wanted.y[-1] + (wanted.y[-1] - wanted.part(0.8, 1).y[0])
        height = float(found.part(0.95, 1).y.mean())
        yield Finding(LEVEL.of(_beyond(height, wanted.y[-1], limit)), "limit", rank)


def _beside(reference: Reference, rank: int, curve: Arc) -> tuple[float, float]:
    """Return the heights at which a curve heads for the joint after a piece, from each side."""
    joint = reference.pieces[rank].end
    left, right = reference.inside(rank, curve), reference.inside(rank + 1, curve)
    before, after = left.between(left.end - 0.1, 1), right.between(0, right.start + 0.1)
    return before.line_at(joint), after.line_at(joint)


def _step(reference: Reference, rank: int, curve: Arc) -> float:
    before, after = _beside(reference, rank, curve)
    return after - before


def continuity(reference: Reference, drawn: Arc) -> Iterator[Finding]:
    for rank, (left, right) in enumerate(pairwise(reference.pieces)):
        jump, found = float(right.y[0] - left.y[-1]), _step(reference, rank, drawn)
        if abs(jump) < NONE:
            # Curved pieces leave a small step between those lines, in the reference too.
            own = _step(reference, rank, reference.as_drawn())
            yield Finding(JOINED.of(_beyond(found, 0, own)), "joint", rank)
        elif abs(jump) >= CLEAR_JUMP:
            outcome = APART.of(found * math.copysign(1, jump))
            yield Finding(outcome, "joint", rank)
            sides = zip((left.y[-1], right.y[0]), _beside(reference, rank, drawn), strict=True)
            for height, side in sides:
                if outcome == Outcome.MET and reference.can_place(height):
                    yield Finding(BESIDE_JUMP.of(abs(side - height)), "beside", rank)


def _steepening(left: Arc, right: Arc) -> float:
    """Return by how many degrees a curve is steeper after a joint than before it."""
    before = left.between(left.end - 0.25, 1).slope
    after = right.between(0, right.start + 0.25).slope
    return math.degrees(math.atan(abs(after)) - math.atan(abs(before)))


def knee(reference: Reference, drawn: Arc) -> Iterator[Finding]:
    if reference.knee:
        found = fitted_knee(drawn)
        is_bent = abs(found.after - found.before) > ARM_DEGREES.met
        yield Finding(KNEE.of(abs(found.x - reference.knee.x) if is_bent else 1), "knee")
    elif reference.is_step:
        yield Finding(KNEE.of(abs(halfway(drawn) - halfway(reference.pieces[0]))), "step")


def slopes(reference: Reference, drawn: Arc) -> Iterator[Finding]:
    if reference.knee and reference.is_graduated:
        # A sharp peak pulls the fitted arms away from the asymptotes: both are right.
        arms, curve = fitted_knee(drawn), reference.pieces[0]
        far = [math.degrees(math.atan(curve.part(*end).slope)) for end in ((0, 0.1), (0.9, 1))]
        is_misplaced = KNEE.of(abs(arms.x - reference.knee.x)) == Outcome.MISSED
        for point, off in (
            ("arm_in", _beyond(arms.before, reference.knee.before, far[0])),
            ("arm_out", _beyond(arms.after, reference.knee.after, far[1])),
        ):
            # Beside a misplaced knee, a doubtful slope is not the hand's doing.
            is_wrong = is_misplaced and off > ARM_DEGREES.met
            yield Finding(Outcome.MISSED if is_wrong else ARM_DEGREES.of(off), point)
    for (rank, wanted, found), (_, then, found_then) in pairwise(reference.paired(drawn)):
        left, right = reference.pieces[rank : rank + 2]
        angle = _steepening(wanted, then)
        if abs(right.y[0] - left.y[-1]) < NONE and abs(angle) >= 2 * STEEPER_DEGREES.met:
            own = _steepening(found, found_then) * math.copysign(1, angle)
            yield Finding(STEEPER_DEGREES.of(own), "steeper", rank)


def scale(reference: Reference, drawn: Arc) -> Iterator[Finding]:
    for rank, _, found in reference.paired(drawn):
        yield Finding(TO_SCALE.of(found.distance_to(reference.pieces[rank])), "scale", rank)
        # A line that passes under a narrow peak is near the curve all along.
        piece = reference.pieces[rank]
        for _, x in piece.tips(2 * MOVE):
            yield Finding(TO_SCALE.of(drawn.distance_from(x, piece.at(x))), "scale", rank)


def has_pointed_peaks(reference: Reference, drawn: Arc) -> bool:
    """Whether it falls away from its peaks faster than the reference, as a zigzag does from a wave.

    A zigzag is close enough to the wave to be to scale.
    """
    excesses = []
    for rank, piece in enumerate(reference.pieces):
        tips, own = piece.tips(2 * MOVE), reference.inside(rank, drawn).tips(2 * MOVE)
        if [way for way, _ in tips] != [way for way, _ in own]:
            continue
        bounds = [piece.start, *(x for _, x in tips), piece.end]
        for (way, x), (_, at), before, after in zip(tips, own, bounds, bounds[2:], strict=False):
            step = min(x - before, after - x) / 4
            excesses.append(way * (_drop(drawn, at, step) - _drop(piece, x, step)))
    return bool(excesses and np.mean(excesses) > POINTED)


def _drop(arc: Arc, x: float, step: float) -> float:
    return arc.at(x) - (arc.at(x - step) + arc.at(x + step)) / 2


FEATURES: dict[str, Callable[[Reference, Arc], Iterator[Finding]]] = {
    test.__name__: test
    for test in (variation, ends, continuity, extrema, asymptote, knee, curvature, slopes, scale)
}
"""In the order in which they are reported. One that yields nothing is not in the reference."""
