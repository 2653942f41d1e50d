"""What users write is shown, and never runs."""

import re
from html.parser import HTMLParser

import pytest

from grader.exercise.spec.latex.mathml import LAYOUTS, TOKENS
from tests.support.latex import problem_sheet
from web.markup import markdown, markdown_inline, with_maths
from web.mathml import ATTRIBUTES, to_mathml

HARMLESS_TAGS = TOKENS | LAYOUTS | {"math", "wbr", "code", "p", "span"}


def elements(html):
    found = []
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, attributes: found.append((tag, dict(attributes)))
    parser.feed(str(html))
    return found


def outline(latex):
    """The MathML without the rows, which only group."""
    return re.sub(r"</?(mrow|math)>", "", str(to_mathml(latex)))


@pytest.mark.parametrize(
    "text",
    [
        "<script>alert(1)</script>",
        "<img src=x onerror=alert(1)>",
        "[a](javascript:alert(1)) <https://example.org> ![b](https://example.org/b.png)",
        r"$\text{<img src=x onerror=alert(1)>}$",
        r"$\text{&#x3C;script&#x3E;}$",
        r"$\href{javascript:alert(1)}{x}$",
        r"$\style{position:fixed}{x} \class{toast}{y} \color{red}{z}$",
        r'$\hspace{1em" onclick="alert(1)}x$',
        r"$$\frac{<script>}{$$",
        r"$\operatorname{<svg onload=alert(1)>}$",
    ],
)
def test_markdown_and_maths_make_only_harmless_elements(text):
    for tag, attributes in elements(markdown(text)) + elements(markdown_inline(text)):
        assert tag in HARMLESS_TAGS
        assert attributes.keys() <= (ATTRIBUTES if tag.startswith("m") else {"class"})


@pytest.mark.parametrize(
    ("latex", "expected"),
    [
        (r"\frac{e}{\lambda S}", "<mfrac><mi>e</mi><mi>λ</mi><mi>S</mi></mfrac>"),
        (r"\mathrm{K}", '<mi mathvariant="normal">K</mi>'),
        (r"\Delta", '<mi mathvariant="normal">Δ</mi>'),
        (r"3{,}5", "<mn>3</mn><mtext>,</mtext><mn>5</mn>"),
        (r"20^{\circ}", "<mn>20</mn><mtext>°</mtext>"),
        (r"a<b", "<mi>a</mi><mo>&lt;</mo><mi>b</mi>"),
        (r"\ln x", '<mi>ln</mi><mspace width="0.167em"></mspace><mi>x</mi>'),
        (r"x=-1", '<mi>x</mi><mo>=</mo><mo form="prefix">−</mo><mn>1</mn>'),
        (r"\frac{a", r"<code>\frac{a</code>"),
        ("", ""),
    ],
)
def test_maths_is_written_as_browsers_need_it(latex, expected):
    assert outline(latex) == expected


def test_a_chain_of_equalities_can_break_across_lines():
    assert to_mathml(r"R = \frac{e}{\lambda S} = 0.02").count("<math>") == 2


def test_nesting_too_deep_to_typeset_is_shown_as_text():
    assert to_mathml("{" * 3000 + "x" + "}" * 3000).startswith("<code>")


def test_a_teachers_headings_and_tables_fit_the_page():
    html = markdown("# Title\n\n| | $T$ |\n|-|--:|\n| a | 1 |")
    assert "<h1" not in html
    assert "style=" not in html
    assert "<td></td>" in html
    assert '<th><span class="visually-hidden">T </span><math>' in html


def test_a_problem_sheet_is_typeset():
    html = markdown(problem_sheet())
    assert "\\" not in html
    for drawn in ('class="aligned"', 'class="boxed"', 'class="flush-left"', "ℝ", "𝝎", "∮", "⇌"):
        assert drawn in html


def test_punctuation_stays_on_the_line_of_its_formula():
    x, y = to_mathml("x"), to_mathml("y")
    assert markdown_inline("$x$ or ($y$), <b>") == (
        f'{x} or (<span class="unbroken">{y}),</span> &lt;b&gt;'
    )
    assert markdown_inline("$x$ ?") == f'<span class="unbroken">{x} ?</span>'
    chain = str(markdown_inline("$a + b + c = d$."))
    assert chain.index("<wbr>") < chain.index("unbroken")


def test_a_comment_is_plain_text_but_for_its_formulas():
    shown = with_maths(r"<b>Not</b> *$\lambda S/e$*, nor $<script>$, for $5 or $6.")
    assert {"math"} <= {tag for tag, _ in elements(shown)} <= HARMLESS_TAGS
    assert shown.startswith("&lt;b&gt;Not&lt;/b&gt; *<")
    assert shown.endswith("for $5 or $6.")
    assert "lambda" not in shown.striptags()
