"""Paper from end to end: `grader sheets`, `grader scan`, the workbook, `grader mark`."""

import json
import shutil
from types import SimpleNamespace

import numpy as np
import openpyxl
import pytest
from click.testing import CliRunner

from grader.cli.main import main
from grader.files.record import load_record
from grader.marking.handout import variant_of
from tests.support.handwriting import Writer
from tests.support.papers import SPEC, pages
from tests.support.scanning import file_of, fill, pages_of, photographed, scanned


def run(*arguments, status=0):
    result = CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result


def lines(result):
    return {line["name"]: line for line in map(json.loads, result.stdout.splitlines())}


@pytest.fixture(scope="module")
def handed_in(tmp_path_factory):
    """Ada hands in both pages, rightly answered; Bo only the second; Cy nothing."""
    folder, random = tmp_path_factory.mktemp("paper"), np.random.default_rng(0)
    (folder / "pane.yaml").write_text(SPEC.replace("its faces.", "its faces." + " And so on." * 90))
    (folder / "class.txt").write_text("Ada Abadie\nBo Brun\nCy Cole\n")
    run(
        "sheets",
        folder / "pane.yaml",
        "--roster",
        folder / "class.txt",
        "-o",
        folder,
        "--extra-pages",
        1,
    )
    record = load_record((folder / "variants.json").read_bytes())
    ada, bo, _ = (pages_of(path.read_bytes()) for path in sorted(folder.glob("sheets/*")))
    variant = variant_of(record.assignment.items[0], record.handout.sheets[0])
    formula, number, choice, *_ = record.prints[0].layout.areas
    watts = str(round(variant.checker("2").reference_value))
    fill(ada, formula, Writer(1), "a/(kg)")
    fill(ada, number, Writer(1), watts, "", "W")
    fill(ada, choice, Writer(1), *(x * (x == variant.question("3")["expected"]) for x in "ABC"))
    pile = [scanned(page, random) for page in (ada[1], bo[1], ada[2], ada[2] * 0 + 255)]
    (folder / "pile.pdf").write_bytes(file_of(pile))
    (folder / "photo.jpg").write_bytes(file_of([photographed(ada[0], random)], "JPEG"))
    files = [folder / "pile.pdf", folder / "photo.jpg"]
    result = run("scan", folder / "variants.json", *files, "-o", folder / "scans", "--json")
    return SimpleNamespace(folder=folder, result=result, ada=ada, bo=bo, watts=watts)


class Desk:
    """A copy of the scanned folder, and the teacher's ways with it."""

    def __init__(self, handed_in, tmp_path):
        self.record, self.tmp = handed_in.folder / "variants.json", tmp_path
        self.readings = (
            shutil.copytree(handed_in.folder / "scans", tmp_path / "s") / "readings.xlsx"
        )

    def scan(self, *images, status=0):
        files = [self.tmp / f"late{n}.png" for n in range(len(images))]
        for path, image in zip(files, images, strict=True):
            path.write_bytes(file_of([image], "PNG", compress_level=1))
        return run("scan", self.record, *files, "-o", self.readings.parent, "--json", status=status)

    def row(self, sheet, holding, typed=None, path=None):
        book = openpyxl.load_workbook(path or self.readings)
        headers, *rows = list(book[sheet].rows)[1:]
        row = next(row for row in rows if any(holding in str(cell.value) for cell in row))
        cells = {header.value: cell for header, cell in zip(headers, row, strict=True)}
        if typed:
            for header, text in typed.items():
                cells[next(name for name in cells if name.startswith(header))].value = text
            book.save(path or self.readings)
        return {name: cell.value for name, cell in cells.items()}

    def mark(self, *options):
        return lines(run("mark", self.record, self.readings, "--json", *options))

    def points(self, name, *options):
        answers = self.mark(*options)[name]["answers"]
        return ["?" if one["code"] == "handwritten" else one["points"] for one in answers]


@pytest.fixture
def desk(handed_in, tmp_path):
    return Desk(handed_in, tmp_path)


def test_each_student_has_a_line_with_their_pages_and_their_gaps(handed_in):
    assert list(lines(handed_in.result).values()) == [
        {"name": "Ada Abadie", "pages": [1, 2, 3], "missing": []},
        {"name": "Bo Brun", "pages": [2], "missing": [1]},
        {"name": "Cy Cole", "pages": [], "missing": [1, 2]},
    ]
    assert "Pictures: 5. Placed: 3. Blank: 2. To settle: 0." in handed_in.result.stderr
    assert "Bo Brun: missing pages: 1." in handed_in.result.stderr


def test_nothing_counts_until_the_teacher_has_spoken(handed_in, desk):
    row = desk.row("Q2", "Ada")
    assert row["Reading"] == f"{handed_in.watts} W"
    assert "As read: right" in row["Finding"]
    marks = desk.mark()
    assert [line["pending"] for line in marks.values()] == [5, 5, 0]
    assert (marks["Cy Cole"]["mark"], marks["Cy Cole"]["absent"]) == (None, True)


def test_from_confirmed_readings_to_annotated_copies(desk):
    desk.row("Q1", "Ada", {"Reading": "e/(lambda*S)"})
    desk.row("Q2", "Ada", {"Confirm": "x"})
    desk.row("Q3", "Ada", {"Confirm": "X"})
    desk.row("Q4", "Ada", {"Confirm": "x"})
    desk.row("Q5", "Ada", {"Score": "50%", "Comment": "Say more."})
    desk.row("Q1", "Bo", {"Confirm": "x"})  # Dragged down over a page that is missing.
    assert desk.points("Ada Abadie", "-o", desk.tmp / "out") == [1, 2, 1, 0, 0.5]
    assert desk.points("Bo Brun")[0] == "?"
    [returned] = desk.tmp.glob("out/copies/*Abadie*")
    first, second, corrected, *_ = pages(returned.read_bytes())
    assert "Q22/2" in first
    assert "Q50.5/1Saymore." in second
    assert "Fourier" in corrected


def test_a_doubled_page_suspends_its_answers_until_it_is_settled(handed_in, desk):
    desk.row("Q2", "Ada", {"Confirm": "x", "Comment": "Good."})
    assert "late0.png: Page 1 of Ada Abadie came in several" in desk.scan(handed_in.ada[0]).stderr
    assert desk.points("Ada Abadie")[1] == "?"
    desk.row("Pages", "late0", {"As page": "ignore"})
    assert desk.points("Ada Abadie")[1] == 2
    assert "To settle: 0" in desk.scan().stderr
    assert desk.row("Q2", "Ada")["Comment"] == "Good."
    assert desk.points("Ada Abadie")[1] == 2


def test_pages_given_by_hand_are_shown_and_never_read(handed_in, desk):
    desk.row("Q5", "Ada", {"Confirm": "x"})
    torn, own = handed_in.bo[0][:1500], np.full((900, 700), 255, np.uint8)
    Writer(0).write(own, "12 kg", (100, 100, 400, 90))
    told = desk.scan(torn, own).stderr
    assert "Its codes say page 1 of Bo Brun." in told
    assert "late1.png: No corner code" in told
    desk.row("Pages", "late0", {"As page": 1})
    desk.row("Pages", "late1", {"Give to": "Nobody"})
    assert '"Nobody" does not single out' in desk.scan(status=1).stderr
    desk.row("Pages", "late1", {"Give to": "abadie ada"})
    assert lines(desk.scan())["Bo Brun"]["missing"] == []
    assert desk.row("Q2", "Bo")["Finding"] == "For you to read."
    assert desk.row("Q5", "Ada")["Finding"] == "It may be on an extra page."
    assert desk.points("Ada Abadie")[4] == "?"


def test_both_workbooks_keep_their_decisions_from_round_to_round(desk):
    first, second = desk.tmp / "first.xlsx", desk.tmp / "second.xlsx"
    desk.row("Q1", "Ada", {"Score": 1})
    desk.mark("-o", first)
    desk.row("Q1", "Ada", {"Score": "0,25"})
    assert desk.points("Ada Abadie", "-o", first)[0] == 0.25
    desk.row("Answers", "Q2", {"Your score": 0.5}, first)
    assert "would be lost" in run("mark", desk.record, desk.readings, "-o", first, status=1).stderr
    desk.row("Q1", "Ada", {"Score": 0.75})
    assert desk.points("Ada Abadie", "--review", first, "-o", second)[:2] == [0.75, 1]
    desk.row("Q1", "Ada", {"Score": None})
    assert desk.points("Ada Abadie", "--review", second)[:2] == ["?", 1]


@pytest.mark.parametrize("typed", [{"Score": "2"}, {"Confirm": "no"}])
def test_a_cell_that_is_not_understood_is_named(desk, typed):
    desk.row("Q2", "Ada", typed)
    assert "Sheet Q2, row 3" in run("mark", desk.record, desk.readings, status=1).stderr


def test_a_refused_file_is_named_and_the_same_file_adds_nothing(handed_in, desk):
    files = handed_in.folder / "class.txt", handed_in.folder / "photo.jpg"
    result = run("scan", desk.record, *files, "-o", desk.readings.parent, status=1)
    assert "class.txt: This is not a PDF" in result.stderr
    assert "Pictures: 5. Placed: 3." in result.stdout


def test_a_workbook_that_has_lost_its_pictures_still_counts(desk):
    book = openpyxl.load_workbook(desk.readings)
    for sheet in book:
        sheet._images.clear()
    book["Q1"]["E2"] = " SCORE (0 to 1)"
    book.save(desk.readings)
    desk.row("Q1", "Ada", {" SCORE": 1})
    assert desk.points("Ada Abadie")[0] == 1


def test_an_empty_box_comes_last_unconfirmed_with_the_whole_width_of_its_page(desk):
    row = desk.row("Q4", "Ada")
    assert (row["Confirm (x)"], "Look for ink outside it" in row["Finding"]) == (None, True)
    sheet = openpyxl.load_workbook(desk.readings)["Q4"]
    assert "seems empty" in str([cell.value for cell in sheet[sheet.max_row]])
    # A page is 1,654 pixels wide, and the workbook keeps three in four.
    assert max(image.width for image in sheet._images) == pytest.approx(1240, abs=2)
