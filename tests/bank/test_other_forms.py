"""The bank's questions take other forms of a right answer, and no near miss."""

import pytest

from grader import check
from grader.exercise import load_from_bank

RIGHT = [
    ("bar-entropy-td", "2c", "lambda*S*(T_1 - T_2)*(1/T_2 - 1/T_1)*dt/L"),
    ("bar-entropy-td", "5b", "delta_T/T_1 << 1"),
    ("bar-two-thermostats", "5a", "phi*(1/T_2 - 1/T_1)"),
    ("barium-carbonation", "4", "exp(-(ΔrH - T*ΔrS)/(R*T))"),
    ("cable-sheath-td", "2a-bis", "T'' + T'/r = 0"),
    ("cable-sheath-td", "3c", "T_a + Phi/(2*pi*L)*(ln(r_e/r_i)/lambda + 1/(h*r_e))"),
    ("cable-sheath-td", "4b", "r_i*sqrt(pi*(T_f - T_a)/(rho*L*(R_th + R_cv)))"),
    ("cellar-depth", "3c", "T_0 + T_1*exp(-x/delta)*cos(omega*t - x/delta + pi)"),
    ("concentric-spheres-td", "1", "mu*c*dT/dt = lambda/r*diff(r*T,r,2)"),
    ("concentric-spheres-td", "2c", "(1/a - 1/b)/(4*pi*lambda)"),
    ("conveyor-furnace", "4", "tau_d << tau_c"),
    ("diver-wetsuit", "2b", "T_inf > T_hypo"),
    ("double-glazing-oral", "2a", "(T_1 - T_2)/(2*R_v + R_a)"),
    ("filament-lamp-oral", "6c", "tau >> D^2/D_th"),
    ("filament-lamp-oral", "7b", "m*c*dT/dt = U^2/(a + b*T) - A*sigma*T^4"),
    ("filament-lamp-oral", "7b", "rho*pi*D^2*l*c/4*dT/dt = U^2/(a + b*T) - pi*D*l*sigma*T^4"),
    ("finite-sources-engine-oral", "4a", "1 - T_e/T_1"),
    ("fourier-bar", "5a", "rho*c*d^2/(2*lambda)"),
    ("fourier-ring", "6", "rho*c/lambda*dT/dt = diff(T,theta,2)/R^2 - (T - T_e)/a^2"),
    ("fourier-ring", "8", "2*ch(R*Delta_theta*sqrt(4*h/(l*lambda)))"),
    ("fourier-ring", "10b", "48.3 K; 33.0 K; 26.3 °C"),
    ("fourier-series", "12b", "rho*c*dg/dt = -lambda*g/d_n^2"),
    ("fourier-series", "14c", "b_n*cos(R*theta/d_n)*exp(-t/tau_n)"),
    ("fourier-series", "14c", "b_n*cos(n*theta)*exp(-t/tau)"),
    ("fourier-series", "16a", "T_m + b_1*cos(theta)*exp(-t/tau_1)"),
    ("frozen-lake-oral", "2d", "l_0*(sqrt(1 + t/tau) - 1)"),
    ("frozen-lake-oral", "2e", "T_a + (T_e - T_a)/sqrt(1 + t/tau)"),
    ("fuel-pellet-td", "4a", "-P/(2*lambda)*(x^2 - e^2) - A*x + B"),
    ("half-shell-oral", "2", "dT/dt = D/r*diff(r*T, r, 2)"),
    ("heat-pump-oral", "3a", "n*R*T_C*ln(V_C/V_A)"),
    ("heat-pump-oral", "4b", "x*ln(x)/(x*ln(x) + 1 - x)"),
    ("house-losses-td", "7a", "lambda*a*b*T'' = 2*h*(a + b)*(T - T_a)"),
    ("house-losses-td", "9a", "sqrt(2*h*lambda*a*b*(a + b))*(T_0 - T_a)"),
    ("house-losses-td", "9a", "2*h*(a + b)*delta*(T_0 - T_a)"),
    ("igloo-td", "3b", "1/(1/a - 2*pi*lambda*R_min) - a"),
    ("lake-ice-growth", "2", "de/dt = j_Q/(mu*l)"),
    ("lapse-rate-atmosphere-oral", "e", "4 K/km"),
    ("lapse-rate-atmosphere-oral", "e", "10 °C/km"),
    ("marine-mammal-td", "1", "4*pi*r^2*(alpha - dj/dr - 2*j/r)*dr*dt"),
    ("marine-mammal-td", "6a", "4/3*pi*R^3*alpha >= 4*pi*lambda*R*(T_c - T_inf)"),
    ("marine-mammal-td", "6a", "4/3*pi*R^3*alpha > P"),
    ("sedimentation-oral", "5", "j_s - D*dC/dz = 0"),
    ("skeleton-frame-cooling", "5a3", "K*x/(1 + h*b*ln(b/a)/lambda_is)"),
    ("skeleton-frame-cooling", "5b2", "lambda_is > h*a"),
    ("sponge-oral", "1d", "4*pi*R^2*n*dR/dt = -phi"),
    (
        "steam-engine-oral",
        "1",
        "250 °C; 40 bar; 0; 250 °C; 40 bar; 1; 100 °C; 1 bar; 0.79; 100 °C; 1 bar; 0.25",
    ),
    ("steam-engine-oral", "2a", "1090 kJ/kg; 2800 kJ/kg; 2200 kJ/kg; 970 kJ/kg"),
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
    ("winter-lake", "8b", "mu*q*dl/dt = (T_e - T_a)/(1/h + l/lambda)"),
]
WRONG = [
    ("cable-sheath-td", "4c", "170.6 A"),
    ("facade-glazing-td", "1b", "2/(h*S_v)"),
    ("filament-lamp-oral", "4d-num", "19.8 ohm"),
    ("finite-sources-engine-oral", "2c-num", "328 K"),
    ("fourier-ring", "9b", "2.262"),
    ("fourier-ring", "10a", "3.1 h"),
    ("fourier-ring", "10c", "2.241"),
    ("fourier-series", "12a", "diff(f,theta,2) + f/(R^2*d_n^2) = 0"),
    ("fourier-series", "15c", "15 min"),
    ("frozen-lake-oral", "2e", "(l*T_a + l_0*T_e)/(l + l_0)"),
    ("fuel-pellet-td", "5e", "975 K"),
    ("heat-exchanger-oral", "5-num", "92.6 W/K"),
    ("heat-pump-oral", "3b", "V_A/V_C"),
    ("house-losses-td", "1", "10 kWh"),
    ("house-losses-td", "7b-num", "7.64 cm"),
    ("igloo-td", "3c", "0.0942 m"),
    ("lapse-rate-atmosphere-oral", "c", "dP/dz = -rho*g"),
    ("lapse-rate-atmosphere-oral", "d-num", "55.9 kPa"),
    ("lapse-rate-atmosphere-oral", "e", "11 K/km"),
    ("steam-engine-oral", "2a", "1100 kJ/kg; 2800 kJ/kg; 2200 kJ/kg; 930 kJ/kg"),
    ("wall-insulation-td", "c-num", "14.8 cm"),
    ("wall-simulation-td", "2f-bis", "9.58 °C"),
    ("wine-cellar-td", "f", "3.58 m"),
]


def status(exercise_id, question_id, answer):
    return check(load_from_bank(exercise_id).draw(None).question(question_id), answer).status


@pytest.mark.parametrize(("exercise_id", "question_id", "answer"), RIGHT)
def test_a_right_form_is_accepted(exercise_id, question_id, answer):
    assert status(exercise_id, question_id, answer) == "correct"


@pytest.mark.parametrize(("exercise_id", "question_id", "answer"), WRONG)
def test_a_near_miss_is_not(exercise_id, question_id, answer):
    assert status(exercise_id, question_id, answer) != "correct"
