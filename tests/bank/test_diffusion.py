"""The diffusion sheet and Fourier's ring keep their nominal results, and judge other forms."""

import pytest

from grader.checking import compile_question
from grader.exercise import load_exercise

NOMINAL = {
    "bar-entropy-td": {
        "1-num": "12.800 W",
        "2b-num": "-9.3697e-3 J/K",
        "2c-num": "9.3697e-3 J/K",
    },
    "cable-sheath-td": {
        "3a-num": "0.25342 K/W",
        "3b-num": "5.7875 K/W",
        "4a": "3.3820e-4 ohm",
        "4c": "167.03 A",
    },
    "cake-baking-td": {"1": "120.00 min", "2": "30.000 min"},
    "concentric-spheres-td": {"2b-num": "4.0212 W", "2c-num": "14.921 K/W"},
    "facade-glazing-td": {
        "1a-num": "0.062727 K/W",
        "1b-num": "0.040333 K/W",
        "2a": "0.020000 K/W",
        "2b": "0.022727 K/W",
        "2c": "3.3333e-4 K/W",
        "2d": "0.024549 K/W",
        "3-num": "0.056051 K/W",
        "4a": "0.015385 K/W",
        "4b": "0.029601 K/W",
        "5b": "0.17068",
    },
    "fourier-bar": {"5b": "6.4691 min", "5c": "2.6955 h"},
    "fourier-ring": {"9a": "0.25851 m", "9b": "2.2410", "10a": "2.7242 h", "10c": "2.2624"},
    "fourier-series": {"15b": "16.561 min", "15c": "12.421 min"},
    "fuel-pellet-td": {"1-num": "0.20000", "5c-num": "975.00 K", "5e": "986.72 K"},
    "house-losses-td": {
        "1": "16.250 kWh",
        "5a": "1.0000",
        "7b-num": "7.4536 cm",
        "8c": "16.100",
        "9b": "70.436 W",
    },
    "igloo-td": {"3a": "0.30000 K/W", "3c": "0.10405 m"},
    "marine-mammal-td": {"6b": "0.42426 m"},
    "wall-insulation-td": {
        "a": "0.17143 m^2*K/W",
        "b-num": "14.800 cm",
        "c-num": "14.114 cm",
        "d": "22.583",
    },
    "wall-simulation-td": {
        "2a-num": "0.050000 m",
        "2c-bis-num": "0.36837",
        "2e-bis": "1628.8 s",
        "2f-bis": "9.711 °C",
    },
    "wine-cellar-td": {"b": "4.9383e-7 m^2/s", "c-num": "2.2272 m", "f": "5.1284 m"},
}

RIGHT = [
    ("bar-entropy-td", "2c", "lambda*S*(T_1 - T_2)*(1/T_2 - 1/T_1)*dt/L"),
    ("bar-entropy-td", "5b", "delta_T/T_1 << 1"),
    ("cable-sheath-td", "2a-bis", "T'' + T'/r = 0"),
    ("cable-sheath-td", "3c", "T_a + Phi/(2*pi*L)*(ln(r_e/r_i)/lambda + 1/(h*r_e))"),
    ("cable-sheath-td", "4b", "r_i*sqrt(pi*(T_f - T_a)/(rho*L*(R_th + R_cv)))"),
    ("concentric-spheres-td", "1", "mu*c*dT/dt = lambda/r*diff(r*T,r,2)"),
    ("concentric-spheres-td", "2c", "(1/a - 1/b)/(4*pi*lambda)"),
    ("fourier-bar", "5a", "rho*c*d^2/(2*lambda)"),
    ("fourier-ring", "6", "rho*c/lambda*dT/dt = diff(T,theta,2)/R^2 - (T - T_e)/a^2"),
    ("fourier-ring", "8", "2*ch(R*Delta_theta*sqrt(4*h/(l*lambda)))"),
    ("fourier-ring", "10b", "48.3 K; 33.0 K; 26.3 °C"),
    ("fourier-series", "12b", "rho*c*dg/dt = -lambda*g/d_n^2"),
    ("fourier-series", "14c", "b_n*cos(R*theta/d_n)*exp(-t/tau_n)"),
    ("fourier-series", "14c", "b_n*cos(n*theta)*exp(-t/tau)"),
    ("fourier-series", "16a", "T_m + b_1*cos(theta)*exp(-t/tau_1)"),
    ("fuel-pellet-td", "4a", "-P/(2*lambda)*(x^2 - e^2) - A*x + B"),
    ("house-losses-td", "7a", "lambda*a*b*T'' = 2*h*(a + b)*(T - T_a)"),
    ("house-losses-td", "9a", "sqrt(2*h*lambda*a*b*(a + b))*(T_0 - T_a)"),
    ("house-losses-td", "9a", "2*h*(a + b)*delta*(T_0 - T_a)"),
    ("igloo-td", "3b", "1/(1/a - 2*pi*lambda*R_min) - a"),
    ("marine-mammal-td", "1", "4*pi*r^2*(alpha - dj/dr - 2*j/r)*dr*dt"),
    ("marine-mammal-td", "6a", "4/3*pi*R^3*alpha >= 4*pi*lambda*R*(T_c - T_inf)"),
    ("marine-mammal-td", "6a", "4/3*pi*R^3*alpha > P"),
    ("wall-simulation-td", "1c", "T = T_int; T = T_2; dT/dx = 0"),
    ("wall-simulation-td", "1c", "T(0,t) = T_int; T(e,t) = T_2; dT/dx = 0"),
    ("wall-simulation-td", "2c", "T_c + r*(T_l - 2*T_c + T_r)"),
    ("wall-simulation-td", "2d", "20 °C; 18.75 °C; 15 °C; 10 °C; 20 °C; 0 °C; 0 °C; -10 °C"),
    ("wall-simulation-td", "2e", "1 - 2*r >= 0"),
    (
        "wall-simulation-td",
        "2f",
        "13.75 °C; 12.5 °C; 11.25 °C; 13.75 °C; 12.5 °C; 3.88 °C; 13.75 °C; 9.79 °C; 1.94 °C",
    ),
    ("wine-cellar-td", "c", "sqrt(D*t_a/pi)"),
    ("wine-cellar-td", "e", "-delta*ln(Delta_T/(2*A))"),
]

NOT_RIGHT = [
    ("cable-sheath-td", "4c", "170.6 A"),
    ("facade-glazing-td", "1b", "2/(h*S_v)"),
    ("fourier-ring", "9b", "2.262"),
    ("fourier-ring", "10a", "3.1 h"),
    ("fourier-ring", "10c", "2.241"),
    ("fourier-series", "12a", "diff(f,theta,2) + f/(R^2*d_n^2) = 0"),
    ("fourier-series", "15c", "15 min"),
    ("fuel-pellet-td", "5e", "975 K"),
    ("house-losses-td", "1", "10 kWh"),
    ("house-losses-td", "7b-num", "7.64 cm"),
    ("igloo-td", "3c", "0.0942 m"),
    ("wall-insulation-td", "c-num", "14.8 cm"),
    ("wall-simulation-td", "2f-bis", "9.58 °C"),
    ("wine-cellar-td", "f", "3.58 m"),
]


def status(exercise_id, question_id, answer, **changes):
    question = load_exercise(exercise_id).draw(None).question(question_id)
    return compile_question({**question, **changes}).check(answer).status


@pytest.mark.parametrize("exercise_id", NOMINAL)
def test_nominal_results_hold_to_four_figures(exercise_id):
    for question_id, value in NOMINAL[exercise_id].items():
        tolerance = "0.006 K" if value.endswith((" °C", " K")) else "0.01%"
        verdict = status(exercise_id, question_id, value, tolerance=tolerance)
        assert verdict == "correct", question_id


@pytest.mark.parametrize(("exercise_id", "question_id", "answer"), RIGHT)
def test_other_forms_of_a_right_answer_are_accepted(exercise_id, question_id, answer):
    assert status(exercise_id, question_id, answer) == "correct"


@pytest.mark.parametrize(("exercise_id", "question_id", "answer"), NOT_RIGHT)
def test_near_misses_are_marked_wrong(exercise_id, question_id, answer):
    assert status(exercise_id, question_id, answer) == "incorrect"
