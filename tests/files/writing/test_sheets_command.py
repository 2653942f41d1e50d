import openpyxl
import pytest
from click.testing import CliRunner

from grader.cli.main import main
from grader.files.record import load_handout
from grader.files.writing import folders
from tests.support.papers import SPEC, text_of


@pytest.fixture
def sheets(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "pane.yaml").write_text(SPEC, encoding="utf-8")

    def run(names, *options, exercise="pane.yaml"):
        (tmp_path / "class.txt").write_text("\n".join(names), encoding="utf-8")
        arguments = ["sheets", exercise, "--roster", "class.txt", "-o", "dm", *options]
        return CliRunner().invoke(main, arguments)

    return run


def personal(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_a_late_student_changes_nobody_elses_sheet(sheets, tmp_path):
    first = sheets(["ABADIE Ada", "CÉRÉ Chloé"], "--lang", "fr")
    assert first.exit_code == 0, first.output
    assert sorted(path.name for path in (tmp_path / "dm").iterdir()) == [
        "corrige-professeur.pdf",
        "reponses-vierge.xlsx",
        "sujets",
        "sujets-a-imprimer.pdf",
        "variants.json",
    ]
    before = personal(tmp_path / "dm/sujets")

    second = sheets(["ABADIE Ada", "BLANC Boris", "CÉRÉ Chloé"])
    after = personal(tmp_path / "dm/sujets")
    [late] = after.keys() - before.keys()
    assert {name: after[name] for name in before} == before
    assert late in second.output
    assert "Boris" in text_of(after[late])


def test_answers_typed_into_the_blank_workbook_survive_another_run(sheets, tmp_path):
    sheets(["ABADIE Ada"])
    assert "edited" not in sheets(["ABADIE Ada"]).output
    path = tmp_path / "dm/answers-blank.xlsx"
    book = openpyxl.load_workbook(path)
    book.active["D3"] = "e/(lambda*S)"
    book.save(path)

    assert "answers-blank-2.xlsx" in sheets(["ABADIE Ada", "BLANC Boris"]).output
    assert openpyxl.load_workbook(path).active["D3"].value == "e/(lambda*S)"
    assert openpyxl.load_workbook(path.with_stem("answers-blank-2")).active["B4"].value == "Boris"


def test_a_student_who_left_stays_in_the_record_but_is_not_printed(sheets, tmp_path):
    sheets(["ABADIE Ada", "CÉRÉ Chloé"])
    assert "Ada" in sheets(["CÉRÉ Chloé"]).output
    assert len(load_handout((tmp_path / "dm/variants.json").read_bytes()).sheets) == 2
    assert "Ada" not in text_of((tmp_path / "dm/sheets-to-print.pdf").read_bytes())


def test_another_assignments_record_is_never_overwritten(sheets, tmp_path):
    sheets(["ABADIE Ada"])
    record = (tmp_path / "dm/variants.json").read_bytes()
    refused = sheets(["ABADIE Ada"], exercise="plane-wall")
    assert refused.exit_code == 1
    assert "Choose another folder" in refused.stderr
    assert (tmp_path / "dm/variants.json").read_bytes() == record


def test_a_damaged_record_stops_the_run_instead_of_drawing_again(sheets, tmp_path):
    (tmp_path / "dm").mkdir()
    (tmp_path / "dm/variants.json").write_text('{"format": "grader variants", "vers')
    refused = sheets(["ABADIE Ada"])
    assert refused.exit_code == 1
    assert "damaged" in refused.stderr


def test_a_large_class_is_merged_in_volumes_and_a_missing_font_is_told(
    sheets, tmp_path, monkeypatch
):
    monkeypatch.setattr(folders, "STUDENTS_A_VOLUME", 2)
    result = sheets(["ABADIE Ada", "张 伟", "CÉRÉ Chloé"])
    assert "No font has the letters of" in result.stderr
    assert "Chloé" in text_of((tmp_path / "dm/sheets-to-print-2.pdf").read_bytes())
    assert any("张" in name for name in personal(tmp_path / "dm/sheets"))
