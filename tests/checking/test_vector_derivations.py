"""Derivations whose lines hold vectors or complex amplitudes."""

import pytest

from grader.checking import QuestionError, compile_question


def vector(unit, **more):
    return {"unit": unit, "vector": True, **more}


SLOPE = {
    "kind": "derivation",
    "basis": ["u_x", "u_y"],
    "expected": "a = g*sin(alpha)*u_x",
    "symbols": {"m": "kg", "g": "m/s^2", "alpha": "1", "N": "N", "a": vector("m/s^2")}
    | {"vec_g": vector("m/s^2", define="g*sin(alpha)*u_x - g*cos(alpha)*u_y"), "R": vector("N")},
    "laws": ["m*a = m*vec_g + R", "R = N*u_y", "a_y = 0"],
    "shown": True,
}
THROW = {
    "kind": "derivation",
    "basis": ["u_x", "u_y", "u_z"],
    "expected": "v = v_0*u_x - g*t*u_z",
    "symbols": {"m": "kg", "g": "m/s^2", "v_0": "m/s", "t": "s", "v": vector("m/s", of=["t"])}
    | {"vec_g": vector("m/s^2", define="-g*u_z")},
    "laws": ["m*diff(v,t) = m*vec_g", "v(0) = v_0*u_x"],
}
PENDULUM = {
    "kind": "derivation",
    "basis": ["u_r", "u_theta", "u_z"],
    "expected": "diff(theta,t,2) + g*sin(theta)/l = 0",
    "symbols": {"m": "kg", "g": "m/s^2", "l": "m", "t": "s", "theta": {"of": ["t"]}}
    | {"T": {"unit": "N", "of": ["t"]}, "vec_T": vector("N", define="-T*u_r")}
    | {"vec_g": vector("m/s^2", define="g*cos(theta)*u_r - g*sin(theta)*u_theta")}
    | {"a": vector("m/s^2", of=["t"]), "v": vector("m/s", of=["t"])},
    "laws": ["m*a = m*vec_g + vec_T", "a = diff(v,t)", "v = l*diff(theta,t)*u_theta"],
    "shown": True,
}
LORENTZ = {
    "kind": "derivation",
    "basis": ["u_x", "u_y", "u_z"],
    "expected": "F = -q*v_0*B_0*u_y",
    "symbols": {"q": "C", "v_0": "m/s", "B_0": "T", "F": vector("N")}
    | {"v": vector("m/s", define="v_0*u_x"), "B": vector("T", define="B_0*u_z")},
    "laws": ["F = q*cross(v, B)"],
}
DIVIDER = {
    "kind": "derivation",
    "expected": "H = 1/(1 + j*R*C*omega)",
    "symbols": {"R": "ohm", "C": "F", "omega": "1/s"}
    | {n: {"unit": u, "domain": "complex"} for n, u in zip("HEUI", "1VVA", strict=True)},
    "laws": ["E = R*I + U", "I = j*C*omega*U", "H = U/E"],
    "shown": True,
}
NEWTON = "m vec a = m vec g + vec R\nvec R = N u_y\na_y = 0\n"
SWING = "PFD : m vec a = m vec g + vec T\nvec v = l θ' u_θ\nvec a = l θ'' u_θ - l θ'^2 u_r\n"
LOOP = r"\underline{E} = R \underline{I} + \underline{U}" + "\nI = jCω U\n"


@pytest.mark.parametrize(
    ("question", "answer", "code", "statuses"),
    [
        (SLOPE, NEWTON + "vec a = g sin α u_x", "ok", "tttt"),
        (SLOPE, NEWTON + "selon x : m a_x = m g sin α\na_x = g sin α", "ok", "ttttt"),
        (SLOPE, NEWTON + "N = m g cos α\n\\vec{a} = (g \\sin α; 0)", "ok", "ttttt"),
        (SLOPE, "vec P = m vec g\nm a⃗ = P⃗ + R⃗\nR = N u_y\na_y = 0\na = g sin α u_x", "ok", "dtttt"),
        (
            SLOPE,
            "m vec a = m vec g - vec R\nm a_x = m g sin α\na = g sin α u_x",
            "false_step",
            "Ftt",
        ),
        (SLOPE, NEWTON + "m a_x = m g cos α\nvec a = g cos α u_x", "false_step", "tttFf"),
        (SLOPE, "vec a = g sin α u_x", "no_working", "t"),
        (SLOPE, "vec a · u_y = 0\n‖vec R‖ = N", "unfinished", "tt"),
        (SLOPE, "m vec a = vec g + vec R", "false_step", "F"),
        # With no arrow, a vector may be its norm, or its value along an axis.
        (SLOPE, NEWTON + "R = N\nvec a = g sin α u_x", "ok", "ttttt"),
        (SLOPE, "m a = m g - R", "needs_teacher", "u"),
        (SLOPE, "m vec a = m g + vec R", "needs_teacher", "u"),
        (SLOPE, "G = vec a ∧ sin(vec a)\nF = 2 G\nF = N", "needs_teacher", "uuu"),
        (SLOPE, "vec F = vec 0\nm vec a = m vec g + vec R + vec F", "unfinished", "dt"),
        (SLOPE, "m vec a = m vec g + vec Q", "unknown_symbol", ""),
        (
            THROW,
            "d vec v/dt = vec g\nvec v = vec g t + vec C\nvec v(0) = v_0 u_x",
            "unfinished",
            "ttt",
        ),
        (THROW, r"\frac{d\vec{v}}{dt} = \vec{g}" + "\nv = v_0 u_x - g t u_z", "ok", "tt"),
        (THROW, "d vec v = vec g dt\nv_x = v_0\nv_z = -g t", "ok", "ttt"),
        (THROW, "v_z = -g t", "unfinished", "t"),
        (THROW, "vec v = vec g t", "false_step", "F"),
        (PENDULUM, SWING + "m l θ'' = -m g sin θ\nθ'' + g/l sin θ = 0", "ok", "ttttt"),
        (PENDULUM, SWING + "-m l θ'^2 = m g cos θ - T", "unfinished", "tttt"),
        (PENDULUM, SWING + "m l θ'' = m g sin θ\nθ'' = g/l sin θ", "false_step", "tttFf"),
        (PENDULUM, "d u_r/dt = θ' u_θ", "unfinished", "t"),
        (LORENTZ, "vec F = q vec v ∧ vec B = q v_0 B_0 u_x ∧ u_z = -q v_0 B_0 u_y", "ok", "ttt"),
        (LORENTZ, "vec F = q vec B × vec v\nvec F = q v_0 B_0 u_y", "false_step", "Ff"),
        (LORENTZ, "F = q v B\nvec F = -q v_0 B_0 u_y", "ok", "tt"),
        (DIVIDER, LOOP + "H = U/E = 1/(1 + jRCω)", "ok", "tttt"),
        (DIVIDER, LOOP + "|H| = 1/sqrt(1 + (RCω)^2)", "unfinished", "ttt"),
        (DIVIDER, "I = -jCω U\nE = R I + U\nH = 1/(1 - jRCω)", "false_step", "Ftf"),
    ],
)
def test_each_line_is_judged(question, answer, code, statuses):
    verdict = compile_question(question).check(answer, "fr")
    letters = "".join("F" if s.status == "false" else s.status[0] for s in verdict.steps)
    assert (verdict.code, letters) == (code, statuses)


@pytest.mark.parametrize("question", [SLOPE, THROW, PENDULUM, LORENTZ, DIVIDER])
def test_the_result_follows_from_the_laws(question):
    assert compile_question(question).result_follows()


def test_a_line_is_shown_with_its_arrows_and_its_norms():
    lines = compile_question(SLOPE).preview("m vec a = m vec g + vec R\nR = N").lines
    assert [line.read_as for line in lines] == [
        r"m\,\vec{a} = m\,\vec{g} + \vec{R}",
        r"\left\|\vec{R}\right\| = N",
    ]


def test_feedback_names_a_wrong_sign_and_a_scalar_among_vectors():
    check = compile_question(SLOPE).check
    assert "wrong sign" in check("m vec a = m vec g - vec R").feedback
    assert "scalar can be neither added" in check("m vec a = m g + vec R").feedback


def test_an_authors_law_must_make_sense_between_vectors():
    with pytest.raises(QuestionError, match="scalar can be neither added"):
        compile_question(SLOPE | {"laws": ["m*a = m*g + R"]})
