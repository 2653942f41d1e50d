"""Moodle XML becomes specs that mark as the original did, or that say why they do not."""

import base64
import re
from functools import cache
from pathlib import Path

import pytest

from grader.exchange.importing import read_questions
from grader.exchange.moodle import arithmetic
from grader.exchange.notes import ExchangeError
from grader.exchange.settling import settle
from grader.exercise import parse_exercise
from tests.support.figures import plot

BANK = Path(__file__).with_name("bank.xml").read_bytes()


@cache
def bank():
    reading = read_questions(BANK, "bank.xml", {}.get)
    return {draft.title: settle(draft, "a.yaml") for draft in reading.drafts}, reading.others


def read(*questions):
    return read_questions(f"<quiz>{''.join(questions)}</quiz>".encode(), "a.xml", {}.get)


def settled(*questions):
    (draft,) = read(*questions).drafts
    return settle(draft, "a.yaml")


def question(kind, text, rest=""):
    body = f'<questiontext format="html"><text><![CDATA[{text}]]></text></questiontext>'
    return f'<question type="{kind}"><name><text>One</text></name>{body}{rest}</question>'


def calculated(formula, tolerance="0.01", kind=1, text="Take {x}. What do you find?"):
    items = "".join(f"<dataset_item><value>{value}</value></dataset_item>" for value in (30, 45))
    return question(
        "calculated",
        text,
        f'<answer fraction="100"><text><![CDATA[{formula}]]></text><tolerance>{tolerance}'
        f"</tolerance><tolerancetype>{kind}</tolerancetype></answer>"
        f"<dataset_definition><name><text>x</text></name>{items}</dataset_definition>",
    )


def score(result, answer, question_id="1", **values):
    exercise = parse_exercise(result.commented("fr"))
    variant = exercise.variant(exercise.draw(None).values | values)
    return variant.checker(question_id).check(answer, "en").score


def said(result):
    notes = [*result.notes, *(note for entry in result.entries for note in entry.notes)]
    return " ".join(note.line("en") for note in notes)


@pytest.mark.parametrize(
    ("title", "question_id", "values", "answer", "expected"),
    [
        ("Sledge", "1", {}, "1240 cm", 1),
        ("Sledge", "1", {}, "12.6 m", 0),
        ("Sledge", "1", {}, "0.75 m", 0.5),
        ("Sledge", "2", {}, "B", 1),
        ("Sledge", "3", {}, "A", 0),
        ("Speed", "1", {}, "2.5 m/s", 1),
        ("Speed", "1", {"d": "30 m", "t": "5 s"}, "21.6 km/h", 1),
        ("Speed", "1", {}, "2.53 m/s", 0),
        ("Spring", "1", {}, "10.05 N", 1),
        ("Spring", "2", {}, "B", 1),
        ("Train", "1", {"s": "80", "dt": "2", "v": "40"}, "40 m/s", 1),
        ("Fall", "1", {"h": "5"}, "1.01 s", 1),
        ("Fall", "2", {}, "t g", 1),
        ("Fall", "2", {}, "g t^2", 0),
    ],
)
def test_answers_are_marked_as_in_the_original(title, question_id, values, answer, expected):
    assert score(bank()[0][title], answer, question_id, **values) == expected


def test_every_question_is_accounted_for():
    exercises, others = bank()
    assert [entry.outcome for entry in exercises["Sledge"].entries] == ["marked"] * 3 + ["written"]
    assert [(one.name, one.outcome) for one in others] == [
        ("Words", "left_out"),
        ("Sledge", "text"),
    ]
    assert "weights of the options" in said(exercises["Sledge"])
    assert "d (m), t (s)" in said(exercises["Speed"])
    assert [part.points for part in parse_exercise(exercises["Spring"].text).parts] == [2, 1]


def test_a_value_that_the_original_hides_stays_hidden_and_a_range_lacks_its_end():
    train = parse_exercise(bank()[0]["Train"].text)
    assert train.draw("1").data.keys() == {"s", "dt"}
    assert {train.draw(str(seed)).values["v"] for seed in range(40)} == {"20", "30", "40"}


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("sin(deg2rad({x}))", 0.5),
        ("-pow({x}, 2)/2/3", -150),
        ("100 - ({x} - 10)", 80),
        ("60/({x}/2)", 4),
        ("log({x}) + log10(100)*pi()", 9.6844),
        ("2**-1**2*{x}", 15),
        ("round({x}/12)", 3),
        ("fmod({x}, 7) + ({x} > 40 ? 10 : 20)", 22),
    ],
)
def test_formulas_keep_their_meaning(formula, value):
    result = settled(calculated(formula))
    assert (score(result, str(value)), score(result, str(value * 1.02))) == (1, 0)


@pytest.mark.parametrize(
    ("tolerance", "kind", "inside", "outside"),
    [("0.1", 1, "27.1", "26.9"), ("2", 2, "31.9", "32.1"), ("1", 3, "15.1", "14.9")],
)
def test_each_type_of_tolerance(tolerance, kind, inside, outside):
    result = settled(calculated("{x}", tolerance, kind))
    assert (score(result, inside), score(result, outside)) == (1, 0)


@pytest.mark.parametrize(
    ("formula", "why"),
    [
        ("{x}^2", "exclusive or"),
        ("system('ls')", "not plain arithmetic"),
        ("exec(1)", "is not known"),
        ("1/({x} - 45)", "has no value"),
        ("9**9**9**9", "has no value"),
        ("(" * 500 + "1" + ")" * 500, "not plain arithmetic"),
    ],
)
def test_a_formula_that_cannot_be_trusted_is_left_to_the_teacher(formula, why):
    result = settled(calculated(formula))
    assert result.entries[0].outcome == "written"
    assert why in said(result)


def test_an_answer_that_disagrees_with_the_original_marks_nobody(monkeypatch):
    monkeypatch.setitem(arithmetic.WRITTEN, ("log()", 1), ("log10({})", arithmetic.ATOM, 0))
    result = settled(calculated("log({x})"))
    assert parse_exercise(result.text).parts[0].kind == "text"
    assert "gives 1.477121 where the original gives 3.401197" in said(result)


def test_a_hidden_conversion_keeps_the_data_as_pure_numbers():
    result = settled(calculated("{x}/100", text="A rod is {x} cm long. Give its length in m."))
    assert (score(result, "0.3 m"), score(result, "0.003 m")) == (1, 0)
    result = settled(calculated("{x} + 5", "0.1", 2, "It was {x} °C. Give the new one, in °C."))
    assert (score(result, "308.15 K"), score(result, "36 °C")) == (1, 0)


def test_the_options_of_a_choice_may_be_computed():
    options = (
        '<answer fraction="100"><text>{=2*{x}}</text></answer><answer><text>{x}</text></answer>'
    )
    source = calculated("{x}").replace('"calculated"', '"calculatedmulti"')
    source = re.sub("<answer .*</answer>", f"<shuffleanswers>0</shuffleanswers>{options}", source)
    variant = parse_exercise(settled(source).text).draw(None)
    assert variant.field("1", "en").options == ("$60$", "$30$")
    assert variant.question("1")["expected"] == "A"


def stack(program, answer, text="Take {@n@}."):
    node = f"<answertest>AlgEquiv</answertest><sans>ans1</sans><tans>{answer}</tans>"
    return question(
        "stack",
        f"{text} [[input:ans1]]",
        f"<questionvariables><text>{program}</text></questionvariables><input><name>ans1</name>"
        f"<type>algebraic</type></input><prt><node>{node}</node></prt>",
    )


def test_a_formula_that_varies_keeps_one_variant():
    result = settled(stack("n: rand([3, 4]); k: 1/3", "k*x^n"))
    power = parse_exercise(result.text).draw("5").data["n"]
    assert score(result, f"x^{power}/3") == 1
    assert "All variants but one" in said(result)


@pytest.mark.parametrize("program", ["n: 2; a: 1; if n > 9 then\n a: 5", "n: 2; a: diff(x^2, x)"])
def test_a_program_is_not_taken_for_assignments(program):
    assert settled(stack(program, "a")).entries[0].outcome == "written"


def test_frozen_variants_make_one_exercise():
    def variant(mass, weight):
        answer = f"<text>{weight}</text><tolerance>{weight / 100}</tolerance>"
        text = rf"A mass of \(m = {mass}\) kg hangs from 2 ropes. Give its weight (in N)."
        return question("numerical", text, f'<answer fraction="100">{answer}</answer>')

    exercise = parse_exercise(settled(variant(2, 19.6), variant("3,5", 34.3), variant(5, 49)).text)
    drawn = [exercise.draw(str(seed)) for seed in range(20)]
    assert {(one.data["x_1"], one.question("1")["expected"]) for one in drawn} == {
        ("2", "19.6 N"),
        ("3.5", "34.3 N"),
        ("5", "49.0 N"),
    }


def test_texts_stay_text_and_pictures_come_along():
    text = (
        '<p>It costs $5 {or} *less*: a_b &lt;b&gt;<script>alert(1)</script></p><img alt="A plot" '
        'src="@@PLUGINFILE@@/a%20b.png"><img src="https://example.org/far.png">'
    )
    file = f'<file name="a b.png">{base64.b64encode(plot("png")).decode()}</file>'
    result = settled(question("essay", text, file))
    (asked,) = parse_exercise(result.text).draw(None).page("en").questions
    assert [figure.alt for figure in asked.figures] == ["A plot"]
    assert r"\$5 \{or\}" in asked.prompt
    assert "alert" not in asked.prompt
    assert "<script>" in said(result)
    assert '"far.png" did not come' in said(result)


def test_a_formula_may_end_with_a_space():
    result = settled(calculated("{x}", text=r"Take \(a\ \) and \(b =\ {x}\). What do you find?"))
    assert "To mend" not in said(result)
    assert "$b =" in parse_exercise(result.text).draw(None).page("en").questions[0].prompt


def test_a_bad_question_does_not_lose_the_next():
    reading = read(question("essay", "<div>" * 200), question("cloze", "No gap"), calculated("{x}"))
    assert [entry.outcome for entry in reading.others] == ["left_out"] * 2
    assert len(reading.drafts) == 1


@pytest.mark.parametrize(
    ("content", "why"),
    [
        (b'<!DOCTYPE q [<!ENTITY a "b">]><quiz>&a;</quiz>', "entities"),
        (b"<quiz>\n<question></quiz>", "line 2"),
        (b"<html></html>", "not Moodle"),
        (b"<quiz>" + b"<a>" * 40 + b"</a>" * 40 + b"</quiz>", "30 levels"),
        (b"<quiz/>", "no question"),
        (b"%PDF-1.7", "neither"),
    ],
)
def test_a_useless_file_is_refused_with_its_cause(content, why):
    with pytest.raises(ExchangeError, match=why):
        read_questions(content, "a.xml", {}.get)


def numerical(text, *answers):
    line = '<answer fraction="{}"><text>{}</text><tolerance>{}</tolerance></answer>'
    return question("numerical", text, "".join(line.format(*one) for one in answers))


@pytest.mark.parametrize(
    ("gap", "marks"),
    [
        (
            "{1:NM:=25:1~%50%0.25:0.01#As a share} %",
            {"25": 1, "25 %": 1, "0.25": 0.5, "0.9": 0, "27": 0},
        ),
        ("{1:NM:=3:0.1~%0%3000:1#Joules} kJ", {"3": 1, "3000 J": 1, "3000": 0, "3 J": 0}),
        ("{1:NM:=60:1~%50%60:6} W", {"60": 1, "65 W": 0.5, "0.055 kW": 0.5, "67": 0}),
        ("{1:NM:=60:1~%0%64:1~%50%60:6} W", {"62": 0.5, "64": 0}),
        ("{1:NM:=2:0.1~%25%-2:0.5} \\(\\times 10^{3}\\) m", {"2 km": 1, "-2.4 km": 0.25}),
    ],
)
def test_every_listed_answer_keeps_its_mark_and_a_bare_number_its_unit(gap, marks):
    result = settled(question("cloze", f"The result of it is {gap}."))
    assert {typed: score(result, typed) for typed in marks} == marks
    assert "earns the same mark here" in said(result)
    assert "To mend" not in said(result)


def test_a_mark_that_differs_from_the_original_is_named_or_left_to_the_teacher():
    result = settled(numerical("How many?", (100, 8, 1), (30, "*", 0)))
    assert "To mend: 9.1 earns 30 % in the original, and 0 % here" in said(result)
    result = settled(numerical("How many?", (50, 8.5, 0.1), (100, 8, 1)))
    assert result.entries[0].outcome == "written"
    assert "8.5 earns 50 % in the original, and 100 % here" in said(result)


def test_a_computed_temperature_that_may_be_a_difference_takes_both_readings():
    result = settled(calculated("{x} + 5", "0.1", 2, "Take {x} °C. What do you read, in °C?"))
    assert [score(result, one) for one in ("35", "35 K", "308.15 K", "36 K")] == [1, 1, 1, 0]
    assert "Both readings are marked right" in said(result)
