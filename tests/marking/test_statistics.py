from dataclasses import replace

import pytest

from grader.marking.results import MarkedCopy
from grader.marking.statistics import statistics
from tests.support.homework import NORA, RIGHT, ROD, assignment, marked

ROWS = [
    RIGHT,
    RIGHT,
    (RIGHT[0], "25", "2 W"),
    ("L/S", "25 K/W", ""),
    ("L*S^-1", "3 K/W", ""),
    ("L/(", "", ""),
]


def test_absences_and_pending_answers_are_left_out():
    marks = marked(assignment(), ROWS)
    figures = statistics(replace(marks, copies=(*marks.copies, MarkedCopy(NORA, None, (), None))))
    assert (figures.marked, figures.absent, figures.held, figures.pending) == (6, 1, 0, 1)
    assert (figures.mean, figures.median) == pytest.approx((63.34 / 6, 11.67))
    assert [part.count for part in figures.histogram] == [2, 0, 0, 1, 0, 0, 0, 0, 1, 2]
    first, second, _ = figures.questions
    assert (first.correct, first.incorrect, first.pending, first.success) == (3, 2, 1, 0.6)
    assert (second.correct, second.partial, second.incorrect, second.blank) == (3, 1, 1, 1)
    # Scores 1 1 1 0 0 against the rest 2 2 1.5 1 0.
    assert first.discrimination == pytest.approx(1.6 / (1.2 * 2.8) ** 0.5)
    assert [(m.code, m.example, m.count) for m in first.mistakes] == [("wrong_dimension", "L/S", 2)]


@pytest.mark.parametrize("rows", [[], [RIGHT], [RIGHT] * 6])
def test_no_discrimination_without_differences(rows):
    figures = statistics(marked(assignment(), rows))
    assert {question.discrimination for question in figures.questions} == {None}
    assert figures.mean == (20 if rows else None)


def test_a_foreseen_mistake_is_named_in_the_authors_words():
    mistake = "S)\n    mistakes: [{answer: 2*L/(lambda*S), feedback: One rod only.}]"
    marks = marked(assignment(ROD.replace("S)", mistake)), [["2L/(lambda S)"]])
    assert statistics(marks).questions[0].mistakes[0].label == "One rod only."
