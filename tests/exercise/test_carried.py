"""Later questions recomputed from a student's own earlier answers."""

import pytest

from grader.checking import compile_question
from grader.exercise import SpecError
from tests.support.specs import wall

CHAIN = """
    - {id: R, prompt: p, kind: formula+number, expected: R = e/(lambda*S)}
    - {id: Phi, prompt: p, kind: formula+number, expected: Phi = (T_1 - T_2)/R}
    - {id: j, prompt: p, kind: number, expected: Phi/S}
    - id: big
      prompt: p
      shuffle: false
      options: [{text: yes, right: Phi > 800 W}, {text: no, right: Phi <= 800 W}]
    - {id: T, prompt: p, expected: T = T_1 - Phi*x/(lambda*S)}
    - {id: mid, prompt: p, kind: number, expected: T, at: {x: e/2}, in: °C}
    - {id: cells, prompt: p, each: {kind: number}, cells: [2*R, e]}
    - {id: alone, prompt: p, kind: number, expected: e*S}
"""


def followed(question, **answers):
    variant = wall(CHAIN).draw(None)
    typed = {key.replace("_", "-"): text for key, text in answers.items()}
    meanings = {k: compile_question(variant.question(k)).meaning(t, "en") for k, t in typed.items()}
    return variant.follow_all(question, meanings)


@pytest.mark.parametrize(
    ("question", "earlier", "answer", "used"),
    [
        ("R-num", {"R": "2e/(λS)"}, "0.04 K/W", ("R",)),
        ("Phi-num", {"R_num": "0.04 K/W"}, "500 W", ("R-num",)),
        ("Phi-num", {"R": "2e/(λS)"}, "500 W", ("R",)),
        ("Phi-num", {"Phi": "(T_1 - T_2)/(4R)", "R_num": "0.04 K/W"}, "125 W", ("R-num", "Phi")),
        ("Phi", {"R": "2e/(λS)"}, "λS(T_1 - T_2)/(2e)", ("R",)),
        ("j", {"R_num": "0.04 K/W"}, "50 W/m^2", ("R-num",)),
        ("j", {"R_num": "0.04 K/W", "Phi_num": "300 W"}, "30 W/m^2", ("Phi-num",)),
        ("big", {"R_num": "0.04 K/W"}, "B", ("R-num",)),
        ("mid", {"T": "T_1 - Phi*x/(2λS)"}, "15 °C", ("T",)),
        ("mid", {"Phi_num": "200 W"}, "18 °C", ("Phi-num",)),
        ("cells", {"R_num": "0.04 K/W"}, "0.08 K/W ; 20 cm", ("R-num",)),
    ],
)
def test_what_follows_from_an_error_is_right(question, earlier, answer, used):
    carried = followed(question, **earlier)[0]
    assert compile_question(carried.question).check(answer).status == "correct"
    assert carried.used == used


def test_either_of_two_errors_may_have_been_used():
    options = followed("Phi-num", R="2e/(λS)", R_num="0.1 K/W")
    assert [(c.question["expected"], c.used) for c in options] == [
        ("200 W", ("R-num",)),
        ("500 W", ("R",)),
    ]


@pytest.mark.parametrize(
    ("question", "earlier"),
    [
        ("alone", {"R_num": "0.04 K/W"}),
        ("R-num", {"Phi_num": "3 W"}),
        ("Phi", {"R_num": "0.04 K/W"}),
        ("Phi-num", {"R_num": "0 K/W"}),
        ("Phi-num", {"R_num": "50 W/K"}),
        ("R-num", {"R": "e/λ"}),
        ("R-num", {"R": "x/(λS)"}),
        ("mid", {"Phi_num": "1e9 W"}),
        ("big", {"R_num": "0.01 K/W"}),
    ],
)
def test_nothing_follows_from_an_unrelated_or_degenerate_answer(question, earlier):
    assert followed(question, **earlier) == []


def test_a_students_formulas_cannot_blow_up():
    def many(term):
        return "+".join([term] * 100)

    earlier = {"R": many("e/(λS)"), "Phi": many("T_1/R"), "T": many("Phi*R")}
    assert followed("mid", **earlier)[0].question["expected"] == "2931227 °C"
    assert ("R", "Phi") not in [carried.used for carried in followed("T", **earlier)]


def test_the_dependency_graph_needs_no_author():
    exercise = wall(CHAIN)
    assert exercise.depends_on("j") == ("R", "R-num", "Phi", "Phi-num")
    assert exercise.depends_on("alone") == ()


PROFILE = """
    - {id: Phi, prompt: p, expected: Phi = lambda*S*(T_1 - T_2)/e}
    - {id: T, prompt: p, expected: T = T_1 - Phi*x/(lambda*S)}
    - {id: mid, prompt: p, kind: formula+number, expected: "T_m = value_at(T, x, e/2)", in: °C}
"""


def test_a_formula_at_a_point_is_written_out_with_the_other_names_kept():
    variant = wall(PROFILE).draw(None)
    formula = variant.question("mid")
    assert "T" not in formula["symbols"]
    assert {name for name, _ in variant.page("en").questions[2].field.symbols} == {
        *("T_1", "Phi", "e", "lambda", "S")
    }
    assert compile_question(formula).check("(T_1 + T_2)/2").status == "correct"
    assert compile_question(variant.question("mid-num")).check("10 °C").status == "correct"


@pytest.mark.parametrize(
    ("question", "answer"), [("mid", "T_1 - Phi e/(4λS)"), ("mid-num", "15 °C")]
)
def test_a_formula_at_a_point_follows_the_students_own_profile(question, answer):
    variant = wall(PROFILE).draw(None)
    own = compile_question(variant.question("T")).meaning("T_1 - Phi*x/(2λS)", "en")
    carried = variant.follow(question, {"T": own})
    assert compile_question(variant.question(question)).check(answer).status == "incorrect"
    assert compile_question(carried.question).check(answer).status == "correct"


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        ("value_at(T, x)", "takes a formula, a symbol and its value"),
        ("value_at(T, 2*x, e)", "takes a formula, a symbol and its value"),
        ("value_at(T, x, S)", 'where "m" is needed'),
        ("value_at(T, Phi, 0)", '"Phi" is a result'),
    ],
)
def test_a_faulty_value_at_is_explained(call, cause):
    with pytest.raises(SpecError, match=cause):
        wall(PROFILE.replace("value_at(T, x, e/2)", call))


def test_an_error_is_carried_through_symbols_that_cancel():
    variant = wall("""
        - {id: Phi, prompt: p, expected: Phi = lambda*S*(T_1 - T_2)/e}
        - {id: R, prompt: p, expected: R = (T_1 - T_2)/Phi, symbols: [e, lambda, S]}
    """).draw(None)
    own = compile_question(variant.question("Phi")).meaning("λS(T_1 - T_2)/(2e)", "en")
    carried = variant.follow("R", {"Phi": own})
    assert compile_question(carried.question).check("2e/(λS)").status == "correct"
