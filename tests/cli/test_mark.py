import io
import json
from pathlib import Path

import openpyxl
import pytest
from click.testing import CliRunner

from grader.cli.main import main
from grader.files.record import load_record
from tests.support.homework import QUIZ, ROD, edited, key, saved

MOODLE = """\ufeff"Nom de famille",Prénom,"Adresse de courriel",Statut,Terminé,"Note/3,00",\
"Réponse 1","Réponse 2","Réponse 3"
Achard,Nora,nora@example.org,Terminée,"3 mai 2027  10:00","0,00","R = e/(S λ)","20 mK/W","1,000 kW"
"Le Dû",Loïc,loic@example.org,Terminée,"3 mai 2027  11:00","0,00",e/S,"0,2 K/W","100 W"
Roy,Al,al@example.org,Terminée,"3 mai 2027  12:00","0,00",e/(k*S),"'= 0,02",-
Bel,Jo,jo@example.org,"En cours",-,-,-,-,-
"""
ANSWERS = "Name,Q1,Q2,Q3\nA,L/(lambda*S),25 K/W,2 W\nB,2L/(lambda*S),50 K/W,1 W\nC,L/(,25 K/W,2 W\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    files = {"moodle.csv": MOODLE, "answers.csv": ANSWERS, "rod.yaml": ROD, "quiz.yaml": QUIZ}
    for name, text in (files | {"dm.yaml": "exercises: [rod.yaml]"}).items():
        Path(name).write_text(text, "utf-8")


def grader(arguments, status=0):
    result = CliRunner().invoke(main, arguments.split(), catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result


def students(arguments):
    return [json.loads(line) for line in grader(f"{arguments} --json").stdout.splitlines()]


def test_json_is_one_line_a_student():
    nora, loic, al, jo = students("mark plane-wall moodle.csv --lang fr")
    assert (nora["name"], nora["email"], nora["mark"]) == ("Nora Achard", "nora@example.org", 20)
    assert [(a["status"], a["code"], a["score"]) for a in loic["answers"]] == [
        ("incorrect", "wrong_dimension", 0),
        ("incorrect", "power_of_ten", 0),
        ("incorrect", "power_of_ten", 0),
    ]
    assert [(a["question"], a["answer"], a["code"]) for a in al["answers"]] == [
        ("1", "e/(k*S)", "unknown_symbol"),
        ("2", "= 0,02", "unit_missing"),
        ("3", "", "empty"),
    ]
    assert (jo["mark"], jo["absent"], jo["answers"]) == (None, True, [])


def test_the_table_says_which_data_and_how_it_matched_in_the_headers_language():
    result = grader("mark plane-wall moodle.csv")
    for text in (
        "Données : nominales",
        '"Réponse 1" → Q1',
        "✗ puissance de dix",
        "20,00",
        "absent",
    ):
        assert text in result.stdout
    assert "Ligne 5 : Jo Bel a commencé une tentative" in result.stderr


def test_unmatched_columns_are_refused_with_the_options_to_give():
    Path("form.csv").write_text(ANSWERS.replace("Q1,Q2,Q3", "Formula,Value,Flow"))
    mend = "--column B=Q1 --column C=Q2 --column D=Q3"
    assert mend in grader("mark rod.yaml form.csv", 1).stderr
    assert students(f"mark rod.yaml form.csv {mend}") == students("mark rod.yaml answers.csv")


def test_review_then_regrade():
    grader("mark dm.yaml answers.csv -o first.xlsx")
    first = Path("first.xlsx")
    first.write_bytes(edited(first.read_bytes(), "Review", ["L/("], score="0.5"))
    result = grader("mark dm.yaml answers.csv --review first.xlsx -o second.xlsx")
    assert "C: 13.33 → 16.67\n      Q1  0.00 → 0.50  teacher's decision" in result.stdout

    Path("rod.yaml").write_text(ROD.replace("R = L/", "R = 2*L/"))
    dry = grader("mark dm.yaml answers.csv --review second.xlsx --dry-run -o third.xlsx").stdout
    assert "B: 6.67 → 20.00" in dry
    assert "Q1  1.00 → 0.00  was “right”, now “constant factor”" in dry
    assert not Path("third.xlsx").exists()
    assert (
        students("mark dm.yaml answers.csv --review second.xlsx")[2]["answers"][0]["score"] == 0.5
    )


def test_dropping_a_question_takes_it_out_of_the_total():
    grader("mark dm.yaml answers.csv -o first.xlsx")
    Path("dm.yaml").write_text("exercises: [{exercise: rod.yaml, drop: 1}]")
    c = students("mark dm.yaml answers.csv --review first.xlsx")[2]
    assert (c["before"], c["mark"], c["pending"]) == (13.33, 20, 0)
    assert [change["reason"] for change in c["changes"]] == ["question dropped"]


def test_neither_an_input_nor_a_decision_is_overwritten():
    assert "never overwritten" in grader("mark dm.yaml answers.csv -o answers.csv", 1).stderr
    assert Path("answers.csv").read_text() == ANSWERS
    grader("mark dm.yaml answers.csv -o out.xlsx")
    grader("mark dm.yaml answers.csv -o out.xlsx")
    decided = edited(Path("out.xlsx").read_bytes(), "Review", ["L/("], score="1")
    Path("out.xlsx").write_bytes(decided)
    assert "would be lost" in grader("mark dm.yaml answers.csv -o out.xlsx", 1).stderr
    grader("mark dm.yaml answers.csv --review out.xlsx -o out.xlsx", 1)
    assert Path("out.xlsx").read_bytes() == decided


def test_from_the_sheets_to_the_corrected_copies():
    Path("dm.yaml").write_text("exercises: [rod.yaml, {exercise: quiz.yaml, drop: 2}]")
    Path("class.txt").write_text("Nora Achard\nJo Bel\nAl Roy\n")
    grader("sheets dm.yaml --roster class.txt -o dm")
    record = load_record(Path("dm/variants.json").read_bytes())
    book = openpyxl.load_workbook(io.BytesIO(Path("dm/answers-blank.xlsx").read_bytes()))
    headers = [cell.value.split()[0] for cell in book.active[2]]
    for row, sheet in enumerate(record.handout.sheets[:2], 3):
        for slot, text in zip(record.assignment.slots, key(record.assignment, sheet), strict=True):
            if not slot.dropped:
                book.active.cell(row, headers.index(slot.label) + 1, text)
    Path("filled.xlsx").write_bytes(saved(book))

    for arguments in (
        "dm.yaml filled.xlsx",
        "dm/variants.json filled.xlsx",
        "dm.yaml filled.xlsx --variants dm/variants.json -o marked",
    ):
        lines = students(f"mark {arguments}")
        assert [line["mark"] for line in lines] == [20, 20, None]
    assert lines[0]["answers"][3]["question"] == "quiz.1"
    assert len(list(Path("marked/copies").iterdir())) == 2
    wrong = grader("mark plane-wall moodle.csv --variants dm/variants.json", 1)
    assert "record of another assignment" in wrong.stderr


def test_a_regrade_that_never_lowers_keeps_marks_up_from_round_to_round():
    grader("mark dm.yaml answers.csv -o first.xlsx")
    Path("rod.yaml").write_text(ROD.replace("R = L/", "R = 2*L/"))
    plain = [line["mark"] for line in students("mark dm.yaml answers.csv --review first.xlsx")]
    assert plain == [6.67, 20, 3.33]
    kept = [(20, 6.67), (20, None), (13.33, 3.33)]
    for options in ("first.xlsx --never-lower -o second.xlsx", "second.xlsx"):
        lines = students(f"mark dm.yaml answers.csv --review {options}")
        assert [(line["mark"], line["earned"]) for line in lines] == kept
    assert "--review" in grader("mark dm.yaml answers.csv --never-lower", 2).stderr
