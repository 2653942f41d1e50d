"""How to type an answer. The examples are read by the checker itself, so they cannot go stale."""

from collections.abc import Mapping

from flask import render_template

from grader.checking import compile_question
from web.access import signed_in
from web.context import current_lang
from web.i18n import N_
from web.student.blueprint import bp

WALL = {"e": "m", "lambda": "W/(m*K)", "S": "m^2"}
WAVE = {"T_0": "K", "x": "m", "delta": "m", "omega": "1/s", "t": "s", "D": "m^2/s"}
FIELD = {"T": {"unit": "K", "of": ["x", "t"]}, "x": "m", "t": "s", "D": "m^2/s"}
RESISTANCE = {"kind": "formula", "name": "R", "expected": "e/(lambda*S)", "symbols": WALL}
PROFILE = {"kind": "formula", "expected": "T_0*exp(-x/delta)", "symbols": WAVE}
DEPTH = {"kind": "formula", "expected": "sqrt(2*D/omega)", "symbols": WAVE}
DIFFUSION = {"kind": "equation", "expected": "diff(T,t) = D*diff(T,x,2)", "symbols": FIELD}


def _number(expected: str) -> dict[str, str]:
    return {"kind": "number", "expected": expected}


# A heading, a word of advice, then each example's question and its text. A point in a text is a
# decimal mark.
TOPICS: list[tuple[str, str, list[tuple[Mapping[str, object], str]]]] = [
    (
        N_("Formulas"),
        N_("Use the symbols shown under the box. Greek letters may be spelt out, and × left out."),
        [
            (RESISTANCE, "e/(lambda*S)"),
            (RESISTANCE, "R = e/λS"),
            (PROFILE, "T0 exp(-x/delta) cos(omega t)"),
            (DEPTH, "sqrt(2D/omega)"),
            (DEPTH, r"\sqrt{\frac{2D}{\omega}}"),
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
        ],
    ),
    (
        N_("Equations"),
        N_("Write both sides. Any equivalent form is accepted."),
        [(DIFFUSION, "dT/dt = D d^2T/dx^2"), (DIFFUSION, "∂T/∂t - D ∂²T/∂x² = 0")],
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
            text = english.replace(".", ",") if lang == "fr" else english
            rows.append((text, compile_question(question).preview(text, lang)))
        topics.append((heading, advice, rows))
    return render_template("student/guide.html", topics=topics)
