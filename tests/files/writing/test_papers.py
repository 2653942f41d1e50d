"""What each PDF says."""

import io
import re
from dataclasses import replace
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader

from grader.files.writing import charts
from grader.files.writing.copies import copies_pdf
from grader.files.writing.key import key_pdf
from grader.files.writing.press import Press
from grader.files.writing.report import report_pdf
from grader.files.writing.slips import Slip, slips_pdf
from grader.marking.handout import variant_of
from grader.marking.statistics import statistics
from grader.marking.students import Student
from tests.support.homework import said
from tests.support.papers import (
    ADA,
    BRUNO,
    CHLOE,
    DRISS,
    SPEC,
    marked,
    pages,
    pane,
    sheets_of,
    squeezed,
    text_of,
)

MARKUP = '#panic("x") *b* $x^2$ <i> @r \\u{41} ]'


def heat_flow(assignment, sheet):
    """Return the digits of the student's answer to Q2, as the papers print them in English."""
    answer = variant_of(assignment.items[0], sheet).solution("2", "en").answer
    return "".join(filter(str.isdigit, answer.split("\\times")[0]))


def digits(text):
    return text.replace(".", "").replace(",", "")


@pytest.mark.parametrize(("lang", "thickness"), [("fr", "épaisseur"), ("en", "thickness")])
def test_a_sheet_has_the_students_own_data_and_no_answer(lang, thickness):
    assignment = pane()
    sheet = sheets_of(assignment)[0]
    text = text_of(Press().sheets_pdf(assignment, [sheet], lang))
    assert "AdaAbadie" in text
    assert sheet.code in text
    assert squeezed(f"e = {sheet.values['pane']['e']} {thickness}") in text
    assert all(slot.label in text for slot in assignment.slots)
    assert "Fourier" not in text
    assert "effusi" not in text
    assert heat_flow(assignment, sheet) not in digits(text)


@pytest.mark.parametrize("paragraphs", [0, 30, 75])
def test_merged_sheets_never_share_a_leaf(paragraphs):
    assignment = pane(instructions="Work alone.\n\n" * paragraphs)
    sheets = sheets_of(assignment)[:3]
    length = len(pages(Press().sheets_pdf(assignment, sheets[:1], "en")))
    merged = pages(Press().sheets_pdf(assignment, sheets, "en"))
    for index, sheet in enumerate(sheets):
        start = index * (length + length % 2)
        assert [n for n, page in enumerate(merged) if sheet.code in page] == [
            *range(start, start + length + length % 2)
        ]
        assert f"{sheet.code}1/{length}" in merged[start]
    assert sum("Extrapage" in page for page in merged) == 3 * (length % 2)


def test_a_name_that_no_font_draws_comes_with_the_email():
    assignment = pane()
    sheets = sheets_of(assignment, [Student("1", "张", email="wei@example.org")])
    assert "[U+5F20](wei@example.org)" in text_of(Press().sheets_pdf(assignment, sheets, "en"))


def test_the_key_has_each_students_answer_on_their_line():
    assignment = pane()
    sheets = sheets_of(assignment)
    text = text_of(key_pdf(assignment, sheets, "en"))
    assert "IntegrateFourier'slaw" in text
    assert "Glassiseffusive" in text
    for sheet in sheets:
        line = text.split(squeezed(sheet.student.name) + sheet.code)[1]
        data = "".join(sheet.values["pane"][name].split()[0] for name in ("e", "S", "D"))
        assert digits(line).startswith(digits(data) + heat_flow(assignment, sheet))


def test_a_corrected_copy_has_the_answer_the_reason_and_the_solution():
    marks = marked("en")
    copy = marks.copies[1]
    text = text_of(copies_pdf(marks.assignment, [copy], "en"))
    assert "6.67/20" in text
    assert "Wronglambda*S/ereadas" in text
    assert squeezed(copy.answers[0].verdict.feedback)[:25] in text
    assert "Noanswer" in text
    assert "?/1" in text
    assert "Provisional:1answertoreview" in text
    assert "IntegrateFourier'slaw" in text
    assert "Profileintheglass" in text
    assert heat_flow(marks.assignment, copy.sheet) in digits(text)


def test_a_long_caption_stays_beside_its_plot(monkeypatch):
    def left_edge(caption):
        monkeypatch.setattr("tests.support.papers.SPEC", SPEC.replace("Profile in", caption))
        marks, edges = marked("en"), []

        def note(text, page_matrix, text_matrix, *_):
            if "Profile" in text:
                edges.append(page_matrix[4] + text_matrix[4])

        pdf = copies_pdf(marks.assignment, marks.copies[:1], "en")
        for page in PdfReader(io.BytesIO(pdf)).pages:
            page.extract_text(visitor_text=note)
        return edges[0]

    long = (
        "Profile of the temperature from the inner face to the outer face and all the way through"
    )
    assert left_edge(long) == pytest.approx(left_edge("Profile in"), abs=1)


def test_a_corrected_copy_shows_the_teachers_decision():
    decisions = {"3": {"pane.1": said(comment="Declare L!", read_as="e/(lambda*S)")}}
    marks = marked("en", typed={"1": "L/(lambda*S)"}, decisions=decisions)
    text = text_of(copies_pdf(marks.assignment, marks.copies[2:3], "en"))
    assert "L/(lambda*S)takenbytheteacherase/(lambda*S)" in text
    assert "TeacherDeclareL!" in text


def test_a_corrected_copy_shows_what_was_set_aside():
    marks = marked("en", typed={"1": "e/(lambda*S) (Fourier)"})
    text = text_of(copies_pdf(marks.assignment, marks.copies[2:3], "en"))
    assert "setaside(Fourier)" in text


def test_an_absent_student_gets_no_copy():
    marks = marked()
    text = text_of(copies_pdf(marks.assignment, marks.copies, "fr"))
    assert "Abadie" in text
    assert "Daoudi" not in text


def test_markup_stays_text_everywhere():
    students = (ADA, BRUNO, replace(CHLOE, surname=MARKUP), DRISS)
    decisions = {"3": {"pane.5": said(0.5, MARKUP + "comment")}}
    marks = marked("en", students, {"5": MARKUP + "answer"}, decisions, MARKUP + "title")
    text = text_of(copies_pdf(marks.assignment, marks.copies[2:3], "en"))
    for expected in ("Chloé" + MARKUP, MARKUP + "answer", MARKUP + "title"):
        assert squeezed(expected) in text
    before, _, after = squeezed(MARKUP + "comment").split("$")  # A comment's formula is typeset.
    assert re.search(f"{re.escape(before)}[^$^]+{re.escape(after)}", text)
    assert squeezed("Chloé" + MARKUP) in text_of(report_pdf(marks))


def test_a_very_long_answer_is_wrapped_over_pages_and_cut_visibly():
    marks = marked("en", typed={"5": "ж\n" * 150 + "ш" * 10_000})
    text = text_of(copies_pdf(marks.assignment, marks.copies[2:3], "en"))
    assert (text.count("ж"), text.count("ш")) == (150, 5700)
    assert "ш[...]" in text


def test_the_report_sums_up_the_class_and_absent_is_not_zero():
    text = text_of(report_pdf(marked()))
    assert "Copiesnotées:3" in text
    assert "8,89Moyenne" in text
    assert "3,33Minimum" in text
    assert "Nonrendu" in text.split("DrissDaoudi")[1]


def test_a_report_with_nothing_handed_in():
    marks = marked()
    assert "–Moyenne" in text_of(report_pdf(replace(marks, copies=marks.copies[3:])))


def test_charts_are_titled_svg_with_the_figures():
    found = statistics(marked("en"))
    drawn = {
        "mean 8.89": charts.distribution_svg(found, 20, "en"),
        "67%": charts.success_svg(found, "en"),
        "Q5": charts.discrimination_svg(found, "en"),
        "Q1": charts.mistakes_svg(found, "en"),
    }
    for expected, svg in drawn.items():
        root = ElementTree.fromstring(svg)
        assert root[0].tag.endswith("title")
        assert expected in root.itertext()


def test_slips_go_twelve_to_a_page():
    slips = [Slip(f"Élève {number} #[", f"CODE-{number:04}") for number in range(13)]
    first, second = pages(slips_pdf(slips, class_name="PC", url="https://x.example/s", lang="fr"))
    assert first.count("https://x.example/s") == 12
    assert "Élève12#[" in second
    assert "CODE-0012" in second


def test_each_cell_of_a_table_has_its_own_verdict():
    marks = marked("en", typed={"4": "1 kg ; 2 K/m"})
    text = text_of(copies_pdf(marks.assignment, marks.copies[2:3], "en"))
    assert "Volume✗Wrong1kgreadas" in text
    assert "Gradient✗Wrong2K/mreadas" in text


def test_a_dropped_question_is_printed_without_points():
    assignment = pane()
    assignment = replace(assignment, items=(replace(assignment.items[0], dropped=frozenset("2")),))
    text = text_of(Press().sheets_pdf(assignment, sheets_of(assignment)[:1], "en"))
    assert "Apaneofglass4pts" in text
    assert "notmarked" in text
