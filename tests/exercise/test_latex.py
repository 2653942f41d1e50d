"""An author's LaTeX becomes standard LaTeX, and what cannot be drawn is said."""

import json

import pytest

from grader.exercise import lint_text, parse_exercise
from grader.exercise.linting.soundness import hazards
from grader.exercise.spec.latex.checking import check_drawn
from grader.exercise.spec.latex.macros import read_macros
from grader.exercise.spec.latex.passages import standard
from tests.support.latex import SHEET

MACROS = read_macros(
    r"""\newcommand{\w}{\omega} % a comment
    \newcommand*\der[2][t]{\frac{d#2}{d#1}} \def\pair#1#2{(#1,#2)} \renewcommand{\vec}{\mathbf}
    \DeclareMathOperator{\grad}{grad} \DeclareSIUnit{\year}{an}"""
)


def shown(text, lang="en"):
    faults = []
    markdown = standard(text, MACROS, lang, faults.append)
    assert faults == []
    return markdown


def spec(statement, latex=""):
    texts = {"statement": statement, "latex": latex}
    return "".join(f"{key}: {json.dumps(text)}\n" for key, text in texts.items()) + (
        "title: T\nlanguage: en\ndata: {L: 2 m}\nquestions: [{prompt: Half, expected: L/2}]"
    )


@pytest.mark.parametrize(
    ("written", "latex"),
    [
        (r"\w t", r"\omega t"),
        (r"\der{x} \der[y]\w", r"\frac{dx}{dt} \frac{d\omega}{dy}"),
        (r"\pair\w{t}\vec{B}", r"(\omega,t)\mathbf{B}"),
        (r"\mathop{\rm div}\nolimits\w", r"\mathop{\rm div}\nolimits\omega"),
        (r"\grad V", r"\operatorname{grad} V"),
        (r"\dv{x}{t}", r"\frac{\mathrm{d}x}{\mathrm{d}{t}}"),
        (r"\text{if $x>0$, at 5\%}", r"{\text{if }x>0\text{, at 5}\%}"),
        (r"E_\text{\'el}", r"E_\text{él}"),
        (r"\num{1.5e-3}", r"1.5 \times 10^{-3}"),
        (r"\num{e5} \num{-,5}", r"10^{5} -0.5"),
        (r"\num{1234567.8}", r"1\,234\,567.8"),
        (r"\num{2.0+-0.1e3}", r"(2.0 \pm 0.1) \times 10^{3}"),
        (r"\SI[per-mode=symbol]{3}{\kilo\metre\per\hour}", r"3\,\mathrm{km\cdot h^{-1}}"),
        (r"\si{\watt\per\square\metre\per\kelvin}", r"\mathrm{W\cdot m^{-2}\cdot K^{-1}}"),
        (r"\si{\metre\per\second\squared}", r"\mathrm{m\cdot s^{-2}}"),
        (r"\si{kg.m^{-3}} \si{m/s}", r"\mathrm{kg\cdot m^{-3}} \mathrm{m/s}"),
        (r"\qty{2}{\um\per\year}", r"2\,\mathrm{μm\cdot an^{-1}}"),
        (r"\SI{5}{\micro F} \SI{1}{\kohm}", r"5\,\mathrm{μF} 1\,\mathrm{kΩ}"),
        (r"\si{\joule/(\kg.\kelvin)}", r"\mathrm{J/(kg\cdot K)}"),
        (r"\si{\m/\s^2}", r"\mathrm{m/s^{2}}"),
        (r"\SI{30}{\degree} \ang{1;30;}", r"30\mathrm{°} 1^{\circ}30'"),
        (r"\SIrange{1}{2}{\V}", r"1\,\mathrm{V}\text{ to }2\,\mathrm{V}"),
        (r"\ce{H3O+}", r"{\mathrm{H_{3}O^{+}}}"),
        (r"\ce{SO4^2-}", r"{\mathrm{SO_{4}^{2-}}}"),
        (r"\ce{Cl-(aq)}", r"{\mathrm{Cl^{-}(aq)}}"),
        (r"\ce{CH3-CH3}", r"{\mathrm{CH_{3}{-}CH_{3}}}"),
        (r"\ce{[Cu(NH3)4]^2+}", r"{\mathrm{[Cu(NH_{3})_{4}]^{2+}}}"),
        (r"\ce{^235_92U}", r"{\mathrm{{}^{235}_{92}U}}"),
        (r"\ce{2H2 + O2 -> X}", r"2\,\mathrm{H_{2}} + \mathrm{O_{2}} \longrightarrow \mathrm{X}"),
    ],
)
def test_commands_are_written_out(written, latex):
    assert shown(f"${written}$") == f"${latex}$"
    check_drawn(latex)


@pytest.mark.parametrize(
    ("text", "markdown"),
    [
        (r"\(a\) and \[b = 1\]", "$a$ and $$b = 1$$"),
        (r"see \[1\], `\w` and \$5", r"see \[1\], `\w` and \$5"),
        (r"at \SI{1.5}{m} or \w{} {L}", r"at $1{,}5\,\mathrm{m}$ or $\omega{}$ {L}"),
        (r"$x=$\num{2}", "$x= 2$"),
        (r"\textbf{a \emph{b} $x_{1}$ c}", "**a *b* $x_{1}$ c**"),
        (
            "\\begin{equation}a % why\n\\label{x}\\end{equation}",
            r"$$\begin{equation}a \end{equation}$$",
        ),
    ],
)
def test_maths_is_found_however_it_is_set_off(text, markdown):
    assert shown(text, "fr") == markdown


def test_a_problem_sheet_is_sound():
    assert lint_text(SHEET.read_text("utf-8"), "sheet.yaml") == []


def test_both_languages_may_have_their_own_latex():
    text = spec("x").replace('"x"', r"{fr: '\ce{H2O} \textbf{eau}', en: '\textbf{water}'}")
    assert not [p for p in lint_text(text, "a.yaml") if "Only one language" in p.message]


@pytest.mark.parametrize(
    ("statement", "latex", "line", "said"),
    [
        (r"$\lamda$", "", 1, r'Did you mean "\lambda"'),
        (r"$\begin{tikzpicture}\end{tikzpicture}$", "", 1, "Use one of"),
        (r"$\begin{cases} a$", "", 1, r"\end{cases}"),
        (r"$\newcommand{\a}{b}$", "", 1, 'key "latex"'),
        (r"\SI{3}{\metre\furlong}", "", 1, "not a unit"),
        (r"\SI{3}", "", 1, "missing argument"),
        (r"$\a$", r"\def\a{\a\a}", 1, "defined with itself"),
        (r"$\a x$", r"\def\a#1{\a{#1#1}}", 1, "defined with itself"),
        (r"$\a$", r"\def\a{\text{$\a$}}", 1, "levels deep"),
        (r"\ce{\a}", r"\def\a{\ce{\a}}", 1, "defined with itself"),
        ("a", r"\input{macros}", 2, "does not define"),
        ("a", r"\newcommand{\a}{#1}", 2, "number of arguments"),
        ("a", r"\newcommand{\a}{b", 2, 'lacks a "}"'),
    ],
)
def test_faulty_latex_is_named(statement, latex, line, said):
    [problem] = lint_text(spec(statement, latex), "a.yaml")
    assert (problem.line, problem.severity) == (line, "error")
    assert said in str(problem)
    assert problem.message.fr != problem.message


@pytest.mark.parametrize(
    "statement",
    [
        "![a wall](wall.png)",
        "[the course](https://example.org)",
        "T<sub>1</sub>",
        "~~no~~",
        "**bold ** words",
        "|a|b|\n|---|\n|1|2|",
        r"\noindent A wall",
        "a\n\n    b",
        r"$\underline$",
    ],
)
def test_what_would_be_printed_raw_is_an_error_but_a_stored_spec_opens(statement):
    assert [p.severity for p in lint_text(spec(statement), "a.yaml")] == ["error"]
    assert [p.severity for p in hazards(parse_exercise(spec(statement)))] == ["warning"]


@pytest.mark.parametrize("statement", ["[A](t) grows", "a < b and c > d", "2 * 3 * 4", "**a** b"])
def test_plain_words_are_not_taken_for_markup(statement):
    assert lint_text(spec(statement), "a.yaml") == []


@pytest.mark.parametrize(
    ("text", "markdown"),
    [
        ("Fig.~1 and $L$~m, about ~5, `L`", "Fig.\xa01 and $L$\xa0m, about ~5, $L$"),
        (
            r"\begin{equation}\label{a} x=1\end{equation} by \eqref{a}",
            r"\text{(1)}\end{equation}$$ by (1)",
        ),
        (r"See \ref{b}. \[x=1\tag{1}\] $$y=2\label{b}$$", "See 2. "),
        (r"\[x=1\label{a}\tag{E}\] by~\eqref{a}\label{sec}.", "by\xa0(E)."),
        (r"\begin{align}x&=1\label{a}\\y&=2\label{b}\end{align} \eqref{b}\eqref{a}", "(2)(1)"),
    ],
)
def test_ties_and_references_to_equations(text, markdown):
    assert lint_text(spec(text), "a.yaml", 1) == []
    assert markdown in parse_exercise(spec(text)).draw(None).page("en").statement


def test_a_reference_to_no_equation_says_what_to_do():
    [problem] = lint_text(spec(r"See Fig.~\ref{fig:lens}."), "a.yaml", 1)
    assert "names no displayed equation" in problem.message
    assert "write the number itself" in problem.mend
