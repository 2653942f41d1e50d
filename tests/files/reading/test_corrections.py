"""A correction stays with its row, or the teacher is told."""

import hashlib

import pytest

from grader.files.reading.matching import Corrections
from tests.support.homework import CLASS, LOIC, NORA, intake_of, latest

FILE = "Name,Q1,Q2,Q3,Mood,Grade\nNora Achard,a,b,c,fine,12\nSami O'Neil,d,e,f,tired,9\n"


def first_release_key(*cells):
    return f"r{hashlib.sha256(chr(0).join(sorted(cells)).encode()).hexdigest()[:12]}-1"


def handed_in(intake):
    return {copy.student: latest(copy)[0] for copy in intake.copies if copy.answers}


COLUMNS = [{}, {"Mood": "ignore"}, {"Q3": "ignore", "Mood": "Q3"}, {"Grade": "group"}]


@pytest.mark.parametrize("columns", COLUMNS)
def test_no_correction_of_a_column_changes_a_rows_key(columns):
    nora, sami = (row.key for row in intake_of(FILE, roster=CLASS).rows)
    said = Corrections(columns, {nora: LOIC.id, sami: "ignore"})
    assert handed_in(intake_of(FILE, roster=CLASS, corrections=said)) == {LOIC: "a"}


@pytest.mark.parametrize("columns", COLUMNS)
@pytest.mark.parametrize("mood", [(), ("tired",)])
def test_a_key_from_the_first_release_is_honoured_whatever_was_left_out_then(columns, mood):
    key = first_release_key("Sami O'Neil", "d", "e", "f", *mood)
    intake = intake_of(FILE, roster=CLASS, corrections=Corrections(columns, {key: LOIC.id}))
    assert handed_in(intake) == {NORA: "a", LOIC: "d"}
    assert intake.corrections.students == {key: LOIC.id, intake.rows[1].key: LOIC.id}


def test_a_correction_without_a_row_is_quoted():
    said = Corrections(students={intake_of(FILE).rows[0].key: LOIC.id})
    intake = intake_of(FILE.replace(",a,", ",z,"), roster=CLASS, corrections=said)
    [notice] = [notice for notice in intake.notices if notice.serious]
    assert "not applied" in notice.message
    assert LOIC.name in notice.message


def test_giving_a_row_to_a_student_who_has_one_is_said():
    said = Corrections(students={intake_of(FILE).rows[1].key: NORA.id})
    rows = intake_of(FILE, roster=CLASS, corrections=said).rows
    assert [row.doubles for row in rows] == [False, True]
    assert "already has row 2" in rows[1].problem


def test_a_file_without_answers_is_said():
    [notice] = intake_of("Name,Q1,Q2,Q3\nNora Achard,,,\n", roster=CLASS).notices
    assert (notice.serious, "holds no answer" in notice.message) == (True, True)
