"""The `working` key: where a derivation's laws and names come from, and what lint says of them."""

import json

import pytest

from grader.checking import Credit, compile_question
from grader.exercise import SpecError, lint, parse_exercise
from grader.notation.tree import symbols_of
from tests.support.derivations import NO_AREA, RIGHT, WALL, WRONG_SIGN

DATA = {"e": "20 cm", "S": "2 m^2", "lambda": "1 W/(m*K)", "h": "9 W/(m^2*K)", "C": "4 kJ/K"}
DATA |= {"T_0": "280 K", "T_1": "300 K", "p": "5 W/m^3"}
VARIABLES = {"x": "m", "t": "s", "theta": {"unit": "K", "of": "t"}}
SLAB = {"expected": "R = slab(e, lambda, S)", "working": "required"}
COOLING = {"kind": "equation", "expected": "C*diff(theta,t) = -h*S*(theta - T_0)"}
LOSS = {"Phi": {"unit": "W", "of": "t", "domain": "real", "label": "power lost"}}
FIRST_LAW = {"law": "C*diff(theta,t) = -Phi", "label": "first law"}


def exercise(*questions):
    asked = [{"prompt": "Go on.", **question} for question in questions]
    spec = {"title": "A wall", "language": "en", "statement": "See `x`, `t` and `theta`."}
    spec |= {"data": DATA, "variables": VARIABLES, "questions": asked}
    return parse_exercise(json.dumps(spec, indent=1), "wall.yaml")


def last_question(*questions):
    return exercise(*questions).draw(None).question(str(len(questions)))


def laws(*questions):
    return [
        law if isinstance(law, str) else law["law"] for law in last_question(*questions)["laws"]
    ]


def own(*laws, **more):
    return {"working": {"lines": "required", "laws": list(laws), **more}}


def test_one_key_brings_the_laws_of_the_model_in_the_specs_names():
    assert laws(SLAB) == [
        "Phi = -lambda*S*diff(T,x)",
        "T(0) = T_1",
        "T(e) = T_2",
        "T_1 - T_2 = R*Phi",
    ]


def test_the_student_is_told_the_names_in_their_language():
    field = parse_exercise(WALL).draw("1").field("a", "fr")
    assert dict(field.glossary)["T(x)"] == "température"
    assert {name for name, _ in field.symbols} >= {"R", "Phi", "T", "x", "T_1", "lambda"}


@pytest.mark.parametrize(
    ("earlier", "first_law"),
    [
        ({"expected": "Phi = p*S*e"}, "phi = -lambda*S*diff(T,x)"),
        ({"expected": "T = C/(h*S)"}, "Phi = -lambda*S*diff(T_A,x)"),
        ({"expected": "P = lambda*S*(T_1 - T_2)/e", "variables": {"T_2": "K"}}, "P = -lambda"),
    ],
)
def test_a_helper_takes_an_earlier_results_name_only_if_it_is_that_result(earlier, first_law):
    assert laws(earlier, SLAB)[0].startswith(first_law)


def test_the_author_renames_a_helper_or_gives_it_a_formula():
    names = {"T_1": "T_a", "T_2": "2*T_0"}
    assert laws(SLAB | own(names=names))[1:3] == ["T(0) = T_a", "T(e) = 2*T_0"]


def test_a_helper_has_the_dimension_that_the_arguments_give_it():
    question = last_question(SLAB | {"expected": "R = slab(e, lambda, 1)"})
    assert question["symbols"]["Phi"]["unit"] == "W/m^2"


def test_a_profile_at_one_point_is_derived_from_the_whole_profile():
    middle = {"expected": "T_m = heated_plate_profile(e/2, e, p, lambda, T_0)"}
    assert laws(SLAB | middle)[-1] == "T_m = T(e/2)"
    assert lint(exercise(SLAB | middle), 1) == []


def test_a_result_that_holds_a_variable_is_a_function_of_it():
    profile = {"expected": "theta = T_0*(1 + t*h*S/C)"}
    power = {"expected": "P = h*S*(theta - T_0)", "working": "optional"}
    assert last_question(profile, power)["symbols"]["P"]["of"] == ["t"]


def test_an_author_adds_laws_by_hand_by_model_and_from_an_earlier_question():
    first = {
        "kind": "equation",
        "expected": FIRST_LAW["law"],
        "variables": {"Phi": {"unit": "W", "of": "t"}},
    }
    second = COOLING | own({"question": "1"}, "Phi = newton_flow(h, S, theta, T_0)")
    labels = [law["label"] for law in last_question(first, second)["laws"]]
    assert labels == ["equation of question 1", "Newton's law of cooling"]


def test_a_variable_that_no_law_ties_down_is_left_for_the_student_to_define():
    assert {"t", "theta"}.isdisjoint(last_question(SLAB)["symbols"])


@pytest.mark.parametrize(
    ("question", "words"),
    [
        ({"expected": "slab(e, lambda, S)", "working": "optional"}, "needs a name"),
        (SLAB | {"up_to": "factor"}, "one definite result"),
        (SLAB | {"kind": "number"}, '"working" means nothing for a number'),
        ({"kind": "derivation", "expected": "R = e"}, 'Add "working: required"'),
        ({"expected": "R = 2*e", "working": "required"}, "it is its own law"),
        (SLAB | {"working": "yes"}, "optional"),
        (SLAB | own("T(0, 1) = T_1"), "the function is T(x)"),
        (SLAB | own("T(0) = e"), "not homogeneous"),
        (SLAB | own("T(0) > T_1"), "is not an equation"),
        (SLAB | own("T(0) = T_9"), '"T_9", which is not declared'),
        (SLAB | own({"question": "7"}), "neither a law nor an earlier equation"),
        (SLAB | own(names={"Q": "P"}), 'have no "Q"'),
        (SLAB | own(names={"T_1": "e"}), 'where "K" is needed'),
        (SLAB | own(unknowns={"e": "m"}), "already known"),
        (SLAB | own("R = 2*e/(lambda*S)"), "contradict"),
    ],
)
def test_a_fault_is_named_with_its_line_in_both_languages(question, words):
    with pytest.raises(SpecError) as caught:
        exercise(question)
    [problem] = caught.value.problems
    assert words in f"{problem.message} {problem.mend}"
    assert problem.line > 1
    assert "contradict" not in problem.message.fr != str(problem.message)


@pytest.mark.parametrize(
    ("question", "severity", "words"),
    [
        (COOLING | own(FIRST_LAW, unknowns=LOSS), "error", "does not follow from these laws"),
        (SLAB | {"solution": "So `Phi = lambda*S*diff(T,x)`."}, "error", "would not have it"),
        (SLAB | {"solution": "It is well known."}, "warning", "would not earn full marks"),
        (
            SLAB | {"working": "optional", "show": True, "prompt": "Show `R = e/(lambda*S)`."},
            "warning",
            "copying it earns the points",
        ),
    ],
)
def test_lint_holds_the_laws_and_the_solution_to_the_result(question, severity, words):
    [problem] = lint(exercise(question), 1)
    assert (problem.severity, words in problem.message) == (severity, True)


def test_lint_accepts_a_solution_that_a_student_could_write():
    assert lint(parse_exercise(WALL), 1) == []


def test_a_solution_may_write_differentials_as_a_student_does():
    solved = exercise(SLAB | {"solution": "So `Phi*dx = -lambda*S*(T(x + dx) - T(x))`."})
    assert r"\mathrm{d}x" in solved.draw(None).solution("1", "en").explanation


@pytest.mark.parametrize(
    ("answer", "code", "first_false"),
    [
        (RIGHT, "ok", None),
        (WRONG_SIGN, "false_step", 1),
        (NO_AREA, "false_step", 1),
        ("R = e/(lambda*S)", "no_working", None),
    ],
)
def test_required_working_is_marked_line_by_line(answer, code, first_false):
    verdict = parse_exercise(WALL).draw("1").checker("a").check(answer)
    assert (verdict.code, verdict.first_false) == (code, first_false)


@pytest.mark.parametrize(
    "answer",
    [
        "R + 1/(h S)",
        "R_t = R_tot = R + 1/(hS) = 0.02 K/W",
        "We find\nR_t = R + 1/(hS)",
        "R_t = R + B\nwhere B = 1/(hS)",
        "R",
        "R - 1/(hS)",
        "1/(R + 1/(hS))",
        "R + h",
        "R_t = DeltaT/Phi",
        "R + (",
        "R_t = R + 1/(hS)\navec S = 2 m^2\nA.N. : R_t = 0,02 + 1/(10×2) = 0,07 K/W",
        "h = 10 W/m^2/K\nR_t = R + 1/(hS)",
        "R_t = R + 1/(hS) where S = area, [R_t] = K/W",
        "R_t = R + 1/(hS)\nS = π r²",
        "",
    ],
)
def test_a_result_alone_is_judged_as_if_there_were_no_working(answer):
    plain = parse_exercise(WALL.replace("    working: optional\n", "")).draw("1")
    worked = parse_exercise(WALL).draw("1")
    assert worked.values == plain.values
    before, after = plain.checker("b"), compile_question(worked.question("b"))
    for method in ("check", "meaning", "identity"):
        assert getattr(after, method)(answer, "fr") == getattr(before, method)(answer, "fr")


@pytest.mark.parametrize(
    "answer",
    [
        "C dθ = h S (T_0 - θ) dt\nC dθ/dt = -h S (θ - T_0)",
        "G = h S\nC dθ/dt = -G (θ - T_0)",
    ],
)
def test_working_that_never_names_the_laws_quantities_goes_to_the_teacher(answer):
    cooling = {"kind": "equation", "expected": "lumped_equation(theta, t, C, film(h, S), T_0, 0)"}
    checker = compile_question(last_question(cooling | {"working": "required"}))
    assert checker.check(answer).code == "needs_teacher"


def test_an_earlier_result_in_dt_leaves_it_a_differential():
    gain = {"expected": "Q = -h*S*(theta - T_0)*dt", "variables": {"dt": "s"}}
    cooling = COOLING | own(FIRST_LAW, "Phi = h*S*(theta - T_0)", unknowns=LOSS)
    checker = compile_question(last_question(gain, cooling))
    assert checker.check("C dθ = -Φ dt\nΦ = h S (θ - T_0)\nC θ' = h S (T_0 - θ)").code == "ok"


def test_optional_working_is_checked_when_it_is_given():
    checker = parse_exercise(WALL).draw("1").checker("b")
    working = "ΔT_1 = R Φ\nΔT_2 = {}Φ/(h S)\nΔT = ΔT_1 + ΔT_2\nR_t = R + 1/(h S)"
    assert checker.check(working.format("")).code == "ok"
    assert checker.check(working.format("-")).first_false == 2
    assert [line.line for line in checker.preview("ΔT_1 = R Φ").lines] == [1]


@pytest.mark.parametrize(
    ("answer", "code"),
    [
        ("ΔT_1 = -R Φ\nΦ = Pext\nR_t = R + 1/(h S)", "needs_teacher"),
        ("Φ = -h S θ donc R_t = R + 1/(h S)", "needs_teacher"),
        ("R_t = R + 1/(h S)\ncar Φ = -h S θ", "needs_teacher"),
        ("R_t - R = 2/(h S) donc R_t = R + 1/(h S)", "false_step"),
    ],
)
def test_working_beside_a_right_result_is_never_set_aside(answer, code):
    checker = parse_exercise(WALL).draw("1").checker("b")
    assert checker.check(answer).code == code
    assert bool(checker.preview(answer).problem) == (code == "unknown_symbol")


SLIDE = """
title: A slope
language: en
statement: A block `m` slides along `u_x`, down a slope of angle `alpha`, under gravity `g`.
data: {m: 2 kg, g: 9.81 m/s^2, alpha: 20 °}
basis: [u_x, u_y]
define:
  vec_g: g*sin(alpha)*u_x - g*cos(alpha)*u_y
questions:
  - prompt: Derive its acceleration.
    kind: vector
    expected: a = g*sin(alpha)*u_x
    working:
      lines: required
      unknowns:
        R: {unit: N, vector: true, label: reaction}
      laws: [m*a = m*vec_g + R, R_x = 0, a_y = 0]
    solution: From `m*a = m*vec_g + R`, `R_x = 0` and `a_y = 0` comes `a = g*sin(alpha)*u_x`.
  - prompt: Give the resultant.
    kind: vector
    expected: F = m*a
    working: optional
  - prompt: Give its part along the slope.
    expected: f = dot(F, u_x)
    working: {lines: optional, laws: ["f = dot(F, u_x)"]}
"""


def test_a_vector_is_derived_from_laws_between_vectors():
    slide = parse_exercise(SLIDE)
    assert [problem for problem in lint(slide, 1) if problem.severity == "error"] == []
    variant = slide.draw(None)
    assert dict(variant.field("1", "en").glossary) == {r"\vec{R}": "reaction"}
    answers = {
        "1": "m vec a = m vec g + vec R\nR_x = 0 and a_y = 0\nvec a = g sin α u_x",
        "2": "vec F = m vec a\nF_y = 0\nvec F = m g sin α u_x",
        "3": "f = vec F · u_x\nf = m vec g · u_x\nf = m g sin α",
    }
    for question, answer in answers.items():
        verdict = variant.checker(question).check(answer)
        assert (verdict.code, bool(verdict.steps)) == ("ok", True)
    assert variant.checker("2").check("m g sin α u_x").code == "ok"


def test_the_last_vector_of_a_working_is_the_students_own_result():
    checker = parse_exercise(SLIDE).draw(None).checker("1")
    own = checker.meaning("m a_x = m g cos α\nvec a = g cos α u_x")
    same = checker.meaning("vec a = g cos α u_x")
    assert (own.sound, own.tree) == (True, same.tree)
    assert symbols_of(own.tree) == {"g", "alpha", "u_x", "u_y"}


@pytest.mark.parametrize(
    ("answer", "code", "score"),
    [
        ("R_t = R + 1/(hS) = (e/λ + 1/h)/S", "ok", 1),
        ("R + 1/(hS) = (e/λ + 1/h)/S", "ok", 1),
        ("R_t = ΔT/Φ = R + 1/(hS)", "ok", 1),
        ("R_t = ΔT/Φ = R + 1/(hS) = 0.023", "ok", 1),
        (r"R_t = \frac{\Delta T}{\Phi} = R + \frac{1}{hS}", "ok", 1),
        ("R_t = R + R_c = R + 1/(hS) avec R_c = 1/(hS)", "ok", 1),
        ("R_t = R - 1/(hS) = R + 1/(hS)", "false_step", 0.5),
        ("R - 1/(hS) = R + 1/(hS)", "false_step", 0.5),
        ("R_t = Φ/ΔT = R + 1/(hS)", "false_step", 0.5),
        ("R_t = R = R + 1/(hS)", "false_step", 0.5),
        ("R_t = 2R\n= R + 1/(hS)", "false_step", 0.5),
        ("Rtot = 2R = R + 1/(hS) = 0.02 K/W", "false_step", 0.5),
        ("R_t = 2 R + R_c = R + R_c avec R_c = 1/(hS)", "false_step", 0.5),
        ("R_t = R + R_air = R + 1/(hS)", "needs_teacher", 0),
        ("R_t = R + 1/(hS) = 2R", "wrong", 0),
    ],
)
def test_every_member_of_a_result_on_one_line_is_judged(answer, code, score):
    checker = parse_exercise(WALL).draw("1").checker("b")
    verdict, meaning = checker.examine(answer, "fr", Credit())
    assert (verdict.code, verdict.score) == (code, score)
    assert checker.check(answer, "fr") == verdict
    assert checker.identity(answer) != checker.identity("R_t = R + 1/(hS)")
    plain, alone = checker.examine("R_t = R + 1/(hS)", "fr", Credit())
    is_alike = checker.likeness(answer, "fr", verdict, meaning) == checker.likeness(
        "R_t = R + 1/(hS)", "fr", plain, alone
    )
    assert not is_alike or code == "ok"


def test_a_transfer_function_is_derived_between_complex_amplitudes():
    amplitudes = {n: {"unit": u, "domain": "complex"} for n, u in zip("EUI", "VVA", strict=True)}
    working = own("E = R*I + U", "I = j*K*omega*U", "H = U/E", unknowns=amplitudes)
    variables = {"R": "ohm", "K": "F", "omega": "1/s"}
    question = {"expected": "H = 1/(1 + j*R*K*omega)", "variables": variables} | working
    checker = compile_question(last_question(question))
    lines = "E = R I + U\nU = {}I/(jKω)\nH = U/E = 1/(1 + jRKω)"
    assert checker.result_follows()
    assert checker.check(lines.format("")).code == "ok"
    assert checker.check(lines.format("-")).first_false == 2
