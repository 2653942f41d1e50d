"""No order of ordinary actions moves a mark in silence, or loses a text: see tests/support/walk.

For a long run, GRADER_WALKS names the seeds, as in "100-400", and GRADER_WALK_STEPS the length
of each walk. Add `-s` to see what each one did.
"""

import os

import pytest

from tests.support.walk.walk import Walk
from web.student import answers

STEPS = int(os.environ.get("GRADER_WALK_STEPS", "25"))
if seeds := os.environ.get("GRADER_WALKS"):
    first, _, last = seeds.partition("-")
    chosen = range(int(first), int(last or first) + 1)
    WALKS = [(database, seed) for database in ("sqlite", "postgres") for seed in chosen]
else:
    WALKS = [("sqlite", 1), ("sqlite", 2), ("postgres", 3)]


@pytest.mark.parametrize(("any_services", "seed"), WALKS, indirect=["any_services"])
def test_marks_and_texts_survive_a_random_walk(any_services, seed, tmp_path, monkeypatch):
    monkeypatch.setattr(answers, "FORM_WAIT", 0)  # Nobody waits for a marker that is behind.
    counts = Walk(any_services, seed, tmp_path).run(STEPS)
    print(f"\nseed {seed}: {dict(sorted(counts.items()))}")
    assert counts["steps"] == STEPS
