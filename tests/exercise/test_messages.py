"""Lint reports every error at once, in the author's language."""

import pickle

import pytest
from click.testing import CliRunner

from grader.cli.main import main
from grader.exercise import lint_text
from grader.exercise.spec.starter import starter
from tests.support.specs import wall_text

CLUMSY = """\
titre: Un pendule
statement: Une masse `m` pend à un fil de longueur `l`, sous un angle `alfa`.
data:
  m: 50 g de 20 à 80
  l: 1.0 m from 0.5 to 2.0
  g: 9.81 m/s^2
  k: {value: 3, unit: N/m}
variables:
  t: secondz
  z: m
  u: s
constraints: [l > 2 kg, m > 1 g]
questions:
  - prompt: Le poids.
    expected: P = m*g
  - prompt: La période.
    reponse: T = 2*pi*sqrt(L/G)
  - prompt: La fréquence, en `Hertz`.
    expected: f = 1/T
  - prompt: Le travail.
    expected: W = P*H
  - prompt: Une somme.
    expected: l + g
    points: un
  - prompt: Le mouvement.
    kind: equation
    expected: diff(z,u,2) = g
  - prompt: La raideur.
    expected: k*l + t
"""


def test_each_slip_is_reported_once_and_what_follows_from_it_is_not():
    problems = lint_text(CLUMSY, "pendule.yaml")
    assert [problem.line for problem in problems] == [1, 2, 4, 7, 9, 12, 17, 17, 18, 21, 23, 24, 27]
    assert '"L"' in problems[7].message
    assert '"G"' in problems[7].message


def ask(question, extra=""):
    return wall_text(f"- {{prompt: p, {question}}}", extra)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("title: a: b", "au milieu d’un texte"),
        ("title: [a]]", "YAML ne peut pas lire"),
        ("title: a\nstatement: b\nquestions: []", "au moins 1 élément"),
        (ask("expected: e, points: 0"), "doit dépasser 0"),
        (ask("expected: e, kind: nombre"), 'Écrivez "number"'),
        (ask("expected: e, show: parfois"), "true ou false"),
        (ask("expected: e + S"), "homogène"),
        (ask("expected: 'slab(e)'"), "prend 3 arguments, et non 1"),
        (ask("expected: '(e'"), "jamais refermé"),
        (ask("expected: e, kind: number, in: furlongz"), "pas une unité connue"),
        (ask("expected: e = e, kind: equation"), "deux membres égaux"),
        (ask("expected: H2 + O2 = H2O, kind: reaction"), "pas équilibrée en O"),
        (ask("expected: H2 + Zz = H2O, kind: reaction"), "pas un élément chimique"),
        (ask("expected: H2 + O2 -> H2O"), "kind: reaction"),
        (ask("expected: 12 N"), "Pour une valeur"),
        (ask("expected: 'ln(e)'"), "par une référence"),
        (ask("expected: e, solution: '$x^$'"), "argument manquant"),
        (ask("expected: e", "constraints: e > 1 m\n"), "n’est pas vérifiée"),
        (ask("expected: e").replace("10 m^2 from 8 to 20", "2 x 10^3 m^2"), "puissance de dix"),
    ],
    ids=range(19),
)
def test_every_source_of_errors_speaks_french(text, said):
    problems = pickle.loads(pickle.dumps(lint_text(text, "mur.yaml", 1)))
    assert said in "\n".join(problem.say("fr") for problem in problems)


@pytest.mark.parametrize(
    ("written_in", "damage", "options", "said"),
    [
        ("fr", "lamda,", [], "n’est pas déclaré"),
        ("fr", "lambda: ,", [], "au milieu d’un texte"),
        ("fr", "lamda,", ["--lang", "en"], "is not declared"),
        ("en", "lamda,", [], "is not declared"),
        ("en", "lamda,", ["--lang", "fr"], "À corriger"),
        ("fr", "lambda,", [], "valide sur 20 variantes"),
    ],
)
def test_the_command_speaks_the_specs_language_unless_told(
    tmp_path, written_in, damage, options, said
):
    path = tmp_path / "mine.yaml"
    path.write_text(starter(written_in).replace("e, lambda,", f"e, {damage}"), "utf-8")
    assert said in CliRunner().invoke(main, ["lint", str(path), *options]).output


def test_marking_goes_on_with_a_spec_that_lint_faults_and_says_so(tmp_path):
    exercise, answers = tmp_path / "wall.yaml", tmp_path / "answers.csv"
    exercise.write_text(ask("expected: 'e + x*diff(S,x)/e'"), "utf-8")
    answers.write_text("Name,Q1\nA B,e\n", "utf-8")
    result = CliRunner().invoke(main, ["mark", str(exercise), str(answers)])
    assert result.exit_code == 0
    assert "its marks or its text may be wrong" in result.stderr
    assert "its derivative is zero" in result.stderr
