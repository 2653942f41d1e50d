"""The bank's sketches pass a shaky hand, and catch the usual mistakes."""

from collections import Counter

import pytest

from grader.exercise import load_from_bank
from tests.support.hands import bank_sketches, verdicts


def test_a_shaky_hand_passes_and_its_mistakes_do_not():
    sketches = bank_sketches()
    right, wrong = Counter(), Counter()
    for sketch in sketches:
        for name, verdict in verdicts(*sketch, seeds=4, drawings=4):
            (right if name == "right" else wrong)[verdict.status] += 1
    assert len(sketches) >= 10
    assert right["partial"] == right["incorrect"] == 0
    assert right["correct"] >= 0.97 * right.total()
    assert wrong["correct"] <= 0.01 * wrong.total()
    assert wrong["invalid"] <= 0.08 * wrong.total()


# Worked out from the statements, on the nominal data, and not from the models.
@pytest.mark.parametrize(
    ("exercise_id", "question", "points", "code"),
    [
        ("cooling-fin", "5", "0 70; 4 50; 8 38; 16 27; 25 22; 45 20", "ok"),
        ("cooling-fin", "5", "0 70; 2 48; 5 32; 10 23; 20 20; 45 20", "ok"),
        ("cooling-fin", "5", "0 70; 4 45; 8 29; 16 13; 25 7; 45 5", "sketch_asymptote"),
        ("cooling-fin", "5", "0 70; 45 20", "sketch_asymptote"),
        ("geothermal-crust", "6", "0 20; 10 300; 20 490; 30 600", "ok"),
        ("geothermal-crust", "6", "0 20; 30 600", "sketch_curvature"),
        ("wall-simulation-td", "3a", "0 20; 40 10", "ok"),
        ("wall-simulation-td", "3b", "0 20; 40 -10", "ok"),
        ("wall-simulation-td", "3b", "0 20; 40 10", "sketch_ends"),
        ("wall-simulation-td", "3c", "0 20; 10 17.5; 20 13; 30 4; 40 -10", "ok"),
        ("wall-simulation-td", "3c", "0 20; 10 6; 20 -3; 30 -7.5; 40 -10", "sketch_curvature"),
        ("double-glazing", "6", "0 9; 4 8.5; 16 2; 20 1.5", "ok"),
        ("double-glazing", "6", "0 7; 4 7; 16 4; 20 4", "ok"),
        ("double-glazing", "6", "0 9; 4 6; 16 5; 20 2", "sketch_slopes"),
        ("double-glazing", "6", "0 9; 4 8.8; 4 7; 16 2; 20 1.8", "sketch_continuity"),
        ("lake-ice-growth", "4", "0 0; 1 10.9; 3 19; 7 28.8; 15 42; 30 59.6", "ok"),
        ("lake-ice-growth", "4", "0 0; 10 28; 20 48; 30 59.6", "sketch_scale"),
    ],
)
def test_a_few_typed_points_are_enough(exercise_id, question, points, code):
    assert load_from_bank(exercise_id).draw(None).checker(question).check(points).code == code
