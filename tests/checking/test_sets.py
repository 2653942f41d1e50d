"""Sets of formulas and of numbers."""

import random

import pytest

from grader import QuestionError, check
from grader.checking import compile_question

ROOTS = {"kind": "set", "name": "x", "symbols": {"a": "m", "b": "m"}}
ROOTS["expected"] = ["a + b", "a - b", "0"]
TIMES = {"kind": "set", "name": "t", "each": "number", "expected": ["-1.5 s", "1.5 s", "4 s"]}


@pytest.mark.parametrize(
    ("answer", "code", "thirds"),
    [
        ("x = 0 ou x = a ± b", "ok", 3),
        (r"x \in \left\{ a \mp b, 0 \right\}", "ok", 3),
        ("S = {0 ; b + a ; a - b}", "ok", 3),
        ("x_± = a +/- b et x_0 = 0", "ok", 3),
        (r"x_{1,2} = a \pm b \text{ or } x = 0", "ok", 3),
        ("x(x - a)² = x b² donc x = 0 ou x = a ± b", "ok", 3),
        ("0, a ± c avec c = √(b²)", "ok", 3),
        ("a + b\na - b\n0", "ok", 3),
        ("a ± b", "missing_member", 2),
        ("a + b ; b + a", "missing_member", 1),
        ("0 ; a ± b ; a", "wrong", 0),
        ("0 ; ab", "wrong_dimension", 0),
        ("0 ; a + b²", "not_homogeneous", 0),
        ("x = x", "wrong", 0),
        ("±a ± b", "ambiguous", 0),
        ("x > a", "wrong_kind", 0),
        ("x² = a² ou x = 0", "wrong_kind", 0),
        ("a + b ou", "syntax", 0),
        ("0 ; a ± q", "unknown_symbol", 0),
    ],
)
def test_formulas(answer, code, thirds):
    verdict = check(ROOTS, answer, "fr")
    assert (verdict.code, verdict.score) == (code, pytest.approx(thirds / 3))


@pytest.mark.parametrize(
    ("answer", "code", "score"),
    [
        ("±1,5 s ou 4 s", "ok", 1),
        ("-1,5 ; 1,5 et 4 s", "ok", 1),
        ("t ∈ {±1500 ; 4000} ms", "ok", 1),
        ("t1 = -1,5 s, t2 = 3/2 s, t3 = 4,0 s", "ok", 1),
        ("-1,5 ; 1,5 ; 4", "unit_missing", 0.5),
        ("4 s ; 4,05 s", "missing_member", 1 / 3),
        ("±1,5 s ; 5 s", "wrong", 0),
        ("±1,5 m", "wrong_dimension", 0),
        ("{1,4} s", "ambiguous", 0),
    ],
)
def test_numbers(answer, code, score):
    verdict = check(TIMES, answer, "fr")
    assert (verdict.code, verdict.score) == (code, pytest.approx(score))


def test_one_number_is_not_two_close_members():
    question = TIMES | {"expected": ["100 s", "101 s"]}
    assert check(question, "100.4 s").code == "missing_member"
    assert check(question, "101 s; 100 s").code == "ok"


def test_known_mistakes_and_other_right_sets():
    question = ROOTS | {"also": ["a ± b"], "mistakes": [{"answer": "±a", "feedback": "Halve."}]}
    assert check(question, "a - b; a + b").code == "ok"
    assert check(question, "-a or a").feedback == "Halve."


def test_order_and_repeats_make_no_other_answer():
    identity = compile_question(ROOTS).identity
    assert identity("±a") == identity("{-a; a; a}") != identity("a")


@pytest.mark.parametrize("expected", [[], ["a", "a*b"], ["a", "c"]])
def test_a_faulty_question_is_refused(expected):
    with pytest.raises(QuestionError):
        compile_question(ROOTS | {"expected": expected})


@pytest.mark.parametrize("seed", range(10))
def test_the_score_is_the_share_found_unless_one_is_wrong(seed):
    dice = random.Random(seed)
    pool = [(f"{n}*a + b", f"(2b + {2 * n}a)/2") for n in range(1, 7)]
    wanted, given = dice.sample(pool, 4), dice.choices(pool, k=dice.randint(1, 3))
    question = ROOTS | {"expected": [plain for plain, _ in wanted]}
    answer = dice.choice([" or ", "; ", ", ", " and "]).join(f"x = {one}" for _, one in given)
    share = len(set(given)) / 4 if set(given) <= set(wanted) else 0
    assert check(question, answer).score == share


@pytest.mark.parametrize("question", [ROOTS, TIMES])
def test_any_text_gets_a_verdict(question):
    dice, checker = random.Random(2), compile_question(question)
    pieces = r"x t a 2 0 s ± ∓ { } ( ) ; , ou avec si / + - = < \pm ∈".split()
    for _ in range(600):
        answer = dice.choice(["", " "]).join(dice.choices(pieces, k=dice.randint(1, 7)))
        assert checker.check(answer, "fr").score < 1
        assert checker.identity(answer, "fr")
        checker.meaning(answer, "fr")
