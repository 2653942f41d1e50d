"""The authoring commands, and the manual's examples."""

import json
import re
import subprocess
import sys
from pathlib import Path

import jsonschema
import pytest
from click.testing import CliRunner
from ruamel.yaml import YAML

from grader.checking import compile_question
from grader.cli.main import main
from grader.errors import GraderError
from grader.exercise import lint_text, load_from_bank
from grader.exercise.spec.latex.mathml import ENVIRONMENTS
from grader.exercise.spec.starter import starter

DOCS = Path(__file__).parents[2] / "docs"
EXAMPLES = [
    example
    for page in ("writing-exercises.md", "spec-reference.md")
    for example in re.findall(r"```yaml\n(.*?)```", (DOCS / page).read_text("utf-8"), re.S)
]


def run(*arguments):
    return CliRunner().invoke(main, [str(argument) for argument in arguments])


def test_variant_gives_complete_questions():
    printed = json.loads(run("variant", "plane-wall", "--json", "--lang", "fr").stdout)
    assert printed["data"] == {
        "e": "20 cm",
        "lambda": "1.0 W/(m*K)",
        "S": "10 m^2",
        "T_i": "20 °C",
        "T_e": "0 °C",
    }
    assert r"e = 20\ \mathrm{cm}" in printed["statement"]
    assert [(q["id"], q["points"]) for q in printed["questions"]] == [("1", 1), ("2", 1), ("3", 1)]
    for asked, answer in zip(printed["questions"], ["e/λS", "0,020 K/W", "1,0 kW"], strict=True):
        assert compile_question(asked["question"]).check(answer, "fr").status == "correct"


def test_variant_shows_the_solution_only_when_asked():
    assert r"\frac{e}" not in run("variant", "plane-wall", "--seed", 4).stdout
    assert r"\frac{e}" in run("variant", "plane-wall", "--seed", 4, "--solution").stdout


def test_variant_takes_the_code_on_a_sheet_and_refuses_a_mistyped_one():
    for seed in ("K2TBJ9", "k2t-bj9", "5475757"):
        data = json.loads(run("variant", "plane-wall", "--json", "--seed", seed).stdout)["data"]
        assert (data["e"], data["S"]) == ("40 cm", "13 m^2")
    result = run("variant", "plane-wall", "--seed", "K2TJB9")
    assert (result.exit_code, result.stdout, "K2TJB9" in result.stderr) == (2, "", True)


@pytest.mark.parametrize(
    ("reference", "said"), [("plain-wall", 'mean "plane-wall"'), ("gone.yaml", "no such file")]
)
def test_an_unknown_exercise_is_named(reference, said):
    result = run("variant", reference)
    assert (result.exit_code, result.stdout, said in result.stderr) == (1, "", True)


def test_the_bank_opens_no_other_file(tmp_path):
    (tmp_path / "mine.yaml").write_text(starter("en"), "utf-8")
    for reference in (str(tmp_path / "mine.yaml"), str(tmp_path / "mine"), "*", "../plane-wall"):
        with pytest.raises(GraderError, match="no exercise"):
            load_from_bank(reference)


def test_one_exercise_loads_without_the_others():
    program = """if True:
        import sys
        opened = []
        sys.addaudithook(lambda event, args: event == "open" and opened.append(str(args[0])))
        from grader.exercise import load_exercise
        load_exercise("plane-wall").draw("1").solution("3", "en")
        print(sum(path.endswith(".yaml") for path in opened))
    """
    assert subprocess.check_output([sys.executable, "-c", program]).split() == [b"1"]


def test_list_searches_without_accents():
    lines = run("list", "pignon", "BETON", "--json", "--lang", "fr")
    found = [json.loads(line) for line in lines.stdout.splitlines()]
    assert [(e["id"], e["title"]) for e in found] == [("gable-insulation", "Isolation d’un pignon")]


@pytest.mark.parametrize("lang", ["en", "fr"])
def test_a_new_spec_is_short_random_and_sound(tmp_path, lang):
    assert run("new", tmp_path / "mine", "--lang", lang).exit_code == 0
    path = tmp_path / "mine.yaml"
    assert len(path.read_text("utf-8").splitlines()) <= 20
    linted = run("lint", path, "--variants", 3)
    assert (linted.exit_code, linted.stderr) == (0, "")
    first, second = (run("variant", path, "--seed", seed, "--json").stdout for seed in (1, 2))
    assert json.loads(first)["data"] != json.loads(second)["data"]


def test_new_overwrites_nothing(tmp_path):
    (tmp_path / "mine.yaml").write_text("my work")
    assert "already exists" in run("new", tmp_path / "mine.yaml", "--from", "plane-wall").stderr
    assert (tmp_path / "mine.yaml").read_text() == "my work"


def test_lint_reports_as_the_tutorial_says(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("window.yaml").write_text(starter("en").replace("e, lambda", "e, lamda"), "utf-8")
    result = run("lint", "window.yaml", "plane-wall", "--variants", 1)
    assert (result.exit_code, result.stdout) == (1, "plane-wall: sound over 1 variant\n")
    assert result.stderr.rpartition("To mend")[0] in (DOCS / "writing-exercises.md").read_text(
        "utf-8"
    )


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda text: text.partition("\n")[0])
def test_the_manuals_examples_are_sound(example):
    assert lint_text(example, "example.yaml", 3) == []


def test_the_tutorial_shows_the_starter():
    assert starter("en") in EXAMPLES


def test_the_reference_lists_the_latex_environments():
    assert set(ENVIRONMENTS) <= set(
        re.findall(r"\w+", (DOCS / "spec-reference.md").read_text("utf-8"))
    )


def test_the_schema_takes_specs_and_refuses_slips():
    validator = jsonschema.Draft202012Validator(json.loads(run("schema").stdout))
    validator.check_schema(validator.schema)
    for text in (*EXAMPLES, load_from_bank("cooling-fin").text):
        validator.validate(YAML(typ="safe").load(text))
    assert not validator.is_valid(YAML(typ="safe").load(starter("en").replace("kind:", "knid:")))


def test_the_list_of_models_is_current():
    written = (DOCS / "models.md").read_text("utf-8")
    assert run("models", "--markdown").stdout == written, (
        "grader models --markdown > docs/models.md"
    )


def test_models_are_searched():
    assert "slab(thickness, conductivity, area)" in run("models", "slab").stdout
    assert run("models", "flux-capacitor").exit_code == 1
