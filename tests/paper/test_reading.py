"""Ticks and numbers, in synthetic ink."""

import numpy as np
import pytest

from grader import check
from grader.paper.reading import recogniser
from grader.paper.reading.confusions import doubt_of
from grader.paper.reading.numbers import read_number
from grader.paper.reading.proposal import Proposal
from grader.paper.reading.ticks import read_ticks
from tests.support.handwriting import Writer, crop_of, photographed


def read(seed, mantissa, exponent="", unit="", lang="fr"):
    writer = Writer(seed)
    boxes = (mantissa, 260), (exponent, 100), (unit, 200)
    return read_number(*(crop_of(writer, *box) for box in boxes), lang)


@pytest.mark.parametrize(
    ("written", "typed"),
    [
        (("12,5", "", "m"), "12,5 m"),
        (("3,3", "-4", "K/W"), "3,3×10^-4 K/W"),
        (("-0,75", "", "°C"), "-0,75 °C"),
        (("660", "3", "kW"), "660×10^3 kW"),
        (("0.92", "", "", "en"), "0.92"),
    ],
)
def test_a_number_is_mostly_read_and_never_surely_misread(written, typed):
    proposals = [read(seed, *written) for seed in range(6)]
    assert sum(one.text == typed for one in proposals) >= 4
    assert {one.text for one in proposals if not one.doubt} == {typed}


def test_empty_boxes_are_blank_despite_their_frame_and_a_shadow():
    assert all(read(seed, "").is_blank for seed in range(20))


@pytest.mark.parametrize(
    "written", [("12,5 m",), ("", "", "W"), ("7,2,3",), ("7,200", "", "W", "en"), ("3", "", "ghk")]
)
def test_what_is_not_plainly_a_number_is_doubted(written):
    assert all(read(seed, *written).doubt for seed in range(4))


def test_a_struck_number_and_two_lines_are_doubted():
    for seed in range(5):
        writer, (struck, twice) = Writer(seed), np.full((2, 72, 260), 255, np.uint8)
        writer.write(struck, "125", (0, 0, 260, 72))
        writer.strike(struck, (0, 0, 260, 72))
        writer.write(twice, "125", (0, 2, 260, 34))
        writer.write(twice, "250", (0, 36, 260, 34))
        crops = (photographed(image, writer.random) for image in (struck, twice))
        doubts = [read_number(crop, None, None, "fr").doubt for crop in crops]
        assert doubts == ["struck_out", "two_lines"]


def test_without_the_extra_written_boxes_are_told_from_empty_ones(monkeypatch):
    monkeypatch.setattr(recogniser, "installed", lambda: None)
    assert (read(1, "12"), read(1, "")) == (Proposal("", "no_recogniser"), Proposal())


@pytest.mark.parametrize(
    ("marks", "proposal"),
    [
        ("....", Proposal()),
        (".x..", Proposal("B")),
        ("x..x", Proposal("A, D")),
        ("..#.", Proposal("C")),
        ("~...", Proposal("", "unclear")),
        ("#x..", Proposal("A, B", "struck_out")),
    ],
)
def test_ticks(marks, proposal):
    for seed in range(8):
        writer, column = Writer(seed), np.full((4 * 32, 400), 255, np.uint8)
        for place, mark in enumerate(marks):
            if mark == "x":
                writer.tick(column, (40, 32 * place + 3, 32, 26))
            elif mark != ".":
                column[32 * place : 32 * place + 32, 40:72] = {"#": 50, "~": 160}[mark]
        crops = np.split(photographed(column, writer.random)[:, 40:72], 4)
        assert read_ticks(crops) == proposal


@pytest.mark.parametrize("unit", ["kJ/kg", "kg/J", "J/(kg.K)", "°C"])
def test_a_unit_is_read_among_those_of_physics_and_a_slip_is_kept(unit):
    proposals = [read(seed, "25", "", unit) for seed in range(8)]
    assert sum(one.text == f"25 {unit}" for one in proposals) >= 7
    assert {one.text for one in proposals if not one.doubt} <= {f"25 {unit}"}


def test_a_degree_sign_is_seen_and_never_made_up():
    assert sum(read(seed, "25", "", "°C") == Proposal("25 °C") for seed in range(6)) >= 3
    assert not any("°" in read(seed, "25", "", "C").text for seed in range(6))


@pytest.mark.parametrize(
    ("text", "doubt"),
    [
        ("3.17 K/W", ""),
        ("6.34 K/W", ""),
        ("3.17 kW", "costly_unit"),
        ("6.34 kW", "costly_unit"),
        ("3.17", "costly_unit"),
        ("317 K/W", "confusable"),
        ("-3.17 K/W", "confusable"),
        ("8.17 K/W", "confusable"),
        ("3.17 K/(", "unclear"),
    ],
)
def test_points_that_a_misreading_could_lose_make_a_doubt(text, doubt):
    question = {"kind": "number", "expected": "3.17 K/W"}
    assert doubt_of(Proposal(text), lambda one: check(question, one))[0] == doubt
