"""Figures come from a spec's own folder, and then travel in its text."""

import base64
import re
from io import BytesIO

import pytest
from click.testing import CliRunner
from PIL import Image
from pypdf import PdfReader

from grader.cli.main import main
from grader.exercise import SpecError, lint_text, load_exercise, parse_exercise
from grader.exercise.spec.figures.files import packed
from grader.exercise.spec.figures.svg import clean_svg
from grader.files.writing.press import Press
from grader.marking.assignment import Assignment, Item
from tests.support.figures import INKSCAPE, SPEC, plot, spec_in
from tests.support.papers import sheets_of, text_of


def test_figures_travel_in_the_text(tmp_path):
    text = load_exercise(spec_in(tmp_path)).text
    assert lint_text(text, "rod.yaml") == []
    for saved in (text, text.replace("\n", "\r\n").encode("utf-8-sig"), text + "subject: rods\n"):
        page = parse_exercise(saved).draw(None).page("en")
        assert [figure.alt for figure in page.figures] == ["A curve", "The same curve"]
        assert page.figures[0].caption == r"Figure 1, for $L = 2.0\ \mathrm{m}$"
        assert page.diagram == page.figures[0].svg
        assert [len(asked.figures) for asked in page.questions] == [1, 0]


def test_a_sheet_prints_them_all(tmp_path):
    assignment = Assignment("DM", (Item(load_exercise(spec_in(tmp_path))),))
    pdf = Press().sheets_pdf(assignment, sheets_of(assignment)[:1], "en")
    assert len(PdfReader(BytesIO(pdf)).pages[0].images) >= 2
    assert "Figure1,for" in text_of(pdf)
    assert "Draft" not in text_of(pdf)


def test_an_svg_is_kept_as_its_editor_drew_it():
    drawn = clean_svg(INKSCAPE)
    assert 'width="50.8mm" height="25.4mm"' in drawn
    assert 'marker-end="url(#Arrow)"' in drawn
    assert not re.search("inkscape|sodipodi|style=", drawn)
    plotted = clean_svg(plot("svg"))
    assert re.search(r'<use [^>]*href="#DejaVuSans', plotted)
    assert clean_svg(plotted) == plotted


def test_a_photo_is_turned_upright_reduced_and_stripped():
    exif = Image.Exif()
    exif.update({0x0112: 6, 0x013B: "Its owner"})
    Image.new("RGB", (3200, 800), "red").save(photo := BytesIO(), "JPEG", exif=exif)
    kept = base64.b64decode(packed(photo.getvalue()))
    assert Image.open(BytesIO(kept)).size == (400, 1600)
    assert b"Its owner" not in kept


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("../other.svg", "outside the exercise’s folder"),
        ("link.svg", "outside the exercise’s folder"),
        ("absent.svg", "is missing"),
        ("notes.txt", "not a PNG"),
        ("cut.png", "damaged"),
        ("cut.pdf", "damaged"),
    ],
)
def test_a_faulty_figure_is_named_with_its_line(tmp_path, name, said):
    (tmp_path / "other.svg").write_bytes(INKSCAPE)
    (folder := tmp_path / "own").mkdir()
    path = spec_in(folder)
    (folder / "link.svg").symlink_to(tmp_path / "other.svg")
    (folder / "notes.txt").write_text("Notes")
    (folder / "cut.png").write_bytes((folder / "more" / "c.png").read_bytes()[:500])
    (folder / "cut.pdf").write_bytes(b"%PDF-1.7")
    path.write_text(SPEC.replace("a.svg", name), "utf-8")
    result = CliRunner().invoke(main, ["lint", str(path)])
    assert result.exit_code == 1
    assert re.search(f"rod.yaml:5: .*{said}", result.stderr)


def test_a_text_alone_reads_no_file(tmp_path, monkeypatch):
    monkeypatch.chdir(spec_in(tmp_path).parent)
    with pytest.raises(SpecError, match="is missing"):
        parse_exercise(SPEC, "rod.yaml")
