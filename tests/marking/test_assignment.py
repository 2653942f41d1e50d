import re
from pathlib import Path

import pytest

from grader.errors import GraderError
from grader.marking.assignment import on_scale
from grader.marking.assignment_file import load_assignment
from grader.marking.policy import Policy, PolicyError
from tests.support.homework import QUIZ, ROD


@pytest.fixture
def load(tmp_path):
    (tmp_path / "rod.yaml").write_text(ROD)
    (tmp_path / "quiz.yaml").write_text(QUIZ)

    def load(text, encoding="utf-8"):
        (tmp_path / "dm.yaml").write_text(text, encoding)
        return load_assignment(str(tmp_path / "dm.yaml"))

    return load


def test_defaults(load):
    homework = load("exercises: [rod.yaml]")
    assert (homework.title, homework.scale, homework.policy) == ("dm", 20, Policy())
    assert [slot.label for slot in homework.slots] == ["Q1", "Q2", "Q3"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252"])
def test_every_field(load, encoding):
    homework = load(
        """
title: DM d'été
language: fr
instructions: no
scale: 10
policy: {carried_errors: 75%, unit_missing: "0,25", resubmissions: best}
exercises:
  - exercise: rod.yaml
    points: 8
    questions: {3: 3}
    drop: [2]
  - quiz.yaml
""",
        encoding,
    )
    assert (homework.title, homework.lang, homework.instructions) == ("DM d'été", "fr", "no")
    assert homework.policy == Policy(0.25, carried_errors=0.75, resubmissions="best")
    points = {slot.label: slot.points for slot in homework.slots}
    assert points == {"Q1.1": 2, "Q1.2": 0, "Q1.3": 6, "Q2.1": 1, "Q2.2": 1, "Q2.3": 1}
    assert homework.mark(5.5) == 5


def test_line_ends_capitals_and_french_spacing(load):
    assert load("Language\u00a0: FR\rexercises\u00a0:\r  - rod.yaml\r").lang == "fr"


def test_a_lone_exercise_is_marked_answer_by_answer(load, tmp_path):
    for argument in ("plane-wall", str(tmp_path / "rod.yaml")):
        assert load_assignment(argument).policy == Policy(carried_errors=0)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("exercises: [rod.yaml]\nscael: 10", ':2: "scael" is not known here. Write "scale"'),
        ("exercices: [rod.yaml]", 'Write "exercises"'),
        ("exercises: [rod.yaml]\nscale: 0", ":2: The scale is a number above 0"),
        ("exercises: [rod.yaml]\nscale: .inf", '".inf" is not a number'),
        ("exercises: [rod.yaml]\nscale: 1\nscale: 2", ':3: "scale" is given twice'),
        ("exercises: [rod.yaml]\npolicy:\n  figures: 50", ':3: "figures" is a share'),
        ("exercises: [rod.yaml]\npolicy:\n  resubmissions: mean", "last, first, best"),
        ("exercises: [rod.yaml]\nversion: 2", "newer release"),
        ("exercises: []", "List 1 to 50 exercises"),
        ("exercises:\n- rod.yaml\n- rod.yaml", "listed twice"),
        ("exercises:\n- rod.yaml\n- plane-wal", ':3: .*Did you mean "plane-wall"'),
        ("exercises:\n- gone.yaml", "no such file"),
        ("exercises:\n- {exercise: rod.yaml, drop: 9}", 'no question "9". It has: 1, 2, 3'),
        ("exercises:\n- {exercise: rod.yaml, drop: [1, 2, 3]}", "No question is worth"),
        ("exercises:\n- points: 2", "Say which exercise"),
        ("exercises:\n\t- rod.yaml", ":2: This is not valid YAML"),
        ("exercises: &a [*a]", "name: value"),
        ("exercises: " + "[" * 600, "nested too deeply|not valid YAML"),
    ],
)
def test_errors_name_the_line_and_the_mend(load, text, message):
    with pytest.raises(GraderError, match=message):
        load(text)


def test_a_half_goes_to_the_student():
    assert on_scale(1.005, 20, 20) == 1.01


@pytest.mark.parametrize("fields", [{"figures": 2}, {"figures": "1"}, {"resubmissions": "mean"}])
def test_a_policy_checks_itself(fields):
    with pytest.raises(PolicyError):
        Policy(**fields)


def test_the_files_in_the_walk_through_load_and_show_the_defaults(load):
    page = (Path(__file__).parents[2] / "docs/marking-a-dm.md").read_text("utf-8")
    short, full = map(load, re.findall(r"```yaml\n(.*?)```", page, re.DOTALL))
    assert (len(short.items), len(full.items)) == (3, 2)
    assert (full.scale, full.policy) == (short.scale, short.policy)
