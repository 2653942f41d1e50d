import csv
import io
from dataclasses import replace

import pytest

from grader.files.reading.errors import FileError
from grader.files.writing.canvas import canvas_csv
from grader.files.writing.exports import (
    marks_csv,
    moodle_csv,
    moodle_matching,
    paste_column,
)
from tests.support.papers import ADA, BRUNO, CHLOE, DRISS, marked

EXPORT = """Student,ID,SIS User ID,SIS Login ID,Section,Quiz (11),DM 3 (12),Current Score
,,,,,Manual Posting,,
    Points Possible,,,,,10.00,100.00,(read only)
"Cere, Chloe",31,,ccere,PC,4.00,,40
"Daoudi, Driss",32,,driss@example.org,PC,5.00,EX,50
"Married, Ada",33,007,aa,PC,6.00,12.00,60
"Other, Olga",34,,oo,PC,7.00,55.50,70
"""


def rows(data, separator=","):
    return list(csv.reader(io.StringIO(data.decode("utf-8-sig")), delimiter=separator))


def test_french_csv_has_a_bom_semicolons_and_decimal_commas():
    data = marks_csv(marked())
    header, ada, bruno, _, driss = rows(data, ";")
    assert data.startswith(b"\xef\xbb\xbf")
    mark = header.index("Note sur 20")
    assert header[mark + 2 : -1] == ["Points /6", "Q1 /1", "Q2 /2", "Q3 /1", "Q4 /1", "Q5 /1"]
    assert ada[mark:-1] == ["16,67", "", "5", "1", "2", "1", "1", "0"]
    assert bruno[mark:-1] == [
        "6,67",
        "Provisoire : 1 réponse à revoir",
        "2",
        "0",
        "0",
        "1",
        "1",
        "",
    ]
    assert driss[mark:] == ["", "Non rendu", *[""] * 7]
    assert (ada[-1], bruno[-1]) == ("", "Q5 – Provisoire : la réponse attend l’enseignant.")


def test_english_csv_has_commas_and_points():
    assert "16.67" in rows(marks_csv(marked("en")))[1]


@pytest.mark.parametrize("name", ["=1+1", "+1", "-1+2", "@SUM(A1)", "\t=1"])
def test_no_text_becomes_a_formula(name):
    marks = marked("en", (replace(ADA, surname=name, given="", email=name), BRUNO, CHLOE, DRISS))
    for table, line in [
        (rows(marks_csv(marks)), 1),
        (rows(moodle_csv(marks)), 1),
        (rows(paste_column(marks), "\t"), 0),
        (rows(canvas_csv(marks).data), 2),
    ]:
        assert table[line][0].startswith("'")


def test_moodle_gets_points_and_only_students_it_can_match():
    marks = marked()
    data = moodle_csv(marks)
    assert data.startswith(b"email,mark,feedback\r\n")
    assert [row[:2] for row in rows(data)[1:]] == [[ADA.email, "16.67"], [BRUNO.email, "6.67"]]
    assert "Q1 0/1 · Q2 0/2 · Q3 1/1 · Q4 1/1 · Q5 ?/1" in rows(data)[2][2]
    assert moodle_matching(marks).lacking == [CHLOE]


def with_students(*changes):
    marks = marked()
    copies = [
        replace(copy, student=replace(copy.student, **change))
        for copy, change in zip(marks.copies, changes, strict=True)
    ]
    return replace(marks, copies=tuple(copies))


@pytest.mark.parametrize("other", [1, 3], ids=["with a mark", "absent"])
def test_an_address_that_two_students_share_is_given_to_no_gradebook(other):
    changes = [{"number": ""}, {"number": ""}, {"email": "c@example.org"}, {}]
    changes[other] = {"email": ADA.email.upper(), "number": ""}
    marks = with_students(*changes)
    for data in (moodle_csv(marks), canvas_csv(marks).data):
        assert ADA.email.encode() not in data.lower()
        assert b"c@example.org" in data
    assert moodle_matching(marks).sharing[0].surname == ADA.surname


def test_moodle_gets_numbers_when_there_are_no_addresses():
    marks = with_students(*({"email": "", "number": n} for n in ("007", "bruno", "", "9")))
    assert [row[:2] for row in rows(moodle_csv(marks))] == [
        ["idnumber or username", "mark"],
        ["007", "16.67"],
        ["bruno", "6.67"],
    ]
    assert [student.surname for student in moodle_matching(marks).lacking] == [CHLOE.surname]


def test_the_paste_column_has_a_line_for_each_student_of_the_roster():
    marks = marked()
    stray = replace(marks.copies[3], student=replace(DRISS, id="row:9"), held="Unknown.")
    assert rows(paste_column(replace(marks, copies=(*marks.copies, stray))), "\t") == [
        ["Abadie Ada", "16,67"],
        ["Le Bihan Bruno", "6,67"],
        ["Céré Chloé", "3,33"],
        ["Daoudi Driss", ""],
    ]


def test_canvas_layout_without_an_export():
    assert rows(canvas_csv(marked()).data) == [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "DM 3"],
        ["Points Possible", "", "", "", "", "20"],
        ["Ada Abadie", "", "007", ADA.email, "", "16.67"],
        ["Bruno Le Bihan", "", "", BRUNO.email, "", "6.67"],
        ["Chloé Céré", "", "", "", "", "3.33"],
    ]


def test_a_canvas_export_is_filled_in_on_its_own_scale_and_no_other_mark_moves():
    filled = canvas_csv(marked(), EXPORT.encode())
    assert [[row[1], *row[5:]] for row in rows(filled.data)] == [
        ["ID", "DM 3 (12)"],
        ["", "100"],
        ["31", "16.65"],
        ["32", "EX"],
        ["33", "83.35"],
        ["34", "55.5"],
    ]
    assert filled.unmatched == (BRUNO,)


def test_a_new_canvas_assignment_gets_a_column():
    table = rows(canvas_csv(marked(title="DM 4"), EXPORT.encode()).data)
    assert [row[5] for row in table] == ["DM 4", "20", "3.33", "", "16.67", ""]


def test_canvas_namesakes_are_not_guessed():
    filled = canvas_csv(marked(), (EXPORT + '"Céré, Chloé",35,,cc2,PC,1,,1\n').encode())
    assert CHLOE in filled.unmatched


@pytest.mark.parametrize(
    ("export", "cause"),
    [
        ("", "not a Canvas"),
        ("Nom;Prénom\nA;B\n", "not a Canvas"),
        (EXPORT.replace("Quiz", "DM 3"), "Several"),
    ],
)
def test_a_wrong_canvas_export_is_refused(export, cause):
    with pytest.raises(FileError, match=cause):
        canvas_csv(marked(), export.encode())
