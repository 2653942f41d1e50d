"""Derivations among other answers: errors carried in and out, and what is stored and reported."""

import json
from dataclasses import replace

import pytest

from grader.course.grading.stored_verdict import attempt_from, attempt_json
from grader.exercise import parse_exercise
from grader.marking.assignment import Assignment, Item
from grader.marking.copies import mark_exercise
from grader.marking.facts import Answer, Copy
from grader.marking.numbering import questions_of
from grader.marking.policy import Policy
from grader.marking.questions import ExerciseMarker
from grader.marking.statistics import statistics
from grader.marking.students import Student
from tests.support.derivations import NO_AREA, RIGHT, WALL, WRONG_SIGN
from tests.support.papers import marked

STEPS = "ΔT_1 = e Φ/(2 λ S)\nΔT_2 = Φ/(h S)\nΔT = ΔT_1 + ΔT_2\n"
RESULT = "R_t = e/(2 λ S) + 1/(h S)"


def mark(answers):
    exercise = parse_exercise(WALL)
    typed = {question: [Answer(text)] for question, text in answers.items()}
    return mark_exercise(Item(exercise), exercise.draw(None), typed, Policy(carried_errors=1))


@pytest.mark.parametrize(
    ("first", "question", "text", "score", "carried"),
    [
        (NO_AREA, "b", RESULT, 1, ("a",)),
        (NO_AREA, "b-num", "0.01667 K/W", 1, ("a",)),
        (NO_AREA, "b", STEPS + RESULT, 1, ("a",)),
        (NO_AREA, "b", STEPS, 0.375, ("a",)),
        (RIGHT, "b", RESULT, 0, ()),
        (NO_AREA, "b", "R_t = e/(3 λ S) + 1/(h S)", 0, ()),
    ],
)
def test_an_error_is_carried_out_of_a_derivation_and_into_one(
    first, question, text, score, carried
):
    found = mark({"a": first, question: text})[question]
    assert (found.score, found.carried) == (score, carried)


def test_a_line_that_is_true_of_the_students_own_result_follows():
    verdict = mark({"a": NO_AREA, "b": STEPS + RESULT})["b"].verdict
    assert [step.status for step in verdict.steps] == ["follows", "true", "true", "follows"]
    assert verdict.first_false is None


def test_steps_are_stored_with_the_law_that_a_student_is_not_sent():
    attempt = mark({"a": WRONG_SIGN})["a"].shown
    back = attempt_from(json.loads(json.dumps(attempt_json(attempt))), attempt.answer)
    assert back.verdict == attempt.verdict
    assert back.verdict.steps[0].law == "Fourier's law"
    assert "law" not in back.verdict.as_dict()["steps"][0]
    assert parse_exercise(WALL).law_name("a", "Fourier's law", "fr") == "loi de Fourier"


def test_a_carried_error_names_the_question_as_it_is_printed():
    exercise = parse_exercise(WALL)
    slots = {s.question: s for s in Item(exercise).numbered_slots(None, {"a": "7bis"})}
    key = slots["a"].item
    answers = {f"{key}.a": [Answer(NO_AREA)], f"{key}.b": [Answer(RESULT)]}
    copy = Copy(Student("1", "Made", "Up"), answers)
    found = ExerciseMarker(slots, exercise.draw(None), copy, Policy(), {}, "en").mark("b")
    assert "question 7bis" in found.reason.say("en")
    assert "question 7bis" in found.verdict.feedback


def test_a_question_that_gains_working_is_still_the_one_that_was_printed():
    before = parse_exercise(WALL.replace("    working: optional\n", ""))
    assert questions_of(before) == questions_of(parse_exercise(WALL))


def test_a_dropped_question_has_no_success_rate():
    marks = marked()
    [item] = marks.assignment.items
    without = replace(item, dropped=frozenset({item.slots[0].question}))
    dropped, kept, *_ = statistics(
        replace(marks, assignment=Assignment("DM", (without,)))
    ).questions
    assert (dropped.success, dropped.discrimination) == (None, None)
    assert kept.success > 0
