"""A new model never changes a spec, and none is lost on the way to the registry."""

import subprocess
import sys

import pytest

from grader.exercise.algebra.formulas import Names, read
from grader.exercise.spec.problems import Fault
from grader.physics import Model, models, registry
from grader.physics.first_models import FIRST_MODELS

LETTERS = dict.fromkeys("uwx", 1)
OWN = Names({**LETTERS, "gain": 7, "efficiency": 8, "conductance": 9}, {})


@pytest.fixture
def add_model(monkeypatch):
    def add(function, name="gain", module="grader.physics.laws.electricity"):
        function.__name__, function.__module__ = name, module
        function.__annotations__["return"] = object
        monkeypatch.setattr(registry, "_marked", [*registry._marked, Model(function)])
        models.cache_clear()

    models()
    yield add
    models.cache_clear()


@pytest.mark.parametrize("law", [lambda a: 2 * a, lambda a, b: a / b])
@pytest.mark.parametrize(
    ("text", "functions"),
    [
        ("gain(u + w)", {}),
        ("gain(1,5*u)", {}),
        ("gain(u + w)*efficiency(u, w)", {}),
        ("gain(x, u) + 1", {"gain": ("x", "u")}),
    ],
)
def test_a_new_model_leaves_a_declared_name_alone(text, functions, law, add_model):
    names = Names(OWN.lines, functions)
    before = read(text, names)
    add_model(law)
    assert read(text, names) == before


def test_a_hidden_model_is_named_in_the_error(add_model):
    add_model(lambda a, b: a / b)
    assert read("gain(u, w)", Names(LETTERS, {})) == read("u/w", OWN)
    with pytest.raises(Fault) as caught:
        read("gain(u, w)", OWN)
    assert '"gain" is declared on line 7' in caught.value.mend


def test_a_declared_name_comes_before_one_of_the_first_models():
    assert read("efficiency(u + max(w, x))", OWN) == read("efficiency*(u + max(w, x))", OWN)


@pytest.mark.parametrize("text", ["efficiency(u, w)", "efficiency(1,5; w)", "conductance(u + w)"])
def test_a_call_that_the_first_release_read_stays_a_call(text):
    assert read(text, OWN) == read(text, Names(LETTERS, {}))


def test_the_first_models_are_all_kept_and_none_is_added():
    assert len(FIRST_MODELS & models().keys()) == len(FIRST_MODELS) == 227


@pytest.mark.parametrize(
    ("where", "said"),
    [({"name": "rms"}, "rename"), ({"name": "arcsin"}, "rename"), ({"module": "x"}, "must be in")],
)
def test_a_model_that_cannot_be_offered_is_refused(where, said, add_model):
    add_model(lambda a: a, **where)
    with pytest.raises(RuntimeError, match=said):
        models()


def test_models_in_subfolders_are_found(tmp_path):
    (tmp_path / "optics/thin").mkdir(parents=True)
    (tmp_path / "optics/__init__.py").write_text('"""Light."""')
    (tmp_path / "optics/thin/lenses.py").write_text(
        "from grader.physics.registry import model\n@model\ndef vergence(f): return 1 / f\n"
    )
    script = (
        "from grader.physics import laws, models, subjects\n"
        f"laws.__path__.append({str(tmp_path)!r})\n"
        "print(subjects()[models()['vergence'].subject])"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "Light.\n"
