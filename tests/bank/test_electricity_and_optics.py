"""The numbers of the circuits, optics and electromagnetism folders, worked out without the models.

Each function solves one exercise from its statement, by another route than the spec's where there
is one. It takes the data in SI units and returns the answers, each with its unit.
"""

import cmath
from math import acos, asin, atan, cos, exp, log, log10, pi, sin, sqrt
from types import SimpleNamespace

import numpy as np
import pint
import pytest

from grader import check
from grader.exercise import load_from_bank
from grader.exercise.listing import bank_paths


def integral(function, start, end):
    edges = np.linspace(start, end, 4001)
    return function((edges[1:] + edges[:-1]) / 2).sum() * (end - start) / 4000


def loaded_divider(d):
    open_circuit = d.E / (1 + d.R_1 / d.R_2)
    r = open_circuit / (d.E / d.R_1)  # over the short-circuit current
    return {
        "1-num": (open_circuit, "V"),
        "2-num": (d.E / d.R_1 / (1 / d.R_1 + 1 / d.R_2 + 1 / d.R_u), "V"),
        "3-num": (r, "ohm"),
        "4": (0.95 * r / 0.05, "ohm"),
        "7": (list(np.roots([1, 2 * r - 8 * r, r**2])), "ohm"),
    }


def flash_capacitor(d):
    tau = d.R * d.C

    def current(t):
        return (d.E - d.U_0) / d.R * np.exp(-t / tau)

    return {
        "2-num": (tau, "s"),
        "5-num": (-tau * log((d.E - d.U_1) / (d.E - d.U_0)), "s"),
        "6-num": (integral(lambda t: d.E * current(t), 0, 20 * tau), "J"),
        "7-num": (integral(lambda t: d.R * current(t) ** 2, 0, 20 * tau), "J"),
    }


def ringing_circuit(d):
    root = max(np.roots([d.L, d.R, 1 / d.C]), key=lambda z: z.imag)
    return {
        "2a-num": (abs(root), "rad/s"),
        "2b-num": (d.L * abs(root) / d.R, ""),
        "3-num": (-1 / root.real, "s"),
        "6": (1 - exp(4 * pi * root.real / root.imag), ""),
    }


def motor_power_factor(d):
    omega = 2 * pi * d.f
    impedance = complex(d.R, d.L * omega)
    current = d.U / impedance
    return {
        "1b": (impedance, "ohm"),
        "2-num": (abs(current), "A"),
        "3": (cmath.phase(current), "rad"),
        "4": (d.U * current.real, "W"),
        "6-num": (-current.imag / (d.U * omega), "F"),
        "7": (current.real, "A"),
    }


def band_pass_filter(d):
    omega = 2 * pi * d.f_1
    reactance = d.L * omega - 1 / (d.C * omega)
    edges = [max(np.roots([d.L, side * d.R, -1 / d.C])) / (2 * pi) for side in (1, -1)]
    centre = sqrt(edges[0] * edges[1])
    return {
        "3a-num": (centre, "Hz"),
        "3b-num": (centre / (edges[1] - edges[0]), ""),
        "5": (edges, "Hz"),
        "6": [(-10 * log10(1 + (reactance / d.R) ** 2), "dB"), (-atan(reactance / d.R), "rad")],
    }


def step_index_fibre(d):
    slant = acos(d.n_2 / d.n_1)
    fastest = d.L / (d.c / d.n_1)
    delay = fastest / cos(slant) - fastest
    return {
        "2-num": (pi / 2 - slant, "rad"),
        "3-num": (asin(d.n_1 * sin(slant)), "rad"),
        "4-num": (fastest, "s"),
        "5-num": (delay, "s"),
        "6": (1 / delay, "Hz"),
    }


def slide_projector(d):
    near, far = sorted(np.roots([1, -d.D, d.D * d.f]))
    before = d.D / (d.N + 1)
    return {
        "2-num": (4 * d.f, "m"),
        "4": (near, "m"),
        "5-num": (-far / near, ""),
        "6-num": (1 / (1 / before + 1 / (d.N * before)), "m"),
    }


def astronomical_telescope(d):
    return {
        "3-num": (-d.f_1 / d.f_2, ""),
        "4-num": (d.f_2 + d.f_2**2 / d.f_1, "m"),  # Newton's form of the lens equation
        "5-num": (d.D * d.f_2 / d.f_1, "m"),
        "6": (d.d_L * d.epsilon * d.f_2 / d.f_1, "m"),
    }


def young_holes(d):
    lower, upper = (np.hypot(d.D, d.x_1 + side * d.a / 2) for side in (1, -1))
    return {
        "3-num": (getattr(d, "lambda") * d.D / d.a, "m"),
        "6-num": ((lower - upper) / (d.n - 1), "m"),
    }


def michelson_rings(d):
    wavelength = getattr(d, "lambda")
    order = 2 * d.e / wavelength
    return {
        "3-num": (order, ""),
        "4-num": (d.f * sqrt(2 * d.k / order), "m"),
        "6-num": (wavelength * d.N / (2 * d.d / wavelength), "m"),
    }


def charged_nucleus(d):
    surface = d.Q / (4 * pi * d.epsilon_0 * d.R)
    inside = integral(lambda r: (surface * r / d.R**2) ** 2 * 2 * pi * d.epsilon_0 * r**2, 0, d.R)
    return {"5-num": (surface, "V"), "7-num": (inside + d.Q * surface / 2, "J")}


def geiger_tube(d):
    at_wire = d.U / (d.a * log(d.b / d.a))
    return {
        "3-num": (d.epsilon_0 * at_wire * 2 * pi * d.a * d.L / d.U, "F"),
        "5": (at_wire, "V/m"),
        "6": (d.U / (d.E_c * log(d.b / d.a)), "m"),
    }


def coaxial_cable(d):
    flux = integral(lambda r: 2e-7 * d.I / r * d.l, d.a, d.b)
    return {"4": (2e-7 * d.I / d.a, "T"), "7": (flux / d.I, "H")}


def braking_rails(d):
    current = d.B * d.a * d.v_0 / d.R
    tau = d.m * d.v_0 / (current * d.a * d.B)
    return {
        "4-num": (tau, "s"),
        "5-num": (integral(lambda t: d.v_0 * np.exp(-t / tau), 0, 20 * tau), "m"),
        "7-num": (d.R * current**2 * tau / 2, "J"),
    }


def turning_coil(d):
    peak = d.N * d.B * d.S * d.omega
    mean_square = integral(lambda angle: (peak * np.sin(angle)) ** 2, 0, 2 * pi) / (2 * pi)
    return {"3": (sqrt(mean_square), "V"), "6-num": (mean_square / d.R, "W")}


FOLDERS = ("circuits", "optics", "electromagnetism")
EXERCISES = [name for name, path in bank_paths().items() if path.parent.name in FOLDERS]


def typed(answer):
    """Write a value with its unit. A list of values is a set, and a list of answers a table."""
    if isinstance(answer, list):
        return " ; ".join(map(typed, answer))
    value, unit = answer
    if isinstance(value, list):
        return typed([(member, unit) for member in value])
    if isinstance(value, complex):
        return f"({value.real:.6g} + {value.imag:.6g}j) {unit}"
    return f"{value:.6g} {unit}"


def tightened(question):
    if "cells" in question:
        return question | {"cells": [tightened(cell) for cell in question["cells"]]}
    tolerance = "0.02 °" if "modulo" in question else "0.1%"
    return question | {"tolerance": tolerance}


@pytest.mark.parametrize("exercise_id", EXERCISES)
def test_each_number_agrees_with_a_computation_by_hand(exercise_id):
    solve = globals()[exercise_id.replace("-", "_")]
    for seed in (None, "1", "2"):
        variant = load_from_bank(exercise_id).draw(seed)
        data = {n: pint.Quantity(text).to_base_units().m for n, text in variant.data.items()}
        answers = solve(SimpleNamespace(**data))
        assert {p.id for p in variant.exercise.parts if p.kind == "number"} <= answers.keys()
        for question, answer in answers.items():
            verdict = check(tightened(variant.question(question)), typed(answer))
            assert verdict.status == "correct", (seed, question, typed(answer))


def test_a_number_from_a_complex_result_is_worked_out_with_real_values():
    solution = str(load_from_bank("motor-power-factor").draw(None).solution("3", "en"))
    assert "R = 24" in solution
    assert "mathrm{i}" not in solution
    assert "nan" not in solution


@pytest.mark.parametrize(
    ("exercise_id", "question", "answer"),
    [
        ("loaded-divider", "2", "E/(1 + R1/R2 + R1/Ru)"),
        ("flash-capacitor", "7", "C(E - U0)²/2"),
        ("ringing-circuit", "5", "U0 ω0/Ω exp(-t/τ) cos(Ωt - arctan(1/(Ωτ)))"),
        ("motor-power-factor", "5", "(1 - LCω² + jRCω)/(R + jLω)"),
        ("motor-power-factor", "6", "-I sin(φ)/(U ω)"),
        ("band-pass-filter", "2", "us = R i\nue = us + (jLω - j/(Cω)) i\nH = R/(R + jLω - j/(Cω))"),
        ("band-pass-filter", "4", "-2 -46; -1 -26; -0.3 -10; 0 0; 0.3 -10; 1 -26; 2 -46"),
        ("step-index-fibre", "3", "arcsin(n1 cos(i_c))"),
        ("slide-projector", "3", "D/2 (1 ± sqrt(1 - 4f'/D))"),
        ("astronomical-telescope", "1", "f'1 + f'2"),
        ("astronomical-telescope", "3", "tan α = h/f1\ntan β = -h/f2\nG = -f1/f2"),
        ("young-holes", "2", "4 I0 cos²(π a x/(λD))"),
        ("young-holes", "4", "0 4; 0.25 2; 0.5 0; 0.75 2; 1 4; 1.25 2; 1.5 0; 1.75 2; 2 4"),
        ("michelson-rings", "4", "f tan(arccos(1 - kλ/(2e)))"),
        ("charged-nucleus", "3", "Qr/(4π ε0 R³) e_r if r < R; Q/(4π ε0 r²) e_r if r > R"),
        ("charged-nucleus", "6", "Vs (3 - r²/R²)/2"),
        ("geiger-tube", "2", "U ln(b/r)/ln(b/a)"),
        ("geiger-tube", "4", "e U/(r ln(a/b)) u_r"),
        ("coaxial-cable", "3", "r < a : B = B1 uθ\na < r < b : B = μ0 I/(2πr) uθ\nr > b : B = 0"),
        ("coaxial-cable", "5", "0 0; 0.8 1; 1.2 0.67; 1.6 0.5; 2.4 0.33; 2.4 0; 2.88 0"),
        ("braking-rails", "2", "-B²a²v/R u_x"),
        ("braking-rails", "3", "F = i a u_y ∧ B u_z\ni = -Bav/R\nm dv/dt = -B²a²v/R"),
        ("coaxial-cable", "2", "2πr B1 = µ0 j π r² avec j = I/(πa²)\nB1 = µ0Ir/2πa²"),
        ("coaxial-cable", "2", "2πr B1 = µ0 jπr²\nj = I/(πa²)\nB1 = µ0Ir/2πa²"),
        ("coaxial-cable", "2", "2πr B1 = µ0 i avec i = I r²/a²\nB1 = µ0Ir/2πa²"),
        ("coaxial-cable", "2", "B(r) 2πr = μ0 I r²/a²\nB(r) = μ0 I r/(2πa²)"),
        ("band-pass-filter", "2", "us = R i\nH = R/(R + jLω + 1/(jCω)) avec j² = -1"),
        ("band-pass-filter", "4", "-2 -46.6; -1 -26.5; 0 0; 1 -26.5; 2 -46.6"),
        ("loaded-divider", "2", "E (R2//Ru)/(R1 + R2//Ru)"),
        ("loaded-divider", "3", "R1 // R2"),
        ("slide-projector", "1", "1/OA' - 1/OA = 1/f\n1/(D-x) + 1/x = 1/f"),
        (
            "slide-projector",
            "1",
            "\\frac{1}{\\overline{OA'}} - \\frac{1}{\\overline{OA}} = \\frac{1}{f}\nx(D-x) = Df",
        ),
        ("astronomical-telescope", "4", "1/p - 1/O2O1 = 1/f2\np = f2(f1+f2)/f1"),
        ("turning-coil", "5", "-(NBS)² ω sin²(ωt)/R u_z"),
    ],
)
def test_an_answer_found_from_the_statement_is_accepted(exercise_id, question, answer):
    assert load_from_bank(exercise_id).draw(None).checker(question).check(answer).code == "ok"


@pytest.mark.parametrize(
    ("exercise_id", "question", "answer", "code", "said"),
    [
        ("coaxial-cable", "2", "2πr B1 = µ0 j π r²\nB1 = µ0Ir/2πa²", "needs_teacher", "letter"),
        (
            "coaxial-cable",
            "2",
            "2πr B1 = µ0 j r² avec j = I/(πa²)\nB1 = µ0Ir/2πa²",
            "false_step",
            "factor",
        ),
        ("coaxial-cable", "3", "B1 if r<a; μ0 I/(2πr) if a<r<b; 0 if r>b", "wrong_piece", "vector"),
        ("band-pass-filter", "2", "R/(R+j(Lω+1/(Cω)))", "known_mistake", "1/j = −j"),
        ("band-pass-filter", "4", "-2 -46.6; 0 -6.6; 2 -46.6", "sketch_scale", "scale"),
        ("band-pass-filter", "6", "0.30 ; 1 rad", "wrong_cells", "in dB: This is not the right"),
        ("young-holes", "4", "0 4; 0.5 0; 1 4; 1.5 0; 2 4", "needs_teacher", "teacher"),
        ("step-index-fibre", "1", "arcsin(n1 sin θ)", "wrong", "between −1 and 1"),
        ("step-index-fibre", "2", "arcsin(n1/n2)", "wrong", "between −1 and 1"),
        ("step-index-fibre", "3-num", "0.510 rad", "known_mistake", "aperture"),
        ("michelson-rings", "3-num", "2030", "wrong", "value"),
        ("motor-power-factor", "1a", "R + Lω", "known_mistake", "imaginary"),
        ("slide-projector", "6", "ND/(N-1)²", "known_mistake", "inverted"),
    ],
)
def test_another_answer_is_told_why(exercise_id, question, answer, code, said):
    verdict = load_from_bank(exercise_id).draw(None).checker(question).check(answer)
    assert verdict.code == code
    assert said in verdict.feedback


@pytest.mark.parametrize(
    ("exercise_id", "question", "shown", "hidden"),
    [
        ("turning-coil", "3", r"\sqrt{2}", r"\sin"),
        ("astronomical-telescope", "4", "d - f_{2}", "f_{2} - d"),
        ("loaded-divider", "6", "(0.28", "(0.27"),  # r is 278 Ω
    ],
)
def test_the_key_is_written_as_a_person_would(exercise_id, question, shown, hidden):
    solution = load_from_bank(exercise_id).draw(None).solution(question, "en").markdown
    assert shown in solution
    assert hidden not in solution


def test_the_axis_of_the_induced_current_does_not_tell_its_sign():
    low, high = load_from_bank("braking-rails").draw(None).field("6", "en").axes.y
    assert min(-low, high) > 0.9  # the current starts from -0.9 A
