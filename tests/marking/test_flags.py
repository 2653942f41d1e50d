import random

import pytest

from grader.marking.flags import flags
from grader.marking.handout import hand_out
from tests.support.homework import RIGHT, assignment, key, marked, pupils, said, times


@pytest.fixture(scope="module")
def sheets():
    return hand_out(assignment(), pupils(30), secret="flags").sheets


@pytest.fixture
def rows(sheets):
    return [key(assignment(), sheet) for sheet in sheets]


def test_a_classmates_numbers_are_flagged_without_penalty(sheets, rows):
    rows[3] = rows[11]
    marks = marked(assignment(), rows, sheets=sheets)
    (flag,) = flags(marks)
    assert (flag.kind, flag.student.id, flag.other.id) == ("other_variant", "p3", "p11")
    assert marks.copies[3].answers[0].points == 1


def test_one_number_in_common_is_chance(sheets, rows):
    rows[3] = [rows[3][0], rows[11][1], ""]
    assert flags(marked(assignment(), rows, sheets=sheets)) == []


def test_honest_slips_carried_through_are_not_flagged(sheets, rows):
    chance = random.Random(0)
    for row in rows[:15]:
        factor = chance.choice([2, 0.5, 1.3, 0.8, 3])
        row[1:] = times(row[1], factor), times(row[2], 1 / factor)
    assert flags(marked(assignment(), rows, sheets=sheets)) == []


def test_variants_marked_on_the_nominal_data(rows):
    (flag,) = flags(marked(assignment(), rows))
    assert flag.kind == "wrong_variants"
    assert "marked on the nominal data" in flag.message


def test_shifted_variants_accuse_nobody(sheets, rows):
    (flag,) = flags(marked(assignment(), rows[1:] + rows[:1], sheets=sheets))
    assert (flag.kind, flag.student) == ("wrong_variants", None)


@pytest.mark.parametrize("count", [1, 30])
def test_nominal_answers_marked_on_variants(sheets, rows, count):
    (flag,) = flags(marked(assignment(), [RIGHT] * count + rows[count:], sheets=sheets))
    assert "fit the nominal data" in flag.message
    assert (flag.student is None) == (count > 1)


def test_decisions_that_deserve_a_second_look():
    decisions = {"p0": {"rod.1": said(0.5), "rod.2": said(1, answer="26 K/W")}}
    kinds = [flag.kind for flag in flags(marked(assignment(), [RIGHT], decisions))]
    assert kinds == ["decision_below_checker", "decision_lapsed"]
