"""An export holds the values that the exercise accepts, and comes back in whole."""

import re
from xml.etree.ElementTree import fromstring

import pytest
from click.testing import CliRunner

from grader.cli.main import main
from grader.exchange.importing import read_questions
from grader.exchange.moodle.writing import export_moodle
from grader.exchange.settling import settle
from grader.exercise import parse_exercise
from grader.exercise.exercise import load_from_bank
from grader.exercise.listing import bank_paths

SPEC = """
title: Drops / charges
language: en
statement: A drop at `T` holds `N` charges `q`. Type \\{1:NM:=3\\} for fun.
data: {N: 4 from 2 to 90, q: 1.6e-19 C, T: 20 °C from 10 to 30}
questions:
  - {prompt: Express its charge., expected: Q = N*q}
  - prompt: Compute it.
    kind: number
    expected: N*q
    tolerance: 1%
    points: 1.5
    mistakes: [{answer: N*q/2, feedback: "Not half ~ #1 \\\\}", score: 0.5}]
  - {prompt: Give its temperature., kind: number, expected: T, in: °C, tolerance: 0.5 K}
  - prompt: Which is right?
    options: [{text: '$\\frac{Q}{q} < 100$', right: true}, "= 0", "50 %"]
"""


def text_of(export, rank=1):
    return fromstring(export.xml)[rank].findtext("questiontext/text")


def test_gaps_hold_the_accepted_values_and_what_is_left_is_said():
    exercise = parse_exercise(SPEC)
    export = export_moodle(exercise, 3, "fr")
    count = int(exercise.draw("1").data["N"])
    gap = re.search(r"\{3:NUMERICAL:=(.+?):(.+?)~%50%.*10\^\{(-\d+)\}", text_of(export))
    value, width, power = map(float, gap.groups())
    assert value * 10**power == pytest.approx(count * 1.6e-19, rel=1e-9, abs=0)
    assert width == pytest.approx(value / 100)
    assert len(re.findall(r"\{\d+:[A-Z]", text_of(export))) == 3
    assert (export.variants, export.points) == (3, 7)
    assert [at for at, note in export.left_behind if "cannot mark" in note.en] == ["1"]


def test_a_round_trip_keeps_each_variant_s_answers():
    exercise = parse_exercise(SPEC)
    (draft,) = read_questions(export_moodle(exercise, 4, "en").xml, "a.xml", {}.get).drafts
    back = parse_exercise(settle(draft, "back.yaml").text)
    for seed in range(8):
        variant = back.draw(str(seed))
        count, celsius = map(float, variant.data.values())
        assert variant.checker("1").check(f"{count * 1.6}e-19 C", "en").score == 1
        assert variant.checker("1").check(f"{count * 1.63}e-19 C", "en").score == 0
        assert variant.checker("1").check(f"{count * 0.8}e-19 C", "en").score == 0.5
        assert variant.checker("2").check(f"{celsius + 273.15} K", "en").score == 1
        right = ord(variant.question("3")["expected"]) - ord("A")
        assert variant.field("3", "en").options[right] == r"$\frac{Q}{q} < 100$"


def test_an_exercise_with_nothing_to_mark_is_an_essay():
    spec = "title: A\nstatement: Ice floats.\nquestions: [{prompt: Why, kind: text, expected: So}]"
    export = export_moodle(parse_exercise(spec), 5, "en")
    assert [one.get("type") for one in fromstring(export.xml)] == ["category", "essay"]


@pytest.mark.parametrize("exercise_id", sorted(bank_paths())[::30])
def test_exercises_of_the_bank_come_back_with_every_gap(exercise_id):
    export = export_moodle(load_from_bank(exercise_id), 1, "fr")
    (draft,) = read_questions(export.xml, "a.xml", {}.get).drafts
    marked = [one for one in settle(draft, "a.yaml").entries if one.outcome == "marked"]
    assert len(marked) == len(re.findall(r"\{\d+:[A-Z]", text_of(export)))


def test_a_formula_that_ends_with_a_space_stays_closed():
    solution = fromstring(export_moodle(load_from_bank("charged-nucleus"), 1, "fr").xml)[1]
    assert "\\\\]" not in solution.findtext("generalfeedback/text")


def test_the_command(tmp_path):
    file = tmp_path / "wall.xml"
    arguments = ["export", "plane-wall", "--to", "moodle", "--variants", "2", "-o", str(file)]
    assert "Q1. Lost: Moodle cannot mark" in CliRunner().invoke(main, arguments).output
    assert len(fromstring(file.read_bytes())) == 3


def test_the_value_of_a_formula_is_said_to_be_marked_with_its_half_credit_band():
    exercise = parse_exercise(
        "title: A\nstatement: A side `a`.\ndata: {a: 10 m}\nquestions:\n"
        "  - {prompt: Area, kind: formula+number, expected: S = a^2, mistakes: "
        "[{answer: a^2, tolerance: 10%, score: 0.5, feedback: Rough, only: number}]}"
    )
    export = export_moodle(exercise, 1, "en")
    assert "=100:2~%50%100:10#Rough" in text_of(export)
    assert "Q1-num, is marked" in dict(export.left_behind)["1"].en
