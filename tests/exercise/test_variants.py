"""Drawing, freezing and rebuilding variants."""

import itertools
import json
import math
import pickle

import pytest

from grader.exercise import SpecError, VariantError, parse_exercise
from tests.support.specs import check, spec, wall, wall_text

RESISTANCE = "- {prompt: p, kind: formula+number, expected: R = e/(lambda*S)}\n"
CHOICE = "- {id: c, prompt: p, options: [copper, wood, glass, wool], expected: 1}\n"
ANY = "questions: [{prompt: p, kind: number, expected: '1'}]"
SEEDS = [str(seed) for seed in range(60)]


def drawn(datum):
    exercise = spec(f"data:\n  d: {datum}\n{ANY}")
    return {exercise.draw(seed).data["d"] for seed in SEEDS}


@pytest.mark.parametrize(
    ("datum", "values"),
    [
        ("20 cm", {"20 cm"}),
        ("20cm from 10 to 22 by 5", {"10 cm", "15 cm", "20 cm"}),
        ("1.0 from 0.9 to 1.1", {"0.9", "1.0", "1.1"}),
        ("2 m from 1 to 1.5 by 0.25", {"1.00 m", "1.25 m", "1.50 m"}),
        ("0 °C from -1 to 1", {"-1 °C", "0 °C", "1 °C"}),
        ("2.0e6 W from 0.5e6 to 1.5e6 by 0.5e6", {"5.0e5 W", "1.0e6 W", "1.5e6 W"}),
        ("4 among 2 3.50", {"2", "3.50"}),
        ("pi/4 among pi/6 2*pi/3", {"pi/6", "2*pi/3"}),
    ],
)
def test_values_are_round(datum, values):
    assert drawn(datum) == values


def test_the_number_is_computed_from_the_values_shown():
    exercise = wall(RESISTANCE)
    for seed in SEEDS[:10]:
        variant = exercise.draw(seed)
        e, conductivity, area = (float(variant.data[n].split()[0]) for n in ("e", "lambda", "S"))
        value, unit = variant.question("1-num")["expected"].split()
        assert (float(value), unit) == (pytest.approx(e / 100 / conductivity / area), "K/W")
        assert variant.question("1") == exercise.draw(None).question("1")


def test_adding_a_datum_changes_no_other():
    more = parse_exercise(
        wall_text(RESISTANCE).replace("data:\n", "data:\n  a: 1 from 1 to 9\n"), "wall.yaml"
    )
    assert wall(RESISTANCE).draw("7").data.items() < more.draw("7").data.items()


def test_constraints_hold_on_data_and_results():
    constraints = """
        constraints:
          - 0.02 K/W <= R < 0.03 K/W
          - T_1 - T_2 >= 20 K and T_2 != 0 °C
          - e = 20 cm or e = 0.3 m
    """
    exercise = wall(RESISTANCE, constraints)
    variants = [exercise.draw(seed) for seed in SEEDS]
    gaps = {int(v.data["T_1"].split()[0]) - int(v.data["T_2"].split()[0]) for v in variants}
    assert min(gaps) == 20
    assert {v.data["e"] for v in variants} == {"20 cm", "30 cm"}
    assert "0 °C" not in {v.data["T_2"] for v in variants}
    assert all(0.02 <= float(v.question("1-num")["expected"][:-4]) < 0.03 for v in variants)


def test_an_impossible_constraint_is_named():
    with pytest.raises(SpecError, match=r'wall.yaml:13: No variant .* "e > 1 m" does not hold'):
        wall(RESISTANCE, "constraints:\n  - T_1 > T_2\n  - e > 1 m\n").draw("1")


def test_no_variant_lets_a_known_mistake_pass():
    exercise = spec("""
        data: {k: 2 from 2 to 4}
        questions:
          - {prompt: p, kind: number, expected: k^2, mistakes: [{answer: 2*k, feedback: Square.}]}
    """)
    assert {exercise.draw(seed).data["k"] for seed in SEEDS} == {"3", "4"}
    assert check(exercise.draw(None), "1", "4").status == "correct"


METALS = """
    data: {lambda: 81 W/(m*K), rho: 7860 kg/m^3}
    together:
      metal:
        - {label: {en: iron, fr: fer}, lambda: 81, rho: 7860}
        - {label: {en: copper, fr: cuivre}, lambda: 390, rho: 8900}
    questions: [{prompt: "{metal}", kind: number, expected: lambda}]
"""


def test_rows_are_drawn_whole():
    exercise = spec(METALS)
    variants = [exercise.variant(exercise.draw(seed).values) for seed in SEEDS]
    assert {(v.page("en").questions[0].prompt, *v.data.values()) for v in variants} == {
        ("iron", "81 W/(m*K)", "7860 kg/m^3"),
        ("copper", "390 W/(m*K)", "8900 kg/m^3"),
    }


def test_a_derived_datum_is_rounded_before_it_is_used():
    exercise = spec("""
        data:
          depth: {value: 3.0 from 1.0 to 4.0, hidden: true}
          A: {value: 5.0 K, formula: 100*exp(-depth)*u}
          u: 1 K
        questions: [{prompt: p, kind: number, expected: ln(100*u/A)}]
    """)
    assert exercise.draw(None).data == {"A": "5.0 K", "u": "1 K"}
    for seed in SEEDS[:10]:
        variant = exercise.draw(seed)
        shown = round(100 * math.exp(-float(variant.values["depth"])), 1)
        assert variant.data["A"] == f"{shown} K"
        assert float(variant.question("1")["expected"]) == pytest.approx(math.log(100 / shown))
        assert [line.name for line in variant.page("en").data] == ["A", "u"]


@pytest.mark.parametrize("kind", ["number", "formula"])
def test_no_answer_may_need_a_hidden_datum(kind):
    with pytest.raises(SpecError, match="hidden"):
        spec(f"""
            data: {{d: {{value: 1 m, hidden: true}}}}
            questions: [{{prompt: p, kind: {kind}, expected: 2*d}}]
        """)


def test_options_are_shuffled_and_the_right_one_follows():
    exercise = wall(CHOICE)
    questions = [exercise.draw(seed).question("c") for seed in SEEDS]
    assert {question["expected"] for question in questions} == set("ABCD")
    assert all(q["options"]["ABCD".index(q["expected"])] == "copper" for q in questions)


def test_frozen_values_give_the_variant_back():
    exercise = wall(RESISTANCE + CHOICE)
    variant = exercise.draw("ada")
    again = exercise.variant(json.loads(json.dumps(variant.values)))
    assert (again.as_json("en"), again.values) == (variant.as_json("en"), variant.values)


def mended(old, new):
    text = wall_text(RESISTANCE + CHOICE)
    assert old in text
    variant = parse_exercise(text, "wall.yaml").draw("ada")
    return variant, parse_exercise(text.replace(old, new), "wall.yaml").variant(variant.values)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("20 cm from 10 to 40 by 5", "0.5 m from 0.5 to 0.9"),
        ("copper, wood, glass, wool], expected: 1", "wool, glass, copper, wood], expected: 3"),
        ("A wall of", "The wall of"),
    ],
)
def test_a_mended_spec_keeps_what_the_student_saw(old, new):
    before, after = mended(old, new)
    assert after.data == before.data
    assert [after.question(i) for i in ("1-num", "c")] == [
        before.question(i) for i in ("1-num", "c")
    ]


def test_options_may_be_reworded_or_added():
    before, after = mended("copper, wood, glass, wool]", "pure copper, wood, glass, wool, air]")
    shown = [option.replace("copper", "pure copper") for option in before.question("c")["options"]]
    assert after.question("c")["options"] == [*shown, "air"]


def test_a_new_fixed_datum_takes_its_value():
    assert mended("data:\n", "data:\n  g: 9.81 m/s^2\n")[1].data["g"] == "9.81 m/s^2"


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("data:\n", "data:\n  h: 5 from 1 to 9\n", 'now draws "h"'),
        ("T_2: 0 °C from -5 to 5", "T_2: 3 kg", "no longer fits"),
        ("glass, wool]", "wool]", "no longer has the options"),
    ],
)
def test_a_variant_that_no_longer_fits_says_why(old, new, said):
    with pytest.raises(VariantError, match=said):
        mended(old, new)


@pytest.mark.parametrize(
    "damage",
    [{"e": "lots"}, {"e": 20}, {"S": "0 m^2"}, {"#options c": "9:zz"}, {"#options c": "x"}],
)
def test_damaged_values_are_refused(damage):
    exercise = wall(RESISTANCE + CHOICE)
    with pytest.raises(VariantError):
        exercise.variant(exercise.draw("1").values | damage)


def test_a_spec_error_crosses_processes():
    with pytest.raises(SpecError) as raised:
        wall("- prompt: p")
    assert pickle.loads(pickle.dumps(raised.value)).problems == raised.value.problems


def test_a_draw_gives_up_when_its_time_is_spent(monkeypatch):
    clock = itertools.count(step=2)
    monkeypatch.setattr("grader.exercise.compiling.sampling.thread_time", lambda: next(clock))
    with pytest.raises(SpecError, match="in 3 tries"):
        wall(RESISTANCE, "constraints: e > 1 m\n").draw("1")
