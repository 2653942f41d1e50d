"""How to type an answer. The examples are read by the checker itself, so they cannot go stale."""

from collections.abc import Mapping

from flask import render_template

from grader.checking import compile_question
from grader.language import with_decimal_sign
from web.access import signed_in
from web.context import current_lang
from web.i18n import N_
from web.student.blueprint import bp

# From mechanics, because students can open this page during an exam on the bank's subjects.
WIRE = {"m": "kg", "rho": "kg/m^3", "S": "m^2"}
SPRING = {"x_0": "m", "tau": "s", "omega": "1/s", "t": "s", "k": "N/m", "m": "kg"}
STRING = {"y": {"unit": "m", "of": ["x", "t"]}, "x": "m", "t": "s", "c": "m/s"}
LENGTH = {"kind": "formula", "name": "L", "expected": "m/(rho*S)", "symbols": WIRE}
DAMPED = {"kind": "formula", "expected": "x_0*exp(-t/tau)*cos(omega*t)", "symbols": SPRING}
PULSATION = {"kind": "formula", "expected": "sqrt(2*k/m)", "symbols": SPRING}
SHAKEN = {"kind": "formula", "expected": "F*cos(omega*t)/k", "symbols": {**SPRING, "F": "N"}}
PROPAGATION = {"kind": "equation", "expected": "diff(y,t) = -c*diff(y,x)", "symbols": STRING}
VIBRATION = {"kind": "equation", "expected": "diff(y,t,2) = c^2*diff(y,x,2)", "symbols": STRING}
AXES = ["u_x", "u_y", "u_z"]
FORCE = {"kind": "vector", "expected": "F*u_x", "basis": AXES, "symbols": {"F": "N", "a": "1"}}


def _number(expected: str) -> dict[str, str]:
    return {"kind": "number", "expected": expected}


# A heading, a word of advice, then each example's question and its text. A point in a text is a
# decimal mark.
TOPICS: list[tuple[str, str, list[tuple[Mapping[str, object], str]]]] = [
    (
        N_("Formulas"),
        N_("Use the symbols shown under the box. Greek letters may be spelt out, and × left out."),
        [
            (LENGTH, "m/(rho*S)"),
            (LENGTH, "L = m/ρS"),
            (DAMPED, "x0 exp(-t/tau) cos(omega t)"),
            (PULSATION, "sqrt(2k/m)"),
            (PULSATION, r"\sqrt{\frac{2k}{m}}"),
        ],
    ),
    (
        N_("Without brackets"),
        N_(
            "The dimensions decide what you mean, and then usage. If a doubt remains, you are "
            "asked for brackets, and it costs no attempt."
        ),
        [
            (DAMPED, "x0 cos wt e^-t/tau"),
            (PULSATION, "(2k/m)^1/2"),
            (SHAKEN, "F/k cos ωt"),
        ],
    ),
    (
        N_("Numbers"),
        N_("Give the unit: any that fits will do, unless the question names one."),
        [
            (_number("3.3e-4 K/W"), "3.3e-4 K/W"),
            (_number("3.3e-4 K/W"), "3.3×10^-4 K W^-1"),
            (_number("1.2 W/(m*K)"), "1.2 W/m/K"),
            (_number("18.5 degC"), "18.5 °C"),
            (_number("9000 s"), "2 h 30 min"),
            (_number("9.81 m/s^2"), "9.81 +- 0.02 m/s^2"),
        ],
    ),
    (
        N_("Equations"),
        N_("Write both sides. Any equivalent form is accepted."),
        [
            (PROPAGATION, "dy/dt = -c dy/dx"),
            (PROPAGATION, "∂y/∂t(x,t) + c ∂y/∂x(x,t) = 0"),
            (VIBRATION, "∂²y/∂t² - c² ∂²y/∂x² = 0"),
        ],
    ),
    (
        N_("Vectors"),
        N_(
            "Use the unit vectors shown under the box, or list the components. Arrows are optional."
        ),
        [
            (FORCE, "F cos a u_x + F sin a u_y"),
            (FORCE, "(F cos a ; F sin a ; 0)"),
            (FORCE, "F u_x ^ u_z"),
            ({"kind": "vector", "basis": AXES[:2], "expected": "(3; 4) m/s"}, "(1.5 ; 2) m/s"),
        ],
    ),
    (
        N_("Less usual answers"),
        N_("Several solutions, a measurement, a complex number, and a formula by cases."),
        [
            (PULSATION | {"kind": "set"}, "0 ; ±sqrt(k/m)"),
            ({"kind": "measurement", "expected": "(1.0 ± 0.1) m"}, "(1.25 +- 0.03) m"),
            (_number("(1 + 2j) ohm"), "(50 + 30j) ohm"),
            (DAMPED | {"expected": "x_0 if t < tau"}, "t < tau : x0 t/tau ; t > tau : x0"),
        ],
    ),
    (
        N_("Steps and comments"),
        N_("Give one answer. Your own definitions are written out, and the rest is set aside."),
        [
            (LENGTH, "L = m/μ ; μ = ρS"),
            (LENGTH, "m = ρSL ⇒ L = m/(ρS)"),
            (_number("4.5 m/s") | {"name": "v"}, "t = 2 s ; v = 4.5 m/s > 0"),
        ],
    ),
]


@bp.get("/typing")
@signed_in
def typing_help() -> str:
    """Show ways of typing, each beside how it is read."""
    lang = current_lang()
    topics = []
    for heading, advice, examples in TOPICS:
        rows = []
        for question, english in examples:
            text = with_decimal_sign(english, lang)
            rows.append((text, compile_question(question).preview(text, lang)))
        topics.append((heading, advice, rows))
    return render_template("student/guide.html", topics=topics)
