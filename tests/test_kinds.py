"""The contract of a kind of answer: every registered kind goes through the whole product."""

import json
from typing import NamedTuple

import pytest

from grader.checking import Credit, compile_question, messages, registry
from grader.checking.compiling import question_class
from grader.course.teaching import documents
from grader.exercise import lint, parse_exercise
from grader.marking.diagnoses import CODE_NAMES
from grader.marking.facts import Answer
from grader.marking.group_keys import group_key
from grader.marking.judging import examine
from tests.support.papers import squeezed, text_of
from tests.support.site import School
from tests.support.teaching import Teaching


class Sample(NamedTuple):
    """A question's spec, a wrong answer in two spellings, another one, and an unreadable one."""

    spec: dict
    wrong: str
    respelt: str
    other: str
    unreadable: str


SAMPLES = {
    "number": Sample({"expected": "L^2/D"}, "3 ms", "0.003 s", "7 kg", "3 s("),
    "formula": Sample({"expected": "L^2/D"}, "2L²/D", "L^2*2/D", "D/L", "2L/("),
    "equation": Sample({"expected": "x^2 = D*t"}, "x = L", "L=x", "x = 2L", "x = 2("),
    "inequality": Sample({"expected": "t > L^2/D"}, "x < L", "L>x", "x < 2L", "x < 2("),
    "vector": Sample(
        {"each": "number", "expected": "L*u_x + 2*L*u_y"},
        "(3 ; 0) km",
        "3000 m e_x",
        "(0 ; 7) km",
        "(3 ; 4",
    ),
    "set": Sample(
        {"each": "number", "expected": "L; 2*L"}, "3 km or 4 km", "{4000 ; 3000} m", "7 kg", "3 m ("
    ),
    "measurement": Sample(
        {"expected": "L^2/D", "uncertainty": "L^2/D/50"},
        "(3.0 ± 0.1) ms",
        "0.0030(1) s",
        "7 kg",
        "3 ± s(",
    ),
    "choice": Sample(
        {"options": [{"text": "It rises.", "right": True}, "It falls.", "It stays."]},
        "It falls.",
        "it falls",
        "It stays.",
        "Z",
    ),
    "table": Sample(
        {"cells": [{"label": "Time", "kind": "number", "expected": "L^2/D"}, "a = L/D"]},
        "3 ms ; D/L",
        "0.003 s\n1/L*D",
        "3 ms ; L",
        "3 s( ; L",
    ),
    "reaction": Sample(
        {"expected": "2 Cu + O2 = 2 CuO"}, "Cu + O2 = CuO", "O₂ + Cu → CuO", "Cu = Cu2", "2 Cu +"
    ),
    "sketch": Sample(
        {"sketch": {"x": "x", "to": "200 mm", "x_in": "mm", "y": "(x + L/1000)^2"}},
        "0 0.04; 200 0",
        "(0, 4e-2) (200.0, 0)",
        "0 0; 200 0",
        "0 0.04; 200",
    ),
    "derivation": Sample(
        {"kind": "formula", "expected": "tau = L^2/D", "working": "optional"},
        "2L²/D",
        "L^2*2/D",
        "D/L",
        "2L/(",
    ),
    "text": Sample({"expected": "Copper conducts."}, "It shines.", " It  shines.", "No.", "2 ways"),
}
WIDGET_MARKUP = {
    "line": 'class="answer-line"',
    "lines": '<textarea name="answer.1"',
    "working": '<div class="working">',
    "options": 'name="option.1"',
    "cells": 'name="cell.1"',
    "sketch": "data-sketch=",
}


@pytest.fixture(params=registry.KINDS.values(), ids=registry.KINDS)
def kind(request):
    return request.param


@pytest.fixture
def sample(kind):
    assert kind.name in SAMPLES, "Every kind needs a sample here."
    return SAMPLES[kind.name]


@pytest.fixture
def spec(kind, sample):
    has_basis = kind.name == "vector"
    return json.dumps(
        {
            "title": "A rod",
            "language": "en",
            "statement": "Heat spreads along `x`, during `t`, in a rod."
            + " `u_x`, `u_y`" * has_basis,
            "data": {"L": "200 mm from 100 to 900 by 1", "D": "1.2e-4 m^2/s"},
            "variables": {"x": "m", "t": "s"},
            **({"basis": ["u_x", "u_y"]} if has_basis else {}),
            "questions": [{"kind": kind.name, "prompt": "What comes of it?", **sample.spec}],
        }
    )


@pytest.fixture
def exercise(spec):
    return parse_exercise(spec, "rod.yaml")


def test_the_row_agrees_with_the_classes(kind, exercise):
    first, second = (exercise.draw(seed) for seed in ("1", "2"))
    assert question_class(kind.name).kind == exercise.parts[0].kind == kind.name
    assert (first.question("1") == second.question("1")) == kind.same_on_every_variant
    assert (first.checker("1").reference_value is not None) == kind.is_numeric
    assert (kind.placeholder is not None) == (kind.widget in ("line", "lines", "working"))


def test_it_is_checked(kind, sample, exercise):
    variant = exercise.draw("1")
    texts = [variant.question("1")["expected"], sample.wrong, sample.other, sample.unreadable]
    statuses = ["correct", "incorrect", "incorrect", "invalid"]
    for checker in (variant.checker("1"), compile_question(variant.question("1"))):
        verdicts = [checker.check(text) for text in texts]
        assert [v.status for v in verdicts] == (
            ["invalid"] * 4 if kind.marked_by_teacher else statuses
        )
        assert all(v.code in CODE_NAMES for v in verdicts if v.status != "invalid")
        assert checker.check(" ").code == "empty"
        assert checker.check_numeric_cell("3", "en", Credit()).score == 0
        assert checker.preview(sample.wrong).read_as == verdicts[1].read_as
        meaning = None if kind.marked_by_teacher else checker.meaning(sample.wrong)
        assert checker.examine(sample.wrong, "en", Credit()) == (verdicts[1], meaning)


def test_every_diagnosis_has_a_name_for_the_teacher():
    assert {*messages.FORMULA, *messages.NUMBER, *messages.REACTION} <= CODE_NAMES.keys()


def test_its_spellings_have_one_identity(sample, exercise):
    identity = exercise.draw("1").checker("1").identity
    assert identity(sample.wrong) == identity(sample.respelt)
    texts = [sample.wrong, sample.other, sample.unreadable, "", "(" * 5000]
    assert len({identity(text) for text in texts}) == len(texts)


def test_it_passes_lint(exercise):
    assert lint(exercise, variants=2) == []


def test_it_is_grouped_across_variants_only_where_that_is_safe(kind, sample, exercise):
    def group(text, seed="1"):
        variant = exercise.draw(seed)
        judged = examine(variant.checker("1"), Answer(text, "en"), Credit())
        return group_key("rod.1", judged, ())

    assert group(sample.wrong) == group(sample.respelt) != group(sample.other)
    assert group("") == ""
    shared = group(sample.unreadable, "1") == group(sample.unreadable, "2")
    assert shared == kind.same_on_every_variant
    assert kind.can_reread([sample.wrong]) != kind.marked_by_teacher
    assert kind.same_on_every_variant or not kind.can_reread([sample.wrong, sample.other])


def test_it_is_shown_printed_and_uploaded(kind, sample, spec, services):
    school = School(services, exercises=(("rod", spec),), secret="fixed")
    dm = Teaching(services, school.a)
    page = school.client(school.student).get(f"/work/exercises/{dm.item_id}").text
    assert [widget for widget, markup in WIDGET_MARKUP.items() if markup in page] == [kind.widget]
    assert kind.placeholder is None or f'placeholder="{kind.placeholder.en}"' in page

    for document in ("sheets", "key"):
        assert squeezed("What comes of it?") in text_of(documents.hand_out(*dm.of, document).data)

    answers = [dm.key(0).get("1", sample.other), sample.wrong, sample.unreadable]
    rows = (dm.row(place, text) for place, text in enumerate(answers))
    dm.upload(*rows, headers=("Surname", "First name", "Q1"))
    verdicts = [copy.answers[0].verdict for copy in dm.marked().copies]
    assert [v.score for v in verdicts] == [0 if kind.marked_by_teacher else 1, 0, 0]
    assert [v.needs_teacher for v in verdicts] == [kind.marked_by_teacher] * 2 + [True]
    assert squeezed("Surname1") in text_of(documents.hand_back(*dm.of, "copies").data)
