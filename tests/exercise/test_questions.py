"""What each kind of question asks, accepts and shows."""

from xml.etree import ElementTree

import pytest

from grader.exercise import lint, lint_text, parse_exercise
from grader.exercise.spec.markdown import parser
from tests.support.specs import check, spec, wall

CHAIN = """
    - prompt: p
      kind: formula+number
      expected: R = slab(e, lambda, S)
      mistakes:
        - {answer: e/(lambda*(S + e^2*50)), feedback: Use `S` with `lambda^2`.}
    - prompt: p
      kind: formula+number
      expected: Phi = heat_flow(T_1, T_2, R)
      in: kW
      number: {id: 2b, points: 3}
"""


def palette(variant, index):
    return [name for name, _ in variant.page("en").questions[index].field.symbols]


def test_one_entry_makes_a_formula_and_its_number():
    exercise = wall(CHAIN)
    assert [(p.id, p.kind, p.points) for p in exercise.parts] == [
        ("1", "formula", 1),
        ("1-num", "number", 1),
        ("2", "formula", 1),
        ("2b", "number", 3),
    ]
    assert exercise.draw(None).question("2b")["expected"] == "1.00 kW"


@pytest.mark.parametrize(
    ("question", "answer", "status"),
    [
        ("2", "(T_1 - T_2)/R", "correct"),
        ("2", "λS(T1 - T2)/e", "correct"),
        ("2", "Phi", "incorrect"),
        ("1", "R", "incorrect"),
        ("1", "(T_1 - T_2)/Phi", "invalid"),
    ],
)
def test_earlier_results_are_shorthands_and_later_ones_are_not(question, answer, status):
    assert check(wall(CHAIN).draw("3"), question, answer).status == status


def test_a_mistake_serves_the_formula_and_its_number():
    variant = wall(CHAIN).draw(None)
    for question, answer in (("1", "e/(lambda*(S + 50 e^2))"), ("1-num", "0.0167 K/W")):
        verdict = check(variant, question, answer)
        assert (verdict.code, verdict.feedback) == ("known_mistake", "Use S with λ².")


def test_the_palette_is_what_the_reference_is_written_with():
    assert palette(wall(CHAIN).draw(None), 2) == ["T_1", "T_2", "R"]


@pytest.mark.parametrize(
    ("first", "second"), [("shorthand: false,", ""), ("", "symbols: [e, lambda, S, T_1, T_2],")]
)
def test_a_result_that_is_not_offered_is_written_out(first, second):
    variant = wall(f"""
        - {{{first} prompt: p, expected: R = e/(lambda*S)}}
        - {{{second} prompt: p, expected: Phi = (T_1 - T_2)/R}}
    """).draw(None)
    assert palette(variant, 1) == ["e", "lambda", "S", "T_1", "T_2"]
    assert check(variant, "2", "(T_1 - T_2)/R").code == "unknown_symbol"


def test_a_variable_becomes_a_result():
    variant = spec("""
        data: {h: 2 m, T_0: 300 K, T_h: 340 K}
        variables: {z: m, G: K/m, T: {unit: K, of: z}}
        questions:
          - {prompt: p, expected: T = T_0 + G*z}
          - {prompt: p, kind: formula+number, expected: G = (T_h - T_0)/h}
          - {prompt: p, kind: number, expected: T, at: {z: h/4}, temperature: absolute}
          - {prompt: p, kind: equation, expected: "diff(T, z) = G"}
          - {prompt: p, expected: T = T}
    """).draw(None)
    assert variant.question("1")["symbols"]["G"] == "K/m"
    assert variant.question("3")["expected"] == "310 K"
    assert check(variant, "4", "h dT/dz = T_h - T_0").status == "correct"
    assert check(variant, "5", "T(z) = T_0 + (T_h - T_0)*z/h").status == "correct"


def test_a_datum_can_be_the_unknown_of_one_question():
    variant = spec("""
        data: {T: 2000 K, P: 100 W, C: 1 J/K, T_0: 3000 K}
        variables: {t: s}
        questions:
          - {prompt: p, kind: number, expected: a = P/(T - T_0)}
          - prompt: p
            kind: equation
            variables: {T: {unit: K, of: t}}
            expected: C*diff(T, t) = a*T
          - {prompt: p, kind: number, expected: a*T}
    """).draw(None)
    assert variant.question("2")["symbols"]["a"] == {"unit": "W/K", "domain": "real"}
    assert check(variant, "2", "dT/dt = aT/C").status == "correct"
    assert variant.question("3")["expected"] == "-200 W"


def test_assumptions_reach_the_formulas_they_bear_on():
    question = "- {prompt: p, expected: (e - x)*(T_1 - T_2)}"
    variant = wall(question, "assume: x < e\nconstraints: T_1 > T_2\n").draw(None)
    assert check(variant, "1", "abs(x - e)*abs(T_2 - T_1)").status == "correct"
    assert check(wall(question).draw(None), "1", "abs(x - e)*(T_1 - T_2)").status == "incorrect"


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ("expected: T_1, in: °C", "20.0 °C"),
        ("expected: T_2, in: °C", "0 °C"),
        ("expected: T_1 - T_2, in: °C, temperature: difference", "20.0 °C"),
        ("expected: e/3, figures: 2", "0.067 m"),
        ("expected: e/3, unit: mm, in: cm", "66.66667 mm"),
        ("expected: e^2/S, in: '%'", "0.400 %"),
        ("expected: 6 K/km, tolerance: x1.6", "6.00 K/km"),
        ("expected: 0 J/K, tolerance: 0.001 J/K", "0 J/K"),
        ("expected: x, at: {x: 3 km}", "3000 m"),
        ("expected: water_saturation_pressure(T_1), in: kPa, figures: 3", "2.34 kPa"),
    ],
)
def test_a_number_accepts_its_own_reference(fields, expected):
    variant = wall(f"- {{prompt: p, kind: number, {fields}}}").draw(None)
    assert variant.question("1")["expected"] == expected
    assert {check(variant, "1", expected, lang).status for lang in ("en", "fr")} == {"correct"}


def test_the_right_option_follows_the_data():
    exercise = wall("""
        - prompt: p
          shuffle: false
          options:
            - {text: It freezes, right: T_2 < 0 °C, feedback: Look at `T_2`.}
            - {text: It does not, right: T_2 > 0 °C}
            - {text: Just, right: T_2 = 0 °C}
    """)
    for seed in range(20):
        variant = exercise.draw(str(seed))
        verdict = check(variant, "1", "A")
        freezes = variant.data["T_2"].startswith("-")
        assert (verdict.status == "correct") == freezes
        assert freezes or "Look at T₂." in verdict.feedback


def test_a_table_holds_cells_of_several_kinds():
    exercise = wall("""
        - prompt: p
          rows: [inside, outside]
          columns: ["`x`", "`T_1`"]
          each: {kind: number}
          cells:
            - {expected: 0 m, tolerance: 1 mm}
            - {expected: T_1, in: °C}
            - {kind: formula, expected: e}
            - {kind: choice, options: [cold, hot], expected: 1, shuffle: false}
    """)
    variant = exercise.draw(None)
    assert check(variant, "1", variant.question("1")["expected"]).status == "correct"
    assert check(variant, "1", "0 cm ; 20 °C ; e ; B").score == 0.75
    assert variant.page("en").questions[0].field.cells[3].label == "outside, $T_{1}$"
    assert "<table>" in parser().render(variant.solution("1", "en").working)
    assert [problem for problem in lint(exercise, 2) if problem.severity == "error"] == []


def test_a_reaction_and_a_text():
    variant = wall("""
        - {prompt: p, kind: reaction, expected: 2 H2(g) + O2(g) = 2 H2O(l)}
        - {prompt: p, kind: text, expected: "It is {e} thick, so `e^2` is small."}
    """).draw(None)
    assert check(variant, "1", "H2(g) + 1/2 O2(g) -> H2O(l)").status == "correct"
    assert variant.solution("1", "en").answer == (
        r"$2\,\mathrm{H_{2}(g)} + \mathrm{O_{2}(g)} = 2\,\mathrm{H_{2}O(l)}$"
    )
    assert variant.question("2")["expected"] == "It is 20\u00a0cm thick, so e² is small."


@pytest.mark.parametrize(
    ("written", "shown"),
    [
        ("A `lambda` b", r"A $\lambda$ b"),
        ("A `0 < x <= e`", r"A $0 < x \le e$"),
        ("A `T_1(0) = 20 cm`", r"A $T_{1}(0) = 20\ \mathrm{cm}$"),
        (
            "A {e}, {e=}, {2*e in mm}",
            r"A $20\ \mathrm{cm}$, $e = 20\ \mathrm{cm}$, $400\ \mathrm{mm}$",
        ),
        (r"A $\vec{j}_{e}$ \{e\} \$5", r"A $\vec{j}_{e}$ \{e\} \$5"),
    ],
)
def test_texts_have_maths_and_values(written, shown):
    variant = wall(f"- prompt: {written}\n  expected: e").draw(None)
    assert variant.page("en").questions[0].prompt == shown


def test_a_spec_in_one_language_is_shown_in_it():
    exercise = spec("""
        language: fr
        data: {e: 0.5 m}
        questions: [{prompt: "Que vaut `1.5*e` ?", kind: formula+number, expected: 1.5*e}]
    """)
    page = exercise.draw(None).page("en")
    assert page.data[0].text == "e = 0,5\u00a0m"
    assert "1{,}5" in page.questions[0].prompt
    assert page.questions[0].prompt.endswith("\u00a0?")
    assert page.questions[1].prompt == "Faire l’application numérique."


def test_markdown_holds_no_html_link_or_image():
    html = parser().render("<b onclick=x>a</b> [b](page.html) ![c](d.png) <mailto:e@example.org>")
    assert html.count("<") == len(["<p>", "</p>"])


def test_the_worked_solution_has_the_students_numbers():
    working = wall(CHAIN).draw(None).solution("1-num", "en").working
    assert working.startswith(r"$$R = \frac{e}{\lambda S} = 0.0200\ \mathrm{K")
    assert r"$e = 20\ \mathrm{cm} = 0.200\ \mathrm{m}$" in working


def test_a_plot_is_drawn_from_the_students_data():
    variant = wall("""
        - prompt: p
          expected: T = slab_profile(x, e, T_1, T_2)
          plots:
            - caption: Profile
              x: x
              to: e
              x_in: cm
              in: °C
              y: [{y: T, label: 'T_in \\$x^\\$ b\\ '}, {y: T_2, from: e, to: 2*e}]
    """).draw(None)
    (plot,) = variant.solution("1", "en").plots
    inside, outside = plot.curves
    assert (plot.x_label, plot.y_label) == ("x (cm)", "T (°C)")
    assert inside.y == pytest.approx([20 - x for x in inside.x])
    assert (inside.x[-1], outside.x[-1]) == pytest.approx((20, 40))
    drawing = plot.svg()
    assert ElementTree.fromstring(drawing).tag.endswith("svg")
    assert drawing == plot.svg()


@pytest.mark.parametrize(("of", "sign"), [("x", r"\mathrm{d}"), ("[x, e]", r"\partial")])
def test_a_derivative_is_partial_for_a_function_of_several_variables(of, sign):
    variant = wall(f"""
        - prompt: Find `diff(T, x)`.
          kind: equation
          variables: {{T: {{unit: K, of: {of}}}}}
          expected: diff(T, x) = 0
    """).draw(None)
    assert sign in variant.page("en").questions[0].prompt
    assert sign in variant.solution("1", "en").answer


@pytest.mark.parametrize(("lang", "shown"), [("en", "t = 3\u00a0d"), ("fr", "t = 3\u00a0j")])
def test_a_unit_is_shown_in_the_readers_language(lang, shown):
    exercise = spec(
        f"language: {lang}\ndata: {{t: 3 day}}\nquestions: [{{prompt: p, expected: t}}]"
    )
    assert exercise.draw(None).page(lang).data[0].text == shown


@pytest.mark.parametrize("variables", ["{T: K}", "{l: m}", "{T: K, l: m}"])
def test_shorthands_follow_a_result_that_becomes_a_plain_symbol(variables):
    variant = spec(f"""
        data: {{T: 300 K, G: 5 K/m, D: 1 mm}}
        variables: {{l: m}}
        define: {{A: pi*D*l}}
        questions:
          - {{prompt: p, expected: l = T/G}}
          - {{prompt: p, expected: V = D^2*l}}
          - {{prompt: p, variables: {variables}, expected: A*V*T}}
    """).draw(None)
    assert check(variant, "3", "pi*D^3*l^2*T").status == "correct"
    assert check(variant, "3", "A*V*G*l").status == "incorrect"


def test_an_authors_own_shorthand_is_never_shown():
    variant = wall("- {prompt: p, kind: number, expected: twice}", "let: {twice: 2*e}\n").draw(None)
    assert "twice" not in str((variant.as_json("en"), variant.solution("1", "en")))


def test_a_questions_variables_stay_in_the_order_written():
    exercise = wall("""
        - {prompt: p, variables: {w: m, a: m, z: m, c: m, u: m, b: m}, expected: w}
        - {prompt: p, expected: a + b + c + u + w + z}
    """)
    assert palette(exercise.draw(None), 1) == ["w", "a", "z", "c", "u", "b"]


def test_keys_and_hints_follow_what_the_answer_holds():
    text = """title: Odds and ends
statement: A coil `L` and a resistor `R` are fed at `omega`. A force `F` acts along `u_x`.
basis: [u_x, u_y, u_z]
data: {L: 0.1 H, R: 50 Ω, omega: 100 rad/s, F: 2 N}
questions:
  - {prompt: The impedance., expected: Z = R + j*L*omega}
  - {prompt: Its value., kind: number, complex: true, expected: Z, in: Ω}
  - {prompt: The time constant., expected: tau = L/R}
  - {prompt: The force., kind: vector, expected: P = F*u_x}
  - {prompt: The reaction., kind: reaction, expected: H3O+ + HO- = 2 H2O}
"""
    assert [one for one in lint_text(text, "a.yaml", 1) if "u_" in one.message] == []
    variant = parse_exercise(text).draw(None)
    assert [variant.field(one, "en").palette[0].label for one in "123"] == ["j", "j", "/"]
    assert "^{-}" in variant.solution("5", "en").answer
