"""Tables put end to end, merged cells, units that do not suit, and untidy class lists."""

import io

import pytest
import xlsxwriter
import xlwt

from grader.files.reading.intake import take_in
from grader.files.reading.roster import read_roster
from grader.files.reading.tables import read_table
from grader.marking.copies import mark_class
from tests.support.homework import RIGHT, assignment, intake_of, zipped

FORMULA, RESISTANCE, POWER = RIGHT
FIRST = f"Name;Q1;Q2;Q3\nAda One;{';'.join(RIGHT)}\n"


def marks(intake):
    copies = mark_class(assignment(), intake.copies, "en").copies
    return [(copy.mark, copy.pending) for copy in copies]


def serious(found):
    return " ".join(notice.message for notice in found.notices if notice.serious)


@pytest.mark.parametrize(
    "second",
    [
        f"Name;Q3;Q2;Q1\nBo Two;{POWER};{RESISTANCE};{FORMULA}",
        f"Group B;;;\nQ3;Nom;Question 1;Q2\n{POWER};Bo Two;{FORMULA};{RESISTANCE}",
        f"Name;Q1;Q2 (K/kW);Q3 (mW)\nBo Two;{FORMULA};25000;2000",
        f"Group B;Q3;Q2;Q1\nBo Two;{POWER};{RESISTANCE};{FORMULA}",
        f";Q1;Q2 (K/kW);Q3 [mW]\nBo Two;{FORMULA};25000;2000",
        f"Surname;First name;Q1;Q2;Q3\nTwo;Bo;{';'.join(RIGHT)}",
    ],
)
def test_rows_are_read_by_the_header_above_them(second):
    intake = intake_of(FIRST + second)
    assert [copy.student.id for copy in intake.copies] == ["ada one", "bo two"]
    assert marks(intake) == [(20, 0)] * 2
    assert "another row of headers, unlike row 1" in serious(intake)


def test_a_question_that_one_header_lacks_is_named():
    intake = intake_of(f"{FIRST}Name;Q1;Q3\nBo Two;{FORMULA};{POWER}")
    assert marks(intake) == [(20, 0), (13.33, 0)]
    assert "blank in: Q2" in serious(intake)


def test_answers_that_look_like_headers_are_answers():
    intake = intake_of(f"{FIRST}Student 1;Q1/T1;Q2;3 W\nBo Two;Q1;Q2;Q_3")
    assert len(intake.copies) == 3
    assert "headers" not in serious(intake)


@pytest.mark.parametrize(
    ("header", "told"),
    [
        ("Q3 (kJ)", True),
        ("Q3 in m/s", True),
        ("Q3\n;;;kJ", True),
        ("Q3 (kW)", False),
        ("Q3 (2 pts)", False),
        ("Q3 (b)", False),
        ("Q3 (bonus)", False),
    ],
)
def test_a_unit_that_does_not_suit_is_named(header, told):
    intake = intake_of(f"Name;Q1;Q2;{header}\nAda One;{FORMULA};{RESISTANCE};2")
    assert ("Q3: its header gives the unit" in serious(intake)) == told
    assert len(intake.copies) == 1


ROWS = [["Name", "Q1", "Q2", "Q3"], ["Ada One", *RIGHT[:2]], ["Bo Two", *RIGHT[:2]]]


def merged_xlsx():
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(ROWS):
            sheet.write_row(number, 0, row)
        sheet.merge_range("D2:D3", POWER)
    return file.getvalue()


def merged_xls():
    file, book = io.BytesIO(), xlwt.Workbook()
    sheet = book.add_sheet("a")
    for number, row in enumerate(ROWS):
        for column, text in enumerate(row):
            sheet.write(number, column, text)
    sheet.write_merge(1, 2, 3, 3, POWER)
    book.save(file)
    return file.getvalue()


def merged_ods():
    rows = ["".join(f"<t:table-cell><x:p>{t}</x:p></t:table-cell>" for t in row) for row in ROWS]
    rows[1] += f'<t:table-cell t:number-rows-spanned="2"><x:p>{POWER}</x:p></t:table-cell>'
    space = "urn:oasis:names:tc:opendocument:xmlns"
    body = "".join(f"<t:table-row>{row}</t:table-row>" for row in rows)
    content = f'<t:table xmlns:t="{space}:table:1.0" xmlns:x="{space}:text:1.0">{body}</t:table>'
    return zipped(**{"mimetype": "spreadsheet", "content.xml": content})


@pytest.mark.parametrize("make", [merged_xlsx, merged_xls, merged_ods])
def test_an_answer_under_a_merged_cell_goes_to_the_review(make):
    intake = take_in(read_table(make()), assignment(), "en")
    assert marks(intake) == [(20, 0), (13.33, 1)]
    assert "merged with another: 1 (from row 3)" in serious(intake)


@pytest.mark.parametrize(
    ("text", "ids", "told"),
    [
        ("Al One, Bo Two, Cy Six\nDi Ten", ["al one", "bo two", "cy six", "di ten"], "3 students"),
        ("Al One; Bo Two et Cy Six", ["al one", "bo two", "cy six"], "3 students"),
        ("ONE Al, TWO Bo\nSIX Cy", ["al one", "bo two", "cy six"], "2 students"),
        ("Le Du, Al Bo\nCy Six", ["al bo du le", "cy six"], "one student"),
        ("Le Du, Al\nCLASSE Bo", ["al du le", "bo classe"], ""),
        ("Nom;Prénom\nOne;Al\nPrénom;Nom\nBo;Two", ["al one", "bo two"], ""),
        ("Groupe 1\nGroupe 2", ["1 groupe", "2 groupe"], ""),
    ],
)
def test_who_a_class_list_names(text, ids, told):
    roster = read_roster(text.encode())
    assert [student.id for student in roster.students] == ids
    assert told in serious(roster) if told else not serious(roster)


@pytest.mark.parametrize(
    "line", ["NOM Prénom", "Total : 6 élèves", "24 students", "Classe MPSI 2", "Liste des élèves"]
)
def test_titles_and_totals_are_not_students(line):
    roster = read_roster(f"ONE Al, TWO Bo, SIX Cy\n{line}\nTEN Di".encode())
    assert [student.given for student in roster.students] == ["Al", "Bo", "Cy", "Di"]
    assert f'"{line}" (row 2)' in roster.notices[-1].message
