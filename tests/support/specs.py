"""Small specs for tests of the exercise engine."""

from textwrap import dedent

import pytest

from grader.checking import compile_question
from grader.exercise import SpecError, parse_exercise

WALL = """\
title: A wall
statement: A wall of the usual kind, along `x`.
data:
  e: 20 cm from 10 to 40 by 5
  lambda: 1.0 W/(m*K) from 0.5 to 2.0
  S: 10 m^2 from 8 to 20
  T_1: 20 °C from 18 to 22
  T_2: 0 °C from -5 to 5
variables:
  x: m
"""


def wall_text(questions, extra=""):
    """The questions start on line 12, or lower by the lines of `extra`."""
    return f"{WALL}{dedent(extra)}questions:\n{dedent(questions).strip()}\n"


def wall(questions, extra=""):
    return parse_exercise(wall_text(questions, extra), "wall.yaml")


def spec(text):
    return parse_exercise(f"title: Test\nstatement: The text.\n{dedent(text)}", "test.yaml")


def check(variant, question_id, answer, lang="en"):
    return compile_question(variant.question(question_id, lang)).check(answer, lang)


def problem_of(text):
    with pytest.raises(SpecError) as raised:
        parse_exercise(text, "wall.yaml")
    return raised.value.problems[0]
