"""What students leave out or abridge: a heading's unit, `//`, a sign for a subscript."""

import pytest

from grader import check
from grader.notation.errors import NotationError
from grader.notation.points import read_strokes


@pytest.mark.parametrize(
    ("label", "expected", "answer", "code"),
    [
        ("gain, en dB", "-10.4 dB", "-10,4", "ok"),
        ("gain (in dB)", "-10.4 dB", "-10.4", "ok"),
        ("T (°C), wall", "293.15 K", "20", "ok"),
        ("T (°C)", "293.15 K", "293.15 K", "ok"),
        ("λ [W/(m·K)]", "1.5 W/m/K", "1.5", "ok"),
        ("length, in mm", "2.5 m", "2.5×10^3", "ok"),
        ("length, in mm", "2.5 m", "2.5", "power_of_ten"),
        ("mass (m)", "2.5 kg", "2.5", "unit_missing"),
        ("speed in air", "340 m/s", "340", "unit_missing"),
        ("gain", "-10.4 dB", "-10.4", "unit_missing"),
        ("gain", "-10.4 dB", "0.30", "wrong"),
    ],
)
def test_a_bare_number_is_in_the_unit_of_its_label(label, expected, answer, code):
    table = {"kind": "table", "cells": [{"kind": "number", "label": label, "expected": expected}]}
    assert check(table, answer).cells[0].code == code


@pytest.mark.parametrize(
    ("expected", "answer", "code"),
    [
        ("R_1*R_2/(R_1 + R_2)", "R1 // R2", "ok"),
        ("R_1/3", "R1//R1//R1", "ok"),
        ("R_1 + R_2/2", "R1 + R2//R2", "ok"),
        ("2*R_1/3", "(2R1)//R1", "ok"),
        ("I*R_1/2", "I (R1//R1)", "ok"),
        ("I*R_1/2", "I R1//R1", "syntax"),
        ("I*R_1/2", "R1//R1 I", "syntax"),
        ("U/R_1", "U//R1", "syntax"),
        ("R_1", "R1//", "syntax"),
    ],
)
def test_resistances_in_parallel(expected, answer, code):
    symbols = {"R_1": "ohm", "R_2": "ohm", "I": "A", "U": "V"}
    assert check({"kind": "formula", "expected": expected, "symbols": symbols}, answer).code == code


@pytest.mark.parametrize("names", ["f- f+", "f₋ f₊", "f^- f^+", "f_{-} f_{+}"])
def test_the_members_of_a_set_may_be_named_by_signs(names):
    question = {"kind": "set", "name": "f", "each": "number", "expected": ["2.3 kHz", "3.6 kHz"]}
    assert check(question, "{} = 2,3 kHz ; {} = 3,6 kHz".format(*names.split())).code == "ok"


def test_other_decimal_commas_settle_three_decimals_in_english():
    assert read_strokes("0 4; 1,125 3,4", "en") == (((0, 4), (1.125, 3.4)),)
    with pytest.raises(NotationError):
        read_strokes("0.5 4; 1,125 3,4", "en")
