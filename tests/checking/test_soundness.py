"""Seeded properties: what is equal is accepted, what differs is not, and nothing breaks."""

import os
import random
from fractions import Fraction

import pint
import pytest
import sympy as sp

from grader import check
from tests.support import fuzzing
from tests.support.expressions import POSITIVE, REAL, STYLES, SYMBOLS, printed, random_expression

SEEDS = range(int(os.environ.get("GRADER_PROPERTY_SEEDS", "40")))
REWRITES = (
    sp.expand,
    sp.factor,
    sp.together,
    sp.expand_trig,
    lambda expression: expression.rewrite([sp.sin, sp.cos, sp.sinh, sp.cosh, sp.tanh], sp.exp),
    lambda expression: expression.rewrite(sp.cos, sp.tan),
)


def drawn(seed):
    rng = random.Random(seed)
    while not (expression := random_expression(rng, 3)).free_symbols:
        pass
    question = {"kind": "formula", "expected": printed(expression, str), "symbols": SYMBOLS}
    return rng, expression, question


@pytest.mark.parametrize("seed", SEEDS)
def test_rewritten_formulas_are_accepted_and_read_back(seed):
    _, expression, question = drawn(seed)
    forms = {rewrite(expression) for rewrite in REWRITES}
    texts = [printed(form, style) for form in forms for style in STYLES]
    for text in (text for text in texts if len(text) < 1000):
        verdict = check(question, text)
        assert verdict.code == "ok", text
        assert check(question, verdict.read_as).code == "ok", verdict.read_as


def mutated(rng, expression):
    part = rng.choice(list(sp.preorder_traversal(expression)))
    if part.is_Symbol:
        like = POSITIVE if part in POSITIVE else REAL
        changed = rng.choice([rng.choice(like), -part, part**2])
    elif part.is_Add:
        changed = part - rng.choice([1, 2]) * rng.choice(part.args)
    elif part.is_Pow:
        changed = part.base ** (part.exp + 1)
    else:
        changed = part * rng.choice([-1, 2, sp.Rational(1001, 1000)])
    return expression.xreplace({part: changed})


def differ(rng, first, second):
    """An oracle that shares no code with the checker."""
    for _ in range(4):
        point = {s: sp.Rational(rng.randint(300, 2500), 1009) for s in (*POSITIVE, *REAL)}
        point |= {s: point[s] * rng.choice([-1, 1]) for s in REAL}
        values = [form.evalf(40, subs=point) for form in (first, second)]
        if not values[1].is_finite or abs(values[0] - values[1]) > 1e-25 * (abs(values[0]) + 1e-5):
            return True
    return False


@pytest.mark.parametrize("seed", SEEDS)
def test_a_single_mutation_is_never_accepted_as_typed_or_as_read(seed):
    rng, expression, question = drawn(seed)
    mutants = [mutated(rng, expression) for _ in range(8)]
    mutants = [mutant for mutant in mutants if differ(rng, expression, mutant)]
    assert mutants
    for mutant in mutants:
        verdict = check(question, printed(mutant, rng.choice(STYLES)))
        assert verdict.status != "correct", mutant
        assert check(question, verdict.read_as).status != "correct", verdict.read_as


@pytest.mark.parametrize("seed", SEEDS)
def test_an_equation_keeps_its_verdict_when_moved_about_and_scaled(seed):
    rng, expression, _ = drawn(seed)
    y = sp.Symbol("y", real=True)
    question = {
        "kind": "equation",
        "expected": f"y = {printed(expression, str)}",
        "symbols": SYMBOLS | {"y": {"domain": "real"}},
    }
    scale, moved = rng.choice([2, -POSITIVE[0], 1 + REAL[0] ** 2]), rng.choice(POSITIVE)
    mutant = mutated(rng, expression)
    for right_side in [expression] + [mutant] * differ(rng, expression, mutant):
        sides = (sp.expand_mul(scale * (y + moved)), scale * (right_side + moved))
        text = " = ".join(printed(side, rng.choice(STYLES)) for side in sides)
        assert (check(question, text).status == "correct") == (right_side is expression), text


WHOLES = {
    "set": ({"kind": "set"}, "{} ; 977"),
    "vector": ({"kind": "vector", "basis": ["u_x", "u_y"]}, "({})*u_x + 977*u_y"),
    "pieces": ({"kind": "formula"}, "{} if y > 0; 977 otherwise"),
}


@pytest.mark.parametrize("seed", SEEDS[: len(SEEDS) // 4])
@pytest.mark.parametrize("whole", WHOLES)
def test_a_member_a_component_or_a_piece_is_judged_as_a_formula_is(whole, seed):
    rng, expression, _ = drawn(seed)
    fields, template = WHOLES[whole]
    symbols = SYMBOLS | {"y": {"domain": "real"}}
    question = fields | {"expected": template.format(printed(expression, str)), "symbols": symbols}
    rewritten = printed(rng.choice(REWRITES[:3])(expression), str)
    assert check(question, template.format(rewritten)).code == "ok", rewritten
    for mutant in (mutated(rng, expression) for _ in range(3)):
        if differ(rng, expression, mutant):
            assert check(question, template.format(printed(mutant, str))).score < 1, mutant


FAMILIES = [
    {"m": "m", "km": "km", "µm": "um", "ft": "ft", "in": "inch", "miles": "mile", "Å": "angstrom"},
    {
        "J": "J",
        "kWh": "kWh",
        "eV": "eV",
        "cal": "cal",
        "BTU": "Btu_it",
        "N·m": "N*m",
        "L·bar": "L*bar",
    },
    {"Pa": "Pa", "bars": "bar", "atm": "atm", "psi": "psi", "mmHg": "mmHg", "N/mm2": "N/mm**2"},
    {"m/s": "m/s", "km/h": "km/h", "mph": "mph", "ft/min": "ft/min", "knots": "knot"},
    {"K": "K", "°C": "degC", "°F": "degF", "mK": "mK"},
]


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


@pytest.mark.parametrize("seed", SEEDS)
def test_converting_a_number_keeps_its_verdict(seed, registry):
    rng = random.Random(seed)
    family = rng.choice(FAMILIES)
    base, reference = next(iter(family)), rng.uniform(500, 900)
    question = {"kind": "number", "expected": f"{reference} {base}", "tolerance": f"3 {base}"}
    for offset in (0, 2.99, -2.99, 3.01, -3.01, 150):
        for typed, name in family.items():
            value = registry.Quantity(reference + offset, base).m_as(name)
            verdict = check(question, f"{value!r} {typed}")
            assert (verdict.status == "correct") == (abs(Fraction(offset)) < 3), (value, typed)
            assert check(question, verdict.read_as).status == verdict.status, verdict.read_as


@pytest.mark.parametrize("seed", range(4))
def test_any_text_gets_a_verdict(seed):
    rng = random.Random(seed)
    statuses = {fuzzing.try_one(rng)[1].status for _ in range(400)}
    assert {"incorrect", "invalid"} <= statuses <= {"correct", "partial", "incorrect", "invalid"}


@pytest.mark.parametrize(
    ("question", "answer"),
    [
        ({"kind": "reaction", "expected": "2 O3 = 3 O2"}, "C10.5" * 300 + "? = O2"),
        ({"kind": "reaction", "expected": "2 O3 = 3 O2"}, "C" + "1" * 300 + "? = O2"),
        ({"kind": "number", "expected": "2 m"}, "1" * 300 + "/?"),
    ],
    ids=["hydrates", "subscript", "fraction"],
)
def test_a_long_run_of_digits_is_not_tried_in_every_split(question, answer):
    assert check(question, answer).status == "invalid"


@pytest.mark.parametrize(
    ("answer", "code"), [("P°" * 800, "wrong"), ("P°" * 800 + "/P", "unknown_symbol")], ids=len
)
def test_many_standard_states_are_read_like_one(answer, code):
    question = {"kind": "formula", "expected": "P", "symbols": {"P": "1"}}
    assert check(question, answer).code == code


LOGARITHM = {
    "kind": "formula",
    "expected": "c*ln(b/a)",
    "symbols": {"a": "1", "b": "1", "c": "1", "x": {"domain": "real"}, "r": {"define": "b/a"}},
}


@pytest.mark.parametrize(
    ("answer", "code"),
    [
        ("c ln(r)", "ok"),
        ("c(ln(b) + ln(1/a))", "ok"),
        ("-c ln(a^2 b^-2)/2", "ok"),
        ("c ln(bc) - c ln(ca)", "ok"),
        ("c ln(2b) - c ln(2a)", "ok"),
        ("c ln(sqrt(r))*2", "ok"),
        ("c ln(b x^2) - c ln(a x^2)", "ok"),
        ("c ln(bx) - c ln(ax)", "wrong"),
        ("c ln(a/b)", "sign"),
        ("c ln(r^2)", "factor"),
        ("b ln(c/a)", "swapped_symbols"),
        ("c ln(b)/ln(a)", "wrong"),
        ("c ln(b)/a", "wrong"),
        ("c ln(r)^2", "wrong"),
        ("c ln(b - a)", "wrong"),
        ("c ln(2r)", "wrong"),
        ("c(r - 1)", "wrong"),
        ("c ln(r) + ln(a)/10^12/10^12/10^12", "wrong"),
        ("c ln(r)/ln(a/a)", "undefined"),
    ],
)
def test_logarithms_are_split_only_over_positive_symbols(answer, code):
    assert check(LOGARITHM, answer).code == code


def test_a_power_of_two_less_one_is_not_taken_for_zero():
    question = {"kind": "formula", "expected": "a", "symbols": {"a": "1"}}
    assert check(question, "a*((2^8)^8)^2/2").status == "incorrect"
