"""Formulas in pieces, and intervals."""

import random

import pytest

from grader import QuestionError, check
from grader.checking import compile_question

SYMBOLS = {"k": "V/m", "a": "m", "x": "m"}
RAMP = {"kind": "formula", "name": "V", "symbols": SYMBOLS}
RAMP["expected"] = "k*x if x < a; k*a if a < x < 3*a; 0 if x > 3*a"
BETWEEN = {"kind": "inequality", "expected": "a <= x < 3*a", "symbols": SYMBOLS}


@pytest.mark.parametrize(
    ("answer", "code", "thirds"),
    [
        ("kx si x < a, 0 si x ≥ 3a, ka sinon", "ok", 3),
        ("kx if x < a else ka if x < 3a else 0", "ok", 3),
        ("si x < a alors V = kx ; si x > 3a alors V = 0 ; sinon V = ka", "ok", 3),
        ("x < a : kx\na < x < 3a : ka\nx > 3a : 0", "ok", 3),
        ("V = kx (x < a) ; V = ka (a < x < 3a) ; V = 0 (x > 3a)", "ok", 3),
        ("V(x < a) = kx ; V(a < x < 3a) = ka ; V(x > 3a) = 0", "ok", 3),
        ("kx pour x ∈ [0 ; a], ka pour x ∈ ]a ; 3a], 0 pour x ∈ ]3a ; +∞[", "ok", 3),
        ("kx si x < a ; ka si x > a et x < 3a ; 0 sinon", "ok", 3),
        ("V = kx pour x < a et V = ka pour a < x < 3a et V = 0 pour x > 3a", "ok", 3),
        ("kx si x < a et ka si a < x < 3a et 0 sinon", "ok", 3),
        ("kx si x < a et a = x ; 0 sinon", "ambiguous", 0),
        ("k min(x ; a) si x < 3a, 0 sinon", "ok", 3),
        ("ka - k|x - a| si x < a ; ka si a < x < b ; 0 sinon avec b = 3a", "ok", 3),
        (r"V(x)=\begin{cases}kx & x<a\\ ka & a\le x\le 3a\\ 0 & \text{sinon}\end{cases}", "ok", 3),
        ("kx si x < a ; ka si a < x < 3a", "wrong_piece", 2),
        ("kx si x < a ; ka si a < x < 3,1a ; 0 sinon", "wrong_piece", 2),
        ("kx si x < a ; ka si a < x < 3a ; 0 si 3a < x < 1000a", "wrong_piece", 2),
        ("kx si x < a ; ka si x < 3a ; 0 sinon", "wrong_piece", 2),
        ("ka", "wrong_piece", 1),
        ("2kx si x < a ; kx sinon", "wrong", 0),
        ("k si x < a ; 2k sinon", "wrong_dimension", 0),
        ("kx si x < k ; 0 sinon", "not_homogeneous", 0),
        ("kx ; ka ; 0", "ambiguous", 0),
        ("kx ou ka si x < a", "ambiguous", 0),
        ("x < a", "wrong_kind", 0),
    ],
)
def test_pieces(answer, code, thirds):
    verdict = check(RAMP, answer, "fr")
    assert (verdict.code, verdict.score) == (code, pytest.approx(thirds / 3))


@pytest.mark.parametrize(
    ("answer", "code"),
    [
        (r"kx \vec{u}_x si x < a ; \vec{0} sinon", "ok"),
        ("(kx ; 0) si x < a ; ka u_y sinon", "wrong_piece"),
        ("kx si x < a ; ka sinon", "not_a_vector"),
    ],
)
def test_a_vector_in_pieces(answer, code):
    question = RAMP | {"kind": "vector", "basis": ["u_x", "u_y"]}
    assert check(question | {"expected": "0 if x > a; k*x*u_x otherwise"}, answer).code == code


@pytest.mark.parametrize("expected", ["k*x if x < a; k if x > a", "k*x if x < k", "k if x < 0"])
def test_faulty_pieces_are_refused(expected):
    with pytest.raises(QuestionError):
        compile_question(RAMP | {"expected": expected})


@pytest.mark.parametrize("seed", range(8))
def test_a_bound_that_is_slightly_off_is_seen(seed):
    dice = random.Random(seed)
    bound, nudge = dice.randint(2, 900), dice.choice("+-")
    question = RAMP | {"expected": f"k*x if x < {bound}*a; k*a otherwise"}
    assert check(question, f"ka if x/{bound} >= a; kx otherwise").score == 1
    assert check(question, f"kx if x < ({bound} {nudge} 1/100) a; ka otherwise").score == 0.5


def test_any_text_gets_a_verdict():
    dice = random.Random(3)
    pieces = "kx a x 0 si sinon pour et ou avec < > = ; , : ( ) [ ] ∈ ∞ i".split()
    for question in (RAMP, BETWEEN):
        checker = compile_question(question)
        for _ in range(500):
            answer = " ".join(dice.choices(pieces, k=dice.randint(1, 8)))
            assert checker.check(answer, "fr").score < 1
            assert checker.identity(answer, "fr")
            checker.meaning(answer, "fr")


@pytest.mark.parametrize(
    ("answer", "code", "if_strict"),
    [
        ("x ∈ [a ; 3a[", "ok", "ok"),
        (r"x \in \left[a, 3a\right)", "ok", "ok"),
        ("il faut x/a ∈ [1 ; 3[.", "ok", "ok"),
        ("3a > x ≥ a", "ok", "ok"),
        ("x in ]a ; 3a]", "ok", "wrong"),
        ("x ∈ (a,3a)", "ok", "wrong"),
        ("x ∈ [a ; 2,5a[", "wrong", "wrong"),
        ("x ∈ [a ; +∞[", "wrong", "wrong"),
        ("x ∈ [a ; 3a", "syntax", "syntax"),
    ],
)
def test_intervals(answer, code, if_strict):
    assert check(BETWEEN, answer, "fr").code == code
    assert check(BETWEEN | {"strict": True}, answer, "fr").code == if_strict


@pytest.mark.parametrize(
    ("answer", "code"),
    [
        ("k(x - a) si x > a, k(a - x) sinon", "ok"),
        (r"V = \begin{cases} k(a-x) & x \le a \\ k(x-a) & x > a \end{cases}", "ok"),
        ("k(x - a) si x > 1,1a, k(a - x) sinon", "wrong"),
        ("k(x - a) si x > a, 0 sinon", "wrong"),
    ],
)
def test_an_answer_may_be_in_pieces_though_the_reference_is_not(answer, code):
    whole, in_pieces = (compile_question(q) for q in (RAMP | {"expected": "k*abs(x - a)"}, RAMP))
    assert whole.check(answer, "fr").code == code
    assert whole.preview(answer, "fr") == in_pieces.preview(answer, "fr")
    assert whole.identity(answer, "fr") == in_pieces.identity(answer, "fr")


@pytest.mark.parametrize(
    "answer",
    [
        *("kx", "kx si x < a", "pour x < a : kx", "kx ; ka", "V = kx donc V = kx", "x = kx"),
        *("kx si x < a ; kx si x > a", "kx si x < a ; ka", "kx sinon", "kx si x < q", "1/V = kx"),
        *("kx si x = a ; ka sinon", "kx si x < a ; kq si x > a", "kx si x < a, 0 sinon", "", "3 V"),
    ],
)
@pytest.mark.parametrize("more", [{}, {"up_to": "constant"}])
def test_nothing_free_tells_that_the_reference_has_pieces(answer, more):
    plain = RAMP | {"expected": "k*abs(x - a)"} | more
    whole, in_pieces = compile_question(plain), compile_question(RAMP)
    preview = whole.preview(answer, "fr")
    assert preview == in_pieces.preview(answer, "fr")
    assert whole.identity(answer, "fr") == in_pieces.identity(answer, "fr")
    if preview.problem:
        assert whole.check(answer, "fr") == in_pieces.check(answer, "fr")


def test_a_condition_counts_though_the_preview_sets_it_aside():
    question = compile_question(RAMP | {"expected": "k*(a - x) if x < a; k*(x - a) otherwise"})
    texts = ("k(x - a)", "k(x - a) si x < a", "k(x - a) si x < q")
    assert [question.check(t, "fr").code for t in texts] == [
        "wrong_piece",
        "wrong",
        "needs_teacher",
    ]
    assert len({question.identity(text, "fr") for text in texts}) == 3
