"""Nominal results of the conduction problem sheet, and of the sled, lake and barium problems."""

import pytest

from grader.checking import compile_question
from grader.exercise import load_exercise

NOMINAL = {
    "double-glazing": {
        "1-num": "0.1127 K/W",
        "2-num": "0.4230 K/W",
        "3-num": "47.28 W",
        "4-num": "16.06 °C",
        "5": "0.7337",
    },
    "plug-flow-reactor": {
        "2-num": "1.331 m",
        "3-num": "60.00 °C",
        "5": "56.33 °C",
    },
    "bar-two-thermostats": {
        "1b-num": "1.138e-4 m^2/s",
        "2a-num": "2196 s",
        "4a-num": "9.360 W",
        "4b-num": "6.410 K/W",
        "5a-num": "5.425e-3 W/K",
    },
    "underfloor-heating": {
        "1-num": "2.500e-3 K/W",
        "2b-num": "3.339e-3 K/W",
        "3-num": "22.41 °C",
        "4-num": "3.600 kW",
        "5a-num": "0.02714 K/W",
        "5b-num": "0.6425",
    },
    "cosmonaut-siberia": {
        "a-num": "9.950e-4 K/W",
        "b-num": "0.07407 K/W",
        "c1-num": "619.4 W",
        "c2-num": "629.4 W",
        "d1-num": "0.7407 K/W",
        "d2-num": "0.7507 K/W",
        "d3-num": "0.3728 K/W",
        "d4-num": "134.7 W",
    },
    "igloo-explorers": {
        "1-num": "200.0 W",
        "2b-num": "0.1544 K/W",
        "4-num": "10.88 °C",
    },
    "geothermal-crust": {
        "2": "0.03333 K/m",
        "4-num": "2.800e-6 W/m^3",
        "5a-num": "0.1000 W/m^2",
        "5b": "0.8760 kWh/m^2",
    },
    "joule-heated-plate": {
        "1a-num": "1000 A",
        "1b-num": "7.143e5 W/m^3",
        "2-num": "91.43 °C",
        "4b-num": "92.02 °C",
    },
    "conveyor-furnace": {
        "1b-num": "239.2 s",
        "2a-num": "325.5 s",
        "2b-num": "0.03072 m/s",
        "3b-num": "31.89 s",
    },
    "asteroid-radiogenic": {
        "6a-num": "15.57 K",
        "6b-num": "98.90 K",
    },
    "cellar-depth": {
        "1b-num": "3.130e-7 m^2/s",
        "2a": "12.50 °C",
        "2b": "27.50 K",
        "3b-num": "1.772 m",
        "4a-num": "2.557 m",
        "4b-num": "2.441 m",
    },
    "lake-ice-growth": {
        "3b": "10.88 cm",
        "3c": "28.80 cm",
        "3d": "59.62 cm",
    },
    "diver-wetsuit": {
        "1a-num": "0.08000 K/W",
        "1c-num": "3239 s",
        "1d-num": "3543 s",
        "2c": "10.00 mm",
    },
    "skeleton-frame-cooling": {
        "2a": "5.642 mm",
        "2b-num": "0.2833 s",
        "3-num": "81.03 K",
        "4b-num": "979.2 s",
        "5b1-num": "1.772",
        "5b5-num": "4.358 mm",
        "5c1-num": "1.127",
        "5c3-num": "868.6 s",
    },
    "winter-lake": {
        "1-num": "5.000 cm",
        "2": "335.0 kJ",
        "3a": "3.000e11 kg",
        "3b": "1.005e17 J",
        "8a-num": "1.003e-6 m/s",
        "11a-num": "2.493e4 s",
        "11b-num": "2.071 cm",
        "12a-num": "2452 s",
    },
    "barium-carbonation": {
        "2": "-270.0 kJ/mol",
        "3b": "-171.0 J/(mol*K)",
        "4-num": "2.489e38",
        "5-num": "4.018e-39 bar",
        "8b-num": "6.166e36 m^3",
    },
}

OTHER_FORMS = [
    ("bar-two-thermostats", "5a", "phi*(1/T_2 - 1/T_1)"),
    ("barium-carbonation", "4", "exp(-(ΔrH - T*ΔrS)/(R*T))"),
    ("cellar-depth", "3c", "T_0 + T_1*exp(-x/delta)*cos(omega*t - x/delta + pi)"),
    ("conveyor-furnace", "4", "tau_d << tau_c"),
    ("diver-wetsuit", "2b", "T_inf > T_hypo"),
    ("lake-ice-growth", "2", "de/dt = j_Q/(mu*l)"),
    ("skeleton-frame-cooling", "5a3", "K*x/(1 + h*b*ln(b/a)/lambda_is)"),
    ("skeleton-frame-cooling", "5b2", "lambda_is > h*a"),
    ("winter-lake", "8b", "mu*q*dl/dt = (T_e - T_a)/(1/h + l/lambda)"),
]


@pytest.mark.parametrize("exercise_id", NOMINAL)
def test_nominal_results_hold_to_four_figures(exercise_id):
    variant = load_exercise(exercise_id).draw(None)
    for question_id, value in NOMINAL[exercise_id].items():
        tolerance = "0.006 K" if value.endswith("°C") else "0.05%"
        question = {**variant.question(question_id), "tolerance": tolerance}
        assert compile_question(question).check(value).status == "correct", question_id


@pytest.mark.parametrize(("exercise_id", "question_id", "answer"), OTHER_FORMS)
def test_other_forms_of_a_right_answer_are_accepted(exercise_id, question_id, answer):
    question = load_exercise(exercise_id).draw(None).question(question_id)
    assert compile_question(question).check(answer).status == "correct"
