"""A made-up hand that draws the bank's sketches, rightly and with the usual mistakes.

Curves are lists of pieces, each an array of abscissas and one of heights, as shares of the axes.
"""

from itertools import pairwise

import numpy as np

from grader.exercise import load_from_bank
from grader.exercise.listing import bank_paths
from grader.notation.points import write_strokes


def bank_sketches():
    """Return the ids of each exercise and question that is a sketch."""
    names = [name for name, path in bank_paths().items() if "sketch:" in path.read_text("utf-8")]
    return [
        (n, part.id) for n in names for part in load_from_bank(n).parts if part.kind == "sketch"
    ]


def in_frame(curve, axes):
    return [
        tuple(
            (values - low) / (high - low)
            for values, (low, high) in zip(np.array(piece).T, (axes.x, axes.y), strict=True)
        )
        for piece in curve
    ]


def drawn(pieces, axes, chance, shake=1.0):
    """Return the text of a freehand drawing: it drifts, trembles, and misses ends and joints."""
    waves = [(chance.normal(0, 0.007 * shake), k, chance.uniform(0, 7)) for k in (4, 9, 17)]
    stretch = chance.normal(0, 0.012 * shake) / len(pieces)
    bounds = [abs(chance.normal(0, 0.012 * shake))]
    bounds += [x[0] + chance.normal(0, 0.008 * shake) for x, _ in pieces[1:]]
    bounds.append(1 - abs(chance.normal(0, 0.012 * shake)))
    strokes = []
    for (x, y), start, end in zip(pieces, bounds, bounds[1:], strict=False):
        along = np.linspace(0, 1, 60 // len(pieces))
        heights = np.interp(along, (x - x[0]) / (x[-1] - x[0]), y)
        own = start + (end - start) * along + stretch * np.sin(np.pi * along)
        heights += sum(size * np.sin(k * own + phase) for size, k, phase in waves)
        shaken = np.array([own, heights]) + chance.normal(0, 0.003 * shake, (2, len(own)))
        lows, highs = np.array([axes.x, axes.y]).T
        points = lows + (highs - lows) * shaken.clip(0, 1).T
        strokes.append([(float(f"{a:.5g}"), float(f"{b:.5g}")) for a, b in points])
    if chance.random() < 0.5:  # The pen is never lifted.
        strokes = [[point for stroke in strokes for point in stroke]]
    return write_strokes(stroke[:: chance.choice([1, 1, 1, -1])] for stroke in strokes)


def mistakes(pieces):
    """Yield the name and the curve of each usual mistake that can be made of this one."""
    first, last = pieces[0][1][0], pieces[-1][1][-1]
    chords = [(x, np.linspace(y[0], y[-1], len(x))) for x, y in pieces]
    sags = [y - chord for (_, y), (_, chord) in zip(pieces, chords, strict=True)]
    has_jump = any(abs(a[1][-1] - b[1][0]) > 0.01 for a, b in pairwise(pieces))
    heights = np.concatenate([y for _, y in pieces])
    yield "upside down", [(x, heights.min() + heights.max() - y) for x, y in pieces]
    if max(abs(sag).max() for sag in sags) > 0.01:
        yield "a line for a curve", chords
        yield (
            "bent the wrong way",
            [(x, y - sag[::-1]) for (x, y), sag in zip(chords, sags, strict=True)],
        )
    elif len(pieces) == 1:
        [(x, y)] = pieces
        yield (
            "a curve for a line",
            [(x, last + (first - last) * (np.exp(-2.5 * x) - x * np.exp(-2.5)))],
        )
    if has_jump:
        outside, (x, y), other = pieces
        yield "no jump where there is one", [outside, (x, y - y[0] + first), other]
        tent = np.interp(x, [x[0], x.mean(), x[-1]], [y[0], y.max(), y[-1]])
        yield "a corner for a peak", [outside, (x, tent), other]
    elif len(pieces) > 1:
        yield "a jump at an interface", [(pieces[0][0], pieces[0][1] + 0.14), *pieces[1:]]
        yield "one slope throughout", [(x, first + (last - first) * x) for x, _ in pieces]
    else:
        [(x, y)] = pieces
        edge = 0.02 if last < first else 0.98
        if abs(last - first) > 0.01:
            stretched = first + (y - first) * (edge - first) / (last - first)
            yield "the wrong limit or end", [(x, stretched)]
            yield "the wrong start", [(x, last + 0.7 * (y - last))]
        steps = abs(np.diff(y))
        if steps[0] > max(8 * steps[-1], steps.max() / 2):  # it relaxes, and is no S itself
            half = x[np.argmax(abs(y - first) > abs(last - first) / 2)]
            rest = np.exp(-0.7 * (x / (1.3 * half)) ** 2)
            yield "a bell for an exponential", [(x, last + (first - last) * rest)]
            rest = (1 + 1.3 * x / half) * np.exp(-1.3 * x / half)
            yield "an S-shaped start", [(x, last + (first - last) * rest)]


def verdicts(exercise_id, question, seeds, drawings, shake=1.0):
    """Yield what was drawn, "right" or a mistake's name, and the verdict on it."""
    for seed in range(seeds):
        variant = load_from_bank(exercise_id).draw(str(seed))
        axes, checker = variant.field(question, "en").axes, variant.checker(question)
        pieces = in_frame(variant.solution(question, "en").curve, axes)
        chance = np.random.default_rng([seed, *f"{exercise_id} {question}".encode()])
        for name, curve in [*[("right", pieces)] * drawings, *mistakes(pieces)]:
            yield name, checker.check(drawn(curve, axes, chance, shake))
