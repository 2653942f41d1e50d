"""Every exercise of the bank is sound, and pinned seeds keep their values for good."""

import json
from pathlib import Path

import pytest

from grader.checking import compile_question
from grader.exercise import bank, lint, load_from_bank
from grader.exercise.listing import SUBJECTS, bank_paths
from tests.support.specs import check

GOLDEN = json.loads(Path(__file__).with_name("golden.json").read_text("utf-8"))


def result_asked(variant, question_id):
    """Return a question without its optional working."""
    question = variant.question(question_id)
    return question.get("final", question)


@pytest.mark.parametrize("exercise_id", bank_paths())
def test_the_exercise_is_sound_and_in_both_languages(exercise_id):
    exercise = load_from_bank(exercise_id)
    assert [str(problem) for problem in lint(exercise, variants=4)] == []
    assert (exercise.id, set(exercise.languages)) == (exercise_id, {"fr", "en"})
    assert exercise.subject in SUBJECTS
    (entry,) = (entry for entry in bank() if entry.id == exercise_id)
    assert (entry.title("fr"), entry.languages) == (exercise.title("fr"), exercise.languages)
    assert (entry.points, entry.question_count) == (exercise.points, len(exercise.parts))


@pytest.mark.parametrize("exercise_id", bank_paths())
def test_right_formulas_carried_forward_give_the_references(exercise_id):
    variant = load_from_bank(exercise_id).draw("1")
    earlier = {}
    for part in variant.exercise.parts:
        fields = result_asked(variant, part.id)
        if part.kind == "number":
            for carried in variant.follow_all(part.id, earlier):
                assert check(variant, part.id, carried.question["expected"]).status == "correct"
        elif fields["kind"] == "formula":
            earlier[part.id] = compile_question(fields).meaning(fields["expected"], "en")


@pytest.mark.parametrize("pinned", GOLDEN, ids=lambda p: f"{p['exercise']}-{p['seed']}")
def test_a_seed_keeps_its_values(pinned):
    exercise = load_from_bank(pinned["exercise"])
    assert exercise.draw(pinned["seed"]).values == pinned["values"]
    stored = exercise.variant(pinned["values"])
    answers = {key: result_asked(stored, key)["expected"] for key in pinned["answers"]}
    assert answers == pinned["answers"]


@pytest.mark.parametrize(
    ("exercise_id", "question", "answer"),
    [
        ("plane-wall", "2", "0.020 K/W"),
        ("plane-wall", "3", "1000 W"),
        ("gable-insulation", "2", "R_m R_f/(R_f + N R_m)"),
        ("gable-insulation", "2-num", "3.333e-4 K/W"),
        ("gable-insulation", "3c", "2519 W/K"),
        ("gable-insulation", "3d", "1/(1/R_m2 + N/R_f)"),
        ("gable-insulation", "3e", "0.1908"),
        ("gable-insulation", "4", "(2e/lambda_v + e_a/lambda_air)/S_f"),
        ("gable-insulation", "5-num", "1.921e-3 K/W"),
        ("gable-insulation", "6", "Fitting double glazing"),
        ("cooling-fin", "1a", "T''(x) - 2h(a + b)(T - T_0)/(λab) = 0"),
        ("cooling-fin", "1b-num", "8.165 cm"),
        ("cooling-fin", "1c", "L >> delta"),
        ("cooling-fin", "3", "(T_c - T_0) sqrt(2hλab(a + b))"),
        ("cooling-fin", "3-num", "2.449 W"),
        ("cooling-fin", "4", "N^(1/2)"),
    ],
)
def test_an_answer_derived_without_the_models_is_right(exercise_id, question, answer):
    assert check(load_from_bank(exercise_id).draw(None), question, answer).status == "correct"


@pytest.mark.parametrize("exercise_id", bank_paths())
def test_a_variant_checks_numbers_as_its_written_questions_do(exercise_id):
    for variant in map(load_from_bank(exercise_id).draw, "12"):
        for part in (part for part in variant.exercise.parts if part.kind == "number"):
            fields = variant.question(part.id, "fr")
            direct, written = variant.checker(part.id, "fr"), compile_question(fields)
            numeral, _, unit = fields["expected"].partition(" ")
            if numeral.startswith("("):  # complex: its real part makes the wrong answers
                numeral, unit = numeral[1:], unit.partition(") ")[2]
            answers = [
                *(f"{float(numeral) * k:.4g} {unit}" for k in (1, 1.015, 1.1, -1, 10)),
                *(mistake["answer"] for mistake in fields.get("mistakes", ())),
                *fields.get("also", ()),
                fields["expected"],
                numeral,
            ]
            assert direct.reference_value == written.reference_value
            for answer in answers:
                assert repr(direct.check(answer, "fr")) == repr(written.check(answer, "fr"))
