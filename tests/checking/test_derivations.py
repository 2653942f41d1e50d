"""Derivations: how they are read, which line is named, and what they earn."""

import pytest

from grader.checking import Credit, QuestionError, compile_question
from grader.notation.plain import to_plain


def of(unit, *variables, domain="real"):
    return {"unit": unit, "of": list(variables), "domain": domain}


def derivation(expected, symbols, *laws, **more):
    return {"kind": "derivation", "expected": expected, "symbols": symbols, "laws": laws, **more}


TANK = derivation(
    "diff(h,t) = -k*h/S",
    {"S": "m^2", "k": "m^2/s", "t": "s", "h": of("m", "t", domain="positive")}
    | {"V": of("m^3", "t"), "Q": of("m^3/s", "t"), "W": "m^3"},
    {"law": "diff(V,t) = -Q", "label": "volume balance"},
    {"law": "V = S*h", "label": "geometry"},
    {"law": "Q = k*h", "label": "outflow"},
    shown=True,
)
STRING = derivation(
    "mu*diff(y,t,2) = F*diff(y,x,2)",
    {"mu": "kg/m", "F": "N", "x": "m", "t": "s", "y": of("m", "x", "t")}
    | {"alpha": of("1", "x", "t")},
    "mu*diff(y,t,2) = F*diff(alpha,x)",
    "alpha = diff(y,x)",
    shown=True,
)
SPRING = derivation(
    "x = x_0*cos(sqrt(k/m)*t)",
    {"m": "kg", "k": "N/m", "x_0": "m", "t": "s", "x": of("m", "t")},
    *("m*diff(x,t,2) = -k*x", "x(0) = x_0", "x'(0) = 0"),
    shown=True,
)
FLOW = derivation(
    "U = G*a^2/(2*eta)",
    {"G": "Pa/m", "eta": "Pa*s", "a": "m", "y": "m", "U": "m/s", "v": of("m/s", "y")},
    *("eta*diff(v,y,2) = -G", "v(a) = 0", "v'(0) = 0", "U = v(0)"),
    solution=["v = G*(a^2 - y^2)/(2*eta)"],
)
FILTER = derivation(
    "H = 1/(1 + i*R*C*omega)",
    {"R": "ohm", "C": "F", "omega": "1/s"}
    | {n: {"unit": u, "domain": "complex"} for n, u in (("H", "1"), ("Z", "ohm"))},
    *("Z = 1/(i*C*omega)", "H = Z/(R + Z)"),
    shown=True,
)
ESCAPE = derivation(
    "v = sqrt(2*G*M/R)",
    {"G": "m^3/(kg*s^2)", "M": "kg", "m": "kg", "R": "m", "v": "m/s", "K": "J", "W": "J"},
    *("K = m*v^2/2", "W = G*M*m/R", "K = W"),
    name="v",
)
BOX = derivation(
    "E = n^2*h^2/(8*m*L^2)",
    {"n": {"domain": "integer"}, "h": "J*s", "m": "kg", "L": "m", "E": "J", "p": "kg*m/s"},
    *("p*L = n*h/2", "E = p^2/(2*m)"),
    shown=True,
)
CHARGE = derivation(
    "u = E*(1 - exp(-t/(R*C)))",
    {"E": "V", "R": "ohm", "C": "F", "t": "s", "u": of("V", "t")},
    *("R*C*diff(u,t) + u = E", "u(0) = 0"),
)
THROW = derivation(
    "z = v_0*t - g*t^2/2",
    {"g": "m/s^2", "v_0": "m/s", "t": "s", "z": of("m", "t"), "v": of("m/s", "t")},
    *("diff(v,t) = -g", "v = diff(z,t)", "v(0) = v_0", "z(0) = 0"),
)
PIPE = derivation(
    "v = G*(a^2 - r^2)/(4*eta)",
    {"G": "Pa/m", "eta": "Pa*s", "a": "m", "r": "m", "v": of("m/s", "r")},
    *("2*eta*diff(v,r) = -G*r", "v(a) = 0"),
)
DRAG = derivation(
    "diff(v,t) + k*v/m = 0",
    {"m": "kg", "k": "kg/s", "t": "s", "F": of("N", "t"), "v": of("m/s", "t")}
    | {"a": of("m/s^2", "t")},
    *("F = -k*v", "F = m*a", "a = diff(v,t)"),
    shown=True,
)
MARKS = {"true": "+", "false": "x", "follows": ">", "definition": "d", "undecided": "?"}


def check(question, answer, lang="fr"):
    return compile_question(question).check(answer, lang)


@pytest.mark.parametrize(
    ("question", "answer", "code", "marks"),
    [
        (TANK, "Bilan : dV = -Q dt\navec V = S h et Q = k h\nd'où S dh/dt = -k h", "ok", "++++"),
        (TANK, "V(t+dt) - V(t) = -k h dt\ndV = S dh\nτ = S/k\nh' + h/τ = 0", "ok", "++d+"),
        (
            TANK,
            "1) dV/dt = -Q   (1)\n2) = -k h\nS h' = dV/dt\nh' = -h/τ avec τ = S/k",
            "ok",
            "++++d",
        ),
        (TANK, "The outflow is Q = k h by assumption.\nS dh = -Q dt\ndh/h = -k dt/S", "ok", "+++"),
        (TANK, "δV = Q dt\ndV = -δV donc\nS dh = -δV =\n= -k h dt.", "ok", "d+++"),
        (TANK, r"\begin{aligned} S\,dh &= -Q\,dt \\ &= -kh\,dt \end{aligned}", "ok", "++"),
        (TANK, "V = S h\nQ = k h\ndV/dt = Q\nS dh/dt = k h", "false_step", "++x>"),
        (TANK, "V = S h\nQ = 2 k h\nS h' = -3 k h", "false_step", "+xx"),
        (TANK, "dV = Q dt\nV = 2 S h\nQ = k h\n2 S h' = k h", "false_step", "xx+>"),
        (TANK, "Q = k\nS h' = -k h", "false_step", "x+"),
        (TANK, "h = A exp(-k t/S)\nln h = -k t/S + cste\nV = cste h", "unfinished", "+++"),
        (TANK, "S h'(0) = -k h(0)", "unfinished", "+"),
        (TANK, "h' = -k h/S\nh'' = -k h'/S\nh = h", "no_working", "+++"),
        (TANK, "Q = k h\nh' = -k h/S", "needs_teacher", "++"),
        # Names with no value cannot stand for the laws.
        (TANK, "V' = A Q\nV = B h\nQ = C h\nh' = -k h/S", "needs_teacher", "++++"),
        (TANK, "S(t + dt) = S(t) ; k(0) = k", "unfinished", "++"),
        (TANK, "- Bilan : dV = -Q dt\n- V = S h\n- Q = k h = 0,02 m^3/s", "unfinished", "+++"),
        # What the model cannot settle is never called false.
        (TANK, "h = h(0) exp(-k t/S)", "needs_teacher", "?"),
        (TANK, "quand t → ∞, h = 0", "needs_teacher", "?"),
        (FLOW | {"solution": []}, "v - U = -G y²/(2η)", "needs_teacher", "?"),
        (TANK, "Q ≈ 0", "needs_teacher", "?"),
        (TANK, "W = S h", "needs_teacher", "?"),
        (
            STRING,
            "μ dx ∂²y/∂t² = F α(x+dx,t) - F α(x,t)\nα = ∂y/∂x\nμ ∂²y/∂t² = F ∂²y/∂x²",
            "ok",
            "+++",
        ),
        (STRING, "dy = α dx\nμ dx ∂²y/∂t² = F dα\nc = √(F/μ)\n∂²y/∂t² = c² ∂²y/∂x²", "ok", "++d+"),
        (STRING, "y(x+dx,t) - 2y(x,t) + y(x-dx,t) = ∂α/∂x dx²", "unfinished", "+"),
        (
            STRING,
            "μ dx ∂²y/∂t² = F α(x,t) - F α(x+dx,t)\nμ ∂²y/∂t² = -F ∂²y/∂x²",
            "false_step",
            "x>",
        ),
        (
            SPRING,
            "ω² = k/m\nx = A cos(ωt + φ)\nx'(0) = 0 donc φ = 0\nx(0) = x0 donc A = x0",
            "ok",
            "d+++++",
        ),
        (
            SPRING,
            "ω = √(k/m)\nx = A cos(ωt) + B sin(ωt)\nÀ t = 0, x = x0 donc A = x0\nB = 0",
            "ok",
            "d++++",
        ),
        (SPRING, "ω = √(k/m)\nx = A cos(2ωt + φ)\nφ = 0 ; A = x0", "false_step", "dx>>"),
        (SPRING, "ω = √(k/m)\nx = A cos(ωt + φ)\nφ = π/2", "false_step", "d+x"),
        (SPRING, "x = x0 cos(√(k/m) t)\nx' = -x0 √(k/m) sin(√(k/m) t)", "no_working", "++"),
        (FLOW, "v = -G y²/(2η) + A y + B\nA = 0\nB = G a²/2η\nU = v(0) = B", "ok", "+++++"),
        (FLOW, "v = 0 en y = a et v = U en y = 0\nEn y = 0 :\ndv/dy = 0", "unfinished", "+++"),
        (
            FLOW,
            "v(y = a) = 0 ; (dv/dy)_{y=0} = 0 ; dv(0)/dy = 0 ; v(a/2) = 3U/4",
            "unfinished",
            "++++",
        ),
        (FLOW, "On intègre entre y = 0 et y = a : v' = G y/η", "false_step", "x"),
        (FLOW, "w(y) = v - U\nw(0) = 0\nw'' = -G/η", "unfinished", "d++"),
        # A steady balance may be drawn up during dt, but has no derivative in time.
        (FLOW, "δp = η (v'(y+dy) - v'(y)) dt + G dy dt\nδp = 0", "unfinished", "d+"),
        (FLOW, "η (v'(y+dy) - v'(y)) dt = G dy dt", "false_step", "x"),
        (FLOW, "η v'' dt = -G dt\ndv/dt = 0", "unknown_symbol", ""),
        # A point may leave out the variables that stay as they are.
        (STRING, "y(x+dx) - y(x) = α dx\ny(t+dt) - y(t) = ∂y/∂t dt", "unfinished", "++"),
        (STRING, "y(t+dt) - y(t) = α dx", "false_step", "x"),
        (STRING, "y(0) = 0", "syntax", ""),
        # A condition that the laws leave out may be the problem's own.
        (TANK, "V(0) = W", "needs_teacher", "?"),
        (TANK, "Q(0) = -k h(0)", "false_step", "x"),
        (FLOW, "v(a/2) = U/2", "false_step", "x"),
        (FILTER, "Z = 1/(jCω)\nH = Z/(R + Z) = 1/(1 + jRCω)", "ok", "+++"),
        (FILTER, "Z = 1/(jCω)\nH = R/(R + Z)\nH = jRCω/(1 + jRCω)", "false_step", "+x>"),
        (ESCAPE, "1/2 m v² = GMm/R\nv² = 2GM/R > 0", "ok", "++"),
        (ESCAPE, "v = 1,414 √(GM/R)", "ok", "+"),
        (ESCAPE, "v = 1,424 √(GM/R)", "false_step", "x"),
        (ESCAPE, "√(2GM/R)", "ok", "+"),
        (ESCAPE, "K = W\nu = √(2GM/R)", "needs_teacher", "+d"),
        (BOX, "sin(2πpL/h) = 0\nE = p²/2m = n²h²/(8mL²)", "ok", "+++"),
        # A point that is named in words.
        (CHARGE, "u = E + A exp(-t/RC)\nInitially u = 0 so A = -E", "ok", "+++"),
        (CHARGE, "Condition initiale :\nu = 0", "unfinished", "+"),
        (CHARGE, "À l'instant initial, u = 0", "unfinished", "+"),
        (CHARGE, "At the start RC du/dt = E", "unfinished", "+"),
        (CHARGE, "Initially u = E", "needs_teacher", "?"),
        (CHARGE, "When the switch closes, u = 0", "needs_teacher", "?"),
        (CHARGE, "Avec la condition initiale, u = E(1 - exp(-2t/RC))", "false_step", "x"),
        (CHARGE, "Initially u = C", "false_step", "x"),
        (CHARGE, "La tension est nulle : u = 0", "false_step", "x"),
        (PIPE, "Sur l'axe dv/dr = 0\nv = 0 at the wall", "unfinished", "++"),
        (PIPE, "À la paroi, dv/dr = 0", "needs_teacher", "?"),
        (PIPE, "On the axis v = 0", "needs_teacher", "?"),
        (FLOW, "Au centre dv/dy = 0 et v = U", "unfinished", "++"),
        # The term that is zero there could be anything.
        (CHARGE, "Initially uncharged: RC u' - u = E", "needs_teacher", "?"),
        (CHARGE, "En régime permanent 2RC u' + u = E", "needs_teacher", "?"),
        # Another regime of the same laws.
        (CHARGE, "Quand t → ∞, u = E", "unfinished", "+"),
        (CHARGE, "En régime permanent du/dt = 0 donc u = E", "unfinished", "++"),
        (CHARGE, "In the steady state u = 2E", "needs_teacher", "?"),
        (FLOW, "En régime stationnaire ∂v/∂t = 0", "unfinished", "+"),
        (FLOW, "En régime stationnaire η v'' = G", "false_step", "x"),
        (CHARGE, "Équation homogène : RC u' + u = 0\nu = A exp(-t/RC)", "unfinished", "++"),
        (CHARGE, "Homogeneous equation: RC u' - u = 0", "needs_teacher", "?"),
        (CHARGE, "Solution homogène : u = A exp(t/RC)", "needs_teacher", "?"),
        (CHARGE, "Le milieu est homogène : RC u' + u = 0", "false_step", "x"),
        (CHARGE, "Particular solution: u = E", "unfinished", "+"),
        (CHARGE, "Solution particulière : u = -E", "needs_teacher", "?"),
        (
            CHARGE,
            "Solution homogène : u = A exp(-t/RC)\nu = E + A exp(-t/RC)\nA = E",
            "false_step",
            "++x",
        ),
        (CHARGE, "u(∞) = E ; u(0+) = 0", "unfinished", "++"),
        (CHARGE, "u(∞) = 0", "needs_teacher", "?"),
        (CHARGE, "2RC u' = u(∞) - u", "needs_teacher", "?"),
        (SPRING, "x(∞) = 0", "needs_teacher", "?"),
        # Names: one that the question lacks, one's own for the result, one that is used twice.
        (TANK, "V = S h^2/L", "needs_teacher", "?"),
        (ESCAPE, "u = √(2K/m)\nK = W\nu = √(2GM/R)", "ok", "+++"),
        (ESCAPE, "u = √(2K/m)\nu = √(GM/R)", "false_step", "+x"),
        (THROW, "v = -g t + C\nC = v0\nz = -g t²/2 + v0 t + C\nC = 0", "ok", "++++"),
        (THROW, "v = -g t + C\nz = -g t²/2 + C", "false_step", "+x"),
        (CHARGE, "u exp(t/RC) = E exp(t/RC) + C\nC = -E", "needs_teacher", "??"),
        (TANK, "δV = Q dt\nδV = S dh", "needs_teacher", "d?"),
        (TANK, "dU = Q dt\ndU = S dh", "false_step", "dx"),
        (TANK, "δVs = Q dt\ndV = -δVs", "unfinished", "d+"),
        (TANK, "dV + δVs = 0 avec δVs = Q dt", "unfinished", "+d"),
        # Lines that are partly words.
        (ESCAPE, "Gain in PE = loss of KE\nK = energy needed = W", "unfinished", "+"),
        (ESCAPE, "E = K - W = cste\nE(A) = K - W et E(B) = 0\nE(A) = E(B)", "unfinished", "ddd+"),
        (ESCAPE, "v = √(2GM/R) = √(2×4e14/6,4e6) = 11,2 km/s", "ok", "+"),
        (ESCAPE, "v = ±√(2GM/R)", "ok", "+"),
        (ESCAPE, "v = ±√(GM/R)", "false_step", "x"),
        (ESCAPE, "K = W ± m v²", "needs_teacher", "?"),
        (TANK, "δV = S dh\ndU = δV\ndU = -Q dt", "unfinished", "dd+"),
        # A law may go without saying, or be one side of a balance.
        (DRAG, "F = m a and F = -k v\ndv/dt + k v/m = 0", "ok", "+++"),
        (DRAG, "F = -k v\nm dv/dt = -k v", "ok", "++"),
        (DRAG, "F = -k v\ndv/dt = -k v/m", "needs_teacher", "++"),
    ],
)
def test_each_statement_is_judged(question, answer, code, marks):
    verdict = check(question, answer)
    assert (verdict.code, "".join(MARKS[step.status] for step in verdict.steps)) == (code, marks)
    false = [step.line for step in verdict.steps if step.status == "false"]
    assert verdict.first_false == min(false, default=None)


@pytest.mark.parametrize(
    ("answer", "code"),
    [
        ("V = S h\nQ = k (h\nS h' = -k h", "syntax"),
        ("V = S h\nW = S z", "unknown_symbol"),
        ("Je ne sais pas.", "wrong_kind"),
        ("V = S h\nW = Vext", "unknown_symbol"),
        ("V = S h\nk*h/S", "wrong_kind"),
        ("Q = k h/0", "undefined"),
        ("Q = k h 9^9^9", "too_large"),
        ("V = S h\n" * 61, "too_large"),
        ("V = S h" + " " * 6000, "too_large"),
        ("\n".join(f"z_{n} = h" for n in range(25)), "too_large"),
        (" \n", "empty"),
    ],
)
def test_nothing_is_said_of_an_answer_that_cannot_be_read(answer, code):
    verdict = check(TANK, answer)
    assert (verdict.status, verdict.code, verdict.steps) == ("invalid", code, ())


def test_the_limits_are_those_of_its_kind():
    answer = "Le volume est celui d'un cylindre, et le débit suit la hauteur : V = S h et Q = k h\n"
    assert len(answer * 60) > 5000
    assert len(check(TANK, answer * 60).steps) == 120


def test_scores_follow_the_laws_used_and_the_policy():
    question = compile_question(TANK)
    assert question.check("V = S h\nQ = k h").score == pytest.approx(1 / 3)
    assert question.check("Q = -k h\nS h' = -k h").score == 0.5
    assert question.check("Q = -k h\nS h' = -k h", "en", Credit(false_step=0.2)).score == 0.2


@pytest.mark.parametrize(
    ("answer", "code", "said", "law"),
    [
        ("dV/dt = Q", "wrong", "sign", "volume balance"),
        ("Q = 2 k h", "wrong", "factor", "outflow"),
        ("V = S h^2", "not_homogeneous", "Not homogeneous", "geometry"),
        ("Q = k h\nh = 2Q/k", "wrong", "factor", ""),
        ("dV/dt = -S dh/dt", "wrong", "sign", "geometry"),
    ],
)
def test_a_false_step_says_why_and_keeps_its_law_for_the_teacher(answer, code, said, law):
    verdict = check(TANK, answer, "en")
    step = verdict.steps[-1]
    assert (step.code, step.law) == (code, law)
    assert said in step.feedback
    assert verdict.feedback == f"Line {step.line}: {step.feedback}"
    assert verdict.as_dict()["steps"][-1].keys() == {
        "line",
        "read_as",
        "status",
        "code",
        "feedback",
    }


def test_the_preview_shows_each_line_and_knows_no_law():
    answer = "Bilan : dV = Q dt\n\nQ = k (h\nh(0) = W/S (au départ)"
    other = TANK | {"expected": "diff(h,t) = k*h/S", "laws": ["S*diff(h,t) = k*h"]}
    preview = compile_question(TANK).preview(answer)
    assert preview == compile_question(other).preview(answer)
    assert [
        (each.line, each.read_as, each.words, bool(each.problem)) for each in preview.lines
    ] == [
        (1, r"\mathrm{d}V = Q \mathrm{d}t", "Bilan", False),
        (3, "", "", True),
        (4, r"h\left(0\right) = \frac{W}{S}", "au départ", False),
    ]
    assert answer[preview.position] == "("


def test_spellings_share_an_identity():
    identity = compile_question(TANK).identity
    assert identity("V = S h\ndonc Q = k h") == identity("h*S=V ; Q=h k")
    assert len({*map(identity, ["V = S h", "V = 2 S h", "V ≈ S h", "Cylinder: V = S h"])}) == 4


def test_students_are_grouped_by_their_first_false_step():
    question = compile_question(TANK)

    def group(answer):
        return question.likeness(answer, "en", *question.examine(answer, "en", Credit()))

    assert group("dV = Q dt") == group("V = S h\nQ - dV/dt = 0\nQ = 3 k h") != group("dV = -2Q dt")


@pytest.mark.parametrize(
    ("question", "answer", "result"),
    [
        (ESCAPE, "K = m v²\nv = √(GM/R)", "sqrt(G*M/R)"),
        (ESCAPE, "g = GM/R²\n2v = √(g R)", "sqrt(G*M/R^2*R)/2"),
        (ESCAPE, "K = m v²\nK = W\nv = √(2GM/R)", "sqrt(2*G*M/R)"),
        (ESCAPE, "K = m v²/2", None),
        (ESCAPE, "K = m v²", None),
        (TANK, "dV = Q dt\nS h' = k h", "S*diff(h,t) - k*h"),
        (TANK, "dV = Q dt", None),
    ],
)
def test_the_meaning_is_the_students_own_result(question, answer, result):
    tree = compile_question(question).meaning(answer).tree
    assert (tree and to_plain(tree)) == result


@pytest.mark.parametrize(
    "question",
    [
        TANK | {"expected": "diff(h,t) = k*h/S"},
        TANK | {"laws": [*TANK["laws"], "Q = 2*k*h"]},
        TANK | {"laws": ["Q = k"]},
        TANK | {"laws": ["Q = k*z"]},
        TANK | {"laws": ["Q = k*h ; V = S*h"]},
        ESCAPE | {"expected": "v = sqrt(G*M/R)"},
        SPRING | {"expected": "x = x_0*cos(2*sqrt(k/m)*t)"},
        FLOW | {"solution": ["v = G*(a^2 - y^2)/eta"]},
    ],
)
def test_faulty_laws_are_the_authors_error(question):
    with pytest.raises(QuestionError, match=r"^laws"):
        compile_question(question)


@pytest.mark.parametrize("question", [TANK, STRING, SPRING, FLOW, FILTER, ESCAPE, BOX])
def test_the_result_follows_from_the_laws_and_not_from_fewer(question):
    assert compile_question(question).result_follows()
    assert not compile_question(question | {"laws": question["laws"][:-1]}).result_follows()


def test_an_integral_of_the_laws_follows_from_them():
    symbols = {"u": "m/s", "m_0": "kg", "t": "s", "v": of("m/s", "t")}
    symbols["m"] = of("kg", "t", domain="positive")
    laws = ["m*diff(v,t) = -u*diff(m,t)", "m(0) = m_0", "v(0) = 0"]
    rocket = derivation("v = u*ln(m_0/m)", symbols, *laws)
    assert compile_question(rocket).result_follows()
    assert not compile_question(rocket | {"laws": laws[:2]}).result_follows()
    assert check(rocket, "(m + dm)(v + dv) - dm (v - u) = m v\nv = u ln(m/m0)").first_false == 2


def test_a_known_mistake_adds_its_feedback():
    mistake = {"answer": "v = sqrt(G*M/R)", "feedback": "That is an orbit.", "score": 0.25}
    verdict = check(ESCAPE | {"mistakes": [mistake]}, "v = √(GM/R)", "en")
    assert (verdict.score, verdict.feedback.endswith("That is an orbit.")) == (0.25, True)
