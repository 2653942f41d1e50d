"""A spec reads the same however it was saved, and each slip names its line and its mend."""

import pytest

from grader.exercise import SpecError, parse_exercise
from grader.exercise.spec.starter import starter
from tests.support.specs import problem_of, spec, wall, wall_text

FRENCH = starter("fr")


@pytest.mark.parametrize(
    "saved",
    [
        FRENCH.encode("utf-8-sig"),
        FRENCH.encode("cp1252"),
        FRENCH.encode("utf-16"),
        FRENCH.encode("utf-16-le"),
        FRENCH.encode("utf-16-be"),
        FRENCH.encode("utf-32"),
        FRENCH.replace("\n", "\r\n").encode(),
        FRENCH.replace("\n", "\r").encode(),
        FRENCH.replace("é", "e\u0301").encode(),
        f"---\n{FRENCH}...\n".encode(),
        FRENCH.replace("title: ", "title:\u00a0").encode(),
    ],
    ids=range(11),
)
def test_any_way_of_saving_gives_the_same_exercise(saved):
    wanted = parse_exercise(FRENCH).draw("1").as_json("fr")
    assert parse_exercise(saved).draw("1").as_json("fr") == wanted


def test_scalars_mean_what_was_typed():
    exercise = spec("""
        data: {N: 1e3, k: 1.10, y: 010, n: 0.50}
        questions:
          - {id: 1.10, prompt: null, shuffle: no, options: [no, on, ~, 1e3], expected: 1}
    """)
    variant = exercise.draw(None)
    assert variant.data == {"N": "1e3", "k": "1.10", "y": "010", "n": "0.50"}
    assert variant.question("1.10")["options"] == ["no", "on", "~", "1e3"]
    assert variant.page("en").questions[0].prompt == "null"


def test_a_decimal_comma_is_read():
    exercise = spec("""
        data:
          e: 0,25 m from 0,10 to 0,10
        questions: [{prompt: p, kind: number, expected: 2*e}]
    """)
    assert exercise.draw(None).question("1")["expected"] == "0.500 m"
    assert exercise.draw("1").data == {"e": "0.10 m"}


ONE = "- prompt: p\n  expected: R = e/(lambda*S)\n"


@pytest.mark.parametrize(
    ("questions", "line", "said", "mend"),
    [
        (ONE + "  prompt: q", 14, "already given on line 12", "Keep one"),
        ("- prompt: p\n\texpected: e", 13, "tab", "spaces"),
        ("- prompt: Hint: think\n  expected: e", 12, '": "', "quotes"),
        ("- prompt: `e` is what?\n  expected: e", 12, "cannot start", "quotes"),
        ('- prompt: "$\\lambda$"\n  expected: e', 12, "backslash", "single quotes"),
        ('- prompt: "$\\beta$"\n  expected: e', 12, "backslash", "single quotes"),
        ("- {prompt: p, expected: slab(e, lambda, S)}", 12, "comma", "Quote"),
        ("- prompt: !!python/object/apply:print [1]", 12, "tag", "quotes"),
        ("- prompt: *nowhere", 12, "no finished", "quotes"),
        ("- &loop [*loop]", 12, "no finished", "quotes"),
        (ONE + "---\ntitle: Another", 14, "second document", "one exercise"),
        (ONE + "  tolerence: 1%", 14, "not a key", '"tolerance"'),
        (ONE + "  tolerance: 1%", 14, "means nothing for a formula", "number"),
        (ONE + "  kind: Formula", 14, 'not "Formula"', 'Write "formula"'),
        (ONE + "  points: many", 14, "must be a number", "reference"),
        (ONE + "  points: .nan", 14, "must be a number", "reference"),
        ("- expected: e", 12, '"prompt" is missing', "prompt"),
        ("- prompt: p", 12, '"expected" is missing', "expected"),
        ("- prompt: p\n  expected: e/(lamda*S)", 13, '"lamda"', '"lambda" (declared on line 5)'),
        ("- prompt: p\n  expected: slap(e, lambda, S)", 13, "no model", '"slab"'),
        ("- prompt: p\n  expected: slab(e, S)", 13, "takes 3 arguments", "physics models"),
        ("- prompt: p\n  expected: e + S", 13, "not homogeneous", "units"),
        ("- prompt: p\n  expected: e*(S", 13, "cannot be read", "bracket"),
        ("- prompt: p\n  expected: e < x", 13, "is a relation", "inequality"),
        ("- prompt: p\n  expected: e = 2*e", 13, "what is asked", "variables"),
        ("- prompt: p\n  expected: S = e", 13, 'where "m^2" is needed', "Check"),
        ("- prompt: p\n  expected: 2*R\n" + ONE, 13, '"R"', "only after its question"),
        ("- prompt: p\n  kind: number\n  expected: x", 14, '"x" has no value', "at:"),
        ("- prompt: p\n  kind: number\n  expected: e\n  in: kg", 15, 'not in "kg"', "units"),
        ("- prompt: p\n  kind: number\n  expected: T_1 - T_2", 12, "difference", "temperature:"),
        ("- prompt: p\n  kind: number\n  expected: ln(-e/e)", 14, "no value", "domain"),
        ("- prompt: p\n  kind: equation\n  expected: e", 14, "not an equation", "sides"),
        (ONE + "  symbols: [e, S]", 13, 'needs "lambda"', "Add it"),
        (ONE + "  id: a\n" + ONE + "  id: A", 17, "Two questions", "Rename"),
        ("- prompt: p\n  options: [a, b]", 12, "No option is right", "right: true"),
        ("- prompt: Take {f}.\n  expected: e", 12, '"f"', "data"),
        ("- prompt: Take {e.\n  expected: e", 12, "left alone", "Close"),
        ("- prompt: Take $\\input{x}$.\n  expected: e", 12, "\\input", ""),
        ("- prompt: Take $\\frac{a}$.\n  expected: e", 12, "missing argument", "braces"),
        ("- prompt: Take {e.__class__}.\n  expected: e", 12, "e.__class__", ""),
        ("- prompt: Show {R}.\n  kind: number\n  expected: R = e", 12, '"R"', "after"),
    ],
)
def test_a_slip_is_named_with_its_line_and_mend(questions, line, said, mend):
    problem = problem_of(wall_text(questions))
    assert (problem.file, problem.line) == ("wall.yaml", line)
    assert said in problem.message
    assert mend in problem.mend


@pytest.mark.parametrize(
    ("datum", "said"),
    [
        ("1,200 kg", "two ways"),
        ("twenty cm", "not a number"),
        ("20 furlongz", "not a unit"),
        ("20 cm from 10 cm to 40 cm", "not a range"),
        ("20 cm from 40 to 10", "empty"),
        ("20 cm from 10 to 40 by 0", "empty"),
        ("20 cm from 0 to 1e30 by 1e-30", "more than"),
        ("1e999 m", "not a"),
        ("1 200 kg", "not a number"),
        ("{value: 2 m, formula: 2*d}", "not computed yet"),
    ],
)
def test_a_bad_datum_is_refused(datum, said):
    problem = problem_of(wall_text(ONE).replace("data:\n", f"data:\n  d: {datum}\n"))
    assert (problem.line, said in problem.message) == (4, True)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("", "empty"),
        ("just words", "key: value"),
        ("format: 2\nnovelty: yes", "format 2"),
        ("title: " + "[" * 5000, "nested"),
        ("#" * 300_000, "larger than"),
        (b"\x89PNG\r\n\x1a\n\0\0", "not text"),
        ("%YAML 7.7\n---\ntitle: x", "YAML"),
        (f"```yaml\n{FRENCH}```", "Markdown fence"),
        (FRENCH.encode().replace(b"vitre", b"vitr\xe9", 1), "A byte"),
    ],
    ids=range(9),
)
def test_a_file_that_is_no_spec_is_refused(text, said):
    assert said in problem_of(text).message


def test_aliases_cannot_blow_up():
    levels = [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]" for n in range(1, 30)]
    assert "aliases" in problem_of("\n".join(["a0: &a0 [x]", *levels])).message


def test_chained_results_cannot_blow_up():
    doubling = "".join(f"  y_{n}: y_{n - 1}*y_{n - 1} + y_{n - 1}\n" for n in range(1, 39))
    assert "too large" in problem_of(wall_text(ONE, f"let:\n  y_0: e/x\n{doubling}")).message


def test_nested_models_cannot_blow_up():
    nested = "hemisphere_shell(e, " * 30 + "x" + ", lambda)" * 30
    assert "too large" in problem_of(wall_text(f"- prompt: p\n  expected: {nested}")).message


@pytest.mark.parametrize(
    "huge", ["9^9^9", "slab(9^9^9^9, 1, 1)", "disc_area(disc_area(99999999!))", "exp(1e9*ln(9))"]
)
def test_a_huge_number_is_never_written_out(huge):
    with pytest.raises(SpecError, match=r"no value|too large"):
        wall(f"- prompt: p\n  kind: number\n  expected: {huge}")


def test_every_misspelt_key_is_reported_at_once():
    with pytest.raises(SpecError) as raised:
        wall(ONE + "  pionts: 2\n  solutoin: x")
    assert [problem.line for problem in raised.value.problems] == [14, 15]
    assert str(raised.value).startswith('wall.yaml:14: "pionts" is not a key of this section.\n  W')


def svg_text(svg):
    return wall_text(ONE, f"diagram:\n  alt: A wall\n  svg: |\n    {svg}\n")


@pytest.mark.parametrize(
    ("inside", "kept"),
    [
        ("<script>alert(1)</script>", ""),
        ('<rect onload="alert(1)"/>', "<rect></rect>"),
        ('<use href="other.svg#a"/>', "<use></use>"),
        ('<a href="page.html"><text>x</text></a>', "<g><text>x</text></g>"),
        ("<foreignObject/><metadata>x</metadata>", ""),
        ('<style>.a {fill: red}</style><text class="a"/>', '<text fill="red"></text>'),
        ('<rect fill="blue" style="fill: red; position: fixed"/>', '<rect fill="red"></rect>'),
        ('<rect fill="url(other.svg#a)"/>', "<rect></rect>"),
        ('<rect fill="u\\72l(other.svg)"/>', "<rect></rect>"),
        ("<switch><foreignObject>a</foreignObject><text/></switch>", "<g><text></text></g>"),
    ],
    ids=range(10),
)
def test_a_diagram_can_only_draw(inside, kept):
    exercise = parse_exercise(svg_text(f'<svg viewBox="0 0 90 90">{inside}</svg>'))
    assert exercise.draw(None).page("en").diagram.endswith(f'height="90">{kept}</svg>')


@pytest.mark.parametrize(
    "inside",
    [
        '<image href="photo.png"/>',
        '<image href="data:image/png;base64,AAAA"/>',
        "<flowRoot>words</flowRoot>",
        '<pattern id="p"><rect fill="url(#p)"/></pattern>',
        "".join(f'<g id="a{n}">' + f'<use href="#a{n + 1}"/>' * 9 + "</g>" for n in range(9)),
        "<g>" * 50 + "</g>" * 50,
        "<rect>",
    ],
    ids=range(7),
)
def test_a_diagram_that_cannot_be_drawn_whole_is_refused(inside):
    assert problem_of(svg_text(f'<svg viewBox="0 0 90 90">{inside}</svg>')).line == 13


def test_a_diagram_cannot_define_entities():
    svg = '<!DOCTYPE svg [<!ENTITY a "b">]><svg viewBox="0 0 90 90"><text>&a;</text></svg>'
    assert "DOCTYPE" in problem_of(svg_text(svg)).message


def test_a_diagram_gets_its_namespace_and_size():
    text = svg_text('<svg viewBox="0 0 90 40"><!-- c --><text x="1">a &lt; b</text></svg>')
    assert parse_exercise(text).draw(None).page("en").diagram == (
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 40" width="90" height="40">'
        '<text x="1">a &lt; b</text></svg>'
    )


def test_the_work_of_a_whole_exercise_is_bounded():
    cells = "cells: &cells [" + ", ".join(["e*S"] * 60) + "]"
    tables = f"- {{prompt: p, {cells}}}\n" + "- {prompt: p, cells: *cells}\n" * 50
    assert "computes too much" in problem_of(wall_text(tables)).message
