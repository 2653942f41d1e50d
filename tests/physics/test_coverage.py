"""Every model has a proof, and that proof would notice if the model were wrong."""

import inspect
import re
from functools import cache
from importlib import import_module
from pathlib import Path
from types import SimpleNamespace

import pytest
from sympy import Rational

from grader.physics import models


@cache
def proofs():
    """Return each proof with the names of the models it calls, the shortest proofs first."""
    found = []
    for path in sorted(Path(__file__).with_name("proofs").glob("test_*.py")):
        module = import_module(f"tests.physics.proofs.{path.stem}")
        found += [
            (p, inspect.getsource(p)) for n, p in vars(module).items() if n.startswith("test_")
        ]
    found.sort(key=lambda pair: len(pair[1]))
    return [(proof, set(re.findall(r"\bm\.(\w+)", source))) for proof, source in found]


def spoiled(model):
    def one_percent_off(*arguments):
        result = model(*arguments)
        if model.relation:
            return result.func(result.lhs, result.rhs + Rational(1, 100), evaluate=False)
        return result * (1.01 if model.numeric else Rational(101, 100))

    return one_percent_off


def fails(proof, m):
    try:
        proof(m)
    except AssertionError:
        return True
    return False


@pytest.mark.parametrize("name", models())
def test_a_proof_fails_when_the_model_is_spoiled(name):
    m = SimpleNamespace(**{**models(), name: spoiled(models()[name])})
    assert any(fails(proof, m) for proof, names in proofs() if name in names), (
        f"Write a test in tests/physics/proofs that holds m.{name} to the law it comes from."
    )
