"""A LaTeX problem sheet becomes specs that can be printed, and that give no solution away."""

import shutil
from pathlib import Path

import pypdf
import pytest
from click.testing import CliRunner

from grader.cli.main import main
from grader.exchange.importing import read_questions
from grader.exchange.notes import ExchangeError
from grader.exchange.settling import settle
from grader.exercise import load_exercise, parse_exercise
from tests.support.figures import plot

SHEET = Path(__file__).with_name("sheet.tex").read_text(encoding="utf-8")


def variants(latex, **beside):
    reading = read_questions(latex.encode(), "dm.tex", lambda name: beside.get(name[:-4]))
    return [parse_exercise(settle(draft, "a.yaml").text).draw(None) for draft in reading.drafts]


def run(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)))


def test_an_old_sheet_is_imported_and_printed(tmp_path):
    (tmp_path / "dm.tex").write_bytes(SHEET.replace("\n", "\r\n").encode("latin-1"))
    (tmp_path / "tasse.png").write_bytes(plot("png"))
    result = run("import", tmp_path / "dm.tex", "-o", tmp_path / "out")
    assert "marked automatically: 1. Written: 3. Left out: 0" in result.output
    for told in (r'"\inconnu{x}" cannot be drawn', "tikzpicture is left out", "À rendre lundi."):
        assert told in result.output

    spec = tmp_path / "out" / "une-tasse-de-the.yaml"
    variant = load_exercise(spec).draw(None)
    page = variant.page("fr")
    assert [(one.id, one.kind) for one in page.questions] == [
        ("1", "text"),
        ("2a", "number"),
        ("2b", "text"),
    ]
    assert r"c'est-à-dire que $\frac{\mathrm{d}T}{\mathrm{d}t} < 0$" in page.statement
    assert "| 10 | 0,02 |" in page.statement
    assert len(page.figures) == 1
    assert variant.solution("1", "fr").answer == "On applique le premier principe."
    assert variant.checker("2a").check("8000 J", "fr").score == 1

    (tmp_path / "class.csv").write_text("Surname,First name\nSurname1,Given1\n")
    result = run("sheets", spec, "--roster", tmp_path / "class.csv", "-o", tmp_path / "print")
    assert result.exit_code == 0, result.output
    pages = [page for pdf in tmp_path.glob("print/*.pdf") for page in pypdf.PdfReader(pdf).pages]
    assert any("Une tasse de capacité" in page.extract_text() for page in pages)


def test_no_file_is_overwritten_and_none_is_read_outside_the_folder(tmp_path):
    (tmp_path / "private.tex").write_text("Private words")
    sheet = tmp_path / "in" / "dm.tex"
    sheet.parent.mkdir()
    sheet.write_text(r"\begin{exo}[Ice] Why? \input{../private}\end{exo}")
    for _ in range(2):
        assert "did not come with the file" in run("import", sheet, "-o", tmp_path / "out").output
    (spec,) = (tmp_path / "out").iterdir()
    assert "Private" not in spec.read_text(encoding="utf-8")
    shutil.copy(sheet, spec)
    assert "ice.yaml exists already" in run("import", sheet, "-o", tmp_path / "out").output
    assert spec.read_text() == sheet.read_text()
    assert spec.with_name("ice-2.yaml").exists()


def test_the_exam_class():
    (variant,) = variants(
        r"""\documentclass{exam}\begin{document}\begin{questions}
        \question[4] A ball falls. \begin{parts}\part Why? \part[3] How fast?
          \begin{solution}[2cm] $v = 4.4$ m/s \end{solution}\end{parts}
        \question Which is a force? \begin{choices}\choice Mass \CorrectChoice Weight\end{choices}
        \question What is the acceleration? \begin{solution}$a = 2 g$\end{solution}
        \end{questions}\end{document}"""
    )
    assert [(part.id, part.kind, part.points) for part in variant.exercise.parts] == [
        ("1a", "text", 2),
        ("1b", "number", 3),
        ("2", "choice", 1),
        ("3", "text", 1),
    ]
    assert variant.question("2")["expected"] == "B"


@pytest.mark.parametrize(
    "latex",
    [
        r"\exo{A} Ice. \question{Why?} \reponse{Secret} \question{How?} \exo{B} \question Who?",
        r"\input{defs} \sujet{A} Ice. \Q Why? \cache{Secret} \Q How? \sujet{B} \Q Who?",
        r"\exo{A} Ice. \question Why? \ifcorrige Secret \fi \question How? \exo{B} \question Who?",
        r"\exo{A} Ice. \question Why? \solution Secret \question How? \exo{B} \question Who?",
        r"""\section{A} Ice. \begin{enumerate}\item Why? \item How?\end{enumerate}
        \section{B}\begin{enumerate}\item Who?\end{enumerate}
        \section*{Corrigé}\section{A}\begin{enumerate}\item Secret \item So\end{enumerate}
        \section{B}\begin{enumerate}\item Nobody\end{enumerate}""",
    ],
)
def test_ways_to_set_out_questions_and_solutions(latex):
    definitions = rb"""\newcommand{\sujet}[1]{\stepcounter{n}\section*{Exercice \then : #1}}
    \newcommand\Q{\stepcounter{q}\textbf{Q\theq}} \newcommand{\cache}[1]{\ifcorrige #1\fi}"""
    first, second = variants(latex, defs=definitions)
    page = first.page("en")
    assert (page.title, page.statement, second.page("en").title) == ("A", "Ice.", "B")
    assert [one.prompt for one in page.questions] == ["Why?", "How?"]
    assert first.solution("1", "en").answer == "Secret"


def test_a_macro_or_an_input_that_calls_itself_ends():
    latex = r"\def\a{\a\a} \begin{exo} Why \a? \input{loop}\end{exo}"
    (variant,) = variants(latex, loop=rb"\input{loop}")
    assert variant.page("en").questions[0].prompt.startswith("Why")


@pytest.mark.parametrize("depth", [60, 3000])
def test_nesting_is_limited(depth):
    with pytest.raises(ExchangeError, match="nested"):
        variants(r"\begin{exo}" + "{" * depth + "}" * depth + r"\end{exo}")


@pytest.mark.parametrize("slip", [r"\textbf{bold", "$x = 1", r"\[ x", "a } b", r"\half{x"])
def test_a_slip_in_one_question_spares_the_others(slip):
    first, second = variants(
        r"\newcommand{\half}[1]{#1/2}"
        rf"\begin{{exo}}\begin{{enumerate}}\item Why? {slip} \item How $y$?"
        r"\end{enumerate}\end{exo}\begin{exo}Who?\end{exo}"
    )
    assert first.page("en").questions[1].prompt == "How $y$?"
    assert second.page("en").questions[0].prompt == "Who?"


def test_what_an_unknown_environment_shows_is_reported():
    latex = rb"\begin{exo}Why? \begin{aside}Think.\end{aside}\end{exo}"
    (draft,) = read_questions(latex, "dm.tex", {}.get).drafts
    assert "environment aside" in draft.questions[0].notes[0].en
