"""Every exercise of the bank is sound, and pinned seeds keep their values for good."""

import json
from pathlib import Path

import pytest

from grader.exercise import bank, lint, load_from_bank
from grader.exercise.listing import SUBJECTS, bank_paths

GOLDEN = json.loads(Path(__file__).with_name("golden.json").read_text("utf-8"))


@pytest.mark.parametrize("exercise_id", bank_paths())
def test_the_exercise_is_sound_and_in_both_languages(exercise_id):
    exercise = load_from_bank(exercise_id)
    assert [str(problem) for problem in lint(exercise, variants=4)] == []
    assert (exercise.id, set(exercise.languages)) == (exercise_id, {"fr", "en"})
    assert exercise.subject in SUBJECTS


def test_the_listing_agrees_with_the_exercises():
    assert sorted(entry.id for entry in bank()) == sorted(bank_paths())
    (entry,) = (entry for entry in bank() if entry.id == "cooling-fin")
    exercise = load_from_bank(entry.id)
    assert (entry.points, entry.question_count) == (exercise.points, len(exercise.parts)) == (11, 9)


@pytest.mark.parametrize("pinned", GOLDEN, ids=lambda p: f"{p['exercise']}-{p['seed']}")
def test_a_seed_keeps_its_values(pinned):
    exercise = load_from_bank(pinned["exercise"])
    assert exercise.draw(pinned["seed"]).values == pinned["values"]
    stored = exercise.variant(pinned["values"])
    assert {key: stored.question(key)["expected"] for key in pinned["answers"]} == pinned["answers"]
