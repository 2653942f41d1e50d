"""Complex results, roots, constants, lists of readings and uncertainties."""

import math
from statistics import fmean, stdev

import numpy as np
import pypdfium2
import pytest
from click.testing import CliRunner

from grader.cli.main import main
from grader.exercise import SpecError, VariantError, lint
from grader.exercise.compiling.constants import CONSTANTS
from tests.support.specs import check, spec

DATA = """
data:
  R: 100 ohm from 50 to 200
  C: 1.0 µF from 0.5 to 2.0
  omega: 1.0e4 rad/s
  L: 1.000 ± 0.002 m from 0.800 to 1.200
  d: 50 cm ± 1 %
  T_0: {value: 2.00 s from 1.80 to 2.20, hidden: true}
  T: {value: 2.01; 1.98; 2.03; 1.99; 2.02; 1.97 s, formula: T_0, noise: 0.02 s, label: period}
  I: 10; 20; 30; 40 mA
  U: {value: 1.02; 1.97; 3.05; 3.98 V, formula: R*I, noise: 1 %}
variables: {x: "1", y: m}
let:
  H: 1/(1 + j*R*C*omega)
  g: 4*pi^2*L/mean(T)^2
"""
PERIODS = [2.01, 1.98, 2.03, 1.99, 2.02, 1.97]
AMPERES, VOLTS = [0.01, 0.02, 0.03, 0.04], [1.02, 1.97, 3.05, 3.98]
(SLOPE, INTERCEPT), COVARIANCE = np.polyfit(AMPERES, VOLTS, 1, cov=True)
U_PERIOD = stdev(PERIODS) / math.sqrt(6)


def lab(*questions):
    return spec(DATA + "questions:\n" + "".join(f"  - {{prompt: p, {q}}}\n" for q in questions))


def number(formula, more=""):
    return f'kind: number, expected: "{formula}"{more}'


def key_of(question):
    return float(question["expected"].split()[0])


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("abs(H)", 0.5**0.5),
        ("arg(H)", -math.pi / 4),
        ("20*log10(abs(H^2))", -6.0206),
        ("re(H) - im(H)", 1),
        ("H*conj(H)", 0.5),
        ("arg(-H/H)", math.pi),
        ("abs(exp(j*pi/3) + abs(H)^2)", 1.75**0.5),
        ("root(cos(x) - x, x, 0, 1)", 0.7390851),
        ("root(5*(1 - exp(-x)) - x, x, 1, 10)", 4.965114),
        ("root(tan(x) - x, x, 4, 6)", 4.493409),
        ("root(ln(x^2/(1 - x)) + 40, x, 0, 1)", math.exp(-20)),
        ("root(y^2 - L*d, y, 0, L)", 0.5**0.5),
        ("root(abs(1/(1 + j*x)) - 1/2, x, 0, 10)", 3**0.5),
        ("mean(T)", 2),
        ("std(T)", stdev(PERIODS)),
        ("count(U)", 4),
        ("mean(U/I)", fmean(np.divide(VOLTS, AMPERES))),
        ("mean((T - mean(T))^2)", np.var(PERIODS)),
        ("slope(I, U)", SLOPE),
        ("intercept(I, U)", INTERCEPT),
        ("correlation(I, U)", np.corrcoef(AMPERES, VOLTS)[0, 1]),
        ("uncertainty(L)", 0.002),
        ("uncertainty(L - d)", math.hypot(0.002, 0.005)),
        ("uncertainty(L + L)", 0.004),
        ("uncertainty(mean(T))", U_PERIOD),
        ("uncertainty(g)", math.pi**2 * math.hypot(0.002, U_PERIOD)),
        ("uncertainty(slope(I, U))", COVARIANCE[0, 0] ** 0.5),
        ("uncertainty(intercept(I, U))", COVARIANCE[1, 1] ** 0.5),
        (
            "uncertainty(intercept(I, U)/slope(I, U))",
            (lambda v: (v @ COVARIANCE @ v) ** 0.5)(np.array([-INTERCEPT / SLOPE**2, 1 / SLOPE])),
        ),
        ("uncertainty(root(y^2 - L*d, y, 0, L))", 0.5**0.5 * math.hypot(0.001, 0.005)),
        ("k_B*N_A", 1.381 * 6.022),
    ],
)
def test_value(formula, value):
    assert key_of(lab(number(formula)).draw(None).question("1")) == pytest.approx(value, rel=1e-5)


@pytest.mark.parametrize(
    ("formula", "said"),
    [
        ("root(x^2 - 1, x, -2, 2)", "has no value"),
        ("root(1/(x - 0.3), x, 0, 1)", "has no value"),
        ("root(x - 1, x, 0, L)", "unit of its unknown"),
        ("root(L - d, y, 0, L)", "does not depend"),
        ("root(x - 1, x)", "not the arguments"),
        ("H", "complex: true"),
        ("2*T", "list of readings"),
        ("mean(L)", "A list of readings is needed"),
        ("slope(T, U)", "same length"),
        ("uncertainty(R*C)", "Nothing in this formula"),
        ("uncertainty(mean(T^2)/mean(T))", "two different statistics"),
        ("mean(T/T_0)", "hidden"),
        ("root(root(root(x - 1, x, 0, 2) - x, x, 0, 2) - x, x, 0, 2)", "computes too much"),
    ],
)
def test_refusal(formula, said):
    with pytest.raises(SpecError, match=said):
        lab(number(formula))


@pytest.mark.parametrize("formula", ["mean(T)", "uncertainty(L)", "root(x - 1, x, 0, 2)"])
def test_an_operator_gives_no_formula(formula):
    with pytest.raises(SpecError, match="gives no formula"):
        lab(f'expected: "{formula}"')


def test_nor_does_it_in_a_mistake():
    with pytest.raises(SpecError, match="only: number"):
        lab("kind: formula+number, expected: L, mistakes: [{answer: L*count(T), feedback: f}]")


def test_a_complex_answer_takes_no_operator():
    with pytest.raises(SpecError, match="cannot use a root"):
        lab(number("H*mean(T)", ", complex: true"))


def with_datum(datum, formula="z/z"):
    return spec(f"data:\n  z: {datum}\nquestions: [{{prompt: p, {number(formula)}}}]")


@pytest.mark.parametrize(
    ("written", "shown", "relative"),
    [
        ("2.00 ± 0.02 m", "(2,00 ± 0,02)\xa0m", 0.01),
        ("(2,00 +/- 0,02) m", "(2,00 ± 0,02)\xa0m", 0.01),
        ("2.00 m ± 2 cm", "2,00\xa0m ± 2\xa0cm", 0.01),
        ("45 ± 2 %", "45 ± 2\xa0%", 0.02),
        ("(40 ± 2) %", "(40 ± 2)\xa0%", 0.05),
        ("1.50 ± 0.03", "1,50 ± 0,03", 0.02),
        ("26.85 ± 0.30 °C", "(26,85 ± 0,30)\xa0°C", 0.001),
    ],
)
def test_a_datum_with_its_uncertainty_is_shown_and_stored(written, shown, relative):
    exercise = with_datum(written, "uncertainty(z)/z")
    variant = exercise.variant(exercise.draw("1").values)
    assert variant.page("fr").data[0].text.replace(".", ",") == f"z = {shown}"
    assert key_of(variant.question("1")) == pytest.approx(relative)


@pytest.mark.parametrize(
    ("datum", "said"),
    [
        ("2 m ± 1 s", "cannot be the spread"),
        ("2 m ± 1", "cannot be the spread"),
        ("2 ± 0 m", "cannot be the spread"),
        ("1 m; 2 m", "not a list"),
        ("1; 2 ± 1 m", "not a list"),
        ("1; " * 30 + "2 m", "more than 30"),
        ("1; 2 m from 1 to 3", "takes no range"),
        ("{value: 1; 2 m, noise: 1 s}", "cannot be the spread"),
        ("boltzman", "boltzmann"),
    ],
)
def test_a_faulty_datum(datum, said):
    with pytest.raises(SpecError, match=said):
        with_datum(datum)


def test_readings_are_seeded_noisy_and_used_as_shown():
    exercise = lab(number("mean(T)"))
    gaps = []
    for seed in map(str, range(60)):
        variant = exercise.draw(seed)
        stored = exercise.variant(variant.values)
        assert stored.page("en") == exercise.draw(seed).page("en")
        shown = [float(x) for x in variant.data["T"].removesuffix(" s").split(";")]
        assert key_of(stored.question("1")) == pytest.approx(fmean(shown))
        gaps += [x - float(variant.values["T_0"].split()[0]) for x in shown]
    assert stdev(gaps) == pytest.approx(0.02, rel=0.15)
    assert abs(fmean(gaps)) < 0.004


def test_a_variant_keeps_its_number_of_readings():
    exercise = lab(number("mean(T)"))
    with pytest.raises(VariantError, match="another number of readings"):
        exercise.variant(exercise.draw("1").values | {"T": "2.0; 2.1 s"})


def test_lists_of_one_length_share_a_table():
    page = lab(number("mean(T)")).draw(None).page("en")
    assert "| 1 | $10$ | $1.02$ |\n| 2 | $20$ | $1.97$ |" in page.readings
    assert page.statement == f"The text.\n\n{page.readings}"
    assert "$T$ (period)" in page.statement
    assert [line.name for line in page.data] == ["R", "C", "omega", "L", "d"]


@pytest.mark.parametrize(
    ("first", "answer", "second", "value"),
    [
        ("expected: K = H", "1/(1 + 2*j*R*C*omega)", number("abs(K)"), 0.2**0.5),
        ("expected: K = H", "1/(1 - j*R*C*omega)", number("arg(K)"), math.pi / 4),
        ("expected: K = abs(H)", "abs(1 + j*R*C*omega)", number("3*K"), 18**0.5),
        ("expected: f = y^2 - L*d", "y^2 - L*d/2", number("root(f, y, 0, L)"), 0.5),
        (
            "kind: formula+number, expected: S = L^2",
            "3*L^2",
            number("uncertainty(S)"),
            0.012,
        ),
        (number("m = mean(T)"), "2.5 s", number("L/m"), 0.4),
        (number("k = 2*L"), "3 m", number("mean(k/T)"), fmean(3 / x for x in PERIODS)),
    ],
)
def test_an_error_is_carried(first, answer, second, value):
    variant = lab(first, second).draw(None)
    carried = variant.follow("2", {"1": variant.checker("1").meaning(answer, "en")})
    assert key_of(carried.question) == pytest.approx(value, rel=1e-5)


def test_a_wrong_number_does_not_take_its_part_out_of_an_uncertainty():
    variant = lab(number("k = 2*L"), number("uncertainty(k + d)")).draw(None)
    assert variant.follow("2", {"1": variant.checker("1").meaning("3 m", "en")}) is None


def test_a_list_is_a_symbol_in_a_formula():
    exercise = lab(
        'kind: formula+number, expected: a = L/T^2, at: {T: "mean(T)"}',
        number("uncertainty(a)", ', at: {T: "mean(T)"}'),
        number("std(T)/T", ', at: {T: "mean(T)"}'),
    )
    variant = exercise.draw(None)
    assert check(variant, "1", "L/T²").status == "correct"
    keys = [key_of(variant.question(i)) for i in ("1-num", "2", "3")]
    assert keys == pytest.approx([0.25, math.hypot(0.002, U_PERIOD) / 4, stdev(PERIODS) / 2], 1e-5)
    assert lint(exercise, 2) == []


@pytest.mark.parametrize("name", CONSTANTS)
def test_a_constant_is_a_labelled_datum(name):
    variant = with_datum(name).draw("1")
    assert float(variant.data["z"].split()[0]) == pytest.approx(CONSTANTS[name].value, rel=5e-4)
    assert variant.page("en").data[0].label == CONSTANTS[name].en


def test_the_constants_agree_with_one_another():
    c, h, hbar, e, k, n, r, f, sigma, _, _, epsilon, mu, *_, u = (
        constant.value for constant in CONSTANTS.values()
    )
    ratios = [h / hbar / math.tau, k * n / r, e * n / f, epsilon * mu * c**2, u * n * 1000]
    ratios.append(math.pi**2 * k**4 / (60 * hbar**3 * c**2) / sigma)
    assert ratios == pytest.approx([1] * 6, rel=1e-8)


@pytest.mark.parametrize(
    ("own", "data"),
    [
        ("", {"N_A": "6.022e23 mol^-1"}),
        ("data: {N_A: 3}", {"N_A": "3"}),
        ("data: {NA: 3}", {"NA": "3"}),
        ("data: {N_A: {value: avogadro, figures: 3}}", {"N_A": "6.02e23 mol^-1"}),
        ("let: {N_A: 3}", {}),
    ],
)
def test_a_name_of_the_spec_comes_before_a_constant(own, data):
    exercise = spec(f"{own}\nquestions: [{{prompt: p, {number('2*N_A')}}}]")
    assert exercise.draw(None).data == data


@pytest.mark.parametrize(
    ("formula", "more", "warned"),
    [
        ("-log10(R*C*omega/7)", "", True),
        ("4.8 + log10(L/d)/2", ", tolerance: 1%", True),
        ("pH = 7*L/d", "", True),
        ("20*log10(abs(H))", ", in: dB, tolerance: 2%", True),
        ("-log10(R*C*omega/7)", ", tolerance: 0.05", False),
        ("pH = 7*L/d", ", scale: log", False),
        ("20*log10(abs(H))", ", in: dB", False),
        ("L*log10(L/d)", "", False),
        ("ln(L/d)", "", False),
    ],
)
def test_lint_warns_of_a_relative_tolerance_on_a_logarithm(formula, more, warned):
    problems = lint(lab(number(formula, more)), 1)
    assert any("is a logarithm" in problem.message for problem in problems) == warned


def test_a_measurement_takes_the_uncertainty_of_its_data():
    variant = lab("kind: measurement, expected: g").draw(None)
    assert variant.question("1")["expected"].startswith("(9.870 ± 0.097)")
    assert check(variant, "1", "9.87 ± 0.10 m/s^2").code == "ok"
    assert check(variant, "1", "9.87 ± 0.02 m/s^2").code == "uncertainty"


def test_the_papers_show_the_readings(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "lab.yaml").write_text(with_datum("4.17; 4.29 s", "mean(z)").text, "utf-8")
    (tmp_path / "class.csv").write_text("Name\nAda Madeup\n", "utf-8")
    (tmp_path / "answers.csv").write_text("Name,Q1\nAda Madeup,4.23 s\n", "utf-8")
    for command in ("sheets lab.yaml --roster class.csv -o a", "mark lab.yaml answers.csv -o b"):
        result = CliRunner().invoke(main, command.split())
        assert result.exit_code == 0, result.output
    papers = [*tmp_path.glob("a/*.pdf"), *tmp_path.glob("b/**/*Madeup*.pdf")]
    assert len(papers) == 3
    for path in papers:
        assert "4.29" in pypdfium2.PdfDocument(path)[0].get_textpage().get_text_bounded(), path
