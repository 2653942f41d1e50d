"""Equations and inequalities: equal when they have the same solutions."""

import pytest

from grader import check


def relation(expected, symbols, **fields):
    kind = "inequality" if "<" in expected or ">" in expected else "equation"
    if isinstance(symbols, str):
        symbols = dict.fromkeys(symbols.split(), "1")
    return {"kind": kind, "expected": expected, "symbols": symbols, **fields}


HEAT = {"D": "m^2/s", "r": "m", "t": "s", "T": {"unit": "K", "of": ["r", "t"]}}
SPRING = {"m": "kg", "k": "N/m", "t": "s", "x": {"unit": "m", "domain": "real", "of": ["t"]}}
REALS = {"x": {"domain": "real"}, "y": {"domain": "real"}}
CASES = [
    (
        relation("diff(T,t) = D/r*diff(r*diff(T,r),r)", HEAT),
        {
            "∂T/∂t = D(∂²T/∂r² + 1/r ∂T/∂r)": "ok",
            "r dT/dt = D d/dr(r dT/dr)": "ok",
            r"\frac1D\frac{\partial T}{\partial t}"
            r"=\frac1r\frac{\partial}{\partial r}\left(r\frac{\partial T}{\partial r}\right)": "ok",
            "(dT)/(dt) = D/r (d/dr)(r (dT)/(dr))": "ok",
            "∂T(r,t)/∂t = D ∂(r ∂T/∂r)/∂r / r": "ok",
            "dT/dt/T = D(d2T/dr2 + dT/dr/r)/T": "ok",
            "dT/dt = D/r² d/dr(r² dT/dr)": "wrong",
            "dT/dt = D d²T/dr²": "wrong",
            "dT/dt = D dT/dr": "not_homogeneous",
            "T' = D T''": "ambiguous",
            "d²T/dt² = D/r d/dr(r ∂²T/∂r∂t)": "wrong",
            "dT/dt = D d²T/dr": "syntax",
            "dT/dt": "wrong_kind",
            "dT/dt > 0": "wrong_kind",
            "T(0,t) = T": "syntax",
            "diff(T,r,9) = 0": "too_large",
        },
    ),
    (
        relation("m*diff(x,t,2) + k*x = 0", SPRING),
        {
            "x'' = -kx/m": "ok",
            r"m\ddot{x} + kx = 0": "ok",
            "mẍ = -kx": "ok",
            "(mx'' + kx)² = 0": "ok",
            "(m + m²/m)(x'' + kx/m) = 0": "ok",
            "x'²(mx'' + kx) = 0": "wrong",
            "x(mx'' + kx) = 0": "wrong",
            "(mx'')² = (kx)²": "wrong",
            "|mx''| = |kx|": "wrong",
            "x = x": "wrong",
            "m(x+x) = 2mx": "wrong",
            "mx'' + 1.0000001kx = 0": "wrong",
            "mx'' + kx + 1e-25*kx = 0": "wrong",
            "1 = 0": "wrong",
        },
    ),
    (
        relation("m*a + k*x = 0", "m a k x"),
        {
            "a = -kx/m": "ok",
            "m²a + kmx = 0": "ok",
            "ma + 2kx = 0": "wrong",
            "ma = kx": "wrong",
            "m + k = 0": "wrong",
        },
    ),
    (
        relation("v^2 = 2*g*h", {"v": "m/s", "g": "m/s^2", "h": "m"}),
        {
            "v = √(2gh)": "ok",
            "v = 1,41√(gh)": "ok",
            "v = 1,4√(gh)": "wrong",
            "2 ln v = ln(2gh)": "ok",
            "v = -√(2gh)": "wrong",
            "v = 2gh": "not_homogeneous",
        },
    ),
    (
        relation("y = x^2", REALS),
        {"x = √y": "wrong", "|x| = √y": "ok", "y - xx = 0": "ok", "y² = x⁴": "wrong"},
    ),
    (
        relation("x^2 + y^2 = 1", REALS),
        {"√(x²+y²) = 1": "ok", "y = √(1-x²)": "wrong", "x² + y² = 2": "wrong"},
    ),
    (relation("(x - 1)^2 = 0", REALS), {"x = 1": "ok", "x = 2": "wrong", "x² = 1": "wrong"}),
    (
        relation("x = 3e8", "x y"),
        {"x/3 = 10^8": "ok", "x = 3e8 + 1": "wrong", "(x - 3e8)(y - 2) = 0": "wrong"},
    ),
    (
        relation("diff(T,r) = 0", HEAT),
        {"-D dT/dr = 0": "ok", "dT/dt = 0": "wrong", "T = 0": "wrong", "d²T/dr² = 0": "wrong"},
    ),
    (
        relation("diff(r*diff(T,r),r) = 0", HEAT),
        {"1/r d/dr(r dT/dr) = 0": "ok", "T''(r) + T'(r)/r = 0": "ok"},
    ),
    (
        relation(
            "P*V^gamma = Q*W^gamma", {"P": "Pa", "Q": "Pa", "V": "m^3", "W": "m^3", "gamma": "1"}
        ),
        {
            "P/Q = (W/V)^γ": "ok",
            "V P^(1/γ) = W Q^(1/γ)": "ok",
            "PV = QW": "wrong",
        },
    ),
    (
        relation(
            "diff(f,x,2) = i*omega*f/D",
            {
                "x": "m",
                "omega": "1/s",
                "D": "m^2/s",
                "f": {"unit": "K", "domain": "complex", "of": ["x"]},
            },
        ),
        {
            "D f'' - jωf = 0": "ok",
            "iD f''(x) + ωf = 0": "ok",
            "f'' = -iωf/D": "wrong",
            "f'' = ωf/D": "wrong",
            "f'(Df'' - iωf) = 0": "wrong",
            "0 = 0": "wrong",
        },
    ),
    (
        relation("r < 1/2", "r"),
        {
            "r ≤ 0,5": "ok",
            "1/r > 2": "ok",
            "0 < r < 1/2": "ok",
            "r² < 1/4": "ok",
            "r < 0,49": "wrong",
            "r > 1/2": "wrong",
            "r ≪ 1/2": "wrong",
            "r = 1/2": "wrong_kind",
            "0,1 < r < 1/2": "wrong",
            "0,1 < r > 1/2": "wrong_kind",
            "r < 1/2 + 1e-20": "wrong",
            "(r - 1/2)(r - 30) > 0": "wrong",
            "1/(1 - 2r) > 0": "ok",
        },
    ),
    (
        relation("x < 2", REALS, strict=True),
        {"2 > x": "ok", "x <= 2": "wrong", "x² < 4": "wrong", "xy < 2y": "wrong"},
    ),
    (
        relation("a > 2*pi*b", "a b"),
        {"a > 6,28b": "ok", "a > 6,3b": "wrong", r"b \leqslant \frac{a}{2\pi}": "ok"},
    ),
    (
        relation("a << b", "a b"),
        {
            "b ≫ a": "ok",
            "1 >> a/b": "ok",
            "2a << b": "wrong",
            "a² << b²": "ok",
            "a < b": "wrong",
        },
    ),
    (
        relation("x = 3", REALS),
        {
            "(x-3)(x-3,001) = 0": "wrong",
            "(x-3)(x-10)(x-10,1) = 0": "wrong",
            "x³ - 13x² + 55x = 75": "wrong",
            "floor(x) = 3": "wrong",
            "max(x; 3) = 3": "wrong",
            "x² - 6x + 9 = 0": "ok",
            "sign(x - 3) = 0": "ok",
        },
    ),
    (
        relation("y = x", REALS),
        {
            "|y - x| = y - x": "wrong",
            "(y - x)(1 - cos x) = 0": "wrong",
            "(y - x)(x² - 2x + 1) = 0": "wrong",
            "(y - x)(2 - cos x) = 0": "ok",
            "(y - x)(x² - 2x + 1,01) = 0": "ok",
            "|th y - th x| = 0": "ok",
        },
    ),
    (relation("abs(x) = x", REALS), {"x = 0": "wrong", "√(x²) = x": "ok"}),
    (relation("x < 2", REALS), {"(x-2)(x-10)(x-10,1) < 0": "wrong", "(x-2)(x²+1) < 0": "ok"}),
    (relation("y < x", REALS), {"y ch(x - 1) < x ch(x - 1)": "ok", "th y < th x": "ok"}),
    (
        relation("b*x = x*(a - 300*b)*a + b", {"a": "1", "b": "1", **REALS}),
        {"(bx)³ = (x(a - 300b)a + b)³": "ok"},
    ),
    (
        relation("a - a = (x*y - 1) - (x^2 - b) + b", {"a": "1", "b": "1", **REALS}),
        {"xy - 1 - x² + 2b = 0": "ok", "xy - 1 - x² + b = 0": "wrong"},
    ),
    (relation("x^2 < 4", REALS), {"-2 < x < 2": "ok", "2 > x > -2": "ok", "0 < x < 2": "wrong"}),
    (relation("0 < x < 1", REALS), {"x² < x": "ok", "x < 1": "wrong"}),
    (relation("x < 2", "x"), {"1e-9 < x < 2": "wrong"}),
    (
        relation("diff(T,t) = D*diff(T,r,2)", HEAT),
        {
            r"\partial_t T = D\partial_r^2 T": "ok",
            "∂_t T = D ∂_{rr} T": "ok",
            "(del T)/(del t) = D (del^2 T)/(del r^2)": "ok",
            "∂_D T = 0": "syntax",
        },
    ),
    (
        relation("diff(P,z) = -P/H", {"z": "m", "H": "m", "P": {"unit": "Pa", "of": ["z"]}}),
        {
            "dP/P = -dz/H": "ok",
            r"\frac{\mathrm{d}P}{P} + \frac{\mathrm{d}z}{H} = 0": "ok",
            "H dP + P dz = 0": "ok",
            "(ln P)' = -1/H": "ok",
            "(P e^(z/H))' = 0": "ok",
            "dP/P = dz/H": "wrong",
            "dP/P = -z/H": "wrong",
            "dP = -P/H": "not_homogeneous",
        },
    ),
    (relation("a << b", "a b", up_to="factor"), {"2πa << b": "ok", "b << a": "wrong"}),
    (relation("a = b", "a b", mistakes=[{"answer": "a = 2*b"}]), {"a/2 = b": "known_mistake"}),
]


@pytest.mark.parametrize(
    ("question", "answer", "code"),
    [
        pytest.param(question, answer, code, id=f"{question['expected']} ? {answer[:40]}")
        for question, answers in CASES
        for answer, code in answers.items()
    ],
)
def test_same_solutions(question, answer, code):
    assert check(question, answer, "fr").code == code


@pytest.mark.parametrize(
    ("expected", "answer", "words"),
    [
        ("m*diff(x,t,2) + k*x = 0", "mx'' = kx", "wrong sign"),
        ("m*diff(x,t,2) + k*x = 0", "x'(mx'' + kx) = 0", "can be zero"),
        ("m*diff(x,t,2) + k*x = 0", "0 = 0", "whatever the values"),
        ("m*diff(x,t,2) + k*x = 0", "mx'' = x", "cannot be compared"),
        ("t^2 < m/k", "t² > m/k", "direction"),
        ("t^2 << m/k", "t² < m/k", "negligible"),
    ],
)
def test_advice(expected, answer, words):
    assert words in check(relation(expected, SPRING), answer).feedback
