"""A model's call becomes the formula that sympy gives, written as a person would."""

import cmath
import random

import pytest
import sympy

from grader.checking.evaluation.floats import evaluate
from grader.exercise.algebra import formulas
from grader.exercise.algebra.tidy import tidy
from grader.notation.plain import to_plain
from grader.notation.tree import (
    Call,
    Derivative,
    Negation,
    Power,
    Product,
    Quotient,
    Relation,
    Sum,
    Symbol,
    number,
    walk,
)
from grader.notation.values import value_of
from grader.physics import ModelError, models

LETTERS = ["a", "b", "c", "d", "f", "g", "h", "k", "m", "p", "q", "r", "t", "x", "T"]
NAMES = formulas.Names(dict.fromkeys(LETTERS, 1), {"T": ("x", "t")})


@pytest.mark.parametrize(
    ("call", "written"),
    [
        ("parallel(a, b/m)", "1/(1/a + m/b)"),
        ("series(film(h, a), slab(b, k, a), film(h, a))", "b/(k*a) + 2/(h*a)"),
        ("fin_length(k, h, a*b, rectangle_perimeter(a, b))", "sqrt(k*a*b/(2*h*(a + b)))"),
        ("film(h, cylinder_area(r/2, b))", "1/(pi*h*r*b)"),
        ("heat_equation(T, x, t, m, c, k, 0)", "m*c*diff(T,t) = k*diff(T,x,2)"),
        ("slab(a, k, 1)", "a/k"),
        ("hemisphere_shell(r, r + b, k)", "b/(2*pi*r*k*(r + b))"),
        ("diffusion_time(disc_radius(a), d)", "a/(pi*d)"),
        ("wave_mean(a, b)", "(a + b)/2"),
        ("thermal_wave(x, t, m, a, f, d)", "m + a*exp(-x/d)*cos(f*t - x/d)"),
    ],
)
def test_a_call_is_written_plainly(call, written):
    assert formulas.read(call, NAMES) == formulas.read(written, NAMES)


@pytest.mark.parametrize(
    "model", [m for m in models().values() if not m.numeric], ids=lambda m: m.name
)
def test_every_model_keeps_its_value(model):
    letters = LETTERS[: 4 if model.parameters[-1][0] == "*" else len(model.parameters)]
    try:
        wanted = model(*sympy.symbols(letters))
    except ModelError:
        wanted = None
    if wanted is None or wanted.has(sympy.Derivative):
        check_differential(model)
        return
    tree = formulas.read(f"{model.name}({', '.join(letters)})", NAMES)
    sides = (tree.left, tree.right) if isinstance(tree, Relation) else (tree,)
    chance = random.Random(model.name)
    compared = 0
    for least in [0.5] * 100 + [0.1] * 100:  # some models are real only for very unequal values
        values = {letter: chance.uniform(least, 2) for letter in letters}
        for ours, theirs in zip(sides, wanted.args if model.relation else [wanted], strict=True):
            value = complex(theirs.xreplace({sympy.Symbol(k): v for k, v in values.items()}))
            if theirs.has(sympy.I):
                assert evaluate(ours, values, imaginary=True) == pytest.approx(value)
                compared += 1
            elif value.imag == 0 and cmath.isfinite(value):
                assert value_of(ours, values) == pytest.approx(value.real)
                compared += 1
        if compared >= 3:
            return
    pytest.fail("The model is never real.")


def check_differential(model):
    names = [f"u_{rank}" for rank in range(len(model.parameters))]
    roles = dict(zip(names, model.parameters, strict=True))
    variables = [name for name, role in roles.items() if role in ("x", "z", "r", "t", "theta")]
    functions = dict.fromkeys(names[: names.index(variables[0])], variables)
    known = formulas.Names(dict.fromkeys(names, 1), functions)
    tree = formulas.read(f"{model.name}({', '.join(names)})", known)
    sides = (tree.left, tree.right) if isinstance(tree, Relation) else (tree,)
    assert any(isinstance(node, Derivative) for side in sides for node in walk(side))
    assert to_plain(formulas.read(to_plain(tree), known)) == to_plain(tree)


def random_tree(chance, depth):
    if depth == 0:
        return chance.choice([*map(Symbol, "abx"), *map(number, (0, 1, 2, 3, -1))])
    left, right = random_tree(chance, depth - 1), random_tree(chance, chance.randrange(depth))
    return chance.choice(
        [
            Sum((left, right)),
            Sum((right, Negation(left))),
            Product((left, right)),
            Quotient(left, right),
            Power(left, number(chance.choice([-2, -1, 0, 2, 3]))),
            Call(chance.choice(["sqrt", "cos", "exp"]), (left,)),
        ]
    )


def test_tidying_never_changes_a_value():
    chance = random.Random(1)
    for _ in range(3000):
        tree = random_tree(chance, 4)
        values = {name: chance.uniform(0.5, 2) for name in "abx"}
        if 1e-6 < abs(value := value_of(tree, values)) < 1e6:
            assert value_of(tidy(tree), values) == pytest.approx(value, rel=1e-6, abs=1e-7), (
                to_plain(tree)
            )
