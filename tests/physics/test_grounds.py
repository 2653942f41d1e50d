"""The laws behind each model must agree with its closed form, and leave it no freedom."""

import random

import pytest
import sympy

from grader.exercise.algebra.formulas import VALUE_AT, Names
from grader.exercise.algebra.laws import read_law
from grader.notation import tree
from grader.physics import models
from grader.physics.basis import RESULT
from grader.physics.grounds import BASES, basis_of, parameters_of
from grader.physics.grounds.networks import FOR_ANY_COUNT
from grader.physics.grounds.titles import TITLES

CALLS = [(name, len(models()[name].parameters)) for name in BASES]
CALLS += [(name, count) for name in FOR_ANY_COUNT for count in (2, 3)]
OPERATIONS = {
    tree.Sum: sympy.Add,
    tree.Product: sympy.Mul,
    tree.Power: sympy.Pow,
    tree.Quotient: lambda above, below: above / below,
    tree.Negation: lambda operand: -operand,
}


def as_sympy(node, values):
    if isinstance(node, tree.Symbol):
        return values[node.name]
    if isinstance(node, tree.Number):
        return sympy.Rational(node.value)
    if isinstance(node, tree.Constant):
        return {"pi": sympy.pi, "e": sympy.E}[node.name]
    parts = [as_sympy(child, values) for child in tree.children(node)]
    if isinstance(node, tree.Derivative):
        return parts[0].diff(*(values[name] for name in node.variables))
    if isinstance(node, tree.Call):
        if node.name == VALUE_AT:
            return parts[0].subs(parts[1], parts[2])
        return getattr(sympy, node.name)(*parts)
    return OPERATIONS[type(node)](*parts)


def gaps(name, count, factor=1):
    """Return each law's left side less its right, once the closed forms are put in."""
    model, basis = models()[name], basis_of(name, count)
    parameters = parameters_of(model, count)
    functions = [*basis.functions, *(one.name for one in basis.helpers if one.is_function)]
    known = [RESULT, *parameters, *(helper.name for helper in basis.helpers)]
    names = Names(dict.fromkeys(known, 0), dict.fromkeys(functions, basis.along))
    values = {one: sympy.Symbol(one, positive=True) for one in known}
    values |= {one: sympy.Function(one)(*map(values.get, basis.along)) for one in functions}
    closed = model(*map(values.get, parameters))
    values[RESULT] = closed if model.relation else factor * closed
    laws = [read_law(text, names) for _, text in basis.laws]
    forms = [*(read_law(text, names) for text in basis.solution), *laws]
    open_names = {helper.name for helper in basis.helpers}
    fixing = {}
    for law in forms:
        if isinstance(law.left, tree.Symbol) and law.left.name in open_names:
            fixing.setdefault(law.left.name, law.right)
    for _ in fixing:
        values |= {helper: as_sympy(form, values) for helper, form in fixing.items()}
    return [
        (as_sympy(law.left, values) - as_sympy(law.right, values)).doit() for law in laws
    ], closed


def size_at_random(gap, seed=0):
    draw = random.Random(seed)
    unknown = sorted(gap.atoms(sympy.Derivative, sympy.core.function.AppliedUndef), key=str)
    gap = gap.xreplace({one: draw.uniform(1, 2) for one in unknown})
    return complex(
        gap.xreplace({one: draw.uniform(1, 2) for one in sorted(gap.free_symbols, key=str)})
    )


@pytest.mark.parametrize(("name", "count"), [c for c in CALLS if not models()[c[0]].relation])
def test_a_formula_meets_its_laws_and_another_does_not(name, count):
    assert [abs(size_at_random(gap)) < 1e-9 for gap in gaps(name, count)[0]].count(False) == 0
    off = gaps(name, count, sympy.Rational(101, 100))[0]
    assert max(abs(size_at_random(gap)) for gap in off) > 1e-6


@pytest.mark.parametrize(("name", "count"), [c for c in CALLS if models()[c[0]].relation])
def test_the_laws_of_an_equation_come_down_to_it(name, count):
    found, equation = gaps(name, count)
    [left] = [gap for gap in found if abs(size_at_random(gap)) > 1e-9]
    ratio = sympy.cancel(
        sympy.together(left) / sympy.together((equation.lhs - equation.rhs).doit())
    )
    assert not ratio.has(sympy.Derivative)


def test_every_title_is_that_of_a_symbolic_model():
    assert [name for name in TITLES if models()[name].numeric] == []


def test_every_symbolic_model_names_its_laws_or_is_a_named_law():
    stated = {*BASES, *FOR_ANY_COUNT, *TITLES}
    assert [name for name, one in models().items() if not (one.numeric or name in stated)] == []


def test_every_law_has_a_name_in_both_languages():
    titles = [*TITLES.values(), *(title for basis in BASES.values() for title, _ in basis.laws)]
    assert [title for title in titles if not (title.en.strip() and title.fr.strip())] == []
