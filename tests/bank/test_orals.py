"""The oral exercises keep their nominal results, and tell right forms from wrong ones."""

import pytest

from grader.checking import compile_question
from grader.exercise import load_exercise

NOMINAL = {
    "condensation-entropy-oral": {
        "a-num": "-7.0652 kJ/K",
        "c-num": "-8.8501 kJ/K",
        "d-num": "1.7849 kJ/K",
    },
    "double-glazing-oral": {"1c-num": "4080.0 W", "1c-bis-num": "4.1667e-3 K/W", "2c": "86.289 W"},
    "filament-lamp-oral": {
        "2-num": "0.26409 m",
        "3-num": "3.9727e5 S/m",
        "4a-num": "529.00 ohm",
        "4b-num": "23.613 ohm",
        "4c-num": "0.20997 ohm/K",
        "4d-num": "-37.907 ohm",
        "6a-num": "6.9350e-5 m^2/s",
        "6b-num": "5.7678e-6 s",
        "7a-num": "6.4050e-6 kg",
        "7c-num": "8.9461e-4 s",
    },
    "finite-sources-engine-oral": {
        "2c-num": "324.90 K",
        "3-num": "24.812 MJ",
        "4a-num": "12.896 %",
        "4b-num": "24.129 %",
    },
    "frozen-lake-oral": {"2d-num": "6.9783 cm", "2e-num": "-5.8258 °C"},
    "fuse-oral": {"a-num": "8.1487e7 A/m^2", "e-num": "0.61758 K"},
    "half-shell-oral": {"4a-num": "84.823 W", "4b-num": "0.35368 K/W"},
    "heat-exchanger-oral": {"3-num": "15.110 °C", "5-num": "0.79445 W/K"},
    "heat-pump-oral": {"3b-num": "4.1335", "3c-num": "11.799 J/K", "4b-num": "5.6212"},
    "heating-resistor-oral": {"b-num": "100.00 s", "c-num": "45.285 °C"},
    "ice-fusion-oral": {"b-num": "334.17 kJ/kg"},
    "ice-rink-oral": {
        "2a-num": "-31.139 MJ/K",
        "2c-num": "28.867 °C",
        "3a-num": "8.5620 GJ",
        "3b-num": "9.2657 GJ",
        "3c-num": "0.70371 GJ",
        "4-num": "9.7737 h",
        "5-num": "12.167",
    },
    "lapse-rate-atmosphere-oral": {"d-num": "54.095 kPa"},
    "sedimentation-oral": {"2c-num": "2.0437e-8 m/s", "6a-num": "48.930 µm"},
    "sponge-oral": {"2a-num": "3.3456e28 m^-3", "2b": "3.8729e6 s"},
    "steam-engine-oral": {
        "2b-num": "430.00 kJ/kg",
        "2d-num": "0.25294",
        "2e-num": "0.28681",
        "3a-num": "0.43977",
        "4-num": "2.3256 kg/s",
    },
}

RIGHT = [
    ("double-glazing-oral", "2a", "(T_1 - T_2)/(2*R_v + R_a)"),
    ("filament-lamp-oral", "6c", "tau >> D^2/D_th"),
    ("filament-lamp-oral", "7b", "m*c*dT/dt = U^2/(a + b*T) - A*sigma*T^4"),
    ("filament-lamp-oral", "7b", "rho*pi*D^2*l*c/4*dT/dt = U^2/(a + b*T) - pi*D*l*sigma*T^4"),
    ("finite-sources-engine-oral", "4a", "1 - T_e/T_1"),
    ("frozen-lake-oral", "2d", "l_0*(sqrt(1 + t/tau) - 1)"),
    ("frozen-lake-oral", "2e", "T_a + (T_e - T_a)/sqrt(1 + t/tau)"),
    ("half-shell-oral", "2", "dT/dt = D/r*diff(r*T, r, 2)"),
    ("heat-pump-oral", "3a", "n*R*T_C*ln(V_C/V_A)"),
    ("heat-pump-oral", "4b", "x*ln(x)/(x*ln(x) + 1 - x)"),
    ("lapse-rate-atmosphere-oral", "e", "4 K/km"),
    ("lapse-rate-atmosphere-oral", "e", "10 °C/km"),
    ("sedimentation-oral", "5", "j_s - D*dC/dz = 0"),
    ("sponge-oral", "1d", "4*pi*R^2*n*dR/dt = -phi"),
    (
        "steam-engine-oral",
        "1",
        "250 °C; 40 bar; 0; 250 °C; 40 bar; 1; 100 °C; 1 bar; 0.79; 100 °C; 1 bar; 0.25",
    ),
    ("steam-engine-oral", "2a", "1090 kJ/kg; 2800 kJ/kg; 2200 kJ/kg; 970 kJ/kg"),
]

NOT_RIGHT = [
    ("filament-lamp-oral", "4d-num", "19.8 ohm"),
    ("finite-sources-engine-oral", "2c-num", "328 K"),
    ("frozen-lake-oral", "2e", "(l*T_a + l_0*T_e)/(l + l_0)"),
    ("heat-exchanger-oral", "5-num", "92.6 W/K"),
    ("heat-pump-oral", "3b", "V_A/V_C"),
    ("lapse-rate-atmosphere-oral", "c", "dP/dz = -rho*g"),
    ("lapse-rate-atmosphere-oral", "d-num", "55.9 kPa"),
    ("lapse-rate-atmosphere-oral", "e", "11 K/km"),
    ("steam-engine-oral", "2a", "1100 kJ/kg; 2800 kJ/kg; 2200 kJ/kg; 930 kJ/kg"),
]


def status(exercise_id, question_id, answer, **changes):
    question = load_exercise(exercise_id).draw(None).question(question_id)
    return compile_question({**question, **changes}).check(answer).status


@pytest.mark.parametrize("exercise_id", NOMINAL)
def test_nominal_results_hold_to_four_figures(exercise_id):
    for question_id, value in NOMINAL[exercise_id].items():
        tolerance = "0.006 K" if value.endswith("°C") else "0.01%"
        assert status(exercise_id, question_id, value, tolerance=tolerance) == "correct", (
            question_id
        )


@pytest.mark.parametrize(("exercise_id", "question_id", "answer"), RIGHT)
def test_other_forms_of_a_right_answer_are_accepted(exercise_id, question_id, answer):
    assert status(exercise_id, question_id, answer) == "correct"


@pytest.mark.parametrize(("exercise_id", "question_id", "answer"), NOT_RIGHT)
def test_near_misses_and_earlier_answers_are_not_accepted(exercise_id, question_id, answer):
    assert status(exercise_id, question_id, answer) != "correct"
