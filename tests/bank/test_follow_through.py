"""A wrong formula, taken rightly through the next step, earns carried credit."""

import pytest

from grader.checking import compile_question
from grader.exercise import load_exercise
from grader.marking.assignment import Item
from grader.marking.copies import mark_exercise
from grader.marking.facts import Answer
from grader.marking.policy import Policy


@pytest.mark.parametrize(
    ("exercise", "first", "slip", "then", "answer"),
    [
        ("asteroid-radiogenic", "3", "4πr³P", "5", "T0 - Pr²/(2λ)"),
        ("asteroid-radiogenic", "5", "T0 - Pr²/(2λ)", "6b", "Ts + PR²/(2λ)"),
        ("braking-rails", "1", "Bav", "2", "B²a²v/R u_x"),
        ("coaxial-cable", "6", "μ0 I² l ln(b/a)/(8π)", "7", "1.099 µH"),
        ("concentric-spheres-td", "2b", "2πλab(T1-T2)/(b-a)", "2c", "(1/a-1/b)/(2πλ)"),
        ("frozen-lake-oral", "1c", "-2λS(Te-Ts)/l", "2a", "ρL dl/dt = 2λ(Te-Ts)/l"),
        ("fuel-pellet-td", "4a", "B + Ax - Px²/λ", "4b", "B - Px²/λ"),
        ("fuse-oral", "d", "T0 + j²(R²-r²)/(2λσ)", "e", "T0 + j²R²/(2λσ)"),
        ("joule-heated-plate", "4a", "T0 + PJ x(e-x)/λ", "4b", "T0 + PJ e²/(4λ)"),
        ("lake-ice-growth", "1", "λ(Tf-Ts)/(2e)", "2", "e de/dt = λ(Tf-Ts)/(2μl)"),
        ("motor-power-factor", "1a", "R - jLω", "3", "51.2°"),
        ("turning-coil", "2", "BSω sin(ωt)", "5", "-N B² S² ω sin²(ωt)/R u_z"),
        ("young-holes", "1", "2ax/D", "2", "2 I0 (1 + cos(4π a x/(λD)))"),
        ("marine-mammal-td", "3", "T∞ + P/(2πλr)", "4", "T∞ + P/(2πλR)"),
        (
            "sponge-oral",
            "1c",
            "2πD(ps-pe)/(kB T (1/R-1/R0))",
            "1d",
            "2R(1-R/R0) dR/dt = -D(ps-pe)/(n kB T)",
        ),
    ],
)
def test_the_next_step_follows_a_slip(exercise, first, slip, then, answer):
    variant = load_exercise(exercise).draw(None)
    meaning = compile_question(variant.question(first)).meaning(slip, "en")
    carried = variant.follow(then, {first: meaning})
    assert compile_question(variant.question(then)).check(answer).status == "incorrect"
    assert compile_question(carried.question).check(answer).status == "correct"
    item, answers = Item(variant.exercise), {first: [Answer(slip)], then: [Answer(answer)]}
    assert mark_exercise(item, variant, answers, Policy())[then].carried == (first,)
