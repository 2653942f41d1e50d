"""A code printed on a sheet stands for a seed, so no edit may change what a seed draws.

To change an exercise's ranges, constraints or mistakes in a way that does, give it a new id.
"""

import hashlib
import json
from pathlib import Path

import pytest

from grader.exercise import load_from_bank
from grader.exercise.listing import bank_paths

PINNED = json.loads(Path(__file__).with_name("draws.json").read_text("utf-8"))


@pytest.mark.parametrize("exercise_id", sorted({*PINNED, *bank_paths()}))
def test_the_first_seeds_draw_the_same_data(exercise_id):
    drawn = [load_from_bank(exercise_id).draw(str(seed)).data for seed in range(3)]
    digest = hashlib.sha256(json.dumps(drawn, sort_keys=True).encode()).hexdigest()[:12]
    assert digest == PINNED.get(exercise_id)
