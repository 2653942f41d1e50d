"""Maths and glyphs: all that a spec may hold is drawn, and nothing is ever run."""

from io import BytesIO

import pytest
from pypdf import PdfReader

from grader.exercise import bank, load_exercise
from grader.files.writing import prose, typeset
from grader.files.writing.copies import copies_pdf
from grader.files.writing.glyphs import can_print, printable
from grader.files.writing.maths import formula
from grader.files.writing.press import Press
from grader.files.writing.report import report_pdf
from grader.files.writing.results import results_workbook
from tests.support.latex import problem_sheet
from tests.support.papers import marked, pane, sheets_of, squeezed, text_of


def unset(node):
    """Return what a tree shows as source, or as a character's code, instead of typeset."""
    if isinstance(node, str):
        return [node] if "[U+" in node else []
    if not isinstance(node, list) or not node:
        return []
    if node[0] == "typed":
        return [node[1]] if "\\" in node[1] or "{" in node[1] else []
    return [found for child in node for found in unset(child)]


def with_instructions(markdown):
    assignment = pane(instructions=markdown)
    return Press().sheets_pdf(assignment, sheets_of(assignment)[:1], "en")


@pytest.mark.parametrize(
    ("latex", "terms"),
    [
        (r"\frac{e}{\lambda S}", [["fraction", "e", ["row", ["λ", "S"]]]]),
        (r"0{,}20", ["0", ["ordinary", ","], ["text", "20"]]),
        (r"f(x,y)", ["f", "(", "x", ",", "y", ")"]),
        (r"\mathrm{d}T", [["normal", "d"], "T"]),
        (r"T_1^2", [["scripts", "T", "1", "2"]]),
        (r"\sqrt[3]{x}", [["root", "3", "x"]]),
        (r"\left(a\right)", [["fenced", ["row", ["(", "a", ")"]]]]),
        (r"^{\circ}\mathrm{C}", [["ordinary", "°"], ["normal", "C"]]),
        (r"\sin x", [["operator", "sin", False], "x"]),
    ],
)
def test_latex_becomes_a_tree(latex, terms):
    assert formula(latex) == terms


def test_a_problem_sheet_is_typeset():
    assert unset(prose.blocks(problem_sheet(), "en")) == []
    text = text_of(with_instructions(problem_sheet()))
    for drawn in ("otherwise", "kinetic", "∮", "⇌", "20mT", "MnO"):
        assert drawn in text


def test_a_long_answer_is_broken_over_lines_at_full_size():
    terms = "+".join(f"{n}*e*S*lambda" for n in range(101, 130))
    marks = marked("en", typed={"1": f"({terms})/(S+1)"})
    page = PdfReader(BytesIO(copies_pdf(marks.assignment, marks.copies[2:3], "en"))).pages[0]
    lines = page.extract_text().partition("read as")[2].partition("Solution")[0].splitlines()
    assert 3 <= sum("𝜆" in line for line in lines) <= 8


@pytest.mark.parametrize(
    "latex", [r"\frac{a}", "x^", r"\left(a", r"\unknown", r"\sqrt{" * 200 + "x" + "}" * 200]
)
def test_broken_maths_shows_its_source(latex):
    assert prose.maths(latex)[0] == "typed"


def test_markdown_keeps_its_structure_and_markup_stays_text():
    markdown = (
        '# Rules\n\n- **one**\n- `two`\n\n3. three\n\n|a|b|\n|-|-|\n|c|d|\n\n> #panic("x") <b>'
    )
    text = text_of(with_instructions(markdown + '\n\n$$\\text{#read("data.json")}$$'))
    assert 'Rules•one•two3.threeabcd#panic("x")<b>#read("data.json")' in text


def test_a_long_chain_of_equalities_is_broken_and_loses_nothing():
    chain = " = ".join(f"{n}11111111 + {n}22222222 + {n}33333333" for n in range(1, 7))
    assert squeezed(chain) in text_of(with_instructions(f"$${chain}$$"))


@pytest.mark.parametrize("name", ["Nguyễn Þór Łukasz", "Дмитрий", "Ελένη", "محمد", "שרה", "Աննա"])
def test_most_scripts_are_drawn(name):
    assert can_print(name)


@pytest.mark.parametrize(
    ("text", "shown"),
    [("张", "[U+5F20]"), ("a😀", "a[U+1F600]"), ("a\x00", "a[U+0000]"), ("a\u202eb\tc", "ab c")],
)
def test_what_no_font_draws_is_named(text, shown):
    assert printable(text) == shown


def test_our_own_words_and_signs_all_have_a_glyph(monkeypatch):
    """PDF/A cannot be written with a missing glyph."""
    compile_ = typeset.typst.compile

    def strict(project, **options):
        if isinstance(project, dict):
            dated = b"date: datetime(year: 2000, month: 1, day: 1)"
            project["style.typ"] = project["style.typ"].replace(b"date: none", dated)
        return compile_(project, **options | {"pdf_standards": ["a-2b"]})

    monkeypatch.setattr(typeset.typst, "compile", strict)
    marks = marked(typed={"1": "e/lambda + S 张", "2": "1", "4": "1 m ; 2"})
    assert "[U+5F20]" in text_of(copies_pdf(marks.assignment, marks.copies[1:], "fr"))
    assert "Q1" in text_of(report_pdf(marks))


@pytest.mark.parametrize("exercise_id", [entry.id for entry in bank()])
def test_all_the_maths_of_the_bank_typesets(exercise_id):
    exercise = load_exercise(exercise_id)
    variant = exercise.draw(None)
    for lang in exercise.languages:
        page = variant.page(lang)
        texts = [page.statement, *(f"${line.latex}$ {line.label}" for line in page.data)]
        for asked in page.questions:
            solution = variant.solution(asked.id, lang)
            texts += [asked.prompt, solution.markdown, solution.answer]
            for field in (asked.field, *asked.field.cells):
                texts += [field.label, *field.options, *field.rows, *field.columns]
                texts += [f"${latex}$" for _, latex in field.symbols]
        assert unset([prose.blocks(text, lang) for text in texts]) == []


@pytest.mark.parametrize(
    "answer",
    ["1/(1+" * 24 + "e" + ")" * 24, "+".join(["e/(lambda*S)"] * 70), "\x00\ud800\u202e😀\u0301"],
    ids=["deep", "wide", "unprintable"],
)
def test_no_answer_stops_the_papers(answer):
    marks = marked("en", typed=dict.fromkeys("12345", answer))
    assert "Glassiseffusive" in text_of(copies_pdf(marks.assignment, marks.copies[2:3], "en"))
    assert "Chloé" in text_of(report_pdf(marks))
    assert results_workbook(marks).startswith(b"PK")


@pytest.mark.parametrize(
    "markdown", ["*a _b " * 200 + "end" + "_*" * 200, "- " * 9 + "end"], ids=len
)
def test_deeply_nested_markdown_is_still_printed(markdown):
    assert "end" in text_of(with_instructions(markdown))
