from dataclasses import replace
from datetime import datetime

import pytest

from grader.files.reading.matching import Corrections
from grader.files.reading.times import time_readings
from grader.marking.codes import code_of
from grader.marking.copies import mark_class
from grader.marking.handout import hand_out
from grader.marking.statistics import statistics
from tests.support.homework import CLASS, LOIC, NORA, SAMI, assignment, intake_of, latest

TWIN = replace(LOIC, id="twin")


def read_times(texts, lang):
    return time_readings(texts, lang, day_first=False)[0]


def problems(intake):
    return {row.row: row.problem for row in intake.rows if row.problem}


def handed_in(intake):
    return {c.student.id: latest(c)[0] for c in intake.copies if c.answers and not c.held}


@pytest.mark.parametrize(
    ("text", "lang"),
    [
        ("13 mars 2027  14:05", "fr"),
        ("mardi 13 mars 2027, 14h05", "fr"),
        ("13 March 2027  2:05 PM", "en"),
        ("March 13, 2027 2:05 p.m.", "en"),
        ("2027/03/13 4:05:00 PM UTC+2", "fr"),
        ("2027-03-13T14:05:00Z", "en"),
        ("2027-03-13T09:05:00.000-05:00", "en"),
        ("13/03/2027 14:05:00", "en"),
        ("3/13/27 14:05", "fr"),
    ],
)
def test_times(text, lang):
    assert read_times([text, "-", "soon"], lang) == [datetime(2027, 3, 13, 14, 5), None, None]


def test_day_and_month_are_read_so_as_to_keep_the_column_together():
    assert read_times(["02/10/2026", "01/11/2026", "05/10/2026"], "en")[0] == datetime(2026, 10, 2)


def test_attempts_are_ordered_by_time_and_unfinished_ones_left_out():
    intake = intake_of(
        "Name,Email,State,Completed,Response 1\n"
        "A,a@x.org,Finished,2 May 2027  1:00 PM,second\n"
        "A,A@X.org ,Finished,2 May 2027  11:00 AM,first\n"
        "A,a@x.org,In progress,-,-\n"
        "B,b@x.org,Never submitted,-,-\n"
        "C,c@x.org,-,-,-\n"
        "D,d@x.org,Finished,2 May 2027  9:00 AM,-\n"
        "E,e@x.org,Overdue,-,unsent\n"
    )
    a, b, c, d, e = intake.copies
    assert [answer.text for answer in a.answers["rod.1"]] == ["first", "second"]
    assert (b.answers, b.held, c.answers, c.held) == ({}, "", {}, "")
    assert latest(d) == ("",)
    assert e.held == "E started an attempt and did not hand it in."
    assert list(problems(intake)) == [5, 8]


def test_moodle_all_tries():
    intake = intake_of(
        "Surname,First name,Email address,State,Completed,Response 1,Response 2\n"
        "Achard,Nora,nora@x.org,,,a,b\n"
        "Achard,Nora,,Finished,2 May 2027  1:00 PM,c,-\n"
        "Bel,Jo,jo@x.org,,,d,e\n"
        "Bel,Jo,,In progress,-,f,-\n"
    )
    nora, jo = intake.copies
    assert [answer.text for answer in nora.answers["rod.1"]] == ["a", "c"]
    assert not jo.answers
    assert list(problems(intake)) == [4]


def test_a_name_with_no_answer_is_an_absence():
    assert handed_in(intake_of("Name,Q1,Q2\nA,,\nB,ABS,\nC,x,")) == {"c": "x"}


@pytest.mark.parametrize(
    ("rows", "copies", "named"),
    [
        (["Jo Bel,,,a", "BEL Jo,,,b"], 2, True),
        (["Jo Bel,,2027-05-01,a", "BEL Jo,,2027-05-02,b"], 1, True),
        (["Jo Bel,a@x.org,2027-05-01,a", "Jo Bel,b@x.org,2027-05-02,b"], 2, True),
        (["Jo Bel,home@x.org,2027-05-01,a", "Maxime Bel,home@x.org,2027-05-02,b"], 2, True),
        (["Jo Bel,a@x.org,,a", "Jo Bel,a@x.org,,b"], 1, True),
        (["Jo Bel,a@x.org,2027-05-01,a", "Joe Bel,a@x.org,2027-05-02,b"], 1, False),
        (["Jo Bel,anonymous,2027-05-01,a", "Al Roy,anonymous,2027-05-02,b"], 2, False),
        (["Jo Bel,,,a", ",anonymous,,b"], 2, True),
    ],
)
def test_two_rows_without_a_class_list(rows, copies, named):
    intake = intake_of("\n".join(["Name,Email,Date,Q1", *rows]))
    assert (len(intake.copies), 3 in problems(intake)) == (copies, named)
    assert sum(len(copy.answers["rod.1"]) for copy in intake.copies) == 2


@pytest.mark.parametrize(
    ("who", "student"),
    [
        (",NORA@example.org,", NORA),
        (",,42", NORA),
        ("LE DU Loic,,", LOIC),
        ("loïc ledû,,", LOIC),
        ("Sami O’Neil,,", SAMI),
        ("Sami O Neil,,", SAMI),
        ("Sam,sami@example.org,", SAMI),
    ],
)
def test_a_row_is_found_on_the_class_list(who, student):
    intake = intake_of(f"Name,Email,ID,Q1\n{who},x", roster=CLASS)
    assert handed_in(intake) == {student.id: "x"}
    assert len(intake.copies) == 3
    assert not problems(intake)


@pytest.mark.parametrize(
    ("who", "candidates"),
    [
        ("Nora Achart,", (NORA,)),
        ("Loïc Le Dû,", (LOIC, TWIN)),
        ("Nora Achard,sami@example.org", (SAMI, NORA)),
        ("Someone Else,", ()),
    ],
)
def test_a_doubtful_row_is_held_and_its_candidates_are_not_called_absent(who, candidates):
    intake = intake_of(f"Name,Email,Q1\n{who},x", roster=(*CLASS, TWIN))
    assert intake.rows[0].candidates == candidates
    assert not handed_in(intake)
    assert {c.student.id for c in intake.copies if c.held} == {"row:2", *(s.id for s in candidates)}
    assert intake.notices[-1].message.startswith("Row 2: ")
    figures = statistics(mark_class(assignment(), intake.copies, "en"))
    assert (figures.held, figures.absent) == (1, len(CLASS) + 1 - len(candidates))


def test_corrections_follow_their_rows_into_a_new_export():
    rows = ["Nora Achart,a", "A Visitor,b", "Test Teacher,c", "Who Else,d"]
    keys = [row.key for row in intake_of("\n".join(["Name,Q1", *rows]), roster=CLASS).rows]
    corrections = Corrections(
        students=dict(zip(keys, ["achard nora", "new", "ignore", "Nobody"], strict=True))
    )
    again = "\n".join(["Name,Q1", "Sami O'Neil,e", *reversed(rows)])
    intake = intake_of(again, roster=CLASS, corrections=corrections)
    assert handed_in(intake) == {NORA.id: "a", "a visitor": "b", SAMI.id: "e"}
    assert problems(intake) == {3: 'Your correction "Nobody" does not single out one student.'}


def test_a_variant_column_is_enough_and_a_doubtful_code_holds_the_copy():
    code = code_of(123456)
    slip = code[1] + code[0] + code[2:]
    intake = intake_of(f"Name,Variant,Q1\nA,{code.lower()},x\nB,7,x\nC,{slip},x\nD,,x\nE,nominal,x")
    assert intake.data == "column"
    assert [copy.sheet and copy.sheet.seed for copy in intake.copies] == [123456, 7, *[None] * 3]
    assert [bool(copy.held) for copy in intake.copies] == [False, False, True, True, False]
    assert problems(intake)[4] == f'The variant code "{slip}" is mistyped.'


def test_an_empty_variant_column_means_the_nominal_data():
    intake = intake_of("Name,Variant,Q1\nA,,x")
    assert (intake.data, handed_in(intake)) == ("nominal", {"a": "x"})


def test_codes_are_checked_against_the_record():
    handout = hand_out(assignment(), (*CLASS, TWIN), secret="s")
    nora, _, sami, twin = handout.sheets
    data = f"Name,Code,Q1\nNora Achard,XX,a\nLoïc Le Dû,{twin.code},b\nSami O'Neil,{nora.code},c"
    intake = intake_of(data, handout=handout)
    assert handed_in(intake) == {NORA.id: "a", "twin": "b"}
    assert f"marked on their own sheet, {nora.code}" in problems(intake)[2]
    assert f"{sami.code}, but gives the code {nora.code}, which is Nora" in problems(intake)[4]

    swapped = Corrections(variants={intake.rows[2].key: nora.code})
    copy = intake_of(data, handout=handout, corrections=swapped).copies[2]
    assert (copy.student, copy.sheet.values, copy.held) == (SAMI, nora.values, "")


def test_namesakes_are_told_apart_by_what_the_teacher_can_look_up():
    numbered = replace(LOIC, id="third", number="007")
    handout = hand_out(assignment(), (LOIC, TWIN, numbered), secret="s")
    first, twin, _ = (sheet.code for sheet in handout.sheets)
    data = "Name,Q1\nLoïc Le Dû,x"
    (row,) = intake_of(data, handout=handout).rows
    assert row.problem == (
        f'"Loïc Le Dû" could be Loïc Le Dû ({first}) or Loïc Le Dû ({twin}) or Loïc Le Dû (007).'
    )
    for corrections, meant in [
        (Corrections(students={row.key: twin.lower()}), "twin"),
        (Corrections(variants={row.key: twin}), "twin"),
        (Corrections(students={row.key: "7"}), "third"),
    ]:
        intake = intake_of(data, handout=handout, corrections=corrections)
        assert handed_in(intake) == {meant: "x"}
        assert not any(copy.held for copy in intake.copies)


def test_correcting_the_variant_of_a_matched_namesake_does_not_move_the_row():
    handout = hand_out(assignment(), (LOIC, TWIN), secret="s")
    first, twin = handout.sheets
    data = f"Name,Code,Q1\nLoïc Le Dû,{first.code},x"
    swapped = Corrections(variants={intake_of(data, handout=handout).rows[0].key: twin.code})
    copy = intake_of(data, handout=handout, corrections=swapped).copies[0]
    assert (copy.student, copy.sheet.values, latest(copy)) == (LOIC, twin.values, ("x",))
