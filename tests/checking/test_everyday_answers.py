"""What students write round an answer: steps, colons, numbering, units said apart and words."""

import pytest

from grader import check
from grader.checking import compile_question


def number(name, expected):
    return {"kind": "number", "name": name, "expected": expected}


def formula(name, expected, **symbols):
    return {"kind": "formula", "name": name, "expected": expected, "symbols": symbols}


SERIES = formula("C_eq", "C_1*C_2/(C_1+C_2)", C_1="F", C_2="F")
FALL = formula("v", "sqrt(2*g*h)", g="m/s^2", h="m", m="kg")
PUSH = formula("a", "F/m", F="N", m="kg")
OHM = formula("I", "U/R", U="V", R="ohm")
SPRING = formula("E", "k*x^2/2", k="N/m", x="m")
CARNOT = formula("eta", "1 - T_1/T_2", T_1="K", T_2="K")
SUM = formula("R", "a + b", a="ohm", b="ohm", R_m={"define": "a + b"}, R_f={"define": "2*a"})
LAW = {"kind": "equation", "expected": "U = R*I", "symbols": {"U": "V", "R": "ohm", "I": "A"}}
CURRENT, SPEED, FORCE = number("I", "2.5 A"), number("v", "7.5 m/s"), number("F", "40 N")
AMOUNT, MASS, ACID = number("n", "0.4 mol"), number("m", "3.2 g"), number("pH", "4.8")
YIELD, ROOM, SALT = number("eta", "0.42"), number("T", "18 °C"), number("c", "9 g/L")

READ = [
    (SERIES, "1/C = 1/C1 + 1/C2 donc C = C1C2/(C1+C2)", "ok", ["1/C = 1/C1 + 1/C2 donc C ="]),
    (SERIES | {"name": ""}, "1/C = 1/C1 + 1/C2\nC = C1C2/(C1+C2)", "ok", None),
    (SERIES, "1/C = C1C2/(C1+C2) donc C = 1/C1 + 1/C2", "inverse", None),
    (FALL, "m w²/2 = mgh, w = √(2gh)", "ok", None),
    (FALL, "w² = 2gh donc w = √(gh)", "factor", None),
    (FALL, "vm = √(2gh)", "ok", ["vm ="]),
    (FALL, "√(4gh/2) = √(2gh)", "ok", None),
    (FALL, "v = √(2gh) = √(2 × 9,81 × h)", "ok", ["√(2 × 9,81 × h)"]),
    (FALL, "v = √(2gh) = √(2h)", "wrong_dimension", None),
    (PUSH, "ma = F donc a = F/m", "ok", ["ma = F"]),
    (OHM, "U = R i donc i = U/R", "ok", None),
    (OHM, "I = U : R", "ok", []),
    (OHM, "Loi d'Ohm : I = U:R", "ok", ["Loi d'Ohm"]),
    (OHM, "U = RI : I = U/R", "ok", ["U = RI"]),
    (OHM, "I = U/R : 2 A", "ok", ["2 A"]),
    (OHM, "pour U = 2 V : U/R", "ok", ["pour U = 2 V"]),
    (SPRING, "E = kx² : 2 = 3 J", "ok", ["3 J"]),
    (FALL, "v = √(2gh):2", "factor", []),
    (FALL, "v = √(2gh) : 2g", "wrong_dimension", []),
    (LAW, "I = U : R", "ok", []),
    (CURRENT, "I = U : R = 10 : 4 = 2,5 A", "ok", ["U : R = 10 : 4 ="]),
    (CURRENT, "I = 10:4 A", "ok", []),
    (CURRENT, "I = 2,5 A : le fusible tient", "ok", ["le fusible tient"]),
    (CURRENT, "Q3 : 2,5 A", "ok", None),
    (CURRENT, "2,5 A AC", "ok", ["AC"]),
    (AMOUNT, "0.4 mol HCl", "ok", ["HCl"]),
    (AMOUNT, "0,4 mol H₂", "ok", ["H₂"]),
    (AMOUNT, "n = 0,8 mol d'eau", "factor", ["d'eau"]),
    (MASS, "3.2 g (Mg)", "ok", ["(Mg)"]),
    (MASS, "3,2 g de Ca(OH)2", "ok", ["de Ca(OH)2"]),
    (MASS, "3.2 gm", "ok", []),
    (SPEED, "7,5 m/s vers la droite", "ok", ["vers la droite"]),
    (FORCE, "40 N m", "wrong_dimension", []),
    (FORCE, "40 N K", "wrong_dimension", []),
    (CURRENT, "3) I = 2,5 A", "ok", ["3)"]),
    (OHM, "b) U/R", "ok", ["b)"]),
    (OHM, "(2) I = U/R", "ok", ["(2)"]),
    (LAW, "2) U = RI", "ok", ["2)"]),
    (CARNOT, "1- T1/T2", "ok", []),
    (YIELD, "1 - 0,58", "ok", []),
    (YIELD, "21/ 50", "ok", []),
    (YIELD, "η (%) = 42", "ok", []),
    (YIELD, "η (%) = 0,42", "power_of_ten", []),
    (YIELD, "0,42 (en pourcentage)", "power_of_ten", []),
    (YIELD, "42 pour cent", "ok", []),
    (SPEED, "v (km/h) = 27", "ok", []),
    (SPEED, "v [km/h] = 7,5", "wrong", []),
    (SPEED, "t (s) = 2, v = 27 (en km/h)", "ok", None),
    (SPEED, "w (m/s) = 2, v = 7,5", "unit_missing", None),
    (ROOM, "T(°C) = 18", "ok", []),
    (ROOM, "T/K = 291", "ok", []),
    (MASS, "m(t) = 3,2", "unit_missing", []),
    (ACID, "pH 4,8", "ok", []),
    (ACID, "pH : 4,8", "ok", []),
    (ACID, "4,8 pH", "ok", []),
    (ACID, "pH + 4,8", "wrong", ["pH + 4,8"]),
    (MASS, "3,2 g pour 100 mL", "ok", ["pour 100 mL"]),
    (SPEED, "7,5 (en m/s)", "ok", []),
    (SPEED, "75.10^-1 m/s", "ok", []),
    (MASS, "3.10^-3 kg", "wrong", []),
    (SPEED, "75·10^-1 m/s", "ok", []),
]

REFUSED = [
    (FALL, "vB² = √(2gh)", "“vB²” may not be"),
    (FALL, "dv/dt = √(2gh)", "“dv/dt” may not be"),
    (PUSH, "ma = F/m", "End with “a = …”"),
    (SERIES, "1/C = 1/C1 + 1/C2", "“1/C” may not be"),
    (SPEED, "dv/dt = 7.5 m/s", "A number is expected"),
    (OHM, "I = U : R = 2 A", "may be a division"),
    (CURRENT, "I = U : R = 2.5 A", "may be a division"),
    *[(CURRENT, f"{n} 2.5 A", "question’s number") for n in ("2.", "(2)", "2-", "2/", "2 -")],
    *[(SPRING, f"{n} kx²/2", "question’s number") for n in ("2.", "(2)", "2-", "2/")],
    (LAW, "2. U = RI", "question’s number"),
    (MASS, "3.2 g C", "part of the unit"),
    (FORCE, "40 N W", "part of the unit"),
    (FORCE, "40 N every second", "not a known unit"),
    (FORCE, "40 N K roughly", "not a known unit"),
    (MASS, "3.2 g de sel par litre", "not a known unit"),
    (FORCE, "40 N times two", "may change"),
    (FORCE, "40 N negative", "may change"),
    (SPEED, "v (km/h) = 7.5 m/s", "may change"),
    (SALT, "0.9 g for 100 mL", "may be a quotient"),
    (SPEED, "7·5 m/s", "7.5 or as 7×5"),
    (SPRING, "0·5 kx²", "0.5 or as 0×5"),
    (CURRENT, "2A5", "2.5 A"),
    *[(FORCE, f"0.4{n} N", "0.4×10^2") for n in ("×10e2", " exp 2", "×102")],
    (FORCE, "4.5^-3 N", "4.5×10^-3"),
    (SUM, "R = Rm or R = Rf", "Keep only one"),
]


@pytest.mark.parametrize(("question", "answer", "code", "remarks"), READ)
def test_what_is_read(question, answer, code, remarks):
    verdict = check(question, answer, "fr")
    assert verdict.code == code, verdict.feedback
    assert remarks is None or list(verdict.remarks) == remarks


@pytest.mark.parametrize(("question", "answer", "said"), REFUSED)
def test_what_is_refused_for_free(question, answer, said):
    verdict = check(question, answer, "en")
    assert verdict.status == "invalid"
    assert said in verdict.feedback
    assert compile_question(question).preview(answer, "en").problem
