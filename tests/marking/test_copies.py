import itertools
from dataclasses import replace

import pytest

from grader.checking import compile_question
from grader.marking import copies, questions
from grader.marking.copies import Score, mark_class, mark_copy
from grader.marking.facts import Answer, Copy, Decision, Rulings, handwritten
from grader.marking.handout import Sheet
from grader.marking.policy import Policy
from tests.support.homework import NORA, QUIZ, RIGHT, ROD, assignment, copy_of, ruled, said


def mark(*texts, decisions=None, **policy):
    homework = assignment(**policy)
    [copy] = ruled([copy_of(homework, texts)], {NORA.id: decisions or {}})
    return mark_copy(homework, copy, "en")


def scores(copy):
    return [(answer.verdict.code, answer.verdict.score) for answer in copy.answers]


def second(answers, spec=ROD, decision=None, **policy):
    homework = assignment(spec, **policy)
    key = homework.slots[1].key
    answers = {key: [Answer(a) if isinstance(a, str) else a for a in answers]}
    [copy] = ruled([Copy(NORA, answers)], {NORA.id: {key: decision}} if decision else {})
    return mark_copy(homework, copy, "en").answers[1]


def test_marks_are_brought_to_the_scale():
    assert mark(*RIGHT).mark == 20
    assert mark(RIGHT[0], "25", "").mark == 10
    assert mark(RIGHT[0], "25", "", unit_missing=0.25).mark == 8.33


def test_absent_and_held_are_not_zero_but_a_blank_copy_is():
    homework = assignment()
    absent = mark_copy(homework, Copy(NORA), "en")
    held = mark_copy(homework, replace(copy_of(homework, RIGHT), held="whose?"), "en")
    assert (absent.mark, absent.absent, held.mark, held.absent) == (None, True, None, False)
    assert mark("", "", "").mark == 0


def test_an_unreadable_answer_awaits_the_teacher_and_a_blank_does_not():
    assert [answer.pending for answer in mark("L/(", "", "2 W").answers] == [True, False, False]


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        ((RIGHT[0], "10 K/W", "5 W"), [1, 0, 0.5]),
        ((RIGHT[0], "10 K/W", "2 W"), [1, 0, 1]),
        ((RIGHT[0], "10 K/W", "7 W"), [1, 0, 0]),
        ((RIGHT[0], "10 K/W", "5"), [1, 0, 0.25]),
        (("L/(5*lambda*S)", "5 K/W", "10 W"), [0, 0.5, 0.5]),
        (("L/(5*lambda*S)", "", "10 W"), [0, 0, 0.5]),
        (("L/(5*lambda*S)", "10 K/W", "5 W"), [0, 0, 0.5]),
        (("L/lambda", "0.005 K/W", ""), [0, 0, 0]),
        ((RIGHT[0], "10 W/K", "5 W"), [1, 0, 0]),
        (("0*L/(lambda*S)", "0 K/W", "0 W"), [0, 0, 0]),
    ],
)
def test_errors_carried_forward(texts, expected):
    assert [score for _, score in scores(mark(*texts))] == expected


def test_the_feedback_says_which_answer_was_followed():
    last = mark(RIGHT[0], "10 K/W", "5 W", carried_errors=1).answers[2]
    assert (last.verdict.status, last.verdict.code) == ("correct", "carried_error")
    assert (last.carried, last.checked.status) == (("2",), "incorrect")
    assert "your answer to question 2 of this exercise" in last.verdict.feedback


def test_without_credit_the_verdict_stays_and_points_at_the_first_error():
    verdict = mark(RIGHT[0], "250 K/W", "0.2 W", carried_errors=0).answers[2].verdict
    assert (verdict.status, verdict.code, verdict.score) == ("incorrect", "power_of_ten", 0)
    assert "question 2" in verdict.feedback


def test_carrying_never_lowers_a_score_and_a_live_answer_agrees_with_the_copy():
    homework = assignment(carried_errors=0.1)
    for texts in itertools.product(
        [RIGHT[0], "2*L/(lambda*S)", "L"], ["25 K/W", "50 K/W", "25.4", "?"], ["2", "1 W", "2 W"]
    ):
        copy = copy_of(homework, texts)
        whole = mark_copy(homework, copy, "en")
        answers = whole.answers
        assert all(answer.verdict.score >= answer.checked.score for answer in answers)
        known = {a.slot.key: Score(a.score, a.pending, a.handed_in) for a in answers[:2]}
        live = mark_copy(homework, copy, "en", only={"rod.3"}, known=known)
        assert (live.answers, live.mark, live.pending) == (answers[2:], whole.mark, whole.pending)


@pytest.mark.parametrize(
    ("rule", "answers", "counted"),
    [
        ("last", ["25 K/W", "3 K/W"], "3 K/W"),
        ("last", ["25 K/W", ""], "25 K/W"),
        ("first", ["", "3 K/W", "25 K/W"], "3 K/W"),
        ("best", ["3 K/W", "25", "4 K/W"], "25"),
        ("best", ["25 K/(", "3 K/W"], "25 K/("),
        ("best", ["25 K/W", "25 K/("], "25 K/W"),
    ],
)
def test_resubmissions(rule, answers, counted):
    assert second(answers, resubmissions=rule).answer.text == counted


def test_a_decision_on_a_losing_attempt_is_kept_aside():
    decision = said(0, answer="25 K/(")
    answer = second(["25 K/(", "25"], decision=decision, resubmissions="best")
    assert (answer.answer.text, answer.decision, answer.spare.answer.text) == ("25", None, "25 K/(")


def test_a_damaged_cell_is_never_judged_even_if_it_looks_right():
    answer = second([Answer("25 K/W", damage="shifted")])
    assert (answer.verdict.status, answer.verdict.code) == ("invalid", "damaged")


@pytest.mark.parametrize(
    ("fields", "text"), [("L/L*1.046", "1"), ("L/L*1.5\n    figures: 3", "1.5")]
)
def test_zeros_lost_in_a_numeric_cell_cost_nothing(fields, text):
    spec = ROD.replace("expected: R\n", f"expected: {fields}\n")
    assert second([text], spec).verdict.status != "correct"
    assert second([Answer(text, numeric=True)], spec).verdict.status == "correct"
    assert second([Answer("2", numeric=True)], spec).verdict.status == "incorrect"


def test_read_as_is_judged_and_carried():
    copy = mark(RIGHT[0], "ten", "5 W", decisions={"rod.2": said(read_as="10 K/W")})
    assert scores(copy)[1:] == [("wrong", 0), ("carried_error", 0.5)]
    assert copy.answers[1].answer.text == "ten"


def test_a_decision_lapses_when_another_answer_counts():
    decisions = {"rod.2": said(0.75, answer="3  K/W")}
    assert scores(mark("", "3 K/W", decisions=decisions))[1] == ("teacher", 0.75)
    assert scores(mark("", "25 K/W", decisions=decisions))[1] == ("ok", 1)


def test_a_comment_alone_leaves_a_written_answer_in_the_queue():
    essay = ["Steel is cold."]
    assert second(essay, QUIZ, said(comment="Hm")).pending
    assert not second(essay, QUIZ, said(0)).pending


def test_a_fault_of_ours_goes_to_the_teacher_and_stops_nothing(monkeypatch):
    real = questions.examine
    monkeypatch.setattr(
        questions, "examine", lambda q, a, c: 1 / 0 if a.text == "x" else real(q, a, c)
    )
    copy = mark("x", *RIGHT[1:])
    assert scores(copy) == [("our_fault", 0), ("ok", 1), ("ok", 1)]
    assert copy.pending == 1


def test_values_that_no_longer_fit_the_spec_hold_that_copy_only():
    homework = assignment()
    broken = copy_of(homework, RIGHT, sheet=Sheet(NORA, 1, {"rod": {"L": "3 kg"}}))
    marks = mark_class(homework, [broken, copy_of(homework, RIGHT)], "en")
    assert [(copy.mark, bool(copy.held)) for copy in marks.copies] == [(None, True), (20, False)]


def test_a_copy_gets_the_same_marks_in_a_class_as_alone(monkeypatch):
    monkeypatch.setattr(copies, "COPIES_BETWEEN_REPORTS", 3)
    homework, steps = assignment(), []
    slip = ("2L/(lambda*S)", *RIGHT[1:])
    handed_in = [copy_of(homework, texts) for texts in (slip, RIGHT, ("", "?", "3 W"), slip, RIGHT)]
    handed_in[2:2] = [Copy(NORA), replace(handed_in[0], held="whose?")]
    marks = mark_class(homework, handed_in, "en", progress=lambda *step: steps.append(step))
    assert marks.copies == tuple(mark_copy(homework, copy, "en") for copy in handed_in)
    assert [copy.mark == 20 for copy in marks.copies] == [0, 1, 0, 0, 0, 0, 1]
    assert steps == [(3, 7), (6, 7), (7, 7)]


@pytest.mark.parametrize("step", ["L*sqrt(R*lambda*S/L)", "L*ln(R*lambda*S/L + S/L^2/(1 + S/L^2))"])
def test_an_earlier_answer_that_leaves_the_next_without_a_value_is_not_carried(step):
    homework = assignment(ROD.replace("kind: number\n    expected: R\n", f"expected: d = {step}\n"))
    copy = mark_copy(homework, copy_of(homework, ("-L/(lambda*S)", "3*L", "2 W")), "en")
    assert [answer.verdict.status for answer in copy.answers[:2]] == ["incorrect", "incorrect"]


def test_a_handwritten_answer_awaits_a_decision_on_its_own_picture():
    first, other = handwritten("page 1", "en"), handwritten("page 2", "en")

    def reading(_answers):
        return Rulings((Decision(read_as=RIGHT[1], answer=first),))

    assert (second([first]).pending, second([first]).verdict.code) == (True, "handwritten")
    assert second([first], decision=reading).score == 1
    assert second([first, other], decision=reading).pending


def test_the_policy_sets_what_an_imperfect_derivation_earns():
    divider = {
        "kind": "derivation",
        "expected": "I = E/(R_1 + R_2)",
        "symbols": {"E": "V", "U": "V", "R_1": "ohm", "R_2": "ohm", "I": "A"},
        "laws": ["E = U + R_2*I", "U = R_1*I"],
    }
    checker, credit = compile_question(divider), Policy(false_step=0.75, unfinished=0.2).credit
    answers = ("U = R_2 I\nI = E/(R_1 + R_2)", "U = R_1 I")
    assert [checker.check(answer, "en", credit).score for answer in answers] == [0.75, 0.1]
