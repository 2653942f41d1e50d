"""Each derivation of the bank accepts a student's own working, and names a usual slip in it."""

import re
from pathlib import Path

import pytest
import yaml

from grader.exercise import load_from_bank
from grader.exercise.listing import bank_paths

WORKINGS = yaml.safe_load(Path(__file__).with_name("workings.yaml").read_text("utf-8"))


def test_every_derivation_has_a_working_in_the_table():
    counts = {
        name: len(re.findall(r"^    working:", path.read_text("utf-8"), re.M))
        for name, path in bank_paths().items()
    }
    assert counts == {name: len(WORKINGS.get(name, ())) for name in counts}


@pytest.mark.parametrize(
    ("exercise", "question"), [(name, id_) for name in WORKINGS for id_ in WORKINGS[name]]
)
def test_a_right_working_is_accepted_and_a_slip_is_named(exercise, question):
    right, (written, slipped) = (WORKINGS[exercise][question][key] for key in ("right", "slip"))
    checker = load_from_bank(exercise).draw(None).checker(question)
    verdict = checker.check(right)
    assert verdict.code == "ok"
    assert verdict.steps, "only the result was read"

    verdict = checker.check(right.replace(written, slipped, 1))
    line = right.count("\n", 0, right.index(written)) + 1
    assert (verdict.code, verdict.first_false) == ("false_step", line)


@pytest.mark.parametrize("exercise", WORKINGS)
def test_every_step_of_a_worked_solution_is_typeset(exercise):
    variant = load_from_bank(exercise).draw(None)
    for question in WORKINGS[exercise]:
        assert "`" not in variant.solution(question, "en").explanation
