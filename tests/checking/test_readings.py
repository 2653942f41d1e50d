"""Text with several readings: the dimension decides, then usage, and never the value."""

import pytest

from grader import check
from grader.checking import QuestionError, compile_question

UNITS = {
    **{"U": "V", "R": "ohm", "C": "F", "q": "C", "t": "s", "tau": "s", "omega": "1/s"},
    **{"g": "m/s^2", "l": "m", "r": "m", "D": "m^2/s", "k": "1/m", "a": "1", "b": "1", "n": "1"},
}


def question(expected, kind="formula", **more):
    return {"kind": kind, "expected": expected, "symbols": UNITS | more}


def rows(*groups):
    return pytest.mark.parametrize(
        ("expected", "answer", "code"),
        [(expected, *row) for expected, table in groups for row in table.items()],
    )


@rows(
    ("g*r^2/(2*l)", {"g/2l r²": "ok", "g/3l r²": "factor"}),
    ("t/(R*C)", {"t/R.C": "ok", "t/R·C": "ok", "t/R*C": "wrong_dimension"}),
    ("4/3*pi*r^3", {"4/3.π.r³": "ok", "4/3·π·r³": "ok", "4/3 x π x r³": "ok"}),
    ("1/(2*pi*R*C)", {"1/2.π.R.C": "ok", "1/2π RC": "ok"}),
    ("a/(b*n)", {"a/b.n": "ambiguous", "a/b n": "ambiguous", "a/b·n": "needs_teacher"}),
    (
        "U/R*exp(-t/(R*C))",
        {
            **dict.fromkeys(("U/R e^-t/RC", "U/R.e^-t/(RC)", "U e^-t/RC /R"), "ok"),
            **dict.fromkeys(("U/R exp^-t/RC", r"U/R\mathrm{e}^{-t/RC}"), "ok"),
            "U/R e^-2t/RC": "wrong",
            "U/Rexp(-t/RC)": "ambiguous",
            "U/R e^(-t)/RC": "not_homogeneous",
        },
    ),
    ("U*exp(i*omega*t)", {"U e^jωt": "ok", "U e^-jωt": "wrong"}),
    ("exp(-2*a)", {"e^-2a": "ok", "e^-2 a": "needs_teacher", "e^-2*a": "wrong"}),
    ("exp(2*a)", {"e^2a": "needs_teacher", "e^4a/2": "ambiguous"}),
    ("sqrt(g/l)", {"(g/l)^1/2": "ok", "(l/g)^-1/2": "ok", "(4g/l)^1/2": "factor"}),
    ("sqrt(3*g/l)", {"√3g/l": "ok", r"\sqrt3g/l": "wrong_dimension"}),
    ("sqrt(3)*l/2", {"√3/2 l": "ok", "√3l/2": "ok"}),
    ("a^2/2", {"a^2/2": "ok", "a^1/2": "ambiguous"}),
    ("q^2/C", {"q(t)²/C": "ok", "q(r,t)^2/C": "ok", "-q(t)*-q(t)/C": "ok"}),
    ("g*cos(a)", {"g cos a(t)": "ok", "g(b)": "ambiguous"}),
    ("g*t", {"g(t)": "ok", "g x t": "ok", "g(t + τ)": "wrong"}),
    ("g/l*sin(a)", {"g/l sin a": "ok", "g/l cos a": "wrong", "g/l (sin a)": "ok"}),
    ("g/(l*sin(a))", {"g/l sin a": "needs_teacher", "g/l cos a": "wrong"}),
    ("sin(a)*(1 - b)", {"sin a(1 - b)": "ok", "sin a (1 - b)": "ok", "sin a * (1 - b)": "ok"}),
    ("sin(a*(1 - b))", {"sin a(1 - b)": "needs_teacher", "sin(a)(1 - b)": "wrong"}),
    ("cos(omega*(t - tau))", {"cos ω(t - τ)": "ok"}),
    ("cos(2*pi*(a - b))", {"cos 2π(a - b)": "ok", "cos 2π (a - b)": "ok"}),
    ("ln(2)*(a + b)", {"ln 2 (a + b)": "ok"}),
    ("sin(k*r)*exp(-a)", {"sin kr e^(-a)": "ok", "sin kr e^-a": "ok"}),
    ("a/(b*cos(n)) + b/(a*sin(n))", {"a/b cos n + b/a sin n": "needs_teacher"}),
)
def test_formulas(expected, answer, code):
    assert check(question(expected), answer, "fr").code == code


def test_a_declared_x_is_a_times_sign_only_if_it_does_not_fit():
    assert check(question("g*t*x", x="m"), "g x t").code == "ok"
    assert check(question("g*t", x="m"), "g x t").code == "ok"
    assert check(question("g*t", x="1"), "g x t").code == "wrong"


@pytest.mark.parametrize(
    ("kind", "expected", "answer", "code"),
    [
        ("equation", "omega^2*l = g*cos(a)", "ω² = g/l cos a", "ok"),
        ("equation", "omega^2*l*cos(a) = g", "ω² = g/l cos a", "needs_teacher"),
        ("equation", "omega^2*l = g*sin(a)", "ω² = g/l cos a", "wrong"),
        ("inequality", "omega^2 < g/(l*exp(a))", "ω² < g/l exp(a)", "needs_teacher"),
        ("inequality", "omega^2 < g/(l*exp(a))", "0 < ω² < g/l exp(a)", "needs_teacher"),
    ],
)
def test_relations(kind, expected, answer, code):
    assert check(question(expected, kind), answer).code == code


def test_nothing_free_tells_which_reading_is_right():
    text = "g/l sin a"
    questions = [compile_question(question(e)) for e in ("g*sin(a)/l", "g/(l*sin(a))", "g/l")]
    assert [q.check(text).code for q in questions] == ["ok", "needs_teacher", "wrong"]
    assert len({(q.preview(text), q.identity(text), q.check(text).read_as) for q in questions}) == 1
    assert questions[1].preview(text).read_as == r"\frac{g}{l} \sin\left(a\right)"
    assert questions[1].identity(text) != questions[1].identity("(g/l) sin a")


def test_every_reading_is_shown_with_its_brackets():
    assert check(question("a"), "a/2b n + ln a/b").feedback == (
        "This can be read as a/(2·b·n), (a/(2·b))·n or as (a/2)·b·n. Another term can be read as "
        "ln(a)/b or as ln(a/b). Add brackets to say which you mean."
    )


def test_readings_too_many_to_try_are_refused():
    assert "too many ways" in check(question("a"), " + ".join(["a/b cos n"] * 5)).feedback


def test_an_authors_text_takes_no_liberties():
    assert check(question("a/b.n"), "a*n/b").code == "ok"
    assert check(question("a^1/2"), "a/2").code == "ok"
    assert check(question("a(b)"), "a*b").code == "ok"
    with pytest.raises(QuestionError, match="not a symbol"):
        compile_question(question("w*t"))
