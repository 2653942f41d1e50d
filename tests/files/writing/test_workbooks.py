"""The workbooks, opened as a teacher would and given back to our readers."""

import io
from dataclasses import replace

import openpyxl
import pytest

from grader.files.reading.decisions import read_results
from grader.files.reading.intake import take_in
from grader.files.reading.tables import read_table
from grader.files.writing.blank import blank_workbook
from grader.files.writing.folders import return_files
from grader.files.writing.results import results_workbook
from grader.marking.copies import mark_class
from grader.marking.handout import hand_out
from tests.support.papers import ADA, BRUNO, CHLOE, CLASS, DRISS, marked, pane, right_answers


def opened(data):
    return openpyxl.load_workbook(io.BytesIO(data))


@pytest.mark.parametrize("lang", ["fr", "en"])
@pytest.mark.parametrize("with_record", [True, False])
def test_the_blank_workbook_is_taken_back_once_filled(lang, with_record):
    assignment = pane("Nom, prénom et question 1")
    handout = hand_out(assignment, CLASS)
    book = opened(blank_workbook(assignment, handout.sheets, lang))
    table = book.active
    columns = {cell.value.split()[0]: cell.column for cell in table[2]}
    for row, sheet in enumerate(handout.sheets[:3], 3):
        for key, text in right_answers(assignment, sheet).items():
            cell = table.cell(row, columns[assignment.slot(key).label])
            assert cell.number_format == "@"
            cell.value = text
    book.save(filled := io.BytesIO())

    known = handout if with_record else None
    intake = take_in(read_table(filled.getvalue()), assignment, lang, handout=known)
    marks = mark_class(assignment, intake.copies, lang)
    assert [(copy.student.name, copy.mark) for copy in marks.copies] == [
        *((student.name, 16.67) for student in CLASS[:3]),
        (DRISS.name, None),
    ]
    assert not [notice for notice in intake.notices if notice.serious]


def test_a_decision_typed_in_the_results_is_read_back():
    typed = "=Cold air\n<r> & λ"
    marks = marked("en", typed={"5": typed})
    book = opened(results_workbook(marks))
    table = book["Answers"]
    [row] = [row for row in table.iter_rows() if any("Cold" in str(c.value) for c in row)]
    score = next(cell for cell in row if cell.number_format == "@")
    score.value = "0,5"
    book.save(edited := io.BytesIO())
    [rulings] = read_results(edited.getvalue()).kept.rulings[CHLOE.id].values()
    assert [(decision.score, decision.answer.text) for decision in rulings.decisions] == [
        (0.5, typed)
    ]


def test_marks_are_numbers_and_an_absence_is_empty():
    table = opened(results_workbook(marked()))["Notes"]
    column = [cell.value for cell in table[2]].index("Note sur 20")
    assert [row[column].value for row in table.iter_rows(min_row=3)] == [16.67, 6.67, 3.33, None]
    assert table["D3"].value == "007"


@pytest.mark.parametrize(
    "text", ["=1+1", "{=A1}", "https://x.example", "<r><t>&</r>", "<r>x</r>", "1/3", "007"]
)
def test_text_stays_text_in_every_sheet(text):
    marks = marked("en", (ADA, BRUNO, replace(CHLOE, surname=text), DRISS), {"5": text})
    book = opened(results_workbook(marks))
    cells = [cell for table in book for row in table.iter_rows() for cell in row]
    assert not [cell for cell in cells if cell.data_type == "f" or cell.hyperlink]
    assert len({cell.parent.title for cell in cells if cell.value == text}) >= 3


def test_everything_is_returned_with_progress():
    steps = []
    marks = marked()
    files = dict(return_files(marks, progress=lambda done, total: steps.append((done, total))))
    codes = [copy.sheet.code for copy in marks.copies]
    assert set(files) == {
        *("resultats.xlsx", "notes.csv", "moodle.csv", "canvas.csv", "notes-a-coller.txt"),
        *("bilan-classe.pdf", "copies-a-imprimer.pdf"),
        f"copies/Abadie-Ada-{codes[0]}.pdf",
        f"copies/Le-Bihan-Bruno-{codes[1]}.pdf",
        f"copies/Céré-Chloé-{codes[2]}.pdf",
    }
    assert steps == sorted(steps)
    assert steps[-1][0] == steps[-1][1]
