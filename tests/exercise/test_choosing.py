"""An exercise cut down to some of its questions."""

import json

import pytest

from grader.errors import GraderError
from grader.exercise import load_exercise, parse_exercise
from grader.exercise.choosing import cautions, choose, whole
from grader.exercise.display.question_numbers import Numbers
from grader.files.reading.questions import match_questions
from grader.marking.assignment import Item
from grader.marking.assignment_file import load_assignment
from grader.marking.copies import mark_exercise
from grader.marking.facts import Answer
from grader.marking.numbering import follow, questions_of
from grader.marking.policy import Policy
from tests.support.specs import spec

SPEC = """
    data:
      p: 0.5221 m
      q: 0.5034 m
      t: 2 s
      w: {value: 7 kg, listed: false}
    variables: {x: m}
    questions:
      - {prompt: "A mass {w}.", kind: formula+number, expected: a = 2*p}
      - {prompt: p, kind: formula+number, expected: b = 2*q}
      - {prompt: As in question 2., kind: number, expected: g = a - b}
      - {prompt: p, define: {f: 1/t}, kind: formula+number, expected: v = a*f}
      - {prompt: After questions 3 and 4., kind: number, expected: v*w, solution: See Q4.}
      - {prompt: p, kind: equation, expected: 3*x = p + q}
      - {prompt: p, expected: x = (p + q)/3}
      - {prompt: p, expected: c = a, shorthand: false}
      - {kind: text, expected: Words., prompt: Comment on `b`.}
"""


def prompts(*ids):
    page = choose(spec(SPEC), ids).draw(None).page("en")
    return [asked.prompt for asked in page.questions]


@pytest.mark.parametrize(
    ("ids", "given", "not_given"),
    [
        (["1-num"], ["a = 2 p"], ["1.04"]),
        (["3"], ["a = 1.0442", "b = 1.0068"], ["2 p"]),  # as many figures as a - b needs
        (["1", "3"], ["b = 1.0068"], ["a ="]),
        (["4"], ["a = 2 p"], ["1.04"]),
        (["4-num"], ["a = 1.044", r"f = \frac{1}{t}", "v = a f"], ["2 p"]),
        (["5"], ["v = 0.5221", "w = 7"], ["a ="]),
        (["7"], ["3 x = p + q"], []),
        (["9"], ["b = 1.007"], []),
        (["1", "2"], [], ["Given"]),
    ],
)
def test_what_a_question_needs_is_given(ids, given, not_given):
    prompt = prompts(*ids)[-1]
    assert [one for one in given if one not in prompt] == []
    assert [one for one in not_given if one in prompt] == []


def test_a_result_is_given_once():
    first, second = prompts("3", "4-num")
    assert "a = " in first
    assert "a = " not in second


def test_numbers_close_up_in_labels_and_texts():
    exercise = choose(spec(SPEC), ["3", "4", "4-num", "5"])
    assert [slot.label for slot in Item(exercise).slots] == ["Q1", "Q2", "Q2-num", "Q3"]
    assert exercise.points == 4
    variant = exercise.draw(None)
    first, *_, last = (asked.prompt for asked in variant.page("en").questions)
    assert first.endswith("As in question [not set].")
    assert last.endswith("After questions 1 and 2.")
    assert variant.solution("5", "en").explanation == "See Q2."


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("la question 3b", "la question 2a"),
        ("Question 3, puis la question 5.", "Question 2, puis la question 3."),
        ("questions 1 à 3", "questions 1 et 2"),
        ("questions 2 à 4", "question 2"),
        ("questions 2 et 4", "questions [non posées]"),
        ("question 9, $Q3$, question 30", "question 9, $Q3$, question 30"),
    ],
)
def test_citations(text, shown):
    numbers = Numbers(["1", "2", "3a", "3b", "3c", "4", "5"], {"1", "3b", "3c", "5"})
    assert numbers.in_text(text, "fr") == shown


@pytest.mark.parametrize(
    ("ids", "said"),
    [
        (["4", "8"], "question 1 is given to students, and it is the answer to question 8"),
        (["1", "5"], "question 4-num is given to students, who may work back"),
        (["3"], "left out: “question 2”"),
    ],
)
def test_the_teacher_is_warned(ids, said):
    assert any(said in one.say("en") for one in cautions(choose(spec(SPEC), ids)))


def test_a_formula_that_only_names_an_answer_gives_nothing_away():
    assert cautions(choose(spec(SPEC), ["1", "4-num"])) == []


@pytest.mark.parametrize(
    ("typed", "score"),
    [
        ({"1": "3p", "4-num": "0.783 m/s"}, 0.5),
        ({"1": "3p", "5": "5.48 kg m/s"}, 0),  # v is given as a value
        ({"5": "3.65 kg m/s"}, 1),
    ],
)
def test_errors_are_carried_through_a_given_formula_but_not_a_given_value(typed, score):
    exercise = choose(spec(SPEC), list(typed))
    answers = {question: [Answer(text)] for question, text in typed.items()}
    marks = mark_exercise(Item(exercise), exercise.draw(None), answers, Policy())
    assert marks[list(typed)[-1]].score == score


def test_a_printed_question_is_not_taken_for_another_with_its_wording():
    first, second = choose(spec(SPEC), ["1", "1-num"]), choose(spec(SPEC), ["2", "2-num"])
    assert follow(questions_of(first), second) == {}


def test_the_choice_changes_no_data_and_can_be_undone():
    exercise = load_exercise("plane-wall")
    chosen = choose(choose(exercise, ["1"]), ["2", "3"])
    assert chosen.draw("7").values == exercise.draw("7").values
    assert whole(chosen).text == choose(chosen, ["1", "2", "3"]).text == exercise.text
    with pytest.raises(GraderError, match='no question "4"'):
        choose(exercise, ["4"])


def test_a_spec_in_json_can_be_chosen_from():
    questions = [{"prompt": "p", "expected": f"{n}*d"} for n in (2, 3)]
    text = json.dumps(
        {"title": "T", "statement": "s", "data": {"d": "1 m"}, "questions": questions}
    )
    chosen = choose(parse_exercise(text), ["2"])
    assert [(part.id, part.number) for part in chosen.parts] == [("2", "1")]
    assert whole(chosen).text == text


def test_an_assignment_file_chooses_and_headers_go_by_the_numbers_shown(tmp_path):
    path = tmp_path / "dm.yaml"
    path.write_text("exercises:\n  - {exercise: plane-wall, ask: [2, 3]}\n")
    assignment = load_assignment(str(path))
    read = match_questions(["Q1", "Question 2"], assignment)
    assert [reading.slot.question for reading in read.values()] == ["2", "3"]
    path.write_text("exercises:\n  - {exercise: plane-wall, ask: []}\n")
    with pytest.raises(GraderError, match=r"dm\.yaml:2: Choose at least one"):
        load_assignment(str(path))


@pytest.mark.parametrize("line", ["ask: [3]", "ask:\n  - 3"])
def test_a_choice_written_by_hand_can_be_changed(line):
    exercise = parse_exercise(f"{line}\n{load_exercise('plane-wall').text}")
    assert [part.id for part in exercise.parts] == ["3"]
    assert [part.id for part in choose(exercise, ["1", "2"]).parts] == ["1", "2"]
