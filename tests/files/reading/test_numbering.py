"""What was handed out names the same questions after any edit, or the teacher is asked."""

import csv
import io
import json
from dataclasses import replace

import openpyxl
import pytest
from pypdf import PdfReader

from grader.files.reading.questions import AMBIGUOUS, FOREIGN, GONE
from grader.files.record import Record, dump_record, load_handout
from grader.files.writing.blank import blank_workbook
from grader.files.writing.press import Press
from grader.marking.handout import as_handed_out, hand_out
from tests.support.homework import CLASS, QUIZ, ROD, assignment, intake_of, ods, xlsx

BAR = ROD.replace("id: rod", "id: bar")
SECOND = "  - prompt: Compute this resistance numerically.\n    kind: number\n    expected: R\n"
LONGER = ROD.replace(
    SECOND, "  - {prompt: Why lag it?, kind: text, expected: To insulate.}\n" + SECOND
)
SHORTER = ROD.replace(SECOND, "")
REWORDED = ROD.replace("Find the heat flow", "Work out the power")
REPLACED = ROD.replace("Find the heat flow", "Find the gradient").replace("P = D/R", "G = D/L")
ROD_KEYS, QUIZ_KEYS = ["rod.1", "rod.2", "rod.3"], ["quiz.1", "quiz.2", "quiz.3"]

# After sheets of ROD then QUIZ: the edit, and what each printed column then stands for.
EDITS = [
    ((QUIZ, ROD), [*ROD_KEYS, *QUIZ_KEYS]),
    ((BAR, QUIZ, ROD), [*ROD_KEYS, *QUIZ_KEYS]),
    ((QUIZ,), [GONE] * 3 + QUIZ_KEYS),
    ((BAR, QUIZ), [GONE] * 3 + QUIZ_KEYS),
    ((LONGER, QUIZ), ["rod.1", "rod.3", "rod.4", *QUIZ_KEYS]),
    ((QUIZ, SHORTER), ["rod.1", GONE, "rod.2", *QUIZ_KEYS]),
    ((REWORDED, QUIZ.replace("Say why", "Explain")), [*ROD_KEYS, *QUIZ_KEYS]),
    ((REPLACED, QUIZ), ["rod.1", "rod.2", GONE, *QUIZ_KEYS]),
]


def as_csv(rows):
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue()


def meanings(intake, skip=1):
    return [c.how if c.role == "unknown" else c.role for c in intake.columns[skip:]]


def read(headers, homework, handout):
    rows = [["Name", *headers], ["Nora Achard", *["x"] * len(headers)]]
    return meanings(intake_of(as_csv(rows), homework, handout=handout))


def recorded(*specs, previous=None):
    homework = assignment(*specs)
    return dump_record(Record(homework, hand_out(homework, CLASS, previous), "en"))


def from_the_first_release(record):
    document = json.loads(record)
    del document["printings"]
    return json.dumps(document).encode()


@pytest.mark.parametrize("save", [xlsx, ods, as_csv])
@pytest.mark.parametrize(("edited", "expected"), EDITS)
def test_the_blank_workbook_needs_no_record(edited, expected, save):
    homework = assignment(ROD, QUIZ)
    blank = blank_workbook(homework, hand_out(homework, CLASS).sheets, "en")
    _, header, first, *_ = openpyxl.load_workbook(io.BytesIO(blank)).active.values
    rows = [list(header), [cell or "x" for cell in first]]
    assert meanings(intake_of(save(rows), assignment(*edited)), skip=5) == expected


@pytest.mark.parametrize("age", [bytes, from_the_first_release])
@pytest.mark.parametrize("form", ["Q{}.{}", "Ex {} Q{}", "{}.{} Your answer"])
@pytest.mark.parametrize(("edited", "expected"), EDITS[:4])
def test_labels_copied_from_the_sheets_mean_what_was_printed(edited, expected, form, age):
    headers = [form.format(exercise, question) for exercise in "12" for question in "123"]
    handout = load_handout(age(recorded(ROD, QUIZ)))
    assert read(headers, assignment(*edited), handout) == expected


@pytest.mark.parametrize("age", [bytes, from_the_first_release])
@pytest.mark.parametrize(("edited", "expected"), EDITS[4:])
def test_labels_follow_their_questions_into_another_version(edited, expected, age):
    headers = [slot.label for slot in assignment(ROD, QUIZ).slots]
    assert read(headers, assignment(*edited), load_handout(age(recorded(ROD, QUIZ)))) == expected


def test_a_lone_exercise_keeps_its_labels_when_another_goes_before_it():
    handout = load_handout(recorded(ROD))
    assert read(["Q1", "Q2", "Q3"], assignment(QUIZ, ROD), handout) == ROD_KEYS


def test_a_rank_is_asked_about_once_the_order_has_changed():
    headers = [f"Response {rank}" for rank in range(1, 7)]
    handout = load_handout(recorded(ROD, QUIZ))
    assert read(headers, assignment(ROD, QUIZ), handout) == ROD_KEYS + QUIZ_KEYS
    assert read(headers, assignment(QUIZ, ROD), handout) == [AMBIGUOUS] * 6


def test_the_first_release_printing_two_orders_in_one_folder_is_asked_about():
    again = recorded(QUIZ, ROD, previous=replace(load_handout(recorded(ROD, QUIZ)), printings=()))
    handout = load_handout(from_the_first_release(again))
    assert read(["Q1.1", "Q2.1"], assignment(QUIZ, ROD), handout) == [AMBIGUOUS] * 2


def test_with_no_record_more_exercises_than_the_assignment_has_are_asked_about():
    headers = [slot.label for slot in assignment(ROD, QUIZ).slots]
    assert read(headers, assignment(QUIZ), None)[:3] == [FOREIGN] * 3


def test_a_label_may_end_in_a_word():
    named = ROD.replace("  - prompt: Find", "  - id: flow\n    prompt: Find")
    assert read(["Q2.1", "Q2.flow"], assignment(QUIZ, named), None) == ["rod.1", "rod.flow"]


def test_one_answer_a_row_is_read_the_same_way():
    text = "Name,Question,Answer\nNora Achard,Q1.2,25 K/W\nNora Achard,Q2.1,A\n"
    intake = intake_of(text, assignment(QUIZ), handout=load_handout(recorded(ROD, QUIZ)))
    assert list(intake.copies[0].answers) == ["quiz.1"]
    assert GONE.en in intake.rows[0].problem


def test_later_papers_print_the_first_numbers():
    first = load_handout(recorded(ROD, QUIZ))
    handout = load_handout(recorded(BAR, QUIZ, LONGER, previous=first))
    homework = as_handed_out(assignment(BAR, QUIZ, LONGER), handout)
    labels = "Q3.1 Q3.2 Q3.3 Q2.1 Q2.2 Q2.3 Q1.1 Q1.1bis Q1.2 Q1.3"
    assert [slot.label for slot in homework.slots] == labels.split()
    assert read(labels.split(), homework, handout) == [slot.key for slot in homework.slots]
    pages = PdfReader(io.BytesIO(Press().sheets_pdf(homework, handout.sheets[:1], "en"))).pages
    text = " ".join(page.extract_text() for page in pages)
    assert text.index("Exercise 3") < text.index("Exercise 2") < text.index("Exercise 1")
