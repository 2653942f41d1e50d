import math
import re
import subprocess
import sys

import pint
import pytest
import sympy
from sympy import Derivative, Function, Symbol, symbols

from grader.physics import ModelError, models, registry, subjects

FUNCTIONS = {getattr(sympy, name) for name in "exp log cos sin tan asin cosh tanh".split()}
SYMBOLIC = [name for name, model in models().items() if not model.numeric]


@pytest.mark.parametrize("model", models().values(), ids=models())
def test_a_model_is_named_and_documented_for_teachers(model):
    assert re.fullmatch(r"[a-z][a-z_]{2,}", model.name)
    assert not hasattr(math, model.name)
    assert not hasattr(sympy.functions, model.name)
    summary, assumptions, sign = model.doc.split("\n\n")
    assert summary == model.summary
    assert assumptions.startswith("Assumes ")
    assert sign.startswith("Sign: ")
    assert subjects()[model.subject]
    if model.numeric:
        assert len(model.parameter_units) == len(model.parameters)
        for unit in (model.unit, *model.parameter_units):
            assert pint.Quantity(1, unit).to_base_units().magnitude == pytest.approx(1)


@pytest.mark.parametrize("name", SYMBOLIC)
def test_a_result_is_exact_and_uses_every_argument(name):
    model = models()[name]
    given = [Symbol(parameter.lstrip("*")) for parameter in model.parameters]
    if model.parameters[-1].startswith("*"):
        given.append(Symbol("second"))
    variables = [symbol for symbol in given if symbol.name in {"x", "z", "r", "t", "theta"}]
    arguments = given
    if model.relation or "unknown" in model.summary:
        arguments = [s if s in variables else Function(s.name)(s, *variables) for s in given]
    result = model(*arguments)
    assert isinstance(result, sympy.Rel) == model.relation
    assert result.free_symbols == set(given)
    assert not result.atoms(sympy.Float)
    assert {call.func for call in result.atoms(Function) if call not in arguments} <= FUNCTIONS


def test_results_keep_the_form_a_teacher_writes(m):
    a, b, h, k, D, omega, r = symbols("a b h k D omega r")
    T = Function("T")(r)
    assert str(m.penetration_depth(D, omega)) == "sqrt(2*D/omega)"
    length = m.fin_length(k, h, a * b, m.rectangle_perimeter(a, b))
    assert str(length) == "sqrt(a*b*k/(2*h*(a + b)))"
    assert m.steady_equation_cylindrical(T, r, k, 0).lhs == Derivative(r * Derivative(T, r), r)


def test_a_huge_power_is_not_written_in_full(m):
    assert m.adiabatic_volume_ratio(9, 1, sympy.Rational(7, 5)) == 243
    assert m.adiabatic_volume_ratio(9, 1, 1 + sympy.Rational(1, 10**5)).is_Float


x, y = symbols("x y")


@pytest.mark.parametrize(
    ("name", "arguments", "message"),
    [
        ("slab", (x, y), "slab(thickness, conductivity, area) takes 3 arguments, not 2."),
        ("disc_area", (x, y), "takes 1 argument, not 2."),
        ("series", (), "series(*resistances) takes at least 1 argument, not 0."),
        ("slab", (x, 0, y), "it is undefined for these arguments"),
        ("film", (x, sympy.Eq(x, y)), "argument 2 must be a formula"),
        ("film", ("x", y), "argument 1 must be a formula"),
        ("disc_area", (10**400 * x,), "a number of over 300 digits"),
        ("wall_step_temperature", (0, 1, 1e-200, 1, 1, 2, 3), "it has no finite value"),
        ("insulated_boundary", (y, x), '"y" does not depend on "x"'),
        ("insulated_boundary", (x**2, 2 * x), '"2*x", which is not a symbol'),
        ("reaction_quantity", (x, y, x), "a coefficient and a value for each species"),
        ("scheme_temperature", (9, 1, 8, 0.3, 1, 2, 3), "node must be a whole number from 0 to 8"),
        ("scheme_temperature", (1.5, 1, 8, 0.3, 1, 2, 3), "node must be a whole number"),
        ("scheme_temperature", (1, 1e9, 8, 0.3, 1, 2, 3), "steps must be a whole number"),
        ("scheme_temperature", (1, math.nan, 8, 0.3, 1, 2, 3), "steps must be a whole number"),
        ("scheme_temperature", (1, 1, math.inf, 0.3, 1, 2, 3), "intervals must be a whole number"),
        ("scheme_temperature", (1, 1, 8, -0.3, 1, 2, 3), "the ratio must be positive"),
        ("scheme_temperature", (1, 5000, 8, 2, 1, 2, 3), "the scheme overflows"),
        ("wall_step_temperature", (2, 1, 1, 1, 1, 2, 3), "x must lie between 0 and the thickness"),
        ("wall_step_temperature", (0, -1, 1, 1, 1, 2, 3), "t at least 0"),
        ("water_saturation_pressure", (0,), "T must lie between 273.15 K and 623.15 K, not 0 K"),
        ("water_latent_heat", (100,), "water_latent_heat(T): T must lie between"),
        ("water_entropy", (math.nan, 0), "T must lie between"),
        ("water_enthalpy", (400, 1.2), "the vapour fraction must lie between 0 and 1"),
        ("water_boiling_point", (1,), "between 612 Pa and 165 bar"),
    ],
)
def test_a_bad_call_names_its_cause(name, arguments, message):
    with pytest.raises(ModelError, match=re.escape(message)):
        models()[name](*arguments)


def run(script):
    return subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=False
    )


def test_a_new_subject_is_found_and_numpy_stays_unloaded(tmp_path):
    (tmp_path / "optics.py").write_text(
        '"""Thin lenses."""\n'
        "from grader.physics.registry import model\n"
        "@model\n"
        "def vergence(focal_length): return 1 / focal_length\n"
    )
    done = run(
        "import sys\n"
        "from grader.physics import laws, models, subjects\n"
        f"laws.__path__.append({str(tmp_path)!r})\n"
        "print(models()['vergence'](4), subjects()['optics'], 'numpy' in sys.modules)"
    )
    assert done.stdout == "1/4 Thin lenses. False\n", done.stderr


def test_two_models_cannot_share_a_name(monkeypatch):
    twin = registry.Model(models()["slab"].function)
    monkeypatch.setattr(registry, "_marked", [*registry._marked, twin])
    with pytest.raises(RuntimeError, match="Two models are named slab"):
        models.__wrapped__()
