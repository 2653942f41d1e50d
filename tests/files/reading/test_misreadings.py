"""Files that are not what they seem at first. None of them may give a zero in silence."""

from dataclasses import replace

import pytest

from grader.files.reading.errors import FileError
from grader.files.reading.matching import Corrections
from grader.files.reading.roster import read_roster
from grader.marking.copies import mark_class
from grader.marking.students import Student
from tests.support.homework import CLASS, LOIC, QUIZ, RIGHT, assignment, intake_of, latest

MOODLE = "Name,Response 1,Response 2,Response 3\n"
ALL_RIGHT = ",".join(RIGHT)


def marks(intake):
    copies = mark_class(assignment(), intake.copies, "en").copies
    return [(copy.mark, copy.pending) for copy in copies]


def told(found):
    return " ".join(notice.message for notice in found.notices)


def of_class(header, *answers):
    return header + "".join(
        f"Pupil {name},{row}\n" for name, row in zip("ABCDE", answers, strict=False)
    )


@pytest.mark.parametrize(
    "text",
    [
        "Name,Q. 1 /2.00,Q. 2 /1.00\nA,2.00,Requires grading\nOverall average,2.00 (1),-\n",
        'Nom,"Q. 1 /1,00"\nA,"0,50"\n',
    ],
)
def test_moodles_grades_report_is_refused(text):
    with pytest.raises(FileError, match='"Responses" report'):
        intake_of(text)


def test_answers_under_a_header_with_points_are_read():
    assert marks(intake_of(f"Name,Q. 1 /1,Q. 2 /1,Q. 3 /1\nA,{ALL_RIGHT}\n")) == [(20, 0)]


def test_a_file_of_marks_gives_no_final_zero():
    intake = intake_of(of_class("Name,Q1,Q2,Q3\n", "1,0,1", "0.5,1,0"))
    assert marks(intake) == [(0, 3), (0, 3)]
    assert [column.letter for column in intake.columns if column.in_doubt] == ["B", "C", "D"]


def test_swapped_columns_are_questioned_until_the_teacher_says_what_they_hold():
    text = of_class("Name,Q1,Q2,Q3\n", *[f"{RIGHT[0]},2 W,25 K/W"] * 4)
    assert marks(intake_of(text)) == [(6.67, 2)] * 4
    mended = intake_of(text, corrections=Corrections({"C": "Q3", "D": "Q2"}))
    assert (marks(mended), told(mended)) == ([(20, 0)] * 4, "")
    insisted = intake_of(text, corrections=Corrections({"C": "Q2", "D": "Q3"}))
    assert marks(insisted) == [(6.67, 0)] * 4
    assert "marked as you chose" in told(insisted)


def test_a_hard_question_is_not_a_misfit():
    intake = intake_of(of_class("Name,Q1,Q2,Q3\n", *["2*L/(lambda*S),25,7 W"] * 5))
    assert (marks(intake), told(intake)) == ([(3.33, 0)] * 5, "")


@pytest.mark.parametrize(
    ("answers", "damage"),
    [
        ("L/(lambda*S),2.5×101 K/W,2000 MW", ["", "flattened", "flattened"]),
        ("L(lambda*S)-1,25000 MK/W,7×102 W", ["flattened"] * 3),
        ("L/S,250 K/W,2 MW", ["", "", ""]),
    ],
)
def test_what_moodle_may_have_flattened_goes_to_the_teacher(answers, damage):
    (copy,) = intake_of(f"{MOODLE}A,{answers}\n").copies
    assert [tries[0].damage for tries in copy.answers.values()] == damage
    (copy,) = intake_of(f"Name,Q1,Q2,Q3\nA,{answers}\n").copies
    assert not any(tries[0].damage for tries in copy.answers.values())


@pytest.mark.parametrize(
    ("cell", "answer"),
    [
        ("Seed: 7; ans1: 25*K/W [score]; prt1: # = 1 | ATUnits: ok. | prt1-1-T", "25*K/W"),
        ("Seed: 7; ansR: 2*%pi*%e^(-log(x)) [invalid]; prt1: !", "2*pi*exp(-ln(x))"),
        ("ans1: [1,2] [valid]", "[1,2]"),
        ("Seed: 7; prt1: !", ""),
        ("2.5e1, K/W", "2.5e1 K/W"),
        ("25,0, K/W", "25,0 K/W"),
        ("25, ", "25"),
        ("25, 26", "25, 26"),
        ("25,5 K/W", "25,5 K/W"),
    ],
)
def test_stack_and_formulas_questions(cell, answer):
    assert latest(intake_of(f'{MOODLE}A,x,"{cell}",x\n').copies[0])[1] == answer


def test_the_inputs_of_one_stack_question_keep_their_places_when_one_is_blank():
    intake = intake_of(
        "Name,Response 1\n"
        "A,Seed: 1; ans2: b [score]; ans3: c [score]; prt1: !\n"
        "B,Seed: 2; ans1: a [score]; ans3: c [valid]; prt1: !\n"
    )
    assert list(map(latest, intake.copies)) == [("", "b", "c"), ("a", "", "c")]


def test_canvas_student_analysis():
    intake = intake_of(
        "name,id,sis_id,section,section_id,submitted,attempt,9001: Express the thermal resistance "
        "of the rod.,2.0,9002: Q2,1.0,9003: Question 3,1,n correct,n incorrect,score\n"
        "Jo Bel,55,2027,A,3,2027-05-02 10:00:00 UTC,1,{},0.0,{},0.0,{},0,0,3,0.0\n".format(*RIGHT)
    )
    assert (marks(intake), intake.copies[0].student.number, told(intake)) == ([(20, 0)], "2027", "")


@pytest.mark.parametrize(
    ("header", "cell", "answer"),
    [
        ("Q3 (mW)", "2000", "2000 mW"),
        ("Q3 [mW]", "P = 2×10^3", "P = 2×10^3 mW"),
        ("Q3 flux en mW (2 pts)", "2e3", "2e3 mW"),
        ("Q3 / mW", "2 000", "2 000 mW"),
        ("Q3（mW）", "2000", "2000 mW"),
        ("Q3 (mW)", "2 W", "2 W"),
        ("Q3 (a)", "2", "2"),
        ("Q3 (2 pts)", "2", "2"),
    ],
)
def test_a_unit_in_the_header(header, cell, answer):
    intake = intake_of(f"Name,Q1,Q2,{header}\nA,,,{cell}\n")
    assert latest(intake.copies[0])[2] == answer
    assert ("read in mW" in told(intake)) == (answer != cell)


def test_a_unit_in_the_wrong_case_is_mended_or_goes_to_the_teacher():
    intake = intake_of(f"NAME,Q1,Q2 (k/w),Q3 (mw)\nA,{RIGHT[0]},25,2000\n")
    assert marks(intake) == [(13.33, 1)]
    assert marks(intake_of("NAME,Q3 (EN KW)\nA,0.002\n")) == [(6.67, 0)]


@pytest.mark.parametrize("label", ["", "Units"])
def test_a_row_of_units(label):
    intake = intake_of(f"Name,Q1,Q2,Q3\n{label},,K/W,(mW)\nA,{RIGHT[0]},25,2000\n")
    assert marks(intake) == [(20, 0)]


@pytest.mark.parametrize(
    ("header", "first", "second", "counts"),
    [
        ("Horodateur,Courriel", "12/03/2027 9:00", "11/04/2027 9:00", "b"),
        ("Horodateur,Courriel", "04/25/2027 9:00", "04/11/2027 9:00", "a"),
        ("Timestamp,Email", "12/03/2027 9:00", "11/04/2027 9:00", "day or the month"),
        ("Timestamp,Email", "3/5/2027 9:00", "3/4/2027 9:00", "a"),
        ("Timestamp,Email", "2 May 2027 9:00", "2 May 2027 9:00", "do not tell"),
        ("Timestamp,Email", "2 May 2027 9:00", "", "do not tell"),
        (
            "Started,Completed,Email",
            "2 May 2027 9:00,2 May 2027 9:00",
            "2 May 2027 8:40,2 May 2027 9:00",
            "a",
        ),
    ],
)
def test_attempts_are_ordered_or_held(header, first, second, counts):
    text = f"{header},Q1\n{first},j@x.org,a\n{second},j@x.org,b\n"
    intake = intake_of(text)
    (copy,) = intake.copies
    if len(counts) == 1:
        assert (latest(copy), copy.held) == ((counts,), "")
        return
    assert counts in copy.held
    assert not intake_of(text, assignment(resubmissions="best")).copies[0].held
    settled = intake_of(text, corrections=Corrections(students={intake.rows[1].key: "ignore"}))
    assert (latest(settled.copies[0]), settled.copies[0].held) == (("a",), "")


def test_summary_rows_are_named_and_absences_get_no_mark():
    text = (
        f"Name,Q1,Q2,Q3\nAnswer key,{ALL_RIGHT}\nBarème /20,5,5,10\nMax,{ALL_RIGHT}\n"
        "B,Absent(e),,\nC,non rendu,/,/\nMoyenne de la classe,1,2,3\n"
    )
    intake = intake_of(text)
    assert marks(intake) == [(20, 0), (None, 0), (None, 0)]
    assert '"Answer key" (row 2), "Barème /20" (row 3), "Moyenne de la' in told(intake)
    kept = intake_of(text, corrections=Corrections(students={intake.rows[0].key: "new"}))
    assert len(kept.copies) == 4


def test_a_listed_student_is_never_a_summary():
    assert marks(intake_of(f"Name,Q1,Q2,Q3\nKey,{ALL_RIGHT}\n", roster=[Student("k", "Key")])) == [
        (20, 0)
    ]


@pytest.mark.parametrize(
    ("addresses", "taken"),
    [(["l@x.org"], "l@x.org"), (["l@x.org", "m@x.org"], ""), (["l@nowhere"], "")],
)
def test_the_class_list_is_completed_from_the_file_when_that_is_sure(addresses, taken):
    rows = "".join(f"Loïc Le Dû,{address},x\n" for address in addresses)
    intake = intake_of(f"Name,Email,Q1\n{rows}", roster=CLASS)
    assert intake.copies[1].student == replace(LOIC, email=taken)


@pytest.mark.parametrize(
    "text",
    [
        "```csv\nName,Q1,Q2,Q3\nA,a,b,c\n```\n",
        "| Name | Q1 | Q2 | Q3 |\n|---|:---:| --- |---|\n| A | a | b | c |\n",
    ],
)
def test_markdown_adds_no_student(text):
    intake = intake_of(text, assignment(QUIZ))
    assert (len(intake.rows), latest(intake.copies[0])) == (1, ("a", "b", "c"))


def test_canvas_gradebook_as_a_class_list():
    roster = read_roster(
        b"Student,ID,SIS User ID,SIS Login ID,Section,Quiz (4)\n,,,,,Manual Posting\n"
        b'  Points Possible,,,,,20\n"Bel, Jo",55,2027,jo@x.org,A,\n"Student, Test",56,,9f3a,A,\n'
    )
    assert roster.students == (Student("jo@x.org", "Bel", "Jo", "jo@x.org", "2027", "A"),)
    assert len(roster.notices) == 1


@pytest.mark.parametrize(
    ("text", "name", "notice"),
    [
        ("Deuxième prénom;Premier prénom*;Nom de famille*\nAl;Jo;BEL", ("BEL", "Jo"), ""),
        ("Surname,Known as,Year\nBel,Jo,2", ("Bel", ""), 'left out: B "Known as".'),
        ("Name,Contact\nBEL Jo,jo@x.org", ("BEL", "Jo"), 'left out: B "Contact".'),
        ("0912AB;Mme;Jo;BEL;PC1\n0913AB;M.;Al;ROY;PC1", ("BEL", "Jo"), "left out: A, B, E."),
    ],
)
def test_a_class_list_is_understood_or_its_other_columns_are_named(text, name, notice):
    roster = read_roster(text.encode())
    assert (roster.students[0].surname, roster.students[0].given) == name
    assert notice in told(roster)
    assert bool(notice) == bool(roster.notices)
