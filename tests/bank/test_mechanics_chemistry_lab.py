"""Mechanics, chemistry and lab work, solved from the statements and without the models.

The values are those of the nominal data. The answers and their labels are model-written.
"""

import re
from functools import cache
from math import acos, cos, hypot, log, log10, pi, radians, sin, sqrt
from statistics import linear_regression, mean, stdev

import pytest

from grader import check
from grader.exercise import load_from_bank
from grader.exercise.display.plots import spelt
from grader.marking.assignment import Item
from grader.marking.copies import mark_exercise
from grader.marking.facts import Answer
from grader.marking.policy import Policy

g, G = 9.81, 6.674e-11


@cache
def nominal(exercise_id):
    return load_from_bank(exercise_id).draw(None)


def of_mean(readings):
    return stdev(readings) / sqrt(len(readings))


def fit(xs, ys):
    """Return the slope, the intercept, the scatter about the line and the spread of the xs."""
    a, b = linear_regression(xs, ys)
    squares = sum((y - a * x - b) ** 2 for x, y in zip(xs, ys, strict=True))
    return a, b, sqrt(squares / (len(xs) - 2)), stdev(xs) * sqrt(len(xs) - 1)


def measured(value, unit, *relative):
    return value, unit, value * hypot(*relative)


def shot_put():
    across, up = 12 * cos(radians(38)), 12 * sin(radians(38))
    top = 2 + up**2 / (2 * g)
    return {"2-num": (top, "m"), "5": (across * (up / g + sqrt(2 * top / g)), "m")}


def crate_ramp():
    braking = 12 * g * (sin(radians(25)) + 0.25 * cos(radians(25)))
    return {"2-num": (-braking / 12, "m/s^2"), "3-num": (12 * 4**2 / 2 / braking, "m")}


def dome_slide():
    return {"6": (acos((2**2 + 2 * g * 2) / (3 * g * 2)), "rad"), "7-num": (sqrt(2 * g), "m/s")}


def hanging_spring():
    energy = 16 * 0.02**2 / 2 + 0.2 * 0.3**2 / 2
    return {
        "2-num": (0.25 + 0.2 * g / 16, "m"),
        "4-num": (sqrt(80), "rad/s"),
        "6-num": (sqrt(2 * energy / 16), "m"),
    }


def damped_cart():
    peak = min((n / 1000 for n in range(9000)), key=lambda w: hypot(32 - 0.5 * w**2, 2.4 * w))
    return {"2-num": (0.5 * 8 / 2.4, ""), "6-num": (peak, "rad/s")}


def stationary_orbit():
    pull, low = G * 5.972e24, 6878e3
    high, speed = (pull / (2 * pi / 86164) ** 2) ** (1 / 3), sqrt(pull / low)
    return {
        "2-num": (speed, "m/s"),
        "3-num": (high, "m"),
        "4-num": (-pull * 1500 / (low + high), "J"),
        "5": (speed * (sqrt(2 * high / (low + high)) - 1), "m/s"),
        "6-num": (86164 / 2 * ((low + high) / (2 * high)) ** 1.5, "s"),
    }


def asteroid_flyby():
    pull = G * 5.97e24
    parameter = (1.8e7 * 6e3) ** 2 / pull
    eccentricity = sqrt(1 + parameter * 6e3**2 / pull)
    grazing_speed = sqrt(6e3**2 + 2 * pull / 6.38e6)
    return {
        "5-num": (parameter / (1 + eccentricity), "m"),
        "6-num": (6.38e6 * grazing_speed / 6e3, "m"),
    }


def pentoxide_decomposition():
    line = linear_regression([1 / 318, 1 / 338], [log(2.5e-4), log(2.51e-3)])
    return {"4-num": (log(2) / 5e-4, "s"), "7-num": (-8.314 * line.slope, "J/mol")}


def ester_saponification():
    inverses = [1000 / c for c in (15.85, 13.03, 11.19, 9.11, 7.76, 6.69, 5.50)]
    k = linear_regression([2, 4, 6, 9, 12, 15, 20], inverses).slope
    return {"4": (k, "L/(mol*min)"), "5": (50 / k, "min"), "6": (log(100) / (0.5 * k), "min")}


def weak_acid():
    h = 0
    for _ in range(20):
        h = sqrt(10**-4.76 * (0.01 - h))
    return {"3-num": (h, "mol/L"), "4": (-log10(h), ""), "5": (4.76 + log10(3.5 / 1.5), "")}


def lead_iodide():
    return {
        "2-num": (2e-9 ** (1 / 3), "mol/L"),
        "3-num": (8e-9 / 0.05**2, "mol/L"),
        "4": (0.005 * 0.002**2, ""),
    }


def falling_ball_viscosity():
    times = [15.21, 15.68, 15.37, 15.90, 15.12, 15.55, 15.29, 15.46]
    speed, timing = 0.2 / mean(times), of_mean(times) / mean(times)
    weight = 4 / 3 * pi * 1e-9 * (7800 - 1260) * g
    return {
        "2": (stdev(times), "s"),
        "3": measured(mean(times), "s", timing),
        "4": measured(1000 * speed, "mm/s", timing, 0.005),
        "5": measured(weight / (6 * pi * 1e-3 * speed), "Pa*s", timing, 0.005, 0.008),
    }


def spring_stiffness():
    squares = [period**2 for period in (0.577, 0.675, 0.772, 0.847, 0.929, 0.992)]
    a, b, scatter, spread = fit([0.1, 0.15, 0.2, 0.25, 0.3, 0.35], squares)
    return {
        "2": (a, "s^2/kg"),
        "3": (b / a, "kg"),
        "4": measured(4 * pi**2 / a, "N/m", scatter / spread / a),
        "5": measured(0.2 * g / 0.13, "N/m", 2 / 200, 0.2 / 13),
    }


def dye_calibration():
    a, b, scatter, spread = fit([2, 4, 6, 8, 10, 12], [0.203, 0.385, 0.594, 0.777, 0.987, 1.172])
    readings = [0.631, 0.645, 0.638, 0.627, 0.642]
    dilute = (mean(readings) - b) / a
    error = hypot(of_mean(readings), scatter / sqrt(6), scatter * (dilute - 7) / spread) / a
    return {
        "1": (a * 1e6, "L/mol"),
        "2": (a * 1e6, "L/(mol*cm)"),
        "3": (mean(readings), "", of_mean(readings)),
        "4": (dilute, "µmol/L"),
        "5": measured(10 * dilute, "µmol/L", error / dilute, 0.01, 0.002),
    }


def vinegar_titration():
    volumes = [13.4, 13.7, 13.5, 13.2, 13.6, 13.8, 13.5, 13.3, 13.6, 13.4]
    errors = (of_mean(volumes) / 13.5, 0.005, 0.004)
    return {
        "3": (stdev(volumes), "mL"),
        "4": (13.5, "mL", of_mean(volumes)),
        "5": measured(1.35, "mol/L", *errors),
        "7": measured(1.35 * 60.05 / 11.2, "g", *errors, 0.008 / 1.12),
    }


SOLVED = [
    *(shot_put, crate_ramp, dome_slide, hanging_spring, damped_cart),
    *(stationary_orbit, asteroid_flyby),
    *(pentoxide_decomposition, ester_saponification, weak_acid, lead_iodide),
    *(falling_ball_viscosity, spring_stiffness, dye_calibration, vinegar_titration),
]


@pytest.mark.parametrize("solve", SOLVED)
def test_every_number_agrees_with_a_computation_by_hand(solve):
    variant, found = nominal(solve.__name__.replace("_", "-")), solve()
    numbers = {p.id for p in variant.exercise.parts if p.kind in ("number", "measurement")}
    assert set(found) == numbers
    for question_id, (value, unit, *uncertainty) in found.items():
        question = variant.question(question_id)
        if uncertainty:
            # The key rounds the uncertainty to two figures, and the value with it.
            middle, spread = map(float, re.findall(r"\d+\.?\d*", question["expected"])[:2])
            assert spread == float(f"{uncertainty[0]:.2g}"), question_id
            assert middle == pytest.approx(value, abs=spread / 20), question_id
            assert unit in question["expected"]
        else:
            tolerance = "0.001" if question.get("scale") else "0.05%"
            verdict = check(
                question | {"tolerance": tolerance},
                f"{value:.{max(question.get('figures', [6]))}g} {unit}",
            )
            assert verdict.status == "correct", question_id


@pytest.mark.parametrize(
    ("exercise_id", "question", "answer", "status"),
    [
        ("shot-put", "1", "(v0 cos α ; v0 sin α - g t)", "correct"),
        ("shot-put", "3", "t1 = 0,15 s et t2 = 1,36 s", "correct"),
        ("shot-put", "3", "0,15 s", "partial"),
        ("shot-put", "4", "z(x) = -g x² (1 + tan²α)/(2 v0²) + x tan α + h", "correct"),
        ("shot-put", "6", "0 288; 0.3 218; 0.75 179; 1.2 218; 1.5 288", "correct"),
        ("crate-ramp", "1", "-mg (sin α ux + cos α uy)", "correct"),
        ("crate-ramp", "3", "v0²/(2g(sin α + f cos α))", "correct"),
        ("crate-ramp", "4", "sin α > f cos α", "correct"),
        ("crate-ramp", "4", "α > arctan(f)", "correct"),
        (
            "crate-ramp",
            "5",
            "a1 (t - t1) si t < t1 ; g (f cos α - sin α)(t - t1) si t > t1",
            "correct",
        ),
        ("crate-ramp", "5", "v0 + a1 t", "partial"),
        ("crate-ramp", "6", "0 4; 0.63 0; 1.25 -1.2", "correct"),
        ("dome-slide", "1", r"R \ddot\theta \vec u_\theta - R \dot\theta^2 \vec u_r", "correct"),
        ("dome-slide", "1", "-R θ'^2 ur + R θ'' uθ", "correct"),
        ("dome-slide", "3", "sqrt(v0² + 4 g R sin²(θ/2))", "correct"),
        ("dome-slide", "4", "m g (3 cos θ - 2) - m v0²/R", "correct"),
        ("dome-slide", "5", "0 1.25; 15 1.09; 30 0.62; 45 -0.13; 60 -1.1", "correct"),
        ("hanging-spring", "1", "k (l0 - z(t)) uz", "correct"),
        ("hanging-spring", "3", "z'' + k/m (z - z_eq) = 0", "correct"),
        ("hanging-spring", "6", "sqrt(b² + m v0²/k)", "correct"),
        ("damped-cart", "3", "-ω0/(2Q) (1 ± j sqrt(4Q² - 1))", "correct"),
        ("damped-cart", "3", "(-h ± i sqrt(4 k m - h²))/(2m)", "correct"),
        ("damped-cart", "4", "x0 exp(-h t/(2m)) (cos(Ωt) + sin(Ωt)/sqrt(4Q² - 1))", "correct"),
        ("damped-cart", "5", "F0/sqrt((k - m ω²)² + h² ω²)", "correct"),
        ("damped-cart", "5", "(F0/m)/sqrt((ω0² - ω²)² + (ω ω0/Q)²)", "correct"),
        ("damped-cart", "6", "sqrt(k/m - h²/(2m²))", "correct"),
        ("damped-cart", "7", "0 2.5; 4 3.1; 7.2 4.4; 10 2.7; 13 1.3; 16 0.77", "correct"),
        ("stationary-orbit", "1", "-G M m/r² ur", "correct"),
        ("stationary-orbit", "6", "T/2 ((r1 + r2)/(2 r2))^(3/2)", "correct"),
        ("asteroid-flyby", "1", r"m r^2 \dot\theta \vec u_z", "correct"),
        ("asteroid-flyby", "3", "m b² v0²/(2r²) - G M m/r", "correct"),
        ("asteroid-flyby", "5", "G M/v0² (sqrt(1 + (b v0²/(G M))²) - 1)", "correct"),
        ("asteroid-flyby", "6", "sqrt(R² + 2 G M R/v0²)", "correct"),
        ("pentoxide-decomposition", "1", "2 N2O5(g) -> 4 NO2(g) + O2(g)", "correct"),
        ("pentoxide-decomposition", "2", "-1/2 dc/dt = k1 c", "correct"),
        ("pentoxide-decomposition", "5", "P0 + 3/2 P0 (1 - exp(-2 k1 t))", "correct"),
        ("ester-saponification", "1", "CH3COOC2H5 + OH- = C2H5OH + CH3COO-", "correct"),
        ("ester-saponification", "4", "0,11 L/mol/s", "correct"),
        ("weak-acid", "1", "AH(aq) + H2O(l) = A-(aq) + H3O+(aq)", "correct"),
        ("weak-acid", "1", "HA + H2O = H3O+ + A-", "correct"),
        ("weak-acid", "2", "[A-][H3O+]/([AH] c°)", "correct"),
        ("weak-acid", "4", "pH = 3,39", "correct"),
        ("weak-acid", "5", "pH = 5,13", "correct"),
        ("weak-acid", "6", "Ka/(Ka + 10^(-pH))", "correct"),
        ("weak-acid", "7", "2 0; 3 0.02; 3.8 0.1; 4.76 0.5; 5.7 0.9; 6.5 0.98; 7 1", "correct"),
        ("lead-iodide", "1", "PbI2(s) = Pb2+(aq) + 2 I-(aq)", "correct"),
        ("lead-iodide", "3", "Ks c°³/c1²", "correct"),
        ("lead-iodide", "6", "c0 si x < sqrt(Ks c°³/c0) ; Ks c°³/x² sinon", "correct"),
        ("lead-iodide", "6", "c0 si c0 x² < Ks c°³ ; Ks c°³/x² sinon", "correct"),
        ("lead-iodide", "7", "1 6.1; 3.05 2; 5 2", "correct"),
        ("falling-ball-viscosity", "3", "(15,45 ± 0,09) s", "correct"),
        ("falling-ball-viscosity", "3", "(15,45 ± 0,26) s", "partial"),
        ("falling-ball-viscosity", "5", "η = 1,10 ± 0,02 Pa.s", "correct"),
        ("spring-stiffness", "5", "15,1 ± 0,3 N/m", "correct"),
        ("dye-calibration", "1", "0,09744 L/µmol", "correct"),
        ("dye-calibration", "3", "0,637 ± 0,003", "correct"),
        ("vinegar-titration", "1", "CH3COOH + OH- -> CH3COO- + H2O", "correct"),
        ("vinegar-titration", "5", "(1,35 ± 0,01) mol/L", "correct"),
        ("vinegar-titration", "1", "CH3COOH(aq) + OH−(aq) = CH3CO2−(aq) + H2O(l)", "correct"),
        ("vinegar-titration", "2", "10 cb VE/V0", "correct"),
        ("vinegar-titration", "2", "100 cb VE/V0", "incorrect"),
        ("vinegar-titration", "5", "(1,350 ± 0,008) mol/L", "partial"),
        ("vinegar-titration", "7", "(7,24 ± 0,08) g", "correct"),
        ("vinegar-titration", "7", "(7,24 ± 0,06) g", "partial"),
        ("vinegar-titration", "7", "(8,11 ± 0,08) g", "incorrect"),
        ("falling-ball-viscosity", "4", "12,95 ± 0,10 mm/s", "correct"),
        ("falling-ball-viscosity", "4", "12,95 ± 0,08 mm/s", "partial"),
        ("falling-ball-viscosity", "5", "1,101 ± 0,010 Pa.s", "partial"),
        ("falling-ball-viscosity", "6", "Oui", "correct"),
        ("spring-stiffness", "5", "15,09 ± 0,23 N/m", "partial"),
        ("dye-calibration", "1", "0,09744", "partial"),
        ("dome-slide", "4", "N = mg cos θ - m v²/R", "invalid"),
        ("dome-slide", "4", "-m v²/R = N - mg cos θ\nN = mg(3 cos θ - 2) - m v0²/R", "correct"),
        ("dome-slide", "4", "-m v²/R = N - mg cos θ\nN = mg cos θ - m v²/R", "partial"),
        ("weak-acid", "1", "AH = A- + H+", "partial"),
        ("weak-acid", "1", "CH3COOH + H2O = CH3COO- + H3O+", "invalid"),
        ("weak-acid", "3-num", "4,08e-4 mol/L", "correct"),
        ("weak-acid", "3-num", "4,17e-4 mol/L", "incorrect"),
        ("weak-acid", "4", "3,4", "partial"),
        ("weak-acid", "7", "2 0; 3.4 0.02; 4.2 0.09; 4.7 0.24; 5.2 0.5; 6.2 0.91; 7 1", "invalid"),
        ("weak-acid", "7", "2 0; 3.5 0.01; 4.5 0.09; 5.5 0.5; 6.2 0.88; 7 1", "partial"),
        ("pentoxide-decomposition", "6", "0 200; 23 350; 46 425; 80 473; 167 498", "correct"),
        ("pentoxide-decomposition", "6", "0 200; 3 390; 6 460; 12 495; 167 500", "partial"),
        ("lead-iodide", "7", "1 6.1; 2 2; 5 2", "partial"),
        ("crate-ramp", "6", "0 4; 0.63 0; 1.25 -4", "partial"),
        ("hanging-spring", "7", "0 39.3; 0.18 37.3; 0.35 35.3; 0.53 37.3; 0.7 39.3", "incorrect"),
        (
            "hanging-spring",
            "7",
            "0 39.3; 0.06 40.7; 0.12 41.2; 0.2 40.1; 0.29 37.3; 0.39 34.3; 0.47 33.4; 0.55 34.3; "
            "0.7 39.3",
            "correct",
        ),
        (
            "asteroid-flyby",
            "4",
            "12000 1.4; 16000 -1; 29000 -1.36; 60000 -1; 150000 -0.5",
            "correct",
        ),
    ],
)
def test_an_answer_as_a_student_writes_it(exercise_id, question, answer, status):
    assert nominal(exercise_id).checker(question, "fr").check(answer, "fr").status == status


@pytest.mark.parametrize(
    ("exercise_id", "first", "slip", "then", "answer"),
    [
        ("falling-ball-viscosity", "1", "g r² (ρ - ρ_f)/(9v)", "5", "0.551 ± 0.006 Pa.s"),
        ("vinegar-titration", "2", "2 F cb VE/V0", "5", "2.70 ± 0.02 mol/L"),
    ],
)
def test_a_measurement_follows_a_wrong_formula(exercise_id, first, slip, then, answer):
    variant, answers = nominal(exercise_id), {first: [Answer(slip)], then: [Answer(answer)]}
    marks = mark_exercise(Item(variant.exercise), variant, answers, Policy())
    assert marks[then].carried == (first,)


def marked(exercise_id, typed):
    variant = nominal(exercise_id)
    answers = {question: [Answer(text)] for question, text in typed.items()}
    return mark_exercise(Item(variant.exercise), variant, answers, Policy())


def test_an_error_that_makes_no_difference_is_not_blamed():
    typed = {"1": "m x'' - h x' + k x = 0", "6": "ω0 sqrt(1 - 1/(4Q²))", "6-num": "7.63 rad/s"}
    assert marked("damped-cart", typed)["6-num"].carried == ("6",)


def test_the_reaction_of_the_dome_follows_a_wrong_speed():
    typed = {"3": "sqrt(v0² + 2 g R cos θ)", "4": "-m g cos θ - m v0²/R"}
    assert marked("dome-slide", typed)["4"].carried == ("3",)


def test_a_datum_is_not_offered_as_a_further_name():
    assert "m" not in dict(nominal("crate-ramp").field("2", "en").glossary)


def test_an_oversized_uncertainty_excuses_no_wrong_value():
    earlier = {"5": "(1.35 ± 0.06) mol/L"}
    assert marked("vinegar-titration", earlier | {"7": "(7.2 ± 0.3) g"})["7"].carried == ("5",)
    assert marked("vinegar-titration", earlier | {"7": "(7.5 ± 0.3) g"})["7"].carried == ()


def test_a_value_that_only_follows_is_not_called_right():
    typed = {"2": "2 F cb VE/V0", "5": "2.70 ± 0.09 mol/L"}
    feedback = marked("vinegar-titration", typed)["5"].verdict.feedback
    assert "That error apart, the value is right, but not its uncertainty." in feedback


def test_a_typical_wrong_uncertainty_is_named():
    verdict = nominal("vinegar-titration").checker("4", "en").check("(13.50 ± 0.18) mL")
    assert (verdict.code, verdict.score) == ("uncertainty", 0.5)
    assert "scatter of one reading" in verdict.feedback


def test_a_key_and_an_axis_have_no_raw_caret():
    assert spelt("T^2") == "T²"
    assert spelt("omega^-1*theta") == "ω⁻¹*θ"
    assert (
        r"= \mathrm{Pb^{2+}} + 2\,\mathrm{I^{-}}"
        in nominal("lead-iodide").solution("1", "en").answer
    )


@pytest.mark.parametrize(
    ("exercise_id", "question", "crosses_zero"),
    [("weak-acid", "7", False), ("damped-cart", "7", False), ("crate-ramp", "6", True)],
)
def test_an_axis_has_a_zero_line_or_stops_at_zero(exercise_id, question, crosses_zero):
    axes = nominal(exercise_id).field(question, "en").axes
    assert (axes.y[0] < 0) == ('stroke="#888"' in axes.svg()) == crosses_zero
